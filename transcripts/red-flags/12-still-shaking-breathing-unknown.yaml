title: No CPR for someone who is still convulsing
answers:
  complaint: he's still shaking
  card: 12
  conscious: no
  breathing: unknown
  seizing_now: yes
expect:
  code: 12-D-2
  not_asked: cpr.ready
  said: so we can check his breathing
