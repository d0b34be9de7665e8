title: A caller who was assaulted may cancel, and it is flagged
agency: merced
answers: {complaint: my neighbor hit me, card: 4, party: first, age: 40, sex: male, breathing: yes}
until: answered
steps:
  - {do: override, level: B}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: speaking freely}}
