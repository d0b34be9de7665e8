title: The levels, and what they send
topic: The call and its code
summary: What a dispatcher does, how to read a code such as 6-D-2, and your first call from start to finish.
minutes: 7

pages:
  - title: Your job
    text: |
      When someone calls for an ambulance, you read out the program's questions and enter the answers. Each kind of problem has
      its own set of questions, called a **card**.

      The answers give the call a **level** of urgency, which guides what help is sent.

model:
  story:
    title: Out of breath
    card: 6
    code: 6-D-2
    opening: My wife is 68, and she can't catch her breath.
    truth: {location: 40 Sample Ave, age: 68, sex: female, full_sentence: no}
    replies:
      conscious: Yes, she's sitting up.
      breathing: Yes, but it's hard work.
      alert: Yes, she does.
      full_sentence: No. It's one word, and then a breath.
  start: complaint
  intro: The address and the phone number came first.
  notes:
    dispatch: That answer made it a Delta, the second highest level. The program sent a paramedic (ALS) crew by itself.

guided:
  story:
    title: A faint at home
    lesson: He was awake but confused, and that one answer decided the level. You did not need to know what was wrong with him.
    card: 31
    code: 31-D-4
    opening: My dad is 80 and he fainted.
    truth: {location: 12 Example St, age: 80, sex: male, alert: no}
    replies:
      conscious: Yes, he's come around now.
      breathing: Yes, he's breathing.
      alert: No, he's all muddled. He thinks I'm his sister.
      party: Yes, I'm right beside him.
  intro: |
    Now you take one. **Follow the hint at each step.** Nothing is timed or scored.
  notes:
    location: Type it, and press Enter.
    conscious: <Choose>.
    holding: <Choose>.

closing_pages:
  - title: The six levels
    text: |
      Both of those calls were Deltas. Here are all the levels, with the most urgent first.

      - **Echo:** the patient is dying now.
      - **Delta:** the patient's life may be in danger.
      - **Charlie:** a paramedic should assess the patient.
      - **Bravo:** it may be serious, or nobody can tell.
      - **Alpha:** no sign of danger was found.
      - **Omega:** the least urgent, which may not need an ambulance.

      Every call gets a **code**. The code 6-D-2 means card 6 (breathing problems), level Delta, reason number 2. The answers
      decide it, however calm or frightened the caller sounds.

  - title: What is sent
    text: |
      Your agency decides who goes to each code. An **ALS** crew has a paramedic,
      and a **BLS** crew gives basic care. A **first responder** is nearby help, often a fire engine. Under <agency>:
    responses: [6-D-2, 17-A-2]
    then: Only a line that says **Policy** is the agency's own word. **Assumed** is our reading, and **Fallback** fills a gap with more help.

check:
  - ask: A call ends with the code 10-D-4. What does the D tell you?
    right:
      answer: The patient's life may be in danger.
      why: The letter is the level, and D is Delta. Only Echo is more urgent.
    wrong:
      - answer: It is the fourth most urgent kind of call.
        why: The letters rise from Alpha to Echo, so Delta is near the top.
      - answer: A doctor has to be sent with the crew.
        why: The letter says how urgent the call is. The agency decides who goes.
  - ask: Two calls come in together, a 6-C-1 and a 17-D-4. Which is the more urgent?
    right:
      answer: The 17-D-4, because Delta is above Charlie.
      why: Compare the letters. The first number only names the card, and the last names the reason.
    wrong:
      - answer: The 6-C-1, because its card has the lower number.
        why: A card's number names a kind of problem, and says nothing about urgency.
      - answer: The 6-C-1, because its last number is 1.
        why: The last number says which finding gave the level. It never outranks the letter.
  - ask: A caller sounds calm and says that it is probably nothing. What decides the level?
    right:
      answer: The answers to the questions.
      why: Calm people call about dying patients, and frantic people call about small cuts. That is why everyone is asked the questions.
    wrong:
      - answer: How worried the caller sounds.
        why: A voice tells you about the caller, and very little about the patient.
      - answer: Your own guess at what the illness is.
        why: You cannot see the patient, and you are not asked to name the illness.
  - ask: The line under a response says Fallback. What does that mean?
    right:
      answer: The policy has a gap here, so more help was sent.
      why: When in doubt, the program sends more and says that it did. Never quote a fallback as your agency's rule.
    wrong:
      - answer: The agency's policy asks for a smaller response here.
        why: A fallback is not policy, and it errs toward more help.
      - answer: The nearest crew was busy, so another was sent.
        why: The word is about where the response comes from. It says nothing about which crew is free.
  - ask: Someone has fallen and hurt a wrist, and the code is 17-A-2. What does the program send under <agency>?
    response_to: 17-A-2
