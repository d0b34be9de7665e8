title: A blow to the eye on a blood thinner
answers:
  card: 16
  age: 75
  eye_cause: blow
  bleed_thinners: yes
expect:
  code: 16-C-0
