title: Broken waters at 36 weeks are premature, so the Omega rule does not apply
agency: icema-2024
answers:
  complaint: my water just broke
  card: 24
  party: first
  age: 29
  sex: female
  pregnancy_weeks: from_28
  baby_coming: no
  alert: yes
  pregnancy_pains: no
  bleeding: none
  pregnancy_waters: yes
expect:
  code: 24-D-5
  summary: ALS/1st
  rules: [high_risk_pregnancy]
  no_rules: [omega_as_alpha]
