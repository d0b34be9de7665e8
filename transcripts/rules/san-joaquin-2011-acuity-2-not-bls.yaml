title: A replacement that needs a paramedic is not Acuity II
agency: san-joaquin-2011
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
  transfer_basic: no
  transfer_acuity: three
expect:
  code: 33-A-3T
  units: [ambulance ALS cold]
  basis: assumed
  rules: [acuity_1]
  no_rules: [acuity_2, acuity_fallback]
