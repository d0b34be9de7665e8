title: A cervical stitch is not on ICEMA's list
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
  pregnancy_other_risk: none
expect:
  code: 24-O-1
  summary: BLS/1st
  rules: [high_risk_pregnancy]
