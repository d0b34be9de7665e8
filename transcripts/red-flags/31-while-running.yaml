title: A collapse while running at 17 is a Charlie, and chest pain is asked
answers: {complaint: my son collapsed while running, card: 31, age: 17}
expect:
  code: 31-C-0
  red_flag: faint_on_exertion
  asked: chest_pain
  said: defibrillator
