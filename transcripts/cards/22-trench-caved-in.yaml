title: A trench collapse is sent before the safety instructions
agency: contra-costa
answers:
  complaint: the trench caved in on one of my crew
  card: 22
  age: 34
  sex: male
  trapped_now: yes
  trapped_by: trench
expect:
  code: 22-D-2
  units: [ambulance ALS hot, first_responder hot]
