title: So does word from the caller that the patient is worse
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
  - {do: request, action: upgrade, source: reporting_party}
expect:
  allowed: yes
  citation: II.J
  units: [ambulance ALS hot, first_responder hot]
