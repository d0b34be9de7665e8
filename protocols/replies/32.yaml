replies:
  unknown_contact:
    person: ["Hello? Yes, I can hear you fine.", "I was just passing. Ask me what you need to.", "Go ahead and ask, I'll tell you what I can."]
    alarm: ["This is Example Monitoring, operator 12, with a pendant activation.", "Central station here. A subscriber's help button went off.", "I'm with the alert company. We got a signal from a wrist unit."]
    language: ["No English. No English. Please.", "(Speaks quickly, in a language that you do not recognize.)", "(Repeats the address, and does not follow anything else that you say.)"]
  unknown_activity:
    upright: ["{He} {was} on {his} feet, holding on to a fence.", "Sitting on the curb, looking around.", "Wandering up and down, kind of unsteady."]
    moving: ["On the ground, waving an arm.", "{He} {was} flat on {his} back, calling out.", "Down on the grass, trying to roll over."]
    still: ["Face down. I never saw a twitch.", "Just in a heap there, not doing anything.", "Folded over, head hanging, not stirring."]
    silent: ["{He} {was} talking to me, and then there was nothing.", "I keep saying {his} name, and there's no answer any more."]
  unknown_trouble:
    chest: ["It's like a weight on {his} breastbone.", "{He} {keeps|keep} getting a squeezing over {his} heart.", "{His} chest is killing {him}."]
    fell: ["{He} tripped and went down.", "{His} foot caught, and {he} hit the ground.", "{He} slipped and landed hard."]
    hurt: ["{He} smashed {his} hand in a gate.", "Something heavy dropped on {his} foot.", "{He} wrenched {his} shoulder on a door."]
    ill: ["{He} {has} been feverish and queasy all day.", "Just run down and achy, like a bug.", "{He} {is} sick to {his} stomach."]
    nothing: ["{He} just want{s} to be left alone.", "There's no complaint at all, {he} {is} only resting.", "{He} won't go into it."]
