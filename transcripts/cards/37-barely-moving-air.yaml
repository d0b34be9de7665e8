title: Ineffective breathing is sent from case entry
agency: san-joaquin-2011
answers:
  complaint: our patient is tiring out and barely moving air
  card: 37
  age: 70
  sex: male
  breathing: ineffective
expect:
  code: 37-D-1
  units: [ambulance ALS hot, first_responder hot]
  basis: assumed
