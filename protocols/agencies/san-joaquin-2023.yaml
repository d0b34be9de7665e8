# San Joaquin County EMS Policy 3202, effective April 1, 2023. Struck text in the redline is void.
# Its Appendix A, the response table, is not public with it. So the 2011 rows stand in, in this policy's words,
# and are shown as assumed. The 2011 criteria and the Stockton and facility exceptions do not carry over.
# RLS is red lights and siren; NRLS is without (definitions E, F).

id: san-joaquin-2023
name: San Joaquin County (2023)
policy: San Joaquin 3202 (2023)
extends: san-joaquin-2011
inherit: rows
inherit_note: The 2023 policy's Appendix A is not available, so the 2011 row stands in.

responses:
  both_3:
    summary: Ambulance and EMR, RLS
    units: [{kind: ambulance, service: ALS, mode: hot}, {kind: first_responder, mode: hot}]
  both_2:
    summary: Ambulance and EMR, NRLS
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder, mode: cold}]
  ambulance_2_emr_3:
    summary: Ambulance NRLS, EMR RLS
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder, mode: hot}]
  ambulance_2_emr_per_fire:
    summary: Ambulance NRLS, EMR per fire
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder}]
  ambulance_3:
    summary: Ambulance, RLS
    units: [{kind: ambulance, service: ALS, mode: hot}]
  ambulance_2:
    summary: Ambulance, NRLS
    units: [{kind: ambulance, service: ALS, mode: cold}]
  bls_2:
    summary: Ambulance (BLS), NRLS
    units: [{kind: ambulance, service: BLS, mode: cold}]
  emr_3:
    summary: EMR, RLS
    units: [{kind: first_responder, mode: hot}]
  emr_2:
    summary: EMR, NRLS
    units: [{kind: first_responder, mode: cold}]
  emr_per_fire:
    summary: EMR, per fire
    units: [{kind: first_responder}]
  poison_control:
    summary: Ambulance, as directed by the Poison Control Center
    units: [{kind: ambulance, service: ALS}]
  law:
    summary: Law enforcement
    units: [{kind: law}]
  nobody:
    summary: None
    units: []

retention: {calls_days: 90, training_days: 1461, cite: "I.C.6, I.C.8"}

criteria:
  transfer_facilities:
    value: [surgery_center, nursing, hospice, home_hospice, home_palliative]
    says: >-
      Protocol 33 is for same-day surgery centers, skilled nursing and hospice facilities, and palliative home
      care. It is never for a dental office or dental surgery center.
    cite: III.A
  transfer_clinicians:
    value: [md, pa, np, rn, lvn]
    says: Protocol 33 needs on-site medical personnel who have assessed the patient.
    cite: III.A
  transfer_to_emergency:
    value: yes
    says: Protocol 33 is for a request for transport to an emergency department.
    cite: III.A
    shown_when: {transfer_destination: answered}
  home_clinicians:
    # A nurse practitioner is a registered nurse.
    value: [md, np, rn]
    says: In a home, Protocol 33 needs a physician or a registered nurse on site.
    cite: III.A

settings:
  facility:
    label: Facility
    values:
      surgery-center: {label: Same-day surgery center, set: {facility_kind: surgery_center}}
      skilled-nursing: {label: Skilled nursing facility, set: {facility_kind: nursing}}
      hospice: {label: Hospice facility, set: {facility_kind: hospice}}
      palliative-home: {label: Palliative home care, set: {facility_kind: home_palliative}}
      dental-office: {label: Dental office or dental surgery center, set: {facility_kind: dental}}

