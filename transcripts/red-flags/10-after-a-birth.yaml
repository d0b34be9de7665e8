title: No aspirin in the weeks after a birth
answers:
  complaint: "I had my baby ten days ago and my chest hurts"
  card: 10
  party: first
  age: 29
  sex: female
expect:
  not_said: Chew
