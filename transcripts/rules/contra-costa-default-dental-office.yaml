title: With no criteria, a dental office may use card 33
agency: contra-costa
answers:
  complaint: a patient in the chair has chest pain
  card: 33
  age: 47
  sex: female
  facility_kind: dental
  clinician: md
  transfer_reason: heart
expect:
  code: 33-C-5T
  units: [ambulance ALS hot]
  not_asked: [transfer_destination]
