title: With neither condition, or to a call that is not higher, it stays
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
  - {do: request, action: reassign, source: dispatcher, expect: {allowed: no, citation: II.K}}
  - do: request
    action: reassign
    source: dispatcher
    other_level: d
    faster: no
    risk: yes
    expect: {allowed: no, citation: II.K}
  - do: request
    action: reassign
    source: dispatcher
    other_level: c
    faster: yes
    risk: yes
    expect: {allowed: no, citation: II.K}
  - do: request
    action: reassign
    source: dispatcher
    other_level: a
    faster: yes
    risk: no
    expect: {allowed: no, citation: II.K}
  - do: request
    action: reassign
    source: bystander
    other_level: d
    faster: yes
    risk: no
    expect: {allowed: no, citation: II.K}
