title: The grinder kicked back
lesson: Blood that comes in pulses is a Delta wherever the wound is. Send, then get pressure on it, then a tourniquet.
card: 21
also_cards: [30]
code: 21-D-4T
caller: panicked
place: business
opening: My buddy cut his arm open with the grinder and there's blood everywhere!
truth: {age: 34, sex: male, bleeding: spurting, bleed_source: wound, body_area: arm, bleed_cause: injury}
replies:
  bleeding: It's hitting the wall! It comes in jumps, like with his heartbeat!
  bleed_source: Out of the cut! It's wide open!
  body_area: Just above his wrist, on the inside.
  bleed_cause: The disc caught and the thing jumped out of his hands.
