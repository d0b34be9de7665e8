title: A call that began as chest pain, and she is only gasping
agency: merced
answers:
  complaint: she grabbed her chest and slid off the chair
  card: 10
  age: 77
  sex: female
  conscious: no
  breathing: ineffective
expect:
  card: 9
  code: 9-E-2
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [alert]
