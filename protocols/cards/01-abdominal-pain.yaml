card: 1
name: Abdominal Pain / Problems

terms:
  belly_may_be_in_shock:
    any: [{fainted: yes}, {color_change: yes}, {tearing_pain: yes}, {belly_blood: yes}, {belly_injury: yes}]
  male_groin_pain: {sex: male, belly_where: groin}

questions:
  - use: alert
  - id: belly_where
    label: Where it hurts
    ask: Where does it hurt the most?
    hint: Pain all over the belly counts as above the belly button.
    ask_if: {alert: yes, age: 2 or over}
    choices:
      upper: Above the belly button, or all over
      lower: At the belly button or below it
      groin: In the groin or private parts
      chest: Up in the chest
    if_unknown: upper
  - use: color_change
    ask: Look at {his} face. Has it turned gray, or lost all its color?
    to_patient: Look at your palms and fingernails. Have they turned gray, or lost all their color?
    instead:
      - {when: caller_elsewhere, say: "Has anyone who's with {him} said that {he} look{s} gray?"}
    ask_if: {is: seen, age: 50 or over}
  - use: breathing_normal
  - use: chest_pain
    ask: Does it spread up into {his} chest at all, even as pressure or burning?
    hint: Pain that reaches the jaw or an arm is Yes too. A heart attack is often called indigestion.
    ask_if: {belly_where: upper, age: 35 or over}
  - use: fainted
    ask_if: {conscious: yes, any: [{age: 50 or over}, could_bear_a_child]}
    always: A patient who has felt faint must be kept lying down.
  - id: belly_pregnant
    label: Pregnant
    topic: Pregnancy
    ask: "{Is} {he} pregnant, or is there a chance of it?"
    ask_if: {is: could_bear_a_child, alert: yes}
    choices: {yes: "Yes", no: "No", maybe: "Possibly, or the period is late"}
    synonyms:
      maybe: [might be, could be, late period, missed period]
    if_unknown: maybe
  - use: tearing_pain
    ask_if: {conscious: yes, age: 18 or over}
  - use: aneurysm_known
  - id: belly_blood
    label: Blood in vomit or stool
    ask: "{Has} {he} thrown up any blood, or passed stool that's black or bloody?"
    about_baby: Has the baby thrown up anything green or bloody, or had blood in the diaper?
    hint: Vomit like coffee grounds is Yes. A streak on the toilet paper is No.
    ask_if: {alert: yes, not: male_groin_pain}
    if_unknown: yes
  - id: belly_injury
    label: Blow to the belly
    topic: Injury
    ask: "{Has} {he} taken a hard knock to the belly or side in the last few days, as in a fall or a crash?"
    ask_if: {alert: yes, not: male_groin_pain}
    if_unknown: yes
  - use: diabetic
    ask_if: {belly_where: upper}
    topic: Diabetes
    if_unknown: yes
  - use: sepsis_signs
    ask_if: {alert: yes, age: [under 2, 65 or over]}

facts:
  pregnant: {belly_pregnant: yes}

shunts:
  - to: 10
    when: {belly_where: chest}
    why: The pain is in the chest.
    routing: yes
  - to: 10
    when: {chest_pain: yes}
    why: Upper belly pain that spreads to the chest may be a heart attack.
  - to: 6
    when: {alert: yes, is: abnormal_breathing}
    why: Trouble breathing comes before the belly pain.
  # Fainting is asked first, so that its Charlie is kept.
  - to: 24
    when: {belly_pregnant: yes, fainted: answered}
    why: Belly pain in pregnancy.
    routing: yes

