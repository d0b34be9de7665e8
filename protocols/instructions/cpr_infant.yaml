id: cpr_infant
title: CPR, infant
source: AHA 2025 (heel of one hand, no two fingers) and AHA 2010 summary table (depth, 30 and 2)
steps:
  - id: hands
    when: {not: [{cpr_hurried: yes}, {child: yes}]}
    say: Put the heel of one hand on the middle of the baby's chest, just below the nipples.
    hint: Both thumbs, with the hands around the chest, is as good. Two fingers do not push deep enough.
  - id: push
    say: Push down fast, about an inch and a half, 30 times. Count with me. One, two, three, four.
    instead:
      - when: {any: [{cpr_hurried: yes}, {child: yes}]}
        say: With the heel of one hand on the middle of the chest, push down fast, an inch and a half, 30 times. Count with me.
    hint: A third of the chest's depth, and all the way back up between pushes.
    tool: metronome
    mark: first_compression
    next: cpr.mouth
  - id: breaths
    say: Lift the chin a little, and cover the baby's nose and mouth with your mouth.
    instead:
      - when: {neck_breather: yes}
        say: Put your mouth over the tube or opening in the neck. If no air goes in, cover it and use the nose and mouth.
    hint: The face points at the ceiling. Tipping the head far back closes an infant's airway.
    choices:
      done: Done
      no_breaths: {label: Cannot or will not give breaths, set: {cpr_no_breaths: yes}, next: cpr.pushing}
    if_unknown: done
  - id: puffs
    say: Give two small puffs, just enough to lift the chest.
    hint: An infant needs breaths. We read a compressions-only policy as being for adults.
    next: cpr.sent_already
