title: The exercise is found by asking, when the complaint leaves it out
answers: {card: 31, age: 17, during_exertion: yes}
expect:
  code: 31-C-0
  red_flag: faint_on_exertion
