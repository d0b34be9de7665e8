card: 14
name: Drowning / Near Drowning / Diving / Scuba Accident
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  under_water: {water_where: [under_near, under_far]}
  feared_dead:
    any: [{death_raised: yes}, {water_long_heard: yes}]
  long_submerged: {submersion_time: $submersion_death or over}
  showing_life: {is: seen, not: arrest}
  well_so_far: {alert: yes, breathing_normal: yes}

questions:
  - id: water_under_heard
    label: Caller speaks of someone under water
    kind: heard
    example: went under the water

  - id: water_long_heard
    label: Caller speaks of a long time in the water
    kind: heard
    example: in the water since yesterday

  - id: water_where
    label: In the water
    usual: out
    ask: Where {is} {he} right now, in the water or out of it?
    hint: Floating face down counts as under. If under, find out what kind of water it is.
    early_if: {water_under_heard: yes}
    safety: yes
    choices:
      under_near: Under, in a pool, tub or the shallows
      under_far: Under, in deep or moving water, or ice
      stranded: Stranded by a current, flood, surf or ice
      in_water: In calm water, head up and within reach
      out: Out of the water

  # Asked after the Echo is sent, and only when the caller's own account points to it.
  - id: submersion_time
    label: Time under water
    usual: 1 minute
    kind: duration
    unit: under water
    ask: How long do you know for certain that {he} {was} under the water?
    hint: Time missing is not time under water. If in any doubt, answer unknown, and the rescue goes on.
    ask_if: {is: feared_dead, conscious: [no, unknown], breathing: [no, unknown], party: [second, fourth]}
    before_instructions: yes

  - id: water_revived
    label: Resuscitated
    ask: Did anyone have to give {him} CPR or rescue breaths?
    ask_if: {is: showing_life, water_where: [out, unknown]}

  - use: alert

  - id: water_how
    label: How it happened
    usual: swamped
    ask: How did {he} get into trouble in the water?
    ask_if: {is: showing_life, not: under_water}
    always: A neck injury or a scuba dive changes the first aid.
    choices:
      struck: Dived in, or hit the head or neck
      scuba: During or after a scuba dive
      swamped: Swimming, bathing or slipping in; no blow

  - use: breathing_normal
    hint: Coughing that will not stop, or froth at the mouth, is No.

  - id: water_bends
    label: Signs of the bends
    ask: Since coming up, {has} {he} had any joint pain, tingling, weakness, dizziness or rash?
    ask_if: {water_how: scuba}
    if_unknown: yes

  - id: water_blackout
    label: Went limp or was taken ill
    topic: Condition in the water
    ask: At any point, did {he} go limp or blue, or have a seizure or chest pain?
    to_patient: At any point, did you black out or have chest pain?
    about_baby: At any point, did the baby go limp or blue, or stop breathing?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} went limp or blue, or had a seizure or chest pain?"}
    ask_if: {conscious: yes, water_where: [out, in_water]}
    if_unknown: yes

  - id: water_hurt
    label: Injured
    ask: "{Is} {he} hurt anywhere?"
    ask_if: {is: showing_life, water_where: out}

facts:
  injured: otherwise
  unsafe_to_check: otherwise
  out_of_doors: otherwise
  cpr_air_heard: otherwise
  water: {water_where: [under_far, stranded], not: long_submerged}
  within_depth: {any: [{water_where: [in_water, out]}, {water_where: under_near, not: [still_live, still_in_bad_air]}]}
  blunt_injury: {water_how: struck}

red_flags:
  - id: blackout_in_water
    level: C
    descriptor: Blacked out or taken ill in the water
    when: {water_blackout: yes}
    why: Either the brain went short of air, or the heart or a seizure caused the trouble in the first place.

