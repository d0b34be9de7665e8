# Gets the caller to the patient, hands over to the script for the age, and holds the loop that they come back to.
id: cpr
title: CPR
source: AHA 2025 (rate, depth) and AHA 2019 (dispatcher CPR)
steps:
  # Card 23 does not ask for the substance in an arrest, so an opioid named before it is passed on as a signal.
  - {id: named, when: {overdose_substance: opioid}, set: {opioid_heard: yes}}
  - {id: location, ask: location}
  # Where the age was put off, or the patient is a child, it is asked along with the first instruction.
  - {id: age, when: {not: [{age: unknown}, {child: yes}, {adult: yes}]}, ask: age}

  - id: alone
    when: {party: first}
    say: If anyone there can hear me, pick up the phone now.
    hint: The caller was the patient. Keep the line open, and tell the crew that they may have to force entry.
    choices:
      nobody: {label: Nobody answers, next: alone}
      someone: {label: Someone has picked up, set: {party: second}, next: ready}
      arrived: {label: Responders are there, next: arrived}
    if_unknown: nobody

  - id: reach
    when: {any: [caller_elsewhere, caller_is_professional]}
    say: "{He} need{s} CPR now. Can you get to {him} safely, or pass my words to someone who's there?"
    choices:
      yes: {label: "Yes, going there or passing it on", next: ready}
      no: {label: Nobody can get to the patient, next: wait}
      staff: {label: Trained staff have it in hand, when: caller_is_professional, next: staff}
    if_unknown: yes

  - id: if_safe
    when: risky_scene
    say: "{He} need{s} CPR. Only if you can reach {him} safely, put me on speaker and get {him} flat on {his} back."
    choices:
      done: {label: Done, next: by_age}
      cannot_move: {label: Cannot move the patient, next: cannot_move}
      seated: {label: In a car seat or a chair, next: seated}
      face_down: {label: "Face down, and too heavy to turn", next: face_down}
      cannot_reach: {label: Cannot reach the patient safely, next: wait}
      afraid: {label: Afraid or unwilling, next: afraid}
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: if_safe
    if_unknown: done

  - id: ready_and_age
    when: {not: [{adult: yes}, {in_vehicle: yes}]}
    ask: age
    say: We're starting CPR. Put me on speaker and get {him} flat on {his} back on the floor. How old {is} {he}?
    set: {cpr_hurried: yes}
    next: by_age

  - id: ready
    say: We're starting CPR. Put me on speaker and get {him} flat on {his} back on the floor.
    instead:
      - when: {in_vehicle: yes, not: {age: under 2}}
        say: We're starting CPR. Put me on speaker, undo {his} belt, and drag {him} out by the armpits, flat on the ground.
    about_baby: We're starting CPR. Put me on speaker and lay the baby face up on the floor or a table.
    choices:
      done: {label: Done, next: by_age}
      cannot_move: {label: Cannot move the patient, next: cannot_move}
      seated: {label: In a car seat or a chair, next: seated}
      face_down: {label: "Face down, and too heavy to turn", next: face_down}
      cannot_reach: {label: Cannot reach the patient safely, next: wait}
      afraid: {label: Afraid or unwilling, next: afraid}
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: ready
      young_child: {label: The caller is a young child, when: {not: {age: under 2}}, next: grown_up}
    if_unknown: done

  - {id: cannot_move, when: {in_vehicle: yes}, next: seated}
  - id: stay_put
    say: Then we'll do it right where {he} {is}. {Is} {he} lying face up, or can you pull {him} over by the far arm and hip?
    hint: Take away any pillow. A bed is better than waiting.
    choices:
      done: {label: Face up now, next: by_age}
      seated: {label: In a car seat or a chair, next: seated}
      face_down: {label: "Face down, and cannot be turned", next: on_the_back}
    if_unknown: done

  - id: seated
    say: Undo any belt, grab {him} under the arms or by the collar, and drag {him} out onto the ground. You won't hurt {him}.
    choices:
      done: {label: On the ground, next: by_age}
      cannot: Cannot get the patient out
    if_unknown: cannot
  - id: recline
    say: Then tip the seat back as flat as it goes, and we'll do it there. Shout for anyone who can help you lift.
    next: by_age

  - id: face_down
    say: Kneel at {his} side, grab the far arm and the belt, and lean back with all your weight to roll {him} toward you.
    choices:
      done: {label: Face up now, next: by_age}
      cannot: Still face down
    if_unknown: cannot
  - id: on_the_back
    say: Then we start as {he} lie{s}. Put both hands between {his} shoulder blades, and push down hard and fast at my count.
    hint: This is our own fallback, and less effective. Have them shout for help, and turn the patient as soon as they can.
    tool: metronome
    mark: first_compression
    choices:
      going: {label: Keep going, next: on_the_back}
      turned: {label: Face up now, next: by_age}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: going

  - id: grown_up
    say: You did the right thing, and help is coming. Shout for a grown-up as loud as you can. Did anyone come?
    choices:
      no: Nobody else is there
      yes: {label: An adult has the phone now, next: ready}
    if_unknown: no
  - id: small_hands
    say: Put both hands in the middle of {his} chest. Push down as hard as you can, again and again, and count with me.
    hint: Use the child's own name for the patient, and praise them. Tell the crew that they may have to force the door.
    tool: metronome
    mark: first_compression
    choices:
      going: {label: Keep going, next: small_hands}
      adult: {label: An adult is there now, next: ready}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: going

  - id: afraid
    say: This is {his} best chance, and I'll be with you for every step. Will you try, or can someone else?
    choices:
      yes: {label: Someone will try, next: ready}
      no: {label: Nobody will, next: wait}
    if_unknown: yes

  - id: wait
    say: Stay where you're safe, and tell me the moment anyone can start CPR.
    choices:
      waiting: {label: Nobody can yet, next: wait}
      now: {label: Someone can now, next: ready}
      arrived: {label: Responders have taken over, next: arrived}
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: wait
    if_unknown: waiting

  - id: staff
    say: Have them keep going, and use a defibrillator if they have one.
    next: end

  # An unknown age counts as an adult.
  - {id: by_age, when: {not: {adult: yes}}, ask: age}
  - {id: is_adult, when: cpr_as_adult, next: cpr_adult}
  - {id: child, when: {age: 1 or over}, next: cpr_child}
  - {id: infant, when: {age: 1 day or over}, next: cpr_infant}
  - {id: newborn, next: cpr_newborn}

  # How to give breaths, at any age but newborn.
  - id: mouth
    when: {any: [{choking_now: complete}, {card_chosen: 11}]}
    say: Before breaths, look in {his} mouth, and take something out only if you can see it.
  - {id: infant_breaths, when: {age: under 1}, next: cpr_infant.breaths}
  - id: tilt
    say: Now tip {his} head back, lift the chin, and pinch the nose shut.
    instead:
      - {when: {neck_breather: yes}, say: "Now uncover the opening in {his} neck, and wipe it clear."}
    choices:
      done: Done
      no_breaths: {label: Cannot or will not give breaths, set: {cpr_no_breaths: yes}, next: sent_already}
    if_unknown: done
  - id: blow
    say: Seal your mouth over {his} mouth and give two breaths, just enough to lift the chest.
    instead:
      - when: {neck_breather: yes}
        say: Give two breaths into the tube or the opening. If the chest doesn't lift, cover the opening and use the mouth.
    hint: One second each. Back to the chest within ten seconds, whether or not they went in.

  # Air and naloxone come before sending for an AED, since the heart stopped for lack of air.
  - {id: sent_already, when: {cpr_aed_sent_for: yes}, next: resume}
  - id: opioid
    when: {card: 23, not: {opioid_heard: yes}}
    say: Back to pushing, and answer as you go. Did {he} take heroin, fentanyl or narcotic pain pills?
    tool: metronome
    choices:
      yes: {label: "Yes", set: {opioid_heard: yes}}
      no: "No, or nobody knows"
    if_unknown: no
  - id: send_for_naloxone
    when: drug_suspected
    say: Keep pushing. If there's naloxone or Narcan nearby, have someone bring it to you.
    tool: metronome
  - id: send_for_aed
    say: Keep pushing. If anyone else is there, send them to open the door and bring an AED if one is close.
    tool: metronome
    set: {cpr_aed_sent_for: yes}

  - {id: resume, when: {not: cpr_with_breaths}, next: pushing}

  - id: cycles
    say: Keep going, 30 pushes and then two breaths, counting out loud.
    about_baby: Keep going, 30 pushes and then two puffs, counting out loud.
    hint: Count with them. A second person brings an AED, then swaps in every two minutes. Wipe out any vomit.
    tool: metronome
    choices:
      going: {label: Keep going, next: cycles}
      aed: {label: An AED is here, next: aed}
      naloxone: {label: Naloxone is here, when: cpr_naloxone_fits, next: naloxone}
      breathing:
        label: Breathing normally again
        set: {breathing: yes, breath_check: steady, arrest_breaths: yes, cpr_revived: yes}
        next: end
      awake:
        label: Awake again
        set: {conscious: yes, breathing: yes, breath_check: steady, cpr_revived: yes}
        next: end
      arrived: {label: Responders have taken over, next: arrived}
      no_breaths: {label: Cannot go on with breaths, set: {cpr_no_breaths: yes}, next: pushing}
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: cycles
      neck:
        label: Something around the neck or over the face
        when: cpr_can_raise_neck
        set: {asphyxia_heard: yes}
        next: cycles
    if_unknown: going

  - id: pushing
    say: Keep pushing hard and fast without stopping, and count out loud with me.
    hint: Gasps are not normal breathing. Swap rescuers every two minutes. A cracking rib is no reason to stop.
    tool: metronome
    choices:
      going: {label: Keep going, next: pushing}
      aed: {label: An AED is here, next: aed}
      naloxone: {label: Naloxone is here, when: cpr_naloxone_fits, next: naloxone}
      breathing:
        label: Breathing normally again
        set: {breathing: yes, breath_check: steady, arrest_breaths: yes, cpr_revived: yes}
        next: end
      awake:
        label: Awake again
        set: {conscious: yes, breathing: yes, breath_check: steady, cpr_revived: yes}
        next: end
      arrived: {label: Responders have taken over, next: arrived}
      breaths:
        label: A rescuer is ready to give breaths
        when: {any: [cpr_needs_breaths, {$compressions_only: no}]}
        set: {cpr_trained: yes, cpr_no_breaths: no}
        next: mouth
      too_late:
        label: Says it is too late, or there is a DNR
        when: cpr_can_raise_death
        set: {death_raised: yes}
        next: pushing
      neck:
        label: Something around the neck or over the face
        when: cpr_can_raise_neck
        set: {asphyxia_heard: yes}
        next: mouth
    if_unknown: going

  - id: naloxone
    say: Give one dose now, spray up the nose or needle in the thigh, and go straight back to CPR.
    hint: A second person gives it if there is one. Another dose can follow in two to three minutes.
    tool: metronome
    next: resume
