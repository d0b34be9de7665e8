# The policies name Protocol 37 without listing determinants. These are from public CAD tables, and have no
# legacy twins. D-1 is sent from case entry; who is calling is then settled afterwards.

card: 37
name: Interfacility Evaluation / Transfer
codes_itself: [not_breathing, breathing_uncertain, agonal, struggling]

questions:
  - use: clinician
    label: Caller's role
    ask: What's your clinical role there?

  - id: evaluation_concern
    label: Main concern
    usual: other
    ask: What are you most concerned about?
    choices:
      bleeding: Serious bleeding, outside or in
      heart: Chest pain, or a new heart problem
      stroke: Signs of a stroke
      other: Something else
    if_unknown: heart

  - use: alert
    ask: "{Is} {he} as alert as {he} usually {is}?"
    hint: Long-standing dementia with no change is Yes.

  - use: breathing_normal
  - use: transfer_shock

  - use: stroke_onset
    ask: When {was} {he} last known to be well?
    ask_if: {evaluation_concern: stroke}

  - id: evaluation_medication
    label: Medication on the way
    ask: Will the crew need to give a medication or manage a drip on the way?
    if_unknown: yes

  - use: transfer_emergency

  - id: evaluation_purpose
    label: Purpose
    ask: "{Is} {he} going to be evaluated, or has another facility already accepted {him}?"
    choices:
      evaluation: Going to be evaluated
      transfer: Already accepted for admission or treatment
    if_unknown: evaluation

shunts:
  - to: 26
    when: {clinician: answered, not: {clinician: $nurse_or_doctor}}
    why: The agency does not count this caller as a nurse or doctor, so this is an ordinary call.
  - to: 31
    when: {is: unconscious, breathing: yes}
    why: The patient is unconscious.

determinants:
  - code: D-1
    descriptor: Not breathing, or ineffective breathing
    legacy: none
    when:
      any: [arrest, struggling]
  - code: C-1
    descriptor: Acute priority symptoms
    legacy: none
    when:
      clinician: $nurse_or_doctor
      any: [maybe_not_alert, abnormal_breathing, {transfer_shock: yes}, {evaluation_concern: bleeding}]
  - {code: C-2, descriptor: Acute heart problem, legacy: none, when: {evaluation_concern: heart}}
  - code: C-3
    descriptor: Stroke inside the treatment window
    legacy: none
    when:
      any: [inside_window, onset_unknown]
  - {code: C-4, descriptor: Medication management, legacy: none, when: {evaluation_medication: yes}}
  - {code: C-5, descriptor: Emergency response requested, legacy: none, when: {transfer_emergency: yes}}
  - {code: A-1, descriptor: Evaluation, legacy: none, when: {evaluation_purpose: evaluation}}
  - {code: A-2, descriptor: Transfer, legacy: none, when: otherwise}

instructions:
  - priority: life
    when: struggling
    say: Open {his} airway and give oxygen. If {he} can't move enough air, assist with a bag and mask.
    to_patient: Sit upright, and call out for anyone nearby to come to you.
  - when: {evaluation_concern: stroke}
    say: Write down the time that {he} {was} last well, and a blood sugar if you can get one.
  - when: {evaluation_concern: heart}
    say: If you have a 12-lead, print a copy for the crew, and bring your defibrillator to the bedside.
  - when: {evaluation_medication: yes}
    say: Have the written order ready for each medication, with its dose and rate.
  - when: {not: arrest}
    say: Keep monitoring {him}, and have the chart and the latest vital signs ready to hand over.
  - when: {not: arrest}
    say: Send someone to the entrance to bring the crew to the room.
