# Signs of a cardiac arrest. Any of them puts the arrest card first, or second behind the card of a stated cause.

groups:
  well: >
    right !after|away, well, good !god|lord, different, great, normal, normally, properly, correctly, easily, easy, ok,
    okay, fine, problem, difficulty, issue, treatment, hard, heavy, fast, funny, through, better, like _ he|himself,
    as _ well, deep, machine, distress, complaint, trouble, the_best
  pulse: pulse, heartbeat, heart_beat, heart beating, heart_rate, vitals, vital_sign, carotid
  notice: see, hear, feel, find, get, got, detect, tell, locate, sense
  down: $unconscious, $collapsed, limp, not move, lifeless, motionless, find _ down, find $floor, not answer
  agonal: >
    gasp, snort, gurgle, gurgly, gulp, guppy, like fish, $blue, death_rattle,
    not breathe right|well|good|normal|normally|properly,
    breathe funny|weird|strange|odd|slow|slowly|irregular|abnormal|abnormally|ineffective|wrong,
    funny|weird|strange|odd|slow|abnormal|ineffective|occasional breathe,
    funny|weird|strange|odd|awful|horrible noise|sound, breath .. every .. second|while|often|then, $hardly .. breathe
  cold: cold, stiff, rigid, ice, icy, cool_to, freezing, mottled, waxy
  lively: >
    breathe fine|ok|okay|normal|normally|steady|steadily|regular|regularly|evenly|good|well,
    steady|regular .. snore|breathe, color .. good|fine|normal|pink,
    is|are|and|but|still _ talk|mumble|moan|awake|alert|shiver|answer|confused|cry, like _ normal, as _ usual

arrest_signs: >
  not breathe !$well, $stop breathe !treatment, breathe $stop, not take breath, not take .. breath !without,
  $hardly breathe + !$lively|asthma|copd|emphysema|cant_hardly, not|cant sure|know|tell|certain|say .. breathe,
  not|cant sure|know|tell|certain .. $he breathe !$well, unsure|unknown|uncertain .. breathe,
  unsure|uncertain|doubt .. $he breathe, breathe unknown|absent, not|cant see|hear|feel|tell|detect .. breathe !$well,
  not|cant see|hear|feel|tell|detect $he breathe, not|cant see|hear|feel .. air, not move air,
  chest not|$stop move|rise|rising, chest not|$stop $go up, not|cant $notice chest .. move|rise|up,
  not chest rise|movement, apneic, apnea $end, agonal, occasional gasp, last_breath, not conscious _ not,
  not|cant|lose|without|0|zero|absent $pulse !yet|take|problem|issue|monitor, not|cant $notice $pulse,
  not|cant $notice .. pulse|heartbeat, not|cant $notice heart, pulseless, $pulse absent|gone|$stop,
  heart $stop !race|pound|hurt|pain, heart not beating|beat !$well|regular|regularly, not sign life, not life !jacket|vest|preserver, asystole,
  v_fib, vfib, vf, ventricular_fibrillation, flatline, flat_line, lifeless,
  cardiac|respiratory|full|traumatic|witnessed|unwitnessed|pediatric|possible|heart _ arrest, in|into _ arrest,
  arrested _ $end|and + $down, code _ blue, work _ code, work _ arrest, coding, coded, cpr, compression, mouth_to_mouth,
  rescue_breath, aed, resuscitating, pump|push|press on _ his _ chest + $down, revive + $down, rosc, ($he) .. dead,
  (find) .. dead, dead person|body|baby, possible|obviously|probably|apparently dead, deceased, ($he) _ die !of|from,
  ($he) (has|have|just|may|might|must) .. die, die .. sleep|home|night|morning|bed, pass|passing _ away,
  pass _ in _ his _ sleep, pass _ during|overnight|peacefully, pass _ in_the_night,
  has|have|he|person _ pass _ $end|and|on, just _ pass _ $end|and, pass _ this_morning|about|around, not alive,
  not living _ $end, expired, corpse, cadaver,
  obvious|expected|unattended|apparent|possible|natural|crib|cot|baby|hospice|sudden _ death, find _ a _ body,
  a _ body _ in|on|floating, dead_on_arrival, think $he _ is|has _ gone _ $end|and,
  $he _ is _ gone _ $end|and + $cold|$down|hospice|bed|sleep, not with _ him _ anymore, slip _ away, beyond_help, rigor,
  lividity, decompose, decomposition, decomp, decapitate, maggot + $down|smell, pronounce,
  cold .. stiff|rigid|blue|purple|gray|hard_as, stiff|rigid|blue|purple|gray .. cold, stiff_as + cold,
  ice_cold|stone_cold + $down, cold _ to touch + $down|find|stiff + !$lively,
  is|are|feel|felt|so|went|gone|already _ cold + $down + !$lively|clammy, stiff + cold + find|$down,
  ($he) hanging _ (from|in|by|$end|and), hanging _ (from|by) .. rope|belt|cord|rafter|beam|tree|neck|ceiling,
  hanging _ (in) .. closet|garage|shed|basement|barn|cell|room, a|possible|attempted _ hanging,
  hanging _ ($end) + !$him|$body|hang_on, hanging _ himself, find .. hanging, hanged, hang _ himself,
  noose + $down|find|neck, cut _ him _ down, strangle|strangulation|suffocate|smother|asphyxiate + $down,
  bag over head + $down|find, $down + $agonal, limp + gray, not air come|move|$go,
  breathe + he _ is _ not _ anymore|now|$end, breathe + now _ he _ is _ not _ $end|and,
  $down + snore + !$lively|$diabetic|$seizure, shock|shocking _ him + $down|drop|machine|pad + !$device|$current,
  stiff_as + $floor|find|bed + !$shaking|$seizure|eye, $down + face|lip .. dark|black, shock _ advised,
  pad _ on + $down, cord|rope|belt|strap|wire|scarf|sheet|string .. around .. neck + $down|$blue|find|cut|got_him_down,
  like _ ice + $down + !$lively, ice_cold|stone_cold + wake|bed|find|morning|chair + !$lively|$cold_day,
  $he _ is|feel _ cold + hour|wake|find|been + bed|recliner|chair|couch|floor|crib + !$lively|$cold_day,
  jaw|arm|finger|body .. set|not_bend|stiff|rigid + cold|ice + !$lively|$cold_day,
  not|cant feel|find .. anything .. neck|wrist, $down + terrible|awful|horrible|wrong|funny|bad _ color,
  gasp|gulp|snort .. every .. now|often|while|second|minute, mouth .. like .. fish, mirror .. mouth|nose,
  bloated + black|smell|flies + bed|body|floor, chest _ is _ still _ $end|and, not _ take _ any _ breath,
  not _ any _ breath, not sign .. breathe, cant get $him .. breathe,
  person _ gone _ $end|and + $cold|$down|hospice|bed|sleep, not blink + cold|$blue|gray|stiff,
  eye .. fixed + $blue|cold|gray|$down, $he _ is _ pass _ on|$end, breathe _ $end _ not _ $end, not rise + chest,
  now _ he _ not _ $end|and + breathe, he _ not _ anymore|now + breathe, not _ =breather, code _ 99,
  blow .. in|into _ his _ mouth, stone_cold|ice_cold + eye .. open, gasp .. now _ and _ again|then,
  gasp + he _ is _ not _ there,
  gasp|gurgle|snort + $blue + $fall|went_over|rattle + !$lively|$seizure|$shaking|$meal|asthma

