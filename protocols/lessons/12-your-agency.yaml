title: Your own agency's rules
topic: Agency policy
summary: What your agency's own documents say about responses, medical choices and special cases, and where they say it.
minutes: 14

pages:
  - title: The same code, a different response
    text: |
      The questions and the codes are much the same everywhere, but each agency writes its own **policy**, which says what is sent.
      Here is one code from each level, under <agency>.
    responses: [9-E-1, 10-D-4, 10-C-3, 17-B-1, 17-A-2, 23-O-1]
    then: Other cards may get something else at the same level. To see any of them, choose Browse the cards on the home screen.

  - title: How firm is it?
    text: |
      Under each response or rule is its **citation**, which names the document and the place in it. The word in front tells you
      how far you can lean on it.

      - **Policy** means that the agency's own document says so. You can look it up and quote it.
      - **Assumed** means that the document is silent or unclear, and this is the program's reading or its default.
      - **Fallback** means that nothing covers the case, so the program sends more help rather than less.

      When you see either of the last two, ask your supervisor what your center really does. Policies are also revised, so the
      document at your desk outranks this program.

  - title: Medical choices
    text: |
      Some choices are left to the agency's **medical director**, the doctor who answers for what dispatchers say. They include
      whether you advise aspirin for chest pain, and how CPR is coached. Another is the **stroke window**, which is how long
      after a stroke begins it is still counted as in time for urgent treatment.
    criteria: [aspirin, compressions_only, stroke_window, obvious_death, expected_death]
    then: A **DNR** order, or a form such as a POLST, is a signed medical order that says not to attempt CPR.

  - title: Special rules
    text: |
      A rule applies only to certain calls, and the program shows it when it does, so you need not learn these by heart. Some
      depend on a fact that only you can enter, such as who is calling. To enter one, <set>.

      Policies use shorthand. A **PSAP** is a center that answers 9-1-1 calls, and an **EMR** is a first responder. **Code 3** or
      **RLS** means with lights and siren, and **Code 2** or **NRLS** means without. A **protocol** is a card, and **acuity** is
      how soon a patient who is being moved from a care facility needs the ambulance.
    policy: rules

  - title: Who may change a response
    text: |
      These are the rulings that the policy itself gives. Each has conditions, which the program asks you about when you enter the
      request, so skim them for now. **Mutual aid** is an ambulance from another provider's area.
    policy: requests

model:
  - scenario: 28-woke-up-like-this
    start: complaint
    intro: This is a stroke, taken under <agency>. Watch for the lines that carry a citation.
    notes:
      dispatch: The response is your agency's for this code, and the line under it says how firm that is.
      close: The letter at the end of the code tells the crew how the time of onset compares with the stroke window.
  - agency: icema-2024
    scenario: 18-the-arm-drifts
    start: complaint
    intro: This is a headache, taken under <agency>. Watch for the lines that carry a citation.
    notes:
      dispatch: Help goes first, on what is known so far.
      stroke_speech: The stroke test came after help was sent, as the cited rule says. What it found raised the code.
  - agency: san-joaquin-2011
    scenario: 10-stockton-transfer
    start: complaint
    intro: The Stockton police have transferred this call, and the dispatcher has recorded that. Under <agency>, it makes a difference.
    notes:
      dispatch: Help went before there was any code, because of where the call came from. The citation says where that rule is written.
      close: The dispatcher asked every question as usual, and passed on each change to the crews.
  - agency: san-joaquin-2023
    scenario: 10-slow-to-answer
    start: complaint
    intro: This caller takes a long time over every answer. Under <agency>, the clock matters.
    notes:
      dispatch: There was no code yet when the time ran out, so the cited rule sent help. The dispatcher goes on asking.
      close: The later answers gave the real code, which took the place of the default.
  - agency: merced
    scenario: 17-the-daughter-calls-it-off
    start: complaint
    intro: This caller is not with the patient. Under <agency>, that will matter later in the call.
    notes:
      dispatch: Read the line under the response, which says how firm it is.
      request: The dispatcher entered the request just as it was made, and the ruling names the section that decides it.

guided:
  - scenario: 18-same-old-migraine
    intro: Take this call under <agency>. When help is sent, stop and read who goes, and the citation beside it.
  - agency: icema-2024
    scenario: 23-a-taste-of-shampoo
    intro: This call will reach the lowest level. When it does, stop and read what <agency> does with it, and the citation.
  - agency: san-joaquin-2011
    scenario: 13-deep-breaths-at-the-jail
    intro: This call comes from the county jail. Record that when the hint tells you to, and see what it does to the response.
  - agency: san-joaquin-2023
    scenario: 38-the-deputy-at-the-bus-stop
    intro: A deputy is calling from the scene. Record who is calling when the hint tells you to, and see what it does to the questions.
  - agency: merced
    scenario: 10-neighbor-calls-it-off
    intro: Someone will ask you to cancel this ambulance. Enter the request, and read the ruling and the section that it cites.

check:
  - ask: A patient has fallen and hurt a hip, and the code is 17-B-1. What does the program send under <agency>?
    response_to: 17-B-1
  - ask: An alert adult has chest pain. Under <agency>, does the program have you advise aspirin?
    criterion: aspirin
    values:
      yes: Yes, once the safety questions have been passed.
      no: No, that is left to the crew when it arrives.
  - ask: How long is the stroke window that the program uses under <agency>?
    criterion: stroke_window
    values: {2 hours: Two hours., 6 hours: Six hours., 24 hours: Twenty-four hours.}
  - ask: A coworker asks whether a response is really your agency's rule. The line under it says Assumed. What do you tell her?
    right:
      answer: It is the program's reading, so we should ask a supervisor.
      why: Only a line that says Policy is the agency's own word.
    wrong:
      - answer: It is the rule, because a document is named beside it.
        why: The citation shows where the program looked. Assumed says that the document did not settle the matter.
      - answer: It is only a guess, so we are free to send less than that.
        why: A gap in the policy is never a reason to send less.
  - ask: At your last job, this code got a smaller response than the program shows now. Which do you go by?
    right:
      answer: The policy of the agency where you work now.
      why: A code describes the patient. What is sent to it is each agency's own decision.
    wrong:
      - answer: The old response, since a code means the same everywhere.
        why: The code means the same, but the response to it does not carry over.
      - answer: Whichever of the two seems to suit this patient better.
        why: You may raise a call with an override, but you may not pick a smaller response.
