title: CPR waits for as long as the power is on
listen: yes
answers:
  complaint: he touched a live wire and he's not breathing
  card: 9
  conscious: no
  breathing: no
  reach_safely.power: waiting
expect:
  code: 9-E-1
  prompt: reach_safely.power
  not_said: [push down, on his back]
