replies:
  headache_fever:
    yes: ["{He} {is} burning up, and can't get {his} chin down.", "{He} {is} hot, and there are little purple dots on {his} legs."]
    no: ["There's no fever.", "{His} neck moves fine, and {his} skin's clear."]
  headache_behavior:
    yes:
      - "For the past hour {he} {has} been doing really odd things."
      - "{He} put the kettle in the fridge a little while ago."
      - "A neighbor just said {he} {is} like a different person."
    no:
      - "Same as ever, apart from the pain."
      - "Nothing odd. {He} {is} just hurting."
      - "{He} {has} been {himself} all day."
  headache_injury:
    yes:
      - "{He} cracked it on a cupboard door this morning."
      - "{He} took an elbow to the temple at basketball."
      - "A branch came down on it while {he} {was} pruning."
    no:
      - "{He} {has}n't bumped it on anything."
      - "Nothing's hit {him}. It started by itself."
      - "No accidents of any kind."
