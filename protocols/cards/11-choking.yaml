card: 11
name: Choking
codes_itself: [not_breathing, breathing_uncertain, agonal, struggling, breathing_unknown]

terms:
  nothing_to_cough_up: {choke_cause: [illness, allergy, neck], not: {choking_now: complete}}
  still_choking:
    any: [struggling, {choking_now: [complete, partial]}]

questions:
  - use: choking_now
    to_patient: Can you talk and breathe freely now?
    hint: With the patient on the line, go by what you hear.
    ask_if: {conscious: [yes, unknown]}
  - id: choke_cause
    label: What brought it on
    topic: Cause
    ask: Did something go down the wrong way, or did this start some other way?
    hint: Let the caller say it. Do not read out the choices.
    ask_if: {conscious: yes, breathing: yes, choking_now: [partial, clear]}
    before_instructions: yes
    choices:
      object: Food, drink or an object
      illness: An illness, such as a fever or a sore throat
      allergy: Swelling, hives or a sting
      neck: Someone squeezed the neck
    usual: object
    severity: []
  - use: breathing_normal
    ask: "{Is} {he} breathing easily now, with no wheeze or whistle?"
    ask_if: {is: seen, not: unconscious}
  - use: alert
  - id: choke_battery
    label: Battery or magnet
    ask: Could it have been a button battery or a magnet?
    hint: A battery is easily taken for a coin. If nobody saw what it was, and it has not come out, answer Yes.
    ask_if: {choking_now: clear, age: 6 months or over, not: past_childhood}
    if_unknown: yes
  - use: baby_went_limp
    ask: Before it cleared, did {he} go limp or turn blue?
    ask_if: {choking_now: clear, age: under 1, not: {adult: yes}}

facts:
  cpr_air_heard: otherwise
  violence: {choke_cause: neck}
  asphyxia_heard: {choke_cause: neck}

shunts:
  - {to: 2, when: {choke_cause: allergy}, why: The throat is swelling from a reaction.}
  - {to: 4, when: {choke_cause: neck}, why: Being choked by someone is an assault.}

red_flags:
  - id: swallowed_battery
    level: C
    descriptor: Possible swallowed battery or magnet
    when: {choke_battery: yes}
    why: A button battery can burn through the gullet in two hours, while the child looks well.
  - id: swollen_airway
    level: C
    descriptor: Choking with no object known
    when: {choke_cause: [illness, unknown]}
    why: If nothing went down the wrong way, the throat may be swelling, and can close again.
  - id: sick_infant
    level: C
    descriptor: Baby went limp or blue
    when: {baby_went_limp: yes}
    why: A baby who has been short of air may stop breathing again.

determinants:
  - code: E-1
    descriptor: Complete obstruction, not breathing or ineffective breathing
    legacy: E-1
    when:
      any: [arrest, struggling, {choking_now: complete}]
  - code: D-1
    descriptor: Abnormal breathing (partial obstruction)
    legacy: D-1
    when:
      any: [{choking_now: partial}, abnormal_breathing, {breathing: unknown}]
  - {code: D-2, descriptor: Not alert, legacy: D-2, when: maybe_not_alert}
  - code: A-1
    descriptor: Not choking now (can talk or cry, alert and breathing normally)
    legacy: A-1
    when: {choking_now: clear}

instructions:
  - priority: life
    when: {conscious: yes, is: still_choking, not: [strangled, nothing_to_cough_up]}
    script: choking
  - priority: life
    when: {conscious: yes, choke_cause: illness, is: nothing_to_cough_up}
    say: Keep {him} calm and sitting up. Don't look in {his} throat, put anything in {his} mouth or make {him} lie down.
    to_patient: Stay sitting up, leaning forward if that's easier, and spit rather than swallow. Don't lie down.
    about_baby: Hold the baby upright and keep {him} calm. Don't look in {his} throat or put anything in {his} mouth.
  - when: {conscious: yes, not: nothing_to_cough_up}
    say: If {he} start{s} choking again, tell me at once. Never reach into {his} mouth for something you can't see.
    to_patient: If it catches again, cough hard and stay on the line. Don't try to reach it with your fingers.
  - when: {conscious: yes, level: A, not: nothing_to_cough_up}
    say: Keep {him} sitting up, and let the crew check {him}. A piece can stay behind even when all seems well.
    to_patient: Stay sitting up, and let the crew check you. A piece can stay behind even when you feel fine.
    about_baby: Hold the baby upright, and let the crew check {him}. A piece can stay behind even when all seems well.
  - when: {conscious: yes, choke_battery: yes}
    say: Don't make {him} throw up. If you can find the package, or another one like it, keep it for the crew.
  - when: {conscious: yes, choking_now: clear, not: nothing_to_cough_up}
    say: If anything came out, keep it to show the crew.

legacy:
  E-1: Complete obstruction
  D-1: Abnormal breathing (partial obstruction)
  D-2: Not alert
  A-1: Not choking now
