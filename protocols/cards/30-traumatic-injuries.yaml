card: 30
name: Traumatic Injuries (Specific)
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

questions:
  - use: alert

  - id: trauma_cause
    label: Injured by
    usual: everyday
    ask: How did {he} get hurt?
    ask_if: {not: arrest}
    choices:
      everyday: A twist, a knock or an everyday mishap
      force: Hit by something very fast or very heavy
      trapped: Caught in or under something, and still is
      fall: A fall
      none: No blow at all; the pain came on by itself

  - use: body_area
  - use: injury_time
  - use: breathing_normal
  - use: bleeding
    ask_if: {is: seen, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes
  - use: head_signs
  - use: bleed_thinners
    ask_if: {is: [head_hurt, past_childhood], conscious: yes}
    implied: []
  - use: spine_signs
  - use: blood_loss_signs
  - use: injury_pregnant
  - use: limb_damage
    ask_if: {is: not_dangerous_area, bleeding: [slight, flowing, spurting]}
  - use: deformity
    ask: Does the injured part look bent or out of shape?

facts:
  injured: otherwise
  blunt_injury: otherwise
  head_injury: {body_area: head}
  blood_thinners: {bleed_thinners: yes, not: {bleed_thinners: unknown}}
  pregnant: known_late_pregnancy
  late_pregnancy: known_late_pregnancy

shunts:
  - to: 22
    when: {trauma_cause: trapped}
    why: The patient is still trapped.
  - to: 17
    when: {trauma_cause: fall}
    why: The height and the cause of a fall bear on the code.
    routing: yes
  # A pain that strikes during effort is easily taken for an injury.
  - to: 18
    when: {trauma_cause: none, body_area: [head, neck]}
    why: A pain in the head or neck with no blow may be bleeding in the brain.
  - to: 10
    when: {trauma_cause: none, body_area: chest}
    why: Chest pain with no blow may come from the heart.
  - to: 6
    when: {is: [not_dangerous_area, abnormal_breathing], alert: yes, trauma_cause: [everyday, none, unknown], bleeding: answered}
    why: A limb injury does not explain being short of breath. After some hours, it may be a clot in the lung.

red_flags:
  - id: amputation
    level: D
    descriptor: Amputation
    when: {limb_damage: limb}
    why: A stump that is hardly bleeding can start to pour at any moment.
  - id: brain_injury
    level: C
    descriptor: Head injury with warning signs
    when: {head_signs: yes}
    why: Someone who is talking now may still be bleeding inside the skull.
  - id: head_injury_on_thinners
    level: C
    descriptor: Head injury on blood thinners
    when: {is: head_hurt, bleed_thinners: yes}
    why: On a blood thinner, even a light blow can start a bleed inside the skull.
  - id: infant_head_injury
    level: C
    descriptor: Head injury in a baby
    when: {is: [head_hurt, infant]}
    why: A baby can have a broken skull, or bleeding under it, and seem well.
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
  - id: limb_at_risk
    level: B
    descriptor: Limb at risk
    when: {any: [{limb_damage: [cold, bone, digit, unknown]}, {limb_starved: yes}]}
    why: A limb with no blood supply, an open break or a severed finger has only hours.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: not_alert}
  - {code: D-4, descriptor: Chest or neck injury with difficulty breathing, legacy: D-3, when: chest_or_neck_breathing}
  - {code: D-5, descriptor: High velocity impact or mass injury, legacy: none, when: {trauma_cause: force}}
  - {code: B-1, descriptor: Possibly dangerous body area, legacy: B-1, when: possibly_dangerous_area}
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  # The card's only code for a caller who cannot say what has happened.
  - code: B-3
    descriptor: Unknown body area (remote patient location)
    legacy: none
    unknown_status: yes
    when:
      any: [injured_status_unknown, {body_area: unknown}, {trauma_cause: unknown}]
  - code: A-1
    descriptor: Not dangerous body area, with deformity
    legacy: A-1
    when: {deformity: yes, not: non_recent}
  - {code: A-2, descriptor: Not dangerous body area, legacy: A-1, when: not_dangerous_area, unless: non_recent}
  - {code: A-3, descriptor: Non-recent injuries, legacy: A-2, when: {all: [not_dangerous_area, non_recent]}}

instructions:
  # A closed injury is sent first, and a cold limb then raises it.
  - when: {is: not_dangerous_area, bleeding: none, conscious: yes, not: {limb_damage: answered}}
    script: check_limb
  - when: {is: at_scene, conscious: yes, any: [{alert: no}, {body_area: [head, neck, back]}, {trauma_cause: force}]}
    say: Don't move {him} unless {he} {is} in danger there. Tell {him} to keep {his} head and neck still.
    to_patient: Stay where you are unless you're in danger there, and keep your head and neck still.
    about_baby: Keep the baby as still as you can, with {his} head and neck supported.
  - when: {is: at_scene, conscious: yes, body_area: [chest, belly, groin_armpit]}
    say: Let {him} rest in whatever position makes breathing easiest, and keep {him} warm.
    to_patient: Rest in whatever position makes breathing easiest, and keep warm.
  - when: {is: at_scene, conscious: yes, body_area: [hip_thigh, arm, lower_leg], not: {limb_damage: [digit, limb]}}
    say: Leave the injured part in the position it's in. Don't straighten it or put weight on it.
  - when: {is: [at_scene, not_dangerous_area], bleeding: none, deformity: no, not: [{age: under 2}, {limb_starved: yes}]}
    say: A cold pack wrapped in a cloth will help the pain. Take it off after twenty minutes.
  - when: {is: at_scene, limb_damage: bone}
    say: Lay a clean cloth over the bone, and don't try to push it back in.
  - priority: life
    when: {is: at_scene, limb_damage: [digit, limb], not: serious_bleeding}
    say: Press a clean cloth firmly on the stump, and keep it there. Tell me at once if blood soaks through.
  - when: {is: at_scene, any: [{limb_damage: [digit, limb]}, {is: [serious_bleeding, not_dangerous_area], not: {limb_damage: answered}}]}
    say: If any part was cut off, wrap it in a clean cloth and bag it for the crew. Keep it cool, but not right on ice.

legacy:
  D-1: Unconscious or arrest
  D-2: Not alert
  D-3: Chest or neck injury with difficulty breathing
  B-1: Possibly dangerous body area
  B-2: Serious hemorrhage
  A-1: Not dangerous body area
  A-2: Non-recent injuries
