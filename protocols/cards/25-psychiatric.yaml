card: 25
name: Psychiatric / Abnormal Behavior / Suicide Attempt
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  altered: {psych_dazed: yes}
  # A passer-by cannot judge this, and someone who has climbed up somewhere is not drowsy.
  drowsy:
    any: [not_alert, {alert: unknown, is: at_scene, not: {may_jump: yes}}]
  up_high:
    any: [{psych_height: yes}, {may_jump: yes}]
  at_risk:
    any: [{psych_suicidal: [yes, unknown]}, {psych_harm: [cut, neck, jumped, other]}]

questions:
  - use: violent
    to_patient: I'm glad you called. I ask everyone this. Do you feel that you might hurt anyone else?
    ask_if: {conscious: [yes, unknown], not: [arrest, {age: under 8}]}

  - use: weapon
    ask: "{Does} {he} have a gun, a knife or any other weapon within reach?"
    to_patient: I want you to be safe. Is there a gun, a knife or any other weapon near you?
    ask_if: {conscious: [yes, unknown], not: [arrest, {age: under 8}]}

  - use: psych_harm
    ask_if: {not: arrest}
    before_instructions: yes

  - use: alert
    ask: "{Is} {he} wide awake, and quick to respond when you speak?"
    to_patient: Do you feel wide awake, not drowsy or drifting off?
    hint: Drowsy or slow to rouse is No. Being upset, refusing to talk or saying strange things is not.
    if_unknown: []
    severity: [yes, no]

  - use: breathing_normal
    ask_if: {is: seen, psych_harm: neck}

  - use: bleeding
    ask: "{Is} {he} bleeding anywhere?"
    hint: If so, ask how much.
    ask_if:
      is: seen
      any: [{psych_harm: [cut, jumped, other]}, {is: at_scene, any: [{psych_harm: unknown}, {violent: yes}]}]
      not: arrest

  - use: body_area
    ask: Where is the blood coming from?
    ask_if: {bleeding: flowing, not: {bleeding: unknown}}

  - id: psych_dazed
    label: Dazed or confused
    ask: "{Does} {he} seem dazed, or mixed up about where {he} {is}?"
    to_patient: Are you feeling dazed, or mixed up about where you are?
    ask_if: {alert: yes}

  - id: psych_suicidal
    label: Suicidal
    ask: "{Has} {he} talked about suicide, or about wanting to die?"
    to_patient: I'm going to ask you plainly, because it matters. Are you thinking about suicide?
    hint: Asking does not put the idea in anyone's head. Leave time for the answer.
    ask_if: {conscious: yes, psych_harm: [no, other, unknown], not: {age: under 6}}
    always: The crew needs to know, and so do the instructions.

  - id: psych_intent
    label: Means to act now
    ask: "{Is} {he} threatening to do it now?"
    to_patient: Thank you for telling me. Do you feel that you might act on those thoughts now?
    ask_if: {psych_suicidal: yes}
    always: The crew needs to know before they come near.
    if_unknown: yes

  - id: psych_height
    label: Somewhere high
    ask: "{Is} {he} somewhere high up, where {he} could fall?"
    to_patient: Are you somewhere high up right now?
    ask_if:
      conscious: [yes, unknown]
      any: [{psych_intent: yes}, {psych_harm: [no, unknown], not: {age: under 8}}]
    always: Someone at an edge needs words of their own.

  - id: psych_pills
    label: Took pills as well
    ask: "{Has} {he} also swallowed any pills, or anything poisonous?"
    to_patient: Have you also swallowed any pills, or anything else to hurt yourself?
    ask_if: {conscious: yes, psych_harm: [cut, neck, other]}
    always: An overdose often goes with an injury, and is easily missed.

  - id: psych_overheated
    label: Held down, or overheated
    ask: Is anyone holding {him} down, or {is} {he} very hot and soaked in sweat?
    ask_if: {violent: yes, conscious: yes, not: {party: first}}
    if_unknown: yes

  - id: psych_taken
    label: Alcohol, drugs or medicine
    ask: "{Has} {he} had any alcohol or drugs today, or medicine that {he} {does}n't usually take?"
    hint: If this turns out to be an overdose, change to card 23.
    ask_if:
      any: [altered, {psych_suicidal: yes}]

  - id: psych_sudden
    label: Sudden change
    ask: Did this change in {him} come on suddenly?
    to_patient: Did this feeling come on suddenly?
    ask_if: altered

  - id: psych_history
    label: Mental health history
    ask: "{Has} {he} ever been treated for a mental health condition?"
    ask_if: altered

facts:
  unsafe_to_check: otherwise
  violence: {not: {party: first}, any: [{violent: yes}, {weapon: yes}]}
  asphyxia_heard: {psych_harm: neck}
  blunt_injury: {psych_harm: jumped}

