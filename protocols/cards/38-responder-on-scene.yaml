# For law enforcement, fire crews and off-duty EMTs or paramedics who are with the patient. It has no determinants:
# it finds the card, and takes that card's first answers in a responder's words. That card then asks only what
# could still raise the level.

card: 38
name: Responder on Scene
brief: yes
codes_itself: [breathing_unknown]  # the card that the call lands on decides

terms:
  breathing_matters: {alert: yes, responder_call: [illness, overdose]}
  bleeding_matters: {alert: yes, responder_injury: [fall, assault, penetrating, cut, animal, other, unknown]}
  sized_up:
    all:
      - any: [{alert: answered}, {conscious: [no, unknown]}]
      - any: [{breathing_normal: answered}, {not: breathing_matters}]
      - any: [{bleeding: answered}, {not: bleeding_matters}]

questions:
  - id: responder_call
    label: Type of call
    ask: Is this medical, an injury, a collision, or something else?
    hint: If they have told you already, answer without asking.
    choices:
      illness: A medical problem
      injury: An injury, or an assault
      traffic: A traffic collision
      overdose: An overdose or poisoning
      behavior: A psychiatric call or suicide attempt
      choking: Choking
      rescue: A rescue or an exposure

  - id: responder_illness
    label: Medical problem
    usual: other
    ask: What's the chief complaint?
    ask_if: {responder_call: illness}
    choices:
      chest: Chest pain
      breathing: Short of breath
      seizure: A seizure
      stroke: A possible stroke
      diabetic: A diabetic problem
      fainted: Passed out
      allergy: An allergic reaction
      pregnancy: Labor, or a pregnancy problem
      other: Sick in some other way

  - id: responder_injury
    label: Mechanism
    usual: other
    ask: What's the mechanism?
    ask_if: {responder_call: injury}
    choices:
      penetrating: Shot or stabbed
      assault: Beaten, restrained or stunned
      fall: A fall
      cut: An accidental cut
      burn: A burn or a blast
      animal: An animal bite
      other: Some other injury

  - id: responder_rescue
    label: Rescue or exposure
    ask: What are you dealing with?
    ask_if: {responder_call: rescue}
    choices:
      water: A person in or out of the water
      electric: Electricity or lightning
      fumes: Smoke, gas or a chemical
      trapped: Trapped or out of reach, not in a vehicle
      weather: Heat or cold

  - use: alert
    ask: "{Is} {he} alert and tracking your questions?"

  - use: breathing_normal
    ask: "{Is} {he} breathing normally, with no distress?"
    ask_if: breathing_matters
    always: The next card needs it.

  - use: bleeding
    ask: How bad is the bleeding, if there is any?
    ask_if: bleeding_matters
    always: The next card needs it.

shunts:
  - {to: 11, when: {responder_call: choking}, why: The responder reports choking., routing: yes}
  - to: 29
    when: {is: sized_up, responder_call: traffic}
    why: The responder reports a collision.
    routing: yes
  - to: 23
    when: {is: sized_up, responder_call: overdose}
    why: The responder reports an overdose or poisoning.
    routing: yes
  - to: 25
    when: {is: sized_up, responder_call: behavior}
    why: The responder reports a psychiatric call.
    routing: yes
  - to: 10
    when: {is: sized_up, responder_illness: chest}
    why: The responder reports chest pain.
    routing: yes
  - to: 6
    when: {is: sized_up, responder_illness: breathing}
    why: The responder reports trouble breathing.
    routing: yes
  - to: 12
    when: {is: sized_up, responder_illness: seizure}
    why: The responder reports a seizure.
    routing: yes
  - to: 28
    when: {is: sized_up, responder_illness: stroke}
    why: The responder reports a possible stroke.
    routing: yes
  - to: 13
    when: {is: sized_up, responder_illness: diabetic}
    why: The responder reports a diabetic problem.
    routing: yes
  - to: 31
    when: {is: sized_up, responder_illness: fainted}
    why: The responder reports a collapse.
    routing: yes
  - to: 2
    when: {is: sized_up, responder_illness: allergy}
    why: The responder reports an allergic reaction.
    routing: yes
  - to: 24
    when: {is: sized_up, responder_illness: pregnancy}
    why: The responder reports a pregnancy problem.
    routing: yes
  - to: 26
    when: {is: sized_up, responder_illness: [other, unknown]}
    why: The responder reports an illness.
    routing: yes
  - to: 27
    when: {is: sized_up, responder_injury: penetrating}
    why: The responder reports a shooting or stabbing.
    routing: yes
  - to: 4
    when: {is: sized_up, responder_injury: assault}
    why: The responder reports an assault.
    routing: yes
  - to: 17
    when: {is: sized_up, responder_injury: fall}
    why: The responder reports a fall.
    routing: yes
  - to: 21
    when: {is: sized_up, responder_injury: cut}
    why: The responder reports a cut.
    routing: yes
  - to: 7
    when: {is: sized_up, responder_injury: burn}
    why: The responder reports a burn or blast.
    routing: yes
  - to: 3
    when: {is: sized_up, responder_injury: animal}
    why: The responder reports an animal bite.
    routing: yes
  - to: 30
    when: {is: sized_up, responder_injury: [other, unknown]}
    why: The responder reports an injury.
    routing: yes
  - to: 14
    when: {is: sized_up, responder_rescue: water}
    why: The responder reports a water incident.
    routing: yes
  - to: 15
    when: {is: sized_up, responder_rescue: electric}
    why: The responder reports an electric shock.
    routing: yes
  - to: 8
    when: {is: sized_up, responder_rescue: fumes}
    why: The responder reports smoke or fumes.
    routing: yes
  - to: 22
    when: {is: sized_up, responder_rescue: trapped}
    why: The responder reports an entrapment.
    routing: yes
  - to: 20
    when: {is: sized_up, responder_rescue: weather}
    why: The responder reports heat or cold exposure.
    routing: yes
  - to: 32
    when:
      is: sized_up
      any: [{responder_call: unknown}, {responder_rescue: unknown}]
    why: The responder cannot say what the problem is.
    routing: yes
