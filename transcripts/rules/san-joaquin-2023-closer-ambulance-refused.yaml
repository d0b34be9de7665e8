title: A Charlie does not, when that puts the other patient at risk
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
  - {do: request, action: closer_ambulance, source: dispatcher, other_level: b, faster: yes, risk: yes}
expect:
  allowed: no
  citation: II.K
