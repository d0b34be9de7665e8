title: Still sore from a fall two days ago
agency: san-joaquin-2011
answers:
  complaint: my mother's back is hurting worse today
  card: 5
  age: 78
  sex: female
  alert: yes
  back_cause: fall
  injury_time: 2 days
  color_change: no
  chest_pain: no
  breathing_normal: yes
  tearing_pain: no
  aneurysm_known: no
  fainted: no
expect:
  code: 5-A-2
  units: [ambulance ALS cold]
