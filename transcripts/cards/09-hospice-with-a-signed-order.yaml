title: An expected death with a DNR, sent as an Echo until that is known
agency: san-joaquin-2023
answers:
  complaint: my mother is on hospice and I think she has died
  card: 9
  age: 91
  sex: female
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 9-E-1}
  - {death_sign: none, death_expected: dnr, death_wishes: yes}
expect:
  code: 9-O-1y
  units: [ambulance ALS cold, first_responder hot]
  basis: assumed
