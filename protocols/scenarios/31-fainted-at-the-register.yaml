title: Fainted at the register
lesson: A faint with belly pain, in a woman who could be pregnant, may be internal bleeding. Feeling better does not rule it out.
card: 31
code: 31-C-3
temper: impatient
place: business
opening: One of my cashiers fainted. She's come around, and she says she wants to go back to work.
truth: {age: 24, sex: female, faint_belly_pain: yes}
replies:
  alert: Yes, she's mostly embarrassed.
  faint_belly_pain: She says it's just a stitch, low on the right. She's had it since this morning.
