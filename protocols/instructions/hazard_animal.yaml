id: hazard_animal
title: Scene safety, animal
source: Our own, from common public safety advice
steps:
  - id: check
    when: {animal: maybe}
    say: Is there an animal there that could still hurt someone?
    choices:
      no: {label: "No, or it is shut away", set: {animal: no}, next: end}
      yes: {label: "Yes, or it could be close", set: {animal: yes}}
    if_unknown: yes
  - id: away
    say: Back away from the animal slowly, and get a door or a fence between you if you can.
    instead:
      - when: caller_is_professional
        say: I'll warn the crew about the animal. Keep everyone back from it, and tell me when it's contained.
      - when: caller_elsewhere
        say: Stay back, with a door or a fence between you and the animal. Shout or sound a horn from there, but don't go near it.
      - when: hurried
        say: If the animal is still loose, back away slowly and get a door or a fence between you. Don't try to catch it.
  - id: leave_it
    when: {not: [hurried, caller_is_professional]}
    say: Don't try to catch it or kill it, and keep everyone else away.
