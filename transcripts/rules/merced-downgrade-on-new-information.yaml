title: Further information from the scene lowers the priority
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: reporting_party, new_information: yes}
expect:
  allowed: yes
  citation: section 2.A.1
  units: [ambulance ALS hot, fire hot]
  flagged: no
