title: A child's chest hurts because it was scalded
answers:
  card: 10
  age: 3
  chest_injury: burn
  burn_size: arm
  burn_look: blistered
expect:
  card: 7
  said: cool tap water
