title: Acuity II may be held for 60 minutes, and not for 61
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
  - {transfer_acuity: two, expect: {code: 33-A-2T, rules: [hold_acuity_2], no_rules: [hold_acuity_3]}}
  - {do: request, action: hold, source: dispatcher, minutes: 60, expect: {allowed: yes, citation: III.B.2}}
  - {do: request, action: hold, source: dispatcher, minutes: 61, expect: {allowed: no, citation: III.B}}
