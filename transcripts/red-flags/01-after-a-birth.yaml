title: Pain under the ribs a week after a birth
answers:
  complaint: "my wife gave birth last week and her stomach hurts"
  card: 1
  age: 30
  sex: female
  belly_where: upper
expect:
  code: 1-C-0
  red_flag: pre_eclampsia
