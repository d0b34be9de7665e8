# How a debrief opens (see docs/training.md). It leads with the first rule here that the call broke, so the order is
# that of the harm to the patient. With `has_cause`, a wrong card or a misread reply that lies behind the rule is named
# in place of `next_time`.

all_right: The patient got the right help in time, and nothing was missed.

rules:
  arrest_missed:
    happened: The patient was in cardiac arrest, and you missed it.
    next_time: Someone who cannot be woken, and is not breathing normally, is in arrest. Gasps and snores are not breathing.
    has_cause: yes
  change_missed:
    happened: The patient's condition changed during the call, and you carried on as before.
    next_time: The moment that a caller says something is different, stop and enter that the patient has changed.
  life_saving_left:
    happened: The call ended while the patient still needed life-saving instructions.
    next_time: Keep coaching until the caller says that responders have taken over.
  nothing_sent:
    happened: Nobody was sent to the patient.
    next_time: Once you have a location, do not close the call until help has gone.
  location_missing:
    happened: The crew had no location to go to.
    next_time: Get the location first. If the caller does not know it, ask for a cross street, a sign or a piece of mail.
  location_wrong:
    happened: The crew would not have found the patient.
    next_time: Ask until you have the whole location, read it back, and correct whatever the caller corrects.
  under_triage:
    happened: The patient got less help than they needed.
    same_help: A patient in danger was coded as less urgent, so the crew was not warned.
    next_time: Enter what the caller describes. In doubt, choose the worse answer.
    has_cause: yes
  left_the_line:
    happened: The caller was left alone with a patient who could have stopped breathing.
    next_time: With a patient who is unconscious or barely breathing, stay until responders are there.
  not_called_back:
    happened: The caller hung up, and the patient was left with nobody coaching.
    next_time: When a caller hangs up, call back at once.
  caller_lost:
    happened: The caller hung up, and the patient's care stopped until you got them back.
    next_time: When a caller stops answering, do not repeat the question or scold. Calm them first.
  slow_compression:
    happened: The patient waited too long for the first compression.
    next_time: In an arrest, read each step and go straight on. Every minute without compressions costs survival.
  slow_arrest:
    happened: The arrest was recognized late, so CPR began late.
    next_time: Type the caller's own words, and get to awake and breathing without a pause.
  location_incomplete:
    happened: The crew would have lost minutes at the scene, looking for the patient or a way in.
    next_time: At a complex, a large building or a park, ask which part, and how the crew gets in.
  request_wrong:
    happened: The response was changed, or left as it was, against the agency's rules.
    next_time: Enter a request exactly as it was made, and from the person who made it.
  under_coded:
    happened: The patient was coded as less urgent than they were, though no less help went.
    next_time: Enter what the caller describes. In doubt, choose the worse answer.
    has_cause: yes
  entry_left:
    happened: The call ended before you knew how the patient was.
    next_time: Finish case entry on every call. It is what finds an arrest.
  questions_left:
    happened: The call ended before the questions that decide how much help goes.
    next_time: Ask the key questions until a code is sent.
  timeout_default:
    happened: The patient waited so long for a code that the agency's default went instead.
    next_time: Ask each question once, as it is written, and enter the answer as you hear it.
  slow_dispatch:
    happened: A patient in danger waited too long for help to be sent.
    next_time: Type while the caller talks, and go straight on to the next question.
  wrong_card:
    happened: The patient was asked another complaint's questions.
    next_time: Choose the card for the most dangerous thing that the caller has described.
    has_cause: yes
  instructions_left:
    happened: The caller was left without instructions for the wait.
    next_time: After help is sent, give every instruction before you close.
  scolded:
    happened: A frightened caller was told off, which made them less able to help the patient.
    next_time: Give a reason with every request. "I need you to answer, so that I can send the right help" works.
  false_promise:
    happened: The caller was promised something that you could not know.
    next_time: Say only what is true, such as that help has been sent, and what to do now.
  not_calmed:
    happened: The caller was too upset to answer, so what you entered about the patient was a guess.
    next_time: When a caller stops answering, say something to calm them before you go on.
  over_triage:
    happened: More help went than the patient needed, which takes it from someone else.
    same_help: The patient was coded as more urgent than they were. The same help went.
    next_time: Enter what the caller describes, and no more.
    has_cause: yes
  true_fact_struck:
    happened: A danger or a sign that the caller told you of was struck out, so its warning or its care was lost.
    next_time: Strike out only what the caller did not say.
  misheard_kept:
    happened: The crew was told something about the patient that the caller never said.
    next_time: Read what was heard before you choose the card, and strike out whatever is wrong.
  request_missed:
    happened: Someone asked for the response to be changed, and got no ruling.
    next_time: Enter every request, even one that you expect to be refused.
  setting_missed:
    happened: The call was handled without a fact that the agency's rules turn on.
    next_time: Record a transfer, a facility or an interpreter as soon as you are told of it.
  correction_missed:
    happened: The crew was given an answer that the caller had taken back.
    next_time: When a caller takes something back, correct that answer at once.
  callback_wrong:
    happened: If the line had dropped, you could not have reached the patient again.
    next_time: Type the number digit by digit, and ask again if you miss one.
  callback_missing:
    happened: If the line had dropped, you could not have reached the patient again.
    next_time: Get a number on every call.
  guessed:
    happened: The crew was given an answer that the caller never gave.
    next_time: If what the caller says is no answer, ask again.
  wrong_determinant:
    happened: The right level of help went, but the crew was told the wrong reason.
    next_time: Enter what the caller describes.
    has_cause: yes
  misread:
    happened: The right help went, but the crew was told something about the patient that is not so.
    next_time: Listen to what the caller describes, and not just to the yes or no.
    has_cause: yes
  not_reassured:
    happened: The caller never heard that help was coming.
    next_time: Once help is sent, read out the words that say so before you close.
  card_changed_late:
    happened: The crew set out with the wrong complaint.
    next_time: Take a moment over the card before you choose it.
  misread_corrected:
    happened: The patient got the right help, after a slip that you put right.
    next_time: Hear the whole reply before you enter it.
  dead_air:
    happened: The patient got the right help, but the caller kept wondering whether you were still there.
    next_time: If you need a moment, tell the caller what happens next.
  refining_left:
    happened: Help went, but the crew was not told all that the questions would have found.
    next_time: Finish the key questions after help is sent. They do not delay it.
  override_unexplained:
    happened: The code was raised, and the crew was not told why.
    next_time: Add a note with every override.
