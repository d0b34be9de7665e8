card: 20
name: Heat / Cold Exposure
codes_itself: [breathing_unknown]

terms:
  several_ill: {exposure_others: yes}
  # A patient who is not alert, or one of several who are ill, stays here to be cooled or warmed.
  may_move_on: {alert: yes, not: several_ill}

questions:
  - use: alert

  - id: exposure_kind
    label: Heat or cold
    ask: Just so I have it right, is this from the heat or from the cold?
    before_instructions: yes
    severity: []
    choices:
      heat: The heat
      cold: The cold
      fever: Neither; a fever or chills from an illness

  - id: exposure_others
    label: Several, with priority symptoms
    ask: Is anyone in the group confused, passing out, short of breath or having chest pain?
    ask_if: {patients: 2 or over}
    if_unknown: yes

  - use: breathing_normal
  - use: chest_pain
    ask_if: {conscious: yes, age: 12 or over}
  - use: heart_history
  - use: color_change
    ask: Has {his} skin changed color anywhere, such as very red, pale, gray or blue?
    to_patient: Has your skin changed color anywhere, such as very red, pale, gray or blue?
    hint: White or waxy fingers, toes, ears or nose count. On dark skin, look at the lips, gums and nails.

  - id: exposure_failing
    label: Past coping with it
    ask: "{Has} {he} collapsed, kept throwing up, or stopped sweating while still very hot?"
    ask_if: {alert: yes, exposure_kind: heat}
    if_unknown: yes

  - id: exposure_deep_cold
    label: Signs of hypothermia
    ask: "{Has} {he} stopped shivering while still cold, or become clumsy or slow of speech?"
    about_baby: Does the baby's chest feel cold, or is the baby too sleepy to feed?
    ask_if: {alert: yes, exposure_kind: cold}
    if_unknown: yes

facts:
  heat: {exposure_kind: heat}

shunts:
  - to: 6
    when: {all: [may_move_on, abnormal_breathing]}
    why: Trouble breathing comes before the exposure.
  - to: 10
    when: {is: may_move_on, chest_pain: yes}
    why: Chest pain comes before the exposure.
  - to: 26
    when: {is: may_move_on, exposure_kind: fever}
    why: A fever is an illness, and not an exposure.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: not_alert}
  - {code: D-2, descriptor: Multiple victims with priority symptoms, legacy: D-2, when: several_ill}
  - {code: C-1, descriptor: Heart attack or angina history, legacy: C-1, when: {heart_history: yes}}
  - {code: B-1, descriptor: Change in skin color, legacy: B-1, when: {color_change: yes}}
  - code: B-2
    descriptor: Unknown status, or no other code applies
    legacy: B-2
    unknown_status: yes
    when:
      any: [{conscious: unknown}, {breathing: unknown}, {patients: unknown}, {exposure_kind: unknown}]
  - {code: A-1, descriptor: Alert, legacy: A-1, when: {alert: yes}}

red_flags:
  - id: heat_stroke
    level: C
    descriptor: Possible heat stroke
    when:
      any: [{exposure_failing: yes}, {locked_in_vehicle: yes, not: {exposure_kind: cold}}]
    why: Someone who has collapsed in the heat, or is shut in a hot car, can be minutes from heat stroke.
  - id: hypothermia
    level: C
    descriptor: Possible hypothermia
    when: {exposure_deep_cold: yes}
    why: Once the shivering stops, the heart can stop with any rough movement.

suffixes:
  - {letter: H, meaning: Heat exposure, when: {exposure_kind: heat}}
  - {letter: C, meaning: Cold exposure, when: {exposure_kind: cold}}

instructions:
  - priority: life
    when: {exposure_kind: heat, not: {locked_in_vehicle: yes, not: {party: first}}}
    say: Get {him} into shade or air conditioning, and take off any extra clothing.
    to_patient: Get into shade or air conditioning, and take off any extra clothing.
  - when: {exposure_kind: heat, alert: yes, not: {locked_in_vehicle: yes}}
    say: Have {him} lie down. Wet {his} skin with cool water and fan {him}, and offer sips of water if {he} can hold the cup.
    to_patient: Lie down, wet your skin with cool water, and take sips of water if you can keep them down.
    about_baby: Sponge the baby with cool water, and fan {him}.
  - priority: life
    when: {exposure_kind: cold}
    say: Move {him} gently out of the cold. Take off anything wet, and wrap {his} body and head in dry blankets or coats.
    to_patient: Get out of the cold if you can. Take off anything wet, and wrap your body and head in dry layers.
  - when: {exposure_kind: cold}
    say: Don't rub numb skin or hold it near a heater or a fire, and no alcohol.
    about_baby: Hold the baby against your own skin under the blankets. Don't rub {him} or use a heater.

legacy:
  D-1: Not alert
  D-2: Multiple victims
  C-1: Heart attack or angina history
  B-1: Change in skin color
  B-2: Unknown status
  A-1: Alert
