title: Each source that section 6 names sends a back-up ambulance, or releases it
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: backup, source: reporting_party, expect: {allowed: yes, citation: section 6.A.1}}
  - expect: {units: [ambulance ALS hot, ambulance ALS hot, first_responder hot], rules: [backup]}
  - do: request
    action: cancel_backup
    source: psap
    expect: {allowed: yes, citation: section 6.B.1, orders: [Cancel the additional ambulance]}
  - {do: request, action: backup, source: psap, expect: {allowed: yes, citation: section 6.A.2}}
  - {do: request, action: cancel_backup, source: ambulance, expect: {allowed: yes, citation: section 6.B.2}}
  - {do: request, action: backup, source: law, expect: {allowed: yes, citation: section 6.A.3}}
expect:
  orders: [Send the additional ambulance]
  flagged: no
