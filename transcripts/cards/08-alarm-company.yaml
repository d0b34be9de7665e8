title: An alarm company has reached nobody, so only fire goes
agency: icema-2024
answers:
  complaint: monitored carbon monoxide alarm
  card: 8
  party: fourth
  patients: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  gas_source: alarm
  gas_contact: no
expect:
  code: 8-O-2
  units: [fire]
