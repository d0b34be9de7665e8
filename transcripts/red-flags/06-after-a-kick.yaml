title: Short of breath after an injury, taken on the breathing card
answers:
  complaint: "my sister was kicked in the ribs and is short of breath"
  card: 6
  age: 28
  sex: female
expect:
  code: 6-D-0
  red_flag: hidden_chest_wound
  said: unless there's danger
  not_said: sit up
