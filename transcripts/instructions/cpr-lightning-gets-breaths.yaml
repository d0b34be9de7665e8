title: An arrest from lightning gets breaths
answers:
  card: 15
  shock_source: lightning
  conscious: no
  breathing: no
expect:
  said: two breaths
  not_asked: reach_safely.power
