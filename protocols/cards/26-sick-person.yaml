card: 26
name: Sick Person (Specific Diagnosis)
codes_itself: [breathing_unknown]

terms:
  # Another card may not look for these. A routing shunt waits for them, so that no Charlie is lost.
  sick_charlie:
    any: [abnormal_breathing, {sick_altered: yes}, {sick_condition: [sickle, adrenal]}, {sick_dysreflexia: yes}]
  sick_screened:
    sick_altered: answered
    any: [{sick_condition: [no, sickle, adrenal, unknown]}, {sick_dysreflexia: answered}]
  sick_vaguely_at_50: {sick_main: [stomach, weak, unwell], age: 50 or over}
  sick_around_birth:
    any: [{late_pregnancy: yes}, {just_delivered: yes}]

facts:
  confused_today: {sick_altered: yes}

questions:
  - use: alert
  - use: breathing_normal
  - use: chest_pain
    hint: Burning or "indigestion" behind the breastbone is Yes.
  - use: flu_symptoms
  - id: sick_altered
    label: Confused or drowsy today
    ask: At any point today, {has} {he} been confused, or unusually hard to keep awake?
    about_baby: At any point today, has the baby been floppy, or unusually hard to wake?
    ask_if: {alert: yes}
    if_unknown: yes
  - id: sick_condition
    label: Special condition
    ask: Has a doctor ever said that {he} {has} sickle cell, thalassemia, Addison's disease or a spinal cord injury?
    ask_if: {alert: yes}
    choices:
      no: None of those
      sickle: Sickle cell or thalassemia
      adrenal: Addison's, or adrenal insufficiency
      spinal: A spinal cord injury
  - id: sick_dysreflexia
    label: Signs of dysreflexia
    ask: "{Does} {he} have a sudden pounding headache, or a flushed and sweaty face?"
    hint: A caller who says "dysreflexia", or reports a sudden high blood pressure, is Yes.
    ask_if: {sick_condition: spinal}
    if_unknown: yes
  - id: sick_main
    label: Main trouble
    usual: unwell
    ask: What's bothering {him} the most?
    about_baby: What worries you most about the baby?
    hint: Let the caller say it. Do not read out the choices.
    ask_if: {alert: yes}
    choices:
      stomach: Sick to the stomach
      fever: Fever or chills
      dizzy: Dizzy, or the room is spinning
      weak: Weak, or cannot get up
      pain: Pain somewhere
      pressure: A blood pressure reading
      unwell: Just feels ill
      transport: Nothing new; needs to get to the hospital
      other: Something else
  - id: sick_one_side
    label: One side weak
    ask: Is one side of {his} face or body weaker than the other, in a way that's new?
    ask_if: {sick_main: [dizzy, weak, pressure], age: 2 or over}
    if_unknown: yes
  - id: sick_vomit
    label: Vomiting
    ask: What {has} {he} thrown up, if anything?
    ask_if: {sick_main: stomach}
    choices:
      no: Has not thrown up
      plain: Food, water or bile
      blood: Blood, or like coffee grounds
  - use: clammy
    ask_if:
      age: 50 or over
      any: [{sick_main: [stomach, dizzy, weak, unwell]}, {sick_pain_where: other}]
  - id: sick_other
    label: Other trouble
    ask: Tell me a little more about that.
    hint: If something was swallowed, ask what. For any other trouble that has a card of its own, change the card.
    ask_if: {sick_main: other}
    choices:
      minor: None of those below
      bleeding: Bleeding, or black stools
      faint: Fainted
      fall: Had a fall
      reaction: Hives or swelling, as from an allergy
      battery: May have swallowed a battery or a magnet
  - id: sick_pain_where
    label: Where it hurts
    usual: other
    ask: Where is the pain?
    ask_if: {sick_main: pain}
    choices:
      head: The head
      belly: The belly or groin
      back: The back
      other: Somewhere else, or aching all over
  - id: sick_meningitis
    label: Signs of meningitis
    ask: Along with the fever, {does} {he} have a stiff neck or a new purple rash?
    about_baby: Along with the fever, does the baby have a bulging soft spot or a new purple rash?
    ask_if: {sick_main: fever}
    if_unknown: yes
  - id: sick_mobile
    label: Gets around as usual
    ask: Can {he} still get up and move around the way {he} usually {does}?
    ask_if: {sick_main: weak, age: 2 or over}
    if_unknown: no

  # The red flags. An answer that is not known gives B-1, and is never taken for the finding.
  - use: hidden_heart
    instead:
      - when: {clammy: no}
        say: "{Has} {he} had a new ache in the jaw, an arm or between the shoulder blades?"
    hint: An ache that an injury or a bad tooth plainly explains is No. A heart attack often comes with no chest pain.
    ask_if:
      any: [sick_vaguely_at_50, {sick_pain_where: other, age: 35 or over}]
    if_unknown: []
  - use: hidden_stroke
    ask_if:
      any: [sick_vaguely_at_50, {sick_main: [dizzy, pressure], age: 12 or over}]
    implied: []
    if_unknown: []
  - use: others_ill
    ask_if:
      any: [{sick_main: dizzy}, {sick_main: [stomach, unwell], age: under 50}]
  - use: sepsis_signs
    ask_if:
      any: [{sick_main: [fever, weak, unwell]}, {sick_main: [stomach, pain, other], age: under 2}]
    if_unknown: []
  - id: sick_immune
    label: Weak immune system
    ask: "{Is} {he} on chemotherapy, or is {his} immune system weak for some other reason?"
    hint: A transplant, a missing spleen, dialysis or long use of steroids is Yes.
    ask_if: {sick_main: fever, age: 2 or over}
  - id: sick_dialysis
    label: On dialysis
    ask: "{Is} {he} on kidney dialysis?"
    hint: Kidney failure that is not yet being treated is Yes too.
    ask_if: {sick_main: [weak, stomach], age: 18 or over}
  - use: diabetic
    ask_if: {sick_vomit: plain, age: 2 or over}
  - id: sick_low_pressure
    label: Top number under 90
    ask: Was the top number under 90?
    ask_if: {sick_main: pressure, age: 12 or over}
  - use: recent_pregnancy
    ask_if: {sick_main: pressure, is: could_bear_a_child}
    if_unknown: []
  - use: eclampsia_signs
    ask_if: {sick_main: [stomach, dizzy, weak, pain, unwell, other], is: sick_around_birth}
    if_unknown: []
  - id: sick_ectopic
    label: Signs of an ectopic pregnancy
    ask: Could {he} be pregnant, and if so, is there any belly pain or bleeding?
    hint: Yes needs both. A late period counts as could be pregnant.
    instead:
      - {when: {pregnant: yes}, say: "{Does} {he} have any belly pain, or any bleeding from the vagina?"}
    ask_if: {sick_main: [dizzy, weak], is: could_bear_a_child, not: sick_around_birth}

