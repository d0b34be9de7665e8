id: airway
title: Airway
source: AHA and Red Cross 2015 (recovery position); not confirmed against 2024
steps:
  # Card 12 expects sleep after a seizure, but not in someone who had woken up.
  - {id: relapse, when: {card: 12, breathing_normal: answered, level: [O, A, B, C]}, set: {card: 31}}
  - id: reach
    when: {any: [caller_elsewhere, {is: risky_scene, party: second, not: out_of_reach}]}
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - id: alone
    when: {party: first}
    say: If anyone there can hear me, pick up the phone now.
    hint: The caller was the patient. Keep the line open, and tell the crew that they may have to force entry.
    choices:
      nobody: {label: Nobody answers, next: end}
      someone: {label: Someone has picked up, set: {party: second}}
    if_unknown: nobody
  - id: keep_pressing
    when: wound_to_press
    say: Whatever else we do, keep the pressure on that wound. Use your knee if you need your hands.
    hint: A tourniquet stays on.
  - {id: hurt, when: {any: [{blunt_injury: yes}, {head_injury: yes}]}, next: still}
  - {id: is_infant, when: {age: under 1}, next: hold}

  - id: side
    say: Put me on speaker. I want {him} lying on {his} side, with the top knee bent to keep {him} there.
    instead:
      - when: {pregnant: yes}
        say: Put me on speaker. I want her lying on her left side, with the top knee bent to keep her there.
    hint: After a fall, a dive or a blow, choose the second without reading this.
    choices:
      done: Done
      injured: {label: The neck or back may be hurt, next: still}
      cannot: {label: Cannot roll the patient, next: chin}
      cannot_reach: {label: Cannot reach the patient safely, next: end}
    if_unknown: done
  - id: tilt
    say: Tip {his} head back a little, with the mouth pointing down so that anything can drain out.
    next: check
  - id: chin
    say: Then take away any pillow, tip {his} head back, and hold the chin up.
    next: check
  - id: hold
    say: Hold the baby on {his} side along your arm, head a little low, with the face where you can see it.
    next: check

  - id: still
    say: If you can get to {him} safely, hold {his} head still as it lies. Is the breathing quiet and clear?
    hint: Move an injured patient only for danger, or to keep the airway open. Leave a helmet on.
    choices:
      clear: {label: Quiet and clear, next: check}
      noisy: Snoring or noisy
      fluid: {label: "Gurgling, blood or vomit", next: log_roll}
      cannot_reach: {label: Cannot reach the patient safely, next: end}
    if_unknown: noisy
  - id: jaw
    say: Gently lift {his} chin, just until the air moves freely.
    next: check
  - id: log_roll
    say: Roll {him} onto {his} side, head and body together, and wipe out the mouth.

  - id: check
    say: Now keep your eyes on {his} chest. Is it rising and falling steadily, with no gasps or long gaps?
    hint: The breathing timer can measure it. Any doubt means CPR.
    choices:
      steady: Breathing steadily
      gasping: {label: "Gasps, long gaps, or not sure", set: {conscious: no, breathing: ineffective}, next: end}
      stopped: {label: Not breathing, set: {conscious: no, breathing: no}, next: end}
    if_unknown: gasping
