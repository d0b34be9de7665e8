title: Nobody can say how fast or from where, so it counts as dangerous
agency: merced
answers:
  complaint: there is blood all over his bed
  card: 21
  age: 88
  sex: male
  alert: yes
  bleeding: unknown
  bleed_source: unknown
until: answered
expect:
  code: 21-D-4
  because: Fallback
