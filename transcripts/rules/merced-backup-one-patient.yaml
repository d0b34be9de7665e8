title: A crew's request for one patient is granted, but not as policy
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: backup, source: ambulance, multiple_victims: no}
expect:
  allowed: yes
  citation: does not say
  units: [ambulance ALS hot, ambulance ALS hot, first_responder hot]
