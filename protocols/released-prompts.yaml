# The prompts that the first release could give. An ordered script must account for each of these that comes up. Any
# other prompt is newer, and gets its usual answer unless the script names it. A new question needs no line here. Take
# an id off its card's line if the card comes to ask it in more calls, or sooner, than it did.

questions:
  1: [alert, belly_where, color_change, breathing_normal, chest_pain, fainted, belly_pregnant,
    aneurysm_known]
  2: [allergy_cause, alert, breathing_normal, full_sentence, allergy_swallow, allergy_history, allergy_skin,
    allergy_treated]
  3: [bite_animal_now, alert, bite_animal, bite_wound, body_area, injury_time, breathing_normal, bleeding, deformity]
  4: [attacker_near, weapon, alert, assault_kind, bleeding, injury_any, body_area, injury_time, breathing_normal,
    deformity]
  5: [alert, back_cause, injury_time, color_change, breathing_normal, chest_pain, aneurysm_known, fainted]
  6: [alert, full_sentence, color_change, clammy, flu_symptoms, breath_tube, breathing_normal, breath_lung_disease]
  7: [burn_cause, burn_on_fire, burn_fire_now, burn_inside, alert, breathing_normal, full_sentence, burn_size,
    burn_face, burn_blast, burn_look, injury_time, bleeding]
  8: [gas_source, gas_contact, gas_outside, gas_symptoms, alert, breathing_normal, full_sentence, gas_on_body]
  9: [airway_cause, breath_check, arrest_breaths, death_sign, death_certain, death_expected, death_wishes]
  10: [alert, breathing_normal, full_sentence, color_change, clammy, heart_history, cocaine, flu_symptoms]
  11: [choking_now, breathing_normal, alert]
  12: [seizure_kind, breath_check, seizure_repeat, alert, seizure_pregnant, diabetic,
    seizure_disorder, seizure_brain, seizure_poison, seizure_usual]
  13: [violent, alert, diabetic_behavior, breathing_normal, diabetic_sugar]
  14: [water_where, submersion_time, water_revived, alert, water_how, breathing_normal, water_bends, water_hurt]
  15: [shock_source, shock_touching, shock_power_off, shock_in_open, shock_fall, alert, breathing_normal]
  16: [alert, eye_cause, eye_damaged, stroke_vision]
  17: [alert, fall_height, fall_cause, injury_any, body_area, bleeding, breathing_normal, injury_time, fall_where,
    deformity]
  18: [alert, headache_injury, breathing_normal, speech_trouble, sudden_headache, one_side, face_droop,
    headache_behavior, flu_symptoms, stroke_onset, stroke_face, stroke_arms, stroke_speech]
  19: [alert, breathing_normal, full_sentence, color_change, clammy, heart_shock, chest_pain, heart_condition, cocaine,
    pulse_rate]
  20: [alert, exposure_others, breathing_normal, chest_pain, heart_history, color_change]
  21: [alert, bleeding, bleed_source, body_area, breathing_normal, bleed_pregnant, bleed_cause, bleed_disorder,
    bleed_thinners, bleed_small]
  22: [trapped_now, trapped_by, trapped_part, alert, breathing_normal, trapped_hurt, bleeding]
  23: [overdose_intent, violent, weapon, color_change, alert, breathing_normal, overdose_substance,
    overdose_poison_control]
  24: [pregnancy_weeks, baby_coming, pregnancy_baby_well, pregnancy_signs_of_life, alert, pregnancy_pains,
    pregnancy_push, contraction_gap, pregnancy_birth_before, bleeding, pregnancy_tissue, pregnancy_waters,
    breathing_normal, pregnancy_risk, pregnancy_other_risk]
  25: [violent, weapon, psych_harm, alert, breathing_normal, bleeding, body_area, psych_dazed, psych_suicidal,
    psych_intent, psych_taken, psych_sudden, psych_history]
  26: [alert, breathing_normal, chest_pain, flu_symptoms, sick_altered, sick_condition, sick_dysreflexia, sick_main,
    sick_one_side, sick_vomit, sick_other, sick_pain_where, sick_meningitis, sick_mobile]
  27: [attacker_near, alert, body_area, injury_time, wound_several, wound_weapon, bleeding,
    wound_death_sign, wound_death_certain]
  28: [alert, breathing_normal, speech_trouble, one_side, face_droop, stroke_balance, stroke_vision, sudden_headache,
    stroke_history, stroke_onset, stroke_face, stroke_arms, stroke_speech]
  29: [crash_hazard, crash_kind, crash_subway, crash_jet_ski, crash_rest, crash_speed, crash_thrown, crash_death,
    crash_pinned, alert, breathing_normal, crash_hurt, body_area, bleeding, crash_people]
  30: [alert, trauma_cause, body_area, injury_time, breathing_normal, bleeding, deformity]
  31: [breath_check, alert, color_change, breathing_normal, faint_heart, faint_belly_pain]
  32: [unknown_contact, unknown_activity, alert, breathing_normal, unknown_trouble]
  33: [facility_kind, clinician, transfer_destination, transfer_reason, transfer_finding, alert, breathing_normal,
    transfer_blood_loss, transfer_vomit_blood, transfer_shock, transfer_pain, transfer_basic, transfer_within,
    transfer_acuity, transfer_emergency]
  34: [acn_signal, acn_voice, acn_mechanism, alert, acn_hurt, acn_alone, body_area, bleeding]
  36: [alert, breathing_normal, full_sentence, color_change, flu_symptoms, chest_pain, flu_illness, flu_pregnant,
    flu_count]
  37: [clinician, evaluation_concern, alert, breathing_normal, transfer_shock, stroke_onset, evaluation_medication,
    transfer_emergency, evaluation_purpose]
  38: [responder_call, responder_illness, responder_injury, responder_rescue, alert, breathing_normal, bleeding]

