# An arrest is sent as D-1 from case entry. Whether the facility may use this card is then settled afterwards.

card: 33
name: Transfer / Interfacility / Palliative Care
codes_itself: [not_breathing, breathing_uncertain, agonal]

terms:
  in_a_home: {facility_kind: [home_hospice, home_palliative]}
  listed_as_acuity_1:
    any:
      - {$acuity_1: body_pain, transfer_reason: body_pain}
      - {$acuity_1: feeding_tube, transfer_reason: feeding_tube}
      - {$acuity_1: catheter, transfer_reason: catheter}
      - {$acuity_1: weakness, transfer_finding: weakness}
      - {$acuity_1: labs, transfer_finding: labs}
      - {$acuity_1: dehydration, transfer_finding: dehydration}
      - {$acuity_1: nausea, transfer_finding: nausea}
      - {$acuity_1: irregular_pulse, transfer_finding: irregular_pulse}
      - {$acuity_1: low_oxygen, transfer_finding: low_oxygen}
  listed_as_acuity_2:
    any:
      - {$acuity_2: feeding_tube, transfer_reason: feeding_tube}
      - {$acuity_2: catheter, transfer_reason: catheter}
  bls_replacement: {transfer_basic: yes, transfer_within: under $acuity_2_hours}
  acuity_two:
    any: [bls_replacement, {$stated_acuity: two, transfer_acuity: two}]
  acuity_three: {$stated_acuity: three, transfer_acuity: three, not: bls_replacement}

questions:
  - use: facility_kind
  - use: clinician

  - id: transfer_destination
    severity: []
    label: Going to an emergency department
    ask: "{Is} {he} going to an emergency department?"
    ask_if: {$transfer_to_emergency: yes, not: arrest}

  - id: transfer_reason
    label: Reason for transfer
    usual: other
    ask: What's the main reason that {he} need{s} to go?
    ask_if: {not: arrest}
    choices:
      revived: Just had CPR or a defibrillator shock
      heart: Chest pain, or a suspected heart attack
      stroke: Signs of a stroke
      fall: A fall
      bleeding: Bleeding
      body_pain: Pain somewhere else, with no injury
      feeding_tube: A feeding tube is out or blocked
      catheter: A urinary catheter is out or blocked
      other: Another symptom, or an abnormal finding

  - id: transfer_finding
    label: Finding
    usual: other
    ask: What did the assessment show?
    ask_if: {transfer_reason: other}
    choices:
      weakness: General weakness or dizziness
      labs: Abnormal lab results
      dehydration: Dehydration
      nausea: Nausea or vomiting
      irregular_pulse: An irregular pulse
      low_oxygen: A low oxygen reading
      infection: Fever, or a suspected infection
      injury: An injury, not from a fall
      other: Something else

  - use: alert
    ask: "{Is} {he} as alert as {he} usually {is}?"
    hint: Long-standing dementia with no change is Yes.

  - use: breathing_normal

  - id: transfer_blood_loss
    label: Significant bleeding
    ask: "{Has} {he} lost more than a small amount of blood?"
    ask_if: {transfer_reason: bleeding}
    if_unknown: yes

  - id: transfer_vomit_blood
    label: Blood in vomit
    ask: "{Has} {he} brought up any blood, or anything like coffee grounds?"
    ask_if: {transfer_finding: nausea}
    if_unknown: yes

  - use: transfer_shock

  - id: transfer_sepsis
    label: Signs of sepsis
    ask: Is the pulse over 110, the breathing rate over 22, or the systolic pressure 100 or less?
    ask_if: {transfer_finding: infection, age: 12 or over}
    if_unknown: yes

  - id: transfer_pain
    label: Pain
    ask: How much pain {is} {he} in, counting any discomfort in the chest?
    hint: Severe is seven or more out of ten, or plain distress in a patient who cannot rate it.
    choices:
      no: None, or mild to moderate
      chest: Any pain or pressure in the chest
      severe: Severe, not in the chest
    if_unknown: severe

  - id: transfer_basic
    severity: [yes, no]
    label: BLS replacement only
    ask: Is this only to have it replaced, so that a BLS crew can take {him}?
    ask_if: listed_as_acuity_2

  - id: transfer_within
    label: Needed within
    usual: 3
    kind: number
    unit: hours
    ask: Within how many hours does it have to be replaced?
    hint: For right away, enter 0.
    ask_if: {transfer_basic: yes}

  - id: transfer_acuity
    label: Stated acuity
    ask: Would you call this acuity one, two or three? One is the most urgent.
    choices:
      one: Acuity I, the next ambulance free
      two: Acuity II, a short wait is safe
      three: Acuity III, a longer wait is safe
    ranges: {one: 1, two: 2, three: 3}
    synonyms:
      one: [acuity 1, acuity one]
      two: [acuity 2, acuity two]
      three: [acuity 3, acuity three]

  # A clinician who has said that it can wait is not asked about lights and siren.
  - use: transfer_emergency
    ask_if: {not: [acuity_two, acuity_three]}

