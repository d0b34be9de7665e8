title: Drowsy after a knock, taken on the overdose card
listen: yes
answers:
  complaint: "he took a knock at rugby earlier and now I can barely rouse him"
  card: 23
  age: 16
  alert: no
  body_area: head
expect:
  code: 30-D-3
  said: head and neck in line
