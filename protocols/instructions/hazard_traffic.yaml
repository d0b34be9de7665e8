id: hazard_traffic
title: Scene safety, traffic
source: Our own, from common public safety advice
steps:
  - id: check
    when: {traffic: maybe}
    say: "{Is} {he} in the road, or anywhere that traffic could hit you?"
    to_patient: Are you anywhere that traffic could hit you?
    choices:
      no: {label: "No, clear of traffic", set: {traffic: no}, next: end}
      yes: {label: "Yes, in or beside traffic", set: {traffic: yes}}
    if_unknown: yes
  - id: off_road
    say: Watch for traffic, and keep well off the road if you can get there safely.
    to_patient: If you can move easily and it's safe, get well off the road. If not, stay put with your belt on.
  - id: flashers
    when: {not: hurried}
    say: If it's safe to, turn the engine off and the flashers on, and don't let anyone smoke.
