title: Heat stroke gets cold water
answers:
  card: 20
  exposure_kind: heat
  alert: no
expect:
  code: 20-D-1H
  said: cold water up to the neck
