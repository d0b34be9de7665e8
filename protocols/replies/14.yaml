replies:
  water_where:
    under_near: ["{He} {is} at the bottom of the pool!", "In the bath, with {his} face below the water!", "Face down in the kiddie pool!"]
    under_far: ["{He} went down in the middle of the lake and never came up.", "The river pulled {him} under, and I can't see {him}.", "{He} slid beneath the ice."]
    stranded: ["Hanging on to a tree, with the flood all around.", "On a rock in the rapids, and there's no way across.", "The rip took {him} way out past the breakers, still afloat."]
    in_water: ["Holding on to the side of the pool.", "On the steps in the shallow end, in up to the waist.", "Still in, right by the edge, with {his} chin above it."]
    out: ["Up on the deck.", "On the grass, on a towel.", "On dry land now."]
  water_revived:
    yes: ["The lifeguard pumped {his} chest until {he} coughed.", "Somebody did mouth to mouth, and {he} came around.", "They used the shock machine on {him}."]
    no: ["{He} never stopped breathing.", "Nobody had to do anything like that.", "{He} came up coughing on {his} own."]
  water_how:
    struck: ["{He} went headfirst into the shallow end.", "{He} cracked {his} head on the board.", "A wave drove {him} headfirst into the sand."]
    scuba: ["{He} came up too fast from eighty feet.", "{He} {was} down on the wreck with a tank.", "It started after the second dive, once the tanks were off."]
    swamped: ["{He} just went under for a moment. {He} didn't hit anything.", "{He} got out of {his} depth, that's all.", "{He} slid in gently and got a lungful."]
  water_bends:
    yes: ["{His} shoulders and elbows ache badly.", "{His} legs have gone pins and needles.", "{His} chest has come up in blotches, and everything's spinning."]
    no: ["None of those.", "No aches, nothing numb, and {his} skin is clear.", "Just shaken up, nothing like that."]
  water_hurt:
    yes: ["{He} gashed {his} shin on the way out.", "{His} wrist is swelling up.", "{He} twisted an ankle."]
    no: ["Not a scratch.", "Only scared.", "Just wet and cold."]
  water_blackout:
    yes: ["{He} went floppy for a few seconds.", "{His} lips were blue at first.", "{He} blacked out, and that's how it started."]
    no: ["Nothing like that.", "{He} {was} awake and moving the whole time."]
