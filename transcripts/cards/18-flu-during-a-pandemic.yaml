title: With Protocol 36 on, a headache with flu moves there once no stroke sign is found
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: my head is pounding and I have a fever
  card: 18
  party: first
  age: 29
  sex: female
  alert: yes
  headache_injury: no
  speech_trouble: no
  sudden_headache: no
  one_side: no
  face_droop: no
  headache_behavior: no
  flu_symptoms: yes
expect:
  card: 36
