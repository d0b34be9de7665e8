title: Threatening to jump, with a knife, reported from a distance
agency: san-joaquin-2023
answers:
  complaint: my friend says he is going to jump off the bridge
  card: 25
  party: third
  age: 19
  sex: male
  violent: no
  weapon: yes
  psych_harm: no
  alert: yes
  psych_dazed: no
  psych_suicidal: yes
  psych_intent: yes
  psych_height: yes
expect:
  code: 25-B-4W
  units: [ambulance ALS cold, first_responder cold]
