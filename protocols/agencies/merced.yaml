# Merced County EMS Policy 451.00, revised September 2006.
# It defines three priorities but does not map determinants to them, so the rows are ours, and shown as assumed.
# Law enforcement counts as a recognized first response agency, which the policy defines as a public safety agency.

id: merced
name: Merced County
policy: Merced 451.00
edition: current

responses:
  priority_1:
    summary: "Priority 1: ALS ambulance and first responders, Code 3"
    units: [{kind: ambulance, service: ALS, mode: hot}, {kind: first_responder, mode: hot}]
  priority_2:
    summary: "Priority 2: ALS ambulance, Code 3; County Fire, Code 3, within its areas"
    units: [{kind: ambulance, service: ALS, mode: hot}, {kind: fire, mode: hot}]
  priority_3:
    summary: "Priority 3: ALS ambulance, Code 2"
    units: [{kind: ambulance, service: ALS, mode: cold}]
fullest: priority_1

rows:
  - codes: [E, D]
    send: priority_1
    cite: definitions, Priority One
    basis: assumed
    note: The policy does not map determinants; Echo and Delta are taken as potentially life-threatening.
  - codes: [C, B]
    send: priority_2
    cite: definitions, Priority Two
    basis: assumed
    note: The policy does not map determinants; Charlie and Bravo are taken as non-life-threatening emergencies.
  - codes: [A, O]
    send: priority_3
    cite: definitions, Priority Three
    basis: assumed
    note: The policy does not map determinants; Alpha and Omega are taken as non-emergency calls.

settings:
  origin:
    label: Where the call came from
    values:
      direct: {label: "The caller, or a private service such as an alarm company"}
      psap: {label: A primary PSAP that did not transfer the caller}

rules:
  # Until the origin is set, a fourth party counts as a PSAP only if the complaint names one.
  - id: psap_priority
    when:
      any: [{origin: psap}, {party: fourth, psap_heard: yes, not: {origin: direct}}]
    says: The caller was not transferred, so the primary PSAP sets the priority together with you.
    cite: section 1.B
  - id: backup
    when: {backup: yes}
    says: A back-up ambulance goes as well.
    cite: section 6.A
    add: ambulance

terms:
  # What the dispatcher enters for the request comes before what the caller said at case entry.
  reporting_from_scene:
    any: [{on_scene: yes}, {not: [{on_scene: no}, {party: [third, fourth]}]}]
  checklist_met:
    oriented: yes
    symptom_free: yes
    pressure_normal: yes
    shock_free: yes
    injury_free: yes
  checklist_failed:
    any:
      - {oriented: [no, unknown]}
      - {symptom_free: [no, unknown]}
      - {pressure_normal: [no, unknown]}
      - {shock_free: [no, unknown]}
      - {injury_free: [no, unknown]}

request_facts:
  - id: finding
    label: Finding
    ask: What have they found?
    choices: {no_need: There is no medical need, no_patient: They cannot find a patient}
  - id: confirmed
    label: Agency confirmed
    ask: Have you confirmed which agency is making this request?
    if_unknown: no
  - id: personnel
    label: Personnel
    ask: Who assessed the patient?
    choices: {bls: BLS personnel, als: A paramedic}
    if_unknown: bls
  - id: oriented
    label: Oriented
    ask: Is the patient alert and oriented to person, place, time and purpose, or confirmed as at their normal?
  - id: symptom_free
    label: No priority symptom
    ask: Is the patient free of shortness of breath, and of chest, belly or other acute undiagnosed pain?
  - id: pressure_normal
    label: Blood pressure
    ask: Is the blood pressure neither acutely low nor acutely high?
  - id: shock_free
    label: No shock
    ask: Is the patient free of signs of shock, such as pale, cool, moist skin or a fast pulse or breathing?
  - id: injury_free
    label: No substantive injury
    ask: Is the patient free of substantive injury, such as a deformed limb or heavy blood loss?
  - id: on_scene
    label: On scene
    ask: Is whoever reports this, or their unit, on the scene?
    if_unknown: no
  - id: new_information
    label: New information
    ask: Is there new information from the scene that changes or clarifies the patient's condition?
  - id: reliable
    label: Reliable
    ask: Do you judge this source to be reliable?
  - id: multiple_victims
    label: Multiple victims
    ask: Are there more patients than the units sent can manage?
  - id: available
    label: Own unit available
    ask: Has the area's own unit radioed that it is staffed, equipped and available?
    if_unknown: no
  - id: own_eta
    label: Provider's ETA
    kind: number
    unit: minutes
    ask: What is the ETA of the area's own provider, in minutes?
  - id: mutual_eta
    label: Mutual-aid ETA
    kind: number
    unit: minutes
    ask: What is the ETA of the closest mutual-aid ambulance, in minutes?

