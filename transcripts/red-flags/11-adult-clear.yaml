title: An adult who has stopped choking is asked neither
answers: {card: 11}
expect:
  code: 11-A-1
  not_asked: [choke_battery, baby_went_limp]
