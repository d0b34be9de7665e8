title: Someone who is not alert after an assault is kept still, though the injured part is never asked
listen: yes
answers:
  complaint: he was mugged
  card: 4
  age: 84
  sex: male
  alert: no
  assault_kind: beaten
expect:
  code: 4-D-3A
  said: [head and neck still]
