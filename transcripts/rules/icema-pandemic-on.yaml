title: With Protocol 36 activated, a sick person with flu goes to it
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: my mother has the flu
  card: 26
  age: 70
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  flu_symptoms: yes
  sick_altered: no
until: answered
steps:
  - sick_condition: no
    expect: {card: 36}
  - color_change: no
expect:
  code: 36-C-5
  units: [ambulance ALS, first_responder]
  citation: card 26, Charlie
  rules: [pandemic]
