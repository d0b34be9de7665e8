title: He seems to be settling
lesson: Someone who was fighting for air and turns quiet and sleepy is tiring, not improving. Say that the patient has changed, and the code rises.
card: 6
code: 6-D-1E
first_code: 6-C-1
temper: anxious
place: home
opening: My husband's been short of breath all evening, and his nebulizer isn't doing much.
truth: {age: 76, sex: male, breath_lung_disease: copd}
replies:
  breath_lung_disease: Emphysema. Forty years of cigarettes.
during:
  - after: instructions
    change: worse
    truth: {alert: no, breathing_normal: no}
    says: Oh, I think he's settling. He's stopped struggling so much. His eyes are open, but he's very dozy and he's mumbling.
