# Nashville's calls have these letters. Their meanings come from one unofficial list, and each says so.
card: 23

terms:
  fentanyl: {overdose_fentanyl: yes}

questions:
  - id: overdose_fentanyl
    label: Fentanyl
    ask: As far as you know, was it fentanyl?
    ask_if: {overdose_substance: opioid}

suffixes:
  - {letter: S, meaning: "Fentanyl, weapons (unofficial meaning)", narrows: W, when: {is: fentanyl, weapon: yes}}
  - {letter: Q, meaning: "Fentanyl, violent (unofficial meaning)", narrows: V, when: {is: fentanyl, violent: yes}}
  - {letter: G, meaning: "Fentanyl, intentional (unofficial meaning)", narrows: I, when: {all: [fentanyl, on_purpose]}}
  - letter: D
    meaning: Fentanyl, accidental (unofficial meaning)
    narrows: A
    when: {is: fentanyl, overdose_intent: accident}
  - {letter: F, meaning: Fentanyl (unofficial meaning), when: fentanyl}
