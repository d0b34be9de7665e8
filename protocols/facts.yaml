# The facts of a scene and of a patient. Each is a signal: it is never asked as a key question, but is raised by the
# caller's words (hearing/), by a card's answers (the card's `facts`) or by an instruction step. Whatever raised it,
# it brings its warning, its care and its shunt on every card.

# In the order in which they are warned of. A danger that the words only suggest is `maybe`, and gets one question.
dangers: [electricity, water, bad_air, violence, collapse, animal, traffic, fire]

questions:
  - {id: electricity, label: Electricity, kind: heard, choices: &danger {yes: "Yes", no: "No", maybe: Possibly},
     tell_crew: The power may still be on.}
  - {id: water, label: In the water, kind: heard, choices: *danger}
  - {id: bad_air, label: Bad air, kind: heard, choices: *danger, tell_crew: The air may be unsafe to breathe.}
  - {id: violence, label: Violence, kind: heard, choices: *danger, tell_crew: There has been violence or a threat.}
  - {id: collapse, label: Collapse, kind: heard, choices: *danger, tell_crew: More may give way.}
  - {id: animal, label: Animal, kind: heard, choices: *danger, tell_crew: An animal may be loose.}
  - {id: traffic, label: Traffic, kind: heard, choices: *danger}
  - {id: fire, label: Fire, kind: heard, choices: *danger, tell_crew: There is fire or smoke.}

  # More about the scene.
  - {id: power_line, label: Power line, kind: heard, goes_with: electricity}
  - {id: lightning, label: Lightning, kind: heard, goes_with: shock_source}
  - {id: confined_space, label: Confined space, kind: heard, tell_crew: The patient is in a confined space.}
  - {id: on_fire, label: Someone is on fire, kind: heard, goes_with: burn_on_fire, example: there are clothes on fire}
  - {id: sinking_vehicle, label: Vehicle in the water, kind: heard, goes_with: crash_rest,
     tell_crew: A vehicle is in the water., example: the car is sinking}
  - {id: chemical_in_eye, label: Chemical in the eye, kind: heard, goes_with: eye_cause}
  - {id: locked_in_vehicle, label: Locked in a vehicle, kind: heard, tell_crew: The patient is locked in a vehicle.}
  - {id: in_vehicle, label: In a vehicle, kind: heard, goes_with: [locked_in_vehicle, sinking_vehicle]}
  - {id: pinned, label: Trapped, kind: heard, goes_with: [trapped_now, crash_pinned],
     tell_crew: The patient is trapped and may need to be freed.}
  - {id: may_jump, label: May jump, kind: heard, goes_with: psych_height, example: about to jump off the bridge}

  # Only a card's answers raise these. They say what kind of scene it is, or that a danger is over.
  - {id: risky_place, label: The place may be unsafe, kind: heard}
  - {id: unsafe_to_check, label: Unsafe to go and look, kind: heard}
  - {id: out_of_doors, label: No door for the crew to get through, kind: heard}
  - {id: power_off, label: The power is off, kind: heard}
  - {id: in_fresh_air, label: Out in fresh air, kind: heard}
  - {id: within_depth, label: "Out of the water, or within reach", kind: heard}

  # The patient. Opioids, an overdose and something around the neck are with the questions that go with them.
  - {id: someone_else, label: Calling for someone else, kind: heard, goes_with: [sex, patients, party, adult, child]}
  - {id: adult, label: An adult, kind: heard, goes_with: age}
  - {id: child, label: A child, kind: heard, goes_with: age}
  - {id: pregnant, label: Pregnant, kind: heard, goes_with: [pregnancy_weeks, late_pregnancy]}
  - {id: late_pregnancy, label: "Pregnant, 20 weeks or more", kind: heard, example: eight months pregnant}
  - {id: just_delivered, label: Gave birth in the last six weeks, kind: heard, example: gave birth last week}
  - {id: seizure_now, label: Convulsing, kind: heard, goes_with: seizing_now}
  - {id: heavy_bleeding, label: Bleeding heavily, kind: heard, goes_with: bleeding}
  - {id: blood_thinners, label: Takes blood thinners, kind: heard, example: on blood thinners}
  - {id: heart_pump, label: Has a heart pump, kind: heard, example: has a heart pump,
     tell_crew: "The patient has a heart pump (LVAD), and may have no pulse."}
  - {id: on_oxygen, label: Uses oxygen, kind: heard, example: is on home oxygen}
  - {id: spinal_paralysis, label: Paralyzed by an old spinal injury, kind: heard, example: is quadriplegic}
  - {id: airway_swelling, label: Tongue or throat swelling, kind: heard, goes_with: allergy_swallow,
     example: has a swollen tongue}
  - {id: blood_vomited, label: Vomiting blood, kind: heard, example: is vomiting blood}
  - {id: stridor, label: Harsh noise on breathing in, kind: heard, example: has stridor}
  - {id: opioid_patch, label: Wears a pain patch, kind: heard, example: wears a fentanyl patch}
  - {id: neck_breather, label: Breathes through the neck, kind: heard, goes_with: breath_tube}
  - {id: confused_today, label: Confused or drowsy today, kind: heard, goes_with: sick_altered}
  - {id: heat, label: Overheated, kind: heard, goes_with: exposure_kind}
  - {id: stroke_signs, label: Signs of a stroke, kind: heard, goes_with: [speech_trouble, face_droop, one_side]}
  - {id: heart_attack_signs, label: Signs of a heart attack, kind: heard, goes_with: chest_pain}
  - {id: snoring, label: Snoring or gurgling, kind: heard}
  - {id: turning_blue, label: Turning blue, kind: heard, goes_with: color_change}
  - {id: self_harm, label: Meant to do harm, kind: heard, goes_with: [overdose_intent, psych_harm]}
  - {id: exertion, label: During exercise, kind: heard, example: collapsed while running}
  - {id: injured, label: Injured, kind: heard, goes_with: [injury_any, body_area, head_injury, heavy_bleeding]}
  - {id: object_in_wound, label: Object in the wound, kind: heard}
  - {id: head_injury, label: Head injury, kind: heard, goes_with: body_area}
  - {id: blunt_injury, label: The neck or back may be hurt, kind: heard}

