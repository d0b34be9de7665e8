title: A deliberate overdose with no priority symptom
agency: san-joaquin-2011
answers:
  complaint: I took too many allergy pills
  card: 23
  party: first
  age: 22
  sex: female
  overdose_intent: self_harm
  violent: no
  weapon: no
  color_change: no
  alert: yes
  breathing_normal: yes
  overdose_substance: medicine
  overdose_poison_control: no
expect:
  code: 23-B-1I
  units: [ambulance ALS cold, first_responder cold]
