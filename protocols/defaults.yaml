# What applies where an agency's policy is silent. Everything here is shown as `assumed`, never as policy.

agency: icema-2024  # when none is named

actions:
  upgrade: Upgrade the response
  downgrade: Downgrade the response
  cancel: Cancel the response
  stage: Stage near the scene
  scene_safe: The scene is safe
  send_now: Send now; it is not safe to answer questions
  first_responder: Add a first responder
  reassign: Reassign this call's ambulance to another call
  closer_ambulance: Take a closer ambulance from another call
  hold: Hold a transfer
  schedule: Schedule a transfer
  mutual_aid: Send a mutual-aid ambulance
  cancel_mutual_aid: Cancel the mutual-aid ambulance
  backup: Send a back-up ambulance
  cancel_backup: Cancel the back-up ambulance

sources:
  reporting_party: The reporting party
  first_responder: A first responder on scene
  law: Law enforcement
  psap: Another dispatch center (PSAP)
  ambulance: The ambulance crew
  facility: The facility's staff
  dispatcher: The dispatcher
  bystander: Anyone else

settings:
  caller:
    label: Who is calling
    values:
      public: {label: A member of the public}
      law: {label: Law enforcement on scene}
      fire: {label: A fire first responder on scene}
      off_duty: {label: An off-duty EMT or paramedic on scene}
  interpreter:
    label: Interpreter
    values:
      yes: {label: An interpreter is on the line}
      no: {label: No interpreter}

# Switched by requests. Each starts as "no".
states: [staging, send_now, responder_requested, mutual_aid, backup]

terms:
  responder_calling: {caller: [law, fire, off_duty]}
  other_call_higher:
    any:
      - {level: O, other_level: [A, B, C, D, E]}
      - {level: A, other_level: [B, C, D, E]}
      - {level: B, other_level: [C, D, E]}
      - {level: C, other_level: [D, E]}
      - {level: D, other_level: E}
  other_call_lower:
    any:
      - {level: E, other_level: [O, A, B, C, D]}
      - {level: D, other_level: [O, A, B, C]}
      - {level: C, other_level: [O, A, B]}
      - {level: B, other_level: [O, A]}
      - {level: A, other_level: O}

request_facts:
  - id: other_level
    label: The other call's level
    ask: What level is the other call?
    choices: {e: Echo, d: Delta, c: Charlie, b: Bravo, a: Alpha, o: Omega}
  - id: doubted
    label: Doubted
    ask: Do you have any reason to doubt this report?
    if_unknown: yes
  - id: on_scene
    label: On scene
    ask: Is whoever reports this, or their unit, on the scene?
    if_unknown: no

rules:
  - id: send_now
    when: {send_now: yes}
    says: Help goes before a determinant, because it is not safe to answer questions.
    send_early: fullest
  - id: responder_requested
    when: {responder_requested: yes}
    says: A first responder was requested.
    add: first_responder
  - id: backup
    when: {backup: yes}
    says: A back-up ambulance goes as well.
    add: ambulance
  - id: acuity_fallback
    when:
      card: 33
      code: A-1
      any:
        - {transfer_acuity: unknown}
        - {transfer_acuity: two, not: {$stated_acuity: two}}
        - {transfer_acuity: three, not: {$stated_acuity: three}}
    says: No acuity that this agency accepts was given, so the transfer falls back to the most urgent Alpha.

