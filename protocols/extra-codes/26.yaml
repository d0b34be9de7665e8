# The minor complaints. Lincoln Fire & Rescue's 2020 run sheet has rows for them, and Nashville's calls have them.
# Each takes the place of A-1 or A-8 and of nothing higher, so the card's own screening comes first. The call stays
# an Alpha if the patient is a baby, if any warning sign is there, or if the caller does not know.
card: 26

terms:
  harmless: {minor_warning: no}
  harmless_in_the_head: {is: harmless, minor_head_warning: no}
  harmless_in_a_limb: {is: harmless, minor_limb_warning: no}
  harmless_object: {is: harmless, minor_object_warning: no}
  harmless_nerves: {is: harmless, minor_self_harm: no}

questions:
  - id: minor_area
    label: Kind of trouble
    ask: Tell me exactly what's troubling {him}.
    hint: If the caller has already said, choose without asking again.
    ask_if: {any: [code_a_1, code_a_8], age: 2 or over, not: {age: unknown}}
    choices:
      none: None of these
      skin: The skin, or a wound
      urine: Urine, or the private parts
      bowel: The bowels or the liver
      head: An ear, a tooth or the throat
      limb: An arm, a leg or a finger
      object: Something stuck or swallowed
      nerves: Sleep, nerves or hiccups
  - id: minor_skin
    label: Skin
    ask: What does it look like?
    ask_if: {minor_area: skin}
    choices:
      none: None of these
      boil: A boil
      bump: A lump or bump, with no injury
      itch: Only itching
      rash: A rash
      wound: An infected wound
  - id: minor_urine
    label: Urine or private parts
    ask: You can tell me plainly. What's wrong there?
    ask_if: {minor_area: urine}
    choices:
      none: None of these
      blocked: Cannot urinate
      catheter: A catheter needs attention
      burning: It hurts to urinate
      penis: A problem with the penis
      infection: A sexually transmitted disease
  - id: minor_bowel
    label: Bowels or liver
    ask: What's been going on with that?
    ask_if: {minor_area: bowel}
    choices:
      none: None of these
      constipation: Constipation
      diarrhea: Diarrhea
      enema: Wants an enema
      hemorrhoids: Hemorrhoids
      hepatitis: Hepatitis
  - id: minor_head
    label: Ear, tooth or throat
    ask: Which is it, and what does it feel like?
    hint: Hearing that went suddenly is none of these.
    ask_if: {minor_area: head}
    choices:
      none: None of these
      deaf: Slowly losing hearing
      earache: Earache
      throat: Sore throat
      tooth: Toothache
  - id: minor_limb
    label: Arm, leg or finger
    ask: What's wrong with it?
    ask_if: {minor_area: limb}
    choices:
      none: None of these
      cramp: Cramps or joint pain, with no injury
      gout: Gout
      ring: A ring that will not come off
  - id: minor_object
    label: Object
    ask: Where is it now?
    ask_if: {minor_area: object}
    choices:
      none: None of these
      stuck: Stuck in the nose, an ear or the private parts
      swallowed: Swallowed, and it went down
  - id: minor_nerves
    label: Sleep, nerves or hiccups
    ask: What's the worst of it?
    ask_if: {minor_area: nerves}
    choices:
      none: None of these
      sleep: Cannot sleep
      nervous: Feels nervous
      hiccups: Hiccups

  - id: minor_head_warning
    label: Swallowing, or pain that spreads
    ask: "{Does} {he} have any trouble swallowing, or pain that spreads to the jaw, an arm or the chest?"
    ask_if: {minor_area: head}
    choices:
      no: Neither
      swallowing: Trouble swallowing, or drooling
      spreading: Pain that spreads
  - id: minor_limb_warning
    label: Limb cold, numb or swollen
    ask: Is the whole arm or leg swollen, cold, numb or weak?
    hint: A new ache down an arm, with nothing to explain it, is Yes.
    ask_if: {minor_area: limb}
    if_unknown: yes
  - id: minor_object_warning
    label: Dangerous object
    ask: Could it be a battery, a magnet, a packet of drugs or something sharp?
    ask_if: {minor_area: object}
    if_unknown: yes
  - id: minor_self_harm
    label: Thoughts of self-harm
    ask: "{Has} {he} said anything about hurting {himself}?"
    to_patient: Have you had any thoughts of hurting yourself?
    ask_if: {minor_area: nerves}
  - id: minor_warning
    label: Warning signs
    ask: Along with that, is there any fever, bleeding or bad pain, or is it getting worse fast?
    hint: Any pain in the belly or the back is Yes. So is a purple rash.
    ask_if: {minor_area: [skin, urine, bowel, head, limb, object, nerves]}
    if_unknown: yes

