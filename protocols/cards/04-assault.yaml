card: 4
name: Assault / Sexual Assault / Stun Gun
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

questions:
  - use: attacker_near
  - use: weapon
    ask: Does that person have a weapon of any kind?
    ask_if: {attacker_near: yes, not: [arrest, {attacker_near: unknown}]}

  - use: alert

  - id: assault_kind
    label: Assault
    ask: I don't need every detail. What was done to {him}?
    hint: If the complaint has told you, answer without asking. A sexual assault comes before a beating.
    choices:
      beaten: Hit, kicked, choked or thrown
      sexual: Raped or sexually assaulted
      stun: Shocked with a stun gun
      pierced: Shot or stabbed

  - id: assault_choked
    label: Choked
    topic: Strangulation
    ask: "{Was} {he} choked, or held by the throat, at any point?"
    instead:
      - {when: caller_elsewhere, say: "As far as you know, {was} {he} choked, or held by the throat?"}
    hint: People seldom mention it unless they are asked, and it often leaves no mark.
    ask_if: {conscious: yes, assault_kind: [beaten, sexual]}
    synonyms:
      yes: [strangled, smothered, chokehold]
    implied:
      - {answer: yes, when: {asphyxia_heard: yes, conscious: yes}}

  - id: assault_throat
    label: Blacked out, hoarse or cannot swallow
    topic: Effect of the choking
    ask: Did {he} black out, or is {his} voice hoarse, or is it hard to swallow?
    about_baby: Did the baby go limp, or is the cry hoarse?
    ask_if: {assault_choked: yes}
    if_unknown: yes

  - use: bleeding
    ask_if: {is: seen, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes
  - use: injury_any
    implied:
      - answer: yes
        when: {is: seen, any: [{assault_kind: beaten}, {assault_choked: yes}, {bleeding: [slight, flowing, spurting]}]}
  - use: body_area
    hint: With several injuries, take the one nearest the top of this list.
    ask_if: {injury_any: yes}
  - use: injury_time
  - use: breathing_normal
  - use: head_signs
  - use: spine_signs
    ask_if: {body_area: [neck, back], conscious: yes, not: {assault_choked: yes}}
  - use: blood_loss_signs
  - use: injury_pregnant
  - use: deformity
    ask: Does the injured part look bent or out of shape?

facts:
  injured: otherwise
  blunt_injury: otherwise
  unsafe_to_check: otherwise
  violence: {attacker_near: yes}
  asphyxia_heard: {assault_choked: yes}
  pregnant: known_late_pregnancy
  late_pregnancy: known_late_pregnancy

shunts:
  - to: 27
    when: {assault_kind: pierced}
    why: A gunshot or stab wound has its own card.

red_flags:
  - id: strangled_airway
    level: D
    descriptor: Choked, with warning signs
    when: {assault_throat: yes}
    why: A blackout, a changed voice or painful swallowing means that the brain or the airway was hurt.
  - id: strangulation
    level: C
    descriptor: Choked by someone
    when: {assault_choked: yes}
    why: The throat can swell shut, or a torn artery cause a stroke, hours after it seems to be over.
  - id: brain_injury
    level: C
    descriptor: Head injury with warning signs
    when: {head_signs: yes}
    why: Someone who is talking now may still be bleeding inside the skull.
  - id: head_injury_on_thinners
    level: C
    descriptor: Head injury on blood thinners
    when: {body_area: head, blood_thinners: yes}
    why: On a blood thinner, even a light blow can start a bleed inside the skull.
  - id: spinal_injury
    level: C
    descriptor: Possible spinal cord injury
    when: {spine_signs: yes}
    why: A hurt spinal cord can fail further, and take the breathing or the blood pressure with it.
  - id: blood_loss
    level: C
    descriptor: Signs of blood loss
    when: {blood_loss_signs: yes}
    why: Faintness or a cold sweat after a blow to the belly can mean a torn spleen or liver.
  - id: injury_in_pregnancy
    level: C
    descriptor: Injury late in pregnancy
    when: {injury_pregnant: yes}
    why: Even a light blow can tear the placenta away, with no bleeding to be seen.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: not_alert}
  - code: D-4
    descriptor: Chest or neck injury with difficulty breathing
    legacy: D-3
    when:
      any: [chest_or_neck_breathing, {assault_choked: yes, is: abnormal_breathing}]
  - {code: D-5, descriptor: Multiple victims, legacy: D-4, when: {patients: 2 or over}}
  - code: B-1
    descriptor: Possibly dangerous body area
    legacy: B-1
    when:
      any: [possibly_dangerous_area, {assault_choked: yes}]
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  - code: B-3
    descriptor: Unknown status, or no other code applies
    legacy: B-3
    unknown_status: yes
    when:
      any:
        - injured_status_unknown
        - {patients: unknown}
        - {assault_kind: unknown}
        - {assault_choked: unknown}
        - {body_area: unknown}
        - {injury_any: [no, unknown]}  # a sexual assault or a stun gun may leave no injury that a caller can name
        - abnormal_breathing  # never an Alpha
    row_also_when: {assault_kind: [sexual, stun]}  # naming an injury as well must not bring less
  - code: A-1
    descriptor: Not dangerous body area, with deformity
    legacy: A-1
    when: {deformity: yes, not: non_recent}
  - {code: A-2, descriptor: Not dangerous body area, legacy: A-1, when: not_dangerous_area, unless: non_recent}
  - {code: A-3, descriptor: Non-recent injuries, legacy: A-2, when: {all: [not_dangerous_area, non_recent]}}

