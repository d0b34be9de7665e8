# What a simulated caller says to each script step that has choices.
replies:
  aed.analyze:
    shock:
      - "It's charging, and it says stand clear."
      - "The orange button's flashing."
      - "It's telling me to press the button."
    no_shock:
      - "It just says to go back to CPR."
      - "It says it's safe to touch {him}."
      - "It didn't charge. It says start compressions."
    unclear: ["It's too loud in here to hear it.", "It's beeping, I don't understand it.", "I missed what it said."]
  airway.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  airway.alone:
    nobody: ["(Silence on the line.)", "(A television, and nothing else.)", "(The line is open, but no one speaks.)"]
    someone:
      - "Hello? I just walked in, what's happened?"
      - "Who is this? I found the phone on the floor."
      - "I'm here, I'm the neighbor. What do I do?"
  airway.side:
    done: ["Okay, {he} {is} over.", "I've turned {him} toward me.", "Got it. The knee's bent."]
    injured:
      - "{He} hit {his} head really hard going down."
      - "{He} came down the stairs. Should I be moving {him}?"
      - "{His} neck is at a funny angle."
    cannot: ["{He} {is} too heavy to turn.", "{He} {is} wedged against the wall.", "I tried, I'm not strong enough."]
    cannot_reach: ["I can't get near {him}.", "There's no way in from here.", "It's too dangerous, I'd get hurt too."]
  airway.still:
    clear: ["It sounds normal, like sleeping.", "I can hardly hear it, but it's smooth.", "No odd noises."]
    noisy:
      - "It's a loud sort of snorting."
      - "It sounds like something's in the way."
      - "There's a rasp with every breath."
    fluid: ["It's bubbling in {his} throat.", "{He} just threw up.", "{His} mouth is filling with something."]
    cannot_reach: ["I can't get near {him}.", "There's no way in from here.", "It's too dangerous, I'd get hurt too."]
  airway.check:
    steady:
      - "{His} eyes are shut, but the chest goes up and down evenly."
      - "In and out, regular, like {he} {is} asleep."
      - "{He} won't answer, but the breaths keep coming."
    gasping:
      - "Just a gulp every now and then."
      - "There was one big snort, and I'm waiting for another."
      - "I can't tell. Maybe a little?"
    stopped:
      - "{His} chest isn't moving at all."
      - "Nothing. There's nothing!"
      - "I can't feel any air, and {his} lips are blue."
  bleeding.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  bleeding.where:
    limb: ["{His} forearm.", "Just above {his} knee.", "It's {his} calf.", "From {his} wrist.", "By {his} elbow.", "{His} ankle.", "Down {his} shin."]
    junction: ["Right in the crease at the top of {his} leg.", "Up under {his} arm.", "Where {his} arm joins the body."]
    head_neck: ["{His} scalp.", "From {his} forehead.", "{His} cheek.", "Just under {his} jaw."]
    trunk: ["{His} stomach.", "Between {his} ribs.", "{His} side, above the belt."]
    nose: ["Both nostrils.", "It's a nosebleed that won't quit.", "Out of one nostril, and down {his} throat."]
    inside: ["{He} keep{s} throwing it up.", "It's in the toilet, from inside.", "It comes up with every cough."]
    vagina:
      - "Down below, like a very heavy period."
      - "Between {his} legs, from inside."
      - "It's going through pad after pad."
    wound: ["It's all over, I can't see the cut.", "Somewhere under {his} clothes.", "There's too much to tell."]
    cannot: ["I can't get near {him}.", "There's no way in from here.", "It's too dangerous, I'd get hurt too."]
  bleeding.limb_check:
    yes: ["It's coming through my fingers.", "The towel's already drenched.", "It won't stop!"]
    no: ["I think it's easing off.", "Nothing's coming through now.", "It's much less than it was."]
  bleeding.kit:
    yes:
      - "There's one in the red box on the wall."
      - "A strap with a stick on it? Got it."
      - "I keep one in the truck, someone's grabbed it."
    no: ["We don't have anything like that.", "Only Band-Aids.", "I've just got towels."]
  bleeding.deep_check:
    yes: ["It's coming through my fingers.", "The towel's already drenched.", "It won't stop!"]
    no: ["I think it's easing off.", "Nothing's coming through now.", "It's much less than it was."]
  burns.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  childbirth.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  childbirth.wait:
    waiting: ["Still no one.", "Not yet, I keep trying.", "Nothing's changed here."]
    now: ["Wait, someone's got there.", "The neighbor just made it in.", "Okay, we're in. What do we do?"]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.head:
    coming: ["Not out yet. Here comes another pain.", "A little more is showing.", "It's slow, but it's moving."]
    head_out:
      - "I can see the whole face!"
      - "It's out as far as the neck."
      - "The head's through, but not the shoulders."
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    breech:
      - "Wait, that isn't a head. I think those are toes."
      - "That looks like the baby's rear end."
      - "It's soft, and there's no hair. It's the wrong end."
    cord:
      - "There's a bluish rope hanging out."
      - "Something like a slippery tube came first."
      - "There's a loop of something, and it's pulsing."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.body:
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    coming: ["Not out yet. Here comes another pain.", "A little more is showing.", "It's slow, but it's moving."]
    stuck:
      - "The shoulders won't come."
      - "That was a huge push, and nothing moved."
      - "It's just the head, and it's going purple."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.knees_back:
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    stuck:
      - "The shoulders won't come."
      - "That was a huge push, and nothing moved."
      - "It's just the head, and it's going purple."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.all_fours:
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    stuck:
      - "The shoulders won't come."
      - "That was a huge push, and nothing moved."
      - "It's just the head, and it's going purple."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.which_part:
    bottom: ["It's the baby's rear end.", "Two feet, side by side.", "It looks like the buttocks."]
    limb: ["It's a little hand.", "One leg, that's all.", "I think those are fingers."]
  childbirth.breech_body:
    coming: ["Not out yet. Here comes another pain.", "A little more is showing.", "It's slow, but it's moving."]
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    stuck: ["Everything's out up to the neck.", "The head won't come!", "The baby's just hanging there by the chin."]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.breech_head:
    stuck: ["Everything's out up to the neck.", "The head won't come!", "The baby's just hanging there by the chin."]
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.pant:
    holding: ["Same as before. Please hurry.", "Still in that position.", "Nothing more has come out."]
    coming:
      - "There's no holding it back!"
      - "More of the baby's coming out."
      - "It's happening whether we like it or not."
    born: ["The baby's here!", "I've got the baby, all of it!", "It's over, the baby slid right out."]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  childbirth.dry:
    yes:
      - "Can you hear that? That's the baby!"
      - "Oh, thank God, screaming away."
      - "Yes! Wriggling, and the chest is going up and down."
    no: ["Nothing. The baby's all floppy.", "Not a sound, and the skin's blue.", "Just one little gulp, then nothing."]
  childbirth.watch:
    well:
      - "The baby's pink and snuggled in."
      - "We're all right, just shaky."
      - "Lots of little noises. It all seems fine."
    baby:
      - "The baby's gone quiet and floppy."
      - "The little lips are turning blue."
      - "I can't see the baby's chest moving."
    afterbirth:
      - "Something else is coming, dark red, like liver."
      - "The cord's getting longer, and there's a lump."
      - "I think it's the placenta."
    bleeding:
      - "There's so much blood, it keeps running."
      - "That's the second towel soaked."
      - "It's pooling on the floor."
    another: ["There's another head!", "It's twins, and the pushing's started again.", "The second one's on its way."]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  choking.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  choking.cough:
    coughing:
      - "{He} {is} hacking away, really loud."
      - "Big coughs, but it's not out yet."
      - "{He} can get a breath in between."
    worse:
      - "(The coughing has stopped, and there is only a thin squeak.)"
      - "(A faint wheeze, then nothing.)"
      - "No air. It's worse."
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  choking.back_blows:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
  choking.size:
    no: ["No, I can reach.", "Neither one.", "No, {he} {is} small."]
    yes:
      - "My hands won't meet in front."
      - "There's no way, the belly's too big."
      - "I can't get my arms all the way round."
  choking.fist:
    done: ["Okay, I've got hold.", "My fist's there.", "Ready. Now what?"]
    large:
      - "My hands won't meet in front."
      - "There's no way, the belly's too big."
      - "I can't get my arms all the way round."
  choking.thrusts:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
  choking.again:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  choking.chest_thrusts:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  choking.infant_blows:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
  choking.infant_thrusts:
    stuck: ["It's not moving.", "Nothing. It's still in there.", "That didn't work!"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp:
      - "{He} just went heavy in my arms."
      - "{His} eyes rolled back, {he} {is} not moving."
      - "{He} stopped fighting. {He} {is} all floppy."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  choking.self_help:
    alone:
      - "(Tapping on the phone, and no other voice.)"
      - "(A door opens. Nobody speaks.)"
      - "(Footsteps, and a strangled sound.)"
    helper:
      - "Hello? I'm from next door. What do I do?"
      - "I've got the phone. There's no air getting in!"
      - "I heard banging and came in. Tell me how to help."
  choking.self_fist:
    stuck: ["(Straining, with no voice.)", "(Frantic tapping on the phone.)", "(A thin squeak, and a chair scraping.)"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp: ["(A thud, then silence.)", "(The phone clatters to the floor.)", "(The struggling stops.)"]
  choking.self_chair:
    stuck: ["(Straining, with no voice.)", "(Frantic tapping on the phone.)", "(A thin squeak, and a chair scraping.)"]
    clear:
      - "It's out! It's on the floor."
      - "There it is. Oh, that was a big breath."
      - "It popped loose. There's air going in."
    limp: ["(A thud, then silence.)", "(The phone clatters to the floor.)", "(The struggling stops.)"]
    helper:
      - "Hello? I'm from next door. What do I do?"
      - "I've got the phone. There's no air getting in!"
      - "I heard banging and came in. Tell me how to help."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  cpr.alone:
    nobody: ["(Silence on the line.)", "(A television, and nothing else.)", "(The line is open, but no one speaks.)"]
    someone:
      - "Hello? I just walked in, what's happened?"
      - "Who is this? I found the phone on the floor."
      - "I'm here, I'm the neighbor. What do I do?"
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
  cpr.reach:
    yes: ["Yes. Tell me what has to be done.", "Someone's there. I'll tell them what you say.", "I think so. Keep talking."]
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
    staff:
      - "Our people are already on the chest."
      - "We've got a team working on it."
      - "Compressions are going, we just need the ambulance."
  cpr.if_safe:
    seated: ["{He} {is} sitting up, slumped in the seat.", "{He} {is} in the car, with the belt on."]
    face_down: ["{He} {is} on {his} front, and far too heavy.", "I can't get {him} off {his} face."]
    done: ["Okay, {he} {is} lying flat.", "You're on speaker. What now?", "Got {him} down. Hurry, please."]
    cannot_move:
      - "{He} {is} too heavy for me."
      - "I'm pulling, but {he} won't budge."
      - "I've got a bad back, I can't lift {him}."
    cannot_reach: ["I can't get near {him}.", "There's no way in from here.", "It's too dangerous, I'd get hurt too."]
    afraid:
      - "I can't, I'll hurt {him}."
      - "I don't know how. Please just send someone."
      - "Oh no, I don't think I can touch {him}."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
  cpr.ready:
    seated: ["{He} {is} sitting up, slumped in the seat.", "{He} {is} in the car, with the belt on."]
    face_down: ["{He} {is} on {his} front, and far too heavy.", "I can't get {him} off {his} face."]
    done: ["Okay, {he} {is} lying flat.", "You're on speaker. What now?", "Got {him} down. Hurry, please."]
    cannot_move:
      - "{He} {is} too heavy for me."
      - "I'm pulling, but {he} won't budge."
      - "I've got a bad back, I can't lift {him}."
    cannot_reach: ["I can't get near {him}.", "There's no way in from here.", "It's too dangerous, I'd get hurt too."]
    afraid:
      - "I can't, I'll hurt {him}."
      - "I don't know how. Please just send someone."
      - "Oh no, I don't think I can touch {him}."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
  cpr.afraid:
    yes: ["All right. Tell me what to do.", "My son says he'll do it.", "Okay, okay, I'll have a go."]
    no: ["I'm sorry, I just can't.", "There's only me, and I won't do it.", "No. I'm going to wait outside."]
  cpr.wait:
    waiting: ["Still no one.", "Not yet, I keep trying.", "Nothing's changed here."]
    now: ["Wait, someone's got there.", "The neighbor just made it in.", "Okay, we're in. What do we do?"]
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
  cpr.tilt:
    done: ["Okay, I've got the chin up.", "Like that? All right.", "Ready. Now what?"]
    no_breaths:
      - "I can't put my mouth there."
      - "There's too much vomit, I can't."
      - "I'm sorry, I'll push, but not that."
  cpr.opioid:
    yes: ["Fentanyl, I think. There's foil here.", "There's a needle on the floor.", "{His} oxy bottle is empty."]
    no: ["I have no idea what it was.", "No, it was sleeping pills.", "Just vodka, as far as I know."]
  cpr.cycles:
    going:
      - "One, two, three, four. I'm still at it."
      - "I'm doing it. How much longer?"
      - "My arms hurt, but I haven't stopped."
    aed:
      - "Someone brought the shock machine."
      - "We've got the defibrillator from the lobby."
      - "The guard just ran up with that heart box."
    naloxone:
      - "I found the Narcan."
      - "Someone's handing me that overdose spray."
      - "There's an overdose kit in {his} bag."
    breathing:
      - "{His} chest is going up and down by itself, nice and even."
      - "{He} {is} taking real breaths, one after another."
      - "{His} color's coming back, and the breaths are regular."
    awake:
      - "{He} opened {his} eyes and looked at me!"
      - "{He} {is} pushing my hands away."
      - "{He} {is} moving around and making noise!"
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
    no_breaths:
      - "I can't put my mouth there."
      - "There's too much vomit, I can't."
      - "I'm sorry, I'll push, but not that."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
    neck:
      - "There's a cord wrapped around {his} throat."
      - "Oh God, there's a bag on {his} head."
      - "There's a belt pulled tight under {his} chin."
  cpr.pushing:
    going:
      - "One, two, three, four. I'm still at it."
      - "I'm doing it. How much longer?"
      - "My arms hurt, but I haven't stopped."
    aed:
      - "Someone brought the shock machine."
      - "We've got the defibrillator from the lobby."
      - "The guard just ran up with that heart box."
    naloxone:
      - "I found the Narcan."
      - "Someone's handing me that overdose spray."
      - "There's an overdose kit in {his} bag."
    breathing:
      - "{His} chest is going up and down by itself, nice and even."
      - "{He} {is} taking real breaths, one after another."
      - "{His} color's coming back, and the breaths are regular."
    awake:
      - "{He} opened {his} eyes and looked at me!"
      - "{He} {is} pushing my hands away."
      - "{He} {is} moving around and making noise!"
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
    breaths:
      - "Someone here has had the class, and she'll do mouth-to-mouth."
      - "I know how to do the mouth part. Should I?"
      - "A lifeguard's here with one of those masks."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
    neck:
      - "There's a cord wrapped around {his} throat."
      - "Oh God, there's a bag on {his} head."
      - "There's a belt pulled tight under {his} chin."
  cpr_adult.offer:
    no: ["I've never learned that.", "I'd rather just push.", "I took a class years ago, but I don't remember it."]
    yes:
      - "I did the course last spring, I can do it."
      - "I'm certified. Thirty and two, right?"
      - "We learned it at work. I'll do it."
  cpr_infant.breaths:
    done: ["Okay, I've got the chin up.", "Like that? All right.", "Ready. Now what?"]
    no_breaths:
      - "I can't put my mouth there."
      - "There's too much vomit, I can't."
      - "I'm sorry, I'll push, but not that."
  cpr_newborn.rub:
    no: ["Nothing. The baby's all floppy.", "Not a sound, and the skin's blue.", "Just one little gulp, then nothing."]
    yes:
      - "Can you hear that? That's the baby!"
      - "Oh, thank God, screaming away."
      - "Yes! Wriggling, and the chest is going up and down."
  cpr_newborn.puffs:
    no: ["Nothing. The baby's all floppy.", "Not a sound, and the skin's blue.", "Just one little gulp, then nothing."]
    yes:
      - "Can you hear that? That's the baby!"
      - "Oh, thank God, screaming away."
      - "Yes! Wriggling, and the chest is going up and down."
  cpr_newborn.cycles:
    going: ["One, two, three, puff.", "I'm doing it. Come on, little one.", "Nothing yet, but I haven't stopped."]
    breathing:
      - "Can you hear that? That's the baby!"
      - "Oh, thank God, screaming away."
      - "Yes! Wriggling, and the chest is going up and down."
    arrived:
      - "They're here, they just came in."
      - "The paramedics are right next to me."
      - "The fire crew's walking in now."
    too_late:
      - "I think {he} {is} already gone."
      - "Wait, there's a paper that says not to do this."
      - "It's no use. I think {he} died a while ago."
  epinephrine.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  epinephrine.have:
    injector: ["There's a pen in {his} bag.", "Yes, the kind you stick in the leg.", "I've got the EpiPen right here."]
    spray:
      - "It's the new kind, for the nose."
      - "Yes, the one with no needle."
      - "There's a little nasal thing from the allergist."
    used: ["We did that before I called.", "One's gone in already.", "Yes, the empty one's right here."]
    no: ["We don't have any.", "I've looked, there's nothing.", "No, we never got that."]
  epinephrine.used:
    yes:
      - "It's been ten minutes and it's worse. There's one more in the box."
      - "At least that, and no change. We have a spare."
      - "Yes, and it's a two-pack."
    no: ["It was only a minute ago.", "I think it's starting to help.", "No, just now."]
    none_left: ["That was the only one.", "We've used both.", "The box is empty."]
  go_and_look.can_go:
    yes: ["I think so, give me a second.", "Sure, it's just across the way.", "Okay, I'm walking over."]
    no: ["I'm miles away by now.", "I don't want to go near there.", "I'm miles away."]
  go_and_look.look:
    awake:
      - "{He} opened {his} eyes and looked at me."
      - "{He} {is} stirring, and breathing fine."
      - "{He} {is} coming around, and trying to sit up."
    breathing:
      - "{His} eyes are shut, but the chest goes up and down evenly."
      - "In and out, regular, like {he} {is} asleep."
      - "{He} won't answer, but the breaths keep coming."
    gasping:
      - "Just a gulp every now and then."
      - "There was one big snort, and I'm waiting for another."
      - "I can't tell. Maybe a little?"
    stopped:
      - "{His} chest isn't moving at all."
      - "Nothing. There's nothing!"
      - "I can't feel any air, and {his} lips are blue."
    not_there: ["The gate's locked.", "I can't find a way in.", "I couldn't get close after all."]
  naloxone.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  naloxone.have:
    spray:
      - "I've got the kind that goes up the nose."
      - "There's a little white plunger thing."
      - "The pharmacy gave us a box, it says nasal."
    needle: ["There's a kit with a syringe.", "It's a little vial and a shot.", "I've got the kind you jab in."]
    given: ["I did that just before I called.", "We used one a minute ago.", "Somebody sprayed it already."]
    no: ["We don't have any.", "I've looked, there's nothing.", "No, we never got that."]
  naloxone.check:
    same:
      - "{His} eyes are shut, but the chest goes up and down evenly."
      - "In and out, regular, like {he} {is} asleep."
      - "{He} won't answer, but the breaths keep coming."
    awake:
      - "{He} opened {his} eyes and looked at me."
      - "{He} {is} stirring, and breathing fine."
      - "{He} {is} coming around, and trying to sit up."
    gasping:
      - "Just a gulp every now and then."
      - "There was one big snort, and I'm waiting for another."
      - "I can't tell. Maybe a little?"
    stopped:
      - "{His} chest isn't moving at all."
      - "Nothing. There's nothing!"
      - "I can't feel any air, and {his} lips are blue."
  seizure.self:
    nobody: ["(Knocking sounds, and no voice.)", "(The phone clatters, then nothing.)", "(Harsh breathing. No one speaks.)"]
    someone:
      - "Hello? {He} {is} on the floor, shaking. Who is this?"
      - "I heard the crash and came in. What do I do?"
      - "I've got the phone. I live here too."
  seizure.reach:
    relay:
      - "Someone's there, and I've got them on the other line."
      - "Tell me, and I'll pass it on."
      - "Go ahead, I'll repeat whatever you say."
    there:
      - "Hang on. Okay, I made it, I'm right here."
      - "I ran over. What do I do?"
      - "It's only next door. I'm inside now."
    no:
      - "I'm across town, and no one's picking up."
      - "The door's locked and I don't have a key."
      - "There's no way, I'm too far off."
  seizure.stopped:
    no: ["{He} {is} shaking all over.", "No, it just keeps going.", "{His} arms are still thrashing."]
    yes: ["{He} just went still.", "Yes, I think it's over.", "It's died down, {he} {is} lying quiet."]
  seizure.breathing:
    steady:
      - "{His} eyes are shut, but the chest goes up and down evenly."
      - "In and out, regular, like {he} {is} asleep."
      - "{He} won't answer, but the breaths keep coming."
    awake:
      - "{He} opened {his} eyes and looked at me."
      - "{He} {is} stirring, and breathing fine."
      - "{He} {is} coming around, and trying to sit up."
    gasping:
      - "Just a gulp every now and then."
      - "There was one big snort, and I'm waiting for another."
      - "I can't tell. Maybe a little?"
    stopped:
      - "{His} chest isn't moving at all."
      - "Nothing. There's nothing!"
      - "I can't feel any air, and {his} lips are blue."
