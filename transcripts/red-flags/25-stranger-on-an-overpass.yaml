title: A passer-by gets words for a passer-by
answers:
  card: 25
  party: third
  alert: unknown
  psych_harm: unknown
  psych_suicidal: unknown
  psych_height: yes
expect:
  code: 25-B-4
  said: keep him in sight
  not_said: another phone
