title: A minute later it is outside, and the doctor's request decides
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
  stroke_onset: 121 minutes
  evaluation_medication: no
  transfer_emergency: yes
expect:
  code: 37-C-5
  units: [ambulance ALS hot]
  rules: [stroke_window]
