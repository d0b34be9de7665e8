# What applies on every card. Within a priority, the card's own instructions come first.

instructions:
  - {priority: arrest, script: cpr, when: {any: [arrest, arrest_found], dead: no, not: convulsing}}

  - {priority: life, script: choking, when: {choking_now: complete, conscious: [yes, unknown], not: [arrest, strangled]}}
  # A caller who cannot say whether a patient in crisis or in labor is bleeding has nothing to press on.
  - priority: life
    script: bleeding
    when:
      is: serious_bleeding
      dead: no
      not: [arrest, caller_is_facility, {card_chosen: 38}, {card: [24, 25], bleeding: unknown}]
  - priority: life
    script: airway
    when: {conscious: no, breathing: yes, not: [{seizing_now: yes}, caller_is_facility, {card_chosen: 38}]}
  # After the others, since it lasts until help arrives. Card 24 calls for it itself, knowing the weeks.
  - priority: life
    script: childbirth
    when: {baby_coming: [head, breech, cord, born], not: [arrest, caller_is_facility, {card: 24}]}
  # Nobody is sent toward an attacker, an animal, fire, fumes, water, wires, a collapse or traffic.
  - priority: life
    script: go_and_look
    when:
      is: unseen
      not: [risky_scene, {unsafe_to_check: yes}, caller_is_professional, not_understood]

  # Someone who is drowsy may not clear their own throat.
  - say: If {he} throw{s} up or gurgle{s}, roll {him} onto one side at once, with the head and neck in line.
    about_baby: If the baby throws up or gurgles, roll {him} onto one side at once, with the head and neck in line.
    when: {is: [drowsy_within_reach, injury_card]}
  - say: If {he} throw{s} up, or can't stay sitting, lay {him} on one side with the mouth pointing down.
    about_baby: If the baby throws up, turn {him} onto one side with the mouth pointing down.
    when: {is: drowsy_within_reach, not: [injury_card, {card: [1, 6, 11, 12, 21, 24]}, {heat: yes}]}

  # A low sugar can pass for a heart attack, and the call may have moved to a card that never asks about it.
  - say: Check {his} sugar if there's a meter. If it's under 70, and only if {he} can sit up and swallow, give {him} some juice.
    to_patient: Check your sugar if you have a meter. If it's under 70 and you can swallow easily, drink some juice.
    when:
      diabetic: yes
      confused_today: yes
      conscious: yes
      party: [first, second]
      not: [{card: [13, 28]}, {stroke_signs: yes}, {age: under 2}]

  # Not where the card may give sugar, water or aspirin, or where it would be beside the point.
  - say: Don't give {him} anything to eat or drink for now.
    to_patient: Don't eat or drink anything for now.
    when:
      conscious: yes
      party: [first, second]
      not:
        - no_crew_to_meet
        - {card: [8, 10, 13, 14, 20, 22, 24, 25, 29, 32, 34]}
        - {going: responder}
        - {diabetic: yes}
        - {aspirin_taken: answered}
  - say: If you're behind a locked door, tell me how the crew can get in.
    when: {party: first, conscious: yes, not: [no_crew_to_meet, open_scene]}
  - say: If you're indoors, have the door unlocked and any pets shut away, but don't leave {him} for long.
    when: {party: second, not: [no_crew_to_meet, open_scene, cannot_be_left, {card: 32}]}
  - say: Stay with {him}. If anyone else is there, have them unlock any door and watch for the crew.
    when: {party: second, is: cannot_be_left, not: [no_crew_to_meet, open_scene, {card: 32}]}
  - say: If someone else is there, have them wait somewhere safe to wave the crew in.
    when: {party: second, is: open_scene, not: [no_crew_to_meet, {card: 22}]}
  - say: If {his} medicines are within reach, set them out for the crew.
    when:
      conscious: yes
      party: [first, second]
      not: [no_crew_to_meet, open_scene, injury_card, cannot_be_left, {card: [23, 32]}, {age: under 2}]
  - say: If you're nearby and it's safe, watch for the crew and show them where to go.
    when: {party: third, not: [no_crew_to_meet, {card: [32, 34]}]}

