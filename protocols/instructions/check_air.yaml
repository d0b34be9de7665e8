# The caller said that the patient is blue, and then that there is breathing.
id: check_air
title: Is the breathing effective?
source: Our own
steps:
  - id: enough
    say: That color worries me. {Is} {he} barely moving any air, with hardly the breath to make a sound?
    to_patient: That color worries me. Do you feel that you're barely getting any air in?
    choices:
      no: "No, air is moving"
      yes: {label: "Barely moving air, or not sure", set: {breathing: ineffective}}
    if_unknown: yes
