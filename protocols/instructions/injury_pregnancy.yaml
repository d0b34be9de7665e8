# A Yes raises the call, through the card's red flag for an injury late in pregnancy.
id: injury_pregnancy
title: Injury in pregnancy
source: Our own
steps:
  - id: pregnant
    when: {not: {pregnant: yes}}
    say: Could {he} be pregnant?
    choices:
      no: {label: "No", next: end}
      yes: "Yes"
    if_unknown: no
  - id: how_far
    say: "{Is} {he} more than halfway through the pregnancy?"
    hint: Halfway is 20 weeks, or about four and a half months.
    choices:
      no: "No"
      yes: {label: "Yes", set: {pregnant: yes, late_pregnancy: yes}}
    if_unknown: yes
