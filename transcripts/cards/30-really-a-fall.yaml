title: An injury from a fall moves to card 17
agency: merced
answers: {complaint: my dad hurt his leg, card: 30, age: 59, sex: male, alert: yes}
until: answered
steps:
  - trauma_cause: fall
    expect: {card: 17}
  - fall_height: long
expect:
  code: 17-D-6
