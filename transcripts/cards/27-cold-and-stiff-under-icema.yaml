title: ICEMA does not count cold and stiff as an obvious death
agency: icema-2024
answers:
  complaint: he shot himself and he is cold and stiff
  card: 27
  age: 63
  sex: male
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 27-D-1}
  - attacker_near: no
  - wound_weapon: shot_self
  - wound_death_sign: cold_stiff
expect:
  code: 27-D-1X
  units: [ambulance ALS, first_responder]
  not_asked: [wound_death_certain]
