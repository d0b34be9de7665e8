title: Not awake and not breathing is an Echo, with no key question
agency: contra-costa
answers: {complaint: my husband dropped in the kitchen, card: 9, age: 64, sex: male, conscious: no, breathing: no}
expect:
  code: 9-E-1
  units: [ambulance ALS hot, first_responder hot]
  basis: policy
  not_asked: [death_sign, arrest_breaths]
