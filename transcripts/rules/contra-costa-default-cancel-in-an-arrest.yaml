title: An officer who calls off the ambulance during CPR is flagged
agency: contra-costa
steps:
  - {location: 12 Example St, callback: 555-0168, complaint: she collapsed and is not breathing, card: 9}
  - {party: second, patients: 1, age: 66, sex: female, conscious: no, breathing: no, expect: {code: 9-E-1}}
  - {do: request, action: cancel, source: law, expect: {allowed: yes, flagged: yes, reason: in arrest}}
