title: A patient of 15 may cancel, and it is flagged
agency: merced
answers: {complaint: my stomach hurts, card: 1, party: first, age: 15, sex: male, breathing: yes}
until: answered
steps:
  - {do: override, level: A}
  - {do: request, action: cancel, source: reporting_party, expect: {allowed: yes, flagged: yes, reason: a child}}
