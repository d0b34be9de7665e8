title: Short of breath with a cough, from card 6
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: my husband is coughing and short of breath
  card: 6
  age: 47
  sex: male
  alert: yes
  full_sentence: yes
  color_change: no
  clammy: no
until: answered
steps:
  - flu_symptoms: yes
    expect: {card: 36}
  - flu_count: one
expect:
  code: 36-C-1
  units: [ambulance ALS, first_responder]
  not_asked: [breathing_normal]
