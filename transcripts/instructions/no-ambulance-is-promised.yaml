title: A public assist is promised no ambulance
answers:
  card: 17
  age: 80
  fall_where: down
expect:
  code: 17-A-4G
  said: Someone is on the way
  not_said: ambulance is on
