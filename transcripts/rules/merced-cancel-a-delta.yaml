title: A caller may cancel for a patient who is not alert, and it is flagged
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0176, complaint: my father has chest pain and is not making sense, card: 10}
  - {party: second, patients: 1, age: 71, sex: male, conscious: yes, breathing: yes}
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: threat to life}}
