title: She wants the eye doctor
lesson: Sight that goes suddenly, with no injury and no pain, may be a stroke. Follow the shunt, and get the time that she was last fine.
card: 16
also_cards: [28]
code: 28-C-7X
caller: slow
place: residence
opening: There's something the matter with my sister's eye, and the eye doctor's office is closed.
truth: {age: 78, sex: female, eye_cause: illness, stroke_vision: yes, stroke_onset: 45 minutes}
replies:
  eye_cause: Nothing happened to it. She was doing her knitting. It doesn't even hurt.
  stroke_vision: She says it's as if somebody pulled a shade down over the right one.
