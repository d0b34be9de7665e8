title: Shaking at the bus depot
lesson: The end of the jerking is not the end of the danger. Check the breathing at once, and treat doubt as an arrest.
card: 12
code: 9-E-1
first_code: 12-D-2
temper: impatient
place: business
opening: One of our drivers is having a seizure on the break room floor.
truth: {age: 56, sex: male, conscious: no, seizing_now: yes, seizure.stopped: yes, seizure.breathing: stopped}
replies:
  conscious: His eyes are rolled up. He doesn't know we're here.
  breathing: He's grunting, so there's air going in.
  seizing_now: His arms are locked up and twitching.
  seizure.stopped: Oh, good, it's over. He's relaxed right down.
  seizure.breathing: He's very peaceful. Actually, his chest isn't moving. He's going kind of purple.
