# Nashville's calls have this letter. Its meaning comes from one unofficial list, and says so.
card: 25

questions:
  - id: psych_fire
    label: Threatens fire
    ask: "{Has} {he} said how? Is there any fuel or flame involved?"
    to_patient: Have you thought about how? Is there any fuel or flame near you?
    hint: Yes means a threat to set fire to oneself. Do not suggest it.
    ask_if: {psych_intent: yes}

suffixes:
  # The letters for violence and weapons come first, since crews stage on them.
  - letter: T
    meaning: Threatening to set fire to oneself (unofficial meaning)
    when: {psych_fire: yes, not: [{violent: yes}, {weapon: yes}]}
