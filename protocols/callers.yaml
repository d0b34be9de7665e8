# Simulated callers (see docs/scenarios.md). What they say to each question is in replies/.
# Braces work as on a card, in the first person for a caller who is the patient. $ stands for a reply or a value.

# `when` and `share` say which generated calls get each kind, and how often.
kinds:
  calm:
    share: 10
    when: seen

  panicked:
    share: 4
    when: {is: seen, level: [D, E]}

  patient:
    share: 6
    when:
      age: 16 or over
      not: [{alert: no}, {choking_now: [complete, partial]}, {seizing_now: yes}, {violent: yes}, {speech_trouble: yes},
            {patients: 2 or over}, {level: [D, E]}, {card: [12, 14, 22, 25, 28, 32]}]
    truth: {party: first}

  child:
    wander_chance: 0.12
    asides: ["Am I in trouble?", "I'm not supposed to use the phone.", "Is the ambulance going to have its lights on?"]
    manner: ["Um. $", "$ I'm scared.", "I'll go look. $"]
    replies:
      party: {second: ["I'm right next to {him}.", "I'm okay. I'm here with {him}.", "I'm holding {his} hand."]}
      location: {any: ["It's on the fridge. It says $.", "We learned it at school. $."]}
      callback: {any: ["I know it by heart. $.", "There's a sticker on the phone. $."]}
      age: {any: ["The candles on the cake said $.", "I think it's $. We had a party."]}

  rambling:
    share: 2
    when: {conscious: yes, age: 60 or over, level: [O, A, B, C]}
    wander_chance: 0.25
    asides:
      - We were supposed to be at my niece's by four, you know. She's making a roast.
      - The last time this happened they sent such a nice young man. Tall. Would you know him?
      - Hold on, the dog's got hold of something. Biscuit! Drop it!
      - I did say we should have called the doctor, but you can never get through.
    manner: ["Well, now. $", "$ Is that any help, dear?", "Now, where was I? $"]

  # Somewhere else, but has spoken to someone who is there.
  third_party:
    share: 1
    when: {conscious: yes, breathing: yes, not: {level: E}}
    truth: {party: third}
    relays: ["I've got someone there on the other phone. They say, '$'", "Hang on, I'm asking. They say, '$'"]

  # Cannot see the patient, and knows only what the scenario states.
  distant:
    share: 10
    when: unseen
    truth: {party: third}
    knows_only: [patients, age, sex]

  nurse:
    manner: ["Let me check. $", "One moment. $"]
    replies:
      party: {second: ["It's for one of our patients. I'm at the bedside.", "A patient of ours. I'm in the room now.", "A patient. I'm right by the bed."]}
      conscious:
        yes: ["Eyes open, and responds to voice.", "Yes, {he} {is} responsive.", "{He} looks at me when I speak."]
        no: ["No response to voice or to a sternal rub.", "I can't rouse {him} at all.", "Nothing, even to pain."]
      breathing:
        yes: ["Respirations are present and regular.", "Yes, good chest rise.", "{He} {is} moving air on {his} own."]
        no: ["{He} {is} apneic.", "No respirations.", "I have no chest rise."]
        ineffective: ["Agonal, maybe four a minute.", "Hardly any air movement, and {he} {is} cyanotic.", "Only the odd gasp."]

  # Another center or a service, passing a call on.
  agency:
    when: {any: [{card: 34}, {unknown_contact: alarm}]}
    truth: {party: fourth}
    manner: ["Stand by. $", "$ That's what I have."]
    relays: ["I have someone at the scene. They say, '$'", "Stand by. They're telling me, '$'"]

  responder:
    manner: ["Copy. $", "Stand by one. $"]
    replies:
      party: {second: ["For a member of the public. I'm on scene with {him}.", "I'm out with the patient now.", "A civilian. I'm standing over {him}."]}

  interpreter:
    share: 1
    when: {conscious: yes, level: [O, A, B, C]}
    settings: {interpreter: yes}
    pause: 6
    manner: ["(Through the interpreter.) $"]

  slow:
    pause: 18
    manner: ["Just a minute, dear. $", "I had to find my glasses. $", "I'm not so quick on my feet. $"]

