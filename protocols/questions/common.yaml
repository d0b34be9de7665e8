# Questions that several cards ask. A card lists one as `- use: alert`. An answer carries over a shunt.

terms:
  not_alert:
    any: [unconscious, {alert: no}]
  # For a card with no unknown-status determinant, where not knowing must count as the worse case.
  maybe_not_alert:
    any: [not_alert, {conscious: unknown}]
  abnormal_breathing: {breathing_normal: no}
  cannot_speak: {full_sentence: no}
  serious_bleeding: {bleeding: [flowing, spurting]}
  non_recent: {injury_time: 6 hours or over}
  dangerous_area: {body_area: [neck, chest, belly, groin_armpit]}
  possibly_dangerous_area: {body_area: [head, neck, chest, belly, groin_armpit, back, hip_thigh]}
  not_dangerous_area: {body_area: [arm, lower_leg]}

questions:
  - id: alert
    label: Alert
    usual: yes
    topic: Alertness
    ask: When you talk to {him}, {does} {he} respond right away and seem to know what's going on?
    to_patient: Does your head feel clear, not drowsy or muddled?
    about_baby: Is the baby looking around and reacting to you as usual?
    instead:
      - {when: caller_elsewhere, say: "As far as you can tell, {does} {he} respond right away and know what's going on?"}
    hint: Drowsy, confused or floppy is No. Slurred or missing words, in someone who is following you, is Yes.
    ask_if: {conscious: yes}
    synonyms:
      yes: [fully alert, making sense, oriented, lucid]
      no: [drowsy, confused, groggy, lethargic, disoriented, floppy, altered, out of it, not making sense]
    if_unknown: no

  - id: breathing_normal
    label: Breathing normally
    topic: Ease of breathing
    ask: "{Is} {he} breathing as easily as usual?"
    ask_if: seen
    synonyms:
      yes: [normal, normally, breathing fine]
      no: [not normal, abnormal, short of breath, sob, labored, wheezing, struggling, trouble breathing, difficulty breathing]
    if_unknown: no
    implied:
      - {answer: no, when: {breathing: [no, ineffective]}}

  - id: full_sentence
    label: Speaks in sentences
    topic: Ability to speak
    ask: Can {he} say a whole sentence without stopping for air?
    to_patient: Can you get a whole sentence out without stopping for air?
    about_baby: Can the baby cry or feed without stopping for air?
    ask_if: {conscious: yes, breathing_normal: no}
    if_unknown: no

  - id: color_change
    label: Color changing
    topic: Color
    ask: Look at {his} lips and face. Are they turning blue, gray or very pale?
    to_patient: Look at your fingertips. Are they turning blue or gray?
    instead:
      - {when: caller_elsewhere, say: "Has anyone who's with {him} said that {he} look{s} blue, gray or very pale?"}
    hint: On dark skin, look at the gums and inside the lips.
    ask_if: seen
    if_unknown: yes

  - id: clammy
    label: Clammy
    topic: Skin condition
    ask: Does {his} skin feel cold and sweaty?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} {has} broken out in a cold sweat?"}
    ask_if: seen
    if_unknown: yes

  - id: chest_pain
    label: Chest pain
    ask: "{Does} {he} have any pain, pressure or tightness in {his} chest?"
    ask_if: {conscious: yes, not: {age: under 2}}
    if_unknown: yes

  - id: heart_history
    label: Heart attack or angina before
    topic: Heart history
    ask: "{Has} {he} ever had a heart attack, or been treated for angina?"
    ask_if: {is: seen, age: 12 or over}
    if_unknown: yes

  - id: cocaine
    label: Cocaine
    topic: Drug use
    ask: I ask so that the crew can treat this safely. {Has} {he} used cocaine or crack today?
    ask_if: {is: seen, age: 12 or over}
    if_unknown: yes

  - id: fainted
    label: Fainted or nearly
    topic: Faintness
    ask: "{Has} {he} passed out, or felt about to?"
    about_baby: Has the baby gone limp or passed out at any point?
    ask_if: seen
    if_unknown: yes

  - id: diabetic
    label: Diabetic
    topic: Diabetes history
    ask: "{Does} {he} have diabetes?"
    ask_if: seen

  - id: flu_symptoms
    label: Flu symptoms
    ask: "{Has} {he} had a fever, a cough or a sore throat in the last few days?"
    ask_if: {$pandemic: yes, conscious: yes}

  - id: seizing_now
    label: Seizing now
    topic: Seizure status
    ask: "{Is} {he} still stiff or jerking right now?"
    ask_if: seen
    if_unknown: yes

  - id: choking_now
    label: Airway blocked
    topic: Airway status
    usual: clear
    ask: Can {he} talk, cough or make any sound?
    about_baby: Can the baby cry, cough or make any sound?
    choices:
      complete: No sound, or only a squeak
      partial: Coughing or wheezing, still struggling
      clear: Talking or crying freely now
    synonyms:
      complete: [blocked, fully blocked, silent]
      partial: [partly blocked, partially blocked]
    if_unknown: complete
    severity: [clear, partial, complete]

  - id: baby_coming
    label: Baby showing
    topic: Stage of birth
    ask: Can you see or feel any part of the baby yet?
    choices:
      no: Nothing showing
      head: The head
      breech: A foot, a hand or the bottom
      cord: The cord
      born: The baby is out

  - id: pregnancy_baby_well
    label: Baby breathing well
    topic: Baby's breathing
    ask: Is the baby crying, or breathing well and moving?
    ask_if: {baby_coming: born}
    if_unknown: no

  - id: bleeding
    label: Bleeding
    ask: How much {is} {he} bleeding, if at all?
    ask_if: seen
    choices:
      none: Not bleeding
      slight: Oozing, or it has stopped
      flowing: Flowing steadily, or soaking through
      spurting: Spurting or pouring
    synonyms:
      none: [no blood]
      slight: [a little, a bit, minor, trickle, controlled]
      flowing: [a lot, heavy, heavily, steady, won't stop, not stopping, uncontrolled]
      spurting: [gushing, squirting, pumping, arterial]
    if_unknown: flowing
    severity: [none, slight, flowing, spurting]

  - id: bleed_source
    label: Bleeding from
    topic: Source of bleeding
    ask: Where is the blood coming from?
    choices:
      wound: A cut or other wound
      nose: The nose
      throat: Vomited or coughed up
      rectum: The rectum, or in the stool
      vagina: The vagina
      urine: In the urine
      tube: Through a catheter or other tube
      fistula: A dialysis fistula or graft
      vein: A burst varicose vein

  - id: body_area
    label: Injured area
    usual: arm
    ask: Where on {his} body is the worst injury?
    hint: With several injuries, take the one nearest the top of this list.
    ask_if: seen
    choices:
      neck: Neck or throat
      chest: Chest or ribs
      head: Head or face
      belly: Belly
      groin_armpit: Groin or armpit
      back: Back or spine
      hip_thigh: Hip, pelvis or thigh
      arm: Shoulder, arm or hand
      lower_leg: Knee, lower leg or foot
    synonyms:
      head: [forehead, scalp, skull, jaw]
      belly: [stomach, abdomen, tummy]
      back: [lower back, upper back]
      hip_thigh: [upper leg, femur]
      arm: [elbow, forearm, upper arm, wrist, finger, thumb]
      lower_leg: [shin, calf, ankle, heel, toe]

  - id: deformity
    label: Deformity
    ask: Does it look bent or out of shape?
    ask_if: not_dangerous_area
    if_unknown: yes

  - id: injury_time
    label: Happened
    topic: Time of injury
    usual: 10 minutes
    kind: duration
    ask: How long ago did this happen?
    ask_if: seen
    if_unknown: 0 minutes

  - id: attacker_near
    label: Attacker nearby
    ask: Is the person who did this still there, or close by?
    safety: yes
    if_unknown: yes

  - id: weapon
    label: Weapon
    ask: Is there a gun, a knife or any other weapon there?
    safety: yes

  - id: violent
    label: Violent
    ask: "{Is} {he} lashing out, or threatening anyone?"
    to_patient: Do you feel that you might hurt someone else?
    safety: yes
    ask_if: {conscious: [yes, unknown], not: {age: under 8}}

  - id: psych_harm
    label: Self-harm
    ask: "{Has} {he} done anything to hurt {himself} today?"
    to_patient: You can tell me, and I won't judge. Have you done anything to hurt yourself today?
    hint: If so, ask what. If the caller has already said, choose it. Never read out the choices.
    choices:
      no: No, nothing
      cut: Cut the skin
      overdose: Took an overdose or a poison
      neck: Tried to hang, strangle or suffocate
      jumped: Jumped from a height
      shot_stabbed: A gunshot or a stab wound
      other: Some other injury

  # Never asked. Yes when the typed complaint has one of the words, or when an instruction step sets it.
  - id: death_raised
    label: Caller speaks of death
    kind: heard
    example: I think it is a dead body

  - id: asphyxia_heard
    label: Caller speaks of hanging or smothering
    kind: heard
    example: there is a rope around the neck

  - id: flu_heard
    label: Caller speaks of flu
    kind: heard
    example: it may be the flu
