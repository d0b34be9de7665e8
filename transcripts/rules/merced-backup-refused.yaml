title: A bystander cannot send a back-up, and the caller cannot release one
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: cancel_backup, source: psap, expect: {allowed: no, reason: No back-up ambulance}}
  - do: request
    action: backup
    source: bystander
    expect: {allowed: no, citation: section 7, no_rules: [backup]}
  - {do: request, action: backup, source: psap}
  - {do: request, action: cancel_backup, source: reporting_party, expect: {allowed: no, citation: section 7}}
  - {do: request, action: cancel_backup, source: law, on_scene: no, expect: {allowed: no, citation: section 7}}
expect:
  units: [ambulance ALS hot, ambulance ALS hot, first_responder hot]
  flagged: yes