phrases:
  unknown: ["I really couldn't tell you.", "I have no idea.", "I wish I knew.", "There's no way for me to tell."]
  unseen: ["I can't see from where I am.", "I'm not there, so I couldn't say.", "Nobody's told me that."]
  told_you: ["I already told you that.", "It's like I said at the start.", "I said that when you picked up."]
  holding: ["Okay.", "All right, I will.", "Okay. Thank you."]
  arrival: ["They're here. They've just pulled up.", "That's them now. They're taking over.", "Help's just got here."]
  arrival_elsewhere: ["I'm told that they've just got there.", "Word is that responders are on scene.", "They say that help has arrived."]
  goodbye: ["Okay, I know what to do now. Thank you.", "All right. I'll call back if I need to.", "That's a relief. I'll let you go."]  # nobody is coming
  # To a question from a card that has nothing to do with the call.
  foreign_yes: ["Well, yes, but that's not what this is about.", "Yes, I suppose so.", "Yes, but why do you ask?"]
  foreign_no: ["No, it's nothing like that.", "What? No, none of that.", "No. That's not why I called."]
  foreign_unknown: ["I don't know what you mean. That isn't what happened.", "I can't answer that. It's not that kind of thing."]
  # When the patient changes in a drill that was made from a reviewed call. Each is named after a change in care.yaml.
  changed_arrest: ["Wait. {He} just went limp, and I can't see {his} chest moving at all!"]
  changed_gasping: ["Oh no, I can't wake {him} now. There's just this gulping noise every so often."]
  changed_unconscious: ["I can't wake {him} now. {His} chest is going up and down, nice and even, but there's no answer."]
  changed_choking: ["Something's stuck! {He} keeps grabbing at {his} throat, and no sound is coming out!"]
  changed_seizure: ["{He} just went stiff, and now {his} arms and legs are jerking!"]
  changed_bleeding: ["There's blood coming fast now. It's soaking right through."]
  changed_baby: ["I can see the top of the baby's head!"]
  changed_worse: ["This is getting worse. {His} eyes keep closing, and it takes a while to get an answer."]
  changed_awake: ["Oh, {he} just opened {his} eyes and said my name."]
  # And what such a drill's opening adds for each signal that the real caller's words raised.
  heard_electricity: ["{He} got an electric shock."]
  heard_power_line: ["There's a power line down."]
  heard_lightning: ["{He} got struck by lightning."]
  heard_water: ["{He} fell in the pool."]
  heard_bad_air: ["I can smell gas in here."]
  heard_confined_space: ["It happened down in a storage tank."]
  heard_violence: ["Somebody attacked {him}."]
  heard_collapse: ["Part of the building collapsed."]
  heard_animal: ["A dog bit {him}, and it's still loose."]
  heard_traffic: ["We're in the middle of the highway."]
  heard_fire: ["The house is on fire."]
  heard_chemical_in_eye: ["Bleach splashed in {his} eyes."]
  heard_locked_in_vehicle: ["{He} {is} locked in the car."]
  heard_pinned: ["{He} {is} pinned under it."]
  heard_pregnant: ["{He} {is} pregnant."]
  heard_seizure_now: ["{He} {is} having a seizure right now."]
  heard_heavy_bleeding: ["Blood is pouring out."]
  heard_heat: ["I think it's heat stroke."]
  heard_stroke_signs: ["{His} speech is slurred."]
  heard_heart_attack_signs: ["I think it's a heart attack."]
  heard_snoring: ["I can't wake {him}, and {he} {is} snoring."]
  heard_turning_blue: ["{He} {is} turning blue."]
  heard_cpr_air_heard: ["{He} kept choking for air."]
  heard_self_harm: ["{He} tried to commit suicide."]
  heard_head_injury: ["{He} hit {his} head."]
  # For a question of this kind with no phrasings of its own.
  duration: ["About $, I'd say.", "It's been $.", "It must be $ by now."]
  number: ["I make it $.", "It comes to $.", "That would be $."]
  age: ["$ old."]
  text: ["$"]

