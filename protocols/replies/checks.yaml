# What a simulated caller says to a second look at the patient, and when a step is hard to do.
replies:
  check_air.enough:
    no: ["It's hard work, but the air's going in.", "{He} can still get words out."]
    yes: ["There's hardly anything moving.", "{His} mouth's open, and no sound's coming."]
  check_baby.responds:
    yes: ["There was a little whimper, and the leg pulled back.", "Yes, a weak cry."]
    no: ["Nothing. Just floppy.", "The eyes are open, but there's no reaction."]
  cooling.immerse:
    done: ["{He} {is} in, and I've got {his} head.", "We've got {him} in the trough."]
    cannot: ["There's only a hose.", "I'll never lift {him}."]
  bleeding.fistula_check:
    yes: ["It's squirting out between my fingers.", "It's still coming."]
    no: ["It's holding.", "It's only a trickle now."]
  bleeding.fistula_kit:
    yes: ["The clinic gave us one. I have it.", "There's one in the dialysis bag."]
    no: ["We've nothing like that.", "No, only tape and gauze."]
  seizure.tell_me:
    done: ["It's still going.", "Not yet."]
    stopped: ["Wait, it's easing. It's stopped.", "{He} just went still."]
  cpr.stay_put:
    done: ["{He} {is} facing up.", "I got {him} over."]
    seated: ["{He} {is} sitting up, slumped in the seat.", "{He} {is} still strapped in."]
    face_down: ["{He} {is} on {his} front, and I can't shift {him}.", "I pulled, and {he} won't go over."]
  cpr.seated:
    done: ["{He} slid out. {He} {is} on the ground.", "Okay, {he} {is} down flat."]
    cannot: ["{His} legs are jammed.", "I can't budge {him}."]
  cpr.face_down:
    done: ["{He} went over!", "Okay, {he} {is} on {his} back."]
    cannot: ["{He} {is} wedged against the tub.", "I'm not strong enough."]
  cpr.on_the_back:
    going: ["One, two, three, four.", "I'm pushing."]
    turned: ["My neighbor's here, and we turned {him}.", "We've got {him} over now."]
  cpr_adult.hands:
    done: ["They're there.", "Okay, I'm ready."]
    cannot_move: ["Wait, I haven't been able to move {him}.", "{He} {isn't|aren't} on {his} back yet."]
