# San Joaquin County EMS Policy 3202, effective July 1, 2011.
# "Ambulance" is an ALS ambulance (definition A). Code 3 is lights and siren; Code 2 is without (C, D).
# "Ambulance EMR / Code 2 Code 3" pairs in order; a single mode covers both units.

id: san-joaquin-2011
name: San Joaquin County (2011)
policy: San Joaquin 3202 (2011)
edition: legacy

responses:
  both_3:
    summary: Ambulance and EMR, Code 3
    units: [{kind: ambulance, service: ALS, mode: hot}, {kind: first_responder, mode: hot}]
  both_2:
    summary: Ambulance and EMR, Code 2
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder, mode: cold}]
  ambulance_2_emr_3:
    summary: Ambulance Code 2, EMR Code 3
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder, mode: hot}]
  ambulance_2_emr_per_fire:
    summary: Ambulance Code 2, EMR per fire
    units: [{kind: ambulance, service: ALS, mode: cold}, {kind: first_responder}]
  ambulance_3:
    summary: Ambulance, Code 3
    units: [{kind: ambulance, service: ALS, mode: hot}]
  ambulance_2:
    summary: Ambulance, Code 2
    units: [{kind: ambulance, service: ALS, mode: cold}]
  bls_2:
    summary: Ambulance (BLS), Code 2
    units: [{kind: ambulance, service: BLS, mode: cold}]
  emr_3:
    summary: EMR, Code 3
    units: [{kind: first_responder, mode: hot}]
  emr_2:
    summary: EMR, Code 2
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
fullest: both_3

criteria:
  stroke_window:
    value: 2 hours
    says: The stroke window for the L and G suffixes is two hours.
    cite: III, card 28, note
  transfer_clinicians:
    value: [md, rn, np, pa]
    says: A medical professional is a physician, registered nurse, family nurse practitioner or physician's assistant.
    cite: V.A
  home_clinicians:
    value: [md, rn, np, pa]
    says: The same medical professionals count in a private residence served by hospice.
    cite: V.A, V.B
  transfer_facilities:
    value: [nursing, home_hospice]
    says: A medical care facility is a licensed skilled nursing facility, or a private residence served by hospice.
    cite: V.B
  acuity_2:
    value: [feeding_tube, catheter]
    says: Acuity II is a request for a BLS G-tube or Foley catheter replacement, needed in less than four hours.
    cite: V.C
    shown_when: {card: 33, code: A-2}
  acuity_2_hours:
    value: 4
    cite: V.C
  acuity_1:
    value: []
    says: Acuity I and III are as the facility's clinician states them.
    shown_when: {card: 33, code: [A-1, A-3]}
  # Acuity II has a definition, so a clinician's word alone does not give it.
  stated_acuity:
    value: [one, three]

settings:
  origin:
    label: Where the call came from
    values:
      direct: {label: Direct to this center}
      stockton-pd: {label: Transferred from Stockton PD}
  facility:
    label: Staffed facility
    values:
      none: {label: None of these}
      kaiser-physician: {label: Kaiser facility with a physician on site}
      county-jail: {label: San Joaquin County Jail}
      va-clinic: {label: "V.A. Clinic, French Camp"}

terms:
  # Echo is left out, so it always gets an EMR.
  excepted: {level: [D, C, B, A], responder_requested: no}

rules:
  - id: stockton
    when: {origin: stockton-pd, entry_done: yes, not: {level: answered}}
    says: >-
      Transferred from Stockton PD: the ambulance and EMR go after case entry, before a determinant.
    cite: I.A
    send_early: both_3
    note: The policy gives no mode for this, so it is Code 3.
  - id: stockton_update
    when: {origin: stockton-pd}
    on_change: yes
    says: Tell the responding units to upgrade, downgrade or cancel, as the determinant requires.
    cite: I.A, II
  - id: units_comply
    when: {not: {origin: stockton-pd}}
    on_change: yes
    says: Tell the units; they must follow the center's instruction to upgrade, cancel or reduce their mode.
    cite: II
  - id: kaiser
    when: {is: excepted, facility: kaiser-physician}
    says: No EMR goes to a Kaiser facility with a physician on site, unless it or the ambulance asks.
    cite: IV.A
    without: first_responder
    if_nobody: ambulance_2
  - id: jail_or_va
    when: {is: excepted, facility: [county-jail, va-clinic]}
    says: No EMR goes to the County Jail or the V.A. Clinic, unless its staff or the ambulance ask.
    cite: IV.B
    without: first_responder
    if_nobody: ambulance_2

