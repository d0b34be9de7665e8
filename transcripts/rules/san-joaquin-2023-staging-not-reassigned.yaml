title: Not to a Charlie call, and not after patient contact
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: stage, source: law}
  - do: request
    action: reassign
    source: dispatcher
    other_level: c
    patient_contact: no
    expect: {allowed: no}
  - do: request
    action: reassign
    source: dispatcher
    other_level: e
    patient_contact: yes
    expect: {allowed: no}
