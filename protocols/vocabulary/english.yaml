# How people speak, whatever the complaint. docs/ranking.md explains each part.

# Each of these is read as the one word "person", so that who the patient is cannot change the card.
people: >
  husband, wife, spouse, partner, fiance, fiancee, boyfriend, girlfriend, ex, exs, ex husband, ex wife, ex boyfriend,
  ex girlfriend, mom, mum, mommy, momma, mama, mother, dad, daddy, papa, father, parent, stepdad, stepmom, stepfather,
  stepmother, stepson, stepdaughter, son, daughter, brother, sister, aunt, auntie, uncle, cousin, niece, nephew,
  grandma, grandmother, granny, nana, grandpa, grandfather, granddad, grandad, grandson, granddaughter, grandchild,
  mother in law, father in law, son in law, daughter in law, brother in law, sister in law, friend, buddy, roommate,
  housemate, neighbor, neighbour, coworker, co worker, colleague, boss, employee, worker, teammate, classmate, student,
  tenant, landlord, customer, guest, passenger, patient, subject, victim, someone, anyone, anybody, stranger, man, men,
  woman, women, guy, lady, gentleman, fellow, fella, dude, male, female, boy, girl, kid, child, children, toddler, teen,
  teenager, adult, yom, yof, caller, inmate

# Each word or run of words on the right is read as the one on the left.
same:
  he am: im
  he have: ive, weve
  he are: theyre, youre
  nobody: no one, noone
  now: right now
  difficulty breathing: diffbr, difbr, diff br
  anaphylaxis: anaph
  exacerbation: exac
  back pain: backpain
  not breathing: notbreathing
  blood sugar: bloodsugar
  blood pressure: bloodpressure
  passed out: passedout
  himself: herself, myself, themselves
  baby: babys, infant
  going to: gonna, about to, fixing to
  want to: wanna
  kinda: kind of, sort of, a bit, a little bit, a lot of, lots of, a ton of
  cant: barely able to, hardly able to, can barely, can hardly, could barely, could hardly, no longer able
  # Verbs whose tenses no rule gives
  bite: bit, bitten
  bleed: bled, spotting, bldg, bleedin
  blow: blew, blown
  break: broke, broken
  breathe: breathin
  burn: burnt, singed, scorched
  catch: caught
  come: came
  die: died, dies
  dive: dove
  drink: drank
  drive: drove
  eat: ate, eaten
  fall: fell, fallen
  fight: fought
  find: found
  fly: flew
  freeze: froze, frozen
  give: gave, given
  hang: hung
  hear: heard
  hold: held
  lose: lost
  make: made
  ride: rode
  run: ran
  say: said
  see: seen
  he see: he saw, i saw, she saw, we saw, they saw
  just see: just saw
  and see: and saw
  shake: shook
  sink: sank, sunk
  sleep: slept
  slide: slid
  speak: spoke
  spin: spun
  sting: stung
  strike: struck
  sweep: swept
  take: took, taken
  tear: tore, torn
  throw: threw, thrown
  wake: awaken, awoke, rouse, arouse, roused, aroused, awakened
  foot: feet
  tooth: teeth
  # Words that an ending would confuse with another, and plain synonyms
  assault: mugged, mugging, battered, aslt, asslt
  bathtub: jacuzzi
  breathless: winded, dyspnea, dyspneic, dypnea, tachypnea, tachypneic, orthopnea, shob
  childbirth: crowning
  difficulty: labored, laboured, laboring
  headache: migraine, cephalgia
  intoxicated: stoned, wasted, hammered, plastered, inebriated, trashed, shitfaced
  labor: labour
  medication: med, prescription, rx
  overdose: over dose, over dosed, odd d, opioid toxicity
  pills: capsule, capsules, tabs
  seizure: statep, seizured, seizuring, seiz act
  tingling: pins and needles, tingly
  vomiting: emesis, vomitting, upchucking, thrown up, retching, dry heaving, vom
  wreck: totaled, totalled
  # Clinical and dispatch shorthand
  rectal bleeding: brbpr, hematochezia, melena
  vomiting blood: hematemesis
  coughing blood: hemoptysis
  stab wound: sw, ksw, stab wnd
  nosebleed: epistaxis, nose bleed, nose bleeds
  altered: alt ment, altmen, a loc, obtunded
  cardiac arrest: pea arrest, ohca, cpa, cardiopulmonary arrest, cardio pulmonary arrest
  motor vehicle collision: mvainj, mvi, pi accident, mvas, t/c, t/a, tcs
  pedestrian struck: auto ped, pedstr, autoped, auto/ped, mvp, avp
  gunshot wound: gsws
  suicidal: si/hi, s/i
  psychiatric: 5150, 5585, 302, 1013, baker act, mhe, mh, psyc, emotionally disturbed
  weeks pregnant: wks preg, weeks gestation, wga
  chest pain: chestpain, chestpains, acs, chest pn, chst pn
  heart attack: heartattack, stemi, nstemi, ami, myocardial infarction
  abdominal pain: abd/p, abdpn, abdo pn
  oxygen: saturation, pulse ox, sao2
  unknown: unkn, unkwn
  unresponsive: nonresponsive, non responsive, unres, unrespon, u/c
  back: bk
  without: wo
  history: pmh, pmhx, h/x
  after: s/p, status post
  hour ago: hr ago, hrs ago
  company: co requesting

