# The heart, strokes, seizures, choking, allergies and long-term conditions.

lists:
  hurting:
    [pain*, hurt*, ache*, aching, pressure, tight, tightness, tightening, discomfort, heavy, heaviness, squeezing,
     crushing, burning, sore, killing, painful]
  pressing:
    [sitting, standing, stepping, pressing, squeezing, cinching, tightening, crushing, weight, band, belt, vise,
     elephant]
  chest_pain:
    - chest (feel*|felt|start*) (to) <hurting>
    - <hurting> (feeling|sensation) (right) in|on|across|around|over|through (center|middle|left|right) (side) (of)
      chest
    - <hurting> .. in|across|on (center|middle|left|right) (side) (of) chest
    - chest and <body> <hurting>
    - tight|heavy|crushing chest
    - clutch*|grab*|holding|gripping (at) chest
    - like .. .. <pressing> (on|around|round) chest
    - elephant|weight|band|vise (sitting) on|around chest
    - chest feel* like
    - <hurting>|weight|fist .. behind|under|on|in breastbone|sternum
    - angina attack|acting_up
    - chest .. <hurting> $
    - heart hurts|hurting|pain*
    - pain* .. over|around|near heart
    - substernal|retrosternal
    - chest on fire
    - <hurting> in|down .. <body> and chest
    - chest comma (says) it <hurting>
    - parked|sitting|standing|sat|kneeling|stepping .. on chest -of|freezer
    - rubbing|pressing|pointing (on|at|to) chest|heart|breastbone|sternum -compressions
    - catch|stitch|twinge|knot|knife|stabbing in chest
    - <hurting> .. moved|moving|spread|spreading|going|gone (up|down) into|to chest
    - chest (comma) .. (comma) .. tight|crushing|squeezing|heavy pain
  seizure_size:
    [another, bad, big, huge, major, massive, long, second, third, grand mal, febrile, full blown, epileptic,
     tonic clonic, diabetic, type|sort of]
  seizing:
    - seizing|convulsing|fitting|convulsions
    - having (<seizure_size>) seizure|fit|convulsion
    - in|into (middle_of) (<seizure_size>) seizure
    - seizure .. wont|not stop*
    - seizure (still) going
    - active seizure
    - status epilepticus
    - seizure|fit|fits|seizures .. .. (comma) (and) (he|she) in 1|another now
    - seizure|fit (gone|going|lasted|lasting) past|over|on_for|more_than
    - flopping|thrashing|bucking (around) on floor|ground
  shaking: [still shaking|twitching|thrashing, shaking|twitching all over]
  seizure_over:
    - it|seizure|shaking|jerking|he|she|but|and stopped|over|ended|finished|done $
    - it|seizure|shaking|jerking|he|she|but|and stopped|over|ended|finished|done now
    - stopped|not|finished|quit seizing|shaking|jerking|convulsing
    - came|coming|come out of it
    - postictal
    - now .. limp|still|floppy|sleepy|asleep|confused|awake $
    - went|gone limp|still
  slurred:
    - slur*
    - speech|words|talking (sound*|coming_out|come_out)
      garbled|jumbled|scrambled|slurry|mangled|funny|off|wrong|thick|strange|weird|mixed_up|mush
    - garbled|jumbled speech|words
    - cant|trouble|difficulty|struggling_to (seem_to) get*|find*|form* (right) words
    - trouble|difficulty speaking|talking
    - cant talk|speak right|properly|clearly|straight
    - words wont|not come|coming out
    - talking funny
    - aphasia|aphasic
    - wrong words
    - words (coming_out) wrong|backward*
    - speech .. slow|garbled|gibberish|nonsense
    - talking|speaking gibberish
    - words wont
    - drooling .. corner|side
    - cant|not make|making|form|forming (any) words
    - sounds|sounding|talking (like) drunk
    - speech .. gone|mess|muddled|wrong|changed
    - mouth .. full of marbles|cotton|mush
    - marbles in mouth
    - scrambling|jumbling|mixing_up|garbling|mangling words|sentences
    - want*|trying|tries to talk|speak .. (and|but) nothing|gibberish|cant
    - word salad
    - tongue .. thick
    - dysarthria|dysarthric|dysphasia
    - not (seem_to) understand english|words|speech|what_i_say
  drooping:
    - face|mouth|smile|lip|cheek .. droop*|droopy|sag*|crooked|lopsided|uneven|twisted
    - face|mouth|smile|lip|cheek .. dropped|fallen|slack|sliding|slid|hanging_down|pulled_down|not_moving
    - facial|face droop*
    - droop*|droopy|crooked|lopsided|sag* (on) (1|left|right) (side) (of) face|mouth|smile
    - face|mouth|smile|lip pulled|pulling|drawn|slanted (down|over) (to|on) 1|left|right side
    - half|side (of) face .. not|wont moving|move|working|work
    - side|corner of mouth|face down|lower|hanging
    - half|side|corner (of) (<person>) face|mouth .. hanging|dropped|frozen|melting|melted|slack|numb|dead
    - smiling|smiles|grinning crooked|lopsided|funny|on_1_side|with_half
    - cant smile straight|right|evenly
    - face|mouth .. melted|melting|wonky|askew|skewed
  one_side: [left|right|1 side, left|right arm|leg|hand, left|right sided, half of body|face]
  side_paralyzed:
    - cant move|lift|raise|use <one_side>
    - <one_side> (and) (arm|leg) .. paralyzed|paralysis|limp|dead|useless
    - <one_side> (and) (arm|leg) wont|not move|moving|work|working|lift
    - paralyzed|paralysis (on|down) <one_side>
    - left|right hand|arm wont hold|grip
    - <one_side> wont|not do|doing|cooperate|cooperating|respond|responding|listen
    - hemiplegia
    - <one_side> gone $
    - <one_side> wont go|hold
    - ignoring|neglecting <one_side>
    - cant raise|lift|move 1 hand|arm|leg
  side_weak:
    - <one_side> (and) (arm|leg) .. weak|weakness
    - weak|weakness (on|in|down) <one_side>
    - drag* left|right|1 leg|foot|side
    - hemiparesis
    - cant grip|hold .. with left|right|1 hand
    - no strength|power|grip (in|on|down) <one_side>
    - weak|weakness (on|in|down) left|right $
    - <one_side> drift*|dropping|drops|dragging|drags|hanging|hangs|floppy|flaccid
  side_numb:
    - <one_side> (and) (arm|leg) .. numb|numbness|tingling
    - numb|numbness|tingling (on|in|down) <one_side>
    - cant feel <one_side>
  lost_sight:
    - lost|losing|loss_of (the) vision|sight|eyesight
    - vision|sight (went|gone) blurry|blurred|black|dark|double|gone
    - seeing double
    - double|blurry|blurred vision
    - cant see out of|from
    - went|gone blind
    - lost half|part .. vision|sight
    - cant see (anything) on|to left|right|1
    - blind in 1|left|right eye
  lost_balance:
    [cant walk|stand straight, no|off balance, staggering, leaning|veering|falling|listing to 1|left|right side,
     cant keep balance, unsteady, leaning|veering|listing to left|right]
  sudden: [sudden, suddenly, out of nowhere, all at once]
  blood_thinner:
    [blood thinner*, thinners, anticoagulant*, anticoagulated, warfarin, coumadin, jantoven, eliquis, apixaban, xarelto,
     rivaroxaban, pradaxa, dabigatran, savaysa, edoxaban, plavix, clopidogrel, brilinta, heparin, lovenox, enoxaparin,
     on|takes|taking a thinner, blood thinning, thin|thins blood]
  choking: [choking|choked|chokes -me|him|her|<person>|by|out, stuck|lodged|caught in throat|windpipe|airway, heimlich,
            blocking throat|windpipe|airway]
  choking_over: [came|got|coughed|popped|spit (it) out|up, dislodged]
  defibrillator: [defibrillator, pacemaker, implant, device]
  exercising:
    - while|during|was|were|after|middle_of (he|she|i) (out)
      running|jogging|exercising|sprinting|swimming|cycling|lifting|training|rowing|working_out
    - playing (pickup)
      basketball|soccer|football|tennis|hockey|pickleball|squash|racquetball|volleyball|rugby|lacrosse|baseball
    - at|during|in|middle_of (<sport>) practice|workout|marathon|race|run|sprints|drills|pe|gym_class|spin_class
    - on treadmill|court|track|elliptical|run
    - during|middle_of (pickup|<sport>) game|match
    - running laps|sprints|drills|track|marathon|race
    - collapsed|fainted|out running|jogging|exercising
  hot_place:
    [sauna, steam room, like an oven|furnace, it (over|about) 95-125 $, it so|really|very|too|brutally hot,
     no fan|shade, hottest, humid, desert, greenhouse, heat -rash|on|off|out|broke|broken|went|not|quit, sun -down|up]
  heat_sign:
    [collapsed, <fainting>, <not_alert>, <unconscious>, dizzy, weak, cramp*, burning up|hot, beet|bright red, flushed,
     throwing up, vomiting, staggering, seizing, stumbling, limp, red hot, not sweating, sick, nauseous, lightheaded]
  sport: [basketball, soccer, football, tennis, hockey, track, cross country, swim, wrestling, volleyball, lacrosse]
  insect: [bee*, wasp*, hornet*, yellow jacket*, yellowjacket*, ant*, scorpion]
  snake: [snake, rattlesnake, rattler, copperhead, cottonmouth, moccasin, viper, cobra]

