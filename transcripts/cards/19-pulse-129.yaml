title: A racing heart at 129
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
  pulse_rate: 129
expect:
  code: 19-A-1
  units: [ambulance ALS cold]
