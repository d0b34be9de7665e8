# From Lincoln Fire & Rescue's 2020 run sheet.
card: 14

questions:
  - id: water_kind
    label: Kind of water
    ask: What's the water like there? Is it flooding, running fast or iced over?
    ask_if: {water_where: [under_far, stranded]}
    choices:
      no: None of those
      flood: Floodwater
      swift: A fast current
      ice: Ice

suffixes:
  - {letter: F, meaning: Floodwater rescue, when: {water_kind: flood}}
  - {letter: W, meaning: Swift water rescue, when: {water_kind: swift}}
  - {letter: I, meaning: Ice rescue, when: {water_kind: ice}}
  - {letter: D, meaning: "Diving injury, not underwater", when: {water_how: struck}}
  - {letter: S, meaning: "Scuba accident, not underwater", when: {water_how: scuba}}