terms:
  danger_known:
    any:
      [{electricity: yes}, {water: yes}, {bad_air: yes}, {violence: yes}, {collapse: yes}, {animal: yes},
       {traffic: yes}, {fire: yes}]
  still_live: {electricity: yes, not: {power_off: yes}}
  still_in_bad_air: {bad_air: yes, not: {in_fresh_air: yes}}
  still_in_water: {water: yes, not: {within_depth: yes}}
  threat_at_a_distance: {violence: yes, party: third, not: {attacker_near: no}}
  out_of_reach:
    any: [still_live, still_in_bad_air, still_in_water, threat_at_a_distance, {animal: yes}, {fire: yes}]
  # A seizure that someone has seen, as against one that nobody can rule out.
  convulsing: {seizing_now: yes, not: {seizing_now: unknown}}
  needs_hands:
    any: [unconscious, arrest, serious_bleeding, {heavy_bleeding: yes}, convulsing]
  # There is time for one sentence of warning, and no more.
  hurried:
    any: [{entry_done: no}, arrest, {heavy_bleeding: yes}, {on_fire: yes}, {chemical_in_eye: yes}, caller_elsewhere]
  drowsy_within_reach:
    conscious: yes
    alert: no
    party: second
    not: [{alert: unknown}, out_of_reach, violent_scene, caller_is_professional, {card: 22}, {pinned: yes}]
  strangled: {violence: yes, asphyxia_heard: yes}
  drug_suspected:
    any: [{opioid_heard: yes}, {cpr_drug_heard: yes}]
  bleeding_inside_body: {bleed_source: [nose, throat, rectum, vagina, urine]}
  bleeding_around_birth: {any: [{pregnant: yes}, {just_delivered: yes, card_chosen: 24}], not: injury_card}
  wound_to_press:
    is: serious_bleeding
    not: [{bleeding: unknown}, bleeding_inside_body, {card: 24}]

