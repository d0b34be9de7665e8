card: 12
name: Convulsions / Seizures
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]
not_compared:
  seizing_now: With no breathing, a seizure that has stopped is an arrest, and one that goes on is not.
  conscious: The breathing is asked about in one way when the patient is awake, and in another when not.

terms:
  not_awake: {conscious: [no, unknown]}
  limp_and_in_arrest: {is: arrest, seizure_ended: yes}
  focal: {seizure_kind: [part, staring]}
  seizure_over: {seizing_now: no, seizure_kind: whole}
  breathing_verified:
    any: [{breath_check: steady}, {breathing_normal: yes}]
  breathing_not_verified:
    any: [{breathing: unknown}, {breath_check: labored}, abnormal_breathing, {is: not_awake, not: at_scene}]
  eclampsia:
    any: [{seizure_pregnant: yes}, {pregnant: yes}, {just_delivered: yes}]
  over_and_breathing: {all: [seizure_over, breathing_verified]}

questions:
  - id: seizure_ended
    label: Caller says that the seizure has stopped
    kind: heard
    example: the seizure has stopped

  - use: seizing_now
    ask: "{Is} {he} stiff or jerking right now?"
    to_patient: Is any part of your body stiff or jerking right now?
    ask_if: {not: limp_and_in_arrest}

  - id: seizure_kind
    label: Kind of seizure
    usual: whole
    ask: What have you seen {his} body do?
    to_patient: What has your body been doing?
    choices:
      whole: Stiff or jerking all over
      part: Twitching in just one part
      staring: A blank, staring spell
      aura: Nothing yet, but one is coming on
    if_unknown: whole
    implied:
      - {answer: whole, when: not_awake}

  - use: breath_check
    ask_if: {all: [at_scene, not_awake, seizure_over], breathing: yes}

  - id: seizure_repeat
    label: More than one
    ask: "{Has} {he} had more than one seizure, back to back?"
    hint: A single seizure that went on for five minutes or more is Yes too.
    ask_if: {all: [seen, seizure_over]}
    if_unknown: yes

  - use: breathing_normal
    ask_if: {conscious: yes, breathing: yes}
    comes_early: yes

  # Drowsiness is expected after a whole-body seizure, so alertness counts only for the other kinds.
  - use: alert

  - id: seizure_pregnant
    label: Pregnant or just gave birth
    ask: "{Is} {he} pregnant, or {has} {he} had a baby in the last six weeks?"
    ask_if: {is: [seen, could_bear_a_child]}
    always: Eclampsia changes her position, and the crew's treatment.
    if_unknown: yes

  - use: diabetic
    if_unknown: yes

  - id: seizure_disorder
    severity: []  # each answer leads to determinants of its own
    label: Seizure disorder
    ask: Has a doctor ever said that {he} {has} epilepsy or a seizure disorder?
    hint: Taking daily medicine to prevent seizures is Yes. Seizures only with a fever are No.
    ask_if: seen

  - id: seizure_brain
    label: Stroke or brain tumor before
    ask: "{Has} {he} ever had a stroke or a brain tumor?"
    about_baby: Has a doctor ever found a bleed, a stroke or a growth in the baby's brain?
    ask_if: seen
    if_unknown: yes

  - id: seizure_poison
    label: Overdose or poison
    ask: Is there any sign that {he} took drugs, too much medicine or something poisonous?
    to_patient: Have you taken any drugs, too much medicine or anything poisonous?
    about_baby: Is there any sign that the baby swallowed medicine or something poisonous?
    ask_if: seen
    if_unknown: yes

  - id: seizure_usual
    label: Like the usual seizures
    ask: Is this like the seizures {he} usually {has}?
    ask_if: {seizure_disorder: yes}
    if_unknown: no

facts:
  pregnant: {seizure_pregnant: yes, not: {seizure_pregnant: unknown}}

shunts:
  # Nobody breathes properly during a convulsion, so the breathing is judged once it has stopped.
  - to: 9
    when:
      any: [limp_and_in_arrest, {is: arrest, seizing_now: [no, unknown]}]
    why: Not awake, not breathing normally, and not seen to be convulsing, so this is an arrest.
    up_to: E
    routing: yes

