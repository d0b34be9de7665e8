title: A pregnant woman gets chest thrusts
agency: icema-2024
answers:
  complaint: my wife is choking
  card: 11
  age: 31
  sex: female
  breathing: no
  choking_now: complete
  choking.back_blows: stuck
  choking.size: yes
  choking.chest_thrusts: clear
expect:
  said: [middle of the breastbone]
  not_said: [belly button]
