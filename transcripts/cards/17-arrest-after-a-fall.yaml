title: An arrest is sent straight from case entry
agency: icema-2024
answers: {complaint: he fell off the roof, card: 17, age: 55, sex: male, conscious: no, breathing: no}
expect:
  code: 17-D-2
  units: [ambulance ALS, first_responder]
  basis: assumed
  not_asked: [fall_height]
