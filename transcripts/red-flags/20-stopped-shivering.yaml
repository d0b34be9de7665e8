title: An alert patient who has stopped shivering
answers:
  card: 20
  exposure_kind: cold
  exposure_deep_cold: yes
expect:
  code: 20-C-0
  red_flag: hypothermia
