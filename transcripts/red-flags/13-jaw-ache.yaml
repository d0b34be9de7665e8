title: An aching jaw with diabetes goes to the chest pain card
answers: {card: 13, age: 62, chest_pain: yes}
expect:
  code: 10-C-3
