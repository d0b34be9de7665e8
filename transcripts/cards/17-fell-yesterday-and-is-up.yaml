title: An old injury, up in a chair, takes the legacy A-2 row
agency: san-joaquin-2011
answers:
  complaint: my mother fell last night and hurt her ankle
  card: 17
  age: 81
  sex: female
  alert: yes
  fall_height: ground
  fall_cause: accident
  injury_any: yes
  body_area: lower_leg
  bleeding: none
  breathing_normal: yes
  injury_time: 9 hours
  fall_where: home
expect:
  code: 17-A-3
  units: [ambulance ALS cold, first_responder cold]
