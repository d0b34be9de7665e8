card: 29
name: Traffic / Transportation Incidents
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  ordinary_crash: {crash_kind: [cars, unknown]}
  injured: {crash_hurt: yes}
  hard_impact:
    any:
      - {crash_kind: [pedestrian, bike, all_terrain]}
      - {crash_rest: [rolled, dropped]}
      - {crash_speed: high}
      - {crash_thrown: yes}
      - {crash_pinned: yes}
  caller_slightly_hurt: {is: not_dangerous_area, not: serious_bleeding}
  low_mechanism: {is: injured, party: [first, second], crash_speed: low, crash_hazard: none}

questions:
  - id: crash_hazard
    label: Hazard
    ask: Is there any danger there right now, like fire, a spill, wires down or fast traffic?
    hint: With several, take the one nearest the top of this list.
    safety: yes
    choices:
      chemical: A leaking load, fumes or hazard placards
      wires: Power lines down
      fire: Fire, smoke or leaking fuel
      traffic: Stopped in the path of fast traffic
      none: Nothing like that

  - id: crash_kind
    label: Involved
    ask: Who or what was in the crash?
    choices:
      cars: Up to four cars, vans or trucks
      pedestrian: Someone on foot was hit
      bike: A bicycle, scooter or motorcycle
      all_terrain: An ATV or a snowmobile
      pile_up: Five or more vehicles
      bus: A bus
      rail: A train, subway or streetcar
      boat: A boat or a jet ski
      aircraft: A plane or a helicopter
    ranges:
      cars: [1 to 4 vehicles, 1 to 4 cars]
      pile_up: [5 vehicles or over, 5 cars or over]
    synonyms:
      bike: [cyclist, motorbike, motorcyclist, moped]
      all_terrain: [quad, four wheeler]
      pile_up: [pileup]
      rail: [tram, trolley, light rail]
      aircraft: [airplane]

  - id: crash_subway
    label: Subway
    ask: Is it a subway or metro train?
    ask_if: {crash_kind: rail}

  - id: crash_jet_ski
    label: Jet ski only
    usual: yes
    ask: Is it just a jet ski, with no bigger boat involved?
    ask_if: {crash_kind: boat}
    if_unknown: no

  - id: crash_rest
    label: Vehicle ended up
    ask: Where did the vehicle end up?
    hint: With several, answer for the worst.
    ask_if: {any: [ordinary_crash, {sinking_vehicle: yes}]}
    choices:
      upright: On or beside the road, and never rolled
      rolled: On its side or roof, or it rolled over
      dropped: Off a bridge, a cliff or a steep bank
      water: In the water

  - id: crash_speed
    label: Speed
    ask: About how fast was the impact?
    ask_if: ordinary_crash
    choices:
      low: A crawl, under about 15 mph
      moderate: Town speed
      high: Over about 40 mph, or head-on at speed
    ranges: {low: under 15 mph, moderate: 15 to 40 mph, high: over 40 mph}
    severity: [low, moderate, high]
    synonyms:
      low: [slow, low speed, walking pace, parking lot speed]
      moderate: [city speed, medium]
      high: [fast, high speed, highway speed, freeway speed]

  - id: crash_thrown
    label: Thrown out
    ask: Was anyone thrown out of a vehicle?
    ask_if: {is: ordinary_crash, not: {crash_speed: low}}

  - id: crash_death
    label: Possible death
    ask: Does it look as if someone has been killed?
    ask_if: {death_raised: yes}
    if_unknown: yes

  - id: crash_pinned
    label: Trapped
    ask: Is anyone trapped in or under a vehicle?

  - use: alert
  - use: breathing_normal
    ask: Is {his} breathing quiet and easy, with no snoring or gurgling?
    ask_if: {alert: no}

  - id: crash_hurt
    label: Injuries
    ask: Is anyone hurt?
    to_patient: Are you hurt, or is anyone else?
    hint: If the answer is no, find out whether everyone in every vehicle has been asked.
    implied:
      - {answer: yes, when: not_alert}
    choices:
      yes: Yes, or in pain
      unchecked: Seems not, but not everyone has been asked
      no: No, everyone has said so

  - id: crash_blackout
    label: Blacked out or taken ill
    ask: Did anyone black out or feel ill, just before the crash or since?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that the driver blacked out, or that someone was knocked out?"}
    hint: Chest pain, a seizure, or a driver who cannot remember the crash is Yes too.
    ask_if: {conscious: yes}

  - id: crash_breath_limbs
    label: Short of breath, or numb or weak limbs
    ask: "{Is} {he} short of breath, or are {his} arms or legs numb or weak?"
    about_baby: Is the baby working hard to breathe, or not moving an arm or a leg?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} {is} short of breath, or can't feel {his} arms or legs?"}
    ask_if: {crash_hurt: yes, conscious: yes}

  - use: injury_pregnant
    ask_if: {pregnant: yes}

  - use: body_area
    ask_if: {is: injured, party: first, patients: under 2}

  - use: bleeding
    ask_if: {all: [injured, seen], not: [arrest, {crash_rest: water}]}
    always: Heavy bleeding must be stopped, whatever the code.

  - id: crash_people
    label: People involved
    usual: 2
    kind: number
    least: 1
    ask: How many people were in the crash altogether?
    ask_if: {crash_hurt: no}

