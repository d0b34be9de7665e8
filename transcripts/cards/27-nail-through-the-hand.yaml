title: A nail through the hand is a single peripheral wound
agency: icema-2024
answers:
  complaint: I have a nail through my hand
  card: 27
  party: first
  age: 35
  sex: male
  attacker_near: no
  alert: yes
  body_area: arm
  wound_several: no
  injury_time: 5 minutes
  bleeding: slight
  wound_weapon: impaled
expect:
  code: 27-B-2I
  units: [ambulance ALS, first_responder]
