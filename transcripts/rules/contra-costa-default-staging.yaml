title: With no rule, responders decide on staging, and the mode stays
agency: contra-costa
answers: {complaint: my father has chest pain and is not making sense, card: 10, age: 71, sex: male, breathing: yes}
until: answered
steps:
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: stage, source: bystander, expect: {allowed: no, citation: does not say}}
  - do: request
    action: stage
    source: law
    expect: {allowed: yes, citation: does not say, units: [ambulance ALS hot, first_responder hot]}
  - {do: request, action: scene_safe, source: reporting_party, expect: {allowed: no}}
  - {do: request, action: scene_safe, source: law, expect: {allowed: yes}}
