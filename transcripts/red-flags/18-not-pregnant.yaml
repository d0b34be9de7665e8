title: The same headache with no pregnancy stays an Alpha
answers:
  card: 18
  sex: female
  age: 29
  stroke_onset: 2 hours
expect:
  code: 18-A-1X
  asked: recent_pregnancy
