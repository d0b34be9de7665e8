title: Gasping in case entry is this card's Echo
agency: san-joaquin-2011
answers: {complaint: my husband passed out, card: 31, age: 66, sex: male, conscious: no, breathing: ineffective}
expect:
  code: 31-E-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [breath_check]
