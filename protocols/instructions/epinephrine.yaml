id: epinephrine
title: Epinephrine
source: AHA and Red Cross 2024 (help with prescribed epinephrine) and 2015 (second dose)
steps:
  - id: reach
    when: caller_elsewhere
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - id: have
    say: "{Does} {he} have epinephrine for allergies, like an EpiPen or a nose spray?"
    hint: A school, a camp or a restaurant may keep one. Someone other than the patient should go for it.
    choices:
      injector: An injector
      spray: {label: A nose spray, next: spray}
      used: {label: Already used, next: used}
      no: {label: None, next: position}
    if_unknown: no
  - id: cap
    say: Use it now. Hold it in your fist, fingers away from both ends, and pull off the safety cap.
    hint: Brands differ. The label shows which end has the needle.
  - id: hold_leg
    when: {age: under 8}
    say: Hold {his} leg firmly so it can't move.
  - id: inject
    say: Push the needle end hard into the outside of {his} thigh until it clicks, and hold it for a count of ten.
    hint: It goes through clothing. Note the time for the crew.
    next: second
  - id: spray
    say: Use it now. Put the tip into one nostril and press the plunger once, firmly.
    hint: No test spray and no sniffing. Note the time for the crew.
    next: second
  - id: used
    say: Was that five minutes ago or more, and {is} {he} still no better?
    choices:
      yes: {label: "Yes, and there is another dose", next: repeat}
      no: {label: "Less than five minutes, or improving", next: second}
      none_left: {label: "None left, or two given already", next: position}
    if_unknown: no
  - id: repeat
    say: Give the second one now, the same way.
    next: position
  - id: second
    say: If {he} {is} no better in five minutes and there's a second one, use that too.
  - id: position
    when: {conscious: yes}
    say: Have {him} lie down, or sit up if it's hard to breathe or swallow, but not stand or walk.
    to_patient: Lie down, or sit up if it's hard to breathe or swallow, but don't stand or walk.
    instead:
      - when: {late_pregnancy: yes, party: first}
        say: Lie on your left side, or sit up if it's hard to breathe or swallow, but don't stand or walk.
      - when: {late_pregnancy: yes}
        say: Have her lie on her left side, or sit up if it's hard to breathe or swallow, but not stand or walk.
    about_baby: Hold the baby lying in your arms, raised a little if it's hard to breathe.
