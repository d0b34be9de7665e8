title: Tearing back pain at 45
answers: {card: 5, age: 45, tearing_pain: yes}
expect:
  code: 5-C-0
  red_flag: torn_aorta
