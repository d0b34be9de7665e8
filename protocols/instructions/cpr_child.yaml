id: cpr_child
title: CPR, child
source: AHA 2010 summary table (depth, 30 and 2); not confirmed against 2025
steps:
  - id: hands
    when: {not: [{cpr_hurried: yes}, {child: yes}]}
    say: Put the heel of one hand on the middle of {his} chest, and your other hand on top if you need it.
  - id: push
    say: Push down hard and fast, about two inches, 30 times. Count with me. One, two, three, four.
    instead:
      - when: {any: [{cpr_hurried: yes}, {child: yes}]}
        say: Put the heel of one hand on the middle of {his} chest, and push down hard and fast, two inches, 30 times. Count with me.
    hint: A third of the chest's depth. A child needs breaths; we read a compressions-only policy as being for adults.
    tool: metronome
    mark: first_compression
    next: cpr.mouth
