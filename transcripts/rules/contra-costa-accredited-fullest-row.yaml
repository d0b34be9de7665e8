title: A head injury that also bleeds heavily keeps its code, and gets the bleeding's row
agency: contra-costa-accredited
steps:
  - {location: 12 Example St, callback: 555-0142, complaint: my father fell, card: 17}
  - {party: second, patients: 1, age: 70, sex: male, conscious: yes, breathing: yes}
  - answers: {fall_height: ground, fall_cause: accident, injury_any: yes, body_area: head, bleeding: flowing}
    until: dispatch
expect:
  code: 17-B-1
  units: [ambulance ALS hot, first_responder hot]
  citation: card 17, B-2
  because: "Also 17-B-2: Serious hemorrhage"
  basis: policy
