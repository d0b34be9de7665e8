title: The area's own provider is a minute closer
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - do: request
    action: mutual_aid
    source: dispatcher
    own_eta: 11
    mutual_eta: 12
    expect: {allowed: no, citation: section 5.A.1}
  - {do: request, action: cancel_mutual_aid, source: dispatcher, own_eta: 11, mutual_eta: 12}
expect:
  allowed: no
  reason: No mutual-aid ambulance has been sent
  no_rules: [situation_report]
