# The caller is a vehicle service's operator, who has the car's data and may have a voice link to it.
# One table serves both editions, so each code is its own twin.
card: 34
name: Automatic Crash Notification
available_if: {$crash_notification: yes}
codes_itself: [not_breathing, breathing_uncertain, agonal, struggling, breathing_unknown]

terms:
  no_breaths:
    any: [not_breathing, agonal, struggling]
  talking: {acn_voice: talking}
  slightly_hurt: {is: not_dangerous_area, not: serious_bleeding}

questions:
  - id: acn_signal
    label: Signal
    usual: button
    ask: What did the vehicle report?
    choices:
      severe: A rollover, or a high-speed impact
      sensor: An airbag, or another crash sensor
      button: Only that the emergency button was pressed

  - id: acn_voice
    label: Voice link
    ask: What can you hear from inside the vehicle?
    ask_if: {conscious: unknown}
    implied:
      - {answer: talking, when: {conscious: yes}}
    choices:
      talking: Someone is talking to the operator
      sounds: Only moans, gasps or crying
      silent: The link is open, but nobody answers
      no_link: There is no voice link

  - id: acn_mechanism
    label: Thrown out or struck
    ask: Do they say that anyone was thrown from a vehicle, or hit while walking or riding?
    to_patient: Was anyone thrown from a vehicle, or hit while walking or riding?
    ask_if: talking

  - use: alert
    ask: When you talk to {him} over the link, {does} {he} answer clearly and make sense?
    about_baby: Do they say that the baby is looking around and reacting as usual?
    instead: []

  - id: acn_hurt
    label: Injuries
    ask: Do they say that anyone is hurt or feeling ill?
    to_patient: Is anyone hurt or feeling ill, counting you?
    ask_if: talking
    choices:
      yes: Hurt
      ill: Not hurt, but taken ill
      no: Neither

  - id: acn_alone
    label: Alone in the vehicle
    ask: "{Is} {he} the only person in the vehicle?"
    ask_if: {acn_hurt: yes, conscious: yes, patients: under 2, age: 12 or over}
    if_unknown: no

  - use: body_area
    ask: Where {does} {he} say that it hurts most?
    to_patient: Where does it hurt most?
    ask_if: {acn_alone: yes}

  - use: bleeding
    ask: Please ask how much blood there is, if any.
    to_patient: How much are you bleeding, if at all?
    ask_if: {acn_hurt: yes, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.

facts:
  injured: otherwise
  blunt_injury: otherwise
  risky_place: otherwise
  out_of_doors: otherwise

shunts:
  - to: 26
    when: {acn_hurt: ill, alert: yes}
    why: The occupant is ill, not injured.

red_flags:
  - id: injury_in_pregnancy
    level: C
    descriptor: Crash late in pregnancy
    when: {late_pregnancy: yes, not: {acn_hurt: ill}}
    why: Even a light blow can tear the placenta away, with no bleeding to be seen.

determinants:
  - code: D-1
    descriptor: High mechanism
    legacy: D-1
    when:
      any: [{acn_signal: severe}, {acn_mechanism: yes}]
  - code: D-2
    descriptor: Unconscious or not alert
    legacy: D-2
    when: {is: not_alert, not: [arrest, struggling]}
  - {code: D-3, descriptor: "Not breathing, or ineffective breathing", legacy: D-3, when: no_breaths}
  - code: D-4
    descriptor: Life status questionable
    legacy: D-4
    when:
      any: [breathing_uncertain, {acn_voice: [sounds, silent]}]
  - code: B-1
    descriptor: Injuries
    legacy: B-1
    when: {acn_hurt: yes, not: [{patients: 2 or over}, slightly_hurt]}
  # The policy does not say how many patients one ambulance takes. Two is our reading.
  - {code: B-2, descriptor: "Multiple victims, one unit", legacy: B-2, when: {patients: 2 to 2, not: {acn_hurt: no}}}
  - code: B-3
    descriptor: Multiple victims, additional units
    legacy: B-3
    when: {patients: 3 or over, not: {acn_hurt: no}}
  - {code: B-4, descriptor: Airbag or other automatic sensor, legacy: B-4, when: {acn_signal: sensor}}
  - code: B-5
    descriptor: Unknown situation, or no other code applies
    legacy: B-5
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {acn_signal: unknown}
        - {acn_mechanism: unknown}
        - {acn_hurt: [ill, unknown]}
  - code: A-1
    descriptor: Not dangerous injuries, first party and single occupant
    legacy: A-1
    when: slightly_hurt
  - {code: O-1, descriptor: No injuries, legacy: O-1, when: {acn_hurt: no}}

instructions:
  - when: talking
    say: Please tell them to turn the engine off and the flashers on. If there's smoke or fire, they must get out and away.
    to_patient: Turn the engine off and the flashers on. If there's smoke or fire, get out and well away.
  - when: {acn_hurt: yes}
    say: Unless there's danger, anyone who is hurt should stay seated and keep their head and neck still.
    to_patient: Unless there's danger, stay seated and keep your head and neck still.
  - when: {is: talking, not: {party: first}}
    say: Please keep the link open until the crew is there, and tell me if anyone gets drowsy or stops answering.
  - when: {acn_voice: [sounds, silent]}
    say: Keep the link open, and keep telling them that help is coming. They may hear you even if they can't answer.
  - when: {acn_voice: no_link}
    say: Keep trying the vehicle and any phone number on the account, and tell me if you reach anyone.
  - when: {not: {party: first}}
    say: Give me the vehicle's make, color and plate for the crew, and tell me if its position changes.

legacy:
  D-1: High mechanism
  D-2: Unconscious or not alert
  D-3: Not breathing, or ineffective breathing
  D-4: Life status questionable
  B-1: Injuries
  B-2: Multiple victims, one unit
  B-3: Multiple victims, additional units
  B-4: Airbag or other automatic sensor
  B-5: Unknown situation, or no other code applies
  A-1: Not dangerous injuries, first party and single occupant
  O-1: No injuries
