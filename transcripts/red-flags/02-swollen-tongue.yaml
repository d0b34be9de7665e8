title: A swollen tongue is not laid flat
answers:
  card: 2
  party: first
  allergy_cause: nothing
  allergy_swallow: yes
  epinephrine.have: no
expect:
  code: 2-C-1
  said: sit up if it's hard to breathe or swallow
