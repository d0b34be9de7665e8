# Wounds, bleeding, falls and burns.

lists:
  fell:
    [fell -ill|sick|through_ice, fallen, had|took|after|from (bad|hard) fall, tripped, slipped -into, tumbled,
     fall from|off|down, ground level fall]
  wounded:
    - cut|cuts|gash*|slice*|slash*|laceration*|lacerated
    - stabbed|knifed|shot|gunshot|impaled|punctured|wound*
    - bit|bitten|mauled|bite
    - broke|broken|fracture*|dislocate*|sprain*|twisted|snapped|shattered|smashed|crushed|mangled|severed|amputated
    - hit|struck|banged|bumped|cracked|split|whacked|smacked
    - bashed|busted|conked|gouged|tore|ripped|kicked|punched|slammed|injured|injury
  injury:
    - <fell>
    - <head_wound>
    - injured|injury|injuries|stabbed|gunshot|impaled|mauled|bitten
    - laceration*|gash*|fracture*|dislocated|sprained|amputated
    - severed|scalded|beaten|assaulted|trampled|gored|ejected|concussion|stab_wound*
    - <wounded> (off|open) (left|right|lower|upper|2-5) <body>|collarbone|bone|himself|herself|myself
    - <wounded> (him|her|me|<person>|himself|herself|myself) in|on|to|through|across (left|right|lower|upper) <body>
    - <body>|collarbone|bone (look*) broken|crushed|mangled|cut|sliced|smashed|bent|deformed|snapped|caught
    - hurt (left|right) <body>|himself|herself|myself
    - is|was|got|been|are|badly hurt|shot|burned|burnt|cut|hit|bit|crushed|kicked|punched|attacked|thrown
    - hit|struck|run_over|kicked|thrown|bucked|bit|attacked by|off|from
    - hit|beat|punched|kicked|shot|bit|attacked|ran_over me|him|her|<person>
    - burned|burnt|burn|burns (on|to) (left|right) <body>|himself|herself|myself
    - bone .. sticking|poking|showing
    - deep|big|bad cut|wound
    - crashed|rollover|wrecked
  # A force that can injure inside, though the caller names no wound.
  took_a_blow: [took|taken|got|had (bad|hard|nasty|big|heavy) knock|blow|whack|bang|tackle -at_door|on_door|dry*]
  jolted:
    - got|was|were|been rear_ended|t_boned|sideswiped|broadsided
    - in (bad|minor|little) car|motorcycle|bike|truck accident|crash|wreck
    - over handlebars
    - had|in (bad|minor|little|small) prang|fender_bender|smash
    - bump|bumped|shunt|shunted (from_behind) in|by|with (another) <vehicle>|parking_lot|traffic
    - came|come|knocked off bike|bicycle|motorcycle|scooter|horse|skateboard
  vomiting_blood:
    [vomit*|puke*|throwing_up|threw_up|thrown_up|throw_up (up) .. blood, coffee grounds, blood in vomit, bloody vomit,
     hematemesis]
  spurting:
    - spurt*|squirt*|gush*|pulsing_out|pumping_out
    - blood|bleeding|it pouring|pumping|spraying|shooting|pulsing
    - pouring|pumping|spraying blood
    - arterial bleed*
    - hit|cut|nicked artery
    - blood|bleeding|it jetting|fountaining|geysering|streaming_out|flying
  soaking: [soak*|bled|bleeding (right) through .. towel*|pad*|bandage*|gauze|dressing*]
  flowing:
    - bleeding|bled (like)
      bad|badly|heavily|heavy|lot|profusely|everywhere|steadily|crazy|stuck_pig|hard|much|out|all_over|nonstop
    - heavy|severe|serious|bad|uncontrolled|massive|major|steady (vaginal|rectal) bleeding|bleed|nosebleed
    - lot|lots|much|tons|ton|loads|puddle (of) blood
    - blood everywhere|all_over|running|streaming|flowing|soaking
    - covered|soaked|drenched in|with blood
    - cant|wont|not stop|stopping|control|slow bleeding|blood
    - cant get bleeding|blood to stop
    - bleeding|blood|nosebleed (that|and|it|and_it) wont|not stop*
    - <soaking>
    - hemorrhaging
    - through 2-20 pads|towels
    - arm|leg|hand|foot (been) cut|torn|ripped|chopped|sawed off
    - arm|leg|hand|foot severed|amputated
    - pool* of blood
    - soak* (through) (<number>) pad* every|an|in
    - big|large|huge clots
    - blood .. running|streaming down
    - tourniquet
    - losing|lost .. blood -pressure|sugar
    - blood .. wont|not slow*|quit
    - bleeding (and) .. cant stop it
    - running|coming|pouring|leaking|flowing (out) faster than
    - soak* pad|towel|rag|bandage after
    - soak*|filled|filling|gone_through|went_through 2-20 (<describing>|bath|dish) pads|towels|rags|bandages
    - blood .. pooling|puddling|spreading|dripping_off|through_fingers|between_fingers
    - took|taken|cut|tore|ripped (half) (of) arm|leg|hand|foot (clean) off
    - exsanguinating|bleeding_to_death|massive_hemorrhage
  bloody: [blood -pressure|sugar|thinner*|test*|work|clot|draw, bleed*, nosebleed*, hemorrhage]
  lot_of_blood:
    [soak*, drenched -in_sweat, saturated, wont|not stop|stopping|quit|slow|slowing $, cant stop it,
     cant get it to stop, everywhere, all over floor|place|bed|bathroom|kitchen,
     fill* .. toilet|bowl|bucket|sink|cup|basin, puddle*, pouring -sweat|rain, like a faucet|hose|fountain|tap, clots,
     pint*, buckets]
  opened_up:
    - site|spot|incision|stitches|wound|fistula|graft|vein|artery|scar|stump|groin ..
      opened|open|burst|popped|blew|split|let_loose|let_go|ruptured
    - laid .. open
  bleeding_over: [bleeding|it stopped|slowed|under_control]
  head: [head, face, forehead, scalp, skull, temple, jaw, chin, cheek, nose]
  hurt_in:
    - <wounded>|hurt (off|open) (left|right|lower|upper)
    - <wounded> (him|her|me|<person>|himself|herself|myself) (<number>_times|twice|once) in|on|to|through|across
      (left|right|lower|upper)
    - landed on (left|right)
  head_wound: [<hurt_in> <head>, <hurt_in> back|side|top|front of head|skull]
  head_on: [cars|trucks|vehicles|<vehicle> .. head on, head on crash|collision|wreck, head on $]
  # A hurt arm or leg is not taken for the worst injury when one of these is mentioned too.
  trunk: [<head>, neck, chest, rib, ribs, belly, stomach, abdomen, spine, tailbone, his|her|my back, groin, all over]
  is_hurt: [hurts, hurt, hurting, pain, broken, crushed, mangled, cut, bleeding, bent, deformed, swollen, injury, wound]
  arm: [arm, arms, shoulder, elbow, wrist, wrists, forearm, hand, hands, finger, fingers, thumb]
  lower_leg: [knee, knees, shin, calf, ankle, foot, toe, toes]
  height: [feet, foot]

