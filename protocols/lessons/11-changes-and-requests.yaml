title: Changes and requests
topic: Changes and requests
summary: What to do when the patient gets worse, an answer was wrong, or somebody wants the ambulance called off.
minutes: 12

pages:
  - title: Three different things
    text: |
      A call is not over when help has been sent. New things will reach you, and each kind is entered in its own way.

      - **The patient has changed.** The answer was true, and now it is not. <Change>. The code is worked out again. It can go
        up, but a patient who feels better does not bring it down.
      - **An answer was wrong.** You misheard, or the caller takes it back. <Correct>. The code can then go up or down, and the
        record keeps both versions.
      - **Somebody wants a different response.** That is a **request**. <Request>.

      If you believe that a call is more urgent than its code, <override> and raise its level. That is an **override**. Its code
      ends in 0, as in 10-D-0, and it can never send less help.

  - title: Requests
    text: |
      People will ask you to **upgrade** the response (send more, or faster), to **downgrade** it (send less, or slower), or to
      **cancel** it. You do not decide that by yourself. Enter what was asked and who asked it, and the program applies your
      agency's rules and gives you a ruling.

      Who is asking matters most. The person who made the call is known as the **reporting party**. Under <agency>:
    requests:
      - says: A neighbor who was passing takes the phone and asks you to cancel.
        action: cancel
        source: bystander
      - &from_the_scene
        says: The reporting party, who is with the patient, says that the ambulance is no longer needed.
        action: cancel
        source: reporting_party
        facts: {on_scene: yes}
    then: Enter a request even when you are sure that it will be refused. The record has to show that it was made.

model:
  scenario: 30-line-drive
  start: complaint
  intro: This patient seems well at first. The dispatcher stays on the line, and keeps listening.
  notes:
    alert: She is alert now. Keep that answer in mind.
    dispatch: That is the right code for what is known so far.
    change: The earlier answer was true when it was given, so this is a change. It is not a correction.
    breathing_normal: The program asked again about what could have changed, and the level went up. The crew now knows that she is getting worse.

guided:
  story:
    title: A neighbor knows better
    lesson: The hip was a correction, because she had been hurt there all along. The neighbor made a request, which the agency's rules decide.
    card: 17
    code: 17-B-1G
    opening: My mother is 83. She tripped and fell in the kitchen.
    truth:
      {location: 5 Specimen Ct, age: 83, sex: female, fall_height: ground, fall_cause: accident, injury_any: yes,
       body_area: hip_thigh, fall_where: down}
    during:
      - takes_back: {body_area: arm}
        says: Wait, I told you wrong. It's not her arm at all. She says it's her hip.
      - after: instructions
        request: cancel
        source: bystander
        allowed: no
        says: (A man takes the phone.) I'm from next door, just passing. She's always doing this. Call off the ambulance.
  intro: |
    Two things will happen after you have sent help. Each time, decide whether it is a change, a correction or a request before
    you look at the hint.
  notes:
    correction: The patient is no different. It was the answer that was wrong.
    request: He is not the one who called, and he is no responder, so he counts as anyone else (a bystander).

check:
  - ask: A patient was alert when you asked. Now the caller says "She's getting really hard to keep awake." What do you enter?
    right:
      answer: That the patient has changed.
      why: The program asks again about what matters, raises the code if it should, and gives you new instructions.
    wrong:
      - answer: A correction to the earlier answer.
        why: That answer was true. Correcting it would hide from the crew that she is getting worse.
      - answer: A note for the crew to read.
        why: A note does not ask the questions again, so the code may stay too low.
  - ask: A caller says "Sorry, I said 45, but he's 54." What do you enter?
    right:
      answer: A correction to the age.
      why: The answer was wrong from the start. The code is worked out again with the right one.
    wrong:
      - answer: That the patient has changed.
        why: Nothing has happened to him. Only your information is different.
      - answer: Nothing, as help has been sent.
        why: An age can decide the code and the instructions, even after help has gone.
  - ask: A man with chest pain was coded as a Delta. Five minutes later, he says that the pain has eased. What happens to the level?
    right:
      answer: It stays at Delta.
      why: The pain of a heart attack can come and go. Feeling better does not undo what was found.
    wrong:
      - answer: You lower it by correcting his answers.
        why: His answers were true. A correction is only for one that was wrong.
      - answer: You lower it with an override.
        why: An override can only raise a call.
  - ask: The answers give an Alpha, but you can hear the patient in the background, and he sounds far worse than that. What can you do?
    right:
      answer: Raise the level with an override.
      why: That is what an override is for. Your judgment may always send more help.
    wrong:
      - answer: Change an answer to get a higher code.
        why: The record would then say something that the caller never said, and it would mislead the crew.
      - answer: Nothing, because the answers decide.
        why: The answers set the least that is sent. You are allowed to go above it.
  - ask: You enter that as a request to cancel. What is the ruling under <agency>?
    request: *from_the_scene
