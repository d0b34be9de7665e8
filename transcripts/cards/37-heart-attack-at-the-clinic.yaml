title: A physician assistant has a worrying 12-lead
agency: contra-costa
answers:
  complaint: I need a patient taken to the cath lab
  card: 37
  age: 62
  sex: male
  clinician: pa
  evaluation_concern: heart
expect:
  code: 37-C-2
  units: [ambulance ALS hot]
  basis: assumed
