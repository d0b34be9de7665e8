title: With no rule, an ambulance moves only up to a Delta or Echo call
agency: contra-costa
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
  - do: request
    action: reassign
    source: dispatcher
    other_level: c
    expect: {allowed: no, citation: does not say}
  - {do: request, action: reassign, source: bystander, other_level: d, expect: {allowed: no}}
  - do: request
    action: reassign
    source: dispatcher
    other_level: d
    expect: {allowed: yes, citation: does not say}
  - {do: request, action: closer_ambulance, source: dispatcher, other_level: a, expect: {allowed: no}}
  - {do: override, level: D}
  - {do: request, action: closer_ambulance, source: dispatcher, other_level: a, expect: {allowed: yes}}
