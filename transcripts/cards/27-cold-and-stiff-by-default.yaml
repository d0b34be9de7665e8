title: Merced states no criteria, so cold and stiff counts by default
agency: merced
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
  - wound_death_certain: yes
expect:
  code: 27-B-5X
  basis: assumed