instructions:
  # Warnings. Nothing that touches the patient comes before them.
  - {priority: safety, warns: electricity, script: hazard_electric, when: {electricity: [yes, maybe]}}
  - priority: safety
    warns: water
    when: {sinking_vehicle: yes}
    script: sinking_vehicle
  - priority: safety
    warns: water
    when: {water: [yes, maybe], not: {sinking_vehicle: yes, not: {party: [second, third]}}}
    script: hazard_water
  - {priority: safety, warns: bad_air, script: hazard_gas, when: {bad_air: [yes, maybe]}}
  - {priority: safety, warns: violence, script: hazard_violence, when: {violence: [yes, maybe]}}
  - {priority: safety, warns: collapse, script: hazard_collapse, when: {collapse: [yes, maybe]}}
  - {priority: safety, warns: animal, script: hazard_animal, when: {animal: [yes, maybe]}}
  - {priority: safety, warns: traffic, script: hazard_traffic, when: {traffic: [yes, maybe]}}
  - {priority: safety, warns: fire, script: on_fire, when: {on_fire: yes}}
  - {priority: safety, warns: fire, script: hazard_fire, when: {fire: [yes, maybe]}}

  # The one sentence that cannot wait for the questions.
  - priority: first
    when:
      heavy_bleeding: yes
      not: [arrest, out_of_reach, bleeding_inside_body, caller_elsewhere, caller_is_facility, bleeding_around_birth]
    say: If the blood is coming from a wound, press on it now with a cloth or your hand, hard, and don't let up.
  - priority: first
    when: {chemical_in_eye: yes, not: [arrest, caller_elsewhere]}
    say: Start rinsing the eye with gently running tap water now, lids held open. Keep going until the crew takes over.
  - priority: first
    when: {chemical_in_eye: yes, is: caller_elsewhere, not: arrest}
    say: Get word to them now to rinse the eye with running tap water, and to keep going until the crew takes over.
  - priority: first
    when: {locked_in_vehicle: yes, not: [caller_elsewhere, {party: first}, {sinking_vehicle: yes}]}
    script: locked_in_vehicle
  - priority: first
    when: {turning_blue: yes, conscious: yes, breathing: yes, not: [caller_elsewhere, {choking_now: [complete, partial]}]}
    script: check_air

  # Before any hands-on care: can the patient be reached, and is it really the care that is needed?
  - priority: reach
    script: reach_safely
    when:
      any: [{is: [out_of_reach, needs_hands]}, {is: arrest, pinned: yes}]
      dead: no
      not: [{party: first}, caller_is_professional]
  - priority: reach
    script: check_seizure
    when: {seizure_now: yes, conscious: [no, unknown], not: [{seizing_now: answered}, {dead: yes}]}
  - priority: reach
    when: {asphyxia_heard: yes, any: [arrest, unconscious], dead: no, not: {card: 9}}
    say: If {he} {is} hanging, cut {him} down. Get everything off {his} neck and face, right now.
  # Naloxone comes first for an opioid, and its script then checks the breathing.
  - priority: reach
    script: time_breaths
    when:
      conscious: no
      breathing: yes
      any: [{snoring: yes}, {turning_blue: yes}, {breath_check: labored}]
      not: [arrest_found, convulsing, caller_elsewhere, caller_is_professional, {party: first}, {opioid_heard: yes}]
  - priority: reach
    script: check_baby
    when:
      is: struggling
      age: under 2
      not: [caller_elsewhere, caller_is_professional, {card: 11}, {choking_now: complete}]

  - priority: life
    script: bleeding
    when:
      heavy_bleeding: yes
      dead: no
      not: [{bleeding: answered}, arrest, caller_is_facility, {card_chosen: 38}]
  - priority: life
    script: seizure
    when: {is: convulsing, conscious: [no, unknown], not: caller_is_professional}
  # It does no harm where there was no opioid.
  - priority: life
    script: naloxone
    when:
      conscious: no
      breathing: yes
      any: [{opioid_heard: yes}, {cpr_drug_heard: yes, not: {overdose_substance: answered}}]
      not: [convulsing, arrest_found]
  - priority: life
    when: {heart_pump: yes, not: [arrest, caller_is_professional]}
    say: Check that the heart pump's cable is plugged in and that it has power. Never take off both batteries at once.
    hint: The pump's own team has a 24-hour number on the controller or its bag. Someone else can call it.
  - priority: life
    script: cooling
    when: {heat: yes, is: not_alert, not: [arrest, convulsing, caller_is_facility]}

  - when: {blood_vomited: yes, card_chosen: 10, conscious: yes, not: caller_is_professional}
    say: Keep {him} resting, with no walking, and don't give any aspirin. It would make the bleeding worse.
    to_patient: Rest, don't walk around, and don't take any aspirin. It would make the bleeding worse.
  # Card 11 has its own words for this.
  - when: {stridor: yes, conscious: yes, party: second, not: [injury_card, {card: [2, 11]}, caller_is_professional]}
    say: Keep {him} calm and upright. Don't look in {his} throat or put anything in {his} mouth, because that can close it.
  - when:
      opioid_patch: yes
      any: [{card: 23}, {alert: no}, unconscious]
      not: [arrest, out_of_reach, caller_elsewhere, caller_is_professional]
    say: Peel off every pain patch that you can find on {him}, using a glove or a tissue, and keep them for the crew.
    to_patient: Peel off every pain patch that you're wearing, and keep them for the crew.
  - when: {late_pregnancy: yes, conscious: yes, not: [{card: [24, 31]}, injury_card, caller_is_professional]}
    say: If she lies down, it should be on her left side, never flat on her back.
    to_patient: If you lie down, lie on your left side, never flat on your back.
  - when: {late_pregnancy: yes, conscious: yes, is: injury_card, not: [out_of_reach, caller_is_professional]}
    say: If she's flat on her back, tuck a rolled coat under her right hip. Tell me of any bleeding, fluid or contractions.
    to_patient: If you're flat on your back, tuck something under your right hip. Tell me of any bleeding, fluid or contractions.
  - when: {heat: yes, alert: yes, not: [{card_chosen: 20}, caller_is_professional]}
    say: Get {him} out of the heat, and wet {his} skin with cool water.
    to_patient: Get out of the heat, and wet your skin with cool water.
  - when: {blood_thinners: yes, any: [injury_card, {stroke_signs: yes}, {card: [18, 21, 28]}], not: caller_is_professional}
    say: Tell the crew about the blood thinner as soon as they come in, and when it was last taken.

