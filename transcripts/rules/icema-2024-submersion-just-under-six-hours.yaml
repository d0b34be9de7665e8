title: Just under six hours under water is still an arrest
agency: icema-2024
answers:
  complaint: 'we just got him out of the pond, he was in there for hours'
  card: 14
  age: 60
  sex: male
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 14-E-1}
  - water_where: out
  - submersion_time: 5 hours 59 minutes
expect:
  code: 14-E-1
  units: [ambulance ALS, first_responder]
  rules: [submersion_death]
