replies:
  crash_hazard:
    chemical: ["Something green is pouring out of some drums, and it stings my eyes.", "There's a tank with one of those diamond warning signs, and it's hissing.", "A white cloud is coming off the cargo."]
    wires: ["A pole snapped, and the cables are on the ground.", "There's a wire sparking right beside it.", "The electric lines are draped over everything."]
    fire: ["There are flames coming from the engine.", "Gas is running out underneath.", "It's smoking badly."]
    traffic: ["It's in the fast lane, and cars are swerving around it.", "It's just past a blind bend, and nobody's slowing down.", "Trucks are flying by a few feet away."]
    none: ["It's all quiet, nothing leaking.", "It's well out of the way, and nothing's burning.", "I've looked, and it seems safe."]
  crash_kind:
    cars: ["A pickup and a sedan.", "Two ordinary cars.", "An SUV and a minivan."]
    pedestrian: ["A car hit somebody in the crosswalk.", "A van backed into someone walking by.", "A truck and a person crossing the street."]
    bike: ["A car and a cyclist.", "A Harley went down.", "A van clipped a moped."]
    all_terrain: ["A four-wheeler, out on the trail.", "One of those quads.", "A Ski-Doo hit a stump."]
    pile_up: ["There must be a dozen cars.", "Seven or eight of them, one into the next.", "I count six cars and a semi."]
    bus: ["The school bus and a pickup.", "A Greyhound.", "The number 12, full of passengers."]
    rail: ["It was on the tracks. Something came off the rails.", "Two railcars ran into each other.", "It's a train, it hit something on the line."]
    boat: ["It's out on the lake. Something ran into the dock at speed.", "Some kind of watercraft hit the breakwater.", "It was on the water, by the marina."]
    aircraft: ["A little Cessna came down.", "A chopper dropped into the field.", "A crop duster clipped the trees."]
  crash_subway:
    yes: ["It's down in the tunnel, at the station.", "The underground line.", "It's the city metro."]
    no: ["It's a freight.", "The Amtrak, at the crossing.", "It's the trolley that runs down the street."]
  crash_jet_ski:
    yes: ["Just the one WaveRunner.", "Only a Sea-Doo.", "One of those little ride-on ones, by itself."]
    no: ["It's a cabin cruiser.", "A speedboat and a pontoon.", "It's a fishing boat."]
  crash_rest:
    upright: ["On the shoulder. It stayed on its wheels the whole time.", "Right where it hit, the right way up.", "Up against the curb. It didn't flip."]
    rolled: ["Upside down in the median.", "It flipped twice.", "Lying on the driver's door."]
    dropped: ["It went over the edge of the overpass.", "At the bottom of the ravine.", "Through the rail and down a forty-foot drop."]
    water: ["In the canal, and it's going down.", "It went off the ramp into the lake.", "In the river, up to the windows."]
  crash_speed:
    low: ["Barely rolling.", "Five miles an hour, if that.", "Walking pace, just a bump."]
    moderate: ["Twenty-five or thirty.", "Normal for a side street.", "About thirty, I'd say."]
    high: ["Seventy, easily.", "Full freeway speed, and no brakes.", "About fifty, and it never slowed."]
  crash_thrown:
    yes: ["Somebody went through the windshield.", "One of them landed in the field.", "The door flew open and a person came flying out."]
    no: ["Everybody stayed in their seats.", "The belts held.", "Nobody came out that way."]
  crash_death:
    yes: ["I don't think the other driver made it.", "Someone's put a coat over one of them.", "One of them is gone, I'm almost sure."]
    no: ["Everyone's alive.", "I didn't mean it like that. Nobody's died.", "Nothing that bad."]
  crash_pinned:
    yes: ["The dash is down on somebody's legs.", "The doors are crushed shut, and there's no way out.", "Someone's wedged in and can't move."]
    no: ["Everybody can get out.", "Nobody's pinned anywhere.", "Nobody's stuck."]
  crash_hurt:
    yes: ["{He} got banged up.", "{He} {is} really sore.", "{He} took a nasty knock."]
    unchecked: ["I don't think so, but I haven't talked to all of them.", "They look all right from here.", "Not that I can see. I haven't gone over to ask."]
    no: ["I checked with every one of them, and they're fine.", "Everyone's been asked, and there's not a scratch.", "Only the metal. Each person told me they're okay."]
  crash_blackout:
    yes: ["The driver passed out, and that's what caused it.", "{He} {was} out for a few seconds."]
    no: ["Nothing like that.", "Everyone was awake the whole time."]
  crash_breath_limbs:
    yes: ["{He} can't get a full breath.", "{His} legs won't move properly."]
    no: ["None of those.", "{His} breathing is fine, and everything moves."]