answers:
  bleeding:
    spurting:
      words:
        - shooting|spraying|pumping out of|from <body>|wound|cut
        - <spurting> + <bloody>|artery|arterial|<wounded>|vein*|scalp|fistula|<injury>|saw|chainsaw|knife|glass
        - fistula|artery|vein|wound .. (and) pouring|spraying|pumping
      until: [<bleeding_over>]
    flowing:
      # "A lot of blood" may be spurting, so it raises heavy_bleeding and leaves this to be asked.
      words: [<soaking>, bleeding steadily, steady bleeding|bleed|flow, blood flowing|streaming]
      unless: [bleeding=spurting]
      until: [<bleeding_over>]
  bleed_source:
    nose: [nosebleed*, nose (wont_stop) bleed*, bloody nose, blood|bleeding .. from|out_of nose]
    throat: [<vomiting_blood>, cough*|spit* (up) .. blood]
    rectum:
      - rectal bleed*
      - blood|bleeding .. from|in|out_of rectum|bottom|stool*|butt|anus|poop
      - bloody stool*|diarrhea
      - brbpr
    vagina:
      - vaginal bleed*
      - blood|bleeding .. from vagina
      - bleeding vaginally
      - bleeding (from) down there|below + pregnant=yes
    urine: {words: [blood in urine|pee, peeing|urinating blood, bloody urine], unless: [catheter]}
    tube: [blood|bleeding .. from|in|through catheter|tube|picc]
    fistula: [fistula|dialysis_graft|dialysis_site|dialysis_access|dialysis_shunt + <bloody>|<spurting>]
    vein: [varicose + <bloody>|burst|<spurting>]
    wound: [cut|gash*|slice*|slash*|laceration*|stabbed|shot + <bloody>|<spurting>]
  bleed_thinners:
    yes: [blood_thinners=yes]
  bleed_disorder:
    yes: {words: [hemophilia, hemophiliac, haemophilia, von willebrand*, bleeding|clotting disorder], time: ever}
  # With two places hurt, which is the worse is asked.
  body_area:
    neck: {words: [<hurt_in> neck|throat, injured=yes + neck <is_hurt>], time: lately}
    chest: {words: [<hurt_in> chest|rib|ribs, injured=yes + chest|rib|ribs <is_hurt>], time: lately}
    head: {words: [<head_wound>, injured=yes + <head> <is_hurt>], unless: [<head_on>], time: lately}
    belly: {words: [<hurt_in> stomach|belly|abdomen|gut, injured=yes + stomach|belly|abdomen <is_hurt>], time: lately}
    groin_armpit: {words: [<hurt_in> groin|armpit], time: lately}
    back:
      words:
        - <hurt_in> the_back|his_back|her_back|my_back|spine -of|door|yard|seat|steps|porch
        - injured=yes + back <is_hurt>
      time: lately
    hip_thigh:
      words: [<hurt_in> hip|pelvis|thigh|femur, injured=yes + hip|pelvis|thigh <is_hurt>]
      unless: [<trunk>]
      time: lately
    arm:
      words: [<hurt_in> <arm>, injured=yes + <arm> <is_hurt>]
      unless: [<trunk>, hip|pelvis|thigh|leg|legs]
      time: lately
    lower_leg:
      words: [<hurt_in> <lower_leg>, injured=yes + <lower_leg> <is_hurt>]
      unless: [<trunk>, hip|pelvis|thigh]
      time: lately
  head_signs:
    yes: {words: [body_area=head + knocked out|unconscious, body_area=head + vomit*|threw_up|throwing_up], time: lately}
  spine_signs:
    yes: [cant feel|move legs|arms|feet]
  limb_damage:
    bone: [bone .. sticking|poking, open|compound fracture|fx]
    digit: [finger*|thumb|toe|toes|fingertip* .. cut|chopped|torn|ripped|came off, cut|chopped|took|sliced .. off .. finger*|thumb|toe|toes]
    limb:
      words: [hand|arm|foot|leg cut|chopped|torn|ripped off, severed|amputated hand|arm|foot|leg, hand|arm|foot|leg severed|amputated]
      unless: [finger*|thumb|toe|toes]
  injury_pregnant:
    yes: [late_pregnancy=yes]
  injury_any:
    yes: [injured=yes + <is_hurt>]
  deformity:
    yes:
      - deformed|deformity
      - bone .. sticking|poking
      - <body> .. bent|crooked|pointing .. wrong|funny|backward*|sideways|weird|angle
  fall_height:
    stairs: [<fell>|fall down .. stairs|staircase]
    overhead: [<fell> .. 6-9 <height>, 6-9 <height> fall]
    long:
      - <fell> .. 10-29 <height> -ladder
      - 10-29 <height> fall
      - <fell> off|from (house) roof -of
      - <fell> from|off|out_of second story|floor
    extreme:
      - <fell> .. 30-999 <height> -ladder
      - 30-999 <height> fall
      - <fell> .. 4-99 stories|floors
      - <fell> from|off|out_of fourth|fifth|sixth|seventh|eighth story|floor
  fall_cause:
    faint: [<fainting>|dizzy|lightheaded and (then) <fell>]
  fall_where:
    down: [<fell> + cant get (back) up|off_floor, <fell> + still on floor|ground, <fell> + cant get|lift him|her up]
  wound_weapon:
    shot_self: [shot himself|herself|myself, self inflicted gunshot]
    stabbed_self: [stabbed himself|herself|myself, self inflicted stab]
    shot:
      words: [been|was|got|is shot, shot me|him|her|<person>|in, gunshot wound*]
      unless: [wound_weapon=shot_self, nail gun, bb, pellet, arrow, paintball]
      time: lately
    stabbed: {words: [stabbed, stab wound*, knifed], unless: [wound_weapon=stabbed_self], time: lately}
    impaled:
      words:
        - impaled
        - rebar|pole|rod|spike|arrow|stake|nail (sticking|stuck) out_of|in|through <body>
        # Any object counts, once the caller has spoken of an injury.
        - <injury>|<bloody> + stuck|sticking|embedded|lodged in|into|out_of|through (left|right|lower|upper)
          neck|chest|belly|stomach|abdomen|groin|thigh|leg|arm
  wound_several:
    yes:
      - shot|stabbed .. twice|2-99_times|multiple_times|several_times|over_and_over
      - multiple|several|2-99 stab|gunshot wounds
  assault_kind:
    sexual: {words: [raped, sexually assaulted, sexual assault], time: lately}
    stun: [tased|tasered|tazed, stun gun]
    pierced: [wound_weapon=shot, wound_weapon=stabbed]
    beaten:
      words: [beat|beating|punched|choked|strangled|slapped me|him|her|<person>, beaten, beat up, was|got|been punched]
      unless: [assault_kind=sexual, assault_kind=pierced, assault_kind=stun]
  bite_animal:
    several: [dogs|pit_bulls|pitbulls|coyotes .. <biting>, <biting> by (<counted>) dogs]
    pet: {words: [<pet> .. <biting>, <biting> by .. <pet>], unless: [bite_animal=several]}
    small_wild:
      - raccoon|bat|rat|squirrel|skunk|possum|fox .. <biting>
      - <biting> by raccoon|bat|rat|squirrel|skunk|possum|fox
    large: [<big_animal> .. <biting>, <biting> by <big_animal>]
  bite_wound:
    mauled: [maul*]
  burn_face:
    yes: [burn*|burnt|scald* (on|to) face, face burned|burnt|scalded]
  eye_cause:
    chemical: [chemical_in_eye=yes]
    pierced: [stuck|sticking|lodged|embedded in|out_of (left|right) eye, stabbed in eye]
    blow: [hit|punched|struck|elbowed|kicked (him|her|me) in (left|right) eye]

