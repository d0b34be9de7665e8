title: When no patient is found, the agency need not be confirmed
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
  - {do: request, action: cancel, source: first_responder, finding: no_patient, confirmed: no}
expect:
  allowed: yes
  reason: unable to locate a patient
  units: []
