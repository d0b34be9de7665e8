replies:
  burn_cause:
    building: ["The whole kitchen went up, and it spread down the hall.", "It started in the apartment downstairs and came through the floor.", "The curtains caught, and then half the house."]
    explosion: ["The propane tank blew.", "There was a huge bang from the boiler, and the windows went.", "The compressor just blew apart."]
    fireworks: ["A bottle rocket went off too soon.", "It was one of those Roman candles.", "A firecracker, left over from the Fourth."]
    flame: ["Somebody squirted lighter fluid on the barbecue and it flared.", "{He} got too close to the campfire.", "It was the brush pile out in the yard. The wind turned."]
    hot: ["A pot of boiling pasta tipped over.", "{He} touched the iron.", "It was a mug of coffee, just poured."]
    chemical: ["Drain cleaner splashed on {him}.", "It's battery acid.", "{He} got oven cleaner on {him}, the strong kind."]
    electric: ["A wire sparked and gave {him} a jolt.", "{He} got zapped by the outlet.", "It was a live cable."]
    sun: ["{He} {was} at the beach too long.", "{He} fell asleep by the pool with no sunscreen.", "We were out on the lake with no shade."]
    alarm: ["Nobody's hurt that I know of. The smoke detector just won't stop.", "The bells are ringing all through the building, that's all I know.", "No one's burned. It's only the alarm."]
  burn_on_fire:
    yes: ["{His} sleeve is still going!", "There are flames all up {his} back!", "{His} shirt, it's burning, it's burning!"]
    no: ["Nobody's burning.", "Nothing's alight on anyone.", "Not on anybody, thank God."]
  burn_fire_now:
    yes: ["It's still going, I can see it from here.", "There's black smoke pouring out.", "Something's still smoldering over there."]
    no: ["Nothing's burning, and the air's clear.", "I can't see or smell a thing.", "Not so much as a wisp."]
  burn_inside:
    yes: ["The upstairs neighbor never came out.", "I can hear someone shouting in there.", "We're one short. I think he's in the back room."]
    no: ["We've counted, and everyone's out.", "The place is empty.", "All of us are on the sidewalk."]
  burn_size:
    none: ["I can't find a mark on {his} skin.", "It never touched {his} skin.", "{He} didn't actually get burned."]
    palm: ["One patch, about three fingers wide.", "Just a spot, like a coin.", "{He} could cover it with one hand."]
    arm: ["From {his} wrist up to the elbow.", "Most of one arm.", "A patch about three times the size of {his} hand."]
    large: ["All down {his} chest and stomach, and one arm.", "Both legs, top to bottom.", "{His} entire back and shoulders."]
  burn_face:
    yes: ["{His} lips are swollen and the eyebrows are gone.", "It caught {him} right across the nose and cheeks.", "{His} eyelids are all raw."]
    no: ["It missed {his} face.", "Nothing above the neck.", "{His} face is fine."]
  burn_blast:
    yes: ["It knocked {him} clear across the yard.", "There are bits of metal stuck in {his} leg.", "{His} ears have been ringing and hurting since the bang."]
    no: ["{He} didn't get knocked over, and nothing hit {him}.", "The bang didn't do anything to {him}.", "Nothing struck {him}, and {his} hearing's fine."]
  burn_look:
    red: ["It's bright pink, but smooth.", "Angry looking, but the skin isn't broken or bubbled.", "Like a slap mark, that's all."]
    blistered: ["It's coming up in bubbles.", "There are little sacs of fluid on it.", "The top layer's sliding off, and it's wet and pink underneath."]
    deep: ["Part of it is black.", "It's gone waxy and pale, and hard.", "It's dry and brown, like an old boot."]
  burn_smoke:
    yes: ["{He} took in a lot of it, and can't stop coughing.", "{His} voice has gone croaky.", "What {he} cough{s} up is black."]
    no: ["{He} hardly got any of it.", "There's no cough, and {he} sound{s} the same as ever."]
