title: Someone who has gone gray is laid down if faint
answers:
  card: 10
  age: 79
  color_change: yes
expect:
  code: 10-D-3
  said: lay him down
