title: With no criteria, cold and stiff is an obvious death
agency: contra-costa
answers:
  complaint: I found my neighbor and he is cold and stiff
  card: 9
  age: 82
  sex: male
  conscious: no
  breathing: no
  death_sign: cold_stiff
  death_certain: yes
expect:
  code: 9-B-1a
  units: [ambulance ALS hot, first_responder hot]
  rules: [obvious_death]
