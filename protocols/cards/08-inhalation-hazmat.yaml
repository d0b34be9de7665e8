card: 8
name: Carbon Monoxide / Inhalation / Hazmat
codes_itself: [not_breathing, breathing_uncertain, agonal, breathing_unknown]

terms:
  alarm_only:
    any: [{gas_symptoms: no}, {gas_contact: no}]
  exposed: {not: alarm_only}

questions:
  - id: gas_source
    label: Source
    usual: fumes
    ask: What's in the air there, as far as you know?
    hint: Nobody should go closer to find out.
    always: The crews need to know what protection to bring.
    choices:
      alarm: A carbon monoxide alarm went off
      fumes: Exhaust, heater fumes or leaking gas
      smoke: Smoke
      chemical: A chemical spill, spray or vapor

  - id: gas_contact
    severity: []
    label: Scene contact
    usual: yes
    ask: Are you at the building, or in touch with someone who is?
    to_patient: Are you at the building yourself?
    ask_if: {gas_source: alarm, any: [{conscious: yes}, unseen]}
    implied:
      - {answer: yes, when: {gas_source: alarm, party: second, any: [{conscious: yes}, unseen]}}
    if_unknown: yes

  - id: gas_outside
    label: In fresh air
    ask: Is everyone away from it now, out in fresh air?
    to_patient: Are you away from it now, out in fresh air?
    safety: yes
    ask_if: {not: {gas_contact: no}}
    if_unknown: no

  - id: gas_symptoms
    label: Anyone unwell
    ask: Is anyone there feeling ill at all, even just a headache, dizziness, nausea or sleepiness?
    hint: Shortness of breath and chest pain count too.
    ask_if: {gas_contact: yes}
    if_unknown: yes

  - use: alert
    ask_if: {conscious: yes, is: exposed}
  - use: breathing_normal
    ask_if: {all: [seen, exposed]}
  - use: full_sentence

  - id: gas_warning_signs
    label: Fainted, chest pain or a tight throat
    topic: Effect of the fumes
    ask: "{Has} {he} passed out at any point, or had chest pain or a tight, hoarse throat?"
    about_baby: Has the baby gone limp at any point, or is the cry hoarse?
    hint: A seizure, or being unable to walk straight, is Yes too.
    ask_if: {conscious: yes, is: exposed}
    if_unknown: yes

  - id: gas_on_body
    label: On skin or clothes
    ask: Did any of it get on {his} skin or clothes, or in {his} eyes?
    ask_if: {is: seen, gas_source: chemical, not: arrest}
    always: It must be rinsed off, and the crew must know before touching the patient.
    before_instructions: yes
    if_unknown: yes

facts:
  risky_place: otherwise
  out_of_doors: otherwise
  cpr_air_heard: otherwise
  bad_air: {gas_outside: no}
  in_fresh_air: {gas_outside: yes}

red_flags:
  - id: serious_inhalation
    level: C
    descriptor: Signs of serious poisoning
    when: {gas_warning_signs: yes}
    why: The heart, the brain or the airway has been affected, however easy the breathing is now.
  - id: fumes_in_pregnancy
    level: C
    descriptor: Possible carbon monoxide in pregnancy
    when: {pregnant: yes, gas_source: [alarm, fumes, smoke], not: {gas_contact: no}}
    why: An unborn baby is harmed by a dose of carbon monoxide that the mother hardly feels.

determinants:
  - {code: D-1, descriptor: Arrest, legacy: D-1, when: arrest}
  - {code: D-2, descriptor: Unconscious, legacy: D-1, when: unconscious}
  - {code: D-3, descriptor: Not alert, legacy: D-2, when: not_alert}
  - {code: D-4, descriptor: Difficulty speaking between breaths, legacy: D-3, when: cannot_speak}
  - {code: D-5, descriptor: Multiple victims, legacy: D-4, when: {patients: 2 or over, is: exposed}}
  - code: D-6
    descriptor: Unknown status, or no other code applies
    legacy: D-5
    unknown_status: yes
    when:
      any:
        - {any: [{conscious: unknown}, {breathing: unknown}], not: {is: unseen, gas_contact: no}}
        - {patients: unknown, is: exposed}
        - {gas_source: unknown}
  - {code: C-1, descriptor: Alert with difficulty breathing, legacy: C-1, when: abnormal_breathing}
  - {code: B-1, descriptor: Alert without difficulty breathing, legacy: B-1, when: {breathing_normal: yes}}
  - code: O-1
    descriptor: Carbon monoxide alarm, scene contact, no symptoms
    legacy: O-1
    when: {gas_symptoms: no}
  - code: O-2
    descriptor: Carbon monoxide alarm only, no scene contact
    legacy: O-1
    when: {gas_contact: no}
    no_patient: yes

instructions:
  - priority: life
    when: {gas_on_body: yes, is: caller_elsewhere}
    say: Get word to them to take off any clothes that it touched, and to keep rinsing the skin and eyes with water.
  - priority: life
    when: {gas_on_body: yes, not: [caller_elsewhere, {is: [unconscious, still_in_bad_air]}]}
    say: Without getting it on yourself, get the wet clothes off {him} and keep rinsing {his} skin and eyes with water.
    to_patient: Take off any clothes that it touched, and keep rinsing your skin and eyes with running water.
  - when: {gas_outside: yes}
    say: Stay upwind, and let nobody go back for anything, not even to open a window.
  - when: {conscious: yes, breathing_normal: no}
    say: Have {him} sit upright in the fresh air and keep still.
    to_patient: Sit upright in the fresh air and keep still.
    about_baby: Hold the baby upright in the fresh air.
  - when: {gas_source: chemical}
    say: If you already know the name of the chemical, tell the crew. Don't go back for the container.
  - when: {gas_contact: no}
    say: Keep trying to reach anyone who might be there, and tell them to get outside. Nobody should go in to check.

legacy:
  D-1: Unconscious or arrest
  D-2: Not alert
  D-3: Difficulty speaking between breaths
  D-4: Multiple victims
  D-5: Unknown status
  C-1: Alert with difficulty breathing
  B-1: Alert without difficulty breathing
  O-1: Carbon monoxide alarm without symptoms