# Words that do not mean what they seem to. They count for no card. Words in brackets are left alone.
idioms: >
  (naked|yell|scream|rant|shout) .. =hitting|=punching|=kicking|=pounding .. $vehicle,
  fall asleep|ill|sick|apart|behind|silent, fall _ back _ asleep, (last|this|next|in_the) _ fall, fall _ risk,
  (almost|nearly|might|may|will|could|would|going_to|afraid_of|to) _ fall, (before) (he) fall,
  (catch) (him) (before) ($he) hit|fall, (pressure|sugar|oxygen|rate|pulse|temperature) fall|crash,
  (come|is|be|get|got|call|go|went|going|came|right|bring|put) _ back !$pain,
  back _ (door|yard|porch|seat|room|bedroom|and_forth|home|from|up|to|again|in|on|out_of),
  (running|quarter|corner|out|ways|years|months|while) _ back _ ($end|and|got|is), (on) _ (his) _ back, back _ (of),
  (flu|covid|allergy|booster|tetanus|cortisone|insulin|steroid|vaccine|tequila|vodka|epi|b_12) _ shot,
  shot _ (of|glass), (give|got|get|had|take|did|do) (him) (a|his|the|some|$amount) _ shot,
  ($amount) _ shot _ (of|at_the_bar|and), (pain) .. shoot, shoot _ (pain|down|through|hoops|baskets|pool),
  (is|are) _ shot _ (to), shot _ (up) _ (to), (blood) shoot,
  stab _ (pain|headache|feeling|sensation|cramp|chest_pain|abdominal_pain|back_pain), (pain) .. stabbing _ ($end|and),
  (like) ..
  stab|$blade|elephant|truck|ice_pick|hammer|kick|punch|shot|fire|lightning|electric|drown|explode|sit|bomb|vise|hit|belt|choke,
  (like) (he) .. stab|$blade|drown|suffocate|kick|punch|shot|hit|run_over|choke|die|dying|explode|smother|strangle|burn,
  (like) (he) (hit|run_over) $vehicle, (like) (hit|run_over) $vehicle, (like) (person) (stab) .. $blade,
  (heart|asthma|panic|anxiety|gallbladder|gout|allergy|ischemic|brain|cough|vertigo|headache|copd) _ attack _
  ($end|and|again) _ (by),
  (so|just|am|all) _ shocked !by, (in|into|septic|state_of) _ shock, (quite_a|such_a) _ shock,
  blue _ (car|truck|house|shirt|door|jacket|pills|jeans|streak|sedan|building|ridge|cross|one), (black_and) _ blue,
  (head|heading|headed) _ (to) _ hospital, head _ (to|over|home|back|out|of_the), (bus|truck) _ stop,
  (bus|train) _ station, truck _ (driver), (phone|line|call|power|he) _ cut _ (out|off) _ ($end|and),
  cut _ (the|his) _ (grass|lawn|power|cord|hair), cut _ (him) _ (off|down), cut _ (back|down),
  (a|bad|head|chest|his) _ cold _ ($end|and|for|since|all|this|last),
  cold _ (sweat|medication|water_on|cloth|pack|compress|turkey|pain), (hot_and) _ cold, (hay) _ fever,
  fight (for|to) (breath|air|life|stay), fight (a|the|off|this) (cold|flu|infection|cancer|bug|virus|fever),
  (heart|pulse) .. beat|beating|jump, (skip|miss|extra|irregular) beat, beat _ (per|a_minute), (dead) _ beat,
  (baby) .. kick, (feel) (him|his) kick, kick _ (in) _ ($end), (a|one|take|his|last|every|few) _ bite _ (of|to_eat),
  bite (his) (own) tongue|lip, bite _ (his) _ (tongue), (field|road|camping|business|fishing|hunting|long|a) _ trip,
  trip (the) (breaker), (breaker) trip, (smoke|fire) _ alarm _ (battery), (hot|corn) _ dog, (sick_as_a) _ dog,
  (walk|feed|let) (the|his) _ dog, (charley|charlie) _ horse, (cant) _ bear, cat _ (scan),
  (baseball|softball) _ bat _ (practice), pool _ (of|table|hall), (blood) pool,
  (ambulance|car|vehicle|truck) _ break _ (down), break _ (out|into|in|up), (fever|lunch|coffee|a) _ break,
  stroke _ (of_luck), (swim|back|breast|two) _ stroke, (gas) _ station, (pass|passing|just|trapped) _ gas,
  (on|to) _ the _ pot, wound _ (up), (stuck) _ in _ traffic, (seem|look|is|was) _ fit _ (and), (cant|not) fit,
  fit _ (through|into|as), (cough|sneeze|laugh|throw) _ (a) _ fit, (cough|sneeze) _ fit, seize _ (up),
  (back|engine|leg|muscle) seize, (pain|headache|back|head|abdominal|it|chest|$limb) killing _ him _ (to),
  (had|have|has) _ (an) _ accident _ (in_his|and_wet), (by|on) _ accident, (burst) _ (into) _ tear, choke _ (up),
  (sugar|blood) .. through _ the _ roof, roof _ (of_his_mouth), (drop|fall) .. (off) _ (at|to) _ hospital,
  ($pain) .. on_fire, ($belly|$chest|throat|head|lung|$eye|back) _ (is|are|feel) on_fire,
  (going_to|will|might) explode|burst, (food) _ poison, poison _ (ivy|oak), (lung) collapse, collapse _ (lung),
  (for|x|past|last) _ ($number) _ heart_rate, (his) _ shot _ (is|are|not|yesterday|today),
  (shingles|pneumonia|rabies|migraine|allergy|b) _ shot,
  (metal|piece|sliver|cork|spark|nail|it|something|water|grease) _ shot, drown (when|in_his|every), (say) (he) drown,
  burn _ (unit|center|ward), fire _ (exit|escape|station|hall|hydrant|road|lane),
  ($belly|face|lip|tongue|$limb|phone) blow _ up, (like) (person|he) .. fire, (sickle_cell) .. crisis,
  (he) _ run _ over _ (here|there|to|and), shake _ (him), run _ (a) _ (fever|temperature),
  (was) _ shocked _ (when|to|at|how|that), stuck _ (pig), ($chest|throat|lung|$eye|$belly|nose) _ =burns,
  (take) _ (his) _ shot, (like) _ (a|an) _ $animal, ($thing) _ $fell, ($thing) _ (has|just|had) _ $fell,
  ($thing) _ slip|come_down|come_off, (it) _ fall _ (out) _ (of) _ (his) _ (hand), (it) _ (just) _ fall,
  (like) _ (he) _ (is|am|was|are) _ pregnant|drunk, (like) _ (a|an) _ oven|furnace|freezer|trap|poker|spike|train|drum,
  hit _ (a) _ (bump|pothole), (a) _ stabbing _ (in), burn _ (when), (it) _ =burns,
  faint _ (voice|smell|pulse|line|noise|sound), dead _ (to_the_world), take _ (his) _ breath _ (away),
  (same) (pain) _ back, (pain) _ (is) _ back, (tank|concentrator|inhaler) run _ out, (cant|not) back _ (it),
  bear _ (down), =firing _ (from|at|shot), (a|had|and) _ coke _ ($end|and) _ (it), (diet) _ coke,
  (give|gave) _ (him) _ (a) _ pin, (oxygen|spare|air|propane|gas|fish|scuba) _ tank, (not) _ (show) _ up,
  (he) _ live|=lives _ (alone|in|at|with|here|by), (it) _ (was) _ an _ accident, (unit|bag|drip|iv) _ hanging,
  (lineman|person) _ hanging _ (in_the_bucket|on|onto), ($he) hit|pound|slap|thump _ him _ (on) _ (the) _ (back),
  compression _ fracture, fall _ (button|alarm|detector|pendant),
  (rust|dust|dirt|glass|metal|sawdust|rain|snow) _ $fell, out _ of _ breath _ (from) .. (stair|running),
  (like) (person) .. nail|spike, seizure _ (pills|medication), (he) (have|has) _ come _ round|around _ (and|to_see),
  come _ round|around _ (the), chest _ (infection|cold|x_ray|of_drawers), (try|trying) _ (to) _ poison

# What comes just after one of these is the patient's history, and not today's complaint.
past_follows: >
  history, previous, previously, prior, past_history, used_to, recover|recovering from, diagnosed with, survivor,
  medication|pills for, treated for, being_treated, prone to, known, suffer from, ever_since, after _ his _ last,
  (his) _ last, die of|from, home from|after
# And so is what comes just before one of these.
past_precedes: >
  year|month _ ago, year|month _ back, last _ year|month|spring|summer|fall|winter|christmas, in_the_past, as_a_person,
  a_while _ ago|back, long_ago, long_time_ago, back_in _ $number, once|twice _ before, before _ $end, week _ ago,
  last_week, in _ january|february|march|april|june|july|august|september|october|november|december, history _ $end,
  survivor, way_back, back_in _ the _ sixties|seventies|eighties|nineties|day, decade _ ago,
  when _ he _ was _ young|little|a|$amount
