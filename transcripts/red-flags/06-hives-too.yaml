title: Trouble breathing that began with hives gets epinephrine
answers: {card: 6, age: 9, full_sentence: no, breath_onset: allergy}
expect:
  code: 6-D-2
  asked: epinephrine.inject
