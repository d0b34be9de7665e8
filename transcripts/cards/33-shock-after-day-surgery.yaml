title: A falling blood pressure gets an ambulance alone, with lights and siren
agency: contra-costa
answers:
  complaint: a patient in recovery has to go to the hospital
  card: 33
  age: 59
  sex: female
  facility_kind: surgery_center
  clinician: md
  transfer_reason: bleeding
  alert: yes
  breathing_normal: yes
  transfer_blood_loss: no
  transfer_shock: yes
expect:
  code: 33-C-4T
  units: [ambulance ALS hot]
  basis: policy
