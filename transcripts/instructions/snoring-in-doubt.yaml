title: Breaths that cannot be timed mean CPR
answers:
  card: 31
  conscious: no
  breath_check: labored
  breath_gap: unknown
expect:
  asked: cpr_adult.push
