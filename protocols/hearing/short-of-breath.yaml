# Breathing that is hard, but still works. Only the alarming answer is ever heard.

lists:
  badly:
    [quick, quickly, fast, faster, rapid, rapidly, hard, harder, heavy, heavily, labored, shallow, slow, slowly, funny,
     weird, strange, strangely, noisy, raspy, ragged, bad, worse]
  short_of_breath:
    - short|shortness|out of breath
    - breathless|winded|wheezing|wheezy|dyspnea|hyperventilating|panting|stridor|gasping
    - trouble|difficulty|problem*|hard_time|tough_time|struggling|struggle*|fighting|labored|laboring|straining
      (to|with|for) (every|each|taking|catching) breathing|breathe|breath
    - breathing problem*|trouble|difficulty|difficulties|issue*
    - cant (hardly|barely|seem_to) breathe|breath
    - can barely|hardly breathe|breath
    - cant|trouble|struggling_to|hard_to (seem_to) catch*|get*|take (enough|any|deep|full|good) breath|air
    - hard|difficult|harder|tough (for) (him|her|me) to breathe|breath
    - not getting (enough|any) air
    - struggling|fighting|gulping for air|breath
    - breathing (sounds|looks|seems) (lot|much|little|bit) <badly>
    - heavy|fast|rapid|shallow|slow|noisy|raspy|ragged breathing
    - not breathing <well>
    - respiratory distress
    - asthma attack
    - working (hard) to breathe
    - puffed_out|gulping
    - huffing and puffing
    - huffing $
    - cant get*|catch* wind
    - ribs|chest|skin .. suck*|pull*|caving in
    - retractions|retracting
    - breathing (like) he|she ran
    - air hunger
    - can hardly|barely catch|get breath|air
    - breathing .. rattly|wheezy|gurgly|difficult|terrible|awful|off
    - hard time catching|getting breath|air
    - no air $
    - out of puff
    - pulling|sucking|straining|working for air
    - laboring
    - like .. smothered|suffocating|drowning
    - suffocating $
    - cant get (any) oxygen
    - out of wind|air
    - breathing|breathes (like|about) 28-99 times
    - dib
    - wheezes|wheeze
    - grunting .. breath|breaths|breathes|breathe|breathing
    - baby|infant|newborn grunting
    - can hardly|barely get (any) air|breath
    - short of wind|air|puff
    - cant hardly|barely get|catch wind
    - not get|got|gotten breath|wind back
    - puffing -up|on|out
    - dyspneic|tachypneic|tripoding
    - breathing way|much|awful|deep_and <badly>
    - breathing (comma) it <badly>
    - needs|need|starving_for|begging_for (more) air
    - word|words .. between breaths
    - barely|hardly getting|pulling (any|enough) air
    - belly|tummy|stomach pumping|heaving|sucking_in
    - nostrils flaring
    - heaving|grasping|clawing for air|breath
    - through a straw
    - trying|straining to breathe
    - woke (up) smothering|suffocating
    - breathing .. wet|quick|bubbly|crackly

answers:
  breathing_normal:
    no:
      words: [<short_of_breath>]
      unless: [breathing=no, breathing=ineffective, <choking>, snoring=yes, snore*]
      until: [breathing fine|okay|normally now]
  full_sentence:
    no:
      - <short_of_breath> + cant|barely|hardly talk|speak|finish_sentence*|get_word*_out
      - only (say|get|speak|manage) (out) 1-3|few|a word* + <short_of_breath>
