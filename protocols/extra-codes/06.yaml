# From Lincoln Fire & Rescue's 2020 run sheet. Nashville's calls have it too.
card: 6

determinants:
  - {code: D-5, descriptor: Tracheostomy (obvious distress), when: {breath_tube: yes, breathing_normal: no}}
