card: 18
name: Headache
codes_itself: [breathing_unknown]

terms:
  paralysis:
    any: [{one_side: [weak, paralyzed]}, {face_droop: yes}]
  brain_sign:
    any: [{speech_trouble: yes}, {sudden_headache: yes}, {one_side: numb}, paralysis, {headache_behavior: yes}]
  headache_screened:
    breathing_normal: answered
    one_side: answered
    face_droop: answered
    headache_behavior: answered
    any: [{age: under 2}, {speech_trouble: answered, sudden_headache: answered}]

questions:
  - use: alert
  - id: headache_injury
    label: Hit the head
    ask: "{Has} {he} had a knock to the head in the last few days?"
    ask_if: {alert: yes}
  - use: breathing_normal
  - use: speech_trouble
  - use: sudden_headache
    ask: Did the pain hit all at once, and get very bad within a minute or so?
  - use: one_side
  - use: face_droop
  - id: headache_behavior
    label: Behavior changed
    ask: In the last three hours, {has} {he} started acting strangely or out of character?
    to_patient: In the last three hours, has anyone said that you're acting strangely?
    ask_if: {conscious: yes}
  - use: recent_pregnancy
    always: It decides the warning about seizures.
  - id: headache_fever
    label: Fever with a stiff neck or rash
    ask: "{Does} {he} have a fever, along with a stiff neck or a new purple rash?"
    about_baby: Does the baby have a fever, along with a bulging soft spot or a new purple rash?
    ask_if: {conscious: yes}
    if_unknown: yes
  - use: others_ill
    ask_if: {conscious: yes, patients: under 2}
  - use: flu_symptoms
  - use: stroke_onset
    ask: When {was} {he} last fine, before any of this began?
    always: Stroke treatment depends on the time, and so does the suffix.
  - use: stroke_face
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}
  - use: stroke_arms
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}
  - use: stroke_speech
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}

shunts:
  - to: 8
    when: {patients: 2 or over}
    why: Several people with a headache in one place may be breathing carbon monoxide.
  - to: 31
    when: unconscious
    why: Not awake, and this card has no Delta.
  # Card 30 could end at Bravo, so this card's Charlie findings are asked first, and kept.
  - to: 30
    when: {headache_injury: yes, is: headache_screened}
    why: The headache follows a head injury.
    routing: yes
  - to: 36
    when: {flu_symptoms: yes, not: brain_sign}
    why: Flu symptoms, and no sign of a stroke, while Protocol 36 is active.
    routing: yes
  - to: 8
    red_flag: carbon_monoxide
    when: {others_ill: yes}
    why: A headache that others in the building share may be carbon monoxide.

determinants:
  - {code: C-1, descriptor: Not alert, legacy: C-1, when: not_alert}
  - {code: C-2, descriptor: Abnormal breathing, legacy: C-2, when: abnormal_breathing}
  - {code: C-3, descriptor: Speech problems, legacy: C-3, when: {speech_trouble: yes}}
  - {code: C-4, descriptor: Sudden onset of severe pain, legacy: C-4, when: {sudden_headache: yes}}
  - {code: C-5, descriptor: Numbness, legacy: C-5, when: {one_side: numb}}
  - {code: C-6, descriptor: Paralysis, legacy: C-6, when: paralysis}
  - {code: C-7, descriptor: Change in behavior within 3 hours, legacy: C-7, when: {headache_behavior: yes}}
  - code: B-1
    descriptor: Unknown status
    legacy: B-1
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {patients: unknown}
        - {speech_trouble: unknown}
        - {sudden_headache: unknown}
        - {one_side: unknown}
        - {face_droop: unknown}
        - {headache_behavior: unknown}
        - {headache_injury: unknown}
        - {others_ill: unknown}
  - {code: A-1, descriptor: Breathing normally, legacy: A-1, when: {breathing_normal: yes}}

