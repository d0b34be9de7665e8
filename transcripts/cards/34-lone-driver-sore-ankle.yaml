title: A lone driver pressed the button about her ankle
agency: san-joaquin-2023
answers:
  complaint: 'vehicle service, our subscriber has had a collision'
  card: 34
  party: fourth
  age: 52
  sex: female
  acn_signal: button
  acn_mechanism: no
  alert: yes
  acn_hurt: yes
  acn_alone: yes
  body_area: lower_leg
  bleeding: none
expect:
  code: 34-A-1
  units: [ambulance ALS cold, first_responder hot]