# A reporting party at one of these facilities is taken to be its staff, unless the patient is the one calling.
requests:
  - action: first_responder
    source: reporting_party
    when: {is: excepted, facility: [kaiser-physician, county-jail, va-clinic], party: first}
    allow: no
    says: It is for the facility's staff or the responding ambulance to ask for an EMR, not for the patient.
    cite: IV.A, IV.B
  - action: [first_responder, upgrade]
    source: [facility, reporting_party, ambulance]
    when: {facility: kaiser-physician}
    allow: yes
    set: {responder_requested: yes}
    says: The Kaiser facility or the responding ambulance has asked for more help, so an EMR goes.
    cite: IV.A
  - action: [first_responder, upgrade]
    source: [facility, reporting_party, ambulance]
    when: {facility: [county-jail, va-clinic]}
    allow: yes
    set: {responder_requested: yes}
    says: The facility's staff or the responding ambulance have asked for more help, so an EMR goes.
    cite: IV.B
  # A request may come before the code does, so these hold for every level that is or may become excepted.
  - action: first_responder
    when: {facility: kaiser-physician, responder_requested: no, not: {level: [E, O]}}
    allow: no
    says: An EMR goes here only when the Kaiser facility or the responding ambulance asks for one.
    cite: IV.A
  - action: first_responder
    when: {facility: [county-jail, va-clinic], responder_requested: no, not: {level: [E, O]}}
    allow: no
    says: >-
      An EMR goes here only when the facility's staff or the responding ambulance ask for one. Enter a deputy
      who works at the jail as its staff.
    cite: IV.B
  - action: hold
    when: {sent: yes}
    allow: no
    says: Code 2 and Code 3 are both responses without delay, so no call is held.
    cite: definitions C, D

borrow:
  - {card: 36, takes: 26, levels_only: yes, note: "The policy has no rows for Protocol 36, so it takes card 26's."}
  - {card: 37, takes: 33, levels_only: yes, note: "The policy has no rows for Protocol 37, so it takes card 33's."}

