# The cards for an illness. A cause outweighs its effects, and an urgent symptom a lesser one:
#   12 to 14  a cause, or symptoms that together point to one      5 to 8  a lesser symptom
#   9 to 11   an urgent symptom                                    1 to 4  a hint

groups:
  allergen: peanut, nut, cashew, walnut, almond, pecan, pistachio, hazelnut, shellfish, shrimp, crab, lobster, seafood, fish,
    sesame, egg, dairy, soy, strawberry, kiwi, latex, penicillin, amoxicillin, antibiotic, sulfa, bactrim, contrast, vaccine,
    lisinopril, dye, new medication|pills, first dose, infusion, injection, oyster, clam, scallop, prawn
  stinger: bee, wasp, hornet, yellow_jacket, yellowjacket, ant, spider, black_widow, recluse, scorpion, snake, rattlesnake,
    copperhead, cottonmouth, moccasin, viper, cobra, jellyfish, stingray, centipede, insect, bug, tarantula, man_o_war, tick
  rash: rash, itch, itchy, blotchy, blotch, splotch, splotchy, bump, flushed, red_spot, scratchy, red all_over
  mouth: tongue, lip, throat, mouth, face, airway, uvula, $eye
  cant_breathe: >
    cant breathe, cant .. breathe|air, difficulty|problem|issue|hard|struggle|fight|work|effort|strain|distress|gasp .. breathe|air, breathe difficulty|problem|issue|distress, short .. breath|air|wind,
    out of breath|air|wind, breathless, not .. enough air|oxygen, not get|getting air, respiratory distress|problem|difficulty|failure|issue|emergency, air hunger, need air
  low_back: back, lumbar, spine, spinal, sacrum, tailbone, shoulder_blade, vertebra, disc, disk
  squeeze: $pain, pressure, tight, tighten, heavy, squeeze, crush, burning, weight, band, vise, vice, elephant, cinch, grip,
    clench, constrict, fullness, sharp, tear, rip, sit, sitting, brick, funny, weird, knot, explode, on_fire, press
  small_thing: coin, quarter, penny, nickel, dime, marble, lego, toy, bead, button, balloon, cap, pills, denture, something,
    object, piece, plastic, wrapper, ball, foreign_body, $food
  shaking: shake, jerk, twitch, thrash, flail, flop, spasm, tremble, jolt, quiver, buck, convulse
  fit_sign: eye .. roll, roll .. eye, foam, froth, stiff, stiffen, rigid, clench, drool, wet himself, bite .. tongue, arch, lock_up,
    $unconscious, $collapsed, $floor, stare
  diabetic: diabetic, insulin, type_1, type_2, type_one, type_two, t_1_d, iddm, niddm, metformin, lantus, humalog, novolog, glipizide
  sugar: sugar, glucose, glucometer, dexcom, accucheck, accu_chek, finger_stick, fingerstick, libre, cgm
  sugar_is_fine: $sugar .. fine|normal|ok|okay|good
  pain_somewhere: $chest, $belly, headache, $cant_breathe
  saw_tool: saw, chainsaw, slicer, grinder, mandoline
  heart: heart, pulse, heartbeat, heart_rate, ticker, rhythm
  device: defibrillator, icd, aicd, pacemaker, pacer, lvad, life_vest, lifevest, implant, device|thing|box .. chest
  hot_day: heat, sun, sunshine, hot day|out|outside|weather|afternoon|today|attic|warehouse|apartment|house|room|kitchen|field|in, humid, sweltering, sauna, desert, heatwave, scorching, blazing,
    hundred .. degree|out|outside, 100|101|102|103|104|105|106|107|108|110|112|115|95|98|90|ninety _ out|outside, degree _ out|outside|day|weather|heat|in,
    not|break air_conditioning|air_conditioner|ac|a_c, air_conditioning|air_conditioner|ac|a_c .. out|break|off|die|quit, triple_digit,
    over _ a _ hundred, over _ 100|90
  exertion: practice, marathon, race, run, hike, roof, roofing, mow, field, drill, training, football, asphalt, harvest, pick, jog, yard, garden, outside, outdoors
  overheated: burning_up, $stop sweat, not sweat, hot .. dry, red .. hot, skin .. hot|dry, hot .. touch, bright|beet _ red, so|really|very _ hot
  cold_day: snow, snowbank, snowdrift, blizzard, ice_water, in_the_cold, freezing, below_zero, sleet, frigid, subzero, winter, cold night|weather|outside|out|rain|water|house|garage,
    not heat, heat|furnace|heater .. off|out|break|shut, elements, outside .. night|overnight, out all_night,
    $amount _ below, minus _ $amount, not glove|coat|shoe
  chilled: shiver, numb, cold, freeze, $muddled, $blue, slur, sleepy, white, stiff, waxy, cant feel, frost, wet, soak
  poison: bleach, antifreeze, cleaner, detergent, pod, poison, drano, lye, gasoline, kerosene, lighter_fluid, lamp_oil, pesticide, weed_killer,
    roundup, sanitizer, mouthwash, rubbing_alcohol, nail_polish, remover, thinner, fluid, chemical, battery, magnet, mushroom, berry, plant, vape, nicotine,
    cigarette, perfume, pine_sol, windex, lysol, fabuloso, methanol, essential_oil, bait, coolant, soap, $caustic
  swallow: swallow, drink, eat, ingest, swig, sip, gulp, chug, chew, got _ into, get _ into, gotten _ into, lick, bite _ into, down _ a|the
  too_many: too_many, too_much, bunch, handful, whole, entire, bottle, all _ his|of|the, extra, double, triple, twice, wrong, dozen, half, pack, box, rest_of, fistful, more_than,
    ten, fifteen, twenty, thirty, forty, fifty, sixty, hundred, 10, 12, 15, 20, 25, 30, 40, 50, 60, 90, 100, unknown amount|quantity|number, kinda, month, else, multiple, several
  sedated: $unconscious, nod, snore, $blue, slump, limp, $hardly breathe|awake|conscious, slow .. breathe, breathe .. slow|shallow, not breathe, pinpoint, drowsy, sleepy, groggy, out_of_it, gurgle, hard wake, cant keep .. awake
  self_harm: kill|pain|harm|hang|shoot|off|cut|drown|stab|hanging|gas|poison|burn himself, end _ it|thing|everything, end|take _ his life, suicide, die, jump, overdose
  side: one _ side, left|right _ side, half .. face|body, side .. face|body|mouth, left|right _ arm|leg|hand, one _ arm|leg|hand, unilateral, l|r _ arm|leg
  useless: weak, numb, paralyze, paralysis, limp, dead, droop, droopy, drag, useless, flaccid, deficit, drift, not work|move, dangle, hanging, sag
  speech: speech, word, talk, speak, voice, sentence
  unsteady: cant walk straight, off balance, lose balance, balance .. off|gone|problem, stagger, veer, lean .. side|left|right, ataxia, double_vision, see double, blurry, blur, walk like .. drunk, cant stand, unsteady, list .. side|left|right
  user: >
    user, relapse, addict, addiction, junkie, inject !insulin, snort _ something|a|some|pills|it, using|use|used _ again|$end|and|tonight|earlier|today|together, been|was _ using !the|his|a, been _ clean, out _ of _ rehab, track_mark, dealer, plug_sold, blue_pills, get|got|getting _ high
  seizure: >
    seizure, seize, convulsion, convulse, convulsive, fitting, a|another|his|epileptic|one _ fit, have|having|had _ fit, grand_mal, petit_mal, gran_mal, tonic, clonic, epilepticus, postictal, post_ictal, ictal, eclampsia, diastat, nayzilam, valtoco
  in_the_heat: >
    100|101|102|103|104|105|106|107|108|110|112|115|hundred _ in_here|out|outside|today, it_is|its _ 100|101|102|103|104|105|106|107|108|110|112|115, at _ noon, two_a_day, like _ an _ oven, wool _ uniform, not fan, run _ out _ of _ water, not shade, not run _ the _ air