shunts:
  - to: 26
    when: {facility_kind: answered, not: {facility_kind: $transfer_facilities}}
    why: Card 33 is not for this kind of place, so this is an ordinary call.
  - to: 26
    when:
      clinician: answered
      any:
        - {not: {clinician: $transfer_clinicians}}
        - {is: in_a_home, not: {clinician: $home_clinicians}}
    why: No clinician whom the agency accepts has assessed the patient, so this is an ordinary call.
  - to: 26
    when: {transfer_destination: [no, unknown]}
    why: Card 33 is only for transport to an emergency department here, so this is an ordinary call.
  - to: 31
    when: {is: unconscious, transfer_reason: answered, not: {transfer_reason: revived}}
    why: The patient is unconscious.
  - to: 26
    when:
      any: [{transfer_reason: unknown}, {transfer_finding: unknown}]
    why: The caller cannot say what is wrong, so this is an ordinary call.
  - {to: 28, when: {transfer_reason: stroke}, why: A stroke cannot wait as a transfer.}
  - {to: 17, when: {transfer_reason: fall}, why: The patient has had a fall., routing: yes}
  - {to: 30, when: {transfer_finding: injury}, why: The patient is injured., routing: yes}

determinants:
  - {code: D-1, descriptor: Suspected cardiac or respiratory arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Just resuscitated or defibrillated, legacy: D-2, when: {transfer_reason: revived}}
  # C-1 and A-1 wait for the reason, so that a caller who may not use this card never keeps one of its codes.
  - code: C-1
    descriptor: Not alert (acute change)
    legacy: C-1
    when: {is: maybe_not_alert, transfer_reason: answered}
  - {code: C-2, descriptor: Abnormal breathing (acute onset), legacy: C-2, when: abnormal_breathing}
  - code: C-3
    descriptor: Significant hemorrhage
    legacy: C-3
    when:
      any: [{transfer_blood_loss: yes}, {transfer_vomit_blood: yes}]
  - {code: C-4, descriptor: Shock, legacy: C-3, when: {transfer_shock: yes}}
  - code: C-5
    descriptor: Possible acute heart problem or heart attack
    legacy: C-4
    when:
      any: [{transfer_reason: heart}, {transfer_pain: chest}]
  - {code: C-6, descriptor: Severe pain, legacy: C-5, when: {transfer_pain: severe}}
  - {code: C-7, descriptor: Emergency response requested, legacy: C-6, when: {transfer_emergency: yes}}
  # Also takes whatever is not shown to be Acuity II or III, since it is the most urgent Alpha.
  - code: A-1
    descriptor: Acuity I, no priority symptoms
    legacy: A-1
    when:
      transfer_reason: answered
      any: [listed_as_acuity_1, {not: [acuity_two, acuity_three]}]
  - {code: A-2, descriptor: "Acuity II, no priority symptoms", legacy: A-2, when: acuity_two}
  - {code: A-3, descriptor: "Acuity III, no priority symptoms", legacy: A-3, when: acuity_three}

red_flags:
  - id: sepsis
    level: C
    descriptor: Possible sepsis
    when: {transfer_sepsis: yes}
    why: An infection with a fast pulse, fast breathing or a low pressure cannot wait as a transfer.

suffixes:
  - {letter: P, meaning: Palliative care, when: {facility_kind: [hospice, home_hospice, home_palliative]}}
  - {letter: T, meaning: Transfer, when: {facility_kind: [nursing, surgery_center, dental, clinic, hospital, other]}}

instructions:
  - priority: arrest
    when: {is: arrest, death_raised: yes}
    say: If there's a signed DNR or POLST, have someone else bring it to the bedside.
  - priority: life
    when: {transfer_reason: revived}
    say: Leave the defibrillator pads on, and watch {his} breathing. Restart CPR if it stops or turns to gasps.
  - when: {level: [D, C], not: arrest}
    say: Keep a clinician at the bedside, and carry on with the care that's been ordered.
  - when: {level: A}
    say: Keep checking on {him} while you wait. If anything gets worse, call back and we'll move this up.
  - when: {not: arrest}
    say: Have the transfer papers and the latest vital signs ready, with any DNR or POLST form.
  - when: {not: [arrest, in_a_home]}
    say: Send someone to the entrance to bring the crew to the room.

legacy:
  D-1: Suspected cardiac or respiratory arrest
  D-2: Just resuscitated or defibrillated
  C-1: Not alert
  C-2: Abnormal breathing (acute onset)
  C-3: Significant hemorrhage or shock
  C-4: Possible acute heart problem or heart attack
  C-5: Acute severe pain
  C-6: Emergency response requested
  A-1: Acuity I, no priority symptoms
  A-2: Acuity II, no priority symptoms
  A-3: Acuity III, no priority symptoms
