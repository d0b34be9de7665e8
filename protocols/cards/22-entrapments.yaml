card: 22
name: Inaccessible Incident / Other Entrapments (Non-Traffic)
codes_itself: [breathing_unknown]

terms:
  freed: {trapped_now: no}
  caught: {trapped_by: [machine, weight]}
  in_locked_vehicle: {any: [{trapped_by: vehicle}, {locked_in_vehicle: yes}]}
  # An arrest is sent before this card has asked anything, and the crew must still hear of the entrapment.
  arrest_unexplained: {is: arrest, not: [{trapped_by: answered}, freed, in_locked_vehicle]}
  # A hand or a foot is caught, and nothing else is wrong.
  peripheral_only: {trapped_part: hand_foot, alert: yes, breathing_normal: yes, not: serious_bleeding}
  no_rescue_code:
    any: [freed, {trapped_by: [room, vehicle, unknown]}]

questions:
  - id: trapped_now
    label: Still trapped
    severity: []  # the two answers lead to different questions, and a caught finger is not worse than a crushed chest
    ask: "{Is} {he} still trapped or stuck?"
    safety: yes
    if_unknown: yes

  - id: trapped_by
    label: Trapped by
    usual: room
    ask: What's keeping {him} from getting out?
    safety: yes
    ask_if: {trapped_now: yes}
    choices:
      machine: Caught in a machine
      weight: Under a vehicle, or something heavy
      trench: A trench or a hole caved in
      structure: A building, roof or wall came down
      confined: Inside a tank, silo, well, pipe or sewer
      terrain: On a cliff, or in other rough country
      slide: A mudslide or an avalanche
      room: Shut in an elevator or a room
      vehicle: Locked in a parked vehicle
    synonyms:
      weight: [under a car, under an object, pinned]
      vehicle: [hot car, locked in a car]

  - id: trapped_part
    label: Part caught
    ask: What part of {him} is caught?
    ask_if: {is: caught, conscious: yes}
    choices:
      hand_foot: Only a finger, hand, toe or foot
      limb: An arm or a leg
      body: The head, neck or trunk
    if_unknown: body
    severity: [hand_foot, limb, body]

  - use: alert
  - use: breathing_normal

  - id: trapped_hurt
    label: Injured
    ask: Now that {he} {is} out, {is} {he} hurt anywhere?
    ask_if: {all: [freed, seen]}

  - id: trapped_crushed
    label: Crushed or buried
    topic: Crushing
    ask: "{Was} {he} buried, squeezed across the chest or belly, or pinned for more than 15 minutes?"
    ask_if: {is: freed, conscious: yes, not: {locked_in_vehicle: yes}}
    if_unknown: yes

  - use: bleeding
    ask_if: {is: [caught, seen], not: arrest}
    always: Bleeding can be controlled while the patient is still caught.
    before_instructions: yes

facts:
  injured: otherwise
  blunt_injury: otherwise
  risky_place: otherwise
  out_of_doors: otherwise
  collapse: {trapped_by: [trench, structure, slide]}
  bad_air: {trapped_by: confined, not: {party: first}}
  confined_space: {trapped_by: confined}
  pinned: {any: [{trapped_by: [machine, weight, trench, structure, slide]}, arrest_unexplained]}
  locked_in_vehicle: {trapped_by: vehicle}

shunts:
  - to: 20
    when: {is: [in_locked_vehicle, not_alert]}
    why: Shut in a vehicle and not alert, which may be heat stroke.
  - to: 30
    when:
      any: [{trapped_hurt: yes}, {all: [freed, not_alert]}]
    why: No longer trapped, so the injuries decide the response.
  - to: 31
    when: {trapped_by: [room, unknown], is: not_alert}
    why: Shut in and not alert; the patient's condition decides the response.
  - to: 6
    when: {is: no_rescue_code, alert: yes, breathing_normal: no}
    why: Trouble breathing decides the response.

