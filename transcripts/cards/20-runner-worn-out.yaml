title: An overheated runner who is alert
agency: icema-2024
answers:
  complaint: my sister got too hot at the fun run
  card: 20
  age: 22
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  heart_history: no
  exposure_kind: heat
  color_change: no
expect:
  code: 20-A-1H
  units: [ambulance BLS, first_responder]
