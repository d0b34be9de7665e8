# The cards for a symptom. An urgent one outweighs a lesser one.

cards:
  # Abdominal pain
  1:
    11.5: gallstone|gallbladder|pancreatitis|ulcer + $pain + eat|meal|under|rib
    8.5: >
      $belly ~ $pain, $belly ~ burning|tear|rip|sharp|knot|twist|on_fire,
      $belly problem|distension|distended|rigid|hard|bloated|swelling|issue, bad _ abdominal,
      double|hunch _ over + !back, hold|clutch|grab $belly|side, $pain .. under|below rib,
      $pain .. lower|upper right|left|side !back|leg|arm|chest, $pain _ in|on _ his|the side|groin !of,
      $pain _ in|on _ his|the _ left|right _ side + !back|$chest|head|face,
      side|groin|testicle|testicular|scrotum|ball|ovary|uterus $pain, $pain testicle|groin|scrotum|ovary,
      testicle|scrotum swelling|twist, torsion, appendicitis, appendix, gallbladder, gall_bladder, gallstone,
      pancreatitis, diverticulitis, bowel obstruction|blockage, hernia, aortic_aneurysm, pulsate .. mass|lump|$belly,
      period|menstrual $pain, ovarian, endometriosis, peritonitis, $belly + $pain + !$chest|back|head|$limb,
      moan|complain|cry|scream|groan .. $belly, not let .. touch|press .. $belly,
      under|below _ his|the .. rib + !$fall|$hit, $belly + hunch|curl|double|knee_up|fetal,
      $belly .. hard|rigid|swelling|blow_up|distended, hold .. middle, $pain .. waist|pelvis,
      $pain + low_down|down_low + !back, cyst + ovary|burst, stitch .. side
    6.5: >
      $pain + $belly|side + !$chest|back|head|one_side|$fall, =cramps + !$limb|$pregnant|$hot_day,
      press|hold|rub .. side|$belly, knee .. chest|up + $pain|cry
    3: >
      $belly, cramp, bloated, ulcer, groin, testicle, flank, kidney_stone, colitis, crohn, ibs, indigestion, curl _ up,
      liver, colic, fetal_position, lower_right, pancreas

  # Back pain
  5:
    10: $pain .. $low_back + stone
    8.5: >
      $low_back $pain, $pain .. $low_back, back .. $pain + !$belly|$chest|head, backache, back $go|give out,
      throw|put .. back _ out, throw|put|blow _ out back,
      back lock|seize|stiff|problem|issue|injury_from_lifting|act_up|catch,
      pull|strain|wrench|tweak|twist|pain|did|pop .. his back, sciatica, sciatic, slip|herniate|bulge|rupture disc|disk,
      flank|kidney ~ $pain, kidney_stone, renal_colic, stenosis, lumbago, lower|low|upper|mid _ back,
      between shoulder_blade, back + cant straighten|stand_up|move|bend|get_up|get_out + $pain|lift|bent|bend|spasm,
      disc|disk|sciatic + $pain|leg, butt|buttock .. down .. leg, his _ back _ just|has _ $go,
      with _ his _ back _ $end|and, think .. stone, pass|passing .. stone, spine + out_of_place|twist,
      fusion + flare|$pain, small _ of _ his _ back, lock _ up + bent|bend,
      his _ back .. bad|$go|out|kill + !$fall|$hit, bad|slipped|blown disc, shoot .. down .. leg,
      back _ surgery + $pain, cry|scream|down|lay_up .. with _ his _ back, =compression _ fracture,
      bad _ discs|disc|disk
    6: his _ back + cant stand|walk|move|sit|get + !$fall|$hit|$hot, lift|move|carry|shovel + cant stand_up|straighten
    5: bad _ back
    2.5: $low_back, pinch nerve, kidney, flank, cant straighten, spasm

  # Breathing problems
  6:
    10.5: >
      asthma|copd|emphysema|respiratory attack|flare|exacerbation|act_up|episode,
      $cant_breathe|wheeze|tight|$blue + asthma|copd|emphysema|inhaler|nebulizer,
      inhaler|nebulizer|albuterol|treatment .. not work|help|touch|do, croup, stridor,
      high_pitched|crow|harsh|squeal + breathe|inhale, drool + fever|sore_throat + swallow|muffled|breathe,
      congestive_heart_failure exacerbation|flare, not air _ in
    9.3: >
      $cant_breathe, wheeze, wheezy, hyperventilate, hypoxic, hypoxia, hypoxemia, desaturate, desat, tripod, retraction,
      retract, gasp, =panting, huff .. puff, cant .. sentence, cant catch .. wind,
      not breathe right|well|good|great|normal|normally|properly|correctly|easy|easily|ok|okay,
      breathe
      fast|hard|heavy|heavily|funny|weird|bad|badly|worse|rough|shallow|rapid|rapidly|slow|noisy|raspy|wet|strange|quick|quickly|ragged|abnormal|off|terrible|awful,
      heavy|rapid|fast|shallow|abnormal|noisy|raspy|ragged|funny|weird|irregular|poor|bad|slow _ breathe,
      breathe .. whistle|rattle|gurgle|squeak|crackle|grunt, whistle|rattle|gurgle|squeak|crackle .. breathe|lung|chest,
      $pain .. when|to|with breathe, $pain .. when he breathe, low|drop|poor oxygen, oxygen .. low|drop|down|dip,
      oxygen $number + !sugar, oxygen .. seventy|eighty|eighties|seventies, out of oxygen, fluid|water .. lung,
      lung .. fill|full|fluid, pulmonary, collapsed_lung, pneumothorax, clot .. lung, tracheostomy, nostril flare,
      nasal_flaring, rib|chest|skin .. suck|pull|cave|sink _ in, suck _ in .. rib, bark .. cough, cough .. bark|seal,
      cant|not $stop cough, suffocating + like, like .. suffocate|straw, like he suffocate|drown|smother,
      word .. at_a_time|between breath, ventilator, drown + lie|lay|flat|lung|fluid + !$water, $hardly breathe,
      sat _ $number|of|is|in, out of puff, $hardly .. air, oximeter, oxygen|concentrator .. $stop|empty|out|break|fail,
      pull|fight|grab|suck|heave .. for .. breath|air, get|catch _ his _ wind, chest .. cave|heave|suck, like .. seal,
      cant .. deep|full|good breath, breather, finger .. say|read $number + !$sugar|$diabetic,
      neb|nebs|treatment + tight|not_help|not_work, only .. word _ or _ two, only .. say|get .. few|couple|two word,
      sound .. bubbly|gurgly|wet|full, pink .. foam|froth, tank|oxygen .. run _ out|low, cant fill .. lung,
      try .. get air|breath, cant lie|lay down|flat + air|breathe|heart_failure|lung, fight _ for _ it
    5.5: >
      asthma, copd, emphysema, inhaler, nebulizer, pneumonia, respiratory, lip .. $blue, $blue lip|around, $turn $blue,
      grunt + baby|breathe, congestive_heart_failure + swelling|cough|flat, cant lie|lay flat, chest _ infection|cold
    2: >
      breathe, lung, cough, congested, air, cpap, bipap, albuterol, rsv, phlegm, mucus, oxygen, bronchitis, $blue,
      congestive_heart_failure, liter, cannula

  # Chest pain
  10:
    14.5: $chest ~ $squeeze + cocaine|coke|meth|crack
    11: >
      $chest ~ $squeeze, clutch|grab|hold|rub|grip $chest, $chest .. not feel right|good, heart_attack, coronary,
      angina, heart $pain, $pain .. heart, heart .. squeeze|crush, troponin, st_elevation, on _ his _ chest + like,
      take|took|give .. nitro|nitroglycerin, nitro|nitroglycerin .. not, $pain|pressure|numb|heavy .. down .. left_arm,
      radiate .. arm|jaw, jaw + arm + $pain|pressure|heavy|tight + !$fell|$hit,
      jaw|left_arm + $pain|pressure|heavy + $pale|nausea|nauseous + !$fell, indigestion|heartburn + $pale|arm|jaw,
      $chest + $pain + !$belly|back|head|$limb|throat, pills|spray|tablet .. under .. tongue,
      $pain|pressure .. between .. breast, $pain .. left_arm + $pale|breath|nausea|jaw, weight _ on _ him,
      $chest + stab + $pain|sharp|breathe|feeling + !$blade|$blood, $pain .. breast, bypass|stent + same + $pain,
      pressure|tight|squeeze|heavy + down .. arm + neck|jaw|sweat, clutch|grab|hold .. shirt + tight|$pain,
      =squeezing|crushing + collarbone|rib|breast + !$fall|$hit
    4: $chest, nitro, nitroglycerin, left_arm ~ $pain, jaw ~ $pain, heartburn, indigestion
    1.5: radiate, sweat, clammy, stent, bypass, aspirin, squeeze, reflux

  # Seizures
  12:
    12.5: >
      $seizure, jerk|twitch .. all_over, jerk|twitch|thrash|flail|flop|convulse + $fit_sign,
      shake|spasm + eye_roll|foam|froth|stiff|stiffen|rigid|clench|lock_up|$unconscious|$collapsed|not_answer,
      shake + eye + roll,
      =shaking + $floor + all_over|violently|uncontrollably|hard|whole_body|arm + !deliver|cold|fever,
      stiff|stiffen|rigid + eye + roll, foam|froth .. mouth,
      episode|one|another|aura|spell|$shaking|stare|come_on|$muddled|$down + epilepsy|epileptic, body|arm|leg .. jerk,
      jerk .. all_over|uncontrollably|arm|leg|body, fever + jerk|twitch|stiffen|eye_roll,
      whole_body|arm_and_leg|arms_and_legs .. =going|$shaking,
      keppra|dilantin|lamictal|depakote|tegretol + another|one|back_to_back|episode|$down|$shaking,
      bite .. tongue + wet|pants|$muddled|$down, =shaking all_over + $fell|$collapsed + !cold|fever|chill|baby,
      =shaking + $floor + $blue|drool|foam, =having _ one _ $end|and|now|of|again + !baby|stroke, feel _ one _ come,
      rectal_gel, arm|leg .. in _ rhythm, stiff|rigid|straight_out + jerk|=shaking|twitch + !cold|shiver|chill
    7: >
      jerk, shake all_over|violently|uncontrollably, body shake, epilepsy, epileptic, aura, $go stiff|rigid, stiffen,
      eye .. roll, foam, froth, stare + not respond|answer|blink|snap, smack lip, twitch, keppra, dilantin, judder,
      heel .. drum
    2: $shaking, stare, tremor, spell, clench, rigid

  # Headache
  18:
    13: pop|burst|snap|explode .. in|inside _ his _ head + $pain|headache + !$hit|$fall
    10.8: worst .. headache, headache + worst|$sudden|thunderclap|explode|ever, worst .. $pain .. head
    8.2: >
      headache, head ~ $pain + !$hit|$fell|bump|bang, head pound|=splitting|explode|burst|hammer|pressure|on_fire|kill,
      pound|split|pressure|hammer|explode|thunderclap .. head, thunderclap, $pain behind .. $eye, temple ~ $pain,
      hold|clutch|grab head + !$hit|$fell, head + worst + $pain, head .. like .. split|burst|explode,
      cluster + $eye|head, temple + hold|$pain, $pain .. side .. head, $pain over|above .. $eye, head ~ pressure
    2: head, sensitive .. light, light .. $pain, sinus, stiff_neck, aneurysm

  # Heart problems
  19:
    12: >
      $device ..
      fire|fired|shock|zap|kick|jolt|$go_off|discharge|activate|activation|beep|alarm|malfunction|problem|fail|thump,
      shock|zap|jolt|kick .. $device, $device + shock|zap|fired|jolt|$go_off, lvad,
      thing|device|box + chest + shock|kick|zap|jolt|$go_off + put|implant, shock|zap .. by|from .. device|implant
    10: >
      palpitation,
      $heart ..
      race|pound|flutter|skip|thump|jump|flip|flop|hammer|gallop|fast|slow|rapid|irregular|erratic|funny|crazy|weird|uneven|quiver|haywire|wild|miss|pause|mile|act_up|all_over|speed|bang,
      $heart .. out rhythm|whack|chest|sync, $heart not slow|settle|calm,
      $heart not beat|beating right|normal|regular|regularly|properly,
      fast|rapid|slow|irregular|race|pound|high|low|erratic|weak|thready|elevated|abnormal|flutter|skip $heart,
      pulse|heart_rate|heartbeat .. $number|low|high|forty|thirty|hundred|drop|thirties|forties,
      heart $go|at|beating|is $number, heart|cardiac problem|issue|difficulty|episode|event|emergency,
      problem|difficulty|wrong .. heart, atrial, fibrillation, arrhythmia, dysrhythmia, tachycardia, tachycardic,
      bradycardia, bradycardic, svt, rvr, pvc, flutter .. chest, chest .. flutter|pound|thump, beat _ per|a _ minute,
      bpm, abnormal ekg|ecg, heart_block, skip beat, heart + pause|irregular|rhythm,
      flop|flip|flutter|butterfly|bird|drum|jackhammer .. chest, heart_pump, heart .. $stop _ and _ start,
      flutter .. throat|neck, it .. skip|gallop|race|flutter + thud|beat|pulse|lightheaded|bear_down,
      cardiologist + monitor, heart .. =going + !$pain|$stop
    5: pacemaker, defibrillator, aicd, icd, heart_failure, heart_condition, bad_heart
    2.5: $heart, cardiac, ekg, ecg, ablation, cardiologist, flutter

  # Sick person
  26:
    9: >
      sickle, sepsis, septic !tank|pit, meningitis, food_poisoning, food_poison, abdominal _ flu|bug|virus,
      sick _ to _ his _ abdominal + !$pain, upset_abdominal, urinary, cant urinate, not urinate,
      burning|$pain .. urinate|urination, miss dialysis, abnormal|critical lab, withdrawal, detox, dts,
      catheter|foley|feeding_tube|peg|g_tube|colostomy|picc .. out|block|clog|problem|plug|leak|not|issue|pull,
      toothache, tooth ~ $pain|problem|abscess|infection, dental, earache, ear ~ $pain|infection, throat $pain,
      pain _ throat, gout, ring .. stuck, cant .. ring .. off, hiccup, constipated, constipation, priapism, hemorrhoid,
      shingles, cellulitis, bedsore, bed_pain, pressure_ulcer|pressure_pain, infected, abscess, jaundice, vertigo,
      room spin, failure_to_thrive, stuck|bead|bean|something|bug .. in|up _ his nose|ear,
      general|generalized|generally weak|illness|malaise|sick|unwell, sick_person, sick_call, sick_case,
      turn|$go|skin|$eye yellow, both_ends, room .. round|around|tilt|whirl, $stop drink + shake|sweat|see,
      red .. streak, streak .. leg|arm, general|basic medical, turn _ his _ head + spin|round|dizzy, not move .. bowel,
      come _ off .. heroin|$opioid|$alcohol|$drug, leg|foot|ankle .. weep,
      bloodwork|blood_work|blood_count|potassium|sodium|hemoglobin + doctor + !$facility|stable|nurse, stiff neck,
      neck .. stiff + !$fall|$vehicle|headache, burn when he go|urinate, cant|not .. urinate,
      pressure _ is _ $number + !$chest
    6: >
      sick, ill, illness, unwell, not feel|felt|doing well|good|right|great|hot,
      feel|felt awful|lousy|terrible|bad|horrible|rotten|crummy|crappy|poorly|off|miserable, under_the_weather, nausea,
      nauseous, nauseated, queasy, vomiting, diarrhea, the_runs, cant keep|hold .. down, fever, feverish, febrile,
      temperature, burning_up, chill, flu, influenza, covid, virus, dizzy, spin, weak, not energy|strength, fatigue,
      malaise, lethargic, lethargy, listless, is|feel|all _ run _ down, dehydrated, dehydration, blood_pressure,
      pressure .. high|low|$number, hypertension, hypertensive, hypotension, hypotensive, altered, confused, confusion,
      disoriented, infection, $pain all_over|everywhere, body $pain, chronic $pain, $leg swelling, swelling $leg, edema,
      not eat|drink, cant|not get|getting out bed, change .. condition|baseline, not himself,
      not act right|himself|normal, catheter, foley, feeding_tube, bowel_movement, cancer + $pain, out of medication,
      cant walk|stand, $limb|neck|joint ~ $pain + !$sport, altered _ mental _ status, $stop eat|drink,
      abnormal vitals|vital_sign, medication _ refill, post_op|postop|surgical complication|problem|pain,
      cath problem|issue, stuffy|runny _ nose, pain unspecified, off _ his _ food, ceiling .. round|spin,
      is _ just _ not _ well, not _ well _ $end|and
    2.5: >
      tired, exhausted, $pain, cough, cant sleep, cancer, chemo, dementia, rash, pale, appetite, bedridden, shaky,
      arthritis, dialysis, urine, potassium, sodium, hemoglobin, anemia, decline, post_op, surgery, swelling, tooth,
      ear, lightheaded, sweat, $muddled

  # Stroke
  28:
    13.2: >
      stroke, ischemic, brain bleed|attack|hemorrhage,
      face|mouth|smile|lip|cheek ~
      droop|droopy|sag|crooked|lopsided|uneven|twist|slack|melt|paralyze|paralysis|asymmetry,
      face|mouth|smile .. $fell|drop|slide|pull|hanging|down + side|left|right, face|mouth|smile _ has|is _ drop|$fell,
      droop + !$eye|$hot_day, slur + !drunk|intoxicated|$alcohol|$diabetic|$cold_day|$drug|pills, slur + $sugar_is_fine,
      garble, gibberish, aphasia, aphasic, dysarthria, hemiplegia, hemiparesis, word_salad,
      $speech .. jumble|mix|scramble|mush|mushy|thick|muddle|backward, jumble|mix_up|scramble|wrong word,
      $speech .. come _ out .. wrong|funny|weird|strange|nonsense, word not come,
      cant .. word .. out + !$cant_breathe|asthma|copd|wheeze, cant find|form|think .. word,
      difficulty .. speak|talk|speech|word + !$cant_breathe|$swollen,
      speech problem|difficulty|change|deficit|off|funny|weird|strange|impaired, talk funny|weird|strange,
      sound|talk|speak .. drunk + not, $side ~ $useless + !$fell|$hit|$chest|$sport|back,
      cant move|feel|lift|use|raise|control .. $side + !$fell|$hit|$sport|break|back, face ~ numb, last_known_well,
      last_see_normal, lkn, lkwt, fast|befast|cincinnati|cpss _ positive, positive _ fast|befast|cincinnati,
      neuro|neurological deficit, unequal grip, $sudden .. cant talk|speak|see,
      $sudden + cant talk|speak + !$meal|throat|$cant_breathe, $sudden + dizzy|vertigo|spin + $unsteady,
      dizzy|vertigo|spin + cant_walk_straight|double_vision|see_double|lean, $sudden + lose|loss + vision|sight,
      cant smile, word .. not _ $end|come, hand|arm|leg not hold|work|grip|move|cooperate + !$fall|$hit|$pain,
      try .. talk|speak + noise|cant|not|garble|sound + !$meal|$cant_breathe|throat,
      cant speak|talk _ properly|right|clearly, not|cant understand + $sudden|second, see _ two _ of,
      arm|leg .. dead + tongue|face|speech|lip
    9.6: >
      $sudden .. confused|confusion|numb|blind, lose|loss .. vision|sight + !$caustic, $go blind,
      cant talk|speak + !$cant_breathe|$meal|english|asthma|wheeze, arm|hand $useless + !$fell|$hit|$sport|$cold_day,
      cant lift|raise|use|hold|grip .. arm|hand|cup|fork|pen + !$fell|$hit|$sport|break|shoulder|$pain,
      drag .. leg|foot, $side + $useless, $speech .. not make .. sense, double_vision, see double, slur, drool + side,
      drop .. cup|fork|coffee|thing|spoon + hand|arm|$speech, cant walk straight
    2.5: >
      numb, tingling, paralyze, paralysis, speech, not make .. sense, confused, $unsteady, one_side, drool, mumble,
      nonsense, smile, aneurysm

  # Unconscious and fainting
  31:
    13.5: give|donate|draw .. blood + $fall|$collapsed|$unconscious|faint
    12: >
      faint|pass_out|black_out|syncope|syncopal .. and $fell|hit,
      faint|pass_out|black_out|syncope|syncopal _ $end|and _ he $fell|hit,
      feel|felt funny|faint|dizzy|lightheaded|woozy|strange|hot + $unconscious|faint|black_out + !$chest|$height|$heart,
      turn|$go white|pale|gray + $fall|$collapsed + !$chest|$height,
      see .. blood|needle + $fall|$collapsed|on_the_floor
    9.4: >
      $unconscious, faint, syncope, syncopal, presyncope, vasovagal, black _ out, blackout, collapse, keel, swoon,
      in _ and _ out !of_the, semi conscious|responsive, semiconscious, $hardly conscious|awake|responsive|respond,
      decreased|reduced .. conscious|consciousness|responsive|responsiveness, come _ to _ $end|and|now|after|again|on,
      come _ around|round, regain consciousness, everything|vision|thing $go black|dark|gray,
      fall _ out _ $end|and|at|in, hard|difficulty wake, cant keep|stay .. awake, wake .. on .. $floor, responsive only,
      only respond|responsive, gcs, out _ for .. second|minute, next_thing .. know|knew + $floor,
      not get _ up + =shaken|yell|shake
    6.5: >
      lightheaded, light_headed, $collapsed, woozy, not alert, $go white|pale|gray, sternal_rub, altered_level,
      tunnel_vision, see star, cant get $him up
    3: limp, dizzy, drowsy, not move, sleepy, groggy, out_of_it, snore, conscious, not respond|answer, altered, slump
