title: Stung, with a bad reaction before, and the injector already used
agency: san-joaquin-2011
answers:
  complaint: a bee stung my wife and she is allergic
  card: 2
  age: 37
  sex: female
  allergy_cause: sting
  alert: yes
  breathing_normal: yes
  allergy_swallow: no
until: answered
steps:
  - allergy_history: yes
    expect: {code: 2-C-2}
  - allergy_skin: no
  - allergy_treated: injection
expect:
  code: 2-C-2I
  units: [ambulance ALS hot, first_responder hot]
