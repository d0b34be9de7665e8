title: At Kaiser, an EMR is for the facility or the ambulance to ask for, not for a PSAP or the police
agency: san-joaquin-2011
steps:
  - {do: set, facility: kaiser-physician}
  - {location: 12 Example St, callback: 555-0176, complaint: my father has chest pain and is not making sense, card: 10}
  - {party: second, patients: 1, age: 71, sex: male, conscious: yes, breathing: yes}
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: first_responder, source: psap, expect: {allowed: no, citation: IV.A}}
  - {do: request, action: first_responder, source: law, expect: {allowed: no, units: [ambulance ALS hot]}}
  - {do: request, action: first_responder, source: ambulance, expect: {allowed: yes, citation: IV.A}}
expect:
  units: [ambulance ALS hot, first_responder hot]
