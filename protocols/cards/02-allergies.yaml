card: 2
name: Allergies (Reactions) / Envenomations (Stings, Bites)
codes_itself: [agonal, struggling, breathing_unknown]

terms:
  airway_trouble:
    any: [abnormal_breathing, {allergy_swallow: yes}]
  gut_reaction: {allergy_gut: yes, not: {allergy_cause: spider}}
  # Any of these, with a reaction, is reason enough to use an injector.
  severe_reaction:
    any: [struggling, not_alert, airway_trouble, gut_reaction, {allergy_history: yes, allergy_skin: yes}]

questions:
  - id: allergy_cause
    label: Cause
    ask: What set this off?
    safety: yes
    ask_if: {not: agonal}
    choices:
      substance: Food, medicine or something touched
      sting: A sting or insect bite, or a few
      swarm: A swarm, with many stings
      snake: A snake bite
      spider: A spider bite
      nothing: Nothing obvious; it just came on
  - use: alert
    ask: "{Is} {he} clear-headed, not faint or drowsy?"
    to_patient: Does your head feel clear, not faint or drowsy?
    hint: Feeling about to pass out is No. A severe reaction can drop the blood pressure and spare the breathing.
  - use: breathing_normal
  - use: full_sentence
  - id: allergy_swallow
    label: Trouble swallowing
    ask: "{Is} {he} having any trouble swallowing?"
    about_baby: Is the baby drooling much more than usual, or unable to swallow?
    hint: A tight throat, a swollen tongue or a suddenly hoarse voice is Yes.
    ask_if: {alert: yes, breathing_normal: yes, not: {allergy_cause: snake}}
    always: It decides whether epinephrine is advised.
    if_unknown: yes
  - id: allergy_history
    label: Severe reaction before
    ask: "{Has} {he} ever had an allergic reaction bad enough to need a shot or the hospital?"
    ask_if: {allergy_swallow: no}
    always: It decides whether epinephrine is advised.
  - id: allergy_gut
    label: Vomiting or cramps
    ask: Since this began, {has} {he} been throwing up, or had bad stomach cramps?
    about_baby: Since this began, has the baby thrown up more than once?
    hint: Feeling a little queasy is No.
    ask_if: {allergy_swallow: no}
    always: It decides whether epinephrine is advised.
  - id: allergy_skin
    label: Rash or swelling
    ask: Is there any rash, itching or swelling on {his} skin?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} {has} a rash or any swelling?"}
    ask_if: {allergy_swallow: no, any: [{allergy_history: yes}, {not: {allergy_cause: spider}}]}
    always: It decides whether epinephrine is advised.
    if_unknown: yes
  - id: allergy_treated
    label: Treatment so far
    ask: Let me get this right for the crew. What {has} {he} had for it so far?
    hint: Count anything given on your instructions. With both, choose the shot.
    ask_if: {is: seen, not: {allergy_cause: snake}}
    choices:
      nothing: Nothing
      injection: An epinephrine shot
      medicine: Other medicine, such as an antihistamine

red_flags:
  - id: anaphylaxis
    level: C
    descriptor: Possible anaphylaxis (vomiting or cramps)
    when: gut_reaction
    why: A reaction that reaches the gut is in the whole body, even while the breathing is easy.
  - id: spreading_venom
    level: C
    descriptor: Spider bite with vomiting or cramps
    when: {allergy_cause: spider, allergy_gut: yes}
    why: The venom has spread beyond the bite.

determinants:
  - code: E-1
    descriptor: Ineffective breathing
    legacy: E-1
    when:
      any: [agonal, struggling]
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: not_alert}
  - {code: D-2, descriptor: Difficulty speaking between breaths, legacy: D-2, when: cannot_speak}
  - {code: D-3, descriptor: "Swarming attack (bees, wasps, hornets)", legacy: D-3, when: {allergy_cause: swarm}}
  - {code: D-4, descriptor: Snake bite, legacy: D-4, when: {allergy_cause: snake}}
  - {code: C-1, descriptor: Difficulty breathing or swallowing, legacy: C-1, when: airway_trouble}
  - {code: C-2, descriptor: History of severe allergic reaction, legacy: C-2, when: {allergy_history: yes}}
  - code: B-1
    descriptor: Unknown status
    legacy: B-1
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {allergy_cause: unknown}
        - {allergy_history: unknown}
        - {allergy_gut: unknown}
  - code: A-1
    descriptor: No difficulty breathing or swallowing (rash, hives or itching may be present)
    legacy: A-1
    when:
      allergy_swallow: no
      any: [{allergy_cause: sting}, {allergy_cause: [substance, nothing], allergy_skin: yes}]
  - {code: A-2, descriptor: Spider bite, legacy: A-2, when: {allergy_cause: spider}}
  - code: A-3
    descriptor: Allergic reaction complaint (no severe reaction history)
    legacy: none
    when: {allergy_cause: [substance, nothing], allergy_history: no}

suffixes:
  - {letter: I, meaning: Injection given or advised, when: {allergy_treated: injection}}
  - {letter: M, meaning: Medication given or advised, when: {allergy_treated: medicine}}

instructions:
  - priority: safety
    when: {allergy_cause: swarm}
    say: If they're still swarming, get everyone into a building or a car and shut it. Don't jump into water.
    to_patient: If they're still swarming, cover your face and get into a building or a car. Don't jump into water.
  - priority: safety
    when: {allergy_cause: snake}
    say: Keep well away from the snake, even if it looks dead. Nobody should try to catch it.
  - priority: life
    when: severe_reaction
    script: epinephrine
  - when: {allergy_cause: snake}
    say: Keep {him} still, and take off any rings, watch or shoe near the bite before it swells.
    to_patient: Keep still, and take off any rings, watch or shoe near the bite before it swells.
  - when: {allergy_cause: snake}
    say: Don't cut the bite, suck on it, put ice on it or tie anything around it.
  - when: {allergy_cause: [sting, swarm], conscious: yes}
    say: If you can see a stinger, scrape or flick it out. Then hold a cold, wet cloth on the spot.
  - when: {allergy_cause: spider, conscious: yes}
    say: Wash the bite with soap and water, and hold a cold, wet cloth on it.
  - when: {conscious: yes, not: [severe_reaction, {allergy_cause: snake}]}
    say: This can change quickly. Tell me at once if {his} lips or tongue swell, or {his} breathing gets harder.

legacy:
  E-1: Ineffective breathing
  D-1: Not alert
  D-2: Difficulty speaking between breaths
  D-3: Swarming attack (bees, wasps)
  D-4: Snake bite
  C-1: Difficulty breathing or swallowing
  C-2: History of severe allergic reaction
  B-1: Unknown status
  A-1: No difficulty breathing or swallowing
  A-2: Spider bite
