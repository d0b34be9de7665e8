title: A suspected danger takes one question
listen: yes
answers:
  complaint: my husband is not breathing
  conscious: no
  breathing: no
until: card
steps:
  - heard: {electricity: maybe}
  - answers: {hazard_electric.check: no}
expect:
  in_order: [hazard_electric.check, cpr.ready]
  not_said: until the power is off
  said_by: {first_compression: 9}
