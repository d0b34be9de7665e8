title: Section 8 does not bind a paramedic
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
  - {do: request, action: downgrade, source: first_responder, personnel: als, symptom_free: no}
expect:
  allowed: yes
  citation: section 2.A.2
  units: [ambulance ALS cold]
