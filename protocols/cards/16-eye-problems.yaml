card: 16
name: Eye Problems / Injuries

questions:
  - use: alert

  - id: eye_cause
    label: Eye
    usual: irritated
    ask: What happened to {his} eye?
    ask_if: seen
    always: A chemical must be rinsed out, whatever the code.
    choices:
      pierced: Something cut it, or is stuck in it
      blow: It was hit
      chemical: A chemical got into it
      burn: Burned by flame, steam or hot liquid
      irritated: Grit, a scratch, a lens or welding glare
      illness: No injury; it began by itself
    if_unknown: pierced

  - id: eye_damaged
    label: Eyeball damaged
    ask: Look, but don't touch. Is the eyeball itself torn, bloody or out of shape?
    instead:
      - {when: caller_elsewhere, say: "Has anyone said that the eyeball itself is torn, bloody or out of shape?"}
    to_patient: Don't touch it. Is any blood or thick fluid coming from the eyeball itself?
    ask_if: {eye_cause: [blow, burn]}
    if_unknown: yes

  - use: stroke_vision
    label: Sight lost
    ask: "{Has} {he} suddenly lost any of {his} sight?"
    hint: Blur from tears, or an eye too sore to open, is No.
    if_unknown: yes

  - use: bleed_thinners
    ask_if: {eye_cause: blow, age: 50 or over}

facts:
  chemical_in_eye: {eye_cause: chemical}

shunts:
  - to: 28
    when: {eye_cause: illness, stroke_vision: yes}
    why: Sudden loss of sight with no injury may be a stroke.
    up_to: C

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: maybe_not_alert}
  - code: B-1
    descriptor: Severe eye injuries
    legacy: B-1
    when:
      any:
        - {eye_cause: pierced}
        - {eye_damaged: yes}
        - {eye_cause: [blow, chemical, burn, irritated], stroke_vision: yes}
  - {code: A-1, descriptor: Moderate eye injuries, legacy: A-1, when: {eye_cause: [blow, chemical, burn]}}
  - {code: A-2, descriptor: Minor eye injuries, legacy: A-2, when: {eye_cause: irritated}}
  - {code: A-3, descriptor: Medical eye problems, legacy: A-3, when: {eye_cause: illness}}

red_flags:
  - id: head_injury_on_thinners
    level: C
    descriptor: Head injury on blood thinners
    when: {eye_cause: blow, any: [{bleed_thinners: yes}, {blood_thinners: yes}]}
    why: On a blood thinner, even a small blow to the head can bleed inside the skull.

instructions:
  - priority: life
    when: {is: at_scene, eye_cause: chemical, not: arrest}
    say: Start rinsing now if the water isn't running yet, and don't stop, even when it feels better.
  - when: {is: caller_elsewhere, any: [{eye_cause: pierced}, {eye_damaged: yes}]}
    say: Get word to them not to rinse the eye, press on it or pull anything out.
  - when: {is: at_scene, eye_cause: chemical, conscious: yes}
    say: Let the water run away from the other eye. If the container is handy, keep it for the crew.
  - when: {is: at_scene, any: [{eye_cause: pierced}, {eye_damaged: yes}]}
    say: Don't rinse the eye, press on it or pull anything out. If you have a paper cup, hold it over the eye as a shield.
  - when: {is: at_scene, eye_cause: burn, eye_damaged: no}
    say: Cool the eyelids and the skin around them with gently running water. No ice, and no ointment.
  - when: {is: at_scene, eye_cause: irritated, stroke_vision: no}
    say: If there's loose grit in the eye, rinse it with clean water. Don't try to pick anything out.
  - when: {is: at_scene, conscious: yes, not: {eye_cause: chemical}}
    say: Have {him} sit quietly with {his} head up, and not rub the eye.
    to_patient: Sit quietly with your head up. Don't rub the eye, and don't drive.
    about_baby: Hold the baby upright, and keep {his} hands away from the eye.

legacy:
  D-1: Not alert
  B-1: Severe eye injuries
  A-1: Moderate eye injuries
  A-2: Minor eye injuries
  A-3: Medical eye problems
