title: Hours on the floor with a hurt arm get what hours on the floor alone would, as a fallback
agency: contra-costa
steps:
  - {location: 12 Example St, callback: 555-0142, complaint: my father fell, card: 17}
  - {party: second, patients: 1, age: 70, sex: male, conscious: yes, breathing: yes}
  - answers: {fall_height: ground, fall_cause: accident, injury_any: yes, body_area: arm, bleeding: none, injury_time: 9 hours, fall_where: down}
    until: dispatch
expect:
  code: 17-A-3G
  units: [ambulance ALS hot, first_responder hot]
  basis: fallback
