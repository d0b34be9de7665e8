# Questions that find a killer behind a mild complaint. A card asks one only while it could still send more help, and
# only of the patients in whom it is plausible. What the caller has already said is not asked again.

terms:
  could_bear_a_child: {sex: female, age: 12 to 50}
  # Where the caller has spoken of an adult, this needs no question about the age.
  past_childhood: {any: [{adult: yes}, {age: 12 or over}]}
  pre_eclampsia_possible: {recent_pregnancy: yes, not: {recent_pregnancy: unknown}}

questions:
  - id: recent_pregnancy
    label: Late in pregnancy, or just gave birth
    topic: Pregnancy
    ask: "{Is} {he} more than halfway through a pregnancy, or {has} {he} had a baby in the last six weeks?"
    ask_if: {is: [seen, could_bear_a_child]}
    if_unknown: yes
    implied:
      - {answer: yes, when: {any: [{late_pregnancy: yes}, {just_delivered: yes}]}}

  - id: eclampsia_signs
    label: Signs of pre-eclampsia
    ask: "{Does} {he} have a bad headache, spots or blurring in {his} sight, or pain under the ribs on the right?"
    hint: A blood pressure of 160 over 110 or more is Yes too.
    ask_if: {conscious: yes}
    if_unknown: yes

  - id: hidden_stroke
    label: Signs of a stroke
    ask: "{Has} {he} suddenly had trouble speaking or seeing, or been unable to walk straight?"
    hint: Count only what is new. Do not have the patient stand up to find out.
    ask_if: {conscious: yes, age: 12 or over}
    if_unknown: yes
    implied:
      - {answer: yes, when: {stroke_signs: yes, conscious: yes}}

  - id: hidden_heart
    label: Signs of a heart attack
    ask: "{Has} {he} broken out in a cold sweat, or had a new ache in the jaw, an arm or between the shoulder blades?"
    hint: Women, the old and people with diabetes often have a heart attack with no chest pain.
    ask_if: {conscious: yes, age: 35 or over}
    if_unknown: yes
    implied:
      - {answer: yes, when: {heart_attack_signs: yes, conscious: yes, age: 35 or over}}

  - id: sepsis_signs
    label: Signs of sepsis
    ask: "{Is} {he} feverish and too weak to stand, or has {his} skin gone blotchy or purple anywhere?"
    instead:
      - {when: {age: under 3 months}, say: "Does the baby have a fever, feel cold, look blotchy or refuse to feed?"}
    about_baby: Is the baby blotchy, purple or cold, refusing to feed, or without a wet diaper all day?
    hint: A fever during chemotherapy, or after a transplant, is Yes too.
    ask_if: {conscious: yes}
    if_unknown: yes

  - id: baby_went_limp
    label: Went limp or blue
    topic: Color and muscle tone
    ask: Did {he} go limp, turn blue or stop breathing, even for a moment?
    ask_if: {conscious: yes, age: under 2}
    if_unknown: yes

  - id: clot_risk
    label: Risk of a blood clot
    ask: "{Has} {he} had a blood clot before, a swollen leg, or an operation in the last month?"
    hint: Coughing up blood, a leg in a cast, or a birth in the last six weeks is Yes too.
    ask_if: {conscious: yes, age: 12 or over}
    if_unknown: yes
    implied:
      - {answer: yes, when: {conscious: yes, any: [{pregnant: yes}, {just_delivered: yes}]}}

  - id: during_exertion
    label: During exercise
    topic: Activity at the time
    ask: Did this happen in the middle of exercise or hard work?
    ask_if: {not: {age: under 2}}
    if_unknown: yes
    implied:
      - {answer: yes, when: {exertion: yes}}

  - id: others_ill
    label: Others are ill too
    topic: Illness in others
    ask: As far as you know, has anyone else there had a headache today, or felt dizzy or drowsy?
    hint: Carbon monoxide has no smell. Its alarm, a drowsy pet, or a grill or generator running indoors is Yes too.
    ask_if: {not: {out_of_doors: yes}}

  - id: bleed_thinners
    label: Blood thinners
    ask: "{Does} {he} take a blood thinner, such as warfarin, Eliquis or Xarelto?"
    ask_if: {is: seen, age: 12 or over}
    if_unknown: yes
    implied:
      - {answer: yes, when: {blood_thinners: yes}}
