title: A twisted ankle gets ALS on this card under ICEMA
agency: icema-2024
answers:
  complaint: I twisted my ankle playing soccer
  card: 30
  party: first
  age: 22
  sex: female
  alert: yes
  trauma_cause: everyday
  body_area: lower_leg
  breathing_normal: yes
until: answered
steps:
  - bleeding: none
    expect: {code: 30-A-2}
  - injury_time: 15 minutes
  - deformity: no
expect:
  code: 30-A-2
  units: [ambulance ALS, first_responder]
