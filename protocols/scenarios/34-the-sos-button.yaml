title: The SOS button
lesson: Not every call from a car is a crash. No injuries does not mean no patient, so ask about illness and follow it to the right card.
card: 34
also_cards: [26, 10]
code: 10-D-4
caller: agency
place: freeway
opening: This is Example Auto Assist. A subscriber has pressed his SOS button and pulled onto the shoulder. I have him on the line.
truth: {age: 63, sex: male, acn_signal: button, acn_mechanism: no, acn_hurt: ill, chest_pain: yes, clammy: yes}
replies:
  conscious: Yes, he's answering me.
  breathing: I can hear him over the link, steady enough.
  color_change: He's looked in the mirror, and he says his color's normal.
  party: I'm at the call center, relaying for the driver.
  acn_signal: No crash data at all. It was a manual press.
  acn_mechanism: No, he didn't hit anything.
  acn_hurt: He has no injuries. He says that he came over strange and had to stop.
  chest_pain: He says it's like the seat belt is too tight, and he's taken it off.
  clammy: He says he's dripping, and chilled with it.
