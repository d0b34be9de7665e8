title: A worried 24-year-old with no sign of a stroke
agency: contra-costa
answers:
  complaint: I felt strange and I am scared it is a stroke
  card: 28
  party: first
  age: 24
  sex: male
  alert: yes
  breathing_normal: yes
  speech_trouble: no
  one_side: no
  face_droop: no
  stroke_balance: no
  stroke_vision: no
  sudden_headache: no
  stroke_history: no
  stroke_onset: unknown
expect:
  code: 28-A-1U
  units: [ambulance ALS cold]
