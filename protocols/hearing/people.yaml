# How callers name people, and what shows which of them is the patient.

about: scene

lists:
  man:
    [husband, hubby, exhusband, boyfriend, exboyfriend, bf, dad, daddy, father, stepdad, stepfather, papa, pop, pops,
     grandpa, grandfather, granddad, grandad, gramps, abuelo, uncle, man, guy, gentleman, fellow, dude, mailman,
     handyman, foreman, fisherman, lineman, repairman, salesman, workman, doorman, fireman, policeman, waiter, groom,
     groomsman, priest, mr, widower, businessman, granpa, grampa, grandpop, papaw, pa, stepgrandpa, godfather]
  woman:
    [wife, exwife, girlfriend, exgirlfriend, gf, mom, mommy, mama, momma, mother, stepmom, stepmother, grandma,
     grandmother, granny, gran, nana, nan, abuela, aunt, auntie, woman, lady, landlady, waitress, hostess, bride,
     bridesmaid, nun, mrs, ms, widow, granma, gramma, grammy, mamaw, meemaw, ma, godmother, missus]
  male: [<man>, male, son, stepson, grandson, godson, brother, stepbrother, nephew, boy]
  female: [<woman>, female, daughter, stepdaughter, granddaughter, goddaughter, sister, stepsister, niece, girl]
  adult:
    [<man>, <woman>, adult, spouse, partner, fiance, fiancee, ex, parent, grandparent, inlaw, coworker, colleague, boss,
     manager, supervisor, employee, worker, roommate, housemate, landlord, tenant, driver, trucker, motorcyclist,
     teacher, coach, pastor, roofer, electrician, plumber, painter, mechanic, welder, contractor, carpenter, farmer,
     farmhand, gardener, landscaper, cook, chef, cashier, clerk, janitor, bartender, operator, technician, installer,
     laborer, apprentice, inmate, prisoner, veteran, teenager, teen, senior, elderly, nurse, doctor, officer, deputy,
     guard, lifeguard, caregiver, aide, babysitter, counselor, pilot, dishwasher, custodian, secretary, courier]
  child: [baby, infant, newborn, toddler, kid, child, preschooler, kindergartner]
  adult_age: [13-120]
  # Words that can describe someone who has been named already: "my neighbor, an older man".
  anyone:
    [man, woman, guy, lady, gentleman, male, female, boy, girl, person, patient, adult, victim, <child>, givenname]
  person:
    [<male>, <female>, <adult>, <child>, person, patient, victim, someone, somebody, friend, buddy, pal, neighbor,
     neighbour, cousin, sibling, grandchild, grandkid, grandbaby, relative, customer, client, guest, resident, student,
     classmate, teammate, player, passenger, pedestrian, cyclist, bicyclist, biker, rider, runner, jogger, hiker,
     climber, swimmer, diver, surfer, skier, camper, golfer, hunter, shopper, diner, visitor, member, stranger, subject,
     twin, date, owner, attacker, suspect, kayaker, skater, skateboarder, parishioner, athlete, patron, <helper>,
     subscriber, pledge, crew, pupil, rancher, logger, mover, tourist, traveler, trainee, intern, volunteer, bicycler,
     usher, mason, bricklayer, flagger, roadworker, brewer, fitter, umpire, referee, cheerleader, lad, picker,
     assailant, receptionist, tech, housekeeper, keeper, snowmobiler, dealer, attendant, stylist, barber, server, maid,
     porter, ranger, snowboarder, boater, dancer, wrestler, quarterback, goalie, bouncer, occupant, givenname]
  # Words that may stand before a person: "my elderly neighbor".
  describing:
    [old, older, oldest, elderly, young, younger, youngest, little, big, best, good, poor, homeless, teenage, great,
     step, ex, next, door, upstairs, downstairs, pregnant, diabetic, drunk, sick, disabled, middle, aged, tiny, small,
     new, other, hired, delivery, construction, maintenance, truck, bus, forklift, unconscious, unresponsive, grown,
     autistic, foster, unknown, white, black, heavy, large, charge, home, school, visiting, night, registered, retired,
     barn, frail, newborn, twin, college, own, lab, hiking, lunch, dump]
  # Uses of these words that name nobody.
  not_a_person:
    - oh|hey|aw man|boy|brother
    - baby aspirin|monitor|gate|food|oil|shower|bottle|seat
    - having|have|had|has|deliver*|expecting|lost|losing|due_with|with (first|second|third|new) baby -who|girl|boy
    - baby coming|comes|crowning|due|kicking|on_the_way
    - baby s head|foot|feet|arm|leg|bottom -hit|bleeding
    - first|second|third|fourth baby|child
    - feel|felt baby
    - as|was a kid|child|teenager|baby|boy|girl
    - like a baby|child|kid
    - driver s seat|side|door|license
    - driver|passenger seat|side|door
    - doctor s office|appointment
    - senior center|living|home
    - send|get|need someone|somebody
    - someone|somebody help|come|please
    - my back door|yard|porch|seat|room|steps
    - in my arms|hands|lap
    - owner of
    - my god|gosh
    - due date
    - to|and cook
    - in|on|from|out_of|loaded the dishwasher
    - pop $
    - a pop
    - pop* out|open
    - child lock|proof
    - guard rail
    - my side of
    - my head off
    - temp|temperature|fever|fell|outside .. <number> male|female
    - 100-999 male|female
    - crew to|out|here
    - send|need .. crew
    - felt|feel him|her move|moving|kick*
    - not the baby
    - had our|her|my son|daughter on|last|<number>|yesterday
    - brought baby home
    - operator|medic|officer|deputy|crew|driver|player|resident|inmate <number> $

  # A word that no phrase has is read as a person's name, `givenname`, at the start of a clause or after `before_name`.
  # It needs a capital and some `trouble`. At the start of a sentence, where a capital shows nothing, `after_name`.
  before_name: [and, but, think, found, then, when, because, please, help, hurry]
  after_name:
    - is|s <unconscious>|<no_breath>|<seizing>|choking|bleeding|drowning|dead
    - is|s hanging in|from|by
    - is|s having .. attack|stroke|trouble|pain*
    - collapsed|fainted|overdosed|passed_out|stopped_breathing|hanged|wont_wake|cant_breathe
    - hung|shot|stabbed|cut himself|herself
    - has chest pain*
    - is|s on floor|ground $
  # Listed only so that they are known words.
  never_a_name: [something, everything, anything, suddenly, apparently, possibly, probably, somehow, nearly]
  caller_is: [i am, this is -a|an|my|for|about|<number>, i am calling as]
  # Someone named just after these, or just before `helping`, is probably not the patient.
  beside: [since, with, by, from, told, tell, ask*, called, sent, according to]
  helping:
    [call*|phoned|texted, said|says|told|tells|asked|thinks, found|finds|saw|noticed|heard, doing|started|giving|gave,
     with him|her|me|them, here|there|outside|home|away|upstairs $, outside with, not home|here|there, at work $,
     out of town, driving me|him|her|us, holding him|her|pressure, helping, trying to help|wake|get|reach,
     went to|for get|help, pulled|got him|her out, on the way, coming $, ran off|away, left $, took off, wants me,
     checked, brought, died|passed .. ago|last, died of|at|from, in custody, fine|okay|unhurt|asleep $, made me,
     put him|her|it away|up|inside, saw it, fine|okay|unhurt but, wading|swimming out|in, ran over screaming|to|for,
     passed|died i|we, cant lift|come|drive|help, wants|wanted|ordered, not hurt, got over, <rescuing>,
     had heart_attack|stroke|1 at <number>]
  rescuing: [doing|started|starting|giving|performing cpr|compressions|mouth_to_mouth]
  # People who are there to help, unless they are the only one in trouble.
  helper:
    [nurse, doctor, aide, caregiver, counselor, teacher, coach, lifeguard, officer, deputy, babysitter, midwife, medic,
     paramedic, dentist, caller, bystander, witness]
  vague: [someone, somebody, owner, suspect, attacker, stranger]
  singular_verb: [is, s, was, has, cant, wont, does, did]
  # In "my mom's house", the mom is not taken for the patient.
  belonging:
    [house, home, place, apartment, room, car, truck, pool, yard, garage, farm, dog, cat, horse, phone, party, wedding,
     <pills>, heart|pressure|blood_pressure|pain|water|sugar|nerve|old <pills>, office, school, pills, medicine,
     medication, meds, gun, purse, birthday, game]
  # Someone who does one of these to another person is not the patient.
  attacking:
    - hands around|on
    - sucker punched
    - hit*|beat*|beaten|punch*|kick*|slap*|stabbed|stab|stabs|shot|shoot
    - choke*|strangle*|attack*|assault*|rape*|push*|shove*|stomp*|club*|knifed|pummel*|headbutt*
    - threw|bit|bitten|bite*|cut|slash*|struck|tase*|mug*|rob*|jumped|threaten*|hurt*|maul*|knock*|pistol_whipped
    - ran|run|backed over
    - beat* up
    - trying|tried|going|threatening to kill|hurt|stab|shoot|strangle|choke
    - stabbing|shooting -pain*|feeling
  # And so is someone who does one of these, whoever is named next.
  menacing:
    - slashing|jabbing|swinging|lunging|shooting|firing at
    - stomping|stomped|beating|wailing|whaling on him|her|me|<person>
    - came|walked|burst|broke|showed in|into|up .. with <weapon>
    - robbed|robbing|held_up the|a|our|us
    - been|was|got arrested
  # The person named next is the one it happened to: "a car hit my son", "I can't wake her".
  done_to:
    - <attacking>
    - <attacking> by
    - stung|stinging|shock*|burn*|scald*|pin*|trap*|crush*|wake*|rouse|gored|trampled|bucked
    - fell|landed|rolled|came_down|collapsed|spilled|splashed on|onto
    - for
    - got
    - has
  # After "I", these show a caller who is looking on.
  looking_on:
    - found|find|think|thought|believe|guess|see|saw|hear|heard|need|want_an|know|called|calling|noticed|checked|tried
    - gave|giving|doing|started_cpr|pulled_him|pulled_her|holding|watching|looking|here|with|drove|passed_a|work
    - came|walked|went in|home|over|back|to_check|upstairs|downstairs
    - got home|here|back|him|her
    - do|did not know|think|see|hear|want_to_move -point
    - not sure
    - can see|hear|smell
    - cant wake|rouse|find|lift|tell|reach|hear|move_him|move_her|see_him|see_her
    - cant get -up|off|out|breath|air|enough
    - cant feel pulse|heartbeat|any
    - cant stop the|his|her
    - shocked|scared|afraid|worried|panicking|freaking|sorry|crying

  # Whoever is said to do these, they tell of the patient.
  observing:
    - not|cant (seem_to) find*|feel*|get*|detect* (any) <pulse>
    - not|cant see|hear|feel (him|her|any) breathing|breaths
  # After "he" or "she", these are never taken to be about an animal that was named.
  collapse_of_a_person: [<no_breath>, <unconscious>, <no_circulation>]

  # With nobody else named, these after "I" make the caller the patient, unless `others_about` is there too.
  self_report:
    [feel*|felt -like_something, have been, have|got this|no, in a|so|terrible, took, cant, woke, keep, ran out, slid,
     dropped, was up|working|outside|out, am <number>, get, used, need to go]
  others_about:
    [they, them, people, there is|are, this is, crash, accident, fire, smoke, smell*, alarm, staff, transfer, saw, see,
     found, heard, hear, a body, drove|driving by|past, need .. ambulance at|to]

  body:
    [head, face, forehead, scalp, skull, eye, eyes, ear, ears, nose, mouth, lip, lips, tongue, tooth, teeth, jaw, chin,
     cheek, neck, shoulder, shoulders, arm, arms, elbow, wrist, wrists, forearm, hand, hands, finger, fingers, thumb,
     chest, rib, ribs, back, spine, stomach, belly, tummy, abdomen, gut, guts, side, groin, hip, hips, pelvis, leg,
     legs, thigh, knee, knees, shin, calf, ankle, ankles, foot, feet, toe, toes]
  # After "my", these mean that the caller speaks of their own body.
  own:
    [<body>, left|right|lower|upper|whole|own|little|big <body>, heart, throat, skin, lungs, vision, speech, words,
     body, breath, breathing, pulse, blood, sugar, water, waters, contractions, period, asthma, copd, inhaler, insulin,
     aura, defibrillator, pacemaker, catheter, fistula, stitches, incision, stool, urine, migraine, balance, life, hair,
     clothes, implanted]

  # A bare number is an age only between these: "he is about 70 and...".
  before_age:
    [is, s, am, comma, who, about, around, only, just, almost, nearly, like, maybe, probably, age, aged, turned, a, an,
     roughly, now, looks, i, think]
  after_age: [with, has, had, is, on, fell, cant, not, wont, no, now, today, next, just, very, so, i, my, please]
  correction:
    - comma (no|oh) (comma) no|sorry|wait|actually|i_mean (comma) (sorry|wait) (comma) <number>
    - no|sorry|wait (sorry|wait) <number>
    - i think (comma) no|sorry|wait|actually (comma) <number>
  aged_thing: [house, building, car, truck, tree, dog, cat, horse, food, wound, injury, heater, furnace, ladder, cut]
  temperature: [99-108]  # beside a word for fever, such a number is not taken for an age
  feverish: [fever*, temp, temperature, burning up, hot]
  infancy: [<child>, he, son, grandson, boy, 10-36 months]
  expecting:
    [pregnant, pregnancy, along, contractions, labor, due, i (only|about) <number> weeks|months,
     feel*|felt baby move|moving|kick*]

  # Signs that the person being spoken of needs help.
  trouble:
    [<took> .. .. <pills>, splitting head, <slurred>, took chunk, cut bad|badly|open, <farewell>, <wants_to_die>,
     depressed, <around_neck>, <unconscious>, <no_breath>, <short_of_breath>, <not_alert>, <injury>,
     <attacking> me|him|her|<person>|<own>, <fainting>, <seizing>, <opioid>, pain*, hurt*, ache*, aching, headache,
     migraine, cramp*, sore, pressure, tight, tightness, sick, ill, unwell, fever, dizzy, lightheaded, weak, numb,
     nauseous, nauseated, vomit*, puke*, throwing|threw up, diarrhea, cough*, sweat*, sweaty, clammy, pale, blue, gray,
     shaking, shaky, shivering, bleed*, blood -thinner*, nosebleed, swell*, swollen, rash, hives, itch*, allergic,
     reaction, seizure*, stroke, heart attack, racing, pounding, palpitations, fluttering, slur*, droop*, gasp*,
     gurgling, snoring, overdose*, took .. pills|bottle|tablets|much|many, swallow*, drank, ate, drown*, stuck, trapped,
     pinned, caught, stung, got shocked, electrocuted, labor, panic, dead, cold,
     lying|laying|down|slumped on|in|over|at, not moving|feel*|eating|well|right|acting, on fire, spinning|spins,
     spotting, cant move|walk|stand|feel|get_up|get_out|swallow|talk|speak|pee|keep|sleep|bend, cant see $,
     sugar .. low|high|<number>, defibrillator, hanging, burning, acting, locked, crash*, splashed, sinking,
     for me|myself, in .. eye|eyes, went down|limp, went out like, dropped $, dropped in|at|on|to, collapse*, keeled,
     zapped, broken, miserable, gagging, stiff, got|was|been rear ended, crisis, skipping, drooling, floppy, limp,
     drowsy, sleepy, infected, infection, blister*, burn*, crowning, <in_labor>, <chest_pain>, <flowing>, <drooping>,
     <number> weeks $, sank .. teeth, hit me, has me, voices, raped, assaulted, got .. shock]

  people:
    [people, persons, patients, victims, men, women, guys, kids, children, boys, girls, workers, students, adults,
     passengers, teenagers, of us, ladies, occupants, golfers, players, riders, hikers, swimmers, teens, friends,
     employees, customers, babies]
  counted: [2-999, several, multiple, many, few, bunch of, lot|lots of, other]
  casualty:
    [hurt, injured, down, burned, shot, stabbed, sick, unconscious, trapped, bleeding, hit, passed out, overdosed]
  suffering:
    [<casualty> -me|him|her|<person>|my|a, <feeling_ill>, coughing, gagging, choking, feel* <feeling_ill>, stuck, sore,
     ill, violently ill, groggy]
  more_people: [another, other, others, more, at least, maybe, <number> or, third, and|comma 1 <people>|<person>]
  one_of_a_group: [2-9 <people> <suffering>]  # one patient's sex is not the answer for them all
  # Any of these leaves the number of patients to be asked.
  several:
    - both <people>|drivers|<trouble>
    - we|they|them|us both
    - we|they are|were|got|have|all|feel <suffering>
    - everyone|everybody|others|people|kids (get) <suffering>
    - all of us
    - all|<counted> of them <suffering>
    - another <person>
    - other <person>
    - so am|is|are|do|does i|he|she|<person>
    - me too
    - whole family
    - twins <suffering>
    - head on $
    - head on crash|collision
    - pile up
    - pileup
    - <counted> car|cars|vehicle|vehicles
    - <suffering> too $
    - with (<counted>) <people> in|inside|aboard
    - <vehicle> hit|struck|t_boned|rear_ended|ran_into|crashed_into (another|other) <vehicle>
    - we cant get up|out
    - co|monoxide alarm*|detector*
    - gas leak
    - <structure> exploded
    - <counted> of my|our|his|her|the <people>|<person>
    - me and <person>
    - <person> and i|me are|were
    - not the only 1
    - not just him|her|me|<person>
    - <person> .. (comma) and <person> is hurt|injured
    - kids|children|others|they .. wont wake
    - feel* .. myself $
    - head on by|at|near|with|comma
    - the other trapped|hurt|injured|unconscious|bleeding|dead
    - 1 driver|passenger|rider
    - <people> crying|screaming
    - <born>
    - i|<person> .. <suffering> too

