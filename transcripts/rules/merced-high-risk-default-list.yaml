title: With no local list, our default counts a cervical stitch
agency: merced
answers:
  complaint: my water just broke
  card: 24
  party: first
  age: 29
  sex: female
  pregnancy_weeks: from_37
  baby_coming: no
  alert: yes
  pregnancy_pains: no
  bleeding: none
  pregnancy_waters: yes
  pregnancy_risk: cerclage
expect:
  code: 24-D-5
  units: [ambulance ALS hot, first_responder hot]
  rules: [high_risk_pregnancy]
