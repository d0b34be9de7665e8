title: An alert patient who has stopped sweating
answers:
  card: 20
  exposure_kind: heat
  exposure_failing: yes
expect:
  code: 20-C-0
  red_flag: heat_stroke
