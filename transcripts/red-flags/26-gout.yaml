title: A sore toe at 68 stays an Alpha
answers: {card: 26, age: 68, sick_main: pain, sick_pain_where: other}
expect:
  code: 26-A-8
  asked: [clammy, hidden_heart]
