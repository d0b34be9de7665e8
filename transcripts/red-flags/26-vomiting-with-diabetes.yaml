title: Vomiting with diabetes
answers: {card: 26, age: 20, sick_main: stomach, sick_vomit: plain, diabetic: yes}
expect:
  code: 26-C-0
  red_flag: ketoacidosis