shunts:
  # Under 35, card 10 can end at Alpha, so this card's Charlie findings are asked first.
  - to: 10
    when: {chest_pain: yes, any: [{age: 35 or over}, not_alert, abnormal_breathing, sick_screened]}
    why: A sick person with chest pain.
  - to: 36
    when: {flu_symptoms: yes, any: [not_alert, sick_screened]}
    why: Flu symptoms while Protocol 36 is active.
    routing: yes
  - to: 28
    when: {sick_one_side: yes}
    why: New weakness on one side may be a stroke.
  - to: 21
    when: {sick_vomit: blood}
    why: Vomiting blood is a hemorrhage.
    routing: yes
  # Our own rule. Card 19, not 10, since there is no chest pain and so no aspirin.
  - to: 19
    when: {clammy: yes, not: {clammy: unknown}}
    why: At 50 or over, feeling ill with a cold sweat may be a heart attack without chest pain.
  - to: 10
    red_flag: hidden_heart_attack
    when: {hidden_heart: yes}
    why: A cold sweat, or an ache in the jaw or an arm, may be a heart attack without chest pain.
  - to: 28
    red_flag: hidden_stroke
    up_to: C
    when: {hidden_stroke: yes, not: sick_charlie}
    why: Sudden trouble with balance, speech or sight may be a stroke at the back of the brain.
  - to: 8
    red_flag: carbon_monoxide
    when: {others_ill: yes}
    why: Several people who feel ill in one place may be breathing carbon monoxide.
  - {to: 21, when: {sick_other: bleeding}, why: The main trouble is bleeding., routing: yes}
  - {to: 31, when: {sick_other: faint}, why: The patient has fainted., routing: yes}
  - {to: 17, when: {sick_other: fall}, why: The patient has had a fall., routing: yes}
  - {to: 2, when: {sick_other: reaction}, why: This may be an allergic reaction., routing: yes}
  - to: 1
    when: {sick_pain_where: belly, not: sick_charlie}
    why: The main trouble is belly pain.
    routing: yes
  - to: 5
    when: {sick_pain_where: back, not: sick_charlie}
    why: The main trouble is back pain.
    routing: yes
  - to: 18
    when: {sick_pain_where: head, not: sick_charlie}
    why: The main trouble is a headache.
    routing: yes

