title: The primary PSAP kept the caller, so it sets the priority with the dispatcher
agency: merced
answers:
  complaint: sheriff's dispatch has a man down by the tracks
  card: 32
  party: fourth
  age: unknown
  sex: male
  conscious: unknown
  breathing: unknown
  unknown_contact: person
  unknown_activity: unknown
expect:
  code: 32-B-3
  units: [ambulance ALS hot, fire hot]
  rules: [psap_priority]
