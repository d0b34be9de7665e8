title: An airbag has fired, and nobody answers the operator
agency: san-joaquin-2011
answers:
  complaint: vehicle service with an automatic crash notification
  card: 34
  party: fourth
  patients: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  acn_signal: sensor
  acn_voice: silent
expect:
  code: 34-D-4
  units: [ambulance ALS hot, first_responder hot]
