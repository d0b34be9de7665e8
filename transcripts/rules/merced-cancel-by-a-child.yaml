title: A patient of 15 may cancel, and it is flagged
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0133, complaint: my stomach hurts, card: 1}
  - {party: first, patients: 1, age: 15, sex: male, breathing: yes}
  - {do: override, level: A}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: a child}}
