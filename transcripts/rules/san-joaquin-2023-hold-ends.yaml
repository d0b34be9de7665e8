title: A hold with no length runs to its limit, and then the dispatcher is told
agency: san-joaquin-2023
steps:
  - {location: 12 Example St, callback: 555-0196, complaint: a resident pulled out her feeding tube, card: 33}
  - {party: second, patients: 1, age: 84, sex: female, conscious: yes, breathing: yes}
  - {facility_kind: nursing, clinician: rn, transfer_destination: yes, transfer_reason: feeding_tube}
  - {alert: yes, breathing_normal: yes, transfer_shock: no, transfer_pain: no}
  - {transfer_acuity: one, transfer_emergency: no, expect: {code: 33-A-1T}}
  - {do: request, action: hold, source: dispatcher, at: 100, expect: {allowed: yes}}
  - {at: 1899, expect: {no_rules: [hold_over]}}
  - {at: 1900, expect: {rules: [hold_over]}}
