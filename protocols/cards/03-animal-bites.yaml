card: 3
name: Animal Bites / Attacks
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  superficial: {bite_wound: scratch}
  deep_limb_bite: {is: not_dangerous_area, not: superficial}

questions:
  - id: bite_animal_now
    label: Animal now
    usual: away
    ask: Where is the animal right now?
    safety: yes
    choices:
      attacking: Still attacking
      loose: Loose, and close by
      away: Shut away, held or gone

  - use: alert

  - id: bite_animal
    label: Animal
    ask: What kind of animal is it?
    ask_if: {not: arrest}
    choices:
      pet: A dog, a cat or another common pet
      small_wild: A raccoon, bat, rat or the like
      large: A horse, cow, bear or other big animal
      exotic: A monkey, or a zoo or exotic animal
      several: More than one animal
      venomous: A snake, spider, scorpion or insect

  - id: bite_wound
    label: Wound
    usual: bite
    ask: What does the wound look like, if there is one?
    instead:
      - {when: caller_elsewhere, say: "Without going any closer, do you know how bad the wound is?"}
    ask_if: {is: seen, not: arrest}
    always: A bite is washed, a mauling is covered, and someone who was kicked is kept still.
    choices:
      mauled: Torn open, or bitten over and over
      bite: A bite or two, through the skin
      scratch: Only a scratch or a light mark
      none: No wound; kicked, butted or knocked down
    synonyms:
      none: [no wound, kicked, trampled, stepped on, bruise, bruised]
    severity: [scratch, bite, mauled]

  - use: body_area
  - use: breathing_normal
  - use: bleeding
    ask_if: {is: seen, not: arrest}
    always: Heavy bleeding must be stopped, whatever the code.
    before_instructions: yes
  - use: injury_time
  - use: wound_infected
    ask_if: {is: non_recent, conscious: yes, not: {bite_wound: none}}
  - use: deformity
    ask: Does the injured part look bent or out of shape?

facts:
  injured: otherwise
  risky_place: otherwise
  animal: {bite_animal_now: [attacking, loose, unknown]}
  blunt_injury: {any: [{bite_wound: none}, {bite_animal: large}]}

shunts:
  - to: 2
    when: {bite_animal: venomous}
    why: With a snake, a spider or a sting, the danger is venom or an allergic reaction.

red_flags:
  - id: infected_wound
    level: B
    descriptor: Ill from an infected wound
    when: {wound_infected: yes}
    why: An infection that is spreading from a wound can turn into sepsis within hours.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: not_alert}
  - code: D-4
    descriptor: Chest, neck or head injury with difficulty breathing
    legacy: D-3
    when: {body_area: [neck, chest, head], is: abnormal_breathing}
  - {code: D-5, descriptor: Dangerous body area, legacy: D-4, when: {is: dangerous_area, not: superficial}}
  - {code: D-6, descriptor: Large animal, legacy: D-5, when: {bite_animal: large}}
  - {code: D-7, descriptor: Exotic animal, legacy: D-6, when: {bite_animal: exotic}}
  - code: D-8
    descriptor: Mauling or multiple animals
    legacy: D-7
    when:
      any: [{bite_wound: mauled}, {bite_animal: several}]
  - {code: D-9, descriptor: Attack in progress, legacy: D-7, when: {bite_animal_now: attacking}}
  - code: B-1
    descriptor: Possibly dangerous body area
    legacy: B-1
    when:
      any: [{body_area: [head, neck]}, {is: possibly_dangerous_area, not: superficial}]
  - {code: B-2, descriptor: Serious hemorrhage, legacy: B-2, when: serious_bleeding}
  - code: B-3
    descriptor: Unknown status, or no other code applies
    legacy: B-3
    unknown_status: yes
    when:
      any:
        - injured_status_unknown
        - {bite_animal_now: unknown}
        - {bite_animal: unknown}
        - {bite_wound: unknown}
        - {body_area: unknown}
        - abnormal_breathing  # never an Alpha
  - code: A-1
    descriptor: Not dangerous body area, with deformity
    legacy: A-1
    when: {is: deep_limb_bite, deformity: yes, not: non_recent}
  - {code: A-2, descriptor: Not dangerous body area, legacy: A-1, when: deep_limb_bite, unless: non_recent}
  - {code: A-3, descriptor: Non-recent injuries, legacy: A-2, when: non_recent}
  - {code: A-4, descriptor: Superficial injuries, legacy: A-3, when: superficial}

instructions:
  - when: {is: at_scene, bite_wound: [bite, scratch], bleeding: [none, slight], alert: yes}
    say: Wash the wound with soap under running water, then cover it with a clean cloth.
  - when: {is: at_scene, bite_wound: mauled, conscious: yes, not: serious_bleeding}
    say: Keep {him} lying still and warm. Cover the wounds with clean cloths, and leave any loose skin where it is.
    to_patient: Lie still and keep warm. Cover the wounds with clean cloths, and leave any loose skin where it is.
  - when: {is: [at_scene, deep_limb_bite], alert: yes, not: [serious_bleeding, {bite_wound: none}]}
    say: If there's a ring or anything tight near the bite, slip it off before the swelling starts.
  - when: {is: at_scene, bite_wound: none, conscious: yes}
    say: Unless the animal can get at {him}, keep {him} still and warm. A blow like that can do harm that doesn't show.
    to_patient: Unless the animal can get at you, stay still and keep warm. A blow like that can do harm that doesn't show.
  - when: {is: at_scene, conscious: yes, deformity: yes}
    say: Leave the injured part in the position it's in. Don't straighten it or put weight on it.
  - when: {is: at_scene, bite_animal_now: away, not: arrest}
    say: Don't go after the animal. Just tell the crew what it looked like, and whose it is if you know.

legacy:
  D-1: Unconscious or arrest
  D-2: Not alert
  D-3: Chest or neck injury with difficulty breathing
  D-4: Dangerous body area
  D-5: Large animal
  D-6: Exotic animal
  D-7: Attack or multiple animals
  B-1: Possibly dangerous body area
  B-2: Serious hemorrhage
  B-3: Unknown status
  A-1: Not dangerous body area
  A-2: Non-recent injuries
  A-3: Superficial bites
