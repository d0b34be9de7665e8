title: Belly pain with a black stool
answers: {card: 1, belly_blood: yes}
expect:
  code: 1-C-0
  red_flag: internal_bleeding
