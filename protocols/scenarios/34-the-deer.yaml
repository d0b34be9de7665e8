title: The deer
lesson: A deployed airbag is a Bravo even when the driver says that she is fine.
card: 34
code: 34-B-4
caller: agency
place: road
opening: Example Auto Assist here, with a crash notification. Our subscriber has hit a deer, and I have her on the line.
truth: {age: 54, sex: female, acn_signal: sensor, acn_mechanism: no, acn_hurt: no}
replies:
  breathing: I can hear that she is. She's chatting away.
  party: I'm at the call center, relaying for the driver.
  conscious: Yes, she's speaking with me.
  acn_signal: Front airbags fired, moderate severity, no rollover.
  acn_mechanism: No, she was belted, and it was only the deer.
  acn_hurt: She says that she's perfectly well and only wants a tow.
