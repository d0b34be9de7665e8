title: The same stroke is found when the vomiting is what the caller names
answers: {card: 26, age: 66, sick_main: stomach, sick_vomit: plain, hidden_stroke: yes}
expect:
  card: 28
