title: A bump that the caller has spoken of is never a public assist
listen: yes
answers:
  complaint: "my mother bumped her head when she slipped, she takes warfarin"
  card: 17
  age: 84
expect:
  code: 17-C-0
