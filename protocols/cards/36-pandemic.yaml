# The policies name Protocol 36 without listing determinants. These are the ones in public CAD tables.
card: 36
name: Pandemic / Epidemic / Outbreak
available_if: {$pandemic: yes}
codes_itself: [struggling, heart_attack]

terms:
  several_symptoms: {flu_count: several}
  chest_pain_at_35: {chest_pain: yes, age: 35 or over}
  chest_pain_under_35: {chest_pain: yes, age: under 35}
  # Our own definition.
  flu_high_risk:
    any: [{age: [under 5, 65 or over]}, {flu_illness: yes}, {flu_pregnant: yes}]

questions:
  # What brought the call here from card 10 or card 6 is not asked again.
  - id: flu_chest_heard
    label: Caller speaks of chest pain
    kind: heard
    example: there is chest pain
  - id: flu_breath_heard
    label: Caller speaks of trouble breathing
    kind: heard
    example: short of breath
  - use: alert
  - use: breathing_normal
    ask: Right now, {is} {he} breathing as easily as usual?
    implied:
      - {answer: no, when: {any: [{breathing: [no, ineffective]}, {flu_breath_heard: yes}]}}
  - use: full_sentence
  - use: color_change
  - use: flu_symptoms
    if_unknown: yes
  - use: chest_pain
    ask: Right now, {does} {he} have any pain, pressure or tightness in {his} chest?
    implied:
      - {answer: yes, when: {flu_chest_heard: yes}}
  - id: flu_illness
    label: Long-term illness
    ask: "{Does} {he} have a long-term illness, such as diabetes, cancer, or heart, lung or kidney disease?"
    hint: Asthma, sickle cell and a weakened immune system all count.
    ask_if: {conscious: yes}
    if_unknown: yes
  - id: flu_pregnant
    label: Pregnant
    ask: As far as you know, {is} {he} pregnant?
    ask_if: {conscious: yes, sex: female, age: 12 to 50}
    if_unknown: yes
  - id: flu_count
    label: Number of flu symptoms
    ask: Of fever, cough, sore throat, body aches and a runny nose, which {does} {he} have?
    about_baby: Of fever, cough and a runny nose, which does the baby have?
    ask_if: {flu_symptoms: yes}
    choices:
      one: Only one
      several: Two or more
    ranges: {one: 1, several: 2 to 5}
    if_unknown: several
  - use: sepsis_signs
    hint: A stiff neck with the fever is Yes too.
    ask_if: {flu_symptoms: yes}

facts:
  pregnant: {flu_pregnant: yes, not: {flu_pregnant: unknown}}

shunts:
  - to: 10
    when: {flu_symptoms: no, chest_pain: yes}
    why: Chest pain with no flu symptoms.
    routing: yes
  - to: 26
    when: {flu_symptoms: no, not: {chest_pain: yes}}
    why: No flu symptoms.
    routing: yes

red_flags:
  - id: sepsis
    level: C
    descriptor: Possible sepsis
    when: {sepsis_signs: yes}
    why: Sepsis and meningitis begin like the flu, and are most easily missed during an outbreak.

determinants:
  - {code: D-1, descriptor: Ineffective breathing with flu symptoms, legacy: none, when: struggling}
  - {code: D-2, descriptor: Difficulty speaking between breaths with flu symptoms, legacy: none, when: cannot_speak}
  - {code: D-3, descriptor: Not alert with flu symptoms, legacy: none, when: maybe_not_alert}
  - {code: D-4, descriptor: Changing color with flu symptoms, legacy: none, when: {color_change: yes}}
  - code: C-1
    descriptor: Abnormal breathing with one flu symptom
    legacy: none
    when: abnormal_breathing
    unless: several_symptoms
  - code: C-2
    descriptor: Abnormal breathing with several flu symptoms
    legacy: none
    when: {all: [abnormal_breathing, several_symptoms]}
  - code: C-3
    descriptor: Chest pain at 35 or over with one flu symptom
    legacy: none
    when: chest_pain_at_35
    unless: several_symptoms
  - code: C-4
    descriptor: Chest pain at 35 or over with several flu symptoms
    legacy: none
    when: {all: [chest_pain_at_35, several_symptoms]}
  - {code: C-5, descriptor: High-risk condition, legacy: none, when: flu_high_risk}
  - code: A-1
    descriptor: Chest pain under 35 with one flu symptom
    legacy: none
    when: chest_pain_under_35
    unless: several_symptoms
  - code: A-2
    descriptor: Chest pain under 35 with several flu symptoms
    legacy: none
    when: {all: [chest_pain_under_35, several_symptoms]}
  - {code: A-3, descriptor: Flu symptoms only, legacy: none, when: otherwise}

instructions:
  - when: {conscious: yes}
    say: Have {him} rest, propped up rather than lying flat.
    to_patient: Rest, propped up rather than lying flat.
    about_baby: Hold the baby upright, in light clothing. Never put a mask on a baby.
  - when: {alert: yes, breathing_normal: yes, age: 2 or over}
    say: If there's a face mask handy, have {him} wear it, unless it makes breathing harder.
    to_patient: If you have a face mask handy, put it on, unless it makes breathing harder.
  - when: at_scene
    say: Keep one person with {him} and everyone else in another room. Open a window if you can.
    to_patient: If anyone else is home, have them wait in another room, close enough to hear you.
  - when: at_scene
    say: The crew will come in wearing masks and gowns. Tell them if anyone else there is sick.
