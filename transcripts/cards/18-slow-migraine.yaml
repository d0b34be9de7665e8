title: A migraine that built up over two days
agency: san-joaquin-2011
answers:
  complaint: I have a migraine that will not go away
  card: 18
  party: first
  age: 31
  sex: female
  alert: yes
  headache_injury: no
  breathing_normal: yes
  speech_trouble: no
  sudden_headache: no
  one_side: no
  face_droop: no
  headache_behavior: no
  stroke_onset: 2 days
expect:
  code: 18-A-1G
  units: [ambulance ALS cold]
  not_asked: [stroke_face, flu_symptoms]
