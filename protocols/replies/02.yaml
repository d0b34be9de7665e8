replies:
  allergy_cause:
    substance: ["There must have been peanuts in the sauce.", "{He} started a new antibiotic this morning.", "It began right after {he} tried a new lotion."]
    sting: ["A bee got {him} on the arm.", "One wasp, on the back of the hand.", "A couple of ants bit {him} on the ankle."]
    swarm: ["A whole nest came out at {him}. Dozens of them.", "Yellow jackets, a cloud of them, all over {him}.", "The hive tipped over. I can't count the stings."]
    snake: ["A rattler got {him} by the woodpile.", "It was coiled under the step, and it struck {him}.", "A copperhead, I think. There are two fang marks."]
    spider: ["I think it was a black widow.", "Something with eight legs was in the blanket, and it bit.", "A brown recluse, maybe. It dropped off a web."]
    nothing: ["It came out of nowhere. Nothing's been different today.", "No new food, no bites, nothing. It just started.", "{He} just woke up like this."]
  allergy_swallow:
    yes: ["{His} throat is closing up.", "Even spit won't go down.", "{His} tongue is so thick that water just dribbles out."]
    no: ["{He} just drank some water, and it went down fine.", "{His} throat is fine.", "Nothing like that. The mouth and throat are normal."]
  allergy_history:
    yes: ["Last time {he} ended up in the emergency room.", "Once, and {his} throat nearly shut. They used an EpiPen.", "{He} {was} kept overnight for one last year."]
    no: ["This is the first time anything like this has happened.", "Only a few itchy bumps that went away by themselves.", "Just hay fever, nothing worse."]
  allergy_skin:
    yes: ["There are red welts all over {his} arms.", "{He} can't stop scratching.", "It's gone all blotchy and puffy."]
    no: ["{His} skin looks the same as always.", "I've looked all over, and it's clear.", "Nothing's come up so far."]
  allergy_treated:
    nothing: ["Not a thing. I called you first.", "There's no medicine here at all.", "Not one thing so far."]
    injection: ["The EpiPen, in the thigh.", "{He} {has} had the auto-injector.", "The adrenaline pen, just now."]
    medicine: ["Some Benadryl, a few minutes ago.", "Just a dose of the allergy syrup.", "{He} had some Zyrtec, that's all."]
  allergy_gut:
    yes: ["{He} {has} been sick twice since it started.", "It all came back up, and then again."]
    no: ["{His} stomach's fine.", "Nothing like that."]
