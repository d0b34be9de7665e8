# Dangers at the scene. `yes` is a danger that was stated, and `maybe` one that the words only suggest.
about: scene

lists:
  down: [<unconscious>, <no_breath>, collapsed, passed out, not moving|answering, went down, slumped, dead, dropped, limp, lying]
  wiring: [wire*, wiring, outlet, socket, breaker, fuse box, electrical, electric panel|fence|box|cord, extension|power cord,
           junction box, light fixture, ceiling fan, transformer, voltage, electrician]
  power_line:
    - power|electric|electrical|utility|overhead|tension|voltage line*|cable*|wires
    - downed|fallen line*|wire*
    - wire*|lines (came) down
    - wire*|lines (lying|draped|hanging) on|across|over car|truck|road|street|ground|fence
    - third rail
    - high voltage
    - substation
  confined:
    [septic, manhole, sewer, silo, cistern, cesspool, grain bin, storm drain, confined space, manure pit|tank|lagoon,
     in|into|inside|down (<number>|old|empty|storage|fuel|water|holding|big|fermentation|wine) tank|vat|vault|shaft|tanker|boiler,
     in|into|down the|a|an|our (old|dry) well|pit -bull]
  fuel_burner: [car, engine, truck, motor, generator, heater, grill, charcoal, furnace, stove, barbecue, hibachi]
  feeling_ill: [headache*, dizzy, nauseous, sick, sleepy, drowsy, vomiting, throwing up, woozy, lightheaded]
  chemical:
    [bleach, ammonia, chlorine, acid, lye, chemical*, cleaner, drano, solvent, pesticide, detergent, gasoline, lime, cement,
     thinner, degreaser, peroxide, pepper spray, mace, superglue, glue, antifreeze, disinfectant, clorox, pod]
  open_water: [lake, river, canal, pond, creek, ocean, sea, bay, reservoir, surf, slough, aqueduct, stream, harbor, quarry,
               water, floodwater*, lagoon, channel]
  any_water: [<open_water>, pool -of, swimming pool, bathtub, tub, bath, hot tub, spa, jacuzzi]
  out_of_water:
    - pulled|got|took|dragged|fished|lifted|pull|carried .. out
    - out of <any_water>
    - pulled|dragged .. from <any_water>
    - on deck|shore|bank|beach|dock|sand
  submerged:
    [underwater, submerged, under the water|ice, went|gone|going|goes|pulled|slipped|sucked under $, through ice,
     at|on bottom of .. <any_water>, facedown|floating .. in <any_water>]
  vehicle: [car, truck, van, suv, vehicle, pickup, minivan, jeep, bus, cab, sedan, semi]
  roadway: [freeway, highway, interstate, expressway, turnpike, road, roadway, street, intersection, lane, crosswalk, traffic]
  firearm: [gun, guns, pistol, handgun, rifle, shotgun, revolver, firearm]
  weapon: [<firearm>, knife, machete, weapon*, axe, hatchet, crowbar, baseball bat, box cutter, sword]
  violent_act:
    - has|have|got|with|pulled|waving|holding|pointing|pointed|swinging|carrying|grabbed (out) (loaded|big|kitchen) <firearm>
    - has|pulled|waving|holding|pointing|swinging|threatening_with|outside_with|at_me_with (out) (big|kitchen) <weapon>
    - armed|gunman|shooter|gunfire|gunshots|shots_fired|drive_by|shootout|a_shooting|a_stabbing|intruder -pain*|feeling|sensation|headache
    - been|was|got|is shot|stabbed|assaulted|beaten|jumped|mugged|raped|robbed|strangled|knifed|punched|beat_up -by_bee
    - shot|stabbed|beat|beating|punched|punching|choked|choking|strangled|strangling|raped|assaulted|shooting|stabbing me|him|<person>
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
  attacker_gone: [in custody, police|cops|officers|deputies here|on_scene, he|she|they ran_off|ran_away|took_off|drove_off|left $]
  pet: [dog, cat, puppy, pit bull|mix, pitbull, rottweiler, shepherd, doberman, mastiff, husky, terrier, spaniel, lab, labrador, retriever, bulldog, boxer, chihuahua, poodle, mutt, hound, kitten]
  big_animal: [horse, cow, bull, bear, moose, elk, mountain lion, cougar, boar, steer, bison, stallion, alligator, mare, pony, donkey, llama, buck, deer, shark]
  animal: [<pet>, <big_animal>, <snake>, dogs, pit bulls, pitbulls, coyote*, raccoon, animal, monkey, hog, ram, goat, stray, strays, cats, wolf, wolves, fox, bobcat, gator, rooster, pig, sow]
  biting: [bit, bite*, bitten, attack*, maul*, tore, tearing, ripped, ripping, gore*, trample*, kick*, charge*, stomp*, latched, snapped, went after|for, clawed, scratched, bucked, chewed, jumped, struck, sank .. teeth, got me|him|her]
  put_away: [<animal>|it|him|her (locked|shut|tied|put|chained) up|away|in, <animal>|it gone|dead|ran_off|ran_away, killed <animal>|it]
  structure: [roof, wall, ceiling, building, house, barn, deck, porch, balcony, floor, scaffold*, trench, tunnel, bridge, shed,
              garage, ditch, hole, bleachers, chimney, racking, shelving, excavation, mine]
  alight: [on fire -ant*|pit|escape, in flames, ablaze, alight, aflame, engulfed, caught|catch|catching|caught_on fire]
  clothing: [clothes, clothing, shirt, sleeve, pants, hair, jacket, dress, robe, nightgown, sweater, coat, apron, pajamas]
  feels_hot: [<body>|throat|lungs|skin|joints on fire -from]
  fire_out: [put|got|puts .. out, fire|flames|it out $, fire|flames|it out now, extinguished, smothered it|flames, rolled him|her]
  high_place: [ledge, bridge, overpass, roof, rooftop, balcony, railing, rail, cliff, parking garage|structure, tower, edge]

