title: With no criteria, a terminal illness is an expected death; an Omega falls back
agency: contra-costa
answers:
  complaint: my wife had terminal cancer and she has died
  card: 9
  age: 78
  sex: female
  conscious: no
  breathing: no
  death_sign: none
  death_expected: terminal
  death_wishes: yes
expect:
  code: 9-O-1x
  units: [ambulance ALS hot, first_responder hot]
  basis: fallback
  rules: [expected_death]
