title: A man who will not say what is wrong, and slurs his words
answers: {card: 32, age: 60, hidden_stroke: yes}
expect:
  card: 28
