title: A faint with chest pain moves to card 10
agency: merced
answers: {complaint: my uncle blacked out for a moment, card: 31, age: 61, sex: male, alert: yes, color_change: no}
until: answered
steps:
  - chest_pain: yes
    expect: {card: 10}
  - breathing_normal: yes
  - clammy: yes
expect:
  code: 10-D-4
  units: [ambulance ALS hot, first_responder hot]
