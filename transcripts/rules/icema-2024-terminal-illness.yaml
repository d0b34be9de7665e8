title: A terminal illness without an order is not an expected death
agency: icema-2024
answers:
  complaint: my wife had terminal cancer and she has died
  card: 9
  age: 78
  sex: female
  conscious: no
  breathing: no
  death_sign: none
  death_expected: terminal
expect:
  code: 9-D-2x
  units: [ambulance ALS, first_responder]
  rules: [expected_death]
  no_rules: [units_comply]
