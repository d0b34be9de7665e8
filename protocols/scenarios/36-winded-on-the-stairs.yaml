title: Day six
agency: ../drills/pandemic.yaml
lesson: Young and healthy is no protection once the breathing changes. Abnormal breathing with several flu symptoms is a Charlie, and the crew is told to wear protection.
card: 36
also_cards: [6]
code: 36-C-2
caller: patient
place: home
opening: I've had the flu for six days, and today I'm short of breath just walking to the bathroom.
truth: {age: 30, sex: female, flu_symptoms: yes, breathing_normal: no, full_sentence: yes, flu_count: several}
replies:
  flu_count: The fever, the cough and the aches. All week.
