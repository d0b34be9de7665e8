title: With the cord first, the hips go up and she does not push
agency: icema-2024
answers:
  complaint: she is in labor
  card: 24
  age: 26
  sex: female
  pregnancy_weeks: from_37
  baby_coming: cord
  childbirth.pant: holding
expect:
  code: 24-D-1
  said: [bottom high in the air, instead of pushing]
