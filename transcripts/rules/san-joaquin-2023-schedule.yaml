title: An Alpha transfer is scheduled at the facility's request, and nobody else's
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
  transfer_acuity: three
until: dispatch
steps:
  - {do: request, action: schedule, source: ambulance, expect: {allowed: no, citation: III.C}}
  - {do: request, action: schedule, source: facility, expect: {allowed: yes, citation: III.C}}
