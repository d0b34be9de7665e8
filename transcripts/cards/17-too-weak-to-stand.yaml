title: A fall from weakness is questioned as an illness
agency: merced
answers:
  complaint: my father fell in the hall
  card: 17
  age: 79
  sex: male
  alert: yes
  fall_height: ground
  fall_cause: unwell
  injury_any: no
expect:
  card: 26