facts:
  injured: otherwise
  blunt_injury: otherwise
  risky_place: otherwise
  out_of_doors: otherwise
  sinking_vehicle: {crash_rest: water}
  water: {any: [{crash_rest: water}, {crash_kind: boat}], not: {party: first}}
  electricity: {crash_hazard: wires}
  power_line: {crash_hazard: wires}
  bad_air: {crash_hazard: chemical}
  fire: {crash_hazard: fire}
  traffic: {crash_hazard: traffic}
  pinned: {crash_pinned: yes}
  late_pregnancy: known_late_pregnancy

red_flags:
  - id: chest_or_spine_injury
    level: D
    descriptor: Possible chest or spinal injury
    when: {crash_breath_limbs: yes}
    why: A collapsed lung or a hurt spinal cord can kill someone who is awake and talking.
  - id: blackout_at_the_wheel
    level: C
    descriptor: Blacked out or taken ill in a crash
    when: {crash_blackout: yes}
    why: The heart, a stroke or a seizure may have caused the crash, or the crash may have hurt the brain.
  - id: injury_in_pregnancy
    level: C
    descriptor: Injury late in pregnancy
    when: {injury_pregnant: yes}
    why: Even a light blow can tear the placenta away, with no bleeding to be seen.

determinants:
  - code: D-1
    descriptor: Major incident
    legacy: D-1
    when: {crash_kind: [aircraft, bus, rail, boat, pile_up]}
    unless: {crash_jet_ski: yes}
  - code: D-2
    descriptor: High mechanism
    legacy: D-2
    when:
      any:
        - {crash_kind: [all_terrain, bike, pedestrian]}
        - {crash_jet_ski: yes}
        - {crash_rest: [rolled, dropped, water]}
        - {sinking_vehicle: yes}
        - {crash_thrown: yes}
        - {crash_death: yes}
  - {code: D-3, descriptor: High velocity impact, legacy: none, when: {crash_speed: high}}
  - {code: D-4, descriptor: Hazmat, legacy: D-3, when: {crash_hazard: chemical}}
  - {code: D-5, descriptor: Pinned or trapped victim, legacy: D-4, when: {crash_pinned: yes}}
  - {code: D-6, descriptor: Arrest, legacy: none, when: arrest}
  - {code: D-7, descriptor: Unconscious, legacy: none, when: unconscious}
  - code: D-8
    descriptor: Not alert with noisy breathing
    legacy: D-5
    when: {alert: no, breathing_normal: no}
  - {code: D-9, descriptor: Not alert with normal breathing, legacy: D-5, when: {alert: no}}
  - code: B-1
    descriptor: Injuries
    legacy: B-1
    when: {is: injured, not: not_dangerous_area}
    unless:
      any: [serious_bleeding, low_mechanism]
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  - {code: B-3, descriptor: Other hazards, legacy: B-3, when: {crash_hazard: [wires, fire, traffic]}}
  - code: B-4
    descriptor: Low mechanism, first- or second-party caller
    legacy: none
    when: {is: low_mechanism, not: not_dangerous_area}
  - code: B-5
    descriptor: Unknown status, or no other code applies
    legacy: B-4
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {crash_hazard: unknown}
        - {crash_kind: unknown}
        - {crash_rest: unknown}
        - {crash_speed: unknown}
        - {crash_thrown: unknown}
        - {crash_pinned: unknown}
        - {crash_hurt: unknown}
        - {crash_blackout: unknown}
        - {crash_breath_limbs: unknown}
  - code: A-1
    descriptor: First-party caller with an injury to a not dangerous body area
    legacy: A-1
    when: caller_slightly_hurt
  - code: A-2
    descriptor: No injuries reported, unconfirmed or five or more people
    legacy: none
    when:
      any: [{crash_hurt: unchecked}, {crash_people: [5 or over, unknown]}]
  - {code: O-1, descriptor: "No injuries, confirmed for up to four people", legacy: O-1, when: {crash_people: under 5}}

