title: Sudden tearing belly pain in a man of 72
agency: san-joaquin-2011
answers:
  complaint: my dad is doubled over holding his stomach
  card: 1
  age: 72
  sex: male
  alert: yes
  belly_where: lower
  color_change: no
  breathing_normal: yes
  fainted: no
  tearing_pain: yes
expect:
  code: 1-C-1
  units: [ambulance ALS hot, first_responder hot]
