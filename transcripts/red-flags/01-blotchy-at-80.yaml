title: An old patient with belly pain and blotchy skin
answers: {card: 1, age: 80, sepsis_signs: yes}
expect:
  code: 1-C-0
  red_flag: sepsis
