title: A registered nurse may use Protocol 37
agency: icema-2024
answers:
  complaint: I have a patient on a drip to send out
  card: 37
  age: 66
  sex: male
  clinician: rn
  evaluation_concern: other
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  evaluation_medication: yes
expect:
  code: 37-C-4
  units: [ambulance ALS, first_responder]
  rules: [nurse_or_doctor]
