title: An alarm company knows of nobody there, so only fire goes
agency: icema-2024
answers:
  complaint: monitored fire alarm
  card: 7
  party: fourth
  patients: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  burn_cause: alarm
expect:
  code: 7-A-2
  units: [fire]
