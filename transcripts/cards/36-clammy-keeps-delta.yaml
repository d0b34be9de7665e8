title: A Delta found on card 6 is kept on Protocol 36
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: my mother has a fever and is breathing fast
  card: 6
  age: 59
  sex: female
  alert: yes
  full_sentence: yes
  color_change: no
until: answered
steps:
  - clammy: yes
    expect: {code: 6-D-4}
  - flu_symptoms: yes
    expect: {card: 36}
expect:
  code: 6-D-4
  units: [ambulance ALS, first_responder]
