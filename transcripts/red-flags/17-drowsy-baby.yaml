title: A drowsy baby after a fall may vomit
answers:
  card: 17
  age: 7 months
  alert: no
  fall_height: low
  body_area: head
expect:
  code: 17-D-4
  said: head and neck in line
