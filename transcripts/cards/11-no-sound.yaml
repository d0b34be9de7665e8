title: Choking on steak, and making no sound
agency: san-joaquin-2023
answers: {complaint: my husband is choking on his steak, card: 11, age: 63, sex: male, choking_now: complete}
expect:
  code: 11-E-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [alert]
