title: An alert but combative diabetic adds a first responder
agency: san-joaquin-2011
answers:
  complaint: my uncle's sugar is off and he shoved me
  card: 13
  age: 55
  sex: male
  violent: yes
  alert: yes
  diabetic_behavior: yes
  breathing_normal: yes
expect:
  code: 13-A-1C
  units: [ambulance ALS cold, first_responder hot]
