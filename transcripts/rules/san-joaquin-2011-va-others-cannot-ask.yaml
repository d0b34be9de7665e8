title: At the V.A. Clinic, neither a PSAP nor the patient can ask for an EMR, but the staff can
agency: san-joaquin-2011
steps:
  - {do: set, facility: va-clinic}
  - {location: 12 Example St, callback: 555-0176, complaint: I have chest pain and I feel muddled, card: 10}
  - {party: first, patients: 1, age: 71, sex: male, breathing: yes}
  - {alert: no, expect: {code: 10-D-1, units: [ambulance ALS hot]}}
  - {do: request, action: first_responder, source: psap, expect: {allowed: no, citation: IV.B}}
  - {do: request, action: first_responder, source: reporting_party, expect: {allowed: no, citation: IV.B}}
  - {do: request, action: first_responder, source: facility, expect: {allowed: yes, citation: IV.B}}
expect:
  units: [ambulance ALS hot, first_responder hot]
