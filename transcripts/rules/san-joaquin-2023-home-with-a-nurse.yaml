title: Palliative home care may use Protocol 33 with a registered nurse on site
agency: san-joaquin-2023
answers:
  complaint: my palliative patient has chest pain
  card: 33
  age: 81
  sex: male
  facility_kind: home_palliative
  clinician: rn
  transfer_destination: yes
  transfer_reason: heart
expect:
  code: 33-C-5P
  units: [ambulance ALS hot]
  rules: [home_clinicians]
