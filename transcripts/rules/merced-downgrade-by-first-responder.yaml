title: A first response agency on scene downgrades, and is to be confirmed
agency: merced
answers:
  complaint: my wife has a pain in her chest
  card: 10
  age: 58
  sex: female
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_history: no
  cocaine: no
until: answered
steps:
  - expect: {code: 10-C-3}
  - {do: request, action: downgrade, source: first_responder}
expect:
  allowed: yes
  citation: section 2.A.2
  reason: Confirm and record which agency
  units: [ambulance ALS cold]
