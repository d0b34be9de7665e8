title: Scene safety
topic: Scene safety
summary: How to keep the caller and the crew from becoming the next patients.
minutes: 10

pages:
  - title: Do not make a second patient
    text: |
      The **scene** is the place where the patient is. Whatever hurt the patient may still be there, and your caller will do
      what you say. If you send a woman to her husband while he is touching a live wire, you will have two patients and nobody
      on the phone.

      So the caller's safety comes before the patient's care, even when the patient is not breathing. There are eight dangers
      to listen for:

      - electricity, fire, and water;
      - bad air, such as gas, exhaust, or the air in a tank or a pit;
      - traffic, and anything that has collapsed or may collapse;
      - a violent person, and a loose animal.

  - title: What the program does, and what you do
    text: |
      When the words that you type point to a danger, a warning comes up ahead of the other questions, whatever the card. Read
      it out at once. If the words only hint at one, you get a short question first.

      Help is still sent without delay, and the crew is told about the danger. What waits is hands-on care. The caller is not
      sent to the patient until the power is off, or the patient is out of the water or in fresh air.

      The program knows only what you type, and it can miss a danger that is told in a roundabout way. Type "the generator's
      running in the garage" even when it sounds like small talk. If you hear of a danger later, add it as a note.

  - title: Violence
    text: |
      When someone there may hurt your caller, tell the caller to get away or behind a locked door. Never ask them to confront
      anyone or to pick up a weapon. If it is not safe to talk, they can leave the line open.

      The police may ask the ambulance to **stage**, which means to wait a short way off until the scene is safe. That is hard
      to hear when someone is bleeding, but a crew that is attacked helps nobody.

      Only responders can say that a scene is safe. A relative who tells you "he's calmed down now" may be wrong, or may have
      him standing beside her. Pass on what she said, and leave the decision to them.

model:
  scenario: 15-the-ladder-and-the-line
  start: complaint
  intro: A man has been shocked, and his partner wants to run to him. Notice what the dispatcher says before asking anything about him.
  notes:
    hazard_electric.hands_off: The warning came first. A few seconds later, the caller might already have been touching him.
    dispatch: The danger did not hold up the ambulance. It holds up only what the caller is asked to do.
    reach_safely.power: This man is dying, and the dispatcher still does not send the caller in. Until the utility says that the line is off, waiting is the right thing to do.

guided:
  scenario: 08-the-whole-family-has-the-flu
  intro: |
    This caller does not know that there is any danger. Type all that you are told, including the part that sounds as if it
    does not matter, and read out the warning as soon as it appears.
  notes:
    complaint: Be sure to include the generator.
    hazard_gas.out: Exhaust holds carbon monoxide, which has no smell. Getting out matters more than any question.
    patients: Count everyone who is ill, and that includes the caller.

check:
  - ask: A farmer's son has collapsed at the bottom of a manure pit. The farmer says "I'm going down to get him." What do you say?
    right:
      answer: Do not go in, and stop anyone else from trying.
      why: The air that dropped his son will drop him too, within a few breaths. The crew needs to know about it as well.
    wrong:
      - answer: Hold your breath, and bring him straight out.
        why: Nobody can climb down and lift a man on one breath. This is how rescuers die.
      - answer: Tie a rope around yourself before you go in.
        why: A rope does nothing about the air.
  - ask: A man is not breathing, and he is still touching a live cable. What happens first?
    right:
      answer: The caller is warned off, and help is sent.
      why: The ambulance never waits for the danger. Hands-on care waits until the power is off.
    wrong:
      - answer: The caller drags him clear by his clothes.
        why: Clothes can carry the current, and then there are two patients.
      - answer: The power is shut off, and then help is sent.
        why: The crew can be on its way, forewarned, while the power is dealt with.
  - ask: A caller with a headache mentions that they have been heating the house with a charcoal grill. What do you do with that?
    right:
      answer: Type it in, and get everyone outside.
      why: Burning fuel indoors gives off carbon monoxide. The program can warn only about what you type.
    wrong:
      - answer: Leave it out, since the complaint is a headache.
        why: It is probably the cause of the headache, and it threatens the crew too.
      - answer: Ask whether she can smell any fumes first.
        why: Carbon monoxide has no smell, so a no would reassure you falsely.
  - ask: The ambulance is staging for a man with a knife. His sister says "He's put it down, tell them to come in." What do you do?
    right:
      answer: Pass that on, and let the responders decide.
      why: What she says is useful to them, but only responders can declare a scene safe.
    wrong:
      - answer: Tell the crew that the scene is now safe.
        why: He can pick the knife up again, and she may not be speaking freely.
      - answer: Ask her to take the knife away from him first.
        why: Never send a caller toward a weapon.
  - ask: A woman whispers that the man who hit her is in the next room, and that she cannot talk. What do you tell her?
    right:
      answer: Get somewhere safe if you can, and leave the line open.
      why: Her safety comes before your questions, and an open line still tells you what is happening.
    wrong:
      - answer: Speak up a little, because I need these answers to send help.
        why: Being overheard could get her hurt. Help can be sent on what is known.
      - answer: Hang up now, and I will call you back in a minute.
        why: A ringing phone would give her away.
