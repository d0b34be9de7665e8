# For someone who is overheated and not alert, which is heat stroke until shown otherwise.
id: cooling
title: Cooling
source: AHA and Red Cross 2024 (cold-water immersion for heat stroke, else any active cooling)
steps:
  - id: immerse
    when: {conscious: yes, not: [{party: first}, {age: under 2}]}
    say: Cool {him} as fast as you can. If there's a tub or a tank, get {him} into cold water up to the neck, and hold {his} head up.
    hint: Add ice if there is any. Someone holds the patient the whole time.
    choices:
      done: {label: In cold water, next: keep_on}
      cannot: "No tub, or cannot lift the patient"
    if_unknown: cannot
  - id: pour
    say: Keep pouring cold water over {his} body, not {his} face, and fan {him}. Put ice at the neck, armpits and groin.
    to_patient: Cool down as fast as you can. Sit on the floor, and keep pouring cold water over your body.
    about_baby: Cool the baby right away. Keep sponging cool water over {his} body, not {his} face, and fan {him}.
    next: end
  - id: keep_on
    say: Keep {him} there, stirring the water, until {he} make{s} sense again or the crew takes over. Never let go of {him}.
