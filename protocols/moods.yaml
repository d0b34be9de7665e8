# A simulated caller's state of mind, and what a dispatcher can say to it (see docs/scenarios.md).
# Distress runs from 0 to 10. Braces work as in replies/, and $ stands for a reply.

anxious_from: 3
panicked_from: 5
stops_answering_from: 8

# How much each of these adds to distress, before the temper's `sensitivity`, or takes away.
stirs:
  question: 0.35      # each one, until help has been sent
  repeated: 1.2       # a question put again, once answered or shouted down
  misheard: 0.8       # a wrong read-back, or words that show the caller was not understood
  silence: 1.2
  bad_news: 5         # the patient gets worse
  scolded: 2.5
  let_down: 1.5       # a promise that did not come true
eases:
  right_words: 4
  kind_words: 1.5     # a good thing to say, though not what this caller needs
  promised: 3
  help_is_coming: 2
  something_done: 0.3
good_news: [awake]  # of the changes in care.yaml
bad_news_at: [cpr.ready, cpr.if_safe]  # steps at which the caller learns how bad it is

dispatcher_words_a_minute: 200
silence_seconds: 12  # before a caller asks whether anyone is there
silence_seconds_while_typing: 25
redial_seconds: 8
# Seconds that a step takes to carry out, beyond saying it.
steps_take: {cpr.ready: 8, cpr.if_safe: 8, airway.side: 6, go_and_look.look: 12, cpr_adult.hands: 2}

# By the kind of caller, or by a scenario's `temper`. Any other kind is `calm`. Distress stays between `least` and
# `most`, and only a caller who can reach 10 hangs up.
tempers:
  calm: {starts: 1.5, sensitivity: 0.7, outbursts: [helpless, demanding, waiting]}
  anxious: {starts: 4, least: 3, sensitivity: 1, outbursts: [helpless, demanding, waiting, screaming], share: 3}
  impatient: {starts: 4.5, least: 3, sensitivity: 1.4, angers: yes, outbursts: [arguing, demanding, waiting], share: 2,
              when: {conscious: yes, level: [O, A, B, C]}}
  panicked: {starts: 6.5, least: 5, sensitivity: 1.3, outbursts: [screaming, demanding, helpless, waiting]}
  child: {starts: 4, least: 3, sensitivity: 1, most: 9.5, outbursts: [crying]}
  patient: {starts: 2.5, sensitivity: 0.7, outbursts: [afraid, arguing, waiting]}
  rambling: {starts: 1, sensitivity: 0.5, outbursts: [helpless, waiting]}
  slow: {starts: 1, sensitivity: 0.4, outbursts: [helpless, waiting]}
  third_party: {starts: 2.5, sensitivity: 0.7, outbursts: [arguing, demanding, waiting]}
  distant: {starts: 2, sensitivity: 0.7, outbursts: [arguing, demanding, waiting]}
  interpreter: {starts: 1.5, sensitivity: 0.3, most: 2.9}
  nurse: {starts: 0, sensitivity: 0.3, most: 2.9}
  responder: {starts: 0, sensitivity: 0.3, most: 2.9}
  agency: {starts: 0, sensitivity: 0.3, most: 2.9}
calm_share: 8  # of generated callers who could be anxious or impatient instead