signals:
  electricity:
    yes:
      words:
        - electrocute*|electrocution
        - electric|electrical shock|burn*
        - shocked|zapped|shock|jolt .. by|from|on|off .. <wiring>|dryer|toaster|appliance|cord|panel|lamp|plug|charger|drill|machine
        - shocked|zapped|shock|jolt + <wiring>|plug*|cord|panel|volts
        - live|hot|bare|exposed|sparking wire*|cable*|line
        - touch*|holding|grab*|stuck_to|cut_through|cut_into .. wire*|cable
        - stuck|put|poked .. in|into outlet|socket
        - <wiring> .. sparking|arcing
        - dryer|radio|toaster|charger|heater .. fell|dropped in|into <any_water>
        - power_line=yes
        - cord|plug*|wire* + cut|ran_over|frayed|chewed|wet|bit + <down>|shock*|burn*
      unless: [lightning=yes, heart_shock=implanted]
    maybe:
      words: [<wiring> + <down>|thrown|burn*|jerking, got|been zapped|shocked -to|at|when|that, sparks + <down>, cord|plugged|plug|electric|electricity|panel|welder|welding|volts + <down>|thrown|shock*|jolt*, power pole|cable|tool*|saw|drill + <down>|shock*, hit|struck|into|snapped .. power|utility|light|telephone pole, work*|fixing|changing|installing|replacing|repairing (on|with|in|near) .. <wiring>, rewiring]
      unless: [lightning=yes, heart_shock=implanted, heart_shock=external, stun gun, taser, <with_child>, spinal|umbilical cord]
  power_line:
    yes: [<power_line>]
  lightning:
    yes: [lightning -fast|quick]
  bad_air:
    yes:
      - carbon monoxide
      - co alarm*|detector*|poisoning|leak
      - fumes|vapors|vapor|exhaust -fan
      - gas|propane|chlorine|ammonia|chemical|freon leak*|cloud|spill*|smell|odor
      - smell*|smelled|leaking|reeks|stinks|full (of|like) (natural) gas|propane|rotten_eggs|chemical*|chlorine|ammonia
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
      - generator|charcoal|hibachi|grill|propane_heater|kerosene_heater + inside|indoors|cellar|basement|tent|camper|closed_up + <feeling_ill>|<down>|<not_alert>
      - <chemical>|gas + lungful|inhaled|breathed|cloud|overcome|taste_it
      - air .. bad|toxic|poison*
      - breathed|inhaled|breathing .. .. smoke
      - smoke inhalation
      - overcome by
    maybe:
      - in|inside (closed) garage + <unconscious>|<no_breath>|passed_out|slumped|not_moving
      - generator|heater|furnace|charcoal|wood_stove + <feeling_ill>|<down>|<not_alert>
      - we|everyone|everybody|whole_family|all_of_us .. headache*|dizzy|sleepy|drowsy|woozy|passing_out
      - strange|weird|funny|strong|chemical smell|odor + <feeling_ill>|<down>|coughing
      - crawl space + <down>
      - <chemical>|gas|spray*|paint* + <short_of_breath>|coughing|choking|gagging|passed_out|dizzy|lightheaded|eyes_burning
      - hissing
      - <fuel_burner> running|idling + <down>
      - smell|odor + <feeling_ill>
  confined_space:
    yes: [<confined>]
  fire:
    yes:
      words:
        - <alight>
        - flames|blaze|wildfire|inferno
        - a|house|kitchen|grease|building|structure|apartment|car|brush|grass|electrical|big fire -pit|place|ant|ants|alarm
        - fire in|at|spreading|started|broke_out|going|burning|everywhere
        - <structure>|<vehicle>|kitchen|apartment|trailer|room|stove|place burning
        - burning <structure>|<vehicle>
        - full|filled|filling|lot|lots (up) of|with smoke
        - smoke .. coming|pouring|everywhere|billowing|filling
        - thick|black|heavy smoke
        - curtains|drapes|cabinets|couch|mattress|roof|grass|trees caught|going_up|are_going|burning
        - on_fire=yes
      unless: [<feels_hot>]
      until: [<fire_out>]
    maybe:
      words:
        - explosion|exploded|blew_up
        - smell*|see|there (of|like) smoke
        - smoke|fire alarm*|detector*
        - <vehicle>|engine|hood smoking
        - leaking|spilling fuel|gasoline
        - gas|fuel|gasoline leaking + crash*|rolled|wreck*
        - fire|smoke|burner|candle|gasoline|torch|fireworks + burned|burnt|burn|burns|caught
        - fire $
      until: [<fire_out>]
  on_fire:
    yes:
      words:
        - he|she|i|<person>|<clothing> <alight>
        - set|lit himself|herself|myself|him|her|me on_fire|alight|ablaze
        - <clothing> burning
        - <clothing> caught $
        - he|she|<person> (running_around) burning $
        - burning alive
      until: [<fire_out>]
  burn_fire_heard:
    yes: [fire=yes]
  water:
    yes:
      words:
        - <submerged>
        - is|s|are|someone|somebody drowning -in|when
        - in|into (<describing>|swimming|irrigation|deep) <open_water>|pool|deep_end -of_blood
        - rip current|tide
        - riptide|overboard|capsized|floodwater*|flash_flood
        - swept away|off|out|downstream
        - caught|stuck in current
        - dove|dived|jumped off dock|pier|boat
        - sinking_vehicle=yes
        - in shallow|deep end
        - still in <any_water>
        - fell|fallen|went|jumped|slipped|dove (off) .. in|into <any_water> -and_hit
        - cant swim
      until: [<out_of_water>]
      unless: [pulled|got|dragged|fished him|her|<person> out|from, out of water|pool|lake|river, boiling|hot|scalding water]
    maybe:
      words: [drowned, drowning $, in bathtub|tub|bath|hot_tub|jacuzzi|spa + <down>, <open_water>|pool|swimming|surfing|kayak*|canoe*|boat|dock|pier + <down>|missing|struggling|cant_find|cant_see|cant_reach]
      unless: [<out_of_water>]
  water_under_heard:
    yes: {words: [<submerged>, is|s drowning, sank|sunk, never|not came|come|surfaced (back) up], unless: [<out_of_water>]}
  water_long_heard:
    yes:
      words: [<any_water>|drown* + hours|all_night|overnight|last_night|yesterday|all_day|since_this_morning|days|weeks|a_body|corpse|bloated|washed_up]
      time: ever
  sinking_vehicle:
    yes:
      - <vehicle> .. sinking|submerged|underwater|going_under|floating
      - sinking|submerged <vehicle>
      - <vehicle>|drove|driven|crashed|skidded .. .. in|into (irrigation) <open_water>
      - <vehicle>|drove|driving|windows + water .. coming|rising|pouring|filling|rushing in|up|fast
      - <vehicle> + filling (up) with water
      - <vehicle> + it|we|i sinking
      - <vehicle> .. swept
  crash_sinking_heard:
    yes: [sinking_vehicle=yes]
  traffic:
    yes:
      - lying|laying|down|sitting|standing|stopped|stuck|stalled|still|is|are|walking|wandering (out) in (middle_of) (fast|slow|left|right|center) <roadway>
      - in middle of <roadway>
      - on freeway|highway|interstate|expressway|turnpike + crash*|hit|accident|wreck*|rolled|lying|stopped|rear_ended|flipped|pileup
      - cars|traffic|trucks .. flying|speeding|swerving|whizzing|going|coming|zooming|racing by|past|around|fast|at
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
    maybe:
      - hit|struck|run_over|clipped by .. <vehicle>
      - <vehicle> hit|struck|ran_over|clipped <person>|him|her|me
      - <vehicle>|motorcycle|traffic crash|accident|wreck|collision
      - hit and run
      - pileup|pile_up|rollover|t_boned
      - <roadway>|shoulder_of|median|ramp|route + hit|struck|crash*|wreck*|collided|rolled|flipped|rear_ended|thrown|lying
      - pedestrian|cyclist|motorcyclist|bicyclist + hit|struck|down
      - head on $
      - hit deer|pole|guardrail|tree + <vehicle>|airbag*|driving
  violence:
    yes: {words: [<violent_act>, hiding + he|they|shooting|<weapon>, breaking|broke|kicking down|in door + he|she|<person>], unless: [<attacker_gone>]}
    maybe:
      - <violent_act>
      - hands around|on throat|neck + <man>|ex|he
      - shot|stabbed himself|herself|myself
      - <firearm> + <down>|blood|<wants_to_die>
      - heard .. shot|shots|gunshot|screaming
      - gunshot|stabbed|assault|assaulted
      - shot in <body>
      - aggressive
      - <weapon> + threat*|angry|drunk|yelling|screaming|<wants_to_die>|afraid|scared
      - punched|beaten|mugged|robbed|robbery|fight|abuse*|attacker|suspect
      - out of control
      - tearing|trashing|wrecking .. house|place|room|apartment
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
      unless: [<put_away>]
    maybe:
      words: [<animal> .. <biting>, <biting> by .. <animal>, <animal> + <biting> + <body>, hive|nest + stung|sting*]
      unless: [<put_away>]
  collapse:
    yes:
      - <structure> .. collapse*|caved|caving|cave|gave_way|giving_way|came_down|coming_down|come_down|fell_in|fell_on
      - collapsed|collapsing <structure>
      - cave in
      - landslide|mudslide|avalanche|rockslide|rubble|sinkhole
      - buried in|under|alive|up_to|to
      - caving|caved
      - sunk|sinking|engulfed .. in grain|corn|sand|gravel|mud
      - sunk + grain|silo
      - dirt|soil|sand|bricks|debris .. fell|came_down|falling|sliding|coming_down
    maybe: [earthquake, tree .. through|on|onto roof|house, <vehicle> .. into|through house|building|store|storefront, <structure> .. creaking|sagging|leaning|cracking|buckling|unstable, fell|went through floor|roof|ceiling|deck, trench]
  chemical_in_eye:
    yes: [<chemical> .. .. in|into (left|right) eye|eyes, <chemical> + splash*|spray*|squirt*|got|went .. in|into (left|right) eye|eyes]
  locked_in_vehicle:
    yes: [locked|shut|left .. in|inside (hot|parked|locked) <vehicle> -park, in|inside locked <vehicle>,
          patient=child + <vehicle> .. locked, patient=child + <vehicle> + keys .. inside|locked]
  in_vehicle:
    yes:
      words:
        - in driver|drivers|passenger|front|back|car seat
        - behind|over|at|on (steering) wheel
        - he|she|<person>|slumped|sitting|<unconscious>|out|trapped|pinned|stuck (over) in|inside (parked|hot|locked) <vehicle> -accident|crash|wreck
        - locked_in_vehicle=yes
      until: [pulled|got|dragged him|her out]
  pinned:
    yes:
      words:
        - pinned|entrapped|wedged
        - trapped|stuck|caught|crushed|buried under|underneath|beneath|between
        - trapped|stuck|caught in|inside .. <vehicle>|machine|machinery|auger|press|conveyor|roller*|baler|wreck*|gears|mixer|belt
        - <vehicle>|tractor|tree|forklift|beam|wall|dresser|mower|machine|jack|pallet .. fell|fallen|came_down|rolled|tipped|landed|dropped|slipped .. on|onto him|her|me|<person>|chest|leg|legs
        - he|she|<person> under|underneath <vehicle>|tractor|forklift|tree|rubble + fell|jack|cant|rolled|tipped|slipped
        - he|she|<person>|i|people|they trapped $
      until: [pulled|got|dragged him|her out|free, freed, free now, out now]
  may_jump:
    yes:
      - going|about|threatening|want*|ready to jump
      - might|will|may jump
      - climb* over|onto|out_on .. railing|rail|ledge|barrier
      - on (window) ledge
      - wrong|other|outside|far (side) of .. railing|rail|barrier
      - standing|sitting on edge|railing|rail of .. <high_place>|building
      - on|off .. <high_place> + jump|jumping|<wants_to_die>
      - jumper
  cpr_air_heard:
    yes:
      words: [drown* -in_work|when, <submerged>, <choking>, asthma|asthmatic, smoke inhalation, breathed|inhaled .. smoke,
              in|from|out_of (swimming) <any_water> + <down>|blue|cpr, fire=yes + smoke]
      time: lately
  cpr_trained:
    yes:
      words: [trained|certified in cpr, cpr certified|trained|certification, know|knows (how_to_do) cpr,
              i (retired|registered|off_duty|er|icu) nurse|doctor|paramedic|emt|lifeguard|firefighter|physician|medic]
      time: ever
  cpr_no_breaths:
    yes: [refuses|wont|cant|not_want_to (to) (do|give) mouth to mouth]

