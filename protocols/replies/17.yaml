replies:
  fall_height:
    ground: ["No height at all, just to the ground from where {he} stood.", "Only from standing, that's all.", "{He} {was} on {his} feet and went down right there."]
    stairs: ["From the top landing all the way to the bottom.", "{He} tumbled down the whole staircase.", "Head over heels down the cellar steps, about a dozen of them."]
    low: ["Off the kitchen counter.", "Off a wall about waist high.", "From the tailgate of the pickup, three feet or so."]
    overhead: ["Off the top of the shed, about eight feet.", "Seven feet or so, from the monkey bars.", "From about as high as the top of a door."]
    long: ["Out of an upstairs window, fifteen feet or so.", "From up by the gutters, maybe twenty feet.", "Off the second-floor balcony, a good twelve feet."]
    extreme: ["From the fifth floor.", "Off the top of the quarry, fifty feet at least.", "From the scaffolding, four stories up."]
  fall_cause:
    accident: ["{His} foot caught on something.", "It was wet, and {his} feet went out from under {him}.", "{He} reached too far and overbalanced."]
    faint: ["{He} blacked out for a second and dropped.", "{He} got all lightheaded, and down {he} went.", "{He} came over woozy and just crumpled."]
    chest_pain: ["{He} got a crushing feeling in {his} chest, then went down.", "{His} chest was hurting so much that {his} legs gave way.", "There was a bad pain over {his} heart just before."]
    unwell: ["{He} {has} been so weak all day that {his} knees just folded.", "Nothing tripped {him}. {He} {has} had a fever, and no strength to stand.", "{He} {has} been sick since yesterday, and {his} legs wouldn't hold."]
    jumped: ["It was on purpose. {He} wanted to die.", "It wasn't an accident. {He} wrote a note first.", "{He} did it deliberately, to end it."]
  fall_where:
    down: ["Lying right where {he} landed.", "Flat on {his} back. {He} can't get up.", "{He} {hasn't|haven't} been able to get up."]
    locked_in: ["{He} made it to a chair, but the door's bolted and nobody can get to it.", "Sitting on the edge of the tub, and the bathroom door's jammed.", "Back on {his} feet, but behind a padlocked gate."]
    weather: ["Sitting on a stump out back, and it's pouring.", "On {his} feet out in our field, and it's freezing.", "On a lawn chair in the yard, in the blazing sun."]
    public: ["On a bench inside the mall.", "The store staff got {him} into a chair.", "Sitting at a table in the library."]
    home: ["Sitting on the sofa. The front door's open.", "Back in bed, in {his} own room.", "In a chair at the kitchen table."]
  fall_stroke:
    yes: ["One arm is just hanging there.", "{His} mouth has gone lopsided.", "The words are coming out thick."]
    no: ["None of those.", "Both sides seem the same, and {he} sound{s} as usual."]
