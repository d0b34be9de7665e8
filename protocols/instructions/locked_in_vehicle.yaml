id: locked_in_vehicle
title: Locked in a vehicle
source: Our own, from common public safety advice
steps:
  - id: doors
    say: We have to get {him} out of that car now. Try every door. Can you get in?
    choices:
      done: {label: A door has opened, next: out}
      locked: All locked
    if_unknown: locked
  - id: window
    say: Then break the side window farthest from {him}. Hit a corner of it with a rock or a tool, and unlock the door.
    hint: A closed car can kill a child within minutes, even on a mild day.
    choices:
      done: {label: Inside now, next: out}
      cannot: Cannot break it
    if_unknown: cannot
  - id: shade
    say: Shout for help with it, throw a coat or a blanket over the sunny windows, and keep watching {him}.
    next: end
  - id: out
    say: Bring {him} out into the shade. If {he} feel{s} hot, take off {his} outer clothes and pour cool water over {his} body.