rules:
  - id: delta_default
    default_after: 120
    default_level: D
    says: No determinant within 120 seconds of the location, so a Delta override is sent. Keep questioning.
    cite: II.F
    flag: yes
  - id: send_now
    when: {send_now: yes}
    says: Law enforcement says that responder safety prevents the questions, so the ambulance goes at once.
    cite: II.G
    send_early: both_3
    note: The policy gives no units or mode for this, so it is the fullest response.
  - id: protocol_38
    when: {is: responder_calling, sent: no}
    says: A responder on scene is calling, so Protocol 38 is used.
    cite: II.D
    move_to: 38
  - id: staging
    when: {staging: yes}
    says: The ambulance responds NRLS to stage, until it is at a safe place or the scene is safe.
    cite: II.H
    ambulance_mode: cold
  - id: hold_acuity_1
    when: {card: 33, code: A-1}
    says: Acuity I may be held for up to 30 minutes, or scheduled if the facility asks.
    cite: III.B.1, III.C
  - id: hold_acuity_2
    when: {card: 33, code: A-2}
    says: Acuity II may be held for up to 60 minutes, or scheduled if the facility asks.
    cite: III.B.2, III.C
  - id: hold_acuity_3
    when: {card: 33, code: A-3}
    says: Acuity III may be held for up to 90 minutes, or scheduled if the facility asks.
    cite: III.B.3, III.C
  - id: notify
    on_change: yes
    says: Notify every ambulance and public safety dispatch center involved of this change, now.
    cite: II.J, II.M
  - id: urgent_disconnect
    when: {close_reason: urgent_disconnect}
    says: Urgent disconnect. Follow the center's approved surge procedure.
    cite: I.C.5.a
  - id: third_party
    when: {party: third}
    says: A third-party caller is questioned like any other, under the center's approved procedure.
    cite: I.C.5.c
  - id: interpreter
    when: {interpreter: yes}
    says: An interpreter is in use, under the center's approved translation procedure.
    cite: I.C.5.d

request_facts:
  - id: on_scene
    label: On scene
    ask: Is whoever reports this, or their unit, on the scene?
    if_unknown: no
  - id: reason
    label: Reason
    ask: Why is the upgrade wanted?
    choices:
      patient_condition: The patient's condition
      response_time: Only to shorten the response
  - id: new_information
    label: New information
    ask: Is there new information about the patient that bears this out?
  - id: patient_contact
    label: Patient contact
    ask: Has the crew reached the patient?
    if_unknown: yes
  - id: faster
    label: Clearly faster
    ask: Would the move clearly and obviously cut the response time to the higher call?
  - id: risk
    label: Risk to the lower call
    ask: Would the move put the lower call's patient at unnecessary risk?
  - id: minutes
    label: Hold
    kind: number
    unit: minutes
    ask: For how many minutes would it be held?

