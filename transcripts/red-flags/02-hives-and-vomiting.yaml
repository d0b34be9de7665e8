title: Hives and vomiting are anaphylaxis, though the breathing is easy
answers: {card: 2, age: 6, allergy_skin: yes, allergy_gut: yes}
expect:
  code: 2-C-0
  red_flag: anaphylaxis
  asked: epinephrine.inject
