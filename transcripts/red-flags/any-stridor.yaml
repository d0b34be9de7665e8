title: A child with a narrowing airway, taken on the seizure card
listen: yes
answers:
  complaint: "my son is drooling, has a fever and makes a high pitched noise breathing in"
  card: 12
  age: 3
  seizing_now: no
  breathing_normal: no
  full_sentence: no
expect:
  code: 6-D-2
  said: calm and upright
  not_said: resting on his side
