title: Breathlessness moves the call to card 6, and chest pain with a heart history still gets Priority 1
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0142, complaint: he has been out in the heat all day, card: 20}
  - {party: second, patients: 1, age: 60, sex: male, conscious: yes, breathing: yes}
  - answers: {breathing_normal: no, full_sentence: yes, chest_pain: yes, heart_history: yes}
    until: dispatch
expect:
  code: 10-D-5
  card: 6
  units: [ambulance ALS hot, first_responder hot]
