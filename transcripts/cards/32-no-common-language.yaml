title: Nobody in the center speaks the caller's language
agency: icema-2024
answers:
  complaint: caller is upset and speaks no English
  card: 32
  party: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  unknown_contact: language
expect:
  code: 32-B-4
  units: [ambulance ALS, first_responder]
