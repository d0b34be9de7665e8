# The cards for something that happened to the patient. What happened outweighs the symptoms that it caused:
#   14 to 20  a scene that is dangerous, or that needs rescue      9 to 11  an injury with no telling mechanism
#   12 or 13  a mechanism, or a cause                              1 to 6   a hint

groups:
  animal: dog, puppy, pup, cat, kitten, pit_bull, rottweiler, shepherd, doberman, husky, bulldog, mastiff, terrier, lab,
    chihuahua, akita, boxer, mutt, stray, animal, pet, coyote, mountain_lion, bear, raccoon, rat, squirrel, horse, pony,
    mare, stallion, mule, donkey, cow, bull, steer, calves, heifer, cattle, pig, hog, boar, goat, ram, sheep, shark,
    alligator, gator, crocodile, monkey, bobcat, cougar, wolf, moose, elk, bison, buffalo, possum, opossum, skunk, fox,
    rooster, goose, llama, ferret, hamster, rabbit, parrot, iguana, turtle, otter, beaver, livestock, canine, javelina,
    pit _ mix, pittie,,
    a _ buck, camel, peacock, swan
  maul: bite, maul, attack, claw, scratch, nip, gore, trample, stomp, kick, charge, latch, lunge, savage, chew, butt, rip,
    tear, clamp, sink tooth, $go after|for, turn _ on, got _ him|his, got_hold, got_ahold, has _ him|his, grab, drag, toss,
    step _ on, snap _ at, pin, take .. chunk,
    jump _ $him|a|on,
    spur, peck, take _ hold, shred, sink _ its, gash, butt
  hit: hit, strike, punch, kick, slap, smack, whack, clock, deck, sock, slug, stomp, headbutt, head_butt, bash, club, pummel,
    whip, knee, elbow, backhand, beat, beating
  club: bat, pipe, bottle, brick, crowbar, tire_iron, fist, club, stick, baton, belt, pistol, gun, chair, pan, wrench,
    knuckles, hammer, rock, shovel, cue, two_by_four
  hot: hot, boiling, boil, scald, molten, flaming, steaming, burning, sizzling
  hot_thing: stove, stovetop, burner, oven, grill, iron, kettle, fryer, radiator, campfire, bonfire, fire, fireplace, coals,
    ember, fire_pit, firepit, torch, blowtorch, muffler, exhaust_pipe, skillet, woodstove, steam, barbecue, flame, heater
  hot_liquid: water, oil, grease, coffee, tea, soup, tar, wax, pot, pan, noodles, ramen, liquid, milk, metal, asphalt, cocoa
  fuel: gas, gasoline, propane, lighter_fluid, kerosene, diesel, fuel, butane
  caustic: acid, lye, caustic, drain_cleaner, drano, oven_cleaner, chemical, bleach, cleaner, solvent, ammonia, chlorine,
    pesticide, insecticide, degreaser, thinner, lime, cement, detergent
  fumes: fume, vapor, smoke, gas, exhaust, chlorine, ammonia, chemical, pesticide, insecticide, propane, methane, freon,
    refrigerant, solvent, bleach, toxic, sulfide, cyanide, nitrogen, argon, acid, anhydrous, fogger, spray, dust
  burner: generator, furnace, heater, charcoal, grill, boiler, woodstove, fireplace, kerosene, oven, stove, engine
  indoors: garage, inside, indoors, basement, house, tent, camper, trailer, cabin, closed, shut, apartment, bedroom
  everyone: everyone, everybody, whole_family, all_of_him, both_of_him, he_all, he_both, he _ are|have _ all|both,
    $amount _ of_him, several|multiple|$amount people, several|multiple person, entire_family, family _ of
  woozy: headache, dizzy, nausea, nauseous, nauseated, sleepy, drowsy, woozy, lightheaded, groggy, $unconscious, confused
  current: wire, wiring, outlet, socket, plug, cord, cable, breaker, panel, fuse, transformer, voltage, volt, electric,
    electrical, electricity, power_line, powerline, conduit, junction_box, third_rail, electrician, lineman, 220, 240, 480,
    current, toaster, dryer, appliance, charger, welder, substation, switch
  caught: catch, stuck, trap, pin, wedge, jam, entangle, tangle, suck, pull, crush, mangle, sandwich, drag
  heavy: car, truck, vehicle, tractor, forklift, trailer, tree, log, beam, wall, pallet, slab, boulder, mower, machine,
    machinery, equipment, rubble, debris, concrete, steel, pipe, load, dresser, bookcase, bookshelf, safe, refrigerator,
    fridge, shelving, rack, crate, bale, excavator, backhoe, loader, skid_steer, container, lumber, gate, jack, rock
  structure: building, roof, wall, ceiling, trench, ditch, floor, house, structure, deck, tunnel, mine, scaffold, barn,
    scaffolding, garage, porch, bank, hole, side, excavation, dirt, sand, balcony, chimney, stage
  spike: nail, rebar, rod, spike, stake, pole, post, arrow, bolt, screwdriver, pitchfork, branch, stick, pencil, pipe, skewer,
    spear, $blade, fence, drill_bite, shard, metal, ice_pick, picket, hook, fishhook, harpoon
  crash: crash, collision, collide, wreck, accident, smash, slam, plow, ram, rear_end, t_bone, tbone, sideswipe, clip, hit,
    strike, flip, roll, overturn, rollover, spin, skid, swerve, jackknife, hydroplane, veer, careen, vs, v
  roadside: tree, pole, ditch, guardrail, guard_rail, barrier, wall, deer, median, embankment, building, house, fence,
    hydrant, divider, curb, storefront, ravine, bridge, cliff, $water
  sport: football, soccer, basketball, baseball, softball, hockey, rugby, lacrosse, volleyball, tennis, wrestling,
    gymnastics, ski, snowboard, skate, skateboard, trampoline, gym, practice, game, match, karate, cheerleading, pickleball,
    tackle, sport, workout, spar, league, golf, sled,
    jiu_jitsu, judo, boxing, squash, skateboard, player
  missile: ball, baseball, softball, puck, bat, branch, limb, beam, board, brick, rock, box, weight, dumbbell, barbell,
    plate, hammer, pipe, door, pallet, tv, dresser, object, swing, wrench, tool, lumber, log, tailgate, cinder_block, $heavy
  saw: saw, chainsaw, mower, lawnmower, snowblower, slicer, mandoline, grinder, trimmer, router, blender, $blade
  fall: >
    $fell, trip !out, slip !under|away|disc|into, take spill|header|tumble, face_plant, faceplant, lose footing|balance, miss .. step|curb|chair|stair, leg|knee|hip give _ out|way, leg|knee buckle, slide|roll _ off|out|from .. bed|chair|wheelchair|couch|recliner|toilet|sofa|table|commode|seat, foot $go|slide out, $go _ down _ hard|on, wheelchair|walker|chair|stool tip, over|down _ he _ $go, $go _ over _ backward|backwards|sideways, walker|foot|toe|cane .. catch .. rug|sill|curb|step|carpet|mat|edge,
    $go|land face_first|headfirst|head_first|flying|sprawling !into, sail|fly|pitch|bounce _ off, stumble _ off|over|on|down, catch _ his _ foot|toe|heel,
    come _ down _ hard|on, chair .. not there|hold,
    leg $go .. under _ him, end _ up _ on $floor, wriggle|squirm|slip _ out _ of _ his _ arm, leg|knee not hold
  hurt: >
    break, injury, deformity, fracture, $blood, cut, gash, bump, goose_egg, bruise, swelling, $pain, hit|bang|crack|smack head, land, cant get_up|move|stand
  gas_engine: >
    generator, pressure_washer, forklift, charcoal, grill, snowblower

