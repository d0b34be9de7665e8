title: Any other source whom the dispatcher judges reliable can upgrade
agency: merced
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
  - {do: request, action: upgrade, source: bystander, reliable: yes}
expect:
  allowed: yes
  citation: section 3.A.3
  units: [ambulance ALS hot, fire hot]
  flagged: no
