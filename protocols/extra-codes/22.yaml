# From Lincoln Fire & Rescue's 2020 run sheet.
card: 22

questions:
  - id: trapped_level
    label: Above or below ground
    ask: "{Is} {he} at ground level, up high, or below ground?"
    choices:
      ground: At ground level
      above: Above ground
      below: Below ground

suffixes:
  - {letter: X, meaning: "Above ground, multiple victims", when: {trapped_level: above, patients: 2 or over}}
  - {letter: Y, meaning: "Below ground, multiple victims", when: {trapped_level: below, patients: 2 or over}}
  - {letter: A, meaning: Above ground, when: {trapped_level: above}}
  - {letter: B, meaning: Below ground, when: {trapped_level: below}}
  - {letter: M, meaning: Multiple victims, when: {patients: 2 or over}}
