title: Only the dispatch center holds a call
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
  - {transfer_acuity: one, transfer_emergency: no, expect: {code: 33-A-1T}}
  - {do: request, action: hold, source: bystander, minutes: 10, expect: {allowed: no, citation: III.B}}
  - {do: request, action: hold, source: facility, minutes: 10, expect: {allowed: no, reason: Only the ambulance dispatch}}
  - {do: request, action: hold, source: psap, minutes: 10, expect: {allowed: no}}
  - {do: request, action: hold, source: dispatcher, minutes: 10, expect: {allowed: yes}}
