title: A residence served by hospice, with a physician's assistant, may use card 33
agency: san-joaquin-2011
answers:
  complaint: hospice calling about a blocked catheter
  card: 33
  age: 90
  sex: male
  facility_kind: home_hospice
  clinician: pa
  transfer_reason: catheter
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: no
  transfer_basic: yes
  transfer_within: 2
expect:
  code: 33-A-2P
  units: [ambulance BLS cold]
  rules: [home_clinicians]