steps_with_choices: [aed.analyze, airway.reach, airway.alone, airway.side, airway.still, airway.check, aspirin.have,
  aspirin.pregnant, aspirin.strength, bleeding.reach, bleeding.where, bleeding.limb_check, bleeding.kit,
  bleeding.deep_check, burns.reach, childbirth.reach, childbirth.wait, childbirth.head, childbirth.body,
  childbirth.knees_back, childbirth.all_fours, childbirth.which_part, childbirth.breech_body, childbirth.breech_head,
  childbirth.pant, childbirth.dry, childbirth.watch, choking.reach, choking.cough, choking.back_blows, choking.size,
  choking.fist, choking.thrusts, choking.again, choking.chest_thrusts, choking.infant_blows, choking.infant_thrusts,
  choking.self_help, choking.self_fist, choking.self_chair, cpr.alone, cpr.reach, cpr.if_safe, cpr.ready, cpr.afraid,
  cpr.wait, cpr.tilt, cpr.opioid, cpr.cycles, cpr.pushing, cpr_adult.offer, cpr_infant.breaths, cpr_newborn.rub,
  cpr_newborn.puffs, cpr_newborn.cycles, epinephrine.reach, epinephrine.have, epinephrine.used, go_and_look.can_go,
  go_and_look.look, naloxone.reach, naloxone.have, naloxone.check, seizure.self, seizure.reach, seizure.stopped,
  seizure.breathing]

steps_that_ask: [aspirin.age, aspirin.awake, aspirin.alert, aspirin.pain, aspirin.allergy, aspirin.bleeding,
  aspirin.warning, aspirin.cause, aspirin.earlier, breathing_timer.time, choking.location, choking.age,
  choking.after_cpr, choking.sound, contraction_timer.time, contraction_timer.look, cpr.location, cpr.age,
  naloxone.alert, pulse_count.count, pulse_count.none_found, stroke_test.face, stroke_test.arms, stroke_test.speech,
  stroke_test.onset, worse.alert, worse.breathing, worse.sentence]

