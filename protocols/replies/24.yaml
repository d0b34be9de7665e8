replies:
  pregnancy_weeks:
    delivered: ["The baby came last week.", "{He} {isn't|aren't} pregnant anymore. The birth was ten days ago."]
    under_13:
      - "About eight weeks."
      - "Only two months."
      - "Ten weeks on Friday."
    from_13:
      - "Sixteen weeks."
      - "Four months, just about."
      - "Fourteen weeks yesterday."
    from_20:
      - "Twenty-one weeks."
      - "Five months."
      - "Twenty-two weeks tomorrow."
    from_24:
      - "Twenty-five weeks."
      - "Six months."
      - "Twenty-six weeks and a few days."
    from_28:
      - "Thirty-two weeks."
      - "Seven and a half months."
      - "The due date is still six weeks off."
    from_37:
      - "Thirty-nine weeks."
      - "The due date was yesterday."
      - "Full term. It could be any day."
  pregnancy_baby_well:
    yes:
      - "Screaming the place down."
      - "Yelling and kicking."
      - "Big strong breaths, and wriggling all over."
    no:
      - "The baby's floppy and quiet."
      - "There's no sound, and the baby looks blue."
      - "Hardly anything, just a weak little gasp."
  pregnancy_signs_of_life:
    yes:
      - "I saw an arm move."
      - "The little chest is going."
      - "There was a tiny gasp just now."
    no:
      - "Completely still."
      - "There's nothing at all."
      - "I've been watching, and there's been no movement."
  pregnancy_pains:
    no:
      - "Nothing hurts."
      - "Not even a twinge."
      - "{His} belly feels fine."
    waves:
      - "It builds up, then eases off, then comes back."
      - "It grips for a minute and then lets go."
      - "On and off, with a rest in between."
    constant:
      - "It hurts the whole time."
      - "There's no break in it at all."
      - "One long, solid ache that never eases."
  pregnancy_push:
    yes:
      - "{He} can't stop bearing down."
      - "It's like needing the toilet, really badly."
      - "{His} body's doing it by itself."
    no:
      - "Not so far."
      - "There's no pressure down there yet."
      - "It hurts, but nothing like that."
  pregnancy_birth_before:
    yes:
      - "This is number three."
      - "{He} {has} a two-year-old."
      - "Once, and it was quick."
    no:
      - "This is the first."
      - "Never. It's all new."
      - "{He} {has}n't had a baby before."
  pregnancy_tissue:
    yes:
      - "Something solid and grayish came out."
      - "There was a clot the size of a lemon."
      - "There were pieces of something in the toilet."
    no:
      - "Nothing solid."
      - "Nothing like that has come out."
      - "No lumps or pieces."
  pregnancy_winded:
    yes:
      - "Now that you mention it, it's hard to get a full breath."
      - "Just crossing the room leaves {him} puffing."
      - "There's been some panting since this started."
    no:
      - "The breathing is fine."
      - "Nothing like that, it's only what I told you."
      - "Not winded at all."
  pregnancy_waters:
    yes:
      - "There was a big gush a few minutes ago."
      - "Clear fluid keeps running down {his} legs."
      - "It went all over the kitchen floor."
    no:
      - "Not yet."
      - "There's been no gush or trickle."
      - "That hasn't happened."
  pregnancy_risk:
    previa:
      - "They said the placenta is low and blocking the way out."
      - "The afterbirth is covering the opening."
      - "The scan showed the placenta lying across the cervix."
    abruption:
      - "They said the placenta has started to separate."
      - "Part of the afterbirth is peeling off the womb."
      - "The placenta has pulled loose a little."
    blood_thinners:
      - "{He} {is} on heparin shots."
      - "{He} inject{s} something every day to prevent clots."
      - "{He} take{s} an anticoagulant."
    multiple:
      - "There are two babies in there."
      - "It's triplets."
      - "{He} {is} carrying more than one."
    bleeding_disorder:
      - "{He} {has} von Willebrand disease."
      - "{His} blood has never clotted properly."
      - "{He} {was} born with a kind of hemophilia."
    cerclage:
      - "They sewed {his} cervix shut early on."
      - "There's a suture in to keep the baby from coming."
      - "{He} had the neck of the womb tied closed."
    other:
      - "Only that {his} iron is low."
      - "{He} {has} that pregnancy diabetes."
      - "They're keeping an eye on {his} thyroid."
    none:
      - "Every checkup has been fine."
      - "It's been textbook all the way."
      - "Nobody's mentioned any problem."
  pregnancy_other_risk:
    previa:
      - "They said the placenta is low and blocking the way out."
      - "The afterbirth is covering the opening."
      - "The scan showed the placenta lying across the cervix."
    abruption:
      - "They said the placenta has started to separate."
      - "Part of the afterbirth is peeling off the womb."
      - "The placenta has pulled loose a little."
    blood_thinners:
      - "{He} {is} on heparin shots."
      - "{He} inject{s} something every day to prevent clots."
      - "{He} take{s} an anticoagulant."
    multiple:
      - "There are two babies in there."
      - "It's triplets."
      - "{He} {is} carrying more than one."
    bleeding_disorder:
      - "{He} {has} von Willebrand disease."
      - "{His} blood has never clotted properly."
      - "{He} {was} born with a kind of hemophilia."
    cerclage:
      - "They sewed {his} cervix shut early on."
      - "There's a suture in to keep the baby from coming."
      - "{He} had the neck of the womb tied closed."
    none:
      - "That's the only thing."
      - "Everything else has been fine."
      - "They haven't mentioned anything more."
