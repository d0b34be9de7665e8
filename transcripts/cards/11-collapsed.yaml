title: A choking patient who has collapsed stays on the choking card
agency: icema-2024
answers:
  complaint: she was choking and now she has collapsed
  card: 11
  age: 81
  sex: female
  conscious: no
  breathing: no
expect:
  code: 11-E-1
  units: [ambulance ALS, first_responder]
  not_asked: [choking_now]
