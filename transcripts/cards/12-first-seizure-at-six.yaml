title: A first seizure at 6 is an Alpha, and takes legacy A-1's response
agency: san-joaquin-2011
answers:
  complaint: my son has a fever and just had a convulsion
  card: 12
  age: 6
  sex: male
  seizing_now: no
  seizure_kind: whole
  seizure_repeat: no
  diabetic: no
  seizure_disorder: no
  seizure_brain: no
  seizure_poison: no
  breathing_normal: yes
expect:
  code: 12-A-3
  units: [ambulance ALS cold, first_responder cold]