red_flags:
  - id: ectopic_pregnancy
    level: C
    descriptor: Possible ectopic pregnancy
    when: {belly_pregnant: maybe}
    why: Belly pain with a late period may be a pregnancy in the tube, which can burst.
  - id: pre_eclampsia
    level: C
    descriptor: Possible pre-eclampsia
    when: {belly_where: upper, any: [{late_pregnancy: yes}, {just_delivered: yes}]}
    why: Pain under the ribs, late in pregnancy or after a birth, can come just before a seizure.
  - id: torn_aorta
    level: C
    descriptor: Tearing pain, under 50
    when: {tearing_pain: yes, age: under 50}
    why: The aorta can tear at any age.
  - id: internal_bleeding
    level: C
    descriptor: Possible bleeding or blockage in the gut
    when: {belly_blood: yes}
    why: Blood from the gut, or green vomit in a baby, can lead to shock before it shows.
  - id: injured_organ
    level: C
    descriptor: Belly pain after an injury
    when: {belly_injury: yes}
    why: A torn spleen or liver can bleed for hours or days with no mark on the skin.
  - id: ketoacidosis
    level: C
    descriptor: Upper belly pain with diabetes
    when: {diabetic: yes}
    why: With diabetes, this pain may be ketoacidosis or a heart attack.
  - id: sepsis
    level: C
    descriptor: Possible sepsis
    when: {sepsis_signs: yes}
    why: In a baby or an old person, a burst or infected gut may show itself only in this way.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: maybe_not_alert}
  - {code: D-2, descriptor: "Ashen or gray color, 50 or over", legacy: none, when: ashen_at_50}
  - code: C-1
    descriptor: Suspected aortic aneurysm (tearing pain), 50 or over
    legacy: C-1
    when: tearing_at_50
  - {code: C-2, descriptor: Diagnosed aortic aneurysm, legacy: C-2, when: {aneurysm_known: yes}}
  - {code: C-3, descriptor: "Fainting or near fainting, 50 or over", legacy: C-3, when: faint_at_50}
  - code: C-4
    descriptor: Female with fainting or near fainting, 12 to 50
    legacy: C-4
    when: {is: could_bear_a_child, fainted: yes}
  - code: C-5
    descriptor: Male with pain above the navel, 35 or over
    legacy: C-5
    when: {sex: male, age: 35 or over, belly_where: upper}
  - code: C-6
    descriptor: Female with pain above the navel, 45 or over
    legacy: C-6
    when: {sex: female, age: 45 or over, belly_where: upper}
  - {code: A-1, descriptor: Abdominal pain, legacy: A-1, when: otherwise, unless: male_groin_pain}
  - {code: A-2, descriptor: Non-traumatic testicle or groin pain (male), legacy: none, when: male_groin_pain}

instructions:
  - when: {conscious: yes, not: belly_may_be_in_shock}
    say: Let {him} rest however hurts least. Lying on one side with the knees drawn up often helps.
    to_patient: Rest however hurts least. Lying on your side with your knees drawn up often helps.
    about_baby: Hold the baby however {he} settles best, and don't press on the belly.
  - when: {conscious: yes, is: belly_may_be_in_shock}
    say: Keep {him} lying down, and don't let {him} get up, even for the bathroom.
    to_patient: Lie down, and don't get up again, even for the bathroom.
    about_baby: Keep the baby lying flat, where you can watch {his} breathing.
  - when: {is: male_groin_pain, age: under 35}
    say: Even if the pain eases, {he} need{s} the hospital now. A twisted testicle can only be saved in the first few hours.
  - when: {conscious: yes}
    say: Don't give {him} painkillers or laxatives before the crew has seen {him}.
    to_patient: Don't take painkillers or laxatives before the crew has seen you.
  - when: {conscious: yes}
    say: If {he} throw{s} up, turn {him} onto one side, and tell me if you see any blood.
    to_patient: If you throw up, roll onto your side, and tell me if you see any blood.

legacy:
  D-1: Not alert
  C-1: Suspected aortic aneurysm
  C-2: Known aortic aneurysm
  C-3: Fainting or near fainting
  C-4: Female with fainting or near fainting
  C-5: Male with pain above the navel
  C-6: Female with pain above the navel
  A-1: Abdominal pain
