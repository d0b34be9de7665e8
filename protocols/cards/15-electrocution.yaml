card: 15
name: Electrocution / Lightning
codes_itself: [not_breathing, breathing_uncertain, agonal, struggling, breathing_unknown]

terms:
  long_drop:
    any: [{shock_fall: long}, {shock_fall: overhead, age: [under 12, unknown]}]
  not_lightning: {shock_source: [household, power_line, unknown]}
  may_be_live:
    any: [{shock_touching: [yes, unknown]}, {shock_power_off: [no, unknown]}]
  clear_of_appliance: {shock_source: household, shock_touching: no}

questions:
  - id: shock_source
    label: Source
    ask: Where did the shock come from?
    safety: yes
    choices:
      household: An outlet, cord, tool or appliance
      power_line: A power line, rail or industrial supply
      lightning: Lightning

  - id: shock_touching
    label: Still in contact
    ask: Nobody should touch {him} yet. {Is} {he} still in contact with whatever shocked {him}?
    to_patient: Are you still touching whatever shocked you?
    safety: yes
    ask_if: not_lightning

  - id: shock_power_off
    label: Power off
    usual: yes
    ask: Has the power to it been shut off?
    hint: A power line is live until the utility says that it is not.
    safety: yes
    ask_if: {shock_touching: no}

  - id: shock_in_open
    label: Still out in the storm
    ask: "{Is} {he} still out in the open?"
    safety: yes
    ask_if: {shock_source: lightning}

  - id: shock_fall
    label: Fall
    ask: Did {he} fall from any height when it happened?
    hint: One story is about 10 feet.
    ask_if: {is: seen, not: arrest}
    always: Someone who fell is kept still.
    severity: [none, overhead, long, extreme]
    choices:
      none: No, or from less than 6 feet
      overhead: From 6 to 9 feet
      long: From 10 to 29 feet; one or two stories
      extreme: From 30 feet or more; three stories up
    ranges:
      none: under 6 feet
      overhead: 6 to 9 feet
      long: [10 to 29 feet, 1 to 2 stories]
      extreme: [30 feet or over, 3 stories or over]
    synonyms:
      none: [did not fall, no fall]

  - use: alert
  - use: breathing_normal

facts:
  injured: otherwise
  blunt_injury: otherwise
  risky_place: otherwise
  electricity: {any: [may_be_live, {shock_source: power_line, not: {shock_power_off: yes}}]}
  power_line: {shock_source: power_line}
  lightning: {shock_source: lightning}
  power_off: {any: [{shock_power_off: yes}, clear_of_appliance, {shock_source: lightning}]}

determinants:
  - code: E-1
    descriptor: Not breathing, or ineffective breathing
    legacy: E-1
    when:
      any: [arrest, struggling]
  - {code: D-1, descriptor: Multiple victims, legacy: none, when: {patients: 2 or over}}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not disconnected from power, legacy: D-2, when: {shock_touching: yes}}
  - code: D-4
    descriptor: Power not off, or hazard present
    legacy: D-3
    when:
      any: [{shock_power_off: no}, {shock_in_open: yes}]
  - {code: D-5, descriptor: "Extreme fall, 30 feet or more", legacy: D-4, when: {shock_fall: extreme}}
  - {code: D-6, descriptor: Long fall, legacy: D-5, when: long_drop}
  - {code: D-7, descriptor: Not alert, legacy: D-6, when: not_alert}
  - {code: D-8, descriptor: Abnormal breathing, legacy: D-7, when: abnormal_breathing}
  - code: D-9
    descriptor: Unknown status, or no other code applies
    legacy: D-8
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {patients: unknown}
        - {shock_source: unknown}
        - {shock_touching: unknown}
        - {shock_power_off: unknown}
        - {shock_in_open: unknown}
        - {shock_fall: unknown}
  - {code: C-1, descriptor: Alert and breathing normally, legacy: C-1, when: {alert: yes, breathing_normal: yes}}

suffixes:
  - {letter: E, meaning: Electrocution, when: {shock_source: [household, power_line]}}
  - {letter: L, meaning: Lightning, when: {shock_source: lightning}}

instructions:
  - priority: safety
    warns: electricity
    when: {is: [may_be_live, at_scene, clear_of_appliance]}
    say: Keep away from it, and from any water near it. If you can reach the breaker safely and stay dry, switch it off.
  - priority: safety
    when: {shock_in_open: [yes, unknown]}
    say: "{He} {is} safe to touch, but it can strike again. If a building or a car is close, get everyone into it."
    to_patient: It can strike again. If you can move, get into a building or a hard-topped car.
  - priority: arrest
    when: {shock_source: lightning, patients: 2 or over, conscious: [no, unknown]}
    say: Go first to anyone who isn't moving or breathing. Those who are awake can wait.
  - when: {shock_fall: [overhead, long, extreme], not: arrest}
    say: Unless {he} {is} in danger there, leave {him} lying as {he} landed, with {his} head and neck still.
    to_patient: Unless you're in danger there, stay lying as you landed, and keep your head and neck still.
  - when: {conscious: yes, shock_touching: [yes, unknown], not: {party: first}}
    say: "{He} may be talking, but {he} can still pass the current to you. Keep clear, and tell me the moment the power is off."
  - when: {conscious: yes, not: {shock_fall: [overhead, long, extreme]}}
    say: Once it's safe, keep {him} resting. A shock can upset the heart even when someone feels fine.
    to_patient: Sit or lie down somewhere safe. A shock can upset the heart even when you feel fine.
  - when: {is: seen, not: [arrest, may_be_live]}
    say: If you find a burn, cool it with running water, well away from anything electrical, and cover it loosely.
  - when: {party: second, not: arrest}
    say: If there's a defibrillator nearby, send someone for it, just in case.

legacy:
  E-1: Not breathing, or ineffective breathing
  D-1: Unconscious
  D-2: Not disconnected from power
  D-3: Power not off, or hazard present
  D-4: Extreme fall, 30 feet or more
  D-5: Long fall
  D-6: Not alert
  D-7: Abnormal breathing
  D-8: Unknown status
  C-1: Alert and breathing normally
