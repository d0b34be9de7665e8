title: The caller cannot make the ambulance stage
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: stage, source: reporting_party, expect: {allowed: no, citation: II.H}}
expect:
  units: [ambulance ALS hot, first_responder hot]
  no_rules: [staging, notify]
