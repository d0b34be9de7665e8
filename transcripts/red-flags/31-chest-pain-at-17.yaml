title: A faint with chest pain at 17 keeps its Charlie on the chest pain card
answers: {card: 31, age: 17, chest_pain: yes}
expect:
  code: 31-C-0
  card: 10
