# Ideas that the cards' phrases are built from. A phrase names one as $animal. Widening a group widens every phrase.

groups:
  he: he, person, baby
  him: him, person, baby
  go: go, goes, going, went, gone
  go_off: $go off
  vehicle_crash: >
    crash, collision, wreck, rear_end, $vehicle accident, t_bone, tbone, sideswipe, rollover, in _ an _ accident,
    hit by $vehicle
  turn: turn, $go, is, are, am, get, got, gotten, look, become, became, all
  stop: stop, quit, cease
  hardly: hardly, barely, scarcely
  amount: >
    $number, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, fifteen, twenty, thirty, forty,
    fifty, sixty, seventy, eighty, ninety, hundred, few, several, couple, dozen, many
  sudden: sudden, suddenly, out_of_nowhere, out_of_the_blue, all_at_once, acute, abruptly
  lying: lying, lay, laid, sprawled, slumped, face_down, facedown, crumpled, stretched_out

  # The body
  arm: arm, hand, wrist, elbow, finger, fingertip, shoulder, collarbone, clavicle, palm, knuckle, pinky, bicep
  leg: leg, knee, kneecap, ankle, foot, toe, hip, heel, femur, hamstring, achilles, tibia, pelvis, tib_fib
  limb: $arm, $leg, extremity, limb
  face: face, nose, mouth, lip, jaw, chin, cheek, ear, eyebrow, tooth, temple
  body: $limb, $face, head, neck, back, chest, rib, abdominal, side, spine, groin, throat, skin, butt, tailbone, torso
  chest: chest, breastbone, sternum, substernal, sternal, retrosternal, midsternal
  belly: >
    abdominal, navel, abdominal_button, epigastric, tum, midsection, his_insides, bowel, intestine, pelvic, quadrant,
    privates, testicle, groin, gallbladder
  eye: eye, eyeball, eyelid, cornea, ocular, retina
  pain: >
    pain, discomfort, killing_him, killing, cramp, crampy, spasm, throb, tender, tenderness, soreness, achy, twinge,
    excruciating, agonizing, bothering
  blood: blood, bloody, bleed, hemorrhage, hemorrhaging, haemorrhage, clot
  blue: blue, bluish, purple, purplish, cyanotic, cyanosis, dusky
  pale: pale, gray, ashen, ashy, pasty, white_as, clammy, sweat
  swollen: swell, puffed, huge, enormous, ballooning, blow_up, thick, fat, twice .. size, double .. size, bigger

  # Things and places
  vehicle: >
    car, truck, vehicle, auto, bus, semi, jeep, sedan, minivan, taxi, cab, uber, lorry, trailer, wheeler, rig,
    motorcycle, motorbike, moped, atv, utv, quad, dirt_bike, golf_cart, snowmobile, train, trolley, tram, rv, camper,
    harley, tesla, honda, toyota, ford, chevy, dump_truck, tanker
  bicycle: bike, bicycle, ebike, scooter, cyclist, bicyclist, biker, motorcyclist, rider
  road: >
    road, street, highway, freeway, interstate, intersection, lane, crosswalk, traffic, hwy, fwy, turnpike, median,
    expressway, roadway, parkway, route, ramp
  floor: floor, ground, carpet, tile, pavement, concrete, linoleum
  height: >
    ladder, stepladder, roof, rooftop, scaffold, scaffolding, balcony, cliff, tree, window, loft, deck, stair,
    staircase, stairway, stairwell, flight, story, storey, platform, bleachers, monkey_bars, bunk, attic, skylight,
    ledge, railing, stand, tower, $amount foot, $amount ft, height, bridge, overpass, horse, rafters, escalator
  water: >
    water, pool, lake, river, ocean, sea, pond, canal, creek, stream, reservoir, bay, surf, quarry, lagoon, harbor,
    marina, rapids, floodwater, waves, spa, hot_bathtub
  pit: >
    pit !bull|mix|of|stop, tank, manhole, silo, trench, shaft, vault, cistern, sewer, vat, hopper, grain_bin, sinkhole,
    a_cave, the_cave, mine_shaft, culvert, storm_drain, confined_space, excavation, cesspool, a|the|old _ well,
    crawl_space, crawlspace, digester
  machine: >
    machine, machinery, conveyor, auger, baler, press, roller, gear, compactor, chipper, mixer, grinder, lathe, pto,
    shredder, crusher, combine, harvester, thresher, pulley, winch, equipment, escalator, splitter, extruder,
    drive_belt, fan_belt
  blade: knife, knives, blade, machete, dagger, scissors, razor, box_cutter, boxcutter, hatchet, axe, ax, sword, shank
  gun: gun, pistol, rifle, shotgun, handgun, revolver, firearm, glock
  food: >
    food, meat, steak, chicken, hot_dog, hotdog, grape, candy, bone, bread, sandwich, popcorn, apple, carrot, sausage,
    peanut, nut, gum, cracker, cookie, burger, pork, lozenge, marshmallow, pretzel, chip, cereal, bagel, fishbone, mint
  meal: eat, dinner, lunch, breakfast, supper, meal, restaurant, snack, chew, $food
  medicine: >
    pills, medication, dose, tylenol, acetaminophen, paracetamol, ibuprofen, advil, motrin, aspirin, aleve, benadryl,
    xanax, ambien, ativan, klonopin, valium, benzo, benzodiazepine, seroquel, trazodone, adderall, zoloft, prozac,
    lexapro, wellbutrin, lithium, gabapentin, metoprolol, antidepressant, painkiller, sedative, melatonin, vitamin,
    cough_syrup, nyquil, relaxer, tranquilizer, $opioid
  opioid: >
    heroin, fentanyl, fent, fenty, fetty, opioid, opiate, narcotic, oxy, oxycodone, oxycontin, percocet, perc, vicodin,
    norco, hydrocodone, morphine, methadone, suboxone, dilaudid, tramadol, codeine, dope, tranq
  drug: >
    drug, meth, methamphetamine, cocaine, coke, ecstasy, molly, mdma, lsd, pcp, ketamine, ghb, marijuana, weed,
    cannabis, thc, edible, gummy, shroom, kratom, k_2, spice, bath_salts, whippets, heroin, fentanyl, fent, dope
  alcohol: alcohol, vodka, whiskey, tequila, rum, beer, liquor, wine, gin, booze, bourbon, moonshine
  facility: >
    nursing_home, nursing_facility, skilled_nursing, care_facility, assisted_living, care_center, care_home, rehab,
    rehabilitation, convalescent, clinic, urgent_care, facility, memory_care, hospice, dialysis_center, doctor_office,
    surgery_center, infirmary, post_acute, long_term_care, board_and_care, health_center, medical_center

  # States that several cards speak of
  unconscious: >
    unconscious, unconsciousness, unresponsive, unarousable, comatose, coma, out_cold, pass|passing out,
    not responsive|responding|conscious|awake|response|arousable|reacting|rousable, not|cant wake, cant .. wake,
    cant .. respond, not come around|round, not open eye, lose|loss consciousness, not stir, not answer _ him,
    he _ is _ out _ $end|and, knocked out, $go limp, completely|totally _ out !of, $go _ out _ like, out_like_a_light,
    not come _ to _ $end|and, not get _ a|any _ response, cant get .. response
  collapsed: >
    collapse, keel, drop $floor, $he _ drop _ $end|and, just _ drop _ $end|and, $go _ down _ $end|and, crumple, slump,
    face_plant, faceplant, drop like, $he _ drop _ on|in|at|to|while|right, $he _ just _ drop, $go _ down _ like
  muddled: >
    confused, confusion, disoriented, altered, incoherent, delirious, nonsense, not make .. sense, out_of_it, loopy,
    dazed, not alert, act strange|weird|funny|odd|drunk|goofy|off|crazy, not act right|normal|himself, not himself,
    not know where|who, babble, mumble, lethargic, lethargy, groggy, drowsy, sluggish, combative, goofy, stagger
  pregnant: >
    pregnant, pregnancy, expecting, trimester, gestation, gravida, week|month along, full_term, due_date,
    am|is|are _ $amount _ week _ $end|and|with|today, am|is|are _ $amount _ $amount _ week _ $end|and|with|today,
    due next|any|today|tomorrow|this, due_in, past_due, overdue, g _ $number _ p, $number week ga|iup|obstetric,
    only _ $amount _ week _ $end|and, $amount _ week _ today|tomorrow,
    =am _ six|seven|eight|nine|6|7|8|9 _ month _ $end|and, person _ $number _ week _ $end|and|with,
    due _ monday|tuesday|wednesday|thursday|friday|saturday|sunday, positive _ test, cervix
  fell: fall, tumble, topple, plunge, plummet
  thing: >
    limb, branch, tree, beam, board, brick, rock, box, barbell, bar, hammer, wrench, pipe, pallet, tv, dresser, shelf,
    drum, barrel, chimney, ceiling, wall, car, truck, log, denture, knife, blade, saw, cutter, jack, tool, pot, pan,
    kettle, something, drywall, load, plate, cabinet, gate, door

  # Injuries and their causes
  animal: >
    dog, puppy, pup, cat, kitten, pit_bull, rottweiler, shepherd, doberman, husky, bulldog, mastiff, terrier, lab,
    chihuahua, akita, boxer, mutt, stray, animal, pet, coyote, mountain_lion, bear, raccoon, rat, squirrel, horse, pony,
    mare, stallion, mule, donkey, cow, bull, steer, calves, heifer, cattle, pig, hog, boar, goat, ram, sheep, shark,
    alligator, gator, crocodile, monkey, bobcat, cougar, wolf, moose, elk, bison, buffalo, possum, opossum, skunk, fox,
    rooster, goose, llama, ferret, hamster, rabbit, parrot, iguana, turtle, otter, beaver, livestock, canine, javelina,
    pit _ mix, pittie, a _ buck, camel, peacock, swan
  maul: >
    bite, maul, attack, claw, scratch, nip, gore, trample, stomp, kick, charge, latch, lunge, savage, chew, butt, rip,
    tear, clamp, sink tooth, $go after|for, turn _ on, got _ him|his, got_hold, got_ahold, has _ him|his, grab, drag,
    toss, step _ on, snap _ at, pin, take .. chunk, jump _ $him|a|on, spur, peck, take _ hold, shred, sink _ its, gash
  hit: >
    hit, strike, punch, kick, slap, smack, whack, clock, deck, sock, slug, stomp, headbutt, head_butt, bash, club,
    pummel, whip, knee, elbow, backhand, beat, beating
  club: >
    bat, pipe, bottle, brick, crowbar, tire_iron, fist, club, stick, baton, belt, pistol, gun, chair, pan, wrench,
    knuckles, hammer, rock, shovel, cue, two_by_four
  hot: hot, boiling, boil, scald, molten, flaming, steaming, burning, sizzling
  hot_thing: >
    stove, stovetop, burner, oven, grill, iron, kettle, fryer, radiator, campfire, bonfire, fire, fireplace, coals,
    ember, fire_pit, firepit, torch, blowtorch, muffler, exhaust_pipe, skillet, woodstove, steam, barbecue, flame,
    heater
  hot_liquid: >
    water, oil, grease, coffee, tea, soup, tar, wax, pot, pan, noodles, ramen, liquid, milk, metal, asphalt, cocoa
  fuel: gas, gasoline, propane, lighter_fluid, kerosene, diesel, fuel, butane
  caustic: >
    acid, lye, caustic, drain_cleaner, drano, oven_cleaner, chemical, bleach, cleaner, solvent, ammonia, chlorine,
    pesticide, insecticide, degreaser, thinner, lime, cement, detergent
  fumes: >
    fume, vapor, smoke, gas, exhaust, chlorine, ammonia, chemical, pesticide, insecticide, propane, methane, freon,
    refrigerant, solvent, bleach, toxic, sulfide, cyanide, nitrogen, argon, acid, anhydrous, fogger, spray, dust
  burner: generator, furnace, heater, charcoal, grill, boiler, woodstove, fireplace, kerosene, oven, stove, engine
  indoors: garage, inside, indoors, basement, house, tent, camper, trailer, cabin, closed, shut, apartment, bedroom
  everyone: >
    everyone, everybody, whole_family, all_of_him, both_of_him, he_all, he_both, he _ are|have _ all|both,
    $amount _ of_him, several|multiple|$amount people, several|multiple person, entire_family, family _ of
  woozy: >
    headache, dizzy, nausea, nauseous, nauseated, sleepy, drowsy, woozy, lightheaded, groggy, $unconscious, confused
  current: >
    wire, wiring, outlet, socket, plug, cord, cable, breaker, panel, fuse, transformer, voltage, volt, electric,
    electrical, electricity, power_line, powerline, conduit, junction_box, third_rail, electrician, lineman, 220, 240,
    480, current, toaster, dryer, appliance, charger, welder, substation, switch
  caught: catch, stuck, trap, pin, wedge, jam, entangle, tangle, suck, pull, crush, mangle, sandwich, drag
  heavy: >
    car, truck, vehicle, tractor, forklift, trailer, tree, log, beam, wall, pallet, slab, boulder, mower, machine,
    machinery, equipment, rubble, debris, concrete, steel, pipe, load, dresser, bookcase, bookshelf, safe, refrigerator,
    fridge, shelving, rack, crate, bale, excavator, backhoe, loader, skid_steer, container, lumber, gate, jack, rock
  structure: >
    building, roof, wall, ceiling, trench, ditch, floor, house, structure, deck, tunnel, mine, scaffold, barn,
    scaffolding, garage, porch, bank, hole, side, excavation, dirt, sand, balcony, chimney, stage
  spike: >
    nail, rebar, rod, spike, stake, pole, post, arrow, bolt, screwdriver, pitchfork, branch, stick, pencil, pipe,
    skewer, spear, $blade, fence, drill_bite, shard, metal, ice_pick, picket, hook, fishhook, harpoon, javelin, dart
  crash: >
    crash, collision, collide, wreck, accident, smash, slam, plow, ram, rear_end, t_bone, tbone, sideswipe, clip, hit,
    strike, flip, roll, overturn, rollover, spin, skid, swerve, jackknife, hydroplane, veer, careen, vs, v
  roadside: >
    tree, pole, ditch, guardrail, guard_rail, barrier, wall, deer, median, embankment, building, house, fence, hydrant,
    divider, curb, storefront, ravine, bridge, cliff, $water
  sport: >
    football, soccer, basketball, baseball, softball, hockey, rugby, lacrosse, volleyball, tennis, wrestling,
    gymnastics, ski, snowboard, skate, skateboard, trampoline, gym, practice, game, match, karate, cheerleading,
    pickleball, tackle, sport, workout, spar, league, golf, sled, jiu_jitsu, judo, boxing, squash, player
  missile: >
    ball, baseball, softball, puck, bat, branch, limb, beam, board, brick, rock, box, weight, dumbbell, barbell, plate,
    hammer, pipe, door, pallet, tv, dresser, object, swing, wrench, tool, lumber, log, tailgate, cinder_block, $heavy
  saw: saw, chainsaw, mower, lawnmower, snowblower, slicer, mandoline, grinder, trimmer, router, blender, $blade
  fall: >
    $fell, trip !out, slip !under|away|disc|into, take spill|header|tumble, face_plant, faceplant, lose footing|balance,
    miss .. step|curb|chair|stair, leg|knee|hip give _ out|way, leg|knee buckle,
    slide|roll _ off|out|from .. bed|chair|wheelchair|couch|recliner|toilet|sofa|table|commode|seat, foot $go|slide out,
    $go _ down _ hard|on, wheelchair|walker|chair|stool tip, over|down _ he _ $go,
    $go _ over _ backward|backwards|sideways, walker|foot|toe|cane .. catch .. rug|sill|curb|step|carpet|mat|edge,
    $go|land face_first|headfirst|head_first|flying|sprawling !into, sail|fly|pitch|bounce _ off,
    stumble _ off|over|on|down, catch _ his _ foot|toe|heel, come _ down _ hard|on, chair .. not there|hold,
    leg $go .. under _ him, end _ up _ on $floor, wriggle|squirm|slip _ out _ of _ his _ arm, leg|knee not hold
  hurt: >
    break, injury, deformity, fracture, $blood, cut, gash, bump, goose_egg, bruise, swelling, $pain,
    hit|bang|crack|smack head, land, cant get_up|move|stand
  gas_engine: generator, pressure_washer, forklift, charcoal, grill, snowblower

  # Illnesses
  allergen: >
    peanut, nut, cashew, walnut, almond, pecan, pistachio, hazelnut, shellfish, shrimp, crab, lobster, seafood, fish,
    sesame, egg, dairy, soy, strawberry, kiwi, latex, penicillin, amoxicillin, antibiotic, sulfa, bactrim, contrast,
    vaccine, lisinopril, dye, new medication|pills, first dose, infusion, injection, oyster, clam, scallop, prawn
  stinger: >
    bee, wasp, hornet, yellow_jacket, yellowjacket, ant, spider, black_widow, recluse, scorpion, snake, rattlesnake,
    copperhead, cottonmouth, moccasin, viper, cobra, jellyfish, stingray, centipede, insect, bug, tarantula, man_o_war,
    tick
  rash: rash, itch, itchy, blotchy, blotch, splotch, splotchy, bump, flushed, red_spot, scratchy, red all_over
  mouth: tongue, lip, throat, mouth, face, airway, uvula, $eye
  cant_breathe: >
    cant breathe, cant .. breathe|air,
    difficulty|problem|issue|hard|struggle|fight|work|effort|strain|distress|gasp .. breathe|air,
    breathe difficulty|problem|issue|distress, short .. breath|air|wind, out of breath|air|wind, breathless,
    not .. enough air|oxygen, not get|getting air, respiratory distress|problem|difficulty|failure|issue|emergency,
    air hunger, need air
  low_back: back, lumbar, spine, spinal, sacrum, tailbone, shoulder_blade, vertebra, disc, disk
  squeeze: >
    $pain, pressure, tight, tighten, heavy, squeeze, crush, burning, weight, band, vise, vice, elephant, cinch, grip,
    clench, constrict, fullness, sharp, tear, rip, sit, sitting, brick, funny, weird, knot, explode, on_fire, press
  small_thing: >
    coin, quarter, penny, nickel, dime, marble, lego, toy, bead, button, balloon, cap, pills, denture, something,
    object, piece, plastic, wrapper, ball, foreign_body, $food
  shaking: shake, jerk, twitch, thrash, flail, flop, spasm, tremble, jolt, quiver, buck, convulse
  fit_sign: >
    eye .. roll, roll .. eye, foam, froth, stiff, stiffen, rigid, clench, drool, wet himself, bite .. tongue, arch,
    lock_up, $unconscious, $collapsed, $floor, stare
  diabetic: >
    diabetic, insulin, type_1, type_2, type_one, type_two, t_1_d, iddm, niddm, metformin, lantus, humalog, novolog,
    glipizide
  sugar: sugar, glucose, glucometer, dexcom, accucheck, accu_chek, finger_stick, fingerstick, libre, cgm
  sugar_is_fine: $sugar .. fine|normal|ok|okay|good, $sugar 80|85|90|95|98|100|105|110|115|120|125|130|135|140|145|150
  pain_somewhere: $chest, $belly, headache, $cant_breathe
  saw_tool: saw, chainsaw, slicer, grinder, mandoline
  heart: heart, pulse, heartbeat, heart_rate, ticker, rhythm
  device: defibrillator, icd, aicd, pacemaker, pacer, lvad, life_vest, lifevest, implant, device|thing|box .. chest
  hot_day: >
    heat, sun, sunshine,
    hot day|out|outside|weather|afternoon|today|attic|warehouse|apartment|house|room|kitchen|field|in, humid,
    sweltering, sauna, desert, heatwave, scorching, blazing, hundred .. degree|out|outside,
    100|101|102|103|104|105|106|107|108|110|112|115|95|98|90|ninety _ out|outside,
    degree _ out|outside|day|weather|heat|in, not|break air_conditioning|air_conditioner|ac|a_c,
    air_conditioning|air_conditioner|ac|a_c .. out|break|off|die|quit, triple_digit, over _ a _ hundred, over _ 100|90
  exertion: >
    practice, marathon, race, run, hike, roof, roofing, mow, field, drill, training, football, asphalt, harvest, pick,
    jog, yard, garden, outside, outdoors
  overheated: >
    burning_up, $stop sweat, not sweat, hot .. dry, red .. hot, skin .. hot|dry, hot .. touch, bright|beet _ red,
    so|really|very _ hot
  cold_day: >
    snow, snowbank, snowdrift, blizzard, ice_water, in_the_cold, freezing, below_zero, sleet, frigid, subzero, winter,
    cold night|weather|outside|out|rain|water|house|garage, not heat, heat|furnace|heater .. off|out|break|shut,
    elements, outside .. night|overnight, out all_night, $amount _ below, minus _ $amount, not glove|coat|shoe,
    ice_fishing, sled
  chilled: shiver, numb, cold, freeze, $muddled, $blue, slur, sleepy, white, stiff, waxy, cant feel, frost, wet, soak
  poison: >
    bleach, antifreeze, cleaner, detergent, pod, poison, drano, lye, gasoline, kerosene, lighter_fluid, lamp_oil,
    pesticide, weed_killer, roundup, sanitizer, mouthwash, rubbing_alcohol, nail_polish, remover, thinner, fluid,
    chemical, battery, magnet, mushroom, berry, plant, vape, nicotine, cigarette, perfume, pine_sol, windex, lysol,
    fabuloso, methanol, essential_oil, bait, coolant, soap, $caustic
  swallow: >
    swallow, drink, eat, ingest, swig, sip, gulp, chug, chew, got _ into, get _ into, gotten _ into, lick, bite _ into,
    down _ a|the
  too_many: >
    too_many, too_much, bunch, handful, whole, entire, bottle, all _ his|of|the, extra, double, triple, twice, wrong,
    dozen, half, pack, box, rest_of, fistful, more_than, ten, fifteen, twenty, thirty, forty, fifty, sixty, hundred, 10,
    12, 15, 20, 25, 30, 40, 50, 60, 90, 100, unknown amount|quantity|number, kinda, month, else, multiple, several
  sedated: >
    $unconscious, nod, snore, $blue, slump, limp, $hardly breathe|awake|conscious, slow .. breathe,
    breathe .. slow|shallow, not breathe, pinpoint, drowsy, sleepy, groggy, out_of_it, gurgle, hard wake,
    cant keep .. awake
  self_harm: >
    kill|pain|harm|hang|shoot|off|cut|drown|stab|hanging|gas|poison|burn himself, end _ it|thing|everything,
    end|take _ his life, suicide, jump
  side: >
    one _ side, left|right _ side, half .. face|body, side .. face|body|mouth, left|right _ arm|leg|hand,
    one _ arm|leg|hand, unilateral
  useless: >
    weak, numb, paralyze, paralysis, limp, dead, droop, droopy, drag, useless, flaccid, deficit, drift, not work|move,
    dangle, hanging, sag
  speech: speech, word, talk, speak, voice, sentence
  unsteady: >
    cant walk straight, off balance, lose balance, balance .. off|gone|problem, stagger, veer, lean .. side|left|right,
    ataxia, double_vision, see double, blurry, blur, walk like .. drunk, cant stand, unsteady, list .. side|left|right
  user: >
    user, relapse, addict, addiction, junkie, inject !insulin, snort _ something|a|some|pills|it,
    using|use|used _ again|$end|and|tonight|earlier|today|together, been|was _ using !the|his|a, been _ clean,
    out _ of _ rehab, track_mark, dealer, plug_sold, blue_pills, get|got|getting _ high
  seizure: >
    seizure, seize, convulsion, convulse, convulsive, fitting, a|another|his|epileptic|one _ fit, have|having|had _ fit,
    grand_mal, petit_mal, gran_mal, tonic, clonic, epilepticus, postictal, post_ictal, ictal, eclampsia, diastat,
    nayzilam, valtoco
  in_the_heat: >
    100|101|102|103|104|105|106|107|108|110|112|115|hundred _ in_here|out|outside|today,
    it_is|its _ 100|101|102|103|104|105|106|107|108|110|112|115, at _ noon, two_a_day, like _ an _ oven, wool _ uniform,
    not fan, run _ out _ of _ water, not shade, not run _ the _ air,
    ninety|hundred _ $amount _ out|outside|today|degree,
    it_is|its _ about|over|nearly|like _ 95|98|99|100|101|102|103|104|105|110
