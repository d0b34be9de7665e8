title: Pain all over the belly in a teenager with diabetes
answers: {card: 1, age: 15, belly_where: upper, diabetic: yes}
expect:
  code: 1-C-0
  red_flag: ketoacidosis
