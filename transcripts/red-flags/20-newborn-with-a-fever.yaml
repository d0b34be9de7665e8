title: A newborn who feels hot has a fever, and is not sponged
answers:
  card: 20
  age: 12 days
  exposure_kind: fever
  sick_main: fever
expect:
  code: 26-C-0
  red_flag: sick_infant
  not_said: Sponge the baby
