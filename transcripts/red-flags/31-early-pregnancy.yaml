title: A faint early in pregnancy, with no pain
answers: {card: 31, age: 30, sex: female, faint_pregnant: early}
expect:
  code: 31-C-0
  red_flag: ectopic_pregnancy
  said: lie flat
