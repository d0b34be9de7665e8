title: The baby is out and not crying
agency: san-joaquin-2023
answers:
  complaint: she just gave birth in the bathroom
  card: 24
  age: 35
  sex: female
  pregnancy_weeks: from_37
  baby_coming: born
  pregnancy_baby_well: no
expect:
  code: 24-D-6
  units: [ambulance ALS hot, first_responder hot]
