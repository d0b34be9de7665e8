title: Cold in bed
agency: icema-2024
rule: obvious_death
lesson: >-
  ICEMA has not approved cold and stiff as an obvious death, so an ambulance goes and CPR is offered. Type what the
  caller says about death into the complaint, or the question is never asked.
card: 9
code: 9-D-2a
first_code: 9-E-1
place: residence
opening: I came to bring my father his breakfast and I think he's dead. He's cold and stiff.
truth: {age: 88, sex: male, conscious: no, breathing: no, death_sign: cold_stiff, death_expected: no}
replies:
  death_sign: His arm won't bend and he's like ice, under two blankets.
  death_expected: No. He was old, but he wasn't ill.
