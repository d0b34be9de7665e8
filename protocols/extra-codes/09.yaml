# From Lincoln Fire & Rescue's 2020 run sheet, which leaves these three to each agency to define. Since we do not
# know the definitions, they only label a call. They never stop CPR, and never make a call a death.
card: 9

questions:
  - id: death_local_sign
    label: Local sign of death
    ask: Does one of your agency's own signs of obvious death apply as well?
    aloud: no
    ask_if: obvious_death
    choices:
      no: Neither
      g: The one that it calls g
      h: The one that it calls h
  - id: death_local_reason
    label: Local reason to expect death
    ask: Does your agency's own reason for an expected death (z) apply as well?
    aloud: no
    ask_if: expected_death

suffixes:
  - {letter: g, meaning: The agency's own first sign of obvious death, only_on: B-1, when: {death_local_sign: g}}
  - {letter: h, meaning: The agency's own second sign of obvious death, only_on: B-1, when: {death_local_sign: h}}
  - {letter: z, meaning: The agency's own reason for an expected death, only_on: O-1, when: {death_local_reason: yes}}
