title: Chest pain with several flu symptoms, from card 10
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: my wife has chest pain and a bad cough
  card: 10
  age: 52
  sex: female
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_history: no
until: answered
steps:
  - flu_symptoms: yes
    expect: {card: 36}
  - flu_count: several
expect:
  code: 36-C-4
  units: [ambulance ALS, first_responder]
  not_asked: [chest_pain]
