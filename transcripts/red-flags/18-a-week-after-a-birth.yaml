title: A birth that was mentioned is not asked about
answers:
  complaint: I had my baby a week ago and I have a bad headache
  card: 18
  party: first
  sex: female
  age: 29
expect:
  code: 18-C-0
  not_asked: recent_pregnancy
