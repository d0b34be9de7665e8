title: Just resuscitated, and still unconscious
agency: contra-costa-accredited
answers:
  complaint: we shocked a patient and have a pulse back
  card: 33
  age: 68
  sex: male
  conscious: no
  facility_kind: clinic
  clinician: pa
  transfer_reason: revived
expect:
  code: 33-D-2T
  units: [ambulance ALS hot, first_responder hot]
