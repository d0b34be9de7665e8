title: A back ache with a cold sweat and no chest pain
answers:
  card: 5
  age: 67
  sex: female
  hidden_heart: yes
expect:
  code: 5-C-0
  red_flag: hidden_heart_attack
  not_said: Chew
