title: Back pain with a lost bladder
answers: {card: 5, back_nerves: yes}
expect:
  code: 5-C-0
  red_flag: spinal_cord
  said: lie still
