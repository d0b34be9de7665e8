# From Lincoln Fire & Rescue's 2020 run sheet.
card: 11

questions:
  - id: choked_on
    label: Choked on
    ask: What did {he} choke on?
    hint: If it was a cleaner, a fuel or a medicine, it is a poisoning too.
    choices:
      food: Food
      candy: Candy or gum
      liquid: Milk or another drink
      object: A toy or another object

suffixes:
  - {letter: F, meaning: Food, when: {choked_on: food}}
  - {letter: C, meaning: Candy or gum, when: {choked_on: candy}}
  - {letter: M, meaning: Milk or another harmless liquid, when: {choked_on: liquid}}
  - {letter: O, meaning: Object or toy, when: {choked_on: object}}
  - {letter: U, meaning: Unknown object, when: {choked_on: unknown}}
