title: Into the canal
lesson: A car floats for about a minute. Tell them how to get out before any key question, and keep the caller out of the current.
card: 29
also_cards: [14]
code: 29-D-2s
caller: panicked
place: road
opening: A car just went off the levee road into the canal! It's sinking, and there's a woman in it!
truth: {age: 30, sex: female, crash_hazard: none, crash_kind: cars, crash_rest: water, crash_speed: moderate, crash_pinned: yes,
        crash_hurt: unknown, water_where: stranded}
replies:
  party: For her! I'm on the bank, right above the car!
  conscious: Yes, she's banging on the window!
  breathing: She's screaming, so yes!
  crash_hazard: No fire or wires, and there's nobody else on the road.
  crash_kind: Just her car!
  crash_rest: Out in the middle, nose down, and the hood's gone under!
