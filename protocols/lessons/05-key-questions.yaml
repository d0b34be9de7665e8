title: Key questions, shunts and red flags
topic: Key questions
summary: How a card's questions reach a code, why a call can move to another card, and what a mild complaint can hide.
minutes: 11

pages:
  - title: Key questions
    text: |
      A card's own questions are its **key questions**. Each looks for one finding, and the finding that sets the code is
      called the **determinant**. On the chest pain card, for example:
    responses: [10-D-4, 10-C-3]
    then: |
      The program asks only what can still change the code or the care. It sends help as soon as no further answer could make
      the call more urgent, so a very sick patient often takes fewer questions than a well one. If several findings are true,
      the highest level wins.

  - title: Four things to listen for
    text: |
      Four findings come up on card after card. They are called **priority symptoms**.

      - The patient is **not alert**.
      - The **breathing** is not normal.
      - There is **chest pain**.
      - There is **serious bleeding**.

      Alert is not the same as awake. An alert patient answers promptly and makes sense. Someone who is drowsy, slow or confused
      is awake but not alert, and on most cards that is a serious finding. Callers soften it, with words such as "he's just a
      bit out of it."

  - title: Shunts and red flags
    text: |
      Sometimes an answer shows that another card fits better, as when a stomachache turns out to reach up into the chest. The
      program then moves the call to that card, with all its answers. This move is called a **shunt**. You only have to go on
      reading.

      Some questions will seem to have nothing to do with the complaint. You may ask about a cold sweat for an upset stomach, or
      whether anyone else in the house has a headache. These look for a **red flag**, which is a sign of something deadly behind
      a mild complaint, such as a heart attack or carbon monoxide.

      The answer is nearly always no. Ask every time, and never answer for the caller. The red flags are this program's own
      precaution, and an agency can turn them off.

model:
  scenario: 01-something-she-ate
  start: complaint
  intro: This call begins as a stomachache. Watch where it ends.
  notes:
    alert: So far it sounds harmless. The dispatcher still asks each question as it comes.
    chest_pain: That was a shunt. One answer moved the call to the chest pain card, and nothing will be asked twice.
    dispatch: The cold sweat is the determinant. If the dispatcher had taken the caller's word for it, this would have been indigestion.

guided:
  scenario: 26-touch-of-stomach-flu
  intro: |
    This caller is sure that it is stomach flu, and likes to talk. Ask every question, even those that seem beside the point,
    and watch for the moment when the card changes. If you get a story in place of an answer, <again> to ask again.
  notes:
    alert: This is the first of the priority symptoms.
    clammy: A cold sweat in an older person who feels sick can be a heart attack, even with no chest pain.

check:
  - ask: You ask whether he is responding normally. The caller says "He's awake. He just keeps asking me what day it is." Is he alert?
    right:
      answer: No, because he is confused.
      why: Alert means answering promptly and making sense. New confusion is a priority symptom.
    wrong:
      - answer: Yes, because he is awake and talking.
        why: That makes him awake. Alert asks for more than that.
      - answer: It is unknown until a crew has seen him.
        why: The caller has just described it. Unknown is for a caller who cannot tell.
  - ask: In the middle of a call about belly pain, the card changes to Chest Pain. What do you do?
    right:
      answer: Go on with the question that is shown.
      why: That is a shunt. An answer showed that the other card fits better, and your answers went along.
    wrong:
      - answer: Change back to the card that you chose.
        why: You chose well on what you knew then. The call has since learned more.
      - answer: Ask again whether she is awake and breathing.
        why: Those answers moved with the call, and repeating them costs time.
  - ask: A caller has a headache, and the next question is whether anyone else there feels ill. It seems pointless. What do you do?
    right:
      answer: Ask it as it is written.
      why: It is a red flag question. Several people with headaches in one house may be breathing carbon monoxide.
    wrong:
      - answer: Enter No, since she would have said so.
        why: Callers do not connect a child's sleepiness with their own headache. That is why it is asked.
      - answer: Enter Unknown, so as to save time.
        why: Unknown means that you asked and the caller could not say.
  - ask: Help has been sent after only one key question, and another question appears. Why?
    right:
      answer: The level was settled, and the rest helps with the care.
      why: Help goes as soon as it can. Later answers choose the instructions and fill in the code for the crew.
    wrong:
      - answer: Help was sent too early, and it may have to be recalled.
        why: It went because no further answer could have made the call more urgent.
      - answer: The questions are now optional, and are only for the record.
        why: They decide what you tell the caller to do, so they still matter to the patient.
  - ask: A patient has one finding that is a Charlie and another that is a Delta. What is the call's level?
    right:
      answer: Delta, because the highest level wins.
      why: A second, milder finding never makes a patient less ill.
    wrong:
      - answer: That of whichever finding came up first.
        why: The order of the answers makes no difference to the level.
      - answer: Echo, because the two findings add up.
        why: Levels are not added together. Echo is kept for a patient who is dying now.
