title: A young woman faints and has belly pain
agency: contra-costa-accredited
answers:
  complaint: my friend fainted in the store
  card: 31
  age: 25
  sex: female
  alert: yes
  color_change: no
  breathing_normal: yes
  faint_belly_pain: yes
expect:
  code: 31-C-3
  units: [ambulance ALS hot, first_responder hot]
