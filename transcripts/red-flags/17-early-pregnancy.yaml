title: A fall early in pregnancy
answers:
  complaint: "I'm pregnant and I slipped and fell"
  card: 17
  party: first
  sex: female
  age: 30
  injury_pregnancy.how_far: no
expect: {code: 17-A-4}
