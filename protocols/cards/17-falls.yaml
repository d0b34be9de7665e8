card: 17
name: Falls
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  extreme_fall: {fall_height: extreme}
  long_fall:
    any: [{fall_height: long}, {fall_height: overhead, age: [under 12, unknown]}]
  # The call leaves this card only once the injuries are known, so that their code is kept if it is the higher.
  fall_can_shunt:
    fall_height: answered
    any: [{injury_any: no}, {body_area: answered, bleeding: answered}]
    not: [extreme_fall, long_fall, chest_or_neck_breathing]
  # An Alpha waits for this answer, because the suffix G can change who is sent and how fast.
  fall_placed: {fall_where: answered}

questions:
  - use: alert

  - id: fall_height
    severity: [ground, low, overhead, long, extreme]
    label: Fell
    ask: How far did {he} fall?
    hint: Count about 10 feet a story. A slip on one or two steps is not a fall down the stairs.
    ask_if: {not: arrest}
    choices:
      ground: From standing, a bed or a chair
      stairs: Down a flight of stairs
      low: From a height, under 6 feet
      overhead: 6 to 9 feet
      long: 10 to 29 feet, such as a house roof
      extreme: 30 feet or more
    ranges:
      low: under 6 feet
      overhead: 6 to 9 feet
      long: [10 to 29 feet, 1 to 2 stories]
      extreme: [30 feet or over, 3 stories or over]
    synonyms:
      ground: [ground level, same level, tripped, slipped, out of bed, couch, sofa, wheelchair, toilet]
      stairs: [down the stairs, staircase]

  - id: fall_cause
    label: Cause of the fall
    ask: What made {him} fall?
    hint: If nobody saw it and the patient cannot remember, answer Unknown. Do not assume a trip.
    ask_if: {not: arrest}
    choices:
      accident: A trip, a slip or another accident
      faint: Fainted or blacked out, or felt faint first
      chest_pain: Had chest pain first
      unwell: Was weak or ill, and the legs gave way
      jumped: Jumped, meaning to get hurt

  - use: injury_any
    ask: "{Is} {he} hurt or bleeding anywhere, even a bump on the head?"
    about_baby: Can you see any injury on the baby, even a bump on the head?
    ask_if: {is: seen, not: arrest}
    implied:
      - {answer: yes, when: {any: [not_alert, {head_injury: yes}], not: arrest}}
  - use: body_area
    ask_if: {injury_any: yes}
  - use: bleeding
    ask_if: {injury_any: yes}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes
  - use: breathing_normal

  - id: fall_stroke
    label: Signs of a stroke
    ask: Is {his} face drooping or {his} speech slurred, or has one side gone weak?
    to_patient: Has one side of your body gone weak or numb, or is it hard to get your words out?
    instead:
      - {when: caller_elsewhere, say: "Did {his} speech sound slurred, or has anyone said that one side is weak?"}
    hint: Count only what is new.
    ask_if: {fall_cause: unknown, alert: yes, is: past_childhood}

  - use: head_signs
  - use: bleed_thinners
    ask_if: {is: [head_hurt, past_childhood], conscious: yes}
    implied: []
  - use: spine_signs
  - use: blood_loss_signs
  - use: limb_damage
    ask: Is any bone showing, or is it cold, blue or numb below the injury?
  - use: injury_time
    ask: How long ago did {he} fall?

  - id: fall_where
    label: Where now
    usual: home
    ask: Where {is} {he} now, still down or up again?
    about_baby: Where is the baby now?
    hint: Take the first that fits.
    always: Someone who is still down must not be lifted.
    ask_if: {is: seen, not: arrest}
    choices:
      down: Still on the floor or the ground
      locked_in: Up, but locked in or hard to reach
      weather: Up, but out in the cold, heat or rain
      public: Up, in a public place
      home: Up, in a home or other private place
    implied:
      - {answer: down, when: {is: unconscious, not: arrest}}
    if_unknown: down

  - use: deformity
    ask: Does the injured part look bent or out of shape?

facts:
  injured: otherwise
  blunt_injury: otherwise
  head_injury: {body_area: head}
  blood_thinners: {bleed_thinners: yes, not: {bleed_thinners: unknown}}

shunts:
  - to: 10
    when: {fall_cause: chest_pain, is: fall_can_shunt}
    why: Chest pain came before the fall.
  - to: 31
    when: {fall_cause: faint, is: fall_can_shunt}
    why: The fall began with a faint.
  - to: 26
    when: {fall_cause: unwell, alert: yes, is: fall_can_shunt}
    why: An illness caused the fall.
  - to: 28
    red_flag: hidden_stroke
    when: {fall_stroke: yes, is: fall_can_shunt}
    why: Nobody knows why the patient fell, and there are signs of a stroke.
  - to: 6
    when:
      fall_cause: [accident, unknown]
      alert: yes
      is: [abnormal_breathing, fall_can_shunt]
    why: Short of breath, with no injury to the chest or neck that explains it.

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
    when: {late_pregnancy: yes}
    why: Even a light blow can tear the placenta away, with no bleeding to be seen.
  - id: limb_at_risk
    level: B
    descriptor: Limb at risk
    when: {limb_damage: [cold, bone, digit, unknown]}
    why: A limb with no blood supply, an open break or a severed finger has only hours.
  - id: infant_fall
    level: B
    descriptor: A baby has fallen
    when: {age: [under 1, unknown], not: {adult: yes}}
    why: A baby cannot say what hurts, and most often lands on the head.

