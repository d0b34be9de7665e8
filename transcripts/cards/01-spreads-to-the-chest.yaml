title: Upper belly pain at 41 that reaches the chest is not left at Alpha
agency: icema-2024
answers:
  complaint: my wife has bad indigestion
  card: 1
  age: 41
  sex: female
  alert: yes
  belly_where: upper
  breathing_normal: yes
  chest_pain: yes
  color_change: no
  clammy: no
  heart_history: no
expect:
  code: 10-C-3
  units: [ambulance ALS, first_responder]
