replies:
  belly_where:
    upper: ["High in the stomach, just under the ribs.", "Everywhere. The whole belly hurts.", "In the pit of {his} stomach, a few inches up from the navel."]
    lower: ["Low down on the right, near the hip bone.", "Across the bottom of {his} stomach, under the waistband.", "Right on the navel."]
    groin: ["It's, um, down between {his} legs.", "Not the stomach so much. It's in the crotch.", "Right in the crease where the leg joins on."]
    chest: ["It's moved up now, behind {his} breastbone.", "Higher than the stomach, really. Over {his} heart.", "Up between the nipples, like a weight."]
  belly_pregnant:
    yes: ["{He} {is} about four months along.", "The test came up positive a few weeks ago.", "The baby's due in the spring."]
    no: ["There's no chance of that.", "{He} just had {his} period last week.", "{He} did a test yesterday, and it was negative."]
    maybe: ["{His} period's two weeks late.", "There's a chance. {He} {has}n't done a test."]
  belly_blood:
    yes: ["There was dark red in it.", "What {he} passed this morning was like tar."]
    no: ["Nothing like that.", "There's been no sign of any."]
  belly_injury:
    yes: ["{He} came off a bike this morning and landed on the handlebar.", "{He} fell against the edge of the tub yesterday."]
    no: ["Nothing hit it. It started by itself.", "No falls, nothing like that."]
