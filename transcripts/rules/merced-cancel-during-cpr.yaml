title: A caller may cancel in the middle of CPR, and it is flagged
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0168, complaint: she collapsed and is not breathing, card: 9}
  - {party: second, patients: 1, age: 66, sex: female, conscious: no, breathing: no, expect: {code: 9-E-1}}
  - {do: request, action: cancel, source: reporting_party}
expect:
  allowed: yes
  citation: section 4.A.3
  reason: in arrest
  flagged: yes
