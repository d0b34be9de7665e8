title: Section III has no such clause, though the units are still told
agency: contra-costa-accredited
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
  - {do: override, level: D}
expect:
  orders: [Upgrade the ambulance to lights and siren, Send the first responder]
  no_rules: [units_comply]
