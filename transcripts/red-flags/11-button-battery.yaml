title: A toddler who has stopped choking may have swallowed a battery
answers: {card: 11, age: 2, choke_battery: yes}
expect:
  code: 11-C-0
  red_flag: swallowed_battery
  said: Don't make him throw up
