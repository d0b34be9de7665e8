title: A high sugar with vomiting may be ketoacidosis
answers: {card: 13, age: 14, diabetic_vomiting: yes, diabetic_sugar: high}
expect:
  code: 13-C-0
  red_flag: ketoacidosis
  not_said: juice
