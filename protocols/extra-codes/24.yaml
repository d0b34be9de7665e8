# From Lincoln Fire & Rescue's 2020 run sheet.
card: 24

suffixes:
  - letter: M
    meaning: Multiple birth
    when:
      any: [{pregnancy_risk: multiple}, {pregnancy_other_risk: multiple}]
