id: hazard_collapse
title: Scene safety, collapse or entrapment
source: Our own, from common public safety advice
steps:
  - id: check
    when: {collapse: maybe}
    say: Has anything caved in or come down there, or could it?
    choices:
      no: {label: "No, it is all solid", set: {collapse: no}, next: end}
      yes: {label: "Yes, or it could", set: {collapse: yes}}
    if_unknown: yes
  - id: stay_back
    say: Keep everyone back, and don't climb in or onto anything, because more could give way.
    to_patient: Keep as still as you can, and cover your nose and mouth if there's dust.
  - id: leave_it
    when: {not: hurried}
    say: Don't try to pull {him} free, and shut off any machinery only if you can do it safely.
    to_patient: Don't try to pull yourself free. When you hear the crew, shout or tap on something.
