card: 10
name: Chest Pain / Chest Discomfort (Non-Traumatic)

questions:
  - use: alert
  - use: breathing_normal
  - use: full_sentence
  - use: color_change
  - use: clammy
  - use: heart_history
  - use: cocaine
  - use: flu_symptoms

shunts:
  - to: 36
    when: {flu_symptoms: yes}
    why: Flu symptoms while Protocol 36 is active.
    routing: yes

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
  - when: {card_chosen: 20, conscious: yes}
    say: Get {him} out of the heat or cold. Bring shade or blankets to {him} if that saves walking.
    to_patient: Get out of the heat or cold if you can do it in a few steps.
  - when: {$aspirin: yes, alert: yes, age: 18 or over}
    script: aspirin
  - when: {alert: yes, heart_history: yes}
    say: If {his} doctor gave {him} nitroglycerin for pain like this, {he} can take it as prescribed.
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
