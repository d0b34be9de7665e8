title: Belly pain hours after a blow may be a torn spleen
answers:
  card: 1
  age: 9
  belly_injury: yes
expect:
  code: 1-C-0
  red_flag: injured_organ
  said: Keep him lying down
