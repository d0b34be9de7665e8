title: Not before it is on scene, not unconfirmed, and not in doubt
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: law, on_scene: no, expect: {allowed: no, citation: section 2.A.2}}
  - do: request
    action: downgrade
    source: first_responder
    confirmed: no
    expect: {allowed: no, reason: Confirm which}
  - do: request
    action: downgrade
    source: first_responder
    confirmed: yes
    doubted: yes
    expect: {allowed: no, citation: section 2.A.2.a}
  - do: request
    action: downgrade
    source: first_responder
    confirmed: yes
    doubted: unknown
    expect: {allowed: no, citation: section 2.A.2.a}
expect:
  units: [ambulance ALS hot, first_responder hot]
  flagged: no
