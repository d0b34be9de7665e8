card: 7
name: Burns (Scalds) / Explosion (Blast)
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  flames_involved: {burn_cause: [building, flame, explosion, fireworks, unknown]}
  alarm_call: {burn_cause: alarm, conscious: [yes, unknown], not: arrest}
  fire_present:
    any: [{burn_fire_now: yes}, {burn_on_fire: yes}]
  sunburn: {burn_cause: sun, burn_look: red}
  burned: {burn_size: [palm, arm, large]}
  minor_burn: {burn_size: palm, burn_look: [red, blistered]}
  more_than_minor:
    any: [{burn_size: arm}, {burn_size: palm, burn_look: deep}]

questions:
  - id: burn_fire_heard
    label: Caller speaks of something on fire
    kind: heard
    example: something is on fire

  - id: burn_cause
    label: Cause
    usual: hot
    ask: How did this happen?
    safety: yes
    choices:
      building: A building caught fire
      explosion: Something exploded
      fireworks: Fireworks
      flame: Other flames, such as a grill, fuel or car
      hot: Hot liquid, steam or a hot surface
      chemical: A chemical on the skin
      electric: Electricity or lightning
      sun: Too much sun
      alarm: Only a fire alarm; nobody known to be hurt

  # An arrest does not wait for this, unless the complaint spoke of fire.
  - id: burn_on_fire
    label: Person on fire
    ask: Is anyone's clothing or hair on fire right now?
    to_patient: Are your clothes or hair on fire right now?
    safety: yes
    early_if: {burn_fire_heard: yes}
    ask_if:
      any:
        - {burn_fire_heard: yes}
        - {is: flames_involved, not: arrest}

  - id: burn_fire_now
    label: Fire present
    ask: Are there any flames or smoke in the area now?
    safety: yes
    ask_if:
      any: [flames_involved, {burn_cause: alarm, is: at_scene}]
    if_unknown: yes

  - id: burn_inside
    label: Anyone inside
    ask: Is anyone still inside, where the fire is?
    ask_if: {burn_cause: [building, explosion, alarm], burn_fire_now: yes}
    if_unknown: yes

  - use: alert
    ask_if: {conscious: yes, not: alarm_call}
  - use: breathing_normal
    ask_if: {is: seen, not: alarm_call}
  - use: full_sentence

  - id: burn_size
    label: Size of burn
    usual: palm
    ask: How much of {his} body is burned, if any?
    hint: Add the patches together. A leg, the back, or the chest and belly is about 18%; so is a baby's head.
    ask_if: {is: seen, not: [alarm_call, sunburn, arrest]}
    always: Only someone who is burned should be cooled.
    choices:
      none: No burns
      palm: No bigger than {his} own hand
      arm: More than a hand, less than a whole leg
      large: As much as a whole leg or the back, or more
    if_unknown: large
    severity: [palm, arm, large]

  - id: burn_face
    label: Face burned
    ask: "{Is} {he} burned around the eyes, nose or mouth?"
    ask_if: {is: burned, not: {burn_cause: sun}}
    if_unknown: yes

  - id: burn_smoke
    label: Breathed in smoke
    topic: Smoke inhalation
    ask: "{Was} {he} shut in with the smoke, or {is} {he} hoarse or coughing from it?"
    instead:
      - {when: caller_elsewhere, say: "As far as you know, {was} {he} shut in with the smoke, or left coughing by it?"}
    hint: Soot in the nose or the spit is Yes too.
    ask_if: {conscious: yes, burn_cause: [building, explosion, flame]}
    always: An airway that has breathed in smoke can swell, so the patient is kept sitting up.
    if_unknown: yes

  - id: burn_blast
    label: Hurt by the blast
    ask: Did the blast itself hurt {him}, say by throwing {him} or hitting {him} with debris?
    hint: Sudden deafness or ear pain counts.
    ask_if: {is: seen, burn_cause: [explosion, fireworks]}
    if_unknown: yes

  - id: burn_look
    label: Burned skin
    ask: What does the burned skin look like?
    to_patient: What does the burned skin look like, where you can see it?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said what the burned skin looks like?"}
    ask_if: {is: seen, not: alarm_call}
    choices:
      red: Red or sore, with no blisters
      blistered: Blistered or peeling
      deep: White, leathery or charred
    if_unknown: deep
    severity: [red, blistered, deep]

  - use: injury_time

  - use: bleeding
    ask_if: {is: seen, burn_cause: [explosion, fireworks], not: arrest}
    always: A blast can leave bleeding that must be stopped.

facts:
  risky_place: otherwise
  out_of_doors: otherwise
  on_fire: {burn_on_fire: yes}
  fire: {burn_fire_now: yes, any: [{burn_on_fire: answered}, {burn_cause: alarm}, arrest]}  # once we know that nobody is alight

shunts:
  - to: 15
    when: {burn_cause: electric}
    why: An electrical burn can hide an injury to the heart, and the power may still be on.

red_flags:
  - id: smoke_inhalation
    level: C
    descriptor: Possible smoke inhalation
    when: {burn_smoke: yes}
    why: Smoke poisons the blood, and a scorched airway can swell shut in someone who is breathing well now.
  - id: burn_in_the_frail
    level: C
    descriptor: Sizable burn in a small child or an old person
    when: {burn_size: arm, age: [under 5, 70 or over], not: {burn_cause: sun}}
    why: The very young and the very old go into shock from a much smaller burn.

