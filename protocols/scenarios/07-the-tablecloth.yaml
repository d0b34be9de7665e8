title: The baby pulled the tablecloth
lesson: Size a burn against the patient's own body. A baby's chest and belly are about 18%, though the patch is small to an adult's eye.
card: 7
code: 7-C-3
caller: panicked
place: home
opening: My baby pulled the teapot down on herself! It had only just boiled!
truth: {age: 14 months, sex: female, burn_cause: hot, burn_size: large, burn_face: no, burn_look: blistered, injury_time: 2 minutes}
volunteers: [burn_cause]
replies:
  conscious: Yes, can't you hear her?
  burn_cause: It was the tea, scalding hot.
  alert: She's screaming and reaching for me.
  breathing_normal: She's taking great big breaths to yell. That part's fine.
  burn_size: It's not much bigger than my two hands. It's her whole front, collarbones to diaper, and down one arm.
