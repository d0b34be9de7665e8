title: A headache, and now he will not wake
agency: merced
answers:
  complaint: he had a bad headache and now I cannot wake him
  card: 18
  age: 63
  sex: male
  conscious: no
  breath_check: labored
expect:
  code: 31-D-2
  units: [ambulance ALS hot, first_responder hot]
