title: A first seizure at 7 is a Charlie
agency: san-joaquin-2011
answers:
  complaint: my son just had a convulsion
  card: 12
  age: 7
  sex: male
  seizing_now: no
  seizure_kind: whole
  seizure_repeat: no
  breathing_normal: yes
  diabetic: no
  seizure_disorder: no
expect:
  code: 12-C-4
  units: [ambulance ALS hot, first_responder hot]
