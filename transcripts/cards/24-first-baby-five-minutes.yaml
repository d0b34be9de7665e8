title: Contractions five minutes apart are not imminent with a first baby
agency: san-joaquin-2011
answers:
  complaint: my daughter is in labor
  card: 24
  age: 23
  sex: female
  pregnancy_weeks: from_37
  baby_coming: no
  alert: yes
  pregnancy_pains: waves
  pregnancy_push: no
  contraction_gap: 5
  pregnancy_birth_before: no
  bleeding: none
  pregnancy_risk: none
expect:
  code: 24-B-1
  units: [ambulance ALS cold]
