title: A baby who went blue before it cleared
answers: {card: 11, age: 2 months, baby_went_limp: yes}
expect:
  code: 11-C-0
  red_flag: sick_infant
  not_asked: choke_battery
