replies:
  assault_kind:
    beaten: ["{He} got punched, again and again.", "Some guy knocked {him} down and stomped on {him}.", "{He} {was} slammed into the wall."]
    sexual: ["A man forced himself on {him}.", "{He} {was} held down and made to have sex.", "Somebody pulled {his} clothes off and molested {him}."]
    stun: ["{He} got tased.", "They zapped {him} with one of those electric things.", "It fired two wires at {him} and gave {him} a jolt."]
    pierced: ["Somebody stuck a knife in {him}.", "They pulled a gun and a bullet hit {him}.", "They went at {him} with a blade, and it went in."]
  assault_choked:
    yes: ["There were hands around {his} neck.", "{He} {was} pinned by the throat.", "There was an arm across {his} windpipe for a while."]
    no: ["No, not that.", "Nobody touched {his} neck."]
  assault_throat:
    yes: ["{He} went limp for a few seconds.", "{His} voice has gone all raspy.", "It hurts every time {he} swallow{s}."]
    no: ["None of those.", "{He} sound{s} the same as ever, and {he} never passed out."]
