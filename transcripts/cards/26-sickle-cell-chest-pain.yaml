title: Chest pain at 19 with sickle cell disease keeps its Charlie on card 10
agency: contra-costa
answers:
  complaint: my daughter is really sick
  card: 26
  age: 19
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: yes
  sick_altered: no
until: answered
steps:
  - sick_condition: sickle
    expect: {card: 10}
  - color_change: no
  - clammy: no
  - heart_history: no
  - cocaine: no
expect:
  code: 26-C-3
  units: [ambulance ALS hot, first_responder hot]
