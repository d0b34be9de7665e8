title: Spotting alone at eight weeks stays an Alpha
answers:
  card: 24
  sex: female
  age: 29
  pregnancy_weeks: 8 weeks
  bleeding: slight
expect:
  code: 24-A-1
