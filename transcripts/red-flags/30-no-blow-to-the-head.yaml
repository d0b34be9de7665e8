title: A sudden headache while lifting, taken for an injury
answers:
  card: 30
  age: 44
  trauma_cause: none
  body_area: head
  sudden_headache: yes
expect:
  code: 18-C-4X
