title: Mutual aid goes, and is canceled only for a shorter ETA, with a situation report
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - do: request
    action: mutual_aid
    source: dispatcher
    own_eta: 12
    mutual_eta: 12
    expect: {allowed: yes, citation: section 5.A.1}
  - {do: request, action: cancel_mutual_aid, source: dispatcher, expect: {allowed: no, citation: section 5.B}}
  - do: request
    action: cancel_mutual_aid
    source: ambulance
    own_eta: 9
    mutual_eta: 9
    expect: {allowed: no, citation: section 5.B}
  - do: request
    action: cancel_mutual_aid
    source: ambulance
    own_eta: 8
    mutual_eta: 9
    available: no
    expect: {allowed: no, no_rules: [situation_report]}
  - {do: request, action: cancel_mutual_aid, source: ambulance, own_eta: 8, mutual_eta: 9, at: 185}
expect:
  allowed: yes
  citation: section 5.B
  rules: [situation_report]
  said: [Situation report. Incident, "2026-01-15", Priority 1, "Chief complaint: Chest Pain", "cancel mutual aid 12:03:05"]
  flagged: yes
