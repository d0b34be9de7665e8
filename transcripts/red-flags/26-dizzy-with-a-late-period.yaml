title: Dizzy, with a late period and belly pain
answers: {card: 26, age: 27, sex: female, sick_main: dizzy, sick_ectopic: yes}
expect:
  code: 26-C-0
  red_flag: ectopic_pregnancy
