title: At four hours it is not Acuity II, even on the nurse's word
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
  transfer_basic: yes
  transfer_within: 4
  transfer_acuity: two
  transfer_emergency: no
expect:
  code: 33-A-1T
  units: [ambulance ALS cold]
  basis: assumed
  rules: [acuity_fallback]
  no_rules: [acuity_2]
