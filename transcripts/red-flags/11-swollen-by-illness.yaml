title: A child with a fever and noisy breathing is kept calm, and not told to cough
answers:
  card: 11
  age: 4
  choking_now: partial
  choke_cause: illness
expect:
  code: 11-D-1
  said: calm and sitting up
  not_said: keep coughing
