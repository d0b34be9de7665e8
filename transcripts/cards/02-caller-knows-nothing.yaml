title: A reaction reported from across town
agency: contra-costa-accredited
answers:
  complaint: my aunt texted that she is having an allergic reaction
  card: 2
  party: third
  age: 58
  sex: female
  conscious: unknown
  breathing: unknown
  allergy_cause: unknown
until: answered
expect:
  code: 2-B-1
  units: [ambulance ALS cold]
  not_asked: [alert, breathing_normal]
