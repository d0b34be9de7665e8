title: Seen from the bus
lesson: A person lying still, whom nobody has checked, is a Delta. The caller's guess about drink is not a finding.
card: 32
code: 32-D-1
caller: distant
place: street
opening: I just went past on the bus, and there's a man lying on the sidewalk. He's probably only drunk.
truth: {age: 50, sex: male, conscious: unknown, breathing: unknown, unknown_contact: person, unknown_activity: still}
replies:
  unknown_activity: Nothing. He was face down, and he didn't stir the whole time we sat at the light.
  go_and_look.can_go: No, I'm ten blocks away by now.
