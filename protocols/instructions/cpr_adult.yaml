id: cpr_adult
title: CPR, adult
source: AHA 2025 (rate, depth) and AHA 2019 (compressions only for adults)
steps:
  - id: hands
    say: Kneel by {his} chest, and put the heel of one hand on the middle of it, with your other hand on top.
    choices:
      done: Done
      cannot_move: {label: The patient is not on the back yet, when: {cpr_hurried: yes}, next: cpr.cannot_move}
      young_child: {label: The caller is a young child, when: {cpr_hurried: yes}, next: cpr.grown_up}
    if_unknown: done
  - id: push
    say: Arms straight, push down hard, at least two inches, and keep going at my count. One, two, three, four.
    instead:
      - when: cpr_needs_breaths
        say: Arms straight, push down hard, at least two inches, 30 times. {He} need{s} air too, so breaths come next. One, two, three, four.
        hint: Lack of air calls for breaths. We read a compressions-only policy as not covering it.
    hint: The chest must come all the way back up between pushes.
    tool: metronome
    mark: first_compression
  - {id: air_first, when: {is: [cpr_needs_breaths, cpr_with_breaths]}, next: cpr.mouth}
  - id: send_for_aed
    say: Don't stop. If anyone else is there, send them to open the door and bring an AED if one is close.
    tool: metronome
    set: {cpr_aed_sent_for: yes}
  - id: wound
    when: {any: [wound_to_press, {heavy_bleeding: yes, injured: yes}]}
    say: Keep pushing. If there's a second person, have them press hard on the wound.
    tool: metronome
  - {id: no_air, when: {not: cpr_with_breaths}, next: offer}
  - id: thirty
    say: Since you're trained, count out 30 more pushes, and then we'll give breaths.
    tool: metronome
    next: cpr.mouth
  - id: offer
    when: {$compressions_only: no, not: {cpr_no_breaths: yes}}
    say: Keep pushing. Are you trained in rescue breaths, and willing to give them?
    hint: Any hesitation is No. Compressions alone are enough for now.
    tool: metronome
    choices:
      no: {label: "No, compressions only", next: cpr.pushing}
      yes: {label: Trained and willing, set: {cpr_trained: yes}, next: cpr.cycles}
    if_unknown: no
  - {id: continuous, next: cpr.pushing}
