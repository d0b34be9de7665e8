title: Smoke is asked about even when the code is settled
answers:
  card: 7
  burn_cause: building
  breathing_normal: no
  full_sentence: yes
  burn_smoke: yes
expect:
  code: 7-C-2
  said: sitting up
