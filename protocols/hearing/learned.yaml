# How much each clue leans toward each danger. `python -m tools.learn_dangers` writes this file: do not edit it.

leanings:
  electricity:
    129: "<power_line>"
    111: "<electrical>"
    59: "electrocution"
    57: "touch"
    53: "shock wire"
    50: "jolt overhead"
    45: "th_wire"
    44: "0_still"
    43: "buzz pole th_outlet"
    42: "touch_th"
    41: "line"
    39: "pool_light power"
    38: "drill electric th_overhead zap"
    35: "still"
    34: "a_live"
    33: "outlet"
    32: "microwav"
    31: "bit_through cabl live"
    30: "cant_let in_bucket"
    29: "grab_th in_switchgear it_threw no_lockout person_climb switchgear switchgear_room th_flood there_was"
    28: "a_jolt a_shock spark"
    26: "energiz hit_th machin_and shock_from still_energiz wash_machin"
    25: "subway_track"
    24: "a_lamp charger charger_and key_in person_bit pole_and th_charger"
    23: "a_screwdriver and_got panel tingl_and"
    22: "a_bolt blue_flash bolt_hit box_and copper flood frozen_to steal_copper still_plug storm th_wash was_steal
      with_th"
    21: "cord_with fan_and fridg_handl green handl_stand lamp_cord th_water threw_him trimmer was_a wont_answer"
    20: "a_burn arc are_smoke back_off by_it cabl_s cord electric_shock is_lay it_blew poke_around screwdriver step_out
      storm_and th_dump th_person tire_are"
    19: "into_th is_frozen kid_say light_is phone_was steal subway th_subway th_transformer transformer water_tingl"
    18: "a_blue buzz_sinc drill_and fan fenc_is help_him him_phone is_buzz jolt_off shutoff shutoff_is stuck_to th_drill
      th_shutoff"
    17: "bolt burning_thing clamp_in cut_through doing_that he_grab him_kite in_there microwav_part pylon pylon_after
      stand_in th_clamp th_pylon th_tire that_wood thing_with to_it with_microwav wood_burning"
    16: "around_with got_zap hedg him_across irrigation irrigation_pipe key lay lean_on person_down person_room
      power_line s_race th_hedg th_microwav th_storm th_wet zap_in"
    15: "a_cabl boat_lift burn_at climb current_in drill_into everyon_who h_drill him_get lift_is light_are live_cabl
      person_step put_current someth_live stiff_in still_on th_cord th_pole to_help zap_by zap_when"
    14: "a_crack a_key and_there at_our contract contract_primary cut_into dump everybody_swim flood_and him_hand
      it_tingl kite kite_and line_still lying marina_start primary put_my rail start_scream swim_by th_irrigation
      that_it tingl tree tree_trimmer trimmer_contract"
    13: "0_golfer 0_has across any_nois at_panel been_zap both_move cord_and crack_and down_in fourteenth
      fourteenth_green get_near golfer golfer_flat hook is_still knock_0 lightn_just line_and not_cut of_it panel_and
      person_lean person_shock power_is power_not put rail_and shock_at still_strike strike_all th_fourteenth th_pool
      track track_touch under_him went_rigid"
    12: "0_v <any_water> against and_slid are_flicker bucket cant_turn clipper_and compressor compressor_and contact_0
      corner_of flat flicker flicker_and frozen got_juic grab hand hedg_clipper hit hit_someth into is_lying it light
      line_came line_not m_too not_dead overhead_line person_contact person_was s_numb s_stiff substation th_compressor
      th_line th_power th_substation through_a to_pull went_facedown"
    11: "<down> blew_him conscious fridg generator_to h_cut hook_th hum is_short is_stiff lamp marina meter_and near_him
      poke s_right slid_into stand_under stiff th_fridg th_marina tree_our was_hook was_stand who_get wrong_with"
    10: "<no_reaction> attic_splice bed_went by_th clamp copper_from dump_bed electrical electrocut facedown fell_in
      gone_limp green_box hand_in handl has_gone he_touch knock lying_against numb_and s_stuck someth_for splice
      splice_someth still_hook strike swung_into th_cabl th_fan th_green threw v was_doing wet"
    9: "<heat_source> after_him all_around aluminum aluminum_ladder and_knock around_us bath_with been_shock below_it
      bit box but_out car_took climb_on climb_th clipper corner cut dryer_fell floor_by floor_with got_a green_and
      hedg_trimmer him_aluminum is_conscious is_on just_hit ladder_swung lay_up live_wire our_place overhead_thing
      peopl_all person_cut place_touch race right_below s_wrong sander sander_in servic_drop shock_peopl shoe_off
      steam_tabl still_spark storm_s th_corner th_sander th_servic th_tree touch_a touch_him under utility_pole was wash
      went_to wet_basement wet_grass wire_and"
    8: "<high_place> a_ceil against_it and_drop anybody_that arc_against are_across at_open bad_jolt basement_to
      bed_into branch_after carnival carnival_person ceil_fan current drive_over electric_box fenc flash flash_and
      flood_basement freezer_and green_electric has_hold hurt_neck ice_storm is_arc is_sizzl is_under it_bit jolt_and
      lean limp line_tangl live_line next_to on_top open_panel over_that overhead_when person pipe pipe_touch rais
      rais_it ride_rail right_overhead s_lying sawzall sawzall_and scream_that seat_with shelter_under shock_anybody
      sizzl_underneath stay_put still_hold still_pop still_thunder stood_it th_carnival th_disconnect th_ride th_sawzall
      th_steam th_tub that_green that_touch them_fell they_stood third_rail thunder thunder_right tire to_move to_touch
      took_down top_of track_against transformer_box tree_they truck_rais unresponsiv_in utility van_clip were_shelter"
    7: "a_line a_pole across_th across_vehicl an_person and_it bare_wire basement_and black_mark both_of contact
      copper_at danc_in everyon go_and got_lit heart_s him_backward hold_th hook_up i_told is_danc is_put it_spark
      knock_flat lying_across machin our_restaurant pool puddl puddl_next reach_behind restaurant_reach right_besid
      right_on snap_off stiff_and still_run th_bare th_boom th_fenc th_lawn th_post th_puddl that there_buzz there_right
      train_and up_there wall_with was_using water when_they wire_across wire_under"
    6: "<waterside> a_hurt across_both against_th and_0 are_lying are_underwater bit_m boom boom_on both_lane branch
      branch_h burn cabl_in cabl_off darent darent_touch disconnect dump_truck harness harness_and him_harness him_off
      him_seat hit_by hous_with i_darent i_try is_bed is_down is_hanging is_hum is_off is_shock key_s knock_over
      lay_across lead_is limp_up live_and lying_next move_it not_make numb old_put on_is our_tree outlet_and outlet_are
      person_went pole_fell pole_is pop_in puddl_and rigid s_lead same_puddl say_th sizzl smoke stand stepladder
      still_got sump sump_pump swim th_generator th_key th_meter th_rail th_stepladder th_sump told_him tree_person
      trimmer_on tub underwater underwater_and using_th van van_knock was_up wet_deck where_th wire_live wood"
    5: "<fire_sign> a_delivery a_utility a_van after and_fell and_hit and_set and_th are_both are_drive basement besid
      besid_it blew both clip_th deck_and drop_and electricity everybody get_a hair_dryer heard_a him_mouth holler_about
      i_put i_went in_under is_shake it_alight it_not lawn lead lift lightn lit_up lying_right my_key near of_us our
      our_person plug_in pull_him restaurant run_in s_facedown s_slump s_snap slump_in someth spark_and swung th_kid
      th_road to to_stay top transformer_s truck_hit twitch under_and up_into vs_pole wall_and was_on water_and with"
    4: "a_black a_puddl a_rake all_week am_scare and_both and_came and_i and_jerk attic bare bath below by cabl_and
      car_vs cord_s crack danc drop facedown_in fell freezer go grass h_had h_is h_touch had_th him_flat him_shoe
      hold_of i_got in_our it_knock it_up juic lay_in meter move_a my_heart on_wet post ride right road room s_down
      s_holler s_hurt s_under scare_to scream set_it shake_and sinc_th someth_s steam step still_insid tangl tangl_in th
      th_attic th_bath th_cab th_floor th_freezer th_third th_train th_wall there_and thing to_a to_th took_out touch_it
      try_to unconscious_and up_a using"
    3: "<road_sign> a_bang a_branch after_th alight an_antenna and_spark antenna antenna_and any anybody backward cab
      ceil check_th climb_into delivery_van down_at down_by floor_under fuse_panel h_cant h_yell help him_ball him_hair
      him_to holler hurt_and insid_and it_and lift_hit line_are line_with lock_up lying_insid lying_over mouth move not
      off_th on_hand out_and out_into over_them person_at person_grab person_still person_try phone pipe_h place
      pump_and rake roof_not s_hum screwdriver_in see_th servic shelter short spark_next still_lean stuck_a
      substation_after tabl_and th_branch th_fuse th_kitchen th_light th_wind them through to_check touch_power
      underneath up_in us van_took vs water_by went_up wind_and with_pole yell_and"
    2: "<down_now> a a_cut about_him and and_my and_wont arm_s around awak awak_but ball_and blue buzz_in came_down
      cant_find climb_out clip cut_on delivery doing down everyth_s for_th from_th fuse got_knock got_thrown grass_with
      had he_got heart hous in insid_has is is_cord is_limp is_roof is_scream it_still it_tip it_with jerk kid kitchen
      knock_him my_0 no nois not_breath of_them off_him on on_it on_them peopl peopl_are person_hit person_stuck pole_in
      power_s put_a reach s_black same scare seat set shed_and shoe side_of sinc sit_on slump stay still_buzz stood
      th_boat th_hous th_same th_side th_truck th_utility there they_were third through_it tip_onto to_climb told train
      trimmer_cut try unresponsiv up_an wall was_lift when when_i where who wire_are wire_down with_a wont"
    -2: "0_peopl 0_with 0_work <blood_thinner> <born> <clothing> <faint_trace> <flowing> <heavy_things> <opened_up>
      <pulled_out> <seizing> <side_weak> a_big a_pain a_person a_retir a_tire a_truck about_0 across_him ago all_i am_0
      am_in and_has and_him and_hot and_is and_not and_put and_whip apartment are_black around_him as attack back
      back_and bad_disc bang_on bathtub battery belly bent_over between_th boat_ramp bottl bottom brush_wheel
      burning_and but_w cabl_snap can_hear candl cant_lift cant_open cant_stop car car_went cardiac center chang_th
      close come_out cramp creek crook cross crumbl curl curtain dark day deep ditch dizzy drop_on drove drunk ear end
      explod ey_and fall feet field_and fine finger_s flap floppy fog foot for furnac gate get_these goe gone_through
      grinder h_feel h_fell h_wont hall hallway has_no he_chew he_had he_just headach heat hill him_face him_hip him_in
      him_knee him_sugar him_thigh him_throat him_whole himself_in hip hose i i_fell i_had i_just ice_and in_bed
      into_him is_an is_him is_hold is_just is_kill is_talk is_th is_try it_but it_say just_got kick_out kill_him
      leg_from let let_go like_an live_room loos lot lower_back lying_in make_a middl_of miss mix mixer monitor more
      mouth_and my_car my_ey my_lower next_door night nitrogen nobody_s not_get not_respond now_my of_0 on_th out_cold
      over_to oxygen pass pass_out pen_and person_but person_lying person_say person_slip person_up person_with pile
      pill pleas pond pop_out porch pretty_good purpl push put_th put_up real red_and refill retir ring river roll_off
      rope round s_burning s_come s_hit s_leg s_lock s_person s_pull sat_down saw say say_him school seal second sewer
      shock_down shot shower sick sit_up sleep slid_off slur smile snap_and snore snow someth_in stab stair_and store
      strang struck stuck_him stuff sugar_s swallow taken tenni th_bank th_bathtub th_bottom th_center th_chair th_creek
      th_dock th_field th_gate th_hall th_hallway th_head th_hill th_machin th_mouth th_other th_pier th_room th_tv
      th_whole th_winch their thi_is thrown tie to_my today_i tonsil took_0 up_against upstair w_can was_down was_put
      was_under water_s wave went_after went_in went_into went_over wheel_stuck wheelchair whenever whenever_i
      whip_across white_part winch winch_cabl wire_from with_0 with_an with_no woke wont_go wont_let wont_wake wound
      wrap yank"
    -3: "0_minut <being_sick> <drooping> <hanged> <hot_place> <insect> <roadside> a_tree again and_then and_today ankl
      answer are_not away bank bathroom_floor been been_run bent between big blind blister bull by_him came_in canal
      car_are chest_pain come_down couch_and cpr crash dead dialysi did_not disc_and dock drag fell_off fenc_and fish
      flip_th for_a good got_hit got_no got_th h_say h_slump h_took hear heater heavy high him_out him_shoulder himself
      hour i_did in_it in_my insid_th insulin is_about is_blue is_cough is_lock is_my is_no is_person is_run is_too kill
      knee ladder laid leak long look middl my_littl my_thumb need next_thing nobody noth now_he on_0 only over_and pen
      person_came person_took pier pin_in pretty puls s_not s_out said sat see_him shock_him shoot skin sofa stall
      start_to still_move talk teeth tell th_canal th_christma th_dirt th_fire th_hole th_main th_middl th_panel th_shop
      th_sofa th_stair th_street then thigh thing_i tv unplug_it up_him w_are weak weird white_and without wrist
      yesterday"
    -4: "0_month <breathing_again> <firearm> <medicine> <slurred> and_person around_th blue_and bus but_my caught
      christma_light cough_and defibrillator dirt disc dog door_and fell_on field finger_are floor_and full_of game_and
      got_bit h_just h_went had_a hanging hard have_been him_ey him_side i_cant if is_breath is_burning is_come is_going
      is_gone is_like is_start just littl_person lower make minut my never not_come now_him off_now on_and or other
      outsid pain_in past person_under pull_into right_in room_and s_in shock_off sink stair still_going street sugar
      th_basement th_bus th_couch th_dryer th_game th_garag th_gas th_plug these thumb to_get twice was_in was_th
      was_weld watch_th what you"
    -5: "<around_neck> <spurting> am are_still back_of bike bit_by broke chew couch dryer_outlet fire flame float full
      game has_not have_got head him_back him_neck him_person him_with i_am i_get iron is_stop it_wont keel keel_over
      knife main month out over_on slip th_bathroom th_brush th_driveway th_socket th_white throat time took_a trip_on
      turn up_th w_cant way went_off"
    -6: "<choking_over> <eye_irritant> bathroom blood by_0 call chang driveway face found_my from_my gave got_my half
      he_say he_was left leg like_a lock_out person_fell red s_gone s_got say_it shop shoulder some suck th_lamp
      th_window that_is unplug weld wheel whip whole"
    -7: "a_littl and_say christma cold cough flip gray hole home hot is_all kick light_and over_him shut th_ladder
      th_next w_have"
    -8: "<body> and_cant brush car_s gas here him_chair him_chest him_finger i_found it_was pin put_him so socket
      stuck_in tank trip window"
    -9: "0_and <hostile> a_wire but down_my garag hit_him hold_him is_0 s_off say_h watch work_on"
    -10: "<blue> <gassing> <short_of_breath> breath but_h did found keep on_my thi"
    -11: "<chest_pain> <weapon> air i_was roll"
    -12: "0_of <fainting> <long_in_water> breaker h_got my_leg pain th_breaker today"
    -13: "chair finger"
    -14: "<confined> ey now person_got stop"
    -16: "chest littl"
    -17: "feel"
    -18: "<violent_act> come like"
    -19: "<trunk> person_in"
    -20: "cant_get"
    -21: "white"
    -22: "going i_have"
    -28: "<animal>"
    -33: "<gas_sign>"
    -37: "w"
    -42: "have"
  water:
    108: "<waterside>"
    97: "float"
    92: "<submerged>"
    61: "<any_water>"
    46: "cano"
    45: "dove"
    44: "person_jump"
    43: "under_in"
    42: "facedown"
    38: "is_hanging shallow"
    37: "broke_through hot_tub"
    36: "caught_in float_by person_float snowmobil th_snowmobil under"
    34: "canal off_th"
    33: "causeway is_drift th_causeway th_pile"
    32: "th_bridg"
    31: "going_down him_hair shallow_end th_rip th_shallow"
    29: "boat_and sputter th_low th_rock"
    28: "are_caught downstream end_and rip_and s_caught up_to"
    27: "th_hot th_water"
    26: "only_th slip_under th_river wader wader_fill"
    25: "culvert culvert_and got_wash hair_s him_now hold_a th_culvert wash_into"
    23: "drain_and fill"
    22: "<vehicle> downstream_on drift_downstream h_dove him_hat jump_from th_ice"
    21: "boat_ramp cano_tip drove in_th keep_going our_cano past_th troubl"
    20: "and_fill are_get bath_with carry_us dove_in drove_onto dryer_fell fell_between float_and is_carry low_cross
      s_wade w_drove"
    19: "<high_place> drift had_slip hat in_troubl is_sputter is_up person_dove"
    18: "are_dive below_th bridg dam dive_for end flip ice just_sunk keep main_broke pile rip s_facedown side_slump
      th_dam trench_and water_main"
    17: "a_branch am_hanging bridg_and car_went creek cross cross_and fill_up going_under hair him_under how_long
      keep_roll not_move river th_creek th_drain thrash_in tub_and way_out"
    16: "broke can_just causeway_and come_in gate_s him_wader ice_gave is_show jump_off just_see out_past sandbar
      sandbar_and snowmobil_and th_current th_sandbar water_and way_under"
    15: "a_water board_s bottom_of branch break_and caught facedown_outsid go_through him_board into_th is_hold lap_and
      never_came not_come pump_and s_float snowmobil_broke th_underpass towel_and underpass underpass_and went_off"
    14: "carry dam_and fell_in flip_below him_on jump submerg swim_lap th_canal up was_swim"
    13: "0_yard <no_reaction> after_them an_suv breaker_wave hair_dryer in_canal just_drove mud_up occupant_insid
      out_after peopl_in person_beating person_never river_s roof_is s_slid see_him slid_under stiff_in still_plug
      suv_just th_bottom troubl_too vehicl_in was_at zap_when"
    12: "a_car and_broke and_h going hanging_on ice_after into into_troubl is_in jacket just_drag ramp s_in surf th_side
      th_surf thrash through tip_and troubl_in wade wave"
    11: "0_boy 0_keep and_has around_out boy_are creek_carry disappear dive dove_off down_nose drove_off farther
      farther_out get_farther get_thrown jetty keep_disappear knock_a lap long lost_sight nose_first old_was old_well
      ramp_with s_stiff sight_of sputter_and suv th_boat under_and wave_knock yell_and"
    10: "a_pickup and_pass apartment_pool bottom breath_now car_s current_took everybody_swim face_up h_cant him_head
      is_kid is_settl is_stuck it_tingl koi koi_pond lower_and marina marina_start on_our rock s_thrash s_up settl
      settl_lower splash_and start_scream stuck_and th_jetty th_koi th_marina th_trench th_window that_it there_splash
      tub wade_in wave_0 well_to"
    9: "<fell> a_log am_hold and_only are_try bank_and boat cano_went chin_in creek_and dove_into dryer edg flood_s
      found_facedown friend_are going_over h_swung hand_in he_slip him_face him_waist hold honda_s how in_pool is_float
      keep_swallow not_recover now_cough only_see past person_got person_submerg plug_in roll_down rope_into s_chin
      s_upsid see show slump_on swung_off taken_him th_apartment th_break th_cano th_edg th_honda th_weir them_and
      through_and thrown_around to_fix up_but upsid upsid_down water_going weir weir_and wrong_with"
    8: "0_arm a_drunk a_person a_wave a_wheelchair and_lower and_swallow are_underwater boat_flip broke_in buckl_in
      cant_feel car_off drunk_person facedown_in fallen_off fell friend get_weaker gone_out got_zap h_keep half_under
      harbor have_lost head_up him_friend i_can in_it kid_in main my_littl no_life not_swim only outlet_are pier
      rock_and roll s_wrong see_a spa spa_drain still_buckl swallow_it swim th_glass th_harbor th_nose th_pier th_spa
      they_are truck_s underwater underwater_and van_roll w_try wash water_with weaker went"
    7: "0_peopl a_cano and_confus and_get and_nobody and_tire apartment are_hold beating_on breaker buick buick_s buoy
      cano_flip cant_lift delivery_van dock_and dock_where drown_in fix_th follow_th gate gave_way get_roll gps_and
      h_threw has_not head_keep him_live hit_someth honda i_follow in in_fast in_there is_shallow is_tread is_way
      jetty_and keep_him keep_put motel_pool nose not_has now_th of_us off old_found person_off pickup plug pond_with
      put_my quarry_and retention retention_pond roll_under s_drown show_now sight th_breaker th_buick th_buoy th_gate
      th_gps th_retention th_wave there there_and to_keep tread tread_water trench troubl_past under_over very_well
      wade_out waist wave_keep way well went_facedown window window_wont wont_answer"
    6: "am_up beating between_th brake_and break can_only cant_move distress_0 drain drainag drainag_ditch drift_toward
      ferry ferry_dock fix flip_and gas_instead got_suck gps grate him_dog him_kayak him_off in_and in_distress
      is_person it_keep kayak kayak_flip log low motel no_flotation nobody_s nose_is occupant off_shore person_went
      roll_him s_gone s_lock s_roar s_taken s_wader shallow_and still_in suck_into th_brake th_drainag th_ferry th_grate
      th_motel th_sand tip us with_him yard_off zap"
    5: "0_yds <clothing> about_half and_drove and_th bass bass_boat bob_in boy but_cant canal_and canal_behind check_th
      chin dog_and down_th down_there facedown_about fenc_and flip_in float_facedown free gone_through h_yell held_under
      hot i_went is_gray is_under littl_person live_room log_in middl_and minivan_went out_there outsid_th person_bob
      person_through pickup_roll pin_on pond pool_light rapid_and river_with s_just s_show scream_that seizur_in shore
      slip stall_in step_off th_bass th_old th_outlet th_rapid th_roof they through_ice through_th to_check to_float
      to_my tube tube_flip w_cant was_held was_in water_0 where_it yard_out yds yds_out"
    4: "a_minivan after and_into and_over basement_to board bob brake buckl cant_swim come_up cross_on deep_end delivery
      distress drove_into end_of face_abov follow for_him got_him got_into got_swept h_hit hanging head held him_against
      him_tube hurry ice_on is_about is_fallen is_pin is_thrash littl long_time low_water minivan my_0 on_foot our_car
      out_to outlet over_at person ramp_and rapid roar s_come s_stall sand sunk swallow swept swept_off swim_by swung th
      th_balcony th_deep their_arm threw_up to_go up_onc van water_cross went_out yell"
    3: "0_float 0_kid a_float a_long a_towel abov_th after_him against_a am_look and and_cough and_cry are_way balcony
      beach_by between brought_a by_tower can cant_get drown fenc float_in gray_and h_had h_went he_went he_wont hold_th
      hotel_pool i i_put in_water instead instead_of is_come is_peopl is_start lake littl_0 live log_with look_over
      nobody out_on over_him peopl person_fell person_in pin_against power_s roll_off roof s_pool someth_s start_to suck
      taken th_fenc th_lake th_rope th_tide thrown tide tide_s tire to_him tower_0 tree_in tube_in vehicl wall_and
      went_to wheelchair wont_go"
    2: "<animal_sign> <exercising> <fainting> <lost_sight> <trunk> a_seizur about about_0 abov against and_hit and_keep
      and_my and_now and_sink bathtub_with behind_th below boat_launch cab_and can_see check current_below do do_not
      down_in drag_him drunk edg_but face_is fell_out fill_with get glass going_downstream h hanging_onto head_s
      head_under him_up hold_him ice_with into_about is is_down is_get is_still is_tip is_yell just keep_slip launch
      lost men_in miller miller_pond mud on_miller onto onto_a onto_th outsid person_was pickup_broke pier_into
      pond_behind pool river_by roof_s rope s s_have see_their slid slip_back slip_on start stuck swallow_a th_bathtub
      th_end th_gas th_leve th_mud th_tube their_head they_have tingl_and tip_in to_get took_a try_to undon up_off very
      w_brought water water_in wave_and went_down with_th with_water"
    -2: "0_has 0_hour 0_month 0_sec <around_neck> <down> <drooping> <fever> <hot_place> <more_people> <opened_up>
      <overdose> <sudden> a_big a_boat a_crash a_gator a_hole a_terribl ach across_my affair affair_in aid alligator
      alligator_took am_in am_stand an_alligator an_older and_driven and_drop and_more and_really and_say and_shake
      and_slid and_their and_threw and_wrap ankl_by are_dizzy are_on are_say around_him at_th attack_and away_on
      barely_make barn beach_and been_below below_freez blew_and blood_s board_and boat_at both_ey broke_and by by_a
      by_th cabin came_away cant_breath cant_find cant_open cant_put car_and car_in ceil chang chest_pain cold_water
      come_out cool cool_water corn cough_in counter crack curb cut daze dead deep defibrillator detect dig dock_in doe
      doe_not door door_s doubl drive driven_off escalator face_came faucet fell_off felt_a fifth fish_off flash flat_to
      flood_basement fog for_mayb forgot forklift freezer fridg_handl from from_under full_of gator got_back got_loos
      grab_a green h_has h_never h_say h_swallow h_wont hallway handl_stand hard have have_lunch he_has he_never he_step
      him_affair him_belly him_finger him_hip him_in him_onto him_puffer him_water hit_him hole_in hotel hour_and
      hous_is i_feel i_keep i_left ice_and if_h in_for in_on in_order into_a is_a is_all is_awak is_between is_blue
      is_burn is_caught is_cover is_cry is_dry is_gone is_hack is_my is_scream is_slur is_stiff is_sunk is_swell is_wedg
      it_come it_roll it_to just_went keep_cough kid kitchen knot laid lane_and leak_in lean left_him like_h lion_off
      loader_and m_where made month mud_flat my_heart my_left nap_and next_door next_to not_there noth of off_him off_in
      off_into off_toward older_person on_fire order_and other out_funny over_in overnight paper person_carry
      person_have person_pour person_slid person_slump person_under picnic piec pole_and powder pregnant pretty puff_way
      puffer puls punctur put quarry_face real really_short rock_keep roof_and s_down s_ey s_face s_finger s_off s_out
      s_really s_water saw scooter sea sea_lion sec second_and shark shock_th shoot shot shoulder_pop shower_and shrimp
      sick sit_down sit_on slid_into slid_off slide slip_get slip_in slump_over slur smell snore split still_on stock
      stock_pond stood stood_up storm stream street strong suddenly sunk_in swim_across swing tent_by terribl
      th_basement th_board th_cabin th_counter th_deck th_driveway th_dust th_escalator th_freezer th_front th_grass
      th_ground th_hallway th_hose th_hotel th_left th_line th_park th_picnic th_plank th_rail th_sea th_shop th_snake
      th_snow th_stock th_street th_tabl th_top th_trail th_tree th_weed th_will these thing_in throat through_him throw
      to_push to_swim to_wave today took took_hold touch_th toward_th tower trail trail_and tub_for turn_out twist
      up_and up_into vision w_drag w_just wander was_fish was_on was_shock was_under water_broke water_on way_and way_up
      weed weight_on went_through went_up were_have wheezy when_th where white will_is wont_wake work wound wrong_thing
      yard_and yesterday yesterday_and"
    -3: "0 0_guy 0_men <hanged> <head_wound> <power_line> <slurred> a_broken a_drum a_heart a_snake a_truck acid_and air
      and_did and_miguel and_sit are_all arm_at awak back_from bank basement_and bath_and bathroom bay bed_and belt bin
      boat_lift breath broken_bottl bucket bus cabl came_off can_hear car cord crash crosswalk current_in ditch_let
      door_and driven driveway dust everyon_who field_and foot_s found_him freez_and frozen garden gone_limp grass
      h_slip h_slump hack had hand hand_and have_had he_say heard heart_attack heater him_feet him_get him_leg him_mouth
      him_out himself hip hood i_fell i_have i_heard in_a in_him in_to into_my is_and is_confus is_deep is_puff is_right
      is_talk it_wont kick knee ladder leg lift_is lightn line_and loader lot_and make_sens men men_are miguel miguel_s
      mix more nap need never_went not_want of_th on_0 on_it out_here person_came person_put person_step plank
      pool_person pop_out practic push put_current quarry right_there roll_back s_0 s_hanging s_not s_pin say_he say_it
      scaffold see_th shop sinc sleep slow snow so stiff_and th_bank th_bathroom th_bed th_crosswalk th_dark th_elbow
      th_face th_field th_garag th_garden th_head th_hood th_hous th_lane th_loader th_mail th_scaffold th_step th_store
      th_toilet th_whole th_yard there_was there_watch thigh_and third toilet took_off top trap trip truck_and under_him
      up_th w_are w_can was was_a was_run weak wedg_in weight went_into went_rigid wet wrap_in"
    -4: "<firearm> <roadside> <spurting> a_tent acid again airbag all_over am_th and_0 and_rock and_wont are_at attack
      back_and beach bit bleed blew blister blue breath_and burning cant_see cover_in current drum elbow engin ey_and
      face_and feed_th felt field fire found_my full goe got_out guy has_gone he_got he_grab hear him_ankl hit_a hive
      home hose hour_ago i_slip if is_0 is_cold is_short it_up just_told leg_at mail mayb_0 mouth my_finger my_rib older
      out_at pain peel person_roll pool_and rail reach run_and s_leak shoe smoke some stand_in store stuff swell talk
      th_ankl th_beach th_pond thi_morn touch vomit walk wedg while"
    -5: "0_had 0_hole <blue> ago an an_hour and_breath back_on bad befor bright bright_red chest_and chlorin climb cover
      ey_are flame for_th freez front garag get_near get_out get_th got_th ground hall him_and in_my is_got is_had
      keep_come lane lay leg_s lion mayb morn my_back now_he of_breath order person_lying pop pour_th ran rescu rigid
      say_th short_of slump_in step_on th_bus th_hall th_shower whole you"
    -6: "<alight> <choking> <weapon> at belly big breath_in but cant_turn car_are choke fine flood_and for fridg grab_th
      him_chair hold_of hole_and leak lunch move myself near_him next of_water out_in out_of put_th s_all s_been say_h
      shake shower shut sit_in step_in th_fridg th_pool told_m was_feed who_get will wrap"
    -7: "0_second <chest_pain> <unconscious> a_jolt and_land both but_it eyebrow fall feed feel for_0 for_a funny h_try
      had_a him_foot him_thigh is_barely land_on leg_are limp not_wake now_but of_my or phone river_and sens stop tent
      thing told under_it w_were what where_th"
    -8: "bed broken dark deck dry fish flat got_my handl him_chest hous hurt is_cough is_lying is_sit line load_dock
      loos no_puls puff round s_arm s_leg s_turn th_floor w_found watch"
    -9: "barely burn ditch dock down_on go_and heart here him_shoulder is_out land open park person_and rib side_of
      sleev th_road th_wrong"
    -10: "<body> <heat_source> <in_labor> all away back_of blood but_he chair did_not drop everyon hour i_think let_go
      like old_person out_and really road snake tabl th_ditch th_quarry thi thigh"
    -11: "<lot_of_blood> and_got black bottl come_down dizzy had_him jolt make of_a of_it on_my short went_under"
    -12: "<came_round> across_th am_0 and_not floor let near red_and th_tub think"
    -13: "<gas_sign> <gassing> ankl did h_got lying_in shoulder th_load"
    -14: "<faint_trace> <fire_sign> <no_circulation> <violent_act> hole is_put left person_on pull second shock th_kid
      were"
    -15: "<with_child> cant_stop got_a is_been load right"
    -16: "<animal> <choking_over> <long_in_water> chest him_person i_was lift"
    -17: "<heat_sign> <short_of_breath> finger grab run"
    -18: "across red"
    -19: "0_and him_hand turn"
    -20: "cold lying pour sit who"
    -21: "and_went"
    -22: "stand"
    -23: "ey"
    -26: "<pulled_out> came"
    -30: "<eye_irritant> is_on"
    -31: "been"
    -33: "h_was"
    -34: "say"
    -39: "<is_hurt>"
    -41: "<out_of_water>"
  bad_air:
    166: "co"
    165: "<confined>"
    149: "fume"
    101: "<gassing>"
    72: "smoke"
    64: "carbon"
    60: "hazmat hazmat_exposur"
    56: "inhalation smoke_inhalation"
    53: "alarm co_alarm leak"
    47: "co_poison"
    45: "breath_a"
    44: "fog it_reek reek"
    43: "exhaust"
    42: "cellar"
    40: "<faint_trace> <gas_sign>"
    39: "carbon_monoxid monoxid th_stove"
    38: "<several> a_gas"
    37: "a_face face_full generator smell"
    36: "run th_pump"
    35: "th_fume"
    34: "ammonia close_garag in_there insid overcom th_close"
    33: "charcoal chlorin grill_insid hydrogen hydrogen_sulfid solvent sulfid"
    32: "a_green car_with gas green_fog manur"
    31: "detector garag motor pool_person tailpip th_motor th_tailpip"
    30: "exposur for_heat"
    29: "a_tanker rotten_egg tanker"
    28: "a_sign alarm_s everybody full person_pour rail_yard sign_tape stay stay_awak"
    27: "going_all tank who_went"
    26: "blow_white hose_burst stairwell still_blow th_anhydrous"
    25: "cellar_and lot_of mix_0 pressur_washer washer_down went_back you"
    24: "a_yellow and_a cant_stop car_run going_and i_mix lift_station open run_th stove"
    23: "0_cleaner beep cough everybody_in for_termit hous_for knock_you open_it tape tent_th termit termit_and their_ey
      they_tent"
    22: "chlorin_leak down_in expos h_climb is_hack leak_0 patient_expos plant stink stop_answer strong tank_and th_kid
      th_smoke vapor woozy"
    21: "at_well atmospher been_run climb_in cloud co_read grill haze in_ship mix not_evacuat occupant_symptomatic
      person_upwind poison ship ship_s sulfid_alarm th_air th_cellar unknown_atmospher upwind well_site"
    20: "anhydrous anhydrous_hose apartment_under black_smoke cant_do down_our engin_on m_is our_stairwell rink rotten
      septic smoke_roll stairwell_and strip_th th_septic with_th"
    19: "0_bug bomb_and bug_bomb dog_out gas_main headach_and heat_and is_soot no_ventilation overcom_in person_overcom
      reek_of s_lying shut_and smoke_get soot soot_around tanker_s well"
    18: "a_lungful after_him ammonia_leak and_keel are_fall carbon_dioxid cellar_where close cough_in dioxid fall_over
      farm_person fog_roll inhal_pesticid is_full leak_at lungful mix_bleach nitrogen no_burn pack_plant pesticid
      pesticid_spray potato_rot root root_cellar rot rot_and s_door sick_and smoke_is th_root their went_after with"
    17: "a_chlorin a_lot armpit_in chlorin_releas climb corn_keep egg_smell grain_bin hack he_must hose_from in_residenc
      is_choke is_keyless it_run keyless keyless_and left_it lying_at manur_pit of_smoke releas releas_and s_sunk
      smell_in still_is strong_rotten sunk_to symptomatic tailpip_to th_grain th_manur washer water_plant yellow_cloud"
    16: "and_bucket and_limp answer been_going boat_with bomb bucket_on burner_on burst_and car_window cherry cherry_red
      did_too garag_with gone_cherry him_did hoars_and is_slump motor_going night_for of_propan place_stink ride_on
      s_thick scrape_out see_him set_off sign silo smell_knock stairwell_s station stink_of stove_burner tape_in th_land
      th_lift th_silo th_vat thick_with to_fix to_scrape vat vat_and vent w_all were_ride whole_place window_say
      with_smoke you_back"
    15: "0_patient <down> <heat_source> a_tank act and_pass and_peopl and_th and_their bottom_of farm hack_up him_cat
      ice_rink in_water insid_a is_black is_sick not_burn occupant place_is rink_machin roll_down room_and run_and strip
      team_is th_gas th_tank water_tower whole_team window_shut with_headach yellow"
    14: "a_strong are_stream basement_sinc belt_is charcoal_grill dizzy door egg fell_down garag_door gas_monitor going
      gone_in grain heater_s hiss hiss_behind hous insid_to is_hoars keep_warm monitor_on nitrogen_line now_everybody
      pump_hous th_charcoal th_furnac th_offic th_pressur th_sewer under_m ventilation well_to wont_wake wrong_stuff"
    13: "a_pot alarm_with are_gag blow check_on cleaner_in digger_clip down_into drool for_warmth fume_are gas_line
      green guy have_left in_for insid_for is_side it_still kid kid_were monoxid_detector off_it peopl_are pit_and place
      say_stay th_rail th_seat warmth warmth_and were_sleep whistl_out window with_symptom"
    12: "0_occupant alarm_at all_woke armpit carpet detector_keep door_shut envelop_with fix_th furnac groggy groggy_to
      heat him_armpit i_found in_to is_roll keep_beep machin_s of_gas offic_cant open_an out_becaus pack parakeet
      parakeet_s person_inhal plane_spray powder_in pump_room roll_out s_hold sewer shoot_if still_insid sunk th_carpet
      th_detector th_engin th_parakeet th_plane to_check too_groggy up_sick us_in will_shoot with_powder you_cant"
    11: "<choking> a_drum and_ammonia are_hard beep_for beep_like bleach_and choke door_down down fix forklift
      generator_in h_went headach in_it just_a knock_he lighthead_and manhol manhol_and motor_on nobody_can off_0
      septic_tank smell_exhaust stay_back stuff_in th_bottom th_grill th_manhol th_whole there_and w_brought was_really
      was_strip weld_insid you_can"
    10: "0_down 0_guy and_breath and_drool are_all are_drop backho backho_hit burner clip_th cloud_drift corn drift_over
      fermenter fermenter_and fire_and full_of gas_come hatch he_open he_set hoars hole_fell hose machin main_and
      mop_sink now_0 of_carbon pipe_person pit pour_0 pump_and respirator roar_out s_drool scrape site storm_and
      th_backho th_corn th_dog th_fermenter th_hatch th_hous th_ice to_keep tower wake warm_and with_both with_some
      yard_and"
    9: "a_hose an_envelop answer_m are_both are_stumbl are_vomit at_pack back_in back_wont been_beep bottom brought_th
      burst cloth_scorch come_across crack_open crop crop_duster duster_went envelop everyon_at feel_real field_with
      fog_come from_under fume_from get_headach get_lighthead have_had he_breath heater_on him_car i_work ice_machin in
      inhal is_fume is_pink is_whistl just_fold just_stand keel keel_over kerosen kerosen_heater lying meter_s
      multipl_down not_one not_will old_well on_for pack_over pass_out patient person_cant person_who picker_and read_0
      real_strang really_confus really_strong residenc right_over rink_s road_just roll_off s_answer s_pack several
      sleep_in smoke_and snow_s split_head spray stand_here still_vent strang_myself stumbl_out tailpip_and th_cold
      th_crop th_kerosen th_pool th_potato th_window their_cloth they_think too train_car went_into were_snow
      woozy_just"
    8: "0_in <down_now> <heat_sign> a_tote act_drunk alarm_on all_night and_my and_split and_twitch are_cough
      bathtub_with bay been_heat been_strip bin both_car both_still bug came_to car cat cat_and cough_their digger
      drum_fell egg_in engin everybody_s feel_woozy floor_through fog_along fold_up forklift_and forklift_punctur
      freezer_room gas_hiss gas_leak guy_cant hand_went have_headach haze_and he_left head_in heat_with heater him_belt
      hous_is i_knock i_open ice if_w is_a is_act is_fog keep_pull kitchen_tabl knob knob_on leak_with lung_out
      monoxid_alarm monoxid_and must_have not_gone of_acid of_exhaust of_rotten offic on_fire open_and open_th out_from
      person_breath person_went picker pink_and potato propan_heater punctur_a s_awful s_been s_fill s_hous s_leak
      s_pound say_warn sick_too solvent_with still_hanging stove_knob stream symptom th_bay th_bunk th_car th_digger
      th_generator th_nitrogen th_picker th_pipe th_place th_smell th_stairwell th_storm th_vapor their_lung there thick
      tote tote_of tub_with up_at us_have vapor_s w_have walk_in wall_keep warn warn_carbon went went_down where_th
      with_sick work_at yard yellow_haze"
    7: "a_forklift a_really after along_th apartment are_awful bathroom_door bucket bucket_of burn_your can can_see
      can_smell can_tast car_still dizzy_just door_open drunk_and dry_ice duster family_of fill_th fire_s for from_out
      gas_do gas_got generator_run gone_outsid h_will had_th hatch_on him_hydrogen ice_is in_th in_where is_dizzy
      it_roar just_explod keep kid_in lab_next lane_with like_death line_let lot mask men_are meth_lab monitor must
      not_enter of_chlorin oil_tank on_all our_co our_hand our_pumper pass peopl_in person_all person_insid plane
      poison_gas pour_th pumper pumper_open rail ride roll room s_alarm s_confus say_poison set sewer_person side_leak
      silo_and sinc_th sit_with someth_that storm sulfid_monitor tanker_on tape_on tast_it team tent th_carbon th_garag
      th_meth that_burn up_black w_keep was_weld were window_and with_their with_us wont_open your your_throat"
    6: "0_ppm 0_toilet <fainting> a_brownish a_close a_cloud a_split a_train alarm_is all all_0 all_throw all_woozy
      ammonia_clean an_ammonia and_folk and_puke and_several and_short are_choke been_act been_spray black_and
      both_lying brownish brownish_haze call_back cant_quit cave_down chirp choke_and cistern cistern_seal close_room
      cloud_by co_0 cough_my detector_thing door_blew door_say doorway_for downwind downwind_are exhaust_smell
      fill_yesterday folk folk_downwind for_th found_my found_person full_and furnac_has gas_came going_back got_stuck
      hack_and hallway_in hard_to haze_in hear_th him_nose i_set in_and in_back into_th is_quiet just_open keep_cave
      kinda_paint lab lacquer lacquer_in lawn_with leak_some left_th main not_breath occupant_with offic_is on_meter
      paint_and person_are person_climb pot ppm ppm_on quit_call read roar room_all s_beep s_to seal_it see
      septic_person several_worker shut sick_party silo_w sink_and smell_come smell_like snow_in some_yellowish
      spray_lacquer spray_th start_giggl station_and still stove_and strong_exhaust stuck_going stuck_him th_alarm
      th_cistern th_fog th_forklift th_hole th_pack th_rink that_detector there_is thing_wont to_wake toilet_cleaner
      under_my unknown vapor_at w_fill was_just went_right whole_apartment worker_are yellowish yellowish_vapor"
    5: "0_crawl 0_went <unconscious> a_bucket a_propan act_real air_in all_day all_still am_pregnant am_sick and_nausea
      and_not and_when back back_for barback barback_walk both_men brought build_and climb_into clip crawl_out crawlspac
      dioxid_is down_too drum fill gas_power generator_going get_th giggl giggl_and going_in got_a guy_are guy_were
      hear_it heater_in him_on ice_shanty in_with is_bad is_stagger it_and it_from it_going keep_say keep_th keg
      keg_room leak_and like_crazy like_throw meter of_us on_in other_s out_dizzy oven_door over_from person_feel
      power_saw pump punctur real_groggy run_in s_carbon s_crack s_gone s_scream saw_in scream_and second_0 sewer_and
      shanty sick split still_on tast th_barback th_bathtub th_build th_crawlspac th_freezer th_keg th_mop th_walk
      there_act they they_hit to_stay using_a wake_up were_using where_w who whole"
    4: "<heavy_things> a_nitrogen about_knock act_up air_s along am_still and_both and_stop and_there and_wont are_run
      around_him awful bathtub been_sit bleach_with bunk but_my car_in check choke_on clean_person cleaner_and door_and
      drift drool_and drum_tip ey_are feel_sick fold found gag go_in going_by got_dizzy he_feel head_off hous_across
      i_can in_garag is_in is_pass it_smell kid_are knock lab_and land leak_in lift limp load_dock lying_on monitor_s
      mop my_clean my_head my_key of of_our open_a our out_at over_it over_th oxygen_alarm peopl person_stuck pink pour
      powder propan puke real s_out s_pass several_peopl shower_stall slump_over smell_about snow some_solvent
      still_under strang tank_to th_basement th_cat th_lab th_live th_oil th_oven th_thing thing_s to_clean to_stand
      twitch w_open warehous_and weld went_limp where whistl woozy_and you_down"
    3: "0_chemical <electrical> a_hiss all_feel all_through ammonia_and and and_all and_dizzy and_doe and_feel and_just
      and_nobody and_person and_queasy and_vomit are_dizzy at_th been_on bin_and both_kid choke_everybody clean_it
      climb_down come_off crazy death dock_and everybody_who everyon family feel_dizzy for_him funny_smell goe_near gone
      h_start hallway hanging_in head_s i_came in_bed in_on is_down is_drape is_leak is_quit is_run is_woozy it
      lighthead live_room lying_in men meth my_apartment no_window not_answer not_come not_have not_wake now_m out_here
      person_down person_open person_wont pipe pound queasy run_a s_dead s_in seat side_not sleepy_and slump some_kinda
      stall_and stumbl th_closet th_fire th_hallway th_heater th_ladder th_lane th_load th_meter th_old th_step th_tub
      that_solvent think_it under_there using w warm who_goe will with_car with_that wont"
    2: "<hot_place> <no_breath> <road_sign> a_funny a_generator a_headach am_going and_has and_one and_see and_that
      and_went are_burning b_say back_of bed_and behind_th black both_groggy build can_hear cant_even cellar_sinc closet
      confus down_th drape drape_over feel floor_in for_my gas_in gone_all groggy_and h_got had had_a have_an have_gone
      heater_is here him_skin hold hous_and i_feel if in_after is_scream is_too key kinda ladder leak_gas leak_someth
      let_go load lung my_parent night night_and now_my of_0 of_th oil on_it out out_th out_with parent_have person_and
      person_say pool pressur pull_him purg purg_with quiet red_and room_s s_down s_get say_he scorch scream see_spot
      smell_of stagger stand strong_smell stuff tank_after th th_apartment th_boat th_doorway th_lawn th_warehous
      th_well th_wrong them_now there_with thing think_he train tub us vomit_and was_purg water went_insid with_nitrogen
      with_someth"
    -2: "0_degre 0_night 0_out 0_pack 0_peopl 0_second <born> <in_labor> <opened_up> <overdose> <rousing>
      <vomiting_blood> <wants_to_die> a_bike a_blue a_branch a_crash a_dog a_hot a_mouthful a_person a_pickup a_piec
      a_terribl a_tree a_week acid_and activation after_th again airbag am_a am_at am_in am_on and_cramp and_cry and_i
      and_mumbl and_out and_sick and_some and_someth and_start and_swallow and_sweaty anyth apartment_and are are_not
      are_smoke arm_burnt arrow as_a at_0 at_my attic back_at bad_i ball bandag bath beam beat been_dead been_in
      been_there befor behind_my belt_off bench berry black_out blanket_and bleach_clean blend bloat_and blue_flash
      blurry board both both_arm both_violently breath_some bright bright_red brush_pile bunge burning burp bus_and
      by_th came_out campfir canal candl cant_move car_crash car_hit car_just caught_him cheek cleaner_s coal come_back
      company complain complain_of contact convinc couch_and cpr day_ago defibrillator degre diabet diabetic diarrhea
      dig dirt_came door_s down_him down_my down_to drag drank_some drop_with dry_cleaner dump each elevator eliqui
      emergency end_and engin_s every_0 everyth_s ey_at eyeball eyelid eyewash eyewash_now fast fell_through fenc_and
      fentanyl fifth_and fine flight flip flood flop floppy flush foam foil food for_day for_our found_a from_a garden
      gas_pump gate gatorad gave_way glue_and going_down gone_limp gone_through got_an got_into got_knock got_m grab
      gray_and green_and grind grocery grocery_and h_doe h_just h_left h_pour h_smoke h_threw h_woke has has_gone he_has
      he_went head_on heart_cath heart_feel heroin him_back him_dinner him_mouth him_off him_own him_shin him_spray
      him_throat him_with himself_in hit_him hit_m hit_th hive hole_for hood hook hous_with how i_did i_fell i_got i_had
      i_heard i_thought i_went ill in_both in_my in_over into_it is_burn is_clear is_confus is_lay is_limp is_make
      is_purpl is_smoke is_talk is_under it_in it_wont jean jump_up just_come just_went keep_cough kill kitchen_floor
      knock_out lake last_night laugh laundry_and lighter limp_and long look_like lost lot_and lower ly m_right mail
      make_a mark_on mayb microwav miss mix_up mouthful mushroom my_car my_foot my_hous my_lap my_leg my_littl my_palm
      nail_glue need_a needl neighbor_are no_voic nois_and noodl not_awak now_h now_i now_there odd of_bed of_flame of_m
      on_0 on_them on_top onc only_0 ooz open_up our_sewer out_front outsid_in oven_cleaner over_in own pacemaker pack_a
      pancak passing pen pendant peopl_hurt peopl_insid person_0 person_ate person_bit person_out person_put
      person_slump person_step person_still person_swallow person_threw person_took pew phone pickup_roll piec_of
      pill_went plug poke pole_and pour_gas pressur_s purpl_and ramp ran_into ran_out recliner rest rins road_and rock
      roll_away roll_over roof_s rug run_over s_0 s_all s_hanging s_open s_run s_smoke s_sugar s_underneath salad same
      sat_down say_there scratch servic sewer_line shift shin shoulder shower sick_all side_of side_s sit_on skin_s
      sleepy slid_down slid_off smash smoke_0 socket some some_bleach some_mushroom someth_s soup splash_oven spot_where
      stair_and step_in still_crumbl stinging stop_shiver stuck_in stuck_on suddenly supper sweat_and swell_and tabl_and
      tablet taco taco_truck taken tank_on terrify th_aed th_attic th_bandag th_barn th_bath th_bottl th_bridg th_ey
      th_face th_flu th_fresh th_gate th_glass th_grass th_grocery th_heat th_littl th_park th_party th_rest th_rug
      th_same th_stair th_taco th_touch th_trail th_vent th_wood they_did thi_is thi_morn think_h think_th thought_it
      through thrown tight tighten to_th tonight took_out top_of touch_and towel traffic trap_in trash_can troubl
      truck_blew tunnel turn_on under_a under_in until up_a up_sinc up_with van vein violently voic w_pick wall_and want
      warfarin was_eat was_not was_pour was_up wash water_and way_and wheel wind with_0 with_burn wont_come wors
      wrong_way xarelto"
    -3: "0 0_month <agonal> <around_neck> <breathing_again> <flowing> <head_wound> <medicine> <pulled_out> <slurred>
      a_bad a_belt a_day a_fish a_huge a_laundry a_littl a_mess a_truck a_while a_wire about aed against against_th
      an_old and_black and_cough and_everyth and_then angina antifreez are_at are_pump arm_and around_th back_on barely
      barn bedroom being blister bloat blue_and branch breath_but breathless bridg broken burn but_it button cabinet
      cabl came came_back car_and car_are cement chemical church cigarett clear coffe come_in couch curl cut_him deep
      did_th ditch dog_and drive drop_in drove drowsy ey_s eyebrow facedown feet fever fifth fireplac fish flash_and flu
      from_my front_of garag_and gave_him glove going_0 going_to got_my grass gush h_came h_has h_is h_say h_took he_is
      head_and heard heater_blew heater_caught heavy help him_belly him_breath him_heart him_oxygen him_shirt him_to
      hold_him hose_on hot_and i_gave i_just i_splash i_woke in_a in_front in_thi is_awak is_blue is_breath is_cry
      is_just is_only is_really is_stuck is_very it_keep it_went it_with just_hit knee knife knock_him last laundry_pod
      lay lean left_him lightn like like_h lime make mark medical mess middl_of mine minut_ago minut_and mistak month
      mouth much my neighbor no_breath not_respond not_want now_and now_him of_blood of_those off_him okay onto_th
      out_for over_0 over_on paint pale part_of patch person_under person_walk piec pin put_him round s_cough s_hit
      s_roll s_still s_under say_0 seizur shake shed_and shirt shock slow so_bad space_heater squeez stab stiff
      still_burning stood_up sun sweaty swig swing tea th_0 th_boiler th_bus th_couch th_ditch th_flood th_heart
      th_neighbor th_next th_pond th_porch th_power th_shower th_sink th_skin th_space th_store th_sun th_tabl th_tree
      th_wire than that_is then these thought throw throw_up tingl tire to_go together torch touch_th trail trash typ
      typ_0 under_him under_it unresponsiv up_0 up_from w_had was_down water_heater wave went_off went_out with_my
      work_in"
    -4: "0_hour 0_side 0_week <seizing> <sudden> a_minut activ_fire ago_and am_th and_put and_took any apart at_him bang
      been_out been_throw been_up belly between bike blew bonfir brick by cant_open cant_wake caught_th ceil chest_and
      clean_th collaps crumbl dead_in deck doing doubl drain dust every everyth feel_faint field_and finger flat floor_s
      fly foot gas_and got h_drop half hand_and has_a he_say him_lip him_out him_person huge ice_and in_flame in_from
      in_our iron is_had is_swell juic lap like_i lit littl_person migrain mumbl need never nobody_s not_get now of_them
      onto out_a out_on overnight parking_garag person_drank person_just person_person person_ran pile pole pond porch
      propan_tank pump_s purpl radiator rifl rope s_had s_off say_it school shiver slip slump_in space stomach stood
      straight street sweat th_blanket th_brush th_ceil th_chimney th_dirt th_driveway th_nail th_river th_roof th_snow
      th_spot th_street thinner those to_it took_th truck_s up_into up_on very wander was_th watch week_and went_to what
      where_they with_a wood year_ago yell"
    -5: "<blood_thinner> <exercising> <fever> <hanged> <insect> acid air_now all_over and_hit at_a ate away_from blew_up
      both_ey but_h but_th cath chang chimney cold_and come_down cramp_and dark fresh_air from_it glue gray h_feel h_hit
      high him_chest him_neck himself i_hit into_my is_about is_cold is_outsid is_peopl is_person is_sit is_so is_throw
      it_came left_ey low mall morn my_hand my_heart nois now_but now_he of_him or out_of part person_pass pickup push
      river said sat show skin store sugar terribl th_chair th_fenc th_hall th_laundry th_light th_mall th_room th_shop
      took_a underneath vehicl went_up work_and year"
    -6: "0_year <animal_sign> <clothing> am are_down as at_work bit blanket bleach broke bus dinner dirt drink driveway
      eat explosion gas_on hair hall he_wont him_chair hit home i_am is_come is_no lock my_chest my_left nail noth
      on_and pain past person_has pick pod rigid s_face sideway sit_in snap snore stair swallow_a th_line th_middl thi
      today trap up_him up_to w_cant was_in white_and"
    -7: "<body> <out_of_water> <roadside> a_big activ are_on back_and blew_and boiler brush burn_and burnt crash cut
      did_not drank ey_and face_and flash fresh from_him glass going_up got_it him_leg i_keep it_out leg_are look middl
      neck next_to not_move of_a old_person out_in s_come shot th_ground th_parking th_propan top twice w_got was
      went_over"
    -8: "<firearm> <violent_act> am_0 and_it battery brake_and but cord end fenc gas_instead ground have_a he_got into_a
      is_dead lip no_puls of_my palm park parking pill s_got s_leg s_not shop talk th_brake th_hose th_truck threw
      try_to weak while"
    -9: "0_minut <power_line> <submerged> but_i for_0 for_a h_breath him_hand him_in i_have right_in slid spill tree wet
      wire year_old"
    -10: "0_car <spurting> are_still came_down cough_up in_him jump ran roof shed swallow th_bed th_shed there_was try
      week"
    -11: "<blue> <chest_pain> <opioid> about_0 are_burn away been_sick brake came_in ey is_like laundry littl person_at
      swell touch was_a"
    -12: "0_day cramp faint gave instead instead_of move over_him"
    -13: "0_and <weapon> big is_all only way"
    -14: "blue cry hurt light line_and more splash up_in"
    -15: "bottl chair flame front got_th i_was is_got"
    -16: "<injury> ago"
    -17: "<choking_over> <hostile> <no_circulation> him_arm hot like_a truck under_th"
    -18: "<came_round> blood not_know on_a"
    -19: "caught my_ey"
    -21: "heart so"
    -22: "chest"
    -23: "him minut put"
    -25: "h_was him_ey"
    -26: "is_0 leg"
    -27: "took"
    -31: "arm"
    -34: "and_him"
    -42: "<is_hurt>"
  violence:
    274: "<violent_act>"
    65: "they_shot"
    59: "<hostile> swing"
    58: "<weapon>"
    52: "poison_him"
    50: "<around_neck>"
    49: "closet_with stab"
    41: "if_they up_swing"
    40: "him_person"
    39: "s_person"
    37: "a_hammer closet"
    36: "h_will"
    35: "hand_around s_bleed th_closet"
    34: "knife"
    33: "punch"
    32: "a_meltdown is_punch meltdown"
    31: "beat_him is_person"
    30: "mall shooter th_mall"
    29: "with_someth"
    28: "a_blade a_stockroom blade_out h_drag him_narcan person_fire stockroom_and store"
    27: "hammer is_block kitchen with_a"
    26: "door had_him have_left knife_and shot still_got th_kitchen"
    25: "am_in beat been_shot if"
    24: "and_spray back_around by_and car_roll finish_it is_in might_come roll_by still they_might tire_iron will"
    23: "him_hand throat_and"
    22: "he_think i_heard narcan_and poison s_hit wave_a"
    21: "0_bang a_bat couch_on heard_person heard_scream huge_pool insid_with other pace_with person_run person_set
      run_upstair set_th stab_over stairwell_stab th_store"
    20: "am_poison bat block_th door_with is_still th_door they us"
    19: "<firearm> and_beat around break_in choke_m drag fire_in get_in have_poison heard is_schizophrenic mark_and
      might my_room not_know say_h schizophrenic schizophrenic_and stockroom th_porch"
    18: "bleed_from club is_pace pace shoot th_other will_finish"
    17: "a_huge behind_th club_th combativ combativ_psych h_is is_insid m_until other_with person_club pistol
      still_swing th_leg until_i upstair us_and who_come with"
    16: "a_tire all_raspy anybody bang_next bottl_fly brawl come_back corner_store domestic got_mark hand_on hide
      hide_in hit m_with my_door narcan outsid pool_of shot_my sit_out stand_over swing_at wont_leav"
    15: "a_hunt activ_shooter and_bite apart_with bite_us cop_to hammer_and he_stuck hunt_knife is_outsid our_person
      person_beat place_apart porch punch_and shoot_him shot_fired steak_knife store_and tear_th th_cop th_corner
      to_shoot"
    14: "corner finish hear him_with in_build is_got just_shot kick next_room outsid_pound person_and pound_on then_0"
    13: "<head_wound> a_knife anybody_come attack_our behind bleed car_and downstair floor_and guy hall hall_throw
      he_hit if_anybody it_if person_attack psych_person still_stand th_stairwell throw_chair"
    12: "a_steak and_big dementia_and hit_m i_saw iron my_car person_s punch_us raspy s_tear spray_th stuck_him
      th_counter th_drywall th_ground tire w_gave wound_abdominal"
    11: "<injury> a_crowbar been_hear big_and block came_up come_close cop counter counter_hit crowbar cue customer_hit
      down_daze hardly_talk head head_with hear_thing huge i_do inflict inflict_gunshot is_big is_hide is_try it_around
      lawn_with mark our_door person_kick person_over pool_cue psych s_behind s_here s_lying self self_inflict stairwell
      swing_it th_customer them_downstair they_went think_i throat whoever"
    10: "0_down <more_people> a_fistfight a_pistol and_drag and_say been_drink burn_on do_not drag_him drag_m drywall
      fistfight head_through i_cant iron_and locker my_throat person_again person_still rape scissor scissor_and
      th_locker voic_is was_rape will_kill"
    9: "0_bullet 0_guy 0_peopl a_pool already_cut and_h and_over anybody_who at_anybody autistic autistic_and been_stab
      bullet_in customer daze_and do ground head_split him_by him_voic i_black in_th it_in now_th person_behind platform
      porch_and put_0 s_autistic stab_wound stand th_chest th_hair th_hall until w_are want_th"
    8: "0_hit a_bunch ambulanc_and are_gone are_stomp at_my b_quiet behind_and brawl_in bunch bunch_of drive_by fire_and
      fired_0 furnitur gave_him ground_out gunshot_and h_said h_sic hair_and has_dementia head_on hear_them
      heard_gunshot him_med hit_in hit_my hit_our huge_brawl hunt in_a is_stomp is_there it_over kick_in kitchen_floor
      light_and m m_out med med_and meth my_rib not_awak pleas_b quiet_when room s_wave shotgun sic sic_him slam_my
      someth_in still_loos th_place think to_get when_you wont_stop you_come"
    7: "<flowing> <overdose> are_in around_him at_larg break bullet can_hardly can_hear cant_breath come_up drink_and
      fight got_a guy_jump guy_kick h_already h_hit him_head him_waistband is_at is_hit is_swing kick_a larg_in m_from
      nobody_call on_my on_premis other_party out_there outsid_with over_him overdos_and parking_lot party_still peopl
      piec_in premis pull_a rage road_rage said_h say_nobody scream shoot_in shooter_at some_guy still_at sucker
      sucker_punch talk_now th_stair them_are there_shoot they_jump think_w to_leav to_leg try_to wave whisper who_did
      with_pipe"
    6: "0_l 0_person a_brawl a_chain a_drive a_fight activ and_bottl and_paranoid and_swing around_again at_park bar_and
      beat_out blade brawl_at car_is chain choke circl_around close_up come crash_h cutter_on dog_on facial_trauma fired
      fist_through furnitur_at get_mean got_off ground_behind h_choke h_strangl h_want half_still have_their head_into
      here_say him_behind in_residenc intoxicat is_asleep kill_whoever l_thigh narcan_woke next not_secur of_blood
      of_meth on_th or_not paranoid_and peopl_have person_half person_w person_who pound right_now s_now same_car
      saw_star scene_not scream_and scream_he set start_hit steak step_and strangl_m sugar_crash tar_beat th_arm th_tar
      th_train there_right thing_and throw_furnitur to_whisper took_off truck_but w_narcan was_walk wed_hall where_to
      whoever_walk with_facial with_th wound_x"
    5: "0_injur a_bust a_load an_argument apart argument argument_and asleep at at_it at_littl at_peopl bad_night blood
      bloody build bust_jaw convers convers_him cut_0 cut_bad dad dad_got daze door_and fired_at fistfight_at get_at
      got_knife gun_on h h_had had hammer_at hand hear_it here_somewher him_phone him_throat hous_party insid is_circl
      is_convers is_road jump_him knife_him leav load_gun lying_on my_lap my_phone neck_on need_an not_done off_at on_us
      other_one paranoid peopl_hit person_into person_knife person_with pound_him put_him residenc rib right_back s_pump
      s_slash scene shove slash_at smoke_a smoke_meth somewher spit_blood star still_down still_out still_try th_dad
      th_lawn th_next th_parking th_platform th_step their_head them they_have they_hit to_swallow train_platform try
      up_here up_th violent waistband when_my with_burn"
    4: "0_bleed <animal_sign> <heat_source> <road_sign> abdominal again already and_put and_try and_yell are_broken
      assault_in at_m back_toward bang bar_fight been_smoke bloody_and bottl came_at choke_him close come_right did_it
      downstair_is drag_th drive expressway expressway_and face_bloody fly got_scissor got_sucker h_kick h_shove h_slam
      h_think he he_can headbut headbut_him him_bloody him_dog him_fist him_on hurt_to in_bar in_rib injur is_headbut
      is_jab is_pound is_put is_sit is_wave jab_at lap larg laundromat leagu littl_leagu m_right mean meth_and meth_for
      my_key my_nose next_door of_time on_m our out_cold own_arm pace_outsid parking peopl_on person_answer person_down
      person_downstair person_is person_stand pleas pool pump_through punch_m put red_mark rib_are rifl s_close
      s_everywher s_high s_overdos s_smoke saw_him slam slash stair still_insid still_up stomach stomp_on tar tear
      th_couch th_curb th_expressway th_head th_juic th_kid th_laundromat th_scissor th_shotgun th_stomach th_vacant
      them_yell threaten threw_m took_way train train_just vacant_lot voic walk_to where_they window_with wound_to"
    3: "0_left 0_punch <seizure_over> a_box a_fenc a_machet all_fight all_mix am_sit ambulanc an_ambulanc and_choke
      and_punch and_they and_wave and_wont any_person are_broke are_burglar are_impostor are_stand are_throw asleep_in
      bar_pull beat_m belt_and black_out burglar bust can car chair_and circl corner_watch couch crowd crowd_s curb
      den_with done_with escalator_and everyon_s face_a fenc_with fistfight_in foot_get foster foster_person from_head
      furnitur_with get_over got_it got_red got_shot ground_with h_came h_get hardly have have_to head_in high_and
      him_arm him_job him_rifl him_schizophrenia him_shotgun him_truck him_up impostor impostor_and in_our in_under
      is_broken is_smash is_spit is_walk jaw_and just_slam just_start kick_m lawn lock_himself lock_in loos_in lying
      machet machet_and my_foster never_been nose_is of_them on_fire one_s other_0 out_at person_choke person_get
      person_had person_hit person_put person_threw phone pipe polic quiet real_bad roll s_shoot saw schizophrenia
      schizophrenia_med school_with seat_bleed shotgun_and shotgun_at shove_him show_up sit_down smash_th split_and
      stand_across stand_on still_in th_crowd th_furnitur th_person th_polic th_wall th_wed there there_scream think_my
      throw throw_brick to_finish toward_him traffic_s trauma unconscious_on up_drunk vacant walk_back watch_us wed
      with_everyth yell"
    2: "0_teeth <heavy_things> <vehicle> a_car a_hous a_real about_end all_wet alley am_a am_behind am_down am_hide
      am_lock am_whisper and_he another_person are_drive arm_wide around_threaten asleep_with back back_dure
      bathroom_and bedroom_with beg bite bleacher bleed_heavily blood_s box_cutter brick broke_my broken burning_up
      car_at car_on close_garag cutter dementia den down_behind down_by drunk_and end_it escalator everyon everywher
      face_into fire fist for_day from_behind get_hit get_th got_in gun_in gun_next h_threw h_took had_an had_shoot
      hall_and have_lost he_came he_is he_smash he_was he_will hear_him hear_shot here_look him_a him_again him_against
      him_at him_beg him_car him_gun him_own him_pistol i_call i_can i_need if_w in_progress is_all is_confus is_done
      is_drunk is_going is_off is_stand jab job jump_my just_lost key kill_any knife_in knife_to lap_and lost_0 m_into
      men_just money month_pregnant my_collarbon never_pass not_wake now_they off_in on one other_person other_room
      outsid_scream over_money own_wrist pace_around party peopl_get person_knock person_on person_outsid person_pull
      person_shoot person_shove person_show person_sucker pipe_and pistol_on point_th progress punch_our push_m rib_hurt
      s_run s_unconscious s_walk saw_peopl shirt_s shoot_if shoot_whoever shot_a shove_m slider slider_and smash
      some_person split stab_in step still_hear still_here still_on still_upstair street stuck supply_closet swing_and
      th th_alley th_back th_bleacher th_block th_close th_den th_escalator th_foot th_neck th_slider th_street
      th_supply there_is there_unconscious thing threaten_everybody threw through_my through_th to_my toward upstair_is
      wall wall_over way_too whisper_becaus whoever_i will_shoot with_both wont_talk yell_and"
    -2: "0_day <any_water> <belly_pain> <confined> <faint_trace> <lost_balance> <submerged> <took_all> <trunk> a_line
      a_moos a_person a_seizur a_towel a_while about act after_our alert all_day am_hurt am_on and_has and_no and_now
      and_stomp and_took are_both are_burn are_come are_still at_0 awful bag ball_and bank bar_last barn_person basement
      bed_onto been_hit being bench blue_and board boat bone both boy breath_but brought bump but_0 but_h but_i but_it
      but_my calf came_off came_out cant_lift cant_stand cant_wake car_with center chang check chest_is chest_pain
      cleaner come_down cpr crook cut_my dark deck defibrillator diabetic dock doe door_s down_with drove_him ear elk_s
      every ey_are ey_with face_is facedown fall fast fever_and fill finger_in flew floor_with floppy foam forearm front
      full garag_with gate get_close go god going got_beat got_into got_punch grab_him grass gun_s gunshot h_did h_fell
      h_just h_made h_never h_sound had_0 had_th hallway hand_are hand_s hand_with hanging_in has_not he_wont head_s
      headach hear_more helmet him_bike him_chair him_feet him_finger him_from him_here him_hip him_oxygen him_side
      him_teeth him_to him_tongu hip hoars hospital hurt_him i_fell i_told i_was i_went in_0 in_bed in_between insulin
      intersection into_my is_a is_conscious is_cough is_dead is_limp is_make is_nod is_pin is_really is_shot is_slump
      is_stop is_stuck it_wont itchy jerk_and jump_across just_had just_hit kinda kitchen_and knife_make knife_went
      knock lift lip_are lit lower lump_and lunch machin made_it make_a make_dinner migrain miss_teeth moan monitor moos
      moos_stomp more_car motorcycl mouth_and my_chest my_hand my_littl my_neck myself_home neck new nod_out not_answer
      not_hurt not_see not_think now_i nowher of of_peopl of_th of_their oh older open_th our_barn out_th over_in
      person_fell person_pass person_ran person_under pick pile pileup pileup_in pond pressur_in pretty purpl rail
      rape_last rash reach right_in roof rope round_him rub run_over s s_got s_leg s_not s_on s_stomp sat scooter
      scream_that see servic shelter shop side_of sideway sink ski_lot skull_with sleep smell snap so_he soak
      stallion_went stick stiff_and stood stood_up stuck_in sweat_and swollen_shut take tea temperatur tent terribl
      th_apartment th_bank th_blind th_dog th_fast th_field th_floor th_grass th_hallway th_intersection th_lane th_left
      th_shower th_ski th_stallion th_whole th_yard their_car there_was thi_is thinner throat_s time_and tingl to_explod
      today_and told_him tongu tonight took_my tooth torn touch_th tree trip turn_him typ typ_0 under_it unload
      unresponsiv up very vomit w_got w_were want_him was_in way way_and weak week_and well went_over were when_i
      where_i window_and wire with_no woke wont_open wrap wreck yellow yesterday_and"
    -3: "0_blanket 0_ey 0_side <agonal> <born> <exercising> <fever> <hot_place> <medicine> <slurred> a_bad a_needl
      a_party a_strangl about_him all am_going and_doe and_went apartment_with are are_at are_hurt arm_and away axl
      axl_and back_in back_of back_on bathroom_floor beat_up beating_on been_run big_lump bleed_and blind bottom
      cant_find cant_loosen car_s climb cloth_off come_at come_off come_out come_thi conscious cross cut_him deep drool
      egg field fog for_a for_th forehead from_him get_near go_kart got got_myself grab h_wont happen_across has_chill
      heater here_and hillsid_s him_chest him_forehead him_scarf himself himself_in i_think impact in_sting in_vietnam
      injury is_get is_jump is_loos is_miss is_pull is_strangl is_throw it_and it_happen it_with kart kart_axl kill_m
      lightn limp lot_of m_he my_back my_cloth my_person my_skull near neck_or night no_puls nod not_have not_to noth_in
      of_our old_wound on_it over_on own_place oxygen pain_in pale palm past person_person person_took place_now play
      pole pour pull_hard puls red_and road s_beating s_had s_hanging scarf_got school_and second shiver_under shoot_a
      sit_up sleepy slid slow snore snow squeez stallion sting_and stitch stone strangl_him swell_shut taken th_0 th_bee
      th_bottom th_fog th_go th_ice th_knife th_side th_tabl th_toilet th_water thi_way think_it throw_up toilet top
      touch town_an under_0 up_with van vietnam vietnam_and was_assault was_shot went went_down white yard year"
    -4: "0_and 0_minut <clothing> <down> <power_line> <roadside> ablaz ablaz_and accident aisl_and an_elk and_not and_th
      and_w ankl are_all are_long ball beating bike blew by_him car_are car_hit crack elk ey_s faint fine found_him
      glass hand_and heard_a hillsid him_and him_down him_lip hit_by i_got i_live is_0 is_blue is_cry is_down is_home
      jump_th just_came just_cant lane like_person lip low made middl_of needl nobody_can nois not_move on_0 out_in own
      person_drove person_got s_ablaz s_apartment s_at seizur shake shed shoulder_and sick side ski skull so_much stiff
      still_going th_aisl th_cord th_ey th_hillsid th_shed they_knock they_were thrown tight to_th took_a took_th towel
      twice walk_in week wheez when_h yesterday yet"
    -5: "0_car <in_labor> <is_hurt> <seizing> <sudden> a_littl am_0 am_home and_cant and_got ate attack_my bee_are
      buck_s by_a came_home chest_and did_not drain_pus feet flame found_my got_caught got_jump gray gun h_cant hanging
      happen he_got him_garden him_mouth hit_him hit_th hive_tip home_from ice in_it in_may is_antler is_drain is_just
      jerk jump kidney_transplant like_i littl_person lump minut of_bed only out_and park person_shot pill pin_with s_0
      s_attack s_swollen scarf shock shot_himself sound th_middl to_b today told_m transplant transplant_in went_after
      while whole wound_s wrong"
    -6: "<blood_thinner> <choking> <hanged> across air aisl am_back am_not am_sore and_scare anyon_who barn came_down
      charg_anyon down_on drove_off explod fever_of flat get_out h_cut had_a he_has hot i_found in_there is_cover is_had
      is_have it_charg knock_m middl more mug my_purs neck_and not_going old on_a onto_th or_noth pass_out person_say
      punch_at round s_gone s_swell sinc slump stomp strangl th_hive told town_and up_to what_to work year_ago"
    -7: "<attacker_gone> a_kidney an and_0 and_shiver assault befor between from_a heart hurt_and i_feel in_person
      is_dizzy may off pass pressur pus really s_come say_him shake_and shoulder sore_and stomp_a talk_but th_gun
      they_are under used water"
    -8: "<no_breath> <waterside> a_buck and_him as_a bit_him blue burn_and cant_get clear_to cover_in dead doing down_in
      enter feel_like gas gunshot_wound him_pin him_shoulder home_now in_with is_like is_shoot l like_a long_gone mouth
      my_own noth_s onto open_up person_in s_open sting th_belly tip_and to_breath to_enter who_get wound_l"
    -9: "<being_sick> <fire_sign> <no_circulation> <short_of_breath> a_stab and_drove as back_at blanket cut dinner drop
      got_mug h_was hard_to m_down person_walk purs purs_and s_cut stop sweat tabl to_do w_have"
    -10: "<blue> <low_immunity> <opioid> antler bee cover cry ey h_doe keep shut_and swell swollen th_old that"
    -11: "<no_reaction> a_kitchen charg cloth i_just kitchen_knife miss my_ey scare shot_in sore still_come th_bus
      th_garag up_on was wound"
    -12: "<down_now> <opened_up> and_is bus but chill cord dizzy fell has hive it kidney line live of_0 over_my with_my"
    -13: "a_big anyon apartment breath buck caught_in feel got_hit l_shoulder slip"
    -14: "am_hit custody drain i_woke in_custody off_th"
    -15: "bed found hour_ago th_road"
    -16: "<chest_pain> <electrical> <high_place> a_fever across_town bit has_a noth shiver up_in w_cant"
    -17: "<long_in_water> and_shake cant hard make off_and pain tip town"
    -18: "an_hour long wont_breath"
    -19: "<insect> after garden last_night say_it"
    -20: "all_over cough_and fever it_is no so"
    -21: "belly shake_him with_it"
    -22: "<gas_sign> down_and"
    -23: "h_has hour now_and"
    -24: "drove he_cant"
    -25: "caught"
    -26: "pin"
    -27: "<rousing>"
    -28: "last person_was"
    -29: "cough"
    -30: "ago and_my shut"
    -31: "clear thi"
    -37: "like"
    -38: "<fell>"
    -39: "<animal>"
    -41: "and_it"
    -50: "home"
  collapse:
    77: "collaps"
    66: "<heavy_things> trench"
    54: "cave"
    47: "bury"
    41: "build_collaps"
    37: "and_th"
    33: "roof_s to_him"
    31: "down_on in_on"
    30: "under_it"
    29: "come_down slough unstabl"
    28: "abov gave_way pancak rack th_hole"
    27: "s_pin trap wall"
    26: "person_under sunk under"
    25: "loader person_and th_loader"
    24: "it_and"
    23: "dig s_lean"
    22: "armpit build cave_in corn him_armpit no_shore pin th_chimney th_corn trench_failur"
    21: "gave th_rack"
    20: "bury_to is_peopl keep th_mud"
    19: "bin roof sewer under_th"
    18: "a_cave a_tunnel bin_and dug dug_a dune dune_and job_on mud s_under sewer_job still_move th_dune tunnel_in
      underneath"
    17: "abov_drop bleacher_collaps down floor_abov grain is_left is_sway joist_are left_is multipl_trap part_of
      snow_brought structur_unstabl sway th_trench wall_s went_through"
    16: "and_more chimney crack hill_slid rubbl th_rest"
    15: "0_trap <confined> a_wall about_to collaps_0 flat_to go is_crack is_sunk mud_flat next_row on_pine rack_went row
      row_s s_tilt sunk_in trench_collaps"
    14: "block_are brick can_hear ceil_came collaps_on creak failur fell_in him_talk is_creak let_go more_block pin_at
      rest_is retain retain_wall s_fall snow th_joist th_retain wall_collaps"
    13: "and_rock bank_slough big_overhang board_around brought_th fell floor_gave garag_has gravel_bank has_pancak
      hole_keep keep_bread loader_person overhang overhang_left pancak_and part peopl pine rack_gave rest shed_roof
      slough_off still th_beam th_chest th_hill th_hous th_pallet thigh_and tilt wall_fell"
    12: "back_of board carport ditch_let fall hear hill him_pin job joist keep_slide keep_slough multipl on_him
      th_carport with_person"
    11: "<high_place> are_groan are_still beam came came_through chunk_are deck deck_collaps door_came hole let on_my
      peopl_insid peopl_underneath s_bury somewher_under still_drop stuck_and th_deck th_sewer there_and what_is"
    10: "0_bury 0_men <down_now> abov_them and_brick and_half and_stuff balcony_tore brick_are chimney_fell corn_s
      dangl_abov deck_gave dirt everybody_on fall_in go_and half_is him_boot hous_over in_at is_dangl just_him lean_over
      log_pile main mason mason_and of_th off_on one_are pile_roll pin_in pull_him slid_into still_fall th_basement
      th_bin th_doorway th_mason th_parking th_side th_tide th_top tide_s to to_neck top_one toppl_on tore_off
      wall_toppl way_and way_with with_everybody work_loos"
    9: "are_under armpit_in basement_wall been_a bleacher brought buckl burning_down can corn_keep gave_out grain_bin
      groan half has_him him_and him_down hous is_bulg lean men on_0 on_a pallet parking s_cave s_sunk s_underneath
      slide sunk_to th_board th_ditch th_grain th_gravel th_snow through tide way were"
    8: "a_party and_what are_about are_work away_on boy_dug build_s bury_in came_away came_down carport_down ceil
      collaps_at deck_pancak dirt_came doorway face_came fell_through fold_with for_our front_fell gravel hanging_off
      hear_him heater_blew hillsid_came hole_for hous_with in_over is_still loader_and main_broke mud_s of_it on on_our
      our our_sewer party_and peopl_on person_bury person_dug pipe quak quak_our quarry_face rock_keep roll_on s_front
      s_show s_turn sand_keep scaffold_fold sewer_line side_slump still_crumbl still_hanging structur stuff_s th_ceil
      th_cellar th_log th_quak th_rubbl th_slab trench_and tunnel wall_unstabl water_heater water_main with_peopl"
    7: "0_are a_tower abov_us an_oak are_bend backho backho_hit basement basement_by beam_are blew_down boot bread
      buckl_and by_hand cellar chest_and crack_abov customer_under dangl dig_out fire_and foundation foundation_wall
      hand_and head_out hillsid him_thigh hole_fell in_from is_bury is_customer is_somewher it_fell left oak_came
      on_person out_th over_them parking_garag pile pipe_person roar_out roof_blew roof_down roof_onto s_pull
      scaffold_buckl snow_with stage_roof still_come still_under store_roof th_back th_backho th_foundation th_hillsid
      th_stage through_on through_to to_go tower_s trench_cave wall_tip whole_hous"
    6: "a_water and_miguel are are_dig are_hurt bank_gave barn_fell block brick_and bulg by_noth chimney_brick chunk
      completely_under crack_behind crumbl debri dig_th dig_with ditch_wall fallen_in footer footer_and form_let
      garag_door gas_main half_of hanging hanging_by hear_person him_room in_piec in_to in_up in_while is_shift
      keep_pull loft loft_s loos main_and miguel miguel_s oak off_with old_barn pull_board ray_s s_completely shore_s
      th_boy th_footer th_loft th_old th_pipe th_salon th_shore they_were top tornado tornado_took wall_let was_down
      were_dig were_pour were_pull while_they with_our"
    5: "and_there are_trickl around_th bale_came bank boy came_in completely customer domino domino_on down_there
      down_to drop drop_on entranc entranc_and form front guy_are hay_bale him_bed keep_come keep_fall layer like_domino
      log mine_entranc more old_mine onto_my our_build our_hand our_pipe over_like over_on over_us over_where
      parking_deck pipe_layer quarry rock_are s_crack s_snap s_stuck salon_and side_keep somewher stack_s th_balcony
      th_dirt th_form th_hay th_next th_pile th_quarry th_sand th_stack top_cave toppl tore trickl trickl_down
      under_there upstair_is warehous_rack was_dig"
    4: "<fell> a_gas and and_has at_a bale beam_and behind_him bend broke_in buckl_under carport_buckl come crack_nois
      ditch everybody flat forklift_person half_s hay is_fallen is_stuck it_keep lean_and make_crack mine more_keep move
      one other_half out_but pin_by pour_th pull ray rest_of rib_and rock roof_came roof_on scaffold shift slab stage
      stuff th th_fire th_forklift th_scaffold th_upstair th_warehous them thigh through_th took_out tree_came up_to
      went_over what you_can"
    3: "0 0_guy a_big after_th and_it and_talk and_took arm_s balcony barn blew blew_and counter fold forklift guy
      him_rib in_it is_burning is_in is_sag is_up kid_were leg_and neck on_it over party s_about s_hanging s_trap
      sag_like salon sand see_him shore slide_in slump_on still_groan take_out talk th_0 th_counter th_front th_store
      tip_on to_come trap_and w_got w_were warehous were_in were_take where_th"
    2: "<animal_sign> air_in and_make barn_roof bed_and been both_holler car_went cave_down ceil_and chest chimney_came
      come_loos down_in down_under fallen fell_on front_of has hear_them heater him_head hire hire_person hit_a hous_and
      hous_is i_can insid is_bad it it_is keep_cave of over_him person_in person_when piec s_still sag second_floor side
      slid snap stack store stuck th_hire th_roof th_second th_water them_both there there_is to_th took_th tower
      trap_under tree_hit us with_my work"
    -2: "0_and 0_down 0_minut 0_month 0_peopl <blood_thinner> <breathing_again> <choking_over> <heat_sign> <no_breath>
      <opened_up> <pulled_out> <spurting> <submerged> <with_child> a_fever a_hole a_hous a_huge a_kitten a_pickup
      a_young after_him again airbag alight all_still am_0 am_on ambulanc an_hour and_0 and_came and_cry and_fell
      and_hit and_yell ankl_s any arm_and bathroom_floor behind_th belt bike bit_my bite blister brake brush_pile bug
      bullet check clean collaps_under come_in come_out cord cough cpr crackl crawl cry_and day deck_s delivery
      down_with ear edg elbow end_of explod face_is fever fever_and flame flu fog found_a funny furnac gas_on got_into
      got_th h_fell h_has h_hit hall has_a have_a he_cant he_got he_say he_slip heart heel help here him_ankl
      him_driveway him_foot him_knee him_skin him_throat him_wrist hit_him hold_th hospic huge i_found i_get insid_th
      instead instead_of into is_breath is_hanging is_under is_yell it_came jack_slip kitchen kitten ladder last
      last_night leak leg_in lightn like_a lit littl lock lost_him lot mark middl month my_arm night now_h of_him of_my
      off_and off_th on_m only_th or out_on out_with outsid over_and overhead park peopl_are person_flew person_is
      person_lying person_sit person_slip person_stuck person_threw person_who point pool porch_and power pressur ran
      reach really roof_and rope round s_got s_hot s_taken said saw say_him scream set shiver shoot shot shoulder
      side_and so sore spray stair_and step_and still_burning still_going still_on storm stuck_a stuck_in sweat swing
      th_build th_edg th_end th_floor th_ground th_jack th_light th_line th_middl th_pond th_propan th_road th_rock
      th_toilet th_truck th_wave th_wire that_is their third throat thrown to_do to_stand toilet_and turkey up_in w_cant
      waist watch went_in went_to went_up with_no wrist young young_person"
    -3: "<down> <exercising> <not_alert> <out_of_water> <weapon> alarm and_cant and_w ankl are_burn at_my attack back_on
      between black bleed brush burn_and burning_and cant_stop car_and cold come_off dizzy do_not doing downstair
      feel_like finger flash flew foot fryer garag_with going_to going_up got_my ground hard he_was him_ey him_face
      him_hip him_in himself_in hour i_do is_awak is_cry is_down is_no is_pin it_went jack knife knock land_on light
      lost lying_in minut mouth need not_move on_fire open person_at person_has person_just pickup pole pond propan
      put_him river road s_down s_face s_going s_lying s_out shake_and shut slip_and slip_on smoke spark stab stand stop
      street swell taken th_bathroom th_bedroom th_bridg th_chair th_fenc th_person th_rail th_river th_skin th_street
      th_window there_was thi thing think_it to_it toilet touch_th up_th van walk was_a white who wire wont"
    -4: "<blue> <eye_irritant> <fever> <hanged> <head_wound> <is_hurt> and_h and_now and_person and_say and_they are_in
      awak bang bathroom bit bridg cant car chest_is fenc h_cant h_went him_person hip i_feel in_a in_and is_come jump
      knee land next_door old_person onto_th pain panel run say_h sit_on tabl th_door th_field th_ice touch under_him
      up_on wall_and was was_on wave"
    -5: "<chest_pain> <hostile> <short_of_breath> against_th bedroom blue door_and down_and end field floor h h_came
      him_back hit_th i_have i_think is_all is_going next_to of_a on_th person_got person_on s_gone shake shock sinc
      someth still_in tank too truck try_to w_have went_off window"
    -6: "0_feet <clothing> blood breath cut do driveway ey he_is is_got is_not over_th person_came person_fell porch
      rail s_been skin th_porch th_stair th_wrong that threw try"
    -7: "about_0 across_th and_went climb gone got_a had have_got hot ice is_0 off_him only th_gas up_and"
    -8: "<alight> <came_round> <no_circulation> <power_line> across against came_off chair cry feet himself hold i_was
      put s_leg they_are up"
    -9: "<long_in_water> and_got burn down_th feel get him_on m not right wrong"
    -10: "sit step went_down yell"
    -11: "<unconscious> <vehicle> found out_of think"
    -12: "<gas_sign> lying stair th_wall with_him"
    -13: "<roadside> all and_him i i_cant s_on"
    -14: "am got i_am slip"
    -15: "th_car with_th"
    -17: "<electrical> <fire_sign> and_he he is_on now say"
    -18: "and_i"
    -20: "<violent_act> have"
    -22: "<animal>"
    -24: "going"
  animal:
    119: "<animal>"
    55: "hive"
    49: "nest swarm"
    45: "<insect>"
    38: "ram"
    37: "<animal_sign> coil"
    34: "loos"
    32: "0_shepherd ground_and not_contain shepherd shepherd_have"
    31: "over_him"
    29: "right_there sting"
    28: "bull"
    27: "still"
    26: "hive_tip th_hive"
    25: "truck_and"
    24: "ant antihistamin maul stinger"
    23: "w_cant"
    21: "all_over pen rattler th_ground"
    20: "a_raccoon animal dog_attack epipen it_off mastiff person_down raccoon wild"
    19: "cover_in knock_person th_stall tore"
    18: "are_pour are_still benadryl black_with got_my ground_cover hornet hornet_are in_them leg_at my_run stallion"
    17: "cover ground is_loos is_wheezy person_maul s_leg th_ant tiger tiger_not wheezy_and"
    16: "cant_pry is_wrap python_is s_python stall_and tent"
    15: "a_nest all_chew at_us bee_are cant_get circl h_mow hundr hundr_of is_hundr latch mow_over nest_and over_a
      pour_out th_pen th_thigh tip_off with_them"
    14: "a_gator and_tore anyon_who boa boa_s cant_unwind charg_anyon coil_round dog_turn gator him_boa himself_at
      it_charg pantry pantry_bleed pit ram_him rottweiler s_coil snap_at th_pantry them throw_himself tore_into"
    13: "a_bear and_pale and_w attack him_by rattler_that stall th_arm th_bull th_rattler turn_on went_after wont_let"
    12: "a_hive a_mountain a_shark bee chew fin hive_with is_thousand lion lion_jump mountain mountain_lion new_calf
      pit_bull s_black shark shark_hit still_coil still_see stung th_fin th_gate them_on there_watch thousand
      tractor_and wheezy who_get wrap_around"
    11: "air_s and_m animal_not ant_got ant_mound been_bitten bit_my bitten_on both_and by by_th dog_are gate gate_and
      him_again him_yard hog hog_have is_right just_been m_both mound my_truck person_by right s_stand sow sow_knock
      still_all still_in th_air th_bank th_hog th_pond th_sow th_tent they_are they_wont time_and up_everywher
      whole_pen"
    10: "bank can_still charg chew_up coil_right come_back dog_latch going_purpl kick_it latch_onto loos_dog loos_in
      over park_and snap th_brush th_fenc thi_loos time time_h to_kick trail yard"
    9: "a_buck a_fire a_mail alligator alligator_took already_snap an_alligator and_it antler anyon around_0 attack_my
      buck_s by_him coyot coyot_just down_right feeder feeder_and feet_from fentanyl_in gone_wild got_all got_loos
      hanging_around him_garden him_hoov him_mastiff hoov is_antler is_stop is_up it_already kitchen_not m_past mare
      mare_s mastiff_tore mastiff_wont my_own on_fentanyl our_ram own_dog pen_s person_walk pin_with ram_s right_by
      s_attack s_mastiff stomp stomp_a th_feeder th_mare took_hold tore_up up_against walk_and who_reach wild_in
      yard_and"
    8: "a_new a_wild after_an after_our are_swarm around_him attack_in back_twice barn_person been_stung bitten boar
      boar_slash carrier circl_in cow dog_on dozen_of drag_him fenc gore h_sat h_sic him_dog him_every is_still keep_but
      lawn_person mail_carrier of_th our_barn own pack paw person_on pond raccoon_out ram_keep sic sic_him stallion_went
      stand_over step_right still_after street stung_dozen swarm_th th_ram th_stallion th_street th_wrist that_bit
      was_try wild_boar"
    7: "0_bit a_fox a_moos a_pistol a_pit a_shovel a_yellowjacket am_next and_chew are_all arm arm_and arm_at attack_by
      bare_it bear_drag being_attack bleed_and brush bull_s bull_wont cobra cobra_and crazy_in dog_across door_look
      every_time fox fox_that get_near going_at gone_crazy h_hit him him_kitchen him_pin him_pit hit_a hit_it hood_of
      hunt_person in_camp in_progress is_bare is_circl is_down is_teeth is_trampl keep_cobra keep_ram leg leg_and
      loos_somewher m_touch mix_got moos moos_stomp mouth_bit mow mower_over my_hunt nobody_can of_their on_him
      our_porch our_stallion outsid_my overdos_on own_rottweiler pace_outsid person_and person_being person_up pit_mix
      porch_going porch_step progress python raccoon_came right_on rottweiler_turn s_all s_wave ski_lot slash_my
      stallion_s still_circl still_swarm stray stung_mayb swarm_all tent_and th_tractor their_car to_hit trampl
      trampl_th trash_and wall_and who wont_get wrap yellowjacket yellowjacket_nest"
    6: "a_pack a_tent after against_th aggressiv aisl_and and_aggressiv and_lung and_they animal_still ankl_and
      anybody_who are_tear at_anybody back_up bear buck crouch crouch_right down_in dozen fenc_and fire_ant gator_took
      got_stung have_just him_and him_rottweiler is_crouch is_throw it it_is keep latch_on lung_when mail my_car new
      of_stray of_time on_m out_there pack_of porch raccoon_s ran_th rock_but rottweiler_s run run_person s_down s_latch
      s_lying s_overdos somewher_in stop_breath stray_has tear_at th_aisl th_person th_ski th_trail they tip tractor
      trail_and up_thi w_can"
    5: "a_bison a_rattler a_rock a_shepherd against all am_back and_every and_keep ankl_by are_loos bank_now bare bison
      bison_gore both_person calf_knock cant coil_up come_at cow_s cow_with dog_got donkey donkey_s down down_and elk_s
      everywher flatten_my foam_at for_my gator_grab get_close gore_a grab_a ground_over growl h_got had_to he_flatten
      he_ram hike_person him_pack hold_of hunt in_sting is_snarl it_got it_quit jump junkyard junkyard_fenc look_over
      loos_around meter_reader mix mix_jump move_he much_blood my_hike near neck_and onto_my out_of pale past_th paw_th
      person person_abov person_dog person_flat pour rattler_struck reader reader_s ridg ridg_trail room_with round_him
      run_and run_up s s_dog s_on s_snap s_stomp s_under screen see_th shed_and shepherd_mix ski slash snarl snarl_at
      still_growl still_out still_paw sting_and street_still struck_my th_bee th_cow th_donkey th_doorway th_junkyard
      th_park th_ridg th_screen there_by there_next thi_person truck up_right was_out wave_a"
    4: "0_big 0_stray abov_th aisl am_in an_old and_nobody and_snap and_stomp and_thi anybody are_maul at_m bank_and
      bear_got big_dog bit_him bull_got but_it calf_and camp campsit cant_catch come_near crazy doorway down_by every
      fentanyl flat_and flatten follow_us garden get_a got got_person h_move him_round i_come is_drag is_hanging is_pace
      is_under it_with jump_a keep_come loos_and lot_and lying_insid maul_a mayb_0 move_and my_calf of of_them on on_our
      pace purpl round run_loos s_arm s_gone sat_down scalp_s snap_when somewher still_got still_on stop_move stray_jump
      th_ankl th_boot th_campsit th_room th_truck th_yard to_stand touch_him turn up_on us walk wont"
    3: "0_time <out_of_water> a_cow a_person am_a and_both and_th ankl are around barn bit both bull_has calf came_out
      cant_make dog_s follow from_him from_school get_out go_of h_try he_cant hike him_against him_is him_own him_scalp
      hood i_open in_there is_coil is_cover is_foam jump_him jump_th just_went knock lying_in mayb mower out_for overdos
      person_keep person_person pistol round_th s_got s_hit s_pit s_torn shed shovel so_much still_run talk_but th_hood
      th_lot th_meter th_mouth th_mower th_shed th_trash that_got there took_him trash try_to under_him watch when_i
      with_it wont_come"
    2: "0_feet <around_neck> <lot_of_blood> <medicine> <no_breath> abov after_him again air and and_gore and_is and_now
      and_toss are_on at black boot breath but_him chest_and drag edg edg_of foam get gore_him got_him hanging has_th
      hear_it him_breath him_leg him_neck i_cant is_back is_going is_so is_stand it_keep jump_my lung meter my_arm
      nobody not_breath off open_th our over_my park pen_and person_ran quit room_and s_still sat scalp shoulder_and
      so_s stand still_come stop th_door th_edg th_lawn th_porch th_wall th_whole that that_is there_paw thigh tip_and
      to_get torn toss toss_him up_th walk_home"
    -2: "0_bite 0_hole <choking> <confined> <fever> <hanged> <lost_balance> <sudden> a_belt a_pacemaker a_packag a_tire
      about after_th ago airbag alarm alert_and am_not am_sit an_hour and_has and_hit and_person and_that any are_at
      at_a at_my at_our awak back_and back_on bad balcony bang bark bathroom bedroom been_run belly blue bottl bowl
      bread_up breath_and but_he call came came_through can_see cancer cant_cry cant_lift cant_see car_in cat_s catheter
      caught_him caught_my check cheek chunk_out church clean clear come_out compression cough_and counter deep
      deer_stand defibrillator_has diabetic dialysi dislocat dock doe doe_not dog_nip dog_secur eyeball field fight fill
      finger fire_and first fitting flame flap for_air for_him for_th found_th from_a from_my fume garag get_th glass
      goe going_up got_a got_knock ground_outsid gun guy_kick h_took h_went h_wont half hall has_to have_got he
      he_breath he_came he_thought he_trip he_was he_went he_wont hear_him heart heav heav_and him_deer him_elbow him_ey
      him_knee him_lip him_nose him_on him_skin hoars_and hold_th hole_and hors_and hot hour_ago i_hit i_try in_for
      into_a into_him is_a is_awak is_cold is_cough is_no is_pin it_bit it_home k k_0 knife_and know leak left let_go
      light lightn like_it line_and liquor liquor_store long_gone lying_on m_at m_in made make make_a meth middl my_face
      my_thumb my_van neck_hurt nip nois not_move now_i of_0 of_breath of_smoke only or out_on over_and oxygen packag
      packag_and parking parking_lot person_had person_just person_reach person_roll pickup piec place pole pressur
      puff_up pump replac roll_him roof room_now s_defibrillator s_fitting s_going s_have s_seizur s_taken s_turn saw
      second secur see_him set short short_of shower sick_and side_of slide spark spurt stack still_at still_going
      still_stand storm strap sun swing swollen_and taken th_boat th_bottom th_cord th_counter th_ey th_face th_fume
      th_garag th_hall th_knife th_leg th_liquor th_recliner th_shower th_sun th_water th_wrong that_wont they_have
      thing think_i threw_m throb tip_over tire_iron to to_calf to_hand took_it took_th top touch_th town trap trip_over
      under_it urin vitamin w_just warm was_bread was_deliver was_up went went_down went_off were_th wet what when_h
      where whip with_m with_no wont_quit word"
    -3: "0_week <breathing_again> <eye_irritant> <not_alert> <slurred> a_hors am_0 and_their and_went another around_th
      awful bag bit_m boat bottom bread breath_a cabin came_down came_off cath_lab chair club cold_and cry deliver_a
      drove elbow end fast feel fell_off fine forearm given gone_off got_hit gym had_a hand has_gone he_got head head_on
      him_back him_bed him_right him_throat hoars hose hour i i_do i_went iron is_0 is_all is_bleed is_breath is_get
      is_shut it_came kick_a knee leg_is let lift lip long lot_of my_chest not_know noth paper person_at person_with
      pile rail recliner right_now s_come s_in s_swell say_him servic_dog shot sit_in skin slip stab stiff stomach
      stuck_in swollen take th_back th_cabin th_gas th_ice th_laundry th_monkey th_next th_river th_road th_shoulder
      th_side th_snake thi_is through_my thumb tire today tongu was_on weak week wont_stop wrong you_can"
    -4: "<fire_sign> <head_wound> <hot_place> <no_reaction> <power_line> <several> <unconscious> a_chunk a_lot alert
      are_not as_a at_it bite_to blew burn chunk cold cut deliver did do do_not doing drip drop for from_th got_m
      grab_th had_0 have_had head_and heavy here him_mouth hous_with ice in_it it_threw it_was kick laundry monkey
      monkey_bar need on_fire on_it pacemaker pain person_fell person_has phone pool put_him red rip s_person shoot
      shut_in some split tabl th_bed th_car th_other th_pool throat too tree work wound year_old"
    -5: "0_day 0_guy 0_year <put_away> a_big a_dog belt between block but_i cath cord defibrillator down_on for_a
      going_to he_has him_person hole in_and it_and knife lock more my_littl nose now now_my off_and other outsid_th
      over_on peopl person_took pick river road say_h servic sick snake store th_hous they_were thought trip up_in w_hit
      way wheez year yell you"
    -6: "0 <blood_thinner> a_deer and_cant asthma behind_th cat_and cough day guy h_was him_wrist hit_th i_have i_think
      my_0 pill really smoke took_a went_in woke"
    -7: "<chest_pain> <clothing> <down_now> <no_circulation> <seizing> <spurting> a_car as for_0 found hurt person_0
      person_went puff roll say someth thi_morn van"
    -8: "<alight> <is_hurt> bar behind ey he_say line morn my_hand pull sit th_cat threw through_th water were"
    -9: "broke h_say hous is_like our_person say_it seizur th_floor to_th was"
    -10: "dog_and fell hors no s_been side th_dog think"
    -11: "and_got away bite deer face stuck"
    -12: "<long_in_water> and_he bed like_a shut w_have"
    -13: "<electrical> caught person_got"
    -14: "floor lab put"
    -15: "0_person"
    -16: "cat"
    -17: "0_and"
    -18: "<gassing> him_head"
    -21: "through"
    -23: "<fell>"
    -24: "<gas_sign>"
    -29: "<heat_sign> like"
  traffic:
    120: "<roadside>"
    73: "lane"
    43: "car traffic"
    41: "person_struck"
    39: "car_are"
    38: "0_car"
    37: "highway th_highway"
    36: "<road_sign>"
    35: "th_lane"
    33: "are"
    32: "th_tunnel"
    30: "truck"
    28: "going_by nobody_s semi th_road thrown_out was_thrown"
    27: "0_injur cross struck"
    26: "all_still center_line"
    25: "injur interstat rush rush_hour th_center th_interstat"
    24: "avenu still_move th_avenu th_bypass"
    23: "and_they got_hit th_cross traffic_not"
    22: "another_car both_side car_nearly hill"
    21: "and_buse are_squeez buse buse_are car_on car_tc drive_through no_traffic past tc tunnel van"
    20: "and_car block car_keep crosswalk freeway road_and th_freeway trip_off"
    19: "bike more_car off_him road_with traffic_s"
    18: "<several> a_truck are_dodg come_through crest crest_of dodg dodg_him down_just highway_and just_over no
      no_light nobody on_both scooter sideway_across th_crest until_you you_are"
    17: "hear_more intersection pileup pileup_in th_bus th_intersection thrown"
    16: "are_blow interstat_and line middl more nowher semi_are th_turn to_wave white_line with_car"
    15: "a_glow blind curb_into get_bigger glow glow_under going_around him_scooter is_rush is_sideway round_a
      roundabout roundabout_and th_roundabout tree_by walk_down wrap_round you_cant"
    14: "a_van bypass control delivery_person him_mope honk_and is_black just_miss keep_come mope mope_insid motorcycl
      no_shoulder road slide slide_in th_van tire_on truck_going with_truck"
    13: "a_smash across are_come boulevard convuls_in cross_with gate_are is_nowher keep more_keep not_stop nowher_to
      of_th over_on person_hurt s_convuls s_stall smash_in stall_on th_boulevard th_fast th_fog th_white van_s"
    12: "<more_people> a_body a_semi across_th and_parent are_just bigger body_on car_hit cross_person driver driver_are
      go_over got_clip halfway_across him_bike honk horn_are in_live just_going just_saw keep_slide line_of nearly
      nearly_go northbound northbound_side out_halfway pavement rollover s_wrap saw_another scooter_in sideway squeez_by
      th_hill th_northbound th_pavement tire"
    11: "<injury> a_delivery and_nobody are_hurt blow came_off center clip hood in_right median middl_lane not_close
      person_came s_down th_crosswalk th_hood th_median th_middl van_on with_no"
    10: "an_old been_knock big_pileup bike_and by by_a car_and chang clip_and come cone drive horn hurt is_walk
      knock_off laid over parent_are round run_over th_blind th_cone"
    9: "a_cement a_person a_tire agonal_respiration and_driver and_traffic are_cry are_honk around avenu_and been_a
      been_flatten been_run black_ice bleed_from busy by_on bypass_and cement_mixer chang_and collid collid_at
      crosswalk_and end_a flatten_by flip_over garbag garbag_truck going is_busy lane_on light_s line_in littl_honda
      middl_of mixer_collid motorcycl_went person_pin ran right_next s_chang school_bus semi_rear squeez still_come
      still_drive th_garbag th_light through truck_are truck_flip truck_into wander_down was_chang"
    8: "agonal almost_ran and_semi another are_dead are_pull bike_down blind_bend blow_past both cant_crawl car_around
      deer_and exit_and femur femur_fractur flatten freeway_and got_struck halfway have_hit he_trip hit_and hit_person
      i_almost in_roadway in_th lane_and line_around many_are miss_him my_bike need_traffic no_puls open_femur rental
      rental_scooter s_wander still_going struck_hook th_curb th_exit th_tow th_yellow those_rental through_on tow
      tow_truck traffic_stop wave_th yellow_line"
    7: "0_vehicl 0_way a_blind a_motorcycl a_school across_both and_more are_against are_out are_swerv around_him
      at_rush back_toward blind_hill block_lane both_lane boulevard_with bump_by bumper_move bumper_to car_to cement
      come_round convuls curb delivery down_th ejection expressway expressway_and gown gown_is h_got h_shove harley_down
      highway_shout hill_with him_nightgown hit hit_on honda hospital_gown hurt_from i_laid insid_th is_all is_bumper
      is_crush is_in knock_down lane_0 lying median_with mixer move move_past my_car nearly_got off_ramp out_onto parent
      person_laid rash_all respiration right_at rollover_block s_broke s_everywher s_kneel s_wheelchair shout_that
      some_gravel some_person spun spun_out squeez_past stall street_and street_at swerv th_expressway th_off th_sky
      to_bumper try_to until vehicl_car w_spun watch_a wheelchair_tip"
    6: "<seizing> a_deer almost am_bleed am_try and_another are_going are_still blow_by body bumper bus_and bus_is
      by_pickup clip_him curv dark doing_0 exit fifth_and flip foot_from going_and got_bump guardrail here_try hook_up
      how_many ice in_crosswalk is_across is_roof just keep_drive keep_skid kneel kneel_with laid_him laid_my lane_block
      line_are lying_across lying_in lying_over many mirror_clip my_nose nightgown not_get off_car on_fifth on_main
      onto_th out_into peopl_keep person_got pickup_in pin_in pull_in rear_end road_not road_on shoulder_and skid
      skid_into smash stand_out still th_guardrail they_are thrown_over to_stand trip truck_person try van_took
      walk_back wave_off wrap"
    5: "0_after a_hospital a_mirror a_tree about_ran after_another and_buggy and_run and_truck are_slide blacktop
      blacktop_and blind_curv bridg_0 buggy buggy_got burn_your car_still car_whip check_and climb_out come_right
      dead_in deer down_between fifth fog going_past got_knock half_on has_no he_was here_fast hurt_and i_check i_hit
      in_lane intersection_and is_half just_about just_watch kid_are lane_with lay_on light_just of_mill of_nowher
      other_on out_is over_th over_them pavement_and pavement_with peopl_lying person_flew person_lay person_pass
      person_person ran_over ran_them rear run shove_him sky slide_into someth_that suv_flip th_belt th_blacktop th_gate
      th_suv that_burn that_h them_over they_keep through_here tip_in tire_iron to_climb toward_him truck_come
      truck_just turn_green under_a walk wander want_th went_under whip_by who_got yell_at your your_throat"
    4: "<is_hurt> a_foot a_hors all_down are_drive are_lying at_m behind_us bend between_them can_hear cant_see car_run
      chang_th fog_on fractur gate got got_m h_want highway_got him_again hit_behind hook huge_pileup i_just into
      into_each into_it into_th is_get is_lying is_no it_is kill_him leg_s lying_on m_in mirror miss of_peopl on_some
      on_top onto out_here out_on out_when over_it peopl_hurt person_cross person_have person_ran pickup_s puls_and
      run_th s_chest s_try seizur_in side side_leak suv swerv_round tanker_on th_0 th_second them through_th to_kill
      top_of toward whip"
    3: "a_pole a_puls a_tanker airbag_got and and_got and_headlight and_just another_and around_th bleed came_out
      chang_a chest_hurt come_down cross_th crush dark_and down down_him down_on drive_around everywher faint_in flew
      for_him from_my got_thrown head headlight headlight_keep hear him_head hit_a hors_and how ice_and iron is_pitch
      is_side jeep jeep_onto just_turn keep_just knock line_and main miss_us next_to no_cloth of_those on_ramp out out_a
      pass pass_out person_drop person_faint pitch_dark ran_out s_been s_roll shout shove sideway_in sit_in stand
      stop_sideway tanker th th_airbag th_dark th_jeep th_on th_tire th_work th_wreck those took_out up_my wheelchair
      white work_zone yellow zone"
    2: "<agonal> <came_round> <fainting> <long_in_water> a a_big a_littl a_seizur am_stand and_no and_slump and_whip
      are_doing are_not back_of belt bump came cant_find car_going check come_fast conscious cross_by each_other
      everyon_s fast fell_off got_no h_came h_has head_bleed him him_with hit_cross in is_0 is_person is_sit is_sprawl
      kill lane_of leak_someth lot_of median_and no_breath of of_him old_person on out_of parkway parkway_and pitch
      round_him s_honk s_hurt saw some sprawl sprawl_in stop_th th_car th_head th_ice th_parkway th_walmart they_have
      top traffic_come unresponsiv walmart_and whip_past with_traffic you"
    -2: "0_men 0_week <alight> <breathing_again> <drooping> <exercising> <gassing> <head_wound> <seizure_over> <trunk>
      <waterside> a_pair a_roof a_train a_wreck accident ach aed after_him ago an_hour and_beat and_bit and_both and_he
      and_is and_lower and_say and_spit another_person are_down are_run attack awak b ball band bank below blood bottom
      bottom_of box_and but_h by_him by_it by_lightn came_down canal cant_stand car_off car_went caught_in chair clean
      close cold_and collarbon compression cough counter day deck defibrillator detect_a do doing_cpr door_and down_by
      drove edg edg_of egg explod ey_and feel_like fell fenc_and fever field_and for_th fourth garag_door gave got_th
      grass_with green_and h_cant h_hit hand_and hanging hard has_not have_had he he_cant he_got heart help_on him_chest
      him_down him_hand him_neck him_up himself hit_him hit_m home_from hose i_did i_feel impact in_and in_it is_awak
      is_breath is_kid just_hit kick kid_in leg_are leg_stick lift lightn_just like_i minut my_finger my_head never
      not_move not_respond of_leg off_and off_road offic one_s open_and our out_at outsid overhead overpass_and pair
      pair_of parking peopl_in person_at person_down person_has person_insid person_lying person_out person_pulseless
      person_sit person_step person_under porch push rail_on rifl roll_down roof roof_across room s_all s_hit s_in
      s_phone same say_it scream second see severe shoe shoot shower shut side_of sinc sleep slid_on slump slump_in snow
      so sore sound spark spray stand_on stomp stop_breath stray strike stuck_in swung th_bank th_bottom th_bridg
      th_canal th_counter th_door th_edg th_fifth th_flood th_hall th_next th_overhead th_person th_pole th_porch
      th_roof th_same th_shower th_step th_top th_tractor th_trail th_tree that_is that_my they_all third time to_it
      to_my touch_th tractor undon up_on utility vomit vs_tree w_are walk_home wave_for where_th why wind wont_wake
      wreck_on wrong_side year"
    -3: "0 0_peopl <fever> <in_labor> <pulled_out> <with_child> a_crash a_light a_pickup air am_a am_in and_fell are_at
      are_both arm_s around_us at_th away bang beach beat been_born been_hit behind_th bit_him born_in box bridg but_my
      cant_wake car_with chew crack cry detect did_not drag end_of facedown fall fell_in fenc field for forehead found
      got_an got_out gray green had_a hall he_has he_say hedg him_face him_forehead hive hole i i_cant in_bed is_a is_my
      is_really it_was jump_and left leg lock lying_by mall men minor_injury morn mouth myself now_and off_roadway on_my
      or over_and pain person_just pick pickup_roll put_th rash_and s_lying s_wave sat say_h seat shelter shop
      shoulder_of stick_out still_on swing talk tank th_beach th_current th_ditch th_driveway th_gas th_gravel th_hedg
      th_mall th_store th_wall th_wire th_yard thi_is think to_th touch trail vehicl_off w_cant w_were was_a was_in week
      went what where wire with_a"
    -4: "<confined> <electrical> <firearm> <heavy_things> <insect> <power_line> <short_of_breath> <submerged> alert
      and_now bit born car_in car_s car_vs caught cord current did ditch driveway feel finger flat front has_a him_ey
      hit_in i_slid into_a is_confus is_stop neck of_a off_th on_him one person_put person_with pole_and ramp shoulder
      slid_off stick th_end th_garag th_hous th_window their they_were train under_it vehicl vs water_and wont wors"
    -5: "a_minivan all_got all_over am_0 are_all cabl cpr face_and first for_help had hand have_been he_is minivan minor
      off park pole really s_slump shot sit_on slump_over th_grass th_ground th_overpass th_rail th_shoulder well_off
      yard"
    -6: "<being_sick> <out_of_water> <violent_act> <weapon> a_bad boat_ramp car_crash come_off confus crash dump garag
      gas grass ground have_got him_arm hit_by hous if_they in_flame loos of_our overpass peopl rout sink spit start
      store stuck th_floor th_wrong took_a w_have was_on window"
    -7: "<heat_source> <high_place> cut gone got_a hot live lower up_and wall"
    -8: "bad breath ey floor going_down him_on much off_a patient phone pulseless rail step th_water went_down went_off
      wreck"
    -9: "0_patient a_car bed call cant_stop dog help home peopl_are person_and roadway th_side thi up wrong"
    -10: "<born> arm crash_0 flame lightn like my my_person of_0 put s_come"
    -11: "door him_leg slid were"
    -12: "<body> jump th_boat th_truck water"
    -13: "boat i_got is_going say"
    -14: "<not_alert> and_him injury now well"
    -15: "but i_was"
    -16: "if"
    -19: "is_cry"
    -24: "<any_water>"
  fire:
    138: "<alight>"
    116: "flame"
    83: "fire"
    75: "<fire_sign>"
    70: "burning"
    56: "on_fire"
    54: "blaze"
    52: "burn floor_s"
    50: "<clothing>"
    46: "structur_fire"
    43: "smoke"
    41: "still_burning went_up"
    39: "structur"
    38: "<heat_source>"
    33: "lit"
    32: "fire_and"
    30: "explod"
    29: "brush crackl s_hot stairwell"
    28: "scooter_battery"
    27: "brush_pile burnt coverall him_coverall run_around spark"
    26: "going_up th_trailer trailer"
    25: "back_yard caught cigarett hose_in our_back th_hood wildfir_s with_burn"
    24: "blew_and hood s_burning"
    23: "activ_fire bedroom explosion next_site s_blaze site_explod"
    22: "alight are_burn gas_on hear_it is_burn recliner_s roll top_floor whole_top"
    21: "battery_went candl_and fire_with shoot_spark th_scooter"
    20: "black_smoke burning_right down_our flame_and hous_across of_flame our_stairwell s_door smoke_is smoke_roll
      stairwell_and th_hose th_wildfir wildfir"
    19: "am_trap burn_from crackl_out from_under it_crackl my_bathroom th_step"
    18: "and_person candl car_s doorknob_burn heater heater_caught orang_and s_orang s_room s_thick space_heater
      stairwell_s th_curtain th_space thick_with trailer_s with_smoke"
    17: "<heavy_things> brush_th him_sari in_flame is_black is_burning is_climb lamp_and next s_still sari sari_brush
      scooter spark_and th_land th_window trap_in up_him with_person"
    16: "a_glow a_greas blew burning_and cant_hardly cigarett_on cough_in get_bigger glow glow_under greas_fire
      him_cigarett oxygen_and pan_and round_a still_going tree_by wrap_round"
    15: "a_torch ablaz ablaz_and caught_th christma_tree is_flame is_roll roll_down s_ablaz th_barn th_recliner trap
      tree_went"
    14: "activ and_crackl and_my barn_is calv calv_and climb_up crackl_downstair doorknob downstair_and going hallway_s
      in_for ran_in roar_and s_pin th_calv th_doorknob there_and you_cant"
    13: "are_blaze bigger coverall_and door grass_burning hall_and hallway highway_and him_brush is_slap lying_by
      out_with pile_got roll_out s_fall s_lying slap_at sleev_caught space spark_got still th_hallway with_their"
    12: "and_it barn battery birthday_candl blew_up burn_and end_to field_and greas him_back him_robe hose in_there
      is_lit it person_at person_lean pile robe robe_sleev s th_birthday th_burner th_propan th_whole trailer_next
      up_end window"
    11: "at_them bedridden_and burn_my crawl_a curtain_and few_feet going_and him_overall is_run knee_down orang
      overall_caught person_crawl plane_came recliner s_bedridden s_burnt shoot site still_shoot th_hall there they_pull
      weld_and"
    10: "0_worker a_mess a_pan are_burnt around_burning at_paint back back_bedroom boiler_explosion burn_patient burner
      burning_all cabinet_have christma cloth_caught coverall_lit cupboard cupboard_now deck_s explosion_at flame_in
      h_pour have_caught is_spread it_roar lit_off mess multipl_burn of_oil out_from paint_plant pan pan_of pan_went
      pile_and pour_gas s_bedroom see_flame shop_with step still_in th_cupboard th_highway th_stairwell threw_gas
      threw_water torch under_my up_like went window_scream with worker_with"
    9: "all_around arm_are bedridden behind_us burning_under caught_on ceil down_behind drop_him fall_in got_away
      got_them grab_th hair_went hall hand highway hood_and is_a is_going is_shoot it_all lean_over off_in out_there
      overall person_grab right_behind roar s_full s_knock s_wrap th_ceil th_grinder th_knee th_shop them_and thick
      to_end wont_open"
    8: "<spurting> a_field apartment_s are_blister away_from barn_s behind birthday but_my curtain dock_blew dock_with
      door_is downstair fell_just fenc_into field_with flame_show flame_underneath fryer fuel_dock got_in grinder_and
      heavy_smoke in_our is_blaze just_insid leg_burn lying next_door occupant_trap oil_went on_porch out_th
      person_still person_threw pin_in s_in slap smoke_show street_is th_apartment th_blanket th_door th_fuel to_it
      trap_second turkey underneath up worker yard_and"
    7: "a_cigarett a_small and_scream and_th bedroom_and behind_th blanket boat_at boiler can_hear cloth combin combin_s
      door_s from full_of grinder h_drop him_face him_jean it_toward lit_up of_smoke overpass_and oxygen patient propan
      propan_tank roof_s run s_a s_going s_hand s_on small_plane stubbl stubbl_next th_combin th_doorway th_lamp
      th_stubbl th_turkey there_is they_all torch_and turkey_fryer whole wind_s wreck_on yard"
    6: "0_more a_boat a_wreck all_burnt and_stop and_wont around bonfir bonfir_and burn_bad burner_and burning_on
      cant_get cloth_ignit costum_touch doorway dress_is drink_spill end_and engin_flash extinguisher eyebrow_are
      feet_and field fire_behind flame_drink from_run fuel gas get_extinguisher grill_explod him_chair him_dress
      him_pant hors_and ignit in_after in_from is_across is_alight is_cough lamp men_came more_tank multipl our_christma
      our_hous oxygen_on pant_are propan_grill pull_a push_it room_s run_through s_cloth s_costum s_eyebrow s_feet
      s_flame s_push school_and scream_that shed_s shoot_fire shop shop_next show skipper skipper_s small someth_blew
      spill_on stern stern_is tank_blew tank_next th_bedroom th_bonfir th_cabinet th_candl th_next th_overpass th_oxygen
      th_skipper that_he their_face them_off threw to_roll toward_him tree was_weld water_on whole_stern with_coat"
    5: "0_car all_got all_up and_flare and_nose and_set apartment are_put are_stumbl are_thread around_th basement_wall
      besid_it blanket_and blanket_s boat_s burning_down cabinet came_back cigarett_with cloth_scorch coat couch_on face
      face_all flame_come flash_back for_th front_step fryer_boil full h_lit hand_are hear heater_blew insid_with
      is_reach is_trailer it_alight it_flash it_not jackknif jackknif_and jean_are just_explod knock_out land lit_th
      littl_person lot_of lying_on lying_right oil out overpass past_through peopl_insid person_lying person_on
      person_out person_ran person_set pickup_roll pin plant reach_th road_just roll_into s_alight s_cave s_engin
      semi_jackknif set set_it set_th smolder smolder_and spread still_smolder stumbl_out th_christma th_grass th_heater
      th_hors th_shelter their_cloth they thread_past up_and w_had wall_behind weld went_whoomp whoomp"
    4: "0_peopl <choking_over> a_person across_th and_side are_gone are_try back_on bad_and battery_blew black block_th
      boil boil_over cant_move cant_see come_thi crawl curtain_are door_and dress everyon_s explod_and face_is feet_are
      fire_pit floor floor_but garag_is grass heater_s hillsid_s him_arm him_sweatshirt hous_is if_they is_at is_block
      is_jump is_up it_came it_got it_is jean lean leg_are line_came my_person not_come of_gas our paint pavement_and
      person_get plane reek_of right_besid roll_my s_garag s_lit s_sing scream second_floor shoot_flame side_are
      sing_off sleev smoke_and still_spark sweatshirt sweatshirt_s th th_deck th_old th_school that_scooter thi_way
      thread through_it toward under_th w_roll water_heater went_off wont_drop wrap wreck"
    3: "0_men <gassing> a_few a_lot a_semi after_th am_beating and and_car and_has and_him and_there are are_in
      are_right away backed_up beating_it besid blister boat burning_leav by_it came_down carry_it caught_fire come_from
      deck down_there dryer_caught everyon eyebrow feet few for_him get_him gone_and gone_through got_out grab grill
      h_threw hack_up hand_s him_cat him_jacket him_motorcycl him_nighti him_oxygen him_to hors hot hot_and i_can
      is_down is_get is_yell it_out it_reek it_went jacket_s jump_th leav_and leg_s middl_lane neck_s next_to nighti
      nighti_s not_burn occupant off_him pant pavement person_backed person_person pit_and place_is pour reek s_burn
      s_underneath scorch shelter sing smoke_with street stumbl th_car th_dock th_field th_front th_hous th_pavement
      th_road th_roof th_smoke th_street their them they_are to_carry took_out top up_to w_got was_burning was_smoke
      went_in wont_go"
    2: "0_injur 0_vehicl a_brush a_frozen a_line a_towel a_tree across and_he and_i and_short and_they are_going arm_and
      backed breath breath_a brush_and burn_on burning_too by_th came came_out cant cant_drag car_are car_on cave chair
      cigarett_and coal_and drunk_with engin fenc fire_is flare_up flash_and fluid_on from_him frozen_turkey fryer_and
      got_it h_lower h_squirt hallway_and heavy hillsid him_hair him_leg him_mattress i_drag in_him injur insid insid_th
      into_a is_hack is_insid is_out is_still laundry_room leav lighter_fluid lower_a mattress_is men motorcycl my_hand
      on_and out_drunk over_th person person_went push put_him right right_by right_now road run_for s_run school semi
      shirt_went spread_to squirt_lighter tank th_basement th_fenc th_hillsid th_live think_h turkey_in under up_black
      up_in vehicl_car went_back window_and with_th"
    -2: "0_guy 0_minut 0_time <animal> <any_water> <blue> <exercising> <faint_trace> <flowing> <in_labor> <medicine>
      <opened_up> <out_of_water> <slurred> a_bunch a_fever a_hose a_piec a_temperatur a_train a_wire about_0 again
      ago_and am_0 am_at and_h and_hot and_only and_thi and_throw and_touch and_went are_at arm ask at_my at_us back_in
      back_of bad_i behind_my belt between blew_th blue_flash boat_ramp boot box breaker bucket bunch bunch_of
      burning_in bury but_i by_a came_in came_through can_talk canal cant_open car_went caught_him chang chest_and chunk
      circl clamp clean cleaner_in cold_and come_back come_out cord_and couch_and cough_and crack cross_and cuff day
      defibrillator did_not dock_and doe down_him drain_and drip drool_and drove dump every face_and fallen_and fenc_and
      fever first fit flash flashback fly fog foot_s for_a found_my gag garag garag_door generator goe going_by
      going_down going_in green groan gut h_had h_think had had_an he_got he_had hear_him heard heat help him_dialysi
      him_feet him_finger him_foot him_knee him_thigh him_with hoars hold_him home i_heard into_him into_my is_about
      is_all is_blood is_cry is_dead is_just is_on is_pace is_smoke is_stuck is_th it_keep it_threw key kill kitchen lay
      let light lightn like like_person limp load_dock loos machin main make mall meth microwav miss moan month
      mouth_and mouth_s my_arm my_back my_car my_chest my_gut my_head my_palm my_pill nail near need nitrogen no_weapon
      nobody not_move not_want of of_a of_blood of_it or out_a out_cold out_in outsid_my over_him over_on pace panel
      paper paranoid parking_garag past_th pee person_bit person_by person_fell person_had person_just person_next
      person_stuck person_under piec piec_of pill_are poison pole_and pop puff pylon ramp rhythm rib rope rout s_0
      s_dead s_ey s_hanging s_lock s_off s_open s_sleev s_torn saw say_0 see_th sheet shirt shock shot shower sit_on
      slip smell snap soak sob someth someth_s splash spray_th stair step_and step_out store storm stove stuff sugar
      sweat swollen tailpip taken teeth temperatur th_ankl th_bath th_breaker th_canal th_cat th_cross th_dog th_dump
      th_freezer th_glass th_hole th_kid th_kitchen th_lane th_load th_mall th_person th_phone th_pool th_power th_pylon
      th_rail th_shower th_snow th_storm th_stove th_tailpip th_tire th_toilet th_trail that_is these think_it threw_him
      through_him thrown tight tingl tire_are to_do today toilet took_a took_th tore trail_and trip truck_s twitch
      unconscious up_into up_with upstair w_were warm was_doing weed_killer welt wheel where_th with_car wont_wake
      yesterday you_can zap"
    -3: "0_on <breathing_again> <drooping> <firearm> <head_wound> <hot_place> <submerged> <waterside> <with_child>
      a_tanker a_truck against alarm all_over and_drop and_peopl and_then any back_and bank bath been_out cant_breath
      did dizzy drool dryer flat floor_with for_an freezer garag_with going_to got_thi ground h_got h_wont hair_dryer
      half hand_and hard have_been he_say headach him_throat in_0 in_it is_awak is_breath is_fallen is_gone is_my
      is_person is_side is_sit is_under kid killer kitchen_floor knife load look my_hous night not_touch of_my one_s
      only_0 onto_th open_up other out_for oven pain palm person_came person_insid person_put person_step pick pole pool
      power puls rail red_and s_have s_under sat shiver sick sinc skin slid slump smile snow so_bad stand still_plug
      stomach stuck_in tanker th_bank th_bathroom th_chair th_ground th_ice th_other th_parking th_tabl th_weed th_wrong
      then thigh thought throw_up to_go torn trail turn twice under_him van walk wave week while who with_my wont_answer
      wood wound wrist"
    -4: "0_side 0_year <chest_pain> <no_circulation> <seizing> <violent_act> a_big a_car ago air and_burn and_down
      are_smoke awak bang bottl burning_up but_th by_mistak car_with cleaner climb_th collaps cramp cross cry dialysi
      everybody ey_and fast finger fire_in gave glass guy h_is had_th hanging he_cant he_wont heart him_lip himself hold
      hurt i_found i_got i_put ice is_been is_have is_like kick leak_someth minut mistak mix not now_i one onto
      pan_flare parking person_climb person_got person_has phone s_hit say_h say_it sink start take thi_is tire train
      under_it up_my up_on weed went_over wheez where white woke woke_up work wors year"
    -5: "0_of <around_neck> <being_sick> <hanged> <insect> an_hour and_cant are_burning are_not bleed broke call cold
      come_down cut drain drop_in fallen fell_in floor_and foot got_my he he_was here him_chest hole i_had is_lying last
      leg_and line_and lip m not_get part plug_in room_and s_leak went_down what when_i wrong"
    -6: "<fell> and_say ankl big dead dog doing ear feel hit_a hous_and i i_was in_and is_0 now_h our_person person_is
      plug really s_come s_not talk th_line there_was throw time wet wire"
    -7: "<weapon> about arm_s blue but_h cord down_th found him_head him_mouth hour in_a it_was left my_leg no_smoke
      of_him only pill red see_him shut spray tabl th_room thing"
    -8: "<fever> <not_alert> and_got blood caught_in h_was have him_on lock on_my outsid swell to_him was was_a when"
    -9: "<lot_of_blood> down_and mouth sit"
    -10: "0 <came_round> <heat_sign> bit both fire_s go have_a my_ey s_got so some th_garag"
    -11: "<no_reaction> bed flare_and th_fire"
    -12: "chest flare have_got him_ey person_in stuck"
    -13: "0_and <long_in_water> ey_are keep leak move out_of throat were"
    -14: "<fire_out> head s_been"
    -16: "an got_a open"
    -17: "s_out"
    -18: "<down_now> burn_him"
    -19: "is_no"
    -20: "hit"
    -22: "of_th say"
    -25: "been"
    -27: "i_have"
    -36: "<is_hurt>"
    -41: "ey"
    -46: "no"