determinants:
  # An arrest is D-2 from any height, since the height is not asked and no answer to it counts.
  - {code: D-1, descriptor: "Extreme fall, 30 feet or more", legacy: D-1, when: extreme_fall}
  - {code: D-2, descriptor: Arrest, legacy: D-2, when: arrest}
  - {code: D-3, descriptor: Unconscious, legacy: D-2, when: unconscious}
  - {code: D-4, descriptor: Not alert, legacy: D-3, when: not_alert}
  - {code: D-5, descriptor: Chest or neck injury with difficulty breathing, legacy: D-4, when: chest_or_neck_breathing}
  - {code: D-6, descriptor: Long fall, legacy: D-5, when: long_fall}
  - {code: B-1, descriptor: Possibly dangerous body area, legacy: B-1, when: possibly_dangerous_area}
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  - {code: B-3, descriptor: Fall down stairs, legacy: none, when: {fall_height: stairs}}
  - code: B-4
    descriptor: Unknown status, or no other code applies
    legacy: B-3
    unknown_status: yes
    when:
      any:
        - injured_status_unknown
        - {fall_height: unknown}
        - {fall_cause: [jumped, unknown]}
        - {body_area: unknown}
        # Our reading: hours on the floor do harm of their own, so this is more than a public assist.
        - {injury_any: no, fall_where: down, is: non_recent}
    row_also_when: {fall_where: down, is: non_recent}  # the same hours on the floor, with an injury as well
  - code: A-1
    descriptor: Not dangerous body area, with deformity
    legacy: A-1
    when: {deformity: yes, is: fall_placed, not: non_recent}
  - code: A-2
    descriptor: Not dangerous body area
    legacy: A-1
    when: {is: [not_dangerous_area, fall_placed], not: non_recent}
  - {code: A-3, descriptor: Non-recent injuries, legacy: A-2, when: {all: [not_dangerous_area, non_recent, fall_placed]}}
  - {code: A-4, descriptor: Public assist, legacy: A-3, when: {injury_any: no, is: fall_placed}}

# A jump is never an Alpha, so J does not hide the G of an Alpha.
suffixes:
  - {letter: J, meaning: Jumper, when: {fall_cause: jumped}}
  - {letter: G, meaning: On the ground, when: {fall_where: down}}
  - {letter: A, meaning: Access problem, when: {fall_where: locked_in}}
  - {letter: E, meaning: Exposed to weather, when: {fall_where: weather}}
  - {letter: P, meaning: Public place, when: {fall_where: public}}

instructions:
  # A step, not a key question, so that the sex and the age are not asked before dispatch for its sake.
  - priority: first
    script: injury_pregnancy
    when: {pregnant: yes, conscious: yes, breathing: yes, not: [{late_pregnancy: yes}, {heavy_bleeding: yes}]}
  - script: injury_pregnancy
    when:
      conscious: yes
      any: [{pregnant: yes}, {body_area: [belly, back], is: could_bear_a_child}]
      not: {late_pregnancy: yes}
  - when: {is: at_scene, conscious: yes, fall_where: down}
    say: Don't try to get {him} up unless {he} {is} in danger there. Put a blanket or a coat over {him}.
    to_patient: Don't try to get up. If a blanket or a coat is within reach, pull it over you.
    about_baby: Leave the baby lying there unless it's unsafe, and put a blanket over {his} body.
  - when: {party: third, conscious: yes, fall_where: down}
    say: If you can talk to {him}, tell {him} to stay put and keep warm, and not to try to get up.
    about_baby: Tell whoever is there to leave the baby lying still, and to keep {him} warm.
  - when:
      is: at_scene
      conscious: yes
      any: [{alert: no}, {body_area: [head, neck, back]}, {fall_height: [stairs, overhead, long, extreme]}]
    say: Tell {him} to keep {his} head and neck still, just as they are.
    to_patient: Keep your head and neck still, just as they are.
    about_baby: Keep the baby's head and neck as still as you can.
  - when: {is: at_scene, conscious: yes, body_area: [hip_thigh, arm, lower_leg]}
    say: Leave the injured part in the position it's in. Don't straighten it or put weight on it.
  - when: {is: at_scene, limb_damage: bone}
    say: Lay a clean cloth over the bone, and don't try to push it back in.
  - when: {is: at_scene, fall_where: weather}
    say: Shield {him} from the weather with whatever you have.
    to_patient: Shield yourself from the weather with whatever you have.
  - when: {fall_where: locked_in}
    say: If there's a spare key, a door code or another way in, tell me and I'll pass it to the crew.
  - when: {party: second, fall_cause: jumped, conscious: yes}
    say: Stay with {him} if it's safe to, and speak calmly. Don't leave {him} alone.

legacy:
  D-1: Extreme fall, 30 feet or more
  D-2: Unconscious or arrest
  D-3: Not alert
  D-4: Chest or neck injury with difficulty breathing
  D-5: Long fall
  B-1: Possibly dangerous body area
  B-2: Serious hemorrhage
  B-3: Unknown status
  A-1: Not dangerous body area
  A-2: Non-recent injuries
  A-3: Public assist
