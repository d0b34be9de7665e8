title: The Delta goes first, and a certain death then lowers it
agency: contra-costa
answers: {complaint: my uncle shot himself and he is dead, card: 27, age: 63, sex: male, conscious: no, breathing: no}
until: dispatch
steps:
  - expect: {code: 27-D-1}
  - attacker_near: no
  - wound_weapon: shot_self
  - wound_death_sign: unsurvivable
    expect: {code: 27-D-1X}
  - wound_death_certain: yes
expect:
  code: 27-B-5X
  units: [ambulance ALS hot, first_responder hot]
