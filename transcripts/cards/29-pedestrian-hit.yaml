title: A pedestrian is hit in a crosswalk
agency: merced
answers:
  complaint: a car hit a woman in the crosswalk
  card: 29
  age: 50
  sex: female
  crash_hazard: none
  crash_kind: pedestrian
expect:
  code: 29-D-2m
  units: [ambulance ALS hot, first_responder hot]
