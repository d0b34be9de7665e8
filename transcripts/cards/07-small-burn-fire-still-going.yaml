title: A minor burn with a fire present adds an EMR in San Joaquin
agency: san-joaquin-2011
answers:
  complaint: my wife burned her hand on the brush pile
  card: 7
  age: 51
  sex: female
  burn_cause: flame
  burn_on_fire: no
  burn_fire_now: yes
  alert: yes
  breathing_normal: yes
  burn_size: palm
  burn_face: no
  burn_look: blistered
expect:
  code: 7-A-3F
  units: [ambulance ALS cold, first_responder]
