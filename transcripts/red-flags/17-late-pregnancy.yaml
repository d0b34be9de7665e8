title: A fall late in pregnancy
answers:
  complaint: "I'm pregnant and I slipped and fell"
  card: 17
  party: first
  sex: female
  age: 30
  injury_pregnancy.how_far: yes
expect: {code: 17-C-0, red_flag: injury_in_pregnancy, in_order: [injury_pregnancy.how_far, fall_height]}
