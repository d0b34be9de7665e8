title: A Charlie transfer is neither held nor scheduled
agency: san-joaquin-2023
answers:
  complaint: a resident is more confused than usual
  card: 33
  age: 84
  sex: female
  facility_kind: nursing
  clinician: rn
  transfer_destination: yes
  transfer_reason: other
until: answered
steps:
  - {transfer_finding: infection, alert: no, expect: {code: 33-C-1T}}
  - {do: request, action: hold, source: dispatcher, minutes: 5, expect: {allowed: no, citation: III.B}}
  - {do: request, action: schedule, source: facility, expect: {allowed: no, citation: III.C}}
expect:
  no_rules: [hold_acuity_1, hold_acuity_2, hold_acuity_3]
