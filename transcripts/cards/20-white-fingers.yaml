title: Frostbitten fingers get a cold ambulance from an accredited center
agency: contra-costa-accredited
answers:
  complaint: I was out in the snow and can't feel my fingers
  card: 20
  party: first
  age: 30
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  heart_history: no
  exposure_kind: cold
  color_change: yes
expect:
  code: 20-B-1C
  units: [ambulance ALS cold]
