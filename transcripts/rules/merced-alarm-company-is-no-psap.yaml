title: An alarm company does not set the priority, though a PSAP that passes on its call does
agency: merced
answers:
  complaint: Example Alarm has a medical pendant activation
  card: 32
  party: fourth
  age: unknown
  sex: female
  conscious: unknown
  breathing: unknown
until: answered
steps:
  - {unknown_contact: alarm, expect: {code: 32-B-2, no_rules: [psap_priority]}}
  - {do: set, origin: psap, expect: {rules: [psap_priority]}}
