# Dangers that the words only suggest. A `maybe` costs one short question and a missed danger can cost a second
# patient, so these are wide: mostly a thing that can do harm, named anywhere beside a sign of the harm that it does.
# `leaning=fire` holds when the words as a whole lean that way, by the weights in learned.yaml.
about: scene

lists:
  down:
    [<unconscious>, <no_breath>, collapsed, passed out, not moving|answering, went|is|are|man|woman down $, slumped,
     dead, dropped $, keeled over, limp, lying, on floor|ground $, no pulse, cpr, blue $, seizing, seized, overcome]

  electrical:
    [<wiring>, cable*, plug*, unplug*, plugged, electric, electricity, volt*, welding, fence charger, jumper cables,
     solar panel*, power pole|strip|tool*|saw|drill|washer|box, light socket|switch|pole, utility pole, lineman,
     hair dryer|straightener, curling iron, sump pump, hedge trimmer, meter box, panel, conduit, disconnect, pole saw,
     welder, compressor, sander, grinder, christmas lights, vacuum*, appliance, generator, battery charger, circuit,
     switch, ballast]
  shock_sign:
    [shock*, zap*, jolt*, spark*, arcing, flash, buzzing, humming, crackling, spitting, thrown, threw him|her|me, flew,
     jerking, burn*, burnt, cant let go, wet, flooded, standing water, arc, arced, shorted, short circuit, lit up,
     tingles, twitching, tingling, cant drop|release, stuck to, blew, bang]

  gassing:
    [<chemical>, gas, propane, nitrogen, argon, helium, freon, refrigerant, dry ice, fumigated, bug bomb*, fogger*,
     insecticide, fertilizer, paint, stripper, varnish, lacquer, spraying, spill*, leak*, drum, cloud,
     generator, heater, furnace, charcoal, wood stove|burner, fireplace, chimney, boiler,
     pilot light, <fuel_burner> running|idling, crawl space, rail car, cargo hold, hatch, meth lab, spray*, cleaners,
     bug bombs, crop duster, oven door, fermenter, detector, ship s hold, tank car, train car, chemicals, solvent*,
     fume, vapor, forklift running|idling, mist, pesticide*]
  faint_trace: [smell, odor, stink*, stench, painting, dust, powder]
  gas_sign:
    [<feeling_ill>, coughing, gagging, choking, eyes burning|stinging|watering, throat|lungs burning, confused, groggy,
     faint, cant stop coughing, cant see, retching, passing out]
  everyone: [we, everyone, everybody, whole family|house|crew|office, all of us|them, both of us|them, they all|both]

  heat_source:
    [fire -ant*|alarm, flame, bonfire, campfire, burner, stove, candle, torch, lighter, gasoline, fireworks, grill, pan,
     fryer, cigarette, smoking, fireplace, heater, mattress, brush, field, woods, dryer, oven, engine, oxygen, outlet,
     microwave, toaster, trash, shed, garage, room, kitchen, curtains, couch, propane, fuel, grease]
  fire_sign:
    [caught $, spread*, flash*, flare*, smolder*, smoulder*, ignite*, went up $, lit up, burning $, scorch*, going up $,
     lit $, lit when, sparked, singed]

  waterside:
    [<open_water>, pool -of, swimming, surfing, snorkeling, kayak*, canoe*, raft*, boat, paddleboard, jet ski, dock,
     surfer, swimmer, kayaker, wave, breakers, current, pier, jetty, beach, buoy, ditch, dam, spillway, rapids, waves,
     tide, shore, on|through|under ice, flood*]
  water_sign:
    [facedown, drifting, knocked .. off, thrown around, took <vehicle>, missing, struggling, cant find|see|reach,
     current, pull* him|her out|under|away, clinging, stranded, flipped, tipped, overturned, went|fell off|in|over,
     rising, come up over, yards|feet out, far out, waving, disappeared]

  roadside:
    [in|on|at|onto|into|off|crossing|beside|along .. <roadway>, shoulder of, on the shoulder, median, ramp, route,
     curve, overpass, pavement, lanes, on bridge]
  road_sign:
    [hit, struck, knocked down|off|over, crash*, wreck*, collided, rolled, flipped, spun, rear ended, thrown, lying,
     wandering, stalled, broke down, wrong way, came off, cars, not slowing|stopping, nobody slowing|stopping, clipped,
     body, trucks, hazards, stopped, dark, fog*, foggy, down $]

  hostile:
    [punch*, kicking, beating, beaten, shoving, shoved, slapped, attack* me|him|her|us|<person>, assault*, mugged,
     robbed, robbery, robbing, carjack*, fight, they|we|<people>|parents fighting -for|off|to, going at it|each, abuse*,
     abusive, attacker, suspect, intruder, burglar, broke|broken|breaking in $,
     broke|broken|breaking into house|home|apartment, gunshot*, stabbed, shot in|at, pistol whipped, aggressive,
     out of control, rampage, restraining order, threat*, threaten*, throwing things|plates|stuff|chairs|bottles|rocks,
     kill|cut|shoot|stab me|us, pop pop, popping sounds|noises,
     tearing|trashing|wrecking|destroying|smashing .. house|place|room|kitchen|apartment|windows,
     afraid|scared of him|her|them, hit|hitting <person>|him|her|me over|with, held|holding me down, by the throat|hair,
     broken bottle, cornered, barricaded, came|coming|lunged at me|us|him|her, chasing me|us|him|her,
     wont let me|us|her leave|out, holding me|us|her|<person> against_will, raging, berserk]

  animal_sign:
    [<biting>, growl*, snarl*, lunge*, swipe*, swiped, chase*, pinned, dragging, standing over, guarding, wont let,
     by the <body>, has him|her|<person>, loose, got out, cornered, coming|came at, rabid, foaming, aggressive,
     against the, crazy]
  falling_in:
    [collapse*, cave*, gave way|out, let go, came|come|coming down, fell|fallen|falling in|on|onto|through|down_on,
     fell|fallen|went over, tilting, groaning, bulging, cracking, coming|working loose, slough*, slumped in|on,
     overhang, pancaked, crumbling, buckle*, creaking, sagging, leaning, shifting, unstable, toppled, tipped over,
     came apart, swaying, slid|sliding in|down|onto, gave in, still falling, broke loose, dropped on|onto]
  heavy_things:
    [<structure>, structure, pallets, stack, shelves, blocks, bricks, beam, beams, rafters, dirt, sand, dune, bank,
     hillside, rocks, boulder*, lumber, bales, stairs, staircase, crane, shaft, cliff, scaffolding, slope, embankment,
     pile, crates, silo, tower]