# How each mood sounds. `manner` wraps some replies. A mood that `exclaims` loses its full stops and `softeners`, and
# avoids any stock phrasing with one of the `relaxed` words.
sounds:
  calm:
    words_a_minute: 175
    done: ["Okay.", "All right.", "Okay, got it.", "Understood.", "Yes, okay."]
    relieved: ["Oh, good.", "Thank you.", "Okay, good."]
    again: ["Like I said. $", "$"]
    silence: ["Hello? Are you still there?", "Did I lose you?"]
  anxious:
    words_a_minute: 185
    manner_chance: 0.25
    manner: ["Um. $", "Sorry, I'm shaking. $", "Okay, okay. $", "Oh, um. $"]
    done: ["Okay. Okay.", "All right, yes.", "Okay, I hear you.", "Yes. Okay."]
    relieved: ["Oh, thank goodness.", "Okay. Thank you."]
    again: ["I just said. $", "Can you not hear me? $"]
    silence: ["Hello? Please don't go quiet on me.", "Are you there? What's happening?"]
  panicked:
    words_a_minute: 215
    exclaims: yes
    manner_chance: 0.35
    manner: ["Oh God. $", "Oh God, oh God. $", "$ Please!", "(Sobbing.) $", "(Out of breath.) $", "I can't think! $"]
    done: ["Okay! Okay!", "Yes! All right!", "Okay, okay, I hear you!", "Yes! Okay!"]
    relieved: ["Thank God!", "Tell them to hurry!"]
    again: ["I told you! $", "I just said! $"]
    silence: ["Hello? Hello! Don't leave me!", "Are you there? Say something!"]
  angry:
    words_a_minute: 195
    manner_chance: 0.35
    manner: ["For crying out loud. $", "$ Are we done?", "(A sharp sigh.) $", "$ Can we move this along?"]
    done: ["Fine.", "Yeah, all right.", "Got it."]
    relieved: ["Finally.", "Good. About time."]
    again: ["I just told you. $", "Are you even listening? $"]
    silence: ["Hello? Is anybody working there?", "Are you still there, or what?"]
