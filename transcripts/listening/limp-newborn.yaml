title: A limp newborn is checked once before the first puff
listen: yes
answers:
  complaint: my wife just had the baby and it's limp and blue
  card: 24
  sex: female
  age: 28
  baby_coming: born
  pregnancy_baby_well: no
  cpr_newborn.rub: no
expect:
  not_asked: childbirth.dry
  in_order: [cpr_newborn.rub, tiny puff]
