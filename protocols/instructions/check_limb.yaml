id: check_limb
title: Blood supply to a limb
source: Our own
steps:
  - id: below
    say: Below the injury, is the skin cold, blue or numb?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that it's cold, blue or numb below the injury?"}
    choices:
      no: "No"
      yes: {label: "Cold, blue or numb", set: {limb_starved: yes}}
    if_unknown: no
