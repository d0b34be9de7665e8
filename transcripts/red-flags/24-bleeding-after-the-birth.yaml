title: Bleeding days after a birth is a hemorrhage
answers:
  card: 24
  sex: female
  age: 29
  pregnancy_weeks: delivered
  bleeding: flowing
  bleed_source: vagina
expect:
  card: 21
