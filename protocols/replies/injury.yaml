replies:
  injury_any:
    yes: ["Something's really sore, yes.", "{He} {keeps|keep} wincing. Something's not right.", "Oh, {he} {is} banged up all right."]
    no: ["Not a mark on {him}.", "Just shaken up, nothing's sore.", "Everything moves fine, and nothing aches."]
  head_signs:
    yes: ["{He} {was} out for a few seconds.", "{He} {has} thrown up twice.", "{He} went limp for a moment, then came around."]
    no: ["Nothing like that.", "{He} never passed out, and {he} {hasn't|haven't} been sick."]
  spine_signs:
    yes: ["{His} legs won't move properly.", "{He} {has} pins and needles in both hands.", "There's no feeling in {his} feet."]
    no: ["They all seem to be working.", "{His} fingers and toes are all moving fine."]
  blood_loss_signs:
    yes: ["{His} skin has gone cold and damp.", "{He} nearly keeled over a minute ago.", "The room spins when {he} sit{s} up."]
    no: ["Nothing like that.", "{His} skin is warm and dry, and {he} {seems|seem} steady."]
  injury_pregnant:
    yes: ["About seven months.", "{He} {is} due in a few weeks."]
    no: ["No, that's not it.", "No, nothing like that."]
  limb_damage:
    no: ["Nothing as bad as that.", "It's all there, and it's warm."]
    cold: ["It's gone white and cold further down.", "The far end of it is turning a dusky color."]
    bone: ["There's something white poking through the skin.", "The break has come right through."]
    digit: ["The tip of one of them is gone.", "One of the little ones has come right off."]
    limb: ["The whole end of it is gone.", "It's been taken right off, above the joint."]
  wound_infected:
    yes: ["{He} {is} burning up and shivering.", "There's a red streak running up from it."]
    no: ["Nothing like that.", "No temperature, and it looks the same as it did."]
