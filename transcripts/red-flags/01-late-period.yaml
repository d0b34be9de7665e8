title: Low belly pain and a late period may be an ectopic pregnancy
answers: {card: 1, age: 24, sex: female, belly_where: lower, belly_pregnant: maybe}
expect:
  code: 1-C-0
  red_flag: ectopic_pregnancy
