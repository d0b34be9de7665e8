title: A caller who was assaulted may cancel, and it is flagged
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0133, complaint: my neighbor hit me, card: 4}
  - {party: first, patients: 1, age: 40, sex: male, breathing: yes}
  - {do: override, level: B}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: speaking freely}}
