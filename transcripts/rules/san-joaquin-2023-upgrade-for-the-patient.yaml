title: An EMR's evaluation of the patient raises the priority
agency: san-joaquin-2023
answers:
  complaint: my roommate has a sharp pain in his chest
  card: 10
  age: 24
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_history: no
  cocaine: no
until: dispatch
steps:
  - expect: {code: 10-A-1}
  - {do: request, action: upgrade, source: first_responder, reason: patient_condition}
expect:
  allowed: yes
  citation: II.L
  units: [ambulance ALS hot, first_responder hot]
  rules: [notify]
  flagged: no
