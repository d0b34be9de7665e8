title: The stomach ache turns out to be in the chest
agency: san-joaquin-2023
answers: {complaint: my husband has really bad indigestion, card: 1, age: 61, sex: male, alert: yes}
until: answered
steps:
  - belly_where: chest
    expect: {card: 10}
  - breathing_normal: yes
  - color_change: no
  - clammy: yes
expect:
  code: 10-D-4
  units: [ambulance ALS hot, first_responder hot]
