card: 13
name: Diabetic Problems

terms:
  # Sugar does little harm when the level is high, and a low level cannot wait.
  sugar_may_be_low:
    diabetic_sugar: [low, unchecked, unknown]
    any: [{diabetic_sugar: low}, {conscious: [no, unknown]}, {breathing_normal: yes}, {diabetic_slow_onset: [no, unknown]}]

questions:
  - use: violent
    ask: "{Is} {he} being aggressive, or fighting off help?"
    hint: Low blood sugar can make a gentle person combative.
    ask_if: {conscious: yes, not: {party: first}, any: [{adult: yes}, {not: {age: under 8}}]}
    if_unknown: yes
  - use: alert
  - id: diabetic_behavior
    label: Acting as usual
    ask: "{Is} {he} acting like {his} usual self?"
    to_patient: Can you manage everyday things right now, the way you usually do?
    about_baby: Is the baby feeding and playing as usual?
    hint: Seeming drunk, or saying or doing odd things, is No.
    ask_if: {alert: yes}
    if_unknown: no
  - use: breathing_normal
  - use: chest_pain
    ask: "{Does} {he} have any pain or pressure in {his} chest, or a new ache in the jaw or an arm?"
    hint: Diabetes can dull the pain of a heart attack.
    ask_if:
      diabetic_behavior: yes
      breathing_normal: yes
      any: [{party: first}, {age: 35 or over}]  # a caller who is the patient is spared the age question
  - use: clammy
    ask_if: {diabetic_behavior: yes, breathing_normal: yes, chest_pain: no, age: 50 or over}
  - id: diabetic_vomiting
    label: Vomiting or belly pain
    ask: "{Has} {he} been throwing up today, or had bad belly pain?"
    about_baby: Has the baby been throwing up today?
    hint: Fruity breath, or a ketone test that reads moderate or large, is Yes too.
    ask_if: {alert: yes}
    if_unknown: yes
  - id: diabetic_sugar
    label: Blood sugar
    ask: If {his} blood sugar has been checked in the last few minutes, what did it read?
    hint: Do not wait for a test. The numbers are mg/dL.
    ask_if: seen
    always: It decides whether sugar is advised, and the crew will want it.
    choices:
      unchecked: Not checked
      low: Under 70, or the meter says LO
      middle: 70 to 250
      high: Over 250, or the meter says HI
    ranges: {low: under 70 mg/dL, middle: 70 to 250 mg/dL, high: over 250 mg/dL}
    synonyms:
      unchecked: [no, not tested, no meter]
  - id: diabetic_slow_onset
    label: Built up with thirst or vomiting
    ask: Has this been building for a day or more, with a lot of thirst or throwing up?
    hint: With deep or fast breathing, that points to a high sugar. If in any doubt, answer No.
    ask_if: {conscious: yes, breathing_normal: no, diabetic_sugar: [unchecked, unknown]}
    always: Sugar and glucagon are wrong for ketoacidosis.
    severity: []

shunts:
  - to: 10
    red_flag: hidden_heart_attack
    when: {chest_pain: yes}
    why: With diabetes, even a mild ache in the chest, jaw or arm may be a heart attack.

red_flags:
  # The call stays on this card, since a low sugar sweats too and must still be treated.
  - id: hidden_heart_attack
    level: C
    descriptor: Cold sweat with diabetes, 50 or over
    when: {clammy: yes, age: 50 or over}
    why: With diabetes, a cold sweat may be the only sign of a heart attack.
  - id: ketoacidosis
    level: C
    descriptor: Possible ketoacidosis
    when: {diabetic_vomiting: yes}
    why: With diabetes, vomiting may be ketoacidosis, and a low sugar cannot be put right by mouth.

determinants:
  - {code: D-1, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: C-1, descriptor: Not alert, legacy: C-1, when: maybe_not_alert}
  - {code: C-2, descriptor: Abnormal behavior, legacy: C-2, when: {diabetic_behavior: no}}
  - {code: C-3, descriptor: Abnormal breathing, legacy: C-3, when: abnormal_breathing}
  - {code: A-1, descriptor: Alert and behaving normally, legacy: A-1, when: {diabetic_behavior: yes}}

suffixes:
  - {letter: C, meaning: Combative, when: {violent: yes}}

instructions:
  - priority: safety
    when: {violent: yes}
    say: Stay out of {his} reach, and don't try to hold {him} down. {He} may not know what {he} {is} doing.
  - when: {conscious: yes, is: sugar_may_be_low, violent: yes}
    say: If {he} will take it {himself}, set some juice or regular soda where {he} can reach it. Don't force it.
  - priority: life
    when: {conscious: yes, is: sugar_may_be_low, not: {violent: yes}}
    say: Only if {he} can sit up and swallow, give {him} half a glass of juice or regular soda, or glucose tablets.
    to_patient: If you can swallow easily, have half a glass of juice or regular soda, or glucose tablets, now.
    about_baby: Only if the baby is awake enough to suck and swallow, offer a little juice or a feed.
  - when: {is: [not_alert, sugar_may_be_low], not: [{violent: yes}, {party: first}]}
    say: If {he} can't swallow and there's a glucagon kit or nose spray, give it now. The steps are on the pack.
  - when: {is: not_alert, diabetic_sugar: low, party: second, not: {violent: yes}}
    say: If {he} wear{s} an insulin pump and you know how, pause it or unclip the tubing.
  - when: {diabetic_slow_onset: yes}
    say: This sounds more like a high sugar than a low one, so no juice or sweets. Lying on one side is safest.
  - when: unconscious
    say: Don't put anything in {his} mouth, not even sugar. {He} could choke on it.
  - when: seen
    say: Don't give {him} any insulin before the crew has checked {him}.
    to_patient: Don't take any more insulin before the crew has checked you, and don't drive.

legacy:
  D-1: Unconscious
  C-1: Not alert
  C-2: Abnormal behavior
  C-3: Abnormal breathing
  A-1: Alert and behaving normally