# What the listener hears is a sign too.
arrest_heard: breathing=no, breathing=ineffective + conscious=no, snoring=yes + turning_blue=yes

# A sign inside one of these does not count.
not_arrest: >
  dead _ end|weight|tired|center|asleep|drunk|serious|of|bolt|tree|branch|limb|animal|deer|battery|arm|leg|skin|stop,
  $limb|side|line|phone|battery|face|car|engine|power|cell|pacemaker|dog|cat|fire|heater|furnace|truck|$stinger|$animal|it
  dead|die,
  wish .. dead, wish $he .. dead|die, better off dead, rather dead|die,
  want|wanted|going|will|would|might|ready|afraid|scared|deserve|try|could|let|not die, want $him dead,
  almost|nearly die, like $he .. die|dead, die _ down, since .. die|pass_away|dead, after .. die|pass_away,
  die _ of|from, who die|pass_away, inhaler|epipen|medication|food|milk|insulin|it|pen|pills expired,
  expired inhaler|epipen|medication|food|milk|insulin, compression fracture|sock|stocking|bandage|wrap,
  know|learn|certified|trained|teach cpr, cpr class|certified|training, not need cpr, hanging _ from|by _ a _ thread,
  skin|finger|$limb|wire|line|cord|flap|bone|tongue|branch|lip|eye|it|end|tip|ear|arm|mouth hanging,
  hanging _ in _ his _ harness|seatbelt|seat, hanging _ in _ there,
  try|attempt|threaten|going|want|plan|will|would|about|thinking hang|hanging himself, sleep_apnea,
  not|cant $notice .. pulse _ in _ his _ $limb, not pulse _ in _ his|the _ $limb,
  (want|going|will|would|might) $stop breathe, like $he .. $stop breathe, like heart $stop, heart $stop _ and _ start,
  $stop breathe .. for _ a|$amount second|minute|moment, die _ of|from .. at _ $amount, die _ at _ $amount _ $end,
  dead_to_the_world

# The weight from which a card's phrase names what caused the arrest. A plain "fell" does not; "fell off the roof" does.
arrest_causes: {2: 11, 3: 11, 4: 11, 7: 11, 8: 11, 11: 11, 14: 11, 15: 11, 17: 12.2, 21: 12, 22: 11, 23: 9, 27: 11, 29: 11,
  30: 11, 34: 11}

cards:
  9:
    6: cardiac_arrest, respiratory_arrest, death, coroner, funeral_home, strangle, suffocate, smother, noose, dead, die
    3: dying, arrest, hanging, do_not_resuscitate, cold _ to touch, $down + $pale
    1.5: $blue, gasp, snore, gurgle, hospice, stiff, mottled, crib, $unconscious, $collapsed
