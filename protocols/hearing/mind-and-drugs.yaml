# Overdoses, self-harm, and anything that has cut off the patient's air.

lists:
  opioid:
    [opioid*, opiate*, opium, narcotic*, heroin, fentanyl, fent, fetty, carfentanil, morphine, methadone, oxy, oxys,
     oxycodone, oxycontin, percocet*, perc*, hydrocodone, vicodin, norco*, hydromorphone, dilaudid, codeine, tramadol,
     buprenorphine, suboxone, pain pills|killers, painkillers, pain patch*|patches, dope, smack, black tar, oxymorphone,
     opana, demerol, lortab, roxy, roxies, blue thirties, subutex]
  pills: [pill*, tablet*, meds, medicine, medication*, capsules, <opioid>, <medicine>, <antidepressant>]
  medicine:
    [tylenol, acetaminophen, aspirin, ibuprofen, advil, xanax, ambien, valium, klonopin, ativan, benadryl, insulin,
     seroquel, lithium, metoprolol, sleeping pills, blood pressure pills|medicine|medication]
  antidepressant: [antidepressant*, amitriptyline, elavil, nortriptyline, imipramine, doxepin, tricyclic*]
  took: [took, taken, swallowed, ate, eaten, downed, ingested, drank]
  took_all:
    - <took> (whole|entire|full) bottle|bottles of (<describing>) <pills>
    - <took> all .. <pills> -as|like|today|on_time|this_morning
    - <took> whole|entire bottle $
    - <took> bunch|handful|handfuls .. <pills>
    - <took> (about|like|around|maybe) 10-999 .. <pills>
  overdose:
    - overdose*
    - <took_all>
    - <took> too many|much
    - <took> double|extra dose
    - narcan|naloxone
    - needle .. in|next_to|beside|by arm|him|her|hand
    - empty (pill) bottle* of <pills>
    - empty pill bottle*
    - pill bottle* empty
    - doubled up on .. <pills>
  wants_to_die:
    - suicide|suicidal
    - kill* myself|himself|herself|themselves
    - end*|take|taking (own) life
    - end* it $
    - end* it all|tonight|today
    - want*|wish* to die|be_dead
    - not want to live|be_alive|be_here_anymore|go_on|wake_up
    - better off dead|without
    - not see (any) point $
    - no reason|point to|in live|living|going_on
    - cant go on $
  farewell:
    - goodbye|suicide|farewell text*|note|message*|letter|post|voicemail
    - texted|wrote|posted|messaged|called_to|called_me_to .. goodbye
    - left note
  hanged:
    - hanged|noose|ligature
    - hang|hung|hanging himself|herself|myself|themselves
    - found .. hanging
    - he|she|<person> hanging $
    - he|she|<person> hanging from|in|by
    - cut <person>|him|her down
    - a|possible|attempted hanging
    - strung up|himself|herself
    - hanging comma male|female|<number>|<person>
    - still suspended
    - tried|attempted (it|again) with|using belt|rope|cord|sheet|scarf -to
    - hanging from .. rafter*|beam|ceiling|tree|rope|rod|pipe
  cord: [rope, cord, belt, wire, cable, sheet, scarf, string, strap, chain, leash, tie, ribbon, shoelace]
  around_neck:
    - <cord> .. .. around|round|on (<person>) neck|throat
    - wrapped|tied|tangled|tight|caught|something|it|hands|arm (still) (loose) around|round (<person>) neck|throat
    - held|grabbed|pinned|lifted|had .. by throat|neck
    - held|grabbed|gripped|squeezed|pinned|had me|him|her|<person> around|round throat|neck
    - <cord> mark*|burn* on|around|round neck|throat
    - mark* around|round neck|throat
    - strangle*|strangulation|throttled
    - choked|choking|chokes me|him|her|<person>|by|out
    - chokehold|choke_hold
    - hands on throat|neck
    - hands around|round neck|throat
    - <cord> .. .. to|at neck
    - dangling|hanging|hung|caught|snagged|suspended .. by neck|throat|collar
    - tight on|at neck|throat
    - grabbed|squeezed my throat|neck
    - <cord>|rail|bar|tray .. across|against neck|throat
    - kneel*|knelt|knee|standing|stood|stepped on neck|throat
    - squeeze*|crush* neck|throat
    - headlock|garrote*
  smothered:
    - suffocated|suffocation|smothered_by|smothered_him|smothered_her|was_smothered|asphyxia*|asphyxiated
    - bag|pillow|blanket|plastic .. over|on head|face
    - facedown|face in|against|into pillow*|mattress|cushion*|bedding|blanket*
    - wedged .. mattress|crib|couch

