title: A first seizure at three months is not a simple fever fit
answers:
  card: 12
  age: 3 months
expect:
  code: 12-C-0
  red_flag: seizure_in_young_baby
