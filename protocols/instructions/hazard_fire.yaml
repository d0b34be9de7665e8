id: hazard_fire
title: Scene safety, fire
source: Our own, from common public safety advice
steps:
  - id: check
    when: {fire: maybe}
    say: Is there any fire or smoke there right now?
    choices:
      no: {label: "No fire or smoke", set: {fire: no}, next: end}
      yes: {label: "Yes, fire or smoke", set: {fire: yes}}
    if_unknown: yes
  - id: out
    say: Get everyone who can move away from the fire, and if you're indoors, get out, staying under the smoke.
    instead:
      - when: caller_elsewhere
        say: Nobody should go in. If you can reach anyone who's there, tell them to get away from it and stay away.
      - when: hurried
        say: Get everyone who can move away from the fire. If you're indoors, get out under the smoke, and don't go back in.
  - {id: enough, when: hurried, next: end}
  - id: stay_out
    say: Don't go back in for anyone or anything.
  - id: trapped
    say: If you can't get out, shut a door between you and the fire, and get to a window.
