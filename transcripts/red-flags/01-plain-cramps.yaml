title: Low belly pain with no warning sign stays an Alpha
answers: {card: 1, age: 24, sex: female, belly_where: lower}
expect:
  code: 1-A-1
  asked: [belly_pregnant, belly_blood]
  not_asked: [diabetic, sepsis_signs]
