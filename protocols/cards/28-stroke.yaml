card: 28
name: Stroke (CVA) / Transient Ischemic Attack (TIA)
codes_itself: [breathing_unknown]

questions:
  - use: alert
    ask: Leaving {his} speech aside, {does} {he} look at you and seem to follow what you say?
    to_patient: Does your head feel clear, not drowsy or muddled?
    about_baby: Is the baby looking around and reacting to you as usual?
    hint: Someone who cannot get words out, but is following you, is alert. Speech has a question of its own.
  - use: breathing_normal
  - use: speech_trouble
  - use: one_side
  - use: face_droop

  - id: stroke_balance
    label: Balance lost
    ask: "{Has} {he} suddenly become unsteady or clumsy?"
    hint: Do not have the patient stand up to find out.
    ask_if: {conscious: yes}

  - use: stroke_vision
  - use: sudden_headache

  - id: stroke_history
    label: Stroke before
    ask: Before today, {has} {he} ever had a stroke or a mini-stroke?
    ask_if: seen
    choices:
      no: Neither
      stroke: A stroke
      tia: Only a mini-stroke (TIA)

  - use: recent_pregnancy
    ask_if: {is: [seen, could_bear_a_child], age: under 35}
  - use: stroke_onset
    always: Stroke treatment depends on the time, and so does the suffix.
  - use: stroke_face
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}
  - use: stroke_arms
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}
  - use: stroke_speech
    ask_if: {$stroke_test: yes, conscious: yes, is: stroke_testable}

shunts:
  - to: 31
    when: unconscious
    why: Not awake, and this card has no Delta.

determinants:
  - {code: C-1, descriptor: Not alert, legacy: C-1, when: not_alert}
  - {code: C-2, descriptor: Abnormal breathing, legacy: C-2, when: abnormal_breathing}
  - {code: C-3, descriptor: Sudden speech problems, legacy: C-3, when: {speech_trouble: yes}}
  - {code: C-4, descriptor: Sudden weakness or numbness on one side, legacy: C-4, when: {one_side: [numb, weak]}}
  - code: C-5
    descriptor: Sudden paralysis or facial droop on one side
    legacy: C-4
    when:
      any: [{one_side: paralyzed}, {face_droop: yes}]
  - {code: C-6, descriptor: Sudden loss of balance or coordination, legacy: C-4, when: {stroke_balance: yes}}
  - {code: C-7, descriptor: Sudden vision problems, legacy: C-5, when: {stroke_vision: yes}}
  - {code: C-8, descriptor: Sudden onset of severe headache, legacy: C-6, when: {sudden_headache: yes}}
  - {code: C-9, descriptor: Stroke history, legacy: C-7, when: {stroke_history: stroke}}
  - {code: C-10, descriptor: TIA (mini-stroke) history, legacy: C-7, when: {stroke_history: tia}}
  - code: C-11
    descriptor: Breathing normally, 35 or over
    legacy: C-8
    when: {conscious: yes, breathing_normal: yes, age: 35 or over}
  # The legacy edition had this at B-1. A level never changes in translation, so it has no twin.
  - code: C-12
    descriptor: Unknown status
    legacy: none
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {speech_trouble: unknown}
        - {one_side: unknown}
        - {face_droop: unknown}
        - {stroke_balance: unknown}
        - {stroke_vision: unknown}
        - {sudden_headache: unknown}
        - {stroke_history: unknown}
  - code: A-1
    descriptor: Breathing normally, under 35
    legacy: A-1
    when: {breathing_normal: yes, age: under 35}

red_flags:
  - id: pre_eclampsia
    level: C
    descriptor: Possible pre-eclampsia
    when: {recent_pregnancy: yes}
    why: Signs of a stroke late in pregnancy, or soon after a birth, are serious even if they have passed.
  - id: hidden_stroke
    level: C
    descriptor: Signs of a stroke that have passed
    when: {stroke_signs: yes, age: under 35, stroke_history: no}
    why: Signs that come and go are a warning of a stroke, at any age.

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
  - when: {any: [strong_evidence, partial_evidence], level: A}
    script: stroke_findings
  - when: {conscious: yes}
    say: Keep {him} sitting or lying down, well supported. Don't let {him} try to walk.
    to_patient: Sit or lie down where you can't fall, and keep the phone by you.
    about_baby: Hold the baby with {his} head raised and well supported.
  - when: seen
    say: Don't give {him} aspirin or any other pills. With some strokes they do harm.
    to_patient: Don't take aspirin or any other pills. With some strokes they do harm.
  - when: {not: [onset_unknown, {party: first}]}
    say: Write down the time {he} {was} last fine. The hospital will need it to choose a treatment.
  - when: {conscious: yes}
    say: Even if this passes in a few minutes, {he} still need{s} the hospital right away.

legacy:
  C-1: Not alert
  C-2: Abnormal breathing
  C-3: Speech problems
  C-4: Numbness, paralysis or movement problems
  C-5: Vision problems
  C-6: Sudden onset of severe headache
  C-7: Stroke history
  C-8: Breathing normally, 35 or over
  B-1: Unknown status
  A-1: Breathing normally, under 35
