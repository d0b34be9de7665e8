# The cards for an illness with a known cause, which outweighs its symptoms.

cards:
  # Allergies and stings
  2:
    16: tongue .. $swollen + talk|speech|voice|muffled + !thick|dead|numb|$side|droop|bite
    14: >
      anaphylaxis, anaphylactic, allergic|allergy|adverse _ reaction|attack,
      allergic + $rash|swelling|eat|sting|wheeze|$cant_breathe|throat|give|take|had|bite, epipen, epi, auvi, angioedema,
      envenomation, venom, snakebite, $stinger .. sting|bite|attack|strike|got|swarm,
      sting|bite|attack|strike|swarm .. $stinger, got|was|been|get|just _ sting, sting by, nest|hive|swarm + $stinger,
      hives, urticaria, welt + !$hit, throat .. close|closing|swelling|shut, tongue ~ $swollen + !dead|numb|$side|slur,
      lip $swollen + !$hit|fall, swelling lip|throat,
      $allergen + $mouth + $swollen|tight|itch|itchy|tingling|funny|scratchy|close, $allergen + $rash,
      reaction + $allergen|$medicine|$food|shot, $allergen + eat|had|take + $cant_breathe|wheeze,
      $rash + $mouth + $swollen|tight, $rash + wheeze|$cant_breathe, rattlesnake, copperhead, cottonmouth, scorpion,
      black_widow, recluse, jellyfish, stingray, $stinger + all_over|swelling|$swollen|nest|mound + !$eye,
      face|lip|$eye .. $swollen|balloon + $rash|scratch|new|dye, bite|sting + $stinger,
      $allergen|peanut_butter|pb + voice|hoarse|swallow + funny|hard|difficulty|cant|change + !choke|stuck,
      use|give|jab .. pen + $allergen|allergy, new medication|pills|antibiotic + red|claw|scratch|$swollen + !leg|ankle
    12: sting _ him, sting + $rash|swelling|tight|wheeze|dizzy|faint + !$eye|$caustic
    8: >
      allergic, sting !$eye, face|$eye ~ swelling|puffed, a _ reaction, $rash .. all_over|everywhere|spread|body,
      break _ out _ in|all, cover .. $rash, throat tight|itchy, snake, bee, wasp, hornet, yellow_jacket,
      red as .. lobster, $allergen + reaction|pen|swelling
    3: allergy, reaction, $rash, $stinger, benadryl, $allergen + eat
    1.5: swelling, bite, $allergen

  # Choking
  11:
    13.5: >
      choke, heimlich, abdominal_thrust, back_blow, back_slap,
      stuck|catch|lodge|wedge|something|block|$small_thing .. in|down throat|windpipe|airway,
      airway|windpipe .. block|obstruct|obstruction, block|obstruct airway|windpipe, foreign_body airway|throat,
      $small_thing stuck|lodge + !$eye|ear|nose|finger|$limb|tooth, down wrong pipe|way|hole|tube,
      $small_thing|$meal + clutch|grab|hold|point|hand + throat + !$swollen|$rash|allergic,
      swallow|mouth|$meal + gag + $small_thing|cough|$blue|red|purple,
      $meal|swallow|in_his_mouth + cant talk|speak|cough|cry|make + cant_breathe|$blue|red|throat|sound|noise +
      !$swollen|$rash|allergic|droop,
      eat|swallow|in_his_mouth|chew + $blue|cant_breathe + $small_thing|dinner|lunch|table +
      !$swollen|$rash|allergic|$allergen|$medicine,
      $food + stuck|lodge + air|breathe|$blue|cough|squeak|throat|swallow,
      hand .. at|on|to .. throat + not|cant + sound|noise|talk|speak|breathe,
      $food|pills .. catch|sideways + cough|wheeze|breathe|throat, inhale|suck .. $small_thing,
      mouthful + inhale|cough|gag + !red|$blood, denture + slip|swallow|throat, spit_up + struggle|$blue|gag|nose,
      $meal + turn_blue|turn_purple + table, wrong _ pipe|hole|tube, partial|complete|full _ obstruction, food _ bolus
    9: >
      swallow .. coin|quarter|penny|nickel|dime|marble|lego|toy|bead|button|bone|denture, aspirate, aspiration,
      clutch|grab throat, gag, put .. in_his_mouth + cough|wheeze|breathe|noise,
      pound|slap|hit|pat .. on|his back + cough|breathe|$meal, not $go down + $food
    2: throat, swallow, cant swallow, airway, cant cough|cry, $food

  # Diabetic problems
  13:
    13: >
      $sugar ..
      low|high|drop|crash|bottom|tank|plummet|spike|sky|down|up|off|$number|forty|fifty|thirty|twenty|sixty|hundred|roof|hi|lo
      + !$sugar_is_fine,
      low|high|drop|elevated|critical|bad $sugar, low|high|drop|elevated|critical _ blood_sugar, hypoglycemia,
      hypoglycemic, hyperglycemia, hyperglycemic, hypoglycaemia, ketoacidosis, ketone, glucagon,
      meter|monitor|glucometer|reader .. say|read|show high|hi|low|lo, insulin shock|reaction|pump|overdose,
      too_much|extra|wrong|double|out_of|miss|skip|forgot|not insulin,
      diabetic problem|emergency|issue|episode|reaction|shock|coma|crisis|attack|complication|seizure,
      insulin + not|skip|miss eat|meal|breakfast|lunch|dinner, a _ hypo, fruity + breath,
      $diabetic + $go|running|run|is|having _ low|high,
      take|give|had .. his _ shot + not|skip|miss eat|meal|breakfast|lunch|dinner,
      number|reading|level .. $number + juice|$diabetic|shaky,
      $unconscious|slur|tremble|$muddled + $diabetic + sweat|soak|clammy|skip|not_eat,
      meter|machine|monitor .. say|read|show $number + urinate|thirsty|juice|finger,
      prick|stick|check|test .. finger + $number, fast|long|short|rapid _ acting, $amount unit + take|give|inject,
      is _ low _ again|$end|and + gel|juice|glucagon|$diabetic, juice|gel|cracker|soda + not come_up + $number,
      urgent _ low, pump .. fail|stop|block|off + vomiting|$number|ketone + !heart|sump|gas,
      over|above _ 300|400|500|600 + !pound,
      sensor|monitor|dexcom .. say|read _ $number + wake|$muddled|sweat|shaky + !oxygen|breathe|pulse|heart,
      not take .. insulin, he _ $go _ low
    10: >
      $muddled|$unconscious|shaky|shake|sweat|clammy|juice|thirsty|slur|hard_to_wake|mean|glassy|$collapsed|sleepy +
      $diabetic,
      blood_sugar + !$sugar_is_fine
    6.5: vomiting|weak|dizzy|sick|urinate|not_eat + $diabetic + !$sugar_is_fine
    3.5: $diabetic, $sugar, hypo

  # Heat and cold
  20:
    13.5: >
      heat|sun _ stroke|exhaustion|exposure|cramp|illness|related|emergency|injury|sick|stress|poison, heatstroke,
      sunstroke, overheat, hyperthermia, hyperthermic, hypothermia, hypothermic, frostbite, frostbitten, frost_bite,
      frostnip, cold|environmental _ exposure|emergency|injury, expose|exposure .. cold|heat|elements,
      $hot_day +
      $muddled|$unconscious|$collapsed|$overheated|dizzy|faint|cramp|vomiting|weak|woozy|nausea|nauseous|lightheaded|sick|headache|dehydrated|slur|flushed|wobbly
      + !$cold_day|$chest|droop,
      $exertion + $overheated + $muddled|$collapsed|$unconscious|dizzy|cramp, hot _ car|vehicle|truck,
      lock|left|forgot|leave .. in .. car|vehicle + hot|sun|heat|sweat|baby|window|red|degree, too_much sun|heat,
      $cold_day + shiver|freeze_cold|numb|$muddled|slur|sleepy|waxy|cant_feel|so_cold|ice_cold|very_cold|is_cold +
      !$fell|$hot_day|$vehicle_crash,
      $cold_day + finger|toe|foot|hand|ear|nose + white|black|blue|hard|numb|gray|purple|blister,
      half|nearly|almost freeze, freeze _ to _ death, find|lying|sleep|wander .. in _ the _ snow|cold|snowbank,
      finger|toe|foot|hand|ear freeze, cant .. warm, low body_temperature, body_temperature .. low,
      out _ in _ the _ cold|snow + night|hour|$chilled, hot .. car|vehicle + baby|lock|left|park|red,
      $muddled|$collapsed|$unconscious|dizzy|cramp|vomiting|weak|sick|limp|$fall + $in_the_heat +
      !$chest|droop|fever|$height,
      core _ temperature, hot_bathtub|sauna + hour|too_long + red|weak|dizzy|$muddled,
      skin .. dry + hot|oven|heat + $muddled,
      finger|toe|foot|ear|cheek|nose + white|black|hard|waxy|cant_feel +
      ski|chairlift|sled|snow|winter|january|february|december|sleep_outside|lock_out|cold + !$fall|break|hot,
      wet _ =clothes + hour|shiver|cold|$blue|drowsy, walk_in .. freezer,
      not|$stop sweat + $collapsed|$muddled|dizzy|talk + $hot_day|$in_the_heat|$exertion|game
    6: >
      in|from _ the|this _ heat|sun|cold|snow, cant|not $stop shiver, too_hot, $stop sweat, not sweat, exposure,
      $cold_day + $chilled
    2: $hot_day, $cold_day, hot, cold, shiver, dehydrated, marathon, weather

  # Overdose and poisoning
  23:
    12.1: eat|ate|swallow|drank .. toothpaste|deodorant|sunscreen|lotion|shampoo|soap|makeup|cigarette|mothball
    17: $unconscious + $opioid|overdose|narcan|naloxone|syringe, $unconscious + needle + !faint|blood|draw|see|$diabetic
    14: >
      overdose, narcan, naloxone, ingestion, poison !control|pills, poison_control,
      take|$swallow|pop|down .. $too_many .. $medicine|$drug,
      take|$swallow|pop _ too_many|too_much !insulin|food|water|coffee,
      take|swallow|down _ the|a _ whole|entire bottle|pack|box, take|swallow _ him _ all, take|swallow _ all _ of _ him,
      double|extra|wrong|triple dose|medication|pills,
      $medicine + by_mistake|by_accident|accidentally|mix_up|twice + take|give|swallow, $swallow .. $poison,
      $poison + swallow|drink|ingest|swig|sip|gulp|in_his_mouth|eat_one|eat_some|eat_it +
      !$eye|fume|smell|mix|meal|dinner,
      swallow|eat|ingest|got_into|get_into|gotten_into|chew .. $medicine|$drug + !stuck|choke,
      empty .. bottle|pack|packet|blister + $medicine|$sedated|take|note,
      bottle|pack|organizer .. empty|open + $medicine,
      $medicine _ is|are|all .. missing|gone|scatter|everywhere|all_over, $medicine _ missing|scatter|everywhere,
      pills + $sedated + bottle|take|next_to|beside, $sedated + $opioid|$drug,
      needle|syringe|foil|paraphernalia|spoon|straw + $sedated, needle|syringe .. arm, shoot|shot _ up !to|his|the|from,
      $sedated + $user, pinpoint, pupil .. tiny|small|pin, bad_trip, roofie, roofied, laced,
      spike|drug|slip|put .. drink, was|been|got _ drug, huff !and,
      take|took|smoke|snort|do|did|use|used|using|inject|try|on .. $drug,
      take|smoke|snort|inject|drink|swallow _ something,
      drunk|intoxicated|$alcohol + $sedated|vomiting|cant_stand|cant_walk + !$fell|like_drunk|act_drunk|sound_drunk,
      drink + $sedated|vomiting + all_night|all_day|party|shot|heavily|binge|frat|bottle, too_much .. drink|$alcohol,
      drink too_much, under .. sink + $swallow|bottle, did|do|does|snort .. line|bump|rail _ of,
      pot|weed|thc|cannabis|hash _ brownie|cookie|gummy|candy|chocolate, pain|fentanyl _ patch + $sedated,
      chew|bite|eat|mouth + dishwasher|laundry + pod|thing|tablet|pills|packet, mix _ up .. pills|medication,
      day .. worth + pills|medication, put .. in _ his _ glass|drink|beer,
      $amount _ shot + vomiting|$sedated + !$gun|hear|$blood, $swallow .. fuel|oil|oleander|leaves + !$food,
      drop _ acid, synthetic + smoke, chug + $sedated, mushroom + pick|wild|forage + sick|vomiting,
      =doing|=using|smoke .. meth|cocaine|crack|heroin|fentanyl|pcp,
      take _ twelve|fourteen|sixteen|eighteen|eight|nine|11|14|16|18|24 $medicine,
      belt|tourniquet .. arm + $sedated + !$blood|cut, pupil .. saucer|huge|dilated + party|rave|take,
      had|got .. some _ of _ the .. liquid|$poison|$medicine
    7: >
      intoxicated, intoxication, drunk, $drug, ingest, take|swallow pills,
      is|so|really|very|get|got _ high _ $end|and|on, trip _ out, syringe, paraphernalia, relapse, binge, nod _ off|out,
      under _ the _ influence, substance|drug|alcohol abuse, polypharmacy, polypharm
    2.5: pills, $opioid, $alcohol, swallow, needle, dose, $poison, addict, drink

  # Pregnancy
  24:
    16: postpartum|post_partum + $blood
    14: >
      in|into|active|early|preterm|premature _ labor, labor pain|start|begin, contraction, water break,
      break _ his _ water, childbirth, give birth, baby|head|it .. come _ out|now + $pregnant|baby|push|labor,
      baby come, baby _ is|was out|born|here|stuck, baby .. born + just|now|minute|cord,
      have|having|had|has|deliver _ a|the|his _ baby + !week_ago|month_ago|year_ago, head _ is out|show|come|there,
      see|feel _ the|a _ head|foot, see|feel .. baby .. head|foot|hair|bottom, top _ of _ the _ head + push|see,
      need|urge|want|has|have|got|going push, just _ deliver|born, imminent delivery|birth, home_birth, breech,
      umbilical, cord .. out|attach|hanging|prolapse|come + baby|$pregnant|push|born, prolapse cord, placenta,
      afterbirth, miscarriage, miscarry, lose _ the|his _ baby, postpartum, post_partum, preeclampsia, pre_eclampsia,
      ectopic, mucus_plug, bloody_show, amniotic, rupture membrane, srom, obstetric, stillborn, minute _ apart,
      pregnancy problem|complication|related|issue,
      $pregnant + $blood|cramp|$belly|fluid|leak|gush|push|pressure|back_pain|wet +
      !$vehicle_crash|$hit|$fell|nosebleed|cut|blood_pressure,
      $pregnant + baby + not|cant move|kick|feel, $pregnant + tightening|minute, maternity,
      $pregnant + not|cant feel .. move|kick, =waters .. $go|break, water _ just _ $go, bear _ down + $pregnant|baby,
      it|its _ =coming _ $end|and|now + hospital|push|all_fours|pull_over|baby|$pregnant, $he _ is _ =having _ it,
      foot|hand|bottom _ come _ out _ first, see _ hair, pain .. on _ top _ of _ each,
      cord .. still + baby|cry|out|born + !plug|neck, deliver .. day|week _ ago + $blood|clot, baby _ is _ here,
      baby _ here, deliver _ a _ baby, $pregnant + wave + back|$belly, baby .. =born + !ago|week|month|premature|with
    12: headache + $pregnant + swelling|spot|vision|sparkle|blood_pressure
    9: >
      $pregnant + $pain|headache|swelling|spot|vision|blood_pressure + !$chest,
      c_section|cesarean|birth|delivery + $blood|clot, newborn + cord|born|blue|limp, midwife
    5.5: $pregnant, labor, birth, delivery !car|truck|driver|person
    2: newborn, twin, c_section, push, fetal, due

  # Psychiatric
  25:
    14.5: >
      threaten|want|going|plan|think|thought|talk|say|ready|will|would .. $self_harm +
      !scared|afraid|feel_like|like_he|think_he_is_going|$pain_somewhere,
      try|attempt .. hang|hanging|kill|pain|harm himself, try|attempt .. end|take .. it|life,
      cut|slit|slash|slice _ his|both wrist + !accident|accidentally|glass|slip|$saw_tool, wrist .. slit|slash, jumper,
      climb|stand|sit|sitting|step .. over|on|outside|edge .. rail|railing|ledge|overpass|bridge|parapet + !$fell|stuck,
      edge|ledge .. bridge|roof|building|overpass|garage + !$fell, wrong|other|outside side .. rail|railing,
      gun .. to|against|in _ his head|mouth|temple|chin, use _ it _ on _ himself,
      think|thought .. about .. take|drive|jump|swallow|end|cut + pills|river|bridge|traffic|tree|life|wrist,
      not trust himself, not safe .. himself, roof|bridge|ledge|overpass + going_to _ do _ it,
      lay|lie|lying .. on .. track + train|railroad, $gun .. in _ his _ lap,
      give _ away + nothing|not_left|goodbye|everything|belongings, leg .. over _ the _ side|edge,
      cut|scratch + razor|blade + feel_something|purpose|again|upset|wrist + !accident|slip|shave,
      try|attempt _ with _ a|his|the _ belt|rope|cord|sheet|scarf !to,
      bite|bang|hit|punch _ himself, tonight _ is _ the _ night,
      want|ready|wish|deserve .. die + !$pain_somewhere|$pain, threaten|want|plan|going_to .. overdose
    12.5: >
      suicidal, suicide, kill himself, end _ it _ all, end|take _ his life, self_harm, harm himself,
      himself _ harm|inflict|injury, cut|pain|burn .. on_purpose,
      cutting _ himself + !accident|accidentally|cook|chop|shave|glass|$saw_tool|slip,
      not want .. live|alive|here|wake_up|go_on|around, not reason|point .. live|living, better off .. dead|without,
      better_off_not, wish .. dead, wish $he .. dead, goodbye|suicide .. note|text|message|letter,
      text|say|post|message .. goodbye, cant $go _ on _ like|anymore|living, cant take|do _ it|this anymore, ideation,
      homicidal, danger .. himself|other, done _ with _ life|living, dark thought,
      noose|rope + make|tie|threaten|going|has|hold + !$down, done _ with _ everything|it_all,
      $gun + lock|barricade + himself, =cutting _ again, tv|radio|television .. message|talk|tell,
      not clothes + preach|yell|scream|run|street|store|dance, foil .. window,
      off|$stop|quit|not .. lithium|haldol|seroquel|zyprexa|risperdal|abilify|clozaril|antipsychotic,
      voice .. not $stop, the _ =voices, bug .. under .. skin, people .. not there|here|real, people .. not in .. room,
      think|say|believe|convinced .. prophet|messiah|replace|poison|chosen|spy,
      convinced + night|neighbor|vent|camera|wall, scream|yell|shout _ at .. sky|nobody|not|car|traffic|wall,
      punch .. hole .. wall, dementia + agitated|violent|swing|aggressive,
      panic_attack + $cant_breathe|tingling|breathe, say .. sorry _ for _ everything,
      got|has|have _ a _ rope|noose + !$down|$water|climb, look|stare .. at _ his _ $gun|pills,
      cant keep =doing|=going|=living,
      cut|=cutting .. arm|wrist|leg|himself + need_help|cant_keep|upset|depressed|sad|again +
      !accident|glass|slip|$saw_tool,
      think|believe|say|convinced $he .. poison _ him, paranoid
    10: >
      psychiatric, psychotic, psychosis, mental !status, mentally, breakdown, hear voice, voice .. tell|head,
      hallucinate, hallucination, paranoid, paranoia, delusion, delusional, manic, mania, panic|anxiety _ attack,
      behavioral, behaviour, abnormal|bizarre|erratic|strange|odd behavior,
      act crazy|bizarre|erratic|erratically|insane|psycho, meltdown,
      bipolar|schizophrenia|schizophrenic|schizoaffective|ptsd|autistic|autism|depression|depressed +
      off|not|$stop|episode|crisis|agitated|violent|scream|yell|worse|sleep|break,
      off _ his medication, see .. thing|people|bug|demon|shadow .. not there, =seeing _ thing|demon|bug|people,
      talk _ to _ himself|wall|people|god, out _ to _ get _ him,
      think|believe|say|convinced ..
      government|fbi|cia|alien|demon|devil|god|jesus|spy|camera|watching|poisoning|follow,
      out of control, lose _ his _ mind, lose _ it, $go crazy|berserk|nuts|insane, freak|flip _ out, cant|not calm,
      involuntary, excited_delirium, naked + run|street|yell|scream|traffic|walk,
      tear|smash|trash|destroy .. house|room|apartment|place, crisis + !sickle, catatonic, cant $stop cry, barricade,
      think|believe .. people .. after _ him, talk crazy, altered|change .. behavior,
      get|have _ these|an _ attack + shake|cry|terrible|doom|scared, =hearing _ thing,
      emotional|emotionally + bad|state|upset|disturbed
    6: >
      depressed, depression, anxiety, panic, bipolar, schizophrenia, schizophrenic, ptsd, agitated, violent, erratic,
      bizarre, hopeless, distraught, hysterical, rant, aggressive, irrational, going_to jump
    2: >
      anxious, combative, cry, naked, threaten, voice, upset, bridge, overpass, ledge, autistic, therapist, counselor,
      behavior, rope, act strange|weird, yell
