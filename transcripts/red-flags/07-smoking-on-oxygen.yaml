title: The oxygen that fed a burn is shut off
answers:
  complaint: "my uncle burned his face smoking on oxygen"
  card: 7
  age: 69
  burn_cause: flame
  burn_face: yes
expect:
  code: 7-C-4
  said: shut it off at the tank
