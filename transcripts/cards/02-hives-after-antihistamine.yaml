title: Hives from a new medicine, and an antihistamine taken
agency: icema-2024
answers:
  complaint: I am covered in hives
  card: 2
  party: first
  age: 31
  sex: male
  allergy_cause: substance
  alert: yes
  breathing_normal: yes
  allergy_swallow: no
  allergy_history: no
until: dispatch
steps:
  - allergy_skin: yes
    expect: {code: 2-A-1}
  - allergy_treated: medicine
expect:
  code: 2-A-1M
  units: [ambulance BLS, first_responder]
