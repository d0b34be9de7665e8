title: A child who may have swallowed a battery
answers: {card: 26, age: 3, sick_main: other, sick_other: battery}
expect:
  code: 26-C-0
  red_flag: swallowed_battery