answers:
  sex:
    male: {words: [patient=male], unless: [<one_of_a_group>]}
    female: {words: [patient=female, pregnant=yes + patient=one], unless: [<one_of_a_group>]}
  party:
    # Words for an arrest mean that "I" may have been misread, so the question is left to be asked.
    first:
      words:
        - patient=caller
        - sinking_vehicle=yes + my|our <vehicle>
        - sinking_vehicle=yes + i|we (still|stuck|trapped) in|inside <vehicle>|it|here
        - sinking_vehicle=yes + i|we sinking|drove|went|crashed|skidded
      unless: [party=fourth, patient=other, <unconscious>, <no_breath>, i|we got|swam|climbed out]
    second:
      words:
        - patient=other + i (right|here|standing|sitting|kneeling) (here) with|beside|next_to him|her|<person>
        - patient=other + he|she (right) (here) with|beside|next_to|in_front_of me
        - patient=other + i holding him|her
        - patient=other + i doing cpr|compressions
        - patient=other + in my arms
      unless: [party=third, party=fourth, on the phone]
    third:
      words:
        - patient=other + i not there|with_him|with_her|home|at_the_house|on_scene
        - patient=other + i in another|different state|city|town
        - patient=other + i live|am .. hour*|miles away
        - patient=other + i on the phone with him|her|<person>
        - patient=other + i drove|driving past|by + cant|not stop
      unless: [party=fourth]
    fourth:
      - this is .. alarm|monitoring|telematics|alert company|center|service|services
      - this is .. police|sheriff|patrol|pd|chp .. dispatch|dispatcher|communications
      - this is .. alarm|medical monitoring|alert
      - this is .. onstar|adt|life_alert|lifeline
  patients:
    1:
      words: [patient=one]
      unless:
        [<several>, <counted> <people> -<attacking>|holding|helping|trying|doing, patients=2, patients=3, patients=4,
         patients=5, <person> and i <suffering>]
    2:
      words:
        - 2 (<describing>) <people> <suffering>
        - <person> and i + we both <suffering>
        - parents + they both
        - 2 patients|victims
        - both drivers|<people> <casualty>|<unconscious>
        - <person> and i both <suffering>
        - 2 injured|hurt|down $
        - we|they both <suffering>
      unless: [<more_people>]
    3:
      words: [3 <people> <suffering>, 3 injured|hurt|down $, 3 patients|victims]
      unless: [<more_people>]
    4:
      words: [4 <people> <suffering>, 4 patients|victims]
      unless: [<more_people>]
    5:
      words: [5 <people> <suffering>, 5 patients|victims]
      unless: [<more_people>]

signals:
  someone_else:
    yes: [patient=other]
  adult:
    yes:
      - patient=adult
      - patient=one + pregnant=yes
      - patient=one + in his|her (early|mid|late) twenties|thirties|forties|fifties|sixties|seventies|eighties|nineties
      - patient=one + in his|her (early|mid|late) 20-90 s
  child:
    yes: {words: [patient=child, patient=one + little boy|girl], unless: [patient=adult]}
