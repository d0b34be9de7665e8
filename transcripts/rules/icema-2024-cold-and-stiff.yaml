title: Cold and stiff is not approved, so an ALS ambulance goes
agency: icema-2024
answers:
  complaint: I found my neighbor and he is cold and stiff
  card: 9
  age: 82
  sex: male
  conscious: no
  breathing: no
  death_sign: cold_stiff
  death_expected: no
expect:
  code: 9-D-2a
  units: [ambulance ALS, first_responder]
  rules: [obvious_death]
  not_asked: [death_certain]
