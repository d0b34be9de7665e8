# The phrases that rank each shipped card. The weak ones only hint.
cards:
  1:
    words:
      [abdominal pain, abdominal cramps, abdominal discomfort, abdominal problem, abdominal distension, abdominal burning,
       abdomen swollen, abdomen hard, stomach killing, bad stomach, stomach spasms, pain below ribs, pain under ribs,
       pain belly button, navel pain, epigastric, groin pain, testicle pain, testicle swollen, pelvic pain, side pain,
       appendicitis, appendix, gallbladder, gallstones, pancreatitis, diverticulitis, bowel obstruction, hernia,
       aortic aneurysm, period cramps, period pain, ovarian cyst, doubled over, gallbladder attack, appendicitis attack,
       holding stomach, clutching stomach, stabbing stomach pain, stabbing in stomach, stomach tender, stomach rigid,
       stomach bloated, abdominal tearing, menstrual cramps, endometriosis, pulsating mass]
    weak_words:
      [abdominal, cramps, bloated, ulcer, groin, testicle, flank pain, kidney stone, colitis, crohns, aneurysm,
       indigestion, insides, curled up, bowel, intestines, liver, ovary, scrotum, private parts, pelvis, colic,
       lower right side, lower left side]
  2:
    words:
      [allergic, allergic reaction, allergy attack, anaphylaxis, anaphylactic, anaphylactic shock, epipen, epinephrine,
       hives, welts, stung, sting, bee sting, wasp, hornet, yellow jacket, bees, swarm, attacked by bees, fire ants,
       ant bites, insect bite, bug bite, spider bite, bit by a spider, bit by a snake, black widow, brown recluse,
       scorpion, snake, snakebite, snake bite, rattlesnake, rattlesnake bite, bitten by a rattlesnake, copperhead,
       jellyfish, stingray, throat closing, throat swelling, tongue swelling, lips swelling, face swelling,
       peanut allergy, nut allergy, reaction to medication, reaction to penicillin, reaction to food, ate peanuts,
       ate shellfish, broke out in a rash, rash all over, itching all over, covered in bumps, eyes lips swelling,
       mouth swelling, throat tight, throat itchy, angioedema, viper, cottonmouth, water moccasin, venom, centipede,
       adverse reaction, reaction to shot, reaction to contrast, reaction to antibiotic, rash new medication,
       rash new pills, reaction after first dose, swelling after first dose]
    weak_words:
      [allergy, reaction, rash, itching, itchy, swelling, peanut, nuts, shellfish, shrimp, spider, benadryl, bite,
       antibiotic, penicillin, bumps, blotchy, scratching, new medication, new pills, latex, seafood, cashew, walnut,
       sesame, ants, insect, tick, vaccine, lobster, crab]
  3:
    words:
      [animal bite, animal attack, dog bite, dog bit, bit by a dog, bit by a cat, dog attack, attacked by a dog,
       attacked by an animal, cat bite, cat bit, cat scratch, cat attack, mauled, pit bull, rottweiler, coyote,
       mountain lion, bear attack, attacked by a bear, raccoon, bat bite, rat bite, horse bite, kicked by a horse,
       kicked by a cow, horse stepped, trampled, gored, shark, alligator, monkey bite, dog tore, dog latched, dog ripped,
       dog nipped, german shepherd, doberman, husky, bulldog, mastiff, stray, bobcat, cougar, wolf, moose, bison, boar,
       possum, skunk, animal bit, bit by a squirrel, horse kicked, cow kicked, bucked and kicked, dog got face,
       dog got leg, dog got hand, dog got arm, dog went after, dog turned on, bull tossed, bull pinned]
    weak_words:
      [bite, bit, dog, cat, animal, horse, bull, cow, bear, rat, bat, squirrel, puppy, rabies, scratched, teeth, fangs,
       claws, chunk, pet, kitten, pig, goat, ram, fox, rooster, donkey, livestock, ferret, hamster, stomped, nipped]
  4:
    words:
      [assault, attacked, beaten, beat up, beating him up, punched, kicked in the head, kicked in the face,
       kicked in the ribs, fight, fistfight, brawl, altercation, jumped by someone, mugged, robbed, robbery, rape,
       sexual assault, sexually assaulted, molested, domestic violence, domestic, abuse victim, child abuse, elder abuse,
       battered, tased, taser, tazed, stun gun, pistol whipped, hit with a bat, hit in the head with a bat,
       hit with a bottle, hit with a pipe, husband hit, boyfriend hit, girlfriend hit, wife hit, someone hit, slapped,
       headbutted, human bite, choked by husband, choked by boyfriend, sex assault, beat the hell, got jumped,
       guys jumped, forced himself, forced sex, threw against the wall, pushed down the stairs, bottle over head,
       husband hurt her, boyfriend hurt her, ex hit, dad hit, mom hit, sucker punched, stomped on head, roughed up,
       pummeled, kicking on the ground, home invasion, carjacking, struck with a bat, struck with a fist,
       hit with a hammer, hit with a brick, taser probes, taser barbs, bit by a person, battery victim, struck by another,
       hit by another, pushed by another, hit me in the face, grabbed and hurt, knocked around]
    weak_words:
      [hit, kicked, beat, jumped, pushed, shoved, abuse, battery, black eye, pepper spray, ex, boyfriend, suspect,
       assailant, attacker, victim, fist, argument, intruder, gang, ran away, on purpose, groped, beating, grabbed]
  5:
    words:
      [back pain, backache, lower back, low back pain, upper back pain, back spasm, back went out, threw back out,
       threw out back, back gave out, back locked up, back killing, back problem, bad back, pulled back, strained back,
       sciatica, slipped disc, herniated disc, bulging disc, lumbar, spine pain, flank pain, kidney pain, kidney stone,
       pain between shoulder blades, tailbone pain, back seized, back locked, back stiff, wrenched back, tweaked back,
       something to back, spinal stenosis, back cramps]
    weak_words:
      [back, spine, disc, pinched nerve, spasm, kidney, shoulder blade, lifting, bent over, cant straighten, tailbone,
       vertebra]
  6:
    words:
      [difficulty breathing, breathing problem, breathing issues, short of breath, cant breathe, can barely breathe,
       can hardly breathe, cant catch breath, cant get breath, cant get air, cant get enough air, not getting air,
       not getting enough air, hard to breathe, hard time breathing, struggling to breathe, fighting for breath,
       fighting for air, out of breath, breathless, labored breathing, heavy breathing, breathing fast, rapid breathing,
       shallow breathing, abnormal breathing, noisy breathing, breathing funny, breathing weird, not breathing right,
       not breathing well, not breathing good, not breathing normally, not breathing properly, gasping for air,
       gasping for breath, respiratory distress, dyspnea, wheezing, asthma attack, asthma flare, copd flare,
       copd exacerbation, inhaler not working, inhaler not helping, croup, stridor, hyperventilating, low oxygen,
       oxygen dropping, pain to breathe, tracheostomy, feels like suffocating, labored, retractions,
       cant finish a sentence, cant speak full sentences, huffing and puffing, panting, catching breath, breathing bad,
       breathing worse, breathing hard, breathing heavy, breathing rough, breathing slow, whistling breathing,
       rattling breathing, sucking in ribs, fluid on lungs, needs air, not enough air, out of oxygen, oxygen saturation,
       hypoxic, hypoxia, tripod, barking cough, cant stop coughing, collapsed lung, pulmonary embolism, pulmonary edema,
       feels like drowning, tachypnea, work of breathing]
    weak_words:
      [asthma, copd, emphysema, inhaler, nebulizer, respiratory, pneumonia, bronchitis, congestive heart failure, lungs,
       winded, cough, gasping, blue lips, turning blue, breathing, congested, air, cpap, bipap, ventilator, albuterol,
       rsv, phlegm, mucus, raspy, crackles, cyanotic, liters, oxygen, suction, nasal cannula]
  7:
    words:
      [burn, burnt, scald, person on fire, clothes on fire, hair on fire, caught fire, house fire, structure fire,
       apartment fire, kitchen fire, grease fire, fire alarm, flames, explosion, exploded, blew up, blast, fireworks,
       firecracker, boiling water, hot water, hot oil, hot grease, hot coffee, hot tea, hot soup, hot stove, steam burn,
       chemical burn, acid burn, sunburn, second degree, third degree, singed, fell in the fire, fell in the campfire,
       skin peeling, hot pan, hot pot, hot iron, hot coals, curling iron, pot off the stove, boiling, fryer, on fire,
       lit on fire, charred, molten, blowtorch, radiator cap, touched the stove, ignited, bottle rocket, roman candle,
       sparkler, gas on the fire]
    weak_words:
      [fire, blisters, stove, oven, campfire, grill, burning, bomb, propane, spilled, smoke, steam, iron, kettle, grease,
       radiator, gasoline, lighter, candle, fireplace, bonfire, acid, torch]
  8:
    words:
      [carbon monoxide, carbon monoxide poisoning, carbon monoxide alarm, carbon monoxide detector, monoxide, gas leak,
       smell gas, natural gas, gas poisoning, propane leak, fumes, inhaled, inhalation, smoke inhalation, breathed smoke,
       breathed chemicals, hazmat, hazardous material, chemical spill, chemical leak, chemical exposure, chemical smell,
       toxic gas, chlorine, ammonia, mixed bleach, mixed cleaners, pesticide, exhaust, car running in the garage,
       generator running, generator indoors, tear gas, pepper sprayed, radiation, white powder, detector beeping,
       detector going off, rotten eggs, breathed in gas, breathed in fumes, tanker leak, leaking gas, everyone headache,
       all headaches, family headaches, insecticide, bug bomb, freon, sewer gas, hydrogen sulfide, methane, paint thinner,
       engine running garage, bear spray, noxious, unknown powder, unknown substance exposure, mixing chemicals,
       pool chemicals, family headache furnace, headache furnace, headache heater, gas alarm, generator inside,
       mixed cleaning]
    weak_words:
      [gas, chemical, smoke, odor, smell, toxic, vapor, heater, furnace, generator, mace, detector, leak, tanker, cloud,
       spraying, solvent, bug killer, charcoal, exposure, evacuated, powder, whole family]
  9:
    words:
      [cardiac arrest, respiratory arrest, obvious death, expected death, passed away, deceased, rigor, rigor mortis,
       decomposing, decapitated, cold and stiff, cold and blue, hanging, hanged, strangled, suffocated, smothered, noose,
       dead body, found a body, crib death, sudden infant death, chest compressions, lifeless, no pulse, not breathing]
    weak_words:
      [dying, death, stiff, cold to the touch, turning blue, blue, purple, gasping, snoring, gurgling, hospice,
       do not resuscitate, defibrillator, gone, arrest, crib, body, coroner, ashen, mottled, pronounce]
  10:
    words:
      [chest pain, chest discomfort, chest pressure, chest tight, chest heavy, chest burning, chest squeezing,
       stabbing chest pain, crushing chest pain, chest feels funny, chest killing, clutching chest, grabbing chest,
       holding chest, elephant on chest, weight on chest, sitting on chest, band around chest, heart attack, heart pain,
       myocardial infarction, angina, stemi, took nitro, nitro not helping, pain down left arm, jaw and arm pain,
       jaw pain sweating, indigestion sweating, heartburn sweating, breastbone pain, sternum pain, substernal,
       chest crushing, chest cramping, chest sharp, chest stabbing, chest vise, squeezing jaw, jaw down arm,
       pain into jaw, radiating to arm, radiating to jaw, pressure in arm and jaw, coronary, elevated troponin,
       indigestion gray, indigestion clammy, chest going to explode]
    weak_words:
      [chest, radiating, indigestion, heartburn, nitro, nitroglycerin, jaw pain, left arm pain, sweaty, clammy,
       cold sweat, pressure, squeezing, jaw, stent, bypass, aspirin, crushing, sternum, acid reflux]
  11:
    words:
      [choking, choke on food, stuck in throat, caught in throat, lodged in throat, something in throat, food in throat,
       bone in throat, food stuck, steak stuck, meat stuck, pill stuck, airway blocked, airway obstruction, heimlich,
       abdominal thrusts, back blows, went down the wrong pipe, went down the wrong way, swallowed a coin,
       swallowed a toy, swallowed a marble, swallowed a lego, clutching throat, grabbing throat, gagging on food,
       eating cant breathe, aspirated, something in mouth, meat caught, food caught, grape stuck, candy stuck, toy stuck,
       bone stuck, hot dog stuck, food lodged, swallowed a quarter, swallowed a penny, swallowed gagging,
       eating cant talk, eating turning blue, windpipe, hands on throat, foreign body airway, foreign body throat]
    weak_words:
      [gagging, throat, swallowed, cant swallow, eating, grape, hot dog, candy, cant cough, airway, cant cry, coin,
       marble, meat, steak, food, lodged, popcorn, dentures]
  12:
    words:
      [seizure, seizing, convulsion, convulsing, epileptic fit, fitting, grand mal, petit mal, tonic clonic,
       febrile seizure, focal seizure, status epilepticus, postictal, post ictal, jerking, shaking all over,
       shaking uncontrollably, shaking violently, body shaking, stiff and shaking, shaking eyes rolled,
       shaking on the floor, foaming at the mouth, frothing, eclampsia, having a fit, one of her fits, twitching all over,
       fever twitching, thrashing, flailing, flopping around, foaming, went stiff, went rigid, stiffened up,
       eyes rolled stiff, epilepsy episode, diastat, seized up shaking]
    weak_words:
      [epilepsy, epileptic, fit, shaking, twitching, aura, eyes rolled back, eyes rolling, bit tongue, staring, stiff,
       spasms, tremors, trembling, keppra, dilantin, clenched, rigid, spell]
  13:
    words:
      [diabetic problem, diabetic emergency, diabetic issue, diabetic episode, diabetic reaction, diabetic shock,
       diabetic coma, diabetic unconscious, diabetic unresponsive, diabetic passed out, diabetic wont wake,
       diabetic confused, diabetic acting, diabetic altered, diabetic shaky, diabetic sweaty, diabetic not alert,
       blood sugar, low sugar, high sugar, sugar dropped, sugar crashed, sugar level, sugar reading, sugar bottomed out,
       glucose, hypoglycemia, hypoglycemic, hyperglycemia, hyperglycemic, ketoacidosis, insulin shock, insulin reaction,
       took insulin, too much insulin, out of insulin, glucagon, meter says high, meter reads high, meter says low,
       meter reads low, sugar through the roof, insulin pump, diabetic not making sense, diabetic combative,
       diabetic lethargic, diabetic dizzy, diabetic weak, diabetic vomiting, diabetic slurring, finger stick, accucheck,
       dexcom, diabetic disoriented]
    weak_words:
      [diabetic, sugar, insulin, type 1, type 2, ketones, metformin, glucometer, fruity breath, hypo, thirsty, meter,
       lantus, humalog, glipizide, orange juice]
  14:
    words:
      [drowning, near drowning, underwater, under water, went under, submerged, bottom of the pool, face down in the pool,
       face down in water, floating in the pool, found in the pool, fell in the pool, fell in the lake, fell in the river,
       fell in the water, fell through the ice, pulled from the pool, pulled from the water, pulled from the lake,
       pulled out of the pool, pulled out of the water, pulled out of the lake, swept away, rip current,
       swallowed pool water, inhaled water, diving accident, diving injury, dove, dived, scuba, the bends, decompression,
       overboard, slipped under water, slipped under bathtub, under in the bathtub, face down bathtub, not come back up,
       not come up water, not surface, capsized, kayak, canoe, undertow, riptide, water rescue, swift water,
       out of the water, in the swimming pool, pulled from the ocean, swimmer in distress, missing swimmer,
       struggling in the water, fell off a boat, fell off a dock]
    weak_words:
      [pool, lake, river, ocean, pond, canal, water, swimming, swimmer, diver, bathtub, hot tub, lifeguard, floating,
       wave, surf, beach, boat, dock, pier, creek, reservoir, bay, sea, raft, flood, snorkel, bucket]
  15:
    words:
      [electrocuted, electrocution, electric shock, electrical shock, electrical burn, electrical injury,
       electrical accident, lightning, struck by lightning, hit by lightning, power line, live wire, high voltage,
       touched a wire, downed wire, zapped, shocked by outlet, shocked by wire, shocked by a cord, fork in outlet,
       finger in socket, arc flash, third rail, breaker panel, transformer, volts, jolt, got shocked, electric fence,
       extension cord, power cord, lamp cord, chewed cord, light socket, fuse box, exposed wire, overhead wires,
       shocked by appliance, lineman, shocked and fell]
    weak_words:
      [shocked, electric, electrical, electricity, electrician, outlet, socket, wire, breaker, plug, cable, cord, current,
       power, voltage, cant let go, sparks, appliance, thunderstorm]
  16:
    words:
      [eye injury, eye pain, eye problem, eye infection, eye swollen, eye bleeding, eye burning, eye cut, eyeball,
       something in eye, stuck in eye, poked in the eye, hit in the eye, scratched eye, chemical in eye, bleach in eye,
       acid in eye, glass in eye, metal in eye, sand in eye, glue in eye, splashed in eye, sprayed in eye, contact lens,
       cornea, pink eye, welding flash, flash burn eyes, cant open eye, detached retina, welders flash, foreign body eye,
       cleaner in eye, soap in eye, dust in eye, wood in eye, grease in eye, oil in eye, hook in eye, eye red,
       eye on fire, eye popped out, eyelid cut, cant see out of eye]
    weak_words:
      [eye, eyelid, vision, cant see, blind, glaucoma, black eye, retina, pupil, lens, goggles, floaters]
  17:
    words:
      [fall, fell, fallen, ground level fall, tripped, slipped, took a tumble, tumbled, fell down the stairs,
       fell off a ladder, fell off the roof, fell out of bed, fell from wheelchair, slid out of chair, slid off bed,
       rolled off bed, rolled out of bed, lost balance fell, lift assist, public assist, citizen assist, lifting help,
       help getting up, need help up, help off the floor, cant get up, cant get off the floor, stuck on the floor,
       dropped the baby, off a ladder, down the stairs, down the steps, took a spill, toppled, lost footing, lost balance,
       legs gave out, knees buckled, legs buckled, missed a step, came off the roof, off a roof, rolled off,
       slid to the floor, slid out of wheelchair, found on the floor, on the bathroom floor, help back to bed,
       face planted, went down hard, lowered to the floor, not hurt cant lift, slid from chair, slid from recliner,
       slid from bed, fell out of a tree, fell from a tree]
    weak_words:
      [on the floor, on the ground, ladder, stairs, roof, balcony, scaffold, cliff, hit head, hip, stumbled, walker,
       shower, floor, curb, rug, icy, wheelchair, cane, landed, tipped over, monkey bars, cant lift]
  18:
    words:
      [headache, head pain, migraine, head pounding, head throbbing, head splitting, head killing, head pressure,
       head exploding, worst headache, sudden headache, severe headache, thunderclap, cluster headache, sinus headache,
       tension headache, pain behind eyes, temple pain, pain in the back of head, headache stiff neck, head bursting,
       holding head, hammer inside head, head banging, head on fire]
    weak_words:
      [head, sensitive to light, sinus, stiff neck, aneurysm, meningitis]
  19:
    words:
      [heart problem, heart issue, heart trouble, cardiac problem, palpitations, heart racing, heart pounding,
       heart fluttering, heart skipping, heart beating fast, heart beating funny, heart beating slow,
       heart beating out of chest, fast heart, rapid heart, slow heart, irregular heart, heart rate, heartbeat,
       fast pulse, rapid pulse, slow pulse, low pulse, high pulse, pulse racing, irregular pulse, atrial fibrillation,
       arrhythmia, tachycardia, bradycardia, svt, aicd, icd, defibrillator fired, defibrillator went off,
       defibrillator shocked, shocked by defibrillator, implanted defibrillator, pacemaker, lvad, chest fluttering,
       heart going fast, heart mile a minute, heart flip flopping, heart not slow down, heart out of rhythm,
       heart jumping, heart thumping, heart acting up, defibrillator zapping, chest device shocked, shocked in chest,
       atrial flutter, life vest shocked, beats per minute, bpm, abnormal ekg, heart block, defibrillator keeps zapping,
       defibrillator keeps shocking]
    weak_words:
      [heart, cardiac, pulse, heart condition, heart failure, congestive heart failure, defibrillator, skipping beats,
       rhythm, ekg, ecg, ablation, cardiologist, fluttering, racing]
  20:
    words:
      [heat stroke, heatstroke, sunstroke, sun stroke, heat exhaustion, heat exposure, heat cramps, heat illness,
       heat related, overheated, hyperthermia, too long in the sun, out in the sun, out in the heat, working in the heat,
       sick from the heat, passed out in the heat, collapsed in the heat, hot car, cold exposure, hypothermia,
       hypothermic, frostbite, frostbitten, frozen, freezing outside, outside in the cold, out in the snow,
       found in the snow, cold all night, in this heat, too hot outside, got hot, locked in car sun, no heat,
       numb from the cold, cant get warm, cant stop shivering, hot not sweating, burning up not sweating, wet and cold,
       exposed to the cold, left in the cold, heat wave, heat emergency, cold emergency, outside overnight,
       wandered outside, hot vehicle, dizzy in the sun, working in the sun, low body temperature]
    weak_words:
      [out in the cold, heat, hot, sun, cold, freezing, snow, shivering, exposure, dehydrated, stopped sweating,
       no air conditioning, sauna, blizzard, weather, marathon, desert, humid, elements, degrees]
  21:
    words:
      [bleeding, bled, hemorrhage, laceration, lacerated, cut, gash, sliced, nosebleed, nose bleed, bloody nose,
       epistaxis, vomiting blood, coughing blood, coughing up blood, spitting blood, blood in stool, bloody stool,
       black stool, bloody diarrhea, blood in urine, peeing blood, pooping blood, rectal bleeding, vaginal bleeding,
       gastrointestinal bleed, blood everywhere, blood pouring, lot of blood, losing blood, spurting, squirting blood,
       gushing, varicose vein, fistula, stitches opened, incision opened, wound opened, skin tear, coffee ground,
       cut with a knife, cut hand with a knife, cut finger with a knife, cut on glass, soaking through, busted open,
       cut open, slashed hand on glass, knife slipped, full of blood, pool of blood, passing clots, passing blood,
       nose pouring, tarry stool, hematuria, hematemesis, hemoptysis, melena, stitches came apart, dehiscence, avulsion,
       blood in catheter, bloody vomit, bright red blood, ruptured vein, head split open, lip split open, chin split open,
       knife slipped and cut, stepped on glass, deep wound]
    weak_words:
      [blood, bloody, wound, stitches, artery, vein, blood thinner, clots, glass, tourniquet, scrape, towels, bandage,
       dressing, incision, coumadin, warfarin, eliquis, xarelto, hemophilia, razor, saw, abrasion]
  22:
    words:
      [trapped, entrapped, entrapment, caught in a machine, stuck in a machine, caught in machinery, caught in conveyor,
       caught in auger, caught in press, pinned under, pinned, stuck under, crushed under, trench, trench collapse, caved,
       building collapse, roof collapse, wall collapse, structure collapse, ceiling collapse, buried, rubble,
       confined space, manhole, grain bin, silo, mine shaft, stuck in elevator, stuck in a well, fell down a well,
       avalanche, mudslide, landslide, stranded, stuck on a cliff, inaccessible, industrial accident, fell off the jack,
       under the tractor, tractor on top, tractor rolled, tree came down on, tree fell on, pulled into machine,
       stuck in a pipe, stuck in a drain, stuck in mixer, caught in rollers, caught in gears, caught between,
       wedged between, crushed between, sinkhole, storm drain, baler, compactor, wood chipper, cant get free, rope rescue,
       technical rescue, mangled in machine, down in a tank, down in a hole, stuck in a tank, came down under,
       fell in a well, fell in a hole, fell in a shaft]
    weak_words:
      [stuck, machine, machinery, conveyor, forklift, elevator, crushed, wedged, tank, ravine, hiker, cant reach, tractor,
       cant get out, caught, debris, tunnel, shaft, chimney, jack, equipment, escalator, mixer, grinder, lathe, press]
  23:
    words:
      [overdose, poisoning, ingestion, ingested, took pills, too many pills, bottle of pills, bunch of pills,
       handful of pills, swallowed pills, ate pills, took too much, took too many, double dose, wrong medication,
       whole bottle, heroin, fentanyl, opioid, opiate, narcan, naloxone, needle in arm, shot up heroin, shooting up,
       bad trip, took drugs, drank bleach, swallowed bleach, drank antifreeze, drank cleaner, detergent pod, laundry pod,
       swallowed a battery, ate mushrooms, alcohol poisoning, drank too much, drunk passed out, drunk unconscious,
       drunk unresponsive, took double, edibles, roofied, got into medication, got into pills, got into cleaner,
       took something, drank something, snorted something, smoked something, swallowed something poisonous,
       too much to drink, too much medication, extra dose, pills twice, empty bottles, empty pill bottle, nodding off,
       pinpoint pupils, injected, laced, spiked drink, under the sink, rat poison, poison control, swallowed magnets,
       ate berries, medication error, took someone elses, huffing paint, blackout drunk, drunk vomiting, took extra,
       took by mistake, took by accident]
    weak_words:
      [pills, drugs, drunk, alcohol, intoxicated, drinking, drank, swallowed, meth, cocaine, crack, ecstasy, marijuana,
       weed, xanax, oxycodone, percocet, tylenol, sleeping pills, bleach, needle, high, vodka, gummies, medication, dose,
       syringe, paraphernalia, snorted, methadone, suboxone, morphine, vicodin, norco, oxy, ambien, ativan, klonopin,
       valium, benzo, ibuprofen, advil, acetaminophen, seroquel, trazodone, adderall, lsd, pcp, molly, ketamine, ghb, thc,
       shrooms, kratom, dope, whiskey, beer, liquor, wasted, antifreeze, cleaner, using, relapsed]
  24:
    words:
      [in labor, labour, contractions, water broke, giving birth, gave birth, childbirth, baby coming, having a baby,
       baby is out, baby born, just delivered, delivering, crowning, see the baby head, needs to push, urge to push,
       breech, umbilical cord, cord out, placenta, miscarriage, miscarrying, losing the baby, pregnant bleeding,
       pregnant spotting, pregnant cramps, pregnant abdominal pain, pregnant pain, weeks pregnant, months pregnant,
       pregnancy problem, pregnancy complication, postpartum, preeclampsia, ectopic, baby not kicking, obstetric,
       can see the head, head coming out, months along, weeks along, due next week, due today, due any day,
       pains close together, minutes apart, had the baby, mucus plug, amniotic, leaking fluid pregnant, gestation,
       home birth, afterbirth, baby not moving pregnant, having the baby, has to push]
    weak_words:
      [labor, pregnant, pregnancy, trimester, due date, spotting, birth, delivery, midwife, expecting, due, overdue,
       newborn, twins, c section, pushing, fetal]
  25:
    words:
      [suicidal, suicide, suicide attempt, kill himself, kill herself, kill myself, kill themselves, wants to die,
       wanna die, end life, end it all, doesnt want to live, self harm, harm himself, harm herself, harm myself,
       wants to hurt himself, wants to hurt herself, want to hurt myself, cut wrists, slit wrists, cutting herself,
       cutting himself, threatening to jump, going to jump, jumper, psychiatric, psychotic, psychosis, mental health,
       mental breakdown, nervous breakdown, hearing voices, hallucinating, hallucinations, paranoid, delusional, manic,
       panic attack, anxiety attack, abnormal behavior, behavioral, acting crazy, off meds, 5150, homicidal,
       not want to be here, not want to be alive, goodbye note, take own life, better off dead, no reason to live,
       edge of the bridge, on a ledge, jump off, freaking out, cant calm down, cut on purpose, hurt on purpose,
       people who arent there, things that arent there, talking to himself, talking to herself, out to get,
       out of control, lost his mind, going crazy, meltdown, emotionally disturbed, baker act, involuntary hold,
       danger to self, excited delirium, ideation, threatening to shoot himself, not taking psychiatric medication,
       seeing bugs, dark thoughts, end things, thoughts of dying]
    weak_words:
      [depressed, depression, anxiety, anxious, panic, bipolar, schizophrenia, schizophrenic, mental, crisis, agitated,
       violent, combative, erratic, bizarre, acting strange, seeing things, crying, naked, ptsd, threatening, voices,
       demons, government, hopeless, hysterical, distraught, ranting, aggressive, upset, bridge, overpass, ledge,
       autistic, therapist, counselor, behavior, tearing up, irrational, barricaded, rope]
  26:
    words:
      [sick person, general weakness, generalized weakness, general illness, not feeling well, not feeling good,
       feeling sick, feeling ill, feels awful, feels lousy, cant keep anything down, cant keep food down, feels terrible,
       feels bad, unwell, nausea, nauseous, nauseated, vomiting, diarrhea, constipated, constipation, fever,
       high temperature, food poisoning, stomach flu, stomach bug, sick to stomach, dizzy, vertigo, room spinning,
       blood pressure, hypertension, hypotension, dehydrated, dehydration, urinary infection, cant urinate,
       burning urination, catheter, feeding tube, sepsis, septic, sickle cell, abnormal labs, missed dialysis,
       altered mental status, altered level of consciousness, sore throat, toothache, tooth pain, earache, ear pain, gout,
       ring stuck, pain all over, body aches, withdrawal, flu, influenza, covid, fever and cough, burning up, the runs,
       spinning, cant keep water down, legs swelling, feet swelling, ankles swelling, bowel movement, under the weather,
       no energy, failure to thrive, malaise, cellulitis, bedsore, pressure ulcer, wound infected, abscess, foley,
       peg tube, g tube, colostomy, picc line, urinary retention, jaundice, shingles, emesis, febrile, hypotensive,
       hypertensive, chronic pain, sick call, fell ill, fell sick, flu like, more confused, change in condition,
       change from baseline]
    weak_words:
      [sick, ill, weak, tired, fatigue, lethargic, confused, confusion, disoriented, altered, chills, infection, cough,
       pain, leg pain, arm pain, hip pain, knee pain, neck pain, foot pain, shooting pain, stabbing pain, swollen legs,
       not eating, cant walk, cant sleep, cancer, chemo, dementia, rash, hiccups, flu shot, lightheaded, not herself,
       not himself, pale, out of medication, a cold, in bed, appetite, not drinking, bedridden, exhausted, sluggish,
       shaky, queasy, edema, arthritis, dialysis, urine, potassium, sodium, hemoglobin, anemia, decline, post op, surgery,
       temperature, go to the bathroom, swelling]
  27:
    words:
      [stabbed, stab wound, knife wound, knife in chest, knife in back, slashed, shot, shooting, gunshot, gun shot,
       gunshot wound, shots fired, gunfire, bullet, shotgun, gun went off, shot himself, shot herself, drive by shooting,
       impaled, penetrating, puncture wound, nail gun, arrow, crossbow, pellet gun, bb gun, rebar through, nail through,
       machete, shanked, stuck with a knife, stuck with scissors, knife sticking out, heard pops, heard shots,
       spike through, fell on a spike, fell on a fence post, speared, skewered, pierced, cut by someone, throat slit,
       accidental discharge, exit wound, ice pick, embedded in leg, was knifed, shotspotter]
    weak_words:
      [knife, gun, pistol, rifle, weapon, puncture, nail, screwdriver, sticking out, spike, rod, scissors, blade, firearm,
       handgun, embedded, box cutter, pitchfork, hatchet]
  28:
    words:
      [stroke, mini stroke, transient ischemic attack, brain bleed, brain attack, face drooping, mouth drooping,
       face crooked, crooked smile, face numb, face lopsided, face sagging, slurred, garbled, jumbled words,
       trouble speaking, trouble talking, talking funny, speech problem, cant get words out, cant find words,
       words coming out wrong, words not coming out, gibberish, aphasia, one side weak, one side numb, left side weak,
       right side weak, left side numb, right side numb, cant move one side, cant move left side, cant move right side,
       cant feel left side, cant feel right side, cant lift arm, arm weakness, arm numb, arm went dead,
       sudden vision loss, lost vision, hemiplegia, last known well, fast positive, stroke scale, facial paralysis,
       one side of face, half of face, half of body, face sliding, face twisted, face uneven, mouth twisted,
       smile lopsided, words mixed up, word salad, sudden cant talk, sudden cant speak, sudden confusion, sudden numb,
       talking like drunk, sounds drunk, dragging leg, arm not work, arm limp, cant raise arm, arm drift, unequal grips,
       left side paralyzed, right side paralyzed, hemiparesis, dysarthria, neuro deficit, facial asymmetry,
       thick tongue speech, cant use hand, cant use arm]
    weak_words:
      [droop, droopy, numb, tingling, paralyzed, paralysis, speech, cant speak, cant talk, not making sense, confused,
       double vision, blurry vision, off balance, one side, drooling, acting drunk, cant move arm, mumbling, lopsided,
       left side, right side, words, nonsense, smile, pins and needles, cant smile]
  29:
    words:
      [car accident, car crash, car wreck, vehicle accident, vehicle collision, vehicle crash, traffic accident,
       traffic collision, auto accident, truck accident, bus accident, crash, collision, wreck, rollover, rolled over car,
       car flipped, overturned, rear ended, t boned, head on collision, sideswiped, fender bender, pileup, pile up,
       hit and run, hit by a car, struck by a car, hit by a truck, hit by a bus, hit by a train, struck by vehicle,
       run over, ran over, pedestrian, car vs, auto vs, vehicle vs, truck vs, car into tree, car into pole, car in ditch,
       ran off the road, ejected, motorcycle, motorcyclist, cyclist hit, cyclist struck, bicyclist, bike accident,
       bicycle accident, atv, dirt bike, trapped in car, driver trapped, pinned in car, derailment, boat accident,
       hit a deer, hit a tree, hit a pole, car hit, truck hit, backed over, ran the light, ran a red light,
       slammed into us, cars smashed, went off the road, spun out, jackknifed, hydroplaned, guardrail, windshield,
       head on car, totaled, plane crash, helicopter crash, jet ski, snowmobile, golf cart, four wheeler, moped, train vs,
       bike vs, injury accident, extrication, multi vehicle, hit crossing, hit in crosswalk, car rolled]
    weak_words:
      [car, truck, vehicle, bus, accident, traffic, highway, freeway, intersection, airbag, driver, passenger, bicycle,
       bike, scooter, train, whiplash, road, seatbelt, driving, interstate, crosswalk, upside down, ditch, plane, lane]
  30:
    words:
      [broken arm, broken leg, broken ankle, broken wrist, broken hip, broken finger, broken foot, broken nose,
       broken ribs, broken collarbone, broken bone, fracture, dislocated, shoulder popped out, knee popped, sprain,
       twisted ankle, twisted knee, rolled ankle, bone sticking out, deformed, amputation, amputated, cut off finger,
       cut off hand, cut off toe, severed, crushed hand, crushed finger, crushed foot, smashed finger, slammed finger,
       jammed finger, head injury, neck injury, back injury, leg injury, arm injury, knee injury, ankle injury,
       hand injury, shoulder injury, sports injury, football injury, concussion, hit head, bumped head, hit by a ball,
       hit by a baseball, hit by a softball, tackled, dropped on foot, fell on top, traumatic injury, broken toe,
       broken hand, broken elbow, broken shoulder, broken jaw, broken neck, broken back, broken femur, bent wrong way,
       out of socket, out of place, landed wrong, went pop, heard a snap, deformity, took finger off, lost a finger,
       finger in the door, knocked out tooth, pulled muscle, torn ligament, hyperextended, blunt trauma, banged head,
       wrenched knee]
    weak_words:
      [injury, injured, trauma, broken, bruise, ankle, wrist, knee, shoulder, toe, elbow, ribs, football, soccer,
       basketball, baseball, playing, trampoline, skateboard, hammer, chainsaw, twisted, hit, arm pain, leg pain,
       hand pain, foot pain, finger pain, knee pain, hip pain, snapped, smashed, slammed, jammed, banged, bone,
       collarbone, hamstring, achilles, hockey, rugby, wrestling, gymnastics, skiing, gym, practice, game, goose egg,
       contusion, hematoma]
  31:
    words:
      [unconscious, unresponsive, not responsive, not responding, not conscious, not awake, wont wake up, wont wake,
       cant wake, cant rouse, wont come around, passed out, passing out, fainted, feel faint, nearly fainted, syncope,
       syncopal, near syncope, blacked out, blackout, collapsed, keeled over, lost consciousness, loss of consciousness,
       in and out of consciousness, semi conscious, barely conscious, out cold, went limp, fainted and fell,
       passed out and fell, blacked out and fell, lightheaded, light headed, coma, not open eyes, cant get to respond,
       unarousable, cant arouse, vasovagal, about to pass out, went down and came to, regained consciousness,
       decreased level of consciousness, barely responsive, barely awake, fell out at church, going in and out,
       cant get to wake up, cant keep awake]
    weak_words:
      [not alert, slumped, limp, dizzy, woozy, drowsy, hard to wake, not moving, knocked out, came around, fell asleep,
       snoring, went white, sleepy, groggy, obtunded, sternal rub, conscious]
  32:
    words:
      [unknown problem, unknown medical, unknown emergency, man down, woman down, person down, subject down, male down,
       female down, someone down, medical alarm, medical alert, life alert, lifeline, pendant, alarm activation,
       welfare check, wellness check, check the welfare, open line, hang up call, language barrier, no english,
       not speak english, lying on the sidewalk, lying in the street, lying on the ground, lying in the road,
       lying in the grass, slumped over the wheel, slumped in car, not answering the door, not answering the phone,
       calling for help, yelling for help, screaming for help, dont know whats wrong, not been seen, not heard from,
       not come out in days, no voice contact, mail piling up, phone dropped, line went dead, parked car not moving,
       panic button, help button, pressed button, personal emergency, third party no details, nature unknown, found down,
       well being check, unknown status, person on the ground, no further information]
    weak_words:
      [unknown, lying, someone, passerby, sidewalk, bench, alarm, screaming, not moving, something wrong, no details,
       need ambulance, send help, homeless, neighbor, stranger, moaning, no answer, no contact, come quick, keyholder,
       hang up, alarm company, subscriber, check on, nothing further, inactivity]
  33:
    words:
      [transfer, interfacility, inter facility, interfacility transfer, facility transfer, hospital transfer,
       hospital to hospital, palliative, hospice transport, hospice transfer, routine transport, scheduled transport,
       non emergency transport, nursing home transport, needs transport, transport to hospital, transport to dialysis,
       direct admit, discharge home, return to facility, higher level of care, critical care transport,
       doctor ordered transport, other hospital, another hospital, another facility, ride to the hospital, inpatient unit,
       accepting physician, receiving facility, bed waiting, comfort care, end of life care, brought home hospice,
       transfer to emergency room, routine transfer]
    weak_words:
      [transport, hospice, nursing home, skilled nursing, care facility, assisted living, facility, clinic, nurse,
       appointment, rehab, moved, arranged, admission, discharge, stretcher, ride]
  34:
    words:
      [automatic crash notification, automatic crash, crash notification, crash detection, crash detected, crash alert,
       crash sensor, automatic collision, collision notification, telematics, onstar, sync 911 assist, vehicle sos,
       sos button, airbag deployment alert, airbag notification, airbag sensor, automated crash, iphone crash,
       watch detected crash, phone detected crash, ecall, detected a crash, detected a collision, car emergency system,
       vehicle emergency system, severe crash watch, starlink, bluelink, sirius, safety connect, uconnect,
       connected vehicle, delta v, crash signal, airbag signal, iphone car crash, iphone severe crash,
       automated message crash, watch called crash, phone called crash]
    weak_words:
      [airbag deployed, airbag, automated call, sensor, notification, sos, automated, detected, iphone, apple watch, gps,
       coordinates, advisor]
  36:
    words:
      [pandemic, epidemic, outbreak, covid, coronavirus, corona, covid positive, covid symptoms, covid exposure, bird flu,
       swine flu, sars, lost taste, lost smell, loss of taste, loss of smell, cant taste, quarantine]
    weak_words:
      [fever, chills, body aches, sore throat, runny nose, virus, contagious, tested positive, isolation, measles, flu,
       influenza, fever and cough, cough and chills]
  37:
    words:
      [interfacility evaluation, facility evaluation, nurse requesting, nurse wants evaluation, nurse calling,
       doctor requesting, doctor calling, doctor wants evaluated, physician requesting, send out for evaluation,
       needs evaluation, emergency room evaluation, evaluation and transport, nurse practitioner, physician assistant,
       charge nurse, urgent care requesting, clinic requesting, facility requesting]
    weak_words:
      [evaluation, evaluated, nurse, doctor, physician, urgent care, clinic, nursing home, skilled nursing,
       doctors office, dialysis center, abnormal labs, interfacility, transfer]
  38:
    words:
      [officer requesting, officer on scene, officer needs ambulance, police requesting, police on scene,
       deputy requesting, deputy on scene, sheriff requesting, trooper requesting, highway patrol requesting,
       law enforcement requesting, fire requesting, fire on scene, fire department requesting, engine requesting,
       engine on scene, crew on scene, crew requesting, responder on scene, responder requesting, unit on scene,
       ranger requesting]
    weak_words:
      [officer, police, deputy, sheriff, trooper, firefighter, responder, on scene, in custody, jail, ranger,
       highway patrol]
