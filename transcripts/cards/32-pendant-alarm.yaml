title: A medical alarm, with no voice contact
agency: san-joaquin-2023
answers:
  complaint: pendant alarm and the subscriber is not answering
  card: 32
  party: fourth
  age: 88
  sex: female
  conscious: unknown
  breathing: unknown
  unknown_contact: alarm
expect:
  code: 32-B-2
  units: [ambulance ALS cold, first_responder hot]
  not_asked: [unknown_activity]
