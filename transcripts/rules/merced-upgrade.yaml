title: Word from the scene, then from a PSAP, raises the priority step by step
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
  - do: request
    action: upgrade
    source: reporting_party
    expect: {allowed: yes, citation: section 3.A.1, units: [ambulance ALS hot, fire hot]}
  - {do: request, action: upgrade, source: psap}
expect:
  allowed: yes
  citation: section 3.A.2
  units: [ambulance ALS hot, first_responder hot]
