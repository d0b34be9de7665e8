title: A caller may cancel for a patient who is not alert, and it is flagged
agency: merced
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: threat to life}}
