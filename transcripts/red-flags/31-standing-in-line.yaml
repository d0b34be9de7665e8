title: A plain faint at 17 stays an Alpha
answers: {card: 31, age: 17}
expect:
  code: 31-A-3
  asked: [during_exertion, chest_pain]
  said: lie flat
