title: A driver who is ill but not hurt is not an Omega
agency: icema-2024
answers:
  complaint: SOS button pressed in a vehicle
  card: 34
  party: fourth
  age: 79
  sex: male
  acn_signal: button
  acn_mechanism: no
  alert: yes
  acn_hurt: ill
expect:
  card: 26
