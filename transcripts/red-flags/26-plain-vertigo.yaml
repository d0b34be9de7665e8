title: Dizziness with no warning sign stays an Alpha
answers: {card: 26, age: 66, sick_main: dizzy}
expect:
  code: 26-A-3
  asked: [hidden_stroke, others_ill]
