title: At 35 the call is a Charlie already, and the red flags add no question
answers: {card: 10, age: 35}
expect:
  code: 10-C-3
  not_asked: [tearing_pain, clot_risk]