shunts:
  - to: 23
    when: {psych_harm: overdose}
    why: An overdose is coded by what was taken.
  - to: 27
    when: {psych_harm: shot_stabbed}
    why: A gunshot or a stab wound is coded by the wound.
  - to: 23
    when: {psych_pills: yes}
    why: An overdose as well as the injury.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: none, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: none, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-1, when: drowsy}
  - code: D-4
    descriptor: Dangerous hemorrhage
    legacy: D-2
    when:
      any: [{bleeding: spurting}, {body_area: [neck, groin_armpit, unknown]}]
  - code: D-5
    descriptor: Near hanging, strangulation or suffocation, with difficulty breathing
    legacy: none
    when:
      psych_harm: neck
      any: [abnormal_breathing, unseen]
  - {code: D-6, descriptor: Jumped now, legacy: none, when: {psych_harm: jumped}}
  # C-1 and C-2 between them cover every altered patient, so they give way to the two that name a cause.
  - code: C-1
    descriptor: Altered consciousness, mental health history
    legacy: none
    when: {psych_history: yes}
    unless:
      any: [{psych_taken: yes}, {psych_sudden: yes}]
  - code: C-2
    descriptor: Altered consciousness, no or unknown mental health history
    legacy: none
    when: altered
    unless:
      any: [{psych_taken: yes}, {psych_sudden: yes}]
  - code: C-3
    descriptor: Altered consciousness, medication or substance taken
    legacy: none
    when: {is: altered, psych_taken: yes}
  - code: C-4
    descriptor: Altered consciousness, sudden change in behavior
    legacy: none
    when: {psych_sudden: yes}
  - {code: B-1, descriptor: Serious hemorrhage, legacy: B-1, when: serious_bleeding}
  - code: B-2
    descriptor: Non-serious or minor hemorrhage
    legacy: B-2
    when:
      any: [{bleeding: slight}, {bleeding: none, psych_harm: cut}]
  - {code: B-3, descriptor: Threatening suicide, legacy: B-3, when: {psych_intent: yes}, unless: up_high}
  - {code: B-4, descriptor: Threatening to jump, legacy: B-4, when: up_high}
  - code: B-5
    descriptor: Near hanging, strangulation or suffocation, alert, no difficulty breathing
    legacy: B-5
    when: {psych_harm: neck}
  - code: B-6
    descriptor: Unknown status, or no other code applies
    legacy: B-6
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {psych_harm: [other, unknown]}
        - {psych_dazed: unknown}
        - {psych_suicidal: unknown}
        - {alert: unknown}
        - {psych_height: unknown}
        - {psych_pills: unknown}
  - code: A-1
    descriptor: Non-suicidal and alert
    legacy: A-1
    when: {alert: yes, not: {psych_suicidal: yes}}
  - code: A-2
    descriptor: Suicidal, not threatening, and alert
    legacy: A-2
    when: {psych_suicidal: yes, psych_taken: no}
  # With no twin, this cannot take a legacy Alpha row that sends law enforcement alone.
  - code: A-3
    descriptor: Suicidal ideation and alert, medication or substance taken
    legacy: none
    when: {psych_suicidal: yes, psych_taken: [yes, unknown]}

red_flags:
  - id: agitated_and_overheated
    level: C
    descriptor: Violent, and held down or overheated
    when: {psych_overheated: yes}
    why: Someone who is struggling like this can go into arrest with no warning.

suffixes:
  - {letter: B, meaning: Both violent and armed, when: {violent: yes, weapon: yes}}
  - {letter: V, meaning: Violent, when: {violent: yes}}
  - {letter: W, meaning: Weapons, when: {weapon: yes}}

instructions:
  - priority: safety
    when: {party: first, weapon: yes}
    say: Please leave it where it is, and take the phone into another room.
  - priority: life
    when: {psych_harm: neck, not: arrest}
    say: Make sure there's nothing left around {his} neck or over {his} face, and keep {his} head still.
  - priority: life
    when: {is: up_high, party: third}
    say: Don't go up to {him}, and don't stop in traffic. From somewhere safe, keep {him} in sight, and tell me what {he} {is} wearing.
  - priority: life
    when: {is: up_high, not: [caller_elsewhere, unconscious]}
    say: Speak calmly, and ask {him} to come back from the edge. Don't rush at {him} or try to grab hold.
    to_patient: I want you to be safe. Will you move back from the edge and sit down, while we keep talking?
  - priority: life
    when: {psych_overheated: yes, not: {psych_overheated: unknown}}
    say: Nobody should lie on {him}, hold {him} face down or press on {his} neck. If {he} suddenly goes quiet, tell me at once.
  - priority: life
    when: {psych_harm: cut, bleeding: slight, not: [caller_elsewhere, {weapon: yes, not: {party: first}}]}
    say: If {he} will let you, press a clean cloth firmly on the cuts and hold it there.
    to_patient: Let's look after those cuts. Press a clean cloth firmly on them, and hold it there.
  - when: {psych_harm: jumped, conscious: yes}
    say: Don't move {him} unless there's danger, and keep {his} head and neck still.
    to_patient: Stay just as you are, and try not to move your head or neck.
  - when: {is: at_risk, conscious: yes, party: third, not: up_high}
    say: If you can reach {him} on another phone, keep {him} talking, and listen without arguing.
  - when: {is: [at_risk, at_scene], conscious: yes, not: [{violent: yes}, {weapon: yes}, up_high]}
    say: Listen to {him} without arguing, and if it's safe, move away anything {he} could use for harm.
    to_patient: You did the right thing by calling. Stay away from anything you could hurt yourself with, and keep talking to me.
  - when: {is: at_scene, conscious: yes, not: [at_risk, up_high, {violent: yes}, {weapon: yes}]}
    say: Give {him} some room and keep your voice low. Don't argue, or try to hold {him} down.
    to_patient: Find a quiet place to sit. You don't have to handle this on your own.
  - when: {level: A}
    say: After today, either of you can call or text 988 at any hour to talk with a crisis counselor.
    to_patient: After today, you can call or text 988 at any hour to talk with a crisis counselor.

legacy:
  D-1: Not alert
  D-2: Dangerous hemorrhage
  B-1: Serious hemorrhage
  B-2: Non-serious or minor hemorrhage
  B-3: Threatening suicide
  B-4: Threatening to jump
  B-5: Near hanging, strangulation or suffocation, alert
  B-6: Unknown status
  A-1: Non-suicidal and alert
  A-2: Suicidal, not threatening, and alert
