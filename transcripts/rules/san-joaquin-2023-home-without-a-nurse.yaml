title: With only a vocational nurse, it may not
agency: san-joaquin-2023
answers:
  complaint: my palliative patient needs to go in
  card: 33
  age: 81
  sex: male
  facility_kind: home_palliative
  clinician: lvn
expect:
  card: 26
  rules: [home_clinicians]
