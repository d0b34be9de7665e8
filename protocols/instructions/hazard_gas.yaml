id: hazard_gas
title: Scene safety, gas or fumes
source: Our own, from common public safety advice
steps:
  - id: check
    when: {bad_air: maybe}
    say: Before you go to {him}, could there be gas, fumes, exhaust or bad air where {he} {is}?
    to_patient: Could there be gas, fumes or exhaust where you are?
    choices:
      no: {label: "No, the air is fine", set: {bad_air: no}, next: end}
      yes: {label: "Yes, or there could be", set: {bad_air: yes}}
    if_unknown: yes
  - id: out
    say: Get out into fresh air now, well away from it, with everyone who can walk.
    instead:
      - when: {confined_space: yes, not: {party: first}}
        say: Don't go in, and stop anyone else from trying. Stay out in fresh air, because the air in there can kill in a few breaths.
      - when: caller_elsewhere
        say: Nobody should go in, even to help. If you can reach anyone inside, tell them to get out into fresh air now.
      - when: hurried
        say: Get out into fresh air now, with everyone who can walk. Don't go back in, even to help, and don't touch any switches.
  - {id: enough, when: {any: [hurried, {confined_space: yes}]}, next: end}
  - id: no_sparks
    say: Don't light anything or touch any switches on the way.
  - id: stay_out
    say: Don't go back in, even to help someone, because it could overcome you too.
