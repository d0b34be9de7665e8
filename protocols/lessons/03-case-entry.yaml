title: Case entry
topic: Case entry
summary: The opening questions of every call, and how to tell what a caller's answer really means.
minutes: 9

pages:
  - title: The same start, every time
    text: |
      Every call opens with the same few questions, called **case entry**. You have met the first two, which are the address
      and the phone number. The rest find out:

      - what is going on, in the caller's own words;
      - whether the caller is with the patient;
      - how many people need help;
      - the patient's age and sex;
      - whether the patient is **awake**, and whether they are **breathing**.

      The last two matter most, because they find the patient who is dying, whatever the call seemed to be about. The program
      skips what the caller has already told you, and leaves some questions until help is on its way.

  - title: Ask it as it is written
    text: |
      Read each question word for word. If you say "He's breathing okay, right?" a frightened person will say yes, because
      you have told them the answer that you want.

      Callers seldom say a plain yes or no, so listen for what the words mean.

      - **Awake** means responding to a voice or a shake. "His eyes are open, but he doesn't react" is No.
      - **Breathing** means real, regular breaths. "She gasps now and then" is not Yes. It has an answer of its own.

      If you get no answer at all, <again> to ask again.

  - title: When the caller does not know
    text: |
      Someone who is with the patient can go and look. Someone who is calling from across town, or who drove past, may simply
      not know.

      Never guess for them. <Unknown> to enter **Unknown**. The program does not treat that as good news, and it sends more
      help when a missing answer could have been a bad one.

      An age is different, because a rough one will do. "In her seventies" is enough to go on. With several patients, answer
      for the one who is worst off.

model:
  story:
    title: A customer who is unwell
    card: 26
    code: 26-D-1
    opening: I work at the Example Market. A lady here is feeling really sick.
    truth: {location: 300 Sample Ave, age: 75, sex: female, party: second, alert: no}
    replies:
      party: It's for a customer. I'm standing right next to her.
      conscious: Well, her eyes are shut, but she mumbles when I talk to her.
      breathing: Her chest's going up and down, nice and regular.
      alert: Not really. It takes her ages, and it doesn't make much sense.
  start: complaint
  intro: The address and the number are in. This caller says very little at first, so case entry has work to do.
  notes:
    conscious: The caller never said yes. The patient responds to a voice, though, and that is what awake means.
    breathing: The dispatcher did not assume this from the mumbling. Both questions are settled on every call.
    dispatch: Nobody knows what is wrong with her, and the right help is going all the same. The rest of case entry can be asked while it travels.

guided:
  scenario: 26-two-states-away
  intro: |
    This caller is a long way from the patient, and cannot answer most of what you ask. Ask anyway, and enter only what the
    caller really knows. When they do not know, <unknown>.
  notes:
    conscious: What was true this morning says nothing about now.
    breathing: A guess of Yes would send less help than this patient may need.

check:
  - ask: You ask whether he is awake. The caller says "His eyes are open, but he doesn't do anything when I shake him." What do you enter?
    right:
      answer: No.
      why: Awake means responding. People who are unconscious, or whose heart has stopped, can have their eyes open.
    wrong:
      - answer: Yes.
        why: Open eyes alone do not count, and Yes would hide the most urgent kind of patient.
      - answer: Unknown.
        why: The caller has tried it and told you the result, so it is known.
  - ask: A driver saw a man lying on the sidewalk and did not stop. She says "I expect he's breathing." What do you enter for breathing?
    right:
      answer: Unknown, because she could not see.
      why: Enter what the caller knows. The program takes an unknown as a reason for more help.
    wrong:
      - answer: Yes, because that is what she said.
        why: She is guessing, and her guess would be recorded as a fact that reassures.
      - answer: No, because that is the safest answer.
        why: It would put something false in the record. Unknown is true, and it already errs on the safe side.
  - ask: Why do you avoid saying "She's awake, isn't she?"
    right:
      answer: The caller is likely to agree without looking.
      why: A leading question gets the answer that it suggests. The written one makes the caller look.
    wrong:
      - answer: It takes longer than the written question.
        why: It is just as short. The trouble is the answer that it brings.
      - answer: It is too informal for an emergency line.
        why: Plain, friendly words are welcome. Suggesting the answer is what does the harm.
  - ask: A man calls because his wife has hurt her ankle. Do you still need to know whether she is awake and breathing?
    right:
      answer: Yes. You need to know that on every call.
      why: Callers report what they noticed. She may have hurt the ankle as she collapsed.
    wrong:
      - answer: Only if he sounds worried about her.
        why: How he sounds is no guide to how she is.
      - answer: Only if the injury turns out to be serious.
        why: You would find out too late. These two questions come before the details of the injury.
  - ask: A passerby says "I don't know how old he is. Sixty or so?" What do you do?
    right:
      answer: Enter 60, and go on.
      why: A rough age is all that the questions need.
    wrong:
      - answer: Have her look for his ID.
        why: That spends time on a precision that changes nothing.
      - answer: Enter Unknown, and go on.
        why: She has given you a usable estimate. Keep Unknown for when there is none.
