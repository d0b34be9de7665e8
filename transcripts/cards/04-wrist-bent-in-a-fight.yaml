title: A wrist is bent out of shape after a fight
agency: san-joaquin-2011
answers:
  complaint: my friend got beaten up outside the bar
  card: 4
  age: 31
  sex: male
  attacker_near: no
  alert: yes
  assault_kind: beaten
  body_area: arm
  bleeding: none
  breathing_normal: yes
  injury_time: 10 minutes
  deformity: yes
expect:
  code: 4-A-1A
  units: [ambulance ALS cold]