# Questions and steps that a caller who `relays` answers for themselves.
first_hand:
  [location, callback, party, patients, age, sex, reach, can_go, gas_contact, unknown_contact, acn_signal, acn_voice,
   acn_mechanism, acn_hurt, acn_alone]

streets:
  [Example St, Sample Ave, Placeholder Rd, Fiction Ln, Specimen Ct, Imaginary Way, Pretend Blvd, Mockup Dr]

# What a scenario leaves out. The first entry that fits decides; a card's `truth` below comes before the last.
# A question that is not here takes its own `usual`, or else the answer that points to the lowest determinant.
usual:
  - when: not_breathing
    truth: {breath_gap: 30, pulse_rate: unknown, breath_check: stopped, arrest_breaths: no, color_change: yes}
  - when: arrest
    truth: {breath_gap: 15, pulse_rate: unknown, breath_check: gasping, arrest_breaths: no, color_change: yes}
  - when: {any: [{arrest_breaths: no}, {breath_check: [gasping, stopped]}]}
    truth: {breath_gap: 15, pulse_rate: unknown, breath_check: gasping, arrest_breaths: no, airway.check: gasping}
  - when: struggling
    truth: {full_sentence: no, color_change: yes}
  - when: unconscious
    truth: {fainted: yes, alert: no}
  - when: unseen
    truth: {go_and_look.can_go: no}
  - when: {any: [unconscious, {fall_height: [long, extreme]}]}
    truth: {fall_where: down}
  - when: {any: [non_recent, {wound_weapon: [impaled, pierced]}]}
    truth: {attacker_near: no}
  - when: serious_bleeding
    truth: {injury_time: 10 minutes, bleed_small: no}
  - when: {bleed_source: nose}
    truth: {bleeding.where: nose}
  - when: {any: [{bleed_source: vagina}, {pregnancy_weeks: answered}]}
    truth: {bleeding.where: vagina}
  - when: {bleed_source: [throat, rectum, urine]}
    truth: {bleeding.where: inside}
  - when: {body_area: [head, neck]}
    truth: {bleeding.where: head_neck}
  - when: {body_area: [chest, belly, back]}
    truth: {bleeding.where: trunk}
  - when: {body_area: groin_armpit}
    truth: {bleeding.where: junction}
  - when: {allergy_treated: injection}
    truth: {epinephrine.have: used}
  - when: {age: under 1}
    truth: {pulse_rate: 120}
  - truth:
      age: 52
      alert: yes
      breathing_normal: yes
      arrest_breaths: yes
      facility_kind: other
      clinician: other
      seizure_disorder: no
      fall_cause: accident
      bleed_source: wound
      bleed_cause: injury
      crash_speed: low
      unknown_contact: person
      epinephrine.have: no
      naloxone.have: no
      childbirth.head: born
      childbirth.body: born

