title: An Alpha on another card is neither held nor scheduled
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
  - {do: request, action: hold, source: dispatcher, minutes: 5, expect: {allowed: no, citation: III.B}}
  - {do: request, action: schedule, source: facility, expect: {allowed: no, citation: III.C}}
expect:
  no_rules: [hold_acuity_1]
