title: Recognizing an arrest
topic: Cardiac arrest
summary: How to tell over the phone that a heart has stopped, even when the caller says that the patient is breathing.
minutes: 9

pages:
  - title: Two answers
    text: |
      In a **cardiac arrest**, the heart has stopped pumping. The brain begins to die within minutes, usually before any crew
      can arrive. What helps is **CPR**, which means pushing on the chest to move the blood, and it starts only if you
      recognize the arrest. Nothing else that you do matters as much.

      You need just two answers. The patient is **not awake**, and is **not breathing normally**. You never ask for a pulse,
      because callers get it wrong and it takes too long.

      As soon as you enter those answers, help is sent and the instructions begin. Under <agency>:
    responses: [9-E-1]

  - title: The breathing that is not breathing
    text: |
      For the first few minutes of an arrest, many patients gasp. This is called **agonal breathing**. It is a reflex of a dying
      brain, and it moves almost no air. The caller sees it and tells you, honestly, "Yes, he's breathing."

      So listen to the description, and not to the yes. In someone who cannot be woken, all of these mean an arrest:

      - "He's making a snoring noise, and then it stops."
      - "She takes a gulp every now and then."
      - "He's sort of gurgling, and he's going blue."

      For any of them, enter **Only gasping, or barely**.

  - title: When you are not sure
    text: |
      An arrest is often reported as something else. It can look like a faint or a fall. It can begin with a few seconds of
      jerking, which the caller calls a seizure. That is why the program has you check the breathing again in someone who stays
      unconscious.

      If the patient is unconscious and the caller cannot tell whether there is breathing, enter Unknown. The program handles
      that as an arrest.

      Weigh the two mistakes. Someone who gets CPR without needing it may be sore, and may have a cracked rib. Someone who needs
      it and does not get it dies. **When in doubt, start.**

model:
  scenario: 31-she-says-he-is-breathing
  start: complaint
  intro: This is reported as a faint, and the caller says that he is breathing. Listen for the moment when that stops being believable.
  notes:
    breathing: He is unconscious, so help goes now. But a yes about breathing is not yet to be trusted in someone who will not wake.
    breath_check: Asked to describe it, the caller describes agonal breathing. This is an arrest, whatever was said before.
    cpr_adult.push: The dispatcher did not argue about the earlier answer or ask for a pulse. The next words were the start of CPR.

guided:
  scenario: 09-snoring-on-the-sofa
  intro: |
    This caller is terrified, and she will tell you that her husband is breathing. Enter what her description means.

    If she stops answering, the hint will tell you what to say. Once CPR has begun, stay with her until the crew arrives.
  notes:
    breathing: She said yes, but a snore with long gaps in a man who cannot be woken is agonal breathing.
    cpr.pushing: Keep her going until the crew takes over.

check:
  - ask: A man cannot be woken. His wife says "He's breathing, he does a big snort every so often." What do you enter for breathing?
    right:
      answer: Only gasping, or barely.
      why: Snorts with long gaps are agonal breathing. He is in arrest and needs CPR now.
    wrong:
      - answer: Yes, as she says that he is.
        why: This is the commonest way to miss an arrest. Go by her description.
      - answer: Nothing, until she has watched for a minute.
        why: She has already told you enough, and he does not have a minute to spare.
  - ask: A woman is unconscious. The caller is beside her, and says "I can't tell if she's breathing." What happens next?
    right:
      answer: It is handled as an arrest, and CPR begins.
      why: Normal breathing is easy to see. If someone beside her cannot see it, act as if it is not there.
    wrong:
      - answer: The caller feels her neck for a pulse.
        why: Callers often feel a pulse that is not there, and the search wastes time.
      - answer: She is rolled on her side to wait for the crew.
        why: That is for someone who is known to be breathing normally.
  - ask: A man of 61 with no history of seizures jerked for a few seconds, and now lies still. What do you most need to know?
    right:
      answer: Whether he is breathing normally now.
      why: A heart that stops can cause a few seconds of jerking. His breathing tells you which this was.
    wrong:
      - answer: Exactly how long the jerking lasted.
        why: The crew may want that later. It does not tell you whether he needs CPR.
      - answer: Which medicines he has been taking.
        why: That can wait. If this is an arrest, every second counts against him.
  - ask: Which of these patients is in arrest?
    right:
      answer: One who does not respond, and gulps twice a minute.
      why: Not awake and not breathing normally are the two answers that make an arrest.
    wrong:
      - answer: One who is gasping, and says that he cannot breathe.
        why: He is very ill and needs help fast. But he is awake and talking, so his heart is beating.
      - answer: One who does not respond, and breathes quietly and evenly.
        why: She is unconscious, which is urgent, and she must be watched. Her breathing is normal for now.
  - ask: You started CPR on a doubtful case, and the patient woke up and pushed the caller away. Was starting a mistake?
    right:
      answer: No. On what you knew, it was right.
      why: Stop the CPR and enter the change. A sore chest is a small price for never missing an arrest.
    wrong:
      - answer: Yes. You should have been certain first.
        why: You can seldom be certain over the phone, and waiting for it costs lives.
      - answer: Yes. You should have left it to the crew.
        why: In a real arrest, the crew usually arrives too late unless someone has begun.
