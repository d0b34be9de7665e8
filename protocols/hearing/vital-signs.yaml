# Being awake, breathing and color. Only the alarming answer is ever heard: a reassuring one is always asked for.

lists:
  respond: [respond*, responsive, react*]
  unconscious:
    - unconscious|unresponsive|unarousable|unrousable|comatose|lifeless
    - not conscious|awake|responsive|waking|rousable|arousable -enough
    - not|wont|stopped|quit <respond> -to|well|right|normally|properly|much|like
    - not|wont|stopped|quit <respond> to
      me|us|anything|anyone|anybody|voice|pain|touch|name|shaking|shouting|stimuli|<person>
    - wont|not wake|rouse|stir
    - wont|not come|coming around|round
    - wont|not come|coming to $
    - cant wake|rouse|awaken|arouse|be_woken
    - cant get|seem .. to wake|respond
    - cant get him|her|<person> awake
    - nobody|nothing can|will wake*
    - no response -from|at_the_door|to_knock*
    - out cold
    - in a coma
    - still out $
    - passed out and not moving
    - knocked out|unconscious|cold -tooth|teeth|<number>|of
    - cant bring him|her|<person> to|round|around $
    - no waking
    - cant|not get (any) response|reaction
    - gcs (of) 3-8
    - he|she completely|totally out $
    - dead to the world
    - not woken|woke|wakened|come_to|come_round|come_around (up) $
    - not woken|woke up yet|since
    - cant shake|slap|shout|get him|her|<person> awake
    - not react*|flinch*|stir* when|at_all
    - is|s|are|found|lying passed out on|in|at|with|cold|over|behind|next
    - not|no sign* of life
    - not|cant get (any) anything|sound|peep out of him|her
    - out like a light
    - is|s passed out $
  rousing: [shake*|shook|slap*|pinch*|yell*_at|shout*_at|splash* him|her|face, calling name, sternal|sternum rub]
  no_reaction: [not|wont answer*|move|moving|budge|open_eyes|doing_anything, nothing $, nothing happen*, no reaction]
  came_round:
    - came|come|coming|comes to $
    - came|come|coming|comes around|round|back_to|back_around
    - woke|woken|waking up $
    - awake|conscious|talking|alert|crying|responding|responsive now|again
    - now .. awake|conscious|talking|alert|crying|responding
    - he|she awake|conscious|talking|alert|sitting_up
    - but awake|conscious|talking|alert
    - regained consciousness
    - he|she fine|okay|better now
    - <not_alert> now
    - now he|she <not_alert>
  well:
    [right -now|after|here, well, good, great, normal, normally, properly, correctly, easily, easy, okay, fine,
     regularly, like, the way, as, much, enough, deep*, deeply, freely, comfortably, through, out of]
  breathing_thing:
    [problem*, trouble, difficulty, difficulties, issue*, treatment*, machine, tube, exercise*, hard, heavy, heavily,
     fast, funny, any]
  no_breath:
    - not|stopped|quit|no breathing -<well>|<breathing_thing>
    - not|stopped|quit|no breath|breathe -<well>|<breathing_thing>
    - not seem|seems|appear|appears|look|looks to breathing -<well>
    - not look|seem|sound like he|she|<person> breathing -<well>
    - not think|believe he|she|it|they|<person> breathing -<well>
    - not|cant see|hear|feel (him|her|any) breathing|breath|breaths -<well>
    - not taking|taken|take (any) breath|breaths
    - not|wont (start|started) breathing|breathe -<well>|<breathing_thing>
    - breathing stopped
    - no breath|breaths|respirations
    - chest not|stopped moving|rising|going_up
    - chest is still $
    - not|cant see chest move|moving|rise|rising|going_up
    - apneic
    - respiratory arrest
    - no air coming|moving|going
    - no (more) rise|movement .. chest
    - not moving (any) air
    - cant get him|her to breathe
    - tummy|belly|stomach not|stopped going_up|rising
    - cant|not (get|find|feel) (any|single) breath out_of|from
    - cant|not see|hear|feel (any) air
    - not|no sign* of breathing|breath|life
    - breath .. .. (comma) (and) (there) not|nothing|none another|since
    - took|taken|drew|breathed last breath
    - never started|began breathing (again) $
    - if he|she breathing comma (wait) (comma) (no) (comma) he|she not $
    - not breathed|drawn|drawing (breath) in|for|since
    - breathing|respirations absent|ceased|none
    - not (any) rise and fall
    - gone|went into arrest
  pulse: [pulse -ox|oximeter|reading, heartbeat, carotid, vitals, vital signs]
  # Whoever has no pulse, or is being given CPR, is neither awake nor breathing.
  no_circulation:
    - no|without|lost <pulse> -in|problem*
    - not|cant (seem_to) find*|feel*|get*|detect*|have|got (any) <pulse> -in
    - cant|not feel|hear heart $
    - pulseless|asystole|flatlined|coding|code_blue
    - heart stopped|quit $
    - heart stopped|quit|not beating -right|fast|normally|regularly|properly|like|so
    - cardiac|full|witnessed|unwitnessed|traumatic arrest
    - doing|started|starting|giving|performing|began|begun|getting|bystander (him|her) (chest) cpr|compressions -class
    - cpr|compressions in_progress|started|underway|ongoing|going|initiated|being_done|begun
    - pumping|pushing (on) chest and breathing|blowing|counting
    - pumping (on) his|her chest
    - shock advised
    - doing|started|giving (him|her) mouth to mouth
  down_now: [collapsed, slumped, keeled over, went limp, went down $, dropped $, toppled]
  breathing_again:
    - breathing again
    - he|she is breathing -<breathing_thing>|like
    - he|she|but|now breathing now|fine|okay|normally|on_own
    - started|starts|began breathing|crying
    - now he|she is $
    - he|she is now $
    - got him|her|<pulse> back
    - <pulse> (came) back
    - rosc
    - but (he|she) breathing $
  agonal:
    - agonal
    - barely|hardly|scarcely breathing
    - gasp*|breath|breathes|breaths|snort* every .. seconds|while|often|then|minute
    - gasp*|breath|breathes|breaths|snort* every|only now|once
    - gasp*|breath|breathes|breaths|snort* now|once and|in then|while|again
    - occasional|odd gasp*|breath|breaths
    - only gasping|gasps
    - gasp*|gulp*|breath*|mouth .. like a fish
    - only .. 1-3 .. gasp*|breath*
    - barely|hardly any air
    - long gaps|pauses between
    - breathing .. stop* and start*
    - gulp*|gasp*|snort* .. every|then .. seconds|minute|nothing
    - gulp*|guppy breath*
    - 2-6 breaths (a|per) minute
    - breath|gasp|gulp and (then) nothing|stops
    - breathing|breathes (like|about|maybe) 1-6 times (a|per) minute
    - barely|hardly|scarcely moving (any) air
    - slow|big|deep|single gasps
    - gasp*|gulp*|snort*|breath|breathes .. every once|so|little|few|couple
    - gasp*|gulp*|snort*|breath|breaths|breathing|breathes .. once every|a|in (about|like|maybe) 10-90|minute|while
    - gasp*|gulp*|snort*|snore*|breaths .. (comma) .. far|minute|seconds apart
    - gasp*|gulp*|snort*|snore* (comma) (and) then (he|she) nothing|stops|quits|quiet|silence
    - not real|proper|true breathing|breaths
    - respirations|rr|respiratory_rate (of|at) 1-6 -<number>
    - mouth .. opening and closing
    - jaw .. opening and closing
    - fish out of water
    - death rattle
    - dying breath*
    - snoring|snorting gasps|gulps
  not_alert:
    - confused|disoriented|incoherent|delirious|lethargic|groggy|altered|unalert|semiconscious|postictal|stuporous
    - not alert|coherent|lucid|with_it|all_there
    - not making|make (any|much) sense
    - making|makes no sense
    - talking|speaking|babbling|mumbling nonsense|crazy|out_of_head
    - out of it $
    - barely|hardly|half|semi awake|conscious|responsive|responding
    - in and out of consciousness|it
    - drifting|fading|going in and out
    - hard|difficult to wake|rouse|keep_awake
    - cant stay awake
    - cant keep him|her awake
    - not know where|who he|she|i|we
    - not <respond> right|normally|properly|well
    - drowsy|stupor|obtunded|unfocused
    - keeps drifting|nodding|dozing off|out
    - keeps drifting|falling asleep
    - cant|hardly|barely keep eyes open
    - not know what day|year
    - not know (own) name
    - mumbling|babbling|rambling
    - dazed
    - so|very|really|unusually|extremely sleepy
    - not answering (questions) right|properly|clearly
    - answers .. not make sense
    - muddled|befuddled|bewildered|loopy|spacey
    - mixed up $
    - mixed up than|about|today|since
    - nods|nodding off
    - no idea who|where|what_day
    - not know me|us|anyone|anybody
    - out of head $
    - answering|responding (real) slow|slowly
    - slow to answer|respond
    - he|she|<person> not know what going on
    - none .. makes sense
    - nothing .. makes sense
    - asking|repeating same question*|thing*
    - not recognize|recognizing|recognise
    - he|she|<person> thinks it 1900-2019
    - falls|goes|drifts (right) back asleep|to_sleep
    - barely|hardly with it
    - not with us $
    - listless
    - gcs (of) 9-14
    - staring (off) into space
    - not acting|seem alert
    - real|awful|awfully|getting|terribly|too sleepy
    - drowsier|sleepier|dopey|goofy|foggy|fuzzy_headed|sluggish|zonked|somnolent|addled
    - can hardly|barely keep him|her awake
    - cant hardly|barely keep him|her awake
    - barely|hardly knows (own) name|me|us|where
    - calling me .. wrong|dad|mom|sister|brother|mother|father|else (s) name
    - he|she|<person>|but|and thinks it 1900-2019
    - mumbles|moans|groans if|when
    - floppy|limp and sleepy
    - keep fading|nodding|drifting
    - seeing .. that not there
    - hallucinating
  fainting:
    - fainted|fainting|faints|syncope|syncopal
    - passed|passing|passes|blacked|blacking|blacks out -candy|flyers
    - lost|loss_of consciousness
    - feel*|felt faint
    - almost|nearly|about_to|going_to faint*|pass*_out|black*_out
    - keeled over
  face: [he, she, i, <person>, face, lips, lip, skin, mouth, color, fingers, fingertips, nails]
  blue:
    - turn*|going|gone|went|look* (little|bit) blue|purple|bluish|dusky
    - <face> (and) (<face>) (look*|went|gone) (little|bit) blue|purple|bluish|dusky -and_swollen
    - blue|purple|bluish (around|in) lips|face|mouth
    - and|comma blue|purple $
    - blue and cold|limp|floppy|not|stiff
    - cyanotic|cyanosis

