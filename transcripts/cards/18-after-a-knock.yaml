title: A headache after a blow to the head is an injury
agency: merced
answers:
  complaint: my son has a bad headache
  card: 18
  age: 16
  sex: male
  alert: yes
  headache_injury: yes
  breathing_normal: yes
  speech_trouble: no
  sudden_headache: no
  one_side: no
  face_droop: no
  headache_behavior: no
expect:
  card: 30
