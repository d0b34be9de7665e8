title: Any doubt about a death stays Delta
agency: contra-costa
answers:
  complaint: my uncle shot himself and I think he is dead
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
  - wound_death_sign: unsurvivable
  - wound_death_certain: unknown
expect:
  code: 27-D-1X
