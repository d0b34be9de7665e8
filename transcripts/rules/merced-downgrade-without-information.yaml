title: Without it, neither the dispatcher nor the caller can
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - do: request
    action: downgrade
    source: dispatcher
    expect: {allowed: no, citation: section 2.A.1, flagged: no}
  - do: request
    action: downgrade
    source: reporting_party
    expect: {allowed: no, citation: section 7, flagged: yes}
expect:
  units: [ambulance ALS hot, first_responder hot]
