title: Choked turns out to mean strangled
answers:
  card: 11
  party: first
  sex: female
  age: 26
  choke_cause: neck
  breathing_normal: no
  attacker_near: yes
  body_area: neck
  injury_any: yes
expect:
  card: 4
  said: Your safety comes first
  not_said: cough hard
