title: A fall down stairs has no legacy twin, so it takes the fullest Bravo row
agency: san-joaquin-2011
answers:
  complaint: my husband fell down the stairs
  card: 17
  age: 60
  sex: male
  alert: yes
  fall_height: stairs
  fall_cause: accident
  injury_any: yes
  body_area: arm
  bleeding: none
  breathing_normal: yes
expect:
  code: 17-B-3
  units: [ambulance ALS hot, first_responder hot]
  basis: fallback
