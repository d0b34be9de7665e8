title: A PSAP cancels on the word of its unit on scene
agency: merced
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
  - {do: request, action: cancel, source: psap, on_scene: no, expect: {allowed: no, citation: section 4.A.1}}
  - do: request
    action: cancel
    source: psap
    on_scene: no
    finding: no_patient
    expect: {allowed: no, citation: section 4.A.1}
  - {do: request, action: cancel, source: psap}
expect:
  allowed: yes
  citation: section 4.A.1
  units: []
