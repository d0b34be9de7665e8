# How much each clue speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_scale: 0.85

word_weights:
  1:
    36: "abdominal_pain"
    34: "pain_x"
    33: "low_on lower_abdominal person_abdominal"
    32: "abdominal_,"
    31: "0_hrs abdominal abdominal_is doubl_over groin groin_pain his_abdominal his_testicl history_gallston hrs
      testicl"
    30: "$belly abdominal_button abdominal_cramp abdominal_swell bad_abdominal crohn cyst epigastric epigastric_pain
      hard_as has_abdominal hernia navel testicl_,"
    29: ",_abdominal ,_problem abdominal_and abdominal_hard abdominal_has after_eat appendix bloat crohn_, curl curl_up
      doubl h_touch his_lower his_navel hrs_, is_curl is_doubl lower ovary pain_low th_right touch_it ulcer up_scream
      with_terribl"
    28: ",_distend ,_vomit abdominal_sinc an_ulcer bad_pain burning_in cramp cramp_so cyst_on distend distend_, down_low
      f_abdominal groin_and his_appendix his_ovary is_pregnant is_roll live_on lower_left not_his not_uncurl noth_come
      ovary_and over_hold pain_nausea scream_if ulcer_and upper woozy_on yeah"
    27: ",_guard ,_history ,_rigid a_burning abdominal_been abdominal_get abdominal_on ago_so and_groan appendix_,
      been_live bent_in bloat_, button_and colonoscopy_thi colostomy colostomy_bag cramp_is diverticuliti fierc
      gallbladder got_terribl greasy guard_, half_, hi_, his_colostomy his_middl his_side ibuprofen in_six is_kill
      just_gas knee_up low_down middl_, navel_, not_pregnant not_walk of_better on_ibuprofen pain_by pain_down pepto
      person_diverticuliti person_wake right_and terribl_pain thi_bad through_to up_hard up_under upper_abdominal"
    26: ",_febril ,_lower 0_day about_hold and_tight awful_cramp better_, bore colonoscopy cramp_, cramp_have cramp_on
      febril_, got_home h_usually has_pop hernia_has hi history history_diverticuliti hold_his in_half it_goe its_his
      knot like_person loss_surgery low never_been not_that pain_sinc pain_up pain_wors pancrea pancreatiti person_h
      person_hernia push_back right_rib roll_about say_its so_its start_by stockroom_floor straight_, terribl
      testicl_pain th_stockroom that_his tonight_it up_straight vomit_twice waistband was_drink weight_loss
      whole_abdominal with_is work_with wors x x_0 yeah_hi year_ago"
    25: ",_alcohol ,_epigastric ,_upper a_hot a_really again_h am_lying ask_him been_cramp been_pain been_thi burst_,
      button by_his cramp_sinc drum_, fry_chicken gnaw got_abdominal got_thi h_scream h_vomit his_groin hunch is_blow
      it_start its_not its_wors left_and m_severe not_go noth pace_and pain_in pain_so period periumbilical
      periumbilical_pain person_twist pop_out right_sinc scream_that severe_periumbilical sinc_last six_day start_round
      stockroom straight swell_up tear_in thi_pain tonight_its twist twist_a was_, was_just wave_, weekend_and
      yo_person"
    24: "a_abdominal a_caregiver a_cyst a_flare a_lifeguard a_pain a_sink abdominal_all and_bloat and_thi and_tonight
      around_bent around_on as_touch at_four awful bed_hold bulg burst diverticuliti_is febril feel_its fierc_,
      get_fierc goe got_awful groan groan_when guard h_eat h_groan h_so h_yell had_thi his_crohn hrs_after ibuprofen_,
      is_ten is_unbearabl just_burst kill_him lady_room loss lower_right not_chest over_with pain_after pain_get
      person_has press_on right_abdominal rigid_, roll_around scream sharp side_down sinc_lunch sink_feel someth_tear
      straighten straighten_up sudden_groin terribl_gas th_abdominal th_cramp th_lady th_lower touch touch_his
      unbearabl_, vomit_, vomit_brown weekend went_woozy"
    23: ",_beltlin ,_bloat ,_gnaw ,_hunch ,_knot ,_navel ,_pulsat ,_right ,_waistband a_bad a_basketball a_bulg a_ghost
      a_sewer abdominal_that across_his all_across all_hunch all_woozy am_call an_ostomy and_scream aneurysm_there
      another_level appendix_out as as_a baby_keep bag_for bed_with been_kick been_six been_up beltlin_, bent_like
      big_and big_greasy bloat_and block_it breath_away breath_from brown_, bulg_by clean_for coal_in day_, draw_his
      drum eat_, eat_pizza endometriosi endometriosi_, every_bump every_hour feel_bloat flare floor_hold for_is
      four_operation from_practic fry gallbladder_out gas_, get_block get_tighter ghost ghost_, gnaw_, goe_and
      gone_purpl got_crohn got_cyst got_pancreatiti greasy_meal groan_, gym_class hand_low has_pain have_endometriosi
      hernia_pop him_pepto him_press his_couch his_diaper his_gallbladder his_insid his_privat history_, home_from
      hot_coal hunch_, hunch_and in_knot in_mexico is_another is_big is_stay is_walk it_come it_get it_just it_throb
      its_just its_low jelly_in just_cry just_wind keep_draw knot_in knot_sinc last_year level_, lifeguard_, like_across
      littl_temperatur meal meal_and mexico mexico_and more_pain much_h nausea nausea_and navel_and navel_that not_am
      not_blood not_did not_even one_burst operation_on ostomy ostomy_and out_friday out_monday pain_instead
      pancreatiti_again pant_touch pepto_and period_cramp person_doubl person_visit pizza pizza_, pop_got privat
      privat_pain problem_, pulsat pulsat_, putty_and really_bad really_sharp really_wrong rib_, right_part right_side
      ring_h rip_in road_pain say_every sharp_h sharp_pain side_and side_has side_swell side_that sinc_dinner sinc_gym
      sinc_supper so_bad so_much so_sharp someth_really someth_twist stand_straight start_while stay_with surgery
      surgery_in taco_truck th_left th_upper th_waistband that_been that_weight these_awful thi_feel throb_in tighter
      tighter_and to_ring tonight twist_in unbearabl up_say upper_right visit visit_and vomit_smell waist waist_and
      waistband_of walk_bent was_jelly watch_an with_awful wors_every wors_instead wrong_insid yell_when"
    22: ",_antacid ,_appendix ,_belch ,_bowel ,_bulg ,_burp ,_coliti ,_colon ,_constipat ,_crohn ,_cyst ,_drum ,_fatty
      ,_gallbladder ,_gas ,_greasy ,_groin ,_intestin ,_liver ,_nauseous ,_onset ,_ovary ,_pancrea ,_pelvic ,_pepto
      ,_period ,_quadrant ,_rebound ,_ribcag ,_scrotum ,_sinc ,_spicy ,_sudden ,_tender ,_testicl ,_these ,_thi ,_um
      ,_waist ,_wave ,_writh ,_yeah a_colonoscopy a_fifth a_gastric a_step a_stitch abdominal_are abdominal_like
      abdominal_look abdominal_really abdominal_to all_it all_through ambulanc_for an_aneurysm and_kinda and_lower
      and_moan and_shriek and_what and_winc aneurysm antacid antacid_, b_bad b_touch babysitter_say bad_, bad_h bad_sinc
      bag_all bathroom_rug bed_sinc been_build been_curl been_moan belch belch_, below_his beltlin bet bet_money better
      big_drinker bigger_than bone_on bore_straight bother_person bowel_, brown build_all bump_in burp_, button_sinc
      button_yesterday can_feel can_push cant_straighten caregiver_, chicken class_, coliti coliti_, colon colon_,
      color_of constipat_, cramp_below cruis_, cry_on cyst_, deep_pain dementia_so drink_all drinker_and drive_any
      eight_year even_sip ever every_few excruciat excruciat_, fatty fatty_, fetal fetal_, fierc_sinc fifth_grader
      fire_roast firm firm_and floor_hug four_, from_ohio from_volleyball gallbladder_, gas_and gastric gastric_bypass
      goe_quiet grader_with greasy_, groin_, groin_that h_straighten had_abdominal had_that hard_and has_an hernia_,
      hip_bone his_colonoscopy his_doubl his_eight his_hernia his_pancrea his_right home_and hour_out hug_his hundr_mile
      in_day instead instead_of intestin intestin_, is_pace is_visit is_vomit it_wake its_excruciat just_ask keep_grab
      knee_, knife_in like_thi liver_, look_bigger lump_in lunch_h lying_on may_and menstrual menstrual_, mile_and
      moan_about movement_in much_as never not_anyth not_kick not_pass not_straighten now_its of_putty offic_with
      one_side onset onset_0 ovary_, own_and pain_around pain_bore pancrea_, pancrea_again pelvi_, pelvic pelvic_,
      pepto_, person_is plane_that problem puls_in putty quadrant quadrant_, really_firm rebound_, ribcag ribcag_,
      right_like rigid roast_salsa rug_sinc salsa salsa_and same_, school_offic scream_and scrotum scrotum_, severe
      severe_abdominal sewer_, shriek shriek_with side_, sinc_th sitter sitter_say someth_fierc spicy spicy_,
      start_again stitch_in stop_on straight_through straighten_his supper_hold supper_with taco ten_and ten_time tender
      tender_, terribl_abdominal terribl_cramp th_egg th_pain th_sitter th_taco th_way than_have these_abdominal
      thi_terribl think_one thought_it thought_that through_from time_wors truck_stop two_hundr ulcer_, um um_,
      under_his undon_say up_all usually usually_can visit_from vomit_from waistband_, way_home winc winc_,
      with_abdominal with_severe woozy wors_when worst_abdominal would_bet writh writh_, yeah_, yell_if"
    21: "$side ,_curl ,_low ,_stan ,_tear ,_twist 0_yo a_board a_bump a_fire a_knot a_lump a_terribl a_washcloth
      about_his again_and all_around all_weekend am_pretty and_abdominal and_about and_gray and_lying and_noth
      awful_going awful_grab babysitter bathmat bathmat_hold bathroom_floor bear_th bent blanket_rest blow_up board_and
      body_area=belly bore_pain bowel break_glass breastbon_after burst_befor cabbag cabbag_roll cant_drive cant_stand
      caregiver chili chili_, constipat coupl_week crohn_and curl_, cyst_burst diverticuliti_has drink_over drinker eat
      egg_, feel_just feel_th fifty_, find_out flare_, flare_and fourteen_, gallston gallston_, gas_from gnaw_pain
      goe_right goe_through got_cramp got_these grab_pain gray_as grocery_store h_clean h_reckon h_thought had_cyst
      had_fry had_pancreatiti has_been has_flare has_really has_thi have_crohn have_gallston hernia_h his_flare
      his_pelvi his_period his_upper hug ibuprofen_for if_h in_kinda in_wave insid_and is_about is_fifty is_sweat
      it_back it_feel it_take its_down its_hard its_never its_so just_like just_push kill knife_him knot_, lady
      last_night later_got leg_up live lower_, mayb_that meal_, moan money money_, nauseous_, night_, not_way ohio
      ohio_, on_one on_under only_find only_tonight or_that out_til out_tuesday pace pain_all pain_every pain_someth
      pancreatiti_onc pelvi period_, person_hold person_knife pit_of poker_, pop pull_his quiet_and really_pain
      reception_his reckon reckon_, rest_on rib right_back shoot_through six_and six_hour smell_like so_his so_mayb
      some_fry someth_down someth_rip stair_, stan stan_abdominal stand_up supper sure_, surgery_a swallow_break
      swear_its th_babysitter th_bathmat th_cabbag th_chili th_color th_hour th_pit th_plane th_rib th_weekend th_weight
      that_did that_gone that_got that_what then_it thi_, thi_bore thi_burning thi_cramp thi_gnaw thi_hernia thought
      three_with til til_morn time_it to_his to_tough toilet_, tooth_so tough tough_it tuesday_h tum_, tv_, up_on
      up_sinc usually_just walk_all walk_around week_back were_watch when_it wors_by wors_than yo"
    20: ",_doubl ,_or ,_someth ,_swell a_real and_goe and_going and_hold and_knee and_rock and_swear and_vomit any_more
      around_his ask back_in bag basketball_, been_doubl been_in been_like befor_and being_stab belt_undon bigger
      bottl_on bulg_, burp call_about call_an cant_bear cant_take chicken_, chicken_and class cruis cry_and cry_out
      day_and diaper diaper_, doubl_, doubl_up draw ever_sinc feel_a fifty fire_in five_hour for_two foster
      foster_person from_colleg going_on going_through grader h_ask had_four has_him his_desk his_foster his_waist
      his_whole hot_poker hot_water hour_later if in_may in_pain is_different is_fourteen is_had is_hold it_pain
      its_like its_move its_th just_start just_th keep_press kinda_of kinda_pain knee last_week left_side like_being
      lit_a liver low_in lying_with middl middl_and move_down nauseous night night_with not_complain not_gone offic on_0
      operation over_sinc pain_is pain_of pain_under person_say poker rebound reception right_through right_up room_with
      scream_when shoulder_pain side_of sinc_three sip_water sit_here sit_with so_it stop_vomit swear swell th_cruis
      thi_awful throb through_and through_him tight_and to_b to_bother tonight_th twice_, wake_up was_going was_watch
      washcloth washcloth_, watch_tv well_his what_h"
    19: ",_cramp ,_only ,_side ,_so 0_f a_drum a_knife a_sharp a_stab after_h along_, am_out and_pull awful_pain back_to
      back_up bad_cramp basketball been_cry bite_on bother bump bump_, bypass_in chill_and coal come_and come_right
      couch_, dinner_and down_into ever_, feel_it few_minut for_five fourteen from_it get_comfortabl get_wors got_pain
      got_to h_goe h_sit hard_, have_th him_at his_knee his_pant hour_and is_a is_bite is_his is_one is_pale is_shoot
      is_th is_white it_hit its_back its_on jelly just_got just_sit kick_in know_his lifeguard like_h make_it may more_,
      not_bleed not_is not_let not_like not_want out_again pain_for pain_from part_of person_home person_lit plane press
      pretty_sure real_bad rib_and rock_, say_someth sewer sinc_breakfast six_week sorry_, stab_pain still_there stitch
      store_and sudden sudden_, temperatur_, th_bathroom th_grocery th_night th_offic th_stair than that_, that_was
      then_h these thi_time touch_, touch_him tum twice twist_, undon up_for up_like up_with vomit_onc waist_, was_all
      water_bottl wave week_along weight went_all yesterday_and"
    18: "$swollen $unsteady ,_in ,_nausea ,_noth a_big a_deep a_tooth about_six all_day am_sit and_more and_when at_home
      bathroom board breakfast_, burning call_for cant_make color comfortabl_, desk_, different different_, down_there
      eat_and eat_some every feel_like fifth floor_by for_his friday_and got_back got_chill h_work had_his had_th
      has_dementia have_had have_never him_to his_bed in_there insid is_an is_at is_back is_cry is_four is_never is_pull
      later lump lunch lying_across monday monday_and more morn_, much nausea_, not_had not_injury not_quit now_th
      offic_, old_has old_person on_all onc onc_and pain_, pain_across pain_his pain_on pale_and roast round_his say_not
      sinc_his sip someth_awful stair sweat sweat_, swell_, tear th_bed th_blanket th_toilet th_wed than_usual thi_is
      tight toilet tv twice_and usual_, when_th wind_, with_pain with_someth year_, yell"
    17: ",_like a_coupl a_puls ago_, all_of along am_have are_on b been_sick below breakfast breath_fine build bypass
      cant_, cant_even car_hit come_through comfortabl coupl dementia desk dinner fine_, floor_, floor_with friday
      from_his give_him glass_, grab grocery h_, h_live h_walk half have_a have_not his_back his_belt his_shoulder
      hour_, hundr in_0 injury_any=yes is_lying is_six it_was its_got level life_, like_an lit moan_, not_been onc_,
      or_not pant part person_keep person_not pregnant=yes pregnant_, pretty purpl_and push ring rug sinc_h sorry stab_,
      stay sure tear_, th_same th_worst that_not thi_morn think_it truck_, tuesday usual watch wors_, year_and"
    16: "$sudden 0_year a_sudden about_an am_a an_ambulanc an_old and_breath and_sweat anyth_, at_work away_, back_and
      back_from blade_, blanket cant_tell come_home come_out did_it drink eat_a egg fever_, gas gone_through got_an
      grab_his gym h_only h_swallow h_told hand_and have_an his_breastbon his_life home_, hot insid_, is_scream its_gone
      lunch_, morn_and pain_and pale pregnancy_weeks=under_13 pregnant_and quiet right_, rip roll_, same sinc_yesterday
      step_, swell_and tell_him th_school th_top think_its tight_, to_call top_of two_day was_fine way way_, week what
      white_and whole wind yesterday"
    15: "$fuel $rash a_fever am_at ambulanc awak_and block breastbon chill clean come_in come_on couch down_on even few
      h_give h_know h_went h_would hard here_, him_h his_littl his_own in_and is_really it_out life mile night_and
      not_eat on_fire own pain person_had person_with pit real rest right_in rock say_it shoulder shoulder_blade sick_,
      sink so_h temperatur th_fire th_road th_truck that_h there_was vomit well with_him worst"
    14: "$machine $pregnant a_littl all_night another anyth away bad being blade bone cant_stop deep eight f_, fire_,
      floor_and his_breath his_hip hit_a hit_him in_bed into_his its_been know lying_in mayb of_breath one_, person_come
      pregnant purpl round school sit_on store sweat_and take_his tell told told_him top would"
    13: "$pain ,_one across_th and_then any befor belt car_, color_change=yes down_in fever glass gray hip is_just
      littl_person minut_, now_his on_it out_in person_lying puls road smell take_a then wake_him water_, week_,
      week_and white wrong"
    12: "$pain_somewhere $pit $pulse 0_and bottl did flu_symptoms=yes give going_to h_has heart_condition=yes is_awak
      last over_th sick side sinc swallow th_back through_th tooth"
    11: "am_0 and_cant bite break day fire h_had h_say its_still really right six turning_blue=yes"
    10: "$blade $blue $road child=yes find hold home it_not leg_, minut"
    9: "$agonal $heart $pale $saw ,_it again back_, bad_air=maybe floor has_a is_been left say_his so that there_,"
    8: "$hot across chest_pain=yes is_got lying person_0 roll someth start thi through year"
    7: "$chest $meal $squeeze ago around bed big cry f got_a is_0 of_a of_his th_floor under walk"
    6: "$hurt $medicine after back call fine four had had_a has him_in hour in_his kinda morn on_his or person_been
      truck under_th when with_his"
    5: "$floor $food $low_back $swallow 0_, about and_now been by_th have_got is_in like like_a person_, sit stand
      when_h"
    4: "$afar $fumes $lying $number $well ,_not 0_person adult=yes drive feel in_, now_h say ten th_car up_and wake
      while_h work year_old"
    3: "$hot_thing $small_thing ,_0 all an an_hour and_not by from h_feel h_just h_not hand have_been here him_on
      his_hand it its littl old only pull time water"
    2: "$allergen $amount $asks $body $leg $structure $too_many ,_person again_, am and_his and_it from_th got h_am
      h_have h_keep have his_leg is_on just keep on_th party=first person_on some step th_person up with_a"
  2:
    38: "anaphylaxi anaphylaxi_,"
    35: "allergic allergic_reaction hive reaction reaction_, sting"
    34: "allergy_cause=snake allergy_cause=sting allergy_cause=substance bee hive_,"
    33: "$stinger allergy_skin=yes got_sting itch sting_, welt"
    32: "blotchy envenomation envenomation_, nest rattlesnak unrecognizabl unrecognizabl_,"
    31: ",_epi antibiotic cooki epi epi_give itchy latex nest_, new_antibiotic peanut_, shrimp snake th_first tongu_is
      wasp"
    30: "$rash a_cooki allergic_to ant bee_sting blotchy_, cover_in egg_for epipen hive_and in_welt insect insect_bite
      itch_, medication_reaction new peanut possibl_anaphylaxi scorpion shrimp_and th_hive time_and used_his welt_all
      wheez_,"
    29: "a_jellyfish a_scorpion allergy allergy_swallow=yes and_itch cashew cashew_, first_time give_x head_to hornet
      huge_, is_wheez itch_and jellyfish latex_, lip_are lisinopril rattlesnak_got scrambl_egg scratchy snake_bite
      spider sting_him th_ankl throat_scratchy tongu"
    28: ",_latex antibiotic_, are_balloon are_huge are_puff are_swell balloon bee_and bite_, cover crab crab_dip dip
      dip_, dy eat_shrimp eav eav_and first h_used his_tongu his_voic history_anaphylaxi huge huge_and is_cover is_huge
      lip mow_and now_hive person_lip puff_shut rattlesnak_that someth_got sting_by sting_history swarm th_eav
      th_rattlesnak throat_close to_bee to_toe toe_and used wheez woodpil"
    27: ",_hive ,_itchy ,_peanut a_nest a_new a_spider all_over allergy_cause=spider allergy_cause=swarm amoxicillin
      ankl_by ant_got balloon_and bee_, bee_are big_red black_widow close_and coil cooki_at everywher fat fat_, glove
      glove_, his_soda hive_tip in_hive is_blotchy itchy_, itchy_all jellyfish_, lisinopril_and must_have nut
      person_allergic red_patch scorpion_in scrambl scratchy_and sesam someth_sting spider_, spread sting_all sting_and
      swell_up welt_, welt_and widow woodpil_,"
    26: "$swollen a_lobster a_rash a_reaction a_snake a_wasp all_blotchy all_up allergy_shot am_itch and_tongu
      animal=yes auto_injector baby_scrambl big_for brand break_out clear_his dyed dyed_his egg everywher_and eyelid_are
      feel_fat feel_funny fire_ant funny_and give_th have_swell his_allergy his_lip his_pen his_throat injector
      injector_, is_allergic itch_head lobster minut_later mound mound_, mow must new_pill nut_, over_a person_dyed
      pharmacist reaction_to recogniz red_all red_as red_whip sauc scratch size_, snake_tag step_on swallow_, swell
      th_new th_pharmacist th_thai th_waiter th_woodpil thai thai_place there_must think_a throat tongu_have twenty_time
      was_mow was_th wheezy_and whole_face yellow_jacket"
    25: "a_stingray and_him and_itchy and_swell and_tight ankl_out antibiotic_half benadryl benadryl_, bite close
      close_, cream eat_a ey_are eyelid feel_too first_pill got_all h_eat had_some have_used his_palm his_whole hoars
      latex_glove mayb_twenty min_ago party_and pill_of puff rash reaction_peanut red_line right_by shot_at shut_,
      stingray stingray_and tag th_latex th_wasp there_two thick throat_itchy time_his too_big waiter wasp_come
      wheez_and"
    24: ",_urticaria 0_at a_black abdominal_cramp after_new air_black am_sweat and_abdominal and_blotchy and_cough
      and_scratch ankl_in ankl_while antibiotic_and antibiotic_today are_at are_cramp arm_after baby_had balloon_after
      bite_him bite_two black_with bump ceftriaxon ceftriaxon_0 cooki_with cramp_, driver_down ear_are eat everywher_,
      for_th funny garden_, get_smaller give give_ceftriaxon got_into h_give h_mow had_scrambl hardly_swallow has_welt
      him_benadryl his_antibiotic his_eyelid his_iron his_is hive_after hive_keep hoars_, hour_ago hundr_of infusion
      infusion_and iron_infusion is_coil is_drool is_itch is_rub is_scratch is_thick itch_everywher itchy_welt its_wrap
      just_start keep_spread known_allergy later laundry_soap lip_, mix_and mow_over nest_and new_laundry not_pen
      now_his of_wasp place_and rattlesnak_bite ridg_trail right_there scratch_his smaller smaller_, soap soap_, soda
      some_crab someth_in spider_bite spread_and start_new swell_, th_lip th_shrimp there_hundr thick_, think_it
      throat_feel tight_and to_ankl tongu_feel trail_mix two_hole urticaria urticaria_, voic voic_is wasp_and welt_on
      while_hike with_cashew woodpil_and wrap_all"
    23: ",_allergic ,_balloon ,_blotchy ,_bump ,_everywher ,_hoars ,_itch ,_known ,_raspy ,_reaction ,_recogniz
      ,_splotchy ,_spread a_cashew a_cottonmouth a_garter a_ground a_hive a_hornet a_mango a_pictur a_rattlesnak
      a_shingl ago_now allergic_, allergy_, alway_call am_sting amoxicillin_0 amoxicillin_and and_five and_wheez
      animal=maybe ankl are_all are_jiggl are_pour are_swarm auto balloon_, been_sting bottom_lip brand_, bump_come
      by_someth cant_swallow cobra cobra_and coil_right cottonmouth cottonmouth_bite creek_bank disturb disturb_a
      dose_of dozen_of drive_home eat_person eater eater_, els_granola epipen_on feel_faint firewood_got
      first_amoxicillin flip_rock garter garter_snake going_black gone_thick got_big got_hive granola granola_bar
      ground_cover ground_nest h_disturb had_egg hand_twice head_itch him_mayb his_muscl hive_with hole_and home_h
      hornet_are hornet_nest in_spot is_funny is_lighthead is_red is_swell is_three its_hard its_loos its_size jiggl
      jiggl_, keep_bee keep_cobra kinda_better lawn_person like_sausag lip_about littl_hole littl_snake loos_somewher
      mango mango_, mouth_feel muscl_are nest_with not_nut of_amoxicillin one_bite one_dose over_his over_sinc pain_is
      palm patch_all pen pen_ten person_eat person_epipen pharmacist_give pictur_of recogniz_, red red_from rub_his
      sausag_, say_alway scratchy_, sesam_, size snake_and snake_got soda_, splotchy splotchy_, start_a start_wheez
      step_right still_after still_swell sting_dozen swarm_th swell_close swell_right swore swore_there tag_him
      take_lisinopril th_ant th_crab th_firewood th_party th_ridg th_weed that_bite that_got there_between
      there_thousand thick_and thousand thousand_, time_, time_its to_foot tongu_, tongu_gone tongu_swell tractor_and
      two_littl up_his up_what waiter_swore was_flip was_sesam wash_, weed_eater were_not wheezy whip whole_head
      widow_got"
    22: "$allergen ,_ant ,_antihistamin ,_bee ,_coil ,_cooki ,_cream ,_dy ,_epipen ,_eyelid ,_hornet ,_ingredient
      ,_lotion ,_nest ,_nut ,_sauc ,_scorpion ,_shellfish ,_spider ,_stinger ,_swarm ,_venom ,_wasp ,_wheez ,_woodpil
      a_bee a_brown a_camp a_cat a_flight a_layover a_pb after_th ago_and ago_just all_funny all_puff all_rais all_round
      allergy_and am_insid am_wheezy an_epipen and_by and_claw and_j and_ten and_welt ant_, ant_mound antihistamin
      antihistamin_, are_dart are_hot are_itch are_nearly are_still at_himself at_nine attendant_on baby_peanut bactrim
      bactrim_yesterday bee_allergy been_milk been_sesam bite_to black_in blotchy_all blotchy_and booster booster_shot
      both_and breath_ok brown_reclus brush_a bump_all butter_for by_ten camp_counselor cant_have cat_scan claw_at clear
      coil_, coil_up cooki_, cough_, cream_and ct_with dart_around date_say dentist_and dy_, dy_an dy_for ear_have
      eat_someth epipen_, epipen_and face_cream first_of first_one flush funny_, get_hoars got_nail got_spot got_welt
      h_brush h_hose h_kill h_kiss h_squash had_nut has_hive have_blow have_peanut him_tuesday his_booster his_ct
      his_ear his_lisinopril his_pecan his_tech his_work hornet_, in_sting ingredient ingredient_, insid_now into_,
      into_yellow is_balloon is_blow is_break is_get is_lisinopril is_wheezy it_could j j_and jacket jacket_nest
      jellyfish_and just_fine keep_clear kill_it kiss kiss_his later_his layover layover_and leg_on lip_feel
      lisinopril_, lobster_and lobster_with long_red lotion lotion_, milk_in muscl nail_twice nearly_close neck_about
      neck_all new_face nine_and not_react not_shellfish old_step on_bactrim on_someth only_thing out_by out_head out_in
      palm_are palm_itch patch pb pb_and pecan pecan_pie pen_at person_face person_trade pharmacist_say pharmacy_and pie
      pie_, pill_at pill_from place place_on pool_an porch_step pour_out rais rais_and rash_down rash_round raspy
      raspy_, reclus reclus_bite sauc_, sauc_had sausag scan scan_today scarlet scarlet_and school_call scorpion_,
      scratch_at seafood seafood_place sesam_in shellfish shellfish_, shoe_on shot_an shrimp_, snake_, someth_with
      somewher_in sorry_if sound_funny sound_squeaky spot spot_and spot_gone squash_it squeaky_, start_on still_all
      sting_on stinger stinger_, surf_and swarm_, swell_everywher take_is talk_thick tech_is ten_h th_auto th_bee
      th_creek th_dy th_only th_sauc th_seafood th_yard that_dy there_long there_next there_were those_new three_, tight
      tight_, tip_off to_peanut told_th trade trade_lunch trail up_huge up_right venom venom_, voic_has voic_sound
      waiter_not walnut walnut_, was_scarlet wasp_, wasp_got weed welt_everywher whip_mark whip_up widow_was with_bump
      with_walnut with_welt work_glove"
    21: ",_antibiotic ,_lip ,_new ,_puff ,_rais ,_rash ,_rattl ,_snake ,_sorry ,_sting ,_throat ,_tongu a_copperhead
      a_yellowjacket abdominal_are am_off an_aspirin and_fight and_has and_pale and_run and_someth and_sting are_fat
      attendant been_whip befor_, black blow_up boat_tarp boot_and brand_and cant_hardly clean_out clear_and close_up
      come_out copperhead copperhead_got cream_, creek dart dose drool_and ear eat_at eight_, face_is fang fang_,
      feel_strang firewood five_time five_year flight_attendant four_or from_head get_near get_tight gone_all got_bump
      got_in got_red h_hardly hair_with half_an hardly hardly_recogniz has_balloon have_come hedg_and hike_, his_first
      his_five his_shoe his_toung hive_all hoars_and hole hose_him how_to in_bump is_eat is_hoars is_insid is_tight
      it_must it_was itchy_and its_get its_lying lab_person ladder_okay later_h line_everywher lip_and long_grass
      lying_right milk mower_over nail_salon neck_is neck_raw new_, new_blood new_brand offic_and okay_h on_main or_five
      over_and party patch_and person_boot person_els person_give person_swap pictur possibl pressur_pill puff_and
      quit_breath rais_red rash_, rash_spread rattl_, recogniz_him ridg roll_in round_his rub salon_, sand_with
      scorpion_was shed_clear shut spot_on spread_, spread_up squash still_coil still_swarm sting_four sting_mayb swap
      swap_th swarm_all swell_fast swell_shut tag_his take_an take_one take_th tarp tarp_and tech ten_minut th_dress
      th_drive th_glove th_surf th_vet th_wash that_new there_hive thi_time throat_a tingl tingl_, to_latex to_pass toe
      toung toung_feel trail_, trim trim_th tuesday_, twice_th use_it used_a vet_and was_trim weed_long whole_arm
      with_big yard_with yellow yellowjacket yellowjacket_nest"
    20: ",_feel ,_first ,_flush ,_scratch ,_swell ,_tingl a_birthday a_bite a_fire a_red about_three am_cover and_one
      and_tingl at_oliv back_get bar_and better_, between_him birthday_party body_and both_arm brown bump_, butter
      by_him car_h chest_is cooki_that counselor_, cramp crazy_and ct date down_right dozen eleven_, els epipen_home
      face_feel faint_, feel_sick feel_tight flush_and garag_and garden get_close give_, got_bite grass_and h_take
      had_cashew had_that hard_to hike him_insid his_auto his_body his_bottom his_date his_ey his_hair his_lab his_new
      in_intensiv in_it is_bright is_clear is_come is_flush is_going is_quit just_had just_used leg_at long main_,
      middl_and near_, nine not_have now_in nut_thing of_time okay oliv oliv_garden on_both one_got peanut_and
      peanut_butter person_after person_pick pesto pesto_, puff_, reach_under rock_and room_with run_over salon
      scratch_, scratch_like seven_, shed shed_, shingl shingl_shot shoe soda_can some_, someth_bite sting_h strang_,
      surf swallow swell_and th_epipen th_finger th_pesto th_shed that_must thought_was throat_, to_lie to_use today_his
      tree_nut truck_and vet was_a was_in wasp_was what_, what_h whip_, whole whole_abdominal with_him yard"
    19: ",_red 0_min a_yellow after_h ago_, air_and alway and_short are_like b_a bank_and befor bite_by bite_his bite_of
      bump_and by_a call_him claw come_at could_b counselor creek_, dentist dress dress_, eyelid_, flush_, h_end h_sat
      hair_and have_break have_not him_both his_mouth hot_, insid is_eight is_eleven is_kinda it_take just_th known
      leg_and lie_down like_its long_gone lunch_and mayb medication min minut_ago nail neck_and not_a not_see of_that
      ok_, out_back over_him paint_th palm_, pen_and person_neck pill raw_, right_on shoe_, shot_and shut_and squeaky
      th_air th_dentist th_one th_pharmacy th_size th_spot th_tractor three_time to_swallow unconscious_and up_like
      used_th was_paint what x x_0"
    18: "$eye $hardly about_ten after_him am_a am_sit and_feel and_on and_talk are_tingl arm_and aspirin aspirin_, at_0
      camp can_and cat_, drool eleven face_has five_minut flight for_his four_and front_of give_him give_his going_up
      gone_black got_chill ground h_start h_step h_wake hair has_to hear_it him_under his_hous his_truck his_waist
      history hole_, home_, hous_and hundr in_from in_front in_him iron is_four is_unconscious jacket_, last_time
      left_th like_thi mark_on mouth mouth_, nine_month ok okay_so park_and person_a person_keep person_step pharmacy
      rattl raw somewher sound strang th_garden th_hedg th_leg th_long th_neck th_offic th_pain th_sand th_trail
      tingl_and tip tip_and today tractor twenty use waist waist_, was_clean yard_and"
    17: "$everyone ,_awak ,_face ,_thi a_bunch air and_dizzy are_red as_a better birthday black_, boot breath_okay
      bright bright_red bunch bunch_of by_his cough down_to ey faint fight_for for_air get_air h_reach had_his had_one
      has_gone hedg intensiv intensiv_care is_five is_limp is_seven is_six is_under is_vomit its_swell lie lighthead_,
      like_crazy limp_and look_like main minut near not_to off_into pale_, person_is person_person person_put
      person_roll person_take pick_up sand sick_and sinc_th six_, speech_trouble=yes still_come th_cat th_lawn th_mower
      th_nail th_park thi_, thing_h think_th today_, today_and tuesday twice up_on up_with vomit_, was_out wash wrap"
    16: ",_last all_down and_hot as at_his at_home awak_and body brush cant_catch care_, chill_, come_up could crazy
      end_up face_and five_, foot_and h_look h_sound h_told hand_and have_just how insid_th is_down is_nine its_going
      just_come laundry lawn leg_, lighthead line_and loos mower nearly now_there of_those on_and out_th paint
      person_just quit right_in round run_th sat_down sit_in sorry stop_breath take_off th_porch th_room th_school
      th_truck thing thing_and to_breath two_hour wake_up year_ago"
    15: "$cant_breathe $drug ,_breath a_lot abdominal am_at and_got and_today around_, bank bar blood_pressur bottom
      chill clean come_in cramp_and eight face_, fainted=yes finger_, fire flip foot_, get_his going_, got_an got_out
      grass h_has h_left h_thought half have_had him_off his_face hit_a hose insid_, is_cough is_have is_scream is_stop
      just_got lab lunch m_, mark mix mouth_and next_to of_it offic okay_, pale party_, pick porch pour rock sat
      scream_, seven sick sick_, sweat sweat_and th_arm th_driver th_ground th_ladder there_was those thought to_his
      truck_, twice_, unconscious wall_, went_into yard_,"
    14: "$belly ,_just a_tree arm_, at_a can_hear care cat dizzy_, fast_, front get_th gone_, h_hit had_th hot into_a
      is_gone kill ladder limp month_, on_one one_, park person_leg person_run pill_, put_his say_it school so_h
      take_his talk_, th_boat th_garag th_pool think_, to_him told yesterday_and"
    13: "$medicine $overheated ,_one a_littl air_, and_vomit and_went at_him b between boat call_, catch_his ey_and
      feel_like fine_, garag going_to himself_, if if_h in_vehicle=yes is_all is_had lot_, middl of_breath one_side
      pass_out pool reach short_of sweat_, th_middl th_wall time time_h yesterday"
    12: "$food ago chest_pain=yes color_change=yes dizzy down_his driver fast flu_breath_heard=yes got_him got_his
      his_breath his_chest hous is_talk its_still like_h lot next pass pressur red_and say_its scream short side_, tree
      up_in"
    11: "abdominal_, child=yes end finger fire=maybe hand_, have_a head_, hear him_on his_abdominal month over_th"
    10: "$chest $poison $side ,_now blood catch chest h_feel himself violence=maybe water=maybe water=yes"
    9: "$saw after and_now breathing=no face five h_had him_in neck now_h someth step"
    8: "$meal an_hour big breath_, h_say hard on_a one_of person_on say_his ten under_th violence=yes"
    7: "$indoors $mouth $swallow and_say and_there baby h_are his_neck of_him over_, start vomit"
    6: "$face $pale $small_thing $speech all and_a breath by_th h_got h_keep had him_and his_leg home hour on_him right
      some th_baby"
    5: "$hot_thing $leg $maul ,_there by feel h_just h_think had_a his_foot his_hand is_got person_at say_h take too
      truck"
    4: "$pain_somewhere ,_and and_his are arm both call drive foot four hand his_arm into into_th leg line not_know now
      of_his over person_got talk that think under with_th"
    3: "$exertion $hot $pain $stop ,_it ,_person going gone got got_a have_been him_, is_been is_still it_not keep littl
      off_th one three"
    2: "$animal $arm $hurt $limb $unconscious an and_its at_th cant_get down_and fine for have_got it_, of_a person_0
      person_was run say six still wall was"
  3:
    35: "bite_animal=pet"
    34: "bite_animal=large dog_bite"
    33: "a_raccoon animal bite_, bull cat_bite dog_attack raccoon"
    32: "animal=yes bite dog pit_bull ram stray"
    31: ",_animal animal=maybe bite_animal=small_wild bull_got cow hors nip pet polic_dog shepherd went_for"
    30: ",_attack a_bear a_squirrel a_stray a_tourist bite_his bite_wound=mauled cat dog_turn gore lion maul nip_his
      person_by person_pit squirrel tear tear_up th_bull th_cheek th_pen tourist tusk tusk_, two_dog was_feed with_its"
    29: "a_mountain a_packag antler antler_, bear cheek_, dog_got gate_and hog hors_, it_run its_tusk keeper keeper_maul
      lion_jump mare mountain mountain_lion new_leg not_contain own_dog packag packag_and paw pen pen_, person_cat
      person_dog pit raccoon_bite shark sow tear_, th_hors th_sow th_stall was_deliver"
    28: "a_bison and_bite and_tear animal_bite bison bite_by bite_him boar bull_have by_dog cheek chunk_out deliver_a
      dog_, dog_on donkey donkey_got fenc_and goos hold_of hoof knock_person latch loos mailman right_up room_now stall
      th_cow th_donkey th_gate th_leg tourist_and turn_on two_pit up_against was_break wild"
    27: "a_buck a_fox a_gator a_ram against_th and_catch and_gore arm_red been_bite bite_l bite_to break_up brush_,
      by_hors carrier charg charg_person circl cow_with coyot dog_are dog_nip feed_th fly_at fox gate gator got_hold
      got_person head_tear him_by hit_it hors_kick is_shut it_charg it_got kick_his laundry_room leg_knock leg_with
      pin_him python raccoon_come ram_him reach_through right_there snap_at snarl steer_pin stray_cat th_arm th_dog
      th_mare th_trash toss toss_him trash"
    26: ",_pet a_chunk a_cow a_new against all_chew attack_his big_dog bite_on bull_, bull_tear but_him by_polic
      carrier_, cat_went chunk circl_, dog_still feed flatten goos_, groom growl growl_, hand_swell his_dog its_right
      kick kick_by l_arm loos_dog not_can owner paw_, person_bite person_down person_leg person_up pet_, punctur_, puppy
      puppy_, rottweiler run_up shark_, shoulder_and shred shred_his stall_, stall_and stallion stomp_a tear_into
      th_groom th_tent there_two there_watch trapped_part=body up_a who_get zoo"
    25: ",_tiger a_bat a_boar a_dog a_goos a_hog a_hoof a_parrot a_surfer and_pick animal_not ankl_and arm_and attack
      bat boa boa_coil boar_open body_area=arm buck but cant_unwind chew_up coil_round crate crate_, dog_and farrier
      farrier_take fenc goos_went hand_, hand_rip him_again his_boa his_cat his_porch his_run hog_got hog_have hoof_to
      it_bite it_off knock_his latch_on mail_carrier maul_, mule pack_, parrot parrot_take pastur pen_on person_goos
      person_reach person_right polic raccoon_latch rip_open rooster rooster_spur shepherd_have someth_bite sow_knock
      spur spur_his squirrel_run steer stomp stray_got surfer th_crate th_farrier th_fenc th_hog th_mailman th_pond
      th_rooster tiger tiger_not trail two_shepherd unwind unwind_it whole_pen yard_and"
    24: ",_bite ,_dog a_balloon a_heifer a_shark aggressiv aggressiv_, am_back and_aggressiv and_head and_nip
      animal_still attack_, balloon_now bear_drag big_cat bison_gore bite_in blood_thinner buck_charg by_big carrier_on
      cat_scratch charg_his chew coil cow_kick crawl_under dead_got deer_h dog_in dog_secur end_off fin fin_, finger_,
      for_his fox_come gore_a gore_his groomer groomer_been ground_and hand_like heifer heifer_, him_every him_off
      his_car his_own in_camp is_up its_pace its_snarl its_stand keep_but keep_ram kept_hit kick_person kitten_under
      leg_, leg_and leg_tear lion_off lip_hanging littl_mark loos_in mastiff_tear maul_by of_littl on_blood
      only_breathless own pack park_and person_mastiff pig_and pond_, punctur ram_keep ram_knock rip rip_,
      rottweiler_got run_off scratch_him sea sea_lion shark_hit shut_in snap snarl_at sow_got still_in still_on
      still_see stood_on street_h surfer_and tent_and th_antler th_brush th_fin th_groomer th_ground th_laundry th_owner
      th_pastur th_pig th_ram th_sea th_steer th_trail trail_, up_his was_foam watch_, wrist_,"
    23: "$responder ,_arm ,_follow 0_yrs a_coyot a_pack a_rescu act_strang alligator alligator_take an_alligator
      and_chew and_kept and_work are_maul are_tear backyard_, bat_got bat_had bear_, bear_got bison_and body_area=chest
      buck_attack bull_has by_family cant_pry cat_, cat_h cat_sink cheek_by chew_, close_to coffe_can coupl_of cow_got
      coyot_grab crazy day_ago deep_hole deliver dog_park elk_stomp family_dog feed_shred feeder feeder_and
      fight_between finger_tear finger_to flatten_his follow_him full_breath gator_take german german_shepherd go_of
      gone_wild good_bite got_between got_it got_loos got_several groom_under ground_over h_flatten h_sic h_snap
      had_bite have_tear him_laid himself_at his_bowl his_garden his_german his_hoov his_pin his_ram hoov hoov_,
      hors_swung hug_th in_tank is_throw is_wrap it_sound it_toss its_antler its_bleed its_still its_swell knock_him
      laundry littl_hole littl_terrier look_bad loos_, loos_and mail mailman_down mare_gone maul_a mule_kick of_stray
      old_bite on_cheek one_finger over_him pack_of pantry pantry_bleed pastur_and paw_th pen_and person_fly
      person_python person_shepherd pet_a pet_python pick_him pick_it pig pin_with pond pry pry_it python_bite python_is
      raccoon_out ram_got run_when see_into several_deep shake_him shepherd_come shepherd_snap shut_him sic sic_his
      sink_its skin_so snake_back so_thin sound_silly squirrel_and still_paw stop_move stray_has street swell_with
      take_hold tear_at tear_open tear_right tent terrier terrier_snap th_backyard th_bank th_cleaner th_feeder
      th_pantry th_street thin thin_its throw_himself to_leg to_pet too_close tooth_in tourist_got trash_and truck_and
      two_big was_act was_hug was_try went_after wild_in with_red work_him yrs yrs_old"
    22: ",_antler ,_bark ,_barn ,_breed ,_bull ,_carrier ,_cat ,_circl ,_claw ,_collar ,_corral ,_cow ,_fang ,_feral
      ,_growl ,_herd ,_hoof ,_hors ,_latch ,_leash ,_mailman ,_nip ,_owner ,_pack ,_pastur ,_paw ,_pen ,_punctur ,_puppy
      ,_raby ,_rip ,_snake ,_snarl ,_stall ,_stray ,_tusk ,_vaccinat ,_zoo a_biker a_full a_husky a_leash a_loos
      a_monkey a_moos a_mule a_pistol a_steer a_wild a_yard abdominal_by am_shake an_elk an_old and_another and_sos
      and_stood and_throb and_toss animal_, animal_control another_one are_loos arm_, arm_rip around_by around_ten
      at_him attack_by attack_in baby_by back_at back_foot back_twice backyard bank bank_now bark_, been_flatten
      been_throw being_attack biker biker_on bite_a bite_clear bite_person bleed_pretty boar_slash both_back both_guard
      breed breed_, by_one camp_, campsit campsit_, cat_and catch_his cattl_and chunk_, chute chute_, circl_in claw_,
      cleaner_and clear_through corral corral_, cow_, coyot_just crazy_in dog_across dog_just dog_latch dog_next
      dog_outsid dog_take dog_went door_got drag_him drive_down ear_tear elk face_, farm_, feral feral_, finger_look
      flatten_by flesh flesh_, foam for_him fox_that gator_grab going_at gone_crazy gore_him got_under groom_, ground
      ground_, guard_dog h_fight h_ram hanging_around has_bite have_shut herd herd_, him_over him_three his_finger
      his_mare his_rottweiler his_stallion hoof_, horn_, husky husky_got in_separat is_back is_trampl it_but its_circl
      its_hanging its_tooth its_wait jog jog_, jump junkyard junkyard_fenc just_been kennel kennel_, kept kick_him
      kick_it knock know_it latch_onto leash leash_tied leg_while lifeguard_think limb_damage=digit littl_shark
      load_cattl loos_around mailman_, mare_kick mare_spook mastiff meter_reader monkey_at moos moos_stomp mouth_bite
      move_h muzzl muzzl_, neck_tear nip_, one_at open_, outsid_now owner_, owner_got owner_take pace_outsid park_thi
      person_arm person_wave pet_farm pick piec_out pistol_, playground_and porch porch_, porch_going put_away raby
      raby_, ram_at reach reader reader_lying red_to roadsid_zoo say_shark separat_room ski_lot snarl_, sos_th spook
      spook_and stallion_gone still_loos stray_, surfer_, ten_foot th_abdominal th_campsit th_chute th_junkyard th_park
      th_pet th_playground th_puppy th_roadsid th_stabl that_foam there_paw thi_loos thinner_, three_day tied_around
      to_hit to_kick to_pick trail_and trailer_and trampl trampl_th two_littl up_an vaccinat vaccinat_, vet_pill
      wait_below walk_all was_dead was_jog was_load went_crazy wild_, wild_boar zoo_, zoo_reach"
    21: ",_chew ,_chunk ,_jaw ,_loos ,_lung a_coffe a_good a_kitten a_littl a_mail a_pit a_pretty a_shepherd a_shovel
      a_swan am_next am_serious and_every and_keep and_lip and_shred and_walk are_cut are_hit are_still arm_at attack_an
      away_in backsid backsid_, barn barn_person bat_in bedroom_and bend_it between_his big_ugly bleed_controll
      bleed_more body_area=belly bowl_and brush by_a cabin_and can_still cattl chest_with clean_through close collar
      collar_, controll controll_, crazy_at crouch crouch_right cut_head dead_now deep_tear dog_from door_look down_in
      drip_a elbow_and eliqui_so every_time fang fang_, feed_it fight_it finger flat_and gate_, get_close good got_too
      grab_a hand_open hike_person him_against him_away his_backsid his_barn his_hike his_hors his_hunt his_pack
      his_shepherd his_two hole hood_of hors_bite hors_is hug hunt_person is_crawl is_drag is_loos is_punctur is_sixty
      it_keep it_quit its_close its_crouch its_long its_tear jump_a jump_him jump_on just_walk keep_fly kitten
      laundry_now littl_person lying_insid mailman_leg mix_got mix_jump move_and neck_, new nut_and off_up one_had
      outsid_his own_rottweiler owner_put past_his pastur_, person_abov person_flat person_littl person_pick
      person_three person_walk pick_his pin pit_mix playground pretty pretty_good rattlesnak_strike red_line right_next
      road_knock roadsid rottweiler_turn run_loos run_person scratch screen_, secur secur_, separat serious serious_,
      shepherd_mix shepherd_take shut sink_his sixty_and slash_his snake snake_dead squirrel_bite stagger_like
      stallion_went still_circl still_growl still_thrash stray_jump street_, street_still strike_his swan swan_attack
      swell_past swung_round take_a tent_, th_chest th_face th_hand th_shoulder th_ski th_stallion th_tom th_vet
      th_wrist there_by thinner thought_was throw_around to_hand tom_sink tooth_clean trash_out tree_, try_to two_stray
      ugly ugly_wound up_off up_three was_sick was_stagger wash_, wave_a went_nut with_both woodpil_at would_think
      wrist"
    20: "$animal $self_harm ,_scratch a_coupl after_an allergy_cause=snake and_is and_knock and_step are_put arm_all
      back_in bank_and body_area=neck can_and cant_bend claw close_in come_back come_right coupl dog_pull farm foam_,
      foam_at foot_from from_down garden_, get_a get_him good_, gravel_, h_try have_th him_right him_round him_up
      him_when his_ankl his_wrist hit_him horn in_progress is_conscious it_home it_was its_a its_drip jump_th just_went
      kinda_blood l latch_, littl_flap look_over lying_under mailbox_, more_than much_blood next_door old_person
      old_spaniel pain_to park person_and person_being person_finger person_old person_truck play_with pretty_deep
      progress progress_, quit_, rail_and rib_and right_back sand_with scratch_, scream_, several shed_and shovel_,
      sit_against sos spaniel spaniel_snap stand_over still_got still_run take_him tank_, tear_and th_block th_bone
      th_head th_mail th_mailbox th_trailer th_yard there_kinda thi_person throb_, time_h tom trash_can up_thi vet
      walk_and wrap_around yard"
    19: ",_peopl ,_tear a_copperhead a_cut a_deer a_fight a_rattlesnak a_rock aisl_and am_up and_drive and_shake are_say
      arm_in around_his at_his away_and back_up barn_, below_, bike_and bleed_a breathless_, camp can_, car_, chest_and
      coil_right conscious_, control control_, copperhead copperhead_got cut_, down_by drag fight follow four_year
      from_school get_near going_purpl gone_off got_in got_kick got_out got_up h_reach h_scream hand_all has_th him_with
      his_four his_lip his_littl hole_in injury_any=yes is_short it_now keep_come laid_his leash_, lip lock_th mailbox
      mark_on nonsens_, nose_and not_let old_, old_and on_person open_his person_find person_when person_who reach_for
      reach_in ridg_trail round_and run_and screen silly_, ski slash snap_, so_its still_coil strang_, take_th th_aisl
      th_big th_boot th_end th_lifeguard th_lot th_polic th_screen th_snake th_wash th_woodpil than_h thrash_, throb
      to_a tooth turn up_on was_hanging"
    18: ",_bleed abov_th and_got and_stomp and_take ankl ankl_, bleed body_area=head bone_, both_hand bowl car_and
      close_, come_out conscious deep deer do_, dock_and down_th family fenc_, flap_, fly grab h_move h_shut h_wake
      hanging_, have_lock head_, him_out hole_, hunt in_there is_five it_in it_up it_with its_gone its_got jaw_,
      jump_his kick_in leg_at lifeguard lip_, long_gone lot lot_and lung_, make_it mix monkey next nut off_in on_both
      person_face person_hand person_person person_try pinned=yes room_and round round_his round_th shut_th silly sink
      six_, stomp_on strang swell swung take_it talk_nonsens th_bedroom th_cabin th_elbow th_gravel th_meter th_rail
      th_rib th_ridg th_sand th_tree there_so through_and through_his tied to_breath to_stand trailer two_hole wait
      walk_home was_play what_to woodpil"
    17: "$swollen ago_and am_sit and_both and_one around_him away baby_, balloon bank_, bark bedroom between bleed_and
      block_, blood_, blood_thinners=yes boot_, cabin cant_catch cant_make catch come_over crawl door_, down_with find_a
      five_, flap foot_, from_him get_to gravel guard had_to hanging hanging_out have_just hike him_at his_bike
      his_cheek his_skin his_truck hole_and hood hous_with insid_th into_his is_fine is_lying is_six it_and it_pain
      its_in lot_, mark near_, next_to nine_, nonsens not_get off_him off_his on_eliqui onto_his out_there outsid pace
      pill_and pistol put_him rattlesnak rescu rescu_, ridg rock_, sand shake_, shoulder shovel sixty stagger step_on
      still_out tank th_dock th_door th_ey th_hood th_porch thrash to_do tree up_with was_out watch wound_, wrap"
    16: "$bicycle $caustic $road $shaking $stinger ,_on abdominal_, act after_his aisl and_thi and_today back_of below
      bend blood body_area=hip_thigh boot breathless cleaner dead edg_of every garden got_him grab_his h_know him_down
      is_nine is_only is_talk its_come its_run just_come laid leg_is like_it line_, load over_th pick_up pull_him
      purpl_, red right_in scream see_th shed sick_and side_and so_much stabl_, stood take_off th_mouth th_room th_shed
      th_side th_whole think_it throw under_him under_his up_th violence=yes wake_up walk_to was_just"
    15: "$cant_breathe $chest 0_year a_lot a_tree abov am_in and_down and_has are_at are_on bad_, bathroom_, being bone
      chest chest_, clear coffe cut do dock drip elbow eliqui full go_, h_thought h_would his_ear his_nose hit_a
      home_from is_a is_scream is_shake is_stop know lip_are lung meter near neck_and nine not_come out_for out_th
      peopl_are person_hit play quit rail red_and rib short_of sound stabl stand_, swell_and th_edg thought today_h
      tooth_, twice_, up_to wash water=maybe wave"
    14: "$poison a_piec abdominal am_a another asphyxia_heard=yes bike block by_his clean ear edg end flat get_out
      gone_, got_his had_his heavy_bleeding=yes him_on him_to his_chest his_tooth home_, in_it is_down jaw m_, morn_,
      nose of_breath piec purpl rock room_, short sit_in skin swell_, th_hous th_water than think_, traffic=yes with_him
      would wound"
    13: "$belly $go_off ,_one a_big across_th and_went bleeding=spurting ey_, fall_on fine_, got_th h_fall head_and
      him_in his_breath his_right insid is_going is_out is_sit long lying_in more much not_stop onto past shake strike
      th_back th_road thi_morn to_get was_a water_, what whole"
    12: "$gun $pit ago_, all_over bathroom can_see hand have_a his_hand his_shoulder hous in_vehicle=yes is_awak lock
      now_his on_him over_and peopl road talk_, th_bathroom through_th today twice"
    11: "$everyone $unsteady by_th find himself his_arm mouth off_, pill turning_blue=yes water=yes"
    10: "$blue $maul arm h_take littl of_a sick try violence=maybe"
    9: "$agonal $blood $eye and_it ey his_leg his_neck it_not leg neck not_breath under_th"
    8: "$fell ,_it and_a around big by door fall is_still open person_in person_on right th_person up_and"
    7: "$arm $indoors $leg and_its breath_, breathing=no down_and flu_breath_heard=yes hit injured=yes run still under
      walk who"
    6: ",_there again again_, ago both day h_are him_, now_, of_his old room take with_a"
    5: "$hit breath face foot head him_and hold lying on_a out_of person_was to_th truck when_h"
    4: "$exertion $face $height $limb $muddled $pain_somewhere $public_place ,_its ,_person 0_and and_th child=yes go
      him home in_th move of_th off on_his stand th_baby there_, through two"
    3: "$caught $crash $floor $food $heavy $meal $medicine $roadside $spike $swallow $water ,_th a_person after at_th
      baby can car drive got h_was his_foot his_head is_on it its keep look of_him off_th person_, person_been talk
      three time too up when while_h with_th year_old"
    2: "$afar $body $lying $missile $squeeze $stop $vehicle ,_a and_not at cant_get fine five get gone h_got has_a
      have_got on_th one_of out_and put sit six so was went"
  4:
    35: "assault domestic rape rape_,"
    34: "assault_kind=sexual"
    33: "assault_, beat beat_him domestic_, was_rape"
    32: "and_beat assault_person battery_person choke_him"
    31: ",_polic beaten beaten_, punch shove"
    30: "bouncer domestic_violenc ey_swell him_into kick_a on_scene rape_last swell_shut th_bouncer violenc whisper_,"
    29: "agg agg_assault asphyxia_heard=yes assault_kind=stun battery_, by_person face_injury fight_, finish_it got_jump
      hand_around home_now kick_him person_again person_beat person_punch person_shove polic polic_on punch_his purs_,
      scene_, sex sex_assault shove_him some_person stomp th_bar weapon weapon_, whisper"
    28: ",_violent am_pain and_kick another_person asleep_now assault_vic bar barb battery beat_up bouncer_slam break_in
      cane fight_w forc h_kick hit_his is_asleep kick next_room person_kick punch_in purs slam some_older strangulation
      strangulation_by sucker sucker_punch th_curb till_h violence=maybe violent_, voic_is w_injury"
    27: "$responder am_home am_ok am_whisper and_stomp asleep assault_with cafeteria cafeteria_and clerk clerk_and
      closet_, club curb fight got_assault got_sucker h_strangl his_purs his_voic hit_with is_bleed jump_him jump_his
      neck_till person_break person_hit person_outsid person_person person_throw pistol_whip punch_at rage scene
      scream_h see_star slam_his star star_, still_here still_stand stomp_on stun_gun th_cafeteria th_clerk three_person
      till tire_iron vic vic_, violenc_with violence=yes whip_th will_finish with_pipe with_weapon"
    26: ",_kick ,_one ,_punch a_fistfight and_shove argument break_, bruis by_another cane_, closet come_home curb_and
      fistfight gang gone_to got_mark ground_behind h_jump hand_on him_with injury_, is_daze is_outsid jump mark
      older_person one_had other outsid outsid_th person_come person_forc person_jump person_place pleas pleas_not
      punch_, rob rob_, shut_, siren siren_, still_at still_swing store_cry strangl stun th_other throw throw_him
      to_swallow violent w"
    25: ",_face ,_suspect ,_threaten a_homeless a_split am_five am_in and_throw are_break assault_kind=beaten at_it
      attacker_near=yes b_quiet backhand backhand_him bar_, bar_and barb_removal beating_on bleed_from bloody bloody_,
      bottl_fly brawl cloth_tear club_th come_into curb_, daze did_it drag driver_club drunk_and enrt enrt_, five_month
      h_black h_drag h_hit had_his hall head_cut him_down him_till his_nose injury into_it is_beating is_break is_hit
      is_hoars liquor liquor_store mad mark_and nose_is not_use older one_got other_one other_with out_front party
      person_backhand person_barb person_behind person_did person_upstair pistol pleas_b polic_enrt
      pregnancy_weeks=from_20 punch_him quiet_when rage_, removal removal_, road_rage show_up store store_, strangl_him
      suspect tase_person th_ground th_hair th_liquor th_store threaten throw_a up_at with_someth"
    24: ",_f ,_pleas a_party a_skateboard a_tire am_lock and_deck and_rape and_tied arm_look bar_fight bartender bat_,
      beg_, bleed_, bottl_over bust by_some can_hear cloth come_onto concret_and crack_a deck_th downstair drag_him
      drug_and f_punch finish fist_by front_yard glass_at h_beat h_break h_see hair_in hall_, has_left head_bleed
      head_injury=yes head_into headbut headbut_his him_by his_beg his_car his_closet his_cloth his_underwear in_bar
      in_face in_rib is_headbut jump_outsid kitchen_, last_night left_, not_say ok_, one_driver party_, person_and
      person_choke person_crack person_high person_pistol person_with place polic_, push_him refere_, say_a
      skateboard_by slam_him somewher_h swing_, tase th_wed there_three throat_and two_person underwear underwear_gone
      up_somewher violenc_, was_drug wed where_to whip with_fist yard_now"
    23: "$self_harm ,_other ,_some a_bunch a_fry a_holdup a_shovel a_tabl about_and across_town and_drag and_take
      another another_driver another_with are_stand are_stomp assault_in at_park babysitter_shake beat_his beat_th
      beating behind_th bleacher_, bleed body_area=head bounc bounc_off break break_his bruis_on bunch bunch_of but_at
      caregiver clerk_with closet_with corner_watch counter crap crap_out cut_, daze_, do_, drunk eyebrow_and
      fistfight_in fry_pan gang_up gas_station got_gang got_head got_off ground h_hold had_both head_bounc hear_it
      him_bloody him_h his_cane hit_another hoars hoars_, holdup holdup_, home_drunk homeless homeless_person is_stomp
      is_there it_if it_over jaw_break just_slam just_weird kick_in knock_an knock_his like_finger lose_two nose_not
      not_get of_peopl ok one_bleed one_injur one_out other_party out_cold outsid_pound party_still peopl_kick
      person_grab person_whack pistol_dure pound_on pregnant_, rib rib_are run_off scare_, school_with scratch_up
      shove_person spit_blood split_eyebrow start_hit station_, stomp_his suspect_on teacher th_closet th_counter
      th_crap th_face th_polic there_bruis there_now think_his tied_up tire voic whack_th what_to with_injury"
    22: "$gun ,_bathroom ,_closet ,_cop ,_grab ,_hide ,_intoxicat ,_shove ,_strike ,_whisper a_bartender a_bat a_cane
      a_chain a_crowbar a_gash a_pillow a_scuffl a_skillet a_visit all_bloody all_fight an_argument and_film apart_with
      are_kick are_throw argument_and arm_like arm_till around_his at_his at_thi atm atm_, babysitter bar_last barb_look
      bartender_, beat_out been_arrest beg behind_and bouncer_knock brawl_in cane_by car_and car_out chain chain_,
      chip_shop choke club_and come_back crowbar crowbar_, crowd_turn cut_over did_someth done_to dorm dorm_now drawer
      drawer_, dresser_, drug face_, face_into face_trauma film film_it fist floor_hard forc_himself from_head gash_on
      got_beat got_into got_mad got_punch got_rob grab_, groom_person ground_out gun_, gun_from h_pistol half_still
      head_but head_on head_split hear_him hide_, him_at him_behind him_downstair him_until himself_home his_dorm
      his_phone his_rib his_temper his_throat hit_him huge_brawl in_residenc intoxicat_, iron iron_, is_funny is_gone
      is_kick is_pace is_park is_snore it_crack it_in just_told knife_drawer knock knock_out lad_set light_and lock_in
      look_break lump_and mad_and mark_all month_pregnant mouth_right need_th nose one_left one_punch outsid_scream
      outsid_with over_money pace_outsid pan_, park park_and park_outsid party_separat person_drunk person_half
      person_just person_squeez person_tear person_touch pillow_over place_apart place_with polic_used pull_him
      punch_another punch_outsid red_mark refere say_some scuffl scuffl_at sens_, separat_, set_on shove_, shovel_and
      shut skillet skillet_, slider slider_and some_chemical some_lad split stand_over stand_there strike_w swallow_,
      swing take_his tar_beat taser taser_on tear_th temper temper_and th_atm th_babysitter th_barb th_chip th_hall
      th_kitchen th_next th_refere th_siren th_slider th_tar th_taser them_still threaten_him throw_brick throw_some
      till_it to_do to_whisper tooth_, touch_him toward town truck_, until_h upstair_is visit_with w_cane w_face
      wall_over was_done was_strike was_whip weapon=yes who_did will with_mark with_one"
    21: ",_afraid ,_against ,_angry ,_argu ,_argument ,_attacker ,_bar ,_bully ,_caregiver ,_cloth ,_club ,_consent
      ,_drunk ,_fight ,_forc ,_gang ,_intruder ,_jealous ,_knuckl ,_mad ,_party ,_purs ,_rage ,_rob ,_run ,_scare
      ,_steal ,_stole ,_touch ,_wallet ,_weapon a_bottl a_brawl a_driver a_pistol a_stapler a_teacher afraid_,
      afternoon_at against_his all_beat all_raspy am_at an_exam an_ra and_bottl and_choke and_punch and_scratch and_told
      angry angry_, apartment_with are_long argument_, assailant_, assault_his assault_thi at_three attacker attacker_,
      back_toward bartender_over bat big_lump black_out bleed_source=throat bloody_and body_area=belly bottl brawl_at
      brick_, bully bully_, bus bus_stop bust_his car_mile cashier_and come_, come_over consent consent_, cop_,
      counter_and counter_swing cover_his cue cue_, date_not did down_daze downstair_, downstair_is drive_him driver
      driver_got driver_into drunk_, ear_half exam exam_, expressway expressway_and ey_shut face_a face_all face_bloody
      fight_and fled fled_, floor_through fly_, forc_, forc_him from_here front_, gang_, gash going_for ground_outsid
      ground_with gun gun_next h_bust h_shove h_slam h_wake h_will half_tear hall_throw head_at here_, here_safe
      high_and him_again him_here his_bartender his_door his_face his_go his_will home_all home_at hurry_befor injur_,
      injury_any=yes intoxicat intruder_, iron_and is_spit it_around its_road jealous jealous_, jump_across jump_and
      just_drag just_laid kitchen knuckl_, laid_into locker_, mad_, mile_from miss_tooth mouth_bleed night_, not_leav
      not_make not_pass not_remember old_just on_at one_person one_shoe out_back over_him over_his own_place park_,
      peopl_have person_assault person_attack person_downstair person_head person_is person_knock person_lose person_now
      person_push person_show person_w phone_, pipe place_now pool_cue pool_hall pound_his remember_it residenc_,
      restrain restrain_, rib_, safe_with scene_secur sens separat sexually sexually_assault shoot_whoever side_pain
      sit_out skate_park skateboard slap someth_, someth_to someth_was split_lip squeez_his stapler stapler_at still_in
      stole stole_, stomp_a stop_an strangl_, teacher_, teacher_aid th_bleacher th_concret th_crowd th_dresser
      th_expressway th_mouth th_park th_skate then_come there_scream throat throw_chair to_finish to_him told_him
      told_his traffic_everywher two_tooth until up_drunk upstair upstair_has wallet wallet_, was_assault was_at
      was_attack was_sexually wed_and wed_hall went_at were_fight whip_, who_, whoever_h window_with would_shoot"
    20: ",_alley ,_beat ,_black ,_bottl ,_bruis ,_drag ,_elderly ,_fist ,_hit ,_mark ,_scene ,_throw a_bust a_cut
      a_glass a_road airway_cause=smothered all_swell am_four and_sat and_yell are_still argu_, around_threaten
      asleep_in at_, at_littl bang_on beat_, been_fired bleacher body_area=chest bottl_out bouncer_and bridg_and
      bruis_up bus_driver bush_, bust_jaw but cant_close car_at caregiver_slap chemical_in chip close_his close_up
      cloth_, cop crowd cry_with date door_with drag_a drag_th driver_pull dure_a ey_close first_person fist_,
      fistfight_at from_school front get_at go_, gone_and gone_out got_away got_himself got_red grab grab_him groom
      h_show h_smash has_bruis have_lose head_bang head_in head_smash hear him_are him_last him_leav him_out him_while
      himself_on his_bouncer his_bus his_caregiver his_cashier his_date his_gun his_hip his_key his_not his_yesterday
      hold_him home_, home_from hous_, if_person in_and in_custody in_difficulty injur intruder is_miss is_pound it_or
      just_come keep_vomit kick_, knuckl lad leagu_, leav_and locker money money_, night not_cloth not_done not_stop
      not_weapon not_where now_and off_at one_still other_driver other_room pace pace_around parking_lot person_about
      person_here person_say person_sucker pipe_, pregnant quiet rage_thing raspy raspy_, residenc rib_pain run_toward
      secur secur_, shove_his shut_and skate slap_, slap_and smash smash_with snore_, stadium stadium_, start_in steal_,
      still_try suspect_, suspect_in swell tear tear_, tear_and th_abdominal th_bus th_bush th_club th_groom th_locker
      th_parking th_stadium there_unconscious there_with thi_person thing_at think_one think_someth threaten_,
      threaten_everybody throat_, tied told train_just twist_his two_of unconscious_on up_both up_his want_an was_walk
      weird_, whack who_was whoever will_,"
    19: "$poison ,_assailant ,_chair ,_lock about_an afraid after_school aid_and am_sit ambulanc_and and_one and_pull
      asleep_with assailant attack_his attack_in bathroom_with been_knock befor_h belt_and black_ey both_hand brick
      bruis_, bush caregiver_, cloth_off club_, concret counter_, crack custody custody_, daze_and do dresser drive_off
      everybody_, face_and field_and floor_with foster foster_person four_month fry get_back go_to got_out h_come
      h_throw h_twist hair hair_and have_to head_, head_signs=yes hear_his him_against his_foster his_teacher
      is_conscious is_drunk is_here is_home is_shake is_sit it_home its_hard just_keep just_start key_, laundromat
      laundromat_, leagu left_him littl_, littl_leagu lock long_gone loos_in mark_, mark_on morn_with next nobody_stop
      of_person of_time off_with person_after person_apartment person_beating person_down person_hous person_out
      person_unconscious pillow pipe_and place_and pleas_hurry porch_and pregnancy_weeks=from_13 right_back room_,
      sat_on scare scream see_him shoe_and smash_his still_insid still_loos strike strike_by swing_it tabl_, tar th_gas
      th_laundromat th_light th_party th_truck three_in throw_, to_go tooth toward_him town_, town_and trauma_, used_th
      wake_up walk_back wall_, watch_him"
    18: "$alcohol $swollen ,_lip ,_two a_fight a_huge a_pool a_tooth against allergy_swallow=yes alley alley_, am_a
      am_an am_back and_drive and_knock and_left and_need and_scare are_not argu bathroom bathroom_and bleed_a bus_,
      cant_remember cashier cold_, difficulty_, door_and down_th down_there down_with drag_, driver_, eyebrow fired_and
      for_him from_a from_behind game_and h_has h_knock h_want had_an hall_and head_and head_with hide him_back him_from
      him_his him_over hip his_ey hit_th hour_ago in_progress is_all is_back is_come is_cover jaw just_got keep_say
      kitchen_floor lose lump lying_there mouth mouth_, not_here not_let of_them other_person out_there pain_down
      pain_to pan parking person_get person_had person_who pound pregnant=yes progress progress_, purs_and ra ra_,
      remember school school_and shop_and shovel show snore somewher spit stand_on steal talk_now th_corner th_field
      th_front th_game th_head th_morn th_place th_stair th_train th_wall them thi_afternoon think_person three_of touch
      touch_, toward_th trail_and trauma visit was_down weird where"
    17: "$everyone $eye ,_about ,_traffic aid am_bleed and_run and_some and_start apart are_come at_person attack
      back_and black bleed_source=nose both_arm bottl_, cant_breath cant_talk car_, chair_and close cold come_right
      conscious conscious_, corner crack_, cut dure elderly elderly_person ey fly funny_, game got_in got_knock h_call
      h_choke h_live h_work hard_to have_his him_up hip_, his_truck hurry in_on in_person is_going is_just is_lying
      is_scream it_to jaw_and key knee_and knock_him leav live_, lock_, look_at lot_and month need_an night_and nose_and
      not_to out_at outsid_, over_and person_drive phone pump_, room_and scratch scream_, shake_him split_, split_and
      stair stop_, swallow th_bottl th_bridg th_door th_rib th_school th_trail turn_on unconscious up_in up_on walk_home
      walk_to what work_at"
    16: "$pregnant ,_come a_belt a_car abdominal_and afternoon an_old and_nobody arm_, arrest arrest_, b back_at
      back_from bleed_and blood_, bridg car_on chemical cover deck field gas got_hit grab_his h_left h_make h_told half
      here_and hip_pain his_jaw hous huge insid_, is_at is_dizzy is_hold is_walk it_is light lip_, lose_his lot make_it
      not_wake now_its off_in one_ey onto_th out_with peopl person_under person_were put_a safe set shake_, sit_in
      squeez stair_, stair_and step_, tabl take_off th_bathroom th_hospital th_knife think_, to_get trail train twist
      two_peopl up_th used want where_h yell_, yet yet_,"
    15: "$fuel ,_still against_th an_ambulanc at_a away_, bang bathroom_, can_see chair come_up done everybody everywher
      everywher_, ey_, finger_, floor_and funny get_th glass ground_, h_put h_walk hard_and has_been high his_0
      his_mouth hit_, hit_a it_pain laid lip lip_and mile neck_and nobody not_want on_and over_th pain_and person_still
      push right_, road sat see_, shake shower_, sit_down sit_on some th_gun th_hous th_pump th_step th_tabl think_h
      to_his unconscious_, want_to"
    14: "a_big ago_, ambulanc and_has and_hit animal=maybe apartment are_all around_, away cold_and difficulty ear fired
      gone_, h_get h_would himself his_ear his_own hospital_, into_a live long loos lying_in neck_, need next_to
      old_person onto out_a out_on person_are person_run shake_and shoe shoot shop swell_, th_first th_porch th_window
      that_h there_was traffic with_him with_not would yard yesterday_,"
    13: "$drug $road 0_year a_littl at_him attack_, befor belt chair_, chemical_in_eye=yes cry_, dizzy_, door_, ey_and
      face_is get_his going_to him_in his_side hit hold_his home hospital if in_vehicle=yes insid is_out is_still it_and
      lot_, miss on_him own person_went porch shower th_pool time_, was_a watch went_to yell"
    12: "$belly $shaking abdominal abdominal_, allergy_skin=yes and_then blood call_, come_down dizzy face finger first
      h_need heavy_bleeding=yes him_on his_head its_a knife not_pain or_not pool th_back then traffic=maybe try_to turn
      vomit_, window yesterday"
    11: "$blood ago_and all_over floor_, his_knee into_th knee not_breath pump red thing through_th with_his"
    10: "$blade $cant_breathe $caustic $hit again again_, back_, behind fainted=yes h_say h_take h_went head here"
    9: "$saw breathing=no door h_had him_and is_in last not_know of_him person_on th_person who with_a"
    8: "$club $muddled down_and hand hard his_arm his_hand his_neck into left say_h wall"
    7: "$crash $floor around drive floor got_him injured=yes neck now_, person_got say_his th_floor"
    6: "$face $maul ,_a alert=no car conscious=no five go h_are h_can h_got h_think one_of pain pain_, person_, sit
      stand still think truck with_th"
    5: "$fumes $hot_thing $indoors $mouth $public_place $speech $unconscious ,_person a_person arm back breath_, can had
      has_a him_, look on_his one room someth three walk with"
    4: "$afar $exertion $hurt $vehicle ,_there across am am_0 an_hour at_th both by by_th gone h_am him in_a is_breath
      person_0 see th_car"
    3: "$fit_sign $heavy $low_back $missile $pain $sport $swallow ago and_say at breath come cry h_not h_was in_, is_got
      is_not lying of_a pull say start two wake while_h"
    2: "$arm $caught $cold $down $fall $height $roadside $sedated $thing ,_his 0_, flu_breath_heard=yes from from_th got
      h_keep his_person in_th is_0 it_, littl off_, on_th out_, out_of over person_been run take under_th vomit was
      when_h"
  5:
    35: "back_pain low_back"
    34: "disc lower_back sciatica spasm spine stone_,"
    33: "disc_and flank his_sciatica his_spine kidney_stone not_fall not_trauma stone"
    32: "back_went his_back kidney sciatica_so spasm_,"
    31: "another_kidney back_been bad_disc bad_h chronic flank_pain pain_between sciatica_is sneez so_bad someth_went
      straighten"
    30: "back_just cant_straighten his_lower its_another pain_not shoulder_blade spine_, straighten_,"
    29: ",_acut ,_mattress acut_flare ambulat ambulat_, and_felt back_is back_lock back_seiz between_his chronic_back
      flat_on furnitur_, h_bent h_sneez leg_from lower lumbar nontraumatic osteoporosi sneez_, throw_his to_ambulat
      turn_over"
    28: ",_injury a_herniat back_nerves=yes back_spasm been_bad bent_over blade cant_to cant_turn disc_, get_out h_move
      h_wet had_stone herniat herniat_disc his_flank his_low in_spasm lock_up mulch not_traumatic osteoporosi_,
      person_back person_sciatica pink_, round_to seiz_up upper_back urinat_pink"
    27: "a_kidney all_week and_knee and_someth and_today awful_pain back_and back_sudden=yes bad_all bed_to bent did_,
      for_year get_wors his_disc hour_yesterday lift_mulch like_electricity mulch_, numb_, out_lift pill_not room_floor
      spasm_in spine_for stand_up tearing_pain=yes think_its urinat_, was_make"
    26: "a_shoot acut back_out been_flat bent_to blade_, crumbl deadlift deadlift_and down_both down_to electricity
      furnitur fusion get_to h_pick heat_pad him_back his_kidney its_flare low mattress_, morn_his not_was pain_for
      pain_in pain_so roll_over shock_down shoot_pain straighten_up tie_his to_tie today_h today_th urinat was_deadlift
      wet_himself"
    25: ",_m ,_stand am_stuck back_on between both_leg cant_roll electric_shock f_chronic flare flare_up floor_sinc
      foot_gone foot_numb get_comfortabl got_sciatica got_thi h_scream halfway_up him_stuck his_shoulder his_waist
      in_him is_so just_wake leg_weak lumbago lumbago_has lumbar_pain make_th mattress move_a nontraumatic_low
      nontraumatic_lumbar not_do numb over_to pain_come passing_a person_lumbago person_think pick_up seiz_and sit_,
      sleep_on spasm_and start_when stuck_halfway th_live up_bent upper was_garden went_out with_osteoporosi wors
      wors_and yesterday_and"
    24: ",_any ,_probably ,_sneez ,_straighten a_couch advil_not any_move back_get back_kill back_wors blade_all
      blade_down blade_like bottom_and burn_to cant_move chronic_low compression_fractur couch couch_yesterday
      crumbl_bone down_his flank_going flank_that flare_, foot_down for_week from_his garden_all garden_yesterday
      get_off going_round got_chronic got_crumbl has_those him_sit hip_in is_flat its_in left_side live_room lock
      month_ago move_, move_it not_injury of_medication of_thi out_garden person_passing probably_sleep right_abov
      side_toward sleep_wrong small_of sneez_and sock_on someth_pull spine_feel stab_every stuck_bent th_advil th_small
      th_spine thi_chair those_compression three_bad tie toilet_, towel_rail twist_get up_put waist_, watch_th whenever
      whenever_h with_bad wors_,"
    23: ",_around ,_disc ,_flank ,_kidney ,_lumbar ,_sacrum ,_sciatica ,_spasm ,_spine ,_stone ,_tailbon ,_vertebra
      a_crick a_fridg a_mover a_switch a_twelv all_four all_nite am_urinat and_upper another any_way any_which anyth_and
      around_to awful awful_spasm back_all back_give back_go back_h back_has back_turn back_whenever bad_today bed_,
      being_stab beltlin_on bent_down beyond beyond_what box_at butt butt_all buttock buttock_, can_handl cancer_is
      carpet carpet_and collaps_disc comfortabl comfortabl_any crick crick_in cry_with disc_again doorfram doorfram_and
      drive_a drive_eleven electricity_down eleven_hour find_any flank_, flat fridg_yesterday get_from get_jolt
      going_numb golf_and got_beyond grab_whenever grandbaby grandbaby_and h_wrench have_spasm his_bad his_butt
      his_grandbaby his_sock his_warehous intens intens_, into_spasm is_pace it_shoot its_a its_between jolt_like
      just_unbearabl kidney_and kidney_h leg_like lie_, lift_a like_being long_drive low_in lumbar_, m_0 morphin_so
      mover mover_and mulch_out nearly_pass nite nite_, not_not not_touch nurs_aid of_mulch on_while or_not
      osteoporosi_and over_or pad_not pain_from pain_got pain_just pallet_wrong person_drive person_prostat pink
      play_golf prostat_cancer really_intens rip_pain rock_chair sacrum sacrum_, sciatica_, shoot_down shoulder
      shoulder_down side_around sit_him spine_and spine_pain stuck_on sudden sudden_terribl switch_, terribl_pain
      th_beltlin th_carpet th_couch th_doorfram th_front th_laundry th_left th_osteoporosi th_trunk these_electric
      thi_rock to_it to_morphin today tonight_his turn_a twelv_out unbearabl_tonight unload_th vertebra vertebra_, waist
      warehous_person was_unload wave_on went_in which_way with_such wrench_his"
    22: "$blade $sudden ,_back ,_bent ,_cant ,_down ,_fusion ,_got ,_heat ,_him ,_if ,_nerv ,_osteoporosi ,_relaxer
      ,_scoliosi ,_shovel ,_sit ,_stenosi a_dull a_rubber a_step a_stone abov_his advil am_hanging am_lock and_back
      and_sweat are_numb back_for bad_back ballgam ballgam_, basket_and bathroom_, bathtub_mat been_crumbl been_get
      been_pain believ_it beltlin bone_and camper_, can_believ carpet_two chiropractor_, crawl_to crumbl_for deep_pain
      drive_twelv dull dull_pain even_roll felt felt_someth freez_with front_, fusion_, fusion_and garden gone_numb
      got_lighthead h_sleep hanging_on has_awful has_him has_three himself_not his_lumbar his_urinat horribl_pain
      hot_wire in_wave it_grab it_spasm its_down its_really just_lock kill_him knee_for laundry_and laundry_basket lay_,
      left_under leg_are like_when lock_, lumbar_seiz manag_, march_and move_and night_with not_help of_place of_ten
      on_all only_lean or_lay out_while over_in pace_th pain_too pain_unreal person_move pick probably prostat relaxer
      relaxer_, rip rubber_band scoliosi scoliosi_, seat_for shoe_and sit_still sit_watch small sock someth_rip
      someth_slip spasm_if spine_been spine_to stenosi stenosi_, still_and sudden_awful sudden_pain sudden_tear
      tear_pain th_ballgam th_bed th_pain th_stone th_toilet th_toothpast that_all thi_sudden to_spit toilet
      toothpast_and twelv_hour twist two_bad two_fusion unbearabl unreal unreal_and up_so up_thi use_th usually_h walk_,
      was_move went_like wors_all year_, yesterday"
    21: ",_left ,_lift ,_seiz ,_tonight ,_twist 0_with a_collaps a_sudden aid_and all_h an_awful and_thi and_usually
      back_down back_grab back_in basket been_build been_on build_all cant_sit cant_stand cant_urinat cart_, chair_,
      commod_, couch_, dishwasher_and drive_and electricity_, feel_silly felt_his for_it get_th go_on goe_round got_two
      h_manag h_nearly h_twist halfway hand_and handl_, his_bottom his_not his_shoe is_allergic is_had it_burn it_start
      its_get its_his its_move its_out its_right its_so just_hanging just_watch kidney_, knife_in laundry leg_whenever
      lift like_someth lock_and lower_, lying_flat manag middl_of morn_with move_down new_, now_his of_bed on_like pace
      pace_and pad person_lift place_, red_hot right_under rip_, say_not scream_when seiz_, shovel_, sink_for stand_or
      stuck_lean such such_a swing_and th_back th_cart th_pill th_rib th_seventy th_towel thi_awful thi_horribl thi_morn
      to_help to_sit to_urinat twelv week_and wire_from wrench"
    20: "$saw $shaking ,_box ,_that a_pallet a_red a_stab a_week am_lying am_out an_electric an_pain and_goe and_him any
      bad_pain band_, been_stuck bend_, blade_and both_side cant_take cant_walk chiropractor come_on commod couch_and
      cpr_trained=yes doctor_say driveway_, fractur_, give_out h_cough his_pill in_bed in_march is_crawl is_kill
      its_like keep_vomit kill knee_on like_its look_gray march middl morn_h much_to nerv nerv_, not_complain not_lift
      now_its now_th pain_low pain_sinc person_reach pinch_, reach_in rib_, rubber shoe sofa_, spit_out stab_pain
      start_in stuck sweat_, switch th_commod th_long th_middl th_morn th_one th_swing think_someth to_his to_use
      tonight toothpast toward_th trunk trunk_and turn up_like was_get was_sit way_down way_to week week_, which"
    19: ",_lock ,_lower ,_out ,_roll ,_shoulder ,_stiff a_bad a_bag a_box a_deep a_nurs ago_and aid all_day allergic_to
      am_on am_sorry am_sweat are_tingl back bag_of been_have bent_, bottom box box_, breath_okay cant_hold cant_put
      cart comfortabl_, day_and driveway eleven feel_faint felt_a floor_with fridg front grab_him h_did h_get h_has
      h_try had_two hall_and has_th heel_, his_driveway his_purs hour_, injury injury_, is_cry is_freez it_come knee
      knee_, lift_his live morphin much_, not_anyth not_feel not_his numb_and on_both pain_down passing pop_in purs_and
      put_his sick_and side_and sinc_th sit_up so_much sofa sweat tailbon_, ten_, terribl th_new th_sofa thi_pain
      tingl_and to_lie toward towel towel_and truck_and twist_, up_a use was_lift was_play wet with_pain year_ago
      yo_person"
    18: "$side $unsteady ,_come a_knife a_pop abov allergic and_cant and_pain are_going back_seat bathroom believ bend
      camper cant_even chair dock_, down_at for_an for_day get_these golf got_pain grab h_drive h_stood had_an heat
      his_heel horribl is_dead it_to jolt lay lean lean_over left_and lift_, lighthead_, like_thi make_it much nearly
      not_had now_there on_to pad_, pallet person_has person_throw pill pill_and pinch pull_in purs rail_, reach
      reach_for seiz seventy_, shoe_, shovel silly_, sinc_last sleep stair_, tailbon th_bathroom th_camper th_dishwasher
      th_heat th_way that_not throw to_get tonight_, tonight_h unload up_his up_th warehous way work_and wrong_,
      wrong_and"
    17: "$low_back ,_today 0_f a_pain a_terribl a_towel all_th anyth at_work between_th bottom_of breath_fine cant_make
      come_back crawl dishwasher electric every_time feel_sick four_, four_and h_reach handl heel himself_and his_water
      if if_h is_sweat it_pain kitchen_floor lean_on lighthead mat mat_, medication_, move_his okay_, on_and pain_and
      pain_his person_and place rib seventy shake_, shock side_, silly slip_, sorry_, th_shoulder thi_, those toilet_and
      too_much usually watch went_, with_it"
    16: "0_yo and_got and_tonight are_in around_th bad bag band befor_, being bone build cancer cant_find car_and dead_,
      did faint_, feel_his feel_like fever_and get_up got_an gray_, h_look h_only have_had help_, himself his_hip
      his_side is_shake is_stuck it_feel just_sit just_went last_week leg_and lie morn_, not_let okay or_cant
      person_with play right_side round scream scream_, so_h sorry step_, stiff_, stood stood_up swing th_chair th_dock
      th_driveway th_hall th_right th_sink th_stair think_, time_h try_to up_from up_with vomit_, wake_up way_, weak_,
      went_into what_h with_him wrong yo"
    15: "$clinician $hot_day ,_thi a_fever a_truck am_a and_down anyth_, back_, bed_and cant_feel come_in cough_and
      cry_, deep dock electricity=maybe even for_three freez get_a goe had_th hall hanging has_been him_up his_right
      is_a it_went last_night like_an long medication neck_and rail rock seat side_of stair sweat_and th_bottom these
      tingl two_hour water_, wave"
    14: ",_breath befor dead doctor f_, faint fainted=yes for_his get_him himself_, hip his_left is_vomit its_been leg_,
      move new one_side out_th pain pass_out person_say pop sink spit th_kitchen three_day wire"
    13: "car_, every fever fine_, flu_symptoms=yes gray h_wake help his_knee hold_his in_vehicle=yes is_just is_lying
      kitchen knife lying_in month not_, nurs pain_, pass say_its shake sick stiff take_a tear th_bathtub weak what"
    12: "$cold_day $medicine $opioid $overheated bathtub collaps color_change=yes day_, floor_, give night
      opioid_heard=yes"
    11: "$pain bed cough drive find his_foot hot or red"
    10: "$seizure cant_get injury_any=yes morn so water=maybe"
    9: "$collapsed $pale 0_and his_leg left over_, sit someth traffic=maybe"
    8: "am_0 and_now h_feel roll side stand while_h"
    7: "$current ,_it both day foot to_th"
    6: "floor get h_cant h_say has_a have_been last leg make now_h of_his out_of thi think try under_th when_h"
    5: "$hurt $leg $squeeze ago cant cry f for_a got_a hour in_his like_a person_0 th_car up_, vomit"
    4: "$floor $spike ,_not four h_think have_got his_hand like off_th put sinc start when while"
    3: "$small_thing ,_its all an_hour and_it around been for h_not had had_a hand has him_in is_0 is_been is_breath
      is_got it_, lying of_th party=first person_got really right room to under walk went year"
    2: "$arm $body $fit_sign $limb $sport $useless 0_, adult=yes again again_, am and_his breath feel fine from h_am
      h_keep h_was its now out out_and over step that too truck up with_his work"
  6:
    34: "difficulty_breath respiratory"
    33: "difficulty inhaler"
    32: "asthma breath_lung_disease=asthma breath_lung_disease=copd copd exacerbation exacerbation_,"
    31: "asthma_, breathless cant_breath heart_failur oxygen oxygen_0 respiratory_distress short short_of"
    30: "air_, breath_tube=yes copd_exacerbation distress failur his_inhaler inhaler_, inhaler_not lung not_help
      of_breath oxygen_, respiratory_, th_inhaler tracheostomy wheez"
    29: "$cant_breathe ,_oxygen bark breathless_, distress_, enough_air failur_, fast_and for_air full_sentence=no
      get_enough grunt history_congestiv hypoxia hypoxia_, person_short struggl suction wheez_person"
    28: ",_inhaler a_bark a_seal air albuterol asthma_attack bark_cough breath_and breath_in breathless_h copd_and
      croupy croupy_cough fight_for h_breath have_difficulty his_oxygen is_grunt is_work low_oxygen lung_cancer
      pneumonia puff puff_like really_fast really_short so_breathless sound_like tank_run to_breath"
    27: ",_breathless a_cold a_sentenc an_asthma breath_problem cant_, cant_catch difficulty_, dusky dusky_, emphysema
      enough fibrosi fly_back grunt_and h_still hard_time his_breath his_tracheostomy home_oxygen is_pant is_plug
      is_puff lung_, nebulizer need_air not_chest only_get oxygen_sat percolator person_asthma person_breath
      respiratory_difficulty respiratory_emergency rib_suck rsv sat_0 sentenc_, so_short still_cant suck_in time_breath
      tonight_h tracheostomy_is water_pill wheez_and work_really"
    26: ",_alon ,_tripod ,_used a_race and_tonight ankl_are bark_like bilat_, breath_not breath_on breather breather_,
      copd_, difficulty_breather drown_when emphysema_, empty_, every_breath fibrosi_and finish_a for_breath get_air
      h_lie has_copd his_asthma his_wind liter not_choke oxygen_tank oxygen_up person_wheez pregnancy_winded=yes
      pulmonary ra ra_, really_difficulty really_hard rib_are seal seal_and sentenc skinny smother_, sound straw_, suck
      tall tripod tripod_, whistl_when wind"
    25: ",_asthma 0_on a_grunt a_hard a_time am_suddenly are_bluish asthma_atk atk atk_0 baby_got back_from been_cough
      bilat bluish bluish_, breath_like breath_than breathless_just bronchiti bronchiti_, cant_finish catch_his
      concentrator distress_oxygen edg_of empty fast heav him_wheez his_rib in_between is_wheez just_cant left_his lie
      lying_down newborn newborn_breath not_doing of_air on_ra pant percolator_when person_lung person_oxygen
      person_sound plug_and puff_, pull_in rsv_and squeaky still_tight struggl_, struggl_to suction_twice time_a
      wheez_from whistl word_at"
    24: ",_albuterol ,_catch ,_turn a_squeak a_squeaky a_sudden albuterol_, als_and and_still any_air are_flare
      asthma_and asthma_is australia breath_lying breath_really breath_so breath_to breath_wet can_only cancer
      coffe_percolator congestiv congestiv_heart croup deep_breath failur_exacerbation finish for_every forward frighten
      from_australia gasp_, get_breathless get_his get_so h_inhal have_suction his_lung his_newborn his_nostril history
      is_too just_fly just_sit just_talk last_month leg_been lie_down like_h lip_look liter_and lung_again
      more_breathless nois nostril nostril_are of_wind on_home on_oxygen=yes person_has pink_foam plug prop rib
      school_nurs skin_pull smoke_from smother some_soup soup_at squeak squeak_when squeaky_nois still_not straw
      sudden_h suffocat suffocat_, th_mask th_nebulizer tired_to tonight too_tired up_pink upright very_well window_try
      word_or"
    23: "a_breath a_coffe a_steam a_straw a_tall a_train act_up all_of alon alon_, am_get am_smother and_make asthma_act
      at_a at_lunch baby_rib bipap bolt_upright breath_history breath_out breath_right cant_seem cough cough_so cough_up
      edg february february_, finger_thing flat_, for_covid forward_and get_a get_sleepy grunt_, h_test has_pulmonary
      heart_condition=yes his_bronchiti his_pneumonia his_tank huff hunch_over in_at in_every in_february inhaler_empty
      is_drown is_really is_so is_whistl its_fill just_brush lean_forward lie_flat like_tree nail_are nois_, old_wake
      one_word oxygen_machin pant_, pant_like pneumonia_not positiv_for puff_just pull_for pulmonary_fibrosi
      recliner_all seem_to sit_bolt sit_there skinny_person smother_whenever struggl_for tall_skinny test_positiv
      th_copd th_edg th_mile thing_say time_, to_four to_talk tree_trunk turn_his twice_on up_bark up_green used_th
      wet_and wheez_, wind_, with_cat work_,"
    22: "$blue $hardly $sudden ,_air ,_congestiv ,_lip ,_rale a_concentrator a_panic a_percolator a_racehors a_word
      air_in all_week am_drown and_can and_noisy and_puff attack baby_is been_sleep blow_like blue_, brush_his
      cancer_and cant_hardly cant_talk concentrator_and cough_0 crackl cross_th done_three drool_and even fast_breath
      fill flare_and four_and four_time get_any get_wors h_get h_sound hard_to his_air his_nail his_water home_aid
      huff_and hunch inhaler_four inhaler_twice is_breathless is_frighten is_had is_look is_make is_turn its_been
      its_his its_not lean make_a mask month_, neb neb_and noisy noisy_fast not_clear not_get not_got now_struggl
      only_walk or_two out_one panic_attack patients=1.0 person_tracheostomy power_out properly properly_, race_,
      racehors racehors_and rale rale_bilat rattly run_a sat six_month so_fast soup squeez_his steam suction_not sudden
      th_finger th_room th_suction three_neb to_crawl to_stop to_struggl tracheostomy_plug trunk trunk_and
      turning_blue=yes upright_, used used_inhaler usual_, with_bark word wors"
    21: "$agonal ,_audibl ,_crackl ,_history ,_home ,_increas ,_squeaky 0_ra a_bad a_harsh a_hous a_kettl a_violent
      abdominal_pull air_lying albuterol_x als am_breath am_gasp and_all and_lean anxiety_and are_kinda asthma_bad
      asthma_exacerbation at_it at_work attack_, audibl audibl_wheez back_yesterday bad_one breath_good breath_hard
      breath_thi breath_through cancer_person cant_down cant_drink cant_fill cerebral cerebral_palsy chest_sound clip_on
      clot_risk=yes cough_all cough_and covid crackl_bilat crawl_to croup_and drool each_one emergency_, even_that every
      every_time fan_blow fill_up finger_say fingernail fingernail_are firefighter firefighter_, five_and flare flat
      flu_breath_heard=yes fly forty_time frighten_, get_across get_out get_really get_two going_blue got_copd got_croup
      got_lung got_pneumonia got_pulmonary got_so grunt_nois h_left h_run had_anxiety hardly harsh harsh_nois
      has_cerebral have_emphysema hear_him his_collar his_fingernail his_lil his_two history_copd hypertension
      hypertension_, increas increas_wob inhal inhal_some inhaler_six is_awak is_bubbl is_have is_pick is_pull is_scare
      is_short is_used its_anxiety keep_alarm kettl_and kinda_blue level_in lil lil_person lip littl_clip monitor_read
      month month_and more_difficulty nebulizer_run nois_breath not_relief of_nowher on_prednison on_room on_three
      oxygen_level palsy palsy_and panic person_a person_chest person_gasp person_hunch person_really pneumonia_and
      prednison prednison_and problem problem_, pull_at pulmonary_hypertension quit_his rescu_inhaler retir_firefighter
      room_air run_dry sleep_sit so_hard so_out start_have steam_engin steam_not still_puff still_say stop_wheez
      suddenly_so tabl_fight talk_, three_liter through_a to_five tonight_even twice_and vent_keep violent_cough
      w_albuterol wake_up walk_to well_, with_each wob wob_, yo_m"
    20: "$swollen ,_an ,_breath ,_empty ,_few ,_fluid ,_heav ,_hold ,_hurry ,_lasix ,_noth ,_percent ,_straw ,_struggl
      ,_whistl 0_month a_deep a_dialysi a_half about_forty after_every after_his afternoon_even agn agn_is air_on
      air_thi albuterol_not am_, am_fill am_so am_still and_cough and_out and_skinny and_wrote anyth_, are_like are_pull
      are_scar are_show around_th asthma_kick asthma_sinc attack_and australia_and awful_and b_knock baby_five
      bad_asthma barely barely_breath bathroom_not bed_gurgl bed_lean been_come been_get been_half been_twenty been_wors
      befor between_and black_lung blue bob_, bolt bottl_, breath_even breath_gotten breath_h breath_machin breath_sixty
      breath_sound breathless_than breathless_to cant_cross catch chest_infection collar collar_, cough_, cough_for
      covid_sunday crew_got cystic cystic_fibrosi difficulty_sinc display display_couch dure_morn envelop_, even_prop
      every_, ey_when feel_like feel_th few_word fill_back fill_his finish_line frighten_and from_across from_sydney
      gasp goe_dusky got_als got_rsv got_short got_water gotten_difficulty green_for grunt_sound gurgl h_fly h_holler
      h_miss h_squeez had_asthma had_to half_hour hard_at hardly_move has_als has_cystic has_heart has_lung have_,
      head_bob head_by heart heav_, his_emphysema his_shower hold_on in_and in_gym in_when infection_and is_flare
      is_lean is_nine is_suck is_suffocat is_tall is_three just_hold kick_up knock_on lasix lasix_, last_week
      library_who live_alon look_frighten lot_more machin mailbox_and mask_not mask_on miss_friday more more_short
      morn_prayer move_any much_, newborn_is nine_, nois_every not_it not_keep nowher of_albuterol open_window
      other_room out_sinc pain_throat percent percent_, percolator_and person_agn person_blue person_cold person_struggl
      pink plug_, positiv prayer prayer_, prop_up race rattl really_fight recliner room_for round_of run_out runner_have
      same_, say_0 say_it scar_, seem seventy seventy_and shelf_, short_, show_with sinc_h sinc_tuesday sixty_time
      skinny_and sleepy_on stair_and start_about start_dure stop_after suck_through suddenly_short sydney sydney_and
      tall_and test th_afternoon th_bottl th_display th_finish th_lung th_open th_recliner th_seventy th_shelf th_smoke
      th_wheez than thi_not think_its time_h to_get to_h too_breathless twice two_round up_fight up_smother usual
      walk_up was_around week_and well wheez_someth wheez_stop who_have wind_just work_hard wors_all wors_sinc
      wrote_cant year_and yo_with"
    19: ",_bipap ,_bronchiti ,_concentrator ,_congest ,_copd ,_cpap ,_croup ,_drool ,_dusky ,_emphysema ,_fibrosi ,_flat
      ,_gasp ,_grunt ,_honey ,_huff ,_liter ,_mucus ,_nebulizer ,_need ,_oximeter ,_phlegm ,_pillow ,_pneumonia ,_prop
      ,_puff ,_recliner ,_same ,_suck ,_suction ,_suffocat ,_three ,_tracheostomy ,_treatment ,_upright ,_ventilator
      ,_wheez ,_wind 0_b 0_must 0_night a_chest a_fourth a_high a_retir a_strangl a_tracheostomy a_week a_wheez a_whistl
      account account_of act aid air_clear all_bubbly all_rattly am_breathless am_have am_just am_really and_ask
      and_diabetic and_fast and_for and_quick and_shallow and_thi and_to and_tonit are_0 are_suck as_at aspirat
      aspirat_some at_easter at_his attack_at australia_yesterday b_nerv b_up baby_0 bad_heart barely_get being_smother
      between_, between_breath bipap_, blow_in bob breath_about breath_after breath_again breath_all breath_just
      breathless_cross bubbly bubbly_, cancer_, cannula cannula_, cant_lay cant_lie cat_, chicken_coop choke_for
      clear_now clot_befor cold_and cold_on cold_that concentrator_, congest congest_, coop coop_yesterday cough_till
      count_, cpap cpap_, croup_, day_h dialysi_person difficulty_for difficulty_now difficulty_to easter easter_when
      empty_on even_lying f_, failur_h fast_h fibrosi_, fifteen_h five_week flu_symptoms=yes foam forty forty_year
      four_puff fourth_grade go_up good_, got_whoop grade_person grunty grunty_nois gurgl_and gym_and h_aspirat h_kept
      h_live h_suction h_wake had_blood hard_for hardly_get has_asthma has_set have_a have_an have_asthma have_done
      have_give head_out heav_for him_four his_lip his_littl his_monitor home_, home_after honey honey_, hous_with
      huff_, hurry_, inhal_, inhaler_at is_barely is_blow is_cave is_difficulty is_fight is_loopy is_ninety is_sit
      is_six is_start is_wear it_feel it_start it_two its_a its_even its_fast just_lying kept_his laundromat_is lay_back
      lean_on leg_swell library lip_are liter_, look_dusky loopy loopy_, lovenox lovenox_, lying_flat m_, machin_at
      machin_not machin_quit mile_in minut_and monitor_keep motel_, mucus mucus_, nebulizer_, nebulizer_not neck_or
      ninety_, nois_when not_bring not_doctor not_have not_run not_sixteen not_think noth noth_around noth_stuck
      nowher_, on_account on_an on_lovenox one_abdominal or_in out_really over_wheez oximeter oximeter_, oxygen_are
      pant_really person_ankl person_awak person_carbon person_drool person_four person_history person_sat person_sit
      phlegm phlegm_, phone_, pick_at plug_or pneumonia_, power_been prop_, pull_hard quit_on rattl_nois rattly_,
      really_pull really_wet really_work replacement_and retir right_, rsv_, run_empty scar school seal_, seat_heav
      shelf sinc_then sit_at sit_forward six_time skip_his sleep_in smoker smoker_, snow_and sound_cough sound_full
      sound_really spare spare_tank squeak_nois squeaky_toy still_fight still_work strangl_sound suck_, suction_,
      suction_it sudden_pain tank_empty th_bed th_black th_chicken th_fan th_library th_mailbox th_monitor th_power
      th_rescu th_skin th_spare th_steam th_way then_struggl thi_grunty three_and tight_, time_between tired to_finish
      tonit tonit_h too_out tracheostomy_, tracheostomy_and train_just tuesday_, turn_blue twenty_minut two_, two_liter
      two_step two_time up_choke up_or up_to ventilator_, violent wear_out week week_set wheez_sinc whistl_, whoop
      whoop_cough wildfir_has wind_h with_every wors_, wrote yesterday yesterday_and"
    18: "$heart ,_could ,_gurgl ,_lung ,_more ,_nostril ,_okafor ,_rattl ,_rib ,_sentenc ,_sinc 0_yo a_chimney a_dog
      a_home a_runner a_sleepover a_visitor abdominal_heav abdominal_pump aid_, aid_for air_and all_, all_that am_th
      an_envelop and_forgot and_gas and_rattly and_sent and_squeez and_twenty anxiety anxiety_, any anyth are_dusky
      are_purpl around_all at_all at_home bad_, bad_valv badly badly_after bathroom_trip been_pain befor_, befor_and
      befor_practic between big_person bipap_and blood_clot blue_around breath_at breath_tonight breath_way brush bubbl
      bubbl_, cant_go cat chimney_for christma_box cold_, collaps_lung cough_th coupl_word covid_on crackl_, cross
      day_for drool_with dry_, dusky_around dust_and dystrophy dystrophy_and emphysema_has engin_, envelop even_with
      failur_and fan fever_and fifty_year fluid_, foam_and for_fifty for_forty for_it for_mrs forgot_his forward_,
      from_manila garag_huff got_heart got_th got_wheezy got_wors gotten grade great great_person green gunk gunk_up
      gurgl_, h_, h_clean h_goe h_quit had_six hard_and hard_h has_muscular has_worn have_had high_nois high_squeak
      him_it him_much his_, his_bench his_bipap his_crew his_great his_number his_player his_swimmer his_tabl his_usual
      history_, holler_, hurry is_drool is_dusky is_fifteen is_get is_huff is_more is_real is_say is_way just_start
      keep_drift kettl knock_and lip_purs locker_room look_gray look_right lung_on lying_still mailbox manila
      manila_yesterday middl_school mile_run mine_around miss_dialysi month_pregnant muscular muscular_dystrophy museum
      museum_is must_b nebulizer_in nerv nerv_, nine nois_like nostril_, not_air not_fever nowher_h number_0 nurs_,
      of_all of_puff okafor okafor_, only_say or_someth other_side out_a over_pull pack_a person_emphysema person_have
      person_lip person_look pill_, pillow_, player_is pneumonia_at power pregnancy_weeks=from_24 pull_, quick_, rattl_,
      rattly_and real_fast right_at room_, room_befor same same_as say_rsv say_there scare_, sent_his set set_it sheet_,
      short_breathless side_onc sit_up six_puff sleepover sleepover_at sleepy smoke smoke_like smoke_two so_sleepy
      someth_off sorry_to sound_and start_to steam_train steamy steamy_shower still_hunch still_struggl still_tell
      stop_twice suddenly swell_and swimmer_got talk_to th_gunk th_mine th_museum th_phone th_school th_sheet th_stair
      th_steamy th_urgent th_vent th_wildfir than_his that_dust that_was thi_cold thi_morn three_month to_cough to_cry
      to_watch toy_, train_, treatment_, turn two_nebulizer two_pack two_year upright_drool valv_, visitor visitor_at
      walker_with was_pneumonia was_rsv way_home way_more week_ago wheez_badly wheezy_in wildfir wind_back worn_him yo"
    17: ",_alert ,_all ,_blue ,_really ,_room ,_think ,_tonight 0_day 0_f a_collaps a_minut a_nois a_rattl ago_,
      airway_cause=smothered all_swell am_a am_on and_barely and_cant ankl are_blue are_huge ask ask_for ask_if b
      back_down back_up bed_and been_at bother_h breath_, breath_real breathing=ineffective call_if care_and clean_out
      coffe cold could_b dialysi drift_off emergency fast_to fifty fingertip fingertip_are flu_heard=yes foam_,
      for_three full_breath h_count h_has h_skip hard hard_, hardly_breath have_to heav_and here_, his_ankl his_dinner
      his_fingertip his_tooth hous huge_and in_an in_with is_a is_bent is_hardly is_point is_run is_sat is_struggl kept
      last_year later_h lean_, locker lunch lunch_and make_thi mile monitor more_and morn_, morn_h nail nightgown_,
      noon_and not_eas number on_, on_for one_, out_th person_come person_fly person_seat person_smoke point_at puff_and
      quit real real_bad replacement runner set_off sleep sleepy_, someth_awful squeez sudden_, sunday_and tell_him
      th_lip th_locker th_other than_normal than_usual that_gone then_his think_, three_time throat_and to_sleep tooth_,
      toy treatment trip_, two_and up_again up_from very way wear well_his whenever whenever_h window year_ago"
    16: ",_leg ,_well a_cough a_day a_full about_an across_th alarm_, am_five and_pull and_really and_sit are_open
      are_swell blow breath can_hear cant_take cat_and cave_in clip couch_and count crawl crew deep dialysi_twice
      doctor_say dog_, drink_, dust fever finger five_month fluid for_help fourth friday_and gone_to green_and h_ask
      h_only h_talk half_an his_home his_nightgown hold_th holler hour_ago hous_, is_being is_cough is_going is_okay
      is_only is_seventy is_twelv its_got laundromat lay level look_like low mine minut minut_later miss monoxid_0 motel
      mouth_, much nightgown ninety not_even not_swallow not_went now_there of_water off_while on_monday other pain_h
      person_cant person_is person_knock person_wake pill pillow pregnancy_weeks=from_20 quick read_0 really recliner_,
      room_0 room_and sat_on say_a shake_his shallow_and sinc_noon sit_, sit_here sit_on sixty skin stair still_,
      stroke_history=stroke swell tank th_christma th_heart th_laundromat th_littl th_motel th_oxygen th_same th_window
      that_not three_day tight till_h time_and to_bother to_take train_and tuesday twelv_, twenty up_with urgent
      urgent_care valv vent ventilator w was_a was_only watch_him water_on way_to week_, wet work_at"
    15: "$machine ,_cant ,_cough ,_smoke a_coupl a_fever a_pain abdominal_is afternoon ago_and alert_, alon_and am_sorry
      and_keep and_more and_sweat and_that are_tingl at_him baby_, baby_had bathtub_and been_on been_out bench_,
      bent_over bother box_, cant_find cant_walk cave chicken coupl day_, dinner_, done dure each engin fifteen flare_,
      forgot friday full going_in going_off good got_back h_cough h_need h_stop h_walk h_work had_thi half has_to
      head_when heart_, high his_baby his_door his_walker home_and if_h in_0 infection is_purpl is_th is_two it_to
      its_hard keep_going later lip_and littl_one littl_person make_it mrs mrs_, need noon normal_, nose_is not_take
      off_with on_to only_sit person_cough phone pill_and player pregnant pump_and purpl purs_and rescu run_th sat_down
      say_, say_its say_not scare seventy_, sheet shower step_and stop_and stop_his strangl sunday tell th_cat th_home
      th_hous thing too_fast tooth try_th try_to twice_, wet_, word_, work_in worn yesterday_,"
    14: "$clinician ,_of and_is and_two bathroom bottl cant_make chest_is chimney christma clot come_home come_over
      couch could dry face_and fast_, for_him give_him goe gray_, gym h_look h_told hand_, hanging_on help_, his_0
      his_abdominal his_finger huge if in_bed in_from is_act is_five it_off its_all just_delivered=yes kitchen_,
      line_and lip_, look_at lunch_, monday monday_and must normal not_eat not_th not_touch nurs on_top onc_, open_and
      open_his or_cant over_in pack pain_and person_and point practic_, pregnant=yes pregnant_and purpl_, purpl_and purs
      read rib_, school_, shallow show shower_, shower_and so_h stuck_, swimmer tabl th_bathroom th_driveway then
      there_not throat till too_weak top_of tree walker way_too weak_to wheezy"
    13: "$responder ,_just a_big a_lot abdominal after_th alert all_th am_at am_not and_shake are_in around_his being
      bench blue_and cant_tell carbon carbon_monoxid clear come_on cpr_air_heard=yes diabetic_and dinner door_, door_and
      drift driveway_, few fight find_his finger_are five_, full_of h_open had_his hear him_h his_nose hour_, is_hanging
      is_just is_stop it_was its_0 knock lying_in monoxid neck_and now_its of_it person_out pick practic pregnant_,
      run_, seat see_th sent sinc_th skip someth_, sorry swell_, tabl_and th_doctor th_door th_mouth th_snow th_tabl
      thi_is tingl_, to_call tonight_, train twelv water_where=out window_, x_0 year_,"
    12: "$belly $pit $pregnant alarm all_day and_today awful bed_, bent care clean collapse=yes driveway fever_, get_th
      h_try help is_all leg_are like_a mouth nose not_breath not_stop okay_, on_one onc one_side sit_in snow sweat_,
      take_th th_bathtub throat_, time today_h told told_him top work x"
    11: "$pain_somewhere ,_two and_then as back_and bathtub black box chest come_in cry_, day_and diabetic doctor drink
      ey_are from_a gray him_out him_to his_chair his_ey his_knee his_throat home in_, kick kitchen lot minut_, night_,
      not_pain off_his okay over_th side_, th_garag th_kitchen th_middl tingl trip water_, when_h"
    10: "$burner $chest $cold_day $eye $go_off and_got awak_, blood_thinners=yes can_see chair_, chest_and child=yes
      choke color_change=yes down_on ey find fire=maybe garag gas_symptoms=yes give hanging his_chest his_face his_heart
      his_mouth is_breath is_still make middl pump round sit sweat take_a to_him to_his too watch when"
    9: "$diabetic $facility $side $speech am_0 awak baby bad_air=yes cant_get chair chest_, diabetic=yes h_feel h_say
      heavy_bleeding=yes last night only pull shake stuck talk th_baby today weak"
    8: "$poison animal=maybe bad blood had_a look of_a pain_, room six so violence=maybe violence=yes water=yes"
    7: "$medicine $shaking 0_and again again_, bad_air=maybe bed five four has_a morn or person_at"
    6: "$stop 0_person ago alert=no around day get is_got like lying start three try water"
    5: "$caught $current $fumes $hot_liquid $hot_thing $well 0_, after and_a and_now cant f got_his h_just had has here
      littl m now_h run say_h sinc some still stop walk"
    4: "$hot door down_, for from_th h_cant h_had his_head is_0 left open wake year"
    3: "$lively $lying $maul $number $sedated ,_0 ,_and across am an_hour and_th back can h_am have_been off_, on_him
      out_and pain person_on say thi to_th up_and"
    2: "$amount $animal $asks $chilled $cold $face $pale ,_its 0_m adult=yes all and_his at been feel for_a from got_a
      h_can have his_leg his_neck hour just of on_his person_0 someth there_, think to two up_,"
  7:
    34: "burn_cause=explosion"
    33: "burn_, burn_cause=hot explosion greas on_fire=yes"
    32: "blister blister_, burn burn_fire_now=yes explosion_, fire=yes greas_burn scald scald_,"
    31: "are_burn burn_person fire fire=maybe fire_, flame gas_on spill"
    30: "all_blister burn_and burning_, catch_, fryer lit on_fire pan still_burning structur_fire went_up"
    29: ",_explosion blaze blaze_, boiling bonfir burn_cause=chemical burn_face=yes candl chemical_burn cigarett coal
      cooker explod flame_, h_spill peel_, pot pot_of pressur_cooker radiator skin structur th_coal th_fire th_pan"
    28: "baby_pull blow blow_up boiler burn_cause=building burn_cause=fireworks burn_his burning campfir candl_and
      coffe_down fire_with h_throw his_pocket is_burn its_blister kettl of_flame palm pasta run_around th_kettl
      th_propan th_radiator th_skin th_turkey throw_gas turkey_fryer"
    27: "and_chest arm_are barbecu blow_and bomb_explosion brush_pile coffe_on fryer_tip his_vape hot_tar hous_across
      in_flame is_run mug night_campfir noodl off_in oil oxygen_on peel person_hand pocket propan raw skin_come
      skin_hanging sleev_catch steam still_hot th_barbecu turkey vape"
    26: "$burner ,_activ ,_fire ,_flame a_cigarett a_pan activ_fire alight alight_, and_neck arm_burn back_burn
      beach_and birthday_candl blow_, brush bubbl bubbl_, burner burning_and candl_, catch_fire coffe combin
      combin_burning cook_, cooker_let explosion_at face_and fire_out fireplac flame_and going_up grill heater his_front
      his_pant lighter not_fire not_smoke of_noodl oil_went on_himself out_with oven pan_of person_lit person_still
      pocket_and pull_th skin_on sleev tea th_birthday th_candl th_combin th_fryer up_him white_and whole_pot"
    25: "$fuel ,_blister ,_coffe ,_greas a_torch ablaz all_black all_burn and_burn are_blister are_gone barbecu_blow
      barefoot barefoot_, battery_went bonfir_, bonfir_and burn_from burn_r char char_, chemical christma_tree
      cigarett_with coal_were cook coverall down_his eyebrow_are fire_is fireplac_, front_, garag_is h_pour hair_burn
      hand_, heater_blow heater_catch his_coffe his_coverall his_robe his_skin hot hot_, it_all it_lit it_spray its_eat
      kettl_, leg_burn lid_blow light_th lit_, mechanic microwav mug_of next_door of_tea on_oxygen=yes open_th over_his
      palm_all palm_on person_lean pile_and pilot_and pour_gas r_hand robe robe_sleev scooter_battery smoke smoke_with
      space_heater spill_his spray_his still_shoot stove tap tap_, tar th_bonfir th_burner th_fireplac th_grill
      th_pressur th_shop th_space to_carry torch tree_went was_drain was_hot was_light was_smoke went_all were_still
      with_burn with_person"
    24: ",_both 0_nd a_firework around_burning bedroom_, bilat_leg boiling_pasta bomb both_palm burn_bad burn_bilat
      burn_off burner_, campfir_ash can_in cap cap_off catch catch_th cloth_catch concret_all deg deg_burn down_all
      eighteen_month explod_in eyebrow face_, firework flash_back fryer_, gas got_hot h_open hair his_face his_hair
      his_lap his_mug his_oxygen into_last iron is_burning it_flash jean_are knelt_in lean_over lit_a lit_up melt
      microwav_, nd nd_deg not_els pasta_water person_pull propan_tank pull_a put_both radiator_cap raw_, skin_, smoke_,
      soup spill_boiling step_, stumbl_out tar_down th_curtain th_trailer torch_, went_off wet_concret wood_stove"
    23: "$go_off a_firecracker a_mortar arm_and ash away_from bacon_greas barbecu_and bean birthday boiler_explod
      catch_on cloth coffe_urn door_, drain_pasta explod_at fall_asleep finger_miss fire_and firecracker
      firecracker_went flash floor_going fry got_in greas_on h_knelt h_pull hair_went hallway hand_all his_glove
      his_jean his_mechanic hot_and hot_coffe is_eighteen it_got it_went its_burning its_out its_stuck jean knelt lap
      lap_, leg_black mess molten molten_sugar mortar mortar_went nightgown_touch of_coffe off_befor on_chest pant
      pasta_and person_nightgown person_spill person_throw pilot pot_went pull_his skin_blister skin_peel soup_went
      spill_a spill_hot spill_molten steam_line stuck_on stumbl sugar_on tea_, th_barn th_beach th_brush th_hallway
      th_oil th_pilot th_soup th_whole th_window th_wood there_finger throw_it top_floor up_in urn urn_, vape_went
      water_on whole_top"
    22: ",_boiler a_bonfir a_mug acid acid_down activ all_white an_explosion and_arm and_hair and_hoars and_leathery
      apartment_full asleep_at baby_crawl baby_room back_bedroom back_on back_yard bad_and bare_foot barn_is battery
      beach bedroom big_white blister_and blister_finger blow_off boiler_explosion boiler_valv boiling_water brush_and
      brush_th burn_both burn_inside=yes burn_on burning_on calv calv_and camp_knock ceil_, christma cigarett_on
      cloth_ignit coal_from collaps_with costum_touch crackl crawl_onto crock crock_pot cup_of cupboard cupboard_now
      doorknob_burn dutch dutch_oven eat_through eighteen end_to exhaust_manifold explod_, extinguisher extinguisher_,
      fall_against fire_at fire_behind fire_ring flame_in flame_show flare flat_iron floor_furnac from_last front
      fry_cook full_hot furnac_and get_extinguisher got_battery got_it grid grid_mark grill_h h_stumbl hair_are
      hallway_and hallway_orang hand_and hand_are hand_down have_hose heavy_smoke him_off his_cigarett his_cloth
      his_flat his_sari hoars_, hose hose_in hot_oven ignit ignit_, in_blister in_there in_wet iron_, is_lit is_scald
      isolat isolat_, it_with its_climb just_cough kettl_down kettl_got kitchen_fire knock_th lamp_and lap_right
      leathery leathery_, left_skin let_go line_let manifold manifold_, mechanic_, mechanic_cloth melt_into muffler
      muffler_on next night_fire noodl_in now_isolat occupant_trap of_boiling on_full on_porch onto_himself orang_and
      oven_into oven_rack over_onto oxygen oxygen_and palm_blister pan_flare pan_went pant_melt peopl_pain
      person_bedroom person_costum person_door person_grab person_leg person_tip pile pocket_, pot_down put_him rack_,
      radiator_and radiator_when reach_up recliner_blaze roof_fall sari sari_brush scald_all scout scout_camp see_flame
      shirt_catch shirt_went shop show_, shower_with skin_slide smoke_is smoke_show space splash_back stairwell
      stairwell_thick steam_burn still_going stove_and stumbl_into tea_down th_apartment th_blanket th_boiler th_calv
      th_crock th_cupboard th_dutch th_exhaust th_glass th_heater th_hose th_hot th_muffler th_oven th_recliner th_scout
      there_grid thick_with throw tip_a touch_hot touch_th trailer trailer_next trap_second up_end valv_now vape_blow
      w_burn water_onto white whole whole_palm wildfir_in window_scream with_bare with_coat with_smoke"
    21: "$gas_engine $poison ,_boom ,_bubbl ,_burning ,_firework ,_flare ,_peel ,_raw ,_scald ,_skin ,_steam _bike
      a_camper a_greas a_pot a_steam a_woomph ablaz_, ablaz_and aerosol aerosol_and all_char all_down all_over all_raw
      am_beating am_cover am_fine an_aerosol and_crackl and_dump and_peel and_put and_stinging apartment_under are_blaze
      are_bright are_cook are_white arm_has around_th asleep_on at_paint baby_grab backed_up bacon barn barn_ablaz
      bartender_flame bean_, beating_it bedridden_and befor_h big_blister bike_battery bilat black_and black_around
      black_smoke blister_all blister_th blous_is boiling_bean boiling_syrup boom_, bottl_split burn_pts burn_stamp
      burner_and burning_leav burning_now burning_right camper_at campfir_barefoot cant_do cant_drag catch_from climb_up
      come_thi cooker_lid costum couch_on cough_in coverall_and coverall_lit crackl_downstair curl curl_iron curtain_and
      deck_alight deck_going do_stair dock_blow dock_with downstair_and drain_opener dress_is drink_spill drunk_with
      dump_it engin_flash face_got fall_just fire_bowl fire_pit firework_, firework_went flame_drink floor_hot foot_burn
      fryer_boil fuel_dock garag_next gas_stove get_past go_on got_blister got_burn grass_burning greas_fire grill_and
      h_drag h_roll hand_a hand_white have_brought hear_it hillsid_ablaz him_is his_brush his_curl his_dress his_jacket
      his_littl his_mattress his_nighty his_palm his_shirt his_stairwell his_sweatshirt his_top hoars huge_bang
      insid_with iron_and iron_come is_alight is_at is_black is_peel is_slap is_spill it_jet it_toward its_across
      its_blaze its_jump its_reach jacket_catch jar_burst jet_on just_insid keep_try knee_down last_night leg_all
      leg_are level_now lid lighter_and lit_it lit_off littl_hand littl_person lot_in mattress_is mess_with
      microwav_ramen more_tank multipl_burn neck_with next_site nighty nighty_alight noodl_down not_drop not_eyebrow
      not_hair of_bacon of_quarter oil_catch on_and on_there onto opener_splash overall_catch paint_plant pan_and
      pan_outsid pant_are past_it person_arm person_bed person_bedridden person_microwav person_set person_w pile_got
      put_out quarter_all ramen ramen_and raw_and recliner_in refill_th rim rim_, roar_and roll_away roofer_arm see_why
      set_th shed_still shirt shoot_spark shop_catch shop_next shop_with site_explod skipper skipper_face slap_at
      smoke_roll someth_blow spark_got spill_down spill_on split_in stagger_out stamp stamp_on steam_, steam_and stern
      stern_is stinging_, stove_blow street_on stubbl stubbl_next sweatshirt sweatshirt_lit syrup_went tabletop
      tabletop_fire tank_blow tank_next tar_spill th_ th_bartender th_boiling th_face th_front th_fuel th_jar th_laundry
      th_pot th_rim th_scooter th_skipper th_step th_stubbl th_tabletop th_wildfir that_hot there_and there_black
      thi_way through_last tire_blow to_bubbl to_roll top_on torch_and trailer_still two_more up_like up_when up_while
      vape_explod walk_off walk_through was_burning was_can was_refill was_steam was_that was_weld water_was weep_,
      weld_and weld_th went_whoosh were_mess whole_deck whole_littl whole_stern whoosh whoosh_in why_it wildfir
      wind_push window window_blow with_boiling with_it woomph woomph_and work_and"
    20: ",_acid ,_bang ,_bonfir ,_burner ,_campfir ,_candl ,_char ,_coal ,_cool ,_ember ,_eyebrow ,_faucet ,_fuse
      ,_gasolin ,_grill ,_hair ,_iron ,_kettl ,_lighter ,_ly ,_match ,_melt ,_microwav ,_noodl ,_nose ,_oil ,_oven
      ,_palm ,_pan ,_pot ,_propan ,_radiator ,_sizzl ,_sleev ,_stove ,_straight ,_straightener ,_tea ,_three ,_torch
      ,_up a_lighter acid_, acid_on across_th am_trap and_bottom and_bubbl and_flare and_nose and_side and_steam
      apartment are_put are_scald are_turn arm_all ball_of bare basement_wall battery_blow bean_and black blanket
      blanket_still blister_already both_leg bottom_are brought_a burn_raw burning_down cabinet_have campfir_, cap_like
      carry carry_it ceil chest_, cigarett_, cigarett_and coal_, coal_and coat coat_, coffe_, cold_water concret
      cook_just cooker_and cool cool_water counter_right crackl_out curtain_are deck diner_, dirt_bike door_hot doorknob
      down_on drag_him drain dryer_catch duplex duplex_is ember ember_, everyon_on eyelash eyelash_are fire_been firemen
      firemen_not fireplac_door firework_go flame_are floor_cave fluid_on fresh_tea from_run fuse_, gas_can gas_pump
      gasolin gasolin_, glass_of glass_was glove glove_, go_off going_, got_scald grab grab_his greas_, grill_explod
      h_burn h_drop h_fall h_lit h_squirt h_toddl hanging_, have_catch hillsid himself_and his_christma his_cook
      his_eyelash his_overall hose_him hot_tap hot_water idiot_and in_for is_block is_insid is_roll it_crackl it_down
      it_roar it_scald its_bad jar jump_th kitchen_on knee_are knock_over leg_, let lighter_, lighter_fluid
      like_chemical like_wet lit_th ly_, mower_while mug_off neck_burn noodl_, nose_, not_shirt noth_on of_oil off_hot
      opener oven_and oven_off overall palm_flat pant_catch peel_like person_eyebrow person_garag person_onto person_put
      person_shed porch_, pour propan_grill recliner right_behind right_down right_out roll_down room_blaze room_full
      run_through scald_bean scald_his scooter shed_is shelter_, shirt_burning shoot shoot_fire shoot_flame shop_,
      side_are sizzl_, sleev_, sleev_burn smolder smolder_and someth_explod sound_hoars soup_, spark squirt_lighter
      stairwell_, steam_all still_in still_smolder straight_from straightener straightener_, street_is syrup take_th
      tank_on tap_in tea_in tea_off th_ceil th_deck th_dirt th_doorknob th_duplex th_flame th_hillsid th_hous th_knee
      th_land th_palm th_shelter th_tap th_vape that_scooter there_gas there_was through_it throw_water tip to_it to_see
      toddl toddl_over touch trip_into truck_blow truck_still up_to wall_behind warm_enough was_fill was_fresh was_fry
      was_still weld went_whoomp were_warm wet_paper wheel_acid when_it while_it white_patch whoomp whoomp_, window_,
      wood yard_,"
    19: "$bicycle $caustic $hot_thing $swollen ,_approx ,_curl ,_flash ,_heater ,_pour ,_spill ,_when a_boat a_brush
      a_chemical a_freez a_roofer abdominal_and an_idiot and_blister and_weep and_wrap are_all are_awful are_raw
      are_right are_stumbl ash_, ash_barefoot at_work backward_into bad_air=maybe bang_next bartender bathtub_and
      battery_acid bedridden bedroom_and bike_and block_th blous blow_out boat_at boat_engin boil boil_over both_sole
      bowl_and burning_all burning_too can_and car_wash carry_th chest_is chicken_and cloth_burn come_back come_off
      come_with curl_, curtain deck_burning diner door_is doorway_, down_a drag drain_th eat_into enough_, eyebrow_,
      face_all face_are face_feel face_is faucet faucet_, feel_tight field_with fill_th fire_in flame_come flare_and
      foot_, freez_turkey front_step fryer_and fryer_at fuel full full_of fuse garag go_back going_too grill_,
      grinder_and h_laid hair_catch his_back his_bathroom his_blous his_motorcycl hors_and hot_oil hous idiot is_spread
      is_stumbl its_shoot its_smoke its_start its_still just_put lab_next land_, laundry laundry_and leav_and lower_a ly
      match match_, melt_, meth_lab miss_, month_, move_him nightgown off_some oil_, on_it orang out_drunk oven_, pan_,
      patch_, person_backed person_collaps person_foot person_lying person_pin person_run person_sleev person_stagger
      person_turn pin_in pot_, pressur propan_, propan_heater pts_, push_it put_his quarter r radiator_, raw_like refill
      ring_and road_just roar roll_out run_in second_floor seven_and shed show size_of sizzl sock_off sole sole_are
      some_skin spark_and spill_, splash splash_, spread_to step_backward stinging stove_door taco_truck th_cap
      th_christma th_diner th_doorway th_garag th_grinder th_hall th_iron th_lid th_meth th_microwav th_oxygen th_shower
      th_sock there_peopl three_person tip_over to_end too_, toward_him trap try_to turkey_in turn_white was_an wash_and
      water_bottl water_heater went_in when_his whole_arm wrap_up"
    18: "$hot $hot_day ,_hot ,_multipl ,_occupant ,_smoke a_ball a_kitchen a_mess all_around all_up already_and and_face
      and_left and_pull are_burning are_down are_red are_try arm_, arm_on backed bad_air=yes bang behind_him bike
      blanket_, boiling_, boom both_arm both_hand both_his burst_and by_it cant_hardly catch_and cover_in dirt door_and
      door_blow downstair drag_a dress drop_a explod_and finger finger_, flare_up flat foot_are forty_, from_it
      from_under fry_chicken fume_are glass going_and gone_, got_away got_th grinder h_put h_reach hall hall_and
      hardly_breath heater_, heater_and heater_on him_back his_eyebrow his_whole hose_, in_after in_from in_person
      into_his is_forty is_going it_blow it_come it_on it_out it_was its_up jet just_explod kinda_smoke lamp
      laundry_room lean leg_at mark_on mattress mess_, motorcycl_, multipl next_to nose not_here off_it off_to on_,
      only_three onto_th out_th oven_door paper_, patients=3.0 person_back person_get person_out person_touch pit_and
      porch pts pump_on rack reach_th reek_of roll_him run_and scream_, scream_that shelter smoke_and step_in stove_,
      street taco th_door th_drain th_gas th_lamp th_nose th_stairwell th_street th_taco there_kinda throw_a trap_in
      valv weep"
    17: ",_cold ,_everyon ,_heavy ,_peopl ,_red ,_two a_big a_can a_cup a_huge a_tire a_whole and_burning and_scream
      and_shake approx approx_0 arm_in at_him back_at bang_, behind_th black_, boat bowl camp camper car_on cave_, chest
      collapse=maybe come_out cord_and cover doorway drop_his dump exhaust flash_, flash_and for_th fresh get_him get_to
      go_and gone_and got_all got_knock grab_th ground_level h_lower h_touch h_work hair_, hand_on have_put him_out
      him_under himself himself_, his_chair his_chest his_pressur his_sleev his_tea hous_is insid_th is_all is_choke
      is_cough it_burn it_reek its_got its_on knee laid_his lawn_with night not_go not_open of_gas onto_his out_from
      palm_, peopl peopl_are person_come person_roll person_walk plant plant_, pour_, reach reek right_by ring roll_his
      run_for scream shower site size sock spray stagger start_to take_out th_bathtub th_cabinet th_dryer th_hors
      th_live th_lot th_road th_size th_smoke th_wheel th_wind thick tip_and top toward w why window_and with_an
      work_at"
    16: "$chest $cold_day $machine ,_noth ,_still ,_unresponsiv a_towel afternoon_and all_afternoon and_get and_leg
      and_over and_swell away awful_, baby_in beating cabinet can_hear chair_, chest_and chicken collaps_on cup down_in
      down_there dryer elbow_, end_and enough everyon fenc_, finger_are flare_, flat_on fluid from_him furnac go_,
      got_hold h_pass h_step hall_, hanging hanging_off him_to his_hous hold_of insid is_out is_seven is_two jacket
      kitchen leav live_room lying_by meth month mower nose_is out_a out_there outsid_, over_and over_on over_th paint
      patch person_cant person_face person_step person_try put_th red_, roll_, roofer shake_, shoe_, shower_, sink_,
      slap slip_, spread squirt th_bedroom th_elbow th_fume th_mower th_old th_sink th_water there_two tight_and towel_,
      turn_on two_peopl was_a wet yard yet yet_,"
    15: "$fumes $road ,_like after_th and_both and_got are_come are_going are_in are_on bathtub been_out befor bright
      bright_red brought burst can_see cant_walk collaps crawl driveway_, engin garag_, gas_, get_wors grass h_sound
      hardly has_not him_down his_abdominal his_finger his_knee hors huge its_all its_come its_going its_in knock laid
      level light like_an lying_on mark motorcycl noth now_his now_th occupant off_his on_one paper person_were pit red
      road see_, see_his set slide_off stair_, tank th_cord th_couch th_dock th_driveway th_field th_grass th_next
      th_roof th_shed th_wall that_h three_, tire tree two_, under_him under_his unresponsiv_, up_th wall_and way_,
      wheel wind"
    14: "$pit ,_just 0_month afternoon against against_th all_his already around_, backward ball bathroom_, bed_and
      block cant_move cave chair climb come_through couch cough counter driveway drop eat fall_in field floor_, foot_and
      forty fume get_out got_not h_slip h_trip h_try his_baby his_shoe is_come is_down knee_, land miss out_for
      person_are person_under person_with pin road_, roof seven sink straight stuck tabl_and th_basement th_boat
      th_counter th_lawn th_porch there_not through_th to_go turn two_person warm wash with_not wors_, wrap"
    13: "$everyone $fell $saw_tool abdominal am_at and_fall and_take are_still back_in bad_, basement bottom cant_see
      choke_on cough_and do dock door drunk elbow f_, fall fill fine_, for_an for_his freez got_out h_take hand hear
      heavy in_it is_only its_a lab lawn live neck_, neck_and not_come old_person out_on past patients=2.0 push red_and
      room_, shoe sound split sugar swell_, th_ground th_side th_tabl th_truck th_yard towel unresponsiv wall_,
      water=maybe"
    12: "$belly $collapsed $hardly $hot_liquid $saw $sugar 0_f a_car a_littl all_day awful back_and bleeding=spurting
      bottl choke cord cough_, down_th drink electricity=maybe end face fenc ground his_arm his_hand hour_, it_and jump
      lot lower lying_in more not_stop outsid pass_out person_and person_went pump second shake slip stair th_back
      th_fenc th_kitchen tight to_get trip under_, up_his violence=maybe water_, went_down wors"
    11: "$overheated $self_harm $unsteady abdominal_, and_cant bathroom collapse=yes come_down day_and gas_symptoms=yes
      not_breath pass person_had person_take pinned=yes side_, slide tabl think_h way"
    10: "$drug arm both cold color_change=yes cpr_air_heard=yes h_went his_foot off_, pull roll step swell"
    9: "$shaking ,_there and_it breathing=no fainted=yes got_him put water with_his"
    8: "$agonal $cant_breathe $fall ,_person and_there baby back_, foot go his_leg on_him there_, try violence=yes"
    7: "$caught $indoors across around back child=yes floor him_in last leg littl open still th_baby"
    6: "$arm ,_th and_its and_th going neck on_his out_, person_on person_was run th_floor wall went work"
    5: "$floor $leg $low_back $pain_somewhere ,_his all behind got_his h_are h_got off on_a person_at under up_and were"
    4: "$current $face $limb ,_a and_not are bad big can in_his injured=yes into is_on lying off_and through too"
    3: "$afar $animal $club $height $mouth $public_place $squeeze $water ,_its a_person and_his from_th is_in it it_,
      like_a off_th over right room to_th up_, walk when while while_h"
    2: "$body $exertion $go $hit $lying $maul $missile $roadside $structure $thing and_a at_th cant_get down fine from
      h_can had_a his_neck is_still it_not its on on_th out out_and see there there_a up with with_th"
  8:
    35: "inhalation inhalation_,"
    34: "carbon carbon_monoxid monoxid"
    33: "gas_source=alarm gas_symptoms=yes"
    32: "ammonia bad_air=yes fume fume_, gas_source=chemical monoxid_alarm others_ill=yes"
    31: "detector gas_source=fumes leak stop_cough"
    30: "and_ammonia bleach_and cloud confined_space=yes gas_source=smoke manur mix_bleach tank"
    29: "$gas_engine bad_air=maybe chlorin generator h_all h_mix his_carbon manur_pit th_fume th_furnac th_manur toxic"
    28: "$burner $everyone $pit a_face after_him alarm alarm_is all_feel bleach cough_, detector_, everybody exposur
      exposur_, face_full fog fresh_air furnac have_all hazmat hazmat_exposur heater knock_h mix mix_two
      monoxid_detector pit_and powder powder_, pressur_washer solvent strong tank_and tanker th_stove th_tank"
    27: "$caustic $fuel ,_headach a_close a_strong and_peopl are_gag are_vomit bathtub_with been_run beep_, bomb_and
      breath_kinda car_run car_with charcoal chemical_exposur cloud_, down_into exhaust for_heat fresh garag_with gas
      going_all grill_insid h_set haze hiss is_hack leak_at lighthead_and monoxid_poison nitrogen not_burn person_are
      rotten_egg septic shut_and smoke_inhalation spray th_septic toxic_inhalation with_headach woozy woozy_,"
    26: ",_solvent a_drum a_lungful a_tank a_tanker a_yellow all_cough all_got all_wake ammonia_clean are_both are_dizzy
      beep bomb cant_stop cellar climb_down dizzy_, drum engin_on exhaust_, galvaniz going_and hack insid_a is_leak
      kinda_smoke lab_and leak_in lighthead lungful monoxid_0 odor of_gas open_an overcom pesticid plant plant_,
      pool_person propan_heater room_and run_th set_off smell smoke_and solvent_, spray_th stay_awak stop_answer stove
      strip strip_th th_air th_detector th_gas th_generator th_pump th_silo too_, two_cleaner up_black vapor
      weld_galvaniz went_back"
    25: ",_cough ,_even ,_generator a_gas a_green a_propan a_sign alarm_been alarm_with ammonia_, ammonia_leak
      an_envelop and_keel and_pass anhydrous are_all are_cough basement_sinc bay been_spray both_person cellar_and
      charcoal_grill chemical cherry cherry_red chirp chirp_, clean clean_th close_room cooler cough crop crop_duster
      dizzy door_shut down_in down_too dry_ice duster_went egg_smell envelop even_th everybody_in farm flu_h fog_roll
      for_termit freezer_room furnac_person gas_come gas_line generator_, green_fog grill h_0 h_back hiss_behind ice_is
      ice_rink insid insid_to its_full keep_warm lift_station motor_going nitrogen_line on_for pack_plant person_climb
      propan rail_yard really_strong right_over rink septic_tank sewer sign_tape smell_in smell_knock stink
      strong_rotten tailpip tank_, tanker_on termit th_cellar th_charcoal th_chlorin th_cooler th_crop th_engin th_offic
      th_pressur th_tailpip up_sick vent_, was_strip was_weld washer washer_down went_after were_sit were_sleep
      window_shut with_symptom wrong_thing yellow_cloud"
    24: "$poison ,_everybody a_train air_now and_twitch are_stream been_strip bucket bucket_of bug_bomb camper
      cleaner_in climb cough_his duster engin family feel_fine feel_woozy forklift four_of furnac_, furnac_on garag
      garag_, gas_leak gas_with generator_in going_off groggy groggy_and h_open hack_and hatch have_headach headach_,
      headach_and heater_been heater_on him_have it_reek leak_someth leak_w lungful_, lying_at odor_of open_th outsid_,
      over_from patients=4.0 person_pour pit pump_room reek rotten run_, see_him sick_and silo solvent_with stove_, tape
      th_camper th_dry th_forklift th_garag th_hatch th_load th_motor th_sewer th_smell thi_year thing_in turn_th
      two_person vat vent w_sick weld who_went whole_family with_illness"
    23: "alarm_, ammonia_and ammonia_in and_breath and_drool and_two answer answer_, are_burning atmospher atmospher_,
      been_going brought_th cant_breath chlorin_leak cleaner climb_in close_shop detector_going drool drool_, everyon
      farm_person feel_sick full full_of galvaniz_in gas_got get_lighthead going_, gone_all gone_in green h_climb
      headach him_are illness illness_, in_after in_ship inhal_pesticid is_dizzy is_down is_pink leak_0 load not_wake
      off_it on_in one_gone pack paint patients=2.0 peopl peopl_are person_cant person_were pesticid_spray pool
      pts_expos run_h run_in ship ship_hold sick sick_, sick_party silo_and sinc_th smoke spray_, station stay
      still_insid storm_and th_basement th_cat th_cold th_freezer th_heater th_mop th_whole to_check to_fix
      unknown_atmospher was_run weld_insid went_down went_right with_some yellow"
    22: ",_of all_drool and_collaps and_powder and_short and_sleepy and_vomit are_fall at_pack bay_and blow_white
      boiler_leak bottl_break bottom_of break_in breath_in burner_on burning_his chemistry chemistry_lab chlorin_really
      class_is clean_and climb_into confus_and crew dog_sick drum_leak dust_, egg envelop_and everybody_drool expos_,
      fall_down find_his fix_th fog_, for_th full_and gag_, going_in had_th hallway heater_is hold_, hose_burst in_for
      in_there indoor_pool its_side just_turn kitchen_staff lab leak_fume leak_gas load_bay load_dock mix_th
      monoxid_read mop multipl_down night_for not_evacuat not_mask not_ventilation occupant_symptomatic on_its orchard
      orchard_with overcom_in painter_overcom pass_out peopl_ey person_mix pink_and plane_spray poison poison_, pool_are
      pour_th powder_come several shock_th sick_at smell_, someth_been someth_by someth_green staff_cough still_blow
      still_vent stove_burner symptomatic_, th_anhydrous th_chemistry th_dust th_indoor th_lift th_orchard th_oven
      th_pool th_storm th_window time_thi train_leak twitch_, wake_, warm_and was_spray whole_class whole_kitchen
      window"
    21: ",_cloud ,_crew ,_fume ,_haze ,_manur ,_odor ,_overcom ,_respirator ,_sewer ,_sleepy ,_stink ,_unknown ,_vapor
      0_ppm 0_pts a_cabin a_chlorin a_farm a_heater a_kite a_leak a_nitrogen act air alarm_going all_four all_had
      all_lighthead all_night am_high am_wheez am_woozy and_all and_cherry and_everybody and_three anhydrous_let
      apartment are_drop are_lighthead are_out at_well b_say baby_hard barback barback_walk basement bathroom_door
      belt_is bleach_clean boat_with both_lying both_through breath_some brewer brewer_stuck cabin_with camper_with
      car_crack cat_and cellar_where chest_burn chlorin_releas close cloud_drift cold_store come_across cooler_all
      cooler_where cough_from crack_open crawl_space crew_upwind cross_and detector_keep digger_clip dock_and dog_is
      dog_out dozen_person drift_over drop_, drop_too envelop_with epoxy epoxy_and even everybody_wake everyon_in
      exhaust_smell expos family_of family_wake farm_tank fermenter fermenter_and fire_okay fix fog_along fog_come
      for_warmth forklift_been four_with freezer funny_smell gag galvaniz_thi gas_do gas_hiss gas_in gas_main
      gas_monitor generator_run gone_cherry gone_outsid got_peopl got_split grill_in groggy_to h_breath h_brought h_tent
      hand_went have_open haze_, heat heat_, heater_going high_as his_brewer hold_to hose hose_from hous_feel hous_for
      ice in_residenc in_to in_water insid_, insid_for is_sick it_and its_ammonia its_whistl just_left keel keel_over
      keep_beep keg keg_room kinda_th kitchen_tabl leak_and let_off lighthead_at lime_stuff line_break line_leak
      lui_went machin_been manur_, mate mate_went monitor_on monoxid_, nobody_gone not_enter not_one not_will
      now_everyon now_th now_three occupant_with odor_, of_anhydrous of_carbon of_four of_pool of_propan off_pepper
      offic offic_cant offic_is on_meter one_operator one_went open_for open_it operator_got out_confus outsid_in
      oven_open overcom_, oxygen_alarm pack_over paint_in parakeet parakeet_dead patients=3.0 peopl_down pepper
      pepper_spray person_feel person_went pink place_stink poison_gas potato_rot pour powder_in ppm ppm_on pump_and
      rain rain_and reek_, releas releas_and respirator respirator_, ride_on rink_and rink_machin roach roach_bomb
      room_carbon root root_cellar rot rot_and s_alarm say_poison say_warn school_hallway second_one septic_person set
      sewer_and sewer_person shock_and shut sign six_peopl skater skater_are sleep_in smell_come smell_of smoke_get snow
      snow_pack some_bleach someth_on soot soot_around space_spray spill_someth split_headach spray_for spray_in
      spray_on spray_someth stink_, stink_of storm stream strip_a strong_exhaust strong_smell subway_and symptomatic
      tailpip_and tailpip_to tank_car tank_of tank_to tape_on team_is tech_on tent_th termit_, termit_and th_barback
      th_bottom th_cloud th_crawl th_dog th_door th_fermenter th_fish th_flu th_fog th_fresh th_hold th_ice th_keg
      th_lab th_mate th_nitrogen th_parakeet th_rain th_roach th_root th_skater th_tech that_lime there_fog there_soot
      thing_still to_clean to_keep toilet_cleaner too_groggy tower_, train_car truck_spill two_toilet up_dizzy upwind
      upwind_, vapor_, vomit_, walk_in wall_keep warmth warmth_and warn warn_carbon was_shock washer_in water_plant
      water_tower well_site were_clean were_grill were_ride where_th whistl_out white_fog who_cant who_were whole
      whole_place whole_team with_bleach with_epoxy with_powder"
    20: ",_ammonia ,_barrel ,_beep ,_charcoal ,_chemical ,_chimney ,_chirp ,_chlorin ,_cylinder ,_detector ,_evacuat
      ,_factory ,_flue ,_garag ,_hiss ,_maintenanc ,_mix ,_nauseous ,_paint ,_pesticid ,_plant ,_spray ,_stripper
      ,_tanker ,_toxic ,_valv ,_ventilation ,_window 0_b 0_in 0_is 0_occupant 0_s a_bathtub a_brownish a_dozen a_gassy
      a_hiss a_pot a_tote a_trash act_real air_, air_awful alarm_on all_limp all_three all_vomit all_woozy am_cough
      am_outsid and_both and_bucket and_cant and_dizzy and_just and_lui and_nausea and_split and_that anhydrous_hose
      answer_him apartment_for are_too baby_wheez back_not back_too barrel barrel_, bay_, bedbug bedbug_and been_act
      been_heat beep_for beep_like black_, both_really both_still both_vomit bottom brownish brownish_haze bucket_on
      call_back camp_stove camper_all cant_carry cant_quit car_h car_window cat cat_dead charcoal_, chemical_, chimney_,
      chlorin_, choke_everybody cistern_seal cleaner_and clip_th confus cough_and crew_and cylinder cylinder_, dead_,
      dead_out detector_say detector_thing did_too digger dizzy_just dizzy_to door_down door_say doorway_for down_insid
      down_outsid down_there drain_on drool_and drum_fall drum_tip dust early_and egg_in els_and engin_was evacuat
      evacuat_, even_stand everybody_, everybody_who everyon_, everyon_at factory factory_, family_has feel_real
      field_with fill_yesterday fireplac_going flu flue flue_, for_bedbug forklift_and forklift_punctur full_, fume_from
      furnac_has gas_, gas_and gas_fireplac gassy gassy_smell generator_going goe_near got_headach green_and h_fill
      h_find h_spray h_start had_headach hard_to hatch_on have_gone have_had haze_and haze_in headach_sinc heat_with
      heater_in him_did his_h his_pumper hiss_, hoars_and hotel_, hous ice_machin ice_shanty in_garag in_it
      in_vehicle=yes in_where indoor is_and is_beep is_drape is_quiet is_slump it_lighthead its_blow its_choke its_dead
      its_fume its_keyless janitor_pour just_stand kerosen kerosen_heater keyless keyless_and kinda_paint kitchen_sinc
      kite_and knob knob_on lacquer lacquer_in left_it lighthead_, like_death lui lung_out lungful_of main_, maintenanc
      maintenanc_pour manager_at manhol_and meter_beep mist mist_, mix_, monitor_scream mop_sink motel_heater not_window
      now_everybody now_him occupant of_acid of_exhaust of_rotten of_smoke off_six oil_tank other_dizzy outsid paint_,
      paint_and pass person_alarm person_breath person_confus person_down person_inhal person_let person_too person_who
      pesticid_, pool_room pool_shock pot_, pour_someth pour_two power power_and propan_, pts pump pump_hous pumper
      pumper_open punctur_a queasy_, quit_call quit_cough real_groggy real_strang residenc_, rink_get room_all run_and s
      s_monitor say_move scrape_out seal_it several_peopl shanty shanty_, sick_too side_leak silo_h sit_right six_bug
      smell_exhaust smoke_put someth_els split_head spray_lacquer stand_here start_giggl start_th still_is stop_choke
      stove_in stove_knob strang_himself stripper_, strong_, swim_step symptom_, take_in tanker_, tape_in tech th_bay
      th_boiler th_bucket th_bunk th_carbon th_cistern th_crew th_digger th_hallway th_hous th_kerosen th_manager
      th_manhol th_plane th_rail th_second th_shower th_tiller th_vapor th_vat th_well that_detector that_solvent
      there_about there_act thing thing_not three_of throat_itchy tiller tiller_and to_fresh to_run to_scrape to_wake
      too_dizzy tote tote_of toxic_, train twitch two_chemical using vapor_fill vat_and ventilat ventilat_, ventilation
      ventilation_, vomit_and warehous_and was_really well_to went_into were_snow who_goe whole_apartment window_say
      with_that woozy_just wrong_stuff yard_and yellow_haze"
    19: ",_alarm ,_cleaner ,_exhaust ,_heater ,_lab ,_leak ,_mask ,_multipl ,_several ,_smell ,_spill ,_still ,_vent
      a_cloud a_generator a_really a_white about_knock air_bad alarm_at along_th am_pregnant an_ammonia and_drop
      and_feel and_folk and_several and_went apartment_full are_choke are_hard are_in are_run back_in basement_and
      bathroom_and bathtub been_beep been_sit been_using big_cloud bleach_, bleach_with blow_out boat_engin boiler
      both_groggy brought bucket_and bug burn_fire_now=yes burner burst_and camper_and can_see can_tast cellar_sinc
      check check_on chlorin_pill choke_and cistern class clean_, clean_person close_garag cloud_by cloud_from cold_down
      cough_in cough_up crawl crawlspac crawlspac_, door_open downwind downwind_are drape drape_over ey_are fainted=yes
      feel_dizzy first_time floor_through flu_heard=yes folk folk_downwind four_bug from_out front_in gas_power
      going_back got_dizzy got_halfway got_lighthead got_stuck h_down h_must hack_, hack_up had_to hallway_, hallway_in
      hatch_, have_left heat_and his_clean his_welder hose_it in_back in_fresh in_kinda is_collaps is_cough is_moan
      is_outsid is_pass is_stagger it_going it_smell it_still itchy_, its_smoke janitor just_a just_fold just_open
      keep_th kite leak_some let lime line_let machin machin_, manhol mask_, meter_, mop_bucket motor multipl nauseous_,
      nitrogen_, not_can of_chlorin of_someth off_four on_, one_crawl one_down other_still out_dizzy oven oven_door
      over_th pain_when painter peopl_in person_hous person_pass person_spray picker_and pill_bucket pit_to place_is
      plane pool_and power_saw power_went purg purg_with put_out really_confus really_groggy reek_of run_a saw_in
      say_stay second_person sewer_, shop_and shower shower_stall side_not sink_and sit_with site_, sleepy smell_about
      smell_like some_solvent some_yellowish someth_down someth_in spill spill_, split stagger_, station_and
      still_hanging stream_and stripper stuck_going stuck_his stuff stuff_in subway symptom tank_after tanker_leak
      tast_it th_alarm th_bathtub th_build th_camp th_close th_crawlspac th_fire th_first th_janitor th_pack th_picker
      th_potato th_seat th_subway th_swim th_thing th_wine th_wrong there_are three_peopl to_hose to_stay to_walk
      too_early using_a valv_, vapor_at vat_to wake_up walk_and walk_into warm was_paint was_purg welder_went well
      went_insid were_using where window_, wine_vat with_nitrogen woozy_and yard year_, yellowish yellowish_vapor"
    18: "$collapsed $fumes $hot_day ,_nobody a_bucket a_forklift a_funny a_hose a_split act_up after_it all_morn
      all_still all_through am_sick and_mix and_queasy and_stop apartment_and back_for bathroom_with bunk_, burning_,
      can_smell carpet_, check_th chill_and chlorin_in clean_it cleaner_, come_and come_back come_out crawl_out crazy_,
      cut_th dead dizzy_and do_not dog dozen drive_through drum_, dry early els fill_th find fire_out fish_and fold_up
      fume_are get_headach get_his giggl giggl_and glass_and h_knock h_went halfway_down head_bang head_in head_pound
      heater_, heater_and him_both his_apartment his_lung in_and inhal is_going is_hoars is_woozy it_from just_drop
      keep_say kitchen knock leak_, left_th let_go like_vomit line_with manager mask meter monitor not_gone now_his
      now_one of_it offic_, out_cold over_it party_, peopl_who person_insid place potato pound_, queasy quiet_, residenc
      right_next roll_out room_with several_person sleepy_, slump_, some_kinda space staff stay_back still_under
      stuff_and th_bathroom th_boat th_cross th_grill th_hotel th_oil th_power th_rink th_vent think_, tower trash_can
      truck_in under_there up_at w water_long_heard=yes white_, with_him with_not"
    17: "$cold_day $go_off ,_dizzy ,_everyon ,_occupant ,_water a_cough a_line about_six acid_and act_drunk am_going
      am_home am_still and_had and_limp and_shake and_sick are_down bathroom been_a boat breath_right build_, burning
      bus_and cabin carpet carry_him chemical_in chimney cold cold_, collaps_and cpr_air_heard=yes death_, dock down_th
      drop drunk_and eclampsia_heard=yes fall_over fill fine_, fire=yes fireplac floor_in garag_door got_chill got_to
      h_come h_work hallway_and has_th head_off hear_th here_, his_cat his_key his_truck hit_th home_now hotel hous_and
      hous_is in_here in_with is_act is_quit it_run it_with itchy its_burning its_still keep_cough ladder_, like_crazy
      limp limp_, main moan_, nauseous night on_all open_, out_front patients=1.0 person_and person_cough person_drive
      person_open picker pressur punctur quit rail read_0 real roll_off scrape site sleepy_and snow_, snow_in stall_and
      stand_in station_, still_in storm_, stream_, team th_carpet th_doorway th_drain th_glass th_hole th_live th_other
      th_oxygen th_propan th_smoke th_upstair th_walk th_warehous there_been there_with think_its through_th toilet
      trash up_with using_th valv was_down welder went_in were_in wheez whistl wine work_at wrong"
    16: "$cant_breathe ,_vomit a_bottl all_day along and_got and_when are_not awful_, bang_, behind_th black blow bunk
      burst camp can_, cant_even cat_, choke clip closet_, collaps come_off come_to crazy cross death door_, drift fire
      first for_his gag_and go_in groggy_, halfway him_from his_belt his_throat hoars hole_, in_0 is_confus it_up
      its_run key_, knee_, left_and live_room lying_in moan motel move_to must_have nausea_, near_, nose_, not_breath
      oil one_person open_a operator other out_at party person_lying person_not person_say pot ride scream_and seal
      seat_, see_spot seizure_ended=yes shake_, shock shower_and slump split_, stagger strang tast tell_if tent th_field
      th_kitchen th_meter th_motel th_place there_and tip_over to_come to_get to_stand toilet_and two_of unknown
      vomit_sinc warehous was_clean was_just went_limp wheez_, wheez_and white with_someth"
    15: ",_one a_headach and_one and_see are_on black_and bucket_, build car_in carry confus_, dog_, doorway find_person
      fold get_to go_, got_th h_left h_walk hall_, hanging_in his_breath hous_with insid_th is_, is_dead is_scream
      is_stop is_sweat is_too lab_, lift line_, must nausea night_, nobody not_have of_breath okay_, out_here over_in
      person_gone person_to pregnant_, quiet read say_th scream second shop short short_of sinc_h sit_in sleep
      slump_over spot_, stall stand_up still_going store_, th_apartment th_closet th_school th_snow throat to_it
      too_weak unconscious_and upstair_, water_under_heard=yes weak_to yard_,"
    14: "$shaking $unsteady a_truck acid am_get am_not am_th around_his bed_and been_in been_on breathing=no cant_tell
      chill choke_, closet collaps_, collaps_in day_and field fire=maybe floor_, get_th got_out h_cut h_hit have_an
      heat=yes him_now his_nose his_whole hour_and in_bed is_get is_unconscious it_was its_th key limp_and lung mix_up
      morn_and near next_to okay on_top open_and out_a person_hit right_, scream_, seat shower_, step_and still_on
      sweat_and swim th_hall th_ladder th_yard there_person throat_, turn upstair went_out where_h"
    13: "$alcohol $eye $hot_thing $machine $stinger ,_two am_in and_fall as_a awful b back_of bad_, bang belt burn_,
      can_hear cant_stand crack do door_and drain drunk ey fall fall_off fish for_an funny get_him glass goe hall
      has_been high his_ey hole is_gone just_got ladder live morn_, night_and not_answer not_come on_and out_th over_and
      person_come person_is pound red red_, red_and run_out saw school side_and sink smoke_, spot stand_, store stuck
      tabl_, th_bus th_toilet th_water too top_of with_it yesterday_and"
    12: "$fell $saw_tool a_big a_car across_th allergy_skin=yes as bottl bus fire_, front himself_, his_car his_knee
      is_lying is_sit nose not_stop on_fire open oxygen person_have person_just pregnant room_, shake sit_on tell
      th_side th_wall thi_morn tip top unconscious vomit water_, with_th"
    11: "$rash chest_pain did door flu_symptoms=yes his_chest if if_h into_th is_out knee next person_fall pregnant=yes
      sweat tabl th_back th_car to_his yesterday"
    10: "$indoors $pregnant $stop both chest death_raised=yes feel_like h_take hanging head_, hear stop think_h weak
      were who"
    9: "$chest $muddled and_there breath_, conscious=no flu_breath_heard=yes himself kinda pill room run water=maybe"
    8: "$allergen $animal $saw $unconscious ,_a after alert=no breath chest_pain=yes electricity=maybe going h_feel
      h_were line of_him really some th_person"
    7: "$woozy back_, h_are hard person_in someth walk"
    6: "$cold $down $pain_somewhere ,_th all and_a and_th car fine four have_been in_a into lying sinc th_floor there_,
      there_a"
    5: "$exertion $fall $hot $sedated $vehicle $water and_not and_now can from_th h_can here him_and him_on left out_,
      out_and person_been roll sit six stand went"
    4: "$fit_sign $lying ,_there are back been down_and face feel floor gone h_keep his_head in_th keep off_and off_th
      see still truck up_, wake water"
    3: "$heavy $height $hot_liquid $roadside awak awak_, behind down drive for go got_a got_him h_got had morn of_th
      person_was right side there through two with"
    2: "$chilled $floor $go $low_back $medicine $missile $structure $thing ,_and ,_it ,_not at_th baby by_th day down_,
      h_just h_think head him_in hit in is_been over_, start th_baby think three when_h"
  9:
    31: "arrest arrest_,"
    30: "code not_breather pulseless stop_breath"
    29: "aed compression cpr not_puls"
    28: "cardiac_arrest code_, cpr_, cpr_in death_raised=yes is_cold not_is not_vital"
    27: "blue_, bystander collaps collaps_and collaps_in death deceas god h_collaps not_, person_collaps there_not
      unresponsiv_not"
    26: "been_dead breathing=ineffective bystander_cpr cant_wake chest_not collaps_on compression_, crib dead death_,
      drop_in find_a gasp is_dead is_gasp is_purpl not_breath not_conscious not_start oh on_hospic pass_, pulseless_,
      unresponsiv unresponsiv_,"
    25: "$collapsed ,_full a_heartbeat a_nurs a_puls aed_, any_breath arrival arrival_, baby_not blue breathing=no
      cant_find code_0 code_blue dead_, dead_on doing_compression drop_on every_so fall_over full_code god_, heart_not
      hospic_and in_progress is_pass just_drop lifeless nois_and not_beating not_sign obvious obvious_death often oh_god
      on_arrival pleas progress progress_, psych_harm=neck pulseless_and quit_breath so_often stiff_, th_aed
      turning_blue=yes wake_him"
    24: "$agonal $blue ,_aed ,_bystander ,_compression ,_oh agonal agonal_breath and_stiff are_open attack_and blue_in
      body_, cardiac cold cold_, cold_and conscious_not deceas_person die die_, doing down_at gasp_, got_not gulp_every
      hanging_in has_stop heartbeat him_breath his_recliner hospic is_limp is_stop limp limp_and not_move not_resuscitat
      not_wake person_dead person_hanging person_not person_stop puls_, push_on snoring=yes th_defibrillator weird
      went_to"
    23: ",_pleas ,_rigor and_blue and_collaps big_gulp blue_and breath_a breath_or cant_feel chair collaps_,
      compression_start crib_, dead_a dead_body dead_for deceas_, do_not echo echo_arrest find full_arrest gulp h_slump
      half_open hanging_, heart_history=yes heart_stop heartbeat_, his_chair his_god his_lawn history_of in_bed is_blue
      is_doing is_h is_make is_stiff is_unresponsiv just_collaps just_stop keel keel_over lifeless_, like_every
      minut_ago mouth_open nap not_blink not_color not_going not_heartbeat not_rise not_seem not_sure oh_his open_and
      or_not over_at pass_away peacefully person_find pleas_, pulseless_not purpl purpl_and respiratory_arrest rigor
      slump snore_nois snort stiff stop_, th_smell turn_blue unattend unattend_death was_shovel work_code"
    22: "$pulse ,_pulseless a_baseball a_jogger a_long a_while abdominal_not aed_apply all_blue and_then apply apply_,
      baby_blue baby_from baseball baseball_to bed_with been_breath breath_has chair_, cord_around death_investigation
      drop electric_blanket every exertion=yes funny_nois gasp_now gone_, gray h_believ h_hang h_let h_make h_went
      hanging has_not help_him his_crib hospic_, hurry_, ice_cold in_prog investigation investigation_, jogger just_fall
      kitchen_and last_breath make_a make_thi nois not_respond one_breath pass_on person_die prog prog_, puls pump_on
      shake_him slump_in slump_over snore start_cpr still_, tea_and terribl_color th_couch th_treadmill then think_his
      treadmill ventilator wake_his went_down"
    21: "$heart ,_of ,_peacefully ,_wait a_breath a_do a_smell a_weird am_doing and_down and_drop and_fall apneic
      apneic_, are_at asleep_with at_all at_gate believ blind_cord breath_unknown breath_unresponsiv by_hanging
      cant_hear chair_and check_on color color_and couch couch_and crib_and dark_color dead_in do doing_cpr drop_,
      ear_by electric ey_are felt_dizzy find_hanging garag gasp_and gate_b gray_and gurgl_nois h_come h_keel
      hang_himself heart_, his_electric his_tea horribl_snore housekeep housekeep_find hurry ineffectiv
      ineffectiv_breath into_cardiac is_dark is_gone is_just is_take just_slump keep_shake limp_, long mower_, nap_and
      noos_, not_awak not_brthg not_even not_see not_there now_not often_and over_and paint_th pass path peacefully_,
      person_drop person_just person_make person_seat puls_on recliner recliner_and sat_down security shovel shovel_th
      slip_away smell_, start_, suicid_by th_crib th_driveway th_kitchen th_path then_and then_h think_h treadmill_,
      unconscious_and unresponsiv_and weird_snore"
    20: "$facility ,_blue ,_cold ,_unresponsiv a_few a_gurgl a_rattl a_retir about_ten advis advis_, am_sure and_tip any
      are_fix are_half are_pump b_0 baby_on baby_unresponsiv been_beating believ_h breath_and brought_his by_his
      chest_and collaps_at collaps_not color_, come_home compression_and defibrillator defibrillator_, doing_th driveway
      electric_recliner electrician_, ey_half f_not face_is fall_of few fish fix_and floor_and friday_so from_work full
      game_and get_th god_help good_god got_here gray_, grocery gurgl h_brought h_die h_drop h_felt h_has h_quit h_stop
      hang heart_condition his_baby his_heart his_mouth horribl is_a is_all is_ice is_lifeless jaw_set just_find
      just_went kitchen lawn let_himself make_funny marry mouth nap_, need_person next_pew noos not_answer not_went
      nurs_here of_bypass only_just open_like path_, person_doing person_sinc pleas_hurry possibl_dead pregnant_collaps
      quiet_, retir room_0 say_shock security_tase see_him shock shock_advis shovel_and sigh smell snow_, sure sure_of
      take_one tase_a tea th_chest th_garag th_night th_rink then_went there_day there_fly unconscious unresponsiv_with
      wait_, was_breath was_on went_quiet with_agonal work_on"
    19: ",_cpr ,_hospic 0_oak a_fish a_history aed_attach age_, all_, am_hit am_start am_th and_keel and_sat and_slump
      apartment_and are_doing asthma_attack baby_cold bed_, blanket_and body breath_about breath_after can_find cant_a
      church church_lot closet_oh coding coding_, color_change=yes come_over condition doing_a down_on driveway_get
      every_half fall_asleep feel_a feel_his felt few_minut find_, find_down find_him find_unresponsiv fly_, for_day
      funny game garag_, gone_limp got_th grab_his grocery_and h_grab h_now h_pull h_put hear_any heart help him_last
      himself_in his_chest his_ventilator his_wheelchair in_garag is_behind is_gray is_hang is_hanged is_home is_only
      is_turn is_unconscious it_say like_ice lose_him mouth_and need_h not_bend not_hurry not_real not_touch oak_,
      of_heart often_, only_0 open_, over_in paint person_gone pull_over purpl_, quiet quit rigor_, s_coding sat second
      second_and second_or send shock_him snort_, staff start_now store_and tabl_and ten_second th_blind th_chair
      th_closet th_desk th_tube to_get to_lie two_month ventilator_stop wait walk_th was_in was_nap was_snore watch_th
      well_h while_, year_and"
    18: "$chest $fell ,_fully ,_help ,_in a_heart a_horribl a_minut a_plastic aisl_five and_after and_jim and_just
      and_limp and_lividity and_turn anyth_in apartment are_push are_start around_his asphyxia_heard=yes at_round away
      away_in baby_person bag bag_over basketball bathroom_floor bed_by been_hour breath_lung_disease=asthma brought
      bystander_compression cancer_a cat_on chair_0 chest chest_, closet come_his compression_x conscious continu
      continu_cpr court cover_and dark day_by desk dialysi_chair do_, driveway_, every_ten face_down fall feel_anyth
      find_in find_not fire_knit fish_, from_walk fully fully_dress gate get_a get_him got_back h_clutch h_lose
      h_thought half has_pass have_pull head_went hear_anyth his_fall his_mobility his_nap his_sleep home_and home_from
      in_dialysi in_warehous is_slump is_under jim jim_on knit_and lawn_by lift_him like_gasp lip_r lividity lividity_,
      long_snore machin machin_shock mail_, minut motor_on mow ninth_green not_air not_been not_open not_take now_and
      nurs omg omg_h on_and onc_in one_shock or_so person_is person_next person_unresponsiv pier plastic plastic_bag
      porch_and power_went push r_blue rattl recliner_, respiratory rigor_and rink rout say_continu seat see_last
      send_person shock_deliver sinc_friday sit_by slide_down slump_on smell_and snore_, start_compression stop_h tase
      tell th_compression th_cover th_do th_game th_lobby th_machin th_pier th_shed th_snow then_not thought thought_h
      towel_at tube_come turn unknown_, was_cough was_up was_vomit went_in were_in were_paint with_him witness_arrest"
    17: "$clinician $device ,_apneic ,_like ,_racquetball 0_month a_defibrillator a_song a_terribl a_welfar a_year
      aed_come aed_en aed_on after_it age ago_turn aisl all_bloat all_purpl am_flick am_slap ambulanc_fast an_argument
      and_car and_went anyth anyth_, are_shock argument_and arm_not assault_kind=stun asthma asthma_was attach_, attack
      attendant_doing away_while bad_odor bag_not barbecu_, bare_its bear_creek beating_on bed_and been_there befor_,
      big_gasp blanket blanket_off blind blow_in board breath_for bull_not bus_has by_staff cabinet_and cant_lift
      cant_see card_at cereal_and chair_watch clerk_doing collaps_against come_, come_in cook_supper cord_wrap court_0
      court_with creek_road danc desk_, diabetic_, die_peacefully do_th doctor_work dog_was doing_mouth door_dead
      down_after down_in electrician en en_rout english_not face_up feed_him feel_any felt_weird fight_cancer figur_it
      find_it fine_when fish_off fisherman_collaps five_, fix flick_his floor_, floor_stiff for_church forty_, freez_in
      funny_snore garag_by garag_with garden_by give_a gone_blue guard_slump gym_, h_complain h_fall h_roll h_slide
      hanged hanged_himself hanging_open have_drag have_lose have_shock head_hit heart_felt heart_shock=external
      heartbeat_and here_and him_how him_touch his_build his_cereal his_english his_ey his_face his_jaw his_lip his_pit
      his_preemy his_security his_seizur home_today hospic_care if in_from in_him in_hospic in_vehicle=yes
      indigestion_all is_deceas is_die is_face is_forty is_pump it_stop its_bare just_tip last_see lawn_, lawn_chair
      lie_down lifeless_on lineman_, lip_are lobby_, lunch_by lying_in m_cardiac machin_is machin_off make_snore
      make_tea mirror_by mobility mobility_scooter monitor_went month month_, month_old mouth_on mouth_to mower night_,
      not_doing not_drawn not_more not_sinc nurs_, odor_and of_indigestion often_there old_, on_, on_bear on_stage
      onc_with pack_a pad_on past past_four peacefully_at person_across person_blow person_deceas person_freez person_h
      person_lifeless person_pump person_ray person_to pew pew_collaps pickleball_court plank_, play_card pleas_come
      pleas_send pool_tabl preemy preemy_monitor pronounc pronounc_, pull_up pulseless_apneic pump pump_his purpl_on
      racquetball_court rattl_and rattl_gasp ray ray_fall really_weird refere_collaps retir_doctor retir_electrician
      rigid_, rink_, roll_him scooter_in seat_, seat_and security_guard send_th set_, shed shed_, shock_x sick_a
      sidewalk_outsid six_month slap_his sleep_, sleep_bag smell_from smoke_two snore_every snow so_h song song_,
      stage_in station_counter stove_off strap_across street_is suicid super_, tabl take_a take_these ten_past
      th_ambulanc th_apartment th_bedroom th_breath th_electric th_middl th_pad th_pickleball th_plank th_super th_tabl
      that_h there_frost these thi_funny thi_nois tip_forward tip_over tire_in to_call to_do to_feed to_mouth
      to_pronounc toilet_and too_heavy two_pack unconscious_, up_bar very_peaceful warehous_, was_bad was_cook was_fish
      was_just was_mow was_talk was_whine went_about went_gray wheelchair_and whine whine_so who_0 will_start
      would_just"
    16: "$cant_breathe $cold_day $eye $self_harm ,_body ,_breath ,_coach ,_coroner ,_crib ,_death ,_elderly ,_funeral
      ,_gone ,_lay ,_lifeless ,_mottl ,_never ,_pass ,_push ,_shock ,_sixty ,_staff ,_tell ,_together ,_twitch 0_is
      a_groan a_lineman a_mirror a_nap a_parking a_rake a_snore a_story about_five about_his after_lunch after_shovel
      ago_, ago_and air_come airway_cause=smothered all_and all_gray already_snap am_not and_again and_die and_every
      and_stood apartment_, are_gray are_in are_pull are_work area_, argument armchair armchair_with at_basketball
      at_eight at_ten attach attendant attic_splice away_, baby_, back_from bad_heart ball_game barely_breath basement_,
      bedroom been_fight been_gone been_marry befor believ_his bloat_and boat_at boulevard_, breath_just bride
      bride_person bring_person brought_him build bus_shelter cabl_under campsit campsit_, cancer car_whip card cereal
      chair_cold check chest_compression chest_is closet_, club_and coach_is come_out come_to compression_in condition_,
      conscious=no cord coroner coroner_, cpr_trained=yes danc_at day_, daycar_baby dead_still defibrillator_in
      defibrillator_on deliver_, desk_and dizzy_and dog_and doing_chest door_down down_for driver_here eat_his every_now
      expect_, ey fall_back fall_out fall_sideway fare fare_gone feed feel_him few_second few_time figur find_his fine_a
      finger_cpr flight_attendant floor_of fly for_th freez_food friday from_nap from_person from_school frost_on
      gasp_like glass_of god_pleas gone_gray gone_lifeless gone_sinc got_such grab granpa granpa_not grass_, green_,
      groan_every h_figur h_hear h_jerk h_look h_only h_take had_nod half_minut hand_by hanging_from has_cancer has_die
      have_laid have_lunch have_shaken hear hear_a here_at him_onc him_past him_through him_up himself himself_,
      his_armchair his_bed his_fare his_granpa his_last his_manager his_mastiff his_puls history home_, hose_,
      hospic_say hotel_driveway how how_to ice if_h if_person in_aisl is_collaps is_going is_lying is_out is_snort
      is_stone is_two it_already its_more its_switch its_tooth jaw jeopardy jeopardy_and jerk_a jogger_collaps
      jogger_face just_air just_doing just_keel just_kinda just_limp just_notic just_slip just_stare kinda_sigh
      kitchen_floor kitchen_not knew_it knit laid_him lie lifeless_in limp_in lip littl_gasp littl_seizur lobby
      long_sigh long_time look_for look_like look_out lose lose_his lou lou_went lui_is make_these manager_get marian
      marian_had marry_, marry_seventy mastiff_not middl middl_of minut_or mottl mottl_, mouth_is mow_th neck_, neck_and
      night nois_every not_for not_good not_have not_with noth_happen notic_, oak of_rout off_today often_like oh_and
      on_oxygen=yes onc one_long only_went peaceful peaceful_, person_down person_ey person_for person_has person_heart
      person_here person_jerk person_lou person_person person_up pickleball pillow_and plank pull_into put_his
      quiet_dure racquetball rake_, reception_, rest_area rout_, runner_drop sauna_, say_oh say_there second_ago
      second_in see_any seizur_and seizure_ended=yes seventy_year shed_while shelter_, shift shopper_collaps shout_to
      sigh_, sigh_and sixty_one slide slide_off snore_gasp snore_in snort_and snort_nois someth_for splice splice_someth
      staff_, staff_doing step_and stone_cold story_and super supper switch_off tack_room take_him taxi_driver tell_a
      tell_him tell_if telly telly_on ten_minut tent_behind th_bed th_bride th_cabl th_campsit th_caregiver th_church
      th_daycar th_dog th_flight th_freez th_gym th_hall th_leash th_mail th_mat th_motor th_ninth th_pull th_reception
      th_shower th_store th_strap th_tack th_telly th_trainer th_usher these_snort thought_marian thud_from tip to_make
      to_wake today_, toppl_off trainer trainer_push treadmill_here twenty_second up_h usher usher_at ventilator_at
      ventilator_person was_come was_complain was_expect was_fine was_his was_look was_tell wash_and watch_jeopardy
      weird_, weird_and welfar_check went_out were_danc were_have were_marry were_talk wheelchair whip_by with_not
      witness yard yard_, year_h"
    15: ",_die ,_gasp ,_gray ,_gurgl ,_heartbeat ,_hurry ,_morn ,_puls ,_room ,_rope ,_then ,_wake 0_c a_code a_cord
      a_day a_fisherman a_glass a_lacross a_strang a_thud a_ventilator after_his aisl_, all_along all_evening altogether
      altogether_, alvarez_is am_paint am_pretty am_scream am_shake an_electrician and_apneic and_close and_grab and_lui
      and_mrs and_rigid and_shake and_shut and_toppl apnea_, are_bag are_going are_say area as_ash at_church at_home
      awful_from awful_snort bad_all bag_him ball barbecu bare barn_, basketball_, basketball_court beach_, bear beating
      bed_ice been_dial bicycl_in boulevard breakfast_tabl breath_altogether breath_like breath_really broadway
      broadway_, c_, cabin_, call_walt cancer_, car_are chest_at chest_with close_every clutch_his coach code_at
      coffe_and collaps_by complain complain_about condition_and couch_gray court_and crumpl_on danc_floor dark_, daycar
      deck_, defibrillator_off dental dental_offic dialysi die_in dish dish_, doctor_doing doing_dish doing_these doll
      doll_, done_two door_slump dress dress_, drive_and driveway_and eight_and elevator_, evening evening_and
      every_fifteen every_onc every_thursday every_twenty everyon_honk expect fainted=yes far_apart felt_funny field_,
      fifteen_second fish_every fisherman floor_by for_age freez from_his from_mow frost funeral_, garag_door garag_to
      gasp_every gasp_th goali goali_, going_dark going_gray going_right gone_for gone_quiet good grocery_like gurgl_,
      gurgly_gasp gym h_breath h_find h_need h_open h_sat h_would hall hall_and have_th heart_has heater_and help_,
      here_for here_say him_down him_for him_with his_asthma his_breath his_bus his_coffe his_ear his_goali his_grocery
      his_kitchen his_receptionist his_ride his_shift his_yard horribl_snort hous_, in_and in_with is_barely is_fall
      is_give is_it is_long is_six is_totally it_look its_stop jaw_just jerk_for jogger_crumpl just_come just_doe
      just_make just_now kitchen_, lacross lacross_ball lake_thi last_year lay_down leash_, let lineman live_on
      long_past lot_, lui lunch mail manag_th manager mastiff mat mat_, mean_deceas more_like need next next_door ninth
      not_anymor not_between not_feel not_hear not_let notic nurs_say nurs_who odor of_broadway of_it one_awful one_big
      one_year only_done or_cant out_when over_on over_scream oxygen_machin oxygen_on pain_after paint_with parking
      parking_garag parkway parkway_and pass_sometim past_help path_ahead person_age person_and person_grocery
      person_help person_his person_only person_pitch person_quit person_run person_shout person_skip person_slump
      person_there person_went pier_, pier_and pitch_off player_went podium podium_, pool_and pop_0 puls_or purpl_all
      rag_doll ray_was real_far reception receptionist_say refere ride_mower rigid rink_is rug_, seizur seizur_for set
      set_hard shaken_him shop_say shower shower_and sleep smell_someth snore_and snort_every snort_snore so_and so_like
      sofa_, sometim sometim_in somewher_, stage stand_clear stiff_as stone stop_for strang_nois strap such such_a
      sure_h swerv_around switch tack take_thi terribl th_barbecu th_basketball th_bathroom th_board th_boulevard
      th_breakfast th_danc th_dental th_drive th_elevator th_oxygen th_parkway th_podium th_pool th_refere th_sauna
      th_stop th_two th_undersid th_wash th_yard then_, then_his there_doing these_big these_weird thi_gulp thi_horribl
      thought_ray time_in to_bed to_bring to_check totally_out traffic=yes truck_in tube turn_him two_gurgly two_step
      undersid undersid_and unknown up_0 wall_, walt walt_in was_hanging was_have was_off was_paint was_shop was_sit
      was_walk watch wed_and weird_snort welfar went_face were_at while_like whip whip_past with_sat would_only
      wrap_around"
    14: "$road $seizure ,_alvarez ,_chest ,_collaps ,_history ,_last ,_limp ,_pruitt ,_real ,_stiff ,_what 0_s a_bad
      a_big a_board a_bucket a_dark a_diabetic a_fit a_funny a_kinda a_rag a_runner a_shock a_shopper a_stone a_towel
      about_th ahead ahead_of along_th alvarez and_black and_noth and_whip apnea are_fly are_swerv as ash_, at_0
      bathroom bedroom_and bedroom_floor behind_th bloat board_, board_and breath_, bucket_and build_, build_and by_with
      cabin can_see can_smell cant_reach cant_tell car_with care_, caregiver caregiver_, carpet_, chang_a cheek_,
      church_and clear_, clerk clutch cold_as come_by couch_, counter_, cpr_on crumpl diabetic dial dial_, do_h doe_thi
      dure_th ear elderly_person english everyth_, fall_, fall_in fan_and feed_th find_mr fish_and five_minut flick
      food_, for_supper forward_, four_month funeral gas_station gate_and going_a gray_as groan groan_gasp gurgly h_do
      h_knew h_know h_manag h_mean h_sleep h_smoke had_an had_chest half_a hallway_and have_come have_just have_start
      hear_his heavy_, him_his him_out him_twice his_apartment his_bicycl his_cheek his_desk his_garag his_player
      his_truck hit_him honk_and hors_and how_long ice_and in_0 in_at indigestion is_rigid is_run is_seventeen it_was
      jerk just_got just_one just_open just_pass kinda_groan knew know_h lane_of long_, long_while look_about lot manag
      middl_lane minut_with mirror morn_, mow_and night_shift not_anyth not_els of_water off_while on_round out_one
      over_sideway oxygen pack person_breath pew_fall pharmacy_, phone_and pit_bull pretty_sure pruitt pruitt_with
      pull_th puls_and puls_in rake reach_th receptionist road_with round_h rout_0 run_for sauna say_to scream_that
      seventeen seventeen_, shelter shift_and shift_at shopper sideway sit_there skip_dialysi slump_at sofa stare_and
      still_warm store sugar_, sunday_and supper_and swerv tabl_, take_two talk_about talk_and taxi tea_, th_aisl
      th_ball th_barn th_basement th_beach th_cabin th_cabinet th_cat th_clerk th_club th_deck th_fan th_garden
      th_grocery th_heater th_hose th_hotel th_hous th_mower th_next th_pillow th_porch th_rest th_sofa th_stove th_tent
      th_toilet th_veteran th_wall that_was then_another there_are there_with think_person thud thursday thursday_and
      to_come together_, toilet totally touch_him twice_and twitch_, up_a veteran_home warehous was_chang was_play
      was_watch was_work well went_into went_off were_watch what_do what_to whole_time work_at would x x_0"
    13: "$go_off $machine ,_ey ,_face ,_look 0_f a_littl a_tire air air_, all_morn an_asthma and_everyth and_make
      and_start and_stop any_air are_blue around_him as_a ash at_him at_practic awful b baby_got baby_in back_seat
      bad_air=maybe ball_and bank_, bar_, barely barn basement bathtub_, beach bicycl breath breath_out bus by_him c
      cabinet call_, car_off carpet checkout checkout_line chest_going club cook cover deliver diabetic=yes
      dialysi_twice dock_, doctor doorway_, down_th drag_him elderly electricity=maybe elevator fan far find_person
      fit_, flight flu_chest_heard=yes for_his forty forward garag_and garden gasp_onc going_blue going_purpl green
      guard h_live h_turn hall_, hallway hanging_out have_put heart_condition=yes here_, him_off him_over him_to
      his_sugar honk hotel in_one is_an is_like is_push is_quit is_tell is_too is_very its_off just_need know lawn_and
      lay leash let_out lift lunch_, month_pregnant mow_, mr mr_, nod_off nois_, not_get not_hit off_him on_some
      only_gasp open_th parking_lot past_th person_give person_keel person_say person_slide person_slip person_take
      pharmacy pillow pitch porch possibl pull_in put_him put_th r rag rest right_by road roll_back rope_, round_, rug
      runner s scooter scream self_harm=yes shaken shout shut_th sidewalk sideway_and sinc_, sinc_sunday sixty slap slip
      slump_, snap_at someth_awful somewher stare stop_th story sunday supper_, th_build th_carpet th_checkout
      th_doorway th_field th_grass th_hallway th_hors th_lake th_pharmacy th_power th_rug th_sidewalk th_way th_wed
      there_only thi_week think_th together toppl turn_on twice_thi twitch two_finger under_his wake_, wall_at was_eat
      was_feed water_and wed what who_was window_and with_car"
    12: "$bicycle $diabetic $hardly $stop $unconscious ,_doctor ,_everyon ,_is a_pop a_second a_seizur am_a and_put
      and_slide and_when another_, apart_, attic bar been_sick black_, breath_in bring bull by_, cheek church_, come_off
      complain_of counter creek deck dizzy doe doorway dure ey_roll fenc_and field fight fit food four_, funny_and
      get_air going_up got_out grass h_pass h_will had_th hand_on happen_, hard_, have_gone him_from his_oxygen hit_in
      hose hous in_to is_down is_five is_four is_hanging is_try it_just it_went its_his know_, laid lake make mean min_,
      motor mrs mrs_, need_help not_come not_go not_respons noth now_its offic_, old_person only_a open_up out_th out_to
      pad past_, person_chest person_pass pit player pop pop_, power practic_, pregnancy_weeks=from_28 pretty
      psych_suicidal=yes put_a right_, road_, room_, round run_, scream_at seizur_, seventy shock_, shower_, sideway_,
      sign_, some_person stair_and stood_up stop stop_and stove tent th_attic th_fire th_gate th_lawn th_nurs th_parking
      th_street thi_one think_, think_its tire to_breath today tooth_, twice veteran warm_, wash way_, went_limp
      wheelchair_, wrap yard_and year_,"
    11: "$burner $fall $pregnant $shaking 0_min across_his against against_th all_night along already ambulanc apart
      back_on bank been_on body_area=chest breakfast cabl car_in care cat chest_pain coffe door_, drag everyon everyth
      face_, fast_, fifteen foot_and give give_him glass happen head_injury=yes heart_attack heater heavy his_abdominal
      hors into_a is_, is_scream its_been its_just just_say just_sit last_night like_h live m_, min monitor morn_and
      mouth_, night_and nod not_do or outsid_th over_his pain_all person_who pill_and play practic pregnant pregnant=yes
      ride rope see_his sign sinc_yesterday stiff_and stone_, stood strang street th_bank th_bathtub th_boat th_dock
      th_door th_fenc th_gas th_old th_phone th_stair th_step that_not time_, to_stand towel twenty under_him very
      water=maybe will yesterday_,"
    10: "$cold $down ,_on ,_one ,_still ,_that 0_year across_th am_in and_has and_take baby bathtub bed blow boat bucket
      chang clear cough_and dock done eight ey_and f_, fall_off feel_like fenc get_his got_hit have_an head_on him_and
      his_littl his_pill hit_th hour_, in_for is_come is_not its_like its_th line_, offic on_one one_side open
      person_fall person_had reach run_over scream_, second_, shop skip smoke snap stair take_his th_bus th_road th_room
      th_window throat_, tooth up_his vomit_and warm went_over"
    9: "$belly $hot_day $saw $sedated $sugar abdominal and_got and_not animal=maybe another at_his back_and black car_,
      close come_down day_and ey_, fast fire flu_breath_heard=yes gas h_wake head_, his_throat is_had is_in its_not lane
      littl_person minut_, more now_his on_him outsid person_lying phone pool real sick side_, sugar th_whole thi_morn
      time_h touch up_in way window yesterday"
    8: "$current $fit_sign $fuel $pale ,_not cough dog down_and driver eat finger floor h_just h_were home into_his
      is_been is_breath off_his pass_out shut th_back throat through_th try_to violence=maybe violence=yes wake wake_up
      week_and while_h"
    7: "$afar $everyone $lying $side $useless $woozy ,_there ago and_there by_th face h_are h_not h_think has_a here
      is_on only pill start th_baby th_floor think traffic=maybe were while whole"
    6: "$allergen $pain_somewhere again again_, and_now chest_pain=yes child=yes door like_a not_know now_h off_, off_th
      out_and over_, pull ten up_and week work"
    5: "$chilled $floor $indoors $sport ,_now day for_a gone h_was his_neck it_not last neck person_on so th_person went
      with_th"
    4: "$animal ,_person 0_, after big by five h_cant h_say him_, is_0 just look not on_his put roll th_car wall"
    3: "$club $face $hot_thing $mouth $public_place 0_and around bad cant down_, h_had has him_in in_his is_still lying
      over person_in say_h take was"
    2: "$go $number ,_a ,_his a_person about and_h at at_th call down fine from_th h_is have_been him him_on his_head
      hit in_th is_got like morn now now_, off on_a on_th person_, person_was room say_his see sinc there under up_,
      who"
  10:
    33: "chest_pain flu_chest_heard=yes"
    32: "angina chest_tight clammy=yes heart_attack nitro"
    31: "an_elephant chest_pain=yes has_chest heart_attack_signs=yes left_arm"
    30: "breastbon chest_and nitro_and pressur_in substernal tight"
    29: ",_sweat angina_, aspirin aspirin_, attack_, chest_, chest_discomfort clammy clutch discomfort heartburn
      his_breastbon his_chest jaw of_chest pain_0 person_park rad rad_to sharp sharp_pain tight_,"
    28: "$chest ,_chest a_fist a_heart a_sharp breast breastbon_and chest chest_going chest_pressur chest_when clammy_,
      cocaine=yes complain_of discomfort_, elephant elephant_sit fist have_chest his_jaw his_spray indigestion jaw_and
      jaw_pain pain_in pain_really some_coke stent substernal_pressur sweat_, to_left"
    27: "0_nitro a_squeez an_pain angina_not asa attack bra breastbon_, cardiac_chest chest_is coke complain did_some
      going_down got_chest him_call his_nitro indigestion_, it_pain jaw_, o_heart pain_and person_angina possibl_heart
      pressur_x r_o rest_, rub rub_his say_its sick_to squeez sweat sweat_bucket take_three tight_in tum"
    26: ",_short ,_tum a_band a_tight and_left bypass_in chest_h chest_sinc chest_that clutch_his cold_sweat crush
      got_bad heart_and heavy heavy_in his_left is_clutch is_have its_going left_breast like_lead pain_over pain_right
      park_on person_chest pressur prior rake_and rest say_there sinc_church sit_on squeez_in was_rake"
    25: ",_asa am_sweat and_on argu_with arm_, arm_feel arm_tingl back_sudden=yes band better_lean burp_and center_of
      church_and elephant_, expir expir_, f_chest feel_in feel_like got_pain have_pain is_clammy is_complain is_diabetic
      its_like lead lunch_person nitro_, not_eas o of_breath pain_across pain_not park_a radiat radiat_, say_it squeez_,
      sternum substernal_pain tearing_pain=yes th_pill thi_pain through_to tum_not twist_, up_into wake_with was_argu"
    24: ",_clammy ,_thi a_cold a_dead a_heavy a_stab a_weight across_his all_clammy and_come arm_heavy arm_pain
      bad_chest both_arm burp bypass chest_whenever clammy_and crush_, diabetic_, die_of fist_on front_desk got_thi
      h_lie h_rest h_twist heart heartburn_, heavy_, his_bra his_lunch history_stroke hour_now in_0 in_arm in_gray
      is_point is_sweat is_take its_not like_an like_person like_vomit nausea_, nitro_x not_let not_short pain_rad
      pain_when person_complain rake really_bad right_in short_of shoulder_blade stent_, take_0 th_big th_breastbon
      th_chest three_nitro tingl_in to_his to_sit too_tight"
    23: "$side ,_left ,_start 0_radiat 0_wake a_crush a_hors a_tripl a_vise and_in and_sweat and_tum are_pain argu bad_,
      bad_heartburn band_round been_have behind_his blade_and breath_in burning_in cardiac chili chili_, clamp color_of
      crush_pain down_his elephant_on finally forward_, funeral get_sharp going_through going_up gray gray_and h_breath
      h_finally had_chest had_to heart_, heartburn_all heavy_pressur his_fist his_heart in_chest it_feel its_a its_back
      its_crush its_just its_probably just_heavy keep_press last_week lean_forward min_, mow_, not_cardiac of_putty
      pain_like person_say press pressur_rad putty rib_and short sit_down sweat_through th_chili that_goe there_an
      tight_chest tingl tripl tripl_bypass weight with_pain with_tight wood_and year_ago"
    22: "$heart ,_bra ,_clutch ,_complain ,_right ,_rub ,_tingl 0_prior 0_stent a_bypass a_pain a_pinch am_kinda
      an_eight an_person and_aspirin and_burp and_down and_got and_numb area_, being blade bother bra_, breast_and
      breast_when chest_like chest_off clutch_, color did electric_scooter feel_sick got_heartburn gray_, h_smoke
      have_had have_stop heart_condition=yes heart_every heart_history=yes heart_pain heartburn_that his_angina
      his_aspirin indigestion_really into_his is_expir its_indigestion just_indigestion just_th kinda_pain kinda_short
      last_year lead_, lie lift_yesterday like_his like_th lunch make_him nausea not_difficulty not_shift not_shock
      not_till not_touch of_tight on_sinc onc_and one_side=numb pain_back pain_behind pain_jaw pain_on pain_w park
      person_die person_make person_rub pinch_under point_to press_on prior_, prior_mis probably r really_, rest_area
      round_his rub_, same_pain say_, scooter_and some_meth spray_is stab_pain stent_prior still_an still_has
      still_there teacher_sit tear_through th_middl that_same thi_much three_of time_h tingl_, tingl_while twist
      two_nitro under_his usually vise vomit_onc w_short was_plug weight_on while_mow with_an with_chest yesterday_,"
    21: ",_drench ,_half ,_nausea ,_say 0_asa 0_give 0_min a_clamp a_juror a_mechanical a_rip age_so ago_in an_ekg
      an_electric an_officer and_nausea and_off and_sick area asa_, asa_0 at_rest back_tooth bad_color band_being
      belt_round bench_press big_one big_person blade_, blood_thinner break_out bucket bucket_, call_, chair_in
      chest_clamp chest_for chop_wood church clamp_down clamp_on clinic_did clutch_at coke_about coke_and cold_out
      collarbon_and color_change=yes come_in company_and court_gray crush_chest crush_feel desk_is did_an did_bench
      drench_, ekg ekg_for every_time f_substernal few_line fist_behind fist_press floor_say for_chest forward
      funeral_lunch gone_a gone_heavy gun_show h_know had_word has_indigestion have_aspirin have_just have_pressur
      him_not his_sternum in_from in_medical insuranc_company is_gray its_better its_cold its_tight juror juror_with
      know_, lead_and lie_down like_and look_awful m_crush mechanical_valv medical_with meth_and middl middl_of min
      move_up nitro_bottl not_mess not_passing not_quit not_settl on_an own_person pain_between pain_through
      person_clutch person_did press_yesterday pressur_, pressur_move pull_off really_tight rip_kinda same same_age
      sharp_twing shirt_, shoulder sick six_hold smoke_some snack snack_bar spray squeez_right squeez_under start_after
      sternum_and sure_its sweat_and tarry_stool th_center th_color th_funeral th_nitro th_snack that_come thi_crush
      thought_it tight_after tight_and tight_around tight_at tooth_, tv_and twing twing_in two_heart two_stent was_chop
      was_drive was_gas word_with x_0 yesterday yo_f"
    20: ",_band ,_being ,_better ,_breastbon ,_cardiac ,_elephant ,_exertion ,_mow ,_mrs ,_radiat ,_ribcag ,_squeez
      ,_sternum ,_tight ,_vise 0_rad a_belt a_bus a_cinder a_pig a_stent a_tear a_viagra ago_and alvarez_, am_clammy
      am_pregnant am_short and_both and_jaw arm_gone around_his asa_give ask_if away_when baby_ten back_when bad_pressur
      band_around been_forty been_ignor been_pain been_rub being_deploy being_intimat being_squeez bench better
      big_dinner black_tarry block_on blood_thinners=yes both_shoulder box_upstair bra_feel bra_too breast_going
      breastbon_sinc breastbon_that bullet_still bus_say carry_box center_in chest_after chest_being chest_every
      chest_realy chew_two cinder cinder_block coke_a cold_room coupl_hour crossword crossword_, dead_center dead_sleep
      dead_weight diabetic do_get doom doom_, drip_wet drive_for driver_, earlier_, eas_, eight_out english_, exactly_h
      exertion exertion_, feel_across feel_doom fight_with fist_size fist_squeez from_0 from_shovel from_split gas_,
      get_anxiety give_, goe_away going_into good_breath got_high got_pressur got_that got_tight grip_him grocery_up h_,
      h_carry h_hate h_vomit had_an had_reflux had_thi half_an hate hate_to have_black have_sweat here_doing his_breast
      his_floor his_rib his_shirt his_shoulder his_sixty his_tie home_yesterday hors_is hour_and ignor_it intimat
      intimat_, is_burp is_chew is_different is_drip is_nauseous is_normal is_pain is_squeez is_tight is_undon is_unlock
      it_eas it_grip it_sit it_usually it_wake its_chest its_doing its_only its_tear jaw_are just_heartburn keep_get
      kinda_sick know last_spring left_hand littl_pill lunch_, m_chest mayb_, middl_, mow neck_and new_his not_better
      not_breathless not_speak not_tooth numb_down of_ten officer_, on_carry on_eliqui on_tuesday only_gas
      overdose_substance=stimulant pain_bad pain_clear pain_dead pain_going pain_real pain_sharp pain_start pepperoni
      pepperoni_, person_an person_cop person_keep pig_in pill_under point porch_clutch pressur_and pressur_still
      pressur_under probably_th putty_, rang really_pale realy realy_pain reflux reflux_, rest_and ribcag ribcag_,
      right_under sharp_catch sharp_when shirt shoulder_sinc shovel shovel_all sick_, sinc_h sixty sixty_mayb size_pain
      so_shock spray_, spring_, squeez_and squeez_behind stair_it start_up stent_on sternum_, sweat_like sweat_rub
      swim_lap tabl_six taco_, take_two tear_feel tenni_court th_bench th_crossword th_devil th_front th_pepperoni
      th_rest th_tenni th_tongu that_not thi_pressur thi_tight think_walter thinner_, tie_and tight_across tight_band
      tight_feel to_l to_vomit toothach_kinda treadmill_and two_aspirin undon_his unlock unlock_, usually_doe viagra
      viagra_earlier vise_on walter walter_have was_push was_so went_at were_, whole_jaw whole_thing x yr_person"
    19: "$drug ,_aspirin ,_bypass ,_did ,_fist ,_gray ,_heartburn ,_jaw ,_nitro ,_nitroglycerin ,_onset ,_stent ,_sugar
      ,_with 0_who 0_yo 0_yr a_bother a_burning a_chair a_funeral a_pull a_quot after_lunch again_now all_gray all_morn
      am_a am_park and_boss and_cooperativ and_has and_up angina_is angina_usually any_wire arm_like around_rub as_gold
      as_his at_0 at_tabl b_pod back_again band_, been_good been_hold being_pull bell bell_with between_his boss
      boss_him bother_, bother_h bottl_and breastbon_for bring_th bus_driver carry carry_th cart_, casino casino_is
      center chest_been chest_has chest_in chest_really choir_has clear_to coke_at color_, correct correct_him cough_or
      creep creep_into depot depot_, desk desk_say devil devil_, discomfort_creep dock_got drive_and elbow_sinc
      electrician_who eliqui_if eliqui_too exactly finally_got finally_let fire_right firewood_and fist_, frank
      frank_say goe gold gold_sinc good_as got_two h_walk hand_tingl has_tight have_a have_pull have_see here_give
      his_bell his_choir his_dock his_teacher history history_, if_its if_that ignor in_b in_room insuranc is_ask
      is_correct is_perspir is_sit is_stand it_open know_what l_shoulder left_elbow let_him lie_back like_there line_at
      littl_coke look_about matter matter_, mechanical more_like morn_meet muscl_or new_pain ninth_hole nitroglycerin
      nitroglycerin_, not_going not_say not_tell now_his nowher_, off_for off_sinc off_until offic_with onset onset_0
      or_his or_twist pain_an pale_, park_at party_hour person_and person_jaw perspir perspir_, play_up pod_is point_at
      press_his pressur_not probably_just pull_muscl pull_tight push_th quit_when quot quot_sat rang_his rang_th
      real_sweat sat sat_down scar_in shirt_and sinc_yesterday snowblower snowblower_and soak_with split_firewood
      split_wood spray_expir spray_not spring stair start_about stop_th take_one tarry th_cart th_casino th_depot
      th_insuranc th_left th_same th_scar th_snowblower th_spray th_tv th_wrist that_matter thi_burning thi_heavy
      thi_stab thinner through_his tight_pain tom_was tonight_there trucker trucker_at tum_did until_six up_wors
      usually_quit valv_and warfarin was_bring was_swim week_, were_at wet_all whenever whenever_h who_here who_rang
      with_pressur wood year_back yes_hello yo yr"
    18: "$cant_breathe $sugar_is_fine ,_alvarez ,_cardiologist ,_crush ,_door ,_neck ,_real ,_shoulder ,_shovel ,_stair
      ,_take a_blood a_bullet a_dull a_fight a_gas a_pacemaker a_party a_sheet a_sweat a_toothach age alvarez am_drive
      am_sixty am_soak and_arm and_chest and_had and_into and_pale and_shoulder and_soak around_, as at_his attack_at
      back_wors belt_and belt_cinch bench_, both_his bucket_and cardiac_, cardiologist cardiologist_, chew chew_an chop
      cinch cinch_round cop_, diabetic=yes diabetic_vomiting=yes different different_, doe_, doing_it doing_th door_is
      drench drip dull dull_pain earlier eas eliqui english feel_too fine_and firewood for_two forty_minut front
      funeral_, goe_, good grip h_did have_sat heart_pound him_around him_up his_cab his_offic his_tooth hors_kick
      hour_ago in_sweat is_pour is_really is_rub it_start its_th keep_say lap_and last_time meth muscl ninth not_,
      not_sorry now_its officer on_and one_not only_sit only_thi pacemaker_, pain_for pain_under park_safe person_being
      person_had person_has person_hold person_look plug_in possibl pound_and pretty_sure putty_and right_behind rub_it
      safe_at same_as sat_half scar scare_, sheet_and shoot_pain shoulder_, shoulder_are shovel_, shower_, sit_, sixty_,
      soak_in stair_and start_in step_of stool_, stroke_history=stroke taco take_warfarin teacher ten_, ten_day
      th_clinic th_electrician th_last th_ninth th_stair th_taco to_bother today_its tom tonight_its tooth toothach
      truck_on tum_, undon up_again usually_goe vise_, vise_around vomit_, wake_him warfarin_and was_lift was_only
      weight_, what_wrong white_as with_sweat yesterday_and"
    17: "$diabetic $machine $pale ,_belt ,_big ,_calm ,_heart ,_is ,_more ,_pressur ,_tonight 0_f a_bad a_good a_knife
      a_truck abdominal_, about_0 about_twenty after_a ago_, am_call am_on am_scare an_aspirin and_drip and_short and_to
      and_usually apixaban apixaban_, attack_and attack_in awful_, bad_pain belly_blood=yes bus_, bypass_, cab_, call_h
      calm_and can_in choir clinic come_from come_on cop die dinner_and down_both eighty_and electric every feel_kinda
      for_an gas gas_station get_a get_thi goe_through going_to h_do h_get h_sat h_take h_thought had_his had_it had_two
      hello_, high_blood his_bus his_collarbon his_nurs his_porch hold_his if is_gone is_had is_kill is_one is_play
      is_seventy is_white its_up just_pain knife_, lean meet meet_and much_as nauseous_, new not_gone not_his not_like
      not_look not_to not_want now_there nurs_is of_nowher off_into on_apixaban on_blood on_warfarin onc one_, over_his
      pain_him pale party person_have person_rang pill pill_, pinch pour_sweat real real_bad really_pain rib round
      scooter stab_in stand_on start_at station_, sugar_is tenni th_grocery th_morn th_new th_pressur th_shower th_step
      th_treadmill than_h thi_one thought trash_can treadmill truck_driver tuesday_and tv until valv w walk_around
      was_split weight_and work_, wors_than wrist_and year_, yes yo_person"
    16: "$belly $blade $fuel $saw ,_heavy ,_in ,_like ,_only ,_still a_breath a_coupl a_live a_new about_an am_sick
      and_wet anxiety anxiety_, b_a bar_, befor_, belt between bullet bus cab cant_catch cart climb_th collarbon company
      cooperativ cooperativ_, coupl dead deploy deploy_, did_not doe down_th drip_sweat fire_and give got_an grocery
      h_chew h_climb h_told had_three has_to have_break have_not heavy_and hello him_from his_abdominal his_back
      his_belt his_breath hold_th in_pain is_break is_eighty is_short is_th it_come its_been lap like_it mrs mrs_, much
      much_, nauseous neck_, normal_, not_call not_pain nowher on_fire out_with pain_, pain_sinc party_, person_back
      person_is person_next person_sit person_wake plug pretty room_0 say_person show_, shower side_of sit_here size
      smoke soak split stool stop_and sure swim take_it tear th_arm th_trash thi_is thing_, think_h tie to_die tongu_and
      trash tuesday twenty_minut up_like walk_, walk_th warfarin_, week wet_, what wors wrong_, year_and"
    15: ",_just ,_park ,_today ,_two a_0 after_th am_going am_have and_thi are_on are_tingl arm_are as_a ask at_work b
      belt_, breath_fine bring car_on court day_ago did_a die_, doing drive_, eighty electrician forty get_it go_,
      gone_all gym_, h_cough h_drive h_look h_wake half have_never him_a him_at hole_, in_front in_him is_going is_off
      is_walk it_just just_delivered=yes just_had just_say kick_him kill_him kitchen_, left like_h live_, minut_and
      morn_, never_had normal out_in pacemaker pain person_not pill_and pod pregnant_and pull_over rip scare seventy_,
      shock_, sinc_, sinc_supper six_, sleep_, supper_, take_a th_gym th_party that_all thi_time think_th to_call
      tonight up_to up_with upstair_, was_th what_h wire_, wors_,"
    14: "$user a_few abdominal all_h am_0 am_at am_not and_cant and_just and_tonight and_when at_a bar befor
      bite_animal=large block body_area=chest breath_and burning calm clear cold come_back come_home dinner dog_, driver
      eight few fight finger_are floor_and front_, give_him got_out gym h_come h_has h_pull his_baby his_own into_a
      is_hold is_vomit it_off it_was its_still just_come l left_, left_side like_thi mayb medical numb offic only_0
      pain_so pull_into safe seventy sheet show sit_in smoke_, so_h so_much stair_, supper th_gun th_pain th_right told
      told_him too_, two_day upstair wet whole"
    13: "$pain_somewhere $responder ,_that and_take awful blood blood_pressur catch catch_his catch_in death_raised=yes
      elbow f_, got_it h_feel him_h his_littl his_whole hole if_h is_a is_only it_out just_got kill m_, minut minut_ago
      not_work open_, own play porch pound pregnant right_side see_, sinc_th step_, th_bed th_bus th_kitchen th_whole
      thi_, time_, to_b twenty two_hour word"
    12: "$bicycle $caustic $clinician $gas_engine $medicine $pain $poison 0_and 0_year abdominal_and away back_and bed_,
      box climb come_off do dock from_a gun h_say has_been high him_out hour_, in_and is_all it_not kitchen let lift
      live more never next_to now_and person_come person_went pour pregnant=yes push quit room_, sit_up sleep sugar
      th_dog than thing tongu up_in was_on white wrong"
    11: "$cold_day $device $facility $gun $pregnant $sudden $sugar a_big a_littl and_say any arm arm_and bad behind_th
      black bottl breath_, chair come_out day_and get_his got_th is_talk its_his last old_person person_take really
      say_his sit still_in tabl talk_, to_him up_his wake_up week_and wrist"
    10: "a_car ago all_over down_on fire=maybe flu_breath_heard=yes his_finger like_a next nurs today when_h"
    9: "$fumes breath call finger his_arm some violence=maybe vomit when"
    8: "across an_hour back_, behind cough drive is_in of_his person_0 sinc violence=yes"
    7: "$squeeze around big both down_and feel going hour in_his kinda like neck on_his start under"
    6: "$hurt $low_back 0_, an f got_a h_keep had had_a his_neck in_, in_a is_on person_at pull right say thi through
      time too under_th year"
    5: "$arm ,_0 ,_it 0_m adult=yes after and_it and_its back have_got him_in into is_0 is_got m of_a on_him one_of only
      take that there_a walk"
    4: "$current $meal $number ,_and again and_now and_there morn off_and say_h six ten three wake who with_his"
    3: "$asks $blood $body $caught $club $face $maul $stop am day got_his h_am h_had h_have h_were has have here hold
      its make party=first person_got step"
    2: "$afar $amount $hot $limb $well ,_now 0_person floor got h_think h_was is_been it keep look now_h of on_a or stop
      there_, think were with_th"
  11:
    36: "choke_,"
    35: "choke_on obstruction obstruction_, person_choke"
    34: "airway choke choking_now=complete grape is_gag"
    33: "a_grape airway_obstruction gag piec_of steak was_eat"
    32: "a_piec can_talk cant_cry cough_hard cpr_air_heard=yes gag_and hot_dog piec pill_went"
    31: "choke_baby grape_, grape_in heimlich is_choke mouth_and sandwich wheezy_,"
    30: "a_whistl baby_put choke_at crow cry_now fish_bone gag_, h_choke hand_at hard_candy lodg not_sound of_balloon
      of_chicken partial partial_obstruction popcorn stuck_, th_heimlich throat_, wheezy"
    29: ",_cry a_marbl a_pill a_sound and_wheezy baby_find big_calcium bolus bolus_, calcium calcium_pill candy candy_,
      carrot food_bolus foreign foreign_body gag_on h_suck laugh laugh_, lodg_, of_pork on_steak point_at pork thrust
      windpip wrong_way"
    28: "a_cracker a_dinner a_mint and_point appl_and body_in cant_talk cough_it cracker_, dentur dinner_roll down_wrong
      eat_popcorn fly_out going_purpl gone_quiet h_gag heimlich_and his_throat in_throat it_fly kinda_of marbl mint
      of_appl of_steak old_choke person_dentur popcorn_and purpl_, put_someth roast_and sandwich_and sound_, squeez_him
      steak_, throat turn_purpl waiter_squeez"
    27: ",_barely a_bite a_lego am_hit and_going at_tabl baby_choke bead body_airway bottl_cap cant_hook cant_speak
      chicken chunk_of coin cracker gone_down gone_limp h_swallow heimlich_, his_spit hook_it inhal inhal_a is_turn
      its_lodg lego make_a meat_, nois nois_, nois_and of_hot point pork_chop put_a silent silent_, spit_, squeak
      steak_stuck stuck_and swallow_a th_wrong went_red whistl windpip_,"
    26: "a_hard a_peanut am_alon and_cough any_nois baby_was barely_any bite_of butter_sandwich cant_make cap carrot_,
      catch_and dinner drool_, got_hold his_mouth his_windpip is_cough is_make is_panick it_up littl_, not_air not_cry
      party_swallow person_inhal speak speak_, spit_up squeak_, steak_is suck_a swallow talk_a throat_and vitamin_gone
      waiter whistl_and wrong wrong_hole"
    25: ",_point ,_spit a_crow a_jawbreaker a_lollipop any_air appl arm_round at_his baby_got balloon bead_and blue_at
      body breath_now buffet buffet_choke butter chop come_out cough crow_nois dentur_slip dinner_, dog_kibbl
      down_sideway eat_rice grape_went his_pregnant his_upsid his_vitamin hold_of is_gone is_heav it_out jawbreaker
      jawbreaker_down kibbl kibbl_and lego_and lollipop lollipop_and lunch_and meat mint_, mouth newborn_spit next_tabl
      nose_and panick peanut peanut_butter person_big person_pocket pocket_his pregnant_person purpl quiet_at rice
      rice_and roast see_it spit start_cough steak_h still_cough still_wheezy stuck suck tabl tabl_, tabl_with talk_,
      tangl tangl_in th_buffet th_newborn top_come way_, way_and"
    24: "a_candy a_chunk a_fish a_honk a_roll alon_and and_an and_can and_cant and_drool and_inhal are_bulg at_denny
      barely_, big_a bone bone_catch bone_stuck bread_stuck cap_and cap_of carrot_and chew_th chicken_stuck cough_,
      cough_and cpr_start crow_, denny denny_and down_th drool eat eat_grape eat_roast food foot_not get_by
      gone_unconscious got_some got_steak grape_and hard_and him_point his_pot his_steak honk_nois inhal_one is_crow
      is_grab is_two it_every its_around its_gone its_round kinda_, laugh_with neck_, now_unresponsiv of_carrot
      of_peanut of_stroke one_tangl panick_and person_tangl person_throat pill_stuck point_, pot_roast quarter_in
      quiet_over room_has six_is slip_back some_bread steak_clutch steak_tip stop_hack stuck_in swing_rope was_laugh
      whistl_nois yo_choke"
    23: ",_airway ,_cant ,_cough ,_dinner ,_dislodg ,_drool ,_food ,_gag ,_going ,_heimlich ,_lunch ,_purpl ,_silent
      ,_slap ,_sweep ,_thrust ,_windpip a_bead a_coin a_hot a_quarter a_sandwich a_teeth a_thread a_waiter air air_going
      airway_, almost_not and_gurgl and_laugh and_start any baby_, bacon_gone balloon_in been_thump behind_, biscuit
      biscuit_and break_off buffalo buffalo_wing can_breath cant_clear catch_grape chicken_sit chop_, chop_catch
      clear_it coin_and cram cram_a crow_sound cry_, cry_or cry_properly dine dine_room dislodg_, done_thrust eat_lunch
      even_swallow fourteen_month get_almost get_some gnaw_on gone_silent gone_stiff gone_th got_kinda gurgly_, h_dial
      hack_, had_kinda had_someth heav_and his_bottl his_milk his_sandwich hit_him is_gurgly is_struggl its_come
      its_stuck just_as littl_crow lodg_in marbl_and marbl_in milk_and mint_stuck of_orang of_sandwich of_sausag
      off_catch orang_stuck out_now peanut_and person_cram person_gone piec_break quiet red_, red_in roll_, sandwich_is
      sandwich_went sausag_lodg show_off sideway_and sit_halfway some_air someth_in sound squeak_nois start_choke
      swallow_, sweep_, tabl_nine tabl_six teeth teeth_biscuit th_buffalo th_dine th_tabl them_choke thread_of thrust_,
      thrust_and thump_him to_death try_th turn_red turning_blue=yes two_, up_just vitamin was_gnaw went_down
      wheez_around whistl_, wing wing_stuck"
    22: "$blue ,_air ,_bead ,_carrot ,_chew ,_coin ,_eat ,_grape ,_highchair ,_marbl ,_meat ,_mouth ,_nois ,_piec
      ,_restaurant ,_sound ,_steak ,_stuck ,_toy ,_unconscious 0_month a_bottl a_carrot a_littl a_mouthful a_squeak
      air_, and_apneic around_it at_daycar at_dinner bacon balloon_, balloon_down barely bead_, blind_cord block_his
      blue_for bread bulg_, calamari calamari_, candy_down candy_laugh cant_cough cap_in chair_back chicken_, chunk
      coin_, cook_is cough_nonstop daycar_, dentur_or dog_, doing_thrust eight_month fish going_in going_red got_both
      got_most gran_big gurgl_and gurgly h_thump halfway_down high_nois highchair highchair_, his_lunch honk hook is_cry
      is_eight is_red is_stuck is_thirteen it_mostly keep_choke knee_smack lunch milk month month_along month_pregnant
      mostly_loos neck_and nonstop_and of_air of_bacon old_put on_calamari one_year or_some person_suck person_ten pill
      pill_wrong popcorn_, pork_catch pregnancy_weeks=from_28 pregnant quarter red round_him run_with sausag some_in
      some_meat someth_block someth_off still_catch still_gag still_some suck_in swallow_his talk_kinda th_cook
      there_still thirteen thirteen_, those_big thread thrust_on thump thump_it too_big turn turn_blue turn_one up_grab
      was_chew was_show way went_blue windpip_laugh wrong_,"
    21: ",_bone ,_candy ,_pound ,_swallow ,_throat a_nois a_steak a_tiny air_get alon along_and and_choke and_noth
      and_unconscious as_h bang_on bottl_and breath_at chew dial dial_, dislodg dog_in eat_a find_th for_kinda
      get_through go_down grab grab_a grab_his gran group group_home h_whack hard_, has_his has_parkinson heav him_look
      his_group his_nose his_one his_tabl history_of home_tabl in_or in_there is_bang is_drool is_hold is_pass is_wheezy
      it_at it_scare just_stare lego_go marbl_, month_old nine nonstop not_budg not_make not_out now_and out_his
      parkinson_and person_cough person_had person_stood piec_, pocket restaurant_, sandwich_at scare_him
      seizure_ended=yes shaken_, slap_, sound_and speak_and stare_at stood_up struggl_, take_too ten_month th_cap
      th_twin th_waiter tiny_squeak toy_, twin_were unconscious_now unresponsiv_and upsid upsid_down was_run wrong_pipe"
    20: "$agonal $food $hardly ,_bite ,_blue ,_cpr ,_someth a_chair a_squeaky a_two air_in and_red and_turn apneic
      apneic_, are_at back_and blue bone_and bulg cant_breath catch clutch_his cord_and daycar did_th dog_and floor_in
      food_, get_a gnaw gone_and h_put hack halfway have_done his_baby hole_, is_bent is_fourteen is_seven is_shaken
      is_stand keep_vomit limp mostly mouthful mouthful_of newborn noth_come orang parkinson pen_and person_swallow
      pound_, pregnant=yes restaurant roll_and squeaky_nois squeez start_, still_stand stood stroke_history=stroke
      swallow_one th_blind th_party th_swing tip_and unconscious were_eat whack_his wheezy_and"
    19: "$pregnant ,_hot ,_talk a_breath and_barely and_get and_make and_stiff asphyxia_heard=yes at_, baby_had bottl
      by_, cant_even cant_stop chew_, clutch death_, feel_it fly fourteen from_behind get_air get_any him_from his_pen
      hot is_point just_a just_turn limp_, littl_one month_, nine_, nine_month not_come now_there of_them off_in on_it
      only_get panick_, pregnant_, properly properly_, red_and rope_, seven_month smack_his squeaky stop_cough struggl
      sweep talk_and th_back th_littl them there_and tiny toy twin"
    18: ",_come a_high allergy_swallow=yes almost along bent_over bite_, blue_, both_hand can_only cant_catch come_up
      cook death drool_and eat_, eight got_it gurgl h_cough h_grab h_stood him_over is_doing is_four it_just limp_and
      most most_of nose not_go noth one_, over_his pipe_, pot purpl_and seven shaken sideway smack tabl_and th_face
      th_top unconscious_and want_him whack wrong_and"
    17: "$cant_breathe ,_history all_, and_breath and_went are_going arm_are at_all bang blind bone_, can_feel down_his
      every_time face_and find_a four_, get_it h_did hold_his hole is_nine is_wheez it_come it_in loos_, lunch_,
      not_touch now_its party pen person_try rope round round_his slap stand_up stare stiff th_next through_,"
    16: "0_yo an_old and_has around_his back_of breathing=ineffective catch_, catch_in clear done even hard his_pill
      is_get just_not look_at month_and of_those or_cant pass_out person_hit pregnant_and scare show stiff_, stiff_and
      swing those time_h two_year unconscious_, up_from yo"
    15: "$swollen ,_say at_him bent catch_his cord cpr find going_, h_try him_back his_back history littl_person loos
      m_, mouth_, not_breath old_person on_a pass person_is pill_, pipe stand_, th_dog top was_a was_on"
    14: "$meal block breathing=no cant_see come_off did ey_are face_is from_his h_want high him_to his_breath is_blue
      is_going is_just it_was its_a make of_it over_and pound there_not tip unresponsiv violence=yes vomit_and wheez"
    13: "$medicine ,_just and_one as baby blue_and can_see cry dog doing every fainted=yes foot_, his_knee is_out next
      talk up_on want"
    12: "bite break chair h_take his_neck knee or_not person_has say_its"
    11: "$allergen child=yes flu_breath_heard=yes h_went his_face is_awak is_still its_still neck th_baby"
    10: "$collapsed $small_thing $speech animal=maybe his_ey it_not kinda some"
    9: "$eye $swallow big breath_, ey gone of_a person_at put"
    8: "$hot back back_, breath him_on his_foot littl roll"
    7: "$caught ,_it and_not can conscious=no down_and h_can is_breath now_, out_,"
    6: "$low_back $mouth and_now got_a got_his h_keep hold now_h or person_got person_was someth start try"
    5: "$unconscious ,_a going had_a hand in_his old one_of up_and"
    4: "$face and_a and_it and_its around foot his_arm his_hand in_, stop th_person there_, too year_old"
    3: "$animal $down $fit_sign $lively $sedated $stop cant cant_get face h_cant h_got now of_his on_his out_and six
      stand still went"
    2: "$go $maul $pain_somewhere $too_many 0_person a_person at come get got_him had has_a in_a it of up_, vomit"
  12:
    38: "seizur_,"
    36: "seizur"
    35: "$seizure activ_seizur convulsion convulsion_, seizing_now=yes seizure_disorder=yes"
    34: "a_seizur epilepsy fitting_, jerk seiz seizure_kind=whole"
    33: "convuls epilepsy_, epileptic epileptic_, febril_seizur fit fitting jerk_, jerk_and went_stiff"
    32: "activ are_jerk febril fit_, had_one has_epilepsy person_fitting postictal rigid_and shake_all status_seizur
      stiff_and"
    31: "0_today a_fit and_jerk convuls_, ey_roll floor_shake his_tongu let_out person_postictal postictal_, roll_back
      seizur_x seizure_brain=yes seizure_ended=yes shake start_jerk tumor"
    30: "a_convulsion a_yell all_stiff baby_ey grand grand_mal his_servic is_shake keppra mal rigid servic_dog shake_and
      status time_seizur tongu tongu_, tongu_and twitch whole_body"
    29: "$shaking a_brain and_smack arm_were aura brain_tumor diastat foam gone_past have_convulsion his_seizur
      history_seizur ictal ictal_, is_jerk is_stare just_had keppra_, minut_, past_five post_ictal quit_drink seiz_now
      seizur_thi shake_for smack smack_his stiff strobe th_strobe thrash thrash_, to_back today_, tumor_and wet_himself
      whole_bed"
    28: ",_arch ,_witness and_twitchy another_seizur arch bite_his clonic convuls_for dilantin dog_alert eight_minut
      epilepsy_and foam_, foam_at four_minut going_, had_another his_aura in_rhythm is_bite its_over jerk_all on_friday
      one_been person_have seizur_at seizur_has seizur_in th_magnet tonic tonic_clonic twitchy was_shake were_jerk
      were_just witness_tonic"
    27: ",_confus 0_mo aisl already_had and_foam and_leg and_start and_wet are_clamp back_to been_high body_going brain
      chair_away cold_turkey drink_cold for_ten had_three happen happen_now his_epilepsy its_happen its_stop magnet
      mal_x mo mo_, neurologist nose_spray not_stop one_and one_seizur play_video pressur_been roll_, seizur_0
      seizur_and shake_, spell_, spray_and stare still_going strobe_light tongu_chew turkey_two up_shake video_game
      went_all"
    26: ",_produc a_driveway a_fever a_grand a_minut alert_and all_over alon_, an_epileptic and_face and_shake aura_and
      been_convuls been_seiz between_him blank bus_for car_seat dog_wake episod ey_are fever_all fit_in fitting_in
      floor_of have_one home_alon is_had is_rigid is_twitch its_done line_went mal_, min_, minut not_diabetic of_keppra
      old_had out_a person_quit produc produc_aisl seiz_on shake_th spell still_shake tast th_mouth twitch_all
      went_rigid witness"
    25: ",_ey 0_min a_board aisl_nine already_today am_get and_bite are_back aura_, back_and back_seizur been_eight
      dilantin_and drink_on feel_one fever fever_had five_minut goe_right got_seizur groggy_, ground_jerk h_bite h_run
      have_turn his_dilantin history_brain history_head is_never is_thrash jerk_on known_epileptic min minut_and
      miss_medication move_th never_had nine_have not_awak not_currently not_look one_already only_two quit rhythm
      seiz_about seizure_repeat=yes servic shopper_down so_hot some_kinda stare_and stiff_as th_nose there_foam thi_tast
      tumor_, turn_blue twitch_, two_thi was_thrash"
    24: ",_diastat ,_normally ,_rhythmic a_cry about_four after_diastat aisl_, all_rigid already am_pain and_goe and_let
      and_snore another_, arcad arcad_fall arch_him arm_and arm_start baby_burning baby_hot been_about been_two befor
      befor_one blink board_and body body_is buck clamp class_has clonic_0 confus confus_, diastat_, diastat_give eight
      eight_month ep ep_, episod_, ey_have ey_went face_are fever_went first_time flop_like flu_symptoms=yes flutter
      food_court for_eight four_sinc friday_and game gel_and get_befor get_that gone_back got_epilepsy groggy grunt_,
      h_stiffen hand_keep happen_, him_th his_class his_episod his_limb his_stimulator is_foam is_peed is_time its_been
      jaw_lock judder judder_, just_delivered=yes keep_twitch last_0 light_come limb_are littl_arm magnet_and magnet_for
      normally_h now_cry now_drowsy of_one off_to on_keppra one_, one_come out_watch pain_all peed peed_himself
      person_approx person_wake person_whole postictal_person really_out rectal_gel rhythmic rhythmic_, right_into
      seiz_after seizur_now shake_now sinc_his smell_h start_convuls start_judder start_seiz status_ep still_seiz
      stimulator stimulator_not stool_and temperatur_sinc th_arcad th_rectal that_smell thi_one three_back tooth_are
      toppl_and twitch_on twitchy_, up_between video was_jerk were_going with_fever x_0 yo_with"
    23: ",_again ,_another ,_blank ,_clench ,_convuls ,_epilepsy ,_epileptic ,_fit ,_flail ,_flutter ,_froth ,_groggy
      ,_jerk ,_last ,_littl ,_miss ,_neurologist ,_seiz 0_sec 0_yo a_plank a_shopper aa aa_meet alon am_alon and_hand
      and_make and_twitch approx approx_0 arch_, are_drum are_roll arm_keep attention attention_, bailiff bailiff_here
      bed_, bed_was been_hot befor_his blank_, blue_and breath_heavily buck_, burning_hot chair_convuls clamp_and clench
      clench_, clonic_approx convuls_in convuls_on court_bailiff daycar_call detox detox_and doctor_chang done_thi
      drool_, drum_on epilepsy_pill fall_and fever_sinc fit_and fitting_on five_today flail flail_, floor_flop
      floor_jerk flop friday froth froth_, funny_tast get_thi goe_again h_get h_start h_wet had_five hallway_have
      has_drop has_these have_a have_already have_bite have_epilepsy heel_are himself_and his_attention his_fit his_lip
      his_sleep history hot_, in_aisl in_right into_another into_convulsion is_convuls is_have is_hot is_stiff
      its_daycar just_breath just_drive keep_pump kinda_fit last_, last_week leg_were let lip_and meet_let neurologist_,
      never normally not_home old_with over_and person_autistic person_convuls person_detox person_let person_seiz
      person_seizur plank_and room_went run_out sec_, seiz_in shake_over shopper sleep_and sleep_it snore_, spit_come
      start_buck station_had stiffen stiffen_up still_doing still_jerk stop_, tast_, tast_befor tegretol tegretol_,
      temperatur_just ten_minut th_aa th_food th_shake th_wait then_start there_h there_spit these_spell today
      traffic_court turkey turn_him tv_and twitchy_and two_today wait_room was_play was_rigid wet wet_pant x yell_and yo
      yo_person yr_old"
    22: ",_back ,_depakot ,_dilantin ,_episod ,_flash ,_keppra ,_kinda ,_lamictal ,_spell ,_still ,_stop ,_went 0_bus
      0_month a_cashier a_temperatur absenc absenc_seizur again_as am_home and_buck and_never and_still and_turn another
      are_flicker are_flutter are_off are_up arm_are attack_behind autistic_and baby_arm been_four befor_, blank_out
      blink_at bloody_spit breath_now buck_and by_now cashier_have chew_and clamp_, confus_and convulsion_in court
      cry_now cry_out day_mean depakot depakot_, dilantin_, dog_come done done_now drop_when epileptic_and
      epileptic_attack face_start fever_convulsion fire_exit fit_sinc flicker flicker_and floor_drop flutter_,
      flutter_and full_on game_and get_seizur going_seven going_ten grunt gurgl_nois h_convuls h_give h_must h_quit
      h_twitch had_anyth had_four has_absenc has_stop have_pull have_used here_try him_now him_up himself_, himself_by
      his_neurologist horribl_nois hot hot_all into_one is_, is_blink is_flop is_seiz is_sixteen is_sleepy is_so
      is_trembl is_usually its_quit jerk_for jerk_in keep_blank keppra_on kinda_attack kinda_snore lamictal lamictal_,
      leg_going leg_have library_by light_set lock_and mean_call minut_by miss_his morn_, mouth_, nail_salon
      neurologist_say next_, not_call nurs_is off_car old_is on_fifth on_seizur one_arm oven_clock person_eight
      person_epileptic person_had person_stare person_three pill_two plank post quit_and register_right rescu_spray
      rhythm_and right_thi road_on rug_with salon_, say_three seat_, seiz_, seiz_again seizur_for seizur_normally
      seizur_sinc set_him seven_minut sixteen sixteen_, smack_, stand_out stare_off start_shake start_twitch
      still_confus still_convuls still_now still_thrash straight_out strobe_come th_chair th_stool th_traffic that_two
      then_had there_bloody thi_minut thi_morn thi_second thi_was thrash_and thrash_in three_fit three_seizur to_on
      trembl_and twitch_and twitch_for two_day usually_back wake_him wave_off yet yet_,"
    21: "$eye ,_all ,_aura ,_blink ,_minut ,_stare ,_twitch 0_yr a_furnac a_gurgl a_third about_0 aisl_and am_, am_stand
      an_ear and_grunt and_pick and_thi and_toppl and_went anyth_like are_hold are_pull at_recess autistic bang_th
      been_going been_half board breakfast breakfast_tabl bus bus_lane bus_station cant_hear checkout checkout_line
      chew_up class clock clock_, concert_, desk desk_had done_and down_like drop_and ear_infection eighty_,
      epileptic_episod episod_at everyth_jerk ey fifth_and finish_and flop_and furnac_with get_his give_him grader_had
      h_has h_let h_pain had_two have_some head_turn himself his_0 his_ey his_stroke hot_as is_between is_miss is_only
      it_now its_longer just_hanging just_now life_and lip longer longer_than loud_and lying_still minut_or need_person
      next_desk nine not_answer not_hear one_at one_now pant_, pick_at really_loud recess recess_, rectal rhythm_, salon
      sec shake_finish shirt_and sinc_lunch snore some_person spray stare_, still_happen stop_it stroke_history=stroke
      stuck_off th_aisl th_breakfast th_bus th_checkout th_register th_rescu th_whole these_fit third_grader three_in
      time_it to_wave turn_and two_, watch_tv went_back went_straight what_happen where_h whole with_wet yell yr"
    20: ",_daze ,_drool ,_rigid ,_roll ,_shake ,_stiff ,_tongu ,_wet a_full a_funny a_two all_day am_talk and_blue
      and_drool and_try are_blue are_stop as as_a as_h asleep_and blink_, blue chew come_, come_on come_out concert
      court_, danc_floor day_ago daycar daze_and doing_it driveway_, drool ever_sinc exit exit_, fever_and first game_,
      gel gone_into grader h_cry h_goe had_some have_move head_bang hear_him heavily heavily_, high_and his_bed his_shot
      his_tooth his_whole hot_and in_line is_cry is_cut is_groggy is_sleep is_thirty it_quit its_gone just_fall library
      limb meet month month_pregnant never_done nois_, noon_, not_idea now_his of_it off_at past person_ey play
      pregnant_and real_sleepy really_groggy register right_arm right_next seat side_, sleep sleepy_, someth_wrong spit
      spit_, stiff_, stop_shake temperatur ten_year th_concert th_danc th_library thi_, thirty_and to_himself trembl
      turn two_minut used_th was_watch watch_th week_, who_h wrong_with"
    19: ",_breath ,_fever ,_has a_day a_horribl a_young alert am_by and_confus and_fall arm_went baby_been bedroom_floor
      breath_really cashier chang_his cry_for day_and dog drink drive_, driveway fifth fish_, flash_, floor_, give
      give_, give_th goe going_in gurgl h_already has_gone have_start head_, his_baby his_desk his_dog his_pressur
      his_side his_three in_ten is_awak is_eight is_grunt is_real is_really is_stop is_turn its_his known lane_and
      last_year loud mean mouth or_two person_has pull_over pump_and quit_, sinc_breakfast sleepy snoring=yes spray_,
      stool stop_in th_0 th_game th_next th_oven these to_come to_one toppl turning_blue=yes tv two_and up_now wait
      year_and yell_, young young_person"
    18: "$agonal $blue $side ,_history about_a and_get and_stiff and_that away_from baby_got between bleed_from
      breakfast_, bus_and by_himself chair come_and danc desk_, drop_in drowsy drowsy_, drum eighty f_, food for_about
      garag_with h_move h_wake had_thi hanging_out have_gone heel high his_car his_heel horribl in_one is_eighty
      is_snore just_drop littl_one lunch_, miss month_, mouth_and must must_have next normally_, not_have not_is
      one_side out_here person_get person_is person_person person_went pregnancy_weeks=from_28 pull_in rigid_, sinc_noon
      sleep_, stop_and th_bedroom th_pole three_, three_year up_on usual_, watch when_th where"
    17: "$overheated ,_arm ,_head 0_f a_fish and_is and_then are_open are_stuck at_his away baby_had bedroom bloody
      breath_deep call_, face_and fall_out flash from_him get_these got_it h_come h_went half_an hallway have_had high_,
      his_blood his_jaw his_life in_vehicle=yes infection_, is_asleep is_confus it_off light like_it lip_, lip_are
      make_a medication_, month_old nine_, nois noon nose not_had not_wake pant person_arm person_keep person_to
      pill_and pole_, pregnant pull_into rug seven shot_, sinc_last snore_and th_doctor th_hallway th_nail th_nurs
      th_rug than_usual think_h tooth try_to two_year used usually went_down wet_, with_an"
    16: "$fell ,_awak ,_just ago_and and_hot and_just asleep attack been_in blue_, come_to cry_and daze deep_and drop
      ever fall_off fever_, finish fish for_him get_a get_up had_an has_not have_an him_back his_littl his_shirt
      infection injury injury_, is_all is_bleed is_nine jaw just_went life lunch m_, next_to night_and not_respond on_,
      on_one only_0 oven person_just person_with pregnant=yes pressur rescu set shirt side_and straight th_ground then
      thirty traffic usual wake_up week went_into with_him year_,"
    15: "$clinician ,_thi and_everyth awak_and away_, bang blood_pressur cant_stop cry_, cut_his fall floor_and for_his
      funny furnac ground had_a head_on him_off his_pill his_right hour_and in_bed into_a is_two it_and its_still
      left_arm medication morn_and nail now_its on_and person_are pick pill sit_up th_fire"
    14: "$collapsed $pregnant $road ,_about am_on at_him attack_, back_in behind_th body_area=head chang doctor down_in
      ear had_his head_and here_, his_left is_gone is_out its_a lane last_night leg_are lock now_and over_, pole pump
      real roll second_, shot smell tabl_, th_bed th_garag th_road than there_not third up_in wave what"
    13: "$burner $poison and_one animal=maybe anyth burning car_, deep doing everyth full garag h_hit h_need half hear
      his_face his_mouth hit_his hold_his injury_any=yes is_just is_lying is_sit is_still nurs open_, road th_floor
      th_side to_get to_his was_a"
    12: "$heart $hot_day $muddled alert=no cant_wake child=yes cut ey_, floor hanging heat=yes last night person_say
      second start tabl talk_, traffic=maybe wrong"
    11: "$cold $stop ,_now and_got bleed need opioid_heard=yes"
    10: "$afar $hot baby back bed blood cry had now_, some stop stuck"
    9: "arm day five for_a his_arm it_not morn not_know person_at ten th_baby were"
    8: "$fall $floor $low_back $medicine again and_not four h_just his_head really"
    7: "$fit_sign awak awak_, back_, conscious=no going is_breath kinda now_h one_of person_on sinc"
    6: "$animal $mouth 0_and again_, and_now breath h_had head is_on one pull side still thi three time try wake"
    5: "$chilled $face $fumes $unconscious ,_a ,_its all drive f face h_were has has_a here in_a line make now of_his
      only out_and out_of person_in right went"
    4: "$blood $down $lively $meal $sedated $woozy ,_0 ,_there 0_person a_person about and_there breath_, call h_feel
      him_on into is_been move old over two year"
    3: "$allergen $arm $crash $go $number ,_it ago and_his been by_th down_and for gone h_not have home injured=yes is_0
      just like_a littl pain run who year_old"
    2: "$amount $sport $swallow $too_many $vehicle ,_his adult=yes are at_th get got_him him_, in_his keep on_th
      person_, person_was with_his"
  13:
    36: "blood_sugar diabetic_sugar=low"
    35: "$sugar diabetic_and hypoglycemic insulin sugar sugar_, sugar_0"
    34: "$diabetic diabetic diabetic=yes diabetic_sugar=high glucos ketoacidosi ketoacidosi_, person_sugar"
    33: "his_insulin meter meter_say sugar_drop thirsty typ typ_0"
    32: "diabetic_vomiting=yes his_pump his_sugar insulin_, insulin_shock keton meter_just"
    31: "a_diabetic act_drunk diabetic_, glucagon glucos_0 his_glucos his_meter insulin_and is_diabetic juic keton_,
      low_, low_sugar person_act person_diabetic read shaky shaky_and sugar_is"
    30: ",_lethargic 0_all been_over breath_deep dexcom diabetic_emergency fast_insulin fruity fruity_, hypoglycemic_0
      hypoglycemic_episod insulin_instead lo not_drink not_eat read_0 say_0 say_hi sweat_and take_insulin th_juic
      thirsty_, thirsty_and"
    29: ",_keton ,_thirsty act am_shaky and_stare bracelet diabetic_emerg drunk_, give_himself himself_his insulin_twice
      is_sweat juic_, just_say lethargic lethargic_, lo_and number over_0 rubbish rubbish_, say_high silly skip_lunch
      so_thirsty talk_rubbish trembl typ_one"
    28: ",_glucagon a_coke and_talk diabetic_blood drench_and drop_way emerg emerg_, forty_unit hi_and his_shot
      insulin_for is_over larg larg_keton low low_blood on_insulin orang_juic person_dexcom sensor sensor_say silly_and
      take_his th_meter then_not unit_of"
    27: ",_goofy ,_meter ,_skip ,_typ afford afford_his alarm_low am_diabetic am_trembl am_typ and_confus and_skip
      and_urinat arrow arrow_down at_0 breath_smell clammy_and diabetic_alter diabetic_person drop_and gallon
      gestational gestational_diabetic glucos_, glucos_meter goofy gum gum_, high high_, his_fast his_gum hyperglycemia
      hyperglycemia_, instead instead_of is_clammy its_0 its_read kit kit_, low_and nighttim nighttim_one person_blood
      person_read read_is say_lo skip sleepy_and smell_fruity stare_and still_awak sugar_and sugar_over sweat
      talk_nonsens th_arrow th_gallon th_machin th_nighttim th_sugar th_time to_0 trembl_, urinat_all wring wring_wet"
    26: ",_take a_leaf and_stumbl app_say clammy confus_and day_it deep_and diabetic_bracelet drench drink_water drunk
      fuzzy get_juic glassy glipizid glipizid_and glucagon_and hi his_number his_properly is_act is_read is_very juic_in
      leaf leaf_and mean_, monitor_alarm person_sensor pump pump_come read_lo shaky_as shock_, th_app th_fast
      th_glucagon th_sheet trembl_and very_sleepy what_day"
    25: ",_fruity ,_strip a_number am_so and_breath and_smell and_sweat arrow_point been_block been_vomit beep being
      blurry_and breath_ok confus cracker_and dexcom_alarm drink_anyth driver_pull drop_to episod_, fingerstick
      fingerstick_, frost gel got_larg h_give h_prick had_cracker high_blood high_th him_near hypoglycemic_, is_being
      is_shaky is_soak is_thirsty is_trembl is_typ known_diabetic low_again monitor_is nonsens not_give number_,
      of_insulin ok ok_just on_fingerstick orang overnight pale_and person_drench person_low person_monitor person_slur
      point_down prick prick_his pump_been pump_beep sheet_are shot_and silly_, slow_one so_high soak_, stop_drink
      strip_, sugar_so swear_at talk_silly th_gel th_slow thrash_around two_arrow unit urinat very vision_blurry
      want_check water_by way_down"
    24: ",_dl ,_forty 0_mg 0_with a_hypo act_, act_instead all_trembly alter_mental am_vomit and_being and_swear
      any_sens are_soak being_really being_silly block_and can_hold cant_wake check_person coke coke_and diabetic_pill
      diagnos diagnos_typ dl dl_, emergency_, episod fail_, fast_act fight_him fuzzy_, gallon_and gel_in get_fuzzy
      glucagon_give h_take has_keton have_fail him_test his_diabetic his_long humalog humalog_, hypo hypo_, hypoglycemia
      hypoglycemia_, injection_, insulin_shot is_past juic_already just_diagnos keton_larg lantus lantus_and larg_,
      long_act meal meal_person mean mental_status much_insulin nonsens_, nurs_show of_eat of_juic of_lantus one_and
      oral oral_glucos overnight_, person_sweat point_of possibl_ketoacidosi pump_must really_shaky sens sens_out
      skip_supper sleepy stare status_, stumbl stumbl_, sugar_have sugar_like sugar_read swear sweat_, take_oral
      take_thirty test test_him th_humalog th_meal th_orang then_vomit thirty_unit trembly trembly_, twice_by two_glass
      very_drowsy vomit_his wake_his"
    23: ",_anyway ,_blood ,_gel ,_glucometer ,_glucos ,_insulin ,_juic ,_meal ,_metformin ,_read ,_snore ,_soda ,_stumbl
      ,_sweat ,_test ,_unresponsiv a_bracelet a_dive a_typ act_silly alarm_at all_confus all_vacant all_weekend
      an_insulin and_mix and_silly and_so and_then anyway anyway_his app arm_patch around_and at_night bank_with
      been_alarm been_read beep_urgent being_ornery blood bracelet_, bracelet_that breath_funny breath_normal camper_has
      cant_afford cotton cotton_, deep dexcom_been dive_and drowsy drowsy_, electric_been extra_and fail fast feel_ok
      feel_okay finger_and floor_giggl fridg_and fuzzy_headed gel_, get_shaky glucagon_, glucometer glucometer_,
      glucos_is glucos_pill glucos_read goe_low got_gestational gym_confus h_check h_doe hall_sweat has_typ have_rub
      high_for his_blood his_dexcom his_injection his_kit his_monitor his_vision injection insulin_at insulin_pump
      insulin_thi insulin_went is_fight is_fuzzy is_low is_wring jam_on juic_and just_want keep_being last_winter
      like_cotton like_pear lobby_all machin machin_not machin_read metformin metformin_, mix_up monitor nightgown_wring
      off_overnight off_so on_glipizid ornery ornery_and patch_thing pear pear_drop person_name pump_quit quit_overnight
      read_high really_weird remember_why rub_frost rub_jam s_for say_diabetic seem_drunk sens_and sensor_on shaky_,
      shoe_in show_him smell_sweet so_dry steady_and sugar_been sugar_say sugar_sky sugar_take supper_and sweet_,
      take_forty test_, th_glucos that_say thi_abdominal thi_month thi_when thing_is those_sensor try_orang try_rub
      typ_two unit_, urgent_low vacant_, wander_in weird_and went_bad wet_with who_seem winter_so with_thi"
    22: ",_combativ ,_drowsy ,_fourteen ,_glassy ,_mean ,_pretty a_heroin a_regular accidentally_take alarm all_th alter
      am_a and_answer and_fast and_lose and_spit answer_real been_urinat beep_, being_sick blurry box_not call_insulin
      candy check clammy=yes close_with coke_, confus_, constantly constantly_and cracker crash_h crash_not delivery_not
      dexcom_was diner_is drugstor drugstor_meter eat_, forgot_, forty frost_on get_mean glassy_, glucagon_kit gone_very
      goofy_, goofy_and h_accidentally h_wear has_gestational headed headed_, heroin_addict him_awak his_dinner
      his_glipizid his_lobby how_, in_ketoacidosi into_what is_drench is_drool is_start is_thrash is_weak it_is juic_box
      keep_call keep_crash know_h last_month lo_, lunch lunch_, mental meter_read mg mg_, mumbl_and near_him nine_year
      nonsens_and not_matter number_0 number_have ok_, one_, out_overnight phone_beep pill_and properly properly_,
      red_glucagon regular_at rub sheet shirt_wet slow slow_, soak spit_out start_to status stumbl_and sugar_crash
      sugar_keep sweet th_delivery th_drugstor th_point th_sensor then thirty_week to_afford to_drink tv_remot two_juic
      urinat_, urinat_constantly vacant vomit_, vomit_and was_alarm wear_one weekend_and wet_, wet_through why_h winter
      with_sweat year_clean"
    21: ",_breath ,_candy ,_high ,_honey ,_sensor ,_six ,_unit a_driver a_glucos a_low a_teacher a_ten accidentally
      addict addict_, already_, am_by am_nauseous and_drip and_heavy and_pour and_swing are_three been_cut beep_low
      bench_and bracelet_and breath_heavy breath_steady by_mistak camp_nurs candy_bar check_, combativ_, cut_off diner
      doe_thi drink drop dry_and eyed eyed_and feel_really flu_and for_four forklift_person frost_, gallon_, get_him
      give give_th glass_of glassy_eyed glucos_over going_into h_forgot h_push had_his him_around his_forklift hold_a
      honey honey_, hour_off hundr_someth is_, is_beep is_drink jam just_groan keton_and lose_weight mistak_, mouth_like
      nauseous_and not_been not_budg not_come not_let not_make not_pick not_swallow old_diabetic on_steroid over_here
      overdose_substance=medicine pale person_a person_take person_typ person_wander point pour_sweat push_it read_,
      real_sleepy sensor_, sheet_and shot_of six_hundr sky_high smell snore_, so_his soda_, steroid_and still_glassy
      sugar_low sugar_through sweat_through swing_at take_too teacher_, th_diner thirty three_hour to_come two_and
      unresponsiv_, very_pale violent=yes wake_him wear weekend with_larg"
    20: ",_can ,_clammy ,_confus ,_monitor ,_sugar a_candy a_red abdominal_bug and_pale and_slow and_snore and_wet
      answer been_drink bring_him cant_bring cant_remember clean_, combativ day_and deep_, dinner_and drink_, drip_sweat
      drool_, emergency extra for_two forgot four_day get_any get_close giggl giggl_and go_to h_goe had_two heavy_and
      here_who his_nightgown his_pen in_him in_sweat is_at is_eat is_mumbl is_real is_thirty it_away it_say known
      like_th lobby lunch_and machin_say meal_, meter_, mistak mix nightgown not_had not_to overnight_and pen_and
      person_had pump_, room_bench see_spot shock sinc_morn skip_, slur_and smell_like so_h soak_in steroid stop_vomit
      sure_h take_extra ten_year th_0 th_camp there_two two_day unresponsiv urgent vision wet what what_h when_his"
    19: ",_low ,_still 0_on a_cup and_cry and_see and_shake and_try and_vomit answer_th at_him bad_and been_out
      break_room by_himself call_him candy_, cup_, fourteen_, groan_, h_mix h_try have_had head_up him_by him_to
      his_electric is_his is_ten monitor_, month_and must_have name_, nauseous normal_, not_lift past_th pretty_sure
      pump_on real real_slow remember round_, scare_to scream_and sky soda spot_, steady strip teacher ten_, th_flu
      th_fridg th_tv then_th thrash to_answer wander was_just weight_and why"
    18: "$drug $shaking ,_cant ,_vomit alarm_, and_cant and_drop and_sleepy bring bug_, bus_driver camper cant_hold
      cant_stop clammy_, come_round cry_and cup doe drop_, drunk_and fourteen fridg give_, h_call heavy heavy_, hi_,
      him_a his_belt his_breath is_gone is_pale is_pass is_put is_scream is_talk is_unresponsiv is_vomit mumbl must name
      near okay_, out_with pregnancy_weeks=from_28 pull_over regular remot_, seem shake_and shot_, sleepy_, snore
      snoring=yes supper th_break th_camper th_gym th_lot think_person through_, to_sleep too_much twice unresponsiv_in
      vomit_sinc weak_and week_, weird"
    17: "$machine 0_and 0_s a_week already am_get am_scare and_has anyth_, as_a belt_, block bug camp color_change=yes
      delivery dinner drool eat electric fast_, fight flu forklift funny_, get_th gone_all got_th groan gym himself
      himself_and his_phone is_confus is_nine kitchen_floor lot_and m_, night_, normal of_those okay patch pen
      person_going person_person pill remot roof_, sens_, sure take_th th_hall th_nurs think_th time_and to_wake tv"
    16: "$pale $user 0_year and_take and_two are_at around_, as bar_, been_in by_his cant_find cpr_drug_heard=yes dive
      drip dry eclampsia_heard=yes flu_heard=yes give_him got_an got_not h_has h_know hall have_a heroin him_now
      his_shoe how hundr is_cold is_get is_have its_not month morn_and nine nurs possibl pretty pull_in s shoe show
      sleep_, slur spot th_bank th_pump think_its those twice_, way"
    15: "$muddled $unsteady ,_thi all_day anyth away_, bank been_on bench cold_and come_in driver eat_a funny glass goe
      h_eat had_th his_pill his_shirt is_a is_all know long month_, night nurs_, old_person out_th past pour quit scare
      shirt sick_, someth_, spit swing think_his through_th time_, to_go want week weight"
    14: "$clinician $pregnant alert=no all_night am_in any bar belt box clean close find_his h_get here_, his_finger
      in_bed is_just lose much pass_out person_have person_not person_with pill_, push put_his round scream shake sit_on
      th_kitchen th_roof thi_is thing up_his vomit"
    13: "$gas_engine ,_one 0_week at_his away bed_, come_off finger is_breath is_sit is_th kitchen now_his pass
      person_are person_is phone sleep speech_trouble=yes take_a th_bus was_a"
    12: "$blood $cold_day $opioid bus cold come_out cut h_come his_mouth hold_his is_awak lot sick think_h try_to
      wake_up weak"
    11: "$stinger arm_, break fainted=yes find mouth opioid_heard=yes person_has red violence=yes"
    10: "breath electricity=maybe injury_any=yes talk"
    9: "$agonal $medicine abdominal and_not conscious=no day h_feel take"
    8: "$belly $food 0_, breath_, have_been is_been not_know try"
    7: "$lively $meal $unconscious awak_, flu_breath_heard=yes person_at really so"
    6: "$speech awak cant_get child=yes h_keep here last say_his wake"
    5: "$chilled $number $woozy am_0 call has_a in_, is_0 now_h one_of person_0"
    4: "$down $stop $swallow again_, and_a and_now around been his_arm say ten with_th year_old"
    3: "$allergen $fit_sign $sedated ,_0 again and_say by_th down_, get h_think had him_, is_on it_not of_him pull stop
      think time too water who"
    2: "$amount $well ,_and ,_person 0_m all am and_his and_its by cant cry four h_am h_cant h_not is_still keep m of_th
      on_his one person_been person_was start thi through two up_, when year"
  14:
    37: "drown"
    36: "drown_,"
    35: "pool_,"
    34: "dive water_where=out"
    33: "near_drown under_in water_under_heard=yes went_under"
    32: "cano float hanging_on pool possibl_drown river shallow submersion submersion_, swimmer th_river th_shallow"
    31: "end_and joint_pain lake on_to scuba shallow_end shore_, swim swimmer_in th_deep th_pool th_rock up_water
      water=maybe water=yes water_, water_how=scuba water_how=struck water_where=under_far water_where=under_near"
    30: "branch_, come_up deep_end disappear disappear_, dive_accident dive_in dive_off face_down h_dive his_cano
      in_distress joint just_pull lifeguard person_dive person_out pond pond_, shore spine_signs=yes sweep swim_,
      th_dock th_rip th_wave under_, water_bends=yes water_rescu wave"
    29: "a_wave bathtub bathtub_for being_sweep below_th breath_fast cano_went cant_swim channel channel_, current dam
      diver dock float_by got_wash him_out his_joint hot_bathtub is_float is_hanging jacket_, koi koi_pond lake_,
      out_past past_th person_float person_jump pool_deck pull_his quarry quarry_and rescu_, slip_under sweep_down
      th_dam th_koi th_lake th_water vomit_water wade wader wader_fill wave_and way_out"
    28: "a_log a_swimmer apartment_pool bathtub_and boat boat_and buoy cough_and deck_, diver_come dock_and downstream
      drown_0 float_, gate_lock head_keep headfirst how_long is_cough jacket jetty keep_cough keep_disappear keep_roll
      keep_went kinda_lake not_swim pier pond_behind rescu rip_and river_take shallow_and slide_under snowmobil sputter
      swallow_kinda take_him th_bathtub th_buoy th_current th_lifeguard th_snowmobil too_fast"
    27: ",_depth are_catch are_hold bathtub_, beach breaker_wave catch_in could_hold dam_and depth depth_, doing_cpr
      edg_, fall_between flip_below float_face going_over got_suck hair_catch head_under him_onto hold_under ice_on
      is_drift jet_ski kayak lifeguard_got mop_bucket motel_pool not_life now_cough out_by person_wade person_wader
      pier_and pile_, pull_out raft see_his ski_throw sputter_, submerg_approx swim_across th_hot th_ice th_jetty
      th_pier th_pile th_quarry to_swim was_swim water_going"
    26: "a_branch a_fisherman a_towel backyard_pool bank_, bottom bottom_of break_through canal cough_up
      cpr_air_heard=yes creek distress dock_where drain_and drown_backyard end fast_, feel_his fisherman flood for_one
      haul haul_him his_hat in_difficulty its_shallow jump_off just_drag lake_thi long_, one_second one_was pool_h rip
      river_, river_and rock rock_and scuba_dive submerg surf_, surfac th_apartment th_boat th_bottom th_mop thrash_in
      tide under_at where_its"
    25: ",_water a_surfer and_cry are_get backyard beach_, below boat_, branch bucket_, cant_feel carry carry_him cough
      deck doing_lap drag_a flood_channel h_notic h_pull hat_, head_up him_face him_under ice ice_, is_being jet
      just_disappear lap_and left_him log near not_come notic_him on_shore person_gone person_off pool_and raft_and sec
      shoulder_pain storm_channel surf surfer swim_to th_canal th_creek th_drain th_raft under_a up_too wade_in"
    24: ",_quarry a_diver a_moment a_paddleboarder and_away apartment baby_slide back_door bank been_pull bottom_at
      breath_longest buoy_yell cano_tip cpr creek_carry culvert culvert_and current_sweep deep distress_, dock_,
      dock_into downstream_on drift_downstream edg end_of fast find_his fisherman_slip flip foot_too forty_foot
      from_forty gate got_through h_toppl hanging hat headfirst_into his_float hold_him how is_sputter jump_from
      keep_going littl_person longest longest_and lose_sight moment_an mop motel mud_up not_recover one_gone only_turn
      out_to paddleboarder paddleboarder_come person_carry person_slide person_thrash person_way person_went pool_gate
      possibl pull_a river_hanging roll_him rope_into scuba_thi see_who sinc_scuba ski sleepy_sinc slip snowmobil_break
      stock stock_pond sweep_him swimmer_out swimmer_submerg swung_off th_bank th_culvert th_edg th_motel th_sand
      th_stock tide_come tingl_sinc toppl_headfirst turn_around up_unconscious wade_and was_in was_wade wash_down
      wash_into water_and wave_, wave_have wave_pool were_see who_could would_slip"
    23: "0_yard 0_yds a_hurry am_hanging and_break and_tire approx approx_0 are_back are_dive are_home around_out
      been_brought being being_pull board_just boat_flip boat_launch boat_turn bob_in breaker brought_in bucket buoy_,
      can_just canal_behind carry_a cover_, creek_, creek_flood current_below dam_, difficulty_in difficulty_past
      difficulty_too distress_0 dive_into dive_thi down_mayb downstream_, drag farther farther_out fill_, fill_up
      find_face flip_in from_sixty get_farther get_throw going_downstream gone_in gone_through guard_doing h_find
      h_surfac h_swung h_went halfway_, hanging_onto harbor harbor_, have_haul headfirst_in his_board his_kayak his_sit
      his_tube his_wader hurry hurry_and ice_after ice_give in_pool into_about into_difficulty is_four is_tread is_went
      it_carry jetty_wave jump_in just_sink kayak_flip launch launch_, leg_tingl lifeguard_drag littl_one lock_, log_in
      long mayb_a not_flotation not_really notic off_shore on_beach one_keep onto_a out_on out_there past person_boat
      person_bob person_f person_jet pier_into pile pin_on pool_cover quarry_, quickly quickly_and rapid_and retention
      retention_pond river_by river_with rock_, rock_awak sandbar sandbar_and school_, scuba_diver second_and shape_of
      sight_of sixty_foot snowmobil_and snowmobiler snowmobiler_through spa spa_drain surfac_too surfer_been surfer_face
      swallow swim_hole th_beach th_breaker th_bridg th_cano th_flood th_harbor th_pond th_rapid th_retention th_sandbar
      th_shape th_spa th_weir through_ice tip_, tire_, to_a to_shore too_quickly towel tread tread_water tube tube_flip
      under_for under_halfway under_out wade_out was_under water_0 water_freez water_in water_with wave_knock wave_one
      way_under weir weir_and went_headfirst went_scuba yard_off yds yds_out yell_for yo_find"
    22: ",_ascent ,_bank ,_boat ,_bottom ,_canal ,_cano ,_creek ,_dive ,_diver ,_dock ,_going ,_joint ,_kayak ,_lake
      ,_lifeguard ,_ocean ,_pier ,_pond ,_pool ,_river ,_seem ,_shallow ,_shore ,_snorkel ,_surf ,_surfac ,_swim
      ,_swimmer ,_tide ,_wade a_cano a_jet a_lot against_a am_look and_look and_shoulder are_float are_tube ascent
      ascent_, bass bass_boat beach_now bob bridg cano_, cano_flip cant_move chin_in cough_, cough_a could count_head
      cpr_on cry_now current_take deep_part dive_, dive_for diver_, doggy doggy_door doing down_outsid down_there drain
      drainag drainag_ditch drift drift_toward drown_in face_in face_up face_was ferry_dock few_sec fill fish_,
      fisherman_gone flip_and float_him float_in flood_up four_, get_back get_roll going_down grate grate_, h_only
      h_swallow headfirst_at him_any him_now his_littl his_ring in_headfirst in_off in_to in_water is_blue is_pin
      it_keep jetty_and jump kayak_, keep_put keep_slip keep_swallow kiddi kiddi_pool knock_a lake_and lap
      lifeguard_rescu lift_him log_, log_with long_time look_dusky miller miller_pond moment nobody_down not_has
      not_move ocean ocean_, on_miller one_float only_under out_after pain_and person_being person_catch person_chin
      person_drown person_pool pin_against rapid roar_, roll_under sand sand_and scuba_, sec_an shallow_, sink_, snorkel
      snorkel_, splash_and step_into suck_into suck_under surfac_, swim_lap swimmer_, th_bass th_deck th_doggy
      th_drainag th_end th_gate th_grate th_kiddi th_tide there_person there_splash thirty_yard thrash three_foot
      throw_around tide_, to_it too_heavy tube_in under_over up_from up_onc very_well wade_, was_blue was_by was_miss
      water_roar wave_keep yard_out"
    21: ",_bucket ,_come ,_cpr ,_deep ,_face ,_floaty ,_guard ,_hurry ,_lifejacket ,_on ,_pull ,_sink ,_sputter
      ,_submerg ,_under ,_went 0_sec a_float a_littl a_scuba a_wheelchair accident am_cough and_breath and_cough and_one
      and_tingl and_very any_more apartment_, are_going are_try are_way baby_was baby_went bank_and barely_awak beach_by
      been_cough behind_th between_th bridg_and brought by_tower canal_and catch cpr_, cross_on current_off deck_and
      difficulty dive_person dive_too dog_and down_about down_th drag_him duty duty_, face_abov fall_off fast_from ferry
      floaty floaty_, flood_and foam_and foot_and for_kinda from_ninety gate_, get_weaker going_out going_tingl
      got_sweep got_tumbl h_left h_slip have_lose him_off his_dive his_free his_hair his_live his_towel hit_someth
      hold_a hotel_pool in_patch is_foam is_way jetty_, knee_and lake_for life_jacket lifejacket lifejacket_, long_h
      look_over low_water min_, miss_and nearly_drown ninety_foot north north_jetty not_lifeguard numb_in old_well
      on_duty on_foot one_arm over_and peopl_in person_are person_doing person_fall person_under person_up pull_, raft_,
      rip_current sec_, see_how seem_fine side_vomit slip_off sputter_and suck swallow_it sweep_off th_ferry th_mud
      th_north th_rope th_school th_surf th_swim three_peopl tingl to_haul towel_, towel_and towel_now tower_nine tube_,
      tumbl_by unconscious_, was_at was_doing was_face was_hold was_see wash water_cross weaker weaker_, well_to"
    20: "$self_harm ,_bathtub ,_current ,_life ,_pulseless ,_swallow ,_wave 0_min 0_yo a_drunk a_long a_tree
      about_thirty about_three accident_, afternoon_, am_dizzy am_hold and_into and_pass and_wave are_doing arm_numb
      away_, bathtub_with blue_around bottom_, breath_now bridg_, brought_a canal_, cant_lift cant_pull cant_see cpr_in
      current_, drunk_person dusky_, find float_and foot_in for_help freez_, gone_off gone_out hair have_him his_baby
      his_breath his_face his_three his_waist hurry_, ice_and in_after in_progress is_fall is_hold it_tip just_see
      kinda_, leg_, lifeguard_, min more_, move_his mud not_breath old_got old_was one_come only_see only_went onto
      out_th party=second progress progress_, rash_and ring_and rip_, roar sand_, seizur_in shape sight slip_back
      step_off swallow_a th_break th_low th_patio th_side th_step th_twin there_three thi_morn through_and tingl_,
      tip_and to_fix tree_in turn_over twin_were up_off up_or very was_only way well went_in went_over went_through yo"
    19: "$go_off ,_ice ,_soak a_few a_rash abov_th am_up and_barely and_hit and_sleepy and_swallow and_went and_wrap
      baby_in balcony_, blue_and chin door_and down_by drain_, dusky end_, few for_mayb free free_, give_way got_out
      h_count halfway him_against him_at him_up hold_his home_now is_groggy is_numb is_thrash is_yell knock_down lot_and
      mayb mayb_twenty middl_and morn_, numb one_got onto_th over_him part_, patch_, patio patio_, person_swallow pier_,
      pin pull_him pulseless_, right_away school second sinc_, sink sixty sleepy slide slide_down slip_on still_in swung
      th_hotel th_littl th_tube thi_afternoon three_year through_, through_th throw throw_a tip to_keep toppl toward_th
      turning_blue=yes twenty_second two_person up_on up_to very_sleepy waist waist_, was_down well_, wrap_in yell"
    18: "$blue $fell ,_in ,_out after_him after_his against and_confus and_get and_hold and_keep and_nearly and_over
      are_not away back_in blue break breathing=no by_a can_see count cry_, deep_, dizzy_, fast_and fish fix_th for_him
      forty guard h_come h_vomit have_just heavy_, hot hotel hour_ago is_one is_twenty is_up keep_his live_room lot
      ninety of_water onc_, over_at pulseless pump_and put_him second_, seem th_balcony th_storm to_him toward tower
      twenty_, twin unconscious under_and was_on went_off were_in yard"
    17: ",_cough across_th after_th afternoon all_, and_dizzy and_nobody and_vomit arm_, around_, at_all
      baby_coming=head back_at balcony between board break_and can_only cant_catch come_off cover ditch_, down_in edg_of
      fall few_second find_him fix foam get_it got_him got_into got_knock h_brought h_could h_drag h_step head_, help_,
      his_dog hold_th hole_, in_it is_gray is_limp is_short is_stuck is_three is_too is_vomit it_off lock lot_, nine_,
      numb_, out_at pinned=yes rash ring room_and rope soak_, storm swallow_, th_middl th_pump throw_him tire too_, tree
      tree_, try_to tumbl twenty two_peopl up_in wall_and water wheelchair_, where yell_and yo_person"
    16: "$agonal a_seizur and_two are_at around_th barely dizzy fall_out fenc_and foot_, freez get_a groggy_, h_would
      had_to him_back his_two in_and in_for is_get is_six is_unconscious just_got knock lift limp_and middl morn_and
      not_get on_, outsid_th part peopl phone_, see_him see_th shoulder side_, sit_up six_, someth_, step_, stop_cough
      stuck_in th_mouth th_old thirty three_, to_his turn two_year under went_out wheelchair would"
    15: "$pit $water a_minut abov against_th and_cant awak_and back_on come_in confus_, cross ditch dog get_his got_not
      gray_and groggy heavy help is_down life lose nearly nine nobody not_wake now_and onc patch peopl_are person_slip
      sleepy_, splash time_, went_to with_not wrap"
    14: "$everyone $hardly ,_cant ,_two am_on any arm_and blue_, breath_and catch_his drunk fall_in fenc h_fall h_keep
      h_try head_and him_on his_right his_shoulder hole is_come is_just live miss more mouth_, move_, off_th person_have
      person_is person_not th_dog th_fenc th_phone to_get"
    13: "$shaking ,_one ago_, ago_and are_still body_area=head cant_stop confined_space=yes confus f_, face_is fine_,
      for_th from_a get_him gray hit_his is_cry knee leg_are limp middl_of minut_, off_his one_, or_not out_in outsid
      person_come pull pump seizur short_of soak th_back th_wall too vomit_and"
    12: "$cold_day $collapsed $fall $hot_liquid $rash allergy_skin=yes collapse=maybe color_change=yes face give is_out
      low of_breath over_th pass_out phone seizing_now=yes short stuck vomit_, went_down"
    11: "$cant_breathe $seizure floor_, have_a into_th minut mouth pass under_th"
    10: "$roadside $side by_th conscious=no fainted=yes keep littl vomit"
    9: "child=yes foot h_are his_head hold in_, is_breath off_and"
    8: "$cold $current breath his_leg kinda of_th person_was roll"
    7: "$caught $hot ,_now and_not baby behind breath_, cry flu_breath_heard=yes h_just have_got head his_arm into morn
      of_him only out_, see step through went"
    6: "$lying $swallow $useless a_person after around door him_in in_a is_in is_not is_still move off on_a on_him
      out_of pain person_at person_got person_in there_, try up_,"
    5: "$maul $sedated $unconscious across alert=no by down_, going not_know now_,"
    4: "$allergen $down $face $height $leg ago an_hour and_it and_say arm can cant_get for_a four gone got_his h_can
      his_foot in_th is_on left leg look off_, out side th_baby there_a three up_and who year_old"
    3: "$crash $go $pain $woozy ,_person and_th at_th awak h_cant him him_, him_and hit injured=yes old on_th one to_th
      up were"
    2: "$animal $chilled $heavy $hit $missile $mouth $muddled $spike $well ,_th are back cant come down fine for get
      h_got h_was home in now_h sinc there thi wall was with_th"
  15:
    35: "electricity=yes lightn lightning=yes"
    34: "panel shock_source=household touch_th"
    33: "electrical lightn_strike outlet outlet_, panel_, power_line=yes shock_, wire"
    32: "golfer got_zap lightn_hit overhead power power_line th_overhead th_panel th_wire touch wire_, zap"
    31: ",_power a_live blue_flash by_lightn cabl cant_let dryer dryer_outlet electricity=maybe electrocution
      electrocution_, shock shock_touching=yes subway_track th_outlet"
    30: "0_v a_key a_wire breaker cabl_and cut_into drill electrical_injury electrician it_throw jolt key_in
      ladder_touch lamp lightn_, overhead_line person_stuck person_touch spark_, storm_, strike stuck_a th_dryer
      th_power there_was trimmer unplug v_, zap_by"
    29: "0_still a_bolt a_burn a_golfer are_smoke bolt_hit buzz copper fixtur grab_th hand_burn irrigation
      irrigation_pipe lightn_come line_and panel_and plug plug_in spark steal_copper still_plug storm subway th_breaker
      th_flood th_lamp th_subway was_steal wire_and wire_down"
    28: ",_line a_blue a_cabl a_shock and_touch are_black been_shock bolt charger energiz energiz_, flash flash_and
      flood flood_basement it_blow ladder lamp_cord line_, live live_, outlet_and person_climb pole steal still_energiz
      strike_0 stuck_to th_boom th_irrigation th_pole th_servic th_tree tree_h tree_trimmer unplug_th v was_a was_fix
      wet_hand"
    27: "a_jolt a_light and_lightn arc bite_through black_, boom breaker_, burn_on by_0 climb_th cord_with crane
      cut_through drill_into driver_step electric_shock electrical_shock fixtur_, freez_to golfer_, ground_not harness
      heart_feel his_harness hit_th in_bucket is_lying its_still jolt_, key lightn_just lightn_on line_come line_with
      lineman live_cabl live_wire microwav next_to one_cant pool_light pylon roofer_ladder shelter_under shock_0
      shock_off soccer_field step_out still_touch strike_right substation sump sump_pump swim_by swung_into th_crane
      th_dump th_line th_microwav th_pylon th_soccer th_substation th_sump th_welder throw_him throw_th thunder tire_are
      touch_a transformer two_golfer volt were_shelter wire_in with_wet"
    26: ",_storm a_crack and_got apprentic arc_, arm_numb baby_bite basement_and boom_on burn_at cord cord_and
      dishwasher_at electrocut electrocut_, feel_weird fern flash_, flat_, got_bite got_throw hair_dryer hear_,
      hedg_trimmer him_across his_apprentic hold_th hum hum_, is_down it_bite kite knock_flat lean_on let_go
      light_fixtur lock_out lying_under pole_and rail_, right_besid smoke_, socket_and still_spark strike_, th_ladder
      tingl to_unplug track up_there welder wet_grass zap_,"
    25: "a_bang a_flash a_screwdriver a_storm are_down at_panel basement_to been_strike blow_off breaker_off bucket_,
      burn buzz_, by_it cours_two electric electrician_shock fenc fix_th freezer freezer_and fuse golf_cours golfer_have
      got_knock h_touch hand_black in_switchgear just_hit mark not_lockout off_now person_while plug_, power_is rail
      rail_and roof_by screwdriver shock_at shock_on shoe socket solar solar_panel still_live storm_and strike_by
      switchgear switchgear_room th_golf th_ground th_hedg th_lawn th_rail th_solar th_storm th_tire th_transformer
      th_wet throw tingl_and tree under_and wall_with was_work went_rigid work_on"
    24: ",_fixtur ,_let ,_utility a_down a_tingl arc_and at_open bang_, basement bed_touch big_blue bite_by burn_,
      cant_hear cattl_fenc chang_a charger_and charger_in climb copper_at cord_, down_wire driver_fall dryer_with
      dure_practic electrician_down electrician_face fall_when feel_odd fenc_at field_dure fix fork_in go_, grab h_cut
      h_grab h_plug harness_, hedg him_flat his_shoe hit_by is_freez it_knock it_strike its_burn its_own knock_him
      lamp_with let lift_hit lineman_hanging microwav_and mower_went not_cut open_panel own_cabl panel_arc person_drill
      person_felt phone_charger pipe pipe_h power_not practic_and prune_pole puddl put_up rigid_, servic_line shelter
      soccer still_hold substation_, th_cattl th_charger th_fenc th_prune th_toaster th_water th_wind third_rail
      throw_off thunderstorm thunderstorm_, tingl_, tingl_swim to_it toaster toaster_and touch_it track_against
      track_touch transformer_and trimmer_touch utility_, was_chang weird_, were_under"
    23: ",_amp ,_breaker ,_burn ,_cabl ,_hand ,_outlet ,_plug ,_unplug ,_volt 0_work a_ceil a_lamp a_line a_paper
      a_second all_jittery aluminum aluminum_ladder amp amp_, and_hand are_run bad_jolt bed_went besid blow blow_him
      bucket buzz_sinc cabl_, cabl_off carnival carnival_person ceil_fan clip_in clipper_and cloth_are come_through
      compressor compressor_and contact_0 contact_primary copper_from copper_off corner_of cours crane_touch danc_in
      down_in dryer_fall dump dump_bed electrician_been fenc_is field field_and finger_burn flat freezer_, fridg_handl
      generator_to go_for golfer_under got_juic grass green_box ground h_yell hand_and handl_stand hanging_in
      have_unplug hedg_clipper him_fall him_too his_aluminum his_kite his_server hit_a hook_th is_burn is_buzz
      is_hanging is_shake its_danc its_lock its_unplug jolt_and jolt_from kite_string ladder_swung lawn light light_is
      light_switch line_not line_still lineman_contact load_is loos_of lying_across lying_against lying_next lying_on
      machin_and meter_and not_dead numb_and old_freezer on_, on_hand operator_slump overhead_, overhead_when paper_clip
      person_grab pipe_touch poke poke_a pole_, pole_is power_, power_strip primary primary_, puddl_and puddl_next
      pump_was pylon_after pylon_and ride_rail right_overhead same_puddl server_room servic_drop set_from shock_from
      shock_person shoe_are shoe_blow shoe_smoke shutoff shutoff_is snap_off stepladder_, still_arc still_thunder
      stood_it string_went strip_and swing_set switch_and th_carnival th_compressor th_cord th_electrician th_freezer
      th_green th_kite th_puddl th_ride th_shutoff th_socket that_touch thi_flash thunder_right to_pull touch_him
      touch_power touch_someth transformer_h trimmer_contact turn_loos unplug_, unplug_now volt_, walk_into wall_plug
      was_hook was_on was_put was_thi wash_machin water_tingl welder_, were_on wet wind_, wire_next wire_on with_pole
      yard_, zap_in zap_unplug"
    22: ",_applianc ,_bolt ,_conscious ,_daze ,_drill ,_electrical ,_electrician ,_electricity ,_extension ,_jolt
      ,_lightn ,_mark ,_slump ,_spark ,_thunder ,_transformer ,_zap 0_volt a_bobby a_bury a_fork a_lineman after_his
      against_him against_it an_antenna an_electrician an_irrigation and_set and_spark and_stiffen antenna antenna_and
      applianc applianc_, apprentic_got apprentic_has are_talk arm_tingl auger_hit back_off bad_shock bare_wire bed_into
      been_zap below_it besid_it big_shock bite_him black_mark boat_lift bobby bobby_pin bolt_, boom_touch both_are
      branch_h breaker_box breaker_was burn_and burning_thing bury_cabl buzz_in cabl_snap cattl chest_feel clamp_in
      climb_on coach_is conscious conscious_, contact corner crane_swung current current_in darent darent_touch
      deck_shake doing_that door_opener drill_, drill_and drop_, electric_, electrical_, everybody_swim everyon_who
      everyth_hum extension_, farmhand farmhand_rais fenc_from fenc_person fern_mark fixtur_and flood_street floor_look
      floor_under fuse_panel got_lit ground_, h_darent h_drill h_flip h_step hand_, hand_tingl hanging_up harness_and
      has_hold hiker_got him_backward him_get his_ball his_farmhand his_fenc his_place his_restaurant hole_crackl hook
      in_contact in_there into_it it_alight it_spark it_tingl its_bed its_cord its_hum jolt_off key_still kite_and knock
      ladder_with lawn_next lead_is lift_is light_are limp_up line_down line_while look_stun lying_up main_off
      marina_start mark_on microwav_part mouth_burn next not_move odd odd_, on_is one_not opener_and over_its
      overhead_thing painter_, peopl_all person_shoe person_stiff phone_was pipe_into pipe_still place_touch poke_around
      pole_fall pond_and pop_, porch_in power_lock pump_in put_current rais rais_an rais_its reach_behind red_fern ref
      ref_got restaurant_reach ridg_, right_below roof_not roofer sander sander_in saw_and sawzall sawzall_and
      screwdriver_in servic shake_, shock_peopl slump_in someth_live spark_next start_scream steam_tabl step_down
      stiff_in still_buzz still_hook still_lean still_on still_pop string stun_and substation_after swung tag_line
      th_alley th_bare th_bucket th_clamp th_coach th_corner th_disconnect th_dishwasher th_drill th_fuse th_painter
      th_ref th_sander th_sawzall th_tag th_truck that_it that_wood there_buzz there_right thing_with thought_th
      through_its thunder_, to_him track_and transformer_, tree_person trimmer_, trimmer_cut trimmer_on truck_bed
      truck_rais two_hiker volt_off was_wire water_heater welder_lead wet_basement while_his wire_live wire_th
      wire_under with_microwav wood_burning zap_when"
    21: "$shaking ,_buzz ,_current ,_fuse ,_live ,_peopl ,_poke ,_pole ,_shock ,_socket ,_tingl ,_twitch ,_wire a_broom
      a_fern a_gray a_pacemaker a_rake across_him against alley_, am_all and_everyth and_lying are_blow are_flicker
      are_ring are_underwater arm_got arm_still around_with baby_put beach_, belt_off bite black blow_his both_move
      both_of branch_after broom broom_, camper_and cant_move ceil chew_through climb_into clipper coach crack_and
      crackl_, current_, cut dishwasher door_about down_across electricity_, extension fan_and feel_strang fern_pattern
      fingertip fingertip_are flicker flicker_and flood_and fourteenth fourteenth_green fuse_, golfer_flat good_chang
      got_shock grass_unconscious grass_with gray_burn green ground_with have_yank heater_, him_spark his_finger
      his_fingertip his_umpir hit_someth hook_up ice_storm insid_and is_lock is_sat it_and it_grab it_still its_shock
      jittery_, knock_off knock_two ladder_, ladder_hit lamp_, lawn_, lawn_with lean line_tangl littl_white live_line
      lock lying_insid lying_right marina mark_, move_it ninth_hole old_put one_has outlet_are pacemaker_, pattern
      pattern_down peopl_are person_lean person_poke person_that phone plug_and post_, power_on power_still prune
      puddl_, rake_, rigid ring_, room_, run_over screwdriver_, server set set_it smoke stand_under stiffen stiffen_up
      still_run still_strike still_tingl stool_, storm_pass storm_right strike_all stuck stun swim terribl_jolt
      th_driver th_fourteenth th_hair th_marina th_phone th_pipe th_roofer th_saw th_steam th_stepladder th_stool
      th_yard through_th tire to_help to_move to_touch tree_his truck_hit umpir_was unconscious_and underwater
      underwater_and unplug_it up_an wade_into was_hold was_lean was_off was_up weird wet_deck white_mark who_was wind
      yank_th yell_and zap_pretty"
    20: "$current ,_arm ,_meter 0_in a_puddl across_th alley and_drop and_throw any_nois bang bathtub besid_him blow_,
      branch cab_, cabl_in chang deck_and down_right drop_and dump_truck electrician_, electricity everyth_went
      face_down fall_in fan felt_a fenc_, finger_are freez get_near golf got_red grab_him grass_, hiker him_off his_key
      his_mouth his_tree in_under into_a is_cry is_fall is_moan is_off it_pop jittery lead line_drop mark_and meter
      meter_, microwav_, near_him ninth not_answer on_wet opener patients=2.0 person_cut person_lying person_step
      person_walk pop porch_and pretty_good right_next ring second_, shake shake_his short_, spark_and stand_in
      stepladder still_got still_in still_up street_with switch th_auger th_beach th_branch th_cab th_generator th_key
      th_main th_ninth th_operator th_plug th_porch th_post th_ridg th_roof th_shed th_swing th_third th_wall th_wash
      throw_, tip_onto train_and tree_and under_him under_it utility was_run was_using water=yes went_face went_to
      went_white who_get window_and work_in wrong_with yank"
    19: "$everyone $saw ,_smoke ,_wet a_big a_pole alight alight_, all_around and_hit and_jerk and_one and_scream
      and_slide auger bare bathtub_with beach been_hit blue box box_, box_and burn_his cab cant_turn ceil_, check_th
      cord_still crack crack_, crackl cry_, danc daze_, deck disconnect disconnect_, dock_and down_at drop ear_are
      ear_ring end_, fall fall_down find_th finger flip_th floor_by fork fridg garag_door gate_, gone_limp green_and
      h_chew h_knock hair hand_in hanging_off have_lock heart_race his_ear his_phone hole_and injury injury_, is_awak
      is_conscious is_shaky is_sit is_stiff it_got it_tip its_on lit_up lock_it lock_up not_breath numb of_it on_it
      on_top painter part_, peopl person_down person_hold person_put person_wade pin_in porch psych_harm=neck pump
      put_th rake restaurant right_by roof run_and run_in sat_on shed shed_and shed_while shoe_off slide_into socket_,
      someth_wrong step_in step_on strang_, tag take_0 th_bathtub th_fridg th_meter th_mower to_a top_of touch_,
      twitch_, two_peopl umpir unresponsiv_in up_a up_into using_th was_lift was_out was_stand water_by went_over
      white_, yard"
    18: "$fell ,_awak ,_everyon ,_still a_bad a_belt a_black a_pop and_both and_fall and_knock backward_, ball_and
      bathtub_, chang_th clamp clip daze driver dure ear everyth fall_, fall_and finger_, fire=maybe generator go_and
      h_pick hand_are handl hanging has_gone help_him his_cloth his_heart hole hot_bathtub hous_with is_put is_short
      it_up it_with lip_, lying_by mouth mouth_, move_, move_a mower not_look off_a off_with operator out_now person_try
      person_went phone_, pick_up pop_in practic pull_him put_a ride ridg right_on ring_and scare_to scream scream_and
      scream_that shaky_, stool strip th_camper th_field th_hole th_load th_pool there_and through_a to_check under_,
      up_against using was_doing"
    17: "$blue ,_one ,_unresponsiv a_tree am_scare and_come and_two and_went around_him below breathing=no camper cloth
      contact_, down_on everyon fenc_and floor_with h_make h_stood hand_on hold_of is_, is_one it_to its_got jerk_,
      juic_, kitchen_, limp line load main make_it moan_, out_for pacemaker paper person_fall pool pump_and put_his
      race_, second sit_down slump someth_, steam stiff stiff_and strang tangl tangl_in th_ceil th_deck th_dock th_end
      th_gate th_hot th_old th_pond th_pump th_same th_train thing thing_, third too_, top tree_, try_to twitch
      two_person unconscious up_th wade water_and wet_, where_th white yell"
    16: ",_both ,_out a_branch about_an across_his against_th all_, all_week are_at are_both are_burn arm_, at_all
      at_his backward bathtub_and bury come_down dock everybody face_and fall_on felt gate h_drop heater his_baby
      his_hair his_two hit_, is_limp is_two is_unconscious is_under juic lift light_, lit loos machin moan mouth_and
      move_his near not_make one_person over_th own part pass_, person_are person_face person_person pond post pretty
      race same saw say_th self_harm=yes shake_and shaky snap spine_signs=yes swing tabl_and th_grass th_room th_window
      train two_year wall_and wash water=maybe water_under_heard=yes went_up wood"
    15: "$agonal $cold_day $machine ,_cant a_terribl after_th ball belt cant_find check get_a good got_hit h_put h_try
      had_th hear heart him_back his_lip in_and is_scream it_out limp_, nois_, onto_th person_run person_who pick place
      sat scare scream_, sinc_th sit_up step_, stood th_boat th_light th_step think_, truck_, two_, up_on with_him
      with_it"
    14: "$burner $collapsed $gas_engine $heart $saw_tool boat chew flip h_thought h_went help its_been jerk lying_in
      not_puls pin see_th seizure_ended=yes sit_on street th_garag th_hous th_ice th_kitchen th_side thought up_to where
      window"
    13: "$device and_cant any behind_th come_off end garag had_his hand hit hous in_it in_vehicle=yes insid into_th
      is_out kitchen lip lying nois off_his one_, onto person_is person_say person_take reach short side_of slide
      terribl tip unresponsiv up_in water_,"
    12: "a_littl burn_fire_now=yes can_see color_change=yes doing down_his gray heart_condition=yes his_hand hour_ago
      ice not_, person_had tabl talk_, th_back th_door turn week_, wrong"
    11: "$fall ago_, and_there burning by_th fire=yes hot off_th pass person_was step under went_down with_th"
    10: "$lying across and_it animal=maybe bad_air=maybe find leg_, red week"
    9: "$road $spike awak_, go his_arm his_chest into move put still traffic=maybe truck under_th wall"
    8: "awak conscious=no h_were off_, through water while_h work"
    7: "$chest $crash $fumes $hit ,_there by chest h_got is_on right th_floor were who"
    6: "$cold $floor $height $roadside after and_its arm bed both down_, down_and got_a got_him in_, is_still it_not
      of_him person_on th_person there_, try up_and while"
    5: "$arm $hot $sedated $sport ,_th baby big cry door face floor for_a from_th hold injured=yes off out_and room sit
      when_h"
    4: "$down $exertion $fit_sign $heavy $hot_liquid $indoors $lively $muddled $public_place $unconscious $water
      a_person and_not and_th bad child=yes him_, is_not it_, on_th person_been run someth there_a to_th was when"
    3: "$caught $chilled $hot_thing $maul $missile $useless ,_a ,_its 0_person around down him_on in_th it th_baby there
      too went"
    2: "$face $limb $thing ,_0 ,_and ,_his alert=no are back got got_his h_feel h_was its now_, of_a on open stand two
      walk with with_a"
  16:
    35: "chemical_in_eye=yes"
    34: "splash th_ey"
    33: "both_ey cant_open ey_, ey_pain ey_with his_contact"
    32: "bunge drain_cleaner ey_and ey_feel eyeball left_ey splash_in weld_not"
    31: "a_pencil champagn champagn_cork cleaner cleaner_splash cork ey_injury feel_full glue of_sand open_him pencil
      poke_him th_champagn weld"
    30: "acid blurry cloudy cloudy_, ey_from ey_problem eyelid eyelid_, eyewash eyewash_now fish_hook foreign
      foreign_body his_eyeball metal open_it poke r_ey right_in rins"
    29: "$caustic $eye acid_splash bleach_in bleach_splash blurry_, body_ey cork_got ey ey_at eye_cause=pierced
      eyeball_, flick h_splash his_ey nail_and not_th ocular ocular_trauma person_ey racket sand see_, splash_up squar
      squar_in wet_cement"
    28: "a_bunge a_stick at_eyewash at_school battery_acid bleach blink_, body_r bunge_cord cant_see cement chemical
      contact contact_and curtain_come down_over ey_so eyeball_and flung gone_cloudy his_drop his_eyelid hook in_ey
      it_squirt lash oven_cleaner pod_and sand_, so_pain splash_both squeez_a stick_in stinging th_weed weed"
    27: ",_bunge ,_speck a_branch a_sliver a_thorn been_rins blink bloodshot brake_cleaner branch branch_whip bunge_,
      chemical_splash cleaner_right color_part contact_stuck curtain drop_with ey_doing ey_itself ey_red glue_and goggl
      goggl_, got_metal grind grind_not halo his_squar hose_on in_both itself itself_, jump_up metal_shave nail_glue
      not_a not_goggl of_metal own_ey person_spray racket_, rins_, shave_in sight_, sliver sliver_of speck speck_,
      splash_oven splash_to stick_poke straight_in stream sword th_pupil there_like thorn to_ey was_grind was_pour
      was_prune was_weld whip_back"
    26: "$poison ,_at a_laundry a_paintball a_rock body catch_a cement_flick chemical_in cleaner_in firework_spark
      flick_in floater floater_, h_sleep him_right hook_through its_burning jab_him laundry_pod lime nail pain_h
      paintball paintball_right pencil_went perfum perfum_right person_jab person_poke prune pupil shape_, socket_,
      spark_went spray_perfum stick"
    25: ",_housekeeper ,_irrigat a_metal a_nail a_racquetball acid_and arc_weld are_glu baby_scratch been_arc cat_claw
      claw_catch contact_out drain ear_drop ey_bright ey_by ey_think fired_a flash flung_someth glass_, glu glu_together
      glue_in got_super gun_fired his_lash housekeeper housekeeper_, in_left irrigat irrigat_, its_all its_stick keep_it
      lash_are light_, ly_to metal_splinter mistak_and nail_gun nail_stuck only_see part part_, person_mix pod put_ear
      racquetball_to see_out see_right shape splinter splinter_in squirt_in stream_, super_glue superglu superglu_,
      th_color th_nail that_side to_r together_with trauma_, trimmer_flung weed_trimmer weld_yesterday with_superglu
      yesterday_not"
    24: "a_black a_fish a_fork a_nerf a_shower all_cloudy all_dark and_brake and_everyth and_flash and_howl and_rust
      black_curtain black_dot branch_and brush_wheel bulg_and bunge_hook burning_so cataract cataract_surgery
      cleaner_drip cleaner_run clear_stuff cord_let dart_and degreaser degreaser_spray dishwasher_gel drip_in dust_in
      elbow_at everyth_red ey_bulg ey_drop ey_stream ey_suddenly eyelid_and flash_, from_it full_of got_degreaser
      got_dishwasher got_drain got_elbow got_lime got_pool had_cataract halo_round his_left his_vision hook_come
      hook_gone hose howl howl_, it_really its_pain its_red jab jelly_come later_, leak_from lime_dust metal_stick nerf
      nerf_dart of_black oven part_while pencil_at person_eyelid person_mechanic pool_chlorin problem problem_, prune_,
      r racquetball rainbow rainbow_and red_, red_out right_ey rins_it run_straight rust rust_fall sand_in scream_an
      see_rainbow see_red see_spark shower_of sight sink_now sleep_in socket some_oven someth_hit spark splash_drain
      squirt still_scream stuff_leak suddenly_very surgery_tuesday th_bunge th_faucet th_trimmer there_clear there_halo
      there_jelly think_into thorn_went throw_sand trauma trimmer trimmer_and very_pain vision was_under went_in
      wheel_stuck white_part"
    23: ",_blurry ,_contact ,_cornea ,_curtain ,_did ,_eyeball ,_floater ,_glue ,_goggl ,_grind ,_gritty ,_iri ,_lash
      ,_len ,_rins ,_seal ,_see ,_sight ,_splash ,_squint ,_stinging a_chip a_firework a_tenni acid_went and_flick
      and_lime are_blood are_bloodshot around_light at_basketball awful_with baby_head ball_hit battery battery_pop
      bed_not been_dig bleach_a blood_red bloodshot_, bloodshot_and blurry_on bowl_cleaner brake can_only cement_and
      chip_fly chlorin_in contact_fold cord_snap cork_hit cornea cornea_, cut_tile dot_on drain_opener drop_jump
      everyth_gone eye_cause=blow face_and faucet faucet_, fish flash_in flick_it flick_paint flung_a fly_in fork_,
      funny_shape gel_in glass_under glue_, golf_tee got_poke grind_, gritty gritty_, h_blink h_flick halo_around
      have_wake him_pain him_rins his_lid his_toy hit_his hold_it hose_blow hour_later iri iri_, it_shut it_when
      its_leak jump_it killer_back lash_, lath_, laundry len len_, lid lightn_flash lime_pack look_th ly metal_shot
      not_open old_squeez opener_splash pack_under paint_stripper pencil_by person_hair person_squar person_squeez
      piec_went poke_, poke_in pool_acid pop_while powder_swell pupil_a pupil_look red rock_fly rock_in rub_it say_all
      seal see_from see_lightn see_shadow shadow shadow_out shave shock_powder shot_into snap_back spray_in squint
      squint_, squirt_right stream_and stripper_in stroke_vision=yes stuck_in super swell_into sword_and tan tan_bed tee
      tee_, tenni_ball th_acid th_battery th_eyeball th_hose th_tan toilet_bowl toy_sword up_behind vision_gone
      was_bleach was_hammer was_weed weed_whack weed_whacker weld_, whack_and whacker whacker_flung white_spot wind_blow
      wire_from with_halo"
    22: "$unsteady a_badminton a_beaker a_drop a_splash a_white acid_in actually actually_stuck all_blurry am_lose
      am_seventy an_anhydrous and_blurry and_floater are_melt badminton badminton_racket beaker beaker_boil blood_pool
      blow_th branch_in burning_like chemical_class chip claw cleaner_straight dark_curtain dart dig_at dot
      everyth_still ey_ride ey_seal fly_up glass got_acid got_brake got_shot hammer_and head_but head_under hell hell_,
      his_glass his_nail his_pony his_team hook_in hose_spit in_chemical is_see it_and it_for it_open lath lid_and
      like_hell lose_th mayb_in mechanic_, mix_up muriatic muriatic_acid not_swallow not_wear of_bleach of_it opener
      or_mayb person_catch play_sword pony pony_and pool_in pool_shock pour_muriatic prune_and put_it racket_to
      really_pain really_stinging red_and ride_his rins_at sand_and school_and scratch seal_shut see_anyth shut_,
      some_jump spark_and spit_in splash_of spray stand_th still_blurry stinging_and stinging_like stuck_and sword_,
      team_take th_eyewash th_lath th_lid th_sink th_socket th_white thorn_actually tile_and to_blink together under_his
      up_red up_under was_his was_jump weed_killer were_play whip with_flash"
    21: ",_blind ,_blink ,_eyelid ,_glass ,_poke ,_pupil ,_shut ,_sting a_curtain a_dresser am_see and_stinging
      anhydrous_hose any_, arc basketball_, black_ey blood_come boil boil_over burn_cause=fireworks burning burning_,
      but_him car_and class_, color did_not dresser_and dust everyth firework fold_up fork full gone_in got_wet h_see
      into_his is_rub is_scream it_into its_bleed its_really its_shut its_stream killer laundry_, lid_, like_there
      march_, melt_, now_his of_that pain_someth poker_, school school_, scratch_his scream_, seal_, seventy_and shut
      sink_and splash_, stick_, stinging_, straight stripper th_sight there_blood there_glass vision_blurry was_using
      wound_weapon=impaled wrong_shape"
    20: "$drug ,_drop ,_flash ,_flush ,_or ,_red ,_scratch ,_socket ,_tear a_dark a_funny a_golf a_wire accident_and
      afraid_to afternoon_and am_afraid am_run and_burning anhydrous are_burning basketball blind_, blurry_and both_his
      bulg but by_accident by_mistak crazy_, curtain_, dark doing_a dresser drop ey_are gel his_three hit_with hot_poker
      in_one injury injury_, its_fill jump later leak leak_someth mechanic melt mistak on_that over_it poker pool
      pour_th pupil_, right_into rock scratch_, shop_, someth_awful squeez sting_, take_a th_brush th_light
      thi_afternoon three_year toy tuesday_and using_th vision_, went_right whack"
    19: ",_both ,_water ,_with a_hose afraid am_at and_had and_hit and_put at_it back_in black blow_off bright_red
      chlorin class come_down come_from cut_th dishwasher doing_th drop_, feel_it flush_, fly go_and gun gun_, hair_and
      his_own is_twelv jelly light like_crazy mix own person_throw pour round_th run_into scream shot_in shut_off side_,
      sink spray_th stuck surgery tenni th_cat th_wind twelv_, up_into using was_cut water_, work_and"
    18: ",_cant afternoon and_both and_feel and_swell are_swell been_hit bowl bright brush burning_and contact_, cord
      crazy dark_, drop_in electricity=maybe fill_up flash_and fold get_it golf hammer his_face his_right hit_in
      in_march is_four is_ten it_in it_is its_like now_there one_ey over_his powder right_, rub sleep someth_in spot_,
      swell team ten_, terribl_pain think_it tile tuesday up_his wet wheel white"
    17: "$gun $self_harm a_hot a_terribl all_h and_some and_someth are_on at_work back_and bad_air=maybe bleed_and blow
      can_feel cant_keep clear dig doing drip fired flush four_, is_red it_out march open_his over_in pack pain_and
      paint person_face ride run_th say_its shut_and stuff tear_, th_laundry through_his trapped_by=weight wake_up"
    16: "$burner $saw anyth_, bad_h ball behind_his blind cat catch catch_his come_back ear elbow feel_like feel_sick
      fire=maybe h_put his_baby hous_, into_a is_hold it_feel let_go lightn lightning=yes now_its open_, person_run play
      seventy snap someth_, spot suddenly swell_and th_shop twelv very wind"
    15: "$swollen a_piec am_in any blood cant_stand cut fall_in fill fire_, for_an funny get_his got_hit h_cut h_wake
      hair him_with hit_him in_and let line_and mayb not_get not_let not_stop not_touch on_fire on_one person_take piec
      shop shower sick_, so_bad spit sting terribl th_line th_pool th_wrong up_in was_in wire"
    14: "$blade $fumes $overheated anyth awful bleed bleed_, did face_, from_his hour_, lose on_it one_side person_say
      pop shock swell_, th_hous throw yesterday"
    13: "allergy_skin=yes and_got and_one come_out fire got_th h_take hous in_it it_was open pain_in pinned=yes round
      shot tear th_toilet toilet"
    12: "$machine $sudden fire=yes like_h sick wrong"
    11: "$everyone $rash $side and_a both eclampsia_heard=yes heavy_bleeding=yes hot left under_th"
    10: "$mouth him_in injury_any=yes right see water=maybe"
    9: "$hot $spike and_there hit under violence=yes"
    8: "$allergen $current got_him in_his pain pain_, while_h"
    7: "have_been like_a some"
    6: "$blood $hot_liquid $hot_thing child=yes face h_got into really someth th_car with_a"
    5: "$muddled $pain $water and_it and_say got_his h_say into_th off_and person_got up_and while"
    4: "an_hour and_its and_now from_th h_was him_and is_still it_, it_not only side water"
    3: "$animal $club $hit $small_thing baby cant feel got_a h_cant like now_, of_him on_him party=first put run so
      with_his with_th"
    2: "$caught $crash $hurt $sport $squeeze ,_person back from gone h_are h_can have_got in in_th injured=yes it
      person_was take was work"
  17:
    32: "assist fall_, lift_assist"
    31: "trip"
    30: "assist_, body_area=hip_thigh fall_where=down hip_pain"
    29: ",_slide and_land assist_not baby_roll chang_tabl fall_0 fall_from get_up h_trip hip land_on miss_th person_fall
      person_trip slip trip_on trip_over"
    28: "fall fall_height=long fall_off fall_oob fall_with find_on h_slip his_hip just_need land leg_turn level_fall
      monkey_bar not_injury not_loss oob oob_, person_slip slip_in slip_on th_chang th_tile tile_, tumbl turn_out
      walker"
    27: "$fell ,_fall 0_ft and_crack body_area=head crack_his fall_height=stairs fall_person foot_, ft ground_level
      gutter h_fall h_slide hip_, mech mech_fall monkey over_backward roll_off rug slide_from stair th_monkey th_rug
      tile trip_and wheelchair wheelchair_,"
    26: "and_fall backward balanc been_there bottom_step come_off concret_, consciousness_, curb down_here elderly_fall
      eliqui_, fall_in footing help_get here_sinc himself_up his_tailbon is_wedg ladder level lift on_floor onto_th
      scaffold_, second_story sit_and slide slide_on story story_, tailbon tumbl_down unwitness went_over"
    25: ",_about and_miss assist_invalid basement_stair been_down bunk bunk_and cart_and chang cry_right deer_stand
      eliqui fall_and fifteen_foot floor_, from_under from_wheelchair get_himself gutter_, h_lose h_miss hanging_curtain
      head_when his_balanc his_deer his_footing his_walker his_wrist invalid invalid_, lift_him lose_his mat mat_, miss
      need_help not_pain of_consciousness onto out_funny public public_assist scaffold shop_cart stair_in step_and
      tailbon_, take_eliqui th_ladder th_scaffold top_bunk under_him unwitness_fall walker_, whole_flight wrist"
    24: ",_head ,_on 0_foot and_bang and_went bed_and blood_thinners=yes body_area=back chair_collaps christma_light
      concret crack curtain_, elderly fall_out floor_again floor_sinc floor_window h_cry h_land hose_and injury_any=yes
      is_knock kitchen_floor off_a on_thinner pain_his painter_come person_miss person_tumbl right_away rug_, slide_off
      stair_, th_bottom th_concret th_curb th_garden th_gutter th_stair th_top th_wet there_sinc to_sit twelv_foot
      wrist_swell"
    23: ",_gcs ,_hip about_fifteen am_stuck and_hit and_hold ankl_crack anyth_break baby_went bar bar_onto basement
      bed_onto been_here bottom cant_lift cart chair_chang chair_not climb collaps_under deformity=yes down_stair
      driveway end_up fall_hanging fall_not fall_on floor_between from_height ft_, gcs gcs_0 glass_cut head_injury=yes
      head_strike height height_, his_ankl his_elbow in_store just_slide knee_out leg_give lift_, lump_, mechanical_fall
      not_difficulty not_faint not_problem out_from over_th oxygen_tube patio patio_, roof roof_, roofer rug_and rung
      shorten shoulder_not shower_and slide_out slip_, soft soft_lump stair_and step_with stepladder stool tabl_, tangl
      tangl_in th_bed th_mat th_roof th_third thi_week toe_on tumbl_, twenty_foot walker_got wedg went_down went_fly
      wet_leav with_hip"
    22: ",_wrist 0_himself a_fall a_second about_0 alert_company an_older ankl_point back_of backward_, between_th chair
      christma commod curb_and dear dear_, down_h down_th fall_down fifteen flight flight_of flower flower_bed footing_,
      four_foot garden give_out got_tangl ground h_freez h_tumbl h_went hayloft head_, hear_his his_bed his_knee
      his_shoulder his_subscriber his_wheelchair hit_his ice_outsid kitchen knee knee_not knot_on ladder_, land_,
      last_night lawn_and lose lump mayb_twelv not_think of_basement on_eliqui painter pendant_and rush rush_hour sail
      second_floor shower slip_get stand_on step_off subscriber_press tabl th_basement th_chair th_commod th_dog
      th_driveway th_flower th_hayloft th_kitchen th_shop th_shower third toppl trip_last trip_off tube_and twelv
      went_out went_to wrist_, wrist_is"
    21: "$fall ,_complain ,_today a_knot about_twenty am_on ankl ankl_balloon attic baby_fall balanc_, balcony
      balcony_rail balloon_, basement_, bed_, bedroom_floor been_lying been_on bent_, body_area=arm bump_his chin_,
      clean_th deer dementia_, dog_bowl edg elbow face_first fall_hip find find_person floor_by floor_in fly_, ft_off
      funny_, goos_egg got_away h_step hardwood hardwood_, has_parkinson head_laceration heel_, help_up his_glass
      his_pendant his_side his_toe ice icy is_move its_about kitchen_and knock_out laceration laundry_and leash
      light_and load_dock look_bent mechanical medical_alert memory memory_care need need_a night_, not_hold off_ladder
      on_wet parkinson parkinson_and person_bump person_stood person_stumbl person_walker person_went point_th porch
      press_his put_weight rail roofer_come slip_and stand_, step_stool stuck_down th_bush th_cat th_hardwood th_ice
      th_laundry th_medical th_patio th_second thinner_, tree_and warfarin_and was_up wedg_in with_injury wrist_look"
    20: ",_chang ,_climb ,_leg ,_mayb ,_shorten a_bulb a_construction a_hand a_hole a_lift a_painter a_roof about_four
      about_six again_by and_cant another_tumbl away away_from baby_wriggl back_on back_pain balanc_with bar_, bathtub_,
      bowl break_, bulb bulb_and bump bush cellar chin climb_, climb_frame cold_, commod_and company_, construction
      construction_person curb_, curtain dementia dishwasher_door dock_in dog_and done_his down_off eas_him edg_of
      elbow_, elderly_person fall_last find_his five_, floor_for floor_into foot_high foot_tangl footing_on frame_,
      friday_, from_recliner get_harold get_off gutter_and h_catch h_come h_eas h_find h_hear hand_get harold_off
      head_bleed head_over header_over help him_pick his_pelvi his_rib hold_his in_kitchen is_awak is_cut is_fine
      is_kinda joist knee_give ladder_went leash_, leav_walk lose_balanc need_lift night off_his older_person over_heel
      pelvi person_come person_knee person_toppl put_up rail_at roll_out roof_across roof_and rotat rotat_l rung_and
      scrape screen screen_pop second shift_him shop shorten_rotat sinc_, sinc_supper skateboard_at sofa_onto stair_head
      step_, stepladder_where stool_went strap_break stumbl supper_, tabl_onto take_another take_warfarin th_bathtub
      th_cellar th_climb th_edg th_load th_mail th_screen th_toilet th_vacuum there_for thinner third_level third_rung
      time_thi toilet top top_step vacuum vacuum_cord vomit_twice walk_th walker_and was_put water_out week_pregnant
      went_, wet with_walker wood_floor wriggl wriggl_out wrong_way"
    19: "$unsteady ,_fly ,_land ,_lose ,_lying ,_pick ,_sail ,_slip ,_toppl ,_trip ,_tumbl a_big a_framer a_header
      a_soft a_stepladder about_eighteen act_dopey aisl_four all_twelv am_not and_did arm_, arm_onto away_, b_four
      back_up backward_on backward_with balanc_get bang_th bathroom bathroom_floor bathtub bathtub_and bent besid
      between big_bump bike_in bleed_steadily body_area=chest bowl_and branch_give break break_his breathless_and
      bush_cry cant_shift cellar_stair cellar_step climb_down complain cord_to coumadin coumadin_, crack_, decoration
      decoration_, den_and down_hard down_sinc down_to drain_, driveway_, driveway_by drop_thirty eas eighteen_foot
      electric_bike escalator fall_about fall_w fifth_floor fold_chair foot_of footing_in four_story frame framer
      framer_step from_him from_stand get_out goos got_down grass_hold h_break hard_on harold hayloft_onto head_and
      header hear_aid heel hello_dear here_two hiker_slide his_bathroom his_eyebrow his_fold his_hear his_rollator
      his_skateboard hole_in hunter_fall ice_and ice_get is_five is_groan is_pain is_talk is_vomit keep_end kinda_daze
      kitchen_, knot laceration_, ladder_clean ladder_get lane_and laundry lawn leav legion legion_and level_of
      littl_fall lying_, m_mech mail_and move_kinda muddl muddl_, need_him not_conscious not_move not_strong of_bed
      of_strong old_climb older on_chin on_waterfall onto_his out_get park_and path_and pavement_, person_slide pick_up
      picnic_and r_hip rail_from reach reach_for recycl_bin rollator rollator_and roofer_fall roofer_just sail_, say_him
      shoulder shoulder_out shower_, sinc_last six_of slip_by sock_and stair_open stand_and step_in step_of step_through
      stepladder_in story_next strike_, strong_peopl subscriber swell_and th_attic th_back th_balcony th_bedroom
      th_black th_decoration th_escalator th_legion th_phone th_porch th_split th_step th_stepladder th_strap th_walk
      that_three thi_time tip tip_, to_look today_h toe toppl_, toppl_off tree tree_stand trip_in trip_yesterday unload
      up_in w_head warfarin was_on washer_fall waterfall waterfall_drive way_, wedg_by weekend_, weight_on wet_floor
      wet_step wrist_bent"
    18: ",_backward ,_balcony ,_bunk ,_cane ,_couch ,_dear ,_deck ,_driveway ,_elderly ,_footing ,_ground ,_gutter
      ,_headfirst ,_icy ,_ladder ,_mat ,_monkey ,_patio ,_playground ,_porch ,_rug ,_shower ,_slick ,_step ,_stool
      ,_swing ,_think ,_tree ,_unwitness ,_walker ,_wheelchair 0_someth a_bad a_chair a_hiker a_hunter a_platter
      a_skateboarder a_turtl alert all_scrape am_between and_friendly and_lay and_pain and_pitch attic_ladder avenu_and
      awak_and backward_in backward_off bad_angl bad_back balanc_put balloon barstool barstool_and bathroom_lino
      bathroom_tile bedroom bent_th besid_his besid_th big_goos big_soft black_ice blanket blanket_on block_for
      body_area=lower_leg bottom_of bumper_block busy busy_, camera_his can_wiggl cant_push car_edg car_not cat_run
      chair_onto clatter clatter_, clean clean_gutter climber_come closet_floor coffe_tabl commod_, company coupl_of
      crawl_back curb_into cut cut_his den door_too down_next down_on down_where driveway_hold eat_it edg_around
      enough_, f_find fall_again fall_all fall_backward fall_besid fall_cause=faint fall_thi five_foot flight_, flip_out
      floor_besid floor_onto fly fold foot_catch foot_got foot_onto foot_or foreman foreman_start freez_up friendly
      friendly_, funny garden_hose get_him give give_, give_and good_fifteen got_dizzy h_crawl h_end h_take hallway
      have_split head_on headache_injury=yes headfirst_, hear heart_, high_chair him_back himself himself_back
      his_barstool his_high his_icy his_pride his_terribl his_tree hit_head hous_now ice_in icy_front in_memory is_eight
      is_hard is_lying is_scream is_skin island island_and its_busy its_drain its_four its_his its_mop its_rush joist_,
      just_sat keep_awak l l_leg ladder_and ladder_clatter ladder_kick lamp_, leg_just leg_shorten lino lino_sinc
      linoleum linoleum_and load lying_here mail month_, mop_up mulch_and neck_pain nightstand nightstand_, nobody_block
      not_black not_helmet not_just not_right not_thinner occiput occiput_, of_hip onc_sinc one_way onto_concret
      out_cold outsid_th overlook overlook_and pant_and pendant person_gone person_lose person_over phone phone_,
      phone_over pick picnic pitch_out platter platter_and playground_, pool_tabl porch_, porch_rail porch_stair
      porch_step pride pride_pain pull_person push_himself rail_give reach_a recycl roof_clean rug_went run_between
      say_only say_twelv scaffold_from scrape_and seat_when shorten_, shoulder_, side_, sidewalk sinc_about sit_on
      skateboard skateboarder skateboarder_eat skin_his skin_tear slick slick_, slide_to slip_yesterday smack_th so_,
      some_water split_his stadium stadium_, steadily steadily_, strap street stuck_like stumbl_get supper swell swell_,
      tabl_at tailgat_unload take_a tear_left th_bathroom th_bowl th_branch th_bumper th_coffe th_dark th_den th_fifth
      th_foot th_foreman th_garbag th_hallway th_island th_lawn th_ledg th_linoleum th_nightstand th_overlook th_picnic
      th_recycl th_smoke th_stadium th_stool th_street th_tree th_weekend th_wheelchair that_fine there_blood there_till
      thing_h think_h third_fall thirty_foot tip_over to_occiput toilet_not toppl_backward transfer_and truck_into turn
      turtl_, unload_mulch unwitness_, up_christma walk_, wall_and wall_hold was_climb wave_his way went_from went_one
      went_th were_transfer wheelchair_when where_it wiggl wiggl_his window window_, window_washer would_say
      wrist_deformity wrong"
    17: "$swollen ,_alert ,_all ,_attic ,_back ,_balanc ,_bathtub ,_chair ,_foot ,_higher ,_laceration ,_lift ,_muddl
      ,_r ,_roof ,_sidewalk ,_skin ,_stair ,_stumbl ,_take ,_that ,_toilet ,_went 0_f 0_month a_blanket a_curb a_gash
      a_lamb a_roofer a_spill a_sweater a_sweet a_thud a_tumbl a_wipe about_, about_five after_and ago_befor aid_and
      alarm_battery all_drain an_elderly and_awak and_cut and_down and_drop and_elbow and_need and_of and_pop and_roll
      and_sail and_tailbon and_tip angl_, answer apixaban apixaban_, appl_, are_hike are_kill at_rush attic_, bang
      bang_his battery_and bed_in bed_now befor_th bench_now bin_, black_ey bleacher_at bleeding=flowing blood_from
      bone_stick both_heel bottom_rung boulder boulder_wall bowl_, break_both buckl_, bump_and by_staff cant_put car_and
      cat catch_his chair_, chang_it church_step climb_out climb_person collarbon_has come_down come_fast complain_of
      cours_h cry_and curb_wrong cuss_and cut_him cut_on deck_and deformity_, detector_need dog dog_pull door_sill
      doormat doormat_after dopey_, down_about drag_th dresser_and driveway_and drop_about drop_to dry_ground ear_, egg
      egg_, egg_come elbow_are escalator_, eyebrow f_, fall_reach fall_through featur featur_and fine_, fine_from
      fire_station firework_last floor_mat fold_under foot_right foot_turn freez_and fridg_, from_that front_step
      garag_, garden_, garden_and gash_on gent gent_take gentl gentl_as get_th gone_out good good_thing got_scrape
      ground_, gun_unload hanging_christma has_dementia have_break have_come have_done hayloft_and hear_was higher_than
      hiker himself_and his_back his_climb his_live his_sock hose hunter icy_, in_aisl is_breathless is_gentl is_gush
      is_moan is_paralyz is_sleepy is_slip is_sprawl is_wave it_tip its_that joist_and just_buckl kick_out knee_balloon
      knee_pain knee_swell knock_cold l_wrist ladder_chang ladder_pick lamb lamb_now land_wrong lane last_step left_lane
      leg_bad leg_fold leg_went lift_sling look_for mapl_tree might_have miss_, move_fine new_hip normal_, not_chest
      not_dizzy not_injur not_tell of_cours of_knee old_gent old_push old_thing on_apixaban on_coumadin on_dry
      on_oxygen=yes only_his out_onto overall_, pain_wrist paralyz paralyz_so party=fourth pavement peel_th pelvi_h
      person_end person_ro person_wheelchair phone_in pick_appl pop_fall pregnant_and pull_himself question_and reach_th
      real_sleepy rib rib_on rib_pain ro ro_take roll_to roof_hanging rug_going rung_climb sail_off scooter_park
      scrape_all scream_, screen_out see_h see_on server_wipe shop_doormat shopper_went shoulder_kill shut_it
      sidewalk_with sill sill_and sinc_friday sinc_six sink_down six_foot skin skin_off sleep_and slide_down sling
      sling_let slip_out smoke_alarm smoke_detector soak_right sock sofa someth_tear spill_off split sprawl sprawl_in
      squeez_past stair_with step_between stood_up stool_hanging stool_tip store_, street_at stumbl_, stumbl_off
      sunday_, sweater sweater_, sweet_old tabl_while tailbon_and th_bakery th_bank th_bleacher th_boulder th_camera
      th_counter th_dementia th_dresser th_hose th_land th_leash th_mapl th_paper th_pavement th_ramp th_seat th_server
      th_sofa th_wall th_water th_whole th_wood th_wrong than_th there_all thought_, thud_, to_move toilet_, toilet_and
      toilet_when too_quick tree_, trim trim_th trip_, tube tumbl_out tumbl_outsid twelv_, up_again up_on upstair_window
      walker_catch was_find was_get was_not was_trim water_featur week_person weekend well_h went_into wet_deck
      wet_kitchen wheelchair_tip where wind_knock window_into wipe wrist_all wrong_in xarelto_for yell_about
      yesterday_,"
    16: "$rash $road ,_cry ,_him ,_ice ,_just ,_l ,_lindqvist ,_rail ,_say ,_second ,_thi ,_weak ,_wet a_battery
      a_bloody a_bone a_bump a_climber a_drunk a_good a_ladder a_lump a_window am_by am_okay am_suppos and_buse and_cuss
      and_toppl angl answer_th are_squeez attic_and avenu bad_heart bakery bakery_, balcony_, bank bank_and bar_and
      big_person blanket_, bleacher bleed_, bumper bunk_, bus_lane buse buse_are by_with can_see cane_, cant_reach
      cat_and catch catch_th chang_a chart_say climber cold come_by complain_about cord cord_and counter counter_to
      cours cuss day_it deck deformity dock drowsier drowsier_than drunk_person eighteen elbow_and end eyebrow_, face_,
      fifth for_his fourth_floor freez freezer_and game_, garbag garbag_truck gash get_back glass got_to grocery_and h_h
      h_might hair_, hall_floor hallway_and have_shut head_signs=yes hedg_and hello higher hike_, him_up his_chin
      his_driveway his_electric his_floor his_grocery his_kitchen his_new his_overall his_porch hour_, is_answer is_bent
      is_bleed is_drowsier is_peel is_real it_at it_say jump_off jump_on just_his just_lose keep_ask kill_him kinda_,
      kinda_muddl knee_just knock laceration_to laundry_, lay_there leash_and leav_, ledg_, leg_not like_normal
      limb_damage=bone lindqvist lindqvist_on lying_in lying_there m_, mail_slot mayb median_and might mulch next_thing
      night_and not_got not_to not_want not_where off_th one_foot or_so other_, out_for out_that outsid over_h overall
      paper_and path pelvi_, peopl_, playground point pregnancy_weeks=from_28 press push_th put_on quick_and radiator_,
      recliner_, say_coumadin say_not see_mrs shift sinc_five sit_against sleepy_, slot slot_h staff_, stood stool_,
      stop_it street_with strike sweet take_pradaxa talk_, terribl_, th_avenu th_blanket th_christma th_crosswalk
      th_dishwasher th_firework th_fourth th_hall th_oxygen th_path thing third_time three_foot thud till_now tip_in
      to_answer to_keep to_reach toe_, twenty was_jump was_stand water=maybe way_down weight what_day when_his year_ago"
    15: "$machine ,_at ,_chart ,_good ,_nobody a_bench a_black a_coupl a_goos a_littl a_shopper about_three aid alert_,
      all_swell an_old and_back and_smack and_step ankl_, answer_, anyth ask_th bathroom_and battery bin bleed block
      blood_in bloody_nose bottom_, bump_, bush_, camera cane cant_pull cant_stand care care_, care_here carpet_,
      climb_th couch_, coupl crosswalk crosswalk_, cry_, daze_, deck_, did_th dishwasher dog_leash dopey drain dresser
      drive_, eight eight_, eighty_and enough escalator_and ey_swell first_, first_on friday fridg garden_by gone_and
      gone_down groan_, h_climb hall hallway_, hanging have_stop head_at headfirst here_with high high_, hike his_breath
      his_pant his_scooter his_third his_three hit_th hole injury injury_, is_a is_act is_complain is_cry is_fall is_out
      is_swell its_got just_cant lamp lane_with ledg light littl_person live_room mapl median medical moan_, move_,
      much_, next normal not_even not_lift not_slow not_there of_place on_it on_some on_that on_warfarin on_xarelto
      out_on oxygen person_flip person_has person_hit person_take person_up pinned=yes pitch pop pop_, pregnant quick
      ramp_and right_out right_through rock_, same_question see_it server shopper sidewalk_, sinc_sunday sleepy slide_,
      slip_off slipper_and split_and staff start_cpr station station_and step store street_, strong sunday swing_,
      tailgat talk_like tell_if th_bus th_church th_freezer th_fridg th_garag th_joist th_lamp th_last th_median
      th_night th_park th_rail th_rock th_tailgat th_upstair than that_h that_leg then_th three_time time_h to_tell
      today traffic=yes trail_and twice twice_and unload_and vomit_onc wall_at was_clean was_sit was_walk washer
      water_all water_by way_and week were_at while_, whole wipe_, with_car work_, wrong_and"
    14: ",_awak ,_come 0_week a_while aisl and_see and_slide appl are_, are_on arm_and around_him bank_, battery_, black
      block_, branch buckl bus bus_and call_out carpet cat_, catch_on chang_th chart counter_, dark_, day_, daze
      detector dizzy_and dock_, done down_from down_into edg_, eight_month eighty electric eyebrow_split first floor
      foot foot_in for_day for_th for_two four_, four_and fourth freezer front garag grass grocery gush_, h_drag h_hit
      h_need h_reach h_roll had_his hard_to have_put head_is him_off his_collarbon his_face his_lawn his_sleep
      his_slipper his_two ice_, is_break is_call is_eighty is_seventy is_sit is_th is_yell it_is its_soak jump just_pain
      kill lay leg_, moan month mop nose nose_, nose_and not_breath out_a park person_drop person_find person_had
      person_jump person_step place_, pradaxa pradaxa_, pregnant=yes push question r rail_and recliner remot remot_,
      rib_, sat_down scream six_, slipper smack stuck suppos suppos_to talk_now tear tell tell_h th_carpet th_game
      th_grass th_lane th_leg th_lift th_radiator th_remot th_sidewalk th_trail th_way th_wind than_normal that_,
      there_and thirty three_year through_a through_th to_stand traffic=maybe trail twice_, two_day two_year w
      warfarin_, was_out was_th went_face wet_, where_th wipe_out wood xarelto yesterday"
    13: "$bicycle $caustic $cold_day $poison ,_face a_0 about_his act all_, all_th and_come and_has and_over and_someth
      at_all at_work back_at between_his bleed_from bloody by_his cant_tell closet collaps collapse=maybe collarbon
      crawl dark door_and down_in drop find_him fire_and firework for_him front_of game groan gush gym_, h_told hall_,
      have_gone hear_a here_, him_down his_baby his_chair his_ear his_hair his_littl his_oxygen his_phone in_front in_to
      is_, is_two is_under its_just just_come just_not knee_, lip_and lying_on move_his mrs mrs_, next_door not_, not_th
      old_person open_and pain_and pant paper parking_lot past_, peel person_roll put_a radiator rail_, ramp see_his
      seventy_, sinc_th smoke someth_, spine_signs=yes split_, stick_out tear_, th_closet th_cord th_door th_floor
      th_gym th_hedg th_parking thing_, till to_b two_hour under_his up_th week_,"
    12: "$collapsed $facility $floor $pregnant $self_harm a_headach a_pain across_th against_th am_at another are_come
      ask at_0 at_a bad_, bathroom_, bed bench bike bleed_source=nose breathing=no breathless cant_move car_are church
      coffe come_up couch cpr_, dog_, ear fast_, feel_his flip floor_and foot_and get_his go_, gym h_has h_would hair
      headach_and hedg him_h his_nose is_cold is_hold it_off its_bleed just_got left_arm much next_to nobody not_work
      okay_, over_on pain_, parking person_down real rock sat scooter seat seventy so_h spill stick swing th_fire th_gun
      th_left th_next th_other th_pool th_same th_skin thi_is think_his think_its two_, upstair wall_, water=yes weak_,
      well where_h wind"
    11: ",_breath ,_cant against and_is are_all b back_in befor blood bone can_hear cant_feel chest_is cpr door_, drag
      drunk dry electricity=maybe ey_and face_is from_his h_thought had_th heart his_head his_lip in_there its_th
      leg_are let_go live lot_, new not_answer not_puls not_respond now_and now_its okay on_fire onc other place roll
      room_, same say_it say_its second_, sink squeez terribl th_head th_hous th_truck there_not thought to_him told
      told_him top_of transfer truck_, vomit_and wave would"
    10: "$heart 0_year all_night am_0 and_one and_vomit as as_a bleeding=spurting did dizzy gun h_say have_had his_foot
      his_heart hous if if_h kick let lot now_his over_and past peopl sleep soak to_get violence=maybe weak what yell"
    9: "$everyone $eye $gun $height ago_and and_then awak eat ey fast fire going_to head heart_condition=yes here
      his_arm injured=yes it_was lip pain shut then vomit_,"
    8: "$animal $leg $side about all_over awak_, baby child=yes cry eclampsia_heard=yes fire=maybe h_just headach
      his_leg hit into_th last sinc stand"
    7: "$cant_breathe $cold again breath_, by_th cant_get conscious=no fine have_been his_ey is_on lying off on_his
      over_, person_on say_his sit th_baby under vomit wall"
    6: "$blood $low_back $pain alert=no back big door five four hard him_on his_chest is_been move of_th out_of
      person_was say_h th_car up_, went when_h"
    5: "$chest $fit_sign $hit $lively $public_place 0_and again_, arm bad chest f get has_a hold is_0 leg of_his on_th
      person_at put six talk walk when"
    4: "$arm $crash $down $hurt $indoors $limb $lying $structure $unconscious ,_there 0_m and_say back_, breath face
      from from_th is_breath kinda out_, take water"
    3: "$afar $caught $current $exertion $roadside $swallow ,_not ,_now 0_, and_th by day down h_keep him_and into
      is_not it_not littl m old on_a on_him over right say side think with_th"
    2: "$allergen $body $club $go $heavy $number $speech $squeeze ,_his 0_person adult=yes and_his been can cant come
      drive got_a h_can h_cant h_think him_, is_got is_in just left look of on out person_been through time to_th truck
      up year year_old"
  18:
    36: "severe_headach"
    35: "headach_,"
    34: "head_pain headach sudden_headache=yes worst"
    33: "a_headach eclampsia_heard=yes headach_x worst_headach"
    32: "headach_of light_pain severe templ thunderclap"
    31: "a_thunderclap head_feel headach_is his_headach his_templ life_, on_day usual_headach"
    30: ",_photophobia ,_worst cluster headach_and headach_like his_life history_headach lift_weight photophobia
      photophobia_, pound someth_burst th_worst thi_headach worst_pain"
    29: "am_out been_sick blind_headach have_never head_and headach_for headach_on it_hit life not_deficit templ_and
      th_light vise_, was_lift"
    28: "a_blind a_cluster a_pound a_shunt all_at at_onc bad_headach behind_his burst_in day_three ever ever_, head_been
      hit_like like_its never never_had noon_, not_hit person_headach pill_down pound_so shunt_and sparkl templ_for
      to_chew weight_and worst_ever zigzag"
    27: ",_brain ,_explod 0_day a_spinal an_ice blind brain_, cluster_, cluster_headach come_on explod_and get_headach
      head_is head_split head_with ice_pick imitrex its_like light not_work on_like pound_head shunt sick_twice
      speech_is spinal spinal_tap three_and throb to_explod"
    26: "back_of burst_, explod_, h_sit head_at head_never head_pound headache_fever=yes injection_and like_it
      like_person like_thi never_pain person_beating pop_in pound_headach pressur_0 say_someth shot_not split templ_,
      terribl_pressur thunderclap_at usual with_it"
    25: ",_head a_hammer a_spike a_terribl and_tylenol and_whenever are_frighten been_split blind_pain burst cant_look
      chew_, day_four done_not explod f_severe going_two h_grab had_, hammer_, head_, head_h headach_been
      headach_tonight his_pill his_usual is_kill is_pound its_throb kill_him light_, light_kill neck_stiff not_weak
      occipital occipital_headach of_pill pain_behind pain_to pressur_in rock_for sick_with sinc_noon someth_pop speech
      split_and split_sinc stop_being sudden_occipital sudden_severe terribl_head terribly terribly_, th_nois thi_,
      throb_terribly tonight_and tylenol_done"
    24: ",_split ,_templ ,_throb a_killer a_sick an_instant and_scream and_sparkl and_these aneurysm_so ankl_swell
      awful_headach base base_of bat_to beating beating_his been_complain been_hold cant_keep dark_room frighten_,
      grab_his h_bent head_all head_has headach_with his_imitrex his_injection his_speech imitrex_did in_tear injection
      instant instant_blind is_hold is_murder its_at just_pain keep_his killer_headach light_off most_awful much_pressur
      murder_, noon not_fever of_oxygen of_practic on_when one_different over_one pain_ever person_history poker_behind
      practic_h pressur_usually see_to see_zigzag sick_headach sick_six so_swell sparkl_in spike_, split_,
      split_whenever tap tap_thursday tear_with terribl th_base th_most th_shot th_zigzag these_purpl thi_one
      thunderclap_while to_drive usually_high vise vomit_sinc whole_back will_burst zigzag_and zigzag_light"
    23: "$sudden ,_ankl ,_come ,_sensitiv ,_thunderclap a_worsen alway_doe an_aneurysm and_fever and_sparkly and_templ
      and_vomit aneurysm any_light bear_th been_pound being_sick bend_his bent_over brain clear_, cloth_over colleg
      colleg_person day_run driven_a end_hour even_his ever_had everyth_h felt_anyth firework_show got_, gotten_a grab
      head_just headach_all headach_gotten headach_hit headach_three him_all his_whisper horribl_headach in_abov
      is_clear is_ever is_never it_alway it_or it_will its_a its_much its_split its_th kill lift_at light_and lot_wors
      much_wors murder nail_in never_felt not_complain on_anyth onc_about onc_when pace_, pain_like pain_over person_see
      pick_behind pound_and pound_sinc purpl_dot right_ear say_even scream_with screen_, see_sparkl see_straight
      sensitiv sensitiv_, sick six_time sparkl_and sparkly_vision stand_any start_all sudden sudden_terribl take_everyth
      tenni_, terribl_pain th_gym that_end then_get thi_thunderclap thunderclap_, thunderclap_of thunderclap_ten
      tingl_like twice_, was_strain weight whenever whenever_h whimper_, whisper_pain worsen worsen_headach worst_, x_0"
    22: ",_behind ,_cluster ,_excedrin ,_imitrex ,_out ,_pound ,_sinus ,_speech ,_sumatriptan 0_over a_dark a_vise
      abov_his and_grab and_rock and_whimper anyth_down anyth_like are_so cant_bear cant_bend cant_open cant_see
      complain_about cry_from dark day_, day_and excedrin excedrin_, ey_, ey_and ey_sinc felt frighten get_those
      going_on gym gym_and h_get had_headach has_had have_take have_vomit head_in headach_at headach_out headach_sinc
      him_rock his_blood home_on imitrex_, is_blind is_sleepy it_come it_felt it_just its_going just_explod keep_anyth
      killer know_it look_normal lying_with medication_not neck_is noth_numb now_if nowher_about numb_or on_wednesday
      onc open_his or_weak pain_awful pain_of pick_stab pillow_th pound_behind pressur purpl_spot rock_on sick_in sinus
      sinus_, sparkly straight_and strain strain_on sumatriptan sumatriptan_, talk_fine tap_on th_headach th_medication
      th_wastebasket there_so those_cluster throb_, thursday thursday_and vision_, wastebasket_, wednesday wednesday_and
      whimper wors_, x"
    21: ",_aura ,_nois ,_pressur ,_sound a_bang a_pain a_wet all_day am_see am_worry at_tenni bang beating_on
      breakfast_and chew complain cuff_say dark_, did_not different different_, doe_, dot_on ear_and feel_like felt_like
      fine_and foot_are for_two from_colleg gotten hand_tingl hard_h have_had him_like his_pressur hold_his hot_poker
      is_fine it_pain lift like_an like_his nausea nausea_and of_pain person_complain person_driven person_head pill
      pill_, poker pound_, room_with say_its screen sit_up sofa_, someth_explod stand_th stiff_neck th_back th_dark
      th_firework th_pain th_screen today_his two_day vomit_from want_th wastebasket wet_cloth worry_,"
    20: ",_dark ,_light ,_nausea ,_neck ,_stiff a_bad a_horribl about_half ago_, alway and_purpl anyth aura aura_, bad_h
      bang_, bang_on been_like blind_, blood_pressur dot driven explod_in face_look felt_a four_and going_to grab_th
      h_lift head_off his_ey history hit_him is_bang is_home is_pace is_twenty like_someth nois_, not_a one_ey over_0
      pain_h person_get person_has person_home pill_not rock so_bad so_hard spot_, stiff sunday_and th_pillow three_day
      to_die twenty_, twice tylenol vomit_, wall_with week_ago with_headach work_and worry wors"
    19: ",_fever a_nail a_pop about_twenty am_going and_cry awful been_going bent cant_stand doe drive_, ey from_it
      gym_, h_wake had_an his_medication his_shot it_is it_on look_at minut_ago most much never_been not_anyth on_in
      on_warfarin onc_, oxygen_, pace pain_in person_grab pop right_ey scream sinc_breakfast sinc_h sinc_sunday so_much
      sofa sound_, swell_, tenni th_sofa think_it tonight twenty up_with usually vomit_twice whisper"
    18: "$eye ,_history ,_noth ,_today 0_f a_bat a_hot a_week about_his at_work awful_, burn_cause=fireworks clear die_,
      firework had_thi high_, his_right horribl hour_ago is_, is_stiff is_vomit medication neck_, neck_pain nowher
      of_nowher on_all pain_all pain_his pain_so pillow practic purpl say_th scream_and show_, sunday th_cuff tonight_h
      vision warfarin_, week_and year_ago"
    17: "a_second a_sudden abov ago_and and_tonight bat been_pain been_vomit being bend cloth complain_of cuff done
      fever fever_and fine_, for_three got_th h_know half_an his_head home_from is_had is_lying is_scream lift_his
      like_h nausea_, nois normal_, not_, not_get noth now_its one_got pain_on person_had person_say pressur_, see_th
      sepsis_signs=yes shower_, so_h spot stab_in stiff_and straight these twenty_minut wake_up warfarin week will"
    16: "$unsteady ,_like ,_that ,_thi a_lot am_at and_got and_thi anyth_, breakfast even flu_symptoms=yes for_an get_th
      got_an got_thi h_want had_his has_been hour_and it_start its_not know last_week medication_, run_, scream_, sick_,
      sleepy_, stiff_, swell th_shower time_, toilet_and two_hour was_in"
    15: "burn_cause=explosion cant_stop cry_, ear everyth f_, fever_, high hour_, in_there it_and m_, middl_of neck_and
      normal numb on_one person_not person_with pregnancy_weeks=from_28 say_0 say_it show shower sinc_th sleepy
      ten_minut th_head th_middl th_whole those tingl up_his"
    14: "$blue 0_week and_then ankl any blood did get_him head is_cry lying_in middl minut one_side or_not over_his
      oxygen pain_and second_, shot side_of sound tear th_toilet want weak_, week_,"
    13: "$medicine $swollen blood_thinners=yes day end half if if_h is_going is_talk lot th_wall then today toilet vomit
      wet"
    12: "$agonal $pregnant had_a hot second weak whole"
    11: "$side floor_, his_face leg_, pain pain_,"
    10: "$pain_somewhere behind is_been like_a neck"
    9: "$pain $woozy ago am_0 has_a of_his"
    8: "and_say bad fine h_say his_neck sinc"
    7: ",_it got_a had hit like someth"
    6: "hold in_a so thi"
    5: "0_and drive f hard have_got home say_his see three while_h with_a"
    4: "$allergen $speech $sport $squeeze an_hour cry going h_feel h_had his_foot hour look of_a open or over_, sit
      when_h"
    3: "$blood $hurt $small_thing about and_now been in_his is_got keep lying now_h out_of say six stand work"
    2: "$asks $cold $face $mouth $number ,_not ,_now 0_, an down_, four got_him h_cant h_have have is_in last
      party=first person_got wall when"
  19:
    36: "heart_shock=implanted"
    35: "heart_rate his_defibrillator palpitation palpitation_, puls_is rate"
    34: "$device atrial atrial_fibrillation defibrillator defibrillator_just fibrillation heart_is heart_pump=yes
      heart_race his_puls irregular pacemaker person_puls rate_0 watch_say"
    33: "aicd him_twice his_watch just_shock race shock_him"
    32: "$pulse cardiac_, flow heart_condition=yes heart_pump his_heart his_pacemaker implant is_race low_flow lvad puls
      race_, rvr"
    31: ",_watch bradycardia cardiac cardiac_emergency flop flop_around flow_, heart_doing heart_problem icd in_atrial
      is_alarm person_heart rvr_, s_, th_cuff"
    30: "a_mile bearing bearing_down cuff fibrillation_rvr flutter gap gap_, h_go heart heart_going his_lvad
      irregular_heartbeat not_slow person_pacemaker pound_out rate_, sit_here skip_, svt swimmy try_bearing"
    29: "$heart ,_irregular ,_lighthead aicd_fire alarm_and around_in can_feel doing_somersault energy_drink has_svt
      heart_pound his_icd in_ten malfunction malfunction_, pacemaker_malfunction paus person_defibrillator pump_is
      shock_by somersault still_0 svt_and tachycardia_0 thump twice_, wash_out watch"
    28: ",_feel 0_s aicd_fired beep bird bradycardia_in cuff_and devic devic_in energy feel_faint fibrillation_and
      fired_x flip_flop got_shock his_implant implant_defibrillator irregular_, irregular_and is_wash jump_out mile_a
      race_and rapid_heart s say_0 skip skip_and tachycardia tired_,"
    27: ",_heart ,_race ,_thump 0_then ablation and_jump around_like at_0 bradycardic bradycardic_at chest_just count
      count_0 defibrillator_has defibrillator_keep due_for feel_these feel_wash fibrillation_, fibrillation_heart fired
      have_try heart_been heart_flutter heartbeat just_fired lighthead_, not_oxygen nurs_say paus_, rhythm rhythm_,
      so_fast then_0 then_a thing_and thump_, thump_and time_in yelp yelp_and"
    26: "$go_off 0_on a_fish a_mule and_skip beating_so beep_and big_thump cant_count cardiologist chest_kick count_it
      done_that down_now faint_, fired_, flutter_and four_energy going_a going_off got_that heart_beating heartbeat_,
      his_devic irregular_puls its_never lvad_beep not_chest not_pain of_rhythm pacemaker_beep puls_, rapid study
      these_big three_time tired tv_, twice watch_tv"
    25: "0_sit a_flutter a_jolt a_tone a_trap alarm and_scare beep_from beep_low bird_, bradycardia_, emergency_,
      feel_kinda fibrillation_again fish_flop flutter_up gallop gallop_and get_palpitation go_lighthead go_swimmy
      goe_thump going_really h_count heart_at him_cough implant_is in_june insid_him its_gallop its_irregular its_make
      june june_, just_sit keep_skip keep_wake kick_him lighthead lvad_is make_him never_done on_xarelto only_sit
      pacemaker_is pacemaker_suppos pound shock slow_and somersault_, strong_one swimmy_in symptomatic_bradycardia
      th_gap th_place then_thud three_energy throat_like thud_and tone tone_and trap_bird watch_and watch_wake
      xarelto_,"
    24: "0_for 0_someth a_jackhammer alarm_, am_only am_wade awak_and awful_tired bad_valv beat_and befor_, blous_move
      box_in by_his cardiologist_offic cardiomyopathy cardiomyopathy_, chest_went controller controller_say cuff_keep
      defibrillator_shock dizzy_each doing_flip dozen_sinc f_atrial fast_h feel_it fibrillation_w fish flash_irregular
      flow_alarm go_dizzy going_like going_nineteen going_so gone_off got_hiccup got_work got_wpw h_yelp has_gone
      have_run heart_miss heartbeat_is here_watch hiccup_and home_nurs icd_has icd_just implant_thing in_now is_awful
      is_hammer is_swimmy it_feel it_through jackhammer jackhammer_and just_chang just_kick keep_flash keep_flop
      keep_him kinda_breathless kinda_odd knock_him littl_faint lvad_person mile miss_beat monitor monitor_and move_with
      mud_, mule_, new_and nineteen nineteen_to offic_call ok_now pacemaker_not pacemaker_quit person_heartbeat
      person_icd person_implant problem problem_, puls_feel pump_alarm rate_is really_tired really_uneven red_light
      rvr_rate say_low shoot_on sit_still slow somersault_and still_and swimmy_, symptomatic th_0 th_cardiologist
      th_controller th_dozen th_puls th_straw th_thing th_thirty that_, that_cardiomyopathy that_thing then thing
      thing_in those_implant through_mud to_call to_say uneven_and valv_and very_irregular w_rvr wade_through wash
      went_off work_up wpw wpw_, xarelto"
    23: ",_beating ,_bpm ,_defibrillator ,_devic ,_digoxin ,_diltiazem ,_fast ,_fibrillation ,_flip ,_hummingbird
      ,_implant ,_pacemaker ,_palpitation ,_paus ,_rate ,_rhythm a_gap alarm_on am_just amiodaron amiodaron_, and_slow
      and_to beating_, been_quiet been_race blous box_shock bpm bpm_, cuff_just cuff_on defibrillator_fired
      defibrillator_thing defibrillator_while devic_, digoxin digoxin_, diltiazem diltiazem_, drink_four drink_study due
      error error_, faint feel_his feel_off fired_while fish_, flecainid flecainid_, flip flop_and from_insid get_kick
      h_show hammer hammer_out has_shock heart_keep heart_start here_, him_atrial him_onc his_blous his_coat hummingbird
      hummingbird_, ice_and implant_, is_thready it_an it_flop it_keep it_three jolt just_tired keep_feel keep_going
      keep_take like_get look_gray lvad_, machin_say mile_, nowher_while odd odd_, of_worm off_three off_twice
      on_flecainid on_ten pacemaker_defibrillator pacemaker_that person_box quiet_till race_for race_so really_slow
      say_error say_go shave_, shirt_move show_him sit_read slow_, start_hammer stop_short straw_and study_and suppos
      suppos_to th_lvad th_red that_due then_stop thing_while thready thready_, toilet_lid tv uneven up_talk watch_is
      worm worm_in"
    22: ",_ablation ,_cardioversion ,_felt ,_fitbit ,_metoprolol ,_really a_bird a_paus ablation_, ablation_in all_now
      am_back am_worn an_ablation and_0 and_bearing and_beg and_flip and_have and_knock and_then beep_sinc befor beg_for
      bird_trap blue_gel call_about cardiac_monitor cardioversion cardioversion_, chest_shock company_phone day_study
      doing down_like down_not each_time eighteen_, exactly_, failur_and fast feel_dizzy feel_ok feel_okay fired_in
      fitbit fitbit_, floor_talk flutter_again gel_all got_heart hanging_up has_that have_long have_wolff heart_monitor
      heart_stop heart_take here_knit him_swimmy him_three his_monitor history_, holter holter_, icd_, icd_fired
      ice_water implant_in is_all is_beep is_groggy is_just is_skip is_slow it_goe it_make its_kick its_shock its_zap
      jolt_from just_went kick_by kick_off knit_, lifevest lifevest_thing long_paus low map_, minut_and monitor_at
      monitor_company not_break not_done off_again off_race one_in pacemaker_been pacemaker_was parkinson_white paus_and
      person_yelp pump put_in race_forty read_, really_strong scare_it sit_down study_, svt_thing swimmy_headed take_off
      ten_pound th_alarm th_box th_day th_devic th_ice th_implant th_map th_visit that_flutter that_svt then_gap
      there_blue there_like thirty_and those_lifevest thud thump_then thump_thump time_by time_ever visit_nurs was_due
      was_shave watch_a will_go wire_come wolff wolff_parkinson zap_him zap_three"
    21: ",_alert ,_beat ,_cardiologist ,_cuff ,_flutter ,_heartbeat ,_low ,_minut ,_on ,_puls ,_twice a_battery a_shoot
      alarm_low am_all beat_, been_beep been_zap beg cardiologist_, coat coat_, come_loos cuff_, dawn_and
      defibrillator_in dish_, doing_dish exactly fast_, feel_a feel_like feel_really felt_a felt_like fish_and flop_,
      got_one h_wear heart_pill him_like him_up him_while his_plate is_flop is_okay jolt_, knit last_spring lid_,
      like_there map metoprolol metoprolol_, minut_, mud mule_kick not_in not_it not_right of_those okay_, only_0 place
      place_and plate_, put_on quit_, say_person see_his spring_, start_, talk_, talk_to ten_minut th_cardiac think_his
      those till_now to_jump to_keep twice_now valv wear_one were_watch zap"
    20: ",_is ,_knock ,_monitor ,_skip 0_f a_hors a_pacemaker back_in bag_of been_at chang_his color_change=yes dawn
      defibrillator_, dish done dozen drink_and drink_over emergency f_, felt flip_, flutter_, for_it forty_minut get_an
      go_again grocery_store had_it had_three hard_h headed headed_, hiccup him_at his_shirt hors_, is_gray is_only
      is_pale is_really is_sit is_tell is_try it_will jump_and just_not kick like_h minut not_settl off_on okay over_th
      pacemaker_, place_, pound_, pump_, really_fast say_not say_to scare scare_to see_it shave shirt shirt_, short_,
      sinc_dawn spring straw th_home th_machin th_new these three_year to_stop try_th wade was_hanging was_sit was_watch
      wear worn_out year_back"
    19: "$shaking ,_first a_bag a_minut alert_, all_over ambulanc_, and_sit and_start and_sweat and_talk battery_, box
      breathless_, call_h can_see drink eighteen ever_, fast_and for_about gel go_in gray groggy_, h_felt h_look h_told
      h_yell had_four hammer_, his_chest ice in_there is_at is_awak is_eighteen is_talk it_say lid never of_nowher ok
      onc_, parkinson plate pound_and psych_intent=yes sinc_supper stop_and strong supper_, th_grocery th_one thing_h
      trap_in visit w was_doing watch_, worn"
    18: "$clinician ,_awak a_wire about_his am_get am_sit anyth_, at_it beating been_going call_, chair_, chest_and
      dizzy drop_his each fire_, gray_, gray_and groggy h_drink him_to is_going is_put is_very its_been light_, loos_,
      monitor_, move_, nowher pale_, person_has phone_and run_a shower_, sit_on so_hard someth_, supper th_heart to_him
      wake_him white_, year_and yell_and"
    17: "$chest about_an chest company ever flash grocery h_, had_an heart_, heart_failur him_back his_word home_and
      hors hour_, in_0 is_dizzy it_just it_to its_going its_still jump just_say knee_, machin not_work right_, say_th
      show th_chair th_shower that_not thirty till to_move with_it word_, x x_0"
    16: "$agonal ,_say ,_that a_bad alert am_in an_ambulanc and_drop anyth at_home awful bag beat bite_animal=large
      blood_thinners=yes breathless chair chest_, clammy=yes dizzy_and failur fainted=yes fire first_time forty goe
      got_not h_feel h_put history is_make just_got knock nurs offic on_and onc pale quiet read shoot shower sit_up
      store_, sweat_, tell_him time_, told told_him up_to very water_and"
    15: "$self_harm am_on battery by_a chang cough_, dizzy_, for_th h_try insid is_a it_went loos m_, miss new one_,
      pill_, quit say_it there_not think_, through_his trap up_in will"
    14: "0_and a_littl ambulanc first from_his going_to his_chair his_throat its_like its_not light long make_a
      minut_ago not_, now_his person_say store sweat tell th_toilet up_his wire word yell"
    13: "and_got back_and got_th his_knee is_had person_have phone say_its short stop_, throat to_get toilet while_h
      white"
    12: "$cold_day $machine $sudden ago_and h_has hanging here its_his knee person_had pill really red say_his sit
      to_his"
    11: "blue cough drop it_not like_a try"
    10: "$blue $cant_breathe again again_, electricity=maybe go violence=maybe"
    9: "$allergen $poison and_say call feel h_say off_, talk while"
    8: "am_0 awak f keep off_and only pain_, ten time"
    7: "$pale $speech around can down_and going h_can h_keep make move"
    6: "$medicine 0_, is_0 kinda say that three"
    5: "$stop ,_0 big hard home like now_, stop"
    4: "$exertion $lively $number $pain_somewhere ,_it an_hour and_it and_its for_a four h_had just out_, say_h start"
    3: "$asks $hot_thing ,_not off one_of party=first put so"
    2: "$amount $cold $too_many ,_and adult=yes am bad flu_breath_heard=yes h_am h_just has has_a in_his is_got look
      on_him out_of person_0 see sinc through work"
  20:
    36: "exposure_kind=cold"
    35: "exposur exposur_, hypothermia hypothermia_, overheat overheat_,"
    34: "$in_the_heat heat heat=yes sun"
    33: "$hot_day exhaustion frostbit heat_exhaustion heat_stroke th_sun"
    32: "0_out exposure_deep_cold=yes locked_in_vehicle=yes stop_shiver"
    31: "$cold_day beet cramp_and degre frostbit_, heat_, in_thi mumbl_, shiver"
    30: "$overheated ,_freez and_dry are_white been_out beet_red cold_exposur dry_, environmental
      environmental_emergency got_overheat heat_exposur his_pajama homeless_person is_beet its_0 mumbl pajama
      possibl_hypothermia shiver_, shiver_and th_heat thi_heat toe_are"
    29: "all_afternoon and_hard and_mumbl and_red at_mile baby_lock boot_, degre_, exhaustion_, exposure_failing=yes
      flush_and freez freez_, homeless is_flush its_ten outsid_all pajama_, runner snow ten_degre th_snow was_outsid"
    28: "a_hundr air_conditioner and_cramp and_dizzy and_muddl attic been_work blizzard blizzard_, conditioner cramp dry
      feel_him flush freezer_for frostbit_both got_heat got_ice heat_relat in_freezer in_here is_cramp is_mumbl
      its_ninety mile mile_0 overnight overnight_, relat relat_illness sauna skin_dry sun_all th_touch walk_home wander"
    27: ",_cramp ,_runner ,_waxy a_baby a_homeless an_oven and_blister and_drowsy band band_got been_pick boot
      exhaustion_field field_person find_an find_him finger_are four_mile h_forgot h_wander him_after his_skin his_toe
      hot_, hundr hundr_in in_january january january_and march_band not_coat not_glove out_all practic red_and sens_,
      shut_in sled snow_, so_hot sun_and th_attic too_hot wander_off waxy"
    26: "afternoon afternoon_and all_night and_babbl and_shiver and_sick and_walk asphalt at_practic babbl babbl_,
      brutal cold cold_and day_in freez_and got_too h_find hay_sinc heat_and his_crew hot_to illness illness_, is_bright
      is_freez is_stop lock_in march ninety of_water out_in practic_, quit_sweat roast_, sens sleet sleet_, snow_in
      stumbl_and sun_, th_sleet touch_and trailer_, two_hour was_dig wet_cloth white_, work_in"
    25: ",_outdoor ,_shiver after_run am_cramp am_tired and_limp bale been_lying been_strand both_hand cant_feel cramp_,
      dawn dizzy_from dry_as for_two forgot freez_cold hard_and hot hour_and in_wet is_confus is_overheat is_red mow
      muddl muddl_, outdoor outdoor_overnight person_overheat pick_all picker_is red_, runner_cramp sinc_dawn sinc_morn
      sleep_outsid strand_in stroke stroke_, sun_pick temperatur_0 th_blizzard th_cold th_festival th_walk tired_after
      toe towel_on warehous_has was_mow white window_shut"
    24: ",_cold ,_find a_greenhous a_player a_soldier all_day alzheimer alzheimer_, and_finger and_hardly and_weak
      apartment_like are_cramp at_noon at_walmart attic_all been_ice candl_wax cant_warm car_while cold_all cold_h
      confus_and core core_temperatur crew_is dig_in dizzy_and drunk_at emergency_, field field_, foot_are football
      football_player for_hour gone_white got_alzheimer got_shut greenhous greenhous_, h_shop h_walk hardly_talk hay
      heat_been his_core his_heat hot_and ice ice_fish ice_on indoor_, its_about ladder_sick left_person like_candl
      limp_and mow_at ninety_eight not_fan not_make now_indoor outsid_, park_car person_behind person_shut player
      player_cramp really_cold red ruck ruck_march runner_confus see_spot ski_lift so_cold soldier soldier_drop
      stop_shake stroke_at sun_at talk_nonsens th_ruck two_a vomit_at walmart_, warm_up wax wax_, waxy_and weak_and
      white_and with_not"
    23: ",_bake ,_blanket ,_blizzard ,_boiling ,_brutal ,_chatter ,_coat ,_dehydrat ,_desert ,_dry ,_fan ,_frost
      ,_gatorad ,_hike ,_outsid ,_sauna ,_snow ,_summer ,_winter a_block a_ditch a_marathoner a_snowdrift ac ac_break
      air_condition all_faint and_combativ and_icy and_like and_listless are_blue asleep_in at_band baby_feel baby_in
      back_wet bake bake_, bale_all band_camp barely_make barely_shiver been_an been_below been_garden been_put
      been_shut been_so been_stand beet_, below_freez block_of brutal_, burning_up bus_stop camp_in carrier_sit
      chairlift chairlift_for cheek_have collaps_at collaps_insid costum_, cramp_all creek_hunt crew degre_and desert
      desert_, dizzy drunk_in faint_and fair fair_been fan_, fenc_all festival festival_, find five_on forgot_,
      freez_through freezer furnac gatorad_, got_cramp got_lock h_left hard_, have_white heat_got heat_wave his_roofer
      his_step home_four home_overnight home_with hot_car hour_with hundr_, hunt_and ice_towel in_vomit is_quit
      its_twenty like_wood listless listless_, marathoner marathoner_collaps mascot mascot_collaps mow_, mow_lawn
      night_in nightgown_, ninety_five nonsens not_feed off_for off_from out_bale out_here oven_up person_ac
      person_cheek person_mow pick_sinc pick_tomato player_is power_been puddl_sled roast roof_sinc roofer roofer_has
      sauna_and shake_hard shut sick_and skin_hot sled_and sleepy_, slow slow_and snowdrift snowdrift_and spot_,
      step_soak stop_sweat strand summer summer_, sun_got sweat_and talk_out tent_by th_chairlift th_costum th_fair
      th_littl th_mascot th_picker tire_with tomato_sinc trailer twenty_below up_fenc very_cold walk_in was_lock waxy_,
      window_are winter_, wood_, yard_in"
    22: ",_asphalt ,_degre ,_exposur ,_furnac ,_glove ,_humid ,_marathon ,_scorch ,_shade ,_sick ,_sun ,_swelter ,_tent
      ,_thermostat ,_wander ,_warm 0_degre a_freezer a_hot a_park a_skier a_wool after_six after_two all_hot all_weak
      and_dopey and_pour and_real and_vomit answer_and are_black are_hard are_numb are_up as_ice as_paper asphalt_,
      attic_run band_person been_lose been_off been_sleep below blister_, bright bright_red car_, car_die cloth_,
      cloth_for cold_to conditioner_, conditioner_break conditioner_die confus costum degre_in die_saturday dig
      doorway_in down_sick drowsy_, dry_and eight_out find_person football_practic for_tulip forgot_h freezer_in
      furnac_out furnac_went garden_and gone_all gran_air have_find have_gone his_doorway his_furnac his_nightgown
      his_sauna his_store his_trailer hot_park humid humid_, ice_, icy_, in_vehicle=yes indoor is_barely is_burning
      is_limp is_slow is_stumbl is_talk keep_th leagu_game left_th limp littl_trench lock lose_overnight marathon
      marathon_, mile_in mile_through night_, not_run not_sweat numb_, one_blue out_day outsid oven_, overheat_out
      overnight_and pajama_and parad_rout park park_, person_apartment person_out person_stay pick porch_in pour_sweat
      practic_in put_ice roofer_come run_cabl runner_, saturday saturday_and sauna_way scorch scorch_, shade_, shiver_so
      sick_from skier_who skin sled_in sleepy slow_answer slow_to slur_from snow_after snow_all snow_at stay_in
      stop_with store_who stumbl swelter swelter_, tent th_band th_march th_parad th_sauna th_ski th_trail th_umpir
      thermostat thermostat_, thi_cold thi_trailer too_long trench_for tulip tulip_and umpir_gone uniform uniform_and
      very very_slow walk_about walk_back walmart wander_, wander_out water_long_heard=yes were_sled wet_towel
      whimper_and who_sleep who_would wood_after wool wool_uniform would_been"
    21: "$hardly ,_attic ,_field ,_mile ,_practic ,_roof ,_temperatur ,_wind a_day a_drunk a_roofer about_peopl
      afternoon_, air_and and_hot and_very and_whimper are_knot asphalt_all at_two attic_, attic_and baby_out bale_hay
      been_at been_bale been_in been_stack been_stuck bib bib_say blue_lip break_and brutal_out burning_hot cabl_in
      cant_go car_at car_seat chatter chatter_, cloth cold_as combativ_, cramp_up crew_been dawn_and dawn_with
      degre_heat dehydrat dehydrat_, door_open drowsy drunk drunk_person ear_and eleven_is exhaustion_h feel_really
      fish_and frost_, garden garden_all go_on got_wet grass_and his_bib his_window hour_, hour_in hundr_degre icy
      is_hot is_really is_sixteen is_slur is_very it_must its_been its_brutal knot_up leagu leg_are like_an littl_leagu
      lock_out lying_asphalt make_sens mall_, march_and mile_, mile_eleven morn_in must_b night nightgown nonsens_and
      not_shade of_ice one_bottl paper_, parad patch_and person_so picker possibl really_hot really_slow red_hot rout_,
      run_in runner_at sauna_, scorcher scorcher_, shade shut_off sick sinc_six six_and six_hour sixteen sixteen_, skier
      skin_roast stack_hay stagger_and sweat talk_funny th_warehous thi_hundr thi_scorcher tomato trail umpir
      upstair_has warm weak wet wet_and whimper white_patch winter wood"
    20: "$rash ,_flush ,_ice ,_soak ,_talk ,_wet a_bone a_puddl a_tent about_a air all_red am_dizzy am_see an_old
      and_burning and_really and_too and_want answer are_gray are_put at_football b_0 barely bathtub_for below_,
      black_and blanket_, blister boiling_, coat coat_, combativ condition_, day_, die_and dig_a dizzy_, dopey_,
      emergency fall_asleep fall_through feel_his finger frost furnac_, gatorad get_sleepy got_to gran has_his hike_,
      hot_bathtub in_sweat is_act is_cold is_ice is_stagger its_like its_over its_so left_a mail_carrier mall mumbl_and
      nonsens_, noon_and not_air out_drunk out_for person_stop person_stumbl person_upstair person_wander really_sleepy
      really_weak river_and run_out s_, shake_and shop_and sick_, ski sleep soak soak_in soak_through spot stand_in
      temperatur tent_, th_church th_mall th_porch trail_, up_there vomit_and warehous was_in who_been window"
    19: ",_air ,_hot ,_out ,_park ,_red ,_shake ,_water 0_in a_dog a_runner act_drunk and_got are_like as been_up candl
      carrier condition die exertion=yes fan find_his find_th flush_, glove_, gone_down h_fall hand_, hand_not here_,
      hike his_air hunt ice_cold in_march insid_th is_all is_dry is_like is_pale is_shiver lawn_and long_, much_, noon
      numb person_keep person_left porch puddl put_up real_slow rout slur talk_about th_air th_garden th_home th_mail
      th_window th_wood through_, tired to_answer to_sleep touch_, towel two_finger warm_, water_on wave_and who_not"
    18: ",_oh 0_s a_tire about_0 about_four and_see and_sleepy answer_, blue_, boiling burning camp cant_stop car_in
      chang_a church_, cold_, collaps confus_, ditch_, dopey drop_on glove h_pass has_not here_and here_with his_finger
      his_hous home_and is_one is_soak lift_, littl_one mail night_and not_here oh_god old_person out_now pale_and
      peopl_who person_cant quit roof roof_, s seat_, shake shut_and sick_to sit_on so_hard soak_, spine_signs=yes stack
      stuck_on talk_, th_bar th_bus th_hot think_his through_a through_and touch trail_and very_sleepy vomit_, was_chang
      water_, wind_,"
    17: ",_sweat a_car act after_his after_th and_run and_two are_on been_on blanket blue bus cheek creek day_and dog_,
      doorway eclampsia_heard=yes eleven foot_and game_and god god_, h_run hardly home_from hous_with is_dizzy is_so
      knot lip_and must oh over_a paper patch person_sit sleep_, sleep_in speech_trouble=yes stagger sweat_, th_creek
      th_field th_furnac th_grass th_ladder th_park th_power th_river tire too_weak way_too weak_to wet_, with_one"
    16: "$burner ,_vomit a_headach am_at apartment bone_, cabl church color_change=yes come_down come_home ditch ear
      eight fall_out find_a fish for_three funny_, game grass gray_and h_come hand_are his_ear ice_and is_, lawn limp_,
      morn_and not_work out_at pale person_fall person_were porch_, pour power race_, river say_th seat shop slur_, stay
      th_roof thi_, three_day to_stand trench upstair water_and where_h wind"
    15: "$blue $collapsed abdominal_and are_at behind_his block bottl_of break come_in day_ago for_an has_been
      headach_and is_get just_got ladder much not_move on_, race sit_in stop_, th_yard think_, want_to weak_, went_out
      would"
    14: "$hot $muddled $shaking alert=no am_on and_one b bathtub behind_th black bone chang f_, face_is faint fall_in
      fenc funny hard his_car in_there insid is_come is_gone is_vomit long lose lying_in open_, person_who
      psych_suicidal=yes real stand_, store to_him twenty up_in wave where yard"
    13: "$agonal $fell 0_f a_littl as_a down_th fall got_th gray is_out is_sit its_a lift one_, pass_out person_not
      person_went th_door want"
    12: "$cold ago_and all_over bad_air=maybe bottl dog down_on drop head_, his_face hous lip not_wake pass person_say
      to_his way went_down"
    11: "$pit $unsteady collapse=maybe headach is_awak peopl stuck through_th turning_blue=yes vomit walk water=yes"
    10: "$pale $stop day fainted=yes have_been here his_abdominal home in_a is_been really stop talk water=maybe who"
    9: "$road after him_in his_foot hour on_him violence=yes"
    8: "$belly abdominal baby person_been too"
    7: "$chilled $exertion $fall $indoors $lively $speech $sport hand left th_car water"
    6: "$pain been car foot one_of person_at person_in sinc six ten work"
    5: "$hot_liquid ,_its all and_not both from_th his_hand like_a littl not_know sit so thi"
    4: "$public_place $useless $vehicle $water $woozy an_hour and_its behind four morn run th_baby there_, through
      while_h"
    3: "$allergen $down $height 0_, about gone got_him him_on his_leg in_th lying out_, person_was stand there_a two
      up_and"
    2: "$arm $heavy $leg $roadside $sedated $squeeze ,_person an and_his are door feel five flu_breath_heard=yes for
      h_are h_was in_his is_breath its like of_a off_and out put say_h step th_person up_,"
  21:
    36: "laceration sick_vomit=blood vomit_blood"
    35: "hemorrhag hemorrhag_, laceration_, nosebleed"
    34: "bleed_source=rectum bleeding=spurting rectal_bleed slice"
    33: "bleed_source=nose bleed_source=throat blood_, rectal slice_his spurt vein"
    32: "bleed_through dialysi_arm gastrointestinal gastrointestinal_bleed heavy_bleeding=yes hematuria hematuria_,
      mouthful_of nose_has nosebleed_for person_vomit"
    31: "$saw_tool a_can bleed_, bleed_source=wound blood_in fistula his_dialysi is_spit its_spurt laceration_to
      mouthful nosebleed_, of_blood of_red open_up pour_, spurt_, storm_door towel_, uncontroll"
    30: "a_bowlful a_break arm_open arm_through belly_blood=yes bleed bleed_disorder=yes bleeding=flowing bowlful
      bowlful_, can_, chainsaw clot coffe_ground cut_finger dialysi its_deep its_run its_soak knife_went laid_open
      person_nose run_down to_hand toilet_full towel uncontroll_bleed warfarin_,"
    29: ",_bleed a_vein and_blood bandag been_pour bleed_0 blood break_bottl clot_, dark_red fill_a from_shunt
      head_laceration its_pour like_coffe mandolin mandolin_and ooz pour pour_for shunt_, soak spit squirt th_mandolin
      up_bright up_mouthful vomit_stuff warfarin"
    28: "a_bagel a_lot a_window arm_on bagel been_black bleed_source=vein blood_is box_cutter bright circular
      circular_saw cut_his cutter cutter_slip drip_, finger_open flap gape gape_, glass_tabl hand_through has_open
      his_poop his_stitch is_bleed its_laid keep_fill last_week on_warfarin ooz_, open_a open_and pump_out red_,
      shoot_out slip_with soak_his squirt_, stitch th_chainsaw th_knife th_spot varicos varicos_vein was_wash wide
      xarelto"
    27: ",_tourniquet a_glass a_hysterectomy a_pad an_avocado avocado avocado_and bagel_and bandag_, big_flap
      blood_spurt blood_thinners=yes cath chainsaw_kick deep_, drip fill flap_on for_an h_punch h_put hemophilia
      his_jean hour_not hysterectomy hysterectomy_ten is_fill is_pump its_bleed its_shoot jean keep_spit metal_and nick
      not_quit pad_every poop puddl puddl_, pull_thi punch_a red_blood sheet_metal some_sheet spit_up spot_where
      th_bandag th_towel tonsil tooth_pull tourniquet twice_now two_towel vein_, was_open"
    26: ",_box ,_bright ,_clot ,_laceration ,_twice been_bleed been_through bleed_controll bleed_for bleed_like
      bleed_really bleed_source=vagina bleed_uncontroll break_while bright_red burst_and controll controll_, cut deep
      deep_slice each_time eyebrow_split gauz gauz_, glass_break grinder h_bite h_cut half_th heart_cath his_slipper
      hour_, its_puls its_pump its_slow knife knife_slip laid nose passing person_bump plavix plavix_, puls_out run_into
      sheet shunt slipper soak_, soak_a spit_blood spit_mouthful step_on stitch_, take_xarelto th_cath th_storm thinner
      thinner_, tissu tissu_, uncontroll_, vaginal vaginal_bleed where_h wide_open"
    25: "$saw ,_blood ,_bowl ,_nosebleed ,_quit a_biopsy a_hemophiliac a_puddl all_red and_open back_end big_dark
      biopsy_today bleed_from bleed_source=fistula bleed_source=tube blood_just blood_pour bowl_of bright_blood burst
      catheter catheter_bag cirrhosi_, colonoscopy_yesterday cpr_if dark dark_clot dialysi_and dialysi_fistula door_and
      eliqui_, fistula_bleed full_of glass graft graft_bleed groin ground_, has_been hemophiliac hemophiliac_and
      his_bottom his_catheter his_eyebrow his_graft his_groin his_palm his_wrist into_his is_squirt it_break it_keep
      its_all just_shoot kinda_red know_cpr leg_burst leg_on liver lot_, need_it nosebleed_0 not_clot not_stop now_blood
      on_dialysi passing_kinda pour_and pressur_, quit_a red saw saw_its saw_went shave shoot_across slipper_full
      slow_ooz socket spurt_everywher stitch_let storm stuff stuff_that tarry that_look there_blood thing_gape
      through_everyth through_towel toilet vein_in wastebasket with_clot wrist_is xarelto_, yo_on"
    24: "$blade ,_fistula ,_larg 0_minut a_bowl a_colonoscopy a_drinker a_hose a_murder a_strap a_toy am_passing
      and_sticky arm_spray been_passing black_for black_like bleed_and blood_squirt blood_up body_area=arm bottl_at
      bottom_all bowl bring_up catheter_in chainsaw_catch chisel chisel_and coffe corner_of cough_up cut_hand day_ago
      drinker_, eliqui feel_so finger_on fistula_open from_where full grinder_jump groin_has gush_, h_cough h_nick
      hand_with has_hemophilia hemophilia_and his_knuckl his_stool his_vomit hold_pressur hose_, incision is_pour
      its_been its_pretty jump_and kitchen_look knife_make knuckl_off larg_volum leg_and like_tar look_like lot
      make_dinner metal more_each mouth_keep murder_scene nick_a nose_for nostril not_assault not_pregnant of_pure on_it
      on_some open_to pad palm_, passing_blood period person_bring person_port place_h poop_been poop_black port
      port_site pour_out pure_blood put_his really_heavily round_it shave_his shirt_tied shoot_blood site site_is
      slice_a split split_from split_wide spray_blood squirt_out sticky sticky_and still_bleed stool_have strap_on
      stuff_like tabl_and tar_, ten_day th_catheter th_chisel th_fat th_sink th_tissu th_toilet th_tooth through_a
      through_th tied_round towel_on towel_soak toy_and try_ice up_blood vein_shave volum volum_, was_slice week_and
      window_and wine with_pressur"
    23: ",_accidental ,_bloody ,_flap ,_gash ,_puddl ,_rag ,_slice ,_slow ,_spurt ,_tonsil ,_towel a_mole a_scab a_skate
      accidental_, am_swallow and_keep and_leak and_slice and_with arterial arterial_bleed bandag_some been_drip
      been_ooz biopsy blade_catch bleed_a bleed_l blood_and blood_jet blood_shoot blood_thinner bloody both_nostril box
      break_jar can_lid cath_has cath_is catheter_out cirrhosi clear_across corner coumadin coumadin_, deliver_five
      dialysi_site did_th dizzy_, doing_an down_his drip_out every_heartbeat every_towel everyth_, everywher_, eyebrow
      feel_weak fill_half finger fistula_, fistula_burst for_0 for_half full_, gash_, get_weaker got_cirrhosi got_liver
      gush half_a hand_, has_throat have_slice have_soak head_split his_finger his_nose his_shirt his_varicos
      his_xarelto in_squirt is_dizzy is_spray is_spurt is_vomit it_fill its_dark its_one jar_in jean_, jean_and jet_all
      just_vomit keep_drip kick_into kinda_faint kinda_still knelt_on lake_and leak_through lid like_wine liver_problem
      lot_of meat_slicer mirror_fall mole mole_and morn_and murder nostril_for of_both of_tile on_blood on_plavix
      on_thinner ooz_for open_, open_from open_on palm peel_back period_never person_fistula person_scrape person_yank
      pick_a pretty_deep propeller propeller_cut pure red_in saw_jump scab scab_and scrape_his shirt shoot
      shoot_everywher site_open skate_blade slice_, slice_in slicer slicer_got slow slow_with soak_th soak_to soak_two
      some_streak someth_let split_, split_open spray_across spurt_clear steady still_gush stitch_split streak_of
      suddenly_hemorrhag th_blood th_corner th_heart th_meat th_propeller th_socket th_washcloth then_another those_vein
      throat_cancer through_every to_arm tonsil_, tourniquet_not towel_h up_some utility_knife vein_is vomit_a was_blood
      weaker weaker_, went_into where whole_lot whole_thing wine_, wrist xarelto_its yank_his"
    22: ",_artery ,_bandag ,_big ,_coumadin ,_deliver ,_eliqui ,_hemophilia ,_hold ,_incision ,_lid ,_maroon ,_plavix
      ,_pradaxa ,_rectum ,_slower ,_stapl ,_tarry ,_vein ,_warfarin ,_xarelto a_bloody a_deep a_dish a_fountain
      a_mouthful a_nosebleed a_stuck a_varicos a_wastebasket across_th all_dark am_feel am_on and_kinda and_laid
      angl_grinder ankl_break are_soak arm_onto artery artery_, at_first back_into bagel_, bathroom_like bathtub_towel
      bed_soak been_going been_trickl belt_around bleed_steady blood_around blood_come blood_for blood_on bonk bonk_with
      boot_full bowl_, bread_knife break_and break_open bump_a bump_his burst_when cath_in chainsaw_, clot_from
      colonoscopy come_open completely_stop counter_and coupl_paper cut_an deep_and dentist_give dialysi_person
      dish_towel door_by door_latch drink_a drinker each everywher fill_his finger_, for_forty fountain fountain_,
      gas_yesterday going_sinc got_bonk groin_just gun_at gut gut_a h_step h_tear hand_open harmless harmless_, has_come
      have_, have_fill hemophilia_, hernia_incision his_c his_inner his_laugh his_nosebleed his_period incision_,
      incision_has injury_any=yes inner_leg is_harmless is_nick is_shoot it_bleed it_need it_well its_come
      its_completely its_gape its_ooz its_spray its_squirt jar just_let just_run keep_ooz kept_going kick_back knee_even
      knee_on knife_doing knuckl l_arm laugh_gas leg_, let_loos lid_and like_paper mad_that maroon maroon_, need_stitch
      nick_his nosebleed_run nosebleed_sinc not_gush now_big only_play ooz_blood ooz_through palm_wide paper_towel
      passing_black person_skin person_varicos pig_, pinch poison_pill pretty puddl_of pump_through reach_it rectum
      rectum_, see_white shave_and shirt_on sink_, skin_is slip_, slip_into slower slower_with soak_through socket_keep
      spit_clot spit_mad spot spray_from spurt_between spurt_out squirt_across stapl stapl_, start_bleed stool stuck_pig
      swallow_it take_th tarry_, tarry_stuff tea_towel tear_a th_angl th_bread th_grinder th_mirror th_roll th_saw
      th_warfarin thi_heavy three_tea through_two tile_and toilet_when tourniquet_, towel_already trickl_blood
      vein_burst vein_on was_all was_cut was_gut wash wash_a wash_it wastebasket_with water_gun were_only with_every
      with_tissu wrist_, yank"
    21: ",_about ,_blade ,_break ,_cut ,_deep ,_dialysi ,_glass ,_gush ,_knife ,_like ,_more ,_nose ,_nostril ,_pad
      ,_pinch ,_pour ,_razor ,_saw ,_socket ,_toilet ,_urin ,_with a_clot a_period a_sheet a_tooth a_wine about_half
      and_kept and_pour arm_is bad_liver bag_, been_sinc been_to belt_on black_tarry blood_all blood_from bloody_nose
      bread break calm_now can_mop catch_his cath_yesterday clot_h coffe_tabl come_from counter cpr_trained=yes cut_a
      cutter_, deer_and dialysi_, down_below drive_like even_with every_twenty few_spoonful flap_, foot_laid forty_minut
      from_all going_through grinder_and groin_for h_catch h_knelt h_sat have_him head_injury=yes heavily heavily_,
      heavy_from his_hernia his_tonsil in_through inner is_suddenly it_each its_drip jean_are just_scare knelt latch_,
      lemon lemon_, let like_half like_lemon liver_from loos_and meat minut_, mop_it nostril_, not_problem not_sorry
      of_drink off_on open_pretty out_bright out_faster out_like out_six paper person_groin person_leg person_passing
      person_pick pinch_not pretty_wide pull_back pump rag_, rat_poison sat_on section_, sheet_and sinc_five sink
      sink_full skate skin_peel slice_across smoke_a socket_not some_, spoonful spoonful_so spot_open spray start_spit
      steady_, steady_drip strap stuff_in surgery_and th_box th_coffe th_counter th_dress th_gauz th_mattress th_rat
      th_room th_surgery th_utility th_year than_a there_dark thinner_and through_all through_person through_three
      toilet_and toilet_three tonsil_out toy trickl was_shave wash_up washcloth washcloth_, went_across white_as
      white_stuff wide_, wine_glass year_of"
    20: "$blood $overheated ,_coffe ,_dark ,_dizzy ,_drip ,_pale ,_soak ,_way ,_wound a_bathtub a_kitchen a_steady
      a_water about_a accident_and all_morn all_th already_, am_dizzy am_not and_cut and_pinch angl another_, arm_,
      around_it back_it been_thi belt big_clot bite_his black bleed_slow bloody_, bottl_and bottl_by bottom_, bump
      c_section cabinet_door cant_drive clot_like completely crazy_at dentist dinner_, dish dishwasher_and dizzy dribbl
      dribbl_, ear_and end_, every every_ten faster faster_than fat fat_, finger_off five_day from_down from_his gash
      get_lighthead glass_and going_for ground h_did h_knock half have_start have_try heel_, his_boot hour_now is_white
      it_stop its_stream jet kept larg let_go lid_, mad mattress_, more_than mouth_, nose_is old_, on_coumadin open_his
      paper_and period_, person_a person_cough person_cut person_had person_run pick_at pig pinch_, play_, pradaxa
      pradaxa_, punch rat really_heavy scene_, scrape section sheet_, shirt_, slip_and slipper_and so_weak socket_,
      stop_it streak take_eliqui tar th_bed th_bleed th_bone th_dentist th_place th_sheet th_wastebasket there_was
      thi_morn tied today_th tooth towel_and two_hour utility was_using wastebasket_, weapon=yes window wrist_and
      xarelto_for yesterday_and"
    19: "$alcohol ,_belt ,_can ,_pressur ,_red a_big a_cup accidental across_his ago_and am_going below_, black_and
      blade bottl bottom bring by_accident c cancer_and catch_him come_, cup_, doing_a dress dress_, eight_, eighty_and
      end_of everyth far far_, feel_kinda fill_up finger_with first_, for_hour go_and h_drink h_take hernia his_mouth
      hose is_calm is_cough is_soak is_start is_swell it_open just_a kitchen_knife knock_his latch leg_with like_crazy
      lip_and m_, mattress mirror morn_h not_injury not_weapon on_eliqui over_th pad_, party_and person_land pick
      pressur rag razor_, right_into room_, run_out saw_, scene sinc_breakfast sinc_lunch six_day slow_down so_far
      still_come stool_, stream_, stuff_and th_cabinet th_glass th_lake than_h time_, today_and tongu_and twenty_minut
      two_tooth using_th violence=maybe was_an was_doing way_more weak_, week went_right went_through yesterday"
    18: "$caustic ,_awak ,_just a_coupl a_deer all_over an_accident and_is and_take ankl_, body_area=lower_leg bone_,
      boot breath_okay cabinet cant_reach catch color_change=yes cough cough_and counter_, coupl creek_, cup cut_,
      dock_, eighty for_th from_behind give_his glass_, go_in h_call h_know h_smoke h_vomit h_went had_, had_two hand_on
      heartbeat_, heavy heavy_, heel his_heel is_eighty is_gray is_like is_ten its_just jump keep_come kitchen laid_his
      lake laugh leg_is minut more mouth never_been not_hold on_xarelto peel person_sit person_slip person_step
      problem_, put_th razor roll_and scare_, skin slip stream surgery tabl take_warfarin ten_, th_ankl th_neck than
      throat tile urin_, using well_, went_in white wound_,"
    17: "$pulse ,_today 0_yo a_belt a_box a_towel a_whole am_bleed and_everyth and_someth ankl bag belt_, blade_,
      box_and breakfast_, crazy dark_, deer deliver did dinner doing drink_, end fall_and five_, for_day forty
      gone_through gray_, h_pick half_an heartbeat his_belt his_knee ice_, ice_and in_for is_eight is_get its_gone kick
      knife_, knife_and know l lighthead_, lunch_, min_, minut_and mop nose_, of_those open out_with pale_, problem
      put_a quit slow_, th_dishwasher th_door th_end th_party th_skin three_time throat_and today tooth_, twice up_th
      went_, window_, yard_and yo"
    16: "$heart $poison $self_harm 0_min 0_year am_get and_got and_on and_thi and_when another at_a bathroom bathroom_,
      behind_his below between_his body_area=hip_thigh bone breakfast calm can_see cancer clear come_out cpr dishwasher
      down_with drink faint_, for_two h_slip his_throat his_tongu hour_and ice if_h it_was its_still just_delivered=yes
      knee lighthead min of_it okay_, pain_on pale person_has person_person person_put piec_of place poison puls red_and
      sat see_th stop_, swell_and tea th_bathroom th_creek th_dock th_pain th_whole think_it those time_and twenty urin
      wall_, weak whole yesterday_,"
    15: "$machine $rash ,_two a_piec already and_then as_a bed_and creek dock even fall_on floor_and from_a get_it
      h_fall h_pull head_on his_ear his_lip if is_a land_on leak like_thi loos lunch neck_and need never okay onto_th
      piec play scare sit_on suddenly ten_minut th_kitchen th_yard that_h there_not thing through_his toilet_, tongu
      vomit was_a well went_to wound"
    14: "a_few accident_, around_his as back_and bed_, break_, cant_stop ear eight few going_, gray h_need his_ankl
      its_like its_not land lip neck_, not_, onto out_in party pill_, reach side_of th_ice th_side then thi_, throat_,
      up_his vomit_and yard"
    13: "$belly $swollen a_bad ago_, and_one and_went bathtub between bite call_, day_and ey_, faint first gun had_his
      have_had heart his_back in_it it_and it_not its_a person_just round smoke swallow tear th_wall vomit_,"
    12: "$fell $gun $sudden an_hour door fall gas his_arm is_had knock on_a swell through"
    11: "$fuel across give got_his hand his_leg last pill way"
    10: "$afar and_its arm electricity=maybe had_a his_ey his_hand hour some"
    9: "$eye and_it animal=maybe big ey put run"
    8: "$food and_there day h_had kinda leg morn step ten"
    7: "$arm $fall $fumes $hot_liquid $spike 0_and ago into like_a up_and while_h with_th"
    6: "$hurt $leg $pale ,_a ,_its am_0 bed can five h_feel have_been injured=yes is_on keep really"
    5: "$current $face $meal $stop back child=yes for go had its like look of_his one_of pull when_h"
    4: "$floor $limb $sport 0_m an been has head his_head into_th it_, m neck sinc stop take when"
    3: "$exertion $low_back $lying $maul $medicine $public_place ,_it and_th around drive from h_was have_got him_in
      him_on his_foot now_, of_him out_, room start time to_th try went while"
    2: "$animal $body $caught $club $small_thing $thing $too_many $well ,_0 ,_and all awak_, going in_his is_breath it
      make of out_and party=first roll thi wall with_his"
  22:
    35: "collapse=yes trench"
    34: "bury collapse=maybe elevator rescu_, th_jack trapped_by=trench trapped_part=limb"
    33: "catch_in conveyor jack machinery pinned=yes rescu trapped_now=yes under_it"
    32: "bin bury_to cave conveyor_, corn is_stuck person_under stuck_in tractor trap_, trapped_by=weight wound_up"
    31: "arm_is cave_in creak creak_, dig dough dough_mixer elevator_rescu entrapment entrapment_, give_way grain in_on
      is_catch jack_slip person_trap th_chimney th_conveyor th_corn th_dough th_tractor th_trench trap trench_cave"
    30: "$machine $pit a_tunnel abov armpit auger baler bin_and car_slip dune dune_and hand_catch in_elevator industrial
      industrial_accident is_bury is_pin machinery_accident mixer pancak person_bury rack roller th_dune th_grain
      tunnel_in"
    29: ",_technical bale_come beam between_floor brick build_collaps chimney come_down confin confin_space
      confined_space=yes elevator_, hay_bale his_armpit his_sleev its_creak lath mixer_, not_shore pin shaft slab sleev
      sleev_got stack stuck_between technical technical_, th_beam th_elbow th_hay th_hole th_lath th_rack tree_come
      trench_failur trench_rescu unstabl unstabl_, wedg"
    28: ",_general a_ledg a_stack abov_drop are_dig armpit_, auger_, bury_, cave_, ceil_come chimney_fall dig_, dirt_,
      ditch_let down_on elbow_, floor_abov general_, in_machinery it_out joist_are ledg machinery_, mason of_its
      one_person peopl_under picker pin_, pin_under pipe_and pto rack_give rest_is roof_come shaft_and silo_, slip_off
      snow_brought stack_of stuck th_bin th_hill th_lift th_pto th_rest wall_fall wedg_in well_,"
    27: "abov_him and_miguel are_under arm_catch arm_in arm_show bale block_are car_fall carport ceil chunk_are
      collaps_, dirt dug dug_a forklift free free_, gravel_bank hair_wound hanging_by hay hill in_conveyor is_conscious
      is_sway jack_on left_is loader miguel more_block next_row onto_his over_on pancak_, panick_, part_of person_dug
      person_finger pipe rack_went ravin ravin_, retain retain_wall roll_on row row_tilt shift slough space_, still_drop
      sway sway_, th_carport th_ceil th_joist th_loader th_operator th_retain th_roller tilt_, trap_under tunnel up_to
      wall_lean way_and were_dig were_lying what_left"
    26: "0_trap a_wall and_more and_stuff armpit_in baler_, banister_and bank between brought_th cardboard
      cardboard_baler collaps_0 corn_keep dangl elevator_an escalator fall_through flip_back get_it go_and got_catch
      grain_bin hear_him in_it is_call is_under it_and it_fall jack_onto joist let_go lift_it loos_, mud operator pallet
      pallet_, panick parking_garag person_and person_arm person_sink person_sleev pull_him rest rest_of roller_, roof
      rubbl rubbl_, shut_off silo sink_to slip_and snow_with still_move th_cardboard th_chest th_dirt th_escalator
      th_mud th_pallet th_stand th_stop there_peopl thi_elevator tilt tip_on tractor_flip tractor_off tractor_went
      trench_collaps wrap_in"
    25: "0_bury a_caver a_machin accident accident_, and_panick and_rock are_groan are_stuck arm_down baler_grab
      beam_and between_th bin_, bleacher buckl budg budg_it bury_two call_out can_hear cant_back cant_budg cant_dig
      carport_down catch caver caver_wedg cell_tower conscious conscious_, container container_in corn_picker corn_pull
      crack deck_collaps dig_him drain_up driver_leg elbow elevator_between fall_in forklift_tip get_down get_panicky
      grain_silo hand_is hiker_strand in_auger is_bulg is_trap is_wound keep_slide lath_, lath_and lean_over ledg_with
      leg_catch leg_stuck lift_shaft lock_it mason_and mixer_and mower_roll panicky panicky_, part person_pin
      person_wedg picker_up pin_between press_, shed_roof shoe_is skier_, sleev_went slide_, slide_bury somewher_under
      still_stuck storm_drain strand_on stuck_up th_auger th_baler th_cave th_cell th_ditch th_mason th_old th_plant
      th_press th_side th_truck to_his to_neck tower tower_and trapped_by=machine trench_wall two_container two_skier
      under_, wall_come work_under"
    24: ",_structur a_cave a_forklift a_hiker a_picker a_ravin a_tractor a_workman abov_water an_oak and_brick back_it
      banister bank_come bathtub_drain bean_swallow between_two bin_to bleacher_collaps brick_are build catch_under
      ceil_on cistern_, cloth_donation come_through crust crust_and dangl_from digger_in donation donation_bin
      down_across down_an down_to drain drywall_tip failur_, fall_into flat_to floor_and garag_has get_to go_, got_wrap
      gravel groan_, ground_give h_shut h_unplug hand_pull has_his has_pancak hat head_abov head_stuck head_through
      hill_, hill_slide him_cry him_out him_pin him_talk his_platform hole hole_with is_sink it_free job_on keep_slough
      let log_pile may_jump=yes mechanic_catch miguel_in mud_flat multipl_trap oak_come of_drywall old_cistern on_one
      one_are operator_and operator_in pancak_and pile_roll pin_at plant plant_, platform_drop pool_drain pto_and
      pull_into radiator_and roll_onto roof_onto safe_went see_his sewer sewer_job shift_it shut_th sink_in skier
      slough_, snow snowblower snowblower_and space stack_lean stair_rail still_fall still_wound strand structur_unstabl
      swallow_him tenth tenth_floor th_balcony th_banister th_brick th_cloth th_crust th_flap th_gravel th_mechanic
      th_parking th_slide th_snowblower th_stack th_tenth tide_turn to_break top_one toppl_on tractor_roll turn_,
      wall_collaps wall_crack wall_toppl wall_unstabl was_down washer_dangl well went_over work_loos workman
      workman_and"
    23: "$gas_engine ,_armpit ,_auger ,_bin ,_bury ,_conveyor ,_creak ,_free ,_lockout ,_machin ,_pin ,_reach ,_rescu
      ,_roller ,_silo ,_wall ,_wedg a_bricklayer a_mason a_slab a_steel about_eighty abov_our against_it and_chunk
      and_half are_bend are_hike are_still arm_trap auger_got away_on axl axl_and back_of back_on balcony balcony_abov
      balcony_tear bank_let beam_are board_around brick_, brick_and bricklayer bricklayer_under buckl_and buckl_under
      bulg_, bury_in cant_loosen cant_shift car_come car_has carport_buckl cellar_, chimney_brick cistern climber_stuck
      collaps come_away conveyor_up corn_, cover_to crack_nois dangl_abov deck_pancak demolition demolition_site ditch
      door_come down_insid down_set drywall eighty_foot escalator_, face_come fall_on finger_is floor_give fold_with
      garag_just general glove_got go_kart go_while got_pull granit granit_slab gun_safe half_going half_is has_fall
      have_kill hear_peopl hiker hillsid_come hip_, his_scarf hole_keep hour_in is_between is_dangl is_sag is_shift
      is_somewher it_roll its_fall its_jam its_lying its_shut its_strangl jack_under jam_with just_pancak kart kart_axl
      keep_break keep_pull kill_th lean lean_and ledg_about leg_against leg_and leg_between lift_down loader_and lockout
      lockout_, lying_pipe machin_at main_break make_crack mason_under more_hanging mud_still need_someth not_way
      of_granit oil_and old_well only_his other_half our_fall peopl_insid person_cover person_shoe person_stuck
      picker_and plate_shift porch_roof print print_shop quarry_face reach_him recycl_plant ride_th rock_keep roller_and
      roller_at roof_down roof_on sag_like scaffold scaffold_buckl scaffold_fold scarf_got see_is set_pipe shift_,
      show_, side_fall side_slump side_still sink slab_, slab_at slab_tip sleev_and steel steel_plate still_slide
      still_under store_roof stuck_and stuck_under th_bank th_deck th_demolition th_elevator th_go th_hous th_print
      th_scaffold th_slab th_snow th_top tip tornado tornado_take trap_against trapped_by=structure trench_and
      truck_chang truck_on under_a unplug_it was_ride was_under water_main wedg_, with_person yell_,"
    22: ",_beam ,_canyon ,_cave ,_cliff ,_debri ,_dig ,_dirt ,_elevator ,_five ,_forklift ,_grain ,_jack ,_manhol
      ,_ravin ,_ray ,_rope ,_shaft ,_shut ,_stuck ,_tank ,_tractor ,_trench ,_under a_climber a_crack a_landscaper
      a_party a_tower against and_what are_trickl are_work arm_wrap auger_and backho backho_hit bank_give bank_slough
      barn_fall basement_by beam_, big_overhang blow_down brought build_front bury_under by_hand by_not cant_pull canyon
      canyon_, cave_down ceil_and chest_, chimney_come chunk cliff cliff_, climb_in climber come_in completely_under
      crack_abov crack_and crack_behind crumbl_, cut_drop debri debri_, deck deck_give dig_a dig_out dig_th dig_with
      digger dirt_come ditch_wall domino domino_on down_a drain_pipe driver_and drop_, entranc entranc_and escalator_and
      everybody_on failur fitter fitter_, five_are flap_, fold fold_bleacher foot_up footer footer_and forklift_,
      forklift_driver form_let foundation foundation_wall front_fall gear gear_, get_him got_wound grain_, groan hand_in
      hat_and have_lock hillsid his_boot his_glove his_hard his_picker his_pipe his_sewer hole_fall hole_for hous
      hous_over in_over in_to in_up in_while is_crack its_crack its_pull its_switch jack_, keep_cave landscaper
      landscaper_, layer layer_, leg_wedg lift like_domino loader_operator loft loft_hanging loos lying_drain main
      manhol_, miguel_completely mine_entranc more old_barn old_mine on_person on_pine one_stuck our over_like overhang
      overhang_left pallet_rack parking party_and peopl_on picker_bury pile pin_by pine_, pipe_fitter pipe_layer pit_,
      plumber plumber_was pto_shaft pull_board quak quak_his ray_in recliner_and recycl roar_out rock_are roof_blow
      sand_keep sewer_line shaft_, shore_snap side_keep slough_off stage_roof still_come still_crumbl still_groan
      stuck_, stuck_down stuck_fast stuff_is stuff_still switch_off tear_off th_backho th_bean th_cut th_digger th_fold
      th_footer th_foundation th_hillsid th_loft th_plumber th_quak th_recycl th_rubbl th_shore th_tide th_wall
      there_bad there_more through_on to_him top top_cave tower_lean tractor_, trap_and tree_hit trench_, trickl_down
      try_everyth under_there up_th upstair_is wall_let wall_tip warehous_rack was_work way_with were_pour were_pull
      were_take whole_hous window_washer with_everybody with_peopl wound_in wrap"
    21: ",_can ,_chunk ,_crush ,_hole ,_ledg ,_loos ,_multipl ,_pallet ,_sink ,_waist ,_what a_squeez a_tree and_has
      and_yell arm_pull bank_and barn barn_roof bed_and between_, bleacher_at board boot_, both_holler bulg cell
      come_loos completely conveyor_roller crew_and down_under drain_, drain_and engin_, everyth_and foot_in form
      garag_door give has_him head_out hike_, him_down hire hire_person his_build hous_, is_panick its_stop jam just_his
      leg_break leg_in line_three littl_person load_dock loosen loosen_it machin machin_, manhol mechanic more_keep
      multipl neck_, on_line onto over_where parking_deck peopl person_catch person_diabetic person_were pile_, pin_and
      press reach_, rebar_, scarf shift_and shop_, shut site_, slide someth_to squeez_in structur talk_, th_crew th_form
      th_hire th_log th_pile th_radiator th_rebar th_roof th_sewer th_stage th_upstair three_has through_th tide tip_and
      to_lift trapped_part=body trickl truck_and way wheel_,"
    20: "$fell ,_catch ,_half ,_one ,_press ,_well a_water a_window against_th and_lock and_only bean boot break_up
      cant_reach chang_th crumbl drop fall fall_down fall_off flap garag gas_main give_out h_hit hard_hat hat_, hear
      hike his_bed his_driveway his_free his_hat his_hip his_room hit_th insid insid_, insid_th is_his is_put is_yell
      it_roar job keep_come keep_fall ledg_, leg_is main_and mine not_doing oak off_him operator_, over_him person_hand
      person_leg person_when pine platform radiator rail_and roll_back show slide_in slide_into stage still_hanging
      stop_, stop_it strangl_him stuff switch th_board th_forklift th_load th_mower th_next th_oil th_pipe th_quarry
      th_recliner th_stair to_go top_, trap_in tree two_person unplug up_against up_in wall_of went_through"
    19: "$cold_day $collapsed ,_belt ,_collaps ,_two a_littl about_an air_in been_a bend_, block board_, breath_fine
      can_see collaps_at collaps_on crack_, crush_, dock_, drop_on eighty field_and glove going_to half hand_and
      have_stop have_try hear_person him_both hip his_hair holler_, hous_is hous_with in_at in_thi in_with it_up
      its_still its_up lean_, lift_, like_its move_, mower not_come off_on off_with only_see person_chest person_is
      plate pour_th quarry reach rebar roar rock rope_, safe sag second_floor shore side_of site slip_, somewher
      stuck_on take_out tank_, th_back th_cellar th_engin th_one th_sand th_warehous th_wheel there_been tip_over
      trail_, was_dig washer water=maybe"
    18: "a_gas across_his and_make are_going been_in behind_him bend bottom_of break_, break_in cellar chest_and crew
      diabetic_, down_from fall_, fall_over finger_are flip grab_his hair half_of hanging_off holler it_keep its_got
      load log oil on_it person_climb person_insid ray recliner rib_and ride shed six_, slump_on snap_, stair stair_and
      strangl th_field th_shed th_storm there_and to_come under_th waist waist_, warehous were_in wheel when_th yard_,
      yell"
    17: "$chest ,_about ,_cant ,_still an_old and_talk at_a belt_, can_only cant_lift catch_, chest cloth cover engin
      gym_, hanging hear_it hole_, is_get is_six is_talk it_off its_come its_going lock lying_on on_top person_fall sand
      shoe sink_, squeez stand_, stop_and storm th_air th_barn th_bottom th_gun th_gym th_leg th_second th_store th_yard
      through_to top_of trail what where_th"
    16: "after_th all_h and_all are_come are_pain around_th bottom car_and crush dock driver driveway_, drop_in
      everybody field finger flat gym him_back his_littl in_and it_come left_, next out_a party pit pull_his put_his
      rope set still_going tank th_basement th_driver th_tree there_person truck_, under upstair wall wall_and way_,
      went_in went_into with_it with_not"
    15: "am_at and_take arm_, basement break climb cry_, diabetic driveway fast_, get_th grab him_up his_rib hit_,
      hour_, in_bed kill line_and nois_, one_, out_th person_down rail shop snap still_in store take_his take_th
      th_bathtub th_bed th_garag th_ground th_other th_pool th_porch wall_, water_, wound yard"
    14: "$everyone $saw ,_just a_big a_car and_one asphyxia_heard=yes away bad_, bathtub bed_, belt car_, chang down_th
      everyth fine_, for_his front going_, ground gun hit_a leg_are on_him other person_are pool porch pour room_,
      swallow tear where window"
    13: "$diabetic $fall $gun $poison blow diabetic=yes get_his got_his h_need his_chest in_there injury_any=yes is_awak
      nois not_breath over_his person_went rib slump th_whole turn"
    12: "down_in fast floor_, go h_went his_arm not_, on_a second water=yes"
    11: "$burner $fuel air breathing=no cut gas head_, is_still leg_, need th_car violence=maybe whole"
    10: "$caught arm bad_air=yes electricity=maybe h_were into_th pull roll truck were"
    9: "and_th cant_get floor hand his_hand his_leg in_, off_, on_his"
    8: "$heavy and_there is_in off_th out_, th_floor through violence=yes while_h"
    7: "$floor $height $indoors bed can h_can his_head hit it_not left leg of_him side still stop talk to_th"
    6: "$missile $roadside $stop $structure and_its car him_and injured=yes it_, keep littl neck of_th person_got work"
    5: "$arm $crash $leg a_person an_hour and_it call foot his_foot into lying move old one_of with_his"
    4: "$club $maul $pain_somewhere $speech $thing $vehicle by_th come down down_, get h_are hard head him_, him_on
      his_neck in_a in_th it line only water while"
    3: "$down $exertion $fit_sign $hit $limb $lying $spike ,_a across cant door down_and fine got_him h_cant is_breath
      off one person_, person_at see to"
    2: "$hot_liquid $public_place ,_it ,_person are at_th back_, conscious=no going him hour in on over person_in
      person_was six th_person try went"
  23:
    34: "ingestion overdos overdos_, poison_,"
    33: "cpr_drug_heard=yes ingestion_, narcan overdose_substance=opioid"
    32: "$opioid bottl_of fentanyl opioid_heard=yes person_drink poison"
    31: "$alcohol $drug a_needl a_whole accidental accidental_ingestion alcohol alcohol_, fentanyl_, heroin
      overdose_substance=medicine person_eat take_all"
    30: "$user drink drink_some gummy heroin_, heroin_overdos narcan_, narcan_give needl nod of_tylenol polypharm
      polypharm_, some_of too_much tylenol vodka whole_bottl"
    29: "all_his bottl h_drink intentional intentional_ingestion intoxicat_person littl_round mistak_, narcan_and
      nod_out of_vodka person_overdos person_pill person_swallow pill_, pod_, round_battery sleep_pill take_pill"
    28: ",_narcan ,_poison a_bottl and_some antifreez antifreez_, berry dying dying_, eat_a foil gummy_and intoxicat
      is_dying is_nod mistak morphin mushroom overdose_slow_killer=yes person_take pill_box remot_, th_remot tooth_and
      vodka_and way_too"
    27: "a_note abus abus_, alcohol_intoxication are_, battery_from berry_off both_violently by_mistak choke_battery=yes
      day_worth dope drug drug_reaction eat ey_open got_into grind_his h_eat handful handl_of heart_pill his_awak
      influenc influenc_, intoxication intoxication_, is_blue is_grind medication most most_of needl_, needl_by
      overdose_substance=antidepressant perc person_medication pill pledg pupil remot substanc substanc_abus swallow
      swallow_a swallow_th th_influenc violently were_th worth worth_, xanax"
    26: "a_bunch a_handl a_soda are_miss baby_swallow been_huff breathing=ineffective bunch bunch_of cant_keep did_a
      drink_th drowsy drunk_, eat_some edibl edibl_, fireball foil_and have_narcan heart_medication his_morphin
      his_sleep ingestion_0 keep_his liquid methadon mind_, miss_, note of_fireball of_those organizer patch_on pod
      powder powder_on shot_of soda_bottl swig take_someth those three_, tiki tiki_torch to_drink two_narcan up_swing
      vodka_,"
    25: "$poison ,_mayb 0_st a_breakup a_cup a_handful a_laundry accidentally amitriptylin amitriptylin_, and_swallow
      bag_of baggi barely_breath battery battery_out been_smoke blue_and bottl_, bought browni button_battery by_him
      cabinet_, dealer did_like dose doubl drink_a drink_and drink_from drowsy_, eat_kinda eat_two empty empty_bottl
      floor_with fridg_, give_, grind h_did h_seem h_snort h_take had_most had_way handful_of handl has_three
      his_amitriptylin his_mind his_pill his_tooth is_snore is_vomit laundry_pod magnet_, medication_, meth meth_for
      mind molly molly_and morphin_, morphin_and much nod_off now_awak of_toothpast one_drink one_narcan
      overdos_fentanyl overdose_intent=self_harm own_vomit oxycodon pain_patch patch pill_on possibl_overdos
      psych_harm=overdose rat smoke_that snore snort some_antifreez some_mushroom swallow_two take_his that_had
      toothpast_, two_magnet tylenol_about vitamin whole_day xanax_on"
    24: "$hardly ,_approx ,_drowsy ,_fake a_bag a_gatorad a_swig am_sorry and_take antidepressant are_tiny awak_and
      barely bottl_in burning_up chang_his cup did dope_in drink_, drink_most drunk fake gatorad_bottl give_his h_give
      have_chang his_pupil his_restroom huff is_play is_three kind much_to nod_, note_, nurs_give of_heroin old_got
      organizer_, oxy oxy_, person_nod pill_organizer play_, pledg_drink plus pupil_, pupil_are relaps relaps_, shot_for
      snore_and snoring=yes some_berry some_xanax stuff swallow_one syring syring_, take_a take_too these_person think_h
      three_of two_of vape violently_ill was_antifreez whiskey whole with_foil"
    23: "a_straw ago_, and_cry are_both baby_been bag baggi_when bait bait_behind benadryl benadryl_, bench_with blue
      box box_and breakup breakup_, chew_some cleaner_from cold_in doubl_up drink_oven drink_way duster_and far_,
      fentanyl_h find_him fridg fuel_, gatorad give h_pick h_siphon hardly_breath head_up his_two how_many huff_duster
      ill_, is_barely is_hardly juic_, leav_off loud_and many mouthful_, much_and not_wake of_person of_pill of_rehab
      okay_so oleander oleander_, overdose_substance=caustic overdose_substance=stimulant person_did person_heart
      person_smoke powder_, rat_bait reaction_, rehab rehab_and restroom self_harm=yes shot_up siphon siphon_gas
      slap_him sleepy_, snore_, so_far soda some_leav stuff_and take_extra take_fentanyl take_some take_way th_baggi
      th_bottl th_edibl th_fridg th_oleander th_tiki there_white those_blue tiny toothpast torch torch_fuel two_year
      unresponsiv_, vomit_, white_powder wobbly"
    22: "$agonal $medicine ,_asymptomatic 0_sertralin 0_tylenol a_vape a_zombi accidental_doubl advil_for air_freshener
      alley_with an_empty an_overdos and_barely and_night approx approx_0 are_pot asymptomatic asymptomatic_, baby_eat
      baby_th bathroom battery_ingestion been_doing been_mix been_suck birthday blade_out bought_what browni_not browny
      browny_, bush_out cabinet cant_hold cant_stand cant_wake chew_on concert_and cough_medication cup_, dishwasher
      dishwasher_liquid dishwasher_thing dog_seizur doing_meth dopey dose_metoprolol doubl_dose doubl_his dozen_shot
      drop_acid drunk_h eat_berry eat_three everyth_in extra far fentanyl_overdos fireball_and for_his freshener
      freshener_refill from_a fuel get_high gummy_vitamin h_bought h_doubl h_slap h_swallow h_thought had_one hedg_,
      him_narcan him_with his_0 his_browny his_night his_own hour_ago in_air is_finish is_out is_swallow is_terrify
      is_unresponsiv it_was its_heroin its_paracetamol juic liquid_, magnet mayb mayb_three mcdonald mcdonald_bathroom
      medication_by medication_cabinet medication_instead medication_to mine_, much_of narcan_x needl_besid night_pill
      night_together of_cough of_mine one_a one_vomit only_gasp overdos_in own paracetamol paracetamol_, perc_and
      person_morphin person_used pill_by pill_twice pot_browni pot_browny school_hit seem seizur_pill sertralin
      sertralin_, shed_and sleep_medication slow_, smoke snort_someth so_drunk some_are someth_at sorry_, spoon straw
      suck_on swallow_everyth synthetic synthetic_stuff take_it take_twelv teaspoon teaspoon_, terrify_and th_gummy
      th_littl th_mcdonald that_synthetic there_bottl there_foil those_dishwasher those_gummy those_littl thought
      thought_were turning_blue=yes twelv_advil twenty tylenol_, tylenol_an used_fentanyl used_heroin vape_and vape_juic
      vitamin_and vitamin_with vomit_and were_his were_perc what_h whole_gummy whole_teaspoon with_iron zombi zombi_,"
    21: "$blue ,_about ,_accidentally ,_battery ,_dose ,_heroin ,_medication ,_mistak ,_patch ,_pill ,_pinpoint ,_pod
      ,_rr ,_slow ,_snore 0_narcan a_goodby a_mouthful a_percocet a_pledg about_an about_two accidentally_,
      accidentally_take advil after_a already_give and_cant and_cook and_groggy and_thing and_white antidepressant_,
      antidepressant_with are_crawl aspirin_for assault_kind=beaten at_person bathroom_overdos bathroom_with been_make
      been_take belt_round berry_, besid_him birthday_and bite_into both_apneic bottl_empty bottl_that box_is chug
      chug_a cigarett_and cook_him crawl_on cutter_on dealer_here did_eight did_twenty difficulty_with dope_all dose_,
      drink_bleach drink_paint drink_sinc duster eat_rat eight_shot empty_and extra_aspirin f_suspect felt_, fent fent_,
      fentanyl_patch fifteen_shot fireball_in foil_in for_dinner gas_and gasp get_limp give_him goodby_text got_narcan
      gurgl_snore h_accidentally h_argu h_chew h_find h_narcan h_sent h_smoke h_use h_wash had_difficulty had_weed
      half_gone handl_and him_awak his_birthday his_fentanyl his_methadon his_mirror his_name his_seroquel his_vitamin
      his_waistband his_xanax his_zoloft huff_th ill in_vehicl iron_pill is_boiling is_get is_giggl is_really is_slump
      jaw_going just_one keep_him keep_nod keyboard keyboard_spray killer_in kinda_of lighter_in like_fifteen
      like_saucer like_twenty lot_to loud make_to methadon_out metoprolol metoprolol_, mirror_and mix_up month_of much_,
      much_benadryl mushroom_and mushroom_for name_, narcan_already narcan_in narcan_wake of_antidepressant of_iron
      of_rum off_stand on_fent on_top one_shot only_had opiat opiat_overdos other_person overdos_and overdos_would
      own_sick oxycodon_overdos paint_thinner park_bathroom party_with perc_0 percocet percocet_and person_forgot
      person_now person_snort person_suboxon pick_mushroom pick_some piec_in pill_and pill_think pill_too pinpoint
      pinpoint_pupil pledg_has pot pupil_like purpl_stuff purpos_h reaction really_drowsy really_slowly really_wobbly rr
      rr_0 rum rum_and s_and saucer saucer_and seem_fine seroquel seroquel_after sink_think sleep sleepy slowly_and
      snort_what some_molly some_more some_windshield sorry st st_and stairwell_with stand_, strip_in stuff_on
      stuff_under suboxon suboxon_strip sud sud_, suspect suspect_fentanyl suspect_oxycodon swig_out take_, talk_right
      terrify text_and th_bench th_dealer th_keyboard th_rat th_vape that_purpl then_some there_four there_pill
      there_powder thing_are thinner_by thirty_in three_perc to_chug to_wake too_and tooth top_and twenty_one
      tylenol_after use_fentanyl using_dope very_dopey violently_sick vomit_sud wake_him was_chew was_juic washer_fluid
      weed were_candy were_thirty windshield_washer wine_and with_heroin with_pupil with_two with_wine word_and
      would_had would_on zoloft zoloft_,"
    20: ",_addict ,_agonal ,_bag ,_baggi ,_breath ,_browni ,_cabinet ,_childproof ,_count ,_dealer ,_drug ,_edibl
      ,_festival ,_foil ,_gummy ,_inject ,_label ,_mg ,_milligram ,_morn ,_mushroom ,_nod ,_organizer ,_pharmacy ,_pipe
      ,_powder ,_rave ,_relaps ,_sober ,_spoon ,_swig ,_syring ,_unresponsiv ,_user ,_vodka 0_down 0_stuff a_blade
      a_doorway a_dozen a_freshman a_lighter a_saw a_shot a_syring a_year almost_a am_awful ambien ambien_and and_empty
      and_only and_paranoid and_sugar and_think and_vomit and_whiskey appl_juic are_drool at_school awful_drowsy baggi_,
      barely_know bathroom_floor been_crush belt_on bench bleach_, blood_pressur body_and booth_with bottl_all bottl_by
      bottl_on bought_pill breath_real breath_slow browni_, candy candy_today cant_shake cant_sit chew childproof
      childproof_, codein codein_syrup confus_person crush_his cup_that day_for dealer_, dog_snap dollar dollar_store
      done_someth dopey_h dot_, drink_almost drink_codein drug_, earlier_h fade fade_, fake_oxy fentanyl_and fentanyl_in
      fetty fetty_and fight_with finish foam_and foil_, freshman freshman_had furnitur_at give_one got_one
      grape_benadryl gummy_, h_chang h_relaps had_bleach had_fentanyl handful_, hardly have_find here_say high_, him_th
      his_antidepressant his_body his_confus his_oxy his_oxycodon his_pain his_roomat his_vicodin his_vomit hospic_left
      how hydrocodon hydrocodon_sinc inject inject_, into_person iron is_awak is_burning is_foam is_gray is_very its_way
      janitor_drink just_want k k_0 keep_fade kinda_snore knee_surgery label label_, laundry left_liquid like_candy
      like_onc liquid_morphin many_are many_h mayb_one methadon_and mid mid_sentenc milligram milligram_, mine monday
      monday_and morphin_has mushroom_, name not_happen not_mean note_and of_ambien of_dope of_meth of_someth
      of_tramadol of_treatment off_mid off_snapchat old_eat old_was on_fentanyl on_methadon onc onc_every one_or
      oven_cleaner overdos_on own_, oxycodon_twice park_behind patch_plus person_bought person_had person_new
      person_weed pick pill_off pill_plus plus_alcohol plus_his polic_, polypharm_overdos pressur_one pressur_pill
      put_in rave rave_, refill_, restroom_, rig rig_are roomat roomat_drink saw_snore say_earlier slap slow slowly
      slump slump_between slump_in smoke_fentanyl snapchat snapchat_, snore_away snore_really so_dopey sober sober_,
      some_fentanyl some_fetty some_powder some_tiki someth_, someth_and someth_silly someth_was spoon_, stand_or
      stronger stronger_than sugar_pill swig_, syrup_and take_an take_molly th_alley th_bathroom th_dollar th_grape
      th_hydrocodon th_medication th_plug th_rig th_sink th_spoon that_k them_pass there_vomit there_were those_button
      throat_burning throw_furnitur tiny_dot to_, to_voic together_, torch_oil tramadol tramadol_with unknown_pill
      unresponsiv up_dope used user_, vicodin vicodin_like vomit_everywher waistband_, was_appl was_fentanyl was_in way
      way_stronger weed_gummy weed_killer were_drink whiskey_, whiskey_and white_stuff who_h who_reach whole_handl
      whole_pot with_blue with_narcan with_whiskey wobbly_, xanax_,"
    19: "$caustic $unsteady ,_alcohol ,_bottl ,_clean ,_cleaner ,_doubl ,_drink ,_empty ,_high ,_miss ,_monday ,_party
      ,_pupil ,_really ,_respond ,_shot 0_s a_cigarett a_month a_water acid_and addict addict_, air_every alley already
      already_and am_park am_worry and_those and_tuesday and_twitch are_gray argu_, baby_bite barely_awak bathroom_,
      been_doubl been_using bench_is besid birthday_today bleach blue_around blue_lip blue_m blue_thirty booth bus_bench
      button cap_off chang cleaner climb_up concert control_say count_, counter_to cry_, dilaudid dilaudid_for doubl_,
      dozen drowsy_and ear_ring earlier eat_his every_littl extra_methadon fake_perc festival festival_, find find_his
      finish_a finish_th fluid_, fold_in for_day forgot_h forty_of fourteen_shot gasp_mayb get_him get_really get_sleepy
      giggl giggl_and going_sideway got_out gulp_air gummy_not h_finish h_gasp h_mumbl h_nod h_shout had_some half_nod
      hammer_at heroin_next him_so him_to his_glass his_one his_pledg his_too hit_him in_an in_person is_fold is_had
      is_half is_pass is_unconscious is_wobbly it_again it_away it_scare its_blood janitor just_got killer kind_,
      kind_and like_fourteen line_of littl_while make_sens marijuana marijuana_kind mayb_an mayb_twice medication_mostly
      meth_and methadon_, mg mg_, miss month_supply mostly_, mouthful mumbl_if mushroom_h new_pain norco norco_and
      not_call now_one of_that oil_, on_at on_dilaudid on_monday on_purpos only_gulp open_, open_or organizer_open
      out_back out_cold out_in pass_out patch_, perc_, person_blood person_gummy person_slump person_so person_were
      pick_in pill_after play poison_control poison_kind purpos put_someth rat_poison really_hard refill respond_to
      right_, room_going round s scare_him seem_okay sent_him shot shout_, slump_on smoke_a smoke_meth smoke_some
      snore_loud snort_half so_drowsy some_sleep st_birthday straw_, straw_and supply_, surgery_and swig_from swing
      swing_, swing_and syrup take_0 th_booth th_bush th_cap th_concert th_fentanyl th_foil th_hedg th_janitor
      th_marijuana th_month th_norco th_poison th_polic th_shed th_two there_an think_someth thirty thirty_, thought_h
      thought_was tiny_and to_make together top_, treatment_, truck_bed tuesday_are twice_a twice_by tylenol_and
      unconscious_on user waistband wash_down water_bottl were_eat while_, windshield wobbly_and worry_,"
    18: "$everyone $overheated ,_alert ,_park ,_swallow ,_unknown a_fight a_gurgl a_tent about_forty about_twenty
      after_h again_and agonal agonal_breath and_again and_burning apneic apneic_, argu at_onc away_and been_drink belt
      bleach_in boiling_, burning bush candy_, cigarett clean_, cleaner_, come_close dinner_and dopey_, dot down_a
      feel_fine furnitur gasp_every gasp_onc give_th glass_, gone_, goodby gray gray_and h_already h_wish had_three
      heart heart_and heart_going hedg his_lithium his_side iron_, is_five is_kinda is_like is_wave just_find just_told
      know_his leav lighter lip lip_are lithium_, littl_gasp m_0 min_ago mix more_and needl_and noon_and not_breath
      onc_and or_cant out_on park patients=2.0 person_doubl plug_in pressur_medication purs_and reach_in real_slow
      really_loud really_sleepy respond restroom_with ring_and shake_his shed shot_and snort_, some spoon_and spray_,
      supply take_three tent_, th_box th_cancer th_dishwasher th_lip there_only thi_person think_th three_day to_bed
      to_sleep top treatment twenty_, twenty_second up_on very very_sleepy voic_, wake_, want_to was_put what wine wish
      wish_h worry would"
    17: "$facility $heart ,_smoke ,_so ,_suspect ,_take 0_f a_belt a_box a_word a_young am_by and_sleepy and_snore
      and_throw appl are_say baby_had bag_, battery_, behind_th blue_, box_, box_cutter breath_like cant_say cap
      car_with cold cook cutter did_some empty_, every_twenty feel_okay fifteen five_, fluid forgot gasp_now h_hit h_mix
      h_shot half has_him have_done have_slap high him_a him_are his_belt his_heart his_purs his_room in_half is_cold
      is_pull lap_, lithium m_, mirror mostly not_respond often_, okay old_, onc_in one_, one_and only_a or_two oven
      paranoid_and party pass person_and person_h person_just person_say person_who pharmacy_, pipe_, possibl purs
      put_him rehab_, say_not sick_, silly_, sinc_his sinc_noon sink snap_at stairwell tabl_and th_nurs th_stairwell
      these thing_, twice twitch_, use usual_, washer wave_a white wood_and yo_person young young_person"
    16: ",_awak ,_both a_heart a_line a_littl acid alert_, almost and_blue and_make and_one and_out and_shake are_blue
      are_gone aspirin away baby_got body boiling breathing=no burning_and bus_, by_himself cancer_and cant_talk
      cold_and color_change=yes control count doorway_, every f_, fine_, foam four_and going_and groggy groggy_, gulp
      gurgl h_climb h_only h_see half_of hard_to his_lap his_lip his_word in_it instead instead_of is_choke it_on
      lip_and littl_one noon not_have not_open now_his now_there of_one of_them oil paint park_, person_drop person_put
      person_shot pharmacy polic pressur psych_suicidal=yes pull_a round_his say_call sentenc sentenc_, shake_him silly
      sleep_, slow_and slur_and stair_, stand_up still_out strip suck surgery swallow_, text th_bus th_other th_park
      th_party th_wood than_usual them thing thought_it to_get twelv twenty_minut twitch unconscious up_his using
      vehicl_, want who_come word"
    15: "$fuel $responder ,_blood ,_cant ,_like ,_say 0_yo a_hammer around_th back_from bad_air=maybe bed_, been_in bus
      call_h close_, come_up crawl dinner doorway drop_his eat_, every_so everywher_, fainted=yes feel_his for_three
      fourteen grape gray_, h_drop h_roll hand_and him_breath him_h him_over his_dog his_ey his_mouth hold_his into_his
      lap limp_and lip_, make_a morn_and night not_, often on_and other paranoid party_, person_off plug ring roll_him
      s_, see_th sens sens_, sent shout side_, sideway_, sink_, so_often some_person someth_in tent th_stair th_tabl
      think_it thinner to_die today_and tuesday twice_, unconscious_and usual violence=maybe wake_his wake_up where_h
      yo"
    14: "$blade $collapsed $saw ,_just ,_on ,_still 0_min a_lot a_while air alert and_two are_on away_, bathtub_and
      bed_and between_th blade cant_feel come_back counter crush day_and dog done drool_and ear eight everyth everywher
      fight fold forty get_it glass going_, h_would hammer his_ear his_jaw hit_a hour_and is_slur is_two min minut_ago
      mouth mouth_and mumbl off_in on_one out_with person_has pipe real saw scare school shot_, sick sideway sit_up
      smoke_, speech_trouble=yes stair step_, store_, th_counter th_dog th_step think_, today today_, toilet_and told
      told_him top_of two_, two_hour unknown violence=yes vomit wash wood word_, x_0"
    13: "$eye 0_year a_piec alert=no arm_and awful been_on blood breath_and cancer car_and choke_on clean conscious=no
      die_, difficulty doing drool drop ey felt fire=maybe floor_and h_, h_put h_want has_been him_up hospic into_a is_a
      is_lying is_make is_only jaw know lying_in month mouth_, new next_to nurs of_it person_pass person_with piec purpl
      say_it second_, see_him slur snap spray store th_bed th_room th_truck than think_his too up_in voic wall_, was_a
      where x"
    12: "$saw_tool $swallow a_minut all_day and_then at_him awak back_and bite_animal=pet breath_, cant_see car_, climb
      close confus cough death_raised=yes die down_in for_th gas got_th h_come had_his himself_, his_car his_knee
      in_vehicle=yes is_breath is_cough its_his limp middl_of minut more not_come not_know not_puls now_and off_his
      person_come reach room_, tabl th_bathtub th_middl th_whole to_him vehicl wave"
    11: "$burner $clinician $shaking $sugar all_over animal=maybe arm_, bathtub between bite choke cough_, day_, ey_,
      his_throat if if_h knee lot middl minut_, of_a second sugar take th_toilet th_wall then throat throw toilet"
    10: "$fumes $unconscious awak_, child=yes cpr_air_heard=yes next really shake th_baby water=yes"
    9: "$muddled ,_there ago and_not baby breath electricity=maybe head_, himself is_been were"
    8: "$meal day one_of think three under_th year_old"
    7: "$cant_breathe $hot $hot_thing $sedated an_hour both h_think h_were in_a littl make of_his only someth stand who"
    6: "$club $down $small_thing $woozy had him_in open person_been wake with_a"
    5: "$fit_sign $food $too_many after and_now bed cry f fine floor flu_breath_heard=yes h_are h_keep hour keep kinda m
      off_th old or person_on"
    4: "$animal $chilled $hot_liquid $pale $speech about again and_there h_feel hard hit into into_th now_h of_him one
      out_and put so th_car th_person there_a two under year"
    3: "$afar $blood $lying $sport ,_and 0_m and_a been behind by him_and his_arm his_head of of_th on_his out_of
      person_in say_h th_floor that up_, up_and with_his"
    2: "$cold $face $floor $lively $public_place ,_0 ,_a ,_it ,_person 0_, 0_person all cant five from_th h_cant h_had
      h_not had_a him him_, in_, in_his is_0 is_not over_, person_got there while with"
  24:
    37: "labor_, obstetric"
    36: "baby_coming=head labor late_pregnancy=yes"
    35: "0_week baby_coming=born childbirth childbirth_, contraction miscarriag pregnancy_waters=yes
      pregnancy_weeks=from_37 push_, water_break"
    34: "miscarriag_, pregnancy_pains=waves pregnancy_push=yes pregnancy_weeks=under_13 to_push"
    33: "and_bleed baby_come g_0 his_water obstetric_, person_water pregnancy pregnancy_,"
    32: "$pregnant 0_p am_eight apart baby_just birth in_labor just_delivered=yes maternity maternity_, minut_apart
      not_cry p p_0 pregnancy_weeks=from_28 th_head water_just"
    31: "a_baby activ_labor apart_, contraction_are deliver due f_0 foot_come give_birth hanging_out midwif not_felt
      obstetric_emergency pain_are pregnant=yes soak_pad someth_like th_cord there_someth week_, week_and"
    30: "a_foot am_bleed am_only am_soak baby_, baby_deliver break_and come_h deliver_, delivery_, g has_to
      heavy_vaginal imminent imminent_delivery just_break month_and obstetric_labor pregnant push see_th still_attach
      th_midwif week week_contraction"
    29: "am_ten and_passing attach bleed_source=vagina come_, contraction_, cord_still cramp_and due_next first_baby
      four_in is_push miscarriag_0 next_week pad passing_clot possibl_miscarriag postpartum postpartum_hemorrhag
      pregnant_abdominal ten_week twin two_minut vaginal vaginal_bleed was_pregnant"
    28: ",_rom 0_0 and_cramp apart_and attach_, baby_in bad_cramp birth_, cervix contraction_q cord cord_, eleven_week
      gush his_bedroom his_third just_deliver just_had miscarry miscarry_, not_due of_each out_first pad_,
      person_contraction pregnancy_risk=previa pregnant_, pregnant_and q q_0 rom rom_, some_blood someth_hanging term
      term_, third_, third_baby three_minut twin_and water_went week_pregnant went_and"
    27: ",_baby ,_contraction ,_due ,_first ,_heavy a_gush a_pool afterbirth afterbirth_not along_and am_cramp am_seven
      an_uber are_two baby_fine baby_not baby_on bleed_, bleed_and clot_, cord_hanging cramp do_about early_, eight_week
      fluid need_to nine_month only_0 pad_and placenta pool_of pregnancy_weeks=from_13 run_down th_afterbirth
      th_contraction th_hospital third tighten uber uber_driver water_all week_along with_twin"
    26: "a_rope am_have baby_here baby_now bathroom_scream bear_down birth_at born can_see chang_room clot come_and
      constant constant_pain cramp_, eight eight_month fluid_run full_term got_constant h_deliver head_is it_to its_come
      its_green just_come leak_, not_fetal not_going passing see_hair seven someth_come someth_there there_fluid
      there_so to_bear top_of twin_, water_have"
    25: ",_childbirth ,_term ,_third a_miscarriag a_newborn abdominal_gone about_eleven about_th activ all_four am_about
      am_an am_his am_three am_twelv and_someth are_a baby_is bathroom_floor big_clot bleed blood_run both_seem break c
      c_section contraction_0 contraction_every cord_on deliver_on due_friday early eleven emergency_, every_ten
      gone_rock h_both have_bad have_it head_, heavy_bleeding=yes is_bearing its_bright lose_it midwif_not min_apart
      month newborn_in not_even not_kick not_th now_on obstetric_0 old_primip pain_on pass_someth person_due person_nine
      primip primip_, right_on rock_hard rope_hanging rope_is second_baby section seven_month start_bleed th_bathroom
      th_pain th_restroom there_some there_water twelv_week water_everywher week_with yo_, yo_g"
    24: ",_abdominal ,_cramp ,_g 0_min a_drag ago_at along am_due and_grunt another_and april april_and are_about
      are_come are_have are_not at_home baby_six back_seat bathroom been_have birth_and birth_two blood_when born_in
      break_an cereal_aisl cervix_and close_together come_every come_now come_one cry_, delivery do_h drag_pain
      each_other every_two first first_, fourth_, green_, had_him have_twin hemorrhag hemorrhag_, his_cervix his_fourth
      his_second history_previa home_birth hospital_, in_april it_now known_previa midwif_say min minut month_pregnant
      movement movement_, much_english next_month not_water now_in of_another on_all on_top one_on person_give
      placenta_not poop_and pregnancy_risk=multiple scream_and shoulder_of soak terribl_headach th_cereal th_placenta
      these_wave three_month till_next to_poop wave_across what_do"
    23: ",_age ,_apart ,_in ,_known ,_labor ,_pregnancy ,_second ,_trimester ,_want ,_what a_home a_stitch age_0 am_lose
      and_move are_close are_four are_right are_swell b_pregnant back_cramp been_born big_gush blood_, break_,
      by_himself contraction_sinc cow_and cramp_in day_ago deliver_eight deliver_twenty dishwasher_make down_his due_,
      eclampsia_signs=yes eight_day every_0 floor_, fluid_and fourteen_week gush_, gush_and gush_of h_do h_has had_it
      have_contraction have_really have_start hospital into_labor is_cry is_give is_holler is_miscarry is_out is_soak
      is_squat just_pass labor_and labor_at like_golf lose_kinda of_fluid other_and passing_some person_miscarry
      person_two pink_and pregnant_with restroom_with say_th seat_and see_it seem_okay seven_week shoulder_are so_much
      squat squat_by stitch_in terribl_abdominal th_shoulder there_blood tighten_, top trimester trimester_, two_week
      what_to"
    22: ",_between ,_birth ,_born ,_by ,_cervix ,_cord ,_crown ,_dilat ,_doula ,_early ,_gush ,_leak ,_midwif
      ,_miscarriag ,_placenta ,_prematur ,_push ,_tissu ,_twin ,_ultrasound 0_minut a_c a_freight a_loop a_moo
      abdominal_hard about_him after_pad ago_and am_four am_passing am_pregnant an_awful and_baby and_sparkly are_in
      are_snow attach_and baby_both baby_by baby_coming=breech baby_coming=cord baby_out baby_ten bathroom_just bedroom
      bedroom_, bleed_a both_pink car_0 cereal cervix_, clot_like come_much come_out cord_or cramp_on crown crown_,
      deliver_in dilat dilat_, do doula doula_, driver_, each english_, every every_five every_three feel_th first_and
      freight freight_train get_pale get_tighten go_to gone_and got_terribl h_wipe hair_, hand_are hanging happen_to
      hard_and have_pull have_th head_come heavy his_garag home_an is_blue is_due is_full is_have is_scream its_him
      its_his its_too just_felt knee_make left_a limp_, loop loop_of march_, midwif_, minut_, minut_and monday_, moo
      moo_nois much much_blood much_faster much_pressur nearly_full nine nois_like not_here not_move not_of not_ride
      not_speak of_blood of_cord on_one pad_after pain_every person_left pink placenta_, pop_and prematur prematur_,
      restroom rope say_someth section_monday shell shell_, side_and someth_leak sparkly_vision swell_, term_with
      th_shell third_and tighten_every together_, toilet_, ultrasound ultrasound_, was_suppos wash_lot worry_about"
    21: ",_deliver ,_every ,_minut ,_nurs ,_pad ,_pain ,_week 0_yo a_cord a_cow a_nois about_three aisl_and already_left
      am_dizzy am_five and_abdominal and_cry and_limp are_hit bad_headach bearing bearing_down blood_and blue_and born_,
      bump_, cant_b do_, floor_and four_month friday_and golf_ball gone_into got_pain got_stab grunt_, h_need had_th
      has_awful his_baby holler_, home_thi hour_away in_vehicle=yes is_eleven is_faint it_on keep_get kick_, kinda_blood
      laundromat_, midwif_already min_, one_side park_at person_about poop pound_head pregnancy_weeks=from_20 pressur_,
      section_, six_day six_week sparkly spot_and stab_pain th_chang th_toilet to_do together toilet too_early want_to
      water_long_heard=yes wipe_, yo"
    20: ",_big ,_bleed ,_dizzy ,_kick ,_pressur 0_f 0_year a_pound abdominal_cramp abdominal_pain age all_day
      all_evening and_fine and_in and_pain are_stuck away_and awful_cramp baby_been ball_, bathroom_and blood car_wash
      emergency english evening_and faint_, faster faster_than five_month fluid_, for_, four_minut fourth get_these
      green have_gone headach_and his_first hit_like hour_ago is_fourteen is_limp is_lose is_seven is_swell
      kitchen_floor laundromat minut_with month_, newborn next not_come on_, or_not other_, person_just possibl
      pull_over really_bad scream seat seem shop_and shoulder sinc_yesterday suppos suppos_to terribl th_laundromat
      than_his there_was think_h tissu tissu_, to_have train_, two_hour vision_and with_big yet yet_,"
    19: ",_park ,_water a_pad a_pop about_six all_down am_worry and_nearly awful awful_pain bedroom_floor
      belly_blood=yes break_in bright bright_red car_, come_right deliver_a drive_, evening everywher_, feel_faint
      fine_, foster foster_person fourteen friday give golf grunt hall_, have_a have_pain his_foster holler home_and
      in_march is_nine is_pink just_now known last_year leak leg_, limp lose lot_, min_ago need noon_and not_a old_has
      or_what pad_every pain_and person_drive person_think pregnancy_weeks=from_24 scream_that see_a see_spot
      shoulder_pain sinc_noon snow_in soak_a someth_in still_come still_on stitch ten_day ten_minut th_dishwasher th_top
      twelv up_in what wipe year_, yesterday_,"
    18: "$belly ,_head 0_month a_lot a_sharp a_terribl abdominal aisl all_over am_call and_feel and_get and_see are_on
      bathtub_, call_for can_feel car_and day_and dishwasher dizzy_, everywher faint felt_a five_minut foot_, h_stood
      h_wake had_his have_his his_shoulder is_come its_all its_run just_went lot march noon now_there nurs_, of_0 other
      person_have shake_all swell th_shop till twenty_minut want was_a what_happen worry"
    17: ",_history a_minut across_his am_0 baby ball bathroom_, blue bump chang full garag_, hair himself_, his_0
      his_back is_hanging its_not its_still its_th last_week make_a monday nois okay_, over_th person_gone rock seat_,
      second sharp_pain stood stood_up stuck_, th_hall th_kitchen toilet_and vision"
    16: "$side ago_, am_get between_his dizzy face_is for_two h_give h_see h_want hall happen have_an him_h him_now
      kitchen nearly not_pain okay out_in pain_all pale_, pressur pull_into room_, sharp shop shoulder_, spot th_baby
      that_h these think_his think_its to_go train turning_blue=yes wake_up wave yesterday"
    15: "$blue $swollen a_big already am_in and_just another are_still close cry_and drag driver eclampsia_heard=yes
      got_not head_and headach here_, his_abdominal history in_it is_just is_shake left_, leg_and minut_ago pop pound
      red_, second_, shower_, th_bathtub there_not twenty wash water went_in"
    14: "$blood $overheated $poison a_bad allergy_skin=yes b back_and bathtub felt himself his_littl into_a morn_and
      move_, nois_, not_stop pale say_its snow still_in th_back th_shower than water_,"
    13: "$agonal $rash abdominal_, away between chest_and feel_like garag his_face his_knee kick like_h littl_person
      not_, nurs park pass person_say seizure_ended=yes shower to_him"
    12: "$clinician $everyone a_car knee person_and red shake stuck thi_morn"
    11: "$cold_day $hot_liquid ago and_there color_change=yes fainted=yes floor h_say someth"
    10: "$current bad_air=maybe cry h_had hard person_0 ten traffic=maybe"
    9: "$shaking $water day h_can had_a head his_chest not_breath pain pain_, see th_car th_floor"
    8: "$chest $pain breathing=no can chest down_and fine four h_are home like_a only or say_h"
    7: "$floor 0_and adult=yes and_say bad big f foot h_just his_leg out_, six some"
    6: "about am five h_am had last"
    5: "$hurt $roadside $useless both come drive is_on left not_know person_in think year_old"
    4: "$down $number $pain_somewhere ,_a ,_its an_hour and_th car h_not h_think have_got him_on his_hand hour in_a just
      make over_, run side three"
    3: "$leg $small_thing $squeeze ,_0 all and_its are h_feel h_keep hand has have here is_not it_not leg pull really
      say sinc still there_, to_th year"
    2: "$amount $fit_sign $indoors $lively $too_many $vehicle ,_not ,_th across back gone got_a in_th is_0 kinda like
      old party=first start there there_a too two"
  25:
    37: "psychiatric psychiatric_,"
    36: "suicidal"
    34: "psych_suicidal=yes psychiatric_evaluation"
    33: "plan"
    32: "evaluation_, hallucinat hallucinat_, may_jump=yes paranoid plan_, suicid suicidal_with with_plan"
    31: "anymor behavior behavior_, behavioral evaluation kill_himself mental not_sleep off_medication paranoid_,
      psych_harm=neck psych_intent=yes self_harm=yes to_kill"
    30: ",_paranoid aliv anxiety anxiety_, anymor_, b_aliv bipolar calm hang_himself himself_, mental_person not_weapon
      panic panic_attack psychiatric_person razor suicid_, think_about wrong_side"
    29: "$self_harm aliv_anymor attempt breakdown breakdown_, crisi crisi_, depress flashback himself
      history_schizophrenia is_hear jump_, jumper jumper_, keep_think meltdown not_trust not_want overpass poison_him
      sob suicidal_person threaten_suicid to_b to_hang veteran"
    28: ",_off ,_scream a_razor abnormal_behavior autistic b_better b_here barricad behavioral_emergency better_off
      cant_calm do_it end_it flashback_, going_to goodby h_want h_will h_wish hang hear_voic himself_in his_medication
      in_crisi is_sorry leg_over medication_, meltdown_, not_him not_violent off_not pain_himself paranoid_and
      person_hanging rail_on razor_and scream_at shotgun suicidal_0 talk_to text_him th_overpass th_voic threaten will
      wish wish_h"
    27: ",_cooperativ ,_hallucinat a_plan and_that attempt_, b bipolar_, bipolar_and call_person calm_,
      combativ_psychiatric convinc cut_his food_poison gun_in hanged hanged_himself harm harm_, himself_harm his_lap
      ideation ideation_, in_five is_going kill line_up medication medication_and not_deep not_done overpass_rail
      person_hang person_lock person_off pill_line poison_and ptsd rope suicid_attempt suicidal_ideation to_jump
      tonight_, voic voic_, want_to"
    26: ",_pace ,_suicidal a_hammer a_hospital a_meltdown a_panic a_rope a_veteran agitat and_sob and_think any_,
      been_really bite_himself cut_him do_thing fired_today five_day got_fired h_cut h_would have_cut health
      health_crisi here_anymor himself_with hyperventilat hyperventilat_and in_day is_punch lap lithium mental_health
      not_left person_post person_told post_that preach preach_at rail razor_, say_th scare_h sky_, suddenly_paranoid
      text th_shotgun th_sky that_h to_himself to_pain to_shoot try_to veteran_and want_th who_not will_do would_b
      yard_yell"
    25: "$blade ,_calm ,_yell a_kitchen a_mental a_prophet about_drive alter_behavior am_scare anyth_yet at_peopl
      bang_his been_sit been_think behavioral_emerg better break_room calm_down cooperativ cooperativ_, counselor
      dementia_and demon demon_, do h_should h_try hammer hanging_from himself_and is_rip kitchen_knife knife_and
      lap_and mental_breakdown nake not_cloth not_safe not_take peopl_, peopl_who prophet prophet_, rail_, rant rant_,
      rip_out safe_, schizophrenia schizophrenic schizophrenic_and should should_call shout sit_rock smash_th sob_,
      stare_at stop_cry th_knot th_razor th_wall tied tight_round to_die to_do to_end tonight under_fire wall_and want
      would yell_at"
    24: "$gun a_belt a_suicid about_kill am_going am_have and_bite attack_, autistic_and barn_, basement_, been_like
      belt_, bridg bridg_, car_to closet combativ cry_and cry_for cut depress_, depress_and die die_and emerg emerg_,
      garag_and get_scary goodby_and hanging_in have_flashback him_goodby himself_if himself_tonight his_pistol his_room
      his_wrist is_bang is_bipolar is_crawl is_take is_tell it_break job_, just_cant just_text key_, knot_, letter
      lithium_and never_been note note_, off_his parking_deck person_sit pistol_on plan_to ptsd_have rod rod_, scary
      scary_, sit_in sky sorry still_suspend stop_his suicid_note suspend suspend_, th_break th_closet th_parking
      th_rope think_h think_of to_peopl today_and told told_him veteran_with violence=maybe walk_down walk_in wall_,
      was_dead with_ptsd wrist wrist_, wrist_and yell"
    23: ",_believ ,_convinc a_young about_take aliv_, all_his am_not am_poison are_after are_not arm_with
      asphyxia_heard=yes away_his been_replac believ_, belt bleed_source=wound bug bug_under camera center_line
      convinc_, counselor_, depress_h emergency_, for_tonight give_away goodby_to h_hanged h_lay h_wrote hammer_, him_to
      his_tool hit_staff hose_for hysterical hysterical_, in_session is_calm is_cut is_dig is_livestream knife lap_,
      letter_to like_th livestream livestream_and need_to not_care of_traffic on_preach parking person_hysterical
      person_not person_scratch person_text person_think plan_for poison post punch punch_and punch_hole real_bad
      really_down road_say say_goodby school_roof scratch session_h skin_and so_depress somewher_, store_with talk_crazy
      tell_him th_barn th_rail th_tabl th_vent th_yard that_tonight there_bug think_peopl think_th tie to_everyon
      to_person tool tool_, traffic_talk traffic_with voic_not who_say wrote_letter yo_threaten young young_person"
    22: "$saw ,_attempt ,_history ,_totally a_flashback a_knife a_letter a_sharpener a_total a_voic abnormal about_end
      accus accus_him agitat_person aim aim_at all_demon all_mark alon am_stand and_accus and_laugh and_preach
      are_intruder at_car attack attempt_hanging autistic_person back_over bad_anxiety banister_, barricad_himself
      barricad_his bedroom_with been_cry been_drink been_hear been_stare been_up big_and blade_from calm_him camera_in
      cant_slow cant_stop car_key car_park climb_over come_for come_tonight crawl_around cut_again cut_both cut_down
      dead_, deck_of deep_mark die_, doing_thi drive_into everyon_, fifteen_, fifth_street find_with flashback_and
      for_hour garag go_somewher got_th gun h_post haldol haldol_and hanging hanging_, has_dementia have_a hear_thing
      him_down him_of his_autistic his_haldol his_lithium his_mind his_save hit_park if_person intruder_and is_autistic
      is_barricad is_big is_have is_hide is_hyperventilat is_off is_shout is_sob is_spent is_sure is_tear is_try
      it_tonight job just_need just_told keep_doing kick_at knive knive_out letter_, ligatur ligatur_, live_alon lock_in
      lot_yell mark_up meltdown_and mind nake_person noos_off not_plan not_sign not_speak not_talk now_conscious of_pain
      of_steal off_lithium oh_not or_go overpass_with person_barricad person_bipolar person_suddenly person_tied
      person_try person_very person_walk pigeon pigeon_, pistol platform_is post_a punch_car put_camera rail_cry rope_,
      rope_break rope_tied round_his save save_and scare sharpener sharpener_, sheet_ligatur sheet_to shirt_off
      shoot_himself shotgun_aim shout_at side_of slow_his smash sob_in sob_under spent spent_his stop_panick stop_shake
      strangl_himself street_bridg suicidal_not sure_his tabl_, th_food th_garag th_knive th_noos th_pigeon th_pill
      th_wifi th_wrong thi_for thing_and thought_h tied_sheet to_bunk to_poison to_strangl to_talk tonight_th top_deck
      total_meltdown totally_not up_for vent_, very_paranoid video_say wall_are why_h wifi wifi_, with_sheet would_never
      wrist_with yell_in"
    21: ",_autistic ,_bridg ,_bug ,_cut ,_flashback ,_goodby ,_jump ,_kill ,_meltdown ,_nake ,_note ,_overpass ,_rant
      ,_safe ,_think ,_veteran a_bathrob a_breakdown a_gun a_hunt a_load a_scarf a_zip about_incom about_it agitat_,
      all_b all_mix alon_, alter am_hear am_safe an_extension and_big and_talk angel angel_told anymor_and anyth
      are_burglar are_close are_come are_honk are_impostor are_poison at_him at_not autistic_, awak_for away_, bad_night
      banister barn bathrob bathrob_tie been_awak been_burning been_cut been_off been_say been_under big_, blade_away
      blood_all bottl_all bridg_and bug_and burglar burglar_, camera_, cashier_got close_in closet_by closet_rod
      closet_with convinc_th cop_to cord_from cord_tight crawl_round crazy_, cry_, cut_all day_sinc day_write deck
      deck_say dementia depression depression_real dig_at door_with doorknob_to drink_and drywall_, extension_cord
      feel_someth fifteen fist_through foil_over food for_everyth furnitur_with garag_, garag_with gas_through get_in
      get_loud goodby_, h_live hair_off has_depression have_poison hear_from hide_in him_through himself_from himself_on
      his_door his_messag his_schizophrenia history hunt_knife impostor impostor_and in_iraq in_traffic incom incom_,
      intruder iraq iraq_, is_back is_bug is_cry is_fifteen is_lock is_never is_put is_schizophrenic is_send is_smash
      is_solv is_swing is_tape is_wild is_will it_himself its_bleed join join_him just_, just_terrify keep_look key
      kill_, kill_whoever kinda_blood kinda_breakdown knife_, knife_to knot last_h laugh_, lay_down leav like_thi
      line_in lithium_, load_gun lobby_scream lock lock_th loud loud_, messag_and mind_race month_ago much_stress nake_,
      noos not_and not_drug not_in not_shirt not_spoken not_threaten not_turn of_cut of_what out_th over_th overpass_,
      own_throat own_wrist pace pain_person party=third peopl person_convinc person_hanged person_have person_or
      person_say person_schizophrenic person_slit person_strung ptsd_, pull_up pump_gas purpos_, rafter rafter_,
      railroad railroad_track really_bad replac_, road_rant rock_and roof_and room_, room_hyperventilat rope_in
      rope_still safe say_strang scare_of scarf_, schizophrenia_medication scratch_himself scratch_up scream see_peopl
      send_his session shoe_off shoot shoot_him shoot_if shotgun_at shout_about shower_rod sinc_person slit slit_his
      solv solv_everyth someth_terribl somewher sorry_and sorry_for strang_thing street stress stress_h strung strung_up
      suicidal_, take_th tape_foil terribl_going terrify_, th_angel th_banister th_basement th_bedroom th_blade
      th_center th_cop th_drywall th_fifth th_furnitur th_guard th_rafter th_railroad th_window that_thi there_kinda
      these_attack thi_agitat thing_, three_night tie_on tie_pull tied_it tight_on to_climb to_feel to_happen to_hit
      to_join to_leav to_loosen tv_is under_so up_bar up_on use_it vent veteran_, violence=yes voic_again wander_down
      whoever_walk wild_and will_hear will_shoot will_to with_not would_all would_tied write write_on wrote yard
      yard_shout yell_, yet yet_, zip zip_tie"
    20: ",_anxiety ,_bipolar ,_breakup ,_burden ,_counselor ,_crisi ,_delusion ,_demon ,_depress ,_devil ,_divorc ,_done
      ,_give ,_god ,_government ,_gun ,_has ,_hopeless ,_hotlin ,_job ,_manic ,_panic ,_psychiatrist ,_schizophrenia
      ,_sleep ,_spy ,_therapist ,_voic ,_worthless a_blade a_broom a_butcher a_vet a_video affair affair_in am_hold
      am_try and_driven and_soak anyth_, are_really are_tell attack_that away bad_flashback balcony_rail barricad_,
      basement bedroom been_born belt_and better_call born_, boulevard_with break_, broom broom_, burden burden_,
      butcher butcher_knife can_have climb_out close close_garag cloth_off cover_with crawl cry_on day_give delusion
      delusion_, den_with divorc divorc_, done_, done_with driven_off everyth_, fbi fbi_is figur_h give_all give_up
      got_scissor government government_, gown gown_is gun_on hammer_and have_really here_in highway_shout him_where
      himself_after his_affair his_cashier his_closet his_dog his_job his_lobby his_own his_shotgun his_stuff hopeless
      hopeless_, hospital hospital_, hospital_gown hotlin hotlin_, in_order in_somewher is_a is_done is_give is_hanged
      is_jab is_peaceful is_scratch is_under jab_at jump just_cut leg_up lock_himself loos_round lose_, loud_today manic
      manic_, mark mark_, never not_end off_toward old_here order_and outlet_cover over_there own own_arm pace_and
      panic_, party=second pass_h person_left person_yell psychiatrist psychiatrist_, really_depress really_heavy rock
      scarf schizophrenia_, school school_counselor sheet shotgun_and shout_that sit_on spy spy_, staff_, stare steal_,
      stop_eat street_with stuff_away tabl tabl_sob tell terrify text_, th_close th_fbi th_hous th_platform th_pull
      th_will therapist therapist_, thi_, thing tied_up to_, to_go to_lift to_lose to_use total totally track_and
      traffic tree_in up_by used_a voic_are voic_in wall_of were_dead why will_, will_is with_both with_everyth
      worthless worthless_, would_better"
    19: "$road ,_die ,_drip ,_groggy ,_ledg ,_life ,_live ,_lose ,_punch ,_rail ,_razor ,_shotgun ,_talk ,_throw
      a_fifteen a_real about_being address address_, after_school am_two and_cry and_hit and_kick and_scream and_try
      are_dodg are_pump are_try bang bathroom_with bedroom_, being_chosen believ blade bleed_a bleed_really blue_streak
      born both_car both_his boulevard break bunk_, by_god car_, chosen chosen_by come_close come_h counselor_ask crazy
      cut_on dead den devil devil_, dodg dodg_him doorknob down_th drip_sweat drywall edg edg_, everyth everyth_and
      extension feel_like fifteen_year fight_him figur fired give glass_and go_back god_, going_dark gone_out got_all
      guard_, h_call h_figur h_need h_plan h_used have_some have_stop have_take head_through hear heavy_bleeding=yes
      him_a him_h him_leav him_when his_address his_gun history_, hold_him hole_in honk_and hour_and hour_away hous_,
      in_on is_cave is_here is_his is_say is_sit is_talk is_up it_all jab just_lose just_stare just_want kneel
      kneel_with laugh leav_, leav_th like_someth loosen loosen_it lose_his need night night_, night_and not_eat not_got
      not_gun not_with on_purpos panick panick_, park parking_garag peaceful peaceful_, person_autistic person_just
      person_kneel person_punch person_th pistol_and point_th pull_tight purpos put_his race_and replac rip river_and
      roof_is say_a scratch_his shotgun_, sit_with smash_, sorry_, staff stand_on stay_back streak_about suddenly
      swing_at talk_about tape th_boulevard th_counselor th_den th_doorknob th_edg th_last th_night th_street threaten_,
      to_explod to_stay traffic=yes truck_are up_three vet_and video violent=yes whoever will_kill window window_,
      wrong"
    18: ",_leg ,_lock ,_short ,_threaten ,_truck a_cord a_deep a_school after_him again_and all_night already_cut
      and_just and_out and_scratch and_see and_swing any are_all are_get are_tingl been_thi belt_off breakup breakup_,
      bunk by_himself calm_and cant_hold cant_take car_with cashier climb come_at cop day_, death_raised=yes done
      emergency end everyon fifth for_an for_four from_a furnitur god gun_and h_climb have_put here_who hide him_th
      his_fist his_food his_nightgown his_pill home_, honk hous hous_is in_sweat in_two injury_any=yes is_and is_fight
      is_twenty it_on just_miss just_sit kitchen know_his lawn_with lay ledg_, leg_with line_of lobby lose m_, miss_him
      neck_, nightgown_, not_injury not_like not_tell offic_and on_himself out_to pace_, park_car person_die person_is
      person_neck person_stop person_wander platform point point_, punch_him quarry_, reach_th real really_loud rock_,
      round run_up say_there scissor scissor_and shake_and shed_, shot_and soak_in some_kinda steal still_loos
      still_tight strangl swing swing_it take_all take_his tear_up th_balcony th_bridg th_hose th_key th_point th_road
      th_tv through_th throw_, tight tingl_and twenty_, use vet voic_is wild window_and"
    17: "$stinger ,_cry ,_oh ,_still a_0 a_blue a_really a_wall a_week alon_and am_a am_so arm_are arm_on at_person
      baby_come back_in balcony bar_, bat_, been_there befor_, bite bite_him bug_, burning_and by_a call_, call_him
      cant_reach car_run center closet_, day_and dig do_, door_, driven eat_, explod_, foil for_him foster foster_person
      four_day from_him get_these guard h_already h_get h_give h_has h_thought happen_, has_not hear_th here_with
      his_belt his_cloth his_foster his_offic his_shot his_skin hunt if is_at is_dead is_point is_pull it_at it_with
      last_month ledg left_and like_h look_like lot messag middl_of mind_, need_a need_help nightgown not_awak not_open
      not_stop not_there offic park_and parking_lot person_are person_cut person_find person_up person_who pill pull_him
      roof round_th run_and scream_and send sinc_, streak sure take_it talk_a th_belt th_bottl th_door th_glass th_gun
      th_middl th_school thought to_his today tonight_h top toward_th track wander while_, who_come yell_and"
    16: ",_car 0_yo a_lot a_while all_th all_week and_is and_put and_sit and_tonight ask_him at_his baby_, bad_air=maybe
      bathroom bathroom_, befor cave_in close_, cloth come_home conscious conscious_, cord cough_and deck_, dog_and
      edg_of fire_, give_his go_in groggy_, gun_, h_find h_look h_pull hand_are have_his have_not heavy_, help_, here_,
      him_off his_shoe hour_, is_get it_feel it_to life_, lift_him live_, lock_, look_at middl mix_up not_, not_been
      not_breath not_pick not_see offic_, oh open_it or_not park_, peopl_are person_a person_call pull_a quarry road
      school_, sinc_his so_much stay still_on strang street_, sweat_, th_bathroom th_highway th_outlet th_park th_quarry
      th_river th_store th_top there_blood think_, throat throat_, throat_and to_get tooth_, toward traffic=maybe tv
      under_his up_th with_an yard_, yo"
    15: "$sudden a_bat a_bunch a_tree all_, and_cough and_down around_th at_all baby_coming=born bar bat breathing=no
      bunch bunch_of cant_keep cave dark_, did_it drink drip find find_a fist for_three give_him go_, got_not groggy
      h_come h_walk happen head_on highway his_shirt his_throat his_tooth hit_him hose in_and is_unconscious is_walk
      just_not life load lot_, month_and not_come not_going order outlet river shirt shoe sit_here sleep_, someth_,
      th_hospital th_lawn th_offic th_shed that_not to_him try two_day unconscious_, used weapon=yes what_h where_th"
    14: "$everyone $medicine ,_just ,_say already and_has and_say arm_, at_home bad_, bleed blood_, car_are cover deep
      dog dog_, door_and fight fire fire=maybe for_day get_out get_th glass h_did h_open head_and help his_hair hole
      is_gone is_stop its_still kill_him lawn loos month not_answer not_let not_respond on_top out_on person_has
      person_run person_with pill_, race scream_, shake shed sinc_th skin slow store stuff sweat th_roof th_room
      th_shower these three_day tingl top_of two_hour very wall with_him"
    13: "$poison 0_year am_at ask being blood breath_and dark doing find_his get_him h_know hair heavy his_breath if_h
      in_vehicle=yes into_a is_all is_make is_th kick know live mix not_puls on_, out_in person_down person_pass reach
      say_h shower soak talk_, tear terribl th_side think_its to_call tooth twenty unconscious up_his up_in week
      week_and"
    12: "ago_and bottl cough cry down_on eat face_is hold_his is_cough is_out its_a make_a miss much of_breath
      person_and pump short short_of shot side_, sleep tree week_, what where"
    11: "$cant_breathe $fuel $shaking all_over burning did floor_, gas h_say have_been here is_just lift old_person talk
      thi_is throw who"
    10: "$speech day h_take his_face pass really sit think water=yes"
    9: "$agonal call door electricity=maybe h_just h_keep stop th_car"
    8: "$spike $stop alert=no conscious=no going h_feel h_think him_and is_been line person_in walk water=maybe with_a"
    7: "$indoors about five h_are is_in person_been person_on say with_his"
    6: "$club bad breath_, car drive go has_a his_arm in_a is_breath is_got pull room side"
    5: "$afar $blood $height $lively $muddled $pain again been flu_breath_heard=yes got_his h_not hit in_, kinda
      not_know of_th off_, or person_, put that there_a to under under_th"
    4: "$asks $heavy $public_place ,_not a_person arm big both breath down_, got_a him_, his_head his_leg home hour
      is_not keep last neck off off_and on_him sinc take through"
    3: "$current $food $hit $maul $missile $pale $roadside $thing $vehicle ,_it 0_and 0_m 0_person after all am an_hour
      h_am h_have have him_in his_neck just look m not pain th_baby th_person with"
    2: "$arm $hot_thing $hurt $sedated $squeeze $structure $swallow $useless again_, and_not and_there are at at_th baby
      down_and for got_him have_got him in_th leg like on_his on_th some there thi year_old"
  26:
    32: "diarrhea general general_weak ill_person not_feel"
    31: "and_diarrhea chemo fever_, ill sickl vomit_all"
    30: "a_temperatur been_vomit blood_pressur catheter chill chill_, feel_hot fever flu flu_symptoms=yes infection
      not_himself of_0 sepsis_signs=yes sick_condition=sickle sick_immune=yes sickl_cell symptom_, temperatur urin weak"
    29: "a_fever alter catheter_not cell diarrhea_sinc fever_and fever_of feverish flu_heard=yes flu_like gout
      had_hiccup hiccup_for his_feed just_feel just_not leg_pain like_symptom nausea not_drain sick_person
      sinc_yesterday symptom urinary urinary_infection weak_,"
    28: "0_over alter_, cant_put dehydration dehydration_, feed_tube feel_rotten feverish_, for_three had_chemo hiccup
      high_blood his_blood infection_, miserabl miserabl_, nausea_and not_headach pus sepsi sick_call sleep_all spin
      spin_, temperatur_, temperatur_and th_shake too_weak urin_, water_down weak_to"
    27: "0_day achy appetit appetit_, catheter_block day_, four_day gout_so h_turn his_catheter his_doctor his_food
      his_gout his_urin hot_and in_pain room_spin so_weak temperatur_of th_chill three_day tube_come uncomfortabl
      uncomfortabl_, urinat urinat_and weak_and weak_as week_old"
    26: ",_catheter ,_nausea ,_poor ,_weak abnormal_vital achy_, am_flush and_hot and_pain and_today baby_has both_end
      bug_, cath_problem cell_flare chemo_tuesday covid_symptom day_and decreas_appetit diaper diaper_, diarrhea_, feed
      feel_off finger_on general_medical had_diarrhea had_vomit high_fever his_sickl intak is_feverish jelly keep_water
      leg_are like_jelly lupus medication_refill night_and of_bed pain_unspecify po po_intak poor poor_po pressur_,
      pus_and rotten rotten_, sepsi_alert shiver shiver_, sick_party sinc_sunday th_flu th_run throat_on tired_,
      turn_his unspecify unspecify_, urinat_sinc vomit_and vomit_sinc weep weep_and worn yesterday_morn"
    25: ",_fever ,_foul ,_temperatur all_night alter_mental and_achy and_chill and_weep been_sick bug burning_up
      cant_urinat chemo_, confus_elderly confus_than crisi diarrhea_for dizzy downhill eat_and elderly_, failur_to
      fire_and flu_, food foul foul_urin fussy gone_black got_not high his_home in_four in_two infection_symptom
      is_miserabl is_too it_back it_smell jelly_, lethargic lethargic_, look_sunken lousy lousy_, malais malais_,
      mental_status monday_and more_confus not_been not_drink not_kept over_0 pain_or possibl_urinary pressur pressur_0
      pressur_is problem problem_with rash red_and run_for run_on say_call shingl sick spin_whenever status_, sunday
      sunken terribl_, th_room thrive thrive_, tired to_thrive today_h weak_0 worn_out yellow_, yesterday"
    24: ",_pain ,_vomit a_crisi a_kitten abdominal_bug abscess abscess_tooth all_day am_feverish am_run am_weak
      an_abscess an_earach and_cold and_off and_ooz and_swell and_too and_weak anyth_down are_red bathroom_all bladder
      cancer cant_keep cant_walk catheter_, cell_and chill_and complication complication_, crisi_, decreas dialysi_twice
      dizzy_, dizzy_h dizzy_when doctor doctor_offic drain_pus dry_out earach earach_and even_keep flare_, foot_on
      for_four got_th hangover have_had head_th his_bladder his_potassium his_temperatur home_cuff incision intak_x
      is_burning is_just is_shiver is_sleep just_really keep_anyth keep_spin kitten kitten_, leg_swell line_say
      low_blood medical_, midnight monday nausea_0 not_eat not_traumatic nurs_line ooz_and op op_complication out_both
      pain_all person_catheter person_more poorly post_op potassium potato_salad put_his quadriplegic quadriplegic_,
      rash_come really_weak refill_, room_keep run_a shot_yesterday sick_as sinc_last sinc_midnight smell_bad
      spinal_paralysis=yes swell_and temperatur_0 th_shingl th_shiver to_hold to_urinat today tuesday_and turn_yellow
      unwell urin_smell vital vital_, walk_to weak_h whole_room wipe wipe_out with_chill yellow yesterday_,"
    23: ",_chill a_abdominal a_high a_sickl a_sip and_feel and_purpl and_shaky and_to and_vomit and_warm apnea_and
      baby_feel bloodwork bloodwork_, cant_even cant_sleep chemo_monday confus crisi_in dialysi diarrhea_x doctor_say
      downhill_, dry everyth_pain ey_look feel_lousy feverish_and flu_and food_for go_in goe_round going_downhill
      got_chill got_lupus h_pain had_th hardly_had has_sleep hot ill_, is_off is_uncomfortabl is_worn it_burn jittery
      knee_blow lupus_and mental mono mono_and more_mix mouth_dry nausea_, newborn_feel night not_abdominal old_has ooz
      purpl_spot pus_, queasy_and refill salad salad_, sick_all sickl_crisi sip_in sleep_apnea smell smell_, so_bad
      so_dizzy status stop_eat sunday_, th_potato toe_gone tube up_than up_with usual_and walk_on"
    22: "$clinician $overheated ,_shiver ,_stuffy 0_0 a_tooth a_week allergy_act am_his am_miserabl am_so am_stiff
      and_everyth and_tired are_weak as as_a bad_h bead_up bed_today been_fight been_sinc bowel_in burn_when call_,
      cant_stand cell_crisi chemo_person constipat cuff down_with drain_out ear_kill even feed_, feel_ill feel_weak
      flare food_, get_off h_has h_stand has_had have_to headache_fever=yes his_bowel is_high is_lose just_lying
      just_tired just_weak kidney_transplant last_night low more much_urin nose_, not_anyth not_drive not_feed not_settl
      not_strength not_trauma off_his old_feel on_chemo on_it operation or_not pain_not phone_going potato
      pressur_through push_a queasy rash_and really_deep run_0 say_to shingl_shot shiver_on sleep stuff_drain stuffy
      stuffy_nose sunday_and swell swell_sinc th_hospital than than_normal there_stuff to_get tooth transplant
      transplant_in tuesday twice_and two_day week_ago week_with whenever whenever_h x x_0"
    21: "$rash ,_feverish ,_frail ,_had ,_hot ,_just ,_off ,_otherwis ,_poorly ,_sepsi ,_tachycardia 0_f a_bead a_kidney
      a_rash a_streak a_urin allergy_skin=yes am_come am_wash am_worn and_drink and_foggy and_run and_shiver
      any_different apnea are_like been_cry been_unwell black_and bladder_feel block_, blood bottl_, breath_okay
      build_and bust_, call_h chemo_on chill_sinc cirrhosi_and clot_risk=yes covid cuff_read dementia_, dialysi_session
      drain drink_two f_, feel_horribl finger_going flight flight_, flush flush_, foot_down foot_red for_0 frail frail_,
      fussy_, get_out get_uncomfortabl get_yellow got_an gout_is had_chill hardly have_chemo have_miss heel_smell
      heroin_and his_heel his_incision his_newborn his_old his_picc his_six horribl_, incision_red is_so is_tired it_any
      just_have just_jittery just_lie kinda_off know_him lie_there like_sandpaper line_all m_at may medication
      midnight_and miss_two neck_so not_chest not_fall off_heroin offic_say old_war on_empty on_fume one_testicl
      otherwis otherwis_ok party_, person_gout person_pressur phone_and poorly_, pound_and pressur_really pressur_sky
      problem_, really_fussy really_low ride_to ring_off room_goe rotten_and sandpaper sandpaper_, sepsi_, session_and
      shake shake_bad sick_for so_stiff stand_, stand_it stiff_h streak_going sunken_, tachycardia_, ten_day
      testicl_swell th_bottl th_flight th_nurs there_pus thi_ring to_bust to_call toe toilet_sinc tooth_and turn turn_it
      two_dialysi unwell_for urin_infection vital_stabl vomit_if war war_wound warm weak_x with_fever wound_drain
      yellow_and yesterday_and"
    20: ",_afebril ,_hardly ,_vital a_bug a_bullsey a_catheter a_dishrag a_dog a_hangover a_prostat a_quadriplegic
      a_ride a_stiff a_tomato abnormal afebril afebril_, alcohol_and all_over am_hot am_quadriplegic am_shiver
      an_infection and_am and_fussy and_has and_leg and_quiet and_sleep and_wore antibiotic_not anymor_, are_so are_weep
      awful_, baby_only bead bed_, bed_in been_hide befor_, big_toe biopsy_, block blood_count blow_up both_been bowel
      brazil brazil_, bug_all bullsey bullsey_rash burn_like cancer_in cancer_two cath cheek_out cirrhosi come_out
      confus_thi constipat_and count_very cruis_and cry_all day_ago diarrhea_all dishrag dishrag_, do_with doctor_phone
      doctor_rang ear enough_to even_hold even_water explosiv explosiv_diarrhea f_malais family_had feel_funny
      feel_terribl fever_for fire_when five_week flu_shot foggy foggy_, from_brazil fussy_and get_dizzy get_dry get_it
      get_these got_back got_cancer got_cirrhosi grade_temperatur h_urinat had_explosiv hangover_like hangover_of
      hardly_a has_ms has_sickl have_both have_vomit heel hide_it high_and him_anymor hip_been his_big his_bone his_flu
      his_lupus his_pill his_thyroid hospital_, infection_in intak_, is_itchy is_wipe jaw_blow joint joint_are just_gray
      just_so just_terribl keep_even kidney knee_replac like_fire long_enough low_, low_fever low_grade lupus_flare
      lymphedema lymphedema_leg march_and miss_dialysi ms ms_, not_nurs not_rightly not_short not_take not_tear not_wet
      off_alcohol old_is on_fire out_to pain_everywher pain_medication person_had person_just person_leg
      person_lymphedema person_push person_toe potassium_off pressur_real prostat_biopsy real_low red replac_ten
      roof_and same_bug say_go session shake_with shaky_, sheet_on shoe_on shot_monday sinc_th sip skip_dialysi
      smell_terribl so_constipat someth_not spin_and stand_long take_not terribl terribl_all th_antibiotic th_sweat
      th_wrap than_usual three_thi three_week thyroid thyroid_and to_here to_shower today_and toe_has toe_like
      tomato_and tooth_, toothach_and urin_strong very_low very_weak visit vomit_, vomit_x wake_when want_help was_th
      weak_today week weep_through wet_diaper will_burst with_himself with_mono wore wore_out worst_hangover wound"
    19: "$hardly $swollen $unsteady ,_appetit ,_arthriti ,_awful ,_cancer ,_chemo ,_declin ,_dementia ,_diarrhea ,_drain
      ,_ear ,_energy ,_flu ,_ill ,_jelly ,_lousy ,_miserabl ,_possibl ,_potassium ,_pus ,_request ,_sodium ,_tired
      ,_tooth ,_unwell ,_virus ,_wipe ,_wobbly ,_yellow 0_d a_bedsor a_boat a_charley a_frazzl a_month a_toothach
      a_urinary achy_like act_up alert_, allergy am_sick am_visit and_dizzy and_fever and_jittery and_smelly and_speech
      and_tooth antibiotic any_fever anymor anyth anywher anywher_, are_chatter are_fine arthriti arthriti_, as_water
      assist_live bad_, bad_his bear_it bed_for bedsor bedsor_that been_dizzy been_run befor biopsy blow_dry boat_,
      both_leg burning bust cancer_doctor cant_eat cant_settl car_like cat_that ceil_goe charley charley_hors chemo_and
      chill_every chill_so cold_and cruis cry_five d d_, dayb dayb_, death_warm declin declin_, deep deep_and dementia
      did_not dizzy_and dizzy_start downhill_all dry_his ear_difficulty eat eat_, elderly end_sinc energy_, every_other
      everyth everyth_, f_fever feel_dizzy feel_just feel_really fight_cancer fine_, flight_with flu_or food_sinc
      foot_to for_day frazzl frazzl_, from_both from_ghana get_thi get_woozy got_mono got_sickl got_tingl gotten_deep
      gout_, h_, h_get h_go h_run had_inner has_, has_cancer has_chill has_th him_worry his_chair his_life his_operation
      his_pain his_rope hit_by home_in home_medication hors_in hour_straight hundr_point if_it in_anyth in_assist
      in_both in_march in_vietnam incision_from incision_is infection_again inner_ear is_drain is_drowsy is_ooz is_weak
      it_anymor it_from it_has it_will itchy itchy_and its_in jelly_and jelly_today jittery_, jittery_and joint_,
      just_lay just_queasy kinda_muddl know leg_, leg_is leg_that life_and lift_his lose_ten may_got midnight_,
      minut_sinc mouth_like much_sens newborn night_, night_from night_with nonstop_, normal_and not_agre not_elevator
      not_in not_interest not_make not_not not_pain not_seizur okay_, old_wound ooz_pus operation_is operation_was
      other_day out_h pain_on person_incision person_may picc picc_line point_four pop_has potluck potluck_last pound
      prostat rattl_chill really_confus request_transport room_start run_to see_cat settl_, shake_, shingl_rash
      sinc_three six_week sky_high smell_awful smelly smelly_and so_wipe sodium sodium_, speech_are spot_on start_spin
      steroid_shot stiff_neck streak strong_, sugar_fine sunken_and tachycardia th_ankl th_build th_cruis th_dayb
      th_dizzy th_incision th_operation th_potluck th_steroid th_whole than_baselin that_gotten that_not these
      these_fever these_infection thi_flu think_it third_chemo three_flight throat tired_and to_try today_, toilet_,
      tomato tooth_rattl toothach traffic_when twice unwell_, urin_dark urinat_smell usual vietnam vietnam_and virus
      virus_, visit_, vomit_every warm_over was_blow was_shot was_stuck water_nonstop woozy_walk worn_to wound_open"
    18: "$stinger ,_antibiotic ,_call ,_check ,_constipat ,_cuff ,_day ,_drink ,_eat ,_exhaust ,_general ,_joint ,_lab
      ,_sharp ,_someth ,_spin ,_today ,_urin ,_week 0_fever 0_now a_cough a_low a_tack a_wet afraid_to all_sold all_week
      am_afraid am_and am_just and_cant and_motrin and_nurs and_queasy and_sputter ankl_to ankl_up antidepressant_and
      any any_more anyth_sinc are_bad arm_and arm_swell baby_hot back_from bad_and barely_eat bathroom bathtub_water
      bed_now bedridden_a been_bedridden been_off been_poorly bladder_, block_and both_of brain_zap breath_really
      burning_all burst_, call_an cant_come cant_swallow cant_turn chair_, chatter chatter_, come_till company_check
      constipat_, coordinator_say cramp_up cranky cranky_, cuff_, cuff_say deep_, dehydrat dehydrat_, different
      different_, doctor_just dog_all drew drew_th drink dry_and ear_, eight_got empty_, end every_time everywher_and
      failur feel_like feel_physically five_hour flu_sinc from_colleg gas_company get_dress golf_ball got_over grade
      h_chang h_open h_quit h_talk heel_that hello hello_, hip hip_pain his_bloodwork his_coordinator his_finger
      his_littl his_pressur his_shingl his_ten his_urinat hold_a hold_on hospital hot_all hot_from hunter_all in_traffic
      inner is_cranky is_dry is_had is_hard is_red is_run is_see is_shake its_an just_going just_worn keep_awak
      kitten_and know_who lab_are lay_there leg_just leg_red life like_death like_h littl_bathtub look_around
      lose_weight low_and lying_there march may_, medical medication_not mix_up more_, morn_, morn_and motrin motrin_not
      nauseat nauseat_and nonstop normal_today not_appetit not_do not_droop not_drug not_got not_had not_leak not_peed
      not_ride not_right not_suicidal not_way nurs nurs_cant nurs_drew offic_phone okay old_and on_monday only_three
      or_someth pain_throat party past_where person_doctor person_hardly phone physically physically_terribl pill_down
      pill_not pillow_, poorly_for possibl potassium_way purpl quiet_and quit_drink room_tonight run_out settl shake_and
      shake_th shaky sharp_as shiver_under shoot_a shower_, sick_in sick_twice sky sold sold_, some_cream some_gas spot
      spread_past spring_and sputter_yesterday stand_th station_sushi steroid stiff still_nauseat still_vomit
      straight_and sushi sushi_and swallow_his swell_from tack_, ten_pound th_bathroom th_cancer th_doctor th_mattress
      th_spring th_toilet these_brain three_blanket till_tomorrow to_die toilet tomorrow tomorrow_, too_wipe transport_,
      twice_, two_month under_three up_out was_ten weight_, while_and who_eight whole_family wrap_and zap_and"
    17: "$shaking $sugar_is_fine ,_bed ,_dialysi ,_leg ,_rash ,_throat ,_with ,_wound 0_year a_bus a_golf a_hunter
      afraid again_h ago_and aid_, alcohol all_red am_diabetic am_nauseous am_not ambulanc_, and_fast and_had and_is
      and_itchy and_sick and_smell and_was around_and back_in ball_, baselin baselin_, bathroom_, bedridden black
      call_if cancer_, cancer_and cant_bear cant_lift check coordinator cream_, dialysi_, drink_water drowsy_and end_,
      every every_twenty feel_fine feel_kinda fight fight_it finger fire five_year for_five funny_, go_and goe
      going_purpl got_these gotten h_know h_miss h_want had_, have_a head_and head_off head_pound hide him_any
      his_antidepressant his_cheek his_five his_joint his_lab his_phone his_throat his_toe horribl in_may is_hardly
      is_kinda is_more is_really it_come it_down it_for its_spread its_wors just_call just_got kidney_, knee lab leg_and
      mattress mattress_, medication_and miss muddl muddl_, nauseous_and normal nose not_, not_bring not_get
      not_pregnant offic ok_, pain_and pain_for person_get person_home person_so person_turn post potassium_,
      pound_headach rang_and rash_, really_sleepy shock_when shot_not sick_, sleep_or stop_vomit ten_month testicl
      th_knee th_pillow th_sheet th_visit there_watch time_h to_go to_it to_walk today_his today_its up_three very
      visit_nurs vomit vomit_twice was_shock wash_out watch_him wipe_, with_one wobbly_,"
    16: "$facility $pulse ,_bite ,_dizzy ,_doctor ,_like ,_look ,_low ,_more ,_so 0_with a_cold a_cup a_hundr a_pound
      alert am_going am_have am_home am_still am_up and_0 and_burning and_come antidepressant are_cramp are_swell
      as_paper awful baby_been baby_had bed_with been_drink bite_of blanket_, bone_, build by_a call_about chair check_,
      check_and commod_, count cream cup_, day die_, difficulty_, drain_, dress_, drink_and dry_as empty energy
      exhaust_, family five_day from_him fume_, get_to going_to golf gun_are h_vomit h_wake had_it hair_and has_been
      has_gone his_kidney his_knee his_mouth home_aid hunter in_bed is_shoot is_swell is_way it_was keep_get know_,
      last_time lay like_it littl_person mix much not_that not_to now_and ok open_his paper_, person_call person_look
      person_not person_stop pill pill_, pillow porch_, rang read_0 replac request ride round_and sleepy_and so_it
      spot_, spring sputter stand_in start_, swell_, tack th_worst that_gone time_it to_keep tooth_are up_his up_like
      warm_, warm_and was_his way_more way_off week_, when_th who_h whole with_not with_some wobbly worry_,"
    15: "$everyone $hot_day ,_ey ,_pale act all_down allergy_swallow=yes am_get antibiotic_, at_home been_hit been_on
      blow bottl brain breath_deep bus_, chang_his cheek come_down come_off commod cup death die doctor_, dog_, down_in
      dress drink_, eat_some end_of enough exhaust ey_and flush_and fume gas_station going_up h_feel h_roll h_stop
      had_his has_dementia have_just have_never here_and heroin high_, his_ear his_ey his_medication his_nose his_shoe
      his_third hold_th hot_, if is_pain is_very itchy_, just_say keep_his kill_him knee_and lie look_like lose month
      mouth nauseous never_had not_doing not_quit not_touch old_, open_up over_it person_has person_is person_wake
      person_with purpl_, rattl ring roll_over rope_, round_, shiver_and shoe shot_in shower sinc_h skip spread stabl_,
      stiff_and stop_his strong stuff talk_to th_commod th_emergency th_home th_pain th_porch th_roof thi_morn throat_,
      tingl_and to_a tonight tonight_h transport try_th twenty_minut two_year wake_up want want_him week_and what_to
      with_it worry worst year_and"
    14: "$blue ,_awak ,_both ,_last a_while ago_, aid am_on an_ambulanc and_just and_tonight ankl are_on ball been_going
      been_in been_pain boat ceil come_up company confus_, drowsy emergency_room end_and everywher ey floor_, four_,
      funny h_told hand_are hard_to have_an help_, his_0 his_baby his_jaw his_sugar home_from hundr is_barely is_dizzy
      is_get is_turn is_two its_been its_got its_his kill lab_, life_, lift like_thi live_, month_and month_old
      not_there not_work on_to out_with over_a patients=2.0 porch push quiet quit read round same say_not sens_, sheet
      sleep_, speech stabl straight swallow th_ceil th_old th_same through_th to_do to_stand tonight_, wash where_th
      will wors_, wound_, wrap"
    13: "$alcohol $belly $eye ,_breath 0_and a_pain about_his all_, all_his am_a am_th ambulanc and_all anyth_, assist
      black_, blanket bone color_change=yes cough_and dark_, diabetic_, eclampsia_heard=yes fast_, floor_and gas get_his
      get_up got_hit got_thi gray_and h_swallow has_to headach_and his_hair his_hip his_tooth home_, if_h is_come
      is_stop it_went jaw lying_on medication_, neck_and need_a nurs_, of_breath on_, open_th or_cant pale_, paper point
      real rope sens someth_, stair_, stuck_in swallow_a th_end th_gun th_leg thi_, think_, third till truck_, wall_,
      was_fine water_and way weight with_him woozy zap"
    12: "$agonal $fuel $hot $medicine $muddled a_truck am_at am_in barely call cant_stop car_, chang come_, dark did
      difficulty do eight feel_sick h_eat h_need hair help himself_, last_week line_, live long m_, month_, never
      not_move pain_in pale person_who say_0 sharp shoot sinc sleepy th_bed th_gas th_line th_shower th_stair tingl
      to_him told told_him twenty water_, wors"
    11: "$drug $opioid abdominal are_all cat cramp diabetic door_, emergency ey_, fast from_his get_him gray h_come
      has_a him_to his_foot is_talk is_vomit other over_and past pop really stair sugar sweat_, th_door th_wall
      there_not too traffic=yes watch went_over wet what where"
    10: "$blood $sugar a_littl alert=no am_0 bad bathtub bed diabetic=yes down_th fire=maybe gun h_take have_been head_,
      his_leg need opioid_heard=yes or over_th pain_, person_been shot sweat talk_, think_h turning_blue=yes was_a"
    9: "$diabetic $gun bite chest_, cough f h_just had_a headach himself home last minut pain stuck three violence=yes"
    8: "and_not animal=maybe baby bad_air=maybe both feel four h_had had injury_any=yes is_been leg over_, room so stand
      th_baby walk water"
    7: "$food $leg $pain and_a fine five foot got_a have_got his_chest his_head in_, is_got morn not_breath off_and old
      put run violence=maybe when_h"
    6: "$chest $useless ago chest child=yes go is_breath keep line off_, to_th when"
    5: "$animal $meal $woozy ,_and 0_, all been cant_get down_, h_say has his_arm is_0 is_in just like look now_h
      say_his ten"
    4: "$afar $allergen $chilled $fumes $hot_liquid $hot_thing $number $pale $stop $swallow ,_0 ,_not am and_now and_say
      and_there breath cant for for_a get h_am h_cant h_have have head of_his open out_, party=first some stop th_floor
      up_and who with_a"
    3: "$hurt $squeeze 0_person adult=yes floor going h_not hard in_a kinda like_a littl off off_th person_got th_car
      there_, time year_old"
    2: "$amount $asks $face $height $limb $lively $notice $small_thing $water ,_person 0_m and_h and_his arm awak awak_,
      cry got got_his it_, m neck not out_and out_of over person_, person_0 say say_h talk to with_th year"
  27:
    37: "stab"
    36: "been_shot stab_,"
    35: "gunshot_wound person_shot shoot_, shot shot_, wound"
    34: "gunshot wound_, wound_weapon=shot_self"
    33: "been_stab cut_person h_shot its_through rifl shooter shot_himself stab_wound weapon=yes wound_to"
    32: "bullet impalement impalement_, rebar shot_his shot_in stab_in stuck_him through_his wound_weapon=impaled"
    31: "$gun clean_his got_stab gun knife knife_, pull_it punctur_wound rebar_and shooter_, stab_him"
    30: ",_shooter a_machet activ_shooter assailant_still birdshot birdshot_in hit_, holster impal it_went just_shot
      knife_and knife_wound machet nail_gun penetrat penetrat_trauma rifl_and shoot shot_fired some_birdshot was_clean
      wound_weapon=stabbed"
    29: "$blade ,_assailant 0_vic an_arrow assailant attacker_near=yes body_area=belly bullet_in by_and drive_by gun_,
      gun_and h_stuck impal_object in_build its_in mall nail nail_through person_stab put_two shot_a slash stab_0 stake
      steak_knife th_abdominal th_gun th_knife th_mall there_shoot two_bullet wound_abdominal"
    28: "a_knife arrow clean_it fall_on fenc_with fired fired_one gun_went him_with his_pistol hunt kitchen_knife
      knife_him machet_and of_rebar off_into one_hit person_bleed person_knife person_shoot person_slash run_with
      scissor scissor_and screwdriver shoot_in spear th_nail th_rebar was_holster went_off who_did"
    27: "a_steak abdominal_, body_area=chest club_, come_at corner_store hear_shot himself_inflict his_rifl inflict
      inflict_gunshot into_his leg_at mall_, mistook mistook_him nail_into object object_, person_gun person_mistook
      pistol pistol_and platform punctur rebar_, rifl_, screwdriver_stick shoulder_, stick still_hear still_out
      th_platform to_leg violence=maybe violence=yes wound_l"
    26: "$go_off $saw ,_suspect a_javelin a_nail a_pitchfork already_cut bleed_source=wound blood_pump body_area=back
      bullet_come can_still catch_some clean discharg_into fire_from gun_put gunshot_and h_hear handl handl_,
      hear_gunshot himself_in hit_in holster_it is_shot it_discharg javelin javelin_through knife_still leg_, on_premis
      one_through open_fire person_put pitchfork pitchfork_went platform_, premis premis_, put_one shot_at shot_up
      still_got th_arm th_club th_leg th_neck unload upstair_, vic vic_, were_fire with_scissor"
    25: ",_screwdriver a_bullet a_frame a_rifl a_stake all_wet are_behind are_gone arrow_and arrow_in at_camp at_larg
      been_hack been_hit body_area=arm build_, did_it face_with five_shot frame_nail gun_are gun_slip h_fall hack_with
      handl_stick have_put hear_like hear_pop him_for his_side hole_in in_shoulder knife_down l larg_in like_five
      machet_outsid mall_and market market_, out_there outsid_th pellet pellet_rifl pop_pop rifl_in seat_bleed
      shooter_at shooter_gone shop_hold stab_outsid stake_and stake_gone stick_and stick_out still_outsid suspect
      swing_bleed tent_stake th_chest th_market th_pellet th_shoulder trauma trauma_, trip_run unload_and went_,
      wound_weapon=shot"
    24: ",_blood 0_l a_screwdriver a_stockroom activ am_behind and_stuck are_shot are_still back_dure bar_pull bb bb_gun
      blade_on bleed_heavily camp_, chest_, club cut_two deer_, everybody_run floor_next form_onto frame gone_,
      gone_through gun_under h_stab have_left here_look hide his_hunt hunt_person iron_point is_hold is_somewher it_load
      its_gone its_take knife_over load_and make_nois neck_, not_secur off_part old_find on_grove one_in outsid
      parking_space party_on person_bb person_fire person_hit person_near person_outsid person_stuck platform_and
      point_is put_th scene_not show_his somewher_in spear_gun still_in still_make still_upstair stockroom_, store
      store_, th_alley th_handl th_rifl th_scissor th_spear th_stairwell there_person two_peopl who_been wound_x"
    23: ",_bullet ,_caliber ,_clear ,_entry ,_exit ,_handgun ,_holster ,_hunt ,_pistol ,_rang ,_rifl ,_round ,_shoot
      ,_stab ,_trigger 0_down a_drive a_fenc a_homemad a_job a_tent accident_, alley_, and_open and_spray are_hide
      are_unload arm_wide around_again back_around behind_th blood_everywher body_area=lower_leg build bullet_,
      bullet_hole caliber caliber_, car_is circl_around counter_hit cut cut_bad cut_one cutter_, doubl_fired
      drive_around enter enter_, entry entry_, everyon_run fenc fired_at fired_th firework_and foot_get foot_into form
      four_year got_one got_shot gun_doubl gun_into gun_on h_run hall_with hand_, handgun handgun_, happen_across
      heavy_bleed here_scream here_who hide_under his_boot his_four hole holster_, homemad homemad_shank hous_party
      hunt_, hunt_accident in_all in_under is_already is_circl is_right it_are it_happen it_is its_spear job_site
      l_chest l_leg leg_by might_come of_bullet of_wood one_down over_a own_leg owner_behind past_and peopl peopl_hit
      person_answer person_fired person_here person_walk piec_of play_with porch_, pull_a rang_, receptionist_is
      revolver revolver_and right_here right_through roll_by s_person same_car screwdriver_, shank shank_, shirt_all
      shot_upstair side_, slash_at slash_his somewher space_, spear_into stairwell stairwell_full stand_across steak
      still_by still_drive still_hold still_on street_, stuck_his suspect_whereabout take_off take_some th_back th_block
      th_form th_iron th_receptionist th_revolver th_store to_enter town_an trigger_, unload_now upstair was_firework
      whereabout whereabout_unknown wood_kick"
    22: ",_embed ,_handl ,_impal ,_nail ,_rebar ,_rod ,_spike ,_stick ,_through a_blade a_deer a_parking a_piec a_round
      a_stick alley am_down am_hide and_cut and_shot are_drive are_in around_with arrow_, back_with bang
      basketball_court bleed_, boot_, by_, clear_to come_into corner embed embed_, escalator_and fight_and foot_like
      garden_and get_hit get_over gone_into got_poke grove grove_, h_might hear hear_scream heavily heavily_, here_and
      himself himself_through his_chin hole_, holster_his huge_pool idiot_, impal_, is_move it_out its_unload kick_out
      l_shoulder many_, might nail_, near_him neck_outsid of_reach of_time off_while officer_has one_person own_foot
      pace_with peopl_get person_catch person_th person_who piec pistol_at poke_in pop_and put_a rang rang_officer
      round_through run_off run_upstair saw_and say_stay shoulder slash_, some_person spike stab_over stairwell_stab
      store_and stuck supply_closet suspect_in th_basketball th_corner th_fenc th_foot th_head th_rang th_supply
      th_track then_two two_bang under_his up_th was_climb was_show went_right were_fight where_h wound_several=yes
      yard_with"
    21: "$belly ,_blade ,_clean ,_drive ,_everybody ,_hole ,_knife ,_pop ,_pure ,_scene ,_shot ,_shotgun ,_three a_gun
      a_handl a_hole abdominal all_th all_unload already am_lock and_find another_hunter answer_th are_here bang_and
      bang_next blood_on boat_and boot box_cutter car_take chin chin_, collarbon_, cut_th cutter deer discharg
      down_behind down_by dure_a escalator exit_, fight find_th fire_in fired_and from_another got_jump got_knife h_land
      here_somewher hide_in his_abdominal hold_his hunter_, in_custody is_stand its_still its_stuck kitchen larg
      look_for neck_on off_on outsid_with over_here patients=2.0 peopl_, peopl_are peopl_on person_lying person_open
      person_run person_sat person_with pistol_, polic_are pure_accident receptionist run_, scream_with see_peopl
      shotgun_, side_from site_, slip_and slip_in spike_, stay_back stick_, still_down still_there stockroom supply
      suspect_, th_counter th_escalator th_porch th_saw th_side th_street th_swing there_blood three_peopl track_,
      train_platform up_here up_out walk_around warehous_, where wide_open"
    20: ",_all ,_wound a_box a_fight a_hous an_idiot and_lock are_down at_a at_peopl back_seat blade bleed board_,
      by_accident camp circl counter custody custody_, drive_, dumpster dumpster_, exit fight_, fired_, h_already hack
      have_lock his_collarbon his_gun his_offic his_shirt idiot is_hit is_put is_try it_and it_away job jump_and knee_,
      lock_it offic_with other_person part_of person_cut person_down person_drive person_just person_pull pool_of porch
      pump_out pump_through pure put_it reach_, rod rod_, shirt space still_up street stuck_a tent th_board th_desk
      th_dumpster th_kitchen then_his trigger try_th two_hole was_an was_play way_to wide with_an"
    19: ",_bleed ,_everyon a_kitchen a_stab accident across_town an_accident and_back and_peopl at_him bang_, basketball
      block_, car_roll climb_th collarbon come_through court_, did drive_past dure fenc_, foot_, heavy_bleeding=yes
      him_a his_own hold_th how_many hunter if_h in_with knife_in left_, lock lock_in lying_by many now_there officer
      open_, out_here outsid_, own party patients=3.0 person_trip pop scene shirt_, shotgun shoulder_and site slip
      spray_th th_bar th_face th_garden th_party th_warehous track unknown_, walk_th wall_and wet_, with_someth"
    18: "$fell $responder ,_awak ,_heavy ,_one a_bang a_car a_huge and_got and_over arm_, blade_, bleed_from blood
      body_area=head body_area=neck counter_, desk_, end_, everybody everyon fall find_his firework for_him garden
      got_an has_th hear_person himself_, hous hous_, if injury_any=yes is_seventy is_walk it_in it_was lock_up now_th
      part person_arm person_come poke pop_, rang_and self_harm=yes shed_, somewher_, stay th_driveway th_owner th_polic
      th_shop th_way thought_it through_, town up_now walk_in warehous"
    17: "$chest $everyone 0_s a_bunch abdominal_and am_in and_put and_then around_th bathroom_, bleeding=spurting
      blood_, board bunch bunch_of chest closet_, court desk door_, down_at driveway_, everywher_, face_, fenc_and fire
      from_a got_it h_come h_drive h_slip h_went happen head_, iron is_pace it_up land_on load near not_awak not_breath
      owner party_, person_fall person_find person_were play point pump s sat_down scream_and seat seventy_, stuck_in
      swing th_boat th_end th_hall th_hous th_train went_into where_th with_it wood"
    16: ",_say answer around_, bar block boat box car_, clear closet come_back doubl driveway everywher fall_off find
      fire_, full_of hall hear_a his_chest his_knee how huge land like_an move_, next next_door next_to nois_, not_let
      of_blood onto_th pace parking person_still round_, run_over same sat saw scream seventy shop show side_and
      someth_in step_and th_same th_yard then think_h through_th time_, unknown"
    15: "$saw_tool ,_two am_at away_, bad_, breathing=no climb come_in h_see h_thought his_littl his_shoulder hit_him
      in_vehicle=yes is_still jump knee lying_in lying_on offic on_it onto person_take polic round say_it shed th_other
      th_shed th_step th_wall thought to_him traffic=yes train trip truck_, went_in x x_0"
    14: "$road across_th and_hit and_one and_take away catch drive finger_, full heavy his_back hour_ago kick nois other
      past person_and reach spray take_th th_bathroom th_door th_truck was_a wet yard"
    13: "$self_harm $spike ago_, another are_all back_in bad_air=maybe bathroom end fire=maybe got_th his_face is_awak
      is_talk littl_person not_move not_wake or_not over_and person_been person_went talk_,"
    12: "$fall $machine his_finger some through way"
    11: "animal=maybe finger here him_in his_leg hit not_know put who"
    10: "$blood back_, his_foot neck water=maybe with_a"
    9: "$swollen behind foot his_hand into leg on_a side still"
    8: "$afar $club back got_him h_are hand have_been his_neck is_in pull with_th"
    7: "$leg $pain_somewhere ,_person and_it and_there around conscious=no hold injured=yes off_, open run walk"
    6: "$hot_thing $low_back and_its by_th gone in_, lying"
    5: "$hit $muddled ,_a ,_th ,_there a_person across awak awak_, been door down_, in_his into_th off_and person_got
      person_in person_was th_person under went were while_h"
    4: "$arm $caught $crash $exertion $food $public_place arm by face him_and in_th there_a wall"
    3: "$limb $thing car five for_a got_his h_got h_were is_not left off out_, person_, th_car try under_th with
      with_his"
    2: "$body $lying $roadside $structure ,_its again again_, and_a are down_and h_not head in make move one person_at
      right roll take there there_, to_th two"
  28:
    36: "droop stroke stroke_, stroke_signs=yes"
    35: "face_droop=yes one_side=paralyzed"
    34: "droop_, face_droop is_droop one_side=weak possibl_stroke slur slur_, smile speech_trouble=yes word_are"
    33: "a_stroke droop_and fast_positiv gibberish his_word known_well last_known right_side suddenly"
    32: ",_stroke aphasia arm_just drop_his half_his his_fork is_slur left_side positiv_, side_gone side_weak speech
      speech_, stroke_balance=yes stroke_symptom stroke_vision=yes suddenly_cant word word_,"
    31: "$side aphasia_, arm_drift fine_at fork garbl hand_not his_right leg_not one_side person_suddenly right_arm sag
      talk_gibberish"
    30: "$sudden all_of at_breakfast drag_, face_has fork_and gibberish_and h_suddenly his_, his_name is_dribbl ischemic
      ischemic_attack jumbl known lift_his move_his name one_ey one_side=numb positiv sag_, slur_speech sound_drunk
      stroke_alert th_, thick_, was_fine went_dead whole_right"
    29: ",_l all_mush arm_went call_th coffe_and dead_and dribbl dribbl_, drift_, feel_thick garbl_, gone_numb his_smile
      keep_drop lean_to lopsid mush mush_, not_talk numb pastor person_face sermon sermon_and slur_and slurry slurry_and
      speech_is start_at sudden sudden_aphasia suddenly_lose th_left th_sermon thick to_one walk_straight"
    28: ",_aphasia ,_slur ,_speech a_sudden all_jumbl button_his clumsy deficit deficit_, down_one face_is face_not
      for_ten h_sound half_of hand_clumsy hemiparesi hemiparesi_, his_left left_, leg_drag not_seem of_everyth
      person_smile person_talk side_and side_deficit spoon_and start_ten stop_in straight_, sudden_, sudden_and
      ten_minut th_word transient transient_ischemic veer walk_like whole_left"
    27: ",_arm ,_r a_curtain alert_last and_coffe and_slur are_thick cant_lift cant_move cant_read coffe_run crook
      drunk_and fork_, gibberish_, half his_face his_pastor is_lean its_, just_look left_leg look_wrong lopsid_,
      lose_half mouth_not name_, nap_and nonsens normal_at not_work numb_and one_half pastor_stop person_mouth
      phone_with possibl read_th say_, side_is spoon start_talk stroke_last symptom symptom_, th_right tongu_feel
      understand vision_and"
    26: "$sugar_is_fine $unsteady ,_for ,_last ,_onset ,_start ,_talk all_slurry all_wrong and_heavy and_word are_slur
      are_th arm_not arm_or arm_up at_two cant_leg cant_say cant_speak curtain_come dangl_, down_over drag drift
      drift_down face_just face_look got_marbl got_up has_slide his_coffe his_nap his_speech his_whole is_numb
      just_dangl keep_fall keep_tip left_and look_off marbl meet_and minut_ago mouth_is not_belong not_word onset
      onset_0 or_cant party=third person_speech right_and right_ey say_word see_out side_limp slack smile_is smile_miss
      smile_test speech_has straight suddenly_h talk_garbl talk_like test_and text th_phone th_smile that_leg tip_to
      vision weak_, wrong_one wrong_word yes_,"
    25: ",_suddenly a_drop a_spoon ago_, all_porridg all_scrambl and_arm and_drool and_when are_all are_gibberish
      arm_dead breakfast clumsy_, coffe come_on cup cup_and drool droop_slur ey_ten face_too fine_an fine_now gone_dead
      gone_weak grip his_cup his_spoon his_text it_start its_fine jumbl_and letter look_at marbl_in meet middl_of
      miss_and nonsens_and not_turn numb_, old_suddenly on_in on_that one_hand only_one person_text person_word phone_a
      phone_h porridg porridg_, properly properly_, r right_one say_half scrambl scrambl_and side_, side_face side_of
      side_went slur_spch smile_and sound spch spch_, speak suddenly_dizzy talk_and text_are that_side think_person
      to_smile yes"
    24: ",_cant ,_middl ,_stare 0_min a_meet all_down anyth_on aphasia_and arm_gone breakfast_, bump_into cant_,
      cant_button cant_hold cant_see cant_smile chair_and clear_up dead dead_, dentist_, drag_and drool_and drop
      ey_droop fall_out fall_to fine_twenty foot_drag get_his gibberish_for h_drop h_wake hand_just hand_weak
      hanging_there has_drop have_another his_mouth into_thing is_bump is_slurry is_spin is_talk it_come its_clear
      just_him just_nois just_slide keep_call keep_veer l l_hemiparesi last_see letter_not m_r make_sound middl min
      min_, mouth mouth_, mumbl_, name_or nap not_hold numb_all of_, of_one on_one one_whole person_sudden pull_to
      r_face r_hemiparesi read_all right_leg room_is see_properly see_two side_in side_sag slide_down smile_not
      smile_straight speak_properly spin_all stare_, start_0 stroke_in sudden_right suddenly_weak ten_last
      terribl_headach th_letter thing_, to_talk tongu typ_nonsens veer_to wake_from was_like weak weak_all whole_side
      word_out"
    23: ",_cup ,_droop ,_face ,_fork ,_garbl ,_grip ,_hand ,_lopsid ,_sag ,_smile ,_tongu ,_word a_second a_shade
      after_work all_slur am_drool and_all and_garbl and_list and_veer anyth_h arm_hanging arm_his at_ten balanc
      balanc_and barber barber_was barstow barstow_and belong belong_to both_, bridg_lady call_and cant_use cant_work
      card_all cheek_sag clipper_, clumsy_and corner_of couch_after coumadin coumadin_, crook_, crook_and cup_, curtain
      did_th doubl doubl_and doubl_vision droop_on eat_off els_, everyth_, everyth_gone f_on face_slide fail_both
      find_person funny_and garbl_and garbl_speech gaze gaze_, get_upset gibberish_then grip_, h_call h_crash h_fail
      h_hand h_start h_tell hand_and hand_person hand_went hanging_down has_doubl has_fall has_new heavy_about his_card
      his_vision history_transient hour_his in_barstow is_say is_smile is_spill is_walk it_belong it_doe its_just
      its_pass jumbl_so just_make l_face l_neglect lady_cant last_normal lean left_arm lift like_gibberish like_h
      lip_sag lip_was lipstick lipstick_and list list_over look_funny look_right lopsid_and make_th mean_water
      mouth_crook mouth_full name_and neglect neglect_, new_right normal not_had not_mean now_on of_marbl off_balanc
      off_one off_to on_lipstick on_pradaxa one_, only_eat over_one pass_now person_ask person_look person_try phone
      plate_and quarter_hour r_gaze read really_off right_hand sag_on say_tabl see_doubl shade_come shirt_all sight_in
      smile_, smile_crook stand_that start_garbl start_say straight_over stroke_h sudden_h suddenly_has suddenly_really
      tabl_when talk_, talk_strang tea_run tell_it text_were th_barber th_clipper th_cup th_middl th_pastor th_tea
      th_thing that_, through_him to_button up_see upset upset_, use_his veer_into was_lopsid was_numb was_read
      went_numb were_all word_not work_his wrong"
    22: ",_crook ,_drag ,_fine ,_gibberish ,_lean ,_mouth ,_mumbl ,_name ,_nonsens ,_stagger ,_thick ,_understand
      ,_vision ,_yes a_droopy a_quarter a_terribl am_have and_one and_start another_one arm_, arm_drop at_one bed_thi
      blood_thinners=yes breakfast_and cant_understand cant_walk card cashier_face chiropractor_and clipper corner
      crack_at dangl dead_for doing_it drag_one drool_out droopy droopy_ey drunk elm_, fine_thi fish_person food_keep
      for_five gone_slack h_ask h_look h_mean h_talk hand_curl hanging_, harold_got have_coffe him_gone his_fish hold_,
      into_nonsens is_drag is_look is_normal is_only is_suddenly is_twist its_lopsid its_word jumbl_, just_lying
      letter_so look_left look_up lose_th lunch_with lying_there minut minut_h minut_his mirror_half morn_cant mumbl
      neck_crack nonsens_letter not_go not_good of_it on_just one_corner pen_just person_drag person_food remot_a
      right_, right_through run_out same_thing sandwich_, say_yes see_anyth sentenc shade side_not sign_th slack_and
      slack_on sound_like spill_his spin spin_and stand_and station_on stuck_look suddenly_, take_coumadin take_plavix
      talk_funny tea teacher_stop test text_turn th_cashier th_check th_chiropractor th_meet th_paper th_wrong
      thick_tongu thing_again to_everyth to_sign turn_into twist_and understand_, understand_a up_half up_useless
      useless useless_, wake_up went_away went_slack went_straight whole word_salad worry_it yes_to"
    21: ",_balanc ,_drop ,_left ,_lift ,_like ,_normal ,_on ,_sentenc ,_side ,_sudden ,_sugar 0_so a_mailbox a_sandwich
      a_thinner alert am_talk and_suddenly anyth are_sag arm_and ask ask_him at_him at_lunch attack_, button can_it
      can_say cant_close cant_grip chair_tilt chiropractor close_his crook_while dentist dog_a drop_, drop_th dryer_and
      english_and everyth ey_look face_still face_was fail fast gone_black gone_to grip_with hairdresser_and harold
      have_lunch heavy heavy_and him_his him_like him_someth his_atrial his_chair his_plate his_sentenc his_tongu
      ignor_his is_drunk is_ignor is_mumbl is_typ is_using is_yes it_cant it_fall its_fall its_mostly just_hanging
      just_like lady left_hand like_that look_uneven marbl_, minut_person mostly_come not_pain now_one numb_down of_bed
      on_coumadin on_elm one_foot only_say page page_or paper_and pastor_start pen pen_, person_cant person_els
      person_have person_his pradaxa pradaxa_, quarter rais_one sag_and say_is say_th scrambl_his sens_and sentenc_in
      slide smile_went so_dizzy speak_and speak_or stagger_, start_scrambl still_look take_person tea_, tell tell_him
      th_couch th_dentist th_mirror th_page th_sight then_went thinner_for tilt_over to_say to_sleep two_, uneven_to
      using_all was_all went_crook went_quiet wrong_, wrong_and year_back"
    20: ",_doubl ,_limp ,_right ,_weak a_boat about_half am_sure and_leg and_lip and_only and_tingl another another_town
      arm_feel ask_for at_, balanc_, boat_, cant_to check_and couch crash_on doe_, done_that doubl_, drop_on elm els
      ey_and fall_on five_minut from_his h_stand h_want hairdresser has_gone have_come head_and his_shirt his_tea ignor
      in_one is_all is_doing is_hanging it_was just_fall keep_say know_what lean_, like_his limp_, lose mailbox_,
      min_ago never_done not_lift not_look now_his only_0 out_his person_call person_drop person_rang plate plavix
      plavix_, put_on quiet_, rang_and room_spin round_and salad salad_, second_, shirt shirt_and slide_, so_h
      someth_and sound_, strang_, stroke_history=stroke sure_of th_hairdresser thing to_tell tongu_, uneven up_now
      vision_, want_to was_ten were_have"
    19: ",_leg 0_f a_word all_at am_worry and_face and_in and_see at_onc bed_and black_and cant_b cant_make cashier
      come_down curl_up face_, fall_and feel_sick fibrillation_, funny gone_all got_out h_, h_did hair_and hair_dryer
      hanging have_a his_0 his_cheek his_one his_pen his_teacher in_another is_dead is_pull just_went leg_and leg_is
      leg_on lunch m_, mailbox march_and mean mostly nonsens_, not_do not_touch of_person on_warfarin on_xarelto
      person_diabetic see_, sight sleep_, so_it stare sugar_0 sugar_is terribl th_pen thought_it tilt to_him to_person
      too_, town_and try_to twenty_minut up_from use was_cut was_put xarelto_,"
    18: "$eye ,_can ,_heavy alert_, am_so and_that another_, are_back are_stuck attack b_a cant_rais cant_talk cant_tell
      chair couch_and dizzy_and doe drool_, drunk_, english ey ey_, f_, for_about gas_station h_pick hair hand_, hand_on
      have_gone heavy_, his_lip his_sugar hour_ago in_0 in_march is_confus is_fine it_just its_another left lift_,
      like_it limp lip lunch_, minut_, mirror normal_, not_been not_there onc_, over_to patients=1.0 person_keep
      person_slide pick_up rang remot sandwich sentenc_, sick_, slide_out spill stagger strang talk_nonsens teacher
      terribl_pain th_bridg th_hair th_one th_remot to_stand to_take tongu_and want warfarin_, was_on was_th weak_and
      went_to went_up work_and worry xarelto"
    17: "$swollen 0_year about_ten and_on back_at bridg cheek clear come_over come_round confus_, curl diabetic_, dizzy
      h_come h_find h_only half_an headach_and hold_his is_never is_try last_year march on_all paper person_say
      person_wake quiet rais second side sign sugar sure th_corner thi_morn to_move town two_of typ up_his using
      warfarin with_one"
    16: "$fell $sugar ,_history ,_say and_drop anyth_, atrial atrial_fibrillation bump cant_stand come_home did done
      dryer face fall fibrillation food foot_and full_of h_know had_th his_hair is_get its_not just_not line_, miss
      nois_, not_, not_drink not_make person_and same sens slide_off stand_, th_arm th_line th_room th_same tingl_, tip
      twenty twist was_under what_h year_and"
    15: "$speech all_h all_th am_at and_cant and_vomit awak_and away_, boat check come_back come_to cut_his doing
      eclampsia_heard=yes fine h_thought h_went him_to in_bed is_have it_went its_th know last_night mouth_and new onc
      out_th over_his person_to pick sleep talk think_his thinner thought truck_, wall_, was_in"
    14: "am_on and_take close confus crack diabetic dizzy_, feel_his find fish for_his for_th full h_keep his_arm
      history home_, is_just lip_are look morn_, never night_, nois not_come of_a on_it over_and person_fall person_is
      person_not right sick th_gas th_truck think_h think_its tingl water_,"
    13: "and_went arm away black cant_feel crash down_th ey_are fire=maybe had_his hand his_ey his_hand is_had last
      not_move pain_in start ten th_dog th_wall then vomit_, was_a what"
    12: "$diabetic $rash ,_one b diabetic=yes eat feel_like gas headach is_awak leg_, night pass person_had person_has
      tabl turn"
    11: "$fuel ago h_take heart_condition=yes move stuck"
    10: "$caustic $fall $muddled $useless $vehicle_crash ,_it dog"
    9: "call down_and electricity=maybe only walk"
    8: "$face $poison of_his one or try"
    7: "$arm $mouth 0_m alert=no gone keep m up_and when_h"
    6: "$hot_liquid ,_and all and_his bed f leg like_a make not_know say_his see stand to_th wake"
    5: "$afar $chilled $lively $meal $well ,_0 0_, am_0 and_now cant cant_get h_cant his_foot like out_of stop that
      there_, when with_his work"
    4: "$leg $limb $stop $structure $too_many 0_and an_hour and_it back_, foot h_say h_think him_and his_head hold in_a
      it_not morn now_, on_a so think too vomit went"
    3: "$caught $food five h_was his_leg hour is_0 just now_h out_and over_, person_in really room run say were while_h
      year"
    2: "$allergen $amount $asks $body $number ,_its ,_th adult=yes again again_, and_not come feel for h_just has into
      it now of of_him of_th person_was to under_th wall was"
  29:
    33: "motor_vehicl"
    32: "accident crash_kind=bike pedestrian vehicl_collision vs"
    31: "$bicycle bike bike_, crash_kind=cars motor motorcycl pedestrian_strike sinking_vehicle=yes"
    30: "a_bike a_car a_truck accident_, collision collision_, crash_rest=rolled rear_end rollover_, t t_bone traffic
      vehicl vehicl_accident vehicl_into wreck"
    29: "$vehicle_crash auto_vs bender car_in fender fender_bender got_rear his_bike lane lane_, motorcycl_down rear
      road road_, rollover strike_, traffic=maybe traffic=yes vs_pedestrian wreck_,"
    28: "$road ,_driver accident_with acn_signal=severe bender_, car_hit car_vs cross ditch got_hit hit_a hit_and
      neck_pain pedestrian_, pole pole_, ramp rider road_and th_bypass th_road throw_out traffic_collision two_car
      was_throw"
    27: "0_vehicl auto been_knock bicycl brake by_a car_are car_went clip crash_kind=rail cyclist ditch_, driver
      front_of harley hood_, interstat into_a knock_down nobody on_its strike th_airbag th_belt th_cross th_ditch
      th_driver th_four truck_roll vehicl_motor"
    26: ",_traffic a_delivery a_pole and_car and_nobody backed brake_and bypass_, canal car_gone car_just car_roll
      crash_kind=all_terrain crosswalk curv delivery_car four_wheeler freeway gas_instead got_clip harley_down helmet
      highway hit_by hit_on hood interstat_, motorcycl_accident pole_and road_into scooter semi th_brake th_highway
      th_hood th_interstat th_rider traffic_not tree_, upsid upsid_down vs_pole wheeler with_injury"
    25: ",_car ,_rider 0_pi a_cyclist a_minivan a_semi airbag_got backed_over been_a bicycl_accident boat_ramp
      bus_accident bypass car_accident car_back car_going car_knock car_off car_take crash_kind=bus delivery
      drive_through driver_are end_at fast_lane flip_th going_by guardrail h_hit h_laid head_on highway_, his_harley
      intersection intersection_, its_roof its_side knock_off median minivan minor pain_from parking_lot person_driven
      person_flip pi pi_, pileup ramp_and revers revers_, seatbelt speed speed_, stop_sign th_curv th_lane th_light
      there_been traffic_accident train_crash"
    24: ",_occupant 0_car a_motorcycl a_small a_tree a_wreck airbag are_lying are_pain atv atv_rollover bone both_side
      canal_and car_, car_on car_stall car_v crash_, crash_kind=pedestrian crash_thrown=yes cross_, crosswalk_, ditch_on
      drive_into driven end flagger flagger_got flip freeway_, handlebar have_hit his_dirt his_flagger hit_, into_build
      into_pole knock lane_and lane_with lot lot_, off_his over_on plane_come ramp_, run_over school_bus small_plane
      smell_gas swerv th_bridg th_canal th_fog th_freeway th_wheel tree v_tree vehicl_vs vs_bike wheel_, windshield_,"
    23: ",_lane ,_parking ,_vehicl 0_injur a_deer a_hedg a_mirror a_taxi across_both and_end and_fill and_run
      another_car at_walk back_out back_pastur both_lane bridg bus bus_and car_keep car_nearly car_wrap causeway
      collision_0 collision_rollover collision_unknown cone cross_th cyclist_, deer_, dirt_bike driver_pain driver_pin
      each_other eastbound eastbound_, field front go_over got_bump got_knock got_t gravel guardrail_, h_spin
      helmet_crack helmet_on his_car his_helmet his_scooter hit_th honda in_front in_it injury injury_, instead
      instead_of into_ditch junction laid_his light light_rail minor_fender nobody_pain on_, one_car only_th parking
      pavement person_car person_insid person_neck person_still pin pin_in post_at roadway roadway_, roll_over roof
      roof_in run_, school semi_are shaken_up singl singl_vehicl skid slide_into small th_bend th_causeway th_crosswalk
      th_fast th_guardrail th_intersection th_junction th_median th_pavement th_tunnel th_turn there_glass tow trap_,
      truck_on tunnel_, turn_lane under_a well_off wheel wheeler_in white_line windshield wire_are"
    22: ",_both ,_helmet ,_nobody 0_pts a_dump a_mess all_still am_upsid and_truck are_blow are_swerv been_hit been_run
      belt belt_, bike_and bike_on black_ice bone_, by_side canal_, car_backed collision_pin collision_with come_through
      crash creek deer drive_off driven_into driven_through driver_lying dump eject eject_, field_and fog fog_,
      going_around going_down gone_off hear_more hedg highway_and injur_, insid insid_, into_each just_hit just_see laid
      light_, line_are mess_, minivan_, motorcycl_, motorcycl_under nobody_slow northbound not_belt not_light outsid_his
      past_, pavement_and person_run person_yard pileup_in plane power_line=yes pts_, rider_eject road_rash rout_0
      school_, scooter_, scooter_got side_by sideway_across sign take_out taxi th_cab th_creek th_gas th_lot th_pharmacy
      th_school th_white there_flame through_th tire_on truck_, truck_going truck_in truck_run unknown_injury
      utility_pole water=yes with_car with_entrapment with_road with_traffic with_truck wrist_pain"
    21: ",_two a_helmet a_school a_stroller after_collision and_peopl are_still bean_field been_drag behind_him bike_got
      bike_just bike_went both_car both_driver bridg_into bumper by_, car_and car_cant car_pileup car_turn clip_by
      crash_in curv_, cyclist_went deer_dead dirt down_in driver_has driver_not driver_stop driver_was dump_truck each
      elk_and entrapment entrapment_, expect_and flip_, flip_over fly_over from_seatbelt handlebar_an have_pull hit_an
      hit_person ice_and in_vehicle=yes injur injury_any=yes its_smoke just_crash keep_come knock_a knock_over kroger
      kroger_lot line_into lot_by lying_in mess mirror mirror_walk more_car not_trap occupant on_out one_with other
      pastur peopl peopl_are person_expect person_pain person_revers person_trap pharmacy pileup_, pts pull_into
      rider_not road_with roll_th round_him scooter_when seatbelt_after see_a slow_down slump_at smash spin stall
      still_move stop_th stroller stroller_been ten_car th_cyclist th_deer th_field th_gravel th_kroger th_roof
      th_shoulder th_windshield throw train train_hit trap truck_at truck_cross truck_flip truck_hit turn_across v
      water_come way_off wheeler_and when_a wire with_neck"
    20: "$go_off ,_block ,_ejection ,_revers ,_tow 0_eastbound a_hit about_ten an_elk an_old and_drive and_driver
      and_main are_come are_fly are_in are_shaken at_fifth back_cry backed_out bad_smash bank_lot barrier barrier_,
      bend_on bicycl_by bike_by block block_, block_lane boat boat_run bone_airbag bone_at break_leg bump_in by_truck
      bypass_and cab car_outsid car_traffic cart_tip catch_after causeway_and chang_and clip_and collision_t come_round
      cone_, crash_his crawl creek_and cross_with crosswalk_and curv_and cuss_, dead_in door_not down_by down_on
      drive_onto driver_awak driver_is driver_pulseless dry_cleaner ejection ejection_, elk end_, end_on end_th end_up
      ferry_ramp few_peopl field_off five_car fly gas gas_, gas_tank gate_are glass_everywher golf_cart gravel_and
      h_backed has_break highway_got hill his_door his_hous his_road hit_head honda_upsid hous_and ice in_canal
      in_crosswalk in_ditch in_lane into_him is_show its_black its_carry its_load junction_, laid_th lane_0 light_chang
      load_on log_truck lose_its low_cross lying_across marina_, median_and motorcycl_on motorcycl_vs neck_pretty
      nobody_come nobody_wait not_get not_traffic nowher occupant_insid of_headach off_road off_rout on_both one_smoke
      open_his other_by out_after over_in past patients=2.0 patients=3.0 person_are person_come person_crash
      person_cross person_off person_rear person_side person_strike pin_behind pinned=yes plow plow_into pretty_pain
      put_th rider_has rollover_block round_th roundabout roundabout_and rout seat_complain semi_go seven_month shaken
      shop_front side_, side_on sideway sign_, sign_and slide smash_at smoke_, spin_on stall_in stall_on still_come
      still_going still_in street submerg_, swerv_round tank_catch taxi_, th_barrier th_bean th_center th_cone th_front
      th_harley th_honda th_roundabout th_side th_sidewalk th_stop th_transformer th_wire them_on there_five there_peopl
      there_person to_float tow_, transformer trapped_by=weight tree_outsid truck_lose truck_plow tunnel two_boat
      utility vehicl_in vs_car vs_tree water_up week_pregnant went_under were_stop were_t wheel_and wreck_thi"
    19: "$everyone $fuel ,_arc ,_bicycl ,_bike ,_bus ,_conscious ,_crosswalk ,_ditch ,_freeway ,_guardrail ,_highway
      ,_in ,_interstat ,_median ,_minor ,_motorcycl ,_old ,_ramp ,_rollover ,_seatbelt ,_street ,_submerg 0_0 a_ball
      a_church a_fender a_garbag a_hous a_patch a_pedestrian a_roadworker a_scooter across_him across_vehicl
      airbag_break am_okay and_hit and_ninth and_semi arc are_dead are_dodg are_smash around_a around_him asleep_and
      bend bender_and bicycl_, big_pileup blow_past box_and brake_, brake_hard break buckl_in build_, bump bus_brake
      bus_is by_person cab_and car_drift car_have car_slide church_parking clip_a collarbon collarbon_stick come_off
      county_0 creek_upsid cross_guard cry_and cry_in curv_by cyclist_got dairy dairy_, delivery_person ditch_and dodg
      dodg_him down_nose drift drift_into driver_still driveway elderly elderly_person even_brake expect face_, fast
      ferry fill_with flame follow_th foot_in freeway_and garag_post glass_in go_through gone_through got_door gps_and
      guard_been h_clip h_drive h_fly h_follow h_smell half_under handlebar_and hedg_, hedg_at hedg_real his_bicycl
      his_collarbon his_handlebar his_mope his_motorcycl hit_each horn_going ice_with in_back in_fast in_live in_person
      interstat_and is_lying is_slump its_start its_tip its_went just_put keep_drive keep_skid lane_block leg_bad
      leg_bent leg_tear light_and light_on live_lane main marina median_, minivan_went minor_injury mope mope_insid
      more_keep motorcycl_went nearly_got ninth_, nobody_even nose_first not_close not_shoulder nowher_, oak_and
      occupant_still off_roadway old_person on_board on_county onto_th other_outsid out_onto over_th overpass_and
      patch_of pedestrian_got peopl_keep person_drive person_hit person_leg person_open person_pin pharmacy_, pin_and
      pregnant pregnant=yes pregnant_and ramp_with rider_in road_not roadworker roadworker_been roll_on roll_slowly
      roof_, roof_is seatbelt_, second_lane seventy_, shoulder_, shoulder_and side_and sidewalk sidewalk_now skid_into
      slide_in slowly_into smash_up stick_up still_buckl stop_, street_cry street_moan th_back th_boat th_bus th_crash
      th_dairy th_drive th_fenc th_ferry th_gps th_horn th_marina th_pond th_ramp th_underpass th_wendy th_work
      there_about there_scream throw_over traffic_, tree_on truck_break truck_float under_, underpass underpass_and
      vehicl_off walk_on walk_pace walk_speed was_chang water=maybe water_and wendy wendy_, window_not wire_across
      with_him with_water work_zone wreck_on wrist_h zone zone_,"
    18: ",_agonal ,_area ,_bumper ,_collision ,_crash ,_dark ,_dashboard ,_eastbound ,_handlebar ,_hood ,_lying ,_mph
      ,_northbound ,_oncom ,_one ,_semi ,_several ,_skid ,_southbound ,_steer ,_swerv ,_well ,_westbound ,_wheel ,_wire
      ,_wreck a_body a_field a_glow a_head a_log a_mobility a_motorcyclist a_parking a_rider a_smash a_utility across_th
      after_another after_th airbag_went all_move an_car and_0 and_another and_bloody and_cuss and_headlight and_into
      are_across are_against are_face are_just are_slide are_well area_cone around_bleed at_seventy bad_shoulder bean
      been_close been_flatten beltway beltway_, bigger_, bike_down bleed_from blow_by blow_th body_area=belly body_on
      box_truck break_, bridg_one bridg_road buick buick_in bumper_, burning_under bus_slide cabl_jump can_smell
      cant_crawl car_burning car_dead car_flip car_pile causeway_, center_lane center_line chang cleaner_, clip_,
      clip_him close_off complain complain_of cone_off confus_now crash_kind=aircraft crash_on crawl_a crawl_off crest
      crest_of cross_and cross_by cuss cut_up dark_and dashboard dashboard_, dead_h doing_seventy down_between down_just
      drift_off drive_over driver_dead driver_fine driver_hold driver_holler driver_knock driver_slump driver_try
      driveway_and dump_his electric_box exit_and feed_store femur femur_fractur fenc fenc_into few_foot field_,
      fifth_and fire=yes flame_under flatten_by float flood_and fly_past fog_on foot_further further further_on
      get_bigger get_stiff glass glow glow_under going_both going_past got_strike gravel_at green_electric guardrail_and
      handlebar_, harley_in have_bump headlight headlight_keep helmet_in his_lane hit_at hit_behind hit_cross
      holler_about hood_and huge_pileup in_an in_piec in_roadway insid_is is_across is_confus is_sideway is_trap it_into
      its_all its_going its_on its_pitch its_settl its_sink its_sizzl jeep_onto junction_with just_call just_going
      just_over keep_just keep_slide kinda_peopl knee_is knock_out ladder_off lane_after leg_in leg_injury leve
      leve_road light_pole lot_been low_speed lower_and lying_over main_and marker marker_, median_with middl
      mile_marker mill_road mirror_clip motorcyclist motorcyclist_hit move_into mph mph_, nearly nearly_go neck_get
      need_traffic nobody_stop northbound_, northbound_side nose nose_, not_stop nowher_to of_ice off_ramp on_0 on_by
      on_mill on_ramp on_top oncom oncom_, one_after open_femur other_on other_trap out_into out_is out_knock out_on
      outsid over_a over_his over_it over_that pain_and pain_neck past_at pastur_, path_, pavement_with person_backed
      person_blow person_crawl person_cry person_drift person_dump person_wreck pharmacy_lot pilot_crawl pitch_dark
      plate_, pond pond_with ramp_road rider_down rider_fly roll_down roll_into roof_show round_a run_off run_th
      salon_and scooter_in seat_with see_another settl_lower seven seventy several_person shear shear_off shoulder
      show_now sideway_in sink_, sizzl_under skid_, slow slowly slump slump_over smash_in smoke southbound southbound_,
      spin_out spit_on stagger_around steer_, still_drive still_turn stop_sideway strike_hook submerg swerv_, take_down
      taxi_and th_beltway th_buick th_crest th_dry th_exit th_feed th_handlebar th_ice th_jeep th_leve th_low
      th_northbound th_off th_race th_salon th_street th_tow th_walmart th_water th_window th_wreck that_green
      there_cabl there_nowher there_wire three_car through_and through_on tip_in tire tow_truck traffic_all traffic_come
      transformer_down tree_by truck_shear truck_take turn_in undon_, vehicl_, wait_, walmart_and was_knock way_in
      went_off westbound westbound_, who_got wire_drape wrap wrap_round wreck_his"
    17: "$pregnant $rash ,_bang ,_buzz ,_drive ,_hit ,_kinda ,_light ,_middl ,_mile ,_open ,_pole ,_pull ,_road ,_spin
      ,_truck ,_way a_cement a_golf a_ladder a_littl after_a agonal agonal_breath airbag_, all_round am_seven and_bleed
      and_buggy and_got and_lower and_sink and_t and_traffic and_would another arc_, arc_against are_block are_cry
      are_cut are_park are_say are_stop are_thread arm_look at_about at_oak b_check ball_and belt_pain belt_undon
      bender_in bigger blacktop blacktop_and blind_curv blind_hill blow bone_a box break_through buggy buggy_got build
      bump_by bumper_move bumper_to burn_fire_now=yes burn_inside=yes by_on car_around car_clip car_person car_still
      carport_post cement_mixer collarbon_pain collid collid_at come_down come_in control control_, crack_and crawl_out
      creek_, current_take dead deer_and door_, down_behind down_him drag_, drape drape_over driver_got driveway_,
      eleven_, end_a engin face_th fall_asleep feel_ok fenc_, fill fire=maybe flame_come flatten float_, float_and
      fly_around foot_from four_way garbag garbag_truck got_throw gps h_check h_slide half_on has_chest have_move
      head_injury=yes helmet_, here_fast hill_, hill_with him_again himself_out his_bakery his_driveway his_wrist
      hold_his honda_, hook_up horn hous ice_into insid_has intersection_with into_it is_bleed is_daze is_half is_tight
      its_arc its_bumper its_sideway its_spread its_trailer its_up jackknif jackknif_and jeep just_drive just_watch
      lady_are lane_hold lane_of like_to line_and littl_honda mall_garag many_are middl_lane middl_of mile_an mill
      mixer_collid moan_and mobility mobility_scooter month_pregnant more move_him move_past not_see noth_fall of_nowher
      older_lady on_at on_black on_rout onto other_driver out_a out_when outsid_th over_by pace_, pain_where park_now
      past_through pastur_and path peopl_in peopl_insid peopl_lying peopl_pain person_behind person_hold person_laid
      person_roll person_seven person_stagger piec_, pier_, pin_by planter planter_outsid plate pole_in post
      pregnancy_weeks=from_24 pregnancy_weeks=from_28 put_, put_it rail_, rash rash_all real_slow rental rental_scooter
      right_at river_, round run_out seat seatbelt_was semi_jackknif semi_rear settl several show side_of slide_off
      some_gravel someth_that spread_, start_to stay_put street_and strike_by swerv_around ten_mile th_0 th_blacktop
      th_face th_middl th_on th_path th_planter th_seatbelt th_train that_burn thirty_foot those_rental thread_past
      through_here to_bumper top_of traffic_still traffic_stop trailer_burning transformer_box tree_way truck truck_come
      truck_driver turn two_older wait walmart watch_a wave_th well went_into went_over window window_, with_two
      wrap_around yard_,"
    16: ",_at ,_need ,_only ,_roll ,_shoulder 0_with a_driveway a_few a_park a_wall about_half about_thirty against_th
      airbag_deploy all_got am_fine am_try am_up an_accident an_elderly and_more and_only and_pull and_spit are_doing
      are_down are_drive are_stuck around_, back_seat bad_air=maybe bakery bakery_, belt_off bleed blind bloody_nose
      board_, body_area=neck bone_and buckl bump_and burning_, buzz_, cab_, car_at carry_him cart center check check_and
      chest_pain climb_out clip_th cold_in county crack dark deploy deploy_, down_with driver_on engin_off engin_on exit
      fast_, few fifth first_, from_his golf got_himself got_out grass_with gravel_, h_all have_gone him_till his_seat
      hous_, how_many in_flame is_eleven is_pin is_shaky is_sit its_about its_get just_miss kneel kneel_with lane_on
      lap_and leg_break lying_on many mile miss_him ninth occupant_, of_them ok_, on_main over_him over_its overpass
      pain_him person_about person_beating person_complain person_head person_kneel pile_up pilot pulseless_, run_into
      salon school_and sens_, show_, side_leak sidewalk_, sit_in sizzl slow_and steer still_insid tanker_on tear_up
      th_current th_engin th_flood th_hill th_line th_nose th_overpass th_pilot th_red th_tire th_truck th_utility them
      there_three think_, thread to_climb to_stay to_wave trap_in truck_are try_to two_of two_person under_and undon
      unknown up_to way with_not wrist"
    15: ",_airbag ,_engin ,_low ,_oh ,_peopl a_bad a_blind a_box a_crash a_cut a_foot a_hors a_huge a_light a_tanker
      abdominal_is abdominal_pain acn_signal=sensor against and_hold and_slide and_stop and_went are_out area ball
      bang_on beating_on behind_th bend_, bent_, between_him block_th break_his bridg_, burning bus_, bus_lane buzz
      can_hear car car_run carport carry cement chang_a chang_th come_, come_from come_out come_right conscious_,
      crack_, cut_on dark_, daze_, dizzy_and drive drive_, end_and everywher_, fenc_and fill_up fire_, flame_, flood
      follow fractur fractur_, front_, gas_source=fumes glass_, ground_, guard h_make have_all head_cut head_is
      his_abdominal his_lap hit holler hors_and ice_, in_at insid_th is_break is_cry is_dizzy is_pain is_shaken is_yell
      it_in its_crush its_off lady lake_, leak_someth leg_is littl_person load log look_break main_, make_it mixer
      move_, not_breath not_make not_open not_respons now_th oak of_person off_a off_him off_into oh_god ok on_fire
      one_driver park_car person_cant person_went pier pitch pond_, puls_and pulseless rash_and roof_come sens shaky_,
      sink smell smoke_and spin_, spread stagger stop_and th_carport th_glass th_hedg th_other th_parking th_pier
      th_pole th_second th_track through_, till_h tip tip_over top up_in was_, water_where=under_far went_through
      wire_and"
    14: "$collapsed ,_leg ,_noth ,_unresponsiv 0_week a_tire am_bleed and_one another_, are_not beating bleed_,
      bleed_and bloody board body_area=back burn_cause=building burn_his cant_open check_, chest_pain=yes confus
      conscious counter_, crush_, cry_, current cut cut_, daze door_and driver_, eleven end_of everywher feel_sick fly_,
      from_under gate god god_, h_come half has_not have_stop head_, him_to his_belt hit_in hook is_out it_and it_throw
      its_burning its_come jump_and just_went knock_his lake lap lawn_and leg_, low mall moan morn_and neck_, nose_is
      not_go not_puls oh okay_, on_some park patch person_chest person_put person_with pin_, pregnant_, pretty pull_in
      pull_over rail river roll_, roll_off round_, slide_on street_, stuck_, tanker th_blind th_car th_door th_driveway
      th_gate th_lake th_mall th_river th_shop th_smoke th_tree three_of to_stand track_, trailer two_peopl up_on
      wall_and went_, when_th white would_like wrong_way yard yell_,"
    13: "a_bunch a_puls abdominal about_his all_down am_in are_on awak_and bad_, bank been_in black bleed_source=nose
      body breathing=no bunch bunch_of cabl cant_stop chest_is church cleaner collapse=maybe confus_, dead_,
      death_raised=yes down_th drag dry electric electricity=maybe even feed fine_, fire garag green h_put h_told
      hard_and his_face his_side hour_ago how huge is_awak is_under it_come not_pain noth off_in okay older out_at pace
      person_down person_person person_slump pile race_, scream_, shaky shop sick_, sit_up stay stick store_, take_off
      th_bank th_counter th_grass th_ground th_lawn thirty throw_him tight_, till track unresponsiv_, was_a was_in
      where_th"
    12: "$belly $caustic $chest $crash $vehicle a_pain ago_and allergy_skin=yes and_vomit around_th back_pain bang bent
      cant_find chest counter crush face_and find_a foot_and garag_, get_a get_out get_th going_, got_not grass ground
      h_fall h_try headach_, hear him_back hip_, his_chest his_nose hors in_and in_there into_th is_down is_just its_a
      lawn leg_are live lose month not_answer of_him of_those on_it out_cold person_who race real roll see_him stiff_,
      tear th_end th_garag thi_morn those to_b to_go way_, went_in"
    11: "$burner $sudden a_big at_him breathing=ineffective call_, cant_see climb close dizzy fall_, first get_his
      his_hip hit_his if if_h into is_a it_was ladder leak lower miss not_come now_his off_th on_one out_in out_th
      pain_, person_have person_just person_not piec red_and scream spit stand_, store th_wrong there_not tight told
      told_him unresponsiv vomit_, wave week went_down went_to would yell"
    10: "$poison $public_place $swollen $unsteady ,_there across b bad_air=yes between can_see collapse=yes doing
      eclampsia_heard=yes electricity=yes f_, h_has hip his_knee hour_, jump neck not_move puls second sick stiff stuck
      take_a throat_, to_get to_his up_his watch where wrong"
    9: "$fumes $heavy $pulse $self_harm 0_f abdominal_, and_a both catch chest_, cold headach his_back his_throat knee
      lying need pain run side stop throat through under"
    8: "$current $hit $lying $machine $stop burn by_th cpr_air_heard=yes door find got_him him_in himself his_neck is_in
      on_a person_been person_on red"
    7: "$food $heart $missile $pain $roadside ,_a after animal=maybe around back by cry h_are in_, line move
      violence=maybe"
    6: "$fell $hot $spike ,_person ,_th a_person and_th and_there behind fall h_got injured=yes of_a off_,"
    5: "$blood $exertion $height $hot_thing $low_back $muddled $thing $water and_its down_, face foot four going head
      his_leg off pull still try under_th water"
    4: "$afar $caught $cold $indoors back_, bad conscious=no go h_feel him_on leg of_th open over over_, put th_person
      walk"
    3: "$leg $pain_somewhere alert=no am_0 are awak been fine h_just hard him_, his_foot his_head in_th keep on_th out_,
      out_and person_got there_a went"
    2: "$animal $down $hurt $meal $sedated $squeeze $structure $unconscious ,_and ,_his about awak_, come down h_were
      hold littl not_know old on on_his one_of person_in sit ten there two were"
  30:
    36: "fractur"
    34: "finger_in"
    33: "dislocat drop_a fractur_, injury injury_, tackl trampolin wrestl"
    32: "injur_person possibl_fractur sideway_, sledg soccer_, th_trampolin trauma trauma_,"
    31: "ankl_injury body_area=neck car_door crush_injury his_ankl knee_went kneecap sledg_and soccer tabl_saw th_sledg
      work_injury"
    30: "a_knee amputation amputation_, ankl at_soccer blunt blunt_trauma collarbon_, crook_, disloc disloc_shoulder
      dislocat_shoulder finger finger_amputation football football_, got_tackl hand_injury handlebar head_injury
      his_finger line_drive log_splitter neck_injury pop_out roll_his shoulder_pop sideway slam splitter sport
      sport_injury tackl_and traumatic traumatic_injury two_finger wrestl_and"
    29: ",_soccer a_dumbbell a_gunshot a_limb a_rebound a_softball ankl_, ankl_at ankl_on ball crook deformity=yes
      dislocat_his dislocation dislocation_, down_from dumbbell dumbbell_on finger_with foot_and fractur_arm got_kick
      gunshot_in helmet_to his_kneecap its_purpl knee_dislocation open_fractur pallet pallet_jack person_land pitcher
      pitcher_in pop rebound_and smash_his snap snap_, softball tailgat tailgat_and th_rib th_tailgat th_tip toe_,
      weight_on went_sideway"
    28: ",_freed ,_knee a_grapefruit a_pallet a_weight ankl_th arm_at ball_, body_area=lower_leg by_object crush
      deformity elbow finger_, freed freed_, grapefruit grapefruit_, h_slam handspr hanging_off injur injury_foot
      its_break its_puff knee knee_to limb limb_damage=bone limb_damage=digit lower_leg out_sideway puff_way rebound
      remember_th rugby rugby_, safe_and saw_, saw_take shoulder_, slam_his someth_snap swung th_handlebar th_log
      th_size trampolin_with two_are two_player way_up"
    27: "a_dent a_line and_hear arm_swell arm_wrestl at_football bat_in bruis_, clash clash_head coach_, collarbon
      daze_, deform deform_, dent dent_in felt_someth finger_is finger_off foot_just fractur_ankl h_drop h_lift h_smash
      his_elbow his_handlebar his_shoulder is_pale it_shouldnt its_off just_reach kneecap_round kneecap_way log
      look_break object object_, off_two out_again player pop_like shoulder shouldnt size_of tackl_, tenni tenni_and
      th_end toe trampolin_, way_over wrench wrestl_,"
    26: "a_pop ask_th at_danc bag_, ball_and ball_got bent body_area=arm break_his bruis cant_remember come_down
      cut_swung danc_, door_and drive_got flat flat_, game_, got_it hand_in handlebar_went helmet hood_come its_bruis
      its_flat jack_run kick_in knee_at lift_it limb_h one_hold out_reach pale_and pallet_, person_dislocat play pop_,
      rib_, same_question saw size smash softball_hit splitter_take swung_his th_ball th_pitcher th_templ tip_onto
      walk_out was_split weight were_wrestl"
    25: ",_wrestl a_back a_hole a_safe a_sledg a_vault and_flat and_strip and_two ankl_face are_crook are_flat are_out
      at_wrestl back_handspr back_of backward backward_, bar_come bat bed_leg blender blender_and blow_shut bookcas
      bookcas_tip branch_swung break_, cant_walk check_into chop_two coach cut_it danc daze deformity_l did_a dure_a
      elbow_backward elbow_out end_hanging end_of football_injury game got_check gunshot h_catch h_swung handspr_and
      hanging_funny hanging_sideway hear_a heel_play hip_pop his_knee his_toe in_door into_each into_second it_off
      its_bent its_swell just_bent kick_th knee_pop land land_a leg_deformity limb_come low_beam lump_, miss_with
      mouth_by nail_come off_with one_hanging person_shoulder play_squash player_clash question remember rib ring_catch
      see_its shoulder_hanging shoulder_out shoulder_while shut_his shut_on slam_finger sledg_, snap_and splitter_,
      squash_, step_in strike_by swung_back take_a th_blender th_bone th_bookcas th_collarbon th_game th_mouth th_toe
      th_winch them_really tip_gone toe_stick tooth_are trail_and truck_door tv_over twist_his vault vault_wrong was_cut
      where_it whip_across winch winch_cabl wrestl_practic wrong_and"
    24: "$saw_tool ,_immobiliz ,_uncontroll a_flip a_swing a_wrench abdominal_at abdominal_thi am_feel amputat
      amputat_in an_edg an_extra an_s and_met and_one at_karat b_sick bend_in bent_, big_egg boat_pull box_fall break
      break_abov catch_an chest_at crush_by dive_for edg_ski egg_and egg_on extra_bend face_th finger_flat finger_when
      flat_with foot_, foot_crush gone_pale got_kneed gym gym_, hand_amputat hand_between hand_shut handlebar_thi
      handlebar_with hang_, head_and header_and hear_it heel heel_and helmet_hit his_heel his_ring hit_his huge_egg
      immobiliz immobiliz_, in_jiu in_press injury_r is_sideway it_snap its_free jack jitsu jitsu_and jiu jiu_jitsu
      just_hang karat karat_and knee_deform kneed kneed_in knock_head leg_play limb_damage=limb locked_in_vehicle=yes
      look_crook lump met met_th mower_and new_hip not_head not_use now_abdominal off_him on_backward out_now pain_more
      pain_to pale person_roll pitch_, play_rugby player_run possibl post_, pull_and r_foot reach_, rib_at rib_in
      rope_was safe scaffold_and shelf_on skateboard_and ski_and snap_behind soccer_and tackl_at th_hard th_mower
      th_pitch th_side th_tabl th_throat th_trail three_finger throat_with tip to_helmet to_move top_shelf trampolin_and
      trampolin_wrong two_of two_pipe uncontroll_hemorrhag was_round wobbly wrench_come yo_tackl"
    23: ",_collarbon ,_concussion ,_court ,_crack ,_finger ,_fractur ,_game ,_gym ,_hammer ,_hockey ,_jam ,_keep ,_look
      ,_pallet ,_slam ,_smash ,_snap ,_toe ,_total ,_trampolin ,_was ,_weight a_ball a_baseball a_bat a_boxer a_cinder
      a_danc a_header a_helmet a_tackl abdominal_and abdominal_first aid_hold and_cheekbon and_come and_smash and_whip
      and_wrench ankl_huge ankl_play are_bent are_knock are_purpl are_tingl arm_got at_gymnastic at_rugby baseball
      baseball_to basket_, bend bent_wrong block_on body_area=head bone_push boxer boxer_at buck_into cabl_snap cage
      cage_and cheekbon cheekbon_, chunk_fly cinder cinder_block concussion concussion_, court_and danc_routin
      deformity_, door_blow dresser_tip drive_hit drive_to dry_off each_other elbow_pop elbow_th face_dure fenc_jump
      fenc_rail finger_and finger_look first_aid foot_off foot_run free golf_ball got_buck got_hit grass_is gym_dislocat
      gymnastic gymnastic_, h_break h_felt h_hear h_wipe handlebar_and hanging_laundry hard_hat have_trap head_signs=yes
      header heavy_bag his_gym his_new his_pitcher his_skateboard his_tooth his_wed hit_in hockey hockey_, in_first
      is_doubl it_right it_roll it_wrap its_crook its_gush its_kill its_peel its_split its_track jack_and jam_,
      jump_down knee_in knee_just l_wrist land_abdominal leg_snap leg_when log_and lose_tooth mouth_shoot mower
      mower_take nail_tear neck_in not_bleed not_line off_its peel_his piec_fly play_tenni practic_, purpl push_at
      push_off question_over rail_thi reach really_wobbly right_off ring ring_on routin_and run_into score score_, serv
      serv_at shelf shoot_basket shoulder_hit shower_door side_of slam_, snake_th snap_like softball_to splint splint_,
      split_log squash swell_, swell_out swing_a swung_down take_half take_th templ_, tenni_court th_cage th_head
      th_heavy th_jaw th_neck th_post th_score th_tenni tooth tooth_not tooth_through total_accident trail trap_his
      twist walk_, was_hold was_move was_serv was_snake was_swing water_park wed_ring wrench_someth wrong wrong_on"
    22: ",_angl ,_ball ,_bat ,_bone ,_break ,_deform ,_dislocat ,_football ,_neck ,_pop ,_rib ,_tackl a_baggi a_cast
      a_dresser a_golf a_handspr a_hit a_lacross a_layup a_low a_stunt accident_and am_see and_crook and_dizzy and_twice
      are_crush are_keep at_tenni b_, back_got baggi_and beam_and bent_backward bent_where between_two big_lump
      bleed_slow bone bone_snap by_accident cabinet_door campground campground_, cast cast_iron catch_his catch_on
      cheek_and cheerleader cheerleader_got chop collaps_under come_off crush_flat dangl_by dislocat_, door_on
      doubl_over down_on drop dure each egg elbow_bent feel_sick felt finger_are first_on flip_and fly_up foot_on from_a
      gymnast gymnast_elbow h_jump h_push hand_wrap handspr_, hanging have_him him_across his_cheerleader his_gymnast
      his_shop his_still hit_at hoodi hoodi_string huge injury_any=yes iron_wood it_look it_pain it_pop its_obviously
      just_flop keep_ask kick lacross lacross_ball land_wrong layup layup_and m_, more_and move_a neck_dure
      obviously_out off_three one_fine one_has onto_his other_and other_has outfielder outfielder_run over_by
      person_break person_foot person_hoodi person_miss pickleball_and picnic_tabl play_pickleball player_, pop_and
      practic purpl_, purpl_and question_, rag_, reach_for reach_under river_campground round_th run_over see_star
      shop_slam shouldnt_b shouldnt_bend sick_, sideway_play skateboard slide_and snag snag_on snake snake_river
      sound_hoars split_wood sprain sprain_, star star_, string_snag strip_th stunt stunt_and swing_and tailgat_,
      take_two th_abdominal th_back th_bleed th_boot th_coach th_face th_fenc th_finger th_kneecap th_tv tip_off tip_on
      two_outfielder up_tight walk_into was_dangl wobbly_, wrap_and wrong_shape"
    21: "$swollen ,_ankl ,_bent ,_bruis ,_coach ,_crook ,_field ,_lower ,_our ,_practic ,_saw ,_team ,_twist a_huge
      a_rag abov_th and_catch and_step and_upright and_whack and_wheez angl_, ask backward_on bag basket beam board_and
      body_area=chest catch court door_, door_come end end_off extra felt_his fenc flat_and flop_, fourteen_, free_of
      golf ground_and h_come h_did h_dive h_kick h_shut hand_are hat_, have_cut head_, head_going head_injury=yes hear
      helmet_, helper helper_across him_clash his_collarbon his_helper his_nose hole_and huge_, is_ask is_free
      is_seventeen is_woozy it_take jump_off just_collaps lad_fine land_on leg_break more_, move_, not_pass obviously
      of_them off_now on_himself on_person one_not other_lad our_is over_his over_on over_where person_by person_head
      person_knock person_pain person_pull pickleball picnic pop_in pull_th put_weight run_back same seventeen
      seventeen_, shape_, shut skin_, slide_into smash_, split split_and string swell swing tabl team_, tear_off templ
      th_board th_cabinet th_match th_pallet th_picnic th_rope th_same th_slide th_snake them tingl_, toe_are total
      twenty_and uncontroll up_for way weight_, were_cut wood wrap wrap_up"
    20: "$machine $saw ,_crush ,_door ,_drop ,_helmet ,_ice ,_limp ,_shoulder ,_swell ,_wrist a_bag a_box a_mess a_nail
      all_red an_accident and_crack and_felt and_sit angl baggi boot_, buck cabinet cant_stand catch_him
      color_change=yes crack_his down_now drain_and dresser edg fall_on free_, garag_door gun_safe h_hit h_land h_roll
      h_take hat his_run hit_him hood in_kinda is_dry is_fourteen is_hanging is_like is_lose is_twelv is_wobbly its_hard
      jam kinda_pain lad leg_and match match_, mess mess_, nail nose_is not_hold not_remember of_place off_it other
      other_, our person_ankl person_catch pipe_, pitch press_, puff rag roll_over s_, shape shoe_, shoulder_pain
      shut_in ski stand_on stove_door strip swung_round th_bar th_drain th_elbow th_hood th_wrong thi_morn think_its
      track_and tv twice_th two_tooth up_under wall_at was_an was_hanging was_just wed were_move whack_his when_th
      wipe_out wobbly_and wood_and wrist wrist_, wrist_is"
    19: ",_two a_big a_branch a_chunk accident_, and_hit and_more and_over arm_, basketball_, bat_, bend_, bent_over
      boot by_a court_, crack crush_, cut dangl down_with field_, fine_, fly fly_back for_th fourteen funny_, game_and
      gush_, h_reach hemorrhag hemorrhag_, him_now his_cheek his_foot hoars_, hold_th hole is_bent is_short is_vomit
      it_tip its_out jaw_, laundry_and lower morn_, mouth mouth_, move_th nose_and on_it one_got pain_him person_were
      place_, round routin scaffold sick size_, socket_, spine_signs=yes stick_out still_, strike th_arm th_gym
      th_scaffold th_socket twelv_, twist_, upright_, wipe wood_stove wrong_way"
    18: "$belly abdominal abdominal_pain abov across_th aid and_feel and_land b back_and basketball board bone_, branch
      cabl cant_put chunk crack_, did dizzy_, doubl elbow_, feel_his fenc_and first going_for gush h_slide h_sound
      h_step h_stood h_walk half_his hammer hammer_, hang hard_to hear_th hit_by hit_th hoars is_twenty it_in jump
      knock_out l like_an neck_pain nose not_move not_there pain_his peel person_take post push r round_and s sit_down
      slow_, socket take_off team th_grass th_other th_top tingl to_breath top under_him upright way_, went_into went_up
      whack where whip woozy_,"
    17: "$blue $unsteady ,_one across_his am_th bar behind_his body_area=belly can_see cant_feel check cheek dive edg_of
      face_and flop gone_, got_an grass his_abdominal his_shoe hit_, hold_his hole_, ice_, keep_his kill_him knee_,
      leg_, leg_is lift lip_, now_its onto out_at pale_, park_, pipe rope round_his someth_in stick stood_up th_boat
      th_nail th_skin to_b track was_fine wrong_,"
    16: "$self_harm $sport 0_yo and_cant arm_and block box cry_and cut_his dizzy fall_off flip foot funny head_on into_a
      iron knock laundry miss morn_and new one_, out_on person_hit press river second_, see_th shoe sit_in slide stood
      stove th_edg th_truck throat tooth_, trap trapped_by=weight twelv went_out wheez_, woozy yo"
    15: "$agonal $stinger a_piec accident are_at back_in blow boat by_his door drain dry field got_th h_went heavy
      himself_, hip his_lower his_wrist into_his is_all is_down is_gone jaw kill limp_, more neck_, on_top person_come
      piec place rail shop short_of slow sound stand_, th_bed th_door th_garag th_gun th_shower through_his tight_,
      top_of was_on went_over"
    14: "and_fall asphyxia_heard=yes between drop_, going_to his_lip in_it is_cry is_going is_sit its_a lose low
      not_come now_and of_breath of_it over_and person_fall red_, second short shower skin tabl_, th_ground th_water
      think_h vomit_, vomit_and wheez"
    13: "$cant_breathe $pit and_got at_his collaps garag ground gun half him_to his_mouth it_was limp lip now_his
      pain_and park person_and say_its tear th_wall throat_, tight twenty"
    12: "$fell $gun $shaking eclampsia_heard=yes fall heavy_bleeding=yes himself his_throat hit ice is_awak it_and
      pinned=yes twice"
    11: "bleed drive electricity=maybe hand his_arm off_and red"
    10: "$burner $collapsed $everyone him_in him_on his_chest his_hand move neck off_, roll"
    9: "$chest $fall $leg animal=maybe chest got_him hard head his_leg in_a injured=yes of_his violence=maybe walk
      with_th"
    8: "$arm $hit $pale across again again_, arm fine h_got on_his th_car"
    7: "$crash ,_now 0_m and_a got_his line look m morn of_a off_th over_, pain take under_th work"
    6: "$allergen $limb alert=no and_it big down_and face flu_breath_heard=yes his_head into leg pain_, run side step
      two vomit were with_his"
    5: "$caught $food $hurt $missile $pain $spike and_its breath_, by_th for_a has_a into_th like_a off to_th under
      while_h"
    4: "$current $heavy $muddled $pain_somewhere $small_thing and_his back by hold it_not on_a open out_, person_was
      pull someth stand"
    3: "$blood $body $club $exertion $face $low_back $thing $useless ,_it and_now breath h_was h_were in_th now_, now_h
      one one_of over really see sit truck"
    2: "$indoors $maul $squeeze ,_0 and_th bed behind car got h_are h_think have_got his_neck it its of of_him of_th
      party=first person_got think wall was went when while"
  31:
    36: "syncope"
    35: "syncope_,"
    34: "awak_now black_out consciousness faint h_faint"
    33: "faint_in loss_of person_faint syncopal syncopal_episod"
    32: "breath_normally church_, come_round faint_, fainted=yes normally_, pass_out person_pass round_, unconscious_,
      vasovagal vasovagal_,"
    31: "faint_twice few_second fine_now is_come loss near_syncope normally of_consciousness th_pew"
    30: ",_breath breath_fine come_around consciousness_, faint_at in_line is_warm nearly pass person_unresponsiv pew
      pew_, regular regular_, swoon syncope_0 to_, unconscious unconscious_person unresponsiv unresponsiv_in
      unresponsiv_person went_limp went_white"
    29: ",_everyth a_bridesmaid almost and_black blood_draw bridesmaid catch_him church come_to draw_, episod episod_,
      everyth_went find_unresponsiv give_blood h_nearly h_pass h_stood in_church not_stir round_now second_,
      semi_conscious stood stood_up thirty_second unresponsiv_breath up_from"
    28: ",_pale a_few a_sprint almost_black and_slide choir dead_to draw faint_hit_head=yes few get_person h_almost
      in_recliner keel keel_over limp_for near_syncopal next_thing out_at pale_, person_to puls_and roll_and sprint
      still_feel talk_now th_blood th_world twice_thi twice_today was_out world"
    27: ",_has a_and a_sack and_embarrass and_nearly and_next and_o and_out around_, awak_again black blood_and
      bridesmaid_faint collaps_, drop_like embarrass embarrass_, everyth_goe faint_dure fitting_room goe_gray his_color
      is_fine knew_h lower_him nap_, near nearly_black normal_breath out_in pale person_keel post_blood respond round
      sack second skip_breakfast syncope_x talk_again th_fitting th_needl th_train th_vow that_th to_wake unresponsiv_f
      vow vow_,"
    26: ",_catch ,_collaps ,_good after_give almost_faint and_shaken and_want at_church back_now bring_him cant_bring
      collaps collaps_at collaps_while color_change=yes could_go decreas_loss doe_not dure_th ey_roll faint_after
      find_unconscious got_up graduation graduation_, h_catch h_collaps h_knew h_lower h_swoon have_slap have_yell
      him_doe him_round his_desk is_awak keep_almost knew lock_his mayb_thirty normal now_and out_cold out_for
      person_collaps person_unconscious pinch_him second_time slump_at swoon_at tattoo th_graduation thing_h warm
      was_gone while_run"
    25: "$collapsed ,_awak ,_find ,_is ,_normal ,_shake about_a activity activity_, adequately adequately_, and_is
      and_wake breath_adequately breath_regular brief brief_loss cant_wake chair_, choir_keel collaps_in
      consciousness_now decreas drop_at exertion=yes fine_, fine_last for_about get_tunnel go_again got_there h_felt
      h_see h_skip h_still him_stitch how_h is_out keep_passing lighthead_in line_at nearly_drop not_diabetic o
      only_respond out_on passing_out pinch recliner_, rubber_and sheet_, sit_up slap_him snore snoring=yes stitch_up
      store_floor th_choir th_station to_rubber train tunnel_vision wake_his wake_up went_dark what_happen white
      white_and"
    24: ",_caus ,_out a_guardsman a_minut a_normal a_puls and_fold around_now baby_hold baby_went_limp=yes blank_at
      breath_cry breath_okay bus_stop caus caus_unknown cold_on color color_fine concert_, cough_so desk_, down_befor
      down_h drift_in evening_, everyth ey_or felt_hot gone_again good gray_when guardsman guardsman_just h_black
      hairdresser_, heavy_with is_back is_faint is_snore is_talk just_toppl keep_nearly kitchen_, limp limp_, line_,
      lose_a nap nearly_going needl normal_evening not_drug not_injur not_seizur not_snore okay okay_when on_parad
      on_stand out_twice parad_, pew_and post queu queu_and recliner sack_, second_at see_th seizure_ended=yes semi
      shake_him shaken_him shower_and sip slump_for snore_like sprint_, steady syncope_on take_anyth th_queu th_toilet
      then_slide thirty today_, toilet toilet_and toppl_over unresponsiv_, unresponsiv_on up_now warm_, warm_and
      was_okay water_on went_, went_blank white_in why_, woozy world_and"
    23: ",_church ,_hotel ,_just ,_post ,_sheet ,_stood ,_white ,_woozy 0_post a_thump abdominal_move and_fine and_sink
      and_splash are_ring ask_what assault_kind=beaten at_bingo bench_, big_loud bingo bingo_and breakfast_, breath_0
      breath_nicely breath_steadily bridesmaid_keel bring catch_, collaps_by concert cough_real crumpl_while desk dinner
      dinner_tabl down_regular edg_went f_, find_unarousabl fitting foot_up fuzzy_and good_color good_puls got_woozy
      gray gray_out h_bump h_went hallway_, happen_, hard_h have_laid hear_about heat_of him_just his_nap hot_shower
      hotel_lobby in_and is_sip just_black just_drop just_faint just_for keep_gray laid_him leg_went like_normal
      look_wash loud_snore m_find mayb_ten nearly_pass nearly_went next_h nicely nicely_, normal_, not_come not_dare
      not_like not_respond not_wake now_a now_awak o_, o_now okay_now one_minut open_now out_strain over_all over_h
      parad peopl_round person_crumpl person_drift person_five person_only post_offic put_water rag real_deep real_hard
      real_shock really_pale respond_, respond_to ring_, rubber say_about shower_thi sight_of sing sing_and sink_down
      sip_some slide_out slump snore_real some_juic sparkly_, splash_water sprint_at stand_, still_out stir stir_,
      stood_, th_concert th_dinner third_time time_today to_and to_pass to_stir toilet_, too_quick train_, train_keel
      twice_in unarousabl unarousabl_in unconscious_in very_pale was_brush was_give was_sing went_fuzzy went_gray
      went_sparkly woozy_, woozy_in world_,"
    22: ",_ceremony ,_foggy ,_hazy ,_horn ,_moment ,_nap ,_needl ,_new ,_nice ,_pinch ,_remember ,_respond ,_security
      ,_unconscious ,_wake ,_which a_snore a_tattoo all_right altar altar_server am_pull and_down and_gray and_put
      and_regular and_sheepish and_swoon are_flutter at_work avenu_, baby_shower befor_h blackout blackout_challeng
      booth_, breath_heavy breath_normal breath_steady ceremony ceremony_, chair challeng challeng_with checkout
      checkout_line choir_, choir_and conk conk_out conscious conscious_, cough_spell crowd_by crumpl dark_, dine
      dine_room doe doing_some dure evening ey_go faint_on fall_cause=faint firehous firehous_grill fold fold_up
      for_water funny_and get_his go_funny goe goe_out going_out gone_mayb got_lighthead h_conk h_could h_shake h_wake
      hairdresser halfway_across happen hazy hazy_, him_breath him_call him_swoon himself_again his_chair his_cut
      his_teenag horn_are in_choir intersection_and is_himself is_saw just_pale just_sweat keep_get keep_going
      leash_around light_in light_just lobby_, log_like make_him mayb minut_, moment_, needl_and new_blood nice nice_and
      not_idea not_jerk not_really okay_, out_halfway out_mayb over_at own_baby pass_clean peopl_help person_ahead
      person_goe person_not person_slump person_went pressur_medication quick_and real register_and remember_, roll_up
      saw_log security_carry server_lock sheepish sheepish_, shock_when shower sit_down slap so_hard some_blackout
      some_peopl spell_and squeez_by stage_, station_and steadily steadily_, steady_, strain strain_on swoon_, swoon_and
      tabl_and tattoo_and teenag teenag_person th_altar th_chair th_checkout th_dine th_firehous th_hairdresser
      th_second th_sight th_tabl then_goe thi_morn to_after to_bed to_pain to_stand turn_green turn_white twice up_sip
      up_too wake_person was_on watch_him water_now which_is yr_person"
    21: ",_asleep ,_black ,_dopey ,_every ,_say ,_sleep ,_slump ,_that 0_yr a_clock a_real about_thirty ahead ahead_of
      all_hot almost_hit am_awak and_slump and_then and_was at_dinner at_thanksgiv blank blood booth breakfast
      breath_all brush_his bus_has car_behind carpet_, cold_, color_good could county_road depot depot_, doll doll_,
      dopey_and down_like drive_around drunk_across ear_are eat_at elevator_at evenly evenly_, ey_close feel_woozy felt
      felt_warm flutter_, foggy foggy_, fold_, for_mayb fuss fuss_is going_in gone_for grill_, h_cough h_stand has_pass
      have_pinch him_against him_now his_lodger his_seat is_breath is_dead is_okay is_sit just_not just_went keep_snore
      knee_in know_of lie_back lighthead lodger lodger_on middl_of minut_h moment needl_at next not_react
      not_streetlight now_obviously obviously_, of_potato out_regular out_today person_saw person_say person_stood
      pinch_, potato_, puls quick rag_doll rag_on regular_as ring ring_every room_bench sack_of saw_th scare_to shaken
      sheet sight sip_water slide slide_off snore_evenly snore_sound sofa_and station steady_snore tattoo_shop th_booth
      th_couch th_county th_depot th_fuss th_middl th_post th_register th_restaurant th_tattoo thanksgiv
      thanksgiv_dinner then then_did time_h to_know train_just tunnel up_on up_thi vision_and wake_him wall_, wall_at
      was_watch went_down went_out wet_rag what_th why with_peopl work_and yr"
    20: ",_approx ,_big ,_dark ,_limp ,_line ,_stand ,_twice 0_f a_pacemaker a_rag a_sheet a_steady an_old and_ask
      and_buse and_just and_over and_pinch and_turn anyth_, anyth_h are_drive are_squeez ask asleep_, at_his at_practic
      avenu awak_and back_down back_with bench blood_from bump_his bus buse buse_are carpet catch chin_, clean_out clock
      clock_, color_, couch couch_, dark dog_leash every_time felt_funny few_minut find floor_, floor_and for_supper
      fuzzy get_up gray_and green_, h_make hair_, have_black him_down him_so his_chin his_ear his_ey hotel is_ask
      is_slump is_start it_again just_fold just_keep lane_on like_h lobby middl minut month_along morn_, morn_h not_,
      obviously of_, off_at old_person old_was out_like pacemaker_, person_for person_nod person_up pharmacy_,
      really_hot recliner_and register restaurant_, round_him sauna_and server skip slide_down slump_, snore_, snore_and
      snore_in sparkly still_not stitch subway_and tabl tabl_at ten_second th_avenu th_carpet th_church th_crowd
      th_kitchen th_next th_shower th_stage th_third th_wall then_h there_more thi_not thing thump_, to_come to_urinat
      unknown_, urinat_and wake_, want_to was_get was_look wash_out were_eat which white_as yell_and"
    19: "$pulse ,_dizzy ,_ey 0_year a_bench a_wet along_, am_scare and_really and_went answer_him anyth ask_for blood_,
      chin cold counter_, crowd dinner_and ear ear_ring exposure_failing=yes feel_fine feel_it five_month flutter
      from_his good_, got_out h_hear h_lose h_sit hallway him_up his_bus his_plate horn hot_and hous_, intersection
      is_answer is_pink is_white it_on just_come just_turn kitchen knee_and know_what loud more_car move_, needl_,
      nod_off not_bleed not_chest not_do not_hear offic_, old_, out_again out_drunk passing person_cough person_lock
      person_next pharmacy plate_, pregnancy_weeks=from_20 pregnancy_weeks=from_24 remember restaurant round_and saw
      second_and security see_him sink six_month so_h sound_and spell stage start_to th_bus th_elevator th_hallway
      th_heat th_intersection th_pharmacy th_recliner th_sauna th_store today toppl went_to what"
    18: "$eye ,_so a_cough a_light about_his after_a am_going am_lying am_sit and_everyth and_sweat approx approx_0
      are_open around_him bathroom_floor bed_, behind_him can_see carry_him ceil_, chest_going close_, cut_, deep_and
      dinner_, dopey drift drop ey ey_are fall_and feel_like front_of funny had_to halfway have_not help_him him_to hot
      how in_front is_like is_very know lower not_eat not_hit not_open of_blood open_his or_not pink_and plate potato
      practic_, right_into room_, run_, sauna shop_and sofa stand_up stop_, subway supper_, th_bathroom th_sofa
      th_subway third to_lie to_sit up_his vision was_doing was_fine was_under white_, x x_0"
    17: "$saw_tool ,_come ,_right ,_unresponsiv a_dog against_th along and_come and_some as_a asleep bathroom bathroom_,
      black_, breath_, brush can_feel come_over couch_and counter county elevator find_him fine gas_station going_and
      gray_, green grill h_look hear_a his_knee in_at juic_, laid leash lighthead_, log medication_, nod not_get over_in
      person_keep pink practic puls_, scare seat_, sink_, slump_over station_, th_counter th_hot th_hous th_lane th_old
      th_sink thump to_a to_move tree_, unknown up_with very want work_,"
    16: ",_blood ,_still a_tree across_th against and_breath and_hit are_going as blood_pressur breath_and by_, carry
      cough cry_and did_it drop_, fire=maybe give going_up h_come h_open hard_and has_to head_on his_0 his_hair in_bed
      is_, is_really is_six is_unconscious its_th juic knee light line_and lock look_at month_pregnant morn_and over_and
      over_on pacemaker pale_and peopl pull_in right_, see_his sleep_, splash stair_, store supper th_ceil time_, turn
      urinat wash yell"
    15: "$heart $hot_day $unconscious again_, am_at and_drop and_fall answer around_his awak befor bleed_source=wound
      breath bump call_, ceil come_back conscious=no edg every ey_and get_him hair hear heat=yes heavy hit_his hous if_h
      is_gone is_just its_not last_night lie medication minut_and month new next_to night_, not_take offic out_a
      person_is person_just pregnant_and put_a road_, seat shower_, sweat sweat_, th_edg th_light up_to watch
      water_where=out"
    14: "$gas_engine $pregnant $seizure ,_thi again asphyxia_heard=yes body_area=head clean close death_raised=yes deep
      dizzy_, down_in down_th front get_a going_to h_find h_know h_try heat his_breath his_own hit_him hot_, if is_make
      lose lying_on neck_and not_answer own person_and shock shop squeez sweat_and tabl_, th_gas th_stair to_get to_him
      tree went_over with_him"
    13: "$pale back_and drunk h_keep hand_, help him_out hold_his lane more night not_pain pregnant pressur sleep sound
      stair think_h traffic=yes water_,"
    12: "$device $fell $overheated $rash $road $saw cut did dizzy doing eat h_has h_take heart_condition=yes into_his
      make_a now_, person_had pregnant=yes road talk_, traffic=maybe try_to"
    11: "$burner $down $fuel dog for_a gas his_abdominal line out_, wake wet"
    10: "$fall $lively $woozy electricity=maybe f hard himself talk"
    9: "$belly $blood $fit_sign $sedated abdominal fall his_chest morn roll sit wall"
    8: "$chest alert=no around chest floor not_know some stand"
    7: "$hot awak_, him_and him_on is_still keep like_a of_a of_him on_him say_h th_floor time up_, up_and water went
      when_h"
    6: "$floor $lying $speech 0_person cant_get from_th h_feel has_a old over_, really when work"
    5: ",_0 after at_th bed go h_had h_just h_not h_say his_foot make move now out pain_, room see while"
    4: "$cold $meal $well ,_not ,_now about across at by_th come down_, drive going h_was open or out_and person_,
      person_got too up while_h year_old"
    3: "$go $hot_liquid $medicine $vehicle 0_, a_person baby call for get h_can h_cant h_got had_a him_, hit is_0 just
      like look of_th off_th one_of person_on so still th_person thi to under_th"
    2: "$caught $number $roadside ,_h adult=yes can cant down_and feel five flu_breath_heard=yes foot from got_his h_is
      him in_th is_not last on_th only out_of over put say there_, was"
  32:
    35: "medical"
    34: "activation medical_alarm unknown_problem"
    33: "unknown unknown_medical"
    32: "activation_, contact_, down_party drive_past lying_by medical_, not_voic party_down pendant person_lying
      slumper slumper_,"
    31: ",_ambulanc ambulanc ambulanc_need are_pile ems_call for_help help lifelin medical_emergency need_, paper_are
      person_call person_paper unknown_difficulty what_wrong"
    30: "0_hangup a_medical alarm alarm_, alarm_company button call_and door_lock hangup hangup_, lifelin_activation
      not_english one_down pile_up say_help that_all track_, welfar"
    29: "a_pair alert_alarm all_h ambulanc_, button_activation callback callback_, contact down_unknown dumpster
      dumpster_, ems grass_by groan_and hang_up hear_person help_, help_from leg_stick of_leg pair pair_of pendant_alarm
      person_down th_dumpster welfar_check"
    28: ",_pendant a_button a_faint alarm_not an_ambulanc being_, button_press call_for check_, could_get drop_th
      faint_voic get_, h_could h_drive head_down just_groan medication_alarm or_what pendant_press person_rang
      person_sick person_slump problem problem_, residenc sick_on sidewalk_, someth_wrong stick_out stop_talk tell_h
      th_track well_being what_, wrong_,"
    27: ",_quick ,_that ,_yesterday a_park a_residenc am_watch ambulanc_and asleep_, bus_stop button_, cant_tell check
      could disconnect disconnect_, from_behind h_if in_another make_out meal_on not_answer not_show on_wheel out_from
      out_what party party=fourth party_person past_a person_unknown quick rang_and residenc_and stand_over state th_bus
      third_party track tray tray_is tvs watch_from wheel wheel_here yesterday_tray"
    26: "a_crowd a_text alarm_activation alarm_for alway am_in an_sos around_person asleep can_hear company company_,
      crowd_around door_, doorway get_an his_door his_yard in_hour info info_, lock_, meal medical_alert mill
      not_further on_callback paper park_car past_person pendant_gone person_need pile press_, quick_, rais_him
      say_person shelter shout_help sidewalk sos_and stick street_, text_from th_door th_phone th_well that_just
      there_person thump_upstair upstair upstair_and watch_sent what"
    25: ",_por 0_from a_bench a_help a_voicemail activation_and alway_pick ambulanc_in ambulancia ambulancia_, and_hang
      and_look apartment_upstair attack_person build_, bus bus_shelter call_0 call_him cant_his check_th come_quick
      curtain_have difficulty_, doorway_, emergency_, favor favor_, foot_stick groan groan_in hear help_and help_button
      help_on him_or his_elderly holler_help if if_h in_ohio is_lifealert lifealert lifealert_, line_went look_out
      lying_in lying_on moan near_, next_apartment next_build past person_alway person_curtain person_groan
      person_holler person_medical person_scream phone_with pictur_and pleas_come por por_favor press ramp_, rang
      say_come scream_for see_foot shut_for sleep_or subscriber subscriber_not tell th_line th_pictur th_sidewalk
      video_call voicemail voicemail_just wave_for which_hous who_come wrong_with yell yell_call yell_for"
    24: ",_disconnect ,_hang ,_homeless ,_move 0_a a_call a_for a_pendant a_report a_shop activation_with alway_put
      ambulanc_to an_answer and_disconnect and_snap answer_at asleep_or bark_for been_bark bench bench_in blanket_in
      blind blind_up by_eight camera camera_that car_that car_there come_near contact_at could_hear dog_been dog_stand
      door_is door_say doorway_and driver_head field_behind flat_out foot_through go_near ground_by h_alway hear_his
      hear_th highway_ramp him_an his_balcony his_blind his_pendant his_steer his_tvs homeless_, if_awak insid_,
      is_asleep is_sleep it_cut its_noon just_say know_, languag languag_, level_two light_with line_drop line_open
      lock_on mailman_and medical_button medical_on monitor_, near need_ambulanc nobody_see nobody_speak not_detail
      not_for not_pick offic_opposit ohio ohio_, on_level opposit opposit_, over_him party=third party_, passerby
      passerby_saw past_, person_across person_shout person_that person_yell phone phone_drop phone_say reach_his relay
      relay_servic report_of same_spot sat_through saw_person security_here shelter_, shop_doorway slump_on slur_then
      snap_when spot_sinc stairwell_, start_slur steer_wheel stop_, th_grass th_insid th_lock th_relay th_residenc
      th_subscriber that_sat then_drop think_there third_floor three_light told_to tvs_been typ_need upstair_, voic_call
      voic_insid was_told went_dead wheel_at wrong"
    23: ",_answer ,_bench ,_brown ,_bush ,_button ,_doorway ,_downstair ,_hear ,_keyholder ,_lockbox ,_mail ,_moan
      ,_newspaper ,_next ,_passing ,_thud ,_upstair ,_welfar ,_worry a_blanket a_mrs a_television a_video a_wheelchair
      activat activat_in adt adt_, almost_run am_across an_0 and_lung another_state any_medic any_paramedic apartment_,
      at_fourth background background_, bank_wall been_activat been_shut big_thump blind_bend bus_, bus_station
      cant_leav cant_rais clerk_told company_here cord_been crowd deliver_meal embankment embankment_from
      emergency_signal fall_button fenc_near for_0 fourth_and from_his from_insid gas_pump grass guardian_medical hang
      hear_a hedg_on his_button his_moan in_unit intercom intercom_, is_adt is_guardian is_life is_lifelin just_moan
      just_run keyholder keyholder_, kill_any knock_, left_a life_alert lifelin_, line_around live_alon lock lockbox
      lockbox_, lot_and lung_when medic medic_who medical_monitor medical_pendant mill_lane moan_, near_th need_help
      newspaper newspaper_, next_door not_contact pain_any paramedic paramedic_who park_, pass_person passing_,
      pendant_, person_littl person_sit person_wave phone_, pictur press_at press_for pull_cord push_his quick_and
      reach_him room_six rottweiler_stand run_back see_a see_much see_on see_person see_what sent_him shelter_at slump
      sos state_, state_away television television_in th_background th_callback th_camera th_embankment th_intercom
      th_street th_tvs th_yellow through_three tvs_on twelv_and two_state unit_twelv was_on welfar_, wheel_in which
      why_, will_pain window_, yellow_line"
    22: ",_across ,_asleep ,_blind ,_check ,_day ,_english ,_idea ,_knock ,_know ,_sure ,_window about_run across_th
      address address_, alon_, ambulanc_at and_just and_run and_through another_town apartment are_just back_lot brown_,
      build call_, call_an call_center cant_make carrier_and come_, cut_off door_h drive_on drunk_or eight_and elm_and
      emergency fast_to for_an going_too ground_outsid h_hear h_will have_call hear_was help_through him_move him_yell
      his_address his_dog his_rottweiler his_window idea idea_, in_vehicle=yes is_block is_yell just_about leav_th
      like_that lying_half mail mail_, moan_and motel_, move_, nobody not_going not_like not_move not_stop of_mill
      off_ramp on_mill or_a or_pain park person_flat person_left person_next person_not person_stand person_typ pleas_,
      railroad railroad_track ramp road_in run_him screen_door slump_over still_down store_yell street tell_, tell_anyth
      th_key th_mailman th_next th_off th_railroad th_shelter th_vacant that_two then_it thi_is third to_reach to_see
      truck_just up_by upstair_call vacant_lot was_going were_move what_for whole_time yard_and yell_to"
    21: ",_alarm ,_alley ,_could ,_door ,_for ,_hall ,_heart ,_light ,_pleas ,_sidewalk ,_stop ,_subscriber ,_tell
      ,_wall a_bus a_fall a_mail alarm_at alarm_is alert am_drive am_not am_two an_arm and_wave answer arm_onc balcony_,
      behind_th bench_across blind_, block_th brown button_and camera_show can_see can_tell cant_stop condition_,
      doorbell doorbell_camera downstair_, engin_off floor_, for_, front_walk go_up gone_off guardian h_almost h_live
      h_see half_on have_a hear_, heart_condition help_him here_, his_doorbell holler insid just_miss just_stop kroger
      kroger_lot laundromat_, littl_person lot lying_, lying_at mailman mill_road miss_him move_an need next not_been
      not_get on_elm person_or person_phone person_push person_sinc position position_an pump_, rais residenc_,
      rottweiler run_up same_position shout signal_and sinc_morn sit_against stairwell steer stop_and subscriber_,
      sure_, talk_and tell_if th_build th_doorway th_kroger th_pull th_same th_stairwell then_th thud_, to_call tower_,
      town_and vacant video was_breath water_tower why will_kill"
    20: ",_engin ,_lock ,_monitor ,_nobody ,_room all_morn alley_, alon an_emergency and_stop at_a been_in bend_,
      bus_driver bush_, call_from cant_reach clerk condition could_b cross_, day_, difficulty downstair drop_,
      elderly_person elm english_, gate_, get_over going_off h_deliver have_his his_hous his_watch hour_, hous_and is_at
      is_drunk is_say just_come just_pass key_in laundromat line_of lock_and meal_, motel mrs mrs_, need_an noon_and
      not_come not_gone not_idea not_respons not_want offic only_a over_there same say_call security servic_, show_a
      sinc_friday slide_out speak_, station_, text th_alarm th_blind th_clerk th_dark th_laundromat th_motel that_his
      thud thump to_go told train_and voic wall_with watch wave_a will window worry_,"
    19: "$go_off $machine $road ,_car ,_park alley almost am_a and_need and_only another answer_, b_a balcony bark bat_,
      been_like being bench_, bush call_out cant_see center center_line dead_, door_and drive_by drop elderly english
      floor_and fourth friday_and him_from his_offic homeless key know lot_, mail_carrier monitor morn_, noon offic_and
      out_again parking_lot person_so person_upstair phone_and pick_up pleas reach say_, say_someth sent six_, slump_in
      th_apartment th_cross th_ground th_highway th_offic th_third th_wheel then through_th too_fast tower town under_a
      unknown_, wave well what_happen wheelchair_, worry"
    18: ",_just a_littl a_week a_while and_drop and_then any at_his bend blanket carrier ceil_, come_over curtain
      driver_, friday ground h_slide h_start happen_, have_not here_and highway him_over his_front hous hous_, in_0 leav
      level medication old_person out_here person_just report screen servic signal sit_in speak still_out th_center
      th_field th_hedg th_park th_parking th_screen th_train wheelchair while_, yard yell_, yellow yet yet_,"
    17: "$collapsed a_bat a_heart alert_, am_th and_all been_on behind_his bottom_of by_, car_and car_are center_, engin
      for_three for_two h_move hall_, heart_attack hedg its_not lane_, life light light_, much_, of_it onc_, open_th
      or_cant parking passing person_and person_under porch_, road road_, run_into saw see_, see_him sleep spot step_and
      still_on sure th_ceil th_gate th_old there_was traffic=maybe twelv two_, two_day typ walk_, work_, yell_and
      yesterday"
    16: ",_cant ,_say a_big against_th around_th bat breath_and call ceil collaps_in come_through cross dark_, dead
      deliver dog door driver eight field gate got_an h_know h_open happen is_down lung on_and outsid_th person_collaps
      pick run_over sat see_his see_th shop sick snap th_bank th_bottom th_gas th_road th_side th_step th_store
      three_day time_, told_him train two_hour what_h"
    15: "$pit $responder $saw_tool 0_year a_truck against am_on anyth_, at_work away_, back_in bank block bottom car_,
      come_in drive flat h_, hall his_car is_th kill lying open_, out_on person_come person_run porch put_his run_out
      side_of slur so_h th_driver th_fenc th_whole th_window unit up_to wall_, was_a with_not"
    14: "$afar am_at attack away cord dark drunk fenc have_had heart him_to is_going lane miss much not_know onc outsid
      over_and over_his pump push scream show shut store th_water there_not to_him"
    13: "$heart a_car anyth b bad_air=maybe cut day_and down_in fast front gas h_come its_still over_th slide talk_,
      to_get week_and"
    12: "$fuel $lying animal=maybe by_th collaps half heart_condition=yes knock pass speech_trouble=yes th_back whole"
    11: "$burner and_cant line think_h violence=yes"
    10: "$saw and_say here or th_floor up_and violence=maybe week"
    9: "across behind down_, floor h_can in_a move person_on"
    8: "can day see stop that there_,"
    7: "$public_place $stop h_not him_and off_and say_his there_a who with_his"
    6: "$down $floor $medicine $speech a_person by is_still littl on_a through wall"
    5: "$animal $indoors $vehicle ,_not foot morn stand"
    4: "an and_there around car for for_a from go his_foot make off_, open run sit someth talk there thi to_th when_h"
    3: "$fit_sign $missile $spike ,_a am big down down_and from_th h_am hour is_been left of_a on_th person_, person_at
      say sinc six too"
    2: "$asks $exertion $height $roadside $small_thing $thing again again_, and_th cant h_cant h_just just look not step
      three when"
  33:
    38: "transfer_,"
    36: "transfer"
    35: "interfacility interfacility_transfer"
    34: "bls transport transport_,"
    33: "bls_transfer nurs_at palliativ stabl"
    32: "accept care facility hospital not_emergent routin stabl_,"
    31: "$facility a_stretcher doctor_want hospic hospital_for is_stabl lab_, move_to need_a order person_going skill
      skill_nurs stretcher th_hospic to_hospital unit"
    30: ",_accept abnormal abnormal_lab admit care_, cath_lab comfort discharg doctor ed emergency_room
      facility_transfer for_abnormal g_tube h_need hospic_nurs hospital_, hospital_to lab nurs nurs_home palliativ_care
      ready ready_, routin_transport take_over th_doctor transfer_to transport_for unit_, university"
    29: "$clinician ,_paperwork ,_routin a_direct a_transfer bed_at direct direct_admit doctor_, doctor_order ed_to
      inpatient need need_his need_transport paperwork replacement_, st_, th_emergency transfer_for transfusion
      transfusion_,"
    28: "a_bed a_discharg accept_, als arrang at_county at_st center center_, charg_nurs county hospic_, inpatient_unit
      is_th mapl_court mercy on_comfort over_to person_from regional rehab replacement sent th_charg th_inpatient
      to_university university_for valley vital vital_are want_a want_him x_ray"
    27: ",_schedul ,_stabl a_ct a_hospic a_stabl accept_at als_, ambulanc_to and_need appointment back_to care_at cath
      chart_, comfortabl_, ct_, discharg_, facility_to foley go_by gurney gurney_, heparin him_move hospic_hous intensiv
      intensiv_care is_comfortabl lakesid manor mapl nurs_facility paperwork_ready pine rehab_, schedul st stabl_person
      take_to th_burn th_family th_intensiv th_nurs thi_is ward who_need"
    26: ",_ann a_critical accept_by am_th an_abnormal ann are_stabl at_valley bls_, burn_unit call_from chest_x
      comfortabl community county_, critical ct for_iv g his_provider iv iv_antibiotic long_term need_to nurs_,
      other_hospital out_for person_accept person_need person_sent physician physician_order provider ray ray_, replac
      request_transport send send_a sent_in sent_to stretcher_, term_acut th_university town_, transfer_g transport_to
      tube tube_replacement unit_to valley_hospital want"
    25: ",_bed ,_luke ,_need ,_nurs admit_from bed_ready charg chart clinic clinic_to court emergency facility_,
      fourth_floor going_to his_vital luke luke_, nurs_want observation replac_, stabl_and th_fourth th_main th_regional
      to_person to_room to_take urgent_care would_like"
    24: ",_doctor ,_to a_0 a_psychiatric a_return across_town acut at_lakesid at_nurs at_sierra book book_a bring_a
      brought_home by_gurney clear_with comfort_measur consult consult_, county_hospital court_, cpr_trained=yes
      dialysi_unit discharg_back foley_replacement for_foley for_neurosurg for_respit have_a him_brought home_,
      home_request hospic_here hospic_person in_for lakesid_, like_him measur measur_and medically medically_clear
      need_an need_move neurosurg neurosurg_consult oak order_transfer palliativ_unit per per_doctor person_medically
      person_stabl potassium respit respit_, return return_trip room_per sierra sierra_care stretcher_for team
      th_dialysi th_hospital th_long th_palliativ to_book to_county to_emergency to_have transfer_skill trip_by urgent"
    23: ",_admission ,_admit ,_als ,_appointment ,_comfort ,_community ,_discharg ,_ed ,_freestand ,_gurney ,_hgb
      ,_order ,_palliativ ,_pedestrian ,_skill ,_stretcher ,_transport ,_ward a_bls a_dislodg a_heparin a_neonatal
      a_palliativ a_picc a_rehab abnormal_potassium acut_hospital admission admission_, admit_, als_crew am_call
      an_appointment antibiotic_, appointment_, appointment_for arrang_an arrang_it at_baselin at_elm at_general at_mapl
      attack_transfer bed_bound been_discharg blood_transfusion bls_unit bound bound_and burn_center by_ground
      by_wheelchair campus campus_for case case_manager center_by comfort_, comfort_care community_hosp crew_, decid
      decid_on discharg_going dislodg_g down_bed drip drip_, drip_going ed_transfer elm_court facility_request family
      family_decid family_want finish_his floor_to for_pain fourth freestand freestand_ed from_home from_mercy
      from_shady go_out going_from going_home has_arrang heart_hospital heparin_, heparin_drip hgb hgb_0 his_move
      his_treatment home_to hosp hosp_to hospic_tonight interfacility_als is_bed is_cooperativ is_riversid lab_across
      main_campus manager_arrang manor_, medical_hospital mercy_to need_als need_take need_transfusion neonatal
      neonatal_team nicu nicu_transfer not_rush nurs_and nurs_call nurs_has oak_manor on_heparin on_oxygen on_two
      order_, order_a pain_control palliativ_, palliativ_person paperwork_, person_comfortabl person_finish person_take
      provider_want psychiatric_unit receiv_, rehab_facility request ride_along riversid riversid_hospital routin_,
      routin_send routin_transfer schedul_, send_out shady shady_grove sick_low_pressure=yes skill_, stretcher_car
      take_back team_going team_ride term th_case th_transfer to_bring to_burn to_cath to_ed to_go to_oak town
      transfer_center treatment_and two_drip unit_call unit_for unit_step want_his ward_, wheelchair_car with_hospic"
    22: ",_bls ,_cath ,_imag ,_nonemergency ,_rao ,_replac 0_0 0_west a_drain a_hemoglobin a_higher a_monitor a_swell
      a_vent afternoon_, ambulanc an_intubat and_delivery and_lab ann_, are_send at_regional attack_going bed_four
      been_accept birchwood birchwood_manor bleed_going by_doctor by_neurosurgery call_doctor cardiac_intensiv care_and
      care_call care_center care_downtown care_truck center_for center_who court_nurs critical_care critical_potassium
      death_raised=yes delivery_at dislodg doctor_would downtown downtown_, drain_placement ed_, fever_th foley_need
      for_overnight for_symptom for_x four_been hall_sent has_an hemoglobin hemoglobin_of higher_level him_see him_sent
      his_care his_foley his_g his_nurs his_sent home_on hous_here imag imag_, infirmary infirmary_, intubat
      intubat_person is_mapl is_maplewood is_mercy is_northsid is_pine it_put jail jail_infirmary like_sent main
      main_hospital management management_, manor_here maplewood maplewood_nurs mercy_ed need_him need_replac
      neurosurgery neurosurgery_across nonemergency nonemergency_, northsid northsid_emergency not_distress nurs_center
      nurs_on observation_, of_care on_chart order_his order_on overnight_observation person_lift picc picc_line
      pine_ridg placement placement_, potassium_and psychiatric_person put_back rao rao_, ray_and regional_,
      regional_stroke replac_and ride ride_with ridg ridg_nurs room_at schedul_transfusion sent_out stretcher_transfer
      stroke_center sunris sunris_care surgery surgery_center swell_leg symptom_management th_clinic th_jail
      th_physician th_rehab th_trauma th_ward trauma_center truck_for tube_, university_, university_cath valley_, vent
      vent_person want_mr ward_at west west_,"
    21: ",_chart ,_facility ,_hall ,_patel ,_physician ,_team ,_unit ,_vent ,_vital a_blood a_chest a_gastrointestinal
      a_head a_possibl a_ride a_two abnormal_chest accept_already acut_care admit_bed admit_for als_transfer am_with
      an_als an_ambulanc ann_to antibiotic are_sign at_mercy baselin baselin_, birth_center by_ambulanc cant_go car_to
      care_facility care_here care_on celluliti celluliti_, city city_, clot_in community_hospital control_,
      coordinator_, county_for dependent dependent_person discharg_planner f_, floor_at for_celluliti general_, grove
      grove_, have_order heart_attack_signs=yes here_, hi_, his_unit hospic_inpatient hospital_transfer
      inpatient_coordinator is_doctor is_karen is_lakesid its_th karen karen_at lakesid_rehab manager memorial
      memorial_for mercy_, mr mr_, not_siren oak_terrac old_person on_call order_are order_to patel patel_clinic
      person_move person_transport person_with planner planner_at possibl_blood potassium_, pressur_is provider_need
      psychiatric room_, room_0 step_down stretcher_transport terrac terrac_, th_birth th_cath th_city th_community
      th_discharg th_on th_surgery thi_afternoon to_memorial to_send to_st transfer_desk treatment two_unit unit_hanging
      unit_in ventilator_dependent vital_, want_an"
    20: ",_amin ,_dialysi ,_drip ,_hospic ,_room ,_sorry ,_truck 0_f 0_year along_, amin amin_offic an_mri an_person
      are_normal arrang_for at_oak at_pine at_ridg blood_clot call_, control cooperativ cooperativ_, court_skill dialysi
      dialysi_, elm for_an for_vascular from_mapl go_from have_accept have_arrang have_it heart_attack hi higher
      his_observation labor_and level_of medical_center monitor_pleas mri mri_, observation_unit offic_at on_0 on_pine
      out_his pedestrian_, person_to pine_, pine_valley pull_out regional_hospital ridg_medical room_for sent_over
      surgery_, th_cardiac th_home th_medical tube_and tube_replac vascular vascular_surgery would"
    19: "a_ventilator already_, at_person bring clinic_, clot_risk=yes coordinator crew gastrointestinal
      gastrointestinal_bleed head_bleed month_old normal_and person_back person_home person_out receiv th_heart x"
    18: "$pulse 0_over afternoon along and_on brought feed_tube going_for home_from lift_, long medical monitor
      monitor_, not_light on_hospic oxygen_, person_pull sign_, th_other to_a to_his tonight_, trauma vent_,"
    17: ",_blood ,_monitor bed_, birth clear delivery finish general go_in ground_, h_would have_his his_feed hous in_to
      is_at it_in overnight pedestrian sorry_, symptom take_a ventilator wheelchair"
    16: ",_on 0_month attack blood_thinners=yes cardiac desk_, get_it hous_, labor level line_and of_0 on_oxygen=yes
      other over_0 pleas_, see_, sign sorry two_person"
    15: "$sudden a_heart already at_a blood blood_pressur clot desk feed for_a hall hanging_, have_an heart is_a
      person_has person_who th_leg trip truck_,"
    14: "$heart ,_thi ,_two am_a car_, drain ground in_bed m_, normal oxygen pleas possibl stroke tonight"
    13: "a_fever bleed leg_, lift offic"
    12: "and_cant bleed_, fever home month or_not pressur th_bed"
    11: "bed call flu_symptoms=yes from_his swell to_th"
    10: "move room"
    9: "$swollen here"
    8: "$animal f go thi"
    7: "for going"
    6: "$blood who"
    5: "$allergen ,_0 across from_th take to truck"
    4: ",_th a_person old with_a year_old"
    3: "$asks an by from"
    2: "$fall at floor h_have have step"
  34:
    35: "notification"
    34: "automatic automatic_crash crash crash_notification notification_, onstar"
    33: "a_crash crash_detection detect detection impact"
    32: "a_collision acn_signal=sensor airbag an_automatic automat report report_a telematic"
    31: "airbag_deploy crash_, crash_and detect_, detect_a impact_, iphon signal th_vehicl vehicl_,"
    30: "$vehicle_crash ,_airbag a_severe a_vehicl advisor alert car_crash coordinat coordinat_, crash_alert deploy
      deploy_, deployment detection_, is_onstar messag occupant occupant_, onstar_, onstar_crash owner_of voic_contact"
    29: "acn_signal=severe airbag_deployment alert_from an_airbag automat_messag collision connect frontal his_vehicl
      messag_, of_thi receiv receiv_a respons servic_, signal_from vehicl"
    28: ",_center a_rollover alert_not an_alert been_detect center_, driver_not fleet fleet_monitor front_impact
      iphon_crash is_an it_detect location sent_a telematic_crash two_occupant vehicl_report"
    27: "alert_that connect_, deployment_and driver_say emergency_servic follow follow_, from_a have_an have_receiv
      member not_voic onstar_advisor operator_, owner party=fourth person_phone person_watch safety sensor servic
      severe_car severe_crash starlink subaru subaru_starlink system th_owner thi_is thi_phone trigger_its was_detect
      with_airbag"
    26: "0_occupant a_fleet a_frontal airbag_, alert_, an_automat app bmw bmw_assist center collision_alert crash_has
      crash_respons crash_signal emergency emergency_call for_location ford h_receiv line_for messag_from monitor_servic
      not_pick not_respond notification_airbag one_for onstar_automatic press_one severe side_impact stay_on th_occupant
      trigger truck_sent vehicl_emergency"
    25: ",_press ,_side automat_crash automatic_collision automatically automatically_after cabin_, call_with cant_rais
      car_call collision_notification detection_call from_vehicl got_an h_automatically not_answer phone rollover sent
      starlink_call telematic_operator th_cabin th_driver"
    24: "0_say a_pin advisor_report alert_and am_with and_give and_is cabin call_from call_h collision_and devic
      has_been highway_0 life_0 multipl_airbag nois_only occupant_detect on_highway only_, open_line operator
      phone_detect pin_, report_front road_nois smartphon smartphon_crash th_crash that_his watch_,"
    23: ",_automat ,_coordinat ,_deployment ,_detect ,_frontal ,_hello ,_impact ,_member ,_notification ,_one ,_open
      ,_road ,_signal ,_telematic a_ford a_front a_googl a_jeep advisor_, airbag_notification airbag_out and_call
      app_respons as_follow assist automat_, automatic_, automatic_notification been_in car_trigger collision_,
      collision_sensor collision_signal crash_with deployment_, detection_alert driver ford_vehicl from_one frontal_,
      googl googl_pixel guardian_, has_occur has_report has_trigger him_a his_phone his_system impact_with insuranc_app
      is_as is_bmw is_kia is_sirius is_toyota its_collision its_sos jeep_, kia kia_connect location_is member_, merced
      merced_emergency monitor nissan nissan_emergency notification_from notification_of occupant_not occur occur_in
      onstar_center phone_register pixel pixel_, rais_th register_a respons_team rollover_with safety_connect sensor_and
      signal_, sirius sirius_xm sos_after subscriber system_show telematic_, th_onstar th_user thi_watch toyota
      toyota_safety user_has vehicl_has voic watch_has xm xm_guardian"
    22: ",_gps ,_iphon ,_location ,_longitud ,_messag ,_record ,_stay a_chevy a_map a_member a_sedan a_side a_signal
      advisor_here after_an alon_and an_appl an_impact app_monitor appl_watch assist_, assistanc assistanc_,
      automat_alert automat_call automatic_alert automatic_call belt_tensioner call_, call_center car_has car_servic
      car_told center_here chevy chevy_taho collision_has connect_car contact contact_, contact_with crash_was
      deployment_signal detect_on devic_at devic_sent driver_who emergency_center emergency_messag follow_coordinat
      for_coordinat from_an frontal_collision frontal_impact g_impact got_voic gps_, guardian hard_impact have_fired
      hear_groan hear_moan high_g him_its his_call his_car his_rider his_truck hyundai hyundai_assistanc impact_alert
      impact_has impact_was injury_unknown insuranc iphon_, iphon_was is_alon is_th is_volvo it_sent its_belt jeep
      latitud latitud_, location_, location_to longitud longitud_, map_pin may_need member_vehicl monitor_here
      motorcycl_app not_person on_thi phone_may phone_say rais rais_person receiv_an record record_, respons_center
      respons_from rider_devic roadsid_safety rollover_alert safety_operator sedan sedan_and sensor_report servic_call
      show_a side_airbag signal_with taho taho_, team_, telematic_automatic telematic_center tensioner tensioner_have
      th_follow th_insuranc th_wearer thi_devic thi_iphon to_follow truck_report unknown_injury vehicl_sensor voic_in
      volvo volvo_on watch watch_detect wearer wearer_has"
    21: ",_an ,_injury ,_multipl ,_sensor ,_subscriber ,_unknown 0_assist a_high a_rear advisor_with an_advisor
      assist_call automatic_emergency belt_show cab_phone call_after car_emergency car_sensor crash_on detect_in
      driver_alon driver_on emergency_system fasten fasten_, ford_0 gps have_coordinat hear_movement hear_voic hello_,
      high_impact impact_collision is_report is_subaru location_or multipl on_call only_hear or_stay person_cry
      person_truck phone_was place_an question_, radio radio_, rear_impact register roadsid sensor_, sensor_place
      shaken_, show_fasten signal_and sos starlink_, stay stop_dead subscriber_, subscriber_tell system_, th_line
      th_radio thi_vehicl unknown user vehicl_is with_two"
    20: ",_driver airbag_went alon an_emergency answer_him can_hear fired_and hear hello his_location is_answer
      is_shaken line_, map minivan_, movement movement_, not_one not_respons phone_, say_it sent_him th_subscriber
      with_an wrist_pain"
    19: ",_alert ,_watch a_minivan after_th an_accident arm_pain front have_th here_with his_cab may minivan monitor_,
      not_in one_driver press question show speak_, team unknown_, was_in watch_say who_say"
    18: ",_belt ,_occupant a_hard am_an appl ditch_, driver_, give_him groan_, h_hear hear_person highway injury is_hit
      life patients=1.0 rollover_, shaken tree_and with_one"
    17: "$user after_a and_stop belt cab g h_, has_not hear_th high is_pain moan_, need_help rider speak th_airbag
      th_ditch"
    16: ",_two a_car accident ditch fired groan help_, here_, is_dizzy moan motorcycl rear traffic=maybe"
    15: "a_tree accident_, am_in answer car_and crash_kind=bike h_only him_h in_thi injury_, tell_him to_his told
      told_him"
    14: "$machine body_area=arm car_, from_his help hit_a is_a nois not_pain pin place road with_not"
    13: "$road as call cry_, dead_, dizzy_, for_th give his_wrist not_move or_not person_is tell went_off wrist"
    12: "$bicycle $go_off and_cant injury_any=yes tree"
    11: "dead dizzy have_a need"
    10: "death_raised=yes"
    9: "$crash in_a one_of th_car thi"
    8: ",_a line"
    7: "$vehicle car here truck"
    6: "after an say_his"
    5: "$heavy $speech $unconscious ,_th conscious=no from of_his pain_,"
    4: "$down from_th hard only"
    3: "$missile has of_a or side"
    2: "and_not h_got is_not one pain who"
  36:
    28: "outbreak tast_,"
    26: "expos tast"
    25: "covid covid_and expos_in got_covid his_tast outbreak_and th_outbreak was_expos"
    24: ",_tast contagious contagious_,"
    23: ",_mask ,_smell mask_,"
    22: ",_expos ,_isolation ,_outbreak ,_pandemic ,_positiv ,_quarantin and_chill covid_, have_lose isolation
      isolation_, outbreak_, pandemic pandemic_, quarantin quarantin_,"
    21: ",_test a_cough expos_, flu_heard=yes mask test_,"
    20: ",_fever"
    19: ",_cough flu_symptoms=yes positiv_,"
    18: "chill_, lose_his positiv smell_, test"
    17: "chill fever fever_and"
    16: "fever_,"
    15: "a_fever lose"
    14: "cough cough_, cough_and smell"
    13: "h_has"
    3: "has_a"
    2: "and_a"
  37:
    29: "evaluation"
    28: "evaluation_, nurs_request request_evaluation"
    27: "request"
    26: "clinic_,"
    25: "clinic"
    24: "doctor_is evaluation_for facility_doctor is_request request_an room_evaluation th_facility"
    23: ",_clinic ,_evaluat evaluat evaluat_, facility for_evaluation nurs_practitioner practitioner practitioner_at"
    22: ",_facility request_, take_in"
    21: ",_request an_emergency facility_, th_clinic"
    20: ",_doctor ,_nurs nurs would_like"
    19: "$clinician doctor_, emergency_room"
    18: "$facility doctor"
    17: "in_for nurs_, th_nurs"
    16: "h_would"
    15: "emergency would"
    14: "is_th person_take"
    12: "thi_is"
  38:
    31: "secur secur_,"
    29: "deputy"
    28: "ems_, polic_request request_ems"
    27: "$responder request"
    26: "ems his_location scene"
    25: ",_scene a_transport custody custody_, engin_0 officer request_a scene_request transport_unit"
    24: "location"
    23: "cole cole_, deputy_ask deputy_cole diaz diaz_, dispatch dispatch_, for_medical his_deputy is_deputy is_officer
      location_for medical_at officer_diaz polic psap_heard=yes sheriff sheriff_dispatch"
    22: ",_custody ,_deputy ,_trooper ambulanc_at deputy_, engin him_an location_, scene_secur th_traffic traffic_stop
      trooper trooper_,"
    21: "an_ambulanc in_custody officer_, on_scene request_,"
    20: ",_engin ,_request ,_roll ambulanc ask_for engin_,"
    19: "0_on ambulanc_to need_an polic_, unit_,"
    18: ",_polic roll_him scene_, transport"
    17: "unit"
    16: "ask traffic"
    15: "$burner medical thi_is"
    13: "at_his h_need stop_,"
    12: "to_his"
    11: "need"
    10: "$road traffic=maybe"
    2: "roll"
