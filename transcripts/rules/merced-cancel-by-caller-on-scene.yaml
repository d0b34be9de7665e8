title: A reporting party on scene may cancel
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
  - {do: request, action: cancel, source: reporting_party}
expect:
  allowed: yes
  citation: section 4.A.3
  units: []
  flagged: no
