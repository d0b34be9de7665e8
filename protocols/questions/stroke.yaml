# For cards 16, 18 and 28, and the stroke test.

terms:
  inside_window: {stroke_onset: $stroke_window or under}
  outside_window: {stroke_onset: over $stroke_window}
  onset_unknown: {stroke_onset: unknown}
  # The test needs someone at the scene, and a patient old enough to follow it.
  stroke_testable: {is: at_scene, not: {age: under 5}}
  stroke_tested: {stroke_speech: answered}
  # Our own grading: a plain failure of two parts is clear evidence, and of one part strong evidence. A slight
  # difference, or a part that could not be judged, is partial evidence.
  clear_evidence:
    any:
      - {stroke_face: plain, stroke_arms: plain}
      - {stroke_face: plain, stroke_speech: plain}
      - {stroke_arms: plain, stroke_speech: plain}
  strong_evidence:
    any: [{stroke_face: plain}, {stroke_arms: plain}, {stroke_speech: plain}]
  partial_evidence:
    any: [{stroke_face: slight}, {stroke_arms: slight}, {stroke_speech: slight}]

questions:
  - id: speech_trouble
    label: Speech trouble
    ask: Is anything wrong with {his} speech, like slurring or losing words?
    hint: Count only what is new. With the patient on the line, go by what you hear as well.
    ask_if: {conscious: yes, not: {age: under 2}}

  - id: one_side
    label: Arm or leg
    ask: Has an arm or a leg gone weak or numb on one side?
    hint: If it is weak, ask whether it moves at all.
    ask_if: {conscious: yes}
    choices:
      no: No, both sides are as usual
      numb: Numb or tingling
      weak: Weak, but it moves
      paralyzed: Cannot move it

  - id: face_droop
    label: Face drooping
    ask: Look at {his} face. Is one side sagging?
    to_patient: Does one side of your face feel as if it's sagging?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that one side of {his} face is sagging?"}
    ask_if: {conscious: yes}

  - id: stroke_vision
    label: Vision trouble
    ask: "{Is} {he} suddenly having trouble seeing?"
    hint: Double, blurred or partly missing vision all count, in one eye or both.
    ask_if: {conscious: yes, not: {age: under 2}}

  - id: sudden_headache
    label: Sudden severe headache
    ask: Did {he} get a very bad headache that hit all at once?
    ask_if: {conscious: yes, not: {age: under 2}}

  - id: stroke_onset
    label: Last normal
    usual: 40 minutes
    kind: duration
    ask: When {was} {he} last known to be fine?
    to_patient: When did you last feel completely normal?
    hint: If the patient woke up like this, count from bedtime.

  - id: stroke_face
    label: Stroke test, face
    ask: Ask {him} to show you {his} teeth in a big grin. Do both sides of the mouth lift the same?
    to_patient: Give a big grin, and feel the corners of your mouth with your fingers. Do both sides lift the same?
    choices:
      normal: Both sides the same
      slight: A slight difference
      plain: One side droops or does not move
    if_unknown: slight

  - id: stroke_arms
    label: Stroke test, arms
    ask: Have {him} hold both arms straight out while you count to ten. Do they both stay up?
    to_patient: Put me on speaker and hold both arms straight out for a count of ten. Do they both stay up?
    choices:
      normal: Both stay level
      slight: One drifts a little
      plain: One drops, or will not lift
    if_unknown: slight

  - id: stroke_speech
    label: Stroke test, speech
    ask: Ask {him} to repeat this, "We bought fresh bread on Friday." How does it come out?
    to_patient: Say this back to me, "We bought fresh bread on Friday."
    choices:
      normal: Clear, with the right words
      slight: A little slurred
      plain: Garbled, wrong words, or nothing
    if_unknown: slight
