title: With no rule, responders who have not arrived may not cancel
agency: contra-costa
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: cancel, source: law, on_scene: no, expect: {allowed: no, reason: on the scene}}
  - {do: request, action: cancel, source: law, on_scene: yes, expect: {allowed: yes, units: [], flagged: no}}
