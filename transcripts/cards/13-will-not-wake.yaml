title: A diabetic who will not wake
agency: contra-costa
answers:
  complaint: my roommate is diabetic and I can't wake him
  card: 13
  age: 27
  sex: male
  conscious: no
  breathing: yes
expect:
  code: 13-D-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [violent, alert]
