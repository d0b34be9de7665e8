title: Pre-eclampsia can follow a birth
answers:
  card: 24
  sex: female
  age: 29
  pregnancy_weeks: delivered
  eclampsia_signs: yes
expect:
  code: 24-C-0
  not_asked: baby_coming
