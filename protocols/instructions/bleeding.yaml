id: bleeding
title: Bleeding
source: AHA and Red Cross 2024 (pressure, then tourniquet or packing)
steps:
  - id: reach
    when: {any: [caller_elsewhere, {is: risky_scene, party: second, not: out_of_reach}]}
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - {id: how_much, ask: bleeding}
  - {id: not_heavy, when: {not: serious_bleeding}, next: end}
  # Where the card has found the site already.
  - {id: pregnancy, when: {any: [{card: 24}, {bleed_source: vagina}]}, next: pad}
  - {id: from_nose, when: {bleed_source: nose}, next: nose}
  - {id: from_throat, when: {bleed_source: throat}, next: inside}
  - {id: from_below, when: {bleed_source: [rectum, urine]}, next: warm}
  - {id: from_fistula, when: {bleed_source: fistula}, next: fistula}
  - {id: from_vein, when: {bleed_source: vein}, next: vein}
  - {id: from_tube, when: {bleed_source: tube}, next: tube}
  - {id: on_limb, when: {is: wound_located, body_area: [arm, lower_leg, hip_thigh]}, next: press_limb}
  - {id: on_junction, when: {is: wound_located, body_area: groin_armpit}, next: press_deep}
  - {id: on_head, when: {is: wound_located, body_area: [head, neck]}, next: press_head}
  - {id: on_trunk, when: {is: wound_located, body_area: [chest, belly, back]}, next: press_trunk}
  - {id: not_located, when: {card: 21, bleed_source: answered}, next: press}
  - id: where
    say: Where is most of the blood coming from?
    hint: If the caller has already said, choose it without asking again.
    choices:
      limb: {label: An arm or a leg, next: press_limb}
      junction: {label: "The groin, armpit, shoulder or buttock", next: press_deep}
      head_neck: {label: The head or neck, next: press_head}
      trunk: {label: "The chest, belly or back", next: press_trunk}
      nose: {label: The nose, next: nose}
      inside: {label: "Vomited, coughed up, or in stool or urine", next: inside}
      vagina: {label: The vagina, when: {not: {sex: male}}, next: pad}
      wound: {label: "A wound, not sure where", next: press}
      cannot: {label: Cannot reach the patient safely, next: end}
    if_unknown: wound

  - id: press_limb
    say: Put a cloth or your hand right on the wound, and press as hard as you can.
    hint: If something is stuck in it, leave it in and press beside it.
  - id: limb_check
    say: Keep pressing, and don't lift it to look. Is blood still pouring out or soaking through?
    choices:
      yes: Still bleeding heavily
      no: {label: It has slowed or stopped, next: hold}
    if_unknown: yes
  - {id: too_small, when: {age: under 2}, next: harder}
  - id: kit
    say: Is there a tourniquet there, maybe in a first-aid or bleeding kit?
    hint: Choose No if the wound is at the hip or the shoulder, too high for a strap.
    choices:
      yes: "Yes"
      no: {label: "No", next: pack}
    if_unknown: no
  - id: place
    say: Strap it tight two or three inches above the wound, toward the body, but not on a joint.
  - id: twist
    say: Twist the rod until the bleeding stops, even though it hurts, and lock it in place.
  - id: leave_on
    say: Leave it on, and don't loosen it for any reason.
    hint: Note the time for the crew. If it still bleeds, tighten it, or put a second one just above.
    next: warm

  - id: fistula
    say: Press one or two fingertips right on the hole, hard, and keep them there. Don't pack it or pile on towels.
    hint: A bottle cap pressed over the hole, open side down, also works. Thick cloth spreads the pressure and hides the flow.
  - id: fistula_check
    say: Keep pressing. Is blood still pouring out around your fingers?
    choices:
      yes: Still bleeding heavily
      no: {label: It has slowed or stopped, next: fingers_stay}
    if_unknown: yes
  - id: fistula_kit
    say: Press harder, right on the spot. Is there a tourniquet there?
    choices:
      yes: {label: "Yes", next: place}
      no: "No"
    if_unknown: no
  - id: fingers_stay
    say: Keep your fingers on that spot, without lifting them to look, until the crew takes over.
    next: warm
  - id: vein
    say: Have {him} lie down with that leg raised high, and press hard with your fingers right on the spot.
    to_patient: Lie down with that leg raised high, and press hard with your fingers right on the spot.
    next: fingers_stay

  - id: press_deep
    say: Put a cloth right on the wound, and lean on it with both hands.
    to_patient: Put a cloth right on the wound, and press as hard as you can.
    hint: If something is stuck in it, leave it in and press beside it.
  - id: deep_check
    say: Keep pressing. Is blood still pouring out or soaking through?
    choices:
      yes: Still bleeding heavily
      no: {label: It has slowed or stopped, next: hold}
    if_unknown: yes
  - id: pack
    say: If the wound is deep, stuff gauze or clean cloth right down into it until it's full.
  - id: harder
    say: Press on that spot even harder, and don't let up until the crew takes over.
    next: warm

  - id: press_head
    say: Press a cloth firmly on the wound, but never across the windpipe or on an eye, and tie nothing around the neck.
    hint: If the skull feels soft, press only around the edges. Leave in anything that is stuck there.
    next: hold
  - id: press_trunk
    say: Press a cloth firmly on the wound, and leave in anything that's stuck there.
    hint: Do not pack the chest or belly. Organs that show are covered with a damp cloth, not pressed.
  - id: chest
    when: {not: {is: wound_located, body_area: belly}}
    say: If it's on the chest and covering it makes the breathing worse, take the cloth off.
  - {id: trunk_done, next: warm}
  - id: tube
    say: Don't pull on the tube. If blood is leaking around it, press a cloth there firmly.
    hint: If a dialysis or IV line is open or torn, have them close its clamp or pinch it shut.
    next: warm
  - id: press
    say: Find where it's bleeding most, put a cloth on it, and press hard.
  - id: hold
    say: Keep that pressure on, without lifting the cloth, until the crew takes over.
  - id: warm
    when: {conscious: yes}
    say: Keep {him} lying down and warm, unless sitting up makes it easier to breathe.
    to_patient: Get down on the floor so you can't fall, and stay there.
    next: end
  - {id: finish, next: end}

  # Someone who is not awake is not sat up. The airway script puts them on their side.
  - {id: nose, when: unconscious, next: end}
  - id: pinch
    say: Sit {him} up, leaning forward, and pinch the soft part of the nose shut without letting go.
    to_patient: Sit up, lean forward, and pinch the soft part of your nose shut without letting go.
    hint: For at least ten minutes. Blood is spat out, not swallowed.
    next: end
  - {id: inside, when: unconscious, next: end}
  - id: drain
    say: Have {him} lie on {his} side, or sit leaning forward if coughing, and spit out any blood.
    to_patient: Lie on your side, or sit leaning forward if you're coughing, and spit out any blood.
    about_baby: Hold the baby on {his} side, so that any blood can drain from the mouth.
    next: end
  - id: pad
    say: Have her lie on her left side with a pad or towel between her legs, and put nothing inside.
    to_patient: Lie on your left side with a pad or towel between your legs, and put nothing inside.
  - id: after_birth
    when: {any: [{baby_coming: born}, {just_delivered: yes}]}
    say: Rub {her|your} belly hard just below the belly button, in circles, until it feels firm.
