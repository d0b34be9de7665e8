# Local medical-control criteria: our defaults, for an agency that states none of its own. A card names one as
# $name. An agency's file replaces the value, the words and the citation. `shown_when` is the moment at which
# the criterion bears on a call, and so shows on the screen and in the transcript.

criteria:
  obvious_death:
    value: [cold_stiff, decapitation, decomposition, incineration, non_recent, unsurvivable]
    says: All six signs of obvious death count.
    shown_when:
      any:
        - {death_sign: [cold_stiff, decapitation, decomposition, incineration, non_recent, unsurvivable]}
        - {wound_death_sign: [cold_stiff, decapitation, decomposition, incineration, non_recent, unsurvivable]}
  expected_death:
    value: [terminal, dnr]
    says: A terminal illness or a DNR order counts as an expected death.
    shown_when: {death_expected: [terminal, dnr]}
  submersion_death:
    value: 6 hours
    says: Six hours or more under water is an obvious death.
    shown_when: {submersion_time: answered}
  compressions_only:
    value: no
    says: Adults get compressions, with breaths if the rescuer is trained and willing.
    shown_when:
      any: [arrest, arrest_found]
      sent: yes
      dead: no
      not: cpr_needs_breaths
  aspirin:
    value: no
    says: Dispatchers do not advise aspirin.
    shown_when: {card: 10, sent: yes, conscious: yes}
  high_risk_pregnancy:
    value: [premature, multiple, blood_thinners, abruption, previa, bleeding_disorder, cerclage]
    says: >-
      High risk means premature or multiple birth, blood thinners, a bleeding disorder, a stitched cervix,
      placental abruption or placenta previa.
    shown_when: {card: 24, sent: yes}
  stroke_window:
    value: 24 hours
    says: The stroke treatment window is 24 hours.
    shown_when: {stroke_onset: answered}
  stroke_test:
    value: no
    says: The stroke test is not part of the questions.
    shown_when: {card: [18, 28], stroke_onset: answered}
  transfer_facilities:
    value: [nursing, hospice, home_hospice, home_palliative, surgery_center, dental, clinic, hospital]
    says: Any medical facility, or home care with a clinician present, may use card 33.
    shown_when: {facility_kind: answered}
  transfer_clinicians:
    value: [md, pa, np, rn, lvn]
    says: On card 33, a doctor, physician assistant or licensed nurse must have assessed the patient.
    shown_when: {card_chosen: 33, clinician: answered}
  home_clinicians:
    value: [md, pa, np, rn, lvn]
    says: In a home, card 33 is for the same clinicians as in a facility.
    shown_when: {card_chosen: 33, facility_kind: [home_hospice, home_palliative], clinician: answered}
  transfer_to_emergency:
    value: no  # yes keeps card 33 for transport to an emergency department
  acuity_1:
    value: []
    says: Acuity is as the facility's clinician states it.
    shown_when: {card: 33, level: A}
  acuity_2:
    value: []
  acuity_2_hours:
    value: 4  # a replacement on the acuity_2 list must be needed sooner than this
  stated_acuity:
    value: [one, two, three]
  crash_notification:
    value: yes
    says: Card 34 is in use for automatic crash notifications.
    shown_when: {card: 34}
  pandemic:
    value: no
    says: Protocol 36 is off.
    shown_when: {flu_heard: yes, card: [6, 10, 18, 26, 36]}
  nurse_or_doctor:
    value: [md, pa, np, rn]
    says: Protocol 37 is for a doctor, physician assistant, nurse practitioner or registered nurse.
    shown_when: {card_chosen: 37, clinician: answered}
  red_flags_off:
    value: []  # the ids of any red flags that the agency does not want
