title: Confused after a stun gun
agency: contra-costa-accredited
answers: {complaint: a mugger tased my brother, card: 4, age: 40, sex: male, attacker_near: no}
until: answered
steps:
  - alert: no
    expect: {code: 4-D-3}
  - bleeding: none
  - assault_kind: stun
expect:
  code: 4-D-3T
  units: [ambulance ALS hot, first_responder hot]
