# The cards for an injury. How it happened outweighs what it did.

cards:
  # Eye problems
  16:
    16.5: nerf|dart|paintball|airsoft|cork|rubber_band|bungee|claw|fingernail + $eye
    14.5: >
      $caustic|glass|metal|sand|glue|superglue|dust|wood|sawdust|grease|oil|soap|splinter|sliver|shaving|something|stick|branch|paint|gasoline|spray|pod|body|$spike|bb|pellet|chip|stuff|debris
      .. in|into _ $eye,
      $caustic|glass|metal|sand|glue|dust|wood|grease|oil|soap|splinter|sliver|something|stick|branch|paint|gasoline|body|$spike
      .. in|into _ his|the|both|left|right|one $eye,
      splash|spray|squirt|poke|jab|scratch|stuck|stick|fly|snap|lodge|embed|whip .. $eye + !pepper_spray|mace|punch,
      weld + $eye, flash_burn + $eye, foreign_body $eye, $eye foreign_body,
      ball|racket|puck|rock|elbow|finger|cork|paintball .. in|to _ the|his _ $eye, drop|medication .. in _ his _ $eye,
      $caustic .. under|behind .. glasses|goggles, cataract|lasik + $pain|sight|vision,
      =contacts|contact .. lid|$eye + stuck|fold|sleep|$pain, white _ part, black _ dot|speck + see,
      $fell|$go|fly|get|got|land .. in|into _ his _ $eye, tanning + $eye
    12: not open .. $eye + $blood|stick|poke + !wake|drunk|$fall
    11: >
      $eye
      injury|problem|infection|trauma|pain|burning|burn|cut|bleed|laceration|irritation|sting|stinging|scratch|pop|rupture|puncture|$pain,
      $pain|injury|cut|burn|burning|laceration|trauma $eye, hit|strike|catch|got .. in _ the|his $eye,
      $eye .. out socket, contact_lens, contact .. stuck, lens .. stuck|$eye, pink_eye, pinkeye, detached retina,
      retina, cornea, glaucoma + $eye, cant open $eye + !head|headache, eyeball, to _ the _ $eye, $blood .. $eye,
      $eye .. seal|glue|stuck, not open .. $eye + $blood|hit|stick|poke|$pain|scream + !wake|vomiting|drunk,
      $eye .. =burning|cloudy, matter|wrong .. $eye
    7: $eye + $pain|swelling|$blood|sting|burning + !head|headache|$rash|lip|$fall|$hit
    6: $eye swelling|red|shut|water, cant see + $eye, floater, curtain + $eye|vision, goggles
    2.5: $eye !roll|open|close, vision, blind, cant see

  # Falls
  17:
    13: >
      $fell .. off|from|down|through|out .. $height, $fell $amount foot|ft|story|storey|floor|step|stair|meter,
      $fell .. $amount foot|ft|story|storey|meter,
      come|$go|slip|slide|step|knock|blow _ off .. ladder|roof|scaffold|scaffolding|balcony|stepladder|deck,
      ladder|scaffold|scaffolding|stepladder .. slip|slide|tip|give|kick|$fell|$go|collapse|break,
      $fell .. ladder|roof|scaffold|stair|balcony|cliff, long|extreme|high _ fall,
      $go|roll|slip|trip|pitch _ down .. stair|step|staircase, bottom|foot _ of .. stair|step|staircase|ladder,
      throw|buck _ off|from .. horse, $fell + ladder|roof|scaffold|scaffolding|balcony,
      $go _ through .. skylight|roof|ceiling,
      jump _ off|from .. roof|balcony|window + !suicide|suicidal|threaten|going_to|want,
      $go|come|step|drop _ through|between .. joist|ceiling|floor|rafter,
      come|come_down|slide|step|slip|$go|tumble _ off .. story|monkey_bars|dock|edge|cliff|trail|ledge|stand|tree|wall +
      !$vehicle|$bicycle|lake|swim,
      drop $amount foot, branch|rung|railing|strap .. give|break|snap + climb|tree|stand|ladder,
      ladder .. clatter|crash, come _ off _ a|the roof|ladder
    11.9: $fall + $hurt + !$chest|$saw, find .. on $floor + $hurt + !$chest|$unconscious
    10.5: >
      $fall, slide|lower|ease .. $floor, lift|lifting|public|citizen|invalid _ assist|assistance, drop _ the|his baby,
      help|hand|assistance .. off|from $floor, cant .. off $floor, stuck $floor, wipe_out + !$bicycle,
      cant get _ up + $floor, $floor + cant lift|pick, assist invalid|citizen|person, on $floor + not $pain + lift|up,
      need lift|=lifting, feel _ off|down .. stair|ladder|roof|bed|step
    7: >
      cant get _ up, cant get _ back _ up, help $him _ up, help get _ up, help get $him up, need help|hand up,
      cant lift $him, help .. back .. bed|chair|wheelchair, find .. on $floor, on $floor + hip,
      on $floor + all_night|since|hour, lift help, help lift, pick _ him _ up,
      cant get $him up + $floor|heavy|lift|$fall
    2.5: on $floor, on .. floor, stumble, land, hit head
    1.5: ladder, stair, roof, walker, icy, rug, curb, cane, shower, hip

  # Bleeding
  21:
    12: >
      $blood .. spurt|squirt|pump|gush|spray|pour|pulse, spurt|squirt|gush|pour|pump .. $blood, spurt,
      bleed _ out|to_death, arterial, artery + cut|hit|nick|$blood,
      fistula|shunt|graft + $blood|open|pour|burst|rupture, vomiting|cough|spit|bring_up|hack .. $blood,
      $blood .. vomiting|vomit, coffee_ground, varicose, tourniquet, vein .. burst|pop|rupture|open|break|$blood,
      vein .. spray|squirt|spurt|shoot, vomiting|toilet|stool|poop|urine|urinate|diarrhea .. all|dark|bright _ red,
      nose + eliquis|xarelto|warfarin|coumadin|thinner|pinch|pack|tissue + !break|$hit, $blood .. =shooting
    10: >
      hemorrhage, hemorrhaging, haemorrhage, laceration, lacerate, gash, nosebleed, nose .. $blood|pour|gush,
      $blood .. nose, rectal|rectum|vaginal|vagina|gastrointestinal|anus|bottom|internal $blood, hematuria,
      $blood .. stool|urine|urinate|diarrhea|poop|toilet|rectum|catheter|bowel|bottom|vagina|bag|behind|tube|bowl,
      urinate|poop|pass|passing|shit $blood, toilet|urine|stool|diarrhea|catheter|bag|poop .. $blood,
      black|tarry|maroon .. stool|poop|diarrhea, stool|poop .. black|tarry|tar,
      cut|slice|slash|nick .. $body + !himself|wrist|purpose|off|cant_keep,
      cut|slice _ himself + $saw|glass|shave|accident|accidentally|cook|chop|can|work,
      cut|slice .. $saw|glass|can|metal|lid, $body cut|slice, cut|slice|split|bust|laid|rip|tear .. open,
      $body split|bust, deep cut|wound, $saw slip|kick|jump,
      stitches|incision|staple|wound|suture|scab .. open|apart|pop|burst|split|$blood|rip, dehiscence, dehisced,
      avulsion, skin_tear, $limb through .. window|glass, step .. glass, not|cant $stop .. bleed, bleed not $stop,
      soak .. through|towel|pad|bandage, $blood everywhere, $blood all_over, lose blood, pool|puddle _ of blood,
      cut|slice + $blood, heavy|heavily|uncontrolled|profuse|profusely|serious ~ bleed,
      see .. fat|tendon|muscle + $limb|cut|catch, flap + skin|$limb|glass, mandoline, punch .. window|glass|mirror,
      $limb .. squirt|spurt|gush|pour, pad _ every, through .. pad + !$pregnant, drip|pour|run .. nostril,
      pass|passing|cough .. red, hemophiliac|hemophilia, not clot, leak|ooze|seep .. through .. bandage|dressing,
      stitches .. let_go|gaping, scrape|catch|bump + skin + peel|tear + drip|$blood
    8: bleed
    4: >
      blood !pressure|sugar|thinner|work|test|clot|draw|count, cut, slice, bloody, wound, $saw + $limb, scrape,
      abrasion
    1.5: >
      stitches, clot, glass, towel, bandage, incision, blood_thinner, coumadin, warfarin, eliquis, xarelto, hemophilia,
      period

  # Traumatic injuries
  30:
    14.2: take|got|had _ a .. knock|blow|whack|tackle + $sport|head + !door|$fell|$vehicle_crash|punch|fight|assault
    12.1: handlebar ~ $belly, kick|punch|elbow|tackle|hit .. in $belly + game|practice|match|ball|accident
    14: >
      cut|chop|slice|saw|take _ his|a|two|three _ finger|toe|hand|fingertip _ off,
      cut|chop _ off _ his|a|two|three _ finger|toe|hand|fingertip
    12.5: >
      amputate, amputation, severed, deglove,
      cut|chop|slice|take|saw|rip|tear|blow|lop .. finger|fingertip|toe|hand|arm|foot|leg|ear|tip .. off !a|the|his,
      cut|chop|slice|take|saw|rip|tear|lop _ off .. finger|fingertip|toe|hand|arm|foot|leg|ear|tip,
      finger|fingertip|toe|hand|foot cut|chop|come|rip|tear|saw|slice _ off, lose .. finger|fingertip|toe,
      finger|fingertip .. hanging|missing|gone|on_ice,
      hit|strike|nail|bean|clock|catch|smack .. by|with ..
      ball|baseball|softball|puck|branch|beam|board|swing|golf_club|object|line_drive|pitch,
      ball|baseball|softball|puck|line_drive|branch|beam|board|pitch .. hit|strike|catch|smack,
      take .. ball|baseball|softball|puck|line_drive|elbow|knee|helmet .. head|face|chest|throat|rib|mouth,
      $missile .. $fell|drop|land|come_down|topple|tip _ on|onto, $missile .. topple|tip _ over _ on|onto,
      drop .. on|onto _ his $body, tackle,
      collide|collision + player|$sport, helmet_to_helmet,
      slam|shut|close|catch|smash|pinch|jam .. finger|hand|toe .. door|window|drawer|gate|tailgate|hood,
      finger|hand .. slam|shut|close|catch|smash .. door,
      $sport + land|twist|pop|snap|roll|concussion|dislocate|hit|kick + $limb|head|neck|rib|$face,
      $saw .. take|got|catch .. finger|toe + bag|off|ice|$amount,
      $thing .. come_down|come_off|$fell|drop|snap|whip .. on|across|hit + !cant_lift|pin|trap|under,
      pull .. $thing .. over|down|on + !$hot|pot|pan|kettle, clash|bang|knock|butt _ =heads, ring + catch + finger,
      jack|cart|forklift .. run _ over _ his _ foot|toe, handspring|cartwheel|backflip + land,
      walk _ into .. beam|branch|glass, knee|elbow .. in|to _ the $body + $sport
    9.5: >
      break .. $limb|rib|nose|bone|neck|back|jaw|tooth|spine|tailbone, $limb|rib|nose|bone|neck|jaw .. break, fracture,
      dislocate, dislocation, sprain, deform, deformity, concussion, concussed, hyperextend, angulated,
      twist|roll|turn|wrench|tweak|jam|blow_out|tear|stub _ his|an|the|a $limb, twist|roll _ ankle|knee,
      $limb .. pop|snap|crack|crunch, hear|feel|felt .. pop|snap|crack|crunch + $limb, out socket|joint|place,
      bone .. stick|poke|through|show|out, see .. bone, $limb .. bend|bent|crooked|point|sideways|backward|dangle|angle,
      crush|smash|mash|slam|mangle|bang|whack|bash|pinch .. $limb, $limb crush|smash|mangle, $body injury|trauma,
      injury|injure|trauma $body, pain _ his $limb|neck|head|rib,
      hit|bump|bang|knock|crack|smack|whack|bonk|strike _ his|the head|face|nose|knee|elbow|rib,
      hit|bump|bang|strike _ head, hit _ in|on _ the head|face|rib|chest|nose|mouth|groin, knock .. tooth,
      tooth .. knock, pull|tear .. muscle|hamstring|ligament|tendon|groin|acl, blunt, traumatic, $sport injury,
      land wrong|funny|awkward|awkwardly|badly, goose_egg, run|walk _ into .. wall|door|pole|post|table|tree,
      piece|wood|rock|something .. fly .. mouth|face|head|tooth, lose .. tooth
    5: >
      injury, injure, trauma, $sport + $limb|rib|neck, cant .. weight,
      got|is|been|get|badly _ pain _ $end|and|at|on|playing, pain _ himself + !want|going|threaten|try|might, bruise,
      contusion, hematoma, $limb + swelling + $pain
    2: $sport, $limb, rib, bone, break, twist, hit, hammer, $saw, helmet
