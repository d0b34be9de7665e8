title: A scald is cooled with running water
agency: icema-2024
answers:
  complaint: she spilled boiling water on her arm
  card: 7
  age: 30
  sex: female
  burn_cause: hot
  alert: yes
  breathing_normal: yes
  burn_size: palm
  burn_face: no
  burn_look: blistered
until: burns.cover
expect:
  said: [cool tap water, No ice]