shunts:
  - {to: 6, when: {minor_head_warning: swallowing}, why: Trouble swallowing can mean that the airway is closing.}
  - {to: 10, when: {minor_head_warning: spreading}, why: Pain that spreads to the jaw or an arm may be a heart attack.}
  - {to: 25, when: {minor_self_harm: yes}, why: The patient has spoken of self-harm., routing: yes}

determinants:
  - code: O-2
    descriptor: Boils
    replaces: [A-1, A-8]
    when: {minor_skin: boil, is: harmless}
  - code: O-3
    descriptor: Bumps (non-traumatic)
    replaces: [A-1, A-8]
    when: {minor_skin: bump, is: harmless}
  - code: O-4
    descriptor: Cannot sleep
    replaces: [A-1, A-8]
    when: {minor_nerves: sleep, is: harmless_nerves}
  - code: O-5
    descriptor: Cannot urinate, without abdominal pain
    replaces: [A-1, A-8]
    when: {minor_urine: blocked, is: harmless}
  - code: O-6
    descriptor: Urinary catheter, without bleeding
    replaces: [A-1, A-8]
    when: {minor_urine: catheter, is: harmless}
  - code: O-7
    descriptor: Constipation
    replaces: [A-1, A-8]
    when: {minor_bowel: constipation, is: harmless}
  - code: O-8
    descriptor: Cramps or joint pain (non-traumatic)
    replaces: [A-1, A-8]
    when: {minor_limb: cramp, is: harmless_in_a_limb}
  - code: O-9
    descriptor: Ring to cut off
    replaces: [A-1, A-8]
    when: {minor_limb: ring, is: harmless_in_a_limb}
  - code: O-10
    descriptor: Deafness
    replaces: [A-1, A-8]
    when: {minor_head: deaf, is: harmless_in_the_head}
  - code: O-11
    descriptor: Diarrhea
    replaces: [A-1, A-8]
    when: {minor_bowel: diarrhea, is: harmless}
  - code: O-12
    descriptor: Earache
    replaces: [A-1, A-8]
    when: {minor_head: earache, is: harmless_in_the_head}
  - code: O-13
    descriptor: Enema
    replaces: [A-1, A-8]
    when: {minor_bowel: enema, is: harmless}
  - code: O-14
    descriptor: Gout
    replaces: [A-1, A-8]
    when: {minor_limb: gout, is: harmless_in_a_limb}
  - code: O-15
    descriptor: Hemorrhoids
    replaces: [A-1, A-8]
    when: {minor_bowel: hemorrhoids, is: harmless}
  - code: O-16
    descriptor: Hepatitis
    replaces: [A-1, A-8]
    when: {minor_bowel: hepatitis, is: harmless}
  - code: O-17
    descriptor: Hiccups
    replaces: [A-1, A-8]
    when: {minor_nerves: hiccups, is: harmless_nerves}
  - code: O-18
    descriptor: Itching
    replaces: [A-1, A-8]
    when: {minor_skin: itch, is: harmless}
  - code: O-19
    descriptor: Nervous
    replaces: [A-1, A-8]
    when: {minor_nerves: nervous, is: harmless_nerves}
  - code: O-20
    descriptor: Object stuck
    replaces: [A-1, A-8]
    when: {minor_object: stuck, is: harmless_object}
  - code: O-21
    descriptor: Object swallowed, without choking
    replaces: [A-1, A-8]
    when: {minor_object: swallowed, is: harmless_object}
  - code: O-22
    descriptor: Painful urination
    replaces: [A-1, A-8]
    when: {minor_urine: burning, is: harmless}
  - code: O-23
    descriptor: Penis problem
    replaces: [A-1, A-8]
    when: {minor_urine: penis, is: harmless}
  - code: O-24
    descriptor: Rash
    replaces: [A-1, A-8]
    when: {minor_skin: rash, is: harmless}
  - code: O-25
    descriptor: Sexually transmitted disease
    replaces: [A-1, A-8]
    when: {minor_urine: infection, is: harmless}
  - code: O-26
    descriptor: Sore throat
    replaces: [A-1, A-8]
    when: {minor_head: throat, is: harmless_in_the_head}
  - code: O-27
    descriptor: Toothache
    replaces: [A-1, A-8]
    when: {minor_head: tooth, is: harmless_in_the_head}
  - code: O-28
    descriptor: Infected wound
    replaces: [A-1, A-8]
    when: {minor_skin: wound, is: harmless}
