title: A staging ambulance runs NRLS until public safety says that the scene is safe
agency: san-joaquin-2023
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: stage, source: law, expect: {allowed: yes, citation: II.H}}
  - expect: {units: [ambulance ALS cold, first_responder hot], rules: [staging, notify]}
  - do: request
    action: scene_safe
    source: reporting_party
    expect: {allowed: no, citation: II.H, units: [ambulance ALS cold, first_responder hot]}
  - {do: request, action: scene_safe, source: law, expect: {allowed: yes, citation: II.H}}
expect:
  code: 10-D-1
  units: [ambulance ALS hot, first_responder hot]
  orders: [Upgrade the ambulance to lights and siren]
