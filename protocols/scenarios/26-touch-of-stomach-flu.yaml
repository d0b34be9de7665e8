title: A touch of stomach flu
lesson: An older person with diabetes can have a heart attack with no chest pain at all. Feeling sick with a cold sweat is the clue, so do not stop at the vomiting.
card: 26
code: 19-D-4
caller: rambling
place: residence
opening: My wife's been feeling sick since supper. It's indigestion, or that stomach flu, but she isn't picking up.
truth: {age: 72, sex: female, chest_pain: no, sick_main: stomach, sick_vomit: plain, clammy: yes, diabetic: yes}
replies:
  chest_pain: No, nothing hurts. She's diabetic, you know, and she never feels much of anything.
  sick_main: She's just so queasy.
  sick_vomit: Only her supper, the once.
  clammy: Well, I've had to change her nightgown, it was wringing wet. And no fever. She's as cold as a fish.
