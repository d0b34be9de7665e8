title: Inside the two hours
agency: san-joaquin-2011
rule: stroke_window
lesson: San Joaquin's 2011 window is two hours, so the exact time matters. When the caller corrects it, correct the answer, and the suffix goes from G to L.
card: 28
code: 28-C-4L
caller: third_party
place: residence
opening: My brother's on my other phone and I think he's having a stroke. He says his arm's gone heavy.
truth: {age: 59, sex: male, one_side: weak, stroke_onset: 90 minutes}
replies:
  conscious: He's talking to me on the other phone right now.
  breathing: I can hear him, yes.
  one_side: It's the left arm. He can move it, but he can't pick up his mug.
  face_droop: He's looked in the mirror, and he says it's straight.
during:
  - after: stroke_onset
    takes_back: {stroke_onset: 4 hours}
    says: Wait, no. That's when I last saw him. He says he was fine and mowing the lawn an hour and a half ago.
