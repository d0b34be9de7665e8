title: A choking baby who is awake gets back blows, with no check for a response first
answers:
  card: 11
  age: 10 months
  breathing: no
  choking_now: blocked
expect:
  code: 11-E-1
  in_order: [choking_now, choking.infant_hold]
  not_asked: [check_baby.responds]
