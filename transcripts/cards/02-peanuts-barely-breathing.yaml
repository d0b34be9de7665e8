title: A child ate peanuts and can barely breathe
agency: contra-costa
answers:
  complaint: she ate a cookie with peanuts and her throat is closing
  card: 2
  age: 9
  sex: female
  breathing: ineffective
expect:
  code: 2-E-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [alert]
