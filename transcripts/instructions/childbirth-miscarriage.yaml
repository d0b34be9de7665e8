title: A miscarriage at 15 weeks gets comfort, not CPR
agency: icema-2024
answers:
  complaint: I am losing the baby
  card: 24
  party: first
  age: 31
  sex: female
  pregnancy_weeks: from_13
  baby_coming: born
  pregnancy_signs_of_life: no
  alert: yes
  bleeding: slight
  pregnancy_risk: none
expect:
  code: 24-C-1
  said: [Wrap the baby gently]
  not_asked: [childbirth.dry]
