title: Freed but injured moves to the injuries card
agency: merced
answers:
  complaint: a gate fell on my neighbor and we lifted it off
  card: 22
  age: 61
  sex: female
  trapped_now: no
  alert: yes
  breathing_normal: yes
  trapped_hurt: yes
expect:
  card: 30
