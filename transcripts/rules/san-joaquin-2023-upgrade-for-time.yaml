title: Nobody gets a higher priority only to shorten the response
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
  - do: request
    action: upgrade
    source: first_responder
    reason: response_time
    expect: {allowed: no, citation: II.L}
  - {do: request, action: upgrade, source: psap, reason: response_time, expect: {allowed: no, citation: II.L}}
  - do: request
    action: upgrade
    source: reporting_party
    reason: response_time
    expect: {allowed: no, citation: II.J}
expect:
  code: 10-A-1
  units: [ambulance ALS cold, first_responder cold]
  flagged: yes
  no_rules: [notify]