rows:
  - {card: 1, codes: D, send: both_3, cite: "III, card 1, Delta"}
  - {card: 1, codes: C, send: both_3, cite: "III, card 1, Charlie"}
  - {card: 1, codes: A, send: ambulance_2, cite: "III, card 1, Alpha"}

  - {card: 2, codes: E, send: both_3, cite: "III, card 2, Echo"}
  - {card: 2, codes: D, send: both_3, cite: "III, card 2, Delta"}
  - {card: 2, codes: C, send: both_3, cite: "III, card 2, Charlie"}
  - {card: 2, codes: B, send: both_3, cite: "III, card 2, Bravo"}
  - {card: 2, codes: A, send: ambulance_2, cite: "III, card 2, Alpha"}

  - {card: 3, codes: D, send: both_3, cite: "III, card 3, Delta"}
  - {card: 3, codes: [B-1, B-2], send: both_3, cite: "III, card 3, B-1; B-2"}
  - {card: 3, codes: B-3, send: both_2, cite: "III, card 3, B-3"}
  - {card: 3, codes: A, send: ambulance_2, cite: "III, card 3, Alpha"}

  - {card: 4, codes: D, send: both_3, cite: "III, card 4, Delta"}
  - {card: 4, codes: B, send: both_3, cite: "III, card 4, Bravo"}
  - {card: 4, codes: A, send: ambulance_2, cite: "III, card 4, Alpha"}

  - {card: 5, codes: D, send: both_3, cite: "III, card 5, Delta"}
  - {card: 5, codes: C, send: both_3, cite: "III, card 5, Charlie"}
  - {card: 5, codes: A, send: ambulance_2, cite: "III, card 5, Alpha"}

  - {card: 6, codes: E, send: both_3, cite: "III, card 6, Echo"}
  - {card: 6, codes: D, send: both_3, cite: "III, card 6, Delta"}
  - {card: 6, codes: C, send: both_3, cite: "III, card 6, Charlie"}

  - {card: 7, codes: D, send: both_3, cite: "III, card 7, Delta"}
  - {card: 7, codes: C, send: both_3, cite: "III, card 7, Charlie"}
  - {card: 7, codes: B, send: ambulance_2_emr_3, cite: "III, card 7, Bravo"}
  - {card: 7, codes: A-1, send: ambulance_2_emr_3, cite: "III, card 7, A-1"}
  - {card: 7, codes: A-2, send: emr_per_fire, cite: "III, card 7, A-2"}
  - {card: 7, codes: A-3, send: ambulance_2, cite: "III, card 7, A-3"}
  - card: 7
    codes: [A-3F, A-3E]
    send: ambulance_2_emr_per_fire
    cite: III, card 7, A-3 and A-3 F & E
    note: The "F & E" row is read as adding an EMR to the A-3 ambulance.

  - {card: 8, codes: D, send: both_3, cite: "III, card 8, Delta"}
  - {card: 8, codes: C, send: both_3, cite: "III, card 8, Charlie"}
  - {card: 8, codes: B, send: ambulance_2_emr_3, cite: "III, card 8, Bravo"}
  - {card: 8, codes: O, send: emr_per_fire, cite: "III, card 8, Omega"}

  - {card: 9, codes: E, send: both_3, cite: "III, card 9, Echo"}
  - {card: 9, codes: D, send: both_3, cite: "III, card 9, Delta"}
  - {card: 9, codes: B-1, send: ambulance_2_emr_3, cite: "III, card 9, B-1"}
  - {card: 9, codes: O, send: ambulance_2_emr_3, cite: "III, card 9, Omega"}

  - {card: 10, codes: D, send: both_3, cite: "III, card 10, Delta"}
  - {card: 10, codes: C, send: both_3, cite: "III, card 10, Charlie"}
  - {card: 10, codes: A, send: both_2, cite: "III, card 10, Alpha"}

  - {card: 11, codes: E, send: both_3, cite: "III, card 11, Echo"}
  - {card: 11, codes: D, send: both_3, cite: "III, card 11, Delta"}
  - {card: 11, codes: A, send: both_2, cite: "III, card 11, Alpha"}

  - {card: 12, codes: D, send: both_3, cite: "III, card 12, Delta"}
  - {card: 12, codes: C, send: both_3, cite: "III, card 12, Charlie"}
  - {card: 12, codes: B, send: ambulance_2_emr_3, cite: "III, card 12, Bravo"}
  - {card: 12, codes: A-1, send: both_2, cite: "III, card 12, A-1"}
  - {card: 12, codes: [A-2, A-3], send: ambulance_2, cite: "III, card 12, A-2; A-3"}

  - {card: 13, codes: D, send: both_3, cite: "III, card 13, Delta"}
  - {card: 13, codes: C, send: both_3, cite: "III, card 13, Charlie"}
  - {card: 13, codes: A-1, send: ambulance_2, cite: "III, card 13, A-1"}
  - {card: 13, codes: A-1C, send: ambulance_2_emr_3, cite: "III, card 13, A-1C"}

  - {card: 14, codes: D, send: both_3, cite: "III, card 14, Delta"}
  - {card: 14, codes: C, send: both_3, cite: "III, card 14, Charlie"}
  - {card: 14, codes: B, send: both_3, cite: "III, card 14, Bravo"}
  - {card: 14, codes: A, send: both_3, cite: "III, card 14, Alpha"}

  - {card: 15, codes: E, send: both_3, cite: "III, card 15, Echo"}
  - {card: 15, codes: D, send: both_3, cite: "III, card 15, Delta"}
  - {card: 15, codes: C, send: both_2, cite: "III, card 15, Charlie"}

  - {card: 16, codes: D, send: both_3, cite: "III, card 16, Delta"}
  - {card: 16, codes: B, send: both_3, cite: "III, card 16, Bravo"}
  - {card: 16, codes: A-1, send: both_3, cite: "III, card 16, A-1"}
  - {card: 16, codes: [A-2, A-3], send: ambulance_2, cite: "III, card 16, A-2; A-3"}

  - {card: 17, codes: D, send: both_3, cite: "III, card 17, Delta"}
  - {card: 17, codes: [B-1, B-2], send: both_3, cite: "III, card 17, B-1; B-2"}
  - {card: 17, codes: B-3, send: both_2, cite: "III, card 17, B-3"}
  - {card: 17, codes: A-2G, send: both_3, cite: "III, card 17, A-2G"}
  - {card: 17, codes: [A-1, A-2], send: both_2, cite: "III, card 17, A-1; A-2"}
  - {card: 17, codes: A-3, send: emr_2, cite: "III, card 17, A-3"}

  - {card: 18, codes: C, send: both_3, cite: "III, card 18, Charlie"}
  - {card: 18, codes: B, send: ambulance_2, cite: "III, card 18, Bravo"}
  - {card: 18, codes: A, send: ambulance_2, cite: "III, card 18, Alpha"}

  - {card: 19, codes: D, send: both_3, cite: "III, card 19, Delta"}
  - {card: 19, codes: C, send: both_3, cite: "III, card 19, Charlie"}
  - {card: 19, codes: A, send: both_3, cite: "III, card 19, Alpha"}

  - {card: 20, codes: D, send: both_3, cite: "III, card 20, Delta"}
  - {card: 20, codes: C, send: both_3, cite: "III, card 20, Charlie"}
  - {card: 20, codes: B, send: ambulance_2, cite: "III, card 20, Bravo"}
  - {card: 20, codes: A, send: ambulance_2, cite: "III, card 20, Alpha"}

  - {card: 21, codes: D, send: both_3, cite: "III, card 21, Delta"}
  - {card: 21, codes: C, send: both_3, cite: "III, card 21, Charlie"}
  - {card: 21, codes: B, send: both_3, cite: "III, card 21, Bravo"}
  - {card: 21, codes: A, send: ambulance_2, cite: "III, card 21, Alpha"}

  - {card: 22, codes: D, send: both_3, cite: "III, card 22, Delta"}
  - {card: 22, codes: B-1, send: both_3, cite: "III, card 22, B-1"}
  - {card: 22, codes: [B-2, B-3], send: ambulance_2_emr_3, cite: "III, card 22, B-2; B-3"}
  - {card: 22, codes: A, send: ambulance_2_emr_3, cite: "III, card 22, Alpha"}

  - {card: 23, codes: D, send: both_3, cite: "III, card 23, Delta"}
  - {card: 23, codes: C, send: both_3, cite: "III, card 23, Charlie"}
  - {card: 23, codes: B, send: both_2, cite: "III, card 23, Bravo"}
  - {card: 23, codes: O, send: poison_control, cite: "III, card 23, Omega"}

  - {card: 24, codes: D, send: both_3, cite: "III, card 24, Delta"}
  - {card: 24, codes: C, send: both_3, cite: "III, card 24, Charlie"}
  - {card: 24, codes: B, send: ambulance_2, cite: "III, card 24, Bravo"}
  - {card: 24, codes: A, send: ambulance_2, cite: "III, card 24, Alpha"}
  - {card: 24, codes: O, send: ambulance_2, cite: "III, card 24, Omega"}

  - {card: 25, codes: D, send: both_3, cite: "III, card 25, Delta"}
  - {card: 25, codes: B-1, send: both_3, cite: "III, card 25, B-1"}
  - {card: 25, codes: [B-2, B-3, B-4, B-5, B-6], send: both_2, cite: "III, card 25, B-2 to B-6"}
  - {card: 25, codes: A, send: law, cite: "III, card 25, Alpha"}

  - {card: 26, codes: D, send: both_3, cite: "III, card 26, Delta"}
  - {card: 26, codes: C, send: both_3, cite: "III, card 26, Charlie"}
  - {card: 26, codes: B, send: ambulance_2, cite: "III, card 26, Bravo"}
  - {card: 26, codes: A, send: ambulance_2, cite: "III, card 26, Alpha"}
  - {card: 26, codes: O, send: ambulance_2, cite: "III, card 26, Omega"}

  - {card: 27, codes: D, send: both_3, cite: "III, card 27, Delta"}
  - {card: 27, codes: B, send: both_3, cite: "III, card 27, Bravo"}
  - {card: 27, codes: A, send: both_3, cite: "III, card 27, Alpha"}

  - {card: 28, codes: C, send: both_3, cite: "III, card 28, Charlie"}
  - {card: 28, codes: B, send: both_3, cite: "III, card 28, Bravo"}
  - {card: 28, codes: A, send: both_3, cite: "III, card 28, Alpha"}

  - {card: 29, codes: D, send: both_3, cite: "III, card 29, Delta"}
  - {card: 29, codes: [B-1, B-2], send: both_3, cite: "III, card 29, B-1; B-2"}
  - {card: 29, codes: [B-3, B-4], send: ambulance_2_emr_3, cite: "III, card 29, B-3; B-4"}
  - {card: 29, codes: A, send: ambulance_2_emr_3, cite: "III, card 29, Alpha"}
  - {card: 29, codes: O, send: emr_3, cite: "III, card 29, Omega"}

  - {card: 30, codes: D, send: both_3, cite: "III, card 30, Delta"}
  - {card: 30, codes: B, send: both_3, cite: "III, card 30, Bravo"}
  - {card: 30, codes: A, send: both_2, cite: "III, card 30, Alpha"}

  - {card: 31, codes: E, send: both_3, cite: "III, card 31, Echo"}
  - {card: 31, codes: D, send: both_3, cite: "III, card 31, Delta"}
  - {card: 31, codes: C, send: both_3, cite: "III, card 31, Charlie"}
  - {card: 31, codes: [A-1, A-3], send: both_2, cite: "III, card 31, A-1; A-3"}
  - {card: 31, codes: A-2, send: ambulance_2_emr_3, cite: "III, card 31, A-2"}

  - {card: 32, codes: D, send: both_3, cite: "III, card 32, Delta"}
  - {card: 32, codes: B-1, send: emr_2, cite: "III, card 32, B-1"}
  - {card: 32, codes: B-2, send: ambulance_2_emr_3, cite: "III, card 32, B-2"}
  - {card: 32, codes: B-3, send: both_2, cite: "III, card 32, B-3"}
  - {card: 32, codes: B-4, send: both_3, cite: "III, card 32, B-4"}

  - {card: 33, codes: D, send: both_3, cite: "III, card 33, Delta"}
  - {card: 33, codes: C, send: ambulance_3, cite: "III, card 33, Charlie"}
  - {card: 33, codes: A-2, send: bls_2, cite: "III, card 33, Alpha (Acuity II)"}
  - card: 33
    codes: [A-1, A-3]
    send: ambulance_2
    cite: III, card 33
    basis: assumed
    note: The policy has a row for Acuity II only.

  - {card: 34, codes: D, send: both_3, cite: "III, card 34, Delta"}
  - {card: 34, codes: B, send: both_3, cite: "III, card 34, Bravo"}
  - {card: 34, codes: A, send: ambulance_2_emr_3, cite: "III, card 34, Alpha"}
  - {card: 34, codes: O, send: nobody, cite: "III, card 34, Omega"}
