title: A BLS G-tube replacement needed in under four hours is Acuity II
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
  transfer_within: 3.5
expect:
  code: 33-A-2T
  units: [ambulance BLS cold]
  basis: policy
  rules: [acuity_2, transfer_facilities, transfer_clinicians]
  not_asked: [transfer_acuity]
