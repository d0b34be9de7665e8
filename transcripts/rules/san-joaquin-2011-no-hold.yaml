title: Code 2 is a response without delay, so not even an Alpha is held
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
  - {do: request, action: hold, source: dispatcher, expect: {allowed: no, citation: "definitions C, D"}}
