title: A risk that is off ICEMA's list does not hide one that is on it
agency: icema-2024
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
  pregnancy_other_risk: blood_thinners
expect:
  code: 24-D-5
  summary: ALS/1st
  rules: [high_risk_pregnancy]
