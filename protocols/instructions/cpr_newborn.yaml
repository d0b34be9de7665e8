# Reached from `cpr`, where the baby is the patient, and from `childbirth`, where the mother is. So it always says
# "the baby", and changes the patient's answers only in the first case.
id: cpr_newborn
title: CPR, newborn
source: AHA and AAP 2025 (warmth, stimulation, air first); the counts are our own adaptation
steps:
  - id: rub
    when: {not: {newborn_rubbed: yes}}
    say: Wipe the baby's nose and mouth, and rub the back hard with a dry towel. Any crying or steady breathing?
    hint: A few seconds only. Leave the cord attached.
    choices:
      no: "No, or only gasps"
      yes: {label: Crying or breathing steadily, next: recovered}
    if_unknown: no
  - id: position
    say: Lay the baby face up with the chin lifted a little, and cover the nose and mouth with your mouth.
  - id: puffs
    say: Give one tiny puff every two seconds, just enough to lift the chest, 15 times.
    hint: Air matters most to a newborn. If the chest does not rise, reposition the head and seal again.
    choices:
      no: Still limp and not breathing
      yes: {label: Crying or breathing steadily, next: recovered}
    if_unknown: no
  - id: push
    say: Hands around the baby's chest, press the middle with both thumbs, a third of the way down, three times.
    hint: Just below the nipples.
    tool: metronome
    mark: first_compression
  - id: cycles
    say: Keep going, three quick presses and then one puff. One, two, three, puff.
    hint: Keep the baby's body and head covered. Do not use an AED.
    tool: metronome
    choices:
      going: {label: Keep going, next: cycles}
      breathing: {label: Crying or breathing steadily, next: recovered}
      arrived: {label: Responders have taken over, next: arrived}
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: cycles
    if_unknown: going
  - {id: recovered, when: {age: 1 or over}, next: childbirth.warm}
  - id: warm
    say: Hold the baby against your bare chest under a dry towel, with the face clear so you can watch each breath.
    set: {breathing: yes, breath_check: steady, arrest_breaths: yes, cpr_revived: yes}
