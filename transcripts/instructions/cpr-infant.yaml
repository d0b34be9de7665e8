title: An infant gets the heel of one hand, and puffs
agency: icema-2024
answers:
  complaint: my baby is not breathing
  card: 9
  age: 4 months
  sex: female
  conscious: no
  breathing: no
  cpr.ready: done
  cpr_infant.breaths: done
until: cpr.cycles
expect:
  said: [heel of one hand, an inch and a half, two small puffs]
  not_said: [two fingers, pinch the nose]
