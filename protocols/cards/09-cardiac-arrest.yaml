card: 9
name: Cardiac or Respiratory Arrest / Death
codes_itself: [not_breathing, breathing_uncertain, agonal]

terms:
  death_sign_seen:
    death_sign: [cold_stiff, decapitation, decomposition, incineration, non_recent, unsurvivable]
  obvious_death: {death_sign: $obvious_death, death_certain: yes}
  expected_death: {death_expected: $expected_death, death_wishes: yes}
  # The caller believes that it is too late, but the agency's criteria are not met. CPR goes on.
  death_in_question:
    any:
      - {death_sign: $obvious_death, death_certain: [no, unknown]}
      - {death_expected: $expected_death, death_wishes: [no, unknown]}
      - {is: death_sign_seen, not: {death_sign: $obvious_death}, death_expected: answered}
      - {death_expected: [terminal, dnr], not: {death_expected: $expected_death}}
  death:
    any: [obvious_death, expected_death, death_in_question]
  neck_or_face: {airway_cause: [hanging, strangled, smothered]}

questions:
  - id: airway_cause
    label: Neck or face
    ask: Is there anything around {his} neck or over {his} face?
    choices:
      hanging: Hanging by the neck
      strangled: Something tight around the neck, or was strangled
      smothered: Something over the nose and mouth
      no: No, nothing like that
    if_unknown: hanging
    early_if: {asphyxia_heard: yes}
    ask_if: {asphyxia_heard: yes}
    before_instructions: yes

  # Card 31 asks the same check, so the answer carries over.
  - use: breath_check
    ask_if: {is: at_scene, conscious: [no, unknown], breathing: yes}

  - use: arrest_breaths
    implied:
      - {answer: yes, when: {breath_check: [steady, labored]}}
      - {answer: no, when: {breath_check: [gasping, stopped]}}

  # The death questions come after the Echo is sent, and only when the caller's own account points to them.
  - id: death_sign
    label: Sign of death
    ask: What do you see that makes you think it's too late?
    ask_if: {conscious: no, breathing: no, death_raised: yes, party: [second, fourth]}
    before_instructions: yes
    hint: Do not read out the choices. If in any doubt, choose the first and start CPR.
    choices:
      none: Nothing like these; just not responding
      cold_stiff: Cold and stiff, in a warm place
      decapitation: The head is severed
      decomposition: The body is decomposing
      incineration: Burned beyond recognition
      non_recent: Known to have died six hours ago or more
      unsurvivable: Injuries that nobody could survive

  - id: death_certain
    label: Caller is certain
    ask: I'm sorry to ask. Are you certain of that?
    ask_if: {death_sign: $obvious_death}
    before_instructions: yes

  - id: death_expected
    label: Death expected
    ask: Were you told to expect this, because of an illness?
    ask_if: {death_sign: answered, not: [{death_sign: $obvious_death}, {death_sign: unknown}]}
    before_instructions: yes
    choices:
      no: No, it was not expected
      terminal: Yes, a terminal illness, but no signed order
      dnr: Yes, and there is a signed DNR or POLST order

  - id: death_wishes
    label: No CPR wanted
    ask: Does everyone there agree that {he} would not want to be revived?
    ask_if: {death_expected: $expected_death}
    before_instructions: yes

shunts:
  - to: 31
    when: {conscious: [no, unknown], arrest_breaths: yes}
    why: Not awake, but breathing steadily.
    routing: yes
  - to: 31
    when: {conscious: yes, breathing: yes}
    why: Awake and breathing, so this is not an arrest now.
    routing: yes

determinants:
  - code: E-1
    descriptor: Not breathing at all
    legacy: E-1
    when: not_breathing
    unless:
      any: [death, neck_or_face]
  - code: E-2
    descriptor: Uncertain breathing
    legacy: E-2
    when:
      any: [agonal, breathing_uncertain, unseen]
    unless: neck_or_face
  - {code: E-3, descriptor: Hanging, legacy: E-3, when: {airway_cause: hanging}, unless: death}
  - {code: E-4, descriptor: Strangulation, legacy: E-4, when: {airway_cause: strangled}, unless: death}
  - {code: E-5, descriptor: Suffocation, legacy: E-5, when: {airway_cause: smothered}, unless: death}
  - {code: D-1, descriptor: Ineffective breathing, legacy: D-1, when: {arrest_breaths: no}}
  - code: D-2
    descriptor: Obvious or expected death questionable
    legacy: D-2
    when: {is: death_in_question, not: [obvious_death, expected_death]}
  - {code: B-1, descriptor: Obvious death unquestionable, legacy: B-1, when: obvious_death, death: yes}
  - {code: O-1, descriptor: Expected death unquestionable, legacy: O-1, when: expected_death, death: yes}

suffixes:
  - {letter: a, meaning: Cold and stiff in a warm place, only_on: [B-1, D-2], when: {death_sign: cold_stiff}}
  - {letter: b, meaning: Decapitation, only_on: [B-1, D-2], when: {death_sign: decapitation}}
  - {letter: c, meaning: Decomposition, only_on: [B-1, D-2], when: {death_sign: decomposition}}
  - {letter: d, meaning: Incineration, only_on: [B-1, D-2], when: {death_sign: incineration}}
  - {letter: e, meaning: Non-recent death, only_on: [B-1, D-2], when: {death_sign: non_recent}}
  - {letter: f, meaning: Unsurvivable injuries, only_on: [B-1, D-2], when: {death_sign: unsurvivable}}
  - {letter: x, meaning: Terminal illness, only_on: [O-1, D-2], when: {death_expected: terminal}}
  - {letter: y, meaning: DNR order, only_on: [O-1, D-2], when: {death_expected: dnr}}

instructions:
  - priority: arrest
    when: {airway_cause: hanging, dead: no}
    say: Take {his} weight if you can, cut {him} down, and get everything off {his} neck.
    to_patient: Get everything off your neck now, and sit down on the floor.
  - priority: arrest
    when: {airway_cause: [strangled, smothered], dead: no}
    say: Get everything off {his} face and neck, right now.
  - when: obvious_death
    say: I'm very sorry. Please leave everything as it is, and wait somewhere else for the responders.
  - when: expected_death
    say: I'm very sorry. You don't need to do anything for {him}. It's all right to sit with {him}.
  - when: {is: expected_death, death_expected: dnr}
    say: When you feel able, find the signed order so that the crew can see it.
  - when: {dead: yes, party: second}
    say: Is there someone you could ask to come and be with you?

legacy:
  E-1: Not breathing at all
  E-2: Breathing uncertain (agonal)
  E-3: Hanging
  E-4: Strangulation
  E-5: Suffocation
  E-6: Underwater
  D-1: Ineffective breathing
  D-2: Obvious or expected death questionable
  B-1: Obvious death
  O-1: Expected death
