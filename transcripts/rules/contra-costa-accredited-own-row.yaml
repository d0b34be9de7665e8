title: Without the bleeding it gets its own row. The bleeding, once reported, undoes a cancellation
agency: contra-costa-accredited
steps:
  - {location: 12 Example St, callback: 555-0142, complaint: my father fell, card: 17}
  - {party: second, patients: 1, age: 70, sex: male, conscious: yes, breathing: yes}
  - answers: {fall_height: ground, fall_cause: accident, injury_any: yes, body_area: hip_thigh, bleeding: none}
    until: dispatch
    expect: {code: 17-B-1, units: [ambulance ALS cold], citation: "card 17, A-1, A-2, B-1"}
  - {do: request, action: cancel, source: law, expect: {units: []}}
  - {do: correct, id: bleeding, answer: flowing, expect: {units: [ambulance ALS hot, first_responder hot]}}
  - {do: note, text: the daughter will meet the crew, expect: {units: [ambulance ALS hot, first_responder hot]}}
