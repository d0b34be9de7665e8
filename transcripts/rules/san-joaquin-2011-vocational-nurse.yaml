title: A vocational nurse is not a medical professional in 2011
agency: san-joaquin-2011
answers:
  complaint: a resident needs to be sent out
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: lvn
expect:
  card: 26
  rules: [transfer_clinicians]
