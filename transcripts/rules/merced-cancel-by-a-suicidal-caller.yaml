title: An armed, suicidal caller may cancel from the scene, and it is flagged
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0133, complaint: I don't want to go on, card: 25}
  - {party: first, patients: 1, age: 40, sex: male, breathing: yes}
  - {violent: no, weapon: yes, psych_harm: no, alert: yes, psych_dazed: no, psych_suicidal: yes}
  - {psych_intent: yes, expect: {sent: yes}}
  - {do: request, action: cancel, source: reporting_party}
expect:
  allowed: yes
  citation: section 4.A.3
  reason: may be suicidal
  flagged: yes
