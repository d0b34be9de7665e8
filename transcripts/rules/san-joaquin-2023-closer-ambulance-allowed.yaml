title: A Delta takes a closer ambulance from a lower call
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: closer_ambulance, source: dispatcher, other_level: b, faster: yes}
expect:
  allowed: yes
  citation: II.K