# The first that fits decides. An agency's own come before these.
requests:
  - action: [downgrade, cancel, reassign, closer_ambulance, hold, schedule, mutual_aid, backup]
    when: {sent: no}
    allow: no
    says: Nothing has been sent yet. Go on with the questions.
  - action: upgrade
    allow: yes
    says: In doubt, send more. Anyone's report of a worse patient can raise the response.
  - action: [downgrade, cancel]
    source: [first_responder, law, ambulance]
    when: {doubted: yes}
    allow: no
    says: The report is in doubt, so the response continues as sent.
  - action: [downgrade, cancel]
    source: [first_responder, law, ambulance]
    when: {on_scene: no}
    allow: no
    says: Responders may reduce or cancel the response only once they are on the scene. It continues as sent.
  - action: [downgrade, cancel]
    source: [first_responder, law, ambulance]
    allow: yes
    says: Responders who are with the patient may reduce or cancel the response.
  - action: [downgrade, cancel]
    allow: no
    flag: yes
    says: Only responders who are with the patient may reduce or cancel the response. It continues as sent.
  - action: stage
    source: [law, first_responder, ambulance, psap, dispatcher]
    allow: yes
    set: {staging: yes}
    says: Units wait at a safe distance until the scene is safe. Their mode does not change.
  - action: scene_safe
    source: [law, first_responder, ambulance, psap]
    allow: yes
    set: {staging: no}
    says: The scene is safe, and units go in.
  - action: [stage, scene_safe]
    allow: no
    says: Only responders decide whether units wait or go in. Pass on what you were told.
  - action: send_now
    source: [law, first_responder, psap, dispatcher]
    allow: yes
    set: {send_now: yes}
    says: Send now, and get a determinant when that becomes possible.
  - action: send_now
    allow: no
    says: Go on with the questions; help is sent as soon as they allow.
  - action: first_responder
    allow: yes
    set: {responder_requested: yes}
    says: A first responder is added on request.
  - action: reassign
    source: [dispatcher, psap, ambulance, first_responder, law]
    when: {is: other_call_higher, other_level: [D, E]}
    allow: yes
    says: The ambulance may go to a higher Delta or Echo call. Send another to this one.
  - action: closer_ambulance
    source: [dispatcher, psap, ambulance, first_responder, law]
    when: {is: other_call_lower, level: [D, E]}
    allow: yes
    says: A closer ambulance may be taken from a lower call. Send another to that one.
  - action: [reassign, closer_ambulance]
    allow: no
    says: Only a dispatch center or responders can have an ambulance moved, and only up to a Delta or Echo call.
  - action: [hold, schedule]
    allow: no
    says: Nothing allows a delay, so the response goes now.
  - action: mutual_aid
    allow: yes
    set: {mutual_aid: yes}
    says: A mutual-aid ambulance may be sent when it is needed.
  - action: backup
    allow: yes
    set: {backup: yes}
    says: A back-up ambulance is sent on request.
  - action: cancel_mutual_aid
    source: [first_responder, law, ambulance, psap, dispatcher]
    when: {mutual_aid: yes}
    allow: yes
    set: {mutual_aid: no}
    says: The mutual-aid ambulance is released. The first response continues.
  - action: cancel_backup
    source: [first_responder, law, ambulance, psap]
    when: {backup: yes}
    allow: yes
    set: {backup: no}
    says: The back-up ambulance is released. The first response continues.
  - action: [cancel_mutual_aid, cancel_backup]
    allow: no
    says: Only responders or a dispatch center can release such an ambulance, and only once it has been sent.

# A request that is allowed is still flagged for a supervisor when one of these holds. The first that fits says why.
cautions:
  - action: [downgrade, cancel]
    source: [reporting_party, facility, bystander, law, first_responder, psap, dispatcher]
    when: {any: [arrest, arrest_found], dead: no}
    says: The patient was reported to be in arrest, so this is flagged for review.
  - action: [downgrade, cancel]
    source: [reporting_party, facility, bystander]
    when:
      any:
        - {psych_suicidal: [yes, unknown]}
        - {psych_harm: [cut, overdose, neck, jumped, shot_stabbed, other]}
        - {overdose_intent: self_harm}
        - {fall_cause: jumped}
    says: The patient may be suicidal, so this is flagged for review.
  - action: [downgrade, cancel]
    source: [reporting_party, facility, bystander]
    when: {any: [violent_scene, {card: [4, 27]}]}
    says: There has been violence or a weapon, and the caller may not be speaking freely, so this is flagged for review.
  - action: cancel
    source: [reporting_party, facility, bystander]
    when: {any: [not_alert, {level: [D, E]}], dead: no}
    says: The answers point to a threat to life, and no responder has seen the patient, so this is flagged for review.
  - action: cancel
    source: reporting_party
    when: {party: first, age: under 18}
    says: The caller is a child, so this is flagged for review.
