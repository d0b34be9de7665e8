title: A stranger cannot say whether she is acting as usual
agency: icema-2024
answers:
  complaint: a customer says her sugar is low
  card: 13
  age: 60
  sex: female
  violent: no
  alert: yes
  diabetic_behavior: unknown
expect:
  code: 13-C-2
  units: [ambulance ALS, first_responder]
