title: A drowning that was coded on card 9 still gets breaths
agency: icema-2024
answers:
  complaint: we pulled him out of the pool and he is not breathing
  card: 9
  age: 30
  sex: male
  conscious: no
  breathing: no
  cpr.ready: done
  cpr.tilt: done
until: cpr.cycles
expect:
  said: [needs air too]
