title: An arrest is an Echo at once, and the safety questions follow
agency: san-joaquin-2023
answers:
  complaint: he touched a power line and collapsed
  card: 15
  age: 35
  sex: male
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 15-E-1}
  - shock_source: power_line
  - shock_touching: yes
expect:
  code: 15-E-1E
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [shock_power_off, shock_fall]
