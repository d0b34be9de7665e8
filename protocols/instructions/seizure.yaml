id: seizure
title: Seizure
source: Common first-aid teaching; not confirmed against AHA and Red Cross 2024
steps:
  - id: self
    when: {party: first}
    say: If you can hear me, get down on your side. If anyone else is there, pick up the phone now.
    hint: The caller was the patient. Keep the line open, and tell the crew that they may have to force entry.
    choices:
      nobody: {label: Nobody answers, next: end}
      someone: {label: Someone has picked up, set: {party: second}}
    if_unknown: nobody
  - id: reach
    when: caller_elsewhere
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - id: clear
    say: Move anything hard or hot away from {him}, and put something soft under {his} head.
    about_baby: Lay the baby on {his} side on the floor, away from anything hard.
    hint: Note the time that it began.
  - id: hands_off
    say: Don't hold {him} down, and don't put anything in {his} mouth.
  - id: stopped
    say: Stay right beside {him}. Has the jerking stopped?
    choices:
      no: Still seizing
      yes: {label: It has stopped, next: breathing}
    if_unknown: no
  - id: medicine
    say: If {he} {has} a rescue medicine prescribed for seizures, give it the way the doctor showed you.
  - id: tell_me
    say: Tell me the moment it stops, so we can check {his} breathing.
    choices:
      done: {label: Still seizing, next: end}
      stopped: It has stopped
    if_unknown: done
  # What follows comes from the answer: CPR, airway care, or the card's advice for someone who is waking.
  - id: breathing
    say: Watch {his} chest, and call {his} name. What do you see?
    about_baby: Watch the baby's chest, and tap a foot. What do you see?
    hint: A cardiac arrest can begin with jerking. Any doubt about the breathing means CPR.
    choices:
      steady:
        label: Breathing steadily, not awake
        set: {seizing_now: no, conscious: no, breathing: yes, breath_check: steady}
      awake: {label: Breathing and waking up, set: {seizing_now: no, conscious: yes, breathing: yes}}
      gasping: {label: "Gasps, long gaps, or not sure", set: {seizing_now: no, conscious: no, breathing: ineffective}}
      stopped: {label: Not breathing, set: {seizing_now: no, conscious: no, breathing: no}}
    if_unknown: gasping
