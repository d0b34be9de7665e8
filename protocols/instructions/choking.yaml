id: choking
title: Choking
source: AHA 2025 (five back blows, then five thrusts); the steps for a caller alone are our own
steps:
  # Someone who is not awake gets CPR or airway care, from care.yaml.
  - {id: not_awake, when: unconscious, next: end}
  - {id: location, ask: location}
  - id: reach
    when: caller_elsewhere
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - {id: age, when: {not: {adult: yes}}, ask: age}
  - {id: after_cpr, when: {cpr_revived: yes}, ask: choking_now, again: yes}
  - {id: sound, ask: choking_now}
  - {id: is_clear, when: {choking_now: clear}, next: end}

  - id: cough
    when: {choking_now: partial, not: struggling}
    say: Tell {him} to keep coughing hard. No slaps on the back and no drinks while {he} can cough.
    to_patient: Lean forward and keep coughing as hard as you can. Don't drink anything.
    about_baby: Hold the baby upright and let {him} cough. Don't put your fingers in the mouth.
    choices:
      coughing: {label: Still coughing strongly, next: cough}
      worse: {label: "Cough is weak or silent, or turning blue", set: {choking_now: complete}, next: blocked}
      clear: {label: It has cleared, next: cleared}
      limp: {label: Has passed out, set: {conscious: no, breathing: no, choking_now: complete}, next: end}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: worse

  - {id: blocked, when: {party: first}, next: self_help}
  - {id: is_infant, when: {age: under 1}, next: infant_hold}

  - id: stand
    when: {age: 8 or over}
    say: Put me on speaker, stand just behind {him}, and bend {him} forward over your arm.
    hint: A patient who cannot stand stays in the chair or wheelchair, with its brakes on, and the caller kneels behind.
    next: back_blows
  - id: kneel
    say: Put me on speaker, kneel just behind {him}, and bend {him} forward over your arm.
  - id: back_blows
    say: Hit {him} hard between the shoulder blades with the heel of your hand, five times.
    choices:
      stuck: {label: Still choking, next: build}
      clear: {label: It came out, next: cleared}
      limp: {label: Has passed out, set: {conscious: no, breathing: no}, next: end}
    if_unknown: stuck
  - {id: build, when: {age: under 13}, next: fist}
  - {id: is_pregnant, when: {late_pregnancy: yes}, next: chest_fist}
  - id: size
    say: "{Is} {he} pregnant, or too big to get your arms around?"
    when: {sex: female, age: 13 to 55}
    choices:
      no: {label: "No", next: fist}
      yes: {label: Pregnant or very large, next: chest_fist}
    if_unknown: no
  - id: fist
    say: Reach around from behind, put your fist just above {his} belly button, and grab it with your other hand.
    choices:
      done: Done
      large: {label: "Cannot reach around, or pregnant", next: chest_fist}
    if_unknown: done
  - id: thrusts
    say: Pull in and up, hard and quick, five times.
    choices:
      stuck: {label: Still choking, next: again}
      clear: {label: It came out, next: cleared}
      limp: {label: Has passed out, set: {conscious: no, breathing: no}, next: end}
    if_unknown: stuck
  - id: again
    say: Keep going, five blows on the back and then five pulls on the belly.
    choices:
      stuck: {label: Still choking, next: again}
      clear: {label: It came out, next: cleared}
      limp: {label: Has passed out, set: {conscious: no, breathing: no}, next: end}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck

  - id: chest_fist
    say: Reach under {his} armpits, put your fist on the middle of the breastbone, and grab it with your other hand.
  - id: chest_thrusts
    say: Pull straight back hard five times, then five more blows on the back, and keep switching.
    choices:
      stuck: {label: Still choking, next: chest_thrusts}
      clear: {label: It came out, next: cleared}
      limp: {label: Has passed out, set: {conscious: no, breathing: no}, next: end}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck

  - id: infant_hold
    say: Put me on speaker, and lay the baby face down along your forearm, head low, with the jaw in your hand.
  - id: infant_blows
    say: Give five firm blows between the shoulder blades with the heel of your hand.
    choices:
      stuck: Still choking
      clear: {label: It came out, next: cleared}
      limp: {label: Has gone limp, set: {conscious: no, breathing: no}, next: end}
    if_unknown: stuck
  - id: infant_thrusts
    say: Turn the baby face up, and give five sharp pushes on the middle of the chest with the heel of one hand.
    hint: Keep the head low. Never press on the belly, or sweep the mouth for something that cannot be seen.
    choices:
      stuck: {label: Still choking, next: infant_over}
      clear: {label: It came out, next: cleared}
      limp: {label: Has gone limp, set: {conscious: no, breathing: no}, next: end}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck
  - id: infant_over
    say: Turn the baby face down again, head low.
    next: infant_blows

  - id: self_help
    say: Don't hang up. Open your front door if it's close, and get the attention of anyone you can.
    choices:
      alone: Nobody else is there
      helper: {label: Someone has come to help, set: {party: second}, next: stand}
    if_unknown: alone
  - id: self_fist
    say: Put your fist just above your belly button, grab it, and pull in and up as hard as you can, five times.
    instead:
      - when: {late_pregnancy: yes}
        say: Put your fist on the middle of your breastbone, grab it, and pull straight in as hard as you can, five times.
    hint: If pregnant, on the breastbone instead.
    choices:
      stuck: Still choking
      clear: {label: It came out, next: cleared}
      limp: {label: The caller has collapsed, set: {conscious: no, breathing: no}, next: end}
    if_unknown: stuck
  - id: self_chair
    say: Now drive your upper belly hard against the back of a chair, again and again.
    instead:
      - {when: {late_pregnancy: yes}, say: "Now throw your upper back hard against a wall, again and again."}
    choices:
      stuck: {label: Still choking, next: self_fist}
      clear: {label: It came out, next: cleared}
      limp: {label: The caller has collapsed, set: {conscious: no, breathing: no}, next: end}
      helper: {label: Someone has come to help, set: {party: second}, next: stand}
      arrived: {label: Responders are there, next: arrived}
    if_unknown: stuck

  - id: cleared
    say: Good. Let {him} sit and breathe. {He} still need{s} to be checked, even if {he} feel{s} fine.
    to_patient: Good. Sit down and get your breath. You still need to be checked, even if you feel fine.
    about_baby: Good. Hold the baby upright and watch each breath. The crew still needs to check {him}.
    set: {choking_now: clear, breathing: yes}
