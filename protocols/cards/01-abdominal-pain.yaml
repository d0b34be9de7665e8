card: 1
name: Abdominal Pain / Problems

terms:
  childbearing_age: {sex: female, age: 12 to 50}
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
    to_patient: Have you noticed, or has anyone said, that your face looks gray?
  - use: breathing_normal
  - use: chest_pain
    ask: Does it spread up into {his} chest at all, even as pressure or burning?
    hint: Pain that reaches the jaw or an arm is Yes too. A heart attack is often called indigestion.
    ask_if: {belly_where: upper, age: 35 or over}
  - use: fainted
  - id: belly_pregnant
    label: Pregnant
    ask: As far as you know, {is} {he} pregnant?
    ask_if: {is: childbearing_age, alert: yes}
  - use: tearing_pain
  - use: aneurysm_known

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
    when: {is: childbearing_age, fainted: yes}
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
  - when: {conscious: yes, not: {fainted: yes}}
    say: Let {him} rest however hurts least. Lying on one side with the knees drawn up often helps.
    to_patient: Rest however hurts least. Lying on your side with your knees drawn up often helps.
    about_baby: Hold the baby however {he} settles best, and don't press on the belly.
  - when: {conscious: yes, fainted: yes}
    say: Keep {him} lying down, and don't let {him} get up, even for the bathroom.
    to_patient: Lie down, and don't get up again, even for the bathroom.
    about_baby: Keep the baby lying flat, where you can watch {his} breathing.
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
