# How much each clue leans toward each danger. `python -m tools.learn_dangers` writes this file: do not edit it.

leanings:
  electricity:
    130: "<power_line>"
    106: "<electrical>"
    59: "electrocution"
    58: "touch"
    55: "shock wire"
    53: "jolt"
    50: "overhead"
    44: "0_still th_outlet th_wire touch_th"
    42: "line"
    40: "zap"
    39: "cabl drill pool_light power"
    38: "a_live"
    37: "th_overhead"
    36: "buzz panel pole"
    34: "still"
    33: "outlet"
    32: "microwav"
    30: "bit_through cant_let grab_th in_bucket live"
    29: "in_switchgear it_threw no_lockout person_climb switchgear switchgear_room th_flood there_was"
    28: "a_jolt"
    27: "a_shock hit_th"
    26: "energiz machin_and shock_from still_energiz wash_machin"
    25: "charger charger_and electric electric_shock spark th_charger"
    24: "box_and key_in subway_track wont_answer"
    23: "a_burn a_lamp flood still_plug"
    22: "a_bolt and_got bolt_hit copper fan_and fridg_handl handl_stand person_bit pole_and steal_copper storm th_water
      threw_him tingl_and was_a was_steal"
    21: "back_off blue_flash frozen_to green is_frozen poke_around th_wash trimmer with_th"
    20: "are_smoke cabl_s cord cord_with is_lay it_blew lamp_cord phone_was step_out storm_and subway th_dump th_person
      th_pole th_subway tire_are"
    19: "arc buzz_sinc fan fenc_is him_hand into_th irrigation irrigation_pipe is_buzz kid_say light_is power_line steal
      water_tingl"
    18: "a_blue by_it cut_through drill_and got_zap he_grab help_him him_phone in_there jolt_off shutoff shutoff_is
      stand_in stuck_to th_drill th_shutoff"
    17: "a_screwdriver around_with bolt hedg him_across him_kite lay lean_on person_down pylon pylon_after th_hedg
      th_microwav th_pylon th_tire to_it"
    16: "burning_thing clamp_in doing_that dump key microwav_part s_race th_clamp th_storm that_wood thing_with
      with_microwav wood_burning zap_by"
    15: "0_has a_cabl and_there boat_lift burn_at climb current_in drill_into everybody_swim everyon_who flood_and
      h_drill him_get it_tingl lift_is light_are marina_start of_it put_current screwdriver someth_live start_scream
      stiff_in still_on swim_by th_cord that_it to_help zap_when"
    14: "a_crack at_our contract contract_primary cut_into frozen hand kite kite_and line_still live_cabl person_lean
      primary put_my rail th_irrigation th_power th_wet tingl tree tree_trimmer trimmer_contract went_rigid"
    13: "0_golfer a_key across against any_nois been_zap bit both_move bucket cant_turn down_in fourteenth
      fourteenth_green get_near golfer golfer_flat hook it knock_0 lightn_just line_came lying not_cut overhead_line
      person_room person_step person_was power_not put rail_and still_strike strike_all th_fourteenth th_pool
      th_transformer track_touch transformer under_him zap_in"
    12: "0_v <no_reaction> and_slid are_flicker at_panel clipper clipper_and contact_0 cord_and crack_and flat flicker
      flicker_and grab hedg_clipper hit_someth into is_short light line_and line_not marina not_dead person_contact
      person_shock power_is s_numb s_stiff shock_at th_fridg th_marina through_a track went_facedown"
    11: "<down> after_him bath_with blew_him clamp compressor compressor_and corner_of dryer_fell electrical facedown
      fridg generator_to gone_limp got_juic hand_in handl hook_th is_lying is_still m_too meter_and numb_and poke rais
      s_right s_stuck slid_into stand_under strike th_compressor th_line threw to_pull tree_our was_hook was_stand
      who_get wrong_with"
    10: "attic_splice box copper_from fell_in got_a green_box h_cut has_gone he_touch hit hum knock lamp live_wire
      lying_against near_him s_wrong someth_for splice splice_someth still_hook substation swung_into th_cabl th_corner
      th_fan th_green th_substation th_tree touch_a v wire_and"
    9: "<heat_source> a_ceil all_around and_drop and_knock anybody_that arc_against bad_jolt bed_into been_shock
      below_it burn but_out car_took carnival carnival_person ceil_fan climb_on climb_th conscious contact corner cut
      electrocut fenc floor_by freezer_and green_and hedg_trimmer is_arc is_stiff is_under jolt_and just_hit lay_up lean
      next_to on_top our_place overhead_thing peopl_all person_cut pipe place_touch race rais_it ride_rail right_below
      scream_that shock_anybody shock_peopl shoe_off stay_put steam_tabl stiff storm_s th_carnival th_lawn th_ride
      th_tub that_touch transformer_box truck_rais van_clip was was_doing wash went_to wet wet_grass"
    8: "a_hurt against_it aluminum aluminum_ladder are_across around_us at_open basement_to bed_went black_mark by_th
      cabl_in current drive_over dump_bed electric_box everyon flash flash_and flood_basement floor_with go_and
      green_electric has_hold him_aluminum hurt_neck is_sizzl it_bit it_spark ladder_swung limp open_panel over_that
      panel_and plug_in right_overhead s_lying sander sander_in sawzall sawzall_and seat_with servic_drop shelter_under
      sizzl_underneath still_hold still_pop still_thunder th_disconnect th_fenc th_panel th_sander th_sawzall th_servic
      that_green there_right thunder thunder_right tire to_move took_down top_of train_and tree_they unresponsiv_in
      water were_shelter wet_basement"
    7: "<high_place> <waterside> a_line across_th and_0 bare_wire basement_and branch_after danc_in dump_truck got_lit
      heart_s him_off hold_th i_told ice_storm is_bed is_conscious is_danc is_down is_lock is_on is_put lift line_tangl
      live_line machin our_restaurant overhead_when person person_went pipe_touch pool puddl puddl_next reach_behind
      restaurant_reach right_on rigid s_burn snap_off stand stiff_and still_run stood_it th_bare th_puddl th_steam
      th_stepladder that them_fell they_stood third_rail to_touch touch_him track_against under up_there was_using
      where_th wire_under"
    6: "a_van across_both after against_th and_hit and_it are_drive bit_m boom both_lane both_of branch_h cabl_off
      clip_th disconnect electricity hair_dryer harness harness_and him_backward him_harness him_seat hit_by hook_up
      hous_with i_try is_hanging is_shake is_shock knock_flat knock_over lawn lay_across lightn limp_up lying_next
      move_it not_make numb old_put on_is our_tree outlet_and pole_is pop_in puddl_and right_besid same_puddl say_th
      sizzl smoke stepladder still_got swim th_attic th_boom th_meter th_post th_rail there_buzz to told_him tree_person
      tub under_and using_th van van_knock wall_and wall_with was_up water_and when_they wood"
    5: "<fire_sign> a_black a_delivery a_pole a_rake an_person and_came and_fell and_set are_both are_lying
      are_underwater attic bare basement bath besid_it blew both branch by drop_and everybody get_a h_touch had_th i_put
      i_went insid_is is_off is_wire it_alight it_not key_s ladder_touch lift_hit lit_up lying_across lying_right my_key
      near of_us our our_person outlet_are pipe_h pull_him restaurant s_hurt s_snap scream shake_and someth spark_and
      still_spark sump sump_pump swung th th_bath th_freezer th_generator th_key th_kid th_road th_sump there_and to_a
      to_stay top trimmer_on twitch underwater underwater_and up_a was_on wire_drape with"
    4: "all_week and_i and_jerk below besid boom_touch cabl_and copper_at crack danc darent darent_touch delivery_van
      drape drape_over drop freezer go grass h_had h_is hand_s heard_a him_ball him_flat him_hair him_mouth him_shoe
      hurt_and i_darent i_got in_contact in_our in_under is_hum it_knock it_up juic lay_in lead_is line_while live_and
      lock_up move move_a my_heart not_breath on_wet out_and over_them person_insid phone pole_fell rake ride right road
      room run_in s_hum s_lead s_under scare_to set_it shelter sinc_th slump_in someth_s steam still_touch
      substation_after th_kitchen th_train th_wall thing to_th touch_it try_to unconscious_and underneath up_in up_into
      using wet_deck while_my wind_and wire_live"
    3: "a_bang a_puddl across_vehicl after_th alight am_scare an_antenna an_irrigation and_both and_th antenna
      antenna_and any anybody arm_s backward burnt_and buzz_in came_down car_hit car_vs ceil climb_into clip copper_off
      cord_s deck_and down_at fell grass_with h_cant help him_to hold_of insid_and is_burnt is_cord it_still lay_under
      lead lying_insid meter not off_th person_at person_grab person_rais person_try pipe_into pipe_s place post rais_an
      roof_not s_black s_facedown seat see_th servic short step still_arc still_buzz still_lean tabl_and tangl tangl_in
      th_branch th_light th_third th_truck th_wind them there through through_it took_out transformer_i trimmer_cut us
      vs_pole was_lift wire_across with_a yell_and"
    2: "<road_sign> a a_branch a_cut and_everyth and_lay and_my and_spark and_spit and_went and_wont around awak
      awak_but ball_and bleed_from blue cabl_jump cant_find check_th delivery doing down everyth_s facedown_in for_th
      forehead from_th got_knock h h_yell had hair hand_on he_got he_made he_wont heart him_forehead hous insid_has
      is_cabl is_cry is_limp is_roof is_scream it_and it_is it_tip it_with jerk kid kitchen knock_him lane light_pole
      line_are line_with lit lying_over made_it mouth my_0 no nois of_them on on_hand on_them out_into over_th peopl
      peopl_are person_wade pole_in pump_and reach s_slump same scare set shear shear_off shed_and shoe side_of sinc
      sit_on slump spark_next spit_on stay still_in still_insid stood terribl_jolt th_boat th_floor th_hous th_pipe
      th_roof th_same th_utility they_were third tip_onto to_check to_climb to_unplug told touch_power train truck
      truck_shear try unplug_th unresponsiv up_an utility utility_pole van_took vs wade_into wall water_by went_up when
      when_i where who wire_are wire_down with_pole wont"
    -2: "0_minut <blood_thinner> <born> <flowing> <heavy_things> <hot_place> <insect> <opened_up> <pulled_out> <seizing>
      <side_weak> a_big a_pain a_retir a_tire about_0 ago am_0 and_hot and_is and_left and_put and_then and_today
      and_whip ankl apartment around_him as at_home at_m away back bad_disc bang_on bank bathroom_floor bathtub battery
      been belly bent between bike_and boat_ramp bottom brush_wheel burning_and but_w by_a can_hear cant_open cant_stop
      car_went cardiac center chest_is clean close cold_and collaps come_down creek crook cross crumbl curl curtain dark
      day deep ditch dizzy_and driveway_and drop_on drove drunk ear end explod ey_and ey_are fall family fast feet fine
      finger_s fish flap flip_th floppy for furnac gag get_these goe got_th grinder groggy gun h_feel h_fell h_slump
      hall hallway hand_and has_no have_had he_fell he_just headach_and hear high hill him_electric him_from him_in
      him_out him_shoulder him_thigh him_whole hip home_and i_did i_fell i_had i_just i_pull ice_and implant in_bed
      in_th insulin into_him is_about is_an is_dizzy is_him is_hold is_kill is_stuck is_talk is_th is_too is_try it_say
      just_had kick_out kill_him leak leg_from let let_go lighthead like_an long lot lower_back lying_in make_a middl_of
      miss mixer monitor more mouth_and much my_car my_lower nausea nitrogen no_breath nobody_s noon nose not_respond
      now_my of_th out_cold out_now oxygen parking pass pass_out pen_and person_drop person_just person_lying person_say
      person_slip person_took person_up person_with pickup pier pile pin_in pit plug_and point pond pop_out porch
      pretty_good puls_is purpl push real red_and refill retir ring roll_off s_burning s_come s_hit s_lock s_person
      s_pull sat saw say_him school seal second sewer shock_down shop_and shot shower sit_up sleep slid_off smile snow
      stab stair_and stall store strang struck stuck_him stuff stumbl sugar_s swallow swell taken teeth tenni th_bank
      th_blind th_bottom th_canal th_candl th_creek th_dock th_hall th_hallway th_hill th_machin th_middl th_mouth
      th_other th_pen th_pier th_pump th_shop th_shower th_toilet th_top th_tv th_wrong their there_is they_have think
      throw tight to_do toilet up_against up_my up_on was_down was_under water_s weak went_after went_into went_out
      went_over wheel_stuck wheelchair whenever whenever_i white_and white_part wire_from with_0 with_no woke wont_let
      wound wrap"
    -3: "0_with <breathing_again> <choking> <drooping> <hanged> <medicine> <roadside> <slurred> a_tree a_truck again
      am_in and_has and_him answer are_not around_th been_run big bull bus by_him came_in canal candl car_are chang_th
      choke come_out couch_and cpr crash dialysi did_not disc disc_and dock dog drag fenc_and fight finger_are float
      floor_and fog foot for_a game_and got_hit got_no h_got h_took h_wont headach heater heavy him_face him_throat
      him_wrist himself hose hour hurt_him in_it in_my insid_th is_blue is_breath is_come is_like is_my is_no is_person
      is_run is_start it_but kill knee laid loos lower middl mix my need never next_door next_thing nobody not_get noth
      now_he now_him of_0 on_0 only over_and pain_in pen person_came person_under pill pull_th recliner right_in rope
      round s_not s_out said say scooter see_him shock_him shoot sink skin stair start_to still_going still_move
      stop_breath sugar tell th_bus th_christma th_dirt th_field th_fire th_game th_garag th_hole th_main th_night
      th_plug th_stair th_street then these thigh thing_i to_get took_0 tv twice_and unplug_it up_him w_are watch_th
      weird what without wont_go yesterday"
    -4: "are_still blanket blind blister blue_and caught chest_pain chew christma_light defibrillator dirt dizzy
      door_and fell_on field from_my full_of game good h_just h_say h_went hanging hard have_been have_got him_side
      him_trach i i_cant i_get if is_burning is_going is_gone just keel keel_over make minut my_littl my_thumb not_come
      other out outsid over_on past pretty pull_into puls room_and s_in shock_off slip street talk th_basement th_gas
      th_socket thumb time trach up_th was_in was_th was_weld you"
    -5: "0_month <being_sick> <firearm> <spurting> am and_person back_of blood but_my couch dryer_outlet flame found_my
      full had_a has_not he_say he_went head him_ey him_person him_with hit_a home i_am iron is_cough it_wont
      littl_person main month off_now on_and s_gone s_got suck suction th_bathroom th_brush th_couch th_dryer th_ladder
      th_white think_he took_a trip_on turn w_cant went_off whip whole"
    -6: "<around_neck> bathroom broke call car_s cough_and fell_off flip gave got_my gray half he_was him_back him_neck
      hot is_all knife look on_a over_him person_fell plug red say_it shop shoulder shut some th_lamp th_window that_is
      throat thrown way weld wheel wrist"
    -7: "<choking_over> a_littl and_say bike brush chang christma down_my fire here him_chair hole i_found kick left
      light_and like_a or pin so socket stuck_in th_driveway th_next unplug w_have went_in"
    -8: "<body> <eye_irritant> and_cant but_h cold driveway face gas him_chest him_finger him_leg hold_him is_stop
      it_was tank thi trip twice watch window"
    -9: "<fainting> <hostile> a_wire about but did garag hit_him is_0 keep my_leg night put_him s_off today"
    -10: "0_and <blue> found on_my say_h"
    -11: "<chest_pain> <long_in_water> chair roll th_car"
    -12: "0_of <gassing> <weapon> breaker cough i_was th_breaker"
    -13: "air finger now pain"
    -14: "<confined> <short_of_breath> ey person_got"
    -15: "breath"
    -17: "chest come feel littl"
    -18: "<violent_act> like person_in stop"
    -19: "<trunk> cant_get"
    -21: "white"
    -22: "going"
    -23: "i_have"
    -26: "leg"
    -29: "<animal>"
    -38: "w"
    -44: "have"
  water:
    128: "<waterside>"
    105: "<submerged>"
    96: "float"
    49: "under_in"
    48: "canal"
    46: "dove"
    43: "cano hot_tub"
    40: "person_jump"
    38: "facedown off_th"
    37: "shallow"
    36: "broke_through is_hanging under"
    35: "caught_in snowmobil th_hot th_pile th_snowmobil th_water"
    34: "him_hair"
    33: "is_drift th_bridg th_rip wader wader_fill"
    32: "fill"
    31: "causeway end_and float_by person_float th_causeway"
    30: "downstream shallow_end th_shallow"
    29: "pond sputter th_low th_rock"
    28: "are_caught rip_and s_caught"
    27: "boat_and up_to water"
    26: "boat_ramp drain_and only_th"
    25: "slip_under"
    24: "culvert culvert_and got_wash him_now hold_a in_th s_wade th_culvert wash_into"
    23: "<vehicle> bath_with dryer_fell hair_s person_dove"
    22: "downstream_on drift_downstream going_down how_long jump_from th_canal tub_and"
    21: "<high_place> are_get car_went drove fill_up is_up submerg"
    20: "bridg drift fell_between h_dove hair main_broke pier rip side_slump th_ice th_pier trench_and water_main"
    19: "and_fill carry_us drove_onto end is_carry low_cross pile s_facedown thrash_in w_drove"
    18: "bottom_of broke cano_tip dove_in flip float_and gate_s ice our_cano th_river tub water_and"
    17: "bridg_and cross had_slip him_hat in_canal into_th is_sputter not_come occupant_insid vehicl_in way_out"
    16: "a_branch a_water are_dive can_just dive_for fell_in hanging_on him_wader just_see just_sunk keep out_past
      s_slid sandbar sandbar_and slid_under snowmobil_broke still_plug th_sandbar went_off"
    15: "am_hanging below_th caught creek cross_and dam hair_dryer him_on ice_gave is_hold not_move snowmobil_and
      th_bottom th_creek th_dam troubl up wade way_under"
    14: "a_car board_s bottom branch break_and breaker_wave causeway_and come_in facedown_outsid go_through going_under
      hat him_board him_under into into_troubl is_in is_show keep_going keep_roll lap_and long pump_and s_float surf
      th_drain th_side th_surf th_underpass towel_and troubl_in underpass underpass_and was_at"
    13: "after_them an_suv and_has dam_and flip_below jump_off just_drove koi koi_pond never_came out_after
      person_beating person_never river rock s_up suv_just th_koi th_window thrash troubl_too wade_in"
    12: "<no_reaction> breath_now carry dove_off dryer everybody_swim face_up is_stuck it_tingl jetty jump marina
      marina_start not_recover old_was past_th person_submerg pool sputter_and start_scream stiff_in stuck_and swim_lap
      th_current th_marina that_it under_and was_swim zap_when"
    11: "0_boy 0_keep and_broke and_h boy_are chin_in disappear dove_into drove_off farther farther_out flood_s
      friend_are get_farther him_live hold how ice_after jacket just_drag keep_disappear keep_swallow mud_up on_our
      person_got plug_in roof_is s_chin s_wader see_him suv th_apartment th_trench through tip_and wave_0"
    10: "0_yard a_log am_hold apartment_pool are_try down_nose fallen_off friend going going_over h_cant harbor head_up
      him_friend in_there in_troubl lake lap nose_first not_swim old_well peopl_in ramp ramp_with s_stiff s_thrash spa
      spa_drain th_harbor th_lake th_spa there_and through_and to_keep up_but upsid upsid_down water_going well_to
      wont_answer"
    9: "0_arm a_wave a_wheelchair and_confus and_nobody and_pass and_swallow and_tire around_out broke_in car_s
      creek_and dive drain drown_in edg flip_in follow_th get_thrown gps_and h_keep h_swung haul haul_him have_haul
      held_under him_face him_head hit_someth honda honda_s i_follow in_fast is_tread keep_him knock_a main motel_pool
      my_littl person_went rapid_and rope_into s_drown s_upsid see_a show slump_on still_in swallow_it swung_off th_edg
      th_gps th_honda th_jetty th_rapid them_and they_are tread tread_water tube_flip was_held wave_knock window_wont
      with_him wrong_with"
    8: "0_peopl a_pickup and_only apartment are_hold buick buick_s cano_went cant_lift current_took dock_where drainag
      drainag_ditch fell gate gone_out got_suck grate hand_in has_not hot i_can in in_it is_float is_kid is_settl
      is_shallow is_way lower_and only only_see person_in pier_and pond_with retention retention_pond roll_down s_roar
      s_wrong see settl settl_lower show_now splash_and suck_into th_boat th_break th_breaker th_buick th_cano
      th_drainag th_gate th_glass th_grate th_nose th_retention th_weir there there_splash thrown_around to_fix truck_s
      very_well w_try wade_out wash wave weir weir_and went_facedown window"
    7: "<fell> a_cano a_drunk am_up beating_on between_th boat_flip brake_and breaker cano_flip cant_feel cant_swim
      deep_end dock_and drunk_person facedown_in fix_th found_facedown gas_instead get_roll get_weaker got_zap gps
      h_threw him_tube him_waist in_pool live_room log long_time motel no_life nobody_s not_has now_cough now_th
      occupant plug rapid roll roll_under s_gone s_in s_lock scream_that shallow_and th_bath th_brake th_deep th_motel
      to_my trench under_over water_with way weaker well went"
    6: "0_float a_long a_person am_look and_drove and_lower are_underwater bath bathtub beating bob_in canal_behind
      cant_move car_off chin cross_on drift_toward ferry ferry_dock fix float_in free gave_way gone_through got_swept
      head_under held him_dog is_gray is_person is_sink jetty_and keep_put kid_in littl_0 low low_water middl_and nose
      nose_is of_us old_found on_foot outlet_are person person_bob person_off pickup put_my rock_and roll_him s_pool
      s_show stall_in swept swept_off th_bathtub th_ferry th_sand th_wave tip to_float tube underwater underwater_and us
      w_cant was_in water_cross wave_keep"
    5: "0_yds <clothing> and_get bathtub_with board bob boy brake break buckl_in but_cant can_only canal_and down_th
      drove_into drown fenc_and flip_and follow half_under he_wont ice_on is_fallen is_pin is_thrash is_under it_keep
      littl littl_person log_in look_over our_car out_to past person_through pin_on pool_light quarry_and river_with
      roar s_just s_stall seizur_in still_buckl swallow th_old th_roof their_arm they through_ice through_th tree_in
      van_roll vehicl waist water_0 where_it yds yds_out zap"
    4: "after and_cough and_into and_over bang_on bass bass_boat check_th delivery_van distress_0 down_there end_of
      face_abov facedown_about float_facedown for_him got_him got_into gray_and h_hit h_went h_yell hanging him_against
      him_kayak him_out hold_th hotel_pool hurry i_went in_and in_distress in_water instead instead_of is_come kayak
      kayak_flip live minivan_went my_0 no_flotation nobody off off_shore onto onto_th out_there outsid_th over_at
      pickup_roll pond_behind quarry sand suck swim_by swung th th_balcony th_bass th_fenc th_flood th_outlet threw_up
      tingl_and to_check to_go wall_and water_s went_out wheelchair wont_go yard_off yard_out yell_and"
    3: "<trunk> a_minivan about_half abov_th after_him against_a and_cry and_hit and_th balcony behind_th below between
      boat bridg_into brought_a can come_up delivery dog_and everybody fenc fill_with found_my glass going_downstream h
      h_had he_keep he_went head head_s is is_start live_and log_with minivan outlet over_him person_was pin_against
      pole_fell ramp_and river_and river_by roof_s s_have see_their shore someth_s start_to step_off submerg_about sunk
      swim th_pond their_head they_have thrown tire tube_in up_off up_onc van w_brought went_to wire_live with_water"
    2: "0_kid 0_minut <animal_sign> a_float a_pole a_seizur about about_0 and and_now and_wave are_way arm_and
      basement_to beach_by behind buckl by_tower can_see cant_pull current_off distress do do_not door_wont duty edg_of
      face_is fallen feet_and flood gone_off him_car him_up hold_him i i_found i_put insid into_about is_about is_breath
      is_get is_going is_peopl is_still lock m my_lap north north_jetty on_duty out_on peopl person_s pier_into
      rip_current roof s s_come sink slid start stuck swallow_a th_end th_gas th_north th_pump th_rope th_tube their
      to_get to_him tower_0 van_s very with with_th"
    -2: "0 0_has 0_hour 0_men 0_month 0_sec <choking> <drooping> <heavy_things> <lost_sight> <overdose> <road_sign>
      a_broken a_drum a_gator a_hole a_second across_my aid alight all_over am_stand an_older and_drop and_more and_one
      and_peel and_say and_shake and_sit and_their are_all are_bright arm_at at_th back back_from barn bath_and battery
      beach_and bed_and bedroom been_hit bench blew_and blood_s breath broken_bottl bucket build but_i call_you
      came_down can_still cant_breath cant_find car car_and ceil choke clean cold_water conscious cool cool_water corn
      cough cough_in counter crack crash_and dead defibrillator detect_a dock_in door door_s driven escalator
      escalator_and faucet felt_a field_and fifth flash_and flat_to flood_and fog food foot_s for_mayb forgot freez_and
      freezer_and from_a from_under full_of gator get_these grab_a guy h_came h_did h_has h_slip h_slump h_swallow hack
      had hallway hard have have_lunch have_not he_grab he_has he_say heard heater hello him_ankl him_belly him_feet
      him_finger him_in him_puffer him_throat hit_by hole_in hood hot_and hour_ago i_cant i_heard i_left ice_and in_for
      in_him in_on interstat is_a is_all is_and is_between is_burn is_caught is_deep is_dry is_gone is_hack is_my
      is_puff is_right is_slur is_sunk is_yell it_come it_roll it_to it_went keep_get key kitchen knot lane_and lean
      leash left_him like_h like_i lit loader lock_in long_gone make_sens meal men men_are month motorcycl mud_flat
      my_head my_phone nap nausea need never_went next_door next_to not_answer not_want off_him off_in off_into
      older_person on_a on_fire on_it other out_for over_in overnight person_climb person_down person_pour person_ran
      person_rescu person_slid person_slump person_stuck pole_and pool_and pool_person porch powder puffer puls pump_was
      purpl push put real really_short roof_and round_my run_over s_down s_ey s_hanging said saw sec second_and shot
      shoulder_pop sinc sit_down sit_on sleep slid_off slide slip_get slump_over slur stair stand_in stiff_and stomach
      stone stood stood_up stream street stuck_a suddenly sump sump_pump sunk_in swing tag th_cabin th_ceil th_cord
      th_corn th_counter th_deck th_dock th_escalator th_freezer th_front th_grass th_ground th_hallway th_home th_hood
      th_hose th_interstat th_kitchen th_ladder th_left th_light th_line th_loader th_park th_pole th_porch th_rail
      th_shop th_snow th_storm th_street th_sump th_tabl th_top th_trail th_tree th_weed that_hot there_watch thing_in
      third through_him throw_up tied to_do to_wave today tonight took touch_th trail trail_and trap tub_for unplug
      up_from up_into vision w_just want was_shock was_that was_under water_was way_and weak wedg weight_on went_through
      went_up were_have what_is wheezy white wrist wrong_thing yard_and yesterday_and"
    -3: "0_had <around_neck> <hot_place> <sudden> a_boat a_crash a_snake a_tent a_terribl again air am_th and_0 and_did
      and_rock and_threw and_wont are_at around_him attack_and awak basement basement_and belt bin bleed boat_at
      boat_lift burning bus cabin came_off cant_put car_in chang chest_pain chlorin come_out crosswalk current_in cut
      detect dig dizzy_and door_and doubl drum dust everyon_who feed_th fell_off field flash freezer from frozen full
      gone_limp grass h_say h_step hand has_gone have_had he_got him_get him_hip him_mouth himself hit_him hive i_feel
      i_fell if in_a into_my is_awak is_cold is_confus is_cry is_short is_swell it_wont just_told keep_come kick kid
      knee ladder leg_at lift_is line_and lion lot_and made mix morn not_there noth now_he of of_th order out_at
      out_funny paper person_came person_have person_put person_roll person_step person_under piec pop_out practic
      put_current right_there roll_back s_0 s_face s_leak s_pin scaffold scooter shark shoot sick slow step_on still_on
      storm swim_across terribl th_ankl th_bathroom th_bed th_crosswalk th_driveway th_elbow th_field th_garag th_garden
      th_head th_lane th_pool th_scaffold th_store th_toilet th_yard these thi_morn thigh_and throw to_swim toilet
      took_off top trip truck_and turn_out twist w_are w_drag w_found wander was_feed weed weight wet when_th wound
      wrap_in yesterday"
    -4: "0_hole <hanged> <head_wound> <in_labor> <power_line> <spurting> a_heart a_truck ago airbag am_in an an_hour
      and_breath and_miguel bathroom big bit blister blue breath_and broken cabl can_hear cant_see cant_turn cord
      cover_in crash ditch_let driveway engin ey_and ey_are feed fine flame for_th freez fridg garden get_near goe
      got_out got_th grab_th hand_and hear heart_attack him_leg hip hose i_keep i_slip in_to is_talk lay leg lightn
      lunch mail miguel miguel_s more my_finger my_rib of_breath of_water older on_0 out_here person_lying s_not say_h
      see_th shoe shop short_of slip_on slump_in smoke snow some store stuff swell th_dark th_face th_fridg th_hous
      th_mail th_step th_whole there_was told_m touch under_him up_th vomit w_can was_a was_run went_into went_rigid"
    -5: "<firearm> <roadside> <slurred> back_and back_on bank blew breath_in bright bright_red but car_are cover current
      elbow eyebrow face_and felt fire flood_basement found_him front garag ground handl him_and him_chair him_onto
      hit_a hold_of hole_and is_0 is_barely it_up lane leak loos mayb_0 mouth my_back near_him now_but of_him out_of
      peel pop pour_th puff rail ran reach rescu run_and s_all say_it say_th sens shower shut sit_in talk th_bus th_hall
      th_shower told walk while will"
    -6: "<blue> a_jolt and_land attack away bad beach befor both bottl but_it for_0 for_a get_out get_th got_my hall
      him_foot him_person home in_my is_had leg_s mayb move myself or phone rigid shake so tent th_bank th_beach
      th_quarry thing under_it w_were what where_th who_get whole wrap you"
    -7: "<alight> <unconscious> barely belly chest_and climb dry fall feel for him_thigh is_got is_sit land_on leg_are
      limp next no_puls of_it open out_in pain put_th s_arm sleev step_in"
    -8: "0_second <weapon> ankl at bed black chair come_down deck everyon funny had_him him_shoulder hous hurt is_lying
      land not_wake of_my rib s_been s_leg snake tabl th_floor th_tub th_wrong watch"
    -9: "<body> <heat_source> <lot_of_blood> but_he cant_stop flat h_try heart him_chest hour is_out make really round
      short stop thi"
    -10: "<pulled_out> <with_child> blood dizzy h_got had_a is_cough line load_dock near of_a old_person park s_turn
      th_road thigh went_under"
    -11: "<chest_pain> burn dark did_not ditch down_on drop go_and here i_think jolt on_my red_and road side_of"
    -12: "am_0 grab is_been is_put let_go out_and person_and person_on shoulder th_ditch"
    -13: "back_of finger floor hole like lying_in shock were"
    -14: "<gassing> <no_circulation> and_got did left let lift right th_kid think"
    -15: "<came_round> across_th and_not dock got_a i_was pull th_load"
    -16: "<choking_over> <fire_sign> <long_in_water> cold second"
    -17: "<animal> <short_of_breath> him_hand load pour"
    -18: "<heat_sign> <violent_act> red stand"
    -19: "<eye_irritant> sit who"
    -20: "0_and ey h_was lying turn"
    -21: "<out_of_water> chest i_have run"
    -22: "across"
    -23: "came"
    -26: "all"
    -27: "and_went th_car"
    -28: "been is_on"
    -33: "say"
    -37: "<is_hurt>"
  bad_air:
    167: "co"
    159: "<confined>"
    158: "fume"
    100: "<gassing>"
    78: "smoke"
    64: "leak"
    61: "carbon"
    60: "hazmat hazmat_exposur"
    56: "inhalation smoke_inhalation"
    52: "alarm co_alarm"
    46: "co_poison fog"
    45: "breath_a"
    44: "it_reek reek"
    42: "cough exhaust"
    41: "<several> generator th_stove"
    40: "carbon_monoxid insid monoxid"
    39: "cellar"
    38: "solvent"
    37: "a_face face_full overcom"
    36: "a_gas in_there manur"
    35: "car_with gas th_pump"
    34: "ammonia charcoal"
    33: "detector hydrogen hydrogen_sulfid sulfid"
    32: "motor tailpip th_motor th_tailpip"
    31: "a_green green_fog pool_person stink"
    30: "exposur mix_0"
    29: "a_tanker full grill_insid haze rail_yard run tank tanker th_fume"
    28: "chlorin for_heat going_all i_mix open_it woozy"
    27: "a_sign a_yellow car_run cloud dizzy everybody person_pour rotten_egg sign_tape stairwell stay who_went"
    26: "0_cleaner beep garag open"
    25: "a_lungful blow_white hose_burst lungful mix stay_awak still_blow stove th_anhydrous you"
    24: "alarm_s and_a lot_of th_smoke"
    23: "apartment_under cant_do for_termit going_and headach_and hous_for m_is septic smell tape tent_th termit
      termit_and th_septic their_ey they_tent went_back"
    22: "h_climb heat_and is_choke knock_you of_smoke poison tank_and"
    21: "at_well atmospher been_run chlorin_leak co_read expos farm_person grill in_residenc in_ship inhal_pesticid
      leak_0 no_burn not_evacuat occupant_symptomatic patient_expos person_upwind pesticid pesticid_spray plant rink
      s_lying ship ship_s sulfid_alarm th_kid unknown_atmospher upwind well_site"
    20: "0_bug <heat_sign> anhydrous anhydrous_hose bomb_and bug_bomb cant_stop climb_in down_in everybody_in gas_main
      is_hack strong th_air th_cellar"
    19: "a_strong act black_smoke cellar_and down_our engin_on groggy headach lying_at no_ventilation our_stairwell
      overcom_in person_overcom pressur_washer reek_of rotten run_th shut_and smoke_roll stairwell_and strip_th tanker_s
      th_land washer_down with"
    18: "after_him ammonia_leak are_fall cellar_where cough_in dog_out fall_over fog_roll garag_with hoars_and is_soot
      leak_at manur_pit nitrogen of_propan pack_plant place_stink potato_rot root root_cellar rot rot_and s_door s_thick
      smoke_get smoke_is soot soot_around stairwell_s stink_of th_manur th_root their thick_with well whole_place
      with_smoke with_th yellow_cloud"
    17: "a_lot and_bucket and_keel and_their armpit_in been_going bomb bottom_of bucket_on car_window corn_keep farm
      grain_bin hose_from is_full mix_bleach room_and s_sunk still_insid sunk_to symptomatic tailpip_to tape_in th_grain
      went_after window_say with_headach yellow"
    16: "a_chlorin a_tank and_pass burner_on burst_and chlorin_releas climb close_garag garag_door hous ice_rink insid_a
      is_sick night_for occupant releas releas_and rink_machin run_and set_off shoot_if sign silo stove_burner team_is
      th_close th_silo under_m vapor vent ventilation water_plant whole_team will_shoot"
    15: "0_patient a_pot all_feel and_limp are_all belt_is boat_with carbon_dioxid check_on cherry cherry_red cleaner_in
      did_too dioxid door door_shut down_into drool gas_monitor gone_cherry hack him_did hiss hiss_behind in_water
      lift_station monitor_on motor_going nitrogen_line of_gas ride_on roll_out scrape_out th_vat to_scrape vat vat_and
      water_tower were_ride you_cant"
    14: "a_drum and_peopl are_gag are_stream basement_sinc egg egg_smell feel_woozy gone_in grain heat is_black is_slump
      now_everybody person_inhal pump_hous roll_down s_leak say_stay smell_in smoke_and strip strong_rotten th_gas
      th_rail th_seat th_tank washer wont_wake wrong_stuff"
    13: "<down> <heat_source> been_strip charcoal_grill detector_keep door_down going green groggy_to hack_up heater_s
      him_cat insid_to is_dizzy is_hoars is_roll just_a keep_beep keep_warm kid_were machin_s motor_on not_burn pack
      pit_and place place_is respirator s_hold see_him septic_tank smell_knock solvent_with th_bottom th_charcoal
      th_detector to_check to_fix too_groggy tub_with up_black window you_back"
    12: "alarm_at alarm_with and_th blow carpet digger_clip down fell_down fire_and for_warmth fume_are gas_line
      generator_in in_for inhal insid_for is_leak is_side kid monoxid_detector off_0 peopl_are plane_spray pump_room
      s_drool stay_back stop_answer storm_and sunk th_carpet th_engin th_offic th_plane th_whole us_in warmth warmth_and
      weld_insid well_to were_sleep whistl_out with_both with_symptom"
    11: "0_occupant all_night and_ammonia and_drool are_both armpit backho backho_hit beep_like bleach_and bottom choke
      h_went him_armpit hole_fell hose if_w in in_to lighthead_and machin manhol manhol_and nobody_can off_it open_th
      pipe_person potato roar_out s_pound sick sick_and stuff_in th_backho th_manhol th_potato there_and window_shut
      with_some yard_and"
    10: "0_down <choking> act_drunk alarm_on answer answer_m apartment are_drop are_hard are_vomit both_car clip_th
      cloud_drift corn crop crop_duster drift_over duster_went fix_th full_of hatch have_had he_set heater_on hoars
      in_it is_pink lying main_and monoxid_and not_will old_well pack_over person_breath person_cant picker_and pit
      residenc right_over s_pack say_warn several site snow_s tailpip_and th_corn th_crop th_grill th_hatch th_hous
      th_ice th_lift th_pool th_pressur th_storm thick too tower w_brought w_open wake wall_keep warn warn_carbon
      went_into you_can"
    9: "0_ppm a_hose an_envelop and_breath and_split are_cough at_pack back_in been_heat beep_for both_still burner
      burst came_to close co_0 cough_their drum_fell egg_in envelop envelop_with everyon_at fermenter fermenter_and
      field_with fix fog_along forklift_and freezer_room from_under fume_from furnac gas_come get_headach get_lighthead
      guy h_will haze_and he_breath he_left head_in heat_with hous_is ice ice_machin is_act is_fog is_fume just_fold
      just_stand keep keep_pull kerosen kerosen_heater knob knob_on knock_he lung_out mask meter_s monitor mop_sink
      multipl_down not_one occupant_with of_carbon of_exhaust of_rotten offic_cant on_fire on_meter open_an out_from
      person_who pink_and pour_0 powder_in ppm ppm_on read_0 rink_s roll_off s_answer s_hous scrape sick_too
      smell_exhaust split_head spray stand_here station still_vent stove_knob th_car th_dog th_fermenter th_garag
      th_kerosen th_nitrogen th_stairwell their_lung they_think to_keep was_really went with_powder woozy_just
      yellow_haze"
    8: "0_in <down_now> all_0 all_throw along_th ammonia_clean and_my and_twitch back_wont been_act bin brought_th bug
      cant_quit cat chirp come_across crack_open detector_thing digger dizzy_just drunk_and dry_ice engin everybody_s
      feel_real fire_s floor_through fog_come found_my furnac_has gas_got gas_leak had_th have_headach heater him_belt
      i_work ice_is in_where is_whistl it_roar just_open leak_with line_let monoxid_alarm offic on_all on_for open_and
      patient person_all picker pump_and rail real_strang s_awful s_been set silo_and sinc_th sleep_in still_hanging
      storm strang_myself stream symptom team th_bunk th_digger th_generator th_picker th_pipe th_smell th_window
      that_detector thing_wont train_car up_at us_have w_keep walk_in warm_and went_down were_snow whole_apartment
      with_sick wont_open yard"
    7: "after are_stumbl been_beep black_and boiler_s bucket can cat_and cloth_scorch cough_my door_open duster
      feel_sick fold_up for gas_hiss going_back gone_outsid got_a got_stuck guy_are hallway_in hand_went hatch_on
      he_open him_hydrogen i_open i_set in_th is_a keel keel_over kitchen_tabl leak_fume left_th lot men_are now_0 odor
      oil_tank our_co our_hand our_pumper person_feel person_insid person_went plane pour_th pumper pumper_open
      really_confus road_just roll room s_confus sewer sick_at sit_with stuck_going stumbl_out sulfid_monitor tent
      th_alarm th_carbon th_fog th_forklift th_hole th_place their_cloth there under_my was_just was_weld were where_th
      window_and with_us work_at"
    6: "0_chemical 0_crawl a_brownish a_cloud a_hiss a_train about_knock act_real alarm_is am_sick an_ammonia and_folk
      and_puke and_queasy and_several are_awful are_choke bathroom_door both_lying brownish brownish_haze burn_your
      call_back car car_still choke_and choke_everybody choke_on cistern cistern_seal cloud_by crawl_out crawlspac
      downwind downwind_are drool_and drum drum_tip everybody_who fill_yesterday folk folk_downwind for_th full_and gag
      gas_do gas_power generator_going get_th goe_near going_in guy_were hack_and hard_to haze_in heater_is him_nose
      i_knock in_back into_th is_in is_quiet is_woozy it_going just_explod keep_say keep_th kid_in kinda_paint lab
      lab_next lane_with lawn_with leak_gas leak_some leak_someth lighthead main meter meth_lab my_apartment my_head
      not_enter on_in other_s out_dizzy paint_and pass_out person_are pink poison_gas pot power_saw propan propan_heater
      queasy quit_call read real_groggy ride roar s_alarm s_beep s_gone saw_in say_poison seal_it septic_person
      several_peopl several_worker shut sick_party side_leak silo_w smell_about some_solvent some_yellowish someth_that
      spray_th start_giggl tanker_on tape_on th_cistern th_crawlspac th_freezer th_meth th_pack th_rink that_burn
      there_act unknown using_a vapor_at w_all w_fill warehous_and was_strip went_right were_using who_goe whole
      with_their woozy_and worker_are yellowish yellowish_vapor you_down your your_throat"
    5: "0_b 0_guy 0_toilet <being_sick> <fainting> a_bucket a_close a_generator a_propan a_split act_up all all_day
      all_still am_pregnant am_still and and_dizzy and_not and_person and_short and_vomit and_wont b_say back back_for
      bathtub_with been_sit been_spray both_groggy both_men bucket_of can_see can_tast cave_down cellar_sinc check
      climb_into close_room door_and door_blew door_say doorway_for ey_are family_of feel feel_dizzy forklift from_out
      gas_came gas_in generator_run giggl giggl_and got_dizzy groggy_and hallway head_off head_s hear_it hear_th
      heater_in ice_shanty in_and in_with is_cough is_drape it_from keep_cave lacquer lacquer_in like_crazy like_throw
      lying_on monitor_s my_parent no_window not_breath of_chlorin of_us oven_door over_th parent_have pass person_climb
      pump real really_strong room_all run_a s_crack s_in s_scream scream_and see shanty side_not sink_and smell_of
      snow_in split spray_lacquer still_under strong_smell stuck_him tast_it th_furnac th_hallway th_heater th_mop
      th_tub th_walk that_solvent them_now there_is they they_hit to_wake toilet_cleaner twitch w_have wake_up where
      where_w whistl who with_that"
    4: "0_went <electrical> air_in along and_doe and_nausea and_when around_him barback barback_walk bleach_with brought
      bunk but_my clean_person clip collaps_and confus crazy dioxid_is down_too drape drape_over drift everyon fold
      for_him go_in going_by hanging_in him_on hous_across i_came i_found is_bad is_down is_stagger keg keg_room kid_are
      land leak_and live_room load_dock mop my_clean my_key not_answer of_our offic_and over_from peopl_in person_down
      person_stuck pound pour puke run_in s_carbon s_out s_to seat second_0 sewer_and shower_stall sleepy_and snow
      still_on stove_and th_barback th_cat th_keg th_live th_oil th_sewer th_step to_stand to_stay under_there w weld
      will"
    3: "<heavy_things> <trunk> a_headach a_nitrogen a_really air_s all_through and_all and_both and_collaps and_feel
      and_has and_just and_nobody and_see and_that and_there are_run at_th awful been_on bin_and can_smell cant_see
      come_off dock_and exhaust_smell floor_in gag_and h_start had hallway_and here i_can if in_after in_bed in_garag
      in_here is_pass is_quit is_run is_scream it it_and knock lab_and leak_in limp lung lying_in men not_come not_have
      not_wake of offic_is oil open_a our out_at oxygen_alarm parent peopl person_say s_pass see_spot slump smell_come
      some_kinda stand strang strong_exhaust stuff tank_to tast th_apartment th_basement th_bathtub th_fire th_lab
      th_ladder th_load th_meter th_old th_oven th_warehous there_with tip_over to_clean toilet_and tub using vomit
      vomit_and water went_limp with_car with_them wont"
    2: "<high_place> <hot_place> <road_sign> <unconscious> am_going ammonia_and and_0 and_h and_mix and_sleepy and_they
      and_went are_burning are_dizzy back_of bathtub bed_and been behind_th black both_kid can_hear cant cant_breath
      cant_even clean clean_it cleaner_and climb_down confus_and dizzy_and down_th drunk family for_my freezer h_got
      had_a have_an have_gone he_feel him_skin hold hole hous_and i_feel in_on is_too key kinda ladder let_go lift load
      meth nausea night night_and now_m now_my on on_it on_th out out_here out_th out_with over over_it person_and
      person_mix person_wont pipe pool powder pull_him quiet room_s s_get say_he scream seal shoot shower_and slump_over
      stall_and still stumbl th th_boat th_closet th_doorway th_floor th_lane th_lawn th_wrong think_he to toilet train
      us warehous warm with_someth wont_stop"
    -2: "0 0_night 0_second 0_side <around_neck> <born> <head_wound> <in_labor> <medicine> <opened_up> <overdose>
      <pulled_out> <wants_to_die> a_0 a_bad a_bike a_blue a_crash a_day a_dog a_hot a_laundry a_littl a_mouthful
      a_pickup a_piec a_rifl a_school a_smell a_tree a_while a_wire about ach aed after_th all_bloat am_a am_at am_in
      am_on am_only an_old and_cough and_hit and_is and_more and_some and_someth and_start and_swallow and_sweaty
      and_thi ankl another anyth are are_fly are_out are_pump are_smoke arm_burnt arrow asthma at_my back_and back_at
      bad_i ball basement_stair bath beam beat been_dead been_rins been_throw behind_my being belt_off bench between_th
      black_out blanket_and bleach_clean blue_flash both_arm both_violently breastbon breath_in breath_some breathless
      burp bus_and but_today by_th cabl canal candl cant_move car_crash car_hit car_just caught_him chlorin_in cleaner_s
      coal coffe come_back come_down company contact convinc couch_and cpr cramp_and curl curtain defibrillator
      diabetic_and dirt_came dog_and down_my down_to drag drop_with dry_cleaner dump dust elevator eliqui emergency
      end_and engin_s epilepsy everyth_s ey_s eyelid eyewash eyewash_now facedown fell_through fenc_and fentanyl fever
      field_and fifth_and fish flame_and flight flip flood flu flush foam foil food for_our forearm from_my gas_and
      gas_pump gasp gate gatorad glue_and going_0 going_down going_to gone_limp got_knock got_m got_no got_out grab
      gray_and grocery h_is h_just h_pour half has_gone he_fell he_is he_went head_on heart_cath heart_feel heater_and
      heavy him_back him_eyebrow him_heart him_off him_oxygen him_shin him_shirt him_spray him_with hit_him hit_th hive
      hold_him hole_for hook hors hour how i_ate i_did i_had i_heard i_keep i_let i_think i_thought i_went i_woke ill
      in_over in_thi insid_th into_it is_awak is_blue is_burn is_clear is_cry is_cut is_lay is_make is_my is_purpl
      is_sideway is_under is_up it_wont jean jean_are just_come just_got kitchen_floor knock_out lake last_night laugh
      laundry_and laundry_pod left_him let_myself lighter lime look_like loos lost ly m_in mail mall_and mark_on mayb
      microwav mine miss mix_up mixer mouth muddl my_car my_face my_finger my_foot my_hous my_lap my_leg my_palm
      myself_in nail_glue neighbor_are never no_voic nois_and not_make not_respond noth_s now_him now_i now_there odd
      of_m of_those on_0 on_them onc ooz open_up our_sewer out_for out_front outsid_in oven_cleaner over_0 over_on pale
      pant peel pen pendant peopl_hurt person_0 person_bit person_keep person_put person_slip person_slump person_step
      person_threw person_took person_walk phone pickup_roll piec piec_of pile_and pleas plug poke pole_and pop pour_gas
      puff pull_into puls purpl_and put_it ramp ran_into recliner rifl_in road_and rock roll_away roof_s rub rug
      run_over s_all s_dead s_had s_hanging s_on s_open s_run s_smoke s_underneath same say_there scratch seizur sens
      servic sewer_line shed_and shift shin shoe shoulder shovel side_of skin_s slid_down slide slump_in smell_from
      socket some some_bleach someth_awful splash_oven spoon spot_where squeez stair_and step_in stiff still_crumbl
      stinging stop_breath stop_shiver stuck_on sun supper sweaty swell_and tablet taco take terrify th_aed th_bandag
      th_bath th_bridg th_bus th_cord th_ey th_fireplac th_flu th_fresh th_gate th_glass th_grass th_grocery th_heat
      th_nose th_radiator th_rest th_rug th_same th_socket th_stair th_store th_sun th_taco th_tire th_trail th_wood
      than that_is these they_did thi_is think_h threw_gas through tight tingl_and to_th together took_out torch towel
      traffic trail tunnel turn_on under_it up up_a up_on up_with van vein violently voic w_pick wall_and warfarin
      was_down was_up wash wave way_and wheel while_h with_0 with_burn wont_breath wont_come work_in wors year_ago"
    -3: "0_peopl <breathing_again> <flowing> <insect> <slurred> <sudden> a_branch a_huge a_mess a_truck again against_th
      and_everyth and_then angina antifreez any are_at are_not arm_and around_th as as_a ate bag bandag barn becaus_of
      bedroom been_in been_up blurry boiler breath_but bridg broken brush_pile burn burning but_i but_it button came
      came_back cement chemical chest_and church cigarett come_in cut_him deceas deck deep diabetic did_th ditch drive
      drop_in every_0 eyebrow fast fifth fine fireplac flash_and for_day from_a front_of garag_and glove got got_my
      grass gush h_came h_doe h_feel h_has h_threw has_a he_has he_say head_and heard heater_caught help him_belly
      him_breath him_chair him_neck him_out him_person hose_on hot_and i_fell i_gave i_get i_just i_splash ice_and in_a
      in_both in_front in_our is_breath is_come is_gone is_had is_just is_limp is_outsid is_talk it_in juic just_went
      knee knife knock_him lay lean lightn like_h like_i limp_and littl_person low make mark medical mess minut_ago
      minut_and mistak mouthful much mushroom need_a needl neighbor no_breath not_want now now_and of_blood of_flame
      of_them off_him only_0 onto_th parking_garag part_of patch person_person person_still pin purpl rest rins rope
      round s_0 s_roll s_under say_0 shake shirt slip slow snap so_bad someth_s space_heater stab still_burning stood
      stood_up street stuck_in sugar sweat swig swing tea th_0 th_barn th_couch th_ditch th_flood th_neighbor th_next
      th_pond th_porch th_power th_river th_sink th_skin th_space th_street th_tabl th_tree th_vent th_wire then
      there_day thi_morn those thought tighten tingl to_go touch_th under_him underneath up_from very w_had was_th
      went_off what wind with_my"
    -4: "0_hour 0_month 0_week <exercising> <fever> <hanged> <seizing> a_minut acid_and activ_fire against and_black
      apart are_on at_him at_work bang barely been_out befor belly bike blew blister bloat_and bonfir branch brick but_h
      but_th by cabinet cant_open cant_wake car_and car_are car_in caught_th ceil clear couch cough_up crumbl dark
      dinner doubl drain drove eat feet finger flat floor_s foot gave_him h_drop h_say hand_and heater_blew high
      him_chest him_lip him_to himself huge i_hit in_flame in_from iron is_only is_really is_so is_stuck is_swell
      is_throw it_went it_with just_hit lap last middl_of month mumbl nobody_s nois not_get of_him onto out_on overnight
      pain paint part person_drank person_just person_ran pill pod pond porch propan_tank pump_s put_him radiator rifl
      river s_hit said sat say_it space still_going terribl th_blanket th_brush th_ceil th_chimney th_dirt th_driveway
      th_fenc th_hall th_heart th_roof th_spot thinner tire took_th truck_s up_0 wander watch water_heater week_and
      went_to where_they with_a work_and year yell"
    -5: "<agonal> <animal_sign> a_belt air_now all_over am am_th and_put and_took apartment_and at_a away_from back_on
      been_there between bit bleach blew_up bloat both_ey cath chimney cold_and cord dirt doing drink driveway every
      everyth fly for_a fresh_air from_it glue gray hall hit home i_am is_about is_person is_sit it_came left_ey like
      lit mall my_hand need of_a out_of pickup pile pole s_got s_off school shock shot show sideway sit_in skin snore
      stomach store straight swallow_a th_light th_mall th_middl th_nail th_room th_snow thi to_it today took_a
      unresponsiv up_into went_up white_and wood"
    -6: "0_year <blood_thinner> <body> <clothing> <out_of_water> <violent_act> and_it been_sick blanket broke burnt but
      chang did_not drank explosion faint fresh h_breath h_hit into_a into_my is_no is_peopl middl morn my_chest my_left
      nail neck not_move noth now_but now_he okay old_person on_and or past person_pass pick push right_in rigid s_come
      shiver stair th_laundry th_line th_parking th_shop top trap twice up_him up_to vehicl w_cant was_in went_over
      woke_up"
    -7: "<roadside> a_big activ are_down burn_and bus crash cut ey_and face_and fenc flash going_up got_it hair he_wont
      him_leg it_out leg_are littl lock look my_heart next_to no_puls of_my out_in park parking person_has s_face slid
      th_chair th_ground w_got was weak woke"
    -8: "<blue> <opioid> <submerged> am_0 becaus blew_and brake_and brush cramp end for_0 gas_instead gas_on glass
      ground he_got him_hand i_have lip palm person_at s_leg s_not shop talk th_brake th_hose th_propan th_truck try_to
      while year_old"
    -9: "<power_line> <spurting> ago have_a is_like shed spill th_shed tree week wet wire"
    -10: "0_car 0_day 0_minut <firearm> about_0 are_burn are_still battery came_down came_in from_him have_not him_in
      jump laundry move ran roof swallow threw touch try"
    -11: "away big dead ey over_him there_was was_a"
    -12: "0_and <chest_pain> blue brake gave instead instead_of line_and more swell up_in"
    -13: "bottl cry light th_bed way"
    -14: "chair flame"
    -15: "<injury> <no_circulation> <weapon> acid got_th hurt i_was like_a only"
    -16: "front is_all is_got on_a splash under_th"
    -17: "blood not_know put"
    -18: "<came_round> <hostile> him_arm hot my_ey truck"
    -19: "<choking_over> so"
    -20: "caught"
    -22: "heart"
    -23: "chest is_0"
    -24: "him minut"
    -26: "him_ey took"
    -27: "h_was"
    -28: "leg"
    -32: "arm in_him"
    -34: "and_him"
    -43: "<is_hurt>"
  violence:
    273: "<violent_act>"
    59: "<hostile>"
    58: "<weapon>"
    57: "stab"
    54: "swing"
    48: "closet_with"
    44: "closet"
    43: "him_person"
    41: "up_swing"
    39: "hand_around th_closet"
    38: "h_will"
    37: "s_person"
    36: "shooter"
    33: "beat"
    32: "s_bleed"
    31: "a_meltdown h_drag is_punch knife meltdown shot"
    30: "mall th_mall"
    28: "<around_neck> a_blade a_stockroom beat_him blade_out him_narcan person_fire stockroom_and"
    27: "been_shot punch"
    26: "knife_and with_someth"
    25: "<firearm> am_in is_block with_a"
    24: "mark_and tire_iron will"
    23: "0_bang and_spray back_around by_and car_roll heard_scream is_person is_still might_come pace_with roll_by s_hit
      still they_might"
    22: "around is_pace narcan_and pace still_got th_other"
    21: "couch_on drag insid_with is_insid person_set set_th shot_my stockroom us"
    20: "a_bat anybody choke_m hide outsid th_porch"
    19: "and_beat bat block_th break_in fire_in huge_pool might person_run run_upstair stab_over stairwell_stab
      who_come"
    18: "bleed_from hide_in i_heard m_until other person_beat pistol th_door until_i"
    17: "all_raspy bang_next club club_th door drive_by got_mark h_is just_shot next_room other_with person_club sit_out
      th_leg upstair wont_leav wound_to"
    16: "a_tire anybody_come come_back finish_it he_stuck heard him_with if_anybody it_if narcan outsid_pound porch
      pound_on stab_wound steak_knife still_swing then_0 will_finish with"
    15: "activ_shooter floor_and heard_person him_hand i_saw our_person outsid_with pool_of shot_fired"
    14: "a_huge and_bite apart_with bite_us combativ combativ_psych hall kick kitchen place_apart punch_and raspy
      tear_th"
    13: "0_bullet <injury> a_steak attack_our been_stab bleed bottl_fly brawl bullet_in come_close hair_and hall_throw
      he_hit hear in_build mark my_car person_attack person_behind put_0 say_h still_stand stuck_him they_went
      throw_chair w_gave wave_a"
    12: "a_crowbar and_big and_h behind_th block burn_on car_and crowbar hardly_talk hit iron is_got is_outsid our_door
      person_and person_kick person_s porch_and punch_us spray_th th_drywall th_kitchen them_downstair tire us_and
      voic_is"
    11: "a_bunch a_fistfight anybody_who at_anybody big_and bunch bunch_of came_up drag_him fistfight him_by huge is_big
      is_in peopl psych_person rape s_tear stab_in stand_over th_hair they_jump was_rape with_pipe"
    10: "<head_wound> a_knife and_drag around_him been_hear bullet cue customer_hit down_daze downstair drag_m furnitur
      had_him head head_split head_with hear_thing him_head him_voic inflict inflict_gunshot iron_and is_hide it_around
      kitchen_floor locker m med now_th of_time person_over pool_cue self self_inflict shoot shoot_in swing_at swing_it
      th_customer th_ground th_hall th_locker th_stairwell think_w whisper"
    9: "0_peopl <flowing> and_over are_stomp autistic autistic_and drive drywall fire_and head_on head_through hear_them
      him_gun i_black it_in knife_him next person_again person_knife psych rage road_rage s_autistic s_here someth_in
      stairwell th_stomach them_are they to_leg to_whisper until w_are whoever wont_stop wound_abdominal"
    8: "0_down 0_hit <more_people> <overdose> a_drive a_fight a_pistol a_pool are_in around_again behind blood break
      can_hardly car_is circl_around come customer daze_and fired_0 gave_him ground guy_jump h_said hit_my in_a kick_in
      light_and m_out meth not_awak on_th or_not person_still platform same_car shotgun some_guy talk_now th_place
      th_stair where_to will_kill"
    7: "a_brawl already_cut and_bottl brawl_at can_hear cutter_on fight finish fired guy h_hit h_strangl h_think
      hammer_at have_their him_throat hit_our in_th is_wave kick_a my_lap my_rib narcan_woke peopl_have person_answer
      person_w pound s_now said_h scissor scissor_and scream_and smoke_meth stand steak still_loos stomach strangl_m
      sucker sucker_punch there_shoot threw_m w_narcan wed_hall where_they with_th"
    6: "0_l 0_person <animal_sign> a_bust activ and_swing and_they are_impostor at_larg at_littl at_park b_quiet bar_and
      beat_my been_smoke behind_and blade bust_jaw choke close come_up crash_h dad dad_got dementia_and door_and
      fistfight_at furnitur_with get_at get_mean got_off h h_already h_choke have_to he_can him_med him_schizophrenia
      him_waistband hit_m impostor impostor_and is_circl is_hit is_smash jump_him l_thigh lap larg_in lying_on m_from
      m_with med_and meth_for my_key my_nose nobody_call not_secur of_blood on_premis other_one over_him overdos_and
      person_put piec_in pleas_b premis pull_a quiet_when s_lying saw_star say_nobody scene_not schizophrenia
      schizophrenia_med set shooter_at smash_th start_hit step_and still_out still_try still_upstair sugar_crash
      th_chest th_dad th_furnitur th_head th_train they_shot thing_and took_way truck_but when_you wound_x you_come"
    5: "again am_hide apart blood_everywher can clean_him close_up everywher fired_at fist_through get_hit here_say
      him_a him_on hous_party hurt_to is_road is_stomp is_there it_over kill_whoever leagu littl_leagu m_right not_done
      not_know off_at on_us pace_outsid parking_lot peopl_get peopl_hit person_had person_into person_shoot pistol_on
      pound_him put put_him rib right_back right_now rod saw_peopl scene school_with shove somewher spike stair star
      supply_closet tear th_corner th_couch th_kid th_next th_step th_supply their_head to_swallow took_off up_th
      violent walk when_my where who_did whoever_walk with_burn"
    4: "a_load ambulanc_and and_paranoid and_put and_say and_wont arrow at_m at_peopl back_toward bad_night bang
      black_out brawl_in build bust car circl close_garag come_right corner couch crowd_s cut_bad daze drag_th everyon_s
      expressway expressway_and fire fly furnitur_at got_it got_knife got_scissor got_sucker ground_behind ground_out
      gun_on guy_kick h_came h_shove h_sic hardly has_dementia he he_ran hear_it here_somewher huge_brawl if is_broken
      is_jab is_pound is_sit jab_at jaw_and jump_my larg load_gun neck_on need_an next_door nose_is not_trust of_meth
      of_them on_m our out_at over_here own_arm paranoid_and person_choke person_is person_who pipe pleas pool punch_m
      rib_are room s_close s_everywher s_outsid s_overdos s_pump s_slash saw shoot_if sic sic_him slash_at spit_blood
      still_at supply th_back th_close th_crowd th_expressway th_juic th_parking th_platform th_shotgun th_wed them
      there_right throw_brick throw_furnitur traffic_s train train_just train_platform up_here voic waistband was_walk
      way_too wed will_shoot"
    3: "0_bleed 0_left <heavy_things> <road_sign> <vehicle> a_box a_car a_hammer a_holdup abdominal all_mix already
      am_behind am_down and_choke answer_th any_person are_broken are_burglar are_stand are_throw assault_in at_it
      back_dure bar_fight beg bleed_heavily bloody bottl broken burglar chair_and choke_him corner_store corner_watch
      crowd den_with did_it dog_on done_with dure_a fistfight_in for_day foster foster_person got_a got_in got_red
      got_stab ground_with h_get h_kick h_threw hair have_lost headbut headbut_him hear_him hear_shot here_look him_arm
      him_beg him_bloody him_fist him_job him_phone him_shotgun him_truck him_up holdup i_can if_w in_bar in_our in_rib
      is_headbut is_put just_start key kick_m lap_and leav lock_himself mean my_foster my_phone my_pistol on_fire
      other_0 other_room out_cold out_there paranoid parking peopl_on person person_down person_hit person_outsid
      person_whack person_with pistol_dure pump_through real_bad red_mark rifl roll s_high s_smoke s_unconscious s_wave
      shot_a shotgun_and shotgun_at sit_down slash smoke_a split_and stair_and stand_across stand_on still_down
      still_hear still_up swing_and th_bleacher th_block th_warehous think_my threaten threw throat through_th throw
      too_much toward_him unconscious_on w_open walk_back watch_us wave whack_th with_both with_everyth"
    2: "0_guy 0_teeth <heat_source> <seizure_over> a_hous a_machet a_real a_rifl a_road about_end all_wet alley am_a
      am_lock am_whisper an_ambulanc and_punch are_broke are_down arm_wide around_threaten asleep asleep_in asleep_with
      at back bar_pull bathroom_and beat_m bedroom_with belt_and big bite bleacher blood_s bloody_and both_car
      box_cutter brick broke_my came_at can_still car_on chair convers convers_him counter cut_0 cutter den do do_not
      down_behind down_th downstair_is drive_around drunk_and dumpster dure end_it escalator escalator_and everyon
      face_a face_bloody fight_and fist floor_through from_head got_shot gun_next gunshot_and h_took had_shoot hall_and
      hammer hand he_is he_say he_was heard_gunshot heavily high_and him_against him_car him_dog him_out him_own
      him_pistol how_many i_call i_do i_need in_under is_all is_asleep is_back is_confus is_convers is_done is_point
      is_spit is_stand is_swing is_walk it_hurt jab job just_lost kill_any knife_in knife_to liquor liquor_store lock_in
      look_for loos_in lost_0 m_into machet machet_and mall_and many men_just meth_and money month_pregnant my_collarbon
      never_pass not_wake off_him off_in on one_s open_it other_person outsid_th over_money own_wrist pace_around
      peopl_kick person_downstair person_on person_shove person_show person_sucker person_threw person_upstair
      person_were phone pipe_and point_th punch_our push_m quiet rage_thing rib_hurt rifl_in run s_been s_in s_off s_run
      s_shoot s_walk same saw_him say scream seat_bleed shirt_s shoot_whoever shove_him shove_m show_up slider
      slider_and smash some_person split spray step still_drive still_here stuck th th_alley th_counter th_den
      th_dumpster th_escalator th_knife th_light th_liquor th_neck th_same th_scissor th_slider there there_is
      there_unconscious thing thing_at threaten_everybody through_my to_go to_leav toward up_drunk upstair_is w walk_in
      walk_to wall_over warehous were_fight whack whisper_becaus whoever_i window_with"
    -2: "0_day 0_hour <born> <clothing> <confined> <fever> <hot_place> <slurred> <submerged> a_bang a_heart a_lamb
      a_line a_lot a_stab a_strangl ach act after_our ago_befor alert all_day am and_cant and_doe and_has and_told and_w
      apartment_with are are_burn are_hurt arm_and arm_are around_us at_0 at_my at_us ate awful axl axl_and b_violent
      back_in backward bag bar_last barn_person bathroom_floor beating bee_are been_hit been_sick befor_th being bench
      boat breath_but bright bright_red bump burst but_0 but_h but_i but_it came_off came_out cant_lift cant_loosen
      car_with check choke_at cleaner cloth_off come_at conscious cord_s cpr cut_him deck dementia diabetic dock doubl
      down_with drove_him egg elk_s every ey_are ey_with face_is facedown fall fill floor_with floppy foam fog for_0
      for_th forehead front full gentl gentl_as get_close go_kart god got_myself got_punch grab grass h_had h_made
      h_sound h_used had_0 had_th hallway hand_and hand_are hand_with hanging_in has_not have he_just head_s headach_and
      heater him_chair him_finger him_forehead him_from him_here him_not him_right him_scarf hip home_now hurt_him i_am
      i_fell i_told i_went if_h impact in_bed in_sting injury intersection into_my is_0 is_a is_conscious is_dizzy
      is_gentl is_get is_limp is_nod is_pull is_slip is_strangl is_stuck it_and it_up it_wont jerk_and jump_across kart
      kart_axl kill_m kinda knife_make lamb lamb_now lawn lift like_person lip_are lot_of made_it make_a make_dinner
      meal miss_teeth monitor more_car my_cloth my_head my_littl my_skull neck neck_or night no_puls nod_out not_answer
      not_come not_respond noth_in of_our oh older on_it our_barn out_with over_0 own_place palm party_across past
      person_after person_took pile place_now pressur_in pull_hard puls rail reach rescu right_in rope round_him
      run_over s_had s_hanging s_just s_not s_stomp sand sat scarf_got see sent servic shot_himself side side_of sink
      skull slap slip_out smell so_he soak spot stab_pain stallion_went stiff_and still_going sting_and stitch stood
      stood_up strangl_him stuck_in swollen_shut tea temperatur terribl th_bee th_blind th_bottom th_dementia th_dog
      th_fast th_field th_floor th_fog th_go th_hallway th_intersection th_lane th_party th_shower th_ski th_stallion
      th_tabl th_toilet th_water there_was think_it thinner thrown tingl to_explod to_it to_th today toilet told_him
      tongu tooth touch_th tree tv under_it unresponsiv up_and up_on used_to very violent_year w_were was_assault was_in
      way_and weak week_and well went went_off went_over wheelchair white window_and wire with_no wont_open wrap yard
      yellow yesterday_and"
    -3: "0_and 0_blanket 0_car 0_ey 0_side <agonal> <down> <exercising> <medicine> <no_breath> <power_line> <roadside>
      a_bad a_needl a_party about_him accident air all am_0 am_going an_hour and_now and_stomp and_th and_went ankl
      are_at are_long away back_of back_on bed_onto been_run bike bleed_and blew blind bottom boy by_him climb come_off
      come_out come_thi cross deep drool feet fever_and field fine flame for_a forearm from_him get_near got h_cant
      h_just h_wont has_chill have_not headach hillsid_s him_chest him_down him_lip hit_by i_live in_vietnam is_blue
      is_cough is_drain is_jump is_just is_loos is_miss is_really is_shot is_throw it_with just_cant lane lightn limp
      low m_he moan morn mouth_and my_back my_chest nod nois old_wound on_0 on_and out_and over_on own pain_in pale
      person_fell person_got person_person pill pole pour red_and road s s_leg say_it school_and second shake
      shiver_under shoot_a shop sit_up ski sleepy slid slow snore sound squeez stallion stiff stone swell_shut taken
      th_0 th_cord th_ice that_is they_have they_knock thi_way tight took_a top touch under_0 up_with van vietnam
      vietnam_and w_got want was_shot week went_down while wrong year"
    -4: "0_minut <in_labor> <seizing> <sudden> a_big ablaz ablaz_and across aisl_and am_home am_sore an_elk and_not ball
      car_are car_hit chest_and crack did_not dizzy elk faint flat found_him glass going got_caught half hanging he_got
      heard_a hillsid hit_th hive_tip in_it in_may is_cry is_down jump_th kidney_transplant lip m_down made more near
      neck_and needl nobody_can not_move not_to off out_in pass_out play s_0 s_ablaz s_apartment s_swollen scarf seizur
      shed shoulder slump so_much strangl th_aisl th_bus th_ey th_hillsid th_shed th_side they_were took_th towel
      transplant transplant_in twice what_to when_h whole work"
    -5: "<blood_thinner> <hanged> <is_hurt> a_kitchen am_back am_not and_0 and_got and_him and_scare attack_my belly
      between buck_s bus by_a cant_get dead drain_pus drove_off explod fever_of found_my get_out gray gunshot h_cut
      had_a has_a he_has him_garden hit_him hurt_and i_got ice in_there is_antler is_cover is_have jerk jump just_came
      kitchen_knife knock_m like_i may middl_of minut my_purs not_going on_a or_noth park pass person_drove person_say
      pin_with round s_at s_attack s_gone shock shoulder_and th_gun th_hive they_are throw_up to_b to_breath up_to
      went_after wound_s yet"
    -6: "<choking> <no_circulation> a_kidney a_littl aisl and_drove and_shiver anyon_who assault barn came_down
      came_home charg_anyon doing down_in down_on ey_s got_jump him_mouth home_from hot hour i_feel i_found in_person
      is_had is_like it_charg long_gone middl of_bed old only pressur punch_at purs purs_and really s_swell sick sinc
      sore_and stomp_a sweat th_middl to_do told_m under year_ago yesterday"
    -7: "<fire_sign> <waterside> bee blue cover_in dinner feel_like gas gunshot_wound hard_to heart is_shoot like_a
      my_own noth_s onto_th s_come shake_and sting talk_but tip_and told town_and"
    -8: "<blue> a_buck across_town as_a back_at befor bit_him clear_to cover cry cut enter from_a h_doe him_pin
      him_shoulder littl_person mouth mug person_in pus s_cut still_come stomp tabl to_enter used w_have who_get
      wound_l"
    -9: "<low_immunity> <no_reaction> <opioid> an as blanket breath burn_and cloth drop ey has him_and i_just keep l
      live onto open_up s_open scare sore stop th_garag town was wound"
    -10: "<down_now> antler apartment cord fell got_hit h_was hive it kidney over_my say_him swell swollen"
    -11: "<being_sick> <high_place> am_hit caught_in charg got_mug i_woke line miss my_ey of_0 off_th shut_and th_old
      that water with_my"
    -12: "but feel l_shoulder w_cant"
    -13: "<electrical> ago anyon buck chill custody hard in_custody noth shot_in tip what"
    -14: "<opened_up> and_is bit make off_and slip th_road up_in"
    -15: "a_fever all_over bed drain h_has long shiver"
    -16: "<chest_pain> <insect> <long_in_water> and_shake cough_and found pain"
    -17: "<attacker_gone> last_night no so wont_breath"
    -18: "after down_and fever he_cant it_is"
    -19: "garden"
    -20: "caught shake_him"
    -21: "now_and with_it"
    -23: "drove knock"
    -24: "cough last pin"
    -26: "and_my"
    -27: "<rousing>"
    -29: "clear person_was thi"
    -31: "shut"
    -32: "cant like"
    -34: "<fell>"
    -37: "<animal>"
    -38: "and_it"
    -39: "home"
    -48: "<short_of_breath>"
  collapse:
    69: "collaps"
    68: "trench"
    66: "<heavy_things>"
    55: "cave"
    47: "bury"
    43: "build_collaps"
    34: "and_th"
    32: "roof_s"
    31: "down_on"
    30: "in_on slough to_him trap"
    29: "rack th_hole under_it unstabl"
    28: "abov person_and"
    27: "pancak s_pin under"
    26: "come_down it_and wall"
    25: "sunk"
    24: "loader s_lean th_loader"
    23: "build gave_way"
    22: "armpit bin corn him_armpit th_corn"
    21: "cave_in is_peopl no_shore person_under th_chimney trench_failur underneath"
    20: "bury_to roof th_mud th_rack"
    19: "a_tunnel bin_and dug dug_a dune dune_and grain mud pin sewer th_dune tunnel_in"
    18: "a_cave bleacher_collaps creak dig gave is_creak job_on keep multipl_trap rubbl s_under sewer_job snow_brought
      structur_unstabl th_rest under_th wall_s"
    17: "abov_drop down floor_abov is_left is_sway joist_are left_is still_move sway went_through"
    16: "and_more flat_to hill_slid is_sunk mud_flat part_of sunk_in th_trench"
    15: "0_trap can_hear chimney collaps_0 collaps_on go him_talk on_pine rack_gave rest s_fall th_pallet trench_collaps
      wall_collaps"
    14: "a_wall block_are brick brought_th ceil_came failur fell_in let_go more_block next_row peopl pin_at rack_went
      rest_is retain retain_wall row row_s s_tilt still th_joist th_retain"
    13: "<confined> and_rock bank_slough big_overhang board board_around came_through ditch_let floor_gave garag_has
      gravel_bank has_pancak hole_keep just_him keep_bread keep_slough loader_person overhang overhang_left pancak_and
      peopl_insid pine shed_roof slough_off th_chest th_hill th_hous thigh_and"
    12: "and_stuff back_of bleacher crack deck_collaps dirt fall fell hear him_pin job multipl on_him part
      peopl_underneath pull_him s_bury snow stuck_and th_top tilt wall_fell with_person"
    11: "0_bury <high_place> about_to are_under came corn_s deck door_came go_and hill hole in_at joist let main on_a
      on_my pin_in th_beam th_bin th_deck th_sewer th_side th_tide there_and tide_s to_neck way_and"
    10: "0_men abov_them and_half are_groan are_still balcony_tore brought chunk_are dangl_abov deck_gave everybody_on
      fall_in gave_out half_is him_boot him_down hous_over is_dangl lean_over log_pile of_it of_th on_0 one_are pallet
      pile_roll slid_into somewher_under still_drop th_basement th_board th_doorway th_parking through tide top_one
      tore_off way_with what_is with_everybody"
    9: "a_party and_brick away_on basement_wall beam been_a brick_are buckl_and burning_down came_away can carport_down
      chimney_fell collaps_at face_came groan has_him head_out hous is_still lean loader_and men off_on on person_dug
      pile quarry_face rock_keep s_cave s_turn s_underneath sand_keep scaffold_buckl slide still_fall structur th_ditch
      th_gravel toppl_on wall_toppl work_loos"
    8: "an_oak are_about are_work armpit_in backho backho_hit build_s bury_in came_down carport cellar corn_keep debri
      deck_pancak dirt_came doorway fell_through fire_and for_our front_fell grain_bin gravel hanging_off hear_him
      heater_blew hillsid_came hole_fell hole_for hous_with in_from in_over is_bulg keep_slide main_broke mason
      mason_and mud_s oak_came on_person our our_sewer parking party_and peopl_on pipe_person quak quak_our roar_out
      roll_on roof_onto s_front s_pull s_sunk sewer_line side_slump slab still_come still_crumbl still_hanging stuff_s
      sunk_to th_backho th_carport th_ceil th_cellar th_grain th_log th_mason th_quak th_rubbl th_slab th_snow to
      trench_and tunnel water_heater water_main with_peopl"
    7: "0_are <down_now> abov_us basement basement_by boot boy_dug bread by_hand ceil chest_and crack_abov dangl dig_out
      form_let foundation foundation_wall guy hand_and him_and him_thigh is_crack is_somewher it_fell left loos out_th
      over_them parking_garag person_bury s_show shore_s th_back th_foundation th_pile th_shore through_on through_to
      tip_on to_go top wall_tip wall_unstabl way were were_pour whole_hous"
    6: "a_tower a_water and_miguel and_there and_what are are_bend are_dig are_hurt are_trickl bale_came barn_fell
      beam_are blew_down block brick_and buckl by_noth came_in chimney_brick chunk completely_under crumbl
      customer_under dig_with ditch_wall domino domino_on down_to entranc entranc_and fallen_in fold_with form
      garag_door gas_main guy_are half half_of hanging hanging_by hay_bale hear_person hillsid in_piec in_to in_while
      is_bury is_customer is_shift keep_pull like_domino loft loft_s main_and miguel miguel_s mine_entranc more oak
      off_with old_barn old_mine onto_my over_like over_on over_us pull_board rest_of rock_are roof_blew roof_came
      roof_down s_completely scaffold_fold stack_s stage_roof still_under store_roof th_boy th_form th_hay th_hillsid
      th_loft th_old th_pipe th_salon th_stack th_stage they_were top_cave tornado tornado_took tower_s trench_cave
      trickl_down wall_let warehous_rack was_down were_pull while_they with_our"
    5: "<fell> around_th barn barn_roof both_holler broke_in bulg completely crack_nois customer down_there down_under
      drop flat forklift_person front him_bed him_room hire hire_person it_keep keep_come keep_fall lean_and log
      make_crack on_our one our_build our_guy our_hand out_but over_where pin_by pipe pull quarry roof_on s_crack s_snap
      s_stuck salon salon_and shift snow_with somewher stack still_slide stuff th_balcony th_dirt th_hire th_next
      th_quarry th_sand th_upstair them them_both thigh toppl tore tree_came trickl upstair_is was_dig"
    4: "0_guy a_gas and and_has at_a bale bank bend boy come ditch drop_on everybody forklift hay hear_them is_fallen
      is_in is_stuck is_up leg_and mine more_keep move over parking_deck pour_th rock s_still sand scaffold shore stage
      still_groan take_out th th_fire th_forklift th_front th_scaffold th_warehous through_th took_out trap_and
      under_there w_got went_over were_take what you_can"
    3: "a_big after_th and_make and_our and_took arm_s balcony blew blew_and bury_under chest come_loos counter holler
      hous_is in_it insid is_burning is_sag kid_were neck on_it pallet_rack party s_hanging s_trap sag_like see_him
      slump_on snap stuck stuff_is th_0 th_counter th_store there_is us warehous were_in where_th"
    2: "0 and_it at away beam_and bed_and been call_out car_went ceil_and chimney_came down_from down_in fallen
      fell_over fold front_of heater him_head hit_a hous_and i_can is_call is_trap it it_is of our_person over_him
      person_in piec pour s_come sag second_floor side side_s slid store talk th_roof th_water there to_th took_th tower
      trap_under tree_hit turn up_to with_my work"
    -2: "0_and 0_down 0_peopl <around_neck> <blood_thinner> <breathing_again> <choking_over> <opened_up> <weapon>
      <with_child> a_fever a_hous a_huge a_kitten a_pickup a_young again ago airbag alight all_still am_0 am_on ambulanc
      an_hour and_cry and_fell and_hit and_then and_yell any are_burn arm_and back_and bathroom_floor been_on behind_th
      belt between_th bike bit_my bite bleed blister brake brush_pile bullet cant_wake car_and car_with check clean
      collaps_under come_in come_out cord cpr crawl cross cry_and deck_s delivery do_not dog down_with edg elbow explod
      face_is fever fever_and flame floor_with found_a fryer funny furnac gas_on got_into got_th h_hit have_a he_cant
      he_got he_was heart heavy heel him_foot him_knee him_skin him_throat him_with himself_in hit_him hold_th huge i_do
      i_found i_get in_him insid_th into is_breath is_cough is_under is_yell it_went jack_slip kitchen kitten ladder
      last_night leak lean_on leg_in lightn like_a lit lock lost_him lot machin mark middl month my_hous now_h off_and
      only_th other out_on out_with outsid over_and overhead panel park peopl_are person_flew person_is person_just
      person_lying person_sit person_slip person_threw person_who pool power pressur reach really roof_and rope round
      rout s_down s_hot said saw scream set shed_and shiver shoot shot shoulder sick side_and sore step_and
      still_burning still_on stop street structur_fire swing th_bank th_build th_chair th_edg th_end th_jack th_light
      th_line th_middl th_pond th_propan th_rail th_road th_street th_toilet th_wave th_wire that_is their then think_it
      third throat to_do to_stand toilet_and turkey up_in w_cant watch went_after went_up with_it with_no wont wrist
      young young_person"
    -3: "0_minut <down> <exercising> <fever> <is_hurt> <not_alert> <submerged> and_0 and_w attack awak back_on bang
      black brush burn_and burning_and cant_stop chest_is cold come_off cough crackl doing downstair feel_like finger
      flash flew fog foot garag_with going_to going_up h_fell hard has_a help him_ey him_face him_hip him_in hour
      instead instead_of is_awak is_cry is_no jack knee knife knock land land_on last littl lost lying_in minut mouth
      need night not_move of_him of_my off_th on_fire open person_at person_has pickup pole pond porch_and propan
      put_him road s_face s_lying s_out say_him shake_and shut slip_and so stab stair_and stand storm swell tabl
      th_bathroom th_bridg th_fenc th_ground th_person th_rock th_skin th_window there_was thi thing to_it toilet
      touch_th truck under_him up_on up_th van was_a went_in white"
    -4: "<blue> <chest_pain> <eye_irritant> <hanged> <head_wound> after_him against_th alarm and_collaps and_now
      and_person and_say and_they are_in at_my bathroom between bit cant dizzy door_and fenc got_my ground h h_cant
      h_went him_person hip i_feel i_have in_a in_and is_come is_pin jump light next_door next_to no_puls old_person
      on_th pain run s_going say_h shake sit_on smoke th_bedroom th_door th_field th_ice walk wall_and was who wire"
    -5: "<heat_sign> <hostile> <short_of_breath> and_h behind blood blue bridg car down_and end field floor h_came
      him_back hit_th i_think is_all is_down is_going is_got is_not onto_th person_got person_on s_gone s_in someth
      still_in tank th_wrong touch try_to w_have was_on wave went_off"
    -6: "0_feet <clothing> bedroom breath chair climb cut do driveway ey got_a of_a person_fell rail s_been shock sinc
      skin th_stair that threw try window"
    -7: "<came_round> about_0 across_th against and_got and_went cry feet had have_got himself hold i_was ice is_0
      off_him only over_th person_came th_gas too up_and"
    -8: "<alight> <long_in_water> <power_line> across burn down_th gone hot porch put s_leg th_porch wrong"
    -9: "came_off get he_is him_on m not right they_are"
    -10: "<no_circulation> sit step think yell"
    -11: "<vehicle> feel found out_of slip"
    -12: "<unconscious> and_him got s_on went_down with_him"
    -13: "all i lying stair th_wall up"
    -14: "<roadside> and_he"
    -15: "<electrical> am i_am i_cant is_on"
    -16: "<fire_sign> now th_car with_th"
    -19: "say"
    -20: "and_i have"
    -21: "<violent_act>"
    -22: "he"
    -23: "<animal> going"
  animal:
    117: "<animal>"
    55: "hive"
    52: "nest"
    42: "<insect>"
    40: "coil"
    39: "swarm"
    37: "<animal_sign>"
    36: "ram"
    34: "loos"
    32: "0_shepherd ground_and not_contain shepherd_have"
    31: "over_him shepherd"
    30: "ant sting"
    29: "bull"
    26: "hive_tip right_there th_hive"
    25: "antihistamin still stinger"
    24: "maul truck_and"
    23: "all_over"
    22: "th_ground"
    21: "benadryl epipen got_my it_off pen rattler"
    20: "a_raccoon animal dog_attack mastiff person_down raccoon s_leg w_cant wild"
    19: "cover_in leg_at th_stall"
    18: "are_pour ground ground_cover hornet hornet_are in_them is_loos th_thigh tore"
    17: "all_chew black_with cover knock_person person_maul rattler_that stallion tent th_pen th_rattler tiger
      tiger_not"
    16: "ant_got cant_get cant_pry is_wheezy is_wrap my_run over_a python_is s_python stall_and th_ant them turn_on
      wheezy_and"
    15: "a_bear a_nest are_still boa boa_s cant_unwind coil_round h_mow him_boa hundr hundr_of is_hundr latch mow_over
      nest_and pour_out rottweiler s_coil"
    14: "and_w anyon_who charg_anyon circl dog_turn himself_at it_charg pantry pantry_bleed pit snap_at th_bull
      th_pantry throw_himself tip_off with_them"
    13: "a_gator a_mountain and_pale and_tore attack chew gator lion lion_jump mountain mountain_lion stall th_tent
      them_on tore_into went_after wont_let"
    12: "a_hive a_shark fin gore hive_with is_thousand new_calf pit_bull right right_by shark shark_hit still_see th_fin
      th_gate thousand tractor_and who_get wrap_around"
    11: "air_s animal_not chew_up coil_right dog_are gate gate_and got_all him_again him_by him_yard is_right loos_in
      over person_walk ram_him s_black s_stand th_bank th_brush there_watch time_h up_against wheezy yard"
    10: "a_mail and_m ant_mound at_us bank been_bitten bit_my bitten_on both_and by_him can_still charg come_back
      fire_ant going_purpl hog hog_have is_up just_been m_both mound my_truck park_and snap sow sow_knock still_all
      still_coil still_in th_air th_fenc th_hog th_pond th_sow they_are they_wont up_everywher whole_pen yard_and"
    9: "a_buck a_yellowjacket already_snap antler anyon around_0 attack_in attack_my bear_drag buck_s by calf carrier
      coyot coyot_just dog_latch feeder feeder_and feet_from fenc fentanyl_in gone_wild hanging_around him_every
      him_garden him_hoov him_mastiff hoov in_camp is_antler is_stop it_already keep_but kick_it kitchen_not latch_onto
      loos_dog m_past mail_carrier mare mare_s mastiff_wont mower_over of_th on_fentanyl our_ram own_dog pen_s person_on
      pin_with ram_keep ram_s s_attack still_swarm stomp_a street stung_mayb swarm_all tent_and th_feeder th_mare th_ram
      th_street thi_loos to_kick trail walk_and who_reach wild_in yellowjacket yellowjacket_nest"
    8: "0_bit a_fire a_fox a_new a_shovel a_wild against_th am_back and_it around_him attack_by back_twice bear
      being_attack bitten boar boar_slash brush by_th circl_in cobra cobra_and cow crazy_in dog_across dog_on down_right
      every_time fox fox_that going_at gone_crazy h_sat h_sic hit_it is_trampl keep_cobra leg loos_somewher mastiff_tore
      mouth_bit my_own on_him our_porch our_stallion own person_and person_being person_up pond porch_going raccoon_out
      s_all s_mastiff sic sic_him stallion_s stand_over stomp stray th_arm th_wrist to_hit tore_up trampl trampl_th
      was_try wild_boar wrap"
    7: "a_moos a_pistol a_pit after_an after_our all alligator alligator_took am_next an_alligator and_chew ankl_and
      are_all bank_now bare_it barn_person bleed_and bull_got bull_wont door_look gator_grab got_loos got_stung h_hit
      him_dog him_is him_kitchen him_pin him_pit hit_a hood_of hunt_person is_bare is_circl is_coil is_down is_still
      is_teeth latch_on leg_and m_touch mix_got moos moos_stomp mow my_hunt of_their our_barn outsid_my overdos_on
      own_rottweiler pace_outsid paw pit_mix raccoon_came raccoon_s ran_th right_on rottweiler_turn run s_down s_latch
      s_lying s_wave ski_lot slash_my somewher_in stallion_went step_right still_circl th_stallion th_tractor th_trail
      that_bit that_got their_car time tip took_hold tractor trash_and w_can wall_and wave_a who wont_get"
    6: "0_stray a_pack a_tent against aggressiv aisl_and and_aggressiv and_lung animal_still ankl_by anybody_who
      are_tear arm at_anybody back_up buck calf_and coil_up cow_s down down_by down_in fenc_and flatten_my follow_us
      get_near grab_a ground_over have_just he_flatten him him_and him_rottweiler in_progress it_is jump jump_a keep
      lung_when mail much_blood my_car new nobody_can of_stray on_m out_of out_there pack_of paw_th porch porch_step
      progress python room_with rottweiler_s run_loos s_overdos screen still_paw stop_breath stray_has stray_jump stung
      tear_at th_cow th_screen th_ski there_next they time_and up_right up_thi"
    5: "a_bison a_shepherd and_gore are_loos arm_and arm_at bare bee_are bison bison_gore bit_him both_person bull_s
      but_it camp come_at crouch crouch_right down_and elk_s everywher flatten foam_at for_my get_close gore_a gore_him
      growl h_got hunt in_sting is_crouch is_throw it it_got junkyard junkyard_fenc keep_ram look_over loos_around
      lot_and meter_reader mix mix_jump neck_and onto_my pack pale past_th person person_dog pour reader reader_s
      rock_but round_him run_and run_person run_up s s_gone s_snap s_stomp s_under sat_down see_th shed_and shepherd_mix
      ski slash so_s somewher still_growl still_on still_out still_run sting_and street_still th_aisl th_bee th_doorway
      th_junkyard th_person th_yard thi_person trail_and truck turn up_on"
    4: "0_time a_person a_rock aisl am_in an_old and_every and_keep and_snap and_so and_stomp and_they ankl anybody
      are_maul around at_m bear_got bee big_dog calf_knock campsit cant cant_catch come_near cow_with crazy dog_s
      doorway drag_him every fentanyl flat_and follow from_school garden gator_took get_a h_move had_to he_ram hold_of
      i_come is_hanging is_pace it_with keep_come loos_and lying_insid maul_a mayb_0 move_he near of_them on on_our pace
      pen_and person_flat person_keep purpl s_hit s_on scalp_s shovel snap_when still_got stop_move th_ankl th_campsit
      th_mower th_park th_truck thigh to_stand touch_him walk_home was_out wont"
    3: "0_big <no_breath> <out_of_water> am_a and_both and_nobody and_th and_thi bank_and barn bit both bull_has but_him
      came_out edg_of from_him get get_out go_of got h_try he_cant him_breath him_own him_scalp hood i_open in_there
      is_cover is_foam is_under it_keep jump_him jump_th knock lying_in mayb move_and mower my_calf of off out_for
      overdos person_person person_ran pistol s_arm s_pit s_th s_torn scalp shed so_much still_come talk_but th_hood
      th_meter th_mouth th_shed th_trash there torn trash try_to under_him us watch when_i with_it wont_come"
    2: "0_feet <around_neck> <lot_of_blood> <medicine> <pulled_out> a_cow a_rattler abov_th after again air already and
      are back_in being black breath chest_and door edg foam go got_him h hanging has_th hike_person him_against
      him_ankl him_foot him_leg him_neck him_out him_pack home_from i_cant in insid_th is_back is_going is_so is_stand
      jump_my just_went lung meter much my_arm my_hike not_breath now_but open_th our over_my park person_abov person_by
      person_in rattler_struck ridg ridg_trail s_got s_still sat stand stop struck_my th_boot th_door th_edg th_porch
      th_ridg th_wall th_whole that that_is there_by tip_and to_get took_him up_th up_to walk wave"
    -2: "0_hole 0_week <being_sick> <choking> <hanged> <lost_balance> <not_alert> <slurred> <sudden> a_belt a_bottl
      a_chunk a_pacemaker act after_th airbag alarm am_not am_on am_sit an_hour and_cough and_has and_more and_stiff
      and_that and_their any are_at are_pile around_th at_a at_my at_our awak away_and awful back_and bad balcony bang
      bark bed_with bedroom been been_run block blue bread_up breath_and broke_in but_he call came came_through can_see
      cancer cant_cry cant_lift car_in cat_s catheter caught_him caught_my chainsaw check cheek choke church clean clear
      come_out compression counter crate deep deer_stand defibrillator_has diabetic dialysi dislocat dock doe doe_not
      dog_in dog_nip field fight fill finger fire_and first flame flap for_air found_th from_my fume garag get_th glass
      goe going_up got_a got_knock ground_outsid gun guy_kick h_took h_wont half hall hand has_gone has_him have_been
      have_got he he_breath he_came he_got he_thought he_trip he_was head_and hear_him him_bed him_deer him_elbow him_ey
      him_lip him_nose him_on him_skin hold_th hole_and hook hors_and hot hour_ago i_hit i_try i_went in_for into_a
      into_him is_a is_awak is_no is_pin it_bit it_home knee_s knife_and know leak let lift light lightn like_it
      line_and liquor liquor_store long_gone lying_on m_at m_in made make middl minut my_face my_thumb neck_hurt need
      nip nois not_get not_know not_move now_i of_0 of_smoke or oxygen paper_are parking person_had person_just
      person_roll pick_up pickup piec pile_up place pressur puff_up pump recliner ride roll_him roof room_now s_come
      s_defibrillator s_going s_have s_neck s_paper s_seizur s_swell s_taken s_turn saw servic_dog set short shower
      sick_and side_of skin slide spurt still_at still_stand storm strap sun swing swollen_and taken th_back th_boat
      th_bottom th_cath th_cord th_counter th_crate th_ey th_face th_garag th_hall th_ice th_knife th_lawn th_leg
      th_liquor th_recliner th_shower th_sun th_water th_wrong that_wont they_have think_i threw_m throb tire_iron
      took_it took_th top touch_th town trip_over under_it up_from urin vitamin w_just warm was_bread was_up went_off
      were_th when_h where whip wire with_m with_no wont_quit wont_stop word you_can"
    -3: "<breathing_again> a_hors a_tire ago alert am_0 another are_not at_it bag boat bottl bottom bread breath_a cabin
      came_down came_off cath_lab chair chunk club cold_and cough_and cry deliver elbow fast fell_off fine forearm
      from_a given gone_off got_hit got_th grab_th gym had_0 has_to head_on heart heavy him_mouth him_throat hour i i_do
      ice in_it iron is_0 is_all is_bleed is_breath is_cold is_cough is_shut it_and it_came it_threw it_was kick_a
      laundry lawn leav left leg_is lip long lot_of my_chest my_knee pain paper person_at person_has person_with pile
      rail right_now s_in s_out say_him shoot shot sit_in slip stab stiff stomach stuck_in swollen take th_cabin th_gas
      th_laundry th_monkey th_next th_pool th_river th_road th_shoulder th_side th_snake thi_is thing through_my thumb
      tire to_hand tongu was_on weak week went_down work yell"
    -4: "0 0_guy <fire_sign> <hot_place> <no_reaction> <power_line> <several> <unconscious> a_lot and_went bit_m blew
      burn cant_see cold cut did do_not doing drip drop feel for from_th got_m had_a have_had here him_back him_right
      hous_with in_and monkey monkey_bar noth now on_fire on_it pacemaker person_fell phone red rip s_person servic
      shut_in slid split th_bed th_car th_other they_were thought throat today too took_a tree walk_th wheez wound
      wrong"
    -5: "0_year <head_wound> <put_away> a_big a_dog and_cant as_a between but_i cath cord defibrillator do for_a
      going_to guy hit_th hole is_been kick knife lock more my_littl other outsid_th over_on peopl person_took pool
      put_him river road say_h snake some store tabl trip up_in van w_hit went_in wet woke year_old you"
    -6: "0_day <blood_thinner> <chest_pain> <clothing> <seizing> a_car a_deer behind_th belt bite cat_and down_on found
      he_has him_person him_wrist i_have i_think knee my_0 nose now_my person_went pick pill really roll sick smoke
      th_hous thi_morn way year"
    -7: "<alight> <no_circulation> <spurting> as asthma behind day for_0 morn say seizur someth through_th were"
    -8: "<down_now> <is_hurt> bar cough h_was he_say hurt is_like line my_hand puff pull say_it sit th_cat threw was
      water"
    -9: "broke ey h_say our_person side think to_th"
    -10: "and_got face fell hous no s_been th_floor"
    -11: "and_he away hors stuck"
    -12: "<electrical> bed deer shut th_dog"
    -13: "<long_in_water> caught him_head lab like_a person_got w_have"
    -14: "dog_and"
    -15: "cat floor put"
    -16: "0_person"
    -18: "<gassing> head"
    -19: "0_and through"
    -24: "<fell>"
    -29: "like"
    -31: "<heat_sign>"
  traffic:
    119: "<roadside>"
    91: "lane"
    42: "person_struck"
    41: "car"
    38: "highway th_highway"
    37: "<road_sign>"
    33: "car_are"
    32: "are traffic"
    31: "th_lane th_tunnel truck"
    29: "struck"
    28: "nobody_s thrown_out was_thrown"
    27: "center_line rush rush_hour"
    26: "all_still"
    25: "0_car cross th_center th_cross"
    24: "avenu car_on past still_move th_avenu th_bypass"
    23: "another_car car_nearly interstat th_interstat van"
    22: "and_car got_hit"
    21: "and_buse are_squeez buse buse_are crosswalk hill road_and th_road traffic_not"
    20: "car_keep intersection th_intersection tunnel"
    19: "bike come_through nobody off_him"
    18: "are_dodg crest crest_of dodg dodg_him down_just driver driver_are freeway going_around highway_and just_over
      middl more no_light semi th_crest th_freeway until_you you_are"
    17: "are_blow more_car nowher scooter semi_are sideway_across th_turn to_wave"
    16: "a_truck are_hurt car_hit curb_into is_rush middl_lane trip_off"
    15: "a_glow a_van and_they delivery_person get_bigger glow glow_under going_by hear_more him_mope him_scooter
      is_black line mope mope_insid more_keep motorcycl no_shoulder pileup pileup_in road_with round_a roundabout
      roundabout_and s_wrap slide slide_in th_roundabout th_van tree_by truck_going walk_down white_line with_truck
      wrap_round"
    14: "<more_people> across and_parent blind both_side bypass cross_person drive_through interstat_and is_sideway
      keep_come keep_slide over_on road s_down thrown you_cant"
    13: "across_th bigger by_a clip got_clip honk_and hurt in_live just_miss nearly of_th pavement th_fast th_pavement
      th_white tire_on"
    12: "<several> a_body a_smash are_just body_on center cross_with gate_are go_over him_bike is_nowher just_going
      just_saw line_of nearly_go no northbound northbound_side not_stop nowher_to person_came person_hurt s_stall
      saw_another scooter_in sideway smash_in stall_on th_crosswalk th_fog th_hill th_northbound tire van_s"
    11: "0_injur 0_vehicl a_delivery and_nobody are_come been_knock been_run blow came_off clip_and cone halfway_across
      hit honk horn_are keep knock_down not_close out_halfway parent_are ran squeez_by still_come still_drive th_cone
      van_on vehicl_car with_car with_no"
    10: "an_old are_still around big_pileup bike_and black_ice bleed_from car_and chang come is_walk knock_off on_both
      over run_over squeez th_blind th_middl through_on"
    9: "a_cement agonal_respiration and_driver and_more another are_cry are_honk avenu_and back_toward been_a
      been_flatten bike_down boulevard busy by bypass_and cant_crawl cement_mixer chang_and collid collid_at
      crosswalk_and deer_and exit_and expressway expressway_and flatten_by garbag garbag_truck got_struck h_shove
      have_hit he_trip hit_person horn injur is_busy laid light_s line_in middl_of mixer_collid my_bike parent rollover
      round s_chang s_everywher school_bus struck_hook th_boulevard th_bus th_exit th_expressway th_garbag th_tow tow
      tow_truck traffic_s truck_are truck_into wander_down was_chang"
    8: "0_way a_school a_tire agonal and_semi are_against are_dead block_lane blow_past down_th ejection flatten
      freeway_and hit_on hook_up hurt_from is_across lane_0 lane_on lying many_are median median_with motorcycl_went
      move my_car nearly_got no_puls off_ramp rollover_block spun spun_out th_curb th_light th_median th_off through
      truck_person try_to w_spun"
    7: "a_deer a_motorcycl a_person almost_ran am_bleed and_another are_out around_him at_rush blind_bend blow_by both
      boulevard_with bump_by bumper_move bumper_to by_pickup car_around cement clip_him come_round curb dark delivery
      drive exit fifth_and flip_over foot_from going guardrail h_got halfway here_try him_nightgown hit_and i_almost
      i_laid ice in_crosswalk in_lane in_th insid_th is_all is_bumper is_roof just line_are line_around lying_over
      mirror_clip miss_him mixer move_past off_car on_fifth out_into out_on out_onto pickup_in rental rental_scooter
      respiration right_at road_on s_broke s_kneel s_wander s_wheelchair squeez_past stall stand_out street_and
      street_at th_guardrail th_sky th_yellow those_rental to_bumper truck_flip until van_took walk_back watch_a
      wave_off wave_th wheelchair_tip wrap yellow_line"
    6: "<head_on> <injury> a_blind a_mirror about_ran across_both almost am_try are_going blind_hill body both_driver
      both_lane bumper bus_and car_to come_right curv dead_in femur femur_fractur going_and got_bump gown gown_is harley
      harley_down has_no highway_shout hill_with him_harley hood hospital_gown how_many i_check i_hit in_roadway
      just_about just_watch kneel kneel_with laid_my lane_and lay_on lying_across lying_in many my_nose need_traffic
      nightgown not_get of_mill of_nowher on_main on_out onto_th open_femur over_them pavement_and person_got
      person_laid person_lay person_ran ran_them rash_all road_rash shout_that shove_him smash some_gravel still th_belt
      th_hood them_over they_are tip_in tire_iron to_stand toward_him traffic_stop truck_just try with_road yell_at"
    5: "0_after a_foot a_hospital after_another and_buggy and_run and_truck are_fly are_slide blacktop blacktop_and
      blind_curv bridg_0 buggy buggy_got bus_is chang_th check_and climb_out deer down_between fifth fly_past fog
      going_past got_knock he_was here_fast him_again hit_a hit_head hook hurt_and i_just into into_each is_in is_no
      keep_skid kid_are laid_him mirror onto other_on out_is past_at pavement_with peopl_keep peopl_lying person_flew
      person_have person_person ran_over run seizur_in shoulder_and skid skid_into sky slide_into suv_flip th_blacktop
      th_gate th_suv that_h them through_here to_climb truck_come walk wander want_th who_got"
    4: "a_hors a_tree and_headlight and_just and_peopl are_drive are_lying around_th at_m bend between_them block
      burn_your can_hear cant_see car_going car_run car_still chest_hurt dark_and doing_0 down everywher flip from_my
      gate got got_m gravel h_want headlight headlight_keep hors_and ice_and intersection_and into_th is_get is_half
      is_lying is_pitch it_is jeep_onto kill_him knock lane_with leg_s light_just lying_on m_in miss of on_ramp on_some
      on_top out out_here out_when over_it person_pass pickup_s pitch_dark run_th s_chest s_hurt s_try shove someth_that
      stand suv th_0 th_car th_dark th_jeep th_second th_tire th_work that_burn through_th to_kill top_of toward trip
      turn_green under_a went_under white work_zone your your_throat zone"
    3: "<is_hurt> airbag_got all_down and and_got and_t another_and behind_us bone_a came_out come_down conscious
      drive_around flew fly fog_on for_him fractur h_has half_on hear him_with hit_behind how huge_pileup
      intersection_with into_it iron jeep just_turn keep_just line_and main miss_us no_cloth of_him of_peopl of_those
      out_a pass pass_out peopl_hurt person_hit pickup puls_and ran_out rash s_been s_roll saw shout side_leak
      sideway_in stop_sideway t t_bone tanker_on th th_airbag th_on th_red th_wreck those took_out up_my van_person
      wheelchair yellow"
    2: "<agonal> <came_round> <fainting> <long_in_water> a a_big a_pole a_puls a_seizur a_semi a_tanker am_stand and_no
      and_th and_whip are_not are_stop are_swerv are_thread at_0 back_of belt bleed bump came cant_find chang_a check
      cold_in cross_by down_him down_on each_other faint_in fell_off got_no h_came head_and here him hit_cross hour in
      is_0 is_person is_side is_trailer jackknif jackknif_and kill lane_block lane_of lay leak_someth no_breath
      old_person on on_fire parkway parkway_and past_through person_faint pitch ran_th s_honk semi_jackknif side sit_in
      still_going stop_th street_cry struck_by swerv swerv_around tanker th_face th_head th_ice th_parkway th_walmart
      they_have thread_past top traffic_come unresponsiv walmart_and whip_past with with_traffic you"
    -2: "0_men 0_week <alight> <breathing_again> <drooping> <exercising> <gassing> <head_wound> <hot_place> <in_labor>
      <seizure_over> <waterside> a_pair a_pickup a_roof a_train a_wreck aed ago alert_that am_0 am_a am_in an_alert
      an_hour and_beat and_bit and_both and_he and_lower and_say another_person are_run attack ball band bank below blew
      blood bottom_of box_and by_him by_it by_lightn came_down canal cant_stand cant_tell car_off car_s car_went chair
      clean cold_and collarbon counter crash_on creek cry day deck detect_a did_not dock doing_cpr door_and ey_and fall
      fenc_and floor_and for_th forehead fourth gave get_out got_th grass h_hit h_went hall hanging hard has_not
      have_had he_cant he_got he_has heart help_on him_chest him_down him_forehead him_hand him_right him_shoe him_up
      hit_him hit_th home_from i i_cant i_slid impact in_and in_bed in_my in_there is_awak is_breath is_kid it_was kick
      kid_in knee ledg left leg_stick lift live_on minut my_collarbon my_finger my_head next_to not_move not_respond
      now_and of_leg of_our off_road offic one_s only open_and outsid overhead overpass_and pair pair_of person_at
      person_down person_insid person_lying person_pulseless pickup_roll pin pole_and porch push rail_on ramp rifl rock
      roof roof_across room s_all s_hit s_phone same sat say_it scream seat second see shelter shoe shop shoulder shower
      shut sink sleep slid_on slump slump_in snow sound stand_on stomp stop stop_breath stray stuck_in swung tabl
      th_bank th_bottom th_counter th_creek th_fifth th_flood th_overhead th_overpass th_person th_pole th_same
      th_shower th_step th_store th_top th_trail th_tree that_my they they_all third time track tractor under_it up_on
      vehicl vomit vs_tree walk_home water_by wave_for week wet whole why wind with_a wreck_on wrong_side year"
    -3: "0_peopl <insect> <pulled_out> <vehicle> <with_child> a_light air and_fell are_both are_down arm_s awak bang
      beat been_born behind_th bit_him born_in bottom box bridg but_my car_crash car_vs car_with chew cord cough crack
      drag drove facedown feel fenc field finger for found gray green h_cant had_a he_say hedg him_ey him_face hit_in
      hive hole hose is_my is_really jump_and lock lying_by mall men minor_injury morn mouth myself neck of_a off
      off_roadway off_th on_him on_my one over_and pain peopl_in person_has person_just pick pool s_lying s_wave
      shoulder_of sit_on so stick_out still_on swing talk tank th_beach th_bridg th_current th_ditch th_door th_driveway
      th_gas th_hedg th_mall th_roof th_wall th_yard thi_is think to_th touch trail vehicl_off vs w_are w_cant was_a
      was_in went what where_th wire wors"
    -4: "0 <confined> <electrical> <firearm> <heavy_things> <power_line> <trunk> <violent_act> a_crash a_minivan and_now
      are_at away beach been_hit bit born cant_wake car_in caught current detect did ditch driveway fell_in first flat
      front got_an got_out has_a have_got he_is if_they into_a is_a is_confus is_stop minivan minor or overpass
      person_put person_with pole put_th s_slump shot stuck th_garag th_hous th_rail th_window th_wire their they_were
      train where wont yard"
    -5: "<being_sick> <heat_source> <short_of_breath> alert all_got all_over are_all boat_ramp cabl cpr crash face_and
      for_help hand have_been hit_by in_flame park pull really slump_over spit stick store th_ground th_water th_wrong
      well_off window"
    -6: "<out_of_water> <submerged> <weapon> come_off confus cut garag gas gone ground had him_arm him_leg loos next
      peopl rout start th_floor th_shoulder took_a w_have wall was_on"
    -7: "<high_place> ey going_down got_a hot hous it_and lower peopl_are rail slid step up_and"
    -8: "a_car bed dog floor home like live much my my_person off_a phone pulseless roadway s_still water went_down
      went_off wreck wrong"
    -9: "breath call cant_stop flame help him_on patient person_and th_side thi up"
    -10: "0_patient <born> arm door of_0 s_come were"
    -11: "crash_0 lightn put say th_boat th_truck"
    -12: "<body> boat injury jump"
    -13: "i_got is_going now well"
    -14: "<not_alert> and_him is_cry"
    -15: "i_was if"
    -16: "but"
    -17: "in_it"
  fire:
    135: "<alight>"
    114: "flame"
    82: "fire"
    75: "<fire_sign>"
    69: "burning"
    57: "on_fire"
    52: "floor_s"
    51: "<clothing>"
    50: "blaze"
    49: "burn"
    47: "structur_fire"
    43: "went_up"
    40: "smoke structur"
    38: "still_burning"
    35: "<heat_source>"
    31: "brush lit s_hot"
    30: "spark"
    29: "scooter_battery stairwell"
    28: "crackl fire_and run_around th_hood"
    27: "brush_pile cigarett coverall him_coverall with_burn"
    26: "blew_and going_up hood th_trailer trailer"
    25: "activ_fire back_yard explosion hose_in our_back s_burning wildfir_s"
    24: "next_site site_explod"
    23: "bedroom caught recliner_s roll"
    22: "explod top_floor whole_top"
    21: "are_burn gas_on hear_it th_hose th_step"
    20: "battery_went black_smoke burning_right burnt down_our fire_with our_stairwell shoot_spark smoke_roll
      stairwell_and still_going th_land th_scooter trap_in"
    19: "candl_and flame_and from_under in_flame of_flame s_door smoke_is th_wildfir th_window wildfir"
    18: "alight am_trap and_person blew crackl_out doorknob_burn heater_caught it_crackl my_bathroom orang_and s_orang
      s_room s_still space_heater th_curtain th_space trailer_s trap"
    17: "<heavy_things> ablaz ablaz_and cigarett_on heater him_cigarett hous_across next oxygen_and s_ablaz s_blaze
      s_thick spark_and stairwell_s thick_with up_him with_smoke"
    16: "a_glow brush_th candl get_bigger glow glow_under him_sari is_black is_climb lamp_and round_a sari sari_brush
      scooter th_recliner tree_by with_person wrap_round"
    15: "a_greas a_torch activ cant_hardly caught_th christma_tree cough_in greas_fire pan_and person_lean roll_down
      s_pin th_barn there_and tree_went"
    14: "barn_is burning_and calv calv_and climb_up doorknob going hall_and hallway_s hose is_burning is_roll ran_in
      roll_out s_fall th_calv th_doorknob window you_cant"
    13: "and_crackl and_my are_blaze arm_are barn bigger car_s coverall_and crackl_downstair door downstair_and
      grass_burning hallway highway_and him_brush in_for is_slap lying_by pile_got roar_and s_lying slap_at sleev_caught
      space spark_got still th_hallway"
    12: "battery blew_up deck_s end_to greas him_back him_robe in_there is_burn is_lit is_run person_at pile robe
      robe_sleev s site th_burner torch trailer_next up_end"
    11: "0_worker are_burnt around_burning at_paint at_them bedridden_and boiler_explosion burn_and burn_bad burn_from
      burn_my burn_patient cloth_caught crawl_a curtain_and explosion_at few_feet flame_in going_and him_overall is_a it
      knee_down lean_over multipl_burn orang overall_caught paint_plant person_crawl plane_came recliner s_bedridden
      s_bedroom s_wrap see_flame still_in th_hall there they_pull weld_and window_scream worker_with"
    10: "a_mess a_pan all_around and_it back back_bedroom birthday_candl burner burning_all but_my cabinet_have ceil
      christma coverall_lit cupboard cupboard_now fryer hair_went hall hand have_caught is_spread it_roar lit_off mess
      of_oil out_from out_there pan pan_of pan_went pickup_roll pile_and pin_in shop_with th_birthday th_ceil
      th_cupboard th_stairwell th_whole thick threw_gas threw_water up up_like went with with_their"
    9: "barn_s bedridden behind_us boiler burning_under caught_on curtain dock_blew dock_with down_behind drop_him
      fall_in fell_just fuel_dock got_away got_in got_them heavy_smoke highway hood_and is_blaze is_shoot just_insid
      leg_burn occupant_trap of_smoke off_in out_th overall right_behind roar s_full s_knock smoke_show street_is
      th_blanket th_fuel th_highway th_knee th_shop th_turkey them_and them_off to_end torch_and trap_second turkey
      turkey_fryer under_my wont_open worker yard_and"
    8: "a_small all_up apartment_s are_blister away_from bad_and bedroom_and door_is downstair feet_and field_and
      field_with flame_show grab_th grinder_and h_drop h_pour in_our it_all lying next_door on_porch oxygen person_grab
      person_still person_threw pour_gas roof_s s_in small_plane th_apartment th_door th_doorway th_grinder to_it"
    7: "a_boat a_cigarett and_scream and_stop and_th and_wont around boat_at burning_on can_hear cloth cloth_ignit
      combin combin_s costum_touch dress_is drink_spill extinguisher flame_drink full_of get_extinguisher grinder
      him_dress him_jean ignit in_from is_across is_going it_toward lit_up oil_went out_with oxygen_on patient pin
      propan_tank s_a s_alight s_cloth s_costum s_flame s_going s_hand shoot show small spill_on stubbl stubbl_next
      th_candl th_combin th_lamp th_oxygen th_stubbl that_he tree was_weld wind_s yard"
    6: "0_more <choking_over> <spurting> all_burnt and_set basement_wall behind besid_it birthday blanket burner_and
      burning_down came_back cant_get come_thi door_s doorway end_and fire_pit flame_come for_th fuel gas heater_blew
      hillsid_s him_chair him_face him_sweatshirt hors_and in_after is_cough is_flame is_jump it_alight it_not lamp
      lying_right men_came more_tank multipl oil overpass_and person_on pull_a push_it roll_into run s_cave s_lit s_push
      school_and scream_that set_it shed_s shop_next slap someth_blew step still_spark sweatshirt sweatshirt_s tank_blew
      tank_next th_bedroom th_cabinet th_christma th_field th_grass th_next th_overpass their_face there_is they_all
      thi_way threw toward_him w_had water_on whole wont_drop wreck_on"
    5: "0_car a_person a_wreck all_got and_flare and_nose apartment are_thread around_th black blanket_s burning_leav
      cabinet cigarett_with couch_on face_all flame_are flash_back floor from fryer_boil full got_out grass hand_are
      hear him_jacket if_they insid_with is_at is_insid is_reach is_trailer it_came it_flash it_is jacket_s jackknif
      jackknif_and jean_are kitchen_s knock_out land lean leg_are littl_person lot_of lying_on our_christma out overpass
      paint past_through person_get person_lying person_out person_ran person_set person_trap plane plant porch_but
      reach_th right_besid scream second_floor semi_jackknif set set_th shop smolder smolder_and spread still_smolder
      th_deck th_flame th_hors th_propan them thread_past under_th up_and w_got was_burning water_heater weld wrap"
    4: "0_injur a_few a_lot a_semi across_th am_beating and_side are_in back_on backed_up battery_blew beating_it
      behind_th blanket_and blister boil boil_over bonfir bonfir_and cant_move cant_see crawl curtain_are door_and dress
      engin_s few floor_but for_him hack_up him_cat him_nighti him_pant is_block is_get is_up is_yell it_got jean
      jump_th leav_and line_came nighti nighti_s not_burn not_come occupant pant_are pavement_and pit_and place_is
      s_burn s_on s_underneath shoot_flame side_are still_shoot th th_bonfir th_old th_school that_scooter they thread
      to_roll took_out toward up_black went_off"
    3: "0_men 0_vehicl a_brush a_tree after_th and and_car and_has and_him and_short are_stumbl are_try away besid
      block_th brush_and by_th came_down car_on cloth_scorch come_from come_through costum deck down_there face field
      fire_is flare_up garag_is grab hand_s heavy hillsid him_arm him_motorcycl him_oxygen hors hot hot_and i_can in_him
      injur is_down is_out just_explod leav leg_s middl_lane my_person next_to off_him pavement person_backed pickup
      porch right road_just roll_my roll_over run_for s_burnt s_garag s_run s_sing semi shirt_went sing sing_off sleev
      smoke_with spread_to street stumbl_out th_car th_dock th_heater th_hillsid th_hous th_pavement th_road th_roof
      th_smoke th_street their_cloth they_are think_h top under up_to vehicl_car w_roll was_smoke wont_go wreck"
    2: "<gassing> a_frozen a_line a_towel across and_breath and_fell and_i and_there and_they and_took are are_come
      are_going are_right backed black_and breath breath_a burn_on burning_too by_it came came_out cant cant_drag
      car_are cave chair cigarett_and coal coal_and drunk_with engin_flash fall fluid_on from_him frozen_turkey
      fryer_and fryer_tip get_him got_it h_lit h_lower h_pass h_squirt h_threw hack hallway_and him_cloth him_leg
      him_mattress i_cant i_drag insid_th is_alight is_hack it_reek it_went jacket lighter_fluid lit_a lit_th lot
      lower_a mattress_is men my_hand my_littl of_gas on_and our out_drunk over_in over_th pant person person_lit
      person_went pour propan push reek reek_of right_now road room_s run_and s_arm school scorch skipper skipper_s
      squirt_lighter stern stern_is stumbl tank th_basement th_coal th_live th_place th_skipper their touch_th turkey_in
      underneath up_in wall_behind went_back went_in went_whoomp whole_deck whole_stern whoomp with_th"
    -2: "0_guy 0_minut 0_on 0_time <animal> <confined> <exercising> <firearm> <flowing> <head_wound> <hot_place>
      <in_labor> <insect> <medicine> <opened_up> <out_of_water> <vehicle> a_bunch a_car a_fever a_hose a_piec a_raccoon
      a_temperatur a_train again ago_and all_over am_0 and_drop and_h and_hot and_leg and_only and_peopl and_thi
      and_throw and_touch and_went are_at arm arm_in ask at_us back_in back_of backward bath been_out behind_my belt
      between blew_th blue_flash boat_ramp boot box breaker bucket bunch bunch_of burning_in bury but_i by_a came_in
      came_through can_talk canal cant_breath cant_open cant_stand car_went chang chest_and chunk circl come_back
      come_out cord_and cough_and crack cuff day defibrillator dock_and doe doe_not down_him drain_and drip drool_and
      dump every everyth fallen_and feel_like fenc_and fever first fit flat fly foot_s found_my garag_door goe going_by
      going_down going_to green groan gut h_had had had_an hair_s hand_and have_been he_got head_s headach hear_him
      heard heat him_feet him_foot him_knee him_lip him_neck him_with hit_th hold_him home hous i_heard i_thought in_it
      into_my is_about is_cry is_dead is_gone is_just is_on is_pace is_roof is_smoke is_stop is_under it_keep it_threw
      key killer kitchen lay let light like_person limp load_dock loos low main make mall meth microwav miss moan month
      mouth_s my_arm my_back my_car my_chest my_gut my_palm my_pill near nitrogen no_weapon nobody nois not_move
      not_touch not_want now_but of of_a of_it one_s out_and out_in outlet outsid_my over_him over_on pace paper past_th
      pee peopl person_bit person_fell person_had person_next person_put person_took person_under phone piec piec_of
      pill_are pop puff pylon raccoon rack ramp rhythm rib river rope rout rout_0 run_down s_0 s_down s_ey s_hanging
      s_lock s_off s_open s_person s_sleev s_torn saw say_0 sheet shirt shock shoe shower sinc sit_on skin slid slip
      smell snap so_bad soak sob someth someth_s splash spray_th stair step_and stomach storm stove sugar sweat swollen
      tailpip temperatur th_0 th_ankl th_bank th_bath th_boat th_breaker th_canal th_cat th_cross th_freezer th_hole
      th_ice th_kid th_kitchen th_lane th_load th_mall th_pool th_power th_pylon th_rail th_shower th_snow th_storm
      th_stove th_tailpip th_tire th_toilet th_trail that_is they_were thigh think_it think_th threw_him thrown tight
      tingl to_do today toilet took_a took_th tore torn trail_and trip truck_s twitch unconscious under_it up_into
      up_with upstair w_were warm was_doing was_in wave weed_killer wheel where_th with_car with_my wont_let wont_wake
      work yesterday you_can"
    -3: "0_year <blue> <breathing_again> <chest_pain> <drooping> <seizing> <submerged> <violent_act> <with_child> a_big
      a_tanker a_truck against ago alarm and_now any at_my back_and bank burning_up but_th cleaner cross did dizzy drool
      drove finger flash floor_with fog for_a for_an freezer garag garag_with gave glass going_in got_thi ground guy
      h_is h_wont had_th hair_dryer half hard he_say help himself hurt i_found i_got ice in_0 is_all is_awak is_breath
      is_fallen is_have is_person is_side is_sit is_stuck kick kid kill kitchen_floor knife leak_someth lip load look
      minut my_hous need night not not_get of_my one only_0 onto_th open_up or other out_for oven pain palm parking
      person_came person_got person_insid person_step pole pool power puls rail red_and s_face s_have s_hit s_under
      shiver sick sink slump smile snow stand still_plug stuck_in taken tanker th_chair th_dog th_ground th_other
      th_parking th_person th_tabl th_weed th_wrong thought throw_up to_go trail train turn under_him up_my van walk
      week while who woke_up wont_answer wood wors wound wrist year"
    -4: "0_of 0_side <no_circulation> <waterside> air an_hour and_burn and_down and_then are_not are_smoke awak bang
      bleed bottl but_h by_mistak car_with climb_th cold collaps cramp cry dialysi drain dryer everybody ey_and fast
      fire_in hanging he he_cant he_wont heart him_throat hit_a hold is_been is_like is_my m mistak neck now_i onto
      pan_flare person_climb person_has pick room_and s_gone s_leak s_not sat say_h say_it start take th_bathroom then
      thi_is tire twice up_on weed went_over wheez white woke"
    -5: "<around_neck> <being_sick> <fell> <hanged> and_cant ankl are_burning arm_s broke call come_down cut dead dog
      drop_in fallen fell_in floor_and got_my here him_chest hole hous_and i i_had i_put into is_lying last leg_and
      line_and mix now_h our_person part plug_in really talk th_room there_was went_down wet what when_i where wire"
    -6: "and_say big blue cord doing ear foot he_was him_head i_was in_and is_0 left of_him person_is s_come shut spray
      tabl th_line throw time was_a wrong"
    -7: "<fever> <not_alert> <weapon> about and_got blood down_th feel found him_mouth hour it_was lock my_leg no_smoke
      only outsid pill plug red see_him thing was"
    -8: "bit caught_in down_and gone h_was have him_on in_a mouth on_my sit swell to_him"
    -9: "<heat_sign> both so some th_fire th_garag when"
    -10: "<came_round> <lot_of_blood> fire_s have_a my_ey"
    -11: "0 <no_reaction> bed ey_are go head him_ey out_of person_in s_got"
    -12: "chest flare flare_and have_got keep leak move s_been stuck throat were"
    -13: "<long_in_water> got_a"
    -14: "0_and <fire_out>"
    -16: "an burn_him open"
    -17: "<down_now> s_out"
    -18: "hit"
    -19: "is_no"
    -21: "of_th"
    -23: "been say"
    -27: "i_have"
    -32: "<is_hurt>"
    -39: "ey"
    -44: "no"
