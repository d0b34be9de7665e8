title: Holds add up, and a call has one limit
agency: san-joaquin-2023
steps:
  - {location: 12 Example St, callback: 555-0196, complaint: a resident pulled out her feeding tube, card: 33}
  - {party: second, patients: 1, age: 84, sex: female, conscious: yes, breathing: yes}
  - {facility_kind: nursing, clinician: rn, transfer_destination: yes, transfer_reason: feeding_tube}
  - {alert: yes, breathing_normal: yes, transfer_shock: no, transfer_pain: no}
  - {transfer_acuity: one, transfer_emergency: no, expect: {code: 33-A-1T}}
  - {do: request, action: hold, source: dispatcher, minutes: 20, at: 60, expect: {allowed: yes, citation: III.B.1}}
  - {do: request, action: hold, source: dispatcher, minutes: 11, at: 1200, expect: {allowed: no, reason: held already}}
  - {do: request, action: hold, source: dispatcher, minutes: 10, expect: {allowed: yes}}
  - {do: request, action: hold, source: dispatcher, expect: {allowed: no, citation: III.B}}
  - {at: 1859, expect: {no_rules: [hold_over]}}
  - {at: 1860, expect: {rules: [hold_over], said: [The hold has run out. Send the ambulance now.]}}
  - {do: request, action: hold, source: dispatcher, minutes: 1, expect: {allowed: no, citation: III.B}}