red_flags:
  - id: pre_eclampsia
    level: C
    descriptor: Possible pre-eclampsia
    when: {recent_pregnancy: yes}
    why: A headache late in pregnancy, or soon after a birth, can come just before a seizure or a stroke.
  - id: dysreflexia
    level: C
    descriptor: Possible autonomic dysreflexia
    when: {spinal_paralysis: yes}
    why: After a spinal cord injury, a headache can mean a blood pressure high enough to cause a stroke.
  - id: meningitis
    level: C
    descriptor: Possible meningitis
    when: {headache_fever: yes}
    why: A headache with a fever and a stiff neck or a purple rash can kill within hours.

suffixes:
  - {letter: J, meaning: "Clear evidence of stroke, inside the window", when: {all: [clear_evidence, inside_window]}}
  - {letter: K, meaning: "Clear evidence of stroke, outside the window", when: {all: [clear_evidence, outside_window]}}
  - {letter: M, meaning: "Clear evidence of stroke, time unknown", when: {all: [clear_evidence, onset_unknown]}}
  - {letter: F, meaning: "Strong evidence of stroke, inside the window", when: {all: [strong_evidence, inside_window]}}
  - {letter: H, meaning: "Strong evidence of stroke, outside the window", when: {all: [strong_evidence, outside_window]}}
  - {letter: I, meaning: "Strong evidence of stroke, time unknown", when: {all: [strong_evidence, onset_unknown]}}
  - {letter: C, meaning: "Partial evidence of stroke, inside the window", when: {all: [partial_evidence, inside_window]}}
  - {letter: D, meaning: "Partial evidence of stroke, outside the window", when: {all: [partial_evidence, outside_window]}}
  - {letter: E, meaning: "Partial evidence of stroke, time unknown", when: {all: [partial_evidence, onset_unknown]}}
  - {letter: X, meaning: "No test evidence of stroke, inside the window", when: {all: [stroke_tested, inside_window]}}
  - {letter: Y, meaning: "No test evidence of stroke, outside the window", when: {all: [stroke_tested, outside_window]}}
  - {letter: Z, meaning: "No test evidence of stroke, time unknown", when: {all: [stroke_tested, onset_unknown]}}
  - {letter: L, meaning: Onset inside the window, when: inside_window}
  - {letter: G, meaning: Onset outside the window, when: outside_window}
  - {letter: U, meaning: Onset time unknown, when: onset_unknown}

instructions:
  - when: {any: [strong_evidence, partial_evidence], level: [A, B]}
    script: stroke_findings
  - priority: life
    when: {is: pre_eclampsia_possible, conscious: yes}
    say: This can lead to a seizure. Keep her on her left side, away from hard edges, and tell me at once if she starts to jerk.
    to_patient: This can lead to a seizure. Lie on your left side somewhere dim and quiet, away from anything hard.
  - priority: life
    when: {spinal_paralysis: yes, conscious: yes}
    say: Sit {him} upright, loosen anything tight, and if there's a catheter, check that it isn't kinked.
    to_patient: Sit upright, loosen anything tight, and if you have a catheter, check that it isn't kinked.
  - when: {conscious: yes, not: [pre_eclampsia_possible, {spinal_paralysis: yes}]}
    say: Have {him} rest somewhere quiet, with {his} head and shoulders propped up.
    to_patient: Rest somewhere quiet, with your head and shoulders propped up. Don't drive.
    about_baby: Hold the baby somewhere quiet, with {his} head raised.
  - when: seen
    say: Don't give {him} aspirin or any other painkiller until the crew has seen {him}.
    to_patient: Don't take aspirin or any other painkiller until the crew has seen you.
  - when: {is: at_scene, not: {others_ill: answered}}
    say: If anyone else there gets a headache too, get everyone out into fresh air, and tell me.
    hint: Several headaches in one building can mean carbon monoxide. Change to card 8.

legacy:
  C-1: Not alert
  C-2: Abnormal breathing
  C-3: Speech problems
  C-4: Sudden onset of severe pain
  C-5: Numbness
  C-6: Paralysis
  C-7: Change in behavior within 3 hours
  B-1: Unknown status
  A-1: Breathing normally
