# How much each clue leans toward each danger. `python -m tools.learn_dangers` writes this file: do not edit it.

leanings:
  electricity:
    130: "<power_line>"
    112: "<electrical>"
    63: "touch"
    59: "electrocution"
    55: "wire"
    54: "jolt"
    52: "shock"
    49: "overhead th_wire"
    44: "0_still"
    43: "pole"
    41: "buzz outlet"
    40: "touch_th"
    39: "electric line pool_light"
    38: "power"
    37: "cabl drill"
    36: "zap"
    35: "th_overhead"
    34: "a_jolt a_live still"
    32: "bit_through th_outlet"
    30: "grab_th in_bucket"
    29: "cant_let in_switchgear live microwav no_lockout switchgear switchgear_room"
    28: "a_shock it_threw spark there_was"
    27: "energiz still_energiz"
    26: "machin_and person_climb shock_from wash_machin"
    25: "a_lamp person_bit pole_and th_flood zap_by"
    24: "and_got charger charger_and subway_track th_charger"
    23: "a_bolt a_screwdriver bolt_hit hit_th key_in panel"
    22: "blue_flash box_and fridg_handl handl_stand is_lay storm was_a with_th wont_answer"
    21: "a_burn copper electric_shock frozen_to green lamp_cord steal_copper storm_and tingl_and trimmer was_steal"
    20: "arc are_smoke back_off cord fan_and into_th it_blew poke_around screwdriver step_out th_dump th_person
      th_transformer th_water threw_him tire_are transformer"
    19: "a_blue cord_with cut_through irrigation irrigation_pipe kid_say light_is phone_was still_plug subway th_subway
      th_wash water_tingl"
    18: "bolt buzz_sinc fenc_is flood he_grab him_kite him_phone is_buzz is_frozen lay pylon pylon_after shutoff
      shutoff_is stand_in stuck_to th_pylon th_shutoff tingl"
    17: "around_with by_it cut_into drill_and help_him jolt_off steal th_drill th_line th_tire"
    16: "burn_at burning_thing cabl_s clamp_in climb doing_that him_across him_hand live_cabl microwav_part person_down
      power_line th_clamp th_hedg th_microwav th_storm that_wood thing_with with_microwav wood_burning"
    15: "a_crack are_lying boat_lift cabl_and current_in drill_into everybody_swim everyon_who fan got_zap grab h_drill
      him_get in_there is_still it_tingl key kite kite_and lean_on lift_is light light_are lying marina_start
      person_room put_current someth_live start_scream still_on swim_by th_cord th_wet that_it to_it zap_in"
    14: "0_has a_cabl at_our at_panel contract contract_primary cord_and hand hook line_still person_shock person_step
      power_is primary put_my s_race shock_at stiff_in to_help tree_trimmer trimmer_contract zap_when"
    13: "0_golfer a_key and_there both_move cant_turn clipper_and crack_and down_in flat fourteenth fourteenth_green
      golfer golfer_flat h_cut hedg hedg_clipper into knock_0 lightn_just not_cut of_it person_lean person_was power_not
      still_strike strike_all th_fourteenth th_pole through_a track_touch went_rigid"
    12: "across against any_nois are_flicker been_zap bucket conscious dryer dump flicker flicker_and frozen get_near
      hit hit_someth it line_and panel_and put rail rail_and s_numb s_stiff th_fridg tree went_facedown"
    11: "0_v <any_water> <down> <heat_source> and_slid blew_him box by_th compressor compressor_and contact_0 flood_and
      fridg generator_to gone_limp got_juic hook_th is_lying is_stiff lamp line_came line_not m_too marina meter_and
      not_dead person_contact rais s_right s_tingly slid_into stand_under th_compressor th_irrigation th_marina th_pool
      to_pull took_out track tree_our under_him was_hook who_get"
    10: "attic_splice clipper copper_from corner_of electrical fenc got_a green_and green_box hand_in handl has_gone
      he_touch hum is_short just_hit knock lying_against near_him numb_and overhead_line poke s_stuck someth_for splice
      splice_someth stiff still_hook strike th_cabl th_green th_tree threw was_doing wrong_with"
    9: "<no_reaction> a_pole after_him all_around and_knock around_us at_open bath_with bed_went been_shock below_it
      but_out car_took clamp climb_on climb_th cut dryer_fell dump_bed ground_not is_hanging lay_up line_are on_top
      open_panel our_place overhead_thing peopl_all person_cut pipe place_touch right_below right_overhead s_wrong
      shelter_under shock_peopl shoe_off steam_tabl still_spark still_thunder storm_s swung_into th_fenc th_power
      thunder thunder_right tree_they under unresponsiv_in utility_pole v was_stand were_shelter wind_and"
    8: "<high_place> a_ceil across_th against_it aluminum aluminum_ladder arc_against bad_jolt basement_to bed_into bit
      cabl_off ceil_fan corner dryer_outlet electrocut facedown fell_in flash flash_and flood_basement floor_by
      floor_with freezer_and hedg_trimmer him_aluminum is_arc is_conscious is_on it_bit jolt_and ladder_swung limp
      live_wire lying_across overhead_when pipe_touch pole_is puddl_and rais_it same_puddl sander sander_in sawzall
      sawzall_and scream_that servic_drop stay_put still_pop stood_it th_boom th_cab th_corner th_fan th_lawn th_sander
      th_sawzall th_servic th_wind them_fell they_stood third_rail top_of touch_a touch_it track_against transformer_box
      truck_rais utility van_clip was wash went_to wet wet_basement wet_grass wire_down"
    7: "a_line a_van and_0 and_drop and_it and_th anybody_that bare_wire basement_and black_mark boom boom_on both_of
      branch_after carnival carnival_person current electric_box everyon go_and got_lit green_electric has_hold him_flat
      hook_up hurt_neck ice_storm is_down is_put is_sizzl is_under it_knock it_spark lawn lean line_tangl live_line
      machin our_restaurant over_that person person_touch race reach_behind restaurant_reach ride_rail right_on s_lying
      seat_with shock_anybody sizzl_underneath stiff_and still_run substation th_bare th_carnival th_disconnect th_dryer
      th_post th_ride th_steam th_substation th_tub that_green that_touch there_right to_touch touch_him underneath
      up_there water when_they where_th wire_and wire_under"
    6: "a_bury an_person are_across are_underwater arm_s auger_hit bit_m branch_h bury_cabl cab contact darent
      darent_touch drive_over fenc_person from_th harness harness_and heart_s him_backward him_harness him_off him_seat
      hole_crackl hous_with i_darent i_got i_told i_try is_bed is_hum is_off is_shock knock_flat lay_across lead_is
      limp_up lying_underneath old_put on_is our_person our_tree outlet_and outlet_are person_went pool pop_in puddl
      right_besid rigid s_lead say_th set set_from sizzl slump_in smoke stand still_got still_hold still_touch sump
      sump_pump swim swing_set th_meter th_rail th_stepladder th_sump that there_buzz tingly to_move told_him took_down
      train_and tree_person under_and underwater underwater_and van van_knock wall_with was_up wire_on wood"
    5: "<fire_sign> <waterside> a_delivery a_hurt a_puddl across_both against_th an_irrigation and_fell and_set are_both
      are_drive basement besid_it both both_lane branch cabl_in clip_th disconnect drop_and electricity everybody get_a
      hair_dryer heard_a him_mouth hit_by hold_th i_put is_shake it_alight it_not key_s lay_in lightn lit_up lying_next
      lying_over move_it my_key next_to not_make numb of_us on_hand our out_into person_rais pipe_into pipe_s pull_him
      rais_an restaurant s_slump shake_and spark_and stepladder th_attic th_freezer th_generator th_kid tire top
      touch_power truck_hit tub twitch up_into using_th van_took wall_and was_using water_and wet_deck with with_pole"
    4: "<road_sign> a_black a_rake a_utility across_vehicl after all_week am_scare and_both and_came and_hit and_i
      and_jerk attic bare bath below besid blew burn buzz_in by copper_off cord_s crack danc_in deck_and dump_truck go
      h_had h_is h_touch had_th him_shoe holler_about i_went in_our insid_has is_burnt is_cord is_danc it_up juic
      knock_him knock_over lay_under lead lift move_a my_heart near not not_breath off_th plug_in pole_in post
      puddl_next room run_in s_down s_under scare_to set_it shelter snap_off someth someth_s steam step still_arc
      still_buzz swung th th_auger th_bath th_floor th_key th_pipe th_puddl th_road th_swing th_third th_train there_and
      thing to to_climb to_stay to_th transformer_i transformer_s trimmer_cut try_to up_a using walk_into was_on
      wire_across wire_are wire_in"
    3: "a a_cut alight and_lay and_spark any anybody auger car_vs check_th climb_into climb_out copper_at crackl cut_on
      delivery_van down_at drop fell fixtur_and floor_under fuse_panel grass grass_with him_ball him_hair hold_of in
      in_under insid_and into_it is_roof it_and it_grab it_still jolt_from ladder_with line_with lock_up lying_right
      meter mouth move out_a person_grab person_stuck person_walk phone place pump_and rake ride right road roof s_black
      s_holler s_hum s_hurt s_snap s_tingl s_try scream screwdriver_in see_th servic sinc_th spark_next still_insid
      stuck_a substation_after tabl_and tangl tangl_in th_branch th_fuse th_kitchen th_light th_truck th_utility th_wall
      there through through_it to_a trimmer_on try unconscious_and up_in vs_pole went_up wind"
    2: "a_bang a_branch a_light about_him across_our after_th an_antenna and and_my antenna antenna_and around awak_but
      backward ball_and box_truck burn_on bury came_down cant_find ceil clip danc delivery down_by everyth_s fenc_from
      for_th fuse got got_thrown ground h_cant h_yell had hanging_off he_made he_wont heart help him_to holler hous
      hurt_and in_front is_scream it_with kid live_and lying_insid lying_on no of_them on on_them on_wet our_fenc
      out_and over_it over_them peopl peopl_are person_at person_insid person_try person_wade pole_fell power_s put_a
      roof_not s_facedown same scare seat shed_and shoe short sinc sit_on slump stay still_in still_lean stood
      terribl_jolt th_boat th_ground th_hous th_roof th_same them they_were third tip_onto to_check to_unplug told train
      truck truck_took unresponsiv up_an us vs wade_into wall where who wire_live with_a wont yell_and"
    -2: "0_day 0_minut 0_peopl 0_week 0_with 0_work <blood_thinner> <choking> <clothing> <flowing> <heat_sign>
      <heavy_things> <opened_up> <seizing> <side_weak> a_big a_car a_pain a_person a_wire about_0 across_him again all_i
      am_0 am_in and_has and_hot and_is and_left and_put and_said and_then and_w ankl are_not around_him as at_home
      attack away back bad_disc bang_on bank_and bathtub belly bent bent_over between_th bike_and boat_ramp bottom
      breaker_s brush_wheel burning_and but_w by_a cabl_snap came_on can_hear candl cant_open cant_stop car car_went
      cardiac carry catch center chang choke close come_out counter cramp crook cross crumbl curl curtain dead deep
      ditch dizzy_and drag drop_on end explod ey_and fall family feet field_and finger_s fish flap flip_th floppy fog
      for furnac get_these give gone_through good_chang got_hit got_th grinder h_feel h_was hall hallway has_no he_chew
      heavy heel hill him_out him_sugar him_thigh him_whole home_and i i_did i_fell ice_and implant in_my into_him
      is_about is_an is_burn is_dizzy is_had is_him is_hold is_just is_my is_slump is_smoke is_stuck is_th is_too it_but
      it_say jittery just_got kick_out kill kitchen_knife knee knife_and knock_out ladder leg_from let_go lighthead
      like_an limp_and line_drop littl_white long lot lower_back lying_by middl middl_of miss mix mixer more mouth_and
      much my_car my_ey my_lower next_door night nitrogen nobody_s not_get not_respond now_my of_0 of_our of_th or_cant
      or_not out_cold over_and over_to oxygen pace parking pass pen_and person_but person_came person_just person_lying
      person_off person_say person_slip person_took person_up person_with pickup pier pill pin_in plug pond porch
      pretty_good puls_is purpl push real red_and retir_person rib ring rip roll_off rope s_burning s_burnt s_caught
      s_hit s_leg s_lock s_person s_pull sat_down saw say_him school scooter seal second sewer shock_down shot sick
      sit_up sleep slid_off slow slur smile snap snap_and snow someth_in split stair_and stall still_tingl store struck
      stuck_him stuff stumbl swallow swell taken talk teeth tell_m tenni th_bank th_bathtub th_bottom th_canal th_chair
      th_counter th_dock th_hall th_head th_hill th_lane th_machin th_main th_middl th_other th_pier th_room th_shoulder
      th_tank th_top th_tv th_whole th_winch their there_is they_have think_it throw thrown tonsil took_0 up_against
      up_on upstair vent w_can was_down was_under water_s went_in went_out went_over wheel_stuck wheelchair whenever
      whenever_i whip_across white_mark white_part winch winch_cabl with_an woke wont_go wound wrap yank zap_pretty"
    -3: "<born> <hanged> <hot_place> <pulled_out> <roadside> a_retir a_truck and_him and_person and_today and_whip
      answer bank bathroom_floor been been_run big blew_up blind bull burn_and by_him canal cant_stand car_are
      chest_pain come_down couch_and cpr day defibrillator dialysi did_not disc_and dock drove fell_off fenc_and
      finger_are foot for_a got_no h_fell h_just h_slump h_took h_wont have_been he_had headach headach_and hear heater
      high him_face him_hip him_in him_shoulder him_throat himself hip hose hour i_just in_it insid_th insulin is_cough
      is_lock is_no is_person is_run is_start is_try laid leak let look loos lying_in monitor my_littl need next
      next_thing noth now_he now_him on_0 other pain_in pen pit put_up refill retir right_in round s_out sat say
      shock_him shoot sink skin sofa start_to still_move sugar_s tell th_christma th_dirt th_field th_fire th_garag
      th_sofa th_stair then these thigh thing_i to_my tv twice unplug_it unplug_th up_him w_are was_put watch_th weak
      went_into while_h white_and with_0 without wrist yesterday"
    -4: "<being_sick> <breathing_again> <drooping> <firearm> <insect> <medicine> <slurred> a_tire around_th between
      blister bus came_in chang_th christma_light cough_and dirt disc dizzy dog door_and fell_on float floor_and full_of
      game_and got_bit h_say h_went had_a hard have_got him_ey if is_blue is_breath is_come is_going is_gone is_stop
      just lower make minut my never nobody not_come out outsid past person_under pull_into puls room_and s_not said
      see_him shock_off slip stair still_going street sugar th_basement th_bus th_couch th_creek th_game th_old th_panel
      th_plug th_street time up_th was_in was_th weird what wire_from you"
    -5: "0_month <around_neck> <spurting> a_tree are_still back_of bit_by blue_and broke chew couch crash creek field
      flame flip full game good has_not he_say head him_back him_person him_side him_with i_cant i_get iron is_burning
      is_like it_wont keel keel_over littl_person main month my_thumb off_now on_and only pretty s_got s_in say_it some
      th_driveway th_gas th_socket th_white throat to_get took_a turn w_cant way went_off"
    -6: "<body> <choking_over> <eye_irritant> bathroom bike blood by_0 caught driveway face found_my got_my half is_all
      lock_out over_on person_fell s_gone shut suck th_bathroom th_brush th_lamp th_shop th_window thumb trip_on w_have
      was_weld"
    -7: "am and_say call christma cold cough fire gave gray he_was him_chair i_am i_found knife left leg or over_him pin
      shoulder so socket th_ladder th_next that_is whip whole"
    -8: "0_and car_s down_my from_my here him_chest him_finger home it_was keep kick light_and put_him red tank trip
      weld window work_on"
    -9: "<hostile> a_littl brush but_h garag hot is_0 like_a shop stuck_in unplug watch wheel"
    -10: "<chest_pain> <short_of_breath> and_cant breath did found gas say_h thi"
    -11: "<fainting> <gassing> air but_my hit_him i_was my_leg s_off today"
    -12: "0_of <blue> <long_in_water> but roll"
    -13: "<weapon> breaker chair ey h_got on_my pain stop th_breaker"
    -14: "<confined> finger person_got"
    -17: "<violent_act> come feel now"
    -18: "<trunk> chest"
    -19: "cant_get person_in"
    -20: "littl"
    -21: "going"
    -22: "like"
    -23: "i_have"
    -24: "white"
    -29: "<animal>"
    -35: "<gas_sign>"
    -38: "w"
    -41: "have"
  water:
    106: "<waterside>"
    98: "float"
    93: "<submerged>"
    56: "<any_water>"
    50: "dove"
    45: "person_jump"
    43: "cano"
    42: "facedown"
    41: "shallow"
    39: "hot_tub under"
    38: "th_shallow"
    37: "broke_through canal going_down"
    36: "caught_in float_by person_float snowmobil th_snowmobil"
    35: "shallow_end under_in"
    34: "is_drift off_th"
    33: "is_hanging"
    32: "th_rip"
    31: "causeway th_causeway th_pile th_water up_to"
    30: "him_hair"
    29: "are_caught end_and rip_and th_hot th_low th_river"
    28: "boat_and downstream sputter th_bridg"
    27: "dove_in drove going_under"
    26: "culvert culvert_and got_wash him_now only_th slip_under th_culvert wash_into"
    25: "hair_s th_rock wader wader_fill"
    23: "drain_and"
    22: "downstream_on drift_downstream h_dove jump_from s_caught s_wade th_ice"
    21: "<vehicle> cano_tip car_went drove_off fill him_hat hold_a our_cano person_dove"
    20: "drift in_troubl past_th river"
    19: "and_fill bath_with boat_ramp carry_us drove_onto dryer_fell end ferry ice is_carry is_up lap_and low_cross
      main_broke ramp side_slump th_ferry trench_and w_drove water_main"
    18: "are_dive below_th dam dive_for fell_between float_and had_slip him_under in_th is_sputter just_sunk keep_going
      keep_roll s_facedown th_dam thrash_in"
    17: "<high_place> a_branch am_hanging come_in hair hat into_th keep rip th_canal th_drain"
    16: "are_get branch bridg carry causeway_and creek cross cross_and flip gate_s ice_gave is_show jump_off not_move
      pile pump_and snowmobil_and th_creek th_current tub_and water_and way_out way_under"
    15: "0_yard a_water bottom_of broke can_just dam_and fill_up flip_below going him_wader is_hold jacket just_see
      never_came out_past s_slid sandbar sandbar_and slid_under snowmobil_broke stiff_in submerg th_sandbar went_off
      zap_when"
    14: "after_them board_s break_and bridg_and caught creek_carry facedown_outsid fell_in go_through him_board in_canal
      jump lost_sight not_come occupant_insid out_after person_never ramp_and s_float s_up swim_lap th_underpass
      troubl_too underpass underpass_and up vehicl_in wade was_swim"
    13: "breaker_wave cant_feel in_it is_in lap no_life river_s roof_is still_plug th_bottom was_at"
    12: "0_boy 0_keep <no_reaction> a_person and_broke and_h boy_are disappear dive farther farther_out get_farther
      hair_dryer hanging_on him_head ice_after just_drag keep_disappear mud_up out_there s_stiff see sputter_and through
      tip_and towel_and wave"
    11: "an_suv around_out bottom car_s face_up get_thrown h_cant i_can just_drove knock_a old_was old_well
      person_beating s_in see_him sight_of suv_just th_trench thrash troubl tub wave_knock well_to wrong_with"
    10: "and_has are_try breath_now chin_in current_took dove_into dove_off everybody_swim ferry_ramp flood_s friend_are
      hand_in have_lost into is_float is_kid is_settl is_stuck it_tingl jetty keep_swallow koi koi_pond lower_and marina
      marina_start on_our pool_cover s_chin settl settl_lower shape_of slump_on splash_and start_scream stuck_and th_koi
      th_marina th_shape that_it them_and there_splash through_and wade_in with_him"
    9: "am_hold and_only apartment_pool boat broke_in friend get_weaker gone_out h_swung he_slip him_friend hold main
      not_recover past peopl_in person_submerg plug_in retention retention_pond rock rope_into s_thrash s_wrong show suv
      swung_off taken_him th_apartment th_break th_jetty th_retention th_window there thrown_around to_fix under_and
      up_but wade_out wave_0 weaker"
    8: "<fell> a_car a_log a_pickup a_wave a_wheelchair and_lower and_pass and_swallow and_th are_underwater buckl_in
      cano_went cant_lift car_off down_nose drown_in dryer fix_th going_over got_zap half_under him_face him_kayak
      him_waist hit_someth jet_ski kayak kayak_flip keep_him kid_in motel_pool nose_first off only_see outlet_are pier
      pond quarry_and ramp_with rock_and s_drown sight ski_threw still_buckl swallow_it th_boat th_breaker th_cano
      th_edg th_pier th_weir truck_s under_out underwater underwater_and van_roll w_try wash water_going weir weir_and
      went yell_and"
    7: "0_arm <clothing> a_drunk and_confus and_nobody apartment bass bass_boat breaker buoy canal_and dock_and
      drift_toward drunk_person edg facedown_about fell ferry_dock fix flip_in float_facedown follow_th gate gave_way
      gps_and has_not head_keep head_up held_under him_live him_off i_follow in in_fast in_there jetty_and keep_put
      now_th only person_off person_went plug put_my rapid_and roll_down s_gone see_a still_in swim th_bass th_buoy
      th_gate th_gps th_lake th_nose th_rapid th_wave there_and they_are tip to_keep to_my troubl_past tube_flip upsid
      upsid_down was_held water wave_keep well went_facedown window_wont wont_answer yard_out"
    6: "0_yds and_get bank_and beating_on between_th bob_in boy break buick buick_s canal_behind cant_get cant_move
      creek_and cross_on delivery_van distress_0 door_wont drain drainag drainag_ditch facedown_in fallen_off
      found_facedown got_suck got_swept gps grate h_threw harbor him_dog him_tube honda_s hot in_distress in_pool
      is_person is_way it_keep long_time low_water middl_and minivan_went no_flotation nobody_s nose not_swim now_cough
      occupant of_us off_shore on_foot person_bob person_through pickup pond_with rapid roll roll_him s_jet s_lock
      s_roar s_taken s_upsid s_wader seizur_in shallow_and shape show_now spa spa_drain suck_into swept swept_off
      th_buick th_drainag th_grate th_harbor th_honda th_roof th_spa through_ice trench waist water_0 water_cross
      water_s window yard_off yds yds_out zap"
    5: "a_cano about_half am_up and_tire beating bob brake_and but_cant can_only cano_flip check_th chin dock_where
      dog_and down_there gas_instead get_roll gone_through h_keep head held him_against honda hurry ice_on in_and
      in_water is_shallow is_thrash is_tread jet live_room log low motel my_car nose_is not_has old_found out_to
      person_drove person_got pond_behind pool_light roll_under s_show scream_that ski sunk swim_by th_brake th_glass
      th_motel th_old their_arm through_th tread tread_water tree_in tube under_over very_well w_cant"
    4: "0_float 0_peopl a_long a_minivan a_towel am_look and and_drove and_hit are_hold basement_to behind_th boat_flip
      boat_launch brake brought_a can can_see come_up delivery down_th down_with drove_into end_of fenc_and float_in
      follow for_him free h_yell he_wont hotel_pool i_put i_went is_come launch log_in minivan outsid_th over_at person
      pin_on river_with roar s_come s_just s_pool s_under slip someth_s step_off swallow swung th th_balcony th_outlet
      th_rope threw threw_up to_check to_him up_off up_onc us van water_with way where_it"
    3: "<lost_sight> <trunk> against_a and_over balcony board buckl cant cant_swim carry_him deep_end distress drown
      face_abov flip_and h h_had h_hit he_went head_under hold_th i instead instead_of is_about is_fallen is_going
      is_peopl is_pin is_still is_under lake littl_0 live log_with look_over my_lap nobody our_car out_on outlet
      person_fell person_in pickup_roll pier_and pin_against power_s s s_stall shore slid stall_in taken th_bathtub
      th_deep th_tide threw_him tide tide_s to_float to_go tube_in vehicl w_brought went_out wheelchair wont_go yell"
    2: "<fainting> a_seizur about about_0 abov_th after after_him against and_cry and_i and_my and_now are_float bathtub
      bathtub_with behind below bridg_into cab_and check drag_him drunk everybody face_is fell_out fenc fill_with
      float_him glass got_no hanging he_dove he_keep ice_with into_about is_get is_start is_tip is_unconscious just lost
      men_in middl mud my_0 now onto_th over_him peopl person_way pickup_broke pier_into pump roll_off roof_s s_going
      s_have slip_on start_to stuck suck th_end th_fenc th_middl th_mud th_pump th_side th_tube thrown tip_in tire
      too_heavy try_to wall_and water_in wave_and went_down went_to with with_th with_water wont_open yard"
    -2: "0_hour 0_men 0_month 0_sec <around_neck> <drooping> <heavy_things> <hostile> <hot_place> <road_sign> <roadside>
      <wants_to_die> a_big a_boat a_bunch a_crash a_gator a_heart a_hole a_terribl a_truck acid_and across_my after_th
      aid airbag an_older and_cough and_drop and_more and_shake and_slid and_their and_threw and_throw and_wrap ankl_at
      ankl_by are_all are_cut are_dizzy are_say arm_is ask at_him attack_and away_on barely_make barn bath_and
      been_below below_freez blew_and boat_at bunch bunch_of by cabin call_you came_away came_off can_still cant_breath
      cant_put car_slip cellar chest_pain cold_water come_out conveyor cool cool_water cord corn counter cpr crack
      crash_and crawl_out curb daze dead defibrillator detect dig dock_in doe doe_not door_s doubl driven dust escalator
      face_came fell_off felt_a fifth flash flat_to fly foot_s forgot forklift found_my fridg_handl from_under gator
      got_back grab_a grass gray h_has h_slip h_slump h_wont hack had hand handl_stand hard has_a have_him he_cant
      he_has he_step head_and heard heart_attack him_arm him_belly him_feet him_leg him_mouth him_onto him_water hole_in
      home_now homeless homeless_person hour_and hous_is i_heard i_keep i_left ice_and if in_him into_my is_a is_all
      is_and is_awak is_between is_burn is_caught is_cry is_deep is_dry is_gone is_hack is_my is_no is_roof is_scream
      is_slur is_stiff is_sunk is_swell is_talk it_come jack key kid lake_thi lane_and leak_in left_him lightn line_and
      lion_off lit loader_and lock_in lot_and lung made men month much mud_flat my my_head my_heart my_phone my_water
      nap_and next_door next_to night not_answer not_there not_want noth of_th off_him older_person on_fire onto_my
      out_funny overnight paper person_carry person_have person_pour person_put person_say person_slid person_stuck
      picnic piec plank pool pool_and practic pregnant puff_way pull_a punctur quarry_face rock_keep roll_back roof_and
      s_down s_ey s_face s_finger s_not s_out s_water scooter scream_and sea sea_lion sec second_and shark shoot shot
      shoulder_pop shower_and sinc sit_down sleep slid_off slip_get slip_in slip_off slow slump_over slur smell split
      stand_and stiff_and still_on stock stock_pond stood stool storm suddenly sunk_in swim_across swing tank tent_by
      terribl th_bank th_board th_car th_counter th_driveway th_escalator th_face th_freezer th_grass th_hose th_jack
      th_ladder th_left th_line th_picnic th_sea th_shop th_snake th_snow th_step th_stock th_toilet th_top th_trail
      there_watch these they_were think_h third to_push to_swim to_wave toilet took_off touch_th tower trail trap
      tub_for twice twist up_and up_water us_and vision wander was_in was_on was_shock was_under way_and way_off way_up
      wedg_in weed weight_on went_through went_up wheezy where white wont_wake work wound wrap_in yard_and yesterday
      yesterday_and"
    -3: "0 0_guy 0_has <firearm> <hanged> <power_line> <sudden> a_broken a_drum a_snake ago_and air am_in am_th and_did
      and_miguel and_sit arm_at awak_and back_from bank basement_and bay bed_and bin bit_my blue board_and boat_lift
      breath_and broke_and broken_bottl bucket bus cabl can_hear cant_see car car_and cover_in crosswalk current_in
      ditch_let driveway drum everyon_who face_and faucet felt found_him freez_and freezer frozen full full_of garden
      goe h_never h_say hand_and have_got have_had he_grab he_say him_get him_hip himself hive hood i_fell in_a in_to
      is_0 is_puff is_right it_wont keep_cough knee ladder leg leg_at lift_is like_a loader lot_of make_sens mayb_0
      men_are miguel miguel_s more mouth my_finger nap need never_went now_and now_he on_0 out_here out_th pain peel
      person_came person_lying person_step person_under pool_deck pool_person pop_out push put_current rail reach s_0
      s_hanging s_leak s_pin say_he scaffold shoe shop snow stand_in store stream street swell teenager th_ankl
      th_bathroom th_bed th_crosswalk th_elbow th_field th_front th_garag th_garden th_head th_hood th_hous th_lane
      th_loader th_mail th_pond th_scaffold th_shower th_store th_street th_whole th_yard there_was thigh_and top touch
      trip truck_and turn_out up_th vomit w_are w_drag was_a was_run water_broke weak wedg weight went_into went_rigid
      wet while"
    -4: "0_had 0_hole <blue> <slurred> a_tent acid again and_0 and_breath and_rock and_wont are_at back_and back_on
      bathroom beach befor belt big bleed blew blister breath bright bright_red burning chang chest_and chlorin climb
      crash crawl current elbow engin ey_and ey_are feed_th field_and fine fire for_th garag get_near going_to gone_limp
      got guy hall has_gone he_got hear heater him_ankl hip hose i_slip is_cold is_had just_told lay lunch mail mayb
      my_back my_rib not_breath of_breath older on out_of pour_th ran rescu run_and say_it short_of slump_in smoke so
      some step_on stuff talk th_beach th_dark th_hall throw_up under_him w_can walk"
    -5: "<choking> <down> <no_breath> <one_of_a_group> <spurting> <weapon> all_over bad breath_in but cant_turn choke
      cough door_and field flame for freez get_th got_out ground have him_chair hit_a hold_of hole_and hour_ago i_have
      in_my is_cough is_short it_up keep_come lane leak leg_s lion of_water order out_in person_roll pop put_th
      right_there rigid shut sit_in step_in th_bus th_fridg throw was_feed what whole wrap"
    -6: "0_second <alight> <chest_pain> <unconscious> an an_hour at attack awak belly bit car_are do_not eyebrow fall
      fish for_0 fridg front get_out got_th grab_th h_try had_a him_foot i_do is_barely kick leg_are near_him next
      no_puls now_but of_my or out_at phone s_been s_leg say say_th shake shower stop thing told_m w_were where_th
      who_get will you"
    -7: "a_jolt ago and_land bed broken but_it feed feel flat flood_and funny got_my handl him_chest him_thigh home hurt
      is_out is_sit land_on line loos move myself not_wake on_it puff really river_and round s_all s_arm sens tent
      th_floor th_quarry thi_morn told under_it w_found watch"
    -8: "<heat_source> away blood both but_he chair dark do dock dry go_and heart hous limp load_dock morn s_got sleev
      th_wrong was"
    -9: "all barely bottl burn dizzy drop everyon for_a here him_shoulder i_think land let_go open rib s_turn side_of
      snake thigh"
    -10: "am_0 and_not cut deck did_not ditch down_on floor not_know of_a of_it person_and red_and"
    -11: "<body> <came_round> <faint_trace> <lot_of_blood> across_th and_got back_of black come_down had_him jolt let
      like lying_in near old_person park second shock tabl think went_under"
    -12: "<gassing> <in_labor> ankl did h_got hour is_lying make short shoulder th_ditch th_load th_pool th_road th_tub
      were"
    -13: "<violent_act> cant_stop him_person is_put left person_on road th_kid thi"
    -14: "<fire_sign> <no_circulation> got_a i_was load on_my out_and pull"
    -15: "<long_in_water> across chest finger hole is_been"
    -16: "<animal> <choking_over> <heat_sign> grab lift red run"
    -17: "0_and <with_child> pour turn"
    -18: "sit who"
    -19: "<gas_sign> cold him_hand"
    -20: "and_went ey right stand"
    -22: "lying"
    -23: "<pulled_out> <short_of_breath>"
    -24: "<eye_irritant>"
    -25: "came"
    -28: "h_was"
    -29: "been is_on"
    -44: "<out_of_water>"
    -45: "<is_hurt>"
  bad_air:
    171: "co"
    170: "<confined>"
    141: "fume"
    100: "<gassing>"
    74: "smoke"
    65: "carbon"
    59: "hazmat hazmat_exposur"
    57: "leak"
    56: "inhalation smoke_inhalation"
    55: "alarm"
    51: "carbon_monoxid monoxid"
    49: "co_alarm"
    46: "fog it_reek reek"
    45: "breath_a co_poison"
    43: "ammonia"
    41: "a_gas exhaust th_stove"
    40: "<gas_sign>"
    38: "<faint_trace> <several> cellar"
    36: "generator run"
    35: "a_face face_full solvent th_air th_pump"
    34: "close_garag th_close"
    33: "a_green green_fog insid"
    32: "charcoal hydrogen hydrogen_sulfid manur motor overcom smell sulfid th_motor"
    31: "car_with chlorin detector pool_person"
    30: "exposur for_heat garag grill_insid tailpip th_tailpip"
    29: "a_sign a_tanker car_run everybody rotten_egg sign_tape stink tanker"
    28: "cant_stop person_pour rail_yard th_fume vat"
    27: "alarm_s beep gas_line going_all haze lift_station mix mix_bleach stay"
    26: "cellar_and i_mix pressur_washer tank_and vapor washer_down who_went you"
    25: "and_a blow_white down_in hose_burst monoxid_alarm stay_awak still_blow th_anhydrous went_back"
    24: "cloud full in_there knock_you mix_0 tape w_all"
    23: "a_yellow for_termit hous_for is_hack lot_of open run_th stairwell stove strong tent_th termit termit_and
      they_tent"
    22: "apartment_under been_run cant_do chlorin_leak cough everybody_in expos going_and leak_0 m_is open_it
      patient_expos plant stop_answer th_smoke their_ey with_th"
    21: "and_ammonia at_well atmospher black_smoke bleach_and blow co_read down_our gas in_ship manur_pit not_evacuat
      occupant_symptomatic our_stairwell person_upwind poison reek_of septic ship ship_s smoke_roll stairwell_and
      sulfid_alarm th_manur th_septic unknown_atmospher upwind well_site were_sleep"
    20: "0_cleaner alarm_is anhydrous anhydrous_hose climb_in dog_out heat_and is_soot no_ventilation overcom_in
      person_overcom rink s_lying smoke_get soot soot_around strip_th th_cellar th_kid"
    19: "0_bug are_fall bomb_and bug_bomb cough_in engin_on fall_over fog_roll gas_main of_smoke rotten s_door shut_and
      smoke_is"
    18: "a_lungful after_him and_pass cellar_where farm_person garag_with going grill h_climb hack heater_on
      inhal_pesticid lungful nitrogen no_burn pesticid pesticid_spray potato_rot root root_cellar rot rot_and station
      tanker_s th_root well with"
    17: "a_chlorin all_feel and_bucket and_keel bucket_on burner_on car_window chlorin_releas climb close door he_must
      in_residenc is_full is_keyless it_run keyless keyless_and left_it lying_at night_for of_propan place_stink releas
      releas_and smell_knock still_is stink_of stove_burner symptomatic tank tape_in th_land th_offic their too washer
      water_plant went_after whole_place window_say woozy you_back"
    16: "<heat_source> ammonia_leak and_peopl armpit_in been_going belt_is bomb burst_and corn_keep egg_smell
      gas_monitor grain_bin hoars_and hose hose_from in_water leak_at monitor_on occupant of_gas pack_plant pit_and
      roll_down s_sunk s_thick set_off sign sleep_in smell_in stairwell_s strong_rotten sunk_to tailpip_to th_grain
      thick_with vent water_tower with_smoke wont_wake yellow_cloud"
    15: "0_patient a_lot a_strong a_tank act and_limp and_their answer boat_with bottom_of cherry cherry_red did_too
      farm gone_cherry gone_in hack_up headach_and heater him_cat him_did hiss hiss_behind hous ice_rink insid_a is_sick
      is_slump motor_going not_burn place_is ride_on rink_machin room_and scrape_out sick_and strip team_is th_gas
      th_lift th_pressur th_vat to_scrape under_m vat_and went_into were_ride whole_team yellow"
    14: "<down> are_cough are_stream basement_sinc carbon_dioxid charcoal_grill dioxid dizzy egg garag_door grain
      have_left insid_to is_black is_choke it_still keep_warm kid now_everybody off_it peopl_are pump_hous see_him
      still_insid th_charcoal th_seat th_tank to_fix wrong_stuff"
    13: "alarm_with and_th cleaner_in fume_are green guy heater_s in_for is_roll is_side nitrogen_line place plane_spray
      pump_room roll_out say_stay septic_tank th_rail us_in ventilation window window_shut with_symptom"
    12: "0_occupant a_pot alarm_at all_0 are_all backho backho_hit beep_for carpet digger_clip door_down door_shut
      down_into envelop_with fire_and h_went heat hole_fell is_hoars kid_were knock_he machin_s motor_on nobody_can
      offic_cant open_an pack person_inhal pipe_person powder_in roar_out run_and s_leak smell_exhaust spray stay_back
      storm_and sunk th_backho th_bottom th_carpet th_engin th_furnac th_hous th_sewer there_and was_really weld_insid
      well_to whistl_out with_headach with_powder you_can you_cant"
    11: "0_down a_drum all_woke armpit beep_like blow_out drool for_warmth forklift furnac groggy hatch him_armpit in_to
      insid_for it_lighthead just_a manhol manhol_and off_0 our_co out_becaus parakeet parakeet_s person_went pit
      shoot_if silo sit_right stuff_in th_hatch th_manhol th_parakeet th_silo th_tiller th_whole tiller tiller_and tower
      up_sick w_brought warmth warmth_and was_strip will_shoot"
    10: "<down_now> <heat_sign> air_s and_breath answer_m are_drop are_gag bottom burner can_see check_on clip_th
      cloud_drift corn detector_keep down drift_over feel_fine fell_down fermenter fermenter_and fix_th gas_come
      gas_hiss gas_leak generator_in groggy_to he_open he_set i_found in_th keep_beep kitchen_tabl leak_with lighthead
      lighthead_and machin main_and monoxid_detector mop_sink now_0 of_carbon offic person_cant pour_0 s_drool s_hold
      scrape site split_head th_corn th_detector th_dog th_fermenter th_ice th_plane too_groggy warm_and with_sick"
    9: "0_guy ammonia_clean an_envelop and_drool and_twitch apartment are_hard are_stumbl at_pack back_wont bathtub_with
      been_beep been_strip brought_th choke cloth_scorch come_across crack_open egg_in envelop feel_real field_with fix
      fog_come from_under hallway have_had he_breath he_left i_knock i_work in in_it inhal is_pink it_and it_roar
      just_fold keel keel_over knob knob_on meter_s multipl_down not_will of_rotten of_us old_well on_for out_from
      pack_over patient real_strang really_confus really_strong residenc road_just s_pack snow_s solvent_with still_vent
      stove_knob strang_myself tailpip_and th_car th_pipe th_storm th_window their_cloth to_check to_keep train_car
      tub_with wake were were_snow with_both with_some yard_and"
    8: "0_ppm <choking> a_hose a_tote act_real all all_night are_awful are_both are_vomit back_in bathroom_door bay bug
      burst cat cat_and co_0 crop crop_duster digger duster_went engin everybody_s everyon_at floor_through fog_along
      forklift_punctur freezer_room fume_from gas_do generator_going get_headach get_lighthead got_halfway guy_cant
      head_in headach him_belt him_car hose_it hous_is ice ice_machin into_th is_a is_blow is_fog is_fume is_whistl
      just_explod just_stand keep_pull kerosen kerosen_heater lab_next lying meth_lab monitor not_enter not_one
      occupant_with of_acid on_meter open_th pass_out person_breath person_climb person_who picker_and pink_and
      poison_gas ppm ppm_on pump_and punctur_a read_0 real_groggy respirator right_over rink_s roll_off s_answer s_awful
      s_fill s_pound say_poison see several smoke_and stand_here storm stream symptom tape_on team th_bay th_bunk
      th_cold th_crop th_digger th_generator th_grill th_kerosen th_meth th_nitrogen th_place th_pool th_vapor th_wine
      there_act they_think to_hose tote tote_of vapor_s vat_to went wine_vat with_us wont_open woozy_just work_at"
    7: "0_in 0_toilet a_close a_heater a_really a_split act_drunk air along_th and_all and_my and_split and_there
      been_heat been_spray bin both_car both_still both_through bucket bucket_of burn_your came_to can can_smell
      can_tast car_still close_room cough_their dizzy_just doorway_for drum_fell dry_ice feel_woozy fire_s fold_up
      forklift_and from_out full_of gas_came going_in hack_and had_th halfway_down hand_went hatch_on haze_and heat_with
      heater_going him_hydrogen hoars i_open ice_is if_w in_where is_act is_dizzy kid_in lacquer lacquer_in lane_with
      line_let lung_out must_have my_carbon not_gone not_wake of_chlorin of_exhaust oil_tank on_all on_fire open_and
      our_pumper person_all plane pour_th pumper pumper_open rail roar room_all s_alarm s_been s_hous second_person
      see_them set sewer sewer_person sick_party sick_too side_leak sinc_th sink_and someth_that spray_lacquer
      sulfid_monitor tanker_on tast_it tent th_fog th_garag th_potato th_smell that_burn their_lung there toilet_cleaner
      up_at up_black van_with w_feel w_have w_keep walk_in where_th with_their yard yellow_haze your your_throat"
    6: "0_crawl <fainting> <unconscious> a_brownish a_forklift a_gassy a_train all_throw ammonia_and and_just and_puke
      and_short are_too been_act black_and boiler_s brownish brownish_haze but_my call_back chirp cistern cistern_seal
      cough_my crawlspac detector_thing door_blew door_say down_too drunk_and duster fill_th fill_yesterday for_th
      found_my found_person furnac_has gas_power gassy gassy_smell going_back gone_outsid got_stuck guy_were h_will
      hallway_and hallway_in have_headach haze_in hear_th him_nose i_set in_and in_back is_quiet it_going just_open
      kid_are kinda_paint leak_fume lot main monoxid_and motel_heater must our_hand out_dizzy paint_and pass peopl_in
      person_insid picker potato power_saw propan_heater quit_call ride right_next room run_h s_confus saw_in say_warn
      seal_it shut sick_at silo_w sit_with smell_like spray_th start_giggl station_and still_hanging stove_and
      stuck_going stuck_him th_bathtub th_cistern th_crawlspac th_forklift th_hole th_picker th_rink th_second
      th_stairwell that_detector there_is thick thing_wont under_my unknown us_are us_have using_a w w_fill wall_keep
      warn warn_carbon were_using window_and"
    5: "<one_of_a_group> a_bucket a_cloud all_still am_pregnant am_sick an_ammonia and_folk and_not and_person
      and_several and_when are_choke are_throw back back_for barback barback_walk bathtub brought build_and cant_quit
      car cave_down choke_and cleaner_and climb_down cloud_by crawl_out dioxid_is door_open downwind downwind_are
      dozen_kid drum exhaust_smell feel feel_sick fill folk folk_downwind for found get_th hear_it him_on hous_across
      i_can in_with is_down is_stagger it it_from keep keep_cave keep_th keg keg_room lab lawn_with leak_and leak_some
      left_th like_crazy like_death line_with mask men_are meter not_breath odor offic_is on_in other_s oven_door pink
      pot propan punctur read s_bad s_beep s_crack s_gone s_pass s_scream school_hallway scream_and several_worker sick
      sleep smell_come snow_in some_yellowish split spray_someth still still_under strong_exhaust tast th_barback
      th_build th_carbon th_freezer th_keg th_mop th_pack th_thing they thing_s to_come vapor_at was_just went_down
      went_right where_w who whole whole_apartment wine worker_are yellowish yellowish_vapor"
    4: "0_chemical 0_went <heavy_things> a_dozen a_generator a_propan about_knock air_in all_day all_woozy along
      am_still and_both and_had and_nausea and_stop and_they and_vomit around_him b_say been_sit both_groggy both_lying
      both_men bunk cant_breath car_in cellar_sinc choke_everybody clip crazy drift drool_and drum_tip everybody_who
      ey_are family_of fold full_and gas_in generator_run get_to glass_and go_in goe_near going_by got_a got_dizzy
      groggy_and guy_are halfway hard_to head_off heater_in ice_shanty is_bad is_drape it_smell keep_say knock lift
      like_throw limp monitor_s mop my_head my_key my_parent no_window of open_a our over_it over_th parent_have peopl
      person_are person_feel person_hit person_stuck pour powder puke pump real roll run_a s_to second_0 septic_person
      several_peopl sewer_and shanty side_not smell_about smell_of snow some_solvent someth_in still_on strang
      strong_smell th_apartment th_cat th_hallway th_oil th_walk that_solvent them_both they_hit to_wake twitch us
      w_open wake_up warehous_and was_weld went_limp where whistl who_goe with_that wont woozy_and you_down"
    3: "<electrical> a_hiss a_nitrogen act_up after air_but all_through and and_cant and_mix and_wont are_dizzy are_run
      at_th awful been_on bin_and bleach_with both_kid cant cant_carry check clean_and clean_person co_detector come_off
      death detector_say dizzy_to door_and dozen drape drape_over everyon for_him gag gas_got gone h_start had_to
      he_feel head_s in_after in_bed in_garag in_on is_beep is_in is_quit is_run is_scream is_woozy lab_and land leak_in
      load_dock lying_in lying_on meth motel my_apartment my_clean not_answer now_m of_our offic_and out out_at out_here
      over_from oxygen_alarm parent person_down person_open person_wont pipe purg purg_with run_in s_carbon s_dead s_in
      s_out say_move seat shower_stall silo_and slump slump_over some_kinda tank_after th_basement th_closet th_fire
      th_lab th_ladder th_lane th_live th_load th_meter th_motel th_oven th_step th_van them_now there_with to to_fresh
      to_stand to_stay to_walk too_dizzy under_there using walk_and warm was_purg weld went_insid will with_car
      with_nitrogen"
    2: "0_b <animal> <any_water> <trunk> after_it ammonia_in and_dizzy and_doe and_feel and_has and_nobody and_one
      and_queasy and_see and_that and_went are_burning back_of becaus_of bed_and behind_th black build can_hear
      cant_even choke_on clean_it climb_into closet cloth come_back confus dock_and dog down_and down_there family
      feel_dizzy floor_in for_my get giggl giggl_and gone_all h_wont had had_a hanging_in have_gone him_from him_skin
      hold hous_and i_came if is_pass key kinda leak_someth let_go live_room load lung men move_to multipl night
      not_come not_have now_my of_th oil on_it out_th person_and person_got person_say person_spray pool pound pressur
      pull_him queasy quiet room_s s_down s_get s_too scorch see_spot sink sleepy_and stall_and stuff stumbl_out tank_to
      th_boat th_door th_doorway th_heater th_lawn th_old th_tub th_warehous thing think_he think_it to_clean too_weak
      train tub up_and walk water weak_to with_someth with_them"
    -2: "0_night 0_out 0_peopl 0_second 0_way <alight> <medicine> <rousing> <vomiting_blood> a_bike a_blue a_branch
      a_day a_dog a_fish a_hot a_pickup a_rope a_school a_smell a_terribl a_year afternoon against_th airbag am_a am_at
      am_home am_in am_on am_only and_cramp and_cry and_down and_everyth and_i and_mumbl and_only and_out and_some
      and_someth and_start angina apartment_and are_at are_out are_pump are_smoke are_white arm_and arrow as_a asthma
      at_0 at_my ate_a attic awak_and back_at ball bandag barbecu barbecu_and barely battery_acid beat been_a been_there
      been_vomit behind_my belt_off bench berry black_out bleach_clean bloat_and blue_and blue_flash blurry board
      both_arm both_violently breath_and breath_some bright bright_red brush_pile bullet bunge burning but_it came_out
      campfir can_in canal candl cant_walk car_just caught_after chemical_burn chill coal color company complain
      complain_of concret convinc couch_and cough_hard county cpr day day_ago defibrillator degre diabet diabetic_and
      diarrhea dinner_and dirt_came dog_and down_him down_to down_with drag drank_some drive drop_with dump each
      elevator eliqui epilepsy explosion_at ey_at eyeball eyebrow eyelid eyewash eyewash_now facedown fell_through
      fenc_and fifth_and fish flight flip flood floppy flush foam for_our found_a gas_tank gasp gate gatorad glue_and
      gone_through got_an got_into got_knock got_pool grab grape gray_and green_and grocery h h_did h_just h_left h_pour
      h_took h_woke had_0 have_got he he_has he_keep head_on heard heart_cath heart_feel heroin him_back him_head
      him_heart him_mouth him_off him_own him_shin him_side him_spray him_with himself_in hit hit_at hole_for home_now
      hook hour hous_with how i_did i_fell i_had i_heard i_splash ill in_front in_my in_over in_wet into_it is_awak
      is_been is_burn is_confus is_groggy is_make is_my is_purpl is_sideway is_smoke is_snore is_stumbl is_talk is_under
      is_very it_keep it_wont jean just_come just_went kill kitchen_floor knock_out last_night laugh lean left_him
      light_and lighter like_h like_person lock_in long look_like lost lower ly m_right mail make_a mark mayb meal mine
      miss mistak mix_up mouthful much mumbl_and mushroom my my_car my_face my_finger my_foot my_hous my_knee my_lap
      my_littl nail_glue need_a needl neighbor neighbor_are no_voic nois_and noodl noon not_awak not_make noth_s now_h
      now_i now_there odd of_bed of_flame of_m old onc onto_th open_up or_not our_sewer out_front outsid_in oven_cleaner
      own paint pale_and pancak pen peopl_hurt peopl_insid person_0 person_ate person_bit person_came person_out
      person_s person_slump person_still person_took person_touch person_walk pew phone piec_of poke pole_and
      pool_chlorin potato_salad pour_gas puls pump_is put_him put_it put_out ran_into recliner rest retch rins roof_s
      rug run_over s_0 s_all s_choke s_cough s_hanging s_open s_roll s_run s_smoke s_sugar s_under s_underneath same
      sat_down school_bus scratch seizur servic sewer_line shed_and shift shin shower shut_in sick_all side_of
      sideway_across sit_on skin_s sleepy slid_down so_bad soak socket some some_bleach some_mushroom sound soup
      splash_in spot_where squeez stair_and stiff still_crumbl still_move stinging stood_up stop_breath stop_shiver
      stuck_on sudden suddenly supper swell_and swing tabl_and tablet taco_truck taken tea tell terrify th_attic
      th_bandag th_barbecu th_barn th_bottl th_bridg th_chang th_chest th_couch th_elevator th_ey th_flu th_fresh
      th_grass th_grocery th_heat th_neighbor th_park th_party th_pew th_rest th_rug th_same th_sink th_tabl th_tire
      th_touch th_trail th_wheel than them they_did think_h think_th thought_it throat_s throw throw_up tied tight
      tighten tingl tired tonight took_out torch touch_and towel traffic trail trash_can troubl tunnel turn_on under_a
      up_a up_sinc vein violently w_pick warfarin was_up wash water_on way_and wheez with_0 with_burn wont_come
      wood_stove work_in wors xarelto"
    -3: "0_month <around_neck> <flowing> <head_wound> <in_labor> <overdose> <pulled_out> <seizing> <slurred>
      <wants_to_die> a_bad a_huge a_laundry a_littl a_mess a_piec a_tree a_truck a_week a_while a_wire about ach
      activ_fire against am_th an_old and_black and_is and_sweaty and_then antifreez any apart around_th back_on barn
      bath bedroom been_in been_up being bleach_in bleed blew blister bloat branch breathless brick bridg broken bus_and
      button by_th cabinet cabl came_back cant_open caught_th ceil cement chemical church cigarett clear come_in contact
      couch cough_and curl cut_him dead_in deck diabetic did_th down_my drop_in dust emergency end_and every_0 ey_s
      feel_faint fentanyl fever fifth fireplac flash_and flu food foot forearm from_my front_of garag_and gave_him glove
      going_0 going_down going_to got got_my grass gush h_came h_drop h_has h_keep he_had head_and heart_pump
      heater_blew heater_caught heavy help him_belly him_lip him_oxygen him_shirt him_sleev him_to hit_him hit_m hive
      hose_on hot_and hour_ago i_gave i_got i_just i_smell i_took i_went in_a in_both in_thi is_blue is_cry is_limp
      is_only is_really is_stuck it_in it_went it_with juic just_had just_hit keep_cough knife knock_him lake lap
      laundry_pod lay lightn like lime limp_and make mess microwav middl_of minut_ago minut_and mixer month mouth my_leg
      never no_breath not_want now_and now_him of_blood of_those off_him okay on_0 on_them only_0 out_for out_on over_0
      pacemaker pale pant part_of patch pendant person_put person_step person_under piec pill_went pin porch pump_s ramp
      road_and rock rope round s_burning s_had s_heart s_hit salad say_0 shake shirt shock shoulder slip slow slump_in
      smash smell_gas someth_s space space_heater stab still_burning still_in stood stuck_in swig taco th_aed th_bath
      th_blanket th_bus th_ceil th_ditch th_flood th_heart th_next th_pond th_porch th_power th_roof th_shower th_skin
      th_space th_spot th_stair th_store th_taco th_tree th_wire th_wood that_is those thought together took_th touch_th
      trash typ typ_0 under_him under_in under_it unresponsiv up_0 up_from up_with w_had wander was_down wave went_out
      went_under wheezy wind with_him with_my wrong_way year_ago yell"
    -4: "0 0_hour 0_side 0_week <agonal> <breathing_again> a_belt a_cup a_minut aed and_cough and_put at_him away_from
      bang between bike boiler bonfir breath_but but_th came cant_wake car_and car_are chest_and chimney coffe collaps
      crumbl cup dead_for deep ditch doing doubl drove drowsy everyth fast feet field_and finger flame_and flat floor_s
      fly from_it gas_and gray h_is h_say half hard_and has_a he_is he_say he_went high him_neck him_out him_person huge
      i_hit i_woke ice_and in_from is_breath is_cold is_had is_so is_swell knee last laundry_and left_ey like_i
      littl_person medical migrain need nobody_s nois not_get not_respond of_them onto overnight parking_garag part
      person_person person_ran pickup pond propan_tank purpl radiator rifl river s_off shiver store street sun sweaty
      tank_s th_brush th_chimney th_crash th_dirt th_driveway th_river th_snow th_street th_sun then there_scream these
      thinner threw_gas tire to_go truck_s up_into vehicl very voic was_th watch water_heater went_off went_to what
      where_they"
    -5: "0_year <blood_thinner> <born> <insect> <sudden> acid again ago_and air_now and_took are_down at_a been_dead
      been_out been_throw belly bleach blew_up both_ey broke burn but cath clean_th cold_and come_down dark driveway
      every glue h_hit hall hand_and him_breath him_chest himself hold_him in_our into_my iron is_about is_come
      is_outsid is_person it_came lit low mall mumbl my_chest my_hand my_left of_him out_a out_of person_just pile pole
      rigid s_face s_still said sat show skin stomach straight sugar sweat terribl th_chair th_hall th_light th_mall
      th_nail th_room th_shop thi_morn underneath up_on was_in week_and went_up wheel wood work_and year"
    -6: "<animal_sign> <exercising> <fever> activ all_over and_hit are_on as at_work ate blanket burnt by cramp_and dirt
      drain explosion for_day h_feel h_threw he_wont him_chair him_leg him_throat i_keep is_no is_peopl lock noth now
      now_but pain past person_has person_pass pod push sit_in sleev snap snore stair swallow_a th_fenc th_ground
      th_line th_middl today took_a top twice up_to went_over"
    -7: "<body> <clothing> <hanged> <submerged> a_big am back_and bit brake_and brush burn_and car_roll chang crash_and
      cut did_not dinner drink eat ey_and flash from_a from_him gas_instead going_up got_it hair i_am in_flame is_throw
      it_out leg_are lip look middl my_heart nail neck of_a or s_come s_leg s_trap say_it sideway talk th_brake
      th_propan thi up_him was while"
    -8: "<roadside> <spurting> <violent_act> am_0 and_it blew_and bus but_h but_i end face_and ground him_hand home
      is_dead is_just morn no_puls not_move now_he of_my old_person palm park person_drank pick roll_over s_caught s_got
      s_not shop slid th_laundry th_parking th_truck try_to w_cant white_and"
    -9: "<firearm> <power_line> battery came_down cord fenc for_0 fresh h_breath have_a he_got him_in in_him jump out_in
      parking pill right_in roof swallow th_bed th_hose th_shed wire"
    -10: "0_car 0_minut <blue> <chest_pain> after_th brake gas_on instead instead_of into_a littl ran spill swell
      there_was tree try was_a year_old"
    -11: "<out_of_water> about_0 are_burn are_still away been_sick came_in cough_up drank for_a fresh_air gave i_have
      person_at shot wet"
    -12: "0_and 0_day bottl ey is_all is_like touch week"
    -13: "<opioid> big faint more over_on threw up_in"
    -14: "<weapon> blue chair him_arm line_and over_him shed splash"
    -15: "cramp front hurt laundry light only th_0"
    -16: "<hostile> <no_circulation> blood trap way"
    -17: "<choking_over> crash cry hot like_a on_a under_th"
    -18: "<came_round> <injury> ago flame i_was is_got not_know truck"
    -20: "so"
    -21: "my_ey"
    -22: "chest him"
    -23: "h_was"
    -24: "him_ey minut"
    -25: "is_0 leg put"
    -27: "arm heart"
    -28: "took"
    -31: "caught"
    -32: "and_him"
    -43: "<is_hurt>"
  violence:
    264: "<violent_act>"
    75: "they_shot"
    70: "<hostile>"
    61: "swing"
    60: "<around_neck>"
    57: "<weapon>"
    56: "stab"
    53: "poison_him"
    49: "closet_with"
    42: "knife"
    40: "s_person"
    39: "if_they"
    38: "a_hammer been_shot him_person shooter"
    36: "h_will"
    35: "up_swing"
    34: "bleed_from hand_around s_bleed"
    33: "beat_him closet"
    32: "knife_and punch_our"
    31: "shot"
    30: "a_meltdown is_punch meltdown punch smash_th th_closet"
    29: "bullet h_drag"
    28: "came_at hammer is_block is_in kick_a mall still th_mall"
    27: "a_blade a_stockroom beat blade_out have_left him_narcan person_fire s_hit stockroom_and store"
    26: "kitchen upstair with_someth"
    25: "and_spray back_around by_and hear_shot might_come rape roll_by still_got still_hear th_kitchen th_stairwell
      they_might was_rape with_a"
    24: "door finish_it had_him our_bus s_punch"
    23: "0_bang at_nobody heard_scream lobby_scream nobody_and pace_with poison shot_my tire_iron wave_a will"
    22: "am_poison block_th door_with him_hand narcan_and stairwell swing_it th_door"
    21: "break_in couch_on insid_with person_set set_th th_porch who_come"
    20: "am_in bleed can_still he_think if is_person kick might my_throat other still_swing th_other th_store"
    19: "a_bunch and_swing bullet_hole bunch bunch_of choke_m club drag is_try of_bullet shot_upstair stairwell_full"
    18: "and_film and_smash are_kick around come_back film film_it fire_in get_in have_poison i_heard in_build is_pace
      is_schizophrenic mark_and my_room of_teenager our_lobby person_beat schizophrenic schizophrenic_and scream_at
      teenager_are"
    17: "a_bat and_beat bang_next club_th corner_store hand_on hide_in huge_pool is_insid other_with pace person_club
      person_run run_upstair scream shoot shotgun smash stab_over stairwell_stab stockroom voic_is will_finish"
    16: "<firearm> activ_shooter bat behind_th combativ combativ_psych drive_by hide is_outsid m_until porch say_h
      shot_fired stand_over store_and they throat_and until_i"
    15: "a_fistfight a_hunt apart_with bottl_fly brawl cop_to domestic fistfight glass_and hammer_and heard him_with hit
      hunt_knife just_shot place_apart shoot_him tear_th th_cop th_leg then_0 to_shoot with"
    14: "<animal_sign> <head_wound> a_huge a_tire all_raspy car_roll got_mark h_is he_stuck is_got is_still next_room
      outsid_pound person_and pound_on sit_out steak_knife still_stand teenager th_counter think_i throat us wont_leav"
    13: "and_big and_bite bite_us bridg_and bus_person come_close corner counter finish floor_and h_came hear in_our
      lobby my_car narcan not_know psych_person punch_and punch_us spray_th th_corner th_drywall think_w"
    12: "0_down a_pistol anybody_come been_hear behind car_and cop counter_hit h_strangl hear_thing heard_person i_saw
      if_anybody is_hide it_if jump_and my_door person_again person_still s_behind s_tear strangl_m swing_at th_hair
      th_shotgun us_and w_gave"
    11: "a_steak anybody_who at_anybody attack_our been_stab block got_jump hall hall_throw hardly_talk head_split
      him_by iron_and mark my_lap our our_person person_attack pool_of raspy s_lying stuck_him throw_chair tire
      wound_abdominal"
    10: "0_bullet <more_people> a_homeless a_knife already_cut and_drag and_h arm_look b_quiet big_and bullet_in burn_on
      came_up cue customer_hit down_daze drag_him drag_m drywall h h_hit h_kick h_said he_hit head head_through
      head_with him_gun i_do in_th iron is_big it_around lawn_with now_th person_behind person_s platform pleas_b
      pool_cue put_0 quiet_when s_here th_customer th_glass took_off want_th when_you whoever you_come"
    9: "0_peopl and_say are_gone are_stomp autistic autistic_and been_drink behind_and do_not got_stab guy hit_my hunt
      intruder locker my_rib psych s_autistic said_h stand th_locker th_step they_jump they_went with_pipe wont_get"
    8: "0_hit <injury> a_butcher a_crowbar about_an and_over at_m break butcher butcher_knife cover_with crowbar
      daze_and do downstair facial_trauma fbi fbi_is fire_and fired_0 h_already h_sic half_still head_on him_voic hit_in
      hit_m homeless_person huge i_black intoxicat is_rip kitchen_floor lap light_and m_out m_with our_door outlet_cover
      person_half person_kick person_over porch_and rage rip_out road_rage s_say sic sic_him slam_my stab_in th_fbi
      th_ground th_hall th_place them_downstair think threw_m to_leg until w_are who_did will_kill with_facial"
    7: "activ aim aim_at am_lock anybody are_intruder around_him at_park can_hardly come crash_h customer drink_and
      fired fistfight_in furnitur gave_him get_mean got_off h_had h_want him_waistband hit_our homeless intruder_and
      is_at is_hit it_in kick_m knife_s look_broken m m_from meth nobody nobody_call overdos_and peopl person_stab
      piec_in right_now room say_nobody scissor scissor_and scream_he shoot_in shotgun_aim stab_m start_hit still_here
      sugar_crash talk_now th_chest them_are to_get try violent wave whisper"
    6: "0_guy 0_l <flowing> a_brawl a_chain a_drive a_pool all_wet ambulanc_and and_bottl around_again at_larg bar_and
      beat_out brawl_at brawl_in bridg broken cant_breath car_is chain circl_around close_up come_up dementia_and dog_on
      drive fight fired_at ground ground_out gun_in h_choke had hair_and hammer_at have_their hear_them here_say
      him_behind him_head him_med hole hous_party huge_brawl inflict inflict_gunshot is_road is_sit it_at l_thigh
      larg_in lock_in m_in med med_and not_awak not_secur on_my over_him parking_lot peopl_have peopl_hit person_answer
      person_into person_who pound_him rib_are rod s_wave same_car saw_star scene_not scream_and self self_inflict
      shooter_at smoke_meth someth_in spike still_loos tar_beat th_arm th_bleacher th_handl th_mouth th_tar th_train
      th_wall thing_and truck_but try_to was_walk wed_hall when_my where_to wound_x"
    5: "0_teeth <overdose> a_bust a_fight a_gun a_load and_paranoid any_person apart are_in at_littl at_my at_peopl
      bad_night been_smoke blood bloody bust_jaw clean_him close crowd_s cut_bad dad dad_got did_it door_and drag_th
      fist_through fistfight_at furnitur_at get_at got_a got_knife got_scissor gun_on guy_jump have_lost he he_can
      head_into hear_it here_somewher him_car i_can in_a is_bleed is_circl is_jab is_pound jab_at just_weird
      kill_whoever load_gun lost_0 m_right meth_for my_phone neck_on need_an next not_done of_meth on_premis one_s
      other_one other_party own_arm paranoid_and party_still person_outsid person_under pleas pound premis push_m
      s_close s_now s_pump s_slash set slash_at some_guy some_person star step_and still_in still_try stomach th_bridg
      th_couch th_dad th_juic th_platform th_stair threaten throw_brick throw_furnitur train_platform up_here up_th
      waistband whoever_walk with_burn with_th wont_stop"
    4: "0_left 0_person 0_punch all_fight already am_home am_whisper an_argument and_put are_broke are_broken are_stand
      are_throw argument argument_and asleep_in asleep_with at bang beat_m blade bleacher bloody_and build can car_out
      car_took choke choke_him come_right corner_watch daze downstair_is everyon_s face_bloody fly ground_with gun_next
      h_get h_wont had_shoot hair hand has_dementia have headbut headbut_him him_bloody him_dog him_on in_residenc insid
      is_beating is_headbut is_move is_stomp is_there is_wave it_over jump_him just_slam knife_him leagu littl_leagu
      mean month_pregnant my_foster my_voic next_door of_blood of_them off_at on_th one other_0 out_cold peopl_on
      person_downstair person_knife person_stand person_think person_with pump_through put_him red_mark right_back roll
      s_high s_overdos s_smoke saw_him scene school_with shirt_s shoot_whoever shove slash smoke_a somewher spit_blood
      stab_wound steak still_down still_insid still_up tar tear th_crowd th_kid th_lawn th_outlet th_parking th_stomach
      th_vacant th_wed their_head them them_yell they_have to_swallow to_whisper took_way train train_just trauma
      vacant_lot walk_to watch_us where_they whisper_becaus whoever_i window_with"
    3: "0_injur <heat_source> <vehicle> a_hole a_hous a_machet a_person abdominal all_mix am_okay and_choke and_threw
      and_wave answer_th are_burglar around_threaten arrow b_here back_toward belt_and black_out blood_s bottl brick
      broke_my burglar bust can_hear circl couch crowd den_with done_with expressway expressway_and foster foster_person
      full_of got_it grab_my gunshot_and guy_kick h_shove h_slam hardly he_is head_in heard_gunshot here_anymor high_and
      him_beg him_fist him_job him_phone him_shotgun him_throat him_truck hole_in hurt_any i_call i_cant injur is_put
      is_spit is_swing jab jaw_and just_start kick_in lap_and larg laundromat lock_himself lying_on m_and machet
      machet_and men_just meth_and my_key my_shirt not_trust now_they on_m or_not other_person out_at out_front
      out_there pace_around paranoid parking person_choke person_down person_get person_hit person_knock person_push
      person_put person_sucker pipe pistol_on polic put quiet rib s_everywher s_run s_shoot s_still s_unconscious saw
      say_th shoot_if shotgun_and shotgun_at sit_down slam split_and stair stand_across stand_on still_at th_expressway
      th_game th_head th_laundromat th_next th_polic there there_is there_right there_scream there_unconscious think_my
      threaten_everybody threw to_finish to_leav unconscious_on vacant wall wed will_hurt will_shoot with_both
      with_everyth"
    2: "0_bleed <heavy_things> <road_sign> <seizure_over> <several> <wants_to_die> a_car a_fenc a_holdup a_real about
      about_end alley am_a am_down am_hide an_ambulanc another_person anymor are_impostor arm_wide asleep assault_in
      bar_fight becaus_h bedroom_with beg bite both_car boy_who broke burning_up came car chair_and close_garag
      confus_and curb cut_0 cutter_on den down_at down_behind down_by down_th end_it escalator escalator_and everyon
      face_into facial fenc_with fist foot_get from from_behind from_head furnitur_with game game_and gave get_hit
      get_over glass going_for got_in got_red got_shot ground_behind h_broke h_think h_took hall_and handl have_to
      he_smash he_will hear_him him_again him_against him_arm him_at him_own him_pistol him_schizophrenia him_up holdup
      hurt_to i_need if_w impostor impostor_and in_bar in_rib is_asleep is_confus is_done is_smash is_walk it_are job
      jump_my jump_outsid just_lost kill_any knife_in knock_my lawn leav left load lock loos_in lost lying_there m_into
      money narcan_woke now of_time off_in on_fire on_us other_room outlet outsid_scream outsid_with over_money
      over_them pace_outsid peopl_get person_grab person_had person_punch person_shoot person_shove person_threw
      person_upstair person_w person_whack phone pipe_and pistol_and pistol_dure point_th pool pregnant pull_a punch_in
      punch_m punch_my real_bad residenc rib_hurt rifl rip s_lock s_turn s_walk saw_peopl schizophrenia
      schizophrenia_med seat_bleed shot_a shove_him shove_m slider slider_and smash_my split still_by supply
      supply_closet th_alley th_back th_close th_club th_curb th_den th_escalator th_furnitur th_knife th_neck th_person
      th_slider th_supply then there_shoot thing through_my throw to_my too_much toward_him traffic_s try_th upstair_is
      w_narcan w_open walk_back wall_and wall_over way_too weird whack_th wont_talk"
    -2: "0_day 0_hour <agonal> <eye_irritant> <heat_sign> <lost_balance> <shaking> <submerged> a_bang a_heart a_lamb
      a_line a_lot a_moos a_seizur a_strangl a_towel a_van a_while about_0 act after_our after_school ago_befor airbag
      alert all_night am_going am_hurt an_old an_person and_car and_no and_scream and_stomp and_told are are_both
      are_burn are_hurt are_out at_0 awak awak_and awful b_violent back_of back_on backed backward bag ball_and bank
      barely barn_person basement beating_on bed_onto been_a been_dead been_hit befor_th bench bend bin blow blue_and
      boat both bottom_of boy breath_but brought bump burst but_h but_it but_my but_th bypass candy cant_feel cant_find
      cant_wake center chang check chest_is chest_pain chunk cleaner come_down come_round cord_around cord_s cover crook
      cut_him dark deck defibrillator dementia diabetic dock doe doe_not doubl down_with drove_him edg end_and ey_are
      ey_with facedown fast finger_in flew floor_with floppy for for_air for_th forearm gate gave_way gentl gentl_as
      got_beat got_kick got_no grab_him grass gray_and groan gun_s gunshot h_did h_sound h_used had_th hallway hand_are
      hand_s hanging_in have_come he_had he_just headach heart_attack here_and heroin him_belly him_chair him_ear
      him_from him_here him_hip him_neck him_nose him_not him_oxygen him_shirt him_teeth him_to him_tongu hip hoars
      home_but hood hose hospital hour hous_and hurt_him i_did i_think in_flame incision insulin intersection
      is_conscious is_cough is_dead is_foam is_gentl is_hanging is_limp is_make is_no is_nod is_pin is_really is_short
      is_shot is_slip is_slump is_soak is_sweat is_under it_home it_up it_wont itchy jerk_and jump_across just kinda
      kitchen_and knock ladder lamb lamb_now land later let lip_are lit littl lump_and made_it migrain miss_teeth
      monitor moos moos_stomp more_car my_0 my_hand my_littl my_neck my_wrist myself_home neck neck_or never_had nod_out
      nose_and not_think noth_in now_h now_he now_there nowher of_our of_peopl of_their oh_god older open_th or or_what
      our_barn out_a over_in park_car party_across person_after person_pass person_took pick pileup poke pond pour
      pressur_in pull_hard pull_in puls_is purpl quit rape_last rash razor reach red rescu rub run_over s_dead s_had
      s_not sand sat scooter scream_that see_th sent shaky shelter side_of sidewalk sideway sign sink ski_lot skull_with
      sleepy sleev slip_out soak spot stallion_went station stiff_and stroke stuck_in stumbl sugar_s sure sweat_and
      sweaty take tank tea temperatur tent th_apartment th_bank th_basement th_blind th_bottom th_chair th_dementia
      th_dog th_floor th_fog th_grass th_hallway th_hood th_intersection th_lane th_offic th_rib th_shower th_sidewalk
      th_snow th_stallion th_tabl th_whole th_yard that_is their_car think_he thrash throat_s thumb to_b to_it today_and
      took_my top_of torn touch_th trailer turn_him tv under unload unresponsiv up_with used_to very violent_year w_hit
      was_in way_and weak week_and well went_into went_off went_over were what_is where_i why wind window_and with_no
      woke_up wont_come wont_let wont_open wreck yellow yesterday_and"
    -3: "0_and 0_blanket <belly_pain> <confined> <exercising> <faint_trace> <fever> <hot_place> <medicine> <slurred>
      <took_all> <trunk> a_bad a_needl about_him ago ago_and am_hear am_on and_doe and_him and_now and_went ankl
      apartment_with are_all are_at are_long arm_and ate_a axl axl_and back_in bar_last bathroom_floor beat_up been_run
      being belly big_lump blew blind bottom bury but_0 but_i came_off cant_loosen car_with climb cloth_off come_at
      come_off come_out come_thi conscious cpr cross deep drool ear egg elk_s every face_is fever_and fill foam fog
      for_a for_an forehead from_him get_close get_loud get_near go go_kart god going got_myself got_punch h_made had_0
      hand_with has_chill heard_a hillsid_s him_feet him_finger him_forehead him_scarf himself_in hit_by i_told i_went
      impact in_sting in_vietnam injury into_a into_my is_get is_jump is_loos is_miss is_strangl is_stuck is_throw
      it_and it_with just_had kart kart_axl kill_m knife_make knife_went lane lift like_i limp lot_of lower make_a
      make_dinner meal moan morn mouth my_back my_cloth myself near not_answer not_come not_have of_breath of_th oh
      old_wound on_and on_it over_on own own_place palm past person_ate person_fell person_got person_slump person_wont
      pile place_now pole pretty rail red_and right_in road roof rope round_him s s_beating s_hanging s_leg s_stomp
      scarf_got school_and second see shiver_under shoot_a shop short short_of sit_up sleep slid slump_in smell snow
      so_much stallion stick sting_and stitch stone strangl strangl_him swell_shut swollen_shut taken terribl th_bee
      th_fast th_field th_go th_ice th_ski th_toilet th_water th_wrong there_was they_knock thi_way through_th throw_up
      thrown tingl toilet told_him tongu tonight trap tree trip under_0 under_it up vietnam vietnam_and voic_again w_got
      walk was_assault was_shot way wheez white woke wrap"
    -4: "0_ey 0_side <any_water> <attacker_gone> <born> <is_hurt> <no_breath> <sudden> a_party ablaz ablaz_and aisl_and
      all am_not an an_elk and_cant at_us away ball beating bike bleed_and by_him came_out car_hit car_s crack elk
      explod ey_s field fine found_him got got_caught h_cant hand_and happen_across have_not heater hillsid him_and
      him_chest him_down him_lip himself hive_tip i_feel is_down is_home it_happen jump_th lightn made mouth_and
      my_chest my_skull needl night no_puls nobody_can nod nois not_to on_0 outsid oxygen pale play puls punch_at
      s_ablaz s_apartment s_been scarf seizur shoulder_and squeez stiff still_going th_0 th_aisl th_cord th_hillsid
      th_shed think_it took_a took_th tooth top touch town_an van week went went_down wheel when_h wire"
    -5: "0_car 0_minut <blood_thinner> <power_line> and_got and_not and_scare and_shot and_th are_still bee_are between
      buck_s by_a cant_get car_are drain_pus faint flat gunshot_wound h_just he_got he_has him_garden hit_him holster
      holster_my hurt i_live ice if_h in_it in_may is_0 is_antler is_cry is_drain is_pull kidney_transplant knock_m
      like_person lip low m_down m_he middl_of more my_purs myself_through not_going out_and pain_in person_drove
      person_in person_shot pin_with pistol_at rang_person s_swollen shed shock shot_himself shot_myself sick ski skull
      slow sound th_ey th_rang th_voic tight today towel transplant transplant_in twice was_holster went_after work
      wound_s year"
    -6: "<choking> <down> <hanged> <in_labor> <roadside> accident again_and air aisl am_back am_sore and_w are_get barn
      been_arrest did_not down_on feel_like feet flame found_my gray had_a hanging hot hurt_anybody is_blue is_cover
      is_had is_have jerk lump middl minut mouth_right neck_and not_tell of_bed only or_noth pass_out person_say pill
      pressur punch_outsid really s_0 s_gone th_hive th_middl they_were to_hurt to_th water while whole yesterday yet"
    -7: "<short_of_breath> a_kidney and_shiver anyon_who ate came_down came_home cant_take charg_anyon chest_and cut
      drove_off get_out h_cut happen hear_th him_mouth home home_from i_found in_person it_charg just_came like_a
      long_gone may not_move off onto_th out_in pass pus s_at s_swell shake sinc sore_and talk_but up_to walk_in what_to
      year_ago"
    -8: "<no_circulation> <seizing> a_buck a_littl across and_drove assault attack_my befor bit_him cover_in doing enter
      fever_of him_pin him_shoulder is_dizzy is_shoot mug my_own noth_s old on_a park purs purs_and round s_attack
      s_come s_cut s_open shoulder sting stomp_a sweat th_calf tip_and to_enter told_m used who_get wrong"
    -9: "<being_sick> <fire_sign> and_0 as_a back_at burn_and down_in from_a hard_to heart in_there littl_person loud
      open_up pistol shake_and stomp tabl th_belly to_breath told town_and"
    -10: "<low_immunity> <waterside> antler as bee blanket blue cant_close dead dinner drop h_was hurt_and is_like it
      m_to onto slump stadium th_old th_stadium they_are to_do"
    -11: "<opioid> a_kitchen cloth cry feel gas i_got in_with miss scare shut_and still_come stop swell w_have"
    -12: "<blue> <opened_up> charg chill clear_to ey fell got_hit got_mug h_doe hive just_cant keep kidney kitchen_knife
      l l_shoulder line over_my person_walk say_him shot_in sore swollen th_garag that"
    -13: "<no_reaction> a_stab apartment buck caught_in cord custody dizzy has_th in_custody of_0 rang_and up_on was
      with_my wound"
    -14: "a_big and_is anyon breath drain gun i_woke live my_ey my_pistol slip"
    -15: "am_hit bed but noth rang w_cant"
    -16: "<chest_pain> bit hard has_a off_th so tip up_in"
    -17: "<down_now> a_fever and_shake found got_sucker long make off_and shiver th_gun"
    -18: "cough_and my_mouth sucker sucker_punch th_bus th_road wont_breath"
    -19: "<electrical> garden outsid_th pain"
    -20: "after all_over fever"
    -21: "<insect> across_town arrest calf no"
    -22: "<long_in_water> down_and with_it"
    -23: "<gas_sign> has he_cant it_is last_night shake_him"
    -24: "h_has i_just town"
    -25: "now_and"
    -26: "caught cough drove"
    -27: "<rousing> person_was pin"
    -28: "say_it wound_l"
    -29: "clear"
    -32: "cant"
    -33: "and_my last"
    -34: "shut"
    -35: "thi"
    -36: "like"
    -40: "<fell>"
    -41: "and_it"
    -42: "<animal>"
  collapse:
    76: "collaps"
    69: "trench"
    66: "<heavy_things>"
    55: "cave"
    40: "build_collaps bury"
    37: "and_th"
    34: "abov under_it"
    32: "to_him"
    31: "gave_way"
    30: "come_down rack roof_s slough"
    29: "person_and unstabl"
    28: "down_on wall"
    27: "in_on pancak s_pin"
    25: "loader th_loader trap"
    24: "it_and s_lean sunk under"
    23: "build cave_in dig th_hole"
    22: "no_shore pin trench_failur"
    21: "armpit corn him_armpit th_chimney th_corn"
    20: "bury_to gave th_mud"
    19: "a_tunnel bin bin_and dug dug_a dune dune_and is_left is_sway left_is roof sewer sway th_dune th_rack tunnel_in"
    18: "a_cave grain is_peopl job_on mud part_of person_under rubbl sewer_job wall_s"
    17: "bleacher_collaps crack down multipl_trap snow_brought still_move structur_unstabl underneath went_through"
    16: "chimney flat_to is_sunk keep mud_flat rack_gave s_under sunk_in th_rest"
    15: "0_trap abov_drop brick can_hear ceil_came collaps_0 creak floor_abov hill_slid is_creak joist_are on_pine
      pin_at rest_is s_fall trench_collaps"
    14: "<confined> about_to and_more and_stuff collaps_on fell hanging_by him_talk is_crack let_go next_row on_my part
      peopl rack_went row row_s s_bury s_tilt th_pallet under_th wall_collaps"
    13: "and_rock bank_slough big_overhang block_are board_around brought_th ditch_let failur fell_in floor_gave go
      gravel_bank hole_keep keep_bread keep_slough loader_person more_block of_th overhang overhang_left pine pipe rest
      retain retain_wall slough_off snow still th_hill th_hous th_joist th_retain th_top thigh_and were"
    12: "back_of board came_through chunk_are door_came fall hear him_pin job multipl person_bury still_drop th_chest
      they_were tilt way_and what_is with_person"
    11: "0_bury <high_place> can carport deck_collaps dirt garag_has go_and has_pancak hill joist let main on_him
      pancak_and peopl_underneath pull_him shed_roof stuck_and th_balcony th_beam th_carport th_deck th_sewer th_trench
      there_and to_neck wall_fell"
    10: "0_men are_groan are_still beam buckl corn_s fall_in hole in_at is_bulg just_him lean_over our pallet pin_in
      slid_into somewher_under th_bin th_doorway th_tide tide_s to toppl_on wall_toppl work_loos"
    9: "<down_now> abov_them and_brick and_half are_under away_on balcony_tore basement_wall been_a bleacher brick_are
      brought burning_down came came_away chimney_fell cut_drop dangl_abov deck deck_gave drain_pipe everybody_on
      face_came gave_out half_is hanging hat_and him_and him_down him_hard hous hous_over is_dangl is_still lay_drain
      lean loader_and log_pile more off_on one_are parking_garag peopl_insid person_dug pile_roll quarry_face rock_keep
      s_cave s_underneath sand_keep still_come still_fall structur th_basement th_board th_cut th_gravel th_parking
      th_snow through tide top_one tore_off way_with were_lay with_everybody"
    8: "a_party an_oak are_about are_work armpit_in backho backho_hit balcony boy_dug buckl_and build_s bury_in
      came_down carport_down collaps_at corn_keep dirt_came doorway drop fell_through fold_with for_our front_fell
      grain_bin gravel groan half has_him hear_him heater_blew hillsid_came him_boot hole_fell hole_for hous_with
      in_from in_over keep_slide main_broke men mud_s oak_came of_it on_0 our_sewer parking pipe_and pipe_person quak
      quak_our roar_out roll_on roof_onto s_front s_sunk scaffold_buckl scaffold_fold see_him sewer_line side_slump
      still_crumbl still_hanging stuff_s sunk_to th_backho th_ceil th_cellar th_ditch th_grain th_quak th_rubbl th_side
      trench_and tunnel wall_unstabl water_heater water_main way"
    7: "0_are a_tower a_wall abov_our abov_us and_there and_what are_bend balcony_abov basement basement_by beam_are
      blew_down bread by_hand ceil cellar chunk crack_abov customer_under dangl debri dig_out fire_and foundation
      foundation_wall garag_door hanging_off head_out in_to is_customer it_fell left mason mason_and more_hanging on
      on_a our_fell party_and peopl_on pile roof_blew roof_down s_pull s_show s_turn stage_roof store_roof th_foundation
      th_log th_mason through_on through_to top tower_s wall_tip whole_hous with_peopl"
    6: "a_water and_chunk and_miguel are_dig are_hurt are_trickl block boot brick_and bulg chimney_brick
      completely_under crumbl dig_with ditch_wall domino domino_on entranc entranc_and fallen_in form_let garag_just
      gas_main half_of hand_and hard_hat hear_peopl hillsid him_room him_thigh is_shift is_somewher just_pancak
      keep_pull like_domino loos main_and miguel miguel_s mine_entranc oak old_mine on_person only_see out_th over_like
      over_them peopl_under rock_are s_completely shore_s slide snow_with stuff th_back th_hillsid th_pile th_pipe
      th_shore top_cave tornado tornado_took trickl_down wall_let warehous_rack was_down were_pour with_our"
    5: "<fell> around_th bale_came bank bank_gave barn_fell broke_in by_noth can_only chest_and come completely
      crack_behind crack_nois customer deck_pancak dig_th down_there down_to footer footer_and forklift_person form hat
      hay_bale him_bed in_piec in_up in_while it_keep keep_come lean_and loft loft_s log make_crack off_with old_barn
      onto_my our_build our_hand out_but over_us over_where pull_board quarry ray_s roof_on s_crack shift stack_s
      still_under th_boy th_dirt th_fire th_footer th_form th_hay th_loft th_next th_quarry th_salon th_sand th_slab
      th_stack th_stage th_upstair toppl tree_came trench_cave trickl up_to upstair_is w_can was_dig were_dig were_pull
      while_they"
    4: "<more_people> a_gas and and_has and_it and_our are bale bend boy bury_under came_in ditch drop_in drop_on
      everybody fell_on flat forklift front guy_are hay hear_person is_fallen is_more is_stuck is_up keep_fall mine
      more_keep move on_our one over_on pallet_rack pin_by pour_th pull rest_of rock roof_came s_snap s_stuck salon_and
      sand scaffold stage still_groan stuff_is take_out th th_forklift th_old th_rebar th_scaffold th_warehous them
      thigh through_th to_go took_out tore trap_and under_there w_got wall_of went_over were_take what you_can"
    3: "0_guy a_big after_th and_make and_took at_a barn bed_and behind_him blew buckl_under call_out carport_buckl
      chest down_from drain fold guy half_s him_rib hous_and is_call is_in is_sag kid_were lay leg_and neck other_half
      over party ray rebar rib_and s_trap sag_like salon shore slump_on somewher th_roof th_store there_is tip_on to_th
      w_were warehous were_in where_th"
    2: "0 a_tree arm_s barn_roof beam_and been blew_and both_holler come_loos counter down_in down_under fallen front_of
      has hear_them heater him_head hire hire_person hous_is i_can in_it insid is_burning is_bury it it_is of on_it
      our_person over_him parking_deck s_about s_hanging s_still sag second_floor see side_of slab slid snap stack stuck
      talk th_0 th_counter th_front th_hire th_second th_water them_both there to_come took_th tower us with_my"
    -2: "0_and 0_day 0_down 0_minut 0_month <around_neck> <blood_thinner> <in_labor> <is_hurt> <no_breath>
      <one_of_a_group> <opened_up> <pulled_out> <seizing> <spurting> a a_fever a_homeless a_pickup a_young after_him
      airbag all_still am_0 am_on ambulanc an_hour and_0 and_came and_cant and_cry and_fell and_yell ankl_s are_burn
      arm_and attack back_in belt between bike bite blister brake bridg_and brush_pile bug bullet cabl car_and car_s
      car_with check clean collaps_under come_in come_out cord cough cpr cry_and deck_s did do_not dog doing drive ear
      edg elbow end_of explod face_is fever fever_and finger flame flew fog found_a found_my fryer furnac gas_on go_in
      got_into h_hit h_say h_threw hall has_a have_a he_cant he_say he_slip he_was heart heel here him_driveway him_ey
      him_foot him_knee him_skin him_throat himself_in hit_him hold_th huge i_do i_found i_get in_him in_our insid_th
      into into_a is_burn is_cry is_roof is_under is_yell jack_slip key kick_a knock ladder last last_night leak lean_on
      leg_in leg_over lightn like_a lit lock lost lost_him lot mark middl month my_arm my_head nail need_a night now_h
      of_my off_and only_th or out_on out_with over_and overhead oxygen park person_is person_just person_lying
      person_pull person_sit person_slip person_stuck person_who pickup point porch_and power pressur put_him reach
      really rip roof_and roof_is rope round s_down s_face s_got s_hand s_hot s_lying s_taken said saw say_he say_him
      scream set shiver shoot shot shoulder shut side_and so sore still_burning still_on stop storm stuck_a stuck_in
      sweat swing teenager th_build th_edg th_jack th_kitchen th_light th_line th_pond th_propan th_truck th_wave
      th_wire that_is their then third threw_gas throat thrown time to_do to_stand toilet tumbl turkey up_in w_cant
      waist watch week went_in went_up wet with_it with_no wont wrist young young_person"
    -3: "<blue> <breathing_again> <exercising> <fever> <not_alert> <out_of_water> <short_of_breath> <submerged> <weapon>
      <with_child> a_bunch and_hit and_person and_say and_w ankl at_my back_on bang bathroom_floor behind_th bit_my
      black bleed brush bunch bunch_of burn_and burning_and burnt cant_stop caught chest_is come_off crawl day dizzy
      down_with downstair feel_like flash foot going h_cant h_fell help home homeless homeless_person hour i_keep in_a
      instead instead_of is_breath is_come is_down is_no is_pin it_went jack kitchen knife land_on lift light littl
      lying_in minut of_him off_th open panel person_has pole pond propan river s_out shake_and slip_and slip_on smoke
      spark stab stand street swell tabl taken th_bathroom th_bedroom th_chair th_end th_ice th_person th_rail th_river
      th_road th_rock th_skin th_street there_was thing think_it to_it touch_th up_on up_th van walk was was_a was_on
      white who wire"
    -4: "<down> <eye_irritant> <hanged> <head_wound> alarm and_now and_they are_in bathroom bit cant cold crackl
      door_and garag_with going_to going_up got_my h_went him_face him_in him_person i_feel in_and it_came jump land
      mouth next_door not_move on_fire pain person_at person_got road run say_h shake shock th_door th_field th_window
      thi too touch under_him w_have wave"
    -5: "<chest_pain> against_th and_h blue do down_and ey field floor h h_came him_back him_hip hit_th i_think is_all
      is_awak is_not knee need next_to of_a onto_th s_been s_going s_gone sit_on skin someth tank th_ground th_porch
      th_stair truck wall_and went_off"
    -6: "<no_circulation> across_th and_went awak bedroom blood car climb driveway end fenc gone got_a have_got hip
      i_have ice is_got kick off_him old_person on_th person_on porch rail sinc th_bridg th_fenc th_gas th_wrong threw
      try_to window"
    -7: "0_feet <clothing> against breath bridg cry ground he_is himself hot is_0 is_going over_th person_came
      person_fell s_leg that try up_and"
    -8: "<power_line> about_0 across chair down_th had him_on hold i_was put step they_are up"
    -9: "<came_round> and_got burn feel feet get m right th_wall wrong"
    -10: "<alight> <hostile> <unconscious> came_off not sit still_in went_down yell"
    -11: "<long_in_water> out_of stair"
    -12: "<gas_sign> <roadside> <vehicle> and_him found lying with_him"
    -13: "got i_cant think"
    -14: "all i slip"
    -15: "and_he th_car with_th"
    -16: "am i_am now"
    -17: "<fire_sign> he s_on"
    -18: "is_on say"
    -19: "<violent_act> and_i have"
    -21: "<electrical>"
    -22: "<animal>"
  animal:
    120: "<animal>"
    54: "hive"
    50: "nest swarm"
    42: "<insect>"
    37: "coil"
    36: "<animal_sign>"
    35: "loos"
    34: "ram shepherd"
    33: "0_shepherd shepherd_have"
    32: "right_there"
    31: "truck_and"
    30: "not_contain over_him"
    28: "bull"
    27: "ground_and still"
    26: "sting"
    25: "ant antihistamin hive_tip maul stinger th_hive"
    23: "w_cant"
    22: "person_down"
    21: "th_ground"
    20: "a_raccoon all_over animal cover_in dog_attack mare pen raccoon th_mare"
    19: "are_pour bit_my ground_cover hornet hornet_are in_them it_off leg_at mastiff person_by rattler"
    18: "benadryl epipen got_my hit_it th_ant"
    17: "are_still at_us black_with ground knock_person s_attack s_leg stallion th_stall"
    16: "bee_are cant_pry is_loos is_wrap latch person_maul pit pour_out python_is s_python tiger tiger_not tore wild"
    15: "a_nest attack cover h_mow hundr hundr_of is_hundr is_wheezy loos_dog mow_over my_run nest_and pit_bull
      rattler_that rottweiler tent th_pen th_pond th_rattler th_thigh"
    14: "all_chew boa boa_s cant_get cant_unwind circl coil_round him_boa s_coil snap_at stall_and tip_off with_them"
    13: "a_gator a_mountain and_pale and_tore and_w anyon_who bank charg_anyon dog_turn gator himself_at it_charg lion
      lion_jump mountain mountain_lion over_a pantry pantry_bleed th_pantry them them_on throw_himself tore_into turn_on
      went_after wheezy_and"
    12: "a_bear a_hive a_shark and_it ant_got dog_are fin hive_with hold_of is_thousand pond shark shark_hit stall
      still_see stung th_brush th_fin they_are thousand time_and tractor_and wont_let wrap_around"
    11: "and_m ant_mound bee been_bitten bitten_on both_and chew coil_right him_again is_down just_been m_both mound
      my_truck new_calf right s_black still_all th_arm th_gate there_watch trail up_everywher who_get"
    10: "a_husky air_s animal_not by_th gate got_all him_by him_yard hog hog_have husky husky_s is_right park_and
      playground_and right_by s_stand sow sow_knock still_in th_bull th_hog th_playground th_sow th_street th_tent
      they_wont time time_h whole_pen"
    9: "a_fire a_mail already_snap are_swarm around_0 been_stung brush by by_him can_still charg chew_up coyot
      coyot_just dog_latch down_right dozen_of feeder feeder_and feet_from fentanyl_in going_purpl gore hanging_around
      him_every him_mastiff is_still is_stop it_already keep_but kick_it kick_my kitchen_not latch_onto lawn_person
      loos_in lying_under m_past mare_kick mastiff_wont on_fentanyl on_him our_ram over own_dog pen_s person_walk
      ram_him ram_keep ram_s snap still_after stomp street stung_dozen swarm_th th_air th_bank th_feeder th_ram th_trail
      thi_loos to_kick trailer_and under_him up_against wheezy who_reach yard_and"
    8: "a_buck a_new a_wild after_our an_old ankl_and antler anyon are_hit back_twice bank_and barn_person bitten boar
      boar_slash buck_s carrier circl_in come_back cow dog_on gate_and gone_wild h_sat h_sic him_garden him_hoov him_is
      hoov is_antler is_coil is_up latch_on mail_carrier mare_s my_own our_barn own paw pin_with python raccoon_s
      s_latch sic sic_him stallion_went stand_over still_coil stomp_a th_stallion that_got to_hit us wild_boar wild_in
      yard"
    7: "a_moos a_swan a_yellowjacket after_an aggressiv am_next am_serious and_aggressiv and_is animal_still are_all
      arm_and around_him attack_an attack_in attack_my bare_it bear_drag bull_wont crazy_in cut_head dog_got door_look
      down_in drag_him every_time fly_at follow_us get_near gone_crazy him him_kitchen him_pit hunt_person in_camp
      is_bare is_circl is_snarl is_teeth is_trampl keep keep_fly leg m_touch mastiff_tore moos moos_stomp mow mower_over
      my_calf my_hunt no_i nobody_can of_th of_their our_stallion overdos_on own_rottweiler person_and person_on
      person_up raccoon_out right_on rottweiler_turn s_dog s_mastiff serious ski_lot slash_my snarl snarl_at stallion_s
      still_on still_swarm still_thrash stung_mayb swan swan_s swarm_all tent_and th_fenc th_tractor their_car they
      tore_up trampl trampl_th truck up_on walk_and wall_and was_try wrap yellowjacket yellowjacket_nest"
    6: "0_bit a_cottonmouth a_fox a_pack a_pistol a_pit a_tent against_th aisl_and alligator alligator_took an_alligator
      and_chew and_they anybody_who are_maul are_tear at_anybody attack_by back_up bank_now being_attack between_us
      big_dog bit bleed_and chest_and cobra cobra_and cottonmouth cottonmouth_bit creek_bank dog_across down dozen
      fire_ant fox fox_that gator_grab gator_took going_at got_hold got_loos h_hit have_just him_dog him_pin hood_of
      hors_is in_progress it_keep keep_cobra leg_and look_over loos_somewher mail maul_a mix_got mouth_bit much_blood
      of_stray of_time on_m our_porch outsid_my pace_outsid pack_of person_being pit_mix playground porch_going progress
      raccoon_came s_all s_down s_got s_lying s_overdos s_wave step_right still_circl stop_breath stop_move stray
      stray_has tear_at th_aisl th_doorway th_ski th_trailer that_bit there_between tip took_hold tractor trail_and
      trash_and w_can who wont_get"
    5: "0_big <lot_of_blood> a_bison a_cut a_goos a_loos a_shepherd a_shovel after am_back and_lung ankl_by are_loos at
      bare bear bison bison_gore both_person buck bull_got coil_up come_at cow_s down_by everywher fenc fenc_and
      flatten_my for_my gore_a got_stung grab_a ground_over growl he_flatten him_and him_rottweiler hit_a hunt in_sting
      is_lying is_throw is_wait it jump jump_him junkyard junkyard_fenc loos_and loos_around lung_when lying m_off
      meter_reader mix mix_jump move_and my_car neck_and new out_of pack pale past_th paw_th person person_dog porch
      porch_step pour ran_th reader reader_s rottweiler_s round_him run_and run_up s s_snap shake_him shepherd_mix ski
      slash somewher_in still_growl still_paw sting_and street_still th_bee th_cow th_junkyard th_park th_person
      th_wrist there_next thi_person trailer up_right up_thi wait_below wave_a wont"
    4: "<rousing> <shaking> against aisl all am_in and_every and_nobody and_snap and_stomp and_th are arm arm_at at_him
      bull_s calf calf_and calf_knock camp come_near cow_with crazy crouch crouch_right donkey donkey_s doorway
      down_with elk_s fentanyl flat_and flatten foam_at follow garden get_close goos got h_move had_to he_ram i_come
      is_crouch is_pace it_got it_is it_wont jump_th keep_ram lot_and lying_insid lying_right move_he my_bike near of
      of_a of_them onto_my out_there person_flat pull_m rock_but room_with run run_person s_gone s_on s_stomp s_truck
      s_under sat_down screen see_th shed_and snap_when so_much still_got still_out th_donkey th_room th_screen th_truck
      th_yard thrash to_stand touch_him turn us_and was_out"
    3: "0_pit 0_stray a_person a_rock am_a am_up and_bit and_gore and_keep and_thi ankl anybody around at_m barn
      bear_got bull_have but_him but_it came_out campsit cant cant_catch dog_s down_and every fly get_a get_out gore_him
      got_person h_got h_try him_in him_own him_round hood i_cant i_open in_there is_cover is_drag is_hanging is_shake
      is_under it_quit it_with jump_a just_went keep_come mayb mayb_0 off off_my on on_our on_person out_for overdos
      pace pen_and peopl_are person_at person_in person_keep pistol purpl room_and round run_loos scalp_s shovel so_s
      somewher still_run stray_jump street_they talk_but th_ankl th_campsit th_creek th_hood th_hors th_meter th_mower
      th_shed th_trash there took_him trash try_to wait walk watch when_i with_it wont_come"
    2: "0_feet 0_time <around_neck> <medicine> <no_breath> <out_of_water> a_cow a_littl a_rattler after_him again and
      and_both and_down and_my and_now and_so at_th below bike_and bit_him both breath bull_has cant_make creek drag
      edg_of foam from_him from_school get go_of he_cant hike_person him_against him_ankl him_breath him_leg him_neck
      him_pack him_scalp hold is_foam is_run is_so is_stand knock lung lying_in meter mower much my_hike next_door
      now_but old_person open_th over_my over_th park person_abov person_ran rattler_struck reach_in ridg ridg_trail
      round_th s_arm s_hit s_pit s_still s_torn sat scalp shed stand still_loos stomp_on stop struck_my th_boot th_door
      th_edg th_head th_lot th_mouth th_porch th_ridg th_wall th_whole there_by thigh tip_and torn up_to walk_home
      with_a"
    -2: "0_bite 0_hole 0_minut 0_week <being_sick> <body> <choking> <confined> <fever> <sudden> <violent_act> a_belt
      a_branch a_packag a_tire about ach ago airbag alarm alert_and am_not am_sit an_hour and_cough and_fell and_has
      and_more and_person and_stiff any are_pile are_put asthma_attack at_a at_my at_our awful back_and back_on bad
      balcony bang bark bed_with bedroom bleed_from bottl bowl branch bread_up breath_a breath_and burning bus but_he
      cabl call came came_through can_see cancer cant_cry cant_lift cant_see cat_s catheter caught_him chainsaw check
      chemo chunk_out church clean club coffe come_out compression cough_and counter deep deer_stand defibrillator_has
      diabetic dialysi died dislocat dock doe doe_not dog_nip dog_secur ed eliqui everyth eyeball fell_off field fight
      fire_and first fitting flap for_air for_th found_th from_a from_my fume garag get_th goe got_knock ground_outsid
      gun guy_kick h_bit h_wont had hair half has has_gone has_him he he_breath he_came he_thought he_trip he_went
      he_wont hear_him heart heav him_belly him_deer him_elbow him_ey him_lip him_nose him_skin him_tongu hit_my
      hoars_and hold_th hole_and hors_and hot hour_ago i i_try i_went in_after in_for into_a into_him is_awak is_being
      is_cough is_get is_on is_out is_pin is_puff is_shut is_someth is_spurt it_bit it_home jack know lawn_and leak
      leash light lightn line_and liquor liquor_store m_at made make make_a middl middl_of minut miss my_face my_thumb
      my_van neck_hurt never nip nois not_get not_move now_i of_0 of_smoke out_on oxygen packag packag_and pant
      paper_are parking parking_lot person_had person_just person_lying person_reach pick_up pickup piec pile_up pipe
      place pole pressur puff_up pump ran_over replac rib ride roll_him room_now run_over s_come s_defibrillator
      s_fitting s_going s_have s_in s_neck s_paper s_turn said saw scream second see_him set shock shoe shower sick_and
      side_of skin slide so_it spark spurt stack stand_on still_at still_stand strap sweat sweaty swung taken th_back
      th_bar th_boat th_bottom th_bus th_cabin th_cord th_counter th_ey th_face th_garag th_hall th_leg th_liquor
      th_middl th_recliner th_skin th_snake th_water th_wrong that_wont they_have thing tip_over to_calf to_hand took_it
      took_th top touch_th town trip_over under_it urin vitamin w_just was_bread was_deliver was_up went went_down
      went_off were_th what when_h where window with_no wont_quit word you_can"
    -3: "<breathing_again> <eye_irritant> <hanged> <power_line> <slurred> a_pacemaker after_th am_0 and_hit and_their
      and_went another are_at around_th awak bag bathroom belly boat bottom bread cabin came_down cant_move car_are
      car_in cath_lab caught_my chair cheek clear cold_and cry deliver_a do_not drove end fast fill fine finger forearm
      from_th front given glass gone_off got_hit hall hand has_to him_back him_bed him_mouth hoars hose hour i_do i_hit
      in_it iron is_a is_bleed is_breath is_cold is_no it_came it_was k k_0 knee knife_and left leg_is let lift long
      lot_of lying_on m_in my_chest need not_know of_breath paper person_roll person_with pile rail recliner s_swell
      say_him secur servic_dog short short_of sit_in slip still_going stomach sun swing swollen_and take th_bathroom
      th_gas th_ice th_knife th_laundry th_monkey th_next th_other th_river th_shoulder th_side th_sun thi_is threw_m
      throb through_my thumb tire to tongu warm was_on weak week wet with_m wrong"
    -4: "<fire_sign> <no_reaction> <not_alert> <unconscious> a_chunk a_hors alert are_not as_a at_it bit_m bite_to blew
      burn came_off chunk do drop elbow feel going_to got_m grab_th had_a have_had he_got head_on heavy him_right
      him_throat hous_with ice in_and is_0 is_all it_threw kick_a laundry lip monkey monkey_bar more noth off_and
      on_fire on_it only pain person_fell phone put_him red right_now rip s_person some split stab stiff stuck_in
      swollen th_bed th_car th_road thought throat too tree wheez work wound year_old"
    -5: "0_guy 0_year <hot_place> <put_away> block cord defibrillator deliver doing down_on drip for gym had_0 here
      him_person kick other outsid_th pacemaker person_has person_took pill pool river road servic shoot shut_in sick
      smoke snake store tabl th_pool they_were today trip up_in year yell you"
    -6: "0 0_day <chest_pain> <is_hurt> a_big a_dog a_lot and_he behind_th belt cat_and cath cold cough did for_a found
      guy he_has him_wrist hole knife lock my_0 my_littl nose now now_my really say_h shot took_a w_hit way went_in
      woke"
    -7: "<down_now> <no_circulation> a_deer as asthma but_i day for_0 h_was hit_th i_have i_think over_on person_went
      pick say van"
    -8: "<alight> <seizing> a_car behind hors is_like line person_0 puff roll seizur someth th_cat th_hous thi_morn
      through_th were"
    -9: "<blood_thinner> <clothing> and_cant and_got bar dog_and ey he_say hurt morn my_hand say_it sit th_floor threw
      to_th was water"
    -10: "<several> away face fell h_say our_person side think"
    -11: "bite broke stuck th_dog"
    -12: "deer hous shut"
    -13: "<long_in_water> bed person_got put s_been"
    -14: "caught floor w_have"
    -15: "<electrical> lab"
    -16: "like_a"
    -17: "0_and 0_person"
    -18: "<gassing>"
    -19: "him_head"
    -20: "cat"
    -21: "through"
    -24: "<fell> <gas_sign>"
    -30: "<heat_sign>"
    -31: "like"
  traffic:
    122: "<roadside>"
    73: "lane"
    51: "0_car"
    47: "car_are"
    46: "traffic"
    44: "highway th_highway"
    42: "car"
    41: "person_struck"
    38: "<road_sign>"
    37: "th_lane"
    35: "truck"
    34: "are nobody_s"
    33: "th_tunnel"
    29: "thrown_out was_thrown"
    28: "semi"
    27: "all_still"
    26: "0_injur and_car cross going_by rush rush_hour"
    25: "center_line still_move"
    24: "injur struck th_bypass th_center"
    23: "another_car avenu both_side car_nearly th_avenu"
    22: "got_hit hill th_fast tunnel"
    21: "car_on car_tc drive_through interstat no_traffic nobody scooter tc th_interstat th_road truck_are van"
    20: "and_buse are_come are_squeez buse buse_are crosswalk off_him road_and round th_cross traffic_s trip_off"
    19: "bike crest crest_of down_just just_over more_car no_light th_bus th_crest traffic_not until_you you_are"
    18: "<several> are_dodg block car_keep dodg dodg_him past thrown"
    17: "a_truck a_van and_nobody and_they and_truck come_through freeway guardrail hear_more highway_and intersection
      middl no nowher on_both pileup pileup_in sideway_across th_freeway th_guardrail th_intersection"
    16: "are_blow curb_into is_rush semi_are to_wave white_line"
    15: "around delivery_person going_around him_mope interstat_and mope mope_insid no_shoulder road_with th_turn
      walk_down with_car you_cant"
    14: "<more_people> a_glow across blind by_a bypass come_round control driver driver_are get_bigger glow glow_under
      is_sideway keep_come line more motorcycl over_on round_a th_white tree_by truck_going with_truck wrap_round"
    13: "a_smash are_just car_hit come convuls_in cross_with gate_are honk_and is_nowher just_miss nowher_to pavement
      person_hurt roundabout roundabout_and s_convuls s_stall slide slide_in smash_in stall_on th_fog th_hill th_middl
      th_pavement th_roundabout tire_on van_s"
    12: "a_body a_delivery a_semi across_th and_parent bend bigger body_on by cross_person go_over got_clip in_live
      just_saw keep lane_and line_of middl_of more_keep nearly_go northbound northbound_side not_close of_th over s_wrap
      saw_another th_northbound van_on"
    11: "are_face are_hurt around_him bus_and center guardrail_and halfway_across him_bike him_scooter honk horn_are
      hurt in_right is_black keep_slide lying_in middl_lane nearly out_halfway s_down sideway squeez_by th_crosswalk
      th_van tire way_in with_no"
    10: "are_going been_a been_flatten been_knock dead_i drive feed_store flatten_by have_hit hit_person hood is_walk
      laid lane_on motorcycl_went on_by parent_are person_came scooter_in th_bend th_feed th_hood"
    9: "a_person agonal_respiration an_old and_driver and_traffic are_pull around_bleed avenu_and been_run beltway
      big_pileup bike_down black_ice bleed blow busy by_on bypass_and came_off cant_crawl car_pile clip clip_and
      deer_and end_a exit_and face_th flatten garbag garbag_truck got_struck horn is_busy just_going knock_off
      littl_honda lying_over median not_stop out_into person_pin person_stagger ran road semi_rear stagger_around
      still_drive struck_hook th_beltway th_blind th_cone th_exit th_garbag th_median th_tow through_on tow tow_truck
      truck_into van_took"
    8: "a_blind a_cement a_tire across_both agonal and_semi are_cry are_dead are_honk are_swerv back_toward bike_and
      bleed_from blind_hill block_lane blow_past both_lane boulevard bump_by bumper_move bumper_to car_and cement_mixer
      chang chang_and collid collid_at cone crosswalk_and curv ejection expressway expressway_and going got_knock
      h_shove harley_down he_trip hill_with hit i_laid in_th is_bumper is_lying lane_0 light_s line_in many_are
      mixer_collid move_past my_bike my_car person_laid pitch rash_all right_at right_next rollover rollover_block
      run_over s_broke s_chang s_everywher s_kneel school_bus some_gravel squeez still_come street_and swerv
      th_boulevard th_expressway th_light through to_bumper try_to wander_down was_chang"
    7: "a_deer almost_ran are_against are_out are_still blind_bend both boulevard_with bus_is car_to convuls dark
      delivery exit femur femur_fractur fifth_and flip_over freeway_and gown gown_is halfway head head_is here_try
      highway_got highway_shout hit_on honda hook_up hospital_gown hurt_from i_almost in_roadway insid_th is_across
      is_crush is_in keep_skid knock_down line_around median_with miss_him move nearly_got need_traffic no_puls off_car
      off_ramp on_fifth open_femur other_s out_onto parent peopl_keep person_cross pin_in respiration road_on s_trap
      s_wander shout_that skid skid_into some_person spun_out stall stand_out still_going swerv_round th_curb th_off
      th_sky th_yellow to_climb traffic_stop truck_flip truck_person w_spun walk_back wave_off with_traffic yellow_line"
    6: "0_vehicl 0_way <injury> <is_hurt> a_motorcycl a_school am_bleed and_another and_more another at_rush blow_by
      body bumper by_pickup car_around cement climb_out clip_him come_right curb down_th fog fog_on foot_from going_and
      going_past got_bump head_on hit_and hit_behind huge_pileup i_hit ice in_crosswalk in_lane is_all just keep_drive
      kneel kneel_with laid_him laid_my lying lying_across mirror_clip my_nose of_nowher on_main pavement_and
      pavement_with person_got pickup_in pile_up rear rear_end rental rental_scooter road_not round_him round_th s_hurt
      s_try s_wheelchair shoulder_and shove_him smash squeez_past still street_at suv_flip th_suv that_h those_rental
      thrown_over to_stand toward_him try until vehicl_car watch_a wave_th wheelchair_tip wrap"
    5: "<seizing> a_hospital a_mirror a_mobility a_taxi about_ran airbag_got almost am_try behind_us bicycl bicycl_in
      broadway by_us can_hear car_edg cross_th dead_in deer doing_0 edg_around fifth flip going_right got h_got has_no
      he_was him_again him_bicycl him_nightgown hook how_many intersection_and into into_th junction junction_with
      just_about just_watch knock lay_on light_just line_are many miss mixer nightgown not_get of_broadway of_mill
      of_peopl on_some onto_th out_on out_when over_it peopl_hurt person_have person_lay person_pitch person_ran
      pitch_off pull_in ran_over ran_them s_dead scooter_got seizur_in sky spun stagger street_with stumbl_get suv
      taxi_and th_belt th_gate th_junction them_over they_keep tip_in tire_iron traffic_all trap trip truck_just
      turn_green under_a w_hit walk wander want_th yell_at"
    4: "0_after a_foot a_tree after_another all_down all_round and_buggy and_headlight and_run are_drive are_slide
      around_th blacktop blacktop_and bleed_and blind_curv bridg_0 buggy buggy_got cant_see chang_th dark_and dead
      down_between feed fractur from_my gate got_m got_no got_thrown h_want half_on headlight headlight_keep here_fast
      him_hip i_just into_it is_bleed is_half is_no is_pitch jeep_onto kid_are kill_him leg_s mirror noth_hit on_ramp
      on_top other_on out_here out_is over_by over_th over_them peopl_lying person_flew person_pass person_stumbl
      pitch_dark puls_and run s_head shove slide_into taxi th_blacktop th_dark th_jeep th_work them through_here to_kill
      top_of toward truck_come went_under white who_got work_zone wrong_way zone"
    3: "<head_on> <long_in_water> <lost_balance> a_hors a_puls and and_got and_just and_peopl are_lying at_m
      between_them both_driver burn_your came_out car_going car_run car_still chang_a check_and come_down crush down
      down_on drive_around everywher get_off hear hip hip_s hit_a hors_and how hurt_and i_check ice_and into_each is_get
      it_is jeep just_turn lane_of lane_with line_and m_in main mobility mobility_scooter next_to no_cloth not_breath
      of_those on_out onto other out parkway parkway_and pass_out person_faint person_person pickup_s pile ran_out
      right_by run_th s_chest s_honk s_roll shout side sit_in someth_that stand street th_0 th_airbag th_on th_parkway
      th_second th_street th_tire that_burn they_are through_th took_out up_my us whip_past yellow your your_throat"
    2: "<fainting> a_big a_huge a_littl a_pole a_seizur a_tanker am_stand and_slump and_t and_w and_whip another_and
      are_block are_fly back_of block_th bone_a cant_find chest_hurt conscious cross_by down_him everyon_s faint_in fast
      flew fly_around for_him h_came h_has him_head him_with hit_cross hit_head intersection_with iron is_side is_sit
      keep_just kill knock_over light lot_of miss_us of of_him old_person on on_rout out_a out_of pass pickup pin rout_0
      s_been saw side_leak sideway_in some stop_sideway stumbl tanker tanker_on th th_curv th_face th_ice th_other
      th_walmart th_wreck they_have those to top traffic_come unresponsiv van_person walmart_and wheelchair whip you"
    -2: "0_men 0_teenager 0_week <alight> <breathing_again> <down_now> <drooping> <exercising> <head_wound>
      <seizure_over> a_bat a_box a_pair a_pickup a_roof a_wreck accident ach aed after_him alert_that am_a am_in am_on
      and_beat and_bit and_both and_is and_knock and_lower and_not and_spit and_start and_took are_run at attack b back
      ball_and band bang bank bar bat beat_him below blew blood blue bottom bottom_of box_and bridg bus_stop but_h
      but_my by_him by_it came_down can_see cane cant_stand cant_stop car_in car_off car_with clean close cold_and
      come_back crack cut_up day defibrillator detect_a do doing_cpr door_and down_by edg_of egg ey_and fall feel_like
      fell fenc_and ferry ferry_ramp field_and floor_and for_th fourth from_a glass got_th grass_with gray green
      green_and guy gym h_hit hallway hanging has_not he he_cant he_has heart heater help_on him_belly him_car him_chest
      him_down him_hand him_right him_up himself hit_him hit_m hit_my home_and home_from hose hurt_him i i_drove i_feel
      in_and in_bed in_my in_there is_awak is_breath is_burning is_just is_kid is_roof is_still just_hit kid_in knee
      leg_are leg_over leg_stick lift lightn_hit lightn_just lightn_on like_i live_on men_are meter minut morn my_finger
      myself never not_move not_respond now_and of_leg off_and off_road offic on_it on_th one_s only open_and or_not our
      out_at outsid outsid_th overhead overpass_and overpass_rail pair pair_of parking_lot peopl_in person_at person_has
      person_in person_insid person_pulseless pickup_roll pool porch pump rail_on rash_and rifl roll_down roof_across
      roof_in s_all s_have s_person s_phone same say_h say_it scream second shelter shoe shoot shower side_of sinc
      slump_in snow so sore sound spray stand_on still_on stomp stop stop_breath stray strike stuck_in swung tabl
      teenager_crawl th_bank th_bottom th_cab th_car th_door th_driveway th_ferry th_fifth th_flood th_gravel th_hall
      th_hors th_next th_overhead th_parking th_person th_pole th_porch th_roof th_same th_step th_top th_tractor
      th_train th_tree th_wall th_wire that_my there_was they they_all thing time to_go to_it touch_th track tractor
      trail undon vomit vs_tree walk_home was_in was_not wave_for week where where_th while why wind wont_wake wreck_on
      year yell_and"
    -3: "0 0_peopl <fever> <gassing> <in_labor> <power_line> <pulled_out> a_light a_minivan air and_fell another_person
      are_both are_cut arm_s awak away ball battery beach beat been_born behind_th belly bit_him born_in by_lightn cab
      car_vs chair chew cord cough counter crawl_out cry did_not dizzy drag drove_off drove_past end_of every facedown
      fell_in fever field for forehead found got_out h_cant had_a hall has_a he_got he_say hedg him_back him_ey him_face
      him_forehead hive hole in_it is_a is_confus is_my is_really it_was jump_and leg mall minivan minor_injury mouth
      my_head now_h off_roadway on_my parking person_down person_just person_lying person_on person_put person_say
      person_sit pick pole_and push put_th roll roof room s_hit s_wave sat seat shop shoulder shoulder_of sleep slid_off
      stick_out swing tank th_beach th_chest th_counter th_current th_fenc th_garag th_gas th_hedg th_hous th_mall
      th_store th_window th_yard that_is thi_is under_it vehicl vehicl_off w_cant w_were water_and went wire with_a
      wors"
    -4: "<firearm> <insect> <submerged> <with_child> a_crash am_0 are_at are_down around_us at_th been_hit bit cabl
      cant_wake caught current detect driveway face_and feel front got_an h_wont he_is him_neck hit_in i_slid into_a
      is_stop kick left lock men minor of_a on_him one over_and party person_drove pole really rout s_lying see
      slump_over stick th_edg th_end th_grass their to_th touch train vs was_a well_off what window yard"
    -5: "<confined> <electrical> <heavy_things> <out_of_water> <short_of_breath> a_bad all_got all_over are_all
      boat_ramp born confus down_with fenc finger first for_help gas grass hand have_been have_got hous if_they off or
      pain peopl person_with s_slump shot sink spit talk teenager th_rail they_were way_off wrong_side"
    -6: "<being_sick> <one_of_a_group> <weapon> alert and_now box come_off cpr did dump garag had him_arm hot in_flame
      lower lying_by of_our off_th ramp_and sit_on start stuck th_floor th_ground th_shoulder took_a was_on"
    -7: "<heat_source> <violent_act> bed car_crash crash crawl ey gone got_a ground him_on hit_by live loos neck off_a
      park roadway s_going th_water up_and w_have wall went_off wreck"
    -8: "bad dog help peopl_are phone pulseless th_ditch th_side thi went_down wont"
    -9: "<high_place> call ditch door floor much my my_person patient person_and put ramp slid step th_overpass up"
    -10: "0_patient breath car_s flame like s_come th_boat"
    -11: "<body> arm boat drove him_leg home injury jump overpass th_truck water"
    -12: "<born> a_car crash_0 i_got is_going of_0 well were"
    -13: "<not_alert> going_down lightn"
    -14: "i_was if rail"
    -15: "and_him say"
    -17: "but cut"
    -19: "now"
    -20: "is_cry"
    -24: "<any_water>"
  fire:
    126: "<alight>"
    113: "flame"
    93: "fire"
    73: "<fire_sign>"
    66: "burning"
    54: "floor_s"
    53: "blaze"
    52: "burn"
    51: "on_fire"
    47: "<clothing>"
    46: "went_up"
    44: "structur_fire"
    43: "smoke"
    37: "<heat_source> still_burning structur"
    31: "brush"
    30: "caught explod scooter_battery"
    29: "run_around"
    28: "brush_pile coverall fire_and him_coverall spark"
    27: "blew_up burn_and cigarett lit s_hot stairwell"
    26: "burnt crackl th_hood th_step trailer"
    25: "back_yard gas_on hood hose_in our_back wildfir_s"
    24: "are_burn blew"
    23: "activ_fire bedroom explosion hear_it next_site s_still site_explod th_trailer top_floor whole_top"
    22: "burning_right candl_and going_up in_there is_burn recliner_s"
    21: "and_hoars just_cough kitchen_fire s_blaze s_burning trap_in"
    20: "battery_went black_smoke down_our flame_and is_burning our_stairwell roll shoot_spark smoke_roll stairwell_and
      th_curtain th_scooter th_wildfir trailer_s wildfir"
    19: "alight am_trap blew_and candl crackl_out fire_with it_crackl my_bathroom s_door smoke_is"
    18: "car_s from_under heater_caught hous_across of_flame space_heater th_hose th_space th_window with_burn"
    17: "a_glow am_fine and_person brush_th cigarett_on doorknob_burn get_bigger glow glow_under him_cigarett him_sari
      is_black is_climb lamp_and orang_and oxygen_and round_a s_orang s_room s_thick sari sari_brush stairwell_s th_land
      thick_with tree_by with_smoke wrap_round"
    16: "<heavy_things> a_greas and_my burn_from greas_fire in_flame in_for next pan_and put_out roll_down spark_and
      th_barn trap"
    15: "ablaz ablaz_and activ caught_after caught_th cough_in gas gas_tank is_flame s_ablaz scooter sleev_caught
      still_shoot th_hallway th_recliner th_shop with_person"
    14: "a_torch and_crackl barn_is bigger calv calv_and christma_tree climb_up crackl_downstair doorknob downstair_and
      hallway hallway_s heater highway_and is_roll ran_in roar_and s_fall s_lying s_pin still still_going still_in
      th_calv th_doorknob there_and tree_went up_him was_weld you_cant"
    13: "after_th and_it are_blaze barn birthday_candl coverall_and grass_burning hall_and him_brush hose is_slap
      is_spread pile_got slap_at space spark_got step th_birthday th_crash there"
    12: "are_burnt cant_hardly crawl_a deck_s few_feet field_and going greas is_run person_crawl person_lean pile
      plane_came roll_out s shoot tank_s there_scream weld window"
    11: "0_worker a_kitchen around_burning at_them back_bedroom battery boiler_explosion burning_all cloth_caught
      coverall_lit door end_to going_and h_pour him_back is_lit it_roar lit_off lying_by orang pour_gas rim s_catch shop
      shop_with site th_hall th_rim threw_gas tire_blew trailer_next up_end up_while weld_th worker_with"
    10: "<spurting> a_mess all_around back bedridden_and behind_us burning_under cupboard cupboard_now curtain_and
      down_behind flame_in fryer hair_went him_overall hood_and knee_down mess overall_caught pan_went person_at
      person_threw pickup_roll pile_and recliner right_behind s_bedridden s_bedroom s_burnt s_knock s_wrap see_flame
      th_cupboard th_whole they_pull weld_and window_scream"
    9: "a_pan and_th arm_are at_paint barn_s bedridden birthday burn_my burn_patient burning_and cabinet_have ceil
      christma crash_and curtain dock_blew dock_with downstair explosion_at fall_in fell_just field_with flame_show
      fuel_dock got_away grinder_and hall hand have_caught is_a is_blaze it it_all just_insid leg_burn multipl_burn
      of_oil off_in on_porch out_from paint_plant pan_of roar s_hand scream street_is th_blanket th_ceil th_fuel
      th_grinder th_stairwell them_and threw_water torch turkey under_my up went with wont_open worker"
    8: "a_cigarett a_small apartment_s away_from boiler burn_bad cloth_ignit combin combin_s door_is door_s drop_him
      extinguisher flash_back get_extinguisher got_in grab_th grinder h_drop highway him_robe hoars ignit is_shoot
      it_flash it_toward lean_over lit_up next_door of_smoke out_th overall overpass_and pan person_grab person_still
      pin_in robe robe_sleev roof_s s_cloth s_full shop_s slap small_plane stubbl stubbl_next tank th_apartment
      th_burner th_combin th_doorway th_highway th_knee th_lamp th_stubbl they_all to_end torch_and underneath up_like
      wind_s with_their wreck_on yard_and"
    7: "a_field a_wreck and_set and_side and_stop are_blister bedroom_and besid_it blanket boat_at burning_on can_hear
      car_on cloth costum_touch curtain_are eyebrow_are feet_and fenc_into field flame_underneath floor_but got_them
      grill_explod heavy_smoke hors_and in_our is_across it_alight it_not lamp lying occupant_trap oil_went out_there
      oxygen oxygen_on propan_grill push_it s_alight s_costum s_eyebrow s_in s_push school_and set_it shoot_fire
      side_are small smoke_show spread th_candl th_door th_propan thick top toward_him trap_second"
    6: "a_boat all_burn and_scream around bad_and basement_wall battery_blew burner burning_down but_my came_back catch
      caught_on doorway dress_is drink_spill duplex duplex_is firemen firemen_are flame_drink fuel garag_is heater_blew
      him_dress in_after in_from is_going line_came lot_of multipl out_with patient person_onto pin pull_a right_besid
      s_a s_cave s_flame s_going shoot_flame show sleev spill_on th_bedroom th_cabinet th_deck th_duplex th_grass
      th_next th_oxygen th_turkey that_scooter there_is threw tree turkey_fryer water_on yard"
    5: "0_car a_brush a_frozen a_tire across_th all_got all_up am_beating and_flare and_nose apartment are_thread
      around_th backed_up beating_it behind blanket_and blanket_s brush_and burning_too cabinet cant_get cigarett_with
      end_and explod_and fire_is flame_come frozen_turkey fryer_and full_of grass grill h_lower hack_up hand_are
      have_hose him_cat him_chair him_face him_jean him_nighti hose_him i_put if_they is_cough is_trailer jackknif
      jackknif_and knock_out leg_are littl_person lower_a lying_right nighti nighti_s not_burn oil out out_a overpass
      past_through peopl_insid person_get person_on person_out person_trap place_is plane plant roll_into roll_my run
      s_caught scream_that semi_jackknif shirt_went smolder smolder_and spread_to still_smolder still_spark th_christma
      th_hors th_overpass that_he thread_past to_it turkey_in w_drag w_had w_roll water_heater whole"
    4: "0_peopl a_lot a_person all_burnt am and and_wont are_gone arm_and back_on besid black bonfir bonfir_and
      came_down cough crash crawl drag_a dress driveway_and floor for_him for_th from from_run front_step fryer_boil
      full gone_and hear him_arm him_pant i_am is_at is_reach it_came it_got it_is jean_are land lean lying_on men_came
      my_person not_here our_hous paint pant_are pavement_and person_backed person_lying person_ran propan reach_th
      run_through s_feet s_garag s_sing s_underneath second_floor shop_next sing_off smoke_and someth_blew stumbl_out th
      th_bonfir th_field th_gas th_old th_roof th_school th_smoke their_face them_off thread to_roll toward under_th
      up_and while_h wrap wreck"
    3: "<choking_over> <gassing> a_few a_line a_semi a_towel across after and_car and_has and_short and_w are are_going
      are_in are_right are_stumbl away backed behind_th black_and blister boil boil_over breath breath_a by_it cant_drag
      cant_move cant_see cloth_scorch come_from come_thi deck door_and down_there drag drunk_with engin_s everyon_s
      eyebrow face face_all feet few fire_pit flare_up gone_through got_out grab hack hallway_and hillsid_s him_mattress
      him_motorcycl him_oxygen him_sweatshirt hors hot_and i_can insid_th is_down is_get is_hack is_jump is_up is_yell
      jean just_explod mattress_is middl_lane neck_s not_come now_th occupant off_him our our_christma pavement
      person_person person_went pickup pour road_just room_s s_burn s_lit s_on set sing smoke_with street sweatshirt
      sweatshirt_s th_dock th_fryer th_hous th_pavement th_place th_street their_cloth they thi_way through_it took_out
      up_black up_to was_smoke went_back went_in went_off window_and wont_drop wont_go yet"
    2: "0_injur 0_men 0_vehicl <road_sign> a_tree and_breath and_fell and_him and_i and_they and_took are_try at_th
      back_at back_s beating but_him carry_it cat_and caught_fire cave cigarett_and coal_and costum cough_and
      dryer_caught everyon feet_are fenc fluid_on from_him frozen get_him got_it h_pass h_squirt h_threw hand_s
      heater_and heavy him_cloth him_down him_hair him_leg hot hous_is i_drag in_him injur into_a is_out is_still it_out
      it_went it_with jump_th just leg_s lighter_fluid motorcycl my_hand my_littl next_to of_gas on_and out_drunk
      over_in pant person_s pit_and porch reek_of right right_by roll_over s_sleev school semi shed_and squirt_lighter
      stumbl th_basement th_car th_driveway th_fenc th_front th_heater th_road their them they_are think_h to_carry
      touch_th under up_in vehicl_car w_got with_it"
    -2: "0_guy 0_minut 0_week <animal> <any_water> <belly_pain> <confined> <drooping> <exercising> <firearm> <flowing>
      <in_labor> <medicine> <slurred> <submerged> a_bunch a_car a_hose a_piec a_raccoon a_train a_wire abov again
      ago_and am_at am_have am_not and_h and_hit and_hot and_leg and_only and_peopl and_swell and_thi and_throw
      and_touch and_went ant any arm auger back_in back_of backward bad_i behind_my belly belt bit_my bleach_in
      bleed_from blew_th blue_flash boat_ramp boot box breaker bucket bunch bunch_of burning_in by_a came_in
      came_through can_talk canal cant_open cant_stand car_went caught_him cell chang chemical chest_and chunk circl
      clean clip close come_out cord_and couch crack cuff day_and defibrillator did_not dock_and doe down_him drain_and
      drank_from drip drool_and dry ear_drop every ey_by fallen_and fell fell_off fell_on fenc_and fever fireplac first
      fit flood fly foot_s for_0 gag garag_door gate generator goe going_by going_in going_under got_all gray green
      groan gut h_fell h_had h_is h_think had_an hand_and have_been have_had he_got he_is he_say hear_him heard heat
      him_feet him_finger him_foot him_knee him_side him_sleev hip hit_th hold_him home i_heard i_keep i_thought i_woke
      in_th into into_him into_my is_about is_blood is_not is_pace is_retch is_roof is_sit is_stop is_talk is_th
      is_throw is_wheez it_keep it_threw it_up keep key kill killer kitchen_knife lay let let_go lift light lightn like
      like_person limp load load_dock loos low machin main make mall meth microwav miss mistak_and moan month mouth_and
      mouth_s my_back my_car my_chest my_gut my_head my_knee my_pill nail near need nitrogen no_weapon nobody not
      not_touch not_want of_a of_blood off_th open_and or out_at outlet outsid_my over_0 over_him pace palm_on panel
      paper paranoid person_by person_had person_just person_stuck person_under piec piec_of pill_are point poison
      pole_and pop puff put_ear pylon quit raccoon rib roll_off room rope rout rout_0 run_down s_0 s_ey s_hanging s_lock
      s_off s_open s_pass s_person s_red s_torn sat_down saw say_0 shake sheet shock shoe shower sickl sickl_cell sinc
      skin slid slip smell snap so_bad soak sob some_person someth_in someth_s splash spray_th stand step_and step_out
      stick still_hot still_plug storm stuck_a stuff sugar sweat swollen temperatur_and th_ankl th_bank th_boat
      th_breaker th_canal th_cat th_chest th_couch th_cross th_cuff th_drain th_dump th_freezer th_gate th_hair th_ice
      th_lane th_leg th_load th_mall th_parking th_person th_phone th_pool th_power th_pylon th_rail th_shower th_snow
      th_stove th_tire th_trail that_had that_is these they_were thi thigh think_it tight tingl tire_are to_do to_my
      toilet took_a took_th tore torn tractor trail_and trip truck_s twitch ulcer unconscious up_into up_with weak
      weed_killer welt where_th who with_car with_my wood yesterday you_can zap"
    -3: "0_on 0_time 0_year <blue> <chest_pain> <faint_trace> <head_wound> <hot_place> <out_of_water> <with_child> a_big
      a_tanker a_temperatur a_truck against alarm all_over am_0 and_down and_drop and_then are_at ask at_my at_us
      back_and bath between bottl bury but_i cant_breath collaps come_back dizzy drool dump fast flash flat floor_with
      fog for_a found_my freezer going_down going_to got_thi guy h_got hair_dryer half headach help him_in him_lip i
      i_found ice in_0 in_it is_cry is_dead is_fallen is_have is_insid is_like is_my is_on is_side is_stuck
      kitchen_floor leak_someth my_arm my_hous my_palm night not_move of of_it of_my one_s only_0 open_up other out_in
      oven over_on pain park parking pee person_fell person_got person_insid person_put phone pick pole power rail ramp
      red_and retch s_face s_have s_under scream_and shiver shot sick slump smile snow someth stomach stove stuck_in
      taken tanker temperatur th_bath th_chair th_dog th_garag th_glass th_hole th_kitchen th_other th_tabl th_weed
      thought threw_him thrown trail turn twice under_him upstair w_were walk wave wont_answer wound year"
    -4: "0_side <breathing_again> <no_circulation> <seizing> a_cup ago and_burn are_smoke bank been_out burning_up
      by_mistak car_with cleaner climb_th cross cup day dialysi did drove dryer everybody ey_and garag_with gave ground
      h_wont had_th hanging hard he_cant he_wont heart himself hurt is_awak is_been is_breath is_gone is_just is_person
      is_under kick kid lip look m minut one palm pan_flare part person_came person_has person_step plug_in pool puls
      s_hit s_leak sat say_h say_it sink take th_ground th_wrong then throat_s throw_up train under_it van was weed
      went_over what wheel where white woke_up wont_wake work wors wrist"
    -5: "<around_neck> <fire_out> <hanged> <violent_act> <waterside> air and_say ankl are_burning awak bang bleed broke
      but_th call cold come_down cramp cry doing fell_in finger for_an garag got_my had he here hold hous_and i_had
      in_and knife leg_and mistak mix not_get now_i out_for person_climb person_drank plug room_and start th_bathroom
      thi_is up_my up_on week wheez woke"
    -6: "0_of <insect> and_cant arm_s big bleach cord cut dead drain drank drop_in fallen floor_and foot from_a glass
      him_chest hit_a i_was is_lying last left line_and of_him our_person really s_come s_not talk thing went_down wet
      when_i wire wrong"
    -7: "<being_sick> <fell> about an_hour and_got blue dog down_th feel found have him_head him_mouth hole is_0 it_was
      lock my_leg no_smoke now_h pill red see_him shut spray th_line th_room there_was throw time"
    -8: "<fever> <not_alert> blood but_h ear him_on i_got in_a mouth on_my only person_is swell tabl to_him was_a when"
    -9: "<lot_of_blood> <weapon> down_and him_throat hour outsid sit so"
    -10: "<came_round> bit both caught_in him_ey"
    -11: "0 <heat_sign> <no_reaction> ey_are fire_s flare have_a my_ey s_got some"
    -12: "bed flare_and leak move"
    -13: "0_and chest have_got out_of stuck th_fire were"
    -14: "head open person_in s_been"
    -15: "<long_in_water>"
    -18: "an s_out throat"
    -19: "<down_now> burn_him got_a"
    -21: "is_no"
    -22: "of_th"
    -23: "say"
    -24: "hit"
    -26: "been"
    -28: "i_have"
    -37: "<is_hurt>"
    -40: "ey"
    -49: "no"
