title: Someone who is coming round from a seizure rests on one side
answers:
  card: 12
  age: 28
  seizure_disorder: yes
  seizure_usual: yes
expect:
  said: resting on his side
