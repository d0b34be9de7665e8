title: Short of breath after mixing cleaners
agency: contra-costa
answers:
  complaint: I mixed bleach and ammonia and I can't stop coughing
  card: 8
  party: first
  age: 33
  sex: female
  gas_source: chemical
  gas_outside: no
  alert: yes
  breathing_normal: no
  full_sentence: yes
expect:
  code: 8-C-1
  units: [ambulance ALS hot, first_responder hot]