relaxed:
  [nice, fine, goodness, as ever, as always, of all things, textbook, no problem, no trouble, a bit, a touch, a twinge,
   perfectly, easily, calm, mishap, spill, tumble, coffee, clumsy, wouldn't hurt a fly, now you mention it]
softeners: ["Um, ", "Oh, ", ", I'd say", ", that's all", ", as far as I can tell", ", really"]

# What a caller says in place of an answer, and which of the `lines` below gets through. `sent` limits an outburst to
# before or after help has gone, and `beside` to a caller who is with someone else who is the patient.
outbursts:
  demanding:
    sent: no
    needs: [reason]
    shows: The caller wants help sent, and sees no point in the questions.
    says:
      - Why are you asking me all this? Just send somebody!
      - Stop asking me things and send the ambulance!
      - We don't have time for this! Get somebody here!
      - Just come! Please, just come, why won't you come?
  arguing:
    needs: [reason]
    shows: The caller is arguing about the question.
    says:
      - What does that have to do with anything?
      - I'm not a doctor. That's what I'm calling you for!
      - Are you reading this off a list? I'm not answering any more of these.
  screaming:
    beside: yes
    needs: [name]
    shows: The caller has stopped hearing you.
    says:
      - (Away from the phone.) No, no, no! Don't you do this! Don't you do this to me!
      - (Screaming. No words come through.)
      - (The phone drops.) Somebody help! Somebody help us!
      - Oh my God, oh my God, oh my God, oh my God.
  helpless:
    beside: yes
    needs: [task]
    shows: The caller feels useless, and needs something to do.
    says:
      - I don't know what to do! What do I do? Tell me what to do!
      - I can't just stand here! There must be something I can do!
      - I can't, I can't do this. I'm no good at this.
  waiting:
    sent: yes
    needs: [next]
    shows: The caller does not believe that anything is happening.
    says:
      - Where are they? I don't hear anything!
      - Why are we still talking? Is anybody even coming?
      - It's taking too long! What's going on?
  crying:
    needs: [name, task]
    shows: The child is too frightened to listen.
    says:
      - (Crying too hard to speak.)
      - I'm scared. I don't want to talk anymore.
      - (Sobbing.) Is it my fault? I didn't do anything!
  afraid:
    needs: [name, next]
    shows: The caller is frightened for their own life.
    says:
      - Am I dying? Oh God, I think I'm dying.
      - I'm so scared. I don't want to be on my own.
      - I can't do any more questions. Please, I can't.

# What the dispatcher can say. Each takes its first wording that fits what has been entered: `when` as on a card, and
# `help` for what has gone (waiting, ambulance, other or nobody). `effect` is calms, promises or scolds.
lines:
  name:
    label: Use the caller's name
    wordings:
      - {unnamed: yes, say: ["Tell me your name, so I know who I'm helping."]}
      - say: ["<name>. <name>, listen to my voice. I'm right here with you.", "<name>, it's me. Stay with me, <name>."]
  reason:
    label: Repeat a firm request, with its reason
    wordings:
      - when: {party: first}
        say: ["I need you to answer me, so that I can get you the right help."]
      - {pushing: yes, say: ["I need you to keep pushing, because that's what moves the blood."]}
      - {help: [ambulance, other], say: ["I need you to listen and answer me, so that we can help until they get there."]}
      - say:
          - I need you to answer me, so that I can send the right help.
          - Listen carefully and answer me. That's the fastest way to get help there.
  next:
    label: Say what happens next
    wordings:
      - {help: ambulance, say: ["The ambulance has been sent, and talking to me doesn't slow it down. I'll tell you what to do."]}
      - {help: other, say: ["Help has been sent, and talking to me doesn't slow it down. I'll tell you what to do."]}
      - {help: nobody, say: ["I'm going to tell you exactly what to do, one step at a time."]}
      - say: ["I have a few quick questions, and then I'll tell you exactly what happens next."]
  task:
    label: Give a task
    wordings:
      - {pushing: yes, say: ["Here's your job. Count every push out loud, so that I can hear you."]}
      - when: {party: first}
        say: ["Here's your job. Put me on speaker, set the phone down by you, and keep talking to me."]
      - when: {party: [third, fourth]}
        say: ["Here's your job. Keep this phone in your hand, and tell me anything new that you hear."]
      - say: ["Here's your job. Put me on speaker and be my eyes. Tell me just what you see."]
  promise:
    label: Promise that all will be well
    effect: promises
    why: Nobody can know that. When it turns out false, the caller stops believing anything you say.
    wordings:
      - when: {party: first}
        say: ["You're going to be fine, I promise."]
      - say: ["{He} {is} going to be fine, I promise.", "Don't worry. Everything is going to be all right."]
  minutes:
    label: Promise a time
    effect: promises
    why: You do not know where the crew is, and the caller will count every second past it.
    wordings:
      - say: ["They'll be there in two minutes.", "They're just around the corner."]
  scold:
    label: Tell the caller off
    effect: scolds
    why: An order to calm down gives no reason and nothing to do, so the caller only fights it.
    wordings:
      - say: ["You need to calm down. I can't help you when you're like this.", "Calm down. You're not helping anyone."]
  threaten:
    label: Threaten the caller
    effect: scolds
    why: Help never depends on how a caller behaves, and a threat ends the call.
    wordings:
      - say: ["If you won't answer my questions, I can't send anybody.", "Stop that, or I'll have to end this call."]

# How the caller takes it.
phrases:
  named: ["<name>. It's <name>.", "It's <name>."]
  settled: ["Okay. Okay. I'm listening.", "(A long breath.) Okay. I'm here.", "Okay. I'm sorry. Go ahead."]
  steady: ["Okay.", "All right.", "I understand."]
  promised: ["You promise? Okay.", "Really? Okay. Okay."]
  let_down: ["You promised me!", "You told me it would be okay!"]
  scolded: ["Don't you talk to me like that!", "How can you say that to me?", "What is wrong with you?"]
  hangs_up: ["Forget it! I'll get help myself!", "I can't do this. I can't."]
  picks_up: ["Hello? Yes, it's me. I'm sorry.", "Yes! I'm here. I shouldn't have hung up."]
call_back: This is 911 calling you back. I'm here to help, and I need you to stay on the line.

names: [Sam, Alex, Jordan, Robin, Casey, Dana, Jamie, Morgan, Terry, Lee, Jesse, Frankie]
