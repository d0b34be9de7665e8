title: No sugar for deep breathing after days of thirst
answers:
  card: 13
  age: 11
  alert: no
  breathing_normal: no
  diabetic_slow_onset: yes
expect:
  said: more like a high sugar
  not_said: half a glass
