title: An aching jaw and arm at 68 goes to the chest pain card
answers: {card: 26, age: 68, sick_main: pain, sick_pain_where: other, hidden_heart: yes}
expect:
  code: 10-C-3
