title: Any one criterion that is failed, unknown or not checked keeps the ambulance coming
agency: merced
answers:
  complaint: a man outside looks like he needs help
  card: 32
  party: third
  age: 50
  sex: male
  unknown_contact: person
  unknown_activity: upright
until: dispatch
steps:
  - do: request
    action: cancel
    source: first_responder
    personnel: bls
    oriented: yes
    symptom_free: yes
    pressure_normal: yes
    shock_free: yes
    expect: {allowed: no, citation: section 8}
  - do: request
    action: cancel
    source: first_responder
    oriented: no
    expect: {allowed: no, citation: section 8}
  - do: request
    action: downgrade
    source: first_responder
    symptom_free: no
    expect: {allowed: no, citation: section 8}
  - do: request
    action: downgrade
    source: first_responder
    pressure_normal: unknown
    expect: {allowed: no, citation: section 8}
  - do: request
    action: cancel
    source: first_responder
    shock_free: no
    expect: {allowed: no, citation: section 8}
  - {do: request, action: cancel, source: law, injury_free: no, expect: {allowed: no, citation: section 8}}
  - do: request
    action: cancel
    source: first_responder
    doubted: yes
    expect: {allowed: no, citation: section 8.B}
expect:
  units: [ambulance ALS hot, fire hot]
