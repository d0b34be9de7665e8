title: A long fall stays on card 17, though it began with a faint
agency: san-joaquin-2023
answers: {complaint: a roofer fell, card: 17, age: 47, sex: male, alert: yes}
until: answered
steps:
  - fall_height: long
    expect: {code: 17-D-6}
  - injury_any: yes
  - bleeding: none
  - fall_cause: faint
expect:
  card: 17
  code: 17-D-6
  units: [ambulance ALS hot, first_responder hot]