signals:
  injured:
    yes:
      words: [<injury>, deformity=yes, <jolted>, <took_a_blow>]
      time: lately
  blood_vomited:
    yes: {words: [<vomiting_blood>], time: lately}
  object_in_wound:
    yes: [wound_weapon=impaled]
  head_injury:
    yes:
      unless: [<head_on>]
      words:
        - <head_wound>
        - head|scalp|forehead|skull injury|wound|bleeding|cut|trauma|split
        - concussion
        - <took_a_blow> to|on head
        - <took_a_blow> + rouse|wake|sleepy|drowsy|confused|groggy|dazed
        - injured=yes + knocked out|unconscious
        - bump|lump|goose_egg|knot on head|forehead
        - injured=yes + blood|bleeding .. from head|scalp|forehead
        - fell|landed on head
        - head hit|struck
      time: lately
  heavy_bleeding:
    yes:
      until: [<bleeding_over>]
      words:
        - bleeding=spurting
        - <flowing>
        - <bloody>|sliced|gash*|slashed|cut|nose + <lot_of_blood>
        - <opened_up> + <lot_of_blood>|<spurting>|running_down|running_out|all_red
        - spurt*|squirting|gushing|like_a_fountain|like_a_hose + <body> +
          got|caught|took|slipped|went|hit|knife|blade|saw|slicer
        - <spurting> + red|between_fingers|through_fingers|blade|mower|stump
        - <vomiting_blood> + bright_red|lot|lots|bowl*|bucket*|cup*|half|everywhere|keeps
        - toilet|bowl|tub|bed|sheets|floor|towel|shoe|boot .. full|red|covered|soaked of|with|in blood
