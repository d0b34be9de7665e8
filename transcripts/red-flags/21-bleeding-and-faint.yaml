title: Vaginal bleeding and faint, with pregnancy denied
answers:
  card: 21
  sex: female
  age: 28
  bleeding: slight
  bleed_source: vagina
  bleed_cause: none
  blood_loss_signs: yes
expect: {code: 21-C-0, red_flag: blood_loss}
