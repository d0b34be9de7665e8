title: An unknown onset counts as inside the window
agency: icema-2024
answers:
  complaint: a patient on our ward needs a stroke center
  card: 37
  age: 79
  sex: female
  clinician: md
  evaluation_concern: stroke
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  stroke_onset: unknown
expect:
  code: 37-C-3
  units: [ambulance ALS, first_responder]
  no_rules: [stroke_test]
