title: The EMR on scene downgrades, then cancels, and every center is told
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: first_responder, expect: {allowed: yes, citation: II.L}}
  - expect: {units: [ambulance ALS cold, first_responder cold], rules: [notify]}
  - {do: request, action: cancel, source: first_responder}
expect:
  allowed: yes
  citation: II.J
  units: []
  orders: [Cancel the ambulance, Cancel the first responder]
