title: A fever at three months, in a baby who looks well
answers: {card: 26, age: 3 months, sick_main: fever}
expect:
  code: 26-A-4
  asked: sepsis_signs
