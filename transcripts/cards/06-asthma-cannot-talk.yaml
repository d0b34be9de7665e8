title: An asthma attack, and she cannot finish a sentence
agency: san-joaquin-2011
answers: {complaint: my daughter is wheezing and can't catch her breath, card: 6, age: 14, sex: female, alert: yes}
until: answered
steps:
  - full_sentence: no
    expect: {code: 6-D-2}
  - breath_tube: no
  - breath_lung_disease: asthma
expect:
  code: 6-D-2A
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [breathing_normal]