answers:
  conscious:
    no:
      words:
        - <unconscious>
        - <no_breath> + collapsed|dropped|keeled_over|passed_out|limp|not_moving|cpr|pulse|went_down
        - <no_circulation>
        - he|she is out $ + <no_breath>|blue|snoring|overdose*|went_down|collapsed|fell|hit|<opioid>
        - not answering|moving + <no_breath>
        - cant get <person>|him|her up + snoring|shook|shaking_him|shaking_her|pinched|slapped
        - snoring + cant|wont|not .. awake
        - snore* + cant get <person>|him|her up
        - <rousing> + <no_reaction>
        - limp|floppy|collapsed|slumped + wont|not open|opening eyes
        - passed_out|fainted|blacked_out|lost_consciousness + still down|out|under $
        - <down_now> + he|she is out $
        - <down_now> + <no_reaction>
        - <down_now>|not_moving + <agonal>
        - <no_breath> + blue|purple|gray|cold|stiff|slumped|floppy|found|<no_reaction>|open_eyes|opening_eyes|on_floor
        - on floor|ground + wont|not open|opening eyes
        - passed out + turning_blue=yes
        - <no_breath> + dead|died|passed|gone|<hanged>|<pulled_out>|lightning|electrocuted|shot|blinking|dropped|fell
        - <agonal> + he|she is out $
        - rigor|lividity|decomposing|decomposed|decapitated
      unless: [patient=caller]
      until: [<came_round>]
  breathing:
    no:
      words:
        - <no_breath>
        - <no_circulation>
        - rigor|lividity|decomposing|decomposed|decapitated
        - breathing .. (comma) but|and (now) he|she not $
        - breathing .. (comma) but|and he|she not anymore|now
      unless: [patient=caller, <agonal>, gasp*, sleep apnea, when he|she sleeps, keeps stopping, holding|holds breath]
      until: [<breathing_again>, <came_round>]
    ineffective:
      words:
        - <agonal>
        - <unconscious> + gasp*
        - <unconscious> + snort*|gulp* + blue|purple|gray|pause*|stops|gaps
        - <choking>|blocking_throat + no|not_making|not_making_any sound*|noise + turning_blue=yes
        - collapsed + gasp* + not moving|answering
        - <short_of_breath> + turning_blue=yes + hardly|barely|squeak*
      unless: [patient=caller]
      until: [<breathing_again>, <came_round>]
  alert:
    no:
      words: [<not_alert>]
      unless: [patient=caller, conscious=no, <agonal>]
      until: [alert|fine|normal|clear now, back to normal]
  color_change:
    yes:
      words:
        - <blue>
        - pale|ashen|ashy|pasty|pallid
        - turn*|going|gone|went|look* gray|white|grayish
        - <face> (look*) gray|grayish -haired|hair
        - and|comma gray $
        - gray and|comma sweaty|sweating|clammy|cold
        - white as sheet|ghost|paper
        - no color in face
        - color drained|bad|awful|terrible
      until: [color (came|come|coming) back]
  clammy:
    yes:
      words:
        - clammy|diaphoretic|diaphoresis
        - cold sweat*
        - cold|cool|pale|gray|ashen and|comma sweaty|sweating
        - sweaty|sweating and|comma cold|cool|pale|gray|ashen
        - chest_pain=yes + sweaty|sweating|drenched|soaked_in_sweat|pouring_sweat|dripping_sweat
  fainted:
    yes: {words: [<fainting>], time: lately}

