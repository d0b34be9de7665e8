title: A sexual assault with no visible injury still gets a Bravo
agency: icema-2024
answers:
  complaint: I was raped
  card: 4
  party: first
  age: 26
  sex: female
  attacker_near: no
  alert: yes
  assault_kind: sexual
  bleeding: none
  injury_any: no
expect:
  code: 4-B-3S
  units: [ambulance ALS, first_responder]
  not_asked: [body_area]
