replies:
  sick_altered:
    yes: ["This morning {he} didn't know where {he} {was}.", "{He} kept drifting off at lunch and could hardly be woken.", "Earlier on {he} {was} in a complete fog. That's new."]
    no: ["{He} {has} been with it all day.", "Tired, but wide awake the whole time.", "Nothing like that. Just sick."]
  sick_condition:
    no: ["{He} {has} never had any of that.", "Nothing so serious, only some allergies.", "The doctor's never found anything like that."]
    sickle: ["It's the sickle cell. This is how a crisis starts.", "{He} get{s} transfusions for thalassemia.", "The first one you said. {He} {was} born with it."]
    adrenal: ["{His} adrenal glands don't work.", "{He} {is} on hydrocortisone every day for Addison's.", "{His} body doesn't make its own cortisol."]
    spinal: ["{He} {has} been paralyzed from the chest down since a crash.", "{He} broke {his} neck years ago, and can't walk.", "{He} {is} quadriplegic, from an accident."]
  sick_dysreflexia:
    yes: ["{His} head started hammering out of nowhere.", "{His} face is beet red and dripping.", "Both, and the blood pressure has shot up."]
    no: ["{His} head's fine, and {his} face looks normal.", "Neither one. It's not like those attacks.", "No headache, and {his} skin is dry."]
  sick_main:
    stomach: ["{He} {is} so queasy.", "{His} stomach keeps turning over.", "The nausea. Even the smell of food sets it off."]
    fever: ["{He} {is} burning up.", "The thermometer says 102.", "{He} {is} hot to the touch and can't stop shivering."]
    dizzy: ["Everything goes around when {he} turn{s} {his} head.", "It's like being on a boat.", "The room won't stop spinning."]
    weak: ["{He} {has} no strength at all.", "{His} arms and legs are like jelly.", "All the power has drained out of {him}."]
    pain: ["{He} {is} hurting, and nothing helps.", "There's an ache that won't let up.", "{He} {is} just so sore."]
    pressure: ["The cuff says 178 over 100.", "{His} BP is much higher than usual.", "The home monitor read 96 over 60, and that worried me."]
    unwell: ["{He} {is} just not well. Nothing I can point to.", "{He} {is} under the weather, kind of all over.", "Nothing in particular. Just lousy."]
    transport: ["Nothing's changed. {He} only need{s} a ride in.", "The doctor said to come in, and we have no car.", "{He} {is} the same as always, but there's no other way to get there."]
    other: ["It's one odd thing in particular. It's hard to explain.", "It's not pain or a bug. It's a different problem.", "There's one thing that's worrying me, and it's a bit unusual."]
  sick_other:
    minor: ["{He} {has} had hiccups for two days.", "{He} {has}n't had a bowel movement all week.", "{He} {has}n't been able to sleep for three nights."]
    bleeding: ["What {he} passed this morning was like tar.", "The toilet bowl was all red.", "{His} gums won't stop oozing blood."]
    faint: ["{He} blacked out for a few seconds.", "Everything went dark, and {he} came to on the couch.", "{He} {was} out cold for a moment."]
    fall: ["{He} tripped in the hall and went down.", "{He} slipped getting out of the shower.", "{He} ended up on the floor beside the bed."]
    reaction: ["There are itchy welts all over {him}.", "{His} lips have puffed right up.", "{He} came out in blotches after a new pill."]
    battery: ["{He} may have swallowed one of those little round batteries.", "Two of the magnets are missing, and {he} had them in {his} mouth."]
  sick_one_side:
    yes: ["{His} left arm won't work right.", "One corner of {his} mouth is hanging down.", "The right leg has been dragging since breakfast."]
    no: ["Left and right are the same.", "{His} face is even, and both hands grip fine.", "There's no difference between the two."]
  sick_vomit:
    no: ["Not yet, but it feels close.", "Nothing's come up.", "{He} {has} kept everything down so far."]
    plain: ["Three times. It was just dinner.", "All morning, and now it's only yellow liquid.", "Twice, clear and watery."]
    blood: ["Twice, and it was bright red.", "It came up black and grainy.", "There were dark red clots in the bowl."]
  sick_pain_where:
    head: ["Behind {his} eyes and across the forehead.", "In both temples.", "Right on top of {his} skull."]
    belly: ["In {his} stomach.", "Down in the gut.", "All around the navel."]
    back: ["Along {his} spine, low down.", "Between the shoulder blades.", "Just above the tailbone."]
    other: ["It's {his} knee, the bad one.", "Every joint and muscle.", "In the big toe. It's the gout again."]
  sick_meningitis:
    yes: ["{He} can't bend {his} head forward at all.", "There are dark spots like little bruises coming up on {his} legs.", "Both. The spots came up in the last hour."]
    no: ["{His} head moves fine, and the skin's clear.", "Neither one, only the temperature.", "No spots, and nothing's stiff."]
  sick_mobile:
    yes: ["Slowly, but {he} got to the kitchen and back.", "{He} {is} getting around. It's just tiring.", "Same as ever, with a few more rests."]
    no: ["{He} {was} walking yesterday, and today {he} can't stand.", "{He} {has} been stuck in the chair since morning.", "{He} can't even get out of bed, and that's new."]
  sick_immune:
    yes: ["{He} had chemo last week.", "{He} take{s} pills for a kidney transplant."]
    no: ["Nothing like that.", "{He} usually fight{s} things off like anyone else."]
  sick_low_pressure:
    yes: ["It said 78 over 50.", "Eighty-two, and we checked it twice."]
    no: ["It was above that.", "It's not that low, no."]
  sick_ectopic:
    yes: ["{His} period's late, and there's a sharp pain low on one side.", "The test was positive, and {he} {has} been spotting."]
    no: ["Nothing like that.", "There's no pain there, and no bleeding."]
  sick_dialysis:
    yes: ["Three times a week, but {he} missed the last two.", "{He} {is} due to go tomorrow."]
    no: ["{His} kidneys are fine.", "No, never."]
