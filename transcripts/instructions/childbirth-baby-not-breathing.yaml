title: A newborn's CPR leads back to the birth, and the mother is not coded as an arrest
agency: icema-2024
answers:
  complaint: I just had my baby
  card: 24
  party: first
  age: 33
  sex: female
  pregnancy_weeks: from_37
  baby_coming: born
  pregnancy_baby_well: no
  cpr_newborn.rub: no
  cpr_newborn.puffs: no
  cpr_newborn.cycles: breathing
until: childbirth.watch
expect:
  code: 24-D-6
  said: [both thumbs, your bare chest]
