title: Slurred speech is not taken for drowsiness
answers:
  card: 28
  age: 70
  speech_trouble: yes
  stroke_speech: plain
expect:
  code: 28-C-3F
  said: Leaving his speech aside
