card: 21
name: Hemorrhage / Lacerations
codes_itself: [not_breathing, breathing_uncertain, agonal]

terms:
  # No hand can press on these. A source that nobody can name counts with them.
  bleeding_inside: {bleed_source: [throat, rectum, vagina, unknown]}
  gut_bleeding: {bleed_source: [throat, rectum]}
  head_wound: {body_area: head, bleed_cause: [injury, unknown]}
  minor_bleeding:
    any: [{bleed_small: yes}, {bleed_source: nose, bleeding: none}]

questions:
  - use: alert
  - use: bleeding
    ask: How fast is the blood coming right now?
    ask_if: {is: seen, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes

  - use: bleed_source
    hint: Black, tarry stools are the rectum. Vomit like coffee grounds is vomited blood.
    synonyms:
      throat: [coffee grounds, vomiting blood, coughing blood, tonsils]
      rectum: [black stools, tarry stools, melena]
      fistula: [dialysis, shunt]
    ask_if: {is: seen, not: arrest}
    always: The first aid depends on it.
    before_instructions: yes

  - use: body_area
    ask: Where on {his} body is the wound?
    ask_if: {bleed_source: wound}
    always: The first aid depends on it.
    before_instructions: yes

  - use: breathing_normal

  - id: bleed_pregnant
    label: Pregnant
    ask: Could {he} be pregnant?
    ask_if: {bleed_source: vagina, sex: female, age: 12 to 50, alert: yes}
    if_unknown: yes

  - id: bleed_after_birth
    label: Gave birth in the last six weeks
    topic: Recent birth
    ask: "{Has} {he} had a baby, or lost a pregnancy, in the last six weeks?"
    ask_if: {bleed_pregnant: no}
    if_unknown: yes
    implied:
      - {answer: yes, when: {just_delivered: yes, bleed_source: vagina}}

  - id: bleed_cause
    label: Cause of the bleeding
    ask: What started the bleeding?
    ask_if: {is: seen, not: arrest}
    choices:
      injury: An accident or a blow
      none: No injury; it began by itself
      weapon: Stabbed or shot
      self_harm: Self-harm
    implied:
      - {answer: none, when: {bleed_source: [tube, fistula]}}

  - id: bleed_disorder
    label: Bleeding disorder
    ask: Has a doctor ever said that {he} {has} a bleeding disorder, such as hemophilia?
    ask_if: seen
    if_unknown: yes

  - use: blood_loss_signs
    ask_if: {conscious: yes, any: [bleeding_inside, serious_bleeding]}
  - use: head_signs
    ask_if: {conscious: yes, is: head_wound}
  - use: bleed_thinners
    ask_if: {is: [seen, past_childhood]}
  - id: bleed_small
    label: Small wound
    ask: Would an ordinary stick-on bandage cover it?
    ask_if: not_dangerous_area
    if_unknown: no

facts:
  pregnant: {bleed_pregnant: yes, not: {bleed_pregnant: unknown}}
  blood_thinners: {bleed_thinners: yes, not: {bleed_thinners: unknown}}

shunts:
  - to: 24
    when: {bleed_pregnant: yes}
    why: Vaginal bleeding in pregnancy.
  - to: 27
    when: {bleed_cause: weapon}
    why: A gunshot or stab wound has its own card.
    routing: yes
  - to: 25
    when: {bleed_cause: self_harm}
    why: The wound is self-harm.
    routing: yes

red_flags:
  - id: blood_loss
    level: C
    descriptor: Signs of blood loss
    when: {blood_loss_signs: yes}
    why: Faintness or a cold sweat means that much more has been lost than can be seen.
  - id: hidden_bleeding
    level: C
    descriptor: Bleeding inside, in old age or on blood thinners
    when: {is: gut_bleeding, any: [{age: 65 or over}, {bleed_thinners: yes}]}
    why: Most of this blood stays out of sight, and these patients collapse with little warning.
  - id: postpartum_bleeding
    level: C
    descriptor: Bleeding after a birth
    when: {bleed_after_birth: yes}
    why: For six weeks after a birth, light bleeding can turn into a flood.
  - id: brain_injury
    level: C
    descriptor: Head injury with warning signs
    when: {head_signs: yes}
    why: Someone who is talking now may still be bleeding inside the skull.
  - id: head_injury_on_thinners
    level: C
    descriptor: Head injury on blood thinners
    when: {is: head_wound, bleed_thinners: yes}
    why: On a blood thinner, even a light blow can start a bleed inside the skull.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: maybe_not_alert}
  - code: D-4
    descriptor: Dangerous hemorrhage
    legacy: D-3
    when:
      any:
        - {bleeding: spurting}
        - {is: serious_bleeding, any: [dangerous_area, bleeding_inside, {body_area: unknown}]}
  - {code: D-5, descriptor: Abnormal breathing, legacy: D-4, when: abnormal_breathing}
  - {code: C-1, descriptor: Hemorrhage through tubes, legacy: C-1, when: {bleed_source: tube}}
  - {code: C-2, descriptor: Hemorrhage of dialysis fistula, legacy: C-2, when: {bleed_source: fistula}}
  - {code: C-3, descriptor: Hemorrhage from varicose veins, legacy: none, when: {bleed_source: vein}}
  - code: B-1
    descriptor: Possibly dangerous hemorrhage
    legacy: B-1
    when:
      any:
        - possibly_dangerous_area
        - bleeding_inside
        - {body_area: unknown}
        - {bleed_source: wound, bleed_cause: unknown}
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  - {code: B-3, descriptor: Bleeding disorder, legacy: B-3, when: {bleed_disorder: yes}}
  - {code: B-4, descriptor: Blood thinners, legacy: B-4, when: {bleed_thinners: yes}}
  - {code: A-1, descriptor: Not dangerous hemorrhage, legacy: A-1, when: otherwise, unless: minor_bleeding}
  - {code: A-2, descriptor: Minor hemorrhage, legacy: A-2, when: minor_bleeding}