red_flags:
  - id: hot_vehicle
    level: D
    descriptor: Locked in a vehicle
    when: in_locked_vehicle
    why: A closed car can kill a child within minutes, even on a mild day.
  - id: crush_injury
    level: C
    descriptor: Possible crush injury
    when: {trapped_crushed: yes}
    why: Crushed muscle and organs can stop the heart after the weight is off, in someone who feels well.

determinants:
  - code: D-1
    descriptor: Trapped by machinery or an object
    legacy: D-1
    when: {is: caught, not: peripheral_only}
  - {code: D-2, descriptor: Trench collapse, legacy: D-2, when: {trapped_by: trench}}
  - {code: D-3, descriptor: Structure collapse, legacy: D-3, when: {trapped_by: structure}}
  - {code: D-4, descriptor: Confined space entrapment, legacy: D-4, when: {trapped_by: confined}}
  - {code: D-5, descriptor: Inaccessible terrain, legacy: D-5, when: {trapped_by: terrain}}
  - {code: D-6, descriptor: Mudslide or avalanche, legacy: D-6, when: {trapped_by: slide}}
  - code: B-1
    descriptor: No longer trapped, injuries unknown
    legacy: B-1
    when:
      is: freed
      any: [{trapped_hurt: unknown}, {conscious: unknown}]
  - {code: B-2, descriptor: Peripheral entrapment only, legacy: B-2, when: peripheral_only}
  - code: B-3
    descriptor: Unknown status, or no other code applies
    legacy: B-3
    unknown_status: yes
    when:
      any: [{trapped_by: [room, vehicle, unknown]}, {conscious: unknown}, {breathing: unknown}]
  - {code: A-1, descriptor: "No longer trapped, no injuries", legacy: A-1, when: {trapped_hurt: no}}

instructions:
  - priority: safety
    when: {trapped_by: machine}
    say: If anything is still running, have it switched off. Don't run it backward, and don't pull {him} free.
    to_patient: If anything is still running, switch it off or shout for someone who can. Don't try to pull free.
  - priority: safety
    when: {trapped_by: weight}
    say: Nobody gets under it, and don't drag {him} out. See that it can't roll, slip or settle any further.
    to_patient: Don't try to drag yourself out. Keep still, and shout for anyone who's near.
  - priority: reach
    when: {trapped_by: weight, party: second, any: [{trapped_part: body}, unconscious], not: arrest}
    say: If it's on {his} chest or neck, {he} can't wait. Raise it with a jack or with helpers, from the side, and block it as it lifts.
  - when: {trapped_by: weight, trapped_part: [hand_foot, limb], is: at_scene}
    say: Leave the lifting to the crew, unless it comes off easily. Keep {him} warm, and note the time that it fell.
    to_patient: Leave the lifting to the crew, unless it comes off easily, and keep as warm as you can.
  - when: {trapped_by: terrain}
    say: Don't climb after {him}. Stay where you can be seen, and save your phone's battery.
    to_patient: Stay where you are, make yourself easy to see, and save your phone's battery.
  - when: {trapped_by: room, not: in_locked_vehicle}
    say: Nobody should force the doors or try to climb out. The crew will open it.
  - when: {trapped_now: yes, party: second, not: in_locked_vehicle}
    say: Send someone who knows the site to meet the crew and show them where {he} {is}.
  - when: {is: freed, not: in_locked_vehicle}
    say: Keep {him} resting, well clear of where it happened. Being crushed can do harm that doesn't show at first.
    to_patient: Rest well clear of where it happened. Being crushed can do harm that doesn't show at first.

legacy:
  D-1: Trapped by machinery
  D-2: Trench collapse
  D-3: Structure collapse
  D-4: Confined space entrapment
  D-5: Inaccessible terrain
  D-6: Mudslide or avalanche
  B-1: No longer trapped, injuries unknown
  B-2: Peripheral entrapment only
  B-3: Unknown status
  A-1: No longer trapped, no injuries
