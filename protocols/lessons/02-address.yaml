title: The address
topic: Case entry
summary: How to get a location that a crew can really find, and why you read it back.
minutes: 9

pages:
  - title: Why it comes first
    text: |
      Callers want to tell you what happened. You ask where they are first, and then for their phone number.

      Think of the line going dead after ten seconds. If you have the address, you can still send someone. If you have only
      the story, you can do nothing at all. The number comes second, so that you can call back.

      Ask where **the ambulance is needed**. That is not always where the caller is. A daughter at work may be calling about
      her mother at home.

  - title: Enough to find the patient
    text: |
      A street and a number get the crew to the curb. Picture them stepping out there. Can they walk straight to the patient?
      If they cannot, <say> and choose a follow-up question.

      - In a **building**, get the apartment, the floor or the room.
      - At a **gate** or a locked door, get the code or another way in.
      - On a **street**, get the nearest cross street.
      - On a **freeway**, get the direction of travel and the nearest exit.
      - In a **park** or on a farm, get the entrance and something the crew can see.
      - If a name **sounds like another**, have it spelled.
      - If the caller **does not know**, have them look for mail or ask someone.

  - title: Read it back
    text: |
      Type everything that you were told on one line. Ordinary abbreviations are fine, as in **410 Sample Ave bldg C apt 12
      gate 2580**.

      Then read it back. Fifteen and fifty sound alike on a bad line, and this is your chance to catch that. If the caller
      corrects you, <back> and mend the entry.

      A read-back catches only what you got wrong. It does not catch what you never asked. People who go through their own
      gate every day forget that it is there.

model:
  scenario: 05-moving-day
  seed: lesson
  intro: This caller lives in a large complex. Notice how little of what the crew needs is in the first answer.
  notes:
    location: The first answer would have left the crew outside a locked gate. Two short questions got the building, the door and the code.
    callback: The read-back took a few seconds, and a wrong address can cost ten minutes. Only now does the dispatcher ask what is wrong.

guided:
  scenario: 13-shaky-at-the-bus-stop
  seed: corner
  intro: |
    This caller is outdoors, and her first answer will not be enough. <Say> to ask a follow-up question, and type the location
    only when a crew could find her.

    After that, follow the hints to the end of the call.
  notes:
    callback: If she passes out, this number is your only way back to her.

check:
  - ask: A caller starts with "My husband's collapsed, he's on the floor, he was only just..." What do you ask first?
    right:
      answer: Where the ambulance is needed.
      why: However bad it sounds, nobody can help him until you know where he is. It takes only seconds.
    wrong:
      - answer: Whether he is breathing.
        why: You will ask that very soon. If the line drops now, though, the answer is of no use without an address.
      - answer: What number she is calling from.
        why: That comes second. She may not pick up when you call back.
  - ask: A caller says "410 Sample Avenue, the big apartment complex." What do you do next?
    right:
      answer: Ask which apartment it is, and how the crew gets in.
      why: The location is complete when a crew could walk straight to the patient.
    wrong:
      - answer: Read it back, and go on if the caller agrees with it.
        why: The caller will agree, because it is true. A read-back does not bring out what you never asked.
      - answer: Go on, and let the crew phone when they arrive.
        why: By then the caller may be too busy or too ill to answer, and the crew is standing outside.
  - ask: A driver reports a crash "on the freeway, near exit 22." What is still missing?
    right:
      answer: Which freeway, and the direction of travel.
      why: A crew on the wrong side of the barrier has to drive on to the next exit and come back.
    wrong:
      - answer: The make and color of the caller's car.
        why: That can help at the very end, but it does not get the crew onto the right road.
      - answer: Nothing, because an exit number is exact.
        why: Each exit has two sides, and another freeway may have the same number.
  - ask: A babysitter says "I don't know the address, I've never been here before!" What do you do?
    right:
      answer: Have her look for a piece of mail, or ask a neighbor.
      why: The address is nearly always within a few steps of the caller. Tell her where to look.
    wrong:
      - answer: Ask about the patient now, and come back to it later.
        why: You would have a code and nowhere to send anyone, and the line could drop meanwhile.
      - answer: Have her hang up, phone the parents and call you back.
        why: Never give up a line that you have. She may not get through again.
  - ask: You read back "50 Fiction Lane," and the caller says "No, fifteen." What do you do?
    right:
      answer: Correct the entry now, before the next question.
      why: The crew goes to what is in the location field. Catching this is what the read-back is for.
    wrong:
      - answer: Add a note with the right number, and move on.
        why: The call would then hold two addresses, with the wrong one where everyone looks.
      - answer: Finish the questions, and correct it at the end.
        why: Help can be sent at any answer, and it would go to the wrong house.
