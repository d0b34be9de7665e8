title: Sudden loss of sight with no injury moves to card 28
agency: merced
answers:
  complaint: my wife cannot see out of one eye
  card: 16
  age: 73
  sex: female
  alert: yes
  eye_cause: illness
  stroke_vision: yes
expect:
  card: 28
