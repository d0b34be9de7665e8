title: With no rule, a doubted report or anyone else's changes nothing
agency: contra-costa
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: first_responder, doubted: yes, expect: {allowed: no, flagged: no}}
  - do: request
    action: cancel
    source: reporting_party
    expect: {allowed: no, citation: does not say, flagged: yes}
expect:
  units: [ambulance ALS hot, first_responder hot]
