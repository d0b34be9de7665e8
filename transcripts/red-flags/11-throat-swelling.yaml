title: Choking that began with swelling gets epinephrine
answers:
  card: 11
  choking_now: partial
  choke_cause: allergy
  breathing_normal: no
expect:
  asked: epinephrine.have
  not_said: keep coughing