red_flags:
  - id: sick_infant
    level: C
    descriptor: Fever or weakness, under three months old
    when: {sick_main: [fever, weak], age: under 3 months}
    why: In a baby this young, it may be the only sign of sepsis or meningitis.
  - id: sepsis
    level: C
    descriptor: Possible sepsis
    when:
      any: [{sepsis_signs: yes}, {sick_immune: yes}, {sick_main: fever, is: sick_around_birth}]
    why: An infection with these signs, with a weak immune system or around a birth can turn to shock within hours.
  - id: pre_eclampsia
    level: C
    descriptor: Possible pre-eclampsia
    when:
      any: [{eclampsia_signs: yes}, {sick_main: pressure, recent_pregnancy: yes}]
    why: Late in pregnancy or after a birth, high blood pressure, a headache or spots can come just before a seizure.
  - id: ectopic_pregnancy
    level: C
    descriptor: Possible ectopic pregnancy
    when: {sick_ectopic: yes}
    why: Feeling faint, with pain or bleeding early in pregnancy, may be bleeding inside the belly.
  - id: ketoacidosis
    level: C
    descriptor: Vomiting with diabetes
    when: {diabetic: yes}
    why: With diabetes, vomiting may be ketoacidosis or a heart attack.
  - id: high_potassium
    level: C
    descriptor: Weak or sick on dialysis
    when: {sick_dialysis: yes}
    why: When the kidneys have failed, weakness or nausea may be the only warning that potassium is about to stop the heart.
  - id: low_blood_pressure
    level: C
    descriptor: Blood pressure under 90
    when: {sick_low_pressure: yes}
    why: A pressure this low may be shock.
  - id: swallowed_battery
    level: C
    descriptor: Possible swallowed battery or magnet
    when: {sick_other: battery}
    why: A button battery can burn through the gullet in two hours, while the patient looks well.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: not_alert}
  - {code: C-1, descriptor: Altered level of consciousness, legacy: C-1, when: {sick_altered: yes}}
  - {code: C-2, descriptor: Abnormal breathing, legacy: C-2, when: abnormal_breathing}
  - {code: C-3, descriptor: Sickle cell crisis or thalassemia, legacy: C-3, when: {sick_condition: sickle}}
  - {code: C-4, descriptor: Autonomic dysreflexia, legacy: none, when: {sick_dysreflexia: yes}}
  - code: C-5
    descriptor: Acute adrenal insufficiency or Addison's disease
    legacy: none
    when: {sick_condition: adrenal}
  - code: B-1
    descriptor: Unknown status
    legacy: B-1
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {sick_condition: unknown}
        - {sick_main: unknown}
        - {sick_vomit: unknown}
        - {clammy: unknown}
        - {sick_other: unknown}
        - {sick_pain_where: unknown}
        - {hidden_heart: unknown}
        - {hidden_stroke: unknown}
        - {others_ill: unknown}
        - {sepsis_signs: unknown}
        - {sick_immune: unknown}
        - {sick_dialysis: unknown}
        - {diabetic: unknown}
        - {sick_low_pressure: unknown}
        - {recent_pregnancy: unknown}
        - {eclampsia_signs: unknown}
        - {sick_ectopic: unknown}
  - code: A-1
    descriptor: No priority symptoms (no listed complaint)
    legacy: A-1
    when: {sick_other: [minor, battery]}
  - {code: A-2, descriptor: Blood pressure abnormality, legacy: A-2, when: {sick_main: pressure}}
  - {code: A-3, descriptor: Dizziness or vertigo, legacy: A-3, when: {sick_main: dizzy}}
  - {code: A-4, descriptor: Fever or chills, legacy: A-4, when: {sick_main: fever}, unless: {sick_meningitis: yes}}
  - {code: A-5, descriptor: General weakness, legacy: A-5, when: {sick_main: weak}, unless: {sick_mobile: no}}
  - {code: A-6, descriptor: Nausea, legacy: A-6, when: {sick_vomit: no}}
  - {code: A-7, descriptor: New immobility, legacy: A-7, when: {sick_mobile: no}}
  - {code: A-8, descriptor: Other pain, legacy: A-8, when: {sick_pain_where: other}}
  - {code: A-9, descriptor: Transport only, legacy: A-9, when: {sick_main: transport}}
  - {code: A-10, descriptor: Unwell, legacy: A-10, when: {sick_main: unwell}}
  - {code: A-11, descriptor: Vomiting, legacy: A-11, when: {sick_vomit: plain}}
  - {code: A-12, descriptor: Possible meningitis, legacy: none, when: {sick_meningitis: yes}}

