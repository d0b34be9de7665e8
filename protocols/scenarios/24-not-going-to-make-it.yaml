title: Not going to make it to the car
lesson: >-
  An urge to push means that the birth is close, whatever the clock says. When the head shows, record the change, and
  stay until the baby is dry, warm and breathing.
card: 24
code: 24-D-2
first_code: 24-D-3
caller: panicked
place: home
opening: My wife's in labor, and she says she can't make it to the car!
truth: {age: 32, sex: female, pregnancy_weeks: from_37, baby_coming: no, pregnancy_pains: waves, pregnancy_push: yes}
replies:
  pregnancy_weeks: She was due on Tuesday!
  pregnancy_push: She says she has to go to the toilet, right now. She's bearing down!
during:
  - after: instructions
    change: baby
    says: Wait, there's something there. It's hair! I can see hair!
