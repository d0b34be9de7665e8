# The patient is the mother. It starts once any part of the baby shows, and stays with the caller until help arrives.
id: childbirth
title: Childbirth
source: Common prehospital practice, not confirmed; AHA and AAP 2025 (skin to skin, warmth)
steps:
  - id: reach
    when: caller_elsewhere
    say: Can you get to her safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: wait}
    if_unknown: relay
  - {id: route, when: {baby_coming: head}, next: position}
  - {id: is_breech, when: {baby_coming: breech}, next: which_part}
  - {id: is_cord, when: {baby_coming: cord}, next: cord}
  - {id: is_limp, when: {baby_coming: born, pregnancy_baby_well: no}, next: cpr_newborn}
  - {id: is_born, when: {baby_coming: born}, next: dry}
  - {id: nothing_yet, next: end}

  - id: wait
    say: Tell me the moment anyone is with her.
    choices:
      waiting: {label: Nobody is yet, next: wait}
      now: {label: Someone is now, next: route}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: waiting

  - id: position
    say: Put me on speaker, and get her low on the floor or a bed, bare from the waist down, with knees apart.
    to_patient: Put me on speaker and get down on the floor, bare from the waist down, leaning back with knees apart.
    hint: Have anyone else there bring towels and open the door.
  - id: head
    say: Have her push with each pain, and cup the baby's head as it comes, without pulling.
    to_patient: Push with each pain, and reach down to cup the baby's head as it comes, without pulling.
    choices:
      coming: {label: Still coming, next: head}
      head_out: The head is out
      born: {label: The baby is out, next: dry}
      breech: {label: "It is a foot, a hand or the bottom", set: {baby_coming: breech}, next: which_part}
      cord: {label: The cord is coming first, set: {baby_coming: cord}, next: cord}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: coming
  - id: neck
    say: Feel around the baby's neck, and if the cord is there, ease it over the head.
    hint: If it is too tight, leave it. If the sac covers the face, tear it open with the fingers.
  - id: body
    say: With the next push, catch the baby in a towel with both hands, because babies are slippery.
    choices:
      born: {label: The baby is out, next: dry}
      coming: {label: Waiting for the next pain, next: body}
      stuck: Stuck after the next push
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: coming
  - id: knees_back
    say: Have her lie flat, pull both knees back to her shoulders, and push hard. Don't pull on the baby.
    to_patient: Lie flat, pull both knees back to your shoulders, and push hard. Don't pull on the baby.
    choices:
      born: {label: The baby is out, next: dry}
      stuck: Still stuck
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck
  - id: all_fours
    say: "{Help her|Get} onto hands and knees, and {have her push|push} hard with the next pain."
    choices:
      born: {label: The baby is out, next: dry}
      stuck: {label: Still stuck, next: knees_back}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck

  - id: which_part
    say: Don't pull on anything. Which part of the baby is showing?
    choices:
      bottom: "The bottom, or both legs"
      limb: {label: "An arm, or just one foot", next: hips_up}
    if_unknown: limb
  - id: breech
    say: "{Help her|Get} onto hands and knees over something soft, and {have her push|push} with each pain."
  - id: breech_body
    say: Let the baby come without any pulling, and just take the weight as the body comes out.
    to_patient: Stay low and keep pushing, and let the baby come onto the towels without any pulling.
    choices:
      coming: {label: Still coming, next: breech_body}
      born: {label: The baby is out, next: dry}
      stuck: "The body is out, but the head is stuck"
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: coming
  - id: breech_head
    say: Have her push hard, and slide two fingers in by the baby's face to hold a space open for air.
    to_patient: Push as hard as you can now, without waiting for a pain, and don't pull on the baby.
    choices:
      stuck: {label: Still stuck, next: breech_head}
      born: {label: The baby is out, next: dry}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: stuck

  - id: cord
    say: Don't pull on the cord, and don't try to put it back in.
  - id: hips_up
    say: Get her on her knees, with her chest down on the floor and her bottom high in the air.
    to_patient: Get on your knees, with your chest down on the floor and your bottom high in the air.
    hint: This takes the baby's weight off the cord. Tell the crew, as the baby needs a hospital to be born.
  - id: pant
    say: "{Keep her|Stay} like that, and {have her pant|pant} through each pain instead of pushing."
    choices:
      holding: {label: No change, next: pant}
      coming: {label: The baby is coming anyway, next: breech_body}
      born: {label: The baby is out, next: dry}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: holding

  - id: dry
    say: Dry the baby all over with a towel, rubbing firmly. Is the baby crying or breathing steadily now?
    hint: Note the time of birth.
    set: {baby_coming: born}
    choices:
      yes: {label: Crying or breathing steadily, set: {pregnancy_baby_well: yes}}
      no: {label: "Limp, silent or only gasping", set: {pregnancy_baby_well: no, newborn_rubbed: yes}, next: cpr_newborn}
    if_unknown: no
  - id: warm
    say: Lay the baby on {her|your} bare chest and cover {them|you} both with something dry, keeping the face clear.
    hint: Cover the top of the baby's head. With a short cord, the belly will do.
  - id: leave_cord
    say: Leave the cord alone, without cutting or pulling it, and keep watching the baby breathe.
  - {id: bleeds, when: {is: serious_bleeding, not: {bleeding: unknown}}, next: rub}
  - id: watch
    say: Keep the baby warm, watch the breathing, and tell me if {she bleeds|you bleed} a lot.
    choices:
      well: {label: Both are doing well, next: watch}
      baby: {label: The baby is not breathing well, set: {pregnancy_baby_well: no, newborn_rubbed: no}, next: cpr_newborn}
      afterbirth: {label: The afterbirth is coming, next: afterbirth}
      bleeding: {label: The mother is bleeding heavily, set: {bleeding: flowing}, next: rub}
      another: {label: Another baby is coming, next: head}
      arrived: {label: Responders have taken over, next: arrived}
    if_unknown: well
  - id: afterbirth
    say: Let it come by itself, then wrap it in a towel or a bag and keep it beside the baby, still attached.
    next: watch
  - id: rub
    say: Rub {her|your} belly hard just below the belly button, in circles, until it feels firm.
    hint: It will hurt. Pads go on the outside only. Nursing the baby helps too.
    next: watch
