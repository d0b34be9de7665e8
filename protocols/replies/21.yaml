replies:
  bleed_source:
    wound: ["There's a gash in the skin.", "From where the skin's split open.", "{He} {has} a slice a couple of inches long."]
    nose: ["Out of both nostrils.", "It's one of {his} nosebleeds.", "The left nostril, mostly."]
    throat: ["{He} threw up, and it was all red.", "It comes up when {he} {hacks|hack}.", "{He} {was} sick in the sink, and it was blood."]
    rectum: ["From {his} bottom.", "It came with a bowel movement.", "From the back passage, when {he} went to the toilet."]
    vagina: ["It's like a period, but it isn't one.", "From the same place as a period.", "Down below, from the birth canal."]
    urine: ["{His} pee is bright red.", "It comes out when {he} {passes|pass} water.", "It's only there when {he} {pees|pee}."]
    tube: ["It's filling up the drain the hospital put in.", "It's coming down {his} Foley into the bag.", "Out of the IV line that {he} came home with."]
    fistula: ["The spot on {his} arm where they hook up the kidney machine.", "From {his} access, where the dialysis needles go.", "The shunt in {his} arm, for the kidney treatments."]
    vein: ["One of those big ropy veins on {his} leg popped.", "A bulging blue vein on {his} calf let go.", "From one of the knotted veins by {his} ankle."]
  bleed_pregnant:
    yes: ["{He} {is} expecting.", "The test was positive last week.", "There's a chance. {He} {has} missed two periods."]
    no: ["There's no chance of that.", "{He} had {his} tubes tied years ago.", "The doctor just checked, and {he} {is} not."]
  bleed_cause:
    injury: ["{He} caught it on something by mistake.", "{He} got a hard knock there.", "Just a clumsy mishap around the house."]
    none: ["Nothing did. It just started.", "It came out of the blue.", "{He} {was} just sitting there, nothing touched {him}."]
    weapon: ["Somebody knifed {him}.", "A bullet hit {him}.", "A man came at {him} with a blade."]
    self_harm: ["{He} did it to {himself}, on purpose.", "{He} meant to do it. {He} {has} been very low.", "{He} {was} trying to hurt {himself}."]
  bleed_disorder:
    yes: ["{He} {has} von Willebrand's.", "{His} blood doesn't clot right. {He} {was} born that way.", "They said {his} platelets are very low."]
    no: ["Nobody's ever said anything like that.", "{His} blood has always clotted fine.", "Nothing of that kind."]
  bleed_small:
    yes: ["Easily. It's tiny.", "One out of the box would do it.", "I think so, there's not much to cover."]
    no: ["It's too long for that.", "It would take three or four of them.", "Not a chance, it's gaping."]
  bleed_after_birth:
    yes: ["The baby came ten days ago.", "{He} delivered three weeks back."]
    no: ["No, nothing like that.", "There's been no pregnancy lately."]
