replies:
  exposure_failing:
    yes: ["{His} skin's gone bone dry, and it's burning.", "{He} {has} been sick three times."]
    no: ["None of that, just worn out by it.", "{He} {is} still sweating, and keeping water down."]
  exposure_deep_cold:
    yes: ["The shivering quit, but {he} {is} like ice.", "{He} can't even work a zipper."]
    no: ["{His} teeth are chattering away.", "{He} {is} shivering hard, and that's all."]
  exposure_kind:
    heat: ["It's a hundred and four out, and {he} {has} been in it all day.", "The air conditioner broke, and it's like an oven in here.", "{He} {was} out in the blazing sun for hours."]
    cold: ["{He} {was} out in the snow for hours.", "The furnace quit, and there's ice inside the windows.", "{He} got soaked through, and it's below freezing."]
    fever: ["It isn't the weather. {He} {is} running a temperature.", "The room's fine. {He} {has} been coming down with something."]
  exposure_others:
    yes: ["One of them is talking nonsense.", "Somebody just keeled over.", "One is clutching his chest and panting."]
    no: ["Everyone's talking sense and breathing fine, just miserable.", "Worn out, but nothing like that.", "None of that, in anybody."]
