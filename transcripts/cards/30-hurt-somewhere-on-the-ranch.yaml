title: The caller is far from the patient and cannot say where the injury is
agency: contra-costa
answers:
  complaint: a ranch hand radioed that he is hurt
  card: 30
  party: third
  age: 50
  sex: male
  alert: yes
  trauma_cause: unknown
  body_area: unknown
expect:
  code: 30-B-3
  units: [ambulance ALS hot, first_responder hot]
