title: Being choked by someone is an assault, even on the choking card
listen: yes
answers:
  complaint: my boyfriend choked me
  card: 11
  party: first
  sex: female
  age: 29
  choking_now: partial
  attacker_near: yes
expect:
  card: 4
  said_by: {Your safety comes first: 5}
  not_said: keep coughing
