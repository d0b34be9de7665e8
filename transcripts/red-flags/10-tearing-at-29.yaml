title: Tearing chest pain at 29 is a Charlie, with no aspirin
answers: {card: 10, age: 29, tearing_pain: yes}
expect:
  code: 10-C-0
  red_flag: torn_aorta
  not_asked: aspirin.have
