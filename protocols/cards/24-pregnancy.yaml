card: 24
name: Pregnancy / Childbirth / Miscarriage
codes_itself: [breathing_unknown]

terms:
  first_trimester: {pregnancy_weeks: under_13}
  second_trimester: {pregnancy_weeks: [from_13, from_20, from_24]}
  third_trimester: {pregnancy_weeks: [from_28, from_37]}
  under_24_weeks: {pregnancy_weeks: [under_13, from_13, from_20]}
  from_24_weeks: {pregnancy_weeks: [from_24, from_28, from_37]}
  preterm: {pregnancy_weeks: [from_24, from_28]}
  after_the_birth: {pregnancy_weeks: delivered}
  past_halfway: {pregnancy_weeks: [from_20, from_24, from_28, from_37, delivered]}
  eclampsia_described: {eclampsia_heard: yes, is: past_halfway}
  screened_after_the_birth: {is: after_the_birth, any: [eclampsia_described, {eclampsia_signs: answered}, {conscious: unknown}]}
  born: {baby_coming: born, not: first_trimester}
  nothing_showing:
    any: [first_trimester, {baby_coming: [no, unknown]}]
  any_bleeding: {bleeding: [slight, flowing, spurting]}
  imminent:
    is: from_24_weeks
    any:
      - {pregnancy_pains: constant}
      - {pregnancy_push: yes}
      - {contraction_gap: 2 or under}
      - {pregnancy_birth_before: yes}  # asked only when the contractions are 3 to 5 minutes apart
  # Too early to survive, with a margin for wrong dates, and not moving.
  miscarried:
    any:
      - {is: first_trimester, baby_coming: born}
      - {pregnancy_weeks: from_13, pregnancy_signs_of_life: no}
  about_to_deliver: {all: [imminent, nothing_showing], conscious: yes}
  baby_in_trouble:
    is: born
    any: [preterm, {pregnancy_baby_well: no}]
  mother_in_trouble:
    is: born
    any: [not_alert, serious_bleeding]
  premature_labor:
    $high_risk_pregnancy: premature
    is: preterm
    any: [{pregnancy_pains: [waves, constant]}, {pregnancy_waters: yes}]
  first_risk_counts:
    any:
      - {$high_risk_pregnancy: previa, pregnancy_risk: previa}
      - {$high_risk_pregnancy: abruption, pregnancy_risk: abruption}
      - {$high_risk_pregnancy: blood_thinners, pregnancy_risk: blood_thinners}
      - {$high_risk_pregnancy: multiple, pregnancy_risk: multiple, is: from_24_weeks}
      - {$high_risk_pregnancy: bleeding_disorder, pregnancy_risk: bleeding_disorder}
      - {$high_risk_pregnancy: cerclage, pregnancy_risk: cerclage}
  other_risk_counts:
    any:
      - {$high_risk_pregnancy: previa, pregnancy_other_risk: previa}
      - {$high_risk_pregnancy: abruption, pregnancy_other_risk: abruption}
      - {$high_risk_pregnancy: blood_thinners, pregnancy_other_risk: blood_thinners}
      - {$high_risk_pregnancy: multiple, pregnancy_other_risk: multiple, is: from_24_weeks}
      - {$high_risk_pregnancy: bleeding_disorder, pregnancy_other_risk: bleeding_disorder}
      - {$high_risk_pregnancy: cerclage, pregnancy_other_risk: cerclage}

