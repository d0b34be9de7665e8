title: An arrest with no opioid named is sent at once as a Delta
agency: san-joaquin-2011
answers: {complaint: she took a lot of pills, card: 23, age: 44, sex: female, conscious: no, breathing: no}
until: answered
expect:
  code: 23-D-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [overdose_intent, violent]
