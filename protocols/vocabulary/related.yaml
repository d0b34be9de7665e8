# Words that tend to come up in each kind of call, with spaces between them. None names the card, but several together
# carry a story that has no key phrase, and settle a close call. A word counts for less the more cards list it.

related:
  1: >
    abdominal navel bloated distended cramp doubled hunched curled fetal tender rigid drum swelling gas burp belch ulcer
    appendix gallbladder pancreas liver bowel colon intestine hernia bulge groin testicle scrotum ovary cyst period
    menstrual pelvic quadrant lower side greasy fatty spicy meal vomiting nausea constipated waves knot twisting gnawing
    tums antacid pepto crohn colitis guarding rebound writhing middle waist waistband beltline ribcage pulsating tearing
  2: >
    allergy allergic reaction rash itch itchy scratch hives welt blotchy splotchy bumps flushed swelling puffed balloon
    lip tongue throat face eyelid hoarse raspy wheeze benadryl antihistamine epipen sting stinger nest hive swarm mound
    bee wasp hornet ant spider snake scorpion fang venom coiled rattle woodpile peanut nut shellfish shrimp sauce cookie
    ingredient dye latex cream lotion brand antibiotic new first_time spreading everywhere recognize tingling unrecognizable
  3: >
    dog cat puppy animal pet stray leash collar kennel owner loose growl bark snarl circling bite tooth jaws fang claw
    scratch chew puncture chunk flesh tear rip latch rabies vaccinated animal_control pack wild zoo pasture pen stall
    corral barn hoof horn tusk antler herd horse bull cow breed muzzle mailman carrier feral paw nip lunge petting
  4: >
    attack attacker assailant suspect fight argue argument punch slap shove kick hit beat grab throw drag strangle fist
    bruise black_eye lip threaten scared afraid hiding hide locked bathroom closet whisper police cops restraining drunk
    angry mad rage jealous bar club party alley gang stole steal purse wallet rob fled ran_off caregiver bully forced
    consent touched clothes shower against_his_will come_back still_here marks knuckles weapon intruder break_in violent
  5: >
    back spine lumbar disc vertebra tailbone sacrum sciatica buttock flank kidney stone spasm locked seized stiff bend
    bent lift lifting straighten twist shovel sneeze chiropractor relaxer heating_pad fusion stenosis scoliosis
    osteoporosis nerve pinched down_his_leg sit_up stand_up roll_over lower shoulder_blade boxes furniture mattress
  6: >
    breathe breathless air wind puff wheeze whistle gasp pant huff cough phlegm mucus congested rattle gurgle crackle lung
    asthma copd emphysema fibrosis bronchitis pneumonia rsv croup inhaler nebulizer albuterol treatment oxygen concentrator
    cannula liter oximeter cpap bipap ventilator tracheostomy suction smoker dusky blue lip nostril grunt ribs sucking
    leaning upright propped pillow recliner flat sentence suffocate smother straw struggling heaving fluid lasix percent
  7: >
    burn burning fire flame flash flare smoke hot boiling scald steam blister bubble peel raw red skin charred melt sizzle
    stove oven burner grill fryer grease oil kettle pot pan coffee tea soup noodles microwave iron curling straightener
    radiator heater fireplace campfire bonfire coals ember lighter match candle cigarette gasoline propane torch acid lye
    palm spill splash pour eyebrows hair sleeve cool_water cold_water faucet tap explosion boom bang firework fuse
  8: >
    gas fume vapor smell odor stink cloud haze mist leak hiss spill chemical toxic chlorine ammonia bleach cleaner mixed
    pesticide spray solvent paint stripper drum barrel tanker valve cylinder plant factory lab furnace heater generator
    exhaust charcoal garage vent ventilation ventilate flue chimney detector alarm beep chirp evacuate fresh_air windows
    everyone everybody headache dizzy nauseous sleepy woozy cough watering overcome manure sewer respirator mask powder
  9: >
    dead die death gone pass cold stiff blue purple gray mottled pulse heartbeat breathe gasp gurgle snort lifeless limp
    wake unresponsive collapse cpr compression aed hospice coroner funeral body morning crib rope noose peacefully
  10: >
    chest breastbone sternum pressure tight squeeze crush heavy weight elephant vise band belt fist radiate jaw arm
    shoulder neck sweat clammy drenched gray nausea indigestion heartburn tums nitro nitroglycerin aspirin stent bypass
    angina heart cardiac cardiologist shovel stairs mowing exertion rest clutch rub bra ribcage
  11: >
    choke gag cough throat windpipe airway swallow stuck lodged mouth chew bite eat food dinner lunch table restaurant
    highchair steak meat hot_dog grape candy popcorn bone carrot coin toy marble bead piece squeak sound noise silent
    cry talk blue purple red heimlich thrust slap pound sweep dislodge came_out came_up spit drool air pointing
  12: >
    seizure epilepsy epileptic convulse fit shake jerk twitch thrash flail stiff rigid arch clench roll eye foam froth
    drool tongue wet stare blank blink smack aura episode spell keppra dilantin lamictal depakote tegretol neurologist
    fever minute lasted stopped another again coming_out groggy fluttering rhythmic flashing all_over
  13: >
    diabetic sugar glucose insulin meter glucometer monitor sensor pump reading low high juice soda candy honey frosting
    gel glucagon metformin units skipped meal sweat shaky clammy confused mean combative glassy goofy thirsty urinate
    fruity ketone test strip
  14: >
    water pool lake river ocean pond canal creek beach surf wave current tide swim swimmer lifeguard float sink under
    bottom deep shallow dive diver scuba ascent surface dock pier boat kayak canoe raft lifejacket life_jacket floaties
    bathtub bucket face_down soaked sputter shore bank ice swallowed pulled wading snorkel fishing depth came_up
  15: >
    electric electrical electricity electrician shock zap jolt spark arc buzz current power volt amp wire wiring cord cable
    plug plugged unplug outlet socket breaker panel fuse transformer line pole meter extension appliance trimmer drill
    live wet lightning thunder storm bolt thunderstorm tingling mark let_go utility fixture
  16: >
    eye eyelid eyeball cornea pupil iris lens contact vision see sight blurry blind squint blink watering streaming tear
    sting stinging rinse flush goggles glasses weld grind drops glue splash poke scratch gritty bloodshot shut sealed
    socket lash floater curtain flashes racket bungee speck
  17: >
    fall trip slip stumble tumble topple land landed floor ground stair step ladder roof stool chair bed bunk couch
    wheelchair walker cane rug mat curb sidewalk ice icy slick wet shower bathtub bathroom toilet porch patio deck driveway
    gutter attic joist railing balcony tree swing slide monkey_bars playground leash balance footing backward face_first
    headfirst hip wrist get_up lift pick_up sailed flew came_down went_down went_over foot_high changing_table climb lying
  18: >
    headache head temple forehead pounding throbbing splitting pressure worst thunderclap light dark noise sound aura
    sensitive nausea excedrin imitrex sumatriptan sinus cluster neck behind_his_eye vise explode brain
  19: >
    heart pulse heartbeat rhythm rate beat beating racing pounding flutter skip pause thump flip irregular fast slow
    palpitation fibrillation pacemaker defibrillator device implant monitor holter watch fitbit cuff cardiologist ablation
    cardioversion metoprolol amiodarone digoxin diltiazem bpm minute hummingbird lightheaded
  20: >
    heat hot sun shade humid degree sweltering scorching roasting baking boiling brutal summer sweat dry flushed beet
    red cramp water gatorade dehydrated fan air_conditioning air_conditioner attic asphalt roofing field runner marathon
    mile race practice hike desert sauna parked cold freezing freeze snow ice winter blizzard wind shiver chattering numb
    frost waxy coat blanket soaked wet outside overnight wander tent furnace thermostat warm exposure gloves boots
  21: >
    blood bleed bloody cut gash slice wound deep open spurt pour gush drip soak towel rag gauze bandage pad pressure
    tourniquet belt artery vein stitches staple incision knife glass razor blade saw chainsaw can lid broken nose nostril
    pinch clot stool toilet rectum urine tarry maroon red coffee_ground thinner warfarin coumadin eliquis xarelto plavix
    pradaxa hemophilia fistula dialysis puddle flap socket tonsil
  22: >
    trap pin stuck wedge catch crush bury under between free loose machine conveyor auger roller press gear belt shaft
    forklift tractor jack beam pallet rubble debris collapse cave trench dirt dig grain corn bin silo sink waist armpits
    hole well pit tank manhole elevator cliff ledge ravine canyon trail rope reach creaking shut_off lockout rescue
  23: >
    overdose pills bottle medication dose swallow take empty handful count missing organizer pharmacy label milligram mg
    poison drink swig cleaner cabinet childproof drug high needle syringe foil spoon pipe powder baggie bag snort smoke
    inject user addict relapse clean sober rehab dealer party festival rave narcan pupil nod drunk alcohol vodka shots
    gummy edible brownie mushroom berry battery pod mistake accidentally double patch
  24: >
    pregnant pregnancy baby week trimester due labor contraction tightening minute apart push pressure water leak gush
    fluid birth deliver born cord placenta midwife doula obstetric ultrasound twins kick early premature cervix dilated
    c_section crown head between_his_legs miscarriage tissue cramp pad bump first_baby second_baby third_baby nursing
  25: >
    suicide suicidal kill die life live goodbye note text depressed hopeless worthless burden cry sob done anymore
    give_up divorce breakup job lost gun shotgun rope razor bridge ledge railing overpass jump locked barricade voices
    paranoid delusion hallucinate bipolar schizophrenia manic psychiatric psychiatrist therapist counselor crisis hotline
    anxiety panic ptsd veteran flashback scream yell rant pacing naked smashing throwing threaten god demon devil
    government spying cameras bugs slept sleep meltdown autistic calm safe himself believes thinks convinced talking
  26: >
    sick ill unwell weak tired exhausted drained wiped downhill decline energy fever temperature chill shiver flu bug virus
    vomiting diarrhea nausea appetite eat drink dehydrated dizzy spin jelly wobbly bed days week infection antibiotic urine
    catheter cancer chemo dialysis lab bloodwork potassium sodium yellow pale rash wound pus gout arthritis joint tooth
    ear throat constipated dementia confused off lousy awful miserable doctor cuff checked achy feverish poorly frail
  27: >
    gun pistol rifle shotgun handgun bullet shot shoot fired trigger holster round caliber hunting range pops bang hole
    wound entry exit knife blade stab slash handle impale stick through embedded rebar nail arrow rod spike blood suspect
    shooter drive_by cleaning_his_gun pull_it_out
  28: >
    stroke face mouth smile droop crooked lopsided sag drool side left_side right_side arm hand leg weak numb limp heavy
    drag drop cup fork grip hold lift speech word talk say slur garble jumble mumble gibberish nonsense understand name
    sentence sudden suddenly vision double balance lean stagger fine_at normal_at last_seen middle_of staring tongue
  29: >
    car truck vehicle suv bus motorcycle bike bicycle scooter driver drive road street highway freeway interstate
    intersection lane shoulder median ramp crosswalk traffic light stop_sign mile_marker crash wreck collision hit swerve
    skid flip roll spin ditch pole guardrail airbag seatbelt windshield bumper hood dashboard steering wheel helmet
    handlebar speed mph oncoming northbound southbound eastbound westbound pulled_over plate tow occupant parking_lot reverse
  30: >
    injury break bone fracture snap pop crack twist sprain dislocate bent crooked angle deformed swelling bruise lump
    smash crush slam jam ankle knee wrist elbow shoulder finger toe collarbone rib weight limp splint ice game practice
    field court gym coach player team tackle ball bat helmet football soccer basketball hockey trampoline hammer door
    dropped saw concussion dazed
  31: >
    faint unconscious unresponsive wake respond rouse pinch shake_him snore limp slump collapse black dark woozy dizzy
    lightheaded pale white sheet stood standing line church choir ceremony needle blood_draw came_to came_around came_round
    awake_now second moment remember nap asleep sleep out eyes_closed breathe caught
  32: >
    unknown alarm pendant button subscriber monitoring keyholder lockbox contact answer knock door locked window mail
    newspaper porch blinds lights days check welfare worried hear yelling moan thud wall upstairs downstairs next_door
    hall lying bench sidewalk alley bushes doorway parked passing drove_by across_the_street stop know tell sure idea
    english language hung_up disconnected homeless asleep moving
  33: >
    transfer transport facility nursing skilled hospice palliative comfort hospital unit bed ward admit admission discharge
    accepting receiving stretcher gurney paperwork chart order doctor nurse vitals stable routine scheduled appointment
    dialysis room als bls drip vent cath_lab imaging replace non_emergency pickup
  34: >
    automatic automated notification signal sensor detect alert telematics advisor subscriber member airbag deployment
    impact frontal coordinate latitude longitude gps iphone watch recording message occupant voice_contact center
  36: covid pandemic outbreak quarantine isolation positive test exposed contagious mask taste smell fever cough
  37: evaluation evaluate nurse doctor clinic facility request
  38: officer deputy trooper police engine scene custody request secure