sentences: [aed.not_needed, aed.switch_on, aed.bare, aed.small_pads, aed.pads, aed.shock, aed.follow, aed.back_to_cpr,
  airway.tilt, airway.chin, airway.hold, airway.jaw, airway.log_roll, aspirin.not_approved, aspirin.not_eligible,
  aspirin.one, aspirin.four, aspirin.none, aspirin.enough, aspirin.withhold, bleeding.press_limb, bleeding.place,
  bleeding.twist, bleeding.leave_on, bleeding.press_deep, bleeding.pack, bleeding.harder, bleeding.press_head,
  bleeding.press_trunk, bleeding.chest, bleeding.tube, bleeding.press, bleeding.hold, bleeding.warm, bleeding.pinch,
  bleeding.drain, bleeding.pad, bleeding.after_birth, breathing_timer.not_timed, breathing_timer.often_enough,
  breathing_timer.slow, breathing_timer.stands, burns.cool, burns.remove, burns.warm, burns.cover, childbirth.position,
  childbirth.neck, childbirth.breech, childbirth.cord, childbirth.hips_up, childbirth.warm, childbirth.leave_cord,
  childbirth.afterbirth, childbirth.rub, choking.stand, choking.kneel, choking.chest_fist, choking.infant_hold,
  choking.infant_over, choking.cleared, contraction_timer.explain, cpr.cannot_move, cpr.staff, cpr.mouth, cpr.blow,
  cpr.send_for_naloxone, cpr.naloxone, cpr_adult.hands, cpr_adult.push, cpr_adult.send_for_aed, cpr_adult.thirty,
  cpr_child.hands, cpr_child.push, cpr_child.send_for_aed, cpr_infant.hands, cpr_infant.push, cpr_infant.puffs,
  cpr_newborn.position, cpr_newborn.push, cpr_newborn.warm, epinephrine.cap, epinephrine.hold_leg, epinephrine.inject,
  epinephrine.spray, epinephrine.repeat, epinephrine.second, epinephrine.position, hazard_animal.away,
  hazard_animal.leave_it, hazard_collapse.stay_back, hazard_collapse.leave_it, hazard_electric.hands_off,
  hazard_electric.power_off, hazard_electric.lines, hazard_fire.out, hazard_fire.stay_out, hazard_fire.trapped,
  hazard_gas.out, hazard_gas.no_sparks, hazard_gas.stay_out, hazard_traffic.off_road, hazard_traffic.flashers,
  hazard_violence.get_safe, hazard_violence.no_contact, hazard_violence.quiet, hazard_water.stay_out,
  hazard_water.reach, metronome.beat, naloxone.awake, naloxone.spray, naloxone.needle, naloxone.again, naloxone.woke,
  naloxone.none, on_fire.roll, on_fire.douse, pulse_count.in_arrest, seizure.clear, seizure.hands_off, seizure.medicine,
  seizure.tell_me, stroke_test.not_awake, stroke_test.send_first, worse.sit_up, worse.lie_down, say-01032fd6,
  say-01eb5645, say-0240fc43, say-024b0dc6, say-05d3211b, say-074ba8af, say-098e95e1, say-0996d9a6, say-0a340c71,
  say-0ab551e0, say-0c5a5abf, say-0d46621b, say-0e3e273e, say-10bde8c7, say-14b7d15a, say-151c082b, say-163f9b5e,
  say-1684c739, say-16eb567e, say-189775f2, say-18c9f2f9, say-1904f0b8, say-193229ad, say-1940c955, say-196a6274,
  say-1c782dcd, say-1ce99edf, say-1d1fa33a, say-1d7a693d, say-1df52cd6, say-1e9560f6, say-1eb8debb, say-1f9e30aa,
  say-20615142, say-23c6d2e1, say-256de5d2, say-2583570e, say-25adfd38, say-2b5ae886, say-2b8e2537, say-2bbc3ed0,
  say-2beeee47, say-2c3b51ca, say-2e6c1713, say-2f313f03, say-301a55d7, say-325285ce, say-3355d005, say-337fe219,
  say-34afff03, say-34f33967, say-3550a375, say-388a0bd2, say-388c6c62, say-3a965bb8, say-3ad161a6, say-3b7414aa,
  say-3bc78a45, say-3d373966, say-3de94aa4, say-3e7562e1, say-4039fb6e, say-414300e6, say-4515116f, say-460c8db1,
  say-475e57e8, say-47e383bc, say-47fbae32, say-484ae609, say-4aa5651c, say-4bf19d3b, say-4c9160fd, say-4d755bf2,
  say-4e390d52, say-4fb28eae, say-4ff32deb, say-5107a356, say-51b4dfa6, say-56495f15, say-5828af72, say-587ee233,
  say-5885becf, say-592443e0, say-59a12821, say-5a674ba2, say-5b0706f3, say-5bcee6ae, say-5bff2359, say-5c0b66bd,
  say-5c6fafdd, say-5d3f2edb, say-60377d0c, say-615259ad, say-61bbea7b, say-62637489, say-630540ba, say-631ed167,
  say-63b55a6f, say-64cf57b9, say-656039ff, say-657a30cc, say-67056821, say-670b5079, say-6794dda6, say-68b7dfe2,
  say-6a7e3f00, say-6acc669e, say-6bff79e8, say-6cfc2362, say-6db448b6, say-6e42acf0, say-7188e9fd, say-71d38877,
  say-720dac79, say-73908edf, say-741d361e, say-74801fbe, say-7646460d, say-76c03f75, say-786b720e, say-78dff768,
  say-7bb0f82f, say-7bb2c0af, say-7c244392, say-7e0fb9db, say-7ec58db5, say-7f70214d, say-81879852, say-822884d1,
  say-82baed3c, say-831f1efe, say-8679ef4b, say-870239bf, say-87c839b2, say-8a167a35, say-8a5c934f, say-8d6ddba5,
  say-8e89656d, say-8f7b4760, say-92f5fb22, say-938ba603, say-97283a84, say-9a83472e, say-9aac02d9, say-9b23b061,
  say-a0262589, say-a0da8a79, say-a17987e9, say-a44dfae6, say-a548eb12, say-a5b38dfa, say-a5ddd75d, say-a63827aa,
  say-a6b55d5b, say-a75de5e7, say-a8b94e92, say-a9c9cc67, say-aaeaad77, say-ac97528d, say-b0726d4a, say-b234e095,
  say-b27c78ee, say-b4c84ac6, say-b588ef1c, say-b8bde4e2, say-bb4781a8, say-bb8305d6, say-bc45f73c, say-bced262d,
  say-bd7616da, say-bd785e98, say-bed3fa00, say-bf52e073, say-c0e783bc, say-c492df9d, say-c50eaf34, say-c6d0b125,
  say-c6d32eef, say-ca4af328, say-cb57791a, say-cc65bfe7, say-d064bfdb, say-d245d3e7, say-d2b1ba5e, say-d3f10d04,
  say-d4930cf8, say-d5a08cf0, say-d5e7ed2d, say-d938ad25, say-d9fcf81e, say-dc85332d, say-dc9f9808, say-e1080c51,
  say-e5b62cf2, say-e66e7371, say-e743f748, say-e99dde8d, say-eaa7b562, say-edbe86cc, say-ee71e404, say-eefc4f78,
  say-ef45f3b7, say-f0c733a2, say-f3db77f8, say-f6201943, say-f8d634b3, say-f8d78930, say-fa91d4d3, say-fb6788a0,
  say-fc673a14, say-fd2c3711, say-fe0dc5d1, say-fedeebbe]
