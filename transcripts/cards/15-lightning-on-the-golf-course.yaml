title: Lightning, and the patient is still out in the storm
agency: contra-costa-accredited
answers:
  complaint: my partner was hit by lightning
  card: 15
  age: 62
  sex: female
  shock_source: lightning
  shock_in_open: yes
expect:
  code: 15-D-4L
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [shock_touching, shock_power_off]
