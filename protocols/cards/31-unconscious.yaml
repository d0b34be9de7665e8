card: 31
name: Unconscious / Fainting (Near)
codes_itself: [agonal, struggling]

terms:
  # Someone who is not awake, and whose breathing cannot be shown to be regular, gets CPR.
  agonal_found: {breath_check: [gasping, stopped]}

questions:
  - use: breath_check
    ask_if: {is: at_scene, conscious: [no, unknown], breathing: yes}

  - use: alert
  - use: color_change

  - use: chest_pain
    ask_if: {alert: yes, age: 35 or over}

  - use: breathing_normal
    ask_if: {conscious: yes}

  - id: faint_heart
    label: Heart condition
    ask: Has a doctor ever found a problem with {his} heart?
    hint: A heart attack, angina, heart failure, a rhythm problem, a defect or a pacemaker all count.
    ask_if: {conscious: yes}
    if_unknown: yes

  - id: faint_belly_pain
    label: Belly pain
    ask: "{Does} {he} have any pain in {his} belly?"
    ask_if: {conscious: yes, sex: female, age: 12 to 50}
    if_unknown: yes

shunts:
  - to: 10
    when: {chest_pain: yes}
    why: A faint with chest pain, at 35 or over, may be a heart attack.

determinants:
  - code: E-1
    descriptor: Ineffective breathing
    legacy: E-1
    when:
      any: [agonal, struggling]
  # It stands when CPR has brought the breathing back.
  - code: D-1
    descriptor: Unconscious, agonal or ineffective breathing
    legacy: D-1
    when:
      any: [agonal_found, {is: unconscious, cpr_revived: yes}]
  # The legacy edition split unconscious patients only into ineffective and effective breathing.
  - code: D-2
    descriptor: Unconscious, abnormal breathing
    legacy: D-2
    when: {breath_check: labored}
  - {code: D-3, descriptor: "Unconscious, effective breathing", legacy: D-2, when: unconscious}
  - {code: D-4, descriptor: Not alert, legacy: D-3, when: maybe_not_alert}
  - {code: D-5, descriptor: Changing color, legacy: D-4, when: {color_change: yes}}
  - {code: C-1, descriptor: Alert with abnormal breathing, legacy: C-1, when: abnormal_breathing}
  - code: C-2
    descriptor: Fainted and alert, 35 or over, with cardiac history
    legacy: C-2
    when: {age: 35 or over, faint_heart: yes}
  - {code: C-3, descriptor: Female 12 to 50 with abdominal pain, legacy: C-3, when: {faint_belly_pain: yes}}
  - code: A-1
    descriptor: Fainted and alert, 35 or over, no cardiac history
    legacy: A-1
    when: {age: 35 or over, faint_heart: no}
  - code: A-2
    descriptor: Fainted and alert, under 35, with cardiac history
    legacy: A-2
    when: {age: under 35, faint_heart: yes}
  - code: A-3
    descriptor: Fainted and alert, under 35, no cardiac history
    legacy: A-3
    when: {age: under 35, faint_heart: no}

instructions:
  - priority: life
    when: struggling
    say: Let {him} sit however makes breathing easiest, and loosen anything tight at the neck.
    to_patient: Sit however makes breathing easiest, and loosen anything tight at your neck.
    about_baby: Hold the baby upright, and loosen anything tight at the neck.
  - when: {conscious: yes, breathing_normal: yes}
    say: Have {him} lie flat, with {his} feet up on something if nothing hurts.
    to_patient: Lie down flat, with your feet up on something if nothing hurts.
    about_baby: Keep the baby lying down where you can watch {his} breathing.
  - when: {conscious: yes, not: {age: under 2}}
    say: Don't let {him} stand up yet, even if {he} feel{s} better. It could happen again.
    to_patient: Don't stand up yet, even if you feel better. It could happen again.
  - when: {is: [unconscious, at_scene], not: [arrest, agonal_found]}
    say: Don't splash water on {him} or try to sit {him} up, and put nothing in {his} mouth.
  - when: {is: unconscious, party: second, age: 12 or over, not: [arrest, agonal_found]}
    say: If there's a defibrillator nearby, send someone for it, in case we need it.

legacy:
  E-1: Ineffective breathing
  D-1: Unconscious, agonal or ineffective breathing
  D-2: Unconscious, effective breathing
  D-3: Not alert
  D-4: Changing color
  C-1: Alert with abnormal breathing
  C-2: Fainted and alert, 35 or over, with cardiac history
  C-3: Female 12 to 50 with abdominal pain
  A-1: Fainted and alert, 35 or over, no cardiac history
  A-2: Fainted and alert, under 35, with cardiac history
  A-3: Fainted and alert, under 35, no cardiac history