# For generated calls, after `usual`: answers that go together. Each is taken if the code stays the same.
likely:
  - {when: {unknown_contact: alarm}, truth: {party: fourth, conscious: unknown, breathing: unknown}}
  - {when: {breathing: no, not: {choking_now: complete}}, truth: {conscious: no}}
  - {when: {is: struggling, not: {choking_now: complete}}, truth: {breathing: ineffective}}
  # Whoever cannot say that the patient is awake or breathing cannot see the patient.
  - when: {any: [{conscious: unknown}, {breathing: unknown}], not: [unconscious, {party: fourth}]}
    truth: {party: third, conscious: unknown, breathing: unknown}
  # One injury, or one illness, seen through several questions.
  - when: {bite_wound: mauled}
    truth: {bleeding: flowing}
  - when: {bite_wound: bite}
    truth: {bleeding: slight}
  - when: {bite_wound: scratch}
    truth: {bleeding: none, deformity: no}
  - when: {bite_animal_now: answered, any: [serious_bleeding, {deformity: yes}]}
    truth: {bite_wound: bite, body_area: arm}
  - when: {bleed_source: wound}
    truth: {bleed_cause: injury}
  - when: {bleed_source: [throat, rectum, urine, vagina]}
    truth: {bleed_cause: none}
  - when: {fall_height: [stairs, overhead, long, extreme]}
    truth: {injury_any: yes}
  - when:
      any: [{crash_thrown: yes}, {crash_pinned: yes}, {crash_death: yes}, {crash_speed: high},
            {crash_rest: [rolled, dropped, water]}, {crash_kind: [pedestrian, bike, all_terrain, aircraft]}]
    truth: {crash_hurt: yes}
  - when: {any: [{crash_thrown: yes}, {crash_pinned: yes}, {crash_death: yes}, {crash_rest: [rolled, dropped]}]}
    truth: {crash_speed: moderate}
  - {when: {fall_cause: jumped}, truth: {fall_height: overhead}}
  - when: {acn_signal: severe}
    truth: {acn_hurt: yes}
  - {when: {speech_trouble: no}, truth: {stroke_speech: normal}}
  - {when: {face_droop: no}, truth: {stroke_face: normal}}
  - {when: {one_side: no}, truth: {stroke_arms: normal}}
  - {when: {speech_trouble: yes}, truth: {stroke_speech: plain}}
  - {when: {face_droop: yes}, truth: {stroke_face: plain}}
  - {when: {one_side: [weak, paralyzed]}, truth: {stroke_arms: plain}}

# For generated calls, by question or by kind: likely values, then any others that a determinant may need.
amounts:
  age:  # after the card's own `ages`
    - [19, 24, 28, 31, 38, 44, 57, 66, 73, 82]
    - [3, 5, 8, 10, 13, 15, 17]
    - [4 months, 9 months, 18 months]
  duration:
    - [5 minutes, 10 minutes, 15 minutes, 20 minutes, 30 minutes]
    - [45 minutes, 1 hour, 3 hours, 8 hours, 12 hours, 2 days, 3 days]
  submersion_time: [[1 minute, 2 minutes, 5 minutes], [20 minutes, 8 hours, 12 hours]]
  patients: [[1], [2, 3, 4]]
  pulse_rate: [[72, 84, 96, 108, 116], [38, 44, 140, 156, 172]]
  contraction_gap: [[2, 4, 6, 8, 10], [1]]
  crash_people: [[2, 3, 4], [1]]
  transfer_within: [[2, 3, 6, 12]]

# Who `{who}` or `{whom}` is in an opening: the first that fits.
relations:
  - {when: {card: [33, 37]}, say: [one of our patients, a patient of ours]}
  - {when: {age: under 2}, say: [my baby, our baby]}
  - {when: {sex: male, age: under 18}, say: [my son, my nephew, my grandson]}
  - {when: {sex: female, age: under 18}, say: [my daughter, my niece, my granddaughter]}
  - {when: {sex: male, age: 65 or over}, say: [my father, my husband, my grandpa, my neighbor]}
  - {when: {sex: female, age: 65 or over}, say: [my mother, my wife, my grandma, my neighbor]}
  - {when: {sex: male}, say: [my husband, my brother, my friend, my coworker]}
  - {when: {sex: female}, say: [my wife, my sister, my friend, my roommate]}
  - {say: somebody}

# Added to a generated opening: each that fits.
additions:
  - when: {patients: 2 or over, not: {card: [32, 33, 34, 37, 38]}}
    say: ["And it's not just {him}.", "{He} {is} not the only one, either."]

