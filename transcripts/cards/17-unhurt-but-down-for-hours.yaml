title: Hours on the floor are more than a public assist
agency: icema-2024
answers:
  complaint: found my father on the floor
  card: 17
  age: 79
  sex: male
  alert: yes
  fall_height: ground
  fall_cause: accident
  injury_any: no
  breathing_normal: yes
  injury_time: 9 hours
  fall_where: down
expect:
  code: 17-B-4G
  units: [ambulance ALS, first_responder]