# Of two high mechanisms, the one listed first is used.
suffixes:
  - {letter: a, meaning: Aircraft, only_on: [D-1], when: {crash_kind: aircraft}}
  - {letter: b, meaning: Bus, only_on: [D-1], when: {crash_kind: bus}}
  - {letter: c, meaning: Subway, only_on: [D-1], when: {crash_subway: yes}}
  - {letter: d, meaning: Train, only_on: [D-1], when: {crash_subway: [no, unknown]}}
  - {letter: e, meaning: Watercraft, only_on: [D-1], when: {crash_jet_ski: no}}
  - {letter: f, meaning: Pile-up, only_on: [D-1], when: {crash_kind: pile_up}}
  - {letter: s, meaning: Sinking vehicle, only_on: [D-2], when: {crash_rest: water}}
  - {letter: k, meaning: All-terrain vehicle, only_on: [D-2], when: {crash_kind: all_terrain}}
  - {letter: l, meaning: Bicycle or motorcycle, only_on: [D-2], when: {crash_kind: bike}}
  - {letter: m, meaning: Pedestrian, only_on: [D-2], when: {crash_kind: pedestrian}}
  - {letter: n, meaning: Ejection, only_on: [D-2], when: {crash_thrown: yes}}
  - {letter: o, meaning: Personal watercraft, only_on: [D-2], when: {crash_jet_ski: yes}}
  - {letter: p, meaning: Rollover, only_on: [D-2], when: {crash_rest: rolled}}
  - {letter: q, meaning: Vehicle off a height, only_on: [D-2], when: {crash_rest: dropped}}
  - {letter: r, meaning: Possible death, only_on: [D-2], when: {crash_death: yes}}

instructions:
  - priority: safety
    warns: bad_air
    when: {crash_hazard: chemical}
    say: Get well away from it, uphill and with the wind at your back. Don't touch or walk through anything spilled.
  - priority: safety
    warns: electricity
    when: {crash_hazard: wires}
    say: Treat every wire as live, and keep a bus length away. Anyone in a vehicle stays in it, unless it catches fire.
  - priority: safety
    warns: fire
    when: {crash_hazard: fire}
    say: Engines off, and no smoking. Get everyone who can move at least 100 feet away, clear of the traffic.
  - priority: safety
    when: {crash_kind: rail}
    say: Keep off the tracks. Another train may come, and a rail may be live.
  # After a hard impact, someone who got up or has not been checked may still have a hurt spine.
  - when:
      any: [injured, hard_impact]
      not: [arrest, unconscious, {crash_rest: water}]
    say: Unless {he} {is} in danger there, don't move {him}. Have {him} keep {his} head and neck still.
    to_patient: Unless you're in danger there, stay as you are, and keep your head and neck still.
    about_baby: Unless there is danger, don't move the baby or lift {him} out of a car seat.
  - when: {crash_kind: [bike, all_terrain], conscious: yes}
    say: If {he} {has} a helmet on, leave it on.
  - when:
      is: at_scene
      crash_hazard: [none, unknown]
      crash_kind: [cars, pedestrian, bike, pile_up, bus]
      not: {crash_rest: water}
    say: Have the engines turned off and the flashers put on. Anyone who isn't hurt should wait well off the road.

legacy:
  D-1: Major incident
  D-2: High mechanism
  D-3: Hazmat
  D-4: Pinned or trapped victim
  D-5: Not alert
  B-1: Injuries
  B-2: Serious hemorrhage
  B-3: Other hazards
  B-4: Unknown status
  A-1: First-party caller with an injury to a not dangerous body area
  O-1: No injuries
