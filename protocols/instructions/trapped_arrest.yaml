# For an arrest that was reported as an entrapment, when nobody has yet said what is holding the patient.
id: trapped_arrest
title: Trapped, and not breathing
source: Our own, from common public safety advice
steps:
  - id: held_by
    say: Before you go to {him}, what's trapping {him}?
    hint: If the caller has already said, choose it without asking.
    choices:
      weight: "A vehicle, a machine or something heavy"
      collapse: {label: Something that caved in or came down, set: {collapse: yes}}
      confined: {label: "A tank, silo, well, pipe or sewer", set: {confined_space: yes, bad_air: yes, trapped_freed: yes, pinned: no}}
      nothing: {label: Nothing now; the patient can be reached, set: {trapped_freed: yes, pinned: no}}
    if_unknown: weight
