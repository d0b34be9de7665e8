title: A baby who choked and is crying now
agency: san-joaquin-2011
answers:
  complaint: my baby choked on a cracker
  card: 11
  age: 10 months
  sex: female
  choking_now: clear
  breathing_normal: yes
  alert: yes
expect:
  code: 11-A-1
  units: [ambulance ALS cold, first_responder cold]
  said: Can the baby cry