# The first that fits is said while the call stays open. None promises an ambulance, since some codes send none.
holding:
  - when: {dead: yes}
    say: I'm so sorry. I can stay on the line with you for as long as you need.
  - when: caller_is_professional
    say: I have what I need. Let me know right away if anything changes.
  - when: {party: first, conscious: no}
    say: I'm still here, and I'm keeping this line open. If anyone can hear me, pick up the phone.
  - when: not_understood
    say: Stay on the phone. Help is coming.
  - when: {party: first, card: 25}
    say: I'm staying on the line with you. Talk to me about whatever you like, and tell me if it gets harder.
  - when: {party: first, sinking_vehicle: yes}
    say: Getting out matters more than this call. Once you're out, hold on to anything that floats, and tell me.
  - when: violent_scene
    say: Stay where you're safe, and keep the line open. Tell me if anything changes.
  - when: {is: in_deep_water, party: [second, unknown]}
    say: Stay out of the water, keep your eyes on the spot, and tell me the moment anything changes.
  - when: {is: still_trapped, party: [second, unknown]}
    say: Stay where it's safe, and keep talking or calling out to {him}. Tell me at once if anything changes.
  - when: {any: [{party: third}, unseen]}
    say: Keep your phone with you, and tell me right away if you learn anything new.
  - when: {seizing_now: yes, party: second}
    say: I'm staying with you. Tell me the moment the jerking stops.
  - when: unconscious
    say: I'm staying with you. Keep watching {his} chest, and tell me at once if the breathing slows or stops.
  - when: {party: first}
    say: Keep the phone right by you, and tell me at once if you feel any worse.
  - say: Keep a close eye on {him}, and tell me right away if anything changes.

# The first that fits leads the next words to the caller, once help has really been sent. It promises only who is going.
help_sent:
  - when: {dead: yes}
    say: I'm sending someone to you.
  - when: {units_wait: yes}
    say: Help has been arranged, and my questions don't hold it up.
  - when: {going: responder}
    say: Someone is on the way to help, and my questions don't slow them down.
  - when: caller_is_professional
    say: An ambulance is on its way while we talk.
  - when: {any: [arrest, arrest_found, struggling]}
    say: The ambulance is on its way, and this won't delay it.
  - say: An ambulance is on its way, and my questions don't slow it down.

# A change sets facts, and the entries above and on the card do the rest. So help is sent first, even from the
# middle of case entry. `restarts` is for a script that may have been given already.
changes:
  arrest:
    label: Stopped breathing
    set: {conscious: no, breathing: no, seizing_now: no}
    restarts: [cpr]
  gasping:
    label: Not awake, only gasping
    set: {conscious: no, breathing: ineffective, seizing_now: no}
    restarts: [cpr]
  unconscious:
    label: Not awake, but breathing steadily
    set: {conscious: no, breathing: yes, seizing_now: no, breath_check: steady, arrest_breaths: yes}
    restarts: [airway, naloxone]
  choking:
    label: Awake and choking
    card: 11
    set: {conscious: yes, choking_now: complete}
    restarts: [choking]
  seizure:
    label: Having a seizure
    card: 12
    set: {conscious: no, seizing_now: yes}
    restarts: [seizure]
  bleeding:
    label: Bleeding heavily
    card: 21
    set: {bleeding: spurting}
    restarts: [bleeding]
  baby:
    label: The baby is coming
    card: 24
    set: {baby_coming: head}
    restarts: [childbirth]
  worse:
    label: Awake, but drowsier or short of breath
    set: {conscious: yes}
    script: worse
    restarts: [naloxone]
  awake:
    label: Awake again
    set: {conscious: yes, breathing: yes, seizing_now: no, breath_check: steady}

# Any change in a patient who was coded as dead withdraws that.
not_dead: {death_raised: no}

metronome_rate: 110
pulse_seconds: 15
