title: An arrest is an Echo from case entry, and nobody asks about time
agency: san-joaquin-2011
answers: {complaint: we pulled a boy out of the lake, card: 14, age: 12, sex: male, conscious: no, breathing: no}
until: dispatch
steps:
  - expect: {code: 14-E-1}
  - water_where: out
expect:
  code: 14-E-1
  units: [ambulance ALS hot, first_responder hot]
  basis: fallback
  not_asked: [submersion_time]
