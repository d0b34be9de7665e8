title: A goodbye text makes an overdose intentional
listen: yes
answers:
  complaint: my sister sent a goodbye text and she took all her pills
  card: 23
  age: 30
expect:
  code: 23-B-1I
  not_asked: overdose_intent
