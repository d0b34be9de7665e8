title: A cold sweat in an older diabetic gets paramedics, and the advice about sugar too
listen: yes
answers:
  complaint: she is diabetic and feels weak
  card: 13
  age: 72
  sex: female
  clammy: yes
expect:
  code: 13-C-0
  said: [juice]
