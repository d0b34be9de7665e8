# What the call screen's tools measure, the aspirin screen, and what the CPR scripts remember.

terms:
  # An arrest that began with the breathing, not the heart.
  cpr_lack_of_air:
    any:
      - {cpr_air_heard: yes}
      - {choking_now: complete}
      - {asphyxia_heard: yes}
      - {water: yes}
      - {bad_air: yes}
      - {lightning: yes}
      - drug_suspected
  cpr_as_adult:
    any: [{age: 13 or over}, {adult: yes, not: {age: answered}}]
  cpr_needs_breaths:
    any: [cpr_lack_of_air, {not: cpr_as_adult}]
  cpr_with_breaths:
    any: [cpr_needs_breaths, {cpr_trained: yes, $compressions_only: no}]
    not: {cpr_no_breaths: yes}
  cpr_naloxone_fits:
    any: [{card_chosen: [9, 23, 25, 31, 32]}, drug_suspected]
  # Card 9 asks its own questions once a step sets the signal.
  cpr_can_raise_death: {card: [9, 14, 27], party: [second, unknown], not: {death_raised: yes}}
  cpr_can_raise_neck: {card: 9, party: [second, unknown], not: {asphyxia_heard: yes}}
  caller_elsewhere: {party: [third, fourth]}
  caller_is_facility:
    any:
      - {card: [33, 37]}
      - {card_chosen: [33, 37], clinician: [md, pa, np, rn, lvn]}
  caller_is_professional:
    any: [caller_is_facility, {party: fourth}, {card_chosen: 38}]
  injury_card: {injured: yes}
  # On these cards the injured area is the place that bleeds.
  wound_located:
    any: [{card: [3, 25, 27]}, {card: 21, bleed_source: wound}]
  violent_scene:
    any: [{attacker_near: yes}, {weapon: yes}, {violent: yes}, {violence: yes, not: {attacker_near: no}}]
  risky_scene:
    any: [violent_scene, danger_known, {risky_place: yes}, {card_chosen: 14, code: [E-2, D-2, D-3]}]
  in_deep_water: {card: 14, code: [D-2, D-3]}
  still_trapped: {card: 22, any: [{level: D}, {code: B-3}], not: {locked_in_vehicle: yes}}
  not_understood: {card: 32, code: B-4}
  # The caller is pressing on a wound, minding an airway, or keeping someone from harm.
  cannot_be_left:
    any: [serious_bleeding, unconscious, {seizing_now: yes}, {card: [21, 25]}, {card: 23, level: [B, C, D]}]
  # The crew has to find the place, not get through a door.
  open_scene:
    any: [{out_of_doors: yes}, {locked_in_vehicle: yes}, {traffic: yes}, {bad_air: yes}, {fire: yes}]
  # Nobody may be coming, or the caller has more to worry about than the door.
  no_crew_to_meet:
    any: [caller_is_professional, violent_scene, not_understood, {dead: yes}, {card: [23, 29], level: O}, {card: 7, code: A-2}]

questions:
  - id: pulse_rate
    label: Pulse
    usual: 80
    kind: number
    unit: beats a minute
    least: 0
    most: 350
    tool: pulse_count
    ask: Rest two fingertips on {his} wrist, just below the thumb, and say "beat" each time you feel one.
    about_baby: Rest two fingertips inside the baby's upper arm, and say "beat" each time you feel one.
    hint: If no pulse is found quickly, answer Unknown. Never hold up CPR to look for one.

  - id: contraction_gap
    label: Contractions
    usual: 10
    kind: number
    unit: minutes apart
    least: 0
    most: 240
    tool: contraction_timer
    ask: How many minutes is it from the start of one contraction to the start of the next?
    hint: If the caller isn't sure, have them say "now" as each one starts, and time two.

  - id: breath_gap
    label: Breath gap
    usual: 4
    kind: number
    unit: seconds between breaths
    least: 0
    most: 120
    tool: breathing_timer
    ask: Watch {his} chest, and say "breath" each time it rises.
    to_patient: Breathe the way you have been, and say "breath" after each one.
    hint: Time three or four breaths. If ten seconds pass without one, stop and enter 10.

  - id: aspirin_allergy
    label: Aspirin allergy
    ask: "{Has} {he} ever had an allergic reaction or an asthma attack from aspirin, ibuprofen or naproxen?"
    if_unknown: yes

  - id: aspirin_bleeding
    label: Bleeding risk
    ask: "{Has} {he} had a stomach ulcer, bloody vomit, black stools or any other bleeding lately?"
    if_unknown: yes

  - id: aspirin_warned
    label: Told to avoid aspirin
    ask: "{Is} {he} on a blood thinner, or has a doctor told {him} to avoid aspirin?"
    if_unknown: yes

  - id: aspirin_other_cause
    label: Signs of another cause
    ask: Did this come with an injury, a sting, a bad headache, weakness on one side, or a tearing pain in the back or belly?
    hint: These can mean a bleed, a torn artery or an allergic reaction, which aspirin makes worse. Hives are Yes too.
    if_unknown: yes

  - id: aspirin_taken
    label: Aspirin already taken
    ask: "{Has} {he} already taken aspirin since this started?"
    hint: A usual daily low dose, taken before the pain began, is No.
    if_unknown: yes

  # Never asked. A CPR step sets these, or the complaint does. Unlike an answer, they do not hold the code up.
  - id: cpr_air_heard
    label: Caller speaks of drowning or choking
    kind: heard
    example: it was a drowning

  - id: cpr_drug_heard
    label: Caller speaks of an overdose
    kind: heard
    example: it is an overdose

  - id: cpr_trained
    label: Rescuer is trained in CPR
    kind: heard
    example: I am trained in CPR

  - id: cpr_no_breaths
    label: Rescuer cannot give breaths
    kind: heard

  - id: cpr_hurried
    label: CPR began without a check that the patient could be moved
    kind: heard

  - id: cpr_aed_sent_for
    label: Someone was sent for an AED
    kind: heard

  - id: newborn_rubbed
    label: The newborn has been dried and rubbed
    kind: heard

  - id: cpr_revived
    label: Breathing came back after CPR
    kind: heard
