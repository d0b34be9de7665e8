title: An EMR that has not arrived has evaluated nobody, so it needs new information like anyone else
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: first_responder, on_scene: no, expect: {allowed: no, citation: II.J}}
  - {do: request, action: cancel, source: law, on_scene: no, expect: {allowed: no, citation: II.J}}
  - {do: request, action: downgrade, source: first_responder, on_scene: yes, expect: {allowed: yes, citation: II.L}}
