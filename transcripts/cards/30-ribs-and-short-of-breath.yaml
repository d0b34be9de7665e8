title: Hit in the ribs and short of breath
agency: san-joaquin-2023
answers:
  complaint: he took a knee to the ribs
  card: 30
  age: 17
  sex: male
  alert: yes
  trauma_cause: everyday
  body_area: chest
  breathing_normal: no
expect:
  code: 30-D-4
  units: [ambulance ALS hot, first_responder hot]
