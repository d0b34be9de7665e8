id: check_thinners
title: Blood thinners
source: Our own
steps:
  - id: takes
    say: "{Does} {he} take a blood thinner, such as warfarin, Eliquis or Xarelto?"
    choices:
      no: "No"
      yes: {label: "Yes", set: {blood_thinners: yes}}
    if_unknown: no
