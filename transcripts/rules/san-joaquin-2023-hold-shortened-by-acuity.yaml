title: A 90-minute hold ends at 60 minutes once the acuity is raised to II
agency: san-joaquin-2023
steps:
  - {location: 12 Example St, callback: 555-0196, complaint: a resident pulled out her feeding tube, card: 33}
  - {party: second, patients: 1, age: 84, sex: female, conscious: yes, breathing: yes}
  - {facility_kind: nursing, clinician: rn, transfer_destination: yes, transfer_reason: feeding_tube}
  - {alert: yes, breathing_normal: yes, transfer_shock: no, transfer_pain: no}
  - {transfer_acuity: three}
  - {do: request, action: hold, source: dispatcher, minutes: 90, expect: {allowed: yes}}
  - {do: correct, id: transfer_acuity, answer: two, at: 600, expect: {code: 33-A-2T}}
  - {at: 3599, expect: {no_rules: [hold_over]}}
  - {at: 3600, expect: {rules: [hold_over]}}
