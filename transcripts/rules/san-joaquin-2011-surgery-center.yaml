title: A surgery center is not a medical care facility in 2011
agency: san-joaquin-2011
answers:
  complaint: a patient in recovery needs to go to the ER
  card: 33
  age: 52
  sex: male
  facility_kind: surgery_center
expect:
  card: 26
  rules: [transfer_facilities]
  not_asked: [clinician]
