title: The height is asked before any Alpha
answers:
  card: 25
  psych_suicidal: no
  psych_height: yes
expect:
  code: 25-B-4
