card: 6
name: Breathing Problems
codes_itself: [agonal, struggling, breathing_unknown]

terms:
  # A card that raises `blunt_injury` has already asked where the injury is.
  winded_by_injury: {injured: yes, conscious: yes, not: {blunt_injury: yes}}
  injured:
    any: [{card_chosen: [3, 4, 15, 17, 21, 22, 27, 29, 30, 34]}, {injured: yes}]
  tracheostomy_at_ease: {breath_tube: yes, breathing_normal: yes}

facts:
  neck_breather: {breath_tube: yes}

questions:
  - use: alert
  # The complaint has already said that the breathing is not normal.
  - use: full_sentence
    ask_if: {conscious: yes}
  - use: color_change
  - use: clammy
  - use: flu_symptoms
  - id: breath_onset
    label: How it began
    ask: Did this come on with hives or swelling, or with choking on something?
    hint: Starting within minutes of a sting, or of a food or medicine that has done it before, counts as an allergy.
    ask_if: {conscious: yes, not: [injury_card, {age: under 3 months}]}
    always: An allergy needs epinephrine, and choking needs its own steps.
    choices:
      no: Neither
      allergy: Hives, swelling or a known allergy
      choking: Choked on something
    synonyms:
      allergy: [allergic, rash, sting, stung]
      choking: [choke, swallowed something]
  - id: breath_tube
    label: Tracheostomy
    ask: "{Does} {he} breathe through a tube or an opening in {his} neck?"
    ask_if: {is: seen, not: {age: under 3 months}}
    always: A blocked tube needs its own instruction.
  - use: breathing_normal
    ask: Right now, {is} {he} breathing through it as easily as usual?
    ask_if: {breath_tube: yes}
  - id: breath_lung_disease
    label: Lung disease
    ask: "{Does} {he} have asthma, COPD or any other lung problem?"
    about_baby: Has a doctor ever said that the baby has asthma or a lung problem?
    hint: Emphysema and chronic bronchitis are COPD. With both asthma and COPD, choose COPD.
    ask_if: {is: seen, not: {age: under 1}}
    choices:
      no: No lung problem
      asthma: Asthma
      copd: COPD or emphysema
      other: Another lung problem

shunts:
  - to: 36
    when: {flu_symptoms: yes}
    why: Flu symptoms while Protocol 36 is active.
    routing: yes

red_flags:
  - id: hidden_chest_wound
    level: D
    descriptor: Short of breath after an injury
    when: winded_by_injury
    why: It may be a collapsed lung, or bleeding in the chest. The injury cards send this as a Delta.

determinants:
  - code: E-1
    descriptor: Ineffective breathing
    legacy: E-1
    when:
      any: [agonal, struggling]
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: maybe_not_alert}
  - {code: D-2, descriptor: Difficulty speaking between breaths, legacy: D-2, when: cannot_speak}
  - {code: D-3, descriptor: Changing color, legacy: D-3, when: {color_change: yes}}
  - {code: D-4, descriptor: Clammy or cold sweats, legacy: D-4, when: {clammy: yes}}
  # Not `otherwise`, so that this Charlie is kept over the shunt to 36.
  - code: C-1
    descriptor: Abnormal breathing
    legacy: C-1
    when: {alert: yes, full_sentence: yes}
    unless: tracheostomy_at_ease
  - {code: C-2, descriptor: Tracheostomy (no obvious distress), legacy: none, when: tracheostomy_at_ease}

suffixes:
  - {letter: A, meaning: Asthma, when: {breath_lung_disease: asthma}}
  - {letter: E, meaning: Emphysema or COPD, when: {breath_lung_disease: copd}}
  - {letter: O, meaning: Other lung problem, when: {breath_lung_disease: other}}

instructions:
  # An injured patient whose breathing brought the call here must not be sat up, and may be bleeding.
  - priority: life
    when: {is: [injured, at_scene], conscious: yes}
    say: Let {him} stay however breathing is easiest, and don't move {him} unless there's danger.
    to_patient: Stay however breathing is easiest, and don't move unless you're in danger.
  - priority: life
    when: {is: [injured, at_scene], not: {bleeding: answered}}
    say: If it's safe to, press hard on any wound that's bleeding heavily, and leave in anything that's stuck there.
  - priority: life
    when: {conscious: yes, not: [injured, {choking_now: complete}]}
    say: Help {him} sit up, leaning forward if that's easier, and loosen anything tight. Don't make {him} lie flat.
    to_patient: Sit up, lean forward if that's easier, and loosen anything tight. Don't lie flat.
    about_baby: Hold the baby upright against you, with nothing covering {his} nose or mouth.
  # A Delta or an Echo has shown the distress already, so `breathing_normal` is not asked.
  - priority: life
    when: {breath_tube: yes, any: [{breathing_normal: [no, unknown]}, {level: [D, E]}], not: arrest}
    say: Clear anything that covers the neck opening. If you were taught to suction or change the tube, do it now.
    hint: A tube that has come out goes back only as the caller was taught, and is never forced.
  - {priority: life, when: {breath_onset: allergy, not: arrest}, script: epinephrine}
  - {priority: life, when: {breath_onset: choking, conscious: yes}, script: choking}
  - priority: life
    when: {conscious: yes, breath_lung_disease: [asthma, copd]}
    say: If {he} {has} a rescue inhaler or a nebulizer, help {him} use it now, the way it was prescribed.
    to_patient: If you have a rescue inhaler or a nebulizer, use it now, the way it was prescribed.
  - when: {breath_lung_disease: [copd, other]}
    say: If {he} {is} on oxygen, check that it's running at the usual setting and the tubing isn't kinked.
  - when: {card_chosen: 20, conscious: yes}
    say: Get {him} out of the heat or cold, with as little walking as you can.
    to_patient: Get out of the heat or cold, with as little walking as you can.
    about_baby: Carry the baby out of the heat or cold.
  - when: {conscious: yes, party: second}
    say: Stay beside {him}, and tell me at once if {he} get{s} sleepy or the breathing slows down.
    about_baby: Tell me at once if the baby gets sleepy or floppy, or the breathing slows down.

legacy:
  E-1: Ineffective breathing
  D-1: Not alert
  D-2: Difficulty speaking between breaths
  D-3: Changing color
  D-4: Clammy
  C-1: Abnormal breathing
