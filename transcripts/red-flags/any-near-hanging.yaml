title: A near-hanging, taken on the breathing card
listen: yes
answers:
  complaint: "he tried with a belt but it snapped, and his breathing is raspy"
  card: 6
  age: 17
  full_sentence: yes
  breathing_normal: no
expect:
  card: 25
  said: nothing left around