signals:
  electricity:
    maybe:
      words:
        - <electrical> + <down>|<shock_sign>
        - cord + shock*|zap*|spark*|burn*
        - work*|fixing|changing|installing|replacing|repairing (on|with|in|near) .. <wiring>
        - got|been zapped|shocked -to|at|when|that
        - rewiring|volts
        - sparks|flash|arc + <down>|bang|flew|thrown
        - hit|struck|into|snapped|out|down .. power|utility|light|telephone pole
        - shorted|arc_flash|short_circuit*
        - pole|ladder|boom|antenna|crane|bed|pipe .. on|against|into line|lines
        - got|get|felt|gave_me jolt|shock|zap off|from|when
        - <any_water>|swimming + tingle*
        - leaning=electricity
        - pole|ladder|boom|antenna|saw|crane .. (and_it) touched|contacted|hit line*|something|overhead
      unless: [lightning=yes, heart_shock=implanted, heart_shock=external, stun gun, taser]
  bad_air:
    maybe:
      - <gassing> + <down>|<gas_sign>
      - <faint_trace> + <gas_sign>
      - smell|odor|stink*|stench|powder|dust + collapsed|passed_out|dropped|overcome|keeled_over
      - <chemical>|gas|spray* + <short_of_breath>
      - in|inside (closed) garage + <unconscious>|<no_breath>|passed_out|slumped|not_moving
      - <everyone> .. .. headache*|dizzy|sleepy|drowsy|woozy|passing_out|passed_out|dropped|collapsed
      - <everyone> (in) (house|room|building|here) .. .. .. headache*
      - <everyone> coughing|gagging|choking
      - <fuel_burner>|forklift|mower running|idling|going|on + closed|shut|enclosed|indoors|sealed
      - pilot light
      - leaning=bad_air
      - hissing
      - note|sign + poison|toxic|do_not_open|do_not_enter|gas
  fire:
    maybe:
      words:
        - <heat_source> + <fire_sign>
        - fire|flame|bonfire|campfire|burner|candle|gasoline|torch|fireworks|smoke + burned|burnt|burn|burns
        - explosion|exploded|blew_up|blast|smoldering
        - fire $
        - <heat_source> burning
        - smoke -inhalation|alarm*|detector*|a|cigarettes
        - smoke|fire alarm*|detector* -battery|batteries
        - <vehicle>|engine|hood smoking
        - door|doorknob|floor|wall hot + crackling|roaring|smoke|trapped
        - leaning=fire
        - gas|fuel|gasoline + leak*|spill*|smell* + crash*|rolled|wreck*|<vehicle>
      until: [<fire_out>]
  water:
    maybe:
      words:
        - <waterside> + <down>|<water_sign>
        - carried|swept|washed|pulled|took|taken (him|her|me|<person>) away|off|downstream|out + <any_water>
        - in bathtub|tub|bath|hot_tub|jacuzzi|spa + <down>|facedown
        - drowned
        - drowning $
        - leaning=water
      unless: [<out_of_water>, never went in $]
  traffic:
    maybe:
      - <roadside> + <road_sign>
      - hit|struck|run_over|clipped|knocked_down by .. <vehicle>
      - <vehicle> hit|struck|ran_over|clipped <person>|him|her|me
      - <vehicle>|motorcycle|traffic crash|accident|wreck|collision
      - pedestrian|cyclist|motorcyclist|bicyclist + hit|struck|down
      - hit deer|pole|guardrail|tree + <vehicle>|airbag*|driving
      - hit and run
      - knocked|run down|over + driving|cars|traffic
      - leaning=traffic
      - pileup|pile_up|rollover|t_boned|<head_on>
  violence:
    maybe:
      - <violent_act>
      - <hostile>
      - <firearm>
      - <weapon> + angry|drunk|yelling|screaming|<wants_to_die>|afraid|scared|psychotic|paranoid|voices
      - shot|stabbed himself|herself|myself
      - heard .. shot|shots|screaming
      - leaning=violence
      - hands around|on throat|neck + <man>|ex|he
  animal:
    maybe:
      words:
        [<animal> + <animal_sign>, hive|nest|<insect> + chasing|swarm*|angry|everywhere, leaning=animal,
         hive|nest + stung|sting*]
      unless: [<put_away>]
  collapse:
    maybe:
      unless: [<fell_there>]
      words:
        - <heavy_things> .. (and_it) <falling_in>
        - <heavy_things> + fell|caved|came in|down on him|her|me|them|us|<person>
        - fell|went through floor|roof|ceiling|deck
        - <vehicle> .. into|through house|building|store|storefront
        - tree .. through|on|onto roof|house
        - earthquake|trench|tornado
        - leaning=collapse
