title: The complaint does not say that he is under, but the questions find it
agency: merced
answers:
  complaint: my friend fell off the raft in the river
  card: 14
  age: 26
  sex: male
  conscious: unknown
  breathing: unknown
  water_where: under_far
expect:
  code: 14-D-2
  units: [ambulance ALS hot, first_responder hot]
