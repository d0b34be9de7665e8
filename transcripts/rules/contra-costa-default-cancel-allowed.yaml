title: With no rule, responders on scene may downgrade and cancel
agency: contra-costa
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - do: request
    action: downgrade
    source: first_responder
    expect: {allowed: yes, citation: does not say, units: [ambulance ALS cold], basis: assumed}
  - {do: request, action: cancel, source: ambulance}
expect:
  allowed: yes
  units: []
  basis: assumed
  flagged: no
