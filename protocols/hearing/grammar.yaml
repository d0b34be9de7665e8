# The small words of English that the listener's grammar looks for. docs/listening.md explains the format.

shorthand:
  {im: i am, ive: i have, hes: he is, shes: she is, theyre: they are, theres: there is, thats: that is, whos: who is,
   its: it is, isnt: is not, arent: are not, wasnt: was not, werent: were not, aint: is not, dont: do not,
   doesnt: does not, didnt: did not, hasnt: has not, havent: have not, hadnt: had not, cannot: cant, can not: cant,
   couldnt: cant, could not: cant, unable to: cant, not able to: cant, isnt able to: cant, wouldnt: wont,
   will not: wont, would not: wont, no longer: not, non: not, neither: not, no one: nobody, noone: nobody, w/o: without,
   denied: denies, gonna: going to, wanna: want to, kind of: kinda, sort of: kinda, outta: out of, thru: through,
   til: until, till: until, cuz: because, w: with, c/o: complaining of, h/o: history of, hx: history, s/p: after,
   yo: year old, y/o: year old, y.o.: year old, y o: year old, yom: year old male, yof: year old female,
   y/o m: year old male, y/o f: year old female, yo m: year old male, yo f: year old female, yr: year, yrs: years,
   mo: month, mos: months, m/o: month old, wk: week, wks: weeks, min: minutes, mins: minutes, hr: hour, hrs: hours,
   ft: feet, pt: patient, pts: patients, rp: caller, poss: possible, unk: unknown, approx: about, abt: about,
   cp: chest pain, brthg: breathing, difb: difficulty breathing, pn: pain, sob: short of breath, diff: difficulty,
   resp: respiratory, unresp: unresponsive, uncon: unconscious, unconc: unconscious, loc: loss of consciousness,
   aloc: altered, ams: altered, od: overdose, oded: overdosed, "od'd": overdosed, o.d.: overdose, sz: seizure,
   abd: abdominal, preg: pregnant, gsw: gunshot wound, gsws: gunshot wounds, sw: stab wound, lac: laceration,
   mva: car crash, mvc: car crash, ped: pedestrian, veh: vehicle, aicd: defibrillator, icd: defibrillator,
   defib: defibrillator, grey: gray, colour: color, labour: labor, mum: mom, breth: breath, brething: breathing,
   breathin: breathing, chokin: choking, chocking: choking, siezing: seizing, anti coagulant: anticoagulant,
   in law: inlaw, heart beat: heartbeat, face down: facedown, under water: underwater, power lines: power line,
   powerline: power line, powerlines: power line, bath tub: bathtub, light headed: lightheaded, ok: okay, realy: really,
   cnt: cant, resps: respirations, fx: fracture, glf: ground level fall, no wake: wont wake, ex husband: exhusband,
   ex wife: exwife, ex boyfriend: exboyfriend, ex girlfriend: exgirlfriend, co worker: coworker, room mate: roommate,
   vag: vaginal, ctx: contractions, co2: carbon dioxide, h2s: hydrogen sulfide, narcanned: narcan,
   roomate: roommate, fella: fellow, step dad: stepdad, step mom: stepmom}

