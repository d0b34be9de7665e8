title: An acuity that nobody states is the most urgent Alpha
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
  transfer_acuity: unknown
  transfer_emergency: no
expect:
  code: 33-A-1T
  units: [ambulance ALS cold]
  rules: [acuity_fallback]
