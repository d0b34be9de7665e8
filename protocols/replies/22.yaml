replies:
  trapped_now:
    yes: ["{He} can't get out.", "We've tried, and {he} can't get free.", "Nothing's changed, {he} {is} still there."]
    no: ["{He} got loose a minute ago.", "They just got {him} out.", "{He} {is} free now."]
  trapped_by:
    weight: ["Something huge came down on {him}, and it won't budge.", "The jack slipped, and the car is on top of {him}."]
    vehicle: ["The doors locked with the keys inside.", "{He} {is} shut in the back seat, and it won't open."]
    machine: ["The conveyor grabbed {him}.", "A steel cabinet tipped over on {him}.", "It's the rollers on the press."]
    trench: ["The side of the ditch gave way.", "The dirt walls fell in where they're laying pipe.", "The pit they were digging filled in on {him}."]
    structure: ["The ceiling fell in.", "The whole barn folded up.", "The floor above collapsed."]
    confined: ["{He} {is} down the manhole.", "{He} {is} in the grain bin.", "{He} {is} at the bottom of the cistern."]
    terrain: ["{He} {is} on a ledge, halfway down the bluff.", "{He} {is} at the bottom of a ravine, with no trail.", "It's sheer rock above and below {him}."]
    slide: ["The snow let go above us and swept down.", "The whole hillside came down in the rain.", "A wall of mud came over the trail."]
    room: ["The elevator stopped between floors.", "The bathroom lock jammed.", "The storeroom door swung shut, and there's no key."]
  trapped_part:
    hand_foot: ["Two fingers.", "Just {his} foot, below the ankle.", "{His} hand, nothing past the wrist."]
    limb: ["It's got {him} up past the elbow.", "{His} leg, up to the thigh.", "The whole forearm."]
    body: ["It's across {his} chest.", "Everything from the stomach down.", "{His} head and shoulders."]
  trapped_hurt:
    yes: ["{His} leg is all swollen.", "{His} arm got mangled.", "{His} ribs are really sore."]
    no: ["Not a mark on {him}.", "Just shaken.", "Dirty, but nothing hurts."]
  trapped_crushed:
    yes: ["The whole weight was across {his} middle.", "It was a good half hour before it came off."]
    no: ["Nothing like that.", "It was only a minute or two, and there was no real weight on {him}."]
