title: Coughed it up
lesson: Talking freely, alert and breathing easily is an Alpha. She is still checked, and nobody thumps the back of someone who has cleared it.
card: 11
code: 11-A-1
caller: rambling
place: residence
opening: My sister choked on a cough drop in the middle of our card game. Gave us all such a fright.
truth: {age: 81, sex: female, choking_now: clear}
replies:
  choking_now: Talk? She's telling me off for calling you. It shot clear across the table.
