title: A goodbye text counts on a call that does not listen
answers:
  complaint: she sent a goodbye text and took all her pills
  card: 23
  sex: female
  overdose_intent: accident
expect:
  code: 23-B-1I
