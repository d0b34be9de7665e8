# A car floats for about a minute, so this waits for nothing, not even for who is calling.
id: sinking_vehicle
title: Vehicle in the water
source: Our own, from common public safety advice
steps:
  - id: get_out
    say: Anyone in that car must get out now. Belts off, a window open, and climb out, children first. Leave the doors shut.
    to_patient: If you're in a car in the water, get out now. Belt off, window open, children out first. Leave the door shut.
    hint: If a window will not open, strike its corner with something hard and pointed.
    instead:
      - when: {party: [second, third, fourth]}
        say: If anyone's in a car in the water, shout to them to undo their belts, open a window and climb out, children first.
