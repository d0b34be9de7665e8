title: A tracheostomy problem with no distress
agency: icema-2024
answers:
  complaint: my father's trach tube looks loose
  card: 6
  age: 68
  sex: male
  alert: yes
  full_sentence: yes
  color_change: no
  clammy: no
  breath_tube: yes
  breathing_normal: yes
  breath_lung_disease: no
expect:
  code: 6-C-2
  units: [ambulance ALS, first_responder]
