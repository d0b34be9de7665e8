title: A top number under 90
answers: {card: 26, age: 72, sick_main: pressure, sick_low_pressure: yes}
expect:
  code: 26-C-0
  red_flag: low_blood_pressure
