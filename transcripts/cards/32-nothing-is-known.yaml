title: Every answer is unknown, and an ambulance still goes
agency: san-joaquin-2011
answers:
  complaint: unknown
  card: unknown
  party: unknown
  patients: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  unknown_contact: unknown
  unknown_activity: unknown
until: answered
expect:
  code: 32-B-3
  units: [ambulance ALS cold, first_responder cold]
  not_asked: [alert, breathing_normal]
