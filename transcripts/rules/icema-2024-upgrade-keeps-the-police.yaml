title: When a police-only call is upgraded, the police go on
agency: icema-2024
steps:
  - {location: 12 Example St, callback: 555-0133, complaint: I am hearing voices again, card: 25}
  - {party: first, patients: 1, age: 40, sex: male, breathing: yes}
  - {violent: no, weapon: no, psych_harm: no, alert: yes, psych_dazed: no, psych_suicidal: no}
  - expect: {code: 25-A-1, units: [law]}
  - {do: override, level: B}
expect:
  orders: [Law enforcement continues, Send the ambulance, Send the first responder]
