title: Pregnant and short of breath, with no labor, is a breathing problem
agency: icema-2024
answers:
  complaint: my wife is pregnant and feels wrong
  card: 24
  age: 33
  sex: female
  pregnancy_weeks: from_28
  baby_coming: no
  alert: yes
  pregnancy_pains: no
  bleeding: none
  pregnancy_waters: no
  breathing_normal: no
  full_sentence: no
expect:
  code: 6-D-2
