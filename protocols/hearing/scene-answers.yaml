# Key questions about the scene, answered by what the caller has said of it.
about: scene

answers:
  shock_source:
    lightning: [lightning=yes]
    power_line: [power_line=yes]
    household:
      words:
        - electricity=yes + outlet|socket|toaster|dryer|appliance|lamp|extension_cord|light_fixture|light_switch|charger
      unless: [power_line=yes]
  shock_touching:
    yes:
      - electricity=yes + still holding|touching|gripping|attached|stuck|on_the_wire|in_contact
      - electricity=yes + cant let go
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
    hot:
      words:
        - scald*
        - boiling|hot water|oil|grease|coffee|tea|soup + burn*|burnt|spill*|splash*|pulled|poured|blister*|skin
        - kettle|mug|cup|pot of water|coffee|tea|soup + burn*|burnt|blister*
      unless: [fire|flame*]
    chemical: [chemical|acid burn*]
  gas_source:
    alarm: {words: [co|monoxide alarm*|detector*]}
    fumes:
      words: [exhaust -fan, gas|propane leak*, smell* (of|like) gas|propane, bad_air=yes + running|idling|generator]
      unless: [gas_source=alarm]
    smoke: [smoke inhalation, breathed|inhaled .. smoke]
    chemical: [bad_air=yes + bleach|ammonia|chlorine|chemical*|pesticide]
  crash_hazard:
    wires: [power_line=yes]
    fire: {words: [fire=yes], unless: [power_line=yes, chemical*, tanker, placard*]}
  crash_kind:
    pedestrian:
      words:
        - pedestrian
        - hit|struck|run_over by .. <vehicle> + crossing|walking|crosswalk|jogging|on_foot
        - <vehicle> hit|struck|ran_over <person> + crossing|walking|crosswalk|jogging|on_foot
      unless: [crash_kind=bike, train, bus]
    bike:
      words:
        - motorcycle|motorcyclist|motorbike|cyclist|bicyclist|bicycle|bike|scooter|moped +
          hit|struck|crash*|accident|wreck*|down|collided|thrown
      unless: [pedestrian, bus, train, dirt bike]
    cars:
      words: [2-4 car|vehicle crash|accident|wreck|collision, 2-4 cars hit|crashed|collided, fender bender]
      unless: [pedestrian, bus, train, motorcycle|motorcyclist|cyclist|bike|bicycle|scooter, walking|crossing|sidewalk]
    all_terrain: [atv|snowmobile|4_wheeler|quad + hit|crash*|accident|wreck*|rolled|flipped|thrown]
    pile_up: [5-99 car|cars|vehicle|vehicles + pileup|pile_up|crash*|accident|wreck*|collision]
    bus: [bus crash*|accident|rolled|flipped|overturned|collided|went_off]
    rail: [hit|struck by train|subway|streetcar|trolley, train hit|struck|derail*|crash*]
    aircraft: [plane|airplane|helicopter|aircraft .. crash*|went_down|came_down]
  crash_rest:
    water: [sinking_vehicle=yes]
    dropped:
      words: [<vehicle>|drove .. off|over|down bridge|cliff|embankment|overpass|ravine]
      unless: [sinking_vehicle=yes]
    rolled:
      words:
        - rollover
        - <vehicle> .. flipped|overturned|upside_down|rolled_over|on_it_roof|on_it_side
        - rolled|flipped <vehicle>
        - <vehicle> rolled $
      unless: [sinking_vehicle=yes, crash_rest=dropped]
  crash_thrown:
    yes: [ejected, thrown from|out_of|through <vehicle>|windshield]
  crash_pinned:
    yes: [pinned=yes]
  trapped_now:
    yes: [pinned=yes, locked_in_vehicle=yes, still trapped|stuck, buried|sunk (up) to .. waist|chest|neck|armpit*|shoulder*]
  trapped_part:
    body: [pinned=yes + on|onto|across chest|neck|head|stomach|belly|pelvis|hips]
    limb:
      words: [pinned=yes + on|onto|across (<person>) leg|legs|thigh|arm|arms, arm|leg .. caught|pulled|stuck|trapped|pinned in|into|under]
      unless: [chest|neck|head|stomach|belly|pelvis|hips]
  acn_signal:
    severe: [rollover, severe (car|vehicle) crash|impact|collision, high speed crash|impact|collision]
    sensor: {words: [airbag* deploy*|deployment], unless: [acn_signal=severe]}
  trapped_by:
    machine:
      - trapped|stuck|caught|pinned in|under .. machine|machinery|auger|press|conveyor|roller*|baler
    weight:
      words:
        - pinned=yes + under|underneath|beneath .. <vehicle>|tractor|forklift|tree|beam|dresser|safe|slab|pallet*
        - pinned=yes + <vehicle>|tractor|forklift|tree|beam|dresser|jack .. fell|fallen|came_down|rolled|tipped|slipped|dropped
      unless: [collapse=yes]
    vehicle: [locked_in_vehicle=yes]
    trench: [trench|excavation + collapse=yes]
    structure: {words: [roof|wall|ceiling|building|barn .. collapse*|caved|came_down], unless: [trench]}
    confined: [confined_space=yes]
    slide: [landslide|mudslide|avalanche|rockslide]
  water_where:
    out:
      words: [<pulled_out> + <any_water>|drown*]
      unless: [still in <any_water>, in shallow end, another, other]
    under_near: [water_under_heard=yes + pool|tub|bathtub|bath|jacuzzi|spa]
    under_far: [water_under_heard=yes + river|ocean|sea|canal|current|surf|rapids|ice|aqueduct]
  water_how:
    scuba: [scuba]
    struck: [dove|dived|diving + shallow|hit_head|hit_bottom|neck]
  bite_animal_now:
    attacking: [<animal> .. attacking|mauling|wont_let_go, being attacked|mauled by .. <animal>]
    loose: {words: [<animal> .. loose|circling], unless: [bite_animal_now=attacking]}
  weapon:
    yes: [has|have|got|with|pulled|waving|holding|pointing|swinging (out) (loaded|big|kitchen) <weapon>, armed]
  attacker_near:
    yes: [violence=yes + he|she|they still here|outside|inside|in_the_house|in_the_apartment|downstairs|out_there]
  violent:
    yes: [violent|combative, threatening me|us|people|everyone|staff, swinging at, lashing out]
