title: A dental office is an ordinary call
agency: san-joaquin-2023
answers:
  complaint: a patient in the chair needs to go to the ER
  card: 33
  age: 47
  sex: female
  facility_kind: dental
expect:
  card: 26
  rules: [transfer_facilities]
  said: [never for a dental office]
  not_asked: [clinician]
