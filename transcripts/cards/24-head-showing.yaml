title: The head is showing
agency: contra-costa
answers:
  complaint: my wife is having the baby right now
  card: 24
  age: 30
  sex: female
  pregnancy_weeks: from_37
  baby_coming: head
expect:
  code: 24-D-2
  units: [ambulance ALS hot, first_responder hot]
