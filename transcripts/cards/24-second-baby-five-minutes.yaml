title: Contractions five minutes apart are imminent with a second baby
agency: merced
answers:
  complaint: I am in labor
  card: 24
  party: first
  age: 32
  sex: female
  pregnancy_weeks: from_37
  baby_coming: no
  alert: yes
  pregnancy_pains: waves
  pregnancy_push: no
  contraction_gap: 5
  pregnancy_birth_before: yes
expect:
  code: 24-D-3
  units: [ambulance ALS hot, first_responder hot]
