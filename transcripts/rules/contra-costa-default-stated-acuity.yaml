title: With no criteria, acuity is as stated; with no rule, nothing is held
agency: contra-costa
answers:
  complaint: a resident pulled out her feeding tube
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_reason: feeding_tube
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: no
  transfer_acuity: three
until: dispatch
steps:
  - expect: {code: 33-A-3T, units: [ambulance ALS cold], rules: [acuity_1], no_rules: [acuity_fallback]}
  - {do: request, action: hold, source: dispatcher, expect: {allowed: no, citation: does not say}}
  - {do: request, action: schedule, source: facility, expect: {allowed: no, citation: does not say}}
