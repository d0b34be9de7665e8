title: A kick to the belly late in pregnancy
answers: {card: 4, sex: female, age: 27, body_area: belly, injury_pregnant: yes}
expect: {code: 4-C-0, red_flag: injury_in_pregnancy, said: right hip}
