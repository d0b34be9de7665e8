title: Acuity III may be held for 90 minutes, and not for 91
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
  - {transfer_acuity: three, expect: {code: 33-A-3T, rules: [hold_acuity_3], no_rules: [hold_acuity_1]}}
  - {do: request, action: hold, source: dispatcher, minutes: 90, expect: {allowed: yes, citation: III.B.3}}
  - {do: request, action: hold, source: dispatcher, minutes: 91, expect: {allowed: no, citation: III.B}}