suffixes:
  - {letter: S, meaning: Sexual assault, when: {assault_kind: sexual}}
  - {letter: T, meaning: Stun gun, when: {assault_kind: stun}}
  - {letter: A, meaning: Assault, when: {assault_kind: [beaten, unknown]}}

instructions:
  # Few who are assaulted take one, so the call is sent first, and a Yes then raises it.
  - when: {body_area: head, conscious: yes, age: 50 or over, not: {blood_thinners: yes}}
    script: check_thinners
  - when: {is: at_scene, conscious: yes, assault_choked: yes}
    say: Let {him} sit up, with nothing tight at the neck. The throat can swell later, so {he} must be seen even with no marks.
    to_patient: Sit up, and loosen anything at your neck. The throat can swell later, so you must be seen even with no marks.
    about_baby: Hold the baby upright and still, with nothing tight at the neck, and watch every breath.
  - when: {is: at_scene, conscious: yes, any: [{alert: no}, {body_area: [head, neck, back]}], not: {assault_choked: yes}}
    say: As long as it's safe there, have {him} stay put and keep {his} head and neck still.
    to_patient: As long as you're safe there, stay put and keep your head and neck still.
    about_baby: Keep the baby lying flat and still, and don't let the head roll.
  - when: {is: at_scene, conscious: yes, deformity: yes}
    say: Leave the injured part in the position it's in. Don't straighten it or put weight on it.
  - when: {is: at_scene, assault_kind: sexual, conscious: yes}
    say: Tell {him} that this is not {his} fault. If {he} can wait to wash or change clothes, it keeps the evidence.
    to_patient: This is not your fault. If you can, wait to wash or change clothes, because that keeps the evidence.
    about_baby: Don't wash the baby or change the diaper or clothes. Just keep {him} warm and close.
  - when: {is: at_scene, assault_kind: stun}
    say: If there are darts in {his} skin, leave them for the crew to take out.
  - when: {is: at_scene, attacker_near: no, not: arrest}
    say: Leave things as they are for the police, and tell me at once if that person comes back.

legacy:
  D-1: Unconscious or arrest
  D-2: Not alert
  D-3: Chest or neck injury with difficulty breathing
  D-4: Multiple victims
  B-1: Possibly dangerous body area
  B-2: Serious hemorrhage
  B-3: Unknown status
  A-1: Not dangerous body area
  A-2: Non-recent injuries
