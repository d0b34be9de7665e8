# From Lincoln Fire & Rescue's 2020 run sheet.
card: 1

questions:
  - id: belly_worse_moving
    label: Worse with moving or coughing
    ask: Does it hurt more when {he} move{s} or cough{s}?
    ask_if: {alert: yes, age: 2 or over}

determinants:
  - {code: A-3, descriptor: Pain worse with moving or coughing, replaces: A-1, when: {belly_worse_moving: yes}}
