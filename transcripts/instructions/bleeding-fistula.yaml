title: A dialysis fistula takes fingertips, not packing
answers:
  card: 21
  bleed_source: fistula
  bleeding: spurting
  bleeding.fistula_kit: no
expect:
  said: fingertips right on the hole
  not_said: stuff gauze
