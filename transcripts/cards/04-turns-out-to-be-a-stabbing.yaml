title: An assault turns out to be a stabbing, and moves to card 27
agency: san-joaquin-2023
answers: {complaint: somebody attacked my neighbor, card: 4, age: 52, sex: male, attacker_near: no, alert: yes}
until: answered
steps:
  - assault_kind: pierced
    expect: {card: 27}
  - body_area: belly
    expect: {code: 27-D-4}
  - wound_weapon: stabbed
expect:
  code: 27-D-4S
  units: [ambulance ALS hot, first_responder hot]
