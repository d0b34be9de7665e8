title: Acuity I may be held for 30 minutes, and not for 31
agency: san-joaquin-2023
answers:
  complaint: a resident pulled out her feeding tube
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_destination: yes
  transfer_reason: feeding_tube
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: no
until: answered
steps:
  - {transfer_acuity: one, transfer_emergency: no, expect: {code: 33-A-1T, rules: [hold_acuity_1], no_rules: [hold_acuity_2]}}
  - {do: request, action: hold, source: dispatcher, expect: {allowed: yes, reason: up to 30 minutes}}
  - {do: request, action: hold, source: dispatcher, minutes: 30, expect: {allowed: yes, citation: III.B.1}}
  - {do: request, action: hold, source: dispatcher, minutes: 31, expect: {allowed: no, citation: III.B}}
