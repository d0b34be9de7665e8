title: A cancellation for no medical need waits until the agency is confirmed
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
  - do: request
    action: cancel
    source: first_responder
    finding: no_need
    confirmed: no
    expect: {allowed: no, reason: Confirm which agency}
  - {do: request, action: cancel, source: first_responder, finding: no_need, confirmed: yes}
expect:
  allowed: yes
  citation: section 4.A.2
  units: []
