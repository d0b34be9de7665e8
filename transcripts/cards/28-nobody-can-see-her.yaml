title: Unknown status is a Charlie, not the legacy Bravo
agency: san-joaquin-2023
answers:
  complaint: a neighbor says my aunt may have had a stroke
  card: 28
  party: third
  age: 81
  sex: female
  conscious: unknown
  breathing: unknown
until: answered
expect:
  code: 28-C-12
  units: [ambulance ALS hot, first_responder hot]
