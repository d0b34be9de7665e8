title: Severe pain at home on hospice takes the palliative suffix
agency: merced
answers:
  complaint: hospice nurse here and I cannot control his pain
  card: 33
  age: 73
  sex: male
  facility_kind: home_hospice
  clinician: rn
  transfer_reason: body_pain
  alert: yes
  breathing_normal: yes
  transfer_shock: no
  transfer_pain: unknown
expect:
  code: 33-C-6P
  units: [ambulance ALS hot, fire hot]
  because: Fallback