answers:
  shock_source:
    lightning: [lightning=yes]
    power_line: [power_line=yes]
    household:
      words: [electricity=yes + outlet|socket|toaster|dryer|appliance|lamp|extension_cord|light_fixture|light_switch|charger]
      unless: [power_line=yes]
  shock_touching:
    yes: [electricity=yes + still holding|touching|gripping|attached|stuck|on_the_wire|in_contact, electricity=yes + cant let go]
  burn_on_fire:
    yes: [on_fire=yes]
  burn_fire_now:
    yes: {words: [fire=yes + flames|smoke|still|is_on_fire|s_on_fire|burning]}
  burn_inside:
    yes: [fire=yes + still|trapped|someone|somebody|people inside|in_there|upstairs]
  burn_cause:
    building: [house|building|apartment|barn|trailer|home|garage <alight>|fire|burning]
    explosion: {words: [explosion|exploded|blew_up], unless: [burn_cause=fireworks]}
    fireworks: [firework*|firecracker*|roman_candle|bottle_rocket]
    hot: [scald*, boiling|hot water|oil|grease|coffee|tea|soup + burn*|burnt|spill*|splash*|pulled|poured|blister*]
    chemical: [chemical|acid burn*]
  gas_source:
    alarm: {words: [co|monoxide alarm*|detector*]}
    fumes: {words: [exhaust -fan, gas|propane leak*, smell* (of|like) gas|propane, bad_air=yes + running|idling|generator], unless: [gas_source=alarm]}
    smoke: [smoke inhalation, breathed|inhaled .. smoke]
    chemical: [bad_air=yes + bleach|ammonia|chlorine|chemical*|pesticide]
  crash_hazard:
    wires: [power_line=yes]
    fire: {words: [fire=yes], unless: [power_line=yes, chemical*, tanker, placard*]}
  crash_kind:
    pedestrian:
      words: [pedestrian, hit|struck|run_over by .. <vehicle> + crossing|walking|crosswalk|jogging|on_foot]
      unless: [crash_kind=bike, train, bus]
    bike:
      words: [motorcycle|motorcyclist|motorbike|cyclist|bicyclist|bicycle|bike|scooter|moped + hit|struck|crash*|accident|wreck*|down|collided|thrown]
      unless: [pedestrian, bus, train, dirt bike]
    all_terrain: [atv|snowmobile|4_wheeler|quad + hit|crash*|accident|wreck*|rolled|flipped|thrown]
    pile_up: [5-99 car|cars|vehicle|vehicles + pileup|pile_up|crash*|accident|wreck*|collision]
    bus: [bus crash*|accident|rolled|flipped|overturned|collided|went_off]
    rail: [hit|struck by train|subway|streetcar|trolley, train hit|struck|derail*|crash*]
    aircraft: [plane|airplane|helicopter|aircraft .. crash*|went_down|came_down]
  crash_rest:
    water: [sinking_vehicle=yes]
    dropped: {words: [<vehicle>|drove .. off|over|down bridge|cliff|embankment|overpass|ravine], unless: [sinking_vehicle=yes]}
    rolled:
      words: [rollover, <vehicle> .. flipped|overturned|upside_down|rolled_over|on_it_roof|on_it_side, rolled|flipped <vehicle>]
      unless: [sinking_vehicle=yes, crash_rest=dropped]
  crash_thrown:
    yes: [ejected, thrown from|out_of|through <vehicle>|windshield]
  crash_pinned:
    yes: [pinned=yes]
  trapped_now:
    yes: [pinned=yes, still trapped|stuck]
  trapped_by:
    machine: [trapped|stuck|caught|pinned in|under .. machine|machinery|auger|press|conveyor|roller*|baler|forklift|tractor]
    trench: [trench|excavation + collapse=yes]
    structure: {words: [roof|wall|ceiling|building|barn .. collapse*|caved|came_down], unless: [trench]}
    confined: [confined_space=yes]
    slide: [landslide|mudslide|avalanche|rockslide]
  water_how:
    scuba: [scuba]
    struck: [dove|dived|diving + shallow|hit_head|hit_bottom|neck]
  bite_animal_now:
    attacking: [<animal> .. attacking|mauling|wont_let_go, being attacked|mauled by .. <animal>]
    loose: {words: [<animal> .. loose|circling], unless: [bite_animal_now=attacking]}
  weapon:
    yes: [has|have|with|pulled|waving|holding|pointing|swinging (out) (loaded|big|kitchen) <weapon>, armed]
  attacker_near:
    yes: [violence=yes + he|she|they still here|outside|inside|in_the_house|in_the_apartment|downstairs|out_there]
  violent:
    yes: [violent|combative, threatening me|us|people|everyone|staff, swinging at, lashing out]
