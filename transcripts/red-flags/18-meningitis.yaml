title: A fever and a stiff neck
answers:
  card: 18
  age: 19
  headache_fever: yes
expect:
  code: 18-C-0
  red_flag: meningitis
