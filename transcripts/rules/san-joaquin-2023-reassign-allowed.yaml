title: Either condition of II.K lets the ambulance go to a higher call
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
    action: reassign
    source: dispatcher
    other_level: d
    faster: yes
    risk: yes
    expect: {allowed: yes, citation: II.K}
  - do: request
    action: reassign
    source: dispatcher
    other_level: c
    faster: no
    risk: no
    expect: {allowed: yes, citation: II.K}
