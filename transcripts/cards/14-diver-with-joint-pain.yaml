title: A diver has signs of the bends
agency: contra-costa
answers:
  complaint: I came up too fast from a dive and my shoulders ache
  card: 14
  party: first
  age: 41
  sex: female
  water_where: out
  water_revived: no
  alert: yes
  water_how: scuba
  breathing_normal: yes
  water_bends: yes
expect:
  code: 14-C-2
  units: [ambulance ALS hot, first_responder hot]
