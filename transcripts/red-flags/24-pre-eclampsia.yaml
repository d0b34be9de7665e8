title: Spots and a headache at 33 weeks
answers:
  card: 24
  sex: female
  age: 29
  pregnancy_weeks: 33 weeks
  eclampsia_signs: yes
expect:
  code: 24-C-0
  basis: assumed
  units: [ambulance ALS, first_responder]
  said: can lead to a seizure
