title: Someone who is found down and confused is kept warm
answers:
  card: 31
  age: 88
  alert: no
expect:
  code: 31-D-4
  said: blanket
