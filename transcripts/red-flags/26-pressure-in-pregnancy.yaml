title: A blood pressure worry late in pregnancy
answers: {card: 26, age: 31, sex: female, sick_main: pressure, recent_pregnancy: yes}
expect:
  code: 26-C-0
  red_flag: pre_eclampsia
  said: seizure
