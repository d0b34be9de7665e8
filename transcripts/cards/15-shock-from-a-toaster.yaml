title: A household shock, with the power off and the caller well
agency: san-joaquin-2011
answers:
  complaint: I got a bad shock from the toaster
  card: 15
  party: first
  age: 29
  sex: female
  shock_source: household
  shock_touching: no
  shock_power_off: yes
  shock_fall: none
  alert: yes
  breathing_normal: yes
expect:
  code: 15-C-1E
  units: [ambulance ALS cold, first_responder cold]
