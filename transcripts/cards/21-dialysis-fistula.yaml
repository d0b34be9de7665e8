title: A dialysis fistula is oozing
agency: san-joaquin-2011
answers:
  complaint: her dialysis site is bleeding
  card: 21
  age: 66
  sex: female
  alert: yes
  bleeding: slight
  bleed_source: fistula
  breathing_normal: yes
expect:
  code: 21-C-2M
  units: [ambulance ALS hot, first_responder hot]
