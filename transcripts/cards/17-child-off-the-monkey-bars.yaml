title: Seven feet is a long fall for a child
agency: contra-costa
answers:
  complaint: my daughter fell off the monkey bars
  card: 17
  age: 6
  sex: female
  alert: yes
  fall_height: overhead
expect:
  code: 17-D-6
  units: [ambulance ALS hot, first_responder hot]
