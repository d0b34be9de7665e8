title: A cancellation for a patient who was not alert is flagged, unless a paramedic has seen them
agency: merced
answers: {complaint: my father has chest pain, card: 10, age: 71, sex: male, alert: no}
until: dispatch
steps:
  - do: request
    action: downgrade
    source: first_responder
    personnel: als
    expect: {allowed: yes, flagged: no}
  - do: request
    action: cancel
    source: first_responder
    expect: {allowed: yes, flagged: yes, citation: section 8}
