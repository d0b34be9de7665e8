# How much each clue speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_scale: 1

word_weights:
  1:
    36: "abdominal_pain"
    34: "pain_x"
    32: "abdominal_is lower_abdominal"
    31: "abdominal abdominal_, groin his_abdominal person_abdominal"
    30: "$belly 0_hrs abdominal_button abdominal_cramp crohn doubl_over groin_pain history_gallston hrs low_on navel
      touch_it"
    29: ",_abdominal abdominal_and abdominal_hard appendix burning_in crohn_, curl_up hard_as has_abdominal hernia
      his_navel is_doubl lower ulcer"
    28: ",_distend ,_problem ,_vomit a_burning after_eat bloat cramp_so curl cyst distend distend_, down_low f_abdominal
      h_touch his_appendix his_lower hrs_, is_curl not_his noth_come pain_nausea scream_if upper yeah"
    27: ",_guard ,_history ,_rigid abdominal_been abdominal_get abdominal_swell ago_so an_ulcer and_groan appendix_,
      bad_abdominal bad_pain bent_in bloat_, cramp cramp_is got_terribl groin_and guard_, half_, hi_, his_middl in_six
      is_kill is_pregnant is_roll live_on lower_left not_walk of_better ovary over_hold pain_by pain_down pain_low
      so_its straight_, th_right thi_bad ulcer_and up_hard upper_abdominal vomit_twice"
    26: ",_febril 0_day abdominal_sinc been_live better_, bore button_and colostomy colostomy_bag cramp_, cramp_have
      diverticuliti doubl febril_, gallbladder greasy h_usually hi his_colostomy his_side history_diverticuliti
      ibuprofen in_half knee_up loss_surgery low_down middl_, navel_, never_been not_pregnant not_that on_ibuprofen
      pain_sinc pain_wors pancrea pancreatiti person_diverticuliti push_back start_by stockroom_floor testicl testicl_,
      th_stockroom tonight_it twist up_straight up_under waistband was_drink weight_loss wors x_0 yeah_hi"
    25: ",_lower ,_upper a_really abdominal_has about_hold again_h been_pain button drum_, gnaw got_abdominal got_home
      guard h_vomit has_pop hernia_has his_groin hold_his hunch is_blow it_start its_his its_not its_wors left_and noth
      pace_and pain_so pain_up person_h person_hernia person_twist pop_out roll_about say_its sinc_lunch six_day
      someth_tear start_round stockroom straight tear_in terribl terribl_pain through_to tonight_its twist_a was_,
      was_just wave_, weekend weekend_and with_is work_with x year_ago"
    24: ",_epigastric a_abdominal a_caregiver a_flare a_hot a_lifeguard a_sink am_lying and_bloat and_tonight around_on
      ask_him bed_hold been_thi bulg by_his epigastric epigastric_pain feel_its got_thi groan h_scream h_yell had_thi
      his_crohn history is_unbearabl low lower_right m_severe not_chest not_go not_uncurl over_with period periumbilical
      periumbilical_pain press_on right_abdominal right_and rigid_, roll_around severe_periumbilical sink_feel
      straighten terribl_gas th_cramp thi_pain touch unbearabl_, vomit_, vomit_brown yo_person"
    23: ",_beltlin ,_gnaw ,_knot ,_pulsat ,_right ,_waistband a_basketball a_bulg a_cyst abdominal_all abdominal_on
      all_across an_ostomy and_thi aneurysm_there appendix_out around_bent as_touch bag_for bed_with been_kick been_up
      beltlin_, breath_away breath_from bulg_by coal_in cyst_on day_, diverticuliti_is eat_, eat_pizza ever every_hour
      febril feel_bloat flare from_practic gnaw_, goe_and gone_purpl got_crohn groan_, groan_when gym_class h_groan h_so
      had_that hard has_pain hernia_pop his_ovary his_privat his_testicl home_from hot_coal hrs_after ibuprofen_,
      in_knot in_mexico is_ten it_throb its_low just_burst kill_him knot knot_sinc like_across like_person loss lying_on
      meal mexico mexico_and much_h nausea_and navel_and navel_that not_blood not_did not_even now_its ostomy ostomy_and
      out_monday ovary_and pain_after pain_in person_has pizza pizza_, privat privat_pain pulsat pulsat_, really_bad
      really_wrong sharp_h side_down side_swell side_that sinc_dinner sinc_gym sinc_last sinc_supper six so_bad so_sharp
      someth_really someth_twist stand_straight start_while straighten_up sudden_groin surgery_in th_abdominal th_left
      th_lower that_been that_weight thi_feel throb_in tonight touch_his twist_in up_scream waist waist_and watch_an
      wors_every wors_instead wrong_insid yell_when"
    22: ",_antacid ,_appendix ,_belch ,_bloat ,_bowel ,_bulg ,_burp ,_coliti ,_colon ,_crohn ,_cyst ,_drum ,_fatty
      ,_gallbladder ,_gas ,_greasy ,_groin ,_hunch ,_intestin ,_liver ,_nauseous ,_navel ,_onset ,_ovary ,_pancrea
      ,_pelvic ,_pepto ,_period ,_quadrant ,_rebound ,_scrotum ,_spicy ,_sudden ,_tender ,_testicl ,_thi ,_writh a_bad
      a_board a_ghost a_stitch abdominal_are abdominal_like abdominal_really abdominal_to across_his all_hunch
      all_through am_call ambulanc_for and_kinda and_lower and_moan and_scream and_shriek another_level antacid
      antacid_, as as_a awful_cramp b_bad b_touch baby_keep babysitter_say bad_, bad_h bag_all bathroom_rug been_build
      been_curl been_moan been_six belch belch_, below_his bent_like bet bet_money better big_and big_drinker big_greasy
      bloat_and block_it body_area=belly bone_on bore_straight bother_person bowel_, brown_, build_all burp_,
      button_sinc button_yesterday can_push cant_straighten clean_for coliti coliti_, colon colon_, colonoscopy_thi
      cramp_below cry_on cyst_, draw_his drink_all drinker_and drive_any drum endometriosi endometriosi_, every_few
      excruciat excruciat_, fatty fatty_, feel_just fetal fetal_, fierc fierc_sinc firm firm_and floor_hug for_is
      four_operation gallbladder_, gallbladder_out get_block get_tighter ghost ghost_, goe goe_quiet got_cramp
      got_pancreatiti greasy_, greasy_meal groin_, groin_that h_clean h_eat had_abdominal hand_low hard_and has_an
      have_endometriosi hernia_, him_press hip_bone his_colonoscopy his_couch his_diaper his_gallbladder his_insid
      his_pancrea hug_his hunch_, hunch_and hundr_mile intestin intestin_, is_another is_big is_pace is_stay is_sweat
      is_walk it_come it_get it_just its_excruciat its_hard jelly_in just_ask just_cry just_wind keep_draw keep_grab
      knee_, knife_in last_year level_, lifeguard_, like_thi littl_temperatur liver_, lump_in meal_and menstrual
      menstrual_, mile_and moan_about more_pain movement_in much_as nausea never not_am not_anyth onset onset_0
      operation_on out_friday ovary_, own_and pain_around pain_bore pain_instead pancrea_, pancrea_again
      pancreatiti_again pant_touch pelvic pelvic_, pepto pepto_, period_cramp person_is person_visit problem problem_,
      pull_his quadrant quadrant_, really_firm really_sharp rebound_, right_like right_part right_side ring_h rip_in
      rug_sinc scream scream_and scrotum scrotum_, severe shriek shriek_with side_has so_much someth_fierc someth_rip
      spicy spicy_, start_again stay_with stitch_in stop_on straight_through supper_hold surgery swell_up ten_and
      ten_time tender tender_, terribl_cramp th_egg th_rib th_upper th_waistband th_weekend than_have these_awful
      thi_terribl thought_it through_from tighter tighter_and time_wors to_ring truck_stop two_hundr ulcer_, unbearabl
      up_all up_on up_say upper_right usually usually_can visit_and vomit waistband_of walk_bent was_jelly
      whole_abdominal with_abdominal with_awful wors_when would_bet writh writh_, yell_if"
    21: ",_constipat ,_curl ,_ribcag ,_sinc ,_stan ,_these ,_um ,_waist ,_wave ,_yeah 0_yo a_fifth a_fire a_gastric
      a_lump a_pain a_step a_terribl a_washcloth abdominal_look about_his again_and all_around all_it am_pretty
      an_aneurysm and_gray and_lying and_noth and_swear and_tight and_winc aneurysm ask awful awful_going babysitter
      bad_sinc bathmat bathmat_hold bathroom_floor bear_th bed_sinc been_like beltlin bent bigger_than blanket_rest
      blow_up board_and bore_pain break_glass breastbon_after brown burst burst_befor cabbag cabbag_roll can_feel
      cant_drive cant_stand caregiver caregiver_, class_, constipat constipat_, coupl_week cramp_on crohn_and cruis_,
      curl_, cyst_burst deep_pain dementia_so diverticuliti_has drink_over drinker eat eight_year even_sip fifth_grader
      fifty_, find_out fire_roast flare_, flare_and from_volleyball gallston gallston_, gas_and gas_from gastric
      gastric_bypass gnaw_pain goe_through got_these grader_with gray_as h_reckon h_straighten h_thought had_cyst
      had_fry had_pancreatiti has_flare has_really has_thi have_crohn have_gallston hernia_h his_eight his_flare
      his_hernia his_period his_right his_upper hour_out hug ibuprofen_for if_h in_day in_kinda in_pain in_wave
      insid_and instead instead_of is_about is_fifty is_vomit it_feel it_goe its_down its_so just_gas just_like
      just_push kill leg_up lit_a live look_bigger lower_, lunch_h may_and mayb_that moan nauseous_, not_gone not_kick
      not_pass not_straighten offic_with on_under only_find only_tonight or_that out_til out_tuesday pace pain_all
      pain_every pain_someth pancreatiti_onc pelvi_, period_, person_hold pit_of poker_, puls_in quiet_and really_pain
      reception_his reckon reckon_, rest_on rib_, ribcag ribcag_, right_rib rigid roast_salsa salsa salsa_and same_,
      school_offic severe_abdominal sharp shoot_through side_, side_and sitter sitter_say six_and six_hour so_his
      so_mayb someth_down stair_, stan stan_abdominal stand_up straighten_his supper supper_with sure_, surgery_a
      swallow_break swear swear_its th_babysitter th_bathmat th_cabbag th_hour th_pit th_sitter th_weight that_did
      that_what then_it these_abdominal thi_, thi_bore thi_burning thi_cramp thi_gnaw thi_hernia thought thought_that
      three_with til til_morn to_tough tooth_so tough tough_it tuesday_h tv_, um um_, undon_say up_sinc usually_just
      vomit_from waistband_, walk_all walk_around washcloth washcloth_, week_back when_it winc winc_, with_severe
      wors_by wors_than worst_abdominal yeah_, yo"
    20: "$side ,_doubl ,_or ,_someth ,_swell ,_tear ,_twist a_bump a_real all_weekend am_out and_abdominal and_goe
      and_going and_knee and_vomit any_more back_in bag basketball_, been_doubl been_in befor_and being_stab belt_undon
      bigger bottl_on bowel bulg_, burp burst_, call_about call_an cant_bear cant_take chicken_, colonoscopy cruis
      cry_and cry_out day_and diaper diaper_, dinner_and doubl_, egg_, ever_, feel_a feel_th fire_in five_hour for_five
      for_two fourteen_, fry_chicken going_on grader grocery_store h_ask had_four has_him have_th his_pelvi hot_poker
      hot_water if in_may is_different is_fourteen is_hold is_pale is_shoot it_pain it_take its_like its_move its_never
      kinda_of kinda_pain knee knot_, last_week left_side like_being low_in lying_with meal_, middl money money_, more_,
      move_down nauseous not_complain not_like not_way on_0 one_side operation over_sinc pain_is pain_of pelvi
      person_lit poker press rebound rib right_up scream_when side_of sinc_three sip_water sit_here so_it stop_vomit
      sudden th_cruis that_gone that_his throb through_him time_it to_b to_bother tonight_th tum_, twice twice_, undon
      was_going watch_tv well_his were_watch"
    19: ",_cramp ,_only ,_side ,_so 0_f a_drum a_knife a_stab along_, and_pull and_rock around_his awful_pain bad_cramp
      basketball been_cry bite_on bother bump_, bypass_in chill_and class come_and down_into draw ever_sinc f feel_it
      few_minut fifty floor_by foster foster_person from_colleg from_it get_comfortabl going_through got_pain got_to
      h_goe h_sit his_foster his_knee his_pant his_waist home hour_and is_a is_bite is_his is_white it_hit its_back
      its_on jelly just_got just_start keep_press kick_in know_his last_night lifeguard liver middl_and morn_, night
      night_with not_bleed not_let not_want offic old_has out_again pain_from pale_and part_of person_home pop
      pretty_sure real_bad reception rib_and say_someth scream_that sinc_breakfast sit_with six_week someth_awful
      sorry_, stab_pain store_and sudden_, swell th_bathroom th_grocery th_night th_offic th_stair than that_, that_was
      then_h these thi_time through_and tight_and touch_, touch_him tum twice_and twist_, under_his up_like waist_,
      was_all was_watch water_bottl wave week_along weight yesterday_and"
    18: "$unsteady ,_nausea ,_noth a_big a_coupl a_deep a_tooth after_h all_day am_sit and_more at_home bathroom board
      breakfast_, burning call_for cant_, chicken coal couch_, coupl cry different different_, down_there eat_and fifth
      fine_, floor_, for_his fourteen friday friday_and fry get_wors got_back got_chill had_his had_th hard_, has_been
      has_dementia have_had have_never his_bed in_there is_at is_back is_cry is_had is_never is_one is_pull just_sit
      like_h lump lunch lying_across may monday monday_and more much nausea_, night_, not_had not_injury now_th offic_,
      old_person on_all on_one onc onc_and pain_across pain_for person_wake purpl_and push roast rock_, round_his
      say_not sharp_pain sinc_his sip stair stitch sweat sweat_, swell_, tear temperatur_, th_bed th_blanket th_wed
      th_worst thi_is to_his tv up_for usual_, visit vomit_onc when_th wind_, with_pain yell"
    17: "$pale $swollen ,_in ,_like a_puls about_six ago_, all_of am_have and_breath and_sweat and_when are_on b
      been_sick below breakfast breath_fine bypass cant_even car_hit comfortabl comfortabl_, dementia dinner floor_with
      four_, from_his gas_, glass_, grocery gym h_live h_work half have_a have_not him_to his_belt his_life home_and
      hour_, hundr insid is_an is_four is_lying is_six it_was its_got level life_, moan_, not_been of_a onc_, or_not
      pain_, pain_on pant part person_keep person_not pregnant_, pregnant_and pretty quiet ring rip roll_, rug sinc_h
      sorry stay sure tear_, th_way than_usual think_it usual watch with_someth year_, year_and yesterday"
    16: "$hot $sudden 0_year a_sudden along am_a an_ambulanc an_old anyth_, away_, back_and back_from blade_, blanket
      build cant_tell come_home come_on come_out come_through did_it drink eat_a egg every feel_like fever_, fine gas
      gone_through got_an grab_his h_, h_only h_swallow h_told h_walk hand_and have_an his_breastbon his_whole home_,
      hot in_0 insid_, is_scream its_gone life like_an lit lunch_, pale pregnancy_weeks=under_13 right_, same
      sinc_yesterday stab_, step_, swell_and tell_him th_same th_top tuesday two_day under_th was_fine week white_and
      wind wors_, worst"
    15: "$fuel $machine 0_m a_fever am_at at_work awak_and being belly_pregnant=yes bleed_pregnant=yes block breastbon
      bump chill clean come_in couch down_on eight even f_, few fire_, floor_and flu_pregnant=yes h_know h_would here_,
      him_h his_back his_hip his_own hit_a hit_him in_and injury_any=yes is_really its_th m mile night_and not_eat
      on_fire pain person_had person_with pit pregnant pregnant=yes real rest right_in rock seizure_pregnant=yes
      shoulder_blade sick_, sink so_h temperatur ten th_fire th_school that_h to_call top_of way_, well what_h with_him"
    14: "$pregnant a_littl all_night ambulanc another anyth away bad blade bone cant_stop deep grab hip his_breath
      his_littl in_bed into_his is_just it_out its_been know lying_in mayb minut_, of_breath out_in own person_come puls
      purpl round say_it school sinc_th sit_on store sweat_and take_his tell th_truck there_was tight told_him top
      week_and while_h would wound_weapon=stabbed"
    13: "$pain $pain_somewhere ,_one am_0 and_then any befor belt car_, day down_in fever flu_symptoms=yes glass gray
      his_shoulder is_th littl_person now_his on_it one_, person_lying person_say take_a then thi_morn told wake_up
      water_, week_, white wrong"
    12: "$pulse 0_and across_th again_, assault_kind=pierced bottl did faint_heart=yes five going_to h_feel h_has
      heart_condition=yes is_awak over_th sick sinc so swallow th_back through_th tooth way what whole"
    11: "$blue $rash and_cant bite break fire h_say hold last minut really right shoulder side turning_blue=yes"
    10: "$allergen $blade ,_it find h_had is_been it_not kinda leg_, start"
    9: "$agonal $heart $saw again alert=no bad_air=maybe is_got left lying someth thi year"
    8: "$meal across after ago back_, big chest_pain=yes floor flu_chest_heard=yes has_a heart_attack_signs=yes hour
      person_been roll say_his there_,"
    7: "$chest $squeeze around bed of_his that through walk when"
    6: "$hurt $low_back $medicine $swallow and_now back call child=yes feel got_a had has have_got is_0 or th_floor
      under with_his year_old"
    5: "$floor $lying ,_not 0_, 0_person about been by_th here in_his is_in like morn now_h on_his person_, person_0 sit
      stand when_h work"
    4: "$fumes $number $well adult=yes and_not by color_change=yes drive four his_hand in_, like_a littl old only
      person_at say step th_car"
    3: "$food $hot_thing $small_thing $sport all an from h_just h_not had_a hand have_been him_on its person_on pull
      time water with_a"
    2: "$afar $amount $asks $body $leg $structure $too_many ,_0 am and_it can from_th got h_am h_have h_keep h_were have
      him_in his_leg it it_, just keep on_th party=first th_person truck up_and"
  2:
    37: "anaphylaxi anaphylaxi_,"
    35: "allergic_reaction reaction reaction_,"
    34: "allergic hive sting"
    33: "allergy_cause=sting allergy_cause=substance bee hive_,"
    32: "$stinger allergy_cause=snake allergy_skin=yes envenomation envenomation_, itch sting_, unrecognizabl
      unrecognizabl_, welt"
    31: ",_epi epi epi_give got_sting latex nest peanut_, shrimp wasp"
    30: "allergy_cause=swarm antibiotic blotchy cover_in itch_, medication_reaction nest_, new_antibiotic peanut
      possibl_anaphylaxi shrimp_and snake th_first welt_all"
    29: "$allergen $rash allergic_to allergy allergy_swallow=yes ant hive_and hornet in_welt insect insect_bite latex_,
      new rattlesnak scorpion snake_bite spider th_hive"
    28: ",_latex a_scorpion and_itch are_puff are_swell bee_and bite_, blotchy_, cover eat_shrimp egg_for give_x head_to
      his_voic is_huge itch_and lip_are now_hive puff_shut rattlesnak_that scratchy sting_by sting_him swarm
      th_rattlesnak throat_close throat_scratchy time_and to_bee tongu_is used_his woodpil"
    27: ",_peanut a_jellyfish a_nest a_new a_spider allergy_cause=spider ankl_by ant_got bee_, bee_sting black_widow
      coil cooki crab crab_dip dip dip_, eav eav_and epipen everywher fat fat_, first first_time glove_, his_soda
      his_tongu history_anaphylaxi hive_tip hoars is_blotchy is_cover is_wheez itchy jellyfish jellyfish_, must
      must_have nut red_patch sting_history th_ankl th_eav tongu wheez_, widow"
    26: ",_hive a_reaction a_snake all_over allergy_shot animal=yes baby_scrambl balloon bee_are brand clear_his
      close_and dy dyed dyed_his eyelid_are fire_ant glove his_allergy his_pen his_throat huge_, is_allergic itchy_, lip
      lisinopril lisinopril_and mound mound_, mow_and new_pill nut_, over_a person_allergic person_dyed pharmacist
      reaction_to recogniz sauc scorpion_in scrambl_egg scratch scratchy_and sesam size_, snake_tag someth_sting
      spider_, spread step_on sting_all th_pharmacist th_thai th_woodpil thai thai_place there_must think_a throat
      twenty_time used was_th welt_, welt_and wheez woodpil_, yellow_jacket"
    25: "$swollen a_cooki a_lobster a_rash a_wasp all_blotchy all_up am_itch and_scratch and_tight antibiotic_,
      antibiotic_half are_cramp auto_injector benadryl benadryl_, big_for bite close close_, cream everywher_and ey_are
      eyelid feel_fat first_pill give_th h_eat h_used have_used his_lip his_palm his_whole hoars_, huge injector
      injector_, itch_head latex_glove lobster mayb_twenty minut_later person_lip pill_of puff rash reaction_peanut
      red_as red_line right_by shot_at someth_in swell swell_, tag th_latex th_waiter there_two throat_itchy to_toe
      toe_and wheez_and whole_face"
    24: "0_at a_black a_stingray abdominal_cramp am_sweat and_abdominal ankl_in antibiotic_and are_at are_balloon
      are_huge balloon_, balloon_after break_out bump ceftriaxon ceftriaxon_0 everywher_, feel_too give give_ceftriaxon
      got_all got_into h_give had_some has_welt him_benadryl his_antibiotic his_iron his_is hive_keep hour_ago huge_and
      infusion infusion_and iron_infusion is_coil is_drool is_funny is_itch is_rub itch_everywher its_hard keep_spread
      later littl_hole mow of_wasp person_eat place_and scrambl shut_, soda someth_got spread_and stingray stingray_and
      th_lip th_shrimp th_wasp th_weed that_got think_it time_his tongu_feel too_big two_hole voic voic_is waiter
      wasp_and wasp_come woodpil_and"
    23: ",_hoars ,_raspy a_garter a_mango ago_and air_black all_round amoxicillin amoxicillin_and ankl_while
      antibiotic_today are_all are_jiggl are_pour auto bite_him bite_two black_with bottom_lip breath_ok bump_come cobra
      cobra_and cramp_, dose_of drive_home driver_down ear_are eat eat_a egg feel_faint flush funny garden_, garter
      garter_snake get_smaller going_black ground_cover h_mow had_egg hand_twice head_itch his_eyelid his_muscl hole_and
      home_h hornet_are hundr_of in_spot is_red is_scratch is_swell is_three is_tight is_wheezy its_loos its_size
      its_wrap jiggl jiggl_, just_start keep_bee keep_cobra like_sausag lip_, lip_about loos_somewher mango mango_,
      mix_and mow_over muscl_are nest_and not_nut now_his of_amoxicillin one_bite one_dose over_his over_sinc pain_is
      palm patch_all pen rattlesnak_bite rub_his sausag_, scratch_his size smaller smaller_, snake_and snake_got soda_,
      some_crab spider_bite start_new start_wheez step_right swallow_, swore swore_there take_lisinopril th_ant th_crab
      that_bite there_hundr throat_feel tight_, tight_and time_its to_ankl tongu_swell trail_mix up_what waiter_swore
      was_mow were_not wheezy_and while_hike whole_head widow_got wrap_all"
    22: ",_allergic ,_ant ,_antihistamin ,_balloon ,_bee ,_blotchy ,_bump ,_coil ,_cooki ,_cream ,_dy ,_epipen
      ,_everywher ,_hornet ,_ingredient ,_itch ,_itchy ,_lotion ,_nest ,_nut ,_reaction ,_recogniz ,_sauc ,_scorpion
      ,_shellfish ,_sorry ,_spider ,_splotchy ,_spread ,_stinger ,_swarm ,_venom ,_wasp ,_woodpil a_bee a_brown a_camp
      a_flight a_ground a_hive a_hornet a_layover a_pictur a_shingl ago_just all_puff all_rais allergic_, allergy_,
      allergy_and alway_call am_sting an_epipen and_by and_cough and_five and_swell and_ten and_tingl and_welt and_wheez
      animal=maybe ankl ant_, antihistamin antihistamin_, are_dart are_hot are_itch are_nearly are_still are_swarm
      at_nine attendant_on baby_peanut bactrim bactrim_yesterday balloon_and bee_allergy been_milk been_sesam been_sting
      big_red black_in blotchy_all blotchy_and booster booster_shot brand_, brown_reclus butter_for by_someth by_ten
      camp_counselor cant_have cant_swallow clean_out clear coil_, coil_right coil_up cooki_, cream_and dart_around
      disturb disturb_a dozen_of dy_, ear_have eat_person eat_someth eater eater_, els_granola epipen_, epipen_and
      face_cream firewood_got first_of flip_rock for_th funny_, funny_and get_hoars gone_thick got_big got_hive got_nail
      got_spot granola granola_bar ground_nest h_disturb h_hose h_kill h_squash has_hive have_peanut have_swell him_mayb
      him_tuesday his_booster his_ear his_pecan his_tech his_work hive_with hornet_, hornet_nest in_hive ingredient
      ingredient_, into_, into_yellow is_balloon is_eat is_get is_lighthead jacket just_fine keep_clear kill_it
      kinda_better later_his lawn_person layover layover_and littl_snake long_red lotion lotion_, milk_in mouth_feel
      muscl nail_twice nearly_close neck_about neck_all nest_with new_face nine_and ok_, old_step on_bactrim on_someth
      palm_are palm_itch patch pecan pecan_pie pen_ten person_face person_trade pharmacist_give pharmacy_and pictur_of
      pie pie_, pill_at place_on pool_an pour_out rais_and rash_down rash_round reclus reclus_bite recogniz_, red
      red_from red_whip sauc_, sausag say_alway scarlet scarlet_and school_call scorpion_, scratch_at scratchy_, seafood
      seafood_place sesam_, sesam_in shellfish shellfish_, shrimp_, snake_, someth_with somewher_in sorry_if sound_funny
      sound_squeaky splotchy splotchy_, spot spot_and spot_gone squash_it squeaky_, start_a start_on still_after
      sting_dozen sting_on stinger stinger_, surf_and swarm_, swarm_th swell_close swell_right tag_him tech_is ten_h
      ten_minut th_auto th_firewood th_seafood th_yard there_long there_next there_thousand there_were thick_and
      thousand thousand_, three_, tight time_, tip_off to_foot tongu_, tongu_gone tractor_and trade trade_lunch
      two_littl up_right venom venom_, voic_sound walnut walnut_, was_flip was_scarlet was_sesam wasp_, wasp_got weed
      weed_eater whip_mark widow_was with_walnut with_welt work_glove"
    21: ",_antibiotic ,_eyelid ,_new ,_puff ,_rais ,_rash ,_rattl ,_snake ,_sting ,_wheez a_copperhead a_pb a_red
      a_yellowjacket abdominal_are all_funny am_insid am_off an_aspirin and_claw and_fight and_j and_sting and_tongu
      ant_mound are_fat at_himself been_whip befor_, bite_to black blow_up boat_tarp boot_and both_and brand_and
      bump_all claw_at clear_and cooki_at copperhead copperhead_got ct_with date_say dentist_and dose drool_and dy_an
      ear face_is fang fang_, feel_funny feel_strang firewood first_one five_time four_or from_head get_near get_tight
      gone_all got_red got_welt h_hardly h_kiss had_nut hair_with half_an hard_to hardly_recogniz has_balloon have_blow
      hedg_and his_ct his_lisinopril his_shoe his_toung hive_all hoars_and hole hose_him in_bump in_sting insid_now
      is_blow is_break is_hoars is_insid it_could it_was itchy_and its_get j j_and jacket_nest kiss kiss_his lab_person
      ladder_okay later_h line_everywher lip_feel lobster_and lobster_with long_grass milk min_ago mower_over nail_salon
      neck_raw new_, new_blood new_brand not_react not_shellfish ok okay_h or_five out_in patch_and pb pb_and pen_at
      person_boot person_els person_give person_swap pharmacist_say pictur pill_from place porch_step possibl
      pressur_pill rais rais_red rash_, rash_spread raspy raspy_, rattl_, recogniz_him red_all roll_in room_with
      round_his salon_, sauc_had scorpion_was shed_clear shoe_on shot_an shut spread_, spread_up squash still_all
      still_coil still_swarm sting_and sting_four sting_mayb swap swap_th swarm_all swell_everywher swell_fast swell_up
      tag_his take_an tarp tarp_and th_bee th_dress th_dy th_glove th_new th_sauc that_new there_hive those_new throat_a
      tingl tingl_, to_latex to_peanut told_th tongu_have toung toung_feel trim trim_th twice_th up_his voic_has
      waiter_not was_trim weed_long welt_everywher whole_abdominal whole_arm with_bump yard_with yellow yellowjacket
      yellowjacket_nest"
    20: ",_first ,_flush ,_scratch ,_swell ,_throat ,_tingl ,_tongu a_birthday a_bite a_fire about_three am_cover
      and_him and_itchy and_pale and_run at_oliv attendant back_get better_, birthday_party body_and butter by_him car_h
      cashew cashew_, chest_is close_up cooki_that cough_, cramp crazy_and cream_, dart date down_right dozen eat_at
      eleven_, els epipen_home face_feel faint_, feel_tight five five_year flight_attendant flush_, flush_and garag_and
      get_close got_bite got_bump got_him got_in grass_and had_cashew hike hike_, him_both him_insid his_auto his_body
      his_bottom his_date his_ey his_five his_lab how_to in_intensiv in_it is_bright is_clear is_come is_flush it_must
      just_had just_used long neck_is nine now_in nut_thing of_time offic_and okay oliv oliv_garden on_main peanut_and
      peanut_butter person_after person_pick pesto pesto_, puff_and rub run_over salon scratch_, scratch_like seven_,
      shed shingl_shot shoe soda_can some_, someth_bite spot_on squeaky sting_h swell_shut take_one take_th tech th_air
      th_drive th_epipen th_pesto th_shed th_surf th_vet that_must thi_time thought_was throat_, to_swallow tree_nut
      truck_and tuesday_, use_it used_a vet_and was_a was_in wasp_was what_h wheezy whip whip_, whole with_him yard"
    19: "after_h ago_, air_and alway and_one are_like baby_had bar_and befor bite_by bite_of brown bump_, bump_and by_a
      claw come_at come_out could_b counselor counselor_, creek_, ct dentist dress_, eyelid_, five_minut garden give_,
      give_his got_chill h_end h_start hair_and him_under his_hair his_mouth his_new hole_, is_eleven is_kinda jacket_,
      just_th left_th leg_at like_its main_, mayb medication middl_and minut_ago nail near_, neck_and not_a not_have
      of_that one_got out_back over_and over_him paint_th palm_, party_and person_neck pill puff_, raw_, reach_under
      right_there rock_and shed_, shingl shoe_, shot_and somewher strang_, surf ten th_dentist th_finger th_long th_one
      th_size th_spot th_tractor to_use today_his vet was_paint what what_, x x_0"
    18: "$eye a_bunch a_yellow about_ten after_him after_th am_a am_sit and_feel and_on and_talk are_tingl arm_and
      aspirin aspirin_, at_0 b_a breathing_normal=no bunch bunch_of call_him can_and dress drool face_has faint
      flu_breath_heard=yes for_his four_and get_air going_up gone_black ground h_sat h_step h_take had_his had_one hair
      have_not hear_it his_hous his_waist home_, hot_, hous_and hundr in_front in_him insid iron is_four is_going
      is_seven it_take its_swell last_time leg_and lighthead_, long_gone lunch_and minut mouth nine_month not_see
      okay_so park_and party pen_and person_a person_is person_keep person_put person_step pharmacy rattl raw right_on
      shut_and sound strang th_creek th_neck th_offic th_pain th_pharmacy thick three_time tingl_and tip tip_and toe
      tractor twenty use used_th waist_, was_clean yard_and"
    17: "$everyone ,_awak ,_face ,_thi air and_dizzy and_has are_red as_a better birthday black_, body_area=lower_leg
      boot breath_okay bright bright_red by_his camp care_, cat_, creek down_to eleven ey feel_sick fight_for flight
      for_air front_of give_him h_feel h_reach has_gone hedg his_truck history in_from intensiv intensiv_care is_five
      is_six is_under like_crazy look_like mark_on mouth_, near not_to off_into pale_, person_person person_roll
      person_take pick_up sinc_th six_, still_come swallow th_garden th_hedg th_lawn th_nail th_park th_party th_trail
      think_th to_breath trail tuesday twice under_th up_on up_with waist wrap"
    16: "0_min all_down and_hot and_someth as at_his at_home awak_and cant_catch chill_, come_up cough could crazy
      end_up face_and five_, foot_and h_look h_sound h_told hardly have_just him_off home how insid_th is_down is_nine
      its_going just_come lawn lighthead lip_and loos main min mower nearly now_there on_and out_th paint person_just
      right_in round run_th sat_down sorry stop_breath swell_and take_off th_arm th_cat th_mower th_porch th_room
      th_school th_truck thing_and today today_, two_hour vomit_, was_out went_into year_ago"
    15: "$drug $pale ,_breath ,_just ,_last a_lot abdominal am_at and_today around_, bar bite_his blood_pressur body
      chill clean cramp_and face_, fast_, finger_, fire flip get_his get_th going_, got_an got_out grass h_has h_left
      h_thought half hand_and hard have_had his_face hit_a hose insid_, into_a is_cough is_have is_scream is_stop
      just_got lab leg_, line_and mark mix mouth_and next_to of_it of_those offic okay_, pale party_, pick porch pour
      rock sat scream_, seven sick_, sit_in sweat sweat_and th_driver th_garag th_ground th_ladder there_was think_,
      those thought to_his truck_, twice_, wall_, yard_,"
    14: "$belly $cant_breathe a_littl a_tree and_got arm_, at_a at_him bottom can_hear cat come_in dizzy_, fine_, foot_,
      front gone_, h_hit h_wake had_th hot is_gone is_vomit kill ladder lunch month_, on_one park person_leg person_run
      pill_, put_his say_it school so_h th_boat th_pool told yesterday_and"
    13: "$hardly $medicine $overheated ,_one air_, and_vomit and_went b boat breath_, call_, care catch_his down_and
      driver ey_and fainted=yes feel_like garag himself_, his_breath his_foot if if_h in_vehicle=yes is_all is_had lot_,
      middl one_, one_side pool reach six sweat_, talk_, th_middl th_wall time_h to_him wake_up yesterday"
    12: "$food abdominal_, ago dizzy down_his fast fine hidden_stroke=yes his_chest hous its_still like_h lot next of_a
      on_him pressur red_and say_its scream sick side_, speech_trouble=yes time up_in vomit"
    11: "$hot ,_now chest_pain=yes end finger fire=maybe flu_chest_heard=yes got_his hand_, have_a head_, hear
      heart_attack_signs=yes him_on his_abdominal month over_th step thing tree"
    10: "$chest $side blood catch chest himself is_breath stroke_signs=yes water=yes"
    9: "$meal $saw an_hour and_now face h_say him_in hour neck now_h say_his someth start violence=maybe"
    8: "child=yes on_a one_of violence=yes"
    7: "$indoors $mouth $speech $swallow after and_there big breathing=no feel foot h_are h_got his_neck of_him right
      some"
    6: "$face $maul $small_thing all and_a and_say arm baby breath h_keep is_got person_on say_h th_baby truck"
    5: "$hot_thing $pain_somewhere ,_and ,_it ,_there are by call h_had h_just h_think had hand his_hand his_leg into
      kinda not_know over think three too with_th"
    4: "$leg ,_person and_his drive four got_a his_arm into_th is_been leg line littl now of_his off_and over_,
      person_at take under"
    3: "$exertion $pain by_th gone got have_been have_got him_, him_and it_not keep off_th one person_0 person_got
      person_was run say that"
    2: "$animal $arm $hurt $limb $too_many $well an at_th both cant_get going it_, still talk wall was year year_old"
  3:
    35: "bite_animal=pet"
    33: "bite_animal=large dog_bite"
    32: "a_raccoon animal bite_, bull dog_attack raccoon ram"
    31: "animal=yes bite bite_animal=small_wild bull_got cat_bite dog shepherd stray"
    30: ",_animal animal=maybe bite_wound=mauled cow lion maul nip person_pit pet polic_dog th_bull tusk tusk_, went_for
      with_its"
    29: ",_attack a_bear a_squirrel a_stray a_tourist bite_his cat cheek_, dog_got dog_turn gate_and gore hors hors_,
      new_leg nip_his not_contain own_dog person_by pit_bull squirrel tear tear_, tear_up th_cheek th_leg th_pen tourist
      two_dog was_feed"
    28: "a_mountain a_packag antler antler_, bear bite_animal_now=attacking bite_animal_now=loose bite_by bite_him
      by_dog cheek dog_on donkey donkey_got fenc_and hog it_run its_tusk keeper keeper_maul latch lion_jump mountain
      mountain_lion packag packag_and paw pen pen_, raccoon_bite shark sow th_donkey th_sow th_stall turn_on up_against
      was_break was_deliver wild"
    27: "a_bison a_buck a_fox a_ram and_catch and_tear animal_bite been_bite bison bite_l boar break_up by_hors
      chunk_out circl cow_with deliver_a dog_, dog_nip fox head_tear him_by hoof is_shut knock_person leg_knock loos
      mailman person_cat ram_him right_there right_up room_now snarl stall th_dog th_gate th_trash tourist_and"
    26: ",_pet a_gator a_new against_th and_bite and_gore bite_to brush_, bull_, but_him by_polic carrier_, charg
      charg_person chunk coyot dog_are feed feed_th flatten gate gator goos got_person his_dog hold_of it_charg it_got
      laundry_room leg_with mare not_can owner paw_, person_bite person_dog pet_, pin_him pit puppy puppy_, python
      raccoon_come reach_through run_up shark_, snap_at stall_, steer_pin stray_cat th_arm th_fenc th_tent toss toss_him
      trapped_part=body trash zoo"
    25: ",_tiger a_chunk a_cow a_parrot against all_chew and_pick attack attack_his big_dog bite_on bull_tear but
      circl_, crate crate_, dog_and dog_still fenc goos_went got_him groom growl growl_, hand_swell it_off its_right
      kick_by l_arm maul_, pack_, parrot parrot_take pastur person_down person_goos person_leg person_up punctur_,
      rottweiler shoulder_and stall_and stallion stomp_a stray_got tear_into th_crate th_groom th_laundry th_mailman
      there_two there_watch tiger tiger_not trail up_a who_get yard_and"
    24: ",_dog a_boar a_dog a_hog a_hoof a_surfer animal_not ankl_and arm_and attack_, bison_gore bite_in boa boa_coil
      boar_open buck cant_unwind carrier chew chew_, chew_up coil coil_round deliver dog_in dog_secur farrier
      farrier_take gore_a got_hold groomer groomer_been ground_and hand_, hand_rip him_again him_every his_boa his_cat
      his_porch his_run hog_got hog_have hoof_to it_bite its_stand keep_but keep_ram knock_his latch_on leg_,
      lip_hanging pack park_and pen_on person_reach person_right polic raccoon_latch ram_keep rip rip_, rip_open rooster
      rooster_spur run_off shepherd_have shut_in snap someth_bite sow_knock spur spur_his squirrel_run steer still_in
      stomp surfer th_farrier th_groomer th_hog th_hors th_owner th_ram th_rooster th_trail trail_, two_shepherd unwind
      unwind_it up_his watch_, whole_pen wrist_,"
    23: "$responder ,_bite 0_yrs a_balloon a_heifer a_shark aggressiv aggressiv_, alligator alligator_take am_back
      an_alligator and_aggressiv and_head and_nip animal_still balloon_now bear_, bear_drag bear_got big_cat bison_and
      blood_thinner buck_charg bull_has by_big campsit campsit_, cat_, charg_his close_to crawl_under dead_got deer_h
      dog_park end_off feeder feeder_and fin fin_, finger_, finger_tear finger_to fly_at for_his fox_come gator_take
      german german_shepherd go_of gone_wild goos_, gore_his got_between got_loos groom_under h_sic hand_like have_tear
      heifer heifer_, his_car his_german his_hoov his_own his_ram hoov hoov_, in_camp is_up it_sound it_toss its_bleed
      its_pace its_snarl its_still its_swell kept_hit kitten_under laundry leg_and leg_tear lion_off littl_mark loos_,
      loos_in mailman_down mare_gone mastiff_tear maul_by on_blood one_at own pen_and person_mastiff pet_a pick pig_and
      punctur ram_got ram_knock rottweiler_got sea sea_lion shark_hit shepherd_snap shut_him sic sic_his snarl_at
      sound_silly sow_got squirrel_and still_see stood_on surfer_and take_hold tear_open tent tent_and th_antler
      th_brush th_campsit th_cleaner th_feeder th_fin th_mare th_pastur th_pig th_sea th_steer to_pet too_close
      tourist_got was_foam wild_in yrs yrs_old"
    22: ",_bark ,_barn ,_cat ,_circl ,_claw ,_collar ,_corral ,_fang ,_follow ,_growl ,_hoof ,_leash ,_owner ,_pastur
      ,_pen ,_punctur ,_puppy ,_snarl ,_stall ,_stray ,_zoo a_bat a_biker a_coyot a_moos a_pack a_rescu a_shovel
      act_strang and_chew and_every and_kept and_stood and_work animal_, are_cut are_maul are_tear arm_rip around_by
      attack_by attack_in baby_by back_at back_foot backyard_, bank bark_, bat bat_got been_flatten been_throw
      being_attack biker biker_on bite_animal=several body_area=arm both_back buck_attack by_family camp_, can_still
      cant_pry cat_and cat_h cat_sink catch_his cheek_by chest_with chunk_, claw_, cleaner_and corral corral_, cow_got
      coyot_grab crazy crazy_in deep_hole dog_across dog_latch elk_stomp face_, family_dog farm_, feed_shred
      fight_between flatten_by flatten_his follow_him fox_that going_at gone_crazy good_bite got_several groom_,
      ground_over h_fight h_flatten h_ram h_snap him_laid him_off him_over him_three himself_at his_bowl his_garden
      his_mare his_pin his_rottweiler his_stallion hit_it hoof_, hors_swung hug_th in_separat in_tank is_back is_throw
      is_trampl is_wrap it_but it_quit its_antler its_tear jump kennel kennel_, kick_it kinda_blood knock knock_him
      latch_onto leash lifeguard_think littl_shark littl_terrier look_bad loos_and loos_dog mare_spook mastiff maul_a
      moos moos_stomp mouth_bite move_h neck_tear of_stray old_bite on_cheek one_finger over_him owner_, pace_outsid
      pack_of pantry pantry_bleed pastur_and paw_th person_arm person_flat person_fly person_python person_shepherd
      pet_farm pet_python pick_him pick_it pig pin_with pond_, porch_, porch_going pry pry_it put_away python_bite
      python_is quit_, raccoon_out ram_at reach right_next run_when see_into separat separat_room several_deep
      shepherd_come shred shred_his sink_its ski_lot skin_so snake_back snarl_, so_thin spook spook_and stallion_gone
      still_paw stop_move stray_, stray_has swell_with tear_at tear_right terrier terrier_snap th_backyard th_bank
      th_cow th_ground th_pantry th_park th_pet th_pond th_wrist that_foam thi_loos thin thin_its throw_himself to_kick
      to_leg tooth_in trail_and trampl trampl_th trash_and two_big two_littl walk_all was_act was_dead was_hug was_try
      went_after wild_, with_red work_him zoo_,"
    21: ",_antler ,_breed ,_bull ,_carrier ,_cow ,_feral ,_herd ,_hors ,_latch ,_mailman ,_nip ,_pack ,_paw ,_raby ,_rip
      ,_snake ,_tusk ,_vaccinat a_goos a_leash a_monkey a_pistol a_pit a_pretty a_shepherd a_steer a_wild a_yard
      abdominal_by am_next an_elk and_another and_keep and_lip and_sos and_throb and_toss and_walk animal_control
      another_one are_loos arm_, around_ten at_him back_twice backyard bank_now bat_in bedroom_and bend_it between_his
      big_ugly bite_a bite_clear bleed_more bleed_pretty boar_slash both_guard bowl_and breed breed_, brush by_a by_one
      cat_went cattl_and chute chute_, circl_in clean_through clear_through cow_, coyot_just crouch crouch_right
      deep_tear dog_just dog_next dog_outsid dog_take dog_went door_got door_look drag_him drive_down ear_tear elk
      feed_it feral feral_, finger finger_look flesh flesh_, foam for_him gator_grab good gore_him got_too got_under
      guard_dog hand_open hanging_around has_bite have_shut herd herd_, his_finger his_hors his_two hood_of horn_,
      hors_bite hug is_crawl its_circl its_crouch its_hanging its_tooth jog jog_, jump_a junkyard junkyard_fenc
      just_been kept kick know_it laundry_now leash_tied leg_while limb_damage=digit load_cattl loos_around mailman_,
      mailman_leg meter_reader mix_got mix_jump monkey_at muzzl muzzl_, new nip_, off_up on_him one_had open_,
      outsid_his outsid_now own_rottweiler owner_got owner_take park_thi person_littl person_walk person_wave pick_his
      piec_out pin pistol_, pit_mix porch raby raby_, reader reader_lying right_back roadsid roadsid_zoo rottweiler_turn
      run_loos run_person sand_with say_shark shepherd_mix sink_his snake sos_th squirrel_bite still_circl still_growl
      still_loos still_on stray_jump street street_, street_still surfer_, swung_round take_a ten_foot th_chute th_face
      th_junkyard th_puppy th_roadsid th_shoulder th_stabl th_street th_tom there_kinda there_paw thinner_, thought_was
      tied_around to_hit to_pick tom_sink tooth_clean tree_, try_to two_stray ugly ugly_wound up_an up_off up_thi
      vaccinat vaccinat_, vet_pill walk_and was_jog was_load wash_, went_crazy wild_boar would_think wrist zoo_reach"
    20: "$animal ,_arm ,_chew ,_chunk ,_jaw ,_loos ,_lung a_good a_kitten a_mail a_rattlesnak a_rock after_an
      allergy_cause=snake an_old are_put arm_at away_in back_in back_up backsid backsid_, bank_and barn barn_person
      bleed_controll cabin_and can_and car_, cattl collar collar_, come_back come_right controll controll_, crazy_at
      dead_now dog_from every_time fang fang_, fight_it flat_and foam_, foam_at foot_from gate_, get_close get_him
      grab_a ground has_th hike_person him_against him_away his_ankl his_backsid his_barn his_hike his_hunt his_pack
      his_shepherd his_wrist hit_him hunt_person in_progress is_conscious is_drag is_loos is_punctur is_sixty it_home
      its_long jump_him jump_on jump_th just_walk kitten l latch_, littl_flap lying_insid move_and old_and old_spaniel
      owner_put park past_his pastur_, person_abov person_and person_being person_finger person_old person_pick
      play_with pond pretty pretty_deep pretty_good progress progress_, rattlesnak_strike red_line ridg_trail road_knock
      screen_, secur secur_, shepherd_take shut silly_, sit_against sixty_and slash_his snake_dead spaniel spaniel_snap
      stagger_like stallion_went strike_his swell_past tear_and tent_, th_abdominal th_block th_bone th_hand th_head
      th_ridg th_ski th_stallion th_vet th_yard there_by thi_person thinner throb_, throw_around to_hand trash_can
      trash_out was_sick was_stagger wave_a with_both woodpil_at wrap_around yard"
    19: "$self_harm ,_scratch ,_tear a_copperhead a_deer a_fight a_littl and_knock and_shake and_step are_say arm_all
      arm_in around_his at_his barn_, bleed_a body_area=neck camp cant_bend claw close coil_right control_, copperhead
      copperhead_got down_by down_in farm fight follow four_year from_down garden_, good_, got_in got_it got_kick
      got_out got_up gravel_, h_scream h_try hand_all him_right him_round him_when him_with his_four horn it_now it_was
      just_went leash_, lip littl_person lock_th look_over mail_carrier mailbox_, mark_on more_than much_blood neck_,
      next_door nose_and not_let of_a person_when person_who rail_and reach_for scratch_, scream_, several shake_him
      shed_and shovel_, silly ski sos stand_over still_coil still_got still_run strang_, take_him take_it take_th tank_,
      th_big th_boot th_lifeguard th_lot th_mailbox th_polic th_snake th_wash than_h time_h to_a tom tooth turn vet
      what_to"
    18: ",_bleed abov_th aisl_and and_drive and_got and_take ankl are_still away_and balloon bleed bone_, both_hand bowl
      car_and close_, come_out conscious conscious_, control cut_, deep deer do_, dock_and down_and down_th drag family
      fenc_, flap_, from_school get_near going_purpl gone_off grab guard h_reach h_shut hanging_, head_, him_out his_lip
      his_littl hole hole_in in_there is_fine it_up it_with its_gone jaw_, jump_his keep_come laid_his leg_at long_gone
      lot_and lung_, mailbox make_it mix next old_, old_person on_both open_his out_there person_find person_hand
      person_try reach_in ridg room_and round round_and round_th run_and screen shut_th sink six_, slash snap_, swell
      swung th_aisl th_bedroom th_end th_sand th_screen th_woodpil there_so throb through_and through_his to_stand
      truck_and under_th was_hanging was_play"
    17: "$swollen am_sit and_one and_stomp ankl_, around_him baby_, bank_, bark bedroom between bleed_and block_,
      blood_, body_area=belly body_area=lower_leg boot_, cabin cant_catch cant_make catch come_over crash_pinned=yes
      crawl day_ago door_, find_a flap foot_, from_him get_to gravel ground_, h_move hanging hanging_out have_just
      have_lock hike him_at his_cheek his_truck hole_and hunt insid_th is_five is_six it_keep its_a its_got kick_in
      lifeguard lip_, mail monkey near_, next_to nine_, not_get off_him off_in onto_his outsid pace person_face
      person_person pinned=yes pistol put_him rattlesnak rescu_, rock_, round_his sand shoulder shovel sixty stagger
      step_on still_out stomp_on strang th_cabin th_dock th_door th_ey th_gravel th_meter th_rail th_tree tied to_do
      trapped_now=yes tree two_hole up_on up_with walk_home was_out watch woodpil"
    16: "$caustic $stinger ,_on act after_his again_, aisl and_both and_is aspirin_warned=yes away bend
      bleed_thinners=yes blood blood_thinners=yes body_area=head body_area=hip_thigh boot cleaner dead edg_of every
      five_, grab_his h_know had_to him_down his_skin hit_a hood hous_with injury_any=yes into_his is_nine its_come
      its_in its_run just_come laid load lot mark over_th pick_up pill_and play purpl_, rescu scratch scream see_th shed
      sick_and so_much stabl_, take_off tank th_hood th_mouth th_porch th_room th_shed think_it throw under_his
      violence=yes walk_to wound_, wrap"
    15: "$road 0_year a_tree abov am_in and_has and_thi are_on back_of bad_, being bone chest_, clear do dock fly garden
      get_a go_, h_thought head_injury=yes him_up his_ear his_nose home_from is_scream is_still know leg_is like_it
      line_, lip_are lung m_, meter neck_and nine not_come off_his out_for out_th person_hit rail right_in sound stabl
      stand_, stood swell_and th_chest th_edg th_whole think_, thought three_day tooth_, twice_, up_th was_just wash"
    14: "$poison 0_m a_piec airway_cause=strangled am_a and_down another are_at block by_his ear edg end fall_on fine_,
      flat get_out got_his h_wake h_would had_his him_on him_to his_chest his_tooth home_, is_a is_stop jaw lot_, m
      morn_, near piec purpl quit rock room_, sit_in six skin swell_, than up_to wave with_him would wound"
    13: "$chest $go_off $shaking ,_one a_big across_th ago_and all_over and_went chest chest_and clean ey_, five gone_,
      got_th h_fall heavy_bleeding=yes his_breath his_right home in_it is_going is_lying is_out is_sit long lying_in
      more much nose onto past strike th_back th_hous th_road th_water thi_morn to_get violence=maybe wake_up was_a
      water=maybe water_, weapon=yes what while_h whole"
    12: "$bicycle $gun $pit abdominal abdominal_, arm asphyxia_heard=yes can_see cut fine hand have_a his_foot his_hand
      his_shoulder hous in_vehicle=yes insid is_talk it_and now_his off_, over_and road through_th try twice"
    11: "$belly $everyone $unsteady by_th find himself is_awak leg lock mouth pill red talk_, ten turning_blue=yes"
    10: "$blue $maul ,_it h_take his_arm littl right sick water=yes"
    9: "$agonal $blood $cant_breathe $eye and_it big by ey him_in not_breath"
    8: "$fell both breath_, breathing_normal=no door fall foot his_leg his_neck neck now_, open person_on run still
      th_person"
    7: "$arm $leg and_a around breathing=no flu_breath_heard=yes hit it_not old room up_and walk"
    6: "$indoors ,_there again and_its him_, hold injured=yes of_his person_in person_was take under who with_a
      year_old"
    5: "$exertion $limb ,_person face h_are head him_and kinda move out_of person_been to_th"
    4: "$crash $face $hit $swallow ,_its 0_and after at_th car him look of_th off on_a on_his stand there_, through two
      when_h"
    3: "$heavy $height $meal $medicine $muddled $pain_somewhere $public_place $roadside $spike ,_th a_person am_0
      and_not and_th baby day drive go got h_got h_was his_head in_th is_on its lying of_him off_th out_and person_, so
      step th_baby time too up was when with_th"
    2: "$body $caught $floor $missile $squeeze $stop $useless $water at awak_, can child=yes gone has_a into it keep
      on_th one_of person_0 put sit someth there with work"
  4:
    35: "assault"
    34: "domestic rape rape_,"
    33: "assault_, domestic_,"
    32: "assault_kind=beaten assault_kind=sexual battery_person beat"
    31: "and_beat assault_person beat_him shove was_rape"
    30: ",_polic assault_kind=stun bouncer choke_him"
    29: "beaten beaten_, by_person domestic_violenc ey_swell face_injury him_into kick_him on_scene polic_on punch
      shove_him swell_shut th_bouncer violenc whisper whisper_,"
    28: "agg agg_assault airway_cause=strangled and_kick barb fight_, finish_it home_now is_asleep kick kick_a
      person_again person_beat person_shove polic purs_, scene_, sex sex_assault stomp weapon weapon_,"
    27: "$responder ,_violent am_pain and_stomp asleep_now assault_vic battery battery_, beat_up bouncer_slam break_in
      clerk club fight fight_w forc hit_his jump_his next_room person_hit person_kick purs rape_last scene slam
      some_older some_person stomp_on strangulation strangulation_by stun_gun th_clerk three_person tire_iron
      violence=maybe violence=yes violent_, w_injury"
    26: ",_one am_whisper another_person asleep assault_with at_it body_area=head bruis cafeteria cafeteria_and
      clerk_and closet closet_, gang got_assault got_mark ground_behind head_injury=yes his_purs hit_with is_bleed
      jump_him person_break person_person person_place person_throw person_upstair pistol_whip punch_at rage scream_h
      shut_, slam_his still_here still_stand th_bar th_cafeteria th_curb th_other till_h vic vic_, violenc_with whip_th
      will_finish with_pipe with_weapon"
    25: ",_kick ,_suspect a_fistfight and_shove argument asphyxia_heard=yes attacker_near=yes bar barb_removal bloody_,
      bottl_fly brawl cane cane_, cloth_tear club_th come_home curb did_it driver_club fistfight gone_to h_black h_drag
      h_jump hand_around injury injury_, into_it is_daze is_hit is_outsid liquor liquor_store mark nose_is older
      older_person one_had other other_one other_with person_barb person_come person_did person_forc person_jump pleas
      pleas_not punch_, rage_, removal removal_, rob rob_, show_up siren siren_, still_at still_swing store store_,
      store_cry stun sucker sucker_punch suspect tase tase_person th_ground th_liquor th_store throw till violent w"
    24: ",_face ,_pleas ,_threaten a_party a_split a_tire am_home am_in am_lock and_rape and_tied are_break b_quiet
      backhand backhand_him bar_and bartender beating_on bleed_, bloody body_area=chest bottl_over break_, come_into
      crack_a curb_, daze drag drug_and drunk_and enrt enrt_, finish fist_by h_hit h_kick had_his hall has_left head_cut
      him_down him_till him_with his_cloth his_nose is_beating is_break kitchen_, left_, mad mark_and not_use one_driver
      one_got outsid party_, person_backhand person_behind person_crack person_punch pistol pleas_b polic_enrt punch_him
      quiet_when road_rage swing_, threaten throw_a throw_him two_person up_at violent=yes was_drug wed whip with_fist
      with_someth"
    23: ",_f ,_other a_skateboard and_deck and_take are_stomp babysitter_shake bar_fight bat_, beating beg_, behind_th
      break_his bruis_on bust but_at by_some can_hear cloth come_onto concret_and counter daze_, deck_th downstair
      drag_him drunk f_punch glass_at got_head got_sucker ground h_break hall_, head_bleed head_into headbut headbut_his
      hear_it his_beg his_car his_closet his_underwear in_bar in_face in_rib is_headbut jump kick_in knock_an knock_his
      like_finger lose_two nose_not not_say one_injur other_party out_cold party party_still person_and person_choke
      person_high person_outsid person_pistol person_with place polic_, punch_in push_him refere_, rib run_off say_a
      school_with see_star shove_person skateboard_by slam_him somewher_h spit_blood star star_, station_, strangl
      teacher th_closet th_counter th_polic th_wed there_bruis there_three think_his tire underwear underwear_gone
      up_somewher violenc_, voic_is where_to with_injury"
    22: "$gun ,_bathroom ,_closet ,_cop ,_hide ,_intoxicat ,_some ,_whisper a_crowbar a_fry a_holdup a_pillow a_scuffl
      a_tabl about_and across_town all_fight and_drag another another_driver another_with are_stand assault_in at_his
      at_park at_thi atm atm_, bar_last barb_look beat_his beat_th beg bleacher_, bleed bounc bounc_off bouncer_knock
      break bus_stop car_and caregiver clerk_with closet_with corner_watch crap crap_out crowbar crowbar_, curb_and
      cut_, done_to dresser_, eyebrow_and face_into face_trauma fist fistfight_in floor_hard fry_pan gang_up gas_station
      got_beat got_gang got_into got_mad got_off got_punch groom_person gun_, h_hold h_see h_strangl half_still hand_on
      head_at head_bounc head_on head_split hide_, him_at him_bloody him_downstair him_until his_cane his_phone his_rib
      his_temper his_voic hit_another hit_him holdup holdup_, home home_drunk intoxicat_, iron is_kick is_spit is_still
      is_stomp is_there it_if it_in it_over jaw_break just_slam last_night light_and lock_in lump_and mad_and need_th
      nose of_peopl on_him one_bleed one_out one_punch outsid_pound outsid_scream outsid_th park park_and peopl_kick
      person_half person_just person_touch person_whack pillow_over pistol_dure place_with polic_used pound_on pull_him
      punch_another refere rib_are say_some scare_, scratch_up scuffl scuffl_at sens_, shut slider slider_and
      split_eyebrow stand_over start_hit stomp_his suspect_on swing take_his taser taser_on temper temper_and th_atm
      th_barb th_crap th_hall th_kitchen th_refere th_slider th_taser there_now there_scream tied_up to_finish
      to_whisper tooth_, touch_him town until_h upstair_has upstair_is w_face was_done whack_th who_did will with_one"
    21: "$self_harm ,_afraid ,_angry ,_argu ,_argument ,_attacker ,_bar ,_bully ,_caregiver ,_cloth ,_club ,_consent
      ,_drunk ,_fight ,_forc ,_gang ,_grab ,_jealous ,_mad ,_punch ,_purs ,_rage ,_rob ,_run ,_scare ,_shove ,_steal
      ,_stole ,_touch ,_wallet a_bartender a_bat a_bottl a_cane a_chain a_driver a_gash a_pistol a_skillet a_stapler
      a_visit afraid_, all_bloody am_at an_argument an_exam an_ra and_scratch and_told angry angry_, apart_with are_long
      are_throw argument_, argument_and arm_like arm_till assailant_, attacker attacker_, babysitter bartender_, bat
      beat_out behind_and bleed_from bloody_and bottl brawl_in bully bully_, by_another cashier_and chain chain_,
      chip_shop choke club_and come_over consent consent_, counter_swing cover_his crowd_turn cut_over date_not did
      did_someth dorm dorm_now downstair_is drawer drawer_, drive_him driver_got driver_into drug drunk_, exam exam_,
      face_bloody fight_and fled fled_, forc_, forc_him forc_himself from_head gang_, gash_on go_, got_rob grab_,
      grab_him ground_out gun_from h_pistol h_wake h_will head_bang head_but hear_him high_and him_behind him_h him_here
      himself_home himself_on his_dorm huge_brawl in_residenc iron_, iron_and is_gone is_pace is_park it_crack its_road
      jealous jealous_, jump_across just_laid kitchen knife_drawer knock knock_out lad_set laid_into mad_, mark_all
      miss_tooth mouth_bleed night_, not_get not_make not_pass not_stop off_at one_left one_person outsid_with over_him
      over_his over_money pace_outsid pan_, park_, park_outsid person_downstair person_drunk person_head person_is
      person_tear phone_, pipe place_apart pool_hall pound_his red_mark remember_it restrain restrain_, rib_,
      scene_secur sens set_on shove_, skate_park skateboard skillet skillet_, some_chemical some_lad split stand_there
      stapler stapler_at steal_, still_in stole stole_, strangl_, tar_beat tear_th th_babysitter th_bleacher th_chip
      th_concret th_crowd th_dresser th_next th_siren th_skate th_tar them_still then_come think_one threaten_him
      throw_brick throw_some till_it to_him told_his toward truck_, twist_his upstair visit_with wall_over wallet
      wallet_, was_strike was_whip weapon=yes went_at were_fight window_with with_mark"
    20: ",_against ,_beat ,_bottl ,_drag ,_hit ,_intruder ,_knuckl ,_throw ,_weapon a_brawl a_bunch a_bust a_cut a_glass
      a_homeless a_teacher again_, against_his all_beat all_raspy and_bottl and_choke and_punch and_throw apartment_with
      are_still argu_, around_threaten assault_his at_, at_littl at_three back_toward bartender_over beat_, been_fired
      big_lump black_out bottl_out bouncer_and brawl_at brick_, bruis_up bunch bunch_of bush_, bust_his bust_jaw car_at
      car_mile caregiver_slap chip come_, cop_, counter_and crowd cue cue_, down_daze downstair_, drag_a driver
      driver_pull ear_half expressway expressway_and ey_shut face_a face_all fistfight_at floor_through fly_, from_here
      gash get_at going_for got_himself got_jump groom ground_outsid ground_with gun gun_next h_bust h_shove h_slam
      h_twist half_tear hall_throw has_bruis head_smash here_, him_again him_are him_leav him_out him_while
      his_bartender his_bouncer his_caregiver his_door his_face his_go his_hip his_will his_yesterday home_, home_all
      home_at home_from hurry_befor if_person injur injur_, intoxicat intruder_, is_hoars is_miss it_around just_come
      just_drag keep_vomit kick_, knuckl_, lad laundromat_, leagu_, leav_and locker_, mile_from money money_, neck_till
      not_done not_leav not_remember now_and on_at one_shoe one_still out_back own_place pace pace_around parking_lot
      peopl_have person_about person_assault person_attack person_here person_knock person_lose person_now person_out
      person_push person_say person_show person_sucker person_w pipe_and place_now pool_cue pregnant_, punch_his quiet
      residenc_, rib_pain run_toward shoot_whoever shove_his shut_and side_pain sit_out skate slap slap_, slap_and smash
      smash_with someth_, someth_to someth_was split_lip start_in still_try stomp_a stop_an strangl_him suspect_,
      suspect_in swell swing_it teacher_, teacher_aid tear tear_, th_bus th_expressway th_groom th_hair th_park
      there_unconscious threaten_everybody throat_and throw_chair to_swallow traffic_everywher train_just two_of
      two_tooth unconscious_on until up_both up_drunk up_his was_assault was_at was_attack wed_and wed_hall whip_, who_,
      whoever_h would_shoot"
    19: ",_alley ,_assailant ,_black ,_bruis ,_chair ,_fist ,_lip ,_lock ,_mark ,_scene a_pool a_road after_school
      airway_cause=smothered all_swell am_five am_four am_sit and_one and_sat and_yell argu asleep_in assailant bang_on
      bathroom_and bathroom_with been_knock belt_and black_ey bleacher bus but cant_remember caregiver_, cashier
      chemical_in close_up cloth_, cloth_off come_back concret cop crack cry_with date daze_and door_with down_and
      down_with drag_th dresser drive_off dure_a everybody_, ey_close face_, face_and field_and first_person fist_,
      floor_with from_school fry game_and go_to gone_and gone_out got_away got_out got_red h_show h_smash h_throw
      hair_and have_lose have_to head_in head_signs=yes hear him_last his_cashier his_date his_gun his_key his_not
      his_teacher hoars_, hold_him homeless homeless_person in_and in_custody in_difficulty injury_any=yes intruder
      is_drunk is_home is_pound is_shake it_home it_or just_keep just_start key_, knuckl laundromat leagu left_him
      littl_, littl_leagu locker month_pregnant morn_with nobody_stop not_cloth not_weapon not_where off_with
      other_driver other_room out_front pain_to person_after person_apartment person_beating person_unconscious pillow
      pipe_, rage_thing raspy raspy_, residenc right_back room_, sat_on secur secur_, see_him shoe_and smash_his
      somewher still_insid tabl_, tar tear_and th_bush th_club th_face th_gas th_laundromat th_light th_locker
      th_parking th_party there_with thi_person thing_at think_someth threaten_, three_in throw_, tied to_go tooth
      toward_him town_, town_and voic wake_up walk_back wall_, want_an was_walk watch_him whack who_was whoever will_,"
    18: "$alcohol $poison $swollen ,_two a_fight afraid aid_and alley_, am_a am_an ambulanc_and and_drive and_left
      and_need and_pull and_scare are_not around_his asleep_with attack_his attack_in bathroom befor_h bleed_a
      bleed_source=nose bleed_source=throat brick bruis_, bush car_, club_, cold_, counter_, custody custody_,
      difficulty_, door_and dure fired_and five_month for_him foster foster_person four_month from_a get_back grab
      h_choke h_come h_has h_knock h_want had_an hall_and head_, head_and head_with hear_his hide him_against him_back
      him_by him_his hip his_ey his_foster his_throat hoars in_progress is_conscious is_cover is_snore jaw just_got lock
      long_gone loos_in lose lump mark_, mark_on next night not_here not_let of_them of_time other_person out_there
      pain_down parking person_down person_grab person_who place_and pleas_hurry porch_and pound pregnancy_weeks=from_13
      pregnancy_weeks=from_20 progress progress_, purs_and ra ra_, remember scare school school_and scream shop_and show
      spit stand_on steal still_loos strike_by talk_now th_corner th_game th_head th_morn th_place th_stair th_train
      th_truck th_wall them think_person throat told_him touch_, trail_and trauma trauma_, used_th visit was_down
      what_to"
    17: "$everyone $eye ,_come ,_traffic a_huge a_tooth against alley am_back am_bleed and_knock and_start attack
      back_and bar_, black body_area=arm body_area=belly bottl_, bus_, cant_talk cold come_right conscious_, corner
      crack_, cut do_, down_there drag_, ey eyebrow fly from_behind game got_knock have_his him_from him_over him_up
      hip_, hip_pain in_person is_all is_back is_come is_going is_lying is_scream it_to jaw_and just_told keep_say key
      kitchen_floor knee_and live_, look_at lot_and lying_there need_an nose_and not_to out_at over_and pan person_drive
      person_get phone pregnant pump_, scratch scream_, shake_him split_, split_and stair swallow_, th_bottl th_door
      th_field th_rib th_trail three_of throat_, told touch toward_th turn_on unconscious up_on walk_home walk_to where"
    16: "a_belt aid an_old and_nobody and_run and_some apart arm_, b back_at back_from bathroom_, bleed_and blood_,
      both_arm cant_breath car_on chair_and chemical conscious cover deck down_th field gas got_hit got_in h_call h_left
      h_live h_told h_work hard_and here_and his_jaw his_truck hous_, huge hurry in_on is_at is_dizzy is_hold is_walk
      knock_him leav light lip_and lock_, lose_his lot make_it not_wake one_ey onto_th out_with outsid_, pain_and
      person_had person_were put_a room_and shake_, snore_, stair_and stop_, tabl take_off th_bathroom th_school think_,
      to_do to_get trail train twist two_peopl up_in used want work_at yell_, yesterday_, yet yet_,"
    15: "$fuel a_car alert=no at_a away_, bang can_see come_up done everybody everywher_, ey_, finger_, floor_and
      front_, get_th glass ground_, h_make h_walk half has_been hit_a insid_, is_sit it_is it_pain laid lip lip_,
      neck_and nobody not_want off_in on_and out_a over_th peopl person_still road sat see_, set shake sit_down stair_,
      th_abdominal th_hospital th_hous th_knife th_mouth th_pump think_h to_his up_th where_h"
    14: "$pregnant ,_still a_big against_th an_ambulanc and_has and_hit apartment are_all around_, chair cold_and
      difficulty do everywher fired gone_, h_put h_would hair high his_ear hit_, hit_th hospital_, into_a loos mile
      month mouth need next_to old_person onto person_run push shake_and shoe shoot shop shower_, sit_on snore some
      strike swell_, th_first th_gun th_porch th_tabl that_h there_was traffic unconscious_, want_to with_not"
    13: "$drug $road a_littl ambulanc animal=maybe attack_, away befor belly_pregnant=yes belt bleed_pregnant=yes
      breath_, chair_, close cry cry_, dizzy_, door_, ear ey_and f face_is flu_pregnant=yes get_his going_to h_get
      himself his_head his_own his_side hit hold_his hospital hous if insid is_breath is_just is_out it_and live long
      lot_, lying_in miss mouth_, not_pain of_a out_on own person_went porch pregnant=yes swallow th_pool th_window
      time_, was_a watch while_h would yell"
    12: "$blood $shaking abdominal_, ago_and allergy_skin=yes and_then at_him blood call_, chemical_in_eye=yes come_down
      conscious=no dizzy eye_cause=chemical first five front got_him hard him_in him_on hour_ago its_a knife or_not pool
      seizure_pregnant=yes shower then vomit_, went_to what window yesterday"
    11: "all_over face faint_pregnant=late finger floor_, h_need head heavy_bleeding=yes his_knee his_mouth
      injury_pregnant=yes into_th late_pregnancy=yes pump th_back thing through_th try_to turn with_his"
    10: "$blade $cant_breathe $caustic $hit $muddled behind h_say h_take h_went here knee person_on red with_a"
    9: "$saw abdominal again back_, fainted=yes is_in of_him say_h vomit who"
    8: "$belly breathing_normal=no door flu_breath_heard=yes him_and into last left not_breath now_, th_person
      traffic=maybe"
    7: "$club $crash $floor $unconscious drive floor h_got h_had h_think his_arm injured=yes not_know person_got say_his
      still th_floor think three wall"
    6: "$face $maul $sport ,_a ,_person a_person am_0 arm around breathing=no car h_are h_can hand his_hand pain pain_,
      person_, stand truck wake with_th"
    5: "$fumes $hot_thing $low_back $mouth $public_place back can go has_a him_, one one_of room someth start walk with"
    4: "$afar $heavy $hurt $indoors $speech $vehicle ,_there across am and_say at_th breath gone h_am had him his_neck
      in_a on_his person_0 sit th_car"
    3: "$exertion $fit_sign $missile $pain $swallow at by come hold in_, is_not lying neck off_, over person_at pull run
      say see try two"
    2: "$caught $down $fall $height $thing $useless $woozy ,_his 0_, adult=yes both from got h_keep h_not h_was in_th
      is_0 is_got littl off_and on_th out_, out_of take there_a when_h"
  5:
    35: "back_pain low_back"
    34: "sciatica"
    33: "disc flank lower_back not_trauma spasm spine"
    32: "disc_and his_sciatica his_spine not_fall sciatica_so spasm_, stone stone_,"
    31: "flank_pain his_back sciatica_is someth_went"
    30: "back_just back_went bad_disc bad_h cant_straighten kidney kidney_stone pain_not sneez so_bad straighten
      straighten_,"
    29: ",_mattress ambulat ambulat_, back_is back_lock flat_on furnitur_, h_sneez his_lower leg_from lower lumbar
      nontraumatic osteoporosi pain_between sneez_, spine_, to_ambulat"
    28: "another_kidney back_seiz back_spasm bent_over cant_to chronic chronic_back h_move had_stone his_flank his_low
      in_spasm lock_up not_traumatic person_back shoulder_blade turn_over"
    27: ",_injury and_someth and_today awful_pain back_been bed_to between_his both_leg cant_turn disc_, get_out
      get_wors h_bent his_disc its_another like_electricity osteoporosi_, pain_in person_sciatica pink_, roll_over
      room_floor round_to seiz_up spine_for today_h urinat_pink"
    26: "a_shoot and_felt and_knee back_and been_flat bent blade crumbl did_, down_both electricity for_year furnitur
      fusion get_to heat_pad him_back his_kidney hour_yesterday its_flare mattress_, morn_his pain_for pain_so pill_not
      shock_down shoot_pain spasm_in stand_up tie_his to_tie urinat_, was_make"
    25: "back_on cant_roll deadlift deadlift_and down_to electric_shock floor_sinc get_comfortabl get_off got_sciatica
      got_thi halfway_up him_stuck in_him is_so leg_weak low lumbago lumbago_has make_th mattress move_a
      nontraumatic_low not_was pain_come passing_a person_lumbago seiz_and sleep_on straighten_up stuck_halfway th_live
      today_th toilet_, up_bent urinat was_deadlift was_garden with_osteoporosi wors wors_and yesterday_and"
    24: ",_acut ,_m a_herniat acut_flare all_week am_stuck back_get bottom_and burn_to cant_move compression_fractur
      couch crumbl_bone down_his f_chronic flare_up foot_gone foot_numb got_chronic got_crumbl h_scream h_wet has_those
      herniat herniat_disc his_shoulder his_waist just_wake lock lumbar_pain month_ago move_, nontraumatic_lumbar not_do
      numb_, over_to small_of sock_on someth_pull spasm_and spine_feel start_when stuck_bent sudden_terribl terribl_pain
      th_small thi_chair think_its those_compression three_bad twist_get up_put waist_, whenever whenever_h with_bad"
    23: ",_any ,_around ,_him ,_sneez ,_straighten a_couch a_fridg a_mover advil_not all_four am_urinat any_move any_way
      around_to awful back_give back_go back_has back_kill back_nerves=yes back_turn back_whenever back_wors bed_,
      been_bad beltlin_on bent_down between beyond beyond_what blade_, blade_all blade_down box_at can_handl cancer_is
      carpet comfortabl couch_yesterday doorfram doorfram_and drive_a drive_eleven electricity_down eleven_hour
      felt_someth find_any flank_going flank_that flare flat foot_down for_week fridg_yesterday from_his front_,
      garden_all garden_yesterday get_from get_jolt going_numb going_round golf_and got_beyond grab_whenever h_pick
      h_wrench has_awful him_sit hip_in his_sock intens intens_, is_flat it_grab it_shoot its_between its_in jolt_like
      just_unbearabl kidney_and kidney_h lie_, live_room m_0 morphin_so move_it mover mover_and not_not numb nurs_aid
      on_while or_not out_garden pain_from pain_got pain_just person_drive person_move person_passing person_prostat
      pick_up play_golf prostat_cancer really_intens right_abov shoot_down side_around side_toward sit_still sneez_and
      spine_and stab_every still_and stuck_on th_advil th_beltlin th_carpet th_doorfram th_front th_left th_spine
      throw_his tie to_morphin today tonight_his towel_rail turn_a twist unbearabl_tonight waist watch_th wave_on
      went_in wet_himself wors_, wrench_his yesterday"
    22: ",_bent ,_disc ,_down ,_flank ,_fusion ,_got ,_heat ,_if ,_kidney ,_lumbar ,_nerv ,_osteoporosi ,_relaxer
      ,_sacrum ,_sciatica ,_scoliosi ,_shovel ,_sit ,_spasm ,_spine ,_stenosi ,_stone ,_tailbon ,_vertebra a_crick
      a_dull a_kidney a_stone abov_his acut advil all_nite am_hanging am_lock and_upper any_which anyth_and awful_spasm
      back_all back_down back_h bad_today ballgam ballgam_, basket_and been_crumbl being_stab believ_it butt butt_all
      buttock buttock_, camper_, can_believ carpet_and carpet_two chiropractor chiropractor_, collaps_disc
      comfortabl_any crick crick_in crumbl_for cry_with deep_pain disc_again drive_twelv dull dull_pain even_roll
      flank_, freez_with fusion_, fusion_and garden h_twist hanging_on has_him have_spasm himself_not his_bad his_butt
      his_lumbar his_urinat his_warehous horribl_pain into_spasm is_pace it_spasm just_lock kill_him knee_for
      laundry_basket left_under leg_like lift_a like_being like_when low_in lumbar_, lumbar_seiz manag_, move_and
      mulch_out nite nite_, not_help not_touch of_mulch on_all osteoporosi_and out_while over_in over_or pace pace_th
      pad_not pain_too pain_unreal pallet_wrong pink relaxer relaxer_, sacrum sacrum_, sciatica_, scoliosi scoliosi_,
      seat_for shoulder shoulder_down sit_him sit_watch sock someth_slip spasm_if spine_been spine_pain stenosi
      stenosi_, sudden sudden_awful sudden_tear tear_pain th_ballgam th_bed th_couch th_osteoporosi th_pain th_pill
      th_rib th_stone th_toilet th_towel th_trunk that_all these_electric thi_awful thi_morn thi_sudden to_it toilet
      twelv_hour two_bad two_fusion unload_th unreal unreal_and up_so up_thi upper_back use_th usually_h vertebra
      vertebra_, walk_, warehous_person was_unload went_out which_way with_such"
    21: ",_back ,_cant ,_lift ,_seiz ,_stand ,_twist 0_with a_collaps a_rubber a_step a_sudden aid_and all_h an_awful
      and_him another back_for back_grab back_in bad_all bad_back basket bathtub_mat been_build been_get been_on beltlin
      bone_and build_all cant_stand cant_urinat cart_, dishwasher_and electricity_, feel_silly felt_his gone_numb
      h_sleep halfway hand_and handl_, has_three his_not in_wave is_had it_burn it_start its_down its_get its_his
      its_move its_really its_right just_watch kidney_, leg_whenever lock_, lock_and look_gray lower_, lying_flat
      march_and middl_of morn_with move_down mulch new_, night_with now_his of_bed of_place only_lean pace_and pad
      pain_low person_lift prostat rib_, right_under rubber_band scream_when seiz_, shoe_and shovel_, sink_for small
      stuck_lean such such_a th_back th_cart th_middl th_toothpast thi_horribl to_spit to_urinat tonight toothpast
      toothpast_and unbearabl was_get was_move went_like wors_all wrench year_,"
    20: "$blade $shaking $sudden ,_box ,_stiff ,_that ,_tonight a_pallet a_stab a_week am_out an_electric an_pain
      and_goe and_thi and_usually any back_out back_sudden=yes bad_pain band_, been_have been_stuck bend_, blade_and
      both_side cant_hold cant_take cant_walk commod commod_, couch_, couch_and driveway_, felt for_it fractur_, go_on
      goe_round got_two grab_him h_cough h_manag has_th his_bottom his_pill his_shoe in_bed in_march is_allergic is_kill
      its_out just_hanging keep_vomit kill knee_on knife_in left_side leg_are manag middl morn_h nerv nerv_,
      not_complain not_injury now_th of_thi on_both person_reach pick pinch_, place_, reach_in rubber say_not shoe sit_,
      sofa_, spit_out stab_pain start_in stuck swing_and tearing_pain=yes terribl th_commod th_morn th_one th_seventy
      th_swing think_someth to_help to_sit to_use toward_th towel_and truck_and trunk trunk_and turn twist_, up_like
      was_lift was_sit way_down way_to week week_, week_and which"
    19: ",_lock ,_lower ,_roll ,_shoulder a_bad a_box a_deep a_nurs ago_and all_day allergic_to am_lying am_on back
      bag_of bathroom_, bent_, bottom box box_, breath_okay chair_, cpr_trained=yes day_and doctor_say driveway
      feel_faint flare_, floor_with for_day front give_out h_did h_get h_has h_try hall_and his_driveway his_foot hour_,
      injury_, is_cry it_come its_a knee knee_, lift lift_, like_its live march morphin much_, much_to not_anyth not_had
      not_his not_lift pad_, pain_down passing pull_in purs_and put_his shoe_, silly_, sit_up so_much sofa tailbon_,
      th_heat th_new th_sofa thi_pain to_lie toward towel up_a upper was_play with_pain yo_person"
    18: "$low_back $saw $unsteady a_bag a_knife abov aid am_sorry am_sweat and_cant and_sweat are_going are_tingl
      back_seat believ bend cant_put cart come_back comfortabl_, eleven for_an fridg get_these golf got_pain grab
      h_drive had_an had_two heat his_purs injury is_dead is_freez it_pain jolt lean lean_over lift_his like_thi make_it
      mat mat_, much not_feel numb_and on_to person_has person_throw pill pill_and rail_, reach reach_for rib seiz
      shovel silly sinc_last sorry_, stair_, sweat sweat_, tailbon th_camper th_dishwasher th_way that_not tingl_and
      to_his tonight_, tonight_h unload up_th use warehous way work_and wrong_and year_ago"
    17: "$side ,_today a_pain a_terribl a_towel allergic and_pain anyth been_pain being breath_fine camper cant_even
      cant_make did dishwasher dock_, down_at electric feel_his four_, four_and h_look h_only h_reach h_stood handl
      his_water horribl if if_h is_sweat it_to its_like kitchen_floor last_week lean_on left_and move_his now_there
      okay_, on_and pain_his pallet person_and pinch play purs seventy_, side_, slip_, th_laundry thi_, those toilet_and
      too_much up_with usually wake_up watch while_h with_it"
    16: "$pale 0_yo all_th and_tonight are_in around_th at_work bad bag band befor_, body_area=back bone bottom_of build
      cancer cant_feel cant_find car_and chair come_on cry dead_, every_time faint_, feel_like fever_and get_up got_an
      gray_, hanging have_had help_, his_hip is_stuck just_sit lie morn_, not_let now_its okay or_cant person_with place
      right_side round scream scream_, seventy shock so_h sorry step_, stiff_, stood stood_up swing th_bathroom th_chair
      th_dock th_driveway th_right th_sink th_stair think_, try_to twelv up_from vomit_, way_, weak_, went_, went_into
      wet what_h with_him yo"
    15: "$hot_day ,_thi a_fever a_truck am_a and_down and_got anyth_, bathroom bed_and come_in cough_and cry_, deep
      electricity=maybe even for_three freez get_a get_th goe h_feel had_th hall has_been him_up hip his_right it_feel
      it_went just_went last_night laundry leg_and like_an m neck_and out_th rail seat sinc_th sleep stair sweat_and
      th_bottom th_hall these three_day time_h tingl two_hour under_th wave wound_weapon=stabbed"
    14: "$clinician ,_breath 0_f back_, befor car_, dead dock doctor f faint fine_, for_his get_him himself himself_,
      his_left injury_any=yes is_a is_just is_vomit its_been leg_, month move new one_side pain_and person_say side_and
      spit th_kitchen up_his water_, weak"
    13: "again_, assault_kind=pierced every fever flu_symptoms=yes gray h_wake help hold_his in_vehicle=yes is_lying
      kitchen knife lying_in not_, nurs pain pain_, sink so stiff take_a tear th_bathtub throw to_get vomit what"
    12: "$opioid bathtub collaps day_, fine floor_, give his_knee night wrong"
    11: "$cold_day $medicine $pain $seizure bed cant_get cough fainted=yes find is_breath morn opioid_heard=yes"
    10: "am_0 drive foot or"
    9: "$collapsed ,_it 0_and both day his_leg over_, traffic=maybe water=maybe"
    8: "and_now hour left roll sit someth try"
    7: "leg make now_h stand thi"
    6: "ago floor get h_cant has_a have_been last of_his person_0 side start to_th when_h"
    5: "$current $hurt $leg $sport $squeeze an_hour and_it cant for_a got_a h_say h_think have_got in_his out_of right
      th_car think up_, year"
    4: "$floor ,_not around feel four had had_a hand has his_hand is_been is_got like lying off_th put step wake when
      while"
    3: "$small_thing $spike $useless ,_its all been breath for h_not him_in is_0 it_, now of_th over party=first really
      room say_h sinc three to under walk went with_his"
    2: "$body $fit_sign $limb ,_and 0_, adult=yes again am and_a and_his down from h_am h_keep h_was is_on its on_th
      out_and person_got that too truck up work"
  6:
    34: "difficulty_breath respiratory"
    32: "breath_lung_disease=copd difficulty inhaler"
    31: "asthma breath_lung_disease=asthma copd exacerbation exacerbation_, respiratory_distress short short_of"
    30: "air_, breathless cant_breath copd_exacerbation heart_failur of_breath oxygen oxygen_, oxygen_0"
    29: "$cant_breathe asthma_, distress enough_air failur get_enough his_inhaler hypoxia hypoxia_, lung person_short
      respiratory_, wheez"
    28: ",_oxygen air breath_in breath_tube=yes breathing_normal=no breathless_, breathless_h distress_, failur_,
      fast_and for_air full_sentence=no h_breath his_oxygen history_congestiv inhaler_, lung_cancer not_help pneumonia
      really_short struggl suction tank_run to_breath tracheostomy wheez_person"
    27: ",_breathless a_seal albuterol bark breath_and croupy croupy_cough difficulty_, emphysema fight_for
      flu_breath_heard=yes grunt hard_time his_tracheostomy home_oxygen is_pant low_oxygen nebulizer need_air puff
      puff_like really_fast so_breathless so_short th_inhaler time_breath water_pill work_really"
    26: ",_used a_cold a_race ankl_are asthma_attack bark_like breath_on breath_problem breather breather_, copd_and
      difficulty_breather drown_when dusky emphysema_, enough every_breath h_lie have_difficulty inhaler_not is_work
      liter not_chest oxygen_sat oxygen_tank oxygen_up pulmonary ra ra_, really_hard respiratory_difficulty
      respiratory_emergency rsv sat_0 seal_and smother_, sound_like whistl_when"
    25: ",_asthma ,_inhaler ,_tripod 0_on a_bark a_sentenc a_time an_asthma are_bluish bark_cough bluish bluish_,
      breath_like breath_not breath_really breathless_just bronchiti bronchiti_, cant_catch cant_finish fast fibrosi
      frighten get_air h_still his_breath his_wind is_puff just_cant lie lung_, not_choke only_get pant person_lung
      person_wheez plug_and rib_are rsv_and seal sentenc_, skinny sound still_cant still_not straw_, struggl_, tall
      tonight_h tripod tripod_, wheez_and whistl wind word_at"
    24: ",_albuterol ,_turn a_grunt a_hard a_squeak a_sudden albuterol_, all_of als_and and_still and_tonight asthma_atk
      atk atk_0 back_from breath_, breath_lying breath_wet catch_his concentrator croup distress_oxygen dusky_, finish_a
      for_breath for_every gasp_, h_inhal hard have_suction heav him_wheez his_asthma his_newborn huff in_between
      is_grunt is_plug is_wheez lie_down like_h liter_and lung_again lying_down newborn_breath nostril of_air on_ra
      percolator percolator_when person_breath person_oxygen person_sound pink_foam puff_, really_difficulty sentenc
      smother some_soup soup_at squeak squeak_when still_tight straw suction_twice th_mask th_nebulizer tracheostomy_is
      up_pink upright very_well wheez_, wheez_from wind_,"
    23: ",_catch a_tall a_train am_smother any_air are_flare asthma_and at_a at_lunch australia bolt_upright
      breath_history breath_out breath_right breath_so breath_to cancer cant_, cant_seem cant_talk congestiv
      congestiv_heart copd_, deep_breath edg_of empty empty_, failur_exacerbation february february_, fibrosi_and
      finger_thing finish flat_, for_covid forward_and from_australia get_breathless get_so h_test has_copd
      has_pulmonary his_bronchiti his_lung his_nostril his_water history hunch_over in_every in_february is_so is_whistl
      just_brush just_sit just_talk left_his leg_been like_tree more_breathless nail_are newborn nostril_are of_wind
      old_wake on_home one_word pant_, positiv_for prop puff_just pull_for pull_in pulmonary_fibrosi school_nurs seem_to
      sit_bolt sit_there skinny_person smoke_from smother_whenever struggl_for suck sudden_h suffocat suffocat_,
      tall_skinny test_positiv thing_say tired_to to_four to_talk too_tired tree_trunk turn_his up_bark wet_and
      window_try work_,"
    22: "$sudden ,_air a_percolator a_straw am_drown am_get and_puff baby_rib been_cough bipap brush_his can_only
      cancer_and cough cough_0 cough_so crackl crawl_to cross_th done_three even faint_heart=yes flare_and fly_back
      four_and frighten_, get_a get_any get_his grunt_, h_get h_sound hard_to heart_condition=yes his_air his_nail
      his_pneumonia his_tank huff_and inhaler_empty inhaler_twice is_drown is_frighten is_had is_make is_really is_short
      is_too last_month lie_flat mask neb neb_and nois not_clear not_got now_struggl out_one oxygen_machin pant_like
      person_has plug pneumonia_not race_, rattly recliner_all rib run_a so_fast soup struggl_to suck_in suction_not
      sudden th_edg th_room th_suction three_neb time_, to_crawl to_stop tonight tracheostomy_plug trunk trunk_and
      twice_and twice_on upright_, used used_inhaler used_th with_cat"
    21: ",_congestiv ,_crackl ,_history ,_home 0_ra a_bad a_concentrator a_harsh a_kettl a_racehors all_week am_so
      am_suddenly and_all and_noisy anxiety_and asthma_exacerbation baby_is bad_one been_half been_sleep bilat_,
      blow_like breath_good breath_hard breath_than breath_thi cancer_person cant_fill cerebral cerebral_palsy
      chest_sound concentrator_and cough_up covid cpr_air_heard=yes crackl_bilat edg emergency_, even_that every
      fast_breath firefighter firefighter_, five_and flare forty_time forward four_time get_across get_really get_wors
      got_lung got_pneumonia grunt_nois had_anxiety harsh harsh_nois has_cerebral have_emphysema his_collar his_lil
      his_rib his_two home_aid hunch inhal inhaler_four is_breathless is_bubbl is_look is_pick is_pull is_scare is_turn
      its_anxiety its_been its_his its_not keep_alarm kettl_and last_week level_in lil lil_person make_a monitor_read
      more_difficulty nebulizer_run nois_every noisy noisy_fast not_get not_relief nowher of_nowher on_room only_walk
      oxygen_level palsy palsy_and pneumonia_and power_out problem_, properly properly_, pull_at race racehors
      racehors_and retir_firefighter room_air run_dry short_, sleep_sit so_out start_have still_say suddenly_so talk_,
      th_finger through_a time_a to_five to_struggl tonight_even usual_, vent_keep w_albuterol walk_to well_, with_bark
      word wors"
    20: "$agonal $blue $hardly $swollen ,_audibl ,_few ,_hurry ,_increas ,_three ,_whistl a_breath a_deep a_dialysi
      a_half a_hous a_violent abdominal_pull after_every air_lying air_thi albuterol_x als am_breath am_fill am_gasp
      am_still and_cough and_make and_wrote are_kinda are_like are_pull are_scar are_show asthma_sinc at_work attack_and
      audibl audibl_wheez australia_and b_knock baby_five baby_got bathroom_not bed_gurgl been_come been_get been_wors
      befor between_and blue_, bob_, bolt bottl_, breath_all breath_h breath_through cant_cross cant_down cant_drink
      chest_infection clip_on clot_risk=yes cold_on cough_all cough_and covid_sunday crew_got croup_and each_one
      envelop_, every_, every_time feel_like few_word fill fill_back fill_his finger_say fingernail fingernail_are
      finish_line five_week flat gasp get_out get_two goe_dusky got_copd got_croup got_pulmonary got_rsv got_short
      got_so grunt_sound h_miss had_asthma had_to half_hour hardly_move has_lung head_bob hear_him his_emphysema
      his_fingernail history_copd home hypertension hypertension_, in_and in_at in_when increas increas_wob
      infection_and inhal_some inhaler_six is_awak is_flare is_lean is_suck is_suffocat is_three is_used just_fly
      kinda_blue knock_on lean lip littl_clip live_alon m_, mailbox_and miss_friday month_, move_any nine_, nois_,
      nois_breath on_prednison on_three other_room out_sinc person_a person_chest person_cold person_gasp person_hunch
      person_really pink positiv prednison prednison_and problem pulmonary_hypertension quit_his rattl really_fight
      recliner rescu_inhaler room_for run_out runner_have same_, sat say_0 say_it scar_, seem seventy_and show_with
      sinc_tuesday so_hard stair_and steam_not still_puff stop_after suck_through tabl_fight test th_bottl th_finish
      th_recliner th_seventy th_smoke th_wheez three_liter tight_, to_h turning_blue=yes twice two_step up_smother usual
      violent_cough wake_up walk_up well wheez_stop wind_just with_each wob wob_, wors_all wors_sinc wrote_cant yo_m
      yo_with"
    19: ",_bipap ,_bronchiti ,_concentrator ,_congest ,_copd ,_cpap ,_croup ,_dusky ,_emphysema ,_fibrosi ,_flat ,_fluid
      ,_grunt ,_heav ,_hold ,_huff ,_lasix ,_liter ,_mucus ,_nebulizer ,_need ,_oximeter ,_percent ,_phlegm ,_pillow
      ,_pneumonia ,_prop ,_recliner ,_straw ,_struggl ,_suck ,_suction ,_suffocat ,_tracheostomy ,_treatment ,_upright
      ,_ventilator 0_b a_chest a_fourth a_retir a_strangl about_forty account account_of afternoon_even aid air_clear
      air_on albuterol_not all_bubbly am_, am_breathless am_just and_diabetic and_fast and_for and_out and_quick
      and_skinny and_to are_0 are_suck aspirat aspirat_some asthma_kick attack_at australia_yesterday baby_0 bad_asthma
      barely_get bed_lean being_smother between_, bilat bipap_, bob breath_even breath_gotten breathless_cross
      breathless_than bubbly bubbly_, cannula cannula_, cant_lie cat_, clear_now clot_befor cold_that collar collar_,
      concentrator_, congest congest_, cough_for cpap cpap_, crackl_, croup_, day_h difficulty_now difficulty_sinc
      empty_on even_lying even_prop ey_when fast_h feel_th fibrosi_, fifteen_h foam forty four_puff fourth_grade
      frighten_and from_across go_up good_, got_als got_water gotten_difficulty grade_person grunty grunty_nois gurgl
      h_aspirat h_holler h_left h_run h_suction had_blood hardly hardly_get has_als has_asthma has_heart has_set have_a
      have_an have_asthma have_done have_give head_by heart heav_, heav_for him_four his_lip his_usual hold_on
      home_after hous_with huff_, inhaler_at is_breath is_cave is_have is_nine is_sit is_still is_tall is_wear its_even
      just_lying kick_up lasix lasix_, lean_on leg_swell library_who lip_are lip_look liter_, look_frighten lot_more
      lovenox lovenox_, lying_flat m machin_not machin_quit mask_not mask_on miss_dialysi month mucus mucus_,
      nebulizer_, nebulizer_not neck_or not_bring not_it not_keep not_run not_sixteen noth_around nowher_, of_albuterol
      on_account on_an on_lovenox one_abdominal only_say open_window or_in out_really over_wheez oximeter oximeter_,
      oxygen_are percent percent_, person_awak person_four person_history person_look person_sit person_struggl phlegm
      phlegm_, phone_, pick_at player_is plug_or pneumonia_, power_been prop_, prop_up pull_hard quit_on rattl_nois
      really_pull really_wet really_work replacement_and retir right_, round_of rsv_, run_empty seal_, seat_heav seventy
      shelf_, sinc_then sit_at six_time skin_pull skinny_and skip_his sleep_in sleepy_on smoker smoker_, snow_and
      sound_cough sound_full sound_really spare spare_tank squeak_nois squeaky_toy start_about steam still_fight
      strangl_sound suck_, suction_, sudden_pain tall_and tank_empty th_afternoon th_bed th_copd th_lung th_open
      th_power th_rescu th_shelf th_spare th_steam th_way thi_grunty thi_morn thi_not time_h tired to_get tracheostomy_,
      tuesday_, two_liter two_round up_fight up_or up_to ventilator_, violent was_around way_home wear_out week_and
      week_set who_have wildfir_has wind_h with_every word_or wors_, wrote year_and"
    18: "$heart ,_gasp ,_gurgl ,_honey ,_lip ,_lung ,_more ,_nostril ,_puff ,_rattl ,_rib ,_same ,_sentenc ,_sinc
      ,_wheez ,_wind 0_month 0_night 0_yo a_chimney a_coffe a_high a_home a_runner a_squeaky a_tracheostomy a_whistl
      abdominal_heav abdominal_pump aid_, air_and air_in all_, all_rattly all_that an_envelop and_forgot and_gas
      and_sent and_shallow and_squeez and_thi and_tonit and_twenty ankl any are_dusky are_huge are_purpl around_all
      as_at at_all at_easter attack b_nerv bad_heart bad_valv badly badly_after bathroom_trip been_at been_pain befor_,
      befor_and befor_practic between_breath bipap_and blood_clot blue breath_about breath_again breath_at breath_way
      brush bubbl bubbl_, cancer_, cant_go cant_hardly cat catch chimney_for christma_box coffe_percolator cold_,
      collaps_lung cough_, cough_th coupl_word covid_on cross day_for dialysi dialysi_person dialysi_twice drool_with
      dusky_around dust_and dystrophy dystrophy_and easter easter_when emphysema_has envelop even_with failur_and
      fever_and fifty_year five for_fifty for_it forgot_his forty_year from_manila garag_huff got_heart got_wheezy
      got_wors grade great great_person grunt_and gunk gunk_up gurgl_, gurgl_and h_, h_feel h_kept h_live h_quit h_skip
      h_wake had_six hard_and hard_for has_muscular has_worn head_out high_squeak him_it him_much his_, his_bench
      his_bipap his_crew his_great his_monitor his_player his_swimmer history_, holler_, honey honey_, huge_and hurry
      hurry_, inhal_, is_barely is_blow is_dusky is_fifteen is_fight is_huff is_more is_ninety is_say is_start it_feel
      it_two its_fast its_fill kept_his knock_and laundromat_is library locker_room look_gray lung_on lying_still machin
      mailbox manila manila_yesterday middl_school mile_run mine_around monitor_keep month_and more more_and morn_,
      muscular muscular_dystrophy nine ninety_, nois_like nois_when nostril_, not_air not_doctor not_fever not_have
      not_think nowher_h number_0 nurs_, of_a of_all of_puff other_side pant_really person_ankl person_drool
      person_emphysema person_have person_lip pill_, pillow_, pneumonia_at power pregnancy_winded=yes pull_, quick_,
      rattl_, rattly_, rib_suck room_befor same say_rsv say_there scar school sent_his set set_it sheet_, shelf
      short_breathless side_onc sit_forward sit_up six_puff smoke_like so_sleepy sound_and squeez_his start_to
      steam_train steamy steamy_shower still_struggl still_tell still_work suction_it swell_and swimmer_got talk_to
      th_gunk th_library th_mailbox th_mile th_mine th_monitor th_phone th_school th_sheet th_stair th_steamy th_urgent
      th_vent th_wildfir than_his that_dust that_was thi_cold three_and time_between to_cough to_cry to_watch tonit
      tonit_h too_out toy_, tracheostomy_and train_, train_just treatment_, turn turn_blue two_time two_year up_green
      upright_drool valv_, was_pneumonia was_rsv week wheez_badly wheezy_in whistl_, wildfir wind_back worn_him yo"
    17: ",_alert ,_could ,_leg ,_okafor ,_really ,_think ,_tonight 0_m a_collaps a_cough a_dog a_nois a_rattl
      a_sleepover a_visitor a_word ago_, aid_for airway_cause=smothered all_swell alon am_on am_th and_rattly anxiety
      anxiety_, anyth_, are_blue around_th ask_if asthma_is at_his back_up barely between breath_tonight call_if
      care_and cave_in cold drift_off drink_, dry_, emergency f_, fast_to fifty fingertip fingertip_are flu_heard=yes
      flu_symptoms=yes fluid_, foam_, foam_and for_forty for_mrs for_three full_breath get_sleepy gotten h_goe h_has
      h_only half_an hard_, hard_h have_had have_to heav_and here_, high_nois his_ankl his_dinner his_fingertip
      his_nightgown his_number his_tabl his_tooth holler hous in_an in_with is_hardly is_point is_run is_sat is_struggl
      just_start keep_drift kettl lean_, lean_forward lip_purs locker look_right lunch lunch_and make_thi monitor morn_h
      museum museum_is nail nebulizer_in nerv nerv_, nightgown_, not_eas number okafor okafor_, on_for on_monday
      or_someth or_two over_pull pack_a person_asthma person_come person_fly person_is person_seat person_wake point_at
      puff_and quit rattly_and real_fast replacement right_at room_, same_as scare_, six sleep sleepover sleepover_at
      smoke smoke_two someth_off sorry_to squeaky stair still_hunch stop_twice tell_him th_locker th_museum th_other
      than than_usual that_gone then_his think_its three_day three_month three_time tight to_sleep tooth_, treatment
      two_and two_nebulizer two_pack up_from valv very visitor visitor_at walker_with wear week_, well_his wet whenever
      whenever_h window year_ago"
    16: ",_all ,_blue ,_noth ,_well 0_day a_day a_full a_steam about_an afternoon again_, alarm_, alon_and am_a am_five
      and_can and_pull and_really and_sit at_it bed_and bother_h breath breath_real breathing=ineffective can_hear
      cant_take cat_and clip cold_and could_b crawl crew deep dog_, dust fever fill_up finger fluid fly forgot
      friday_and going_off green_and h_talk has_to head_when his_home his_littl home_, hour_ago hous_, is_being is_bent
      is_cough is_okay is_only is_seventy is_twelv its_got its_hard kept last_year later_h laundromat level look_like
      low mine minut_later nightgown ninety noon noon_and not_doing not_swallow not_went now_there on_, one_, only_sit
      other pain_h person_cant person_knock person_smoke pill pillow quick read_0 really recliner_, room_and runner
      sat_on say_a set_off shallow_and sinc_h sinc_noon sit_, sit_here sit_on six_month sleepy still_, strangl
      stroke_history=stroke sudden_, sunday_and swell tank th_christma th_heart th_laundromat th_littl th_window
      that_not time_and to_bother to_take toy train_and trip_, tuesday twelv_, up_with urgent urgent_care vent
      violent=yes w was_only water_on way_to wheezy work_at yesterday_and"
    15: ",_cant ,_cough ,_smoke 0_f a_coupl a_fever a_week abdominal_is across_th act_up after_his alert_, am_sorry
      and_keep and_more and_sweat and_that anyth are_swell at_him b baby_had barely_breath been_on been_out bench_,
      bent_over bother box_, cant_find cant_walk cave coupl day_, dinner_, doctor_say done drool each f fast_, fifteen
      five_month flare_, fourth friday full going_in gone_to good got_back h_ask h_look h_need h_stop h_work half
      heart_, high his_baby his_door his_walker home_and huge if_h in_0 infection is_th is_two keep_going later
      littl_one make_it minut_and miss mouth_, need nose_is not_even not_take of_water off_while off_with on_to onc_,
      or_cant pain_and person_cough phone pill_and player pregnancy_weeks=from_20 purs_and rescu say_, say_not shake_his
      sheet step_and stop_and stop_his sunday tell th_hous th_oxygen th_same try_th twenty_minut twice_, ventilator
      was_a watch_him way wet_, word_, work_in worn yesterday"
    14: "$clinician ,_breath ,_of a_lot a_minut after_th alon_, am_have and_cant and_two are_tingl at_home bathroom
      bottl cant_make chest_is chimney christma clot come_on come_over could drool_and dry find_his for_him give_him
      gray_, h_told h_walk had_thi hanging_on his_0 his_abdominal his_finger if in_bed in_from is_act is_five is_hanging
      is_six it_off it_start it_to its_0 its_all kitchen_, line_and lip_, lunch_, monday monday_and mrs mrs_, much_,
      not_eat not_th not_touch noth nurs on_top open_his out_th pack pick point practic practic_, pump_and purpl_, purs
      read rib_, scare school_, seizure_brain=yes seventy_, shallow shower_and skip so_h suddenly swimmer tabl
      th_bathroom th_cat th_home th_skin there_not thing think_, tingl_, too_fast too_weak tooth top_of tree try_to
      two_, water_where=out way_too weak_to"
    13: "$belly $machine $responder abdominal alarm alert alert=no all_day all_th and_shake are_in around_his ask
      attack_, being bench blow blue_and cant_tell clear coffe come_home diabetic_and dinner door_, door_and drift
      driveway_, few fight finger_are five_, full_of goe green h_open had_his hear him_h his_nose hour_, is_get is_just
      it_was its_a knock leg_are look_at lying_in mile month_pregnant neck_and not_stop now_its of_it on_him out_a
      over_in person_out pregnant_, run_, seat see_th sent show sinc_th someth_, sorry swell_, tabl_and th_doctor
      th_driveway th_mouth th_snow th_tabl thi_is to_call tonight_, twelv walker window_, year_,"
    12: "$pain_somewhere $pit act am_not and_today bed_, bent care driveway fever_, get_th h_try is_a is_all kick like_a
      minut mouth nose not_breath okay_, on_one onc one_side purpl sit_in sleepy_, snow squeez sweat_, take_th th_door
      th_kitchen time tingl today_h told told_him top train x x_0"
    11: "$chest $pale ,_two ago_and awak_, back_and box chair_, chest collapse=yes come_in cry_, day_and diabetic doctor
      drink from_a got_th gray him_out him_to his_chair his_knee is_going kitchen littl_person lot much night_, not_pain
      off_his okay over_th pregnant real shower side_, skin so th_garag th_middl then trip twenty water_, when_h work"
    10: "$cold_day $go_off $hot $speech am_0 and_got as aspirin_warned=yes bleed_thinners=yes blood_thinners=yes can_see
      chest_and find garag give hand_, hanging his_chest his_mouth make middl person_and person_at pump round sit sweat
      take_a talk to_him to_his watch weak when while_h"
    9: "$diabetic $facility $pregnant $side awak chair chest_, color_change=yes cry diabetic=yes faint_pregnant=late
      fire=maybe got_him heavy_bleeding=yes in_, injury_pregnant=yes last late_pregnancy=yes night only pull shake
      today"
    8: "$poison 0_and animal=maybe baby belly_pregnant=yes bleed_pregnant=yes blood cant_get child=yes day
      flu_pregnant=yes h_say had_a his_ey pain_, pregnant=yes room seizure_pregnant=yes three too try violence=maybe
      water=yes"
    7: "$eye $medicine $shaking bad_air=maybe bed ey four like look lying th_baby violence=yes wake"
    6: "$stop 0_person again and_now bad get h_just here morn now_h or say_h start still water year"
    5: "$fumes $well 0_, after ago and_a cant from_th got_his had has hour is_got run sinc some walk"
    4: "$caught $current $hot_liquid an_hour around door down_, feel for h_cant h_had his_head kinda littl off_, out_and
      stop thi year_old"
    3: "$hot_thing $lively $lying $maul $number ,_0 ,_and across am and_th can h_am has_a have_been is_0 on_his person_0
      right say step there_, to_th two up_and"
    2: "$amount $animal $asks $chilled $sedated $sport ,_its ,_not adult=yes all and_his and_say are been from h_can
      have his_leg his_neck is_been just left leg neck of open pain person_, person_on to"
  7:
    32: "burn_, burn_cause=explosion burn_cause=hot burn_on_fire=yes explosion greas on_fire=yes"
    31: "blister blister_, burn explosion_, greas_burn scald"
    30: "are_burn burn_fire_heard=yes burn_fire_now=yes burn_person crash_hazard=fire fire=maybe fire=yes flame fryer
      pan scald_,"
    29: "all_blister burning_, catch_, fire fire_, gas_on lit pot spill structur_fire went_up"
    28: ",_explosion blaze blaze_, blow bonfir burn_and candl coal cooker explod flame_, h_spill on_fire peel_, pot_of
      pressur_cooker radiator skin still_burning structur th_coal th_fire th_pan"
    27: "arm_are blow_up boiler boiling burn_cause=chemical burn_cause=fireworks burn_face=yes burn_his burning campfir
      candl_and chemical_burn cigarett fire_with his_pocket kettl noodl off_in peel run_around steam th_kettl th_propan
      th_radiator th_skin th_turkey turkey turkey_fryer"
    26: "$hot blow_and bomb_explosion brush brush_pile burn_cause=building coffe_on combin combin_burning cooker_let
      fryer_tip heater his_vape hot_tar hous_across is_burn is_run night_campfir of_flame oil on_himself palm pocket
      propan pull_th skin_come skin_hanging sleev_catch still_hot th_combin vape whole_pot"
    25: "$burner ,_activ ,_blister ,_fire ,_flame ,_greas a_pan activ_fire alight alight_, and_burn and_neck arm_burn
      baby_pull back_burn beach_and birthday_candl blow_, bonfir_, bubbl bubbl_, burn_r burner burning_and candl_,
      cook_, fire_out fireplac going_up h_throw hand_, heater_blow his_pant in_flame its_blister lighter mechanic
      next_door not_fire not_smoke of_noodl oil_went open_th oven oxygen_on pan_of person_still pocket_and r_hand raw
      skin_on tar th_birthday th_candl th_fireplac th_fryer th_trailer up_him was_drain was_hot went_all"
    24: "$fuel a_torch ablaz all_black and_chest are_blister are_gone barbecu_blow barefoot barefoot_, battery_went
      bonfir_and burn_from char char_, christma_tree coal_were coffe cook coverall down_his eighteen_month eyebrow_are
      face_, face_and fire_is fireplac_, firework fryer_, h_pour hair hair_burn heater_catch his_coverall his_robe
      his_skin hot hot_, iron it_all it_lit it_spray its_eat its_stuck kettl_, leg_burn lid_blow light_th lit_, lit_up
      out_with palm_all person_hand person_lean pile_and pilot_and pour_gas propan_tank radiator_cap robe robe_sleev
      scooter_battery sleev smoke smoke_with space_heater spill_his spray_his still_shoot th_bonfir th_burner th_pressur
      th_space throw_gas to_carry torch torch_, tree_went was_light was_smoke were_still white_and with_burn"
    23: "0_nd a_cigarett a_firework bedroom_, bilat_leg bomb burn_bad burn_bilat burner_, campfir_ash cap cap_off catch
      catch_th coffe_down deg deg_burn explod_in eyebrow fire_and flash_back front_, fry got_hot grill h_open hand_all
      his_face his_hair his_lap his_mug hot_and into_last is_burning is_eighteen it_flash its_burning jean_are melt
      microwav_, mug nd nd_deg not_els over_his pant person_lit pilot skin_, smoke_, soup tar_down tea th_curtain
      th_glass th_pilot th_window up_in went_off with_person"
    22: "$go_off a_bonfir a_firecracker a_mortar acid and_arm and_hair arm_and around_burning ash asleep_at away_from
      bacon_greas barbecu battery bean bedroom bilat birthday blister_and boiler_explod boiling_water brush_th burn_on
      catch_on ceil_, chemical cigarett_on cloth cloth_catch crackl door_, drain_pasta eighteen explod_at fall_asleep
      finger_miss fire_ring firecracker firecracker_went flame_and flare flash flat_iron floor_going gas got_in got_it
      greas_on h_pull h_stumbl hair_are hair_went hallway hallway_and hand_are hand_down his_cigarett his_flat his_front
      his_glove his_jean his_mechanic his_sari hot_coffe in_blister it_got it_went its_climb its_out jean kettl_down
      kettl_got lamp_and lap lap_, lean_over leg_black mess microwav molten molten_sugar mortar mortar_went next
      nightgown_touch of_boiling of_coffe off_befor on_chest onto_himself over_onto oxygen_and pan_flare pasta pasta_and
      person_grab person_nightgown person_spill person_throw pile pot_went put_him radiator_and recliner_blaze sari
      sari_brush skin_blister skin_peel soup_went spill_a spill_hot spill_molten stairwell steam_line step_, still_going
      stove stuck_on stumbl_into sugar_on tap tea_, th_barbecu th_barn th_beach th_blanket th_brush th_hallway th_hot
      th_oil th_recliner th_soup th_whole there_finger throw_it top_floor trailer vape_went water_onto whole whole_top"
    21: ",_boiler ,_boom ,_burning ,_firework ,_flare a_steam acid_down activ all_char all_white and_leathery around_th
      baby_crawl baby_room back_bedroom back_on back_yard bacon bad_and bare_foot barn_is beach big_white blister_finger
      blow_off boiler_explosion boiler_valv boom_, brush_and burn_both burning_on calv calv_and camp_knock
      campfir_barefoot christma cloth_ignit coal_from collaps_with costum_touch crawl_onto crock crock_pot cup_of
      cupboard cupboard_now doorknob_burn dutch dutch_oven eat_through end_to exhaust_manifold explod_, extinguisher
      extinguisher_, fall_against fire_behind firework_, firework_went flame_in flame_show floor_furnac from_last
      fry_cook full_hot furnac_and garag_next get_extinguisher got_battery grid grid_mark h_roll hallway_orang have_hose
      heavy_smoke him_off his_cloth his_oxygen hose hose_in hot_oven ignit ignit_, iron_, is_at is_lit is_scald is_spill
      isolat isolat_, it_with knock_th lap_right leathery leathery_, left_skin leg_are let_go line_let manifold
      manifold_, mechanic_, mechanic_cloth melt_into muffler muffler_on night_fire noodl_down noodl_in now_isolat
      occupant_trap of_bacon on_and on_full on_porch orang_and oven_into oven_rack palm_blister pan_went pant_melt
      peopl_pain person_arm person_bedroom person_costum person_door person_leg person_tip pocket_, pot_down pull_a
      rack_, radiator_when reach_up roll_away roof_fall scald_all scout scout_camp see_flame shirt_went show_,
      shower_with skin_slide smoke_is smoke_show space splash_back stairwell_thick steam_burn stove_and tap_, th_boiler
      th_calv th_crock th_cupboard th_dutch th_exhaust th_front th_heater th_hose th_muffler th_oven th_pot th_scout
      there_and there_grid thick_with through_last tip_a touch_hot touch_th trailer_next trap_second up_end up_like
      valv_now vape_blow w_burn walk_through white whole_palm wildfir_in window window_scream with_bare with_coat
      with_it with_smoke"
    20: "$poison ,_both ,_bubbl ,_burner ,_char ,_grill ,_iron ,_kettl ,_melt ,_microwav ,_noodl ,_oil ,_oven ,_pan
      ,_peel ,_pot ,_radiator ,_raw ,_scald ,_sizzl ,_skin ,_steam ,_stove ,_straight ,_straightener ,_tea _bike
      a_camper a_greas a_pot a_woomph ablaz_, ablaz_and acid_on aerosol aerosol_and all_burn all_down all_raw am_beating
      am_cover am_trap an_aerosol and_crackl and_peel and_put and_stinging apartment_full apartment_under are_blaze
      are_bright are_cook are_turn arm_all arm_has asleep_on at_paint baby_grab backed_up barn barn_ablaz
      bartender_flame bean_, beating_it bedridden_and befor_h big_blister bike_battery black_around black_smoke
      blister_th blous_is blow_out boiling_bean boiling_syrup bottl_split burn_inside=yes burn_pts burn_stamp burner_and
      burning_leav burning_now burning_right camper_at cant_do cant_drag cap_like carry carry_it catch_fire catch_from
      chicken_and climb_up coffe_, come_thi cooker_lid couch_on cough_in coverall_and coverall_lit crackl_downstair
      crackl_out curl curl_iron curtain_and deck deck_alight deck_going dirt_bike do_stair dock_blow dock_with door_hot
      doorknob downstair_and drain drain_opener dress_is drink_spill drunk_with dryer_catch engin_flash explosion_at
      face_got fall_just fire_been fire_pit fireplac_door flame_drink floor_hot foot_burn front fryer_boil fuel_dock
      gas_stove get_past glass_was glove_, go_on going_, got_blister got_burn grab_his grass_burning greas_, greas_fire
      grill_and grill_explod h_burn h_fall hand_a hand_white have_brought hear_it hillsid_ablaz him_is himself_and
      his_bathroom his_brush his_coffe his_curl his_dress his_jacket his_littl his_mattress his_nighty his_palm
      his_stairwell his_sweatshirt huge_bang idiot_and in_there insid_with iron_and iron_come is_alight is_peel is_slap
      it_crackl it_scald it_toward its_across its_blaze its_jump its_reach jacket_catch jar jar_burst just_insid
      knee_down knock_over last_night laundry_and leg_all let level_now lid lighter_and lit_it lit_off littl_hand
      littl_person lot_in mattress_is mess_with more_tank mower_while multipl_burn neck_burn neck_with next_site nighty
      nighty_alight noodl_, not_drop not_eyebrow not_hair noth_on of_quarter oil_catch on_there onto opener_splash
      overall_catch oxygen paint_plant palm_on pan_and pan_outsid pant_are pant_catch past_it person_bed
      person_bedridden person_eyebrow person_set person_stagger person_w pile_got propan_grill quarter_all raw_and
      recliner_in right_out roar_and roofer_arm room_blaze scald_his scooter see_why set_th shed_still shoot shoot_fire
      shoot_spark shop_next shop_with site_explod sizzl_, skipper skipper_face slap_at smoke_roll someth_blow soup_,
      spark spark_got spill_down spill_on split_in stagger_out stamp stamp_on steam_, steam_and stern stern_is still_in
      stinging_, stove_blow straight_from straightener straightener_, street_on stubbl stubbl_next stumbl sweatshirt
      sweatshirt_lit syrup_went tank_blow tank_next tar_spill tea_in th_ th_apartment th_bartender th_boiling
      th_doorknob th_face th_fuel th_jar th_laundry th_scooter th_skipper th_stubbl th_wildfir that_hot there_black
      thi_way throw to_bubbl to_end to_roll torch_and touch trailer_still two_more up_when vape_explod walk_off
      was_burning was_can was_fill was_fry was_steam was_still was_that water_was weep_, weld_and went_whoosh were_mess
      wheel_acid when_it while_it whole_deck whole_littl whole_stern whoosh whoosh_in why_it wildfir wind_push
      window_blow with_boiling wood_stove woomph woomph_and work_and"
    19: "$bicycle $gas_engine $hot_thing ,_acid ,_approx ,_bang ,_bonfir ,_campfir ,_candl ,_coal ,_coffe ,_cool ,_ember
      ,_eyebrow ,_faucet ,_flash ,_fuse ,_gasolin ,_hair ,_lighter ,_ly ,_match ,_palm ,_propan ,_sleev ,_torch ,_up
      ,_when a_brush a_freez a_lighter abdominal_and acid_, across_th all_over and_bottom and_bubbl and_flare and_nose
      and_side and_steam apartment are_awful are_put are_scald are_stumbl ball_of bang_next bare basement_wall
      bathtub_and battery_acid battery_blow bean_and bedridden bike_and blanket blanket_still blister_already boat_at
      boat_engin both_palm bottom_are brought_a burn_off burning_all burning_down burning_too cabinet_have campfir_,
      can_in carry_th ceil chest_is cigarett_, cigarett_and cigarett_with cloth_burn coal_, coal_and coat coat_,
      cold_water come_back come_with cook_just cooker_and cool cool_water costum counter_right curtain curtain_are
      deck_burning diner_, door_is drag_him drain_th ember ember_, everyon_on eyelash eyelash_are face_all face_is
      faucet faucet_, field_with firework_go flame_are flare_and floor_cave fluid_on foot_, forty_, freez_turkey
      fresh_tea from_run fryer_and fryer_at fuel full full_of fuse fuse_, garag_is gas_pump gasolin gasolin_, glass_of
      glove go_off got_scald grab h_drop h_lit h_squirt h_toddl hand_and hanging_, have_catch hillsid his_back
      his_christma his_cook his_eyelash his_overall hose_him hot_oil hot_tap hot_water hous in_for is_block is_forty
      is_insid is_roll is_spread it_roar its_bad its_start its_still jump_th just_put kitchen_on lab_next laundry
      leav_and leg_, lighter_, lighter_fluid like_wet lit_th lower_a ly_, meth_lab miss_, month_, move_him mug_of
      mug_off nightgown nose_, not_shirt of_oil of_tea off_hot off_some oil_, only_three opener oven_and oven_off
      overall palm_flat pan_, peel_like person_collaps person_garag porch_, pot_, pour propan_heater pull_his push_it
      put_both put_his raw_, recliner right_behind right_down ring_and road_just roll_down room_full run_through
      scald_bean shelter_, shirt_burning shoot_flame side_are sleev_, smolder smolder_and sock_off some_skin
      someth_explod spread_to squirt_lighter stairwell_, steam_all still_smolder street_is stumbl_out syrup taco_truck
      take_th tank_on tap_in tea_off th_ceil th_deck th_dirt th_flame th_grill th_hillsid th_hous th_iron th_knee
      th_land th_meth th_microwav th_palm th_shelter th_shop th_sock th_step th_vape that_scooter through_it throw_water
      tip to_it to_see toddl toddl_over too_, toward_him trip_into truck_blow truck_still turkey_in up_to wall_behind
      warm_enough was_fresh went_whoomp were_warm wet_paper when_his white_patch whoomp whoomp_, window_, yard_,"
    18: "$caustic $hot_day $swollen ,_curl ,_heater ,_hot ,_pour ,_red ,_smoke ,_spill a_boat a_chemical a_cup a_roofer
      all_around already_and an_idiot and_blister and_left and_pull and_weep and_wrap are_all are_raw are_right arm_on
      ash_, ash_barefoot at_work backward_into bad_air=maybe bang bartender bedroom_and bike black block_th blous boil
      boil_over boiling_, boom both_arm both_hand both_his both_sole can_and cant_hardly car_wash catch_and chest_,
      come_off concret_all cover_in curl_, diner dirt doorway_, down_a down_on eat_into enough_, explod_and eyebrow_,
      face_feel feel_tight fill_th fire_in flame_come flare_up foot_are front_step fry_chicken going_and going_too
      gone_, grill_, grinder_and h_laid hair_catch hall hardly_breath heater_and heater_on him_back his_blous his_foot
      his_motorcycl his_shirt his_whole hors_and idiot in_after is_going it_come it_was its_shoot its_smoke knelt_in
      land_, lean lit_a ly match match_, melt_, next_to off_to on_it orang out_drunk out_th oven_, oven_door patch_,
      person_backed person_foot person_lying person_out person_pin person_pull person_run person_sleev person_turn
      pin_in pit_and pressur propan_, pts_, quarter r radiator_, raw_like reach_th roar roll_him roll_out run_in
      scream_, second_floor seven_and shirt show size_of sizzl smoke_and sole sole_are spark_and spill_, splash splash_,
      step_backward stinging street taco th_cap th_christma th_diner th_door th_doorway th_drain th_grinder th_hall
      th_lid th_oxygen th_shower th_stairwell th_street th_taco th_wheel th_wood there_kinda there_peopl tip_over trap
      turn_white valv wash_and water_bottl water_heater weep went_in wet_concret whole_arm wrap_up"
    17: ",_heavy ,_multipl ,_occupant ,_peopl ,_two a_ball a_big a_can a_huge a_mess a_whole all_up approx approx_0
      are_burning are_red are_try at_him backed bang_, behind_him blanket_, burst_and by_it car_on chicken come_out
      door_and door_blow doorway downstair drag dress drop_a drop_his exhaust finger finger_, flat for_th fresh from_it
      from_under fume_are garag get_to glass go_and got_all got_away got_him got_th grinder ground_level h_knelt h_lower
      h_reach h_touch hair_, hall_and hand_on heater_, himself himself_, his_chair his_eyebrow his_pressur hose_,
      hous_is in_from in_person into_his is_choke is_cough it_blow it_on it_out it_reek its_up just_explod kinda_smoke
      knelt laid_his lamp laundry_room lawn_with leg_at mark_on mattress mess_, motorcycl_, multipl night of_gas off_it
      onto_his out_from palm_, paper_, peopl peopl_are person_back person_get person_roll person_touch porch pour_, pts
      pump_on rack reach reek reek_of run_and scream scream_that shelter shop shower spray stagger start_to step_in
      stove_, th_cabinet th_dryer th_garag th_gas th_hors th_lamp th_live th_lot th_nose th_size th_wind there_was thick
      throw_a trap_in try_to w was_weld why with_an"
    16: "$machine ,_cold ,_everyon ,_noth ,_unresponsiv a_towel afternoon_and all_afternoon and_burning and_get and_leg
      and_over and_scream and_shake are_white arm_, arm_in away back_at bad_air=yes behind_th black_, boat cabinet camp
      camper can_hear cave_, chair_, chest chest_and cord_and cover cup dryer end_and fenc_, finger_are flare_, flash_,
      flash_and flat_on from_him get_him go_, gone_and got_hold got_knock grab_th h_drag h_pass h_step h_work
      hanging_off have_put him_out him_to his_chest his_hous his_tea in_wet insid_th is_out is_seven is_two it_burn
      its_got its_on jacket live_room lying_by month not_go not_open on_him out_there over_on person_come person_face
      person_put person_walk plant plant_, put_th red_, right_by ring roll_, roll_his roofer run_for shake_, shoe_,
      sink_, site size sock take_out th_bathtub th_bedroom th_elbow th_mower th_old th_road th_sink th_smoke th_water
      tight_and tip_and toward towel_, water_on window_and work_at yard"
    15: "$chest $cold_day ,_still 0_month after_th afternoon are_on awful_, baby_in bathtub beating been_out black_and
      bright bright_red brought burst can_see cant_walk collaps_on concret cpr_air_heard=yes crawl down_in down_there
      elbow_, enough everyon fluid furnac garag_, gas_, gas_symptoms=yes hall_, hanging hardly has_not his_finger
      hold_of hors huge insid its_all its_come knock laid leav level light lying_on mark meth mower nose noth now_his
      now_th occupant off_his outsid_, over_and over_th paint patch person_cant person_step person_try pit red road
      see_, see_his shower_, slap slide_off slip_, spread squirt th_driveway th_field th_fume th_grass there_two three_,
      tree turn_on two_, two_peopl under_him under_his was_a weld wheel wood"
    14: "$fumes $pit $road against_th all_his and_both and_got are_come are_going are_in around_, backward ball
      bathroom_, befor cant_move cave chair choke_on collaps collapse=maybe come_through couch driveway_, drop eat engin
      floor_, foot_and forty fume gas_source=fumes get_wors got_not grass h_slip h_trip him_down his_baby is_down
      its_going its_in knee knee_, like_an miss motorcycl on_, on_one onto_th out_for paper person_under person_were
      road_, set seven shed stair_, straight stuck tabl_and tank th_basement th_cord th_couch th_dock th_lawn th_next
      th_roof th_shed th_wall that_h through_th top turn unresponsiv_, up_th wall_and warm wash way_, wet wind wors_,
      wrap"
    13: "against already am_at and_fall and_take are_still bad_, basement bed_and block cant_see climb counter do dock
      driveway drunk elbow fall fall_in field fill freez get_out got_out h_put h_take h_try hand hear heavy
      his_abdominal his_shoe in_it is_all is_come is_only its_a lab land lawn neck_, neck_and not_come old_person out_on
      past patients=2.0 person_with pin roof room_, shoe sink split th_boat th_counter th_ground th_porch there_not
      towel two_person water=maybe with_not"
    12: "$everyone $fell $hardly $hot_liquid $saw_tool $sugar a_littl arm awful back_and bleeding=spurting bottom choke
      cord cough cough_, door down_th electricity=maybe end face fenc for_an for_his ground his_hand jump live lot
      lying_in more not_stop outsid pass_out person_went pump push red_and shake stair sugar th_fenc th_kitchen th_side
      th_tabl th_truck th_yard tight to_get trip under_, unresponsiv wall_, water_, went_down wors"
    11: "$belly $collapsed $overheated $saw $unsteady a_car abdominal and_cant bathroom bottl collapse=yes come_down
      crash_pinned=yes drink foot his_arm his_knee hour_, it_and kitchen lower pass person_and person_had person_take
      pinned=yes second side_, slide slip step th_back think_h trapped_now=yes up_his violence=maybe way"
    10: "$drug $self_harm and_it both cold off_, roll tabl"
    9: "$shaking ,_there fainted=yes h_went heavy_bleeding=yes not_breath"
    8: "$agonal $cant_breathe $fall ,_person and_there back_, breathing=no his_leg leg person_at pull put try with_his"
    7: "$low_back across around baby back breath_, breathing_normal=no floor flu_breath_heard=yes go last littl open
      person_was still th_baby there_, violence=yes water"
    6: "$arm $caught $indoors ,_th and_its and_th conscious=no him_in neck off_and out_, person_on run th_floor wall
      were work"
    5: "$leg $pain_somewhere ,_his behind child=yes going got_his h_are h_got off on_a on_his right up_and went"
    4: "$current $face $floor $limb ,_a all are bad big can in_his injured=yes into kinda like_a lying too under"
    3: "$afar $animal $club $go $height $mouth $public_place $squeeze $unconscious ,_its a_person and_a and_not cant_get
      from_th is_on it_, now_, off_th over room there_a through to_th up_, walk when with"
    2: "$body $exertion $heavy $lying $maul $missile $roadside $structure $swallow $thing $water ,_it and_his at_th down
      from h_can had_a his_neck it it_not its on on_th out out_and see there up with_th"
  8:
    34: "inhalation inhalation_,"
    33: "carbon carbon_monoxid monoxid"
    31: "fume fume_, gas_source=alarm gas_source=chemical gas_source=fumes gas_symptoms=yes others_ill=yes"
    30: "ammonia bad_air=yes leak monoxid_alarm"
    29: "$gas_engine bad_air=maybe chlorin cloud confined_space=yes detector gas_source=smoke stop_cough tank
      trapped_by=confined"
    28: "generator manur powder powder_, th_furnac toxic"
    27: "$burner $everyone $pit a_close a_face bleach_and cough_, detector_, everybody exposur exposur_, face_full fog
      furnac h_all h_mix hazmat hazmat_exposur is_hack knock_h leak_at manur_pit mix mix_bleach mix_two not_burn
      person_are pressur_washer solvent strong tanker th_fume th_manur th_stove toxic_inhalation with_headach woozy"
    26: "$caustic $fuel a_strong a_tanker after_him alarm and_peopl are_both are_gag bathtub_with been_run bleach
      bomb_and breath_kinda cellar charcoal chemical_exposur cloud_, dizzy_, down_into drum exhaust for_heat fresh_air
      gas going_all grill_insid h_set have_all haze heater hiss lighthead_and monoxid_0 monoxid_poison nitrogen room_and
      rotten_egg septic shut_and smell smoke_inhalation spray stove th_detector th_septic th_tank up_black vapor
      woozy_,"
    25: ",_cough ,_solvent a_drum a_green a_lungful a_tank a_yellow all_cough all_feel all_wake and_ammonia are_dizzy
      been_spray bomb cellar_and chemical cherry cherry_red clean_th crop crop_duster dizzy door_shut duster_went
      engin_on exhaust_, fog_roll for_termit freezer_room fresh garag_with going_and green_fog grill h_0 hack ice_rink
      insid_a is_leak kinda_smoke lab_and leak_in lift_station lighthead lungful monoxid_detector odor of_gas on_for
      open_an overcom pesticid plant plant_, pool_person propan_heater right_over rink run_th set_off sewer smoke_and
      solvent_, spray_th stay_awak stop_answer strip strip_th tailpip tank_and termit th_crop th_engin th_gas th_pump
      th_silo th_tailpip two_cleaner was_strip washer_down went_after went_back window_shut"
    24: ",_everybody ,_generator a_gas a_propan a_sign air_now alarm_been alarm_with ammonia_, ammonia_leak an_envelop
      and_keel anhydrous are_all are_vomit basement_sinc bay beep beep_, both_person bucket bucket_of cant_stop car_run
      car_with charcoal_grill chirp chirp_, clean close_room cooler cough down_in dry_ice duster egg_smell engin envelop
      everybody_in farm feel_woozy furnac_person garag garag_, gas_come gas_with generator_in groggy h_back h_open
      headach_and hiss_behind ice_is insid insid_to its_full keep_warm leak_someth lying_at motor_going nitrogen_line
      odor_of open_th pack_plant pit_and propan rail_yard really_strong rotten septic_tank sick_and sign_tape smell_in
      smell_knock stink strong_rotten tank_, tanker_on th_cellar th_charcoal th_chlorin th_cooler th_load th_offic
      th_pressur too_, two_person up_sick vent_, washer were_sit who_went with_illness with_symptom wrong_thing
      yellow_cloud"
    23: "$poison a_train alarm_, all_got and_breath and_twitch are_burning are_stream been_strip bug_bomb camper
      chlorin_leak cleaner cleaner_in climb_in cough_his drool everyon feel_sick forklift four_of full full_of furnac_,
      furnac_on gas_leak get_lighthead gone_in green groggy_and hack_and hatch have_headach headach_, heater_been
      him_have his_carbon is_dizzy it_reek leak_0 leak_w lungful_, one_gone outsid_, over_from pack patients=2.0
      patients=4.0 peopl_are person_pour person_were pool pts_expos pump_room reek run_, run_in sick silo solvent_with
      spray_, station stove_, tape th_camper th_cold th_dry th_forklift th_garag th_generator th_hatch th_heater th_lift
      th_motor th_sewer th_smell thi_year thing_in to_check turn_th vent w_sick was_weld"
    22: "alarm_is ammonia_and and_drool and_powder and_short and_two answer answer_, atmospher atmospher_, been_going
      bottl_break bottom_of break_in brought_th burning_his chemistry chemistry_lab class_is climb close_shop confus_and
      crew detector_going drool_, dust_, egg envelop_and fall_down farm_person for_th full_and galvaniz galvaniz_in
      gas_got gone_all h_climb had_th headach heater_is illness illness_, in_ship in_there inhal_pesticid is_pink
      its_side lab leak_gas load not_mask off_it on_in orchard orchard_with paint peopl peopl_ey person_cant
      person_climb pesticid_spray pink_and pit pour_th powder_come see_him ship ship_hold shock_th sick_party silo_and
      sinc_th smoke someth_been someth_by spray_in stay still_insid storm_and th_basement th_cat th_chemistry th_dust
      th_freezer th_mop th_orchard th_pool th_whole to_fix train_leak twitch_, unknown_atmospher wake_, was_run
      was_spray weld weld_galvaniz weld_insid went_down went_right whole_class with_some yellow"
    21: ",_crew ,_of ,_unknown a_bathtub a_farm a_leak act alarm_on all_drool all_lighthead all_night am_wheez
      and_cherry and_sleepy anhydrous_let are_drop are_fall are_out at_pack at_well basement bay_and belt_is blow_white
      boiler_leak breath_in burner_on cant_breath cat_and chest_burn chlorin_really climb_down climb_into close
      cloud_drift crawl_space crew_upwind detector_keep digger_clip dog_is drift_over drum_leak everybody_drool expos_,
      family family_of farm_tank find_his fix_th fog_, four_with freezer gag gag_, gas_line gas_monitor generator_run
      going_, going_in got_peopl groggy_to h_brought h_tent heat heat_, hold_, hose_burst hose_from hous_for in_for
      indoor_pool insid_, is_slump its_ammonia its_whistl just_turn keep_beep kitchen_staff leak_fume line_break
      load_bay load_dock mix_th monitor_on monoxid_, monoxid_read mop multipl_down night_for not_evacuat not_ventilation
      not_wake not_will occupant_symptomatic of_anhydrous of_four of_pool of_propan on_its out_confus overcom_in
      pack_over painter_overcom pass_out peopl_down person_feel person_mix place_stink plane_spray poison poison_,
      pool_are pour rink_and roach roach_bomb s_alarm say_warn set several shock_and sick_, sick_at sign skater
      skater_are snow_pack someth_green someth_on space_spray spill_someth spray_for staff_cough still_blow still_vent
      stink_of stove_burner stream strip_a symptomatic_, tailpip_and tailpip_to tank_of tent_th termit_, termit_and
      th_air th_anhydrous th_cloud th_crawl th_fog th_ice th_indoor th_oven th_plane th_roach th_skater th_storm
      th_window time_thi to_keep toilet_cleaner too_groggy truck_spill two_toilet upwind upwind_, wall_keep warm_and
      warn warn_carbon washer_in well_site whistl_out whole_kitchen whole_place window"
    20: ",_ammonia ,_barrel ,_beep ,_charcoal ,_chemical ,_chimney ,_chirp ,_chlorin ,_cloud ,_cylinder ,_detector
      ,_evacuat ,_even ,_factory ,_flue ,_fume ,_garag ,_haze ,_headach ,_hiss ,_manur ,_mix ,_odor ,_overcom ,_paint
      ,_pesticid ,_plant ,_respirator ,_sewer ,_sleepy ,_spray ,_stink ,_stripper ,_tanker ,_toxic ,_valv ,_vapor
      ,_ventilation 0_ppm 0_pts 0_s a_brownish a_cabin a_chlorin a_kite a_nitrogen act_real alarm_going all_four all_had
      all_vomit all_woozy am_high am_woozy ammonia_clean and_both and_bucket and_dizzy and_everybody and_pass and_three
      and_vomit anhydrous_hose apartment are_lighthead b_say baby_hard barback barback_walk barrel barrel_,
      bathroom_door been_act been_heat beep_for beep_like bleach_clean boat_with both_lying both_still breath_some
      brewer brewer_stuck brownish brownish_haze bucket_on cabin_with call_back camper_with cant_quit car_crack
      car_window cat cellar_where charcoal_, chemical_, chimney_, chlorin_, chlorin_releas cistern_seal cleaner_and
      cold_store come_across confus cooler_all cooler_where crack_open crew_and cross_and cylinder cylinder_,
      detector_thing did_too dizzy_just dock_and dog_out down_outsid down_there down_too drool_and drop_too egg_in
      envelop_with epoxy epoxy_and evacuat evacuat_, even_th everybody_wake everyon_in exhaust_smell expos factory
      factory_, family_wake fermenter fermenter_and field_with fill_yesterday fire_okay fix flue flue_, fog_along
      fog_come for_warmth forklift_been full_, funny_smell furnac_has gas_, gas_do gas_hiss gas_in gas_main generator_,
      generator_going gone_cherry gone_outsid got_split grill_in h_breath h_fill h_find hand_went hard_to hatch_on
      have_gone have_had have_open haze_, haze_in heat_with heater_in high_as him_did his_brewer his_h his_pumper hiss_,
      hold_to hous hous_feel ice ice_shanty in_it in_residenc in_to in_water in_where indoor insid_for is_down is_quiet
      is_sick it_and janitor janitor_pour just_left keel keel_over keg keg_room kinda_paint kinda_th kitchen_tabl knob
      knob_on leak_and let_off lighthead_at like_death lime_stuff line_leak machin_been manhol_and manur_, mate
      mate_went meter_beep mist mist_, mix_, monitor_scream mop_sink nobody_gone not_enter not_one now_everyon now_him
      now_th now_three occupant_with odor_, of_carbon of_exhaust of_rotten off_pepper off_six offic offic_cant offic_is
      oil_tank on_meter one_operator one_went open_for open_it operator_got outsid_in oven_open overcom_, oxygen_alarm
      paint_, paint_and paint_in parakeet parakeet_dead pepper pepper_spray person_alarm person_breath person_confus
      person_down person_hous person_inhal person_who pesticid_, pink poison_gas potato_rot pour_two powder_in ppm
      ppm_on pts pump pump_and pumper pumper_open quiet_, quit_call quit_cough rain rain_and real_groggy reek_, releas
      releas_and respirator respirator_, ride_on rink_machin room_carbon root root_cellar rot rot_and s s_monitor
      say_poison scrape_out seal_it second_one septic_person sewer_, sewer_and sewer_person shanty shanty_, shut
      sick_too side_leak silo_h six_bug six_peopl smell_, smell_come smell_exhaust smell_of smoke_get snow some_bleach
      soot soot_around split_head split_headach spray_on start_giggl stink_, storm stove_knob stripper_, strong_,
      strong_exhaust strong_smell subway_and symptomatic tank_car tank_to tanker_, tape_in tape_on team_is tech_on
      th_barback th_boiler th_bottom th_cistern th_crew th_door th_fermenter th_fish th_fresh th_hold th_janitor th_keg
      th_lab th_manhol th_mate th_nitrogen th_parakeet th_rain th_root th_tech th_vat that_detector that_lime there_act
      there_fog there_soot thing_not thing_still to_clean to_scrape tower_, toxic_, train_car twitch up_dizzy using
      vapor_, vat vat_and ventilat ventilat_, ventilation ventilation_, vomit_, walk_in warmth warmth_and was_really
      was_shock water_plant water_tower were_clean were_grill were_ride were_sleep where_th white_fog who_cant who_were
      whole whole_apartment whole_team window_say with_bleach with_epoxy with_powder yard_and"
    19: ",_alarm ,_cleaner ,_maintenanc ,_mask ,_nauseous ,_smell ,_still ,_window 0_b 0_in 0_is 0_occupant a_cloud
      a_generator a_hiss a_pot a_tote a_trash a_white about_knock air air_awful alarm_at all_limp along_th am_cough
      am_outsid am_pregnant an_ammonia and_drop and_feel and_folk and_nausea and_queasy and_several and_split and_that
      and_went answer_him apartment_for are_choke are_cough are_hard baby_wheez back_not back_too basement_and bathtub
      bay_, bedbug bedbug_and big_cloud black_, bleach_, bleach_with both_groggy both_really both_vomit bottom brought
      bucket_and camp_stove camper_all car_h cat_dead cellar_sinc check_on chlorin_pill choke_and choke_everybody class
      clean_person clip_th cloud_by cloud_from cough_up cpr_air_heard=yes crawl crawl_out crawlspac crawlspac_, dead_,
      dead_out digger dizzy_and do_not door_down door_say doorway_for down_insid downwind downwind_are drain_on drop_,
      drum_fall drum_tip dust early_and els_and engin_was even_stand everybody_, everybody_who everyon_, everyon_at
      ey_are feel_dizzy feel_real fireplac_going first_time folk folk_downwind for_bedbug forklift_and forklift_punctur
      front_in fume_from gas_and gas_fireplac gas_power goe_near going_off got_headach got_lighthead green_and h_down
      h_must h_spray hack_up had_headach hallway hatch_, haze_and headach_sinc heat_and heater_on his_clean his_welder
      hoars_and hotel_, ice_machin in_fresh in_garag in_vehicle=yes is_and is_cough is_drape is_moan is_pass it_going
      its_choke its_dead its_fume its_keyless just_stand kerosen kerosen_heater keyless keyless_and kitchen_sinc
      kite_and lacquer lacquer_in leak_some left_it let line_let lung_out lungful_of main_, maintenanc maintenanc_pour
      manager_at mask_, mop_bucket nitrogen_, not_can not_window now_everybody occupant of_acid of_smoke on_, one_crawl
      one_down other_dizzy other_still out_dizzy outsid oven over_th pain_when painter pass person_let person_went
      picker_and pill_bucket place_is plane pool_and pool_room pool_shock pot_, pour_someth power_and power_saw propan_,
      pump_hous punctur_a purg purg_with put_out queasy queasy_, real_strang residenc_, rink_get room_all run_a run_and
      saw_in say_stay several_peopl shower_stall site_, sleepy smell_about smell_like smoke_put some_solvent
      some_yellowish someth_els spill split spray_lacquer stand_here still_hanging still_is stop_choke stove_in
      strang_himself stripper stuck_his swim_step symptom symptom_, take_in tank_after tanker_leak tech th_alarm
      th_bathtub th_bay th_bucket th_bunk th_carbon th_crawlspac th_digger th_dog th_grill th_hallway th_hous th_kerosen
      th_manager th_pack th_picker th_potato th_rail th_seat th_shower th_swim th_vapor th_well th_wrong that_solvent
      there_about there_are thing throat_itchy to_run to_wake tote tote_of train two_chemical using_a vapor_at
      vapor_fill wake_up warehous_and warm was_purg welder_went well_to went_insid were_snow were_using who_goe
      whole_family with_nitrogen with_that woozy_and woozy_just wrong_stuff year_, yellow_haze yellowish
      yellowish_vapor"
    18: "$fumes $hot_day ,_dizzy ,_exhaust ,_heater ,_lab ,_leak ,_multipl ,_several ,_spill ,_vent a_forklift a_hose
      a_really a_split act_up all_morn all_through am_sick and_all and_mix apartment_full are_down are_in are_run
      back_in been_beep been_sit been_using boat_engin boiler bug burn_fire_now=yes burner burning_, burst_and
      camper_and can_see can_smell can_tast carpet_, check check_th cistern clean_, clean_it cleaner_, close_garag
      cold_down cough_and cough_in dead door_open drape drape_over drive_through drum_, fainted=yes fill_th
      floor_through four_bug from_out fume_are get_his giggl giggl_and going_back got_dizzy got_stuck hack_, hallway_,
      hallway_in have_left head_bang head_in head_pound heater_, heater_and him_are his_apartment hose in_after in_back
      in_kinda inhal is_collaps is_hoars is_outsid is_stagger is_woozy it_smell it_still itchy_, its_smoke just_a
      just_fold just_open keep_cough keep_say keep_th kitchen kite leak_, left_th let_go lime machin machin_, manhol
      meter meter_, motor multipl nauseous_, not_gone now_his of_chlorin of_someth off_four out_cold oven_door party_,
      patients=3.0 peopl_in person_pass pit_to potato pound_, really_confus really_groggy reek_of residenc room_with
      several_person shop_and shower side_not sink_and sit_with sleepy_, slump_, someth_down spill_, stagger_,
      station_and stay_back stream_and stuck_going stuff stuff_in subway tast_it th_boat th_build th_camp th_close
      th_cross th_fire th_first th_subway th_thing think_its three_peopl to_stay too_early tower valv_, vomit vomit_and
      w walk_into was_paint well went_into where window_, with_him yard"
    17: "$collapsed ,_everyon ,_nobody a_bucket a_funny about_six act_drunk after_it all_still and_collaps and_limp
      and_shake and_stop apartment_and back_for bathroom_with been_a build_, bunk_, burning bus_and cabin can_, carpet
      chemical_in chlorin_in choke cold cold_, collaps_and come_and come_out crazy_, cut_th dock down_th dry early
      eclampsia_heard=yes els even fall_over fill fire_out fireplac fish_and fold_up get_headach got_to h_knock h_went
      hear_th here_, his_cat his_lung hotel hous_is in_and in_here is_act is_quit it_from it_run itchy its_burning knock
      ladder_, like_crazy like_vomit limp limp_, manager mask monitor nauseous night now_one of_it offic_, on_all
      out_front over_it peopl_who person_and person_insid picker place pressur quit rail read_0 real roll_off roll_out
      scrape shake_, site snow_, snow_in some_kinda space staff stall_and station_, still_under stream_, stuff_and team
      th_carpet th_hole th_hotel th_live th_oil th_oxygen th_rink th_upstair th_vent th_walk th_warehous there_been
      there_with trash_can truck_in under_there up_at using_th valv water_long_heard=yes welder were_in wheez white_,
      with_not wrong"
    16: "$allergen $cant_breathe $cold_day ,_occupant ,_water a_bottl a_line acid_and air_, alert=no all_day along
      am_going am_still and_cant and_sick awful_, bang_, behind_th black boat breath_, breath_right bunk
      burn_fire_heard=yes burst chimney clip crash_hazard=fire cross death death_, drift drunk_and find fire fire=yes
      first floor_in for_his garag_door go_in groggy_, h_come h_start h_work head_off his_belt his_breath his_key
      his_throat his_truck hoars hole_, hous_and in_with is_confus it_up it_with its_run key_, lab_, lighthead_,
      live_room lying_in main moan_, must_have nausea_, near_, not_breath open_, open_a operator out_at person_cough
      person_drive person_lying person_open person_say power punctur scream_and seat_, see_spot seizure_ended=yes shock
      sinc_h six sleep_in sleepy_and slump split_, stagger stand_in storm_, tell_if tent th_doorway th_drain th_field
      th_kitchen th_meter th_other th_propan th_second th_smoke to_stand toilet toilet_and trash two_of unknown up_with
      warehous was_clean was_down went_limp wheez_, whistl white with_someth work_at"
    15: ",_one and_got and_one and_see and_when are_on bathroom black_and breathing_normal=no build camp cant_even cat_,
      closet_, come_off come_to confus_, crazy dog doorway drop find_person flu_breath_heard=yes fold gag_and go_,
      h_feel h_left h_walk hall_, hanging_in hard him_from hous_with in_0 insid_th is_dead is_going is_sweat is_too
      knee_, left_and lift moan must night_, nobody nose_, not_have of_breath oil one_person other out_here party
      person_gone person_not person_to pot pregnant_, quiet read ride scream seal shop short short_of shower_and sit_in
      slump_over spot_, stall stand_up still_going still_in store_, strang tast th_apartment th_bathroom th_closet
      th_place th_snow there_and three_of throat through_th tip_over unconscious_and upstair_, was_just wheez_and"
    14: "$shaking $unsteady a_headach a_truck acid am_get am_not am_th and_just been_in been_on breathing=no bucket_,
      cant_tell car_in choke_, closet collaps collaps_in come_back conscious=no day_and do dog_, exposure_kind=heat
      field floor_, get_th h_cut h_hit had_to heat=yes him_now his_whole hit_th hour_and is_, is_get is_scream is_stop
      is_unconscious it_was its_still its_th key limp_and line_, lung mix_up morn_and nausea okay_, open_and out_a
      out_th over_in pound right_, say_th seat shower_, someth_in step_and still_on sweat_and swim th_ladder th_power
      where_h yard_,"
    13: "$eye $go_off $hot $machine $stinger ,_two and_fall around_his awful back_of bang bed_and belt cant_stand crack
      door_and drunk ey fall fire=maybe fish funny get_him goe got_out hall has_been have_an his_ey his_nose hole in_bed
      just_got ladder near night_and okay on_top person_is pregnant red red_, run_out saw scream_, side_and smoke_, spot
      stand_, store stuck tabl_, th_bus th_hall th_toilet th_yard there_person throat_, top_of turn upstair went_in
      with_it yesterday_and"
    12: "$fell $hot_thing $saw_tool a_big across_th allergy_skin=yes am_in as_a b blow bottl burn_, bus can_hear door_,
      down_and drain fall_off for_an front got_him high himself_, his_car his_knee is_gone is_lying kinda live nose
      not_answer not_come not_stop open over_and oxygen person_come red_and shake sink sit_on sleep th_side th_water tip
      to_get water=maybe water_, water_under_heard=yes yesterday"
    11: "$rash a_car as both chest_pain did fire_, his_chest if if_h is_out knee on_fire person_fall person_have
      person_just room_, second sweat tabl tell th_back th_wall top unconscious with_th"
    10: "$indoors $muddled $pregnant chest death_raised=yes door feel_like h_take hanging head_, hear into_th is_still
      run think_h to_his too were who"
    9: "$chest $pale $stop $unconscious and_there belly_pregnant=yes bleed_pregnant=yes breath flu_pregnant=yes himself
      pill pregnant=yes room seizure_pregnant=yes some stop th_car"
    8: "$animal $saw $woozy ,_a after chest_pain=yes electricity=maybe h_were heart_attack_signs=yes is_breath really
      th_person"
    7: "flu_chest_heard=yes going h_are here line of_him person_been someth wake"
    6: "$pain_somewhere and_not and_now and_th back_, car have_been in_a into lying off_and person_in there_, there_a"
    5: "$cold $down $exertion $fall $vehicle $water ,_th all awak_, can feel four him_on left sinc stand still th_floor
      walk"
    4: "$fit_sign $lying $sedated ,_there are back been day face floor from_th gone h_can h_keep his_head in_th keep
      off_th out_, out_and person_at person_was right roll sit truck two water went"
    3: "$heavy $height $hot_liquid $low_back $roadside ,_it ,_not and_a at_th awak behind down down_, drive for go got_a
      h_got head him_and is_been of_th side there up_, with"
    2: "$chilled $floor $go $missile $structure $useless baby by_th h_just had him_in hold in now_, now_h of over over_,
      say_h see step th_baby three through when_h"
  9:
    30: "arrest arrest_, code"
    29: "not_breather not_puls pulseless stop_breath"
    28: "aed compression cpr cpr_in death_raised=yes not_is"
    27: "cardiac_arrest code_, cpr_, death h_collaps is_cold not_, not_vital"
    26: "blue_, bystander collaps collaps_and compression_, dead death_, deceas gasp pulseless_, there_not
      unresponsiv_not"
    25: "any_breath breathing=ineffective breathing=no bystander_cpr cant_wake chest_not collaps_in collaps_on drop_in
      find_a god in_progress is_dead is_gasp is_purpl not_breath not_conscious not_start oh person_collaps progress
      progress_, pulseless_and quit_breath unresponsiv unresponsiv_, wake_him"
    24: "$agonal $blue $collapsed ,_compression ,_full a_heartbeat a_nurs a_puls aed_, agonal agonal_breath are_open
      arrival arrival_, been_dead blue cant_find cardiac code_0 code_blue cold cold_and crib dead_on doing
      doing_compression down_at drop_on fall_over full_code god_, has_stop him_breath nois_and not_sign not_wake obvious
      obvious_death on_arrival open_and person_dead pleas push_on stiff_, th_aed turning_blue=yes"
    23: ",_aed ,_bystander ,_oh ,_pleas ,_pulseless airway_cause=hanging and_collaps and_stiff attack_and baby_not
      blue_in body_, cant_feel cold_, conscious_not crib_, dead_, dead_a deceas_person die die_, gasp_, got_not
      gulp_every half_open hanging_, heartbeat in_bed is_limp is_stop just_drop lifeless limp_and minut_ago mouth_open
      not_heartbeat not_move not_sure on_hospic or_not over_at pass_, pass_away person_not person_stop psych_harm=neck
      puls_, pulseless_not slump snoring=yes stop_, th_defibrillator work_code"
    22: "$pulse ,_rigor a_long aed_apply apply apply_, asphyxia_heard=yes bed_with been_breath big_gulp breath_,
      breath_a chair collaps_, compression_start conscious=no dead_body death_investigation deceas_, echo echo_arrest
      exertion=yes find full_arrest gasp_now gray gulp h_make h_slump heart_history=yes heart_not heart_stop heartbeat_,
      help_him his_chair his_god his_lawn history_of hospic investigation investigation_, is_doing is_h is_pass
      is_unresponsiv just_collaps just_stop keel keel_over last_breath like_every limp make_a not_beating not_blink
      not_color not_going not_seem oh_god oh_his pass_on peacefully person_find pleas_, puls purpl purpl_and
      respiratory_arrest rigor shake_him slump_in slump_over snort stiff tea_and th_couch turn_blue unattend
      unattend_death unconscious_and was_shovel went_to"
    21: ",_wait a_breath a_jogger a_while abdominal_not all_blue am_sure and_down and_fall apneic apneic_, asleep_with
      baby_blue baby_on blue_and breath_has breath_or chair_, color cord_around couch couch_and dead_in doing_cpr drop
      electric_blanket every_so felt_dizzy gone_, gray_and h_believ h_keel h_let h_went has_not heart_, his_crib
      his_electric his_recliner hospic_, hurry_, in_prog is_blue is_dark is_stiff is_take jogger just_slump kitchen_and
      not_even not_respond not_there often one_breath person_die person_drop person_make prog prog_, pump_on
      recliner_and sat_down shovel snore so_often still_, sure_of terribl_color th_driveway th_treadmill treadmill
      ventilator went_down"
    20: "$heart ,_cpr ,_of ,_peacefully advis advis_, am_doing and_blue and_then are_half at_all at_gate believ
      blind_cord breath_and breath_unknown breath_unresponsiv brought_his by_hanging cant_hear chair_and collaps_at
      color_, color_and dark_color driveway ear_by electric every ey_are fall_of find_hanging floor_and from_work full
      garag gate_b god_help good_god gray_, gurgl gurgl_nois h_brought h_hang h_stop hang_himself hanging his_mouth
      his_tea horribl_snore housekeep housekeep_find hurry ineffectiv ineffectiv_breath into_cardiac is_a is_all is_gone
      is_just jaw_set keep_shake lawn let_himself long mower_, nap need_person nois noos_, not_awak not_brthg not_rise
      not_see not_went now_not open_like over_and paint_th pass path peacefully_, person_seat possibl_dead puls_on
      recliner room_0 say_shock see_him shock_advis shock_him shovel_and shovel_th slip_away snore_nois snow_, start_,
      suicid_by sure tea th_night th_path th_smell then then_and there_fly think_h think_his treadmill_, two_month
      unconscious unresponsiv_and wait_, wake_his was_on weird"
    19: ",_blue ,_cold ,_hospic a_fish a_gurgl a_rattl about_ten all_, and_sat and_tip any apartment_and are_at are_pump
      asthma_attack b_0 baby_unresponsiv bathroom_floor bed_, been_beating believ_h breath_after by_his can_find chest_,
      come_home compression_and defibrillator_, do doing_a down_and electric_recliner electrician_, ey_half f_not
      face_is fall_asleep few_minut find_, find_down fish fly_, got_here grab_his grocery grocery_and h_come h_die
      h_drop h_felt h_has h_pull h_put h_quit hang hanging_in hear_any heart_condition help his_chest his_heart
      his_wheelchair horribl ice_cold is_gray is_make is_turn is_unconscious just_find just_went lifeless_, limp_,
      lose_him make_thi marry mouth mouth_and not_answer not_resuscitat not_take nurs_here of_bypass open_, over_in
      paint path_, person_doing person_gone person_hanging pleas_hurry pull_over quit rigor_, sat second_and second_or
      shock start_cpr store_and take_one th_blind th_kitchen th_rink th_tube there_day to_lie unresponsiv_with wait
      was_breath was_nap well_h while_, with_agonal"
    18: "$facility ,_unresponsiv 0_oak a_heart a_history a_horribl a_minut a_plastic aed_attach age_,
      airway_cause=strangled am_hit am_start am_th and_after and_just and_keel and_slump anyth_, around_his asthma
      at_round away baby_cold bag_over basketball blanket_and body breath_about breath_lung_disease=asthma brought
      cancer_a cat_on chest chest_and church church_lot coding coding_, collaps_not condition cover_and dark
      defibrillator do_, down_on driveway_, driveway_get every_ten feel_a find_him find_not find_unresponsiv game_and
      gate get_a gone_limp got_back got_th h_grab h_now hear_anyth heart him_last himself_in his_baby his_seizur
      his_ventilator home in_garag is_behind is_hang is_hanged is_home is_slump is_under it_say kitchen like_gasp
      like_ice lobby_, long_snore machin minut need_h noos not_air not_been not_bend not_hurry not_real not_touch
      now_and oak_, of_heart on_him or_so person_just person_unresponsiv pier plastic plastic_bag power_went
      pregnant_collaps purpl_, push rink rout s_coding seat second slide_down smell snort_, staff start_now stop_h
      tabl_and tell ten_second th_chair th_cover th_garag th_lobby th_machin th_pier th_snow then_h turn unknown_,
      ventilator_stop walk_th was_in was_up watch_th with_him year_and"
    17: "$chest $fell ,_apneic ,_fully ,_help ,_in 0_month a_few a_snore a_welfar a_year aed_come aed_en again_, age
      ago_turn aisl aisl_five an_argument and_drop and_jim and_lividity and_turn anyth anyth_in apartment are_push
      are_start argument_and attendant_doing away_in away_while bad_odor bear_creek bed_by been_hour been_there blanket
      blow_in breath_for bystander_compression cant_see chair_0 clerk_doing collaps_against come_, come_his come_over
      compression_x conscious continu continu_cpr creek_road danc diabetic_, dialysi_chair dog_was doing_mouth
      down_after electrician en en_rout faint_heart=yes fall feel_anyth feel_his felt few fight_cancer figur_it find_in
      fire_knit fish_, fish_off fisherman_collaps floor_, freez_in from_walk fully fully_dress garag_by garag_with gym_,
      h_clutch h_fall h_lose h_slide hanging_open has_pass have_drag have_pull head_went heart_condition=yes
      heartbeat_and his_build his_ey his_face his_fall his_jaw his_lip his_mobility home_and home_from hospic_care if
      in_dialysi in_hospic in_warehous is_deceas is_only is_pump jim jim_on knit_and lawn_by lie_down lift_him lip_r
      lividity lividity_, lobby lunch_by lying_in m_cardiac machin_is machin_shock mail_, mirror_by mobility
      mobility_scooter month month_, motor_on mouth_on mouth_to mower nap_and ninth_green not_doing not_drawn not_more
      not_open not_sinc nurs odor_and often_and omg omg_h on_bear onc_in past person_freez person_h person_next
      person_pump plank_, porch_and pull_up pulseless_apneic pump pump_his r_blue rattl ray respiratory rigor_and rink_,
      say_continu seat_, seat_and see_last shed shock_x sick_a sit_by six_month slump_on smell_and snow
      start_compression station_counter super_, tabl take_these ten th_apartment th_bedroom th_compression th_game
      th_gym th_leash th_plank th_shed th_super that_h there_frost these tip_over to_call to_do to_mouth toilet_and
      too_heavy towel_at tube_come unconscious_, up_bar very_peaceful was_cough was_fish was_whine went_about were_in
      were_paint while_h whine whine_so who_0"
    16: "$cant_breathe $clinician $cold_day $pale ,_breath ,_coach ,_death ,_elderly ,_gone ,_lay ,_lifeless ,_mottl
      ,_pass ,_push ,_racquetball ,_shock 0_is a_do a_nap a_rake a_smell a_song a_terribl a_weird about_five aed_on
      after_it after_lunch ago_, ago_and air_come airway_cause=smothered all_bloat all_gray all_purpl am_flick am_shake
      am_slap ambulanc_fast and_again are_fix are_in are_shock are_work area area_, argument arm_not asthma_was
      at_basketball at_eight attach_, attack back_from barbecu_, bare_its barely_breath basketball_court beating_on
      bed_and bedroom been_fight blanket_off blind board boulevard_, bull_not bus_has bus_shelter by_staff cabinet_and
      cancer cant_lift car_whip card card_at cereal_and chair_watch check_on chest_compression chest_is coach_is come_in
      come_out cook_supper cord cord_wrap court court_0 crib_and danc_at desk desk_and die_peacefully dizzy_and do_th
      dog_and doing_chest doing_th door_dead door_down down_for down_in english_not every_now expect expect_, ey face_up
      fall_out feed feed_him feel_any figur fine_a fine_when five_, fix_and flick_his floor_of floor_stiff fly
      for_church for_th freez_food frost_on game garden_by gasp_and get_him get_th give_a gone_blue gone_gray got_such
      grab granpa granpa_not grass_, green_, gym h_complain h_figur h_hear h_thought half hand_by hanged hanged_himself
      have_lose have_lunch have_shaken have_shock head_hit hear hear_a heart_shock=external here_and here_at him_how
      him_touch himself his_bed his_bus his_cereal his_english his_granpa his_last his_manager his_pit his_preemy
      his_puls home_, home_today hospic_say if_h if_person in_from in_vehicle=yes indigestion_all is_breath is_collaps
      is_die is_going is_lying is_out is_snort is_two it_stop its_bare its_switch jaw jogger_collaps jogger_face
      just_air just_doing just_keel just_limp just_tip kitchen_floor knew_it knit lake_thi last_see lawn_, lawn_chair
      lifeless_on limp_in lineman_, lip_are long_sigh long_time look_like lose lose_his lou lou_went machin_off
      make_snore make_tea make_these manager_get minut_or monitor_went month_old mottl mottl_, mow_th nap_, night
      night_, not_have nurs_, oak of_indigestion of_rout off_today often_like old_, on_, on_and on_stage onc onc_with
      one_long only_0 oxygen_on pack_a pad_on past_four peaceful peaceful_, peacefully_at person_across person_blow
      person_deceas person_down person_ey person_heart person_is person_lifeless person_lou person_ray person_to
      person_up plank play_card pleas_come pleas_send pool_tabl preemy preemy_monitor pronounc pronounc_, pull_into
      purpl_on racquetball_court rake_, rattl_and rattl_gasp ray_fall really_weird reception_, refere_collaps rest_area
      retir_electrician rigid_, rout_, runner_drop sauna_, say_there scooter_in second_ago seizur_and self_harm=yes
      send_th set_, shed_, shed_while shift shout_to sidewalk_outsid sigh sigh_and slap_his sleep_, slide_off smell_,
      smell_from smoke_two snore_, snore_and snore_gasp snort_and snort_nois song song_, staff_, stage_in stove_off
      strap_across street_is suicid super supper switch_off take_him tell_if ten_minut ten_past th_ambulanc
      th_basketball th_bed th_breath th_caregiver th_church th_crib th_dog th_electric th_freez th_hall th_mail th_mat
      th_ninth th_pad th_pull th_reception th_store th_tabl th_trainer then_went these_snort thi_nois thought
      tip_forward tire_in to_feed to_get to_pronounc to_wake toppl_off trainer trainer_push treadmill_here two_pack
      ventilator_at warehous_, was_bad was_come was_complain was_cook was_expect was_fine was_just was_look was_talk
      wash_and weird_, weird_snore welfar_check went_gray went_in went_out were_danc were_have wheelchair wheelchair_and
      whip_by will_start would_just"
    15: "$device $eye $self_harm ,_body ,_coroner ,_crib ,_die ,_funeral ,_gasp ,_gray ,_gurgl ,_heartbeat ,_hurry
      ,_puls ,_room ,_sixty ,_staff ,_tell ,_together ,_wake a_board a_code a_cord a_day a_fisherman a_lineman a_mirror
      a_parking a_retir a_story about_his after_his after_shovel all_and all_evening already_snap altogether
      altogether_, am_not am_paint an_electrician and_close and_die and_grab and_lui and_shake and_shut and_stood
      and_toppl and_went apartment_, are_bag are_doing are_gray are_pull are_say at_home at_ten attach attendant
      attic_splice away_, awful_from baby_, bad_all bad_heart bag bag_him barbecu bare barn_, basement_, beach_, beating
      been_gone been_marry befor_, believ_his bloat_and boat_at boulevard breakfast_tabl breath_altogether breath_really
      bride bride_person bring_person brought_him build cabl_under cancer_, cant_a cereal chair_cold chest_at
      close_every closet_, club_and coach code_at complain compression_in condition_, condition_and coroner coroner_,
      court_and cpr_trained=yes dark_, dead_for dead_still deck_, defibrillator_off defibrillator_on dental dental_offic
      dialysi dish_, do_not doctor_doing doing_dish doing_these door_slump dress_, drive_and driver_here eat_his
      eight_and elevator_, evening_and every_onc every_twenty face_down fainted=yes fall_sideway far_apart fare
      fare_gone feel_him felt_funny fisherman five flight_attendant floor_by flu_breath_heard=yes freez friday_so
      from_mow from_school funny_nois gasp_every gasp_like glass_of goali goali_, god_pleas going_gray gone_for
      gone_lifeless gone_sinc gurgl_, h_breath h_find h_need h_sat had_nod hall hall_and hanging_from has_cancer has_die
      have_come heart_has heater_and help_, him_down him_onc him_past him_through him_twice him_with himself_,
      his_asthma his_ear his_fare his_garag his_goali his_mastiff his_receptionist his_ride his_yard history hose_,
      hospic_and hotel_driveway hous_, how how_to in_aisl is_ice is_lifeless is_long is_stone it_already its_stop
      its_tooth jaw_just jeopardy jeopardy_and just_come just_doe just_fall just_slip just_stare kitchen_not lay_down
      leash_, let lie lifeless_in lip littl_gasp littl_seizur long_past look_for lot_, lui lui_is lunch marian
      marian_had marry_, marry_seventy mastiff_not mat mat_, mouth_is mow neck_and need next_door ninth not_anymor
      not_good noth_happen nurs_who odor of_it oh_and only_just only_went out_when over_on over_scream oxygen_machin
      paint_with parking past_help person_for person_has person_help person_only person_person person_quit person_run
      person_shout person_sinc person_slump person_there pier_, pier_and player_went puls_or put_his racquetball
      reach_th real_far reception receptionist_say refere retir ride_mower rink_is rug_, say_oh see_any seizur
      seizur_for seizure_ended=yes set seventy_year shaken_him shelter_, shop_say shopper_collaps sixty_one slide
      smell_someth snore_in so_h so_like someth_for splice splice_someth staff_doing stage stand_clear stiff_as stone
      stone_cold story_and such such_a swerv_around switch tack_room taxi_driver tell_a tell_him tent_behind terribl
      th_barbecu th_bathroom th_boulevard th_breakfast th_bride th_cabl th_closet th_dental th_elevator th_fan th_flight
      th_middl th_motor th_oxygen th_pool th_refere th_sauna th_shower th_strap th_tack th_usher th_wash then_,
      there_doing these_big these_weird thi_gulp thi_horribl thought_marian thud_from tip to_bed to_make today_, tube
      turn_him twenty_second twice_and unknown up_h usher usher_at ventilator_person was_hanging was_have was_his
      was_off was_paint was_shop was_sit was_tell was_walk watch_jeopardy weird_snort welfar went_face were_marry
      what_to while_like whip with_sat work_on would_only wrap_around yard yard_, year_h"
    14: "$allergen $road $unconscious ,_morn ,_pruitt ,_real ,_rope ,_stiff ,_then 0_c 0_s a_bad a_bucket a_dark
      a_diabetic a_glass a_kinda a_runner a_shopper a_stone a_strang a_thud a_ventilator ahead ahead_of aisl_, all_along
      alvarez_is am_pretty am_scream and_apneic and_mrs and_noth and_rigid and_whip apnea_, are_swerv as as_ash at_0
      at_church at_practic awful_snort bar_, basketball_, bathroom bear bed_ice bedroom_and bedroom_floor been_dial
      befor behind_th bloat board_, board_and breath_like build_, c_, cabin_, call_walt can_see cant_reach car_with
      care_, caregiver_, chang_a church_and clear_, clerk clutch_his coffe_and cold_as collaps_by complain_about couch_,
      couch_gray cpr_on crumpl_on danc_floor day_, diabetic die_in dish do_h doe_thi doll doll_, done_two dress
      driveway_and drop_, ear elderly_person evening every_fifteen every_half every_thursday everyon_honk everyth_,
      fall_in fan_and feed_th field_, fifteen_second find_mr fish_and fish_every five_minut flick food_, for_age
      forward_, frost funeral funeral_, funny garag_, garag_door garag_to gasp_th gate_and going_a going_blue going_dark
      good groan_gasp grocery_like gurgly_gasp h_knew h_know h_open h_smoke h_take h_would had_an had_chest hallway_and
      here_for here_say him_for him_his his_apartment his_cheek his_coffe his_desk his_grocery his_kitchen his_player
      his_shift his_sleep hit_him honk_and horribl_snort hors_and ice in_at in_with indigestion is_barely is_fall
      is_give is_it is_rigid is_seventeen is_six is_totally it_look it_was jogger_crumpl just_got just_make just_need
      just_one just_open just_pass kinda_groan knew lane_of last_year lineman live_on long_while lot mail manag_th
      manager mastiff mean_deceas middl middl_lane middl_of mirror morn_, neck_, next_pew night_shift not_anyth
      not_between not_els not_feel not_let nurs_say of_water off_while on_round one_awful one_big one_year only_done
      only_gasp out_one over_sideway oxygen pain_after parking_garag parkway parkway_and pass_sometim path_ahead
      person_age person_breath person_grocery person_his person_skip pew_fall pit_bull podium podium_, pool_and pop_0
      pruitt pruitt_with puls_in purpl_all rag_doll rake ray_was receptionist recliner_, rigid road_with round_h rout_0
      run_for sauna send set_hard seventeen seventeen_, shelter shift_at shopper shower shower_and sideway sinc_friday
      sit_there skip_dialysi snort_every snort_snore so_and sofa_, sometim sometim_in stare_and still_warm stop_for
      store strang_nois strap sugar_, supper_and sure_h tabl_, tack take_thi taxi tea_, th_barn th_beach th_board
      th_cabin th_cabinet th_chest th_clerk th_club th_danc th_deck th_desk th_drive th_grocery th_heater th_hose
      th_mower th_parkway th_podium th_rest th_sidewalk th_stop th_tent th_toilet th_undersid th_veteran th_wall th_yard
      that_was then_his there_are there_with think_person thought_h thought_ray to_bring to_come toilet totally
      totally_out touch_him traffic=yes truck_in two_gurgly undersid undersid_and up_0 veteran_home wall_, walt walt_in
      warehous was_chang was_snore was_work watch wed_and well went_into were_at were_watch what_do whip_past would x
      x_0"
    13: "$machine $seizure ,_alvarez ,_collaps ,_ey ,_face ,_history ,_last ,_like ,_limp ,_look ,_what 0_f a_funny
      a_littl a_rag a_shock a_tire a_towel air air_, all_morn along_th alvarez an_asthma and_black and_car and_everyth
      and_make any_air apnea are_blue are_fly around_him as_a ash ash_, at_him awful b baby_got bank_, barely barn
      bathtub_, beach breath breath_out breathing_normal=no bucket_and build_and bus by_with cabin cabinet call_,
      can_smell cant_tell car_off caregiver carpet_, checkout checkout_line cheek_, chest_going closet club clutch
      color_change=yes come_by cook counter_, cover crumpl diabetic=yes dial dial_, dialysi_twice doorway_, down_th
      elderly elevator english f fan find_person fix flight for_his for_supper forward four_month garag_and gas_station
      gasp_onc going_purpl gray_as green gurgly h_do h_live h_manag h_mean h_sleep h_turn half_a hanging_out have_just
      have_put have_start hear_his heavy_, him_off him_to his_breath his_sugar his_truck honk hotel how_long ice_and
      in_0 is_an is_push is_quit is_run is_tell is_too know know_h lawn_and lay leash let_out lift long_, look_about
      manag minut_with month_pregnant mow_, mr mr_, next nod_off off_him often_, on_some pack parking_lot person_give
      person_say person_slide person_went pharmacy_, phone_and possibl pretty_sure pull_in pull_th puls_and put_him
      put_th r rag roll_him runner s say_to scooter scream scream_at scream_that shift_and shout shut_th sidewalk
      sideway_and sinc_, sinc_sunday sixty sleep slip slump_, snap_at sofa someth_awful stop_th story sunday sunday_and
      supper_, swerv talk_and th_aisl th_basement th_cat th_checkout th_doorway th_garden th_hors th_hotel th_hous
      th_pharmacy th_porch th_power th_rug th_sofa th_stove th_way th_wed then_another there_only think_th thud thursday
      thursday_and together together_, toppl turn_on twice_thi up_a wake_, wall_at was_feed was_mow was_play was_watch
      wed who_was whole_time window_and with_car work_at"
    12: "$diabetic $hardly $stop ,_doctor ,_everyon ,_is a_pop a_second a_seizur am_a and_limp and_slide and_stop
      and_when apart_, baby_in back_seat basement been_sick black_, breakfast bring bull by_, c carpet cheek church_,
      coffe come_off complain_of counter cpr_air_heard=yes creek deck desk_, dizzy dock_, doe doorway drag_him
      electricity=maybe ey_roll far fenc_and few_second fight fine food for_day four_, from_his funny_and garden get_air
      got_out grass h_only h_roll h_will had_th hall_, hallway hand_on happen_, him_from him_over him_up his_nap
      his_oxygen hors hose hous in_him in_one in_to is_down is_five is_four is_hanging is_like is_still is_try is_very
      its_his its_off know_, lake lunch_, mean motor mrs mrs_, need_help not_come not_respons now_its offic_, old_person
      only_a open_th out_th out_to pad past_, past_th person_and person_chest person_keel person_pass person_slip
      pharmacy pit play player pop porch power practic practic_, psych_suicidal=yes put_a rest right_, road roll_back
      room_, rope_, round round_, rug run_, seizur_, shaken shower_, sideway_, sign_, slap some_person stair_and stare
      stop stop_and stove take_a tent th_attic th_build th_carpet th_field th_fire th_gate th_grass th_hallway th_lake
      th_lawn th_nurs th_parking th_street then_not thi_week think_, think_its tire to_breath today twice under_his
      was_eat wash water_and way_, went_limp what wheelchair_, with_not wrap yard_and yesterday_,"
    11: "$pregnant 0_min across_his against_th along already and_put another_, apart attic bad_air=maybe bank bar
      been_on breath_in cabl car_are car_in care cat check chest_pain come_to door_, eight everyon everyth fall_, fast_,
      field fifteen find_his foot_and friday give give_him glass going_up h_look h_pass happen hard_, have_gone
      heart_attack heater heavy his_abdominal in_and into_a is_scream it_just its_been its_just just_say just_sit like_h
      make min min_, mouth_, night_and nod not_do not_go noth open_up outsid_th pain_all person_who pew pill_and pop_,
      pregnancy_weeks=from_28 pregnant pretty ride road_, rope see_his seventy shock_, sign sinc_yesterday six step_and
      stiff_and stone_, stood stood_up strang street th_bank th_bathtub th_boat th_dock th_door th_fenc th_gas th_old
      th_phone th_stair th_step thi_one time_, to_stand tooth_, towel twenty under_him very veteran wake warm_,
      water=maybe will year_,"
    10: "$burner $down $fall ,_on ,_still ,_that 0_m 0_year a_big across_th against all_night am_in ambulanc and_has
      are_going bathtub bed blow boat bucket chang clear cough_and dock done drag ey_and f_, face_, fall_off fenc groan
      have_an head_on him_and him_out his_pill hit_th hour_, in_for is_, is_come is_not its_like its_th last_night
      line_, live m monitor morn_and on_one open or or_cant over_his person_fall person_had reach run_over scream_,
      second_, shop skip snap stair take_his th_bus th_road th_room th_window that_not thi_morn throat_, up_his warm
      went_off went_over"
    9: "$belly $bicycle $cold $go_off $hot_day $saw $sedated $sugar abdominal and_got and_not animal=maybe another
      at_his baby back_and car_, close come_down day_and ey_, faint_pregnant=late fast feel_like fire gas get_his h_feel
      h_wake h_were head_, his_littl his_throat injury_pregnant=yes is_been is_had its_not late_pregnancy=yes
      littl_person now_his of_a offic one_side outsid person_lying person_take phone pool real sick side_, smoke sugar
      th_next time_h tooth touch under_th up_in way window yesterday"
    8: "$fuel $useless $woozy ,_not belly_pregnant=yes black bleed_pregnant=yes cough doctor dog driver eat floor
      flu_chest_heard=yes flu_pregnant=yes got_him h_just head_injury=yes here_, his_foot into_his is_in lane pass_out
      pregnant=yes seizure_pregnant=yes shut start th_back th_whole throat through_th try_to violence=maybe wake_up
      week_and"
    7: "$afar $current $everyone $fit_sign $lying $pain_somewhere $side ago and_there face h_not h_think hard has_a here
      is_on now_h only pill think violence=yes were while whole"
    6: ",_there again and_now by_th chest_pain=yes child=yes h_are like_a not_know off_, pull th_floor up_and week"
    5: "$chilled $floor $sport after day door h_was heart_attack_signs=yes last off_th out_and over_, say_h so th_baby
      went with_th work"
    4: "$animal $indoors $mouth $public_place ,_now ,_person 0_, by for_a gone h_cant him_, his_neck is_0 it_not just
      neck not on_his person_on put th_car th_person"
    3: "$club $face $hot_thing 0_and around at_th bad big cant down_, feel h_say has his_head like look lying morn now_,
      over room wall was year"
    2: "$meal $number ,_his 0_person a_person about are call come down h_had h_is him him_in him_on in_his in_th is_got
      now off on_a on_th person_in person_was see sinc take under who"
  10:
    33: "chest_pain"
    32: "angina heart_attack"
    31: "chest_tight clammy=yes nitro"
    30: "angina_, breastbon chest_pain=yes flu_chest_heard=yes heart_attack_signs=yes nitro_and substernal"
    29: ",_sweat attack_, chest_and has_chest his_breastbon left_arm tight"
    28: ",_chest a_heart an_elephant aspirin aspirin_, chest_, chest_discomfort clammy clutch discomfort elephant_sit
      his_chest his_spray jaw pain_0 person_park rad rad_to stent sweat_, tight_,"
    27: "$chest 0_nitro a_fist a_sharp an_pain angina_not asa attack breast breastbon_and chest chest_pressur clammy_,
      complain_of discomfort_, fist got_chest his_jaw indigestion_, it_pain jaw_, jaw_pain o_heart of_chest pain_in
      person_angina pressur_x r_o rest_, rub say_its sharp sharp_pain squeez substernal_pressur sweat sweat_bucket
      take_three to_left"
    26: "a_band a_squeez a_tight bra breastbon_, cardiac_chest chest_going chest_sinc complain got_bad have_chest
      heart_and heartburn heavy_in his_nitro indigestion is_clutch left_breast like_lead pain_and pain_right
      possibl_heart pressur_in rake_and rest rub_his say_there squeez_in was_rake"
    25: "$pale ,_short arm_tingl band burp_and bypass_in chest_is church_and clutch_his crush expir expir_, f_chest
      going_down got_pain heavy his_left is_diabetic is_have its_going its_like jaw_and not_eas o pain_over pain_really
      park_on person_chest person_complain pressur radiat radiat_, say_it sick_to sinc_church sit_on thi_pain up_into
      wake_with"
    24: ",_asa a_dead am_sweat arm_, arm_feel arm_heavy bad_chest better_lean both_arm burp bypass center_of
      chest_whenever clammy_and cocaine=yes coke cold_sweat color_of diabetic_, die_of elephant feel_in feel_like
      got_thi h_lie heart heartburn_, him_call his_bra history_stroke in_arm is_clammy is_point is_take lead like_person
      lunch_person nausea_, nitro_, not_short of_breath of_putty pain_across pain_not park_a putty rake rib_and
      shoulder_blade some_coke stent_, sternum substernal_pain th_chest three_nitro tight_in tingl tingl_in to_sit
      too_tight tum"
    23: ",_clammy ,_left ,_start a_heavy a_stab a_weight across_his all_clammy and_in and_left and_sweat and_tum
      back_sudden=yes band_round blade_and chest_that chili chili_, crush_, did_some down_his finally fist_on forward_,
      funeral get_sharp h_finally h_rest had_chest had_to heart_, heavy_, heavy_pressur his_heart his_lunch in_0
      in_chest is_sweat its_a its_probably just_heavy keep_press lean_forward like_vomit mow_, nitro_x pain_rad
      person_die pressur_rad probably right_in short short_of sit_down still_there take_0 tearing_pain=yes th_breastbon
      th_chili that_goe there_an through_to year_ago"
    22: "$heart ,_complain ,_thi 0_radiat 0_wake a_bypass a_pain a_pinch a_tripl a_vise an_person and_aspirin and_come
      and_down and_off area area_, bad_, behind_his blade breast_and breast_when cardiac color electric_scooter
      faint_heart=yes going_through going_up gray gray_and h_smoke have_stop heart_condition=yes heart_pain his_angina
      his_aspirin his_fist is_complain is_expir it_feel its_back its_crush its_indigestion its_not just_th kinda_pain
      lead_, lunch min_, not_cardiac not_let onc_and one_side=numb pain_back pain_behind pain_jaw pain_like pain_on park
      person_say pinch_under press_on r rest_area round_his same_pain scooter_and spray_is stab_pain still_has
      sweat_through th_color th_middl th_pill that_same thi_much three_of tight_chest tingl_, tingl_while to_his tripl
      tripl_bypass under_his usually vise vomit_onc weight while_mow with_pain with_tight wood_and"
    21: "$side ,_bra ,_clutch ,_right ,_rub ,_tingl 0_asa 0_give 0_min 0_stent a_clamp a_juror age_so am_kinda an_eight
      an_electric and_burp and_got and_numb and_sick argu_with asa_, asa_0 at_rest back_tooth bad_color big_one
      big_person bother bra_, break_out breath_in bucket chest_when chop_wood church clamp_on clutch_, clutch_at
      collarbon_and court_gray crush_chest crush_feel every_time fist_behind fist_press floor_say forward funeral_lunch
      gas_, gone_a gone_heavy got_heartburn h_feel had_word has_indigestion have_had heart_every heart_history=yes
      heartburn_that him_not his_floor his_sternum hors_is into_his is_gray it_wake its_just its_tight juror juror_with
      kinda_short last_week last_year lead_and lie lie_down like_an like_and like_his like_th m_crush middl middl_of min
      move_up nausea not_difficulty not_mess not_passing not_quit not_settl not_shock numb_down of_ten of_tight on_an
      pain_between person_clutch person_rub point_to press pressur_, pressur_move prior prior_, pull_off rub_, same
      same_age shirt_, shoulder sinc_h six_hold some_meth spray squeez_right squeez_under stent_prior sternum_and
      still_an sure_its tabl_six th_funeral thi_crush thought_it tight_and tight_at time_h tooth_, two_heart two_nitro
      was_argu was_chop was_drive was_gas was_plug weight_on with_chest word_with"
    20: ",_band ,_better ,_breastbon ,_drench ,_elephant ,_nausea ,_radiat ,_ribcag ,_squeez ,_sternum ,_tight ,_vise
      0_rad a_belt a_cold a_rip a_stent a_tear ago_in an_ekg and_has and_nausea and_on are_pain arm_gone asa_give
      at_tabl away_when back_when band_being been_forty been_ignor been_pain been_rub being_deploy belt_round better
      blade_, blood_thinner bra_feel breast_going breastbon_sinc breastbon_that bucket_, bus_driver bus_say carry
      chair_in chest_every chest_for chew_two clinic_did coke_a coke_about cold_out coupl_hour dead_sleep dead_weight
      diabetic did did_an drench_, drip_wet driver_, eight_out ekg ekg_for elephant_, exactly_h f_substernal feel_across
      for_chest from_split give_, goe_away going_into got_pressur got_that gray_, grip_him gun_show h_breath h_vomit
      have_just have_pain have_pressur his_breast his_rib his_shirt his_shoulder home_yesterday hour_and ignor_it
      in_from is_burp is_chew is_drip is_normal is_pain is_unlock it_grip it_sit it_usually its_better its_cold
      its_doing just_heartburn keep_get kinda_sick littl_pill look_awful lunch_, m_chest meth_and more_like mow new_his
      not_breathless on_eliqui on_tuesday own_person pain_bad pain_going pain_real pain_sharp pain_start pain_through
      pill_under point pressur_under putty_, rang really_bad really_pale really_tight rest_and ribcag ribcag_,
      right_under rip_kinda sharp_catch sharp_when shirt shovel sick sick_, sixty smoke_some snack snack_bar so_shock
      spray_, squeez_, stair_it start_after start_up stent_on sternum_, swim_lap taco_, take_two tear_feel tenni_court
      th_bench th_center th_snack th_tenni th_tongu that_not think_walter tight_around tight_feel to_l treadmill_and
      tv_and two_aspirin two_stent unlock unlock_, usually_doe vise_on walter walter_have was_so x x_0 yo_f"
    19: ",_aspirin ,_bypass ,_cardiac ,_exertion ,_gray ,_heartburn ,_mow ,_mrs ,_neck ,_nitro ,_nitroglycerin ,_say
      ,_stent ,_sugar ,_tum ,_with 0_m 0_who a_bus a_chair a_cinder a_funeral a_hors a_pacemaker a_pull a_quot
      after_lunch again_now ago_and alvarez_, am_a am_short and_arm and_boss and_both and_had and_into and_shoulder
      and_soak and_up angina_usually any_wire around_his around_rub at_0 back_again band_around been_hold being_pull
      bell bell_with between_his block_on boss boss_him both_shoulder box_upstair bra_too bring_th bullet_still call_,
      carry_box cart_, chest_been chest_has chest_realy choir_has chop cinder cinder_block coke_at color_, come_in
      correct correct_him cough_or creep creep_into desk_say discomfort_creep do_get dock_got doe_, drive_and drive_for
      eas_, elbow_sinc electrician_who eliqui_if english_, exactly exertion exertion_, feel_sick fight_with finally_let
      fire_right firewood_and fist_squeez frank frank_say from_0 from_shovel front_desk get_anxiety goe good_breath
      got_high got_two grocery_up h_carry h_hate h_walk had_an had_thi hand_tingl has_tight hate hate_to have_pull
      have_sweat here_give his_bell his_choir his_dock his_sixty his_tie history_, if_its if_that ignor in_gray in_room
      is_correct is_different is_nauseous is_perspir is_sit is_squeez is_stand it_eas its_chest its_only last_spring
      left_elbow left_hand let_him like_there littl_coke m matter matter_, mayb_, middl_, morn_meet muscl_or ninth_hole
      nitroglycerin nitroglycerin_, not_say not_speak not_tooth off_for off_sinc offic_with on_carry only_gas or_his
      or_twist overdose_substance=stimulant pacemaker_, pain_an pain_when pale_, party_hour pepperoni pepperoni_,
      person_an person_cop person_jaw person_keep perspir perspir_, point_at porch_clutch press_his pressur_and
      pressur_still probably_th pull_muscl pull_tight putty_and quit_when quot quot_sat rang_his rang_th real_sweat
      realy realy_pain sat sat_down shirt_and shoulder_sinc shovel_all sit_, sixty_mayb soak_with split_firewood
      split_wood spray_expir spring spring_, squeez_and squeez_behind stair start_about stop_th sweat_and sweat_rub
      th_big th_cart th_devil th_pepperoni th_rest th_stair that_matter thi_burning thi_heavy thi_pressur thi_stab
      thi_tight thinner_, through_his tie_and tight_across tight_band tight_pain tom_was toothach_kinda trucker
      trucker_at tum_did up_again usually_quit was_bring was_swim went_at wet_all whenever whenever_h who_here who_rang
      whole_jaw whole_thing with_pressur wood yes_hello yr_person"
    18: "$cant_breathe $drug $sugar_is_fine ,_alvarez ,_cardiologist ,_crush ,_fist ,_jaw ,_onset ,_real ,_shovel
      ,_stair 0_yo 0_yr a_blood a_bother a_bullet a_sweat a_toothach age all_gray alvarez am_drive am_park am_sixty
      am_soak and_cooperativ and_pale angina_is argu arm_like around_, as as_gold as_his aspirin_warned=yes at_his
      attack_at b_pod back_wors band_, been_good being belt_cinch bench_, bleed_thinners=yes blood_thinners=yes both_his
      bother_, bother_h breastbon_for breath_, bucket_and burning_in cab_, cardiac_, cardiologist_, carry_th casino
      casino_is chest_in chest_really chew_an cinch cinch_round clamp cop_, depot depot_, devil devil_, diabetic=yes
      diabetic_vomiting=yes die different different_, doing_it drench drip eas eliqui eliqui_too english f feel_too
      finally_got fine_and fist_, for_two forty_minut funeral_, goe_, gold gold_sinc good good_as grip h_did h_know
      have_a have_sat have_see him_around him_up his_cab his_offic his_tooth history hour_ago hour_now in_b in_sweat
      is_play is_really it_start its_th know_what l_shoulder last_time lie_back look_about meth muscl not_, not_going
      not_sorry not_touch now_its off_until on_and one_not only_thi onset onset_0 pain_under pale park_at park_safe
      person_and person_being person_had person_look play_up pod_is possibl pressur_not pretty_sure probably_just rub_it
      safe_at sat_half scar_in scare_, shoot_pain shoulder_, shoulder_are shower_, sixty_, soak_in spray_not stair_and
      step_of taco take_one ten_, tenni th_casino th_clinic th_depot th_electrician th_last th_ninth th_same th_scar
      th_spray th_taco th_tv thinner today_its tonight_its tonight_there tooth toothach truck_on tum_, tum_not until_six
      up_wors usually_goe vise_around wake_him weight_, were_at what_wrong with_an year_back yo yr"
    17: "$diabetic ,_belt ,_big ,_calm ,_door ,_heart ,_more ,_pressur ,_shoulder ,_take 0_f a_coupl a_dull a_fight
      a_gas a_good a_knife a_sheet a_truck about_0 about_twenty ago_, am_call am_on am_scare an_aspirin and_short
      and_usually apixaban apixaban_, awful_, bar_, bus_, calm_and can_in cardiologist center chew clinic come_on cop
      coupl door_is down_both dull dull_pain every feel_kinda firewood for_an gas get_a get_thi goe_through h_do h_sat
      h_thought had_two have_break hello_, high_blood his_bus his_collarbon his_nurs his_porch hold_his is_had is_one
      is_pour is_rub is_short is_white its_up just_pain keep_say know lap_and lean meet meet_and much_, much_as
      nauseous_, neck_and ninth not_gone not_his not_look not_pain not_to not_want now_his nurs_is off_into on_apixaban
      onc over_his pain_for pain_him person_have person_wake pill_, pinch plug_in real real_bad rib right_behind round
      same_as scar scooter sheet_and shovel_, stab_in stand_on start_at start_in station_, stroke_history=stroke take_it
      th_grocery th_morn th_new th_shower th_step th_treadmill thought to_bother tom trash_can treadmill tuesday_and tv
      twenty_minut until vise_, vomit_, walk_around white_as with_sweat work_, wors_than yes yo_person"
    16: "$blade $fuel $machine ,_heavy ,_is ,_just ,_like ,_only ,_tonight a_breath a_live about_an am_sick and_drip
      and_wet anxiety anxiety_, attack_and attack_in b_a bad_pain between breathing_normal=no bullet bus bypass_, cab
      cant_catch cart choir climb_th collarbon come_from cooperativ cooperativ_, court deploy deploy_, did_not doe
      down_and drip_sweat eighty_and electric fire_and front gas_station h_chew h_climb h_get h_take h_told had_it
      had_three has_to have_not heavy_and hello his_breath hole_, in_pain is_break is_eighty is_gone is_seventy is_th
      it_come its_been knife_, know_, make_him mrs mrs_, much nauseous neck_, normal_, not_call now_there on_blood
      on_fire one_, out_in out_with pain_, pain_sinc person_has person_make person_rang person_sit pour_sweat
      really_pain room_0 say_, say_person show_, shower side_of six soak split sugar_is sure th_arm th_pressur th_trash
      than_h thi_one thing_, think_h tie to_die tongu_and tonight truck_driver twist_, under_th up_like vomit walk_,
      walk_th was_split weight_and wors wrong_, year_, year_and"
    15: "$belly ,_in ,_park ,_still ,_today a_0 abdominal_, am_0 am_have and_thi are_on are_tingl arm_are as_a b befor_,
      bench breath_fine bring car_on desk did_a die_, drive_, eight eighty flu_breath_heard=yes forty front_, give
      grocery gym_, h_cough h_drive h_has h_look h_wake have_never him_a him_at him_from if in_front in_him is_off
      is_walk it_just its_still kitchen_, l lap like_it live_, minut_and never_had of_a on_him pacemaker pain
      person_back person_did person_next person_not pill plug pod pretty pull_over rip scare seizure_brain=yes seventy_,
      shock_, sinc_, sinc_supper six_, smoke stop_and supper_, swim th_front th_gym th_pain th_party that_all thi_time
      think_th trash tuesday up_to up_with upstair_, was_th week_, wet_, what what_h wire_, yesterday"
    14: "$saw $user ,_two all_h am_at am_not and_cant and_tonight and_when at_work bar befor belt_, block breath_and
      calm come_back come_home dead dog_, driver electrician fight finger_are give_him gone_all got_out gym h_, h_come
      h_pull half_an him_h his_abdominal into_a is_vomit it_off it_was just_come just_had left left_, like_thi m_,
      normal numb offic only_0 pain_so pull_into safe seventy sheet sinc_yesterday sit_in sleep_, smoke_, so_h stair_,
      supper th_gun th_left th_right thi_, thi_is told told_him twist two_day upstair week wet whole wors_, yesterday_,"
    13: "$pain_somewhere ,_that a_bad arm awful blood blood_pressur catch catch_his catch_in death_raised=yes do elbow
      f_, got_it had_his his_littl his_own his_whole hole is_a is_hold is_only just_got left_side mayb minut minut_ago
      new own person_is play quit right_side see_, show sinc_th so_much step_, th_bed th_bus th_kitchen th_whole time_,
      to_b too_, twenty two_hour word yesterday_and"
    12: "$bicycle $caustic $clinician $pain $poison 0_year abdominal abdominal_and away bed_, belt box climb come_off
      dock down_th from_a gun h_say has_been high him_out hour_, in_and is_all is_going is_talk it_out kinda kitchen
      live more never next_to not_work now_and party person_come person_went porch pour sit_up sleep sugar take_a tear
      ten th_dog than thing tongu up_in was_on wrong"
    11: "$device $facility $gun $medicine $sugar 0_and a_big a_littl again_, and_say any arm_and behind_th burning chair
      day_and doing get_his going_to got_th his_back let like_h old_person still_in tabl talk_, to_him today up_his
      wake_up week_and white"
    10: "$cold_day a_car all_over bad_air=maybe cold down_on fine fire=maybe half his_finger home it_not its_his last
      next nurs person_take sit"
    9: "$fumes ago bad both breath finger his_arm hour like_a really"
    8: "$hot across an_hour behind color_change=yes cough drive feel is_breath of_his person_0 right say_his sinc some
      start violence=maybe violence=yes when_h year"
    7: "$squeeze around back_, had_a like on_his person_at thi under wake when"
    6: "$low_back ,_0 0_, an and_it call going h_keep had into is_got is_on neck pull say say_h time too"
    5: "$arm $hurt ,_it and_now big got_a have_got his_neck in_, in_his is_0 is_in only step take there_a three through
      walk"
    4: "$blood $current $maul $meal $number ,_and adult=yes again and_its and_there back has hold so that who with_his"
    3: "$afar $asks $caught $face $sport $stop ,_now am got_his h_am h_had have in_a its look now_h one_of party=first"
    2: "$amount $body $club $limb $speech $too_many $well about down_, got h_have h_think keep littl of off_and on_a or
      over_, person_on still stop there there_, think"
  11:
    35: "choke_, obstruction obstruction_,"
    34: "choke"
    33: "airway airway_obstruction choke_on is_gag person_choke"
    32: "can_talk gag grape piec_of was_eat"
    31: "a_grape a_piec cant_cry choking_now=complete gag_and grape_in hot_dog piec steak"
    30: "choke_at gag_, hand_at heimlich lodg mouth_and of_balloon throat_,"
    29: "a_whistl big_calcium bolus bolus_, calcium calcium_pill candy choke_baby fish_bone food_bolus foreign
      foreign_body gone_quiet grape_, hard_candy laugh lodg_, partial partial_obstruction pill_went sandwich th_heimlich
      thrust"
    28: "a_pill baby_find body_in crow dentur h_suck heimlich_and in_throat kinda_of laugh_, of_steak person_dentur
      point_at roast_and sandwich_and stuck_, stuck_and throat windpip wrong_way"
    27: ",_cry a_cracker a_lego am_hit and_point appl_and baby_choke body_airway bottl_cap cant_hook cant_speak
      cant_talk carrot chunk_of cough_hard cpr_air_heard=yes cracker_, cry_now fly_out gone_down gone_limp his_spit
      his_throat hook_it inhal inhal_a it_fly lego nois nois_, not_sound of_appl of_chicken of_hot old_choke popcorn
      put_a silent silent_, spit_, squeez_him steak_stuck th_wrong waiter_squeez went_red whistl windpip_,"
    26: ",_barely a_hard a_peanut and_going any_nois baby_was balloon barely_any bead butter_sandwich candy_, cap coin
      cracker drool_, got_hold h_choke h_swallow heimlich_, his_windpip is_make is_panick its_lodg make_a meat_,
      nois_and of_pork person_inhal pork speak speak_, spit_up squeak squeak_, suck_a swallow swallow_a vitamin_gone
      wrong_hole"
    25: ",_point ,_spit a_crow a_marbl and_can any_air appl arm_round baby_got body buffet buffet_choke butter catch_and
      chicken crow_nois dentur_slip dinner eat_rice gag_on going_purpl his_mouth hold_of is_choke it_out littl_,
      lunch_and marbl meat neck_, nose_and party_swallow peanut peanut_butter point purpl_, quiet_at rice rice_and roast
      sound_, spit steak_is suck tabl_, tabl_with talk_a th_buffet throat_and waiter whistl_and wrong"
    24: ",_drool a_honk a_jawbreaker a_lollipop a_roll and_cant and_cough and_inhal are_bulg at_his bead_and big_a
      blue_at bone bone_catch bone_stuck breath_now cough cough_and dinner_, dog_kibbl down_sideway drool eat eat_grape
      eat_popcorn food get_by got_steak grape_and his_pot his_steak his_upsid his_vitamin honk_nois inhal_one is_cough
      is_gone is_grab is_heav is_turn it_every its_round jawbreaker jawbreaker_down kibbl kibbl_and kinda_, laugh_with
      lego_and lollipop lollipop_and mouth newborn_spit next_tabl not_cry of_peanut out_now panick panick_and person_big
      person_pocket person_tangl person_throat pill_stuck pocket_his point_, popcorn_and pot_roast quarter_in quiet
      quiet_over room_has see_it start_cough steak_clutch still_cough still_wheezy stop_hack stuck stuck_in suck_in tabl
      talk_, tangl tangl_in th_newborn top_come was_laugh way_and wheezy_,"
    23: ",_airway ,_dinner ,_food ,_gag ,_lunch ,_purpl ,_silent ,_windpip a_bead a_bite a_chunk a_dinner a_fish
      a_quarter a_sandwich a_sound a_thread a_waiter airway_, airway_cause=strangled and_an and_drool and_gurgl
      and_laugh and_start at_denny at_dinner baby_put bacon_gone balloon_, balloon_in barely_, been_thump behind_,
      bread_stuck buffalo buffalo_wing can_breath cant_clear cant_make cap_and cap_of carrot_and catch_grape chew_th
      chicken_sit chop_catch clear_it come_out cough_, cpr_start cram cram_a crow_, cry cry_or cry_properly denny
      denny_and dinner_roll done_thrust down_th down_wrong eat_lunch eat_roast even_swallow foot_not fourteen_month
      get_some gone_stiff gone_th got_kinda got_some gurgly_, h_gag had_kinda had_someth halfway_down heav_and him_point
      his_bottl his_milk his_sandwich hit_him is_crow is_gurgly is_struggl its_around its_gone marbl_in milk_and not_air
      now_unresponsiv of_carrot of_orang of_sausag of_stroke off_catch one_tangl orang_stuck person_cram person_gone
      pork_chop purpl red_, red_in run_with sandwich_went sausag_lodg show_off sideway_and sit_halfway slip_back
      some_air some_bread squeak_nois start_choke steak_tip swallow_, swing_rope tabl_nine th_buffalo th_tabl thread_of
      thrust_and thump_him try_th turn_purpl turn_red vitamin wheez_around whistl_, whistl_nois wing wing_stuck
      yo_choke"
    22: ",_air ,_bead ,_cant ,_carrot ,_coin ,_dislodg ,_grape ,_heimlich ,_highchair ,_marbl ,_meat ,_piec ,_restaurant
      ,_slap ,_steak ,_stuck ,_sweep ,_thrust ,_toy a_bottl a_coin a_hot a_mint a_squeak a_teeth air air_, air_going
      am_alon and_apneic any at_daycar at_tabl baby_, bacon balloon_down barely bead_, biscuit biscuit_and bite_of
      block_his blue_for bread break_off calamari calamari_, candy_down candy_laugh cant_cough cap_in carrot_, chunk
      coin_, coin_and cook_is cough_it cough_nonstop daycar_, dentur_or dine dine_room dislodg dislodg_, doing_thrust
      eat_a fish gnaw_on going_in going_red gone_silent got_both gran_big h_dial h_thump hack_, hard high_nois highchair
      highchair_, his_lunch hook is_red is_thirteen it_at it_mostly its_come just_as keep_choke knee_smack lodg_in lunch
      milk mint mint_stuck mostly_loos neck_and nonstop nonstop_and of_air of_bacon on_calamari or_some peanut_and
      person_suck person_ten piec_break pill_wrong popcorn_, pork_catch red round_him sausag some_meat someth_block
      someth_off squeaky_nois steak_, still_catch still_gag swallow_his sweep_, talk_kinda teeth teeth_biscuit th_cook
      th_dine thirteen thirteen_, those_big thread thrust_, thrust_on thump thump_it to_death too_big turn_blue turn_one
      turning_blue=yes up_grab up_just was_chew was_gnaw was_show went_blue wheezy windpip_laugh"
    21: ",_bone ,_candy ,_chew ,_cpr ,_eat ,_mouth ,_nois ,_pound ,_sound ,_swallow ,_throat ,_unconscious a_mouthful
      a_squeaky a_steak and_choke and_noth and_red and_unconscious around_it as_h bang_on blind_cord bottl_and bulg_,
      chew chicken_, chop cry_, dial dial_, did_th dog_, dog_in find_th go_down grab grab_a grab_his group group_home
      gurgl_and gurgly h_whack has_his heav him_look his_group history_of hole_, home_tabl honk in_or is_bang is_drool
      is_pass is_two it_scare just_stare lego_go marbl_, mouthful_of newborn not_budg not_make not_out old_put one_year
      out_his person_cough person_had piec_, pill pocket quarter restaurant_, roll_and sandwich_at scare_him
      seizure_ended=yes shaken_, slap_, speak_and stare_at stood_up struggl_, sweep take_too ten_month th_cap th_swing
      th_waiter toy_, unconscious_now unresponsiv_and upsid upsid_down was_run way_, went_down wrong_pipe"
    20: "$allergen $blue $hardly ,_bite ,_blue ,_someth a_littl a_nois a_tiny air_get alon_and and_turn are_at
      asphyxia_heard=yes back_and blue bone_and bulg catch chew_, clutch_his daycar floor_in food_, for_kinda get_a
      get_through gnaw gone_and gran h_put hack halfway hard_, has_parkinson have_done his_baby his_nose his_one
      his_tabl is_bent is_cry is_fourteen is_shaken is_stand is_still keep_vomit limp month_old mouthful nine noth_come
      now_and orang parkinson_and person_stood person_swallow restaurant squeaky squeez still_stand stood
      stroke_history=stroke swallow_one th_blind th_party tiny_squeak turn two_, way whack_his"
    19: "$agonal $food ,_hot ,_talk a_breath a_two and_barely and_make apneic apneic_, at_, baby_had bottl cant_stop
      clutch cord_and dog_and feel_it fly from_behind get_any him_from his_pen hot is_stuck just_turn limp_, month
      month_, mostly nine_, nine_month not_come now_there of_a only_get panick_, parkinson pen_and pound_, properly
      properly_, rope_, smack_his sound start_, stop_cough struggl talk_and th_back th_littl there_and tip_and toy"
    18: ",_come ,_cough 0_month a_high allergy_swallow=yes and_stiff bent_over bite_, blue_, both_hand by_, can_only
      cant_catch cant_even come_up cook death death_, down_and drool_and fourteen gurgl h_cough h_grab in_there is_doing
      is_hold is_wheez it_just it_up its_stuck just_a limp_and littl_one nose not_go off_in on_it one_, over_his pipe_,
      pot purpl_and red_and roll_, shaken smack th_face tiny unconscious want_him whack wrong_and"
    17: "alon an_old and_breath and_went are_going arm_are bang blind bone_, can_feel down_his eat_, every_time face_and
      find_a four_, get_it got_it h_did h_stood him_over hole is_four is_nine it_in loos_, lunch_, not_touch noth
      now_its party pass_out pen person_hit person_try rope round round_his seizure_brain=yes sideway slap stare stiff
      tabl_and th_next th_top through_, wrong_,"
    16: "$hot ,_history ,_say 0_yo around_his back_of body_area=back breath_, breathing=ineffective cant_breath catch_,
      catch_in clear done even hard_and his_foot his_pill is_breath is_get just_not look_at m_, month_and of_those
      or_cant pass pill_, scare stand_up stiff_, stiff_and swing two_year unconscious_, up_from yo"
    15: "$cant_breathe $swollen 0_m at_him bent catch_his cpr find flu_breath_heard=yes going_, h_try him_back his_back
      history littl_person loos old_person pipe pound show stand_, th_dog those time_h top was_a"
    14: "$meal ,_just block blue_and cant_see come_off cord did ey_are face_is from_his h_want high him_to his_breath
      hold_his is_blue is_going is_just is_out kinda m mouth_, not_breath over_and there_not tip unresponsiv vomit_and
      was_on wheez"
    13: "as breathing=no can_see conscious=no doing every fainted=yes foot_, h_take his_knee his_neck it_was make next
      on_a talk violence=yes"
    12: "$medicine $speech baby bite break breathing_normal=no dog knee neck or_not person_has say_its ten want"
    11: "child=yes got_him h_went his_face is_awak its_still on_him th_baby"
    10: "$collapsed $small_thing $swallow animal=maybe big color_change=yes his_ey home it_not person_at vomit"
    9: "$eye ey some"
    8: "breath can gone him_on littl start try"
    7: "$caught $low_back $unconscious ,_it and_not and_now back back_, foot h_can hold now_, now_h person_was put"
    6: "$mouth got_a got_his h_keep had_a hand old or out_, person_got roll year_old"
    5: ",_a and_it his_hand up_and"
    4: "$face $stop arm around going his_arm in_his now off_and stop th_person too"
    3: "$animal $fit_sign $sedated 0_person and_its both cant cant_get face h_got of_his on_his out_and stand still"
    2: "$down $go $lively $maul $pain_somewhere $woozy a_person at at_th h_cant h_was had in_a of one_of only someth was
      went with_a year"
  12:
    37: "seizur_,"
    35: "seizur"
    34: "$seizure activ_seizur convulsion convulsion_, jerk seizing_now=yes seizure_disorder=yes seizure_now=yes"
    33: "febril_seizur fit seizure_kind=whole"
    32: "a_seizur convuls epilepsy epileptic epileptic_, fit_, jerk_, jerk_and seiz status_seizur went_stiff"
    31: "activ febril fitting floor_shake postictal rigid_and stiff_and"
    30: "a_fit and_jerk convuls_, fitting_, his_tongu is_shake keppra person_postictal postictal_, roll_back
      seizure_ended=yes shake shake_all start_jerk status tumor twitch"
    29: "$shaking a_brain a_convulsion all_stiff are_jerk baby_ey brain_tumor epilepsy_, ey_roll grand grand_mal had_one
      have_convulsion his_servic ictal ictal_, keppra_, let_out mal minut_, post_ictal rigid seizur_thi
      seizure_brain=yes servic_dog shake_and smack time_seizur tongu tongu_, tongu_and tumor_and wet_himself whole_body"
    28: "0_today a_yell and_smack another_seizur arm_were aura bite_his diastat dilantin dog_alert foam gone_past
      had_another his_aura history_seizur is_bite is_jerk is_stare one_and past_five person_fitting quit_drink seiz_now
      seizur_has seizur_in seizur_x smack_his stiff strobe th_strobe thrash to_back whole_bed"
    27: ",_arch ,_witness 0_mo aisl and_foam and_start and_twitchy arch body_going brain clonic epilepsy_and foam_,
      foam_at four_minut going_, has_epilepsy his_epilepsy its_stop jerk_all just_had mo mo_, neurologist on_friday
      one_been person_have seizur_0 seizur_at shake_, still_going strobe_light thrash_, today_, tongu_chew tonic
      tonic_clonic twitchy went_all were_jerk were_just witness witness_tonic"
    26: ",_confus a_grand alert_and all_over alon_, already_had and_face and_wet are_clamp aura_and been_high
      between_him chair_away cold_turkey drink_cold episod goe_right had_three happen happen_now home_alon is_twitch
      its_happen mal_, mal_x min_, nose_spray of_keppra one_seizur pressur_been seizur_and shake_for shake_th spell_,
      spray_and stare turkey_two twitch_all up_shake"
    25: ",_produc a_fever a_minut already_today am_get and_bite and_leg are_back back_and back_to blank dilantin_and
      dog_wake ey_are feel_one fever_all fever_had fitting_in five_minut groggy_, h_bite h_run have_one his_dilantin
      is_had is_never is_rigid is_thrash its_done jerk_on line_went minut move_th not_awak not_diabetic old_had
      one_already out_a person_quit person_wake produc produc_aisl so_hot spell stare_and still_shake tast th_mouth
      thi_tast twitch_, two_thi went_rigid"
    24: ",_diastat ,_normally ,_rhythmic 0_min after_diastat aisl_, aisl_nine already and_goe arcad arcad_fall arch_him
      arm_start aura_, baby_burning back_seizur been_eight befor befor_one body body_is buck burning_hot clamp class_has
      clonic_0 diastat_, diastat_give drink_on eight_minut eight_month ep ep_, episod_, ey_went face_are fever
      first_time food_court four_sinc friday_and gel_and get_befor get_that got_epilepsy got_seizur groggy ground_jerk
      grunt_, h_start h_stiffen h_wet hand_keep have_turn him_th his_class history_brain in_rhythm is_peed its_over
      jaw_lock judder judder_, keep_twitch known_epileptic light_come littl_arm magnet_and min miss_medication nine_have
      normally_h not_look not_stop of_one on_keppra only_two pain_all peed peed_himself person_approx person_whole
      postictal_person quit really_out rectal_gel rhythmic rhythmic_, roll_, seiz_about seiz_after seizure_repeat=yes
      servic shake_now shopper_down smell_h some_kinda start_judder status_ep still_seiz stool_and th_arcad th_magnet
      th_nose th_rectal that_smell there_foam thi_one three_back tumor_, turn_blue twitch_on up_between was_thrash
      were_going"
    23: ",_again ,_another ,_last ,_neurologist 0_yo a_cry a_plank about_four all_rigid alon am_alon am_pain and_hand
      and_let and_make another_, approx approx_0 are_drum arm_and arm_keep attention attention_, bailiff bailiff_here
      bed_, been_about been_hot been_two befor_his blue_and buck_, chair_convuls convuls_in court_bailiff detox
      detox_and drum_on eight ey_have fall_and fever_sinc fit_and flop_like flu_symptoms=yes flutter friday funny_tast
      gone_back hallway_have happen_, has_these have_already have_bite heel_are himself_and his_attention his_episod
      his_fit his_limb his_sleep hot_all in_right is_foam is_have is_stiff is_time its_been jerk_for keep_pump last_,
      last_0 leg_were limb_are lip_and morn_, neurologist_, normally not_home now_drowsy old_is one_come out_watch
      over_and person_autistic person_convuls person_detox person_seizur person_three plank_and right_into seizur_now
      sinc_his sleep_and sleep_it snore_, spit_come start_buck start_convuls start_seiz still_jerk stop_, tast_befor
      tegretol tegretol_, temperatur_sinc th_shake that_two then_start there_spit these_spell thi_morn tooth_are
      toppl_and traffic_court turkey turn_him twitchy_, twitchy_and two_today was_jerk with_fever yo yo_person yo_with
      yr_old"
    22: ",_back ,_blank ,_clench ,_convuls ,_depakot ,_dilantin ,_epilepsy ,_epileptic ,_episod ,_fit ,_flail ,_flutter
      ,_froth ,_groggy ,_jerk ,_keppra ,_lamictal ,_littl ,_miss ,_seiz ,_spell ,_still 0_sec a_shopper a_temperatur
      absenc absenc_seizur am_home and_buck and_still and_turn and_twitch another arch_, are_flicker are_flutter
      are_roll autistic_and bed_was been_four befor_, blank_, blank_out bloody_spit breath_heavily buck_and clamp_,
      clamp_and clench clench_, clonic_approx confus confus_and convuls_on court cry_now day_mean daycar_call depakot
      depakot_, desk dilantin_, doctor_chang done done_now done_thi drool_, epilepsy_pill epileptic_and face_start
      fit_sinc fitting_on five_today flail flail_, flicker flicker_and floor_flop floor_jerk flop flutter_and froth
      froth_, full_on game get_thi goe_again going_seven going_ten grunt h_get h_give had_anyth had_five has_absenc
      has_drop have_a here_try him_up his_0 his_lip his_neurologist his_seizur horribl_nois hot_, in_aisl into_another
      into_one is_convuls is_flop is_hot is_sleepy its_daycar just_breath just_drive keep_blank kinda_fit lamictal
      lamictal_, leg_have magnet mean_call minut_by miss_his neurologist_say never_had not_hear nurs_is off_car old_with
      on_fifth on_seizur one_, one_arm oven_clock person_epileptic person_let person_stare pill_two play_video
      rescu_spray road_on room_went run_out say_three sec sec_, seiz_, seizur_normally seizur_sinc seven_minut
      shake_over shopper smack_, stand_out stare_off start_shake start_twitch station_had stiffen stiffen_up
      still_convuls still_doing still_now straight_out tast_, temperatur_just th_chair th_food th_wait then_had
      there_bloody there_h thi_minut thi_was thrash_in three_fit three_seizur today tv_and twitch_and two_day video_game
      wait_room was_rigid was_shake wave_off wet yet yet_,"
    21: ",_blink ,_drool ,_flash ,_kinda ,_stare ,_stop ,_twitch ,_went 0_bus a_driveway a_furnac a_gurgl about_0
      again_as aisl_and alert=no an_ear and_grunt and_shake and_thi and_toppl anyth_like are_up arm_went been_going
      breath_now bus_station cant_hear chew_and chew_up class clock clock_, confus_, convuls_for convulsion_in court_,
      cry_out daycar desk_had dog_come down_like drop_and drop_when ear_infection eighty_, everyth_jerk fever_convulsion
      finish_and fire_exit fit_in floor_drop floor_of flop_and flutter_, furnac_with get_his get_seizur gone_into
      gurgl_nois h_convuls h_let h_pain h_quit h_twitch had_four had_two has_stop have_used head_turn himself_, his_ey
      his_stroke history hot_as is_, is_between is_miss is_only is_seiz is_sixteen is_so is_still is_trembl it_now
      its_longer its_quit just_hanging just_now keppra_on kinda_attack kinda_snore leg_going let library_by light_set
      limb lip lock_and longer longer_than loud_and minut_and mouth_, nail_salon never next_, next_desk nine noon_,
      not_answer not_call one_now person_eight plank post pregnant_and quit_and really_loud rectal rug_with salon_,
      seiz_again set_him shake_finish sinc_lunch sixteen sixteen_, some_person stare_, stiff_as still_happen stop_it
      strobe_come stuck_off th_aisl th_rescu th_stool th_traffic these_fit thirty_and thrash_and three_in time_it to_on
      trembl_and turn_and twitch_for two_, video wake_him went_straight what_happen where_h whole x x_0"
    20: "$eye ,_all ,_aura ,_minut ,_rigid ,_shake ,_stiff ,_tongu 0_month 0_yr a_board a_full a_funny a_third a_two
      all_day am_, am_stand am_talk an_epileptic and_blue and_pick and_try are_blue are_hold are_pull are_stop as_h
      at_recess autistic blue board_and bus_lane car_seat checkout checkout_line chew come_, come_on come_out concert_,
      cry_for danc_floor day_ago doing_it done_and epileptic_episod episod_at exit_, ey fever_and fifth_and first five
      gel give_him grader_had h_cry have_move have_some heavily heavily_, himself his_bed his_desk his_side his_whole
      hot in_line is_cry is_cut is_groggy is_grunt is_real is_sleep is_stop is_thirty its_gone just_fall library
      lying_still minut_or month_pregnant need_person nois_, not_idea now_his of_it off_at or_two past pick_at
      real_sleepy really_groggy recess recess_, rhythm rhythm_, right_next salon shirt_and sleep sleepy_, snore spit
      spit_, spray stiff_, stop_shake stroke_history=stroke temperatur ten_year th_0 th_checkout th_danc th_library
      th_whole thi_, third_grader to_wave trembl turn two_minut used_th was_watch watch_tv went_back wrong_with yr"
    19: ",_breath ,_daze ,_ey ,_fever ,_has ,_roll ,_wet a_day a_horribl a_young alert and_confus and_drool and_fall
      and_snore baby_been bedroom_floor blink blink_, breath_really bus chang_his concert cry day_and daze_and desk_,
      dog drink drive_, drool ever_sinc exit fish_, flash_, game_, game_and give goe going_in grader h_goe had_some
      have_start head_, hear_him high_and his_dog his_heel his_shot his_tooth is_awak is_eight is_really its_his known
      lane_and last_year loud mouth never_done person_ey person_had pull_over pump_and right_arm sinc_breakfast
      someth_wrong spray_, stool th_concert th_game th_next these to_come toppl turning_blue=yes up_now wait was_play
      watch_th who_h yell yell_, yell_and young young_person"
    18: "$agonal $blue ,_arm about_a am_by and_get and_is as away_from baby_got breakfast_, breath_deep bus_and chair
      come_and drowsy drowsy_, drum f_, fifth floor_, food give_, give_th gurgl h_already h_has h_move hanging_out
      has_gone have_pull heel his_pressur his_three in_one in_ten is_eighty is_snore is_turn just_drop littl_one lunch_,
      mean medication_, miss month mouth_and normally_, not_had not_is off_to out_here person_person person_went
      pregnancy_weeks=from_28 pregnant pull_in rigid_, side_, sinc_noon sleepy stop_in th_bus th_oven th_pole three_,
      three_year tv two_and where year_and"
    17: "$hot $overheated $side 0_f ago_and and_stiff and_that and_then and_went are_open are_stuck arm_are as_a at_his
      away baby_had between bleed_from bloody board breakfast by_himself call_, danc drop_in eighty ever f face_and
      fall_out for_about from_him get_these h_come h_went had_thi hallway have_gone high high_, him_now his_jaw horribl
      infection_, is_confus light like_it make_a month_old next nois noon nose not_have not_wake person_arm person_get
      person_has person_is person_keep person_to pill_and play seat_, seven shot_, sinc_last sleep_, stop_and th_bedroom
      th_hallway th_nail th_nurs th_rug than_usual then think_h tooth two_year used usual_, watch went_down wet_,
      when_th with_an"
    16: "$fell ,_awak ,_head a_fish again_, and_hot and_just bedroom blue_, come_to cry_and daze deep_and drop finish
      flash for_him get_a get_up got_it had_an has_not him_back his_blood his_littl his_shirt hot_and infection is_bleed
      is_breath is_nine it_off jaw just_went lip_, lip_are next_to night_and nine_, not_respond now_its on_one only_0
      oven person_just pole_, rescu rug shirt side_and snoring=yes straight th_doctor th_ground traffic try_to usual
      with_him year_,"
    15: ",_about ,_thi and_everyth awak_and away_, blood_pressur body_area=head cant_stop cut_his down_and driveway_,
      fall fall_off fever_, fish floor_and funny furnac ground head_injury=yes head_on him_off his_baby his_pill
      his_right in_bed is_all is_two its_still left_arm lunch medication morn_and nail on_, on_and one_side person_are
      pick pressur seat set sit_up ten ten_minut th_fire thirty"
    14: "$clinician $collapsed $pregnant $road am_on attack_, back_in chang down_in driveway faint_pregnant=late h_wake
      had_a had_his have_had head_and his_car his_left injury_pregnant=yes is_gone is_out it_and its_a lane last_night
      late_pregnancy=yes lock month_, now_and pill pole real smell start th_road than there_not third up_in up_on wave
      what"
    13: "$burner $muddled and_one anyth belly_pregnant=yes bleed_pregnant=yes burning car_, deep doctor doing ear
      everyth flu_pregnant=yes full h_feel h_hit h_need here_, his_mouth hit_his hold_his home injury_any=yes is_just
      is_lying is_sit nurs open_, over_, pregnant=yes pump road roll seizure_pregnant=yes shot th_bed th_side to_get
      to_his wake_up was_a"
    12: "$hot_day animal=maybe attack conscious=no cut exposure_kind=heat ey_, fire=maybe hanging hear heat=yes his_face
      in_vehicle=yes night person_say talk_, th_floor traffic=maybe wrong"
    11: "$allergen $stop and_got bleed breath_, day floor got_him kinda need now_, opioid_heard=yes person_at"
    10: "$cold $heart $poison arm back bed blood had morn some stop stuck"
    9: "$low_back ,_now awak_, baby child=yes last not_know th_baby were"
    8: "$afar $fall $floor $medicine again and_not awak breathing_normal=no flu_breath_heard=yes for_a four his_arm
      his_head now_h really sinc try wake"
    7: "$fit_sign $mouth $unconscious and_now back_, breath color_change=yes going h_just is_on person_on thi three
      time"
    6: "$animal ,_a h_were head here it_not old one right still year_old"
    5: "$blood $chilled $face $fumes $woozy ,_0 ,_its 0_person all and_there call drive face has has_a line make move
      now only out_and out_of over person_in side two year"
    4: "$down $lively $meal $sedated $swallow ,_there 0_and a_person about ago h_had him_on like_a littl pull run so
      went"
    3: "$arm $crash $go $sport am_0 and_his are by_th get gone h_not have in_a injured=yes just of_his off_and one_of
      pain"
    2: "$amount $number $too_many after at_th been h_think him_, into is_0 its keep leg person_, think who with_his"
  13:
    36: "blood_sugar"
    35: "diabetic_sugar=low insulin"
    34: "$sugar diabetic_and glucos hypoglycemic person_sugar sugar sugar_, sugar_0"
    33: "$diabetic diabetic diabetic=yes diabetic_sugar=high his_insulin ketoacidosi ketoacidosi_,"
    32: "diabetic_vomiting=yes keton meter_just sugar_drop typ typ_0"
    31: "a_diabetic glucagon his_pump insulin_, insulin_and insulin_shock juic keton_, low_, meter sugar_is thirsty"
    30: "act_drunk breath_deep dexcom diabetic_emergency glucos_0 his_glucos his_meter his_sugar hypoglycemic_0
      low_sugar meter_say read say_hi shaky shaky_and take_insulin"
    29: "0_all act and_stare been_over diabetic_, diabetic_emerg fast_insulin fruity fruity_, hypoglycemic_episod
      insulin_instead is_diabetic just_say larg not_drink not_eat over_0 person_act person_diabetic read_0 skip_lunch
      so_thirsty sweat_and th_juic thirsty_and trembl"
    28: ",_keton am_shaky and_talk bracelet diabetic_blood drop_way drunk_, hi_and juic_, lo low number on_insulin
      person_dexcom rubbish rubbish_, say_0 say_high sensor sensor_say silly_and take_his talk_nonsens talk_rubbish
      then_not typ_one"
    27: ",_glucagon ,_typ a_coke alarm_low am_trembl and_urinat arrow breath_smell diabetic_person drench_and drop_and
      emerg emerg_, forty_unit glucos_, gum gum_, high high_, his_fast his_gum instead instead_of insulin_for is_over
      is_sweat its_read larg_keton low_and low_blood orang_juic sleepy_and sugar_and sweat th_meter th_sugar th_time
      unit_of urinat_all"
    26: ",_goofy ,_skip a_leaf afford afford_his am_diabetic and_confus arrow_down been_vomit clammy clammy_and
      confus_and deep_and diabetic_alter diabetic_bracelet drench drink_water drop_to fuzzy gallon gestational
      gestational_diabetic glipizid glipizid_and glucos_meter goofy his_number is_act is_clammy is_shaky its_0 kit kit_,
      leaf leaf_and mean_, nighttim nighttim_one nonsens nonsens_, pale_and person_read pump_come read_is shaky_as skip
      smell_fruity stare_and still_awak sugar_over th_arrow th_fast th_gallon th_machin th_nighttim thirsty_, to_0
      trembl_, very_sleepy"
    25: ",_lethargic ,_take alter_mental am_so and_breath and_smell and_stumbl and_sweat app_say arrow_point been_block
      block_and blurry_and coke coke_and confus cracker_and day_it dexcom_alarm drink_anyth drunk episod_, frost gel
      get_juic give_himself glucagon_and got_larg had_cracker hi high_blood himself_his his_properly his_shot
      insulin_twice is_being is_read is_typ is_very juic_in known_diabetic lo_and low_again mental_status monitor_alarm
      monitor_is orang overnight overnight_, person_low person_monitor person_sensor point_down pump pump_been read_lo
      sheet_are shock_, shot_and silly slow_one status_, test th_app th_gel th_glucagon th_sheet th_slow trembl_and
      two_arrow unit urinat very vision_blurry way_down what_day"
    24: "$pale ,_forty ,_fruity ,_strip 0_with a_hypo a_number act_, act_instead am_vomit and_skip at_0 being
      being_really check_person diabetic_pill diagnos diagnos_typ emergency_, episod fail fail_, fast_act fingerstick
      fingerstick_, glucagon_give h_prick h_take has_keton have_fail high_th him_near him_test his_diabetic his_long
      humalog humalog_, hypo hypo_, hypoglycemic_, injection_, is_past is_soak is_thirsty is_trembl just_diagnos
      keton_larg larg_, long_act meal meal_person not_give number_, nurs_show of_eat of_insulin on_fingerstick one_and
      person_drench person_slur point_of possibl_ketoacidosi prick prick_his pump_must really_shaky sens sleepy so_high
      soak_, stare stop_drink strip_, stumbl stumbl_, sugar_have sugar_like sugar_so sweat_, take_thirty talk_silly
      test_him th_humalog th_meal th_orang thirty_unit thrash_around very_drowsy water_by weird_and"
    23: ",_anyway ,_blood ,_dl ,_juic ,_read ,_snore ,_soda ,_sweat ,_test ,_unresponsiv 0_mg a_bracelet a_dive a_typ
      act_silly alarm alert=no all_confus all_trembly all_vacant alter and_fast and_so and_then any_sens anyway
      anyway_his app are_soak arm_patch around_and at_night bank_with been_alarm been_read beep_urgent being_ornery
      blood bracelet_, bracelet_that breath_funny breath_normal cant_afford deep dexcom_been dive_and dl dl_, drowsy
      drowsy_, fast fight_him finger_and fuzzy_, fuzzy_headed gallon_and gel_in get_fuzzy glucos_is glucos_pill
      gym_confus h_give hall_sweat have_rub high_for his_blood his_dexcom his_injection his_lobby his_monitor
      hypoglycemia hypoglycemia_, injection insulin_at insulin_shot insulin_thi is_fuzzy jam_on juic_already keep_being
      last_winter lethargic lethargic_, lobby_all machin machin_not mean mix_up monitor much_insulin of_juic oral
      oral_glucos ornery ornery_and patch_thing person_blood person_name person_sweat pump_quit quit_overnight read_high
      remember_why rub_frost rub_jam say_diabetic sens_and sens_out sensor_on shaky_, smell_sweet so_dry sugar_been
      sugar_take sweet_, take_forty take_oral test_, th_glucos that_say then_vomit thi_month thing_is those_sensor
      trembly trembly_, try_rub twice_by two_glass typ_two unit_, urgent_low vacant_, vomit_, vomit_his wander_in
      wet_with winter_so"
    22: ",_combativ ,_drowsy ,_gel ,_glassy ,_glucometer ,_glucos ,_insulin ,_meal ,_mean ,_metformin ,_pretty ,_stumbl
      ,_thirsty a_heroin a_regular alarm_at all_weekend already_, am_a am_typ an_insulin and_answer and_lose and_mix
      and_swing answer_real been_urinat being_sick blurry breath_heavy call_insulin camper_has clammy=yes close_with
      coke_, confus_, constantly constantly_and cracker crash_h crash_not dexcom_was diner_is drugstor drugstor_meter
      eat_, electric_been extra_and floor_giggl forty fridg_and gel_, get_mean glassy glassy_, glucagon_, glucagon_kit
      glucometer glucometer_, glucos_read goe_low gone_very goofy_, goofy_and got_gestational h_check h_doe h_wear
      has_typ heroin_addict him_awak his_dinner his_kit his_vision how_, in_ketoacidosi insulin_pump insulin_went
      into_what is_beep is_drench is_drool is_fight is_low is_real is_start is_wring it_is juic_and keep_crash know_h
      like_pear lose_weight lunch lunch_, machin_read mental meter_read metformin metformin_, mg mg_, near_him nine_year
      not_matter number_0 number_have off_overnight off_so on_glipizid one_, pale pear pear_drop phone_beep pill_and
      real_sleepy really_weird red_glucagon regular_at seem_drunk sheet shirt_wet shoe_in show_him soak status
      steady_and sugar_crash sugar_keep sugar_sky sweet th_drugstor th_point then thi_abdominal thi_when to_afford
      try_orang urinat_, urinat_constantly violent=yes vomit vomit_and was_alarm wear_one went_bad wet_through who_seem
      winter with_sweat with_thi wring wring_wet year_clean"
    21: ",_candy ,_fourteen ,_high ,_honey ,_meter ,_sensor ,_six ,_unit a_driver a_glucos a_teacher a_ten
      accidentally_take all_th and_drip and_pour and_spit are_three been_cut beep beep_low bench_and box_not
      bracelet_and breath_steady camp_nurs cant_wake cut_off deep_, delivery_not dinner_and doe_thi drink drip_sweat
      driver_pull drop dry_and feel_really flu_and forklift_person frost_, frost_on gallon_, get_him giggl giggl_and
      give_th glass_of glucos_over going_into h_accidentally h_push has_gestational headed headed_, him_around
      his_forklift his_glipizid honey honey_, hour_off hundr_someth in_sweat is_, is_breath is_drink is_thrash is_weak
      it_away juic_box just_groan keep_call keton_and lo_, lobby nonsens_and not_budg not_come not_let not_make not_pick
      not_swallow old_diabetic on_steroid out_overnight over_here overdose_substance=medicine person_a person_take
      person_typ person_wander point pour_sweat properly properly_, push_it read_, rub say_lo sensor_, sheet_and
      six_hundr sky_high smell smell_like snore_, so_his soak_in soda_, spit_out start_to steroid steroid_and stumbl_and
      sugar_through sweat_through take_extra teacher_, th_delivery th_sensor thirty thirty_week three_hour to_come
      to_drink tv_remot two_and two_juic unresponsiv_, vacant very_pale wear weekend weekend_and why_h with_larg"
    20: ",_clammy ,_confus ,_low ,_sugar a_low a_red abdominal_bug accidentally addict addict_, am_by and_heavy
      and_shake and_snore and_vomit and_wet been_drink bring_him by_mistak candy_, cant_bring cant_remember combativ
      combativ_, diner drink_, emergency extra for_four get_any give had_two heavy_and here_who in_him jam known like_th
      machin_say meal_, meter_, mistak mistak_, mix not_been not_to overnight_and pen_and remember shock slow slur_and
      so_h stroke_vision=yes sure_h swing_at take_too th_diner unresponsiv urgent vision wake_his what what_h when_his"
    19: ",_monitor ,_still ,_vomit 0_on and_drop and_pale and_see and_try answer answer_th bad_and been_out break_room
      by_himself call_him cant_hold clean_, day_and drool_, four_day fourteen_, get_close go_to groan_, h_goe h_mix
      h_try had_his have_had head_up him_by his_electric his_pen is_his is_pale is_ten is_thirty is_vomit it_say
      lunch_and monitor_, must must_have normal_, past_th pretty_sure pump_, pump_on real real_slow remot_, room_bench
      scare_to scream_and see_spot seem sinc_morn skip_, sky soda spot_, steady stop_vomit strip teacher ten_, ten_year
      th_camp th_flu th_fridg th_gym then_th there_two thrash to_answer wake_him wander weird wet why"
    18: "$drug $shaking alarm_, and_cant and_sleepy bring bug_, camper candy cant_stop clammy_, come_round dinner doe
      drop_, drunk_and fast_, fridg give_, gym h_call heavy hi_, him_to himself_and his_belt his_breath is_gone is_put
      is_talk name name_, near not_lift pregnancy_weeks=from_28 pull_over regular remot round_, shake_and shot_,
      sleepy_, snore snoring=yes th_break th_camper th_tv think_person through_, to_sleep too_much unresponsiv_in
      vomit_sinc was_just week_, weight_and"
    17: "$machine 0_year a_week already am_get am_scare and_has anyth_, as_a belt_, block check delivery drool
      eclampsia_heard=yes electric fight flu fourteen funny_, get_th gone_all got_th groan have_a heavy_, him_a
      his_phone is_confus is_nine is_scream is_unresponsiv kitchen_floor night_, normal of_those patch pen person_going
      person_had person_person pill roof_, sens_, slow_, sure take_th th_nurs think_th time_and to_wake weak_and wet_,"
    16: "$user ,_breath 0_and and_take are_at around_, as bug by_his camp cant_find dive drip eat flu_heard=yes for_two
      forklift give_him got_an got_not h_has h_know heroin him_now his_shoe how hundr is_have its_not morn_and nurs
      out_th possibl pretty shoe show sleep_, slur spot th_bank th_hall th_pump those tv two_day way"
    15: "$muddled $unsteady ,_thi all_day and_two anyth away_, bank been_on bench breath_, come_in cpr_drug_heard=yes
      dry find_his funny glass goe h_eat had_th hall himself his_pill his_shirt is_a is_all is_cold know long month_,
      night nine nurs_, old_person past pour quit scare shirt sick_, someth_, spit swing ten think_his through_th time_,
      to_go twice week weight"
    14: "$clinician $pregnant again_, all_night am_in any at_him belt breathing_normal=no clean close cold_and
      conscious=no faint_pregnant=late h_get here_, his_finger in_bed injury_pregnant=yes is_just late_pregnancy=yes
      lose much person_have person_not person_with pill_, push put_his round scream shake sit_on th_kitchen th_roof
      thi_is up_his"
    13: "$gas_engine ,_one 0_week at_his away bed_, belly_pregnant=yes bleed_pregnant=yes box come_off
      flu_breath_heard=yes flu_pregnant=yes hidden_stroke=yes is_sit is_th kitchen now_his person_are person_is phone
      pregnant=yes sleep speech_trouble=yes take_a thing was_a"
    12: "$allergen $blood $cold_day $opioid cold come_out cut driver finger h_come h_feel hold_his is_awak month
      seizure_pregnant=yes sick six think_h try_to wake_up weak"
    11: "$stinger arm_, break find opioid_heard=yes person_has red stroke_signs=yes talk violence=yes"
    10: "breath day electricity=maybe person_at so try"
    9: "$agonal $belly $medicine abdominal and_not awak_, injury_any=yes is_been take"
    8: "$speech $unconscious not_know wake"
    7: "$food $lively $meal 0_, am_0 awak cant_get have_been here really"
    6: "$woozy h_keep person_0 year_old"
    5: "$chilled $number $stop $swallow and_a call color_change=yes down_, has_a in_, is_0 now_h one_of say_his with_th"
    4: "again and_now around been his_arm is_on person_been say year"
    3: "$down $sedated $sport ,_0 ,_person arm by by_th h_cant h_think had it_not of_him person_was start stop thi think
      time too up_, water who"
    2: "$amount $fit_sign $small_thing $well ,_and 0_person all am and_h and_his and_its cant get h_am h_not has him_,
      is_got keep last morn of_th old on_his one over through two when"
  14:
    36: "drown"
    35: "drown_,"
    34: "pool_,"
    33: "water_under_heard=yes water_where=out"
    32: "cano dive float near_drown possibl_drown swimmer went_under"
    31: "river submersion submersion_, swimmer_in th_deep th_river under_in up_water water_where=under_far
      water_where=under_near"
    30: "come_up deep_end disappear disappear_, dive_accident face_down hanging_on in_distress just_pull on_to pond
      pond_, pool shallow swim th_rip under_, water=maybe water=yes water_, wave_and"
    29: "cano_went diver end_and him_out his_cano is_hanging joint joint_pain lake lake_, lifeguard out_past quarry
      quarry_and rescu_, shallow_end shore_, swim_, th_dock th_rock th_shallow th_water th_wave wader wader_fill
      water_rescu wave"
    28: "a_wave apartment_pool bathtub bathtub_and below_th cant_swim cpr_air_heard=yes dam dive_off dock dock_and
      drown_0 float_, float_by headfirst his_joint hot_bathtub how_long ice_on is_cough is_float jetty keep_went koi
      koi_pond not_swim out_by past_th person_dive person_float person_jump person_out pier rescu river_take scuba shore
      slide_under slip_under take_him th_dam th_koi th_lifeguard too_fast wade water_bends=yes water_how=scuba
      water_how=struck way_out"
    27: "a_log a_swimmer are_catch are_hold boat boat_and branch_, breaker_wave buoy carry_him catch_in cough_and
      cough_up current diver_come downstream edg_, gate_lock hair_catch head_keep head_under is_drift jacket_,
      keep_disappear keep_roll lifeguard_got motel_pool now_cough person_wade person_wader pile_, pond_behind pull_out
      raft rip_and see_his snowmobil spine_signs=yes sputter sputter_, submerg_approx th_bathtub th_buoy th_ice th_lake
      th_pier th_pile th_pool th_quarry th_snowmobil vomit_water was_swim"
    26: ",_depth are_get backyard_pool bank_, bathtub_, bottom_of break_through canal could_hold dam_and depth depth_,
      distress drag_a drain_and drown_backyard fall_between flip_below float_face for_one going_over got_suck h_dive
      haul haul_him him_onto him_under his_hat hold_under jacket jump_off kayak mop_bucket one_second one_was pier_and
      rip river_and submerg surf_, surfac swim_across th_boat th_bottom th_hot th_jetty thrash_in to_swim water_going"
    25: "a_fisherman a_surfer a_towel beach below boat_, bottom bucket_, dock_where end fisherman got_him hat hat_,
      head_up ice ice_, in_difficulty its_shallow just_drag log long_, motel near not_come person_gone pool_and pull_his
      river_, rock_and surf surfer th_apartment th_current th_drain th_mop th_motel th_sand tide up_too where_its"
    24: ",_quarry ,_water a_diver a_paddleboarder and_cry backyard bank bathtub_for been_pull breath_longest buoy_yell
      cano_tip carry cough creek creek_carry deck_, deep distress_, dive_in dock_, doing_cpr doing_lap edg end_of
      fill_up find_his flip gate got_through h_notic h_toppl headfirst_into him_face his_float hold_him just_disappear
      keep_going lap_and left_him longest longest_and lose_sight mop not_recover notic notic_him out_to paddleboarder
      paddleboarder_come person_carry person_slide person_thrash pool_gate raft_and rock roll_him rope_into second_and
      see_who shallow_and sight_of slip snowmobil_break stock stock_pond swim_to swimmer_out swimmer_submerg swung_off
      th_canal th_edg th_raft th_stock toppl_headfirst under_a up_unconscious wade_in water_and wave_pool were_see
      who_could"
    23: "0_yard 0_yds a_branch a_lot am_hanging and_break and_tire apartment approx approx_0 are_dive around_out
      baby_slide back_door been_brought board_just boat_flip boat_launch boat_turn bob_in bottom_at brought_in bucket
      canal_behind cant_move creek_, culvert culvert_and difficulty_too distress_0 downstream_on drag drift_downstream
      find_face fisherman_slip flip_in foot_too forty_foot from_forty get_throw got_wash h_find h_swung halfway_,
      hanging harbor harbor_, have_haul headfirst_in his_board his_kayak his_sit his_tube how hurry ice_after ice_give
      in_pool into_about is_four is_sputter is_tread jump_from jump_in just_sink kayak_flip kinda_lake launch launch_,
      lifeguard_drag littl_one littl_person log_in long look_dusky mud_up not_flotation not_life off_shore one_gone
      only_turn out_on past person_boat person_bob person_way person_went pier_into pile pin_on pool_deck possibl
      rapid_and retention retention_pond river_with rock_, sand sand_and school_, scuba_diver sleepy_sinc snowmobil_and
      snowmobiler snowmobiler_through surfer_been surfer_face swallow swallow_kinda th_bank th_breaker th_bridg th_cano
      th_culvert th_harbor th_pond th_rapid th_retention th_weir thrash three_foot through_ice tide_come tip_, tire_,
      to_shore towel tread tread_water tube tube_flip turn_around under_halfway wade_out was_in wash_into water_0
      water_freez water_in water_with wave_, wave_have wave_knock wave_one way_under weir weir_and went_headfirst
      would_slip yard_off yds yds_out yo_find"
    22: ",_bank ,_bottom ,_canal ,_creek ,_dive ,_diver ,_going ,_lake ,_ocean ,_pond ,_pool ,_river ,_shallow ,_shore
      ,_snorkel ,_wade a_hurry a_jet am_look and_look are_back are_tube bank_and bass bass_boat beach_now being_pull bob
      branch breaker bridg bridg_and buoy_, can_just chin_in cough_a count_head cpr_on cry_now current_below dam_, deck
      deck_and deep_part difficulty_in difficulty_past dive_, dive_for dive_into diver_, down_mayb down_there
      downstream_, drain drainag drainag_ditch drift drift_toward face_up face_was farther farther_out ferry ferry_dock
      fill fill_, flip_and float_in flood_up four_, from_sixty get_farther going_down going_downstream gone_in
      gone_through grate grate_, h_only h_slip h_surfac hanging_onto headfirst_at him_now his_littl his_ring his_wader
      hold_a hurry_and in_headfirst in_off in_to into_difficulty is_blue is_pin it_keep jet_ski jetty_and jetty_wave
      jump keep_put keep_swallow lake_and lap lifeguard_rescu lock_, log_, mayb_a not_move not_really ocean ocean_,
      one_float one_keep only_under onto_a person_chin person_off person_pool quarry_, quickly quickly_and river_by
      roar_, sandbar sandbar_and shallow_, sink_, sixty_foot ski_throw snorkel snorkel_, spa spa_drain splash_and
      step_into suck_into suck_under surfac_too swim_lap th_bass th_beach th_creek th_deck th_drainag th_end th_ferry
      th_gate th_grate th_sandbar th_spa th_tide there_person there_splash thirty_yard to_it too_quickly towel_and
      tube_, under_for up_from up_onc very_well wade_, was_by was_miss was_under water_roar wave_keep yard_out yell_for"
    21: ",_ascent ,_boat ,_bucket ,_cano ,_come ,_deep ,_dock ,_face ,_floaty ,_hurry ,_joint ,_kayak ,_lifeguard
      ,_lifejacket ,_pier ,_sink ,_sputter ,_surf ,_surfac ,_swim ,_swimmer ,_tide ,_under a_cano a_float a_littl
      a_scuba a_wheelchair against_a am_cough and_cough and_one and_very apartment_, are_doing are_going are_try are_way
      ascent ascent_, baby_was barely_awak beach_by been_cough between_th blue_around brought by_tower canal_and cano_,
      cano_flip catch cough_, could cross_on current_off current_take difficulty dive_person dive_too down_about
      down_outsid drag_him drown_in duty duty_, face_abov face_in fall_off fast_from feel_his fish_, fisherman_gone
      floaty floaty_, for_kinda from_ninety get_back get_roll going_out going_tingl got_sweep got_tumbl h_left h_went
      have_lose him_any his_dive his_free his_hair his_live his_towel hit_someth hotel_pool in_patch in_water is_being
      is_way jet jetty_, kayak_, keep_slip kiddi kiddi_pool knock_a life_jacket lifejacket lifejacket_, lift_him
      log_with long_h long_time look_over low_water miller miller_pond miss_and move_his nearly_drown ninety_foot
      nobody_down north north_jetty not_has not_lifeguard numb_in on_duty on_foot on_miller one_arm out_after over_and
      peopl_in person_are person_catch person_doing person_drown person_fall person_up pin_against raft_, rapid ring_and
      rip_current roll_under scuba_, scuba_dive see_how shoulder_pain side_vomit sight slip_off sputter_and suck
      surfac_, swallow_a swallow_it sweep_off swimmer_, th_kiddi th_mud th_north th_rope th_school th_surf th_twin
      three_peopl throw_around tide_, to_haul too_heavy towel_, towel_now tower_nine tube_in tumbl_by twin_were
      under_over was_at was_blue was_face was_only was_see water_cross"
    20: "$go_off $self_harm ,_bathtub ,_current ,_life ,_pull ,_submerg ,_wave ,_went 0_sec a_drunk a_long about_thirty
      about_three accident accident_, am_dizzy am_up and_pass any_more arm_numb baby_went behind_th bottom_, brought_a
      canal_, cant_lift cant_pull cant_see current_, dog_and doing drunk_person dusky_, fast fast_, find float_and
      foam_and for_help freez_, gate_, get_weaker gone_off gone_out h_count hair halfway his_baby his_breath his_face
      in_after is_fall is_foam is_hold it_tip just_see lake_for lifeguard_, min_, more_, mud old_was old_well one_come
      only_see only_went onto pain_and pull_, pull_a rip_, roar sand_, sec sec_, seizur_in slip_back slip_on step_off
      sweep th_break th_low th_side th_step there_three through_and tree_in turn_over unconscious_, under_at up_off
      up_on up_or was_doing was_hold way weaker weaker_, well well_to went_in went_over"
    19: ",_ice ,_soak ,_swallow 0_min 0_yo abov_th am_hold and_barely and_get and_keep and_sleepy and_wave and_went
      and_wrap baby_in balcony_, bathtub_with beach_, blue_and breath_now bridg_, cant_feel cpr drain_, dusky end_,
      foot_in for_mayb free_, give_way him_against him_at him_up his_three his_waist hold_his hotel hurry_, ice_and
      is_groggy is_numb is_yell keep_cough kinda_, lot lot_and mayb middl_and min not_breath numb one_got onto_th
      out_there over_him part_, party=second person_swallow pier_, pull_him rash_and right_away school second sinc_,
      sixty ski sleepy slide_down swung th_hotel th_littl th_tube three_year through_th throw_a tip_and to_fix to_keep
      toppl toward_th turning_blue=yes two_person up_to very very_sleepy waist waist_, was_down well_, went_through yell
      yo"
    18: "$blue $fell ,_out a_rash after_him after_his against and_confus and_hold and_nearly and_swallow are_not back_in
      blue break by_a can_only chin count cry cry_, deep_, dizzy_, down_by fast_and fix_th for_him forty free h_come
      h_pull h_swallow have_just hot is_one is_short is_thrash is_twenty is_up is_vomit knock_down live_room mayb_twenty
      ninety of_water onc_, over_at patch_, pin put_him ring second_, sink slide th_balcony through_, tip to_him toward
      twenty twenty_, twenty_second twin unconscious under_and under_th was_on went_off were_in wrap_in yell_and"
    17: ",_cough ,_in across_th after_th all_, and_dizzy and_nobody and_over at_all baby_coming=head balcony being
      between board break_and cant_catch come_off cpr_, crash_pinned=yes ditch_, down_in edg_of fall few_second fish fix
      flood foam got_into got_knock h_brought h_could h_drag h_step h_vomit heavy_, help_, him_off his_dog hold_th in_it
      is_gray is_limp is_stuck is_three keep_his leg_, limp_and lock lot_, nine_, not_get numb_, out_th pinned=yes
      pump_and room_and rope six_, soak_, still_in swallow_, th_flood th_middl th_old throw tire to_a too_, tower
      trapped_now=yes tumbl two_peopl up_in wall_and wash wheelchair_, where yard yo_person"
    16: "$agonal a_seizur are_at around_, around_th back_at barely breathing=no can_see ditch dizzy fall_out fenc_and
      find_him foot_, foot_and freez get_a got_out groggy_, h_would had_to is_breath is_get is_six is_too is_unconscious
      just_got knock lift middl nearly nobody on_him outsid_th part peopl person_under phone_, rash see_him side_,
      someth_, step_, stop_cough stuck_in th_mouth th_pump thirty three_, to_his try_to turn vomit water went_out
      wheelchair"
    15: "$hot $pit a_few a_minut a_tree abov against_th and_cant and_hit and_two arm_, away_, back_on come_in confus_,
      conscious=no cross dog door_and few get_his gray_and groggy head_, help him_back in_and in_for is_down life lose
      nine not_wake on_, onc patch peopl_are person_slip sit_up sleepy_, splash th_fenc th_phone time_, tingl_, under
      went_to with_not would wrap"
    14: "$everyone $hardly $water ,_cant ,_two alert=no am_on arm_and blue_, breath_, breath_and catch_his drunk fall_in
      fenc h_fall h_try head_and heavy his_right his_shoulder is_come is_just leg_are live minut_, miss more mouth_,
      move_, off_th out_in person_have person_not th_dog to_get"
    13: "$allergen $shaking ,_one and_vomit any are_still away cant_stop confined_space=yes face_is for_th from_a
      get_him gray is_cry limp middl_of of_breath one_, or_not outsid pass_out pump seizur short short_of soak th_back
      th_wall tingl too trapped_by=confined vomit_and"
    12: "$cold_day $collapsed $fall $hot_liquid $rash allergy_skin=yes collapse=maybe confus down_th face give h_keep
      him_on is_out is_still low off_and over_th pass person_come phone seizing_now=yes seizure_now=yes shoulder six
      stuck tree vomit_, went_down"
    11: "$cant_breathe $seizure faint_pregnant=late floor_, foot have_a hold injury_pregnant=yes late_pregnancy=yes
      littl minut mouth pull"
    10: "$roadside $side belly_pregnant=yes bleed_pregnant=yes breathing_normal=no by_th fainted=yes
      flu_breath_heard=yes flu_pregnant=yes his_head into_th kinda person_at pregnant=yes seizure_pregnant=yes"
    9: "$pale bad_air=yes h_are in_, keep person_was step"
    8: "$cold $current and_not child=yes color_change=yes head only out_, roll try"
    7: "$unconscious $useless after baby behind breath h_just have_got into is_in move now_, of_th person_in see
      through"
    6: "$caught $lying a_person arm around down_, him_in his_arm his_leg in_a is_not off person_got three up_, went"
    5: "$maul $swallow across by going got_his look not_know out_of pain there_a"
    4: "$down $face $sedated $woozy and_it four gone in_th is_on left leg of_him on_a out side th_baby there_, up up_and
      were who"
    3: "$crash $go $heavy $height $mouth $muddled $well and_th at_th awak_, can cant_get door h_can h_cant h_got h_were
      him him_, injured=yes on_th one person_been to_th with_th year_old"
    2: "$animal $chilled $leg $low_back $missile $pain ,_th are back cant come down get got h_was in just old over
      person_on there to wall was"
  15:
    34: "lightn lightning=yes shock_source=lightning"
    33: "electricity=yes panel shock_source=household"
    32: "crash_hazard=wires electrical lightn_strike outlet power_line=yes shock_, shock_source=power_line touch_th"
    31: "electricity=maybe overhead panel_, power power_line th_overhead wire wire_,"
    30: ",_power a_live cant_let electrocution electrocution_, got_zap outlet_, shock shock_touching=yes th_outlet
      th_panel th_wire there_was touch"
    29: "0_v a_key blue_flash breaker by_lightn cabl cut_into drill electrician it_throw key_in lamp lightn_,
      overhead_line plug storm_, strike stuck_a subway_track th_power trimmer v_, zap"
    28: "0_still a_bolt a_burn are_smoke bolt_hit buzz copper dryer electrical_injury flood golfer grab_th irrigation
      irrigation_pipe jolt lightn_come line_and panel_and person_climb person_stuck plug_in spark spark_, steal_copper
      still_plug storm subway th_breaker th_flood th_lamp th_subway unplug was_steal wire_and wire_down"
    27: ",_line a_blue a_cabl a_shock a_wire and_touch are_black been_shock bolt cabl_and charger energiz energiz_,
      flash flash_and flood_basement hand_burn it_blow key ladder_touch lamp_cord lightn_hit line_with outlet_and
      person_touch pole steal still_energiz strike_0 th_boom th_irrigation th_pole th_servic th_tree throw_him
      transformer tree_h tree_trimmer v was_a was_fix wet_hand with_wet"
    26: "and_lightn arc bite_through black_, boom breaker_, burn_on by_0 climb_th cord_with cut_through drill_into
      driver_step electric_shock electrical_shock fixtur fixtur_, freez_to hair_dryer harness heart_feel his_harness
      hit_th hold_th in_bucket is_down is_lying its_still jolt_, lightn_just line_, lineman live live_cabl live_wire
      microwav pole_and pool_light pylon shelter_under shock_0 shock_off soccer_field step_out still_touch strike_right
      substation sump sump_pump swim_by swung_into th_dump th_microwav th_pylon th_soccer th_substation th_sump
      th_welder throw_th thunder tire_are touch_a two_golfer volt were_shelter zap_by"
    25: ",_storm a_bang a_crack a_screwdriver and_got apprentic arc_, arm_numb baby_bite basement_and basement_to
      boom_on breaker_off bucket_, burn burn_at buzz_, cord cord_and crane dishwasher_at dryer_outlet electrocut
      electrocut_, feel_weird fern flash_, flat_, got_bite got_throw hear_, hedg_trimmer him_across his_apprentic hum
      hum_, it_bite kite knock_flat ladder lean_on let_go line_come live_, lock_out next_to plug_, rail rail_,
      right_besid smoke_, socket_and still_spark strike_, th_crane th_line th_storm th_wet to_unplug track tree
      unplug_th up_there wall_with welder went_rigid wet_grass work_on zap_,"
    24: "a_flash a_jolt a_light a_storm at_panel been_strike blow_off burn_, by_it dump electric electrician_shock fenc
      fix_th freezer_and fuse go_, golfer_have got_knock h_cut h_touch hand_black hedg him_flat in_switchgear it_knock
      just_hit mark microwav_and not_lockout off_now person_while power_is rail_and roof_by screwdriver shock_at
      shock_on shoe socket solar solar_panel storm_and switchgear switchgear_room th_dryer th_hedg th_ladder th_rail
      th_solar th_tire th_transformer throw tingl tingl_and to_it under_and was_work weird_,"
    23: ",_fixtur ,_let ,_utility 0_work a_down a_paper a_tingl arc_and at_open bang_, basement bed_touch big_blue
      bite_by bucket buzz_sinc cabl_off cant_hear cattl_fenc charger_and charger_in climb clip_in contact_0 cord_,
      corner_of down_wire driver_fall dryer_with dure_practic electrician_been electrician_down electrician_face
      fall_when feel_odd fenc_at fenc_is field_and field_dure fix fork_in go_for h_grab h_plug h_yell hand_and harness_,
      his_server his_shoe is_burn is_buzz is_freez it_strike its_burn its_lock its_own kite_string knock_him lamp_with
      let lift_hit light_switch lightn_on line_not lineman_contact lineman_hanging mower_went not_cut not_dead numb_and
      one_cant open_panel own_cabl panel_arc paper_clip person_drill person_felt phone_charger pipe pipe_h poke_a
      pole_is power_not power_strip practic_and prune_pole puddl puddl_and put_up rigid_, same_puddl server_room
      servic_line shelter soccer still_hold strike_by string_went strip_and switch_and th_cattl th_charger th_cord
      th_ground th_kite th_prune th_toaster th_water third_rail throw_off thunderstorm thunderstorm_, tingl_swim toaster
      toaster_and track_against track_touch transformer_and trimmer_touch utility_, was_on was_put were_under wet
      wire_in zap_in"
    22: ",_amp ,_applianc ,_breaker ,_burn ,_cabl ,_extension ,_outlet ,_plug ,_transformer ,_twitch ,_unplug ,_volt
      a_ceil a_fork a_golfer a_lamp a_line a_second after_his aluminum aluminum_ladder amp amp_, and_hand and_stiffen
      applianc applianc_, are_run baby_put back_off bad_jolt bed_went besid big_shock blow blow_him cabl_, carnival
      carnival_person ceil_fan clipper_and cloth_are come_through compressor compressor_and contact contact_primary
      copper_at copper_from copper_off corner crane_touch current danc_in door_opener down_in drop_, dryer_fall dump_bed
      extension_, field finger_burn flat freezer fridg_handl generator_to golfer_under got_juic grab grass green_box
      h_drill h_step handl_stand hanging_in have_unplug hedg_clipper him_fall him_too his_aluminum his_kite hit_by
      hook_th in_there its_danc jolt_and ladder_swung light_are light_is line_still load_is loos_of lying_across
      lying_against lying_next lying_under machin_and mark_on meter_and not_move on_, on_hand opener_and operator_slump
      overhead_, overhead_when person_grab person_stiff phone_was pipe_touch poke poke_around pole_, pond_and power_,
      primary primary_, puddl_next pump_in pump_was pylon_after pylon_and ride_rail right_overhead servic_drop
      shock_from shock_person shoe_are shoe_blow shoe_smoke shutoff shutoff_is snap_off someth_live step_down
      stepladder_, stiff_in still_arc still_on still_thunder stood_it stuck_to substation_, swung th_carnival
      th_compressor th_corner th_electrician th_fenc th_freezer th_green th_puddl th_ride th_shutoff th_socket
      that_touch thi_flash thunder_right to_pull touch_him touch_power touch_someth track_and transformer_,
      transformer_h trimmer_contact truck_bed truck_hit turn_loos unconscious_and unplug_, volt_, wall_plug was_hook
      was_thi wash_machin water_tingl weird welder_, were_on with_pole yell_and zap_when"
    21: ",_bolt ,_buzz ,_conscious ,_current ,_daze ,_drill ,_electrical ,_electrician ,_electricity ,_jolt ,_lightn
      ,_mark ,_peopl ,_slump ,_spark ,_thunder ,_wire ,_zap 0_volt a_bobby a_lineman against against_him against_it
      an_antenna an_electrician an_irrigation and_drop and_set and_spark antenna antenna_and apprentic_got apprentic_has
      bad_shock bare_wire beach_, bed_into been_zap below_it besid_it bite bite_him black black_mark boat_lift bobby
      bobby_pin bolt_, boom_touch branch_after branch_h breaker_box breaker_was burning_thing buzz_in cabl_snap cattl
      chest_feel clamp_in climb_on clipper coach_is conscious conscious_, crane_swung current_, current_in darent
      darent_touch deck_shake dishwasher doing_that drill_, drill_and electric_, electrical_, everybody_swim everyon_who
      everyth_hum fan_and farmhand farmhand_rais felt_a fenc_from fern_mark flood_and flood_street floor_look
      floor_under fuse_panel got_lit ground ground_, ground_not ground_with h_darent h_flip hand_, hanging_up
      harness_and has_hold him_backward him_get his_ball his_farmhand his_fenc his_place his_restaurant hook ice_storm
      in_contact into_it it_alight it_and it_spark it_tingl its_bed its_cord its_hum its_shock jolt_off key_still
      kite_and knock lamp_, lawn_, lawn_next lead_is lift_is light light_fixtur limp_up line_down line_tangl line_while
      live_line look_stun lying_right lying_up main_off marina_start microwav_part mouth_burn ninth_hole odd odd_, on_is
      one_has one_not over_its overhead_thing painter_, peopl_all person_poke person_shoe person_that pipe_into
      pipe_still place_touch pole_fall pop_, porch_in power_lock put_current rais rais_an rais_its reach_behind red_fern
      ref ref_got restaurant_reach right_below roof_not sander sander_in saw_and sawzall sawzall_and screwdriver_in
      servic shock_peopl short_, slump_in smoke spark_next start_scream steam_tabl still_buzz still_hook still_lean
      still_pop stool_, street_with string stun_and substation_after swim tag_line th_bare th_bucket th_clamp th_coach
      th_disconnect th_dishwasher th_drill th_fuse th_lawn th_painter th_phone th_ref th_sander th_saw th_sawzall
      th_stepladder th_stool th_tag th_truck that_it that_wood there_buzz there_right thing_with thought_th through_its
      thunder_, tire to_move to_touch tree_person trimmer_, trimmer_cut trimmer_on truck_rais unplug_it volt_off
      walk_into was_wire water_heater welder_lead wet_basement wet_deck while_his wire_live wire_th wire_under
      with_microwav wood_burning yard_,"
    20: "$current $shaking ,_fuse ,_live ,_meter ,_poke ,_pole ,_shock ,_socket ,_tingl a_broom a_fern a_gray
      a_pacemaker a_rake across_him alley_, and_everyth and_lying and_throw are_blow are_down are_flicker are_ring
      are_underwater arm_got arm_still around_with belt_off blow_his both_move both_of branch broom broom_, cab_,
      cabl_in camper_and ceil chew_through climb_into coach crack_and cut deck_and door_about down_across dump_truck
      electricity_, everyth_went extension face_down fall_in fan feel_strang fern_pattern finger_are fingertip
      fingertip_are flicker flicker_and fourteenth fourteenth_green fuse_, golfer_flat good_chang got_shock grass_,
      grass_unconscious grass_with gray_burn green have_yank heater_, him_off him_spark his_finger his_fingertip
      his_umpir hit_someth hook_up in_under insid_and into_a is_hanging is_lock is_moan is_off is_sat is_shake it_still
      knock_off knock_two ladder_, ladder_hit lawn lean littl_white lock lying_insid lying_on marina mark_, move_it next
      not_answer old_put outlet_are pacemaker_, pattern pattern_down peopl_are person_lean person_lying phone plug_and
      pop post_, power_on power_still prune puddl_, rake_, right_next rigid ring ring_, roofer_ladder room_, run_over
      screwdriver_, server set_it stand_under stepladder stiffen stiffen_up still_run still_strike still_tingl
      storm_pass storm_right strike_all stuck stun switch terribl_jolt th_alley th_cab th_driver th_fourteenth
      th_generator th_hair th_key th_marina th_ninth th_pipe th_roof th_roofer th_steam th_wall th_wash th_yard
      through_th to_help to_him train_and tree_and tree_his umpir_was under_him underwater underwater_and up_an utility
      wade_into was_lean was_off was_stand was_up was_using went_to white_mark yank_th zap_pretty"
    19: "0_in a_pole a_puddl across_th alley and_one and_scream any_nois bang bare bathtub besid_him blow_, cab
      cant_turn chang_a crack cry_, deck disconnect disconnect_, down_right drop_and ear_ring electrician_, electricity
      end_, fall_down fenc_, finger floor_by freez get_near got_red h_knock hair hand_in heart_race his_ear his_key
      his_mouth his_tree is_awak is_cry is_fall is_shaky is_sit it_pop lead line_drop lit_up mark_and meter meter_,
      microwav_, near_him ninth numb on_top on_wet opener painter person_cut person_down person_put person_step
      person_walk pop_in porch_and pretty_good pump restaurant run_and second_, shake_his shed shed_while shoe_off
      slide_into socket_, someth_wrong spark_and stand_in still_got still_in still_up th_beach th_branch th_fridg
      th_main th_operator th_plug th_porch th_post th_shed th_third th_wind throw_, tip_onto twitch_, umpir under_it
      using_th was_chang was_hold was_lift was_run water=yes went_face went_over went_white who_get who_was window_and
      work_in wrong_with yank"
    18: "$everyone $fell $saw ,_everyon ,_smoke ,_still ,_wet a_bad a_belt a_big a_black a_pop airway_cause=hanging
      alight alight_, all_around and_hit and_jerk and_slide ball_and bathtub_with beach been_hit blue box box_, box_and
      burn_his ceil_, chang check_th clamp clip cord_still crack_, danc daze_, dock_and down_at drop dure ear ear_are
      everyth fall fall_, find_th finger_, fire=maybe flip_th fork fridg garag_door gate_, generator gone_limp green_and
      h_chew h_pick have_lock help_him his_cloth his_heart his_phone hole_and injury injury_, is_conscious is_short
      is_stiff it_got it_tip it_up its_on lock_it lock_up lying_by mouth move_, move_a mower not_breath of_it off_a
      off_with on_it operator out_now part_, peopl person_hold person_wade person_went phone_, pin_in porch practic
      psych_harm=neck put_a put_th rake right_by ring_and roof run_in sat_on scare_to scream scream_and scream_that
      shake shake_, shaky_, shed_and step_in step_on stool strang_, strip tag take_0 th_bathtub th_meter th_mower
      th_pool there_and through_a to_a to_check top_of touch_, touch_it two_peopl under_th unresponsiv_in up_a up_into
      was_out water_by water_under_heard=yes white_, yard"
    17: "$blue ,_awak ,_out and_both and_come and_fall and_knock and_two and_went backward_, bathtub_, below burn_and
      camper cant_move chang_th contact_, daze down_on driver fall_and fenc_and floor_with go_and hand_are handl
      has_gone hot_bathtub hous_with is_one is_put it_with juic_, line lip_, make_it moan_, mouth_, not_look out_for
      pacemaker paper person_fall person_try pick_up pool pull_him put_his race_, ride right_on second slump stiff
      strang tangl tangl_in th_camper th_dock th_end th_field th_load th_pond th_train thing_, tingl_, too_, tree_,
      twitch unconscious up_against up_th using wade was_doing wet_, where_th while_h wind_, yell"
    16: ",_unresponsiv a_branch a_tree about_an after_th all_week am_scare arm_, around_him asphyxia_heard=yes at_his
      backward breathing=no cloth cry down_and everybody everyon face_and fall_on felt h_make h_stood hand_on heater
      his_baby his_hair his_two hold_of is_, is_limp is_two is_unconscious is_under it_to its_got jerk_, juic kitchen_,
      lift light_, limp load machin main moan mouth_and one_person over_th pass_, patients=2.0 person_face pump_and race
      roofer same saw shaky sinc_th sit_down someth_, steam stiff_and th_ceil th_deck th_gate th_hot th_pump th_same
      thing think_, third top try_to two_year wall_and wash water=maybe water_and went_up white wind"
    15: "$agonal $cold_day a_terribl across_his against_th all_, are_at are_both are_burn at_all ball bathtub_and
      cant_find come_down dock gate good got_him h_drop h_try hanging heart him_back hit_, hit_a is_still it_out lit
      loos near not_make onto_th own part pick pond post pretty sat say_th set shake_and snap step_, stood tabl_and
      th_grass th_room th_window train two_, up_on with_him with_it wood"
    14: "$burner $collapsed $gas_engine $heart $saw_tool ,_cant ,_one belt check chew flip get_a h_put h_thought h_went
      had_th hear his_lip hole in_and is_scream jerk limp_, nois_, not_puls person_run person_who place scare scream_,
      see_th sit_on sit_up street th_boat th_garag th_hous th_light th_step thought truck_, window"
    13: "$device $hot any behind_th boat come_off conscious=no end had_his help in_vehicle=yes injury_any=yes its_been
      lip lying_in off_his onto person_is person_say pin reach seizure_ended=yes short side_of step terribl th_ice
      th_kitchen th_side tip unresponsiv up_to water_, where"
    12: "a_littl and_cant and_there cpr_air_heard=yes doing faint_heart=yes garag gray hand heart_condition=yes hit
      hour_ago hous in_it insid into_th is_out kitchen lying nois not_, of_a one_, person_had person_take slide tabl
      th_back turn under_, up_in week_, wrong"
    11: "$machine ago_, alert=no and_it awak_, burn_fire_now=yes burning can_see down_his h_feel his_hand ice off_th
      on_him pass person_was self_harm=yes th_door went_down"
    10: "$fall burn_fire_heard=yes by_th find fire=yes hot red under week with_th"
    9: "$lying $road $spike across animal=maybe bad_air=maybe go h_were his_arm into off_, put still truck wall"
    8: "$pale arm awak his_chest is_on move right traffic=maybe try work"
    7: "$chest $crash $fumes $sport ,_there by chest through water were"
    6: "$height $hit $roadside $unconscious after bed both down_, got_a h_got hold it_not person_been person_on th_floor
      there_, while who"
    5: "$arm $cold $down $exertion $floor $heavy $muddled ,_th and_its baby big floor for_a in_, injured=yes of_him off
      out_and room run th_person up_and when_h"
    4: "$hot_liquid $indoors $public_place $sedated $useless $water a_person and_not and_th bad child=yes door face
      him_, is_not it_, on_th sit someth there_a was when"
    3: "$chilled $fit_sign $hot_thing $lively $maul $missile ,_0 ,_a ,_and 0_person around down from_th in_th it now_,
      off_and th_baby there went with_a"
    2: "$caught $face $limb $low_back $structure $thing ,_his ,_it ,_its adult=yes are back feel got got_his h_was
      him_on its open stand to_th too walk with year_old"
  16:
    34: "chemical_in_eye=yes eye_cause=chemical th_ey"
    33: "ey_, ey_pain"
    32: "both_ey cant_open ey_with left_ey splash"
    31: "bunge ey_and eyeball his_contact weld_not"
    30: "bleach_in champagn champagn_cork cork ey_feel ey_injury ey_problem eyelid_, fish_hook foreign foreign_body glue
      metal r_ey right_in rins th_champagn weld"
    29: "a_pencil acid acid_splash bleach blurry body_ey cleaner cloudy cloudy_, cork_got ey_at eyeball_, eyelid eyewash
      eyewash_now feel_full flick h_splash his_eyeball ocular ocular_trauma of_sand open_him open_it oven_cleaner pencil
      poke poke_him see_, splash_up squar squar_in"
    28: "$caustic $eye at_eyewash at_school bleach_splash blurry_, chemical curtain_come down_over ey ey_from
      eyeball_and his_ey his_eyelid hook in_ey it_squirt lash person_ey person_spray pod_and racket splash_both squeez_a
      wet_cement"
    27: ",_at a_branch a_bunge a_sliver a_stick a_thorn battery_acid been_rins blink blink_, body_r brake_cleaner
      branch_whip bunge_cord cant_see cement chemical_splash color_part contact contact_and drop_with ey_itself ey_so
      glue_and gone_cloudy got_metal grind_not halo his_drop his_squar hose_on in_both itself itself_, jump_up
      metal_shave nail_glue not_goggl not_th of_metal sand sand_, see_out shave_in sight_, sliver sliver_of so_pain
      splash_oven splash_to stick_poke stinging straight_in stream thorn to_ey was_grind was_pour was_prune whip_back"
    26: ",_bunge ,_speck a_laundry a_paintball bloodshot branch bunge_, catch_a cement_flick cleaner_right curtain
      ey_doing flick_in floater floater_, goggl goggl_, grind him_right hook_through its_burning jab_him laundry_pod
      lime not_a only_see own_ey pain_h paintball paintball_right pencil_went person_jab prune racket_, rins_, socket_,
      speck speck_, sword there_like was_weld weed"
    25: "$poison a_black a_racquetball arc_weld are_glu been_arc body chemical_in cleaner_in firework_spark glass_, glu
      glu_together h_sleep his_lash its_all lash_are part part_, perfum perfum_right person_mix racquetball_to right_ey
      sight spark_went spray_perfum stick stream_, superglu superglu_, th_color th_weed that_side together_with trauma_,
      with_superglu"
    24: ",_did ,_housekeeper ,_irrigat a_fish a_fork a_metal a_shower acid_and and_brake and_everyth and_flash and_howl
      and_rust baby_scratch black_curtain black_dot branch_and brush_wheel bulg_and cat_claw claw_catch cleaner_run
      clear_stuff contact_out dishwasher_gel dot_on ear_drop elbow_at ey_bright ey_bulg ey_by ey_drop ey_stream ey_think
      flash flung flung_someth from_it glue_in got_dishwasher got_elbow got_pool got_super his_left hose hour_later
      housekeeper housekeeper_, howl howl_, in_left irrigat irrigat_, it_really jab keep_it later_, leak_from light_,
      ly_to metal_splinter mistak_and nail_and of_black oven part_while pencil_at person_squeez pod pool_chlorin
      problem_, prune_, put_ear r run_straight rust rust_fall sand_in scream_an see_right see_spark shower_of sleep_in
      splash_in splinter splinter_in squirt squirt_in still_scream stroke_vision=yes stuff_leak super_glue there_clear
      thorn_went throw_sand to_r trauma trimmer trimmer_flung vision weed_trimmer weld_yesterday went_in wheel_stuck
      white_part wire_from yesterday_not"
    23: "a_chip a_firework a_nerf a_tenni acid_went all_cloudy all_dark are_blood ball_hit battery battery_pop bed_not
      been_dig blood_red bunge_hook burning_so can_only cataract cataract_surgery chip_fly cleaner_drip contact_fold
      cord_let cord_snap cork_hit cut_tile dart_and drain_cleaner drip_in drop_jump dust_in everyth_red ey_suddenly
      eyelid_and face_and flash_, flash_in fly_in fork_, funny_shape glass_under got_drain got_lime h_blink had_cataract
      halo_round have_wake his_lid his_toy his_vision hit_his hook_come hook_gone it_open it_when its_leak its_pain
      its_red jelly_come jump_it lath_, laundry lid lightn_flash lime_dust ly metal_stick nail nerf nerf_dart not_open
      old_squeez person_eyelid person_mechanic person_squar piec_went pool_acid pop_while powder_swell problem pupil
      pupil_a racquetball rainbow rainbow_and red_out rins_it rock_fly say_all see_from see_lightn see_rainbow see_red
      see_shadow shadow shadow_out shave shock_powder sink_now snap_back socket some_oven someth_hit spark splash_drain
      squirt_right stick_in stream_and suddenly_very super surgery_tuesday swell_into sword_and tan tan_bed tenni_ball
      th_acid th_battery th_bunge th_eyeball th_hose th_pupil th_tan th_trimmer there_halo there_jelly think_into
      toy_sword trimmer_and up_behind very_pain vision_gone was_hammer was_under was_weed weed_whack whack_and
      white_spot"
    22: "$unsteady ,_blurry ,_contact ,_cornea ,_curtain ,_eyeball ,_floater ,_glue ,_goggl ,_grind ,_gritty ,_iri
      ,_lash ,_len ,_rins ,_seal ,_see ,_sight ,_splash ,_squint ,_stinging a_badminton a_beaker a_rock a_splash acid_in
      all_blurry am_lose am_seventy an_anhydrous and_blurry and_flick and_floater and_lime are_bloodshot are_melt
      around_light at_basketball awful_with baby_head badminton badminton_racket beaker beaker_boil bleach_a blood_pool
      bloodshot_, bloodshot_and blurry_on bowl_cleaner brake branch_in burning_like cement_and chemical_class chip
      chlorin_in claw cleaner_straight cornea cornea_, dark_curtain dig_at dot drain_opener everyth_gone everyth_still
      ey_ride ey_seal eye_cause=blow fish flick_it flick_paint fly_up full_of gel_in glass glue_, golf_tee got_acid
      got_brake got_poke grind_, gritty gritty_, h_flick halo_around hammer_and hell hell_, him_pain him_rins his_glass
      his_nail his_pony his_team hold_it hose_blow hose_spit in_chemical iri iri_, is_see it_and it_for it_shut
      its_bleed its_stream killer_back lash_, lath len len_, lid_and like_hell lime_pack lose_th mechanic_, metal_shot
      mix_up muriatic muriatic_acid not_swallow not_wear of_bleach of_it opener_splash pack_under paint_stripper
      person_hair play_sword poke_, poke_in pony pony_and pool_in pool_shock pour_muriatic racket_to really_stinging
      ride_his rins_at rub_it scratch seal seal_shut shot_into shut_, some_jump spit_in splash_of squint squint_,
      still_blurry stinging_and stinging_like stripper_in sword_, team_take tee tee_, th_eyewash th_lath th_nail
      th_sight toilet_bowl up_red was_bleach was_his was_using weld_, were_play whip wind_blow with_flash with_halo"
    21: ",_blind ,_blink ,_eyelid ,_glass ,_poke ,_pupil ,_shut ,_sting a_curtain a_dresser a_drop a_white actually
      actually_stuck and_stinging any_, black_ey blood_come blow_th boil boil_over burn_cause=fireworks burning car_and
      class_, color dart did_not doing_th dresser_and dust everyth fold_up got_shot got_wet h_see head_but hook_in
      into_his is_scream it_into its_really later laundry_, mayb_in mechanic of_that opener or_mayb pain_someth
      person_catch person_poke poker_, prune_and put_it really_pain red red_and school_and scratch_his scream_, seal_,
      shape shape_, shut spark_and splash_, squeez stand_th stick_, stinging_, straight stripper take_a th_lid th_sink
      th_socket th_white there_blood thorn_actually tile_and to_blink together under_his up_under using_th vision_,
      was_jump weed_killer"
    20: ",_drop ,_flash ,_flush ,_or ,_scratch ,_socket ,_tear a_wire afraid_to am_afraid am_run am_see anhydrous_hose
      arc basketball basketball_, blind_, blurry_and both_his bulg burning_, but_him by_mistak crazy_, curtain_, drop
      firework flush_, fork gel gone_in his_three hit_with hot_poker in_one is_rub its_fill its_shut jump killer lid_,
      like_there march_, melt_, over_it poker pool pour_th pupil_, red_, right_into school school_, scratch_,
      seventy_and shop_, sink_and someth_awful sting_, stuck_in th_brush th_light there_glass tuesday_and vision_blurry
      went_right whack"
    19: ",_both ,_water ,_with a_dark a_funny a_golf a_hose afraid am_at and_burning and_had and_hit anhydrous
      are_burning at_it back_in black burning_and but chlorin class come_from cut_th dark doing_a drain dresser drop_,
      ey_are fly full hair_and his_own his_right injury injury_, is_twelv jelly leak leak_someth light like_crazy melt
      mistak mix now_his on_that own pour round_th run_into scream shot_in shut_off side_, someth_in spot_, spray
      spray_th ten_, tenni th_wind three_year toy using was_cut wheel work_and"
    18: "$drug ,_cant and_both and_feel and_put and_someth and_swell been_hit blow_off bowl bright bright_red brush
      come_down contact_, cord dark_, dishwasher drop_in feel_it fill_up flash_and fold get_it go_and golf hammer
      his_face hit_in in_march is_four is_ten it_in it_is one_ey over_his pain_and person_throw powder right_, say_its
      sink sleep surgery swell team terribl_pain th_cat think_it tile trapped_by=weight tuesday twelv_, under_th up_into
      water_, wet while_h white"
    17: "$allergen $hot $self_harm a_hot a_terribl all_h and_some are_on are_swell at_work back_and bleed_and blow
      cant_keep clear come_back crazy dig doing drip feel_sick flush four_, got_him is_red its_like march now_its
      now_there open_his pack paint person_run ride rub run_th stuff tear_, th_laundry th_shop through_his up_his
      wake_up"
    16: "$burner $saw bad_air=maybe bad_h ball behind_his blind can_feel cat catch catch_his ear elbow electricity=maybe
      h_cut h_put his_baby into_a is_hold it_feel it_out let_go lightn lightning=yes not_stop over_in person_face play
      rock seventy shock_source=lightning shut_and someth_, spot suddenly swell_and twelv very wind wire"
    15: "$swollen a_piec awful blood cant_stand cut fall_in feel_like fill fire=maybe fire_, for_an funny get_his
      got_hit h_wake him_with hit_him hous_, in_and injury_any=yes line_and mayb not_get not_let not_touch on_fire
      on_one open_, person_take piec shop shower sick_, snap so_bad spit sting stuck terribl th_line th_pool was_in
      wound_weapon=shot yesterday"
    14: "$blade $overheated am_in any bleed bleed_, did face_, from_his h_take hair hour_, let lose one_side person_say
      pop swell_, th_hous throw up_in"
    13: "$fumes $machine $sudden allergy_skin=yes and_one assault_kind=pierced both come_out crash_pinned=yes got_th
      in_it is_still it_was on_it pain_in pinned=yes round shock shot tear th_toilet toilet"
    12: "$rash and_got fire hous like_h on_him open right sick ten trapped_now=yes"
    11: "$everyone $side and_a burn_fire_heard=yes crash_hazard=fire eclampsia_heard=yes fire=yes hot left"
    10: "$mouth heavy_bleeding=yes see water=maybe"
    9: "$spike and_there him_in hit violence=yes"
    8: "$current in_his pain pain_, under"
    7: "$blood and_it h_got have_been into like_a off_and some"
    6: "$hot_liquid $hot_thing $muddled an_hour face now_, really so someth th_car with_a"
    5: "$pain $sport $water and_say feel h_say hour into_th only up_and while"
    4: "and_now baby h_was him_and it_, it_not like person_got put run side wake water"
    3: "$animal $crash $hit $small_thing ,_person and_its cant child=yes from_th got_a h_cant have_got of_him
      party=first person_was say_h with_his with_th year_old"
    2: "$hurt $low_back $roadside $squeeze $well back can from gone got h_are h_can h_were in in_th injured=yes it
      person_0 person_been take was work"
  17:
    32: "fall_, lift_assist"
    31: "assist"
    30: "assist_, fall_where=down trip"
    29: ",_slide assist_not fall_0 h_trip hip_pain miss_th person_trip slip trip_over"
    28: "and_land body_area=hip_thigh chang_tabl fall_from fall_height=long fall_off fall_oob fall_with get_up hip land
      land_on level_fall monkey_bar not_injury not_loss oob oob_, person_fall person_slip tile_, trip_on walker"
    27: "$fell ,_fall baby_roll fall fall_height=stairs fall_person find_on ground_level h_slip hip_, monkey rug
      slide_from slip_in slip_on th_monkey th_tile trip_and tumbl"
    26: "0_ft bottom_step down_here foot_, footing ft gutter h_fall head_injury=yes himself_up his_hip his_tailbon
      ladder level lift on_floor over_backward sit_and stair tailbon th_chang th_rug tile tumbl_down unwitness went_over
      wheelchair"
    25: ",_on and_crack and_fall and_miss assist_invalid backward balanc basement_stair body_area=head bunk bunk_and
      cart_and come_off concret_, consciousness_, crack_his cry_right curb deer_stand elderly_fall fall_in from_under
      from_wheelchair get_himself gutter_, h_land h_miss hanging_curtain here_sinc his_deer his_footing his_walker
      his_wrist invalid invalid_, is_wedg lift_him mech mech_fall miss of_consciousness out_funny pain_his public
      public_assist roll_off shop_cart slide stair_in step_and tailbon_, th_ladder top_bunk turn_out under_him walker_,
      wheelchair_, whole_flight wrist"
    24: ",_about and_bang and_went aspirin_warned=yes bleed_thinners=yes blood_thinners=yes chair_collaps chang
      christma_light elderly eliqui_, fall_out floor_, floor_again floor_window h_cry hose_and is_knock just_need
      lose_his onto onto_th patio patio_, person_miss person_tumbl right_away rug_, scaffold_, slide_off slide_on
      stair_, story th_bottom th_gutter to_sit twelv_foot unwitness_fall wrist_swell"
    23: ",_head ,_hip and_hit and_hold ankl_crack anyth_break bar bar_onto bed_and bed_onto been_down between_th
      body_area=back bottom chair_chang climb collaps_under concret crack curtain_, deformity=yes down_stair driveway
      eliqui fall_and fall_hanging fall_on fifteen_foot floor_between from_height ft_, glass_cut h_lose h_slide heel_,
      height height_, his_ankl his_balanc his_elbow in_store injury_any=yes just_slide knee_out leg_turn not_difficulty
      not_faint not_pain not_problem off_a on_thinner over_th oxygen_tube roof rug_and rung scaffold shoulder_not slip_,
      stool tangl tangl_in th_bed th_garden th_scaffold th_third th_top th_wet thi_week toe_on tumbl_, twenty_foot
      walker_got went_down went_fly wet_leav with_hip wrist_is"
    22: ",_gcs 0_himself a_fall a_knot am_stuck an_older ankl_point baby_went back_of backward_, bar_, cant_lift cart
      chair chair_not christma commod dear dear_, down_h down_th end_up fall_not flight flight_of flower flower_bed
      four_foot garden gcs gcs_0 give_out got_tangl ground h_freez h_tumbl h_went head_, head_strike hear_his hit_his
      ice_outsid kitchen_floor knee_not knot_on ladder_, lose mat mat_, mayb_twelv mechanical mechanical_fall not_think
      of_basement out_from roof_, rush rush_hour sail second_floor second_story shower_and slip_get step_off stepladder
      story_, take_eliqui th_chair th_commod th_concret th_curb th_driveway th_flower th_roof th_shower toppl trip_last
      trip_off tube_and twelv wedg went_to wrist_,"
    21: ",_wrist a_second about_twenty alert_company ankl attic balanc_, balcony balcony_rail basement body_area=chest
      bowl chin_, clean_th deer dementia_, dog_bowl elbow face_first fall_hip floor_sinc fly_, footing_, ft_off funny_,
      goos_egg got_away h_step has_parkinson head_laceration head_when help_up his_glass his_knee his_shoulder
      his_subscriber icy is_cut is_move its_about kitchen kitchen_and knee knock_out land_, light_and load_dock memory
      memory_care need_help not_hold off_ladder on_wet parkinson_and pendant_and person_walker point_th porch put_weight
      rail shower slip_and stand_, step_stool stuck_down subscriber_press tabl tabl_, th_cat th_dog th_ice th_mat
      th_medical th_patio th_shop th_stair third tree_and warfarin_and went_out with_injury wrong_way"
    20: "$fall ,_chang ,_climb ,_mayb a_bulb a_construction a_hole a_roof about_four again_by am_on and_cant
      ankl_balloon another_tumbl away away_from baby_fall baby_wriggl back_on back_up balanc_with bang_th bathtub
      bathtub_, bed_, been_there bowl_and bulb bulb_and bush chin climb_, climb_down climb_frame cold_, commod_and
      company_, construction construction_person curb_, curtain dishwasher_door dock_in dog_and done_his eas_him edg
      edg_of elbow_, elderly_person escalator fall_last five_, floor_in floor_into foot_high foot_tangl footing_on
      frame_, from_recliner get_out gutter_and h_catch h_come h_eas hardwood hardwood_, head_bleed head_over header_over
      help_get him_pick his_bed his_pelvi his_pendant his_rib his_toe hold_his ice in_kitchen is_kinda joist knee_give
      laceration ladder_went last_night lawn_and leav_walk lift_, lose_balanc medical_alert need_lift off_his on_eliqui
      over_heel parkinson pelvi person_come person_knee person_stood person_toppl person_went press_his put_up roll_out
      roof_across roofer rung_and scrape screen screen_pop shift_him sinc_, sinc_supper skateboard_at slide_out
      sofa_onto stair_head stand_and step_, stepladder_where stool_went strap_break supper_, tabl_onto take_another
      take_warfarin th_balcony th_bathtub th_black th_bush th_climb th_edg th_escalator th_hardwood th_load th_mail
      th_screen th_vacuum thinner_, third_level third_rung time_thi top top_step vacuum vacuum_cord walk_th walker_and
      warfarin was_put was_up water_out way_, wedg_in went_, wet with_walker wood_floor wriggl wriggl_out"
    19: ",_elderly ,_fly ,_land ,_lose ,_lying ,_pick ,_sail ,_slip ,_toppl ,_trip ,_tumbl 0_foot a_chair a_header
      a_painter a_stepladder about_eighteen about_fifteen about_six act_dopey aisl_four all_twelv am_not arm_, arm_onto
      away_, b_four back_pain backward_on backward_with balanc_get bathtub_and been_here besid between bike_in
      bleed_steadily body_area=arm branch_give break break_, break_his breathless_and bush_cry cant_shift cellar_stair
      clean coffe_tabl company cord_to coupl_of crack_, cut_his decoration decoration_, dementia den_and down_hard
      down_off down_to drain_, driveway_, driveway_by drop_thirty eas eighteen_foot electric_bike fall_about fall_down
      fifteen fifth_floor fold_chair foot_of footing_in four_story from_him goos got_down grass_hold h_break h_hear
      hard_on head_and header hear_aid heel hello_dear here_two hiker_slide his_eyebrow his_fold his_foot his_hear
      his_rollator his_skateboard hole_in hunter_fall ice_and ice_get is_awak is_eight is_five keep_end knot
      laceration_, ladder_clean ladder_get lane_and leav leg_give legion legion_and littl_fall lying_, mail mail_and
      move_kinda muddl muddl_, night_, not_conscious not_move not_strong of_bed of_strong old_climb older older_person
      on_chin on_waterfall onto_his out_get painter_come path_and pavement_, person_slide pick_up picnic_and r_hip
      rail_at rail_from recycl_bin rollator rollator_and roof_and roofer_fall roofer_just sail_, say_him second shop
      shoulder shower_, six_of slip_by sock_and stadium stadium_, stand_on step_in step_with stepladder_in story_next
      strong_peopl subscriber supper swell swell_and th_attic th_back th_basement th_coffe th_decoration th_kitchen
      th_legion th_porch th_stadium th_step th_strap th_toilet that_three thi_time thing_h thinner tip tip_, to_look toe
      toilet toppl_, toppl_off tree tree_stand trip_in unload up_in washer_fall waterfall waterfall_drive wedg_by
      weight_on wet_floor wet_step wrist_bent"
    18: "$unsteady ,_backward ,_balcony ,_bunk ,_cane ,_couch ,_deck ,_driveway ,_footing ,_ground ,_gutter ,_headfirst
      ,_icy ,_ladder ,_mat ,_monkey ,_patio ,_playground ,_porch ,_r ,_rug ,_shower ,_slick ,_step ,_stool ,_swing
      ,_tree ,_unwitness ,_walker ,_wheelchair 0_m 0_someth a_bad a_big a_hiker a_hunter a_skateboarder a_turtl
      all_scrape am_between and_lay and_pain and_pitch attic_ladder avenu_and backward_in bad_angl bad_back balloon_,
      bathroom_lino bathroom_tile bent_th besid_his big_bump black_ice block_for bottom_of bumper_block busy busy_,
      camera_his can_wiggl cant_push car_not cat cat_run chair_, clatter clatter_, clean_gutter commod_, coumadin
      coumadin_, crawl_back cry curb_and curb_into cut den door_too down_on down_where driveway_hold eat_it enough_,
      escalator_, f_find fall_again fall_all fall_cause=faint fall_thi fall_w find find_person fine_, five_foot flight_,
      floor_besid fly fold foot_catch foot_got foot_or frame freez_up from_stand funny garag_, garden_hose give_,
      good_fifteen got_dizzy h_crawl h_end h_find hallway have_split headfirst_, hear hiker himself himself_and his_icy
      his_pride his_terribl his_tree hit_head ice_in icy_front in_memory is_fine is_skin is_talk is_vomit its_busy
      its_drain its_four its_his its_mop its_rush joist_, just_sat kinda_daze ladder_and ladder_clatter ladder_kick
      lamp_, leash leg_just leg_shorten level_of lino lino_sinc linoleum linoleum_and load lying_here m m_mech mop_up
      mulch_and neck_pain need need_him night nightstand nightstand_, nobody_block not_black not_helmet not_right
      not_thinner occiput occiput_, of_hip onc_sinc one_way out_cold overlook overlook_and pendant person_gone
      person_lose phone_over pitch_out playground playground_, pool_tabl porch_, porch_rail porch_stair porch_step pride
      pride_pain push_himself rail_give recycl roof_clean rug_went run_between say_only say_twelv scrape_and seat_when
      shorten shorten_, shoulder_out sinc_about sit_on skateboard skateboarder skateboarder_eat skin_his skin_tear slick
      slick_, slide_to smack_th so_, some_water split_his stair_and steadily steadily_, step_of strap strike_,
      stuck_like stumbl swell_, tabl_at tailgat_unload tear_left th_bowl th_bumper th_dark th_den th_fifth th_garbag
      th_hallway th_laundry th_ledg th_linoleum th_nightstand th_overlook th_recycl th_smoke th_stepladder th_stool
      th_tree th_wheelchair th_wrong there_till third_fall thirty_foot tip_over to_move to_occiput toilet_, toilet_not
      toppl_backward transfer_and truck_into tube turtl_, unload_mulch unwitness_, up_christma w_head wall_and wall_hold
      was_get was_on wave_his way went_from went_one went_th were_transfer wheelchair_when where_it wiggl wiggl_his
      window window_washer would_say wrist_deformity wrong"
    17: "$swollen ,_all ,_attic ,_back ,_balanc ,_bathtub ,_chair ,_complain ,_dear ,_higher ,_laceration ,_lift ,_muddl
      ,_roof ,_sidewalk ,_skin ,_stair ,_stumbl ,_that ,_toilet ,_went a_curb a_gash a_lamb a_roofer a_spill a_sweater
      a_sweet a_thud a_wipe about_, about_five ago_befor aid_and alarm_battery alert all_drain an_elderly and_awak
      and_cut and_down and_need and_pop and_roll and_sail and_tailbon and_tip angl_, answer apixaban apixaban_, are_hike
      at_rush attic_, bang bang_his basement_, bathroom battery_and bed_in bed_now been_on befor_th bench_now besid_th
      big_goos bin_, bleacher_at bleeding=flowing both_heel bottom_rung boulder boulder_wall bowl_, break_both buckl_,
      by_staff cant_put car_and catch_his chang_a chang_it church_step climb_out climb_person collarbon_has come_down
      come_fast complain cry_and curb_wrong cuss_and cut_him cut_on deformity_, detector_need door_sill down_about
      drag_th dresser_and driveway_and dry_ground egg egg_come elbow_and eyebrow fall_besid fall_through featur
      featur_and fine fire_station firework_last five floor_onto fold_under foot_turn foreman foreman_start freez_and
      fridg_, front_step garden_and gash_on gentl gentl_as get_th gone_out good good_thing got_scrape ground_,
      gun_unload h_take hanging_christma has_dementia have_break have_come have_done hayloft hayloft_and head_at
      hear_was heart_, help higher_than himself_back his_back his_climb his_live his_side his_sock his_wheelchair hose
      hunter icy_, in_aisl is_bleed is_breathless is_gentl is_gush is_lying is_scream is_slip is_sprawl is_wave it_at
      it_tip joist_and just_buckl kick_out knee_swell knock_cold l_wrist ladder_chang lamb lamb_now land_wrong lane
      last_step laundry laundry_and lawn left_lane leg_bad leg_fold leg_went look_for m_, mapl_tree might_have miss_,
      move_fine new_hip normal_, not_chest not_dizzy not_injur old_push old_thing on_apixaban on_dry one_foot only_his
      onto_concret outsid_th overall_, painter party=fourth peel_th pelvi_h peopl_, person_end person_ro
      person_wheelchair phone_in picnic pop_fall pull_himself push_th question_and recliner_, rib rib_on rib_pain ro
      ro_take roll_to roof_hanging rug_going rung_climb sail_off scaffold_from scrape_all scream_, screen_out see_h
      see_on shopper_went shoulder_kill shut_it sill sill_and six_foot skin skin_off sleep_and slip_out smoke_alarm
      smoke_detector soak_right sock sofa spill_off sprawl sprawl_in squeez_past stair_with step step_between
      stool_hanging stool_tip store_, street_at stumbl_, stumbl_off sweater sweater_, sweet_old tabl_while take_a
      th_bank th_bleacher th_boulder th_branch th_camera th_dementia th_dresser th_foot th_foreman th_hayloft th_land
      th_mapl th_picnic th_ramp th_seat th_sofa th_street th_water th_whole th_wood than_th that_fine there_all think_h
      thought_, thud_, toilet_and too_quick tree_, trim trim_th trip_, tumbl_out twelv_, up_again up_on upstair_window
      vomit_twice walker_catch was_climb was_not was_trim water=maybe water_featur week_person well_h went_into
      wheelchair_tip where wind_knock window_, window_into wipe wrist_all wrong_in xarelto_for yell_about"
    16: ",_alert ,_foot ,_l ,_lindqvist ,_rail ,_second ,_take ,_thi 0_f a_battery a_bump a_coupl a_good a_lump a_window
      about_0 again_, am_by am_okay am_suppos and_back and_buse and_cuss and_elbow and_toppl angl answer_th are_kill
      are_squeez attic_and avenu awak_and bad_heart balcony_, bank bank_and bar_and bathroom_and bedroom_floor
      been_lying bent bent_, big_person blanket_, bleacher bump bump_and bumper bunk_, bus_lane buse buse_are by_with
      cane cane_, cat_and catch catch_th chart_say cold come_by complain_about cord_and coupl cuss day_it deformity dock
      dog dopey dopey_, drowsier drowsier_than egg_, eight_, eighteen elbow_are end eyebrow_, face_, fifth find_his
      first_on foot foot_right for_his fourth_floor freez freezer_and game_, garbag garbag_truck garden_, gash get_back
      get_him get_off give glass got_to grocery_and h_h h_might hair_, hall_floor hallway_and have_shut head_on hedg_and
      hello higher him_back his_chin his_driveway his_electric his_grocery his_kitchen his_new his_porch hour_,
      is_answer is_bent is_complain is_drowsier is_peel it_say jump_on just_cant just_his just_lose keep_ask kill_him
      kinda_, kinda_muddl knee_just knock laundry_, lay_there leash_, leash_and leav_, ledg_, leg_not light lindqvist
      lindqvist_on lump_, lying_there mail_slot mayb median_and medical might month_, mulch need_a next_thing not_got
      not_to not_want not_where on_coumadin on_xarelto or_so other_, out_onto out_that park_and path pavement pelvi_,
      person_hit person_stumbl phone pick pitch point press quick_and ramp_and say_coumadin say_not see_mrs server_wipe
      shift shoulder_, sinc_five sit_against slip_off slot slot_h staff_, start_cpr stood stood_up stool_, street strike
      sweet tailbon_and take_pradaxa terribl_, th_avenu th_bathroom th_blanket th_christma th_crosswalk th_dishwasher
      th_firework th_fourth th_hall th_hose th_oxygen th_path th_pavement th_phone th_server th_wall thing third_time
      till_now tip_in to_answer toe_, twenty was_jump water_all way_down weight wet_kitchen what_day year_ago"
    15: "$machine $road ,_chart ,_come ,_good ,_ice ,_leg ,_nobody ,_wet a_bench a_goos a_littl a_shopper aid all_swell
      and_see and_smack and_step ankl_, answer_, anyth ask_th balloon battery bin bleed block blood_in bottom_, bush_,
      camera can_see cant_pull cant_stand care care_, care_here carpet_, cellar climb_th cord couch_, crash_pinned=yes
      crosswalk crosswalk_, daze_, deck_, dishwasher dog_leash drain dresser drive_, eight eighty_and enough
      escalator_and ey_swell f f_, first_, floor_by fridg front garden_by gone_and gone_down hall hallway_, hanging
      have_stop head_is headfirst here_with high_, hike hike_, his_overall his_third his_three hit_th hole injury
      injury_, is_a is_act is_cry is_fall is_out is_pain is_swell its_soak jump_off kitchen_, laceration_to lamp
      lane_with lay ledg like_normal littl_person live_room mapl median move_, much_, normal not_even not_lift not_slow
      not_there of_place off_th on_it on_some on_that on_warfarin out_a out_on over_h overall oxygen person_has
      person_take pinned=yes pop pop_, push quick radiator_, recliner right_out right_through same_question see_it
      server shopper sidewalk sidewalk_, slide_, slipper_and staff station station_and stop_it store street_, swing_,
      tailgat talk_like talk_now th_cellar th_church th_freezer th_fridg th_game th_garag th_joist th_lamp th_last
      th_lawn th_median th_park th_rock th_second th_tailgat th_upstair th_walk th_wind than that_leg then_th three_time
      thud time_h to_tell trail_and trapped_now=yes turn unload_and vomit_onc was_clean was_walk washer water_by way_and
      were_at while_, whole wipe_, work_, wrong_and xarelto"
    14: ",_awak 0_month a_while aisl alert=no alert_, and_drop and_slide are_, are_on arm_and bank_, battery_, blanket
      bleed_, block_, branch breath_, buckl bump_, call_out carpet catch_on chang_th chart counter_, dark_, daze
      detector dizzy_and dock_, done down_from down_into edg_, eight_month eighty electric eyebrow_split first foot_in
      four_, four_and fourth freezer game garag grocery gush_, h_climb h_drag h_reach h_roll had_his hear_a him_down
      him_off his_collarbon his_face his_lawn his_sleep his_slipper his_two ice_, is_break is_call is_eighty is_seventy
      is_sit is_th is_yell its_got jump just_come just_pain kill l lip_and lump lying_in mop not_th old_person outsid
      past_, person_find person_had person_jump person_step place_, pradaxa pradaxa_, question r rail_and reach_for
      rib_, rock_, sat_down scream side_, sinc_last six slipper smack spine_signs=yes split strong stuck suppos
      suppos_to talk_, tell_h th_bedroom th_carpet th_door th_grass th_lane th_rail th_trail th_way than_normal
      there_and there_blood thirty three_year to_stand traffic=maybe trail twice_, two_year w walk_, warfarin_, was_out
      was_sit was_th week_, went_face wet_, where_th wipe_out wood"
    13: "$caustic $poison ,_face ,_say ,_today a_0 about_his act all_, all_th and_come and_over are_come at_all at_work
      back_at bathroom_, bedroom between_his bike bleed_from body_area=lower_leg breathless cat_, coffe collaps
      collapse=maybe collarbon complain_of cpr_, crawl dark door_and down_in fire_and firework floor for_him front_of
      grass gush h_told hall_, have_gone hedg here_, him_h him_up his_baby his_chair his_hair his_littl his_oxygen
      his_phone in_front in_to is_, is_breath is_two is_under it_is its_just just_not knee_, leg_, month mrs mrs_, next
      next_door nobody nose_, not_, not_breath parking_lot peel person_roll phone_, radiator rail_, ramp seventy_, smoke
      someth_, split_, th_cord th_hedg th_next th_parking th_radiator thing_, through_a till to_b traffic=yes two_hour
      under_his up_th vomit week"
    12: "$cold_day $collapsed $facility $rash $self_harm ,_breath against_th am_at an_old another ask at_a bad_, bed
      bench breathing=no car_are church conscious=no couch counter deck dog_, fast_, feel_his floor_and foot_and h_would
      hair high his_nose is_cold is_hold it_off its_th just_got left_arm leg_are much new night_and not_work now_its
      okay_, onc out_for park parking person_down rock sat seat seventy spill swing terribl th_counter th_fire th_floor
      th_gun th_left th_other th_pool th_same th_skin thi_is think_his think_its through_th today_h transfer truck_,
      twice two_, upstair wall_, water=yes well where_h wind"
    11: "$allergen $bicycle $floor ,_cant ,_just 0_year across_th against and_is are_all b back_in befor black bus
      can_hear cant_feel chest_is come_up cpr cry_, door_, drag dry face_is h_hit h_need h_thought had_th heart
      heavy_bleeding=yes his_breath his_head his_lip in_there kick live lot_, not_puls not_respond now_and of_a okay
      on_fire other pain_, place reach room_, same say_it say_its second_, soak squeez th_bus th_head th_truck that_h
      there_not thought to_him told told_him top_of vomit_and wave would"
    10: "$heart all_night am_0 and_then as as_a awak_, bleeding=spurting dizzy fast going_to gun h_say hard have_had
      head here his_heart lip lot nose now_his over_and pain_and past peopl sleep tear tell to_get violence=maybe what
      while_h yell"
    9: "$everyone $gun ago_and all_over and_one drop eat electricity=maybe faint_heart=yes fire heart_condition=yes
      his_arm injured=yes it_was kinda on_him roll shut then today under_th"
    8: "$animal $height $leg $side arm awak baby blood fire=maybe h_has h_just his_ey hit into_th is_on pain person_at
      stand th_baby"
    7: "$cant_breathe $cold $low_back about again by_th cant_get ey his_leg hold last off on_his over_, say_h say_his
      sit under went"
    6: "$eye $pain $unconscious back breathing_normal=no chest child=yes door flu_breath_heard=yes four his_chest leg
      lying move of_th out_of person_on person_was sinc th_car up_, wall"
    5: "$blood $chest $fit_sign $hit $public_place 0_and and_say bad have_been right talk year_old"
    4: "$arm $crash $down $hurt $limb $lively $structure $swallow 0_, back_, big breath face from from_th get him_on
      hour into is_0 littl of_his old on_th over put walk water"
    3: "$caught $current $exertion $heavy $lying $roadside $speech ,_not ,_there 0_person and_th by down h_keep h_think
      him_and is_not it_not out_, person_been say take think when_h year"
    2: "$afar $body $club $go $hot_liquid $indoors $missile $muddled $number $squeeze $useless ,_his a_person adult=yes
      cant come drive h_not h_were had_a has_a him_, left not_know now_, of on on_a out time truck up when with_his
      with_th"
  18:
    36: "severe_headach"
    35: "headach_,"
    33: "a_headach eclampsia_heard=yes head_pain headach headach_x"
    32: "light_pain severe sudden_headache=yes thunderclap"
    31: "headach_is templ worst"
    30: "a_thunderclap cluster head_feel headach_of his_headach his_templ on_day thi_headach worst_headach"
    29: ",_photophobia headach_like headach_on his_life history_headach it_hit life_, lift_weight photophobia
      photophobia_, pound th_light"
    28: "a_blind been_sick blind_headach day_three have_never head_and headach_for like_its never never_had
      person_headach pill_down pound_so someth_burst vise_,"
    27: ",_brain ,_explod 0_day a_cluster a_shunt a_spinal behind_his brain_, burst_, cluster_, explod_and get_headach
      head_been head_is head_pound head_split head_with headach_and hit_like imitrex life not_work shot_not shunt_and
      sick_twice spinal spinal_tap templ_for th_worst three_and to_explod was_lift weight_and"
    26: "a_pound an_ice back_of blind cluster_headach explod_, h_sit head_never ice_pick its_like light like_it
      like_person like_thi never_pain not_hit person_beating pressur_in shunt speech_is split templ_, throb with_it"
    25: "a_hammer a_spike am_out blind_pain day_four f_severe hammer_, head_, head_h injection_and is_kill is_pound
      its_throb kill_him not_deficit pressur_0 rock_for say_someth someth_pop split_and tap templ_and terribl_pressur
      terribly terribly_, thi_, throb_terribly thunderclap_at"
    24: ",_head a_killer and_tylenol and_vomit and_whenever aneurysm_so bad_headach base base_of beating beating_his
      been_complain been_hold been_split cant_keep cant_look dark_room done_not explod going_two head_all head_has
      headach_been his_imitrex his_injection his_speech imitrex_did in_tear injection is_murder its_a its_at just_pain
      killer_headach light_, light_kill light_off murder_, neck_stiff noon_, not_fever not_weak on_like one_different
      pain_behind person_history pound_and pressur_usually see_to see_zigzag sick_six sick_with speech split_,
      split_sinc split_whenever stop_being sudden_severe tap_thursday tear_with terribl_head th_base th_nois th_shot
      thunderclap_while to_chew to_drive tylenol_done usually_high vise whole_back zigzag zigzag_and"
    23: ",_sensitiv ,_split ,_templ ,_throb ,_thunderclap a_terribl a_worsen alway_doe an_instant and_scream and_templ
      any_light awful_headach bat_to bear_th being_sick bend_his burst burst_in clear_, cloth_over come_on day_run
      driven_a even_his everyth_h felt_anyth got_, gotten_a head_just headach_all headach_gotten headach_three his_pill
      his_whisper horribl_headach in_abov instant instant_blind is_clear is_hold is_never it_alway its_much its_split
      keep_his lot_wors most_awful much_pressur much_wors nail_in never_felt of_oxygen on_anyth on_when over_one pace_,
      pain_like person_see pick_behind poker_behind pound_head right_ear say_even screen_, see_sparkl see_straight
      sensitiv sensitiv_, sick_in six_time sparkl sparkl_and spike_, stand_any strain strain_on take_everyth th_most
      then_get thi_one thunderclap_, thunderclap_ten tingl_like twice_, was_strain weight whimper_, whisper_pain
      will_burst worsen worsen_headach worst_, worst_pain"
    22: ",_behind ,_cluster ,_excedrin ,_imitrex ,_pound ,_sinus ,_speech ,_sumatriptan ,_worst 0_over a_pain a_vise
      a_wet an_aneurysm and_rock and_whimper aneurysm been_like been_pound brain cant_bear cant_see cry_from day_,
      day_and doe_, end_hour excedrin excedrin_, ey_and ey_sinc firework_show get_those going_on grab had_headach
      hand_tingl have_take have_vomit head_in headach_at headach_out headach_sinc him_rock his_blood imitrex_, is_blind
      is_fine is_sleepy it_felt it_or it_will its_going kill know_it look_normal lying_with murder neck_is not_complain
      noth_numb now_if nowher_about numb_or on_wednesday onc_about or_weak pain_awful pain_over pick_stab pillow_th
      pop_in pound_behind pound_headach pound_sinc pressur rock_on scream_with sick sinus sinus_, start_all straight_and
      sumatriptan sumatriptan_, talk_fine tap_on th_headach that_end thi_thunderclap those_cluster throb_,
      thunderclap_of thursday thursday_and wednesday wednesday_and whenever whenever_h whimper wors_, worst_ever x x_0"
    21: ",_aura ,_neck ,_nois ,_sound a_dark abov_his ago_, all_at all_day am_see am_worry and_grab anyth_down
      anyth_like cant_bend complain_about dark dark_, different different_, feel_like felt_like for_two grab_his h_get
      has_had have_had him_like hold_his home_on hot_poker it_just just_explod keep_anyth killer like_an like_his
      like_someth medication_not nausea of_pain pain_of pain_to person_head poker room_with sinc_noon someth_explod
      terribl th_back th_firework th_medication th_pain th_wastebasket there_so two_day vomit_, vomit_from wastebasket_,
      week_ago wet_cloth worry_,"
    20: ",_light ,_pressur alway anyth at_onc aura_, beating_on blood_pressur breakfast_and chew_, cuff_say did_not
      ear_and ever_, explod_in ey_, face_look fine_and from_colleg going_to gotten grab_th h_bent h_grab had_, hard_h
      his_medication his_pressur history is_home it_come its_th lift nausea_and nois_, noon not_a one_ey over_0
      person_driven person_get pill_not pound_, right_ey rock say_its screen sinc_h sit_up sofa_, stand_th th_dark
      th_pillow th_screen three_day to_die today_his twice tylenol vomit_sinc wall_with want_th wastebasket"
    19: "$sudden ,_dark ,_nausea a_horribl a_nail about_half about_twenty am_going aura awful bang_on blind_, cant_stand
      doe drive_, driven felt four_and h_lift h_wake had_an head_off his_ey his_right his_shot is_bang is_pace is_twenty
      is_vomit it_on minut_ago most much never_been not_anyth on_warfarin oxygen_, pace person_grab person_has
      person_home pillow scream sinc_breakfast sinc_sunday so_hard so_much sofa sound_, sunday_and th_sofa think_it
      tonight_h twenty twenty_, up_with usually vomit vomit_twice whisper work_and worry wors"
    18: "$eye ,_come ,_history ,_noth ,_today 0_f a_bat a_hot a_week about_his and_cry awful_, been_going bend bent_over
      burn_cause=fireworks cant_open die_, ever ey f fine firework from_it had_thi half_an high_, horribl hour_ago
      is_lying is_stiff it_is light_and look_at medication neck_, neck_pain nois not_get now_its nowher of_nowher on_in
      open_his pain_his pill say_th scream_and show_, stiff sunday th_cuff twenty_minut warfarin_, week_and"
    17: "a_lot a_second abov and_tonight at_work bat been_pain being breakfast chew clear complain cuff done fine_,
      for_three got_th his_head is_, it_pain last_week like_h medication_, nausea_, normal_, not_, noth one_got pain_all
      pain_in pain_on person_had person_say pressur_, see_th shower_, so_h stab_in stiff_and wake_up warfarin will"
    16: "$unsteady ,_like ,_that ,_thi a_bad am_at and_got anyth_, bad_h cloth cry_, even for_an get_th got_an got_thi
      h_know h_want had_his has_been hit_him home_from hour_and is_had is_scream it_start its_not know lift_his pop
      run_, scream_, sick_, sleepy_, so_bad stiff_, straight sudden time_, toilet_and two_hour week"
    15: "and_thi bang bent burn_cause=explosion cant_stop cry day ear everyth f_, head home hour_, in_there it_and
      normal numb on_one onc pain_and person_not say_0 say_it show sinc_th six sleepy sound ten_minut th_head th_shower
      th_whole those tingl tonight was_in"
    14: "and_then any blood did get_him high if_h is_going minut one_side or_not over_his oxygen second_, shot shower
      side_of tear th_toilet up_his want weak_, while_h"
    13: "ago_and aspirin_warned=yes bleed_thinners=yes blood_thinners=yes end h_feel had_a hard if is_cry is_talk lot
      lying_in th_wall then today toilet wet"
    12: "$allergen half hot second ten weak whole"
    11: "$medicine $pain_somewhere behind fire=maybe floor_, got_him his_face is_been pain_,"
    10: "$side am_0 like_a pain"
    9: "$hot $woozy and_say his_neck neck"
    8: "$pain ,_it ago hour like of_his sinc so"
    7: "h_say had has_a hold thi three"
    6: "$speech an_hour bad got_a have_got hit in_a someth with_a"
    5: "0_and and_now drive look now_h say_his see"
    4: "$blood $squeeze feel going h_had lying or sit wake"
    3: "$asks $hurt about an been down_, keep party=first right say stand work"
    2: "$low_back $mouth $small_thing $useless ,_now 0_, for_a four h_cant h_have has have is_in its last off_, open
      person_got wall"
  19:
    35: "heart_shock=implanted"
    34: "$device fibrillation heart_rate palpitation palpitation_, puls_is rate"
    33: "atrial atrial_fibrillation heart_is his_defibrillator irregular pacemaker rate_0"
    32: "aicd defibrillator flow heart_pump=yes his_puls his_watch implant low_flow race"
    31: "$pulse cardiac_, defibrillator_just flop_around heart_race his_heart his_pacemaker is_race person_puls rvr"
    30: "bearing bearing_down bradycardia cardiac cardiac_emergency faint_heart=yes fibrillation_rvr flop flow_,
      heart_condition=yes heart_going heart_problem heart_pump him_twice icd in_atrial lvad not_slow puls race_, rvr_,
      s_, shock_him sit_here svt try_bearing watch_say"
    29: ",_feel ,_lighthead a_mile aicd_fire around_in can_feel energy_drink flutter gap gap_, h_go heart heart_pound
      irregular_heartbeat person_defibrillator person_heart person_pacemaker pound_out rate_, skip_, swimmy
      tachycardia_0 th_cuff wash_out"
    28: "$heart ,_irregular 0_s beep bradycardia_in cuff devic devic_in energy feel_faint has_svt heart_doing his_icd
      his_implant in_ten irregular_and is_alarm lighthead_, malfunction malfunction_, pacemaker_malfunction paus
      rapid_heart s shock_by skip skip_and still_0 svt_and thump watch"
    27: "0_then aicd_fired and_jump and_skip at_0 bird count defibrillator_has feel_these fibrillation_and fired fired_x
      flip_flop got_shock heart_been heart_flutter heartbeat implant_defibrillator is_wash jump_out mile_a not_oxygen
      rhythm rhythm_, so_fast tachycardia then_0 then_a thump_and time_in yelp yelp_and"
    26: ",_thump a_mule ablation around_like beep_and big_thump bradycardic bradycardic_at cardiologist chest_just
      chest_kick count_0 defibrillator_keep due_for feel_wash fibrillation_, fibrillation_heart four_energy going_a
      have_try heartbeat_, his_devic his_lvad irregular_puls just_fired just_shock kick_him lvad_beep not_pain nurs_say
      of_rhythm only_sit pacemaker_beep paus_, puls_, rapid study th_0 these_big thing_and three_time thump_, tv_,
      twice_, xarelto_,"
    25: "$go_off a_fish a_jolt and_scare beating_so bradycardia_, cant_count count_it doing_somersault done_that
      down_now feel_kinda fibrillation_again fired_, fish_flop flutter_and go_lighthead going_really h_count h_feel
      heart_at heart_beating its_never just_sit keep_skip lighthead make_him on_xarelto pacemaker_suppos pound race_and
      say_0 slow_and somersault somersault_, symptomatic_bradycardia th_place then_thud thud_and tired_, valv_and
      watch_tv watch_wake"
    24: "0_for a_flutter a_tone a_trap alarm_and am_wade and_slow awak_and awful_tired beat_and beep_from beep_low
      bird_, blous_move box_in cardiologist_offic chest_went controller controller_say cuff_keep dizzy_each doing_flip
      emergency_, faint_, fast_h feel_his feel_it fish flash_irregular flow_alarm flutter_up gallop gallop_and
      get_palpitation go_dizzy go_swimmy goe_thump going_so h_yelp have_run heart_miss him_cough icd_has icd_just
      implant_is in_june in_now insid_him is_awful is_swimmy it_feel its_gallop its_make june june_, just_chang
      keep_flash keep_flop keep_wake kinda_breathless kinda_odd lvad_person miss_beat monitor_and move_with mud_,
      never_done not_chest offic_call pacemaker_is person_icd problem_, puls_feel pump_alarm pump_is rate_is
      really_tired really_uneven red_light say_low shock slow strong_one swimmy_, swimmy_in th_cardiologist
      th_controller th_gap th_puls th_straw that_, thing three_energy throat_like through_mud to_call to_say tone
      tone_and trap_bird uneven_and wade_through wash watch_and xarelto"
    23: ",_bpm ,_digoxin ,_diltiazem ,_fast ,_flip ,_hummingbird ,_paus 0_on 0_someth a_gap a_jackhammer alarm alarm_,
      am_only amiodaron amiodaron_, and_to bad_valv bpm bpm_, by_his cuff_just defibrillator_fired defibrillator_shock
      defibrillator_while digoxin digoxin_, diltiazem diltiazem_, down_like dozen_sinc error error_, f_atrial feel_ok
      fibrillation_w fired_while fish_, flecainid flecainid_, from_insid get_kick going_like going_nineteen going_off
      gone_off got_hiccup got_work got_wpw h_show hammer hammer_out has_gone has_shock heart_start heartbeat_is here_,
      here_watch hiccup_and his_coat home_nurs hummingbird hummingbird_, implant_thing irregular_, is_beep is_hammer
      is_thready it_goe it_keep it_three it_through jackhammer jackhammer_and jolt jolt_from just_kick keep_feel
      keep_him knock_him like_get lvad_, mile monitor mule_, new_and nineteen nineteen_to not_done nowher_while of_worm
      off_three off_twice ok_now on_flecainid on_ten pacemaker_not person_heartbeat person_implant problem put_on
      rvr_rate say_error shave_, shoot_on show_him slow_, start_hammer straw_and symptomatic th_dozen th_lvad th_red
      th_thing that_thing then thing_in those_implant thready thready_, tired toilet_lid tv twice up_talk very_irregular
      w_rvr went_off while_h work_up worm worm_in wpw wpw_,"
    22: ",_ablation ,_beating ,_cardioversion ,_defibrillator ,_devic ,_felt ,_fibrillation ,_fitbit ,_heart ,_implant
      ,_low ,_metoprolol ,_pacemaker ,_palpitation ,_race ,_rate ,_really ,_rhythm a_bird a_paus ablation_, ablation_in
      all_now am_all am_just an_ablation and_bearing and_beg and_flip and_have beating_, been_quiet been_race beep_sinc
      beg_for bird_trap blous blue_gel cardiac_monitor cardioversion cardioversion_, chest_shock company_phone cuff_and
      cuff_on dawn_and defibrillator_in defibrillator_thing devic_, down_not drink_four drink_study due exactly_, fast
      feel_dizzy feel_off feel_okay felt_a fitbit fitbit_, flip flop_and flutter_again gel_all got_one has_that
      have_long have_wolff heart_monitor heart_take here_knit him_atrial him_onc him_swimmy his_blous history_, holter
      holter_, ice_and ice_water implant_, implant_in is_skip is_slow it_flop it_make its_kick its_shock keep_going
      kick_off knit_, lifevest lifevest_thing long_paus low machin_say map_, mile_, minut_, minut_and monitor_at
      monitor_company mule_kick not_break odd odd_, off_again off_race pacemaker_been pacemaker_defibrillator
      pacemaker_that pacemaker_was parkinson_white paus_and put_in quiet_till race_for race_forty race_so really_slow
      really_strong say_go shirt_move sit_down sit_read study_and suppos suppos_to svt_thing swimmy_headed ten_minut
      th_devic th_implant th_map th_visit that_due that_flutter that_svt then_gap there_blue there_like thing_while
      those_lifevest thump_then thump_thump time_by time_ever uneven visit_nurs was_due was_shave watch_a watch_is
      wire_come wolff wolff_parkinson zap_three"
    21: ",_alert ,_beat ,_cardiologist ,_cuff ,_flutter ,_heartbeat ,_on ,_puls ,_watch a_battery a_shoot am_back and_0
      and_knock beat_, been_beep been_zap beg call_about cardiologist_, come_loos cuff_, dawn day_study dozen each_time
      eighteen_, exactly failur_and faint fast_, feel_a feel_like feel_really fired_in fish_and floor_talk flop_,
      got_heart got_that h_wear hanging_up heart_pill heart_stop him_like him_three him_up his_monitor icd_, icd_fired
      is_all is_flop is_pale its_zap jolt_, just_went kick kick_by last_spring lid_, like_there map metoprolol
      metoprolol_, minut not_in not_it of_those ok only_0 person_yelp place_and read_, say_person scare_it see_his
      sinc_dawn spring_, study_, talk_, talk_to ten_pound th_box th_cardiac th_day th_ice thud till_now to_jump to_keep
      twice_now valv wear_one will_go zap zap_him"
    20: ",_first ,_is ,_knock ,_minut ,_skip ,_twice a_hors a_minut a_pacemaker again_, alarm_low all_over and_then
      befor_, chang_his coat coat_, defibrillator_, dish dish_, doing doing_dish done drink_over emergency ever_, felt
      felt_like flip_, flutter_, for_it grocery_store had_it headed headed_, hiccup him_at him_while his_shirt hors_,
      is_just is_only is_really is_sit is_try jump_and just_not knit like_h mud not_right not_settl over_th pacemaker_,
      place place_, pound_and pump pump_, really_fast say_not say_to scare see_it shave shirt shirt_, spring start_,
      straw ten th_home th_machin th_new these those to_stop try_th wade was_hanging wear were_watch year_back"
    19: "$shaking ,_monitor a_bag ambulanc_, and_start and_talk back_in bag_of battery_, befor breathless_, call_h
      can_see dizzy drink drink_and fast_and for_about forty_minut get_an go_again go_in h_drink h_felt had_four
      had_three hammer_, hard_h his_chest ice in_there is_at is_awak is_eighteen is_talk is_tell it_say it_will
      monitor_, never of_nowher onc_, parkinson pound_, scare_to sinc_supper stop_and strong supper_, thing_h three_year
      trap_in visit w was_sit was_watch"
    18: "$allergen $clinician ,_awak 0_f a_wire about_an about_his alert_, am_get am_sit and_sit anyth_, call_, chair_,
      chest_and down_and each eighteen ever f fire_, gel h_told him_to is_put lid may_jump=yes move_, nowher pale_,
      person_has phone_and psych_height=yes psych_intent=yes run_a shower_, sit_on so_hard someth_, supper th_grocery
      th_heart wake_him was_doing watch_, white_,"
    17: "$chest beating been_going chest company flash grocery h_, had_an heart_, heart_failur his_word home_and hors
      is_dizzy is_very it_just it_to its_going its_still jump just_say light_, loos_, machin okay_, pale quiet right_,
      take_off th_chair th_shower that_not till to_him to_move with_it word_, x x_0 year_and"
    16: "$agonal ,_say a_bad alert am_in anyth aspirin_warned=yes at_home awful bag beat bite_animal=large
      bleed_thinners=yes blood_thinners=yes breathless chair chang dizzy_and f_, failur fainted=yes fire first_time
      forty goe got_not h_put him_back history in_0 is_make knee_, knock m_, not_work nurs offic okay on_and onc say_th
      shoot show shower store_, tell_him think_his time_, told told_him up_to very water_and"
    15: "$self_harm ,_that 0_m am_on an_ambulanc battery box cough_, dizzy_, for_th home is_going it_went just_got loos
      minut_ago miss new one_, pill_, read say_it sit_up there_not think_, through_his trap up_in will"
    14: "0_and ambulanc by_a first going_to h_try his_chair his_throat insid its_been its_like its_not light long m
      make_a now_his store tell th_toilet toilet wire word"
    13: "$sudden ago_and back_and chest_, from_his got_th here his_knee hour_, is_had not_, person_have phone say_its
      stop_, throat to_get try up_his white"
    12: "$machine and_got h_has hanging hard its_his knee like_a person_had pill really red say_his self_harm=yes
      to_his"
    11: "$cold_day $pale blue cough feel it_not sit"
    10: "$blue $cant_breathe again am_0 and_say electricity=maybe go kinda talk while"
    9: "$poison awak call h_say off_, only violence=maybe"
    8: "$speech breathing_normal=no flu_breath_heard=yes make off_and three time"
    7: "around can h_can h_keep keep move now_, pain_,"
    6: "$medicine 0_, and_it going like say so start that"
    5: "$pain_somewhere ,_0 ,_it big is_0 say_h"
    4: "$lively $number for_a four h_had has just wake"
    3: "$asks $exertion $hot_thing $stop and_its awak_, h_just off one_of out_, party=first put sinc stop"
    2: "$amount $cold $go $too_many $well $woozy ,_and ,_not 0_person am and_th bad by day down_, h_am h_were has_a
      in_his is_got out_of person_0 see through work year"
  20:
    35: "exposur exposur_, exposure_kind=cold"
    34: "exposure_kind=heat heat=yes hypothermia hypothermia_, overheat overheat_,"
    33: "$in_the_heat frostbit heat"
    32: "$hot_day exhaustion heat_exhaustion heat_stroke sun th_sun"
    31: "beet degre exposure_deep_cold=yes frostbit_, stop_shiver"
    30: "$cold_day are_white beet_red cold_exposur environmental environmental_emergency exposure_failing=yes
      heat_exposur his_pajama in_thi is_beet pajama possibl_hypothermia shiver"
    29: "$overheated and_dry been_out cramp_and dry_, exhaustion_, flush flush_and freez_, got_overheat homeless_person
      is_flush outsid_all runner shiver_, toe_are was_outsid"
    28: "0_out air_conditioner all_afternoon and_hard and_muddl at_mile been_work blizzard blizzard_, boot_, conditioner
      degre_, feel_him freez frostbit_both got_heat heat_, homeless its_0 its_ten locked_in_vehicle=yes pajama_,
      shiver_and sun_all ten_degre th_snow th_touch trapped_by=vehicle wander"
    27: ",_freez ,_runner ,_waxy a_homeless a_hundr afternoon an_oven and_blister and_cramp and_dizzy and_drowsy attic
      boot cramp dry exhaustion_field field_person find_him got_ice heat_relat him_after hot_, hundr in_here is_cramp
      its_ninety mile mile_0 mumbl mumbl_, not_glove out_all relat relat_illness sauna skin_dry snow snow_, so_hot
      sun_and th_heat too_hot walk_home waxy"
    26: ",_shiver afternoon_and all_night and_mumbl and_red and_sick and_walk and_weak band band_got brutal day_in
      find_an finger_are four_mile freez_and h_wander his_skin his_toe hot_to hundr_in illness illness_, in_january
      in_wet is_freez is_mumbl january january_and march_band not_coat of_water overnight quit_sweat red_and roast_,
      sens_, sled sleet sleet_, stumbl_and sun_, temperatur_0 th_attic th_sleet thi_heat touch_and wander_off was_mow
      wet_cloth white_, work_in"
    25: "a_baby am_cramp and_limp and_shiver asphalt been_lying both_hand cant_feel cold dry_as foot_are got_too h_find
      hay_sinc heat_and hot hour_and is_bright is_confus is_stop march mow muddl muddl_, ninety out_in overnight_, sens
      shut_in sleep_outsid stroke_, trailer_, two_hour was_dig"
    24: ",_outdoor a_soldier at_noon attic_all bale been_ice been_strand cant_warm cold_and cold_h confus_and core
      core_temperatur dig_in dizzy_from emergency_, field_, for_hour for_two freezer_for gone_white got_shut h_walk
      hard_and heat_been his_core his_heat ice_fish in_freezer is_overheat is_quit its_about mow_at not_feed outdoor
      outdoor_overnight person_overheat picker_is practic_, really_cold red ruck ruck_march runner_confus runner_cramp
      see_spot sinc_morn sleepy_, slow_and so_cold soldier soldier_drop stop_shake strand_in stroke stroke_at
      th_blizzard th_festival th_ruck toe towel_on warehous_has warm_up weak_and white white_and with_not"
    23: ",_cold ,_cramp ,_find a_ditch a_greenhous a_player all_faint alzheimer alzheimer_, and_finger and_hardly
      and_icy and_vomit apartment_like are_numb asleep_in at_walmart back_wet bale_all been_an been_stand candl_wax
      car_while carrier_sit cold_all collaps_insid costum_, cramp_, cramp_all creek_hunt degre_and faint_and fair
      fair_been festival festival_, field five_on freez_through furnac got_alzheimer greenhous greenhous_, h_forgot
      h_shop hard_, hardly_talk hay heat_got his_step home_four home_overnight hour_with hunt_and ice in_vehicle=yes
      in_vomit indoor_, is_red is_stumbl ladder_sick left_person like_candl mascot mascot_collaps mile_in ninety_eight
      ninety_five not_fan not_make now_indoor off_from out_bale out_here outsid_, person_behind person_shut player_cramp
      practic puddl_sled red_, roast roof_sinc roofer roofer_come sauna_and sick_and ski_lift sled_and slow spot_,
      step_soak strand sun_at sweat_and th_costum th_fair th_littl th_mascot th_picker trailer two_a very_cold vomit_at
      walmart_, was_lock wax wax_, waxy_and"
    22: ",_asphalt ,_bake ,_blanket ,_blizzard ,_boiling ,_brutal ,_chatter ,_coat ,_degre ,_dehydrat ,_desert ,_dry
      ,_exposur ,_fan ,_frost ,_furnac ,_gatorad ,_glove ,_hike ,_humid ,_marathon ,_outsid ,_sauna ,_scorch ,_shade
      ,_snow ,_summer ,_sun ,_swelter ,_temperatur ,_tent ,_thermostat ,_wander ,_warm ,_winter 0_degre a_block a_drunk
      a_marathoner a_snowdrift a_wool ac ac_break after_six after_two air_condition alert=no all_day all_hot
      and_combativ and_dopey and_like and_listless answer_and are_hard as_ice as_paper asphalt_, at_band at_practic
      attic_run baby_feel baby_lock bake bake_, band_camp band_person barely_make barely_shiver been_below been_garden
      been_pick been_put been_shut been_sleep been_so beet_, below below_freez block_of brutal_, camp_in car_die
      chairlift chairlift_for cheek_have cloth_, cloth_for collaps_at conditioner_, confus costum degre_in desert
      desert_, dizzy_and down_sick drowsy_, drunk_in drunk_person eight_out fan_, fenc_all find find_person furnac_went
      gatorad_, have_gone have_white his_furnac his_roofer his_sauna home_with hot_and hot_car humid humid_, hundr_,
      ice_, ice_towel indoor is_barely its_twenty keep_th like_wood limp_and listless listless_, marathon marathon_,
      marathoner marathoner_collaps mile_through mow_, mow_lawn must_b night_in not_run numb_, off_for one_blue out_day
      outsid oven_, oven_up pajama_and parad_rout park_, person_ac person_apartment person_cheek person_mow person_stay
      pick_sinc power_been roofer_has run_cabl runner_, sauna_way scorch scorch_, shade_, sinc_six skin skin_hot sled_in
      sleepy slow_answer snow_after snow_at snowdrift snowdrift_and stay_in stop_sweat stop_with stumbl summer summer_,
      swelter swelter_, talk_out tent tent_by th_band th_chairlift th_parad th_sauna th_ski th_trail thermostat
      thermostat_, tire_with too_long twenty_below uniform uniform_and up_fenc very_slow walk_about walmart wander_,
      wander_out waxy_, were_sled wet window_are winter_, wood_, wood_after wool wool_uniform yard_in"
    21: "$hardly $hot ,_attic ,_field ,_mile ,_practic ,_roof ,_sick ,_wind a_bone a_freezer a_hot a_roofer about_peopl
      afternoon_, air_and all_weak and_babbl and_hot and_pour and_real are_black are_knot are_up asphalt_all at_two
      attic_, attic_and babbl babbl_, bale_hay bathtub_for been_at been_bale been_in been_off been_stack been_stuck
      below_, bib bib_say blister_, blue_lip break_and bright bright_red brutal_out cabl_in cant_go car_at car_seat
      chatter chatter_, cloth cold_as cold_to combativ_, conditioner_break conditioner_die cramp_up crew_been dawn_with
      degre_heat dehydrat dehydrat_, die_saturday dig dizzy door_open doorway_in drowsy dry_and ear_and eleven_is
      exhaustion_h fish_and for_tulip forgot_h freezer_in frost_, furnac_out garden garden_all garden_and go_on gone_all
      gran_air grass_and hard have_find his_bib his_doorway his_store his_trailer hot_park hour_in hundr_degre icy_,
      is_hot is_really is_slow is_talk is_very it_must its_been its_brutal its_so knot_up leagu_game left_a like_an
      littl_trench lock_out lying_asphalt make_sens march_and mile_, mile_eleven morn_in mumbl_and night night_,
      not_shade not_sweat of_ice one_bottl overheat_out overnight_and paper_, parad patch_and person_stumbl porch_in
      pour_sweat really_hot really_weak rout_, runner_at saturday saturday_and sauna_, scorcher scorcher_, shade
      shiver_so shut sick sick_from six_and six_hour skin_roast slow_to snow_all soak stack_hay stagger_and store_who
      sweat th_cold th_march th_umpir th_walk th_warehous thi_cold thi_hundr thi_scorcher thi_trailer trail trench_for
      tulip tulip_and umpir_gone very walk_back warm water_long_heard=yes weak wet_towel whimper_and white_patch
      who_sleep winter wood"
    20: "$rash ,_flush ,_out ,_red ,_soak ,_talk a_day a_tent about_a air an_old and_burning and_really and_very
      and_want and_whimper are_gray b_0 baby_out barely black_and blister boiling_, carrier coat coat_, combativ
      condition_, dawn die_and dig_a emergency fall_asleep fan feel_his feel_really flush_, forgot furnac_, gatorad
      get_sleepy got_to got_wet gran ice_on icy in_sweat is_cold is_ice is_pale is_sixteen its_like its_over leagu limp
      littl_leagu mail_carrier mall_, nonsens_and noon_and not_air out_drunk out_for person_left person_out person_so
      picker possibl really_sleepy really_slow run_out s_, shake_and shut_off sinc_dawn sixteen sixteen_, ski sleep
      soak_in soak_through spot stand_in talk_about talk_funny talk_nonsens temperatur tent_, th_mail trail_, two_finger
      umpir up_there vomit_and warehous wet_and whimper who_been window_shut"
    19: ",_air ,_hot ,_ice ,_park ,_water ,_wet 0_in a_puddl all_red am_see and_too answer are_cramp are_like as
      blanket_, burning_up candl chang_a condition die dopey dopey_, drunk exertion=yes fall_through find_th finger
      freezer frost h_fall hand_, hand_not here_, hike hike_, his_air his_crew home hot_bathtub hour_, ice_cold in_march
      is_all is_dry is_shiver is_stagger lawn_and leg_are lift_, lock_in long_, mall noon not_here numb pale_and park
      park_car person_stop person_wander player put_up quit real_slow river_and shop_and sick_, snow_in spine_signs=yes
      th_air th_bar th_church th_home th_mall th_porch th_window th_wood to_answer towel vomit walk_in was_chang was_in
      water_on who_not"
    18: "$pale ,_oh 0_s a_dog a_runner a_tire about_0 about_four after_th and_got and_see answer_, are_blue been_up
      boiling camp cant_stop church_, collaps confus_, ditch_, dizzy_, drop_on game_and glove glove_, gone_down h_left
      h_pass hardly has_not here_and here_with his_foot home_and hunt insid_th is_like is_limp is_one littl_one mail
      must night_and nonsens oh_god old_person paper peopl_who person_keep porch puddl roof roof_, rout s seat_, sick_to
      sit_on soak_, stack stuck_on talk_, ten th_creek th_garden th_hot think_his through_, through_a through_and
      to_sleep touch touch_, trail_and trapped_now=yes very_sleepy vomit_, warm_, water_, wind_,"
    17: ",_sweat after_his and_sleepy and_two baby_in been_on blanket bus_stop car_, car_in cheek creek crew day_,
      day_and doorway eclampsia_heard=yes eleven foot_and god_, h_run his_hous home_from hous_with is_dizzy is_slur
      is_soak knot lip_and lock oh on_him over_a patch person_cant person_sit race_, shut_and six sleep_in slur_,
      so_hard stagger sweat_, th_field th_furnac th_grass th_ladder th_park th_power th_river tire too_weak violent=yes
      way_too weak_to wet_, window with_one"
    16: "$burner ,_vomit a_car a_headach am_at and_run apartment are_on bone_, cabl church come_down come_home day_ago
      ditch dog_, eight fish for_three funny_, game god grass h_come hand_are headach_and his_ear his_finger ice_and
      is_, is_so lawn morn_and not_work pale person_were porch_, power race river say_th seat shake shop sleep_, stay
      th_roof thi_, three_day to_stand trench weak_, went_out where_h wind"
    15: "$collapsed abdominal_and behind_his block blue bottl_of break come_in ear for_an gray_and has_been
      hidden_stroke=yes is_get ladder limp_, pour sit_in slur speech_trouble=yes th_yard think_, twenty want_to
      water_and"
    14: "$muddled am_on and_one are_at b bathtub black blue_, bone chang cold_, f_, face_is faint fall_in fenc find_his
      funny his_car in_there insid is_come is_gone is_vomit its_a just_got long lying_in on_, open_, person_who pick
      psych_suicidal=yes real stand_, store th_bus to_him while_h"
    13: "$blue $shaking 0_f a_littl ago_and as_a behind_th burning bus down_th f five gray is_sit lift one_, pass_out
      person_fall person_not person_say person_went stroke_signs=yes th_door up_in want where yard"
    12: "$cold $fell all_over bad_air=maybe bottl dog down_on drop fall got_th his_face hour hous lip of_a pass
      self_harm=yes to_his way went_down"
    11: "$agonal $allergen $pit $unsteady collapse=maybe day head_, headach here is_awak is_been peopl person_been
      really stuck through_th water=yes"
    10: "$stop fainted=yes have_been his_abdominal in_a stop talk walk water=maybe"
    9: "$road $sport abdominal after breathing_normal=no flu_breath_heard=yes him_in"
    8: "$belly $speech foot hand so too violence=yes who"
    7: "$chilled both water"
    6: "$exertion $fall $indoors $lively $pain an_hour baby been car like_a morn one_of person_in sinc work"
    5: "$hot_liquid $woozy all feel from_th his_hand left littl not_know off_and person_at sit th_car thi"
    4: "$public_place $useless $water ,_its about and_its and_not behind color_change=yes four run say_h step there_,
      through"
    3: "$down $height $vehicle ,_person 0_, am_0 child=yes gone him_on in_th like lying person_was stand there_a two"
    2: "$arm $heavy $leg $roadside $sedated $squeeze an and_his are awak_, door for h_was its now_h old out person_0
      up_and"
  21:
    35: "laceration laceration_,"
    34: "aspirin_bleeding=yes belly_blood=yes hemorrhag hemorrhag_, sick_vomit=blood"
    33: "bleed_source=rectum bleed_source=throat bleeding=spurting nosebleed rectal_bleed vomit_blood"
    32: "gastrointestinal gastrointestinal_bleed slice vein"
    31: "bleed_, bleed_source=nose bleed_source=wound blood_, heavy_bleeding=yes hematuria hematuria_, laceration_to
      nose_has of_blood rectal spurt"
    30: "bleed bleed_through blood_in chainsaw fistula its_run mouthful_of nosebleed_, of_red person_vomit slice_his
      storm_door to_hand uncontroll"
    29: "$saw_tool arm_through bleed_disorder=yes cut_finger dark_red dialysi its_deep knife_went laid_open mouthful ooz
      open_up person_nose toilet_full uncontroll_bleed warfarin_,"
    28: ",_bleed a_bagel a_break a_can a_vein and_blood bagel bandag been_pour bleed_0 bleed_source=vein blood
      break_bottl can_, clot clot_, drip_, finger_open from_shunt head_laceration his_dialysi his_stitch is_spit
      its_laid its_soak its_spurt keep_fill open_a open_and pour pour_, pour_for red_, run_down shoot_out shunt_, soak
      spurt_, squirt stitch th_knife towel towel_, varicos varicos_vein warfarin"
    27: "a_glass a_hysterectomy a_lot a_window aspirin_warned=yes big_flap bleed_source=fistula bleed_thinners=yes
      blood_is blood_thinners=yes box_cutter cath coffe_ground cutter cutter_slip deep_, drip fill_a flap flap_on gape
      gape_, glass_tabl h_punch h_put hand_through has_open hemophilia his_jean hysterectomy hysterectomy_ten is_fill
      its_bleed jean mandolin mandolin_and metal_and nick not_quit ooz_, person_bump pump_out punch_a sheet_metal
      soak_his some_sheet spot_where squirt_, th_chainsaw th_mandolin th_spot was_open was_wash wide"
    26: ",_bright ,_clot ,_laceration ,_tourniquet all_red an_avocado avocado avocado_and bagel_and bandag_,
      bleed_controll bleeding=flowing body_area=arm bright bright_red chainsaw_kick controll controll_, cut_his
      eyebrow_split fill for_an h_bite h_cut half_th heart_cath his_slipper hour_, is_bleed is_pump its_shoot knife nose
      on_warfarin puddl puddl_, pull_thi red_blood slipper spit_mouthful stitch_, tarry th_bandag th_storm tissu tissu_,
      tonsil tooth_pull tourniquet twice_now two_towel vein_,"
    25: ",_box ,_twice a_puddl and_open arm_on been_bleed been_through bleed_for bleed_from bleed_like bleed_really
      bleed_source=vagina bleed_uncontroll blood_pour break_while burst burst_and catheter cpr_if cut dark deep
      dialysi_and door_and each_time eliqui_, full_of gauz gauz_, glass glass_break graft graft_bleed grinder groin
      has_been his_catheter his_graft his_groin it_break it_keep its_puls its_pump knife_slip know_cpr laid last_week
      leg_on need_it now_blood on_dialysi passing plavix plavix_, pour_and puls_out red shave sheet shunt soak_, spit
      storm ten_day th_cath th_toilet there_blood thinner thinner_, toilet uncontroll_, up_mouthful vaginal
      vaginal_bleed where_h wide_open wine xarelto"
    24: "$blade $saw ,_nosebleed ,_quit a_biopsy a_colonoscopy a_hemophiliac a_hose a_murder a_toy and_sticky arm_open
      back_end big_dark biopsy_today bleed_a bleed_and bleed_source=tube blood_just bottl_at bowl catheter_bag
      colonoscopy_yesterday dark_clot dialysi_arm dialysi_fistula did_th eliqui fistula_bleed full h_cough h_nick
      hemophiliac hemophiliac_and his_bottom his_eyebrow his_palm his_poop his_wrist hose_, into_his is_dizzy is_squirt
      jump_and just_shoot kinda_red kitchen_look leg_and leg_burst liver look_like lot_, more_each murder_scene nick_a
      nosebleed_0 nosebleed_for nostril not_clot not_pregnant on_it on_some palm_, passing_kinda period person_port
      poop_black port port_site pressur_, quit_a run_into shave_his shoot_across site site_is slipper_full slow_ooz
      socket split_from sticky sticky_and stitch_let th_tissu thing_gape through_a through_everyth through_towel toy_and
      vein_in vein_shave wastebasket with_clot with_pressur yo_on"
    23: ",_bowl ,_fistula ,_flap ,_puddl ,_slow ,_tonsil a_bloody a_bowl a_bowlful a_drinker a_scab a_strap am_passing
      am_swallow and_with arm_spray been_black been_drip been_ooz been_passing biopsy black_for blood_and blood_shoot
      blood_squirt blood_up bloody both_nostril bottom_all bowl_of bowlful bowlful_, box bring_up bump_his cath_has
      catheter_in catheter_out chainsaw_catch cirrhosi_, clot_risk=yes colonoscopy cut_hand day_ago dialysi_site
      drinker_, drip_out every_heartbeat everyth_, fistula_, fistula_open from_where full_, grinder_jump groin_has
      gush_, hand_, hand_with has_hemophilia has_throat have_soak hemophilia_and his_knuckl his_nose his_shirt his_stool
      his_vomit his_xarelto hold_pressur incision is_pour is_spray its_dark its_pretty jean_and keep_drip kick_into
      kinda_still knelt_on knife_make knuckl_off like_coffe like_wine lot make_dinner metal morn_and mouth_keep nose_for
      nostril_for not_assault not_stop of_both of_tile on_blood ooz_for open_, open_to palm passing_blood peel_back
      period_never person_bring person_scrape person_yank pick_a place_h pour_out put_his really_heavily round_it scab
      scab_and scrape_his shirt shirt_tied shoot_everywher site_open slice_a soak_to someth_let split split_wide
      spray_across spray_blood squirt_out step_on still_bleed stool_have strap_on stuff stuff_that th_catheter th_fat
      th_heart th_sink th_tooth that_look then_another those_vein throat_cancer tied_round toilet_when tonsil_, towel_on
      towel_soak try_ice up_blood up_bright vein_is vomit_stuff was_blood was_slice whole_thing window_and wine_, wrist
      xarelto_its yank_his"
    22: ",_about ,_accidental ,_artery ,_bandag ,_big ,_blood ,_bloody ,_gash ,_hold ,_incision ,_lid ,_maroon ,_nose
      ,_rag ,_rectum ,_slice ,_spurt ,_stapl ,_tarry ,_towel ,_vein a_fountain a_mole a_mouthful a_nosebleed a_pad
      a_skate a_wastebasket accidental_, all_dark and_leak and_slice angl_grinder arterial arterial_bleed artery
      artery_, bandag_some been_trickl belt_on blade_catch bleed_l blood_all blood_for blood_from blood_jet
      blood_thinner bloody_nose bonk bonk_with boot_full bowl_, break_and can_lid cath_in cath_is chainsaw_, circular
      circular_saw cirrhosi clear_across come_open coumadin coumadin_, counter_and deep_and dentist_give dialysi_person
      doing_an door_latch drinker every_towel eyebrow feel_weak fill_half fill_his finger_, fistula_burst for_half
      fountain fountain_, gas_yesterday gash_, get_weaker glass_and got_bonk got_cirrhosi got_liver groin_just gun_at
      gush gut gut_a h_tear half_a hand_open harmless harmless_, has_come have_, have_slice hernia_incision his_c
      his_inner his_laugh his_varicos in_squirt incision_, incision_has injury_any=yes inner_leg is_harmless is_spurt
      it_fill its_all its_been its_come its_drip its_one its_ooz its_pour its_spray jean_, jet_all just_let just_run
      just_vomit keep_ooz kinda_faint knee_even knuckl lake_and laugh_gas leak_through let_loos lid like_paper
      liver_problem lot_of mad_that maroon maroon_, meat_slicer mirror_fall mole mole_and murder nosebleed_sinc
      on_plavix on_thinner only_play ooz_blood ooz_through open_from open_on pad pad_every person_fistula person_skin
      pinch play_, poop pretty_deep propeller propeller_cut rectum rectum_, red_in saw_jump see_white shirt_on
      skate_blade skin_is slice_, slicer slicer_got slip_into slip_with soak_th soak_two socket_keep some_streak
      spit_mad spit_up split_open spot spray_from spurt_between spurt_clear stapl stapl_, start_bleed steady still_gush
      stitch_split stool streak_of suddenly_hemorrhag tarry_, tear_a th_angl th_blood th_grinder th_meat th_propeller
      th_socket th_towel through_every through_th to_arm tourniquet_, tourniquet_not towel_h trickl_blood up_some
      utility_knife vomit_a was_cut was_gut wash wash_a wastebasket_with water_gun weaker weaker_, were_only where
      whole_lot with_tissu wrist_,"
    21: ",_break ,_coumadin ,_cut ,_deep ,_dialysi ,_drip ,_eliqui ,_gush ,_hemophilia ,_like ,_nostril ,_pinch ,_plavix
      ,_pour ,_pradaxa ,_slower ,_socket ,_warfarin ,_way ,_with ,_xarelto a_clot a_dish a_period a_stuck a_varicos
      across_th am_feel am_on and_kinda and_laid and_pour are_soak arm_onto at_first back_into bag_, bagel_,
      bathroom_like bed_soak been_going been_to belt_around black_tarry bleed_steady blood_around blood_come blood_on
      blood_spurt bread_knife bump_a burst_when calm_now catch_his clot_from clot_h come_from completely_stop cough_up
      counter cpr_trained=yes cut_an cutter_, dialysi_, dish_towel dizzy_, door_by down_below down_his each every_twenty
      few_spoonful finger flap_, foot_laid for_forty going_sinc going_through ground_, h_catch h_knelt have_him heavily
      heavily_, heavy_from hemophilia_, his_period his_tonsil hour_now is_nick is_suddenly it_bleed it_each it_need
      its_completely its_gape its_squirt jet just_scare kept_going kick_back knee_on knelt knife_doing l_arm leg_, lemon
      lemon_, let lid_and like_lemon loos_and need_stitch nick_his nostril_, not_gush now_big off_on open_pretty
      out_bright out_six palm_wide passing_black person_leg person_varicos pig_, poison_pill pretty pretty_wide puddl_of
      pull_back pump_through rag_, shave_and sink_, skate skin_peel slip_, slow slower slower_with smoke_a soak_through
      socket_not some_, spoonful spoonful_so spray spurt_out squirt_across start_spit strap stuck_pig stuff_in
      surgery_and swallow_it tabl_and tarry_stuff tea_towel th_box th_bread th_counter th_gauz th_mattress th_mirror
      th_roll th_room th_surgery th_utility th_warfarin than_a there_dark thi_heavy three_tea through_all through_two
      tile_and toilet_and toilet_three tonsil_out towel_already toy vein_burst vein_on vomit was_all wash_it week_and
      went_across white_stuff wide_, with_every wrist_and yank"
    20: "$blood $overheated ,_blade ,_can ,_coffe ,_dark ,_glass ,_knife ,_more ,_pad ,_razor ,_saw ,_soak ,_toilet
      ,_urin ,_wound a_cup a_kitchen a_sheet a_tooth a_wine about_a about_half accident_and all_morn all_th already_,
      am_dizzy and_cut and_kept another_, arm_, around_it bad_liver belt big_clot bite_his bleed_slow bloody_, bottl_and
      bottl_by bread break bump cabinet_door can_mop cath_yesterday coffe completely corner_of crazy_at cut_a deep_slice
      deer_and dinner_, dishwasher_and dribbl dribbl_, drive_like eight_, end_, even_with fat fat_, forty_minut from_all
      from_his gash grinder_and groin_for h_knock h_sat half have_start have_try his_boot his_finger his_hernia
      in_through inner is_vomit is_white its_slow jean_are latch_, let_go lid_, like_half liver_from mattress_, meat
      mop_it mouth_, nose_is not_problem not_sorry of_drink old_, open_his out_faster out_like paper_and person_a
      person_cut person_groin person_had person_passing person_pick pick_at pig pinch_, pinch_not pump punch rat_poison
      sat_on saw scrape section_, sheet_, sheet_and shirt_, shoot sinc_five sink sink_full slice_across slip_and
      slipper_and spot_open steady_, steady_drip streak take_eliqui take_th th_bleed th_bone th_dress th_glass th_rat
      th_year thi_morn thinner_and through_person through_three trickl twenty_minut two_hour was_shave wash_up went_into
      white_as wine_glass wrist_is xarelto_for year_of yesterday"
    19: "$alcohol ,_belt ,_pressur ,_red a_big a_steady a_water accidental across_his ago_and am_going am_not and_pinch
      angl back_it been_thi below_, black_and blade bottl bottom_, bring by_accident c c_section cancer_and cant_drive
      clot_like come_, corner cup_, dentist dish dizzy dress_, ear_and end_of every everyth far_, faster faster_than
      feel_kinda fill_up for_day for_hour from_down get_lighthead go_and going_for h_did had_, head_split his_mouth hose
      it_open it_stop kept kitchen_knife latch leg_with lip_and mad mattress more_than morn_h on_coumadin on_eliqui
      pad_, party_and period_, person_cough person_land pick pradaxa pradaxa_, pressur rag rat razor_, really_heavy
      right_into run_out saw_, scene_, section slow_down so_far socket_, spit_blood still_come stool_, stop_it
      take_warfarin th_corner th_dentist th_lake th_place th_sheet th_wastebasket there_was tied time_, today_and
      today_th tongu_and tooth two_tooth utility was_an was_doing wastebasket_, way_more went_right window xarelto_,
      yesterday_and"
    18: "$caustic ,_awak ,_just a_deer ankl_, black bone_, bottom breakfast_, catch catch_him cough_and counter_, cup
      cut_, dinner doing_a dress eighty_and far finger_with first_, for_th from_behind give_his glass_, go_in h_smoke
      h_step h_vomit h_went hand_on heartbeat_, heavy hernia is_calm is_eight is_eighty is_gray is_like is_soak is_start
      is_swell its_just just_a keep_come kitchen knock_his lake laugh like_crazy mirror more mouth never_been not_hold
      not_injury not_weapon on_xarelto peel person_sit put_th roll_and room_, scene sinc_breakfast six_day skin split_,
      stuff_and surgery ten ten_, th_ankl th_cabinet th_neck than than_h tile urin_, went_in went_through"
    17: "$pulse ,_today 0_year a_belt a_box a_towel a_whole an_accident and_everyth and_on and_someth bag blade_,
      body_area=hip_thigh boot box_and breakfast breath_okay cabinet cough crazy creek_, deer did dock_, down_with
      drink_, eighty end everywher_, fall_and forty gray_, ground h_call h_know h_pick h_take had_two half_an heartbeat
      heavy_, his_belt his_knee ice_, ice_and in_for is_ten jump kick knife_and l laid_his leg_is lighthead_, min_,
      minut_and mop nose_, out_with paper person_step problem problem_, razor scare_, th_bed th_dishwasher th_door
      th_end th_party th_skin today twice up_th violence=maybe weapon=yes week went_, white wound_, yesterday_,"
    16: "$heart $poison $rash 0_min 0_yo a_deep am_bleed am_get and_got and_thi and_when bathroom bathroom_, below
      belt_, between_his body_area=lower_leg calm can_see cancer clear come_out cpr creek dark_, dishwasher doing
      everywher fall_on five_, for_two gone_through h_slip hour_and ice if_h is_get it_was its_gone its_still knee
      knife_, know lighthead m_, min of_it of_those okay_, open over_th person_has person_person person_put person_run
      piec_of place play puls put_a quit sat see_th slow_, stop_, swell_and tabl tea th_bathroom th_creek th_dock
      think_it those three_time throat time_and toilet_, tooth_, twenty urin weak_, while_h whole window_, yo"
    15: "$machine $self_harm ,_two 0_m a_few a_piec all_over already and_then another at_a bed_and behind_his bone even
      faint_, floor_and from_a get_it h_pull head_injury=yes head_on his_ear his_lip his_tongu if is_a is_cough land_on
      leak like_thi loos minut minut_, neck_and need never onto_th poison red_and suddenly th_kitchen th_whole that_h
      there_not through_his tongu wall_, was_a went_to wound"
    14: "accident_, and_take ankl around_his as_a break_, cant_stop dock ear eight few going_, gray h_fall h_need land m
      neck_, okay onto out_in party piec pill_, scare sit_on swallow th_ice then thi_, thing throat_, up_his vomit_and"
    13: "$belly $pale $swollen a_bad and_one and_went as back_and between bite call_, ey_, faint first gun had_his
      have_had heart his_back his_throat it_and it_not its_a its_like its_not lip not_, person_just round six slip tear
      th_wall vomit_, weak"
    12: "$fell $gun $sudden an_hour day_and door fall five gas h_feel his_arm hour in_it is_had kinda knock smoke swell"
    11: "$fuel across arm body_area=head drink give got_his had_a hand his_foot his_leg pill through way"
    10: "$afar and_it electricity=maybe his_ey his_hand is_breath morn on_a put some water=maybe"
    9: "$eye $food and_its animal=maybe big day ey leg"
    8: "and_there h_had last like_a run"
    7: "$fumes $spike $sport 0_and am_0 into step"
    6: "$arm $fall $hurt $stop ,_its ago can have_been injured=yes is_on really"
    5: "$current $face $hot_liquid $leg $limb $low_back $meal ,_it back go had has like look now_, one_of pull start try
      when_h with_th"
    4: "an and_th bed been color_change=yes for from have_got head it_, its keep neck of_his room stop up_and when
      year_old"
    3: "$exertion $floor $lying $maul $medicine $too_many $well ,_a around awak_, both drive him_in him_on his_head
      of_him out_, out_and thi time to_th went while"
    2: "$animal $body $caught $club $public_place $small_thing $thing ,_person about all foot going h_was it make of
      out_of party=first person_been roll sinc take three wall with_a with_his year"
  22:
    33: "collapse=maybe collapse=yes elevator rescu_, trap_, trapped_by=machine trench"
    32: "bury machinery rescu trapped_by=structure trapped_part=limb under_it"
    31: "bin conveyor corn crash_pinned=yes is_stuck person_under pinned=yes stuck_in trap trapped_by=trench
      trapped_now=yes wound_up"
    30: "catch_in cave dig elevator_rescu entrapment entrapment_, give_way in_on jack jack_slip person_trap th_chimney
      th_corn th_jack th_tractor th_trench tractor trapped_by=weight"
    29: "$machine $pit a_tunnel arm_is armpit auger bin_and bury_to conveyor_, creak creak_, dune dune_and grain
      his_sleev in_elevator industrial industrial_accident is_pin machinery_accident pancak rack roller th_dune
      trench_rescu tunnel_in"
    28: ",_technical abov bale_come baler beam between_floor brick build_collaps chimney come_down confined_space=yes
      dough dough_mixer elevator_, hay_bale his_armpit its_creak lath not_shore pin shaft slab sleev sleev_got stack
      technical technical_, th_beam th_conveyor th_dough th_elbow th_grain th_hay th_hole th_lath th_rack
      trapped_by=confined tree_come trench_failur unstabl unstabl_, wedg"
    27: ",_general a_ledg a_stack a_wall abov_drop are_dig armpit_, auger_, bury_, cave_, ceil_come chimney_fall confin
      confin_space dig_, dirt dirt_, ditch_let down_on elbow_, floor_abov general_, is_catch joist_are ledg mason mixer
      next_row of_its operator over_on peopl_under person_bury picker pin_under pto rack_give rack_went rest_is
      roof_come row row_tilt shaft_and silo_, snow_brought stack_of stuck stuck_between th_bin th_hill th_pallet th_pto
      th_rest tilt_, wall_fall wedg_in well_,"
    26: "abov_him and_miguel and_more are_under arm_in arm_show bale block_are carport cave_in ceil chunk_are collaps_,
      dug dug_a forklift free free_, gravel_bank hair_wound hay hill in_machinery is_bury is_conscious is_sway is_trap
      it_out left_is loader machinery_, miguel more_block pancak_, panick_, part_of person_dug pin_, press_, pull_him
      ravin ravin_, retain retain_wall roll_on shift slough space_, still_drop sway sway_, th_auger th_carport th_ceil
      th_dirt th_joist th_loader th_mud th_operator th_retain th_roller th_stop trap_under trench_cave tunnel under_th
      up_to wall_lean way_and were_dig what_left"
    25: "0_trap and_stuff arm_catch armpit_in baler_, banister_and bank between between_th bleacher brought_th car_slip
      cardboard cardboard_baler collaps_0 corn_keep crack dangl elevator_an fall_in fall_through flip_back get_it go_and
      got_catch grain_bin hear_him in_conveyor in_it is_call it_and it_fall joist lath_, let_go lift_it loos_, mud
      one_person pallet pallet_, panick parking_garag person_and person_arm person_sink person_sleev pipe pipe_and rest
      rest_of roller_, roof rubbl rubbl_, shut_off silo sink_to slip_and snow_with still_move th_cardboard th_chest
      th_ditch th_lift th_old th_side th_stand there_peopl thi_elevator tilt tip_on tractor_flip tractor_off
      tractor_went trench_collaps wrap_in"
    24: "0_bury a_caver a_machin accident accident_, and_panick and_rock are_groan arm_down baler_grab bathtub_drain
      beam_and bin_, buckl budg budg_it bury_two call_out can_hear cant_back cant_budg cant_dig carport_down caver
      caver_wedg cell_tower conscious conscious_, container container_in corn_picker corn_pull deck_collaps dig_him
      driver_leg elbow elevator_between floor_and forklift_tip get_down get_panicky go_, grain_silo hand_catch has_his
      hiker_strand hole is_bulg is_wound it_free its_lying keep_slide lath_and lean_over ledg_with leg_stuck lift_shaft
      lock_it machin_at mason_and mixer_and mower_roll on_him panicky panicky_, part person_pin picker_up pin_between
      pull_into shed_roof shoe_is skier skier_, sleev_went slide_, slide_bury snowblower snowblower_and somewher_under
      stack_lean strand_on stuck_up th_baler th_cave th_cell th_gravel th_mason th_plant th_snowblower th_stack th_truck
      to_his to_neck tower tower_and trench_wall two_container two_skier under_, wall_come wall_unstabl work_under"
    23: "$gas_engine ,_structur a_bricklayer a_forklift a_picker a_ravin a_workman abov_water an_oak and_brick and_what
      are_still away_on back_it banister bank_come bean_swallow between_two bin_to bleacher_collaps brick_are bricklayer
      bricklayer_under catch ceil_on cistern_, cloth_donation come_away come_through crack_nois crust crust_and
      dangl_from digger_in ditch donation donation_bin down_across down_an down_to drain_up drywall_tip face_come
      failur_, fall_into flat_to fold_with garag_has get_to got_wrap gravel groan_, ground_give h_shut h_unplug hand_is
      hand_pull has_pancak head_abov head_stuck head_through hill_, hill_slide him_cry him_pin him_talk his_platform
      hole_with in_auger is_sink is_under its_fall its_shut keep_slough lean lean_and leg_catch let loader_and log_pile
      make_crack miguel_in mixer_, mud_flat multipl_trap oak_come of_drywall old_cistern on_one one_are operator_and
      operator_in pancak_and person_stuck person_wedg pile_roll pin_at plant plant_, platform_drop pool_drain pto_and
      quarry_face radiator_and rock_keep roof_on roof_onto safe_went scaffold scaffold_fold sewer shift_it shut_th
      sink_in slough_, snow space stair_rail still_fall still_stuck still_wound storm_drain structur_unstabl stuck_and
      swallow_him tenth tenth_floor th_banister th_bank th_brick th_cloth th_crust th_flap th_hous th_parking th_press
      th_scaffold th_slide th_tenth tide_turn to_break top_one toppl_on turn_, wall_collaps wall_crack wall_toppl
      was_down washer_dangl well went_over work_loos workman workman_and"
    22: ",_armpit ,_auger ,_bin ,_bury ,_conveyor ,_creak ,_free ,_lockout ,_machin ,_pin ,_reach ,_rescu ,_roller
      ,_silo ,_wall ,_wedg a_cave a_climber a_hiker a_mason a_party a_slab a_steel about_eighty against_it and_chunk
      and_half are_bend are_hike arm_trap arm_wrap auger_got axl axl_and back_of back_on balcony_tear bank_let beam_are
      board_around brick_, brick_and buckl_and build bury_in cant_loosen cant_shift car_come car_has cellar_,
      chimney_brick cistern climber climber_stuck collaps conveyor_up corn_, cover_to dangl_abov deck deck_pancak
      demolition demolition_site digger domino domino_on door_come down_insid down_set drain driver_and drop_, drywall
      eighty_foot failur finger_is floor_give forklift_driver garag_just general glove_got go_kart go_while got_pull
      got_wound granit granit_slab gun_safe half_is has_fall have_kill hear_peopl hiker hillsid_come him_out his_boot
      his_scarf hole_keep hour_in is_between is_dangl is_sag is_shift is_somewher it_roll its_jam its_strangl jack_under
      jam_with job_on just_pancak kart kart_axl keep_break keep_pull kill_th ledg_about leg_against leg_and leg_between
      lift_down like_domino lockout lockout_, loos lying_pipe main_break mason_under may_jump=yes mud_still need_someth
      of_granit oil_and old_well on_person only_his over_like parking party_and peopl_insid person_cover person_finger
      person_shoe picker_and plate_shift porch_roof print print_shop psych_height=yes pto_shaft reach_him recycl_plant
      ride_th roller_and roller_at roof_down sag_like scaffold_buckl scarf_got see_is set_pipe sewer_job shift_, show_,
      side_fall side_slump side_still sink slab_, slab_at slab_tip sleev_and slip_off steel steel_plate still_come
      still_slide still_under store_roof strand stuck_, stuck_under th_deck th_demolition th_digger th_elevator th_go
      th_log th_print th_slab th_snow th_tide th_top tip tornado tornado_take trap_against trench_and truck_chang
      truck_on under_a unplug_it up_th warehous_rack was_ride was_under water_main wedg_, were_lying with_person
      wound_in yell_,"
    21: ",_beam ,_can ,_canyon ,_cave ,_chunk ,_cliff ,_debri ,_dig ,_dirt ,_elevator ,_five ,_forklift ,_grain ,_half
      ,_jack ,_manhol ,_ravin ,_ray ,_rope ,_shaft ,_shut ,_stuck ,_tank ,_tractor ,_trench ,_under a_crack a_landscaper
      a_tower a_tree against and_has are_trickl are_work backho backho_hit bad_air=yes bank_and bank_give bank_slough
      barn_fall basement_by beam_, big_overhang blow_down board brought buckl_under build_front bulg_, bury_under
      by_hand by_not cant_pull canyon canyon_, carport_buckl cave_down ceil_and cell chimney_come chunk cliff cliff_,
      climb_in come_in completely_under crack_abov crack_and crack_behind crumbl_, debri debri_, deck_give dig_a dig_out
      dig_th dig_with dirt_come ditch_wall down_a engin_, entranc entranc_and escalator_and everybody_on fitter fitter_,
      five_are flap_, fold fold_bleacher foot_up footer footer_and forklift_, form_let foundation foundation_wall
      front_fall gear gear_, give grain_, groan half_going hand_in hanging_by has_him hillsid his_glove his_picker
      his_pipe his_sewer hole_fall hole_for hous hous_over in_over in_to in_up in_while is_crack its_crack jack_,
      keep_cave landscaper landscaper_, layer layer_, leg_wedg littl_person loader_operator loft loft_hanging main
      manhol_, miguel_completely mine_entranc neck_, not_way old_barn old_mine on_pine one_stuck operator_, other_half
      overhang overhang_left pallet_rack peopl_on picker_bury pile pin_by pine_, pipe_fitter pipe_layer pit_, plumber
      plumber_was pull_board quak quak_his ray_in recliner_and recycl roar_out rock_are roof_blow sand_keep see_his
      sewer_line shaft_, shore_snap shut side_keep slide slough_off squeez_in stage_roof still_crumbl still_groan
      stuck_down stuff_is stuff_still tear_off th_backho th_bean th_fold th_footer th_foundation th_hillsid th_loft
      th_plumber th_quak th_recycl th_rubbl th_shore th_stage there_bad through_on tide to_him top top_cave tower_lean
      tractor_, trap_and tree_hit trench_, trickl_down try_everyth under_there upstair_is wall_let wall_tip way way_with
      were_pour were_pull were_take whole_hous window_washer with_everybody with_peopl wrap"
    20: ",_crush ,_hole ,_ledg ,_loos ,_multipl ,_pallet ,_sink ,_waist ,_what a_squeez and_yell are_stuck arm_pull
      auger_and barn barn_roof bean bed_and between_, bleacher_at boot_, both_holler break_up bulg cant_reach chest_,
      come_loos completely conveyor_roller crew_and down_under drain_, drain_and escalator everyth_and fall_on flap
      foot_in form h_hit have_lock head_out hear hike_, him_down hire hire_person his_build hit_th hous_, insid insid_,
      is_panick is_still its_pull its_switch jam just_his keep_fall leg_break leg_in lift line_three load_dock loosen
      loosen_it machin machin_, manhol more more_keep multipl not_doing oak on_line over_where parking_deck peopl
      person_diabetic person_hand person_were pile_, pin_and press reach_, scarf shift_and shop_, site_, slide_in
      someth_to stage strangl_him structur stuck_fast switch_off talk_, th_crew th_escalator th_form th_hire th_next
      th_pile th_radiator th_recliner th_roof th_sewer th_stair th_upstair th_wall three_has through_th tip_and to_go
      to_lift trickl truck_and was_work"
    19: "$cold_day $collapsed $fell ,_catch ,_press ,_two ,_well a_water a_window about_an against_th air_in and_lock
      and_only bend_, block boot chang_th crack_, crumbl drop fall fall_down garag garag_door gas_main get_him give_out
      going_to hand_and hat hat_, have_stop hike him_both his_bed his_driveway his_free his_hair his_hat his_room
      holler_, in_thi in_with insid_th is_his is_put is_yell it_roar it_up its_up job keep_come ledg_, leg_is main_and
      mine mower off_him off_on off_with onto_his over_him person_catch person_is person_leg person_when pine plate
      platform pour_th radiator rail_and reach roar rock roll_back safe second_floor shore show slide_into somewher
      still_hanging stop_it stuff switch th_back th_balcony th_board th_engin th_forklift th_load th_mower th_oil
      th_pipe th_quarry th_warehous top_, trail_, trap_in tree two_person unplug up_against up_in was_dig washer
      went_through"
    18: ",_about ,_belt ,_collaps a_littl are_going balcony been_a behind_him board_, break_, breath_fine can_see cellar
      chest_and collaps_at collaps_on crush_, dock_, drop_on eighty fall_, glove half hanging_off have_try hear_person
      hip_, hous_is hous_with in_at lean_, like_its log move_, not_come person_chest person_climb quarry ray rib_and
      rope_, sag side_of site slip_, slump_on stair stair_and strangl stuck_on take_out tank_, th_cellar th_one th_sand
      there_been tip_over to_come water=maybe were_in yell"
    17: ",_one ,_still a_gas across_his and_make at_a been_in bend bottom_of break_in cloth cover crew diabetic_,
      down_from fall_over flip grab_his gym_, hair half_of hole_, holler is_talk it_keep it_off its_got its_still load
      lock lying_on oil on_it on_top person_fall person_insid recliner ride sand shed shoe six_, snap_, stop_, th_air
      th_gun th_gym th_second th_shed th_storm there_and through_to waist waist_, warehous when_th while_h yard_,"
    16: "$chest ,_cant after_th all_h an_old and_all and_talk are_come are_pain around_th belt_, cant_lift catch_, chest
      crush driver engin gym hear_it him_back his_hip his_littl in_and is_get is_six its_come its_going left_, next
      out_a party pull_his rope set sink_, squeez stand_, stop_and storm th_barn th_bottom th_leg th_store th_yard
      top_of trail truck_, under upstair wall wall_and went_into what where_th with_it"
    15: "am_at and_take arm_, bottom break car_and climb dock driveway_, everybody fast_, flat get_th grab him_up hip
      his_rib hour_, in_bed nois_, onto person_down pit put_his rail shop snap still_in take_th tank th_basement
      th_bathtub th_driver th_garag th_ground th_pool th_porch th_tree there_person way_, went_in with_not wound yard"
    14: "$everyone $saw ,_just and_one away bad_, basement bathtub car_, chang cry_, diabetic down_th driveway fine_,
      ground gun hanging hit_, hit_a kill leg_are line_and one_, out_th person_are pool porch pour store swallow
      take_his th_bed th_other wall_, water_,"
    13: "$fall $gun a_big a_car airway_cause=strangled animal=maybe bed_, belt blow diabetic=yes down_and everyth
      fall_off fine for_his front got_his h_need his_chest his_foot in_there nois other over_his person_went rib room_,
      six slump tear th_whole where window"
    12: "$diabetic $poison arm down_in fast finger five floor_, get_his injury_any=yes not_, not_breath on_a second
      turn"
    11: "$burner air asphyxia_heard=yes cry gas go got_him h_went head_, his_arm is_breath leg_, need water=yes whole"
    10: "$caught $fuel breathing=no h_were into_th off_, pull truck violence=maybe were"
    9: "and_th cant_get floor hand th_car"
    8: "$heavy conscious=no his_leg is_in leg out_, roll talk through violence=yes"
    7: "$indoors and_there bed can foot his_hand his_head hit it_not of_him on_his side still th_floor"
    6: "$floor $height $missile $roadside $speech $structure an_hour and_it h_can him_and in_, into it_, keep left littl
      neck old person_got stop to_th work"
    5: "$arm $crash $leg $maul $stop a_person and_its call car down_, hour injured=yes move of_th one_of person_at
      with_his"
    4: "$club $pain_somewhere come down get h_are head him_, his_neck in_a line lying try water while"
    3: "$down $fit_sign $hit $limb $thing $vehicle ,_a ,_person across cant door h_cant him_on in_th it off off_th one
      over person_was to"
    2: "$exertion $hot_liquid $lying $public_place $swallow ,_and are at_th back_, both has him on only see th_person
      went"
  23:
    34: "overdos overdos_, poison_,"
    33: "ingestion"
    32: "$opioid cpr_drug_heard=yes ingestion_, narcan opioid_heard=yes overdose_substance=opioid"
    31: "$alcohol a_needl accidental_ingestion alcohol fentanyl person_drink poison psych_harm=overdose psych_pills=yes"
    30: "$drug accidental alcohol_, bottl_of drink_some fentanyl_, gummy heroin nod overdose_slow_killer=yes
      overdose_substance=medicine some_of"
    29: "$user a_whole bottl drink heroin_overdos intentional intentional_ingestion intoxicat_person mistak_,
      narcan_give needl nod_out polypharm polypharm_, vodka"
    28: "antifreez antifreez_, berry foil h_drink heroin_, mistak most_of mushroom narcan_, narcan_and of_vodka
      person_eat person_overdos pill_, pod_, sleep_pill take_all take_pill too_much"
    27: ",_narcan ,_poison a_note and_some are_, berry_off both_violently by_mistak day_worth drug drug_reaction eat_a
      eat_some grind_his gummy_and h_eat handful his_awak influenc influenc_, intoxicat is_grind is_nod medication
      morphin most needl_, perc person_medication person_pill person_swallow pill pill_box pupil th_influenc tooth_and
      tylenol violently vodka_and whole_bottl worth worth_,"
    26: "a_bottl a_handl abus abus_, alcohol_intoxication all_his are_miss bottl_, cant_keep choke_battery=yes drink_th
      drunk_, dying dying_, eat ey_open foil_and handl_of heart_medication heart_pill his_sleep ingestion_0 intoxication
      intoxication_, is_dying keep_his methadon needl_by of_tylenol person_take pod powder_on substanc substanc_abus
      swallow swig tiki tiki_torch to_drink two_narcan way_too were_th xanax"
    25: ",_approx a_handful a_laundry a_soda and_swallow awak_and barely_breath battery_out breathing=ineffective
      button_battery by_him cabinet_, doubl edibl edibl_, empty empty_bottl fireball got_into h_snort h_take had_most
      had_way handful_of handl is_blue laundry_pod liquid medication_, meth mind_, miss_, nod_off note of_fireball
      of_those one_drink overdos_fentanyl own_vomit patch_on person_nod possibl_overdos powder shot_of smoke_that snore
      soda_bottl swallow_a take_his take_someth those up_swing vitamin whole_day"
    24: "$hardly $poison 0_st a_bag a_bunch a_gatorad a_swig accidentally and_take bag_of baggi barely been_smoke
      bottl_in bought bunch bunch_of burning_up chang_his dealer did_a did_like dope dose doubl_up drink_and drowsy
      drunk eat_two fridg_, gatorad_bottl give_, give_his grind h_did h_give hardly_breath has_three have_chang his_mind
      his_morphin his_pill is_snore magnet_, meth_for mind molly molly_and morphin_, morphin_and much much_to now_awak
      of_heroin of_pill one_narcan organizer overdose_intent=self_harm oxy oxy_, oxycodon pill_on pledg rat relaps
      relaps_, remot_, shot_for snoring=yes snort some_antifreez some_mushroom some_xanax swallow_one swallow_two syring
      syring_, th_bottl th_remot these_person three_of two_magnet tylenol_about violently_ill vodka_, was_antifreez
      whiskey with_foil xanax_on"
    23: ",_fake a_straw am_sorry and_cry are_both are_tiny baby_been bag baggi_when battery blue_and box chew_some
      cold_in did drink_most drowsy_, fake find_him fuel_, gatorad give h_pick h_siphon his_0 his_pupil his_restroom
      his_tooth how_many is_barely is_hardly is_vomit juic_, kind leav_off many mouthful_, nod_, note_, nurs_give
      of_rehab oleander oleander_, patch person_did person_heart person_smoke powder_, pupil_, pupil_are reaction_,
      rehab_and remot siphon siphon_gas sleepy_, snore_, snore_and some_berry some_leav stuff stuff_and swallow_th
      take_a take_some take_too take_way th_baggi th_fridg th_oleander th_tiki there_white those_blue three_, torch
      torch_fuel vape white_powder wobbly"
    22: "$agonal $medicine ,_asymptomatic ,_mayb 0_sertralin 0_tylenol a_vape a_zombi accidental_doubl ago_, alley_with
      and_barely approx approx_0 asymptomatic asymptomatic_, baby_eat bait bait_behind battery_ingestion been_huff
      benadryl benadryl_, bench_with blue box_and cabinet chew_on cough_medication dishwasher_liquid dishwasher_thing
      dog_seizur dose_metoprolol doubl_dose drink_a drop_acid drunk_h duster_and eat_three far_, floor_with fridg
      get_high gummy_vitamin h_slap h_thought hedg_, his_night his_own hour_ago huff_duster ill_, is_finish is_out
      is_terrify it_was juic liquid_, littl_round loud_and magnet medication_instead medication_to mine_, much_, much_of
      narcan_x needl_besid night_pill not_wake of_cough of_mine okay_so one_a overdose_substance=stimulant own
      pill_twice rat_bait rehab restroom round_battery school_hit seizur_pill self_harm=yes sertralin sertralin_,
      shed_and shot_up slap_him sleep_medication slow_, snort_someth so_drunk so_far soda some_are sorry_, spoon straw
      synthetic synthetic_stuff terrify_and th_edibl th_gummy that_synthetic there_foil think_h those_dishwasher
      those_gummy those_littl thought tiny two_of tylenol_an unresponsiv_, used_heroin vape_and vape_juic vitamin_and
      vitamin_with vomit_, vomit_and were_his what_h whole with_iron zombi zombi_,"
    21: "$blue ,_heroin ,_pinpoint ,_rr 0_narcan a_dozen a_goodby a_percocet about_an about_two accidentally_take
      advil_for air_freshener alert=no an_empty an_overdos and_cant and_cook and_groggy and_night and_white are_pot
      at_person baby_th bathroom been_doing been_mix been_suck birthday bite_into blade_out both_apneic bottl_that
      bought_what browny browny_, bush_out cant_wake concert_and cook_him dealer_here did_eight dishwasher doing_meth
      doubl_his dozen_shot drink_, drink_bleach drink_from drink_paint drink_sinc eat_berry eight_shot everyth_in far
      fentanyl_overdos fentanyl_patch fifteen_shot fireball_and fireball_in for_dinner freshener freshener_refill fuel
      give_him goodby_text gurgl_snore h_accidentally h_bought h_chang h_doubl h_sent had_one had_weed have_narcan
      him_awak him_narcan his_browny his_fentanyl his_name his_vitamin his_waistband his_xanax his_zoloft ill in_air
      in_vehicl is_burning is_get is_really is_slump is_swallow is_three is_unresponsiv its_paracetamol keep_him
      keep_nod killer_in lighter_in like_fifteen loud mayb_three mcdonald mcdonald_bathroom medication_by
      medication_cabinet mushroom_and mushroom_for narcan_in night_together of_a off_stand on_top one_vomit opiat
      opiat_overdos other_person overdos_and overdos_in pain_patch paint_thinner paracetamol paracetamol_, perc_0
      perc_and percocet percocet_and person_morphin person_now person_snort person_suboxon pick_mushroom pick_some
      piec_in pill_and pill_by pinpoint pinpoint_pupil pot_browny purpl_stuff reaction really_drowsy really_slowly
      really_wobbly rr rr_0 s_and sink_think sleep sleepy slowly slowly_and smoke snort_what some_windshield someth_at
      st st_and strip_in stuff_on stuff_under suboxon suboxon_strip suck_on sud sud_, suspect suspect_fentanyl
      swallow_everyth swig_out take_twelv teaspoon teaspoon_, terrify text_and th_bench th_dealer th_mcdonald th_rat
      that_had that_purpl there_bottl there_four there_pill thinner_by thirty_in thought_were three_perc top_and
      turning_blue=yes twelv_advil violently_sick vomit vomit_sud was_juic washer_fluid weed were_perc were_thirty
      whole_gummy whole_teaspoon windshield_washer zoloft zoloft_,"
    20: ",_accidentally ,_addict ,_alcohol ,_bag ,_baggi ,_battery ,_breath ,_browni ,_cabinet ,_childproof ,_count
      ,_dealer ,_dose ,_drowsy ,_drug ,_edibl ,_empty ,_festival ,_foil ,_gummy ,_inject ,_label ,_medication ,_mg
      ,_milligram ,_mistak ,_morn ,_mushroom ,_nod ,_organizer ,_party ,_patch ,_pharmacy ,_pill ,_pipe ,_pod ,_powder
      ,_rave ,_relaps ,_slow ,_snore ,_sober ,_spoon ,_swig ,_syring ,_unresponsiv ,_user ,_vodka 0_down 0_s 0_stuff
      a_freshman a_lighter a_mouthful a_pledg a_saw accidentally_, advil almost_a already_give am_awful and_paranoid
      and_thing and_think and_vomit antidepressant_with appl_juic are_crawl are_drool at_school awful_drowsy
      baby_swallow baggi_, barely_know bathroom_, bathroom_overdos bathroom_with been_crush been_make belt_round bench
      berry_, besid_him birthday_and blood_pressur body_and bottl_all bottl_by bottl_empty box_is breath_slow browni
      browni_, cant_sit cant_stand chew childproof childproof_, chug chug_a cigarett_and confus_person count_,
      counter_to crawl_on crush_his cutter_on dealer_, did_twenty difficulty_with dog_snap dollar dollar_store
      done_someth dope_all dope_in dose_, drink_almost drug_, duster eat_rat empty_and f_suspect fade fade_, felt_, fent
      fent_, fentanyl_and fentanyl_in fetty fetty_and fight_with find_his finish finish_a foam_and foil_, foil_in
      freshman freshman_had furnitur_at gas_and get_limp give_one got_narcan grape_benadryl gummy_, h_argu h_chew h_find
      h_narcan h_seem h_use h_wash had_difficulty half_gone handful_, handl_and hardly have_find high_, him_th him_with
      his_birthday his_body his_confus his_methadon his_mirror his_oxy his_oxycodon his_pain his_roomat his_seroquel
      his_two his_vomit hospic_left hydrocodon hydrocodon_sinc inject inject_, into_person is_awak is_boiling is_breath
      is_foam is_gray its_way jaw_going just_want k k_0 keep_fade kinda_snore knee_surgery label label_, laundry
      left_liquid like_onc like_saucer like_twenty liquid_morphin lot_to make_to many_are many_h mayb methadon_out
      metoprolol metoprolol_, mid mid_sentenc milligram milligram_, mine mirror_and mix_up monday monday_and month_of
      much_benadryl mushroom_, name name_, narcan_already narcan_wake not_happen of_antidepressant of_meth of_rum
      of_tramadol of_treatment off_mid old_eat old_got on_fent on_fentanyl onc onc_every one_shot organizer_, overdos_on
      overdos_would own_, own_sick oxycodon_overdos oxycodon_twice park_bathroom park_behind party_with person_blood
      person_forgot person_weed pick pill_too pledg_has pressur_one pressur_pill pupil_like purpos_h put_in rave rave_,
      refill refill_, restroom_, roomat roomat_drink rum rum_and saucer saucer_and saw_snore seroquel seroquel_after
      slap slow slump slump_in sober sober_, some_fentanyl some_fetty some_molly some_more some_powder some_tiki
      someth_, someth_silly someth_was sorry spoon_, stairwell_with stand_, stronger stronger_than suspect_oxycodon
      swig_, take_, take_an take_molly th_dollar th_grape th_hydrocodon th_medication th_plug th_two th_vape that_k
      then_some there_powder there_vomit thing_are those_button throw_furnitur to_, to_chug to_wake too_and tooth
      torch_oil tramadol tramadol_with twenty twenty_one two_year unresponsiv up_dope use_fentanyl user_, using_dope
      very_dopey vomit_everywher wake_him was_appl was_chew was_fentanyl was_in wash_down way_stronger weed_gummy
      weed_killer were_eat whiskey_and who_h who_reach whole_handl wine_and with_heroin with_pupil with_two with_whiskey
      with_wine wobbly_, word_and would_had would_on xanax_,"
    19: ",_about ,_agonal ,_bottl ,_monday ,_really a_blade a_breakup a_cigarett a_month a_syring a_water a_year
      acid_and again_and air_every already already_and ambien ambien_and and_empty and_those and_tuesday and_twitch
      and_whiskey antidepressant are_gray argu_, at_onc baby_bite barely_awak been_using bench_is birthday_today
      bleach_, blue_around blue_m blue_thirty booth_with bottl_on bought_pill breath_, breath_real bus_bench button
      candy_today cant_shake cap_off chang codein codein_syrup concert cry_, dilaudid dilaudid_for dinner_and dot_,
      dozen drink_codein drowsy_and earlier earlier_h every_littl extra_methadon fake_oxy fake_perc find finish_th
      fluid_, fold_in for_his forgot_h forty_of fourteen_shot gasp gasp_mayb get_him get_really get_sleepy going_sideway
      got_out gulp_air gummy_not h_finish h_gasp h_mumbl h_nod h_relaps h_shout had_fentanyl had_some half_nod head_up
      here_say heroin_next his_pledg his_too his_vicodin how huff is_fold is_had is_half is_pass is_very is_wobbly
      it_again it_scare its_blood just_got killer kind_, kind_and like_candy like_fourteen lithium_, littl_while m m_,
      make_sens marijuana marijuana_kind mayb_an mayb_twice medication_mostly meth_and methadon_, methadon_and min_ago
      miss month_supply more_and mostly_, mouthful mumbl_if mushroom_h norco norco_and not_mean note_and now_one
      of_ambien of_person of_someth off_snapchat oil_, old_was on_at on_dilaudid on_methadon on_monday on_purpos
      only_gulp open_, open_or organizer_open out_back out_in paranoid_and pass_out perc_, person_bought person_doubl
      person_gummy person_had person_slump person_so person_were pick_in pill_after pill_off pill_organizer pledg_drink
      poison_kind polic_, purpos rat_poison rig rig_are room_going s say_earlier scare_him sent_him shot shout_,
      slump_between smoke_a snapchat snapchat_, snore_away snore_loud snore_really snort_half so_drowsy some_sleep
      someth_and st_birthday straw_, supply_, swing syrup_and take_0 th_alley th_bathroom th_cap th_concert th_fentanyl
      th_foil th_marijuana th_month th_norco th_poison th_polic th_rig th_sink th_spoon them_pass there_an there_were
      think_someth thirty thirty_, thought_h thought_was tiny_and tiny_dot to_make together_, tuesday_are twice_a
      twice_by tylenol_and unconscious_on vicodin vicodin_like waistband_, water_bottl way were_drink while_, whiskey_,
      white_stuff windshield with_blue wobbly_and"
    18: "$overheated $unsteady ,_alert ,_clean ,_cleaner ,_doubl ,_drink ,_high ,_miss ,_pupil ,_shot ,_swallow a_cup
      a_gurgl a_tent a_word addict addict_, after_h agonal agonal_breath alley am_park am_worry and_burning and_snore
      and_throw argu battery_, been_doubl been_drink besid blue_lip boiling_, booth breakup breakup_, bush cant_hold
      cant_say cigarett cleaner_, climb_up control_say dopey_, dot doubl_, down_a eat_his festival festival_, forgot
      furnitur gray gray_and h_already h_swallow hammer_at heart heart_going hedg him_are his_glass his_one his_side
      in_an in_person iron_, is_choke is_five is_kinda is_like just_find just_told lap_, leav lighter line_of lip
      lip_are mg mg_, mix needl_and not_call of_that onc_and out_cold out_on park pass patch_, patients=2.0
      poison_control pressur_medication purs_and reach_in real_slow really_hard really_sleepy restroom_with seem_okay
      shed shot_and slump_on smoke_meth smoke_some some straw_and supply surgery_and swig_from swing_, swing_and syrup
      take_it take_three tent_, th_booth th_box th_bush th_hedg th_lip th_shed th_stairwell thi_person three_day
      to_sleep together top top_, treatment treatment_, truck_bed twice up_on user very waistband wake_, want_to was_put
      what wine worry_,"
    17: "$caustic $everyone $facility ,_park ,_smoke ,_suspect ,_take 0_m a_box a_fight about_forty am_by and_blue
      apneic apneic_, appl assault_kind=beaten away_and baby_had bag_, behind_th blue_, box_, box_cutter burning cap
      car_with clean_, cold come_close conscious=no cook cup_, cutter did_some dopey empty_, every_twenty extra
      feel_okay fifteen five_, fluid from_a gasp_every gasp_onc give_th glass_, gone_, goodby h_mix h_shot had_three
      have_done have_slap his_belt his_lithium his_purs his_room in_half is_cold is_pull is_wave know_his lithium
      littl_gasp m_0 mostly noon_and not_breath not_respond of_them often_, old_, onc_in only_a only_gasp party
      person_and person_drop person_h person_just person_say person_who pharmacy_, pipe_, plug_in possibl really_loud
      rehab_, shake_his sick_, silly_, sinc_noon sink snort_, spoon_and stairwell take_extra th_cancer th_dishwasher
      th_nurs them there_only these thing_, twenty_, twenty_second twitch_, under_th use very_sleepy washer white worry
      would yo_person"
    16: "$heart ,_awak ,_both ,_so a_heart a_line acid after_a alert_, almost and_make and_only and_shake and_sleepy
      are_blue baby_got bathroom_floor boiling breath_like bus_, by_himself candy cold_and control count cry cup dinner
      every every_so foam four_and going_and groggy_, gulp gurgl h_climb h_see h_smoke half hard_to high him_a him_to
      his_lap his_lip instead instead_of iron it_on lip_and littl_one mirror noon not_open now_there of_one often okay
      paint paranoid park_, pharmacy polic pot pressur psych_suicidal=yes pull_a purs say_call say_not see_th seem
      sentenc sentenc_, shake_him silly sinc_his sleep_, slow_and slur_and snap_at so_often stair_, stand_up strip suck
      swallow_, tabl_and text th_bus th_littl th_party th_wood than_usual thing thought_it to_get twitch up_his used
      using usual_, wake_his want wave_a who_come wood_and word"
    15: "$fuel $responder ,_blood ,_cant ,_like ,_on 0_f a_hammer a_lot and_one and_out are_gone back_from been_in
      bleach body breathing=no bus call_h cancer_and come_up crawl drool_and drop_his eat_, everywher_, f fainted=yes
      feel_his for_day for_three fourteen grape gray_, groggy h_drop h_roll half_of him_breath him_h him_over his_ey
      his_heart his_mouth his_word hit_a hit_him is_unconscious lap limp_and make_a morn_and mumbl not_have oil on_and
      out_with party_, person_has person_off person_shot plug right_, roll_him round round_his s_, sens_, sent shout
      side_, sideway_, some_person surgery tent th_other th_park th_stair think_, think_it thinner to_die today_and
      tuesday twelv twice_, usual vehicl_, violence=maybe wake_up"
    14: "$collapsed $hot 0_min 0_year 0_yo a_while air alert and_two are_on around_th bad_air=maybe bathtub_and bed_and
      belt between_th blade blood cant_feel choke_on cleaner close_, come_back counter crush day_and dog eight everywher
      felt fight fold forty get_it glass going_, h_hit h_would hammer hand_and his_dog his_jaw hour_and into_a is_slur
      is_two lip_, min month mouth mouth_and night off_in on_one or_cant other pipe real saw scare school sens shot_,
      sick sink_, sit_up stair step_, store_, th_counter th_step th_tabl today today_, toilet_and told_him two_,
      two_hour violence=yes wash where_h wood word_, yo"
    13: "$blade $eye $pale $saw $swallow a_piec all_day arm_and awful been_on breath_and cancer car_and clean die die_,
      difficulty done drop everyth ey f_, five floor_and flu_breath_heard=yes h_, has_been him_up hospic is_a is_lying
      is_make is_only jaw know lying_in more mouth_, next_to nurs of_it off_his person_pass person_with piec purpl
      say_it see_him sideway slur smoke_, snap store th_bed th_dog th_room th_truck than think_his told top_of wall_, x
      x_0"
    12: "$saw_tool $unconscious a_minut and_then at_him awak awak_, back_and bite_animal=pet cant_see choke climb close
      confus cough cough_, death_raised=yes doing drool for_th gas got_th h_want had_his hard himself_, his_car hold_his
      in_it in_vehicle=yes into_his is_cough its_his limp lot middl_of not_come not_puls now_his one_, person_come reach
      room_, second_, tabl th_bathtub th_middl th_whole then too unconscious up_in vehicl was_a wave weapon=yes where"
    11: "$clinician $shaking a_littl all_over away bathtub bed_, between bite breathing_normal=no day_, down_in ey_,
      h_come his_knee if if_h knee middl minut_, not_, on_him really second shake take th_toilet th_wall throw to_him
      toilet"
    10: "$muddled breath color_change=yes hidden_stroke=yes next not_know speech_trouble=yes three water=yes"
    9: "$fumes $meal ,_there an_hour baby both cpr_air_heard=yes day electricity=maybe fire=maybe h_feel head_, himself
      is_been minut th_baby wake were year_old"
    8: "$cant_breathe ago and_not animal=maybe child=yes hour stroke_signs=yes"
    7: "$sedated $woozy h_think in_a make of_his one_of person_been someth think who with_a"
    6: "$club $down $small_thing $sport and_now h_were had him_in littl now_h open so stand"
    5: "$animal $too_many h_are h_keep keep kinda off_th old only"
    4: "$blood $chilled $fit_sign $food $hot_thing ,_it and_there behind by floor into into_th of_him out_and person_at
      person_on th_person there_a two under year"
    3: "$hot_liquid $lively $lying $speech ,_0 ,_a ,_and ,_person 0_person about after and_a bed had_a him_and hit of
      of_th one out_of say_h th_floor up_, up_and with_his"
    2: "$cold $face $number $public_place 0_, a_person am_0 and_it are been cant h_had h_not here him_, his_head in_,
      in_his is_0 is_not is_on like morn off_and on_his over_, person_in step that there while with"
  24:
    36: "labor_, obstetric"
    35: "0_week labor miscarriag"
    34: "baby_coming=born faint_pregnant=delivered just_delivered=yes miscarriag_, pregnancy_weeks=from_37"
    33: "baby_coming=head childbirth childbirth_, contraction faint_pregnant=late injury_pregnant=yes late_pregnancy=yes
      obstetric_, pregnancy_pains=waves pregnancy_waters=yes push_,"
    32: "$pregnant belly_pregnant=yes birth bleed_pregnant=yes flu_pregnant=yes maternity maternity_, pregnancy
      pregnancy_, pregnancy_weeks=from_28 pregnant=yes seizure_pregnant=yes water_break"
    31: "0_p apart apart_, g_0 in_labor minut_apart p p_0 person_water pregnancy_push=yes pregnancy_weeks=under_13
      to_push"
    30: "a_baby a_foot activ_labor contraction_are deliver deliver_, due f_0 foot_come give_birth his_water midwif
      month_and obstetric_emergency obstetric_labor pain_are pregnant still_attach th_cord water_just week week_,
      week_and"
    29: "am_bleed am_only am_ten attach baby_come delivery_, g heavy_vaginal imminent imminent_delivery soak_pad
      ten_week th_head th_midwif twin"
    28: "0_0 and_passing baby_, baby_deliver birth_, bleed_source=vagina cord_still cramp_and due_next four_in
      hanging_out has_to just_break just_had miscarriag_0 next_week not_cry not_felt pad passing_clot possibl_miscarriag
      postpartum postpartum_hemorrhag pregnant_, pregnant_abdominal push there_someth two_minut vaginal vaginal_bleed
      was_pregnant week_contraction"
    27: ",_heavy ,_rom along_and am_seven am_soak and_cramp apart_and attach_, baby_in baby_not bad_cramp bleed_and
      break_and cervix come_, contraction_, contraction_q cord cord_, eleven_week fluid gush his_bedroom his_third
      is_push just_deliver miscarry miscarry_, not_due of_each out_first pad_and person_contraction placenta
      pregnancy_risk=previa pregnant_and q q_0 rom rom_, run_down see_th some_blood someth_hanging third_, third_baby
      three_minut twin_and water_went week_pregnant went_and"
    26: ",_baby ,_contraction ,_due a_gush about_th am_cramp am_eight am_have an_uber are_two bathroom_floor bear_down
      born cord_hanging cramp cramp_, do_about early_, full_term its_come nine_month only_0 pregnancy_weeks=from_13
      see_hair seven seven_month someth_there th_contraction third tighten to_bear twin_, uber uber_driver week_along
      with_twin"
    25: "a_newborn am_an am_twelv baby_here baby_just baby_now bathroom_scream been_have birth_at bleed_, blood_run
      c_section chang_room come_and constant constant_pain cord_on due_friday early got_constant have_it is_bearing
      it_to its_green leak_, month need_to newborn_in not_fetal not_going now_on pad_, pain_on pass_someth passing
      person_due person_nine right_on section th_pain th_restroom there_so there_water top_of twelv_week water_everywher
      water_have week_with"
    24: ",_abdominal ,_cramp ,_third a_miscarriag about_eleven activ all_four am_about am_his am_three april april_and
      are_a are_about are_come are_have are_not at_home baby_is bathroom birth_and both_seem c can_see cervix_and clot
      clot_, come_every contraction_0 cry_, deliver_on delivery do_h eleven emergency_, every_two first_, first_baby
      fluid_run fourth_, h_both have_bad have_twin head_is his_cervix his_fourth home_birth in_april it_now its_bright
      lose_it midwif_not midwif_say min_apart month_pregnant movement movement_, next_month not_even not_kick not_th
      obstetric_0 on_all pregnancy_risk=multiple scream_and second_baby someth_come term th_bathroom th_hospital
      there_fluid there_some these_wave till_next wave_across what_do yo_,"
    23: ",_age ,_apart ,_childbirth ,_g ,_known ,_second ,_what 0_min a_drag abdominal_gone age_0 ago_at along am_due
      am_lose and_grunt and_sparkly another_and baby_six back_seat big_gush birth_two bleed blood_when born_in break
      break_an by_himself cereal_aisl close_together come_now come_one cow_and deliver_eight dishwasher_make drag_pain
      each_other eight_day floor_, fourteen_week gone_rock gush_, gush_and h_do had_him hemorrhag hemorrhag_, his_second
      history_previa is_squat just_pass known_previa left_a like_golf min minut much_english not_water now_in of_another
      on_top one_on person_give person_miscarry pink_and placenta_not poop_and restroom_with rock_hard say_th seat_and
      seem_okay shoulder_of soak someth_like sparkly sparkly_vision squat squat_by start_bleed terribl_headach th_cereal
      th_placenta there_blood three_month tighten_, to_poop toilet_, two_week what_to yo_g"
    22: ",_between ,_birth ,_born ,_cervix ,_cord ,_crown ,_deliver ,_dilat ,_doula ,_early ,_first ,_in ,_labor
      ,_midwif ,_miscarriag ,_placenta ,_pregnancy ,_prematur ,_tissu ,_trimester ,_twin ,_ultrasound ,_want 0_minut a_c
      a_freight a_home a_loop a_stitch about_him after_pad am_four am_pregnant and_baby and_bleed and_move and_someth
      are_close are_four are_hit are_right are_swell baby_both baby_coming=breech baby_coming=cord baby_fine baby_out
      back_cramp been_born blood_, both_pink car_0 cervix_, contraction_sinc crown crown_, deliver_in dilat dilat_, do
      doula doula_, down_his driver_, due_, eclampsia_signs=yes eight eight_month every_0 every_five every_three first
      fluid_and freight freight_train get_pale get_tighten green_, gush_of h_wipe had_it hair_, have_contraction
      have_pull have_really have_th head_, home_an hospital_, is_cry is_due is_full is_give is_have is_miscarry is_soak
      its_his its_too labor_and loop loop_of midwif_, minut_and monday_, much much_pressur nine not_here not_of of_cord
      of_fluid on_one other_and pad_after passing_some person_left person_two placenta_, poop pregnant_with prematur
      prematur_, restroom section_monday seven_week shell shell_, shoulder_are side_and so_much someth_leak stitch_in
      swell_, term_, th_shell th_shoulder third_and tighten_every top trimester trimester_, ultrasound ultrasound_,
      was_suppos water_all worry_about"
    21: ",_by ,_gush ,_leak ,_nurs ,_pad ,_pain ,_push ,_week a_moo a_pool about_three afterbirth afterbirth_not
      already_left am_dizzy am_five am_passing an_awful and_abdominal and_fine and_limp are_snow attach_and baby_by
      bad_headach bathroom_just bearing bearing_down bedroom bedroom_, born_, break_, bump_, cereal clot_like come_much
      cord_or day_ago do_, each english_, every feel_th first_and five_month four_month go_to golf_ball gone_and
      got_stab grunt_, h_deliver h_has hand_are happen_to have_start head_come headach_and heavy heavy_bleeding=yes
      his_baby his_first home_thi hospital is_faint is_scream it_on its_him just_felt keep_get kick_, knee_make limp_,
      march_, midwif_already moo moo_nois much_blood much_faster nearly_full newborn nois_like not_ride not_speak
      pain_every park_at pink pool_of pop_and pound_head pressur_, section_, see_it shoulder_pain six_week soak_a
      spot_and stab_pain term_with th_afterbirth th_chang to_do together_, wash_lot wipe_, with_big yesterday_,"
    20: ",_every ,_kick ,_minut ,_pressur 0_yo a_cord a_cow a_nois a_pound abdominal_pain ago_and aisl_and all_evening
      and_cry are_stuck car_wash come_out cry emergency evening_and faint_, faster faster_than fluid_, for_, friday
      friday_and got_pain have_pain hour_ago hour_away is_eleven is_fourteen is_out is_seven is_swell just_now
      kitchen_floor min_, minut_, month_, on_, one_side pain_and person_about person_just person_think
      pregnancy_weeks=from_20 pregnancy_weeks=from_24 say_someth seat seem shop_and shoulder sinc_yesterday six_day
      than_his think_h tissu tissu_, together too_early two_hour want_to water_long_heard=yes yo"
    19: ",_bleed ,_water 0_f a_pad a_pop age am_worry and_get and_in away_and awful_pain baby_been baby_on ball_,
      bedroom_floor big_clot blood car_, come_right deliver_a down_and english evening every_ten everywher_, f
      feel_faint felt_a four_minut fourteen fourth get_these give golf green grunt h_need hanging have_a have_gone
      hit_like is_limp just_come leak limp min_ago minut_with next other_, pad_every possibl pull_over really_bad scream
      scream_that snow_in someth_in still_on stitch suppos suppos_to ten th_toilet there_was to_have toilet train_,
      vision_and what yet yet_,"
    18: ",_park 0_month a_sharp a_terribl about_six all_down and_feel and_nearly and_see are_in break_in bright
      bright_red call_for drive_, everywher five_minut foot_, foster foster_person hall_, have_his his_back his_foster
      his_shoulder home home_and in_march is_nine is_pink known last_year leg_, march noon_and not_a of_0 or_what other
      person_drive person_have see_a see_spot shake_all sharp_pain sinc_noon six stuck_, swell th_dishwasher th_shop
      th_top till twelv was_a what_happen wipe worry year_,"
    17: ",_head abdominal across_his aisl am_0 am_call are_on ball bathroom_, bathtub_, blue_and bump can_feel
      dishwasher faint fine_, five full h_stood had_his hair hard_and himself_, in_vehicle=yes is_blue is_come its_all
      its_run its_th just_went last_week make_a monday need noon not_come now_there nurs_, of_blood okay_, seat_, second
      sharp th_kitchen vision want"
    16: "$belly $side ,_history a_minut ago_, all_day all_over am_get aspirin_bleeding=yes baby belly_blood=yes
      between_his chang fine for_two h_give h_see hall happen have_an him_h him_now its_not kitchen nearly nois okay
      pale_, pressur pull_into rock shop stood stood_up terribl th_hall that_h these think_his think_its to_go
      yesterday"
    15: "$swollen a_big already and_just awful close drag driver eclampsia_heard=yes face_is got_not h_want headach
      here_, is_just is_shake left_, leg_and lose morn_and not_move pain_all pound red_, room_, shoulder_, shower_, spot
      th_bathtub there_not train wash wave went_in"
    14: "$blood $overheated $poison a_bad allergy_skin=yes am_in another back_and bathtub cry_and day_and dizzy_, felt
      h_wake had_th head_and himself his_littl history in_it into_a its_still move_, nois_, not_stop pale pass pop
      say_its second_, snow ten_minut th_shower than up_in water water_,"
    13: "$rash abdominal_, away between blue dizzy feel_like hard his_face kick like_h littl_person lot_, nurs over_th
      park seizure_ended=yes shower th_baby th_back thi_morn to_him"
    12: "$blue $clinician $everyone a_car chest_and h_feel his_knee lot person_and red shake stuck turning_blue=yes
      wake_up"
    11: "$cold_day and_there animal=maybe fainted=yes h_say his_abdominal knee person_0"
    10: "$agonal $current $hot_liquid ago bad_air=maybe floor foot traffic=maybe"
    9: "$pale $shaking his_chest only pain someth"
    8: "$chest $pain $water chest day four h_are had_a head say_h see th_car"
    7: "about bad both can child=yes h_can h_had h_just his_leg hour pain_, some"
    6: "$floor 0_and am h_am is_on last like_a out_, think"
    5: "$pain_somewhere adult=yes an_hour big h_think had have_got left leg not_know person_in three"
    4: "$hurt $number $roadside $useless ,_a ,_its car color_change=yes come drive here his_hand just make now_, over_,
      run side sinc so th_floor"
    3: "$leg $squeeze and_now and_th are back h_keep h_not hand have him_on it_not pull really right say start still
      there there_, to_th"
    2: "$amount $down $lively $low_back $small_thing across all and_its and_say feel got_a like move now_h party=first
      there_a too two"
  25:
    36: "psychiatric psychiatric_,"
    35: "suicidal"
    33: "psych_suicidal=yes psychiatric_evaluation"
    32: "hallucinat hallucinat_, plan plan_, suicidal_with with_plan"
    31: "evaluation_, mental panic panic_attack self_harm=yes suicid"
    30: "airway_cause=hanging aliv anxiety anxiety_, anymor b_aliv behavior behavior_, behavioral evaluation
      may_jump=yes not_sleep off_medication psych_harm=neck psych_height=yes psych_intent=yes to_kill"
    29: "anymor_, bipolar crisi_, depress flashback kill_himself meltdown mental_person not_weapon paranoid paranoid_,
      poison_him psychiatric_person razor suicid_, threaten_suicid"
    28: "$self_harm ,_paranoid a_razor aliv_anymor attempt autistic behavioral_emergency breakdown breakdown_, calm
      crisi do_it h_wish hang_himself himself himself_, history_schizophrenia in_crisi is_hear jump_, jumper jumper_,
      not_trust pain_himself person_hanging razor_and sob suicidal_person think_about to_b to_hang veteran voic_, wish
      wish_h"
    27: ",_cooperativ ,_hallucinat a_panic a_plan a_rope abnormal_behavior asphyxia_heard=yes b_better barricad
      better_off cant_calm flashback_, going_to goodby h_want h_will harm harm_, hear_voic himself_harm himself_in
      in_five is_sorry medication_, meltdown_, not_deep not_him not_violent not_want off_not rail_on rope shotgun
      suicidal_0 text_him threaten voic wrong_side"
    26: "and_that attempt_, b bipolar_, bipolar_and bite_himself call_person combativ_psychiatric convinc five_day
      food_poison hang hanged hanged_himself health health_crisi his_medication ideation ideation_, is_going kill
      line_up medication medication_and mental_health not_left person_lock person_post pill_line poison_and post_that
      preach preach_at ptsd scream_at suicid_attempt suicidal_ideation talk_to text that_h to_jump tonight_, want_th
      weapon=yes who_not will"
    25: ",_off ,_scream ,_suicidal a_hammer a_hospital a_kitchen a_meltdown a_mental a_prophet a_veteran alter_behavior
      and_sob and_think any_, anyth_yet at_peopl b_here bang_his been_really been_think behavioral_emerg better
      calm_down cooperativ cooperativ_, counselor cut_him dementia_and demon demon_, do do_thing end_it fired_today
      got_fired h_would have_cut himself_with his_lap hyperventilat hyperventilat_and in_day is_punch kitchen_knife
      leg_over mental_breakdown not_safe not_take peopl_who person_off person_told prophet prophet_, razor_, safe_,
      say_th scare_h schizophrenic schizophrenic_and shout sky_, stop_cry th_knot th_shotgun th_sky th_voic tied to_do
      to_shoot try_to under_fire veteran_and want_to will_do would_b yard_yell"
    24: "$blade ,_yell a_belt abnormal am_going am_scare and_bite autistic_and basement_, been_sit break_room bridg
      calm_, car_to closet cry_and cut_his depress_, goodby_and h_should h_try hammer hanging_from hanging_in him_goodby
      himself_and himself_if his_pistol is_bang is_crawl is_take job_, knife_and lap lap_and letter not_cloth note_,
      off_his overpass person_think psych_harm=cut rod rod_, schizophrenia should should_call sit_in sit_rock sob_,
      sorry stare_at th_closet th_razor th_wall think_h tight_round today_and told_him tonight walk_down walk_in want
      would yell_at"
    23: "$gun ,_believ ,_convinc a_suicid a_young about_take all_his am_have are_after attack_, barn_, been_replac
      believ_, belt belt_, bridg_, bug camera combativ convinc_, counselor_, depress_and emerg emerg_, garag_and
      get_scary goodby_to gun_in have_flashback himself_tonight his_room is_bipolar is_livestream is_off is_tell is_try
      it_break just_text keep_think knot_, lithium_and livestream livestream_and lock_in not_done note of_traffic
      parking_deck person_not person_text pistol_on plan_to ptsd_have rail real_bad say_goodby scary scary_, school_roof
      sky still_suspend stop_his suicid_note suspend suspend_, talk_crazy th_break th_rail th_rope th_tabl th_vent
      th_yard think_of think_peopl think_th to_everyon to_himself to_peopl told traffic_talk veteran_with violent=yes
      wall_, wall_and was_dead with_ptsd yo_threaten young young_person"
    22: "$saw a_sharpener a_voic aim aim_at aliv_, all_mark alon am_not am_poison am_stand and_laugh are_intruder
      arm_with attack autistic_person away_his banister_, barricad_himself been_drink been_hear been_stare been_up
      blade_from bridg_and bug_under camera_in cant_slow cant_stop car_key center_line close_in come_tonight cut
      cut_again cut_down deep_mark depress_h doing_thi emergency_, everyon_, fifteen_, find_with for_hour for_tonight
      garag give_away got_th h_hanged h_lay h_wrote haldol haldol_and hammer_, hanging hanging_, has_dementia have_a
      hear_thing him_to his_autistic his_haldol his_lithium his_mind his_save his_tool hit_staff hose_for hysterical
      hysterical_, in_session intruder_and is_barricad is_calm is_dig is_have is_hide is_hyperventilat is_shout is_spent
      is_sure is_tear job just_need just_told keep_doing knife knive knive_out letter_to ligatur ligatur_, like_th
      lithium live_alon mark_up mind noos_off not_care not_plan not_speak of_pain oh_not on_preach overpass_with
      paranoid_and person_bipolar person_hang person_hysterical person_scratch plan_for poison punch punch_and
      punch_hole put_camera really_down road_say save save_and session_h sharpener sharpener_, sheet_ligatur
      shoot_himself shotgun_aim shout_at skin_and slow_his so_depress sob_in spent spent_his stop_panick stop_shake
      store_with strangl_himself suicidal_not sure_his tabl_, tell_him th_barn th_garag th_knive th_noos th_parking
      th_pill that_tonight there_bug thing_and thought_h tie to_die to_pain to_person to_strangl tool tool_,
      traffic_with up_for vent_, violence=maybe voic_not wall_are who_say why_h with_sheet wrist_with wrote_letter"
    21: ",_attempt ,_autistic ,_bug ,_history ,_meltdown ,_safe ,_think a_bathrob a_flashback a_knife a_letter a_total
      about_drive about_end about_incom airway_cause=strangled all_b all_demon alon_, alter and_preach anymor_and
      are_close are_come attempt_hanging autistic_, awak_for back_over bad_anxiety barn barricad_his bathrob bathrob_tie
      bedroom_with been_awak been_cut been_off big_and blade_away bug_and calm_him camera_, car_park cashier_got
      climb_over come_for convinc_th crawl_around crawl_round cry day_write dead_, deck deck_of deck_say dementia
      depression depression_real die dig_at door_with drink_and fifteen fifth_street flashback_and foil_over food
      garag_, garag_with gas_through get_in go_somewher gun has_depression have_poison hear_from here_anymor
      himself_from his_door his_messag history if_person in_iraq in_traffic incom incom_, iraq iraq_, is_autistic
      is_back is_big is_bug is_cry is_fifteen is_rip is_schizophrenic is_send is_sob is_solv is_tape just_cant
      just_terrify knife_to knot last_h lay_down letter_, lock meltdown_and messag_and mind_race never_been not_drug
      not_shirt not_sign not_spoken not_talk not_threaten not_turn now_conscious of_what or_go own_wrist party=third
      person_barricad person_convinc person_hanged person_have person_schizophrenic person_sit person_slit person_strung
      person_tied person_try person_very person_walk pigeon pigeon_, pistol platform_is pump_gas rafter rafter_, rail_,
      railroad railroad_track really_bad rip_out rock_and room_hyperventilat rope_, rope_break rope_still rope_tied
      round_his safe scare scare_of scratch send_his session sheet_to shoot shout_about shower_rod slit slit_his
      sob_under solv solv_everyth sorry_and street_bridg strung strung_up tape_foil terrify_, th_basement th_bedroom
      th_blade th_food th_pigeon th_rafter th_railroad th_wifi that_thi thi_for thing_, three_night tie_on tied_sheet
      to_bunk to_climb to_hit to_poison to_talk tonight_th top_deck total_meltdown tv_is up_on vent very_paranoid
      wall_of wifi wifi_, will_hear would_all would_never write write_on wrote yard yard_shout yell yell_, yet yet_,"
    20: ",_anxiety ,_bipolar ,_breakup ,_bridg ,_burden ,_counselor ,_crisi ,_cut ,_delusion ,_demon ,_depress ,_devil
      ,_divorc ,_done ,_flashback ,_give ,_god ,_goodby ,_government ,_gun ,_has ,_hopeless ,_hotlin ,_job ,_jump ,_kill
      ,_manic ,_nake ,_note ,_overpass ,_pace ,_panic ,_psychiatrist ,_rant ,_schizophrenia ,_spy ,_therapist ,_veteran
      ,_voic ,_worthless a_breakdown a_hunt a_load a_scarf a_vet a_zip about_it agitat agitat_, all_mix am_hold am_safe
      an_extension and_big angel angel_told are_burglar are_honk are_impostor are_not are_poison are_really are_tell
      at_him away away_, bad_flashback bad_night banister barricad_, bedroom been_born been_say been_under belt_and
      big_, born_, bottl_all boulevard_with burden burden_, burglar burglar_, climb_out close closet_by closet_rod
      closet_with cloth_off come_h cop_to cord_from cord_tight crawl crazy_, cut_all delusion delusion_, die_, divorc
      divorc_, done_, doorknob_to drywall_, everyth_, extension_cord feel_someth figur_h fist_through for_everyth
      furnitur_with give_up go_back goodby_, got_scissor government government_, h_cut h_live hair_off hammer_and
      have_really here_in hide_in him_down him_through himself_after his_closet his_dog his_own his_schizophrenia
      hopeless hopeless_, hospital hospital_, hotlin hotlin_, hunt_knife impostor impostor_and intruder is_a is_give
      is_here is_jab is_lock is_put is_smash is_swing is_under it_himself jab_at jump just_, just_cut keep_look key_,
      kill_, kill_whoever kinda_breakdown knife_, laugh_, leav leg_up line_in load_gun lock_th loos_round lose_,
      loud_today manic manic_, mark month_ago much_stress nake nake_, need_to noos not_in of_cut old_here over_there
      overpass_, own own_arm own_throat panic_, parking party=second peopl peopl_, person_left person_or person_punch
      person_say post psychiatrist psychiatrist_, ptsd_, purpos_, race_and rant rant_, replac_, rock roof_and room_,
      rope_in say_strang scarf_, schizophrenia_, schizophrenia_medication school school_counselor scratch_up sheet
      shoe_off shoot_him shoot_if shotgun_at smash_th someth_terribl somewher_, sorry_for spy spy_, staff_, stare
      stop_eat strang_thing stress stress_h suicidal_, tabl tabl_sob take_th talk_about tell terribl_going text_,
      th_angel th_banister th_center th_cop th_drywall th_fifth th_furnitur th_hous th_overpass th_window th_wrong
      therapist therapist_, these_attack thi_agitat thing tie_pull tied_it tied_up tight_on to_, to_end to_feel
      to_happen to_leav to_loosen total track_and traffic truck_are under_so up_three use_it used_a veteran_,
      violence=yes voic_are wander_down whoever_walk will_, will_shoot with_not worthless worthless_, would_tied wrist
      wrist_and zip zip_tie"
    19: ",_calm ,_die ,_groggy ,_ledg ,_life ,_live ,_lose ,_rail ,_razor ,_shotgun ,_sleep ,_talk ,_throw a_blade
      a_broom about_being affair affair_in am_try am_two and_cry and_driven anyth are_dodg are_pump are_try attack_that
      balcony_rail bang basement bathroom_with bedroom_, been_like being_chosen believ better_call blue_streak born
      boulevard break break_, breakup breakup_, broom broom_, bunk_, by_god can_have chosen chosen_by close_garag
      come_close cry_, cry_on day_give dead den_with devil devil_, die_and dodg dodg_him done_with doorknob driven_off
      drywall everyth everyth_and extension feel_like fight_him figur fired give_all god_, going_dark gone_out got_all
      gown gown_is gun_on h_call h_figur h_used have_some have_stop head_through highway_shout him_h him_leav him_when
      him_where his_affair his_cashier his_job his_nightgown his_shotgun his_stuff his_wrist history_, hold_him honk_and
      hospital_gown hour_and hour_away hous_, in_on in_order is_cave is_done is_hanged is_peaceful is_scratch is_sit
      is_talk jab just_miss just_stare just_want kneel kneel_with laugh lawn_with lay leav_, leav_th like_someth
      lock_himself loosen loosen_it lose_his mark_, miss_him night night_and nightgown_, not_eat not_end not_got not_gun
      not_with off_toward on_purpos order_and out_th pace_, panick_, pass_h person_autistic person_is person_just
      person_kneel pistol_and pull_tight purpos really_depress really_heavy replac roof_is say_a scarf scratch_his
      shotgun_, shotgun_and shout_that side_of smash smash_, sorry_, stand_on stay_back streak_about stuff_away swing_at
      tape terrify th_boulevard th_close th_doorknob th_last th_night th_platform th_will threaten_, to_lift to_lose
      to_stay to_use traffic=yes tree_in up_by voic_in were_dead whoever why will_is will_kill window_, with_both
      with_everyth would_better"
    18: ",_cry ,_short ,_threaten ,_truck a_cord a_deep a_fifteen a_real a_school address address_, after_him
      after_school already_cut and_just and_out and_scream and_try any are_all belt_off blade bleed_really both_car
      cant_hold cant_reach car_run car_with cashier climb cop counselor_ask crazy cry_for cut_on day_, den done
      drive_into emergency everyon fifteen_year fifth five for_an from_a furnitur give god gun_and h_plan have_put
      have_take hear here_who hide him_a his_address his_fist his_food his_gun his_pill hole_in honk hous hous_is in_two
      is_and is_fight is_point is_say is_up it_all just_lose just_sit kitchen lap_, last_month ledg_, lose neck_, need
      night_, nightgown not_injury not_stop on_himself out_to over_th panick parking_garag peaceful peaceful_,
      person_wander platform point point_, point_th punch_him put_his quarry_, reach_th real really_loud river_and round
      scissor scissor_and scream send shake_and sit_with staff still_loos still_tight strangl take_all tear_up
      th_balcony th_bridg th_counselor th_den th_hose th_point th_tv through_th throw_, tight to_explod use vet vet_and
      voic_is window window_and wrist_,"
    17: ",_lock ,_oh ,_still a_really a_week alert=no all_night alon_and am_a am_so and_is are_tingl arm_are arm_on
      at_person baby_come balcony bat_, been_cry been_there been_thi befor_, bite bug_, bunk by_a by_himself call_him
      calm_and cave_in center closet_, day_and do_, door_, down_th driven eat_, explod_, foil for_four foster
      foster_person four_day h_already h_climb h_feel h_get h_has h_need h_pull h_thought has_not here_with him_th
      his_belt his_cloth his_foster his_offic his_shot his_skin if is_at is_cut is_twenty it_on key know_his ledg
      left_and leg_with like_h line_of messag middl_of mind_, need_a need_help never not_awak not_there offic offic_and
      park_and person_are person_cut person_find person_neck person_stop person_up person_who pill pull_him rock_, roof
      round_th run_and say_there shed_, shot_and sit_on some_kinda somewher streak sure take_his talk_a th_bottl th_gun
      th_middl thought throat_and tingl_and to_his today tonight_h toward_th track try twenty_, who_come with_an wrong"
    16: "$road $stinger ,_car a_0 a_blue a_while all_th all_week and_put and_sit and_tonight anyth_, ask_him at_his
      baby_, back_in bad_air=maybe bite_him call_, close_, conscious_, cord death_raised=yes deck_, dig dog_and edg_of
      end fire_, for_day for_him from_him get_these groggy_, gun_, h_find h_look hand_are happen_, have_his heavy_,
      help_, here_, him_off his_shoe hour_, hunt is_dead is_get is_never is_pull it_to it_with life_, like_thi live_,
      look_like loud middl not_, not_breath not_open not_pick oh open_it or_not park park_, peopl_are person_a pull_a
      quarry sinc_, sinc_his stay strang th_belt th_door th_highway th_quarry th_river th_school th_store think_, throat
      throat_, to_get top toward tv under_his up_th wander while_,"
    15: "0_yo a_bat a_bunch a_tree all_, and_cough and_hit around_th at_all bat befor body_area=arm bunch bunch_of
      cant_keep cave cloth come_home conscious cough_and did_it drink edg find find_a fist give_him got_not groggy
      happen have_not head_on highway his_throat his_tooth hit_him hose in_and is_breath is_unconscious is_walk it_feel
      its_bleed just_not life lift_him load lock_, look_at m_, mix_up month_and not_been not_see offic_, order pace
      person_call race rip river say_h school_, shake shoe sit_here sleep_, so_much still_on th_edg th_hospital th_lawn
      th_park th_top that_not thi_, tooth_, used what_h where_th yard_, yo"
    14: "$everyone ,_just ,_say 0_m 0_year already and_has and_say and_talk baby_coming=born bad_, breathing=no car_are
      conscious=no dark_, deep dog dog_, door_and fire get_th h_did h_give h_open h_walk his_hair hole home_, is_stop
      its_still kill_him lawn month not_answer not_come not_going on_him out_on person_has person_with pill_, scream_,
      shed sinc_th skin slow someth_, store street swing th_offic th_road th_room th_shed these think_its tingl to_him
      two_day two_hour unconscious_, under_th very with_him"
    13: "$medicine $poison arm_, ask being breath_, breath_and dark doing down_and faint_pregnant=delivered fight
      find_his fire=maybe get_out h_know hair head_and heavy help his_breath if_h in_vehicle=yes injury_any=yes is_all
      is_gone is_make is_th its_a just_delivered=yes know live loos m mix not_let not_puls not_respond on_top out_in
      person_pass reach road shower stuff talk_, tear terribl th_bathroom th_roof th_shower th_side to_call to_go tooth
      top_of twenty unconscious up_his up_in wall week week_and"
    12: "again_, ago_and bathroom bottl cough down_on eat face_is get_him h_come h_say is_cough is_out make_a miss much
      of_breath on_, person_and person_down pump short short_of shot side_, sleep traffic=maybe tree week_, what where"
    11: "$cant_breathe $fuel $shaking $speech breathing_normal=no day did floor_, flu_breath_heard=yes gas have_been
      here hold_his home is_just lift old_person talk thi_is throw who"
    10: "bleed h_take his_face pass really think water=yes"
    9: "call electricity=maybe heavy_bleeding=yes is_been seizure_pregnant=yes sit stop th_car with_a"
    8: "$agonal $stop door h_just h_think him_and line walk"
    7: "$muddled $spike going has_a hour off_and person_been room say"
    6: "$club $indoors about arm bad h_are h_keep his_arm in_a is_got is_in person_in person_on with_his"
    5: "$afar ,_not been big breath car down_, got_his h_not in_, is_not not_know or person_, put that there_a to under"
    4: "$asks $heavy $height $lively $pain $public_place ,_it a_person after an_hour got_a his_head his_leg kinda last
      neck of_th off off_, pull side through with year_old"
    3: "$food $maul $missile $roadside $swallow $thing $unconscious $useless 0_and 0_person all and_not drive feel go
      have him_, him_in his_neck hit just look person_at sinc so take th_person"
    2: "$animal $current $hit $hot_thing $hurt $squeeze $structure ,_person again am am_0 are at_th baby both from_th
      h_am h_have has have_got head him hold in_th leg like not on_his pain some th_baby thi"
  26:
    32: "ill_person not_feel"
    31: "diarrhea fever_, general general_weak"
    30: "and_diarrhea chemo chill fever flu flu_symptoms=yes ill sepsis_signs=yes symptom_, weak"
    29: "a_temperatur been_vomit blood_pressur catheter catheter_not flu_heard=yes infection leg_pain not_drain
      sick_immune=yes symptom temperatur urin urinary urinary_infection vomit_all"
    28: "a_fever alter cant_put chill_, dehydration dehydration_, fever_and feverish flu_like for_three gout had_chemo
      had_hiccup hiccup_for just_feel just_not like_symptom miserabl miserabl_, nausea nausea_and not_headach
      not_himself room_spin sick_person sickl sinc_yesterday spin temperatur_, too_weak weak_, weak_to"
    27: "0_day 0_over achy alter_, appetit appetit_, day_, diarrhea_sinc feed_tube four_day h_turn hiccup high_blood
      his_blood his_doctor his_feed his_urin infection_, of_0 pus sepsi sick_call three_day water_down weak_and"
    26: ",_nausea ,_poor achy_, and_hot and_pain both_end bug_, cath_problem chemo_tuesday diarrhea_, feel_hot feel_off
      feel_rotten fever_of feverish_, finger_on general_medical gout_so had_diarrhea high_fever his_catheter his_food
      his_gout hot_and intak it_back keep_water night_and of_bed pain_unspecify po po_intak poor poor_po pressur_,
      pressur_is shiver sick_condition=sickle sickl_cell sinc_sunday so_weak spin_, temperatur_and th_chill th_flu
      th_run th_shake throat_on tired tired_, tube_come turn_his uncomfortabl uncomfortabl_, unspecify unspecify_,
      urin_, urinat urinat_and urinat_sinc vomit_sinc weak_as worn worn_out yesterday_morn"
    25: ",_fever abnormal_vital all_night and_today bug cant_urinat cell confus_elderly confus_than covid_symptom
      day_and decreas_appetit diarrhea_for dizzy dizzy_, eat_and elderly_, gone_black got_not high his_home in_four
      in_pain in_two is_feverish is_too lethargic lethargic_, lousy lousy_, lupus medication_refill more_confus not_kept
      pain_or possibl_urinary pressur pressur_0 problem_with run_on sepsi_alert shiver_, sick sick_party sinc_last
      sleep_all spin_whenever sunday terribl_, today_h vomit_and weak_0 weep_and yellow_, yesterday"
    24: ",_weak a_kitten am_run am_weak and_achy and_ooz and_purpl and_swell and_weep anyth_down are_red bathroom_all
      bladder burning_up cancer cant_keep chill_and crisi decreas diaper diaper_, dizzy_when doctor doctor_offic dry_out
      even_keep failur_to feed flu_, for_four fussy got_th h_feel hangover head_th headache_fever=yes his_bladder
      his_temperatur home_cuff incision infection_symptom intak_x is_miserabl is_shiver it_smell keep_anyth keep_spin
      kitten leg_are leg_swell look_sunken low_blood malais malais_, nausea_0 not_been not_traumatic ooz_and out_both
      over_0 pain_all person_catheter person_more poorly problem purpl_spot pus_and rash red_and refill refill_,
      room_keep rotten rotten_, run_a run_for shingl sick_as sick_meningitis=yes smell_, smell_bad sunday_, sunken
      temperatur_of th_room th_shiver thrive thrive_, to_thrive to_urinat today tuesday_and unwell urin_smell vital
      vital_, walk_to weep whole_room wipe yellow"
    23: ",_chill ,_foul ,_vomit a_crisi a_sip abdominal_bug an_earach and_cold and_feel and_shaky and_to and_too
      and_warm been_sick been_sinc cant_even cant_sleep catheter_, cell_and chemo_monday complication complication_,
      confus dizzy_h down_with drain_pus earach earach_and everyth_pain ey_look feel_lousy feverish_and fire_and flu_and
      food food_for foot_on foul foul_urin go_in goe_round got_chill got_lupus h_pain hardly_had have_had his_potassium
      is_burning is_just is_uncomfortabl is_worn it_burn jelly just_really kitten_, like_jelly lupus_and medical_, mono
      mono_and more_mix mouth_dry nausea_, night not_abdominal not_drink op op_complication post_op potassium put_his
      rash_come shot_yesterday sick_all sip_in smell so_bad so_dizzy stop_eat swell_and th_shingl to_hold tube
      turn_yellow up_than usual_and vomit wipe_out yesterday_,"
    22: "$overheated ,_just ,_off ,_stuffy a_abdominal a_high a_sickl a_week abnormal all_day allergy_act alter_mental
      am_his am_stiff am_worn and_everyth and_vomit apnea_and as_a baby_feel bad_h bead_up been_fight black_and
      bloodwork bloodwork_, burn_when cant_stand cant_walk chemo_person crisi_in cuff diarrhea_x doctor_say downhill
      even feel_weak food_, for_0 get_off h_stand had_th has_sleep ill_, is_high just_tired kidney_transplant knee_blow
      last_night mental_status monday monday_and more much_urin not_drive not_eat not_trauma ooz operation or_not
      phone_going pressur_through pus_, push_a rash_and run_0 say_call say_to shingl_shot sickl_crisi sleep_apnea
      status_, stuffy stuffy_nose swell_sinc temperatur_0 th_hospital than than_normal to_get toe_gone transplant
      transplant_in tuesday two_day whenever whenever_h x_0"
    21: "$clinician ,_feverish ,_frail ,_otherwis ,_poorly 0_f a_bead a_kidney a_streak a_tooth am_come am_miserabl
      am_wash and_foggy and_has and_off and_run and_tired apnea are_weak as baby_has bed_today been_cry been_unwell
      bladder_feel blood bowel_in breath_okay bust_, call_, call_h catheter_block chill_sinc cirrhosi_and covid crisi_,
      cuff_read day_ago dementia_, dialysi_session drain drain_out drink_two dry ear_kill f f_, feel_funny feel_horribl
      feel_ill finger_going flight foot_red frail frail_, fussy_, get_it get_uncomfortabl get_yellow gout_is h_has
      had_chill has_had have_miss have_to heel_smell heroin_and his_bowel his_heel his_incision horribl_, hot
      incision_red is_so is_tired just_weak low may miss_two neck_so nose_, not_chest not_fall not_settl not_strength
      off_heroin offic_say old_has on_empty on_it otherwis otherwis_ok pain_not party_, person_gout person_pressur
      poorly_, pressur_really really_fussy really_low ride_to ring_off room_goe rotten_and session_and shake_bad
      shiver_on sinc_th sleep so_stiff spin_and stiff_h streak_going stuff_drain sunday_and sunken_, swell ten_day
      there_stuff thi_ring to_bust to_call toe tooth turn turn_it two_dialysi unwell_for up_with vital_stabl vomit_if
      weak_x week_with x yellow_and yesterday_and"
    20: "$rash ,_afebril ,_sepsi ,_tachycardia a_bullsey a_catheter a_dog a_prostat a_rash a_tomato abscess
      abscess_tooth act_up afebril afebril_, alcohol_and allergy_skin=yes am_feverish am_hot am_shiver an_abscess
      an_infection and_chill and_dizzy and_drink and_fever and_leg and_shiver and_sleep and_wore antibiotic_not
      any_different awful_, bad_, bead bed_, been_hide befor_, big_toe biopsy_, blood_count blow_up both_been bowel
      build_and bullsey bullsey_rash burn_like cancer_in cancer_two cath cell_flare cirrhosi clot_risk=yes come_out
      count_very cruis_and diarrhea_all doctor_phone doctor_rang ear even_hold even_water explosiv explosiv_diarrhea
      family_had feel_terribl fire_when flare_, flight_, flu_shot foggy foggy_, foot_down get_dry get_out get_these
      got_cancer got_cirrhosi h_urinat had_explosiv had_vomit hangover_of has_sickl has_th have_both heel hide_it
      high_and hip_been his_big his_bone his_flu his_foot his_life his_lupus his_old his_pill his_sickl hospital_,
      infection_in is_itchy it_any itchy jaw_blow jittery jittery_, just_have just_jittery just_lie keep_even kidney
      kinda_off know_him lie_there life_and like_fire like_sandpaper line_say low_fever lupus_flare m_at march_and
      medication mental midnight midnight_and mouth_like not_pain not_rightly not_short not_tear not_wet nurs_line
      off_alcohol off_his old_war on_fume pain_everywher pain_medication person_had person_leg person_push person_toe
      phone_and potassium_off potato_salad pressur_sky problem_, prostat_biopsy really_weak roof_and same_bug sandpaper
      sandpaper_, say_go sepsi_, shake shake_with shaky_, sheet_on shoe_on shot_monday sick_for sinc_midnight sip
      smell_terribl someth_not stand_, stand_it status tachycardia_, th_antibiotic th_flight th_sweat than_usual
      three_thi today_and toe_has toe_like toilet_, toilet_sinc tomato tomato_and tooth_, toothach_and urin_strong
      very_low very_weak visit vomit_x wake_when want_help war war_wound weak_h weak_today will_burst with_chill
      with_fever wore wore_out worst_hangover wound_drain"
    19: "$hot $swollen $unsteady ,_appetit ,_arthriti ,_awful ,_cancer ,_catheter ,_chemo ,_declin ,_dementia ,_diarrhea
      ,_drain ,_ear ,_energy ,_flu ,_ill ,_jelly ,_lousy ,_miserabl ,_request ,_tired ,_today ,_tooth ,_unwell ,_virus
      ,_vital ,_wipe ,_wobbly 0_d a_boat a_bug a_charley a_frazzl a_hangover a_month a_ride a_stiff a_toothach a_urinary
      alert=no alert_, all_over am_sick am_so am_visit and_fussy and_quiet and_speech antibiotic anyth are_chatter
      are_fine arthriti arthriti_, as_water assist_live baby_hot bad_his bear_it bed_in been_run befor biopsy bug_all
      cancer_doctor cant_eat car_like cat_that ceil_goe charley charley_hors chemo_, chill_so cold_and confus_thi
      cry_all cry_five d d_, declin declin_, dementia dizzy_start downhill_, ear_, ear_difficulty eat elderly end_sinc
      energy_, enough_to everyth everyth_, f_malais feel_dizzy fever_for fine_, flight_with flu_or foot_to frazzl
      frazzl_, from_both fussy_and get_dizzy get_woozy got_mono got_sickl got_tingl gout_, grade_temperatur h_, h_go
      h_talk had_inner hangover_like has_cancer have_vomit him_worry hip hip_pain his_operation his_pain his_rope hit_by
      home home_in home_medication hors_in hour_straight in_anyth in_assist in_march incision_from incision_is
      infection_again inner_ear intak_, is_hard is_ooz is_sleep is_wipe it_anymor it_from it_will itchy_and its_in
      jelly_, jelly_today joint_, just_gray just_lay just_so keep_awak knee_replac know leg_is leg_that lift_his
      long_enough lose_ten low_grade may_got morn_, night_, night_from night_with normal_and not_anyth not_elevator
      not_interest not_not ok_, okay_, on_fire ooz_pus operation_is operation_was out_h pain_on pain_throat
      person_incision person_may pop_has potluck potluck_last prostat purpl red replac_ten request_transport run_to
      see_cat session shingl_rash sinc_three sky_high smell_awful so_wipe speech_are stand_long stiff_neck sugar_fine
      sunken_and tachycardia take_not terribl th_ankl th_bathroom th_build th_dizzy th_incision th_operation th_potluck
      th_toilet that_not these these_infection thi_flu three_flight throat to_shower to_try today_, toothach
      traffic_when unwell_, urin_dark urinat_smell usual virus virus_, visit_, walk_on was_stuck whole_family with_mono
      woozy_walk worn_to wound"
    18: "$hardly $stinger ,_call ,_check ,_cuff ,_day ,_drink ,_eat ,_exhaust ,_leg ,_pain ,_possibl ,_potassium ,_pus
      ,_sodium ,_someth ,_spin ,_week ,_yellow 0_fever 0_now a_bedsor a_cough a_low achy_like all_sold all_week allergy
      am_and am_nauseous am_up and_cant and_motrin and_nurs and_smelly and_sputter and_tooth ankl_to ankl_up
      antidepressant_and any any_fever any_more anyth_sinc anywher anywher_, are_bad bad_and barely_eat bathroom
      bathroom_, bathtub_water bed_now bedridden_a bedsor bedsor_that been_bedridden been_poorly bladder_, boat_,
      brain_zap burning burning_all burst_, bust call_an cant_come cant_swallow chatter chatter_, chemo_and chill_every
      come_till company_check coordinator_say cramp_up cranky cranky_, cruis cuff_, dehydrat dehydrat_, dialysi did_not
      doctor_just dog_all downhill_all drew drew_th eat_, eight_got empty_, end every_other every_time everywher_and
      f_fever failur feel_fine feel_physically feel_really fight_cancer fine five_hour flare flu_sinc from_ghana
      gas_company get_dress get_thi goe going_downhill golf_ball got_an got_over gotten_deep grade h_get h_quit hardly
      has_, has_chill heel_that hello_, his_antidepressant his_bloodwork his_coordinator his_finger his_littl
      his_pressur his_shingl his_ten his_urinat hold_a hold_on hospital hot_from hundr_point hunter_all if_it in_traffic
      in_vietnam inner is_cranky is_drain is_drowsy is_had is_red is_weak it_down it_has its_an jelly_and just_lying
      kinda_muddl kitten_and know_who lab_are lay_there leg_, leg_red life like_h littl_bathtub look_around march may_,
      medical mix_up more_, morn_and motrin motrin_not much_sens nauseat nauseat_and nauseous_and normal_today
      not_appetit not_do not_droop not_got not_had not_in not_leak not_make not_peed not_ride not_right not_seizur
      not_suicidal not_way nurs_cant nurs_drew offic_phone ok okay old_wound or_someth other_day party past_where
      person_doctor phone physically physically_terribl pill_down pillow_, point_four poorly_for possibl potassium_way
      quiet_and quit_drink rattl_chill really_confus room_tonight salad salad_, shaky shiver_under shoot_a sick_twice
      sky smelly smelly_and sodium sodium_, sold sold_, some_cream some_gas spot spot_on spread_past spring_and
      sputter_yesterday stand_th station_sushi stiff still_nauseat still_vomit straight_and streak strong_, sushi
      sushi_and swallow_his swell_from th_cancer th_cruis th_doctor th_mattress th_nurs th_pillow th_potato th_spring
      th_whole than_baselin that_gotten these_brain these_fever third_chemo three_blanket till_tomorrow tired_and to_die
      to_walk toilet tomorrow tomorrow_, too_wipe tooth_rattl twice_, under_three up_out up_three vietnam vietnam_and
      vomit_, warm was_shot was_ten wash_out week week_ago while_and who_eight wound_open zap_and"
    17: ",_antibiotic ,_bed ,_constipat ,_dialysi ,_dizzy ,_general ,_joint ,_lab ,_low ,_rash ,_sharp ,_temperatur
      ,_throat ,_urin 0_m a_bus a_cold a_cup a_golf a_hunter a_tack afraid afraid_to again_h aid_, alcohol am_afraid
      am_diabetic am_just am_not ambulanc_, and_come and_had and_itchy and_sick and_smell and_was are_cramp arm_and
      arm_swell around_and back_in baselin baselin_, bedridden been_off black block_, both_of call_if cancer_,
      cancer_and cant_bear cant_lift cant_turn check constipat constipat_, coordinator cuff_say day dialysi_, different
      different_, drink drowsy_and dry_and end_, feel_kinda finger five_year for_day for_five from_colleg funny_, go_and
      going_purpl h_know h_open h_want had_, head_off hello him_any his_five his_lab his_phone his_throat in_may is_dry
      is_hardly is_lose is_more is_off is_run is_see is_shoot is_way it_come its_spread its_wors just_call just_worn
      kidney_, knee lab leg_and leg_just low_and lying_there mattress mattress_, medication_and medication_not normal
      nose not_, not_bring not_drug nurs offic pain_for person_get person_hardly person_home person_just person_turn
      pill pill_not post potassium_, potato pound_and rang_and rash_, really_sleepy shake_and sharp_as shock_when
      shower_, sick_, sleep_or stop_vomit tack_, ten ten_month ten_pound th_visit th_worst there_watch time_h to_go
      to_it today_its tooth_and transport_, very visit_nurs vomit_twice was_shock way_more way_off wipe_, wobbly_,"
    16: "$facility $hot_day $pulse $sugar_is_fine ,_doctor ,_ey ,_hot ,_like ,_look ,_more ,_pale ,_shiver ,_with
      ,_wound 0_with a_hundr act alert am_going am_have am_home am_still and_0 and_burning and_weak antibiotic_,
      antidepressant are_swell as_paper awful baby_been baby_had ball_, bite_of by_a call_about check_, check_and
      commod_, count cream cream_, cup_, die_, dizzy_and drain_, dress_, drink_and eat_some empty energy every exhaust_,
      family feel_like fight fight_it fire five five_day from_him fume_, get_to going_to golf got_these gotten gun_are
      h_vomit h_wake had_it has_gone head_and hide his_chair his_kidney his_knee his_mouth his_toe home_aid horribl
      hunter is_kinda is_swell it_for just_say keep_get knee_and know_, last_time lay like_it littl_person low_, m mix
      much muddl muddl_, not_pregnant not_that not_to now_and open_his pain_and person_call person_has person_not
      person_so person_stop pill_, pillow porch_, rang read_0 replac request ride ring roll_over round_and so_it spot_,
      spring stand_in start_, swell_, tack th_knee th_pain th_sheet that_gone thi_morn time_it to_keep today_his
      tooth_are up_his up_like warm_, was_his watch_him week_, who_h whole with_not with_some wobbly worry_, worst"
    15: "$everyone $shaking ,_bite ,_so ago_and all_down allergy_swallow=yes am_get anymor anymor_, are_like at_home
      been_in been_on blanket_, bone_, build bus_, chair_, come_down come_off commod company cup die difficulty_,
      doctor_, dog_, down_in dress drink_, dry_as end_and end_of enough exhaust ey_and fume going_up got_back h_roll
      h_run h_stop had_his has_dementia have_an have_just have_never heroin high_, his_ear his_ey his_nose his_shoe
      his_third hold_th hot_, if is_dizzy is_pain is_very itchy_, joint keep_his kill_him lab_, live_, month_and mouth
      nauseous never_had not_doing not_quit not_touch open_up out_to out_with over_it paper_, person_is person_with
      purpl_, quiet rattl rope_, round_, shake_, shiver_and shoe shot_in shower sleepy_and sputter stabl_, stiff_and
      stop_his strong stuff swallow talk_to th_commod th_emergency th_home th_porch th_roof think_it throat_, tingl_and
      to_a tonight tonight_h transport try_th twice two_year want want_him warm_and was_th week_and when_th with_it
      worry year_and"
    14: "$blue ,_both ,_last 0_0 a_while ago_, aid am_on an_ambulanc and_just and_tonight ankl back_from ball been_hit
      been_pain block brain ceil confus_, deep_and drowsy emergency_room everywher ey floor_, four_, funny gas_station
      get_up h_swallow h_told hand_are hard_to has_to have_a help_, his_baby his_hip his_jaw his_sugar home_, home_from
      hundr is_barely is_get is_really is_shake is_turn its_been its_got its_his kill lie life_, lift like_thi month_old
      need_a not_there not_work on_to over_a porch push quit read round same say_not sens_, sheet speech spread stabl
      th_ceil th_leg th_old th_same till to_stand tonight_, wash will wors_, wound_,"
    13: "$alcohol $eye $muddled ,_breath 0_and a_pain about_his all_, all_his am_th ambulanc and_all and_is anyth_,
      assist been_going black_, blanket boat bone chair come_up cough_and dark_, diabetic_, feel_sick floor_and gas
      get_his got_hit got_thi gray_and his_tooth if_h is_come is_stop it_was it_went jaw just_got last_week m_, miss
      month neck_and not_get not_move of_breath on_, open_th or_cant pale_, paper patients=2.0 point rope run_out say_0
      sens sharp sleep_, someth_, stair_, straight stuck_in swallow_a th_end thi_, think_, third truck_, was_fine
      water_and way where_th woozy zap"
    12: "$agonal $allergen $belly $fuel $medicine $pale a_truck am_0 am_at am_in barely blow cant_stop car_, come_, cry
      dark did difficulty eight h_eat h_need has_been help in_bed line_, live long never nurs_, pale pound shoot sinc
      sleepy th_gas th_gun th_line th_shower th_stair tingl to_him told told_him wall_, wors wound_weapon=shot"
    11: "$drug $opioid a_littl abdominal are_all call cat cramp deep diabetic door_, down_th emergency ey_, from_his
      get_him gray h_come him_to is_vomit lose other over_and over_th past person_been person_who pop so stair sugar
      sweat_, th_door there_not through_th too traffic=yes wake_up watch water_, went_over where"
    10: "$blood $sugar assault_kind=pierced bad bathtub cough diabetic=yes foot gun h_take hard has_a head_, is_breath
      need of_a off_and opioid_heard=yes pain_, shot sweat th_wall think_h three turning_blue=yes was_a"
    9: "$diabetic $gun bed bite both chest_, feel fire=maybe got_him h_just had_a have_been his_leg is_been is_still
      last leg morn or pain really stuck violence=yes"
    8: "$useless bad_air=maybe breath_, four h_had had have_got in_, is_got kinda put room stand"
    7: "$leg $pain and_a and_not his_chest injury_any=yes not_breath off_, run violence=maybe walk water when when_h"
    6: "$chest $food $woozy ago baby chest down_, go got_a has his_head keep now_h over_, th_baby to_th"
    5: "$animal $meal $stop $swallow ,_0 0_, and_now been cant_get for_a h_say his_arm is_0 just like look out_, with_a"
    4: "$afar $chilled $fumes $number $squeeze ,_and ,_not 0_person all am and_say arm cant child=yes for get h_am
      h_cant h_have have head in_a is_in littl off off_th old open party=first say_h say_his some stop th_floor who"
    3: "$face $hot_liquid $hot_thing $hurt $limb ,_person adult=yes and_there color_change=yes floor got got_his h_not
      hold line neck out_and person_, person_0 person_got th_car there_, time to up_and"
    2: "$amount $asks $crash $height $mouth $notice $small_thing $water and_h and_his and_it breath going it_, like_a
      not of_his over say thi try wake with_th"
  27:
    36: "stab"
    35: "stab_, wound_weapon=shot"
    34: "assault_kind=pierced gunshot_wound person_shot shoot_, shot shot_, wound wound_weapon=stabbed"
    33: "been_shot gunshot shooter wound_, wound_weapon=impaled wound_weapon=shot_self"
    32: "been_stab cut_person h_shot impalement impalement_, psych_harm=shot_stabbed rifl shot_himself stab_wound"
    31: "bullet gun its_through nail_gun pull_it rebar shot_his stuck_him through_his wound_to"
    30: "$gun ,_shooter a_machet clean_his hit_, impal knife knife_, machet penetrat penetrat_trauma punctur_wound
      rebar_and rifl_and shooter_, shot_fired was_clean weapon=yes"
    29: "0_vic activ_shooter assailant_still birdshot birdshot_in h_stuck in_build it_went just_shot knife_wound nail
      shoot some_birdshot stab_0 stab_in stake th_rebar"
    28: "$blade ,_assailant assailant bullet_in by_and clean_it drive_by got_stab gun_, gun_and gun_went him_with
      holster impal_object its_in knife_and knife_him mall nail_through off_into person_bleed person_knife person_slash
      put_two scissor scissor_and shot_a shot_in slash spear stab_him steak_knife th_gun th_mall th_nail two_bullet
      went_off"
    27: "a_knife a_nail a_steak body_area=back body_area=belly come_at fenc_with fired fired_one his_rifl hunt into_his
      machet_and mall_, one_hit person_gun person_shoot platform rifl_, screwdriver shoot_in stick violence=maybe
      violence=yes wound_abdominal"
    26: "$go_off $saw a_pitchfork abdominal_, already_cut attacker_near=yes bleed_source=wound blood_pump
      body_area=chest bullet_come catch_some clean club_, corner_store fire_from h_hear himself_inflict his_side hit_in
      inflict inflict_gunshot is_shot leg_at mistook mistook_him nail_into object object_, person_mistook person_put
      pistol_and pitchfork pitchfork_went platform_, punctur screwdriver_stick shot_up th_knife th_platform vic vic_,
      were_fire with_scissor"
    25: "a_frame a_javelin an_arrow arrow arrow_in at_camp been_hit build_, discharg_into fall_on frame_nail gun_are
      gun_put gun_slip gunshot_and have_put hear_gunshot him_for himself_in his_pistol holster_it is_still it_discharg
      javelin javelin_through kitchen_knife leg_, on_premis one_in one_through open_fire outsid_th pellet pellet_rifl
      pistol premis premis_, put_one shoulder_, stake_and stick_out still_got tent_stake th_abdominal th_club th_leg
      th_neck th_pellet th_shoulder to_leg trauma_, unload was_holster went_, who_did"
    24: ",_blood ,_screwdriver 0_l a_bullet a_rifl a_screwdriver a_stake activ all_wet and_stuck are_behind are_gone
      at_larg back_dure bar_pull bb bb_gun been_hack blade_on bleed_heavily cut_two deer_, face_with five_shot form_onto
      frame gone_through gun_under h_stab hack_with handl_stick have_left hear_like hear_pop his_hunt hole_in
      hunt_person in_shoulder iron_point is_hold its_gone knife_down knife_over l_leg larg_in like_five machet_outsid
      make_nois mall_and market market_, neck_, not_secur old_find outsid parking_space person_bb person_hit person_near
      person_outsid person_stab person_stuck platform_and point_is pop_pop pull_a put_th rifl_in run_with scene_not
      seat_bleed shooter_at shooter_gone shop_hold somewher spear_gun stab_outsid stake_gone stick_and still_make
      still_out still_outsid still_upstair store store_, swing_bleed th_chest th_market th_scissor th_spear there_person
      there_shoot trauma two_peopl unload_and wound_x"
    23: ",_suspect 0_down a_fenc a_homemad a_job a_stockroom accident_, am_behind and_open and_spray are_shot are_unload
      arm_wide back_around camp_, club cut cut_bad cut_one cutter_, doubl_fired everybody_run everyon_run fired_at
      floor_next foot_get foot_into form gone_, gone_into got_jump got_one got_shot gun_doubl h_run hall_with handl
      here_look hide his_boot homemad homemad_shank hous_party hunt_accident in_under is_already is_somewher it_load
      its_spear its_take job_site load_and might_come of_rebar of_wood off_part on_grove one_down over_a party_on peopl
      peopl_hit person_answer person_fire person_here person_th play_with revolver revolver_and right_through roll_by
      shank shank_, shirt_all show_his slash_at slash_his somewher_in spear_into stand_across steak still_on stockroom_,
      street_, take_off take_some th_alley th_back th_corner th_form th_revolver th_rifl th_store th_track unload_now
      upstair_, who_been wood_kick"
    22: ",_bullet ,_caliber ,_clear ,_embed ,_entry ,_exit ,_handgun ,_handl ,_holster ,_hunt ,_impal ,_nail ,_pistol
      ,_rang ,_rebar ,_rifl ,_rod ,_round ,_shoot ,_spike ,_stab ,_stick ,_through ,_trigger a_drive a_gun a_stick
      a_tent alley_, am_down am_hide are_down are_drive are_hide are_in around_again around_with arrow_, back_with bang
      behind_th blood_everywher build bullet_, caliber caliber_, car_is chest_, circl_around clear_to come_into corner
      counter_hit did_it drive_around embed embed_, enter enter_, entry entry_, escalator_and fight_and fired_th
      firework_and four_year garden_and get_hit got_poke grove grove_, gun_into gun_on h_fall h_land hand_, handgun
      handgun_, happen_across hear_scream hear_shot here_and here_scream here_who hide_under his_chin his_four hole
      holster_, hunt_, impal_, in_all injury_any=yes is_circl is_move is_right it_happen it_is it_out kick_out l leg_by
      many_, nail_, neck_outsid of_reach one_person own_leg owner_behind pace_with past_and peopl_get person_catch
      person_fired person_sat person_walk poke_in pop_and porch_, put_a rang_, rebar_, receptionist_is right_here
      same_car saw_and screwdriver_, see_peopl side_, slash_, some_person space_, spike still_drive still_hear
      still_hold still_there store_and stuck_his supply_closet suspect th_arm th_block th_iron th_receptionist th_saw
      th_supply th_swing then_two to_enter town_an track_, trigger_, two_bang up_th was_climb was_firework was_show
      were_fight where_h wound_l yard_with"
    21: ",_blade ,_everybody ,_hole ,_knife ,_pop ,_pure ,_shot ,_shotgun ,_three a_blade a_deer a_handl a_hole
      a_parking a_round abdominal all_th all_unload alley already and_cut and_find another_hunter are_here bang_and
      bang_next bleed_, blood_on boat_and body_area=arm body_area=neck boot_, by_, car_roll chin_, collarbon_, cut_th
      discharg escalator exit_, fenc find_th fire_in fired_and foot_like from_another get_over got_knife h_might handl_,
      hear heavily heavily_, here_somewher himself his_abdominal hold_his huge_pool hunter_, idiot_, is_hit it_away
      its_unload l_shoulder larg look_for might near_him neck_on of_time off_on off_while outsid_with over_here own_foot
      patients=2.0 peopl_, peopl_are peopl_on person_lying person_open person_pull person_with pistol_, polic_are pure
      pure_accident receptionist round_through run_, run_upstair say_stay scream_with shot_at shotgun_, shoulder
      side_from slip_and stab_over stairwell_stab stick_, still_down still_in stockroom stuck suspect_in th_desk
      th_escalator th_foot th_head th_porch th_street there_blood train_platform trigger under_his up_here up_out
      upstair walk_around went_right where wide_open wound_several=yes"
    20: "$belly ,_clean ,_drive ,_scene ,_wound a_box a_fight a_hous an_idiot and_back and_lock answer_th are_still at_a
      at_him at_peopl back_seat blade board_, boot box_cutter by_accident camp can_still car_take chin counter cutter
      deer down_behind down_by dumpster dumpster_, dure_a exit fight fight_, fired_, h_already hack hide_in
      his_collarbon his_shirt idiot in_custody is_stand it_and job jump_and knee_, lying_by offic_with out_there party
      patients=3.0 person_down person_drive person_just piec_of pool_of pump_through put_it reach_, shirt site_, slip_in
      somewher_, space spike_, stay_back still_up street supply suspect_, th_board th_counter th_dumpster th_fenc
      then_his three_peopl two_hole wall_and warehous_, was_an was_play way_to wide"
    19: ",_all ,_bleed ,_everyon a_bang a_kitchen a_piec accident an_accident and_peopl bang_, bleed block_, circl
      climb_th collarbon custody custody_, desk_, drive_, drive_past dure have_lock him_a his_foot his_gun his_offic
      his_own hold_th how_many hunter if_h is_put its_still knife_in left_, lock_it many open_, other_person out_here
      outsid_, part_of person_cut person_who piec pop porch pump_out rod rod_, shirt_, shotgun slip spray_th stuck_a
      tent th_bar th_face th_garden th_party th_warehous track walk_th wet_,"
    18: ",_awak ,_one a_bunch a_huge a_stab across_town blade_, bleed_from blood body_area=head bunch bunch_of
      come_through end_, everybody everyon find_his firework foot_, for_him got_an h_slip h_went hear_person
      heavy_bleeding=yes hole_, hous hous_, if in_with is_seventy is_walk it_in it_up it_was kitchen lock_up now_there
      own person_come play poke rang scene shed_, shoulder_and site stairwell th_shop th_side th_stairwell th_way
      thought_it through_, town up_now warehous with_someth"
    17: "$everyone a_car abdominal_and am_in and_got and_over and_then around_th bar bleeding=spurting blood_, board
      body_area=lower_leg closet_, counter_, desk did door_, down_at driveway_, everywher_, face_, fall fenc_and fire
      from_a garden got_him got_it h_come h_drive head_, head_injury=yes himself_, iron is_pace land land_on load near
      not_breath now_th onto_th owner part party_, person_arm person_fall person_find person_were pop_, sat_down
      scream_and seat someth_in stay swing th_driveway th_end th_owner th_polic th_train then walk_in went_into where_th
      wood"
    16: "$chest $fell ,_say and_put answer around_, box car_, chest clear closet come_back doubl driveway everywher find
      fire_, h_see hall happen hear_a his_knee how huge like_an lock next next_door next_to nois_, not_awak not_let
      of_blood pace parking person_still point pump round_, run_over same saw scream seventy_, shop show side_and
      step_and th_boat th_hall th_hous th_kitchen th_same think_h with_it"
    15: "$saw_tool ,_two am_at arm_, away_, bad_, block boat climb fall_off h_thought his_chest hit_him knee lying_in
      lying_on move_, offic onto person_run person_take polic round sat say_it seventy shed th_shed th_step th_wall
      th_yard thought time_, traffic=yes train truck_, went_in x_0"
    14: "$responder and_hit and_one and_take away breathing=no catch come_in down_and drive finger_, five his_back
      his_littl hour_ago in_vehicle=yes jump kick nois on_it past person_and reach self_harm=yes spray take_th th_other
      th_truck through_th to_him wet while_h x yard"
    13: "$road $self_harm $spike across_th again_, ago_, another are_all back_in end fire=maybe got_th his_face is_awak
      is_talk littl_person not_move not_wake or_not other over_and person_been person_went talk_, th_door was_a"
    12: "$machine conscious=no here hit some under_th way"
    11: "$blood animal=maybe foot his_finger his_leg not_know put through with_a"
    10: "$fall back_, finger leg neck water=maybe who"
    9: "$afar $swollen and_it behind him_in his_hand into still"
    8: "$club $low_back and_there back hand have_been his_neck hold injured=yes is_in off_and pull side with_th"
    7: "$leg $pain_somewhere around awak_, h_are on_a open walk"
    6: "$hot_thing $muddled ,_a ,_person down_, lying person_at person_got run"
    5: "$crash $hit $public_place ,_there a_person across and_its arm awak by by_th door gone into_th off_, person_in
      person_was there_a under went were"
    4: "$arm $caught $exertion $food $limb been car face h_were him_and in_his in_th right step th_person wall with
      year_old"
    3: "$lying $roadside $thing ,_th for_a got_his head is_not left move off one out_, person_, th_car two with_his"
    2: "$body $go $structure $unconscious $well again and_a are h_got h_not in in_, make now_, person_0 roll take talk
      there there_, to_th while"
  28:
    35: "stroke stroke_,"
    34: "droop droop_, face_droop=yes one_side=paralyzed possibl_stroke sick_one_side=yes"
    33: "face_droop hidden_stroke=yes known_well last_known one_side=weak slur slur_, smile speech_trouble=yes
      stroke_signs=yes"
    32: ",_stroke a_stroke fast_positiv half_his his_word is_slur right_side speech suddenly word_are"
    31: "aphasia drop_his fine_at gibberish his_fork is_droop left_side one_side person_suddenly positiv_, right_arm
      side_gone side_weak speech_, word word_,"
    30: "$side aphasia_, arm_drift arm_just droop_and face_has fork gibberish_and hand_not his_, is_dribbl ischemic
      ischemic_attack known leg_not positiv sag stroke_alert stroke_balance=yes stroke_symptom th_, thick_,"
    29: "$sudden call_th drag_, fork_and garbl his_right his_smile lean_to lift_his move_his sag_, stroke_vision=yes
      suddenly_cant thick to_one was_fine whole_right"
    28: ",_aphasia ,_arm ,_speech all_mush coffe_and deficit deficit_, dribbl dribbl_, drift_, feel_thick gone_numb
      his_left his_name keep_drop leg_drag lopsid mush mush_, name not_seem not_talk numb of_everyth one_ey
      one_side=numb pastor person_face person_talk sermon sermon_and side_and side_deficit slur_and slur_speech slurry
      slurry_and sound_drunk speech_is sudden sudden_, sudden_aphasia suddenly_lose th_sermon transient
      transient_ischemic"
    27: ",_slur alert_last all_of and_slur button_his cant_read drift face_not for_ten fork_, h_sound half_of hemiparesi
      hemiparesi_, is_lean jumbl just_look left_leg name_, nap_and nonsens not_work pastor_stop person_mouth
      person_smile possibl right_and say_, spoon_and stop_in stroke_last talk_gibberish th_left th_right th_word
      vision_and walk_like weak_, whole_left"
    26: ",_for ,_l ,_onset a_sudden and_coffe and_heavy are_th arm_not at_breakfast cant_lift cant_move cant_speak coffe
      coffe_run crook cup drunk_and face_is face_just gibberish_, got_up h_suddenly half his_coffe his_nap his_pastor
      his_whole its_, left_and look_off lopsid_, lose_half marbl mouth_is mouth_not normal_at not_belong numb_and
      one_half onset onset_0 or_cant read_th say_word side_is slack smile_miss spoon start_at talk_like that_leg
      tongu_feel vision wrong_one"
    25: "$sugar_is_fine $unsteady ,_last ,_talk a_spoon all_porridg all_scrambl all_slurry all_wrong and_drool and_when
      are_all arm_or arm_up at_two cant_, cant_leg come_on dangl_, dead_and drag drift_down face_too gone_dead gone_weak
      got_marbl grip has_slide his_face his_speech just_dangl keep_tip letter look_at meet meet_and middl_of nonsens_and
      not_word numb_, on_in one_hand person_speech person_word phone_a porridg porridg_, properly properly_, scrambl
      scrambl_and side_limp side_of smile_is sound speak speech_has straight_, symptom_, talk_and ten_minut th_phone
      tip_to went_dead wrong_word"
    24: ",_cant ,_hand ,_middl ,_stare ,_suddenly 0_min a_drop ago_, all_jumbl aphasia_and are_gibberish arm_dead
      cant_button chair_and clumsy clumsy_, cup_, cup_and dead_, down_one drag_and drool drool_and droop_slur drop
      ey_droop fall_to fine fine_an fine_twenty foot_drag h_drop h_wake hand_clumsy his_cup his_spoon his_text it_come
      it_start its_just jumbl_and just_nois last_see left_, left_arm letter_not marbl_in middl min miss_and mouth
      mumbl_, nap not_turn numb_all of_, on_that only_one phone_h phone_with read_all right_one say_half see_properly
      see_two side_, side_face side_sag side_went slide_down slur_spch smile_and spch spch_, stare_, start_ten straight
      suddenly_dizzy symptom text_are th_letter that_side thing_, think_person to_smile walk_straight was_like weak"
    23: ",_cup ,_droop ,_fork ,_garbl ,_grip ,_lopsid ,_sag ,_smile ,_tongu ,_word a_meet a_second a_shade all_down
      all_slur and_all anyth_h anyth_on are_thick arm_gone arm_his balanc balanc_and bump_into cant_smile clear_up
      coumadin coumadin_, crook_, crook_and dentist_, doubl eat_off everyth_gone face_slide funny_and garbl_, garbl_and
      get_his get_upset grip_, h_tell hand_and hand_just hand_weak hanging_there has_drop has_fall have_another
      his_mouth his_vision history_transient hour_his into_thing is_bump is_slurry is_smile is_spill is_talk is_walk
      its_clear its_pass just_him just_slide keep_call l_hemiparesi lean lift lip_was look_funny look_right m_r
      make_sound make_th mean_water min_, minut_ago mouth_, mumbl name_or normal not_hold not_mean now_on off_balanc
      off_one off_to on_one one_, one_whole only_eat pass_now person_ask person_look person_sudden person_try plate_and
      pull_to quarter_hour r_face r_hemiparesi really_off say_tabl see_anyth shade_come side_in sight_in smile_,
      smile_crook smile_not smile_straight speak_properly start_0 start_garbl straight_over stroke_in sudden_h
      sudden_right suddenly_really suddenly_weak tabl_when talk_, tell_it ten_last terribl_headach text th_middl
      th_paper th_thing that_, through_him to_talk tongu typ_nonsens upset upset_, wake_from was_numb was_read weak_all
      whole_side word_out"
    22: ",_face ,_fine ,_gibberish ,_lean ,_mumbl ,_name ,_nonsens ,_r ,_stagger ,_thick ,_understand ,_vision a_curtain
      a_droopy a_quarter a_terribl after_work am_drool am_have and_garbl and_list and_start and_veer arm_, arm_drop ask
      at_ten barber barber_was bed_thi belong belong_to breakfast call_and cant_close cant_say cant_use cant_work
      cashier_face cheek_sag clipper_, close_his couch_after dangl dead doing_it doubl_and doubl_vision droop_on droopy
      droopy_ey drop_, elm_, els_, f_on fast find_person garbl_speech h_ask h_call h_crash h_hand h_look hand_curl
      hand_person hand_went hanging_down has_doubl has_new heavy_about his_plate into_nonsens is_drag is_look is_mumbl
      is_only is_say is_suddenly it_belong its_word jumbl_, just_lying just_make keep_fall l l_face last_normal
      letter_so like_gibberish like_h like_that lip_sag list list_over look_left look_up look_wrong lopsid_and
      lunch_with minut_h minut_his mirror_half morn_cant mouth_crook mouth_full new_right nonsens_letter not_go not_good
      of_a of_marbl on_just on_pradaxa over_one party=third pen_just phone r read remot_a right_, right_hand
      right_through run_out sag_on same_thing sandwich_, see_doubl sentenc shirt_all side_not sign_th slack_on
      sound_like spill_his stand_that start_say start_talk station_on stuck_look suddenly_, suddenly_has take_plavix
      talk_funny talk_strang tea tea_run ten text_turn th_barber th_cashier th_check th_clipper th_cup th_pastor th_tea
      th_wrong thick_tongu thing_again to_button to_sign turn_into understand understand_, up_half up_see up_useless
      use_his useless useless_, veer veer_into wake_up was_lopsid went_away went_numb went_slack went_straight word_not
      word_salad work_his worry_it wrong"
    21: ",_balanc ,_crook ,_drag ,_left ,_leg ,_like ,_mouth ,_normal ,_sentenc ,_side ,_sudden ,_weak a_thinner all_at
      am_talk and_one another_one anyth are_sag arm_went ask_for ask_him aspirin_warned=yes at_him at_lunch at_one
      attack_, bleed_thinners=yes blood_thinners=yes breakfast_and button can_say cant_grip chair_tilt clipper
      crook_while dentist drool_out drop_th dryer_and english_and face_look face_still face_was fall_out fish_person
      gone_slack gone_to grip_with h_mean hairdresser_and harold harold_got have_coffe have_come have_lunch heavy
      heavy_and him_gone him_his him_someth his_atrial his_chair his_fish his_sentenc hold_, ignor_his is_drunk is_ignor
      is_normal is_numb is_typ is_yes its_lopsid its_mostly just_fall just_hanging left_hand look_uneven lose_th
      lying_there marbl_, minut_person mostly_come of_bed one_corner page page_or paper_and pastor_start pen person_cant
      person_els person_his quarter rais_one sag_and say_is scrambl_his sens_and sentenc_in shade slack_and slide
      smile_test smile_went speak_and speak_or stagger_, start_scrambl still_look take_coumadin take_person tea_,
      teacher_stop tell tell_him test_and th_dentist th_meet th_page th_sight th_smile thinner_for tilt_over to_say
      to_sleep two_, uneven_to vision_, was_all went_crook whole wrong_and year_back yes_,"
    20: ",_doubl ,_drop ,_lift ,_limp ,_start ,_sugar 0_so a_boat a_mailbox a_sandwich alert and_arm and_face and_leg
      and_only and_suddenly another another_town arm_feel at_, at_onc balanc_, can_it cant_b cant_hold cant_make cant_to
      check_and couch crash_on curtain_come dog_a done_that doubl_, down_and down_over els ey_look gone_black h_want
      has_gone him_like his_shirt his_tea his_teacher his_tongu in_one is_all is_doing is_hanging is_using it_cant
      it_fall just_like keep_say know_what lean_, leg_on limp_, lose min_ago minut nonsens_, not_look now_his now_one
      of_person on_coumadin on_elm only_0 pen_, person_call person_drop person_have person_rang plate plavix plavix_,
      pradaxa pradaxa_, rang_and salad salad_, say_th shirt shirt_and sight slide_, sound_, suddenly_h terribl th_couch
      th_mirror thing tongu_, twenty_minut uneven using_all want_to was_ten were_have"
    19: ",_right 0_f 0_m about_half am_worry and_in and_lip and_see arm_and attack bed_and black_and boat_, breakfast_,
      cant_see cant_walk cashier drop_on drunk elm everyth f face_, fall_and feel_sick from_his funny gone_all got_out
      h_, h_stand hair_and hairdresser head_and his_cheek his_pen hour_ago ignor in_another is_dead is_pull it_was
      just_went like_his lunch mailbox_, march_and mean mostly never_done not_do not_had not_lift not_touch of_it
      on_warfarin out_his person_diabetic person_text remot round_and second_, see_, someth_and strang_,
      stroke_history=stroke sugar_0 th_hairdresser th_remot to_person to_tell town_and try_to up_from up_now was_cut
      yes"
    18: ",_can ,_heavy are_back are_stuck cant_rais cant_talk cant_tell chair corner_of couch_and curl_up curtain did_th
      dizzy_and drool_, everyth_, ey_and f_, fibrillation_, h_pick h_start hair hair_dryer half_an hand_, hand_on
      hanging have_gone his_lip his_one his_sugar in_march is_confus its_another leg_is lift_, limp lip lunch_, m
      mailbox mirror normal_, not_been of_one onc_, over_to person_say person_slide rang sandwich sentenc_, sign sleep_,
      slide_out so_it stagger stare strang sugar_is talk_nonsens teacher terribl_pain th_hair th_one th_pen thought_it
      tilt to_him to_take too_, two_of use was_th went_up work_and worry"
    17: "$swollen ,_on ,_say about_ten alert_, and_on and_that another_, anyth_, b_a back_at cheek come_round confus_,
      corner curl dryer english ey for_about gas_station h_find have_a headach_and heavy_, in_0 is_never is_try it_just
      left like_it march on_all paper person_keep person_wake pick_up second seizure_brain=yes sick_, spill sugar test
      to_move tongu_and typ up_his want warfarin warfarin_, weak_and with_one wrong_,"
    16: "$eye $speech $sugar ,_history alert=no and_drop atrial atrial_fibrillation bump check clear come_down
      diabetic_, ey_, fall_on full_of hanging_, his_hair is_get its_not last_year line_, m_, miss nois_, not_,
      person_and rais sens side slide_off th_line th_same tip town twenty using was_under what_h year_and"
    15: "all_h all_th and_cant and_vomit awak_and away_, cant_stand come_back come_home come_to cut_his doing done
      eclampsia_heard=yes face fibrillation h_come h_know h_thought had_th him_to it_went its_th know last_night new
      not_drink not_make onc person_to pick right same sleep so_h stand_, talk think_his think_its thinner thought
      truck_, wall_, was_in"
    14: "$fell am_at and_take arm boat close confus diabetic dizzy fall feel_his find fish for_th full h_did history
      home_, in_bed is_just lip_are look never night_, nois not_come not_pain on_it person_fall person_is person_not
      sick th_gas th_truck thi_morn think_h was_on water_, went_to"
    13: ",_one am_on and_went away black cant_feel crash down_th ey_are for_his h_keep hand headach his_arm his_ey
      his_foot hold_his is_had last leg_and not_move pain_in pass vomit_, was_a"
    12: "$diabetic $muddled $rash again_, b diabetic=yes did eat feel_like fire=maybe gas his_hand is_awak leg_, night
      person_has start tabl th_dog th_wall what while_h"
    11: "$fuel $useless h_take h_went home stuck turn under_th vomit"
    10: "$allergen $caustic $vehicle_crash ,_it ago dog faint_heart=yes heart_condition=yes move try"
    9: "call electricity=maybe only wake"
    8: "$face $fall $poison one or"
    7: "$arm $mouth am_0 gone leg of_his up_and walk when_h"
    6: "$hot_liquid ,_and an_hour and_now bed hour keep make not_know"
    5: "$chilled $lively $structure $well ,_0 0_, all and_his cant cant_get h_cant h_think like see stop that there_,
      to_th when work"
    4: "$leg $limb $meal $stop $too_many 0_and and_it back_, feel foot h_say him_and his_head hold in_a like_a now_h
      on_a out_and out_of think too with_his"
    3: "$afar $caught has his_leg into just over_, really run say so stand to went"
    2: "$amount $asks $body $number 0_person adult=yes again and_not h_got h_just h_was is_0 line lying morn now now_,
      of of_him person_in wall was year"
  29:
    32: "motor_vehicl"
    31: "accident crash_kind=bike crash_kind=pedestrian crash_rest=water motor motorcycl pedestrian sinking_vehicle=yes
      vehicl_collision vs"
    30: "$bicycle bike collision crash_rest=rolled pedestrian_strike vehicl vehicl_accident"
    29: "$vehicle_crash a_car a_truck accident_, bike_, collision_, crash_kind=cars his_bike rear rear_end rollover_,
      traffic traffic=maybe traffic=yes vehicl_into wreck"
    28: "bicycl cross got_rear hit_and lane lane_, motorcycl_down neck_pain rider road road_, rollover strike_, t t_bone
      th_road throw_out traffic_collision was_throw wreck_,"
    27: "$road 0_vehicl accident_with auto_vs been_knock car_are car_in car_vs crash_kind=rail cyclist got_hit hit_a
      pole pole_, ramp road_and th_bypass th_cross th_driver two_car vehicl_motor vs_pedestrian"
    26: ",_car ,_traffic a_bike acn_signal=severe brake brake_and car_gone car_hit car_just car_went crosswalk ditch
      driver freeway front_of gas_instead harley helmet hood hood_, interstat knock_down on_its pedestrian_, person_flip
      semi strike th_airbag th_belt th_brake th_four tree_, truck_roll"
    25: ",_driver ,_rider 0_pi a_cyclist a_delivery a_minivan a_tree airbag_got and_car and_nobody auto backed been_a
      by_a bypass bypass_, canal car_, car_accident clip crash_kind=all_terrain cross_, curv delivery_car ditch_,
      drive_through end_at flip_th four_wheeler going_by got_clip harley_down highway hit_on intersection interstat_,
      into_a its_side knock_off minivan motorcycl_accident pain_from person_driven pi pi_, pileup scooter seatbelt
      th_highway th_hood th_interstat th_rider there_been traffic_accident traffic_not upsid upsid_down vs_pole wheeler
      with_injury"
    24: "0_car a_motorcycl a_semi airbag are_pain backed_over bender bicycl_accident boat_ramp bus_accident car_back
      car_knock car_off car_stall car_take crash_kind=bus crash_thrown=yes crosswalk_, delivery drive_into driven
      driver_are fender fender_bender flip freeway_, h_hit h_laid have_hit head_on his_harley his_scooter hit_by
      intersection_, into_build into_pole lot lot_, median minor nobody off_his parking_lot ramp_, revers revers_,
      road_into school_bus swerv th_bridg th_canal th_curv th_ditch th_freeway th_lane th_light train_crash tree"
    23: ",_occupant ,_vehicl 0_injur a_deer a_small a_wreck and_fill and_run another_car atv atv_rollover back_out
      bike_and bone both_side bridg bus bus_and canal_and car_keep car_nearly car_v causeway collision_unknown deer_,
      ditch_on eastbound eastbound_, end flagger flagger_got front go_over h_spin helmet_crack helmet_on his_car
      his_flagger his_helmet hit_, hit_th in_front its_roof knock lane_with minivan_, on_, only_th pavement person_neck
      plane_come pole_and run_over school small_plane stop_sign th_causeway th_fog th_intersection th_pavement tow
      truck_on under_a v_tree vehicl_vs vs_bike water=yes well_off windshield_, with_car"
    22: ",_both ,_helmet ,_lane a_mirror across_both and_end are_swerv back_pastur been_hit been_run belt black_ice
      bone_, both_lane by_side canal_, car_on car_wrap collision_0 collision_pin collision_rollover collision_with
      come_through crash_, creek cross_th cyclist_, deer driven_into driven_through driver_pain driver_pin each_other
      eject eject_, fast_lane field field_and fog_, going_around got_bump got_knock got_t gravel guardrail guardrail_,
      hear_more highway_, highway_and honda in_it injur_, injury injury_, insid_, instead instead_of into_ditch just_see
      laid laid_his lane_and light light_rail minor_fender northbound not_belt one_car over_on parking past_,
      pavement_and person_insid person_run pileup_in pin pin_in plane post_at ramp_and rider_eject roadway roadway_,
      run_, school_, scooter_, semi_are shaken_up side_by sideway_across singl singl_vehicl skid slide_into small speed
      speed_, th_creek th_crosswalk th_lot th_median th_school th_tunnel th_turn there_glass tire_on truck_going
      truck_in tunnel_, turn_lane wheeler_in white_line windshield with_entrapment with_truck"
    21: "0_pts a_helmet a_hit a_mess a_pole a_school a_stroller all_still am_upsid and_peopl are_blow are_lying
      bean_field been_drag belt_, bike_just both_car both_driver bump_in bumper car_backed car_going clip_by crash
      crash_in curv_, cyclist_went deer_dead driver_lying driver_not driver_stop driver_was each flip_, flip_over fog
      gone_off have_pull his_dirt ice_and injur insid into_each its_smoke just_crash just_hit knock_a kroger kroger_lot
      light_, lot_by mess mess_, mirror_walk more_car motorcycl_, motorcycl_under not_light occupant on_out outsid_his
      patients=3.0 peopl person_revers person_still person_yard pharmacy pts pts_, pull_into road_rash road_with roll_th
      roof rout_0 spin still_move stroller stroller_been th_cyclist th_deer th_field th_kroger th_pharmacy th_shoulder
      th_white there_flame through_th throw train train_hit truck_at truck_flip unknown_injury utility_pole v water_come
      wheeler_and with_road wrist_pain"
    20: "$go_off ,_parking ,_revers ,_tow 0_eastbound a_taxi after_collision and_drive and_driver are_fly are_in
      are_still asleep_and backed_out barrier barrier_, behind_him bicycl_by bike_by bike_went block block_, boat
      boat_run bone_airbag bridg_into by_, bypass_and car_cant car_outsid car_pileup car_turn chang_and collision_t
      crash_hazard=wires crash_his creek_and crosswalk_and curv_and dead_in down_in driver_has dry_cleaner dump elk_and
      end_on entrapment entrapment_, field_off five_car from_seatbelt gravel_and h_backed hill his_bicycl his_road
      hit_an hit_head hit_person honda_upsid hous_and in_canal in_lane its_black its_load keep_come laid_th light_chang
      line_into load_on log_truck lose_its lying_in marina_, median_and mirror motorcycl_on nobody_come nobody_wait
      not_get not_trap nowher occupant_insid off_rout on_both one_with onto_th other_by past pastur patients=2.0
      peopl_are person_are person_crash person_off person_pain pileup_, pin_behind power_line=yes rider_not roof_in rout
      scooter_when seatbelt_after see_a semi_go seven_month shock_source=power_line shop_front side_, side_on slide
      smash smell_gas stall stall_in still_come street submerg_, taxi_, ten_car th_barrier th_center th_fast th_front
      th_gas th_gravel th_harley th_honda th_roof th_side th_transformer th_windshield there_five there_peopl
      there_person to_float tow_, truck_, truck_cross truck_lose turn_across two_boat vehicl_in was_chang went_under
      wheel_and when_a with_neck wreck_thi"
    19: ",_bicycl ,_bike ,_block ,_bus ,_ejection ,_in ,_motorcycl ,_submerg 0_0 a_church a_hous a_patch a_pedestrian
      a_roadworker about_ten across_him airbag_went an_elk and_hit and_into and_main and_semi arc are_dead are_dodg
      are_shaken around_a around_him at_fifth at_walk back_cry bad_smash bank_lot bend_on bender_, bicycl_, block_lane
      blow_past brake_hard break_leg build_, bump burn_fire_now=yes bus_brake bus_is by_truck car_and car_have
      car_traffic cart_tip causeway_and church_parking clip_and come_off complain_of cone cone_, county_0 cross_guard
      cross_with cry_and cry_in cuss_, dirt_bike ditch_and dodg dodg_him door_not down_by drive_onto driver_pulseless
      ejection ejection_, elderly elderly_person elk end_th end_up few_peopl fill_with flame garag_post gate_are
      glass_everywher glass_in going_down golf_cart gone_through guard_been h_drive has_break highway_got his_collarbon
      his_door his_hous his_motorcycl hit_at hit_each horn_going ice in_crosswalk in_ditch in_live in_person
      in_vehicle=yes interstat_and into_him is_show its_carry junction junction_, keep_drive keep_skid lane_0 leg_bad
      leg_tear light_on live_lane low_cross lying_across marina minivan_went motorcycl_vs motorcycl_went nearly_got
      neck_pretty not_close not_traffic nowher_, of_headach off_road on_county one_smoke open_his other other_outsid
      out_after out_onto over_in patch_of pedestrian_got peopl_keep person_come person_cross person_cry person_leg
      person_open person_pin person_rear person_side person_strike pharmacy_, plow plow_into pretty_pain rider_has
      rider_in road_not roadworker roadworker_been rollover_block roundabout roundabout_and seat_complain second_lane
      shaken shoulder_, shoulder_and side_and sideway sign sign_and skid_into smash_at smoke_, spin_on stall_on
      still_going stop_, swerv_round take_out taxi th_bean th_bend th_boat th_bus th_cone th_drive th_fenc th_horn
      th_junction th_marina th_pond th_ramp th_roundabout th_street them_on there_about throw_over transformer tree_on
      tree_outsid truck_plow tunnel under_, utility vs_car vs_tree walk_on walk_speed water_up were_stop wheel wire
      with_water"
    18: ",_agonal ,_arc ,_bumper ,_collision ,_conscious ,_crash ,_crosswalk ,_dashboard ,_ditch ,_eastbound ,_freeway
      ,_guardrail ,_handlebar ,_highway ,_hood ,_interstat ,_lying ,_median ,_minor ,_mph ,_northbound ,_oncom ,_open
      ,_ramp ,_road ,_rollover ,_seatbelt ,_semi ,_several ,_skid ,_southbound ,_steer ,_street ,_swerv ,_westbound
      ,_wheel ,_wreck a_ball a_body a_dump a_fender a_garbag a_glow a_ladder a_motorcyclist a_parking a_rider a_scooter
      a_smash a_utility across_vehicl after_a after_another am_okay an_car and_another and_bleed and_cuss and_headlight
      and_ninth are_come are_just are_slide are_smash are_well arm_look at_oak ball_and bean been_close bender_and
      big_pileup bigger_, bike_down bike_on bleed_from blow_by blow_th body_on box_and brake_, bridg_one bridg_road
      buckl_in bumper_, burning_under by_person cab_and cant_crawl car_burning car_slide causeway_, center_lane
      center_line chang clip_, clip_him close_off collarbon collarbon_stick come_round complain crash_kind=aircraft
      crash_on crash_pinned=yes crawl_a crawl_off creek_upsid crest crest_of cross_and curv_by cuss cyclist_got dairy
      dairy_, dark_and dashboard dashboard_, delivery_person doing_seventy down_between down_just down_nose down_on
      driver_fine driver_holler driver_knock driver_still driveway_and even_brake exit_and face_, femur femur_fractur
      fenc few_foot fifth_and float flood_and follow_th foot_further foot_in freeway_and further further_on gas
      get_bigger get_stiff glass glow glow_under go_through going_both got_door got_strike gps_and h_follow half_under
      handlebar_, headlight headlight_keep hedg_, helmet_in his_mope holler_about hood_and ice_with in_back in_fast
      in_piec in_roadway injury_any=yes insid_is is_across is_lying is_sideway its_all its_on its_pitch its_settl
      its_start its_tip its_went jeep_onto just_call just_going just_over keep_just knee_is ladder_off lane_after
      lane_block leg_bent leg_in leve leve_road lot_been lower_and main main_and marker marker_, median_, middl middl_of
      mile_marker mill_road minor_injury mirror_clip mope mope_insid more more_keep motorcyclist motorcyclist_hit mph
      mph_, nearly nearly_go neck_get need_traffic ninth_, nobody_even northbound_, northbound_side nose nose_first
      not_shoulder not_stop nowher_to oak_and occupant_still of_ice off_ramp off_roadway on_0 on_board on_mill on_ramp
      oncom oncom_, one_after onto open_femur other_on out_is out_knock outsid outsid_th over_it overpass_and
      person_backed person_blow pharmacy_lot pilot_crawl pin_and pinned=yes pitch_dark plate_, ramp_with rider_down
      rider_fly roll_on roof_, roof_is round_a run_off run_th salon_and scooter_got scooter_in seatbelt_, see_another
      settl settl_lower seven seventy_, several_person shoulder sideway_in skid_, slide_in smash_in smash_up southbound
      southbound_, steer_, stick_up still_buckl still_drive still_in stop_sideway street_cry street_moan strike_hook
      submerg swerv_, th_back th_crest th_dairy th_exit th_gps th_guardrail th_ice th_jeep th_leve th_low th_northbound
      th_off th_salon th_tow th_underpass th_water th_wendy th_window th_work th_wreck there_nowher there_wire
      through_on tow_truck traffic_, transformer_down tree_by truck_break truck_float truck_run underpass underpass_and
      undon_, vehicl_, vehicl_off wait_, water_and wendy wendy_, went_into went_off westbound westbound_, wheel_,
      who_got window_not wire_across wire_drape work_zone wrap wrap_round wreck_on zone zone_,"
    17: "$fuel $rash ,_buzz ,_dark ,_drive ,_middl ,_one ,_pole ,_pull ,_spin ,_truck ,_well ,_wire a_cement a_few
      a_field a_golf a_head a_log across_th airbag_deploy am_fine am_seven an_old and_0 and_bloody and_buggy and_lower
      and_sink and_t and_traffic and_truck another arc_against are_across are_against are_block are_cry are_say are_stop
      are_thread at_about at_seventy bad_shoulder bakery bakery_, been_flatten belt_pain belt_undon blacktop
      blacktop_and blind_curv blind_hill blow bone_a break break_, buggy buggy_got buick buick_in build bump_by
      bumper_move bumper_to burn_fire_heard=yes bus_slide by_on cabl_jump can_smell car_around car_clip car_dead
      car_flip car_person car_roll car_still carport_post carry_him cement_mixer cleaner_, collarbon_pain collid
      collid_at come_down come_in control_, crash_hazard=fire crawl creek_, cross_by cry current_take dirt door_,
      down_him drag_, drive_off drive_over driver_got driver_slump driver_try driveway dump_his electric_box
      electricity=yes end_a engin fast fast_, fenc_, fenc_into few field_, fire=yes flame_under flatten flatten_by
      float_, float_and fly fly_around fly_past fog_on four_way garbag garbag_truck going_past got_him got_throw gps
      gravel_at green_electric h_check h_slide half_on handlebar harley_in has_chest have_bump have_move helmet_,
      here_fast hill_, hill_with himself_out his_bakery his_lane hit_behind hit_cross honda_, hook_up horn hous
      huge_pileup ice_into in_an intersection_with is_half it_into its_arc its_bumper its_going its_sideway its_sink
      its_sizzl its_spread its_trailer its_up jackknif jackknif_and jeep just_drive just_miss just_watch keep_slide
      kinda_peopl lane_hold lane_of light_pole line_are littl_honda lying_over many_are median_with middl_lane mile_an
      mill miss_him mixer_collid moan_and month_pregnant move_him move_past nobody_slow nobody_stop nose_, noth_fall
      of_nowher on_black on_rout on_top out_into out_on over_th over_that pain_neck pain_where past_at past_through
      pastur_, path_, pavement_with peopl_in peopl_lying person_behind person_dump person_hold person_laid person_roll
      person_seven planter planter_outsid plate pond pond_with post pregnant_and pulseless_, put_, put_it rail_,
      ramp_road rash_all rental rental_scooter river_, roll_down roll_into roof_show round_him run_out seat seat_with
      seatbelt_was semi_jackknif semi_rear seventy shear shear_off show_now side_of sink_, sizzl_under slide_off smoke
      some_gravel someth_that spin_out spit_on spread_, stay_put street_and strike_by take_down ten_mile th_blacktop
      th_buick th_cab th_dry th_face th_middl th_on th_overpass th_planter th_seatbelt th_train th_walmart th_wheel
      th_wire that_burn that_green there_cabl thirty_foot those_rental thread_past through_and through_here tip_in tire
      to_bumper top_of traffic_come traffic_still traffic_stop trailer_burning transformer_box trapped_now=yes tree_way
      truck_come truck_driver truck_shear undon wait walmart_and watch_a water=maybe wave_th well window_, with_traffic
      wrap_around"
    16: "$everyone ,_airbag ,_at ,_bang ,_hit ,_kinda ,_light ,_mile ,_nobody ,_peopl ,_roll ,_shoulder 0_with a_littl
      about_half about_thirty agonal agonal_breath airbag_, all_got am_try an_accident an_elderly and_got and_more
      and_only and_spit and_would arc_, are_doing are_drive are_park are_stuck around_, b_check back_seat belt_off
      bender_in between_him bigger blind bloody_nose board_, break_through buckl burn_inside=yes buzz_, cab cart center
      check check_and chest_pain clip_th control crack crack_and dark dead deer_and deploy deploy_, down_behind drape
      drape_over driver_on dump_truck eleven_, engin_off engin_on exit fall_asleep fifth fill first_, flame_come
      foot_from from_his golf got_himself got_out grass_with gravel_, guard h_all have_gone him_again him_till
      his_driveway his_seat hous_, how_many in_flame insid_has into_it is_daze is_eleven is_sit its_get kneel kneel_with
      knock_over lady lady_are lane_on leg_break like_to line_and look_break mall_garag many mile ninth not_see oak
      occupant_, of_a of_them older_lady on_at on_main other_driver out_when over_him over_his over_its overpass
      pain_and park_now pastur_and path peopl_insid peopl_pain person_about person_complain person_hit person_kneel
      person_trap piec_, pier_, pilot pin_by pitch pole_in rash right_at round round_th run_into salon school_and
      several show side_leak sign_, sit_in sizzl slow_down spin_, start_to still_insid stop_th swerv_around tear_up
      th_current th_hill th_path th_pilot th_red th_sidewalk th_stop th_tire them thread to_climb to_wave trap_in truck
      two_older unknown up_to walmart way_off window wire_are with_him with_two yard_,"
    15: ",_engin ,_need ,_oh ,_only ,_two a_bad a_blind a_cut a_foot a_hors a_light a_tanker a_tire acn_signal=sensor
      against against_th and_hold and_pull and_slide and_went are_out ball bang_on beating_on behind_th bend bent_,
      block_th bone_and box bridg_, bump_and burning burning_, bus_, bus_lane buzz car car_run carport carry cement
      chang_a chang_th climb_out cold_in come_, come_from come_out come_right county crack_, cry_, cut_on daze_,
      electricity=maybe end_, end_and everywher_, fire_, flood follow fractur_, front_, gas_, ground_, head_cut hedg
      his_lap his_wrist hit hold_his holler hors_and ice_, in_at is_break is_pain is_pin is_shaken its_about its_crush
      its_off lake_, lap_and lawn_and leak_someth leg_is load log main_, make_it mixer move_, not_make not_respons
      of_person off_into oh_god old_person on_fire pain_him person_beating pond_, pregnancy_weeks=from_28 pregnant
      puls_and pulseless rash_and roll_, roll_off roll_over roof_come sens sens_, show_, sidewalk sidewalk_, sink
      slide_on steer stop_and stuck_, tanker_on th_carport th_engin th_flood th_glass th_hedg th_nose th_parking th_pier
      th_pole th_second th_shop th_truck th_utility there_three through_, till_h tip tip_over to_stay top try_to turn
      under_and under_th was_, went_through wire_and with_not"
    14: "$hot ,_noth ,_unresponsiv a_crash a_huge am_bleed and_one and_stop another_, are_not beating bleed_source=nose
      bloody burn_cause=building can_hear cant_open check_, chest_pain=yes cleaner conscious conscious_, counter_,
      current dark_, daze door_and down_th drive drive_, driver_, eleven end_of everywher fenc_and fill_up fine_,
      flame_, fractur from_under glass_, god god_, h_come h_make hard_and has_not head_, him_to his_belt hit_in insid_th
      is_confus is_cry is_yell it_and it_come it_in it_throw jump_and just_went knock_his knock_out lake lap leg_,
      light_and littl_person moan morn_and nose_is not_breath not_go not_open not_puls now_th off_a off_him oh okay_,
      on_some out_at patch person_cant person_put person_with pier pin_, pretty pull_in pull_over put_th rail river
      round_, smoke_and spread street_, tanker th_blind th_door th_driveway th_gate th_lake th_river th_tree three_of
      till trailer two_peopl up_in water_under_heard=yes water_where=under_far went_, when_th white would_like wrist
      yard"
    13: "a_bunch a_pain a_puls about_his after_th all_down am_in are_on awak_and bad_, bank been_in black bleed board
      body body_area=neck breathing=no bunch bunch_of burn_his chest_is church confus_, crush_, cut_, dead_, drag
      driveway_, dry electric fine fire fire=maybe flu_chest_heard=yes fly_, garag gas_source=fumes gate green h_told
      half heart_attack_signs=yes his_face his_side hook hors how huge is_awak is_bleed is_under its_a its_burning
      its_come leg_are mall noth off_in okay older over_a person_chest person_drive person_person shop stay stick
      take_off ten th_bank th_car th_grass th_ground th_lawn th_mall th_smoke thirty throw_him to_stand trap
      trapped_by=weight went_over where_th yell_,"
    12: "$caustic $chest $crash $pregnant $vehicle allergy_skin=yes around_th bad_air=maybe bang bent cabl cant_find
      cant_stop chest collapse=maybe counter cpr_air_heard=yes crush cut death_raised=yes even face_and
      faint_pregnant=late find_a foot_and garag_, get_a get_out get_th going_, got_not grass ground h_fall h_put h_try
      headach_, hear him_back hip_, his_abdominal his_chest his_foot in_and injury_pregnant=yes into_th is_down ladder
      late_pregnancy=yes lawn live lose lying_on month not_answer of_those out_a out_cold person_down see_him sit_up
      slump_over smell stiff_, tear th_counter th_end th_garag thi_morn to_b to_go two_person unresponsiv_, was_a was_in
      way way_, went_in"
    11: "$burner $sudden a_big abdominal_pain alert=no at_him belly_pregnant=yes bleed_, bleed_pregnant=yes
      body_area=head both breathing=ineffective call_, cant_see close confus conscious=no down_and fall_, first five
      flu_pregnant=yes get_his head_injury=yes his_hip his_nose if if_h into is_a it_was leak low lower miss not_come
      now_his of_him out_th pain_, person_just person_not person_who piec pregnant=yes slow spit stand_, th_line
      th_other there_not those told told_him unresponsiv went_down went_to yell"
    10: "$collapsed $poison $public_place $swollen abdominal abdominal_, again_, b between climb collapse=yes doing
      eclampsia_heard=yes h_has hard headach hip his_knee hour_, is_out is_still jump neck neck_, not_move off_th on_one
      person_been person_have person_went puls red_and roll second seizure_pregnant=yes slump stiff stuck take_a
      throat_, to_get to_his up_his watch wave where would"
    9: "$belly $heavy $pulse $self_harm ,_there across and_a can_see chest_, cold his_throat knee need pain park run
      side throat"
    8: "$allergen $fumes $hit $machine bad_air=yes burn by_th door find foot himself is_in lying red stop through under"
    7: "$current $heart $missile $roadside $stop ,_a animal=maybe back breath_, by h_are him_in his_neck try
      violence=maybe"
    6: "$fell $food $low_back $lying $pain $spike ,_person ,_th after and_there around behind fall h_got in_,
      injured=yes line move off off_,"
    5: "$exertion $height $hot_thing $thing $water a_person and_its and_th down_, four head his_leg leg pull still
      water"
    4: "$afar $blood $cold $indoors $muddled $unconscious back_, bad face go going him_on of_th on_a open out_, over
      person_on there_a"
    3: "$caught $leg $pain_somewhere about are been come h_just him_, his_head in_th keep littl on_th over_, person_got
      th_person there walk went"
    2: "$animal $hurt $meal $sport $squeeze $structure ,_and ,_his awak down hold is_on its kinda not_know on on_his
      one_of only person_in put sit two with"
  30:
    35: "fractur"
    33: "dislocat drop_a finger_in fractur_, injury injury_,"
    32: "possibl_fractur sledg tackl th_trampolin trampolin trauma_, wrestl"
    31: "football injur_person sideway_, th_sledg trauma"
    30: "ankl ankl_injury blunt blunt_trauma body_area=lower_leg body_area=neck car_door crook_, crush_injury disloc
      disloc_shoulder got_tackl hand_injury knee_went kneecap line_drive pop_out shoulder_pop sledg_and tabl_saw
      tackl_and traumatic traumatic_injury work_injury"
    29: "a_rebound amputation amputation_, ankl_on ball collarbon_, crook deformity=yes dislocat_shoulder dislocation
      dislocation_, finger finger_amputation finger_with foot_and football_, fractur_arm head_injury his_ankl his_finger
      his_kneecap its_purpl knee_dislocation limb_damage=bone neck_injury open_fractur pop rebound_and roll_his sideway
      slam snap_, sport sport_injury tailgat tailgat_and th_tailgat went_sideway wrestl_and"
    28: ",_freed ,_soccer a_dumbbell a_grapefruit a_knee a_pallet a_softball a_weight ankl_, ankl_th at_football
      body_area=arm by_object crush dislocat_his down_from dumbbell dumbbell_on freed freed_, grapefruit grapefruit_,
      handspr hanging_off injury_foot its_break limb_damage=digit lower_leg pitcher pitcher_in rebound saw_, shoulder_,
      smash_his soccer soccer_, softball th_tip toe_, trampolin_with two_are two_finger two_player weight_on"
    27: ",_knee a_dent a_limb a_line a_pop and_hear arm_at ball_, bruis_, clash clash_head coach_, collarbon deform
      deform_, deformity dent dent_in finger_, finger_is foot_just h_drop h_slam his_foot his_shoulder injur its_puff
      knee kneecap_round kneecap_way look_break out_again out_sideway pallet player puff_way safe_and saw saw_take
      shoulder slam_his snap swung tackl_, th_ball th_size trampolin_, way_over way_up"
    26: "a_gunshot arm_swell arm_wrestl ask_th at_danc ball_and ball_got bat_in bent break_his danc_, daze_, drive_got
      elbow flat flat_, fractur_ankl got_it gunshot_in h_lift h_smash it_shouldnt its_off jack_run just_reach knee_at
      limb lump_, object object_, off_two out_reach pallet_, pallet_jack person_dislocat person_land pop_like
      same_question shouldnt size size_of smash swung_his th_pitcher th_rib th_templ toe was_split weight wrench
      wrestl_,"
    25: "a_back a_baseball a_hole a_safe and_strip and_two ankl_face are_out at_wrestl back_handspr bag_, bar_come
      baseball baseball_to bat blender blender_and bruis coach come_down cut_it danc daze did_a door_and elbow_out
      face_th game_, got_kick gym hand_in handlebar_went handspr_and hanging_funny hear_a helmet_to hip_pop his_heel
      his_knee his_toe hood_come in_door injury_any=yes into_each into_second its_bruis its_flat just_bent lift_it
      limb_come log_splitter miss_with mouth_by one_hold person_shoulder pop_, question ring_catch shoulder_hanging
      shoulder_out shoulder_while slam_finger sledg_, softball_hit splitter splitter_take tenni th_blender th_end
      th_handlebar th_mouth tip_gone tip_onto tooth_are trail_and tv_over walk_out were_wrestl where_it"
    24: "$saw_tool ,_wrestl a_flip a_sledg a_swing a_wrench abdominal_at am_feel an_extra an_s and_flat and_met and_one
      are_crook are_flat at_soccer b_sick bed_leg bend_in bent_, blow_shut boat_pull bookcas bookcas_tip box_fall
      branch_swung break break_, check_into deformity_l dure_a egg_on end_hanging extra_bend finger_flat finger_when
      flat_with foot_, football_injury gone_pale got_check gym_, h_swung handlebar hang_, hanging_sideway hard_hat
      head_signs=yes header_and heel heel_and heel_play his_elbow hit_his huge_egg injury_r it_off it_snap its_bent
      just_hang kick_th knee_pop leg_deformity locked_in_vehicle=yes low_beam lump met met_th nail_come off_him
      on_backward one_hanging out_now person_roll play play_squash player_clash player_run practic_, pull_and r_foot
      reach_, remember_th rib_, rope_was safe scaffold_and see_its shelf_on shut_his shut_on skateboard_and snap_and
      snap_behind soccer_and someth_snap squash_, step_in strike_by swung_back take_a th_bone th_bookcas th_collarbon
      th_hard th_log th_side th_toe th_winch them_really tip toe_stick top_shelf trampolin_wrong trapped_by=vehicle
      truck_door two_of was_round whip_across winch winch_cabl wobbly wrench_come wrestl_practic"
    23: ",_collarbon ,_crack ,_finger ,_fractur ,_keep ,_snap ,_toe ,_uncontroll ,_weight a_ball a_bat a_boxer a_cinder
      a_danc a_header a_helmet a_lacross a_tackl accident_and amputat amputat_in an_edg and_cheekbon and_come and_smash
      and_whip and_wrench ankl_huge are_bent are_purpl are_tingl at_gymnastic at_tenni back_of bent_wrong big_egg
      block_on bone_push boxer boxer_at break_abov buck_into cabl_snap cant_walk catch_an cheekbon cheekbon_, chest_at
      chunk_fly cinder cinder_block crush_by danc_routin deformity_, dive_for door_blow dresser_tip drive_hit drive_to
      dure each_other edg_ski egg_and elbow_th face_dure finger_and finger_off foot_crush foot_off free game golf_ball
      got_buck got_hit got_kneed grass_is gym_dislocat gymnastic gymnastic_, h_hear hand_amputat hand_between hand_shut
      hanging_laundry have_him have_trap head_and header hear_it heavy_bag helmet his_gym his_pitcher his_ring his_tooth
      hit_in in_jiu in_press is_doubl is_sideway it_right it_roll it_wrap its_free its_gush its_kill its_split jitsu
      jitsu_and jiu jiu_jitsu kick_in knee_deform knee_to kneed kneed_in knock_head l_wrist lacross lacross_ball land
      leg_play leg_snap leg_when limb_damage=limb log log_and look_crook lose_tooth mower mower_and mower_take neck_in
      new_hip not_head not_line not_use piec_fly pitch_, play_rugby possibl post_, practic purpl push_at push_off
      question_over reach really_wobbly rib rib_in right_off routin_and rugby rugby_, run_into serv serv_at shelf
      shoulder_hit side_of ski_and snake_th softball_to sound_hoars split_log squash swell_, tackl_at take_half take_two
      templ_, tenni_and th_abdominal th_head th_heavy th_jaw th_mower th_neck th_pitch th_tabl th_throat th_trail
      three_finger throat_with tooth tooth_not tooth_through trail trampolin_and trap_his two_pipe uncontroll_hemorrhag
      was_move was_serv was_snake wrap_and wrench_someth wrong_on wrong_shape yo_tackl"
    22: ",_angl ,_ankl ,_ball ,_bat ,_concussion ,_court ,_deform ,_dislocat ,_football ,_game ,_gym ,_hammer ,_hockey
      ,_jam ,_look ,_pallet ,_slam ,_smash ,_tackl ,_total ,_trampolin a_baggi a_golf a_handspr a_layup a_low a_stunt
      abdominal_and aid_hold and_crook ankl_at are_crush are_keep are_knock arm_got b_, back_got backward baggi_and
      basket_, beam_and bend bent_backward bent_where between_two big_lump body_area=head bone by_accident cabinet_door
      cage cage_and campground campground_, cant_remember cheek_and cheerleader cheerleader_got come_off concussion
      concussion_, court court_and crush_flat dangl_by dislocat_, doubl_over drop dry_off egg elbow_bent elbow_pop
      feel_sick felt_someth finger_are finger_look first_aid flip_and fly_up foot_on from_a gunshot gymnast
      gymnast_elbow h_break h_catch h_dive h_jump h_kick h_push h_wipe hand_wrap handspr_, hanging head_injury=yes
      him_across his_cheerleader his_gymnast his_new his_shop his_skateboard his_still hockey hockey_, hoodi
      hoodi_string huge in_first is_ask is_lose it_look it_pop its_crook its_obviously its_track jam_, just_flop knee_in
      knee_just layup layup_and mouth_shoot nail_tear neck_dure not_bleed obviously_out off_its off_three one_fine
      one_has onto_his other_and other_has outfielder outfielder_run person_break person_by person_head person_hoodi
      pickleball pickleball_and picnic_tabl play_pickleball player_, pop_and pop_in purpl_, purpl_and rag_, reach_for
      reach_under river_campground round_th see_star shape shape_, shoot_basket shop_slam shouldnt_b shouldnt_bend
      shower_door sick_, sideway_play slam_, slide_and snag snag_on snake_river splint splint_, split_wood sprain
      sprain_, star star_, string_snag stunt stunt_and swing_a swing_and tailgat_, take_th tenni_court th_boot th_cage
      th_face th_kneecap th_post th_tenni tip_off tip_on total_accident two_outfielder up_tight walk_into was_dangl
      was_hold was_swing water_park way wobbly_, wrong"
    21: ",_bent ,_bone ,_break ,_bruis ,_coach ,_crook ,_field ,_lower ,_our ,_pop ,_practic ,_rib ,_saw ,_team a_cast
      a_dresser a_nail a_rag abov_th am_see and_catch and_step and_twice and_upright and_whack angl_, ask backward_on
      bag basket beam bleed_slow board_and bone_snap cast cast_iron catch_on collaps_under cut_swung door_come door_on
      down_on each extra felt_his free_of golf h_did hand_are hat hat_, have_cut head_, head_going hear helmet_, helper
      helper_across him_clash his_collarbon his_helper huge_, iron_wood is_free is_seventeen is_woozy it_take jack
      jump_off keep_ask kick lad_fine land_on land_wrong laundry_and leg_break limb_h m_, move_a obviously of_them
      off_now on_himself on_person one_not other_lad our our_is over_on over_where pain_to person_foot person_knock
      person_miss person_pain person_pull picnic pitch press_, pull_th put_weight question_, remember run_back seventeen
      seventeen_, skateboard smash_, snake spine_signs=yes split split_and stove_door strip_th swing tabl team_,
      tear_off templ th_bleed th_board th_coach th_finger th_match th_picnic th_same th_snake th_tv them think_its
      tingl_, to_move total twenty_and uncontroll up_for wall_at was_cut weight_, were_cut wood wrap wrist_,"
    20: "$saw $swollen ,_crush ,_door ,_drop ,_helmet ,_limp ,_shoulder ,_swell ,_twist ,_wrist 0_m a_bag a_box a_huge
      a_mess all_red and_felt and_wheez angl backward_, boot_, catch catch_him catch_his court_, door_, down_with
      drain_and dresser edg end end_of end_off fall_on felt flat_and flop_, fly_back fourteen_, gun_safe h_hit h_roll
      h_shut his_nose his_run hoars_, hold_th hole_and hood in_kinda is_dry is_fourteen is_hanging is_like is_twelv
      it_pain its_swell jam just_collaps leg_and mess_, nail nose_is not_pass of_place off_it other other_, over_his
      person_ankl pipe_, puff roll_over routin s_, same shut shut_in ski skin_, slide_into stand_on string swell th_arm
      th_bar th_cabinet th_elbow th_game th_gym th_hood th_rope th_slide th_wrong toe_are track_and twice_th twist_,
      two_tooth was_an was_hanging was_just were_move wipe_out wood_and wood_stove wrap_up wrist wrist_is wrong_and"
    19: ",_ice ,_two a_big a_branch accident_, an_accident and_crack and_land and_over and_sit arm_, baggi basketball
      basketball_, bend_, bent_over boot buck by_a cabinet cant_stand crack crack_his dangl down_now field_, fly for_th
      free_, funny_, garag_door gush_, h_come h_reach h_slide h_take hemorrhag hemorrhag_, him_now his_cheek hit_by
      hoars hole is_bent is_wobbly its_out kinda_pain lad lower m match match_, mess mouth mouth_, move_th nose_and
      not_hold not_remember off_with on_it one_got person_catch place_, push rag ring round run_over scaffold sick
      size_, socket_, stick_out strike strip swung_round th_back th_drain th_scaffold tingl tv twelv_, up_under walk_,
      whack_his when_th wipe wobbly_and wrong_way"
    18: "$machine $sport a_chunk abov again_, aid and_feel b back_and bat_, board bone_, branch cabl crack_, crush_, cut
      did dive doubl elbow_, feel_his fenc_and foot fourteen going_for got_him gush h_felt h_sound h_step h_walk
      half_his hammer_, hang hear_th hole_, in_vehicle=yes is_twenty it_in it_tip jaw_, knock_out l leg_, like_an move_,
      nose not_move not_there onto out_at pain_him pain_his person_take person_were post r s sit_down slow_, someth_in
      still_, take_off team th_other th_socket top twist upright upright_, way_, went_into whack whip wrong_,"
    17: "$blue $unsteady ,_one across_his across_th bar can_see cant_feel cant_put check cheek chunk edg_of face_and
      fine_, gone_, got_an h_stood hammer hold_his ice_, into_a knee_, leg_is lift lip_, of_a pale_, park_, pipe rope
      round_and round_his socket stick th_fenc th_grass th_nail th_skin th_top to_b track trapped_by=weight
      trapped_now=yes under_him went_up where woozy_,"
    16: "am_th and_hit arm_and behind_his block box cut_his fenc fine flip flop funny grass head_on hip hit_him iron
      is_vomit keep_his kill_him knock laundry new one_, out_on pale press river second_, see_th sit_in slide stood
      stood_up stove th_boat th_edg th_truck throat tight_, tooth_, trap twelv under_th went_out wheez_, woozy"
    15: "$agonal $allergen $belly $stinger 0_yo a_piec abdominal accident alert=no are_at blow boat by_his cry_and drain
      dry fall_off field got_th heavy himself_, his_lower his_wrist into_his is_all is_down is_gone its_a jaw jump kill
      limp_, miss neck_, on_top piec place shop slow sound th_bed th_door th_garag th_gun through_his top_of was_on
      while_h yo"
    14: "and_fall between door drop_, first going_to heavy_bleeding=yes his_lip hit_th in_it is_cry is_going is_sit lose
      low not_come now_and of_it over_and person_come person_fall red_, second shower skin stand_, tabl_, th_shower
      th_water think_h twenty violence=maybe vomit_, wheez"
    13: "$self_harm airway_cause=strangled and_cant at_his eclampsia_heard=yes garag gun half hard him_to his_abdominal
      his_mouth limp lip now_his off_and park person_and say_its tear th_wall throat_, tight"
    12: "$fell $gun $shaking and_got collaps collapse=maybe crash_pinned=yes fall h_went himself his_throat ice is_awak
      it_and it_was pinned=yes twice"
    11: "arm asphyxia_heard=yes bleed cry drive electricity=maybe hand his_arm hit off_, red vomit"
    10: "$burner $collapsed $everyone $leg $pale head him_on his_chest his_hand roll"
    9: "$arm $chest animal=maybe chest h_got him_in his_leg in_a injured=yes move neck water=maybe"
    8: "$crash $fall $hit across again breathing_normal=no leg line look on_his step th_car walk with_th"
    7: "$limb and_a and_it flu_breath_heard=yes his_head into of_his off_th over_, take work"
    6: "$missile $muddled big face for_a has_a hold kinda now_, off run side two were"
    5: "$caught $food $heavy $hurt $spike ,_it back by got_his h_were into_th open person_was under with_his"
    4: "$blood $current $low_back $small_thing $useless and_his and_its it_not like_a on_a out_, pain pull really stand
      to_th"
    3: "$body $club $exertion $face $pain_somewhere $thing and_th awak_, car feel h_think h_was have_got one one_of over
      party=first see sit someth think truck when"
    2: "$indoors $maul $mouth $pain $squeeze ,_its and_now bed behind by_th come got h_are his_neck in_th its of of_him
      of_th person_0 person_got wall was while with_a"
  31:
    36: "syncope"
    34: "black_out syncope_,"
    33: "awak_now consciousness faint h_faint"
    32: "breath_normally faint_in fainted=yes loss_of person_faint syncopal syncopal_episod"
    31: "come_round faint_, near_syncope normally_, pass_out person_pass round_, th_pew unconscious_, vasovagal
      vasovagal_,"
    30: ",_breath church_, come_around faint_twice few_second is_come loss normally of_consciousness pass
      person_unresponsiv pew unconscious unresponsiv_person"
    29: "a_bridesmaid almost and_black bridesmaid come_to consciousness_, episod_, in_line is_breath is_warm nearly
      pew_, regular regular_, semi_conscious slump_at stood stood_up syncope_0 unresponsiv unresponsiv_in went_limp
      went_white"
    28: ",_pale a_few almost_black blood_draw breath_fine catch_him choir draw_, episod few find_unresponsiv fine_now
      give_blood h_almost h_stood in_recliner next_thing not_stir pale_, respond second_, still_feel swoon thirty_second
      to_, unconscious_person unresponsiv_breath up_from"
    27: "a_and and_o and_out black blood_and bridesmaid_faint collaps_, dead_to draw dure_th everyth_went faint_at
      faint_dure faint_hit_head=yes get_person h_nearly h_pass keel keel_over limp_for nap_, near near_syncopal out_at
      pale post_blood puls_and syncope_x talk_again th_blood th_vow th_world that_th twice_thi twice_today vow vow_,
      was_out world"
    26: ",_catch ,_collaps ,_everyth a_sack and_embarrass and_is and_nearly and_next and_slide around_, at_church
      bring_him cant_bring church collaps decreas_loss doe_not drop_like embarrass embarrass_, everyth_goe
      find_unconscious fitting_room goe_gray graduation graduation_, h_catch h_collaps h_swoon have_slap him_doe
      him_round his_color knew_h line_at lock_his mayb_thirty normal normal_breath now_and out_in person_collaps
      person_keel person_to person_unconscious round sack second second_time swoon_at talk_now th_fitting th_graduation
      th_needl th_train thing_h unresponsiv_f was_gone"
    25: "$collapsed ,_awak ,_normal ,_shake after_give almost_faint and_shaken and_want brief brief_loss cant_wake
      collaps_at collaps_in collaps_while consciousness_now could_go drop_at ey_roll faint_after fine for_about
      get_tunnel got_there h_knew h_see h_still have_yell him_stitch how_h is_snore keep_almost knew nearly_drop o
      out_for pinch pinch_him recliner_, roll_and sit_up slap_him stitch_up to_wake tunnel_vision wake_his warm
      while_run white_and"
    24: ",_find ,_is ,_out a_normal a_puls activity activity_, adequately adequately_, again_, and_fold and_wake
      around_now breath_, breath_adequately breath_okay breath_regular bus_stop chair_, choir_keel color_fine decreas
      down_befor evening_, f_, fine_, fine_last go_again h_felt is_awak is_out just_drop keep_passing kitchen_,
      lighthead_in line_, nap nearly_pass needl normal_evening not_diabetic not_injur not_like okay okay_when
      only_respond out_cold out_on passing_out pew_and post queu queu_and respond_to rubber_and see_th semi shake_him
      shaken_him sheet_, sink_down sip snore snore_like snoring=yes th_choir th_queu th_station thirty to_pass to_rubber
      today_, toilet_and train unresponsiv_, up_now wake_up warm_, warm_and was_okay water_on went_dark what_happen
      white white_in woozy world_and"
    23: ",_caus ,_has ,_post ,_respond a_guardsman and_splash at_bingo baby_hold baby_went_limp=yes bench_, bingo
      bingo_and blank_at breath_0 breath_cry breath_steadily bring caus caus_unknown collaps_by concert_, cough_so
      crumpl_while down_h drift_in dure everyth ey_or felt_hot find_unarousabl fitting foot_up gone_again good_puls
      got_lighthead gray gray_out gray_when guardsman guardsman_just h_black h_went hairdresser_, happen_, have_laid
      hear_about him_just his_desk his_nap in_and in_church is_faint is_fine is_sip is_talk just_faint just_toppl
      keep_gray keep_nearly laid_him leg_went limp lose_a m_find nearly_black nearly_going nearly_went normal_, not_drug
      not_seizur o_now okay_now on_parad on_stand out_twice over_h parad_, person_crumpl person_drift person_only rag
      real_shock really_pale respond_, rubber sack_, second_at seizure_ended=yes shower_and shower_thi sip_some
      slide_out slump slump_for some_juic splash_water steady still_out syncope_on th_toilet then_slide third_time
      to_and to_pain toilet too_quick toppl_over twice_in unarousabl unarousabl_in unresponsiv_on very_pale was_brush
      was_give went_, went_blank why_, woozy_,"
    22: "$pale ,_ceremony ,_church ,_foggy ,_just ,_moment ,_nap ,_needl ,_new ,_nice ,_remember ,_sheet ,_stood ,_which
      ,_white ,_woozy 0_post a_minut a_thump abdominal_move altar altar_server and_gray and_regular and_sink and_swoon
      are_flutter are_ring ask_what awak_again big_loud booth_, breath_nicely breath_normal bridesmaid_keel catch_,
      ceremony ceremony_, checkout checkout_line choir_, choir_and concert conscious conscious_, cough_real desk_,
      dinner_tabl doe down_regular edg_went f fall_cause=faint felt firehous firehous_grill fold fuzzy_and going_out
      got_up got_woozy h_bump h_could h_shake h_wake hairdresser hallway_, hard_h heat_of him_breath him_call his_chair
      his_cut his_teenag hot_shower in_choir intersection_and just_black just_for keep_going light_just like_normal
      limp_, loud_snore lower_him make_him mayb mayb_ten moment moment_, needl_and new_blood next_h nice nice_and nicely
      nicely_, not_wake now_a now_awak o_, okay_, one_minut open_now out_mayb over_all over_at parad pass_clean
      peopl_round person_five person_slump person_went post_offic pressur_medication put_water quick_and real real_deep
      real_hard recliner register_and remember_, ring ring_, round_now server_lock shock_when shower sing sing_and slap
      snore_real stand_, station_and steadily steadily_, stir stir_, stood_, swoon_, tabl_and teenag teenag_person
      th_altar th_checkout th_concert th_dinner th_firehous th_hairdresser th_register th_second time_today to_after
      to_bed to_stir train_, train_keel turn_green twice unconscious_in up_sip up_too wall_at was_on was_sing water_now
      went_fuzzy went_gray which_is woozy_in world_, yr_person"
    21: ",_asleep ,_black ,_dopey ,_good ,_horn ,_pinch ,_sleep ,_slump ,_stand ,_unconscious ,_wake 0_f 0_yr a_clock
      a_real about_thirty all_hot almost_hit am_awak am_pull and_down and_put and_slump at_thanksgiv at_work avenu_,
      baby_shower back_now befor_h blackout blackout_challeng blank blood_from booth breath_steady bump_his car_behind
      carpet_, chair challeng challeng_with clean_out cold_, color color_good conk conk_out cough_spell county_road
      crumpl dark_, dine dine_room doing_some doll doll_, dopey_and drive_around drunk_across eat_at elevator_at evening
      evenly evenly_, ey_close ey_go faint_on feel_fine felt_warm flutter_, fold_, fold_up for_mayb funny_and fuss
      fuss_is go_funny going_in gone_for gone_mayb good grill_, h_conk h_cough h_lower halfway_across happen have_black
      have_pinch him_against him_now him_so himself_again his_lodger horn_are is_ask is_back is_dead is_himself is_okay
      is_saw is_sit just_not just_pale keep_get keep_snore know_of leash_around light_in lighthead lodger lodger_on
      log_like minut_, minut_h month_along needl_at next not_come not_jerk not_really not_respond not_streetlight
      now_obviously obviously_, of_potato out_halfway out_regular out_today own_baby peopl_help person_saw potato_, puls
      rag_doll rag_on regular_as ring_every roll_up sack_of saw_log saw_th shaken skip_breakfast snore_evenly
      snore_sound so_hard sofa_and some_blackout some_peopl spell_and squeez_by station steady_, steady_snore tattoo
      tattoo_shop th_booth th_county th_dine th_fuss th_restaurant th_tabl th_tattoo thanksgiv thanksgiv_dinner then_did
      there_more thi_morn to_know to_stand toilet_, train_just turn_white up_on vision_and wake_him wake_person
      was_watch watch_him went_out were_eat wet_rag what_th why with_peopl yell_and yr"
    20: ",_big ,_dizzy ,_every ,_that ,_twice 0_year a_rag a_steady about_a an_old and_buse and_just and_over and_pinch
      and_then and_turn and_was are_drive are_squeez asleep_, avenu back_down back_with bench blood brush_his bus
      bus_has buse buse_are carpet catch conscious=no couch couch_, could depot depot_, desk dinner dog_leash ear_are
      exertion=yes feel_woozy felt_funny few_minut find floor_and foggy foggy_, for_supper fuzzy get_his gray_and
      green_, h_make h_stand hair_, has_pass his_chin his_ear his_seat is_slump is_start just_fold just_went knee_in
      lie_back like_h morn_h not_, not_hear not_react out_like person_for person_not person_stood person_up pharmacy_,
      pinch_, quick really_hot register restaurant_, room_bench round_him sauna_and scare_to sheet sip_water slide
      slide_down slump_, snore_, sound_and stitch subway_and tabl tabl_at ten_second th_avenu th_carpet th_couch
      th_depot th_kitchen th_next th_post th_shower th_third th_wall then_h thump_, time_h to_come tunnel unknown_,
      wall_, want_to which work_and"
    19: "$pulse ,_dark ,_ey ,_limp ,_line a_sheet a_wet after_a and_really answer_him anyth_h assault_kind=beaten chin_,
      clock clock_, counter_, dark ear ear_ring every_time five_month flutter from_his goe good_, h_lose h_skip him_up
      his_bus his_ey his_plate horn hot_and hous_, is_answer is_pink is_white it_again just_come just_keep just_turn
      kitchen knee_and lane_on loud minut more_car needl_, not_chest not_do not_hit obviously of_, offic_, old_, old_was
      out_drunk passing person_cough person_lock person_next person_say plate_, potato pregnancy_weeks=from_20
      pregnancy_weeks=from_24 remember restaurant saw see_him server sink snore_in so_h spell start_to th_bus th_chair
      th_church th_elevator th_heat th_intersection th_pharmacy th_sauna then thi_not thing to_urinat today toppl
      urinat_and wake_, was_look went_down went_to white_as"
    18: ",_come ,_so a_bench a_cough a_light along_, am_going am_lying am_scare and_everyth and_sweat are_open
      around_him bathroom bathroom_, bathroom_floor bed_, can_see chest_going chin cut_, dopey drift drop
      exposure_failing=yes ey fall_and feel_it floor_, front_of funny got_out h_hear h_sit had_to halfway hallway
      help_him him_to hot how in_front intersection is_like is_very it_on know know_what lighthead_, move_, not_bleed
      not_eat not_get not_open old_person open_his pharmacy pink_and plate room_, round_and run_, sit_down six_month
      stop_, subway th_bathroom th_hallway th_subway to_lie up_his vision was_doing was_fine what white_, x x_0"
    17: "$eye $saw_tool $unconscious ,_blood ,_right ,_unresponsiv about_his alert=no and_went as_a asleep at_his
      behind_him breakfast_, brush ceil_, close_, cold come_over couch_and counter county deep_and dinner_, ey_are
      feel_like find_him gas_station get_up going_and gray_, grill hard has_to have_not hear_a his_0 his_knee in_at
      juic_, laid leash medication_, morn_, on_him or_not over_in pale_and person_keep pull_in puls_, right_into sauna
      seat_, shop_and slump_over sofa stand_up station_, supper_, th_counter th_hot th_hous th_lane th_sofa third thump
      to_a to_move to_sit unknown up_with want was_under work_,"
    16: ",_still a_dog across_th against against_th along and_breath and_some anyth are_going as ask black_, blood_,
      breakfast breath_and by_, can_feel cough cry_and did_it drop_, elevator give going_up green h_open hard_and
      head_on him_down his_hair in_bed is_just is_really is_six is_unconscious its_th juic knee light lock log look_at
      month_pregnant morn_and not_take over_on peopl pink pregnant_and scare see_his sink_, sleep_, slide_off splash
      supper th_sink time_, very yell"
    15: "$heart $hot $hot_day ,_say am_at and_drop and_fall and_hit answer befor bleed_source=wound blood_pressur
      body_area=head breath bump call_, ceil edg every exposure_kind=heat fire=maybe get_him h_come h_feel hair
      head_injury=yes hear heat=yes hit_his hous is_, is_gone last_night lie line_and minut_and month new next_to offic
      out_a over_and person_just put_a seat skip sweat_, th_ceil th_edg turn urinat"
    14: "$gas_engine $pregnant $seizure ,_thi 0_m anyth_, around_his awak clean close death_raised=yes deep dizzy_,
      down_th ey_and faint_pregnant=late front going_to h_find h_know h_try heat his_breath his_own hit_him hot_,
      injury_pregnant=yes is_make its_not late_pregnancy=yes lose lower lying_on m medication middl_of neck_and night_,
      not_answer person_and pregnant road_, shop shower_, squeez tabl_, th_gas th_light to_get to_him up_to wake watch
      went_over while_h with_him"
    13: "again airway_cause=strangled belly_pregnant=yes bleed_pregnant=yes down_in drunk flu_pregnant=yes h_keep hand_,
      help his_foot hold_his is_still lane middl more not_pain now_, own pregnant=yes shock sleep sound sweat th_middl
      think_h traffic=yes"
    12: "$fell $overheated $rash $road $saw color_change=yes cut did dizzy doing eat five h_has into_his make_a night
      person_had pressur road seizure_pregnant=yes six talk_, ten try_to under_th wet"
    11: "$down $fuel asphyxia_heard=yes cry dog gas his_abdominal line out_, traffic=maybe"
    10: "$blood $burner $fall $lively $woozy electricity=maybe for_a himself talk"
    9: "$belly $fit_sign abdominal fall his_chest morn some wall"
    8: "$chest $sedated around chest not_know roll say_h sit stand time"
    7: "$lying $speech 0_person awak_, floor him_and him_on keep like_a th_floor up_, up_and when_h year_old"
    6: ",_0 after at_th cant_get old over_, really so went when work"
    5: "$floor bed down_, from_th go h_had h_just h_not make move now open out pain_, room see water while"
    4: "$meal $medicine $well ,_not a_person about across come drive feel foot going h_got h_say h_was had_a has_a him_,
      just like or out_and person_, too up"
    3: "$go $swallow $vehicle 0_, at baby call can for h_can h_cant hit of_him of_th one_of only over person_got
      person_on still th_person thi to try"
    2: "$caught $cold $hit $hot_liquid $mouth $number $useless ,_h adult=yes big cant from get got_his h_is h_were him
      is_0 is_not last on_th out_of put start there_, was year"
  32:
    34: "medical"
    33: "activation medical_alarm unknown unknown_medical unknown_problem"
    32: "activation_, party_down slumper slumper_,"
    31: ",_ambulanc ambulanc are_pile down_party for_help lifelin medical_, medical_emergency paper_are pendant
      person_call person_lying person_paper pile_up"
    30: "0_hangup alarm ambulanc_need door_lock ems_call hangup hangup_, help need_, not_voic one_down
      unknown_difficulty welfar what_wrong"
    29: "a_medical a_pair a_park alarm_, alert_alarm call_and check_, contact_, dumpster dumpster_, ems groan_and
      hear_person help_, help_from leg_stick lifelin_activation not_english of_leg pair pair_of pendant_alarm
      th_dumpster wrong_,"
    28: "alarm_not all_h ambulanc_, button button_activation call_for callback callback_, could_get down_unknown get_,
      grass_by hang_up lying_by medication_alarm or_what park_car party person_down person_slump problem_, sidewalk_,
      stick_out stop_talk that_all track_, welfar_check what_,"
    27: ",_quick a_residenc alarm_company am_watch ambulanc_and an_ambulanc asleep_, being_, button_, cant_tell check
      contact could drive_past from_behind h_could h_if just_groan make_out not_answer not_show out_what person_need
      person_rang person_sick problem quick rang_and residenc residenc_and sick_on sidewalk someth_wrong state tell_h
      tvs watch_from well_being"
    26: ",_yesterday alarm_for alway am_in asleep disconnect disconnect_, doorway get_an groan his_door his_yard lock_,
      look_out medical_alert on_callback out_from paper party=fourth party_person past_a pendant_gone person_unknown
      pile rais_him say_person stand_over stick street_, th_bus th_sidewalk th_well third_party tray tray_is upstair
      what wheel yesterday_tray"
    25: ",_that 0_from a_crowd a_help a_text activation_and alarm_activation alway_pick an_sos and_hang around_person
      bus bus_shelter call_0 can_hear come_quick crowd_around difficulty_, door_, doorway_, emergency_, foot_stick
      groan_in h_drive help_and help_button if if_h in_hour in_ohio info info_, is_asleep line_went lying_in lying_on
      mill moan near_, next_apartment not_for not_further not_pick ohio ohio_, person_alway person_groan person_yell
      pleas_come quick_, rang say_come say_help see_foot shelter shout_help sleep_or sos_and subscriber subscriber_not
      tell text_from th_door th_line th_subscriber th_track that_just there_person thump_upstair track upstair_and
      watch_sent went_dead which_hous who_come wrong_with yell yell_call yell_for"
    24: ",_disconnect ,_hang ,_homeless ,_move ,_por a_bench a_blanket a_faint a_video ambulanc_in ambulancia
      ambulancia_, an_answer and_disconnect and_look answer_at apartment_upstair asleep_or attack_person bark_for
      been_bark bench blanket_in blind build_, bus_stop call_him camera camera_that cant_his car_that check_th company
      could_hear crowd curtain_have dog_been door_is driver_head drop_th faint_voic favor favor_, field_behind for_0
      go_near ground_by head_down hear hear_his hear_th help_on him_an him_or his_elderly his_steer holler_help
      homeless_, is_sleep it_cut know_, languag languag_, light_with line_drop lock_on mailman_and monitor_,
      need_ambulanc need_help next_build over_him party=third party_, person_across person_curtain person_holler
      person_medical person_scream person_shout person_that phone_drop pictur_and por por_favor relay relay_servic
      same_spot sat_through scream_for shelter_, shut_for spot_sinc steer_wheel th_grass th_insid th_lock th_phone
      th_pictur th_relay that_sat think_there three_light typ_need upstair_, video_call voic_call wave_for wheel_at
      wrong"
    23: ",_answer ,_bench ,_brown ,_bush ,_doorway ,_hear ,_mail ,_newspaper ,_passing ,_welfar ,_worry 0_a a_call a_for
      a_mrs a_pendant a_report a_shop activat activat_in activation_with adt adt_, almost_run alway_put am_across
      ambulanc_to and_lung and_snap another_state any_medic any_paramedic at_fourth been_activat been_shut bench_in
      big_thump blind_bend blind_up bus_, by_eight cant_leav car_there clerk_told come_near contact_at cord_been
      dog_stand door_say doorway_and embankment embankment_from fall_button foot_through fourth_and from_his grass
      h_alway hang hedg_on his_balcony his_blind his_button his_pendant his_tvs his_window if_awak in_unit intercom
      intercom_, is_adt is_life is_lifelin its_noon just_moan kill_any knock_, level_two life_alert lifelin_,
      line_around line_open lock lot_and lung_when meal medic medic_who medical_button medical_on medical_pendant
      mill_lane moan_, motel_, newspaper newspaper_, nobody_see nobody_speak not_detail not_like offic_opposit on_level
      opposit opposit_, pain_any paramedic paramedic_who passerby passerby_saw passing_, pendant_press person_wave
      phone_say pictur press_at pull_cord push_his quick_and reach_him reach_his report_of room_six rottweiler_stand
      saw_person security security_here see_a see_much see_person see_what sent_him shelter_at shop_doorway slump
      slump_on snap_when sos stairwell_, state_, th_callback th_embankment th_intercom th_residenc th_street th_yellow
      third_floor to_reach told_to tvs_been twelv_and unit_twelv video was_told welfar_, why_, will_pain window_,
      yellow_line"
    22: ",_across ,_asleep ,_button ,_downstair ,_english ,_heart ,_idea ,_keyholder ,_know ,_lockbox ,_moan ,_next
      ,_pendant ,_sure ,_thud ,_upstair a_button a_television a_wheelchair about_run across_th address address_,
      alarm_is alon_, an_0 and_just and_through apartment apartment_, back_lot background background_, brown_, build
      bus_station button_press call_, call_center cant_make cant_rais carrier_and come_, company_here cut_off
      deliver_meal door_h drive_on drunk_or eight_and elm_and emergency emergency_signal for_an from_insid gas_pump
      guardian_medical h_hear have_call hear_was help_through him_move him_yell his_address his_dog his_moan idea idea_,
      in_another in_vehicle=yes is_guardian is_yell just_about just_run keyholder keyholder_, live_alon lockbox
      lockbox_, lying_half mail meal_on medical_monitor moan_and next_door nobody not_contact of_mill on_wheel or_a
      or_pain park park_, pendant_, person_littl person_next person_sinc person_stand person_typ phone phone_with
      pleas_, press_for road_in run_back run_him screen_door see_on sinc_friday slump_over state_away still_down
      store_yell street television television_in tell_, tell_anyth th_background th_camera th_key th_next th_stairwell
      th_tvs th_vacant then_it third through_three truck_just tvs_on two_state up_by upstair_call vacant_lot was_on
      what_for wheel_here wheel_in which whole_time yard_and yell_to"
    21: ",_alarm ,_alley ,_blind ,_check ,_day ,_for ,_hall ,_knock ,_sidewalk ,_stop ,_subscriber ,_tell ,_wall
      ,_window a_bus a_fall alarm_at alert am_two ambulanc_at an_arm and_run and_wave answer arm_onc balcony_, behind_th
      bench_across brown bus_driver button_and call_an camera_show can_see can_tell cant_reach company_, condition_,
      doorbell doorbell_camera downstair_, engin_off fast_to floor_, for_, front_walk go_up going_off going_too gone_off
      ground_outsid guardian h_almost h_deliver h_live h_will heart_condition his_doorbell his_rottweiler holler insid_,
      is_block just_stop kroger kroger_lot laundromat laundromat_, leav_th littl_person lot lying_, lying_at mail_,
      mailman mill_road morn_, move_, move_an near need next not_been not_get not_going not_idea off_ramp on_mill past
      person_not person_push position position_an pump_, railroad railroad_track residenc_, run_up same_position
      say_call shout signal_and sinc_morn stairwell steer stop_, subscriber_, sure_, tell_if th_alarm th_build
      th_doorway th_kroger th_laundromat th_mailman th_off th_pull th_railroad th_same th_shelter that_his then_th
      thud_, to_call to_see tower_, vacant was_breath was_going water_tower were_move will_kill"
    20: ",_could ,_door ,_engin ,_light ,_lock ,_nobody ,_pleas ,_room a_mail all_morn alon am_drive am_not an_emergency
      at_a been_in being bend_, blind_, block_th bush_, condition day_, difficulty drop_, elderly_person english_,
      get_over half_on have_a hear_, his_watch hous_and is_at is_say just_come key_in line_of meal_, motel noon_and
      not_move not_respons not_stop not_want on_elm only_a over_there person_or person_phone person_sit press rais
      rottweiler same servic_, show_a slide_out speak_, stop_and talk_and text th_dark th_ground th_motel th_wheel
      thi_is to_go told watch wave_a why will worry_,"
    19: "$go_off $road ,_just ,_monitor ,_park alley alley_, almost am_a and_drop and_only and_stop answer_, b_a balcony
      bark bench_, bush call_from call_out cant_see carrier center center_line clerk come_over could_b dead_, downstair
      drive_by elderly elm floor_and fourth friday_and gate_, have_his here_, his_front his_hous homeless is_drunk
      just_say key know lock_and lot_, mail_carrier monitor mrs mrs_, need_an noon offic offic_and out_again parking_lot
      person_so person_upstair phone_, phone_and pick_up pleas ramp_, reach say_, say_someth six_, slump_in station_,
      th_apartment th_blind th_clerk th_third through_th thud thump unknown_, wave well wheelchair_, window worry"
    18: "a_littl a_week and_need and_then at_his bat_, bend blanket cant_stop ceil_, curtain driver_, drop english
      friday ground h_slide have_not hear_a hedg here_and him_from his_offic hour_, hous hous_, insid leav medication
      much_, not_come old_person out_here past_, person_just report screen sent signal sit_in speak still_out th_field
      th_hedg th_offic th_park th_parking th_screen too_fast tower under_a what_happen wheelchair while_, yard yell_and
      yet yet_,"
    17: "$collapsed ,_say a_bat a_heart a_while alert_, am_th and_all any been_on behind_his bottom_of by_, car_and
      center_, deliver for_three for_two h_move h_see hall_, happen_, heart_attack him_over in_0 its_not lane_, level
      life light light_, of_it onc_, open_th or_cant parking passing person_and person_under porch_, ramp road road_,
      run_into run_over saw see_him see_his servic sleep spot still_on sure th_center th_gate th_old then twelv two_,
      two_day typ walk_, work_, yell_, yellow yesterday"
    16: ",_cant 0_year a_big around_th bat breath_and call ceil collaps_in come_through dark_, dead dog door driver
      eight engin field gate got_an h_know happen is_down is_still lung on_and outsid_th person_collaps pick sat see_th
      shop sick snap step_and th_ceil th_gas th_road th_side th_step th_store there_was three_day told_him traffic=maybe
      voic what_h"
    15: "$machine $pit $responder $saw_tool a_truck another anyth_, at_work away_, back_in block car_, come_in door_and
      h_, h_open hall his_car is_th lying open_, person_run porch run_out side_of so_h th_bottom th_driver th_window
      time_, unit violence=maybe wall_, was_a with_not"
    14: "$afar am_at attack away bottom cord dark drunk have_had heart him_to is_going kill lane much not_know onc
      outsid over_and over_his person_come pump push put_his scream show shut six store th_whole there_not to_him up_to
      week_and"
    13: "$heart a_car anyth b bad_air=maybe cut day_and down_in fast front gas h_come his_foot its_still of_a over_th
      slide talk_, th_water to_get"
    12: "$fuel again_, animal=maybe collaps drive faint_heart=yes half heart_condition=yes knock th_back whole"
    11: "$burner $lying and_cant and_say line think_h violence=yes week"
    10: "$saw alert=no by_th down_, here in_a off_and or th_floor up_and"
    9: "across behind day floor h_can move person_on"
    8: "can say_his see stop there_, there_a"
    7: "$public_place $stop foot littl morn on_a that who"
    6: "$animal $down $floor $medicine $speech a_person by conscious=no h_not person_at through"
    5: "$indoors an around for_a from him_and hour make off_, open run stand talk with_his"
    4: "$vehicle ,_a ,_not and_there car for from_th go person_, say someth step there thi three when_h"
    3: "$asks $exertion $fit_sign $height $missile $muddled am awak_, big down h_am look on_th say_h sinc to_th too
      year_old"
    2: "$roadside $small_thing $spike $structure $thing $useless again and_not and_th cant h_cant h_were had_a is_not
      just leg not of_th old over person_been truck wall when"
  33:
    38: "transfer_,"
    36: "transfer"
    35: "interfacility interfacility_transfer"
    34: "transport_,"
    33: "bls palliativ transport"
    32: "bls_transfer not_emergent stabl"
    31: "$facility accept care doctor_want facility hospic hospital is_stabl move_to need_a nurs_at routin stabl_,
      stretcher to_hospital"
    30: "a_stretcher admit discharg emergency_room facility_transfer hospital_, hospital_for hospital_to order
      palliativ_care person_going routin_transport skill take_over th_hospic unit university"
    29: ",_paperwork comfort doctor doctor_, doctor_order h_need hospic_nurs inpatient need need_his nurs paperwork
      ready ready_, replacement_, skill_nurs th_doctor transfer_to transfusion transfusion_, unit_,"
    28: "$clinician ,_accept a_direct accept_, als arrang bed_at care_, cath_lab county direct direct_admit ed g_tube
      inpatient_unit lab_, mercy person_from replacement st_, th_emergency th_inpatient to_university transport_for
      university_for want_a"
    27: ",_routin ,_stabl a_bed a_discharg a_hospic als_, and_need appointment at_county at_st back_to center center_,
      charg_nurs comfortabl_, discharg_, ed_to facility_to foley gurney gurney_, him_move hospic_, intensiv
      intensiv_care is_th lab manor nurs_facility nurs_home on_comfort over_to paperwork_ready regional rehab rehab_,
      sent st th_charg th_family valley want_him"
    26: ",_schedul a_critical a_ct a_stabl accept_at accept_by ambulanc_to at_valley bls_, care_at chart_, comfortabl
      county_, critical ct_, go_by his_provider hospic_hous is_comfortabl lakesid long_term need_to need_transport
      nurs_, other_hospital person_accept pine provider replac request_transport schedul sent_in sent_to stabl_person
      take_to term_acut th_intensiv th_nurs th_university thi_is transfer_g transport_to tube_replacement vital want
      ward who_need x_ray"
    25: ",_ann ,_bed ,_luke ,_need a_transfer abnormal acut admit_from am_th ann bed_ready call_from cath charg chart
      clinic_to ct emergency fourth_floor luke luke_, mapl_court observation out_for person_sent physician
      physician_order stretcher_, th_fourth th_long th_main th_regional to_room to_take town_, unit_to urgent_care
      valley_hospital vital_are would_like"
    24: ",_nurs a_0 a_psychiatric at_lakesid bring_a brought_home clear_with clinic comfort_measur facility_, for_respit
      g going_to have_a him_brought hospic_here hospic_person in_for lakesid_, like_him mapl measur measur_and medically
      medically_clear need_an need_move nurs_want palliativ_unit person_medically replac_, respit respit_, ridg send
      stabl_and term th_hospital th_palliativ thi_afternoon to_have to_person tube urgent"
    23: ",_admission ,_admit ,_discharg ,_doctor ,_hgb ,_pedestrian ,_to ,_ward a_bls a_neonatal a_picc a_rehab a_return
      abnormal_lab across_town acut_hospital admission admission_, admit_, als_crew am_call an_appointment
      appointment_for arrang_an at_nurs bed_bound been_discharg bls_unit book book_a bound bound_and burn_center
      by_ground by_gurney by_wheelchair case case_manager center_by comfort_care consult consult_, county_hospital court
      cpr_trained=yes crew_, death_raised=yes decid decid_on dialysi_unit discharg_back discharg_going drip drip_,
      ed_transfer facility_request family family_decid family_want finish_his floor_to foley_replacement for_abnormal
      for_foley for_neurosurg for_pain from_mercy going_from going_home hgb hgb_0 his_move his_treatment home_request
      hospic_tonight is_bed is_riversid manager_arrang manor_, mercy_to need_als need_take need_transfusion neonatal
      neonatal_team neurosurg neurosurg_consult not_rush nurs_and oak_manor on_oxygen order_transfer pain_control per
      per_doctor person_comfortabl person_finish person_stabl person_take picc picc_line potassium ray rehab_facility
      return return_trip riversid riversid_hospital room_per stretcher_car stretcher_for take_back team team_going
      th_burn th_case th_dialysi th_transfer to_book to_county to_ed to_emergency to_go to_oak town transfer_center
      transfer_skill treatment_and trip_by unit_for want_his ward_, wheelchair_car with_hospic"
    22: ",_als ,_appointment ,_bls ,_cath ,_comfort ,_community ,_ed ,_gurney ,_imag ,_nonemergency ,_order ,_palliativ
      ,_replac ,_skill ,_stretcher ,_transport 0_0 0_west a_drain a_hemoglobin a_heparin a_monitor a_palliativ a_swell
      a_vent abnormal_potassium afternoon_, ambulanc an_abnormal and_lab ann_, appointment_, are_stabl arrang_it
      at_baselin at_elm at_general at_regional bed_four been_accept birchwood birchwood_manor bleed_going
      blood_transfusion burn_unit by_neurosurgery call_doctor campus campus_for care_call care_center care_truck
      center_for center_who chest_x comfort_, community community_hosp court_nurs critical_care critical_potassium
      doctor_would down_bed drain_placement drip_going elm_court f_, fever_th foley_need for_overnight for_symptom for_x
      four_been fourth from_home from_shady go_out hall_sent has_an has_arrang heart_hospital hemoglobin hemoglobin_of
      heparin heparin_drip him_see him_sent his_care his_foley his_nurs his_sent home_, home_on home_to hosp hosp_to
      hous_here imag imag_, infirmary infirmary_, interfacility_als is_mapl is_maplewood is_northsid its_th jail
      jail_infirmary lab_across like_sent main_campus main_hospital management management_, manor_here maplewood
      maplewood_nurs need_replac neurosurgery neurosurgery_across nicu nicu_transfer nonemergency nonemergency_,
      northsid northsid_emergency not_distress nurs_call nurs_center nurs_has nurs_on observation_, on_chart on_two
      order_, order_a order_his order_on overnight_observation palliativ_, palliativ_person paperwork_, person_lift
      placement placement_, potassium_and provider_want ray_, ray_and receiv_, regional_, regional_stroke replac_and
      request ride ride_along ride_with room_at routin_, routin_send schedul_, schedul_transfusion send_out sent_out
      shady shady_grove skill_, stretcher_transfer stroke_center sunris sunris_care surgery_center swell_leg
      symptom_management team_ride th_clinic th_jail th_physician th_rehab th_trauma th_ward to_bring to_burn
      transfer_for trauma_center truck_for two_drip unit_step university_, vent vent_person want_mr ward_at west west_,"
    21: ",_chart ,_drip ,_facility ,_patel ,_rao ,_team ,_unit ,_vent 0_year a_blood a_gastrointestinal a_head a_higher
      a_possibl a_two admit_for als_transfer an_als an_ambulanc an_intubat and_delivery are_send attack_going baselin
      baselin_, by_ambulanc by_doctor cant_go cardiac_intensiv care_and care_downtown care_here care_on celluliti
      celluliti_, clot_in delivery_at dialysi downtown downtown_, ed_, for_celluliti general_, grove grove_, here_, hi_,
      higher_level his_g home intubat intubat_person is_doctor is_karen is_mercy is_pine it_put karen karen_at main
      memorial memorial_for mercy_ed need_him of_care old_person on_call patel patel_clinic person_need person_transport
      person_with pine_ridg possibl_blood potassium_, provider_need psychiatric_person put_back rao rao_, ridg_nurs
      room_, room_0 send_a step_down surgery th_on to_memorial to_st treatment two_unit unit_hanging university_cath
      valley_, vital_,"
    20: ",_amin ,_dialysi ,_hall ,_hospic ,_physician ,_room ,_truck ,_vital 0_f a_chest a_ride acut_care admit_bed
      along_, am_with amin amin_offic an_mri an_person ann_to are_normal are_sign arrang_for at_mercy at_person at_pine
      at_ridg blood_clot car_to care_facility control control_, coordinator_, county_for court_, court_skill dependent
      dependent_person dialysi_, discharg_planner elm f floor_at for_iv for_vascular from_mapl go_from have_accept
      have_arrang have_it hi higher his_observation his_unit his_vital hospic_inpatient inpatient_coordinator is_lakesid
      iv iv_antibiotic labor_and lakesid_rehab level_of manager medical_center mercy_, monitor_pleas mr mr_, mri mri_,
      not_siren oak observation_unit offic_at on_0 on_pine order_are pedestrian_, pine_, pine_valley planner planner_at
      regional_hospital ridg_medical room_for sent_over stretcher_transport surgery_, th_cardiac th_cath th_discharg
      th_surgery tube_replac vascular vascular_surgery ventilator_dependent want_an"
    19: "a_ventilator afternoon and_on bring clinic_, coordinator crew lift_, normal_and on_hospic out_his person_back
      person_home person_pull person_to pull_out receiv th_heart th_home tube_and would"
    18: "along antibiotic_, for_an gastrointestinal gastrointestinal_bleed head_bleed long monitor monitor_, month_old
      not_light oxygen_, psychiatric sign_, to_a to_his tonight_, trauma vent_,"
    17: "$pulse ,_monitor 0_month bed_, brought call_, clear clot_risk=yes delivery feed_tube finish general go_in
      going_for ground_, have_his his_feed home_from hous is_at it_in of_0 overnight pedestrian symptom take_a th_other
      ventilator wheelchair x"
    16: "$sudden cardiac for_a get_it h_would hanging_, hous_, in_to labor level line_and other person_has person_out
      pleas_, see_, sign two_person"
    15: "a_heart antibiotic at_a clot feed have_an heart_attack is_a person_who th_leg trip truck_,"
    14: ",_thi ,_two a_fever am_a car_, drain ground hall in_bed leg_, normal oxygen pleas possibl stroke tonight"
    13: "bleed blood heart lift medical offic"
    12: "$heart and_cant aspirin_warned=yes attack bleed_, bleed_thinners=yes blood_thinners=yes fever flu_symptoms=yes
      month or_not swell th_bed"
    11: "bed from_his to_th"
    10: "$allergen $swollen call here room"
    9: "move thi"
    8: "flu_chest_heard=yes go heart_attack_signs=yes"
    7: "for going year_old"
    6: "$animal $blood from_th who"
    5: ",_0 across old take to truck with_a"
    4: ",_th a_person step"
    3: "$asks $fall an by from"
    2: "floor h_have has_a have is_on line year"
  34:
    34: "automatic crash notification onstar"
    33: "automatic_crash crash_notification detect notification_,"
    32: "a_crash automat impact"
    31: "a_collision acn_signal=sensor airbag an_automatic crash_, crash_and crash_detection detect_, detection impact_,
      report report_a telematic"
    30: "a_severe deployment detect_a iphon occupant_, onstar_crash owner_of signal vehicl_,"
    29: "$vehicle_crash a_vehicl acn_signal=severe advisor airbag_deploy alert an_airbag car_crash connect coordinat
      coordinat_, deploy deploy_, his_vehicl is_onstar messag occupant of_thi onstar_, receiv receiv_a voic_contact"
    28: ",_center a_rollover airbag_deployment an_alert automat_messag been_detect center_, collision detection_,
      frontal iphon_crash is_an location messag_, not_voic respons servic_, signal_from th_vehicl vehicl"
    27: ",_airbag alert_from alert_not alert_that connect_, crash_alert driver_say emergency_servic follow front_impact
      have_receiv it_detect onstar_advisor party=fourth person_watch sent_a servic starlink subaru subaru_starlink
      telematic_crash th_owner thi_is two_occupant vehicl_report"
    26: "0_occupant a_frontal airbag_, an_automat bmw bmw_assist center crash_has crash_respons crash_signal
      deployment_and emergency_call follow_, for_location ford from_a member messag_from not_respond one_for owner
      person_phone press_one severe severe_car severe_crash side_impact th_occupant thi_phone vehicl_emergency
      was_detect with_airbag"
    25: ",_press a_fleet alert_, app automatically automatically_after cabin_, call_h car_call collision_alert
      driver_not emergency fleet fleet_monitor got_an h_automatically h_receiv have_an line_for monitor_servic
      notification_airbag onstar_automatic sensor stay_on th_crash that_his truck_sent"
    24: ",_side 0_say a_pin advisor_report am_with and_give automat_crash automatic_collision call_from call_with
      cant_rais collision_and collision_notification detection_call from_vehicl has_been life_0 multipl_airbag
      not_answer occupant_detect phone pin_, report_front rollover sent starlink_call th_cabin th_driver voic"
    23: ",_hello a_ford a_front a_jeep airbag_notification airbag_out alert_and alon_and and_call and_is app_respons
      automatic_notification been_in cabin collision_, contact_, crash_with devic driver ford_vehicl guardian_,
      has_occur has_report has_trigger highway_0 him_a his_system impact_with insuranc insuranc_app is_bmw is_sirius
      is_toyota its_sos jeep_, merced merced_emergency nissan nissan_emergency not_pick notification_from
      notification_of occupant_not occur occur_in on_highway phone_detect phone_register register_a respons_team safety
      safety_connect sirius sirius_xm sos_after system system_show th_insuranc toyota toyota_safety trigger_its
      vehicl_has watch_, xm xm_guardian"
    22: ",_an ,_automat ,_coordinat ,_deployment ,_detect ,_frontal ,_gps ,_impact ,_iphon ,_location ,_longitud
      ,_member ,_messag ,_notification ,_one ,_record ,_signal ,_stay ,_telematic ,_unknown a_googl a_map a_member
      a_sedan a_side a_signal advisor_, advisor_here an_appl an_impact app_monitor appl_watch as_follow assist assist_,
      assistanc assistanc_, automat_, automat_alert automat_call automatic_, automatic_alert automatic_call
      belt_tensioner call_, car_servic car_told collision_has collision_signal connect_car contact crash_rest=rolled
      crash_was deployment_, deployment_signal detect_on detection_alert devic_at devic_sent emergency_messag
      follow_coordinat for_coordinat from_an from_one frontal_, frontal_collision frontal_impact g_impact googl
      googl_pixel gps_, hard_impact have_fired hear_groan high_g him_its his_call his_phone his_rider hyundai
      hyundai_assistanc impact_alert impact_has impact_was injury_unknown iphon_, iphon_was is_alon is_as is_kia is_th
      is_volvo it_sent its_belt kia kia_connect latitud latitud_, location_is location_to longitud longitud_, map_pin
      may_need member_, member_vehicl monitor_here motorcycl_app on_thi onstar_center person_truck phone_may phone_say
      pixel pixel_, rais rais_person rais_th record record_, register respons_center rider_devic rollover_with sedan
      sedan_and sensor_report servic_call side_airbag signal_, team_, telematic_, telematic_automatic tensioner
      tensioner_have th_follow th_onstar th_user th_wearer thi_devic thi_iphon thi_watch to_follow truck_report
      unknown_injury user_has vehicl_sensor volvo volvo_on watch watch_detect watch_has wearer wearer_has"
    21: ",_injury ,_sensor ,_subscriber ,_watch 0_assist a_chevy a_high after_an arm_pain call_center car_has
      center_here chevy chevy_taho contact_with crash_on detect_in driver_who emergency_center ford_0 got_voic gps
      guardian have_coordinat hear_moan hear_movement hello_, his_truck is_report is_subaru jeep location_, location_or
      monitor on_call or_stay phone_was question_, receiv_an respons_from rollover_alert sensor_, show_a signal_with
      starlink_, subscriber_, taho taho_, telematic_center th_line thi_vehicl trigger unknown user vehicl_is voic_in
      with_two"
    20: ",_driver ,_multipl a_rear alon assist_call automatic_emergency belt_show cab_phone call_after car_sensor
      driver_alon driver_on fasten fasten_, fired_and hear_voic hello high_impact his_location impact_collision map
      movement movement_, multipl not_one only_hear phone_, place_an press radio radio_, rear_impact say_it sensor_place
      shaken_, show_fasten signal_and sos stay stop_dead th_radio watch_say with_an"
    19: ",_alert after_th an_accident an_emergency answer_him appl front have_th hear here_with highway his_cab his_car
      is_answer is_shaken may not_respons one_driver question sent_him show subscriber team unknown_, who_say
      wrist_pain"
    18: ",_occupant ditch_, driver_, give_him groan_, h_hear injury is_pain life not_in rollover_, shaken speak_,
      th_ditch was_in with_one"
    17: ",_belt a_hard after_a and_stop belt cab can_hear g h_, has_not hear_th high moan_, need_help rider
      traffic=maybe"
    16: "$user ,_two a_car crash_kind=bike ditch groan h_only help_, here_, in_thi moan motorcycl rear speak to_his"
    15: "$machine accident accident_, am_in answer car_and fired injury_, line_, not_pain told told_him"
    14: "call car_, from_his help his_wrist is_a pin place with_not"
    13: "as dead_, for_th give not_move of_a or_not person_is wrist"
    12: "$bicycle and_cant hard injury_any=yes"
    11: "body_area=arm dead have_a need"
    10: "$road conscious=no death_raised=yes thi"
    9: "$crash ,_a in_a"
    8: "car here one_of th_car"
    7: "$unconscious $vehicle after truck"
    6: "$speech an line say_his"
    5: "$heavy ,_th from pain_,"
    4: "$down has of_his side"
    3: "$missile and_not from_th h_got is_not or pain person_been say_h with_a"
    2: "$woozy one who"
  36:
    27: "outbreak tast_,"
    26: "expos"
    25: "covid covid_and got_covid his_tast tast"
    24: ",_tast contagious contagious_, expos_in outbreak_and th_outbreak was_expos"
    23: "and_chill"
    22: ",_expos ,_isolation ,_mask ,_outbreak ,_pandemic ,_positiv ,_quarantin ,_smell covid_, isolation isolation_,
      mask_, outbreak_, pandemic pandemic_, quarantin quarantin_,"
    21: "a_cough flu_heard=yes have_lose mask"
    20: ",_fever ,_test expos_, test_,"
    19: ",_cough flu_symptoms=yes positiv_, smell_,"
    18: "chill_, lose_his positiv test"
    17: "chill fever fever_and"
    16: "a_fever fever_,"
    15: "cough_and lose smell"
    14: "cough cough_,"
    13: "h_has"
    10: "bad_air=maybe"
    3: "has_a"
    2: "and_a"
  37:
    29: "evaluation"
    28: "evaluation_, nurs_request request_evaluation"
    27: "request"
    26: "clinic_,"
    24: "clinic doctor_is evaluation_for facility_doctor is_request request_an room_evaluation th_facility"
    23: ",_clinic ,_evaluat evaluat evaluat_, facility for_evaluation nurs_practitioner practitioner practitioner_at"
    22: ",_facility request_, take_in"
    21: ",_request an_emergency facility_, th_clinic"
    20: ",_nurs nurs would_like"
    19: "$clinician ,_doctor"
    18: "$facility doctor doctor_, emergency_room"
    17: "in_for th_nurs"
    16: "h_would nurs_,"
    15: "emergency is_th would"
    13: "person_take"
    12: "thi_is"
    2: "for_a"
  38:
    31: "secur secur_,"
    29: "deputy"
    27: "$responder ems_, officer polic_request request request_ems"
    26: "ems his_location"
    25: "custody custody_, scene"
    24: ",_scene a_transport engin_0 request_a scene_request transport_unit"
    23: "cole cole_, deputy_ask deputy_cole diaz diaz_, dispatch dispatch_, for_medical his_deputy is_deputy is_officer
      location location_for medical_at officer_diaz psap_heard=yes sheriff sheriff_dispatch"
    22: ",_custody ,_deputy ,_trooper deputy_, engin officer_, polic trooper trooper_,"
    21: "ambulanc_at an_ambulanc ask_for engin_, him_an location_, on_scene request_, scene_secur th_traffic
      traffic_stop"
    20: ",_engin ,_request in_custody"
    19: ",_roll 0_on ambulanc need_an polic_, unit_,"
    18: ",_polic ambulanc_to roll_him scene_, transport"
    17: "ask unit"
    16: "medical traffic"
    15: "$burner thi_is"
    14: "stop_,"
    13: "at_his h_need"
    12: "need to_his"
    10: "$road"
    9: "traffic=maybe"
    2: "roll"