cards:
  3:
    13: >
      $animal .. $maul, $maul .. by .. $animal, maul, gore, trample + $animal, bite|attack|scratch from .. $animal,
      bat bite, bite by bat, animal_bite, dogbite, $animal .. not let _ $go, $animal + bite, bull|cow|horse|steer .. throw|knock|crush,
      pit _ mix + $maul,
      $animal + $go_for|got_him|latch|tooth_mark|puncture|chunk|maul, $animal + fight + $limb|$blood, horse|mare|pony|stallion|cow|mule|donkey + hoof|hooves|kick|stomp|trample, bat + bedroom|room|rabies|fly + mark|bite|scratch|wake,
      horse|mare|pony|stallion|cow|mule + spook|buck|rear + catch|got|hit,
      hoof|hooves|antler|tusk|horn + $body|$him + !$vehicle, throw|toss|knock .. by .. $animal, $animal + it _ got|bite|butt|kick|charge|attack|grab
    6: $animal + $blood|wound|puncture|chunk|tooth|stitches|gash, rabies
    2: $animal, bite, fang, claw, chunk
    7: >
      =bitten|bite .. face|$limb + !$stinger|himself
  4:
    16.5: rape, sexual|sexually|sex assault|abuse
    15: >
      molest, sodomize, force himself, force .. sex, grope, tase, taze, taser, stun_gun,
      $he choke|strangle|throttle _ $him, $he .. choke|strangle _ him, choke|strangle by $him, try choke|strangle $him,
      $he .. hand|arm around .. neck|throat, grab _ him .. by .. throat|neck, chokehold, choke_hold, pistol_whip
    13.5: >
      assault, attack by $him, attack by .. person|people|gang|group, $he attack|=jumped _ $him, was|got|been|get|being|were|just _ =attacked|=jumped|=beat|beaten|=robbed|=punched|=slapped|=shoved|=kicked + !$animal|$stinger|$sport, =slapped|=punched|=shoved|=backhanded|=strangled _ $him,
      beaten, beat|beating up, beat|beating _ $him, beat|beating .. hell|crap|shit|bloody|pulp|senseless, a _ beating, $he _ beating,
      $he $hit _ him, $he _ $hit _ his _ person|baby, $he _ $hit _ the|a|another _ person, person $hit person, $hit by $him, $hit by another|other,
      people|group|gang .. $hit|jump|attack _ $him, sucker_punch, punch|slap|stomp|headbutt .. face|head|mouth|nose|jaw|$eye|abdominal|rib,
      $hit _ $him .. with .. $club, was|got|been|get _ $hit .. with .. $club, break|smash bottle .. head|face, bottle over head,
      $he push|shove|throw|slam|drag|knock _ him _ down|into|against|to|across|off|through|out|around|over, was|got|been _ shove|push _ down|into|to|off, push|shove by $him,
      fistfight, fist_fight, brawl, altercation, a|bar|big|street|gang|physical|knife _ fight + !$animal, fight break, fight in progress, person|people _ fight,
      domestic, abuse !drug|alcohol|substance, robbery, rob, carjack, home_invasion, rough _ him _ up, rough_up, human_bite, $he _ bite _ him, bite by $him,
      put _ his _ hand _ on _ him, lay|laid .. hand _ on _ him, $he _ pain _ him _ $end|and|again|bad|really, battery _ person, knock _ him _ around, $go after him,
      $hit with .. fist|bat|pipe|crowbar|bottle,
      hand .. on|around _ his neck|throat + !himself|$meal|choke, lay|laid _ into _ $him|a, $he .. do|did _ it|this _ to _ him, something .. done _ to _ him, $he .. knock .. down + purse|wallet|phone|steal|stole|rob, take|steal|stole|snatch|grab .. purse|wallet, $he throw .. at _ $him|his, come .. swing, swing _ at|on _ $him + !$diabetic|$sugar, lay|laid _ $him _ out, $he .. $go|come _ at _ him + !$animal|$blade, work _ him _ over + !$animal,
      $he _ slam|bang|smash|bash|twist|stomp|shake|grab|drag|pull|hold _ him|his + argument|mad|angry|drunk|fight|not_let|bruise|bush|away|mark|scream + !himself|$animal, $he .. slam _ him|person _ on|into|against|to, $he .. =beating _ on|up, $he _ got|get _ into _ it, person + got_into_it|went_at_it|go_at_it, scuffle, holdup, hold_up + $gun|store|clerk, gang _ up, start _ in _ on _ him, $he _ touch _ him + say|tell|inappropriately|private, hold _ him _ down, kick|stomp|punch|beat _ on|a|the person, =kicking|=kicked|stomp _ him _ in|on, stomp _ on _ him, hit|strike|whack .. by .. teenager|person|people, clothes .. tear|rip + date|not_stop|cry|person, whack|hit|strike .. with .. $gun, drag|pull _ him _ out _ of _ his _ car + !crash|fire|wreck, shake _ him|baby + bruise
    6: fight, punch, =attacked, attacker, assailant, intruder, kick .. head|face|rib|abdominal, battery $end, a _ and _ b, black_eye
    2: argument, argue, suspect, shove, fist, gang, run off|away, restraining_order, lock .. bathroom, police, weapon
  7:
    15: explosion, explode, blow_up !like|$limb, blast, bomb $go off, pipe_bomb, detonate, fireball, flashover, flash _ back|up, flash_fire,
      firework|firecracker|mortar|sparkler|roman_candle|bottle_rocket + $go_off|burn|hand|finger|face|hit|hold
    13.5: >
      burn !up|out, scald, on_fire, catch fire, catch _ on _ fire, in_flame, ablaze, engulf, ignite, char, set .. fire|alight, light .. on _ fire,
      clothes|shirt|sleeve|hair|pants|dress|robe|nightgown|jacket catch|burning|light|melt, house|structure|apartment|kitchen|grease|building|trailer|barn|car _ fire,
      house|building|apartment|kitchen|trailer|he|person burning !up|in|when|with, $hot _ $hot_liquid + spill|splash|pour|pull|dump|tip|knock|splatter|spray|over|skin|blister|throw,
      pull|knock|tip|spill|dump .. kettle|pot|pan|fryer|coffee|tea|soup|grease|ramen + $hot|blister|skin|stove|scream|red, grease|oil splash|splatter|pop,
      touch|grab|$fell|step|hand|land .. $hot_thing + blister|skin|$hot|red|scream|peel, $fell|step|walk|trip _ in|into|on|onto _ the|a _ fire|campfire|bonfire|coals|fire_pit|firepit|fireplace,
      $caustic .. skin|$limb|face + burning|blister|peel|eat|splash|spill, first|second|third|2_nd|3_rd|1_st degree, sunburn, radiator_cap, $fuel .. fire|flare|flash|lit, flare_up + $hot_thing,
      $limb|palm|face .. on|against .. $hot_thing, skin|$limb + bubble|blister + $hot_thing|$hot,
      lit|light _ up + oxygen|smoke|cigarette|$fuel, pressure_cooker, whoosh, eyebrow|hair|beard .. gone|burn, window .. blow _ out, bang|boom + blow|smoke|flame|fire,
      blister + sun|beach|tanning, $fell _ against|onto|on .. $hot_thing, bath|bathtub|shower + hot + peel|blister|red|skin + !hot_bathtub, pull .. pot|kettle|pan|fryer|mug|cup .. down|over|off|on + !$fall, pot|kettle|pan .. $go|spill .. down|over .. $body, radiator + hot + spray|open, $hot_liquid|$hot_thing + leathery|char
    7: flame, fire !department|engine|truck|ant|station|crew|unit|on_scene|request|captain|rescue, skin .. peel|melt|bubble|slough|hanging, skin come off, $hot _ $hot_liquid|$hot_thing, blister + $hot_thing|$hot|sun,
      firework, firecracker, fire_alarm
    2: blister, $hot_thing, burning, smoke, $fuel, spill, lighter, candle
  8:
    16: >
      monoxide, carbon_dioxide, hazmat, haz_mat, hazardous_material, cbrn, $fumes leak|spill|release|cloud|exposure|poison|inhalation, leak|leaking $fumes, cloud .. $fumes,
      car|engine|truck|vehicle|motor .. run|idle|on + garage + $woozy|$down|close|shut|sick|not_breathe|find, garage .. run + car|engine|truck + !fall,
      hose .. tailpipe|exhaust, generator|charcoal + $indoors + $woozy|sick|vomiting, $burner + $everyone + $woozy|sick|vomiting,
      in|into|inside|down .. $pit + fume|gas|smell|odor|manure|septic|sewage|overcome|bad_air|not_air + !grain|corn|bury, manure|septic|sewage|slurry _ $pit, $pit + $unconscious|collapse _ $end|and + !cave|bury|dirt|trench|$fell|fire_pit|pit_bull,
      hydrogen_sulfide, h_2_s, sewer_gas, radiation !treatment|therapy|for|to, radioactive, nerve_agent, anthrax, sarin,
      tanker|train|railcar|drum|cylinder + leak|leaking + gag|cough|burning|cloud|smell|$eye
    14: >
      fume, inhalation, inhale .. $fumes|something, breathe _ in .. $fumes|something|stuff, breathe $fumes, overcome by, smell|odor .. gas|chemical|rotten|sulfur|chlorine|ammonia|propane,
      gas|chemical|strong|strange|weird|funny|noxious odor, gas|chemical smell, mix .. bleach|ammonia|cleaner|chemical|cleaning|chlorine, bleach .. ammonia|vinegar, natural_gas,
      tear_gas, pepper_spray, bear_spray, mace, bug_bomb, fumigate, fogger, white|unknown|suspicious powder, toxic, noxious, expose|exposure .. $fumes, crop_duster,
      smoke + cough|breathe|wheeze + fire|fill|house|kitchen|room|thick + !burn, gas alarm|detector, $everyone + headache + dizzy|nausea|nauseous|sick|sleepy|vomiting,
      chlorine|ammonia|pesticide|insecticide|chemical|anhydrous|bleach + cough|breathe|wheeze|gag|breath|lung|dizzy + !swallow|drink,
      haze|cloud|mist + cough|choke|gag|$eye|breathe + drum|tank|plant|chemical|spill|leak|yellow|green|valve, pool_shock|pool_chemical|stripper|stripping|varnish|epoxy|spray_paint|solvent|thinner + cough|$woozy|breathe + !swallow|drink,
      leak|leaking|spill|spray + people|$everyone|class|crew + gag|cough|burning|choke|sick, powder + envelope|package|letter, roach|flea|bug _ bomb|fogger, spray|spraying + not mask|respirator, chemistry|lab + cough|fume|spill, $gas_engine + basement|garage|closed|indoors|inside|cooler + $woozy|awake|sick|cherry, engine|car .. on|run + sit|sitting|sleep + $unconscious|sleepy + snow|window|park, cherry_red, rotten_egg, paint|painting + closed|fume|ventilation + sick|$woozy, weld|clean|work .. in|inside .. tank|silo|vat|manhole + $down|not_answer|stop_answer
    7: detector|alarm + $woozy + beep|$go_off|sound|chirp, $burner + $woozy, $everyone + $woozy, chlorine, ammonia, pesticide, exhaust, tanker, $pit + $down
    2: $fumes, odor, smell, detector, leak, furnace, generator, evacuate, $everyone
  14:
    15.5: >
      drown, underwater, under _ $water, under _ the _ water|surface|ice, submerge, submersion, bottom .. $water|bathtub, deep_end + bottom|pull|under|find,
      face_down|facedown|float .. $water|bathtub|bucket, pull|fish|drag|get|got|lift|haul|rescue|bring|brought .. out|from $water, find _ $him _ in $water, find _ in $water,
      $fell _ in|into $water, $fell|break|$go through ice, sweep away|downstream|out|off|under, rip_current, riptide, rip_tide, undertow, overboard, capsize,
      slip|slide|$go|sink|duck _ under + $water|bathtub|swim|boat, not come .. up + $water|swim|dive|jump, not surface|resurface, scuba, the_bends, decompression, diver,
      dive .. $water|shallow|dock|pier|board|bottom, dive accident|injury, water|swift_water|ice|surf _ rescue, swimmer + distress|difficulty|missing|struggle|help,
      struggle|flail|difficulty .. in $water, swallow|inhale|breathe .. water + pool|lake|swim|ocean|bathtub|river|cough, kayak|canoe|boat|raft|paddleboard .. flip|overturn|tip|sink,
      in $water + $unconscious|not_move|not_breathe|limp|$blue + !$vehicle|seizure, cant swim, $fell off .. boat|dock|pier, bathtub + under|water + not_breathe|$blue|limp|cough|sputter,
      dive|diver|diving + come_up|ascent|ascend|surface|depth|tank|joint, bathtub|$water + face_down|facedown|under_the_surface,
      shallow_end|deep_end, bathtub + not_breathe|not_wake + baby|second|minute|turn_around|left|leave|water + !$fall|shower|$current,
      catch|pull|drag|sweep .. current|rip|tide|wave|undertow, wave .. got|knock|take|pull + under|beach|rock|out, hold _ under, topple|tip|$fell|$go .. into|in .. bucket|toilet|pond|pool, person _ in $water + !bathtub|hot_bathtub|seizure, downstream, surface .. quick|quickly|fast, break _ through + ice, float + pool|lake|river|pond|bathtub + find|$down|not_breathe, canoe|kayak|boat|raft .. $go _ over, surfer|swimmer + shore|beach|foam|$down, lap|swim + face_down, only|was _ under + second|minute + !car|anesthesia
    6: lifeguard, bathtub + $down, swim + cough|breathe|missing
    2: $water, swim, bathtub, beach, boat, dock, pier, float, kayak, snorkel, surfer
  15:
    17: >
      electrocute, electrocution, lightning, electric|electrical _ shock|burn|injury|accident|contact, high_voltage|high_tension, live|hot|bare|downed _ wire|line|cable|rail, arc_flash, third_rail,
      shock|zap|jolt|fry|buzz + $current + !defibrillator|pacemaker|icd|aicd|aed|taser, touch|contact|grab|hit|cut|brush|drill|hold .. power_line|powerline|overhead|transformer|wire + !$vehicle|barbed|chicken,
      power_line|powerline + ladder|pole|crane|boom|antenna|kite|tree|touch|hold|lying + !car|crash|driver, fork|key|pin|finger|knife|clip|something|screwdriver|hairpin .. outlet|socket,
      chew|bite .. cord|cable, cant let _ $go + $current, $current + throw _ him|across|back|off, dryer|radio .. $fell .. bathtub, volt + $him,
      flash|bolt|boom|crack + storm|thunder|thunderstorm|golf|hole + $down|$floor|hit|knock,
      boom|crane|bucket|ladder|pole|pipe|antenna|trimmer .. hit|touch|contact .. line|wire, touch .. line|rail + pole|tree|track|subway|overhead|ladder, overhead _ line|wire, substation + $down|not_breathe|lying|burn, power_strip + pop|poke|spark|stick, got|get .. jolt|shock|zap + fan|light|switch|fixture|lamp|dryer|plug|ceiling + !$device, storm|thunderstorm + it _ strike|hit, bolt .. hit|strike + field|tree|ground|storm|sky, flood|flooded|wet + pump|cord|plug|outlet + rigid|shock|$down, electric|cattle _ fence
    9: got|been|get _ shock|zap + !defibrillator|pacemaker|icd|aicd|aed, power_line, powerline, $current + spark|flash|bang|arc|pop, $current + $down|burn
    2: shock, zap, $current, spark, thunderstorm
  16:
    14.5: >
      $caustic|glass|metal|sand|glue|superglue|dust|wood|sawdust|grease|oil|soap|splinter|sliver|shaving|something|stick|branch|paint|gasoline|spray|pod|body|$spike|bb|pellet|chip|stuff|debris .. in|into _ $eye,
      $caustic|glass|metal|sand|glue|dust|wood|grease|oil|soap|splinter|sliver|something|stick|branch|paint|gasoline|body|$spike .. in|into _ his|the|both|left|right|one $eye,
      splash|spray|squirt|poke|jab|scratch|stuck|stick|fly|snap|lodge|embed|whip .. $eye + !pepper_spray|mace|punch, weld + $eye, flash_burn + $eye, foreign_body $eye, $eye foreign_body,
      ball|racket|puck|rock|elbow|finger|cork|paintball .. in|to _ the|his _ $eye, drop|medication .. in _ his _ $eye, $caustic .. under|behind .. glasses|goggles, cataract|lasik + $pain|sight|vision, =contacts|contact .. lid|$eye + stuck|fold|sleep|$pain, white _ part, black _ dot|speck + see
    11: >
      $eye injury|problem|infection|trauma|pain|burning|burn|cut|bleed|laceration|irritation|sting|stinging|scratch|pop|rupture|puncture|$pain, $pain|injury|cut|burn|burning|laceration|trauma $eye,
      hit|strike|catch|got .. in _ the|his $eye, $eye .. out socket, contact_lens, contact .. stuck, lens .. stuck|$eye, pink_eye, pinkeye, detached retina, retina, cornea, glaucoma + $eye, cant open $eye + !head|headache, eyeball,
      to _ the _ $eye, $blood .. $eye,
      $eye .. seal|glue|stuck
    6: $eye swelling|red|shut|water, cant see + $eye, floater, curtain + $eye|vision, goggles
    2.5: $eye !roll|open|close, vision, blind, cant see
    16.5: >
      nerf|dart|paintball|airsoft|cork|rubber_band|bungee|claw|fingernail + $eye
  17:
    13: >
      $fell .. off|from|down|through|out .. $height, $fell $amount foot|ft|story|storey|floor|step|stair|meter, $fell .. $amount foot|ft|story|storey|meter, come|$go|slip|slide|step|knock|blow _ off .. ladder|roof|scaffold|scaffolding|balcony|stepladder|deck,
      ladder|scaffold|scaffolding|stepladder .. slip|slide|tip|give|kick|$fell|$go|collapse|break, $fell .. ladder|roof|scaffold|stair|balcony|cliff, long|extreme|high _ fall, $go|roll|slip|trip|pitch _ down .. stair|step|staircase,
      bottom|foot _ of .. stair|step|staircase|ladder, throw|buck _ off|from .. horse, $fell + ladder|roof|scaffold|scaffolding|balcony, $go _ through .. skylight|roof|ceiling, jump _ off|from .. roof|balcony|window + !suicide|suicidal|threaten|going_to|want,
      $go|come|step|drop _ through|between .. joist|ceiling|floor|rafter,
      come|come_down|slide|step|slip|$go|tumble _ off .. story|monkey_bars|dock|edge|cliff|trail|ledge|stand|tree|wall + !$vehicle|$bicycle|lake|swim, drop $amount foot, branch|rung|railing|strap .. give|break|snap + climb|tree|stand|ladder, ladder .. clatter|crash
    10.5: >
      $fall, slide|lower|ease .. $floor, lift|lifting|public|citizen|invalid _ assist|assistance, drop _ the|his baby,
      help|hand|assistance .. off|from $floor, cant .. off $floor, stuck $floor, wipe_out + !$bicycle, cant get _ up + $floor, $floor + cant lift|pick,
      assist invalid|citizen|person
    7: cant get _ up, cant get _ back _ up, help $him _ up, help get _ up, help get $him up, need help|hand up, cant lift $him, help .. back .. bed|chair|wheelchair, find .. on $floor, on $floor + hip, on $floor + all_night|since|hour,
      lift help, help lift, pick _ him _ up,
      cant get $him up + $floor|heavy|lift|$fall
    2.5: on $floor, on .. floor, stumble, land, hit head
    1.5: ladder, stair, roof, walker, icy, rug, curb, cane, shower, hip
    11.9: >
      $fall + $hurt + !$chest|$saw
  21:
    12: >
      $blood .. spurt|squirt|pump|gush|spray|pour|pulse, spurt|squirt|gush|pour|pump .. $blood, spurt, bleed _ out|to_death, arterial, artery + cut|hit|nick|$blood, fistula|shunt|graft + $blood|open|pour|burst|rupture,
      vomiting|cough|spit|bring_up|hack .. $blood, $blood .. vomiting|vomit, coffee_ground, varicose, tourniquet, vein .. burst|pop|rupture|open|break|$blood,
      vein .. spray|squirt|spurt|shoot, vomiting|toilet|stool|poop|urine|urinate|diarrhea .. all|dark|bright _ red, nose + eliquis|xarelto|warfarin|coumadin|thinner|pinch|pack|tissue + !break|$hit
    10: >
      hemorrhage, hemorrhaging, haemorrhage, laceration, lacerate, gash, nosebleed, nose .. $blood|pour|gush, $blood .. nose, rectal|rectum|vaginal|vagina|gastrointestinal|anus|bottom|internal $blood, hematuria,
      $blood .. stool|urine|urinate|diarrhea|poop|toilet|rectum|catheter|bowel|bottom|vagina|bag|behind|tube|bowl, urinate|poop|pass|passing|shit $blood, toilet|urine|stool|diarrhea|catheter|bag|poop .. $blood, black|tarry|maroon .. stool|poop|diarrhea, stool|poop .. black|tarry|tar,
      cut|slice|slash|nick|lay|laid .. $body + !himself|wrist|purpose, cut|slice _ himself + $saw|glass|shave|accident|accidentally|cook|chop|can|work, cut|slice .. $saw|glass|can|metal|lid, $body cut|slice, cut|slice|split|bust|laid|rip|tear .. open, deep cut|wound, $saw slip|kick|jump,
      stitches|incision|staple|wound|suture|scab .. open|apart|pop|burst|split|$blood|rip, dehiscence, dehisced, avulsion, skin_tear, $limb through .. window|glass, step .. glass, not|cant $stop .. bleed, bleed not $stop, soak .. through|towel|pad|bandage,
      $blood everywhere, $blood all_over, lose blood, pool|puddle _ of blood, cut|slice + $blood, heavy|heavily|uncontrolled|profuse|profusely|serious ~ bleed,
      see .. fat|tendon|muscle + $limb|cut|catch, flap + skin|$limb|glass, mandoline, punch .. window|glass|mirror, $limb .. squirt|spurt|gush|pour, pad _ every, through .. pad + !$pregnant, drip|pour|run .. nostril, pass|passing|cough .. red, hemophiliac|hemophilia, not clot, leak|ooze|seep .. through .. bandage|dressing, stitches .. let_go|gaping, scrape|catch|bump + skin + peel|tear + drip|$blood
    8: bleed
    4: blood !pressure|sugar|thinner|work|test|clot|draw|count, cut, slice, bloody, wound, $saw + $limb, scrape, abrasion
    1.5: stitches, clot, glass, towel, bandage, incision, blood_thinner, coumadin, warfarin, eliquis, xarelto, hemophilia, period
  22:
    15: >
      $caught .. in|into|between|under|inside|by .. $machine, $machine .. $caught|grab|got|has _ his|him, $limb .. in|inside _ the|a|an $machine, $machine + $caught + $limb|sleeve|hair|glove,
      trap|pin|stuck|crush|wedge|bury|catch _ under|between|against|behind, trap|pin|stuck|crush|wedge .. under|between .. $heavy, $heavy .. $fell|come|drop|roll|tip|land|collapse|slip .. on|onto|over + pin|trap|stuck|under|cant|top|crush,
      is|still|person|somewhere _ under _ the|a|his tractor|forklift|mower|rubble|debris|beam|pallet|tree|log|brick|dirt, tractor|forklift|mower|loader|skid_steer|excavator .. roll|flip|overturn|tip, jack .. slip|give|fail|collapse|$fell|break, off .. jack, $vehicle .. $fell|drop|come_down _ on|onto,
      $structure .. collapse|cave|come_down|give_way|fall_in + !he_collapse|person_collapse|just_collapse|and_collapse, =caved _ in, cave _ in + !chest|rib, trench, bury !his, rubble, avalanche, mudslide, landslide, rockslide, engulf .. grain|corn, grain|corn + bin|silo|sink,
      $fell|down|stuck|trap .. in|into|down|inside $pit, down _ a|the $pit, bottom .. $pit|ravine|hole, $fell|stuck|trap _ in|into|down .. hole|chimney|drain|pipe|crevice|crevasse|ravine|mud|quicksand, confined_space, entrapment + !$vehicle|collision, entrapped + !$vehicle|collision,
      rope|technical|high_angle|trench|cliff|mountain|cave _ rescue, inaccessible, industrial _ accident, stuck|trap .. elevator|lift, elevator .. stuck|$stop|between,
      up _ to _ his _ neck|waist|chest|armpit|shoulder + dirt|ditch|mud|sand|grain|corn|hole|dig, head|arm|leg .. through|between .. banister|railing|bars|fence|slats, machinery|machine|farm|forklift|tractor _ accident,
      $heavy|$thing|stack .. $fell|tip|come_down|shift|slip|roll|topple + cant lift|budge|move|get .. off|it + !$fall, $heavy|$thing|stack + $he _ is _ under|underneath|between + !$water|$bicycle, is _ between _ the .. truck|trailer|forklift|wall|dock, pancake + building|garage|floor, sink|stuck .. mud|quicksand, dangle|hanging .. floor|story|rope|harness|platform + !$current|line|neck, $limb .. in|inside _ the _ dough|meat|cement|wood|hay $machine, in|into _ the _ bin + corn|bean|grain|crust, in _ this|the|an _ elevator + hour|minute|stuck
    11: trap, pin !prick, stranded, stuck .. cliff|ledge|mountain|tree|roof|tower|crane|ride|fence|railing|bars|drain|gate|pipe, head|$limb stuck|wedge, cant get $limb|him .. out|free|loose + $caught|$machine|$heavy, cant .. free|loose,
      in|inside _ the|a $pit, in|inside _ the|a .. tank|silo|manhole|pit + $down, hiker|climber|hike|trail|canyon + cant reach|get_to|get_down|stuck|ledge|remote, lock _ in|inside + !car|bathroom|himself|room|vehicle
    2.5: stuck, $machine, forklift, elevator, crush, wedge, $pit, ravine, hiker, cant reach, tractor, cant get _ out, debris, tunnel
  27:
    16: >
      stab, stabbing, knifed _ him, was|got|been _ knife, knife|bullet|puncture|penetrating|exit|entry|entrance _ wound, gunshot, gun_shot, gunfire, was|were|been|got|get|is|just _ shot, shot _ him|himself|person|by|at|twice|dead, shot _ his|a|the _ person, shot _ in|through|to _ the|his .. $body, person _ shot !up, shot fired, hear .. shot, shot|shoot + $gun|$blood|hunt, a _ shooting, shoot _ him|himself|at|people|person, shooting _ $end, active_shooter, shooter, bullet, buckshot, shotspotter, drive_by _ $end|shoot|and,
      $gun .. $go_off|discharge|fired, hear .. pop|bang + $down|$blood|hit|$gun|lying, impale, penetrating, skewer _ him|his, shank, nail_gun, nailgun, crossbow, pellet|bb _ gun, accidental discharge,
      $spike .. through|into .. $body + !glass|slip|avocado|bagel|chop|cook|slice, $spike .. stick|stuck|embed|lodge|bury|protrude .. $body|him, $spike .. stick|poke|come _ out, $blade|arrow|rebar|nail|rod|screwdriver|spike _ in|is|still .. $body|him, $fell|land _ on|onto .. rebar|spike|stake|picket|$blade|pitchfork|rod|fence_post,
      $he _ cut|slash|slice|stick|stuck _ him, cut|slash|slice by $him, slash|slit|cut .. throat, throat .. slash|slit|cut, pull .. $blade|$gun + $blood|cut|hit, attack|fight .. $blade, $blade + fight|attack|rob|assault,
      cutting _ person _ $end, impalement, open _ fire, =fired .. at _ him, $spike|point .. in _ his $body + still|stuck|$fell,
      person _ =shooting !up|pain|hoops,
      birdshot, holster, mistake .. for .. deer, =firing _ from|at, pitchfork|stake|rebar|arrow|spear|rod .. through, pop_pop
    8: puncture, pierce, slash, spear, step .. nail, arrow !down|up, $gun + $blood|$down
    2.5: $blade, $gun, weapon, nail, stick _ out, embed, rebar
    7: >
      shot !up|out|into, shoot !up
  29:
    16.5: $vehicle .. sink|submerge|underwater, $vehicle .. into|in $water + !garage, sink $vehicle, $vehicle + fill|rise|rising|come|pour + water, $vehicle + sweep|flood|floodwater,
      trap|pin|stuck|entrapped|entrapment|extrication + crash|collision|wreck|rollover|driver|dashboard|dash|steering + !tractor|forklift|jack, $vehicle + crash|collision|wreck|rollover + on_fire|flame|smoke|wire|power_line,
      pin|trap .. wheel|seat|dash
    14.5: >
      $vehicle .. $crash !his|him_with, $crash .. $vehicle|$bicycle, $bicycle .. $crash !his, collision, collide + !player|$sport, wreck, rollover, roll_over + $vehicle|$road, pileup, pile_up + !mail|paper|newspaper, fender_bender, rear_end, t_bone, tbone, sideswipe, head_on !the|a|his,
      crash !into_the_floor, hit_and_run, hit_n_run, hit_skip, run _ $him _ over, was|got|been|get|being _ run|backed _ over, person _ run _ over _ $end|and|in|on|at, run|backed _ over _ by|his|him|person|a, backed _ into|over, pedestrian, jaywalk, eject, jackknife, hydroplane, derail, derailment, guardrail, airbag, windshield + head|through|hit, extrication,
      traffic|road|highway|injury|freeway|boat|boating|plane|rollover _ accident, accident + $road|$vehicle|driver, hit|strike|clip|mow|knock + crosswalk|crossing|intersection, hit|strike .. cross .. $road,
      $vehicle|driver .. into|off|over|through|take_out|wrap|in .. $roadside + !garage, run|$go|drive|slide|skid|veer|swerve _ off .. $road, drive|run _ into .. tree|pole|ditch|wall|building|$vehicle + $vehicle|drive|driver|$road, hit _ a|the deer|guardrail|barrier|moose, hit .. tree|pole + $vehicle|drive|driver|$road,
      run .. red_light|stop_sign|the_light, $vehicle .. upside_down|on_its_side|on_its_roof, lose control + $vehicle|$bicycle|$road|drive, spin_out, motorcycle|motorcyclist|biker|rider .. down, lay|laid|dump .. bike|motorcycle|harley, $fell|throw|come|knock|fly .. off|from .. motorcycle|atv|moped|dirt_bike|quad|wheeler|snowmobile|golf_cart|motorbike,
      over .. handlebar, plane|helicopter|aircraft|airplane|glider .. down|crash, jet_ski|boat .. hit|crash|collide|ram, $fell|jump|throw .. moving $vehicle, multi|multiple|two|three|$number _ vehicle|car, drag by $vehicle, door + cyclist|bicyclist,
      blow|run .. stop_sign|red_light, under _ a|the .. $vehicle + $bicycle|cross|$road, backed|back|reverse _ out|up + driveway|parking + behind|hit|knock, accident .. injury, 10 _ 50, pi _ $end, got|hit _ him .. side + $vehicle|door|driver,
      driver|person .. throw _ out|from|clear + $road|$vehicle, spin|slide|skid|patch + ice|$road + ditch|tree|pole|guardrail + !$fall|walk, boat .. run _ into, clip .. mirror, bad|big|a _ smash, behind _ the _ wheel + pin|trap, drive|driven .. through|into .. front|side|window|store|building|wall, hit|strike .. light_rail|subway|streetcar, bump|tap|rear + drive_through|parking_lot|light + neck + !$fall
    9.5: $fell|throw|come|knock|fly .. off|from .. $bicycle, an _ accident, wipe_out + $bicycle, whiplash, motorcycle, motorcyclist, atv, dirt_bike, seatbelt, other_driver
    4: accident, cyclist, bicyclist, driver + $road
    1.5: $vehicle, $road, $bicycle, driver, drive, ditch
    7: >
      run _ over
  30:
    12.5: >
      amputate, amputation, severed, deglove, cut|chop|slice|take|saw|rip|tear|blow|lop .. finger|fingertip|toe|hand|arm|foot|leg|ear|tip .. off !a|the|his, cut|chop|slice|take|saw|rip|tear|lop _ off .. finger|fingertip|toe|hand|arm|foot|leg|ear|tip,
      finger|fingertip|toe|hand|foot cut|chop|come|rip|tear|saw|slice _ off, lose .. finger|fingertip|toe, finger|fingertip .. hanging|missing|gone|on_ice,
      hit|strike|nail|bean|clock|catch|smack .. by|with .. ball|baseball|softball|puck|branch|beam|board|swing|golf_club|object|line_drive|pitch, ball|baseball|softball|puck|line_drive|branch|beam|board|pitch .. hit|strike|catch|smack, take .. ball|baseball|softball|puck|line_drive|elbow|knee|helmet .. head|face|chest|throat|rib|mouth,
      $missile .. $fell|drop|land|come_down|topple|tip _ on|onto, drop .. on|onto _ his $body, tackle, collide|collision + player|$sport, helmet_to_helmet, slam|shut|close|catch|smash|pinch|jam .. finger|hand|toe .. door|window|drawer|gate|tailgate|hood, finger|hand .. slam|shut|close|catch|smash .. door,
      $sport + land|twist|pop|snap|roll|concussion|dislocate|hit|kick + $limb|head|neck|rib|$face,
      $saw .. take|got|catch .. finger|toe + bag|off|ice|$amount,
      $thing .. come_down|come_off|$fell|drop|snap|whip .. on|across|hit + !cant_lift|pin|trap|under, pull .. $thing .. over|down|on + !$hot|pot|pan|kettle, clash|bang|knock|butt _ =heads, ring + catch + finger, jack|cart|forklift .. run _ over _ his _ foot|toe, handspring|cartwheel|backflip + land, walk _ into .. beam|branch|glass, knee|elbow .. in|to _ the $body + $sport
    9.5: >
      break .. $limb|rib|nose|bone|neck|back|jaw|tooth|spine|tailbone, $limb|rib|nose|bone|neck|jaw .. break, fracture, dislocate, dislocation, sprain, deform, deformity, concussion, concussed, hyperextend, angulated,
      twist|roll|turn|wrench|tweak|jam|blow_out|tear|stub _ his|an|the|a $limb, twist|roll _ ankle|knee, $limb .. pop|snap|crack|crunch, hear|feel|felt .. pop|snap|crack|crunch + $limb, out socket|joint|place, bone .. stick|poke|through|show|out, see .. bone, $limb .. bend|bent|crooked|point|sideways|backward|dangle|angle,
      crush|smash|mash|slam|mangle|bang|whack|bash|pinch .. $limb, $limb crush|smash|mangle, $body injury|trauma, injury|injure|trauma $body, pain _ his $limb|neck|head|rib, hit|bump|bang|knock|crack|smack|whack|bonk|strike _ his|the head|face|nose|knee|elbow|rib, hit|bump|bang|strike _ head, hit _ in|on _ the head|face|rib|chest|nose|mouth|groin,
      knock .. tooth, tooth .. knock, pull|tear .. muscle|hamstring|ligament|tendon|groin|acl, blunt, traumatic, $sport injury, land wrong|funny|awkward|awkwardly|badly, goose_egg, run|walk _ into .. wall|door|pole|post|table|tree
    5: injury, injure, trauma, $sport + $limb|rib|neck, cant .. weight, got|is|been|get|badly _ pain _ $end|and|at|on|playing, pain _ himself + !want|going|threaten|try|might, bruise, contusion, hematoma, $limb + swelling + $pain
    2: $sport, $limb, rib, bone, break, twist, hit, hammer, $saw, helmet
  34:
    20: >
      automatic|automated|auto _ crash|collision + notification|alert|signal|notice|detect|detection|message|response|report|call, crash|collision|impact|airbag|rollover|deployment _ notification|detection|detect|alert|sensor|signal|activation,
      detect|register|sense .. crash|collision|impact|rollover|airbag, telematics, onstar, ecall, bluelink, blue_link, uconnect, starlink, sirius, siriusxm, safety_connect, mbrace, car_net, hondalink, 911_assist, delta_v, connected _ vehicle|car|service,
      iphone|apple|pixel|smartwatch|automated|automatic|recorded|recording|robot|app + crash|collision|airbag + message|owner|call|alert|notification|voice|say|latitude|coordinate|report, vehicle|car|ford|toyota|bmw|subaru|tesla|hyundai .. emergency|assistance|response .. center|system|service,
      vehicle|car sos, sos + vehicle|car, subscriber|advisor + crash|collision|airbag|impact|vehicle, watch|phone _ call|say|report|alert|send|sent .. crash,
      car|vehicle .. call .. automatically,
      signal|alert|notification|system|sensor|app|assist|assistance|life_360 + airbag|impact|crash|collision|rollover + member|subscriber|customer|one_of_his|receive|show|report|owner|register|trigger + !he_see|witness, crash _ has _ occur, press _ one, high _ g,
      life_360
    2.5: airbag, sensor, notification, sos, automated, iphone, gps, coordinate, advisor, crash|collision
