title: An arrest is sent from case entry, and the suffix follows
agency: san-joaquin-2023
answers:
  complaint: the boiler blew up and he isn't moving
  card: 7
  age: 58
  sex: male
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 7-D-2}
  - burn_cause: explosion
  - burn_fire_now: no
expect:
  code: 7-D-2E
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [burn_on_fire]
