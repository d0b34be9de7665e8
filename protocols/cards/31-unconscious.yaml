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
    ask: Just before this or since, {has} {he} had any pain or pressure in {his} chest?
    ask_if: {alert: yes, age: 8 or over}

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

  - use: during_exertion
    hint: Feeling faint after stopping, as at a finish line, is No.
    ask_if: {alert: yes, age: 2 or over}

  - use: baby_went_limp
    ask_if: {alert: yes, age: under 2}

  - id: faint_pregnant
    label: Pregnant
    topic: Pregnancy
    ask: As far as you know, {is} {he} pregnant, or {has} {he} just had a baby?
    instead:
      - {when: {pregnant: yes}, say: "How far along is the pregnancy?"}
    hint: If she is pregnant, ask how far along.
    ask_if: {conscious: yes, is: could_bear_a_child}
    always: Late in pregnancy she must lie on her left side.
    choices:
      no: Neither
      early: Under 20 weeks, or may be pregnant
      late: 20 weeks or more (5 months)
      delivered: Gave birth in the last six weeks
    ranges:
      early: [1 to 19 weeks, 1 to 4 months]
      late: [20 to 45 weeks, 5 to 10 months]
    synonyms:
      no: [not pregnant]
      early: [first trimester, maybe, late period]
      late: [third trimester, full term]
      delivered: [postpartum, just had a baby]
    if_unknown: early
    implied:
      - {answer: late, when: {conscious: yes, late_pregnancy: yes}}
      - {answer: delivered, when: {conscious: yes, just_delivered: yes}}

  - id: faint_sudden_pain
    label: Sudden pain, or blood
    topic: Pain or bleeding
    ask: "{Has} {he} had a sudden bad pain in the head, back or belly, or any black or bloody stools?"
    hint: Do not count a bump from the fall. Vomiting blood is Yes.
    ask_if: {alert: yes, age: 35 or over}
    if_unknown: yes

  - id: faint_hit_head
    label: Hit the head
    topic: Head injury
    ask: Did {he} hit {his} head going down?
    ask_if: {alert: yes, age: 50 or over}
    if_unknown: yes
    implied:
      - {answer: yes, when: {head_injury: yes, alert: yes}}

  - use: bleed_thinners
    ask_if: {faint_hit_head: yes}
    implied: []

facts:
  pregnant: {faint_pregnant: [early, late], not: {faint_pregnant: unknown}}
  late_pregnancy: {faint_pregnant: late}
  blood_thinners: {bleed_thinners: yes, not: {bleed_thinners: unknown}}

shunts:
  - to: 10
    when: {chest_pain: yes}
    why: A faint with chest pain may come from the heart.

red_flags:
  - id: faint_on_exertion
    level: C
    descriptor: Fainted during exercise
    when: {during_exertion: yes}
    why: A faint in the middle of effort can be the only warning of a sudden cardiac death.
  # Card 10 can end at Alpha under 35, and this is kept over the shunt.
  - id: dangerous_rhythm
    level: C
    descriptor: Fainted, with chest pain
    when: {chest_pain: yes, age: under 35}
    why: At any age, this may be a dangerous rhythm or a clot in the lung.
  - id: ectopic_pregnancy
    level: C
    descriptor: Fainted, and may be early in pregnancy
    when: {faint_pregnant: early}
    why: A faint may be the first sign that a pregnancy in the tube has burst.
  - id: faint_around_birth
    level: C
    descriptor: Fainted late in pregnancy, or after a birth
    when: {faint_pregnant: [late, delivered]}
    why: It may be hidden bleeding, a clot in the lung or a seizure that nobody saw.
  - id: internal_bleeding
    level: C
    descriptor: Fainted, with sudden pain or signs of bleeding
    when: {faint_sudden_pain: yes}
    why: It may be bleeding in the brain or the gut, or from the aorta.
  - id: head_injury_on_thinners
    level: C
    descriptor: Head injury on blood thinners
    when: {faint_hit_head: yes, bleed_thinners: yes}
    why: On a blood thinner, even a light blow can start a bleed inside the skull.
  - id: sick_infant
    level: C
    descriptor: Baby went limp or blue
    when: {baby_went_limp: yes}
    why: Babies do not simply faint. It may have been the breathing, the heart or a seizure.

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
  - when: {conscious: yes, late_pregnancy: yes}
    say: Have her lie on her left side, never flat on her back, so that the baby's weight is off her big veins.
    to_patient: Lie down on your left side, never flat on your back, so that the baby's weight is off your big veins.
  - when: {conscious: yes, breathing_normal: yes, not: [{late_pregnancy: yes}, {faint_hit_head: yes}]}
    say: Have {him} lie flat, with {his} feet up on something if nothing hurts.
    to_patient: Lie down flat, with your feet up on something if nothing hurts.
    about_baby: Keep the baby lying down where you can watch {his} breathing.
  - when: {conscious: yes, faint_hit_head: yes, not: {late_pregnancy: yes}}
    say: Have {him} stay where {he} {is}, and keep {his} head and neck still.
    to_patient: Stay where you are, and keep your head and neck still.
  - when: {conscious: yes, breathing_normal: no, not: [struggling, {late_pregnancy: yes}, {faint_hit_head: yes}]}
    say: Keep {him} down low where {he} can't fall, propped up enough to breathe easily.
    to_patient: Get down low where you can't fall, propped up enough to breathe easily.
    about_baby: Hold the baby upright, where you can watch {his} breathing.
  - when: {conscious: yes, alert: no, is: at_scene, not: [struggling, {heat: yes}, {age: under 2}]}
    say: If {he} {is} on the floor, don't lift {him}. Cover {him} with a blanket or a coat, unless {he} feel{s} hot.
    to_patient: If you're on the floor, stay there, and pull something over you if you're cold.
  - when: {conscious: yes, not: {age: under 2}}
    say: Don't let {him} stand up yet, even if {he} feel{s} better. It could happen again.
    to_patient: Don't stand up yet, even if you feel better. It could happen again.
  - when: {is: [unconscious, at_scene], not: [arrest, agonal_found]}
    say: Don't splash water on {him} or try to sit {him} up, and put nothing in {his} mouth.
  - when:
      any: [unconscious, {during_exertion: yes}]
      party: second
      age: 12 or over
      not: [arrest, agonal_found]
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
