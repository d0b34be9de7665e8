title: Twins are high risk from 24 weeks
agency: icema-2024
answers:
  complaint: I am pregnant with twins and I am spotting
  card: 24
  party: first
  age: 34
  sex: female
  pregnancy_weeks: from_24
  baby_coming: no
  alert: yes
  pregnancy_pains: no
  bleeding: slight
  pregnancy_waters: no
  pregnancy_risk: multiple
expect:
  code: 24-D-5
  summary: ALS/1st
  rules: [high_risk_pregnancy]
