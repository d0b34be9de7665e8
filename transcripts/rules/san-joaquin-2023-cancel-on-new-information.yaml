title: Another center cancels with new information
agency: san-joaquin-2023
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
  - {do: request, action: cancel, source: psap, new_information: yes}
expect:
  allowed: yes
  citation: II.J
  units: []
  rules: [notify]
