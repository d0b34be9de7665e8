title: Chest pain at 26, soon after an operation
answers: {card: 10, age: 26, clot_risk: yes}
expect:
  code: 10-C-0
  red_flag: pulmonary_embolism