questions:
  - id: eclampsia_heard
    label: Caller speaks of a headache or of spots
    kind: heard
    example: there is a bad headache

  - id: pregnancy_weeks
    label: Weeks pregnant
    usual: from_37
    ask: How far along is the pregnancy?
    hint: The patient on this card is the mother, even once the baby is born.
    choices:
      under_13: Under 13 weeks (up to 3 months)
      from_13: 13 to 19 weeks (about 4 months)
      from_20: 20 to 23 weeks (about 5 months)
      from_24: 24 to 27 weeks (about 6 months)
      from_28: 28 to 36 weeks (7 or 8 months)
      from_37: 37 weeks or more (9 months, or due)
      delivered: Had the baby days or weeks ago
    ranges:
      under_13: [1 to 12 weeks, 1 to 3 months]
      from_13: [13 to 19 weeks, 4 months]
      from_20: [20 to 23 weeks, 5 months]
      from_24: [24 to 27 weeks, 6 months]
      from_28: [28 to 36 weeks, 7 to 8 months]
      from_37: [37 to 45 weeks, 9 to 10 months]
    synonyms:
      under_13: [first trimester, 1st trimester]
      from_37: [term, full term, due, due now, due today, due any day, overdue, past due]
    if_unknown: from_37

  - use: baby_coming
    ask: Can you see or feel any part of the baby, or the cord?
    ask_if: {pregnancy_weeks: answered, not: after_the_birth}

  - use: pregnancy_baby_well
    ask_if: {all: [born, from_24_weeks]}

  - id: pregnancy_signs_of_life
    label: Signs of life
    ask: I know this is hard. Is the baby moving at all, or trying to breathe?
    ask_if: {all: [born, under_24_weeks]}
    before_instructions: yes
    if_unknown: yes

  - use: alert

  - id: pregnancy_pains
    label: Pains
    ask: "{Is} {he} having contractions, cramps or belly pain?"
    hint: If so, ask whether the pain lets up in between.
    ask_if: {all: [seen, nothing_showing]}
    choices:
      no: No pain
      waves: Pains that come and go
      constant: Pain that does not let up

  - id: pregnancy_push
    label: Urge to push
    ask: "{Does} {he} feel a strong need to push?"
    ask_if: {is: from_24_weeks, pregnancy_pains: waves}
    if_unknown: yes

  - use: contraction_gap
    ask_if: {pregnancy_push: no}
    if_unknown: 2

  - id: pregnancy_birth_before
    label: Given birth before
    ask: "{Has} {he} given birth before?"
    ask_if: {contraction_gap: 3 to 5}
    if_unknown: yes

  - use: bleeding
    severity: [slight, flowing, spurting]  # with no bleeding, the breathing is asked about in other words
    ask: "{Is} {he} bleeding from the vagina?"
    hint: If so, ask how much. Spotting is oozing; a pad soaked within an hour is flowing.

  - id: pregnancy_tissue
    severity: []  # the policy puts early pain at Charlie only while no tissue has passed
    label: Tissue passed
    ask: I'm sorry to have to ask. {Has} {he} passed any tissue or large clots?
    ask_if: {all: [seen, under_24_weeks, nothing_showing]}

  - id: pregnancy_waters
    severity: []
    label: Water broken
    ask: Has {his} water broken?
    ask_if: {pregnancy_pains: [no, unknown], not: first_trimester}

  # In labor nobody breathes as usual, so this is for a call that nothing above explains.
  - use: breathing_normal
    ask_if: {conscious: yes, pregnancy_pains: no, bleeding: none, not: {pregnancy_waters: yes}}

  - id: pregnancy_winded
    label: Short of breath as well
    topic: Ease of breathing
    ask: "{Is} {he} short of breath as well?"
    ask_if:
      conscious: yes
      pregnancy_pains: no
      any: [any_bleeding, {pregnancy_waters: yes}]
    if_unknown: yes

  # Asked once we know what is wrong today.
  - id: pregnancy_risk
    label: High risk
    ask: Is there anything that makes this pregnancy high risk, like twins, a placenta problem or blood thinners?
    hint: With several, take the one nearest the top of this list.
    ask_if:
      bleeding: answered
      any:
        - born
        - {pregnancy_pains: [waves, constant]}
        - {pregnancy_waters: answered}
        - {is: first_trimester, pregnancy_pains: answered}
    choices:
      previa: Placenta over the cervix (previa)
      abruption: Placenta coming away (abruption)
      blood_thinners: Takes blood thinners
      multiple: Twins or more
      bleeding_disorder: A bleeding disorder
      cerclage: A stitch in the cervix (cerclage)
      other: Some other problem
      none: Nothing

  # So that a risk which is off the agency's list does not hide one that is on it.
  - id: pregnancy_other_risk
    label: Another risk
    ask: Apart from that, has the doctor or midwife warned about anything else?
    hint: With several, take the one nearest the top of this list.
    ask_if: {pregnancy_risk: answered, not: [first_risk_counts, {pregnancy_risk: [none, unknown]}]}
    choices:
      previa: Placenta over the cervix (previa)
      abruption: Placenta coming away (abruption)
      blood_thinners: Takes blood thinners
      multiple: Twins or more
      bleeding_disorder: A bleeding disorder
      cerclage: A stitch in the cervix (cerclage)
      none: None of these

  - use: eclampsia_signs
    ask_if: {conscious: yes, is: past_halfway, not: [born, imminent, eclampsia_described]}

  - use: fainted
    ask_if: {is: first_trimester, conscious: yes}

