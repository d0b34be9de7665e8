title: An attempt by overdose moves to card 23 and keeps its answers
agency: contra-costa
answers: {complaint: my son tried to kill himself, card: 25, age: 17, sex: male, violent: no, weapon: no}
until: answered
steps:
  - psych_harm: overdose
    expect: {card: 23}
  - color_change: no
  - overdose_intent: self_harm
  - alert: yes
  - breathing_normal: yes
  - overdose_substance: antidepressant
expect:
  code: 23-C-3I
  units: [ambulance ALS hot, first_responder hot]
