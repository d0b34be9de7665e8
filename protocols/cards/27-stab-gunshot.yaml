card: 27
name: Stab / Gunshot / Penetrating Trauma
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  central_wound: possibly_dangerous_area
  peripheral_wound: not_dangerous_area
  # Six hours old or more, with nothing getting worse.
  old_quiet_wound: {is: non_recent, not: [abnormal_breathing, serious_bleeding]}
  wound_death: {wound_death_sign: $obvious_death, wound_death_certain: yes}

questions:
  - use: death_raised
  - use: attacker_near
    ask: Is anyone there, or close by, who might still hurt someone?

  - use: alert
  - use: body_area
    ask: Where on {his} body is the wound?
    hint: Count the shoulder as the chest. With several wounds, take the one nearest the top of this list.
    ask_if: {is: seen, not: arrest}
  - use: injury_time
    ask_if: {is: seen, not: arrest}

  - id: wound_several
    label: More than one wound
    ask: "{Does} {he} have more than one wound?"
    hint: A way in and a way out count as two.
    ask_if: {is: seen, not: arrest}

  # Every code takes a suffix. This is asked once the call is sent, and before CPR, which lasts until the crew comes.
  - id: wound_weapon
    label: Wounded by
    usual: stabbed
    ask: How did {he} get the wound?
    hint: If the complaint has told you, answer without asking.
    always: Whatever is still in the wound must be left there.
    before_instructions: yes
    choices:
      shot: Shot
      stabbed: Stabbed or slashed
      shot_self: Shot, by {his} own hand
      stabbed_self: Stabbed, by {his} own hand
      impaled: Some other object, still stuck in
      pierced: Some other object, now out

  - use: bleeding
    ask_if: {is: seen, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes
  - use: breathing_normal
  - use: wound_infected
    ask_if: {is: [peripheral_wound, old_quiet_wound], conscious: yes}

  # The death questions come after the Delta is sent, and only when a caller beside the one patient speaks of death.
  - id: wound_death_sign
    label: Sign of death
    ask: What do you see that makes you think it's too late?
    ask_if: {conscious: no, breathing: no, death_raised: yes, party: second, patients: under 2}
    before_instructions: yes
    hint: Do not read out the choices. If in any doubt, choose the first and start CPR.
    choices:
      none: Nothing like these; just not responding
      cold_stiff: Cold and stiff, in a warm place
      decapitation: The head is severed
      decomposition: The body is decomposing
      incineration: Burned beyond recognition
      non_recent: Known to have died six hours ago or more
      unsurvivable: Injuries that nobody could survive

  - id: wound_death_certain
    label: Caller is certain
    ask: I'm sorry to ask. Are you certain of that?
    ask_if: {wound_death_sign: $obvious_death}
    before_instructions: yes

facts:
  injured: otherwise
  unsafe_to_check: otherwise
  violence: {attacker_near: yes}

red_flags:
  - id: hidden_chest_wound
    level: D
    descriptor: Wounded and short of breath
    when: {is: abnormal_breathing, conscious: yes, not: {breathing_normal: unknown}}
    why: A bullet or a blade may have reached the chest, or there is a second wound that nobody has found.
  - id: infected_wound
    level: B
    descriptor: Ill from an infected wound
    when: {wound_infected: yes}
    why: An infection that is spreading from a wound can turn into sepsis within hours.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest, unless: wound_death}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: {is: unconscious, not: arrest}}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: {alert: no}}
  - {code: D-4, descriptor: Central wounds, legacy: D-3, when: central_wound, unless: old_quiet_wound}
  - {code: D-5, descriptor: Multiple wounds, legacy: D-4, when: {wound_several: yes}}
  - {code: D-6, descriptor: Multiple victims, legacy: D-5, when: {patients: 2 or over}}
  - code: B-1
    descriptor: Non-recent single central wound
    legacy: B-1
    when: {is: [central_wound, old_quiet_wound], wound_several: no}
  - code: B-2
    descriptor: Known single peripheral wound
    legacy: B-2
    when: {is: peripheral_wound, wound_several: no, not: [old_quiet_wound, serious_bleeding]}
  - {code: B-3, descriptor: Serious hemorrhage, legacy: B-3, when: serious_bleeding}
  - code: B-4
    descriptor: Unknown status, or no other code applies
    legacy: B-4
    unknown_status: yes
    when:
      any: [injured_status_unknown, {patients: unknown}, {body_area: unknown}, {wound_several: unknown},
            {breathing_normal: unknown}]
  - {code: B-5, descriptor: Obvious death, legacy: B-5, when: wound_death, death: yes}
  - {code: A-1, descriptor: Non-recent peripheral wounds, legacy: A-1, when: {all: [peripheral_wound, old_quiet_wound]}}

suffixes:
  - {letter: G, meaning: Gunshot, when: {wound_weapon: shot}}
  - {letter: S, meaning: Stab, when: {wound_weapon: stabbed}}
  - {letter: P, meaning: Penetrating wound, when: {wound_weapon: pierced}}
  - {letter: I, meaning: Impaled, when: {wound_weapon: impaled}}
  - {letter: X, meaning: Self-inflicted gunshot, when: {wound_weapon: shot_self}}
  - {letter: Y, meaning: Self-inflicted stab, when: {wound_weapon: stabbed_self}}

instructions:
  - priority: life
    when: {is: at_scene, wound_weapon: [stabbed, stabbed_self, impaled], not: arrest}
    say: If anything is still in the wound, leave it there. Pulling it out can make the bleeding much worse.
  - when: {is: at_scene, conscious: yes, not: serious_bleeding}
    say: Keep {him} still and warm, in whatever position makes breathing easiest.
    to_patient: Stay still and keep warm, in whatever position makes breathing easiest.
  - when: {is: at_scene, body_area: [chest, back], not: serious_bleeding}
    say: Don't seal the wound with tape or plastic. If a cloth on it makes the breathing worse, lift it off.
  - when: {is: at_scene, wound_weapon: [shot, stabbed, shot_self, stabbed_self], attacker_near: no, dead: no}
    say: If the weapon is there, don't handle it. Keep everyone away from it, and show the police where it is.
  - when: {dead: yes}
    say: I'm very sorry. Please touch nothing, go out the way you came in, and wait somewhere safe for the police.

legacy:
  D-1: Unconscious or arrest
  D-2: Not alert
  D-3: Central wounds
  D-4: Multiple wounds
  D-5: Multiple victims
  B-1: Non-recent single central wound
  B-2: Known single peripheral wound
  B-3: Serious hemorrhage
  B-4: Unknown status
  B-5: Obvious death
  A-1: Non-recent peripheral wounds