facts:
  pregnant: {not: after_the_birth}
  late_pregnancy: {pregnancy_weeks: [from_20, from_24, from_28, from_37], not: born}
  just_delivered: {any: [born, after_the_birth]}

shunts:
  - to: 31
    when: unconscious
    why: Not awake, and this card has no determinant for that.
  - to: 31
    when: {is: nothing_showing, alert: no}
    why: Not alert, and the baby is not showing.
  - to: 6
    when: abnormal_breathing
    why: Short of breath and not in labor, which can mean a clot or heart failure.
  - to: 21
    when: {is: [screened_after_the_birth, any_bleeding]}
    why: Bleeding days after a birth is a hemorrhage.
  - to: 26
    when: {is: screened_after_the_birth, bleeding: none, not: [eclampsia_described, {eclampsia_signs: yes}]}
    why: The birth is over, so this is an illness.

red_flags:
  - id: winded_in_pregnancy
    level: C
    descriptor: Short of breath, with bleeding or broken waters
    when: {pregnancy_winded: yes}
    why: It can mean hidden blood loss, a clot or an infection.
  - id: pre_eclampsia
    level: C
    descriptor: Possible pre-eclampsia
    when:
      any: [{eclampsia_signs: yes}, eclampsia_described]
    why: A bad headache, spots in the sight or pain under the ribs can come just before a seizure or a stroke.
  - id: ectopic_pregnancy
    level: C
    descriptor: Possible ectopic pregnancy
    when: {fainted: yes}
    why: Feeling faint early in pregnancy can mean heavy bleeding inside, with little to see.
  - id: injury_in_pregnancy
    level: C
    descriptor: An injury in the second half of pregnancy
    when: {injured: yes, pregnancy_weeks: [from_20, from_24, from_28, from_37]}
    why: Even a small blow can tear the placenta away.

determinants:
  # `unless` spares a caller in the first trimester the question about the baby showing.
  - {code: D-1, descriptor: Breech or cord, legacy: D-1, when: {baby_coming: [breech, cord]}, unless: first_trimester}
  - {code: D-2, descriptor: Head visible or out, legacy: D-2, when: {baby_coming: head}, unless: first_trimester}
  - {code: D-3, descriptor: "Imminent delivery, 24 weeks or more", legacy: D-3, when: imminent}
  - code: D-4
    descriptor: Third-trimester hemorrhage
    legacy: D-4
    when: {all: [third_trimester, any_bleeding, nothing_showing]}
  - code: D-5
    descriptor: High-risk complications
    legacy: D-5
    when:
      any: [premature_labor, first_risk_counts, other_risk_counts]
    unless:
      any: [baby_in_trouble, mother_in_trouble]
  - {code: D-6, descriptor: "Baby born, complications with baby", legacy: D-6, when: baby_in_trouble}
  - {code: D-7, descriptor: "Baby born, complications with mother", legacy: D-7, when: mother_in_trouble}
  - code: D-8
    descriptor: Possible miscarriage with signs of life
    legacy: none
    when: {pregnancy_signs_of_life: yes}
  - code: C-1
    descriptor: Second-trimester hemorrhage or miscarriage
    legacy: C-1
    when:
      is: second_trimester
      any: [any_bleeding, born, {pregnancy_tissue: yes}, {is: under_24_weeks, pregnancy_waters: yes}]
  - code: C-2
    descriptor: First-trimester serious hemorrhage
    legacy: C-2
    when: {all: [first_trimester, serious_bleeding]}
  - code: C-3
    descriptor: Abdominal pain or cramping, under 24 weeks, no fetus or tissue
    legacy: none
    when: {pregnancy_pains: [waves, constant], pregnancy_tissue: [no, unknown]}
  - {code: C-4, descriptor: "Baby born, no complications", legacy: C-3, when: born}
  # The policy starts B-1 at 20 weeks, but pains before 24 weeks are already C-3.
  - code: B-1
    descriptor: Labor, delivery not imminent
    legacy: B-1
    when: {is: from_24_weeks, pregnancy_pains: waves}
  - code: B-2
    descriptor: Unknown status, or no other code applies
    legacy: B-2
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {pregnancy_weeks: unknown}
        - {baby_coming: unknown, not: first_trimester}
        - {pregnancy_pains: unknown}
        - {pregnancy_tissue: unknown}
        - {pregnancy_risk: unknown}
        - {pregnancy_other_risk: unknown}
        - {bleeding: none, not: [{pregnancy_tissue: yes}, {pregnancy_waters: yes}]}
  - code: A-1
    descriptor: First-trimester hemorrhage or miscarriage
    legacy: A-1
    when:
      is: first_trimester
      any: [any_bleeding, {pregnancy_tissue: yes}]
  - code: O-1
    descriptor: Waters broken, no contractions or presenting parts
    legacy: O-1
    when: {pregnancy_waters: yes, pregnancy_pains: no}

