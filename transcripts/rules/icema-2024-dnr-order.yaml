title: With a DNR order it is
agency: icema-2024
answers:
  complaint: my wife has died and she has a POLST
  card: 9
  age: 78
  sex: female
  conscious: no
  breathing: no
  death_sign: none
  death_expected: dnr
  death_wishes: yes
expect:
  code: 9-O-1y
  units: [ambulance BLS, first_responder]
  rules: [expected_death]
