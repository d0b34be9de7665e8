title: Dizzy at 66 and unable to walk straight, whatever the complaint's words
answers:
  complaint: my mother feels awful
  card: 26
  age: 66
  sex: female
  sick_main: dizzy
  hidden_stroke: yes
  stroke_balance: yes
expect:
  code: 28-C-6X
