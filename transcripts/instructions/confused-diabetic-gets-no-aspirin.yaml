title: A diabetic who has been confused today gets a sugar check and no aspirin, though the call moves to chest pain
listen: yes
answers:
  complaint: she is diabetic, and weak and queasy
  card: 26
  age: 76
  sex: female
  sick_altered: yes
  sick_main: weak
  hidden_heart: yes
expect:
  code: 10-C-3
  said: [Check her sugar]
  not_asked: [aspirin.have]
