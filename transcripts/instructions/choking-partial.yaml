title: A strong cough is left alone, until it fails
agency: icema-2024
answers: {complaint: my father is choking, card: 11, age: 72, sex: male, breathing: yes}
until: answered
steps:
  - choking_now: partial
    expect: {code: 11-D-1}
  - choking.cough: coughing
    expect: {not_said: [shoulder blades]}
  - choking.cough: worse
  - choking.back_blows: stuck
expect:
  code: 11-E-1
