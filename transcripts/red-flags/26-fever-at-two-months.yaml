title: A fever under three months
answers: {card: 26, age: 2 months, sick_main: fever}
expect:
  code: 26-C-0
  red_flag: sick_infant
