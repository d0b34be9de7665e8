title: Sugar is still advised when it came on suddenly
answers:
  card: 13
  age: 50
  alert: no
  breathing_normal: no
  diabetic_slow_onset: no
expect:
  said: half a glass