answers:
  overdose_intent:
    self_harm: [<overdose>|<took> + <wants_to_die>|<farewell>, <overdose> + to hurt|harm himself|herself|myself]
    # "By accident" and "to get high" are never taken from the words, since either could hide an attempt.
  overdose_substance:
    opioid: [<opioid> + <overdose>|<took>|used|using|shot_up|injected|smoked|snorted|did|<unconscious>]
    antidepressant: [<antidepressant> + <overdose>]
    stimulant: [cocaine|crack|meth|methamphetamine + <overdose>|<took>|used|using|smoked|smoking|snorted]
    caustic: [<took> .. lye|acid_cleaner|battery_acid|drano|drain_cleaner|oven_cleaner|drain_opener]
    medicine:
      words: [<medicine> + <overdose>]
      unless: [<opioid>, <antidepressant>, overdose_substance=stimulant, other, and some]
  psych_suicidal:
    yes: {words: [<wants_to_die>, <farewell>], time: lately}
  psych_intent:
    yes: [going|about|threatening|plan* to kill|shoot|hang myself|himself|herself, going|about|threatening to jump]
  psych_height:
    yes: [may_jump=yes]
  psych_harm:
    cut: [cut|cutting|slit|slashed|sliced (own) wrist*|himself|herself|myself + self_harm=yes]
    overdose: [<overdose> + self_harm=yes]
    neck: [<hanged>]
    shot_stabbed: [shot|stabbed himself|herself|myself]
  airway_cause:
    hanging: [<hanged>]
    strangled: {words: [<around_neck>], unless: [airway_cause=hanging]}
    smothered: [bag|pillow|plastic .. over head|face, smothered]

signals:
  opioid_heard:
    yes:
      words:
        - <opioid>
        - narcan|naloxone
        - needle .. in arm
        - pinpoint pupils
        - foil|spoon|syringe|needle|needles|straw + nod*|<unconscious>|blue|passed_out|slumped
        - pupils tiny|pinpoint|pinned
        - tiny pupils
        - shot|shooting up + <unconscious>|<no_breath>|blue|nod*|snoring
        - blues|m_30|pressed_pill*|china_white|speedball|lean + <overdose>|<unconscious>|<no_breath>|nod*
        - track marks
      time: lately
  cpr_drug_heard:
    yes: {words: [<overdose>, <opioid>|shot_up|shooting_up + <unconscious>|<no_breath>], time: lately}
  asphyxia_heard:
    yes:
      words: [<hanged>, <around_neck>, <smothered>, rope|plastic_bag|around_neck|smothered + <unconscious>|<no_breath>]
      time: lately
  self_harm:
    yes:
      time: lately
      words:
        - <wants_to_die>
        - <farewell>
        - <took> all .. <pills> -as|like|on_time
        - <took_all> + patient=adult
        - <took_all> + patient=caller
        - <overdose>|cut|cutting|<took> + on_purpose|intentional|intentionally|deliberately
        - slit|slashed|cut|cutting wrists
        - slit|slashed wrist|throat
        - cutting|harm*|hang*|hung|hanged myself|himself|herself
        - want*|going|trying|tried|threatening|thinking to|about|of hurt*|harm*|shoot*|hang*|cut* myself|himself|herself
        - going|about|threatening|want* to jump
        - self harm*|inflicted
        - <hanged> + patient=adult
        - pills lined up
      unless: [by accident|mistake, accidentally, as usual|prescribed|directed|normal, supposed to, like always|usual]
