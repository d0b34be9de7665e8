title: With too many patients, mutual aid goes whatever the ETAs
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: mutual_aid, source: first_responder, multiple_victims: yes, own_eta: 4, mutual_eta: 20}
expect:
  allowed: yes
  citation: section 5.A.2
