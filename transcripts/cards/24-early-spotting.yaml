title: Spotting at nine weeks, with no question about the baby showing
agency: contra-costa-accredited
answers:
  complaint: I am pregnant and I have started bleeding
  card: 24
  party: first
  age: 28
  sex: female
  pregnancy_weeks: under_13
  alert: yes
  pregnancy_pains: no
  bleeding: slight
  pregnancy_risk: none
  pregnancy_tissue: no
expect:
  code: 24-A-1
  units: [ambulance ALS cold]
  not_asked: [baby_coming, pregnancy_waters]
