title: Palpitations with a near faint, and a normal pulse now
answers: {card: 19, age: 22, fainted: yes}
expect:
  code: 19-C-0
  red_flag: dangerous_rhythm
