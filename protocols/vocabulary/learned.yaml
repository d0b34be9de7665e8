# How much each clue speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_scale: 1

word_weights:
  1:
    35: "abdominal_pain"
    34: "pain_x"
    32: "lower_abdominal"
    31: "abdominal abdominal_, abdominal_is his_abdominal person_abdominal"
    30: "$belly 0_hrs abdominal_button abdominal_cramp crohn doubl_over groin groin_pain history_gallston hrs low_on"
    29: "abdominal_and abdominal_hard appendix crohn_, hard_as has_abdominal hernia is_doubl touch_it"
    28: ",_abdominal ,_problem ,_vomit a_burning after_eat bloat burning_in curl curl_up cyst down_low f_abdominal
      h_touch his_lower hrs_, is_curl lower navel scream_if upper yeah"
    27: ",_distend ,_guard abdominal_get abdominal_swell ago_so appendix_, bad_abdominal bent_in bloat_, cramp cramp_is
      distend distend_, got_terribl guard_, half_, hi_, his_appendix his_middl is_kill is_pregnant is_roll live_on
      lower_left not_his not_pregnant not_walk noth_come of_better over_hold pain_down pain_low pain_nausea ulcer
      upper_abdominal vomit_twice"
    26: ",_rigid 0_day abdominal_been again_h and_groan been_live button_and colostomy colostomy_bag cramp_, cramp_have
      diverticuliti doubl gallbladder greasy h_usually hi his_colostomy his_navel ibuprofen in_half in_six low_down
      middl_, navel_, never_been on_ibuprofen ovary pain_sinc pancrea person_diverticuliti person_h push_back straight_,
      terribl_pain testicl testicl_, th_right thi_bad tonight_it twist up_hard up_straight up_under was_drink x x_0
      yeah_hi year_ago"
    25: ",_lower ,_upper abdominal_has abdominal_sinc about_hold bad_pain been_pain better_, bore button cramp_so drum_,
      got_abdominal got_home guard h_vomit has_pop hernia_has his_side hold_his it_start its_his its_not its_wors
      left_and not_that pain_so pain_up pancreatiti period person_hernia roll_about say_its someth_tear start_by
      start_round straight tear_in terribl through_to waistband was_just weekend weekend_and with_is work_with wors"
    24: ",_epigastric ,_history a_abdominal a_caregiver a_flare a_really a_sink and_bloat around_on bed_hold been_thi
      epigastric epigastric_pain feel_its gnaw got_thi groan h_scream h_yell had_thi his_crohn hunch is_blow is_ten
      is_unbearabl low m_severe not_chest not_go noth over_with pain_in periumbilical periumbilical_pain person_twist
      pop_out press_on right_and rigid_, roll_around severe_periumbilical sinc_lunch sink_feel six_day straighten
      terribl_gas th_cramp thi_pain touch twist_a unbearabl_, was_, wave_, yo_person"
    23: ",_beltlin ,_pulsat ,_waistband a_basketball a_bulg a_cyst a_lifeguard a_step abdominal_all abdominal_are
      an_ostomy an_ulcer and_kinda and_thi aneurysm_there appendix_out around_bent as_touch bag_for bed_with been_kick
      been_up beltlin_, better body_area=belly breath_away breath_from bulg bulg_by by_his cyst_on day_,
      diverticuliti_is eat_, eat_pizza feel_bloat flare goe_and gone_purpl groan_, groan_when groin_and h_groan h_so
      hard his_ovary his_privat home_from hrs_after ibuprofen_, in_knot its_low just_burst kill_him knot knot_sinc
      like_across like_person lower_right meal much_h nausea_and navel_that not_did not_even not_uncurl now_its ostomy
      ostomy_and out_monday ovary_and pain_after person_has pizza pizza_, privat privat_pain pulsat pulsat_,
      really_wrong right_abdominal right_side scream sharp_h side_swell side_that sinc_dinner six so_its so_sharp
      someth_really stand_straight start_while straighten_up sudden_groin swell_up th_abdominal th_left th_lower
      that_been thi_feel touch_his ulcer_and up_scream vomit_, vomit_brown waist waist_and watch_an wors_instead
      wrong_insid yell_when"
    22: ",_antacid ,_appendix ,_belch ,_bloat ,_bowel ,_bulg ,_burp ,_coliti ,_colon ,_crohn ,_cyst ,_drum ,_fatty
      ,_gallbladder ,_gas ,_gnaw ,_greasy ,_groin ,_hunch ,_intestin ,_knot ,_liver ,_nauseous ,_navel ,_onset ,_ovary
      ,_pancrea ,_pelvic ,_pepto ,_period ,_quadrant ,_rebound ,_right ,_scrotum ,_sinc ,_spicy ,_sudden ,_tender
      ,_testicl ,_writh a_board a_ghost abdominal_like abdominal_on abdominal_really abdominal_to across_his all_across
      all_hunch all_through am_call and_lower and_scream and_tight and_tonight antacid antacid_, as as_a awful_cramp
      b_touch baby_keep bathroom_rug been_curl been_six belch belch_, bent_like big_and big_drinker big_greasy bloat_and
      block_it board_and bone_on bore_straight bother_person bowel_, brown_, burp_, can_push caregiver_, clean_for
      coliti coliti_, colon colon_, cry_on cyst_, draw_his drinker_and drive_any drum excruciat excruciat_, fatty
      fatty_, feel_just fetal fetal_, fierc fierc_sinc firm firm_and flare_, floor_hug for_is four_operation
      from_practic gallbladder_, gallbladder_out get_block get_tighter ghost ghost_, gnaw_, goe goe_quiet got_crohn
      got_pancreatiti greasy_, greasy_meal groin_, groin_that gym_class h_clean h_eat had_abdominal hand_low hard_and
      has_pain hernia_, hernia_pop him_press hip_bone his_couch his_diaper his_gallbladder his_insid his_testicl history
      hug_his hunch_, hunch_and hundr_mile if_h intestin intestin_, is_big is_stay is_sweat is_walk it_come it_get
      it_just its_excruciat its_hard jelly_in just_cry just_like just_wind keep_draw keep_grab knee_up knife_in
      last_year lifeguard_, like_thi littl_temperatur liver_, lump_in meal_and menstrual menstrual_, mile_and more_pain
      movement_in much_as nausea not_am onset onset_0 operation_on out_friday ovary_, own_and pain_bore pain_by
      pain_instead pancrea_, pancreatiti_again pant_touch pelvic pelvic_, pepto pepto_, period_, period_cramp
      person_visit problem problem_, quadrant quadrant_, really_bad really_firm really_sharp rebound_, right_like
      right_part rigid ring_h rip_in rug_sinc scrotum scrotum_, sharp side_has sinc_gym sinc_last sinc_supper so_bad
      so_much someth_fierc someth_rip someth_twist spicy spicy_, start_again stay_with stop_on straight_through
      supper_hold ten_and ten_time tender tender_, th_rib th_upper th_waistband th_weekend than_have these_awful
      thought_it through_from tighter tighter_and time_wors to_ring truck_stop twist_in two_hundr ulcer_, unbearabl
      up_on up_say upper_right usually usually_can visit_and vomit waistband_of walk_bent was_jelly with_awful wors_when
      writh writh_, yell_if"
    21: ",_constipat ,_curl ,_ribcag ,_stan ,_these ,_um ,_waist ,_wave ,_yeah 0_yo a_fifth a_fire a_gastric a_hot
      a_stitch a_terribl a_washcloth abdominal_look about_his again_and all_around all_it am_pretty an_aneurysm and_gray
      and_lying and_moan and_swear and_winc aneurysm awful awful_going bad_sinc bag_all bathmat bathmat_hold
      bathroom_floor bear_th bed_sinc been_build been_like been_moan befor_and below_his belt_undon beltlin bent bet
      bet_money bigger_than blanket_rest blow_up bore_pain break_glass brown build_all burst burst_befor button_sinc
      button_yesterday cabbag cabbag_roll cant_stand cant_straighten cant_take caregiver chicken_, class_,
      colonoscopy_thi constipat constipat_, coupl_week cramp_below cramp_on crohn_and cruis_, curl_, cyst_burst
      deep_pain dementia_so diverticuliti_has drink_all drink_over drinker eat eight_year even_sip fifth_grader fifty_,
      find_out fire_roast flare_and from_volleyball gas_and gas_from gastric gastric_bypass got_these grader_with
      gray_as h_reckon h_straighten h_thought had_cyst had_fry had_pancreatiti has_an has_flare has_really has_thi
      have_crohn hernia_h his_colonoscopy his_eight his_flare his_hernia his_pancrea his_period his_right his_upper
      hour_out ibuprofen_for in_day in_pain in_wave insid_and instead instead_of is_about is_fifty is_pale is_vomit
      it_feel its_so just_gas just_push kill kinda_of knee_, leg_up lit_a live look_bigger loss_surgery lower_, lunch_h
      may_and mayb_that moan moan_about nauseous_, never not_gone not_kick not_pass not_straighten offic_with on_under
      only_find only_tonight operation or_that out_til out_tuesday pain_all pain_around pain_someth pain_wors
      pancrea_again pancreatiti_onc pelvi_, person_hold person_is pit_of puls_in quiet_and reception reception_his
      reckon reckon_, rest_on ribcag ribcag_, right_rib roast_salsa salsa salsa_and same_, school_offic scream_and
      severe severe_abdominal shoot_through side_, side_and sitter sitter_say six_and six_hour six_week so_mayb
      someth_down stair_, stan stan_abdominal stand_up stitch_in stockroom_floor straighten_his supper supper_with
      sure_, surgery_a swallow_break swear swear_its terribl_cramp th_bathmat th_cabbag th_egg th_hour th_pit th_sitter
      th_stockroom th_weight that_did that_what then_it these_abdominal thi_, thi_bore thi_burning thi_cramp thi_hernia
      thi_terribl thought thought_that three_with til til_morn to_tough tonight tooth_so tough tough_it tuesday_h tv_,
      um um_, undon undon_say up_all up_sinc usually_just vomit_from waistband_, walk_all walk_around washcloth
      washcloth_, week_back weight_loss were_watch when_it whole_abdominal winc winc_, with_severe wors_by wors_than
      worst_abdominal would_bet yeah_, yo"
    20: "$side ,_doubl ,_or ,_someth ,_tear ,_twist 0_f a_bad a_bump a_lump all_weekend am_lying and_going and_knee
      and_noth ask_him back_in bad_, bad_h bag basketball_, been_doubl been_in bigger bottl_on bowel breastbon_after
      burp burst_, cant_bear cant_drive colonoscopy cruis cry_and cry_out day day_and diaper diaper_, dinner_and doubl_,
      egg_, f feel_th fire_in five_hour for_five for_two fourteen_, from_colleg fry_chicken gallston gallston_,
      gnaw_pain goe_through going_on grader grocery_store h_ask had_four has_him have_gallston have_th his_groin
      his_pelvi hot_water hug if in_kinda in_may is_a is_different is_hold it_goe it_not it_pain it_take its_down
      its_move its_never kinda_pain knot_, last_week left_side lying_on lying_with meal_, middl money money_, move_down
      nauseous not_like not_way offic one_side over_sinc pace_and pain_of pale_and pelvi person_lit poker_, press
      really_pain rib rib_, right_up scream_when side_of sinc_three sip_water sit_here so_it stop_vomit sudden th_cruis
      that_, that_gone thi_gnaw tight_and time_it to_bother tum_, twice_, was_going watch_tv well_his"
    19: ",_cramp ,_only ,_side ,_swell ,_thi a_big a_drum a_knife a_real a_stab after_h again am_out and_goe and_pull
      and_rock any_more around_his awful_pain basketball been_cry being_stab bother bulg_, bypass_in call_about chicken
      chill_and class come_and draw ever_sinc feel_a fifty foster foster_person from_it get_comfortabl going_through
      got_pain h_goe h_sit his_foster his_pant his_waist home hot_poker hour_and is_at is_fourteen is_his is_shoot
      is_white its_back jelly just_got just_start keep_press know_his last_night left lifeguard like_being like_h liver
      low_in lump lunch may middl_and more_, morn_, night night_with not_let not_want old_has on_0 out_again pain_is
      person_home poker pop pretty_sure real_bad rebound rib_and rock_, scream_that sinc_breakfast sit_with someth_awful
      sorry_, stab_pain stockroom store_and sudden_, swell swell_, th_bathroom th_night th_offic th_stair than that_his
      that_was then_h these thi_time through_and through_him tonight_its tonight_th touch_, tum twice twice_and twist_,
      under_his up_for up_like was_all was_watch water_bottl wave with_pain yesterday_and"
    18: "$unsteady ,_nausea ,_noth a_coupl a_deep a_tooth about_six ago all_day along_, am_sit and_more and_vomit
      at_home bad_cramp bathroom bite_on board breakfast_, breath_fine bump_, burning call_for cant_even comfortabl_,
      couch_, coupl cry different different_, down_there eat_and ever fifth fine_, floor_by fourteen friday_and fry
      get_wors got_back got_chill had_his had_th hard_, has_been has_dementia have_had have_not his_bed insid is_an
      is_back is_bite is_cry is_had is_never it_hit its_on just_sit kick_in knee loss lying_across monday monday_and
      more much night_, not_bleed not_had not_injury now_th offic_, old_person on_all on_one onc onc_and pain_across
      pain_for pain_on part_of person_wake pull_his purpl_and push roast round_his say_not say_someth sharp_pain sinc_h
      sinc_his sip stair stitch sweat sweat_, tear temperatur_, th_blanket th_grocery th_wed th_worst to_his touch_him
      tv usual_, visit vomit_onc waist_, week_along wind_, yell"
    17: "$pale $swollen ,_in ,_like a_pain a_puls ago_, all_of am_have and_when anyth_, are_on ask been_sick below
      breakfast can_feel cant_, car_hit comfortabl dementia dinner eat_a floor_with four_, friday gas_, glass_, grocery
      gym h_live h_work half have_a have_never his_belt his_knee his_life home_and hundr in_0 insid_, is_four is_lying
      is_six it_was its_like life_, moan_, nausea_, not_anyth not_been of_a onc_, pain_, pant part
      pregnancy_weeks=under_13 pregnant_, pregnant_and quiet ring roll_, rug sorry stay step_, sure surgery tear_,
      th_bed th_same th_way than_usual thi_is think_it usual watch week when_th with_someth wors_, year_, year_and
      yesterday"
    16: "$hot $sudden 0_m 0_year a_sudden along am_a an_old and_breath and_sweat away_, back_and back_from blade_,
      blanket build bypass cant_tell come_home come_on come_out come_through did_it drink egg feel_like fever_, fine
      floor_, gas gone_through got_an grab_his h_, h_only h_swallow h_walk hand_and his_breastbon his_whole home_, is_in
      is_pace is_scream its_gone like_an lit lunch_, m morn pace pale person_had person_keep pretty right_, rip same
      sinc_yesterday stab_, swell_and tell_him ten th_school to_b tuesday two_day was_fine way_, white_and wind worst"
    15: "$fuel $machine a_fever am_at at_work awak_and being belly_pregnant=yes bleed_pregnant=yes block breastbon bump
      chill come_in couch down_on even f_, fire_, flu_pregnant=yes h_know h_told h_would here_, him_h his_back his_hip
      hit_a hit_him injury_any=yes is_really it_out its_th life mile night_and not_eat on_fire pain person_with pit
      pregnant pregnant=yes real rest right_in rock say_it seizure_pregnant=yes shoulder_blade sick_, sink so_h
      temperatur th_fire that_h tight under_th weight what_h with_him"
    14: "$pain $pregnant ,_one a_littl all_night anyth away b blade bone cant_stop clean deep eight floor_and for_his
      grab him_to his_breath his_littl his_own hot in_and in_bed in_there is_just its_been know lying_in mayb of_breath
      own person_come purpl round school sinc_th sit_on store sweat_and take_a take_his tell th_truck there_was thi_morn
      told_him well while_h would wound_weapon=stabbed"
    13: "$pain_somewhere ,_now again_, am_0 and_then any bad befor belt car_, down_in fever flu_symptoms=yes from_his
      glass gray hip his_shoulder hour_, is_th littl_person now_his on_it or_not out_in person_lying person_not
      person_say puls then told wake_up water_, week_, week_and white wrong"
    12: "$pulse across_th assault_kind=pierced bottl did drive faint_heart=yes five going_to h_feel h_has h_keep
      heart_condition=yes is_awak over_th right sick sinc step swallow th_back through_th tooth way what whole"
    11: "$blue $medicine $rash 0_and and_cant bite break fire h_say hold last move really shoulder side so
      turning_blue=yes"
    10: "$allergen $blade ,_it find h_had has_a is_been kinda leg_, start water=maybe"
    9: "$agonal $heart $saw alert=no bad_air=maybe is_got someth thi year"
    8: "$meal across after back_, big chest_pain=yes floor flu_chest_heard=yes heart_attack_signs=yes lying person_been
      roll through"
    7: "$chest $low_back $squeeze and_now around bed had hour say_his that there_, walk when"
    6: "$hurt $swallow 0_, back child=yes got_a has in_his is_0 of_his on_his th_floor under with_his year_old"
    5: "about been by_th feel have_got here like now_h old person_, sit stand th_car when_h work"
    4: "$floor $fumes $lying $number $well ,_not adult=yes and_not call color_change=yes four had_a his_hand in_, littl
      only or person_at say"
    3: "$body $cold $food $small_thing $sport all by from h_not hand have_been him_on its person_on time water with_a"
    2: "$afar $amount $asks $leg $structure $too_many $water 0_person am an and_it from_th got h_am h_have h_were have
      him_in his_leg it it_, just keep on_th out_and party=first person_0 th_person truck"
  2:
    37: "anaphylaxi anaphylaxi_,"
    35: "allergic_reaction reaction reaction_,"
    34: "allergic hive sting"
    33: "allergy_cause=substance hive_,"
    32: "$stinger allergy_cause=sting allergy_skin=yes bee envenomation envenomation_, itch sting_, unrecognizabl
      unrecognizabl_, welt"
    31: "allergy_cause=snake got_sting nest wasp"
    30: ",_epi epi epi_give itch_, latex medication_reaction nest_, new_antibiotic peanut peanut_, possibl_anaphylaxi
      shrimp shrimp_and snake"
    29: "$allergen allergic_to allergy_cause=swarm allergy_swallow=yes antibiotic cover_in hive_and in_welt insect
      insect_bite latex_, new scorpion snake_bite th_first th_hive welt_all"
    28: "$rash a_scorpion allergy and_itch ant bee_and bite_, cover eat_shrimp give_x his_voic hornet is_huge itch_and
      must_have rattlesnak spider to_bee tongu_is used_his woodpil"
    27: ",_latex ,_peanut a_nest a_new a_spider are_puff balloon bee_sting blotchy coil cooki crab crab_dip dip dip_,
      eav eav_and epipen everywher first head_to his_tongu history_anaphylaxi is_cover is_wheez itchy lip lip_are must
      now_hive nut puff_shut rattlesnak_that red_patch sting_by sting_history th_eav th_rattlesnak throat_close tongu
      wheez_,"
    26: ",_hive a_jellyfish a_snake all_over allergy_cause=spider allergy_shot ankl_by are_swell bee_, benadryl
      benadryl_, brand dy egg_for fat fat_, first_time his_allergy his_soda his_throat hive_tip huge_, is_allergic
      itchy_, jellyfish jellyfish_, lisinopril lisinopril_and mound mound_, mow_and nut_, over_a person_allergic
      pharmacist recogniz scorpion_in scratch scratchy sesam spider_, spread step_on sting_all th_ankl th_pharmacist
      th_thai th_woodpil thai thai_place there_must think_a throat throat_scratchy used was_th welt_and wheez woodpil_,"
    25: "$swollen a_cooki a_lobster a_rash a_reaction a_wasp all_blotchy am_itch and_scratch animal=yes antibiotic_,
      antibiotic_half are_huge auto_injector big_for bite blotchy_, clear_his close_, cream everywher_and ey_are
      feel_fat first_pill glove_, h_eat h_used have_used his_lip his_pen hoars_, huge huge_and injector injector_,
      is_rub itch_head lobster minut_later new_pill person_lip pill_of rash reaction_peanut reaction_to red_as red_line
      right_by sauc shot_at size_, snake_tag sting_him swarm swell_, th_waiter there_two throat_itchy time_and to_toe
      toe_and twenty_time wheez_and whole_face yellow_jacket"
    24: "0_at a_stingray abdominal_cramp am_sweat ankl_in are_at balloon_, bite_him bump ceftriaxon ceftriaxon_0 close
      ear_are everywher_, feel_too give_ceftriaxon glove got_into had_some his_iron his_is his_palm his_whole hoars
      hour_ago infusion infusion_and iron_infusion is_coil is_drool its_hard later latex_glove littl_hole mayb_twenty
      mow person_eat place_and puff shut_, soda someth_got someth_in stingray stingray_and swell tag th_latex th_lip
      th_wasp that_got think_it time_his too_big two_hole voic voic_is waiter wasp_come woodpil_and"
    23: ",_hoars ,_now ,_raspy ago_and air_black all_round amoxicillin amoxicillin_and ankl_while ant_got antibiotic_and
      antibiotic_today are_all are_balloon are_jiggl are_pour auto balloon_after bite_two black_widow black_with
      bottom_lip break_out breath_ok clean_out cobra cobra_and dose_of driver_down eat eat_a feel_faint flush funny
      garden_, get_smaller give give_th ground_cover h_mow had_egg has_welt head_itch him_benadryl his_antibiotic
      his_muscl hive_keep hole_and hornet_are hundr_of in_spot is_funny is_itch is_red is_scratch is_wheezy
      itch_everywher its_loos its_size its_wrap jiggl jiggl_, just_start keep_bee keep_cobra keep_spread like_sausag
      lip_, lip_about loos_somewher mix_and mow_over muscl_are nest_and not_nut of_amoxicillin of_wasp one_bite one_dose
      over_his over_sinc pain_is palm patch_all pen rattlesnak_bite sausag_, scratch_his size smaller smaller_, soda_,
      some_crab spider_bite spot spread_and start_new step_right swallow_, swore swore_there take_lisinopril th_ant
      th_crab th_shrimp th_weed that_bite there_hundr throat_feel time_its to_ankl tongu_feel tongu_swell trail_mix
      waiter_swore was_mow wasp_and were_not wheezy_and while_hike whole_head widow widow_got wrap_all"
    22: ",_allergic ,_ant ,_antihistamin ,_balloon ,_bee ,_blotchy ,_bump ,_coil ,_cooki ,_cream ,_dy ,_epipen
      ,_everywher ,_hornet ,_ingredient ,_itch ,_itchy ,_lotion ,_nest ,_new ,_nut ,_reaction ,_recogniz ,_sauc
      ,_scorpion ,_shellfish ,_spider ,_splotchy ,_spread ,_stinger ,_swarm ,_venom ,_wasp ,_woodpil a_bee a_brown
      a_camp a_flight a_garter a_ground a_hive a_hornet a_layover a_mango a_pictur a_shingl ago ago_just all_puff
      all_rais allergic_, allergy_, allergy_and alway_call am_sting an_epipen and_by and_five and_swell and_ten
      and_tingl and_wheez animal=maybe ankl ant_, antihistamin antihistamin_, are_hot are_itch are_nearly at_nine
      attendant_on baby_peanut bactrim bactrim_yesterday balloon_and bee_allergy been_milk been_sesam big_red bite_to
      black_in blotchy_and booster booster_shot brand_, brown_reclus bump_come butter_for by_someth by_ten
      camp_counselor cant_have cant_swallow clear close_and coil_, coil_right coil_up cooki_, cream_and disturb
      disturb_a drive_home drool_and dy_, eat_person eat_someth eater eater_, els_granola epipen_, epipen_and eyelid
      face_cream firewood_got first_of flip_rock funny_, funny_and garter garter_snake going_black gone_thick got_big
      got_bite got_hive got_nail granola granola_bar ground_nest h_disturb h_give hand_twice has_hive have_peanut
      him_mayb him_tuesday his_booster his_tech hive_with home_h hornet_, hornet_nest in_hive ingredient ingredient_,
      into_, into_yellow is_balloon is_break is_eat is_lighthead is_swell is_three jacket just_fine keep_clear
      kinda_better later_his layover layover_and littl_snake lotion lotion_, mango mango_, milk_in mouth_feel nail_salon
      nail_twice nearly_close neck_about neck_all nest_with new_blood new_face nine_and on_bactrim palm_are palm_itch
      pen_ten person_els person_face person_trade pharmacist_give pharmacy_and pictur_of pill_at place_on pool_an
      rais_and rash_down rash_round reclus reclus_bite recogniz_, red red_from rub_his salon_, sauc_, say_alway scarlet
      scarlet_and school_call scorpion_, scratch_at scratchy_, scratchy_and sesam_, sesam_in shellfish shellfish_,
      shrimp_, snake_, snake_and snake_got someth_with somewher_in sound_squeaky splotchy splotchy_, spot_gone squeaky_,
      start_a start_on start_wheez sting_on stinger stinger_, swarm_, swell_right tag_him tech_is ten_h ten_minut
      th_auto th_firewood there_next there_thousand thick_and thousand thousand_, three_, time_, tip_off to_foot tongu_,
      tongu_gone tractor_and trade trade_lunch two_littl up_right up_what venom venom_, voic_sound walnut walnut_,
      was_flip was_scarlet was_sesam wasp_, wasp_got weed weed_eater welt_, with_walnut with_welt"
    21: ",_antibiotic ,_eyelid ,_puff ,_rais ,_rash ,_sorry ,_wheez a_copperhead a_pb a_red all_funny all_up am_insid
      am_off an_aspirin and_claw and_cough and_fight and_j and_pale and_sting and_tongu ant_mound are_dart are_fat
      at_himself baby_scrambl bee_are been_whip befor_, blow_up boot_and both_and brand_and bump_all claw_at clear_and
      cooki_at copperhead copperhead_got cramp_, ct_with dart_around date_say dentist_and dose dy_an dyed dyed_his egg
      els eyelid_are face_is feel_funny feel_strang fire_ant firewood first_one five_time for_th four_or from_head
      get_near get_tight gone_all got_red got_spot got_welt h_hardly h_kill h_kiss had_nut hair_with half_an hard_to
      hardly_recogniz has_balloon have_blow hedg_and his_ct his_lab his_lisinopril his_pecan his_shoe hive_all hole
      in_bump in_sting insid_now is_blow is_hoars it_could it_was itchy_and its_get j j_and jacket_nest kill_it kiss
      kiss_his lab_person ladder_okay later_h line_everywher lip_feel lobster_and lobster_with long_grass long_red muscl
      neck_raw new_, new_brand not_react not_shellfish offic_and ok_, okay_h old_step on_someth or_five out_in patch
      patch_and pb pb_and pecan pecan_pie pen_at person_boot person_dyed person_swap pharmacist_say pictur pie pie_,
      pill_from place porch_step pour_out pressur_pill rais rais_red rash_, rash_spread raspy raspy_, recogniz_him
      red_all red_whip roll_in room_with rub salon sauc_had sausag scorpion_was scrambl_egg seafood seafood_place
      shed_clear shoe_on shot_an someth_sting sorry_if sound_funny spot_and spot_on spread_, spread_up still_all
      still_coil sting_and sting_four surf_and swap swap_th swell_everywher take_an th_bee th_dy th_glove th_new th_sauc
      th_seafood that_new there_hive there_long there_were thi_time those_new throat_a tingl tingl_, to_latex to_peanut
      told_th tongu_have trim trim_th twice_th voic_has waiter_not was_trim welt_everywher whip_mark whole_abdominal
      with_bump yard_with"
    20: ",_first ,_flush ,_rattl ,_scratch ,_snake ,_sting ,_swell ,_throat ,_tingl ,_tongu a_birthday a_bite a_black
      a_fire a_yellowjacket about_three after_h and_him and_itchy and_run and_tight are_cramp are_still at_oliv
      attendant better_, birthday_party bite_by black boat_tarp body_and by_him car_h cashew cashew_, close_up
      cooki_that cough_, crazy_and cream_, dart date down_right eat_at eleven_, epipen_home face_feel faint_, fang
      fang_, feel_tight five five_year flight_attendant flush_, flush_and garag_and get_close got_all got_bump got_him
      got_in grass_and h_sat had_cashew hike_, him_both him_insid his_auto his_body his_bottom his_date his_ey his_five
      his_toung how_to in_intensiv in_it is_bright is_clear is_come is_flush is_get it_must just_had just_used long milk
      min_ago mower_over neck_is not_a now_in nut_thing ok okay oliv oliv_garden on_main one_got paint_th peanut_and
      person_after person_give person_pick pesto pesto_, possibl puff_and rattl_, round_his run_over scratch_,
      scratch_like seven_, shed shingl_shot shoe shut soda_can some_, someth_bite squeaky still_swarm sting_h sting_mayb
      swarm_all swell_fast swell_shut tag_his take_one take_th tarp tarp_and tech th_dress th_drive th_epipen th_pesto
      th_shed th_surf th_vet that_must thought_was throat_, tight_, to_swallow toung toung_feel tree_nut truck_and
      tuesday_, up_his use_it used_a vet_and was_a wasp_was weed_long what_h wheezy whip whip_, with_him yellow
      yellowjacket yellowjacket_nest"
    19: "$medicine ago_, air_and alway am_cover and_abdominal and_one are_like back_get bar_and befor bite_of brown
      bump_, bump_and butter by_a call_him claw come_at come_out could_b counselor counselor_, cramp creek_, ct dentist
      dress_, eyelid_, garden give_, gone_black got_chill h_end h_start have_not hike him_under his_ear his_mouth
      his_new hole_, is_eleven jacket_, just_th leg_and leg_at like_its lunch_and main_, mayb medication middl_and
      minut_ago nail near_, nine not_have now_his of_that out_back over_him party_and peanut_butter person_neck pill
      puff_, raw_, reach_under right_there rock_and shed_, shingl shoe_, somewher step strang_, surf ten th_air
      th_dentist th_finger th_long th_one th_size th_spot th_tractor th_yard tight to_use today_his toe tractor twenty
      vet was_paint what what_, whole x x_0"
    18: "$eye a_yellow after_th am_a am_sit and_feel and_on and_talk are_tingl aspirin aspirin_, at_0 b_a baby_had
      body_area=lower_leg breathing_normal=no can_and dress drool ear face_has faint five_minut flu_breath_heard=yes
      for_his four_and get_air give_his going_up h_step h_take had_his had_one hear_it hedg his_eyelid his_hous
      his_waist home_, hot_, hous_and hundr in_him is_four is_going is_kinda is_seven it_take last_time left_th
      lighthead_, long_gone minut mouth mouth_, neck_and nine_month not_see of_him okay_so palm_, park_and party pen_and
      person_a person_is person_keep person_put person_step pharmacy rattl raw right_on scrambl shot_and shut_and sound
      still_come strang th_creek th_hedg th_offic th_pain th_pharmacy th_trail thick three_time tingl_and tip tip_and
      use used_th was_clean wrap"
    17: "$everyone ,_awak ,_face ,_thi a_bunch about_ten air and_dizzy and_has are_red as_a awak_and better birthday
      black_, boot bright bright_red bunch bunch_of by_his camp care_, cat_, chill_, could creek down_to eleven ey
      feel_sick fight_for flight for_air front_of give_him ground h_feel has_gone his_truck history in_from in_front
      intensiv intensiv_care iron is_five is_under its_swell like_crazy lip_and look_like mark_on near not_to pale_,
      person_person person_roll person_take pick_up sat_down sinc_th six_, swallow th_garden th_nail th_neck th_park
      th_party think_th tight_and to_breath today_, trail tuesday twice under_th up_on up_with waist waist_, was_in
      yard"
    16: ",_last 0_min all_down and_hot and_someth as at_his at_home breath_okay cant_catch come_up cough crazy end_up
      face_and five_, foot_and h_keep h_left h_look h_reach h_sound h_told hardly have_just home how insid insid_th
      is_down is_nine is_six its_going just_come lighthead loos main min mower nearly next_to now_there off_into on_and
      out_th over_and paint person_just right_in round run_th sorry stop_breath swell_and take_off th_arm th_cat
      th_mower th_porch th_room th_school th_truck thing_and think_, today truck_, two_hour wall_, was_out went_into
      year_ago"
    15: "$cant_breathe $drug $pale ,_breath ,_just a_lot am_at and_today arm_and around_, bar bite_his blood_pressur
      body bottom chest_is chill clean cramp_and face_, fast_, finger_, flip get_his get_th going_, got_an got_out grass
      h_has h_thought half hand_and hard have_had his_face his_hair hit_a into_a is_cough is_have is_scream is_stop
      just_got lab line_and lunch mark mix mouth_and of_it of_those offic okay_, pale party_, pick porch pour rock sat
      scream_, seven sick_, sit_in sweat sweat_and th_driver th_garag th_ground th_ladder there_was those thought to_his
      twice_, vomit_, yard_, yesterday_and"
    14: "a_littl a_tree abdominal and_got arm_, at_a at_him can_hear cat come_in dizzy_, down_and fine_, foot foot_,
      front gone_, h_hit h_wake had_th hair hot if_h is_vomit kill ladder month_, on_one park person_run pill_, put_his
      say_it school so_h some talk_, th_boat th_pool to_him told"
    13: "$belly $hardly $overheated ,_one air_, and_vomit and_went b boat breath_, call_, care catch_his driver ey_and
      fainted=yes feel_like garag himself_, his_breath his_foot if in_vehicle=yes is_gone is_had it_not lot_, middl
      one_, one_side pool reach red_and six sweat_, th_middl th_wall time_h wake_up yesterday"
    12: "$food abdominal_, dizzy down_his drive fast fine head_, hidden_stroke=yes his_abdominal hous is_all its_still
      leg_, like_h lot next on_him pressur say_its scream sick side_, speech_trouble=yes thing tree up_in vomit wall"
    11: "$hot end finger fire got_his hand_, have_a hear month neck of_a over_th time"
    10: "$side an_hour blood catch him_on himself his_neck is_breath stroke_signs=yes water=yes"
    9: "$meal $saw and_now face hour left now_h start"
    8: "$speech $swallow big chest_pain=yes child=yes flu_chest_heard=yes h_say heart_attack_signs=yes his_chest on_a
      one_of right say_his someth violence=yes"
    7: "$chest $mouth and_there breathing=no chest feel h_are h_got h_think is_got"
    6: "$face $indoors $maul $small_thing ,_there all and_a and_say breath h_had had him_in person_on say_h take truck"
    5: ",_and ,_it ,_person after arm baby by call h_just hand his_hand his_leg into kinda not_know over th_baby think
      three too with_th"
    4: "$leg $pain $pain_somewhere and_his are by_th cant_get four gone got_a his_arm into_th line littl now of_his
      over_, person_0 person_at person_got under"
    3: "$hot_thing at_th got have_been have_got him_, him_and keep leg off_th one person_was run say that"
    2: "$animal $arm $exertion $hurt $limb $too_many $well ,_his 0_, an both going has_a it_, still talk violence=maybe
      was year year_old"
  3:
    34: "bite_animal=pet"
    32: "a_raccoon animal bite_, bite_animal=large dog_attack dog_bite raccoon"
    31: "animal=yes bite bull cat_bite ram stray"
    30: ",_animal animal=maybe bite_animal=small_wild bull_got dog nip pet shepherd went_for"
    29: ",_attack a_bear a_stray a_tourist bite_by bite_his bite_wound=mauled cheek cheek_, cow dog_turn it_run lion
      maul nip_his person_pit tear tear_, tear_up th_bull th_cheek th_pen tourist tusk tusk_, two_dog with_its"
    28: "antler antler_, bear bite_animal_now=attacking bite_animal_now=loose cat gate_and gore hog hors hors_, its_tusk
      keeper keeper_maul new_leg not_contain own_dog paw pen pen_, pit_bull polic_dog raccoon_bite shark sow th_leg
      th_sow th_stall turn_on was_feed wild"
    27: "a_bison a_mountain a_squirrel and_tear animal_bite bison boar by_dog dog_, dog_on fenc_and hoof knock_person
      latch laundry_room lion_jump loos mountain mountain_lion person_by right_up room_now squirrel stall th_dog th_gate
      tourist_and up_against was_break"
    26: "a_buck a_fox a_gator a_packag a_ram against_th and_bite and_catch and_gore been_bite bite_him bite_l break_up
      brush_, by_hors charg charg_person circl cow_with coyot dog_got dog_nip feed_th fox gate gator head_tear him_by
      hold_of is_shut it_charg it_got leg_knock leg_with mailman mare owner packag packag_and person_cat pin_him pit
      python raccoon_come ram_him reach_through right_there snap_at steer_pin stray_cat th_fenc th_trash toss toss_him
      trash was_deliver"
    25: ",_pet ,_tiger a_cow a_new a_parrot against all_chew attack attack_his big_dog bull_, bull_tear but_him by_polic
      carrier_, chunk_out circl_, deliver_a dog_are dog_still donkey donkey_got feed fenc flatten goos groom growl
      growl_, hand_swell his_porch it_off its_right kick_by l_arm maul_, not_can parrot parrot_take paw_, person_bite
      person_down person_leg person_reach person_up pet_, punctur_, puppy puppy_, rottweiler run_up shark_, shoulder_and
      stall_, stall_and stallion stomp_a tear_into th_arm th_donkey th_groom th_laundry th_tent there_two there_watch
      tiger tiger_not trail who_get yard_and zoo"
    24: "a_boar a_dog a_hog a_hoof a_surfer and_pick animal_not ankl_and arm_and attack_, bite_on boa boa_coil boar_open
      buck but cant_unwind carrier chew chew_up chunk coil_round crate crate_, dog_and farrier farrier_take for_his
      goos_went got_him got_hold ground_and hand_, hand_rip him_again his_boa his_cat his_dog his_run hog_got hog_have
      hoof_to is_up it_bite knock_his latch_on on_blood pack_, park_and pastur pen_on person_goos person_right punctur
      raccoon_latch rip rip_, rip_open rooster rooster_spur run_off shepherd_have snap someth_bite sow_knock spur
      spur_his squirrel_run steer stomp stray_got surfer th_crate th_farrier th_hog th_hors th_mailman th_owner
      th_rooster th_trail two_shepherd unwind unwind_it up_his whole_pen wrist_,"
    23: ",_bite a_balloon a_heifer a_shark aggressiv aggressiv_, and_aggressiv and_head and_nip animal_still balloon_now
      bear_drag big_cat bison_and bison_gore bite_in blood_thinner buck_charg by_big charg_his chew_, close_to coil
      crawl_under dead_got deer_h dog_in end_off fin fin_, finger_, finger_to fly_at fox_come german german_shepherd
      gore_a gore_his groomer groomer_been hand_like heifer heifer_, him_every his_german his_own in_camp it_toss
      its_pace its_stand its_swell keep_but keep_ram kept_hit kitten_under laundry leg_, leg_and leg_tear lion_off
      lip_hanging littl_mark loos_in mastiff_tear maul_by own pack person_mastiff pet_a pig_and ram_keep ram_knock
      rottweiler_got sea sea_lion shark_hit shepherd_snap shut_in sow_got squirrel_and still_in still_see stood_on
      surfer_and tent_and th_antler th_bank th_brush th_cleaner th_fin th_groomer th_pastur th_pig th_ram th_sea
      th_steer to_pet too_close tourist_got trail_, up_a was_foam watch_,"
    22: ",_follow 0_yrs a_bat a_chunk a_coyot a_pack a_rescu act_strang alligator alligator_take an_alligator and_chew
      and_kept and_work are_cut are_tear attack_in backyard_, bank bat bat_got bear_, bear_got been_flatten
      body_area=arm bull_has by_family camp_, campsit campsit_, cant_pry cat_, cat_and cat_h cat_sink catch_his cheek_by
      cow_got coyot_grab crazy crazy_in deep_hole dog_park elk_stomp family_dog feed_shred feeder feeder_and
      fight_between finger_tear flatten_by flatten_his follow_him gator_take go_of gone_crazy gone_wild good_bite goos_,
      got_between got_loos got_person got_several groom_, groom_under ground_over h_flatten h_sic h_snap have_tear
      him_laid him_off himself_at his_bowl his_car his_hoov his_ram his_stallion hoov hoov_, hors_swung hug_th in_tank
      is_throw is_trampl is_wrap it_sound its_still its_tear kinda_blood knock know_it leash littl_terrier look_bad
      loos_, loos_and mailman_down mare_gone of_stray old_bite on_cheek one_at one_finger over_him pack_of pantry
      pantry_bleed pastur_and paw_th pen_and person_arm person_fly person_python person_shepherd pet_python pick
      pick_him pick_it pig pond_, pry pry_it python_bite python_is raccoon_out ram_got reach right_next run_when
      see_into several_deep shepherd_come shred shred_his shut_him sic sic_his sink_its skin_so snake_back so_thin
      sound_silly stallion_gone still_paw stray_has swell_with take_hold tear_at tear_open tear_right tent terrier
      terrier_snap th_backyard th_campsit th_cow th_feeder th_mare th_pantry th_park th_pond th_wrist thin thin_its
      throw_himself tooth_in trail_and trampl trampl_th trash_and walk_all was_act was_hug was_try went_after wild_in
      with_red work_him yrs yrs_old"
    21: ",_antler ,_bark ,_barn ,_breed ,_bull ,_carrier ,_cat ,_circl ,_claw ,_collar ,_corral ,_cow ,_fang ,_feral
      ,_growl ,_herd ,_hoof ,_hors ,_latch ,_leash ,_mailman ,_nip ,_owner ,_pack ,_pastur ,_paw ,_pen ,_punctur ,_puppy
      ,_raby ,_rip ,_snake ,_snarl ,_stall ,_stray ,_tusk ,_vaccinat ,_zoo a_biker a_goos a_leash a_mail a_monkey a_moos
      a_pistol a_pretty a_shepherd a_shovel a_steer a_wild a_yard abdominal_by an_elk and_another and_every and_keep
      and_lip and_sos and_stood and_throb and_toss and_walk animal_, animal_control another_one are_loos are_maul arm_,
      arm_rip around_by around_ten attack_by back_at back_foot back_twice backyard bank_now bark_, been_throw
      being_attack between_his biker biker_on bite_a bite_animal=several bite_clear bite_to bleed_pretty boar_slash
      both_back both_guard bowl_and breed breed_, brush buck_attack by_a by_one can_still cat_went cattl_and chest_with
      chunk_, chute chute_, circl_in claw_, cleaner_and clear_through collar collar_, corral corral_, cow_, coyot_just
      crouch crouch_right deep_tear deliver dog_across dog_just dog_latch dog_next dog_outsid dog_went door_got ear_tear
      elk face_, farm_, feral feral_, finger finger_look flesh flesh_, foam for_him fox_that gator_grab going_at
      gore_him got_under guard_dog h_fight h_ram hand_open hanging_around has_bite have_shut herd herd_, him_over
      him_three his_finger his_garden his_mare his_pin his_rottweiler his_two hit_it hoof_, horn_, hug in_separat
      is_back is_crawl it_but its_antler its_bleed its_circl its_crouch its_hanging its_tooth jog jog_, jump junkyard
      junkyard_fenc just_been kennel kennel_, kept kick kick_it knock_him latch_onto leash_tied leg_while
      lifeguard_think littl_shark load_cattl loos_around loos_dog mailman_, mare_spook mastiff maul_a meter_reader
      mix_jump monkey_at moos moos_stomp mouth_bite move_h muzzl muzzl_, neck_tear new nip_, on_him open_, outsid_now
      owner_, owner_got owner_take pace_outsid park_thi person_dog person_flat person_walk person_wave pet_farm piec_out
      pin pin_with pistol_, polic porch porch_, porch_going put_away raby raby_, ram_at reader reader_lying roadsid
      roadsid_zoo run_person sand_with say_shark separat separat_room shepherd_mix ski_lot snarl snarl_, sos_th spook
      spook_and still_growl still_loos still_on stop_move stray_, street_still surfer_, ten_foot th_chute th_face
      th_ground th_junkyard th_pet th_puppy th_roadsid th_shoulder th_stabl th_street that_foam there_paw thi_loos
      thinner_, tied_around to_hit to_kick to_pick try_to two_big two_littl up_an vaccinat vaccinat_, vet_pill walk_and
      was_dead was_jog was_load wash_, wave_a went_crazy wild_, wild_boar wrist zoo_, zoo_reach"
    20: "$animal $responder ,_chew ,_chunk ,_jaw ,_loos ,_lung a_good a_kitten a_pit a_rattlesnak allergy_cause=snake
      am_next an_old are_put are_say arm_at away_in backsid backsid_, bank_and barn barn_person bat_in bedroom_and
      bend_it big_ugly bleed_controll cabin_and cattl clean_through come_back come_right control_, controll controll_,
      crazy_at dead_now dog_from door_look down_by every_time fang fang_, fight_it flat_and from_down gate_, get_close
      good got_too grab_a ground has_th hike_person him_against him_away him_right his_ankl his_backsid his_barn
      his_hike his_hors his_hunt his_pack his_shepherd his_wrist hit_him hood_of hors_bite hunt_person is_loos
      is_punctur is_sixty it_home its_long jump_a jump_him jump_on just_walk kitten l latch_, laundry_now littl_flap
      lying_insid mail_carrier mailman_leg mix_got move_and old_and old_spaniel one_had outsid_his own_rottweiler
      owner_put park past_his pastur_, person_abov person_and person_being person_finger person_littl person_old
      person_pick pick_his pit_mix play_with pond pretty pretty_good rattlesnak_strike red_line ridg_trail right_back
      road_knock rottweiler_turn run_loos screen_, shepherd_take shut silly_, sink_his sit_against sixty_and slash_his
      snake snake_dead spaniel spaniel_snap stagger_like stallion_went still_circl stray_jump street street_, strike_his
      swell_past swung_round tear_and tent_, th_abdominal th_hand th_ridg th_ski th_stallion th_tom th_vet th_yard
      there_by there_kinda thinner thought_was throb_, throw_around to_hand tom_sink tooth_clean trash_can trash_out
      two_stray ugly ugly_wound up_off up_thi was_sick was_stagger with_both woodpil_at yard"
    19: "$self_harm ,_arm ,_scratch ,_tear a_copperhead a_littl a_rock after_an am_back and_knock and_shake and_step
      arm_all around_his back_up bleed_a body_area=neck bowl can_and cant_bend car_, claw close coil_right control
      copperhead copperhead_got down_in farm fight foam_, foam_at follow foot_from get_him good_, got_it got_kick
      gravel_, h_try hand_all him_with horn in_progress is_conscious it_now it_was jump_th just_went leash_, lip
      littl_person look_over mailbox_, much_blood neck_, next_door on_both person_who pretty_deep progress progress_,
      rail_and reach_for reach_in scratch_, scream_, several shake_him shed_and shovel_, sos stand_over still_coil
      still_got still_run strang_, take_a take_him take_it take_th tank_, th_big th_bone th_boot th_end th_mailbox
      th_snake th_wash thi_person throb time_h to_a tom tooth try turn vet what_to wrap_around"
    18: "a_deer a_fight abov_th aisl_and ankl are_still arm_in at_him at_his away_and balloon barn_, both_hand camp
      close_, come_out conscious conscious_, crash_pinned=yes cut_, do_, dock_and down_and family four_year from_school
      garden_, get_near going_purpl gone_off got_in got_out got_up guard h_reach h_scream h_shut hanging_, him_out
      his_cheek his_four his_lip his_littl hole_in hunt in_there it_up jump_his keep_come laid_his lock_th long_gone
      lot_and lung_, mailbox mark_on nose_and not_let of_a old_, open_his out_there person_find person_hand person_try
      person_when pinned=yes ridg round_and run_and screen shut_th silly sink six_, sixty ski slash snap_, swell th_aisl
      th_bedroom th_lifeguard th_polic th_sand th_screen th_woodpil through_and through_his to_stand trapped_now=yes
      truck_and under_th was_hanging"
    17: "$swollen ,_bleed ,_on am_sit and_got and_one and_stomp ankl_, around_him back_in bank_, bark between bleed
      bleed_and blood_, body_area=belly bone_, cabin catch come_over crawl day_ago deep deer door_, drag_him fenc_,
      flap_, from_him get_to grab gravel h_move hanging hanging_out have_just have_lock him_at his_truck hole is_fine
      is_five is_six it_keep it_not it_with its_a its_gone its_got jaw_, kick_in leg_at lifeguard lip_, mail mix monkey
      near_, next next_to not_get off_him off_in old_person onto_his outsid pace person_face person_person pill_and
      pistol put_him rattlesnak rescu_, rock_, round_his shoulder sick_and step_on still_out stomp_on strang swung
      th_cabin th_door th_gravel th_meter th_rail th_tree there_so tied to_do tree_, two_hole up_on up_with walk_home
      was_play watch woodpil"
    16: "$caustic $stinger after_his again again_, and_both aspirin_warned=yes away baby_, bad_, bedroom bend
      bleed_thinners=yes blood blood_thinners=yes body_area=head body_area=hip_thigh boot boot_, cant_catch cleaner dead
      down_th edg_of every find_a five_, flap foot_, grab_his ground_, h_know had_to head_, head_injury=yes hike
      him_down his_skin hole_and hood hous_with insid_th into_his is_nine its_in its_run laid m_, mark nine_, pick_up
      purpl_, rescu round sand scratch scream see_th shovel stagger tank th_dock th_ey th_head th_hood th_mouth th_porch
      think_it throw under_his violence=yes was_out wound_, wrap"
    15: "$road 0_m 0_year abov act aisl and_down and_has and_thi are_on back_of being bone chest_, clear do dock drag
      end fly foot garden get_a go_, h_thought had_his him_to him_up his_ear his_nose hit_a home_from injury_any=yes
      is_a is_scream is_still its_come just_come know leg_is like_it line_, lip_are load lung neck_and not_come off_his
      out_for out_th over_th person_hit play rail right_in shed so_much stabl stabl_, stand_, stood swell_and th_chest
      th_shed th_whole thought three_day tooth_, twice_, up_th walk_to was_just wash wave"
    14: "$poison a_piec airway_cause=strangled am_a am_in and_take another are_at by_his car_and chest_and ear edg
      fine_, flat got_his h_wake his_chest his_tooth home_, is_stop jaw m meter morn_, move near nine purpl rock room_,
      sit_in skin sound swell_, th_edg up_to water=maybe with_him wound"
    13: "$chest $go_off ,_now ,_one a_big ago_and all_over and_went chest clean ey_, fall_on get_out gone_,
      heavy_bleeding=yes him_on his_breath his_right home in_it is_going is_lying is_out long lot nose of_him onto piec
      six strike th_back th_hous th_road th_water thi_morn to_get tree wake_up was_a water_, weapon=yes what while_h
      whole"
    12: "$bicycle $gun $pit $shaking abdominal abdominal_, across_th arm can_see cut fine five h_fall hand have_a
      his_foot his_hand his_shoulder hous in_vehicle=yes insid is_awak is_sit is_talk lying_in morn much now_his off_,
      over_and past road twice"
    11: "$belly $everyone $unsteady ago asphyxia_heard=yes awak_, find himself his_neck lock mouth pill red step talk_,
      ten through_th turning_blue=yes"
    10: "$blue $maul ,_it by_th day h_take his_arm leg littl neck right sick water=yes"
    9: "$agonal $blood $cant_breathe $eye and_it big ey him_in not_breath now_, person_on"
    8: "$fell $medicine both breath_, breathing_normal=no by door fall open person_in run still th_person"
    7: "$arm $leg and_a and_its around breathing=no flu_breath_heard=yes his_leg hit old take up_and walk"
    6: "$indoors ,_there hold injured=yes person_was under who with_a"
    5: "$exertion $limb face h_are him_, him_and kinda of_his on_a on_his out_of person_been room to_th violence=maybe
      year_old"
    4: "$crash $face $hit $public_place $swallow ,_its ,_th 0_and after at_th has_a head him look of_th off out_and
      stand there_, through two"
    3: "$heavy $height $meal $muddled $pain_somewhere $roadside $spike $water ,_person a_person and_not and_th car
      child=yes go gone got h_got h_was his_head in_th is_on its lying off_th person_, so time too up with_th"
    2: "$body $caught $floor $missile $squeeze $useless am_0 at can cant_get get into it keep not_know on_th one_of put
      sit there was went when_h with work"
  4:
    34: "assault rape rape_,"
    33: "domestic"
    32: "assault_, assault_kind=beaten beat"
    31: "and_beat assault_kind=sexual assault_person battery_person beat_him domestic_,"
    30: ",_polic assault_kind=stun choke_him ey_swell shove was_rape"
    29: "beaten beaten_, domestic_violenc him_into on_scene polic punch swell_shut violenc whisper_,"
    28: "agg agg_assault bouncer by_person face_injury kick kick_him person_again person_beat person_shove polic_on
      purs_, scene_, sex sex_assault shove_him stomp weapon weapon_, whisper"
    27: "$responder airway_cause=strangled and_kick asleep_now assault_vic barb battery battery_, bouncer_slam break_in
      fight_, fight_w forc his_purs hit_his is_asleep jump_his kick_a next_room person_hit person_kick purs rape_last
      some_older some_person stomp_on strangulation strangulation_by stun_gun th_bouncer three_person tire_iron
      w_injury"
    26: ",_violent am_pain am_whisper and_stomp asleep assault_with at_it body_area=head bruis cafeteria cafeteria_and
      clerk clerk_and closet closet_, club fight gang got_assault ground_behind hit_with is_bleed jump_him person_break
      person_person person_throw pistol_whip punch_at rage scene still_here still_stand th_cafeteria th_clerk th_curb
      th_other till_h vic vic_, violenc_with violence=yes violent_, whip_th with_pipe with_weapon"
    25: ",_kick ,_suspect a_fistfight and_shove another_person argument bar barb_removal beat_up bottl_fly brawl cane
      cane_, club_th come_home curb did_it driver_club fistfight gone_to got_mark h_drag h_jump hand_around
      head_injury=yes injury injury_, is_break is_daze is_hit liquor liquor_store mark mark_and nose_is older_person
      one_had other_with person_barb person_forc person_jump person_upstair pleas pleas_not rage_, removal removal_, rob
      rob_, shut_, siren siren_, slam still_at still_swing store_, stun sucker sucker_punch suspect tase tase_person
      th_bar th_ground th_liquor throw till violent"
    24: ",_face ,_one ,_pleas ,_threaten a_party a_split a_tire am_in am_lock and_rape are_break asphyxia_heard=yes
      attacker_near=yes b_quiet backhand backhand_him bar_and bat_, beating_on bleed_, bloody bloody_, body_area=chest
      break_, curb_, daze drag drag_him drug_and drunk_and enrt enrt_, fist_by h_black h_hit h_kick hall hall_, has_left
      head_bleed head_cut him_down him_till him_with his_nose into_it is_beating mad not_use older one_driver other
      other_one party_, person_backhand person_behind person_come person_punch pistol pleas_b polic_enrt quiet_when
      road_rage show_up slam_his store th_store threaten throw_a throw_him up_at violent=yes was_drug wed whip with_fist
      with_someth"
    23: ",_f a_skateboard across_town and_deck and_take and_tied are_stomp bar_fight bartender beg beg_, bottl_over
      break_his bust by_some can_hear caregiver come_onto concret_and crack_a daze_, deck_th downstair drunk f_punch
      glass_at ground h_break had_his head_into headbut headbut_his hear_it his_beg his_car his_closet his_underwear
      in_bar in_face in_rib is_headbut jump kick_in knock_an left_, not_say out_cold outsid person_and person_choke
      person_crack person_high person_outsid person_pistol person_with polic_, punch_him punch_in push_him refere_, rib
      run_off say_a see_star skateboard_by slam_him somewher_h spit_blood star star_, station_, swing_, teacher
      th_closet th_wed there_three think_his underwear underwear_gone up_somewher violenc_, voic_is where_to who_did"
    22: "$gun ,_some a_crowbar a_fry a_holdup a_scuffl a_tabl about_and and_drag another another_driver another_with
      are_stand assault_in at_his at_park babysitter babysitter_shake barb_look beat_his beat_th beating behind_th
      bleacher_, bleed bounc bounc_off break bruis_on bus_stop but_at car_and clerk_with closet_with cloth corner_watch
      crap crap_out crowbar crowbar_, curb_and cut_, dresser_, eyebrow_and finish_it fist fistfight_in fry_pan gang_up
      gas_station got_gang got_head got_mad got_off got_sucker groom_person gun_, h_hold h_see h_strangl head_at
      head_bounc head_split him_at him_bloody him_downstair him_until his_cane his_rib his_temper his_voic hit_another
      hit_him holdup holdup_, home_drunk iron is_kick is_spit is_still is_stomp is_there it_if it_in it_over jaw_break
      knock_out last_night light_and like_finger lock_in lose_two mad_and need_th nose nose_not of_peopl on_him
      one_bleed one_got one_out outsid_pound outsid_th park park_and peopl_kick person_did person_touch person_whack
      pistol_dure polic_used pound_on pull_him refere rib_are scare_, school_with scratch_up scuffl scuffl_at sens_,
      shove_person shut skateboard slider slider_and some split_eyebrow stand_over start_hit stomp_his strangl
      suspect_on swing taser taser_on temper temper_and th_babysitter th_barb th_bleacher th_crap th_hall th_polic
      th_refere th_slider th_taser there_bruis there_now tied_up tire tooth_, touch_him town two_person until_h
      upstair_has w went_at whack_th will_finish with_injury"
    21: "$self_harm ,_afraid ,_angry ,_argu ,_argument ,_attacker ,_bar ,_bathroom ,_bully ,_caregiver ,_closet ,_cloth
      ,_club ,_consent ,_cop ,_drunk ,_fight ,_forc ,_gang ,_grab ,_hide ,_jealous ,_mad ,_punch ,_purs ,_rage ,_rob
      ,_run ,_scare ,_shove ,_steal ,_stole ,_touch ,_wallet ,_whisper a_bartender a_bat a_bottl a_cane a_gash a_pillow
      a_pistol a_skillet a_stapler a_visit afraid_, all_bloody am_at an_argument and_scratch angry angry_, apart_with
      are_throw argu_, argument_, argument_and arm_like arm_till assailant_, at_thi atm atm_, attacker attacker_,
      bar_last bartender_, bat behind_and bleed_from bloody_and bottl brawl_in bully bully_, by_another cashier_and
      chip_shop choke cloth_tear club_and come_over consent consent_, counter_swing cover_his crowd_turn cut_over
      date_not done_to door_with dorm dorm_now downstair_is drawer drawer_, drive_him driver_into drug drunk_,
      face_bloody fight_and fled fled_, floor_hard forc_, forc_himself from_head gang_, gash_on got_into got_punch
      got_rob grab_, grab_him ground_out gun_from h_pistol hair_and head_bang head_but head_on hear_him hide_, high_and
      him_are him_h him_here himself_home himself_on his_cloth his_door his_dorm his_phone home home_now huge_brawl
      iron_, is_gone is_pace is_park it_crack its_road jealous jealous_, jump_across just_laid kitchen_, knife_drawer
      lad_set laid_into mad_, mark_all miss_tooth mouth_bleed night_, not_get not_make not_stop off_at one_left
      outsid_with over_him over_his over_money pace pace_outsid pan_, park_outsid party person_about person_downstair
      person_drunk person_head person_is person_just person_place person_tear phone_, pillow_over place place_apart
      place_with pool_hall pound_his punch_, punch_another red_mark remember_it restrain restrain_, rib_, rib_pain
      say_some scene_secur sens set_on shove_, skate_park skillet skillet_, some_chemical some_lad someth_, split
      stand_there stapler stapler_at steal_, stole stole_, store_cry strangl_, take_his tear_th th_atm th_chip
      th_concret th_counter th_crowd th_next th_siren th_skate them_still then_come think_one threaten_him throw_brick
      throw_some till_it to_whisper toward truck_, twist_his unconscious_on upstair upstair_is visit_with wall_over
      wallet wallet_, was_done was_strike was_whip weapon=yes were_fight window_with with_mark"
    20: ",_against ,_beat ,_bottl ,_drag ,_hit ,_intruder ,_knuckl ,_throw ,_weapon a_brawl a_bunch a_bust a_cut
      a_driver a_homeless a_teacher after_school again again_, against_his all_beat all_raspy an_exam an_ra and_bottl
      and_choke and_punch and_told apartment_with are_long are_still around_threaten assault_his at_littl at_three
      back_toward bartender_over beat_, been_fired behind black_out bleacher bottl_out bouncer_and brawl_at brick_,
      bruis_up bunch bunch_of bush_, bust_his bust_jaw car_at caregiver_slap chip come_, come_into cop cop_, counter
      crowd cue cue_, did down_and down_daze downstair_, drag_a driver driver_got driver_pull ear_half exam exam_,
      expressway expressway_and ey_shut face_a face_all fistfight_at floor_through fly_, forc_him gash get_at go_,
      going_for gone_and got_himself got_red ground_outsid ground_with gun gun_next h_bust h_shove h_slam h_twist
      half_tear hall_throw has_bruis have_lose head_smash here_, him_again him_leav him_out him_while his_bartender
      his_bouncer his_caregiver his_go his_hip his_will his_yesterday home_, home_all home_at home_from hurry_befor
      if_person in_difficulty intruder_, iron_and is_hoars is_outsid it_around just_come just_drag keep_vomit kick_,
      knock knuckl_, lad leagu_, leav_and locker_, money money_, morn_with neck_till not_done not_leav not_pass
      not_remember now_and on_at one_person one_shoe one_still out_back own_place pace_around park_, parking_lot
      peopl_have person_assault person_attack person_here person_knock person_lose person_now person_push person_say
      person_show person_sucker person_unconscious pipe pipe_and place_now pool_cue pregnant_, punch_his quiet
      run_toward secur secur_, shoot_whoever shove_his shut_and side_pain sit_out slap slap_, slap_and smash_with
      someth_was split_lip still_in still_try stomp_a stop_an strangl_him suspect_in swell swing_it teacher_,
      teacher_aid th_dresser th_expressway th_hair th_kitchen th_park there_unconscious think_someth threaten_everybody
      throw_, throw_chair to_swallow told_his traffic_everywher train_just two_of two_tooth until up_both up_drunk
      up_his was_assault was_at wed_and wed_hall whip_, who_, whoever_h would_shoot"
    19: ",_alley ,_assailant ,_black ,_bruis ,_chair ,_fist ,_lip ,_mark ,_scene a_glass a_pool a_road
      airway_cause=smothered all_swell am_five am_home am_sit and_one and_pull and_sat and_throw and_yell argu asleep_in
      assailant at_, bang_on bathroom_and bathroom_with belt_and black_ey bruis_, but cant_remember caregiver_,
      chemical_in close_up cloth_, cloth_off come_back concret crack date daze_and drag_th dresser drive_off dure_a
      ey_close face_, face_and field_and first_person fist_, floor_with from_school fry game_and gone_out got_away
      got_jump got_out groom h_show h_throw h_wake have_to head_, hear him_last his_cashier his_date his_face his_gun
      his_key his_not his_teacher hoars hoars_, hold_him homeless homeless_person in_and in_custody injury_any=yes
      intruder is_drunk is_in is_miss is_pound is_shake it_home it_or just_keep key_, kitchen knuckl left_him littl_,
      locker month_pregnant nobody_stop not_cloth not_weapon not_where of_time off_with other_driver other_room pain_to
      person_after person_apartment person_beating person_down pipe_, porch_and rage_thing raspy raspy_, room_, see_him
      shoe_and skate somewher start_in suspect_, tear_and th_bush th_club th_face th_game th_groom th_locker th_morn
      th_parking th_party there_with thi_person thing_at threaten_, three_in tied to_go to_him tooth toward_him town_,
      town_and violence=maybe voic walk_back wall_, want_an was_walk watch_him whack who_was whoever will will_,"
    18: "$alcohol $poison $swollen ,_lock afraid aid_and alley alley_, am_a am_an am_back am_four ambulanc_and and_drive
      and_left and_need and_scare are_not around_his asleep_with attack_his bathroom been_knock befor_h black bleed_a
      bleed_source=nose bleed_source=throat brick bush car_, cashier club_, cold_, corner counter_, custody custody_,
      down_with everybody_, fired_and five_month for_him foster foster_person four_month from_a from_behind get_back
      go_to grab h_choke h_come h_want had_an hall_and head_and head_with hear_his hide him_against him_back him_by
      him_from him_his hip his_ey his_foster in_progress is_come is_conscious is_cover is_snore jaw jaw_and just_got
      just_start knock_his leagu littl_leagu lock long_gone loos_in lose lot_and mark_, mark_on next night not_here
      not_let of_them other_person out_at out_front parking person_grab person_who pillow pleas_hurry pound
      pregnancy_weeks=from_13 pregnancy_weeks=from_20 progress progress_, purs_and ra ra_, remember right_back sat_on
      scare school school_and shop_and show spit stand_on steal still_loos strike_by tabl_, talk_now tear th_bus
      th_corner th_gas th_head th_light th_stair th_truck th_wall them told_him touch_, trail_and used_th visit wake_up
      was_down what_to"
    17: "$eye ,_traffic a_fight a_huge a_tooth against am_bleed and_knock b back_and bar_, body_area=arm body_area=belly
      bus cant_talk cold come_right conscious_, crack_, cut difficulty_, do_, drag_, dure ey eyebrow finish fly game
      got_knock h_call h_knock hand_on have_his him_over him_up hip_, hip_pain in_person is_all is_at is_back is_lying
      is_scream it_to just_told keep_say key kitchen_floor knee_and live_, look_at lying_there make_it need_an nose_and
      not_to of_him outsid_, over_and pan phone pregnant scratch scream_, shake_him split_, split_and stair swallow_,
      th_field th_place th_rib th_trail th_train think_, three_of throat_, told touch toward_th turn_on unconscious
      walk_home wall where with_one"
    16: "$everyone ,_come aid an_old and_nobody and_run and_some and_start apart arm_, back_at back_from bathroom_,
      bleed_and blood_, both_arm bottl_, car_on chair_and chemical conscious cover deck down_th field got_hit got_in
      h_has h_live h_will h_work hard_and his_jaw his_throat hous_, huge hurry in_on is_hold it_is knock_him leav left
      light lip_and lock_, lose_his lot one_ey onto_th pain_and person_drive person_had person_out person_were pump_,
      put_a room_and shake_, snore_, stair_and stop_, take_off tear_, th_abdominal th_bathroom th_bottl th_hospital
      th_knife th_mouth th_school to_do to_get trail train twist two_peopl up_th used walk_to want work_at yell_, yet
      yet_,"
    15: "$fuel a_belt alert=no and_hit at_a attack away_, bang can_see chair come_up done drive everybody everywher
      everywher_, ey_, finger_, floor_and front_, gas glass ground_, h_make h_told h_walk hair has_been his_ear
      his_truck hit_a is_sit is_walk it_pain laid lip lip_, neck_and nobody not_want off_in on_and out_a over_th peopl
      road sat see_, set shake sit_down smash stair_, tabl th_gun think_h throat to_his where_h yesterday_,"
    14: "$pregnant ,_still ,_two against_th an_ambulanc and_has apartment around_, cold_and difficulty do door_and ear
      fired gone_, h_put h_would high himself his_side hit_, hit_th hospital_, into_a is_going live loos month mouth
      need next_to old_person onto person_run person_still push scream shake_and shoe shoot shop shower_, sit_on snore
      strike swell_, th_first th_hous th_porch th_pump th_tabl that_h there_was traffic unconscious_, up_on want_to
      with_not would"
    13: "$drug $road a_littl ambulanc animal=maybe attack_, away befor belly_pregnant=yes belt bleed_pregnant=yes
      chair_, close cry_, door_, ey_and f face_is flu_pregnant=yes get_his h_get his_own hit hold_his hospital hous if
      is_breath is_just it_and long lot_, lying_in miss mouth_, not_pain not_wake out_on own person_went porch
      pregnant=yes swallow th_door th_pool th_window time_, was_a watch while_h yell"
    12: "$blood $shaking a_car abdominal_, ago_and allergy_skin=yes and_then at_him blood call_, chemical_in_eye=yes
      come_down conscious=no eye_cause=chemical first five front got_him h_keep h_need half hard him_in his_head
      hour_ago its_a knife of_a off_and or_not seizure_pregnant=yes shower th_back then up_in vomit_, went_to what
      window yesterday"
    11: "all_over face faint_pregnant=late finger floor_, head heavy_bleeding=yes him_on his_knee his_mouth
      late_pregnancy=yes morn pool pump thing through_th try_to turn with_his"
    10: "$blade $caustic $hit $muddled ago breath_, cry h_take h_went here into_th knee person_on red try with_a"
    9: "$belly $saw abdominal back_, fainted=yes h_say say_h vomit who"
    8: "$club h_think him_and into last not_breath not_know now_, th_person traffic=maybe"
    7: "$crash $floor $unconscious breathing=no door floor h_can h_got his_arm injured=yes pain_, person_got say_his
      still th_floor three"
    6: "$face $low_back $maul $public_place $sport ,_a am_0 arm around back can h_are h_had his_neck neck pain person_,
      stand think truck with_th"
    5: "$afar $fumes $hot_thing $mouth $speech ,_person a_person at_th car go gone him_, his_hand one_of person_0 room
      start wake walk with"
    4: "$cold $heavy $hurt $indoors $pain $vehicle ,_there across am and_say h_am had hand him on_his one sit someth
      take th_car"
    3: "$exertion $fit_sign $height $missile $swallow 0_, at by come has_a hold in_, is_got is_not littl lying off_,
      on_th over person_at pull run say see two"
    2: "$caught $down $fall $thing $useless ,_his adult=yes breath from got h_not h_was his_person in_th on out_, out_of
      there_a when_h"
  5:
    35: "back_pain"
    34: "low_back sciatica"
    33: "disc flank lower_back not_trauma spasm"
    32: "disc_and his_sciatica not_fall sciatica_so spine stone stone_,"
    31: "flank_pain his_back his_spine kidney spasm_,"
    30: "back_went bad_disc bad_h cant_straighten kidney_stone pain_not sciatica_is sneez so_bad someth_went straighten"
    29: "ambulat ambulat_, back_just back_lock cant_to h_sneez his_lower leg_from lumbar nontraumatic osteoporosi
      sneez_, spine_, straighten_, to_ambulat"
    28: ",_mattress another_kidney back_is back_seiz back_spasm chronic chronic_back furnitur_, h_move in_spasm lower
      not_traumatic person_back turn_over"
    27: ",_injury and_someth and_today awful_pain back_been bent_over both_leg cant_turn disc_, flat_on get_out get_wors
      h_bent had_stone his_disc his_flank his_kidney its_another like_electricity lock_up osteoporosi_, pain_between
      pain_in person_sciatica pink_, round_to seiz_up shoot_pain shoulder_blade stand_up today_h urinat_pink"
    26: "a_shoot and_felt and_knee back_and bed_to bent between_his crumbl did_, down_both for_year get_to heat_pad
      him_back hour_yesterday morn_his pain_for pain_so pill_not shock_down spasm_in tie_his to_tie urinat_, was_make"
    25: "back_on deadlift deadlift_and down_to electricity furnitur get_comfortabl got_sciatica got_thi his_low in_him
      is_so its_flare low make_th mattress mattress_, month_ago move_a nontraumatic_low not_was straighten_up think_its
      today_th up_bent urinat was_deadlift was_garden wors yesterday_and"
    24: ",_acut ,_m a_herniat acut_flare all_week am_stuck back_get back_wors blade burn_to cant_move cant_roll
      compression_fractur couch crumbl_bone cry_with down_his electric_shock f_chronic flare_up foot_gone foot_numb
      get_off got_crumbl h_scream h_wet halfway_up has_those herniat herniat_disc him_stuck his_waist just_wake leg_weak
      lock lumbago lumbago_has lumbar_pain move move_, nontraumatic_lumbar not_do numb_, over_to pain_come passing_a
      person_lumbago roll_over seiz_and sleep_on small_of sock_on someth_pull spasm_and spine_feel start_when stuck_bent
      stuck_halfway sudden_terribl terribl_pain th_front th_small those_compression three_bad today toilet_, twist_get
      up_put whenever whenever_h with_bad with_osteoporosi wors_, wors_and"
    23: ",_any ,_around ,_sneez ,_straighten a_couch advil_not all_four any_move awful back_kill back_turn bed_,
      been_bad beltlin_on blade_all blade_down bottom_and box_at carpet comfortabl couch_yesterday drive_a
      electricity_down flank_going flank_that flare foot_down for_week from_his front_, garden_all garden_yesterday
      get_jolt going_round got_chronic grab_whenever h_pick h_wrench has_awful him_sit hip_in his_shoulder intens
      intens_, is_flat is_pace it_grab its_between its_in jolt_like m_0 move_it not_not numb nurs_aid on_all on_while
      or_not out_garden pain_from person_move person_passing really_intens right_abov room_floor side_toward sit_still
      sneez_and spine_for stab_every still_and stuck_on th_advil th_beltlin th_carpet th_left th_spine that_all
      thi_chair thi_morn throw_his tie towel_rail turn_a twist waist waist_, watch_th went_in went_out wet_himself
      wrench_his yesterday"
    22: ",_bent ,_disc ,_down ,_flank ,_got ,_him ,_kidney ,_lumbar ,_sacrum ,_sciatica ,_shovel ,_sit ,_spasm ,_spine
      ,_stone ,_tailbon ,_vertebra a_crick a_dull a_fridg a_kidney abov_his acut advil all_nite am_hanging am_lock
      am_urinat and_upper any_way any_which anyth_and around_to awful_spasm back_all back_down back_go back_h back_has
      back_nerves=yes back_whenever bad_today ballgam ballgam_, basket_and been_crumbl being_stab bent_down between
      blade_, butt butt_all buttock buttock_, camper_, carpet_and collaps_disc comfortabl_any crick crick_in crumbl_for
      deep_pain disc_again drive_eleven drive_twelv dull dull_pain eleven_hour felt_someth find_any flank_,
      fridg_yesterday garden get_from going_numb golf_and h_sleep h_twist has_him have_spasm himself_not his_bad
      his_butt his_lumbar his_sock his_urinat his_warehous horribl_pain into_spasm it_shoot just_lock just_unbearabl
      kidney_, kidney_and kidney_h kill_him knee_for laundry_basket left_under leg_like lie_, lift_a like_being
      like_when low_in lumbar_, lumbar_seiz manag_, march_and morphin_so move_and mulch mulch_out nite nite_, not_help
      not_touch of_mulch osteoporosi_and over_in over_or pace pace_and pace_th pad_not pain_just pain_too pain_unreal
      pallet_wrong person_drive pick_up pink play_golf sacrum sacrum_, sciatica_, shoot_down shoulder_down side_around
      sit_him sit_watch spine_been spine_pain sudden sudden_awful sudden_tear tear_pain th_ballgam th_bed th_couch
      th_osteoporosi th_pain th_rib th_stone th_toilet th_towel th_trunk these_electric thi_awful thi_sudden to_it
      to_morphin toilet tonight_his twelv_hour two_bad unbearabl_tonight unload_th unreal unreal_and up_so up_thi
      upper_back use_th usually_h vertebra vertebra_, walk_, warehous_person was_unload wave_on which_way with_such"
    21: ",_back ,_cant ,_fusion ,_heat ,_if ,_lift ,_nerv ,_osteoporosi ,_relaxer ,_scoliosi ,_seiz ,_stand ,_stenosi
      ,_twist 0_with a_collaps a_rubber a_stone a_sudden aid_and all_h an_awful and_him back_for back_grab back_in
      back_out bad_all bad_back bathtub_mat been_build been_flat been_get been_on believ_it beltlin bone_and build_all
      can_believ cant_stand cant_urinat carpet_two cart_, chiropractor chiropractor_, dishwasher_and electricity_,
      feel_silly felt_his flat floor_sinc for_it fusion fusion_, gone_numb halfway hand_and has_three his_not in_wave
      is_had it_spasm it_start its_down its_get its_his its_move its_out its_really its_right knee_on leg_whenever
      lock_, lock_and lower_, lying_flat middl_of move_down night_with now_his of_bed of_place only_lean out_while pad
      person_lift relaxer relaxer_, right_under rubber_band scoliosi scoliosi_, scream_when seiz_, shoe_and shoulder
      shovel_, sink_for sit_, small sock sofa_, spasm_if spit_out stenosi stenosi_, stuck_lean such such_a th_cart
      th_live th_pill th_toothpast thi_horribl to_sit to_spit tonight toothpast toothpast_and unbearabl was_get was_lift
      was_move went_like which wors_all wrench year_,"
    20: "$shaking $sudden ,_box ,_stiff ,_that ,_tonight a_pallet a_stab a_week am_lying am_out and_thi and_usually
      another any back_sudden=yes bad_pain band_, basket been_have been_stuck bend_, both_side cant_hold cant_walk
      commod_, couch_, couch_and doctor_say felt flare_, fractur_, go_on goe_round got_two grab_him h_cough h_manag
      has_th his_bottom his_pill his_shoe in_bed in_march is_allergic is_kill it_burn just_watch keep_vomit kill
      knife_in left_side live_room look_gray manag middl morn morn_h much_to nerv nerv_, new_, not_anyth not_complain
      not_injury of_thi on_both pain_low pick pinch_, place_, rib_, rubber say_not start_in stuck swing_and
      tearing_pain=yes terribl th_middl th_one th_seventy th_swing to_help to_urinat to_use toward_th towel_and
      truck_and trunk trunk_and turn twist_, up_like way_down way_to week week_, week_and"
    19: "$blade $low_back ,_lock ,_lower ,_roll ,_shoulder a_bad a_box a_deep a_nurs ago_and all_day allergic_to am_on
      am_sweat an_electric an_pain and_goe back bag_of bathroom_, bent_, bottom box box_, breath_okay cart chair_,
      comfortabl_, commod cpr_trained=yes day_and feel_faint floor_with for_day front golf h_did h_get h_has hall_and
      his_foot hour_, is_cry is_dead it_come its_a knee knee_, leg_are lift lift_, like_its make_it march morphin much
      much_, not_had not_his not_lift now_th numb_and pain_down passing pill_and pull_in put_his shoe silly_, sit_up
      so_much sofa stab_pain th_back th_commod th_new th_sofa to_his to_lie toward towel unload up_a upper was_play
      was_sit year_ago"
    18: "$unsteady a_bag a_pain aid am_sorry are_tingl believ bend camper cant_make cant_put down_at drive eleven for_an
      fridg get_these got_pain grab h_drive h_try had_an hanging_on heat if_h injury injury_, it_pain it_to its_like
      jolt lean lean_over left lift_his like_thi mat mat_, move_his not_feel on_to pad_, person_has pill pinch rail_,
      reach_for rib seiz shoe_, shovel sinc_last stair_, sweat sweat_, tailbon tailbon_, th_camper th_dishwasher th_heat
      th_way that_not thi_pain tingl_and tonight_h up_th use warehous way work_and wrong_and yo_person"
    17: "$saw $side ,_today a_knife a_terribl a_towel abov allergic and_pain and_sweat and_tonight anyth are_going
      been_pain being body_area=back chair come_back did dishwasher dock_, electric foot four_, four_and h_look h_only
      h_reach h_stood his_water horribl if is_sweat last_week lean_on left_and morn_, now_there okay_, on_and pain_his
      pallet person_and person_throw seventy_, side_, silly sorry_, th_laundry thi_, think_, those tonight_, too_much
      usually wake_up watch while_h with_it"
    16: "$hot_day $medicine $pale 0_yo ago all_th and_cant around_th at_work bad bag band befor_, bone bottom_of build
      cant_feel cant_find car_and come_on cry dead_, driveway_, every_time faint_, feel_his feel_like fever_and get_up
      got_an gray_, help_, his_hip just_sit kitchen_floor laundry lie m now_its okay or_cant person_with place play
      right_side round scream scream_, seventy shock so_h sorry stiff_, stood_up swing th_chair th_dock th_driveway
      th_hall th_right th_sink th_stair toilet_and try_to twelv up_from up_with vomit_, way_, weak_, went_, went_into
      wet with_him yo"
    15: ",_thi a_fever a_truck am_a and_got anyth_, bathroom bed_and come_in cough_and cry_, day deep driveway get_a
      get_th goe h_feel had_th hall has_been him_up hip his_right injury_any=yes is_stuck it_feel it_went just_went
      last_night leg_and like_an live neck_and not_let out_th rail sleep spit stair stood sweat_and th_bathroom
      th_bottom these time_h tingl try two_hour under_th water_, wave wound_weapon=stabbed"
    14: "$clinician 0_f befor car_, dead dock doctor f faint get_him help himself himself_, his_left is_vomit its_been
      leg_, month new one_side pain_and person_say side_and th_bathtub th_kitchen up_his weak"
    13: "again_, assault_kind=pierced back_, electricity=maybe every fever flu_symptoms=yes gray h_wake have_had
      hold_his is_lying kitchen knife lying_in not_, nurs pain pain_, reach sink so stiff tear throw to_get vomit"
    12: "$opioid $pain again bathtub cant_get collaps floor_, h_keep hanging his_knee night opioid_heard=yes wrong"
    11: "$seizure bed cough fainted=yes find is_breath"
    10: "am_0 or"
    9: "$collapsed ,_it 0_and both his_leg hour over_, traffic=maybe water=maybe"
    8: "and_now has_a make sit"
    7: "get leg person_0 someth stand thi"
    6: "for_a got_a h_cant h_think last now_h of_his right roll side start to_th when_h"
    5: "$current $hurt $leg $sport $squeeze an_hour and_it cant floor h_say had_a have_got in_his is_been is_got out_of
      th_car up_, year"
    4: "$floor ,_its ,_not all around feel four had hand has have_been his_hand like lying off_th put say_h think wake
      went when while"
    3: "$spike $useless 0_, from h_not him_in his_neck is_0 it_, neck of_th out_and over party=first person_got really
      to under walk"
    2: "$body $fit_sign $height $limb $number $small_thing ,_and adult=yes am and_a and_his been down for h_am h_was
      is_on its now on_th that too truck up work"
  6:
    34: "difficulty_breath respiratory"
    32: "breath_lung_disease=copd difficulty"
    31: "asthma copd exacerbation exacerbation_, inhaler respiratory_distress short short_of"
    30: "air_, breath_lung_disease=asthma breathless cant_breath copd_exacerbation heart_failur of_breath oxygen
      oxygen_, oxygen_0"
    29: "$cant_breathe asthma_, distress failur his_inhaler hypoxia hypoxia_, lung respiratory_,"
    28: ",_oxygen air breath_tube=yes breathing_normal=no breathless_, breathless_h distress_, enough_air failur_,
      fast_and full_sentence=no get_enough h_breath history_congestiv inhaler_, low_oxygen not_help person_short
      pneumonia struggl suction tracheostomy wheez wheez_person"
    27: ",_breathless a_seal bark breath_and breath_in croupy croupy_cough difficulty_, emphysema enough fight_for
      flu_breath_heard=yes for_air grunt hard_time his_oxygen his_tracheostomy is_pant lung_cancer nebulizer need_air
      puff puff_like really_fast really_short respiratory_emergency so_breathless so_short tank_run th_inhaler
      time_breath water_pill work_really"
    26: ",_used 0_on a_race albuterol asthma_attack bark_like breath_problem breather breather_, copd_and
      difficulty_breather drown_when emphysema_, every_breath h_lie h_still have_difficulty home_oxygen inhaler_not
      is_work liter not_chest oxygen_sat oxygen_up ra ra_, really_hard respiratory_difficulty sat_0 seal_and sound_like
      to_breath whistl_when wind"
    25: ",_asthma ,_inhaler ,_tripod a_bark a_cold a_sentenc a_time an_asthma and_tonight are_bluish bark_cough bluish
      bluish_, breath_not breath_really bronchiti bronchiti_, cant_catch cant_finish frighten get_air his_wind is_grunt
      is_puff just_cant lie lie_down lung_, not_choke only_get pant person_wheez plug_and rib_are rsv seal sentenc_,
      sound still_cant still_not struggl_, tonight_h tripod tripod_, wheez_and whistl word_at"
    24: ",_turn a_grunt a_hard a_squeak albuterol_, als_and and_still are_flare asthma_atk atk atk_0 back_from breath_,
      breath_lying breath_so catch_his concentrator croup distress_oxygen dusky dusky_, fast finish_a for_breath
      for_every get_breathless hard have_suction him_wheez his_asthma his_breath his_newborn his_nostril history huff
      in_between is_plug is_wheez like_h liter_and lung_again lying_down newborn_breath nostril nostril_are of_air on_ra
      oxygen_tank pant_, percolator percolator_when person_oxygen person_sound pink_foam puff_, pull_in pulmonary
      really_difficulty sentenc squeak squeak_when still_tight straw_, suction_twice suffocat suffocat_, th_mask
      th_nebulizer tracheostomy_is up_pink upright very_well wheez_from wind_,"
    23: ",_catch a_sudden a_train am_smother ankl_are asthma_and at_a australia bipap bolt_upright breath_history
      breath_like breath_on breath_out breath_to cant_, cant_seem cant_talk congestiv congestiv_heart copd_, deep_breath
      edg_of empty_, failur_exacerbation february february_, fibrosi finger_thing finish flat_, for_covid from_australia
      get_so grunt_, h_test hard_to has_copd his_bronchiti his_lung his_water hunch_over in_every in_february is_short
      is_so is_whistl just_sit just_talk left_his leg_been like_tree nail_are newborn of_wind old_wake on_home one_word
      out_one positiv_for prop puff_just pull_for rsv_and school_nurs seem_to sit_bolt sit_there skinny smoke_from
      smother_, smother_whenever struggl_for sudden_h tall test_positiv thing_say to_four to_stop tonight tree_trunk
      turn_his up_bark work_,"
    22: ",_air a_percolator all_of am_drown am_get and_puff baby_rib been_cough breathless_just can_only cancer
      cancer_and cough cough_0 cough_so crackl crawl_to cross_th done_three even faint_heart=yes flare_and fly_back
      four_and frighten_, get_a get_any get_his get_really h_sound heart_condition=yes his_air his_nail his_pneumonia
      his_tank huff_and inhaler_empty inhaler_twice is_drown is_frighten is_make is_really is_turn its_his last_month
      lie_flat mask neb neb_and not_clear not_got now_struggl of_nowher oxygen_machin pant_like plug pneumonia_not
      race_, rattly recliner_all rib run_a so_fast straw struggl_to suck_in suction_not th_edg th_room th_suction
      three_neb time_, to_crawl tracheostomy_plug trunk trunk_and twice_and twice_on upright_, used used_inhaler used_th
      wheez_, with_cat"
    21: "$sudden ,_congestiv ,_crackl ,_history ,_home 0_ra a_bad a_concentrator a_hous a_kettl a_racehors all_week als
      am_breath am_so am_suddenly and_all and_noisy any_air are_pull asthma_exacerbation baby_is bad_one been_half
      been_sleep bilat_, blow_like breath_good breath_hard breath_thi breath_through cant_fill cerebral cerebral_palsy
      chest_sound concentrator_and cough_up covid cpr_air_heard=yes crackl_bilat edg emergency_, empty even_that
      fast_breath fill fill_his firefighter firefighter_, five_and flare flat forty_time four_time gasp_, get_across
      get_wors got_lung got_pneumonia grunt_nois has_cerebral have_emphysema his_lil his_rib his_two home_aid hunch
      in_at inhaler_four inhaler_six is_breathless is_bubbl is_had is_look is_pick is_scare is_used its_been keep_alarm
      kettl_and last_week level_in lil lil_person make_a monitor_read nebulizer_run noisy noisy_fast not_get not_relief
      nowher on_room only_walk oxygen_level palsy palsy_and person_breath person_has pneumonia_and power_out problem_,
      properly properly_, quit_his race racehors racehors_and rescu_inhaler retir_firefighter room_air run_dry sat
      short_, sleep_sit so_out start_about start_have still_say suck sudden suddenly_so talk_, th_finger time_a to_five
      to_struggl tonight_even vent_keep w_albuterol walk_to well_, with_bark word wors"
    20: "$agonal $blue $swollen ,_few ,_hold ,_hurry ,_increas ,_need ,_three ,_whistl a_breath a_deep a_dialysi a_half
      a_violent abdominal_pull after_every air_lying air_thi am_, am_fill am_still and_cough and_out are_kinda are_like
      are_scar are_show at_work attack_and australia_and awak_, baby_five baby_got bathroom_not bed_gurgl been_come
      been_get been_wors between_and blue_, bob_, bolt bottl_, breath_h breath_than cancer_person cant_cross cant_down
      cant_drink chest_infection clip_on cold_on cough_all cough_and covid_sunday croup_and each_one every every_,
      feel_like few_word fill_back finger_say fingernail fingernail_are finish_line five_week get_out goe_dusky got_copd
      got_croup got_pulmonary got_rsv got_so grunt_sound h_get h_miss had_to half_hour has_lung head_bob hear_him
      his_emphysema his_fingernail history_copd hold_on hypertension hypertension_, in_and in_when increas increas_wob
      infection_and is_awak is_flare is_lean is_suffocat is_three is_too just_fly kinda_blue lean library_who lip
      littl_clip live_alon mailbox_and miss_friday more_difficulty nine_, nois nois_, nois_breath on_three other_room
      out_sinc person_a person_chest person_cold person_gasp person_hunch person_lung person_really pick_at pink positiv
      problem pulmonary_hypertension rattl really_fight recliner room_for run_out runner_have same_, say_0 say_it scar_,
      seem seventy_and shelf_, show_with sinc_tuesday sleep_in so_hard stair_and steam steam_not still_puff stop_after
      tabl_fight test th_bottl th_finish th_recliner th_seventy th_shelf th_smoke three_liter tight_, to_h to_talk
      turning_blue=yes twice violent_cough walk_up well who_have wind_just with_each wob wob_, wors_all wors_sinc
      yo_with"
    19: ",_albuterol ,_bipap ,_bronchiti ,_concentrator ,_congest ,_copd ,_cpap ,_croup ,_dusky ,_emphysema ,_fibrosi
      ,_flat ,_fluid ,_gasp ,_grunt ,_heav ,_huff ,_lasix ,_liter ,_mucus ,_nebulizer ,_oximeter ,_percent ,_phlegm
      ,_pillow ,_pneumonia ,_prop ,_puff ,_recliner ,_same ,_straw ,_struggl ,_suck ,_suction ,_suffocat ,_tracheostomy
      ,_treatment ,_upright ,_ventilator ,_wheez ,_wind 0_night a_chest a_fourth a_retir a_strangl a_straw about_forty
      account account_of afternoon_even aid air_clear air_on albuterol_not all_bubbly all_rattly am_just and_diabetic
      and_for and_skinny and_tonit are_0 are_suck as_at asthma_kick at_easter attack_at australia_yesterday baby_0
      bad_asthma barely_get bed_lean befor being_smother between_, between_breath bilat bipap_, bob breath_again
      breath_even breath_gotten breathless_cross bubbly bubbly_, cannula cannula_, cant_lie cat_, clear_now cold_,
      cold_that concentrator_, congest congest_, cough_, cough_for cpap cpap_, crackl_, croup_, day_for day_h
      difficulty_now difficulty_sinc easter easter_when even_lying even_prop ey_when fast_h feel_th fibrosi_,
      fibrosi_and fifteen_h foam for_it forty forty_year forward_and four_puff fourth_grade frighten_and from_across
      go_up good_, got_als got_water gotten_difficulty grade_person grunty grunty_nois gurgl h_feel h_holler h_kept
      h_left h_run h_suction hard_and hardly_get has_als has_asthma has_heart has_pulmonary has_set have_a have_an
      have_asthma have_done have_give head_by heart heav_, him_four his_lip his_monitor home home_after hous_with huff_,
      inhaler_at is_breath is_cave is_have is_nine is_sit is_still is_tall is_wear its_even its_not just_lying kept_his
      kick_up lasix lasix_, lean_on leg_swell lip_are lip_look liter_, look_frighten lying_flat lying_still m_,
      machin_not machin_quit mask_not mask_on miss_dialysi month month_, more_breathless mucus mucus_, nebulizer_,
      nebulizer_not neck_or not_bring not_keep not_run not_sixteen noth_around nowher_, of_albuterol on_account
      one_abdominal only_say open_window or_in out_really over_wheez oximeter oximeter_, oxygen_are percent percent_,
      person_awak person_four person_history person_look person_sit person_struggl phlegm phlegm_, phone_, player_is
      plug_or pneumonia_, power_been prop_, prop_up pull_hard pulmonary_fibrosi quit_on rattl_nois rattly_, really_pull
      really_wet really_work replacement_and retir round_of rsv_, school seal_, seventy sit_at six_time skin_pull
      skinny_and skip_his sleepy_on smoker smoker_, smother snow_and sound_cough sound_full sound_really spare
      spare_tank squeak_nois squeaky_toy still_fight strangl_sound suck_, suction_, sudden_pain tall_and tank_empty
      th_afternoon th_bed th_copd th_lung th_mailbox th_open th_power th_rescu th_spare th_steam thi_grunty thi_morn
      time_between tired_to to_get tonit tonit_h too_tired tracheostomy_, tuesday_, two_liter two_round up_fight up_or
      up_to ventilator_, violent wake_up was_around wear_out week week_and week_set whistl_, wildfir_has wind_h
      window_try with_every word_or year_and"
    18: "$hardly $heart ,_all ,_gurgl ,_honey ,_lip ,_lung ,_more ,_nostril ,_rattl ,_rib ,_sentenc a_chimney a_coffe
      a_home a_nois a_runner a_squeaky a_tall a_tracheostomy a_whistl a_word abdominal_pump aid_, air_and air_in all_,
      all_that am_th and_forgot and_gas and_really and_sent and_shallow and_squeez and_twenty are_dusky are_purpl
      around_all at_all attack b_nerv bad_heart bad_valv badly badly_after bathroom_trip been_at been_pain befor_,
      befor_practic between bipap_and blue breath_about breath_at breath_way bubbl bubbl_, cant_go cant_hardly cat catch
      chimney_for christma_box coffe_percolator collaps_lung cough_th coupl_word covid_on cross dialysi dialysi_person
      dialysi_twice drool_with dry_, dust_and dystrophy dystrophy_and emphysema_has even_with f_, failur_and fever_and
      fifty_year five for_fifty forgot_his from_manila garag_huff gasp got_heart got_wheezy grade great great_person
      grunt_and gunk gunk_up gurgl_, gurgl_and h_, h_live h_quit h_skip had_six has_muscular has_worn have_to heav
      high_squeak him_it him_much his_, his_bench his_bipap his_great his_player his_swimmer history_, holler_, honey
      honey_, hurry hurry_, in_with is_barely is_blow is_fifteen is_fight is_huff is_more is_ninety is_point is_start
      it_feel it_two its_fast its_fill just_brush knock_and laundromat_is lean_forward library locker_room look_gray
      look_right lung_on machin mailbox manila manila_yesterday middl_school mile_run mine_around monitor_keep month_and
      more_and morn_, muscular muscular_dystrophy nine ninety_, nois_like nostril_, not_air not_doctor not_fever
      not_have nowher_h nurs_, of_all of_puff or_someth or_two other_side pant_really person_emphysema person_have
      person_lip pill_, pillow_, pneumonia_at power pregnancy_winded=yes pull_, rattl_, rib_suck right_at room_,
      room_befor same say_there scar scare_, sent_his set set_it sheet_, shelf short_breathless side_onc sit_up six
      six_puff skinny_person smoke smoke_like so_sleepy sound_and squeez_his start_to steam_train steamy steamy_shower
      still_struggl still_tell still_work suction_it swell_and swimmer_got talk_to tall_skinny tell_him th_gunk
      th_library th_mile th_mine th_monitor th_phone th_school th_sheet th_stair th_steamy th_urgent th_vent th_wildfir
      that_dust that_was thi_cold three_and to_cough to_cry to_watch too_out toy_, tracheostomy_and train_, train_just
      treatment_, turn turn_blue two_time two_year up_green upright_drool usual_, valv_, was_pneumonia was_rsv wear
      wheez_badly wheezy_in wildfir wind_back worn_him"
    17: ",_alert ,_could ,_leg ,_okafor ,_really ,_think ,_tonight 0_m a_collaps a_cough a_dog a_full a_rattl
      a_sleepover a_visitor again_, ago_, aid_for airway_cause=smothered all_swell alon am_a and_can and_pull and_rattly
      anyth_, are_blue ask_if asthma_is back_up barely breath_right breath_tonight brush_his cant_take care_and cave_in
      cold drift_off drink_, emergency every_time fast_to fifty fingertip fingertip_are flu_heard=yes fluid_, foam_,
      foam_and for_forty for_mrs for_three forward full_breath get_sleepy gotten h_goe h_has h_only half_an hard_,
      hard_h here_, his_ankl his_dinner his_fingertip his_nightgown his_tabl holler hous in_an is_being is_run is_sat
      is_struggl just_start keep_drift kept kettl later_h laundromat lean_, lip_purs locker look_like m make_thi monitor
      more morn morn_h museum museum_is nail nebulizer_in nerv nerv_, nightgown nightgown_, noon_and not_eas not_went
      okafor okafor_, on_for on_monday one_, over_pull pack_a pain_h person_asthma person_come person_fly person_is
      person_smoke person_wake pillow point_at puff_and quit rattly_and real_fast replacement same_as sinc_noon sit_,
      sit_here sleep sleepover sleepover_at smoke_two someth_off sorry_to squeaky stair still_hunch stop_twice
      sunday_and th_laundromat th_littl th_locker th_museum th_other than_usual that_gone think_its three_day
      three_month three_time through_a tight time_and to_sleep treatment two_and two_nebulizer two_pack up_from usual
      valv very visitor visitor_at w walker_with was_only week_, well_his whenever whenever_h"
    16: ",_blue ,_noth ,_well 0_day 0_f a_day a_steam about_an act_up afternoon again alarm_, alon_and am_five and_make
      any are_swell at_it bed_and bother_h breath breath_real can_hear cat_and clip clot_risk=yes could_b crawl dog_,
      dust f fill_up finger flare_, flu_symptoms=yes fluid fly forgot friday_and going_off green_and h_talk h_wake half
      has_to head_when his_home his_littl home_, hour_ago hous_, is_bent is_cough is_okay is_only is_pull is_seventy
      is_twelv its_got keep_going last_year level littl_one low make_it mine minut_later miss need ninety noon not_doing
      not_swallow not_take of_a of_water on_, only_sit other person_cant person_knock pill player read_0 really
      recliner_, room_and runner sat_on say_a set_off shallow_and sit_on six_month sleepy still_, strangl sunday swell
      tank tell th_christma th_heart th_same that_not time_h to_bother to_take toy train_and trip_, tuesday twelv_,
      up_with urgent urgent_care vent ventilator violent=yes water_on way_to wheezy work_at wors_, yesterday_and"
    15: ",_breath ,_cant ,_cough ,_of ,_smoke a_coupl a_week abdominal_is across_th after_his alert_, am_have am_sorry
      and_keep and_more and_sweat and_that and_to ankl anyth at_him at_his baby_had barely_breath been_out bench_,
      bent_over bother box_, cant_find cant_make cant_walk cave coupl day day_, deep dinner_, done each fever fifteen
      five_month fourth friday full going_in gone_to good got_back h_ask h_look h_need h_stop h_work hanging_on heart_,
      his_0 his_baby his_walker infection is_th is_two it_start it_to kitchen_, later minut_and nose_is not_eat not_th
      off_while off_with on_to onc_, or_cant pain_and person_cough phone pill_and practic_, pregnancy_weeks=from_20
      pump_and purs_and rescu say_, say_not scare school_, shake_his sheet stop_his th_bathroom th_hous th_oxygen thing
      tired too_fast try_th twenty_minut twice_, watch_him way_too wet_, window word_, work_in worn yesterday"
    14: "0_month 0_yo a_high a_minut after_th ago alon_, and_cant and_thi and_two are_tingl around_th at_home bathroom
      being blue_and bottl breathing=ineffective cant_tell chest_is chimney christma come_on come_over could drift dry
      few find_his give_him goe gray_, h_told h_walk had_thi hardly him_h his_finger in_bed in_from is_act is_five
      is_hanging is_six it_off its_0 its_all line_and lip_, monday monday_and mrs mrs_, much_, not_touch noth now_its
      nurs of_it on_top open_his pack person_out pick point practic pregnant_, purpl_, purs read rib_, right_, seventy_,
      shallow shower_and skip so_h someth_, suddenly swimmer tabl th_cat th_home th_skin th_way than there_not think_,
      tingl_, too_weak top_of tree two_, walker water_where=out weak_to yo"
    13: "$machine $medicine $responder ,_now alarm alert alert=no all_day all_th am_not am_on and_shake around_his ask
      attack_, bed_, bench blow brush clear coffe come_home diabetic_and dinner door_, fight finger_are five_, full_of
      green h_open had_his hear his_abdominal his_nose his_tooth hour_, is_get is_just it_was its_a leg_are look_at
      lying_in mile minut month_pregnant neck_and not_stop on_him out_a over_in run_, see_th sent show sinc_th sorry
      swell_, tabl_and th_door th_snow th_tabl thi_is tonight_, tooth_, try twelv way window_, year_, year_ago"
    12: "$belly $clinician $pain_somewhere $pit $speech ,_two abdominal act and_today b bent care cold_and drool get_th
      h_try is_all kick left like_a mouth_, not_breath not_pain okay_, on_one onc one_side pregnant purpl real sit_in
      skin sleepy_, snow squeez sweat_, take_th th_kitchen th_window tingl today_h told told_him top train twenty was_a
      water_,"
    11: "$chest $pale a_fever back_and box chair_, chest collapse=yes come_in cry_, day_and diabetic drink from_a got_th
      gray high him_out his_chair his_knee if_h is_going kitchen littl_person much night_, nose off_his okay over_th
      person_and shower side_, so take_a th_garag th_middl time tooth trip try_to wet when_h work"
    10: "$cold_day $go_off $hot am_0 and_got as can_see cant_get chest_and diabetic=yes electricity=maybe find garag
      give hand_, hanging have_had his_chest his_mouth if it_not make middl person_at pump round sweat talk to_him
      to_his today watch weak when while_h"
    9: "$diabetic $facility $pregnant $side chair chest_, child=yes color_change=yes cry faint_pregnant=late fire=maybe
      got_him knock last late_pregnancy=yes mouth night only pain_, shake sit"
    8: "$poison 0_and animal=maybe awak baby belly_pregnant=yes bleed_pregnant=yes flu_pregnant=yes h_say had_a his_ey
      in_, pregnant=yes pull room seizure_pregnant=yes three violence=yes water=yes"
    7: "$eye $shaking bad_air=maybe bed ey four here like look lying still th_baby too"
    6: "0_person and_a and_now bad get h_just has_a is_got now_h or say_h start wake water"
    5: "$fumes $stop $well 0_, after an_hour from_th had has hour out_and run walk year"
    4: "$caught $cold $current $hot_thing across and_th can cant down_, feel for h_can h_cant h_had his_neck kinda littl
      neck off_, person_0 thi up_and year_old"
    3: "$hot_liquid $lying $maul $number $sedated $sport ,_0 ,_its all am around from got_his h_am his_head is_0 is_been
      open person_got say sinc there_, to_th"
    2: "$amount $animal $asks $chilled $lively $water ,_and ,_not adult=yes and_his and_say are been door got_a his_leg
      just leg of on_his out_of pain person_, stop that to two"
  7:
    32: "burn_, burn_cause=explosion burn_on_fire=yes greas on_fire=yes"
    31: "blister burn burn_cause=hot explosion explosion_, greas_burn"
    30: "blister_, burn_fire_heard=yes burn_fire_now=yes burn_person crash_hazard=fire fire=maybe fire=yes flame scald"
    29: "are_burn fire fire_, fryer lit pan scald_, went_up"
    28: ",_explosion all_blister burn_and burning_, catch_, cooker flame_, gas_on on_fire pot pressur_cooker skin spill
      structur_fire th_pan"
    27: "blaze blaze_, blow bonfir burn_cause=chemical burn_cause=fireworks burn_face=yes burning candl chemical_burn
      coal explod fire_with his_pocket kettl peel peel_, pot_of radiator still_burning structur th_fire th_kettl
      th_radiator th_turkey turkey_fryer"
    26: "$hot arm_are blow_and blow_up boiling bomb_explosion brush brush_pile burn_his cigarett coffe_on fryer_tip
      hot_tar hous_across noodl of_flame off_in oil palm pocket run_around sleev_catch steam still_hot tar th_coal
      th_skin turkey whole_pot"
    25: "$burner ,_activ ,_fire ,_flame a_pan activ_fire alight alight_, and_neck arm_burn beach_and blow_, bubbl
      bubbl_, burn_cause=building burner campfir candl_, candl_and combin combin_burning cooker_let fire_out fireplac
      going_up h_spill heater his_pant his_vape in_flame is_run lighter not_fire not_smoke of_noodl oil_went on_himself
      open_th out_with oven oxygen_on pan_of person_still pocket_and propan pull_th raw skin_hanging skin_on th_candl
      th_combin th_fryer th_pressur th_propan torch up_him vape"
    24: ",_blister ,_greas a_torch ablaz all_black and_burn and_chest are_blister baby_pull back_burn battery_went
      boiler bonfir_, bonfir_and burn_r burning_and char char_, christma_tree cook cook_, coverall face_and fire_is
      fireplac_, h_pour h_throw hair_burn hand_, heater_blow heater_catch his_coverall his_skin hot hot_, iron is_burn
      it_lit it_spray its_eat its_stuck kettl_, leg_burn lid_blow light_th lit_, mechanic next_door palm_all person_hand
      person_lean pile_and pour_gas r_hand scooter_battery sleev smoke smoke_with space_heater spray_his th_bonfir
      th_fireplac th_space th_trailer throw_gas tree_went was_drain was_hot was_light was_smoke went_off white_and
      with_burn"
    23: "$fuel 0_nd a_firework and_arm barbecu_blow barefoot barefoot_, bilat_leg burn_bad burn_bilat burner_, cap
      catch_th deg deg_burn down_his eighteen_month explod_in face_, firework flash_back front_, fryer_, got_hot h_open
      hair his_face his_lap his_mug his_robe hot_and it_all it_flash jean_are lit_up melt microwav_, mug nd nd_deg
      night_campfir not_els pant pilot_and propan_tank radiator_cap robe robe_sleev skin_, skin_come smoke_, still_going
      tar_down tea th_burner th_curtain torch_, up_in were_still with_person"
    22: "$go_off a_cigarett a_firecracker a_mortar acid are_gone arm_and around_burning bacon_greas barbecu battery bean
      bedroom bedroom_, boiler_explod bomb burn_on cap_off catch catch_on ceil_, chemical cloth cloth_catch coffe crackl
      door_, drain_pasta explod_at fall_asleep finger_miss fire_and firecracker firecracker_went flare flash floor_going
      fry gas got_in greas_on h_pull hallway hallway_and him_off his_front his_glove his_hair his_jean his_mechanic
      his_oxygen is_eighteen it_got it_went its_burning jean lap lap_, lean_over leg_black mess microwav molten
      molten_sugar mortar mortar_went nightgown_touch of_coffe off_befor pasta pasta_and person_grab person_lit
      person_nightgown person_throw pile pilot pot_went put_him radiator_and skin_peel spill_a spill_molten stairwell
      steam_line stove stuck_on sugar_on tea_, th_barbecu th_beach th_brush th_glass th_hallway th_oil th_pilot
      th_recliner th_whole th_window there_finger throw_it top_floor trailer vape_went whole whole_top"
    21: "a_bonfir a_steam acid_down activ all_white and_hair and_leathery around_th asleep_at away_from baby_crawl
      baby_room back_bedroom back_on back_yard bad_and bare_foot barn_is beach bilat birthday_candl blister_and
      blister_finger blow_off boiler_explosion boiling_water brush_th burn_both burn_inside=yes burning_on calv calv_and
      camp_knock cigarett_on cloth_ignit coal_from collaps_with costum_touch crawl_onto crock crock_pot cup_of cupboard
      cupboard_now doorknob_burn dutch dutch_oven eat_through eighteen end_to explod_, extinguisher extinguisher_,
      fall_against fire_ring flame_and flame_show flat_iron floor_furnac from_last fry_cook full_hot furnac_and
      get_extinguisher got_battery got_it grid grid_mark h_roll h_stumbl hair_are hair_went hallway_orang hand_are
      hand_down his_cigarett his_cloth his_flat his_sari hose hose_in hot_coffe hot_oven ignit ignit_, in_blister iron_,
      is_at is_lit is_scald it_with its_climb kettl_down kettl_got knock_th lamp_and lap_right leathery leathery_,
      left_skin leg_are let_go line_let mechanic_, mechanic_cloth melt_into muffler muffler_on next night_fire noodl_in
      of_boiling on_chest on_full on_porch onto_himself orang_and oven_into oven_rack over_his over_onto oxygen_and
      palm_blister pan_flare pan_went pant_melt person_costum person_door person_leg person_spill person_tip person_w
      pocket_, pot_down pull_a rack_, radiator_when reach_up recliner_blaze roof_fall sari sari_brush scald_all scout
      scout_camp show_, shower_with skin_blister skin_slide smoke_is space spill_hot splash_back stairwell_thick
      stove_and stumbl stumbl_into th_apartment th_barn th_birthday th_blanket th_calv th_crock th_cupboard th_dutch
      th_heater th_hose th_muffler th_oven th_scout there_and there_grid thick_with tip_a touch_hot touch_th
      trailer_next up_end vape_blow w_burn water_onto went_all white whole_palm wildfir_in window with_bare with_it
      with_smoke"
    20: "$poison ,_boom ,_both ,_bubbl ,_burning ,_firework ,_flare ,_kettl ,_oil ,_pan ,_peel ,_pot ,_raw ,_scald
      ,_skin ,_steam ,_tea _bike a_camper a_greas a_pot a_woomph ablaz_, ablaz_and aerosol aerosol_and all_burn all_char
      all_down all_raw am_beating am_cover an_aerosol and_crackl and_peel and_put and_stinging apartment_full
      apartment_under are_blaze are_bright are_cook arm_has asleep_on at_paint baby_grab backed_up bacon barn barn_ablaz
      bartender_flame bean_, beating_it bedridden_and befor_h big_blister big_white bike_battery black_around
      black_smoke blister_th blow_out boiling_bean boiling_syrup boom_, bottl_split brush_and burn_from burn_pts
      burn_stamp burner_and burning_leav burning_now burning_right camper_at campfir_barefoot cant_do cant_drag christma
      climb_up coal_were coffe_, come_thi cooker_lid couch_on coverall_and crackl_downstair curl curl_iron curtain_and
      deck_alight dirt_bike do_stair dock_blow dock_with downstair_and drain drain_opener dress_is drink_spill
      drunk_with engin_flash exhaust_manifold explosion_at eyebrow eyebrow_are face_got fall_just fill_th fire_behind
      fire_pit firework_, firework_went flame_drink flame_in floor_hot foot_burn fuel_dock garag_next gas_stove get_past
      glove_, go_on going_, got_blister got_burn grass_burning greas_, greas_fire grill grill_and hand_a hand_white
      have_brought have_hose hear_it heavy_smoke hillsid_ablaz him_is himself_and his_brush his_curl his_dress
      his_jacket his_mattress his_nighty his_palm his_stairwell his_sweatshirt hose_him huge_bang in_there insid_with
      iron_and iron_come is_alight is_burning is_insid is_peel is_slap is_spill it_toward its_across its_blaze its_jump
      jacket_catch jar jar_burst just_insid knee_down knock_over leg_all let level_now lid lighter_and lit_it littl_hand
      lot_in manifold manifold_, mattress_is mess_with more_tank mower_while multipl_burn neck_with next_site nighty
      nighty_alight noodl_down not_drop not_eyebrow not_hair occupant_trap of_bacon of_quarter oil_, oil_catch on_and
      on_there opener_splash overall_catch oxygen paint_plant pan_and pan_outsid pant_catch past_it peopl_pain
      person_arm person_bed person_bedridden person_bedroom person_set person_stagger pile_got pull_his quarter_all
      raw_and recliner_in roar_and roll_away roofer_arm see_flame see_why set_th shed_still shirt_went shoot_spark
      shop_next site_explod skipper skipper_face slap_at smoke_roll smoke_show someth_blow spark spark_got spill_down
      spill_on split_in stagger_out stamp stamp_on steam_, steam_and step_, stern stern_is still_in stinging_,
      stove_blow street_on stubbl stubbl_next sweatshirt sweatshirt_lit syrup_went tank_blow tank_next tap_, tar_spill
      th_ th_bartender th_boiler th_boiling th_exhaust th_face th_fuel th_jar th_land th_pot th_scooter th_skipper
      th_stubbl th_wildfir that_hot there_black thi_way through_last throw tip to_bubbl to_carry torch_and trailer_still
      trap_second two_more up_like up_when vape_explod walk_off walk_through was_burning was_can was_fill was_steam
      was_that water_was weep_, weld_and went_whoosh were_mess when_it while_it whole_deck whole_littl whole_stern
      whoosh whoosh_in why_it wildfir wind_push window_blow window_scream with_boiling with_coat woomph woomph_and
      work_and"
    19: "$bicycle $hot_thing ,_acid ,_bang ,_bonfir ,_burner ,_campfir ,_candl ,_char ,_coal ,_cool ,_ember ,_eyebrow
      ,_faucet ,_fuse ,_gasolin ,_grill ,_hair ,_iron ,_lighter ,_ly ,_match ,_melt ,_microwav ,_noodl ,_oven ,_palm
      ,_propan ,_radiator ,_sizzl ,_sleev ,_stove ,_straight ,_straightener ,_torch ,_up a_lighter acid_, acid_on
      across_th am_trap and_bubbl and_flare and_nose and_side and_steam apartment are_put are_turn arm_all ball_of bare
      basement_wall battery_blow bean_and bike_and black blanket blanket_still blister_already both_palm brought_a
      burn_off burning_down cabinet_have campfir_, can_in cap_like ceil chest_is chicken_and cigarett_, cigarett_with
      coal_, coal_and cold_water come_back cook_just cooker_and cool cool_water costum cough_in counter_right
      coverall_lit crackl_out curtain_are deck deck_going diner_, door_hot doorknob drag_him ember ember_, eyelash
      eyelash_are faucet faucet_, fire_been fireplac_door firework_go flame_are floor_cave fluid_on foot_, fresh_tea
      front fryer_boil full fuse fuse_, garag_is gas_pump gasolin gasolin_, glass_of glass_was glove go_off got_scald
      grab grab_his h_burn h_drop h_fall h_lit h_squirt h_toddl hand_and hanging_, have_catch hillsid his_back
      his_bathroom his_christma his_cook his_eyelash his_overall hot_water idiot_and in_for is_block is_roll it_crackl
      it_roar it_scald its_bad its_blister its_reach its_smoke jump_th just_put kitchen_on land_, last_night laundry_and
      leg_, lighter_, lighter_fluid like_wet lit_off lit_th littl_person ly_, month_, mug_of mug_off nightgown noodl_,
      nose_, not_shirt noth_on of_oil of_tea off_hot on_it only_three onto opener oven_and oven_off overall palm_flat
      palm_on pant_are peel_like person_collaps person_garag pin_in porch_, pour push_it put_both r recliner right_down
      right_out ring_and roll_down roll_out room_full scald_bean scald_his scooter shelter_, shirt_burning shoot_flame
      shop_with side_are sizzl_, sleev_, smolder smolder_and someth_explod soup soup_, squirt_lighter stairwell_,
      steam_all still_shoot still_smolder straight_from straightener straightener_, street_is syrup taco_truck take_th
      tank_on tap tea_in tea_off th_ceil th_deck th_dirt th_doorknob th_flame th_grill th_hall th_hillsid th_hot th_hous
      th_knee th_lot th_palm th_shelter th_shop th_step th_vape that_scooter throw_water tip_over to_end to_it to_roll
      to_see toddl toddl_over touch toward_him truck_blow truck_still up_to wall_behind was_fresh was_fry was_still
      went_whoomp wet_paper wheel_acid when_his white_patch whole_arm whoomp whoomp_, window_, wood_stove yard_,"
    18: "$caustic $swollen ,_coffe ,_curl ,_flash ,_heater ,_hot ,_pour ,_red ,_smoke ,_spill ,_when a_boat a_brush
      a_chemical a_cup a_freez a_roofer all_over all_up already_and an_idiot and_blister and_left and_pull and_weep
      are_all are_awful are_raw are_right are_stumbl arm_on ash_barefoot at_work backward_into bad_air=maybe bang
      bang_next bartender battery_acid bedridden bedroom_and bike birthday block_th boat_at boat_engin boil boil_over
      boiling_, boom both_arm both_hand both_his both_sole burning_all burning_too campfir_ash can_and cant_hardly
      car_wash carry_th catch_and chest_, cigarett_and cloth_burn coat coat_, come_with concret_all curl_, curtain
      deck_burning diner door_is doorway_, down_a down_on drain_th eat_into eyebrow_, face_all face_feel face_is
      feel_tight field_with fire_in flame_come flare_and flare_up forty_, freez_turkey fry_chicken fryer_and fryer_at
      fuel full_of going_and gone_, grill_, grinder_and h_laid hall hall_and hand_all heater_on him_back his_littl
      his_motorcycl his_shirt his_whole hors_and hot_oil idiot in_after into_his into_last is_forty is_spread it_come
      it_was its_out its_shoot its_start knelt_in lab_next lawn_with leav_and lit_a lower_a ly match match_, melt_,
      meth_lab miss_, move_him next_to off_some off_to orang out_drunk out_th oven_, pan_, patch_, person_backed
      person_get person_lying person_out person_pin person_run person_sleev pit_and pot_, pressur propan_, propan_heater
      pts_, put_his quarter radiator_, raw_, raw_like right_behind road_just roar run_in scream_, seven_and shirt shoot
      show size_of sizzl smoke_and sock_off sole sole_are some_skin spark_and spill_, spill_his splash splash_,
      spread_to step step_backward stinging stumbl_out th_cap th_christma th_diner th_doorway th_drain th_grinder
      th_iron th_lid th_meth th_microwav th_oxygen th_shower th_sock th_stairwell th_street th_wind th_wood there_kinda
      there_peopl trap turkey_in turn_white wash_and water_bottl water_heater weep went_in wet_concret"
    17: "$hot_day ,_multipl ,_two a_ball a_big a_can a_mess a_whole all_around and_shake are_burning are_red are_try ash
      at_him backed bang_, behind_him blanket_, burst_and by_it carry chicken come_out cover_in cup dirt door_and
      door_blow downstair dress drop_a exhaust finger finger_, flare_, flat for_th from_it from_under fume_are garag
      glass got_all got_away got_him got_th grinder h_knelt h_lower h_reach hand_on hardly_breath heater_, heater_and
      him_out himself himself_, his_chair his_eyebrow his_foot hose_, hous in_person is_choke it_blow it_on its_got
      its_up just_explod kinda_smoke knelt laid_his lamp lean leg_at mark_on mattress mess_, motorcycl_, multipl off_it
      onto_his out_from out_there oven_door paper_, peopl_are person_back person_pull person_touch porch pts pump_on
      rack reach reach_th reek_of ring roll_him run_and run_for scream scream_that second_floor shelter shop shower
      step_in stove_, street taco th_door th_front th_garag th_gas th_hors th_lamp th_laundry th_live th_nose th_size
      th_taco th_wheel thick throw_a trap_in w why with_an"
    16: "$gas_engine $machine ,_cold ,_heavy ,_noth ,_occupant ,_peopl ,_unresponsiv a_huge afternoon_and all_afternoon
      and_burning and_get and_leg and_over and_scream arm_, arm_in away back_at bad_air=yes behind behind_th black_,
      black_and boat cabinet camp camper can_hear car_on cave_, chair_, collaps_on collapse=maybe cord_and cover doorway
      drag drop_his end_and fenc_, finger_are flash_, flash_and flat_on foot fresh from_him get_him get_to go_, go_and
      got_hold got_knock grab_th ground_level h_drag h_pass h_step h_touch h_work hair_, hanging_off have_put him_to
      his_pressur his_tea in_from in_wet insid insid_th is_cough is_going is_seven is_two it_burn it_reek its_on
      its_still jacket laundry live_room lying_by month not_go not_open of_gas on_him outsid_, over_on palm_, peopl
      person_come person_face person_put person_roll person_step person_walk plant plant_, pour_, red_, reek right_by
      roll_, roll_his roofer shake_, shoe_, sink_, site size slap sock spray stagger start_to take_out th_cabinet th_old
      th_road th_sink th_smoke there_was tight_and tip_and toward was_weld water_on window_and work_at yard"
    15: "$chest $cold_day ,_still 0_month a_towel after_th afternoon are_in are_on are_white awful_, baby_in beating
      been_out burst can_see cant_walk chest come_off concret cpr_air_heard=yes crawl down_in down_there elbow_, fluid
      furnac garag_, hall_, hanging hardly has_not his_chest his_finger hold_of hors huge knock laid leav level light
      lying_on mark meth mower night nose noth now_th off_and off_his over_and over_th paint patch person_cant pit
      put_th red road see_, see_his shower_, slide_off slip_, spread squirt th_bedroom th_elbow th_fume th_grass th_lawn
      th_mower th_water there_two towel_, tree try_to two_, two_peopl under_his wall was_a way_, weld wheel wood"
    14: "$fumes $pit $road abdominal_and against_th all_his and_both and_got are_come are_going around_, ball bathroom_,
      bathtub_and befor bright bright_red brought cant_move cave chair choke_on collaps come_through couch counter
      driveway driveway_, drop eat engin floor_, forty fume gas_, gas_source=fumes gas_symptoms=yes get_wors grass
      h_slip him_down his_baby is_down it_out its_all its_come its_going its_in knee knee_, like_an miss motorcycl
      occupant on_, on_one onto_th out_for paper person_under person_were road_, set seven shed stair_, straight stuck
      tabl_and tank th_basement th_cord th_couch th_counter th_dock th_driveway th_field th_next th_roof th_shed th_wall
      that_h three_, through_th too_, try two_person under_him unresponsiv_, up_th wall_and wet wind wors_,"
    13: "against already am_at and_fall and_take are_still backward bad_, basement bed_and block cant_see climb do dock
      elbow fall fall_in field fill freez get_out got_not got_out h_put h_take h_try hand hear heavy his_shoe in_it
      is_all is_come is_only is_out its_a lab land lawn neck_, neck_and not_come old_person out_on past patients=2.0
      person_with pin roof room_, shoe sink split th_boat th_ground th_porch th_yard there_not top towel wall_, wash
      with_not"
    12: "$fell $hardly $saw_tool $sugar a_littl arm awful back_and bleeding=spurting choke cord cough cough_, door
      down_th drunk end fenc for_an for_his ground his_hand it_and live lot lying_in more not_stop now_his outsid
      person_went pump push red_and shake stair sugar th_bathtub th_fenc th_kitchen th_side th_tabl th_truck tight
      to_get under_, unresponsiv water_, went_down wors"
    11: "$collapsed $hot_liquid $overheated $saw $unsteady a_car and_cant and_it bathroom bathtub bottl chest_and
      collapse=yes come_down crash_pinned=yes drink face his_arm his_knee hour_, is_in it_not jump kitchen lower pass
      pass_out person_and person_had person_take pinned=yes second side_, slide slip th_back think_h trapped_now=yes
      up_his water=maybe way"
    10: "$drug $self_harm both cold left move roll tabl turn"
    9: "$everyone $shaking ,_there electricity=maybe fainted=yes h_went heavy_bleeding=yes his_abdominal not_breath
      off_, some"
    8: "$agonal $cant_breathe ,_person abdominal and_there back back_, breathing=no his_leg leg person_at pull put
      with_his"
    7: "$belly $fall $low_back across around baby breath_, breathing_normal=no floor flu_breath_heard=yes go neck open
      person_on person_was still th_baby there_, violence=yes water"
    6: "$arm $caught $indoors ,_th and_its and_th child=yes conscious=no him_in littl on_his out_, run th_floor went
      work"
    5: "$leg ,_his all big going got_his h_are h_got last lying off on_a right up_and"
    4: "$face $floor $height $limb $pain_somewhere $public_place ,_a ,_its are bad can cant_get in_his injured=yes into
      kinda like_a now_, under violence=maybe were"
    3: "$afar $animal $club $maul $mouth $squeeze $water a_person and_a and_not at_th h_can had_a is_on it it_, off_th
      there_a through to_th up_, walk when with"
    2: "$body $current $exertion $go $heavy $hit $lying $missile $roadside $structure $swallow $thing ,_it and_his down
      from is_got its on on_th out over room see take there up with_th"
  8:
    33: "inhalation inhalation_,"
    32: "carbon carbon_monoxid monoxid"
    31: "fume_, gas_source=alarm gas_source=chemical gas_symptoms=yes"
    30: "bad_air=yes fume gas_source=fumes leak monoxid_alarm others_ill=yes"
    29: "ammonia detector gas_source=smoke stop_cough"
    28: "$gas_engine bad_air=maybe chlorin cloud confined_space=yes powder tank toxic trapped_by=confined"
    27: "$burner a_face bleach_and cough_, detector_, down_into face_full fog generator h_mix hazmat hazmat_exposur
      knock_h manur mix_two powder_, solvent th_fume th_furnac with_headach"
    26: "$caustic $everyone $fuel $pit a_close a_strong after_him alarm and_peopl are_gag bleach charcoal
      chemical_exposur cloud_, dizzy_, everybody exposur exposur_, for_heat fresh_air furnac gas going_all grill_insid
      have_all heater hiss is_hack leak_at lighthead_and manur_pit mix mix_bleach monoxid_0 not_burn odor person_are
      room_and rotten_egg septic smoke_inhalation spray strong tanker th_manur th_septic th_stove toxic_inhalation
      woozy"
    25: ",_cough a_drum a_tank a_tanker a_yellow all_cough all_feel an_envelop and_ammonia are_both bathtub_with
      been_run bomb bomb_and breath_kinda dizzy drum engin_on envelop exhaust exhaust_, fresh going_and grill h_set hack
      haze insid_a is_leak kinda_smoke lab_and leak_in lighthead monoxid_detector monoxid_poison nitrogen of_gas open_an
      pesticid plant plant_, pool_person propan propan_heater set_off shut_and smell smoke_and spray_th stove tank_and
      th_detector th_gas th_pump th_silo th_tank two_cleaner went_back window_shut woozy_,"
    24: ",_generator ,_solvent a_gas a_green a_propan a_sign alarm_been alarm_with ammonia_, ammonia_leak anhydrous
      are_all are_dizzy are_vomit basement_sinc been_spray beep beep_, bucket car_run car_with cellar charcoal_grill
      chemical cherry cherry_red chirp chirp_, clean_th close_room cooler crop crop_duster door_shut dry_ice duster_went
      egg_smell everybody_in farm fog_roll for_termit freezer_room furnac_person garag_with gas_come green_fog groggy
      h_0 h_all h_back h_open headach_and hiss_behind ice_is ice_rink insid insid_to its_full keep_warm leak_someth
      motor_going nitrogen_line on_for open_th overcom pack_plant pit_and pressur_washer rail_yard really_strong
      right_over rink sign_tape smell_in smell_knock solvent_, stay_awak stink strip strip_th strong_rotten tailpip
      tank_, tanker_on termit th_camper th_charcoal th_chlorin th_cooler th_crop th_engin th_smell th_tailpip too_,
      vent_, was_strip went_after were_sit with_symptom wrong_thing yellow_cloud"
    23: "$poison ,_everybody a_lungful a_train air_now and_breath and_keel and_twitch are_stream been_strip both_person
      bucket_of bug_bomb camper cant_stop clean cleaner cleaner_in cough cough_his crew drool duster engin everyon
      feel_sick feel_woozy four_of full furnac_on garag garag_, gas_leak gas_with generator_in groggy_and hack_and hatch
      have_headach heater_been him_have his_carbon is_dizzy it_reek leak_w lungful lungful_, lying_at odor_of over_from
      patients=4.0 person_pour reek rotten run_th septic_tank silo solvent_with spray_, still_insid tape th_dry
      th_forklift th_garag th_generator th_hatch th_load th_motor th_offic thi_year thing_in to_check turn_th two_person
      up_black vapor vent w_sick was_weld who_went with_illness"
    22: "alarm_, all_got all_wake ammonia_and and_drool and_two are_burning atmospher atmospher_, been_going bottom_of
      brought_th cant_breath chlorin_leak climb_in detector_going down_in egg farm_person for_th full_of gas_got
      get_lighthead gone_in green h_climb headach headach_, illness illness_, in_ship in_there inhal_pesticid insid_,
      is_pink its_side lab leak_0 load off_it one_gone pack paint patients=2.0 peopl peopl_are person_were
      pesticid_spray pit poison pool pts_expos pump_room run_in see_him sewer ship ship_hold sick sick_and silo_and
      sinc_th stay storm_and stove_, th_basement th_cat th_cellar th_freezer th_heater th_mop th_pool th_whole to_fix
      to_keep twitch_, unknown_atmospher was_run washer went_down went_right with_some yellow"
    21: ",_unknown act alarm_is and_powder and_short and_sleepy are_fall at_pack bay bay_and blow_white boiler_leak
      bottl_break break_in breath_in burner_on burning_his chemistry chemistry_lab chlorin_really class_is climb
      climb_down climb_into close_shop confus_and drool_, drool_and drum_leak dust_, envelop_and everybody_drool expos_,
      fall_down family find_his fog_, forklift freezer full_and gag gag_, galvaniz galvaniz_in had_th heat heater_is
      hold_, hose_burst in_for in_residenc indoor_pool just_turn kitchen_staff leak_fume leak_gas load_bay load_dock
      mix_th monoxid_read mop multipl_down night_for not_evacuat not_mask not_ventilation not_wake occupant_symptomatic
      on_in on_its orchard orchard_with overcom_in painter_overcom peopl_ey person_breath person_climb person_mix
      pink_and plane_spray poison_, pool_are pour_th powder_come run_, set several shock_th sick_, sick_at sick_party
      smell_, smoke someth_been someth_by someth_green spray_in staff_cough still_blow still_vent stop_answer
      stove_burner stream subway_and symptomatic_, th_air th_anhydrous th_chemistry th_dust th_indoor th_orchard th_oven
      th_plane th_pressur th_storm th_window time_thi toilet_cleaner train_leak two_toilet wake_, walk_in warm_and
      was_spray weld weld_galvaniz weld_insid whole_class whole_kitchen window"
    20: ",_cloud ,_crew ,_even ,_fume ,_haze ,_headach ,_mix ,_odor ,_paint ,_pesticid ,_sleepy ,_spray ,_stink
      ,_stripper ,_vapor 0_b 0_in 0_ppm 0_pts 0_s a_bathtub a_cabin a_farm a_kite a_leak a_nitrogen a_white alarm_going
      alarm_on all_drool all_four all_had all_lighthead all_night am_high am_wheez am_woozy and_cherry and_dizzy
      and_everybody and_three and_vomit anhydrous_let apartment are_drop are_lighthead are_out at_well b_say baby_hard
      barback barback_walk basement bathroom_door belt_is bleach_clean boat_with both_lying breath_some brewer
      brewer_stuck cabin_with camper_with car_crack cat cat_and cellar_and cellar_where chest_burn close cloud_drift
      cold_store come_across confus cooler_all cooler_where crack_open crawl_space crew_upwind cross_and detector_keep
      digger_clip dock_and dog_is dog_out down_there down_too drift_over drop_too envelop_with epoxy epoxy_and even_th
      everybody_wake everyon_in exhaust_smell expos family_of family_wake farm_tank fermenter fermenter_and fire_okay
      fix fix_th fog_along fog_come for_warmth forklift_been four_with funny_smell gas_do gas_hiss gas_in gas_line
      gas_main gas_monitor generator_run going_, going_in gone_cherry gone_outsid got_peopl got_split grill_in groggy_to
      h_breath h_brought h_tent hand_went hard_to hatch_on have_had have_open haze_, heat_, high_as his_brewer his_h
      his_pumper hoars_and hold_to hose_from hous hous_feel hous_for ice in_it in_to in_water insid_for is_down is_sick
      is_slump it_and its_ammonia its_whistl just_left keel keel_over keep_beep keg keg_room kinda_th kitchen_tabl
      leak_and let_off lift_station lighthead_at lime_stuff line_break line_leak machin_been mate mate_went mix_,
      monitor_on monitor_scream monoxid_, nobody_gone not_enter not_one not_will now_everyon now_th now_three
      occupant_with odor_, of_anhydrous of_carbon of_four of_pool of_propan off_pepper offic offic_cant offic_is
      oil_tank on_meter one_went open_for open_it out_confus outsid_, outsid_in oven_open oxygen_alarm pack_over
      pain_when paint_, paint_in pass_out peopl_down pepper pepper_spray person_cant person_feel pesticid_, pink
      place_stink poison_gas potato_rot pour powder_in ppm ppm_on pump pump_and pumper pumper_open rain rain_and reek_,
      residenc_, ride_on rink_and rink_machin roach roach_bomb room_carbon root root_cellar rot rot_and s s_alarm
      s_monitor say_poison say_warn second_one septic_person sewer_and shock_and shut side_leak sign six_peopl skater
      skater_are smell_come smell_of smoke_get snow snow_pack some_bleach someth_on soot soot_around space_spray
      spill_someth split_headach spray_for spray_on stink_, stink_of storm strip_a stripper_, strong_exhaust
      strong_smell symptomatic tailpip_and tailpip_to tank_car tank_of tank_to tape_on team_is tech_on tent_th termit_,
      termit_and th_barback th_bottom th_cloud th_crawl th_fermenter th_fish th_fog th_fresh th_hold th_ice th_keg
      th_lab th_mate th_nitrogen th_rain th_roach th_root th_skater th_tech that_lime there_fog there_soot to_clean
      too_groggy tower_, train_car truck_spill twitch up_dizzy up_sick upwind upwind_, using vapor_, vomit_, wall_keep
      warmth warmth_and warn warn_carbon was_shock washer_down washer_in water_tower well_site were_clean were_grill
      were_ride were_sleep where_th whistl_out white_fog who_cant who_were whole whole_place whole_team with_bleach
      with_epoxy with_powder yard_and"
    19: ",_ammonia ,_barrel ,_beep ,_charcoal ,_chemical ,_chimney ,_chirp ,_chlorin ,_cylinder ,_detector ,_evacuat
      ,_factory ,_flue ,_garag ,_hiss ,_maintenanc ,_manur ,_nauseous ,_overcom ,_plant ,_respirator ,_sewer ,_still
      ,_tanker ,_toxic ,_valv ,_ventilation ,_window 0_is 0_occupant a_brownish a_chlorin a_cloud a_hiss about_knock
      act_real air air_awful all_limp all_vomit am_cough ammonia_clean an_ammonia and_both and_bucket and_drop and_folk
      and_nausea and_pass and_queasy and_several and_split and_that and_went anhydrous_hose answer answer_him
      apartment_for are_choke are_cough baby_wheez back_not back_too barrel barrel_, bathtub bedbug bedbug_and been_act
      been_heat been_sit beep_for beep_like bleach_with both_really both_still both_vomit bottom brought brownish
      brownish_haze bucket_and bucket_on call_back camp_stove camper_all cant_quit car_h car_window cat_dead charcoal_,
      check_on chemical_, chimney_, chlorin_, chlorin_releas choke_and choke_everybody cistern_seal clean_person
      cleaner_and clip_th cloud_by crawl crew_and cylinder cylinder_, detector_thing did_too digger dizzy_just do_not
      door_down door_say doorway_for down_insid down_outsid downwind downwind_are drain_on drop_, drum_fall drum_tip
      dust early_and egg_in els_and engin_was evacuat evacuat_, even_stand everybody_, everybody_who everyon_,
      everyon_at ey_are factory factory_, feel_real field_with fill_yesterday fireplac_going first_time flue flue_, folk
      folk_downwind for_bedbug forklift_and full_, fume_from furnac_has gas_, gas_and gas_fireplac generator_,
      generator_going goe_near going_off gone_all got_headach got_lighthead green_and h_down h_fill h_spray had_headach
      hallway have_gone haze_and haze_in headach_sinc heat_and heat_with heater_in heater_on him_are him_did his_clean
      hiss_, hotel_, ice_machin ice_shanty in_garag in_where indoor inhal is_and is_cough is_drape is_moan is_outsid
      is_pass is_quiet is_woozy its_choke its_fume janitor janitor_pour just_open just_stand kerosen kerosen_heater
      kinda_paint kitchen_sinc kite_and knob knob_on lacquer lacquer_in leak_some lung_out main_, maintenanc
      maintenanc_pour manager_at manhol_and manur_, meter_beep mist mist_, mop_sink not_window now_everybody now_him
      occupant of_exhaust of_rotten off_six one_operator operator_got other_dizzy oven overcom_, paint_and painter pass
      person_alarm person_confus person_hous person_inhal person_let person_went person_who pool_room pool_shock potato
      pour_someth pour_two power_and propan_, pts pump_hous queasy queasy_, quiet_, quit_call quit_cough real_groggy
      real_strang releas releas_and respirator respirator_, rink_get room_all run_and scrape_out seal_it several_peopl
      sewer_, shanty shanty_, shower_stall sick_too silo_h six_bug sleepy smell_about smell_exhaust some_solvent
      some_yellowish someth_els spill split_head spray_lacquer stand_here start_giggl stove_in stove_knob strang_himself
      strong_, swim_step symptom symptom_, take_in tanker_, tanker_leak tape_in tech th_alarm th_bathtub th_boiler
      th_bucket th_bunk th_carbon th_cistern th_cold th_crew th_digger th_door th_hallway th_hous th_janitor th_kerosen
      th_manager th_manhol th_pack th_potato th_rail th_sewer th_shower th_swim th_vat th_well th_wrong that_detector
      that_solvent there_about there_act there_are thing_not throat_itchy to_run to_scrape to_wake toxic_, train
      two_chemical vapor_at vat vat_and ventilat ventilat_, ventilation ventilation_, w warehous_and warm was_really
      water_plant well_to were_snow who_goe whole_apartment window_say with_that woozy_and woozy_just wrong_stuff
      yellow_haze yellowish yellowish_vapor"
    18: "$fumes $hot_day ,_alarm ,_cleaner ,_dizzy ,_exhaust ,_heater ,_lab ,_leak ,_mask ,_multipl ,_several ,_smell
      ,_spill ,_vent a_bucket a_generator a_pot a_really after_it alarm_at along_th am_pregnant and_all and_collaps
      and_feel answer_, apartment_full are_down are_hard are_in are_run back_in basement_and been_beep been_using
      big_cloud bleach_, boat_engin boiler both_groggy bug burn_fire_now=yes burner burning_, burst_and camper_and
      can_see can_tast cellar_sinc check check_th chlorin_pill cistern class clean_, cloud_from cold_down cough_and
      cough_in cpr_air_heard=yes crawl_out crawlspac crawlspac_, dizzy_and door_open drape drape_over drive_through els
      even fainted=yes feel_dizzy floor_through four_bug from_out front_in furnac_, gas_power get_his giggl giggl_and
      going_back got_dizzy got_stuck got_to h_find hack_, hack_up hallway_, hallway_in hatch_, head_bang head_in
      head_pound heater_and his_apartment his_welder hose in_after in_back in_fresh in_kinda in_vehicle=yes is_collaps
      is_hoars is_stagger it_from it_going itchy_, its_smoke just_fold keep_say keep_th kitchen kite left_th let lime
      line_let machin machin_, manhol mask_, meter meter_, mop_bucket motor multipl nauseous_, nitrogen_, not_can
      now_his of_chlorin of_it of_someth off_four on_, one_crawl one_down other_still out_cold out_dizzy outsid
      oven_door over_th peopl_in person_pass picker_and pill_bucket pit_to place_is plane pool_and pot_, power_saw purg
      purg_with really_confus really_groggy reek_of residenc roll_out room_with run_a saw_in say_stay shop_and shower
      side_not sink_and sit_with site_, sleepy_, someth_down spill_, split stagger_, station still_hanging stream_and
      stripper stuck_going stuck_his stuff stuff_and stuff_in subway tank_after tast_it th_build th_camp th_crawlspac
      th_cross th_dog th_fire th_first th_grill th_lift th_picker th_seat th_subway thing three_peopl to_stay too_early
      tower using_a valv_, vomit vomit_and walk_into was_paint was_purg welder_went well went_insid went_into were_using
      where whole_family window_, with_nitrogen yard year_,"
    17: "$collapsed ,_everyon ,_nobody ,_of a_funny a_hose a_split about_six act_drunk act_up all_morn all_still
      all_through am_sick and_mix and_shake apartment_and back_for bathroom_with been_a breath_right bunk_, burning
      can_smell carpet_, chemical_in chlorin_in clean_it cleaner_, come_and come_out crazy_, cut_th dead_, down_th
      drum_, dry early eclampsia_heard=yes fire_out fish_and fold_up fume_are get_headach h_knock hear_th heater_,
      here_, his_lung hotel hous_is in_and in_here is_act itchy just_a knock leak_, let_go like_vomit limp limp_,
      manager mask monitor nauseous night now_one of_him offic_, on_all out_front over_it party_, patients=3.0 peopl_who
      person_and person_down person_insid place pound_, quit rail read_0 real roll_off scrape several_person site
      slump_, snow_in space staff stay_back still_under stream_, th_boat th_hole th_hotel th_live th_oil th_oxygen
      th_rink th_vent th_walk there_been truck_in under_there up_at using_th valv wake_up water_long_heard=yes wheez
      white_, with_him with_not wrong"
    16: "$allergen $cant_breathe $cold_day ,_occupant ,_water a_bottl a_line air_, alert=no all_day am_going am_still
      and_cant and_limp and_sick bang_, behind_th boat breath_, build_, burn_fire_heard=yes burst bus_and cabin
      cant_even carpet chimney clip collaps_and come_off crash_hazard=fire dock drift drunk_and fall_over fire fire=yes
      fireplac first floor_in for_his garag_door groggy_, h_come h_start h_went h_work hanging_in head_off his_belt
      his_breath his_cat his_key his_throat his_truck hoars hole_, hous_and in_with is_confus is_quit it_up it_with
      its_burning key_, lab_, ladder_, lighthead_, like_crazy live_room lying_in main moan_, nausea_, not_breath off_and
      open_, operator out_at person_cough person_drive person_lying person_open person_say picker power
      seizure_ended=yes shake_, shock sinc_h six sleep_in sleepy_and snow_, some some_kinda stagger stall_and stand_in
      station_, storm_, team tell_if tent th_carpet th_doorway th_drain th_kitchen th_meter th_other th_propan th_second
      th_upstair th_warehous there_with tip_over toilet toilet_and two_of unknown up_with was_down welder went_limp
      were_in wheez_, whistl white work_at"
    15: ",_one along and_got and_one and_see and_when are_on awful_, bathroom black_, black_and breathing_normal=no
      build bunk camp cat_, closet_, cold come_to confus_, conscious=no cough_up crazy cross dead dog doorway drop find
      flu_breath_heard=yes gag_and go_, go_in h_feel h_left hall_, him_from in_0 is_dead is_going is_sweat is_too
      its_run knee_, left_and moan near_, night_, nobody nose_, not_have of_breath oil one_person open_a other out_here
      party person_gone person_not person_to pot pregnant_, quiet ride scream scream_and seal seat_, see_spot short
      short_of shower_and sit_in slump slump_over split_, spot_, stall stand_up still_in store_, strang tast
      th_apartment th_bathroom th_closet th_field th_place th_smoke th_snow there_and three_of throat through_th
      to_stand unconscious_and upstair_, warehous was_clean was_just wheez_and with_someth"
    14: "$shaking $unsteady a_headach am_not am_th and_just awak_, been_in been_on behind black breathing=no bucket_,
      cant_tell choke closet collaps_in day_and dog_, exposure_kind=heat field floor_, fold get_th h_cut h_walk had_to
      hard heat=yes him_now his_whole hous_with insid_th is_get is_scream is_stop is_unconscious its_still key limp_and
      line_, lung mix_up morn_and nausea okay_, open_and out_th over_in pressur read right_, say_th seat shop shower_,
      someth_in step_and sweat_and swim th_hall th_ladder where_h yard_,"
    13: "$go_off $hot $machine $stinger a_truck am_get and_fall around_his b back_of bang bed_and belt cold_, collaps
      come_back crack do door_and drunk ey fill fish funny get_him got_out h_hit hall has_been have_an his_ey his_nose
      hit_th hole hour_and in_bed it_was just_got ladder near night_and okay on_top person_is pound pregnant red run_out
      saw scream_, side_and spot stand_, still_on store stuck tabl_, th_bus th_power th_toilet th_yard there_person
      think_its throat_, top_of turn upstair with_it yesterday_and"
    12: "$eye $fell $hot_thing a_big am_in as_a awful blow bottl burn_, bus can_hear cant_stand door_, down_and drain
      fall fall_off for_an goe high himself_, his_knee is_lying kinda left live nose not_answer not_come not_stop open
      over_and oxygen person_come red_, red_and shake sink sit_on sleep smoke_, tell th_side th_water tip to_get
      water=maybe water_, went_in"
    11: "$rash $saw_tool a_car across_th allergy_skin=yes as both chest_pain day did drive fire_, front got_him h_keep
      his_chest if if_h is_in is_out knee lift morn on_fire person_fall person_have person_just room_, second sweat tabl
      th_back th_wall top unconscious wall water_under_heard=yes with_th yesterday"
    10: "$muddled $pregnant chest collapse=maybe door feel_like fire=maybe h_take hanging head_, hear into_th step
      think_h to_his too were who"
    9: "$chest $indoors $pale $stop $unconscious and_there belly_pregnant=yes bleed_pregnant=yes breath flu_pregnant=yes
      himself is_still pill pregnant=yes room run seizure_pregnant=yes th_car"
    8: "$saw $woozy ,_a after chest_pain=yes electricity=maybe h_were heart_attack_signs=yes is_breath really stop
      th_person"
    7: "$animal $cold $medicine flu_chest_heard=yes going h_are here line person_in"
    6: "$down $pain_somewhere $water ,_th and_not and_now and_th back_, have_been in_a into lying someth th_floor
      there_, there_a wake"
    5: "$fall $sedated $vehicle all car feel four h_can him_on person_been sinc stand walk went"
    4: "$exertion $fit_sign $height $low_back $lying ,_there are back been can face floor from_th gone his_head in_th
      off_th out_, person_was right roll sit still truck water with"
    3: "$heavy $hot_liquid $roadside and_a at_th awak down down_, for go got_a had head him_and is_been keep now_, of_th
      out_and over_, person_at see side there two up_,"
    2: "$chilled $floor $go $missile $structure ,_not baby by_th cant_get h_got h_just him_in hold in now_h over say_h
      th_baby three through when_h"
  9:
    30: "arrest arrest_,"
    29: "code not_breather pulseless stop_breath"
    28: "cpr death death_raised=yes not_is not_puls"
    27: "aed code_, compression cpr_, cpr_in death_, not_vital"
    26: "blue_, cardiac_arrest collaps collaps_and compression_, deceas gasp h_collaps is_cold not_, there_not
      unresponsiv unresponsiv_not"
    25: "breathing=ineffective breathing=no bystander bystander_cpr cant_wake chest_not collaps_in dead find_a god
      in_progress is_gasp is_purpl not_breath oh person_collaps progress progress_, pulseless_, quit_breath
      unresponsiv_,"
    24: "$agonal $blue $collapsed ,_compression ,_full a_heartbeat a_nurs a_puls agonal agonal_breath and_stiff
      any_breath are_open arrival arrival_, blue cant_find code_0 code_blue cold cold_and collaps_on crib dead_, dead_on
      doing doing_compression drop_in drop_on fall_over full_code gasp_, has_stop him_breath nois_and not_conscious
      not_sign not_start obvious obvious_death on_arrival or_not person_dead pleas pulseless_and push_on stiff_,
      turning_blue=yes wake_him"
    23: ",_aed ,_oh airway_cause=hanging attack_and baby_not blue_in body_, cant_feel cold_, conscious=no conscious_not
      crib_, deceas_person die die_, down_at god_, gulp_every hanging_, heartbeat help_him in_bed is_dead is_limp
      is_stop lifeless minut_ago mouth_open not_move not_sure not_wake on_hospic open_and over_at person_stop
      psych_harm=neck puls_, pulseless_not purpl slump snoring=yes stop_, th_aed th_defibrillator work_code"
    22: ",_pleas ,_pulseless ,_rigor aed_, aed_apply apply apply_, asphyxia_heard=yes bed_with been_dead big_gulp
      breath_, breath_a cardiac chair collaps_, compression_start dead_body death_investigation deceas_, echo
      echo_arrest exertion=yes find full_arrest gasp_now gone_, got_not gulp h_make h_slump half_open heart_history=yes
      heart_not heart_stop heartbeat_, his_god his_lawn history_of hospic investigation investigation_, is_doing is_h
      is_unresponsiv just_collaps just_drop last_breath like_every limp limp_and make_a not_beating not_blink not_color
      not_going not_respond not_seem not_there oh_god oh_his pass_away pass_on peacefully person_find person_not pleas_,
      purpl_and respiratory_arrest rigor shake_him slump_in snort stiff tea_and th_couch turn_blue unattend
      unattend_death unconscious_and was_shovel went_to"
    21: "$pulse ,_bystander a_breath a_jogger a_long abdominal_not all_blue and_collaps and_down apneic apneic_, at_all
      baby_blue been_breath blue_and breath_has breath_or cord_around couch couch_and doing_cpr driveway every_so gray
      h_believ h_went has_not heart_, his_chair his_crib his_recliner hospic_, hurry_, in_prog is_blue is_dark is_pass
      jogger just_slump keel keel_over kitchen_and lawn need_person not_awak not_even not_heartbeat often one_breath
      pass_, path person_die person_drop person_make person_seat prog prog_, puls recliner_and shovel slump_over snore
      so_often start_, still_, th_driveway th_path th_treadmill treadmill unresponsiv_and ventilator went_down"
    20: "$heart ,_cpr ,_peacefully advis advis_, am_doing and_blue and_fall asleep_with baby_on believ blind_cord
      breath_and breath_unknown breath_unresponsiv brought_his by_hanging by_his cant_hear chair_, chair_and collaps_at
      color_and dark_color dead_a drop ear_by every ey_are fall_of felt_dizzy full garag gray_and gurgl gurgl_nois
      h_brought h_hang hang_himself hanging hanging_in his_mouth his_tea horribl_snore housekeep housekeep_find hurry
      ineffectiv ineffectiv_breath into_cardiac is_all is_gone is_just is_stiff is_take just_stop keep_shake mower_,
      nois noos_, not_brthg not_rise not_see now_not open_like over_and pass path_, peacefully_, possibl_dead puls_on
      room_0 say_shock see_him shock_advis shock_him shovel_and shovel_th slip_away snore_nois snow_, suicid_by tea
      th_night then then_and there_fly think_h think_his treadmill_, two_month unconscious wake_his was_on weird"
    19: ",_blue ,_cold ,_hospic a_fish a_gurgl a_rattl a_while about_ten all_, am_hit and_sat and_then apartment_and
      are_at are_half baby_unresponsiv bathroom_floor been_beating believ_h breath_after chest_and color come_home
      compression_and defibrillator defibrillator_, do doing_a electric_recliner electrician_, f_not face_is fall_asleep
      few_minut find_down find_hanging floor_and fly_, from_work god_help good_god got_th grab_his gray_, grocery
      grocery_and h_come h_die h_drop h_felt h_has h_let h_pull h_put h_quit h_stop hang hear_any help himself_in
      his_chest horribl is_in is_make is_turn is_unconscious jaw_set just_find just_went let_himself lifeless_, limp_,
      long lose_him make_thi mouth mouth_and nap not_answer not_resuscitat not_take nurs_here of_bypass person_doing
      person_hanging pleas_hurry pull_over pump_on quit recliner rigor_, second_and shock start_cpr store_and tabl_and
      take_one th_blind th_chair th_kitchen th_rink th_tube there_day to_lie unresponsiv_with was_breath was_in was_nap
      well_h with_agonal"
    18: "$facility ,_of ,_unresponsiv 0_oak a_few a_history a_minut a_plastic aed_attach age_, airway_cause=strangled
      am_start and_drop and_keel and_slump any anyth_, asthma asthma_attack at_round away baby_cold bag_over basketball
      bed_, body breath_about breath_lung_disease=asthma brought cancer_a cat_on chest chest_, church church_lot coding
      coding_, collaps_not cover_and dark do_, down_and down_on driveway_, driveway_get feel_a find_him find_not
      find_unresponsiv fish fish_, game_and get_a got_back h_grab h_now heart him_last his_baby his_heart his_seizur
      his_ventilator home_and home_from ice_cold in_garag is_behind is_hang is_hanged is_slump it_say kitchen lift_him
      like_gasp like_ice lobby_, machin minut month_, need_h noos not_air not_bend not_hurry not_real not_touch now_and
      oak_, of_heart open_, over_in person_just person_unresponsiv plastic plastic_bag porch_and power_went
      pregnant_collaps purpl_, push ray rink rout s_coding seat snort_, staff start_now th_cover th_game th_garag
      th_lobby th_machin th_snow then_h turn ventilator_stop walk_th was_up watch_th with_him year_and"
    17: "$chest $fell ,_apneic ,_fully ,_help ,_in ,_now 0_month a_horribl a_welfar a_year aed_come aed_en age ago
      ago_turn aisl aisl_five am_sure and_jim and_lividity and_turn anyth anyth_in are_in are_push are_start around_his
      attack attendant_doing away_in away_while bear_creek bed_by been_hour been_there blow_in breath_for chair_0
      clerk_doing collaps_against come_, come_his come_over conscious continu continu_cpr creek_road dialysi_chair
      dog_was doing_mouth down_after electric en en_rout fall feel_anyth feel_his felt few fight_cancer find_in
      fire_knit floor_, floor_of from_walk fully fully_dress game garag_by garag_with gym_, h_clutch h_fall h_keel
      h_lose h_slide hanged hanged_himself hanging_open has_pass have_drag have_lose have_pull head_went hear_anyth
      heartbeat_and his_build his_electric his_ey his_face his_fall his_mobility home hospic_care in_dialysi in_hospic
      in_vehicle=yes in_warehous is_deceas is_gray is_pump jim jim_on knit_and lawn_by lie_down lividity lividity_,
      lobby long_snore lunch_by lying_in m_cardiac machin_is machin_shock mail_, mirror_by mobility mobility_scooter
      month motor_on mouth_on mouth_to nap_and ninth_green not_been not_doing not_drawn not_more not_open nurs often_and
      on_bear on_him onc_in past person_gone person_next person_pump pull_up pulseless_apneic pump_his rattl respiratory
      rigor_and rink_, sat_down say_continu seat_, second see_last self_harm=yes shed shock_x sick_a sit_by six_month
      slide_down slump_on smell smell_, snore_, snow start_compression station_counter sure sure_of take_these tell
      ten_minut terribl_color th_bedroom th_compression th_gym th_shed th_smell these to_call to_do to_mouth too_heavy
      towel_at tube_come unknown_, up_bar very_peaceful was_cough was_whine went_about were_in while_h whine whine_so
      who_0"
    16: "$cant_breathe $clinician $pale ,_breath ,_coach ,_death ,_elderly ,_gone ,_lay ,_lifeless ,_mottl ,_pass ,_push
      ,_racquetball ,_shock ,_wait a_do a_nap a_rake a_smell a_snore a_song a_weird about_five aed_on after_lunch ago_,
      ago_and air_come airway_cause=smothered all_bloat all_gray all_purpl am_not am_shake am_slap ambulanc_fast
      an_argument and_again and_just are_fix are_pull are_shock are_work area area_, argument argument_and arm_not
      asthma_was at_basketball at_eight at_gate attach_, away_, back_from barbecu_, bare_its barely_breath basement_,
      basketball_court beating_on bed_and been_fight blanket_off blind boulevard_, bull_not bus_has by_staff cabinet_and
      cancer cant_lift car_whip card card_at cereal_and chair_watch check_on chest_compression chest_is coach_is color_,
      come_in cook_supper cord cord_wrap court court_0 crib_and desk desk_and die_peacefully dizzy_and do_th dog_and
      doing_chest doing_th door_dead door_down down_for down_in electric_blanket electrician english_not every_now
      expect expect_, face_down face_up faint_heart=yes fall_out feed feed_him feel_any fine_a fine_when five_, fix_and
      floor_stiff fly for_church freez_food garden_by gasp_and gate_b get_him get_th give_a gone_blue gone_gray got_such
      grab granpa granpa_not grass_, gym h_hear h_thought hand_by have_shaken have_shock head_hit heart_condition=yes
      heart_shock=external here_at him_how him_touch himself his_cereal his_english his_granpa his_last his_manager
      his_pit his_puls home_, hospic_say how if_person in_from is_breath is_collaps is_die is_going is_lying is_only
      is_snort its_bare its_switch jogger_collaps jogger_face just_air just_doing just_keel just_limp just_stare
      just_tip kitchen_floor knew_it knit lake_thi last_see lawn_, lawn_chair lifeless_on lip_are long_time look_like
      lose lose_his machin_off make_snore make_tea make_these manager_get minut_or month_old mottl mottl_, mow_th mower
      nap_, night night_, not_have not_sinc not_went nurs_, oak of_rout off_today often_like old_, on_, on_and on_stage
      onc onc_with only_0 oxygen_on pack_a pad_on paint_th past_four peaceful peaceful_, peacefully_at person_across
      person_blow person_deceas person_ey person_for person_heart person_is person_lifeless person_ray person_to
      person_up play_card pleas_come pleas_send pool_tabl pronounc pronounc_, pull_into purpl_on racquetball_court
      rake_, rattl_and rattl_gasp ray_fall really_weird refere_collaps rest_area retir_electrician runner_drop sauna_,
      say_there scooter_in seat_and second_ago send_th set_, shed_, shed_while shift shout_to sidewalk_outsid slap_his
      sleep_, slide_off smell_from smoke_two snore_and snore_gasp snort_and snort_nois song song_, stage_in stove_off
      strap_across street_is suicid supper switch_off tabl take_him tell_if ten ten_past th_ambulanc th_basketball
      th_bed th_breath th_church th_crib th_dog th_electric th_freez th_leash th_mail th_mat th_pad th_pull th_sauna
      th_store th_tabl th_trainer these_snort thi_nois thought tip_forward tire_in to_feed to_pronounc toilet_and
      trainer trainer_push treadmill_here two_pack unconscious_, warehous_, was_bad was_come was_complain was_cook
      was_expect was_fine was_just was_look was_talk wash_and weird_, weird_snore welfar_check went_gray went_in
      went_out wheelchair_and whip_by will_start work_on would_just"
    15: "$cold_day $device $eye $self_harm ,_body ,_coroner ,_crib ,_die ,_funeral ,_hurry ,_room ,_staff ,_tell
      ,_together ,_wake 0_is a_code a_day a_heart a_mirror a_parking a_retir about_his after_his after_shovel again
      again_, all_and already_snap altogether altogether_, an_electrician and_apneic and_die and_grab and_lui and_shake
      and_shut and_stood and_toppl and_went are_bag are_gray are_pump at_home at_ten attach attendant attic_splice
      awful_from b_0 baby_, bad_air=maybe bad_all bad_heart bag bag_him barbecu bare beach_, beating bedroom been_gone
      been_marry befor_, believ_his bloat_and boat_at boulevard breakfast_tabl breath_altogether breath_like bride
      bride_person bring_person brought_him build cabl_under can_find cancer_, cant_see cereal chair_cold chest_at
      closet_, club_and code_at cold_as come_out compression_in condition_and coroner coroner_, court_and
      cpr_trained=yes dark_, dead_for dead_still deck_, defibrillator_off defibrillator_on dental dental_offic
      diabetic_, dialysi dish_, do_not doctor_doing doing_dish doing_these dress_, drive_and driver_here eat_his
      eight_and elevator_, every_onc every_twenty ey ey_half far_apart fare fare_gone feel_him find_, five
      flight_attendant floor_by flu_breath_heard=yes forward_, friday_so from_mow from_school funny_nois garag_,
      gasp_every gasp_like gate glass_of goali goali_, god_pleas going_gray gone_for gone_lifeless gone_sinc green_,
      h_breath h_find h_need had_nod half hanging_from has_cancer has_die have_lunch hear hear_a heart_has heater_and
      help_, him_down him_onc him_past him_through him_twice him_with himself_, his_asthma his_bus his_coffe his_ear
      his_fare his_garag his_goali his_jaw his_lip his_mastiff his_receptionist his_wheelchair history hose_, hospic_and
      hotel_driveway hous_, how_to if in_aisl is_a is_home is_ice is_lifeless is_long is_out is_stone is_two it_already
      its_stop its_tooth jeopardy jeopardy_and just_come just_doe just_fall just_slip kitchen_not lay_down leash_, lie
      lifeless_in littl_gasp littl_seizur long_past look_for lot_, lui lui_is lunch mail marian marian_had marry
      marry_seventy mastiff_not mat mat_, mouth_is mow neck_and need next_door ninth not_anymor not_good noth_happen
      nurs_who oh_and only_just only_went out_when over_scream oxygen_machin parking past_help person_breath person_has
      person_help person_his person_only person_person person_quit person_shout person_sinc person_slump person_there
      player_went pump put_his racquetball real_far receptionist_say refere retir rink_is rout_, rug_, sat say_oh
      seizur_for set seventy_year shop_say shopper_collaps slide smell_someth snore_in so_h someth_for splice
      splice_someth staff_, staff_doing stage stand_clear stiff_as stone stone_cold such such_a swerv_around switch
      tack_room taxi_driver tell_him tent_behind th_barbecu th_bathroom th_boulevard th_breakfast th_bride th_cabl
      th_closet th_dental th_elevator th_fan th_flight th_middl th_motor th_ninth th_oxygen th_pool th_refere th_shower
      th_strap th_tack th_usher th_wash that_h then_, then_his then_went there_doing these_big these_weird thi_gulp
      thi_horribl thought_marian thud_from to_bed to_come to_get to_make toppl_off tube turn_him twenty_second twice_and
      unknown up_h usher usher_at ventilator_at ventilator_person wait_, wall_, was_have was_off was_paint was_shop
      was_sit was_walk watch watch_jeopardy weird_snort welfar went_face were_have what_to while_, while_like whip
      would_only wrap_around"
    14: "$road $unconscious ,_gasp ,_gray ,_gurgl ,_heartbeat ,_morn ,_pruitt ,_puls ,_real ,_rope ,_stiff ,_then 0_c
      0_s a_board a_cord a_dark a_glass a_runner a_shopper a_stone a_strang a_thud a_ventilator ahead ahead_of aisl_,
      all_along alvarez_is am_pretty am_scream and_black and_mrs and_noth and_rigid apartment apnea_, are_doing
      are_swerv as as_ash ash_, at_0 at_church at_practic awful_snort bar_, barn_, basketball_, bathroom bear bed_ice
      bedroom_and bedroom_floor been_dial befor behind_th bloat board_, breath_really build_, c_, cabin_, call_walt
      can_see cant_a cant_reach cant_tell car_with care_, church_and clear_, clerk clutch_his coach coffe_and collaps_by
      complain_about couch_, couch_gray cpr_on crumpl_on danc_floor day_, die_in dish do_h doe_thi doll doll_, done_two
      door_slump dress driveway_and drop_, ear elderly_person electricity=maybe every_fifteen every_half every_ten
      every_thursday everyon_honk everyth_, fainted=yes fall_in fan_and feed_th felt_funny field_, fifteen_second
      find_mr find_person fish_and fish_every five_minut food_, for_age for_supper forward funeral funeral_, funny
      garag_door garag_to gasp_th gate_and going_a going_dark gone_limp good got_here grocery_like gurgl_, gurgly_gasp
      h_knew h_know h_sleep h_smoke h_take h_would had_chest hallway_and have_come heart_condition heavy_, here_for
      here_say him_his his_apartment his_breath his_desk his_grocery his_kitchen his_player his_ride his_shift his_sleep
      his_yard hit_him horribl_snort hors_and how_long ice in_at in_with is_barely is_fall is_give is_it is_seventeen
      is_six is_totally it_look it_not jaw jogger_crumpl just_make just_need just_one just_pass knew last_year lip
      live_on lot manag_th manager mastiff mean_deceas middl mirror morn morn_, neck_, night_shift nod_off not_anyth
      not_between not_els not_feel not_let nurs_say of_water off_while on_round one_awful one_big only_done only_gasp
      oxygen pain_after parking_garag parkway parkway_and pass_sometim path_ahead person_age person_down person_grocery
      person_skip phone_and pit_bull podium podium_, pool_and pop_0 pruitt pruitt_with pull_in puls_in puls_or purpl_all
      rag_doll rake ray_was reach_th receptionist recliner_, ride_mower road_with round_h rout_0 s sauna second_or send
      set_hard seventeen seventeen_, shaken_him shift_at shopper shower shower_and sinc_friday sit_there skip_dialysi
      snort_every snort_snore so_and sometim sometim_in stare_and still_warm stop_for store strang_nois strap sunday_and
      supper_and sure_h tabl_, tack take_thi taxi tea_, ten_second th_barn th_cabin th_cabinet th_chest th_clerk th_club
      th_danc th_deck th_desk th_drive th_grocery th_heater th_hose th_parkway th_podium th_rest th_sidewalk th_stop
      th_tent th_toilet th_undersid th_veteran th_wall that_was there_are there_with think_person thought_h thought_ray
      thursday thursday_and to_bring totally totally_out touch_him traffic=yes truck_in two_gurgly undersid undersid_and
      up_0 up_a veteran_home wait walt walt_in warehous was_hanging was_snore was_work wed_and well went_into were_at
      were_watch what_do whip_past would"
    13: "$allergen $machine ,_alvarez ,_collaps ,_face ,_history ,_last ,_like ,_limp ,_look ,_what a_funny a_kinda
      a_littl a_rag a_shock a_tire a_towel all_morn along_th alvarez an_asthma and_car and_everyth and_make and_stop
      and_whip any_air apnea are_blue are_fly as_a ash at_him awful bank_, barely barn bathtub_, beach breath breath_out
      breathing_normal=no build_and by_with cabin cabinet can_smell carpet_, chang_a checkout checkout_line chest_going
      closet club clutch color_change=yes come_by condition cook counter_, cover crumpl dead_in dial dial_,
      dialysi_twice doorway_, down_th elderly elevator english fan fix flight for_th four_month gas_station gasp_onc
      going_blue going_purpl gray_as green groan_gasp gurgly h_do h_live h_manag h_mean h_turn had_an half_a hand_on
      hanging_out have_just have_put have_start hear_his him_off him_to his_truck honk honk_and hotel ice_and if_h in_0
      is_an is_push is_quit is_run is_tell is_too is_under kinda_groan know know_h lane_of lawn_and lay leash let lift
      long_, long_while look_about lunch_, manag middl_lane middl_of minut_with month_pregnant mr mr_, next next_pew
      off_him often_, on_some or_so over_sideway pack paint parking_lot past_th person_give person_h person_say
      person_slide person_went pew_fall pharmacy_, possibl pretty_sure pull_th puls_and put_him put_th rest road rug
      runner say_to scooter scream scream_at scream_that seizur seizure_ended=yes shaken shift_and shout shut_th
      sidewalk sideway_and sinc_sunday sleep slip slump_, snap_at someth_awful stare stop_th sunday supper_, swerv
      talk_and th_aisl th_attic th_basement th_beach th_cat th_checkout th_doorway th_garden th_grass th_hors th_hotel
      th_hous th_lawn th_mower th_pharmacy th_porch th_power th_rug th_stove th_way th_wed then_another there_only
      thi_week think_, think_th thud to_breath together together_, toilet toppl turn_on twice_thi wake_, wall wall_at
      was_chang was_feed was_mow was_play was_watch water_and wed who_was whole_time window_and with_car work_at yard"
    12: "$hardly $stop ,_doctor ,_everyon ,_is a_pop a_second a_terribl am_a am_th and_limp and_slide apart_, around_him
      attic baby_got baby_in back_seat basement been_sick behind black_, blanket board breakfast bring bull by_, c
      call_, car_off carpet church_, coffe come_off counter cpr_air_heard=yes creek danc day deck desk_, diabetic dizzy
      dock_, doe doorway drag_him ey_roll far fast_, fenc_and few_second fight fine food for_day four_, from_his
      funny_and garag_and garden got_out grass h_only h_pass h_roll h_will had_th hall_, hallway happen happen_,
      here_and him_from him_over him_up his_nap his_oxygen hose hous in_him in_one in_to is_down is_five is_four
      is_hanging is_like is_still is_very its_his its_off know_, lake make mean motor mow_, mrs mrs_, need_help not_come
      not_go not_respons now_its of_him of_it offic_, old_person only_a out_th out_to pad person_and person_chest
      person_keel person_pass person_slip pharmacy pit play player pop porch power practic practic_,
      pregnancy_weeks=from_28 psych_suicidal=yes put_a rag right_, roll_back roll_him room_, rope_, round round_, run_,
      seizur_, shower_, sign_, slap some_person stair_and stop stove take_a tent th_apartment th_bank th_build th_carpet
      th_field th_fire th_gate th_hallway th_lake th_nurs th_parking th_street then_not think_its tire to_wake today_,
      twice was_eat wash way_, went_limp what wheelchair with_not wrap yard_and yesterday_,"
    11: "$cold $pregnant $seizure 0_f 0_m a_bad across_his against_th air along already ambulanc and_put and_when
      another_, apart bank bar been_on breath_in cabl car_are car_in care cat check chest_pain come_to complain
      diabetic=yes door_, eight everyon everyth f fall_, field fifteen find_his freez friday give give_him glass
      going_up h_keep h_look hall hard_, have_gone heart_attack heater heavy his_abdominal his_bed hors in_and into_a
      is_, is_not is_scream it_just it_was its_been its_just its_th just_say just_sit live m mouth_, night_and nod
      not_do noth open_up or_cant outsid_th over_on pain_all past_, person_who pew pop_, pregnant pretty ride rigid_,
      road_, rope see_his seventy shock_, sign sinc_yesterday six step_and stiff_and stone_, stood stood_up strang
      street terribl th_bathtub th_boat th_dock th_door th_fenc th_gas th_hall th_old th_phone th_stair th_step that_not
      thi_one time_, to_stand tooth_, towel twenty under_him very veteran wake warm_, water=maybe will yard_, year_,"
    10: "$burner $diabetic $down $fall $sedated ,_on ,_still ,_that 0_year a_big across_th against air_, all_night am_in
      and_has are_going b bathtub bed blow boat bus chang clear cough_and dock done drag ey_and face_, fall_off
      feel_like fenc groan have_an head_on him_out hit_th hour_, in_for is_come its_like last_night line_, morn_and
      offic on_one or over_his person_fall person_run reach real rigid run_over scream_, second_, shop skip snap stair
      th_road th_room th_window th_yard thi_morn throat_, tip warm went_over x x_0"
    9: "$belly $bicycle $hot_day $saw abdominal and_got and_not animal=maybe another at_his baby back_and black car_,
      come_down day_and doctor ey_, faint_pregnant=late fast fire for_his gas get_his h_feel h_open h_think h_wake
      head_, here_, him_and his_littl his_throat is_been is_had its_not just_got lane late_pregnancy=yes littl_person
      now_his of_a one_side open outsid person_lying person_take phone pool sick side_, sideway smoke take_his th_next
      time_h today tooth touch under_th up_in way window yesterday"
    8: "$afar $fit_sign $fuel $useless $woozy belly_pregnant=yes bleed_pregnant=yes cough dog drive driver eat floor
      flu_chest_heard=yes flu_pregnant=yes got_him hard head_injury=yes into_his like_h pass_out pregnant=yes
      seizure_pregnant=yes shut start step th_back th_whole throat through_th violence=yes wake_up week_and"
    7: "$current $everyone $lying $pain_somewhere $side ,_not and_there face h_just h_not has_a here his_neck is_on
      now_h only some think up_and while whole"
    6: "and_now by_th chest_pain=yes child=yes h_are h_were heart_attack_signs=yes like_a neck off_, pull th_baby
      th_floor week work"
    5: "$chilled $floor $sport ,_there 0_, door for_a gone last not not_know off_th out_and went with_th"
    4: "$animal $indoors $mouth $public_place after big by h_was him_, just lying now_, on_his over_, person_in
      person_on put say_h so th_car were"
    3: "$club $face $hot_thing 0_and about around at_th call cant feel h_cant h_had h_say has him his_head in_his is_0
      look on_th over room take th_person was"
    2: "$meal $number $swallow ,_his ,_person a_person are at cant_get come down down_, h_is him_in him_on in_th is_got
      like now see who year"
  10:
    33: "chest_pain"
    32: "angina heart_attack"
    31: "clammy=yes nitro"
    30: "angina_, breastbon chest_pain=yes chest_tight flu_chest_heard=yes heart_attack_signs=yes nitro_and"
    29: ",_sweat attack_, chest_and has_chest his_breastbon left_arm substernal tight"
    28: "a_heart a_sharp an_elephant chest_, chest_discomfort clammy complain_of discomfort elephant_sit his_chest
      his_spray jaw pain_0 person_park rad rad_to sharp sharp_pain sweat_, tight_,"
    27: "$chest ,_chest 0_nitro a_fist an_pain angina_not asa aspirin aspirin_, attack breast breastbon_and chest
      chest_pressur clammy_, clutch discomfort_, fist got_chest his_jaw indigestion indigestion_, jaw_, jaw_pain
      of_chest person_angina rub say_its substernal_pressur sweat sweat_bucket take_three to_left"
    26: "a_band a_squeez a_tight arm_feel bra breastbon_, cardiac_chest chest_sinc complain going_down heart_and
      heartburn heavy_in his_nitro it_pain left_breast like_lead pain_and pain_in pain_right person_complain
      possibl_heart pressur_in pressur_x rub_his squeez squeez_in stent"
    25: "$pale ,_short arm_tingl band bypass_in chest_going church_and crush expir expir_, f_chest got_pain heavy
      his_left is_clammy is_clutch is_have its_going not_eas o_heart pain_over pain_really park_on person_chest pressur
      r_o radiat radiat_, say_there sick_to sinc_church sit_on up_into wake_with"
    24: ",_asa a_dead a_stab arm_, arm_heavy blade_and both_arm bypass center_of chest_is chest_whenever clammy_and
      cocaine=yes coke cold_sweat color_of crush_, die_of elephant feel_in feel_like heart heartburn_, him_call his_bra
      history_stroke in_arm is_point is_take its_like jaw_and lead like_person nausea_, nitro_, not_short of_breath
      of_putty pain_across pain_not park_a putty rake_and rest rest_, rib_and right_in say_it shoulder_blade some_coke
      stent_, sternum substernal_pain thi_pain three_nitro tight_in tingl_in too_tight tum was_rake"
    23: ",_clammy ,_left ,_thi a_heavy all_clammy and_in and_sweat and_tum back_sudden=yes chili chili_, clutch_his
      diabetic_, did_some finally fist_on funeral get_sharp got_bad got_thi gray_and h_finally h_rest had_to have_chest
      heart_, heavy_pressur his_heart in_0 in_chest is_diabetic is_sweat its_a its_crush its_probably just_heavy
      keep_press left like_vomit min_, mow_, nitro_x pain_rad person_die pressur_rad probably short_of sit_down
      still_there take_0 tearing_pain=yes th_breastbon th_chest th_chili that_goe there_an through_to tingl year_ago"
    22: "$heart ,_complain 0_radiat 0_wake a_bypass a_pinch a_tripl across_his am_sweat an_person and_aspirin and_left
      and_off bad_, band_round behind_his big_person blade breast_and breast_when cardiac carry chest_that color
      down_his electric_scooter faint_heart=yes going_through going_up gray h_smoke had_chest have_had have_stop
      heart_condition=yes heart_pain his_angina his_aspirin his_fist is_complain is_expir it_feel its_indigestion
      its_just just_th lead_, not_cardiac not_let not_settl o on_an onc_and one_side=numb pain_back pain_behind
      pain_between pain_jaw pain_on park person_say pinch_under press_on rake round_his same_pain scooter_and short
      shoulder spray_is stab_pain still_has th_color th_middl th_pill that_same thi_much three_of tight_chest tingl_,
      tingl_while to_his to_sit tripl tripl_bypass under_his usually vise vomit_onc while_mow with_tight wood_and"
    21: "$side ,_bra ,_clutch ,_nausea ,_right ,_rub ,_tingl 0_asa 0_give 0_min 0_stent a_clamp am_kinda an_eight
      and_burp and_down and_got and_numb and_sick argu_with asa_, asa_0 back_tooth bad_color big_one blood_thinner
      bother bra_, break_out breath_in bucket burp_and chest_when chop_wood clamp_on clutch_, clutch_at collarbon_and
      court_gray crush_chest crush_feel every_time fist_behind fist_press floor_say gone_a got_heartburn h_feel h_lie
      has_indigestion heart_every heart_history=yes heartburn_that heavy_, him_not his_floor his_sternum hors_is
      into_his is_gray is_pain it_wake its_not its_tight kinda_short last_year lead_and like_an like_and like_his
      m_crush middl middl_of min move_up nausea not_difficulty not_passing not_quit not_shock numb_down of_ten of_tight
      person_clutch person_rub point_to press pressur_, pressur_move prior prior_, pull_off rub_, sinc_h six_hold
      some_meth spray spray_, squeez_right squeez_under stent_prior sternum_and still_an sure_its tabl_six thi_crush
      thought_it tight_and time_h tooth_, two_heart two_nitro was_argu was_chop was_drive was_gas was_plug weight
      with_chest x_0"
    20: ",_band ,_breastbon ,_cardiac ,_drench ,_elephant ,_exertion ,_mow ,_radiat ,_ribcag ,_squeez ,_sternum ,_tight
      ,_vise 0_rad a_belt a_bus a_cold a_pain a_rip a_tear a_weight an_ekg an_electric and_come and_nausea and_on
      are_pain asa_give at_0 at_tabl away_when back_when band_being been_forty been_ignor been_pain been_rub
      being_deploy belt_round blade_, bra_feel breast_going breastbon_sinc breastbon_that bucket_, burp bus_driver
      bus_say chest_for church clinic_did coke_a coke_about cold_out color_, coupl_hour dead_sleep dead_weight did
      did_an drench_, driver_, eight_out ekg ekg_for elephant_, exertion exertion_, f_substernal feel_across for_chest
      from_split funeral_lunch gas_, give_, goe_away going_into got_pressur got_that gray_, grip_him gun_show h_breath
      h_vomit have_just have_pain have_pressur his_breast his_rib his_shoulder hour_and ignor_it in_from is_normal
      is_unlock it_grip it_not it_sit it_usually its_cold its_doing just_heartburn keep_get kinda_sick littl_pill
      look_awful lunch lunch_, lunch_person m_chest meth_and mow new_his on_eliqui own_person pain_bad pain_going
      pain_real pill_under point pressur_under putty_, rang really_bad really_pale really_tight rest_and ribcag ribcag_,
      right_under rip_kinda shovel sick sick_, smoke_some snack snack_bar so_shock squeez_, stair_it start_after
      sternum_, swim_lap taco_, take_two tear_feel tenni_court th_bench th_center th_funeral th_snack th_tenni th_tongu
      that_not think_walter tight_around tight_feel to_l treadmill_and tv_and two_stent unlock unlock_, usually_doe
      walter walter_have was_so with_pressur x yo_f"
    19: ",_aspirin ,_better ,_bypass ,_gray ,_heartburn ,_mrs ,_neck ,_nitro ,_nitroglycerin ,_stent ,_sugar ,_tum
      ,_with 0_who 0_yr a_cinder a_funeral a_hors a_pacemaker a_pull a_quot after_lunch again_now ago ago_and alvarez_,
      am_a and_arm and_boss and_both and_had and_shoulder and_soak and_up angina_usually any_wire argu around_his
      around_rub back_again bad_chest band_around been_hold behind being being_pull bell bell_with better_lean
      between_his block_on boss boss_him both_shoulder box_upstair bra_too bring_th bucket_and bullet_still call_,
      carry_box cart_, chest_been chest_every chest_has chest_realy choir_has chop cinder cinder_block clamp coke_at
      come_in correct correct_him cough_or creep creep_into desk_say diabetic discomfort_creep do_get dock_got doe_,
      doing_it drive_and elbow_sinc electrician_who eliqui_if english_, f feel_sick fight_with finally_let fire_right
      firewood_and fist_squeez frank frank_say from_0 from_shovel front_desk get_anxiety goe good_breath got_high
      got_two grocery_up h_carry h_hate h_walk had_an had_thi hand_tingl has_tight hate hate_to have_pull have_sweat
      here_give him_around his_bell his_choir his_dock his_lunch his_offic his_tie history_, hour_now if_its if_that
      ignor in_gray in_room is_correct is_different is_nauseous is_perspir is_sit is_stand its_chest its_only its_th
      last_spring left_elbow left_hand let_him lie like_there littl_coke matter matter_, middl_, morn_meet muscl_or
      ninth_hole nitroglycerin nitroglycerin_, not_breathless not_say not_speak off_for off_sinc offic_with on_carry
      only_gas or_his or_twist overdose_substance=stimulant pacemaker_, pain_an pain_sharp party_hour pepperoni
      pepperoni_, person_an person_cop person_jaw person_keep perspir perspir_, point_at press_his pressur_and
      pressur_still probably_th pull_muscl pull_tight putty_and quit_when quot quot_sat r rang_his rang_th real_sweat
      realy realy_pain rub_it same sharp_catch sharp_when shirt_and shoulder_sinc shovel_all soak_with split_firewood
      spray_expir spring spring_, squeez_behind stair stop_th sweat_and sweat_rub ten_, th_big th_cart th_pepperoni
      th_stair that_matter thi_burning thi_heavy thi_pressur thi_stab thinner_, tie_and tight_band tight_pain tom_was
      tonight_its trucker trucker_at tum_did usually_quit was_bring was_swim wet_all whenever whenever_h who_here
      who_rang whole_thing wood yes_hello yr yr_person"
    18: "$drug $sugar_is_fine ,_alvarez ,_cardiologist ,_crush ,_fist ,_jaw ,_onset ,_real ,_shovel ,_stair ,_start 0_yo
      a_blood a_bother a_bullet a_sweat ago_, all_gray alvarez am_drive am_park am_sixty am_soak and_cooperativ
      angina_is arm_like as as_gold as_his aspirin_warned=yes at_his attack_at b_pod band_, been_good belt_cinch bench_,
      bleed_thinners=yes blood_thinners=yes both_his bother_, bother_h breastbon_for breath_, burning_in bus_, cab_,
      cardiac_, cardiologist_, carry_th casino casino_is chest_in chest_really chew_an cinch cinch_round cop cop_, depot
      depot_, different different_, drench eliqui eliqui_too english feel_too finally_got fist_, for_two forty_minut
      forward_, funeral_, goe_, gold gold_sinc good good_as grip h_did h_know had_two have_a have_sat have_see him_up
      his_cab his_shirt his_tooth history hour_ago in_b in_sweat is_one is_play is_rub it_start kinda_pain know_what
      l_shoulder last_time last_week lean_forward lie_back look_about meth muscl not_, not_going not_gone not_sorry
      not_touch now_his off_until on_and one_not only_thi onset onset_0 pain_like pain_under park_at park_safe
      person_being person_look pinch play_up pod_is possibl pressur_not pretty_sure probably_just rib safe_at sat_half
      scar_in scare_, sheet_and shirt shoulder_, shoulder_are sixty_, soak_in split_wood spray_not stair_and step_of
      stroke_history=stroke sweat_through taco take_one tenni th_casino th_clinic th_depot th_electrician th_last
      th_morn th_ninth th_scar th_spray th_taco th_tv thinner today_its tonight_there tooth truck_on tum_, tum_not
      until_six up_wors usually_goe vise_around wake_him weight_, weight_on were_at what_wrong with_an with_pain
      year_back yo"
    17: "$cant_breathe ,_belt ,_big ,_calm ,_door ,_heart ,_pressur ,_shoulder ,_take 0_f 0_m a_coupl a_dull a_fight
      a_gas a_good a_knife a_sheet a_truck a_vise about_0 am_call am_on am_scare an_aspirin and_short and_usually
      apixaban apixaban_, attack_in bad_pain bar_, calm_and can_in cardiologist cart center clinic come_on coupl
      diabetic=yes diabetic_vomiting=yes die doe door_is down_both dull dull_pain electric every feel_kinda fine_and
      firewood for_an forward gas get_a get_thi goe_through h_do h_take h_thought have_break hello_, high_blood his_bus
      his_collarbon his_nurs hold_his is_had is_pour is_really is_short is_white its_back its_up just_pain keep_say
      knife_, know lap_and lie_down like_th m meet meet_and much_, much_as nauseous_, neck_and ninth not_his not_look
      not_to not_want now_there nurs_is off_into on_apixaban on_blood onc one_, over_his pain_for pain_him person_and
      person_wake pill_, plug_in real real_bad right_behind round same_as sat say_person scar scooter shirt_, shovel_,
      stab_in stand_on start_at start_in station_, take_it th_arm th_grocery th_new th_pressur th_step th_treadmill
      than_h thought to_bother tom tongu_and trash_can treadmill tv until vise_, vomit_, walk_around weight_and white_as
      with_sweat work_, wors_than yes yo_person"
    16: "$blade $diabetic $fuel $machine $medicine ,_heavy ,_is ,_just ,_like ,_only ,_tonight a_breath about_an am_sick
      and_drip and_has and_wet anxiety anxiety_, area area_, attack_and awful_, b_a befor_, bench between bullet bus
      bypass_, cab cant_catch choir climb_th collarbon come_from cooperativ cooperativ_, court deploy deploy_, did_not
      drip_sweat drive_, eighty_and fire_and front gas_station give h_chew h_climb h_get h_keep h_told had_it had_three
      heavy_and hello him_from his_breath hole_, in_pain is_break is_eighty is_gone is_seventy is_th it_come its_been
      know_, like_it make_him mrs mrs_, much nauseous normal_, not_call on_fire out_in out_with pain_, pain_sinc
      person_had person_has person_make person_rang person_sit pour_sweat really_pain rest_area room_0 show_, side_of
      six sixty soak split stop_and sugar_is sure th_trash thi_one thing_, think_h tie to_die tonight trash truck_driver
      twist_, under_th up_like vomit walk_, walk_th was_split what wrong_, year_, year_and"
    15: "$belly $saw ,_in ,_say ,_still ,_today ,_two a_0 abdominal_, am_0 am_have and_thi are_on are_tingl arm_are as_a
      at_work b better breath_fine breathing_normal=no bring car_on dead desk did_a die_, drive eight eighty
      flu_breath_heard=yes forty front_, gone_all grocery gym_, h_cough h_has h_look h_wake have_never him_a him_at
      his_abdominal if in_front in_him is_off is_walk it_just its_still just_had l lap left_, minut_and never_had of_a
      on_him pacemaker pain pale_, person_back person_did person_next person_not pill plug pod pretty pull_over rip
      sat_down scare seizure_brain=yes seventy_, sinc_, sinc_supper six_, smoke some supper_, swim th_front th_gun
      th_gym th_pain th_party that_all thi_time think_th up_to up_with upstair_, was_th what_h wire_,"
    14: "$user ,_park a_bad all_h am_at and_cant and_tonight and_when bar befor belt_, block breath_and calm come_back
      dog_, driver electrician f_, fight finger_are give_him got_out gym h_, h_come had_his half_an him_h into_a is_a
      is_in is_vomit it_off it_was just_come like_thi normal now_its numb offic only_0 pain_so pale safe seventy sheet
      shock_, shower_, sinc_yesterday sit_in sleep_, smoke_, stair_, step_, supper th_bus th_left th_rest th_right
      thi_is to_b told told_him too_, twist two_day upstair yesterday_,"
    13: "$pain $pain_somewhere ,_that abdominal abdominal_and arm around_, awful blood blood_pressur catch catch_his
      catch_in chew death_raised=yes do drip elbow got_it his_littl his_own hole is_hold is_only it_out just_got lean
      left_side new next_to not_pain not_work own party person_have person_is play quit right_side see_, show sinc_th
      so_much step th_bed th_same th_shower th_whole thi_, through_his time_, two_hour was_on"
    12: "$bicycle $caustic $clinician $device $poison ,_now 0_year away bed_, belt box climb come_off dock down_th
      from_a going_to gun has_been high him_out hour_, in_and is_all is_going is_talk let neck_, never now_and
      person_come pour shower sit_up sleep sugar take_a tear ten th_dog than thing tongu up_in week week_, white wors
      wrong"
    11: "$cold_day $facility $gun $sugar 0_and a_big a_littl and_say any behind_th burning cold day_and doing get_his
      got_th h_say his_back like_h morn move of_him off_and old_person person_take still_in tabl talk_, to_him today
      up_his wake_up week_and wet whole yesterday"
    10: "a_car again all_over down_on fine fire=maybe half his_finger its_his kinda minut next nurs person_0"
    9: "$fumes an_hour bad both breath finger his_arm hour is_breath last really sit"
    8: "$hot cough day feel had_a like_a of_his right say_his sinc violence=yes year"
    7: "$low_back $squeeze 0_, across back_, call color_change=yes had is_got like on_his person_at take thi under wake
      when_h"
    6: "$arm $hurt ,_0 ,_it an and_it around big going in_his is_on neck say say_h three time too when"
    5: "and_its and_now his_neck in_, into only pull start there_a walk"
    4: "$blood $current $maul $number $sport adult=yes and_there got_a h_had h_think have_got hold is_0 that who
      with_his"
    3: "$afar $asks $body $club $face $limb $meal $stop ,_and am back got_his h_am has have in_a its look now_h one_of
      party=first still there_, think through"
    2: "$amount $caught $well down_, h_have has_a keep littl of or over_, person_in so stop there up_and"
  11:
    35: "choke_,"
    34: "obstruction obstruction_,"
    33: "airway choke choke_on is_gag person_choke"
    32: "airway_obstruction gag grape piec_of was_eat"
    31: "a_grape a_piec can_talk gag_and hot_dog piec steak"
    30: "choking_now=complete grape_in heimlich lodg sandwich throat_,"
    29: "a_whistl big_calcium calcium calcium_pill cant_cry choke_at choke_baby foreign foreign_body hand_at hard_candy
      laugh lodg_, mouth_and partial partial_obstruction pill_went th_heimlich"
    28: "a_pill baby_find bolus bolus_, candy crow food_bolus gag_, gone_quiet grape_, h_suck inhal laugh_, of_balloon
      of_steak stuck_, thrust windpip wrong_way"
    27: "a_cracker a_lego and_point appl_and body_in bottl_cap cant_hook cant_speak cant_talk carrot chunk_of cough_hard
      cpr_air_heard=yes cracker_, cry_now dentur fish_bone fly_out gone_limp heimlich_and his_throat hook_it in_throat
      inhal_a it_fly lego not_sound of_appl of_hot old_choke person_dentur point_at popcorn roast_and sandwich_and
      silent silent_, spit_, squeez_him steak_stuck stuck_and th_wrong throat waiter_squeez whistl"
    26: ",_barely ,_cry a_hard a_peanut and_going any_nois appl bead body_airway butter_sandwich candy_, cap coin
      cracker drool_, gone_down got_hold h_choke heimlich_, his_windpip is_make is_panick its_lodg kinda_of meat_, nois
      nois_, nois_and of_pork person_inhal point pork put_a speak squeak squeak_, suck_a throat_and vitamin_gone
      windpip_, wrong_hole"
    25: ",_point ,_spit a_crow a_marbl any_air arm_round baby_got baby_was barely_any buffet buffet_choke catch_and
      crow_nois dentur_slip drool going_purpl h_swallow hold_of is_choke it_out littl_, lunch_and make_a marbl meat
      nose_and party_swallow quiet_at roast sound_, speak_, steak_is suck swallow swallow_a tabl_, tabl_with talk_a
      th_buffet waiter whistl_and wrong"
    24: "a_chunk a_honk a_jawbreaker a_lollipop a_roll a_sandwich and_can and_cough and_inhal are_bulg at_his bead_and
      big_a blue_at body butter cough cough_and dinner dinner_, dog_kibbl down_sideway eat eat_grape eat_popcorn
      eat_rice food gag_on get_by got_steak grape_and heav_and his_mouth his_pot his_upsid his_vitamin honk_nois
      inhal_one is_cough is_gone is_grab is_heav its_round jawbreaker jawbreaker_down kibbl kibbl_and kinda_, laugh_with
      lego_and lollipop lollipop_and neck_, newborn_spit next_tabl not_cry of_peanut panick panick_and peanut
      peanut_butter person_big person_pocket person_tangl pill_stuck pocket_his popcorn_and pot_roast purpl_, quarter_in
      quiet quiet_over rice rice_and room_has see_it spit start_cough still_cough still_wheezy stop_hack stuck stuck_in
      tabl talk_, tangl tangl_in th_newborn top_come was_laugh way_and wheezy_,"
    23: ",_airway ,_drool ,_gag ,_purpl ,_silent ,_windpip a_sound a_thread a_waiter air_, airway_,
      airway_cause=strangled am_hit and_an and_cant and_drool and_laugh and_start any at_denny at_dinner baby_choke
      baby_put bacon_gone balloon barely_, been_thump behind_, bone_stuck bread_stuck buffalo buffalo_wing can_breath
      cap_and cap_of carrot_and catch_grape chew_th chicken_sit come_out cough_, crow_, cry_properly denny denny_and
      done_thrust down_th eat_lunch eat_roast even_swallow foot_not fourteen_month get_some gone_stiff gone_th got_kinda
      got_some gurgly_, h_gag had_someth halfway_down high_nois him_point his_bottl his_lunch his_milk his_spit
      his_steak is_crow is_gurgly is_struggl it_at it_every its_around its_gone lunch marbl_in milk_and mouth not_air
      of_carrot of_chicken of_orang of_sausag of_stroke off_catch one_tangl one_year orang_stuck out_now person_gone
      point_, red_, red_in run_with sausag_lodg show_off sideway_and sit_halfway slip_back some_air some_bread spit_up
      start_choke steak_clutch steak_tip suck_in swallow_, swing_rope tabl_nine th_buffalo thread_of thrust_and
      thump_him try_th turn_red vitamin went_red whistl_, whistl_nois wing wing_stuck yo_choke"
    22: ",_air ,_bead ,_cant ,_carrot ,_coin ,_dinner ,_dislodg ,_food ,_grape ,_heimlich ,_highchair ,_lunch ,_marbl
      ,_meat ,_piec ,_restaurant ,_slap ,_steak ,_sweep ,_thrust ,_toy a_bead a_bite a_coin a_dinner a_hot a_mint
      a_quarter a_teeth air air_going am_alon and_gurgl baby_, balloon_, balloon_down barely bead_, biscuit biscuit_and
      block_his bone bread break_off calamari calamari_, candy_down candy_laugh cant_clear cant_cough cap_in carrot_,
      chop_catch chunk clear_it coin_, coin_and cook_is cough_it cough_nonstop cram cram_a cry dentur_or dine dine_room
      dinner_roll dislodg dislodg_, doing_thrust down_wrong eat_a gnaw_on going_in going_red gone_silent got_both h_dial
      hack_, hard heav highchair highchair_, his_sandwich hook is_red is_thirteen its_come just_as just_stare keep_choke
      knee_smack lodg_in mint mint_stuck neck_and nonstop nonstop_and not_budg on_calamari or_some peanut_and
      person_cram person_suck person_ten piec_break pill_wrong popcorn_, pork_chop round_him sandwich_went shaken_,
      some_meat someth_block squeak_nois squeaky_nois stare_at steak_, sweep_, teeth teeth_biscuit th_cook th_dine
      th_tabl thirteen thirteen_, those_big thrust_, thrust_on thump turn_blue turn_one up_grab up_just was_chew
      was_gnaw way_, wheez_around wheezy windpip_laugh"
    21: ",_bone ,_candy ,_chew ,_eat ,_mouth ,_nois ,_pound ,_sound ,_stuck ,_unconscious a_bottl a_fish a_mouthful
      a_squeak a_squeaky a_steak and_choke and_unconscious around_it as_h at_daycar at_tabl bacon bang_on bite_of
      blind_cord blue_for bottl_and bulg_, chew chop cry_, daycar_, dial dial_, did_th dog_, dog_in find_th go_down
      gone_and grab grab_his gran_big group group_home gurgl_and gurgly h_thump h_whack has_his him_look his_group
      history_of hit_him home_tabl honk in_or is_bang is_drool is_pass is_shaken is_turn is_two it_mostly lego_go
      marbl_, milk mostly_loos newborn not_make not_out of_air of_bacon old_put person_cough piec_, pill pocket
      pork_catch purpl quarter red restaurant_, roll_and sandwich_at sausag seizure_ended=yes slap_, someth_off
      speak_and still_catch still_gag struggl_, swallow_his sweep take_too talk_kinda th_cap th_waiter thread thump_it
      too_big toy_, turning_blue=yes unconscious_now upsid upsid_down was_run was_show way went_blue went_down
      wrong_pipe"
    20: "$blue $hardly ,_swallow ,_throat a_littl a_tiny air_get and_noth and_red and_turn asphyxia_heard=yes back_and
      blue bone_and breath_now bulg chicken clutch_his daycar feel_it fish floor_in for_kinda get_a get_through gnaw
      grab_a gran h_put halfway hard_, has_parkinson have_done his_baby his_nose his_one his_tabl hole_, is_bent is_cry
      is_still keep_vomit limp month_old mouthful mouthful_of nine noth_come now_and out_his parkinson_and person_stood
      person_swallow restaurant squeaky squeez still_stand stood stood_up stroke_history=stroke swallow_one ten_month
      th_blind th_party th_swing tiny_squeak two_, whack_his"
    19: "$allergen $food ,_bite ,_blue ,_hot ,_someth ,_talk a_breath a_high a_two alon_and and_barely and_make are_at
      at_, baby_had both_hand bottl cant_even cant_make cant_stop catch chew_, clutch cord_and dog_and drool_and fly
      food_, from_behind get_any hack him_from his_pen hot in_there is_fourteen is_stand it_not just_turn limp_,
      littl_one month month_, mostly nine_month not_come now_there on_it only_get orang panick_, parkinson pen_and
      person_had pound_, properly properly_, rope_, smack smack_his sound stop_cough struggl th_back th_littl there_and
      tip_and toy turn"
    18: "$agonal ,_come ,_cough 0_month allergy_swallow=yes bent_over blue_, by_, can_only cant_catch come_up down_and
      fourteen h_cough h_grab is_hold is_stuck is_wheez it_up its_stuck just_a limp_and nine_, nose not_go of_a off_in
      one_, over_his pipe_, pot roll_, seizure_brain=yes shaken tabl_and talk_and th_face tiny unconscious whack
      wrong_and"
    17: "$medicine ,_history alon an_old and_breath are_going arm_are bite_, blind bone_, can_feel cook down_his eat_,
      every_time face_and find_a get_it got_it gurgl h_did h_stood him_over hole is_doing is_four is_nine it_in it_just
      loos_, lunch_, not_touch noth now_its party pass_out person_hit person_try rope round round_his sideway slap some
      stare th_next th_top through_, want_him wrong_,"
    16: "$hot ,_say 0_yo back_of bang body_area=back breath_, breathing=ineffective catch_, clear done even four_,
      h_keep hard_and his_foot his_pill is_get just_not look_at month_and of_those pass pen pill_, stand_up stiff_and
      swing time_h two_year unconscious_, up_from yo"
    15: "around_his at_him bent block catch_his come_off find flu_breath_heard=yes going_, h_try his_back his_breath
      his_neck littl_person mouth_, not_breath pipe pound red_and show stand_, th_dog those tip top try was_a was_on
      wheez"
    14: "$cant_breathe $meal $swollen ,_just blue_and cant_see cord did ey_are face_is foot from_his h_want high history
      hold_his is_blue is_breath is_going is_just is_out loos neck old_person over_and stiff there_not"
    13: "$speech and_went as breathing=no can_see doing every fainted=yes foot_, h_take his_knee it_was kinda make next
      off_and on_a or_not talk violence=yes vomit_and"
    12: "baby behind bite break conscious=no dog its_still knee person_has say_its ten want"
    11: "awak_, breathing_normal=no child=yes got_him h_went his_face is_awak on_him th_baby"
    10: "$collapsed $small_thing $swallow animal=maybe big his_ey home person_at"
    9: "$eye color_change=yes ey gone vomit"
    8: "can h_can littl now_,"
    7: "$caught $low_back $unconscious and_not and_now back breath had_a him_on hold now_h person_got person_was put"
    6: "$mouth ,_a ,_it got_a got_his hand old out_, roll start year_old"
    5: "and_it back_, his_hand in_his"
    4: "$face $stop and_its arm around cant_get going his_arm or out_and still stop th_person up_and"
    3: "$animal $fit_sign $maul $sedated 0_person both cant face h_got had is_got now of_his on_his stand too
      violence=maybe"
    2: "$down $go $lively $pain_somewhere a_person at at_th down get h_cant h_was in_a of one_of only someth was went
      with_a year"
  12:
    37: "seizur_,"
    35: "seizur"
    34: "$seizure activ_seizur convulsion convulsion_, jerk seizing_now=yes seizure_disorder=yes seizure_now=yes"
    33: "seizure_kind=whole"
    32: "a_seizur epileptic epileptic_, febril febril_seizur fit jerk_, jerk_and went_stiff"
    31: "convuls epilepsy fit_, fitting floor_shake postictal rigid_and seiz status_seizur stiff_and"
    30: "a_fit activ and_jerk convuls_, fitting_, his_tongu is_shake let_out person_postictal postictal_, roll_back
      seizure_brain=yes seizure_ended=yes shake shake_all start_jerk status tongu_and tumor"
    29: "$shaking a_brain a_convulsion all_stiff are_jerk baby_ey brain_tumor epilepsy_, ey_roll ictal ictal_, keppra
      keppra_, minut_, post_ictal rigid shake_and tongu tongu_, tumor_and twitch whole_body"
    28: "0_today a_yell and_smack arm_were aura bite_his diastat foam gone_past grand grand_mal had_one have_convulsion
      his_aura history_seizur is_jerk is_stare just_had mal one_and past_five quit_drink seiz_now seizur_and seizur_has
      seizur_in seizur_x smack stiff strobe th_strobe thrash to_back wet_himself"
    27: ",_arch ,_witness 0_mo and_foam and_twitchy another_seizur arch brain clonic dilantin epilepsy_and foam_,
      foam_at four_minut going_, had_another has_epilepsy his_servic is_bite its_stop jerk_all mo mo_, on_friday
      one_been person_have seizur_0 seizur_at seizur_thi servic_dog shake_, strobe_light thrash_, time_seizur tonic
      tonic_clonic twitchy went_all were_jerk were_just witness witness_tonic"
    26: ",_confus aisl all_over and_face and_start and_wet aura_and been_high body_going cold_turkey drink_cold
      goe_right groggy_, h_bite had_three home_alon is_rigid mal_x min_, neurologist nose_spray pressur_been smack_his
      spell_, spray_and still_going th_mouth today_, tongu_chew turkey_two whole_bed"
    25: ",_produc 0_min a_fever alon_, and_bite and_leg are_back back_and back_to blank dilantin_and dog_wake episod
      ey_are feel_one fever_all fitting_in five_minut h_run happen have_one his_dilantin is_had is_never is_thrash
      line_went min minut not_diabetic of_keppra old_had out_a person_fitting person_quit produc produc_aisl shake_for
      spell stare still_shake tast thi_tast twitch_, two_thi went_rigid"
    24: ",_diastat ,_rhythmic a_minut after_diastat aisl_, aisl_nine already_today am_get am_pain and_goe arcad
      arcad_fall arch_him arm_and arm_start aura_, back_seizur been_eight befor befor_one body body_is buck class_has
      diastat_, diastat_give dog_alert drink_on eight_minut eight_month ep ep_, episod_, face_are fever fever_had
      flu_symptoms=yes food_court gel_and get_befor get_that got_epilepsy got_seizur groggy ground_jerk h_start
      h_stiffen hand_keep have_turn him_th his_class his_sleep history_brain is_peed its_over jaw_lock jerk_on judder
      judder_, keep_twitch known_epileptic light_come magnet_and miss_medication nine_have not_stop of_one on_keppra
      one_already only_two pain_all peed peed_himself person_whole quit really_out rectal_gel rhythmic rhythmic_,
      seiz_about seiz_after seizure_repeat=yes shake_now shopper_down sleep_and smell_h some_kinda stare_and
      start_judder status_ep still_seiz stool_and th_arcad th_magnet th_nose th_rectal that_smell there_foam three_back
      tumor_, turn_blue twitch_on up_between was_thrash"
    23: ",_again ,_another ,_neurologist ,_normally 0_yo a_cry a_plank about_four all_rigid alon am_alon am_home and_let
      and_make another_, approx approx_0 are_drum arm_keep attention attention_, baby_burning bailiff bailiff_here
      been_about been_two befor_his blue_and buck_, burning_hot chair_convuls clonic_0 court_bailiff detox detox_and
      drum_on eight ey_have ey_went fall_and fever_sinc fit_and flop_like flutter four_sinc friday friday_and funny_tast
      gone_back h_wet hallway_have happen_, has_these have_bite heel_are himself_and his_attention his_epilepsy
      his_episod his_fit his_limb in_rhythm is_, is_foam is_stiff is_time its_been keep_pump last_, limb_are littl_arm
      neurologist_, normally_h not_hear not_home one_come out_watch person_approx person_detox person_seizur
      person_three person_wake plank plank_and postictal_person right_into roll_, seizur_now sinc_his sleep_it snore_,
      spit_come start_buck start_convuls start_seiz still_jerk stop_, tast_befor tegretol tegretol_, temperatur_sinc
      th_shake that_two then_start there_spit these_spell thi_one toppl_and traffic_court turkey twitchy_, twitchy_and
      two_day two_today was_jerk were_going with_fever yet yet_, yo yo_person yo_with"
    22: ",_all ,_blank ,_clench ,_convuls ,_depakot ,_dilantin ,_epilepsy ,_epileptic ,_episod ,_fit ,_flail ,_flutter
      ,_froth ,_groggy ,_jerk ,_keppra ,_lamictal ,_miss ,_seiz ,_spell a_shopper alert_and and_buck and_hand and_twitch
      another arch_, are_clamp are_flutter are_roll bed_was been_four been_hot befor_, between_him blank_, blank_out
      bloody_spit breath_heavily breath_now buck_and clamp_, clench clench_, clonic_approx convuls_on court cry_now
      day_mean daycar_call depakot depakot_, desk dilantin_, done_thi drool_, epileptic_and face_start fit_sinc flail
      flail_, floor_flop floor_jerk flop flutter_and froth froth_, game get_thi goe_again going_ten h_get h_give
      had_anyth has_drop have_a here_try his_neurologist horribl_nois hot_all in_aisl into_another into_one is_convuls
      is_flop is_have is_hot is_sleepy its_daycar jerk_for just_breath just_drive keep_blank kinda_fit lamictal
      lamictal_, leg_have leg_were magnet mean_call minut_by miss_his neurologist_say never_had not_awak nurs_is off_car
      old_with on_fifth oven_clock over_and person_autistic person_epileptic person_let pill_two play_video rescu_spray
      road_on room_went run_out say_three seizur_sinc servic shake_over shake_th shopper smack_, stand_out start_shake
      start_twitch station_had stiffen stiffen_up straight_out tast_, temperatur_just th_food th_wait there_bloody
      there_h thi_minut three_fit three_seizur turn_him tv_and twitch_and up_shake video_game wait_room was_rigid
      was_shake wave_off wet"
    21: ",_back ,_blink ,_drool ,_flash ,_kinda ,_now ,_stare ,_still ,_stop ,_twitch ,_went 0_bus a_driveway a_grand
      a_temperatur about_0 again_as alert=no already already_had and_shake and_still and_thi and_toppl and_turn
      anyth_like are_flicker are_up arm_went autistic_and bed_, been_going bus_station chair_away chew_and chew_up clock
      clock_, come_on confus_and convuls_for convulsion_in court_, cry_out day_ago daycar desk_had dog_come down_like
      drop_when fever_convulsion finish_and fire_exit first_time fit_in flicker flicker_and floor_drop flop_and
      flutter_, gel get_his get_seizur going_seven gone_into gurgl_nois h_convuls h_let h_pain h_quit h_twitch had_four
      had_two happen_now has_stop have_used himself_, his_ey his_lip his_seizur history is_groggy is_miss is_only
      is_seiz is_sixteen is_trembl its_happen its_quit just_hanging just_now keppra_on kinda_attack kinda_snore
      leg_going let library_by light_set limb lock_and loud_and mal_, minut_and morn_, mouth_, never next_, next_desk
      nine not_answer not_call one_, one_arm one_seizur person_eight pick_at post pregnant_and quit_and really_loud
      rectal rug_with seiz_, seiz_again set_him seven_minut shake_finish sinc_lunch sixteen sixteen_, so_hot stare_,
      stiff_as still_convuls stop_it strobe_come stroke_history=stroke th_stool th_traffic thi_morn thirty_and
      thrash_and thrash_in time_it to_on today trembl trembl_and twitch_for two_, video watch_tv went_straight
      what_happen where_h x x_0"
    20: "$eye ,_aura ,_ey ,_fever ,_minut ,_rigid ,_shake ,_stiff ,_tongu 0_month a_board a_funny a_furnac a_gurgl
      a_third a_two aisl_and all_day am_, am_stand am_talk an_ear an_epileptic and_blue and_grunt and_pick and_try
      are_blue are_hold are_stop as_h at_recess autistic blue board_and cant_hear car_seat checkout checkout_line chew
      class come_out concert_, confus cry_for danc_floor done_and drool drop_and ear_infection eighty_, epileptic_episod
      episod_at everyth_jerk exit_, ey fever_and fifth_and furnac_with game_, give_him grader_had have_move have_some
      head_turn himself his_bed his_desk his_side his_stroke his_whole hot hot_, hot_as is_cry is_cut is_real is_sleep
      is_still is_thirty is_twitch it_now its_done its_gone its_longer just_fall library lip_and longer longer_than
      minut_or month_pregnant move_th nois_, noon_, not_idea now_his of_it off_at one_now or_two past real_sleepy recess
      recess_, rhythm rhythm_, shirt_and sleep sleepy_, snore spit spray stiff_, still_happen stop_shake stuck_off
      ten_year th_0 th_aisl th_chair th_checkout th_danc th_library th_rescu these_fit thi_, third_grader three_in
      to_wave turn turn_and twitch_all two_minut used_th wait wake_him was_watch went_back whole wrong_with yell_and"
    19: ",_breath ,_daze ,_has ,_roll ,_wet a_day a_horribl a_young and_drool and_fall and_snore awak_, baby_been
      bedroom_floor blink blink_, breath_really clamp concert cry day_and daze_and desk_, done drink drive_, ever_sinc
      exit fish_, flash_, game_and give give_th goe going_in grader grunt_, h_cry h_goe had_some have_start hear_him
      heavily heavily_, high_and him_up his_dog his_heel his_shot in_line in_ten is_eight is_really is_stop is_turn
      its_his known lip loud morn mouth never_done normally not_look person_ey person_had pull_over pump_and
      really_groggy right_arm sinc_breakfast sleepy someth_wrong spit_, spray_, temperatur th_concert th_game th_next
      these tooth_are turning_blue=yes tv up_now was_play watch_th who_h yell young young_person"
    18: "$agonal $blue ,_arm ,_last about_a again am_by and_get and_is and_stiff are_stuck as away_from baby_got
      breakfast_, bus_and danc day dog drop_in drum ever fifth five floor_, food give_, gurgl h_already hanging_out
      has_gone head_, heel his_pressur his_three in_one is_eighty is_snore is_so just_drop last_year lunch_, mean
      medication_, miss month mouth_and not_had not_is off_to out_here person_get person_is person_person person_went
      pregnancy_weeks=from_28 pregnant rigid_, side_, sinc_noon stool stop_and stop_in th_oven th_pole three_year toppl
      two_and usual_, wet_, where year_and yell_,"
    17: "$side ,_head a_fish again_, ago_and and_that and_went are_open arm_are as_a at_his baby_had bleed_from bloody
      board breakfast breath_deep bus by_himself call_, come_, come_and confus_, eighty fall_out first for_about
      from_him get_these grunt h_come h_has h_went had_thi hallway have_gone have_pull high his_0 his_jaw horribl
      infection_, is_awak is_confus it_off light like_it make_a month_old nois noon nose not_have not_wake person_arm
      person_has person_keep seat_, seven shot_, sinc_last sleep_, snoring=yes th_bedroom th_hallway th_nurs th_rug
      th_whole than_usual think_h three_, two_year used usual watch went_down when_th with_an"
    16: "$fell $hot ,_awak alert and_just bedroom blue_, chair come_to cry_and daze deep_and drop face_and fever_,
      finish fish flash for_him get_up got_it had_an has_not high_, him_back him_off his_blood his_littl his_right
      his_shirt hot_and infection is_bleed is_nine it_not jaw left_arm lip_, lip_are lunch night_and nine_, not_respond
      now_its on_one only_0 oven person_just play pole_, rescu rug shirt side_and some some_person straight th_ground
      traffic try_to with_him year_,"
    15: ",_about and_everyth and_hot blood_pressur body_area=head cant_stop cut_his down_and driveway_, f_, fall
      fall_off floor_and funny furnac get_a had_a head_injury=yes head_on his_baby his_pill his_tooth in_bed is_all
      is_two it_and just_went medication morn_and next on_, on_and one_side person_are pick pressur real seat set sit_up
      smell ten ten_minut th_bus th_fire thirty try"
    14: "$collapsed $overheated $pregnant 0_f ago am_on and_then attack_, back_in between down_in driveway ear
      faint_pregnant=late ground h_wake had_his have_had head_and his_car his_left is_breath is_gone is_out its_a
      last_night late_pregnancy=yes lock month_, over_, pole shot start th_road than there_not third up_in up_on wave
      what"
    13: "$burner $road and_one anyth away belly_pregnant=yes bleed_pregnant=yes burning car_, deep drive everyth f
      flu_pregnant=yes h_feel h_hit here_, his_mouth hit_his hold_his home injury_any=yes is_just is_sit nurs open_,
      pregnant=yes pump road roll seizure_pregnant=yes th_bed th_side then to_get tooth wake_up"
    12: "$cold $hot_day $medicine $muddled animal=maybe attack conscious=no cut exposure_kind=heat ey_, fire=maybe
      hanging hear heat=yes his_face in_vehicle=yes night now_, person_say talk_, th_floor wrong"
    11: "$allergen $clinician $stop and_got bleed floor got_him had is_in its_still kinda left move opioid_heard=yes
      person_at pill"
    10: "$heart $low_back $poison arm back blood not_know stop stuck"
    9: "$afar baby bed breath_, child=yes for_a th_baby traffic=maybe water=maybe were"
    8: "$fall breathing_normal=no color_change=yes flu_breath_heard=yes four his_arm now_h person_on really sinc"
    7: "$fit_sign $floor $mouth and_not and_now awak back_, h_just has_a here his_head is_on last thi three wake"
    6: "$unconscious ,_a all breath going h_were head make out_and person_in still year_old"
    5: "$animal $blood $chilled $face $fumes ,_its 0_person about and_there call face h_had line one only out_of over
      right side time two went year"
    4: "$down $lively $meal $sedated $swallow $woozy ,_0 ,_there 0_and a_person gone h_think has him_on like_a now old
      run"
    3: "$arm $crash $go $number $sport am_0 and_his by_th get h_not have in_a injured=yes just of_his one_of pain
      person_, who"
    2: "$amount $pain $too_many 0_, after are at_th been him_, in_his into is_0 is_not its keep leg on_th out think
      with_his"
  13:
    35: "blood_sugar sugar_,"
    34: "$sugar diabetic_sugar=low insulin sugar"
    33: "$diabetic diabetic diabetic=yes diabetic_and diabetic_sugar=high glucos hypoglycemic ketoacidosi ketoacidosi_,
      person_sugar sugar_0"
    32: "his_insulin keton meter_just typ typ_0"
    31: "diabetic_vomiting=yes glucagon his_pump insulin_, insulin_shock juic meter sugar_drop thirsty"
    30: "a_diabetic act_drunk breath_deep glucos_0 his_glucos his_meter his_sugar hypoglycemic_0 insulin_and keton_,
      low_, low_sugar read shaky shaky_and sugar_is"
    29: "0_all and_stare been_over dexcom diabetic_, diabetic_emerg diabetic_emergency fast_insulin fruity fruity_,
      hypoglycemic_episod insulin_instead is_diabetic juic_, just_say meter_say not_drink number over_0 person_diabetic
      say_hi sensor skip_lunch sweat_and take_insulin th_juic thirsty_and"
    28: ",_keton act am_shaky and_talk drunk_, hi_and larg not_eat person_act rubbish rubbish_, say_0 say_high
      so_thirsty talk_rubbish then_not"
    27: ",_glucagon ,_typ a_coke and_confus arrow breath_smell diabetic_blood diabetic_person drench_and drop_and
      drop_way emerg emerg_, forty_unit glucos_, gum gum_, high high_, his_fast his_gum insulin_for is_over is_shaky
      its_0 larg_keton lo low low_blood on_insulin orang_juic person_dexcom read_0 sensor_say silly_and sleepy_and
      sugar_and take_his talk_nonsens th_meter th_sugar trembl unit_of"
    26: ",_goofy ,_skip afford afford_his alarm_low am_diabetic and_urinat arrow_down bracelet confus_and day_it
      diabetic_alter drench drink_water fuzzy gallon gel glucos_meter goofy his_number instead instead_of is_act
      is_sweat its_read kit kit_, low_and mean_, nighttim nighttim_one nonsens overnight person_read pump_come read_is
      smell_fruity stare_and still_awak sugar_over sweat th_arrow th_fast th_gallon th_nighttim th_sheet th_time
      thirsty_, typ_one urinat_all very_sleepy what_day"
    25: ",_take a_leaf am_so and_breath and_smell and_stumbl and_sweat app_say arrow_point been_block been_vomit
      block_and confus deep_and dexcom_alarm drunk frost get_juic give_himself glucagon_and got_larg hi high_blood
      himself_his his_properly his_shot insulin_twice is_read is_typ is_very juic_in leaf leaf_and lo_and monitor_alarm
      monitor_is nonsens_, orang overnight_, person_monitor person_sensor point_down pump pump_been read_lo shaky_as
      sheet_are shock_, shot_and silly skip slow_one th_app th_glucagon th_slow trembl_and two_arrow unit urinat
      way_down"
    24: "$pale ,_fruity ,_lethargic ,_strip 0_with a_number alter_mental am_vomit and_fast and_skip app at_0 clammy
      clammy_and coke coke_and cracker_and diagnos diagnos_typ drink_anyth drowsy_, emergency_, episod episod_, fail
      fail_, gel_in glucagon_give h_prick h_take had_cracker has_keton have_fail high_th him_near humalog humalog_,
      injection_, is_clammy is_soak is_thirsty is_trembl just_diagnos keton_larg known_diabetic larg_, low_again meal
      meal_person mental_status not_give number_, of_insulin person_drench person_low person_slur possibl_ketoacidosi
      prick prick_his pump_must really_shaky shaky_, sleepy so_high soak_, stare status_, stop_drink strip_, stumbl
      stumbl_, sugar_have sugar_so sweat_, take_thirty talk_silly test th_gel th_humalog th_machin th_meal th_orang
      thirty_unit thrash_around very very_drowsy water_by"
    23: ",_anyway ,_blood ,_dl ,_forty ,_test 0_mg a_bracelet a_hypo a_typ act_, act_instead act_silly alert=no
      all_confus all_trembly all_vacant am_trembl and_so and_then any_sens anyway anyway_his are_soak arm_patch
      around_and at_night been_alarm beep_urgent being_really blood bracelet_that breath_normal check_person deep
      dexcom_been diabetic_pill dl dl_, drowsy fast fast_act fight_him finger_and fuzzy_, gallon_and get_fuzzy glucos_is
      gym_confus h_give h_wear hall_sweat have_rub him_test his_dexcom his_diabetic his_lobby his_long hypo hypo_,
      hypoglycemia hypoglycemia_, insulin_at insulin_shot is_beep is_past it_is jam_on juic_already keep_being
      last_winter lethargic lethargic_, lobby_all long_act machin_not mean monitor much_insulin number_0 nurs_show
      of_eat of_juic oral oral_glucos pale_and patch_thing person_blood person_sweat pill_and point_of pump_quit
      quit_overnight rub_jam say_diabetic sens_and sens_out sensor_on smell_sweet so_dry sugar_like sweet_, take_forty
      take_oral test_, test_him that_say then_vomit thing_is those_sensor to_come trembly trembly_, twice_by two_glass
      typ_two urgent_low vacant vacant_, vomit_, vomit_his wander_in wear_one weird_and wet_with winter_so"
    22: ",_combativ ,_drowsy ,_gel ,_glassy ,_glucometer ,_glucos ,_insulin ,_juic ,_meal ,_mean ,_metformin ,_read
      ,_soda ,_stumbl ,_sweat ,_thirsty a_dive a_heroin a_regular alarm alarm_at all_weekend already_, alter am_typ
      an_insulin and_lose and_mix been_read been_urinat beep breath_funny breath_heavy breath_steady call_insulin
      cant_afford coke_, confus_, constantly constantly_and cracker crash_not dexcom_was diner_is dive_and drugstor
      drugstor_meter eat_, electric_been floor_giggl forty fridg_and frost_on fuzzy_headed gel_, glassy glassy_,
      glucagon_, glucagon_kit glucometer glucometer_, glucos_read goe_low gone_very goofy_, goofy_and h_check h_doe
      heroin_addict high_for him_awak his_blood his_dinner his_injection his_kit his_monitor how_, injection
      insulin_pump insulin_thi insulin_went into_what is_, is_drool is_fight is_fuzzy is_start is_wring juic_and
      keep_crash like_pear lose_weight lunch lunch_, mental meter_read metformin metformin_, mg mg_, mix_up near_him
      nine_year not_matter off_overnight off_so one_, overdose_substance=medicine pear pear_drop person_name phone_beep
      read_high really_weird red_glucagon regular_at rub_frost seem_drunk sens sheet sheet_and shirt_wet shoe_in
      show_him smell smell_like so_his soak status steady_and stumbl_and sugar_been sugar_keep sugar_sky sugar_take
      sweat_through th_drugstor th_point then thi_month thi_when to_afford to_drink try_orang try_rub unit_, urinat_,
      urinat_constantly vomit vomit_and was_alarm went_bad wet_through who_seem winter with_sweat wring wring_wet
      year_clean"
    21: ",_candy ,_fourteen ,_high ,_honey ,_meter ,_pretty ,_sensor ,_unit a_driver a_glucos a_ten accidentally_take
      all_th and_answer and_drip and_swing answer_real are_three been_cut been_drink being being_sick bench_and box_not
      bracelet_and camp_nurs cant_wake close_with crash_h cut_off delivery_not diabetic_bracelet dinner_and doe_thi
      drink drip_sweat driver_pull drop drop_to for_four forklift_person frost_, gestational gestational_diabetic
      get_him get_mean giggl giggl_and give_th glass_of glipizid glipizid_and glucos_over going_into h_accidentally
      h_push has_gestational headed headed_, his_forklift his_glipizid honey honey_, hour_off in_ketoacidosi in_sweat
      is_being is_drench is_real is_thrash is_weak it_away juic_box just_groan keep_call keton_and know_h lo_, lobby
      machin nonsens_and not_come not_pick not_swallow number_have old_diabetic out_overnight over_here person_a
      person_take person_typ point properly properly_, push_it read_, real_sleepy rub say_lo sensor_, sky_high soak_in
      soda_, start_to sugar_crash sweet take_too th_delivery th_sensor thirty thirty_week three_hour to_0 trembl_,
      tv_remot two_juic violent=yes wear weekend weekend_and with_larg"
    20: ",_low ,_six ,_sugar a_low a_red a_teacher accidentally addict addict_, am_by and_heavy and_pale and_pour
      and_shake and_snore and_vomit and_wet beep_low by_mistak candy_, clammy=yes combativ_, deep_, diner drink_,
      dry_and feel_really flu_and gallon_, get_any give had_two heavy_and here_who his_electric hundr_someth in_him
      is_breath is_drink jam like_th lunch_and machin_say meal_, meter_, mistak mistak_, mix must_have not_been not_let
      not_to on_steroid overnight_and past_th pen_and person_wander pour_sweat real shock six_hundr slow slur_and so_h
      steady steroid steroid_and sugar_through sure_h swing_at teacher_, th_diner two_and urgent very_pale wake_his what
      what_h when_his"
    19: ",_clammy ,_confus ,_monitor ,_still ,_vomit am_a and_drop and_try answer answer_th awak_, bad_and been_out
      blurry_and by_himself call_him clean_, combativ come_round day_and drool_, emergency four_day fourteen_, get_close
      go_to groan_, h_goe h_mix h_try had_his have_had him_by him_to his_breath his_pen is_his is_thirty is_vomit it_say
      known monitor_, must normal_, one_and pale pump_, pump_on real_slow remot remot_, room_bench scream_and see_spot
      seem sinc_morn skip_, sky sleepy_, soda spot_, stop_vomit strip teacher ten_year th_camp th_flu th_gym then_th
      there_two thrash to_answer vision_blurry wake_him wander weight_and weird wet"
    18: "$drug ,_unresponsiv and_see and_sleepy break_room candy cant_stop clammy_, doe drop_, drunk_and fast_, fridg
      get_th give_, h_call heavy hi_, his_belt is_gone is_put is_talk name name_, near not_lift person_going person_had
      pretty_sure pull_over regular round_, scare_to shake_and th_break th_fridg th_tv think_person through_, time_and
      to_sleep too_much try unresponsiv unresponsiv_in vomit_sinc was_just wet_,"
    17: "$shaking a_week alarm_, already am_get am_scare and_has anyth_, as_a belt_, block blurry check day delivery
      dinner drool electric fight flu forklift fourteen funny_, gone_all got_th groan gym h_keep heavy_, him_a him_now
      himself_and his_phone his_vision is_confus is_nine is_scream is_unresponsiv kitchen_floor night_, normal not_make
      of_those patch pen roof_, shot_, slow_, sure th_hall th_nurs think_th to_wake tv weak_and"
    16: ",_breath 0_and 0_year and_take are_at as by_his camp cant_find dive drip eat flu_heard=yes for_two give_him
      got_an got_not h_has h_know hall have_a heroin his_shoe how hundr is_a is_cold is_have its_not morn_and nurs
      person_person possibl pretty shoe show sleep_, slur snore_, spot take_th th_pump those two_day unresponsiv_, way
      week_,"
    15: "$machine $muddled $user ,_thi all_day and_two anyth away_, been_on bench cold_and cpr_drug_heard=yes dry
      eclampsia_heard=yes find_his funny glass goe h_eat had_th himself his_pill his_shirt is_all know long month_, much
      night nine nurs_, old_person past pill pour quit scare shirt sick_, someth_, stroke_vision=yes swing think_his
      through_th time_, to_go twice vision weight"
    14: "$clinician again again_, all_night am_in any at_him belt breath_, breathing_normal=no clean close conscious=no
      h_get here_, his_finger in_bed is_just lose of_him person_have person_is person_not person_with push round scream
      shake sit_on snore take_a th_kitchen th_roof thi_is thing up_his"
    13: "$gas_engine $medicine ,_one at_his away bed_, box come_off flu_breath_heard=yes hidden_stroke=yes is_sit is_th
      kitchen morn now_his person_are phone pregnancy_weeks=from_28 put_his sleep snoring=yes speech_trouble=yes was_a
      week"
    12: "$allergen $blood $cold_day $opioid and_cant cold come_out cut driver finger h_feel is_awak month sick six
      think_h try_to wake_up weak"
    11: "$unsteady arm_, break find opioid_heard=yes person_has red stroke_signs=yes take talk ten violence=yes"
    10: "$pregnant belly_pregnant=yes bleed_pregnant=yes breath faint_pregnant=late flu_pregnant=yes is_been
      late_pregnancy=yes person_at pregnant=yes so"
    9: "$agonal $speech injury_any=yes not_know seizure_pregnant=yes"
    8: "$meal 0_, and_not cant_get wake"
    7: "$food $lively $unconscious awak has_a have_been here person_0 really"
    6: "$woozy year_old"
    5: "$chilled $number $stop $swallow and_a call down_, h_think say say_his with_th"
    4: "and_now been had his_arm is_0 now_h person_been year"
    3: "$sedated $sport ,_person all am_0 arm by by_th color_change=yes get h_cant is_got is_on one_of person_was start
      stop think time too water who"
    2: "$amount $down $fit_sign $well ,_and 0_person am and_its cant h_am h_not him_, in_, keep last of_th old on_his
      one over person_, thi through two up_, when"
  14:
    36: "drown"
    35: "drown_,"
    33: "pool_, water_under_heard=yes"
    32: "dive near_drown water_where=out"
    31: "cano float possibl_drown submersion submersion_, swimmer under_in water_where=under_far water_where=under_near
      went_under"
    30: "deep_end disappear disappear_, end_and hanging_on pool river shallow swim th_deep th_rip th_river under_,
      up_water water=maybe water=yes water_,"
    29: "cano_went come_up dive_accident diver face_down his_cano in_distress joint_pain just_pull lake lifeguard on_to
      out_past pier pond pond_, quarry_and swim_, swimmer_in th_rock th_wave wader wader_fill water_rescu wave"
    28: "bathtub bathtub_and below_th cant_swim dam dive_off dock dock_and float_, headfirst him_out his_joint
      hot_bathtub is_cough is_float is_hanging jetty joint koi koi_pond lake_, not_swim out_by person_dive person_jump
      person_out quarry rescu_, scuba shallow_end shore_, slip_under th_dam th_dock th_koi th_lifeguard th_pier
      th_shallow th_water too_fast water_how=scuba water_how=struck wave_and way_out"
    27: "a_log apartment_pool boat_and branch_, breaker_wave catch_in cough_up cpr_air_heard=yes current diver_come
      downstream drown_0 edg_, gate_lock hair_catch head_under ice_on jacket_, keep_disappear keep_roll keep_went
      lifeguard_got past_th person_wader pier_and pond_behind pull_out raft rescu rip_and see_his shore slide_under
      snowmobil sputter submerg_approx th_bathtub th_lake th_quarry th_snowmobil wade water_bends=yes"
    26: ",_depth a_fisherman a_wave are_catch are_get are_hold backyard_pool bathtub_, boat bottom_of break_through
      cough_and dam_and depth depth_, distress drown_backyard fall_between fisherman flip_below float_face going_over
      got_suck h_dive head_up him_onto him_under hold_under how_long is_drift jump_off kayak mop_bucket motel_pool
      now_cough one_was person_wade pile_, rip sputter_, surf_, surfac swim_across th_hot th_ice th_jetty th_pile
      th_pool to_swim was_swim water_going"
    25: "a_towel bank_, below bottom canal dock_where drag_a drain_and end float_by for_one got_him his_hat ice
      its_shallow jacket just_drag log long_, motel near one_second person_float person_gone pool_and pull_his river_,
      river_and rock_and submerg surf th_apartment th_bottom th_current th_drain th_mop th_motel thrash_in tide up_too
      vomit_water where_its"
    24: ",_water a_paddleboarder a_surfer a_swimmer and_cry backyard bathtub_for beach been_pull boat_, bucket_, buoy
      buoy_yell cano_tip cough deep distress_, dive_in doing_cpr doing_lap edg end_of flip gate h_notic hat hat_,
      head_keep him_face hold_him ice_, just_disappear lap_and left_him littl_one mop not_come notic notic_him out_to
      paddleboarder paddleboarder_come person_slide person_thrash raft_and rock rope_into shallow_and surfer swim_to
      swimmer_out swung_off take_him th_boat th_buoy th_canal th_edg th_raft th_sand under_a wade_in wave_pool"
    23: ",_quarry a_diver a_lot apartment approx approx_0 are_dive baby_slide back_door boat_flip boat_turn bob_in
      bottom_at breath_longest bucket canal_behind cant_move could_hold creek_, culvert culvert_and deck_, dock_,
      downstream_on drift_downstream fill_up find_face fisherman_slip flip_in foot_too forty_foot from_forty got_through
      got_wash h_toppl halfway_, hanging harbor harbor_, headfirst_in headfirst_into him_now his_float his_kayak his_sit
      his_tube hold_a hurry ice_give in_pool is_sputter jump_from jump_in just_sink kayak_flip kinda_lake lifeguard_drag
      littl_person longest longest_and look_dusky mud_up not_life not_recover one_gone only_turn out_on person_boat
      person_bob person_way person_went pool_deck pool_gate possibl rapid_and retention retention_pond rock_, roll_him
      sand sand_and school_, scuba_diver second_and see_who sleepy_sinc slip snowmobil_and snowmobil_break swallow_kinda
      swimmer_submerg th_breaker th_bridg th_cano th_culvert th_harbor th_pond th_rapid th_retention th_weir thrash
      tide_come toppl_headfirst tube tube_flip turn_around under_halfway up_unconscious wade_out was_in wash_into
      water_freez water_with wave_, wave_have way_under weir weir_and went_headfirst were_see who_could would_slip
      yo_find"
    22: ",_bottom ,_canal ,_creek ,_dive ,_diver ,_going ,_lake ,_ocean ,_pond ,_pool ,_river ,_shallow 0_sec 0_yard
      0_yds a_branch a_hurry a_jet am_hanging am_look and_break and_tire are_back are_tube around_out bank bass
      bass_boat beach_now been_brought being_pull board_just branch breaker bridg bridg_and brought_in can_just chin_in
      count_head cry_now current_below dam_, deck difficulty_in difficulty_too distress_0 dive_, dive_for dive_into
      diver_, down_mayb down_there downstream_, drag drain drainag drainag_ditch drift drift_toward farther farther_out
      ferry ferry_dock fill fill_, find_his fish_, float_in flood_up from_sixty get_farther get_throw going_downstream
      gone_in gone_through grate grate_, h_find h_keep h_only h_surfac h_swung hanging_onto haul haul_him have_haul
      headfirst_at his_board his_hair his_live his_wader hurry_and ice_after in_headfirst in_off in_to into_about
      into_difficulty is_blue is_four is_pin is_tread it_keep jet_ski jetty_and jetty_wave jump keep_put keep_swallow
      lake_and lap lifeguard_rescu lock_, log_, log_in long mayb_a not_flotation not_really ocean ocean_, off_shore
      one_float one_keep only_under onto_a person_catch person_chin person_off person_pool pier_into pile pin_on
      quarry_, quickly quickly_and river_by river_take river_with roar_, sandbar sandbar_and sec sec_, shallow_,
      shoulder_pain sink_, sixty_foot ski_throw snowmobiler snowmobiler_through spa spa_drain splash_and suck_into
      suck_under surfac_too surfer_been surfer_face swallow swim_lap th_bass th_beach th_deck th_drainag th_end th_ferry
      th_grate th_sandbar th_spa th_tide there_person there_splash thirty_yard three_foot through_ice tip_, tire_, to_it
      to_shore too_quickly towel_and tread tread_water tube_, under_for up_from up_onc was_by was_miss was_under water_0
      water_and water_in water_roar wave_keep wave_knock wave_one yard_off yard_out yds yds_out yell_for"
    21: ",_ascent ,_bank ,_boat ,_bucket ,_cano ,_come ,_dock ,_floaty ,_joint ,_kayak ,_lifeguard ,_lifejacket ,_pier
      ,_shore ,_snorkel ,_surf ,_surfac ,_swim ,_swimmer ,_tide ,_wade a_cano a_float a_littl against_a am_cough
      and_cough and_look and_one and_very apartment_, are_going are_way ascent ascent_, baby_went barely_awak beach_by
      been_cough behind_th between_th bob by_tower cano_, cano_flip catch cough_, cough_a cpr_on creek cross_on
      current_take deck_and deep_part down_outsid drag_him drown_in face_abov face_in face_up face_was fall_off fast_,
      fisherman_gone flip_and floaty floaty_, for_kinda four_, get_back get_roll got_sweep h_count h_left h_went him_any
      his_free his_littl his_ring hit_someth hotel_pool how in_difficulty in_water is_being is_way kayak_, keep_slip
      kiddi kiddi_pool knock_a life_jacket lifejacket lifejacket_, lift_him log_with long_time look_over low_water
      miller miller_pond min_, miss_and move_his nobody_down not_has not_move on_foot on_miller one_arm out_after
      over_and past person_are person_drown person_fall pin_against raft_, rapid roll_under scuba_, slip_off snorkel
      snorkel_, step_into suck surfac_, swallow_a sweep_off swimmer_, th_gate th_kiddi th_mud th_rope th_school th_surf
      th_twin throw_around tide_, too_heavy towel towel_, tower_nine tube_in twin_were under_over very_well wade_,
      was_at was_blue was_face water_cross"
    20: "$self_harm ,_bathtub ,_current ,_deep ,_hurry ,_life ,_pull ,_sink ,_sputter ,_submerg ,_under ,_wave ,_went
      a_drunk a_scuba a_wheelchair about_three accident accident_, am_dizzy am_up and_pass and_wave and_wrap any_more
      are_doing are_try arm_numb baby_was blue_around breath_now brought canal_and cant_pull cant_see current_,
      current_off dive_person dive_too dog_and doing down_about drunk_person dusky dusky_, duty duty_, fast fast_from
      feel_his foam_and for_help freez_, from_ninety gate_, get_weaker going_out going_tingl hair halfway his_baby
      his_dive in_after in_patch is_fall is_foam is_hold is_numb it_tip jet jetty_, just_see keep_cough lake_for
      lifeguard_, lot_and more_, mud ninety_foot north north_jetty not_lifeguard numb_in off_and old_was old_well
      on_duty only_see only_went onto pain_and peopl_in person_doing person_up pier_, pull_, pull_a rash_and ring_and
      rip_, rip_current sand_, scuba_dive seizur_in sixty sputter_and step_off swallow_it th_bank th_north th_step
      there_three three_peopl to_keep turn_over unconscious_, under_at up_or was_doing was_hold was_only way weaker
      weaker_, well well_to went_in went_over"
    19: "$go_off ,_soak ,_swallow 0_min 0_yo a_long about_thirty am_hold and_barely and_get and_hold and_sleepy and_went
      baby_in balcony_, bathtub_with beach_, blue_and bottom_, bridg_, brought_a canal_, cant_feel cant_lift cpr
      difficulty down_by drain_, end_, find float_and foot_in for_mayb give_way gone_off gone_out him_against him_at
      him_up his_face his_three his_waist hurry_, ice_and keep_going kinda_, knock_down live_room lot mayb middl_and min
      not_breath numb one_come one_got onto_th out_there over_him party=second person_swallow pull_him roar school
      second sinc_, sink ski sleepy slip_back sweep swung th_break th_littl th_low th_tube through_, through_and
      through_th throw_a tip tip_and to_fix toward_th tree_in turning_blue=yes two_person up_off very waist_, well_,
      went_through wrap_in yo"
    18: "$blue $fell ,_ice ,_out a_rash abov_th after_him after_his against and_confus and_keep and_swallow are_not
      back_in behind blue can_only chin could count cry cry_, deep_, dizzy_, fish fix_th foot for_him free free_,
      going_down h_come h_pull h_swallow his_breath hold_his hold_th hot hotel is_in is_one is_thrash is_twenty leg_,
      mayb_twenty of_water onc_, over_at part_, patch_, pin put_him right_away ring second_, slide slide_down th_balcony
      th_hotel th_side three_year to_a to_him toppl toward twenty twenty_, twenty_second twin unconscious under_th up_on
      up_to very_sleepy waist was_down was_on went_off were_in wheelchair_,"
    17: ",_cough ,_in across_th after_th and_dizzy and_nobody and_over around_, baby_coming=head balcony being between
      board break break_and cant_catch come_off cpr_, crash_pinned=yes ditch_, down_in edg_of fall fast_and few_second
      fix flood forty got_knock h_brought h_drag h_step h_vomit have_just heavy_, help_, his_dog in_it is_gray is_limp
      is_stuck is_vomit keep_his limp_and lock lot_, move nine_, ninety not_get numb_, out_th pinned=yes pump_and
      room_and rope side_, step still_in swallow_, th_flood th_middl throw tire too_, tower trapped_now=yes try_to
      two_peopl under_and up_in wall_and where yard yo_person"
    16: "$agonal ,_face a_seizur around_th back_at breathing=no can_see dizzy fall_out fenc_and find_him foam foot_,
      foot_and freez get_a got_into h_slip h_would him_back is_breath is_get is_six is_three is_too is_unconscious knock
      lift middl not_wake on_him outsid_th part peopl person_under rash six_, soak_, someth_, step_, stuck_in th_creek
      th_mouth th_old th_pump thirty three_, to_his turn wash water went_out wheelchair would"
    15: "$hot $pit $water a_few a_minut a_tree abov against_th and_cant and_hit and_two are_at arm_, away_, back_on
      barely come_in confus_, conscious=no cross ditch dog door_and few get_his got_out gray_and head_, help in_and
      in_for is_down just_got life nine nobody on_, onc patch person_slip phone_, see_him sit_up sleepy_, splash th_fenc
      time_, tingl_, try under vomit went_to with_not wrap yell"
    14: "$everyone $hardly ,_cant ,_now ,_two am_on any arm_and breath_, by_a catch_his drunk fall_in fenc h_fall h_try
      head_and heavy his_right his_shoulder is_come is_just live minut_, miss more mouth_, move_, off_th peopl_are
      person_have person_not th_dog th_phone to_get"
    13: "$allergen $shaking ,_one alert=no and_vomit are_still away blue_, confined_space=yes face_is for_th from_a
      get_him gray is_cry is_out left leg_are limp middl_of one_, or_not out_in outsid seizur soak th_back th_wall tingl
      too trapped_by=confined vomit_and"
    12: "$cold_day $hot_liquid $rash allergy_skin=yes awak_, collapse=maybe confus down_th give him_on is_still low
      over_th pass pass_out person_come phone pump seizing_now=yes seizure_now=yes shoulder six stuck tree vomit_, wall
      went_down"
    11: "$fall $seizure face faint_pregnant=late floor_, have_a late_pregnancy=yes littl minut mouth pull"
    10: "$cold $roadside $side belly_pregnant=yes bleed_pregnant=yes fainted=yes flu_pregnant=yes hold into_th
      pregnant=yes seizure_pregnant=yes"
    9: "$cant_breathe $collapsed $pale bad_air=yes by_th h_are his_head in_, keep kinda person_at"
    8: "$current and_not breathing_normal=no child=yes color_change=yes flu_breath_heard=yes now_, only person_was roll
      through"
    7: "$unconscious $useless after baby h_just have_got head into of_th out_, person_got person_in went"
    6: "$caught a_person arm breath him_in his_arm his_leg in_a is_not not_know off see three up_,"
    5: "$lying $maul $sedated $swallow across around gone got_his look out_of pain there_a up_and"
    4: "$down $face $height $woozy and_it by can cant_get down_, four going h_can in_th leg on_a out th_baby there_, up
      were who"
    3: "$crash $go $heavy $leg $mouth $pain $well and_th are at_th back door h_were him injured=yes is_on on_th one
      to_th with_th"
    2: "$animal $chilled $lively $low_back $missile $public_place ,_th cant come down get h_cant h_got h_was him_, in
      is_been just old over person_been person_on side there to was year_old"
  15:
    33: "lightn lightning=yes shock_source=lightning"
    32: "electricity=yes panel shock_, shock_source=household touch_th"
    31: "crash_hazard=wires electrical lightn_strike outlet overhead power_line=yes shock_source=power_line wire"
    30: "a_live electricity=maybe electrocution electrocution_, outlet_, panel_, power power_line shock th_outlet
      th_overhead th_wire touch wire_,"
    29: ",_power blue_flash breaker buzz by_lightn cabl cant_let drill electrician got_zap it_throw overhead_line
      shock_touching=yes strike subway_track th_power there_was zap"
    28: "0_still 0_v a_key are_smoke copper cut_into dryer electrical_injury flood golfer grab_th irrigation
      irrigation_pipe key_in lamp lightn_, line_and plug steal_copper storm storm_, stuck_a subway th_breaker th_flood
      th_panel th_subway trimmer unplug v_, was_steal wire_down"
    27: ",_line a_blue a_bolt a_shock a_wire and_touch are_black bolt bolt_hit cabl_and charger flash_and flood_basement
      jolt ladder_touch lamp_cord live outlet_and person_climb person_stuck person_touch plug_in pole spark spark_,
      steal still_plug th_boom th_lamp th_pole th_tree transformer v was_a wet_hand wire_and with_wet"
    26: "a_burn a_cabl arc been_shock bite_through black_, boom breaker_, climb_th drill_into electric_shock
      electrical_shock energiz energiz_, fixtur fixtur_, flash harness heart_feel his_harness hit_th hold_th in_bucket
      it_blow jolt_, key lightn_come lightn_hit line_, line_with lineman live_cabl live_wire microwav next_to pole_and
      pylon shelter_under shock_0 soccer_field still_energiz still_touch strike_0 strike_right swim_by th_irrigation
      th_pylon th_servic th_soccer throw_him touch_a tree_h tree_trimmer two_golfer was_fix were_shelter"
    25: "a_bang a_crack and_got basement_and boom_on burn_at buzz_, cord cord_and cord_with crane cut_through
      dishwasher_at driver_step dryer_outlet feel_weird flash_, flat_, freez_to hair_dryer hear_, hedg_trimmer
      him_across hum hum_, is_down is_lying its_still kite knock_flat ladder lean_on let_go lightn_just line_come live_,
      panel_and plug_, pool_light shock_off smoke_, socket_and step_out strike_, substation sump sump_pump swung_into
      th_crane th_dryer th_dump th_line th_microwav th_substation th_sump th_transformer th_welder th_wet throw_th
      thunder tire_are to_unplug track tree unplug_th volt wet_grass zap_, zap_by"
    24: ",_storm a_flash a_light arc_, arm_numb baby_bite basement_to breaker_off bucket_, burn burn_on by_it dump
      electric electrocut electrocut_, fenc fix_th got_knock h_touch hedg in_switchgear it_bite not_lockout right_besid
      shoe switchgear switchgear_room th_hedg th_storm th_tire tingl tingl_and under_and up_there wall_with was_work
      weird_, welder went_rigid"
    23: "a_jolt a_storm a_tingl arc_and at_open at_panel bang_, basement bed_touch been_strike blow_off cant_hear
      charger_and charger_in climb cord_, corner_of driver_fall dure_practic electrician_down electrician_face
      electrician_shock fall_when fenc_at field_and field_dure fix fork_in freezer_and go_, golfer_have got_throw h_cut
      h_grab h_yell hand_black hanging_in harness_, him_flat his_shoe is_burn is_freez it_knock its_burn just_hit
      lamp_with let lift_hit lightn_on microwav_and not_cut numb_and off_now one_cant open_panel panel_arc person_drill
      person_felt person_while phone_charger pipe pipe_h power_is power_not practic_and puddl put_up rail rail_,
      rail_and rigid_, roof_by shelter shock_at shock_on soccer socket solar solar_panel still_hold storm_and strike_by
      th_charger th_cord th_ladder th_solar th_toaster throw throw_off tingl_swim to_it toaster toaster_and track_touch
      transformer_and trimmer_touch was_put wet yell_and"
    22: ",_amp ,_breaker ,_burn ,_buzz ,_cabl ,_fixtur ,_let ,_outlet ,_plug ,_unplug ,_utility ,_volt a_ceil a_golfer
      a_lamp a_lineman a_paper a_second after_his aluminum aluminum_ladder amp amp_, and_lightn bad_jolt been_zap besid
      big_blue blow blow_him bucket burn_, buzz_sinc cabl_, cabl_off carnival carnival_person cattl_fenc ceil_fan
      clip_in clipper clipper_and cloth_are compressor compressor_and contact contact_0 contact_primary copper_at
      copper_from corner current danc_in down_in drop_, dryer_fall dryer_with electrician_been feel_odd fenc_is field
      finger_burn flat fridg_handl generator_to go_for golfer_under got_juic grab grass green_box h_plug hand_burn
      handl_stand have_unplug hedg_clipper him_fall him_too his_aluminum his_kite his_server hit_by hook_th in_there
      is_buzz it_strike its_danc its_own jolt_and kite_string knock_him ladder_swung light_is light_switch line_not
      line_still lineman_contact lineman_hanging loos_of lying_across lying_against machin_and mark meter_and mower_went
      not_dead not_move on_hand one_has overhead_, overhead_when own_cabl paper_clip person_grab pipe_touch poke poke_a
      pole_is power_, power_strip primary primary_, prune_pole puddl_and puddl_next pump_was pylon_after pylon_and
      ride_rail right_overhead same_puddl server_room servic_drop servic_line shock_from shock_person shoe_are shoe_blow
      shoe_smoke shutoff shutoff_is snap_off stepladder_, still_thunder stood_it string_went strip_and stuck_to
      substation_, switch_and th_carnival th_cattl th_compressor th_corner th_fenc th_freezer th_green th_ground th_kite
      th_lawn th_prune th_puddl th_rail th_ride th_shutoff th_water that_touch thi_flash third_rail thunder_right
      thunderstorm thunderstorm_, to_pull touch_him touch_power touch_someth track_against trimmer_contact turn_loos
      unplug_, utility_, volt_, wall_plug was_hook was_thi wash_machin water_tingl weird welder_, were_on were_under
      with_pole zap_in"
    21: ",_applianc ,_bolt ,_daze ,_drill ,_electrical ,_electrician ,_electricity ,_extension ,_jolt ,_lightn ,_mark
      ,_slump ,_spark ,_thunder ,_transformer ,_twitch ,_zap 0_volt a_fork a_line an_antenna an_electrician
      an_irrigation and_drop and_hand and_spark and_stiffen antenna antenna_and applianc applianc_, are_run baby_put
      back_off bad_shock bed_into bed_went below_it big_shock bite_him black black_mark boat_lift bolt_, breaker_box
      breaker_was buzz_in cabl_snap cattl chest_feel climb_on coach_is conscious conscious_, copper_off crane_touch
      current_in darent darent_touch deck_shake dishwasher door_opener drill_, drill_and dump_bed electric_,
      electrical_, everybody_swim everyon_who everyth_hum extension_, farmhand farmhand_rais fenc_from flood_and
      flood_street floor_look freezer grass_with ground ground_, ground_not h_darent h_drill h_step hanging_up
      him_backward him_get his_ball his_farmhand his_fenc his_place hook it_spark it_still it_tingl its_bed its_cord
      its_hum jolt_off key_still kite_and knock lawn_next lead_is lift_is light light_are light_fixtur line_down load_is
      look_stun lying_next lying_under lying_up main_off marina_start mark_on mouth_burn odd odd_, on_, one_not
      opener_and operator_slump over_its overhead_thing painter_, peopl_all person_poke person_shoe person_stiff
      phone_was pipe_into pipe_still place_touch poke_around pole_, pole_fall pond_and pop_, porch_in power_lock pump_in
      put_current rais rais_an rais_its ref ref_got right_below right_next roof_not sander sander_in sawzall sawzall_and
      servic shock_peopl slump_in smoke someth_live spark_next start_scream steam_tabl step_down stiff_in still_arc
      still_buzz still_hook still_lean still_on still_pop street_with string stun_and substation_after swung th_bucket
      th_coach th_dishwasher th_drill th_electrician th_painter th_ref th_sander th_sawzall th_socket th_truck that_it
      there_buzz there_right thought_th through_its thunder_, to_move track_and transformer_, transformer_h trimmer_,
      trimmer_cut trimmer_on truck_bed truck_hit truck_rais unconscious_and volt_off walk_into was_on was_wire
      water_heater welder_lead wet_basement wet_deck wire_live wire_th yard_, zap_when"
    20: "$shaking ,_conscious ,_current ,_fuse ,_live ,_meter ,_peopl ,_poke ,_pole ,_shock ,_socket ,_tingl ,_wire
      a_bobby a_broom a_gray a_pacemaker a_rake a_screwdriver across_him against against_him against_it and_everyth
      and_lying and_set apprentic apprentic_has are_blow are_down are_flicker are_underwater arm_still around_with
      awak_, bare_wire beach_, belt_off besid_it blow_his bobby bobby_pin boom_touch both_move both_of branch
      branch_after branch_h broom broom_, burning_thing cab_, cabl_in chew_through clamp_in come_through crack_and
      crane_swung current_, cut deck_and doing_that down_across electricity_, everyth_went extension face_down fall_in
      fan_and felt_a finger_are fingertip fingertip_are flicker flicker_and fourteenth fourteenth_green fuse fuse_,
      golfer_flat good_chang got_lit grass_unconscious gray_burn green ground_with h_flip hand_, hand_and harness_and
      has_hold have_yank heater_, him_off him_spark his_apprentic his_finger his_fingertip his_restaurant his_umpir
      hit_someth ice_storm in_contact into_a into_it is_hanging is_lock is_sat is_shake it_alight it_and its_shock
      knock_off knock_two ladder_hit lamp_, lawn lawn_, lean limp_up line_tangl line_while littl_white live_line
      lying_right mark_, microwav_part move_it next ninth_hole on_is outlet_are pacemaker_, peopl_are person_lean
      person_that phone power_on power_still prune puddl_, rake_, reach_behind restaurant_reach rigid roofer_ladder
      room_, run_over saw_and screwdriver_, server short_, stand_under step stiffen stiffen_up still_run still_spark
      still_strike still_tingl stool_, storm_right strike_all stun swim switch tag_line terribl_jolt th_bare th_cab
      th_clamp th_disconnect th_driver th_fourteenth th_hair th_phone th_pipe th_roofer th_saw th_steam th_stepladder
      th_stool th_tag th_wall th_wash th_yard that_wood thing_with tip_onto tire to_help to_touch train_and tree_and
      tree_his tree_person umpir_was underwater underwater_and unplug_it up_an utility wade_into was_lift was_off
      was_stand was_up was_using went_to went_white while_his white_mark wire_under with_microwav wood_burning work_on
      yank yank_th zap_pretty"
    19: "$current a_fern a_pole a_puddl and_throw any_nois bang bathtub besid_him bite blow_, camper_and chang_a
      climb_into coach crack cry_, door_about down_right drop_and dump_truck electrician_, electricity fall_down fan
      feel_strang fenc_, fern fern_pattern freez get_near got_shock grass_, hair heart_race his_key his_mouth his_tree
      hook_up in_under insid_and is_awak is_cry is_fall is_moan is_off is_short ladder_, lead line_drop lock_out
      lying_insid marina meter meter_, microwav_, near_him ninth not_answer numb old_put opener pattern pattern_down
      person_cut person_down person_lying person_walk plug_and pop pop_in post_, screwdriver second_, set_it shake_his
      spark_and stand_in stepladder still_got still_in still_up storm_pass stuck th_branch th_generator th_key th_main
      th_marina th_ninth th_operator th_post th_roof th_wind through_th to_a to_him under_him using_th wall was_chang
      was_hold was_lean was_run water=yes went_face who_get who_was window_and work_in wrong_with"
    18: "$everyone $fell $saw ,_everyon ,_smoke ,_wet a_bad a_big a_black a_pop across_th airway_cause=hanging alight
      alight_, all_around and_hit and_jerk and_one and_scream and_slide ball_and bare bathtub_with beach been_hit blue
      box box_, box_and burn_his cab cant_turn chang check_th clamp cord_still crack_, danc daze_, deck disconnect
      disconnect_, dock_and down_at drop dure ear_ring end_, fall fall_, find_th finger finger_, fire=maybe floor_by
      fork fridg garag_door gate_, generator gone_limp green_and h_chew h_knock h_pick hand_in help_him his_cloth
      his_heart hole_and injury injury_, is_conscious is_sit is_stiff it_got it_pop it_tip its_on lit_up lock_up
      lying_by mouth move move_, not_breath of_it off_with on_top on_wet operator painter part_, peopl person_hold
      person_put person_wade person_went pin_in practic pretty_good psych_harm=neck pump put_th rake restaurant right_by
      roof run_and run_in sat_on scream scream_and shake shake_, shed shed_and shed_while shoe_off slide_into socket_,
      someth_wrong step_in stool strang_, tag take_0 th_bathtub th_beach th_fridg th_meter th_mower th_plug th_pool
      th_shed th_third there_and through_a to_check top_of touch_, touch_it twitch_, two_peopl umpir unresponsiv_in up_a
      up_into was_out water_by water_under_heard=yes went_over white_, yard"
    17: "$blue ,_awak ,_still a_belt and_both and_come and_fall and_knock and_went backward_, bathtub_, below burn_and
      camper chang_th clip daze down_and down_on driver everyth fall_and flip_th go_and hand_are hand_on handl has_gone
      his_phone hot_bathtub hous_with is_, is_one it_up it_with its_got kitchen_, lip_, make_it moan_, mouth_, move_a
      mower not_look off_a out_now paper pass_, person_fall person_try phone_, pick_up pull_him put_a race_, ride
      right_on ring_and scare_to scream_that second slump steam stiff strip tangl tangl_in th_camper th_end th_field
      th_load th_pond th_train tingl_, tree_, twitch unconscious under_th up_th using wade was_doing wet_, while_h
      wind_, yell"
    16: ",_out ,_unresponsiv a_branch a_tree all_week am_scare and_two around_him breathing=no cant_move ceil cloth
      contact_, cry everyon face_and fall_on fenc_and floor_with h_stood his_hair his_two hold_of is_put is_unconscious
      is_under it_to jerk_, juic_, lift limp line load lock lying_on machin main mouth_and of_him one_person out_for
      over_th pacemaker patients=2.0 pool pump_and put_his roofer same sit_down someth_, stiff_and strang th_deck
      th_dock th_hot th_pump th_same thing thing_, think_, third too_, top try_to two_year up_against wall_and water_and
      where_th white"
    15: "$cold_day a_terribl about_an across_his after_th against_th all_, are_at are_both are_burn arm_,
      asphyxia_heard=yes at_all at_his backward ball bathtub_and cant_find come_down dock everybody felt gate h_drop
      h_make hanging heart heater him_back his_baby hit_, hit_a is_limp is_still is_two it_not juic light_, lit loos
      moan near not_make own part person_face pick pond post pretty race ring sat saw say_th set shake_and sinc_th snap
      step_, tabl_and th_gate th_grass th_porch th_room th_window train try two_, under_it up_on wash water=maybe
      went_up wind with_him with_it wood"
    14: "$agonal $burner $collapsed $gas_engine $saw_tool ,_cant ,_one belt check chew flip get_a good got_him h_put
      h_thought h_try h_went had_th hear his_ear his_lip hole in_and is_scream jerk limp_, nois_, not_puls on_it onto_th
      person_run person_who place porch scare scream_, see_th sit_on sit_up stood street th_boat th_garag th_hous
      th_light th_step thought truck_, window"
    13: "$device $heart $hot any behind_th boat come_off conscious=no ear end had_his help in_vehicle=yes injury_any=yes
      is_out its_been lip lying_in onto person_is person_say pin reach seizure_ended=yes short side_of terribl th_ice
      th_kitchen th_side tip unresponsiv up_to water_, where"
    12: "a_littl and_cant bad_air=maybe cpr_air_heard=yes doing faint_heart=yes garag gray heart_condition=yes hour_ago
      hous in_it insid into_th is_in kitchen lying nois not_, of_a off_and off_his one_, person_had person_take slide
      th_back turn under_, up_in week_, wrong"
    11: "$machine ago_, alert=no and_it and_there behind burn_fire_now=yes burning can_see down_his hand hit ice off_th
      on_him person_was self_harm=yes tabl th_door went_down"
    10: "$fall burn_fire_heard=yes by_th find fire=yes h_feel his_hand hot pass still week with_th"
    9: "$road $spike across ago animal=maybe go h_were his_chest into off_, put right truck under"
    8: "$cold $lying $pale awak his_arm traffic=maybe"
    7: "$chest $crash $fumes $sport ,_there arm chest is_on through water were"
    6: "$height $hit $roadside $unconscious after bed big both by down_, for_a got_a h_got hold out_and person_on
      there_, up_and while who"
    5: "$arm $down $exertion $heavy $muddled $water ,_th and_its baby in_, injured=yes off person_been room run th_floor
      th_person when_h work"
    4: "$chilled $fit_sign $floor $hot_liquid $indoors $lively $public_place $sedated $useless a_person and_not and_th
      bad child=yes door face floor him_, is_not it_, now_, on_th sit someth there_a was went when"
    3: "$hot_thing $maul $missile ,_0 ,_a ,_and 0_person down it th_baby there with_a"
    2: "$face $limb $low_back $thing ,_his ,_it ,_its adult=yes are around back feel from_th got_his h_was him_on in_th
      its not_know stand to_th too walk with year_old"
  16:
    34: "chemical_in_eye=yes eye_cause=chemical"
    33: "ey_, ey_pain th_ey"
    32: "both_ey cant_open ey_with left_ey splash"
    31: "ey_and weld_not"
    30: "bunge champagn champagn_cork cork ey_feel ey_injury ey_problem eyeball eyelid fish_hook flick glue his_contact
      metal r_ey rins th_champagn weld"
    29: "a_pencil acid bleach_in blurry cleaner cloudy cloudy_, cork_got ey_at eyelid_, eyewash eyewash_now foreign
      foreign_body h_splash his_eyeball ocular ocular_trauma open_him oven_cleaner pencil poke poke_him right_in see_,
      squar squar_in"
    28: "$caustic $eye acid_splash at_eyewash at_school bleach bleach_splash blurry_, body_ey curtain_come down_over ey
      eyeball_, feel_full his_ey his_eyelid in_ey of_sand open_it person_ey person_spray racket splash_both splash_up
      wet_cement"
    27: "a_branch a_sliver a_stick a_thorn battery_acid blink blink_, body_r brake_cleaner branch_whip cant_see cement
      chemical chemical_splash color_part drop_with ey_from glue_and gone_cloudy grind_not halo his_drop his_squar hook
      hose_on in_both it_squirt lash nail_glue not_a not_goggl not_th of_metal pod_and sand sand_, sight_, sliver
      sliver_of splash_to squeez_a stinging straight_in stream thorn to_ey was_grind was_prune whip_back"
    26: ",_at ,_bunge ,_speck a_laundry a_paintball been_rins bloodshot branch bunge_, catch_a cement_flick
      cleaner_right contact curtain ey_doing ey_itself flick_in floater floater_, goggl goggl_, got_metal grind itself
      itself_, jump_up laundry_pod lime metal_shave only_see own_ey paintball paintball_right pencil_went racket_,
      rins_, see_out shave_in sight speck speck_, splash_oven stick_poke sword that_side there_like was_pour weed"
    25: "$poison a_black a_racquetball acid_and arc_weld been_arc body chemical_in cleaner_in firework_spark
      hook_through its_all its_burning jab_him part part_, perfum perfum_right person_jab person_mix pod prune r
      racquetball_to right_ey socket_, spark_went spray_perfum stick stream_, th_color th_weed trauma_, was_weld"
    24: ",_did ,_housekeeper ,_irrigat a_fish a_fork a_metal a_shower and_brake and_everyth and_flash and_rust are_glu
      baby_scratch black_curtain black_dot branch_and brush_wheel bulg_and cat_claw claw_catch cleaner_run clear_stuff
      contact_and contact_out dot_on ear_drop elbow_at ey_bright ey_bulg ey_by ey_so ey_stream ey_think eyeball_and
      flash flung flung_someth glass_, glu glu_together glue_in got_elbow got_pool got_super his_lash his_left
      his_vision hose hour_later housekeeper housekeeper_, in_left irrigat irrigat_, it_really jab keep_it lash_are
      later_, laundry leak_from light_, ly_to metal_splinter mistak_and nail_and of_black oven part_while pencil_at
      person_squeez pool_chlorin prune_, put_ear run_straight rust rust_fall sand_in scream_an see_right see_spark
      shower_of so_pain splash_in splinter splinter_in squirt_in still_scream stroke_vision=yes stuff_leak super
      super_glue superglu superglu_, there_clear thorn_went throw_sand to_r together_with trauma trimmer trimmer_flung
      vision weed_trimmer weld_yesterday went_in wheel_stuck white_part wire_from with_superglu yesterday_not"
    23: "a_bunge a_chip a_firework a_nerf acid_went all_cloudy all_dark are_blood battery battery_pop bed_not been_dig
      blood_red bunge_cord bunge_hook burning_so can_only cataract cataract_surgery chip_fly cleaner_drip contact_fold
      cord_let dart_and drain_cleaner drip_in drop_jump dust_in everyth_red ey_drop ey_suddenly eyelid_and face_and fish
      flash_, flash_in fly_in fork_, from_it got_drain got_lime had_cataract halo_round hammer_and have_wake his_lid
      hit_his hook_come hook_gone is_see it_open its_pain its_red jelly_come jump_it lath_, lid lightn_flash lime_dust
      metal_stick nail nerf nerf_dart not_open old_squeez person_eyelid person_mechanic pool_acid pop_while powder_swell
      problem problem_, racquetball rainbow rainbow_and red_out rins_it rock_fly see_lightn see_rainbow see_red shave
      shock_powder sink_now socket some_oven someth_hit spark splash_drain squirt squirt_right stick_in suddenly_very
      surgery_tuesday swell_into tan tan_bed th_acid th_battery th_bunge th_hose th_tan th_trimmer there_halo
      there_jelly think_into trimmer_and up_behind very_pain vision_gone was_hammer was_under was_weed weed_whack
      whack_and"
    22: "$unsteady ,_blurry ,_contact ,_cornea ,_curtain ,_eyeball ,_floater ,_glue ,_goggl ,_grind ,_gritty ,_iri
      ,_lash ,_len ,_rins ,_seal ,_see ,_sight ,_splash ,_squint ,_stinging a_badminton a_beaker a_dresser a_splash
      a_tenni acid_in all_blurry am_lose am_seventy an_anhydrous and_blurry and_flick and_floater and_lime any_,
      are_bloodshot are_melt around_light at_basketball awful_with baby_head badminton badminton_racket ball_hit beaker
      beaker_boil bleach_a blood_pool bloodshot_, bloodshot_and blurry_on bowl_cleaner brake branch_in burning_like
      cement_and chemical_class chip chlorin_in claw cleaner_straight color cork_hit cornea cornea_, cut_tile
      dark_curtain dot drain_opener everyth_gone everyth_still ey_ride ey_seal eye_cause=blow flick_it flick_paint
      full_of funny_shape glass glass_under glue_, golf_tee got_acid got_brake got_poke grind_, gritty gritty_, h_blink
      h_flick halo_around hell hell_, him_pain him_right him_rins his_glass his_nail his_pony his_team his_toy hold_it
      hose_blow hose_spit in_chemical iri iri_, it_shut it_when its_bleed its_stream killer_back lash_, lath len len_,
      like_hell lime_pack lose_th ly mechanic_, metal_shot mix_up muriatic muriatic_acid not_swallow not_wear of_bleach
      of_it opener_splash pack_under pain_h paint_stripper person_catch person_hair person_squar piec_went play_sword
      poke_, poke_in pony pony_and pool_in pour_muriatic pupil pupil_a racket_to really_stinging red_and ride_his
      rins_at say_all scratch seal seal_shut see_from see_shadow shadow shadow_out shot_into shut_, some_jump spit_in
      splash_of squint squint_, still_blurry stinging_and stinging_like stream_and stripper_in sword_, sword_and
      team_take tee tee_, tenni_ball th_eyewash th_lath th_nail th_pupil th_sight toilet_bowl toy_sword up_red
      was_bleach was_his was_using weld_, were_play wind_blow with_flash with_halo"
    21: ",_blind ,_blink ,_eyelid ,_glass ,_poke ,_pupil ,_shut ,_sting a_curtain a_drop a_rock actually actually_stuck
      and_stinging black_ey blood_come blow_th boil boil_over burning burning_, car_and class_, dart did_not dig_at
      doing_th dresser_and dust everyth fly_up fork got_shot got_wet h_see h_sleep hair_and head_but hook_in into_his
      is_scream it_for it_into its_really laundry_, lid_and mayb_in mechanic of_that opener or_mayb pain_someth
      person_poke poker_, pool_shock prune_and put_it really_pain red school school_, school_and scratch_his scream_,
      seal_, shape shape_, spark_and splash_, squeez stand_th stick_, stinging_, straight stripper take_a th_lid th_sink
      th_socket th_white there_blood thorn_actually tile_and to_blink together tuesday_and under_his up_under using_th
      vision_, vision_blurry was_jump weed_killer whip"
    20: ",_drop ,_flash ,_flush ,_or ,_scratch ,_socket ,_tear a_golf a_wire afraid_to am_afraid am_see anhydrous_hose
      arc basketball basketball_, blind_, blurry_and both_his bulg burn_cause=fireworks but_him by_mistak crazy_,
      curtain_, drain dresser drop firework flush_, fold_up gone_in his_three hit_with hot_poker in_one its_fill
      its_shut killer later left lid_, like_there march_, melt_, on_that poker pool pour_th pupil_, red_, right_into
      round_th run_into scratch_, seventy_and shop_, shut sink_and sleep_in someth_awful sting_, stuck_in th_brush
      th_light th_wind there_glass was_cut went_right whack"
    19: ",_both ,_water ,_with a_dark a_funny a_hose afraid am_at am_run and_burning and_had anhydrous are_burning at_it
      black bowl burning_and but chlorin class come_from cut_th dark doing_a drop_, drop_in ey_are feel_it fly full golf
      hammer his_own his_right injury injury_, is_ten is_twelv it_is jelly jump light like_crazy melt mistak mix over_it
      own scream shot_in shut_off side_, sink someth_in spray surgery ten_, tenni terribl_pain three_year toy twelv_,
      using wheel"
    18: "$drug $hot and_both and_feel and_put and_someth and_swell are_swell back_in been_hit blow_off bright bright_red
      brush come_down contact_, dark_, fill_up flash_and get_it go_and hit_in in_march is_four it_and it_in one_ey
      over_his pain_and person_throw pour powder right_, spray_th swell th_cat think_it tile tuesday under_th up_into
      water_, wet while_h work_and"
    17: "$allergen $self_harm ,_cant a_hot a_terribl all_h and_some are_on at_work bleed_and blow can_feel cant_keep
      clear crazy dig doing drip feel_sick flush fold four_, got_him his_face is_red it_out its_like march now_his
      now_its now_there off_and open_his pack paint person_run ride run_th say_its stuff team tear_, th_laundry
      through_his up_his wake_up"
    16: "$burner $saw bad_h ball behind_his blind cat catch catch_his come_back ear elbow feel_like h_put his_baby
      into_a it_feel leak let_go lightn lightning=yes not_stop over_in person_face play rock seventy
      shock_source=lightning shut_and suddenly swell_and th_shop twelv wind wire"
    15: "$swollen a_piec and_hit any bad_air=maybe blood cant_stand cut electricity=maybe fall_in fill fire=maybe fire_,
      for_an funny get_his got_hit h_cut h_wake hair him_with hous_, in_and injury_any=yes is_hold line_and mayb not_get
      not_let not_touch on_fire on_one open_, person_take piec shop sick_, so_bad some spit sting stuck swell_, terribl
      th_pool very was_in wound_weapon=shot yesterday"
    14: "$blade $overheated am_in awful back_and bleed bleed_, cord did face_, from_his got_th h_take hour_, it_not let
      lose one_side pain_in person_say pop shot shower sleep th_hous th_line throw up_in white"
    13: "$fumes $sudden and_one assault_kind=pierced both come_out crash_pinned=yes fire in_it is_still it_was of_him
      on_it pinned=yes round shock tear th_toilet toilet trapped_now=yes"
    12: "$machine $rash allergy_skin=yes and_got behind hous like_h on_him open right sick ten"
    11: "$everyone $side and_a burn_fire_heard=yes crash_hazard=fire eclampsia_heard=yes fire=yes hot"
    10: "$mouth heavy_bleeding=yes see water=maybe"
    9: "$spike and_there him_in violence=yes"
    8: "hit in_his pain pain_, under"
    7: "$blood $current $hot_thing and_it h_got have_been into like_a now_,"
    6: "$hot_liquid $muddled $pain $water an_hour face really th_car up_and with_a"
    5: "$sport and_say feel h_say hour into_th it_, only someth while"
    4: "and_now baby got_a h_was him_and like person_got put run side so wake water"
    3: "$animal $hit $small_thing ,_person and_its can cant cant_get child=yes from from_th gone h_can h_cant have_got
      injured=yes it party=first person_0 person_was say_h take with_his with_th year_old"
    2: "$club $crash $hurt $roadside $squeeze $well ,_its got_his h_are h_were in in_th out_and out_of person_been was
      went work"
  17:
    32: "lift_assist"
    31: "assist fall_,"
    30: "assist_, fall_where=down trip"
    29: "assist_not fall_0 h_trip miss_th person_trip trip_over"
    28: ",_slide and_land body_area=hip_thigh chang_tabl fall_from fall_height=long fall_oob fall_with get_up hip
      hip_pain land land_on level_fall monkey_bar not_injury oob oob_, person_fall slip tile_, trip_on"
    27: "$fell ,_fall baby_roll fall fall_height=stairs fall_off fall_person find_on ground_level hip_, monkey not_loss
      person_slip slide_from slip_on th_monkey th_tile trip_and tumbl walker"
    26: "0_ft and_fall bottom_step down_here foot_, footing ft gutter h_fall h_slip his_hip his_tailbon level lift
      on_floor over_backward rug slip_in tailbon th_chang th_rug tile unwitness went_over wheelchair wheelchair_,"
    25: "and_crack assist_invalid backward balanc basement_stair body_area=head bunk bunk_and cart_and chang concret_,
      consciousness_, crack_his cry_right curb deer_stand elderly_fall fall_in from_under from_wheelchair get_himself
      gutter_, h_miss hanging_curtain head_injury=yes here_sinc himself_up his_deer his_footing his_wrist invalid
      invalid_, ladder miss of_consciousness onto out_funny public public_assist roll_off shop_cart slide slide_off
      stair step step_and tailbon_, th_ladder top_bunk turn_out under_him whole_flight wrist"
    24: ",_about ,_on and_bang and_hold and_went aspirin_warned=yes bleed_thinners=yes blood_thinners=yes chair_collaps
      christma_light come_off elderly eliqui_, floor_, floor_again h_cry h_land h_slide hose_and is_knock just_need
      lose_his mech mech_fall not_pain onto_th patio patio_, person_miss right_away rug_, scaffold_, sit_and slide_on
      stair_, th_gutter th_top tumbl_down twelv_foot unwitness_fall wrist_swell"
    23: ",_hip and_hit and_miss ankl_crack anyth_break bar bar_onto bed_and bed_onto been_down between_th cart
      chair_chang climb collaps_under concret crack curtain_, down_stair eliqui fall_and fall_hanging fall_on fall_out
      fifteen_foot floor_between floor_window foot from_height ft_, give_out glass_cut h_lose heel_, height height_,
      his_balanc his_elbow in_store is_wedg just_slide knee_out leg_turn lift_him not_difficulty not_faint not_think
      off_a on_thinner out_from over_th pain_his roof rung scaffold stair_in stool th_bed th_bottom th_garden
      th_scaffold th_third to_sit tumbl_, twenty_foot walker_, walker_got went_down wet_leav with_hip wrist_is"
    22: ",_head 0_himself a_fall a_knot about_twenty am_stuck an_older backward_, bar_, basement body_area=back bottom
      chair_not christma commod dear dear_, down_h driveway end_up fall_not flight flight_of floor_sinc flower
      flower_bed four_foot garden ground h_freez h_tumbl h_went head_, hear_his his_ankl his_walker hit_his ice_outsid
      injury_any=yes kitchen_floor knee_not knot_on ladder_, lose mat mat_, mayb_twelv mechanical mechanical_fall
      not_problem of_basement roof_, rush rush_hour sail second_floor second_story shower_and slip_, slip_get step_off
      stepladder story take_eliqui th_commod th_concret th_curb th_driveway th_flower th_roof th_shower th_wet toppl
      trip_last wrist_,"
    21: ",_wrist a_second alert_company back_of balanc_, balcony balcony_rail cant_lift chair chin_, clean_th deer
      deformity=yes dementia_, dog_bowl down_th elbow face_first fall_hip footing_, ft_off funny_, goos_egg got_away
      h_step has_parkinson head_laceration head_when help_up his_glass his_knee his_shoulder his_subscriber icy is_cut
      is_move its_about kitchen kitchen_and knee light_and load_dock memory memory_care need_help not_hold off_ladder
      on_wet parkinson_and pendant_and person_tumbl person_walker porch put_weight rail screen shower slip_and step_,
      step_stool stuck_down subscriber_press tabl_, tangl tangl_in th_cat th_chair th_dog th_edg th_ice th_mat
      th_medical th_patio th_screen th_shop thi_week tree_and warfarin_and went_out went_to with_injury"
    20: "$fall ,_chang ,_climb ,_mayb a_bulb a_chair a_construction a_hole a_roof about_four about_six again_by am_on
      and_cant ankl ankl_balloon another_tumbl away away_, away_from baby_fall baby_wriggl back_up balanc_with bang_th
      bed_, been_there bowl_and break_, bulb bulb_and bush chin climb_, climb_down climb_frame commod_and company_,
      construction construction_person curb_, curtain dishwasher_door dock_in dog_and done_his driveway_, eas eas_him
      edg edg_of elbow_, elderly_person escalator fall_last five_, floor_in floor_into foot_high foot_tangl footing_on
      frame_, from_him from_recliner get_out gutter_and h_eas hardwood hardwood_, head_over header_over help_get
      him_pick his_bed his_pelvi his_pendant hold_his ice in_kitchen is_kinda joist knee_give laceration ladder_went
      lane_and last_night lawn_and leav_walk lift_, lose_balanc medical_alert need_lift not_conscious on_eliqui onto_his
      over_heel oxygen_tube parkinson pelvi person_come person_knee person_stood person_toppl person_went press_his
      put_up roof_across roof_and roofer rung_and scrape screen_pop shift_him shoulder_not shower_, sinc_, sinc_supper
      slide_out sofa_onto stair_head stand_and stepladder_where stool_went strap_break supper_, tabl tabl_onto
      take_another take_warfarin th_balcony th_basement th_black th_bush th_climb th_escalator th_hardwood th_load
      th_mail th_stair th_vacuum thinner_, third third_level third_rung time_thi top top_step twelv vacuum vacuum_cord
      walk_th walker_and warfarin was_put was_up water_out wedg went_, wet with_walker wood_floor wriggl wriggl_out"
    19: ",_elderly ,_fly ,_land ,_lose ,_lying ,_pick ,_sail ,_slip ,_toppl ,_trip ,_tumbl 0_foot a_header a_painter
      a_stepladder about_eighteen about_fifteen act_dopey aisl_four am_not and_tip arm_onto attic awak_, back_pain
      backward_on backward_with balanc_get bathtub_and been_here besid between bike_in bleed_steadily body_area=arm
      body_area=chest branch_give break break_his breathless_and bush_cry cant_shift cellar_stair clean coffe_tabl
      company cord_to coupl_of crack_, cut_his decoration decoration_, dementia den_and down_hard down_off down_to
      drop_thirty eighteen_foot electric_bike enough_, fall_about fall_down fifteen fifth_floor find_person fine_, fly_,
      fold_chair foot_of footing_in funny goos got_down grass_hold h_break h_come h_hear hard_on head_and header
      hear_aid heel hello_dear here_two hiker_slide his_eyebrow his_fold his_foot his_hear his_rollator hole_in
      hunter_fall ice_and ice_get is_awak is_eight keep_end knock_out knot laceration_, ladder_clean ladder_get leav
      leg_give legion legion_and littl_fall lying_, mail mail_and move_kinda muddl muddl_, need night_, not_move
      not_strong of_strong off_his old_climb older older_person on_chin on_waterfall out_get painter_come path_and
      pavement_, person_slide pick_up picnic_and r_hip rail_at rail_from rollator rollator_and roofer_fall roofer_just
      rug_and sail_, say_him second shop six_of slip_by sock_and stadium stadium_, stand_, stand_on step_in step_with
      stepladder_in story_next strong_peopl stumbl subscriber supper swell_, th_coffe th_decoration th_kitchen
      th_laundry th_legion th_porch th_stadium th_step th_strap that_three thing_h thinner tip tip_, tip_over to_look
      toe_on toilet toppl_, toppl_off tree_stand trip_in up_again up_in was_on waterfall waterfall_drive wedg_by
      weight_on went_fly wet_floor wet_step wrist_bent"
    18: "$unsteady ,_backward ,_balcony ,_bunk ,_cane ,_couch ,_dear ,_deck ,_driveway ,_footing ,_gcs ,_ground ,_gutter
      ,_headfirst ,_icy ,_ladder ,_mat ,_monkey ,_patio ,_playground ,_porch ,_r ,_rug ,_shower ,_slick ,_step ,_stool
      ,_swing ,_tree ,_unwitness ,_walker ,_wheelchair a_bad a_hiker a_hunter a_turtl alert all_scrape am_between
      and_lay and_pain and_pitch avenu_and baby_went backward_in bad_angl bad_back balloon_, basement_, bathroom_lino
      bathroom_tile bathtub bathtub_, been_on bent_th besid_his besid_th big_bump black_ice block_for bowl bumper_block
      busy busy_, car_not cat cat_run clatter clatter_, clean_gutter commod_, crawl_back cry curb_and curb_into cut
      cut_him den door_too down_on down_where driveway_hold escalator_, eyebrow f_find fall_again fall_all fall_besid
      fall_cause=faint fall_w find five_foot flight_, floor_besid fold foot_catch foot_got foot_or frame freez_up
      front_step garden_hose gcs gcs_0 give_, good_fifteen got_dizzy got_tangl h_crawl h_end h_find hallway head_strike
      headfirst_, hiker himself_and himself_back his_icy his_rib his_tree his_wheelchair hit_head hose ice_in icy_front
      in_memory is_fine is_five is_talk is_vomit its_busy its_four its_mop its_rush joist_, just_sat kinda_daze l_wrist
      ladder_clatter ladder_kick lamp_, leash leg_just leg_shorten level_of lino lino_sinc load lying_here m_mech mop_up
      need_him night nobody_block not_black not_right not_thinner occiput occiput_, of_hip onc_sinc one_way overlook
      overlook_and pendant person_gone person_lose phone_over picnic pitch_out playground playground_, pool_tabl porch_,
      porch_rail porch_stair porch_step rail_give roof_clean rug_went run_between say_twelv scrape_and seat_when shorten
      shorten_, shoulder shoulder_out sinc_about sit_on skin_tear slick slick_, slide_to so_, some_water stair_and
      steadily steadily_, step_of strap stuck_like swell tabl_at tear_left th_back th_bathtub th_bumper th_dark th_den
      th_fifth th_garbag th_hallway th_ledg th_overlook th_picnic th_smoke th_stepladder th_stool th_toilet th_tree
      th_wheelchair that_fine there_till thirty_foot to_move to_occiput toilet_, toilet_not toppl_backward transfer_and
      tree trip_off truck_into tube_and turtl_, unwitness_, up_christma w_head wall_and wall_hold was_get water=maybe
      went_from went_one went_th were_transfer wheelchair_when where_it would_say wrist_deformity wrong_way"
    17: ",_attic ,_back ,_balanc ,_bathtub ,_chair ,_complain ,_foot ,_laceration ,_lift ,_muddl ,_roof ,_sidewalk
      ,_skin ,_stair ,_stumbl ,_that ,_toilet ,_went 0_m a_curb a_gash a_lamb a_roofer a_spill a_sweater a_sweet a_thud
      a_wipe about_, about_five again ago_befor aid_and alarm_battery all_drain an_elderly and_awak and_cut and_down
      and_elbow and_need and_pop and_roll and_sail and_tailbon angl_, ankl_point answer apixaban apixaban_, are_hike
      are_kill arm_, at_rush attic_, back_on bang bang_his bank bank_and bathroom battery_and bed_now befor_th bench_now
      big_goos bleeding=flowing both_heel bottom_rung boulder boulder_wall break_both buckl_, bus_lane by_staff cant_put
      car_and chang_a chang_it church_step climb_out climb_person collarbon_has come_down complain cry_and curb_wrong
      cuss_and cut_on deformity deformity_, detector_need door_sill down_about drag_th dresser_and driveway_and
      dry_ground egg egg_come elbow_and elbow_are fall_through featur featur_and fine fire_station firework_last five
      floor_onto fold_under foot_right foot_turn foreman foreman_start freez freez_and fridg_, garden_and gash_on gentl
      gentl_as get_th give gone_out good good_thing got_scrape ground_, gun_unload h_catch h_take hanging_christma
      has_dementia have_break have_come have_done hayloft hayloft_and head_at hear hear_was heart_, help himself
      his_back his_climb his_electric his_porch his_side his_sock hour_, hunter icy_, in_aisl is_bleed is_breathless
      is_gentl is_gush is_lying is_slip it_tip its_his joist_and just_buckl kick_out knee_swell knock_cold ladder_chang
      lamb lamb_now land_, land_wrong last_step laundry laundry_and lawn leg_bad leg_fold leg_went look_for might_have
      miss_, move_fine new_hip normal_, not_chest not_dizzy not_injur old_push old_thing on_apixaban on_dry one_foot
      onto_concret or_so other_, outsid_th overall_, painter party=fourth peel_th pelvi_h peopl_, person_end person_ro
      person_stumbl person_wheelchair phone_in pick pop_fall pull_himself push_th question_and recliner_, rib_on ro
      ro_take roll_to roof_hanging rug_going rung_climb sail_off scaffold_from scrape_all screen_out see_h server_wipe
      shopper_went shoulder_kill shut_it sill sill_and six_foot skin_off slip_out smoke_alarm smoke_detector soak_right
      sofa spill_off squeez_past stair_with step_between stool_hanging stool_tip store_, story_, street_at stumbl_,
      stumbl_off sweater sweater_, sweet_old swell_and tabl_while tailbon_and take_a th_bank th_boulder th_branch
      th_dementia th_dresser th_foot th_foreman th_hayloft th_ramp th_seat th_server th_sofa th_street th_water th_whole
      th_wood there_all think_h thought_, thud_, toilet_and too_quick trim trim_th trip_, tumbl_out twenty up_on
      upstair_window vomit_twice walker_catch was_climb was_not was_trim water_featur way way_, wedg_in week_person
      weight well_h went_into wet_kitchen wheelchair_tip where window window_, window_into wipe wrist_all wrong wrong_in
      xarelto_for yell_about"
    16: "$swollen ,_alert ,_good ,_l ,_lindqvist ,_rail ,_second ,_take 0_f a_battery a_bump a_coupl a_good a_lump
      about_0 again_, am_by am_okay am_suppos and_back and_buse and_cuss and_toppl angl answer_th are_squeez attic_and
      avenu awak_and bad_heart balcony_, balloon bar_and bathroom_and bedroom_floor been_lying bent bent_, blanket_,
      block bump bump_and bumper bunk_, buse buse_are by_with cane cane_, cat_and catch_th chair_, chart_say cold_,
      come_by complain_about cord_and coupl cuss dock dog dopey dopey_, dresser drowsier drowsier_than egg_, eight_,
      eighteen end eyebrow_, f f_, face_, fifth find_his first_on fly for_his fourth_floor freezer_and garbag
      garbag_truck garden_, gash get_back get_him get_off glass grocery_and h_h h_might hair_, hall_floor hallway_and
      hanging have_shut head_bleed head_on hedg_and hello him_back his_chin his_grocery his_kitchen his_new his_overall
      is_answer is_bent is_complain is_drowsier is_pain is_peel it_say jump_on just_cant just_lose keep_ask kill_him
      kinda_, kinda_muddl kitchen_, knee_just laundry_, lay_there leash_, leash_and leav_, ledg_, leg_not lindqvist
      lindqvist_on lump_, lying_there m mail_slot mayb medical might month_, move need_a next_thing not_got not_to
      not_want not_where of_bed on_it on_xarelto out_onto out_that overall path pavement pelvi_, person_hit phone pitch
      point_th press quick quick_and ramp_and say_coumadin say_not see_mrs shift shoulder_, sinc_five sit_against
      slip_off slot slot_h sock staff_, start_cpr station_and stood stood_up stool_, street sweet take_pradaxa th_avenu
      th_bathroom th_blanket th_cellar th_christma th_crosswalk th_dishwasher th_firework th_fourth th_hall th_hose
      th_lawn th_oxygen th_path th_pavement th_phone th_second th_wall thing third_time till_now tip_in to_answer wall
      was_jump water_all way_down year_ago"
    15: "$machine ,_chart ,_come ,_ice ,_leg ,_nobody ,_wet a_bench a_big a_goos a_littl a_shopper a_while aid alert_,
      all_swell and_see and_step ankl_, answer_, anyth ask_th battery block_, blood_in bottom_, buckl bush_, cant_pull
      cant_stand care care_, care_here carpet_, catch catch_his cellar climb_th cord couch_, crosswalk crosswalk_,
      daze_, deck_, dishwasher dog_leash drive_, eight eighty_and enough escalator_and first first_, floor_by fridg
      front garag_, garden_by gone_and gone_down hall hallway_, have_stop head_is headfirst here_with high_, hike hike_,
      his_three his_toe hole injury injury_, is_act is_cry is_fall is_swell its_soak jump_off knock laceration_to lamp
      lane lay ledg light like_normal littl_person lump m_, move_, much_, normal not_even not_lift not_slow not_there
      of_place off_th on_some on_that on_warfarin out_a out_on over_h person_has person_take pop pop_, radiator_, rib
      right_out right_through rock_, same_question sat_down see_it server shopper sidewalk sidewalk_, slide_,
      slipper_and staff station stop_it store street_, swing_, talk_like talk_now th_attic th_church th_freezer th_fridg
      th_joist th_lamp th_last th_rail th_rock th_upstair th_walk th_wrong that_leg then_th three_time thud to_tell
      trail_and turn unload unload_and vomit_onc w was_clean was_walk water_by way_and were_at while_, whole wipe_,
      wrong_and xarelto"
    14: "$road ,_awak 0_month aisl and_come and_drop and_slide are_, are_on bank_, battery_, blanket body_area=lower_leg
      bottom_of branch breath_, bump_, call_out carpet catch_on chang_th chart complain_of counter_, crash_pinned=yes
      dark_, daze detector dizzy_and done down_from down_into drain_, edg_, eight_month eighty electric eyebrow_split
      foot_in four_, four_and fourth freezer grass grocery gush_, h_climb h_drag h_reach hear_a here_, him_down him_off
      his_baby his_collarbon his_face his_lawn his_slipper his_two ice_, is_break is_call is_eighty is_seventy is_sit
      is_th is_yell jump just_come just_pain kill l lying_in mop not_breath not_th old_person outsid past_, person_jump
      person_step pinned=yes place_, pradaxa pradaxa_, question r rail_, rail_and reach_for recliner rib_, roll_out
      side_, sinc_last six skin slipper strike_, strong stuck suppos suppos_to talk_, tell_h th_bedroom th_carpet
      th_cord th_door th_grass th_lane th_trail th_way than_normal there_blood thi_time thirty three_year through_a
      to_stand traffic=maybe trail trapped_now=yes tube twice_, two_year up_th walk_, warfarin_, was_sit was_th
      went_face wet_, where_th wipe_out wood"
    13: "$caustic $cold_day $poison ,_face ,_say ,_today a_0 about_his act alert=no all_, all_th and_over at_all back_at
      bad_, bathroom_, bedroom bench between_his bike bleed bleed_from breathless cat_, coffe cold collaps
      collapse=maybe collarbon coumadin coumadin_, counter cpr_, crawl dark dock_, door_and fire_and firework floor
      foot_and for_him front_of gush h_keep h_told hall_, have_gone hedg him_h him_up his_chair his_hair his_littl
      his_phone in_front in_to is_breath is_cold is_scream is_two is_under it_not just_got just_not knee_, leg_, month
      mrs mrs_, neck_pain next next_door nobody nose_, not_, parking_lot peel person_find person_roll phone_, radiator
      ramp sat scream_, seat seventy_, smoke split_, th_counter th_hedg th_parking th_radiator th_skin thing_,
      through_th till toe tree_, two_hour under_his vomit was_out"
    12: "$collapsed $facility $rash $self_harm ,_thi against_th an_old and_is another ask at_a bed breathing=no can_see
      cant_feel chest_is church couch cry_, deck dog_, feel_his floor_and h_would hair high his_breath his_nose hit_th
      is_hold it_off its_th left_arm leg_are much new night_and not_respond okay_, onc out_for oxygen parking rock same
      seventy spill squeez strike swing th_bus th_fire th_floor th_garag th_gun th_next th_other th_pool th_same thi_is
      think_his think_its today_h told_him transfer truck_, twice two_, upstair wall_, well where_h would"
    11: "$allergen $bicycle $floor ,_cant ,_just 0_year across_th against ago are_all arm_and back_in befor black bus
      can_hear come_up conscious=no cpr door_, drag drain dry electricity=maybe face_is garag h_hit h_need h_thought
      heart heavy_bleeding=yes his_head is_a kick lot_, now_and of_a of_him okay on_fire other pain_, past person_had
      place point push reach say_it say_its scream second_, soak th_head th_truck than that_h thought time_h to_him told
      top_of vomit_and week week_, yell"
    10: "$heart ,_now ago_and all_night am_0 and_one and_then as as_a bleed_, bleeding=spurting dizzy down_in drive
      going_to gun h_say had_his hard have_had here his_heart is_in lot nose now_his over_and pain_and peopl split tear
      tell to_get traffic=yes while_h"
    9: "$everyone $gun $height all_over cant_get drop faint_heart=yes fire h_has head heart_condition=yes injured=yes
      it_was kinda on_him roll shut some then today under_th water=yes"
    8: "$animal $cold $leg $low_back $side about awak blood fire=maybe h_just into_th left person_at"
    7: "$cant_breathe arm baby by_th child=yes his_arm his_chest his_leg hit hold is_on last off on_his over_, pain
      say_h say_his sit stand th_baby under went"
    6: "$chest $pain back breathing_normal=no chest door flu_breath_heard=yes leg lying of_th person_on person_was sinc
      up_,"
    5: "$fit_sign $hit $limb $public_place 0_and and_say bad face four from get h_think have_been on_th out_of right
      take talk th_car year_old"
    4: "$arm $blood $crash $down $hurt $lively $speech $structure $unconscious 0_, back_, from_th has_a him_on hour into
      is_0 littl now_, old over put walk water when_h"
    3: "$current $exertion $heavy $lying $roadside $swallow ,_not 0_person and_th big breath by down h_were had_a
      him_and is_not of_his on out_, person_been say think with_th year"
    2: "$body $caught $club $go $hot_liquid $indoors $missile $muddled $number $squeeze $useless ,_his adult=yes cant
      come for_a h_not him_, of on_a out out_and truck up violence=maybe when while"
  18:
    35: "headach_, severe_headach"
    33: "eclampsia_heard=yes head_pain headach"
    32: "a_headach headach_x sudden_headache=yes"
    31: "light_pain severe thunderclap worst"
    30: "a_thunderclap cluster head_feel headach_is headach_of his_headach on_day templ thi_headach worst_headach"
    29: ",_photophobia headach_like headach_on his_life his_templ history_headach it_hit life_, photophobia
      photophobia_, pound"
    28: "a_blind been_sick day_three explod_and have_never head_and never_had person_headach pound_so someth_burst
      th_light vise_,"
    27: "a_cluster a_shunt behind_his cluster_, get_headach head_been head_is head_pound head_with hit_like imitrex life
      lift_weight like_its never pill_down shunt_and speech_is templ_for th_worst three_and throb to_explod"
    26: ",_brain ,_explod 0_day a_hammer a_pound an_ice back_of brain_, burst_, cluster_headach explod_, headach_and
      ice_pick its_like light like_it like_person like_thi not_hit not_work person_beating pressur_in shunt sick_twice"
    25: ",_head a_spike am_out blind_headach blind_pain day_four explod f_severe hammer_, head_, head_never his_speech
      injection_and is_kill is_pound its_throb kill_him never_pain not_deficit pressur_0 rock_for say_someth someth_pop
      speech split split_and templ_, templ_and terribl_pressur terribly terribly_, thi_, throb_terribly thunderclap_at
      was_lift weight_and"
    24: "a_killer and_tylenol and_vomit and_whenever aneurysm_so base base_of beating_his been_complain been_split blind
      cant_keep cant_look done_not going_two head_all head_h head_split headach_been headach_for his_injection injection
      is_murder its_at just_pain killer_headach light_, light_kill murder_, neck_stiff not_weak one_different
      pain_behind pain_like pound_and see_zigzag sick_six sick_with split_, split_sinc stop_being sudden_severe
      terribl_head th_base th_nois tylenol_done vise with_it zigzag zigzag_and"
    23: ",_split ,_templ ,_throb a_pain a_terribl a_worsen alway_doe and_scream any_light awful_headach bad_headach
      bat_to bear_th beating been_hold being_sick burst burst_in clear_, cloth_over come_on dark_room even_his everyth_h
      felt_anyth got_, gotten_a head_has head_just headach_all headach_gotten his_imitrex his_pill his_whisper
      imitrex_did is_clear is_hold is_never it_alway its_much its_split keep_his light_off lot_wors most_awful
      much_pressur much_wors never_felt noon_, not_complain not_fever of_oxygen on_anyth on_like on_when over_one pace_,
      person_history person_see poker_behind pound_head pressur_usually say_even scream_with screen_, see_sparkl
      see_straight sparkl sparkl_and spike_, stand_any strain strain_on take_everyth th_most then_get thi_one
      thunderclap_ten thunderclap_while tingl_like to_chew usually_high was_strain whimper_, whisper_pain whole_back
      will_burst worsen worsen_headach worst_pain"
    22: ",_behind ,_cluster ,_excedrin ,_imitrex ,_pound ,_sensitiv ,_sinus ,_speech ,_sumatriptan ,_thunderclap ,_worst
      0_over a_vise an_aneurysm and_templ aneurysm been_pound behind bend_his brain cant_bear cry_from day day_, day_and
      day_run driven_a end_hour excedrin excedrin_, ey_and ey_sinc firework_show h_sit had_headach have_take head_in
      headach_at headach_out headach_sinc headach_three his_blood horribl_headach imitrex_, in_abov is_fine is_sleepy
      it_felt it_or it_will its_a its_going kill look_normal murder nail_in noth_numb nowher_about numb_or onc_about
      or_weak pain_awful pain_over pick_behind pop_in pound_behind pound_headach pound_sinc pressur right_ear sensitiv
      sensitiv_, shot_not sick sick_in sinus sinus_, six_time start_all straight_and sumatriptan sumatriptan_, talk_fine
      that_end thi_thunderclap throb_, thunderclap_, thunderclap_of wors_, worst_, worst_ever x x_0"
    21: ",_aura ,_neck ,_nois ,_sound a_dark a_spinal a_wet abov_his ago_, all_at all_day am_see and_grab and_rock
      and_whimper anyth_down anyth_like been_like cant_bend complain_about dark doe_, feel_like felt_like for_two
      from_colleg get_those going_on going_to grab grab_his h_get h_lift hand_tingl has_had have_had him_like him_rock
      hold_his home_on hot_poker is_blind is_home it_just its_th just_explod keep_anyth killer like_an like_his
      like_someth lying_with medication_not nausea nausea_and neck_is now_if of_pain on_wednesday pain_of pain_to
      person_get person_head pick_stab pillow_th poker rock rock_on room_with screen sinc_noon sofa_, someth_explod
      spinal spinal_tap tap_on terribl th_back th_firework th_headach th_medication th_pain th_screen th_wastebasket
      there_so those_cluster twice_, two_day vomit_, vomit_from want_th wastebasket_, wednesday wednesday_and week_ago
      whimper"
    20: ",_light ,_nausea ,_pressur alway am_worry anyth at_onc aura_, beating_on blood_pressur breakfast_and chew_,
      cuff_say dark_, did_not different different_, ear_and ever_, explod_in face_look fine_and gotten grab_th h_bent
      h_grab had_, hard_h his_pressur history is_pace it_come nois_, noon one_ey over_0 person_driven person_home
      pill_not pound_, right_ey say_its sinc_h stand_th sunday_and tap th_dark th_pillow three_day to_die today_his
      twenty_, tylenol vomit_sinc wall_with wastebasket weight wet_cloth worry_, wors"
    19: "$sudden ,_dark a_horribl a_nail about_half about_twenty ago am_going aura awful bang_on blind_, cant_see doe
      driven ever ey_, felt four_and h_wake head_off his_ey his_medication his_right his_shot is_bang is_twenty it_on
      minut_ago most much never_been not_anyth of_nowher on_warfarin pace person_grab scream sinc_breakfast sinc_sunday
      so_hard so_much sofa sound_, sunday th_sofa twenty twenty_minut up_with usually vomit whisper work_and worry"
    18: "$eye ,_come ,_history ,_noth ,_today 0_f a_bat a_hot about_his and_cry awful_, bat been_going being bent_over
      burn_cause=fireworks cant_open cant_stand complain die_, ey f fine fine_, from_it had_an had_thi high_, horribl
      hour_ago is_lying is_stiff is_vomit lift light_and look_at medication neck_, neck_pain nois not_get now_its nowher
      on_in open_his oxygen_, pain_his pain_in person_has pill pillow say_th scream_and stiff th_cuff think_it twice
      warfarin_, whenever whenever_h"
    17: "$medicine ,_thi a_lot a_second abov at_work been_pain bend breakfast chew clear done firework for_three got_th
      half_an his_head is_had is_scream it_pain last_week like_h medication_, nausea_, normal_, not_, noth one_got
      pain_all pain_on person_say pressur_, see_th show_, shower_, sleepy_, so_h stab_in stiff_and wake_up warfarin
      will"
    16: "$unsteady ,_like ,_that a_bad am_at anyth_, bad_h cloth cuff even f_, for_an get_th got_thi h_want had_his
      has_been hit_him home_from it_start its_not lift_his run_, scream_, sick_, sit_up so_bad stiff_, straight sudden
      th_head toilet_and two_hour"
    15: ",_now and_thi bang bent burn_cause=explosion cant_stop cry cry_, ear head high home hour_, hour_and in_there
      it_and normal numb on_one onc or_not pain_and person_not pop say_0 say_it show sinc_th six sleepy ten_minut
      th_shower th_whole those time_, tingl was_in weak_,"
    14: "and_then any blood did everyth get_him if_h is_going minut one_side over_his oxygen person_had second_, shower
      side_of sound up_his want week week_and while_h"
    13: "ago_and aspirin_warned=yes bleed_thinners=yes blood_thinners=yes end h_feel half hard if is_cry is_talk lot
      lying_in th_toilet th_wall then today toilet wet"
    12: "$allergen and_got had_a hot second ten wall weak whole"
    11: "$pain_somewhere $side fire=maybe floor_, got_him his_face his_neck is_been neck pain_,"
    10: "$pain am_0 like_a pain"
    9: "$hot $woozy and_say has_a"
    8: ",_it had hour like of_his sinc so"
    7: "$speech got_a h_say hold thi three"
    6: "an_hour bad have_got hit in_a someth with_a"
    5: "0_and and_now look now_h or say_his"
    4: "$blood $squeeze feel going lying right see wake"
    3: "$asks $cold $hurt 0_, about been down_, keep party=first person_got say stand work"
    2: "$face $hit $mouth $number $small_thing $useless ,_its an four h_cant h_have has in_his is_got its last off_,
      open person_0 start"
  19:
    35: "heart_shock=implanted"
    34: "$device heart_rate puls_is rate"
    33: "atrial atrial_fibrillation fibrillation heart_is irregular palpitation palpitation_, rate_0"
    32: "aicd defibrillator flow his_defibrillator his_puls his_watch implant low_flow pacemaker"
    31: "cardiac_, heart_race his_heart his_pacemaker is_race person_puls race rvr s_,"
    30: "$pulse bradycardia cardiac cardiac_emergency defibrillator_just faint_heart=yes fibrillation_rvr flop_around
      flow_, heart_condition=yes heart_going heart_problem heart_pump icd in_atrial lvad puls race_, rvr_, sit_here
      watch_say"
    29: "0_s a_mile aicd_fire bearing bearing_down energy_drink flop flutter gap gap_, h_go heart heart_pound him_twice
      irregular_heartbeat not_slow person_defibrillator pound_out rate_, s shock_him skip_, svt swimmy tachycardia_0
      th_cuff try_bearing wash_out"
    28: "$heart ,_feel ,_irregular around_in can_feel cuff devic devic_in energy has_svt heart_doing his_icd
      irregular_and is_alarm malfunction malfunction_, pacemaker_malfunction paus person_heart shock_by skip still_0
      svt_and thump"
    27: "aicd_fired and_jump bird bradycardia_in defibrillator_has feel_these fired fired_x flip_flop got_shock
      heart_been heart_flutter heartbeat his_implant implant_defibrillator is_wash jump_out mile_a not_oxygen
      rapid_heart rhythm rhythm_, skip_and tachycardia thump_and time_in watch yelp yelp_and"
    26: ",_thump 0_then a_mule ablation and_skip beep beep_and cardiologist chest_just chest_kick defibrillator_keep
      due_for feel_wash fibrillation_, fibrillation_heart four_energy going_a have_try his_devic his_lvad in_ten
      just_fired just_shock lvad_beep not_pain nurs_say only_sit pacemaker_beep paus_, person_pacemaker puls_, rapid
      so_fast study th_0 then_0 then_a thump_, twice_, xarelto_,"
    25: "a_jolt and_scare beating_so big_thump bradycardia_, cant_count count count_it doing_somersault done_that
      down_now feel_faint feel_kinda fired_, flutter_and h_feel heart_at heart_beating heartbeat_, irregular_puls
      its_never just_sit kick_him make_him of_rhythm on_xarelto pacemaker_suppos pound race_and say_0 slow_and
      somersault somersault_, symptomatic_bradycardia these_big tired_, valv_and watch_wake"
    24: "$go_off 0_for 0_someth a_fish a_flutter a_tone a_trap alarm_and am_only am_wade and_slow and_to at_0
      awful_tired beat_and beep_low bird_, blous blous_move cardiologist_offic controller controller_say cuff_keep
      dizzy_each emergency_, fast_h fibrillation_again fish_flop flash_irregular flow_alarm flutter_up gallop gallop_and
      get_palpitation go_dizzy go_lighthead go_swimmy goe_thump going_really going_so has_gone have_run heart_miss
      him_cough his_blous icd_has implant_is in_june in_now is_awful is_swimmy it_keep its_gallop its_make june june_,
      just_chang keep_flash keep_flop keep_skip keep_wake lighthead_, lvad_person mile miss_beat monitor monitor_and
      move_with mud_, never_done not_chest offic_call person_icd problem_, puls_feel pump_alarm pump_is rate_is
      really_tired really_uneven red_light say_low shock slow strong_one swimmy_, swimmy_in th_cardiologist
      th_controller th_gap th_place th_puls th_straw th_thing that_, then_thud thing_and three_energy three_time
      throat_like through_mud thud_and tired to_call tone tone_and trap_bird uneven_and wade_through wash watch_and
      xarelto"
    23: ",_bpm ,_digoxin ,_diltiazem ,_hummingbird ,_lighthead 0_on a_gap a_jackhammer alarm alarm_, amiodaron
      amiodaron_, awak_and bad_valv box_in bpm bpm_, chest_went cuff_just defibrillator_fired defibrillator_shock
      defibrillator_while digoxin digoxin_, diltiazem diltiazem_, doing_flip down_like dozen_sinc error error_, f_atrial
      feel_his feel_ok fibrillation_and fibrillation_w fired_while fish flecainid flecainid_, get_kick going_like
      going_nineteen going_off gone_off got_hiccup got_work got_wpw h_show h_yelp heartbeat_is here_, here_watch
      hiccup_and his_coat home_nurs hummingbird hummingbird_, icd_just ice_and implant_thing is_hammer it_feel it_goe
      it_three it_through jackhammer jackhammer_and jolt jolt_from just_kick keep_feel keep_going keep_him
      kinda_breathless kinda_odd knock_him like_get lvad_, mule_, new_and nineteen nineteen_to of_worm off_twice ok_now
      on_flecainid pacemaker_not person_heartbeat person_implant problem rvr_rate say_error shave_, shoot_on show_him
      slow_, symptomatic th_dozen th_lvad th_red that_thing then thing thing_in those_implant to_say toilet_lid twice
      up_talk very_irregular w_rvr work_up worm worm_in wpw wpw_,"
    22: ",_ablation ,_beating ,_cardioversion ,_defibrillator ,_devic ,_fast ,_fibrillation ,_fitbit ,_flip ,_heart
      ,_implant ,_low ,_metoprolol ,_on ,_pacemaker ,_palpitation ,_paus ,_race ,_rate ,_really ,_rhythm a_bird
      ablation_, ablation_in am_back am_just an_ablation and_flip around_like beating_, been_quiet been_race beep_sinc
      bird_trap by_his cardiac_monitor cardioversion cardioversion_, chest_shock cuff_and cuff_on dawn_and
      defibrillator_thing devic_, dozen drink_four drink_study due exactly exactly_, faint_, fast fast_, feel_dizzy
      feel_off feel_okay felt_a fitbit fitbit_, flip flop_and flutter_again got_one has_shock has_that him_onc history_,
      holter holter_, ice_water implant_, implant_in irregular_, is_pale is_skip is_slow is_thready its_kick its_shock
      kick_off lighthead low machin_say map_, metoprolol metoprolol_, mile_, minut_and monitor_at not_done not_it odd
      odd_, off_again off_three on_ten pacemaker_been pacemaker_defibrillator pacemaker_that pacemaker_was put_in put_on
      quiet_till race_for race_so really_slow really_strong say_go shirt_move sit_down sit_read straw_and study_and
      suppos suppos_to svt_thing th_box th_implant th_map that_due that_flutter that_svt then_gap thing_while thready
      thready_, time_ever tv_, uneven valv was_due was_shave watch_a went_off while_h wire_come"
    21: ",_alert ,_beat ,_felt ,_flutter ,_heartbeat ,_puls a_battery a_paus a_shoot again_, all_now am_all and_0
      and_bearing and_have and_knock beat_, call_about chang_his come_loos company_phone count_0 day_study down_not
      each_time eighteen_, failur_and feel_a feel_it feel_like fired_in fish_and floor_talk got_heart hanging_up
      have_long have_wolff heart_monitor heart_pill heart_stop heart_take here_knit him_like him_swimmy him_three him_up
      his_monitor icd_, icd_fired is_all is_flop is_try it_make it_not its_zap jolt_, just_went kick kick_by knit_,
      lid_, long_paus minut_, monitor_company mule_kick not_break not_settl off_race ok only_0 parkinson_white paus_and
      person_yelp place_and race_forty read_, say_person scare_it see_his start_, straw study_, swimmy_headed talk_to
      ten_pound th_cardiac th_day th_devic th_ice th_visit there_like thud thump_then thump_thump till_now to_keep
      twice_now visit_nurs watch_tv will_go wolff wolff_parkinson zap_him"
    20: ",_cardiologist ,_cuff ,_is ,_knock ,_minut ,_skip ,_twice ,_watch a_hors a_pacemaker again alarm_low and_then
      been_beep befor_, cardiologist_, coat coat_, cuff_, dawn defibrillator_, dish_, doing doing_dish done drink_over
      emergency ever_, feel_really felt felt_like flip_, flop_, flutter_, go_again got_that grocery_store h_count had_it
      headed headed_, hiccup him_at him_while his_shirt is_at is_just is_only is_really is_sit jump_and just_not knit
      last_spring like_h like_there map minut mud not_in not_right over_th pacemaker_, place place_, pound_and pump
      pump_, really_fast say_to scare shave shirt shirt_, sinc_dawn spring_, stop_and talk_, ten_minut th_machin th_new
      these to_jump try try_th wade year_back"
    19: "$shaking ,_first ,_monitor a_bag a_minut and_sit and_talk back_in bag_of battery_, befor breathless_, call_h
      can_see dish dizzy drink drink_and ever faint fire_, forty_minut get_an go_in h_felt had_four had_three hammer
      hammer_, hard_h his_chest hors_, ice in_there is_eighteen it_will onc_, phone_and pound_, say_not scare_to see_it
      sinc_supper spring strong supper_, ten th_home thing_h three_year trap_in visit w wake_him was_hanging was_sit
      was_watch"
    18: "$clinician ,_awak a_wire about_his alert_, all_over am_sit ambulanc_, and_start anyth_, call_, chair_,
      chest_and down_and each eighteen fast_and fish_, for_about h_drink h_told him_to home_and is_awak is_put it_say
      lid light_, may_jump=yes monitor_, move_, never pale_, parkinson person_has psych_height=yes psych_intent=yes
      right_, run_a shower_, sit_on so_hard someth_, supper th_grocery th_heart tv was_doing watch_,"
    17: "$allergen $chest ,_say about_an am_get beating been_going chest company first_time grocery h_, h_keep had_an
      heart_, heart_failur his_word hors in_0 is_dizzy is_talk is_very it_just its_going its_still jump just_say loos_,
      m_, machin move not_work of_those okay_, pale quiet take_off th_chair th_shower that_not till to_him to_move
      water_and white_, with_it word_, x x_0 year_and"
    16: ",_that a_bad alert anyth aspirin_warned=yes at_home awful bag beat bite_animal=large bleed_thinners=yes
      blood_thinners=yes breathless chair chang dizzy_and failur fire flash for_th forty goe got_not him_back history
      is_make knee_, knock nurs offic okay onc say_th shoot show shower store_, think_, think_his those told told_him
      up_to zap"
    15: "$self_harm 0_m am_in am_on an_ambulanc battery box by_a cough_, dizzy_, fainted=yes h_put home is_going
      just_got loos m minut_ago miss new off_and on_and one_, pill_, read say_it sit_up there_not through_his time_,
      trap up_in very will"
    14: "$agonal ,_now 0_and ambulanc first from_his going_to h_try here his_chair his_throat its_been its_like its_not
      light long make_a not_, now_his store th_toilet wire word"
    13: "0_f ago_and awak_, back_and chest_, f got_th h_has his_knee hour_, is_had person_have phone say_its throat
      to_get toilet up_his white"
    12: "$machine $medicine and_got hanging hard its_his knee person_had pill really red say_his self_harm=yes to_his"
    11: "$cold_day $pale cough feel like_a sit"
    10: "$cant_breathe ago and_say electricity=maybe go kinda"
    9: "$poison $speech am_0 breathing_normal=no call day h_say now_, off_, only talk"
    8: "awak flu_breath_heard=yes h_can make while"
    7: "can keep pain_, three time"
    6: ",_it 0_, around big going like say so that"
    5: "$cold $pain_somewhere ,_0 and_it for_a h_had is_0 say_h"
    4: "$exertion $hot_thing $lively $number four has has_a just wake"
    3: "$asks and_its h_just had in_his is_got off out_, party=first person_0 put sinc start through"
    2: "$go $swallow $too_many $well ,_and ,_not 0_person about am an_hour and_th bad down_, h_am h_think out_of see
      violence=maybe work year"
  20:
    35: "exposure_kind=cold"
    34: "exposur exposur_, hypothermia hypothermia_, overheat overheat_,"
    33: "$in_the_heat exposure_kind=heat heat heat=yes"
    32: "$hot_day exhaustion frostbit heat_exhaustion heat_stroke sun th_sun"
    31: "exposure_deep_cold=yes frostbit_, stop_shiver"
    30: "$cold_day are_white beet beet_red cold_exposur degre environmental environmental_emergency heat_exposur is_beet
      possibl_hypothermia shiver"
    29: "$overheated cramp_and exposure_failing=yes flush_and freez_, got_overheat his_pajama in_thi is_flush outsid_all
      pajama shiver_, toe_are was_outsid"
    28: "0_out all_afternoon and_hard at_mile been_out boot_, degre_, dry_, exhaustion_, flush freez heat_, homeless
      homeless_person its_ten locked_in_vehicle=yes pajama_, runner sauna shiver_and ten_degre th_snow wander"
    27: ",_runner ,_waxy a_homeless a_hundr air_conditioner an_oven and_blister and_dizzy and_dry and_muddl been_work
      blizzard blizzard_, boot conditioner cramp exhaustion_field feel_him field_person got_heat got_ice heat_relat
      his_toe hot_, is_cramp its_ninety mile mile_0 mumbl mumbl_, not_glove relat relat_illness sens_, skin_dry snow
      so_hot sun_all sun_and th_heat th_touch walk_home waxy"
    26: ",_freez ,_shiver afternoon afternoon_and all_night and_cramp and_drowsy and_sick attic band band_got dry
      find_an find_him finger_are foot_are four_mile freez_and h_find h_wander him_after hundr hundr_in illness
      illness_, in_january in_wet is_freez is_mumbl january january_and march march_band not_coat out_all red_and sled
      sleet sleet_, snow_, sun_, temperatur_0 th_sleet too_hot wander_off wet_cloth"
    25: "a_baby am_cramp and_limp and_mumbl and_red and_shiver and_walk and_weak asphalt been_lying brutal cant_feel
      cold day_in dry_as got_too hay_sinc hot hot_to hour_and in_here is_bright is_confus is_stop its_0 mow muddl
      muddl_, ninety quit_sweat roast_, sens shut_in th_attic toe touch_and trailer_, two_hour was_dig was_mow white_,
      work_in"
    24: "a_soldier attic_all baby_feel bale been_ice been_strand cant_warm cold_and cold_h core core_temperatur
      dizzy_from emergency_, field_, freezer_for gone_white got_shut h_walk hard_and heat_been his_core his_heat
      his_skin ice_fish in_freezer is_overheat not_feed out_in person_overheat picker_is practic_, really_cold red ruck
      ruck_march runner_confus runner_cramp sauna_and sinc_morn sleep_outsid so_cold soldier soldier_drop stop_shake
      strand_in stroke stroke_, stroke_at th_blizzard th_festival th_ruck towel_on warehous_has warm_up weak_and white
      white_and with_not"
    23: ",_cold ,_cramp ,_find a_ditch a_greenhous a_player all_faint alzheimer alzheimer_, and_finger and_hardly
      and_icy and_vomit apartment_like are_numb at_noon at_walmart baby_lock bale_all been_stand candl_wax car_while
      carrier_sit cold_all collaps_insid confus_and costum_, cramp_, cramp_all degre_and dig_in faint_and fair fair_been
      field five_on for_hour for_two freez_through frostbit_both got_alzheimer greenhous greenhous_, h_shop hard_,
      hardly_talk hay heat_got his_step home_overnight hour_with in_vehicle=yes in_vomit indoor_, is_quit is_red
      is_stumbl its_about ladder_sick left_person like_candl mascot mascot_collaps mow_at ninety_eight ninety_five
      not_fan not_make now_indoor of_water off_from out_bale outsid_, overnight person_behind person_shut player_cramp
      practic red_, roast roof_sinc roofer roofer_come see_spot ski_lift slow slow_and spot_, step_soak strand sun_at
      sweat_and th_costum th_fair th_littl th_mascot th_picker trailer two_a very_cold vomit_at walmart_, was_lock wax
      wax_, waxy_and window_are"
    22: ",_asphalt ,_bake ,_blanket ,_blizzard ,_boiling ,_brutal ,_chatter ,_coat ,_degre ,_dehydrat ,_desert ,_dry
      ,_exposur ,_fan ,_frost ,_furnac ,_gatorad ,_glove ,_hike ,_humid ,_marathon ,_outsid ,_sauna ,_scorch ,_shade
      ,_snow ,_summer ,_sun ,_swelter ,_temperatur ,_tent ,_thermostat ,_wander ,_warm ,_winter a_block a_drunk
      a_marathoner a_snowdrift a_wool ac ac_break after_six after_two air_condition alert=no all_day all_hot
      and_combativ and_like and_listless answer_and are_hard asleep_in asphalt_, at_band at_practic back_wet bake bake_,
      band_camp band_person barely_make barely_shiver been_an been_below been_garden been_pick been_put been_shut
      been_sleep been_so beet_, below below_, below_freez block_of brutal_, camp_in chairlift chairlift_for cheek_have
      cloth_, cloth_for collaps_at conditioner_, confus creek_hunt desert desert_, drowsy drowsy_, drunk_in drunk_person
      fan_, fenc_all festival festival_, find find_person gatorad_, h_forgot have_white his_roofer home_four home_with
      hot_car humid humid_, hundr_, hunt_and ice ice_, ice_towel indoor its_twenty keep_th like_wood limp_and listless
      listless_, marathon marathon_, marathoner marathoner_collaps mile_in mow_, mow_lawn must_b night_in numb_, off_for
      one_blue out_here outsid oven_, oven_up pajama_and parad_rout park_, person_ac person_apartment person_cheek
      person_mow pick_sinc power_been puddl_sled really_hot roofer_has runner_, scorch scorch_, shade_, sinc_six
      sled_and sled_in sleepy_, slow_answer snow_at snowdrift snowdrift_and stop_sweat stop_with summer summer_, swelter
      swelter_, talk_out tent tent_by th_band th_chairlift th_cold th_parad th_sauna th_ski thermostat thermostat_,
      thi_heat tire_with twenty_below uniform uniform_and up_fenc walmart wander_, wander_out waxy_, were_sled wet
      wet_and winter_, wood_, wood_after wool wool_uniform yard_in"
    21: "$hardly $hot ,_practic ,_sick ,_wind a_bone a_freezer a_hot about_peopl afternoon_, all_weak and_dopey and_hot
      and_pour and_real are_black are_knot are_up as_paper at_two attic_and b_0 bale_hay bathtub_for been_at been_bale
      been_in been_off been_stack been_stuck blister_, blue_lip break_and bright bright_red car_at car_die car_seat
      chatter chatter_, cloth cold_to combativ_, condition_, conditioner_break conditioner_die costum cramp_up dawn_with
      dehydrat dehydrat_, die_saturday dig dizzy dizzy_and door_open doorway_in dry_and ear_and eight_out exhaustion_h
      fish_and for_tulip forgot_h freezer_in frost_, furnac furnac_, furnac_out garden garden_all garden_and gone_all
      got_to gran_air grass_and hard have_find have_gone heat_and his_doorway his_sauna his_store his_trailer hot_park
      hour_in icy_, is_barely is_hot is_pale is_really is_slow is_talk is_very it_must its_been its_so knot_up
      leagu_game left_a like_an littl_trench lock_out mail_carrier make_sens march_and mile_through morn_in mumbl_and
      night night_, not_run not_sweat of_ice one_bottl overheat_out overnight_and patch_and person_stay porch_in
      pour_sweat really_weak saturday saturday_and sauna_, sauna_way scorcher scorcher_, shiver_so shut sick sick_from
      six_and six_hour slow_to snow_after snow_all stack_hay stay_in store_who stumbl_and sweat talk_funny th_march
      th_umpir th_walk th_warehous thi_cold thi_scorcher thi_trailer too_long trench_for tulip tulip_and umpir_gone very
      very_slow walk_about walk_back warm water_long_heard=yes weak wet_towel whimper_and white_patch who_sleep winter
      wood"
    20: "$rash ,_attic ,_field ,_flush ,_mile ,_red ,_roof ,_soak ,_talk 0_in a_day a_roofer a_tent about_a air air_and
      an_old and_babbl and_burning and_very and_want and_whimper answer are_cramp are_gray asphalt_all attic_, babbl
      babbl_, baby_out barely bib bib_say black_and blister boiling_, both_hand brutal_out cant_go carrier coat coat_,
      combativ condition crew_been degre_heat die_and dig_a eleven_is emergency fan feel_his feel_really flush_, forgot
      frost gatorad get_sleepy go_on got_wet gran his_bib his_crew hot_and hundr_degre ice_on icy in_sweat is_ice
      is_sixteen its_brutal its_like its_over leagu limp littl_leagu lying_asphalt mall_, mile_, mile_eleven nonsens_and
      noon_and not_air not_shade out_drunk out_for overnight_, pale_and paper_, parad person_left person_out person_so
      picker possibl really_slow rout_, runner_at shade shake_and shut_off sick_and sixteen sixteen_, ski skin
      skin_roast sleep sleepy soak soak_in soak_through spot stagger_and stand_in talk_nonsens temperatur tent_,
      th_porch thi_hundr trail_, two_finger umpir up_there vomit_and warehous whimper who_been window_shut"
    19: ",_air ,_hot ,_ice ,_out ,_wet a_puddl all_red am_see and_too are_like blanket_, burning_up candl dawn die dopey
      dopey_, drunk exertion=yes fall_asleep fall_through find_th freezer glove_, h_fall h_pass hand_not here_and hike_,
      his_air home hot_bathtub hour_, hunt ice_cold in_march is_all is_shiver is_stagger lawn_and lift_, lock_in mall
      noon not_here numb park park_car person_stop person_wander player quit real_slow river_and shop_and sick_,
      sinc_dawn snow_in talk_about th_air th_bar th_church th_home th_mail th_mall th_window th_wood through_, to_answer
      towel vomit walk_in was_in water_on"
    18: "$pale ,_park ,_water a_dog a_runner a_tire about_0 about_four after_th and_got and_see answer_, are_blue
      boiling camp cant_stop car_in chang_a cheek church_, collaps confus_, crew day ditch_, dizzy_, drop_on finger
      foot_and game_and glove gone_down h_left hardly has_not here_with hike his_foot his_hous home_and insid_th is_dry
      is_like is_one leg_are lip_and littl_one long_, mail must night_and nonsens oh_god old_person peopl_who
      person_cant person_keep porch puddl put_up roof roof_, rout seat_, sick_to sit_on sleep_in soak_, stack stuck_on
      stumbl talk_, ten th_creek th_garden th_hot think_his through_a through_and to_sleep touch touch_, very_sleepy
      vomit_, warm_, was_chang way_too wet_, who_not wind_, with_one"
    17: ",_oh ,_sweat a_car a_headach after_his and_sleepy and_two baby_in been_on blanket bus_stop car_, creek day_,
      doorway eclampsia_heard=yes god_, h_run here_, his_ear home_from hous_with is_cold is_dizzy is_limp is_slur
      is_soak lock on_him over_a paper person_sit race_, shut_and six so_hard stagger sweat_, th_field th_furnac
      th_grass th_ladder th_park th_power th_river th_trail too_weak trail violent=yes weak_to window"
    16: ",_vomit am_at apartment as bone_, church come_home day_and ditch dog_, ear eight eleven fish for_three funny_,
      game god grass h_come hand_, hand_are headach_and his_finger is_so knot lawn morn morn_and not_work oh pale patch
      person_were power race river run_out say_th seat shake shop sleep_, slur_, stay thi_, think_, three_day tire
      to_stand trench water_and weak_, wind"
    15: "$collapsed abdominal_and behind behind_his block blue bottl_of break cold_, come_in f_, foot for_an gray_and
      has_been hidden_stroke=yes is_get ladder limp_, porch_, pour real sit_in slur speech_trouble=yes th_roof th_yard
      twenty want_to"
    14: "$burner $cold $muddled ,_now am_on and_one are_at b bathtub behind_th black blue_, bone chang face_is faint
      fall_in fenc find_his funny his_car in_there insid is_gone is_vomit its_a just_got left long lying_in off_and on_,
      open_, person_who pick psych_suicidal=yes stand_, store th_bus to_him water_, while_h"
    13: "$blue $shaking 0_f a_littl as_a burning bus come_down down_th f five got_th gray is_sit lift one_, pass_out
      person_fall person_not person_went stroke_signs=yes th_door want yard"
    12: "$allergen $fell all_over bad_air=maybe bottl dog down_on drop fall head_, his_face hour hous is_awak is_in lip
      of_a pass person_say self_harm=yes step to_his way went_down"
    11: "$agonal $pit $unsteady awak_, collapse=maybe headach is_been peopl stuck through_th"
    10: "$stop fainted=yes have_been here his_abdominal in_a person_been stop talk walk water=maybe water=yes"
    9: "$road $speech $sport abdominal after breathing_normal=no flu_breath_heard=yes him_in really"
    8: "$belly person_in so too violence=yes who"
    7: "$chilled $lively $pain been"
    6: "$exertion $fall $indoors an_hour baby car hand like_a one_of sinc work"
    5: "$hot_liquid $public_place $useless $woozy ,_its all feel from_th his_hand littl person_at sit th_car through
      water"
    4: "$water about and_its color_change=yes four lying say_h there_, there_a thi"
    3: "$down $height $leg $vehicle 0_, am_0 and_not both child=yes gone him_on in_th like person_was stand two up_and"
    2: "$heavy $roadside $sedated $squeeze ,_0 an and_his are door for h_think h_was in_his its make not_know now_h old
      out"
  21:
    35: "laceration"
    34: "hemorrhag hemorrhag_, laceration_,"
    33: "aspirin_bleeding=yes belly_blood=yes bleed_source=rectum bleed_source=throat bleeding=spurting nosebleed
      sick_vomit=blood vomit_blood"
    32: "rectal_bleed vein"
    31: "bleed_, bleed_source=nose bleed_source=wound blood_, gastrointestinal gastrointestinal_bleed heavy_bleeding=yes
      hematuria hematuria_, nose_has of_blood rectal slice"
    30: "bleed blood_in fistula laceration_to mouthful_of nosebleed_, of_red spurt storm_door uncontroll"
    29: "$saw_tool arm_through bleed_through can_, chainsaw cut_finger its_deep its_run laid_open mouthful ooz
      person_vomit slice_his to_hand toilet_full uncontroll_bleed warfarin_,"
    28: ",_bleed a_bagel a_break a_can a_vein a_window and_blood bagel bandag been_pour bleed_0 break_bottl clot
      dark_red dialysi from_shunt head_laceration is_spit its_soak open_and open_up person_nose pour_for run_down
      shunt_, squirt towel warfarin"
    27: "a_lot bleed_disorder=yes bleed_source=fistula bleed_source=vein blood blood_is box_cutter clot_, cutter
      cutter_slip deep_, drip drip_, finger_open flap gape gape_, glass_tabl h_put hand_through has_open his_dialysi
      his_jean his_stitch its_laid jean knife_went ooz_, open_a person_bump pour pour_, pump_out red_, shoot_out soak
      soak_his squirt_, stitch th_chainsaw th_knife th_spot towel_, varicos varicos_vein was_wash wide"
    26: ",_laceration ,_tourniquet a_glass a_hysterectomy aspirin_warned=yes bagel_and bandag_, big_flap
      bleed_thinners=yes bleeding=flowing blood_thinners=yes body_area=arm cath chainsaw_kick coffe_ground cut_his
      fill_a flap_on for_an h_punch his_slipper hour_, hysterectomy hysterectomy_ten is_bleed is_fill its_bleed
      its_shoot its_spurt mandolin mandolin_and metal_and nick not_quit on_warfarin plavix plavix_, puddl puddl_,
      pull_thi punch_a red_blood sheet_metal slipper some_sheet spot_where spurt_, th_bandag th_mandolin th_storm tonsil
      tooth_pull tourniquet twice_now two_towel vein_, was_open"
    25: ",_box ,_bright ,_twice all_red and_open arm_on been_bleed been_through bleed_controll bleed_for bleed_like
      bleed_source=vagina bleed_uncontroll break_while bright bright_red burst burst_and controll controll_, cut deep
      dialysi_and door_and each_time eliqui_, eyebrow_split full_of gauz gauz_, glass glass_break graft graft_bleed
      grinder groin h_cut half_th has_been heart_cath his_graft his_groin is_pump its_puls its_pump knife knife_slip
      laid last_week leg_on nose on_dialysi passing puls_out shunt soak_, spit spit_mouthful stitch_, tarry ten_day
      th_cath tissu tissu_, uncontroll_, up_mouthful vaginal vaginal_bleed where_h wide_open xarelto"
    24: "$blade $saw ,_quit a_biopsy a_colonoscopy a_hemophiliac a_puddl arm_open back_end big_dark biopsy_today
      bleed_and bleed_from bleed_source=tube blood_just blood_pour bottl_at catheter_bag clot_risk=yes
      colonoscopy_yesterday cpr_if dark dark_clot day_ago dialysi_arm dialysi_fistula did_th eliqui fill fistula_bleed
      full h_cough h_nick hemophiliac hemophiliac_and his_bottom his_eyebrow his_palm incision is_dizzy is_squirt
      it_break jump_and just_shoot kinda_red know_cpr leg_burst liver lot_, need_it nick_a nosebleed_0 not_clot
      now_blood on_some passing_kinda person_port port port_site pour_and quit_a red run_into shave shave_his
      shoot_across site site_is slipper_full slow_ooz socket stitch_let storm th_toilet thing_gape through_a
      through_everyth through_towel toilet vein_in vein_shave wastebasket wine with_clot"
    23: ",_fistula ,_flap ,_nosebleed ,_puddl ,_slow ,_tonsil a_bloody a_bowl a_bowlful a_drinker a_hose a_murder
      a_strap a_toy am_passing am_swallow and_sticky arm_spray been_black been_drip been_passing biopsy black_for
      bleed_a blood_and blood_from blood_squirt blood_up both_nostril bottom_all bowl_, bowlful bowlful_, box bring_up
      bump_his cath_has catheter_in chainsaw_catch colonoscopy coumadin coumadin_, counter_and cut_hand drinker_,
      drip_out everyth_, eyebrow fistula_, fistula_open from_where full_, grinder_jump groin_has gush_, hand_with
      his_knuckl his_poop his_shirt his_stool his_wrist hold_pressur hose_, into_his is_pour its_dark its_pretty
      keep_drip keep_fill kitchen_look knife_make knuckl_off like_coffe like_wine look_like lot make_dinner metal
      more_each morn_and mouth_keep murder_scene nose_for nosebleed_for nostril nostril_for not_assault not_stop of_both
      on_it open_, open_to palm_, passing_blood peel_back person_bring person_scrape place_h poop_black pour_out
      pressur_, put_his really_heavily round_it scrape_his sheet shirt shirt_tied slice_a spit_up split split_from
      split_wide spray_blood squirt_out step_on sticky sticky_and still_bleed stool_have strap_on stuff stuff_that
      th_blood th_catheter th_fat th_heart th_sink th_tissu th_tooth that_look then_another thinner tied_round
      toilet_when tonsil_, towel_on towel_soak toy_and try_ice up_blood up_bright vomit_stuff was_blood was_slice
      whole_thing window_and wine_, yo_on"
    22: ",_accidental ,_artery ,_bandag ,_bloody ,_clot ,_gash ,_lid ,_nose ,_rag ,_slice ,_spurt ,_towel ,_vein
      a_fountain a_mouthful a_pad a_scab a_skate accidental_, an_avocado and_leak and_with angl_grinder arterial
      arterial_bleed artery artery_, avocado avocado_and bandag_some been_ooz belt_on blade_catch bleed_l blood_all
      blood_jet blood_shoot bloody boot_full break_and can_lid cath_in cath_is catheter chainsaw_, circular circular_saw
      clear_across come_open deep_and dentist_give dialysi_site doing_an door_latch down_his every_heartbeat every_towel
      feel_weak fill_half finger_, fistula_burst for_half fountain fountain_, gas_yesterday gash_, get_weaker glass_and
      got_liver groin_just gush gut gut_a h_tear hand_, has_come has_throat have_, have_slice have_soak hernia_incision
      his_c his_inner his_laugh his_nose his_varicos his_vomit his_xarelto in_squirt incision_has injury_any=yes
      inner_leg is_spray is_spurt it_fill it_keep it_not its_all its_been its_drip its_one its_ooz its_pour jean_,
      jean_and jet_all just_let just_vomit keep_ooz kick_into kinda_faint knelt_on knuckl lake_and laugh_gas
      leak_through leg_and let_loos lid like_paper liver_problem lot_of meat_slicer murder of_tile on_plavix on_thinner
      ooz_blood ooz_for ooz_through open_from open_on pad_every palm period_never person_fistula person_skin pick_a
      pinch poop pretty_deep propeller propeller_cut red_in saw_jump scab scab_and see_white shoot_everywher site_open
      skate_blade skin_is slice_, slicer slicer_got slip_, slip_into slip_with soak_th soak_to soak_two socket_keep
      some_streak someth_let split_open spot spray_across spurt_between spurt_clear still_gush stitch_split stool
      streak_of suddenly_hemorrhag tear_a th_angl th_box th_meat th_propeller th_socket there_blood thinner_, those_vein
      throat_cancer through_every through_th to_arm tourniquet_, tourniquet_not towel_h up_some utility_knife vein_is
      vomit_a was_gut wash wash_a weaker weaker_, where whole_lot wrist wrist_, xarelto_its"
    21: ",_about ,_big ,_blood ,_coumadin ,_drip ,_eliqui ,_gush ,_hemophilia ,_hold ,_incision ,_like ,_maroon ,_more
      ,_plavix ,_pour ,_pradaxa ,_rectum ,_stapl ,_tarry ,_warfarin ,_xarelto a_clot a_dish a_nosebleed a_stuck
      a_varicos a_wastebasket across_th all_dark am_feel am_on and_laid are_soak arm_onto at_first back_into bagel_,
      bathroom_like bed_soak been_going been_to been_trickl belt_around black_tarry bleed_really blood_around blood_come
      blood_for blood_spurt bloody_nose bonk bonk_with bread_knife bump_a burst_when catch_his clot_from clot_h
      come_from completely_stop cough_up counter dialysi_person dish_towel dizzy_, door_by drinker each every_twenty
      few_spoonful foot_laid for_forty going_sinc got_bonk ground_, gun_at h_bite h_catch h_knelt h_sat half_a hand_open
      harmless harmless_, have_him hemophilia hemophilia_, his_period his_tonsil incision_, is_harmless is_nick it_bleed
      it_each it_need its_come its_completely its_gape its_spray its_squirt jet just_run kept_going kick_back knee_even
      knelt knife_doing l_arm leg_, let lid_and mad_that maroon maroon_, need_stitch nick_his nosebleed_sinc not_gush
      now_big off_on only_play open_pretty out_six pad palm_wide passing_black person_had person_leg person_varicos
      pig_, play_, poison_pill pretty pretty_wide puddl_of rag_, rat_poison rectum rectum_, shave_and shirt_on sink_,
      skate slow soak_through socket_not some_, spit_mad spoonful spoonful_so spray_from spurt_out squirt_across stapl
      stapl_, start_bleed start_spit stuck_pig surgery_and swallow_it tabl_and tarry_, tarry_stuff tea_towel th_bread
      th_counter th_gauz th_grinder th_roll th_room th_surgery th_towel th_utility th_warfarin there_dark thi_heavy
      three_tea through_all through_two tile_and toilet_and toilet_three tonsil_out towel_already trickl_blood
      vein_burst vein_on vomit was_all wash_it wastebasket_with water_gun week_and went_across were_only wide_,
      with_every with_tissu wrist_and"
    20: "$blood $overheated ,_blade ,_break ,_coffe ,_cut ,_dark ,_deep ,_dialysi ,_glass ,_knife ,_nostril ,_pad
      ,_pinch ,_razor ,_saw ,_soak ,_socket ,_toilet ,_urin ,_with ,_wound a_cup a_sheet a_tooth a_wine about_a
      about_half accident_and accidental all_morn all_th already_, am_dizzy and_cut and_kept and_pinch and_pour
      another_, arm_, around_it bad_liver bag_, belt big_clot black_and bloody_, bottl_and bowl bread bump cabinet_door
      calm_now can_mop cath_yesterday coffe completely corner_of cpr_trained=yes crazy_at cup_, cut_a cutter_,
      deep_slice deer_and dialysi_, dishwasher_and drive_like even_with fat fat_, finger flap_, forty_minut from_all
      from_his gash going_through grinder_and groin_for half have_start have_try heavily heavily_, his_catheter
      his_finger his_hernia in_through inner is_suddenly is_vomit it_stop its_slow jean_are just_scare latch_, let_go
      like_half liver_from loos_and meat mop_it morn nostril_, not_pregnant not_problem not_sorry of_drink old_,
      on_coumadin out_bright out_faster out_like paper_and period person_cough person_cut person_groin person_passing
      person_pick pig pinch_not pull_back pump pump_through punch rat sat_on saw section_, shirt_, shoot sinc_five sink
      sink_full skin_peel slice_across slipper_and smoke_a spot_open spray steady_drip strap stuff_in th_bone th_dress
      th_glass th_mattress th_rat th_year thi_morn thinner_and through_person through_three toy trickl twenty_minut
      utility was_shave wash_up white_as white_stuff wine_glass wrist_is year_of yesterday"
    19: "$alcohol ,_belt ,_can ,_pressur ,_red a_big a_kitchen a_steady a_water ago_and angl back_it been_thi blade
      bleed_slow bottl_by bottom_, break bring by_accident c c_section cancer_and cant_drive corner cup dentist dinner_,
      dish dizzy dress_, ear_and eight_, end_, end_of every everyth far_, faster faster_than fill_up for_hour
      get_lighthead go_and going_for h_did h_knock head_split his_boot hose is_calm is_white it_open its_just kept
      kitchen_knife knock_his latch lid_, lip_and mad mattress mattress_, morn_h nose_is on_eliqui open_his pad_,
      party_and person_a person_land pinch_, pradaxa pradaxa_, run_out scene_, scrape section sheet_, slip_and slow_down
      so_far socket_, spit_blood stool_, stop_it streak stuff_and take_eliqui take_th th_bleed th_corner th_dentist
      th_lake th_place th_wastebasket than_h there_was tied today_and today_th tooth wastebasket_, window with_pressur
      xarelto_, xarelto_for yesterday_and"
    18: ",_awak ,_just across_his am_going ankl_, black bone_, bottl bottom breakfast_, catch catch_him cough_and cut_,
      doing_a dress eighty_and far feel_kinda finger_with first_, for_day for_th from_behind give_his go_in h_call
      h_smoke h_step h_vomit h_went had_, had_two hand_on hernia is_eight is_gray is_soak is_start is_swell is_ten
      just_a kitchen lake leg_with like_crazy never_been not_hold not_injury not_weapon on_xarelto peel person_sit
      person_step put_th rag razor_, right_into roll_and room_, saw_, scene sinc_breakfast six_day skin some steady
      surgery take_warfarin ten ten_, th_ankl th_cabinet tile time_, two_tooth urin_, was_an was_cut was_doing
      went_right went_through"
    17: "$pulse ,_today 0_year a_belt a_box a_deer an_accident and_someth bag blade_, blood_thinner boot box_and
      breath_okay cabinet cough counter_, creek_, did dinner dock_, down_with drink_, eighty end everywher_, forty
      glass_, gone_through gray_, ground h_know h_slip h_take half_an heartbeat heartbeat_, heavy_, his_belt his_mouth
      ice_, ice_and is_eighty is_get is_like jump keep_come kick knife_, knife_and l laid_his laugh leg_is lighthead_,
      m_, min_, minut_and on_blood out_with pressur problem_, razor scare_, split_, th_bed th_door th_end th_neck
      th_party th_skin three_time time_and today twice up_th weapon=yes week went_, went_in went_into white wound_,
      yesterday_,"
    16: "$caustic $rash 0_min 0_yo a_deep a_towel a_whole ago am_not and_everyth and_got and_on and_thi and_when
      bathroom bathroom_, belt_, between_his bite_his body_area=hip_thigh breakfast calm can_see cancer clear come_out
      cpr crazy creek dark_, day deer dishwasher doing everywher five_, for_two ice if_h in_for is_a its_gone its_still
      know lighthead min mop mouth mouth_, nose_, of_those open over_th paper person_put person_run piec_of place play
      poison problem puls put_a quit sat see_th slow_, stop_, swell_and tabl tea th_bathroom th_creek th_dishwasher
      th_dock think_it those throat tooth_, twenty two_hour urin weak_, while_h whole window_, yo"
    15: "$heart $machine $poison $self_harm 0_m a_few a_piec all_over already am_get and_then another bed_and behind_his
      bone even faint_, fall_on floor_and from_a get_it h_pull head_injury=yes his_ear his_lip hour_and if is_cough
      it_was land_on like_thi loos m minut minut_, more neck_and need okay_, onto_th person_person pick red_and step
      suddenly th_kitchen th_whole that_h there_not thing through_his toilet_, wall_, was_a went_to wound"
    14: "accident_, and_take ankl around_his as_a cant_stop come_, dock ear eight few going_, gray h_fall h_need head_on
      heavy land leak lip neck_, never of_him okay onto out_in party piec scare sit_on th_ice than then thi_, throat_,
      up_his vomit_and"
    13: "$belly $pale $swollen a_bad and_one and_went as awak_, back_and between bite break_, call_, ey_, faint first
      gun had_his have_had heart his_back his_knee his_throat it_and its_a its_like its_not not_, person_just pill_,
      round six slip swallow tear th_wall vomit_, weak"
    12: "$gun $sudden an_hour behind day_and door five gas h_feel had_a his_arm hour in_it is_had knee knock person_has
      smoke swell through try wall"
    11: "$fuel arm body_area=head drink drive give hand his_foot pill violence=maybe"
    10: "across and_its big electricity=maybe got_his his_ey his_leg is_breath kinda on_a"
    9: "$afar $eye $fell $food and_it bad_air=maybe ey fall foot his_hand leg put run"
    8: "$medicine animal=maybe h_had last like_a"
    7: "$arm $fumes $spike $sport 0_and am_0 and_there"
    6: "$hurt $stop ,_its back can had have_been injured=yes into neck"
    5: "$current $face $fall $hot_liquid $leg $limb $low_back $meal ,_it go is_on its like look now_, one_of pull start
      up_and when_h with_th"
    4: "an and_th bed been color_change=yes for from has head it_, of_his room stop take when year_old"
    3: "$club $cold $exertion $floor $lying $maul $well ,_a around both have_got him_on his_head his_neck keep make
      out_, really thi time to_th went while"
    2: "$animal $body $caught $chilled $public_place $small_thing $too_many ,_0 ,_and ,_person about all awak going
      h_can h_was him_in in_his it of out_of party=first person_been person_on sinc three with_his year"
  22:
    33: "collapse=yes trapped_by=machine trench"
    32: "bury collapse=maybe elevator rescu_, trap_, trapped_by=structure under_it"
    31: "bin crash_pinned=yes is_stuck machinery person_under pinned=yes rescu trapped_by=trench trapped_now=yes"
    30: "catch_in conveyor corn jack stuck_in th_corn th_jack trap wound_up"
    29: "$pit arm_is armpit auger bin_and cave conveyor_, creak creak_, dig elevator_rescu entrapment entrapment_, grain
      in_on industrial industrial_accident jack_slip person_trap rack roller th_chimney th_trench tractor"
    28: "$machine ,_technical a_tunnel baler beam between_floor bury_to chimney confined_space=yes dune dune_and
      elevator_, give_way his_armpit in_elevator is_pin its_creak machinery_accident not_shore pancak technical
      technical_, th_dune th_elbow th_grain th_hole th_tractor trapped_by=confined trench_failur trench_rescu tunnel_in
      wedg wedg_in"
    27: ",_general a_ledg abov are_dig bale_come brick build_collaps bury_, cave_, ceil_come chimney_fall come_down
      confin confin_space dig_, ditch_let dough dough_mixer down_on elbow_, general_, hay_bale his_sleev is_catch it_out
      lath mason of_its over_on peopl_under person_bury picker pin pin_under rest_is roof_come sleev snow_brought stuck
      stuck_between th_beam th_bin th_conveyor th_dough th_hay th_hill th_lath th_rack th_rest tree_come unstabl
      unstabl_, well_,"
    26: "a_wall abov_drop and_miguel arm_in arm_show armpit_, auger_, block_are cave_in ceil chunk_are collaps_, dirt
      dirt_, dug dug_a floor_abov forklift free_, gravel_bank hair_wound hill in_machinery is_conscious is_sway it_and
      joist_are ledg left_is lift_it loader machinery_, miguel mixer more_block next_row operator pancak_, part_of
      person_dug pin_, rack_give rack_went ravin ravin_, retain retain_wall roll_on row row_tilt shaft shift silo_, slab
      sleev_got slough stack still_drop sway sway_, th_ceil th_lift th_loader th_operator th_pallet th_retain th_roller
      th_stop tilt_, tunnel wall_fall way_and what_left"
    25: "0_trap abov_him and_more and_stuff are_under arm_catch armpit_in bale banister_and between bin_, bleacher
      brought_th call_out collaps_0 corn_keep fall_through free get_it go_and got_catch grain_bin hay in_conveyor
      is_bury is_call it_fall lock_it loos_, pallet panick_, person_arm person_sink person_sleev pipe_and press_,
      pull_him rest rest_of roller_, roof rubbl rubbl_, shut_off sink_to slip_and space_, th_auger th_dirt th_ditch
      th_joist th_mud th_side there_peopl tilt trap_under trench_cave trench_collaps under_th up_to wall wall_lean"
    24: "0_bury a_forklift accident accident_, and_panick and_rock are_groan arm_down baler_, baler_grab bank beam_and
      between_th budg budg_it bury_two can_hear cant_back cant_budg cant_dig car_slip cardboard cardboard_baler
      cell_tower conscious_, container container_in corn_picker dangl deck_collaps dig_him driver_leg elbow elevator_an
      elevator_between fall_in flip_back forklift_tip hand_catch has_his hear_him hiker_strand in_it joist keep_slide
      lath_, ledg_with leg_stuck let_go mixer_and mud on_him one_person pallet_, panick parking_garag person_and
      person_pin picker_up pin_between pipe pull_into shed_roof silo skier skier_, slide_bury snowblower snowblower_and
      still_move strand_on stuck_up th_baler th_cardboard th_cell th_chest th_gravel th_old th_snowblower th_stand
      thi_elevator to_his to_neck tower tower_and tractor_flip tractor_went two_container two_skier under_,"
    23: "$gas_engine ,_structur a_caver a_machin a_picker a_ravin a_stack abov_water an_oak banister bank_come
      bathtub_drain bleacher_collaps carport_down catch caver caver_wedg ceil_on cistern_, cloth_donation come_through
      conscious corn_pull crack digger_in ditch donation donation_bin down_an down_to drain_up drywall_tip failur_,
      fall_into flat_to floor_and garag_has get_down get_panicky get_to go_, got_wrap grain_silo gravel groan_,
      ground_give h_unplug hand_is hand_pull has_pancak head_abov head_through hill_, hill_slide him_cry him_pin
      him_talk hole hole_with in_auger is_between is_bulg is_sink is_under is_wound it_free its_fall its_lying
      keep_slough lath_and lean lean_over leg_catch let lift_shaft log_pile machin_at mason_and miguel_in mixer_,
      mower_roll mud_flat multipl_trap oak_come of_drywall old_cistern on_one one_are only_his operator_and operator_in
      pancak_and panicky panicky_, part peopl_insid person_stuck person_wedg pile_roll pin_at plant plant_, pool_drain
      pto pto_and roof_onto safe_went scaffold sewer shaft_and shift_it shoe_is sink_in sleev_went slide_, slough_,
      somewher_under stack_lean stack_of still_stuck still_wound storm_drain structur_unstabl th_banister th_brick
      th_cave th_cloth th_flap th_mason th_parking th_plant th_press th_pto th_scaffold th_slide th_stack th_truck
      tide_turn top_one trench_wall turn_, wall_collaps wall_come wall_crack wall_unstabl well went_over work_under"
    22: ",_bury ,_creak ,_lockout ,_pin ,_reach ,_rescu ,_wall ,_wedg a_bricklayer a_cave a_climber a_hiker a_mason
      a_slab a_workman about_eighty against_it and_brick and_half and_what are_bend are_still arm_trap auger_got away_on
      back_it back_of back_on balcony_tear beam_are bean_swallow between_two bin_to brick_and brick_are bricklayer
      bricklayer_under buckl_and build bury_in cant_shift car_has carport chimney_brick climber climber_stuck collaps
      come_away conveyor_up cover_to crack_nois crust crust_and dangl_abov dangl_from deck deck_pancak demolition
      demolition_site down_across down_insid drain drop_, eighty_foot face_come finger_is fold_with general glove_got
      got_pull gun_safe half_is has_fall have_kill head_stuck hiker hillsid_come him_out his_platform hour_in is_dangl
      is_sag is_shift is_somewher it_roll its_jam its_shut jam_with job_on keep_pull kill_th lean_and ledg_about leg_and
      leg_between lift_down loader_and lockout lockout_, lying_pipe make_crack mason_under may_jump=yes mud_still
      on_person parking person_cover person_finger person_shoe platform_drop print print_shop psych_height=yes
      quarry_face radiator_and recycl recycl_plant ride_th rock_keep roller_and roller_at roof_down roof_on sag_like
      scaffold_buckl scaffold_fold sewer_job shift_, show_, side_fall side_still sink slab_, slab_at sleev_and slip_off
      space stair_rail still_come still_fall still_slide still_under store_roof strand stuck_, stuck_and swallow_him
      tenth tenth_floor th_carport th_crust th_deck th_demolition th_elevator th_hous th_print th_recycl th_slab
      th_tenth th_top to_break toppl_on tornado tornado_take truck_on under_a up_th wall_toppl was_down was_ride
      was_under washer_dangl wedg_, were_dig were_lying window_washer work_loos workman workman_and yell_,"
    21: ",_armpit ,_auger ,_beam ,_bin ,_canyon ,_cave ,_cliff ,_conveyor ,_debri ,_dig ,_dirt ,_elevator ,_forklift
      ,_free ,_grain ,_jack ,_machin ,_manhol ,_ravin ,_roller ,_rope ,_shaft ,_shut ,_silo ,_tank ,_tractor ,_trench
      a_crack a_landscaper a_party a_steel a_tower a_tree and_chunk are_hike are_trickl are_work axl axl_and bad_air=yes
      bank_and bank_let bank_slough barn_fall beam_, big_overhang bleacher_at blow_down board board_around brick_,
      brought build_front bulg_, by_not cant_loosen cant_pull canyon canyon_, car_come cellar_, chunk cistern cliff
      cliff_, climb_in come_in completely_under corn_, crack_and crumbl_, debri debri_, dig_a dig_with digger dirt_come
      ditch_wall domino domino_on door_come down_set driver_and drywall entranc entranc_and escalator_and failur flap_,
      floor_give fold fold_bleacher forklift_, forklift_driver form_let front_fall garag_just gear gear_, go_kart
      go_while grain_, groan hand_in hanging_by have_lock head_out hear_peopl his_boot his_pipe his_scarf his_sewer
      hole_for hole_keep hous in_over in_to in_while its_strangl jack_, jack_under just_his just_pancak kart kart_axl
      keep_break landscaper landscaper_, layer layer_, leg_against leg_wedg like_domino littl_person loader_operator
      loft loft_hanging loos main_break manhol_, miguel_completely mine_entranc need_someth not_way oil_and old_barn
      old_mine old_well on_pine one_stuck operator_, over_like overhang overhang_left party_and peopl_on picker_and pile
      pin_by pine_, pipe_layer pit_, plate_shift plumber plumber_was porch_roof pull_board quak quak_his reach_him
      recliner_and rock_are roof_blow sand_keep scarf_got see_his see_is set_pipe sewer_line shaft_, shore_snap
      side_keep side_slump slough_off snow someth_to stage_roof steel steel_plate still_crumbl still_groan stuck_down
      stuck_under stuff_still tear_off th_bank th_bean th_digger th_fold th_go th_loft th_log th_plumber th_quak
      th_rubbl th_sewer th_shore th_stage th_tide through_on tip to_him top top_cave tower_lean tractor_, trap_and
      trench_, trench_and trickl_down truck_chang try_everyth unplug_it wall_let warehous_rack water_main were_pour
      were_pull were_take with_peopl with_person wrap_in"
    20: ",_can ,_chunk ,_crush ,_five ,_half ,_hole ,_loos ,_multipl ,_pallet ,_sink ,_stuck ,_under ,_waist a_squeez
      and_has and_yell are_stuck arm_pull auger_and backho backho_hit barn barn_roof basement_by between_, boot_,
      both_holler bulg bury_under by_hand cant_reach cave_down ceil_and cell chest_, chimney_come conveyor_roller
      crack_abov deck_give dig_out down_a down_under drain_, drain_and engin_, escalator everybody_on everyth_and
      fall_on fitter fitter_, five_are foot_in foot_up form foundation foundation_wall give h_hit has_him hike_, hillsid
      him_down hire hire_person his_driveway his_glove his_picker hit_th hole_fall hous_, hous_over insid insid_,
      is_crack is_panick is_trap its_pull its_switch jam keep_cave leg_in lift line_three loosen loosen_it machin
      machin_, main more multipl neck_, not_doing oak on_line pallet_rack peopl person_diabetic person_were picker_bury
      pipe_fitter press reach_, roar_out scarf shift_and shop_, site_, slide snow_with squeez_in strangl_him structur
      stuck_fast stuff_is switch_off talk_, th_backho th_escalator th_form th_foundation th_hillsid th_hire th_recliner
      th_snow th_upstair th_wall there_bad three_has through_th tide tip_and tip_on to_go to_lift tractor_off tree_hit
      truck_and under_there upstair_is wall_tip was_work way way_with whole_hous with_everybody"
    19: "$fell ,_catch ,_ledg ,_press ,_two ,_well ,_what a_water a_window about_an against air_in and_lock and_only
      bean bed_and bend_, block boot break_up buckl come_loos completely crew_and drop fall fall_down flap garag
      garag_door gas_main get_him give_out hand_and hear hike his_bed his_build his_free his_hair his_hat his_room
      in_thi in_with insid_th is_his is_in is_put is_still is_yell it_roar job keep_come keep_fall ledg_, leg_break
      leg_is load_dock main_and manhol more_keep onto_his over_him over_where parking_deck person_catch person_hand
      person_is person_leg person_when pile_, pine platform radiator rail_and reach rock safe show shut slide_in
      somewher stage still_hanging stop_it stuff switch th_back th_board th_crew th_forklift th_mower th_next th_pile
      th_pipe th_quarry th_radiator th_roof th_stair tip_over top_, trail_, trap_in tree trickl two_person unplug
      up_against up_in washer"
    18: "$collapsed ,_belt ,_collaps a_littl been_a board_, breath_fine can_see cellar chang_th chest_and collaps_at
      collaps_on crack_, crew crumbl crush_, diabetic_, dock_, drop_on eighty fall_, glove h_shut hanging_off hat hat_,
      have_stop have_try hear_person him_both holler holler_, hous_is hous_with in_at it_up its_got its_up lean_,
      like_its log mine move_, mower not_come of_him off_him off_on off_with person_chest plate pour_th quarry roar
      roll_back rope_, sag second_floor shore shut_th side_of site slide_into slip_, snap_, stair strangl stuck_on
      take_out tank_, th_balcony th_cellar th_engin th_load th_oil th_one th_sand th_second th_warehous there_and
      there_been was_dig went_through yell"
    17: "$cold_day ,_about ,_one a_gas across_his and_make are_going at_a balcony been_in bend bottom_of break_,
      break_in cloth cover down_from going_to grab_his gym_, hair half_of hip_, hole_, is_talk it_keep it_off its_still
      load lying_on oil on_it person_climb person_fall recliner ride sand shed six_, slump_on stair_and stop_, th_air
      th_gun th_gym th_shed th_storm through_to waist waist_, warehous water=maybe were_in while_h wrap yard_,"
    16: "$chest ,_cant ,_still after_th all_h an_old and_all and_talk are_come are_pain cant_lift catch_, chest crush
      driver engin fall_over flip gym half hear_it him_back his_hip his_littl in_and is_get is_six it_not its_come
      its_going left left_, lock on_top out_a party person_insid pull_his rope shoe sink_, squeez stand_, stop_and storm
      th_barn th_bottom th_leg th_store th_yard top_of trail upstair wall_and went_into what when_th where_th"
    15: "am_at and_take arm_, around_th belt_, bottom break car_and dock driveway_, everybody fast_, flat get_th grab
      him_up hour_, move next nois_, out_th person_down pit put_his rail set snap tank th_basement th_bathtub th_driver
      th_garag th_ground th_pool th_porch th_tree there_person under went_in with_it with_not"
    14: "$everyone ,_just against_th bad_, basement bathtub chang climb cry_, diabetic down_th driveway fine_, foot
      for_his gun hanging hip hit_, hit_a in_bed kill leg_are line_and one_, onto pool porch pour shop still_in store
      take_his take_th th_bed wall_, water_, yard"
    13: "$fall $gun $saw a_big a_car airway_cause=strangled and_one away bed_, belt car_, diabetic=yes down_and everyth
      fall_off fine front got_his ground his_chest his_foot in_there nois person_are person_went room_, six slump
      swallow tear where window"
    12: "$diabetic $poison animal=maybe blow down_in finger five floor_, get_his h_need injury_any=yes not_, over_his
      second th_whole turn"
    11: "air arm asphyxia_heard=yes cry fast gas go got_him h_went head_, his_arm is_breath leg_, need on_a try
      water=yes whole"
    10: "$burner $caught $fuel and_th cant_get into_th not_breath pull"
    9: "floor h_were off_, th_car were"
    8: "$heavy breathing=no hand his_leg leg neck on_his out_, roll still talk through truck violence=yes"
    7: "$height $speech and_there can h_can his_hand his_head hit person_got side th_floor"
    6: "$floor $indoors $missile $roadside $structure an_hour and_it bed him_and his_neck in_, into it_, keep littl old
      stop work"
    5: "$arm $crash $leg $maul $stop a_person and_its call car hour injured=yes of_th one_of person_at to_th"
    4: "$club $limb $pain_somewhere come down down_, get h_are head him_, in_a it lying while with_his"
    3: "$down $fit_sign $hit $public_place $thing $vehicle ,_a ,_person door h_cant him_on in_th line off_th one over
      person_was to violence=maybe water went"
    2: "$exertion $hot_liquid $lying $swallow ,_and about across are at_th cant has him make off on only out person_,
      person_in see take th_person"
  23:
    34: "overdos overdos_,"
    33: "ingestion poison_,"
    32: "alcohol cpr_drug_heard=yes ingestion_, narcan overdose_substance=opioid"
    31: "$alcohol $opioid accidental_ingestion fentanyl opioid_heard=yes person_drink poison"
    30: "$drug a_needl bottl_of heroin nod overdose_slow_killer=yes psych_harm=overdose psych_pills=yes"
    29: "$user a_whole accidental alcohol_, drink_some fentanyl_, gummy heroin_overdos intentional intentional_ingestion
      intoxicat intoxicat_person narcan_give needl nod_out overdose_substance=medicine polypharm polypharm_, some_of
      vodka"
    28: "antifreez antifreez_, bottl drink h_drink mistak mistak_, mushroom narcan_, of_vodka person_overdos pill_,
      sleep_pill take_all take_pill"
    27: "$medicine ,_narcan ,_poison and_some by_mistak day_worth drug drug_reaction grind_his gummy_and heroin_,
      influenc influenc_, is_grind is_nod medication morphin most most_of narcan_and needl_, person_pill person_swallow
      pill pill_box pupil th_influenc too_much tooth_and tylenol vodka_and whole_bottl worth worth_,"
    26: ",_approx a_bottl a_handl a_note abus abus_, alcohol_intoxication all_his are_, are_miss awak_and both_violently
      bottl_, choke_battery=yes drink_th drunk_, dying dying_, empty ey_open foil handl handl_of heart_medication
      heart_pill his_awak his_sleep ingestion_0 intoxication intoxication_, is_dying keep_his methadon needl_by of_those
      of_tylenol person_eat person_medication substanc substanc_abus swallow swig those two_narcan violently were_th
      xanax"
    25: "a_soda and_swallow and_take barely_breath battery_out berry breathing=ineffective button_battery by_him
      cabinet_, cant_keep chang_his drink_and drowsy eat_a edibl edibl_, fireball got_into had_most handful liquid
      medication_, mind_, miss_, note of_fireball overdos_fentanyl own_vomit patch_on person_nod person_take pod_,
      possibl_overdos shot_of soda_bottl some swallow_a take_someth th_remot up_swing vitamin"
    24: "$hardly $poison 0_st a_bunch a_gatorad a_swig accidentally bag_of baggi barely been_smoke bottl_in bought bunch
      bunch_of burning_up dealer did_a did_like dope drowsy_, drunk eat eat_two empty_bottl fridg_, gatorad_bottl give_,
      give_his grind h_did h_eat h_give h_pick h_snort h_take hardly_breath has_three have_chang his_0 his_mind
      his_morphin his_pill is_hardly magnet_, meth meth_for mind molly molly_and morphin_, morphin_and now_awak of_pill
      one_narcan overdose_intent=self_harm oxy oxy_, oxycodon perc pill_on pledg relaps relaps_, remot remot_, shot_for
      shot_up snore snort some_antifreez some_mushroom some_xanax swallow_one swallow_two take_his three_of to_drink
      two_magnet tylenol_about violently_ill was_antifreez way_too whole_day with_foil xanax_on"
    23: ",_fake a_bag am_sorry are_both are_tiny baby_been bag baggi_when battery chew_some cold_in did doubl doubl_up
      drink_most eat_some fake find_him foil_and fuel_, gatorad give h_siphon his_pupil his_restroom his_tooth how_many
      is_barely is_blue is_out is_vomit kind leav_off many mouthful_, nod_, note_, nurs_give of_heroin of_rehab oleander
      oleander_, organizer patch person_did person_heart powder_, pupil_, pupil_are rehab_and siphon siphon_gas snore_,
      snoring=yes some_leav swallow_th take_a take_some take_way th_baggi th_bottl th_fridg th_oleander th_tiki
      those_blue three_, tiki tiki_torch torch_fuel vape vodka_, whiskey"
    22: "$agonal ,_mayb 0_sertralin 0_tylenol a_vape a_zombi ago_, alley_with and_barely and_cant and_cry approx
      approx_0 at_person awak_, baby_eat bait bait_behind battery_ingestion been_huff bench_with birthday blue box
      box_and cough_medication dishwasher_liquid dog_seizur drink_a drop_acid drunk_h duster_and eat_three far_,
      floor_with fridg get_high gummy_vitamin his_night his_own hour_ago huff_duster ill_, is_finish is_snore is_terrify
      liquid_, loud_and magnet medication_instead medication_to mine_, much much_, much_of narcan_x needl_besid
      night_pill nod_off of_cough of_mine okay_so one_a overdose_substance=stimulant pill_twice pod rat_bait reaction_,
      rehab restroom school_hit seizur_pill self_harm=yes sertralin sertralin_, shed_and sleep_medication smoke_that
      snort_someth so_drunk so_far soda some_are sorry_, spoon stuff synthetic synthetic_stuff terrify_and th_edibl
      th_gummy that_synthetic think_h those_gummy tiny tylenol_an unresponsiv_, used_heroin vape_and vape_juic
      vitamin_and vitamin_with vomit_, vomit_and were_his what_h whole with_iron wobbly zombi zombi_,"
    21: ",_heroin ,_pinpoint ,_rr ,_snore 0_narcan a_dozen a_goodby a_handful a_percocet about_an accidentally_take
      advil_for air_freshener alert=no an_empty an_overdos and_cook and_groggy and_night are_pot baby_th bathroom
      been_doing been_mix been_suck berry_off bite_into blade_out both_apneic bottl_that bought_what browny browny_,
      bush_out cabinet chew_on concert_and cook_him dealer_here did_eight dishwasher dishwasher_thing doing_meth
      doubl_his dozen_shot drink_bleach drink_from drink_paint drink_sinc eat_berry eight_shot everyth_in far
      fentanyl_overdos fentanyl_patch fifteen_shot fireball_and fireball_in for_dinner freshener freshener_refill fuel
      give_him goodby_text gurgl_snore h_accidentally h_bought h_chang h_doubl h_find h_sent h_thought had_one had_way
      had_weed handful_of hardly have_narcan him_narcan his_browny his_fentanyl his_name his_vitamin his_waistband
      his_xanax his_zoloft ill in_air in_vehicl is_burning is_really is_slump is_swallow is_three is_unresponsiv it_was
      its_paracetamol juic_, killer_in lighter_in like_fifteen littl_round loud mayb_three mcdonald mcdonald_bathroom
      medication_by medication_cabinet mushroom_and mushroom_for narcan_in night_together of_a one_drink one_vomit opiat
      opiat_overdos other_person overdos_and overdos_in own pain_patch paint_thinner paracetamol paracetamol_, perc_and
      percocet percocet_and person_morphin person_now person_snort person_suboxon pick_mushroom pick_some piec_in
      pill_and pill_by pinpoint pinpoint_pupil pot_browny powder purpl_stuff rat reaction really_drowsy really_slowly
      really_wobbly round_battery rr rr_0 sink_think sleep sleepy_, slow_, slowly slowly_and snort_what some_windshield
      someth_at st st_and strip_in stuff_under suboxon suboxon_strip suck_on sud sud_, suspect suspect_fentanyl
      swallow_everyth swig_out take_twelv teaspoon teaspoon_, terrify text_and th_bench th_dealer th_mcdonald th_rat
      that_had that_purpl there_bottl there_four thinner_by thirty_in those_dishwasher those_littl thought thought_were
      to_wake top_and twelv_advil violently_sick vomit vomit_sud was_juic washer_fluid weed were_perc were_thirty
      whole_gummy whole_teaspoon windshield_washer zoloft zoloft_,"
    20: "$blue ,_accidentally ,_addict ,_alcohol ,_bag ,_baggi ,_battery ,_browni ,_cabinet ,_childproof ,_count
      ,_dealer ,_dose ,_drowsy ,_drug ,_edibl ,_empty ,_festival ,_foil ,_gummy ,_inject ,_label ,_medication ,_mg
      ,_milligram ,_mistak ,_morn ,_mushroom ,_nod ,_organizer ,_party ,_patch ,_pharmacy ,_pill ,_pipe ,_pod ,_powder
      ,_rave ,_relaps ,_slow ,_sober ,_spoon ,_swig ,_syring ,_unresponsiv ,_user ,_vodka a_lighter a_mouthful a_pledg
      about_two accidentally_, acid_and advil almost_a already_give am_awful and_paranoid and_vomit and_white
      antidepressant_with awful_drowsy baggi_, barely_know bathroom_, bathroom_overdos bathroom_with been_crush
      been_make belt_round bench berry_, besid_him birthday_and blood_pressur blue_and body_and bottl_all bottl_by
      bottl_empty breath_slow browni browni_, cant_sit cant_stand cant_wake chew childproof childproof_, chug chug_a
      cigarett_and confus_person count_, counter_to crush_his cutter_on dealer_, did_twenty dog_snap dollar dollar_store
      done_someth dope_all dope_in dose_, dozen drink_almost drug_, duster empty_and f_suspect fade fade_, felt_, fent
      fent_, fentanyl_and fentanyl_in fetty fetty_and find_his finish foam_and foil_, foil_in for_his furnitur_at
      gas_and get_limp give_one got_narcan grape_benadryl gummy_, h_chew h_narcan h_use h_wash handful_, handl_and
      high_, him_awak him_th him_with his_birthday his_body his_confus his_methadon his_oxy his_oxycodon his_pain
      his_roomat his_two his_vomit hospic_left hydrocodon hydrocodon_sinc inject inject_, into_person is_awak is_boiling
      is_breath is_foam is_gray is_pass it_scare its_way jaw_going just_want keep_fade keep_him kinda_snore knee_surgery
      label label_, left_liquid like_onc like_saucer liquid_morphin lot_to make_to many_are many_h mayb methadon_out mid
      mid_sentenc milligram milligram_, mine mix_up monday monday_and month_of much_to mushroom_, name name_,
      narcan_already narcan_wake not_happen not_wake of_antidepressant of_meth of_rum of_treatment off_mid old_eat
      old_got on_fent on_fentanyl on_top onc onc_every one_shot organizer_, overdos_on overdos_would own_, own_sick
      oxycodon_overdos oxycodon_twice park_bathroom park_behind party_with person_blood person_forgot person_had
      person_weed pick pill_too pledg_has pressur_one pressur_pill pupil_like put_in rave rave_, refill refill_,
      restroom_, roomat roomat_drink rum rum_and saucer saucer_and scare_him sleepy slow smoke sober sober_,
      some_fentanyl some_fetty some_molly some_more some_powder someth_, someth_silly someth_was sorry spoon_,
      stairwell_with stand_, stronger stronger_than stuff_on suspect_oxycodon swig_, syring syring_, take_, take_an
      take_molly th_alley th_dollar th_grape th_hydrocodon th_medication th_plug th_two th_vape then_some there_pill
      think_someth throw_furnitur to_, to_chug too_and tooth torch turning_blue=yes twenty_one two_of two_year
      unresponsiv up_dope use_fentanyl user_, using_dope very_dopey wake_him was_chew was_fentanyl was_in wash_down
      way_stronger weed_gummy weed_killer were_eat who_h who_reach whole_handl wine_and with_pupil with_two with_wine
      wobbly_, word_and would_had would_on xanax_,"
    19: ",_about ,_agonal ,_bottl ,_monday ,_really 0_down a_blade a_breakup a_cigarett a_cup a_month a_saw a_year
      again_and ago air_every alley already already_and ambien ambien_and and_empty and_think and_tuesday and_whiskey
      antidepressant are_gray at_onc at_school baby_swallow barely_awak been_using bench_is birthday_today bleach_,
      blue_around blue_thirty bottl_on bought_pill breath_, breath_real bus_bench button candy_today cant_hold
      cant_shake cap_off chang codein codein_syrup concert cry_, dilaudid dilaudid_for dinner_and dose dot_,
      drink_codein drowsy_and every_littl extra_methadon fake_oxy fake_perc fight_with find finish_a finish_th fluid_,
      fold_in forgot_h forty_of fourteen_shot gasp gasp_mayb get_him get_sleepy going_sideway got_out gulp_air gummy_not
      h_finish h_mumbl h_nod h_relaps h_seem h_shout had_some half_nod have_find head_up here_say heroin_next his_pledg
      his_too his_vicodin how huff is_fold is_get is_very it_again its_blood juic just_got killer kind_, kind_and
      like_candy like_fourteen lithium_, littl_while make_sens marijuana marijuana_kind mayb_an mayb_twice
      medication_mostly meth_and methadon_, methadon_and miss month_supply more_and mostly_, mouthful mumbl_if
      mushroom_h norco norco_and not_mean note_and now_one of_ambien of_person of_someth of_tramadol off_snapchat
      old_was on_at on_dilaudid on_methadon on_monday only_gulp open_, open_or organizer_open out_back out_cold out_in
      paranoid_and pass_out perc_, person_bought person_doubl person_gummy person_smoke person_so person_were pick_in
      pill_after pill_off pill_organizer pledg_drink poison_kind polic_, pressur_medication rig rig_are room_going
      saw_snore sent_him shot shout_, slump_between smoke_a snapchat snapchat_, snore_away snore_loud snore_really
      snort_half so_drowsy some_sleep someth_and st_birthday stuff_and supply_, swing syrup_and take_0 take_extra
      take_too th_bathroom th_cap th_concert th_fentanyl th_foil th_marijuana th_month th_norco th_poison th_polic
      th_rig th_sink th_spoon them_pass there_an there_were these_person thirty thirty_, those_button thought_h
      thought_was tiny_and tiny_dot to_make together_, tramadol tramadol_with tuesday_are twice_a twice_by tylenol_and
      vicodin vicodin_like waistband_, were_drink while_, whiskey_, whiskey_and white_stuff windshield with_blue
      with_whiskey"
    18: "$overheated $unsteady ,_alert ,_breath ,_clean ,_cleaner ,_doubl ,_drink ,_high ,_miss ,_pupil ,_shot ,_swallow
      a_gurgl a_laundry a_straw a_water a_word addict addict_, agonal agonal_breath am_park am_worry and_burning
      and_snore and_those and_throw and_twitch apneic apneic_, baby_bite battery_, been_doubl been_drink besid blue_lip
      blue_m boiling_, breakup breakup_, bush cant_say cigarett cleaner_, climb_up control_say cup_, dopey dopey_, dot
      doubl_, down_a eat_his festival festival_, forgot furnitur give_th gray gray_and h_gasp h_shot h_swallow hammer_at
      heart heart_going his_glass his_one his_purs in_an in_person iron_, is_five is_had is_kinda is_like is_wave
      is_wobbly just_told lap_, laundry_pod leav lighter line_of lip mg mg_, min_ago mix needl_and not_call of_that
      onc_and out_on park pass patch_, patients=2.0 poison_control purs_and reach_in real_slow really_hard restroom_with
      seem_okay shed shot_and slump slump_on smoke_meth smoke_some snore_and straw_and supply surgery_and swig_from
      swing_, swing_and syrup take_it th_bush th_lip th_shed th_stairwell thi_person three_day to_sleep together top
      top_, treatment_, truck_bed twenty twice up_on user waistband wake_, want_to was_put washer water_bottl way what
      wine wobbly_and worry_, would"
    17: "$caustic $facility ,_park ,_smoke ,_so ,_suspect ,_take a_box a_fight a_tent about_forty am_by away_and
      baby_had bag_, behind_th benadryl benadryl_, blue_, box_, box_cutter breath_like burning cap car_with clean_, cold
      come_close conscious=no cook cup cutter did_some empty_, every_twenty extra feel_okay fifteen five_, fluid from_a
      gasp_every gasp_onc glass_, goodby groggy_, h_already h_mix had_three hard_to have_done have_slap high him_to
      his_belt his_lithium his_room in_half is_choke is_cold is_pull just_find know_his lip_are lithium littl_gasp m m_0
      mostly noon_and not_respond of_them often_, old_, only_a only_gasp party person_and person_drop person_h
      person_just person_say person_who pharmacy_, pipe_, plug_in purs really_loud rehab_, shake_his sick_, silly_,
      sinc_noon sink slap_him snort_, spoon_and stairwell straw tent_, th_cancer th_dishwasher th_nurs them there_only
      thing_, treatment twenty_second twitch_, under_th use usual_, very very_sleepy wave_a worry yo_person"
    16: "$everyone $heart ,_awak ,_both 0_f a_hammer a_heart a_line acid after_a alert_, almost and_blue and_make
      and_only and_sleepy are_blue are_gone baby_got bathroom_floor boiling bus_, by_himself candy cold_and control
      count cry day dinner drink_, every every_so foam four_and going_and groggy gulp gurgl h_climb h_see h_smoke him_a
      his_lap his_lip hit_him instead instead_of iron lip_and make_a noon not_breath not_open now_there of_one often
      okay onc_in paint paranoid park_, person_shot pharmacy polic possibl pot pressur psych_suicidal=yes pull_a
      say_call say_not see_th seem sentenc sentenc_, silly sinc_his sleep_, slow_and slump_in slur_and snap_at so_often
      stair_, strip suck surgery swallow_, text th_bus th_other th_party th_wood than_usual to_get twelv twitch up_his
      used using usual vehicl_, want who_come wood_and word"
    15: "$fuel $responder ,_blood ,_cant a_lot and_one around_th back_from been_in behind bleach body breathing=no bus
      call_h cancer_and come_up drop_his eat_, f fainted=yes feel_his for_day for_three fourteen grape gray_, h_drop
      h_roll half_of hammer hand_and him_breath him_h him_over his_ey his_heart his_jaw his_mouth his_side his_word
      hit_a is_slur lap laundry limp_and m_, morn_and mumbl not_have on_and other out_with party_, person_has person_off
      person_slump plug right_, roll_him round round_his s_, sens_, sent shout sideway_, sink_, some_person tent th_park
      th_stair think_it thinner to_die today_and tuesday twice_, wake_up"
    14: "$hot $saw 0_m 0_min 0_s 0_year 0_yo a_while air alert are_on bathtub_and bed_and been_on belt between_th blade
      blood cant_feel choke_on cleaner close_, come_back counter crush day_and dog done eight f_, felt fight fold forty
      get_it glass going_, h_hit h_would half his_dog hour_and into_a is_a is_two lip_, min month mouth mouth_and night
      off_in on_one or_cant pipe real s saw scare school sens shot_, sick sit_up slap snap stair store_, th_counter than
      today today_, toilet_and told told_him two_, two_hour violence=yes wash where_h wood word_, x_0 yo"
    13: "$blade $collapsed $eye $pale $swallow ,_now a_piec arm_and at_him awak awful bad_air=maybe breath_and cancer
      car_and clean death_raised=yes die_, doing drop everyth ey five floor_and flu_breath_heard=yes gone_, h_, h_want
      had_his has_been him_up his_car hospic in_it is_lying is_make is_only jaw know lying_in more mouth_, next_to
      not_puls nurs off_his person_pass person_with piec purpl reach say_it see_him sideway slur smoke_, store th_bed
      th_dog th_room th_truck these thing think_his top_of x"
    12: "$saw_tool $shaking a_minut all_day all_over and_then assault_kind=beaten back_and bite_animal=pet
      breathing_normal=no cant_see choke climb close confus die down_in for_th gas got_th h_come hard himself_, hold_his
      if_h in_vehicle=yes into_his its_his limp lot middl_of morn not_come now_his off_and one_, person_come room_,
      second_, side_, take th_bathtub th_whole then to_him up_in vehicl was_a wave weapon=yes where white"
    11: "$clinician $unconscious a_littl again away bathtub bed_, between bite day_, ey_, h_keep his_knee if knee middl
      minut_, not_, not_know of_him on_him second shake th_middl th_toilet throw toilet"
    10: "$muddled breath color_change=yes cough hidden_stroke=yes next really speech_trouble=yes too"
    9: "an_hour baby both cpr_air_heard=yes electricity=maybe fire=maybe h_feel head_, himself hour is_been left minut
      stroke_signs=yes th_baby three violence=maybe water=yes were year_old"
    8: "$cant_breathe $fumes $meal animal=maybe child=yes h_think make wake"
    7: "$club $sedated ,_there and_not h_were in_a of_his one_of person_been someth think who"
    6: "$down $small_thing $sport $woozy and_now had him_in now_h open so with_a"
    5: "$too_many h_are keep kinda old only out_and stand"
    4: "$blood $chilled $cold $fit_sign $speech ,_it about and_there by floor had_a into into_th littl of person_at
      person_in person_on there_a under up_and with_his year"
    3: "$animal $hot_thing $lively $public_place ,_a ,_person 0_, 0_person bed been cant_get him_, hit in_, in_his of_th
      off_th one out_of over_, say_h th_floor th_person two"
    2: "$afar $face $food $hot_liquid $lying $number ,_0 ,_and am_0 an and_it cant h_not here him his_head is_0 is_not
      is_on out person_got up_, while with"
  24:
    36: "labor_, obstetric"
    35: "0_week labor miscarriag"
    34: "faint_pregnant=delivered just_delivered=yes"
    33: "baby_coming=born baby_coming=head childbirth childbirth_, contraction faint_pregnant=late late_pregnancy=yes
      miscarriag_, obstetric_, pregnancy_waters=yes pregnancy_weeks=from_37 push_,"
    32: "$pregnant belly_pregnant=yes bleed_pregnant=yes flu_pregnant=yes maternity maternity_, pregnancy pregnancy_,
      pregnancy_pains=waves pregnancy_weeks=from_28 pregnant=yes seizure_pregnant=yes water_break"
    31: "apart birth minut_apart person_water pregnancy_push=yes pregnancy_weeks=under_13 to_push week_,"
    30: "0_p a_baby activ_labor am_bleed apart_, contraction_are deliver f_0 g_0 give_birth his_water in_labor
      obstetric_emergency obstetric_labor p p_0 pain_are water_just week_and"
    29: "am_ten deliver_, delivery_, due heavy_vaginal imminent imminent_delivery month_and pregnant soak_pad
      still_attach ten_week th_cord th_head week"
    28: "0_0 a_foot and_cramp and_passing attach baby_, baby_deliver bleed_source=vagina cord_still cramp_and due_next g
      hanging_out has_to just_break midwif miscarriag_0 next_week not_cry not_felt pad passing_clot possibl_miscarriag
      postpartum postpartum_hemorrhag push there_someth two_minut vaginal vaginal_bleed was_pregnant week_contraction"
    27: "along_and am_only am_soak apart_and attach_, baby_come baby_in baby_not birth_, cervix come_, contraction_,
      cord eleven_week foot_come his_bedroom his_third is_push just_deliver miscarry miscarry_, not_due of_each
      out_first person_contraction placenta pregnancy_risk=previa pregnant_, pregnant_abdominal run_down see_th
      some_blood someth_hanging third_, third_baby three_minut twin water_went went_and"
    26: ",_baby ,_contraction ,_due ,_heavy am_cramp am_eight am_have am_seven an_uber are_two bad_cramp bathroom_floor
      bleed_and break_and cord_hanging cramp early_, just_had nine_month pad_and pregnancy_weeks=from_13 pregnant_and
      seven th_contraction th_midwif third tighten twin_, uber uber_driver week_along"
    25: "am_an am_twelv are_come baby_just baby_now bear_down been_have birth_at bleed_, blood_run born c_section
      chang_room clot come_and constant constant_pain cord_, due_friday early full_term got_constant gush have_it
      is_bearing it_to its_come its_green leak_, month need_to not_fetal not_going now_on pad_, pass_someth passing
      person_due person_nine right_on section see_hair seven_month someth_there th_hospital th_pain there_so there_water
      to_bear top_of twelv_week water_everywher water_have"
    24: ",_abdominal ,_third a_miscarriag a_newborn about_eleven activ am_about am_his am_three april april_and are_a
      are_about baby_here baby_is back_seat bathroom bathroom_scream both_seem c can_see cervix_and clot_, contraction_0
      cord_on cramp_, cry_, deliver_on do_h each_other eleven emergency_, first_baby fluid fluid_run four_in fourth_,
      h_both have_bad have_twin head_is his_cervix his_fourth in_april it_now its_bright lose_it min_apart
      month_pregnant movement movement_, newborn_in not_even not_kick obstetric_0 only_0 other_and
      pregnancy_risk=multiple scream_and second_baby someth_come th_bathroom th_restroom there_fluid there_some
      these_wave twin_and wave_across week_pregnant what_do yo_,"
    23: ",_apart ,_childbirth ,_cramp ,_known ,_second ,_what a_drag abdominal_gone ago_at along am_due am_lose
      and_grunt and_sparkly another_and are_have are_not at_home baby_six big_gush birth_and birth_two bleed blood_when
      born_in break close_together clot_like come_every come_one cow_and deliver_eight delivery dishwasher_make
      drag_pain eight_day every_two first first_, floor_, fourteen_week gone_rock gush_, gush_and h_do had_him hemorrhag
      hemorrhag_, history_previa home_birth is_cry is_squat just_pass known_previa left_a like_golf midwif_say minut
      much_english next_month not_water now_in of_another on_top one_on pain_on person_give person_miscarry pink_and
      placenta_not poop_and restroom_with rock_hard seem_okay shoulder_of soak someth_like sparkly sparkly_vision squat
      squat_by start_bleed term terribl_headach th_placenta there_blood three_month tighten_, till_next to_poop two_week
      yo_g"
    22: ",_age ,_between ,_birth ,_born ,_cervix ,_cord ,_crown ,_deliver ,_dilat ,_doula ,_early ,_first ,_in ,_labor
      ,_midwif ,_miscarriag ,_pain ,_placenta ,_pregnancy ,_prematur ,_rom ,_tissu ,_trimester ,_twin ,_ultrasound
      ,_want 0_min 0_minut a_c a_home a_loop a_stitch age_0 am_four am_pregnant and_abdominal and_baby and_bleed
      are_close are_four are_right are_swell baby_both baby_coming=breech baby_coming=cord been_born blood_, both_pink
      break_an car_0 cereal_aisl cervix_, contraction_q contraction_sinc crown crown_, day_ago deliver_in dilat dilat_,
      doula doula_, down_his driver_, due_, each eclampsia_signs=yes eight_month every_0 gone_and green_, h_wipe had_it
      hair_, have_contraction have_really have_th head_, his_second hospital_, is_due is_give is_have is_miscarry
      is_soak its_his loop loop_of midwif_, min monday_, much much_pressur nine of_cord pain_every passing_some
      person_left person_two placenta_, poop pregnant_with prematur prematur_, q q_0 restroom rom rom_, seat_and
      section_monday seven_week shell shell_, shoulder_are so_much stitch_in swell_, th_cereal th_shell th_shoulder
      toilet_, top trimester trimester_, ultrasound ultrasound_, was_suppos water_all"
    21: ",_by ,_gush ,_leak ,_nurs ,_pad ,_push ,_week a_freight a_gush a_moo a_nois a_pool about_him about_th
      about_three after_pad afterbirth afterbirth_not all_evening already_left am_dizzy am_five am_passing an_awful
      and_fine and_someth are_hit are_snow attach_and baby_fine baby_out bad_headach bathroom_just bearing bearing_down
      bedroom bedroom_, born_, break_, bump_, cereal come_much cord_or do_, do_about eight english_, evening_and every
      every_five every_three feel_th first_and four_month freight freight_train get_pale get_tighten go_to got_stab
      grunt_, h_deliver h_has hand_are happen_to have_pull have_start head_come headach_and heavy heavy_bleeding=yes
      his_first home_an home_thi hospital is_full is_out is_scream it_on its_him its_too just_felt knee_make limp_,
      march_, midwif_already minut_and moo moo_nois much_blood much_faster nearly_full newborn nois_like not_of not_ride
      not_speak pad_after pink pool_of pop_and pound_head pressur_, section_, see_it soak_a someth_leak spot_and
      stab_pain term_, term_with th_afterbirth th_chang than_his third_and tighten_every together_, wash_lot wipe_,
      with_big with_twin worry_about"
    20: ",_every ,_minut ,_pressur 0_f 0_yo a_cord a_cow a_pound abdominal_pain age ago ago_and aisl_and all_four
      and_cry and_limp are_stuck car_wash cry do down_and emergency evening f five_month fluid_, for_, friday friday_and
      golf_ball got_pain grunt h_need have_pain hour_ago hour_away is_eleven is_fourteen is_seven is_swell just_now
      keep_get kick_, kitchen_floor minut_, month_, not_th on_, other_, park_at person_just person_think
      pregnancy_weeks=from_20 pregnancy_weeks=from_24 say_someth say_th scream seat seem side_and sinc_yesterday six_day
      think_h tissu tissu_, together too_early two_hour want_to water_long_heard=yes week_with yesterday_, yo"
    19: ",_bleed ,_kick ,_water a_pad a_pop and_in and_nearly away_and awful_pain baby_been baby_on ball_, big_clot
      blood car_, come_right deliver_a english every_ten everywher_, faster faster_than feel_faint felt_a four_minut
      fourth get_these give golf green hanging have_gone hit_like home_and in_march is_limp just_come leak leg_, limp
      min_ago minut_with next not_a on_all on_one pad_every possibl pull_over really_bad scream_that see_a shop_and
      snow_in someth_in still_on stitch suppos suppos_to ten th_toilet there_was to_have train_, twelv vision_and"
    18: ",_head ,_park 0_month a_terribl all_down am_worry and_feel and_get and_see are_in bathtub_, bedroom_floor
      break_in bright bright_red come_out drive_, everywher five_minut foster foster_person fourteen have_a his_baby
      his_foster home is_nine is_pink known last_year march noon_and of_0 one_side or_what other pain_and person_drive
      person_have see_spot shake_all shoulder sinc_noon stuck_, swell th_dishwasher th_shop th_top till toilet was_a
      what_happen what_to wipe year_,"
    17: "abdominal across_his aisl am_0 am_call are_on bathroom_, blue_and bump by_himself call_for can_feel dishwasher
      fine_, five full h_stood hair hard_and have_his in_vehicle=yes is_blue is_come its_all its_run its_th just_went
      last_week make_a monday need nois noon not_come now_there nurs_, of_blood okay_, seat_, second th_kitchen vision
      want what worry"
    16: "$belly ,_history a_minut ago_, all_day all_over aspirin_bleeding=yes ball belly_blood=yes between_his chang
      close eclampsia_heard=yes faint_, fine for_two h_give h_see h_want happen have_an him_h him_now his_back its_not
      kitchen left_, min_, nearly okay pale_, pressur pull_into rock shop shoulder_, spot stood_up terribl that_h these
      think_his think_its to_do to_go wave yesterday"
    15: "$swollen a_big already am_get and_just awful baby cry_and day drag driver face_is foot got_not headach here_,
      is_just is_shake leg_and lose not_move pain_all pale pound red_, room_, second_, shower_, some stood th_bathtub
      there_not train wash went_in"
    14: "$blood $overheated $side a_bad am_in another back_and bathtub day_and dizzy_, faint felt h_wake had_th head_and
      his_littl his_shoulder history in_it into_a its_still left morn_and nois_, not_stop pass pop say_its six snow
      ten_minut th_back th_shower than up_in water water_,"
    13: "$rash abdominal_, allergy_skin=yes away between blue dizzy drive feel_like foot_, h_keep had_his hard himself_,
      his_face it_not kick like_h littl_person lot_, nurs over_th park seizure_ended=yes shower th_baby thi_morn to_him"
    12: "$blue $clinician $everyone $poison a_car h_feel his_abdominal his_knee lot morn person_0 person_and red shake
      stuck turning_blue=yes wake_up"
    11: "$cold_day and_there animal=maybe fainted=yes knee"
    10: "$agonal $current $hot_liquid bad_air=maybe floor h_say himself traffic=maybe"
    9: "$pain $pale $shaking $water breathing_normal=no flu_breath_heard=yes pain say_h someth"
    8: "can h_are h_can had_a head hour only see th_car"
    7: "bad both child=yes four h_had h_think his_leg pain_,"
    6: "$floor 0_and adult=yes am big h_am last like_a out_, think"
    5: ",_its about an_hour had have_got leg make over_, person_in run th_floor three"
    4: "$hurt $number $pain_somewhere $roadside $useless and_th car color_change=yes come h_just here his_hand pull
      right sinc so"
    3: "$leg $lively $squeeze and_now are h_not hand have him_on is_on just party=first really say side start still
      there_, to_th two"
    2: "$amount $down $fit_sign $small_thing $too_many $vehicle across all and_its and_say feel is_not it_, its like
      now_, now_h out_and there too"
  25:
    36: "psychiatric psychiatric_,"
    34: "suicidal"
    33: "psych_suicidal=yes psychiatric_evaluation"
    32: "hallucinat hallucinat_, plan plan_,"
    31: "mental panic self_harm=yes suicid suicidal_with with_plan"
    30: "anxiety anxiety_, anymor behavior behavior_, behavioral evaluation evaluation_, not_sleep off_medication
      panic_attack"
    29: "airway_cause=hanging aliv anymor_, b_aliv bipolar crisi_, depress kill_himself may_jump=yes mental_person
      not_weapon paranoid paranoid_, psych_harm=neck psych_height=yes psych_intent=yes razor suicid_, to_b to_kill"
    28: "$self_harm ,_paranoid aliv_anymor attempt behavioral_emergency breakdown breakdown_, crisi flashback h_wish
      hang_himself himself himself_, history_schizophrenia in_crisi is_hear jump_, meltdown not_trust psychiatric_person
      sob suicidal_person threaten_suicid to_hang veteran voic_, wish wish_h"
    27: ",_hallucinat a_razor abnormal_behavior asphyxia_heard=yes autistic barricad calm cant_calm do_it flashback_,
      going_to goodby h_will harm harm_, hear_voic himself_harm in_five is_sorry jumper jumper_, medication_, meltdown_,
      not_violent not_want pain_himself person_hanging razor_and shotgun suicidal_0 text_him think_about threaten"
    26: ",_cooperativ a_panic a_rope and_that attempt_, b bipolar_, bipolar_and bite_himself combativ_psychiatric
      convinc five_day food_poison h_want hang himself_in his_medication ideation ideation_, is_going medication
      medication_and not_deep person_lock person_post poison_and post_that preach preach_at ptsd rail_on rope scream_at
      suicid_attempt suicidal_ideation talk_to that_h to_jump voic weapon=yes will wrong_side"
    25: ",_off ,_scream ,_suicidal a_hospital a_kitchen a_meltdown a_mental a_plan a_prophet a_veteran alter_behavior
      and_sob and_think anyth_yet at_peopl b_here been_really been_think behavioral_emerg calm_down cooperativ
      cooperativ_, counselor demon demon_, do do_thing end_it fired_today got_fired health health_crisi himself_with
      his_lap hyperventilat hyperventilat_and in_day is_punch kill mental_breakdown mental_health not_left person_off
      poison_him prophet prophet_, razor_, say_th scare_h sky_, stop_cry text th_shotgun th_sky th_voic to_do tonight_,
      try_to veteran_and want_to who_not will_do yard_yell"
    24: "$blade ,_yell am_going am_scare autistic_and b_better bang_his better_off break_room bridg call_person car_to
      closet cry_and cut_his dementia_and goodby_and h_try h_would hanging_from him_goodby his_pistol is_bang is_crawl
      is_take is_tell job_, kitchen_knife lap_and letter line_up not_cloth not_him not_safe not_take note_, off_his
      off_not peopl_who person_think pill_line psych_harm=cut safe_, schizophrenia shout sit_rock sob_, th_closet
      th_knot th_razor th_wall tied tight_round today_and tonight try under_fire walk_in want want_th yell_at"
    23: "$gun ,_believ ,_convinc a_belt a_suicid a_young abnormal all_his am_have and_bite any_, are_after attack_,
      barn_, been_replac believ_, belt belt_, better bridg_, bug camera combativ convinc_, counselor_, depress_,
      depress_and emerg emerg_, garag_and get_scary goodby_to gun_in hanged hanged_himself have_flashback himself_and
      himself_if himself_tonight is_bipolar is_livestream it_break just_text knife_and knot_, lap like_th lithium_and
      livestream livestream_and lock_in not_done note parking_deck person_not person_text pistol_on ptsd_have rail rod
      rod_, say_goodby scary scary_, sit_in sky sorry still_suspend stop_his suicid_note suspend suspend_, talk_crazy
      tell_him th_break th_rail th_rope th_tabl th_vent th_yard think_h think_of think_peopl to_everyon to_peopl
      to_person veteran_with violent=yes walk_down wall_and was_dead why_h with_ptsd would young young_person"
    22: ",_history a_sharpener a_voic about_take aliv_, all_mark am_not and_laugh arm_with attack autistic_person
      away_his banister_, been_up blade_from bug_under camera_in cant_stop car_key center_line close_in come_tonight cut
      cut_again deep_mark depress_h emergency_, fifteen_, for_hour for_tonight give_away got_th h_lay h_wrote haldol
      haldol_and has_dementia have_a him_to his_autistic his_haldol his_lithium his_mind his_tool hit_staff hose_for
      hysterical hysterical_, in_session is_dig is_have is_off is_shout is_tear job just_need just_told keep_think knive
      knive_out letter_to lithium mark_up mind noos_off not_care of_pain of_traffic oh_not on_preach paranoid_and
      person_bipolar person_hang person_hysterical person_scratch person_told plan_for punch punch_and punch_hole
      put_camera really_down road_say scare school_roof session_h sharpener sharpener_, shoot_himself shout_at skin_and
      so_depress stop_panick store_with strangl_himself tabl_, th_barn th_knive th_noos that_tonight there_bug thing_and
      think_th thought_h tie to_die to_himself to_pain to_shoot to_strangl told told_him tool tool_, traffic_talk
      traffic_with voic_not wall wall_are who_say wrist_with wrote wrote_letter yo_threaten"
    21: "$saw ,_attempt ,_think a_bathrob a_flashback a_knife a_letter a_total about_drive about_end about_incom aim
      aim_at airway_cause=strangled all_demon alon alon_, alter am_stand and_preach anymor_and are_come are_intruder
      attempt_hanging awak_for back_over bad_anxiety barricad_himself barricad_his bathrob bathrob_tie bedroom_with
      been_awak been_hear been_off been_sit been_stare big_and bridg_and bug_and calm_him cant_slow car_park climb_over
      come_for convinc_th crawl_around crawl_round cry cut_down cut_him day_write deck_of dementia die dig_at doing_thi
      everyon_, fifteen fifth_street find_with flashback_and foil_over food garag garag_with gas_through go_somewher gun
      hanging hanging_, hanging_in hear_from hear_thing here_anymor his_messag his_save history if_person in_iraq
      in_traffic incom incom_, intruder_and iraq iraq_, is_a is_autistic is_back is_barricad is_big is_bug is_hide
      is_hyperventilat is_rip is_send is_sob is_solv is_spent is_sure is_tape keep_doing knife knife_to knot last_h
      lay_down leg_over letter_, ligatur ligatur_, live_alon lock meltdown_and messag_and mind_race never_been not_drug
      not_plan not_shirt not_sign not_speak not_talk not_turn now_conscious of_what or_go own_wrist party=third
      person_barricad person_convinc person_have person_schizophrenic person_strung person_tied person_try person_very
      person_walk pigeon pigeon_, pistol platform_is pump_gas rail_, railroad railroad_track really_bad rip_out rock_and
      rope_, rope_break rope_tied round_his safe save save_and scare_of schizophrenic schizophrenic_and send_his session
      sheet_ligatur sheet_to shotgun_aim shout_about shower_rod slow_his sob_in sob_under solv solv_everyth sorry_and
      spent spent_his stop_shake street_bridg strung strung_up suicidal_not sure_his tape_foil th_bedroom th_food
      th_parking th_pigeon th_pill th_railroad th_wifi that_thi thi_for thing_, three_night tie_on tied_sheet to_bunk
      to_climb to_hit to_poison to_talk tonight_th top_deck total_meltdown tv_is up_on vent vent_, very_paranoid wall_,
      wall_of wifi wifi_, will_hear with_sheet would_never write write_on yard yard_shout yell yet yet_,"
    20: ",_anxiety ,_autistic ,_bipolar ,_breakup ,_bridg ,_bug ,_burden ,_counselor ,_crisi ,_cut ,_delusion ,_demon
      ,_depress ,_devil ,_divorc ,_done ,_flashback ,_give ,_god ,_goodby ,_government ,_gun ,_has ,_hopeless ,_hotlin
      ,_job ,_jump ,_kill ,_manic ,_meltdown ,_nake ,_note ,_overpass ,_pace ,_panic ,_psychiatrist ,_rant ,_safe
      ,_schizophrenia ,_spy ,_therapist ,_veteran ,_voic ,_worthless a_breakdown a_load a_scarf a_vet a_zip about_it
      agitat agitat_, all_b all_mix am_hold am_safe an_extension and_big angel angel_told are_burglar are_close are_honk
      are_impostor are_not are_poison are_really are_tell at_him autistic_, away away_, bad_flashback bad_night banister
      barn barricad_, bedroom been_born been_cut been_say been_under belt_and big_, blade_away born_, bottl_all
      boulevard_with burden burden_, burglar burglar_, calm_, camera_, cashier_got climb_out close close_garag closet_by
      closet_rod closet_with cloth_off come_h cord_from cord_tight crawl crazy_, cut_all deck deck_say delusion
      delusion_, devil devil_, die_, divorc divorc_, done_, doorknob_to drywall_, everyth_, extension_cord feel_someth
      fist_through for_everyth furnitur_with give_up go_back goodby_, got_scissor government government_, gun_on h_cut
      h_live h_should hair_off have_cut have_really hide_in him_through him_when himself_from his_closet his_dog his_own
      his_schizophrenia hopeless hopeless_, hospital hotlin hotlin_, impostor impostor_and intruder is_fifteen is_give
      is_jab is_lock is_put is_smash is_swing is_under it_himself jab_at jump just_, just_cant just_cut just_terrify
      keep_look kill_, kill_whoever kinda_breakdown laugh_, leav leg_up line_in load_gun lock_th loos_round lose_,
      loud_today manic manic_, mark much_stress nake nake_, need_to noos not_in not_threaten of_cut old_here on_purpos
      out_th over_there overpass_, own own_arm own_throat panic_, parking party=second peopl peopl_, person_hanged
      person_left person_or person_punch person_say person_slit post psychiatrist psychiatrist_, ptsd_, purpos purpos_,
      rafter rafter_, rant rant_, really_heavy replac_, roof_and room_hyperventilat rope_in rope_still say_strang
      scarf_, schizophrenia_, schizophrenia_medication school_counselor scratch scratch_up sheet shoe_off shoot_if
      shotgun_at should should_call slit slit_his smash_th someth_terribl somewher_, sorry_for spy spy_, staff_,
      stare_at stop_eat strang_thing stress stress_h suicidal_, tabl_sob take_th talk_about tell terribl_going terrify_,
      text_, th_angel th_banister th_blade th_center th_close th_drywall th_fifth th_furnitur th_garag th_hous th_rafter
      th_window th_wrong therapist therapist_, these_attack thi_agitat thing tie_pull tied_it tied_up tight_on to_end
      to_feel to_happen to_leav to_loosen total track_and traffic truck_are under_so use_it used_a veteran_,
      violence=yes voic_are wander_down whoever_walk why will_, will_shoot with_not worthless worthless_, would_all
      would_b would_tied wrist yell_, zip zip_tie"
    19: "$medicine ,_calm ,_die ,_groggy ,_ledg ,_life ,_live ,_lose ,_rail ,_razor ,_shotgun ,_sleep ,_talk ,_throw
      a_blade a_broom about_being affair affair_in am_try am_two and_cry and_driven anyth are_pump are_try attack_that
      balcony_rail bang been_like being_chosen believ better_call bleed_really blue_streak born break break_, breakup
      breakup_, broom broom_, bunk_, by_god can_have cant_hold chosen chosen_by cry_on day_give dead_, den_with
      done_with doorknob driven_off drywall everyth everyth_and extension feel_like fight_him fired give_all god_,
      going_dark gone_out got_all gown gown_is h_call h_used have_some head_through highway_shout him_leav him_where
      his_affair his_cashier his_job his_nightgown his_room his_shotgun his_stuff his_wrist history_, hold_him honk_and
      hospital_, hospital_gown hour_away hous_, in_on in_order is_cry is_done is_hanged is_peaceful is_scratch is_talk
      is_try is_up just_miss just_want key_, kneel kneel_with laugh lay leav_, leav_th like_someth lock_himself loosen
      loosen_it mark_, miss_him night night_and nightgown_, not_end not_gun not_with off_toward order_and overpass
      pace_, panick_, pass_h person_autistic person_is person_kneel pistol_and point_th pull_tight race_and
      really_depress replac room_, say_a scarf scratch_his shoot shotgun_, shotgun_and shout_that side_of smash smash_,
      sorry_, streak_about stuff_away swing_at tabl terrify th_doorknob th_night th_platform th_will threaten_, throw_,
      to_, to_lift to_lose to_use traffic=yes tree_in up_by up_three voic_in were_dead whoever will_is will_kill
      window_, with_both with_everyth would_better wrist_and"
    18: ",_cry ,_short ,_threaten ,_truck a_cord a_fifteen a_hammer a_real a_school address address_, after_him am_so
      and_just and_out and_scream and_try are_all are_dodg basement_, bathroom_with bedroom_, been_drink belt_off blade
      both_car boulevard by_himself car_with cashier come_close counselor_ask crazy cry_for cut_on den die_and dodg
      dodg_him done emergency everyon fifteen_year fifth five for_four from_a furnitur give god h_plan have_put
      have_stop have_take hear here_who hide him_a his_address his_fist his_food his_gun hole_in honk hour_and hous
      hous_is is_and is_cave is_fight is_sit it_all it_on jab just_lose just_sit kitchen last_month ledg_, lose lose_his
      neck_, need night_, nightgown not_got not_injury on_himself out_to panick parking_garag peaceful peaceful_,
      person_just person_wander plan_to platform point point_, punch_him put_his quarry_, reach_th real_bad river_and
      roof_is round round_th school scream send shake_and sit_with staff stand_on stay_back still_tight strangl take_all
      tape tear_up th_balcony th_boulevard th_bridg th_counselor th_den th_last th_point th_tv throat_and through_th
      tight to_explod to_stay tonight_h twenty_, use vet_and voic_is window window_and wrist_,"
    17: ",_lock ,_oh ,_still a_deep a_really a_week all_night alon_and already_cut am_a and_is are_tingl arm_on
      at_person baby_come balcony bat_, been_cry been_there been_thi befor_, bite bug_, bunk by_a call_him calm_and
      cant_reach car_run climb cry_, day day_and dead dig do_, door_, down_th drive_into eat_, explod_, fire_, foil
      foster foster_person four_day from_him garag_, gun_and h_already h_climb h_feel h_get h_need h_pull h_thought
      hammer hammer_, has_not him_th his_belt his_cloth his_foster his_shot his_skin if is_calm is_cut is_in is_point
      is_pull is_twenty key know_his lap_, ledg left_and leg_with like_h line_of messag middl_of mind_, need_a need_help
      never not_awak not_there over_th park_and person_are person_cut person_find person_neck person_stop person_who
      pull_him really_loud rock roof run_and say_there scissor scissor_and shed_, shot_and sinc_, some_kinda somewher
      still_loos streak sure take_his talk_a th_bottl th_gun th_hose th_middl th_store think_, thought throat tingl_and
      to_his today track up_for vet who_come with_an wrong"
    16: "$road $stinger ,_car a_0 a_blue a_while all_th all_week and_sit and_tonight any anyth_, arm_are ask_him baby_,
      back_in bite_him call_, cave_in center closet_, cord day_, death_raised=yes deck_, drink_and driven end for_him
      get_these groggy_, gun_, h_find h_keep h_look hand_are happen happen_, have_his have_not heavy_, help_, here_,
      him_down him_off his_door his_shoe is_get is_never it_to it_with knife_, life_, like_thi live_, look_like loud m_,
      middl not_, not_open not_pick off_and oh open_it park park_, person_a person_sit person_up pill pull_a sinc_his
      stare th_belt th_door th_highway th_park th_quarry th_river th_school throat_, top toward_th tv under_his up_th
      wander while_,"
    15: ",_say 0_yo a_bat a_bunch a_tree all_, and_hit and_put around_th at_all bad_air=maybe bat befor body_area=arm
      bunch bunch_of cant_keep car_are cave close_, cloth come_home conscious conscious_, cough_and did_it dog_and find
      find_a fist for_day give_him got_not groggy highway him_h his_hair his_pill his_throat his_tooth hit_him hose
      in_and is_breath is_unconscious is_walk it_feel its_bleed just_not lift_him load lock_, look_at mix_up month_and
      not_been not_see offic_, order pace peopl_are person_call poison quarry rip river say_h shake shoe sleep_, so_much
      someth_, stay still_on store strang th_basement th_hospital th_top that_not thi_, tooth_, toward used what_h
      yard_, yo"
    14: "$everyone ,_just 0_m alert=no already and_cough and_has and_say and_talk baby_coming=born basement breath_,
      breathing=no dark_, dog door_and down_and fire for_an get_th h_give h_open h_walk head_on help his_breath hole
      home_, its_still kill_him life m not_answer not_breath not_come not_eat not_going not_stop on_him out_on
      person_has person_with pill_, race real scream_, shed sinc_th skin slow street swing th_offic th_road th_room
      th_shed these think_its tingl to_him traffic=maybe two_hour unconscious_, under_th very where_th with_him"
    13: ",_now 0_year arm_, ask being breath_and dark deep dog_, faint_pregnant=delivered fight find_his fire=maybe
      get_out h_did h_know hair head_and heavy hour_, if_h in_vehicle=yes injury_any=yes is_all is_gone is_make is_out
      is_stop is_th its_a just_delivered=yes know live loos mix not_let not_puls not_respond on_top or_not out_in
      person_pass reach road shower sit_on stuff talk_, tear terribl th_bathroom th_roof th_shower th_side to_call
      to_get to_go tooth top_of twenty unconscious up_his up_in violence=maybe week week_and"
    12: "$speech again again_, bathroom bottl cough doing down_on drive eat face_is get_him h_come h_has h_say hold_his
      is_cough is_just make_a miss much of_breath offic on_, person_and person_down pump short short_of shot side_,
      sleep tree week_, what where"
    11: "$cant_breathe $shaking at_his breathing_normal=no conscious=no did drink floor_, flu_breath_heard=yes gas home
      left lift old_person talk thi_is throw who"
    10: "$fuel bleed h_take have_been his_face month pass really some think water=yes"
    9: "electricity=maybe h_think heavy_bleeding=yes here is_been seizure_pregnant=yes stop th_car"
    8: "$agonal $poison $stop call h_just person_in sit walk water=maybe with_a"
    7: "$muddled $spike door going h_are has_a him_and hour is_got neck person_been say"
    6: "about arm his_arm in_a line person_on that"
    5: "$club $height $indoors $pain ,_not bad been big breath car got_his h_not his_neck in_, not_know person_, put
      room take there_a to under"
    4: "$afar $asks $food $heavy $lively $public_place ,_it down_, got_a his_head is_not kinda last of_th off off_, or
      pull side through year_old"
    3: "$maul $missile $roadside $swallow $unconscious $useless 0_and 0_person a_person all and_not feel go have him_,
      his_leg hit just look not person_at sinc so th_person with with_his"
    2: "$arm $current $hit $hot_thing $hurt $squeeze $structure $thing $vehicle ,_person after am am_0 an_hour are at_th
      baby both from_th h_am h_have have_got head him him_in hold in_th like on_his pain person_got still th_baby thi"
  26:
    32: "ill_person not_feel"
    31: "diarrhea fever_, general general_weak"
    30: "and_diarrhea flu ill sepsis_signs=yes symptom_, weak"
    29: "a_temperatur been_vomit blood_pressur catheter catheter_not chemo chill fever flu_heard=yes flu_symptoms=yes
      leg_pain not_drain symptom temperatur urin vomit_all"
    28: "a_fever cant_put dehydration dehydration_, flu_like for_three gout had_chemo infection just_feel just_not
      like_symptom miserabl miserabl_, nausea not_headach not_himself room_spin sick_immune=yes sick_person sickl
      sinc_yesterday spin temperatur_, too_weak urinary urinary_infection weak_, weak_to"
    27: "0_day 0_over alter alter_, appetit appetit_, chill_, day_, feed_tube fever_and feverish h_turn had_hiccup
      hiccup_for high_blood his_catheter his_doctor his_feed his_urin of_0 sepsi sick_call three_day water_down"
    26: "achy and_hot and_pain bug_, cath_problem chemo_tuesday diarrhea_, feel_off feel_rotten fever_of finger_on
      four_day general_medical gout_so hiccup his_blood his_food his_gout infection_, it_back keep_water nausea_and
      night_and of_bed pressur_, pus sick_condition=sickle sickl_cell spin_, temperatur_and th_flu th_run throat_on
      tube_come uncomfortabl uncomfortabl_, urin_, urinat urinat_and urinat_sinc vomit_sinc weak_and worn_out
      yesterday_morn"
    25: ",_poor abnormal_vital achy_, and_today bug cant_urinat cell confus_elderly confus_than covid_symptom
      decreas_appetit diarrhea_sinc dizzy dizzy_, elderly_, feverish_, got_not his_home hot_and in_four in_pain in_two
      intak is_too lethargic lethargic_, lousy lousy_, medication_refill more_confus not_kept pain_or pain_unspecify po
      po_intak poor poor_po possibl_urinary pressur pressur_0 pressur_is run_for run_on sepsi_alert shiver shiver_, sick
      sick_party sinc_last sleep_all so_weak spin_whenever terribl_, th_shake tired tired_, today_h tuesday_and turn_his
      unspecify unspecify_, vomit_and weak_0 weak_as weep_and worn yellow_, yesterday"
    24: ",_nausea ,_weak a_kitten abdominal_bug all_night am_run and_achy and_swell and_weep anyth_down are_red bladder
      both_end burning_up cancer cant_keep chill_and crisi day day_and decreas diaper diaper_, diarrhea_for dry_out
      even_keep failur_to feed flu_, fussy had_diarrhea hangover head_th high his_bladder his_temperatur home_cuff
      infection_symptom is_burning is_miserabl keep_anyth keep_spin kitten leg_are leg_swell low_blood nausea_0 not_been
      not_traumatic out_both over_0 person_catheter person_more problem problem_with pus_and rash refill refill_,
      room_keep rotten run_a shingl sick_as sinc_sunday smell_bad sunday sunday_, temperatur_of th_chill th_room
      th_shiver thrive thrive_, to_thrive to_urinat today unwell urin_smell vital walk_to weep whole_room wipe"
    23: ",_chill ,_fever ,_vomit a_crisi a_week an_earach and_cold and_feel and_shaky and_too and_warm been_sick
      been_sinc catheter_, cell_and chemo_monday complication complication_, confus dizzy_when doctor doctor_say
      down_with drain_pus earach earach_and eat_and everyth_pain feel_lousy feverish_and fire_and flu_and food food_for
      foot_on go_in goe_round got_chill got_lupus got_th h_feel have_had high_fever his_potassium intak_x is_feverish
      is_shiver is_uncomfortabl it_burn jelly just_really kitten_, lupus lupus_and medical_, mono mono_and more nausea_,
      night not_abdominal not_drink not_eat op op_complication poorly post_op potassium put_his rash_come red_and
      rotten_, shot_yesterday sick_all so_bad stop_eat swell_and th_shingl than tube turn_yellow vital_, vomit wipe_out
      yellow yesterday_,"
    22: "$overheated ,_foul ,_just ,_off ,_stuffy a_abdominal a_sickl a_sip abnormal all_day allergy_act alter_mental
      am_stiff and_everyth apnea_and as_a bad_h bead_up been_fight bloodwork bloodwork_, burn_when cant_stand cant_walk
      chemo_person crisi_in cuff diarrhea_x downhill feel_weak food_, for_0 foul foul_urin get_off h_stand had_th
      hardly_had has_sleep ill_, incision is_high is_just kidney_transplant knee_blow last_night like_jelly
      mental_status monday monday_and more_mix mouth_dry much_urin not_drive not_trauma on_it or_not pain_all
      phone_going pressur_through pus_, push_a rash_and run_0 say_call shingl_shot sickl_crisi sip_in sleep_apnea
      status_, stuffy stuffy_nose swell_sinc temperatur_0 than_normal transplant transplant_in tuesday two_day up_than
      usual_and week_with whenever whenever_h x x_0"
    21: "$clinician ,_feverish ,_frail ,_otherwis ,_poorly a_bead a_kidney a_streak a_tooth am_come am_his am_miserabl
      am_worn and_foggy and_has and_off and_run and_tired and_to apnea are_weak baby_has bathroom_all bed_today been_cry
      been_unwell bladder_feel blood bowel_in breath_okay bust_, call_, call_h cant_even catheter_block chill_sinc
      cirrhosi cirrhosi_and covid crisi_, cuff_read dialysi_session doctor_offic drain drain_out dry ear_kill
      feel_horribl feel_ill flight foot_red for_four frail frail_, fussy_, get_uncomfortabl get_yellow got_cirrhosi
      gout_is h_has had_chill has_had have_miss have_vomit heel_smell heroin_and his_bowel his_heel horribl_, is_so
      just_weak look_sunken low march_and miss_two neck_so nose_, not_chest not_fall not_strength off_heroin offic_say
      old_has on_empty otherwis otherwis_ok pain_not party_, person_gout person_pressur poorly_, really_fussy room_goe
      say_to session_and shaky_, shiver_on sinc_th smell so_stiff spin_and stiff_h streak_going stuff_drain sunken
      sunken_, swell there_stuff to_bust to_call to_get tooth turn turn_it two_dialysi unwell_for up_with vomit_if
      yellow_and yesterday_and"
    20: "$rash ,_afebril ,_sepsi ,_tachycardia 0_f a_bullsey a_dog a_high a_prostat a_rash a_tomato a_toothach abscess
      abscess_tooth act_up afebril afebril_, allergy_skin=yes am_hot am_shiver am_wash am_weak an_abscess an_infection
      and_chill and_dizzy and_drink and_fever and_leg and_ooz and_shiver and_sleep and_vomit and_wore antibiotic_not
      any_different as awful_, bead bed_, bed_in big_toe biopsy_, blow_up bowel build_and bullsey bullsey_rash burn_like
      cancer_in cancer_two cath cell_flare come_out dementia_, diarrhea_all doctor_rang drink_two ear even even_water
      explosiv explosiv_diarrhea f f_, family_had feel_funny feel_terribl finger_going fire_when flight_, flu_shot foggy
      foggy_, foot_down get_dry get_it get_these got_cancer h_urinat had_explosiv had_vomit hangover_of has_sickl has_th
      heel hip_been his_big his_bone his_flu his_incision his_life his_old his_pill his_sickl hot incision_red
      infection_in is_itchy is_tired it_any itchy jaw_blow jittery jittery_, just_have just_jittery just_lie keep_even
      kinda_off know_him lie_there life_and like_fire like_sandpaper low_fever m_at medication mental midnight
      midnight_and mouth_like not_pain not_rightly not_short not_tear not_wet off_his old_war on_fume ooz ooz_and
      pain_everywher pain_medication person_had person_leg person_push potassium_off pressur_really pressur_sky
      problem_, prostat prostat_biopsy really_low really_weak ride_to ring_off rotten_and same_bug sandpaper sandpaper_,
      say_go sepsi_, shake_bad shake_with sheet_on shoe_on sick_for sinc_midnight sip sleep smell_terribl someth_not
      stand_, stand_it status tachycardia_, th_antibiotic th_flight th_hospital thi_ring three_thi today_and toe_like
      toilet_, toilet_sinc tomato tomato_and tooth_, toothach toothach_and very_weak visit vital_stabl vomit_x wake_when
      war war_wound weak_h weak_today weak_x with_chill with_fever wore wore_out worst_hangover wound wound_drain"
    19: "$hot $swollen $unsteady ,_appetit ,_arthriti ,_awful ,_cancer ,_catheter ,_chemo ,_dementia ,_diarrhea ,_drain
      ,_ear ,_ill ,_jelly ,_lousy ,_miserabl ,_tired ,_today ,_tooth ,_unwell ,_virus ,_vital ,_wipe ,_wobbly 0_d a_boat
      a_bug a_catheter a_charley a_hangover a_month a_ride a_stiff alert=no alert_, am_feverish am_sick and_fussy
      and_purpl and_quiet antibiotic anyth are_chatter arm_swell arthriti arthriti_, baby_hot bad_his bear_it biopsy
      blood_count both_been bug_all call_an cancer_doctor car_like ceil_goe charley charley_hors chemo_, chill_so
      cold_and confus_thi count_very cruis_and cry_all cry_five d d_, day_ago dementia dizzy_h dizzy_start doctor_phone
      ear_, ear_difficulty elderly end_sinc enough_to everyth everyth_, ey_look f_malais feel_dizzy feel_hot fever_for
      flight_with flu_or foot_to fussy_and get_dizzy get_out got_an got_mono got_tingl gout_, grade_temperatur h_, h_go
      had_inner hangover_like hardly has_cancer have_both headache_fever=yes high_and hip hip_pain his_foot
      his_operation his_pain home_in hors_in hour_straight in_anyth in_march incision_from inner_ear intak_, is_ooz
      is_sleep is_wipe is_worn it_anymor it_will its_in jelly_, jelly_today joint_, just_gray just_lay just_so
      knee_replac know leg_is leg_that lift_his line_say long_enough low_grade malais malais_, morn morn_, night_,
      normal_and not_anyth not_elevator not_interest not_make not_not nurs_line off_and ok_, okay_, ooz_pus operation_is
      out_h pain_on potato_salad potluck potluck_last purpl_spot replac_ten roof_and salad salad_, session shingl_rash
      shot_monday sick_meningitis=yes sky_high smell_awful so_dizzy so_wipe stand_long stiff_neck sugar_fine tachycardia
      take_not terribl th_ankl th_dizzy th_incision th_potluck than_usual these these_infection thi_flu three_flight
      to_hold to_shower to_try today_, traffic_when unwell_, urin_strong urinat_smell usual very_low virus virus_,
      walk_on was_stuck whole_family will_burst with_mono"
    18: "$hardly $stinger ,_call ,_check ,_cuff ,_day ,_declin ,_drink ,_eat ,_energy ,_exhaust ,_flu ,_leg ,_possibl
      ,_potassium ,_pus ,_sodium ,_someth ,_spin ,_week ,_yellow 0_fever 0_now a_bedsor a_cough a_golf a_low achy_like
      all_over all_sold all_week allergy am_and am_visit and_cant and_motrin and_nurs and_smelly and_sputter and_tooth
      ankl_up any any_fever any_more anyth_sinc anywher anywher_, assist_live bad_, bad_and barely_eat bathtub_water
      bed_now bedridden_a bedsor bedsor_that been_bedridden been_poorly befor_, bladder_, block_, boat_, burning
      burning_all burst_, bust call_if cant_come cant_sleep cant_swallow chemo_and chill_every come_till company_check
      coordinator_say cramp_up cranky cranky_, cruis cuff_, declin declin_, dehydrat dehydrat_, dialysi did_not
      doctor_just dog_all downhill_, downhill_all drew drew_th eat eat_, eight_got empty_, energy_, every_other
      every_time everywher_and f_fever failur feel_fine feel_really fight_cancer fine_, five_hour flu_sinc from_ghana
      gas_company get_dress get_thi get_woozy going_downhill golf_ball got_over got_sickl gotten_deep grade h_get h_pain
      h_quit h_talk has_, has_chill heel_that hello_, him_worry his_bloodwork his_coordinator his_finger his_littl
      his_pressur his_rope his_shingl his_ten his_urinat hold_on home home_medication hospital_, hundr_point hunter_all
      if_it in_assist in_traffic in_vietnam inner is_cranky is_drain is_drowsy is_weak it_down it_has itchy_and its_an
      jelly_and just_lying just_tired kidney kinda_muddl kitten_and know_who lay_there leg_, leg_red life littl_bathtub
      look_around lose_ten march may_, medical mix_up more_, morn_and motrin motrin_not much_sens nauseat nauseat_and
      night_with normal_today not_appetit not_do not_droop not_got not_had not_in not_leak not_peed not_right nurs_cant
      nurs_drew ok okay old_wound on_fire other_day party past_where person_doctor person_turn pill_down pillow_,
      point_four poorly_for pop_has possibl potassium_way potato quiet_and quit_drink rattl_chill really_confus
      really_sleepy red room_tonight shake shaky shiver_under shoot_a shower_, sick_twice sinc_three smelly smelly_and
      sodium sodium_, sold sold_, some_gas spread_past spring_and sputter_yesterday stand_th station_sushi stiff
      still_nauseat still_vomit straight_and streak strong_, sushi sushi_and swallow_his swell_from th_build th_cancer
      th_cruis th_mattress th_nurs th_pillow th_potato th_spring th_toilet th_whole than_baselin that_gotten these_fever
      third_chemo three_blanket throat till_tomorrow tired_and to_die to_walk toilet tomorrow tomorrow_, too_wipe
      tooth_rattl twice_, under_three up_out urin_dark vietnam vietnam_and visit_, warm was_shot wash_out way_more week
      week_ago while_and who_eight woozy_walk wound_open"
    17: "$medicine ,_antibiotic ,_bed ,_constipat ,_dialysi ,_dizzy ,_general ,_joint ,_lab ,_low ,_rash ,_sharp
      ,_temperatur ,_urin 0_m a_cold a_hunter a_tack afraid afraid_to aid_, am_afraid am_diabetic am_home am_just
      am_nauseous am_not am_up ambulanc_, and_come and_had and_itchy and_sick and_smell and_was ankl_to
      antidepressant_and are_cramp back_in baselin baselin_, bathroom_, bedridden been_off befor both_of brain_zap
      cancer_, cancer_and cant_bear cant_lift cant_turn chatter chatter_, check constipat constipat_, coordinator
      cuff_say dialysi_, different different_, drink drowsy_and dry_and empty end end_, feel_kinda feel_physically
      finger foot for_day for_five funny_, go_and goe going_purpl gun_are h_know h_open had_, have_to head_off hello
      him_any his_antidepressant his_phone his_throat hospital hot_from in_may is_dry is_had is_hardly is_lose is_more
      is_off is_run is_shoot is_way it_come its_spread its_wors just_call just_worn knee leg_and leg_just like_h low_and
      lying_there m mattress_, medication_and medication_not nauseous_and normal nose not_, not_drug not_pregnant
      not_ride not_suicidal not_way nurs operation or_someth pain_for person_get person_hardly person_just person_not
      phone_and physically physically_terribl pill pill_not post potassium_, purpl rang_and rash_, sharp_as shock_when
      sick_, sky some_cream stop_vomit sunday_and swell_, tack_, ten_day ten_pound th_bathroom th_sheet th_visit
      th_worst there_watch these_brain time_h to_go to_it today_its tooth_and up_three very visit_nurs vomit_twice
      was_his was_shock way_off week_, wipe_, wobbly_, zap_and"
    16: "$hot_day $pulse $sugar_is_fine ,_doctor ,_ey ,_hot ,_like ,_look ,_more ,_pale ,_shiver ,_so ,_throat ,_with
      ,_wound a_hundr act ago_and alert am_going am_have am_still and_0 and_burning and_weak antibiotic_, antidepressant
      are_swell arm_and around_and as_paper awful baby_been baby_had ball_, bathroom bite_of call_about check_,
      check_and clot_risk=yes commod_, count cream_, die_, dizzy_and drain_, dress_, drink_, drink_and eat_some energy
      enough every exhaust_, family fight fight_it fine fire five five_day five_year flare_, fume_, get_to going_to golf
      gone_black got_these gotten h_vomit h_wake had_his had_it head_and heroin his_chair his_five his_knee his_mouth
      his_third home_aid horribl hunter if is_kinda it_for keep_get know_, last_time lay like_it littl_person low_,
      mattress may mix much muddl muddl_, not_bring not_that now_and pain_and person_call person_so person_stop phone
      pill_, pillow porch_, pound_and rang read_0 replac ride ring roll_over round_and smell_, so_it spot_, spring
      stand_in start_, tack ten ten_month th_knee that_gone thi_morn time_it today_his tooth_are up_his up_like vomit_,
      warm_, watch_him who_h whole wobbly worry_,"
    15: "$everyone ,_bite ago all_down allergy_swallow=yes am_get am_so and_just anymor anymor_, are_like at_home
      been_on been_run blanket_, bone_, build chair_, come_down commod cream die difficulty_, doctor_, dog_, down_in
      dress dry_as end_of exhaust ey_and fume going_up got_back h_roll h_run h_stop has_dementia have_an have_just
      have_never high_, his_ear his_nose his_shoe his_sugar hot_, is_dizzy is_get is_in is_pain is_swell is_turn is_very
      itchy_, its_got joint just_say keep_his kill_him knee_and lab_, lie live_, m_, month_and mouth nauseous never_had
      not_doing not_quit open_his open_up out_to out_with over_it paper_, person_has person_is person_with purpl_, quiet
      rattl rope_, round_, shake_, shiver_and shoe shot_in shower sleepy_and sputter stabl_, stiff_and stop_his strong
      stuff swallow talk_to th_commod th_doctor th_emergency th_home th_pain th_porch th_roof that_not tingl_and tonight
      tonight_h try_th twice two_year want_him warm_and was_th week_and when_th with_it with_some worry worst"
    14: "$facility $shaking ,_both ,_last 0_0 a_pain a_while aid all_, am_on an_ambulanc and_tonight ankl back_from ball
      been_hit been_in been_pain blanket block brain ceil chair company confus_, deep_and diabetic_, drowsy
      emergency_room everywher feel_like flare floor_, four_, funny gas_station h_swallow h_told hand_are has_to have_a
      his_baby his_ey his_hip his_jaw hit_by hundr is_barely is_really is_shake its_been kill life_, lift like_thi
      month_old need_a not_touch not_work offic on_to over_a porch push quit read round same say_not sens_, sheet spread
      stabl th_ceil th_end th_leg th_old th_same think_it till to_stand toe tonight_, wash water_and will woozy wors_,
      wound_, year_and"
    13: "$belly $eye $muddled ,_breath 0_and about_his all_his am_th ambulanc and_all and_is anyth_, assist been_going
      black_, boat bone come_, come_up cough_and cry dark_, ey feel_sick floor_and gas get_his get_up got_thi gray_and
      h_eat his_tooth home_, if_h is_red is_stop it_was it_went jaw just_got lab last_week long miss month neck_and
      not_get not_move of_breath on_, open_th pale_, paper patients=2.0 point rope run_out say_0 sens shake_and sharp
      sleep_, someth_, spot stair_, straight stuck_in swallow_a th_gun thi_, third truck_, was_fine way where_th wors
      zap"
    12: "$allergen $blue $fuel a_truck am_at am_in barely blow by_a cant_stop car_, come_off dark did difficulty eight
      h_come h_need h_want has_a has_been in_bed line_, live never nurs_, pale person_who pound shoot sinc sleepy some
      th_gas th_line th_shower th_stair tingl to_him told told_him with_not wound_weapon=shot"
    11: "$drug $opioid $pale ,_now a_littl abdominal ago_, am_0 are_all call cramp deep diabetic door_, down_th
      emergency ey_, from_his gray is_vomit lose of_him opioid_heard=yes other over_and past person_been pop shot stair
      sugar there_not throat_, through_th too traffic=yes wake_up watch went_over where"
    10: "$agonal $blood $sugar assault_kind=pierced bad bathtub black cough diabetic=yes gun h_keep h_take had_a head_,
      is_breath it_not its_his need of_a over_th pain_, so th_door think_h three try turning_blue=yes want was_a"
    9: "$diabetic $gun bed bite chest_, feel fire=maybe got_him h_had h_just had have_been is_been is_got is_still last
      leg or pain really stuck violence=yes"
    8: "$pain $useless bad_air=maybe both breath_, have_got his_leg in_, kinda put room stand"
    7: "and_a cant_get four got_a his_chest his_head injury_any=yes not_breath off_, run walk when when_h"
    6: "$chest $food $leg $woozy and_not chest down_, go has keep now_h water"
    5: "$meal $stop $swallow ,_0 0_, all and_now baby been for_a get h_have h_say is_0 just like neck out_, over_, say_h
      to_th with_a"
    4: "$chilled $fumes $hot_thing $hurt $number $squeeze ,_and ,_not 0_person am cant for h_am h_cant have head his_arm
      in_a littl off_th old open out_and party=first person_, person_0 person_got stop th_floor who"
    3: "$afar $animal $cold $face $hot_liquid $limb ,_person adult=yes and_say and_there arm child=yes color_change=yes
      floor got_his h_not off person_in say_his th_baby th_car there_, time to up_and"
    2: "$asks $crash $height $lively $notice $small_thing $water and_h and_his breath going got his_neck it_, like_a
      line look not of_his over say thi wake with_th"
  27:
    36: "stab"
    35: "stab_,"
    34: "assault_kind=pierced gunshot_wound shoot_, wound wound_weapon=shot wound_weapon=stabbed"
    33: "been_shot gunshot person_shot shot shot_, wound_,"
    32: "cut_person impalement impalement_, rifl shooter through_his wound_weapon=impaled wound_weapon=shot_self"
    31: "been_stab nail_gun psych_harm=shot_stabbed pull_it rebar shot_himself shot_his stab_wound stuck_him"
    30: "$gun bullet clean_his gun h_shot its_through knife knife_, punctur_wound rebar_and rifl_and shoot shooter_,
      was_clean wound_to"
    29: ",_shooter a_machet activ_shooter assailant_still hit_, impal in_build it_went just_shot knife_wound machet nail
      penetrat penetrat_trauma shot_fired stake th_rebar weapon=yes"
    28: "$blade ,_assailant 0_vic assailant bullet_in by_and clean_it drive_by got_stab gun_and gun_went h_stuck
      him_with holster impal_object its_in knife_and knife_him mall nail_through off_into person_knife put_two scissor
      scissor_and screwdriver shot_a shot_in slash stab_0 stab_him stab_in steak_knife th_mall th_nail two_bullet
      went_off"
    27: "a_knife a_steak birdshot birdshot_in come_at fenc_with fired fired_one gun_, his_rifl into_his machet_and
      one_hit person_bleed person_gun person_shoot person_slash platform punctur shoot_in some_birdshot spear stick
      to_leg violence=yes wound_abdominal"
    26: "$go_off $saw a_nail abdominal_, already_cut attacker_near=yes bleed_source=wound body_area=chest bullet_come
      clean club_, him_for himself_inflict his_side hunt inflict inflict_gunshot leg_at mall_, mistook mistook_him
      nail_into object object_, person_mistook person_put pistol_and platform_, rifl_, screwdriver_stick th_gun
      th_platform vic vic_, with_scissor"
    25: "a_frame a_javelin a_pitchfork an_arrow arrow arrow_in at_camp been_hit blood_pump body_area=back
      body_area=belly build_, discharg_into fall_on fire_from frame_nail gun_put gun_slip gunshot_and h_hear have_put
      hear_gunshot his_pistol holster_it is_shot it_discharg javelin javelin_through leg_, on_premis one_in one_through
      open_fire outsid_th pellet pellet_rifl pistol pitchfork pitchfork_went premis premis_, put_one stake_and stick_out
      still_got tent_stake th_club th_knife th_leg th_neck th_pellet trauma trauma_, was_holster were_fire"
    24: ",_blood ,_screwdriver a_bullet a_rifl a_screwdriver a_stake all_wet and_stuck are_behind at_larg bar_pull bb
      bb_gun been_hack blade_on cut_two face_with five_shot form_onto gone_through gun_under hack_with handl_stick
      hear_like hear_pop hide his_hunt hole_in hunt_person in_shoulder is_still kitchen_knife knife_down knife_over
      larg_in like_five machet_outsid make_nois mall_and market market_, neck_, old_find outsid parking_space person_bb
      person_hit person_outsid person_stab person_stuck platform_and pop_pop pull_a put_th rifl_in run_with seat_bleed
      shooter_at shooter_gone shop_hold somewher spear_gun stab_outsid stake_gone stick_and still_make still_out
      still_outsid swing_bleed take_off th_abdominal th_chest th_market th_scissor th_spear there_person there_shoot
      two_peopl unload_and went_,"
    23: ",_suspect 0_down 0_l a_fenc a_homemad a_job a_stockroom activ am_behind and_open and_spray are_in are_shot
      arm_wide back_around back_dure bleed_heavily camp_, club come_into cut cut_one cutter_, deer_, doubl_fired drive
      everybody_run everyon_run fired_at foot_get foot_into frame gone_into got_one gun_doubl h_run h_stab hall_with
      handl here_and here_look himself_in his_boot hit_in homemad homemad_shank hous_party iron_point is_already is_hold
      is_somewher it_load its_gone its_spear its_take job_site l l_leg load_and might_come not_secur of_rebar of_wood
      off_part on_grove one_down party_on peopl peopl_hit person_answer person_fire person_here person_near person_th
      point_is revolver revolver_and right_through roll_by scene_not shank shank_, shoulder_, show_his slash_his
      somewher_in spear_into stand_across steak still_on still_upstair stockroom_, street_, take_some th_alley th_block
      th_revolver th_rifl unload upstair_, who_been wood_kick wound_x"
    22: ",_bullet ,_caliber ,_clear ,_embed ,_entry ,_exit ,_handgun ,_handl ,_holster ,_hunt ,_impal ,_nail ,_pistol
      ,_rang ,_rebar ,_rifl ,_rod ,_round ,_shoot ,_spike ,_stab ,_stick ,_through ,_trigger a_drive a_gun a_stick
      a_tent alley alley_, are_down are_hide around_again arrow_, back_with bang blood_everywher blood_on build bullet_,
      caliber caliber_, car_is chest_, circl_around clear_to cut_bad drive_around embed embed_, enter enter_, entry
      entry_, fight_and fired_th firework_and form four_year garden_and got_jump got_shot grove grove_, gun_into h_fall
      hand_, handgun handgun_, handl_, hear_scream here_who hide_under his_four hole holster_, hunt_, impal_, in_all
      in_under injury_any=yes is_circl it_out kick_out leg_by nail_, neck_outsid of_reach of_time one_person over_a
      own_leg pace_with past_and person_fired person_sat play_with porch_, put_a rang_, rebar_, receptionist_is same_car
      saw_and screwdriver_, shirt_all side_, slash_, slash_at some_person space_, spike still_drive still_hold still_in
      still_there stockroom store_, stuck_his suspect th_back th_form th_iron th_receptionist th_saw th_shoulder
      th_track then_two to_enter track_, trigger_, two_bang under_his was_climb was_firework was_show were_fight where_h
      wound_l"
    21: ",_blade ,_everybody ,_hole ,_knife ,_pop ,_pure ,_shot ,_shotgun ,_three a_blade a_deer a_handl a_hole
      a_parking a_round abdominal accident_, all_unload already am_down am_hide and_cut and_find another_hunter
      are_drive are_gone are_here around_with bang_and behind_th bleed_, body_area=neck boot_, by_, car_roll catch_some
      chin_, collarbon_, corner_store discharg down_by escalator escalator_and exit_, fenc fire_in foot_like
      from_another get_hit get_over gone_, got_knife got_poke h_land h_might hear hear_shot heavily heavily_,
      here_somewher his_abdominal his_chin hold_his huge_pool hunter_, idiot_, is_hit is_move it_away its_unload
      l_shoulder larg many_, might near_him neck_on off_on off_while own_foot patients=2.0 peopl_, peopl_are peopl_get
      peopl_on person_lying person_open person_with pistol_, poke_in polic_are pop_and pure pure_accident receptionist
      round_through run_, run_upstair say_stay see_peopl shot_at shotgun_, side_from slip_and slip_in stab_over
      stairwell_stab stick_, still_down still_hear stuck supply_closet suspect_in th_desk th_escalator th_foot th_porch
      th_street th_supply th_swing then_his there_blood train_platform trigger up_here upstair went_right where
      wound_several=yes yard_with"
    20: "$belly ,_clean ,_drive ,_scene ,_wound a_box a_fight an_idiot and_lock answer_th at_a at_him at_peopl back_seat
      bang_next blade block_, board_, boat_and body_area=arm boot box_cutter by_accident camp can_still car_take chin
      cut_th cutter deer down_behind dumpster dumpster_, dure_a exit fight fight_, find_th fired_, fired_and h_already
      have_lock hide_in himself his_offic his_shirt idiot in_custody is_stand it_and jump_and knee_, lock_it look_for
      offic_with out_there outsid_with over_here party person_down person_drive person_just person_pull piec_of pool_of
      porch shirt shoulder site_, space spike_, stay_back store street stuck_a supply suspect_, th_board th_dumpster
      th_fenc three_peopl two_hole up_out walk_around warehous_, was_an was_play way_to who_did wide wide_open"
    19: ",_bleed ,_everyon a_hous a_kitchen a_piec an_accident and_back and_peopl are_still bang_, bleed circl climb_th
      collarbon custody custody_, desk_, drive_, drive_past dure gun_are hack him_a his_collarbon his_foot his_gun
      hold_th hunter is_in is_put it_is its_still job knife_in lying_by now_there open_, other_person outsid_, part_of
      patients=3.0 person_cut piec pump_out pump_through put_it reach_, rod rod_, shirt_, slip some somewher_, spray_th
      still_up tent th_arm th_bar th_garden th_head track violence=maybe walk_th wall_and wet_,"
    18: ",_awak ,_one a_bang a_car a_huge abdominal_and behind blade_, bleed_from blood come_through end_, everyon
      find_his firework foot foot_, for_him got_an h_drive h_slip h_went hear_person heavy_bleeding=yes his_own hole_,
      hous hous_, how_many is_seventy is_walk it_in it_up it_was kitchen land_on lock_up many out_here own person_come
      person_walk play poke pop sat_down scene shed_, shotgun shoulder_and site stairwell th_corner th_face th_party
      th_shop th_side th_stairwell th_store th_warehous th_way thought_it through_, up_now with_someth"
    17: "$everyone a_bunch and_got and_over and_then around_th awak_, bleeding=spurting blood_, board
      body_area=lower_leg bunch bunch_of closet_, corner counter_, desk did_it door_, down_at driveway_, everybody
      everywher_, fall fenc_and fire from_a garden got_it h_come himself_, iron is_pace land load lock near not_awak
      now_th off_and part party_, person_arm person_fall person_find pop_, rang seat someth_in stay swing th_driveway
      th_end th_hall th_polic then warehous went_into wood"
    16: "$chest $fell ,_two all_th am_in and_put answer around_, bad_, bar block body_area=head box car_, chest clear
      closet come_back counter doubl driveway everywher face_, find fire_, got_him h_see hall hear_a his_knee how huge
      lying_on nois_, not_breath not_let of_blood onto_th pace parking person_catch person_still person_were point pump
      round_, run_over same sat saw scream_and seventy_, shop side_and step_and th_boat th_counter th_hous th_kitchen
      th_same th_train th_yard think_h where_th with_it"
    15: "$saw_tool am_at and_hit away_, boat fall_off h_thought head_, head_injury=yes his_chest hit_him knee like_an
      lying_in move_, next_door offic on_it onto person_run person_take person_who polic round seventy shed show
      th_other th_shed th_step th_wall thought time_, traffic=yes train truck_, went_in x_0"
    14: "$responder $road accident and_one and_take breathing=no climb come_in down_and finger_, five his_back his_littl
      in_vehicle=yes jump kick nois not_move other past person_and reach self_harm=yes spray th_truck through_th wall
      wet while_h x yard"
    13: "$self_harm $spike ,_now across_th again_, another are_all away back_in did end fire=maybe got_th his_face
      is_awak is_talk littl_person move neck not_wake or_not over_and person_went take_th talk_, th_door was_a"
    12: "$machine again arm_, hit next person_been scream step through under_th way"
    11: "$blood animal=maybe here his_finger his_leg put with_a"
    10: "$fall catch conscious=no finger his_neck leg water=maybe"
    9: "$afar $swollen and_it back_, him_in his_hand hold into not_know still"
    8: "$club $low_back and_there back hand have_been injured=yes on_a pull side who with_th"
    7: "$leg $muddled $pain_somewhere around h_are lying open person_got"
    6: "$hot_thing ,_a ,_person and_its down_, gone person_at person_in run went"
    5: "$crash $food $hit $public_place ,_there a_person awak by by_th door in_his into_th off_, person_was there_a
      under walk were"
    4: "$caught $exertion $limb arm been car face for_a h_were him_and in_th off person_, take with"
    3: "$arm $lying $roadside $thing got_his is_not make one out_, person_0 th_car th_person two with_his year_old"
    2: "$body $go $height $hurt $missile $structure $unconscious $vehicle $well ,_its ,_th across and_a are h_got
      h_think in in_, is_got its right roll talk there there_, while"
  28:
    35: "stroke stroke_,"
    34: "droop face_droop=yes sick_one_side=yes"
    33: "droop_, face_droop hidden_stroke=yes one_side=paralyzed one_side=weak possibl_stroke slur smile
      speech_trouble=yes stroke_signs=yes"
    32: "fast_positiv known_well last_known right_side slur_, suddenly word_are"
    31: ",_stroke a_stroke drop_his gibberish half_his his_word is_droop is_slur left_side one_side person_suddenly
      positiv_, side_gone side_weak speech speech_, word"
    30: "$side aphasia aphasia_, arm_just fine_at gibberish_and hand_not his_fork ischemic ischemic_attack known leg_not
      right_arm stroke_balance=yes stroke_symptom thick_, word_,"
    29: "$sudden arm_drift drag_, dribbl dribbl_, droop_and face_has fork garbl his_, his_right is_dribbl lift_his
      positiv sag sag_, stroke_vision=yes suddenly_cant th_, to_one was_fine whole_right"
    28: "all_mush coffe_and deficit deficit_, feel_thick gone_numb his_left his_name keep_drop lean_to lopsid move_his
      mush mush_, name not_seem not_talk of_everyth one_ey one_side=numb pastor person_face sermon sermon_and side_and
      side_deficit slur_speech sudden sudden_, sudden_aphasia suddenly_lose th_sermon thick transient
      transient_ischemic"
    27: ",_arm ,_slur ,_speech alert_last all_of and_slur button_his call_th cant_read face_not for_ten fork_, fork_and
      half_of hemiparesi hemiparesi_, is_lean jumbl just_look left left_leg leg_drag name_, nonsens not_work numb
      or_cant person_mouth person_smile possibl say_, slur_and sound_drunk spoon_and stop_in stroke_alert stroke_last
      talk_gibberish th_left th_right th_word walk_like whole_left"
    26: ",_last a_sudden and_coffe and_heavy are_th at_breakfast cant_lift cant_move cant_speak coffe coffe_run crook
      cup drunk_and gibberish_, h_sound h_suddenly half his_coffe his_nap his_pastor his_smile his_whole its_, left_and
      look_off lopsid_, lose_half marbl mouth_is mouth_not nap_and normal_at one_half pastor_stop read_th right_and
      say_word scrambl side_is slack smile_miss speech_is spoon start_at tongu_feel vision vision_and weak_, wrong_one"
    25: "$sugar_is_fine ,_for ,_l ,_onset ,_talk all_slurry all_wrong and_when are_all arm_not arm_or arm_up at_two
      cant_leg dangl_, drag drift_down face_is face_just got_marbl got_up grip has_slide just_dangl keep_tip letter
      look_at meet meet_and middl_of nonsens_and not_belong not_word numb_, on_in one_hand onset onset_0 person_speech
      person_talk side_limp slurry slurry_and smile_is speech_has straight_, symptom_, talk_like ten_minut th_phone
      that_leg think_person tip_to wrong_word"
    24: "$unsteady ,_hand ,_suddenly a_drop a_spoon ago_, all_jumbl all_porridg all_scrambl and_drool are_gibberish
      arm_dead arm_gone cant_, cant_button chair_and clumsy clumsy_, come_on cup_, cup_and dead_, dead_and down_one
      drag_and drift drift_, drool droop_slur face_too fall_to fine fine_an fine_twenty foot_drag gone_dead gone_weak
      h_wake hand_clumsy his_cup his_face his_spoon his_text is_say jumbl_and just_nois left_arm letter_not marbl_in
      middl miss_and mouth mouth_, mumbl_, nap not_turn numb_all numb_and only_one person_word phone_a phone_h
      phone_with porridg porridg_, properly properly_, read_all right_one say_half scrambl_and see_properly side_face
      side_of side_sag side_went slide_down slur_spch smile_and sound spch spch_, speak straight suddenly_dizzy symptom
      talk_and text_are th_letter th_thing thing_, to_smile to_talk walk_straight was_like went_dead"
    23: ",_aphasia ,_cant ,_cup ,_droop ,_face ,_fork ,_garbl ,_grip ,_lopsid ,_middl ,_sag ,_smile ,_stare ,_word
      a_meet a_second a_shade all_down all_slur and_all anyth_on are_thick arm_his at_lunch balanc balanc_and bump_into
      cant_smile clear_up coumadin coumadin_, crook_and dead dentist_, doing_it doubl drool_and drop eat_off
      everyth_gone ey_droop face_slide garbl_, garbl_and get_his get_upset grip_, h_drop h_keep h_tell hand_and
      hand_just hanging_there has_drop have_another his_mouth his_vision history_transient hour_his into_thing is_bump
      is_drag is_smile it_start its_clear its_pass just_slide keep_call l_hemiparesi last_see lean lift like_h lip_was
      look_funny look_right m_r make_sound mean_water minut_ago mumbl name_or not_hold now_on of_, off_balanc off_one
      off_to on_one one_, one_whole only_eat pass_now person_ask person_look person_sudden person_try plate_and pull_to
      quarter_hour r r_face r_hemiparesi read really_off say_tabl see_anyth see_two shade_come side_, side_in sight_in
      smile_, smile_crook smile_straight speak_properly stare_, start_0 start_garbl start_ten straight_over stroke_in
      sudden_h sudden_right suddenly_really suddenly_weak tabl_when tell_it ten_last terribl_headach th_middl th_paper
      through_him typ_nonsens upset upset_, wake_from was_numb was_read weak weak_all whole_side word_out"
    22: ",_fine ,_gibberish ,_lean ,_like ,_mumbl ,_name ,_nonsens ,_r ,_stagger ,_tongu ,_understand ,_vision 0_min
      a_curtain after_work am_have and_garbl and_start and_veer anyth_h arm_, arm_drop ask ask_him at_ten breakfast
      call_and cant_say cant_use cant_work cashier_face cheek_sag couch_after crook_, doubl_and doubl_vision droop_on
      elm_, f_on fall_out fast garbl_speech gone_black h_ask h_crash h_look hand_curl hand_went hanging_down has_doubl
      has_fall has_new heavy_about into_nonsens is_look is_mumbl is_only is_spill is_talk is_walk it_come jumbl_,
      just_hanging just_lying just_make keep_fall l l_face last_normal left_, letter_so like_gibberish look_up
      look_wrong lopsid_and lunch_with make_th min minut_h minut_his mouth_crook mouth_full new_right nonsens_letter
      normal not_mean of_a of_marbl on_pradaxa over_one party=third pen_just phone right_, right_hand right_through
      run_out see_doubl sentenc shirt_all side_not sign_th slack_on sound_like spill_his stand_that start_say start_talk
      station_on suddenly_, suddenly_has talk_, talk_strang tea tea_run ten text text_turn th_cashier th_check th_cup
      th_pastor th_tea th_wrong to_button to_sign tongu turn_into understand understand_, up_half up_see up_useless
      use_his useless useless_, veer veer_into wake_up was_lopsid went_away went_numb went_slack word_not work_his
      worry_it wrong"
    21: ",_balanc ,_crook ,_drag ,_left ,_mouth ,_normal ,_sentenc ,_start ,_sudden a_quarter a_thinner am_talk
      another_one anyth arm_went ask_for aspirin_warned=yes at_him at_one attack_, bleed_thinners=yes blood_thinners=yes
      breakfast_and cant_hold dangl drool_out drop_, english_and ey_look face_look face_still face_was fish_person
      gone_slack h_mean harold harold_got have_coffe have_lunch heavy heavy_and him_gone him_his his_atrial his_chair
      his_cheek his_fish his_plate his_sentenc hold_, ignor_his is_drunk is_ignor is_normal is_suddenly is_typ
      its_lopsid its_mostly left_hand look_uneven lose_th lying_there marbl_, min_, minut_person mirror_half mostly_come
      not_good not_look of_bed on_coumadin one_corner page page_or paper_and pastor_start person_cant rais_one
      scrambl_his sens_and sentenc_in shade slack_and slide smile_test speak_and speak_or stagger_, start_scrambl
      still_look take_coumadin tea_, teacher_stop tell tell_him test_and th_meet th_mirror th_page th_sight th_smile
      thinner_for to_say twenty_minut two_, uneven_to vision_, was_ten went_straight whole wrong_and year_back"
    20: ",_doubl ,_drop ,_leg ,_lift ,_side ,_sugar ,_weak 0_m 0_so a_boat a_mailbox ago all_at and_face and_leg and_one
      and_only and_suddenly another another_town are_sag at_, at_onc balanc_, black_and button can_it can_say cant_b
      cant_grip cant_make chair_tilt check_and couch crash_on crook_while curtain_come dentist dog_a done_that doubl_,
      down_and down_over dryer_and from_his gone_to grip_with h_want hairdresser_and has_gone have_come him_like
      him_someth his_shirt his_speech his_tea his_teacher his_tongu in_one is_all is_dead is_doing is_hanging is_pull
      is_using is_yes it_cant it_fall its_just just_fall know_what lean_, leg_on limp_, lose lunch min_ago minut
      nonsens_, now_one of_it of_person on_elm on_that only_0 pen pen_, person_call person_drop person_have person_rang
      plate pradaxa pradaxa_, quarter rang_and sag_and say_is say_th shirt shirt_and sight slide_, smile_went sound_,
      suddenly_h take_person th_couch th_dentist that_side tilt_over to_sleep using_all want_to was_all went_crook
      were_have yes_,"
    19: ",_limp ,_right about_half am_worry and_lip and_see arm_and attack bed_and boat_, cant_see cashier drop_on drunk
      elm everyth fall_and feel_sick find_person gone_all got_out h_, h_stand hairdresser his_pen his_sugar ignor
      in_another it_was just_went keep_say like_his m mailbox_, mean mostly move never_done not_do not_had not_lift
      not_touch out_his person_diabetic person_text round_and second_, see_, someth_and stare strang_,
      stroke_history=stroke sugar_0 th_hairdresser that_, thing thought_it to_him to_tell tongu_, too_, town_and try_to
      uneven up_from up_now yes"
    18: ",_can ,_heavy a_terribl and_in are_back breakfast_, cant_rais cant_talk cant_tell cant_walk chair corner_of
      couch_and curl_up curtain did_th dizzy_and drool_, everyth_, face_, fibrillation_, funny_and h_pick h_start
      hair_dryer hand_, have_gone his_one hour_ago is_confus is_try its_another leg_is lift_, limp lunch_, mailbox
      mirror now_his of_one on_all on_warfarin onc_, over_to person_slide person_wake rang sentenc_, sleep_, slide_out
      so_it spill stagger sugar_is talk_nonsens teacher th_hair th_one th_pen tilt to_take try two_of use was_th
      with_one worry"
    17: "$speech ,_on ,_say 0_f alert and_on and_that another_, anyth_, b_a back_at cheek come_round confus_, corner
      curl diabetic_, dryer english ey_and for_about gas_station h_call half_an hanging have_a headach_and heavy_, in_0
      is_never it_just m_, normal_, not_been not_go paper person_keep person_say pick_up second seizure_brain=yes sick_,
      sign strang sugar test town typ up_his want warfarin warfarin_, weak_and went_up work_and wrong_,"
    16: "$sugar ,_history about_ten alert=no and_cant atrial atrial_fibrillation bump clear come_down
      eclampsia_heard=yes f fall_on hanging_, head_and is_get its_not last_year line_, lip miss nois_, not_, not_make
      person_and rais sens side slide_off terribl th_line tip twenty using was_under what_h year_and"
    15: "$eye $swollen all_h all_th and_vomit away_, cant_stand check come_back come_home come_to done ey f_, face
      fibrillation for_th full_of funny h_come h_know h_thought had_th him_to it_went know last_night new not_drink onc
      person_to pick right sleep so_h stand_, think_his think_its thinner thought truck_, wall_, was_in"
    14: "$fell am_at and_take arm black boat confus diabetic dizzy doing fall feel_his fish for_his full h_did h_find
      hair his_lip history home_, is_just lip_are never night_, nois not_come not_pain person_fall person_not sick talk
      th_gas th_truck think_h was_on water_, went_to"
    13: ",_one am_on and_went away b cant_feel crash down_th hand headach his_arm his_foot hold_his is_had last leg_and
      look not_move of_him pass start vomit_, was_a what"
    12: "$diabetic $muddled $rash diabetic=yes did eat ey_, fire=maybe gas his_hand leg_, night person_has tabl th_dog
      th_wall wall while_h"
    11: "$fuel $useless find foot h_went home is_in turn under_th vomit"
    10: "$allergen $caustic $vehicle_crash ,_it dog faint_heart=yes heart_condition=yes his_ey"
    9: "$fall electricity=maybe only or wake"
    8: "$face $poison call gone one up_and"
    7: "$arm $mouth hour leg make not_know walk when_h"
    6: "$hot_liquid ,_and all an_hour and_now cant_get h_think keep of_his"
    5: "$chilled $lively $structure $well ,_0 0_, and_his like out_and see stop there_, to_th when work"
    4: "$leg $limb $meal $stop $too_many 0_and am_0 and_it back_, bed cant h_cant h_say him_and hold in_a like_a now_,
      on_a out_of run think too went with_his"
    3: "feel has his_leg into just now_h really say so stand that to"
    2: "$amount $asks $body $caught $maul $number 0_person adult=yes and_not for_a h_got h_just h_was had_a his_head
      is_0 is_got is_not line lying of truck was year"
  29:
    32: "motor_vehicl"
    31: "accident crash_kind=bike motor motorcycl pedestrian vehicl_collision vs"
    30: "$bicycle bike crash_kind=pedestrian crash_rest=rolled crash_rest=water pedestrian_strike sinking_vehicle=yes
      vehicl vehicl_accident"
    29: "$vehicle_crash accident_, bike_, collision collision_, his_bike rear_end rollover_, traffic=maybe vehicl_into
      wreck"
    28: "a_car a_truck crash_kind=cars got_rear lane motorcycl_down neck_pain rear rider rollover strike_, t t_bone
      traffic traffic=yes wreck_,"
    27: "$road 0_vehicl accident_with auto_vs bicycl car_are car_in car_vs crash_kind=rail cross got_hit helmet hit_and
      lane_, pedestrian_, pole_, ramp road road_, th_bypass th_road throw_out tree_, two_car vehicl_motor vs_pedestrian
      was_throw"
    26: "a_bike been_knock brake brake_and car_hit car_went cyclist ditch driver front_of gas_instead hit_a interstat
      on_its pole road_and strike th_airbag th_belt th_brake th_cross th_driver th_four traffic_collision truck_roll"
    25: ",_car ,_driver ,_traffic a_delivery a_minivan a_tree and_car and_nobody auto backed been_a by_a bypass bypass_,
      canal car_accident car_just clip crash_kind=all_terrain cross_, crosswalk curv delivery_car ditch_, four_wheeler
      freeway got_clip harley harley_down highway hit_on hood hood_, interstat_, knock_down median minivan
      motorcycl_accident pain_from person_flip pileup scooter seatbelt semi th_interstat th_rider there_been
      traffic_accident traffic_not upsid upsid_down vs_pole wheeler with_injury"
    24: ",_rider 0_pi a_cyclist a_motorcycl airbag_got are_pain backed_over bicycl_accident boat_ramp bus bus_accident
      car_, car_gone car_knock car_off car_take crash_kind=bus crash_thrown=yes crosswalk_, delivery drive_into driven
      driver_are end_at flip flip_th freeway_, h_hit h_laid his_scooter hit_by intersection intersection_, into_a
      into_pole its_side knock_off lane_with lot_, minor nobody off_his parking_lot person_driven pi pi_, ramp_, revers
      revers_, road_into th_bridg th_curv th_ditch th_freeway th_highway th_light train_crash tree"
    23: ",_occupant ,_vehicl a_deer a_small a_wreck airbag and_run atv atv_rollover bone bridg bus_and canal_and
      car_stall car_v causeway ditch_on drive_through each_other eastbound eastbound_, flagger flagger_got front go_over
      going_by have_hit head_on helmet_crack his_car his_flagger his_helmet hit_, hit_th in_front into_build into_each
      lot minivan_, on_, pavement plane_come school_bus small_plane swerv th_canal th_causeway th_creek th_fog th_hood
      th_intersection th_lane th_median th_pavement tow under_a v_tree vehicl_vs vs_bike well_off windshield_,"
    22: ",_both ,_lane a_helmet a_mirror a_semi across_both and_end and_fill another_car back_pastur been_hit been_run
      bender bike_and bone_, both_lane by_side canal_, car_back car_keep car_nearly car_on car_wrap collision_0
      collision_pin collision_rollover collision_unknown come_through crash_, creek cross_th cyclist_, deer_, drive
      driven_into driver_pain driver_pin end fast_lane fender fender_bender going_around got_bump got_t guardrail
      guardrail_, h_spin hear_more helmet_on highway_, his_harley injury injury_, instead instead_of into_ditch its_roof
      just_see knock laid laid_his lane_and light light_rail minor_fender northbound not_belt one_car only_th past_,
      pavement_and person_insid person_neck person_run pileup_in pin plane post_at ramp_and roadway roadway_, run_,
      run_over school semi_are shaken_up side_by sideway_across singl singl_vehicl skid slide_into small speed speed_,
      stop_sign th_crosswalk th_tunnel th_turn there_glass tire_on truck_on tunnel_, turn_lane water=yes wheeler_in
      white_line windshield with_car"
    21: ",_helmet 0_pts a_hit a_mess a_pole a_stroller all_still am_upsid and_peopl are_blow are_lying are_swerv
      back_out been_drag behind_him belt_, black_ice both_driver both_side bump_in car_backed car_going collision_with
      crash crash_in curv_, cyclist_went dead_in deer down_in driven_through driver_lying driver_not each eject eject_,
      field flip_, flip_over fog fog_, gone_off have_pull highway_and his_dirt ice_and in_it insid insid_, just_crash
      just_hit light_, mess_, mirror more_car motorcycl_, motorcycl_under not_light nowher on_out outsid_his parking
      person_still person_yard pharmacy pole_and pts_, pull_into rider_eject roof rout_0 scooter_, see_a smash spin
      stroller stroller_been th_cyclist th_field th_front th_pharmacy th_shoulder th_white through_th train train_hit
      truck_at truck_flip truck_going truck_in unknown_injury v water_come with_entrapment with_truck wrist_pain"
    20: "$go_off ,_parking ,_revers ,_tow 0_car a_school a_taxi after_collision and_drive and_driver and_into are_fly
      are_in are_still asleep_and backed_out barrier barrier_, bean_field belt bicycl_by bike_by bike_just bike_went
      boat boat_run bone_airbag both_car bridg_into bumper by_, bypass_and car_cant car_outsid car_pileup car_turn
      chang_and clip_by collision_t crash_hazard=wires crash_his crosswalk_and deer_dead driver_has driver_stop
      driver_was elk_and end_on entrapment entrapment_, from_seatbelt gravel gravel_and h_backed hill his_bicycl
      his_door his_road hit_an hit_head hit_person in_canal in_lane its_load keep_come knock_a kroger kroger_lot laid_th
      light_chang line_into load_on log_truck lose_its lot_by lying_in marina_, median_and mess mirror_walk motorcycl_on
      nobody_wait not_get not_trap occupant occupant_insid of_him one_with other_by over_on past pastur patients=2.0
      patients=3.0 peopl peopl_are person_crash person_off person_pain person_revers pileup_, pin_in power_line=yes pts
      rider_not road_with roll_th rout school_, scooter_when seatbelt_after seven_month shaken shock_source=power_line
      stall still_come still_move street submerg_, taxi_, ten_car th_barrier th_bus th_deer th_fast th_gas th_harley
      th_kroger th_lot th_roof th_school th_side th_windshield there_person throw tow_, truck_, truck_cross truck_lose
      turn_across two_boat vehicl_in went_under wheeler_and when_a with_neck"
    19: ",_bicycl ,_bike ,_bus ,_ejection ,_in ,_motorcycl 0_0 0_eastbound a_hous a_patch about_ten across_him
      airbag_went an_elk and_hit and_main and_semi arc are_dead are_shaken around_a around_him at_fifth back_cry
      bad_smash bank_lot bend_on bender_, bicycl_, block_lane blow_past brake_hard break_leg build_, bump bus_brake
      bus_is by_truck car_and carry_him causeway_and clip_and come_off cone cone_, county_0 creek_and cross_guard
      cross_with cry_in curv_and cuss_, dirt_bike ditch_and door_not drive_onto driver_pulseless dry_cleaner ejection
      ejection_, elderly_person elk end_th end_up few_peopl field_and field_off fill_with five_car gate_are
      glass_everywher going_down got_knock guard_been h_drive has_break hedg_, highway_got his_collarbon his_hous hit_at
      honda honda_upsid horn_going hous_and ice in_crosswalk in_ditch in_live in_person in_vehicle=yes interstat_and
      into_him is_show its_black its_carry junction junction_, keep_skid lane_0 light_on live_lane low_cross
      lying_across minivan_went motorcycl_vs motorcycl_went nearly_got neck_pretty nobody_come nowher_, of_headach
      off_road off_rout on_county one_smoke onto_th open_his other out_after over_in patch_of peopl_keep person_are
      person_come person_cross person_cry person_rear person_side person_strike pin_and pin_behind plow plow_into
      pretty_pain rider_has rider_in rollover_block roof_in roundabout roundabout_and seat_complain second_lane semi_go
      shop_front shoulder_and side_, side_and side_on sideway sign sign_and skid_into slide smash_at smell_gas smoke_,
      spin_on stall_in stall_on stop_, swerv_round take_out th_bean th_bend th_boat th_center th_cone th_drive th_honda
      th_horn th_junction th_pond th_ramp th_roundabout them_on there_about there_five there_peopl to_float tree_on
      tree_outsid truck_plow tunnel vs_car vs_tree walk_on was_chang water_up were_stop wheel wheel_and wire with_water
      wreck_thi"
    18: ",_arc ,_bumper ,_conscious ,_crosswalk ,_dashboard ,_ditch ,_freeway ,_guardrail ,_handlebar ,_highway ,_hood
      ,_interstat ,_median ,_minor ,_open ,_ramp ,_road ,_rollover ,_seatbelt ,_several ,_steer ,_street ,_submerg
      ,_wheel 0_injur a_ball a_body a_church a_garbag a_motorcyclist a_rider a_roadworker a_scooter a_smash
      across_vehicl am_okay and_bleed and_cuss and_ninth are_come are_dodg are_just are_say are_smash are_well at_oak
      at_walk bean big_pileup bike_on block blow_th body_on box_and brake_, bridg_road buckl_in bumper_,
      burn_fire_now=yes burning_under by_person cab_and car_burning car_have car_slide chang church_parking collarbon
      collarbon_stick come_round creek_upsid crest crest_of cross_and curv_by cuss cyclist_got dairy dairy_, dashboard
      dashboard_, delivery_person dodg dodg_him doing_seventy down_just down_nose down_on driver_knock driver_still
      driveway_and elderly even_brake face_, femur femur_fractur fifth_and float flood_and follow_th foot_further
      foot_in freeway_and further further_on garag_post gas glass glass_in go_through got_door got_strike gps_and
      h_follow half_under handlebar handlebar_, helmet_in his_driveway his_mope his_motorcycl hit_each hood_and ice_with
      in_back in_fast in_roadway injur_, is_across is_half is_in is_lying its_all its_on its_settl its_start its_tip
      its_went just_going just_over lane_block leg_bad leg_bent leg_in leg_tear lower_and main main_and marina median_,
      middl minor_injury mope mope_insid more more_keep motorcyclist motorcyclist_hit nearly nearly_go need_traffic
      ninth_, nobody_even northbound_side nose nose_first not_close not_shoulder not_stop nowher_to oak_and
      occupant_still of_ice off_roadway on_board onto open_femur other_outsid out_onto outsid over_it overpass_and
      person_backed person_blow person_open pharmacy_, plate_, pregnant_and ramp_with rider_down rider_fly roadworker
      roadworker_been roll_on roof_, roof_is run_off run_th scooter_got scooter_in seatbelt_, see_another settl
      settl_lower seven seventy_, several_person shoulder_, slide_in smash_in smash_up steer_, stick_up still_buckl
      still_going still_in street_cry street_moan strike_hook taxi th_back th_crest th_dairy th_gps th_guardrail th_low
      th_marina th_northbound th_overpass th_street th_tow th_underpass th_window th_work there_nowher tow_truck
      traffic_, truck_break truck_float underpass underpass_and vehicl_, vehicl_off wait_, walk_speed water=maybe
      went_into went_off wheel_, window_not wire_across work_zone wrap wreck_on zone zone_,"
    17: "$fuel ,_agonal ,_collision ,_crash ,_dark ,_drive ,_eastbound ,_lying ,_middl ,_mph ,_northbound ,_oncom ,_one
      ,_pole ,_semi ,_skid ,_southbound ,_spin ,_swerv ,_truck ,_well ,_westbound ,_wire ,_wreck a_dump a_few a_glow
      a_head a_ladder a_log a_parking across_th after_a after_another airbag_deploy am_fine an_car an_old and_0
      and_another and_bloody and_buggy and_headlight and_lower and_spit and_t and_truck another arc_against are_across
      are_against are_slide are_thread arm_look at_about at_seventy ball_and been_flatten behind belt_pain bigger_,
      bike_down blacktop blacktop_and bleed_from blind_curv blind_hill blow blow_by bone_a bridg_one buggy buggy_got
      buick buick_in build bump_by bumper_move bumper_to burn_fire_heard=yes bus_slide cabl_jump can_smell cant_crawl
      car_clip car_dead car_flip car_person car_roll car_still carport_post causeway_, center_lane center_line cleaner_,
      clip_, clip_him collarbon_pain come_down come_in crash_hazard=fire crash_kind=aircraft crash_on crash_pinned=yes
      crawl crawl_a crawl_off creek_, cross_by cry cry_and current_take dark_and dirt down_between down_him drag_,
      drive_over driver_fine driver_got driver_slump driver_try driveway electric_box electricity=yes engin exit_and
      fast fast_, fenc_, few few_foot field_, fill fire=yes flatten_by float_, float_and fly fly_past fog_on garbag
      garbag_truck get_bigger get_stiff glow glow_under going_both going_past got_him gps green_electric half_on
      have_bump have_move headlight headlight_keep here_fast hill_, hill_with himself_out hit_behind hit_cross hook_up
      horn hous huge_pileup ice_into in_an in_piec injur injury_any=yes insid_is intersection_with is_sideway it_into
      its_arc its_bumper its_going its_pitch its_sink its_sizzl its_smoke its_trailer jackknif jackknif_and jeep_onto
      just_call keep_just keep_slide kinda_peopl knee_is ladder_off lane_after light_pole line_are lying_over many_are
      marker marker_, median_with middl_lane middl_of mile_an mile_marker mill mill_road mirror_clip moan_and
      month_pregnant move_him move_past mph mph_, neck_get nobody_stop northbound_, nose_, noth_fall of_nowher off_ramp
      on_0 on_black on_both on_mill on_ramp on_top oncom oncom_, one_after other_on out_into out_is out_knock out_on
      outsid_th over_that overpass pain_neck pain_where past_at past_through pastur_, pavement_with peopl_lying
      person_about person_laid person_roll person_seven pharmacy_lot pier_, pilot_crawl pinned=yes pitch_dark plate pond
      pond_with post put_, put_it rail_, ramp_road rash_all river_, road_rash roll_down roll_into roof_show round_a
      round_him run_out salon_and seat seat_with seatbelt_was semi_jackknif seventy shear shear_off shoulder show_now
      side_of sideway_in sizzl_under skid_, some_gravel someth_that southbound southbound_, spin_out spit_on stay_put
      still_drive stop_sideway street_and strike_by submerg swerv_, take_down ten_mile th_blacktop th_buick th_cab
      th_dry th_exit th_face th_fenc th_gravel th_ice th_jeep th_middl th_off th_salon th_seatbelt th_walmart th_wheel
      th_wire th_wreck that_burn that_green there_cabl there_flame there_wire thirty_foot thread_past through_and
      through_here through_on tip_in tire to_bumper top_of traffic_come traffic_stop trailer_burning transformer_box
      trapped_now=yes tree_by tree_way truck_come truck_driver truck_run truck_shear under_, wait walmart_and well
      westbound westbound_, who_got wire_drape with_road with_traffic wrap_around wrap_round"
    16: "$rash ,_at ,_bang ,_hit ,_kinda ,_light ,_mile ,_need ,_pull 0_with a_cement about_thirty agonal agonal_breath
      airbag_, all_got am_seven an_accident an_elderly and_got and_more and_only and_would arc_, are_block are_cry
      are_doing are_park are_stop are_stuck around_, b_check back_seat bakery bakery_, belt_off bender_in between_him
      bigger blind bloody_nose break break_through buckl burning_, car_around carport carry cement_mixer center check
      check_and chest_pain clip_th collid collid_at crack crack_and dark dead deer_and deploy deploy_, door_,
      down_behind drape drape_over drive_off driver_on dump_truck eleven_, engin_on fall_asleep fenc fifth flame
      flame_come flatten fly_around foot_from four_way from_his got_himself gravel_, guard h_all h_check has_chest
      have_gone helmet_, him_again him_till his_bakery his_seat insid_has into_it is_daze is_shaken is_sit its_sideway
      its_spread its_up jeep just_drive just_miss just_watch kneel kneel_with knock_over lady lady_are lane_hold lane_of
      lane_on like_to line_and log mall_garag mile miss_him mixer_collid move nobody_slow not_see occupant_, of_them
      older_lady on_at on_main on_rout other_driver out_when over_him over_his over_its over_th pain_and park_now
      pastur_and peopl_in peopl_pain person_behind person_hold person_kneel person_leg person_trap piec_, pin_by pitch
      planter planter_outsid pole_in pulseless_, rental rental_scooter right_at round_th run_into salon sens_, several
      show side_leak sit_in sizzl smoke spread_, start_to still_insid stop_th swerv_around tear_up th_carport th_current
      th_hill th_on th_planter th_red th_second th_stop th_train th_water them those_rental thread to_climb trap_in
      truck two_older unknown up_to utility_pole walmart watch_a wave_th way_off window window_, wire_are with_two
      yard_,"
    15: "$everyone ,_airbag ,_engin ,_nobody ,_only ,_peopl ,_roll ,_shoulder a_blind a_cut a_foot a_hors a_littl
      about_half against against_th am_try and_slide and_stop and_went are_drive are_out bang_on behind_th bend bent_,
      block_, block_th board_, bone_and box bridg_, bump_and burning bus_, bus_lane cab car_run cement chang_a chang_th
      climb_out cold_in come_, come_from come_right complain_of county crack_, daze_, dump end_, end_and engin_off
      everywher_, exit fire_, first_, flood follow foot fractur_, front_, gas_, gone_through got_out ground_, head_cut
      hedg him_to his_wrist hit hors_and hous_, how_many ice_, in_flame is_eleven is_pain is_pin is_yell its_about
      its_get its_off lake_, lap_and leak_someth leg_break look_break main_, make_it many mixer move_, ninth not_puls
      not_respons oak of_a of_person off_into oh_god old_person on_fire pain_him person_beating person_cant person_pin
      pier pilot pond_, pregnancy_weeks=from_28 pregnant puls_and pulseless roll_over roof_come round school_and sens
      show_, sidewalk sidewalk_, sign_, slow_down spin_, steer stop_and tanker_on th_engin th_flood th_glass th_hedg
      th_nose th_parking th_pier th_pilot th_shop th_sidewalk th_tire th_transformer th_truck th_utility there_three
      till_h to_stay to_wave top try_to turn under_and up_in was_, went_through wire_and with_him with_not"
    14: "$hot ,_noth ,_oh ,_unresponsiv a_crash a_huge a_light a_tanker a_tire am_bleed and_one another_, are_not bad_,
      bad_air=maybe ball beating_on board break_, burn_cause=building can_hear cant_open car check_, chest_pain=yes
      come_out complain conscious conscious_, cry_, current cut_, cut_on dark_, daze door_and down_th drive_, driver_,
      eleven everywher fenc_and fill_up fine_, flame_, fractur from_under garag glass_, god_, h_come h_make half
      hard_and head_, heart_attack_signs=yes his_lap hit_in insid_th is_confus it_come it_in it_throw jump_and just_went
      knock_his knock_out lap lawn_and light_and littl_person load nose_is not_go not_make not_open now_th off_a off_him
      oh on_some patch person_put person_with pin_, pretty pull_over put_th rail river roll_, roll_off slide_on spread
      street_, stuck_, tanker th_bank th_blind th_door th_driveway th_gate th_lake th_lawn th_pole th_river th_tree
      trailer transformer try under_th utility water_and water_under_heard=yes water_where=under_far when_th white
      would_like wrist yard"
    13: "a_bunch a_pain a_puls after_th all_down are_on awak_and bank beating been_in black bleed bleed_source=nose
      bloody body body_area=neck bunch bunch_of burn_his cabl chest chest_is church cleaner confus_, counter_, dead_,
      drag driveway_, dry electric fine fire fire=maybe flu_chest_heard=yes fly_, gas_source=fumes gate god h_slide
      h_told has_not his_face his_side hold_his hook how huge is_awak is_under its_a its_burning its_come lake leg_,
      leg_are mall moan morn_and not_breath noth off_in okay_, older out_a out_cold over_a person_chest person_drive
      round_, shop sink_, slide_off stick take_off ten th_counter th_ground th_mall th_smoke thirty three_of throw_him
      till to_stand trap went_, went_over where_th yell_,"
    12: "$chest $crash $pregnant $vehicle a_bad am_in around_th body_area=head breathing=no cant_find cant_stop
      collapse=maybe conscious=no counter cpr_air_heard=yes cut death_raised=yes electricity=maybe even face_and
      faint_pregnant=late find_a foot_and garag_, get_out get_th going_, got_not green ground h_fall h_put headach_,
      hip_, his_chest hors in_and into_th is_a is_bleed is_down late_pregnancy=yes lawn live lose lying_on month neck
      of_those okay person_down person_hit person_person rash see_him sit_up slump_over smell spit stay stiff_, tear
      th_car th_garag thi_morn to_b to_go two_person unresponsiv_, was_a was_in way way_, went_in"
    11: "$burner $caustic $sudden ,_two a_big abdominal_pain alert=no at_him bang belly_pregnant=yes bent bleed_,
      bleed_pregnant=yes both call_, cant_see confus down_and fall_, first five flu_pregnant=yes get_a h_try
      head_injury=yes hear his_foot his_hip his_nose if if_h into is_cry it_and it_was ladder leak low lower morn
      not_answer not_come now_his out_th pain_, person_just person_not person_who piec pregnant=yes sink slow stand_,
      th_line th_other there_not those tip told told_him unresponsiv wave went_down went_to would yell"
    10: "$collapsed $poison $public_place $swollen again again_, awak_, b between breathing=ineffective climb
      collapse=yes doing eclampsia_heard=yes h_has hard hip his_knee hour_, is_out jump miss neck_, not_move off_th
      on_one person_been person_have person_went puls red_and roll second seizure_pregnant=yes slump stiff take_a
      throat_, to_get to_his up_his watch where"
    9: "$heavy $pulse ,_there across allergy_skin=yes can_see chest_, cold headach his_abdominal his_neck his_throat
      is_still knee lying need pain park run stuck throat"
    8: "$allergen $hit $machine $pain $self_harm $stop and_a bad_air=yes burn door find himself red side some stop
      through under"
    7: "$belly $food $fumes $heart $missile ,_a abdominal animal=maybe breath_, by by_th h_are him_in"
    6: "$cold $current $fell $height $low_back $lying $roadside ,_person ,_th after and_there around back fall h_got
      in_, injured=yes"
    5: "$exertion $spike $thing $water a_person and_its and_th down_, four head line off off_, person_on still"
    4: "$afar $blood $hot_thing $muddled $unconscious face going him_, him_on his_leg leg of_th on_a open over person_in
      pull water went"
    3: "$hurt $indoors $leg $pain_somewhere ,_his are bad been come go h_just his_head in_th not_know on_th out_, over_,
      person_got there_a walk"
    2: "$animal $caught $meal $squeeze $structure ,_and about awak back_, down h_can its keep kinda on on_his one_of
      only put sit take th_person there two with"
  30:
    35: "fractur"
    33: "finger_in fractur_, trauma_,"
    32: "dislocat drop_a injury injury_, sideway_, tackl trauma"
    31: "body_area=lower_leg football injur_person possibl_fractur sledg trampolin wrestl"
    30: "ankl ankl_injury car_door crush_injury disloc disloc_shoulder got_tackl knee_went kneecap line_drive
      open_fractur shoulder_pop tabl_saw tackl_and tailgat th_tailgat th_trampolin work_injury"
    29: "a_rebound a_weight amputation amputation_, ankl_on ball blunt blunt_trauma body_area=neck collarbon_, crook_,
      dislocat_shoulder dislocation dislocation_, finger finger_amputation finger_with foot_and football_, hand_injury
      head_injury his_ankl his_finger his_kneecap injur its_purpl knee_dislocation neck_injury pop pop_out rebound_and
      roll_his sideway slam sledg_and sport sport_injury th_sledg toe_, traumatic traumatic_injury weight_on
      went_sideway wrestl_and"
    28: ",_freed ,_soccer a_dumbbell a_softball ankl_, at_football body_area=arm by_object crook crush deformity=yes
      dislocat_his down_from dumbbell dumbbell_on fractur_arm freed freed_, hanging_off pitcher pitcher_in rebound
      shoulder_, soccer soccer_, softball tailgat_and th_tip two_finger"
    27: ",_knee a_grapefruit a_knee a_limb a_line a_pallet ankl_th arm_at ball_, clash clash_head coach_, deform
      deform_, finger_, foot_just grapefruit grapefruit_, h_drop h_slam handspr his_foot his_shoulder injury_foot
      its_break its_puff knee look_break lower_leg out_again out_sideway pallet puff_way safe_and saw saw_, saw_take
      shoulder slam_his smash_his snap snap_, swung th_ball th_size toe trampolin_, two_are way_up weight"
    26: "a_gunshot a_pop arm_wrestl ask_th ball_and bat_in bent collarbon daze_, door_and elbow finger_is fractur_ankl
      game_, gunshot_in his_toe injury_any=yes it_shouldnt its_off jack_run just_reach kneecap_round kneecap_way limb
      lump_, object object_, off_two pallet_jack person_land pop_like same_question shouldnt size size_of swung_his
      tackl_, th_rib was_split way_over wrench wrestl_,"
    25: "a_back a_hole and_strip and_two ankl_face are_out at_danc at_wrestl back_handspr bag_, ball_got bat blender
      blender_and break_his danc danc_, daze did_a drive_got elbow_out face_th flat_, foot got_it got_kick gym hand_in
      handspr_and hear_a hip_pop his_heel his_knee hood_come in_door into_second its_flat just_bent knee_at log_splitter
      lump miss_with one_hold out_reach pallet_, person_dislocat pop_, question ring_catch slam_finger sledg_, smash
      softball_hit splitter splitter_take tenni th_blender th_end th_mouth th_pitcher th_templ tip_gone tooth_are
      trail_and tv_over two_of walk_out were_wrestl where_it"
    24: "$saw_tool a_baseball a_safe a_sledg a_swing a_wrench abdominal_at an_s and_flat are_crook are_flat at_soccer
      bar_come baseball baseball_to bed_leg bent_, blow_shut box_fall branch_swung break break_, check_into coach
      come_down cut_it dure_a egg_on end_hanging flat foot_, football_injury gone_pale got_check gym_, h_swung hand_shut
      hang_, hanging_funny hanging_sideway hard_hat header_and heel heel_and heel_play his_elbow his_skateboard hit_his
      huge_egg injury_r its_bent just_hang kick_th knee_pop leg_deformity limb_come locked_in_vehicle=yes log look_crook
      low_beam mouth_by mower_and nail_come off_him on_backward one_hanging out_now person_roll person_shoulder play
      play_squash player player_clash r_foot remember_th rib_, safe scaffold_and see_its shelf_on shoulder_hanging
      shoulder_out shoulder_while shut_his shut_on skateboard_and snap_and snap_behind soccer_and someth_snap squash
      squash_, step_in strike_by swung_back th_bone th_collarbon th_hard th_side th_toe th_trail th_winch them_really
      three_finger toe_stick top_shelf truck_door two_player whip_across winch winch_cabl wobbly wrench_come"
    23: ",_collarbon ,_crack ,_finger ,_fractur ,_keep ,_snap ,_toe ,_uncontroll ,_weight a_ball a_bat a_boxer a_cinder
      a_danc a_flip a_golf a_lacross a_tackl accident_and am_feel amputat amputat_in an_edg an_extra and_met and_one
      and_whip and_wrench ankl_huge are_bent are_purpl arm_got at_gymnastic at_tenni back_of bend_in bent_wrong big_egg
      big_lump block_on boat_pull bone_push boxer boxer_at break_abov buck_into cabl_snap cant_remember cant_walk
      catch_an chest_at cinder cinder_block crush_by danc_routin deformity deformity_, dive_for door_blow drive_hit
      drive_to edg_ski egg_and elbow_th extra_bend face_dure finger_and finger_off finger_when foot_crush foot_off free
      game golf_ball got_buck got_hit got_kneed grass_is gym_dislocat gymnastic gymnastic_, h_hear h_smash hand_amputat
      hand_between hanging_laundry have_trap head_and heavy_bag his_gym his_pitcher his_ring his_tooth hit_in in_jiu
      in_press is_sideway it_roll it_wrap its_free its_gush its_kill its_split jitsu jitsu_and jiu jiu_jitsu kick_in
      knee_deform knee_to kneed kneed_in knock_head lacross lacross_ball land leg_play leg_snap leg_when lose_tooth met
      met_th mower mower_take neck_in new_hip not_head not_line not_use person_foot piec_fly pitch_, play_rugby possibl
      post_, pull_and purpl push_at push_off question_over reach reach_, really_wobbly rib rib_in rope_was round_th
      routin_and rugby rugby_, serv serv_at shoulder_hit side_of ski_and snake_th softball_to sound_hoars tackl_at
      take_half templ_, tenni_and th_head th_heavy th_jaw th_log th_mower th_pitch th_tabl th_throat throat_with tooth
      tooth_not tooth_through trail trampolin_and trampolin_with trampolin_wrong trap_his two_pipe uncontroll_hemorrhag
      was_move was_round was_serv was_snake wrap_and wrench_someth wrong_on wrong_shape yo_tackl"
    22: ",_angl ,_ankl ,_ball ,_bat ,_concussion ,_court ,_deform ,_dislocat ,_football ,_game ,_gym ,_hammer ,_hockey
      ,_jam ,_look ,_pallet ,_slam ,_smash ,_tackl ,_total ,_trampolin a_baggi a_handspr a_header a_low a_stunt aid_hold
      and_cheekbon and_crook and_smash ankl_at are_crush are_keep are_knock are_tingl ask b_, back_got backward
      baggi_and basket_, beam_and bend bent_backward bent_where between_two board_and body_area=head bone by_accident
      cabinet_door cage cage_and campground campground_, cheekbon cheekbon_, cheerleader cheerleader_got chunk_fly
      come_off concussion concussion_, court court_and crush_flat dislocat_, drop dry_off dure egg elbow_bent elbow_pop
      extra feel_sick felt_someth finger_look first_aid flip_and from_a gunshot gymnast gymnast_elbow h_break h_catch
      h_dive h_jump h_kick h_wipe hand_wrap handspr_, hanging have_cut have_him head_injury=yes header him_across
      his_cheerleader his_gymnast his_new his_shop his_still hockey hockey_, huge in_first it_look it_pop its_crook
      its_obviously its_track jam_, knee_in knee_just log_and mouth_shoot nail_tear neck_dure not_bleed obviously_out
      off_its off_three person_by pickleball pickleball_and picnic_tabl play_pickleball player_, pop_and pop_in purpl_,
      purpl_and rag_, reach_for reach_under remember river_campground see_star shelf shoot_basket shop_slam shouldnt_b
      shouldnt_bend shower_door sideway_play skateboard slam_, snake_river splint splint_, split_log sprain sprain_,
      star star_, stunt stunt_and swing_a tailgat_, take_a take_th take_two tenni_court th_board th_boot th_cage th_face
      th_kneecap th_neck th_post th_tenni tip_off to_move total_accident up_tight walk_into was_cut was_hold was_swing
      water_park way wrap_up wrong"
    21: ",_bent ,_bone ,_break ,_bruis ,_coach ,_crook ,_field ,_lower ,_our ,_pop ,_practic ,_rib ,_saw ,_team a_cast
      a_layup a_nail a_rag abov_th am_see and_catch and_hear and_twice and_upright and_whack angl_, bag basket
      bleed_slow bone_snap bruis_, cast cast_iron catch_on collaps_under cut_swung dangl_by door_come door_on end_of
      felt_his finger_are fly_up foot_on free_of golf h_did h_push h_shut hand_are head_going helmet_, helper
      helper_across him_clash his_helper hoodi hoodi_string huge_, iron_wood is_ask is_free is_lose it_off it_take jack
      jump_off just_flop keep_ask lad_fine land_on land_wrong layup layup_and leg_break limb_h move_a of_them off_and
      off_now on_himself on_person one_not other_lad our our_is over_on over_where pain_to person_ankl person_break
      person_head person_hoodi person_knock person_miss person_pain person_pull pitch press_, pull_th put_weight
      question_, same shape shape_, slide_and smash_, snag snag_on snake split split_and split_wood stove_door
      string_snag strip_th swing swing_and tabl team_, tear_off templ th_bleed th_coach th_finger th_match th_same th_tv
      them think_its tingl_, tip total twenty_and uncontroll up_for was_dangl weight_, were_cut wobbly_, wood wrap"
    20: "$saw ,_crush ,_door ,_drop ,_helmet ,_swell ,_twist ,_two ,_wrist a_box a_huge a_mess all_red and_felt and_sit
      and_step and_wheez angl backward_, backward_on beam by_a catch catch_him catch_his court_, door_, down_on
      down_with drain_and edg end end_off fall_on felt flat_and flop_, fly_back fourteen_, gun_safe h_hit h_roll hat
      hat_, his_collarbon his_nose hoars_, hold_th hole_and hood in_kinda is_dry is_hanging is_seventeen it_pain
      its_swell jam just_collaps kick kinda_pain laundry_and mess_, move_th nail not_pass obviously off_it person_catch
      picnic pipe_, puff roll_over routin run_back s_, seventeen seventeen_, shut shut_in sick_, ski skin_, slide_into
      stand_on stick_out string th_arm th_bar th_cabinet th_elbow th_game th_gym th_hood th_picnic th_rope th_slide
      th_snake th_wrong tip_onto toe_are track_and tv twice_th two_tooth wall_at was_an was_hanging was_just were_move
      wipe_out wood_and wood_stove wrist_is wrong_and"
    19: "$sport $swollen ,_ice ,_limp ,_shoulder a_bag a_big a_branch a_chunk accident_, again_, an_accident and_come
      and_crack and_land arm_, baggi basketball_, bat_, bend_, bent_over boot_, bruis buck cabinet cant_stand crack
      crack_his crush_, down_now drive field_, fly for_th free_, funny_, garag_door gush_, h_come h_reach h_slide head_,
      hear hemorrhag hemorrhag_, him_now his_run hit_by hoars hole is_bent is_fourteen is_like is_twelv is_wobbly
      its_out lad match match_, mess mouth mouth_, move nose_and nose_is not_hold not_move not_remember not_there
      of_place off_with on_it one_got over_his place_, practic_, rag ring round run_over scaffold size_, socket_, strike
      strip swell_, swung_round th_back th_drain th_scaffold twelv_, twist_, up_under walk_, whack_his when_th
      wobbly_and wrong_way"
    18: "$machine again aid and_feel and_over back_and basketball board bone_, boot branch cabl crack_, cut dangl did
      dive elbow_, feel_his fenc_and fourteen going_for got_him gush h_felt h_sound h_step h_walk half_his hammer
      hammer_, hang hear_it hear_th hole_, in_vehicle=yes is_twenty it_in it_tip jaw_, knock_out leg_, lower m_, move_,
      nose out_at pain_him pain_his person_take person_were post practic push r s sit_down slow_, someth_in still_,
      take_off team th_abdominal th_socket tingl top twist upright upright_, way_, whack whip wipe wrist"
    17: "$blue $unsteady abov across_his across_th am_th bar can_see cant_feel cant_put check chunk edg_of face_and flop
      gone_, got_an grass h_stood h_take helmet hold_his ice_, into_a knee_, leg_is like_an lip_, of_a onto_his pale_,
      park_, pipe rope round_and round_his sick socket stick th_fenc th_grass th_nail th_skin th_top track under_him
      went_up wheez_, where wrong_,"
    16: "0_m and_hit arm_and behind_his block box cut_his fenc flip funny head_on hip hit_him is_vomit keep_his kill_him
      knock laundry leg_and m new one_, out_on pale press river second_, see_th sit_in slide step stood_up stove swell
      th_boat th_edg th_gun th_truck throat tight_, tooth_, trap twelv under_th went_out wrist_,"
    15: "$agonal $allergen $stinger 0_yo a_piec accident alert=no are_at blow boat by_his drain dry fall_off field
      got_th heavy himself_, his_lower his_wrist iron is_all is_down is_gone its_a jaw kill limp_, miss neck_, on_top
      piec place slow sound stand_, stood th_bed th_garag through_his top_of while_h yo"
    14: ",_one and_fall b between door drop_, first garag heavy_bleeding=yes his_lip hit_th in_it is_sit it_not jump
      lose low not_come now_and of_it over_and person_come person_fall red_, second shop shower skin tabl_, th_door
      th_other th_shower th_water think_h twenty vomit_, wheez"
    13: "$self_harm airway_cause=strangled and_cant at_his behind eclampsia_heard=yes fall fine_, gun half hard him_to
      his_mouth it_and limp lip now_his onto other park say_its tear th_wall throat_, tight"
    12: "$fell $gun $shaking and_got awak_, collaps fine h_went himself his_throat ice is_awak is_in it_was of_him twice
      wall"
    11: "asphyxia_heard=yes bleed electricity=maybe hand hit neck red vomit"
    10: "$belly $burner $collapsed $everyone $leg $pale abdominal arm him_on his_arm his_chest his_hand off_, roll"
    9: "$arm $chest animal=maybe chest h_got head him_in in_a injured=yes on_his"
    8: "$crash $hit across breathing_normal=no flu_breath_heard=yes his_leg leg line look take th_car walk"
    7: "$fall $limb and_a and_it big for_a now_, of_his off_th violence=maybe with_th work"
    6: "$food $missile $muddled face got_his his_head hold off side under were"
    5: "$caught $hurt $low_back $useless ,_it back by h_think h_were his_neck into into_th kinda on_a open over_,
      person_was two"
    4: "$blood $club $current $heavy $small_thing $spike and_his and_its out_, pain pull really stand"
    3: "$body $face $pain $thing ,_its and_th car feel have_got like_a one one_of party=first person_0 person_got run
      see sit someth think to_th truck when with_his"
    2: "$down $exertion $indoors $maul $mouth $squeeze and_now bed by_th got h_are h_can h_was in_th its of of_th out
      over person_in while with_a"
  31:
    35: "syncope"
    34: "syncope_,"
    33: "awak_now black_out consciousness faint h_faint"
    32: "breath_normally faint_, faint_in fainted=yes loss_of normally_, person_faint syncopal syncopal_episod"
    31: "come_round loss normally pass_out person_pass round_, unconscious_, vasovagal vasovagal_,"
    30: ",_breath church_, come_around faint_twice is_come of_consciousness unresponsiv_person"
    29: "almost come_to consciousness_, episod_, few_second in_line is_warm near_syncope nearly pass person_unresponsiv
      regular regular_, semi_conscious slump_at stood_up syncope_0 th_pew unconscious unresponsiv unresponsiv_in
      went_limp"
    28: ",_pale a_bridesmaid almost_black blood_draw breath_fine bridesmaid catch_him choir draw_, episod
      find_unresponsiv fine_now give_blood h_almost h_stood in_recliner is_breath next_thing not_stir pale_, pew respond
      second_, stood swoon thirty_second to_, unconscious_person unresponsiv_breath"
    27: "a_few and_black and_nearly and_out black blood_and bring_him cant_bring collaps_, dead_to draw everyth_went
      faint_at faint_hit_head=yes few get_person h_nearly him_round keel keel_over limp_for nap_, near_syncopal out_at
      pale person_to pew_, puls_and talk_again th_world that_th twice_thi twice_today up_from was_out went_white world"
    26: ",_catch ,_collaps ,_everyth a_and and_embarrass and_is and_next and_o and_slide around_, bridesmaid_faint
      church decreas_loss dure_th embarrass embarrass_, everyth_goe faint_dure find_unconscious goe_gray graduation
      graduation_, h_catch h_pass h_swoon his_color knew_h line_at lock_his normal normal_breath now_and person_keel
      post_blood second still_feel swoon_at syncope_x talk_now th_graduation th_needl th_train th_vow thing_h
      unresponsiv_f vow vow_, wake_his warm was_gone"
    25: ",_awak ,_normal ,_shake after_give almost_faint and_shaken and_want at_church brief brief_loss cant_wake
      collaps collaps_in collaps_while consciousness_now drop_at ey_roll faint_after fine h_collaps h_knew have_slap
      have_yell is_snore keep_almost kitchen_, knew mayb_thirty near o out_in recliner_, roll_and round shake_him sit_up
      slap_him snore to_wake what_happen while_run"
    24: "$collapsed ,_find ,_is ,_out a_normal activity activity_, adequately adequately_, and_wake breath_,
      breath_adequately breath_okay breath_regular chair_, choir_keel decreas down_befor evening_, f_, fine_, fine_last
      for_about get_tunnel got_there h_felt him_stitch how_h is_awak is_faint is_out just_drop keep_passing lighthead_in
      nap nearly_drop nearly_pass needl normal_evening not_diabetic not_injur not_like not_seizur okay okay_when
      only_respond out_cold out_on passing_out person_collaps post respond_to rubber_and semi shaken_him sheet_,
      snore_like snoring=yes stitch_up th_blood th_choir th_station to_rubber toilet_and train tunnel_vision
      unresponsiv_, up_now wake_up warm_, was_okay water_on went_dark woozy woozy_,"
    23: ",_caus ,_has ,_respond a_guardsman a_puls a_sack again again_, and_fold and_splash are_ring around_now
      baby_hold baby_went_limp=yes blank_at breath_0 breath_cry breath_steadily bring caus caus_unknown collaps_at
      color_fine concert_, cough_so down_h drift_in drop_like everyth felt_hot find_unarousabl foot_up gone_again
      good_puls got_lighthead gray gray_out gray_when guardsman guardsman_just h_black h_keep h_see h_went hairdresser_,
      happen_, have_laid hear_about him_just his_nap in_church is_fine is_sip is_talk just_faint just_toppl keep_gray
      keep_nearly laid_him leg_went limp line_, lose_a m_find nearly_black nearly_going nearly_went normal_, not_drug
      on_parad out_for out_twice over_h parad_, person_drift person_only pew_and queu queu_and rag real_shock
      really_pale respond_, ring_, rubber sack sack_, second_at shower_and shower_thi sip sip_some slide_out slump
      slump_for some_juic splash_water still_out th_queu th_toilet then_slide third_time thirty to_and to_pain to_pass
      today_, toilet toppl_over twice_in unarousabl unarousabl_in unresponsiv_on very_pale warm_and was_give went_,
      went_blank white white_in why_, world_and"
    22: "$pale ,_ceremony ,_church ,_foggy ,_just ,_moment ,_nap ,_needl ,_nice ,_post ,_remember ,_sheet ,_stood
      ,_white ,_woozy 0_post 0_yr a_minut a_thump and_down and_gray and_regular are_flutter ask_what at_bingo big_loud
      bingo bingo_and booth booth_, breath_nicely breath_normal bridesmaid_keel catch_, ceremony ceremony_, checkout
      checkout_line choir_, choir_and cold_, collaps_by concert conscious_, crumpl_while desk_, dinner_tabl doe_not
      down_regular dure edg_went evening fall_cause=faint firehous firehous_grill fold funny_and fuzzy_and going_out
      got_up got_woozy h_bump h_still h_wake hairdresser hallway_, happen hard_h heat_of him_call him_doe his_chair
      his_desk his_teenag hot_shower in_and in_choir intersection_and is_dead just_for keep_going light_just lighthead
      like_normal limp_, loud_snore lower_him make_him mayb mayb_ten moment moment_, needl_and next_h nice nice_and
      nicely nicely_, not_wake now_a now_awak o_, o_now okay_now one_minut open_now out_mayb over_all parad peopl_round
      person_crumpl person_slump person_unconscious pinch post_offic put_water real_deep recliner register_and
      remember_, ring see_th seizure_ended=yes shower sing sing_and slap snore_real station_and stir stir_, stood_,
      tabl_and teenag teenag_person th_booth th_checkout th_concert th_dinner th_firehous th_hairdresser th_register
      thi_morn to_after to_bed to_stir too_quick train_, train_keel turn_green twice was_brush was_on was_sing
      went_fuzzy went_gray white_and woozy_in world_, yell_and yr yr_person"
    21: ",_black ,_good ,_horn ,_pinch ,_slump ,_stand ,_that ,_unconscious ,_wake a_clock about_thirty all_hot
      almost_hit altar altar_server am_awak am_pull and_put and_slump and_swoon at_thanksgiv at_work avenu_, awak_again
      baby_shower back_now befor_h blackout blackout_challeng blank brush_his bump_his car_behind carpet_, chair
      challeng challeng_with color color_good conk conk_out conscious conscious=no cough_spell could_go county_road
      crumpl dark_, dine dine_room doing_some doll doll_, drunk_across ear_are elevator_at evenly evenly_, ey_go f felt
      felt_warm few_minut fitting_room flutter_, fold_, fold_up for_mayb fuss fuss_is go_funny going_in gone_for
      gone_mayb h_conk h_cough h_lower h_shake halfway_across have_pinch him_against him_breath him_now him_so
      himself_again his_lodger horn_are is_ask is_back is_himself is_okay is_sit just_black just_pale keep_get
      keep_snore know_of leash_around light_in lodger lodger_on minut_, minut_h month_along needl_at next not_jerk
      not_really not_streetlight now_obviously obviously_, okay_, out_halfway out_regular over_at own_baby person_five
      person_not person_saw pinch_him puls quick quick_and rag_doll rag_on regular_as ring_every roll_up saw_th
      server_lock shaken shock_when skip_breakfast snore_evenly snore_sound so_hard sofa_and some_blackout spell_and
      squeez_by stand_, station steadily steadily_, steady_snore swoon_, tattoo tattoo_shop ten_second th_altar
      th_county th_dine th_fitting th_fuss th_restaurant th_tabl th_tattoo thanksgiv thanksgiv_dinner then_did
      there_more thi_not to_come to_know to_stand toilet_, train_just turn_white up_on up_sip up_too wake_him wall_,
      wall_at watch_him water_now went_out wet_rag what_th why with_peopl"
    20: ",_asleep ,_big ,_dizzy ,_every ,_sleep ,_twice 0_year a_rag a_real about_a an_old and_buse and_just and_over
      and_then and_was are_drive are_squeez avenu back_down back_with bus_has bus_stop buse buse_are catch depot depot_,
      desk dinner dog_leash drive_around eat_at exertion=yes ey_close feel_fine feel_woozy find floor_and foggy foggy_,
      fuzzy get_his good gray_and green_, grill_, h_stand has_pass have_black his_chin his_ear his_seat hot_and is_slump
      just_went knee_in lie_back morn_h not_come not_react out_like out_today person_stood person_up person_went pinch_,
      real register room_bench round_him scare_to second_time sheet sip_water slide slide_down slump_, snore_, tabl
      th_avenu th_couch th_depot th_kitchen th_next th_post th_shower th_third th_wall then_h thing thump_, time_h
      tunnel unknown_, vision_and was_watch were_eat work_and"
    19: "$pulse ,_dark ,_ey ,_limp ,_line 0_f a_sheet a_steady a_wet after_a and_turn answer_him anyth_h asleep_,
      assault_kind=beaten blood carpet chin_, clock clock_, couch couch_, dark ear ear_ring every_time feel_it
      felt_funny fitting go_again goe h_lose h_make h_sit h_skip hair_, him_up his_bus his_ey his_plate horn is_answer
      is_start is_white it_again it_on just_come just_fold just_keep just_turn kitchen knee_and lane_on minut morn
      needl_, not_chest not_do not_hit obviously of_, offic_, old_, old_was passing person_lock person_say pharmacy_,
      plate_, pregnancy_weeks=from_24 remember restaurant restaurant_, see_him server snore_in so_h sound_and spell
      start_to stitch tabl_at th_carpet th_chair th_church th_heat th_intersection th_pharmacy then to_urinat toppl
      urinat_and wake_, wall want_to was_look went_down went_to what white_as"
    18: ",_come ,_so a_cough a_light along_, am_going am_lying am_scare and_everyth and_sweat are_open around_him
      bathroom bathroom_, bathroom_floor bed_, behind_him bench_, bus ceil_, chest_going chin cold counter_, doe drift
      exposure_failing=yes fall_and five_month floor_, flutter funny good_, h_could h_hear had_to halfway hallway hous_,
      how in_at in_front intersection is_like is_pink is_very know know_what lighthead_, loud more_car not_bleed not_eat
      not_get old_person out_drunk pale_and person_next pharmacy pink_and plate pregnancy_weeks=from_20 round_and run_,
      sit_down six_month sofa stand_up steady th_bathroom th_elevator th_hallway th_sofa to_lie to_sit today up_his
      vision was_doing was_fine white_, x x_0"
    17: "$eye $unconscious ,_right ,_unresponsiv about_his alert=no and_went as_a asleep at_his awak_, black_,
      breakfast_, brush can_feel close_, come_over counter county deep_and dinner_, drop ey ey_are find_him from_his
      front_of going_and gray_, grill has_to hear_a his_0 his_knee hot juic_, just_not laid leash morn_, not_,
      not_respond on_him open_his over_on pull_in puls_, right_into seat_, shop_and slump_over station_, th_counter
      th_hot th_hous th_lane th_second third thump to_move unknown up_with want was_under work_, yell"
    16: ",_blood ,_say a_dog across_th against against_th along and_breath and_hit anyth are_going as ask bench blood_,
      body_area=head breakfast breath_and by_, can_see couch_and could cry_and did_it drop_, elevator feel_like
      gas_station get_up give going_up green h_come h_open head_on him_down his_hair in_bed is_, is_just is_really
      is_six is_unconscious juic knee light like_h lock morn_and next_to not_take out_a over_in person_keep pink
      pregnant_and scare sink_, sleep_, slide_off splash th_bus th_sink time_, very"
    15: "$heart ,_still ,_thi 0_m am_at and_fall answer anyth_, befor breath bump call_, ceil edg every fire=maybe
      get_him got_out h_feel hair hard head_injury=yes him_to his_breath hit_his hous is_gone last_night lie line_and
      look_at lying_on m minut_and month month_pregnant offic over_and person_just put_a saw seat skip stop_, sweat_,
      th_ceil th_edg turn urinat"
    14: "$gas_engine $hot $pregnant ,_now around_his awak close cough death_raised=yes deep dizzy_, down_th ey_and
      faint_pregnant=late front going_to h_find h_know hear heat hit_him is_make its_not late_pregnancy=yes lose lower
      middl_of move_, neck_and night_, now_, of_him person_and pregnant road_, room_, shop shower_, sink some squeez
      tabl_, th_gas th_light to_get to_him up_to wake watch went_over while_h with_him"
    13: "$saw_tool airway_cause=strangled belly_pregnant=yes bleed_pregnant=yes drunk flu_pregnant=yes h_try hand_,
      his_foot his_own hold_his lane middl more not_pain or_not own pregnant=yes shock sleep sound sweat talk_, th_middl
      think_h traffic=yes"
    12: "$down $fell $hot_day $rash $road color_change=yes did dizzy doing drive eat exposure_kind=heat five h_has
      heat=yes into_his is_still make_a move night peopl person_had road seizure_pregnant=yes six ten try_to under_th
      wet"
    11: "$fuel $woozy asphyxia_heard=yes behind cry dog foot gas out_, traffic=maybe try"
    10: "$burner $fall $lively $seizure electricity=maybe for_a himself line talk"
    9: "$blood $fit_sign $saw $sedated $speech fall his_chest not_know"
    8: "$chest around chest roll say_h sit"
    7: "$lying cant_get floor him_and him_on keep over_, stand th_floor time up_, up_and went when_h"
    6: ",_0 0_person after at_th has_a make old out pain_, so when work year_old"
    5: "$floor bed down_, from_th h_had h_not had_a like_a open out_and person_, violence=maybe water while"
    4: "$cold ,_not about across come going h_just h_say h_was him_, now person_got person_on really see up"
    3: "$go $meal $swallow $vehicle $well 0_, a_person at baby call feel from get go got_his h_can h_cant h_got hit just
      like one_of only over room th_person thi to too"
    2: "$caught $club $crash $hit $hot_liquid $number $useless ,_h adult=yes big can cant for gone h_is h_were had him
      his_neck is_0 last neck of_th on_th out_of put start still there_, was year"
  32:
    34: "medical"
    33: "activation medical_alarm unknown unknown_problem"
    32: "party_down slumper slumper_, unknown_medical"
    31: "activation_, ambulanc down_party for_help lifelin medical_, pendant"
    30: ",_ambulanc 0_hangup ambulanc_need are_pile ems_call hangup hangup_, help medical_emergency need_, not_voic
      paper_are person_call person_lying person_paper pile_up unknown_difficulty welfar what_wrong"
    29: "a_medical a_park alarm alarm_, alert_alarm call_and check_, contact_, door_lock ems hear_person help_,
      lifelin_activation not_english one_down person_down wrong_,"
    28: "alarm_not ambulanc_, button button_activation callback callback_, down_unknown grass_by groan_and hang_up
      help_from lying_by medication_alarm or_what party pendant_alarm person_slump problem_, quick residenc sidewalk_,
      stop_talk welfar_check what_,"
    27: ",_quick a_residenc alarm_company all_h an_ambulanc asleep_, being_, button_, call_for contact drive_past
      h_could just_groan not_answer park_car person_need person_rang problem quick_, rang_and residenc_and sidewalk
      someth_wrong state tell_h th_bus track_, tvs well_being"
    26: ",_yesterday a_pair alway am_watch ambulanc_and asleep bus_shelter check could disconnect disconnect_, doorway
      dumpster dumpster_, get_an h_if his_door his_yard if_h leg_stick lock_, lying_on make_out medical_alert not_show
      of_leg out_what pair pair_of paper party=fourth party_person past_a pendant_gone person_unknown pile rais_him
      shelter sleep_or stick_out th_dumpster th_sidewalk that_all third_party tray tray_is upstair watch_from what wheel
      yesterday_tray"
    25: "0_from a_bench a_crowd a_text alarm_activation alarm_for alway_pick am_in an_sos and_hang around_person bus
      call_0 cant_tell come_quick crowd_around difficulty_, door_, doorway_, drop_th groan groan_in h_drive help_and if
      in_hour in_ohio info info_, line_went look_out mill near_, next_apartment not_for not_further ohio ohio_,
      on_callback person_alway person_groan person_yell rang say_come say_help shelter_, shout_help sos_and street_,
      subscriber tell text_from th_door th_line th_track th_well that_just there_person thump_upstair upstair_and
      watch_sent went_dead which_hous who_come yell_call"
    24: ",_por a_blanket a_faint a_help a_video activation_and ambulanc_in ambulanc_to ambulancia ambulancia_, an_answer
      and_look answer_at apartment_upstair asleep_or attack_person bark_for been_bark bench blanket_in blind build_,
      bus_, bus_stop camera camera_that can_hear cant_his car_that check_th could_get crowd curtain_have dog_been
      driver_head emergency_, faint_voic favor favor_, field_behind foot_stick for_0 from_behind from_insid get_,
      go_near ground_by head_down hear hear_his hear_th help_button help_on him_an him_or his_elderly his_steer
      holler_help is_asleep is_sleep know_, light_with lock_on lying_in mailman_and moan monitor_, need_help next_build
      not_pick out_from party_, person_across person_curtain person_holler person_medical person_scream person_shout
      person_sick phone_drop pictur_and pleas_come por por_favor same_spot sat_through scream_for see_foot see_on
      shut_for sick_on spot_sinc stand_over steer_wheel stick subscriber_not th_camera th_grass th_insid th_lock
      th_phone th_pictur th_subscriber that_sat think_there three_light track upstair_, video_call voic_call wave_for
      wheel_at wrong wrong_with yell yell_for"
    23: ",_answer ,_brown ,_disconnect ,_hang ,_hear ,_homeless ,_mail ,_move ,_newspaper ,_that ,_welfar ,_worry 0_a
      a_call a_for a_mrs a_pendant a_report a_shop activation_with almost_run alway_put am_across and_disconnect
      and_snap another_state any_medic apartment_, at_fourth been_shut bench_in blind_bend blind_up by_eight cant_leav
      cant_make car_there clerk_told come_near company contact_at could_hear dog_stand door_is door_say doorway_and
      embankment embankment_from fall_button foot_through fourth_and grass h_alway hang hedg_on his_balcony his_blind
      his_button his_pendant his_tvs his_window homeless_, if_awak is_life is_lifelin is_yell it_cut its_noon just_moan
      knock_, languag languag_, laundromat_, level_two life_alert lifelin_, line_around line_drop line_open lock meal
      medic medic_who medical_button medical_on mill_lane moan_, motel_, need_ambulanc newspaper newspaper_, nobody_see
      nobody_speak not_detail not_like offic_opposit on_level opposit opposit_, pain_any party=third passerby
      passerby_saw person_that person_wave phone_say pictur push_his reach_his relay relay_servic report_of room_six
      saw_person security security_here see_person see_what sent_him shelter_at shop_doorway slump slump_on snap_when
      sos stairwell_, state_, th_embankment th_relay th_residenc th_street th_yellow third_floor to_reach told_to
      tvs_been typ_need video was_told welfar_, which why_, will_pain window_, yellow_line"
    22: ",_across ,_asleep ,_bench ,_bush ,_button ,_doorway ,_downstair ,_english ,_heart ,_idea ,_keyholder ,_know
      ,_lockbox ,_moan ,_next ,_passing ,_pendant ,_sure ,_thud ,_upstair a_button a_television a_wheelchair about_run
      activat activat_in address address_, adt adt_, alon_, an_0 and_just and_lung any_paramedic apartment back_lot
      background background_, been_activat big_thump build bus_station button_press call_, call_an call_center cant_rais
      come_, company_here condition_, cord_been cut_off deliver_meal eight_and emergency emergency_signal for_an
      from_his gas_pump going_too guardian_medical hear_was heart_condition help_through his_address his_dog his_moan
      holler idea idea_, in_unit in_vehicle=yes insid_, intercom intercom_, is_adt is_guardian just_about just_run
      keyholder keyholder_, kill_any live_alon lockbox lockbox_, lung_when meal_on medical_monitor medical_pendant
      next_door nobody not_contact of_mill on_wheel over_him paramedic paramedic_who park park_, passing_, pendant_,
      pendant_press person_littl person_next person_sinc person_typ pleas_, press_at press_for pull_cord quick_and
      reach_him residenc_, road_in rottweiler_stand run_back run_him say_person see_much signal_and sinc_friday
      slump_over state_away still_down store_yell street television television_in tell_, th_background th_callback
      th_intercom th_key th_tvs then_it third through_three truck_just tvs_on twelv_and two_state unit_twelv up_by
      upstair_call was_on what_for wheel_here wheel_in whole_time yard_and yell_to"
    21: ",_alarm ,_alley ,_blind ,_check ,_day ,_hall ,_knock ,_sidewalk ,_subscriber ,_wall ,_window a_bus across_th
      alarm_at alarm_is alert am_two ambulanc_at an_arm and_run answer arm_onc balcony_, bench_across brown_, bus_driver
      camera_show can_tell cant_reach company_, condition difficulty doorbell doorbell_camera downstair_, drive drive_on
      drunk_or elm_and engin_off fast_to front_walk go_up going_off gone_off ground_outsid guardian h_deliver h_hear
      h_live h_will him_move his_doorbell his_rottweiler in_another is_block is_say just_stop kroger kroger_lot
      laundromat leav_th lying_, lying_half mail_, moan_and morn_, move_, move_an near need next not_been not_going
      not_move off_ramp on_mill or_a or_pain past person_not phone phone_with position position_an railroad
      railroad_track run_up same_position stairwell stop_, stop_and subscriber_, tell_if th_alarm th_doorway th_kroger
      th_laundromat th_mailman th_next th_off th_pull th_railroad th_same th_shelter th_stairwell thud_, to_call to_see
      was_breath was_going were_move why will_kill"
    20: ",_could ,_door ,_engin ,_for ,_light ,_nobody ,_pleas ,_room ,_stop ,_tell a_fall all_morn alley_, alon
      am_drive am_not an_emergency and_stop at_a been_in being bend_, blind_, block_th brown bush_, button_and call_from
      call_him can_see day_, drop_, elderly_person for_, get_over h_almost half_on hear_, here_, his_hous his_watch
      hous_and is_at just_come key_in lot lying_at mailman meal_, mill_road motel not_idea not_stop not_want offic_and
      on_elm only_a over_there person_or person_push person_sit press pump_, rais rottweiler same say_call servic_,
      shout show_a sinc_morn slide_out speak_, steer sure_, talk_and th_build th_motel th_wheel that_his then_th thi_is
      to_go told tower_, watch water_tower will worry_,"
    19: "$go_off $road ,_just ,_lock ,_monitor ,_park alley almost and_drop and_only answer_, bark bench_, blanket bush
      cant_see ceil_, center center_line clerk could_b dead_, downstair drive_by elderly elm english_, floor_and
      friday_and gate_, have_a have_his have_not his_front his_offic homeless is_drunk just_say know line_of
      littl_person lock_and lot_, lot_and monitor move mrs mrs_, need_an noon_and not_respons off_and offic out_again
      parking_lot person_upstair phone_, pick_up ramp_, reach say_, say_someth slump_in station_, text th_apartment
      th_blind th_clerk th_dark th_ground th_third thud thump unknown_, well wheelchair_, window yet yet_,"
    18: "a_week a_while and_need and_then at_his b_a balcony behind behind_th bend cant_stop come_over curtain driver_,
      drop english floor_, fourth friday ground h_slide hear_a hedg here_and hour_, hous hous_, in_0 insid key leav mail
      medication noon of_it or_cant out_here past_, person_just person_so person_under pleas report road run_into see_a
      sent servic signal sit_in six_, speak still_out th_field th_hedg th_offic th_park th_parking too_fast tower
      under_a wheelchair while_, worry yard"
    17: "$collapsed ,_say a_big a_heart alert_, am_th and_all any been_on bottom_of by_, car_and center_, day dead
      deliver for_three for_two h_move h_see hall_, heart_attack him_over its_not lane_, level life light morn much_,
      not_come not_get old_person onc_, open_th parking passing person_and porch_, ramp road_, sat saw see_his sleep
      spot step_and still_on sure th_center th_old then through_th twelv two_, two_day typ walk_, work_, yell_, yellow
      yesterday"
    16: ",_cant around_th behind_his breath_and call ceil collaps_in come_through dog door driver eight engin field gate
      got_an h_know is_down light_, lung on_and outsid_th person_collaps pick run_over see_him see_th shop snap th_ceil
      th_gate th_road th_side th_step th_store there_was three_day told_him voic wave what_h"
    15: "$machine $pit $responder $saw_tool 0_year a_littl a_truck am_a another at_work away_, back_in block bottom
      car_, come_in dark_, door_and h_, h_open hall his_car is_going is_still is_th lying open_, person_run porch
      run_out side_of so_h th_bottom th_driver th_gas th_window time_, traffic=maybe unit wall_, was_a with_not"
    14: ",_now am_at attack b cord dark drunk foot have_had heart him_to kill lane much not_know onc outsid over_and
      over_his person_come pump push put_his scream show shut six store th_whole there_not to_him up_to week_and"
    13: "$afar $heart a_car awak_, away cut day_and down_in fast front gas h_come his_foot its_still of_a sick slide
      talk_, th_water to_get"
    12: "$fuel again again_, animal=maybe collaps faint_heart=yes half heart_condition=yes knock over_th step th_back
      wall whole"
    11: "$burner $lying $medicine and_cant by_th line think_h week"
    10: "$saw alert=no and_say bad_air=maybe down_, here in_a or up_and water=maybe"
    9: "across can h_can person_on there_, violence=yes"
    8: "$public_place $speech floor say_his see stop th_floor there_a"
    7: "$stop on_a who"
    6: "$down a_person by conscious=no for_a h_not make person_at that"
    5: "$animal $floor $indoors an around for from him_and hour littl off_, open run talk through with_his"
    4: "$vehicle ,_a ,_not big car down from_th go person_, say someth there thi three when_h"
    3: "$exertion $fit_sign $height $missile $muddled am and_th and_there h_am had_a is_not look on_th say_h sinc stand
      to_th too year_old"
    2: "$asks $pain $roadside $small_thing $thing $useless and_not cant cant_get h_cant h_think h_were just not of_th
      old over person_been still truck violence=maybe when"
  33:
    37: "transfer_,"
    36: "transfer"
    34: "interfacility interfacility_transfer transport transport_,"
    33: "bls"
    32: "bls_transfer palliativ stabl"
    31: "care facility hospital move_to not_emergent nurs_at stabl_, to_hospital"
    30: "$facility accept discharg doctor_want facility_transfer hospic hospital_, hospital_to is_stabl need_a order
      palliativ_care routin routin_transport skill stretcher th_doctor th_hospic unit university"
    29: "a_stretcher admit comfort doctor emergency_room h_need hospic_nurs hospital_for inpatient nurs person_going
      ready ready_, replacement_, skill_nurs take_over transfer_to unit_,"
    28: "$clinician ,_paperwork accept_, arrang bed_at cath_lab doctor_order g_tube inpatient_unit lab_, mercy need
      need_his paperwork person_from th_emergency th_inpatient to_university transfusion transfusion_, transport_for
      university_for want_a"
    27: ",_stabl a_bed a_direct a_discharg a_hospic appointment at_county at_st back_to care_, center center_,
      charg_nurs county direct direct_admit discharg_, doctor_, gurney gurney_, hospic_, intensiv intensiv_care is_th
      lab nurs_home on_comfort over_to regional rehab rehab_, replacement request_transport sent st_, th_charg th_family
      valley want_him"
    26: ",_accept ,_routin ,_schedul a_critical a_ct a_stabl accept_by als als_, am_th and_need at_valley bls_,
      call_from care_at chart_, critical ct_, ed facility_to foley him_move his_provider lakesid long_term manor
      need_transport nurs_, nurs_facility other_hospital paperwork_ready person_accept pine provider replac schedul
      sent_in sent_to stabl_person take_to term_acut th_intensiv th_university thi_is transfer_g tube_replacement vital
      want ward who_need x_ray"
    25: ",_ann ,_bed a_transfer abnormal ann bed_ready charg chart county_, ct emergency mapl mapl_court need_to
      observation out_for person_sent physician physician_order st stretcher_, th_main th_nurs th_regional to_person
      to_take town_, transport_to unit_to valley_hospital vital_are would_like"
    24: ",_nurs a_0 a_psychiatric across_town acut admit_from ambulanc_to at_lakesid cath clear_with clinic_to
      comfort_measur comfortabl comfortabl_, facility_, fourth_floor g going_to have_a lakesid_, measur measur_and
      medically medically_clear need_move nurs_want palliativ_unit person_medically ray replac_, send stabl_and term
      th_fourth th_long th_palliativ to_have to_room tube urgent urgent_care"
    23: ",_doctor ,_hgb ,_to a_neonatal a_picc a_return abnormal_lab acut_hospital am_call an_appointment
      appointment_for arrang_an at_nurs bed_bound been_discharg book book_a bound bound_and bring_a brought_home
      burn_center by_ground by_gurney by_wheelchair case case_manager center_by comfort_care consult consult_,
      county_hospital court cpr_trained=yes decid decid_on dialysi_unit discharg_back discharg_going drip drip_, f_,
      facility_request family family_decid family_want finish_his foley_replacement for_abnormal for_foley for_neurosurg
      for_respit from_mercy go_by going_from going_home hgb hgb_0 him_brought his_move his_treatment home_request
      hospic_here hospic_hous hospic_person hospic_tonight in_for is_bed is_riversid like_him manager_arrang manor_,
      mercy_to need_an need_take need_transfusion neonatal neonatal_team neurosurg neurosurg_consult oak_manor on_oxygen
      order_transfer per per_doctor person_comfortabl person_finish person_stabl person_take picc picc_line potassium
      rehab_facility request respit respit_, return return_trip ridg riversid riversid_hospital room_per stretcher_car
      stretcher_for take_back team team_going th_burn th_case th_dialysi th_transfer thi_afternoon to_book to_county
      to_emergency to_oak town transfer_center transfer_skill treatment_and trip_by want_his wheelchair_car with_hospic"
    22: ",_admission ,_admit ,_als ,_appointment ,_cath ,_comfort ,_community ,_discharg ,_ed ,_gurney ,_imag
      ,_nonemergency ,_order ,_palliativ ,_replac ,_skill ,_stretcher ,_transport ,_ward 0_0 0_west a_bls a_hemoglobin
      a_heparin a_palliativ a_rehab a_swell a_vent abnormal_potassium admission admission_, admit_, afternoon_,
      an_abnormal and_lab ann_, appointment_, are_stabl arrang_it at_baselin at_elm at_general at_regional bed_four
      been_accept birchwood birchwood_manor bleed_going blood_transfusion bls_unit burn_unit by_neurosurgery call_doctor
      campus campus_for care_call care_center care_truck center_for chest_x comfort_, community community_hosp
      court_nurs critical_care critical_potassium death_raised=yes doctor_would down_bed drip_going ed_to elm_court
      fever_th floor_to foley_need for_overnight for_pain for_symptom for_x four_been fourth from_home from_shady go_out
      hall_sent has_arrang heart_hospital hemoglobin hemoglobin_of heparin heparin_drip him_see him_sent his_care
      his_foley his_nurs his_sent home_, home_to hosp hosp_to imag imag_, infirmary infirmary_, interfacility_als
      is_comfortabl is_mapl is_maplewood is_northsid its_th jail jail_infirmary lab_across like_sent main_campus
      main_hospital management management_, manor_here maplewood maplewood_nurs need_replac neurosurgery
      neurosurgery_across nicu nicu_transfer nonemergency nonemergency_, northsid northsid_emergency not_distress
      not_rush nurs_and nurs_call nurs_center nurs_has nurs_on observation_, on_two order_, order_a order_his
      overnight_observation pain_control palliativ_, palliativ_person paperwork_, potassium_and provider_want ray_,
      ray_and receiv_, regional_, regional_stroke replac_and ride ride_along routin_, routin_send schedul_, send_out
      sent_out shady shady_grove skill_, stroke_center sunris sunris_care surgery surgery_center swell_leg
      symptom_management team_ride th_clinic th_hospital th_jail th_physician th_rehab th_ward to_bring to_burn
      truck_for two_drip unit_for unit_step university_, vent vent_person want_mr ward_, ward_at west west_,"
    21: ",_bls ,_chart ,_facility ,_rao ,_team ,_unit 0_f a_blood a_higher a_monitor a_possibl accept_at an_ambulanc
      an_intubat and_delivery are_send attack_going baselin baselin_, blood_clot by_doctor cardiac_intensiv care_and
      care_downtown care_here care_on center_who clinic clot_in control_, delivery_at downtown downtown_, ed_, general_,
      grove grove_, has_an hi_, higher higher_level his_g home home_on intubat intubat_person is_mercy is_pine it_put
      labor_and main mercy_ed need_him of_care old_person on_call on_chart order_on person_lift person_need
      person_transport person_with pine_ridg possibl_blood potassium_, provider_need psychiatric_person put_back rao
      rao_, ride_with ridg_nurs room_, room_0 room_at schedul_transfusion send_a step_down th_on th_trauma to_go
      trauma_center university_cath valley_, vital_,"
    20: ",_dialysi ,_drip ,_hall ,_hospic ,_luke ,_need ,_physician ,_room ,_truck ,_vent ,_vital 0_year a_chest
      a_gastrointestinal a_head a_ride a_two acut_care admit_bed along_, als_transfer am_with ambulanc an_als ann_to
      are_normal are_sign at_mercy at_pine cant_go car_to care_facility control coordinator_, county_for court_,
      court_skill dependent dependent_person dialysi dialysi_, discharg_planner elm f floor_at for_iv for_vascular
      from_mapl have_accept have_it here_, hi his_unit his_vital hospic_inpatient inpatient_coordinator is_karen
      is_lakesid iv iv_antibiotic karen karen_at lakesid_rehab level_of luke luke_, manager memorial memorial_for
      mercy_, mr mr_, not_siren oak on_0 order_are person_home person_to pine_valley planner planner_at sent_over
      stretcher_transport surgery_, th_cardiac th_cath th_discharg th_surgery to_memorial treatment tube_and tube_replac
      two_unit unit_hanging vascular vascular_surgery ventilator_dependent want_an would"
    19: ",_amin a_ventilator afternoon amin amin_offic an_mri an_person and_on arrang_for at_ridg bring coordinator
      go_from have_arrang head_bleed his_observation medical_center monitor_pleas move mri mri_, normal_and
      observation_unit offic_at on_hospic on_pine out_his pine_, pull_out receiv regional_hospital ridg_medical room_for
      th_heart th_home to_a"
    18: "along clot_risk=yes finish for_an gastrointestinal gastrointestinal_bleed is_at lift_, long monitor monitor_,
      month_old not_light overnight oxygen_, person_back person_pull sign_, take_a th_other to_his trauma vent_,"
    17: "$pulse ,_monitor 0_month antibiotic_, bed_, brought call_, clear delivery feed_tube general go_in going_for
      ground_, have_his his_feed home_from it_in of_0 other psychiatric symptom tonight_, ventilator wheelchair x"
    16: "$sudden cardiac clot for_a get_it h_would hous_, in_to is_a labor level line_and person_has person_out pleas_,
      see_, sign two_person"
    15: "a_heart antibiotic at_a feed hall hanging_, have_an heart_attack person_who th_leg trip truck_,"
    14: ",_thi ,_two a_fever am_a car_, ground in_bed leg_, normal oxygen possibl stroke tonight"
    13: "and_cant bleed blood heart hous lift medical offic pleas"
    12: "$heart aspirin_warned=yes attack bleed_, bleed_thinners=yes blood_thinners=yes fever flu_symptoms=yes from_his
      month or_not step swell th_bed"
    11: "bed to_th"
    10: "$allergen $swollen call room"
    9: "here thi"
    8: "flu_chest_heard=yes heart_attack_signs=yes"
    7: "for go take year_old"
    6: "$animal $blood ,_0 going who"
    5: "across from_th old to truck with_a"
    4: ",_th a_person from has_a"
    3: "$asks $fall an by year"
    2: "at floor h_have have is_on line person_in"
  34:
    34: "notification onstar"
    33: "automatic automatic_crash crash crash_notification notification_,"
    32: "a_crash automat detect impact"
    31: "a_collision airbag an_automatic crash_, crash_and crash_detection detection report report_a telematic"
    30: "a_severe detect_, detect_a impact_, iphon occupant_, onstar_crash owner_of"
    29: "$vehicle_crash airbag_deploy alert an_airbag car_crash coordinat coordinat_, deploy deploy_, deployment
      his_vehicl is_onstar messag occupant of_thi onstar_, receiv signal vehicl_, voic_contact"
    28: ",_center a_rollover advisor airbag_deployment automat_messag connect frontal messag_, receiv_a servic_,
      signal_from th_vehicl vehicl"
    27: ",_airbag alert_from alert_not an_alert center_, collision connect_, crash_alert detection_, front_impact
      have_receiv iphon_crash it_detect not_voic onstar_advisor owner person_phone person_watch servic starlink subaru
      subaru_starlink telematic_crash th_owner thi_is two_occupant vehicl_report"
    26: "0_occupant a_frontal a_vehicl airbag_, alert_that an_automat crash_has deployment_and emergency_call
      emergency_servic for_location ford have_an is_an location member messag_from one_for party=fourth press_one
      respons severe_car severe_crash th_occupant thi_phone vehicl_emergency was_detect with_airbag"
    25: ",_press a_fleet alert_, automatically automatically_after been_detect bmw bmw_assist cabin_, car_call center
      collision_alert driver_not emergency fleet fleet_monitor from_a got_an h_automatically h_receiv line_for
      monitor_servic not_respond notification_airbag onstar_automatic phone sent_a severe stay_on th_crash truck_sent"
    24: ",_side 0_say a_pin alert_and am_with and_give and_is automat_crash automatic_collision call_h call_with
      cant_rais collision_and collision_notification detection_call follow from_vehicl life_0 multipl_airbag not_answer
      occupant_detect rollover starlink_call th_cabin that_his voic"
    23: ",_hello a_ford a_front a_jeep advisor_report airbag_notification airbag_out and_call app_respons
      automatic_notification been_in cabin collision_, contact_, crash_with driver_say ford_vehicl guardian_, has_been
      has_occur has_trigger highway_0 him_a his_system impact_with insuranc insuranc_app is_sirius is_toyota its_sos
      jeep_, merced merced_emergency nissan nissan_emergency not_pick notification_from notification_of occur occur_in
      on_highway phone_detect phone_register pin_, register_a report_front respons_team safety safety_connect sirius
      sirius_xm sos_after system system_show th_driver th_insuranc toyota toyota_safety trigger_its watch_, xm
      xm_guardian"
    22: ",_automat ,_coordinat ,_deployment ,_detect ,_frontal ,_gps ,_impact ,_iphon ,_longitud ,_member ,_messag
      ,_notification ,_one ,_record ,_signal ,_telematic ,_unknown a_googl a_high a_member a_sedan a_signal advisor_,
      advisor_here alon_and as_follow assist assist_, assistanc assistanc_, automat_, automat_alert automat_call
      automatic_, belt_tensioner car_servic car_told collision_signal connect_car contact crash_rest=rolled crash_was
      deployment_, deployment_signal detect_on detection_alert devic_at driver follow_, follow_coordinat from_one
      frontal_, frontal_collision frontal_impact googl googl_pixel gps_, hard_impact has_report have_fired hear_groan
      him_its his_phone hyundai hyundai_assistanc impact_was injury_unknown iphon_, iphon_was is_alon is_as is_bmw
      is_kia is_th is_volvo its_belt kia kia_connect latitud latitud_, location_is longitud longitud_, may_need member_,
      member_vehicl occupant_not on_thi onstar_center person_truck phone_may pixel pixel_, rais rais_person rais_th
      record record_, rollover_with sedan sedan_and sensor sent servic_call side_airbag side_impact signal_, telematic_,
      telematic_automatic tensioner tensioner_have th_follow th_onstar th_user thi_devic thi_iphon thi_watch
      truck_report unknown_injury user_has vehicl_has volvo volvo_on watch watch_has"
    21: ",_an ,_injury ,_sensor ,_stay ,_subscriber ,_watch 0_assist a_chevy a_map after_an an_appl an_impact app
      appl_watch arm_pain automatic_alert call_, call_center car_has center_here chevy chevy_taho contact_with crash_on
      crash_respons crash_signal detect_in driver_who emergency_center emergency_messag for_coordinat ford_0 from_an
      g_impact got_voic gps guardian have_coordinat hear_moan hear_movement high_g his_truck impact_alert impact_has
      is_report is_subaru it_sent jeep location_, location_or map_pin on_call or_stay phone_say phone_was question_,
      receiv_an register respons_from rollover_alert sensor_, show_a signal_with starlink_, subscriber_, taho taho_,
      team_, telematic_center th_line th_wearer thi_vehicl trigger unknown user vehicl_is voic_in watch_detect wearer
      wearer_has"
    20: ",_driver ,_multipl a_rear alon assist_call automatic_emergency belt_show cab_phone call_after call_from
      car_sensor driver_alon driver_on fasten fasten_, fired_and hear_voic hello hello_, high_impact his_car
      his_location impact_collision map may movement movement_, multipl not_one only_hear phone_, place_an press radio
      radio_, rear_impact say_it sensor_place show_fasten sos stay stop_dead th_radio watch_say with_an with_two"
    19: ",_alert after_th an_accident an_emergency answer_him appl devic front have_th hear here_with his_cab is_answer
      not_respons one_driver question sent_him unknown_, who_say wrist_pain"
    18: ",_occupant ditch_, driver_, give_him groan_, h_hear highway injury life monitor not_in show speak_, subscriber
      team th_ditch was_in with_one"
    17: ",_belt a_hard after_a and_stop belt cab can_hear g h_, has_not hear_th high moan_, need_help rollover_,
      traffic=maybe"
    16: "$user ,_two a_car ditch groan h_only help_, in_thi moan rear speak"
    15: "accident accident_, am_in answer car_and fired injury_, is_a line_, not_pain told told_him"
    14: "$machine car_, from_his help his_wrist pin place with_not"
    13: "as call dead_, for_th give of_a wrist"
    12: "and_cant hard here_, to_his"
    11: "body_area=arm conscious=no dead have_a need"
    10: "$road death_raised=yes thi"
    9: "$crash in_a injury_any=yes"
    8: "$speech after car one_of th_car"
    7: "$vehicle ,_a say_his truck"
    6: "$unconscious an here line"
    5: "$heavy ,_th from"
    4: "$down has of_his"
    3: "$missile and_not from_th h_got is_not pain_, person_been with_a"
    2: "one side who"
  36:
    27: "outbreak tast_,"
    26: "expos"
    25: "tast"
    24: ",_tast contagious contagious_, covid covid_and expos_in got_covid his_tast outbreak_and th_outbreak was_expos"
    23: "and_chill"
    22: ",_expos ,_isolation ,_mask ,_outbreak ,_pandemic ,_positiv ,_quarantin ,_smell covid_, have_lose isolation
      isolation_, mask_, outbreak_, pandemic pandemic_, quarantin quarantin_,"
    21: ",_fever a_cough flu_heard=yes mask"
    20: ",_test expos_, test_,"
    19: "chill_, flu_symptoms=yes positiv_, smell_,"
    18: ",_cough lose_his positiv test"
    17: "chill fever fever_, fever_and"
    16: "a_fever"
    15: "cough_and lose smell"
    14: "cough cough_, h_has"
    10: "bad_air=maybe"
    5: "has_a"
    2: "and_a"
  37:
    29: "evaluation"
    28: "evaluation_, nurs_request request_evaluation"
    27: "clinic_, request"
    25: "clinic"
    23: ",_clinic ,_evaluat doctor_is evaluat evaluat_, evaluation_for facility facility_doctor for_evaluation
      is_request nurs_practitioner practitioner practitioner_at request_an room_evaluation th_facility"
    21: ",_facility ,_request an_emergency request_, take_in"
    20: ",_nurs facility_, nurs th_clinic would_like"
    19: "$clinician ,_doctor doctor doctor_,"
    18: "$facility emergency_room"
    17: "th_nurs"
    16: "h_would in_for nurs_,"
    15: "emergency would"
    14: "is_th"
    13: "person_take"
    12: "thi_is"
    2: "for_a"
  38:
    31: "secur secur_,"
    29: "deputy"
    27: "$responder ems_, polic_request request request_ems"
    26: "ems officer"
    25: "his_location scene"
    24: ",_scene a_transport custody custody_, engin_0 location request_a scene_request transport_unit"
    23: "cole cole_, deputy_ask deputy_cole dispatch dispatch_, for_medical his_deputy is_deputy location_for medical_at
      psap_heard=yes sheriff sheriff_dispatch"
    22: ",_custody ,_deputy ,_trooper deputy_, diaz diaz_, engin is_officer officer_, officer_diaz polic trooper
      trooper_,"
    21: ",_request ambulanc_at an_ambulanc ask_for engin_, him_an location_, request_, scene_secur th_traffic
      traffic_stop"
    20: ",_engin in_custody on_scene"
    19: ",_roll 0_on ambulanc ambulanc_to need_an polic_, unit_,"
    18: ",_polic roll_him scene_, transport"
    17: "ask unit"
    16: "traffic"
    15: "$burner medical thi_is"
    14: "stop_,"
    13: "at_his h_need"
    12: "need to_his"
    10: "$road"
    9: "traffic=maybe"
    2: "for_a roll"
