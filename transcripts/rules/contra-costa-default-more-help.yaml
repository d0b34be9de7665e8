title: With no rule, more help goes on request, and only responders or a center release it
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
  - expect: {no_rules: [responder_requested, backup]}
  - do: request
    action: first_responder
    source: reporting_party
    expect: {allowed: yes, units: [ambulance ALS cold, first_responder cold], basis: assumed}
  - do: request
    action: backup
    source: reporting_party
    expect: {allowed: yes, orders: [Send the additional ambulance], rules: [responder_requested, backup]}
  - {do: request, action: cancel_backup, source: reporting_party, expect: {allowed: no}}
  - do: request
    action: cancel_backup
    source: ambulance
    expect: {allowed: yes, orders: [Cancel the additional ambulance]}
  - {do: request, action: cancel_mutual_aid, source: dispatcher, expect: {allowed: no}}
  - {do: request, action: mutual_aid, source: dispatcher, expect: {allowed: yes}}
  - do: request
    action: cancel_mutual_aid
    source: dispatcher
    expect: {allowed: yes, no_rules: [situation_report]}
