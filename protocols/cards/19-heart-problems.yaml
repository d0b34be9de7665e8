card: 19
name: Heart Problems / A.I.C.D.
codes_itself: [breathing_unknown, heart_attack]

questions:
  - use: alert
  - use: breathing_normal
  - use: full_sentence
  - use: color_change
  - use: clammy
  - id: heart_shock
    label: Shocked
    ask: "{Has} {he} just had a shock from a defibrillator, either an implanted one or an AED?"
    to_patient: Have you just had a shock from an implanted defibrillator?
    hint: If the patient came around after CPR, choose the last, with or without a shock.
    choices:
      no: No shock
      implanted: An implanted device went off
      external: An AED shocked, or CPR was given
  - use: chest_pain
  - id: heart_condition
    label: Cardiac history
    ask: Before today, has a doctor ever treated {him} for a heart problem?
    hint: A heart attack, angina, heart failure, an irregular rhythm, a stent, a pacemaker or heart surgery.
    ask_if: seen
  - use: cocaine
  - use: fainted
    ask_if: {conscious: yes}
  - use: tearing_pain
    ask_if: {chest_pain: yes, age: 12 or over}
  - use: clot_risk
    ask_if: {chest_pain: yes, age: 12 or over}
  - use: pulse_rate
    ask_if: {party: [first, second], conscious: yes}

red_flags:
  - id: dangerous_rhythm
    level: C
    descriptor: Heart complaint with fainting or near fainting
    when: {fainted: yes}
    why: A rhythm that makes someone faint can stop the heart, even if the pulse is normal now.
  - id: torn_aorta
    level: C
    descriptor: Tearing chest pain
    when: {tearing_pain: yes}
    why: The aorta can tear at any age.
  - id: pulmonary_embolism
    level: C
    descriptor: Possible clot in the lung
    when: {clot_risk: yes}
    why: Chest pain or a racing heart in someone who is prone to clots may be a clot in the lung.

determinants:
  - {code: D-1, descriptor: Not alert, legacy: D-1, when: not_alert}
  - {code: D-2, descriptor: Difficulty speaking between breaths, legacy: D-2, when: cannot_speak}
  - {code: D-3, descriptor: Changing color, legacy: D-3, when: {color_change: yes}}
  - {code: D-4, descriptor: Clammy or cold sweats, legacy: D-4, when: {clammy: yes}}
  - code: D-5
    descriptor: Just resuscitated or defibrillated (external)
    legacy: D-5
    when: {heart_shock: external}
  - {code: C-1, descriptor: Firing of A.I.C.D., legacy: C-1, when: {heart_shock: implanted}}
  - {code: C-2, descriptor: Abnormal breathing, legacy: C-2, when: abnormal_breathing}
  - code: C-3
    descriptor: Chest pain or discomfort, 35 or over
    legacy: C-3
    when: {chest_pain: yes, age: 35 or over}
  - {code: C-4, descriptor: Cardiac history, legacy: C-4, when: {heart_condition: yes}}
  - {code: C-5, descriptor: Cocaine, legacy: C-5, when: {cocaine: yes}}
  - code: C-6
    descriptor: Heart rate under 50, or 130 and over
    legacy: C-6
    when: {pulse_rate: [under 50, 130 or over]}
  - code: C-7
    descriptor: Unknown status
    legacy: C-7
    unknown_status: yes
    when:
      any:
        - {conscious: unknown}
        - {breathing: unknown}
        - {party: [third, fourth, unknown]}  # nobody on the line can take the pulse
        - {heart_shock: unknown}
        - {chest_pain: unknown}
        - {heart_condition: unknown}
        - {pulse_rate: unknown}
  - code: A-1
    descriptor: Heart rate 50 to 129, without priority symptoms
    legacy: A-1
    when: {pulse_rate: 50 or over, not: {chest_pain: yes}}
  - code: A-2
    descriptor: Chest pain or discomfort, under 35, without priority symptoms
    legacy: A-2
    when: {chest_pain: yes, age: under 35}

instructions:
  - priority: life
    when: {heart_shock: external, not: arrest}
    say: If AED pads are on {his} chest, leave them there with the machine switched on, and do what it says.
  - when: {conscious: yes}
    say: Have {him} sit and rest, or lie down if {he} feel{s} faint. No walking, and no driving.
    to_patient: Sit and rest, or lie down if you feel faint. Don't walk around or drive.
    about_baby: Hold the baby against you, and keep {him} calm and warm.
  - when: {heart_shock: implanted}
    say: The device may go off again. It's safe to touch {him} if it does. Keep count of the shocks.
    to_patient: The device may go off again, so stay where you can't fall. Keep count of the shocks.
  - when: {conscious: yes, age: 12 or over, not: {heart_condition: no}}
    say: "{He} shouldn't take extra heart pills unless {his} doctor said to for times like this."
  - when: {party: second, not: {heart_shock: external}}
    say: If there's an AED in the building, send someone for it now, just in case.

legacy:
  D-1: Not alert
  D-2: Difficulty speaking between breaths
  D-3: Changing color
  D-4: Clammy
  D-5: Just resuscitated or defibrillated
  C-1: Firing of A.I.C.D.
  C-2: Abnormal breathing
  C-3: Chest pain, 35 or over
  C-4: Cardiac history
  C-5: Cocaine
  C-6: Heart rate under 50, or 130 and over
  C-7: Unknown status
  A-1: Heart rate 50 to 129, without symptoms
  A-2: Chest pain, under 35, without symptoms
