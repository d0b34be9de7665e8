title: A headache after a spinal cord injury
answers:
  complaint: "my brother is quadriplegic and has a pounding headache"
  card: 18
  age: 37
expect:
  code: 18-C-0
  red_flag: dysreflexia
  said: upright