signals:
  # Shaking with no other cause given. illness.yaml has the plainer words for a seizure.
  seizure_now:
    yes:
      words: [he|she|<person> <shaking>]
      unless:
        [<was_shaking>, injured=yes, violence=yes, violence=maybe, just_delivered=yes, cold, freezing, chills, shivering, scared,
         upset, fright*, panic*, nerves, crying, awake, talking, says]
  turning_blue:
    yes: {words: [<blue>], until: [color (came|come|coming) back, pink again|now]}
  snoring:
    yes:
      - snore*|snorting|snort|snorts|gurgle*|gurgly|rattle* + conscious=no
      - snore*|snorting|gurgle* + collapsed|passed_out|overdose*|not_moving|limp|slumped|keeled_over
      - snore*|snorting|gurgle* + <unconscious>|<agonal>
      - sawing logs|wood + conscious=no
  death_raised:
    yes:
      time: lately
      words:
        - he|she|they|<person>|body (probably|obviously|maybe|might_be|may_be|look*|lying) dead -still
        - dead $
        - dead <person>|body|in|on
        - deceased|corpse|doa|expired|rigor|lividity|decomposing|decomposed|decomposition|rotting|decapitated
        - decapitation|incinerated|dnr|polst|terminally
        - hospice -coordinator|unit|facility|inpatient
        - he|she|they|<person> (might|may|must) died -of
        - passed away
        - he|she|<person> passed $
        - passed in sleep|night
        - think|believe|afraid he|she gone $
        - he|she gone $ + <unconscious>|<no_breath>|cold
        - a body -ache*
        - body found|floating|in_the
        - cold and|comma stiff|blue|hard|gray + <unconscious>|<no_breath>|found|not_moving|bed
        - cold and|comma stiff
        - stiff and|comma cold
        - he|she|body|skin (ice|stone) cold + <unconscious>|<no_breath>|no_pulse|cant_find
        - stone cold
        - burned beyond recognition
        - beyond help
        - too late
        - obvious|expected death
        - do not resuscitate
        - terminal cancer|illness
        - end of life
        - stiff|rigid|charred|cold|terminal + <no_breath>|no_pulse
        - cold to the touch + <unconscious>|not_moving
        - cold|charred|stiff body
        - found + he|she stiff $
      unless: [<body> (went|gone|feel*) dead]
  cpr_revived:
    yes: [revived, resuscitated]
