title: A pain patch comes off a drowsy patient
listen: yes
answers:
  complaint: "my grandmother is very sleepy since her new pain patch"
  card: 23
  age: 81
  alert: no
  overdose_intent: accident
expect:
  card: 23
  said: Peel off every pain patch
