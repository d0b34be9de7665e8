# The heart, seizures, choking, allergies and long-term conditions.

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
  was_shaking: [was|were shaking|jerking|twitching|thrashing -and_still]
  seizure_over:
    - it|seizure|shaking|jerking|he|she|but|and stopped|over|ended|finished|done $
    - it|seizure|shaking|jerking|he|she|but|and stopped|over|ended|finished|done now
    - stopped|not|finished|quit seizing|shaking|jerking|convulsing
    - came|coming|come out of it
    - postictal
    - now .. limp|still|floppy|sleepy|asleep|confused|awake $
    - went|gone limp|still
  blood_thinner:
    [blood thinner*, thinners, anticoagulant*, anticoagulated, warfarin, coumadin, jantoven, eliquis, apixaban, xarelto,
     rivaroxaban, pradaxa, dabigatran, savaysa, edoxaban, plavix, clopidogrel, brilinta, heparin, lovenox, enoxaparin,
     on|takes|taking a thinner, blood thinning, thin|thins blood]
  choking: [choking|choked|chokes -me|him|her|<person>|by|out, stuck|lodged|caught in throat|windpipe|airway, heimlich,
            blocking throat|windpipe|airway, piece|bite|chunk|mouthful of .. stuck|lodged -in|under|between|to|on,
            food|meat|candy|hotdog stuck|lodged -in|under|between|to|on]
  choking_over: [came|got|coughed|popped|spit (it) out|up, dislodged]
  swelling_airway:
    - tongue (getting|gone|look*|feel*) (so|very) swollen|swelling|swelled|fat|huge|enormous|bigger|puffed|ballooning|blown_up
    - swollen|swelling|fat|huge tongue
    - tongue .. twice|double .. size
    - throat (feel*) (like) (it) closing|swelling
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
    yes:
      - tearing|ripping .. pain|feeling|sensation
      - pain .. tearing|ripping
      - like .. tearing|ripping|ripped|torn
      - tearing|ripping (right) through|into|down .. back|chest|belly|shoulder_blades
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
      unless: [was|were <seizing>, <was_shaking>]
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
    yes: [cant|trouble|difficulty|hard_to|barely swallow*, throat (feel*) (like) (it) closing|swelling|swollen,
          <swelling_airway>]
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
  on_oxygen:
    yes: {words: [on|use*|wear*|home|with oxygen|o2, oxygen|o2 tank*|machine|concentrator|tubing|on, cannula], time: ever}
  spinal_paralysis:
    yes:
      words: [quadriplegic|quadriplegia|tetraplegic|tetraplegia|paraplegic|paraplegia, spinal cord injury, paralyzed from .. down]
      time: ever
  airway_swelling:
    yes: {words: [<swelling_airway>], unless: [bit|bitten|biting tongue]}
  stridor:
    yes:
      - stridor|stridorous|epiglottitis
      - high_pitched|harsh|crowing|squeak*|squeal*|whistl*|honk*|rasping + breathing_in|breathes_in|breathe_in|breath_in|inhales|inhaling
      - high_pitched|crowing (noise|noises|sound|sounds) (when|with|as|on) (he|she|every|each) breathing|breathes|breath|breaths
      - drool* + fever|feverish|sore_throat + cant_swallow|wont_swallow|muffled|leaning_forward
  opioid_patch:
    yes: {words: [pain|fentanyl|morphine|opioid|narcotic|buprenorphine|duragesic|butrans patch|patches], time: ever}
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