answers:
  chest_pain:
    yes:
      words: [<chest_pain>, fist|hand|hands on|to|against chest + crushing|squeezing|pressure|it_hurts]
      unless: [conscious=no, breathing=no]
  tearing_pain:
    yes: [tearing|ripping .. pain|feeling|sensation, pain .. tearing|ripping, like .. tearing|ripping|ripped|torn]
  aneurysm_known:
    yes: {words: [has|have|known|with|diagnosed (aortic|abdominal) aneurysm], time: ever}
  heart_history:
    yes:
      time: ever
      words:
        - had (<number>|few|several|another) heart_attack*|mi
        - history .. heart_attack*|angina|mi
        - previous|prior|last|first|other|second|another heart attack*
        - as|like|since|after|than (with) his|her|my heart attack
        - heart attack* .. ago|before|last_year|in_1900-2100
        - has|have|gets|with|for angina
      unless: [think|thinks|believe|maybe|might|may|just .. had heart attack]
  heart_condition:
    yes: &heart_condition
      time: ever
      words:
        - heart_history=yes
        - heart condition|disease|failure|patient|surgery|history|valve
        - has|have|history_of|with (bad|weak) heart problem*|trouble|issues
        - bad|weak heart
        - cardiac history
        - stent*|pacemaker|chf|afib|a_fib|atrial_fibrillation|cardiomyopathy
        - triple|double|quadruple|heart bypass
        - his|her|my|implanted defibrillator
  faint_heart:
    yes: *heart_condition
  heart_shock:
    implanted:
      words:
        - <defibrillator> ..
          fired|firing|fires|shocked|shocking|shocks|went_off|going_off|gone_off|goes_off|zapped|discharged|kicked
        - shocked|shock|shocks|zapped .. by|from (implanted) <defibrillator>
      unless: [aed, cpr, used .. defibrillator]
    external: [aed .. shocked|shock|shocks|fired, shocked .. with|by aed]
  cocaine:
    yes:
      words: [cocaine, smoked|smoking|did|used|using|on crack, snorted|snorting|did|doing|line*_of coke]
      time: lately
  diabetic:
    yes: {words: [diabetic, diabetes, on|takes|take|took|his|her|my insulin, type 1|2 $, hypoglycemic], time: ever}
  diabetic_sugar:
    low:
      - sugar|glucose|meter|glucometer|bgl (level) (read*|says|said|dropped|down) (only|at|to|of) 10-69 -minutes|hours
    high: [sugar|glucose|meter|glucometer|bgl (level) (read*|says|said|up) (over|at|to|of) 251-1500]
  seizing_now:
    yes:
      words:
        - <seizing>
        - seizure|epilepsy|epileptic|fit + still shaking|jerking|twitching|going|stiff
        - jerking|shaking|thrashing|twitching + foaming|frothing|eyes_rolled|eyes_rolling|went_stiff|rigid
        - stiff and|comma jerking|shaking|twitching
        - jerking all over
        - whole body jerking
        - seizure|fit + shaking|twitching all over
        - seizure|fit + happening (right) now
        - seizure right now
        - arms|legs|body|he|she (started) jerking|convulsing|thrashing +
          wont_stop|still|stiff|clamped|clenched|eyes|seizure*|unresponsive
        - twitching|shaking all over + eyes|stiff|rigid|foaming|unresponsive|not_responding
        - still shaking|twitching + conscious=no
        - still jerking
        - seizure*|fit|fits + not stopped|stopping|quit|ended $
        - flopping|thrashing|jerking|twitching + bit|biting|bitten tongue
        - twitching|jerking + now .. whole body
        - goes|went (right) into another + shaking|jerking|seizure*|fit
      unless: [was|were <seizing>]
      until: [<seizure_over>]
  seizure_repeat:
    yes:
      - seizure* .. back to back
      - back to back seizures
      - 2-20 seizures .. in_a_row
      - seizure* + 1 after another|other
      - second|third|fourth|fifth seizure .. in_a_row
  seizure_disorder:
    yes: {words: [epilepsy, epileptic, seizure disorder, history of seizures], time: ever}
  seizure_kind:
    whole: {words: [grand mal, tonic clonic, seizing_now=yes + all over|whole_body], time: lately}
  speech_trouble:
    yes: {words: [<slurred>, cant speak|talk + <sudden>], unless: [<choking>]}
  face_droop:
    yes: [<drooping>]
  one_side:
    paralyzed: {words: [<side_paralyzed>], unless: [injured=yes]}
    weak: {words: [<side_weak>], unless: [one_side=paralyzed, injured=yes]}
    numb: {words: [<side_numb>], unless: [one_side=paralyzed, one_side=weak, injured=yes]}
  hidden_stroke:
    yes: [stroke_balance=yes, speech_trouble=yes]
  sick_one_side:
    yes: [one_side=paralyzed, one_side=weak, face_droop=yes]
  stroke_vision:
    yes: [<lost_sight>]
  stroke_balance:
    yes: [<lost_balance> + <sudden>, cant walk straight]
  stroke_history:
    stroke:
      words: [had stroke .. ago|before|last_year|in_1900-2100, history of stroke*|cva, previous|prior stroke]
      time: ever
  sudden_headache:
    yes:
      - thunderclap
      - worst headache + <sudden>
      - <sudden> .. headache + worst|terrible|severe|horrible|awful|excruciating
  choking_now:
    complete:
      words:
        - <choking> + cant talk|speak|cough|cry|make_sound|make_any_sound|make_noise
        - <choking> + no|not_making|not_making_any sound*|noise
      until: [<choking_over>]
  breath_lung_disease:
    asthma: {words: [asthma, asthmatic], time: ever}
    copd: {words: [copd, emphysema], time: ever}
  breath_tube:
    yes: {words: [trach, tracheostomy, tracheotomy, laryngectomy], time: ever}
  flu_symptoms:
    yes: {words: [fever, feverish, sore throat, a|bad|dry|wet cough -drop*|syrup|medicine], time: lately}
  allergy_cause:
    swarm: [swarm*, stung .. dozens|10-999|all_over]
    sting: {words: [stung, <insect> sting*|bit|bite*|got], unless: [allergy_cause=swarm, jellyfish, stingray]}
    snake: [<snake> .. bit|bite*|got|struck, bit|bitten|struck by .. <snake>, snakebite]
    spider: [spider|widow|recluse bit|bite*, bit|bitten by .. spider|widow|recluse]
    substance:
      words:
        - allergic|reaction|hives|anaphylaxis|swelling|throat_closing +
          ate|eaten|eating|peanut*|shellfish|shrimp|penicillin|antibiotic*
      unless: [stung, sting*, bit, bitten, bite]
  allergy_swallow:
    yes: [cant|trouble|difficulty|hard_to|barely swallow*, throat (feel*) (like) (it) closing|swelling|swollen]
  allergy_skin:
    yes: [hives, rash, welts, itching|itchy, face|lips|lip|eyes .. swelling|swollen|puffy|puffing|swelled]
  sick_condition:
    sickle: {words: [sickle cell, thalassemia], time: ever}
    adrenal: {words: [addisons, addison s, adrenal insufficiency|crisis], time: ever}
  sick_vomit:
    blood: [<vomiting_blood>]
  exposure_kind:
    heat: [heat=yes]
    cold:
      - hypothermia|hypothermic|frostbite|frostbitten
      - out|outside|lying in cold|snow + shivering|freezing|hours|all_night

