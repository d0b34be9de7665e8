title: A fever with purple spots is more than an Alpha
answers: {card: 26, age: 19, sick_main: fever, sepsis_signs: yes, sick_meningitis: yes}
expect:
  code: 26-C-0
  red_flag: sepsis
