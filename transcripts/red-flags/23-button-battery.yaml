title: A swallowed battery is not left to Poison Control
answers:
  card: 23
  age: 2
  overdose_substance: household
  overdose_slow_killer: yes
expect:
  code: 23-C-0
  not_said: connect you
