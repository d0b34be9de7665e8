title: A high reading in a caller who feels like herself
agency: san-joaquin-2011
answers:
  complaint: my blood sugar won't come down
  card: 13
  party: first
  age: 48
  sex: female
  alert: yes
  diabetic_behavior: yes
  breathing_normal: yes
  diabetic_sugar: high
expect:
  code: 13-A-1
  units: [ambulance ALS cold]
  not_asked: [violent]
