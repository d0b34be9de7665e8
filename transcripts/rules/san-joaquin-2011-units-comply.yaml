title: Units follow the center's instruction to upgrade
agency: san-joaquin-2011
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
  - expect: {no_rules: [units_comply]}
  - {do: override, level: D}
expect:
  code: 10-D-0
  rules: [units_comply]
  no_rules: [stockton_update]
