title: A faint with a sudden pain in the back
answers: {card: 31, age: 70, faint_sudden_pain: yes}
expect:
  code: 31-C-0
  red_flag: internal_bleeding
