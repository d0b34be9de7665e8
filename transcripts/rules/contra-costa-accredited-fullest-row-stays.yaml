title: The fuller row stays while its question is open again
agency: contra-costa-accredited
steps:
  - {location: 12 Example St, callback: 555-0142, complaint: my father fell, card: 17}
  - {party: second, patients: 1, age: 70, sex: male, conscious: yes, breathing: yes}
  - answers: {fall_height: ground, fall_cause: accident, injury_any: yes, body_area: hip_thigh, bleeding: flowing}
    until: dispatch
  - {do: back}
  - {do: back}
  - {do: back}
  - {do: back, expect: {units: [ambulance ALS hot, first_responder hot], orders: []}}
