replies:
  minor_area:
    none: ["It's hard to put into words.", "{He} just feel{s} off in a way I can't place.", "It's a bit of everything."]
    skin: ["It's a patch on {his} skin.", "There's a spot on {his} shoulder that's bothering {him}.", "It's something on the skin of {his} shin."]
    urine: ["It's a bit embarrassing. It's down below.", "It's a waterworks problem.", "It's a private thing, in front."]
    bowel: ["It's {his} digestion.", "It's an old trouble with {his} insides.", "Something to do with {his} gut."]
    head: ["It's up around the ears and mouth.", "It's an ear, nose and throat kind of thing.", "It's on one side, between the ear and the neck."]
    limb: ["It's {his} hand.", "It's just the one limb.", "It's {his} hands, mostly."]
    object: ["Something got in where it shouldn't be.", "There's a thing inside {him} that doesn't belong.", "{He} had a little bead, and now it's in {him}."]
    nerves: ["{He} can't settle at all.", "{He} can't get any rest.", "{He} {is} worn out with it, day and night."]
  minor_skin:
    none: ["It's just dry and peeling.", "It's a mole that's changed.", "Sort of a pale patch."]
    boil: ["It's red, with a white head on it.", "Like a huge pimple.", "It's come to a head, and it's tender."]
    bump: ["A knot under the skin. {He} didn't hit it.", "A soft little swelling, like a grape.", "A hard lump that's been there for weeks."]
    itch: ["There's nothing to see. {He} just can't stop scratching.", "It looks normal, but it itches like mad.", "Only scratch marks."]
    rash: ["Pink and scaly.", "Lots of tiny pink dots.", "A blotchy patch, like from poison ivy."]
    wound: ["It's an old cut, and there's pus in it.", "A scrape from last week that's gone red.", "The sore's weeping, and it smells."]
  minor_urine:
    none: ["{He} {is} going far more often.", "It's a strange color.", "{He} keep{s} leaking."]
    blocked: ["{He} tried all morning, and nothing comes.", "{He} {has}n't peed since last night.", "Not a drop will come out."]
    catheter: ["The tube's come out.", "The Foley needs changing.", "The tube to the bag is leaking."]
    burning: ["It burns when {he} pee{s}.", "It stings every time.", "Going to the toilet really smarts."]
    penis: ["The tip is sore.", "The foreskin's irritated.", "It's red and chafed at the end."]
    infection: ["{He} caught something from a partner.", "The clinic said it's gonorrhea.", "It's the herpes, flaring up."]
  minor_bowel:
    none: ["Just a lot of gas.", "Some gurgling, that's all.", "{He} {has} gone off {his} food."]
    constipation: ["{He} {has}n't gone in five days.", "{He} {is} all stopped up.", "{He} strain{s}, and nothing happens."]
    diarrhea: ["{He} {has} had the runs since yesterday.", "It's loose, three or four times a day.", "Everything goes straight through {him}."]
    enema: ["The nurse didn't come to give the enema.", "{He} need{s} someone to flush {him} out.", "We have the enema kit, but can't manage it."]
    hemorrhoids: ["It's {his} piles again.", "The hemorrhoids have flared up.", "It's those swollen veins, and it's sore to sit."]
    hepatitis: ["{He} {has} hep C, and want{s} it checked.", "The clinic called to say it's hepatitis.", "It's the liver infection {he} {has} had for years."]
  minor_head:
    none: ["It's a ringing noise.", "{His} mouth is very dry.", "The hearing went all at once, an hour ago."]
    deaf: ["{His} hearing's been fading for months.", "Everything's been getting more muffled. It may be wax.", "{He} hear{s} less every week."]
    earache: ["{His} left ear is throbbing.", "It aches deep in the ear.", "The ear's been sore since {he} went swimming."]
    throat: ["{His} throat is raw.", "It's scratchy at the back of the throat.", "{His} tonsils hurt."]
    tooth: ["A back molar is aching.", "A filling fell out, and it's sore.", "It's one bad tooth."]
  minor_limb:
    none: ["It's a bit shaky.", "The nail looks odd.", "It just feels funny."]
    cramp: ["It keeps cramping up.", "The joints ache. It's the arthritis.", "It goes into spasm, and {he} didn't injure it."]
    gout: ["It's the gout again.", "The knuckle's flared up. It's uric acid, the doctor says.", "Same as the last gout attack."]
    ring: ["{His} wedding band is stuck.", "We've tried soap, and the ring won't budge.", "Somebody needs to cut this ring off."]
  minor_object:
    none: ["It's a splinter, under the skin.", "It's under a fingernail.", "It might have come out already."]
    stuck: ["It's up {his} nose.", "It's lodged in {his} ear.", "I can see it in the nostril, but I can't get it."]
    swallowed: ["It went right down.", "In {his} stomach, I guess.", "{He} gulped it, and didn't even cough."]
  minor_nerves:
    none: ["It's bad dreams.", "{He} {is} just lonely, I think.", "{He} keep{s} yawning."]
    sleep: ["{He} {has} been awake for three nights.", "{He} lie{s} there until dawn.", "It's the insomnia."]
    nervous: ["{He} {is} all on edge.", "{He} {has} the jitters about tomorrow.", "It's worry, mostly."]
    hiccups: ["{He} {has} been hiccuping for two days.", "The hiccups won't quit.", "It's hic, hic, hic, all day long."]
  minor_head_warning:
    no: ["{He} just had a drink, and it only hurts in the one spot.", "It stays put, and swallowing is fine.", "None of that."]
    swallowing: ["{He} can't even get spit down.", "{He} {is} drooling into a towel.", "Water won't go down."]
    spreading: ["It runs all along the jaw and into the neck.", "It's going down {his} left arm.", "It's moved into {his} chest."]
  minor_limb_warning:
    yes: ["It's twice the size of the other one.", "It's gone cold and pale.", "{He} can hardly feel it."]
    no: ["It looks just like the other one.", "It's warm, and {he} can move it.", "Only the one spot is bothering {him}."]
  minor_object_warning:
    yes: ["It might be the little battery from the remote.", "It's one of those magnet beads.", "It has a pin on it."]
    no: ["It's smooth plastic.", "Only a wooden bead.", "Nothing like that. It's small and round."]
  minor_self_harm:
    yes: ["{He} said {he} would be better off dead.", "{He} {has} talked about ending it.", "It's come up a few times this week."]
    no: ["Never. It's nothing like that.", "Not at all. {He} only want{s} some relief.", "{He} wouldn't think of it."]
  minor_warning:
    yes: ["{He} {has} started running a temperature.", "It's much worse than an hour ago.", "The pain's getting unbearable."]
    no: ["None of that. It's been the same for days.", "It's more of a nuisance than anything.", "Otherwise {he} {is} fine."]
