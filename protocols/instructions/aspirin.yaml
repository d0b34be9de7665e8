# Only a plain answer passes each check. Unknown means no aspirin.
id: aspirin
title: Aspirin screen
source: AHA and Red Cross 2024 (162 to 325 mg, chewed); the wider screen is our own
tool: yes
steps:
  - id: not_approved
    when: {$aspirin: no}
    say: This agency has not approved aspirin before responders arrive. Do not advise it.
    aloud: no
    next: end
  - {id: age, ask: age}
  - {id: awake, ask: conscious}
  - {id: alert, when: {conscious: yes}, ask: alert}
  - id: not_eligible
    when:
      any:
        - {age: under 18}
        - {age: unknown}
        - {not: {conscious: yes, alert: yes, breathing: yes}}
        - {confused_today: yes}
        - {card: [18, 21, 24, 28]}
        - injury_card
        - serious_bleeding
        - {blood_vomited: yes}
        - {pregnant: yes}
        - {just_delivered: yes}
        - {blood_thinners: yes}
        - {stroke_signs: yes}
        - {tearing_pain: yes}
        - {aneurysm_known: yes}
    say: No aspirin. It is only for an alert adult with chest pain, and no injury, bleeding, blood thinner, stroke, aneurysm or pregnancy.
    hint: The six weeks after a birth count as pregnancy. Someone who has been confused or drowsy today does not count as alert.
    aloud: no
    next: end
  - {id: pain, when: {not: {card: 10}}, ask: chest_pain}
  - {id: no_pain, when: {chest_pain: [no, unknown], not: {card: 10}}, next: withhold}

  - id: have
    say: Aspirin may help, but I need to check a few things before {he} take{s} any. Is there some there?
    hint: Only plain aspirin, not Tylenol, Advil or Aleve. The patient does not get up to look for it.
    choices:
      yes: "Yes"
      no: {label: "None, or not sure that it is aspirin", next: none}
    if_unknown: no
  - {id: allergy, ask: aspirin_allergy}
  - {id: allergic, when: {not: {aspirin_allergy: no}}, next: withhold}
  - {id: bleeding, ask: aspirin_bleeding}
  - {id: bleeds, when: {not: {aspirin_bleeding: no}}, next: withhold}
  - {id: warning, ask: aspirin_warned}
  - {id: warned, when: {not: {aspirin_warned: no}}, next: withhold}
  - {id: cause, ask: aspirin_other_cause}
  - {id: other_cause, when: {not: {aspirin_other_cause: no}}, next: withhold}
  - id: pregnant
    when: {age: 18 to 50, not: {sex: male}}
    say: Could {he} be pregnant, or {has} {he} had a baby in the last six weeks?
    choices:
      no: "No"
      yes: {label: "Yes, or possibly", next: withhold}
    if_unknown: yes
  - {id: earlier, ask: aspirin_taken}
  - {id: taken, when: {not: {aspirin_taken: no}}, next: enough}

  - id: strength
    say: What strength does the label say?
    choices:
      regular: {label: "Regular, 325 mg", next: one}
      low: {label: "Low dose, 81 mg", next: four}
      other: {label: "Something else, or cannot tell", next: withhold}
    if_unknown: other
  - id: one
    say: Have {him} chew one tablet and swallow it, with a sip of water if needed.
    to_patient: Chew one tablet and swallow it, with a sip of water if you need it.
    set: {aspirin_taken: yes}
    next: end
  - id: four
    say: Have {him} chew four of them and swallow, with a sip of water if needed.
    to_patient: Chew four of them and swallow, with a sip of water if you need it.
    set: {aspirin_taken: yes}
    next: end
  - id: none
    say: That's all right. Don't use any other painkiller in its place.
    next: end
  - id: enough
    say: Then no more for now, and tell the crew about any that {he} took.
    next: end
  - id: withhold
    say: Don't give {him} any aspirin. The crew will decide about that.
    to_patient: Don't take any aspirin. The crew will decide about that.
