title: Protocol 33 is only for transport to an emergency department
agency: san-joaquin-2023
answers:
  complaint: a resident has to go out for a scan
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: lvn
  transfer_destination: no
expect:
  card: 26
  rules: [transfer_to_emergency]
