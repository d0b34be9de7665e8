title: Without new information, or in doubt, the response continues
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
  - {do: request, action: cancel, source: psap, expect: {allowed: no, citation: II.J}}
  - {do: request, action: cancel, source: law, new_information: no, expect: {allowed: no, citation: II.J}}
  - {do: request, action: downgrade, source: first_responder, doubted: yes, expect: {allowed: no, flagged: no}}
  - do: request
    action: cancel
    source: bystander
    expect: {allowed: no, citation: does not say, flagged: yes}
expect:
  units: [ambulance ALS hot, first_responder hot]
  no_rules: [notify]
