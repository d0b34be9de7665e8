title: Only her fingers are caught, and she is otherwise well
agency: san-joaquin-2011
answers:
  complaint: my fingers are stuck in the dough roller
  card: 22
  party: first
  age: 40
  sex: female
  trapped_now: yes
  trapped_by: machine
  trapped_part: hand_foot
  alert: yes
  breathing_normal: yes
  bleeding: slight
expect:
  code: 22-B-2
  units: [ambulance ALS cold, first_responder hot]
