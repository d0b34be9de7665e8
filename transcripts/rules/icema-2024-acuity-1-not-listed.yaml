title: A fever is not, and falls back to Acuity I since no other is defined
agency: icema-2024
answers:
  complaint: a resident is running a fever
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_reason: other
  transfer_finding: infection
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: no
  transfer_emergency: no
expect:
  code: 33-A-1T
  rules: [acuity_not_listed]
  not_asked: [transfer_acuity]
