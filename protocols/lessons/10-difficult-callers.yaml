title: Difficult callers
topic: Callers
summary: What to say to someone who is screaming, arguing or wandering, and what you must never say.
minutes: 11

pages:
  - title: They are frightened
    text: |
      You take calls all day. Your caller may make one like this in a lifetime. Someone who screams or swears at you is nearly
      always afraid, and thinks that your questions are what is keeping the ambulance away.

      You can prevent much of it. Callers get more upset when you go silent, when you repeat yourself, and when they can tell
      that you did not listen. They settle when they hear that help is coming, and when they have something to do.

      So keep your voice low and steady. Once help has been sent, the program gives you words that say so. Never skip them.

  - title: What gets through
    text: |
      When a caller stops answering, asking the same question again makes it worse. <Say>, and choose words that fit what this
      caller needs.

      - Someone who is **screaming** cannot hear a question. Use their name.
      - Someone who **argues**, or says "Just send somebody!", needs a firm request with its reason. "I need you to answer me,
        so that I can get you the right help."
      - Someone who keeps asking **where the crew is** needs to hear what happens next.
      - Someone who feels **helpless** needs a task. "Put me on speaker and be my eyes."

      Then go straight back to your question. If a caller hangs up, call back.

  - title: What never to say
    text: |
      - **Do not promise.** "She'll be fine" and "They'll be there in two minutes" are things that you do not know. When they
        turn out false, the caller stops believing you.
      - **Do not scold or threaten.** "Calm down, or I can't help you" starts a fight, and may end the call.

      Some callers are hard in quieter ways. A talker has not answered just because they have spoken, so <again> to ask again.
      A child can answer nearly anything if you keep it short. With an interpreter, allow time for every answer.

      None of this changes the code. A rude caller's patient may be dying, and a frantic caller's may be fine.

model:
  scenario: 30-a-pickup-game
  start: complaint
  intro: The injury is not dangerous, but the caller is frantic.
  notes:
    calming: The dispatcher did not repeat the question or say "calm down." A few words aimed at this caller's fear brought the answer.
    dispatch: The caller still sounds frantic, and that is fine as long as the answers keep coming. The level came from those, and the panic played no part in it.
    party: The dispatcher says that help is coming as soon as that is true. You can hear the relief.

guided:
  scenario: 12-fever-and-a-fright
  intro: |
    This parent has just watched a child have a seizure, and will stop answering you more than once. Each time, listen to what
    kind of upset it is, and then <say> to choose your words.

    The list also holds things that you must never say. This is a safe place to find out what they do.
  notes:
    seizing_now: Go by what the child is doing now, however frightened the caller sounds.

check:
  - ask: A caller shouts "Stop asking stupid questions and send somebody!" Help has not been sent yet. What do you say?
    right:
      answer: I need you to answer me, so that I can get you the right help.
      why: A firm request with its reason shows that the questions are the way to get what the caller wants.
    wrong:
      - answer: If you don't calm down, I won't be able to send anyone to you.
        why: That is a threat, and it is untrue. It makes callers angrier, and some hang up.
      - answer: They're already on their way, so just answer a few questions.
        why: They are not on their way yet. Say so only when it is true.
  - ask: A mother is screaming, and does not seem to hear you at all. What is the most likely to reach her?
    right:
      answer: Her name, said in a steady voice.
      why: People hear their own name when they hear nothing else. Then give her your question.
    wrong:
      - answer: The same question, but louder.
        why: Shouting adds to the panic, and she still has not heard a question.
      - answer: Silence, until she has run down.
        why: She will think that you have gone, and the patient is waiting.
  - ask: A caller sobs "Is he going to die?" Help has been sent. What do you say?
    right:
      answer: Help is on its way, and I'll tell you what to do for him.
      why: It is true, it is kind, and it gives the caller something to hold on to.
    wrong:
      - answer: No, he's going to be fine. Try not to worry about that.
        why: You cannot know that. If he gets worse, the caller will stop trusting your instructions.
      - answer: I'm not allowed to answer that. Please stick to my questions.
        why: It promises nothing, but it is a rebuke to someone who is terrified.
  - ask: You ask whether his wife is breathing normally, and the caller tells you what they had for dinner. What do you do?
    right:
      answer: Ask the question again.
      why: He has talked, but he has not answered. Bring him back, kindly, to the same question.
    wrong:
      - answer: Enter Yes, as he seems at ease.
        why: That would be your guess, recorded as his answer.
      - answer: Enter Unknown, and move on.
        why: He is with her and can tell you. Unknown is for when he cannot.
  - ask: A caller swears at you and hangs up. You have the address and the number, and you know that someone is on the floor. What do you do?
    right:
      answer: Call back, and see that help goes either way.
      why: The patient still needs you. If nobody answers, help is sent on what is known.
    wrong:
      - answer: Wait for the caller to cool off and call again.
        why: They may never call again, and the patient is still on the floor.
      - answer: Close the call as one that was not an emergency.
        why: You have no reason to think so. The caller's manners say nothing about the patient.
