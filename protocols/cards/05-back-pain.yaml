card: 5
name: Back Pain (Non-Traumatic or Non-Recent Trauma)

terms:
  back_must_lie_still:
    any: [non_recent, faint_at_50, ashen_at_50, {back_nerves: yes}]
  medical_warning:
    any: [ashen_at_50, tearing_at_50, {aneurysm_known: yes}, faint_at_50, abnormal_breathing]

questions:
  - use: alert
  - id: back_cause
    label: Injury
    ask: Did the pain start with a fall or some other accident?
    hint: Lifting, bending or twisting does not count as an accident.
    ask_if: {alert: yes}
    choices:
      no: No accident
      fall: A fall
      other: A blow, a crash or another accident
  - use: injury_time
    ask: How long ago was that?
    ask_if: {back_cause: [fall, other]}
  - use: color_change
    ask: Look at {his} face. Has it turned gray, or lost all its color?
    to_patient: Look at your palms and fingernails. Have they turned gray, or lost all their color?
    instead:
      - {when: caller_elsewhere, say: "Has anyone who's with {him} said that {he} look{s} gray?"}
    ask_if: {is: seen, age: 50 or over}
  - use: breathing_normal
  - use: chest_pain
    ask: "{Does} {he} have any pain or pressure in {his} chest as well?"
    ask_if: {alert: yes, age: 35 or over}
  - use: hidden_heart
    ask: "{Has} {he} broken out in a cold sweat, or does the ache spread to {his} jaw or an arm?"
    hint: Pain between the shoulder blades with nausea is Yes too.
    ask_if: {alert: yes, age: 35 or over}
    implied: []
  - use: tearing_pain
    ask_if: {conscious: yes, age: 35 or over}
  - use: aneurysm_known
  - use: fainted
    ask_if: {conscious: yes, age: 50 or over}
    always: A patient who has felt faint must be kept lying down.
  # The young often say that a pulled muscle tore, so they are asked how it began.
  - id: back_sudden
    label: Sudden ripping pain
    ask: Did it strike all at once, like something ripping, with no lifting or strain to explain it?
    hint: Any sudden, severe pain in someone with Marfan syndrome is Yes.
    ask_if: {back_cause: no, age: 12 or over, not: {age: 35 or over}}
    if_unknown: yes
  - id: back_nerves
    label: Legs or bladder affected
    topic: Use of the legs and bladder
    ask: Have {his} legs gone weak, or {has} {he} lost the feeling between them or control of {his} bladder?
    about_baby: Has the baby stopped moving {his} legs?
    hint: Count only what is new. Being unable to urinate is Yes. Pain or tingling down one leg is No.
    ask_if: {alert: yes}
    if_unknown: yes
  - use: sepsis_signs
    ask_if: {alert: yes, age: 65 or over}

shunts:
  - to: 17
    when: {back_cause: fall, injury_time: under 6 hours}
    why: The pain comes from a recent fall.
    routing: yes
  - to: 30
    when: {back_cause: other, injury_time: under 6 hours}
    why: The pain comes from a recent injury.
    routing: yes
  - to: 10
    when: {chest_pain: yes}
    why: Back pain with chest pain, at 35 or over.
  - to: 30
    when: {back_cause: unknown, not: medical_warning}
    why: Nobody can rule out a recent injury.
    routing: yes
  - to: 24
    when: {pregnant: yes, back_cause: no, back_nerves: answered, aneurysm_known: no}
    why: Back pain in pregnancy may be labor, or trouble with the pregnancy.
    routing: yes

red_flags:
  # Not a shunt to card 10, since the same signs fit a leaking aorta, which aspirin makes worse.
  - id: hidden_heart_attack
    level: C
    descriptor: Back pain with signs of a heart attack
    when: {hidden_heart: yes}
    why: A heart attack can be felt only in the back, and a cold sweat can also mean bleeding from the aorta.
  - id: torn_aorta
    level: C
    descriptor: Tearing pain, under 50
    when:
      any: [{back_sudden: yes}, {tearing_pain: yes, age: under 50}]
    why: The aorta can tear at any age.
  - id: spinal_cord
    level: C
    descriptor: Possible pressure on the spinal cord or its nerves
    when: {back_nerves: yes}
    why: Weak legs or a lost bladder can become permanent within hours, and can also mean a blocked aorta.
  - id: sepsis
    level: C
    descriptor: Possible sepsis
    when: {sepsis_signs: yes}
    why: Back pain with a fever may be an infected kidney or spine.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: maybe_not_alert}
  - {code: D-2, descriptor: "Ashen or gray color, 50 or over", legacy: none, when: ashen_at_50}
  - code: C-1
    descriptor: Suspected aortic aneurysm (tearing pain), 50 or over
    legacy: C-1
    when: tearing_at_50
  - {code: C-2, descriptor: Diagnosed aortic aneurysm, legacy: C-2, when: {aneurysm_known: yes}}
  - {code: C-3, descriptor: "Fainting or near fainting, 50 or over", legacy: C-3, when: faint_at_50}
  - {code: C-4, descriptor: Difficulty breathing, legacy: none, when: abnormal_breathing}
  - {code: A-1, descriptor: Non-traumatic back pain, legacy: A-1, when: {back_cause: [no, unknown]}}
  - {code: A-2, descriptor: Non-recent traumatic back pain (6 hours or more), legacy: A-2, when: non_recent}

instructions:
  - when: {conscious: yes, not: back_must_lie_still}
    say: Let {him} stay in whatever position hurts least. Don't try to lift {him} or get {him} to a car.
    to_patient: Stay in whatever position hurts least. Don't try to drive yourself anywhere.
    about_baby: Lay the baby down however {he} settles best, and move {him} as little as you can.
  - when: {conscious: yes, is: back_must_lie_still}
    say: Have {him} lie still, without twisting or sitting up, until the crew has checked {him}.
    to_patient: Lie still, without twisting or sitting up, until the crew has checked you.
    about_baby: Keep the baby lying flat and still until the crew has checked {him}.
  - when: {conscious: yes}
    say: Hold off on pain medicine until the crew gets there.
  - when: {alert: yes, age: 2 or over, not: {back_nerves: yes}}
    say: Tell me if {his} legs go numb or weak, or if {he} lose{s} control of {his} bladder.

legacy:
  D-1: Not alert
  C-1: Suspected aortic aneurysm
  C-2: Known aortic aneurysm
  C-3: Fainting or near fainting
  A-1: Non-traumatic back pain
  A-2: Non-recent traumatic back pain
