# The signs of a stroke.

lists:
  slurred:
    - slur*
    - speech|words|talking (sound*|coming_out|come_out)
      garbled|jumbled|scrambled|slurry|mangled|funny|off|wrong|thick|strange|weird|mixed_up|mush
    - garbled|jumbled speech|words
    - cant|trouble|difficulty|struggling_to (seem_to) get*|find*|form* (right) words
    - trouble|difficulty speaking|talking
    - cant talk|speak right|properly|clearly|straight
    - words wont|not come|coming out
    - talking funny
    - aphasia|aphasic
    - wrong words
    - words (coming_out) wrong|backward*
    - speech .. slow|garbled|gibberish|nonsense
    - talking|speaking gibberish
    - words wont
    - drooling .. corner|side
    - cant|not make|making|form|forming (any) words
    - sounds|sounding|talking (like) drunk
    - speech .. gone|mess|muddled|wrong|changed
    - mouth .. full of marbles|cotton|mush
    - marbles in mouth
    - scrambling|jumbling|mixing_up|garbling|mangling words|sentences
    - want*|trying|tries to talk|speak .. (and|but) nothing|gibberish|cant
    - word salad
    - tongue .. thick
    - dysarthria|dysarthric|dysphasia
    - not (seem_to) understand english|words|speech|what_i_say
  drooping:
    - face|mouth|smile|lip|cheek .. droop*|droopy|sag*|crooked|lopsided|uneven|twisted
    - face|mouth|smile|lip|cheek .. dropped|fallen|slack|sliding|slid|hanging_down|pulled_down|not_moving
    - facial|face droop*
    - droop*|droopy|crooked|lopsided|sag* (on) (1|left|right) (side) (of) face|mouth|smile
    - face|mouth|smile|lip pulled|pulling|drawn|slanted (down|over) (to|on) 1|left|right side
    - half|side (of) face .. not|wont moving|move|working|work
    - side|corner of mouth|face down|lower|hanging
    - half|side|corner (of) (<person>) face|mouth .. hanging|dropped|frozen|melting|melted|slack|numb|dead
    - smiling|smiles|grinning crooked|lopsided|funny|on_1_side|with_half
    - cant smile straight|right|evenly
    - face|mouth .. melted|melting|wonky|askew|skewed
  one_side: [left|right|1 side, left|right arm|leg|hand, left|right sided, half of body|face]
  side_paralyzed:
    - cant move|lift|raise|use <one_side>
    - <one_side> (and) (arm|leg) .. paralyzed|paralysis|limp|dead|useless
    - <one_side> (and) (arm|leg) wont|not move|moving|work|working|lift
    - paralyzed|paralysis (on|down) <one_side>
    - left|right hand|arm wont hold|grip
    - <one_side> wont|not do|doing|cooperate|cooperating|respond|responding|listen
    - hemiplegia
    - <one_side> gone $
    - <one_side> wont go|hold
    - ignoring|neglecting <one_side>
    - cant raise|lift|move 1 hand|arm|leg
  side_weak:
    - <one_side> (and) (arm|leg) .. weak|weakness
    - weak|weakness (on|in|down) <one_side>
    - drag* left|right|1 leg|foot|side
    - hemiparesis
    - cant grip|hold .. with left|right|1 hand
    - no strength|power|grip (in|on|down) <one_side>
    - weak|weakness (on|in|down) left|right $
    - <one_side> drift*|dropping|drops|dragging|drags|hanging|hangs|floppy|flaccid
  side_numb:
    - <one_side> (and) (arm|leg) .. numb|numbness|tingling
    - numb|numbness|tingling (on|in|down) <one_side>
    - cant feel <one_side>
  lost_sight:
    - lost|losing|loss_of (the) vision|sight|eyesight
    - vision|sight (went|gone) blurry|blurred|black|dark|double|gone
    - seeing double
    - double|blurry|blurred vision
    - cant see out of|from
    - went|gone blind
    - lost half|part .. vision|sight
    - cant see (anything) on|to left|right|1
    - blind in 1|left|right eye
  lost_balance:
    [cant walk|stand straight, no|off balance, staggering, leaning|veering|falling|listing to 1|left|right side,
     cant keep balance, unsteady, leaning|veering|listing to left|right]
  sudden: [sudden, suddenly, out of nowhere, all at once]

answers:
  speech_trouble:
    yes: {words: [<slurred>, cant speak|talk + <sudden>], unless: [<choking>]}
  face_droop:
    yes: [<drooping>]
  one_side:
    paralyzed: {words: [<side_paralyzed>], unless: [injured=yes]}
    weak: {words: [<side_weak>], unless: [one_side=paralyzed, injured=yes]}
    numb: {words: [<side_numb>], unless: [one_side=paralyzed, one_side=weak, injured=yes]}
  hidden_stroke:
    yes: [stroke_balance=yes, speech_trouble=yes]
  sick_one_side:
    yes: [one_side=paralyzed, one_side=weak, face_droop=yes]
  stroke_vision:
    yes: [<lost_sight>]
  stroke_balance:
    yes: [<lost_balance> + <sudden>, cant walk straight]
  stroke_history:
    stroke:
      words: [had stroke .. ago|before|last_year|in_1900-2100, history of stroke*|cva, previous|prior stroke]
      time: ever
  sudden_headache:
    yes:
      - thunderclap
      - worst headache + <sudden>
      - <sudden> .. headache + worst|terrible|severe|horrible|awful|excruciating
      - worst headache + bang|thunder|explosion|bolt|instantly|in_seconds

signals:
  stroke_signs:
    yes:
      - <drooping>
      - one_side=paralyzed
      - one_side=weak
      - left|right|1 side .. numb|numbness
      - numb|numbness on|down left|right|1 side
      - <lost_sight> + <sudden>
      - cant see out of 1|left|right eye + <sudden>
      - stroke_balance=yes
      - having (another) stroke
      - think|like|maybe|possible (it) (another) stroke|tia|cva
      - cant see + <sudden>
      - speech_trouble=yes
      - cant use|lift|raise|move arm + <sudden>|woke_up
      - arm|leg|face .. numb|weak|dead|limp|useless + <sudden>
      - stroke symptoms|signs|alert
      - signs of stroke
      - fast|befast|cincinnati positive
      - believe|sure|probably (it) (mini) stroke|tia
      - stroking out
      - cant feel left|right|1 arm|leg|hand|side + <sudden>|woke_up
      - cant speak|talk + arm|hand|leg|face .. dropped|limp|dead|numb|weak|wont
      - hand|arm wont|not work|working + drool*|talking|speech|words|face
      - code stroke
      - tia|stroke + same thing|symptoms|way again
