title: Tearing belly pain under 50 is a Charlie
answers: {card: 1, age: 38, tearing_pain: yes}
expect:
  code: 1-C-0
  red_flag: torn_aorta