determinants:
  - code: E-1
    descriptor: Person on fire
    legacy: none
    when:
      any:
        - {burn_on_fire: yes}
        # The complaint spoke of fire, it was not a building, and nobody can say that it is out.
        - {burn_fire_heard: yes, burn_on_fire: unknown, burn_cause: [flame, explosion, fireworks, unknown]}
  - {code: D-1, descriptor: Multiple victims, legacy: D-1, when: {patients: 2 or over, not: alarm_call}}
  - {code: D-2, descriptor: Arrest, legacy: D-2, when: arrest}
  - {code: D-3, descriptor: Unconscious, legacy: D-2, when: unconscious}
  - {code: D-4, descriptor: Not alert, legacy: D-3, when: not_alert}
  - {code: D-5, descriptor: Difficulty speaking between breaths, legacy: D-4, when: cannot_speak}
  - {code: C-1, descriptor: Fire with persons reported inside, legacy: C-1, when: {burn_inside: yes}}
  - {code: C-2, descriptor: Difficulty breathing, legacy: C-2, when: abnormal_breathing}
  - {code: C-3, descriptor: Burns of 18% of the body or more, legacy: C-3, when: {burn_size: large}}
  - {code: C-4, descriptor: Significant facial burns, legacy: C-4, when: {burn_face: yes}}
  - {code: B-1, descriptor: Blast injuries without priority symptoms, legacy: B-1, when: {burn_blast: yes}}
  - code: B-2
    descriptor: Unknown status, or no other code applies
    legacy: B-2
    unknown_status: yes
    when:
      any:
        - {any: [{conscious: unknown}, {breathing: unknown}], not: {all: [alarm_call, unseen]}}
        - {patients: unknown, not: alarm_call}
        - {burn_cause: unknown}
        - {burn_on_fire: unknown}
        - {burn_size: none}
        - {burn_cause: alarm, burn_fire_now: yes}
  - code: A-1
    descriptor: Burns of less than 18% of the body
    legacy: A-1
    when: {is: more_than_minor, not: non_recent}
  - {code: A-2, descriptor: "Fire alarm, unknown situation", legacy: A-2, when: alarm_call, no_patient: yes}
  - {code: A-3, descriptor: Minor burns, legacy: A-3, when: minor_burn}
  - {code: A-4, descriptor: Sunburn, legacy: A-3, when: sunburn}
  - code: A-5
    descriptor: Non-recent burns or injuries without priority symptoms
    legacy: none
    when: {all: [more_than_minor, non_recent]}

suffixes:
  - {letter: E, meaning: Explosion, when: {burn_cause: explosion}}
  - {letter: F, meaning: Fire present, when: fire_present}
  - {letter: W, meaning: Fireworks, when: {burn_cause: fireworks}}

instructions:
  - priority: safety
    when: {burn_cause: [explosion, fireworks], burn_on_fire: answered, is: at_scene}
    say: Stay well back from anything that could still go off, and don't touch it.
  - priority: life
    when:
      burn_cause: [flame, explosion]
      any: [{on_oxygen: yes}, {burn_face: yes, not: {age: under 40}}]
      not: [arrest, non_recent, caller_elsewhere]
    say: If there's oxygen running and you can reach it safely, shut it off at the tank or machine. Nobody lights anything.
  - when: {conscious: yes, any: [{burn_face: yes}, {burn_smoke: yes}], not: [caller_elsewhere, {burn_blast: yes}]}
    say: Keep {him} sitting up, and tell me at once if {his} voice changes or the breathing gets noisy.
    to_patient: Stay sitting up, and tell me at once if your voice changes or your breathing gets noisy.
    about_baby: Hold the baby upright, and tell me at once if the cry turns hoarse or the breathing gets noisy.
  - priority: first
    when: {burn_cause: chemical, is: caller_elsewhere, not: arrest}
    say: Get word to them now to brush off any powder, take off soaked clothes, and keep rinsing with running water.
  - priority: first
    when: {burn_cause: chemical, not: [arrest, caller_elsewhere]}
    say: Keep it off your own skin. Brush off any powder, take off soaked clothes, and keep rinsing with running water.
    to_patient: Brush off any powder, take off any soaked clothes, and keep rinsing with running water.
  - when:
      is: burned
      burn_cause: [building, explosion, fireworks, flame, hot, unknown]
      not: [arrest, non_recent]
    script: burns
  - when: {burn_cause: sun, conscious: yes}
    say: Keep {him} out of the sun, and lay cool, damp cloths on the sore skin. Don't break any blisters.
    to_patient: Stay out of the sun, and lay cool, damp cloths on the sore skin. Don't break any blisters.
  - when: {all: [burned, non_recent]}
    say: Cover the burn loosely with something clean and dry, and put no creams on it.
  - when: {is: [alarm_call, at_scene], not: {burn_fire_now: yes}}
    say: Treat the alarm as real. Everyone should wait outside until the fire crew has checked the building.
  - when: {is: alarm_call, not: at_scene}
    say: Keep trying to reach someone there. If you do, tell them to wait outside for the fire crew.

legacy:
  D-1: Multiple victims
  D-2: Unconscious or arrest
  D-3: Not alert
  D-4: Difficulty speaking between breaths
  C-1: Building fire
  C-2: Difficulty breathing
  C-3: Burns of 18% of the body or more
  C-4: Significant facial burns
  B-1: Blast injuries without priority symptoms
  B-2: Unknown status
  A-1: Burns of less than 18% of the body
  A-2: Fire alarm, unknown situation
  A-3: Sunburn or minor burn
