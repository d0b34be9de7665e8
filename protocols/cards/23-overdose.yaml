card: 23
name: Overdose / Poisoning (Ingestion)
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  on_purpose:
    any: [{overdose_intent: [high, self_harm]}, {self_harm: yes}]

questions:
  - id: overdose_intent
    label: How it happened
    ask: Did {he} take it by accident, or on purpose?
    to_patient: You're not in any trouble with me. Did you take it by accident, or on purpose?
    hint: If on purpose, ask gently whether it was meant to do harm. A drug taken for its effect is not an accident.
    ask_if: {is: seen, not: arrest}
    choices:
      accident: An accident or a mix-up
      high: On purpose, for the effect
      self_harm: On purpose, to do harm
    implied:
      - {answer: accident, when: {age: under 6}}

  - use: violent
    ask_if: {conscious: [yes, unknown], not: [arrest, {age: under 8}, {overdose_intent: accident}]}

  - use: weapon
    ask_if:
      any: [{violent: yes}, {conscious: yes, overdose_intent: self_harm}]

  - use: color_change
  - use: alert
  - use: breathing_normal

  # Not asked in an arrest, where it could raise the call to Echo and so would come before the dispatch.
  # The CPR script asks it then, or passes on an earlier answer.
  - use: overdose_substance
    ask_if: {is: seen, not: arrest}
    always: The crew needs to know, and an opioid calls for naloxone.
    before_instructions: yes

  - id: overdose_poison_control
    label: Poison Control
    ask: Has anyone talked to Poison Control about this yet?
    ask_if: seen
    choices:
      no: Not yet
      ambulance: Yes, and they want an ambulance sent
      watch: Yes, and they said to watch at home

  - id: overdose_slow_killer
    label: Dangerous even in a small amount
    ask: Was it a battery or magnets, antifreeze, or a medicine for the heart, blood pressure or diabetes?
    hint: Iron pills, pesticide and lamp oil are Yes too. These can kill hours after the patient looks well.
    ask_if: {overdose_substance: [medicine, household]}
    if_unknown: yes

facts:
  cpr_drug_heard: otherwise
  violence: {not: {party: first}, any: [{violent: yes}, {weapon: yes}]}

determinants:
  - code: E-1
    descriptor: Narcotic or opioid arrest (obvious)
    legacy: none
    when: {is: arrest, overdose_substance: opioid}
  - {code: D-1, descriptor: Arrest, legacy: none, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Changing color, legacy: D-2, when: {color_change: yes}}
  - {code: C-1, descriptor: Not alert, legacy: C-1, when: not_alert}
  - {code: C-2, descriptor: Abnormal breathing, legacy: C-2, when: abnormal_breathing}
  # A caller can seldom tell a tricyclic from another antidepressant, so all of them count.
  - {code: C-3, descriptor: Antidepressants (tricyclic), legacy: C-3, when: {overdose_substance: antidepressant}}
  - {code: C-4, descriptor: Cocaine or methamphetamine, legacy: C-4, when: {overdose_substance: stimulant}}
  - {code: C-5, descriptor: Narcotics, legacy: C-5, when: {overdose_substance: opioid}}
  - {code: C-6, descriptor: Acid or alkali (lye), legacy: C-6, when: {overdose_substance: caustic}}
  - code: C-7
    descriptor: Unknown status
    legacy: C-7
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {overdose_intent: unknown}
        - {overdose_substance: unknown}
        - {overdose_poison_control: unknown}
  - code: C-8
    descriptor: Poison Control request for response
    legacy: C-8
    when: {overdose_poison_control: ambulance}
  - {code: B-1, descriptor: Overdose without priority symptoms, legacy: B-1, when: on_purpose}
  - {code: O-1, descriptor: Poisoning without priority symptoms, legacy: O-1, when: {overdose_intent: accident}}

red_flags:
  - id: slow_poison
    level: C
    descriptor: A poison that is dangerous in a small amount
    when: {overdose_slow_killer: yes}
    why: A battery, antifreeze, or a heart or diabetes medicine can kill hours after the patient looks well.

suffixes:
  - {letter: W, meaning: Weapons, when: {weapon: yes}}
  - {letter: V, meaning: Violent or combative, when: {violent: yes}}
  - {letter: I, meaning: Intentional, when: on_purpose}
  - {letter: A, meaning: Accidental, when: {overdose_intent: accident}}

instructions:
  - priority: safety
    when: {party: first, weapon: yes}
    say: Please leave it where it is, and take the phone into another room.
  # Street stimulants are often cut with fentanyl, and naloxone does no harm where there is no opioid.
  - priority: life
    when:
      any:
        - {conscious: no, breathing: yes, overdose_substance: [opioid, stimulant, unknown]}
        - {conscious: yes, overdose_substance: opioid}
    script: naloxone
  - when: {conscious: yes}
    say: Don't try to make {him} throw up, and don't give any home remedy.
    to_patient: Don't try to make yourself throw up, and don't take anything more.
  - when: {alert: yes, overdose_substance: caustic}
    say: Have {him} spit out what's left, and rinse any off {his} lips and skin with plenty of water.
    to_patient: Spit out what's left, and rinse any off your lips and skin with plenty of water.
    about_baby: Wipe out the baby's mouth with a wet cloth, and rinse any off {his} skin with plenty of water.
  - when: {overdose_intent: self_harm, conscious: yes, party: [first, second], not: violent_scene}
    say: Move the rest of it, and any other medicine, out of {his} reach.
    to_patient: I'm glad you called. Push the rest of it away from you, and keep talking to me.
  - when: {is: at_scene, not: [arrest, violent_scene]}
    say: Keep the container or packet, so that we know what it was.
  - when: {party: second, overdose_intent: high, not: arrest}
    say: If you see any needles or loose powder, don't touch them.
  - when: {level: O}
    say: I'm going to connect you with Poison Control. If we get cut off, their number is 1-800-222-1222.

legacy:
  D-1: Unconscious
  D-2: Changing color
  C-1: Not alert
  C-2: Abnormal breathing
  C-3: Antidepressants (tricyclic)
  C-4: Cocaine or methamphetamine
  C-5: Narcotics (heroin)
  C-6: Acid or alkali (lye)
  C-7: Unknown status
  C-8: Poison Control request for response
  B-1: Overdose without symptoms
  O-1: Poisoning without symptoms
