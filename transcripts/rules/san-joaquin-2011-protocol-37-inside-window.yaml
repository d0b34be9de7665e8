title: A stroke two hours old is inside the window
agency: san-joaquin-2011
answers:
  complaint: our patient needs a stroke work-up
  card: 37
  age: 74
  sex: male
  clinician: md
  evaluation_concern: stroke
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  stroke_onset: 2 hours
expect:
  code: 37-C-3
  units: [ambulance ALS hot]
  rules: [stroke_window]
