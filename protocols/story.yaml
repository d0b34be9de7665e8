# What keeps a simulated caller to one story (see docs/scenarios.md).

# The details that a reply can give away, each with the words that give it. Once a call has settled a detail, a stock
# phrasing that names a different one is passed over.
details:
  state:
    awake:
      [he say, he says, he said, he tell, he told, he feel, he feels, he know, he think, he want, he can see, he can lift,
       he can still, he can make, he can only, he can croak, he can hear, he just drank, he just told, is talking,
       talking's, talking isn't, every word, words keep, his voice, is asking, asking for, complaining, wincing,
       scratching, sitting, on his feet, getting around, as steady as ever, wobbling, veering, thinking straight,
       shaken, scared, hurting, hurts, aches, sore, feels fine, feel fine, queasy, miserable, is following,
       is as sharp, is watching, looks at me, drifting off, mumble, is throwing, shoves, is tired, just tired,
       is making plenty, bothering, a twinge, grip fine, moves fine, works like, he sound, is hacking, gagging]
    out: [won't wake, won't open his eyes, won't answer, like he is asleep, like sleeping, is limp, not stirring]
  age:
    child: [monkey bars, kiddie pool, crib, diaper, stroller, playing ball]
    adult:
      [stent, nitro, metformin, type two, blood pressure, cardiologist, tubes tied, gout, from all the smoke, beers,
       coffee, crane, scaffolding, workbench, pruning, pallets, the jack, a few years back, for years, years ago]
  where:
    indoors:
      [kitchen, sofa, couch, in bed, the bed, bedroom, bathroom, hall, hallway, fridge, living room, shower, tub,
       closet, cupboard, around the house, cellar, staircase, landing, basement, toaster, furnace, in here, toilet,
       upstairs, downstairs, the bath, balcony, the house, indoors]
    yard: [yard, lawn, shed, gutters, woodpile, porch, garage, barbecue, the deck, garden, out back, next door]
    work: [the plant, crane, conveyor, scaffold, scaffolding, pallets, the press, storeroom, workbench, compressor, elevator]
    store: [mall, the store, library]
    farm: [stable, barn, bull, grain bin, our field, sprayer]
    open_air: [lake, river, beach, rapids, breakers, trail, ravine, bluff, quarry, campfire, fairway, clubhouse, hillside, the field]
    street: [sidewalk, crosswalk, curb, bus stop, side street, across the street]
    highway: [fast lane, median, overpass, freeway, highway, the shoulder]
  water:
    pool: [pool, shallow end, the board]
    bath: [the bath]
    lake: [lake, the ice, marina]
    river: [river, rapids, flood, canal]
    sea: [the rip, breakers, a wave, the wreck]
  animal:
    dog: [dog, dogs, collie, beagle, strays]
    cat: [cat]
    horse: [horse, mare, mares]
    other: [bull, elk, squirrel, possum, skunk, lemur, baboon, serval]
    snake: [snake, rattler, copperhead, fang]
    spider: [spider, black widow, recluse, eight legs]
    wasp: [wasp, hornets, yellow jackets]
    bee: [bee, hive]
  side:
    left: [left arm, left hand, left leg, left side, on the left, the left might, the left sank, the left fell]
    right: [right arm, right hand, right leg, right side, right corner, the right one, on the right, the right is]
  part:
    wrist: [wrist]
    elbow: [elbow]
    forearm: [forearm]
    ankle: [ankle]
    shin: [shin]
    calf: [calf]
    knee: [his knee]
    forehead: [forehead]
    cheek: [cheek]
    scalp: [scalp, skull]
    ribs: [ribs, rib cage, breastbone]
  weapon:
    knife: [knife, knifed, blade, stab, stabbed]
    box_cutter: [box cutter]
    gun: [gun, pistol, bullet, gunshot, trigger]
  fumes:
    car: [left running]
    generator: [generator]
    gas: [rotten eggs]
  began:
    just_now: [just now, a minute ago, few minutes ago, all of a sudden, it just started]
    today: [since lunch, since breakfast, since morning, this morning, all morning, all day]
    days_ago: [since yesterday, since tuesday, all week, for two days, three nights, for weeks]

# The details that each place allows.
places:
  home: {where: [indoors]}
  apartment: {where: [indoors]}
  residence: {where: [indoors]}
  house: {where: [indoors, yard]}
  business: {where: [work, store]}
  facility: {where: [indoors]}
  farm: {where: [farm, yard]}
  park: {where: [open_air]}
  street: {where: [street]}
  road: {where: [highway, open_air]}
  freeway: {where: [highway]}

# And those that follow from the patient's true state, whatever has been said.
settled:
  - {when: {conscious: no}, details: {state: out}}
  - {when: {conscious: yes}, details: {state: awake}}
  - {when: {age: under 13}, details: {age: child}}
  - {when: {age: 25 or over}, details: {age: adult}}

# The answers that everything else is built on. A wrong one puzzles the caller at the very next words.
vital: [conscious, breathing]

# When the dispatcher's words show that an answer was entered wrongly. $ is the true answer, in the words first used.
puzzled:
  any: ["What? No, you've got that wrong. $", "That doesn't make sense. I told you. $", "Wait, did you hear what I said? $"]
  reminder: ["Wait. You did get what I said before? $", "Hold on, I'm not sure you heard me earlier. $"]
  answers:
    conscious:
      no: ["What? {He} can't do anything. {He} {is} not awake!", "You don't understand. I can't wake {him} up!"]
      yes: ["What? No, {he} {is} awake. {He} can hear you.", "But {he} {is} wide awake. Why are you saying that?"]
    breathing:
      no: ["But {he} {is} not breathing! Did you hear me?", "You don't understand. {His} chest isn't moving!"]
      ineffective: ["But that's not real breathing! It's only a gasp now and then.", "No, listen. {He} {is} hardly getting any air!"]
      yes: ["What? But {he} {is} breathing, one breath after another.", "Why? {He} {is} breathing. I said so."]
    sex:
      male: ["She? No, he. He's male.", "It's he, not she."]
      female: ["He? No, she. She's female.", "It's she, not he."]
    party:
      first: ["Who do you mean? It's me. I'm the one who needs help.", "There's nobody else. It's me I'm calling about."]
      second: ["Me? No, it's not me. It's {him}, and I'm right here with {him}.", "No, I'm not the patient. I'm here next to {him}."]
      third: ["No, I'm not there. I'm calling from somewhere else.", "I told you, I'm not with {him}."]
