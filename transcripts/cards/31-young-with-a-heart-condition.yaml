title: A faint at 34 with a heart condition
agency: san-joaquin-2011
answers:
  complaint: I fainted at the gym
  card: 31
  party: first
  age: 34
  sex: male
  alert: yes
  color_change: no
  breathing_normal: yes
  faint_heart: yes
expect:
  code: 31-A-2
  units: [ambulance ALS cold, first_responder hot]
