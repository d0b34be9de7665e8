title: Abnormal labs are on the Acuity I list
agency: icema-2024
answers:
  complaint: the doctor wants a resident sent out for her potassium
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_reason: other
  transfer_finding: labs
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: no
  transfer_emergency: no
expect:
  code: 33-A-1T
  units: [ambulance ALS, first_responder]
  basis: assumed
  rules: [acuity_1]
  no_rules: [acuity_not_listed]
  not_asked: [transfer_acuity]
