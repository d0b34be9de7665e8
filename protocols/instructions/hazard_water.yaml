id: hazard_water
title: Scene safety, water
source: Our own, from common public safety advice
steps:
  - id: check
    when: {water: maybe}
    say: "{Is} {he} in the water right now?"
    choices:
      no: {label: "No, out of the water", set: {water: no}, next: end}
      yes: {label: "Yes, in the water", set: {water: yes}}
    if_unknown: yes
  - id: stay_out
    say: Don't go into deep or moving water, or out on ice.
    to_patient: Hold on to anything that floats, and lean back to keep your face out of the water.
    instead:
      - when: {is: hurried, not: {party: first}}
        say: Don't go into deep or moving water, or out on ice. Help only from the side, or from where you can stand.
  - id: reach
    when: {not: [{party: first}, hurried]}
    say: Reach out with a pole or throw something that floats, and keep your eyes on the spot.
