title: BLS personnel may cancel when every criterion is met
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
    injury_free: yes
    expect: {allowed: yes, units: []}
