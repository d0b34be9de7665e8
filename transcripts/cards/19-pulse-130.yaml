title: A racing heart at exactly 130
agency: contra-costa
answers:
  complaint: my sister's heart is racing
  card: 19
  age: 28
  sex: female
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_shock: no
  chest_pain: no
  heart_condition: no
  cocaine: no
  pulse_rate: 130
expect:
  code: 19-C-6
  units: [ambulance ALS hot, first_responder hot]