# Added to a generated opening that needs a `heard` signal and lacks its words.
signals:
  death_raised: ["I think {he} {is} dead.", "I'm afraid {he} {has} passed away."]
  asphyxia_heard: ["I think {he} {has} suffocated."]
  flu_heard: ["It might be the flu."]
  opioid_heard: ["It could be fentanyl."]
  burn_fire_heard: ["{His} clothes caught fire."]
  water_under_heard: ["{He} went under."]
  water_long_heard: ["It's been hours."]
  object_in_wound: ["{He} {is} impaled on something."]
  head_injury: ["{He} had a blow to the head."]
  blood_vomited: ["{He} threw up blood."]
  stridor: ["There's a high-pitched noise with every breath in."]
  opioid_patch: ["{He} {has} a pain patch on."]
  airway_swelling: ["{His} tongue is swelling."]
  injured: ["{He} {was} injured just before it started."]

# For each card: the usual ages, what the complaint implies, any kinds of caller of its own, and opening lines for
# generated calls, of which the first that fits is used.
cards:
  1:
    openings:
      - {when: unconscious, say: "{Who} had a terrible stomachache, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about a terrible stomachache, and now {he} won't pick up."}
      - say:
          - "{Who} {has} a terrible stomachache, and it isn't letting up."
          - "{Who} {is} doubled over with pain in {his} belly."
          - "{Who} {has} had cramps in {his} gut since lunch, and they're getting worse."
  2:
    ages: [8, 70]
    openings:
      - {when: {allergy_cause: snake}, say: "{Who} got bitten by a snake."}
      - {when: {allergy_cause: spider}, say: "{Who} got bitten by a spider."}
      - {when: {allergy_cause: swarm}, say: "A whole swarm went for {whom}, and I'm worried about a reaction."}
      - {when: {allergy_cause: sting}, say: "{Who} got stung, and I'm worried about a reaction."}
      - say: ["I think {who} {is} having an allergic reaction.", "{Who} {is} reacting to something. I think it's an allergy."]
  3:
    ages: [6, 75]
    openings:
      - {when: {bite_animal: several}, say: "{Who} got set on by some animals."}
      - {when: {bite_animal: pet}, say: ["A dog went for {whom}.", "{Who} got attacked by a dog."]}
      - say: ["An animal went for {whom}.", "{Who} got attacked by an animal."]
  4:
    ages: [18, 60]
    truth: {injury_any: yes}
    openings:
      - {when: {assault_kind: sexual}, say: "{Who} {was} sexually assaulted."}
      - {when: {assault_kind: stun}, say: "Somebody used a stun gun on {whom}."}
      - say: ["Somebody attacked {whom}.", "{Who} got jumped and beaten up."]
  5:
    ages: [25, 85]
    openings:
      - {when: unconscious, say: "{Who} had awful pain in {his} back, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about awful back pain, and now {he} won't pick up."}
      - say: ["{Who} {has} awful pain in {his} back.", "{Who} can hardly move, {his} back hurts so much."]
  6:
    ages: [20, 90]
    truth: {breathing_normal: no}
    openings:
      - {when: unconscious, say: "{Who} had trouble breathing, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about trouble breathing, and now {he} won't pick up."}
      - {when: struggling, say: ["{Who} can't breathe!", "{Who} {is} fighting for air, and losing!"]}
      - {when: {breathing_normal: yes}, say: "{Who} {has} a tube in {his} neck to breathe through, and I'm worried about it."}
      - say: ["{Who} can't catch {his} breath.", "{Who} {is} really short of breath.", "{Who} {is} having a hard time getting air."]
  7:
    ages: [5, 70]
    openings:
      - {when: {burn_cause: alarm}, say: "The fire alarm's going off here. I'm worried about {whom}."}
      - {when: {burn_cause: building}, say: "There's been a fire in the building, and {who} {was} in there."}
      - {when: {burn_cause: explosion}, say: "Something blew up right next to {whom}."}
      - {when: {burn_cause: fireworks}, say: "A firework went off right next to {whom}."}
      - {when: {burn_cause: sun}, say: "{Who} {has} a terrible sunburn."}
      - say: ["{Who} got burned.", "There's been an accident, and {who} {has} a burn."]
  8:
    openings:
      - {when: {gas_source: alarm}, say: "The carbon monoxide alarm went off while {who} {was} in the house."}
      - {when: {gas_source: smoke}, say: "{Who} breathed in a lot of smoke."}
      - say: ["I think {who} breathed in some kind of fumes.", "There's something bad in the air, and {who} {has} been breathing it."]
  9:
    ages: [45, 90]
    openings:
      - {when: {airway_cause: hanging}, say: "I just found {whom} hanging!"}
      - {when: {airway_cause: strangled}, say: "{Who} {has} been strangled! {He} {is} not moving!"}
      - {when: {airway_cause: smothered}, say: "I think {who} {has} suffocated! {He} {is} not moving!"}
      - {when: {death_sign: answered}, say: ["I came to check on {whom}, and I think {he} {is} dead.", "I think {who} {has} died."]}
      - {when: {breathing: yes}, say: ["{Who} just dropped, and {he} look{s} terrible!", "{Who} collapsed, and {he} {is} turning blue!"]}
      - {when: {breathing: ineffective}, say: ["{Who} just dropped, and {he} {is} making horrible noises!", "I can't wake {whom}, and {his} lips have gone purple!"]}
      - {when: unseen, say: "I just got a message that they're doing CPR on {whom}."}
      - say:
          - "{Who} just dropped, and I don't think {he} {is} breathing!"
          - "{Who} collapsed, and {he} {is} turning blue!"
          - "I can't wake {whom}, and {his} lips have gone purple!"
  10:
    ages: [30, 88]
    truth: {chest_pain: yes}
    openings:
      - {when: {age: under 2}, say: "{Who} keeps crying and grabbing at {his} chest."}
      - {when: {not: {conscious: yes}}, say: "{Who} {was} complaining of chest pain a few minutes ago."}
      - say:
          - "{Who} {has} a pain in {his} chest that won't go away."
          - "{Who} {feels|feel} like something heavy is sitting on {his} chest."
          - "{Who} {has} this tight, squeezing feeling across {his} chest."
  11:
    ages: [2, 85]
    openings:
      - {when: unconscious, say: "{Who} {was} choking, and now {he} {has} gone limp!"}
      - {when: {choking_now: clear}, say: "{Who} choked on some food a minute ago."}
      - say: ["{Who} {is} choking!", "{Who} {has} food stuck in {his} throat!"]
  12:
    ages: [8, 70]
    openings:
      - {when: {seizure_kind: aura}, say: "{Who} {feels|feel} a seizure coming on."}
      - {when: {seizing_now: yes}, say: ["{Who} {is} having some kind of fit!", "I think {who} {is} having a seizure!"]}
      - say: ["{Who} just had some kind of fit.", "I think {who} had a seizure."]
  13:
    truth: {diabetic: yes}
    openings:
      - say: ["{Who} {is} diabetic, and something's off.", "I think it's {his} sugar. {Who} {has} diabetes."]
  14:
    ages: [4, 60]
    openings:
      - {when: {water_how: scuba}, say: "{Who} had some kind of accident on a scuba dive."}
      - {when: {water_where: [under_near, under_far]}, say: "{Who} went under the water and hasn't come up!"}
      - {when: {water_where: [stranded, in_water]}, say: "{Who} got into trouble in the water!"}
      - say: ["{Who} got into trouble in the water. I thought {he} would drown.", "There's been an accident in the water. It's {whom}."]
  15:
    ages: [16, 65]
    openings:
      - {when: {shock_source: lightning}, say: "{Who} got hit by lightning!"}
      - say: ["{Who} got a bad electric shock.", "{Who} touched something live and got zapped."]
  16:
    ages: [10, 75]
    openings:
      - {when: unconscious, say: "{Who} had a really painful eye, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about a really painful eye, and now {he} won't pick up."}
      - say: ["Something's wrong with {his} eye. {Who} can hardly open it.", "{Who} {has} a really painful eye."]
  17:
    ages: [40, 94]
    truth: {injury_any: yes}
    openings:
      - {when: {fall_cause: jumped}, say: "{Who} jumped!"}
      - {when: {fall_height: [overhead, long, extreme]}, say: ["{Who} fell from way up!", "{Who} {has} had a really bad fall!"]}
      - {when: {fall_height: stairs}, say: "{Who} fell down the stairs!"}
      - {when: {injury_any: no}, say: ["{Who} had a fall.", "{Who} went down, and could use some help."]}
      - say: ["{Who} had a fall.", "{Who} fell, and we need some help here.", "{Who} took a spill."]
  18:
    ages: [20, 80]
    openings:
      - {when: unconscious, say: "{Who} had a splitting headache, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about a splitting headache, and now {he} won't pick up."}
      - say: ["{Who} {has} a splitting headache.", "{Who} {has} a terrible pain in {his} head."]
  19:
    ages: [30, 88]
    openings:
      - {when: unconscious, say: "{Who} had palpitations, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} called me about palpitations, and now {he} won't pick up."}
      - {when: {heart_shock: [implanted, external]}, say: "It's {his} heart. {Who} just got a jolt from a defibrillator."}
      - say: ["{Who} {feels|feel} like {his} heart isn't beating right.", "{Who} {is} having palpitations."]
  20:
    openings:
      - {when: {exposure_kind: cold}, say: "{Who} {has} been in the freezing cold far too long."}
      - {when: {exposure_kind: heat}, say: "{Who} {has} been in this heat all day, and it's been too much."}
      - say: "{Who} {has} been stuck out in this weather for too long. I think it's exposure."
  21:
    truth: {bleeding: slight}
    openings:
      - {when: {bleed_source: nose}, say: "{Who} {has} a nosebleed."}
      - say: ["{Who} {has} been bleeding.", "{Who} started bleeding, and I don't know what to do."]
  22:
    ages: [18, 65]
    openings:
      - {when: {trapped_now: no}, say: "We've only just freed {whom}. {He} {was} wedged in, and couldn't get loose."}
      - say: ["{Who} {is} stuck, and we can't get {him} out.", "There's been an accident, and {who} got trapped."]
  23:
    ages: [16, 65]
    openings:
      - {when: {overdose_substance: [household, caustic]}, say: "{Who} swallowed something that might be poisonous."}
      - say: ["{Who} took too much of something.", "I think {who} took an overdose."]
  24:
    ages: [18, 41]
    truth: {sex: female}
    openings:
      - {when: {baby_coming: born}, say: "{Who} just gave birth, right here!"}
      - {when: {baby_coming: [head, breech, cord]}, say: "{Who} {is} in labor, and it's happening now!"}
      - {when: {pregnancy_pains: waves}, say: "{Who} {is} pregnant, and the pains have started."}
      - say: ["{Who} {is} pregnant, and something doesn't feel right.", "{Who} {is} expecting, and I'm worried about the pregnancy."]
  25:
    ages: [16, 70]
    openings:
      - {when: unconscious, say: "{Who} {was} in a really bad state emotionally, and now {he} {has} slumped over."}
      - {when: unseen, say: "{Who} sent me a message that sounds like a mental breakdown, and now {he} won't pick up."}
      - say: ["{Who} {is} having some kind of mental breakdown.", "{Who} {is} in a really bad state emotionally, and I'm frightened for {him}."]
  26:
    ages: [25, 92]
    openings:
      - {when: unconscious, say: "{Who} {has} been sick since yesterday, and now {he} {is} much worse."}
      - {when: unseen, say: "{Who} sounded really sick this morning, and now {he} won't pick up."}
      - {when: {sick_main: transport}, say: "{Who} {needs|need} to get to the hospital, and {has} no way there."}
      - say: ["{Who} {has} been sick since yesterday.", "{Who} {is} just not well, and should see a doctor.", "{Who} {has} been feeling lousy all day."]
  27:
    ages: [17, 55]
    truth: {bleeding: slight}
    openings:
      - {when: {wound_weapon: shot_self}, say: "{Who} shot {himself}!"}
      - {when: {wound_weapon: stabbed_self}, say: "{Who} stabbed {himself}!"}
      - {when: {wound_weapon: shot}, say: "{Who} {has} a gunshot wound!"}
      - {when: {wound_weapon: stabbed}, say: "{Who} {has} a stab wound!"}
      - say: "Something sharp went right into {whom}. It's a deep puncture!"
  28:
    ages: [50, 92]
    openings:
      - say: ["I think {who} might be having a stroke.", "Something came over {who} all of a sudden. Could it be a stroke?"]
  29:
    ages: [17, 75]
    openings:
      - {when: {crash_kind: pedestrian}, say: ["{Who} got hit by a vehicle!", "{Who} just got run over!"]}
      - {when: {crash_kind: [bike, all_terrain]}, say: "{Who} {was} out riding, and there's been a crash!"}
      - {when: {crash_kind: [rail, boat, aircraft]}, say: "There's been a terrible crash, and {who} {was} on board."}
      - say: ["There's been a crash, and {who} {was} in it.", "{Who} {was} just in a wreck."]
  30:
    ages: [10, 75]
    truth: {injury_any: yes}
    openings:
      - say: ["{Who} got hurt, and it might be serious.", "{Who} {has} injured {himself}."]
  31:
    truth: {fainted: yes}
    openings:
      - {when: unconscious, say: ["{Who} passed out and hasn't come around.", "{Who} fainted, and {he} {is} still out."]}
      - {when: unseen, say: "I just got a message that {who} fainted."}
      - say: ["{Who} fainted a few minutes ago.", "{Who} blacked out for a moment."]
  32:
    callers: [agency, distant, calm]
    truth: {unknown_contact: person}
    openings:
      - {when: {unknown_contact: alarm}, say: "This is Example Medical Alert. A client has pressed the pendant, and we don't know why."}
      - {when: {unknown_contact: language}, say: "(A frightened voice, with only a few words of English.) Ambulance! Please, ambulance!"}
      - {when: {party: second}, say: ["I've come across a stranger who needs help. I don't know what's wrong.", "There's somebody here at the bus stop, and something's the matter. I can't tell what."]}
      - say: ["There's somebody down by the bus stop. I don't know what's wrong.", "Someone across the street seems to need help. I can't tell why."]
  33:
    ages: [65, 95]
    callers: [nurse]
    truth: {facility_kind: nursing, clinician: rn}
    openings:
      - say: ["We've assessed {whom}, and we need a transfer to the hospital.", "I'm calling to arrange an ambulance transfer for {whom}."]
  34:
    ages: [20, 75]
    callers: [agency]
    openings:
      - say: This is Example Auto Connect. We have an automatic notification from one of our vehicles.
  36:
    truth: {flu_symptoms: yes}
    openings:
      - say: ["{Who} {has} come down with that flu that's going around.", "I think {who} {has} caught the pandemic flu."]
  37:
    ages: [40, 90]
    callers: [nurse]
    truth: {facility_kind: clinic, clinician: rn}
    openings:
      - say: This is the Example Clinic. We need an interfacility run, to have {who} evaluated at another facility.
  38:
    callers: [responder]
    openings:
      - say: This is Unit 12, on scene. I need an ambulance here.
