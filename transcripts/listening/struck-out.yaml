title: What is struck out is asked
listen: yes
answers:
  complaint: my husband is 71 and he's got chest pain
  age: 31
until: card
steps:
  - {do: strike, id: age}
  - answers: {card: 10}
expect:
  code: 10-A-1
  asked: age
