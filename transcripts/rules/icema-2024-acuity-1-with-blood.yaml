title: Vomiting is Acuity I only without blood
agency: icema-2024
answers:
  complaint: a resident keeps throwing up
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_reason: other
  transfer_finding: nausea
  alert: yes
  breathing_normal: yes
  transfer_vomit_blood: yes
expect:
  code: 33-C-3T
  units: [ambulance ALS, first_responder]
  basis: policy
  no_rules: [acuity_1]
