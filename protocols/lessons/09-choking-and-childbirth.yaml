title: Choking and childbirth
topic: Choking and childbirth
summary: Two calls on which the caller's hands have to do the work before the crew can get there.
minutes: 12

pages:
  - title: Choking
    text: |
      With someone who is choking, everything turns on whether any air is moving, and you can tell by the sound.

      - If they can **cough, talk or cry**, the blockage is partial. Their own cough is the best tool there is. Have them keep
        coughing, with no slaps on the back and nothing to drink.
      - If they make **no sound, or only a squeak**, the blockage is complete. The caller gives five hard blows between the
        shoulder blades and then five **thrusts**, which are sharp pulls in and up, just above the belly button. That repeats
        until it clears.

      A baby under one gets thrusts on the chest, and never on the belly. So does someone who is pregnant or very large.

  - title: How a choking call ends
    text: |
      A complete blockage gets the highest level. Under <agency>:
    responses: [11-E-1]
    then: |
      If the patient **goes limp**, thrusts are over and CPR begins. Enter that at once. Never have the caller feel blindly in
      the throat, which can push the object deeper.

      If the object **comes out**, the ambulance keeps coming. Some of it may still be there, and thrusts can do harm inside.

  - title: Childbirth
    text: |
      Most women in labor get to the hospital. The birth is close if she has an **urge to push**, or if the pains come about two
      minutes apart or less. If the baby starts to show while you are on the line, <change> and say so.

      In a normal birth the mother does the work, and the caller mostly catches.

      - **Nobody pulls**, on the baby or on the cord, and nobody tries to hold the birth back.
      - The baby is **rubbed dry** with a towel, which also prompts the first breaths.
      - The baby goes on the mother's bare chest, **covered and warm**. The cord is left uncut.

      If a foot, the bottom or the cord comes first, or the baby does not breathe, enter that. There are steps for each.

model:
  scenario: 11-steak-house
  start: complaint
  intro: A waiter is calling about a customer. You will watch the choking call, and then take the birth yourself.
  notes:
    dispatch: He is awake, but no air is moving. That is an Echo, and it goes before any more questions.
    choking.back_blows: The dispatcher gives one step, and then finds out whether it worked.
    choking.cleared: It is out, and the ambulance is still coming. He needs to be checked, however well he feels.

guided:
  scenario: 24-not-going-to-make-it
  intro: |
    This baby will not wait for the ambulance. Partway through your instructions, the caller will tell you something new. When
    that happens, <change> to say that the patient has changed, and the steps for the birth will follow.
  notes:
    pregnancy_push: An urge to push means that the birth is close.
    childbirth.dry: You have two patients now. This answer tells you whether the baby needs help to breathe.

check:
  - ask: A woman has food stuck in her throat. You can hear her coughing hard and saying "It's stuck." What do you tell the caller?
    right:
      answer: Have her keep coughing, and watch her closely.
      why: She is moving air, and her cough is stronger than anything that the caller can do.
    wrong:
      - answer: Give her five hard blows between the shoulders.
        why: Those are for a complete blockage. Now they could shift the food and make it one.
      - answer: Give her some water to help wash it down.
        why: The food is in her airway, where water would only add to the trouble.
  - ask: After two rounds of thrusts, a choking man goes limp and slides to the floor. What now?
    right:
      answer: Enter that he has gone limp, and start CPR.
      why: Once he is unconscious, he needs compressions. They may also move the object.
    wrong:
      - answer: Have the caller lift him and go on with thrusts.
        why: Thrusts are for someone who is awake, and holding him up wastes his last oxygen.
      - answer: Have the caller reach down his throat for it.
        why: Feeling blindly can push the object farther in.
  - ask: A baby of eight months is choking and makes no sound. What follows the five back blows?
    right:
      answer: Five pushes on the middle of the chest.
      why: A baby gets chest thrusts. The program gives you these steps if the age is entered correctly.
    wrong:
      - answer: Five gentle thrusts above the belly button.
        why: Thrusts on the belly can tear a baby's liver.
      - answer: Five shakes while held up by the ankles.
        why: Shaking can injure a baby's brain and neck.
  - ask: A caller says "I can see the head! Should she cross her legs until you get here?" What do you say?
    right:
      answer: No. Let the baby come, and cup the head without pulling.
      why: The birth is happening now. The caller's job is to support the baby and catch it.
    wrong:
      - answer: Yes. Have her hold back, because the crew is very close.
        why: A birth cannot be held back, and trying can harm them both.
      - answer: No. Take hold of the head, and ease the baby out.
        why: Pulling can injure the baby's neck and nerves. The mother does the pushing.
  - ask: The baby is out, wet and crying. What matters most now?
    right:
      answer: Drying the baby, and keeping the baby warm.
      why: A wet newborn loses heat very fast. The mother's skin and a dry cover are the best protection.
    wrong:
      - answer: Tying the cord, and cutting it with clean scissors.
        why: The cord can safely wait for the crew, and cutting it risks bleeding.
      - answer: Pulling gently on the cord to finish the birth.
        why: Pulling on the cord can make the mother bleed dangerously.