comparisons:
  own_is_faster: {less: own_eta, than: mutual_eta}

# A fact that was not entered is not held against a source that the policy names.
requests:
  - action:
      [downgrade, cancel, stage, scene_safe, send_now, first_responder, reassign, closer_ambulance, hold, schedule,
       mutual_aid, cancel_mutual_aid, backup, cancel_backup]
    source: bystander
    allow: no
    flag: yes
    says: Nobody but those whom the policy names may change a dispatch. Nothing changes, and this is reported.
    cite: section 7
  - action: [downgrade, cancel, mutual_aid, backup]
    when: {sent: no}
    allow: no
    says: Nothing has been sent yet. Go on with the questions.

  - action: upgrade
    source: psap
    allow: yes
    says: An authorized PSAP's update upgrades the priority.
    cite: section 3.A.2
  - action: upgrade
    source: [first_responder, law, ambulance, reporting_party, dispatcher]
    allow: yes
    says: Further information on the patient's condition upgrades the priority.
    cite: section 3.A.1
  - action: upgrade
    when: {reliable: no}
    allow: no
    flag: yes
    says: A source that you do not judge reliable cannot change the priority.
    cite: section 3.A.3, section 7
  - action: upgrade
    allow: yes
    says: An update from any source that you judge reliable upgrades the priority.
    cite: section 3.A.3

  - action: downgrade
    source: [first_responder, law, ambulance, psap, reporting_party, dispatcher]
    when: {doubted: yes}
    allow: no
    says: You doubt the downgrade, so the ambulance continues at its original priority.
    cite: section 2.A.2.a
  - action: downgrade
    source: [first_responder, law]
    when: {on_scene: no}
    allow: no
    says: An agency may downgrade only once it has personnel on scene to confirm the patient's condition.
    cite: section 2.A.2
  - action: downgrade
    source: [first_responder, law]
    when: {confirmed: no}
    allow: no
    says: Confirm which first response agency is downgrading, then ask again.
    cite: section 2.A.2
  - action: cancel
    source: [first_responder, law, psap, reporting_party]
    when: {doubted: yes}
    allow: no
    says: When in doubt, the ambulance continues without change.
    cite: section 8.B
    basis: assumed  # written for BLS personnel, and applied here to anyone who may cancel
  - action: cancel
    source: psap
    when: {on_scene: no}
    allow: no
    says: A PSAP may cancel only on the word of its own unit on scene.
    cite: section 4.A.1
  - action: cancel
    source: [first_responder, law, psap]
    when: {finding: no_patient}
    allow: yes
    says: They are unable to locate a patient, so the ambulance is canceled.
    cite: section 4.A.1, 4.A.2
  - action: cancel
    source: [first_responder, law, psap]
    when: {confirmed: no}
    allow: no
    says: Confirm which agency is canceling for no medical need, then ask again.
    cite: section 4.A.1, 4.A.2
  - action: [downgrade, cancel]
    source: [first_responder, law]
    when:
      any:
        - {personnel: bls, not: checklist_met}
        - {is: checklist_failed, not: {personnel: als}}
    allow: no
    says: BLS personnel may downgrade or cancel only when every criterion is met. The ambulance continues unchanged.
    cite: section 8
  - action: [downgrade, cancel]
    source: [first_responder, law]
    when: {is: not_alert, dead: no, not: [{personnel: answered}, {finding: no_patient}]}
    allow: yes
    flag: yes
    says: >-
      A first response agency on scene may do this; confirm which agency it is. But the caller said that the patient
      is not alert, and BLS personnel may not do it for such a patient, so this is flagged for review.
    cite: section 2.A.2, section 4.A.2, section 8
  - action: downgrade
    source: [first_responder, law]
    allow: yes
    says: >-
      A first response agency on scene may downgrade. Confirm and record which agency it is. BLS personnel must
      have met every criterion of section 8.
    cite: section 2.A.2
  - action: downgrade
    source: reporting_party
    when: {new_information: yes, not: reporting_from_scene}
    allow: no
    flag: yes
    says: The information must come from the scene, and this reporting party is not there. The request is reported.
    cite: section 2.A.1, section 7
  - action: downgrade
    source: [dispatcher, ambulance, psap]
    when: {new_information: yes, on_scene: no}
    allow: no
    says: The information must come from someone who is on the scene. The priority stays as it is.
    cite: section 2.A.1
  - action: downgrade
    source: [reporting_party, dispatcher, ambulance, psap]
    when: {new_information: yes}
    allow: yes
    says: Further information from the scene changes or clarifies the patient's condition.
    cite: section 2.A.1
  - action: downgrade
    source: dispatcher
    allow: no
    says: You may downgrade only on further information from the scene.
    cite: section 2.A.1
  - action: downgrade
    source: [reporting_party, ambulance, psap]
    allow: no
    flag: yes
    says: Without further information from the scene, this source cannot downgrade. The request is reported.
    cite: section 2.A.1, section 7
  - action: cancel
    source: [first_responder, law]
    allow: yes
    says: >-
      A first response agency may cancel. If it is for no medical need, confirm and record which agency it is.
      BLS personnel must have met every criterion of section 8.
    cite: section 4.A.2
  - action: cancel
    source: psap
    allow: yes
    says: A PSAP whose unit is on scene may cancel. If it is for no medical need, confirm and record the agency.
    cite: section 4.A.1
  - action: cancel
    source: reporting_party
    when: reporting_from_scene
    allow: yes
    says: A reporting party on scene may say that the ambulance is no longer needed.
    cite: section 4.A.3
  - action: cancel
    source: reporting_party
    allow: no
    flag: yes
    says: A reporting party who is not on scene cannot cancel. The response continues, and this is reported.
    cite: section 4.A.3, section 7

  - action: mutual_aid
    source: [dispatcher, ambulance, psap, first_responder, law]
    when: {multiple_victims: yes}
    allow: yes
    set: {mutual_aid: yes}
    says: The area's provider has too few units for the patients, so mutual aid goes.
    cite: section 5.A.2
  - action: mutual_aid
    source: [dispatcher, ambulance, psap, first_responder, law]
    when: {own_is_faster: yes}
    allow: no
    says: The area's own provider has the shorter ETA, so it responds.
    cite: section 5.A.1
  - action: mutual_aid
    source: [dispatcher, ambulance, psap, first_responder, law]
    allow: yes
    set: {mutual_aid: yes}
    says: The area's provider cannot show a shorter ETA, so the closest mutual-aid ambulance goes.
    cite: section 5.A.1
  - action: cancel_mutual_aid
    when: {mutual_aid: no}
    allow: no
    says: No mutual-aid ambulance has been sent.
  - action: cancel_mutual_aid
    source: [dispatcher, ambulance]
    when: {own_is_faster: yes, not: {available: no}}
    allow: yes
    set: {mutual_aid: no}
    situation_report: yes
    says: The area's provider has confirmed a shorter ETA, so mutual aid is canceled. A situation report is due.
    cite: section 5.B
  - action: cancel_mutual_aid
    source: [dispatcher, ambulance]
    allow: no
    says: A mutual-aid ambulance is canceled only when the area's own unit is available and confirms a shorter ETA.
    cite: section 5.B

  - action: backup
    source: [reporting_party, dispatcher]
    allow: yes
    set: {backup: yes}
    says: The incident, as the reporting party describes it, needs another ambulance.
    cite: section 6.A.1
  - action: backup
    source: psap
    allow: yes
    set: {backup: yes}
    says: An authorized PSAP may ask for a back-up ambulance.
    cite: section 6.A.2
  - action: backup
    source: [first_responder, law, ambulance]
    when:
      any: [{on_scene: no}, {multiple_victims: no}]
    allow: yes
    set: {backup: yes}
    says: The policy covers only responders on scene with multiple victims. In doubt, the back-up goes.
  - action: backup
    source: [first_responder, law, ambulance]
    allow: yes
    set: {backup: yes}
    says: Responders on scene with multiple victims may ask for a back-up ambulance.
    cite: section 6.A.3
  - action: cancel_backup
    when: {backup: no}
    allow: no
    says: No back-up ambulance has been sent.
  - action: cancel_backup
    source: psap
    allow: yes
    set: {backup: no}
    says: An authorized PSAP may cancel a back-up ambulance.
    cite: section 6.B.1
  - action: cancel_backup
    source: [first_responder, law, ambulance]
    when: {not: {on_scene: no}}
    allow: yes
    set: {backup: no}
    says: Responders on scene confirm that no more ambulances are needed.
    cite: section 6.B.2

  - action: [downgrade, cancel, mutual_aid, cancel_mutual_aid, backup, cancel_backup]
    allow: no
    flag: yes
    says: The policy does not let this source make this change. The response continues, and this is reported.
    cite: section 7