requests:
  - action: send_now
    source: law
    allow: yes
    set: {send_now: yes}
    says: Responder safety prevents the questions, so the ambulance is not delayed.
    cite: II.G
  - action: send_now
    allow: no
    says: An ambulance goes only after a determinant, unless law enforcement says that safety prevents the questions.
    cite: II.C, II.G
  - action: upgrade
    source: [psap, first_responder]
    when: {reason: response_time}
    allow: no
    flag: yes
    says: A PSAP or an EMR may not ask for a higher priority only to shorten the response.
    cite: II.L
  - action: upgrade
    when: {reason: response_time}
    allow: no
    flag: yes
    says: A priority changes with the patient's condition, not to shorten the response.
    cite: II.J
  - action: upgrade
    when: {sent: no, not: {reason: patient_condition}}
    allow: no
    says: An ambulance goes only after a determinant. Go on with the questions, or override.
    cite: II.C
  - action: upgrade
    source: first_responder
    when: {not: {on_scene: no}}
    allow: yes
    says: The on-scene EMR's evaluation changes the priority. Notify every center involved.
    cite: II.L, II.M
  - action: upgrade
    allow: yes
    says: New information about the patient changes the priority. Notify every center involved.
    cite: II.J, II.M
  - action: downgrade
    source: first_responder
    when: {sent: yes, not: [{doubted: yes}, {on_scene: no}]}
    allow: yes
    says: The on-scene EMR's evaluation changes the priority. Notify every center involved.
    cite: II.L, II.M
  # II.J does not say whose information counts. Responders on the scene are taken to have some, unless they say not.
  - action: [downgrade, cancel]
    source: [first_responder, law, ambulance, psap, dispatcher]
    when:
      sent: yes
      new_information: [no, unknown]
    allow: no
    says: A response is reduced or canceled only on new information about the patient. It continues as sent.
    cite: II.J
  - action: [downgrade, cancel]
    source: [first_responder, law, ambulance]
    when: {sent: yes, not: [{doubted: yes}, {on_scene: no}]}
    allow: yes
    says: What the responders have found changes the response. Notify every center involved.
    cite: II.J, II.M
  - action: [downgrade, cancel]
    source: [psap, dispatcher, first_responder, law, ambulance]
    when: {sent: yes, new_information: yes, not: {doubted: yes}}
    allow: yes
    says: New information about the patient changes the response. Notify every center involved.
    cite: II.J, II.M
  - action: [downgrade, cancel]
    source: [psap, dispatcher, first_responder, law, ambulance]
    when: {sent: yes}
    allow: no
    says: Without new information that you trust, the response continues as sent.
    cite: II.J
  - action: stage
    source: [law, ambulance]
    allow: yes
    set: {staging: yes}
    says: The ambulance stages, and responds NRLS until the scene is safe.
    cite: II.H
  - action: stage
    allow: no
    says: Staging is asked for by law enforcement, or decided by the ambulance crew. Pass on what you were told.
    cite: II.H
  - action: scene_safe
    source: [law, first_responder, psap]
    allow: yes
    set: {staging: no}
    says: Public safety personnel say that the scene is safe, so the ambulance takes its own priority again.
    cite: II.H
  - action: scene_safe
    allow: no
    says: Only law enforcement or other public safety personnel can say that the scene is safe.
    cite: II.H
  - action: reassign
    source: [dispatcher, psap, ambulance, first_responder, law]
    when: {sent: yes, staging: yes, other_level: [D, E], not: {patient_contact: yes}}
    allow: yes
    says: >-
      A staging ambulance may go to an Echo or Delta call. Send a replacement to the staging location, and tell
      law enforcement and every center involved.
    cite: II.I, II.M
  - action: reassign
    source: [dispatcher, psap, ambulance, first_responder, law]
    when:
      is: other_call_higher
      any: [{other_level: [D, E], faster: yes}, {risk: no}]
      not: {patient_contact: yes}
    allow: yes
    says: The ambulance may go to the higher call. Send another to this one, and notify every center involved.
    cite: II.K, II.M
  - action: closer_ambulance
    source: [dispatcher, psap, ambulance, first_responder, law]
    when:
      is: other_call_lower
      any: [{level: [D, E], faster: yes}, {risk: no}]
    allow: yes
    says: The closer ambulance may come from the lower call. Replace it, and notify every center involved.
    cite: II.K, II.M
  - action: [reassign, closer_ambulance]
    allow: no
    says: >-
      An ambulance moves only to a higher call, and only if that clearly speeds a Delta or Echo, or puts the lower
      call's patient at no unnecessary risk.
    cite: II.K
  - action: hold
    source: dispatcher
    when: {card: 33, code: A-1}
    allow: yes
    limit_minutes: 30
    says: This Acuity I transfer may be held, for up to 30 minutes in all.
    cite: III.B.1
  - action: hold
    source: dispatcher
    when: {card: 33, code: A-2}
    allow: yes
    limit_minutes: 60
    says: This Acuity II transfer may be held, for up to 60 minutes in all.
    cite: III.B.2
  - action: hold
    source: dispatcher
    when: {card: 33, code: A-3}
    allow: yes
    limit_minutes: 90
    says: This Acuity III transfer may be held, for up to 90 minutes in all.
    cite: III.B.3
  - action: hold
    source: dispatcher
    allow: no
    says: Only a Protocol 33 Alpha is held, for at most 30, 60 or 90 minutes in all at Acuity I, II or III.
    cite: III.B
  - action: hold
    allow: no
    says: Only the ambulance dispatch center may hold a call. A facility may ask to have an Alpha transfer scheduled.
    cite: III.B
  - action: schedule
    source: [facility, reporting_party]
    when: {card: 33, level: A}
    allow: yes
    says: This transfer may be scheduled, at the facility's request.
    cite: III.C
  - action: schedule
    allow: no
    says: Only a Protocol 33 Alpha is scheduled, and only at the facility's request.
    cite: III.C
