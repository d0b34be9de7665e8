title: A child who was hit by a van and got up is kept still
listen: yes
answers:
  complaint: a boy was hit by a van
  card: 29
  age: 11
  sex: male
  crash_hazard: none
  crash_kind: pedestrian
  crash_hurt: unchecked
expect:
  code: 29-D-2m
  said: [head and neck still]