determinants:
  # D-1 and D-3 are for what the second look at the breathing finds.
  - {code: D-1, descriptor: Not breathing (after key questions), legacy: D-1, when: {breath_check: stopped}}
  - code: D-2
    descriptor: Continuous or multiple seizures
    legacy: D-2
    when:
      any: [{seizing_now: yes, seizure_kind: [whole, aura]}, {seizure_repeat: yes}]
    unless: {breath_check: gasping}
  - {code: D-3, descriptor: Agonal or ineffective breathing, legacy: D-3, when: {breath_check: gasping}}
  - code: D-4
    descriptor: Effective breathing not verified, 35 or over
    legacy: D-4
    when: {is: breathing_not_verified, age: 35 or over}
  - code: C-1
    descriptor: Focal seizure, not alert
    legacy: C-1
    when: {seizure_kind: [part, staring, aura], alert: no}
  - {code: C-2, descriptor: Pregnancy or postpartum eclampsia, legacy: C-2, when: eclampsia}
  - {code: C-3, descriptor: Diabetic, legacy: C-3, when: {diabetic: yes}}
  - code: C-4
    descriptor: Not seizing now, breathing verified, over 6, no seizure disorder
    legacy: none
    when: {is: over_and_breathing, age: over 6, seizure_disorder: no}
    row_also_when: {is: seizure_over, age: over 6, seizure_disorder: no}  # the same, with the breathing in doubt
  - {code: C-5, descriptor: History of stroke or brain tumor, legacy: none, when: {seizure_brain: yes}}
  - {code: C-6, descriptor: Overdose or poisoning, legacy: none, when: {seizure_poison: yes}}
  - {code: C-7, descriptor: Atypical seizure, legacy: none, when: {seizure_usual: no}}
  - code: B-1
    descriptor: Effective breathing not verified, under 35
    legacy: B-1
    when: {is: breathing_not_verified, age: under 35}
  - code: A-1
    descriptor: Not seizing now, breathing verified, known seizure disorder
    legacy: A-1
    when: {is: over_and_breathing, seizure_disorder: yes}
  # The policy itself puts an unknown seizure history at Alpha. Every other unknown on this card counts as the
  # worse answer.
  - code: A-2
    descriptor: Not seizing now, breathing verified, seizure disorder unknown
    legacy: A-1
    when: {is: over_and_breathing, seizure_disorder: unknown}
    unknown_status: yes
  - code: A-3
    descriptor: Not seizing now, breathing verified, 6 or under, no seizure disorder
    legacy: A-1
    when: {is: over_and_breathing, age: 6 or under, seizure_disorder: no}
  - {code: A-4, descriptor: "Focal or absence seizure, alert", legacy: A-2, when: {is: focal, alert: yes}}
  - {code: A-5, descriptor: Impending seizure (aura), legacy: A-3, when: {seizure_kind: aura}}

red_flags:
  - id: seizure_in_young_baby
    level: C
    descriptor: Seizure in a baby under six months
    when: {age: under 6 months, seizure_disorder: no}
    why: At this age a seizure is not put down to a simple fever. It can mean meningitis, low sugar or an injury.
  - id: seizure_after_head_injury
    level: C
    descriptor: Seizure with a head injury
    when: {head_injury: yes}
    why: A seizure and a blow to the head together can mean bleeding inside the skull.

suffixes:
  - {letter: E, meaning: Epilepsy, when: {seizure_disorder: yes}}

instructions:
  - priority: life
    when: {seizing_now: yes, not: [focal, {party: first, conscious: yes}]}
    script: seizure
  - when: {conscious: yes, seizure_kind: [part, staring, aura]}
    say: Help {him} lie down on the floor, away from anything hard or hot, in case a bigger seizure follows.
    to_patient: Lie down on your side on the floor, away from anything hard or hot. Keep the phone by you.
    about_baby: Lay the baby on the floor, on one side, away from anything hard or hot.
  - when: {is: seizure_over, conscious: yes}
    say: "{He} may be muddled for a while. Speak calmly, keep {him} resting on {his} side, and don't let {him} get up and wander."
    to_patient: Stay lying on your side, and don't try to get up. It's normal to feel muddled for a while.
    about_baby: The baby may be sleepy for a while. Keep {him} on one side, where you can watch {his} breathing.
  - when: {is: seizure_over, age: 6 or under, not: {party: first}}
    say: If {he} feel{s} hot, take off any extra layers. Don't put {him} in a bath.
  - when: {seizing_now: no, not: [arrest, {party: first}]}
    say: Tell me if any jerking starts. Don't hold {him} down, and put nothing in {his} mouth.
  - when: {is: eclampsia, not: [arrest, {seizure_pregnant: unknown}]}
    say: Whenever she isn't jerking, keep her on her left side, with the room dim and quiet. Another seizure may follow.
    to_patient: Lie on your left side on the floor, with the room dim and quiet. Another seizure may follow.

legacy:
  D-1: Not breathing at all
  D-2: Continuous or multiple seizures
  D-3: Agonal or ineffective breathing
  D-4: Effective breathing not verified, 35 or over
  C-1: Focal seizure, not alert
  C-2: Pregnancy
  C-3: Diabetic
  B-1: Effective breathing not verified, under 35
  A-1: Not seizing now, and breathing
  A-2: Focal seizure, alert
  A-3: Impending seizure
