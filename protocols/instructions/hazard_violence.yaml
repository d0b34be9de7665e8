id: hazard_violence
title: Scene safety, violence
source: Our own, from common public safety advice
steps:
  - id: check
    when: {violence: maybe}
    say: Is there anyone there who might hurt you, or {him}?
    to_patient: Is there anyone there who might hurt you?
    choices:
      no: {label: "No, nobody", set: {violence: no}, next: end}
      yes: {label: "Yes, or there could be", set: {violence: yes}}
    if_unknown: yes
  - id: get_safe
    say: Your safety comes first, so get away or behind a locked door if you need to.
    instead:
      - when: caller_is_professional
        say: I'll warn the crew about the violence. Tell me when it's safe for them to come in.
      - when: caller_elsewhere
        say: Your safety comes first, so keep away from there, and don't confront anyone.
      - when: {party: first, self_harm: yes}
        say: I'm glad you called. Your safety comes first, so keep away from anything or anyone that could hurt you.
      - when: {self_harm: yes, not: [{violent: yes}, {attacker_near: yes}]}
        say: Your safety comes first, so get away if you feel threatened. Go close only once any weapon has been put down.
      - when: hurried
        say: Your safety comes first. If there's still a threat, get away or behind a locked door, and don't confront anyone.
  - {id: enough, when: {any: [hurried, caller_is_professional]}, next: end}
  - id: no_contact
    say: Don't confront anyone, and don't touch any weapon.
  - id: quiet
    say: If it isn't safe to talk, just leave the line open.
