title: A man who says clearly that nothing is wrong
answers: {card: 32, age: 60}
expect:
  code: 32-B-1
  asked: hidden_stroke