suffixes:
  - {letter: T, meaning: Trauma, when: {bleed_cause: [injury, weapon, self_harm]}}
  - {letter: M, meaning: Medical, when: {bleed_cause: none}}

# Serious bleeding gets the bleeding script, from care.yaml. These are for the rest.
instructions:
  - priority: life
    when: {is: at_scene, bleed_source: nose, conscious: yes, bleeding: slight}
    say: Have {him} sit leaning forward and pinch the soft part of the nose shut. No letting go to check.
    to_patient: Sit leaning forward and pinch the soft part of your nose shut. Don't let go to check.
    about_baby: Hold the baby upright, tipped a little forward, so that the blood runs out. Don't block the nose.
  - priority: life
    when: {is: at_scene, bleed_source: fistula, bleeding: slight}
    say: Press a fingertip firmly right on the spot, and don't let up. Don't pack it, and don't wrap anything around the limb.
  - when: {is: at_scene, bleed_source: [fistula, vein], bleeding: none}
    say: Leave the spot alone, and don't wipe off any scab. If it starts again, press a fingertip hard right on it.
  - priority: life
    when: {is: at_scene, bleed_source: vein, bleeding: slight}
    say: Press hard with your fingers right on the spot, and don't let up. If it's a leg, raise it.
  - when: {is: at_scene, bleed_source: wound, bleeding: [none, slight]}
    say: Hold a clean cloth firmly on the wound. If anything is stuck in it, leave it in and press beside it.
  - when: {is: at_scene, bleed_source: tube, not: serious_bleeding}
    say: Leave the tube where it is, and don't pull on it. If blood is leaking around it, press a clean cloth there.
  - when: {is: at_scene, bleed_source: throat, conscious: yes, not: serious_bleeding}
    say: Have {him} lean forward or lie on one side, and spit the blood out rather than swallow it.
    to_patient: Lean forward or lie on your side, and spit the blood out rather than swallow it.
    about_baby: Hold the baby on {his} side, so that the blood can run out of the mouth.
  - when: {is: at_scene, bleed_source: [rectum, vagina, urine], conscious: yes, not: serious_bleeding}
    say: Have {him} lie down and keep warm. A towel or pad can catch the blood, but put nothing inside.
    to_patient: Lie down and keep warm. A towel or pad can catch the blood, but put nothing inside.
    about_baby: Keep the baby warm, and save the diaper for the crew to see.

legacy:
  D-1: Unconscious or arrest  # the scan has "unconscious or alert"
  D-2: Not alert
  D-3: Dangerous hemorrhage
  D-4: Abnormal breathing
  C-1: Hemorrhage through tubes
  C-2: Hemorrhage of dialysis fistula
  B-1: Possibly dangerous hemorrhage
  B-2: Serious hemorrhage
  B-3: Bleeding disorder
  B-4: Blood thinners
  A-1: Not dangerous hemorrhage
  A-2: Minor hemorrhage