instructions:
  - priority: life
    when: {sick_dysreflexia: yes}
    say: Sit {him} upright, loosen anything tight, and if there's a catheter, check that it isn't kinked.
    to_patient: Sit upright, loosen anything tight, and if you have a catheter, check that it isn't kinked.
  - priority: life
    when: {sick_condition: adrenal}
    say: If {he} {has} an emergency steroid shot for times like this, use it now, the way it was prescribed.
  - when: {conscious: yes, sick_low_pressure: yes, not: {sick_dysreflexia: yes}}
    say: Keep {him} lying down and warm, propped up only as much as {his} breathing needs. Don't let {him} stand.
    to_patient: Lie down and keep warm, propped up only as much as your breathing needs. Don't try to stand.
  - when: {conscious: yes, not: [{sick_dysreflexia: yes}, {sick_low_pressure: yes}]}
    say: Have {him} rest, sitting or lying down, and don't let {him} walk around alone.
    to_patient: Rest, sitting or lying down. If you have to stand, do it slowly and hold on to something.
    about_baby: Keep the baby with you, where you can see {his} face and {his} breathing.
  - when: {sick_main: stomach}
    say: If {he} lie{s} down, keep {him} on one side, so that {he} won't choke if {he} throw{s} up.
    to_patient: If you lie down, stay on your side, so that you won't choke if you throw up.
    about_baby: If the baby throws up, turn {him} onto one side and wipe {his} mouth clear.
  - when: {conscious: yes, any: [{eclampsia_signs: yes}, {sick_main: pressure, recent_pregnancy: yes}]}
    say: This can lead to a seizure. Keep her on her left side, away from hard edges, and tell me at once if she starts to jerk.
    to_patient: This can lead to a seizure. Lie on your left side, somewhere you can't fall, and get someone to stay with you.
  - when: {sick_other: battery}
    say: Don't make {him} throw up. If you can find the package, or another one like it, keep it for the crew.
    to_patient: Don't make yourself throw up. If you have the package, or another one like it, keep it for the crew.
  - when: {sick_main: fever}
    say: Take off any heavy blankets or extra layers. Don't use ice or a cold bath.
  - when: {sick_meningitis: yes}
    say: This could be catching. Keep other people out of the room, and tell the crew as they come in.

legacy:
  D-1: Not alert
  C-1: Altered level of consciousness
  C-2: Abnormal breathing
  C-3: Sickle cell crisis
  B-1: Unknown status
  A-1: No priority symptoms
  A-2: Blood pressure abnormality
  A-3: Dizziness or vertigo
  A-4: Fever or chills
  A-5: General weakness
  A-6: Nausea
  A-7: New immobility
  A-8: Other pain
  A-9: Transport only
  A-10: Unwell
  A-11: Vomiting
  O-1: Non-priority complaint (such as a ring to cut off)
