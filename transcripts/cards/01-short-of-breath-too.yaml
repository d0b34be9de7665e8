title: Belly pain with hard breathing goes to the breathing card
agency: san-joaquin-2011
answers:
  complaint: my son has a stomachache
  card: 1
  age: 10
  sex: male
  alert: yes
  belly_where: lower
  breathing_normal: no
  full_sentence: yes
  color_change: no
  clammy: no
expect:
  code: 6-C-1
  units: [ambulance ALS hot, first_responder hot]