lists:
  # A word one slip of the finger from these is read as them. Their look-alikes are listed so that they stay themselves.
  often_misspelled:
    [unconscious, conscious, unresponsive, responsive, responding, breathing, seizure, seizures, pregnant, diabetic,
     diabetes, overdose, overdosed, fentanyl, electrocuted, lightning, defibrillator, convulsing, contractions,
     bleeding, husband, daughter, asthma, suicide, suicidal, collapsed, warfarin, eliquis, xarelto, breaching, breading,
     blending, lighting, lightening, conscience, contractors, contractor, contracting, contraption, convincing,
     confusing, consulting, responsible, resounding, reasoning, rebounding, husbands, daughters, collapse, collapses,
     overdoses, overdone, electrocute, electrolyte, electrolytes, diabetics, response, responses, responder, responders,
     responded, respond, responds, consciously, unconsciously, breeding, bleeping, contraction, collapsing,
     pregnancy, convulsion, convulsions, compulsion, contradictions, contributions, constructions, unresponsiveness,
     suicides, overdosing, contracted, convulsive, conversing, converting, concluding, consuming, congesting]

  # These may come between any two words of a phrase.
  small:
    [a, an, the, his, her, my, their, our, this, that, some, s, is, are, am, was, were, be, been, being, has, have, had,
     having, got, gotten, getting, very, really, real, so, too, just, still, all, now, also, even, already, pretty,
     quite, kinda, super, totally, completely, suddenly, definitely, actually, currently, extremely, keeps, both, do,
     does, did, whole]
  preposition: [in, into, on, onto, at, to, of, for, by, from, with, and]
  determiner: [a, an, the, my, our, his, her, their, this, that, some, another, your, s]

  # A new clause begins at one of these, and before "he", "she" or "I" unless the word before leads into it.
  joining: [and, but, then, because, though, although, however, while, until, who, which, except, plus]
  leads_a_clause:
    [if, whether, think, thought, believe, that, like, sure, know, tell, afraid, scared, worried, case, when, maybe, as,
     perhaps, possibly, wonder, wondering, time, unless, since, before]

  # "Not" carries across these: "she is not complaining of any chest pain".
  denial_reaches_over:
    [<small>, any, think, believe, seem, seems, appear, appears, look, looks, like, to, he, she, it, i, there, they,
     complaining, complain, complains, of, sign, signs, history, feel, feeling, feels, take, takes, taking, on, in,
     known, see, smell, much, more, obvious, visible, other, experiencing, use, uses, using, do, does, did, get, turn,
     turning, turned, ever, active, apparent, reported, further, major, serious, heavy, else, from, near, under]
  not_a_denial: [not only|just, not call it, never .. .. like this|that, never .. .. this bad|much]
  denied_after: [denies $, negative $, free $]

  doubt:
    [know|sure|tell|see|certain|unknown|unsure|wonder*|idea|check*|say if|whether, not sure|certain, unsure, unknown,
     maybe, might, may, perhaps, possible, possibly, could be|have, afraid|scared|worried he|she|it|they|i|that]
  doubt_after: [or not $, or something|what $]
  supposing:
    [if, unless, in case, will, would, should, almost, nearly, about to, pretend*, dream*, thought he|she|i|it,
     going to -<determiner>|bed|work|school|church|sleep|town, risk of, prevent*, avoid*, wish*]
  # What follows is a comparison, and so no fact about the scene: "it feels like my leg is on fire".
  simile: [hot as, like i, feel*|felt like, like somebody|someone, is|was like, as if|though]
  not_the_scene:
    - chest|throat|stomach|belly|gut|guts|lungs|joints|back|feet|head|skin|eyes|mouth|insides on fire -from
    - nail|staple|glue|heat|grease|spray|caulk gun
    - water|squirt|toy|nerf gun
    - i|we slap* him|her
    - heat wave
    - smell*|stink* like sewer|septic
    - like gunshot
    - burning|cutting and scratching|cutting|burning himself|herself|myself
    - hit him|her with narcan|naloxone|epipen
    - electric blanket|scooter|recliner|wheelchair|bed|bike|toothbrush
    - tube|trach|catheter|nose|ear|ears|toilet|drain|line .. plugged -in|into
  # These lean toward no danger, however like one they sound.
  no_clue: [<not_the_scene>, he|she|i|and|<person> collapsed, walk* dog|dogs]

  long_ago:
    - last year|summer|winter|spring|fall|month|christmas
    - <number>|few|several|many|some year|years|month|months ago|back
    - year|years|month|months ago|back
    - in 1900-2100
    - in the past
    - as kid|child|teenager|baby
    - when he|she|i was young|little|kid|child|younger|<number>
    - last time
    - once before
    - long time ago
    - back in january|february|march|april|june|july|august
  history: [history, previous, prior]
  habit: [used to, usually, sometimes, normally, tends to]
  earlier:
    [yesterday, last night|week|weekend, earlier, day|days|week|weeks ago, <number>|few day|days|week|weeks ago,
     other day, sometimes, on|last monday|tuesday|wednesday|thursday|friday|saturday|sunday]
  # A clause with one of these reaches the present, whatever time it names.
  ongoing: [since, start*, began, again, still, now, than, like|as, today, tonight, last seen, found]
  over:
    [stopped $, stopped now|on|by|after, gone $, gone away|now, went away, resolved, is|s over $, over now, passed $,
     eased, cleared up, better now, put out]
  change:
    [but .. now, but .. fine|okay|better|stopped|back|awake|came|not, at first, for second|moment|bit,
     for <number>|few seconds]

  place_ending:
    [<street>, drive, way, court, place, circle, park, plaza, square, trail, terrace, apartments, apts, estates, inn,
     motel, hotel, school, elementary, mall, center, village, manor, heights, church, club, cafe, grill, bar, canyon,
     ridge, farm, ranch, loop, pass, hollow, point, hill, hills, crossing, landing, lodge, resort, campground, market,
     diner, pub, tavern]
  street: [st, street, ave, avenue, rd, road, blvd, boulevard, dr, ln, lane, ct, pl, pkwy, parkway, hwy, highway, cir]
  before_place: [on, at, off, of, near, and, to, by]
  never_in_name:
    [<small>, <preposition>, <joining>, off, near, across, down, up, over, out, he, she, i, it, along, unconscious,
     unresponsive, breathing, bleeding, choking, seizing, seizure, collapsed, pain, stabbed, shot, overdose, fell, hit,
     crash, busy, crossing, middle]

  # Figures of speech, and other uses of an alarming word. Nothing is heard inside one.
  idiom:
    - hanging|hung|hang up|around_with|on_to|in_there
    - he|she|i|we|they|<person> hanging|hung out
    - hang on
    - hung over
    - hanging .. lights|picture*|curtain*|laundry|drywall|decorations|gutters|clothes|wash|door|shelf|shelves
    - <body>|skin|bone|nail hanging
    - dead end|weight|tired|asleep|center|bolt|serious|battery
    - <animal>|phone|battery|car|engine|line|power (went|gone) dead|died|dying
    - scared|worried|freezing|bored to death
    - fire department|dept|station|truck*|engine*|hydrant|escape|extinguisher|chief|crew|lane|road|drill|rescue
    - gas station|pedal|pain*|bill|company|money
    - passing gas
    - out of gas
    - smoke* cigarette*|pack*|weed|pot|marijuana|break|shop
    - flu|allergy|insulin|epi|epinephrine|covid|tetanus shot*
    - shot* of
    - gave|give|given|giving|took|take|used .. shot*
    - blood|pressure|sugar|pain|fever|temperature shot
    - shot up|through_the_roof
    - shooting down|up|hoops|baskets|pool
    - sharp stabbing
    - heart|pulse beat*
    - beat* fast|hard|slow*|per
    - skip* beat*
    - fell|fall|falls|falling|fallen asleep
    - choked up
    - pins and needles
    - in shock
    - in stitches
    - stiff back|joints
    - back|knee*|joints|shoulder stiff
    - bus|airport|ferry|train terminal
    - blue shirt|car|house|jacket|truck|pill*
    - out of the blue
    - black and blue
    - drowning in work|debt|bills|sweat
    - hot dog*
    - labor day
    - we|i|call|line cut off $
    - cut* out
    - a bit
    - little bit
    - cutting grass
    - pool of -blood
    - pool table|hall
    - heat* pad
    - lung* collapsed
    - collapsed lung*
    - chest of drawers
    - ice chest
    - chest cold|freezer
    - hit me that
    - <body>|office|phone|machine|fever|pain|infection|system|alarm|monitor|pump|sugar|pressure not|wont respond*
    - not his|her|my|the breathing
    - it is not breathing that
    - <body>|muscle*|engine seizing|seized
    - seizing|seized up $
    - baby kicking|kicked
    - like|thought|though|if (his|her|my) heart stopped|quit
    - need|should|supposed|have (i|we) to be doing|giving|starting cpr|compressions
    - should i|we be doing|giving|starting cpr|compressions
    - running on fumes
    - strangled sounding|cry|cough|noise|voice
    - watching|saw .. on news|tv|television
    - swinging bat|club .. cage|practice|game|range
    - sinking feeling
    - tooth|teeth|wind|power|lights .. knocked out
    - see|seeing|run*|pour*|leak*|drip*|bleed*|stick*|hang*|fell|fall*|climb*|jump*|spill*|dribble* .. out of it
    - fitting room*|a|the|new
    - pipe|gas|hose fitting*
    - pit of stomach
    - back in tank|cage
    - shot|shots glass|glasses
    - got|was|been fired
    - sugar|pressure .. dive|crashed|crashing
    - pain|cramp* .. stabbing|hit|hits|killing me
