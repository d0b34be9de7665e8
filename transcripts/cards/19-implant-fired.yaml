title: An implanted defibrillator has fired
agency: contra-costa-accredited
answers:
  complaint: my defibrillator just went off
  card: 19
  party: first
  age: 66
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_shock: implanted
expect:
  code: 19-C-1
  units: [ambulance ALS hot, first_responder hot]
