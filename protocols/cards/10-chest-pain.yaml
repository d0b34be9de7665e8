card: 10
name: Chest Pain / Chest Discomfort (Non-Traumatic)

questions:
  - use: alert
  - use: breathing_normal
  - use: full_sentence
  - use: color_change
  - use: clammy
  - use: heart_history
    ask_if: {alert: yes, is: past_childhood}
    always: It decides whether nitroglycerin is mentioned.
  - use: cocaine
  - use: flu_symptoms
  - use: tearing_pain
    ask_if: {conscious: yes, age: 12 or over}
  - use: clot_risk
  - id: chest_injury
    label: Began with an injury
    topic: Injury
    ask: Did something hit {his} chest, or burn it?
    ask_if: {conscious: yes, age: under 18}
    choices: {no: "No", blow: "A blow, a fall or a crash", burn: A burn or a scald}
    if_unknown: blow
    severity: []

shunts:
  - to: 36
    when: {flu_symptoms: yes}
    why: Flu symptoms while Protocol 36 is active.
    routing: yes
  - {to: 30, when: {chest_injury: blow}, why: The pain follows an injury.}
  - {to: 7, when: {chest_injury: burn}, why: The pain is from a burn.}

red_flags:
  - id: torn_aorta
    level: C
    descriptor: Tearing chest pain, under 35
    when: {tearing_pain: yes, age: under 35}
    why: The aorta can tear at any age.
  - id: pulmonary_embolism
    level: C
    descriptor: Possible clot in the lung
    when: {clot_risk: yes, age: under 35}
    why: Chest pain in someone who is prone to clots, as in pregnancy or after surgery, may be a clot in the lung.
  - id: hidden_heart_attack
    level: C
    descriptor: Chest pain during exercise, under 35
    when: {exertion: yes, age: under 35}
    why: Pain that comes on with effort may be from the heart at any age.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: maybe_not_alert}
  - {code: D-2, descriptor: Difficulty speaking between breaths, legacy: D-2, when: cannot_speak}
  - {code: D-3, descriptor: Changing color, legacy: D-3, when: {color_change: yes}}
  - {code: D-4, descriptor: Clammy or cold sweats, legacy: D-4, when: {clammy: yes}}
  # The legacy edition had this at C-2. A level never changes in translation, so it has no twin.
  - {code: D-5, descriptor: Heart attack or angina history, legacy: none, when: {heart_history: yes}}
  - {code: C-1, descriptor: Abnormal breathing, legacy: C-1, when: abnormal_breathing}
  - {code: C-2, descriptor: Cocaine, legacy: C-3, when: {cocaine: yes}}
  - code: C-3
    descriptor: Breathing normally, 35 or over
    legacy: C-4
    when: {breathing_normal: yes, age: 35 or over}
  - code: A-1
    descriptor: Breathing normally, under 35
    legacy: A-1
    when: {breathing_normal: yes, age: under 35}

instructions:
  - when: {conscious: yes}
    say: Have {him} stop and sit down, however feels easiest. No walking, and no driving.
    to_patient: Stop what you're doing and sit down, however feels easiest. Don't walk around or drive.
    about_baby: Hold the baby upright against you and keep {him} calm.
  - when: {conscious: yes, any: [{alert: no}, {color_change: yes}, {clammy: yes}], not: {age: under 2}}
    say: If {he} feel{s} faint, lay {him} down, propped up only as much as {his} breathing needs.
    to_patient: If you feel faint, lie down, propped up only as much as your breathing needs.
  - when: {card_chosen: 20, conscious: yes}
    say: Get {him} out of the heat or cold. Bring shade or blankets to {him} if that saves walking.
    to_patient: Get out of the heat or cold if you can do it in a few steps.
  - when: {$aspirin: yes, alert: yes, age: 18 or over}
    script: aspirin
  - when:
      alert: yes
      heart_history: yes
      not: [{tearing_pain: yes}, {fainted: yes}, {stroke_signs: yes}, {confused_today: yes}]
    say: If {he} {has} {his} own nitroglycerin, {he} can take it as prescribed, but not if {he} feel{s} faint or took a pill like Viagra.
    hint: Viagra, Cialis or the like in the last two days rules it out. So does having taken the full dose already.
  - when: {party: second, age: 12 or over}
    say: If there's a defibrillator in the building, send someone for it now, just in case.

legacy:
  D-1: Not alert
  D-2: Difficulty speaking between breaths
  D-3: Changing color
  D-4: Clammy
  C-1: Abnormal breathing
  C-2: Heart attack or angina history
  C-3: Cocaine
  C-4: Breathing normally, 35 or over
  A-1: Breathing normally, under 35
