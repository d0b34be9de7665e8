# The warning has been given. Hands-on care now waits until each danger is out of the way, and no longer.
id: reach_safely
title: Reaching the patient
source: Our own, from common public safety advice
steps:
  - id: power
    when: still_live
    say: "{He} need{s} your help, but not while the power could be on. Tell me the moment it's off."
    hint: For a power line, only the utility can say that it is off.
    choices:
      done: The power is off
      waiting: {label: Not yet, next: power}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: air
    when: still_in_bad_air
    say: Don't go in after {him}. If you can open a door from outside, do that. Tell me the moment {he} {is} out in fresh air.
    instead:
      - when: {confined_space: yes}
        say: I know it's hard, but stay out, and keep calling to {him}. Tell me the moment {he} {is} out in fresh air.
    choices:
      done: Out in fresh air
      waiting: {label: Not yet, next: air}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: fire
    when: {fire: yes}
    say: Don't go into fire or smoke for {him}. Tell me the moment {he} {is} clear of it.
    choices:
      done: Clear of the fire
      waiting: {label: Not yet, next: fire}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: animal
    when: {animal: yes}
    say: Stay back while the animal can get at you. Tell me the moment it's gone or shut away.
    choices:
      done: "Gone, held or shut away"
      waiting: {label: Not yet, next: animal}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: threat
    when: threat_at_a_distance
    say: Stay where you are while that person could be there. Tell me if they leave, or if anyone is already with {him}.
    choices:
      done: "The threat has gone, or someone is with the patient"
      waiting: {label: Not yet, next: threat}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: water
    when: still_in_water
    say: Only if you can do it without going out of your depth, get {him} out of the water now. Tell me when {he} {is} out.
    choices:
      done: Out of the water
      waiting: {label: Not yet, next: water}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
  - id: weight
    when: {is: arrest, pinned: yes}
    say: Don't get under anything. If it can be jacked up and blocked, or stopped, do that. Tell me when you can reach {his} chest.
    hint: Nobody lifts a vehicle by hand with someone else underneath it.
    choices:
      done: The chest can be reached
      waiting: {label: Not yet, next: weight}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting
