# Dangers that the caller has stated. suspected-dangers.yaml has the weaker signs.
about: scene

lists:
  wiring:
    [wire*, wiring, outlet, socket, breaker, fuse box, electrical, electric panel|fence|box|cord, extension|power cord,
     junction box, light fixture, ceiling fan, transformer, voltage, electrician]
  power_line:
    - power|electric|electrical|utility|overhead|tension|voltage line*|cable*|wires
    - downed|fallen line*|wire*
    - wire*|lines (came) down
    - wire*|lines (lying|draped|hanging) on|across|over
      <vehicle>|road|street|ground|fence|roof|yard|driveway|sidewalk|grass|him|her
    - ladder|pole|boom|crane|antenna|scaffold*|mast|auger .. touch*|hit|contacted|brushed|into line*|wire*
    - third rail
    - high voltage
    - substation
    - wire*|lines|cable* .. draped|lying|dangling|across|arcing|dancing|jumping|sparking
    - a|the line came|come|fell|fallen down
    - overhead lines|wires
    - service drop
  confined:
    [septic, manhole, sewer, silo, cistern, cesspool, grain bin, storm drain, confined space, manure pit|tank|lagoon,
     in|into|inside|down (old|empty|storage|fuel|water|holding|big|wine) tank|vat|vault|shaft|tanker|boiler,
     in|into|down the|a|an|our (old|dry) well|pit -bull|baby|child|lit|known]
  fuel_burner: [car, engine, truck, motor, generator, heater, grill, charcoal, furnace, stove, barbecue, hibachi]
  feeling_ill: [headache*, dizzy, nauseous, sick, sleepy, drowsy, vomiting, throwing up, woozy, lightheaded]
  chemical:
    [bleach, ammonia, chlorine, acid, lye, chemical*, cleaner, drano, solvent, pesticide, detergent, gasoline, lime,
     cement, thinner, degreaser, peroxide, pepper spray, mace, superglue, glue, antifreeze, disinfectant, clorox, pod]
  open_water:
    [lake, river, canal, pond, creek, ocean, sea, bay, reservoir, surf, slough, aqueduct, stream, harbor, quarry,
     the water -tower|bottle|heater|main|fountain|pill*|plant, deep|open|cold|icy|flood|rushing water, floodwater*,
     lagoon, channel, deep end, undertow, marina, rapids, flood, swamp, marsh, bayou, inlet, cove]
  any_water: [<open_water>, water, pool -of, swimming pool, bathtub, tub, bath, hot tub, spa, jacuzzi]
  not_water: [of blood, tower, heater, house, area, room, hall, district, park, parking, office, shed]
  in_water: [in|into|under|underneath .. <any_water>, <submerged>]
  pulled_out:
    - pulled|got|took|dragged|fished|lifted|carried him|her|<person> out|from
    - he|she|<person> is|s out of <any_water>
    - pulled from <any_water>
    - pulled|got|dragged|hauled him|her|<person> onto|up_on|to deck|shore|bank|beach|dock|sand
  after_water: [coughing, wheezing, vomiting, throwing up, sleepy, breathing fast|hard|funny]
  out_of_water:
    - <pulled_out>
    - he|she is out $
    - he|she|comma on deck|shore|bank|beach|dock|sand
    - have|got him|her (out|up) on deck|shore|bank|beach|dock|sand|patio|grass|side|floor
    - <any_water> .. .. .. ago comma|and|but (and|but) now he|she <after_water>
    - seemed fine|okay (comma) (and|but) now he|she <after_water>
  submerged:
    [underwater, submerged, under the water|ice, went|gone|going|goes|pulled|slipped|sucked under $, through ice,
     at|on bottom of .. <any_water>, facedown|floating .. in <any_water>]
  vehicle:
    [car, truck, van, suv, vehicle, buick, honda, toyota, ford, chevy, subaru, nissan, tesla, prius, taxi, pickup,
     minivan, jeep, bus, cab, sedan, semi]
  roadway:
    [freeway, highway, interstate, expressway, turnpike, road, roadway, street, intersection, boulevard, avenue,
     parkway, motorway, center|yellow line, lane, crosswalk, traffic]
  firearm: [gun, guns, pistol, handgun, rifle, shotgun, revolver, firearm]
  weapon: [<firearm>, knife, machete, weapon*, axe, hatchet, crowbar, baseball bat, box cutter, sword]
  violent_act:
    - has|have|got|with|pulled|waving|holding|pointing|pointed|swinging|carrying|grabbed (out) (loaded|big|kitchen)
      <firearm>
    - has|got|pulled|waving|holding|pointing|swinging|threatening_with|outside_with|at_me_with (out) (big|kitchen)
      <weapon>
    - armed|gunman|shooter|gunfire|gunshots|shots_fired|drive_by|shootout|intruder
    - a shooting|stabbing -pain*|feeling|sensation|headache|ache|in_my|in_his|in_her|down|through|under|behind
    - been|was|got|is shot|stabbed|assaulted|beaten|jumped|mugged|raped|robbed|strangled|knifed|punched|beat_up
      -himself|herself
    - shot|stabbed|beat|beating|punched|punching|choked|choking|strangled|strangling|raped|assaulted|shooting|stabbing
      me|him|<person>
    - shot|stabbed|beat|beating|punched|punching|choked|choking|strangled|strangling|raped|assaulted her -<body>
    - he|she|they|<person> slapped|hit|hitting|kicked|kicking|attacked|attacking|pushed|shoved|threw|threatening me
    - <man>|ex|he|someone|somebody hit|hitting|kicked|kicking|attacked|attacking|shoved her -<body>|<own>
    - attacked|hit|choked|kicked|pushed by <person>
    - threatening|trying|tried|going to kill|shoot|stab|hurt me|us|him|her|everyone|<person>
    - threatening me|us|people|everyone|staff|<person>
    - a|big|bar|knife|fist fight
    - they|people|guys|men fighting -for
    - domestic violence|dispute
    - violent|combative
    - smashing|throwing|breaking things|everything|stuff|furniture
    - gunshot|stab wound*
    - kicking|beating|punching|stomping|attacking|stabbing <person>
    - someone|somebody|<person>|they|he|she shooting -pain*|up
    - brawl*|riot*|melee
    - waving|swinging|brandishing|wielding .. hammer|bat|pipe|bottle|club|stick|chair|wrench|shovel|scissors|<weapon>
    - swinging|lunging|coming|came at me|us|people|anybody|anyone|everyone
    - threatening everybody|anyone|anybody|to_come_back
    - sucker punched
    - hostage*|stalker
    - road rage
    - he|she|they|<person> grabbed|squeezed my throat|neck
    - he|she|they|ex|<person> held|grabbed|gripped|pinned|had me|him|her|<person> by|around|round throat|neck
    - beat|beaten|kicked out of him|her|me
    - he|she|they|<person> slammed|smashed|bashed my head|face in|into|against
    - shot up the|a|our
    - domestic comma
    - he|she|they going to finish
    - stomping|stomped|wailing|whaling on him|her|me|<person>
    - slashing|jabbing|firing|shooting at me|us|him|her|people|anybody|anyone|everyone|<person>
    - they|guys|men|gang|someone|somebody jumped <person>|me|him|her
    - throwing bricks|rocks|bottles|punches
    - piece|strap|heat in waistband|belt
    - he|she|they will shoot|stab|kill -himself|herself
    - crowd|mob .. turned|turning|attacking|beating|after
    - beating on|up me|him|her|<person>
    - kicking|breaking|bashing .. door in|down
    - kill|shoot|stab|hurt any|anyone|anybody|whoever|everybody
    - assailant|attacker|suspect|shooter still|on_scene|inside|at_large
    - fistfight|fist_fighting
    - walking|running|pacing|standing|outside|around .. with <weapon>|tire_iron|bat
    - put|pumped|fired .. bullet|bullets|rounds|slugs in|into|at
    - hitting|slapping|clubbed|clubbing|knifed|headbutted|pummeling|pistol_whipped <person>|him|me|us
    - knifed|clubbed|pummeling her
    - aiming|aimed|pointing|pointed <firearm>
  attacker_gone:
    - in custody
    - police|cops|officers|deputies here|on_scene
    - he|she|they ran_off|ran_away|took_off|drove_off|left $
  pet:
    [dog, cat, puppy, pit bull|mix, pitbull, rottweiler, shepherd, doberman, mastiff, husky, terrier, spaniel, lab,
     labrador, retriever, bulldog, boxer, chihuahua, poodle, mutt, hound, kitten]
  big_animal:
    [horse, cow, bull, bear, moose, elk, mountain lion, cougar, boar, steer, bison, stallion, alligator, mare, pony,
     donkey, llama, buck, deer, shark]
  animal:
    [<pet>, <big_animal>, <snake>, dogs, pit bulls, pitbulls, coyote*, raccoon, animal, monkey, hog, ram, goat, stray,
     tiger, lion, leopard, panther, jaguar, cobras, snakes, rattlers, bears, bulls, cows, horses, gators, boars, hogs,
     pigs, pig, python, boa, constrictor, cattle, goose, ostrich, emu, chimp, crocodile, rottweilers, strays, cats,
     wolf, wolves, fox, bobcat, gator, rooster, sow]
  biting:
    [bit, bite*, bitten, attack*, maul*, tore, tearing, ripped, ripping, gore*, trample*, kick*, charge*, stomp*,
     snapping, rams, rammed, ramming, butted, butting, took chunk, turned on, latched, snapped, went after|for, clawed,
     scratched, bucked, chewed, jumped, struck, sank .. teeth, got me|him|her]
  put_away:
    - <animal>|it locked|shut|tied|chained|penned up|away|in
    - locked|shut|tied|put <animal> up|away|in|outside
    - <animal>|it (long) gone|dead|ran_off|ran_away $
    - killed <animal>|it
  structure:
    [roof, wall, ceiling, building, house, barn, deck, porch, balcony, floor, scaffold*, trench, tunnel, bridge, shed,
     racks, joists, garage, ditch, hole, bleachers, chimney, racking, shelving, excavation, mine, carport, awning,
     stage]
  fell_there: [he|she|i|<person> in|on|at|inside|near <structure> collapsed]
  alight: [on fire -ant*|pit|escape, in flames, ablaze, alight, aflame, engulfed, caught|catch|catching|caught_on fire]
  clothing:
    [clothes, clothing, shirt, sleeve, pants, hair, jacket, dress, robe, nightgown, sweater, coveralls, overalls,
     costume, jeans, shorts, blouse, skirt, gown, sari, hoodie, uniform, scarf, bathrobe, beard, sweatshirt, nightie,
     fleece, vest, trousers, cuff, coat, apron, pajamas]
  fire_out:
    [put (it|fire|flames|him|her) out, got it|fire|flames out, fire|flames is|s|are|went out -of, extinguished,
     smothered it|flames]
  high_place:
    [ledge, bridge, overpass, roof, rooftop, balcony, railing, rail, cliff, parking garage|structure, tower, edge]

signals:
  electricity:
    yes:
      words:
        - electrocute*|electrocution
        - electric|electrical shock|burn*
        - shocked|zapped|shock|jolt .. by|from|on|off ..
          <wiring>|dryer|toaster|appliance|cord|panel|lamp|plug|charger|drill|machine
        - shocked|zapped|shock|jolt + <wiring>|plug*|cord|panel|volts
        - live|hot|bare|exposed|sparking wire*|cable*|line
        - touch*|holding|grab*|stuck_to|cut_through|cut_into .. wire*|cable
        - stuck|put|poked .. in|into outlet|socket
        - <wiring> .. sparking|arcing
        - dryer|radio|toaster|charger|heater .. fell|dropped in|into <any_water>
        - cord|plug*|wire* + cut|ran_over|frayed|chewed|wet|bit + <down>|shock*|burn*
      unless: [lightning=yes, heart_shock=implanted]
  bad_air:
    yes:
      - carbon monoxide
      - co alarm*|detector*|poisoning|leak
      - fumes|vapors|vapor|exhaust -fan
      - gas|propane|chlorine|ammonia|chemical|freon leak*|cloud|spill*|smell|odor
      - smell*|smelled|leaking|reeks|stinks|full (of|like) natural_gas|propane|rotten_eggs|chemical*|chlorine|ammonia
      - chlorine|toxic|poison|poisonous|sewer|tear|mustard gas
      - hydrogen sulfide
      - hazmat
      - mixed|mixing .. bleach|ammonia|chemicals|cleaners
      - breathed|inhaled|breathing (in) .. gas|chlorine|chemical*|ammonia|bleach
      - garage + <fuel_burner> .. running|idling
      - garage + running|idling <fuel_burner>
      - generator|charcoal|hibachi .. inside|indoors|in_house|in_basement|in_tent|in_camper|in_garage|in_trailer
      - hose .. tailpipe
      - left gas on
      - confined_space=yes
      - rotten egg* smell|odor
      - smell*|odor (of|like) rotten egg*
      - generator|charcoal|hibachi|grill|propane_heater|kerosene_heater +
        inside|indoors|cellar|basement|tent|camper|closed_up + <feeling_ill>|<down>|<not_alert>
      - <chemical>|gas + lungful|inhaled|breathed|cloud|overcome|taste_it
      - air .. bad|toxic|poison*
      - breathed|inhaled|breathing .. .. smoke
      - smoke inhalation
      - overcome by
      - choking|gagging|coughing on|from smoke
      - unknown|low|no|bad|toxic atmosphere
      - green|yellow|orange|brown|chemical fog|cloud|mist|haze
      - carbon dioxide
      - co reading*|level*|meter
      - ppm
      - hit|struck|cut|broke|ruptured|clipped|nicked gas main|line|pipe|meter
      - smoke .. rolling|pouring|billowing|filling + <down>|coughing|choking|cant_breathe
  fire:
    yes:
      words:
        - <alight>
        - flames|blaze|wildfire|inferno
        - a|big fire -pit|place|ant|ants|alarm
        - house|kitchen|grease|building|structure|apartment|car|brush|grass|electrical fire -pit|alarm
        - set fire to
        - fire in|at|spreading|started|broke_out|going|burning|everywhere
        - <structure>|<vehicle>|kitchen|apartment|trailer|room|stove|place burning
        - burning <structure>|<vehicle>
        - full|filled|filling|lot|lots (up) of|with smoke
        - smoke .. coming|pouring|everywhere|billowing|filling
        - thick|black|heavy smoke
        - curtains|drapes|cabinets|couch|mattress|roof|grass|trees caught|going_up|are_going|burning
        - caught curtains|drapes|cabinets|couch|mattress|bedding|wall|rug
        - blazing -sun|hot|headache|fever|heat
        - <structure>|trailer|apartment|kitchen .. going up $
        - structure|active|working fire
        - on_fire=yes
      until: [<fire_out>]
  water:
    yes:
      words:
        - <submerged>
        - is|s|are|someone|somebody drowning -in|when
        - in|into (<describing>|swimming|irrigation|deep) <open_water>|pool|water|deep_end -<not_water>
        - rip current|tide
        - riptide|undertow|overboard|capsized|floodwater*|flash_flood
        - swept away|off|out|downstream
        - caught|stuck in current
        - dove|dived|jumped off dock|pier|boat
        - sinking_vehicle=yes
        - in shallow|deep end
        - still in <any_water>
        - fell|fallen|went|jumped|slipped|dove (off) .. in|into <any_water> -<not_water>
        - cant swim
        - caught|stuck|pulled in|by rip
        - ice + broke|broken|went|gone|fell through
      unless: [<out_of_water>, boiling|scalding water]
  traffic:
    yes:
      - lying|laying|down|sitting|standing|stopped|stuck|stalled|still|is|are|walking|wandering (out) in (middle_of)
        (fast|slow|left|right|center) <roadway>
      - in middle of <roadway>
      - on freeway|highway|interstate|expressway|turnpike +
        crash*|hit|accident|wreck*|rolled|lying|stopped|rear_ended|flipped|pileup
      - cars|traffic|trucks .. flying|speeding|swerving|whizzing|going|coming|zooming|racing|blowing|passing|ripping
        (right) by|past|around|fast|at
      - blocking .. <roadway>|lanes
      - in|into (oncoming) traffic -jam
      - on (train|railroad) tracks
      - <vehicle>|comma|dead|lying (dead) in <roadway>
      - in roadway|traffic|intersection|crosswalk
      - traffic not stop*|slow*
      - need|stop traffic
      - lane* blocked
      - cars|traffic|people swerving|flying|speeding
      - <fell>|collapsed|<unconscious> in <roadway>
      - in fast|slow|left|right|center|middle lane
  violence:
    yes:
      words: [<violent_act>, hiding + he|they|shooting|<weapon>, breaking|broke|kicking down|in door + he|she|<person>]
      unless: [<attacker_gone>]
  animal:
    yes:
      words:
        - <animal> .. attacking|mauling|biting|circling|loose|charging|growling|goring|latched|wont_let_go|guarding
        - <animal> still here|there|out|around|in|on|has|got
        - being attacked|mauled|bitten|chased by .. <animal>
        - loose|vicious|aggressive <animal>
        - <animal> + it still here|there|out|loose|around|in
        - swarm*
        - <animal> + he|she|it|they loose|circling
        - <animal> went after|for + loose
        - <animal> + it|they|he|she still (running|right) loose|coiled|there|here|circling|out_there|going|on_him|on_her
        - <insect>|ants + they|<insect> still .. over|around|everywhere|stinging|coming
        - <insect> everywhere|all_over|attacking|chasing
        - <insect> pouring|boiling|coming out
        - covered in|with <insect>
        - <insect> + covered in them
        - <animal> not contained|secured|restrained|caught
      unless: [<put_away>]
  collapse:
    yes:
      unless: [<fell_there>]
      words:
        - <structure> .. collapse*|caved|caving|cave|gave_way|gave_out|giving_way|pancaked
        - <structure> .. came_down|coming_down|come_down|fell_in|fell_on
        - collapsed|collapsing <structure>
        - cave in
        - landslide|mudslide|avalanche|rockslide|rubble|sinkhole
        - buried in|under|alive|up_to|to
        - caving|caved
        - sunk|sinking|engulfed .. in grain|corn|sand|gravel|mud
        - sunk + grain|silo
        - dirt|soil|sand|bricks|debris .. fell|came_down|falling|sliding|coming_down