determinants:
  - code: E-1
    descriptor: Arrest, out of the water
    legacy: none
    when:
      any: [arrest, {all: [unseen, feared_dead]}]
    unless:
      any: [under_water, long_submerged]
  - code: E-2
    descriptor: Underwater, no specialized rescue needed
    legacy: none
    when:
      any: [{water_where: under_near}, {water_where: unknown, water_under_heard: yes}]
    unless: long_submerged
  - {code: D-1, descriptor: Unconscious, legacy: D-1, when: {is: unconscious, breathing: yes}}
  - code: D-2
    descriptor: Underwater, specialized rescue
    legacy: none
    when: {water_where: under_far}
    unless: long_submerged
  - code: D-3
    descriptor: Stranded, specialized rescue
    legacy: none
    when: {water_where: stranded, not: long_submerged}
  - {code: D-4, descriptor: Just resuscitated or defibrillated, legacy: none, when: {water_revived: yes}}
  - {code: D-5, descriptor: Not alert, legacy: D-2, when: {alert: no}}
  - {code: D-6, descriptor: Suspected neck injury, legacy: D-3, when: {water_how: struck}}
  - {code: C-1, descriptor: Alert with abnormal breathing, legacy: C-1, when: {is: abnormal_breathing, not: arrest}}
  # The legacy edition had a scuba accident at D-4. A level never changes in translation, so it has no twin.
  - {code: C-2, descriptor: Decompression sickness (the bends), legacy: none, when: {water_bends: yes}}
  - code: B-1
    descriptor: Alert and breathing normally, injured or in the water
    legacy: B-1
    when:
      is: well_so_far
      any: [{water_where: in_water}, {water_hurt: yes}]
  - {code: B-2, descriptor: Obvious death after long submersion, legacy: none, when: long_submerged, death: yes}
  - code: B-3
    descriptor: Unknown status, or no other code applies
    legacy: B-2
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {water_where: unknown}
        - {water_revived: unknown}
        - {water_how: unknown}
        - {water_hurt: unknown}
  - code: A-1
    descriptor: Alert and breathing normally, uninjured and out of the water
    legacy: A-1
    when: {is: well_so_far, water_hurt: no}

instructions:
  - priority: safety
    warns: water
    when: {water_where: under_near, dead: no, not: [still_live, still_in_bad_air, {fire: yes}, {animal: yes}]}
    say: If you can do it without going out of your depth, get {his} face out of the water and pull {him} out now.
  - priority: arrest
    when: {water_where: under_far, dead: no}
    say: Line up the place where {he} went under with a landmark, to show the crew. Tell me the moment {he} {is} out.
  - priority: life
    when: {water_how: struck, water_where: out, conscious: yes}
    say: Leave {him} lying as {he} {is}, and hold {his} head and neck still. Don't let {him} sit up or walk.
    to_patient: Stay just as you are, and keep your head and neck still. Don't try to walk.
  - priority: life
    when: {water_how: struck, not: {water_where: out}}
    say: Keep {his} face clear of the water and {his} head and neck still. Move {him} only if {he} can't breathe there.
    to_patient: Keep your face clear of the water, and hold your head and neck as still as you can.
  - when: {water_where: in_water, not: {water_how: struck}}
    say: Hold out a pole or something that floats, and help {him} out without getting in yourself.
    to_patient: Hold on to the side, and get out only if you can do it easily.
    about_baby: Lift the baby out of the water now.
  - when: {water_where: out, conscious: no, breathing: yes}
    say: Cover {him} with dry towels or a blanket, but keep {his} face and chest where you can see them.
  - when: {water_where: out, conscious: yes, breathing: yes, not: {water_how: scuba}}
    say: Keep {him} warm and dry. The crew needs to check {his} lungs, even if {he} perk{s} up.
    to_patient: Keep warm and dry. The crew needs to check your lungs, even if you feel better.
  - when: {water_how: scuba, conscious: yes}
    say: Have {him} lie flat, on oxygen if someone there is trained to give it. No going back down, and save the dive computer.
    to_patient: Lie flat, on oxygen if someone there is trained to give it. Don't go back down, and save your dive computer.
  - when: long_submerged
    say: I'm very sorry. Please stay out of the water, leave everything as it is, and wait nearby for the responders.

legacy:
  D-1: Unconscious
  D-2: Not alert
  D-3: Diving or suspected neck injury
  D-4: Scuba accident
  C-1: Alert with abnormal breathing
  B-1: Alert and breathing normally, injured or in the water
  B-2: Unknown status
  A-1: Alert and breathing normally, uninjured and out of the water
