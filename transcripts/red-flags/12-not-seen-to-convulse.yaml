title: A seizure that nobody can confirm does not hold up CPR
answers:
  card: 12
  conscious: no
  breathing: no
  seizing_now: unknown
expect:
  code: 9-E-1
  asked: cpr.ready
