title: Weakness on dialysis may be high potassium
answers:
  card: 26
  age: 56
  sick_main: weak
  sick_dialysis: yes
expect:
  code: 26-C-0
  red_flag: high_potassium