signals:
  seizure_now:
    yes: [seizing_now=yes, <shaking> + collapsed|dropped|went_down|on_floor|on_ground|passed_out]
  seizure_ended:
    yes:
      words:
        - had seizure|fit|convulsion
        - went|gone limp|still|floppy
        - stopped|quit|finished seizing|shaking|jerking|convulsing|fitting
        - seizure|shaking|jerking|fit stopped|ended|over|quit
      unless: [seizure_now=yes, still seizing|shaking|jerking|going, another, again]
      time: lately
  eclampsia_heard:
    yes:
      - headache|migraine
      - head pounding|splitting|killing|throbbing
      - seeing|sees spots|stars|flashes|sparkles|double
      - blurry|blurred vision|sight|eyes
      - vision|sight blurry|blurred|funny
      - preeclampsia|pre_eclampsia|toxemia
  stroke_signs:
    yes:
      - <drooping>
      - one_side=paralyzed
      - one_side=weak
      - left|right|1 side .. numb|numbness
      - numb|numbness on|down left|right|1 side
      - <lost_sight> + <sudden>
      - cant see out of 1|left|right eye + <sudden>
      - stroke_balance=yes
      - having (another) stroke
      - think|like|maybe|possible (it) (another) stroke|tia|cva
      - cant see + <sudden>
      - speech_trouble=yes
      - cant use|lift|raise|move arm + <sudden>|woke_up
      - arm|leg|face .. numb|weak|dead|limp|useless + <sudden>
      - stroke symptoms|signs|alert
      - signs of stroke
      - fast|befast|cincinnati positive
      - believe|sure|probably (it) (mini) stroke|tia
      - stroking out
      - cant feel left|right|1 arm|leg|hand|side + <sudden>|woke_up
      - cant speak|talk + arm|hand|leg|face .. dropped|limp|dead|numb|weak|wont
      - hand|arm wont|not work|working + drool*|talking|speech|words|face
      - code stroke
  heart_attack_signs:
    yes:
      words:
        - chest_pain=yes
        - having (another) heart attack
        - jaw|arm .. <hurting> + sweat*|sweaty|clammy
        - <hurting> .. jaw|arm + sweat*|sweaty|clammy
        - jaw and .. arm .. <hurting> + sweat*|sweaty|clammy
        - into|down|to|up (left) jaw|arm + <hurting>|fist|weight|indigestion +
          sweat*|sweaty|clammy|drenched|nauseous|<short_of_breath>
        - think|like|maybe|possible .. heart attack $
        - indigestion|heartburn + sweat*|sweaty|clammy|gray
        - jaw|arm|arms .. <hurting> + sweat*|sweaty|clammy|<short_of_breath>|feel*_like_he_going_to_die
        - <hurting> .. down left arm
        - <hurting> .. into|up_to jaw + chest|arm|nauseous
        - stemi
  blood_thinners:
    yes: {words: [<blood_thinner>], unless: [stopped|off|quit (taking) <blood_thinner> .. ago], time: ever}
  heart_pump:
    yes: {words: [lvad|heartmate, heart pump, ventricular assist], time: ever}
  heat:
    yes:
      words:
        - heatstroke|sunstroke|overheated|overheating|hyperthermia
        - heat|sun stroke|exhaustion
        - in|from|of heat|sun|hot_sun -lamp
        - hot car|van|truck|attic|day|tent|warehouse
        - heat wave
        - 95-125 degrees out|outside|in|today
        - hot out|outside|in_here|in_there
        - no ac|air_conditioning
        - practice|running|marathon|hiking|roofing|mowing|field|race|sauna +
          burning_up|hot_and_dry|skin_hot|stopped_sweating|not_sweating
        - <number>|this|that (degree*) heat
        - quit|stopped|not sweating + hot|red|heat|sun
        - hot parked|locked <vehicle>
        - skin|he|she roasting|boiling|baking|red_hot + sun|shade|heat|outside|out_here|mile
        - no shade
        - scorching|sweltering|blazing_sun
        - <hot_place> + <heat_sign>
        - air conditioner|conditioning .. broke|broken|out|died|quit + <heat_sign>|hot
        - ac|fan broke|broken|out|died|quit + <heat_sign>|hot
        - it 95-125 in|inside|out|outside
        - got|gotten too hot
        - locked_in_vehicle=yes + hot|red|sweating|limp|sun
      unless: [engine|car overheated|overheating]
  exertion:
    yes:
      - collapsed|dropped|went_down|keeled_over|<fainting> + <exercising>
  flu_heard:
    yes: {words: [flu, influenza, covid, coronavirus, pandemic], time: lately}
  flu_chest_heard:
    yes: [heart_attack_signs=yes, angina, heart attack]
  flu_breath_heard:
    yes: [<short_of_breath>]
