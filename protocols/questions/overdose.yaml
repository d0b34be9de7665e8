# For card 23. Shared so that an instruction step can ask for the substance, or set the signal that makes an
# arrest an Echo.

questions:
  - id: opioid_heard
    label: Caller speaks of an opioid
    kind: heard
    example: it was fentanyl

  - id: overdose_substance
    label: Substance
    usual: medicine
    ask: What did {he} take?
    about_baby: What did the baby swallow?
    hint: With several, take the one nearest the top of this list. Have the caller read the label.
    choices:
      opioid: Heroin, fentanyl or narcotic pain pills
      antidepressant: Antidepressants, such as amitriptyline
      stimulant: Cocaine, crack or meth
      caustic: Lye, acid, or drain or oven cleaner
      medicine: Some other medicine
      other_drug: Alcohol, or some other drug
      household: Another product, or a plant
    implied:
      - {answer: opioid, when: {opioid_heard: yes}}
