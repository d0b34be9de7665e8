title: A stable patient whom another hospital has accepted
agency: merced
answers:
  complaint: I have a direct admit to send over
  card: 37
  age: 45
  sex: female
  clinician: rn
  evaluation_concern: other
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  evaluation_medication: no
  transfer_emergency: no
  evaluation_purpose: transfer
expect:
  code: 37-A-2
  units: [ambulance ALS cold]
