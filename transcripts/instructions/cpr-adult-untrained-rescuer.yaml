title: An unknown age is an adult, and an unsure rescuer only pushes
agency: merced
answers:
  complaint: a man collapsed at the bus stop
  card: 9
  age: unknown
  sex: male
  conscious: no
  breathing: ineffective
  cpr.ready: cannot_move
  cpr_adult.offer: unknown
  cpr.pushing: aed
  aed.analyze: no_shock
until: answered
steps:
  - until: cpr.pushing
expect:
  code: 9-E-2
  said: [right where he is, start pushing again right now]
  not_said: [two breaths, flashing button]
