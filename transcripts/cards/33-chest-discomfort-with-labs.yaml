title: Mild chest discomfort makes a routine transfer a Charlie
agency: san-joaquin-2011
answers:
  complaint: a resident needs to go out for her labs
  card: 33
  age: 81
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_reason: other
  transfer_finding: labs
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: chest
expect:
  code: 33-C-5T
  units: [ambulance ALS hot]
