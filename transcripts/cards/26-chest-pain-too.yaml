title: A sick person with chest pain goes to card 10
agency: san-joaquin-2011
answers:
  complaint: my father just doesn't feel right
  card: 26
  age: 70
  sex: male
  alert: yes
  breathing_normal: yes
until: answered
steps:
  - chest_pain: yes
    expect: {card: 10}
  - color_change: no
  - clammy: no
  - heart_history: no
expect:
  code: 10-C-3
  units: [ambulance ALS hot, first_responder hot]
