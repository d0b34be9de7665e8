title: Choosing a card
topic: Choosing a card
summary: How to turn the caller's story into the right card, and how to check what the program heard in it.
minutes: 9

pages:
  - title: From the story to a card
    text: |
      What the caller says is wrong is called the **complaint**. Type it in their words, without tidying it or turning it into
      medical terms. The program then lists the cards that fit, with the likeliest first.

      The list is only a suggestion, and you choose. Press Enter for the first card, or type another's number. You do not need
      to learn the numbers.

      Choose by what is happening to the patient, and never by the caller's theory about it. "It's only indigestion, but he
      keeps rubbing his chest" is chest pain.

  - title: When more than one card fits
    text: |
      Callers often tell you several things at once. These habits settle most of them.

      - If someone is **hurt**, choose by how it happened. A chest that hurts after a car crash belongs on the traffic card,
        which also asks about dangers at the scene.
      - If someone is **ill**, choose the most dangerous symptom. Chest pain and trouble breathing come before feeling sick or
        dizzy.
      - **Sick Person**, card 26, is for an illness that no other card fits.
      - **Unknown Problem**, card 32, is for a caller who cannot say what is wrong.

      Do not agonize. If you see later that you chose badly, <card> to change the card. Your answers are kept.

  - title: Check what was heard
    text: |
      The program also takes facts from the words that you typed. From "my husband is 67" it takes the age, the sex and that
      there is one patient, and it will not ask for those again. It shows them with the cards, as what it **heard**.

      Choosing the card confirms them, so glance at them first. If one is wrong, <strike>. It is struck out, and the question
      is asked if it matters.

      Words can raise an alarm, but they never give the all clear. "He's not breathing" is taken at once. After "he's breathing
      fine," you will still be given the question to ask.

model:
  story:
    title: Dizzy, sick and tight in the chest
    card: 10
    code: 10-D-4
    opening: My husband is 67. He's dizzy and he threw up, and now he's got a pain in his chest. I think it was the shrimp.
    truth: {location: 8 Fiction Ln, age: 67, sex: male, clammy: yes}
    replies:
      clammy: Yes, he's dripping, and he's cold to the touch.
  start: complaint
  intro: This caller gives three symptoms and a theory, all in one breath. Which card would you choose?
  notes:
    heard: The dispatcher typed that as it was said, and now checks what the program took from it. All of it is true.
    card: Chest pain is the most dangerous of the three symptoms, so it decides the card. The shrimp plays no part.
    dispatch: The chest pain card asks about a cold sweat early, because that is a sign of a heart attack. The right card got to it in a few questions.

guided:
  story:
    title: Off the stepladder
    lesson: The wrist is what hurts, but the fall is what happened. The falls card asks how far and why, and a card for injuries alone would not.
    card: 17
    code: 17-A-2
    opening: My wife is 52. Her wrist hurts. She fell off a step stool.
    truth: {location: 27 Pretend Blvd, age: 52, sex: female, fall_cause: accident, injury_any: yes, body_area: arm}
  intro: |
    Type this caller's words just as you hear them. Then stop at the list of cards. Read what the program heard, and decide on
    a card yourself before you look at the hint.
  notes:
    complaint: Include the age, and you will not have to ask for it.
    card: For an injury, go by how it happened. First check that what was heard is true.

check:
  - ask: A caller says "My mother feels sick and weak, and she's short of breath." Which card do you choose?
    right:
      answer: Breathing Problems.
      why: Of several symptoms, the most dangerous one decides the card.
    wrong:
      - answer: Sick Person.
        why: That card is for an illness that no other card fits, and here one does.
      - answer: Unknown Problem.
        why: The cause is unknown, but the caller has told you plainly what is wrong.
  - ask: A caller says "He came off the roof, and his back is killing him." Which card do you choose?
    right:
      answer: Falls.
      why: For an injury, go by how it happened. The height of the fall can matter more than anything that he feels.
    wrong:
      - answer: Back Pain.
        why: That card is for pain with no recent injury behind it.
      - answer: Traumatic Injuries.
        why: That card is for injuries whose cause has no card of its own, and a fall has one.
  - ask: The program shows that it heard an age of 40. That was the caller's age, and the patient is her father. What do you do?
    right:
      answer: Strike the age out before you choose the card.
      why: Choosing the card confirms what was heard. Once the age is struck out, it will be asked.
    wrong:
      - answer: Leave it, since the age will be asked later anyway.
        why: What was heard is not asked again, so the wrong age would stand and could lower the code.
      - answer: Leave it, and add a note with the father's age.
        why: The code is worked out from the answers. A note would not change the age.
  - ask: A caller says "It's just a panic attack, she gets them. She's got this pressure in her chest." What do you type?
    right:
      answer: What the caller said, with the pressure in the chest.
      why: The caller's own words keep the symptom in view, for you and for the program.
    wrong:
      - answer: Panic attack, since the caller knows her history.
        why: That is the caller's theory, and it leaves out the one dangerous symptom.
      - answer: Possible heart attack, so as to be on the safe side.
        why: That is your own theory. Record what you were told, and let the questions do the rest.
  - ask: Three questions into the Sick Person card, you learn that it all began when the patient was stung by a bee. What do you do?
    right:
      answer: Change to the card for allergies and stings.
      why: Your answers are kept, and the new card asks what matters for a sting.
    wrong:
      - answer: Finish this card, and mention the sting in a note.
        why: You would be asking the wrong questions while a reaction could be getting worse.
      - answer: Close the call, and start again with a new one.
        why: That would throw away the address and every answer, and it is never needed.
