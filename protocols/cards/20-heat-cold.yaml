card: 20
name: Heat / Cold Exposure
codes_itself: [breathing_unknown]

terms:
  several_ill: {exposure_others: yes}
  # A patient who is not alert, or one of several who are ill, stays here to be cooled or warmed.
  may_move_on: {alert: yes, not: several_ill}

questions:
  - id: exposure_kind
    label: Heat or cold
    ask: Just so I have it right, is this from the heat or from the cold?
    before_instructions: yes
    choices:
      heat: The heat
      cold: The cold

  - use: alert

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

facts:
  heat: {exposure_kind: heat}

shunts:
  - to: 6
    when: {all: [may_move_on, abnormal_breathing]}
    why: Trouble breathing comes before the exposure.
  - to: 10
    when: {is: may_move_on, chest_pain: yes}
    why: Chest pain comes before the exposure.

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

suffixes:
  - {letter: H, meaning: Heat exposure, when: {exposure_kind: heat}}
  - {letter: C, meaning: Cold exposure, when: {exposure_kind: cold}}

instructions:
  - priority: life
    when: {exposure_kind: heat}
    say: Get {him} into shade or air conditioning, and take off any extra clothing.
    to_patient: Get into shade or air conditioning, and take off any extra clothing.
  - when: {exposure_kind: heat, alert: yes}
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
