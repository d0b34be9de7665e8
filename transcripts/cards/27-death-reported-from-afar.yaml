title: A caller who is not with the patient is not asked about death
agency: merced
answers:
  complaint: I heard my neighbor was stabbed and is dead
  card: 27
  party: third
  age: 40
  sex: male
  conscious: no
  breathing: no
  attacker_near: no
  wound_weapon: stabbed
expect:
  code: 27-D-1S
  not_asked: [wound_death_sign]
