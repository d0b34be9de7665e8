id: go_and_look
title: Check the patient
source: Our own
steps:
  - id: can_go
    say: Can you get close enough to check on {him} without putting yourself at risk?
    choices:
      yes: "Yes"
      no: {label: "No, too far or not safe", next: end}
    if_unknown: no
  - id: look
    say: Take the phone with you, shout and tap {his} shoulder, then watch the chest. What do you find?
    about_baby: Take the phone with you, tap the baby's foot, then watch the chest. What do you find?
    hint: Snorts or snores with long gaps between them are gasps. If the caller has any doubt, choose gasping.
    choices:
      awake: {label: Awake and breathing, set: {party: second, conscious: yes, breathing: yes}}
      breathing: {label: "Not awake, breathing steadily", set: {party: second, conscious: no, breathing: yes}}
      gasping: {label: "Not awake, gasping or not sure", set: {party: second, conscious: no, breathing: ineffective}}
      stopped: {label: "Not awake, not breathing", set: {party: second, conscious: no, breathing: no}}
      not_there: Could not get to the patient
    if_unknown: not_there
