title: Bleeding ten days after a birth
answers:
  card: 21
  sex: female
  age: 28
  bleeding: slight
  bleed_source: vagina
  bleed_cause: none
  bleed_after_birth: yes
expect: {code: 21-C-0, red_flag: postpartum_bleeding}
