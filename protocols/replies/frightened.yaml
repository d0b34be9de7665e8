# What a caller says in a panic about someone else. Good news is frightened too: the caller does not yet believe it.
frightened:
  # Case entry.
  location:
    any: ["$! Hurry!", "It's $! Please come!", "$! Did you get that?"]
  callback:
    any: ["It's, it's $!", "This one! $!", "$! Why does that matter?"]
  party:
    second: ["I'm right here with {him}!", "I've got hold of {him}!", "I'm right next to {him}! I haven't moved!"]
    third: ["I'm not there! I can't get there!", "I'm miles away from {him}! That's why I'm calling!", "I'm nowhere near {him}!"]
  patients:
    1: ["One! Just {him}!", "Just {him}! Isn't that enough?", "Only {him}! Please!"]
    any: ["$! There's $ of them!", "I think $! Yes, $!", "$! Send everybody!"]
  age:
    any: ["{He} {is} $ old! Why?", "{He} {is}, oh God, {he} {is} $ old!", "$ old! Please!"]
  sex:
    male: ["He! It's a he!", "Male! He's male!", "Male, male!"]
    female: ["She! It's a she!", "Female! She's female!", "Female, female!"]
  conscious:
    yes: ["{His} eyes are open, {he} {is} looking right at me! Stay with me!", "{He} can hear me! {He} just grabbed my hand!", "{He} turned when I yelled {his} name!"]
    no: ["I'm shaking {him} and shaking {him} and there's nothing!", "Wake up! Wake up! {He} won't open {his} eyes!", "I'm screaming {his} name and {he} {doesn't|don't} move!"]
  breathing:
    yes: ["I think, wait! {His} chest keeps going, up and down, up and down!", "There's one! And another! They keep coming!", "I can hear it, in and out, it hasn't stopped!"]
    no: ["{His} chest isn't moving! It isn't moving!", "There's nothing! I've got my face right there and there's nothing!", "Breathe! Come on! {He} {is} completely still!"]
    ineffective: ["{He} just made this horrible gulp, and now nothing! Wait, there's another!", "{His} mouth keeps opening but no air's going in!", "It's this awful snort, and then it stops for so long!"]

  # Questions that many cards share.
  alert:
    yes: ["{He} know{s} what's happening, {he} {is} as scared as I am!", "{He} {is} making sense, {he} keep{s} telling me to hurry!", "{He} answered me straight off! {He} know{s} it's me!"]
    no: ["{He} {doesn't|don't} know who I am! It's me! It's me!", "{He} keep{s} drifting off! Stay awake!", "It's just mumbling, I can't understand any of it!"]
  breathing_normal:
    yes: ["I'm watching it, it's the same as it always is! Is that going to change?", "It's not the breathing! That part's normal!", "{He} {isn't|aren't} fighting for air, no! Not yet!"]
    no: ["It's so fast! {He} can't get enough!", "{He} {is} heaving for every breath!", "{He} {is} fighting for it! Can't you hear that?"]
  full_sentence:
    yes: ["{He} just got a whole sentence out, all in one go!", "{He} can get to the end of it without stopping, yes!", "It all came out in one breath! Is that good?"]
    no: ["One word! One word and then {he} {has} to gasp!", "{He} can't get it out! {He} keep{s} stopping for air!", "It's a word, and a gulp, and a word!"]
  color_change:
    yes: ["{His} lips are going blue! They're blue!", "{He} {is} gray! I've never seen anyone that color!", "All the color's going out of {him}, right now!"]
    no: ["I'm looking, I'm looking! {His} lips are still pink!", "It's {his} own color! Should it be different?", "It hasn't changed, I don't think! No!"]
  clammy:
    yes: ["{He} {is} soaking wet and freezing! Why is {he} so cold?", "It's pouring off {him}, and {he} {is} like ice!", "My hand came away wet, and {his} skin's so cold!"]
    no: ["I'm touching {him} now! Warm! It's warm and it's dry!", "There's no sweat! Is that good? Tell me that's good!", "{His} forehead's dry!"]
  chest_pain:
    yes: ["{He} {is} clutching at {his} chest!", "{He} keep{s} pressing on {his} breastbone, it's crushing {him}!", "It's like a weight on {his} chest! Is it {his} heart?"]
    no: ["It's not {his} chest! I asked, and it's not!", "{He} {is} shaking {his} head, not the chest!", "Not there! It's not that!"]
  heart_history:
    yes: ["{He} had one before! It's happening again, isn't it?", "They put in a stent! They said that fixed it!", "{He} {has} those little pills for angina!"]
    no: ["Never! There's never been anything wrong with {his} heart!", "Not once! Nothing!", "Nothing like that, ever! That's why I'm so scared!"]
  cocaine:
    yes: ["{He} did some coke! I don't care who knows, just come!", "There were lines, and {he} had some! Is that what did it?", "A couple of lines! Please don't send the police!"]
    no: ["What? {He} would never!", "{He} {doesn't|don't} touch that! Why would you ask that?", "Never! Nothing like that!"]
  fainted:
    yes: ["{He} just went down! {He} {was} gone!", "{His} eyes rolled back and {he} dropped!", "{He} blacked out right in front of me!"]
    no: ["Not that! {He} never went out!", "{He} {hasn't|haven't}! Is {he} going to?", "Not so far! Don't say that!"]
  diabetic:
    yes: ["{He} {is} on insulin! Is it that? Is it {his} sugar?", "{He} take{s} shots for {his} sugar!", "{His} sugar, yes, {he} {has} to check it every day!"]
    no: ["{He} {has} never had that!", "Nothing with {his} sugar, ever!", "Not that! Never!"]
  seizing_now:
    yes: ["It won't stop! Make it stop!", "{He} {is} still jerking! It's still going!", "It's still happening, {his} whole body!"]
    no: ["It's stopped! {He} {has} gone all loose!", "There's no jerking now! Is it going to come back?", "It's over, I think it's over! Nothing's shaking!"]
  choking_now:
    complete: ["Nothing's coming out! {His} mouth is open and there's nothing!", "Not a sound! {He} {is} clawing at {his} throat!", "Just this tiny squeak!"]
    partial: ["{He} {is} coughing and coughing and it won't come up!", "{He} keep{s} gagging! It's still in there!", "There's this awful wheeze, {he} {is} still fighting it!"]
    clear: ["Nothing's stuck! I can hear {his} voice!", "{His} throat's clear, {he} {is} making noise!", "It's not blocked! There's plenty of sound coming out!"]
  baby_coming:
    no: ["I looked! There's nothing yet!", "Not yet! Oh God, is it going to come here?", "I can't see anything!"]
    head: ["There's hair! I can see hair!", "It's crowning! It's coming now!", "The top of it, it's round, it's pushing out!"]
    breech: ["That's a foot! Why is there a foot?", "It's not the head! It's the baby's backside!", "There are fingers! That's not right, is it?"]
    cord: ["There's a blue rope hanging out! What is that?", "Something's come out, like a loop, and it's pulsing!", "It's not the baby, it's a twisted tube!"]
    born: ["It's out! It's already out!", "It came! I've got it on the towel!", "The whole baby! It just came!"]
  bleeding:
    none: ["I'm looking all over! I can't find any blood!", "There's no blood! Is that worse?", "I don't see any, not anywhere!"]
    slight: ["There's some! It's only seeping, but there's some!", "It's oozing! It's not running!", "There was some, and I think it's stopped!"]
    flowing: ["It's going right through the towel! It won't stop!", "It keeps coming and coming!", "That's two cloths soaked already!"]
    spurting: ["It's shooting out! It's everywhere!", "It's pumping! It's all over me!", "It's pouring out of {him}! There's so much!"]
  body_area:
    neck: ["{His} throat! Right under the jaw!", "By {his} Adam's apple! Oh God!", "Just above {his} collar!"]
    chest: ["Right over {his} heart!", "{His} ribs! Right in the front!", "On {his} breastbone!"]
    head: ["{His} forehead! {His} poor face!", "The back of {his} skull!", "It's above {his} ear!"]
    belly: ["{His} stomach! Right in the middle!", "By {his} navel!", "In the gut!"]
    groin_armpit: ["Right in the crease at the top of {his} leg!", "Up under {his} arm!", "{His} crotch!"]
    back: ["Between {his} shoulder blades!", "It's {his} spine! Right on the spine!", "Behind, above {his} waist!"]
    hip_thigh: ["The top of {his} leg!", "{His} hip bone!", "Way up {his} leg, the thick part!"]
    arm: ["{His} wrist! Oh, I can't look!", "Below {his} elbow!", "{His} forearm!"]
    lower_leg: ["{His} ankle! Oh, I can't look!", "{His} shin!", "{His} calf!"]
  deformity:
    yes: ["It's pointing the wrong way! It shouldn't go that way!", "It's bent where there's no joint!", "It's all crooked! I'm going to be sick!"]
    no: ["It's straight! I think it's straight!", "It's the same shape as the other one!", "It's swelling, but it's not crooked!"]
  injury_any:
    yes: ["Of course {he} {is}! {He} {is} all banged up!", "There's a huge bruise coming up already!", "{He} {has} to be! You should see {him}!"]
    no: ["I can't find a mark! I've looked everywhere!", "There's nothing I can see, nothing!", "Not a scratch! I don't understand it!"]
  attacker_near:
    yes: ["(Whispering.) They're right there. They'll hear me.", "They're still here! I can hear them!", "They haven't left! Please hurry!"]
    no: ["They ran! They're gone!", "There's nobody! It's just us!", "Not now! What if they come back?"]
  weapon:
    yes: ["There's a knife! I saw a knife!", "A gun! There's a gun!", "There's one right there, I can see it!"]
    no: ["I didn't see anything like that!", "Nothing! Just bare hands!", "There isn't one, I'm sure there isn't!"]
  violent:
    yes: ["{He} just swung at me!", "{He} {is} throwing things! Get back!", "{He} won't let anyone near! {He} shoved me!"]
    no: ["{He} would never! {He} need{s} help!", "{He} {isn't|aren't} going to hurt anybody!", "Nothing like that! Just come!"]
  breath_check:
    steady: ["It's even! In and out, in and out! Why won't {he} wake up?", "It keeps going, it's quiet and it's regular!", "Up and down, no gaps! I'm not taking my eyes off it!"]
    labored: ["It's so fast and rough! It doesn't stop, but it's awful!", "No gaps, but {he} {is} heaving for every one!", "{He} {is} panting and panting!"]
    gasping: ["There was one gulp! I'm waiting! Why isn't there another one? There!", "It's a snort, and then nothing for so long!", "Like a fish! With these horrible waits!"]
    stopped: ["It's stopped! It's not moving!", "There's nothing! No air!", "It was there, and now it's gone!"]
  arrest_breaths:
    yes: ["Up, down, up, down! It's still going!", "Every few seconds! It hasn't missed one!", "It's regular! Why won't {he} wake up?"]
    no: ["It heaved once, and I'm still waiting! Come on!", "It's only a snore, and then nothing!", "It jerks, and then it just stops!"]
  speech_trouble:
    yes: ["It's all mush! I can't understand {him}!", "The wrong words keep coming out! What's happening to {him}?", "It's so slurred!"]
    no: ["The words are clear! It's not that!", "I can understand every word!", "It's not slurred!"]
  face_droop:
    yes: ["Half of {his} face has slid! Oh God!", "{His} mouth is hanging down on one side!", "It's all lopsided!"]
    no: ["Both sides match! I'm looking right at it!", "Nothing's crooked!", "It's even! It's {his} own face!"]

  # The cards on which callers panic most.
  allergy_swallow:
    yes: ["{His} throat's closing! It's closing!", "{He} can't even swallow {his} own spit!", "{His} tongue's huge!"]
    no: ["It still goes down! Is it going to close?", "{His} throat's open, so far!", "There's no swelling in {his} mouth!"]
  allergy_skin:
    yes: ["There are welts coming up all over! I can see them spreading!", "{He} {is} covered in blotches!", "It's red everywhere!"]
    no: ["I'm looking! There's nothing on {his} skin!", "It's clear, it's all clear!", "Nothing's come up!"]
  burn_on_fire:
    yes: ["{His} sleeve's still going!", "It's all up {his} back!", "{He} {is} burning! {He} {is} burning!"]
    no: ["Nobody's alight! It's not on {him}!", "There's no flame on anyone!", "Not on {him}, not now!"]
  burn_fire_now:
    yes: ["It's still going! It's getting bigger!", "There's smoke pouring out!", "I can feel it from here!"]
    no: ["Nothing's burning! It's just {him}!", "There's no fire and no smoke!", "I can't see any flames anywhere!"]
  burn_face:
    yes: ["{His} eyebrows are gone! {His} lips are all swollen!", "It got {him} right across the face!", "{His} poor face, it's raw!"]
    no: ["It missed {his} face, thank God!", "Nothing above the neck!", "Not {his} face!"]
  seizure_repeat:
    yes: ["That's the third one! They keep coming!", "It stopped and then it started again!", "Two! One right after the other!"]
    no: ["Just the one! Will there be more?", "Only once!", "One! One was enough!"]
  seizure_disorder:
    yes: ["{He} take{s} pills for it, but it still terrifies me!", "There's a neurologist, {he} {has} had them before!", "It's epilepsy, they told us!"]
    no: ["Never! This has never happened!", "Not ever! What's wrong with {him}?", "This is the first time!"]
  shock_touching:
    yes: ["It's still in {his} hand!", "It's lying right across {him}!", "{He} {is} still on it!"]
    no: ["It threw {him} clear!", "{He} {is} away from it!", "It's nowhere near {him} now!"]
  shock_power_off:
    yes: ["It's off! Somebody shut it off!", "It's been cut, it's dead!", "It's disconnected!"]
    no: ["It's still sparking!", "I don't know where the switch is! It's still on!", "I can hear it buzzing!"]
  fall_where:
    down: ["Right where {he} landed! {He} {hasn't|haven't} moved from there!", "Flat on the ground! Should I pick {him} up?", "Still down! {He} can't get up!"]
  trapped_now:
    yes: ["We can't get {him} out! We've tried!", "{He} {is} still in there!", "It won't let go of {him}!"]
    no: ["We got {him} out! Just now!", "{He} {is} loose! {He} {is} out!", "They pulled {him} free!"]
  pregnancy_push:
    yes: ["She's bearing down! I can't stop her!", "She says she has to! Right now!", "Her body's doing it by itself!"]
    no: ["Not yet! How long have we got?", "She says there's no pressure yet!", "Not that! It just hurts!"]
  pregnancy_baby_well:
    yes: ["Can you hear that? That's the baby screaming!", "Yelling and kicking! Oh my God!", "There are big breaths, and the arms are going!"]
    no: ["It's not crying! Why isn't it crying?", "It's blue and it's floppy!", "There's nothing, just one tiny gasp!"]
  wound_several:
    yes: ["There's another one! There's more than one!", "Three! I count three!", "It went in the front and out the back!"]
    no: ["Just the one! I've felt all over!", "One! I can only find one!", "That's the only hole!"]
  crash_thrown:
    yes: ["Somebody came flying out! They're lying way over there!", "Right through the windshield!", "One of them's not in it anymore!"]
    no: ["They're all still inside!", "Nobody came out that way!", "They're still in their seats!"]
  crash_pinned:
    yes: ["The door's crushed! I can't get it open!", "Their legs are under the dash!", "Somebody's wedged in there!"]
    no: ["Nobody's stuck!", "They can get out!", "Nothing's holding anyone!"]
  crash_hurt:
    yes: ["Of course they're hurt! Look at it!", "{He} {is} all smashed up!", "Badly, I think it's bad!"]

  # Instructions.
  cpr.ready:
    done: ["{He} {is} down! {He} {is} flat! Now what?", "Okay! {He} {is} on {his} back! Tell me!", "I've got {him} flat! Please, what do I do?"]
  cpr.if_safe:
    done: ["I got to {him}! {He} {is} on {his} back!", "Okay! {He} {is} flat! Now what?", "I'm there, {he} {is} down! Tell me!"]
  cpr_adult.hands:
    done: ["Okay! They're there! In the middle!", "One on top of the other! Okay!", "I've got them there! Now what?"]
  cpr_adult.push:
    done: ["One, two, three, four! Come on! Come on!", "Oh God, something cracked! One, two, three, four!", "One, two, three, four! Don't you leave me!"]
  cpr.pushing:
    going: ["One, two, three, four! Come back! Come back!", "I'm pushing! I'm pushing! Where are they?", "(Sobbing, and counting.) Three, four! One, two!"]
  cpr.cycles:
    going: ["Twenty-nine, thirty! Breathe! Please breathe!", "I'm doing it! It's not working! I'm still doing it!", "(Sobbing, and counting.) Eleven, twelve, thirteen!"]
  airway.side:
    done: ["I've got {him} over! Like this?", "{He} {is} on {his} side! Now what?", "Okay! I turned {him}!"]
  airway.check:
    steady: ["It's going! Up and down, it hasn't stopped!", "It's regular! Why won't {he} wake up?", "In and out! I'm watching every one!"]
    gasping: ["There was a gulp, and now I'm waiting! Why is it so long?", "Just one snort! Then nothing!", "It's only now and then!"]
    stopped: ["It's not moving! It's stopped!", "There's nothing! There's nothing!", "{His} lips are blue and there's no air!"]
  bleeding.limb_check:
    yes: ["It's coming through my fingers!", "It won't stop! I'm pressing as hard as I can!", "It's soaked right through again!"]
    no: ["I think it's slowing! I don't dare move!", "Nothing's coming through! I'm not letting go!", "It's less! It's a lot less!"]
  bleeding.deep_check:
    yes: ["It's coming through my fingers!", "It won't stop! I'm pressing as hard as I can!", "It's soaked right through again!"]
    no: ["I think it's slowing! I don't dare move!", "Nothing's coming through! I'm not letting go!", "It's less! It's a lot less!"]
  childbirth.dry:
    yes: ["It's crying! Oh my God, it's crying!", "Listen! Can you hear that? It's yelling!", "It coughed, and now it's screaming!"]
    no: ["It's not crying! Why isn't it crying?", "It's just hanging there!", "Nothing! I'm rubbing and there's nothing!"]
