title: Awake again after a shock from an AED
agency: merced
answers:
  complaint: we shocked a man at the gym and he came back
  card: 19
  age: 54
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_shock: external
expect:
  code: 19-D-5
  units: [ambulance ALS hot, first_responder hot]
