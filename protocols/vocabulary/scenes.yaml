# The cards for a scene that is dangerous or needs rescue. They weigh 13 or more, to come before any symptom.

cards:
  # Animal bites
  3:
    13: >
      $animal .. $maul, $maul .. by .. $animal, maul, gore, trample + $animal, bite|attack|scratch from .. $animal,
      bat bite, bite by bat, animal_bite, dogbite, $animal .. not let _ $go, $animal + bite,
      bull|cow|horse|steer .. throw|knock|crush, pit _ mix + $maul,
      $animal + go_for|went_for|got_him|latch|tooth_mark|puncture|chunk|maul, $animal + fight + $limb|$blood,
      horse|mare|pony|stallion|cow|mule|donkey + hoof|hooves|kick|stomp|trample,
      bat + bedroom|room|rabies|fly + mark|bite|scratch|wake,
      horse|mare|pony|stallion|cow|mule + spook|buck|rear + catch|got|hit,
      hoof|hooves|antler|tusk|horn + $body|$him + !$vehicle, throw|toss|knock .. by .. $animal,
      $animal + it _ got|bite|butt|kick|charge|attack|grab, shark|alligator|gator|crocodile + bite|chunk|attack,
      $animal + $he _ snap|bite|lunge|nip, $animal .. knock .. down + pasture|field|pen|barn|keep
    9: $animal + $maul + $body|$him + !$fall|$vehicle|$water|$heavy
    7: =bitten|bite .. face|$limb + !$stinger|himself
    6: $animal + $blood|wound|puncture|chunk|tooth|stitches|gash, rabies
    2: $animal, bite, fang, claw, chunk

  # Assault
  4:
    13.1: road_rage + beat|club|punch|drag|pound
    16.5: rape, sexual|sexually|sex assault|abuse
    15: >
      molest, sodomize, force himself, force .. sex, grope, tase, taze, taser, stun_gun,
      $he choke|strangle|throttle _ $him, $he .. choke|strangle _ him, choke|strangle by $him, try choke|strangle $him,
      $he .. hand|arm around .. neck|throat, grab _ him .. by .. throat|neck, chokehold, choke_hold, pistol_whip,
      strangulation + by|domestic|assault, grab|grip|hold|pin|had _ $him _ by|around|round .. throat|neck
    13.5: >
      assault, attack by $him, attack by .. person|people|gang|group, $he attack|=jumped _ $him,
      was|got|been|get|being|were|just _ =attacked|=jumped|=beat|beaten|=robbed|=punched|=slapped|=shoved|=kicked +
      !$animal|$stinger|$sport,
      =slapped|=punched|=shoved|=backhanded|=strangled _ $him, beaten, beat|beating up, beat|beating _ $him,
      beat|beating .. hell|crap|shit|bloody|pulp|senseless, a _ beating, $he _ beating, $he $hit _ him,
      $he _ $hit _ his _ person|baby, $he _ $hit _ the|a|another _ person, person $hit person, $hit by $him,
      $hit by another|other, people|group|gang .. $hit|jump|attack _ $him, sucker_punch,
      punch|slap|stomp|headbutt .. face|head|mouth|nose|jaw|$eye|abdominal|rib, $hit _ $him .. with .. $club,
      was|got|been|get _ $hit .. with .. $club + !play|accident|accidentally, break|smash bottle .. head|face,
      bottle over head, $he =pushed|shove|throw|slam|=knocked _ him _ down|into|against|across|off|through|around|over,
      was|got|been _ shove|push _ down|into|to|off, push|shove by $him, fistfight, fist_fight, brawl, altercation,
      a|bar|big|street|gang|physical|knife _ fight + !$animal, fight break, fight in progress, person|people _ fight,
      domestic, abuse + !drug|alcohol|substance, robbery, rob, carjack, home_invasion, rough _ him _ up, rough_up,
      human_bite, $he _ bite _ him, bite by $him, put _ his _ hand _ on _ him, lay|laid .. hand _ on _ him,
      $he _ pain _ him _ $end|and|again|bad|really, battery _ person, knock _ him _ around,
      $he $go after him + !$pit|$water|$down, $hit with .. fist|bat|pipe|crowbar|bottle,
      hand .. on|around _ his neck|throat + !himself|$meal|choke, lay|laid _ into _ $him|a,
      $he .. do|did _ it|this _ to _ him, something .. done _ to _ him,
      $he .. knock .. down + purse|wallet|phone|steal|stole|rob, take|steal|stole|snatch|grab .. purse|wallet,
      $he throw .. at _ $him|his, come .. swing, swing _ at|on _ $him + !$diabetic|$sugar, lay|laid _ $him _ out,
      $he .. $go|come _ at _ him + !$animal|$blade, work _ him _ over + !$animal,
      $he _ slam|bang|smash|bash|twist|stomp|shake|grab|drag|pull|hold _ him|his +
      argument|mad|angry|drunk|fight|not_let|bruise|bush|away|mark|scream + !himself|$animal,
      $he .. slam _ him|person _ on|into|against|to, $he .. =beating _ on|up, $he _ got|get _ into _ it,
      person + got_into_it|went_at_it|go_at_it, scuffle, holdup, hold_up + $gun|store|clerk, gang _ up,
      start _ in _ on _ him, $he _ touch _ him + say|tell|inappropriately|private, hold _ him _ down,
      kick|stomp|punch|beat _ on|a|the person, =kicking|=kicked|stomp _ him _ in|on, stomp _ on _ him,
      hit|strike|whack .. by .. teenager|person|people, clothes .. tear|rip + date|not_stop|cry|person,
      whack|hit|strike .. with .. $gun, drag|pull _ him _ out _ of _ his _ car + !crash|fire|wreck,
      shake _ him|baby + bruise, $he .. =pushed|=shoved _ $him,
      $he .. =hitting|=punching|=kicking|=beating _ a|the|his _ person,
      $he .. =hitting|=punching|=kicking|=beating _ $him + !choke|back, say .. person _ did _ it|this, =forced _ him,
      head .. smash|hit|crack .. with .. bottle|bat|pipe|brick,
      was|got|been|get _ head_butt|headbutt|whip|kick_in|strangle, pillow .. over .. face, set _ on _ $him,
      knock _ his|the _ person _ about|around, =decked, =kicked _ him + !$animal|$sport|$device|$pregnant,
      $he _ =shoved|=pushed _ him
    7: $he _ take|run _ off + $blood|bruise|$hit, still _ here|outside|in_the_house + $hit|push|$blood|bruise
    6: >
      fight, punch, =attacked, attacker, assailant, intruder, kick .. head|face|rib|abdominal, battery $end,
      a _ and _ b, black_eye
    2: argument, argue, suspect, shove, fist, gang, run off|away, restraining_order, lock .. bathroom, police, weapon

  # Burns and explosions
  7:
    15: >
      explosion, explode, blow_up !like|$limb, blast, bomb $go off, pipe_bomb, detonate, fireball, flashover,
      flash _ back|up, flash_fire,
      firework|firecracker|mortar|sparkler|roman_candle|bottle_rocket + $go_off|burn|hand|finger|face|hit|hold
    13.5: >
      burn !up|out, scald, on_fire, catch fire, catch _ on _ fire, in_flame, ablaze, engulf, ignite, char,
      set .. fire|alight, light .. on _ fire,
      clothes|shirt|sleeve|hair|pants|dress|robe|nightgown|jacket catch|burning|light|melt,
      house|structure|apartment|kitchen|grease|building|trailer|barn|car _ fire,
      house|building|apartment|kitchen|trailer|he|person burning !up|in|when|with,
      $hot _ $hot_liquid + spill|splash|pour|pull|dump|tip|knock|splatter|spray|over|skin|blister|throw,
      pull|knock|tip|spill|dump .. kettle|pot|pan|fryer|coffee|tea|soup|grease|ramen +
      $hot|blister|skin|stove|scream|red,
      grease|oil splash|splatter|pop, touch|grab|$fell|step|hand|land .. $hot_thing + blister|skin|$hot|red|scream|peel,
      $fell|step|walk|trip _ in|into|on|onto _ the|a _ fire|campfire|bonfire|coals|fire_pit|firepit|fireplace,
      $caustic .. skin|$limb|face + burning|blister|peel|eat|splash|spill, first|second|third|2_nd|3_rd|1_st degree,
      sunburn, radiator_cap, $fuel .. fire|flare|flash|lit, flare_up + $hot_thing,
      $limb|palm|face .. on|against .. $hot_thing, skin|$limb + bubble|blister + $hot_thing|$hot,
      lit|light _ up + oxygen|smoke|cigarette|$fuel, pressure_cooker, whoosh, eyebrow|hair|beard .. gone|burn,
      window .. blow _ out, bang|boom + blow|smoke|flame|fire, blister + sun|beach|tanning,
      $fell _ against|onto|on .. $hot_thing, bath|bathtub|shower + hot + peel|blister|red|skin + !hot_bathtub,
      pull .. pot|kettle|pan|fryer|mug|cup .. down|over|off|on + !$fall,
      pot|kettle|pan .. $go|spill .. down|over .. $body, radiator + hot + spray|open,
      $hot_liquid|$hot_thing + leathery|char, $limb .. in|into _ the fryer|fire|oven|boiling,
      boiling|=scalding + spill|splash|pour|over|burst + $body|$him + !$hot_day|fever,
      kettle|fryer|pot_of + knock|tip|spill|pull + $body|$him,
      $limb .. on|against .. exhaust|manifold|muffler|pipe + white|blister|red|skin,
      drop|spill|splash|pour .. grease|oil|$hot + $body + !$eye, pull|knock|tip .. teapot|coffee_pot
    8: $hot_thing|$hot_liquid + $hot + $body + !$hot_day|fever
    7: >
      flame, fire !department|engine|truck|ant|station|crew|unit|on_scene|request|captain|rescue,
      skin .. peel|melt|bubble|slough|hanging, skin come off, $hot _ $hot_liquid|$hot_thing,
      blister + $hot_thing|$hot|sun, firework, firecracker, fire_alarm
    2: blister, $hot_thing, burning, smoke, $fuel, spill, lighter, candle

  # Inhalation and hazardous materials
  8:
    16: >
      monoxide, carbon_dioxide, hazmat, haz_mat, hazardous_material, cbrn,
      $fumes leak|spill|release|cloud|exposure|poison|inhalation, leak|leaking $fumes, cloud .. $fumes,
      car|engine|truck|vehicle|motor .. run|idle|on + garage + $woozy|$down|close|shut|sick|not_breathe|find,
      garage .. run + car|engine|truck + !fall, hose .. tailpipe|exhaust,
      generator|charcoal + $indoors + $woozy|sick|vomiting, $burner + $everyone + $woozy|sick|vomiting,
      in|into|inside|down .. $pit + fume|gas|smell|odor|manure|septic|sewage|overcome|bad_air|not_air +
      !grain|corn|bury,
      manure|septic|sewage|slurry _ $pit,
      $pit + $unconscious|collapse _ $end|and + !cave|bury|dirt|trench|$fell|fire_pit|pit_bull, hydrogen_sulfide, h_2_s,
      sewer_gas, radiation !treatment|therapy|for|to, radioactive, nerve_agent, anthrax, sarin,
      tanker|train|railcar|drum|cylinder + leak|leaking + gag|cough|burning|cloud|smell|$eye,
      garage + door .. down|shut|closed + motor|engine|car|truck + run|=going|on|idle + !$fall|pin,
      person|people .. down .. in|inside .. tank|silo|manhole|vat|sewer + !$fell|trap|stuck
    14: >
      fume, inhalation, inhale .. $fumes|something, breathe _ in .. $fumes|something|stuff, breathe $fumes, overcome by,
      smell|odor .. gas|chemical|rotten|sulfur|chlorine|ammonia|propane,
      gas|chemical|strong|strange|weird|funny|noxious odor, gas|chemical smell,
      mix .. bleach|ammonia|cleaner|chemical|cleaning|chlorine, bleach .. ammonia|vinegar, natural_gas, tear_gas,
      pepper_spray, bear_spray, mace, bug_bomb, fumigate, fogger, white|unknown|suspicious powder, toxic, noxious,
      expose|exposure .. $fumes, crop_duster, smoke + cough|breathe|wheeze + fire|fill|house|kitchen|room|thick + !burn,
      gas alarm|detector, $everyone + headache + dizzy|nausea|nauseous|sick|sleepy|vomiting,
      chlorine|ammonia|pesticide|insecticide|chemical|anhydrous|bleach + cough|breathe|wheeze|gag|breath|lung|dizzy +
      !swallow|drink,
      haze|cloud|mist + cough|choke|gag|$eye|breathe + drum|tank|plant|chemical|spill|leak|yellow|green|valve,
      pool_shock|pool_chemical|stripper|stripping|varnish|epoxy|spray_paint|solvent|thinner + cough|$woozy|breathe +
      !swallow|drink,
      leak|leaking|spill|spray + people|$everyone|class|crew + gag|cough|burning|choke|sick,
      powder + envelope|package|letter, roach|flea|bug _ bomb|fogger, spray|spraying + not mask|respirator,
      chemistry|lab + cough|fume|spill,
      $gas_engine + basement|garage|closed|indoors|inside|cooler + $woozy|awake|sick|cherry,
      engine|car .. on|run + sit|sitting|sleep + $unconscious|sleepy + snow|window|park, cherry_red, rotten_egg,
      paint|painting + closed|fume|ventilation + sick|$woozy,
      weld|clean|work .. in|inside .. tank|silo|vat|manhole + $down|not_answer|stop_answer,
      spray|spraying|fumigate + termite|bug|weed|pest|roach|crop + $muddled|drool|sick|dizzy|cough,
      people|person|$everyone .. cough + pour|mix|chemical|leak|spill|smell + !cold|fever|flu
    7: >
      detector|alarm + $woozy + beep|$go_off|sound|chirp, $burner + $woozy, $everyone + $woozy, chlorine, ammonia,
      pesticide, exhaust, tanker, $pit + $down
    2: $fumes, odor, smell, detector, leak, furnace, generator, evacuate, $everyone

  # Drowning
  14:
    15.5: >
      drown, underwater, under _ $water, under _ the _ water|surface|ice, submerge, submersion,
      bottom .. $water|bathtub, deep_end + bottom|pull|under|find, face_down|facedown|float .. $water|bathtub|bucket,
      pull|fish|drag|get|got|lift|haul|rescue|bring|brought .. out|from $water, find _ $him _ in $water,
      find _ in $water, $fell _ in|into $water, $fell|break|$go through ice, sweep away|downstream|out|off|under,
      rip_current, riptide, rip_tide, undertow, overboard, capsize,
      slip|slide|$go|sink|duck _ under + $water|bathtub|swim|boat, not come .. up + $water|swim|dive|jump,
      not surface|resurface, scuba, the _ =bends, decompression, diver, dive .. $water|shallow|dock|pier|board|bottom,
      dive accident|injury, water|swift_water|ice|surf _ rescue, swimmer + distress|difficulty|missing|struggle|help,
      struggle|flail|difficulty .. in $water,
      swallow|inhale|breathe .. water + pool|lake|swim|ocean|bathtub|river|cough,
      kayak|canoe|boat|raft|paddleboard .. flip|overturn|tip|sink,
      in $water + $unconscious|not_move|not_breathe|limp|$blue + !$vehicle|seizure, cant swim,
      $fell off .. boat|dock|pier, bathtub + under|water + not_breathe|$blue|limp|cough|sputter,
      dive|diver|diving + come_up|ascent|ascend|surface|depth|tank|joint,
      bathtub|$water + face_down|facedown|under_the_surface, shallow_end|deep_end,
      bathtub + not_breathe|not_wake + baby|second|minute|turn_around|left|leave|water + !$fall|shower|$current,
      catch|pull|drag|sweep .. current|rip|tide|wave|undertow, wave .. got|knock|take|pull + under|beach|rock|out,
      hold _ under, topple|tip|$fell .. into|in .. bucket|toilet|pond|pool,
      person _ in $water + !bathtub|hot_bathtub|seizure|bite, downstream, surface .. quick|quickly|fast,
      break _ through + ice, float + pool|lake|river|pond|bathtub + find|$down|not_breathe,
      canoe|kayak|boat|raft .. $go _ over, surfer|swimmer + shore|beach|foam|$down, lap|swim + face_down,
      only|was _ under + second|minute + $water|cough|$blue|$fell, float .. face_down|facedown,
      boat|canoe|kayak .. turn _ over,
      pool|lake|river|pond|ocean + get|got|pull .. out + not_breathe|cpr|cough|$blue|$unconscious + !$vehicle|$current,
      river|current|wave|tide|ocean .. take|got|has|carry _ him, deep _ part|water, keep _ went _ under,
      $go _ in _ after + $water, ice + $go|$fell _ in|through _ $end|and,
      $he _ went _ under _ $end|and + !$vehicle|surgery, accident .. in $water + !$vehicle
    8: $water|swim|boat + cant see|find|reach + $him + !$vehicle
    6: lifeguard, bathtub + $down, swim + cough|breathe|missing
    2: $water, swim, bathtub, beach, boat, dock, pier, float, kayak, snorkel, surfer

  # Electrocution
  15:
    17: >
      electrocute, electrocution, lightning, electric|electrical _ shock|burn|injury|accident|contact,
      high_voltage|high_tension, live|hot|bare|downed _ wire|line|cable|rail, arc_flash, third_rail,
      shock|zap|jolt|fry|buzz + $current + !defibrillator|pacemaker|icd|aicd|aed|taser,
      touch|contact|grab|hit|cut|brush|drill|hold .. power_line|powerline|overhead|transformer|wire +
      !$vehicle|barbed|chicken,
      power_line|powerline + ladder|pole|crane|boom|antenna|kite|tree|touch|hold|lying + !car|crash|driver,
      fork|key|pin|finger|knife|clip|something|screwdriver|hairpin .. outlet|socket, chew|bite .. cord|cable,
      cant let _ $go + $current, $current + throw _ him|across|back|off, dryer|radio .. $fell .. bathtub, volt + $him,
      flash|bolt|boom|crack + storm|thunder|thunderstorm|golf|hole + $down|$floor|hit|knock,
      boom|crane|bucket|ladder|pole|pipe|antenna|trimmer .. hit|touch|contact .. line|wire,
      touch .. line|rail + pole|tree|track|subway|overhead|ladder, overhead _ line|wire,
      substation + $down|not_breathe|lying|burn, power_strip + pop|poke|spark|stick,
      got|get .. jolt|shock|zap + fan|light|switch|fixture|lamp|dryer|plug|ceiling + !$device,
      storm|thunderstorm + it _ strike|hit, bolt .. hit|strike + field|tree|ground|storm|sky,
      flood|flooded|wet + pump|cord|plug|outlet + rigid|shock|$down, electric|cattle _ fence,
      a _ shock _ from|off + !$device, shock + machine|dryer|fridge|lamp|washer|stove + touch|from|off + !$device|$down,
      transformer|substation|lineman + burn|bang|flash|hanging|$down,
      line|wire .. come_down|down + wind|storm|pole|yard + touch|move|lying|step|walk + !phone|$vehicle,
      =wiring|rewire + yell|scream|shake|throw|$down|shock, charger|cord|plug .. mouth + burn, pylon + touch|climb
    15: got|get|had .. a .. shock + fix|repair|plug|switch|burn|$current + !$device|when|news
    9: >
      got|been|get _ shock|zap + !defibrillator|pacemaker|icd|aicd|aed, power_line, powerline,
      $current + spark|flash|bang|arc|pop, $current + $down|burn
    2: shock, zap, $current, spark, thunderstorm

  # Entrapments
  22:
    15: >
      $caught .. in|into|between|under|inside|by .. $machine, $machine .. $caught|grab|got|has _ his|him,
      $limb .. in|inside _ the|a|an $machine, $machine + $caught + $limb|sleeve|hair|glove,
      trap|pin|stuck|crush|wedge|bury|catch _ under|between|against|behind,
      trap|pin|stuck|crush|wedge .. under|between .. $heavy,
      $heavy .. $fell|come|drop|roll|tip|land|collapse|slip .. on|onto|over + pin|trap|stuck|under|cant|top|crush,
      is|still|person|somewhere _ under _ the|a|his
      tractor|forklift|mower|rubble|debris|beam|pallet|tree|log|brick|dirt,
      tractor|forklift|mower|loader|skid_steer|excavator .. roll|flip|overturn|tip,
      jack .. slip|give|fail|collapse|$fell|break, off .. jack, $vehicle .. $fell|drop|come_down _ on|onto,
      $structure .. collapse|cave|come_down|give_way|fall_in + !he_collapse|person_collapse|just_collapse|and_collapse,
      =caved _ in, cave _ in + !chest|rib, trench, bury !his, rubble, avalanche, mudslide, landslide, rockslide,
      engulf .. grain|corn, grain|corn + bin|silo|sink, $fell|down|stuck|trap .. in|into|down|inside $pit,
      down _ a|the $pit, bottom .. $pit|ravine|hole,
      $fell|stuck|trap _ in|into|down .. hole|chimney|drain|pipe|crevice|crevasse|ravine|mud|quicksand, confined_space,
      entrapment + !$vehicle|collision, entrapped + !$vehicle|collision,
      rope|technical|high_angle|trench|cliff|mountain|cave _ rescue, inaccessible, industrial _ accident,
      stuck|trap .. elevator|lift, elevator .. stuck|$stop|between,
      up _ to _ his _ neck|waist|chest|armpit|shoulder + dirt|ditch|mud|sand|grain|corn|hole|dig,
      head|arm|leg .. through|between .. banister|railing|bars|fence|slats,
      machinery|machine|farm|forklift|tractor _ accident,
      $heavy|$thing|stack .. $fell|tip|come_down|shift|slip|roll|topple + cant lift|budge|move|get .. off|it + !$fall,
      $heavy|$thing|stack + $he _ is _ under|underneath|between + !$water|$bicycle,
      is _ between _ the .. truck|trailer|forklift|wall|dock, pancake + building|garage|floor,
      sink|stuck .. mud|quicksand, dangle|hanging .. floor|story|rope|harness|platform + !$current|line|neck,
      $limb .. in|inside _ the _ dough|meat|cement|wood|hay $machine, in|into _ the _ bin + corn|bean|grain|crust,
      in _ this|the|an _ elevator + hour|minute|stuck, $fell .. into|down .. cistern|well|shaft|hole|pit|ravine,
      $limb .. $caught + cant get .. out|free|loose
    11: >
      trap, =pinned, stranded,
      stuck .. cliff|ledge|mountain|tree|roof|tower|crane|ride|fence|railing|bars|drain|gate|pipe,
      head|$limb stuck|wedge, cant get $limb|him .. out|free|loose + $caught|$machine|$heavy, cant .. free|loose,
      in|inside _ the|a .. tank|silo|manhole|pit + $down,
      hiker|climber|hike|trail|canyon + cant reach|get_to|get_down|stuck|ledge|remote,
      lock _ in|inside + !car|bathroom|himself|room|vehicle, rescue technical|general|rope,
      $thing|safe .. $go _ over _ on _ him
    7: in|inside _ the|a $pit
    2.5: >
      stuck, $machine, forklift, elevator, crush, wedge, $pit, ravine, hiker, cant reach, tractor, cant get _ out,
      debris, tunnel

  # Stab and gunshot
  27:
    16: >
      stab, stabbing, knifed _ him, was|got|been _ knife, knife|bullet|puncture|penetrating|exit|entry|entrance _ wound,
      gunshot, gun_shot, gunfire, was|were|been|got|get|is|just _ shot, shot _ him|himself|person|by|at|twice|dead,
      shot _ his|a|the _ person, shot _ in|through|to _ the|his .. $body, person _ shot !up, shot fired, hear .. shot,
      shot|shoot + $gun|$blood|hunt, a _ shooting, shoot _ him|himself|at|people|person, shooting _ $end,
      active_shooter, shooter, bullet, buckshot, shotspotter, drive_by _ $end|shoot|and,
      $gun .. $go_off|discharge|fired, hear .. pop|bang + $down|$blood|hit|$gun|lying, impale, penetrating,
      skewer _ him|his, shank, nail_gun, nailgun, crossbow, pellet|bb _ gun, accidental discharge,
      $spike .. through|into .. $body + !glass|slip|avocado|bagel|chop|cook|slice,
      $spike .. stick|stuck|embed|lodge|bury|protrude .. $body|him, $spike .. stick|poke|come _ out,
      $blade|arrow|rebar|nail|rod|screwdriver|spike _ in|is|still .. $body|him,
      $fell|land _ on|onto .. rebar|spike|stake|picket|$blade|pitchfork|rod|fence_post,
      $he _ cut|slash|slice|stick|stuck _ him, cut|slash|slice by $him, slash|slit|cut .. throat,
      throat .. slash|slit|cut, pull .. $blade|$gun + $blood|cut|hit, attack|fight .. $blade,
      $blade + fight|attack|rob|assault, cutting _ person _ $end, impalement, open _ fire, =fired .. at _ him,
      $spike|point .. in _ his $body + still|stuck|$fell, person _ =shooting !up|pain|hoops, birdshot, holster,
      mistake .. for .. deer, =firing _ from|at, pitchfork|stake|rebar|arrow|spear|rod .. through, pop_pop
    8: puncture, pierce, slash, spear, step .. nail, arrow + !$sugar|monitor|point, $gun + $blood|$down
    7: shot !up|out|into, shoot !up
    2.5: $blade, $gun, weapon, nail, stick _ out, embed, rebar

  # Traffic
  29:
    16.5: >
      $vehicle .. sink|submerge|underwater, $vehicle .. into|in $water + !garage, sink $vehicle,
      $vehicle + fill|rise|rising|come|pour + water, $vehicle + sweep|flood|floodwater,
      trap|=pinned|stuck|entrapped|entrapment|extrication +
      crash|collision|wreck|rollover|driver|dashboard|dash|steering_wheel + !tractor|forklift|jack,
      $vehicle + crash|collision|wreck|rollover + on_fire|flame|smoke|wire|power_line, pin|trap .. wheel|seat|dash,
      $vehicle_crash + $pregnant
    14.5: >
      $vehicle $crash !his|him_with|a_person + !on_the_train|on_the_bus, $vehicle _ hit|strike _ a _ person,
      $vehicle .. crash|collision|collide|accident|overturn|plow|rear_end|vs|swerve|skid|flip,
      $vehicle .. hit|strike|slam|smash|ram|clip .. $vehicle|$roadside|$bicycle, $crash .. $vehicle|$bicycle,
      $bicycle .. $crash !his, collision, collide + !player|$sport, wreck, rollover, roll_over + $vehicle|$road, pileup,
      pile_up + !mail|paper|newspaper, fender_bender, rear_end, t_bone, tbone, sideswipe, head_on !the|a|his,
      crash !into_the_floor, hit_and_run, hit_n_run, hit_skip, run _ $him _ over,
      was|got|been|get|being _ run|backed _ over, person _ run _ over _ $end|and|in|on|at,
      run|backed _ over _ by|his|him|person|a, backed _ into|over, pedestrian, jaywalk, eject, jackknife, hydroplane,
      derail, derailment, guardrail, airbag, windshield + head|through|hit, extrication,
      traffic|road|highway|injury|freeway|boat|boating|plane|rollover _ accident, accident + $road|$vehicle|driver,
      hit|strike|clip|mow|knock + crosswalk|crossing|intersection, hit|strike .. cross .. $road,
      $vehicle|driver .. into|off|over|through|take_out|wrap|in .. $roadside + !garage,
      run|$go|drive|slide|skid|veer|swerve _ off .. $road,
      drive|run _ into .. tree|pole|ditch|wall|building|$vehicle + $vehicle|drive|driver|$road,
      hit _ a|the deer|guardrail|barrier|moose, hit _ a|the tree|pole + $vehicle|drive|driver|$road,
      run .. red_light|stop_sign|the_light, $vehicle .. upside_down|on_its_side|on_its_roof,
      lose control + $vehicle|$bicycle|$road|drive, spin_out, motorcycle|motorcyclist|biker|rider .. down,
      lay|laid|dump .. bike|motorcycle|harley,
      $fell|throw|come|knock|fly .. off|from ..
      motorcycle|atv|moped|dirt_bike|quad|wheeler|snowmobile|golf_cart|motorbike,
      over .. handlebar, plane|helicopter|aircraft|airplane|glider .. down|crash, jet_ski|boat .. hit|crash|collide|ram,
      $fell|jump|throw .. moving $vehicle, multi|multiple|two|three|$number _ vehicle|car, drag by $vehicle,
      door + cyclist|bicyclist, blow|run .. stop_sign|red_light, under _ a|the .. $vehicle + $bicycle|cross|$road,
      backed|back|reverse _ out|up + driveway|parking + behind|hit|knock, accident .. injury, 10 _ 50, pi _ $end,
      got|hit _ him .. side + $vehicle|door|driver, driver|person .. throw _ out|from|clear + $road|$vehicle,
      spin|slide|skid|patch + ice|$road + ditch|tree|pole|guardrail + !$fall|walk, boat .. run _ into, clip .. mirror,
      bad|big|a _ smash, behind _ the _ wheel + pin|trap,
      drive|driven .. through|into .. front|side|window|store|building|wall, hit|strike .. light_rail|subway|streetcar,
      bump|tap|rear + drive_through|parking_lot|light + neck + !$fall
    11: in _ an _ accident, been _ an _ accident
    9.5: >
      $fell|throw|come|knock|fly .. off|from .. $bicycle, an _ accident, wipe_out + $bicycle, whiplash, motorcycle,
      motorcyclist, atv, dirt_bike, seatbelt, other_driver
    7: run _ over
    4: accident, cyclist, bicyclist, driver + $road
    1.5: $vehicle, $road, $bicycle, driver, drive, ditch

  # Crash notification
  34:
    20: >
      automatic|automated|auto _ crash|collision +
      notification|alert|signal|notice|detect|detection|message|response|report|call,
      crash|collision|impact|airbag|rollover|deployment _ notification|detection|detect|alert|sensor|signal|activation,
      detect|register|sense .. crash|collision|impact|rollover|airbag, telematics, onstar, ecall, bluelink, blue_link,
      uconnect, starlink, sirius, siriusxm, safety_connect, mbrace, car_net, hondalink, 911_assist, delta_v,
      connected _ vehicle|car|service,
      iphone|apple|pixel|smartwatch|automated|automatic|recorded|recording|robot|app + crash|collision|airbag +
      message|owner|call|alert|notification|voice|say|latitude|coordinate|report,
      vehicle|car|ford|toyota|bmw|subaru|tesla|hyundai .. emergency|assistance|response .. center|system|service,
      vehicle|car sos, sos + vehicle|car, subscriber|advisor + crash|collision|airbag|impact|vehicle,
      watch|phone _ call|say|report|alert|send|sent .. crash, car|vehicle .. call .. automatically,
      signal|alert|notification|system|sensor|app|assist|assistance|life_360 + airbag|impact|crash|collision|rollover +
      member|subscriber|customer|one_of_his|receive|show|report|owner|register|trigger + !he_see|witness,
      crash _ has _ occur, press _ one, high _ g, life_360, sos + subscriber|auto_assist|member + !$hit
    2.5: airbag, sensor, notification, sos, automated, iphone, gps, coordinate, advisor, crash|collision
