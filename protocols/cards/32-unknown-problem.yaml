# Also the default card: a call on which nothing at all is learned ends at B-3.

card: 32
name: Unknown Problem (Person Down)
codes_itself: [breathing_unknown]

terms:
  understood: {unknown_contact: [person, alarm, unknown]}
  # The caller is close enough to talk to the patient.
  within_reach: {is: understood, party: [first, second], conscious: yes}
  alarm_only: {unknown_contact: alarm, is: unseen}
  seen_to_be_well:
    conscious: yes
    breathing: yes
    any:
      - {unknown_trouble: nothing}
      - {unknown_activity: [upright, moving], not: within_reach}

questions:
  - id: unknown_contact
    label: On the line
    ask: Who is on the line?
    aloud: no
    hint: If an interpreter has joined and you can be understood, choose the first.
    choices:
      person: A caller whom you can understand
      alarm: A medical alarm service
      language: A caller in a language nobody here speaks

  - id: unknown_activity
    label: Seen doing
    ask: What {is} {he} doing, as far as you can tell?
    hint: If the caller has left the scene, take what they saw last.
    ask_if: {is: understood, not: [alarm_only, {party: first}]}
    choices:
      upright: Standing, walking or sitting up
      moving: Lying down, but moving or talking
      still: Lying still, or slumped over
      silent: Was on the phone or calling out, and has stopped answering

  - use: alert
    ask_if: within_reach

  - use: breathing_normal
    ask_if: within_reach

  - id: unknown_trouble
    label: Patient says
    usual: nothing
    ask: If it's safe to, ask {him} what's wrong. What {does} {he} say?
    to_patient: What's bothering you the most right now?
    about_baby: Look the baby over for me. What seems to be wrong?
    ask_if: within_reach
    choices:
      chest: Chest pain
      fell: Had a fall
      hurt: Hurt in some other way
      ill: Feels ill
      nothing: Nothing is wrong, or will not say

  # A patient who will not say what is wrong may be unable to.
  - use: hidden_stroke
    ask: Is {his} speech slurred or jumbled, or is one side of {his} face or body weak?
    to_patient: Is it hard to get your words out, or has one side of your body gone weak?
    hint: Answer Yes even if it looks like drink. A stroke or a low blood sugar looks the same.
    ask_if: {unknown_trouble: nothing, is: past_childhood, not: {stroke_signs: yes}}
    implied: []
    if_unknown: []

shunts:
  - to: 31
    when: {is: unconscious, breathing: yes, party: second}
    why: The caller is with the patient, who is unconscious and breathing.
  - {to: 6, when: abnormal_breathing, why: The breathing is not normal.}
  - {to: 10, when: {unknown_trouble: chest}, why: The problem turns out to be chest pain.}
  - {to: 17, when: {unknown_trouble: fell}, why: The problem turns out to be a fall., routing: yes}
  - {to: 30, when: {unknown_trouble: hurt}, why: The problem turns out to be an injury., routing: yes}
  - {to: 26, when: {unknown_trouble: ill}, why: The problem turns out to be an illness., routing: yes}
  - to: 28
    red_flag: hidden_stroke
    up_to: C
    when: {hidden_stroke: yes}
    why: Slurred speech or a weak side may be a stroke.

determinants:
  - code: D-1
    descriptor: Life status questionable
    legacy: D-1
    when:
      any: [not_alert, {unknown_activity: [still, silent]}]
  # Some plans send no ambulance to B-1, so it needs a patient who is known to be awake and breathing.
  - code: B-1
    descriptor: Standing, sitting, moving or talking
    legacy: B-1
    when: seen_to_be_well
  - {code: B-2, descriptor: "Medical alarm, no patient information", legacy: B-2, when: alarm_only}
  - code: B-3
    descriptor: Unknown status
    legacy: B-3
    when: {is: understood, not: [seen_to_be_well, {unknown_trouble: [chest, fell, hurt, ill]}]}
    unknown_status: yes
  - {code: B-4, descriptor: Caller's language not understood, legacy: B-4, when: {unknown_contact: language}}

instructions:
  - when: {unknown_contact: language}
    say: Help is coming. Stay on the phone. I am getting an interpreter.
  - when: {unknown_contact: alarm}
    say: Keep trying to reach {him}, and give me any door code, key location or keyholder that you have on file.
  - when: {unknown_contact: [person, unknown], party: [third, unknown], is: seen}
    say: If you can do it safely, stay where you can see {him}, or go back there.
  - when: {is: understood, party: second}
    say: We don't know what caused this, so look around you. If anything seems unsafe, back away and tell me.
  - when: {unknown_contact: [person, unknown], party: [second, third]}
    say: If you're there when the responders come, wave them down and point out where {he} {is}.
  - when: {is: understood, party: first}
    say: Sit down somewhere that you can be found easily, and keep the phone in your hand.

legacy:
  D-1: Life status questionable
  B-1: Standing, sitting, moving or talking
  B-2: Medical alarm, no patient information
  B-3: Unknown status
  B-4: Caller's language not understood
