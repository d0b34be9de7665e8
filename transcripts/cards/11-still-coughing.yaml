title: A child still coughing on a grape
agency: merced
answers: {complaint: my son has a grape stuck in his throat, card: 11, age: 4, sex: male, choking_now: partial}
expect:
  code: 11-D-1
  units: [ambulance ALS hot, first_responder hot]
