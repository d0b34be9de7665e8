title: An arrest needs none of the responder's questions
agency: icema-2024
answers:
  complaint: engine 4 on scene with CPR in progress
  card: 38
  age: 55
  sex: female
  conscious: no
  breathing: no
expect:
  card: 9
  code: 9-E-1
  units: [ambulance ALS, first_responder]
  not_asked: [responder_call]
