title: A staging ambulance may go to a Delta call, even from a Delta call
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: stage, source: ambulance, expect: {allowed: yes}}
  - {do: request, action: reassign, source: dispatcher, other_level: d, patient_contact: no}
expect:
  allowed: yes
  citation: II.I
  reason: replacement to the staging location
