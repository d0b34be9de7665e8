title: A rollover signal takes card 29's rows in Contra Costa
agency: contra-costa
answers:
  complaint: telematics center reporting a crash alert
  card: 34
  party: fourth
  age: 40
  sex: male
  acn_signal: severe
expect:
  code: 34-D-1
  units: [ambulance ALS hot, first_responder hot]
  basis: assumed
