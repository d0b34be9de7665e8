title: A fever during chemotherapy
answers: {card: 26, age: 58, sick_main: fever, sick_immune: yes}
expect:
  code: 26-C-0
  red_flag: sepsis
