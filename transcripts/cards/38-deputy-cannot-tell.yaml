title: A deputy who cannot say what is wrong lands on card 32
agency: contra-costa
answers:
  complaint: deputy can see someone down behind a locked gate
  card: 38
  party: third
  age: unknown
  sex: male
  conscious: unknown
  breathing: unknown
until: answered
steps:
  - {responder_call: unknown, expect: {card: 32}}
  - {unknown_contact: person, unknown_activity: still}
expect:
  code: 32-D-1
  units: [ambulance ALS hot, first_responder hot]
