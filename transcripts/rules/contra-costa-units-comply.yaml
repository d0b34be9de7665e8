title: Units follow the center's instruction to upgrade
agency: contra-costa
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
  - expect: {units: [ambulance ALS cold], no_rules: [units_comply]}
  - {do: request, action: upgrade, source: reporting_party, expect: {allowed: yes, citation: does not say}}
expect:
  units: [ambulance ALS hot, first_responder hot]
  orders: [Upgrade the ambulance to lights and siren, Send the first responder]
  rules: [units_comply]
