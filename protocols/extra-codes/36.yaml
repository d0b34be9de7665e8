# From Lincoln Fire & Rescue's 2020 run sheet. An agency declares the level; its rows say what each one changes.
card: 36

questions:
  - id: flu_triage_level
    label: Outbreak triage level
    ask: Which outbreak triage level has your agency declared?
    aloud: no
    choices:
      none: No level
      low: Level 1, low
      moderate: Level 2, moderate
      high: Level 3, high

suffixes:
  - {letter: A, meaning: Triage level 1 (low), when: {flu_triage_level: low}}
  - {letter: B, meaning: Triage level 2 (moderate), when: {flu_triage_level: moderate}}
  - {letter: C, meaning: Triage level 3 (high), when: {flu_triage_level: high}}
