title: The office knows only that a worker was shocked
agency: icema-2024
answers:
  complaint: the site radioed that a worker got shocked
  card: 15
  party: third
  age: unknown
  sex: male
  conscious: unknown
  breathing: unknown
  shock_source: unknown
  shock_touching: unknown
expect:
  code: 15-D-9
  units: [ambulance ALS, first_responder]
