# Case entry: asked on every call, in this order, before the card's key questions. A call that listens skips what the
# caller has already said, and puts off a question that `can_wait` until the response or the care turns on it.

default_card: 32  # carries a default or an override made before any card is chosen
baby: {age: under 2}  # spoken of as "the baby"

questions:
  - id: location
    label: Location
    usual: 12 Example St
    kind: text
    ask: Where do you need the ambulance?
    hint: Get the street and number, and any apartment, floor or landmark.

  - id: callback
    label: Callback
    usual: 555-0142
    kind: text
    ask: If we get cut off, what number do I call you back on?

  - id: complaint
    label: Complaint
    usual: needs an ambulance
    kind: text
    ask: What's going on there?
    hint: Type it in the caller's words.

  - id: card
    label: Card
    ask: Which card fits the complaint?
    aloud: no

  - id: party
    label: Caller
    usual: second
    can_wait: {any: [{someone_else: yes}, {conscious: no}, {breathing: [no, ineffective]}]}
    before_instructions: yes
    ask: Is this for you, or for someone there with you?
    instead:
      - {when: {someone_else: yes}, say: "Are you there with {him} right now?"}
    choices:
      first: The caller is the patient
      second: With the patient
      third: Not with the patient
      fourth: Another agency, passing it on
    synonyms:
      first: [first party, 1st party, self, myself, me, for me]
      second: [second party, 2nd party, someone here, someone with me, with him, with her]
      third: [third party, 3rd party, not there, not with him, not with her, somewhere else]
      fourth: [fourth party, 4th party, police, sheriff, alarm company]

  - id: patients
    label: Patients
    usual: 1
    can_wait: otherwise
    kind: number
    least: 1
    severity: rising
    ask: How many people need help?
    to_patient: How many people need help, counting you?

  - id: age
    label: Age
    usual: 40
    can_wait: {any: [{not: {child: yes}}, {conscious: no}, {breathing: [no, ineffective]}]}
    kind: age
    ask: About how old {is} {he}?
    to_patient: How old are you?
    hint: With several patients, answer for the one who is worst off.

  - id: sex
    label: Sex
    usual: male
    can_wait: otherwise
    ask: Is the patient male or female?
    to_patient: And are you male or female?
    about_baby: Is the baby a boy or a girl?
    choices: {male: Male, female: Female}
    synonyms:
      male: [m, man, boy, guy, gentleman]
      female: [f, woman, girl, lady]
    if_unknown: [male, female]

  - id: conscious
    label: Awake
    topic: Consciousness
    usual: yes
    severity: [yes, no]
    ask: "{Is} {he} awake right now?"
    hint: Awake means responding to a voice or a shake. Open eyes alone do not count.
    synonyms:
      yes: [conscious, wide awake, alert, responsive, responding, talking]
      no: [unconscious, not conscious, unresponsive, not responsive, not responding, no response, out cold,
           won't wake up, won't wake, not waking up, can't wake him, can't wake her]
    implied:
      - {answer: yes, when: {party: first}}

  - id: breathing
    label: Breathing
    usual: yes
    severity: [yes, ineffective, no]
    ask: Can you see or hear {him} breathing?
    to_patient: Are you able to get air in and out?
    instead:
      - {when: caller_elsewhere, say: "As far as you know, {is} {he} breathing?"}
    hint: Gasps, snorts, long gaps, turning blue or barely moving air are ineffective breathing.
    choices:
      yes: Yes
      no: No
      ineffective: Only gasping, or barely
    synonyms:
      yes: [breathing normally, breathing fine, breathing okay, breathing ok, normal, normally]
      no: [stopped breathing, stopped, apneic, apnea, no breaths]
      ineffective: [agonal, agonal breathing, agonal breaths, gasping, gasps, gasping for air, barely breathing,
                    hardly breathing, snorting, gurgling, turning blue]

terms:
  unconscious: {conscious: no}
  # Nobody who can see the patient has said that they are awake or breathing.
  unseen: {conscious: unknown, breathing: unknown}
  seen: {not: unseen}
  at_scene: {party: [first, second, unknown]}
  not_breathing: {conscious: [no, unknown], breathing: no}
  agonal: {conscious: [no, unknown], breathing: ineffective}
  breathing_uncertain: {conscious: no, breathing: unknown}
  arrest:
    any: [not_breathing, agonal, breathing_uncertain]
  # Awake, but moving little or no air.
  struggling: {conscious: yes, breathing: [no, ineffective]}

# These apply on every card, except one that names them under `codes_itself`.
shunts:
  - id: not_breathing
    to: 9
    when: not_breathing
    why: Not awake and not breathing is an arrest.
    up_to: E
  - id: breathing_uncertain
    to: 9
    when: breathing_uncertain
    why: Unconscious, and nobody can say that there is breathing, so it is handled as an arrest.
    up_to: E
  - id: agonal
    to: 9
    when: agonal
    why: Not awake and only gasping is an arrest.
    up_to: E
  - id: struggling
    to: 6
    when: struggling
    why: Awake, but the breathing is ineffective.
    up_to: E
  - id: breathing_unknown
    to: 6
    when: {conscious: yes, breathing: unknown}
    why: Awake, but the caller cannot tell how the breathing is.
    up_to: D

# With `send`, a call that ends before any dispatch sends help on what is known, the rest counting as unknown.
close_reasons:
  arrived: {label: Responders are with the patient}
  completed: {label: Instructions given; the caller will call back if anything changes, send: yes}
  hung_up: {label: The caller hung up or the line dropped, send: yes}
  urgent_disconnect: {label: Urgent disconnect to take another emergency, send: yes}
  caller_unsafe: {label: The caller had to leave for their own safety, send: yes}
  duplicate: {label: Already reported on another call}
  no_emergency: {label: Wrong number or test call}
