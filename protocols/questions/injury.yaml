# For the injury cards (3, 4, 17, 21, 22, 27, 29 and 30).

terms:
  chest_or_neck_breathing: {body_area: [neck, chest], is: abnormal_breathing}
  # Case entry left it open whether the patient is awake, or how the breathing is.
  injured_status_unknown:
    any: [{conscious: unknown}, {conscious: yes, breathing: unknown}]
  head_hurt: {body_area: head}
  # Where the patient is known to be grown, this needs no question about the age.
  infant: {age: under 1, not: {adult: yes}}
  known_late_pregnancy: {injury_pregnant: yes, not: {injury_pregnant: unknown}}

questions:
  - id: injury_any
    label: Hurt
    ask: "{Is} {he} hurt or in pain anywhere?"
    about_baby: Does the baby seem hurt anywhere?
    ask_if: seen
    if_unknown: yes

  # The rest find a killer behind an injury that looks mild. Each is asked only where that injury makes it plausible.
  - id: head_signs
    label: Knocked out, vomiting or a seizure
    topic: Effect of the blow
    ask: "{Was} {he} knocked out, even for a moment, or {has} {he} vomited or had a seizure since?"
    to_patient: Did you black out or lose any memory of it, or have you vomited since?
    about_baby: Did the baby go limp or silent, even for a moment, or vomit or twitch afterward?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} {was} knocked out, or {has} vomited or had a seizure since?"}
    hint: A headache that keeps getting worse, or blood or clear fluid from an ear, is Yes too.
    ask_if: {is: head_hurt, conscious: yes}
    synonyms:
      yes: [knocked out, blacked out, passed out, vomited, vomiting, threw up, seizure]
    if_unknown: yes

  - id: spine_signs
    label: Numb or weak limbs
    topic: Feeling in the limbs
    ask: Without moving {him}, ask if {his} arms or legs feel numb, tingly or weak. Do they?
    to_patient: Stay just as you are. Do your arms or legs feel numb, tingly or weak?
    about_baby: Has the baby stopped moving an arm or a leg?
    instead:
      - {when: caller_elsewhere, say: "{Has} {he} said anything about numb or weak arms or legs?"}
    ask_if: {body_area: [neck, back], conscious: yes}
    synonyms:
      yes: [numb, tingling, pins and needles, weak, paralyzed]
    if_unknown: yes

  - id: blood_loss_signs
    label: Faint, or pale and sweaty
    topic: Circulation
    ask: "{Does} {he} feel faint, or look pale and sweaty?"
    to_patient: Do you feel faint, or have you broken out in a cold sweat?
    about_baby: Is the baby very pale, or cold to the touch?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that {he} feel{s} faint, or look{s} pale and sweaty?"}
    hint: A faint since this began is Yes too. Do not have the patient stand up to find out.
    ask_if: {body_area: belly, conscious: yes}
    synonyms:
      yes: [faint, dizzy, lightheaded, pale, sweaty, clammy]
    if_unknown: yes

  - id: injury_pregnant
    label: More than halfway through a pregnancy
    topic: Pregnancy
    ask: "{Is} {he} pregnant, and more than halfway along?"
    instead:
      - {when: {pregnant: yes}, say: "{Is} {he} more than halfway through the pregnancy?"}
    hint: Halfway is 20 weeks, or about four and a half months.
    ask_if: {any: [{pregnant: yes}, {body_area: belly, is: could_bear_a_child}]}
    if_unknown: yes

  - id: limb_damage
    label: Damage to the limb
    topic: State of the limb
    usual: no
    ask: Is any bone showing or any part cut off, or is it cold, blue or numb below the injury?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that bone is showing, that a part is cut off, or that the limb is cold or numb?"}
    hint: With several, take the one nearest the bottom of this list.
    ask_if: not_dangerous_area
    choices:
      no: None of those
      cold: Cold, blue or numb below the injury
      bone: Bone is showing
      digit: A finger or a toe is cut off
      limb: A hand, a foot or more is cut off
    synonyms:
      bone: [open fracture, compound fracture, bone sticking out]
      digit: [fingertip, thumb]
    severity: [no, digit, limb]

  - id: wound_infected
    label: Fever or spreading redness
    topic: Infection
    ask: "{Does} {he} have a fever or chills, or redness that's spreading out from the wound?"
    ask_if: {is: non_recent, conscious: yes}
    if_unknown: yes

  # Never asked. A step sets it.
  - id: limb_starved
    label: A limb may have no blood supply
    kind: heard