instructions:
  - priority: life
    when: {baby_coming: [head, breech, cord, born], not: [miscarried, caller_is_facility]}
    script: childbirth
  - priority: life
    when: about_to_deliver
    say: Have {him} lie on {his} left side and breathe slowly through the pain, and keep {him} off the toilet.
    to_patient: Lie on your left side and breathe slowly through the pain, and stay off the toilet.
  - priority: life
    when: {is: about_to_deliver, not: {injured: yes, pregnancy_pains: constant}}
    say: Get {him} undressed from the waist down, with clean towels ready, and tell me the moment anything shows.
    to_patient: Undress from the waist down, keep a towel within reach, and tell me the moment you feel anything coming.
  - priority: life
    when: {conscious: yes, any: [eclampsia_described, {eclampsia_signs: yes, not: {eclampsia_signs: unknown}}]}
    say: This can lead to a seizure. Keep her on her left side, away from hard edges, and tell me at once if she starts to jerk.
    to_patient: This can lead to a seizure. Lie on your left side somewhere dim and quiet, away from anything hard.
  - when: {injured: yes, is: nothing_showing, conscious: yes, not: caller_is_professional}
    say: Since she's been hurt, keep her still, with no walking. If her neck or back hurts, leave her as she is.
    to_patient: Since you've been hurt, keep still and don't walk around. If your neck or back hurts, stay just as you are.
  - when: miscarried
    say: I'm so sorry. Wrap the baby gently in a clean towel, and don't pull on the cord or cut it.
  - when: {is: nothing_showing, conscious: yes, not: [imminent, under_24_weeks, {eclampsia_signs: yes}, eclampsia_described, injury_card]}
    say: Have {him} lie on {his} left side, and keep {him} off the toilet.
    to_patient: Lie down on your left side, and stay off the toilet.
  - when: {pregnancy_push: no, not: imminent}
    say: Tell me right away if {he} feel{s} the need to push, or if anything starts to show.
  - when: {is: nothing_showing, any: [any_bleeding, {pregnancy_waters: yes}]}
    say: Use a pad or a clean towel, and put nothing inside the vagina. Keep the used pads for the crew to see.
  - when: {is: under_24_weeks, conscious: yes}
    say: Have {him} lie down however is most comfortable, and keep {him} warm.
    to_patient: Lie down however is most comfortable, and keep warm.
  - when: {pregnancy_tissue: yes, not: miscarried}
    say: I'm so sorry this is happening. If you can, keep what was passed in a clean container for the crew.

legacy:
  D-1: Breech or cord
  D-2: Head visible or out
  D-3: Imminent delivery, 20 weeks or more
  D-4: Third-trimester hemorrhage
  D-5: High-risk complications
  D-6: Baby born, complications with baby
  D-7: Baby born, complications with mother
  C-1: Second-trimester hemorrhage or miscarriage
  C-2: First-trimester serious hemorrhage
  C-3: Baby born, no complications
  B-1: Labor, delivery not imminent
  B-2: Unknown status
  A-1: First-trimester hemorrhage or miscarriage
  O-1: Waters broken
