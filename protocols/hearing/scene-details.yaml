# Details of the scene that change what the caller is told to do.
about: scene

lists:
  long_in_water:
    [hours, days, weeks, all night|day, overnight, last night, yesterday, since this morning, a body, corpse, bloated,
     washed up]
  eye_irritant:
    [<chemical>, bleaching, drain opener, weed|bug|ant|wasp killer|spray, herbicide, insecticide, fertilizer, hair dye,
     relaxer, remover, stripper, acetone, sanitizer, alkali, caustic, mortar, plaster, concrete mix, epoxy, resin,
     brake|hydraulic|battery|lighter|cleaning fluid, coolant, diesel, turpentine, lysol, windex, easy off, pool shock,
     dishwasher|laundry gel|soap|powder|liquid,
     anhydrous, bear spray, paint, primer, soda ash, disinfecting]

signals:
  # Here, and not in dangers.yaml, since a line brought down by lightning is as live as any other.
  electricity:
    yes: [power_line=yes]
  # At a crash, "I smell gas" is spilled fuel, which is a risk of fire.
  bad_air:
    yes:
      words: [smell*|smelled|leaking|reeks|stinks|full (of|like) gas]
      unless: [crash*|wreck*|collision|rollover, <vehicle> .. rolled|flipped|overturned]
  power_line:
    yes: [<power_line>]
  lightning:
    yes: [lightning -fast|quick]
  confined_space:
    yes: [<confined>]
  on_fire:
    yes:
      words:
        - he|she|i|<person>|<clothing> <alight>
        - set|lit himself|herself|myself|him|her|me on_fire|alight|ablaze
        - <clothing> burning
        - <clothing> caught $
        - he|she|<person> (running_around) burning $
        - burning alive
        - immolation|immolated
        - set fire to himself|herself|myself
        - <clothing> .. blazing|flaming|ignited|went_up|going_up|lit_up|lit_off|smoldering
        - <clothing> + it|they blazing|flaming|burning|still_going + candle|stove|burner|spark*|flame*|fire|lit|torch
        - flames|fire .. on|up|over|climbing him|her|me|back|arm|arms|legs
        - burning on him|her|me
        - <clothing> lit $
        - <clothing> caught from|on_the_stove|on_the_candle
        - human torch
      until: [<fire_out>]
  burn_fire_heard:
    yes: [fire=yes]
  water_under_heard:
    yes:
      words:
        - <submerged>
        - water=yes + drowning|sank|sunk
        - never|not came|come|surfaced (back) up + <any_water>|swimming|dove
        - at|on the bottom $
        - he|she|<person> sank|sunk $
        - facedown + <any_water>|floating
        - never|not surfaced
        - never|not came|come up $
      unless: [<out_of_water>]
  water_long_heard:
    yes:
      words:
        - <in_water>|<open_water>|pool|bathtub|drown*|washed_up|floating|in_there|been_under + <long_in_water>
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
      - <vehicle> .. (comma) .. off|down boat_ramp|causeway|pier|dock|ferry|levee|seawall +
        going_down|under|sink*|water|floating
      - <vehicle> .. through ice
      - current|flood|water|river took|swept|washed|carried <vehicle>
      - in|into <open_water> + only .. roof|top|tires|wheels
      - <vehicle> + nose|hood|front_end under|underwater|going_under
      - <vehicle> + creek|river|flood|water|current .. carrying|pushing|taking|washing us|it|me|them
      - water .. up_to|over|rising|coming_in + <vehicle>|seats|dashboard|hood|windshield|off_the_road +
        doors|windows|door|window|seats|inside|stuck|trapped
  chemical_in_eye:
    yes:
      - <eye_irritant> + in|into|to|under (own|left|right|r|l|1) eye|eyes|eyelid|eyelids|eyeball
      - <eye_irritant> + face|splash*|spray*|squirt*|blew + eye|eyes ..
        burning|burn|burns|stinging|on_fire|swelling|cloudy
      - <eye_irritant> + eye drops|wash
      - <eye_irritant> + eyewash
      - <eye_irritant> + splash*|spray*|squirt* (both|left|right|1) eye|eyes
      - <eye_irritant> + eye|eyes + irrigating|irrigated|flushing|rinsing
      - <eye_irritant> + in|into <person> eye|eyes
      - <eye_irritant> + in|into face + eye|eyes
      - flushing|rinsing|washing (out) eye|eyes + <eye_irritant>
  locked_in_vehicle:
    yes:
      - locked|shut|left .. in|inside (hot|parked|locked) <vehicle> -park
      - in|inside locked <vehicle>
      - patient=child + <vehicle> .. locked
      - patient=child + <vehicle> + keys .. inside|locked
      - keys + in|inside <vehicle> + baby|toddler|child|kid|infant|son|daughter + locked|shut|both
  in_vehicle:
    yes:
      words:
        - in driver|drivers|passenger|front|back|car seat
        - behind|over|at|on (steering) wheel
        - he|she|<person>|slumped|sitting|<unconscious>|out|trapped|pinned|stuck (over) in|inside (parked|hot|locked)
          <vehicle> -accident|crash|wreck
        - locked_in_vehicle=yes
      until: [pulled|got|dragged him|her out]
  pinned:
    yes:
      words:
        - pinned|entrapped|wedged
        - trapped|stuck|caught|crushed|buried under|underneath|beneath|between
        - trapped|stuck|caught in|inside ..
          <vehicle>|machine|machinery|auger|press|conveyor|roller*|baler|wreck*|gears|mixer|belt
        - <vehicle>|tractor|tree|forklift|beam|wall|dresser|mower|machine|jack|pallet ..
          fell|fallen|came_down|rolled|tipped|landed|dropped|slipped .. on|onto him|her|me|<person>|chest|leg|legs
        - he|she|<person> under|underneath <vehicle>|tractor|forklift|tree|rubble + fell|jack|cant|rolled|tipped|slipped
        - he|she|<person>|i|people|they trapped $
        - <vehicle>|tractor|forklift|mower|atv|tree|jack + rolled|tipped|flipped|fell|slipped + he|she|<person>|i
          under|underneath|beneath
        - on|across (top_of) him|her|me|<body> + cant get|pull|lift|move out|free|it|him_out|her_out +
          <vehicle>|dashboard|dash|wheel|tree|beam|tractor|machine|dresser|safe|slab
        - cant get|pull him|her free
      unless: [we|they|i (only) freed]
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
      - <high_place> + legs|feet|leg|leaning|hanging|dangling over side|edge|rail|railing
      - on (the) edge of .. <high_place>|building
  # Here, since it counts whoever is said to have found it or taken it off.
  asphyxia_heard:
    yes: {words: [noose|ligature], time: lately}
  cpr_air_heard:
    yes:
      words:
        [drown* -in_work|when, <submerged>, <choking>, asthma|asthmatic, smoke inhalation, breathed|inhaled .. smoke,
         in|from|out_of (swimming) <any_water> + <down>|blue|cpr, fire=yes + smoke, swimming + <down>]
      time: lately
  cpr_trained:
    yes:
      words:
        - trained|certified in cpr
        - cpr certified|trained|certification
        - know|knows (how_to_do) cpr
        - i (retired|registered|off_duty|er|icu) nurse|doctor|paramedic|emt|lifeguard|firefighter|physician|medic
      time: ever
  cpr_no_breaths:
    yes: [refuses|wont|cant|not_want_to (to) (do|give) mouth to mouth]
