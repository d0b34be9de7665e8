title: The seizure stops, and a second look finds only gasps
agency: merced
answers:
  complaint: my dad had some kind of fit
  card: 12
  age: 68
  sex: male
  conscious: no
  seizing_now: no
  breath_check: gasping
expect:
  code: 12-D-3
  units: [ambulance ALS hot, first_responder hot]
  said: [CPR]