# Taken once the card has settled on a level no higher than `at_most`. The higher of the two cards' codes is sent. A
# card that looks for the thing itself names the shunt under `codes_itself`.
shunts:
  - id: on_fire
    to: 7
    at_most: D
    when: {on_fire: yes, not: arrest}
    why: Someone is on fire.
  - id: sinking_vehicle
    to: 29
    at_most: C
    when: {sinking_vehicle: yes}
    why: A vehicle is in the water.
  - id: strangled
    to: 4
    at_most: D
    when: {is: strangled, conscious: yes, not: [injury_card, {self_harm: yes}]}
    why: Being choked by someone is an assault.
  - id: near_hanging
    to: 25
    at_most: C
    when: {asphyxia_heard: yes, psych_harm: neck, conscious: yes, not: {violence: yes}}
    why: The caller speaks of a hanging.
  - id: drowsy_after_a_blow
    red_flag: brain_injury
    to: 30
    at_most: C
    when: {head_injury: yes, alert: no, not: [{alert: unknown}, {card: 28}]}
    why: Not alert after a blow to the head, whatever else may explain it.
  - id: swollen_airway
    red_flag: swollen_airway
    to: 2
    at_most: C
    when: {airway_swelling: yes, conscious: yes, not: [injury_card, {card: 7}]}
    why: A swelling tongue or throat can close the airway, and may need epinephrine.
  - id: stridor
    red_flag: swollen_airway
    to: 6
    at_most: C
    when: {stridor: yes, conscious: yes, not: [injury_card, {card: [2, 7, 8, 11]}, caller_is_professional]}
    why: A harsh noise on breathing in means that the airway is narrowing.
  - id: vomiting_blood
    red_flag: internal_bleeding
    to: 21
    at_most: C
    when:
      blood_vomited: yes
      conscious: yes
      not: [injury_card, {card: [6, 23, 24, 28]}, caller_is_professional]
    why: Vomiting blood is a hemorrhage, whatever else is wrong.
  - id: overdose
    to: 23
    at_most: D
    when: {is: [drug_suspected, unconscious], breathing: yes, not: [injury_card, convulsing, arrest_found, {cpr_revived: yes}]}
    why: Not awake, and the caller speaks of an overdose.
  - id: seizure
    to: 12
    at_most: C
    when: {seizure_now: yes, any: [convulsing, {conscious: [no, unknown], not: {seizing_now: no}}]}
    why: The caller speaks of a seizure that is still going on.
  - id: heat_stroke
    to: 20
    at_most: C
    when: {heat: yes, is: not_alert}
    why: Overheated and not alert, which may be heat stroke.
  - id: heart_attack
    red_flag: hidden_heart_attack
    to: 10
    at_most: B
    when: {heart_attack_signs: yes, conscious: yes, not: [injury_card, {age: under 35}]}
    why: The caller described signs of a heart attack.
  - id: stroke
    red_flag: hidden_stroke
    to: 28
    at_most: B
    when: {stroke_signs: yes, conscious: yes, not: drug_suspected}
    why: The caller described signs of a stroke.
  - id: bad_air
    red_flag: carbon_monoxide
    to: 8
    at_most: A
    when: {bad_air: yes, not: [injury_card, {risky_place: yes}]}
    why: Feeling ill where the air is bad may be poisoning.
  - id: impaled
    to: 27
    at_most: B
    when: {object_in_wound: yes, not: {card: [16, 29]}}
    why: Something is still stuck in the wound.
  - id: trapped
    to: 22
    at_most: B
    when: {pinned: yes, not: {risky_place: yes}}
    why: The patient is trapped.
  - id: self_harm
    to: 25
    at_most: A
    when: {any: [{may_jump: yes}, {self_harm: yes, not: drug_suspected}]}
    why: The caller speaks of self-harm.
  - id: heavy_bleeding
    to: 21
    at_most: A
    when: {heavy_bleeding: yes, not: [injury_card, {pregnant: yes}]}
    why: The caller speaks of heavy bleeding.