cards:
  1:
    8.5: >
      $belly ~ $pain, $belly ~ burning|tear|rip|sharp|knot|twist|on_fire, $belly problem|distension|distended|rigid|hard|bloated|swelling|issue, bad _ abdominal, double|hunch _ over + !back, hold|clutch|grab $belly|side,
      $pain .. under|below rib, $pain .. lower|upper right|left|side !back|leg|arm|chest, $pain _ in|on _ his|the side|groin !of, $pain _ in|on _ his|the _ left|right _ side + !back|$chest|head|face, side|groin|testicle|testicular|scrotum|ball|ovary|uterus $pain, $pain testicle|groin|scrotum|ovary, testicle|scrotum swelling|twist, torsion,
      appendicitis, appendix, gallbladder, gall_bladder, gallstone, pancreatitis, diverticulitis, bowel obstruction|blockage, hernia, aortic_aneurysm, pulsate .. mass|lump|$belly, period|menstrual $pain, ovarian, endometriosis, peritonitis, $belly + $pain + !$chest|back|head|$limb,
      moan|complain|cry|scream|groan .. $belly, not let .. touch|press .. $belly, under|below _ his|the .. rib + !$fall|$hit, $belly + hunch|curl|double|knee_up|fetal, $belly .. hard|rigid|swelling|blow_up|distended,
      hold .. middle, $pain .. waist|pelvis, $pain + low_down|down_low + !back, cyst + ovary|burst, stitch .. side
    3: $belly, cramp, bloated, ulcer, groin, testicle, flank, kidney_stone, colitis, crohn, ibs, indigestion, curl _ up, liver, colic, fetal_position, lower_right, pancreas
    11.5: >
      gallstone|gallbladder|pancreatitis|ulcer + $pain + eat|meal|under|rib
  2:
    14: >
      anaphylaxis, anaphylactic, allergic|allergy|adverse _ reaction|attack, allergic + $rash|swelling|eat|sting|wheeze|$cant_breathe|throat|give|take|had|bite, epipen, epi, auvi, angioedema, envenomation, venom, snakebite,
      $stinger .. sting|bite|attack|strike|got|swarm, sting|bite|attack|strike|swarm .. $stinger, got|was|been|get|just _ sting, sting by, nest|hive|swarm + $stinger, hives, urticaria, welt + !$hit,
      throat .. close|closing|swelling|shut, tongue ~ $swollen + !dead|numb|$side|slur, lip $swollen + !$hit|fall, swelling lip|throat, $allergen + $mouth + $swollen|tight|itch|itchy|tingling|funny|scratchy|close, $allergen + $rash, reaction + $allergen|$medicine|$food|shot,
      $allergen + eat|had|take + $cant_breathe|wheeze, $rash + $mouth + $swollen|tight, $rash + wheeze|$cant_breathe, rattlesnake, copperhead, cottonmouth, scorpion, black_widow, recluse, jellyfish, stingray,
      $stinger + all_over|swelling|$swollen|nest|mound + !$eye, face|lip|$eye .. $swollen|balloon + $rash|scratch|new|dye,
      bite|sting + $stinger, $allergen|peanut_butter|pb + voice|hoarse|swallow + funny|hard|difficulty|cant|change + !choke|stuck, use|give|jab .. pen + $allergen|allergy, new medication|pills|antibiotic + red|claw|scratch|$swollen + !leg|ankle
    8: allergic, sting !$eye, face|$eye ~ swelling|puffed, a _ reaction, $rash .. all_over|everywhere|spread|body, break _ out _ in|all, cover .. $rash, throat tight|itchy, snake, bee, wasp, hornet, yellow_jacket,
      red as .. lobster, $allergen + reaction|pen|swelling
    3: allergy, reaction, $rash, $stinger, benadryl, $allergen + eat
    1.5: swelling, bite, $allergen
  5:
    8.5: >
      $low_back $pain, $pain .. $low_back, back .. $pain + !$belly|$chest|head, backache, back $go|give out, throw|put .. back _ out, throw|put|blow _ out back, back lock|seize|stiff|problem|issue|injury_from_lifting|act_up|catch, bad _ back, pull|strain|wrench|tweak|twist|pain|did|pop .. his back,
      sciatica, sciatic, slip|herniate|bulge|rupture disc|disk, flank|kidney ~ $pain, kidney_stone, renal_colic, stenosis, lumbago, lower|low|upper|mid _ back, between shoulder_blade, back + cant straighten|stand_up|move|bend|get_up|get_out + $pain|lift|bent|bend|spasm,
      disc|disk|sciatic + $pain|leg, butt|buttock .. down .. leg,
      his _ back _ just|has _ $go, with _ his _ back _ $end|and, think .. stone, pass|passing .. stone, spine + out_of_place|twist, fusion + flare|$pain, small _ of _ his _ back, lock _ up + bent|bend
    2.5: $low_back, pinch nerve, kidney, flank, cant straighten, spasm
  6:
    10.5: asthma|copd|emphysema|respiratory attack|flare|exacerbation|act_up|episode, $cant_breathe|wheeze|tight|$blue + asthma|copd|emphysema|inhaler|nebulizer, inhaler|nebulizer|albuterol|treatment .. not work|help|touch|do, croup, stridor
    9.3: >
      $cant_breathe, wheeze, wheezy, hyperventilate, hypoxic, hypoxia, hypoxemia, desaturate, desat, tripod, retraction, retract, gasp, pant, huff .. puff, cant .. sentence, cant catch .. wind,
      not breathe right|well|good|great|normal|normally|properly|correctly|easy|easily|ok|okay, breathe fast|hard|heavy|heavily|funny|weird|bad|badly|worse|rough|shallow|rapid|rapidly|slow|noisy|raspy|wet|strange|quick|quickly|ragged|abnormal|off|terrible|awful,
      heavy|rapid|fast|shallow|abnormal|noisy|raspy|ragged|funny|weird|irregular|poor|bad|slow _ breathe, breathe .. whistle|rattle|gurgle|squeak|crackle|grunt, whistle|rattle|gurgle|squeak|crackle .. breathe|lung|chest, $pain .. when|to|with breathe, $pain .. when he breathe,
      low|drop|poor oxygen, oxygen .. low|drop|down|dip, oxygen $number + !sugar, oxygen .. seventy|eighty|eighties|seventies, out of oxygen, fluid|water .. lung, lung .. fill|full|fluid, pulmonary, collapsed_lung, pneumothorax, clot .. lung, tracheostomy,
      nostril flare, nasal_flaring, rib|chest|skin .. suck|pull|cave|sink _ in, suck _ in .. rib, bark .. cough, cough .. bark|seal, cant|not $stop cough, suffocating + like, like .. suffocate|straw, like he suffocate|drown|smother, word .. at_a_time|between breath, ventilator,
      drown + lie|lay|flat|lung|fluid + !$water,
      $hardly breathe, sat _ $number|of|is|in, out of puff, $hardly .. air, oximeter, oxygen|concentrator .. $stop|empty|out|break|fail,
      pull|fight|grab|suck|heave .. for .. breath|air, get|catch _ his _ wind, chest .. cave|heave|suck, like .. seal, cant .. deep|full|good breath, breather, finger .. say|read $number + !$sugar|$diabetic,
      neb|nebs|treatment + tight|not_help|not_work, only .. word _ or _ two, only .. say|get .. few|couple|two word, sound .. bubbly|gurgly|wet|full, pink .. foam|froth, tank|oxygen .. run _ out|low, cant fill .. lung
    5.5: asthma, copd, emphysema, inhaler, nebulizer, pneumonia, respiratory, lip .. $blue, $blue lip|around, $turn $blue, grunt + baby|breathe, congestive_heart_failure + swelling|cough|flat, cant lie|lay flat
    2: breathe, lung, cough, congested, air, cpap, bipap, albuterol, rsv, phlegm, mucus, oxygen, bronchitis, $blue, congestive_heart_failure, liter, cannula
  10:
    11: >
      $chest ~ $squeeze, clutch|grab|hold|rub|grip $chest, $chest .. not feel right|good, heart_attack, coronary, angina, heart $pain, $pain .. heart, heart .. squeeze|crush, troponin, st_elevation, on _ his _ chest + like, take|took|give .. nitro|nitroglycerin, nitro|nitroglycerin .. not,
      $pain|pressure|numb|heavy .. down .. left_arm, radiate .. arm|jaw, jaw + arm + $pain|pressure|heavy|tight + !$fell|$hit, jaw|left_arm + $pain|pressure|heavy + $pale|nausea|nauseous + !$fell, indigestion|heartburn + $pale|arm|jaw, $chest + $pain + !$belly|back|head|$limb|throat,
      pills|spray|tablet .. under .. tongue, $pain|pressure .. between .. breast, $pain .. left_arm + $pale|breath|nausea|jaw,
      weight _ on _ him, $chest + stab + $pain|sharp|breathe|feeling + !$blade|$blood, $pain .. breast, bypass|stent + same + $pain
    4: $chest, nitro, nitroglycerin, left_arm ~ $pain, jaw ~ $pain, heartburn, indigestion
    1.5: radiate, sweat, clammy, stent, bypass, aspirin, squeeze, reflux
    14.5: >
      $chest ~ $squeeze + cocaine|coke|meth|crack
  11:
    13.5: >
      choke, heimlich, abdominal_thrust, back_blow, back_slap, stuck|catch|lodge|wedge|something|block|$small_thing .. in|down throat|windpipe|airway, airway|windpipe .. block|obstruct|obstruction, block|obstruct airway|windpipe, foreign_body airway|throat,
      $small_thing stuck|lodge + !$eye|ear|nose|finger|$limb|tooth, down wrong pipe|way|hole|tube, $small_thing|$meal + clutch|grab|hold|point|hand + throat + !$swollen|$rash|allergic, swallow|mouth|$meal + gag + $small_thing|cough|$blue|red|purple,
      $meal|swallow|in_his_mouth + cant talk|speak|cough|cry|make + cant_breathe|$blue|red|throat|sound|noise + !$swollen|$rash|allergic|droop, eat|swallow|in_his_mouth|chew + $blue|cant_breathe + $small_thing|dinner|lunch|table + !$swollen|$rash|allergic|$allergen|$medicine,
      $food + stuck|lodge + air|breathe|$blue|cough|squeak|throat|swallow,
      hand .. at|on|to .. throat + not|cant + sound|noise|talk|speak|breathe, $food|pills .. catch|sideways + cough|wheeze|breathe|throat, inhale|suck .. $small_thing, mouthful + inhale|cough|gag, denture + slip|swallow|throat, spit_up + struggle|$blue|gag|nose, $meal + turn_blue|turn_purple + table, wrong _ pipe|hole|tube
    9: swallow .. coin|quarter|penny|nickel|dime|marble|lego|toy|bead|button|bone|denture, aspirate, aspiration, clutch|grab throat, gag, put .. in_his_mouth + cough|wheeze|breathe|noise, pound|slap|hit|pat .. on|his back + cough|breathe|$meal, not $go down + $food
    2: throat, swallow, cant swallow, airway, cant cough|cry, $food
  12:
    12.5: >
      $seizure, jerk|twitch .. all_over,
      jerk|twitch|thrash|flail|flop|convulse + $fit_sign, shake|spasm + eye_roll|foam|froth|stiff|stiffen|rigid|clench|lock_up|$unconscious|$collapsed|not_answer, shake + eye + roll, =shaking + $floor + all_over|violently|uncontrollably|hard|whole_body|arm + !deliver|cold|fever,
      stiff|stiffen|rigid + eye + roll, foam|froth .. mouth, episode|one|another|aura|spell|$shaking|stare|come_on|$muddled|$down + epilepsy|epileptic, body|arm|leg .. jerk, jerk .. all_over|uncontrollably|arm|leg|body, fever + jerk|twitch|stiffen|eye_roll,
      whole_body|arm_and_leg|arms_and_legs .. =going|$shaking, keppra|dilantin|lamictal|depakote|tegretol + another|one|back_to_back|episode|$down|$shaking, bite .. tongue + wet|pants|$muddled|$down,
      =shaking all_over + $fell|$collapsed + !cold|fever|chill|baby, =shaking + $floor + $blue|drool|foam, =having _ one _ $end|and|now|of|again + !baby|stroke, feel _ one _ come, rectal_gel, arm|leg .. in _ rhythm
    7: jerk, shake all_over|violently|uncontrollably, body shake, epilepsy, epileptic, aura, $go stiff|rigid, stiffen, eye .. roll, foam, froth, stare + not respond|answer|blink|snap, smack lip, twitch, keppra, dilantin
    2: $shaking, stare, tremor, spell, clench, rigid
  13:
    13: >
      $sugar .. low|high|drop|crash|bottom|tank|plummet|spike|sky|down|up|off|$number|forty|fifty|thirty|twenty|sixty|hundred|roof|hi|lo + !$sugar_is_fine, low|high|drop|elevated|critical|bad $sugar, low|high|drop|elevated|critical _ blood_sugar,
      hypoglycemia, hypoglycemic, hyperglycemia, hyperglycemic, hypoglycaemia, ketoacidosis, ketone, glucagon, meter|monitor|glucometer|reader .. say|read|show high|hi|low|lo, insulin shock|reaction|pump|overdose, too_much|extra|wrong|double|out_of|miss|skip|forgot|not insulin,
      diabetic problem|emergency|issue|episode|reaction|shock|coma|crisis|attack|complication|seizure, insulin + not|skip|miss eat|meal|breakfast|lunch|dinner, a _ hypo, fruity + breath, $diabetic + $go|running|run|is|having _ low|high,
      take|give|had .. his _ shot + not|skip|miss eat|meal|breakfast|lunch|dinner, number|reading|level .. $number + juice|$diabetic|shaky,
      $unconscious|slur|tremble|$muddled + $diabetic + sweat|soak|clammy|skip|not_eat, meter|machine|monitor .. say|read|show $number + urinate|thirsty|juice|finger, prick|stick|check|test .. finger + $number, fast|long|short|rapid _ acting, $amount unit + take|give|inject, is _ low _ again|$end|and + gel|juice|glucagon|$diabetic, juice|gel|cracker|soda + not come_up + $number
    10: $muddled|$unconscious|shaky|shake|sweat|clammy|juice|thirsty|slur|hard_to_wake|mean|glassy|$collapsed|sleepy + $diabetic, blood_sugar + !$sugar_is_fine
    6.5: vomiting|weak|dizzy|sick|urinate|not_eat + $diabetic + !$sugar_is_fine
    3.5: $diabetic, $sugar, hypo
  18:
    8.2: >
      headache, head ~ $pain + !$hit|$fell|bump|bang, head pound|split|explode|burst|hammer|pressure|bang|on_fire|kill, pound|split|pressure|hammer|explode|thunderclap .. head, thunderclap, $pain behind .. $eye, temple ~ $pain, hold|clutch|grab head + !$hit|$fell, head + worst + $pain,
      head .. like .. split|burst|explode, cluster + $eye|head, temple + hold|$pain, $pain .. side .. head
    10.8: worst .. headache, headache + worst|$sudden|thunderclap|explode|ever, worst .. $pain .. head
    2: head, sensitive .. light, light .. $pain, sinus, stiff_neck, aneurysm
  19:
    12: $device .. fire|fired|shock|zap|kick|jolt|$go_off|discharge|activate|activation|beep|alarm|malfunction|problem|fail|thump, shock|zap|jolt|kick .. $device, $device + shock|zap|fired|jolt|$go_off, lvad,
      thing|device|box + chest + shock|kick|zap|jolt|$go_off + put|implant
    10: >
      palpitation, $heart .. race|pound|flutter|skip|thump|jump|flip|flop|hammer|gallop|fast|slow|rapid|irregular|erratic|funny|crazy|weird|uneven|quiver|haywire|wild|miss|pause|mile|act_up|all_over|speed|bang, $heart .. out rhythm|whack|chest|sync, $heart not slow|settle|calm, $heart not beat|beating right|normal|regular|regularly|properly,
      fast|rapid|slow|irregular|race|pound|high|low|erratic|weak|thready|elevated|abnormal|flutter|skip $heart, pulse|heart_rate|heartbeat .. $number|low|high|forty|thirty|hundred|drop|thirties|forties, heart $go|at|beating|is $number, heart|cardiac problem|issue|difficulty|episode|event|emergency, problem|difficulty|wrong .. heart,
      atrial, fibrillation, arrhythmia, dysrhythmia, tachycardia, tachycardic, bradycardia, bradycardic, svt, rvr, pvc, flutter .. chest, chest .. flutter|pound|thump, beat _ per|a _ minute, bpm, abnormal ekg|ecg, heart_block, skip beat,
      heart + pause|irregular|rhythm,
      flop|flip|flutter|butterfly|bird|drum|jackhammer .. chest,
      heart_pump, heart .. $stop _ and _ start, flutter .. throat|neck, it .. skip|gallop|race|flutter + thud|beat|pulse|lightheaded|bear_down, cardiologist + monitor
    5: pacemaker, defibrillator, aicd, icd, heart_failure, heart_condition, bad_heart
    2.5: $heart, cardiac, ekg, ecg, ablation, cardiologist, flutter
  20:
    13.5: >
      heat|sun _ stroke|exhaustion|exposure|cramp|illness|related|emergency|injury|sick|stress|poison, heatstroke, sunstroke, overheat, hyperthermia, hyperthermic, hypothermia, hypothermic, frostbite, frostbitten, frost_bite, frostnip, cold|environmental _ exposure|emergency|injury,
      expose|exposure .. cold|heat|elements, $hot_day + $muddled|$unconscious|$collapsed|$overheated|dizzy|faint|cramp|vomiting|weak|woozy|nausea|nauseous|lightheaded|sick|headache|dehydrated|slur|flushed|wobbly + !$cold_day|$chest|droop,
      $exertion + $overheated + $muddled|$collapsed|$unconscious|dizzy|cramp, hot _ car|vehicle|truck, lock|left|forgot|leave .. in .. car|vehicle + hot|sun|heat|sweat|baby|window|red|degree, too_much sun|heat,
      $cold_day + shiver|freeze_cold|numb|$muddled|slur|sleepy|waxy|cant_feel|so_cold|ice_cold|very_cold|is_cold + !$fell|$hot_day|$vehicle_crash, $cold_day + finger|toe|foot|hand|ear|nose + white|black|blue|hard|numb|gray|purple|blister, half|nearly|almost freeze, freeze _ to _ death, find|lying|sleep|wander .. in _ the _ snow|cold|snowbank,
      finger|toe|foot|hand|ear freeze, cant .. warm, low body_temperature, body_temperature .. low,
      out _ in _ the _ cold|snow + night|hour|$chilled,
      hot .. car|vehicle + baby|lock|left|park|red,
      $muddled|$collapsed|$unconscious|dizzy|cramp|vomiting|weak|sick|limp|$fall + $in_the_heat + !$chest|droop|fever|$height, core _ temperature, hot_bathtub|sauna + hour|too_long + red|weak|dizzy|$muddled, skin .. dry + hot|oven|heat + $muddled, finger|toe|foot|ear|cheek|nose + white|black|hard|waxy|cant_feel + ski|chairlift|sled|snow|winter|january|february|december|sleep_outside|lock_out|cold + !$fall|break|hot, wet .. clothes + hour|$chilled, walk_in .. freezer
    6: in|from _ the|this _ heat|sun|cold|snow, cant|not $stop shiver, too_hot, $stop sweat, not sweat, exposure, $cold_day + $chilled
    2: $hot_day, $cold_day, hot, cold, shiver, dehydrated, marathon, weather
  23:
    14: >
      overdose, narcan, naloxone, ingestion, poison !control, poison_control, take|$swallow|pop|down .. $too_many .. $medicine|$drug, take|$swallow|pop _ too_many|too_much !insulin|food|water|coffee, take|swallow|down _ the|a _ whole|entire bottle|pack|box, take|swallow _ him _ all, take|swallow _ all _ of _ him,
      double|extra|wrong|triple dose|medication|pills, $medicine + by_mistake|by_accident|accidentally|mix_up|twice + take|give|swallow, $swallow .. $poison, $poison + swallow|drink|ingest|swig|sip|gulp|in_his_mouth|eat_one|eat_some|eat_it + !$eye|fume|smell|mix|meal|dinner, swallow|eat|ingest|got_into|get_into|gotten_into|chew .. $medicine|$drug + !stuck|choke,
      empty .. bottle|pack|packet|blister + $medicine|$sedated|take|note, bottle|pack|organizer .. empty|open + $medicine, $medicine _ is|are|all .. missing|gone|scatter|everywhere|all_over, $medicine _ missing|scatter|everywhere, pills + $sedated + bottle|take|next_to|beside, $sedated + $opioid|$drug, needle|syringe|foil|paraphernalia|spoon|straw + $sedated, needle|syringe .. arm,
      shoot|shot _ up !to|his|the|from, $sedated + $user, pinpoint, pupil .. tiny|small|pin, bad_trip, roofie, roofied, laced, spike|drug|slip|put .. drink, was|been|got _ drug, huff !and,
      take|took|smoke|snort|do|did|use|used|using|inject|try|on .. $drug, take|smoke|snort|inject|drink|swallow _ something, drunk|intoxicated|$alcohol + $sedated|vomiting|cant_stand|cant_walk + !$fell|like_drunk|act_drunk|sound_drunk, drink + $sedated|vomiting + all_night|all_day|party|shot|heavily|binge|frat|bottle, too_much .. drink|$alcohol, drink too_much, under .. sink + $swallow|bottle,
      did|do|does|snort .. line|bump|rail _ of, pot|weed|thc|cannabis|hash _ brownie|cookie|gummy|candy|chocolate, pain|fentanyl _ patch + $sedated, chew|bite|eat|mouth + dishwasher|laundry + pod|thing|tablet|pills|packet,
      mix _ up .. pills|medication, day .. worth + pills|medication, put .. in _ his _ glass|drink|beer, $amount _ shot + vomiting|$sedated + !$gun|hear|$blood, $swallow .. fuel|oil|oleander|leaves + !$food, drop _ acid, synthetic + smoke, chug + $sedated, mushroom + pick|wild|forage + sick|vomiting
    7: intoxicated, intoxication, drunk, $drug, ingest, take|swallow pills, is|so|really|very|get|got _ high _ $end|and|on, trip _ out, syringe, paraphernalia, relapse, binge,
      nod _ off|out
    2.5: pills, $opioid, $alcohol, swallow, needle, dose, $poison, addict, drink
  24:
    14: >
      in|into|active|early|preterm|premature _ labor, labor pain|start|begin, contraction, water break, break _ his _ water, childbirth, give birth, baby|head|it .. come _ out|now + $pregnant|baby|push|labor, baby come, baby _ is|was out|born|here|stuck, baby .. born + just|now|minute|cord, have|having|had|has|deliver _ a|the|his _ baby + !week_ago|month_ago|year_ago,
      head _ is out|show|come|there, see|feel _ the|a _ head|foot, see|feel .. baby .. head|foot|hair|bottom, top _ of _ the _ head + push|see, need|urge|want|has|have|got|going push, just _ deliver|born, imminent delivery|birth, home_birth, breech, umbilical, cord .. out|attach|hanging|prolapse|come + baby|$pregnant|push|born, prolapse cord, placenta, afterbirth,
      miscarriage, miscarry, lose _ the|his _ baby, postpartum, post_partum, preeclampsia, pre_eclampsia, ectopic, mucus_plug, bloody_show, amniotic, rupture membrane, srom, obstetric, stillborn, minute _ apart, pregnancy problem|complication|related|issue,
      $pregnant + $blood|cramp|$belly|fluid|leak|gush|push|pressure|back_pain|wet + !$vehicle_crash|$hit|$fell|nosebleed|cut|blood_pressure, $pregnant + baby + not|cant move|kick|feel,
      $pregnant + tightening|minute,
      maternity, $pregnant + not|cant feel .. move|kick,
      =waters .. $go|break, water _ just _ $go, bear _ down + $pregnant|baby, it|its _ =coming _ $end|and|now + hospital|push|all_fours|pull_over|baby|$pregnant, $he _ is _ =having _ it, foot|hand|bottom _ come _ out _ first, see _ hair, pain .. on _ top _ of _ each, cord .. still + baby|cry|out|born + !plug|neck, deliver .. day|week _ ago + $blood|clot, baby _ is _ here, baby _ here, deliver _ a _ baby, $pregnant + wave + back|$belly
    9: $pregnant + $pain|headache|swelling|spot|vision|blood_pressure + !$chest, c_section|cesarean|birth|delivery + $blood|clot, newborn + cord|born|blue|limp, midwife
    5.5: $pregnant, labor, birth, delivery !car|truck|driver|person
    2: newborn, twin, c_section, push, fetal, due
    12: >
      headache + $pregnant + swelling|spot|vision|sparkle|blood_pressure
  25:
    14.5: >
      threaten|want|going|plan|think|thought|talk|say|ready|will|would .. $self_harm + !scared|afraid|feel_like|like_he|think_he_is_going|$pain_somewhere, try|attempt .. hang|hanging|kill|pain|harm himself, try|attempt .. end|take .. it|life, cut|slit|slash|slice _ his|both wrist + !accident|accidentally|glass|slip|$saw_tool, wrist .. slit|slash, jumper,
      climb|stand|sit|sitting|step .. over|on|outside|edge .. rail|railing|ledge|overpass|bridge|parapet + !$fell|stuck, edge|ledge .. bridge|roof|building|overpass|garage + !$fell, wrong|other|outside side .. rail|railing, gun .. to|against|in _ his head|mouth|temple|chin,
      use _ it _ on _ himself, think|thought .. about .. take|drive|jump|swallow|end|cut + pills|river|bridge|traffic|tree|life|wrist, not trust himself, not safe .. himself, roof|bridge|ledge|overpass + going_to _ do _ it, lay|lie|lying .. on .. track + train|railroad, $gun .. in _ his _ lap, give _ away + nothing|not_left|goodbye|everything|belongings, leg .. over _ the _ side|edge, cut|scratch + razor|blade + feel_something|purpose|again|upset|wrist + !accident|slip|shave, bite|bang|hit|punch _ himself, tonight _ is _ the _ night
    12.5: >
      suicidal, suicide, kill himself, end _ it _ all, end|take _ his life, self_harm, harm himself, himself _ harm|inflict|injury, cut|pain|burn .. on_purpose, cutting _ himself + !accident|accidentally|cook|chop|shave|glass|$saw_tool|slip, not want .. live|alive|here|wake_up|go_on|around, not reason|point .. live|living, better off .. dead|without, better_off_not, wish .. dead, wish $he .. dead,
      goodbye|suicide .. note|text|message|letter, text|say|post|message .. goodbye, cant $go _ on _ like|anymore|living, cant take|do _ it|this anymore, ideation, homicidal, danger .. himself|other, done _ with _ life|living, dark thought, noose|rope + make|tie|threaten|going|has|hold + !$down,
      done _ with _ everything|it_all, $gun + lock|barricade + himself,
      =cutting _ again, tv|radio|television .. message|talk|tell, not clothes + preach|yell|scream|run|street|store|dance, foil .. window,
      off|$stop|quit|not .. lithium|haldol|seroquel|zyprexa|risperdal|abilify|clozaril|antipsychotic, voice .. not $stop, the _ =voices, bug .. under .. skin, people .. not there|here|real, people .. not in .. room, think|say|believe|convinced .. prophet|messiah|replace|poison|chosen|spy, convinced + night|neighbor|vent|camera|wall, scream|yell|shout _ at .. sky|nobody|not|car|traffic|wall, punch .. hole .. wall, dementia + agitated|violent|swing|aggressive, panic_attack + $cant_breathe|tingling|breathe
    10: >
      psychiatric, psychotic, psychosis, mental !status, mentally, breakdown, hear voice, voice .. tell|head, hallucinate, hallucination, paranoid, paranoia, delusion, delusional, manic, mania, panic|anxiety _ attack, behavioral, behaviour, abnormal|bizarre|erratic|strange|odd behavior, act crazy|bizarre|erratic|erratically|insane|psycho, meltdown,
      bipolar|schizophrenia|schizophrenic|schizoaffective|ptsd|autistic|autism|depression|depressed + off|not|$stop|episode|crisis|agitated|violent|scream|yell|worse|sleep|break, off _ his medication, see .. thing|people|bug|demon|shadow .. not there, =seeing _ thing|demon|bug|people, talk _ to _ himself|wall|people|god, out _ to _ get _ him,
      think|believe|say|convinced .. government|fbi|cia|alien|demon|devil|god|jesus|spy|camera|watching|poisoning|follow, out of control, lose _ his _ mind, lose _ it, $go crazy|berserk|nuts|insane, freak|flip _ out, cant|not calm, involuntary, excited_delirium, naked + run|street|yell|scream|traffic|walk, tear|smash|trash|destroy .. house|room|apartment|place, crisis + !sickle, catatonic, cant $stop cry, barricade,
      think|believe .. people .. after _ him, talk crazy,
      altered|change .. behavior, get|have _ these|an _ attack + shake|cry|terrible|doom|scared
    6: depressed, depression, anxiety, panic, bipolar, schizophrenia, schizophrenic, ptsd, agitated, violent, erratic, bizarre, hopeless, distraught, hysterical, rant, aggressive, irrational, going_to jump
    2: anxious, combative, cry, naked, threaten, voice, upset, bridge, overpass, ledge, autistic, therapist, counselor, behavior, rope, act strange|weird, yell
  26:
    9: >
      sickle, sepsis, septic !tank|pit, meningitis, food_poisoning, food_poison, abdominal _ flu|bug|virus, sick _ to _ his _ abdominal + !$pain, upset_abdominal, urinary, cant urinate, not urinate, burning|$pain .. urinate|urination, miss dialysis, abnormal|critical lab, withdrawal, detox, dts,
      catheter|foley|feeding_tube|peg|g_tube|colostomy|picc .. out|block|clog|problem|plug|leak|not|issue|pull, toothache, tooth ~ $pain|problem|abscess|infection, dental, earache, ear ~ $pain|infection, throat $pain, pain _ throat, gout, ring .. stuck, cant .. ring .. off, hiccup, constipated, constipation, priapism, hemorrhoid, shingles, cellulitis, bedsore, bed_pain, pressure_ulcer|pressure_pain,
      infected, abscess, jaundice, vertigo, room spin, failure_to_thrive, stuck|bead|bean|something|bug .. in|up _ his nose|ear, general|generalized|generally weak|illness|malaise|sick|unwell, sick_person, sick_call, sick_case,
      turn|$go|skin|$eye yellow,
      both_ends, room .. round|around|tilt|whirl, $stop drink + shake|sweat|see, red .. streak, streak .. leg|arm, general|basic medical, turn _ his _ head + spin|round|dizzy,
      not move .. bowel, come _ off .. heroin|$opioid|$alcohol|$drug, leg|foot|ankle .. weep, bloodwork|blood_work|blood_count|potassium|sodium|hemoglobin + doctor + !$facility|stable|nurse, stiff neck, neck .. stiff + !$fall|$vehicle|headache, burn when he go|urinate, cant|not .. urinate, pressure _ is _ $number + !$chest
    6: >
      sick, ill, illness, unwell, not feel|felt|doing well|good|right|great|hot, feel|felt awful|lousy|terrible|bad|horrible|rotten|crummy|crappy|poorly|off|miserable, under_the_weather, nausea, nauseous, nauseated, queasy, vomiting, diarrhea, the_runs, cant keep|hold .. down,
      fever, feverish, febrile, temperature, burning_up, chill, flu, influenza, covid, virus, dizzy, spin, weak, not energy|strength, fatigue, malaise, lethargic, lethargy, listless, is|feel|all _ run _ down, dehydrated, dehydration, blood_pressure, pressure .. high|low|$number, hypertension, hypertensive, hypotension, hypotensive,
      altered, confused, confusion, disoriented, infection, $pain all_over|everywhere, body $pain, chronic $pain, $leg swelling, swelling $leg, edema, not eat|drink, cant|not get|getting out bed, change .. condition|baseline, not himself, not act right|himself|normal, catheter, foley, feeding_tube, bowel_movement, cancer + $pain, out of medication, cant walk|stand, $limb|neck|joint ~ $pain + !$sport
    2.5: tired, exhausted, $pain, cough, cant sleep, cancer, chemo, dementia, rash, pale, appetite, bedridden, shaky, arthritis, dialysis, urine, potassium, sodium, hemoglobin, anemia, decline, post_op, surgery, swelling, tooth, ear, lightheaded, sweat, $muddled
  28:
    13.2: >
      stroke, ischemic, brain bleed|attack|hemorrhage, face|mouth|smile|lip|cheek ~ droop|droopy|sag|crooked|lopsided|uneven|twist|slack|melt|paralyze|paralysis|asymmetry, face|mouth|smile .. $fell|drop|slide|pull|hanging|down + side|left|right, face|mouth|smile _ has|is _ drop|$fell, droop + !$eye|$hot_day,
      slur + !drunk|intoxicated|$alcohol|$diabetic|$cold_day|$drug|pills, garble, gibberish, aphasia, aphasic, dysarthria, hemiplegia, hemiparesis, word_salad, $speech .. jumble|mix|scramble|mush|mushy|thick|muddle|backward, jumble|mix_up|scramble|wrong word, $speech .. come _ out .. wrong|funny|weird|strange|nonsense, word not come,
      cant .. word .. out + !$cant_breathe|asthma|copd|wheeze, cant find|form|think .. word, difficulty .. speak|talk|speech|word + !$cant_breathe|$swollen, speech problem|difficulty|change|deficit|off|funny|weird|strange|impaired, talk funny|weird|strange, sound|talk|speak .. drunk + not, $side ~ $useless + !$fell|$hit|$chest|$sport|back, cant move|feel|lift|use|raise|control .. $side + !$fell|$hit|$sport|break|back,
      face ~ numb, last_known_well, last_see_normal, lkn, lkwt, fast|befast|cincinnati|cpss _ positive, positive _ fast|befast|cincinnati, neuro|neurological deficit, unequal grip, $sudden .. cant talk|speak|see, $sudden + cant talk|speak + !$meal|throat|$cant_breathe, $sudden + dizzy|vertigo|spin + $unsteady, dizzy|vertigo|spin + cant_walk_straight|double_vision|see_double|lean, $sudden + lose|loss + vision|sight, cant smile,
      word .. not _ $end|come, hand|arm|leg not hold|work|grip|move|cooperate + !$fall|$hit|$pain,
      try .. talk|speak + noise|cant|not|garble|sound + !$meal|$cant_breathe|throat, cant speak|talk _ properly|right|clearly, not|cant understand + $sudden|second, see _ two _ of, arm|leg .. dead + tongue|face|speech|lip
    9.6: $sudden .. confused|confusion|numb|blind, lose|loss .. vision|sight + !$caustic, $go blind, cant talk|speak + !$cant_breathe|$meal|english|asthma|wheeze, arm|hand $useless + !$fell|$hit|$sport|$cold_day, cant lift|raise|use|hold|grip .. arm|hand|cup|fork|pen + !$fell|$hit|$sport|break|shoulder|$pain, drag .. leg|foot, $side + $useless,
      $speech .. not make .. sense, double_vision, see double, slur, drool + side, drop .. cup|fork|coffee|thing|spoon + hand|arm|$speech, cant walk straight
    2.5: numb, tingling, paralyze, paralysis, speech, not make .. sense, confused, $unsteady, one_side, drool, mumble, nonsense, smile, aneurysm
  31:
    12: faint|pass_out|black_out|syncope|syncopal .. and $fell|hit, faint|pass_out|black_out|syncope|syncopal _ $end|and _ he $fell|hit,
      feel|felt funny|faint|dizzy|lightheaded|woozy|strange|hot + $unconscious|faint|black_out + !$chest|$height|$heart,
      turn|$go white|pale|gray + $fall|$collapsed + !$chest|$height,
      see .. blood|needle + $fall|$collapsed|on_the_floor
    9.4: >
      $unconscious, faint, syncope, syncopal, presyncope, vasovagal, black _ out, blackout, collapse, keel, swoon, in _ and _ out !of_the, semi conscious|responsive, semiconscious, $hardly conscious|awake|responsive|respond, decreased|reduced .. conscious|consciousness|responsive|responsiveness,
      come _ to _ $end|and|now|after|again|on, come _ around|round, regain consciousness, everything|vision|thing $go black|dark|gray, fall _ out _ $end|and|at|in, hard|difficulty wake, cant keep|stay .. awake, wake .. on .. $floor, responsive only, only respond|responsive, gcs, out _ for .. second|minute,
      next_thing .. know|knew + $floor, not get _ up + =shaken|yell|shake
    6.5: lightheaded, light_headed, $collapsed, woozy, not alert, $go white|pale|gray, sternal_rub, altered_level, tunnel_vision, see star,
      cant get $him up
    3: limp, dizzy, drowsy, not move, sleepy, groggy, out_of_it, snore, conscious, not respond|answer, altered, slump
    13.5: >
      give|donate|draw .. blood + $fall|$collapsed|$unconscious|faint
