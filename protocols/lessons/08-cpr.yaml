title: Coaching CPR
topic: Cardiac arrest
summary: How to get a frightened stranger pushing on a chest, and keep them going until the crew takes over.
minutes: 10

pages:
  - title: Tell them, do not ask them
    text: |
      Most callers have never done CPR, and they do not need to have. The program gives you one short step at a time. Read it,
      wait until it is done, and go on.

      Do not ask "Would you like to try CPR?" That invites a no. Say what to do, in a voice that expects it to be done.

      - The patient lies **flat on their back** on something firm, such as the floor.
      - The heel of the hand goes on the **middle of the chest**.
      - For an adult, each push is **at least two inches** deep.
      - The pace is **100 to 120 a minute**. The screen beats time, so count aloud with it.

      Each push is called a **compression**. Your aim is to get to the first one quickly.

  - title: Who gets breaths
    text: |
      When an adult's heart stops suddenly, the blood still holds oxygen, and what matters is to keep it moving. Under <agency>,
      the rule for that case is:
    criteria: [compressions_only]
    then: |
      It is different when the heart stopped for lack of air, as in drowning, choking or an overdose, and that is the usual
      cause in children. For those patients the program adds two breaths after every 30 compressions. A newborn has steps of
      its own.

      You do not have to choose. The program picks the steps from the age and the cause, so enter those with care.

  - title: Keep it going
    text: |
      Blood stops moving the moment that the pushing stops. Most of your work is to keep it from stopping.

      - If the caller is **afraid of hurting** the patient, or feels a rib crack, tell them to keep going.
      - If the patient **gasps**, that is not recovery. Keep going.
      - An **AED** is a machine that can shock a heart back into rhythm, and many public places have one. Send someone else for
        it. The person who is pushing stays.
      - If the patient really **wakes up**, <change> and say so.

      Stay on the line until the crew is at the patient's side. A siren outside is not yet a crew.

model:
  scenario: 09-found-by-a-child
  start: complaint
  intro: The caller is a child, and is scared. A child can still do this.
  notes:
    dispatch: That was all it took. No other question is allowed to stand between an arrest and CPR.
    cpr.afraid: The child hesitated. The dispatcher answered the fear in a few words and went straight back to the task.
    cpr_adult.push: Each step is one thing to do, in everyday words. Counting aloud gives the caller the pace, and shows that you are still there.
    cpr.pushing: From here on the job is to keep the caller going, for as long as it takes.

guided:
  scenario: 14-the-gate-was-open
  intro: |
    This is a hard one, so take your time. A small child is in a swimming pool. She has to be out of the water before anything
    else, and her CPR will include breaths.

    Say each step aloud, as you would to a real parent.
  notes:
    age: Her age decides which CPR steps you are given.
    cpr.blow: Her heart stopped for lack of air, so the breaths matter.
    cpr.cycles: Stay with it until the crew is beside her.

check:
  - ask: You have recognized an arrest. Which words are the most likely to get CPR started?
    right:
      answer: Get him flat on his back. I'll tell you what to do.
      why: A clear instruction, with the promise of help, leaves nothing to decide.
    wrong:
      - answer: Would you be willing to try giving him CPR for me?
        why: A frightened person who is offered a choice often says no.
      - answer: Is there anyone there who has been trained in CPR?
        why: That suggests that training is needed, and it starts a search while nobody pushes.
  - ask: The caller stops, and cries "I felt something crack!" What do you say?
    right:
      answer: That can happen. Keep pushing, just as hard.
      why: Ribs heal. Compressions work only if they are deep and do not stop.
    wrong:
      - answer: Keep going, but push more gently from now on.
        why: Shallow compressions move too little blood to keep the brain alive.
      - answer: Stop for a moment, and see whether he is hurt.
        why: Nothing that the caller could find would be worse than the arrest.
  - ask: A caller is alone with the patient and is doing compressions. She thinks that there is an AED in a building down the street. What do you tell her?
    right:
      answer: Keep pushing, and send anyone who turns up.
      why: An AED helps a great deal, but a long trip for one would leave him with no blood moving.
    wrong:
      - answer: Run and get it, as fast as you possibly can.
        why: He would go for minutes with no CPR, for a machine that may not be there.
      - answer: Stop and phone the building to ask for it.
        why: That stops the compressions, and it takes her off your line.
  - ask: Which of these patients most needs breaths as well as compressions?
    right:
      answer: A boy of six who was pulled from a pond.
      why: His heart stopped because he ran out of oxygen, so moving the blood is not enough.
    wrong:
      - answer: A man of 60 who dropped while mowing the lawn.
        why: A sudden collapse in an adult is usually the heart, and his blood still holds oxygen.
      - answer: A woman of 75 who collapsed after chest pain.
        why: That points to the heart, so steady compressions matter most.
  - ask: During CPR the caller says "He just gasped! And I can hear the siren!" He is still limp. What do you say?
    right:
      answer: Keep pushing until the crew takes over from you.
      why: A gasp is not waking up, and a crew that you can hear may still be minutes from his side.
    wrong:
      - answer: Stop, and watch whether he takes another breath.
        why: Gasps are common during good CPR. Stopping ends the blood flow that brought them.
      - answer: Go outside now, and wave the ambulance down.
        why: That leaves him with no CPR. Someone else can go, if anyone is there.
